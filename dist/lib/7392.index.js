export const id = 7392;
export const ids = [7392,4658];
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

/***/ 48789:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yu: () => (/* binding */ areRelated),
  Zf: () => (/* binding */ candidatePairs),
  yl: () => (/* binding */ groupKin)
});

// EXTERNAL MODULE: ./packages/code/src/form/terms.ts
var terms = __webpack_require__(44658);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/duplicates/src/units/names.ts
var names = __webpack_require__(90517);
;// CONCATENATED MODULE: ./packages/duplicates/src/clusters/weights.ts

const BITS_PER_OPERATION = 1.5;
/** Fields and calls are a repository's vocabulary. Numbers, strings and patterns are its rules. */
const MARK_SHARE = { n: 1, r: 1, s: 0.8, f: 0.6, c: 0.4 };
/** Weighs matches in bits: the more units there are, the more two must share before it is no accident. */
class Weights {
    needed;
    counts = new Map();
    words = new Map();
    total;
    /** `entries` has one unit of each form, so that a rule's own copies do not make its marks look common. */
    constructor(entries) {
        this.total = entries.length;
        this.needed = 1 + 1.6 * Math.log2(Math.max(entries.length, 16));
        for (const { marks } of entries)
            for (const mark of marks)
                this.counts.set(mark, (this.counts.get(mark) ?? 0) + 1);
    }
    count(mark) {
        return this.counts.get(mark) ?? 1;
    }
    wordsOf(entry) {
        const known = this.words.get(entry);
        if (known)
            return known;
        const { domainConcept, inputs } = entry.localDescription ?? entry.semanticDescription;
        const name = (0,names/* tellingWords */.Lk)(entry.kind === 'inline' ? domainConcept : (0,names/* ownName */.qU)(entry.function));
        const words = { name, all: (0,names/* tellingWords */.Lk)(...name, ...inputs) };
        this.words.set(entry, words);
        return words;
    }
    /** What their code has in common, with boilerplate counting for little. Operations count in full only where they are the same ones. */
    ofCode(a, b, isAlike = true) {
        const rarity = (mark) => Math.min(7, Math.max(0, Math.log2((this.total + 256) / this.count(mark)) - 2)) *
            (MARK_SHARE[mark.charAt(0)] ?? 0);
        const shared = a.marks.reduce((bits, mark) => bits + (b.marks.includes(mark) ? rarity(mark) : 0), 0);
        return (shared +
            BITS_PER_OPERATION * (isAlike ? Math.min(a.operations, b.operations) : 3) +
            (a.kind === 'function' && b.kind === 'function' ? 2 : 0));
    }
    ofNames(a, b) {
        const [first, second] = [this.wordsOf(a), this.wordsOf(b)];
        if ((0,names/* contrasts */.eY)(first.name, second.name))
            return 0;
        return (Math.min(6, 2 * (0,names/* sharedWords */.BA)(first.all, second.all).length) +
            (a.kind === 'function' && b.kind === 'function'
                ? Math.min(6, 3 * (0,names/* sharedWords */.BA)(first.name, second.name).length)
                : 0));
    }
}

;// CONCATENATED MODULE: ./packages/duplicates/src/clusters/candidates.ts




/** A key that more kin than this share says nothing, and pairing them all would be quadratic. */
const MAX_BUCKET = 12;
const MAX_RARE = 6;
const SMALL = 2 ** 30 - 1;
/** The most that behaviour can add to a match. */
const MAX_BEHAVIOUR_BITS = { general: 13, tailored: 6 };
const overlaps = (a, b) => a.file === b.file &&
    ((a.line <= b.endLine && b.line <= a.endLine) ||
        (a.function === b.function && (a.kind === 'inline' || b.kind === 'inline')));
const calls = (a, b) => b.kind === 'function' && a.calls.includes((0,names/* ownName */.qU)(b.function)) && a.function !== b.function;
/** A unit is no copy of what it calls, or of what it is part of. */
const areRelated = (a, b) => overlaps(a, b) || calls(a, b) || calls(b, a);
function groupKin(entries) {
    const forms = [...(0,collections/* groupBy */.$z)(entries, ({ form, answers }) => `${form} ${answers?.toSorted() ?? ''}`).values()].map((members) => members.sort((a, b) => (0,collections/* compareText */.n6)(a.id, b.id)));
    const weights = new Weights(forms.map(([first]) => first));
    const kin = forms.flatMap((members) => {
        const [first] = members;
        if (members.length === 1)
            return [members];
        // A small form recurs by chance, so its copies must also agree on what things are called.
        const isTelling = members.every((member) => weights.ofCode(member, member) >= weights.needed) && first.marks.length > 0;
        return [
            ...(0,collections/* groupBy */.$z)(members, (member) => isTelling && member.kind === 'function' ? '' : `${member.kind} ${weights.wordsOf(member).all.toSorted()}`).values(),
        ];
    });
    return { weights, kin: kin.map((members) => ({ members, first: members[0] })) };
}
/** A map is several times faster with small integers as keys. A chance clash only offers one more pair. */
const hashOfMark = (0,collections/* memoize */.Bj)((mark) => (0,terms/* hashText */.qj)(mark) & SMALL, 50_000);
/** The kin that share a key. Most keys have only one, which is kept without a list. */
class Index {
    buckets = [];
    holders = new Map();
    add(key, n) {
        const held = this.holders.get(key);
        if (held === undefined)
            this.holders.set(key, n);
        else if (typeof held === 'object') {
            if (held.at(-1) !== n)
                held.push(n);
        }
        else if (held !== n) {
            this.buckets.push([held, n]);
            this.holders.set(key, this.buckets.at(-1));
        }
    }
}
function bucketsOf(kin, weights) {
    const [byCode, byAnswer, byName, byMarks] = [new Index(), new Index(), new Index(), new Index()];
    kin.forEach(({ first }, n) => {
        const { outline, form, marks, answers } = first;
        byCode.add(outline, n);
        if (form !== outline)
            byCode.add(form, n);
        if (first.kind === 'function')
            byName.add((0,names/* ownName */.qU)(first.function), n);
        const rules = marks.filter((mark) => !mark.startsWith('c')).map(hashOfMark);
        const all = (0,collections/* sum */.cz)(rules);
        // The same marks, give or take one.
        if (rules.length)
            byMarks.add(all & SMALL, n);
        if (rules.length > 2 || (rules.length > 1 && answers))
            for (const hash of rules)
                byMarks.add((all - hash) & SMALL, n);
        if (!answers)
            return;
        for (const key of answers)
            byAnswer.add(key, n);
        for (const mark of marks)
            if (weights.count(mark) <= MAX_RARE)
                byMarks.add(mark, n);
    });
    return [byCode, byAnswer, byName, byMarks].flatMap(({ buckets }) => buckets);
}
function isPromising(a, b, weights) {
    const answers = a.answers?.some((key) => b.answers?.includes(key));
    const shared = a.marks.filter((mark) => b.marks.includes(mark)).length;
    const likeness = shared / (a.marks.length + b.marks.length - shared || 1);
    const bothRun = a.answers && b.answers;
    const sizes = Math.min(a.operations, b.operations) / Math.max(a.operations, b.operations, 1);
    if (!answers && a.outline !== b.outline && (likeness < (bothRun ? 0.4 : 0.7) || sizes < (bothRun ? 0.3 : 0.7)))
        return false;
    const lacking = weights.needed -
        Math.max(weights.ofCode(a, b, a.outline === b.outline || likeness >= 0.7), weights.ofCode(a, b, false)) -
        (answers ? MAX_BEHAVIOUR_BITS.general : bothRun ? MAX_BEHAVIOUR_BITS.tailored : 0);
    return (lacking <= 0 || weights.ofNames(a, b) >= lacking) && !areRelated(a, b);
}
/** The pairs worth comparing, found through an index. With `isFocus`, only those that involve such a unit. */
function candidatePairs(kin, weights, isFocus = () => true) {
    const seen = new Set();
    const pairs = [];
    const wanted = kin.map(({ members }) => members.some(isFocus));
    for (const bucket of bucketsOf(kin, weights)) {
        if (bucket.length > MAX_BUCKET)
            continue;
        for (let at = 0; at < bucket.length; at++) {
            const m = bucket[at];
            for (let next = at + 1; next < bucket.length; next++) {
                const n = bucket[next];
                if (!(wanted[m] || wanted[n]) || seen.has(m * kin.length + n))
                    continue;
                seen.add(m * kin.length + n);
                const [a, b] = [kin[m], kin[n]];
                if (isPromising(a.first, b.first, weights))
                    pairs.push(a.first.id <= b.first.id ? [a, b] : [b, a]);
            }
        }
    }
    return pairs.sort(([a, b], [c, d]) => (0,collections/* compareText */.n6)(a.first.id, c.first.id) || (0,collections/* compareText */.n6)(b.first.id, d.first.id));
}


/***/ }),

/***/ 47622:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $: () => (/* binding */ Profiles),
  l: () => (/* binding */ findClusters)
});

// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/findings.ts
var findings = __webpack_require__(23380);
// EXTERNAL MODULE: ./packages/core/src/text/digest.ts
var digest = __webpack_require__(68028);
// EXTERNAL MODULE: ./packages/duplicates/src/clusters/candidates.ts + 1 modules
var candidates = __webpack_require__(48789);
;// CONCATENATED MODULE: ./packages/duplicates/src/clusters/grouping.ts


/** Drift that was not seen in the sandbox takes more in common than sameness does. */
const DRIFT_BITS = 3;
function linkOf(pair, match, weights) {
    const [{ first: a }, { first: b }] = pair;
    const weight = weights.ofCode(a, b, match.evidence.includes('structure')) + weights.ofNames(a, b) + match.bits;
    // Two variants side by side in one file were written with each other in sight.
    const isDeliberate = match.relation === 'drift' &&
        pair
            .flatMap(({ members }) => members)
            .some((member, _, all) => all.length < 20 &&
            pair[0].members.includes(member) &&
            pair[1].members.some(({ file }) => file === member.file));
    return !isDeliberate && weight >= weights.needed + (match.relation === 'drift' && !match.witness ? DRIFT_BITS : 0)
        ? { pair, match, weight }
        : undefined;
}
function neighboursIn(pairs) {
    const neighbours = new Map();
    for (const [a, b] of pairs) {
        (0,collections/* addTo */.DN)(neighbours, a, b);
        (0,collections/* addTo */.DN)(neighbours, b, a);
    }
    return neighbours;
}
/** Joins kin into groups. Sameness carries over, but a drifting copy must match most of a group, so that one weak link joins nothing. */
function join(links) {
    const groups = new Map();
    const groupOf = (kin) => groups.get(kin) ?? [kin];
    const merge = (a, b) => {
        const merged = [...a, ...b];
        for (const kin of merged)
            groups.set(kin, merged);
    };
    const neighbours = neighboursIn(links.map(({ pair }) => pair));
    const strongestFirst = links.toSorted((a, b) => Number(a.match.relation !== 'same') - Number(b.match.relation !== 'same') || b.weight - a.weight);
    for (const { pair, match } of strongestFirst) {
        const [a, b] = pair.map(groupOf);
        if (a.includes(pair[1]))
            continue;
        const between = a.reduce((count, kin) => count + (neighbours.get(kin) ?? []).filter((other) => b.includes(other)).length, 0);
        const related = a.length * b.length > 64 ? 0 : a.flatMap((kin) => b.filter((other) => (0,candidates/* areRelated */.yu)(kin.first, other.first))).length;
        const share = between / (a.length * b.length - related);
        const isOneForm = match.relation === 'same' && pair[0].first.form === pair[1].first.form;
        if (isOneForm ||
            share > 0.5 ||
            (share === 0.5 && (match.relation === 'same' || match.general || pair[0].first.outline === pair[1].first.outline)))
            merge(a, b);
    }
    return groups;
}
/** Of overlapping members the outer one stays. A function and its own wrappers are no cluster by themselves. */
function withoutRelatives(members) {
    const names = new Set(members.filter(({ kind }) => kind === 'function').map((member) => member.function));
    if (members.filter((member) => !member.calls.some((name) => names.has(name) && name !== member.function)).length < 2)
        return [];
    return [...(0,collections/* groupBy */.$z)(members, ({ file }) => file).values()].flatMap((inFile) => {
        const sorted = inFile.toSorted((a, b) => a.line - b.line || b.endLine - a.endLine);
        return sorted.filter((member, n) => !sorted.slice(Math.max(0, n - 8), n).some((earlier) => (0,candidates/* areRelated */.yu)(earlier, member)));
    });
}
/** Where two functions are copies, so are their parts. Only the whole is reported. */
function withoutParts(groups) {
    const byFile = (0,collections/* groupBy */.$z)(groups.flatMap((group) => group.members.map((member) => ({ member, group }))), ({ member }) => member.file);
    const around = (inner) => (byFile.get(inner.file) ?? [])
        .filter(({ member }) => member !== inner &&
        member.line <= inner.line &&
        inner.endLine <= member.endLine &&
        (member.kind !== inner.kind
            ? member.kind === 'function'
            : member.endLine - member.line > inner.endLine - inner.line))
        .map(({ group }) => group);
    return groups.filter((group) => !around(group.members[0]).some((outer) => outer !== group && group.members.every((member) => around(member).includes(outer))));
}
/** An optional argument can give a function two jobs, and so twins that are unlike each other. The one left out gets a group with it. */
function secondJobs(links, joined) {
    const loneIn = ({ pair }) => pair.find((kin) => !joined.has(kin));
    const inputCounts = ({ pair }) => pair
        .flatMap((kin) => joined.get(kin) ?? kin)
        .map(({ first }) => (first.localDescription ?? first.semanticDescription).inputs.length);
    const proven = links
        .filter(({ match }) => match.relation === 'same' && match.evidence.includes('behaviour'))
        .filter((link) => loneIn(link) && new Set(inputCounts(link)).size > 1);
    return (0,collections/* uniqueBy */.pD)(proven.sort((a, b) => b.weight - a.weight), loneIn);
}
function groupsOf(kin, links, weights) {
    const joined = join(links);
    const linksOf = (0,collections/* groupBy */.$z)(links.filter(({ pair }) => joined.has(pair[0]) && joined.get(pair[0]) === joined.get(pair[1])), ({ pair }) => joined.get(pair[0]));
    const apart = secondJobs(links, joined);
    for (const link of apart)
        linksOf.set(link.pair, [link]);
    const placed = new Set([...joined.keys(), ...apart.flatMap(({ pair }) => pair)]);
    const linked = [...linksOf].map(([group = [], own]) => ({
        members: group.flatMap(({ members }) => members),
        links: own,
        weight: Math.max(...own.map(({ weight }) => weight)),
    }));
    const copies = kin
        .filter((item) => item.members.length > 1 && !placed.has(item))
        .map(({ members: all }) => {
        const [a, b] = all;
        return {
            members: all,
            links: [],
            weight: weights.ofCode(a, b) + weights.ofNames(a, b) + (a.answers?.length ? 6 : 0),
        };
    });
    const groups = [...linked, ...copies]
        .filter(({ weight }) => weight >= weights.needed)
        .map((group) => ({ ...group, members: withoutRelatives(group.members) }));
    return withoutParts(groups.filter(({ members }) => members.length > 1));
}

// EXTERNAL MODULE: ./packages/duplicates/src/clusters/present.ts
var present = __webpack_require__(40386);
;// CONCATENATED MODULE: ./packages/duplicates/src/clusters/find.ts






const MAX_REPLAYED = 8;
const MAX_REJECTED = 25;
/** The profiles of a register's units. Those that this run has not made are made again from their files. */
class Profiles {
    pool;
    known = new Map();
    constructor(pool) {
        this.pool = pool;
    }
    add(profiles) {
        for (const profile of profiles)
            this.known.set(profile.id, profile);
    }
    /** Undefined where a file has changed since it was scanned. */
    get({ id }) {
        return this.known.get(id);
    }
    async load(entries) {
        const missing = (0,collections/* groupBy */.$z)(entries.filter((entry) => !this.get(entry) && this.pool.snapshot.has(entry.file)), ({ file }) => file);
        const requests = [...missing]
            .sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b))
            .map(([path, own]) => ({ path, only: (0,collections/* unique */.Am)(own.map(({ line }) => line)) }));
        await this.pool.run('analyse', requests, ({ profiles }) => this.add(profiles));
    }
}
const pairKey = ([a, b]) => `${a.first.id} ${b.first.id}`;
async function verdictsFor(pairs, earlier, profiles, log) {
    const fresh = pairs.filter((pair) => earlier[pairKey(pair)] === undefined);
    await profiles.load(fresh.flat().map(({ first }) => first));
    const ready = fresh.filter((pair) => pair.every(({ first }) => profiles.get(first)));
    let done = 0;
    const verdicts = await profiles.pool.run('compare', ready.map((pair) => pair.map(({ first }) => profiles.get(first))), () => log.progress(`Comparing [${++done}/${ready.length}]`, done, ready.length));
    const made = new Map(ready.map((pair, n) => [pairKey(pair), verdicts[n]]));
    return Object.fromEntries(pairs
        .map(pairKey)
        .map((key) => [key, earlier[key] ?? made.get(key)])
        .filter(([, verdict]) => verdict !== undefined));
}
/** A cluster's witness has a result for every member, so members beyond the pair that showed it are run too. */
async function witnessesFor(groups, earlier, profiles) {
    const shown = new Map();
    const wanted = groups.flatMap((group) => {
        const { pair, match: { witness } = { witness: undefined } } = group.links.find(({ match }) => match.witness) ?? {};
        if (!pair || !witness || group.members.length > MAX_REPLAYED)
            return [];
        const results = group.members.map(({ id }) => witness.results[pair.findIndex(({ first }) => first.id === id)]);
        if (results.every((result) => result !== undefined))
            shown.set(group, { input: witness.input, results });
        const anchor = pair[witness.side].first;
        return shown.has(group)
            ? []
            : { group, witness, anchor, key: (0,digest/* digest */.b)(anchor.id, witness.input, ...group.members.map(({ id }) => id)) };
    });
    const fresh = wanted.filter(({ key }) => earlier[key] === undefined);
    await profiles.load(fresh.flatMap(({ group, anchor }) => [anchor, ...group.members]));
    const ready = fresh.filter(({ group, anchor }) => [anchor, ...group.members].every((entry) => profiles.get(entry)));
    const profileOf = (entry) => profiles.get(entry);
    const replayed = await profiles.pool.run('replay', ready.map(({ group, anchor, witness }) => [
        profileOf(anchor),
        witness.values,
        group.members.map(profileOf),
    ]));
    const witnesses = {};
    for (const item of wanted.toSorted((a, b) => (0,collections/* compareText */.n6)(a.key, b.key))) {
        const results = earlier[item.key] === undefined ? replayed[ready.indexOf(item)] : earlier[item.key];
        if (results !== undefined)
            witnesses[item.key] = results;
        if (results && new Set(results).size > 1)
            shown.set(item.group, { input: item.witness.input, results });
    }
    return { shown, witnesses };
}
/** Drift first, then the rules that are surest and most often repeated, across files. */
function interestOf(group, cluster) {
    const files = new Set(group.members.map(({ file }) => file)).size;
    return (Math.min(group.weight, 90) +
        (cluster.confidence === present/* LEAD_CONFIDENCE */.qu ? -30 : cluster.witness ? 15 : 0) +
        (files > 1 ? 10 * Math.log2(files) : -15) +
        Math.min(15, (0,collections/* sum */.cz)(group.members.map(({ line, endLine }) => endLine - line)) / 8));
}
/** Clusters a register. With `isFocus`, only the clusters that hold such a unit. */
async function findClusters(register, profiles, log, isFocus = () => true) {
    const { kin, weights } = (0,candidates/* groupKin */.yl)(register.entries);
    const pairs = (0,candidates/* candidatePairs */.Zf)(kin, weights, isFocus);
    const comparisons = await verdictsFor(pairs, register.comparisons, profiles, log);
    const judged = pairs.map((pair) => ({ pair, verdict: comparisons[pairKey(pair)] ?? '' }));
    const links = judged.flatMap(({ pair, verdict }) => typeof verdict === 'string' ? [] : (linkOf(pair, verdict, weights) ?? []));
    const groups = groupsOf(kin, links, weights)
        .filter(({ members }) => members.some(isFocus))
        .map((group) => ({ ...group, members: group.members.toSorted(findings/* byPlace */.hz) }));
    const { shown, witnesses } = await witnessesFor(groups, register.witnesses, profiles);
    const importsOf = (file) => register.files[file]?.infrastructureImports ?? 0;
    const ranked = groups
        .map((group) => ({ group, cluster: (0,present/* clusterOf */.es)(group, weights.needed, importsOf, shown.get(group)) }))
        .map((item) => ({ ...item, interest: interestOf(item.group, item.cluster) }))
        .sort((a, b) => b.interest - a.interest ||
        (0,findings/* byPlace */.hz)(a.cluster.members[0], b.cluster.members[0]) ||
        (0,collections/* compareText */.n6)(a.cluster.id, b.cluster.id));
    const closeness = ([a, b]) => weights.ofCode(a.first, b.first) + weights.ofNames(a.first, b.first);
    const rejected = judged
        .filter(({ verdict }) => verdict && typeof verdict === 'string')
        .map((item) => ({ ...item, closeness: closeness(item.pair) }))
        .sort((a, b) => b.closeness - a.closeness)
        .slice(0, MAX_REJECTED)
        .map(({ pair, verdict }) => {
        const members = pair
            .map(({ first }) => (0,present/* memberOf */.C5)(first))
            .map(({ file, line, endLine, name }) => ({ file, line, endLine, name }));
        return { members, reason: (0,present/* withNames */.B1)(String(verdict), members) };
    });
    // Two functions that share one computation often share several. The first tells the reader; the rest can wait.
    const sameFunctions = [
        ...(0,collections/* groupBy */.$z)(ranked, ({ cluster }) => String(cluster.members.map(({ file, name }) => file + name))).values(),
    ];
    const leading = new Set(sameFunctions.map(([first]) => first));
    return {
        clusters: [...ranked.filter((item) => leading.has(item)), ...ranked.filter((item) => !leading.has(item))].map(({ cluster }) => cluster),
        rejected,
        candidates: pairs.length,
        comparisons,
        witnesses,
    };
}


/***/ }),

/***/ 95868:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ inheritingFrom)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22836);


/** Gives a new entry what an earlier register knew of its unit: when it was first seen, and the description that was paid for. */
function inheritingFrom({ entries, analysisVersion }) {
    // Another analysis gives other ids, so there a unit is known by its name and form.
    const identityOf = (entry) => analysisVersion === _format_js__WEBPACK_IMPORTED_MODULE_0__/* .ANALYSIS_VERSION */ .SA ? entry.id : `${entry.function} ${entry.kind} ${entry.form}`;
    const byFile = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(entries, ({ file }) => file);
    const inFile = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((file) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(byFile.get(file) ?? [], identityOf));
    const paidFor = new Map(entries.filter(({ localDescription }) => localDescription).map((entry) => [entry.id, entry]));
    return (entry) => {
        const [old] = inFile(entry.file).get(identityOf(entry)) ?? [];
        const described = entry.localDescription ? undefined : old?.localDescription ? old : paidFor.get(entry.id);
        if (!described && (!old || old.commitHash === entry.commitHash))
            return entry;
        return {
            ...entry,
            commitHash: (old ?? entry).commitHash,
            ...(described && {
                semanticDescription: described.semanticDescription,
                promptVersion: described.promptVersion,
                localDescription: entry.semanticDescription,
            }),
        };
    };
}


/***/ }),

/***/ 2242:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ws: () => (/* binding */ openRegister),
  Qz: () => (/* binding */ readRegister),
  X1: () => (/* binding */ writeRegister)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/errors.ts
var errors = __webpack_require__(637);
// EXTERNAL MODULE: ./packages/core/src/files/write.ts
var write = __webpack_require__(90703);
// EXTERNAL MODULE: ./packages/core/src/text/decode.ts
var decode = __webpack_require__(36686);
// EXTERNAL MODULE: ./packages/core/src/text/json.ts
var json = __webpack_require__(17058);
// EXTERNAL MODULE: ./packages/duplicates/src/register/format.ts
var format = __webpack_require__(22836);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
;// CONCATENATED MODULE: ./packages/duplicates/src/register/layout.ts


const INDENT = '    ';
const ROWS_PER_PIECE = 100;
/** The text of entries that were read from a file. Entries are replaced and never changed, so it stays true. */
const rowsRead = new WeakMap();
/** One character outside ASCII would double the size of the whole text in memory. */
const jsonOf = (value) => JSON.stringify(value).replace(/[\u0080-\uffff]/g, words/* unicodeEscape */.RT);
/** Notes each entry's line, where the text is laid out as we write it, so that writing it back costs little. */
function keepRows({ entries }, text) {
    const head = '\n  "entries": [\n';
    const start = text.indexOf(head) + head.length;
    const rows = text.slice(start, text.indexOf('\n  ]', start)).split(',\n');
    if (rows.length !== entries.length || !rows.every((row) => row.startsWith(`${INDENT}{"file":`) && row.endsWith('}')))
        return;
    for (const [n, entry] of entries.entries())
        rowsRead.set(entry, rows[n]);
}
function* section(name, brackets, items, rowOf) {
    yield `,\n  "${name}": ${brackets.charAt(0)}`;
    for (const [n, some] of (0,collections/* chunks */.VN)(items, ROWS_PER_PIECE).entries())
        yield `${n ? ',' : ''}\n${some.map(rowOf).join(',\n')}`;
    yield `${items.length ? '\n  ' : ''}${brackets.charAt(1)}`;
}
/** The register's text in pieces. It has one record to a line, in a fixed order, so that a diff shows just what changed. */
function* registerText(register) {
    const { version, analysisVersion, lastScanCommit, batch } = register;
    const head = Object.entries({ version, analysisVersion, lastScanCommit, ...(batch && { batch }) });
    yield `{\n${head.map(([name, value]) => `  "${name}": ${jsonOf(value)}`).join(',\n')}`;
    for (const name of ['scanErrors', 'entries'])
        yield* section(name, '[]', register[name], (item) => rowsRead.get(item) ?? INDENT + jsonOf(item));
    for (const name of ['files', 'comparisons', 'witnesses', 'answers']) {
        const rows = register[name];
        yield* section(name, '{}', Object.keys(rows).sort(), (key) => `${INDENT}${jsonOf(key)}: ${jsonOf(rows[key])}`);
    }
    yield '\n}\n';
}

;// CONCATENATED MODULE: ./packages/duplicates/src/register/store.ts








function textAt(path) {
    try {
        if (!(0,external_node_fs_.lstatSync)(path).isFile())
            throw new Error('it is not a plain file');
        return (0,decode/* decodeText */.g)((0,external_node_fs_.readFileSync)(path)) ?? '';
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`Cannot read the register ${path}: ${(0,errors/* messageOf */.bD)(error)}. Name another with --register.`);
    }
}
/** The register at a path, or `damaged`. One from a newer release is refused, since writing it back would lose what it holds. */
function readRegister(path) {
    if (!(0,external_node_fs_.existsSync)(path))
        return undefined;
    const text = textAt(path);
    const value = (0,json/* parseJson */.q)(text);
    if ((0,collections/* isRecord */.u4)(value) && typeof value.version === 'number' && value.version > format/* FORMAT_VERSION */.Hp) {
        throw new errors/* UsageError */.eb(`${path} has format version ${value.version}, and this release reads up to ${format/* FORMAT_VERSION */.Hp}. Upgrade qvac-actions, or name another file with --register. It was left as it is.`);
    }
    if (!(0,format/* isRegister */.mU)(value))
        return 'damaged';
    keepRows(value, text);
    return value;
}
/** Reads the register that a scan is about to replace. A damaged one is kept under another name. */
function openRegister(path, log) {
    const register = readRegister(path);
    if (register !== 'damaged')
        return register;
    let aside = `${path}.damaged`;
    for (let n = 2; (0,external_node_fs_.existsSync)(aside); n++)
        aside = `${path}.damaged-${n}`;
    try {
        (0,external_node_fs_.renameSync)(path, aside);
    }
    catch (error) {
        // Another scan may have set it aside just now.
        if ((0,external_node_fs_.existsSync)(path))
            throw new errors/* ServiceError */._7(`Cannot move the damaged register ${path}: ${(0,errors/* messageOf */.bD)(error)}`);
    }
    log.warn(`${path} is damaged. It was set aside as ${aside}, and is being rebuilt.`);
    return undefined;
}
const writeRegister = (path, register) => (0,write/* writeAtomically */.v)(path, registerText(register));


/***/ }),

/***/ 48734:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ updateRegister),
/* harmony export */   f: () => (/* binding */ mergeRegisters)
/* harmony export */ });
/* harmony import */ var _qvac_code_modules_resolver__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39315);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68028);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22836);
/* harmony import */ var _inherit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95868);





/** Where a file's imports lead now, and what is there. */
function linkDigester(snapshot) {
    const resolver = new _qvac_code_modules_resolver__WEBPACK_IMPORTED_MODULE_0__/* .Resolver */ .x(snapshot);
    return (links) => (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(...links
        .map(([from, source]) => resolver.target(from, source) ?? '')
        .map((path) => `${path} ${snapshot.blobOf(path)}`));
}
/** Brings a register up to date by content: a file is looked at again if it, or any file that its units use, has changed. */
async function updateRegister(earlier, profiles, options, log) {
    const { paths, inScope = () => true, full, commit } = options;
    const { snapshot } = profiles.pool;
    const isUsable = earlier?.analysisVersion === _format_js__WEBPACK_IMPORTED_MODULE_2__/* .ANALYSIS_VERSION */ .SA;
    const before = earlier ?? (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyRegister */ .$)();
    const { blobOf } = snapshot;
    const digestLinks = linkDigester(snapshot);
    const isCurrent = (path) => {
        const record = before.files[path];
        return (isUsable &&
            record !== undefined &&
            record.blob === blobOf(path) &&
            (!record.links || record.linked === digestLinks(record.links)));
    };
    const failed = new Set(before.scanErrors.map(({ file }) => file));
    const analysed = paths.filter((path) => (inScope(path) || (!isUsable && before.files[path])) && (full || failed.has(path) || !isCurrent(path)));
    for (const [path, { outline }] of isUsable && !full ? Object.entries(before.files) : [])
        if (outline)
            profiles.pool.outlines.set(path, outline);
    const fresh = new Set(analysed);
    const oldEntries = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(before.entries, ({ file }) => file);
    let done = 0;
    const analyses = await profiles.pool.run('analyse', analysed.map((path) => {
        const record = isUsable && !full ? before.files[path] : undefined;
        return { path, earlier: record && { record, entries: oldEntries.get(path) ?? [] } };
    }), (analysis) => {
        profiles.add(analysis.profiles);
        log.progress(`Annotating [${++done}/${analysed.length}] ${analysis.path}`, done, analysed.length);
    });
    const kept = new Set(paths.filter((path) => !fresh.has(path) && before.files[path]));
    const recordOf = ({ path, links, memo, outline, infrastructureImports, skipped }) => ({
        blob: blobOf(path),
        ...(links.length > 0 && { links, linked: digestLinks(links) }),
        ...(infrastructureImports > 0 && { infrastructureImports }),
        ...(skipped.length > 0 && { skipped }),
        ...(memo && { memo }),
        ...(outline && { outline }),
    });
    const newEntries = analyses
        .flatMap(({ entries }) => entries)
        .map((entry) => ({ ...entry, commitHash: commit }))
        .map((0,_inherit_js__WEBPACK_IMPORTED_MODULE_3__/* .inheritingFrom */ .u)(before));
    const register = {
        ...(isUsable && !full ? before : (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyRegister */ .$)()),
        lastScanCommit: commit,
        answers: before.answers,
        batch: before.batch,
        scanErrors: [
            ...before.scanErrors.filter(({ file }) => kept.has(file)),
            ...analyses.filter((item) => item.failed).map(({ path, skipped }) => ({ file: path, error: String(skipped) })),
        ].sort((a, b) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.file, b.file)),
        entries: [...before.entries.filter(({ file }) => kept.has(file)), ...newEntries].sort(_format_js__WEBPACK_IMPORTED_MODULE_2__/* .byFileAndName */ .Kw),
        files: Object.fromEntries([
            ...[...kept].map((path) => [path, before.files[path]]),
            ...analyses.map((analysis) => [analysis.path, recordOf(analysis)]),
        ]),
    };
    return {
        register,
        analysed,
        removed: Object.keys(before.files).filter((path) => !kept.has(path) && !fresh.has(path)),
        stale: new Set([...kept].filter((path) => !inScope(path) && !isCurrent(path))),
    };
}
/** Joins the registers of several shards. Where two hold a file, the later one wins. */
function mergeRegisters(parts) {
    const usable = parts.filter(({ analysisVersion }) => analysisVersion === _format_js__WEBPACK_IMPORTED_MODULE_2__/* .ANALYSIS_VERSION */ .SA);
    const owners = new Map(usable.flatMap((part) => Object.keys(part.files).map((path) => [path, part])));
    const merged = (key) => Object.assign({}, ...usable.map((part) => part[key]));
    return {
        ...(0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyRegister */ .$)(),
        lastScanCommit: usable.at(-1)?.lastScanCommit ?? '',
        files: merged('files'),
        comparisons: merged('comparisons'),
        witnesses: merged('witnesses'),
        // What was paid for holds under any analysis.
        answers: Object.assign({}, ...parts.map(({ answers }) => answers)),
        batch: parts.find(({ batch }) => batch)?.batch,
        entries: usable.flatMap((part) => part.entries.filter(({ file }) => owners.get(file) === part)),
        scanErrors: usable.flatMap((part) => part.scanErrors.filter(({ file }) => owners.get(file) === part)),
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

/***/ 61525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ Pool)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
;// CONCATENATED MODULE: ./packages/duplicates/src/work/batches.ts

/** Each batch costs a watchdog and a message, but a few large ones would leave threads idle at the end. */
const FEWEST_BATCHES = 40;
/** An item with more than this share of the whole could keep one thread busy long after the others are done. */
const HEAVY_SHARE = 1 / 150;
/**
 * Shares out items of these weights. The heavy ones go first. Neighbouring files share helpers, so each thread
 * then takes a stretch of its own, and at last helps from the far end.
 */
function planFor(weights, threads, largestBatch) {
    const limit = (0,collections/* sum */.cz)(weights) * Math.max(HEAVY_SHARE, 2 / weights.length);
    const isHeavy = (n) => threads > 1 && weights[n] > limit;
    const positions = [...weights.keys()];
    const heavy = positions.filter(isHeavy).sort((a, b) => weights[b] - weights[a]);
    const size = Math.min(largestBatch, Math.ceil(weights.length / FEWEST_BATCHES));
    const batches = [
        ...heavy.map((n) => [n]),
        ...(0,collections/* chunks */.VN)(positions.filter((n) => !isHeavy(n)), size),
    ];
    const [first, rest] = [[...heavy.keys()], [...batches.keys()].slice(heavy.length)];
    const stretches = (0,collections/* chunks */.VN)(rest, Math.ceil(rest.length / threads));
    return {
        batches,
        turns: Array.from({ length: threads }, (_, n) => [...first, ...(stretches[n] ?? []), ...rest.toReversed()]),
    };
}

// EXTERNAL MODULE: ./packages/duplicates/src/work/claims.ts
var claims = __webpack_require__(32990);
// EXTERNAL MODULE: ./packages/duplicates/src/work/outlines.ts
var outlines = __webpack_require__(95556);
// EXTERNAL MODULE: ./packages/duplicates/src/work/threads.ts
var threads = __webpack_require__(21062);
;// CONCATENATED MODULE: ./packages/duplicates/src/work/pool.ts







/** A thread takes about as long to warm up as this much work takes. */
const ITEMS_PER_THREAD = { analyse: 48, declare: 300, compare: 400, replay: 400 };
const LARGEST_BATCH = { analyse: 5, declare: 16, compare: 24, replay: 4 };
/** Spreads work over the cores. The main thread is one of them, and does small jobs alone. */
class Pool {
    snapshot;
    /** By path, the outlines from a register. */
    outlines = new Map();
    shared = new outlines/* SharedOutlines */.P();
    channel = (0,external_node_crypto_.randomUUID)();
    workers = [];
    own = (0,collections/* once */.Oo)(async () => (await Promise.all(/* import() */[__webpack_require__.e(641), __webpack_require__.e(7406), __webpack_require__.e(131), __webpack_require__.e(9303), __webpack_require__.e(3085), __webpack_require__.e(3070), __webpack_require__.e(8739), __webpack_require__.e(9627), __webpack_require__.e(1040), __webpack_require__.e(7902), __webpack_require__.e(7890)]).then(__webpack_require__.bind(__webpack_require__, 77890))).jobsFor(this.snapshot, this.shared));
    receive = () => { };
    fail = () => { };
    constructor(snapshot) {
        this.snapshot = snapshot;
    }
    /** Starts a thread ahead of its work, so that it warms up while this one does something else. */
    prepare() {
        this.grow(1);
    }
    run(job, items, onDone = () => { }) {
        if (!items.length)
            return Promise.resolve([]);
        this.grow(Math.floor(items.length / ITEMS_PER_THREAD[job]));
        const isByFile = job === 'analyse';
        const weights = items.map((item) => (isByFile ? this.snapshot.sizeOnDisk(item.path) : 1));
        const { batches, turns } = planFor(weights, this.workers.length + 1, LARGEST_BATCH[job]);
        const offers = batches.map((own, batch) => ({ batch, items: own.map((n) => items[n]) }));
        const claims = new Int32Array(new SharedArrayBuffer(offers.length * 4));
        const offersTo = (thread) => turns[thread]
            // Profiles take long to copy, so a worker is sent only its own stretch of them.
            .slice(0, thread && !isByFile ? -offers.length : undefined)
            .map((batch) => offers[batch]);
        const outlines = isByFile ? this.outlines : undefined;
        for (const [n, worker] of this.workers.entries())
            worker.postMessage({ job, claims, offers: offersTo(n + 1), outlines });
        return new Promise((resolve, reject) => {
            const results = new Array(items.length);
            let left = offers.length;
            this.fail = reject;
            this.receive = (batch, found) => {
                for (const [n, result] of found.entries()) {
                    results[batches[batch]?.[n]] = result;
                    onDone(result);
                }
                if (--left === 0)
                    resolve(results);
            };
            this.work({ job, claims, offers: offersTo(0), outlines }).catch(reject);
        });
    }
    async close() {
        this.shared.leave();
        await Promise.all(this.workers.splice(0).map((worker) => worker.terminate()));
    }
    async work(order) {
        const jobs = await this.own();
        this.shared.learn(order.outlines ?? []);
        for (const { batch, items } of (0,claims/* claimed */.S)(order, this.shared.parsed)) {
            this.receive(batch, await jobs[order.job](items));
            await (0,promises_.setImmediate)();
        }
    }
    grow(wanted) {
        const { repository, revision } = this.snapshot;
        while (this.workers.length < Math.min(wanted, (0,threads/* threadLimit */.us)())) {
            const worker = (0,threads/* takeThread */.sE)();
            this.shared.join(this.channel);
            worker.postMessage({
                root: repository.root,
                revision,
                entries: this.snapshot.entries(),
                channel: this.channel,
            });
            this.workers.push(worker
                .on('message', ({ batch, results }) => this.receive(batch, results))
                .on('error', (error) => this.fail(error)));
        }
    }
}


/***/ })

};
