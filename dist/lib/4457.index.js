export const id = 4457;
export const ids = [4457,7890,4658];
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

/***/ 64109:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Bj: () => (/* binding */ memoize),
/* harmony export */   DN: () => (/* binding */ addTo),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   VN: () => (/* binding */ chunks),
/* harmony export */   cz: () => (/* binding */ sum),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   pD: () => (/* binding */ uniqueBy),
/* harmony export */   u4: () => (/* binding */ isRecord)
/* harmony export */ });
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        addTo(groups, keyOf(item), item);
    return groups;
}
function addTo(groups, key, item) {
    const group = groups.get(key);
    if (group)
        group.push(item);
    else
        groups.set(key, [item]);
}
const unique = (items) => [...new Set(items)];
const uniqueBy = (items, keyOf) => [...groupBy(items, keyOf).values()].map((group) => group[0]);
/** Orders by code unit, so that output does not depend on the machine's locale. */
const compareText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
/** With a `limit`, it starts afresh once it holds that many answers. */
function memoize(compute, limit = Number.POSITIVE_INFINITY) {
    const known = new Map();
    return (key) => {
        const found = known.get(key);
        if (found !== undefined || known.has(key))
            return found;
        const made = compute(key);
        if (known.size >= limit)
            known.clear();
        known.set(key, made);
        return made;
    };
}
function once(compute) {
    const remembered = memoize(compute);
    return () => remembered();
}
function chunks(items, size) {
    return Array.from({ length: Math.ceil(items.length / size) }, (_, n) => items.slice(n * size, (n + 1) * size));
}
const sum = (numbers) => numbers.reduce((total, value) => total + value, 0);
const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);


/***/ }),

/***/ 92149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ readSettingsFile)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(637);

/** The text of a settings file in a snapshot, or undefined where there is none. */
function readSettingsFile(snapshot, path) {
    if (!snapshot.has(path))
        return undefined;
    const content = snapshot.content(path);
    if (content.text === undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Cannot read ${path} (${content.problem}). Make it a plain text file under 1 MB.`);
    return content.text;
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

/***/ 53391:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Repository),
/* harmony export */   v: () => (/* binding */ splitZero)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(637);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73162);





// Settings that would change what we parse, or run a program of the user's.
const NEUTRAL = [
    'core.quotePath=false',
    'core.fsmonitor=false',
    'color.ui=false',
    'diff.suppressBlankEmpty=false',
    'log.showSignature=false',
    `core.bigFileThreshold=${_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.sourceBytes * 4}`,
].flatMap((setting) => ['-c', setting]);
const ENVIRONMENT = {
    GIT_OPTIONAL_LOCKS: '0',
    GIT_TERMINAL_PROMPT: '0',
    GIT_LITERAL_PATHSPECS: '1',
    GIT_DIFF_OPTS: undefined,
    LC_ALL: 'C',
};
const splitZero = (output) => output.toString().split('\0').filter(Boolean);
/** A git repository, and the one place where git is started. */
class Repository {
    root;
    constructor(root) {
        this.root = root;
    }
    static open(folder) {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(folder))
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`There is no folder ${folder}. Check the path.`);
        const { status, stdout, stderr } = new Repository(folder).attempt(['rev-parse', '--show-toplevel']);
        if (status === 0)
            return new Repository((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(stdout.toString().replace(/\n$/, '')));
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(/not a git repository/.test(stderr)
            ? `${folder} is not in a git repository. Run this inside one (in a workflow, add actions/checkout first).`
            : `git cannot open ${folder}: ${stderr.trim()}`);
    }
    attempt(args, { input, env } = {}) {
        const run = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', [...NEUTRAL, ...args], {
            cwd: this.root,
            input,
            env: { ...process.env, ...ENVIRONMENT, ...env },
            maxBuffer: 2 ** 31 - 1,
            windowsHide: true,
        });
        if (run.status === null)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7(`Cannot run git (${run.error?.message ?? run.signal}). Check that it is installed and on PATH.`);
        return { status: run.status, stdout: run.stdout, stderr: run.stderr.toString() };
    }
    bytes(args, options) {
        const { status, stdout, stderr } = this.attempt(args, options);
        if (status !== 0)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7(`git ${args.find((arg) => /^\w[\w-]*$/.test(arg))} failed: ${stderr.trim() || stdout.toString().trim()}`);
        return stdout;
    }
    text(args, options) {
        return this.bytes(args, options).toString().trim();
    }
    /** The output, or undefined where git says no. */
    ask(args) {
        const { status, stdout } = this.attempt(args);
        return status === 0 ? stdout.toString().trim() : undefined;
    }
    findCommit(ref) {
        return this.ask(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
    }
    /** The commit that a user's ref names, here or on `origin`. */
    commit(ref) {
        const found = this.findCommit(ref) ?? this.findCommit(`origin/${ref}`);
        if (!found)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`"${ref}" is not a branch, tag or commit of this repository. Check the name, or fetch it first.`);
        return found;
    }
    mergeBase(base, head) {
        const found = this.ask(['merge-base', base, head]);
        if (found)
            return found;
        const fix = this.isShallow()
            ? 'This clone is shallow: run "git fetch --unshallow".'
            : 'Name a base that the head branched from.';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${base.slice(0, 12)} and ${head.slice(0, 12)} share no history. ${fix}`);
    }
    emptyTree() {
        return this.text(['hash-object', '-t', 'tree', '--stdin'], { input: '' });
    }
    isShallow() {
        return this.ask(['rev-parse', '--is-shallow-repository']) === 'true';
    }
    currentBranch() {
        return this.ask(['symbolic-ref', '--quiet', '--short', 'HEAD']);
    }
    /** A ref for the default branch: the remote's if we know it, else one of the usual names. */
    defaultBranch() {
        const remoteHead = (remote) => this.ask(['symbolic-ref', '--quiet', '--short', `refs/remotes/${remote}/HEAD`]);
        const usual = ['main', 'master', 'trunk', 'develop'].flatMap((name) => [`origin/${name}`, name]);
        return [remoteHead('upstream'), remoteHead('origin'), ...usual].find((ref) => ref && this.findCommit(ref));
    }
    /** A path as the user typed it in `cwd`, made repository-relative. The root is the empty string. */
    relativePath(path, cwd) {
        const full = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(cwd), path);
        const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(this.root), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(full) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(full) : full);
        if (inside.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep)[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(inside))
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${path} is outside the repository ${this.root}. Name a path inside it.`);
        return inside.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep).join('/');
    }
}


/***/ }),

/***/ 27379:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Snapshot)
/* harmony export */ });
/* unused harmony export kindOfMode */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(637);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73162);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36686);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53391);








const kindOfMode = (mode) => mode === '120000' ? 'symlink' : mode === '160000' ? 'submodule' : 'file';
const TOO_LARGE = { problem: `larger than ${_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.sourceBytes / 1024 / 1024} MB` };
const kinOf = (path) => `${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path)}/*${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.extname)(path)}`;
const blobId = (bytes) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
function contentOf(bytes) {
    const text = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(bytes);
    return text === undefined ? { problem: 'binary' } : { text };
}
/** The files of one revision, read without touching the working tree, the index or HEAD. Symlinks are never followed. */
class Snapshot {
    repository;
    revision;
    contents = new Map();
    kin = (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(this.paths(), kinOf));
    entries;
    constructor(repository, revision, entries) {
        this.repository = repository;
        this.revision = revision;
        this.entries = (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => entries ?? this.list());
    }
    paths() {
        return [...this.entries().keys()];
    }
    has(path) {
        return this.entries().has(path);
    }
    content(path) {
        // Starting git costs more than reading a folder's worth of files, and the next one asked for is often beside this one.
        if (!this.contents.has(path) && !this.tryDisk(path))
            this.preload([path, ...(this.kin().get(kinOf(path)) ?? []).slice(0, 200)]);
        return this.contents.get(path);
    }
    read(path) {
        return this.has(path) ? this.content(path).text : undefined;
    }
    /** A cheap guess at a file's size in any revision. */
    sizeOnDisk(path) {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.repository.root, path)).size;
        }
        catch {
            return 0;
        }
    }
    /** Frees a text that was read. */
    forget(path) {
        this.contents.delete(path);
    }
    /** Git's id for a file's content, whether or not git holds it. */
    blobOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)((path) => {
        const entry = this.entries().get(path);
        if (!entry)
            return '';
        if (entry.blob)
            return entry.blob;
        const bytes = this.fromDisk(path);
        return Buffer.isBuffer(bytes) ? blobId(bytes) : '';
    });
    /** Reads many files at once. */
    preload(paths) {
        const stored = [];
        for (const path of new Set(paths)) {
            if (this.contents.has(path))
                continue;
            const entry = this.entries().get(path);
            if (entry?.kind !== 'file')
                this.contents.set(path, { problem: entry?.kind ?? 'missing' });
            else if (!this.tryDisk(path) && entry.blob)
                stored.push({ path, blob: entry.blob });
        }
        for (const batch of (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .chunks */ .VN)(stored, 1000))
            this.fromGit(batch);
    }
    /** The files that hold any of these strings, or that git cannot search because they are UTF-16. */
    search(needles, pathspecs = []) {
        if (!needles.length)
            return [];
        const commit = typeof this.revision === 'object' ? this.revision.commit : undefined;
        const where = commit ?? (this.revision === 'index' ? '--cached' : '--untracked');
        const utf16Marks = Buffer.from([0xff, 0xfe, 0x0a, 0xfe, 0xff, 0x0a]);
        const { status, stdout, stderr } = this.repository.attempt([
            'grep',
            '-l',
            '-z',
            '-F',
            '--full-name',
            '--no-textconv',
            '--no-recurse-submodules',
            '-f',
            '-',
            where,
            '--',
            ...pathspecs,
        ], {
            input: Buffer.concat([Buffer.from(`${needles.join('\n')}\n`), utf16Marks]),
            env: { GIT_LITERAL_PATHSPECS: '0' },
        });
        if (status > 1)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .ServiceError */ ._7(`git grep failed: ${stderr.trim()}`);
        return (0,_repository_js__WEBPACK_IMPORTED_MODULE_5__/* .splitZero */ .v)(stdout).map((path) => (commit ? path.slice(commit.length + 1) : path));
    }
    /** The file on disk serves for the working tree, and for any revision that has the very same content. */
    tryDisk(path) {
        const entry = this.entries().get(path);
        if (entry?.kind !== 'file')
            return false;
        const bytes = this.fromDisk(path);
        if (this.revision !== 'worktree' && !(Buffer.isBuffer(bytes) && blobId(bytes) === entry.blob))
            return false;
        this.contents.set(path, Buffer.isBuffer(bytes) ? contentOf(bytes) : bytes);
        return true;
    }
    fromGit(files) {
        const ask = (mode, asked) => this.repository.bytes(['cat-file', mode], { input: asked.map(({ blob }) => `${blob}\n`).join('') });
        const sizes = ask('--batch-check', files)
            .toString()
            .split('\n')
            .map((line) => Number(line.split(' ')[2]));
        const small = files
            .map((file, n) => ({ ...file, size: sizes[n] }))
            .filter(({ path, size }) => {
            if (!(size <= _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.sourceBytes))
                this.contents.set(path, size ? TOO_LARGE : { problem: 'missing from this clone' });
            return size <= _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.sourceBytes;
        });
        const output = ask('--batch', small);
        let at = 0;
        for (const { path, size } of small) {
            const start = output.indexOf(10, at) + 1;
            this.contents.set(path, contentOf(output.subarray(start, start + size)));
            at = start + size + 1;
        }
    }
    realFolder = (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.repository.root, folder)));
    fromDisk(path) {
        try {
            const full = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.repository.root, path);
            const stat = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(full);
            if (!stat.isFile() || this.realFolder((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path)) !== (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.realFolder('.'), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path)))
                return { problem: 'symlink' };
            return stat.size > _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.sourceBytes ? TOO_LARGE : (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(full);
        }
        catch (error) {
            return { problem: `unreadable (${error.code})` };
        }
    }
    list() {
        const { repository, revision } = this;
        const inTree = typeof revision === 'object';
        const entries = new Map();
        const unwatched = [];
        for (const row of (0,_repository_js__WEBPACK_IMPORTED_MODULE_5__/* .splitZero */ .v)(repository.bytes(inTree ? ['ls-tree', '-r', '-z', revision.commit] : ['ls-files', '-s', '-v', '-z']))) {
            const tab = row.indexOf('\t');
            const fields = row.slice(0, tab).split(' ');
            const [path, mode, blob] = [row.slice(tab + 1), fields[inTree ? 0 : 1], fields[2]];
            entries.set(path, { kind: kindOfMode(mode), blob });
            // Git does not look at files marked assume-unchanged or skip-worktree, so we look ourselves.
            if (!inTree && fields[0] !== 'H')
                unwatched.push(path);
        }
        if (revision !== 'worktree')
            return entries;
        for (const path of [
            ...(0,_repository_js__WEBPACK_IMPORTED_MODULE_5__/* .splitZero */ .v)(repository.bytes(['ls-files', '-z', '--modified', '--others', '--exclude-standard'])),
            ...unwatched,
        ]) {
            const kind = kindOnDisk((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(repository.root, path));
            if (kind && (kind !== 'submodule' || entries.get(path)?.kind === kind))
                entries.set(path, { kind });
            else
                entries.delete(path);
        }
        return entries;
    }
}
function kindOnDisk(path) {
    try {
        const stat = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(path);
        return stat.isSymbolicLink() ? 'symlink' : stat.isDirectory() ? 'submodule' : 'file';
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 73162:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
/** The limits that docs/limits.md states. */
const LIMITS = {
    sourceBytes: 1024 * 1024,
    /** Config, ignore and rule files. */
    settingsBytes: 1024 * 1024,
    reportBytes: 64 * 1024 * 1024,
    syntaxDepth: 600,
    filesPerChange: 10_000,
    /** GitHub refuses a body over 65,536 characters; the rest is room for markers. */
    commentChars: 64_000,
    /** GitHub drops a job summary over 1 MiB, and a character takes up to three bytes. */
    summaryChars: 330_000,
};


/***/ }),

/***/ 36686:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });
const SNIFFED_BYTES = 8000;
function utf16Order(bytes) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return 'le';
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return 'be';
    if (bytes.length % 2)
        return undefined;
    // With no byte-order mark, mostly-ASCII UTF-16 shows as a zero in every other byte.
    const size = Math.min(bytes.length, SNIFFED_BYTES);
    let even = 0;
    let odd = 0;
    for (let at = 0; at < size; at += 2) {
        if (bytes[at] === 0)
            even++;
        if (bytes[at + 1] === 0)
            odd++;
    }
    if (odd > size * 0.35 && even < size * 0.01)
        return 'le';
    return even > size * 0.35 && odd < size * 0.01 ? 'be' : undefined;
}
function toText(bytes) {
    const hasZero = bytes.subarray(0, SNIFFED_BYTES).includes(0);
    const order = hasZero || (bytes[0] ?? 0) >= 0xfe ? utf16Order(bytes) : undefined;
    if (order) {
        const whole = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
        const text = (order === 'be' ? whole.swap16() : whole).toString('utf16le');
        return text.includes('\0') ? undefined : text;
    }
    try {
        const text = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isAscii)(bytes) ? bytes.toString('latin1') : strictUtf8.decode(bytes);
        // Source may hold a literal NUL or two. Calling it binary would hide it from review.
        return hasZero && text.slice(0, SNIFFED_BYTES).split('\0').length - 1 > Math.min(text.length, SNIFFED_BYTES) / 25
            ? undefined
            : text;
    }
    catch {
        if (hasZero)
            return undefined;
        // One stray byte does not make UTF-8 into Latin-1, in which sound sequences hardly ever occur by chance.
        const lossy = bytes.toString('utf8');
        const count = (pattern) => lossy.match(pattern)?.length ?? 0;
        return count(/[\u0080-\uFFFC]/g) >= count(/\uFFFD/g) ? lossy : bytes.toString('latin1');
    }
}
/**
 * The one place where users' bytes become text: UTF-8 or UTF-16, with or without a byte-order mark, else Latin-1.
 * Lines end in LF. Binary data gives undefined.
 */
function decodeText(bytes) {
    const text = toText(bytes)?.replace(/^\uFEFF+/, '');
    if (!text?.includes('\r'))
        return text;
    return text.includes('\n') ? text.replace(/\r+\n/g, '\n') : text.replaceAll('\r', '\n');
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

/***/ 55725:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ quotedValue),
/* harmony export */   C: () => (/* binding */ contrasted)
/* harmony export */ });
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32939);

const SHOWN_CHARS = 160;
const AFTER_DIFFERENCE = 40;
/**
 * Quotes a value that is written as JavaScript source. What `code` would change, or a reader could not see, can
 * stand only in a string or a pattern, so it is written as an escape.
 */
const quotedValue = (source, max = SHOWN_CHARS) => (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(source.replace(/`|(?<= ) |[^\S ]|[\x7f-\x9f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069]/g, _words_js__WEBPACK_IMPORTED_MODULE_0__/* .unicodeEscape */ .RT), max);
/** Quotes two results so that the place where they part is in view. */
function contrasted(first, second) {
    let shared = 0;
    while (shared < first.length && first[shared] === second[shared])
        shared++;
    // A cut between items leaves a secret whole, so that it is still masked.
    const from = shared > SHOWN_CHARS - AFTER_DIFFERENCE ? Math.max(0, first.lastIndexOf(', ', shared - 2)) : 0;
    const head = from ? '…' : '';
    const lead = quotedValue(head + first.slice(from, shared), Number.POSITIVE_INFINITY).length;
    const shown = (result) => quotedValue(head + result.slice(from), Math.max(SHOWN_CHARS, lead + AFTER_DIFFERENCE));
    return [shown(first), shown(second)];
}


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

/***/ 17269:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ lineFinder)
/* harmony export */ });
/** Turns offsets in a text into 1-based line numbers. */
function lineFinder(text) {
    const starts = [0];
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1))
        starts.push(at + 1);
    return (offset) => {
        let low = 0;
        for (let high = starts.length - 1; low < high;) {
            const middle = (low + high + 1) >> 1;
            if (starts[middle] <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return low + 1;
    };
}


/***/ }),

/***/ 32939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   E5: () => (/* binding */ codeList),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   RT: () => (/* binding */ unicodeEscape),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   lW: () => (/* binding */ squeezed),
/* harmony export */   ry: () => (/* binding */ splitList)
/* harmony export */ });
const plural = (count, one, many = `${one}s`) => `${count} ${count === 1 ? one : many}`;
const clip = (text, max) => text.length <= max ? text : `${text.slice(0, max - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
const unicodeEscape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
/** Quotes someone's text inside one of our messages. Renderers treat the span as code. */
const code = (text, max = 160) => `\`${clip(text.replace(/\s+/g, ' ').replaceAll('`', "'").trim(), max) || ' '}\``;
/** "a, b and 3 more". */
function listOf(items, max = 3) {
    const shown = items.length > max ? [...items.slice(0, max), `${items.length - max} more`] : items;
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}
const codeList = (items, max) => listOf(items.map((item) => code(item)), max);
/** The lower-case words of an identifier or path, in any naming style. */
const wordsOf = (name) => (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu) ?? []).map((word) => word.toLowerCase());
/** A list as people type one into an input or flag: by lines, or by commas outside brackets. */
const splitList = (text) => text
    .split(/\r?\n|,(?![^{(\n]*[})])/)
    .map((item) => item.trim())
    .filter(Boolean);
/** For comparing a quotation with code, whatever its layout. */
const squeezed = (text) => text.replace(/\s+/g, '');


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

/***/ 77890:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  jobsFor: () => (/* binding */ jobsFor)
});

// EXTERNAL MODULE: ./packages/code/src/files/unauthored.ts
var files_unauthored = __webpack_require__(36013);
// EXTERNAL MODULE: ./packages/code/src/sandbox/sandbox.ts + 2 modules
var sandbox = __webpack_require__(9303);
// EXTERNAL MODULE: ./packages/code/src/source-file.ts
var source_file = __webpack_require__(52984);
// EXTERNAL MODULE: ./packages/code/src/syntax/grammars.ts
var grammars = __webpack_require__(44776);
// EXTERNAL MODULE: ./packages/code/src/units/library.ts + 12 modules
var units_library = __webpack_require__(8739);
// EXTERNAL MODULE: ./packages/duplicates/src/compare/compare.ts + 4 modules
var compare = __webpack_require__(77902);
// EXTERNAL MODULE: ./packages/code/src/neutral/lowered.ts
var lowered = __webpack_require__(35714);
// EXTERNAL MODULE: ./packages/code/src/sandbox/runnable.ts + 2 modules
var runnable = __webpack_require__(44588);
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
// EXTERNAL MODULE: ./packages/duplicates/src/behaviour/probe.ts
var probe = __webpack_require__(96147);
// EXTERNAL MODULE: ./packages/duplicates/src/units/names.ts
var units_names = __webpack_require__(90517);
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
// EXTERNAL MODULE: ./packages/duplicates/src/register/format.ts
var format = __webpack_require__(22836);
;// CONCATENATED MODULE: ./packages/duplicates/src/units/memo.ts





const isMemo = (value) => Array.isArray(value) && Array.isArray(value[0]) && value[0].every(format/* isTexts */.VP) && (0,format/* isTexts */.VP)(value[1]);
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
        const unauthored = (0,files_unauthored/* unauthoredContent */.f)(path, snapshot.read(path) ?? '');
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
        const skipped = [];
        const bases = parts.map(({ basis, kept, found }) => {
            const notes = skipped.length;
            for (const entry of kept)
                entries.push({ ...entry, layer });
            for (const { unit, runnable, calls } of found) {
                const { profile, isEndless } = profileOf(unit, runnable);
                if (isEndless)
                    skipped.push(`${unit.name} (line ${unit.line}) ran out of steps or memory, and is compared by structure only`);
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
            memo: file.language === 'javascript' && bases.length ? memo : undefined,
            outline: file.outline,
            infrastructureImports: (0,units_layer/* infrastructureImports */._I)(file),
            skipped,
        };
    }
}

;// CONCATENATED MODULE: ./packages/duplicates/src/work/jobs.ts







/** The work that any thread can do on one revision. Arguments and results are plain data. */
function jobsFor(snapshot, outlines) {
    const library = units_library.Library.of(snapshot);
    library.outlines = outlines;
    const analyser = new Analyser(library);
    return {
        async analyse(files) {
            const paths = files.map(({ path }) => path);
            await (0,grammars/* loadGrammars */.V)(paths);
            snapshot.preload(paths);
            return analyser.analyse(files);
        },
        async declare(paths) {
            const { constraintsIn } = await Promise.all(/* import() */[__webpack_require__.e(8009), __webpack_require__.e(157)]).then(__webpack_require__.bind(__webpack_require__, 60157));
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

/***/ 95556:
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
/* harmony import */ var _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9303);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27379);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32990);
/* harmony import */ var _jobs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77890);
/* harmony import */ var _outlines_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95556);








/** A thread of the pool. An error here ends the thread, and the pool throws it. */
async function main() {
    const messages = (0,node_events__WEBPACK_IMPORTED_MODULE_0__.on)(node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.parentPort, 'message');
    // Starts the sandbox, as the first order is seldom here yet.
    await (0,_qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_2__/* .sandboxed */ .d6)(() => { });
    const [{ root, revision, entries, channel }] = (await messages.next()).value;
    const outlines = new _outlines_js__WEBPACK_IMPORTED_MODULE_6__/* .SharedOutlines */ .P();
    outlines.join(channel);
    const jobs = (0,_jobs_js__WEBPACK_IMPORTED_MODULE_5__.jobsFor)(new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_4__/* .Snapshot */ .F(new _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_3__/* .Repository */ .L(root), revision, entries), outlines);
    for await (const [order] of messages) {
        const { job, outlines: given = [] } = order;
        outlines.learn(given);
        for (const { batch, items } of (0,_claims_js__WEBPACK_IMPORTED_MODULE_7__/* .claimed */ .S)(order, outlines.parsed))
            node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.parentPort?.postMessage({ batch, results: await jobs[job](items) });
    }
}


/***/ })

};
