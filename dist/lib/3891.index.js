export const id = 3891;
export const ids = [3891,4658];
export const modules = {

/***/ 44658:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J8: () => (/* binding */ binder),
/* harmony export */   K$: () => (/* binding */ NOTHING),
/* harmony export */   MY: () => (/* binding */ boundBit),
/* harmony export */   Po: () => (/* binding */ numberIn),
/* harmony export */   W8: () => (/* binding */ FALSE),
/* harmony export */   YN: () => (/* binding */ THROWS),
/* harmony export */   _Z: () => (/* binding */ SKIP),
/* harmony export */   bv: () => (/* binding */ variable),
/* harmony export */   dY: () => (/* binding */ constant),
/* harmony export */   f2: () => (/* binding */ ZERO),
/* harmony export */   hF: () => (/* binding */ input),
/* harmony export */   jh: () => (/* binding */ mix),
/* harmony export */   jk: () => (/* binding */ term),
/* harmony export */   qj: () => (/* binding */ hashText),
/* harmony export */   rT: () => (/* binding */ TRUE),
/* harmony export */   vP: () => (/* binding */ COMMUTATIVE),
/* harmony export */   xr: () => (/* binding */ ONE),
/* harmony export */   y_: () => (/* binding */ part)
/* harmony export */ });
/* unused harmony export hashOfName */
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48704);


const NO_ARGS = [];
/** Mixes two hashes of up to 53 bits. */
function mix(a, b) {
    let low = Math.imul(a ^ 0x9e3779b9, 0x85ebca6b) ^ Math.imul((b / 0x100000000) | 0, 0x27d4eb2f) ^ b;
    let high = Math.imul(((a / 0x100000000) | 0) + 0x165667b1, 0xc2b2ae35) + Math.imul(b ^ (b >>> 15), 0x2c1b3c6d);
    low = Math.imul(low ^ (low >>> 16), 0x7feb352d) + high;
    high = Math.imul(high ^ (high >>> 15), 0x846ca68b) ^ (low >>> 7);
    return (high & 0x1fffff) * 0x100000000 + ((low ^ (low >>> 13)) >>> 0);
}
function hashText(text) {
    let low = 0x811c9dc5 | 0;
    let high = text.length;
    for (let at = 0; at < text.length; at++) {
        low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
        high = Math.imul(high + text.charCodeAt(at), 0x2c1b3c6d) ^ (high >>> 13);
    }
    return mix(low >>> 0, high >>> 0);
}
const COMMUTATIVE = new Set(['add', 'mul', 'and', 'eq', 'min', 'max', '&', '|', '^', 'record']);
/** A few thousand names make up nearly all terms. */
const hashOfName = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)(hashText, _neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .NAMES_KEPT */ .S2);
const byHash = (a, b) => a.blind - b.blind || a.id - b.id;
function inOrder(args) {
    if (args.length !== 2)
        return args.toSorted(byHash);
    return byHash(args[0], args[1]) > 0 ? args.toReversed() : args;
}
function term(op, given = NO_ARGS, label = undefined) {
    const args = given.length > 1 && COMMUTATIVE.has(op) ? inOrder(given) : given;
    let id = hashOfName(op);
    let blind = id;
    let bound = 0;
    for (let at = 0; at < args.length; at++) {
        const item = args[at];
        id = mix(id, item.id);
        blind = mix(blind, item.blind);
        bound |= item.bound;
    }
    return { op, args, label, id, blind, bound };
}
/** Numbers that differ only by rounding error are one constant, and so are the languages' kinds of nothing. */
function constant(value) {
    const rounded = typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(12)) : value;
    const id = hashText(typeof rounded === 'string' ? `'${rounded}` : String(rounded ?? null));
    return { op: 'constant', args: NO_ARGS, label: rounded, id, blind: id, bound: 0 };
}
const input = (position) => Object.assign(term('input', NO_ARGS, position), { id: mix(1, position) });
const LEVELS = 15;
const boundBit = (kind, depth) => 1 << (Math.min(depth, LEVELS - 1) + (kind === 'item' ? 0 : LEVELS));
/** A loop's or closure's own variable, named by how deeply it is nested. */
const variable = (kind, depth, name = '') => Object.assign(term(`${kind}${depth}${name}`), { bound: boundBit(kind, depth) });
/** A loop or closure, outside which its variables mean nothing. */
function binder(op, args, depth) {
    const made = term(op, args, depth);
    made.bound &= ~(boundBit('item', depth) | boundBit('carried', depth));
    return made;
}
const part = (whole, index = 0) => whole.args[index];
const numberIn = (value) => value.op === 'constant' && typeof value.label === 'number' ? value.label : undefined;
const [TRUE, FALSE, NOTHING, ZERO, ONE] = [true, false, undefined, 0, 1].map(constant);
const THROWS = term('throws');
/** What a loop gives for an item that it passes over. */
const SKIP = term('skip');


/***/ }),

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

/***/ 48704:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ callOf),
/* harmony export */   GW: () => (/* binding */ isNamespace),
/* harmony export */   MH: () => (/* binding */ plainName),
/* harmony export */   S2: () => (/* binding */ NAMES_KEPT),
/* harmony export */   Tf: () => (/* binding */ builtins),
/* harmony export */   aw: () => (/* binding */ binary),
/* harmony export */   gh: () => (/* binding */ unary),
/* harmony export */   jX: () => (/* binding */ SHARED_BUILTINS)
/* harmony export */ });
/* unused harmony export skipping */
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64109);
/* harmony import */ var _node_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83028);


/** How many names a cache of what they mean may hold. */
const NAMES_KEPT = 50_000;
const plainName = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)((name) => name.toLowerCase().replace(/[_?!@#$]/g, ''), NAMES_KEPT);
/** From rows of `op/arity: spelling spelling`. The op `same` hands back its first argument. */
function builtins(rows, special = {}, inherited = new Map()) {
    const entries = rows.flatMap((row) => {
        const [name = '', arity, ...spellings] = row.split(/[/:]? +|\//);
        const build = (args) => !arity?.includes(String(Math.min(9, args.length))) ? undefined : name === 'same' ? args[0] : (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)(name, ...args);
        return spellings.map((spelling) => [spelling, build]);
    });
    return new Map([...inherited, ...entries, ...Object.entries(special)]);
}
/** Spellings are in lower case, without underscores. */
const SHARED_BUILTINS = builtins([
    'min/123456789: min',
    'max/123456789: max',
    'floor/1: floor',
    'ceil/1: ceil ceiling',
    'trunc/1: trunc truncate',
    'abs/1: abs fabs',
    'sqrt/1: sqrt',
    '**/2: pow powi powf',
    'lower/1: tolowercase tolower lower downcase strtolower tolowerinvariant',
    'upper/1: touppercase toupper upper upcase strtoupper toupperinvariant',
    'trim/1: trim strip trimspace',
    'includes/2: includes contains include',
    'starts/2: startswith hasprefix startwith strstartswith',
    'ends/2: endswith hassuffix endwith strendswith',
    'filter/2: filter',
    'map/2: map',
    'reduce/3: reduce',
    'some/2: some any anymatch',
    'every/2: every all allmatch',
    'find/2: find',
    'push/2: push append',
], {
    round: ([value, digits, more]) => !value || more
        ? undefined
        : digits
            ? (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)('/', (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)('round', (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)('*', value, (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)('**', (0,_node_js__WEBPACK_IMPORTED_MODULE_1__/* .make */ .L8)('literal', '', [], 10), digits))), (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)('**', (0,_node_js__WEBPACK_IMPORTED_MODULE_1__/* .make */ .L8)('literal', '', [], 10), digits))
            : (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)('round', value),
    foreach: ([list, action, more]) => list && action?.kind === 'lambda' && action.args.length === 2 && !more
        ? (0,_node_js__WEBPACK_IMPORTED_MODULE_1__/* .make */ .L8)('each', action.args[1]?.name, [list, skipping(action.args[0])])
        : undefined,
});
/** In a callback that serves as a loop's body, `return` means `continue`. */
function skipping(node) {
    if (node.kind === 'return')
        return (0,_node_js__WEBPACK_IMPORTED_MODULE_1__/* .make */ .L8)('block', '', [...node.args, (0,_node_js__WEBPACK_IMPORTED_MODULE_1__/* .make */ .L8)('jump', 'continue')]);
    return node.kind === 'block' || node.kind === 'if' ? { ...node, args: node.args.map(skipping) } : node;
}
/** The objects that only hold functions, as in `Math.max`. */
const isNamespace = (node) => node.kind === 'name' && /^(Math|math|MathF|strings|slices|Objects|f32|f64|cmp)$/.test(node.name);
/** A call, as the built-in that it is, if it is one. */
function callOf(callee, args, known) {
    const receiver = callee.kind === 'get' ? callee.args.filter((object) => !isNamespace(object)) : [];
    const builtin = callee.kind === 'get' || callee.kind === 'name' ? known.get(plainName(callee.name)) : undefined;
    return builtin?.([...receiver, ...args]) ?? (0,_node_js__WEBPACK_IMPORTED_MODULE_1__/* .make */ .L8)('call', '', [callee, ...args]);
}
const OPERATORS = {
    '===': '==',
    '!==': '!=',
    '<>': '!=',
    is: '==',
    'is not': '!=',
    '&&': 'and',
    '||': 'or',
    '.': 'concat',
};
function binary(operator, left, right) {
    return (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)(OPERATORS[operator] ?? operator, left, right);
}
const unary = (operator, value) => operator === '!' || operator === 'not'
    ? (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)('not', value)
    : (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)(operator === '-' ? 'neg' : operator === '+' ? 'number' : operator, value);


/***/ }),

/***/ 83028:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $H: () => (/* binding */ returning),
/* harmony export */   GS: () => (/* binding */ placed),
/* harmony export */   JR: () => (/* binding */ arg),
/* harmony export */   Jt: () => (/* binding */ get),
/* harmony export */   KT: () => (/* binding */ named),
/* harmony export */   L8: () => (/* binding */ make),
/* harmony export */   SX: () => (/* binding */ rootName),
/* harmony export */   YR: () => (/* binding */ visit),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   eu: () => (/* binding */ literal),
/* harmony export */   kp: () => (/* binding */ assign),
/* harmony export */   mC: () => (/* binding */ parametersOf),
/* harmony export */   om: () => (/* binding */ block),
/* harmony export */   op: () => (/* binding */ op),
/* harmony export */   qU: () => (/* binding */ give),
/* harmony export */   sW: () => (/* binding */ withoutBreak),
/* harmony export */   u3: () => (/* binding */ lambda),
/* harmony export */   xe: () => (/* binding */ declare),
/* harmony export */   z7: () => (/* binding */ when)
/* harmony export */ });
/** Half of all nodes are leaves, and they share this. */
const NO_ARGS = [];
const make = (kind, name = '', args = NO_ARGS, value = undefined) => ({
    kind,
    name,
    args,
    value,
    start: 0,
    end: 0,
});
const literal = (value) => make('literal', '', NO_ARGS, value);
const named = (name) => make('name', name);
const op = (name, ...args) => make('op', name, args);
const get = (object, field) => make('get', field, [object]);
const block = (statements) => make('block', '', statements);
const assign = (target, value) => make('assign', '', [target, value]);
const declare = (name, value) => make('assign', 'declare', [named(name), value]);
const when = (test, then, otherwise) => make('if', '', otherwise ? [test, then, otherwise] : [test, then]);
const give = (value = literal(undefined)) => make('return', '', [value]);
const lambda = (parameters, body) => make('lambda', '', [body, ...parameters.map(named)]);
/** The child that a node of its kind always has. */
const arg = (node, index = 0) => node.args[index] ?? literal(undefined);
const parametersOf = (node) => node.args.slice(1).map(({ name }) => name);
function placed(node, start, end) {
    node.start = start;
    node.end = end;
    return node;
}
/** A `switch` or `match` as a chain of `if`. An arm with no tests is the default. */
function choice(arms) {
    const fallback = arms.find(({ tests }) => !tests.length)?.body;
    return (arms
        .filter(({ tests }) => tests.length)
        .reduceRight((rest, { tests, body }) => when(tests.reduce((a, b) => op('or', a, b)), body, rest), fallback) ?? block([]));
}
const withoutBreak = (statements) => {
    const last = statements.at(-1);
    if (last?.kind === 'block')
        return [...statements.slice(0, -1), ...withoutBreak(last.args)];
    return last?.kind === 'jump' && last.name === 'break' ? statements.slice(0, -1) : statements;
};
/** Makes the last value of a body its result, for languages that need no `return`. */
function returning(node) {
    if (node.kind === 'block')
        return node.args.length
            ? { ...node, args: [...node.args.slice(0, -1), returning(node.args.at(-1))] }
            : node;
    if (node.kind === 'if')
        return { ...node, args: [arg(node), ...node.args.slice(1).map(returning)] };
    return ['return', 'throw', 'jump', 'assign', 'each', 'loop'].includes(node.kind)
        ? node
        : placed(give(node), node.start, node.end);
}
/** Visits a node and those below it. Return false to skip a node's children. */
function visit(node, enter) {
    if (enter(node) !== false)
        for (let at = 0; at < node.args.length; at++)
            visit(node.args[at], enter);
}
const rootName = (node) => node.kind === 'name'
    ? node.name
    : node.kind === 'get' || (node.kind === 'op' && node.name === 'index')
        ? rootName(arg(node))
        : undefined;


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

/***/ 66379:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/* harmony import */ var _units_library_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8739);
/* harmony import */ var _runners_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5507);
/* harmony import */ var _samples_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37723);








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
    const folders = (0,_modules_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersAbove */ .Z)(path);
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

/***/ 74456:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ Suite)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/errors.ts
var errors = __webpack_require__(637);
// EXTERNAL MODULE: ./packages/core/src/secrets/mask.ts
var mask = __webpack_require__(33620);
// EXTERNAL MODULE: ./packages/code/src/modules/codebase.ts + 2 modules
var modules_codebase = __webpack_require__(20567);
// EXTERNAL MODULE: ./packages/code/src/modules/manifests.ts
var manifests = __webpack_require__(24866);
// EXTERNAL MODULE: ./packages/code/src/syntax/grammars.ts
var grammars = __webpack_require__(44776);
// EXTERNAL MODULE: ./packages/core/src/git/worktree.ts
var worktree = __webpack_require__(61598);
;// CONCATENATED MODULE: ./packages/code/src/tests/dependencies.ts



function linkFolder(tree, folder) {
    const home = (0,external_node_fs_.realpathSync)(tree.origin.root);
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(tree.root, folder), { recursive: true });
    for (const name of (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(home, folder))) {
        const path = (0,external_node_path_.join)(folder, name);
        if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(home, path)) || /^\.(cache|vite\w*)$/.test(name))
            continue;
        const real = (0,external_node_fs_.realpathSync)((0,external_node_path_.join)(home, path));
        const inside = (0,external_node_path_.relative)(home, real);
        // A workspace package must be the worktree's own, or the tests would run the checkout's code.
        const isOwn = !inside.startsWith('..') && !(0,external_node_path_.isAbsolute)(inside) && !inside.split(external_node_path_.sep).includes('node_modules');
        if (name.startsWith('@'))
            linkFolder(tree, path);
        else if ((0,external_node_fs_.statSync)(real).isDirectory())
            (0,external_node_fs_.symlinkSync)(isOwn ? (0,external_node_path_.join)(tree.root, inside) : real, (0,external_node_path_.join)(tree.root, path), 'junction');
    }
}
/** Lends a worktree the packages that are installed in the checkout. */
function lendPackages(tree, packageFolders) {
    for (const folder of packageFolders) {
        const modules = (0,external_node_path_.join)(folder, 'node_modules');
        const isSafe = folder === '.' || !(0,worktree/* pathProblem */.z9)(tree.root, folder);
        if (isSafe && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(tree.origin.root, modules)) && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(tree.root, modules)))
            linkFolder(tree, modules);
    }
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./packages/core/src/interrupt.ts
var interrupt = __webpack_require__(58571);
;// CONCATENATED MODULE: ./packages/code/src/tests/process.ts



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
        ? (0,external_node_child_process_.spawn)(command.line, { ...options, shell: true })
        : (0,external_node_child_process_.spawn)(command.program, command.args, options);
    let output = '';
    const keep = (text) => {
        output = (output + text).slice(-KEPT_CHARS);
    };
    const stop = () => {
        try {
            if (child.pid && process.platform === 'win32')
                (0,external_node_child_process_.spawnSync)('taskkill', ['/pid', String(child.pid), '/t', '/f']);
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
    return (0,interrupt/* withCleanUp */.p)(() => {
        clearTimeout(timer);
        stop();
    }, () => new Promise((done) => child.on('close', (status) => done({ passed: status === 0, output: (0,external_node_util_.stripVTControlCharacters)(output) }))));
}

// EXTERNAL MODULE: ./packages/code/src/tests/runners.ts
var runners = __webpack_require__(5507);
;// CONCATENATED MODULE: ./packages/code/src/tests/suite.ts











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
        const codebase = new modules_codebase/* Codebase */.B(tree.snapshot());
        await (0,grammars/* loadGrammars */.V)(codebase.snapshot.paths().filter((path) => path.endsWith('.py')));
        if (!settings.setup)
            lendPackages(tree, codebase.manifests.packages().map(({ folder }) => folder));
        const { status, output } = await suite.run(settings.setup ? [{ label: 'tests.setup', folder: '.', line: settings.setup }] : []);
        if (status === 'failed')
            throw new errors/* UsageError */.eb(`The command in tests.setup failed. Correct it.\n${output}`);
        return suite;
    }
    /** A configured command stands for any choice of files. */
    related(files) {
        return this.run(this.configured() ?? this.commands(files));
    }
    all() {
        const codebase = new modules_codebase/* Codebase */.B(this.tree.snapshot());
        const whole = (0,runners/* wholeSuite */.CY)(codebase);
        const rest = codebase.snapshot.paths().filter((path) => (0,runners/* isTestFile */.hl)(path) && (!whole || /\.(py|go)$/.test(path)));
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
        return (0,runners/* commandsFor */.Au)(new modules_codebase/* Codebase */.B(this.tree.snapshot()), files, (folder, file) => (0,manifests/* foldersAbove */.Z)(`${folder}/-`)
            .map((above) => (0,external_node_path_.join)(this.tree.root, above, file))
            .find(external_node_fs_.existsSync));
    }
    async run(commands) {
        const { root } = this.tree;
        // An editable install would lead Python back to the checkout.
        const env = { ...testEnvironment(this.settings.env), PYTHONPATH: [(0,external_node_path_.join)(root, 'src'), root].join(external_node_path_.delimiter) };
        const failed = [];
        for (const command of commands) {
            this.log.info(`Running ${command.label}.`);
            const { passed, output } = await runCommand(command, (0,external_node_path_.join)(root, command.folder), env, this.settings.timeoutSeconds);
            if (!passed)
                failed.push(output.replaceAll(root, '.'));
        }
        const runners = (0,collections/* unique */.Am)(commands.map(({ label }) => label));
        if (!failed.length)
            return { status: commands.length ? 'passed' : 'none', runners, failures: [] };
        const [masker, text] = [new mask/* Masker */.G(), failed.join('\n')];
        const found = {
            failures: (0,collections/* unique */.Am)([...text.matchAll(FAILURE)].map(([, name]) => name.slice(0, 200))),
            output: text.slice(-6000),
        };
        await masker.learn('tests.log', [...found.failures, found.output].join('\n'));
        return { status: 'failed', runners, ...masker.data(found) };
    }
}


/***/ }),

/***/ 53687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ startClaude),
/* harmony export */   q: () => (/* binding */ throwIfRefused)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(637);

/** Loads the SDK only for a run that uses it. The address never comes from the config, since whoever wrote that would get the key. */
async function startClaude(config, access) {
    if (!access.apiKey && !access.dryRun)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('The Claude engine needs a key. Set ANTHROPIC_API_KEY, or use --engine local.');
    if (access.baseUrl && !URL.canParse(access.baseUrl))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`"${access.baseUrl}" is not an address. Correct ANTHROPIC_BASE_URL or anthropic-base-url.`);
    return new (await Promise.all(/* import() */[__webpack_require__.e(4568), __webpack_require__.e(6820)]).then(__webpack_require__.bind(__webpack_require__, 6820))).Claude(config.claude, access);
}
/** A refused key is an error, but only after the local results are out. */
function throwIfRefused(run) {
    if (run?.error)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(run.error);
}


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

/***/ 42475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   Ln: () => (/* binding */ span),
/* harmony export */   Nd: () => (/* binding */ survivesFence),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   U8: () => (/* binding */ fitBlocks),
/* harmony export */   e5: () => (/* binding */ bullets),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   pj: () => (/* binding */ plain),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   zH: () => (/* binding */ details)
/* harmony export */ });
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53370);

const ZERO_WIDTH = '\u200b';
/** Breaks an HTML comment's opening, so that quoted text cannot forge a marker even for a program that reads the raw body. */
const unmark = (text) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replaceAll('<!--', `<!${ZERO_WIDTH}--`);
const longestRun = (text) => (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
/** Someone's text on one line, with no live mention, reference, link, image, HTML or formatting. */
const plain = (text) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]|~$]/g, '\\$&')
    .replace(/&/g, '&amp;')
    .replace(/</g, '&lt;')
    .replace(/>/g, '&gt;')
    .replace(/@(?=\w)|#(?=\d)|:(?=\/\/)|www(?=\.)|\bGH-(?=\d)/gi, `$&${ZERO_WIDTH}`)
    .replace(/^(\s*\d*)([-+=#]|(?<=\d)[.)](?=\s))/, '$1\\$2');
function span(text) {
    const content = unmark(text).replace(/\s+/g, ' ');
    const ticks = '`'.repeat(longestRun(content) + 1);
    return ticks.length > 1 || !content ? `${ticks} ${content} ${ticks}` : `\`${content}\``;
}
/** One of our messages: plain text, with quoted code between backticks. */
const prose = (message) => message
    .split(/`([^`\n]+)`(?!`)/)
    .map((part, n) => (n % 2 ? span(part) : plain(part)))
    .join('');
function fence(text, language = '') {
    const ticks = '`'.repeat(Math.max(3, longestRun(text) + 1));
    return `${ticks}${language.replace(/[^\w+#-]/g, '')}\n${unmark(text)}\n${ticks}`;
}
/** Whether a fence would hold this text to the letter, as a suggestion must. */
const survivesFence = (text) => unmark(text) === text;
/** `label` is Markdown already. */
const link = (label, url) => url && /^https?:\/\//.test(url)
    ? `[${label}](${url.replace(/[\s()<>\\|`]/g, (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, '0')}`)})`
    : label;
/** Cells are Markdown already. A pipe ends a cell even inside code, unless escaped. */
function table(header, rows) {
    const row = (cells) => `| ${cells.map((cell) => cell.replace(/\\?\|/g, '\\|')).join(' | ')} |`;
    return [row(header), row(header.map(() => '---')), ...rows.map(row)].join('\n');
}
const details = (summary, body) => `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
const bullets = (items, max = 50) => [...items.slice(0, max), ...(items.length > max ? [`… ${items.length - max} more`] : [])]
    .map((item) => `- ${item}`)
    .join('\n');
/** Joins whole blocks while they fit, so that no fence is left open, and says how many did not. */
function fitBlocks(blocks, maxChars, leftOut) {
    let room = maxChars - leftOut(blocks.length).length - 2;
    const kept = blocks.filter((block) => {
        room -= block.length + 2;
        return room >= 0;
    });
    return [...kept, ...(kept.length < blocks.length ? [leftOut(blocks.length - kept.length)] : [])].join('\n\n');
}
const paragraphs = (...blocks) => blocks.filter(Boolean).join('\n\n');
const encodePath = (path) => path.split('/').map(encodeURIComponent).join('/');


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
