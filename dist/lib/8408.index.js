export const id = 8408;
export const ids = [8408,4658];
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

/***/ 22836:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ emptyRegister),
/* harmony export */   Hp: () => (/* binding */ FORMAT_VERSION),
/* harmony export */   IS: () => (/* binding */ shardOf),
/* harmony export */   Kw: () => (/* binding */ byFileAndName),
/* harmony export */   N3: () => (/* binding */ REGISTER_FILE),
/* harmony export */   SA: () => (/* binding */ ANALYSIS_VERSION),
/* harmony export */   VP: () => (/* binding */ isTexts),
/* harmony export */   mU: () => (/* binding */ isRegister)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68028);


const REGISTER_FILE = 'computation-register.json';
const FORMAT_VERSION = 1;
/** Raise this when units, forms, the battery or verdicts change. Older registers still open, and their files are analysed again. */
const ANALYSIS_VERSION = 2;
const emptyRegister = () => ({
    version: FORMAT_VERSION,
    analysisVersion: ANALYSIS_VERSION,
    lastScanCommit: '',
    scanErrors: [],
    entries: [],
    files: {},
    comparisons: {},
    witnesses: {},
    answers: {},
});
const byFileAndName = (a, b) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.file, b.file) ||
    (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.function, b.function) ||
    a.line - b.line ||
    b.endLine - a.endLine ||
    (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.id, b.id);
const isText = (value) => typeof value === 'string';
const isTexts = (value) => Array.isArray(value) && value.every(isText);
/** Checked by hand: a schema library takes longer over a large register than the whole rescan may. */
function isRegister(value) {
    if (!(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value) || value.version !== FORMAT_VERSION || typeof value.lastScanCommit !== 'string')
        return false;
    const { entries, files, comparisons, witnesses, scanErrors } = value;
    if (!Array.isArray(entries) ||
        !Array.isArray(scanErrors) ||
        !(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(files) ||
        !(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(comparisons) ||
        !(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(witnesses) ||
        !(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value.answers))
        return false;
    const isEntry = (entry) => !!entry &&
        isTexts([
            entry.file,
            entry.function,
            entry.id,
            entry.form,
            entry.outline,
            entry.layer,
            entry.semanticDescription?.domainConcept,
        ]) &&
        Object.hasOwn(files, entry.file) &&
        [entry.line, entry.endLine, entry.operations].every(Number.isInteger) &&
        [entry.marks, entry.calls, entry.answers ?? [], entry.semanticDescription?.inputs].every(isTexts);
    const isFile = (file) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(file) &&
        typeof file.blob === 'string' &&
        isTexts(file.skipped ?? []) &&
        Array.isArray(file.links ?? []) &&
        (file.links ?? []).every(isTexts) &&
        isTexts([file.memo ?? '', file.outline ?? '']);
    const isVerdict = (verdict) => typeof verdict === 'string' ||
        ((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(verdict) &&
            isTexts(verdict.differences) &&
            isTexts(verdict.evidence) &&
            typeof verdict.bits === 'number' &&
            (verdict.witness === undefined ||
                ((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(verdict.witness) &&
                    [verdict.witness.results, verdict.witness.values, [verdict.witness.input]].every(isTexts) &&
                    [0, 1].includes(verdict.witness.side))));
    return (entries.every(isEntry) &&
        scanErrors.every((item) => isTexts([item?.file, item?.error])) &&
        Object.values(files).every(isFile) &&
        Object.values(comparisons).every(isVerdict) &&
        Object.values(witnesses).every((item) => item === null || isTexts(item)));
}
/** Which of `count` shards a file belongs to, from 1. */
const shardOf = (path, count) => (Number.parseInt((0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(path).slice(0, 8), 16) % count) + 1;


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

/***/ 32990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ claim)
/* harmony export */ });
const claim = (claims, { batch }) => Atomics.compareExchange(claims, batch, 0, 1) === 0;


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
/* harmony import */ var _jobs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77890);






/** A thread of the pool. An error here ends the thread, and the pool throws it. */
async function main() {
    const { root, revision, entries } = node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.workerData;
    const outlines = new Map();
    const jobs = (0,_jobs_js__WEBPACK_IMPORTED_MODULE_4__.jobsFor)(new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_3__/* .Snapshot */ .F(new _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_2__/* .Repository */ .L(root), revision, entries), outlines);
    const orders = (0,node_events__WEBPACK_IMPORTED_MODULE_0__.on)(node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.parentPort, 'message');
    // Starts the sandbox, as the first order is seldom here yet.
    await jobs.compare([]);
    for await (const [order] of orders) {
        const { job, offers, claims, outlines: given = [] } = order;
        for (const [path, outline] of given)
            outlines.set(path, outline);
        for (const offer of offers)
            if ((0,_claims_js__WEBPACK_IMPORTED_MODULE_5__/* .claim */ .B)(claims, offer))
                node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.parentPort?.postMessage({ batch: offer.batch, results: await jobs[job](offer.items) });
    }
}


/***/ })

};
