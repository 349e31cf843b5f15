export const id = 9017;
export const ids = [9017,5017];
export const modules = {

/***/ 44658:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J8: () => (/* binding */ binder),
/* harmony export */   K$: () => (/* binding */ NOTHING),
/* harmony export */   L2: () => (/* binding */ termsIn),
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
/** Mixes two hashes of up to 53 bits. */
function mix(a, b) {
    let low = Math.imul(a ^ 0x9e3779b9, 0x85ebca6b) ^ Math.imul((b / 0x100000000) | 0, 0x27d4eb2f) ^ b;
    let high = Math.imul(((a / 0x100000000) | 0) + 0x165667b1, 0xc2b2ae35) + Math.imul(b ^ (b >>> 15), 0x2c1b3c6d);
    low = Math.imul(low ^ (low >>> 16), 0x7feb352d) + high;
    high = Math.imul(high ^ (high >>> 15), 0x846ca68b) ^ (low >>> 7);
    return (high & 0x1fffff) * 0x100000000 + ((low ^ (low >>> 13)) >>> 0);
}
function hashText(text) {
    let [low, high] = [0x811c9dc5, text.length];
    for (let at = 0; at < text.length; at++) {
        low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
        high = Math.imul(high + text.charCodeAt(at), 0x2c1b3c6d) ^ (high >>> 13);
    }
    return mix(low >>> 0, high >>> 0);
}
const COMMUTATIVE = new Set(['add', 'mul', 'and', 'eq', 'min', 'max', '&', '|', '^', 'record']);
function term(op, given = [], label = undefined) {
    const args = COMMUTATIVE.has(op) ? given.toSorted((a, b) => a.blind - b.blind || a.id - b.id) : given;
    let id = hashText(op);
    let blind = id;
    let bound = 0;
    for (const item of args) {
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
    return { op: 'constant', args: [], label: rounded, id, blind: id, bound: 0 };
}
const input = (position) => ({ ...term('input', [], position), id: mix(1, position) });
const LEVELS = 15;
const boundBit = (kind, depth) => 1 << (Math.min(depth, LEVELS - 1) + (kind === 'item' ? 0 : LEVELS));
/** A loop's or closure's own variable, named by how deeply it is nested. */
const variable = (kind, depth, name = '') => ({
    ...term(`${kind}${depth}${name}`),
    bound: boundBit(kind, depth),
});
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
/** Each distinct term at or below `root`, parents before children. */
function termsIn(root) {
    const seen = new Set();
    const order = [];
    const add = (next) => {
        if (seen.has(next.id))
            return;
        seen.add(next.id);
        next.args.forEach(add);
        order.push(next);
    };
    add(root);
    return order.reverse();
}


/***/ }),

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
const singular = (word) => word.replace(/(?<=\w{2}[^su])s$/, '');
const ownName = (name) => name.split('.').at(-1);
/** The words of some names that say what they are about. */
const tellingWords = (...names) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(names.flatMap(_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9).map(singular)).filter((word) => word.length > 2 && !FILLER.has(word) && !/^\d/.test(word));
const sharedWords = (a, b) => a.filter((word) => b.includes(word));
/** Whether two lists of words name opposites, as `trimStart` and `trimEnd` do. */
function contrasts(a, b) {
    const only = (own, other, group) => own.some((word) => group.includes(word) && !other.includes(word));
    const unnumbered = (words) => String(words.filter((word) => !/^\d/.test(word)));
    // `Vector2` and `Vector3`.
    if (String(a) !== String(b) &&
        unnumbered(a) === unnumbered(b) &&
        [a, b].every((words) => words.some((word) => /^\d{1,2}$/.test(word)) && !words.some((word) => /^\d{3}/.test(word))))
        return true;
    return OPPOSITES.some((group) => only(a, b, group) && only(b, a, group));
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

/***/ 32990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ claim)
/* harmony export */ });
const claim = (claims, { batch }) => Atomics.compareExchange(claims, batch, 0, 1) === 0;


/***/ }),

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


/***/ }),

/***/ 58253:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27379);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32990);
/* harmony import */ var _jobs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85017);






/** A thread of the pool. An error here ends the thread, and the pool throws it. */
async function main() {
    const { root, revision, entries } = node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.workerData;
    const jobs = (0,_jobs_js__WEBPACK_IMPORTED_MODULE_4__.jobsFor)(new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_3__/* .Snapshot */ .F(new _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_2__/* .Repository */ .L(root), revision, entries));
    for await (const [order] of (0,node_events__WEBPACK_IMPORTED_MODULE_0__.on)(node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.parentPort, 'message')) {
        const { job, offers, claims } = order;
        for (const offer of offers)
            if ((0,_claims_js__WEBPACK_IMPORTED_MODULE_5__/* .claim */ .B)(claims, offer))
                node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.parentPort?.postMessage({ batch: offer.batch, results: await jobs[job](offer.items) });
    }
}


/***/ })

};
