export const id = 5017;
export const ids = [5017];
export const modules = {

/***/ 85017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  jobsFor: () => (/* binding */ jobsFor)
});

// EXTERNAL MODULE: ./packages/code/src/files/unauthored.ts
var files_unauthored = __webpack_require__(36013);
// EXTERNAL MODULE: ./packages/code/src/sandbox/sandbox.ts + 1 modules
var sandbox = __webpack_require__(82137);
// EXTERNAL MODULE: ./packages/code/src/source-file.ts
var source_file = __webpack_require__(52984);
// EXTERNAL MODULE: ./packages/code/src/syntax/grammars.ts
var grammars = __webpack_require__(44776);
// EXTERNAL MODULE: ./packages/code/src/units/library.ts + 12 modules
var units_library = __webpack_require__(87600);
// EXTERNAL MODULE: ./packages/duplicates/src/compare/compare.ts + 4 modules
var compare = __webpack_require__(77902);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/code/src/form/terms.ts
var form_terms = __webpack_require__(44658);
;// CONCATENATED MODULE: ./packages/code/src/form/fingerprint.ts


const ROUNDING = /^(round|floor|ceil|trunc)$/;
const COMPUTES = /^(add|mul|product|inverse|%|\*\*|lt|eq|and|pick|min|max|sum|collect|some|first|fold|round|floor|ceil|trunc|abs|sqrt|[&|^~]|<<|>>>?|concat|lower|upper|trim|includes|starts|ends|regex:.*)$/;
/** Numbers that turn up in every kind of code. */
const PLAIN_NUMBERS = new Set([0, 1, 2, 10, 100, 1000, 0.5, 0.01]);
/** Hashes a term with each input named by the places where it is used, which no order of parameters changes. */
function orderFree(root, nameOf, isUnordered) {
    const terms = (0,form_terms/* termsIn */.L2)(root);
    const hashWith = (ofInput) => {
        const hashes = new Map();
        for (let at = terms.length - 1; at >= 0; at--) {
            const next = terms[at];
            const name = nameOf(next);
            const args = next.args.map(({ id }) => hashes.get(id));
            if (isUnordered(next.op))
                args.sort((a, b) => a - b);
            hashes.set(next.id, next.op === 'input'
                ? ofInput(next)
                : name === undefined
                    ? args[0]
                    : args.reduce(form_terms/* mix */.jh, (0,form_terms/* hashText */.qj)(name)));
        }
        return hashes;
    };
    const blind = hashWith(() => 1);
    const places = new Map();
    for (const next of terms) {
        const here = (0,form_terms/* mix */.jh)(places.get(next.id) ?? 0, blind.get(next.id));
        for (const [n, { id }] of next.args.entries())
            places.set(id, ((places.get(id) ?? 0) +
                (nameOf(next) === undefined
                    ? (places.get(next.id) ?? 0)
                    : (0,form_terms/* mix */.jh)(here, isUnordered(next.op) ? 0 : n + 1) % 2 ** 40)) %
                2 ** 48);
    }
    return hashWith(({ id }) => places.get(id) ?? 0).get(root.id).toString(36);
}
const exactName = (next) => (next.op === 'constant' ? String(next.id) : next.op);
const roughName = (next) => next.op === 'not'
    ? undefined
    : (0,form_terms/* numberIn */.Po)(next) !== undefined
        ? 'number'
        : ROUNDING.test(next.op)
            ? 'round'
            : exactName(next);
const withoutGuards = (value) => value.op !== 'pick'
    ? value
    : (0,form_terms/* part */.y_)(value, 1).id === form_terms/* THROWS */.YN.id
        ? withoutGuards((0,form_terms/* part */.y_)(value, 2))
        : (0,form_terms/* part */.y_)(value, 2).id === form_terms/* THROWS */.YN.id
            ? withoutGuards((0,form_terms/* part */.y_)(value, 1))
            : value;
/** Marks are stored and printed, so a string that could be a secret is kept only as a hash. */
function markOf({ op, label }) {
    if (op === 'constant')
        return typeof label === 'string' && label.trim()
            ? [`s:${/[\w+/=-]{20}|:\/\/\S+@/.test(label) ? `#${(0,form_terms/* hashText */.qj)(label).toString(36)}` : label.slice(0, 60)}`]
            : [];
    const [, kind, name] = /^(field|key|pair|method|name|regex):(.*)/s.exec(op) ?? [];
    return name
        ? [`${kind === 'regex' ? 'r' : kind === 'method' || kind === 'name' ? 'c' : 'f'}:${name.slice(0, 60)}`]
        : [];
}
function fingerprintOf(root, literals) {
    const terms = (0,form_terms/* termsIn */.L2)(root);
    const core = withoutGuards(root);
    const numbers = [...literals].flatMap((value) => typeof value === 'number' && Number.isFinite(value) && !PLAIN_NUMBERS.has(value) ? `n:${value}` : []);
    const leaf = (next) => (next.op === 'constant' ? next.id : (0,form_terms/* hashText */.qj)(next.op));
    return {
        form: orderFree(root, exactName, (op) => form_terms/* COMMUTATIVE */.vP.has(op)),
        outline: orderFree(core, roughName, (op) => form_terms/* COMMUTATIVE */.vP.has(op) || op === 'lt' || op === 'pick'),
        marks: (0,collections/* unique */.Am)([...numbers, ...terms.flatMap(markOf)]).sort(),
        spelling: Object.fromEntries(terms.flatMap((next) => next.op !== 'constant' && typeof next.label === 'string' && /[A-Z_]/.test(next.label)
            ? markOf(next).map((mark) => [mark, String(next.label)])
            : [])),
        features: (0,collections/* unique */.Am)(terms
            .filter(({ args }) => args.length)
            .map((next) => next.args.reduce((hash, item) => hash ^ leaf(item), (0,form_terms/* hashText */.qj)(next.op)) >>> 0)),
        bounds: terms
            .filter(({ op }) => op === 'lt')
            .map((next) => {
            const [a, b] = [(0,form_terms/* part */.y_)(next), (0,form_terms/* part */.y_)(next, 1)];
            return {
                key: (0,form_terms/* mix */.jh)(Math.min(a.blind, b.blind), Math.max(a.blind, b.blind)),
                side: Math.sign(a.blind - b.blind),
                at: (0,form_terms/* numberIn */.Po)(a) ?? (0,form_terms/* numberIn */.Po)(b),
            };
        }),
        rounding: (0,collections/* unique */.Am)(terms.map(({ op }) => op).filter((op) => ROUNDING.test(op))).sort(),
        guarded: core !== root,
        operations: terms.filter(({ op }) => COMPUTES.test(op)).length,
    };
}

// EXTERNAL MODULE: ./packages/code/src/form/logic.ts
var logic = __webpack_require__(26887);
// EXTERNAL MODULE: ./packages/code/src/neutral/node.ts
var node = __webpack_require__(83028);
// EXTERNAL MODULE: ./packages/code/src/sandbox/runnable.ts + 2 modules
var runnable = __webpack_require__(44588);
// EXTERNAL MODULE: ./packages/code/src/units/layer.ts
var units_layer = __webpack_require__(96491);
// EXTERNAL MODULE: ./packages/code/src/units/units.ts + 6 modules
var units = __webpack_require__(70875);
// EXTERNAL MODULE: ./packages/core/src/text/digest.ts
var digest = __webpack_require__(68028);
// EXTERNAL MODULE: ./packages/duplicates/src/behaviour/probe.ts
var probe = __webpack_require__(96147);
// EXTERNAL MODULE: ./packages/duplicates/src/units/names.ts
var names = __webpack_require__(90517);
;// CONCATENATED MODULE: ./packages/duplicates/src/units/analyse.ts












/** The description that the local engine writes. A model's has the version of its prompt. */
const LOCAL_PROMPT = 'local';
const MARKS_KEPT = 14;
const probed = new Map();
function probeOnce(key, runnable) {
    if (probed.size > 20_000)
        probed.clear();
    const result = probed.get(key) ?? (0,probe/* probe */.dy)(runnable);
    probed.set(key, result);
    return result;
}
function profileOf(unit, runnable) {
    const fingerprint = fingerprintOf(unit.form, unit.literals);
    const program = runnable
        ? (0,digest/* digest */.b)(runnable.program, JSON.stringify([runnable.slots, runnable.numbers, runnable.strings]))
        : '';
    const outcome = runnable && probeOnce(program, runnable);
    const words = unit.inputs
        .map(({ name }) => name)
        .concat(runnable?.slots.map(({ label }) => label) ?? [], unit.slice?.result ?? []);
    const answers = typeof outcome === 'object' ? outcome : {};
    return {
        ...fingerprint,
        probes: [],
        ...answers,
        name: unit.name,
        words: (0,collections/* unique */.Am)(words),
        inline: Boolean(unit.slice),
        endless: outcome === 'endless',
        // Helpers that were folded in are not the unit's own work.
        operations: Math.min(fingerprint.operations, Math.ceil(unit.size / 3)),
        runnable: typeof outcome === 'object' ? runnable : undefined,
        id: (0,digest/* digest */.b)(unit.name, String(words), fingerprint.form, String(fingerprint.marks), String(Object.values(fingerprint.spelling)), unit.size, program, Number(Boolean(unit.slice))),
    };
}
function entryOf(unit, profile, layer) {
    const { file, name, line, endLine, slice, inputs, code } = unit;
    const { id, form, outline, operations, marks, probes, runnable } = profile;
    const isHelper = (other) => file.imports.has(other) || file.declarations.get(other)?.value.kind === 'lambda';
    return {
        file: file.path,
        function: name,
        line,
        endLine,
        kind: slice ? 'inline' : 'function',
        layer,
        semanticDescription: (0,names/* describe */.q0)(slice?.result?.replace(/^\$\d+$/, '') || name, runnable?.slots.map(({ label }) => label) ?? inputs.map((item) => item.name), (0,logic/* isBoolean */.Lm)(unit.form)),
        promptVersion: LOCAL_PROMPT,
        commitHash: '',
        id,
        form,
        outline,
        operations,
        // Numbers, patterns and strings say more than fields and calls do.
        marks: marks.length > MARKS_KEPT ? marks.toReversed().slice(0, MARKS_KEPT).reverse() : marks,
        calls: unit.size < 80 ? [...(0,node/* freeNames */.dK)(code)].filter(isHelper) : [],
        answers: runnable && (0,collections/* unique */.Am)(probes.flatMap(({ keys }) => keys)),
    };
}
/** Finds and profiles the units of one file. With `only`, just those that start on these lines. */
async function analyseFile(library, path, only) {
    const empty = { path, entries: [], profiles: [], links: [], infrastructureImports: 0 };
    const unauthored = (0,files_unauthored/* unauthoredContent */.f)(path, library.resolver.snapshot.read(path) ?? '');
    if (unauthored)
        return { ...empty, skipped: [unauthored] };
    const file = library.open(path);
    if (typeof file === 'string')
        return { ...empty, skipped: [file], failed: true };
    const { result: found, links } = library.tracking(() => new units/* UnitFinder */.H(library, file, only).all().map((unit) => ({ unit, runnable: (0,runnable/* runnableOf */.$)(library, unit) })));
    const analysis = { ...empty, links, infrastructureImports: (0,units_layer/* infrastructureImports */._I)(file), skipped: [] };
    const layer = (0,units_layer/* layerOf */.ZZ)(file);
    const profileAll = () => found.map(({ unit, runnable }) => ({ unit, profile: profileOf(unit, runnable) }));
    for (const { unit, profile } of found.some(({ runnable }) => runnable) ? await (0,sandbox/* sandboxed */.d6)(profileAll) : profileAll()) {
        if (profile.endless)
            analysis.skipped.push(`${unit.name} (line ${unit.line}) ran out of steps or memory, and is compared by structure only`);
        if ((unit.composed || !profile.operations) && !profile.probes.length)
            continue;
        analysis.entries.push(entryOf(unit, profile, layer));
        analysis.profiles.push(profile);
    }
    return analysis;
}

;// CONCATENATED MODULE: ./packages/duplicates/src/work/jobs.ts







/** The work that any thread can do on one revision. Arguments and results are plain data. */
function jobsFor(snapshot) {
    const library = units_library.Library.of(snapshot);
    return {
        async analyse(files) {
            const paths = files.map(({ path }) => path);
            await (0,grammars/* loadGrammars */.V)(paths);
            snapshot.preload(paths);
            const analyses = [];
            for (const { path, only } of files)
                analyses.push(await analyseFile(library, path, only));
            return analyses;
        },
        async declare(paths) {
            const { constraintsIn } = await __webpack_require__.e(/* import() */ 157).then(__webpack_require__.bind(__webpack_require__, 60157));
            await (0,grammars/* loadGrammars */.V)(paths);
            return paths
                .map((path) => new source_file/* SourceFile */.s(path, snapshot.read(path) ?? ''))
                .map((file) => ((0,files_unauthored/* unauthoredContent */.f)(file.path, file.text) ? [] : constraintsIn(file)));
        },
        compare: (pairs) => (0,sandbox/* sandboxed */.d6)(() => pairs.map(([a, b]) => (0,compare/* compare */.UD)(a, b))),
        replay: (requests) => (0,sandbox/* sandboxed */.d6)(() => requests.map((request) => (0,compare/* replay */.eZ)(...request) ?? null)),
    };
}


/***/ })

};
