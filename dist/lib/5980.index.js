export const id = 5980;
export const ids = [5980];
export const modules = {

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


/***/ })

};
