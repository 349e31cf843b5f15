export const id = 8787;
export const ids = [8787,9973];
export const modules = {

/***/ 96491:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Py: () => (/* binding */ layerOfFolder),
/* harmony export */   RR: () => (/* binding */ LAYERS),
/* harmony export */   ZZ: () => (/* binding */ layerOf),
/* harmony export */   _I: () => (/* binding */ infrastructureImports)
/* harmony export */ });
const LAYERS = ['domain', 'application', 'presentation', 'infrastructure', 'unknown'];
const INFRASTRUCTURE = /^(node:)?(pg|mysql2?|\w*sqlite3?|(io)?redis|mongo\w*|@?prisma|knex|typeorm|sequelize|drizzle-orm|axios|got|ky|node-fetch|undici|kafka\w*|amqp\w*|@?aws-sdk|fs|https?|net|child_process|sqlalchemy|psycopg2?|requests|httpx|boto3|django\.db|database\/sql|gorm\.io|javax?\.(sql|net|persistence)|jakarta\.persistence|okhttp3|reqwest|sqlx|diesel|std::(fs|net)|System\.(Data|Net)|Microsoft\.EntityFrameworkCore|active_record|faraday|GuzzleHttp|Doctrine|Illuminate\\Database)\b/;
const PRESENTATION = /^(p?react|vue|svelte|solid-js|@angular|lit|jinja2|tkinter|django\.template|html\/template|javafx|javax\.swing|System\.Windows|yew|erb|Twig)\b/;
const BY_FOLDER = [
    [/^(domain|core|entities|models?|rules|policies)$/, 'domain'],
    [/^(ui|views?|components?|pages|screens|widgets|presentation|templates|frontend)$/, 'presentation'],
    [
        /^(infra(structure)?|adapters?|repositor(y|ies)|db|database|persistence|gateways?|clients?|queries)$/,
        'infrastructure',
    ],
    [/^(application|services?|use-?cases?|controllers?|handlers?|routes?|api|jobs|workers|commands)$/, 'application'],
];
const infrastructureImports = ({ sources }) => sources.filter((source) => INFRASTRUCTURE.test(source)).length;
const layerOfFolder = (path) => path
    .toLowerCase()
    .split('/')
    .slice(0, -1)
    .reverse()
    .flatMap((folder) => BY_FOLDER.find(([pattern]) => pattern.test(folder))?.[1] ?? [])[0];
/** What a file is coupled to says most. Then its nearest telling folder; then whether it stands on the repository's own code alone. */
function layerOf(file) {
    if (file.hasMarkup || file.sources.some((source) => PRESENTATION.test(source)))
        return 'presentation';
    if (infrastructureImports(file) || /\bawait fetch\(/.test(file.text))
        return 'infrastructure';
    const named = layerOfFolder(file.path);
    if (named)
        return named;
    if (/\b(document|window)\.\w+[.(]/.test(file.text))
        return 'presentation';
    if (file.sources.some((source) => /infra|repositor|\bdb\b/.test(source)))
        return 'application';
    return file.sources.every((source) => /^(\.|@\/|~\/|(java\.util|System$|math|typing|dataclasses|decimal)\b)/.test(source))
        ? 'domain'
        : 'unknown';
}


/***/ }),

/***/ 637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ic: () => (/* binding */ describeFailure),
/* harmony export */   _7: () => (/* binding */ ServiceError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eb: () => (/* binding */ UsageError)
/* harmony export */ });
/** The user can fix this: wrong usage, config or input. The message names the cause and the fix. */
class UsageError extends Error {
}
/** Something outside failed: GitHub, Anthropic, git or the disk. */
class ServiceError extends Error {
}
const messageOf = (error) => (error instanceof Error ? error.message : String(error));
/** How every entry words an error. Only our own bugs show a stack. */
function describeFailure(error) {
    if (error instanceof UsageError)
        return { kind: 'usage', exitCode: 2, message: error.message };
    if (error instanceof ServiceError)
        return { kind: 'service', exitCode: 3, message: error.message };
    const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
    return { kind: 'bug', exitCode: 3, message: `This is a bug in qvac-actions. Please report it.\n${detail}` };
}


/***/ }),

/***/ 68028:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ digest),
/* harmony export */   s: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const sha256 = (text) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex');
/** A short stable id for a list of parts. */
const digest = (...parts) => sha256(parts.join('\0')).slice(0, 16);


/***/ }),

/***/ 17058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/** Undefined for text that is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 39973:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jobsFor: () => (/* binding */ jobsFor)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36013);
/* harmony import */ var _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9303);
/* harmony import */ var _qvac_code_source_file__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52984);
/* harmony import */ var _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12645);
/* harmony import */ var _match_functions_compare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61370);
/* harmony import */ var _match_functions_replay_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46922);
/* harmony import */ var _units_analyse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(891);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_source_file__WEBPACK_IMPORTED_MODULE_2__, _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_3__]);
([_qvac_code_source_file__WEBPACK_IMPORTED_MODULE_2__, _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_3__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);







/** The work that any thread can do on one revision. Arguments and results are plain data. */
function jobsFor(snapshot, outlines) {
    const library = _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_3__.Library.of(snapshot);
    library.outlines = outlines;
    const analyser = new _units_analyse_js__WEBPACK_IMPORTED_MODULE_6__/* .Analyser */ .K(library);
    return {
        async analyse(files) {
            const paths = files.map(({ path }) => path);
            snapshot.preload(paths);
            return analyser.analyse(files);
        },
        async declare(paths) {
            const { constraintsIn } = await Promise.all(/* import() */[__webpack_require__.e(8009), __webpack_require__.e(157)]).then(__webpack_require__.bind(__webpack_require__, 60157));
            return paths
                .map((path) => new _qvac_code_source_file__WEBPACK_IMPORTED_MODULE_2__/* .SourceFile */ .s(path, snapshot.read(path) ?? ''))
                .map((file) => ((0,_qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_0__/* .unauthoredContent */ .fT)(file.path, file.text) ? [] : constraintsIn(file)));
        },
        compare: (pairs) => (0,_qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_1__/* .sandboxed */ .d6)(() => pairs.map(([a, b]) => (0,_match_functions_compare_js__WEBPACK_IMPORTED_MODULE_4__/* .compare */ .UD)(a, b))),
        replay: (requests) => (0,_qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_1__/* .sandboxed */ .d6)(() => requests.map((request) => (0,_match_functions_replay_js__WEBPACK_IMPORTED_MODULE_5__/* .replay */ .e)(...request) ?? null)),
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 33029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BV: () => (/* binding */ SIDES),
/* harmony export */   Pq: () => (/* binding */ differenceOf),
/* harmony export */   sv: () => (/* binding */ tallyOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32939);

const NOUNS = { n: '', s: '', r: 'the pattern ', f: 'the field ', c: '' };
const markText = (mark, spelling) => `${NOUNS[mark.charAt(0)]}${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(mark.startsWith('s') ? JSON.stringify(mark.slice(2)) : (spelling.get(mark) ?? mark.slice(2)), 70)}`;
function tallyOf(marks) {
    const count = (letter) => marks.filter((mark) => mark.startsWith(letter)).length;
    return { numbers: count('n'), strings: count('s'), patterns: count('r'), fields: count('f'), all: marks.length };
}
/** Finds `{0}` and `{1}` in a sentence, and passes over quoted code. */
const SIDES = /`` .+? ``|`[^`]*`|\{([01])\}/g;
function differenceOf(a, b) {
    const only = [
        a.marks.filter((mark) => !b.marks.includes(mark)),
        b.marks.filter((mark) => !a.marks.includes(mark)),
    ];
    const theirs = new Set(b.features);
    const common = a.features.filter((feature) => theirs.has(feature)).length;
    const sidesOf = ({ bounds }, key) => String([...new Set(bounds.filter((bound) => bound.key === key).map(({ side }) => side))].sort());
    const flipped = a.bounds.find(({ key }) => b.bounds.some((other) => other.key === key) && sidesOf(a, key) !== sidesOf(b, key));
    const rounds = a.rounding.length > 0 && b.rounding.length > 0 && String(a.rounding) !== String(b.rounding);
    const [first, second] = only.map((marks) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(marks.map((mark) => markText(mark, new Map([...a.spelling, ...b.spelling]))), 4));
    const sentences = [
        flipped && `A value of exactly ${flipped.at ?? 'the limit'} falls on different sides.`,
        rounds && `{0} uses ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(String(a.rounding))} where {1} uses ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(String(b.rounding))}.`,
        first && second
            ? `{0} uses ${first} where {1} uses ${second}.`
            : (first || second) && `Only {${first ? 0 : 1}} uses ${first || second}.`,
    ].filter((sentence) => typeof sentence === 'string' && sentence !== '');
    return {
        shared: a.marks.filter((mark) => b.marks.includes(mark)),
        only,
        likeness: common / (a.features.length + b.features.length - common || 1),
        subtle: Boolean(flipped) || rounds,
        sentences,
    };
}


/***/ }),

/***/ 35946:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ claimed)
/* harmony export */ });
/**
 * The batches that this thread wins, each claimed when it is asked for. A file that the thread has `parsed` in the
 * meantime, for a helper in it, jumps the queue: any other thread would have to parse it again.
 */
function* claimed({ job, offers, claims }, parsed) {
    const wins = ({ batch }) => Atomics.compareExchange(claims, batch, 0, 1) === 0;
    const byPath = new Map(job === 'analyse'
        ? offers.flatMap((offer) => offer.items.map((item) => [item.path, offer]))
        : []);
    for (const offer of offers) {
        for (let path = parsed.pop(); path; path = parsed.pop()) {
            const holder = byPath.get(path);
            if (holder && wins(holder))
                yield holder;
        }
        if (wins(offer))
            yield offer;
    }
}


/***/ }),

/***/ 58896:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ SharedOutlines)
/* harmony export */ });
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);

/**
 * Outlines that a pool's threads tell each other, so that one which needs a helper from a file that another has
 * parsed can skip the rest of it. A thread is too busy for events, so it reads its messages when it opens a file.
 */
class SharedOutlines {
    /** The files that this thread has parsed whole. Whoever takes a path from here removes it. */
    parsed = [];
    known = new Map();
    channel;
    join(name) {
        this.channel ??= new node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.BroadcastChannel(name);
    }
    leave() {
        this.channel?.close();
        this.channel = undefined;
    }
    learn(outlines) {
        for (const [path, outline] of outlines)
            this.known.set(path, outline);
    }
    get(path) {
        for (let told = this.next(); told; told = this.next())
            this.learn([told]);
        return this.known.get(path);
    }
    set(path, outline) {
        this.parsed.push(path);
        this.known.set(path, outline);
        this.channel?.postMessage([path, outline]);
    }
    next() {
        return this.channel && (0,node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.receiveMessageOnPort)(this.channel)?.message;
    }
}


/***/ }),

/***/ 891:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ Analyser)
});

// EXTERNAL MODULE: ./packages/code/src/files/unauthored.ts
var files_unauthored = __webpack_require__(36013);
// EXTERNAL MODULE: ./packages/code/src/neutral/lowered.ts
var lowered = __webpack_require__(35714);
// EXTERNAL MODULE: ./packages/code/src/sandbox/runnable.ts + 2 modules
var runnable = __webpack_require__(44588);
// EXTERNAL MODULE: ./packages/code/src/sandbox/sandbox.ts + 2 modules
var sandbox = __webpack_require__(9303);
// EXTERNAL MODULE: ./packages/code/src/units/layer.ts
var units_layer = __webpack_require__(96491);
// EXTERNAL MODULE: ./packages/code/src/units/units.ts + 6 modules
var units = __webpack_require__(70875);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/code/src/neutral/builtins.ts
var builtins = __webpack_require__(48704);
// EXTERNAL MODULE: ./packages/code/src/form/graph.ts
var form_graph = __webpack_require__(64157);
// EXTERNAL MODULE: ./packages/code/src/form/terms.ts
var form_terms = __webpack_require__(44658);
;// CONCATENATED MODULE: ./packages/code/src/form/fingerprint.ts




const ROUNDING = /^(round|floor|ceil|trunc)$/;
const COMPUTES = /^(add|mul|product|inverse|%|\*\*|lt|eq|and|pick|min|max|sum|collect|some|first|fold|round|floor|ceil|trunc|abs|sqrt|[&|^~]|<<|>>>?|concat|lower|upper|trim|includes|starts|ends|regex:.*)$/;
/** Numbers that turn up in every kind of code. */
const PLAIN_NUMBERS = new Set([0, 1, 2, 10, 100, 1000, 0.5, 0.01]);
/** What an operator's name says. */
const traitsOf = (0,collections/* memoize */.Bj)((op) => {
    const [, kind, name] = /^(field|key|pair|method|name|regex):(.*)/s.exec(op) ?? [];
    const rounds = ROUNDING.test(op);
    return {
        hash: (0,form_terms/* hashText */.qj)(op),
        roughHash: (0,form_terms/* hashText */.qj)(rounds ? 'round' : op),
        rounds,
        computes: COMPUTES.test(op),
        isUnordered: form_terms/* COMMUTATIVE */.vP.has(op),
        mark: name && `${kind === 'regex' ? 'r' : kind === 'method' || kind === 'name' ? 'c' : 'f'}:${name.slice(0, 60)}`,
    };
}, builtins/* NAMES_KEPT */.S2);
const hashOfConstant = (0,collections/* memoize */.Bj)((id) => (0,form_terms/* hashText */.qj)(String(id)), builtins/* NAMES_KEPT */.S2);
const exactly = ({ op, id }) => op === 'constant' ? { hash: hashOfConstant(id), isUnordered: false } : traitsOf(op);
const ANY_NUMBER = { hash: (0,form_terms/* hashText */.qj)('number'), isUnordered: false };
function roughly(next) {
    const { op } = next;
    if (op === 'constant')
        return (0,form_terms/* numberIn */.Po)(next) === undefined ? exactly(next) : ANY_NUMBER;
    const { roughHash, isUnordered } = traitsOf(op);
    return { hash: op === 'not' ? undefined : roughHash, isUnordered: isUnordered || op === 'lt' || op === 'pick' };
}
/** The hash of each term, with an input's taken from `ofInputs`. */
function hashesOf({ terms, below }, readings, ofInputs) {
    const hashes = new Float64Array(terms.length);
    for (let at = 0; at < terms.length; at++) {
        const { hash, isUnordered } = readings[at];
        const args = below[at];
        let value = hash ?? hashes[args[0]];
        if (terms[at].op === 'input')
            value = ofInputs ? ofInputs[at] : 1;
        else if (isUnordered && args.length > 1)
            value = args
                .map((n) => hashes[n])
                .sort(ascending)
                .reduce(form_terms/* mix */.jh, value);
        else if (hash !== undefined)
            for (let n = 0; n < args.length; n++)
                value = (0,form_terms/* mix */.jh)(value, hashes[args[n]]);
        hashes[at] = value;
    }
    return hashes;
}
const ascending = (a, b) => a - b;
/** The same as `%`, which is slow for numbers this large. */
const wrapped = (value, size) => value - Math.floor(value / size) * size;
/** Hashes a term with each input named by the places where it is used, which no order of parameters changes. */
function orderFree(graph, read) {
    const readings = graph.terms.map(read);
    const blind = hashesOf(graph, readings);
    const places = new Float64Array(blind.length);
    for (let at = places.length - 1; at >= 0; at--) {
        const { hash, isUnordered } = readings[at];
        const args = graph.below[at];
        const here = args.length && (0,form_terms/* mix */.jh)(places[at], blind[at]);
        for (let n = 0; n < args.length; n++) {
            const share = hash === undefined ? places[at] : wrapped((0,form_terms/* mix */.jh)(here, isUnordered ? 0 : n + 1), 2 ** 40);
            places[args[n]] = wrapped(places[args[n]] + share, 2 ** 48);
        }
    }
    return hashesOf(graph, readings, places).at(-1).toString(36);
}
const withoutGuards = (value) => value.op !== 'pick'
    ? value
    : (0,form_terms/* part */.y_)(value, 1).id === form_terms/* THROWS */.YN.id
        ? withoutGuards((0,form_terms/* part */.y_)(value, 2))
        : (0,form_terms/* part */.y_)(value, 2).id === form_terms/* THROWS */.YN.id
            ? withoutGuards((0,form_terms/* part */.y_)(value, 1))
            : value;
/** Marks are stored and printed, so a string that could be a secret is kept only as a hash. */
const markOfConstant = (value) => typeof value === 'string' && value.trim()
    ? `s:${/[\w+/=-]{20}|:\/\/\S+@/.test(value) ? `#${(0,form_terms/* hashText */.qj)(value).toString(36)}` : value.slice(0, 60)}`
    : undefined;
function boundOf(comparison) {
    const [a, b] = [(0,form_terms/* part */.y_)(comparison), (0,form_terms/* part */.y_)(comparison, 1)];
    return {
        key: (0,form_terms/* mix */.jh)(Math.min(a.blind, b.blind), Math.max(a.blind, b.blind)),
        side: Math.sign(a.blind - b.blind),
        at: (0,form_terms/* numberIn */.Po)(a) ?? (0,form_terms/* numberIn */.Po)(b),
    };
}
const withLeaf = (hash, { op, id }) => hash ^ (op === 'constant' ? id : traitsOf(op).hash);
function fingerprintOf(graph, literals) {
    const root = graph.terms.at(-1);
    const core = withoutGuards(root);
    const [marks, rounding, features] = [new Set(), new Set(), new Set()];
    const spelling = new Map();
    const bounds = [];
    let operations = 0;
    for (const value of literals)
        if (typeof value === 'number' && Number.isFinite(value) && !PLAIN_NUMBERS.has(value))
            marks.add(`n:${value}`);
    for (let at = graph.terms.length - 1; at >= 0; at--) {
        const next = graph.terms[at];
        const { op, args, label } = next;
        const traits = traitsOf(op);
        const mark = op === 'constant' ? markOfConstant(label) : traits.mark;
        if (mark)
            marks.add(mark);
        if (traits.mark && typeof label === 'string' && /[A-Z_]/.test(label))
            spelling.set(traits.mark, label);
        if (args.length)
            features.add(args.reduce(withLeaf, traits.hash));
        if (op === 'lt')
            bounds.push(boundOf(next));
        if (traits.rounds)
            rounding.add(op);
        if (traits.computes)
            operations++;
    }
    return {
        form: orderFree(graph, exactly),
        outline: orderFree(core === root ? graph : (0,form_graph/* graphOf */.c)(core), roughly),
        marks: [...marks].sort(),
        spelling: [...spelling],
        features: [...features],
        bounds,
        rounding: [...rounding].sort(),
        guarded: core !== root,
        operations,
    };
}

// EXTERNAL MODULE: ./packages/code/src/form/logic.ts
var logic = __webpack_require__(26887);
// EXTERNAL MODULE: ./packages/code/src/neutral/names.ts
var names = __webpack_require__(59990);
// EXTERNAL MODULE: ./packages/core/src/recent.ts
var recent = __webpack_require__(81925);
// EXTERNAL MODULE: ./packages/core/src/text/digest.ts
var digest = __webpack_require__(68028);
// EXTERNAL MODULE: ./packages/duplicates/src/units/names.ts
var units_names = __webpack_require__(90517);
// EXTERNAL MODULE: ./packages/duplicates/src/units/probe.ts
var probe = __webpack_require__(78927);
;// CONCATENATED MODULE: ./packages/duplicates/src/units/describe-unit.ts








/** The description that the local engine writes. A model's has the version of its prompt. */
const LOCAL_PROMPT = 'local';
const MARKS_KEPT = 14;
const probed = new recent/* Recent */.g(20_000);
/** Runs the unit if it can be run, so call it inside `sandboxed`. */
function profileOf(unit, runnable) {
    const fingerprint = fingerprintOf(unit.graph, unit.literals);
    const program = runnable
        ? (0,digest/* digest */.b)(runnable.program, JSON.stringify([runnable.slots, runnable.numbers, runnable.strings]))
        : '';
    const outcome = runnable && probed.get(program, () => (0,probe/* probe */.dy)(runnable));
    const answers = typeof outcome === 'object' ? outcome : undefined;
    const words = unit.inputs
        .map(({ name }) => name)
        .concat(runnable?.slots.map(({ label }) => label) ?? [], unit.slice?.result ?? []);
    const profile = Object.assign(fingerprint, {
        id: (0,digest/* digest */.b)(unit.name, String(words), fingerprint.form, String(fingerprint.marks), String(fingerprint.spelling.map(([, spelled]) => spelled)), unit.size, program, Number(Boolean(unit.slice))),
        name: unit.name,
        words: (0,collections/* unique */.Am)(words),
        inline: Boolean(unit.slice),
        isCallable: !unit.slice && /^[\w$]+$/.test(unit.name) && unit.inputs.length === unit.holder.parameters.length,
        // Helpers that were folded in are not the unit's own work.
        operations: Math.min(fingerprint.operations, Math.ceil(unit.size / 3)),
        runnable: answers && runnable,
        probes: answers?.probes ?? [],
        copies: answers?.copies,
    });
    return { profile, isEndless: outcome === 'endless' };
}
/** A long unit is no mere wrapper of what it calls, so its calls are not listed. */
const callsOf = (library, { file, size, code }) => size < 80 ? [...(0,names/* freeNames */.dK)(code)].filter((name) => library.isHelper(file, name)) : [];
function entryOf(unit, profile, { layer, calls, origin }) {
    const { file, name, line, endLine, slice, inputs } = unit;
    const { id, form, outline, operations, marks, probes, runnable } = profile;
    return {
        file: file.path,
        function: name,
        line,
        endLine,
        kind: slice ? 'inline' : 'function',
        layer,
        semanticDescription: (0,units_names/* describe */.q0)(slice?.result?.replace(/^\$\d+$/, '') || name, runnable?.slots.map(({ label }) => label) ?? inputs.map((item) => item.name), (0,logic/* isBoolean */.Lm)(unit.form)),
        promptVersion: LOCAL_PROMPT,
        commitHash: '',
        id,
        origin: origin || undefined,
        form,
        outline,
        operations,
        // Numbers, patterns and strings say more than fields and calls do.
        marks: marks.length > MARKS_KEPT ? marks.slice(-MARKS_KEPT) : marks,
        calls,
        answers: runnable && (0,collections/* unique */.Am)(probes.flatMap(({ keys }) => keys)),
    };
}

// EXTERNAL MODULE: ./packages/code/src/units/facts.ts
var units_facts = __webpack_require__(9777);
// EXTERNAL MODULE: ./packages/core/src/text/json.ts
var json = __webpack_require__(17058);
// EXTERNAL MODULE: ./packages/duplicates/src/units/file-record.ts
var file_record = __webpack_require__(55669);
;// CONCATENATED MODULE: ./packages/duplicates/src/units/memo.ts





const isMemo = (value) => Array.isArray(value) && Array.isArray(value[0]) && value[0].every(file_record/* isTexts */.V) && (0,file_record/* isTexts */.V)(value[1]);
const BLOB_CHARS = 16;
const hashOf = (text) => text && (0,form_terms/* hashText */.qj)(text).toString(36);
/** For each outermost function of a script, a hash of all that its lowering depends on. */
function originsIn({ roots, types, text }) {
    const around = hashOf(types.join('\0'));
    const seen = new Map();
    return roots.map(({ name, owner, isModule, lambda }) => {
        const hash = hashOf([around, owner, name, hashOf(isModule ? text : text.slice(lambda.start, lambda.end))].join('\0'));
        const twins = seen.get(hash) ?? 0;
        seen.set(hash, twins + 1);
        return twins ? `${hash}-${twins}` : hash;
    });
}
/** Answers topics about one revision, each once, and checks the answers that an earlier scan got. */
class Facts {
    library;
    about = (0,collections/* memoize */.Bj)((_path) => new Map());
    constructor(library) {
        this.library = library;
    }
    of(asked) {
        const facts = [];
        for (const [path, topics] of asked)
            for (const topic of topics)
                facts.push(this.now(path, topic));
        return facts;
    }
    /** The functions of a memo, each with its facts if all of them still hold. Files that have not changed are not opened. */
    recall(text) {
        const memo = (0,json/* parseJson */.q)(text);
        if (!isMemo(memo))
            return undefined;
        const [reads, functions] = memo;
        const checks = reads.flatMap(([path = '', blob, ...rows]) => {
            const isSame = blob === this.blobOf(path);
            return rows.map((row) => () => {
                const gap = row.indexOf(' ');
                const [answer, topic] = [row.slice(0, gap), row.slice(gap + 1)];
                const fact = isSame && !(0,units_facts/* looksBeyond */.K8)(topic) ? { path, topic, answer } : this.now(path, topic);
                return fact.answer === answer ? fact : undefined;
            });
        });
        const checked = (0,collections/* memoize */.Bj)((position) => checks[Number(position)]?.());
        return new Map(functions.map((row) => {
            const [origin = '', line, ...positions] = row.split(' ');
            const basis = () => origin && positions.every(checked)
                ? { origin, line: Number(line), facts: positions.map(checked) }
                : undefined;
            return [origin, basis];
        }));
    }
    /** What to keep in the register. It is the same however the facts were come by. */
    keep(bases) {
        const all = new Set(bases.flatMap(({ facts }) => facts));
        const byFile = [...(0,collections/* groupBy */.$z)(all, ({ path }) => path)].sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b));
        const positions = new Map();
        const links = [];
        let count = 0;
        const reads = byFile.map(([path, facts]) => {
            const row = [path, this.blobOf(path)];
            let last;
            for (const fact of facts.sort((a, b) => (0,collections/* compareText */.n6)(a.topic, b.topic))) {
                if (fact.topic !== last) {
                    last = fact.topic;
                    count++;
                    row.push(`${fact.answer} ${last}`);
                    if ((0,units_facts/* looksBeyond */.K8)(last))
                        links.push(...this.library.linksFor(path, last));
                }
                positions.set(fact, count - 1);
            }
            return row;
        });
        const functions = bases.map(({ origin, line, facts }) => [origin, line, ...facts.map((fact) => positions.get(fact)).sort((a, b) => a - b)].join(' '));
        const keyOf = (link) => link.join('\0');
        return {
            memo: JSON.stringify([reads, functions]),
            links: (0,collections/* uniqueBy */.pD)(links, keyOf).sort((a, b) => (0,collections/* compareText */.n6)(keyOf(a), keyOf(b))),
        };
    }
    blobOf(path) {
        return this.library.resolver.snapshot.blobOf(path).slice(0, BLOB_CHARS);
    }
    now(path, topic) {
        const known = this.about(path);
        let fact = known.get(topic);
        if (!fact) {
            fact = { path, topic, answer: hashOf(this.library.answer(path, topic)) };
            known.set(topic, fact);
        }
        return fact;
    }
}

;// CONCATENATED MODULE: ./packages/duplicates/src/units/analyse.ts









/** Finds and profiles the units of files. */
class Analyser {
    library;
    facts;
    constructor(library) {
        this.library = library;
        this.facts = new Facts(library);
    }
    async analyse(requests) {
        const read = requests.map((request) => this.read(request));
        const finish = () => read.map((item) => ('parts' in item ? this.run(item.file, item.parts) : item));
        const mustRun = read.some((item) => 'parts' in item && item.parts.some(({ found }) => found.some(({ runnable }) => runnable)));
        return mustRun ? (0,sandbox/* sandboxed */.d6)(finish) : finish();
    }
    read({ path, only, earlier }) {
        const { library, facts } = this;
        const { snapshot } = library.resolver;
        const empty = { path, entries: [], profiles: [], links: [], infrastructureImports: 0, skipped: [] };
        const recalled = earlier?.record.memo ? facts.recall(earlier.record.memo) : undefined;
        if (recalled && earlier?.record.blob === snapshot.blobOf(path)) {
            const bases = [...recalled.values()].map((basis) => basis());
            const { infrastructureImports = 0, outline } = earlier.record;
            if (bases.every((basis) => basis !== undefined))
                return { ...empty, ...facts.keep(bases), outline, entries: earlier.entries, infrastructureImports };
        }
        const unauthored = (0,files_unauthored/* unauthoredContent */.fT)(path, snapshot.read(path) ?? '');
        if (unauthored)
            return { ...empty, skipped: [unauthored] };
        const file = library.open(path);
        if (typeof file === 'string')
            return { ...empty, skipped: [file], failed: true };
        const finder = new units/* UnitFinder */.H(library, file);
        const origins = file.language === 'javascript' ? originsIn(file) : [];
        const entries = (0,collections/* groupBy */.$z)(earlier?.entries ?? [], ({ origin }) => origin);
        const isWanted = (holder) => !only || finder.covers(holder, only);
        const partOf = (holder, n) => {
            if (!isWanted(holder))
                return [];
            const [origin = '', line] = [origins[n], finder.lineAt(holder.lambda.start)];
            const before = recalled?.get(origin)?.();
            if (before) {
                const shift = line - before.line;
                const moved = (entry) => ({ ...entry, line: entry.line + shift, endLine: entry.endLine + shift });
                return { basis: { ...before, line }, kept: entries.get(origin)?.map(moved) ?? [], found: [] };
            }
            const { result: found, asked } = library.tracking(() => (0,lowered/* withInner */.rW)(holder)
                .filter(isWanted)
                .flatMap((own) => finder.in(own))
                .map((unit) => ({ unit, runnable: (0,runnable/* runnableOf */.$)(library, unit), calls: callsOf(library, unit) })));
            return { basis: { origin, line, facts: facts.of(asked) }, kept: [], found };
        };
        return { file, parts: file.roots.flatMap(partOf) };
    }
    run(file, parts) {
        const layer = (0,units_layer/* layerOf */.ZZ)(file);
        const entries = [];
        const profiles = [];
        const skipped = (file.unread ?? []).map(({ line }) => `syntax error in the declaration at line ${line}`);
        const bases = parts.map(({ basis, kept, found }) => {
            const notes = skipped.length;
            for (const entry of kept)
                entries.push({ ...entry, layer });
            for (const { unit, runnable, calls } of found) {
                const { profile, isEndless } = profileOf(unit, runnable);
                if (isEndless)
                    skipped.push(`${unit.name} (line ${unit.line}) did not finish when it was run, so it is compared without running it`);
                if ((unit.composed || !profile.operations) && !profile.probes.length)
                    continue;
                entries.push(entryOf(unit, profile, { layer, calls, origin: basis.origin }));
                profiles.push(profile);
            }
            return skipped.length > notes ? { ...basis, origin: '' } : basis;
        });
        const { memo, links } = this.facts.keep(bases);
        return {
            path: file.path,
            entries,
            profiles,
            links,
            // In other languages, how a function is lowered can depend on the rest of its file.
            memo: file.language === 'javascript' && bases.length && !file.unread?.length ? memo : undefined,
            outline: file.outline,
            infrastructureImports: (0,units_layer/* infrastructureImports */._I)(file),
            skipped,
        };
    }
}


/***/ }),

/***/ 55669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ isTexts)
/* harmony export */ });
const isTexts = (value) => Array.isArray(value) && value.every((item) => typeof item === 'string');


/***/ }),

/***/ 90517:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BA: () => (/* binding */ sharedWords),
/* harmony export */   Lk: () => (/* binding */ tellingWords),
/* harmony export */   eY: () => (/* binding */ contrasts),
/* harmony export */   q0: () => (/* binding */ describe),
/* harmony export */   qU: () => (/* binding */ ownName)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32939);


const VERBS = 'apply build calc calculate check compute convert create find format get make normalize parse resolve set to validate';
const FILLER = new Set(`${VERBS} a an and by callback can default do fn for from has in is of on or should the this value was with anonymous`.split(' '));
/** Words that tell deliberate variants apart. */
const OPPOSITES = [
    'min max',
    'start end begin',
    'left right top bottom up down',
    'x y z w',
    'width height depth',
    'add sub subtract remove',
    'lower upper',
    'first last',
    'next prev previous',
    'horizontal vertical',
    'row column col',
    'before after',
    'in out',
    'encode decode',
    'open close',
    'read write',
    'import export',
    'floor ceil round',
    'asc desc',
    'some every any all',
    'sin cos',
    'forward backward',
    'enable disable',
    'show hide',
].map((group) => group.split(' '));
const GROUP_OF = new Map(OPPOSITES.flatMap((group) => group.map((word) => [word, group])));
const singular = (word) => word.replace(/(?<=\w{2}[^su])s$/, '');
const ownName = (name) => name.slice(name.lastIndexOf('.') + 1);
const tellingIn = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)((name) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(name)
    .map(singular)
    .filter((word) => word.length > 2 && !FILLER.has(word) && !/^\d/.test(word)), 20_000);
/** The words of some names that say what they are about. */
const tellingWords = (...names) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(names.flatMap((name) => tellingIn(name)));
const sharedWords = (a, b) => a.filter((word) => b.includes(word));
/** Whether two lists of words name opposites, as `trimStart` and `trimEnd` do. */
function contrasts(a, b) {
    const isNumbered = (words) => words.some((word) => /^\d{1,2}$/.test(word)) && !words.some((word) => /^\d{3}/.test(word));
    const unnumbered = (words) => String(words.filter((word) => !/^\d/.test(word)));
    // `Vector2` and `Vector3`.
    if (isNumbered(a) && isNumbered(b) && String(a) !== String(b) && unnumbered(a) === unnumbered(b))
        return true;
    return a.some((word) => !b.includes(word) && GROUP_OF.get(word)?.some((other) => b.includes(other) && !a.includes(other)));
}
/** What a unit is about, from its name. The Claude engine can put better words in its place. */
function describe(name, inputs, isTest) {
    const [first = '', ...rest] = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(ownName(name));
    const hasVerb = VERBS.split(' ').includes(first) && first !== 'to' && rest.length > 0;
    const domainConcept = (hasVerb ? rest : [first, ...rest]).join(' ') || name;
    return {
        verb: hasVerb ? first.replace(/^calc$/, 'calculate') : isTest ? 'check' : 'calculate',
        domainConcept,
        inputs: inputs.map((input) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(input).join(' ')).filter((input) => /\p{L}/u.test(input) && input !== 'this'),
        outputConcept: isTest ? `whether ${domainConcept}` : domainConcept,
    };
}


/***/ }),

/***/ 15387:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9303);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27379);
/* harmony import */ var _jobs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39973);
/* harmony import */ var _threads_claims_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(35946);
/* harmony import */ var _threads_outlines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58896);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_jobs_js__WEBPACK_IMPORTED_MODULE_5__]);
_jobs_js__WEBPACK_IMPORTED_MODULE_5__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];








/** A thread of the pool. An error here ends the thread, and the pool throws it. */
async function main() {
    const messages = (0,node_events__WEBPACK_IMPORTED_MODULE_0__.on)(node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.parentPort, 'message');
    // Starts the sandbox, as the first order is seldom here yet.
    await (0,_qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_2__/* .sandboxed */ .d6)(() => { });
    const [{ root, revision, entries, channel }] = (await messages.next()).value;
    const outlines = new _threads_outlines_js__WEBPACK_IMPORTED_MODULE_6__/* .SharedOutlines */ .P();
    outlines.join(channel);
    const jobs = (0,_jobs_js__WEBPACK_IMPORTED_MODULE_5__.jobsFor)(new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_4__/* .Snapshot */ .F(new _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_3__/* .Repository */ .L(root), revision, entries), outlines);
    for await (const [order] of messages) {
        const { job, outlines: given = [] } = order;
        outlines.learn(given);
        for (const { batch, items } of (0,_threads_claims_js__WEBPACK_IMPORTED_MODULE_7__/* .claimed */ .S)(order, outlines.parsed))
            node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.parentPort?.postMessage({ batch, results: await jobs[job](items) });
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ })

};
