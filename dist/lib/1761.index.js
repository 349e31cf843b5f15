export const id = 1761;
export const ids = [1761,4658];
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

/***/ 83453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MG: () => (/* binding */ isDull),
/* harmony export */   Us: () => (/* binding */ isTruth),
/* harmony export */   ge: () => (/* binding */ agreementOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9303);
/* harmony import */ var _qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75934);


const EMPTY = /^(undefined|null|NaN|false|0|-1|""|\[\]|\{\}|\(\) => \{\}|-?Infinity)$/;
/** What code makes of a value of the wrong type. */
const GARBAGE = /NaN|\[object |undefined|=>/;
const isTruth = (result) => result === 'true' || result === 'false';
/** Whether a result says nothing about the code: a throw, an empty value, or the first input handed back, whole or letter by letter. */
function isDull(result, input, copier = false) {
    const text = (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .unmarked */ .u7)(result);
    if (text === input[0])
        return !(copier && (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .copyDepth */ .Lj)(result));
    if (input[0]?.startsWith('"') && text.startsWith('["') && text.slice(1, -1).replaceAll('", "', '') === input[0])
        return true;
    return text === _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .NO_RESULT */ .AC || (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isThrow */ .xP)(text) || EMPTY.test(text) || GARBAGE.test(text);
}
function agreementOf(inputs, a, b, copiers = false) {
    const found = { share: 0, agreed: 0, variety: 0, truths: false, differing: [], refused: [[], []] };
    const results = [];
    let [against, falses] = [0, 0];
    for (const [n, input] of inputs.entries()) {
        const [x = _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .NO_RESULT */ .AC, y = _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .NO_RESULT */ .AC] = [a[n], b[n]];
        const informative = !isDull(x, input, copiers) || !isDull(y, input, copiers);
        if (x === _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .NO_RESULT */ .AC || y === _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .NO_RESULT */ .AC)
            continue;
        if ((0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isThrow */ .xP)(x) !== (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isThrow */ .xP)(y))
            found.refused[(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isThrow */ .xP)(x) ? 0 : 1].push(n);
        else if (!(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .sameResult */ .YU)(x, y) || (copiers && (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .copyDepth */ .Lj)(x) !== (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .copyDepth */ .Lj)(y))) {
            found.differing.push(n);
            against += Number(informative);
        }
        else if (informative)
            results.push((0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .unmarked */ .u7)(x));
        else
            falses += Number(x === 'false');
    }
    found.truths = results.length > 0 && results.every(isTruth);
    // Two tests that both nearly always pass agree by chance too, so the rarer answer is the one that counts.
    found.agreed = found.truths ? Math.min(results.length, falses) : results.length;
    found.share = found.agreed / (found.agreed + against || 1);
    found.variety = new Set(results).size;
    return found;
}


/***/ }),

/***/ 96147:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Oz: () => (/* binding */ argumentsFor),
/* harmony export */   dy: () => (/* binding */ probe),
/* harmony export */   vK: () => (/* binding */ scaled),
/* harmony export */   wl: () => (/* binding */ knowsPercent)
/* harmony export */ });
/* harmony import */ var _qvac_code_form_terms__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44658);
/* harmony import */ var _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65379);
/* harmony import */ var _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9303);
/* harmony import */ var _qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75934);
/* harmony import */ var _qvac_code_units_shape__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96835);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _agreement_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83453);







const FIRST_ROWS = 3;
const ORDERS = [
    [[0]],
    [
        [0, 1],
        [1, 0],
    ],
    [
        [0, 1, 2],
        [0, 2, 1],
        [1, 0, 2],
        [1, 2, 0],
        [2, 0, 1],
        [2, 1, 0],
    ],
];
/** For each family, the one that lacks just its last argument. */
const SHORTER = _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU.map(({ name }) => _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU.findIndex((other) => other.name === name.replace(/ ?\w+$/, '')));
const knowsPercent = ({ numbers }) => numbers.includes(100) || numbers.includes(0.01);
const scaled = (source, factor) => factor === 1 || Number.isNaN(Number(source)) ? source : String(Number((Number(source) * factor).toPrecision(12)));
function takes({ shape, field }, kind, isAlone) {
    if (field)
        return kind === 'number' && (0,_qvac_code_units_shape__WEBPACK_IMPORTED_MODULE_4__/* .kindsFit */ .$C)(shape.kind, kind);
    if (shape.closed || shape.foreign)
        return false;
    if (shape.generic)
        return true;
    // A loop goes over text as well as over a list.
    if (kind === 'string' && shape.kind === 'list' && !shape.typed && !shape.item?.fields && isAlone)
        return true;
    // A list of records with fields of its own gets inputs made for it, later.
    return (!shape.item?.fields && !shape.fields && (kind === 'unknown' ? shape.kind === kind : (0,_qvac_code_units_shape__WEBPACK_IMPORTED_MODULE_4__/* .kindsFit */ .$C)(shape.kind, kind)));
}
/** The families that suit a unit, each with the orders in which it could take their values. */
function plansFor(runnable) {
    const { slots, variadic } = runnable;
    const needed = slots.findLastIndex(({ shape, optional, field }) => field ||
        (!optional && !shape.absent && !shape.generic && shape.kind !== 'unknown' && (shape.typed || !shape.tested))) + 1;
    const mayBeLeftOut = slots.findIndex(({ optional, shape }, n) => n > 0 &&
        (optional || shape.absent || shape.tested || shape.generic || (shape.returned && shape.kind === 'unknown')));
    const fewest = Math.max(needed, mayBeLeftOut < 0 ? slots.length : mayBeLeftOut);
    if (runnable.mutates && slots.some(({ field }) => field))
        return [];
    const fixed = variadic ? slots.filter(({ optional }) => !optional) : slots;
    const plans = [];
    _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU.forEach(({ name, kinds }, family) => {
        const size = kinds.length;
        if (size < Math.min(fewest, fixed.length) || size < fixed.length - 3 || (size > slots.length && !variadic))
            return;
        const mayReorder = size === slots.length && !slots.some(({ optional }) => optional) && (size === 2 || name.startsWith('number '));
        for (const order of ORDERS[size - 1]) {
            if (order.every((place, n) => !fixed[n] || takes(fixed[n], kinds[place], size === 1))) {
                plans.push({ family, order });
                if (name.endsWith('rate') && knowsPercent(runnable))
                    plans.push({ family, order, percent: true });
            }
            if (!mayReorder)
                break;
        }
    });
    return plans;
}
/** A fixture's values, as one unit takes them. */
const argumentsFor = ({ order, percent }, fixture) => order.map((place) => scaled(_qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FIXTURES */ .hl[fixture]?.[place], percent && place === order.length - 1 ? 100 : 1));
function keysOf(plan, results, copier) {
    const { rows, name } = _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU[plan.family];
    if (results.every(_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_3__/* .isThrow */ .xP))
        return [];
    const key = (...parts) => ((0,_qvac_code_form_terms__WEBPACK_IMPORTED_MODULE_0__/* .hashText */ .qj)(`${name} ${parts.join(' ')}`) % 36 ** 7).toString(36);
    if (results.every((result) => (0,_agreement_js__WEBPACK_IMPORTED_MODULE_5__/* .isTruth */ .Us)(result) || (0,_agreement_js__WEBPACK_IMPORTED_MODULE_5__/* .isDull */ .MG)(result, []))) {
        const parts = name === 'any' ? 4 : 2;
        const vectors = Array.from({ length: parts }, (_, part) => results.filter((_result, n) => (n >> 1) % parts === part).map((result) => Number(result === 'true')));
        return vectors.flatMap((vector, n) => vector.includes(0) && vector.includes(1) && results.length > FIRST_ROWS ? key('truths', n, vector.join('')) : []);
    }
    // Short numbers round alike in two units more surely than long ones do.
    const told = results
        .flatMap((result, n) => (0,_agreement_js__WEBPACK_IMPORTED_MODULE_5__/* .isDull */ .MG)(result, _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FIXTURES */ .hl[rows[n]] ?? [], copier) ||
        ((0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_3__/* .unmarked */ .u7)(result) === argumentsFor(plan, rows[n])[0] && !copier)
        ? []
        : { n, text: (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_3__/* .unmarked */ .u7)(result).replace(/\d+\.\d{7,}/g, (number) => Number(number).toPrecision(7)) })
        .slice(0, FIRST_ROWS);
    if (results.length &&
        told.length === Math.min(FIRST_ROWS, results.length) &&
        new Set(told.map(({ text }) => text)).size === 1)
        return [];
    return told.flatMap(({ n, text }, at) => {
        const next = told[(at + 1) % told.length];
        return text.length >= 6 ? key(n, text) : next.n === n ? [] : key(n, text, next.n, next.text);
    });
}
/** Asked to copy a date, `new value.constructor()` reads the clock. That is the input's doing. */
const mayReadClock = ({ plan }) => /^(any|date)$/.test(_qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU[plan.family]?.name ?? '');
/** Runs the common battery. `endless` means that the unit ran out of steps on all that it was given. */
function probe(runnable) {
    const plans = plansFor(runnable).map((plan) => ({
        plan,
        rows: _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU[plan.family].rows,
        results: [],
    }));
    const ask = (asked, from, to) => {
        const inputs = asked.flatMap(({ plan, rows }) => rows
            .slice(from, to)
            .map((fixture) => (plan.percent ? argumentsFor(plan, fixture).join() : [fixture, plan.order])));
        const excused = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .sum */ .cz)(asked.filter(mayReadClock).map(({ rows }) => rows.slice(from, to).length));
        const outcome = inputs.length ? (0,_qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_2__/* .runInSandbox */ .WA)(runnable.program, inputs, excused) : [];
        if (typeof outcome === 'string')
            return outcome;
        for (const { plan, rows, results } of asked) {
            const own = outcome.splice(0, rows.slice(from, to).length);
            if (own.includes(_qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_2__/* .OUTSIDE */ .ov) && !mayReadClock({ plan }))
                return 'outside';
            results.push(...own.map((result) => (result === _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_2__/* .OUTSIDE */ .ov ? _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_2__/* .NO_RESULT */ .AC : result)));
        }
        return undefined;
    };
    const refusal = ask(plans, 0, FIRST_ROWS);
    if (refusal)
        return refusal;
    if (plans.length && plans.every(({ results }) => results.every((result) => result === _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_2__/* .NO_RESULT */ .AC)))
        return 'endless';
    const echoes = ({ rows, results }) => results.map((result, n) => (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_3__/* .unmarked */ .u7)(result) === _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FIXTURES */ .hl[rows[n]]?.[0]);
    const named = (name) => plans.filter(({ plan }) => _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU[plan.family]?.name === name);
    // A test, or a function that leaves most text alone, shows itself only over many inputs.
    const quiet = plans.filter((item) => (item.results.some(_agreement_js__WEBPACK_IMPORTED_MODULE_5__/* .isTruth */ .Us) && item.results.every((result) => (0,_agreement_js__WEBPACK_IMPORTED_MODULE_5__/* .isTruth */ .Us)(result) || (0,_agreement_js__WEBPACK_IMPORTED_MODULE_5__/* .isDull */ .MG)(result, []))) ||
        (_qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU[item.plan.family]?.name === 'token' && echoes(item).includes(true)));
    const laterRefusal = ask(quiet, FIRST_ROWS);
    if (laterRefusal)
        return laterRefusal;
    const copier = ['nested', 'deep'].every((name) => named(name).some((item) => !echoes(item).includes(false) && item.results.every(_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_3__/* .copyDepth */ .Lj)));
    const shorter = ({ plan }) => plan.order[0] ? [] : plans.filter((item) => item.plan.family === SHORTER[plan.family] && !item.plan.order[0]);
    // Families share their leading arguments, so equal results show that the last one was ignored.
    const telling = plans.filter((item) => !shorter(item).some(({ results }) => String(results) === String(item.results)));
    const answered = telling
        .map(({ plan, results }) => ({
        probe: { ...plan, truths: results.some(_agreement_js__WEBPACK_IMPORTED_MODULE_5__/* .isTruth */ .Us), keys: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(keysOf(plan, results, copier)) },
        results,
    }))
        .filter((item) => item.probe.keys.length);
    // A function of text may turn whatever it gets into text. Its answers to anything else say nothing.
    const takesText = (item) => _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU[item.probe.family]?.kinds[0] === 'string';
    const isForText = answered.some(takesText) &&
        answered.every(({ results }) => results.every((result) => result.startsWith('"') || (0,_agreement_js__WEBPACK_IMPORTED_MODULE_5__/* .isDull */ .MG)(result, [])));
    const probes = answered.filter((item) => !isForText || takesText(item)).map((item) => item.probe);
    return { probes, copies: copier ? (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_3__/* .copyDepth */ .Lj)(named('deep')[0]?.results[0] ?? '') : undefined };
}


/***/ }),

/***/ 45261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CV: () => (/* binding */ mapped),
/* harmony export */   c3: () => (/* binding */ refusalIn),
/* harmony export */   q6: () => (/* binding */ isShowable),
/* harmony export */   qS: () => (/* binding */ resultsOf),
/* harmony export */   rR: () => (/* binding */ runBoth),
/* harmony export */   wU: () => (/* binding */ orUnrunnable)
/* harmony export */ });
/* harmony import */ var _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9303);
/* harmony import */ var _probe_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96147);


const mapped = (mapping, input) => mapping.map(({ from, factor }) => (0,_probe_js__WEBPACK_IMPORTED_MODULE_1__/* .scaled */ .vK)(input[from] ?? 'undefined', factor));
class Unrunnable extends Error {
}
/** Undefined if a unit turns out to reach outside the sandbox. */
function orUnrunnable(work) {
    try {
        return work();
    }
    catch (error) {
        if (error instanceof Unrunnable)
            return undefined;
        throw error;
    }
}
function resultsOf({ program }, inputs) {
    const excused = Number(inputs.some(([first]) => first?.startsWith('new Date')));
    const outcome = inputs.length
        ? (0,_qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .runInSandbox */ .WA)(program, inputs.map((input) => input.join()), excused)
        : [];
    if (typeof outcome === 'string' || outcome.filter((result) => result === _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .OUTSIDE */ .ov).length > excused)
        throw new Unrunnable();
    return outcome.map((result) => (result === _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .OUTSIDE */ .ov ? _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .NO_RESULT */ .AC : result));
}
function runBoth(a, b, mapping, inputs) {
    return [
        resultsOf(a, inputs),
        resultsOf(b, inputs.map((input) => mapped(mapping, input))),
    ];
}
const isShowable = (result) => result !== undefined && result !== _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .NO_RESULT */ .AC && !/\.\.\.[,\]\s]/.test(result);
function refusalIn({ refused }, inputs) {
    const side = refused[0].length ? 0 : 1;
    const [input] = refused[side].map((n) => inputs[n]).sort((x, y) => x.join().length - y.join().length);
    return input && { side, input };
}


/***/ }),

/***/ 51761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   rerunsOf: () => (/* binding */ rerunsOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_neutral_lowered__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(35714);
/* harmony import */ var _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65379);
/* harmony import */ var _qvac_code_sandbox_inputs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12733);
/* harmony import */ var _qvac_code_sandbox_runnable__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44588);
/* harmony import */ var _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9303);
/* harmony import */ var _qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75934);
/* harmony import */ var _qvac_code_units_shape__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96835);
/* harmony import */ var _qvac_code_units_units__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70875);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(32939);
/* harmony import */ var _behaviour_agreement_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83453);
/* harmony import */ var _behaviour_probe_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(96147);
/* harmony import */ var _behaviour_trial_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(45261);













/** An input on which the old version threw, or gave nonsense, was never a valid one. */
const isChange = (before, after) => (0,_behaviour_trial_js__WEBPACK_IMPORTED_MODULE_9__/* .isShowable */ .q6)(before) &&
    (0,_behaviour_trial_js__WEBPACK_IMPORTED_MODULE_9__/* .isShowable */ .q6)(after) &&
    !(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_4__/* .isThrow */ .xP)(before) &&
    !/NaN|\[object |[a-z]undefined|undefined[a-z]/.test(before) &&
    !(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_4__/* .sameResult */ .YU)(before, after);
/** We cannot make up a value for a type that we cannot read, or that nothing hints at. */
const isKnown = (shape) => shape.kind === 'unknown'
    ? !shape.generic && !shape.item
    : shape.kind !== 'callback' && !shape.generic && Object.values(shape.fields ?? {}).every(isKnown);
function tailored(pair) {
    const shapes = pair[0].slots.map(({ shape, optional }) => optional ? { ...shape, absent: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)([...(shape.absent ?? []), 'undefined']) } : shape);
    const maker = new _qvac_code_sandbox_inputs__WEBPACK_IMPORTED_MODULE_1__/* .InputMaker */ .RK(shapes, (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)(pair.flatMap(({ numbers }) => numbers)), (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)(pair.flatMap(({ strings }) => strings)));
    const changes = (inputs) => {
        const [before, after] = pair.map((runnable) => (0,_behaviour_trial_js__WEBPACK_IMPORTED_MODULE_9__/* .resultsOf */ .qS)(runnable, (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_4__/* .textsOf */ .CB)(inputs)));
        return before.map((result, n) => isChange(result, after[n]));
    };
    const ordinary = maker.ordinary(80);
    const results = (0,_behaviour_trial_js__WEBPACK_IMPORTED_MODULE_9__/* .resultsOf */ .qS)(pair[0], (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_4__/* .textsOf */ .CB)(ordinary));
    // What we make up for a slot of no known kind may lack its methods. Old code that caught the error hid that.
    const isMisfit = (result) => result === 'throw TypeError';
    if (shapes.some(({ kind }) => kind === 'unknown') && (0,_behaviour_trial_js__WEBPACK_IMPORTED_MODULE_9__/* .resultsOf */ .qS)(pair[1], (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_4__/* .textsOf */ .CB)(ordinary)).every(isMisfit))
        return { inputs: 0 };
    const seeds = ordinary
        .filter((_, n) => results.indexOf(results[n]) === n && !(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_4__/* .isThrow */ .xP)(results[n]))
        .slice(0, 4);
    const inputs = [
        ...new Map([...ordinary, ...maker.around(seeds, 200)].map((input) => [(0,_qvac_code_sandbox_inputs__WEBPACK_IMPORTED_MODULE_1__/* .argumentText */ .RM)(input), input])).values(),
    ];
    const start = inputs[changes(inputs).indexOf(true)];
    // Agreeing on inputs that say nothing is no evidence of sameness.
    return start
        ? { inputs: inputs.length, smallest: (0,_qvac_code_sandbox_inputs__WEBPACK_IMPORTED_MODULE_1__/* .shrink */ .Qr)(start, shapes, changes).map(_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_4__/* .sourceOf */ .vz) }
        : { inputs: seeds.length > 1 || results.some((result) => !(0,_behaviour_agreement_js__WEBPACK_IMPORTED_MODULE_7__/* .isDull */ .MG)(result, [])) ? inputs.length : 0 };
}
/** For general code, the families of the battery that both versions make sense of. */
function general(pair) {
    const [before, after] = pair.map(_behaviour_probe_js__WEBPACK_IMPORTED_MODULE_8__/* .probe */ .dy).map((outcome) => (typeof outcome === 'object' ? outcome.probes : []));
    const plans = (before ?? [])
        .filter(({ family, order }) => order.length === pair[0].slots.length &&
        after?.some((other) => other.family === family && String(other.order) === String(order)))
        .slice(0, 1);
    const inputs = plans.flatMap((plan) => [...(_qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_0__/* .FAMILIES */ .BU[plan.family]?.rows ?? []), ...(_qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_0__/* .FAMILIES */ .BU[plan.family]?.edges ?? [])].map((fixture) => (0,_behaviour_probe_js__WEBPACK_IMPORTED_MODULE_8__/* .argumentsFor */ .Oz)(plan, fixture)));
    const [first, second] = pair.map((runnable) => (0,_behaviour_trial_js__WEBPACK_IMPORTED_MODULE_9__/* .resultsOf */ .qS)(runnable, inputs));
    return {
        inputs: inputs.length,
        smallest: inputs
            .filter((_, n) => isChange(first[n], second[n]))
            .sort((a, b) => String(a).length - String(b).length)[0],
    };
}
function rerun(pair) {
    const { slots, variadic } = pair[0];
    const isGuess = slots.some(({ shape }) => shape.kind === 'unknown' && shape.foreign && !shape.tested);
    if (isGuess)
        return undefined;
    const { inputs, smallest } = !variadic && slots.every(({ shape }) => isKnown(shape)) ? tailored(pair) : general(pair);
    const witness = smallest && {
        input: (0,_qvac_code_sandbox_inputs__WEBPACK_IMPORTED_MODULE_1__/* .inputText */ .AN)(slots.map(({ label }) => label), smallest),
        results: pair.flatMap((runnable) => (0,_behaviour_trial_js__WEBPACK_IMPORTED_MODULE_9__/* .resultsOf */ .qS)(runnable, [smallest])).map(_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_4__/* .unmarked */ .u7),
    };
    return inputs ? { inputs, witness } : undefined;
}
function runnablesOf(libraries, before, after) {
    // Callers pass a changed signature other things, so its versions cannot be held to the same input.
    const signature = ({ inputs, holder }) => inputs.map(({ name, declared }, n) => (n < holder.parameters.length ? (declared?.kind ?? '') : name)).join();
    const moved = before.inputs.some(({ name }, n) => after.inputs.some((other, m) => other.name === name && m !== n));
    if (!before.selfContained || !after.selfContained || moved || signature(before) !== signature(after))
        return undefined;
    const later = (0,_qvac_code_sandbox_runnable__WEBPACK_IMPORTED_MODULE_2__/* .shapesOf */ .e)(after);
    const shapes = (0,_qvac_code_sandbox_runnable__WEBPACK_IMPORTED_MODULE_2__/* .shapesOf */ .e)(before).map((shape, n) => (0,_qvac_code_units_shape__WEBPACK_IMPORTED_MODULE_5__/* .mergeShapes */ .N2)(shape, later[n]));
    const [first, second] = [(0,_qvac_code_sandbox_runnable__WEBPACK_IMPORTED_MODULE_2__/* .runnableOf */ .$)(libraries[0], before, shapes), (0,_qvac_code_sandbox_runnable__WEBPACK_IMPORTED_MODULE_2__/* .runnableOf */ .$)(libraries[1], after, shapes)];
    return first &&
        second &&
        first.mutates === second.mutates &&
        first.slots.length === second.slots.length &&
        first.program !== second.program
        ? [first, second]
        : undefined;
}
/** A file's functions by name. Those inside a function that the `other` version has word for word are left out. */
function byName({ roots, text }, other) {
    const same = new Set(other?.roots.map(({ lambda }) => other.text.slice(lambda.start, lambda.end)));
    return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$z)(roots.flatMap((root) => (same.has(text.slice(root.lambda.start, root.lambda.end)) ? root : (0,_qvac_code_neutral_lowered__WEBPACK_IMPORTED_MODULE_11__/* .withInner */ .rW)(root))), ({ name, owner, outer }) => JSON.stringify([name, owner, outer?.name]));
}
/** Runs the base and head versions of each function that a change edits in one JavaScript or TypeScript file. */
async function rerunsOf(libraries, paths) {
    const [old, current] = libraries.map((library, n) => library.open(paths[n]));
    if (typeof old !== 'object' || typeof current !== 'object')
        return [];
    const constantsOf = ({ declarations }) => [...declarations.values()]
        .filter(({ value }) => /^(literal|op|regex|list|record)$/.test(value.kind))
        .map(({ source }) => source?.())
        .join();
    const constantsChanged = constantsOf(old) !== constantsOf(current);
    const [olds, currents] = [
        byName(old, constantsChanged ? undefined : current),
        byName(current, constantsChanged ? undefined : old),
    ];
    const finders = [new _qvac_code_units_units__WEBPACK_IMPORTED_MODULE_6__/* .UnitFinder */ .H(libraries[0], old), new _qvac_code_units_units__WEBPACK_IMPORTED_MODULE_6__/* .UnitFinder */ .H(libraries[1], current)];
    const pairs = [...currents].flatMap(([key, [holder, namesake]]) => {
        const [earlier, other] = olds.get(key) ?? [];
        if (!holder || namesake || other)
            return [];
        const [was = '', is] = [earlier?.source?.(), holder.source?.()];
        if (!earlier || !is || (was === is && !constantsChanged))
            return [];
        // Spaces are mostly layout. Where they are in a string or a pattern, the form shows it.
        const isEdited = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_12__/* .squeezed */ .lW)(was) !== (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_12__/* .squeezed */ .lW)(is);
        const [before, after] = [finders[0].ofFunction(earlier, true), finders[1].ofFunction(holder, true)];
        const runnables = before && after && (isEdited || before.form.id !== after.form.id)
            ? runnablesOf(libraries, before, after)
            : undefined;
        return runnables && after ? { after, runnables } : [];
    });
    if (!pairs.length)
        return [];
    return (0,_qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_3__/* .sandboxed */ .d6)(() => pairs.flatMap(({ after: { name, line, endLine }, runnables }) => {
        const outcome = (0,_behaviour_trial_js__WEBPACK_IMPORTED_MODULE_9__/* .orUnrunnable */ .wU)(() => rerun(runnables));
        return outcome ? { file: current.path, line, endLine, name, ...outcome } : [];
    }));
}


/***/ })

};
