export const id = 7106;
export const ids = [7106,5980];
export const modules = {

/***/ 13055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gw: () => (/* binding */ isPrivate),
/* harmony export */   Xf: () => (/* binding */ versionInput),
/* harmony export */   mP: () => (/* binding */ Reader)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75655);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79268);





const LINES_READ = 300;
const DEFINITION_LINES = 120;
const MATCHES_SHOWN = 40;
/** Files that hold secrets of kinds that no scanner knows. */
const PRIVATE = /(^|\/)(\.env(\.(?!example|sample|template)[^/]*)?|\.npmrc|\.netrc|\.pypirc|id_\w+|[^/]*\.(pem|key|p12|pfx|tfvars))$/;
const isPrivate = (path) => PRIVATE.test(path);
const versionInput = zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['head', 'base']).default('head');
const word = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().min(2).regex(/^.+$/);
/** What a model may read of a repository. It sees git's files, and nothing else on the disk. */
class Reader {
    sight;
    masker;
    constructor(sight, masker) {
        this.sight = sight;
        this.masker = masker;
    }
    mayRead(path) {
        return !isPrivate(path) && !this.sight.isHidden(path);
    }
    snapshotOf(version) {
        return (this.sight[version] ?? this.sight.head).snapshot;
    }
    /** A whole file is searched for secrets before any of it is shown, since a few lines of a key may match no rule. */
    async lines(snapshot, given) {
        const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(given);
        const text = this.mayRead(path) ? snapshot.read(path) : undefined;
        if (text === undefined)
            throw new Error('That is not a file that this review can read. Give a path from the root of the repository.');
        await this.masker.learn(path, text);
        return text.split('\n');
    }
    async numbered(snapshot, path, line, endLine) {
        const from = Math.max(1, line);
        return (await this.lines(snapshot, path))
            .slice(from - 1, endLine)
            .map((text, n) => `${from + n}: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(this.masker.text(text), 500)}`)
            .join('\n');
    }
    async search(needle, { matches = (line) => line.includes(needle), max = MATCHES_SHOWN, under = '' } = {}) {
        const { snapshot } = this.sight.head;
        const isWanted = (path) => !under || (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__/* .isUnder */ .Jo)(path, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(under).replace(/^\.$|\/$/, '')) || (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__/* .pathMatcher */ .kZ)([under])(path);
        const found = [];
        for (const path of snapshot.search([needle]).filter(isWanted)) {
            if (!this.mayRead(path) || this.sight.isUnsearched(path) || snapshot.read(path) === undefined)
                continue;
            for (const [n, line] of (await this.lines(snapshot, path)).entries())
                if (matches(line))
                    found.push(`${path}:${n + 1}: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(this.masker.text(line).trim(), 200)}`);
            if (found.length > max)
                return [...found.slice(0, max), '(there are more)'].join('\n');
        }
        return found.join('\n');
    }
    /** Follows a file's imports where it can. Otherwise it lists the declarations of that name, those of the file first. */
    async definition(given, name) {
        const [{ head }, path] = [this.sight, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(given)];
        const importing = (await this.lines(head.snapshot, path)).map((text) => new RegExp(`\\b${name.replace(/\W/g, '.')}\\b`).test(text));
        const imports = head.module(path)?.imports ?? [];
        const imported = imports.find((item) => item.name === name) ??
            imports.find((item) => item.name &&
                importing.slice(item.line - 1, item.endLine).includes(true) &&
                imports.every((other) => other === item || other.source !== item.source));
        const target = imported && head.target(path, imported.source);
        const found = head.lookUp(target ?? path, imported?.name ?? name);
        if (typeof found === 'object')
            return `${found.file}\n${await this.numbered(head.snapshot, found.file, found.line, Math.min(found.endLine, found.line + DEFINITION_LINES))}`;
        if (imported && !target)
            return `${name} comes from ${imported.source}, which is not a file of this repository.`;
        const own = name.replace(/\W/g, '.');
        const declares = new RegExp(`\\b(function\\*?|def|func( \\(.*?\\))?|fn|fun|class|interface|type|enum|struct|const|let|var)\\s+${own}\\b|^\\s*([\\w<>[\\]]+ )*${own}\\(.*\\{\\s*$`);
        const matches = (line) => declares.test(line);
        return (await this.search(name, { matches, under: path })) || this.search(name, { matches });
    }
    tools() {
        const place = { path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(1).default(1), endLine: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(1).optional() };
        return [
            (0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_4__/* .toolOf */ .w)('read_file', `Reads a file from \`line\` to \`endLine\`, and at most ${LINES_READ} lines.`, zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ ...place, version: versionInput }), ({ path, line, endLine = Number.POSITIVE_INFINITY, version }) => this.numbered(this.snapshotOf(version), path, line, Math.min(endLine, line + LINES_READ - 1))),
            (0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_4__/* .toolOf */ .w)('search', 'Finds the lines that hold some exact text. `path` is a file, a folder or a glob to look in.', zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ text: word, path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional() }), ({ text, path }) => this.search(text, { under: path })),
            (0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_4__/* .toolOf */ .w)('find_definition', 'Shows the definition of a name, as the file at `path` uses it.', zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), name: word }), ({ path, name }) => this.definition(path, name)),
        ];
    }
}


/***/ }),

/***/ 96572:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tx: () => (/* binding */ callFunction),
/* harmony export */   Z7: () => (/* binding */ normalised),
/* harmony export */   hL: () => (/* binding */ whyNoResult)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var _common_syntax_lowered_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54890);
/* harmony import */ var _units_units_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28787);
/* harmony import */ var _linker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67999);
/* harmony import */ var _sandbox_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9303);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75934);






/** Someone else's source text, as an expression that cannot reach out of its place. */
const enclosed = (source) => `Function(${JSON.stringify(`return [${source}\n]`)})()`;
async function run(program, argumentLists) {
    const outcome = await (0,_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .sandboxed */ .d6)(() => (0,_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .runInSandbox */ .WA)(program, argumentLists.map((source) => `...(() => { try { return ${enclosed(source)}; } catch { return ['$invalid']; } })()`)));
    return argumentLists.map((_, n) => typeof outcome === 'string' ||
        [_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_RESULT */ .AC, _sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .OUTSIDE */ .ov].includes(outcome[n]) ||
        (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isSummary */ .RT)(outcome[n])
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
        ? (0,_common_syntax_lowered_js__WEBPACK_IMPORTED_MODULE_4__/* .functionsOf */ .TW)(file).find((item) => (item.owner ? `${item.owner}.${item.name}` : item.name) === name)
        : undefined;
    const unit = typeof file === 'object' && holder ? new _units_units_js__WEBPACK_IMPORTED_MODULE_0__/* .UnitFinder */ .H(library, file).ofFunction(holder, true) : undefined;
    // One that takes `this` or its surroundings cannot be called by its arguments alone.
    const program = unit && unit.inputs.length === holder?.parameters.length ? (0,_linker_js__WEBPACK_IMPORTED_MODULE_1__/* .linkUnit */ .F)(library, unit) : undefined;
    return program
        ? run(`${program}\n${guarded(exactInOrder ? exactly(exactInOrder) : '$unit')}`, argumentLists)
        : argumentLists.map(() => undefined);
}
/** Why `callFunction` gave no result for a function. */
function whyNoResult(library, path, name) {
    const file = library.open(path);
    if (typeof file === 'string')
        return `the file cannot be read: ${file}`;
    if (file.language !== 'javascript')
        return 'only JavaScript and TypeScript can be run';
    const names = (0,_common_syntax_lowered_js__WEBPACK_IMPORTED_MODULE_4__/* .functionsOf */ .TW)(file).map((item) => (item.owner ? `${item.owner}.${item.name}` : item.name));
    const holder = (0,_common_syntax_lowered_js__WEBPACK_IMPORTED_MODULE_4__/* .functionsOf */ .TW)(file)[names.indexOf(name)];
    if (!holder)
        return `the file has no function of that name. It has ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(names, 20) || 'none'}`;
    const unit = new _units_units_js__WEBPACK_IMPORTED_MODULE_0__/* .UnitFinder */ .H(library, file).ofFunction(holder, true);
    if (!unit?.selfContained)
        return 'it is too long, waits for something, or calls code that is not plain computation';
    const outside = unit.inputs.slice(holder.parameters.length).map((input) => input.name);
    return outside.length
        ? `it takes ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(outside)} from its surroundings`
        : 'the arguments are not JavaScript, or the call reached a package, input or output, or ran too long';
}
/** A value written as source text, in the form in which the sandbox writes results. */
const normalised = async (source) => (await run(guarded('((value) => value)'), [source]))[0];


/***/ }),

/***/ 63237:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y3: () => (/* binding */ clustersNear),
/* harmony export */   copiesIn: () => (/* binding */ copiesIn),
/* harmony export */   nb: () => (/* binding */ keepRegister),
/* harmony export */   t7: () => (/* binding */ storedRegister)
/* harmony export */ });
/* harmony import */ var _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9303);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64109);
/* harmony import */ var _match_functions_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54183);
/* harmony import */ var _match_functions_present_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84862);
/* harmony import */ var _match_functions_replay_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46922);
/* harmony import */ var _register_sources_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48321);
/* harmony import */ var _register_store_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49526);
/* harmony import */ var _register_update_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48734);
/* harmony import */ var _workbench_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48127);









/** A few large files take longer to analyse than the whole register takes to write. */
const WORTH_KEEPING = 10;
const CONSTANT = /^\s*((export|pub|private|public|static|final)\s+)*(const\b|[\w<>]+\s+[A-Z_]+\s*=|[A-Z_]+\s*=)|^\s*\w+:\s*[\d'"]/;
function storedRegister(source, log) {
    for (const path of source?.paths ?? []) {
        try {
            const register = (0,_register_store_js__WEBPACK_IMPORTED_MODULE_5__/* .readRegister */ .Qz)(path);
            if (typeof register === 'object')
                return register;
        }
        catch (error) {
            log.warn(`The register is not used: ${error.message}`);
        }
    }
    return undefined;
}
/** Sorts units into those that the change adds and those that it edits. Code that only moved is neither. */
function changedUnits(before, after, renamed) {
    let [old, fresh] = [before, after];
    const place = (entry) => `${renamed.get(entry.file) ?? entry.file}\0${entry.function}\0${entry.kind}`;
    const pairBy = (keyOf) => {
        const unused = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(old, keyOf);
        const pairs = fresh.map((entry) => [unused.get(keyOf(entry))?.shift(), entry]);
        [old, fresh] = [[...unused.values()].flat(), pairs.filter(([earlier]) => !earlier).map(([, entry]) => entry)];
        return pairs.filter((pair) => pair[0] !== undefined);
    };
    pairBy((entry) => `${place(entry)}\0${entry.form}`);
    pairBy(({ form }) => form);
    const edited = pairBy((entry) => `${place(entry)}\0${entry.kind === 'inline' ? entry.semanticDescription.domainConcept : ''}`);
    // A function that moved and was reworded on the way is still no new copy.
    pairBy((entry) => `${entry.function}\0${entry.kind}`);
    return { added: fresh, edited };
}
const isEntry = (member, entry) => member.file === entry.file && member.line === entry.line && member.form === entry.form;
/** What a change does to the repository's rules. With or without a stored register, the answer is the same. */
async function copiesIn({ base, head, settings, files, config, register: source }, log) {
    const sides = [base, head].map((snapshot) => ({
        ...(0,_workbench_js__WEBPACK_IMPORTED_MODULE_7__/* .workbenchFor */ .L)(snapshot),
        paths: (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_4__/* .logicFiles */ .g1)(snapshot, config, settings),
    }));
    const [old, current] = sides;
    const renamed = new Map(files.map(({ oldPath, path }) => [oldPath, path]));
    const touched = new Set([...renamed].flat());
    const update = (side, earlier, paths = side.paths) => (0,_register_update_js__WEBPACK_IMPORTED_MODULE_6__/* .updateRegister */ .Z)(earlier, side.profiles, { paths, commit: '' }, log);
    try {
        if (!old.paths.length)
            return { repeats: [], missed: [] };
        // The changed files alone tell whether the rest of the repository must be read.
        const stored = storedRegister(source, log);
        const isTouched = (path) => touched.has(path);
        const ownBefore = await update(old, stored, old.paths.filter(isTouched));
        const ownAfter = await update(current, ownBefore.register, current.paths.filter(isTouched));
        const own = changedUnits(ownBefore.register.entries, ownAfter.register.entries, renamed);
        const editsConstant = files.some(({ oldPath, hunks }) => old.paths.includes(oldPath) &&
            hunks.some(({ removed }) => removed.some((line) => CONSTANT.test(base.read(oldPath)?.split('\n', line)[line - 1] ?? ''))));
        if (!own.added.length && !own.edited.length && !editsConstant)
            return { repeats: [], missed: [] };
        const { register: before, analysed } = await update(old, overlaid(stored, ownBefore.register));
        keepRegister(source, before, analysed, log);
        const { register: after } = await update(current, overlaid(before, ownAfter.register));
        const { added, edited } = changedUnits(before.entries, after.entries, renamed);
        const changed = new Set([...added, ...edited.flat()]);
        const clustersOf = async (register, side, focus) => focus.length
            ? (await (0,_match_functions_find_js__WEBPACK_IMPORTED_MODULE_1__/* .findClusters */ .l)(register, side, log, (entry) => changed.has(entry) && focus.includes(entry))).clusters
            : [];
        const untouched = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(after.entries.filter((entry) => !changed.has(entry)), ({ file, function: name, form }) => `${file} ${name} ${form}`);
        const stillThere = ({ file, name, form }) => untouched.get(`${renamed.get(file) ?? file} ${name} ${form}`)?.slice(0, 1) ?? [];
        // Whoever wrote the new rule beside the old one, in one function, meant to keep both.
        const twinsLeft = ({ members }, now) => members
            .flatMap(stillThere)
            .filter((twin) => !added.some((entry) => entry.form === now.form && entry.file === twin.file && entry.function === twin.function));
        const repeats = (await clustersOf(after, current, added)).flatMap((cluster) => {
            const existing = cluster.members.filter((member) => stillThere(member).length);
            return existing.length
                ? cluster.members
                    .filter((member) => added.some((entry) => isEntry(member, entry)))
                    .map((member) => ({ added: member, existing, cluster }))
                : [];
        });
        const left = (await clustersOf(before, old, edited.map(([earlier]) => earlier)))
            .flatMap((cluster) => edited
            .filter(([earlier]) => cluster.members.some((member) => isEntry(member, earlier)))
            .map(([earlier, now]) => ({ cluster, earlier, now, twins: twinsLeft(cluster, now) })))
            .filter(({ twins }) => twins.length);
        await old.profiles.load(left.map(({ earlier }) => earlier));
        await current.profiles.load(left.flatMap(({ now, twins }) => [now, twins[0]]));
        const missed = !left.length
            ? []
            : await (0,_qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .sandboxed */ .d6)(() => left.flatMap(({ cluster, earlier, now, twins }) => {
                const [was, is, twin] = [
                    old.profiles.get(earlier),
                    current.profiles.get(now),
                    current.profiles.get(twins[0]),
                ];
                const found = was && is && twin ? (0,_match_functions_replay_js__WEBPACK_IMPORTED_MODULE_3__/* .disagreement */ .f)(was, is, twin) : undefined;
                return found
                    ? { edited: (0,_match_functions_present_js__WEBPACK_IMPORTED_MODULE_2__/* .memberOf */ .C5)(now), twins: twins.map(_match_functions_present_js__WEBPACK_IMPORTED_MODULE_2__/* .memberOf */ .C5), confidence: cluster.confidence, ...found }
                    : [];
            }));
        return { repeats, missed };
    }
    finally {
        await Promise.all(sides.map(({ pool }) => pool.close()));
    }
}
/** The head's clusters that have a member in a changed file. */
async function clustersNear({ head, settings, files, config, register: source }, log) {
    const bench = (0,_workbench_js__WEBPACK_IMPORTED_MODULE_7__/* .workbenchFor */ .L)(head);
    const { profiles, pool } = bench;
    try {
        const { register } = await (0,_register_update_js__WEBPACK_IMPORTED_MODULE_6__/* .updateRegister */ .Z)(storedRegister(source, log), profiles, { paths: (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_4__/* .logicFiles */ .g1)(head, config, settings), commit: '' }, log);
        return (await (0,_match_functions_find_js__WEBPACK_IMPORTED_MODULE_1__/* .findClusters */ .l)(register, bench, log, ({ file }) => files.some(({ path }) => path === file))).clusters;
    }
    finally {
        await pool.close();
    }
}
const overlaid = (under, over) => (0,_register_update_js__WEBPACK_IMPORTED_MODULE_6__/* .mergeRegisters */ .f)(under ? [under, over] : [over]);
function keepRegister(source, register, analysed, log) {
    try {
        if (source?.keepAt && analysed.length > WORTH_KEEPING)
            (0,_register_store_js__WEBPACK_IMPORTED_MODULE_5__/* .writeRegister */ .X1)(source.keepAt, register);
    }
    catch (error) {
        log.warn(`The next run will be as slow as this one. ${error.message}`);
    }
}


/***/ }),

/***/ 11744:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ao: () => (/* binding */ startSpareThread),
/* harmony export */   sE: () => (/* binding */ takeThread),
/* harmony export */   us: () => (/* binding */ threadLimit)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _qvac_core_bundle_folder__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53007);




/** Young objects that fit in the processor's cache are quicker to collect. */
const LIMITS = { maxYoungGenerationSizeMb: 24 };
let spare;
/** How many threads can work beside the main one. From source there is no script for them. */
const threadLimit = () => ((0,_qvac_core_bundle_folder__WEBPACK_IMPORTED_MODULE_3__/* .bundleFolder */ .L)() ? (0,node_os__WEBPACK_IMPORTED_MODULE_0__.availableParallelism)() - 1 : 0);
const newThread = () => new node_worker_threads__WEBPACK_IMPORTED_MODULE_2__.Worker((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_qvac_core_bundle_folder__WEBPACK_IMPORTED_MODULE_3__/* .bundleFolder */ .L)() ?? '', 'worker.js'), { resourceLimits: LIMITS });
/** Lets a thread load its code while this one loads its own. If no pool takes it, it holds nothing up. */
function startSpareThread() {
    if (spare || !threadLimit())
        return;
    spare = newThread().on('error', () => {
        spare = undefined;
    });
    spare.unref();
}
function takeThread() {
    const thread = spare ?? newThread();
    spare = undefined;
    thread.ref();
    return thread;
}


/***/ }),

/***/ 77234:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ answersTo)
/* harmony export */ });
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76044);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79268);



const MAX_ANSWERS = 10;
const weighed = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    outcome: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['concede', 'stand', 'nothing to answer']),
    answer: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    file: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    quote: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
});
/** Weighs the replies that have no answer yet. To stand by a finding, the model must quote code that is there. */
async function answersTo(threads, { change, claude, lookups, background }) {
    const answers = await Promise.all(threads.slice(0, MAX_ANSWERS).map(async ({ commentId, path, text, replies }) => {
        const { value } = await claude.ask({
            tier: 'frontier',
            instructions: `${(0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .prompt */ .J1)('review', 'answer')}\n\n${(0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .inLanguage */ .oH)(change.config.language)}`,
            shared: background,
            schema: weighed,
            tools: lookups.tools(),
            maxTokens: 1000,
            text: [
                (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)(`the change to ${path}`, (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(lookups.diffOf(path), 12_000)),
                (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)('our finding', text),
                (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)('replies', (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(replies.join('\n'), 6000)),
            ].join('\n'),
        });
        if (!value?.answer.trim() || value.outcome === 'nothing to answer')
            return [];
        const { outcome, answer, file, quote } = value;
        if (outcome === 'concede')
            return [{ commentId, concedes: true, text: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(answer, 800) }];
        const lines = await lookups.reader.lines(change.head.snapshot, file).catch(() => []);
        const isThere = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .squeezed */ .lW)(quote).length > 2 && (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .squeezed */ .lW)(lines.join('')).includes((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .squeezed */ .lW)(quote));
        return isThere
            ? [{ commentId, concedes: false, text: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(answer, 800), evidence: { file, quote: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(quote, 1000) } }]
            : [];
    }));
    return answers.flat();
}


/***/ }),

/***/ 11531:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ overviewSchema),
/* harmony export */   x: () => (/* binding */ checkedOverview)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79268);


const typeRating = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    encapsulation: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(),
    expression: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(),
    usefulness: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(),
    enforcement: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(),
    note: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
});
/** What the model says of a change as a whole. */
const overviewSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    summary: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().default(''),
    strengths: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()).default([]),
    approach: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ verdict: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['sound', 'flawed', 'wrong']), reason: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })
        .nullable()
        .catch(null),
    types: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(typeRating).default([]),
});
const MAX_TYPES = 10;
const inRange = (rating) => Math.min(10, Math.max(1, rating));
/** A verdict against the approach stands only beside a fault that was upheld, and a rating only for a type that the change declares. */
function checkedOverview({ summary, strengths, approach, types }, { files, head }, hasFault) {
    const added = files
        .flatMap(({ path, added: lines }) => (types.length ? (head.snapshot.read(path)?.split('\n') ?? []) : []).filter((_, n) => lines.has(n + 1)))
        .join('\n');
    const isDeclared = (name) => /^\w+$/.test(name) && new RegExp(`\\b(type|interface|class|struct|enum|record|trait) ${name}\\b`).test(added);
    return {
        summary: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(summary, 1200),
        strengths: strengths.slice(0, 3).map((text) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, 300)),
        approach: approach && (approach.verdict === 'sound' || hasFault)
            ? { ...approach, reason: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(approach.reason, 800) }
            : null,
        types: types
            .filter(({ name }) => isDeclared(name))
            .slice(0, MAX_TYPES)
            .map(({ name, note, ...ratings }) => ({
            name,
            encapsulation: inRange(ratings.encapsulation),
            expression: inRange(ratings.expression),
            usefulness: inRange(ratings.usefulness),
            enforcement: inRange(ratings.enforcement),
            note: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(note, 200),
        })),
    };
}


/***/ }),

/***/ 82986:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ backgroundOf),
  y: () => (/* binding */ briefingOf)
});

// EXTERNAL MODULE: ./packages/core/src/claude/prompts.ts
var prompts = __webpack_require__(76044);
// EXTERNAL MODULE: ./packages/core/src/findings.ts
var findings = __webpack_require__(23380);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/review/src/focus.ts
var src_focus = __webpack_require__(50668);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./packages/core/src/config/load.ts
var load = __webpack_require__(5415);
// EXTERNAL MODULE: ./packages/core/src/files/user-file.ts
var user_file = __webpack_require__(6080);
// EXTERNAL MODULE: ./packages/core/src/text/globs.ts
var text_globs = __webpack_require__(30873);
;// CONCATENATED MODULE: ./packages/review/src/model/team-rules.ts






const RULE_CHARS = 12_000;
/** Cursor writes globs bare, which YAML would refuse, so they are read by hand. */
function cursorRuleApplies(text, paths) {
    const head = /^---\n([\s\S]*?)\n---/.exec(text)?.[1] ?? '';
    const globs = (0,words/* splitList */.ry)((/^globs:(.*(?:\n\s+-.*)*)/m.exec(head)?.[1] ?? '').replace(/^\s*\[|\]\s*$|^\s+- |["']/gm, ''));
    return /^alwaysApply:\s*true/m.test(head) || paths.some((0,text_globs/* pathMatcher */.kZ)(globs));
}
/** The team's written rules for these paths, from the base commit. */
function teamRules(settings, paths) {
    const files = settings.paths().filter((path) => settings.entries().get(path)?.kind === 'file');
    const read = (path) => (0,load/* readSettingsFile */.ur)(settings, path) ?? '';
    const guides = files.filter((path) => /(^|\/)(CLAUDE|AGENTS)\.md$/.test(path) &&
        paths.some((changed) => (0,text_globs/* isUnder */.Jo)(changed, external_node_path_.posix.dirname(path).replace(/^\.(claude)?$/, ''))));
    const teams = files
        .filter((path) => /^\.github\/teams\/[^/]+\.json$/.test(path))
        .filter((path) => {
        const { ownedPaths } = Object((0,user_file/* parseUserJson */.J)(read(path), path));
        return Array.isArray(ownedPaths) && paths.some((0,text_globs/* pathMatcher */.kZ)(ownedPaths.map(String)));
    });
    const isTeams = (path) => teams.some((team) => (0,text_globs/* isUnder */.Jo)(path, `.cursor/rules/${external_node_path_.posix.basename(team, '.json')}`));
    const rules = files.filter((path) => /^\.cursor\/rules\/.*\.mdc$/.test(path) && (isTeams(path) || cursorRuleApplies(read(path), paths)));
    return [...guides, ...teams, ...rules].map((path) => (0,prompts/* data */.p)(`team rules: ${path}`, (0,words/* clip */.$Q)(read(path), RULE_CHARS)));
}

;// CONCATENATED MODULE: ./packages/review/src/model/briefing.ts





/** The callers and twins of all changed functions of a part share this much room. */
const RELATED_CHARS = 24_000;
const CALLERS_SHOWN = 6;
const section = (label, lines) => (lines.length ? [(0,prompts/* data */.p)(label, lines.join('\n'))] : []);
/** What every question about a change starts with. */
function backgroundOf(change, local, conversation) {
    const { proposal: { title = '', body = '' }, diff, } = change;
    return [
        (0,prompts/* data */.p)('description', (0,words/* clip */.$Q)(`${title}\n\n${body}`, 8000)),
        ...section('review focus: look here first, and still report what lies elsewhere', [(0,src_focus/* focusNotes */.U)(change)].filter(Boolean)),
        ...section('linked issues', conversation?.issues ?? []),
        ...section('existing comments', conversation?.comments ?? []),
        ...section('findings that were dismissed', (conversation?.dismissed ?? []).map(({ path, text }) => `${path}: ${(0,words/* clip */.$Q)(text, 400)}`)),
        ...section('changed files', diff.slice(0, 300).map(({ status, path }) => `${status} ${path}`)),
        ...section('local findings and failed checks', local.slice(0, 60).map((hit) => `${hit.rule} ${(0,findings/* placeText */.Z9)(hit)}: ${hit.message}`)),
    ].join('\n');
}
/** A part's code, with the team's rules for it and the code that depends on it. */
async function briefingOf(change, part, lookups, reviewers) {
    const related = [];
    const left = [];
    for (const { file, name } of part.functions) {
        if (related.join().length > RELATED_CHARS)
            left.push(name);
        else
            related.push(...section(`callers and twins of ${name}`, [await lookups.callers(file, name, CALLERS_SHOWN), await lookups.twins(file, name)].filter(Boolean)));
    }
    return [
        ...teamRules(change.range.settings, part.files.map(({ path }) => path)),
        ...reviewers.filter(({ type }) => type === 'team').map(({ name, body }) => (0,prompts/* data */.p)(`team rules: ${name}`, body)),
        ...related,
        ...section('changed functions whose callers did not fit: ask for them', left),
        part.text,
    ].join('\n');
}


/***/ }),

/***/ 66609:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Checker)
/* harmony export */ });
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76044);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79268);
/* harmony import */ var _same_point_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78066);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42020);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_claims_js__WEBPACK_IMPORTED_MODULE_1__]);
_claims_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];






/** Each way for a claim to fail, by the step that finds it. */
const CAUSES = {
    quote: 'the quoted code is not there',
    run: 'the claimed result is not what the code gives',
    repeat: 'a repeat',
    dismissed: 'dismissed',
    truth: 'refuted',
    worth: 'not worth a comment',
    novelty: 'already said',
    confidence: 'low confidence',
};
const MIN_CONFIDENCE = 80;
const LINES_AROUND = 40;
const DIFF_CHARS = 12_000;
const refutation = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    holds: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
    confidence: zod__WEBPACK_IMPORTED_MODULE_2__/* .int */ .Whr(),
    pointless: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().default(false),
    wasThereBefore: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().default(false),
    alreadySaid: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
    reason: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
});
/** Distrusts the model's claims, and keeps a record of each one that fails. */
class Checker {
    grounds;
    dropped = [];
    constructor(grounds) {
        this.grounds = grounds;
    }
    /** The checks that cost nothing come first, and repeats are merged before any is argued over. */
    async screen(claims, known) {
        const kept = [];
        for (const given of claims.toSorted((a, b) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__/* .rankOf */ .IQ)(a.severity) - (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__/* .rankOf */ .IQ)(b.severity) || b.confidence - a.confidence)) {
            const claim = await this.placed(given);
            const twin = claim && [...known, ...kept, ...this.grounds.local].find((other) => (0,_claims_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameClaim */ .VG)(other, claim));
            if (twin)
                this.drop(claim, 'repeat', `It repeats: ${twin.message}`);
            else if (claim)
                kept.push(claim);
        }
        return kept;
    }
    /** Whether it is true, and whether it matters, are two questions. Only the first has a confidence, and it is cut once, here. */
    async refute(claim) {
        const { change, claude, lookups, background, onFailure } = this.grounds;
        const { file, line, endLine, side } = claim;
        const diff = lookups.diffOf(file);
        const mark = new RegExp(`^${side ? '-' : '[+ ]'}${line}: `, 'm').exec(diff);
        const from = diff.lastIndexOf('\n', (mark?.index ?? 0) - DIFF_CHARS / 2) + 1;
        const around = mark
            ? ''
            : await lookups.reader
                .numbered(change.head.snapshot, file, line - LINES_AROUND, endLine + LINES_AROUND)
                .catch(() => '');
        // A fault in a file that the change leaves alone has its cause in those that it does not.
        const causes = diff ? [] : change.files.map(({ path }) => (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)(`the change to ${path}`, lookups.diffOf(path)));
        const { confidence: _, ...shown } = claim;
        const { value, failure } = await claude.ask({
            tier: 'frontier',
            instructions: (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .prompt */ .J1)('review', 'refute'),
            shared: background,
            schema: refutation,
            tools: lookups.tools(),
            maxTokens: 1000,
            text: [
                diff && (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)(`the change to ${file}`, diff.slice(diff.length > DIFF_CHARS ? from : 0).slice(0, DIFF_CHARS)),
                ...causes.filter((__, n) => causes.slice(0, n + 1).join().length <= DIFF_CHARS),
                around && (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)(file, around),
                (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)('finding', JSON.stringify(shown)),
            ]
                .filter(Boolean)
                .join('\n'),
        });
        if (!value)
            return void onFailure(claim, failure);
        const step = !value.holds
            ? 'truth'
            : value.confidence < MIN_CONFIDENCE
                ? 'confidence'
                : value.pointless
                    ? 'worth'
                    : value.alreadySaid && 'novelty';
        if (step)
            return this.drop(claim, step, value.reason);
        return {
            ...claim,
            confidence: Math.min(100, value.confidence),
            introduced: claim.introduced && !value.wasThereBefore,
        };
    }
    /** An earlier finding stands while nothing that it rests on is touched. Otherwise it must survive again, or it is fixed. */
    async carry(earlier, touched) {
        const claim = await this.placed(earlier);
        const isOutside = !this.grounds.change.files.some(({ path }) => path === earlier.file);
        return claim && (touched.has(claim.file) || (isOutside && touched.size > 0)) ? this.refute(claim) : claim;
    }
    async placed(given) {
        const { change, lookups, dismissed } = this.grounds;
        const place = lookups.reader.mayRead(given.file) ? (0,_claims_js__WEBPACK_IMPORTED_MODULE_1__/* .locate */ .x5)(change, given) : undefined;
        if (!place)
            return this.drop(given, 'quote', 'Neither the file nor the lines that the change removes from it hold the quote.');
        const claim = { ...given, ...place };
        if (dismissed.some(({ path, text }) => path === claim.file && (0,_same_point_js__WEBPACK_IMPORTED_MODULE_4__/* .saysTheSame */ .Y)(text, claim.message)))
            return this.drop(claim, 'dismissed', 'The same point was dismissed in its thread.');
        if ((await (0,_claims_js__WEBPACK_IMPORTED_MODULE_1__/* .checkRun */ .Q5)(change.range.head, claim)) === false)
            return this.drop(claim, 'run', `In the sandbox, ${claim.run?.function}(${claim.run?.arguments}) gives something else.`);
        return claim;
    }
    drop(claim, step, reason) {
        this.dropped.push({ ...claim, step, cause: CAUSES[step], reason: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(reason, 600) });
        return undefined;
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 42020:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q5: () => (/* binding */ checkRun),
/* harmony export */   VG: () => (/* binding */ isSameClaim),
/* harmony export */   qy: () => (/* binding */ claimSchema),
/* harmony export */   x5: () => (/* binding */ locate),
/* harmony export */   xJ: () => (/* binding */ severityOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96572);
/* harmony import */ var _qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75934);
/* harmony import */ var _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12645);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79268);
/* harmony import */ var _same_point_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(78066);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__]);
_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];







/** A quote that is this much nearer among the removed lines means those, though the new file has it too. */
const FAR = 10;
const claimSchema = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    reviewer: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().default(''),
    file: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    line: zod__WEBPACK_IMPORTED_MODULE_3__/* .int */ .Whr(),
    endLine: zod__WEBPACK_IMPORTED_MODULE_3__/* .int */ .Whr(),
    quote: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    message: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    fix: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    trigger: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(['critical', 'high', 'medium', 'low']),
    confidence: zod__WEBPACK_IMPORTED_MODULE_3__/* .int */ .Whr(),
    introduced: zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY(),
    run: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ function: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), arguments: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), result: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() }).nullable(),
});
/** The lines on which a quote stands, nearest to the claimed line first. */
function placesOf(text, { line, quote }) {
    const lines = text.split('\n').map(_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .squeezed */ .lW);
    const [wanted, length] = [(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .squeezed */ .lW)(quote.replace(/^[-+ ]?\d+: /gm, '')), quote.trim().split('\n').length];
    if (wanted.length < 3)
        return [];
    return lines
        .flatMap((own, n) => {
        const at = lines
            .slice(n, n + length)
            .join('')
            .indexOf(wanted);
        return at >= 0 && at < own.length ? { line: n + 1, endLine: n + length } : [];
    })
        .sort((a, b) => Math.abs(a.line - line) - Math.abs(b.line - line));
}
/** Where a claim's quote really stands: in the new file, or else on lines that the change removes. Models miscount lines. */
function locate({ files, head, base }, claim) {
    const changed = files.find(({ path }) => path === claim.file);
    const removed = changed?.hunks.flatMap((hunk) => hunk.removed) ?? [];
    const [now] = placesOf(head.snapshot.read(claim.file) ?? '', claim);
    const gone = placesOf((changed && base.snapshot.read(changed.oldPath)) ?? '', claim).find(({ line, endLine }) => removed.some((old) => line <= old && old <= endLine));
    const isGone = gone && (!now || Math.abs(gone.line - claim.line) + FAR < Math.abs(now.line - claim.line));
    return isGone ? { ...gone, side: 'LEFT' } : now && { ...now, side: undefined };
}
/** Runs a claimed input. False if the result is another; undefined if the sandbox cannot say. */
async function checkRun(snapshot, { file, run }) {
    const [actual] = run ? await (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__/* .callFunction */ .Tx)(_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__.Library.of(snapshot), file, run.function, [run.arguments]) : [];
    if (!run || actual === undefined)
        return undefined;
    const claimed = /^throws?\b/.test(run.result) ? 'throw Error' : await (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__/* .normalised */ .Z7)(run.result);
    // A result that is described in words can be neither shown nor refuted.
    if (claimed === undefined)
        return undefined;
    return (((0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isThrow */ .xP)(claimed) ? (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isThrow */ .xP)(actual) : (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .sameResult */ .YU)(claimed, actual)) && {
        input: `${run.function}(${run.arguments})`,
        results: [actual],
    });
}
/** The model proposes a severity, and these rules cap it. */
function severityOf(claim) {
    if (!claim.introduced)
        return 'info';
    return !claim.trigger.trim() && (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(claim.severity, 'high') ? 'medium' : claim.severity;
}
/** Whether two findings name the same fault. Two on the same lines may well be different ones. */
const isSameClaim = (a, b) => a.file === b.file &&
    (a.line ?? 0) <= b.endLine &&
    b.line <= (a.endLine ?? a.line ?? 0) &&
    (0,_same_point_js__WEBPACK_IMPORTED_MODULE_6__/* .saysTheSame */ .Y)(a.message, b.message);

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 83643:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ partsOf),
/* harmony export */   N: () => (/* binding */ diffText)
/* harmony export */ });
/* harmony import */ var _qvac_code_common_syntax_lowered__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54890);
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12645);
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76044);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72416);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17269);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(32939);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_0__]);
_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_0__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];









const PART_CHARS = 120_000;
const LONGEST_FUNCTION = 200;
const SENSITIVE = /auth|login|session|token|secret|crypt|permission|polic|pay|billing|migrat|sql|middleware|\.github\//i;
function riskOf({ config }, { path, added }) {
    const role = /\.(md|txt|rst)$/.test(path) ? 0 : { product: 300, tooling: 100, test: 50 }[(0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_3__/* .roleOf */ .k)(path)];
    return (role +
        ((0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_4__/* .pathMatcher */ .kZ)(config.criticalPaths)(path) ? 1000 : 0) +
        (SENSITIVE.test(path) ? 200 : 0) +
        (/api|route|index\./.test(path) ? 80 : 0) +
        Math.min(added.size, 150) / 2);
}
/** The line of the new file that follows the kept line above a removed one. */
function firstOfBlock({ hunks }, oldLine) {
    const hunk = hunks.find(({ removed }) => removed.includes(oldLine));
    let kept = oldLine - 1;
    while (hunk.removed.includes(kept))
        kept--;
    const shift = hunk.newStart - hunk.oldStart;
    const own = { ...hunk, added: hunk.added.map((line) => line - shift) };
    return kept < hunk.oldStart ? Math.max(1, hunk.newStart) : (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_2__/* .lineAfterChange */ .je)([own], kept) + shift + 1;
}
/** The changed lines inside their whole functions. A removed line stands where it stood, with its old number. */
function linesOf(change, file) {
    const [before, after] = [
        change.range.base.read(file.oldPath)?.split('\n') ?? [],
        change.range.head.read(file.path)?.split('\n') ?? [],
    ];
    const lowered = _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_0__.Library.of(change.range.head).open(file.path);
    const lineAt = (0,_qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_5__/* .lineFinder */ .z)(after.join('\n'));
    const functions = (typeof lowered === 'object' ? (0,_qvac_code_common_syntax_lowered__WEBPACK_IMPORTED_MODULE_6__/* .functionsOf */ .TW)(lowered) : [])
        .map(({ name, lambda }) => ({ name, from: lineAt(lambda.start), to: lineAt(lambda.end) }))
        .filter(({ from, to }) => [...file.added].some((line) => from <= line && line <= to));
    const spans = [
        ...file.hunks.map(({ newStart, newLines }) => ({ from: newStart, to: newStart + newLines - 1 })),
        ...functions.filter(({ from, to }) => to - from < LONGEST_FUNCTION),
    ];
    const removedAt = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(file.hunks.flatMap(({ removed }) => removed), (line) => (file.status === 'deleted' ? 1 : firstOfBlock(file, line)));
    const isShown = (line) => line <= after.length && spans.some(({ from, to }) => from <= line && line <= to);
    const lines = Array.from({ length: after.length + 1 }, (_, n) => n + 1).flatMap((line) => [
        ...(removedAt.get(line) ?? []).map((old) => `-${old}: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)(before[old - 1] ?? '', 2000)}`),
        ...(isShown(line)
            ? [`${file.added.has(line) ? '+' : ' '}${line}: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)(after[line - 1] ?? '', 2000)}`]
            : isShown(line - 1) && line < after.length
                ? ['…']
                : []),
    ]);
    return { lines, functions: functions.map(({ name }) => ({ file: file.path, name })) };
}
const diffText = (change, file) => linesOf(change, file).lines.join('\n');
/** Splits files into parts, riskiest first. A file too long for one part goes on in the next. */
function partsOf(change, files) {
    const parts = [];
    for (const file of files
        .filter(({ hunks }) => hunks.length)
        .toSorted((a, b) => riskOf(change, b) - riskOf(change, a))) {
        const { lines, functions } = linesOf(change, file);
        const pieces = [''];
        for (const line of lines) {
            if (pieces.at(-1).length + line.length > PART_CHARS)
                pieces.push('');
            pieces[pieces.length - 1] += `${line}\n`;
        }
        for (const piece of pieces) {
            if (!parts.length || parts.at(-1).text.length + piece.length > PART_CHARS)
                parts.push({ files: [], text: '', functions: [] });
            const part = parts.at(-1);
            part.files.push(file);
            part.functions.push(...functions);
            part.text += `${(0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_1__/* .data */ .p)(`${file.path} (${file.status})`, piece.trimEnd())}\n`;
        }
    }
    return parts;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 74997:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   modelReview: () => (/* binding */ modelReview)
/* harmony export */ });
/* harmony import */ var _qvac_code_reader__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13055);
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76044);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72416);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(32939);
/* harmony import */ var _qvac_duplicates_change_copies__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63237);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(79268);
/* harmony import */ var _answers_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77234);
/* harmony import */ var _assessment_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(11531);
/* harmony import */ var _briefing_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(82986);
/* harmony import */ var _checking_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(66609);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(42020);
/* harmony import */ var _parts_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(83643);
/* harmony import */ var _routing_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(85695);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(88866);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_checking_js__WEBPACK_IMPORTED_MODULE_8__, _claims_js__WEBPACK_IMPORTED_MODULE_9__, _parts_js__WEBPACK_IMPORTED_MODULE_10__, _tools_js__WEBPACK_IMPORTED_MODULE_12__]);
([_checking_js__WEBPACK_IMPORTED_MODULE_8__, _claims_js__WEBPACK_IMPORTED_MODULE_9__, _parts_js__WEBPACK_IMPORTED_MODULE_10__, _tools_js__WEBPACK_IMPORTED_MODULE_12__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);

















const findingsOnly = zod__WEBPACK_IMPORTED_MODULE_13__/* .object */ .Ikc({ findings: zod__WEBPACK_IMPORTED_MODULE_13__/* .array */ .YOg(_claims_js__WEBPACK_IMPORTED_MODULE_9__/* .claimSchema */ .qy) });
const withOverview = findingsOnly.extend(_assessment_js__WEBPACK_IMPORTED_MODULE_6__/* .overviewSchema */ .P.shape);
/** After a push, only the lines that the pull request did not have at the reviewed commit. */
function newSince(change, commit) {
    const since = new Map((0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_2__/* .diffSnapshots */ .V1)(new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_3__/* .Snapshot */ .F(change.range.head.repository, { commit }), change.range.head).map((file) => [
        file.path,
        file,
    ]));
    return change.files.flatMap((file) => {
        const hunks = since.get(file.path)?.hunks;
        if (!hunks)
            return [];
        const isNear = ({ newStart, newLines }) => hunks.some((other) => newStart <= other.newStart + other.newLines && other.newStart <= newStart + newLines);
        const added = hunks.flatMap((hunk) => hunk.added).filter((line) => file.added.has(line));
        return since.get(file.path)?.binary ? file : { ...file, hunks: file.hunks.filter(isNear), added: new Set(added) };
    });
}
function taskOf({ reviewers, context }, { range }, overview) {
    const folders = () => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_14__/* .unique */ .Am)(range.head.paths().map((path) => path.split('/').slice(0, -1).slice(0, 3).join('/'))).slice(0, 300);
    return [
        context === 'project-structure' && (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_1__/* .data */ .p)('folders', folders().join('\n')),
        ...reviewers.map(({ name, body }) => `The reviewer named ${name}:\n\n${body}`),
        overview && (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_1__/* .prompt */ .J1)('review', 'overview'),
        overview?.summary &&
            (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_1__/* .data */ .p)('your account of the change before its latest commits, to bring up to date', JSON.stringify(overview)),
    ]
        .filter(Boolean)
        .join('\n\n');
}
async function hitOf({ range }, claim) {
    const { file, line, endLine, side, message, fix, confidence, quote, family } = claim;
    const witness = (await (0,_claims_js__WEBPACK_IMPORTED_MODULE_9__/* .checkRun */ .Q5)(range.head, claim)) || undefined;
    return {
        rule: `${family}/model`,
        file,
        line,
        endLine,
        ...(side && { side }),
        confidence,
        key: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_15__/* .squeezed */ .lW)(quote),
        message: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_15__/* .clip */ .$Q)(message, 600),
        fix: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_15__/* .clip */ .$Q)(fix, 300),
        severity: (0,_claims_js__WEBPACK_IMPORTED_MODULE_9__/* .severityOf */ .xJ)(claim),
        witness,
    };
}
/** One review by the model: answer what people said, ask the reviewers, then distrust their claims. */
async function modelReview(change, input) {
    const { claude, reviewers, conversation, local, register, log } = input;
    const { earlier, unanswered = [] } = conversation ?? {};
    const clusters = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_14__/* .once */ .Oo)(() => (0,_qvac_duplicates_change_copies__WEBPACK_IMPORTED_MODULE_4__/* .clustersNear */ .Y3)({ ...change.range, files: change.files, config: change.config, register }, log));
    const lookups = new _tools_js__WEBPACK_IMPORTED_MODULE_12__/* .Lookups */ .E(change, claude.masker, input.wantsTwins ? clusters : undefined);
    const background = (0,_briefing_js__WEBPACK_IMPORTED_MODULE_7__/* .backgroundOf */ .s)(change, local, conversation);
    const answers = await (0,_answers_js__WEBPACK_IMPORTED_MODULE_5__/* .answersTo */ .t)(unanswered, { change, claude, lookups, background });
    const conceded = unanswered.filter(({ commentId }) => answers.some((answer) => answer.concedes && answer.commentId === commentId));
    const gaps = [];
    const checker = new _checking_js__WEBPACK_IMPORTED_MODULE_8__/* .Checker */ .A({
        change,
        claude,
        lookups,
        background,
        local,
        dismissed: [...(conversation?.dismissed ?? []), ...conceded],
        onFailure: ({ file }, reason) => gaps.push({ files: [file], reviewers: ['second pass'], reason }),
    });
    const upheld = async (work) => (await Promise.all(work)).filter((claim) => claim !== undefined);
    const files = (earlier ? newSince(change, earlier.commit) : change.files).filter(({ path }) => !(0,_qvac_code_reader__WEBPACK_IMPORTED_MODULE_0__/* .isPrivate */ .Gw)(path));
    const touched = new Set(files.map(({ path }) => path));
    const claims = await upheld((earlier?.claims ?? []).map((claim) => checker.carry(claim, touched)));
    let overview = earlier?.overview;
    // Part by part, so that a budget that runs out has been spent on the riskiest files, and on checking what was found there.
    for (const [place, part] of (0,_parts_js__WEBPACK_IMPORTED_MODULE_10__/* .partsOf */ .C)(change, files).entries()) {
        const panels = (0,_routing_js__WEBPACK_IMPORTED_MODULE_11__/* .panelsFor */ .H)(reviewers, part);
        const shared = panels.length ? `${background}\n${await (0,_briefing_js__WEBPACK_IMPORTED_MODULE_7__/* .briefingOf */ .y)(change, part, lookups, reviewers)}` : '';
        const found = await Promise.all(panels.map(async (panel, n) => {
            const isFirst = place + n === 0;
            const { value, failure } = await claude.ask({
                tier: panel.tier,
                instructions: `${(0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_1__/* .prompt */ .J1)('review', 'review')}\n\n${(0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_1__/* .inLanguage */ .oH)(change.config.language)}`,
                shared,
                text: taskOf(panel, change, isFirst ? (overview ?? {}) : undefined),
                schema: isFirst ? withOverview : findingsOnly,
                tools: panel.context === 'diff-only' ? undefined : lookups.tools(),
            });
            if (!value)
                gaps.push({
                    files: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_14__/* .unique */ .Am)(part.files.map(({ path }) => path)),
                    reviewers: panel.reviewers.map(({ name }) => name),
                    reason: failure,
                });
            if (value && isFirst)
                overview = _assessment_js__WEBPACK_IMPORTED_MODULE_6__/* .overviewSchema */ .P.parse(value);
            return (value?.findings ?? []).map((claim) => {
                const { name, family = name } = panel.reviewers.find((reviewer) => reviewer.name === claim.reviewer) ?? panel.reviewers[0];
                return { ...claim, reviewer: name, family };
            });
        }));
        claims.push(...(await upheld((await checker.screen(found.flat(), claims)).map((claim) => checker.refute(claim)))));
    }
    const hits = [];
    for (const claim of claims)
        hits.push(await hitOf(change, claim));
    const checked = overview &&
        (0,_assessment_js__WEBPACK_IMPORTED_MODULE_6__/* .checkedOverview */ .x)(overview, change, hits.some(({ severity }) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_16__/* .isAtLeast */ .du)(severity ?? 'info', 'medium')));
    const run = claude.report();
    return {
        hits,
        model: {
            ...run,
            ...checked,
            summary: checked?.summary || undefined,
            strengths: checked?.strengths ?? [],
            claims,
            answers,
            dropped: Object.fromEntries([...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_14__/* .groupBy */ .$z)(checker.dropped, ({ cause }) => cause)].map(([cause, { length }]) => [cause, length])),
            droppedClaims: checker.dropped,
            unreviewed: [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_14__/* .groupBy */ .$z)(gaps, ({ files: paths, reason }) => `${paths} ${reason}`).values()].map((group) => ({
                ...group[0],
                reviewers: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_14__/* .unique */ .Am)(group.flatMap((gap) => gap.reviewers)),
            })),
            tokens: (earlier?.tokens ?? 0) + run.usage.inputTokens + run.usage.outputTokens,
        },
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 85695:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ panelsFor)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93115);
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85400);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30873);




const TIERS = ['frontier', 'mid', 'small'];
const OF_PRODUCT_CODE = ['architecture', 'maintainability', 'testability'];
function hasWork({ name, file, type, paths, when }, { files, text }) {
    const isBuiltIn = file.startsWith('built-in');
    const isProse = files.every(({ path }) => /\.(md|txt|rst)$/.test(path));
    const hasProduct = files.some(({ path }) => (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_1__/* .roleOf */ .k)(path) === 'product' && (0,_qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_0__/* .natureOf */ .P)(path) === 'code');
    return (type === 'review' &&
        (!paths.length || files.some(({ path }) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_2__/* .pathMatcher */ .kZ)(paths)(path))) &&
        (!when || new RegExp(when, 'i').test(text.replace(/^(?![+-]|<data).*$/gm, ''))) &&
        (!isBuiltIn || ((!isProse || name === 'docs') && (hasProduct || !OF_PRODUCT_CODE.includes(name)))));
}
/** The reviewers that have something to look at in a part. A panel runs on the best tier that any of them asks for. */
function panelsFor(reviewers, part) {
    const tierOf = ({ tier = 'small' }) => TIERS.indexOf(tier);
    const wanted = reviewers.filter((reviewer) => hasWork(reviewer, part)).sort((a, b) => tierOf(a) - tierOf(b));
    return [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(wanted, ({ context }) => context === 'diff-only').values()].map((own) => ({
        reviewers: own,
        tier: own[0]?.tier ?? 'small',
        context: own.find(({ context }) => context === 'project-structure')?.context ?? own[0].context,
    }));
}


/***/ }),

/***/ 88866:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ Lookups)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_calls_in_file__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47638);
/* harmony import */ var _qvac_code_reader__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13055);
/* harmony import */ var _qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96572);
/* harmony import */ var _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12645);
/* harmony import */ var _qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(75655);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30873);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(79268);
/* harmony import */ var _checks_callers_call_sites_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73333);
/* harmony import */ var _parts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83643);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_4__, _parts_js__WEBPACK_IMPORTED_MODULE_6__]);
([_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_4__, _parts_js__WEBPACK_IMPORTED_MODULE_6__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);











const lastOf = (name) => name.split('.').at(-1);
/** What the model may ask about a change. `clusters` is absent where the team has turned duplicates off. */
class Lookups {
    change;
    clusters;
    reader;
    constructor(change, masker, clusters) {
        this.change = change;
        this.clusters = clusters;
        const { head, base, leftOut } = change;
        this.reader = new _qvac_code_reader__WEBPACK_IMPORTED_MODULE_2__/* .Reader */ .mP({
            head,
            base,
            isHidden: (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_7__/* .exclusionMatcher */ .bq)(change.config.exclude),
            isUnsearched: (path) => Boolean(leftOut(path)),
        }, masker);
    }
    /** The calls that can only mean this function, and not another of its name. */
    async callers(path, given, max) {
        const [{ head }, name] = [this.change, lastOf(given)];
        if (path.endsWith('.go')) {
            const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path);
            const calls = (pattern) => (line) => new RegExp(`${pattern}${name.replace(/\W/g, '.')}\\(`).test(line) && !line.startsWith('func ');
            const elsewhere = await this.reader.search(name, {
                matches: calls(`\\b${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(folder).replace(/\W/g, '.')}\\.`),
                max,
            });
            return `${await this.reader.search(name, { matches: calls('\\b'), max, under: folder })}\n${elsewhere}`.trim();
        }
        const file = head.file(path);
        const callable = file && (0,_qvac_code_calls_in_file__WEBPACK_IMPORTED_MODULE_1__/* .callablesIn */ .t)(file).find((item) => item.name === name);
        const sites = (callable ? (0,_checks_callers_call_sites_js__WEBPACK_IMPORTED_MODULE_5__/* .callSitesOf */ .i)(callable, path, this.change) : []).filter((site) => this.reader.mayRead(site.file));
        const shown = [];
        for (const { file: caller, line } of sites.slice(0, max))
            shown.push(`${caller}:${(await this.reader.numbered(head.snapshot, caller, line, line)).replace(/\s+/g, ' ')}`);
        return [...shown, ...(sites.length > max ? [`(and ${sites.length - max} more)`] : [])].join('\n');
    }
    async twins(file, name) {
        const isIt = (member) => member.file === file && lastOf(member.name) === lastOf(name);
        return ((await this.clusters?.()) ?? [])
            .filter(({ members }) => members.some(isIt))
            .flatMap(({ members, relation, differences }) => [
            ...members
                .filter((member) => !isIt(member))
                .slice(0, 8)
                .map((member) => `${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_8__/* .placeText */ .Z9)(member)} ${member.name} (${relation})`),
            ...differences,
        ])
            .join('\n');
    }
    /** Empty for a file that the change does not touch. */
    diffOf(path) {
        const file = this.change.files.find((item) => item.path === path);
        return file && this.reader.mayRead(path) ? (0,_parts_js__WEBPACK_IMPORTED_MODULE_6__/* .diffText */ .N)(this.change, file) : '';
    }
    tools() {
        const named = zod__WEBPACK_IMPORTED_MODULE_9__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP(), name: zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP().min(1) });
        const run = async ({ path, name, calls, version, }) => {
            const snapshot = this.reader.snapshotOf(version);
            await this.reader.lines(snapshot, path);
            const [library, file] = [_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_4__.Library.of(snapshot), node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path)];
            const results = await (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_3__/* .callFunction */ .Tx)(library, file, name, calls);
            return results
                .map((result, n) => `${name}(${calls[n]}) -> ${result ?? `no result, since ${(0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_3__/* .whyNoResult */ .hL)(library, file, name)}`}`)
                .join('\n');
        };
        return [
            ...this.reader.tools(),
            (0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_10__/* .toolOf */ .w)('read_diff', 'Shows what the change does to one file.', zod__WEBPACK_IMPORTED_MODULE_9__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP() }), ({ path }) => this.diffOf(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path))),
            (0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_10__/* .toolOf */ .w)('find_callers', 'Finds the calls that surely mean the function that the file at `path` defines. `search` finds the rest.', named, ({ path, name }) => this.callers(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path), name, 40)),
            ...(this.clusters
                ? [
                    (0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_10__/* .toolOf */ .w)('find_twins', 'Finds other code that states the same rule as a function.', named, ({ path, name }) => this.twins(path, name)),
                ]
                : []),
            (0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_10__/* .toolOf */ .w)('run_function', 'Runs a JavaScript or TypeScript function in a sandbox. Each item of `calls` is the source text of one list of arguments, such as `[1, 2], "a"`.', named.extend({ calls: zod__WEBPACK_IMPORTED_MODULE_9__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP()).max(20), version: _qvac_code_reader__WEBPACK_IMPORTED_MODULE_2__/* .versionInput */ .Xf }), run),
        ];
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 78066:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ saysTheSame),
/* harmony export */   f: () => (/* binding */ termsOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32939);

const FILLER = /^(the|and|that|this|with|for|when|not|are|its|was|will|can|from|has|but|which|than|then)$/;
const SHARE = 0.6;
/** The stems of a text's telling words. Chinese has no spaces, so there each pair of characters stands for a word. */
const termsOf = (text, filler = FILLER) => new Set((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(text).flatMap((word) => /\p{sc=Han}/u.test(word)
    ? [...word].slice(1).map((_, n) => word.slice(n, n + 2))
    : word.length > 2 && !filler.test(word)
        ? word.slice(0, 5)
        : []));
/** Whether most words of the shorter text are in the other too. */
function saysTheSame(first, second) {
    const [a, b] = [termsOf(first), termsOf(second)];
    return (first === second || [...a].filter((term) => b.has(term)).length >= Math.max(2, SHARE * Math.min(a.size, b.size)));
}


/***/ })

};
