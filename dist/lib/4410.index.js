export const id = 4410;
export const ids = [4410,3898];
export const modules = {

/***/ 13898:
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
/* harmony import */ var _common_syntax_builtins_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70168);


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
const hashOfName = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)(hashText, _common_syntax_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .NAMES_KEPT */ .S2);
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

/***/ 65379:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BU: () => (/* binding */ FAMILIES),
/* harmony export */   Dm: () => (/* binding */ TEXTS),
/* harmony export */   hl: () => (/* binding */ FIXTURES),
/* harmony export */   xZ: () => (/* binding */ TOKENS)
/* harmony export */ });
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75934);

const PHRASES = [
    'hello big World',
    'fooBar bazQux',
    'Some TITLE-case_text',
    'green apple pie',
    'user_accountId',
    'one Two',
    'The Quick brown fox',
    'content-Type-header',
    'getElementById',
    'PascalCase words',
    'north By north West',
    'Last_name',
];
const PADDED = ['  padded text  ', ' a  b ', '\tTabbed line\n', '   left only', 'right only  ', ' x y z   '];
const ACCENTED = ['Crème brûlée à Noël', 'déjà vu', 'São João', 'Ångström über', 'niño pequeño'];
const MARKUP = [
    '<b>Tom & Jerry</b>',
    '1 < 2 (really?) & 3 > 2',
    '<p>a.b*c</p>',
    '[x] & {y} cost $5+',
    'a|b <i>^c</i>',
    '&lt;b&gt; &amp; co.',
    '&amp;&lt;&gt;',
    'x &gt; y &amp; z',
];
const INDENTED = [
    '\n    first\n      second\n    third\n',
    '\n  a\n  b\n',
    '\n      one\n    two\n',
    '\n\t\tx\n\t\ty\n',
];
const TEXTS = [
    ...PHRASES.slice(0, 8),
    ...[PADDED, ACCENTED, MARKUP, INDENTED].map(([first]) => first),
    'XMLHttpRequest',
];
const TOKENS = [
    'ann.lee@example.com',
    'https://example.com/a/b.html?x=1#top',
    'src/lib/file.test.ts',
    '2024-02-29',
    '+1 (555) 010-9999',
    '#ff8800',
    'AB-1234',
    '12.50',
    '/usr/local/',
    'a@b',
    'SW1A 1AA',
    'Passw0rd!x',
    'C:\\dir\\a.txt',
    '90210',
    'v1.2.3',
    '../a',
    'true',
    'bob@mail.example.org',
    '1,234.5',
    '09:30',
];
const KEYS = ['id', 'size', 'tag', 'name', 'rank'];
const raws = (...sources) => sources.map((source) => new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Raw */ .dO(source));
const ANYTHING = [
    { a: 1 },
    [1, 2],
    'text',
    3,
    null,
    {},
    [],
    '',
    0,
    true,
    false,
    2.5,
    -4,
    '7',
    ...raws('undefined', 'NaN', '() => 1', 'new Date(5)', '/a/', 'new Map([[1, 2]])', 'new Set([1])', 'new Error()', 'Symbol()', 'Object.create(null)', 'new (class A { a = 1 })()', '5n', 'Infinity', 'new Uint8Array(2)', 'new Map()', 'async () => 1'),
    { length: 1 },
    { b: [1] },
];
const small = (dice) => dice.between(1, 9);
const numbers = (dice) => dice.many(6, 8, () => dice.between(1, 12));
const nested = (dice) => [
    small(dice),
    [small(dice), [small(dice), [small(dice)]]],
    dice.many(1, 3, () => small(dice)),
    small(dice),
];
const record = (dice) => Object.fromEntries(KEYS.map((key, n) => [key, 3 * dice.between(0, 2) + n + dice.between(0, 1) * 10 + 1]));
const deep = (dice) => ({
    id: small(dice),
    owner: { name: dice.pick(KEYS), home: { floor: small(dice) } },
    size: { width: small(dice) },
});
const cycling = (kind, values, edges = []) => ({
    kind,
    make: (_, row) => values[row % values.length],
    edges,
});
const listOf = (make) => ({ kind: 'list', make, edges: [[], [4]] });
const SORTS = {
    any: cycling('unknown', ANYTHING),
    text: cycling('string', PHRASES, ['', 'a', 'ABC', 'a1 b2', 'XMLHttpRequest']),
    padded: cycling('string', PADDED),
    accented: cycling('string', ACCENTED),
    markup: cycling('string', MARKUP.slice(0, 5), ['"it\'s"']),
    escaped: cycling('string', MARKUP.slice(5)),
    indented: cycling('string', INDENTED),
    token: cycling('string', TOKENS, ['']),
    digits: { kind: 'string', make: (dice) => dice.many(4, 16, () => dice.between(0, 9)).join(''), edges: ['0'] },
    piece: {
        kind: 'string',
        make: (_, row, [text]) => String(text).charAt(row % 2 ? 0 : String(text).length - 1),
        edges: ['', 'zz'],
    },
    number: {
        kind: 'number',
        make: (dice, row) => dice.between(1000, 99_999) / (row % 4 === 3 ? 100 : 1000),
        edges: [0, -2.5, 1],
    },
    amount: { kind: 'number', make: (dice, row) => dice.between(11, 99) * 10 ** (row % 6) + small(dice), edges: [0, -7] },
    rate: { kind: 'number', make: (dice) => dice.between(5, 95) / 100, edges: [0, 1] },
    count: { kind: 'number', make: (_, row) => [2, 3, 1, 4][row % 4], edges: [0, 20] },
    whole: { kind: 'number', make: (dice, _, earlier) => dice.between(2, 7) + 6 * (earlier.length % 2), edges: [0, 1] },
    flag: cycling('boolean', [true, false]),
    date: {
        kind: 'date',
        make: (dice) => new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Raw */ .dO(`new Date("${new Date(Date.UTC(2020, 0, dice.between(1, 2000), dice.between(0, 23))).toISOString()}")`),
        edges: [],
    },
    numbers: listOf(numbers),
    others: listOf((dice, _, [first]) => [...first.filter((_item, n) => n % 3 === 1), dice.between(13, 20)]),
    item: { kind: 'number', make: (dice, row, [list]) => (row % 4 === 3 ? 99 : dice.pick(list)), edges: [] },
    mixed: listOf((dice) => [
        small(dice),
        dice.pick([0, '', false]),
        dice.pick(KEYS),
        null,
        small(dice),
        dice.pick([new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Raw */ .dO('undefined'), 0, false]),
    ]),
    nested: listOf(nested),
    matrix: listOf((dice) => dice.many(2, 3, () => dice.many(3, 3, () => small(dice)))),
    pairs: listOf((dice) => KEYS.slice(dice.between(0, 2)).map((key) => [key, small(dice)])),
    records: listOf((dice) => dice.many(4, 5, () => ({ id: dice.between(1, 30), rank: dice.between(1, 3) }))),
    keys: listOf((dice) => KEYS.filter((_, n) => n === 1 || (n !== 3 && dice.next() < 0.5))),
    values: listOf((dice, _, [keys]) => keys.map(() => small(dice))),
    record: { kind: 'record', make: record, edges: [{}] },
    deep: { kind: 'record', make: deep, edges: [{}] },
    key: cycling('string', ['rank', 'id'], ['missing']),
    path: cycling('string', ['owner.home.floor', 'size.width', 'owner.name'], ['no.where']),
    twin: {
        kind: 'unknown',
        make: (dice, row, [first]) => (row % 2 ? first : row % 4 ? deep(dice) : nested(dice)),
        edges: [null],
    },
    tree: { kind: 'unknown', make: (dice, row) => (row % 3 ? deep(dice) : nested(dice)), edges: [1, 'a'] },
    group: cycling('callback', raws('(x) => x % 3', '(x) => x % 4', '(x) => (x * 7) % 5')),
    score: cycling('callback', raws('(x) => (x * 7) % 13', '(x) => (x * 5) % 17')),
    test: cycling('callback', raws('(x) => x % 2 === 0', '(x) => x > 4', '(x) => x < 9')),
    field: cycling('callback', raws('(x) => x.rank', '(x) => x.id')),
    // Libraries disagree on whether the key or the value comes first, so this one takes them either way.
    entry: cycling('callback', raws('(a, b) => (typeof a === "string" ? a + b : b + a)')),
    // A spy records its calls, and starts the sandbox's clock.
    spy: { kind: 'callback', make: (_, row) => new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Raw */ .dO(`$spy(${row + 2})`), edges: [] },
    wait: { kind: 'number', make: (_, row) => 30 + 9 * row, edges: [] },
    combine: cycling('callback', raws('(a, b) => a * 2 + b', '(a, b) => a - b')),
};
const FAMILY_NAMES = [
    'any',
    'text',
    'padded',
    'accented',
    'markup',
    'escaped',
    'indented',
    'token',
    'digits',
    'number',
    'amount',
    'whole',
    'date',
    'numbers',
    'mixed',
    'nested',
    'matrix',
    'pairs',
    'keys',
    'records',
    'record',
    'deep',
    'number number',
    'number rate',
    'number count',
    'whole whole',
    'amount flag',
    'date date',
    'date count',
    'text piece',
    'text count',
    'tree twin',
    'numbers count',
    'numbers others',
    'numbers item',
    'numbers group',
    'numbers score',
    'numbers test',
    'numbers combine',
    'nested count',
    'keys values',
    'records field',
    'records key',
    'record keys',
    'record key',
    'record record',
    'record group',
    'record test',
    'record entry',
    'deep path',
    'deep deep',
    'number number number',
    'number number rate',
    'whole whole count',
    'numbers others group',
    'numbers count whole',
    'numbers combine whole',
    'text whole piece',
    'deep path whole',
    'spy',
    'spy count',
    'spy wait',
];
/** The source text of each fixture's arguments. The sandbox compiles them once. */
const FIXTURES = [];
const register = (values) => FIXTURES.push(values.map(_values_js__WEBPACK_IMPORTED_MODULE_0__/* .sourceOf */ .vz)) - 1;
const FAMILIES = FAMILY_NAMES.map((name) => {
    const sorts = name.split(' ').map((sort) => SORTS[sort]);
    // Seeded by place and sort, so that families which start alike have the same leading arguments.
    const dice = name.split(' ').map((sort, n) => new _values_js__WEBPACK_IMPORTED_MODULE_0__/* .Dice */ .uD(sort.length * 31 + sort.charCodeAt(0) + n * 1000));
    const count = { any: ANYTHING.length, digits: 40, token: TOKENS.length }[name] ?? 12;
    const rows = Array.from({ length: count }, (_, row) => sorts.reduce((earlier, sort, n) => earlier.concat([sort.make(dice[n], row, earlier)]), []));
    const edges = sorts.flatMap((sort, n) => sort.edges.map((edge) => rows[0].with(n, edge)));
    return { name, kinds: sorts.map(({ kind }) => kind), rows: rows.map(register), edges: edges.map(register) };
});


/***/ }),

/***/ 9303:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  AC: () => (/* reexport */ NO_RESULT),
  ov: () => (/* reexport */ OUTSIDE),
  WA: () => (/* binding */ runInSandbox),
  d6: () => (/* binding */ sandboxed)
});

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
// EXTERNAL MODULE: ./node_modules/.pnpm/@jitl+quickjs-singlefile-cjs-release-sync@0.32.0/node_modules/@jitl/quickjs-singlefile-cjs-release-sync/dist/index.js
var dist = __webpack_require__(8875);
var dist_default = /*#__PURE__*/__webpack_require__.n(dist);
// EXTERNAL MODULE: ./packages/core/src/recent.ts
var recent = __webpack_require__(81925);
// EXTERNAL MODULE: ./packages/core/src/tune-engine.ts
var tune_engine = __webpack_require__(59559);
// EXTERNAL MODULE: ./node_modules/.pnpm/quickjs-emscripten-core@0.32.0/node_modules/quickjs-emscripten-core/dist/index.mjs
var quickjs_emscripten_core_dist = __webpack_require__(13835);
// EXTERNAL MODULE: ./packages/code/src/sandbox/battery.ts
var battery = __webpack_require__(65379);
;// CONCATENATED MODULE: ./packages/code/src/sandbox/harness.ts
/** What a run gives while a promise has jobs to do. */
const WAITING = 'waiting';
/**
 * The code that lives inside QuickJS. It takes the locale and the real clock away, freezes the built-ins so that one
 * unit cannot affect the next, and writes each result as JavaScript source text. What code does by chance,
 * over time or through a promise has no source text: it is summed up in a text that starts with `~`.
 */
const HARNESS = String.raw `(function (fixtures) {
  'use strict';
  let touched = false;
  const outside = () => { touched = true; throw new Error('outside'); };
  const RealDate = Date;
  for (const name of ['FullYear', 'Month', 'Date', 'Day', 'Hours', 'Minutes', 'Seconds', 'Milliseconds']) {
    for (const verb of name === 'Day' ? ['get'] : ['get', 'set']) Date.prototype[verb + name] = Date.prototype[verb + 'UTC' + name];
  }
  Object.assign(Date.prototype, { getTimezoneOffset: () => 0, toString: Date.prototype.toUTCString, toDateString: outside, toTimeString: outside, toLocaleDateString: outside, toLocaleTimeString: outside });
  for (const { prototype } of [Date, Number, Array]) prototype.toLocaleString = outside;
  const parse = RealDate.parse;
  const inUtc = (text) => (typeof text !== 'string' || /Z$|GMT|UTC|[+-]\d\d:?\d\d$|^\d{4}(-\d\d){0,2}$/.test(text) ? text : text + (/\dT\d/.test(text) ? 'Z' : ' UTC'));
  // Time passes only in a scene. An input starts one by holding a spy, and code by setting a timer for a promise.
  let scene;
  const now = () => (scene ? scene.now : outside());
  globalThis.setTimeout = (work, wait, ...args) => {
    if (starting) outside();
    scene ??= { now: 1e6, timers: [] };
    return scene.timers.push({ at: scene.now + Math.max(0, +wait || 0), work, args });
  };
  globalThis.clearTimeout = (id) => { if (scene && scene.timers[id - 1]) scene.timers[id - 1].at = Infinity; };
  globalThis.$spy = (factor) => {
    const own = (scene = { now: 1e6, timers: [], calls: [] });
    return (...args) => { own.calls.push([own.now - 1e6, ...args]); return args.length ? args[0] * factor - 2 * factor : factor; };
  };
  let seed, rolled, starting;
  const roll = () => { if (starting) outside(); rolled = true; seed = (seed * 48271) % 2147483647; return seed / 2147483647; };
  Object.assign(RealDate, { now, parse: (text) => parse(inUtc(text)) });
  Math.random = roll;
  globalThis.Date = RealDate.prototype.constructor = new Proxy(RealDate, {
    apply: outside,
    construct: (target, args) => (args.length ? new target(args.length > 1 ? target.UTC(...args) : inUtc(args[0])) : new target(now())),
  });
  const unknown = new Proxy(function () {}, { get: outside, set: outside, has: outside, apply: outside, construct: outside, ownKeys: outside, getPrototypeOf: outside });
  const freeze = (value) => {
    if (Object(value) !== value || Object.isFrozen(value)) return;
    Object.freeze(value);
    freeze(Object.getPrototypeOf(value));
    for (const key of Reflect.ownKeys(value)) freeze(Object.getOwnPropertyDescriptor(value, key).value);
  };
  [globalThis, [][Symbol.iterator](), new Map().keys(), new Set().keys(), ''[Symbol.iterator](), function* () {}].forEach(freeze);

  // What follows runs for every input, so it avoids iterators, callbacks and patterns, which this engine is slow at.
  const { getPrototypeOf, keys, prototype: PLAIN } = Object;
  const { stringify } = JSON;
  const { isArray } = Array;
  const { apply } = Reflect;
  const isObject = (value) => (typeof value === 'object' ? value !== null : typeof value === 'function');
  const labels = new Map();
  const labelOf = (key) => {
    const label = (/^[A-Za-z_$][\w$]*$/.test(key) ? key : stringify(key)) + ': ';
    if (key.length < 40) labels.set(key, label);
    return label;
  };
  let room;
  const show = (value, depth) => {
    if (--room < 0 || depth > 7) return '...';
    if (typeof value === 'number') return '' + (value % 1 === 0 ? value : +value.toPrecision(12));
    if (typeof value === 'string') return stringify(value.length > 400 ? value.slice(0, 400) + value.length : value);
    if (typeof value !== 'object' || value === null) {
      if (typeof value === 'function') return value === unknown ? outside() : '() => {}';
      return typeof value === 'symbol' ? 'Symbol()' : typeof value === 'bigint' ? value + 'n' : '' + value;
    }
    let text = '';
    if (isArray(value)) {
      for (let at = 0; at < value.length && room >= 0; at++) text += (at ? ', ' : '') + show(value[at], depth + 1);
      return '[' + text + ']';
    }
    if (getPrototypeOf(value) !== PLAIN) {
      if (value instanceof RealDate) return 'new Date(' + show(value.toJSON(), depth) + ')';
      if (value instanceof RegExp) return '' + value;
      if (value instanceof Error) return 'new Error()';
      if (value instanceof String || value instanceof Number || value instanceof Boolean) return 'Object(' + show(value.valueOf(), depth) + ')';
      if (value instanceof Promise) outside();
      if (value instanceof Map || value instanceof Set) return (value instanceof Map ? 'new Map(' : 'new Set(') + show([...value], depth) + ')';
      if (typeof value[Symbol.iterator] === 'function') return show([...value], depth);
    }
    const names = keys(value).sort();
    for (let at = 0; at < names.length; at++) text += (at ? ', ' : '') + (labels.get(names[at]) || labelOf(names[at])) + show(value[names[at]], depth + 1);
    return text ? '{ ' + text + ' }' : '{}';
  };
  // A copy reads like its original, so it is marked with how deep it goes.
  const copyMark = (result, given) => {
    const names = keys(given);
    for (let at = 0; at < names.length; at++) if (isObject(given[names[at]])) return result[names[at]] === given[names[at]] ? '\u0002' : '\u0003';
    return '\u0001';
  };
  const fixture = (packed) => {
    const makers = fixtures[packed >> 6];
    const args = [];
    for (let places = packed & 63; places; places >>= 2) args[args.length] = makers[(places & 3) - 1]();
    return args;
  };

  const fireNext = (until) => {
    const due = scene?.timers.filter((timer) => timer.at <= until).sort((a, b) => a.at - b.at)[0];
    if (!due) return false;
    scene.now = due.at;
    due.at = Infinity;
    due.work(...due.args);
    return true;
  };
  const waitUntil = (time) => {
    while (fireNext(time));
    scene.now = time;
  };
  // Calls a function that wraps the spy, in bursts and with a repeated argument. Where timers are at work, only what the spy saw counts.
  const played = (wrapper) => {
    const answers = [[0, 1], [5, 2], [10, 1], [15, 3], [400, 4], [405, 2], [900, 5]].map(([time, value]) => { waitUntil(1e6 + time); return wrapper(value); });
    waitUntil(2e6);
    if (!scene.calls.length) return '() => {}';
    return '~' + show(scene.timers.length ? scene.calls.map((call) => call[1]).concat(scene.calls[1]?.[0]) : [scene.calls.map((call) => call[1]), answers], 0);
  };
  // Two shuffles use chance in different ways, so they are known by all that they can give.
  const sampled = (run) => {
    const [sizes, items] = [new Set(), new Set()];
    let first, varies = false;
    for (let turn = 0; turn < 64; turn++) {
      const result = run();
      room = 200;
      const shown = (isArray(result) ? result : [result]).map((item) => show(item, 0));
      sizes.add(isArray(result) ? result.length : -1);
      for (const item of shown) items.add(item);
      varies ||= (first ??= shown.join()) !== shown.join();
      if (items.size > 16) return '~';
    }
    return varies ? '~' + [...sizes].sort() + ' of ' + [...items].sort() : '~';
  };
  // Only the host can run a promise's jobs, so a run goes back to it until the promise has settled.
  let waiting;
  const awaited = (promise, given) => {
    const own = (waiting = { turns: 0 });
    const valueText = (value) => (value === undefined ? '' : value === given ? ' its input' : ' ' + show(value, 0));
    const timeText = () => (scene?.timers.length ? 'after ' + (scene.now - 1e6) : 'await');
    promise.then((value) => '~' + timeText() + valueText(value)).then(
      (text) => { own.text = text; },
      (error) => { touched ||= error instanceof ReferenceError; own.text = error === null || error instanceof InternalError ? '?' : '~'; },
    );
  };
  const settled = () => {
    try {
      return waiting.text ?? (++waiting.turns <= 20 && fireNext(1e12) ? undefined : '?');
    } catch {
      return '?';
    }
  };
  // Runs the scopes of a program's files. Each is linked again at the end, as files may import each other.
  const start = (scopes) => {
    const started = scopes.map((scope) => scope.next().value);
    scopes.forEach((scope, n) => { started[n].$link?.(); scope.next(); });
    for (const scope of started) scope.$link?.();
  };
  freeze(start);

  const argumentsOf = (input) => (typeof input === 'number' ? fixture(input) : typeof input === 'function' ? input() : input);
  const results = [];
  let unit, inputs, tolerance;
  const attempt = (input) => {
    scene = undefined;
    const args = argumentsOf(input);
    touched = rolled = false;
    seed = 20261224;
    room = 200;
    try {
      const result = apply(unit, undefined, args);
      if (result instanceof Promise) return awaited(result, args[0]);
      const text = rolled ? sampled(() => apply(unit, undefined, argumentsOf(input))) : scene && typeof result === 'function' ? played(result) : show(result, 0);
      return text[0] !== '~' && isObject(result) && isObject(args[0]) && result !== args[0] ? text + copyMark(result, args[0]) : text;
    } catch (error) {
      touched ||= rolled || error instanceof ReferenceError;
      return error === null || error instanceof InternalError ? '?' : 'throw ' + (error instanceof Error ? error.name : 'Error');
    }
  };
  return {
    results,
    load(program, given, limit) {
      touched = false;
      scene = waiting = undefined;
      seed = 20261224;
      results.length = 0;
      labels.clear();
      inputs = typeof given === 'string' ? JSON.parse(given) : given;
      tolerance = limit;
      // A value that a module draws by chance as it starts must not pass for a constant.
      starting = true;
      try { unit = program(unknown, start); } finally { starting = false; }
    },
    resume(skip) {
      if (skip) { results.push('?'); waiting = undefined; }
      for (let at = results.length; at < inputs.length; at++) {
        if (tolerance < 0) { results[at] = '!'; continue; }
        const text = waiting ? settled() : attempt(inputs[at]);
        if (text === undefined) return '${WAITING}';
        // A timer that is left behind, or chance that a promise hides, is an effect that no result shows.
        touched ||= waiting ? rolled : scene !== undefined && !scene.calls;
        waiting = undefined;
        if (touched) tolerance--;
        results[at] = touched ? '!' : text;
      }
      return stringify(results);
    },
    partial: () => stringify(results),
    spin() { for (;;); },
  };
})`;

;// CONCATENATED MODULE: ./packages/code/src/sandbox/machine.ts






/** A result as source text, `throw Name`, or this, where the input ran out of steps or memory. */
const NO_RESULT = '?';
/** The result where the code reached for time, chance or I/O. */
const OUTSIDE = '!';
const WASM_PAGES = { initial: 256, maximum: 2048 };
const MEMORY_BYTES = 32 * 1024 * 1024;
const STACK_BYTES = 128 * 1024;
/** QuickJS asks whether to stop every 10,000 calls and jumps, so an input gets about 60,000. */
const TICKS_PER_INPUT = 6;
const MAX_OVERRUNS = 4;
/** Each `await` is a job or two. */
const MAX_JOBS = 2000;
const PROGRAMS_KEPT = 32;
const OUTCOMES_KEPT = 40;
const METHODS = ['load', 'resume', 'partial', 'spin'];
/** Numbers, strings and lists of them, which the engine reads far faster as JSON than as code. */
const PLAIN_DATA = /^(?:"(?:[^"\\]|\\.)*"|[-+\d.e,[\] ]|true|false|null)*$/;
function isJson(input) {
    try {
        return PLAIN_DATA.test(input) && JSON.parse(`[${input}]`) !== undefined;
    }
    catch {
        return false;
    }
}
/** The harness takes a fixture as one number: its own, then a digit in base 4 for each place. */
const packed = ([fixture, order]) => fixture * 64 + order.reduceRight((digits, place) => digits * 4 + place + 1, 0);
/** One QuickJS instance in WebAssembly. Nothing of the host is put into it: only text goes in, and only text comes out. */
class Machine {
    context;
    methods;
    results;
    programs = new recent/* Recent */.g(PROGRAMS_KEPT, {
        onDrop: (old) => old?.start.dispose(),
    });
    /** The ticks that each input gets, and those that the one now running has had. */
    clock = { budget: 0, input: -1, ticks: 0 };
    constructor(context) {
        this.context = context;
        context.runtime.setMemoryLimit(MEMORY_BYTES);
        context.runtime.setMaxStackSize(STACK_BYTES);
        const fixtures = battery/* FIXTURES */.hl.map((values) => `[${values.map((value) => `() => (${value})`).join()}]`).join();
        const harness = context.unwrapResult(context.evalCode(`${HARNESS}([${fixtures}])`));
        this.methods = Object.fromEntries(METHODS.map((name) => [name, context.getProp(harness, name)]));
        this.results = context.getProp(harness, 'results');
        context.runtime.setInterruptHandler(() => {
            // The library's `getLength` reads a view that is lost when the memory grows.
            const input = context.getProp(this.results, 'length').consume((length) => context.getNumber(length));
            if (input !== this.clock.input)
                this.clock = { ...this.clock, input, ticks: 0 };
            return ++this.clock.ticks > this.clock.budget;
        });
    }
    static async start() {
        const { WebAssembly } = globalThis;
        const engine = await (0,tune_engine/* withLoopAlive */.eE)((0,quickjs_emscripten_core_dist/* newQuickJSWASMModuleFromVariant */.q8)((0,quickjs_emscripten_core_dist/* newVariant */.SF)((dist_default()), {
            wasmMemory: new WebAssembly.Memory(WASM_PAGES),
            emscriptenModule: { printErr: () => { } },
        })));
        return new Machine(engine.newContext());
    }
    /** A program is compiled once, but started afresh for each run, so the same inputs need no second run. */
    run(program, inputs, tolerance) {
        const compiled = this.compiled(program);
        if (!compiled)
            return 'broken';
        const key = `${tolerance} ${JSON.stringify(inputs)}`;
        const outcome = compiled.outcomes.get(key) ?? this.execute(compiled.start, inputs, tolerance);
        this.runJobs();
        if (compiled.outcomes.size < OUTCOMES_KEPT)
            compiled.outcomes.set(key, outcome);
        return outcome === 'broken' ? outcome : [...outcome];
    }
    /**
     * The engine's step counter runs on from call to call, so a budget is exact only once the counter is spun down.
     * That takes as long as a whole ordinary run, so it is left for the runs that come within one tick of the budget.
     */
    execute(start, inputs, tolerance) {
        const quick = this.load(start, inputs, tolerance, false) && this.resume(TICKS_PER_INPUT - 1);
        if (quick)
            return JSON.parse(quick);
        if (!this.load(start, inputs, tolerance, true))
            return 'broken';
        for (let overruns = 0; overruns < MAX_OVERRUNS; overruns++) {
            const text = this.resume(TICKS_PER_INPUT, overruns > 0);
            if (text)
                return JSON.parse(text);
        }
        const results = JSON.parse(this.call('partial', TICKS_PER_INPUT) ?? '[]');
        return inputs.map((_, n) => results[n] ?? NO_RESULT);
    }
    /** Undefined where an input ran out of steps. With `skips`, it goes on after that input. */
    resume(budget, skips = false) {
        let text = this.call('resume', budget, skips ? this.context.true : this.context.false);
        while (text === WAITING) {
            this.runJobs();
            text = this.call('resume', budget);
        }
        return text;
    }
    /** No job may be left for the next program. The error makes `sandboxed` start a new engine. */
    runJobs() {
        const { runtime } = this.context;
        if (!runtime.hasPendingJob())
            return;
        this.clock = { budget: TICKS_PER_INPUT, input: -1, ticks: 0 };
        runtime.executePendingJobs(MAX_JOBS).dispose();
        if (runtime.hasPendingJob())
            throw new Error('The promises never settle.');
    }
    compiled(program) {
        return this.programs.get(program, () => {
            const start = this.evaluate(`(function ($unknown, $start) {${program}\n})`);
            return start && { start, outcomes: new Map() };
        });
    }
    evaluate(code) {
        this.clock = { budget: TICKS_PER_INPUT, input: -1, ticks: 0 };
        const result = this.context.evalCode(`'use strict'; ${code}`, undefined, { type: 'global' });
        if (!result.error)
            return result.value;
        result.dispose();
        return undefined;
    }
    load(start, inputs, tolerance, isExact) {
        const { context } = this;
        const isData = inputs.every((input) => typeof input !== 'string' || isJson(input));
        // An input that calls something is made only when its turn comes, so that it spends its own steps.
        const text = `[${inputs.map((input) => (typeof input !== 'string' ? packed(input) : isData || !input.includes('(') ? `[${input}]` : `() => [${input}]`))}]`;
        const list = isData ? context.newString(text) : this.evaluate(text);
        if (!list)
            return false;
        if (isExact)
            this.call('spin', 0);
        const limit = context.newNumber(tolerance);
        const isLoaded = this.call('load', TICKS_PER_INPUT - Number(!isExact), start, list, limit) !== undefined;
        for (const handle of [list, limit])
            handle.dispose();
        return isLoaded;
    }
    call(method, budget, ...args) {
        const { context } = this;
        this.clock = { budget, input: -1, ticks: 0 };
        const result = context.callFunction(this.methods[method], context.undefined, args);
        const text = result.error ? undefined : context.getString(result.value);
        result.dispose();
        return text;
    }
}

;// CONCATENATED MODULE: ./packages/code/src/sandbox/sandbox.ts



/** Only for a built-in that loops without counting steps, such as `indexOf` on a list of billions. */
const LONGEST_RUN_MS = 2000;
const watched = { script: new external_node_vm_.Script('work()'), scope: (0,external_node_vm_.createContext)({ work: () => undefined }) };
let starting;
let session;
/**
 * Runs a program on inputs, inside `sandboxed`. `program` is the body of a function that returns the function to call.
 * Once more than `tolerance` inputs have reached outside, the rest are not run, and count as having done so too.
 */
function runInSandbox(program, inputs, tolerance = inputs.length) {
    if (!session)
        throw new Error('runInSandbox was called outside sandboxed');
    const key = () => program + inputs;
    if (session.fatal.size && session.fatal.has(key()))
        return inputs.map(() => NO_RESULT);
    session.running = { key, since: performance.now() };
    const outcome = session.machine.run(program, inputs, tolerance);
    session.running = undefined;
    return outcome;
}
/**
 * Does work that uses the sandbox. If a run brings the engine down or hangs it, the work is done again on a new
 * engine, and that run gives no results. So `work` must have no effects. One watchdog for many runs costs far less than one each.
 */
async function sandboxed(work) {
    const fatal = new Set();
    for (let timeout = 2 * LONGEST_RUN_MS;;) {
        const started = starting ?? Machine.start();
        starting = started;
        const machine = await started;
        if (starting !== started)
            continue;
        const own = { machine, fatal };
        session = own;
        watched.scope.work = work;
        try {
            return watched.script.runInContext(watched.scope, { timeout });
        }
        catch (error) {
            const timedOut = error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
            if (!own.running && !timedOut)
                throw error;
            starting = undefined;
            if (own.running && (!timedOut || performance.now() - own.running.since > LONGEST_RUN_MS))
                fatal.add(own.running.key());
            else
                timeout *= 4;
        }
        finally {
            session = undefined;
        }
    }
}


/***/ }),

/***/ 75934:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bp: () => (/* binding */ simpler),
/* harmony export */   CB: () => (/* binding */ textsOf),
/* harmony export */   Lj: () => (/* binding */ copyDepth),
/* harmony export */   Pu: () => (/* binding */ keyText),
/* harmony export */   RT: () => (/* binding */ isSummary),
/* harmony export */   YU: () => (/* binding */ sameResult),
/* harmony export */   ZH: () => (/* binding */ UNDEFINED),
/* harmony export */   dO: () => (/* binding */ Raw),
/* harmony export */   u7: () => (/* binding */ unmarked),
/* harmony export */   uD: () => (/* binding */ Dice),
/* harmony export */   vz: () => (/* binding */ sourceOf),
/* harmony export */   xP: () => (/* binding */ isThrow)
/* harmony export */ });
/** A value that only source text can give, such as a function or `undefined`. */
class Raw {
    source;
    constructor(source) {
        this.source = source;
    }
}
const UNDEFINED = new Raw('undefined');
const keyText = (key) => (/^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key));
/** The same text as the sandbox writes for this value, so that an echo can be seen. */
function sourceOf(value) {
    if (value instanceof Raw)
        return value.source;
    if (Array.isArray(value))
        return `[${value.map(sourceOf).join(', ')}]`;
    if (typeof value !== 'object' || value === null)
        return typeof value === 'string' ? JSON.stringify(value) : String(value);
    const fields = Object.keys(value)
        .sort()
        .map((key) => `${keyText(key)}: ${sourceOf(value[key])}`);
    return fields.length ? `{ ${fields.join(', ')} }` : '{}';
}
/** The sandbox ends a result with a mark where it is a new object: 1 flat, 2 sharing its parts, 3 not sharing them. */
const copyDepth = (result) => result.charCodeAt(result.length - 1) < 4 ? result.charCodeAt(result.length - 1) : 0;
const unmarked = (result) => (copyDepth(result) ? result.slice(0, -1) : result);
const isThrow = (result) => result.startsWith('throw ');
const NUMBER = /"(?:[^"\\]|\\.)*"|(-?\d+(?:\.\d+)?(?:e[+-]?\d+)?)/g;
/** Numbers agree within rounding error, and one throw is as good as another. */
function sameResult(first, second) {
    const [a, b] = [unmarked(first), unmarked(second)];
    if (a === b || (isThrow(a) && isThrow(b)))
        return true;
    const numbers = [[], []];
    const [left, right] = [a, b].map((text, side) => text.replace(NUMBER, (token, number) => (number ? String(numbers[side]?.push(Number(number))) : token)));
    return (left === right &&
        numbers[0].every((x, n) => Math.abs(x - Number(numbers[1]?.[n])) <= 1e-9 * Math.max(1, Math.abs(x))));
}
/** Simpler values to try in place of one, simplest first. */
function simpler(value) {
    if (typeof value === 'boolean')
        return value ? [false] : [];
    if (typeof value === 'number') {
        const rounder = [
            0,
            1,
            2,
            3,
            5,
            10,
            100,
            1000,
            Number(value.toPrecision(1)),
            Number(value.toPrecision(2)),
            Math.trunc(value),
            -1,
        ];
        return [...new Set(rounder)].filter((other) => String(other).length < String(value).length ||
            (String(other).length === String(value).length && Math.abs(other) < Math.abs(value)));
    }
    if (typeof value === 'string')
        return value.length < 2
            ? []
            : ['a', value.slice(0, value.length >> 1), value.slice(value.length >> 1), value.slice(1), value.slice(0, -1)];
    if (value === null || value instanceof Raw)
        return [];
    if (Array.isArray(value))
        return [
            ...value.map((_, n) => value.toSpliced(n, 1)),
            ...value.flatMap((item, n) => simpler(item).map((other) => value.with(n, other))),
        ];
    return Object.entries(value).flatMap(([key, item]) => simpler(item).map((other) => ({ ...value, [key]: other })));
}
/** A seeded source of chance, so that every run makes the same inputs. */
class Dice {
    state;
    constructor(state = 1) {
        this.state = state;
    }
    /** From 0 up to, but not including, 1. */
    next() {
        this.state = (this.state + 0x6d2b79f5) | 0;
        let bits = Math.imul(this.state ^ (this.state >>> 15), 1 | this.state);
        bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits;
        return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
    }
    between(low, high) {
        return low + Math.floor(this.next() * (high - low + 1));
    }
    pick(items) {
        return items[this.between(0, items.length - 1)];
    }
    many(low, high, make) {
        return Array.from({ length: this.between(low, high) }, (_, n) => make(n));
    }
}
const textsOf = (inputs) => inputs.map((input) => input.map(sourceOf));
/** It sums up what code did by chance, over time or through a promise, and is no value that could be written down. */
const isSummary = (result) => result.startsWith('~');


/***/ })

};
