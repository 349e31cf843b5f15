export const id = 4658;
export const ids = [4658];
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


/***/ })

};
