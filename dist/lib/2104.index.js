export const id = 2104;
export const ids = [2104,6066];
export const modules = {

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

/***/ 12733:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AN: () => (/* binding */ inputText),
/* harmony export */   Qr: () => (/* binding */ shrink),
/* harmony export */   RK: () => (/* binding */ InputMaker),
/* harmony export */   RM: () => (/* binding */ argumentText)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64109);
/* harmony import */ var _neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48704);
/* harmony import */ var _battery_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65379);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75934);




const ABSENT = { undefined: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .UNDEFINED */ .ZH, null: null };
const ANY_NUMBER = { kind: 'number', literals: [] };
const tidy = (value) => Number(value.toPrecision(10));
/** Makes inputs for given shapes, from the literals of the code that will get them. */
class InputMaker {
    shapes;
    numbers;
    strings;
    dice = new _values_js__WEBPACK_IMPORTED_MODULE_2__/* .Dice */ .uD();
    constructor(shapes, numbers, strings) {
        this.shapes = shapes;
        this.numbers = numbers;
        this.strings = strings;
    }
    /** Ordinary inputs: no negative number that the code does not name, and nothing missing. */
    ordinary(count) {
        // Code that compares its inputs with each other has branches that only ties reach.
        const tied = (shape) => shape.kind === 'number' && !shape.literals.length ? this.dice.between(1, 2) : this.sample(shape);
        return Array.from({ length: count }, (_, n) => this.shapes.map((shape) => (n % 5 === 4 && this.shapes.length > 3 ? tied(shape) : this.sample(shape))));
    }
    /** The seeds with one value at a time moved to a boundary or an edge. */
    around(seeds, max) {
        const varied = seeds.flatMap((seed) => this.shapes.flatMap((shape, n) => this.variants(shape, seed[n]).map((value) => seed.with(n, value))));
        const equalised = seeds.flatMap((seed) => seed.flatMap((value, n) => n && typeof value === 'number' && typeof seed[n - 1] === 'number' && !this.shapes[n]?.closed
            ? [seed.with(n, seed[n - 1])]
            : []));
        return [...new Map([...equalised, ...varied].map((input) => [(0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceOf */ .vz)(input), input])).values()].slice(0, max);
    }
    kindOf(shape) {
        if (shape.kind === 'sized')
            return shape.item?.fields || shape.item?.kind === 'number' ? 'list' : 'string';
        return shape.kind !== 'unknown'
            ? shape.kind
            : shape.fields
                ? 'record'
                : shape.item
                    ? 'list'
                    : shape.tested
                        ? 'boolean'
                        : 'unknown';
    }
    boundaries = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((shape) => {
        const own = shape.literals.filter((value) => typeof value === 'number');
        const near = (own.length ? own : this.numbers).flatMap((value) => Number.isInteger(value) ? [value, value + 1, value - 1] : [value, tidy(value + 0.01), tidy(value - 0.01)]);
        return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...near, ...(own.length ? this.numbers : [])]).filter((value) => !shape.whole || Number.isInteger(value));
    });
    sample(shape) {
        const { dice } = this;
        if (shape.closed && shape.literals.length)
            return dice.pick(shape.literals);
        switch (this.kindOf(shape)) {
            case 'boolean':
                return dice.next() < 0.5;
            case 'number': {
                const named = this.boundaries(shape).filter((value) => value >= 0 || shape.literals.includes(value));
                if (named.length && dice.next() < (shape.literals.length ? 0.45 : 0.15))
                    return dice.pick(named);
                const scale = dice.pick([
                    10,
                    10,
                    100,
                    100,
                    1000,
                    10_000,
                    ...shape.literals.map((value) => Math.abs(Number(value)) * 2).filter((value) => value > 0),
                ]);
                return scale > 2 && (shape.whole || dice.next() < 0.7)
                    ? dice.between(1, Math.ceil(scale))
                    : shape.whole
                        ? dice.between(0, 3)
                        : tidy(dice.between(1, Math.ceil(scale * 100)) / 100);
            }
            case 'string': {
                const named = shape.literals.map(String);
                if (named.length && dice.next() < 0.75)
                    return dice.pick(named);
                return dice.pick([
                    dice.pick(_battery_js__WEBPACK_IMPORTED_MODULE_1__/* .TEXTS */ .Dm),
                    dice.pick(_battery_js__WEBPACK_IMPORTED_MODULE_1__/* .TOKENS */ .xZ),
                    dice.pick(['a', 'b']),
                    dice.pick([...this.strings, 'a']) + (named.length ? 'x' : ''),
                    String(dice.between(1, 10 ** 9)),
                ]);
            }
            case 'list':
                return dice.many(1, 4, () => shape.literals.length && !shape.item
                    ? dice.pick([...shape.literals, 'other'])
                    : this.sample(shape.item ?? ANY_NUMBER));
            case 'record': {
                // Two languages may spell one field differently. Both spellings get the same value.
                const values = new Map(Object.entries(shape.fields ?? {}).map(([name, field]) => [(0,_neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name), this.sample(field)]));
                return Object.fromEntries(Object.keys(shape.fields ?? {}).map((name) => [name, values.get((0,_neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name))]));
            }
            case 'date':
                return new _values_js__WEBPACK_IMPORTED_MODULE_2__/* .Raw */ .dO(`new Date("${new Date(Date.UTC(2024, 0, dice.between(1, 90), dice.pick([0, 0, 15]))).toISOString()}")`);
            case 'callback':
                return new _values_js__WEBPACK_IMPORTED_MODULE_2__/* .Raw */ .dO(dice.pick(['(x) => x', '(x) => x > 4']));
            // Values that are only compared with each other must often be equal.
            default:
                return dice.between(1, 3);
        }
    }
    variants(shape, current) {
        const missing = (shape.absent ?? []).map((name) => ABSENT[name]);
        if (shape.closed)
            return [...shape.literals, ...missing];
        if (Array.isArray(current))
            return [
                [],
                ...(current.length && shape.item
                    ? this.variants(shape.item, current[0]).map((item) => current.with(0, item))
                    : []),
                ...missing,
            ];
        if (typeof current === 'object' && current && !(current instanceof _values_js__WEBPACK_IMPORTED_MODULE_2__/* .Raw */ .dO)) {
            const changed = (name, value) => Object.fromEntries(Object.entries(current).map(([other, old]) => [other, (0,_neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(other) === (0,_neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name) ? value : old]));
            return [
                ...Object.entries(shape.fields ?? {}).flatMap(([name, field]) => this.variants(field, current[name]).map((value) => changed(name, value))),
                ...missing,
            ];
        }
        if (typeof current === 'boolean')
            return [!current, ...missing];
        if (typeof current === 'string')
            return [
                ...shape.literals,
                ...shape.literals.map((value) => String(value).toUpperCase()),
                ` ${current} `,
                '',
                ...missing,
            ];
        const far = this.numbers.filter((value) => value > 2).map((value) => Math.round(value * 50));
        return shape.kind === 'number'
            ? [...this.boundaries(shape).slice(0, 18), 0, -1, ...far.slice(0, 2), ...missing]
            : missing;
    }
}
const SHRINK_ROUNDS = 12;
/** The smallest input that still shows something. `test` runs many inputs, and says for each whether it does. */
function shrink(start, shapes, test) {
    const isFixed = (shape) => !!shape &&
        (shape.closed ||
            (shape.kind === 'string' && shape.literals.length > 0) ||
            isFixed(shape.item) ||
            Object.values(shape.fields ?? {}).some((field) => field.closed));
    let smallest = start;
    for (let round = 0; round < SHRINK_ROUNDS; round++) {
        const from = smallest;
        const candidates = from
            .flatMap((value, n) => (isFixed(shapes[n])
            ? Array.isArray(value)
                ? value.map((_, at) => value.toSpliced(at, 1))
                : []
            : (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .simpler */ .Bp)(value)).map((other) => from.with(n, other)))
            .slice(0, 60);
        const found = candidates.length ? candidates[test(candidates).indexOf(true)] : undefined;
        if (!found)
            break;
        smallest = found;
    }
    return smallest;
}
const argumentText = (input) => input.map(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceOf */ .vz).join(', ');
/** An input as a person reads it: `total = 50, country = "US"`. */
const inputText = (labels, sources) => sources
    .map((source, n) => (labels[n] && !labels[n].startsWith('$') ? `${labels[n]} = ${source}` : source))
    .join(', ');


/***/ }),

/***/ 63237:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ clustersNear),
/* harmony export */   copiesIn: () => (/* binding */ copiesIn)
/* harmony export */ });
/* harmony import */ var _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9303);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64109);
/* harmony import */ var _match_functions_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54183);
/* harmony import */ var _match_functions_present_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84862);
/* harmony import */ var _match_functions_replay_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46922);
/* harmony import */ var _register_sources_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48321);
/* harmony import */ var _register_store_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2242);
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
        if (source?.keepAt && analysed.length > WORTH_KEEPING)
            keep(source.keepAt, before, log);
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
function keep(path, register, log) {
    try {
        (0,_register_store_js__WEBPACK_IMPORTED_MODULE_5__/* .writeRegister */ .X1)(path, register);
    }
    catch (error) {
        log.warn(`The next review will be as slow as this one. ${error.message}`);
    }
}


/***/ }),

/***/ 69554:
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

/***/ 42020:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EF: () => (/* binding */ overlap),
/* harmony export */   Q5: () => (/* binding */ checkRun),
/* harmony export */   cD: () => (/* binding */ MIN_CONFIDENCE),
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
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__]);
_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];






const claimSchema = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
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
const MIN_CONFIDENCE = 80;
/** Models miscount lines a little. */
const SLACK_LINES = 2;
/** Where a quote really stands, nearest to the claimed line. With `anywhere`, it may have moved. */
function locate(snapshot, { file, line, quote }, anywhere = false) {
    const lines = (snapshot.read(file) ?? '').split('\n').map(_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .squeezed */ .lW);
    const [wanted, length] = [(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .squeezed */ .lW)(quote), quote.trim().split('\n').length];
    const starts = lines
        .map((_, n) => n)
        .filter((n) => anywhere || Math.abs(n + 1 - line) <= SLACK_LINES)
        .sort((a, b) => Math.abs(a + 1 - line) - Math.abs(b + 1 - line));
    const start = wanted.length < 3
        ? undefined
        : starts.find((n) => {
            const at = lines
                .slice(n, n + length)
                .join('')
                .indexOf(wanted);
            return at >= 0 && at < (lines[n]?.length ?? 0);
        });
    return start === undefined ? undefined : { line: start + 1, endLine: start + length };
}
/** Runs a claimed input. False if the result is another; undefined if the sandbox cannot say. */
async function checkRun(snapshot, { file, run }) {
    const [actual] = run ? await (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__/* .callFunction */ .T)(_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__.Library.of(snapshot), file, run.function, [run.arguments]) : [];
    if (!run || actual === undefined)
        return undefined;
    const claimed = /^throws?\b/.test(run.result) ? 'throw Error' : await (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__/* .normalised */ .Z)(run.result);
    return (claimed !== undefined &&
        ((0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isThrow */ .xP)(claimed) ? (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isThrow */ .xP)(actual) : (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .sameResult */ .YU)(claimed, actual)) && {
        input: `${run.function}(${run.arguments})`,
        results: [actual],
    });
}
/** The model proposes a severity, and these rules cap it. */
function severityOf({ files }, claim) {
    const hunks = files.find(({ path }) => path === claim.file)?.hunks ?? [];
    const isInChange = hunks.some(({ newStart, newLines }) => claim.line < newStart + newLines && newStart <= claim.endLine);
    if (!claim.introduced || !isInChange)
        return 'info';
    return !claim.trigger.trim() && (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(claim.severity, 'high') ? 'medium' : claim.severity;
}
const overlap = (a, b) => a.file === b.file && (a.line ?? 0) <= b.endLine && b.line <= (a.endLine ?? a.line ?? 0);

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 83643:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ partsOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_neutral_lowered__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35714);
/* harmony import */ var _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12645);
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76044);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17269);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32939);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_0__]);
_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_0__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];







const PART_CHARS = 60_000;
const LONGEST_FUNCTION = 200;
const SENSITIVE = /auth|login|session|token|secret|crypt|permission|polic|pay|billing|migrat|sql|middleware|\.github\//i;
function riskOf({ config }, { path, added }) {
    const role = /\.(md|txt|rst)$/.test(path) ? 0 : { product: 300, tooling: 100, test: 50 }[(0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_2__/* .roleOf */ .k)(path)];
    return (role +
        ((0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__/* .pathMatcher */ .kZ)(config.criticalPaths)(path) ? 1000 : 0) +
        (SENSITIVE.test(path) ? 200 : 0) +
        (/api|route|index\./.test(path) ? 80 : 0) +
        Math.min(added.size, 150) / 2);
}
/** The changed lines inside their whole functions, numbered, with what was removed from among them. */
function linesOf(change, file) {
    const [before, after] = [
        change.range.base.read(file.oldPath)?.split('\n') ?? [],
        change.range.head.read(file.path)?.split('\n') ?? [],
    ];
    const lowered = _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_0__.Library.of(change.range.head).open(file.path);
    const lineAt = (0,_qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_4__/* .lineFinder */ .z)(after.join('\n'));
    const functions = (typeof lowered === 'object' ? (0,_qvac_code_neutral_lowered__WEBPACK_IMPORTED_MODULE_5__/* .functionsOf */ .TW)(lowered) : [])
        .map(({ name, lambda }) => ({ name, from: lineAt(lambda.start), to: lineAt(lambda.end) }))
        .filter(({ from, to }) => [...file.added].some((line) => from <= line && line <= to));
    const spans = [
        ...file.hunks.map(({ newStart, newLines }) => ({ from: newStart, to: newStart + newLines - 1 })),
        ...functions.filter(({ from, to }) => to - from < LONGEST_FUNCTION),
    ];
    const lines = after.flatMap((text, n) => spans.some(({ from, to }) => from <= n + 1 && n + 1 <= to)
        ? `${file.added.has(n + 1) ? '+' : ' '}${n + 1}: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .clip */ .$Q)(text, 2000)}`
        : []);
    const removed = file.hunks.flatMap(({ removed: numbers, newStart }) => numbers.length
        ? [`(removed near line ${newStart})`, ...numbers.map((line) => `-: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .clip */ .$Q)(before[line - 1] ?? '', 2000)}`)]
        : []);
    return { lines: [...lines, ...removed], functions: functions.map(({ name }) => ({ file: file.path, name })) };
}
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
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(85400);
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76044);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72416);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(32939);
/* harmony import */ var _qvac_duplicates_change_copies__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63237);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(79268);
/* harmony import */ var _focus_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50668);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42020);
/* harmony import */ var _parts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83643);
/* harmony import */ var _team_rules_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71082);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(88866);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_claims_js__WEBPACK_IMPORTED_MODULE_5__, _parts_js__WEBPACK_IMPORTED_MODULE_6__, _tools_js__WEBPACK_IMPORTED_MODULE_8__]);
([_claims_js__WEBPACK_IMPORTED_MODULE_5__, _parts_js__WEBPACK_IMPORTED_MODULE_6__, _tools_js__WEBPACK_IMPORTED_MODULE_8__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);















const refutation = zod__WEBPACK_IMPORTED_MODULE_9__/* .object */ .Ikc({ holds: zod__WEBPACK_IMPORTED_MODULE_9__/* .boolean */ .zMY(), alreadySaid: zod__WEBPACK_IMPORTED_MODULE_9__/* .boolean */ .zMY(), confidence: zod__WEBPACK_IMPORTED_MODULE_9__/* .int */ .Whr(), reason: zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP() });
const FUNCTIONS_TRACED = 12;
/** One review by the model: ask, then distrust the answers. */
class Session {
    change;
    input;
    outcome = {
        unreviewed: [],
        dropped: {},
        claims: [],
    };
    lookups;
    tools;
    language;
    constructor(change, input) {
        this.change = change;
        this.input = input;
        const clusters = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_10__/* .once */ .Oo)(() => (0,_qvac_duplicates_change_copies__WEBPACK_IMPORTED_MODULE_3__/* .clustersNear */ .Y)({ ...change.range, files: change.files, config: change.config, register: input.register }, input.log));
        this.lookups = new _tools_js__WEBPACK_IMPORTED_MODULE_8__/* .Lookups */ .E(change, input.claude.masker, clusters);
        this.tools = this.lookups.tools();
        this.language = (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .inLanguage */ .oH)(change.config.language);
    }
    background() {
        const { proposal: { title = '', body = '' }, diff, } = this.change;
        const { issues = [], comments = [] } = this.input.conversation ?? {};
        const section = (label, lines) => (lines.length ? [(0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)(label, lines.join('\n'))] : []);
        return [
            (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)('description', (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__/* .clip */ .$Q)(`${title}\n\n${body}`, 8000)),
            ...section('review focus: look here first, and still report what lies elsewhere', [(0,_focus_js__WEBPACK_IMPORTED_MODULE_4__/* .focusNotes */ .U)(this.change)].filter(Boolean)),
            ...section('linked issues', issues),
            ...section('existing comments', comments),
            ...section('changed files', diff.slice(0, 300).map(({ status, path }) => `${status} ${path}`)),
            ...section('local findings and failed checks', this.input.local.slice(0, 60).map((hit) => `${hit.rule} ${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_12__/* .placeText */ .Z9)(hit)}: ${hit.message}`)),
        ].join('\n');
    }
    async contextOf(part) {
        const related = [];
        for (const { file, name } of part.functions.slice(0, FUNCTIONS_TRACED)) {
            const [callers, twins] = [await this.lookups.callers(name, 6), await this.lookups.twins(file, name)];
            if (callers || twins)
                related.push((0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)(`callers and twins of ${name}`, `${callers}\n${twins}`.trim()));
        }
        const guidance = this.input.reviewers
            .filter(({ type }) => type === 'team')
            .map(({ name, body }) => (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)(`team rules: ${name}`, body));
        return [
            this.background(),
            ...(0,_team_rules_js__WEBPACK_IMPORTED_MODULE_7__/* .teamRules */ .d)(this.change.range.settings, part.files.map(({ path }) => path)),
            ...guidance,
            ...related,
            part.text,
        ].join('\n');
    }
    async ask(reviewer, part, shared) {
        const folders = reviewer.context === 'project-structure'
            ? (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)('folders', (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)(this.change.range.head.paths().map((path) => path.split('/').slice(0, -1).slice(0, 3).join('/')))
                .slice(0, 300)
                .join('\n'))
            : '';
        const { value, failure } = await this.input.claude.ask({
            tier: reviewer.tier ?? 'small',
            instructions: `${(0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .prompt */ .J1)('review', 'review')}\n\n${this.language}`,
            shared,
            text: `${folders}\nYou are this reviewer:\n\n${reviewer.body}`.trim(),
            schema: zod__WEBPACK_IMPORTED_MODULE_9__/* .object */ .Ikc({ findings: zod__WEBPACK_IMPORTED_MODULE_9__/* .array */ .YOg(_claims_js__WEBPACK_IMPORTED_MODULE_5__/* .claimSchema */ .qy) }),
            tools: reviewer.context === 'diff-only' ? undefined : this.tools,
        });
        if (!value)
            this.outcome.unreviewed.push({
                files: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)(part.files.map(({ path }) => path)),
                reviewers: [reviewer.name],
                reason: failure,
            });
        return (value?.findings ?? []).map((claim) => ({ ...claim, family: reviewer.family ?? reviewer.name }));
    }
    drop(cause) {
        this.outcome.dropped[cause] = (this.outcome.dropped[cause] ?? 0) + 1;
        return undefined;
    }
    /** The checks that cost nothing come first, and repeats are merged before any is argued over. */
    async screen(claims) {
        const { head } = this.change.range;
        const kept = [];
        for (const given of claims.toSorted((a, b) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_12__/* .rankOf */ .IQ)(a.severity) - (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_12__/* .rankOf */ .IQ)(b.severity) || b.confidence - a.confidence)) {
            const place = this.change.files.some(({ path }) => path === given.file) ? (0,_claims_js__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(head, given) : undefined;
            const claim = { ...given, ...place };
            if (!place)
                this.drop('the quoted code is not there');
            else if (claim.confidence < _claims_js__WEBPACK_IMPORTED_MODULE_5__/* .MIN_CONFIDENCE */ .cD)
                this.drop('low confidence');
            else if ((await (0,_claims_js__WEBPACK_IMPORTED_MODULE_5__/* .checkRun */ .Q5)(head, claim)) === false)
                this.drop('the claimed result is not what the code gives');
            else if (kept.some((other) => (0,_claims_js__WEBPACK_IMPORTED_MODULE_5__/* .overlap */ .EF)(other, claim)) ||
                this.input.local.some((hit) => (0,_claims_js__WEBPACK_IMPORTED_MODULE_5__/* .overlap */ .EF)(hit, claim) && (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_12__/* .familyOf */ .Ap)(hit.rule) === claim.family))
                this.drop('a repeat');
            else
                kept.push(claim);
        }
        return kept;
    }
    async refute(claim) {
        const lines = (await this.lookups.lines(this.change.range.head, claim.file))
            .map((text, n) => `${n + 1}: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__/* .clip */ .$Q)(text, 500)}`)
            .slice(Math.max(0, claim.line - 40), claim.endLine + 40);
        const { value, failure } = await this.input.claude.ask({
            tier: 'frontier',
            instructions: (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .prompt */ .J1)('review', 'refute'),
            shared: this.background(),
            schema: refutation,
            tools: this.tools,
            maxTokens: 3000,
            text: [(0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)(claim.file, lines.join('\n')), (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)('finding', JSON.stringify(claim))].join('\n'),
        });
        if (!value)
            this.outcome.unreviewed.push({ files: [claim.file], reviewers: ['second pass'], reason: failure });
        if (!value?.holds)
            return value && this.drop('refuted');
        if (value.alreadySaid)
            return this.drop('already said');
        return value.confidence < _claims_js__WEBPACK_IMPORTED_MODULE_5__/* .MIN_CONFIDENCE */ .cD
            ? this.drop('low confidence')
            : { ...claim, confidence: Math.min(100, claim.confidence, value.confidence) };
    }
    /** An earlier finding stands while its file is untouched. Otherwise it must survive again, or it is fixed. */
    async carry(claim, touched) {
        const { head } = this.change.range;
        const place = this.change.files.some(({ path }) => path === claim.file) ? (0,_claims_js__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(head, claim, true) : undefined;
        if (!place || !touched.has(claim.file))
            return place && { ...claim, ...place };
        return (await (0,_claims_js__WEBPACK_IMPORTED_MODULE_5__/* .checkRun */ .Q5)(head, claim)) === false ? undefined : this.refute({ ...claim, ...place });
    }
}
function wants({ type, paths, when }, part) {
    const matches = paths.length ? part.files.some(({ path }) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_13__/* .pathMatcher */ .kZ)(paths)(path)) : true;
    return (type === 'review' && matches && (!when || new RegExp(when, 'i').test(part.text.replace(/^(?![+-]|<data).*$/gm, ''))));
}
/** After a push, only the lines that the pull request did not have at the reviewed commit. */
function newSince(change, commit) {
    const since = new Map((0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_1__/* .diffSnapshots */ .V1)(new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_2__/* .Snapshot */ .F(change.range.head.repository, { commit }), change.range.head).map((file) => [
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
async function modelReview(change, input) {
    const { claude, reviewers, conversation } = input;
    const { earlier } = conversation ?? {};
    const session = new Session(change, input);
    const files = (earlier ? newSince(change, earlier.commit) : change.files).filter(({ path }) => !(0,_tools_js__WEBPACK_IMPORTED_MODULE_8__/* .isPrivate */ .G)(path));
    const parts = (0,_parts_js__WEBPACK_IMPORTED_MODULE_6__/* .partsOf */ .C)(change, files);
    const claims = [];
    const touched = new Set(files.map(({ path }) => path));
    for (const claim of await Promise.all((earlier?.claims ?? []).map((item) => session.carry(item, touched))))
        if (claim)
            claims.push(claim);
    // Part by part, so that a budget that runs out has been spent on the riskiest files, and on checking what was found there.
    for (const part of parts) {
        const shared = await session.contextOf(part);
        const isProse = part.files.every(({ path }) => /\.(md|txt|rst)$/.test(path));
        const asked = reviewers.filter((reviewer) => wants(reviewer, part) &&
            (!isProse || !reviewer.file.startsWith('built-in') || reviewer.name === 'docs') &&
            (reviewer.name !== 'architecture' || part.files.some(({ path }) => (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_14__/* .roleOf */ .k)(path) === 'product')));
        const found = await session.screen((await Promise.all(asked.map((reviewer) => session.ask(reviewer, part, shared)))).flat());
        for (const claim of await Promise.all(found.filter((item) => !claims.some((other) => (0,_claims_js__WEBPACK_IMPORTED_MODULE_5__/* .overlap */ .EF)(other, item))).map((item) => session.refute(item))))
            if (claim)
                claims.push(claim);
    }
    const [whole] = (0,_parts_js__WEBPACK_IMPORTED_MODULE_6__/* .partsOf */ .C)(change, change.files.filter(({ path }) => !(0,_tools_js__WEBPACK_IMPORTED_MODULE_8__/* .isPrivate */ .G)(path)));
    const isRerun = earlier !== undefined && !parts.length;
    const { value: words } = !whole || isRerun
        ? {}
        : await claude.ask({
            tier: 'small',
            instructions: `${(0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .prompt */ .J1)('review', 'summary')}\n\n${(0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .inLanguage */ .oH)(change.config.language)}`,
            text: `${session.background()}\n${whole.text}`,
            maxTokens: 1500,
            schema: zod__WEBPACK_IMPORTED_MODULE_9__/* .object */ .Ikc({ summary: zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP(), strengths: zod__WEBPACK_IMPORTED_MODULE_9__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP()) }),
        });
    const hits = [];
    for (const claim of claims) {
        const { file, line, endLine, message, fix, confidence, quote, family } = claim;
        hits.push({
            rule: `${family}/model`,
            file,
            line,
            endLine,
            confidence,
            key: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__/* .squeezed */ .lW)(quote),
            message: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__/* .clip */ .$Q)(message, 600),
            fix: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__/* .clip */ .$Q)(fix, 300),
            severity: (0,_claims_js__WEBPACK_IMPORTED_MODULE_5__/* .severityOf */ .xJ)(change, claim),
            witness: (await (0,_claims_js__WEBPACK_IMPORTED_MODULE_5__/* .checkRun */ .Q5)(change.range.head, claim)) || undefined,
        });
    }
    const unreviewed = [
        ...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$z)(session.outcome.unreviewed, ({ files: paths, reason }) => `${paths} ${reason}`).values(),
    ].map((group) => ({
        ...group[0],
        reviewers: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)(group.flatMap((item) => item.reviewers)),
    }));
    return {
        hits,
        model: {
            ...claude.report(),
            ...session.outcome,
            claims,
            unreviewed,
            summary: words ? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__/* .clip */ .$Q)(words.summary, 1200) : earlier?.summary,
            strengths: words?.strengths.slice(0, 3).map((text) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__/* .clip */ .$Q)(text, 300)) ?? earlier?.strengths ?? [],
        },
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 71082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ teamRules)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76044);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6080);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32939);






const RULE_CHARS = 12_000;
/** Cursor writes globs bare, which YAML would refuse, so they are read by hand. */
function cursorRuleApplies(text, paths) {
    const head = /^---\n([\s\S]*?)\n---/.exec(text)?.[1] ?? '';
    const globs = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .splitList */ .ry)((/^globs:(.*(?:\n\s+-.*)*)/m.exec(head)?.[1] ?? '').replace(/^\s*\[|\]\s*$|^\s+- |["']/gm, ''));
    return /^alwaysApply:\s*true/m.test(head) || paths.some((0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_5__/* .pathMatcher */ .kZ)(globs));
}
/** The team's written rules for these paths, from the base commit. */
function teamRules(settings, paths) {
    const files = settings.paths().filter((path) => settings.entries().get(path)?.kind === 'file');
    const read = (path) => (0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_2__/* .readSettingsFile */ .ur)(settings, path) ?? '';
    const guides = files.filter((path) => /(^|\/)(CLAUDE|AGENTS)\.md$/.test(path) &&
        paths.some((changed) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_5__/* .isUnder */ .Jo)(changed, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path).replace(/^\.(claude)?$/, ''))));
    const teams = files
        .filter((path) => /^\.github\/teams\/[^/]+\.json$/.test(path))
        .filter((path) => {
        const { ownedPaths } = Object((0,_qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_3__/* .parseUserJson */ .J)(read(path), path));
        return Array.isArray(ownedPaths) && paths.some((0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_5__/* .pathMatcher */ .kZ)(ownedPaths.map(String)));
    });
    const isTeams = (path) => teams.some((team) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_5__/* .isUnder */ .Jo)(path, `.cursor/rules/${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(team, '.json')}`));
    const rules = files.filter((path) => /^\.cursor\/rules\/.*\.mdc$/.test(path) && (isTeams(path) || cursorRuleApplies(read(path), paths)));
    return [...guides, ...teams, ...rules].map((path) => (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_1__/* .data */ .p)(`team rules: ${path}`, (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(read(path), RULE_CHARS)));
}


/***/ }),

/***/ 88866:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ Lookups),
/* harmony export */   G: () => (/* binding */ isPrivate)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96572);
/* harmony import */ var _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12645);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79268);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__]);
_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];






const LINES_READ = 300;
const MATCHES_SHOWN = 40;
/** Files that hold secrets of kinds that no scanner knows. */
const PRIVATE = /(^|\/)(\.env(\.(?!example|sample|template)[^/]*)?|\.npmrc|\.netrc|\.pypirc|id_\w+|[^/]*\.(pem|key|p12|pfx|tfvars))$/;
const isPrivate = (path) => PRIVATE.test(path);
/** What the model may ask of the repository. It sees git's files of two revisions, and nothing on the disk. */
class Lookups {
    change;
    masker;
    clusters;
    constructor(change, masker, clusters) {
        this.change = change;
        this.masker = masker;
        this.clusters = clusters;
    }
    /** A whole file is searched for secrets before any of it is shown, since a few lines of a key may match no rule. */
    async lines(snapshot, given) {
        const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(given);
        const text = isPrivate(path) || this.change.leftOut(path) === 'excluded by the config' ? undefined : snapshot.read(path);
        if (text === undefined)
            throw new Error('That is not a file that this review can read. Give a path from the root of the repository.');
        await this.masker.learn(path, text);
        return text.split('\n');
    }
    async search(needle, matches = (line) => line.includes(needle), max = MATCHES_SHOWN) {
        const { head } = this.change.range;
        const found = [];
        for (const path of head
            .search([needle])
            .filter((item) => !this.change.leftOut(item) && !isPrivate(item) && head.read(item) !== undefined)) {
            if (found.length >= max)
                return [...found.slice(0, max), '(there are more)'].join('\n');
            for (const [n, line] of (await this.lines(head, path)).entries())
                if (matches(line))
                    found.push(`${path}:${n + 1}: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(this.masker.text(line).trim(), 200)}`);
        }
        return found.slice(0, max).join('\n');
    }
    callers(name, max) {
        const own = name.split('.').at(-1);
        const call = new RegExp(`(?<!(function|def|func) )\\b${own.replace(/\W/g, '.')}\\s*\\(|<${own.replace(/\W/g, '.')}\\b`);
        return this.search(own, (line) => call.test(line), max);
    }
    async twins(file, name) {
        const isIt = (member) => member.file === file && member.name.split('.').at(-1) === name.split('.').at(-1);
        return (await this.clusters())
            .filter(({ members }) => members.some(isIt))
            .flatMap(({ members, relation, differences }) => [
            ...members
                .filter((member) => !isIt(member))
                .slice(0, 8)
                .map((member) => `${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__/* .placeText */ .Z9)(member)} ${member.name} (${relation})`),
            ...differences,
        ])
            .join('\n');
    }
    tools() {
        const { base, head } = this.change.range;
        const version = zod__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(['head', 'base']).default('head');
        const tool = (name, description, input, run) => ({ name, description, input, run });
        const word = zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().min(2).regex(/^.+$/);
        return [
            tool('read_file', `Reads ${LINES_READ} lines of a file, from the line given.`, zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_5__/* .int */ .Whr().min(1).default(1), version }), async (given) => (await this.lines(given.version === 'base' ? base : head, given.path))
                .map((text, n) => `${n + 1}: ${text}`)
                .slice(given.line - 1, given.line - 1 + LINES_READ)
                .join('\n')),
            tool('search', 'Finds the lines of the new version that hold some exact text.', zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ text: word }), ({ text }) => this.search(text)),
            tool('find_callers', 'Finds the lines that call a function of this name.', zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ name: word }), ({ name }) => this.callers(name)),
            tool('find_twins', 'Finds other code that states the same rule as a function.', zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), name: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP() }), ({ path, name }) => this.twins(path, name)),
            tool('run_function', 'Runs a JavaScript or TypeScript function in a sandbox. Each item of `calls` is the source text of one list of arguments, such as `[1, 2], "a"`.', zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), name: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), calls: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()).max(20), version }), async (given) => {
                const snapshot = given.version === 'base' ? base : head;
                await this.lines(snapshot, given.path);
                const results = await (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_1__/* .callFunction */ .T)(_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__.Library.of(snapshot), node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(given.path), given.name, given.calls);
                return results
                    .map((result, n) => `${given.name}(${given.calls[n]}) -> ${result ?? 'the sandbox cannot run this'}`)
                    .join('\n');
            }),
        ];
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ })

};
