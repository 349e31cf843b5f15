export const id = 1958;
export const ids = [1958];
export const modules = {

/***/ 71340:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ specifierFor)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_language_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82426);


/** How `from` should name `to`: with the extension, with `.js` for `.ts`, or with none, as the files around it do. */
function specifierFor(codebase, from, to) {
    const relative = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(from), to).replace(/^(?!\.\.\/)/, './');
    const home = codebase.manifests.packageOf(to);
    const kin = codebase.snapshot
        .paths()
        .filter((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path) === node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(to) && codebase.manifests.packageOf(path) === home);
    for (const path of [from, to, ...kin.slice(0, 40)]) {
        const example = codebase
            .module(path)
            ?.imports.find(({ source }) => source.startsWith('.') && /\.[jt]sx?$/.test(codebase.target(path, source) ?? ''))?.source;
        if (example === undefined)
            continue;
        if (/\.[mc]?tsx?$/.test(example))
            return relative;
        return (0,_files_language_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlainScript */ .Cg)(example) || /\.[mc][jt]s$/.test(to)
            ? relative.replace(/\.([mc]?)tsx?$/, '.$1js')
            : relative.replace(/\.[jt]sx?$/, '');
    }
    return relative.replace(/\.tsx?$/, home?.manifest.type === 'module' ? '.js' : '');
}


/***/ }),

/***/ 96572:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ callFunction),
/* harmony export */   Z: () => (/* binding */ normalised)
/* harmony export */ });
/* harmony import */ var _neutral_lowered_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35714);
/* harmony import */ var _units_units_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70875);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69758);
/* harmony import */ var _sandbox_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9303);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75934);





/** Someone else's source text, as an expression that cannot reach out of its place. */
const enclosed = (source) => `Function(${JSON.stringify(`return [${source}\n]`)})()`;
async function run(program, argumentLists) {
    const outcome = await (0,_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .sandboxed */ .d6)(() => (0,_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .runInSandbox */ .WA)(program, argumentLists.map((source) => `...(() => { try { return ${enclosed(source)}; } catch { return ['$invalid']; } })()`)));
    return argumentLists.map((_, n) => typeof outcome === 'string' || [_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_RESULT */ .AC, _sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .OUTSIDE */ .ov].includes(outcome[n])
        ? undefined
        : (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .unmarked */ .u7)(outcome[n]));
}
/** A call with arguments that were no JavaScript has no result. */
const guarded = (callee) => `return (...args) => (args[0] === '$invalid' ? $unknown() : ${callee}(...args));`;
/** The sandbox rounds the numbers that it writes. This adds every digit, and what the call did to its arguments. */
const exactly = (order) => `((...args) => { const result = $unit(${order === 'as given' ? '...args' : order.map((n) => `args[${n}]`)}); try { return [result, JSON.stringify([result, args])]; } catch { return [result]; } })`;
/** Calls a function by name, on arguments given as source text. A result is undefined where the sandbox cannot say. */
async function callFunction(library, path, name, argumentLists, exactInOrder) {
    const file = library.open(path);
    const holder = typeof file === 'object'
        ? (0,_neutral_lowered_js__WEBPACK_IMPORTED_MODULE_4__/* .functionsOf */ .TW)(file).find((item) => (item.owner ? `${item.owner}.${item.name}` : item.name) === name)
        : undefined;
    const unit = typeof file === 'object' && holder ? new _units_units_js__WEBPACK_IMPORTED_MODULE_0__/* .UnitFinder */ .H(library, file).ofFunction(holder, true) : undefined;
    // One that takes `this` or its surroundings cannot be called by its arguments alone.
    const program = unit && unit.inputs.length === holder?.parameters.length ? (0,_program_js__WEBPACK_IMPORTED_MODULE_1__/* .linkUnit */ .F)(library, unit) : undefined;
    return program
        ? run(`${program}\n${guarded(exactInOrder ? exactly(exactInOrder) : '$unit')}`, argumentLists)
        : argumentLists.map(() => undefined);
}
/** A value written as source text, in the form in which the sandbox writes results. */
const normalised = async (source) => (await run(guarded('((value) => value)'), [source]))[0];


/***/ }),

/***/ 48427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ lendPackages)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61598);



function linkFolder(tree, folder) {
    const home = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(tree.origin.root);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree.root, folder), { recursive: true });
    for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, folder))) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name);
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, path)) || /^\.(cache|vite\w*)$/.test(name))
            continue;
        const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, path));
        const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(home, real);
        // A workspace package must be the worktree's own, or the tests would run the checkout's code.
        const isOwn = !inside.startsWith('..') && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(inside) && !inside.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).includes('node_modules');
        if (name.startsWith('@'))
            linkFolder(tree, path);
        else if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real).isDirectory())
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(isOwn ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree.root, inside) : real, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree.root, path), 'junction');
    }
}
/** Lends a worktree the packages that are installed in the checkout. */
function lendPackages(tree, packageFolders) {
    for (const folder of packageFolders) {
        const modules = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'node_modules');
        const isSafe = folder === '.' || !(0,_qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_2__/* .pathProblem */ .z9)(tree.root, folder);
        if (isSafe && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree.origin.root, modules)) && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree.root, modules)))
            linkFolder(tree, modules);
    }
}


/***/ }),

/***/ 7637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ runCommand),
/* harmony export */   i: () => (/* binding */ testEnvironment)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_core_interrupt__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58571);



/** What a toolchain needs. Nothing else is handed on, so no token or key can be, whatever its name. */
const HANDED_ON = /^(PATH|PATHEXT|HOME|USER|LOGNAME|SHELL|LANG|LC_\w+|TZ|TMPDIR|TE?MP|SYSTEMROOT|WINDIR|COMSPEC|USERPROFILE|(LOCAL)?APPDATA|VIRTUAL_ENV|CONDA_PREFIX|PYENV_(ROOT|VERSION)|LD_LIBRARY_PATH|JAVA_HOME|GO(ROOT|PATH|CACHE|MODCACHE)|(CARGO|RUSTUP|PNPM|VOLTA)_HOME|NVM_DIR)$/i;
const KEPT_CHARS = 2_000_000;
const testEnvironment = (also) => ({
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => HANDED_ON.test(name) ||
        (also.includes(name) && !/^(GITHUB_TOKEN|GH_TOKEN|ANTHROPIC_|INPUT_|ACTIONS_)/.test(name)))),
    CI: 'true',
    NO_COLOR: '1',
    PYTHONDONTWRITEBYTECODE: '1',
});
/** Runs a command to its end, and stops all that it started. */
function runCommand(command, cwd, env, seconds) {
    const options = {
        cwd,
        env,
        detached: process.platform !== 'win32',
        windowsHide: true,
        stdio: ['ignore', 'pipe', 'pipe'],
    };
    const child = 'line' in command
        ? (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(command.line, { ...options, shell: true })
        : (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(command.program, command.args, options);
    let output = '';
    const keep = (text) => {
        output = (output + text).slice(-KEPT_CHARS);
    };
    const stop = () => {
        try {
            if (child.pid && process.platform === 'win32')
                (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', ['/pid', String(child.pid), '/t', '/f']);
            else if (child.pid)
                process.kill(-child.pid, 'SIGKILL');
        }
        catch {
            // It has ended already.
        }
    };
    const timer = setTimeout(() => {
        keep(`\nStopped after ${seconds} s. Raise tests.timeoutSeconds if the tests need longer.`);
        stop();
    }, seconds * 1000);
    for (const stream of [child.stdout, child.stderr])
        stream.setEncoding('utf8').on('data', keep);
    child
        .on('error', ({ message }) => keep(`Cannot start ${command.label} (${message}). Install it, or set tests.command.`))
        .on('exit', stop);
    return (0,_qvac_core_interrupt__WEBPACK_IMPORTED_MODULE_2__/* .withCleanUp */ .p)(() => {
        clearTimeout(timer);
        stop();
    }, () => new Promise((done) => child.on('close', (status) => done({ passed: status === 0, output: (0,node_util__WEBPACK_IMPORTED_MODULE_1__.stripVTControlCharacters)(output) }))));
}


/***/ }),

/***/ 66379:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ recordingOf),
/* harmony export */   j: () => (/* binding */ draftPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64109);
/* harmony import */ var _modules_specifier_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71340);
/* harmony import */ var _sandbox_call_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96572);
/* harmony import */ var _sandbox_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75934);
/* harmony import */ var _units_library_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12645);
/* harmony import */ var _runners_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5507);
/* harmony import */ var _samples_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37723);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_units_library_js__WEBPACK_IMPORTED_MODULE_4__]);
_units_library_js__WEBPACK_IMPORTED_MODULE_4__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];








const CASES = 6;
/** A free path for a new test of this file. */
function draftPath({ snapshot }, path) {
    const { dir, name, ext } = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path);
    for (let n = 1;; n++) {
        const suffix = n > 1 ? n : '';
        const draft = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(dir, ext === '.py'
            ? `test_${name}_verify${suffix}.py`
            : ext === '.go'
                ? `${name}_verify${suffix}_test.go`
                : `__tests__/${name}.verify${suffix}.test${ext}`);
        if (!snapshot.has(draft))
            return draft;
    }
}
async function casesOf(library, path, name) {
    const inputs = (0,_samples_js__WEBPACK_IMPORTED_MODULE_6__/* .sampleArguments */ .b)(library, path, name).map((input) => input.join(', '));
    const results = await (0,_sandbox_call_js__WEBPACK_IMPORTED_MODULE_2__/* .callFunction */ .T)(library, path, name, inputs);
    const usable = inputs.flatMap((input, n) => {
        const result = results[n];
        return result === undefined ||
            (0,_sandbox_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isThrow */ .xP)(result) ||
            /NaN|undefined|\[object |=>|function/.test(input + result) ||
            (input + result).length > 240
            ? []
            : [[input, result]];
    });
    // One case for each result comes first, so that every branch that was seen is held.
    const groups = [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(usable, ([, result]) => result).values()];
    return [0, 1, 2].flatMap((n) => groups.flatMap((group) => group.slice(n, n + 1))).slice(0, CASES);
}
/** A test that holds a JavaScript or TypeScript file's exports to what they return in the sandbox. */
async function recordingOf(codebase, path, names) {
    const module = /\.[mc]?[jt]sx?$/.test(path) ? codebase.module(path) : undefined;
    const { runner } = (0,_runners_js__WEBPACK_IMPORTED_MODULE_5__/* .runnerFor */ .OZ)(codebase, path);
    if (!module || runner === 'npm test')
        return undefined;
    const [file, tests] = [draftPath(codebase, path), []];
    for (const name of names.filter((own) => /^[\w$]+$/.test(own))) {
        const callee = module.commonJs && name === 'default' ? 'subject' : `subject.${name}`;
        const checks = (await casesOf(_units_library_js__WEBPACK_IMPORTED_MODULE_4__.Library.of(codebase.snapshot), path, module.exports.get(name)?.local ?? name)).map(([input, result]) => runner === 'node:test'
            ? `  assert.deepEqual(${callee}(${input}), ${result});`
            : `  expect(${callee}(${input})).toEqual(${result});`);
        if (checks.length)
            tests.push(`test('${name} returns what it did when this was recorded', () => {\n${checks.join('\n')}\n});`);
    }
    const load = (binding, source) => module.commonJs && runner !== 'vitest'
        ? `const ${binding.replace('* as ', '')} = require(${JSON.stringify(source)});`
        : `import ${binding} from ${JSON.stringify(source)};`;
    const tools = runner === 'node:test'
        ? [load('assert', 'node:assert/strict'), load('{ test }', 'node:test')]
        : runner === 'vitest'
            ? [load('{ expect, test }', 'vitest')]
            : [];
    const subject = load(module.commonJs ? 'subject' : '* as subject', runner === 'node:test' ? `../${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)}` : (0,_modules_specifier_js__WEBPACK_IMPORTED_MODULE_1__/* .specifierFor */ .A)(codebase, file, path));
    const header = ["// These cases record today's behaviour. They do not say that it is right.", ...tools, subject].join('\n');
    return tests.length ? { file, text: `${[header, ...tests].join('\n\n')}\n` } : undefined;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 5507:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Au: () => (/* binding */ commandsFor),
/* harmony export */   CY: () => (/* binding */ wholeSuite),
/* harmony export */   OZ: () => (/* binding */ runnerFor),
/* harmony export */   hl: () => (/* binding */ isTestFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64109);
/* harmony import */ var _files_role_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85400);
/* harmony import */ var _modules_manifests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24866);




const TEST_FILE = /\.(test|spec)\.[mc]?[jt]sx?$|(^|\/)(__tests__|tests?)\/(?!.*(helper|util|setup|mock))[^_.][^.]*\.[mc]?[jt]sx?$|(^|\/)test\.[mc]?js$|(^|\/)test_[^/]*\.py$|_test\.(py|go)$/;
const BINARIES = {
    vitest: ['node_modules/vitest/vitest.mjs', 'run'],
    jest: ['node_modules/jest/bin/jest.js', '--runTestsByPath'],
};
/** Windows allows a command line about 32,000 characters. */
const MAX_FILES = 200;
const isTestFile = (path) => TEST_FILE.test(path) && !(0,_files_role_js__WEBPACK_IMPORTED_MODULE_2__/* .isFixture */ .A)(path) && !path.includes('node_modules/');
function scriptIn(codebase, folder) {
    const scripts = codebase.manifests.packages().find((item) => item.folder === folder)?.manifest.scripts;
    return typeof scripts?.test === 'string' && !scripts.test.includes('no test specified') ? scripts.test : '';
}
/** The runner for a file, and the folder in which it starts. */
function runnerFor(codebase, path) {
    const folders = (0,_modules_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersAbove */ .Zv)(path);
    if (path.endsWith('.py'))
        return { runner: 'pytest', folder: '.' };
    if (path.endsWith('.go'))
        return {
            runner: 'go test',
            folder: folders.find((folder) => codebase.snapshot.has(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, 'go.mod'))) ?? '.',
        };
    if (codebase.module(path)?.imports.some(({ source }) => source === 'node:test'))
        return { runner: 'node:test', folder: codebase.manifests.packageOf(path)?.folder ?? '.' };
    for (const folder of folders) {
        const manifest = codebase.manifests.packages().find((item) => item.folder === folder)?.manifest;
        const script = scriptIn(codebase, folder);
        const runner = ['vitest', 'jest'].find((name) => script.includes(name) || name in Object(manifest?.devDependencies));
        if (runner || script)
            return { runner: runner ?? (/^node\b.*--test\b/.test(script) ? 'node:test' : 'npm test'), folder };
    }
    return { runner: 'node:test', folder: '.' };
}
/** The commands that run these test files. `find` locates an installed file, looking upward from a folder. */
function commandsFor(codebase, files, find) {
    return [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(files, (path) => JSON.stringify(runnerFor(codebase, path)))].map(([key, paths]) => {
        const { runner: label, folder } = JSON.parse(key);
        const named = paths.length > MAX_FILES ? [] : paths.map((path) => `./${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(folder, path)}`);
        if (label === 'pytest')
            return {
                label,
                folder,
                program: process.platform === 'win32' ? 'python' : 'python3',
                args: ['-m', 'pytest', '-q', '-p', 'no:cacheprovider', ...named],
            };
        if (label === 'go test')
            return {
                label,
                folder,
                program: 'go',
                args: ['test', ...(named.length ? (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(named.map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path))) : ['./...'])],
            };
        if (label === 'node:test')
            return { label, folder, program: 'node', args: ['--test', '--test-reporter=tap', ...named] };
        const [binary, flag] = label === 'npm test' ? [] : BINARIES[label];
        const installed = binary && find(folder, binary);
        return installed
            ? {
                label,
                folder,
                program: 'node',
                args: [installed, ...(named.length || label === 'vitest' ? [flag] : []), ...named],
            }
            : { label: 'npm test', folder, line: 'npm test' };
    });
}
/** The repository's own way to run everything, where it has one. */
const wholeSuite = (codebase) => scriptIn(codebase, '.') ? { label: 'npm test', folder: '.', line: 'npm test' } : undefined;


/***/ }),

/***/ 37723:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ sampleArguments)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64109);
/* harmony import */ var _sandbox_battery_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65379);
/* harmony import */ var _sandbox_inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12733);
/* harmony import */ var _sandbox_runnable_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44588);
/* harmony import */ var _sandbox_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75934);
/* harmony import */ var _units_units_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70875);






/** Arguments to try a top-level function on, as source text: from its types and constants, else from the general battery. */
function sampleArguments(library, path, name) {
    const file = library.open(path);
    const holder = typeof file === 'object' ? file.roots.find((item) => item.name === name && !item.owner && !item.outer) : undefined;
    const unit = typeof file === 'object' && holder ? new _units_units_js__WEBPACK_IMPORTED_MODULE_4__/* .UnitFinder */ .H(library, file).ofFunction(holder, true) : undefined;
    if (!unit?.selfContained)
        return [];
    const [shapes, literals] = [(0,_sandbox_runnable_js__WEBPACK_IMPORTED_MODULE_2__/* .shapesOf */ .e)(unit), [...unit.literals]];
    const maker = new _sandbox_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .InputMaker */ .RK(shapes, literals.filter((value) => typeof value === 'number').slice(0, 16), literals.filter((value) => typeof value === 'string').slice(0, 12));
    const ordinary = maker.ordinary(60);
    const tailored = [...ordinary, ...maker.around(ordinary.slice(0, 6), 200)].map((input) => input.map(_sandbox_values_js__WEBPACK_IMPORTED_MODULE_3__/* .sourceOf */ .vz));
    const general = _sandbox_battery_js__WEBPACK_IMPORTED_MODULE_0__/* .FAMILIES */ .BU.filter(({ kinds }) => kinds.length === shapes.length &&
        shapes.every(({ kind, fields }, n) => !fields && (kind === 'unknown' || kind === kinds[n]))).flatMap(({ rows, edges }) => [...rows, ...edges].map((fixture) => _sandbox_battery_js__WEBPACK_IMPORTED_MODULE_0__/* .FIXTURES */ .hl[fixture]));
    const required = unit.inputs.filter(({ optional }) => !optional).length;
    const shorter = required < shapes.length ? tailored.slice(0, 20).map((input) => input.slice(0, required)) : [];
    return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...tailored, ...shorter, ...general.slice(0, 300)].map((input) => JSON.stringify(input))).map((text) => JSON.parse(text));
}


/***/ }),

/***/ 67392:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ Suite)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(33620);
/* harmony import */ var _modules_codebase_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45962);
/* harmony import */ var _modules_manifests_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24866);
/* harmony import */ var _dependencies_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48427);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7637);
/* harmony import */ var _runners_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5507);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_modules_codebase_js__WEBPACK_IMPORTED_MODULE_2__]);
_modules_codebase_js__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];










const FAILURE = /^\s*(?:not ok \d+ - |FAIL +|● (?!Console)|FAILED |ERROR (?=\S+\.py)|--- FAIL: |[✖✘] (?!failing tests))(.+?)(?: \([\d.]+ ?m?s\)| - .*| # .*)?$/gm;
/** Runs a repository's tests in a worktree. */
class Suite {
    tree;
    settings;
    log;
    constructor(tree, settings, log) {
        this.tree = tree;
        this.settings = settings;
        this.log = log;
    }
    static async prepare(tree, settings, log) {
        const suite = new Suite(tree, settings, log);
        const codebase = new _modules_codebase_js__WEBPACK_IMPORTED_MODULE_2__/* .Codebase */ .B(tree.snapshot());
        if (!settings.setup)
            (0,_dependencies_js__WEBPACK_IMPORTED_MODULE_4__/* .lendPackages */ .v)(tree, codebase.manifests.packages().map(({ folder }) => folder));
        const { status, output } = await suite.run(settings.setup ? [{ label: 'tests.setup', folder: '.', line: settings.setup }] : []);
        if (status === 'failed')
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .eb(`The command in tests.setup failed. Correct it.\n${output}`);
        return suite;
    }
    /** A configured command stands for any choice of files. */
    related(files) {
        return this.run(this.configured() ?? this.commands(files));
    }
    all() {
        const codebase = new _modules_codebase_js__WEBPACK_IMPORTED_MODULE_2__/* .Codebase */ .B(this.tree.snapshot());
        const whole = (0,_runners_js__WEBPACK_IMPORTED_MODULE_6__/* .wholeSuite */ .CY)(codebase);
        const rest = codebase.snapshot.paths().filter((path) => (0,_runners_js__WEBPACK_IMPORTED_MODULE_6__/* .isTestFile */ .hl)(path) && (!whole || /\.(py|go)$/.test(path)));
        return this.run(this.configured() ?? [...(whole ? [whole] : []), ...this.commands(rest)]);
    }
    /** Runs just these files, whatever command is configured. */
    only(files) {
        return this.run(this.commands(files));
    }
    /** Commits new test files if they pass, and otherwise leaves no trace of them. */
    async keepIfPassing(drafts, message) {
        const before = this.tree.head();
        this.tree.resetTo(before);
        this.tree.write(drafts);
        this.tree.save(message);
        const { status } = await this.only(Object.keys(drafts));
        if (status !== 'passed')
            this.tree.resetTo(before);
        return status === 'passed';
    }
    configured() {
        const { command } = this.settings;
        return command ? [{ label: command, folder: '.', line: command }] : undefined;
    }
    commands(files) {
        return (0,_runners_js__WEBPACK_IMPORTED_MODULE_6__/* .commandsFor */ .Au)(new _modules_codebase_js__WEBPACK_IMPORTED_MODULE_2__/* .Codebase */ .B(this.tree.snapshot()), files, (folder, file) => (0,_modules_manifests_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersAbove */ .Zv)(`${folder}/-`)
            .map((above) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.tree.root, above, file))
            .find(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync));
    }
    async run(commands) {
        const { root } = this.tree;
        // An editable install would lead Python back to the checkout.
        const env = { ...(0,_process_js__WEBPACK_IMPORTED_MODULE_5__/* .testEnvironment */ .i)(this.settings.env), PYTHONPATH: [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'src'), root].join(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter) };
        const failed = [];
        for (const command of commands) {
            this.log.info(`Running ${command.label}.`);
            const { passed, output } = await (0,_process_js__WEBPACK_IMPORTED_MODULE_5__/* .runCommand */ .d)(command, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, command.folder), env, this.settings.timeoutSeconds);
            if (!passed)
                failed.push(output.replaceAll(root, '.'));
        }
        const runners = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(commands.map(({ label }) => label));
        if (!failed.length)
            return { status: commands.length ? 'passed' : 'none', runners, failures: [] };
        const [masker, text] = [new _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_9__/* .Masker */ .G(), failed.join('\n')];
        const found = {
            failures: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([...text.matchAll(FAILURE)].map(([, name]) => name.slice(0, 200))),
            output: text.slice(-6000),
        };
        await masker.learn('tests.log', [...found.failures, found.output].join('\n'));
        return { status: 'failed', runners, ...masker.data(found) };
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 61598:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z4: () => (/* binding */ NO_HOOKS),
/* harmony export */   xP: () => (/* binding */ inWorktree),
/* harmony export */   z9: () => (/* binding */ pathProblem)
/* harmony export */ });
/* unused harmony export Worktree */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(637);
/* harmony import */ var _interrupt_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(58571);
/* harmony import */ var _text_encode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83046);
/* harmony import */ var _fetch_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69171);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53391);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27379);









/** Hooks are the repository's code, and git has our token in its environment. */
const NO_HOOKS = ['-c', `core.hooksPath=${node_os__WEBPACK_IMPORTED_MODULE_1__.devNull}`];
/** Why a path may not be written, if it may not. */
function pathProblem(root, path) {
    const parts = path.split('/');
    if (/^~|[\\:\0]/.test(path) || parts.some((part) => /^(\.*|\.git[. ]*|git~1|node_modules)$/i.test(part)))
        return `${path} is not a path inside the repository`;
    const isBlocked = (_, n) => {
        const stat = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, ...parts.slice(0, n + 1)), { throwIfNoEntry: false });
        return Boolean(stat && (n < parts.length - 1 ? !stat.isDirectory() : stat.isSymbolicLink()));
    };
    return parts.some(isBlocked) ? `${path} leads through a symlink or a file` : undefined;
}
/** A checkout of our own, in which tests run and commits are made. */
class Worktree extends _repository_js__WEBPACK_IMPORTED_MODULE_4__/* .Repository */ .L {
    origin;
    written = new Set();
    constructor(root, origin) {
        super(root);
        this.origin = origin;
    }
    head() {
        return this.commit('HEAD');
    }
    snapshot() {
        return new _snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .Snapshot */ .F(this, { commit: this.head() });
    }
    write(edits) {
        for (const [path, text] of Object.entries(edits)) {
            const [problem, full] = [pathProblem(this.root, path), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.root, path)];
            if (problem)
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(problem);
            this.written.add(path);
            if (text === null)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(full, { force: true });
            else {
                const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(full) ? (0,_text_encode_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeLike */ .s)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(full), text) : Buffer.from(text);
                if (!bytes)
                    throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`${path} mixes line endings, or its encoding cannot hold the new text`);
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(full), { recursive: true });
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(full, bytes);
            }
        }
    }
    /** Commits what `write` wrote, and nothing that a test left behind. */
    save(message) {
        this.text(['add', '--all', '--force', '--', ...this.written]);
        this.text([...this.asAuthor(), 'commit', '--quiet', '--allow-empty', '--file=-', '--only', '--', ...this.written], {
            input: message,
        });
        this.written.clear();
        return this.head();
    }
    resetTo(commit) {
        for (const path of this.written)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.root, path), { force: true });
        this.written.clear();
        this.text([...NO_HOOKS, 'reset', '--quiet', '--hard', commit]);
    }
    /** Merges a commit in. Returns the files in conflict, and then leaves all as it was. */
    mergeIn(commit, message) {
        const { status, stderr } = this.attempt([
            ...this.asAuthor(),
            '-c',
            'rerere.enabled=false',
            'merge',
            '--quiet',
            '--ff',
            '-m',
            message,
            commit,
        ]);
        if (status === 0)
            return [];
        const conflicts = (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .splitZero */ .v)(this.bytes(['diff-files', '--name-only', '-z', '--diff-filter=U']));
        if (!conflicts.length)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .ServiceError */ ._7(`git merge failed: ${stderr.trim()}`);
        this.resetTo('HEAD');
        return [...new Set(conflicts)];
    }
    /** Never forced: if the branch has moved, the push fails and its commits stay. */
    push(remote, branch) {
        const args = [
            ...NO_HOOKS,
            'push',
            '--quiet',
            '--no-follow-tags',
            '--',
            remote.source,
            `${this.head()}:refs/heads/${branch}`,
        ];
        let result = this.origin.attempt(args);
        if (result.status !== 0 && remote.token)
            result = this.origin.attempt(args, { env: (0,_fetch_js__WEBPACK_IMPORTED_MODULE_7__/* .credentials */ .z3)(remote) });
        if (result.status !== 0)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .ServiceError */ ._7(`Cannot push to ${branch}: ${result.stderr.trim()}\nIf the branch has moved, run again. The token needs "contents: write".`);
    }
    asAuthor() {
        const isKnown = this.ask(['config', 'user.email']) && this.ask(['config', 'user.name']);
        return [
            ...NO_HOOKS,
            ...(isKnown
                ? []
                : [
                    '-c',
                    'user.name=github-actions[bot]',
                    '-c',
                    'user.email=41898282+github-actions[bot]@users.noreply.github.com',
                ]),
        ];
    }
}
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return error.code === 'EPERM';
    }
}
function remove(repository, folder) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
    repository.attempt(['worktree', 'remove', '--force', folder]);
}
/** Works in a temporary worktree, which is removed afterwards. So is one that a killed run left. */
function inWorktree(repository, commit, work) {
    for (const [, folder, pid] of repository
        .text(['worktree', 'list', '--porcelain'])
        .matchAll(/^worktree (.*\/qvac-worktree-(\d+)-\w{6})$/gm))
        if (!isRunning(Number(pid)))
            remove(repository, folder);
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), `qvac-worktree-${process.pid}-`)));
    return (0,_interrupt_js__WEBPACK_IMPORTED_MODULE_8__/* .withCleanUp */ .p)(() => remove(repository, folder), async () => {
        repository.text([...NO_HOOKS, 'worktree', 'add', '--quiet', '--detach', folder, commit]);
        return work(new Worktree(folder, repository));
    });
}


/***/ }),

/***/ 58571:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ withCleanUp)
/* harmony export */ });
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const pending = [];
function interrupted() {
    for (const cleanUp of pending.splice(0).reverse())
        cleanUp();
    process.exit(130);
}
/** Does `cleanUp` when `work` ends, or when the process is told to stop. */
async function withCleanUp(cleanUp, work) {
    if (pending.push(cleanUp) === 1)
        for (const signal of SIGNALS)
            process.on(signal, interrupted);
    try {
        return await work();
    }
    finally {
        pending.splice(pending.indexOf(cleanUp), 1);
        cleanUp();
        if (!pending.length)
            for (const signal of SIGNALS)
                process.off(signal, interrupted);
    }
}


/***/ }),

/***/ 83046:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ encodeLike)
/* harmony export */ });
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36686);

const ENCODINGS = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(text, 'utf16le'),
    (text) => Buffer.from(text, 'utf16le').swap16(),
    (text) => Buffer.from(text, 'latin1'),
];
/** `text` in the encoding and line endings of `original`. Undefined where that would alter what we did not edit, or lose a character. */
function encodeLike(original, text) {
    const before = (0,_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g)(original) ?? '';
    const savers = ENCODINGS.flatMap((encode) => ['', '\uFEFF'].flatMap((mark) => ['\n', '\r\n', '\r'].map((end) => (plain) => encode(mark + plain.replaceAll('\n', end)))));
    const bytes = savers.find((save) => save(before).equals(original))?.(text);
    return bytes && (0,_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g)(bytes) === text ? bytes : undefined;
}


/***/ })

};
