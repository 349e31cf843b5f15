export const id = 3614;
export const ids = [3614];
export const modules = {

/***/ 48704:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ callOf),
/* harmony export */   GW: () => (/* binding */ isNamespace),
/* harmony export */   MH: () => (/* binding */ plainName),
/* harmony export */   Tf: () => (/* binding */ builtins),
/* harmony export */   aw: () => (/* binding */ binary),
/* harmony export */   gh: () => (/* binding */ unary),
/* harmony export */   jX: () => (/* binding */ SHARED_BUILTINS)
/* harmony export */ });
/* unused harmony export skipping */
/* harmony import */ var _node_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83028);

const plainName = (name) => name.toLowerCase().replace(/[_?!@#$]/g, '');
/** From rows of `op/arity: spelling spelling`. The op `same` hands back its first argument. */
function builtins(rows, special = {}, inherited = new Map()) {
    const entries = rows.flatMap((row) => {
        const [name = '', arity, ...spellings] = row.split(/[/:]? +|\//);
        const build = (args) => !arity?.includes(String(Math.min(9, args.length))) ? undefined : name === 'same' ? args[0] : (0,_node_js__WEBPACK_IMPORTED_MODULE_0__.op)(name, ...args);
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
            ? (0,_node_js__WEBPACK_IMPORTED_MODULE_0__.op)('/', (0,_node_js__WEBPACK_IMPORTED_MODULE_0__.op)('round', (0,_node_js__WEBPACK_IMPORTED_MODULE_0__.op)('*', value, (0,_node_js__WEBPACK_IMPORTED_MODULE_0__.op)('**', (0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .make */ .L8)('literal', '', [], 10), digits))), (0,_node_js__WEBPACK_IMPORTED_MODULE_0__.op)('**', (0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .make */ .L8)('literal', '', [], 10), digits))
            : (0,_node_js__WEBPACK_IMPORTED_MODULE_0__.op)('round', value),
    foreach: ([list, action, more]) => list && action?.kind === 'lambda' && action.args.length === 2 && !more
        ? (0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .make */ .L8)('each', action.args[1]?.name, [list, skipping(action.args[0])])
        : undefined,
});
/** In a callback that serves as a loop's body, `return` means `continue`. */
function skipping(node) {
    if (node.kind === 'return')
        return (0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .make */ .L8)('block', '', [...node.args, (0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .make */ .L8)('jump', 'continue')]);
    return node.kind === 'block' || node.kind === 'if' ? { ...node, args: node.args.map(skipping) } : node;
}
/** The objects that only hold functions, as in `Math.max`. */
const isNamespace = (node) => node.kind === 'name' && /^(Math|math|MathF|strings|slices|Objects|f32|f64|cmp)$/.test(node.name);
/** A call, as the built-in that it is, if it is one. */
function callOf(callee, args, known) {
    const receiver = callee.kind === 'get' ? callee.args.filter((object) => !isNamespace(object)) : [];
    const builtin = callee.kind === 'get' || callee.kind === 'name' ? known.get(plainName(callee.name)) : undefined;
    return builtin?.([...receiver, ...args]) ?? (0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .make */ .L8)('call', '', [callee, ...args]);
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
    return (0,_node_js__WEBPACK_IMPORTED_MODULE_0__.op)(OPERATORS[operator] ?? operator, left, right);
}
const unary = (operator, value) => operator === '!' || operator === 'not'
    ? (0,_node_js__WEBPACK_IMPORTED_MODULE_0__.op)('not', value)
    : (0,_node_js__WEBPACK_IMPORTED_MODULE_0__.op)(operator === '-' ? 'neg' : operator === '+' ? 'number' : operator, value);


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
/* harmony export */   dK: () => (/* binding */ freeNames),
/* harmony export */   eu: () => (/* binding */ literal),
/* harmony export */   ff: () => (/* binding */ declaredNames),
/* harmony export */   kp: () => (/* binding */ assign),
/* harmony export */   mC: () => (/* binding */ parametersOf),
/* harmony export */   om: () => (/* binding */ block),
/* harmony export */   op: () => (/* binding */ op),
/* harmony export */   qU: () => (/* binding */ give),
/* harmony export */   sW: () => (/* binding */ withoutBreak),
/* harmony export */   u3: () => (/* binding */ lambda),
/* harmony export */   uc: () => (/* binding */ writtenNames),
/* harmony export */   xe: () => (/* binding */ declare),
/* harmony export */   z7: () => (/* binding */ when)
/* harmony export */ });
const make = (kind, name = '', args = [], value = undefined) => ({
    kind,
    name,
    args,
    value,
    start: 0,
    end: 0,
});
const literal = (value) => make('literal', '', [], value);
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
        for (const child of node.args)
            visit(child, enter);
}
const rootName = (node) => node.kind === 'name'
    ? node.name
    : node.kind === 'get' || (node.kind === 'op' && node.name === 'index')
        ? rootName(arg(node))
        : undefined;
/** The variables that code changes, or whose contents it changes. */
function writtenNames(root) {
    const names = new Set();
    visit(root, (node) => {
        const name = node.kind === 'assign' || (node.kind === 'op' && node.name === 'push') ? rootName(arg(node)) : undefined;
        if (name)
            names.add(name);
    });
    return names;
}
/** The variables that code uses and does not make itself, in order of first use. */
function freeNames(root, skip = () => false) {
    const free = new Set();
    const within = (scope, outer) => {
        const own = declaredNames(scope);
        const scopes = [own, ...outer];
        visit(scope, (node) => {
            if (node.kind === 'name' && !scopes.some((names) => names.has(node.name)))
                free.add(node.name);
            if (node === scope || node.kind !== 'lambda')
                return !skip(node);
            within(node, scopes);
            return false;
        });
    };
    within(root, []);
    return free;
}
/** The variables that a function or piece of code makes, outside its nested functions. */
function declaredNames(scope) {
    const names = new Set(scope.kind === 'lambda' ? parametersOf(scope) : []);
    visit(scope, (node) => {
        if (node.kind === 'each')
            names.add(node.name);
        if (node.kind === 'assign' && node.name === 'declare')
            names.add(arg(node).name);
        return node === scope || node.kind !== 'lambda';
    });
    return names;
}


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

/***/ 82137:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  AC: () => (/* binding */ NO_RESULT),
  ov: () => (/* binding */ OUTSIDE),
  WA: () => (/* binding */ runInSandbox),
  d6: () => (/* binding */ sandboxed)
});

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
// EXTERNAL MODULE: ./node_modules/.pnpm/@jitl+quickjs-singlefile-cjs-release-sync@0.32.0/node_modules/@jitl/quickjs-singlefile-cjs-release-sync/dist/index.js
var dist = __webpack_require__(8875);
var dist_default = /*#__PURE__*/__webpack_require__.n(dist);
// EXTERNAL MODULE: ./node_modules/.pnpm/quickjs-emscripten-core@0.32.0/node_modules/quickjs-emscripten-core/dist/index.mjs
var quickjs_emscripten_core_dist = __webpack_require__(13835);
// EXTERNAL MODULE: ./packages/code/src/sandbox/battery.ts
var battery = __webpack_require__(65379);
;// CONCATENATED MODULE: ./packages/code/src/sandbox/harness.ts
/**
 * The code that lives inside QuickJS. It takes time, chance and the locale away, freezes the built-ins so that one
 * unit cannot affect the next, and writes each result as JavaScript source text.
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
  Object.assign(RealDate, { now: outside, parse: (text) => parse(inUtc(text)) });
  Math.random = outside;
  globalThis.Date = RealDate.prototype.constructor = new Proxy(RealDate, {
    apply: outside,
    construct: (target, args) => (args.length ? new target(args.length > 1 ? target.UTC(...args) : inUtc(args[0])) : outside()),
  });
  const unknown = new Proxy(function () {}, { get: outside, set: outside, has: outside, apply: outside, construct: outside, ownKeys: outside, getPrototypeOf: outside });
  const freeze = (value) => {
    if (Object(value) !== value || Object.isFrozen(value)) return;
    Object.freeze(value);
    freeze(Object.getPrototypeOf(value));
    for (const key of Reflect.ownKeys(value)) freeze(Object.getOwnPropertyDescriptor(value, key).value);
  };
  [globalThis, [][Symbol.iterator](), new Map().keys(), new Set().keys(), ''[Symbol.iterator](), function* () {}].forEach(freeze);

  let room;
  const show = (value, depth) => {
    if (--room < 0 || depth > 7) return '...';
    switch (typeof value) {
      case 'number': return value === 0 ? '0' : '' + (Number.isInteger(value) ? value : +value.toPrecision(12));
      case 'string': return JSON.stringify(value.length > 400 ? value.slice(0, 400) + value.length : value);
      case 'bigint': return value + 'n';
      case 'symbol': return 'Symbol()';
      case 'function': return value === unknown ? outside() : '() => {}';
      case 'object': break;
      default: return '' + value;
    }
    if (value === null) return 'null';
    if (Array.isArray(value)) {
      let text = '';
      for (let at = 0; at < value.length && room >= 0; at++) text += (at ? ', ' : '') + show(value[at], depth + 1);
      return '[' + text + ']';
    }
    if (Object.getPrototypeOf(value) !== Object.prototype) {
      if (value instanceof RealDate) return 'new Date(' + show(value.toJSON(), depth) + ')';
      if (value instanceof RegExp) return '' + value;
      if (value instanceof Error) return 'new Error()';
      if (value instanceof Promise) outside();
      if (value instanceof Map || value instanceof Set) return (value instanceof Map ? 'new Map(' : 'new Set(') + show([...value], depth) + ')';
      if (typeof value[Symbol.iterator] === 'function') return show([...value], depth);
    }
    const fields = Object.keys(value).sort().map((key) => (/^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key)) + ': ' + show(value[key], depth + 1));
    return fields.length ? '{ ' + fields.join(', ') + ' }' : '{}';
  };
  // A copy reads like its original, so it is marked with how deep it goes.
  const copyMark = (result, [given]) => {
    if (Object(result) !== result || Object(given) !== given || result === given) return '';
    const key = Object.keys(given).find((name) => Object(given[name]) === given[name]);
    return key === undefined ? '\u0001' : result[key] === given[key] ? '\u0002' : '\u0003';
  };

  let unit, inputs, results;
  return {
    load(program, given) {
      touched = false;
      results = [];
      inputs = given;
      unit = program(unknown);
    },
    resume(skip) {
      if (skip) results.push('?');
      while (results.length < inputs.length) {
        const next = inputs[results.length];
        const args = typeof next === 'function' ? next() : next[1].map((place) => fixtures[next[0]][place]());
        let text;
        touched = false;
        room = 200;
        try {
          const result = unit(...args);
          text = show(result, 0) + copyMark(result, args);
        } catch (error) {
          touched ||= error instanceof ReferenceError;
          text = error === null || error instanceof InternalError ? '?' : 'throw ' + (error instanceof Error ? error.name : 'Error');
        }
                results.push(touched ? '!' : text);
      }
      return JSON.stringify(results);
    },
    done: () => results.length,
    partial: () => JSON.stringify(results),
    spin() { for (;;); },
  };
})`;

;// CONCATENATED MODULE: ./packages/code/src/sandbox/sandbox.ts





/** A result as source text, `throw Name`, or this, where the input ran out of steps or memory. */
const NO_RESULT = '?';
/** The result where the code reached for time, chance or I/O. */
const OUTSIDE = '!';
const WASM_PAGES = { initial: 256, maximum: 2048 };
const MEMORY_BYTES = 32 * 1024 * 1024;
const STACK_BYTES = 128 * 1024;
/** QuickJS asks whether to stop every 10,000 calls and jumps, so an input gets 60,000. */
const STEP_BUDGET = 6;
const MAX_OVERRUNS = 4;
/** Only for a built-in that loops without counting steps, such as `indexOf` on a list of billions. */
const LONGEST_RUN_MS = 2000;
const PROGRAMS_KEPT = 4;
const watched = { script: new external_node_vm_.Script('work()'), scope: (0,external_node_vm_.createContext)({ work: () => undefined }) };
/** One QuickJS instance in WebAssembly. Nothing of the host is put into it: only text goes in, and only text comes out. */
class Machine {
    context;
    steps = 0;
    harness;
    programs = new Map();
    constructor(context) {
        this.context = context;
        context.runtime.setMemoryLimit(MEMORY_BYTES);
        context.runtime.setMaxStackSize(STACK_BYTES);
        const fixtures = battery/* FIXTURES */.hl.map((values) => `[${values.map((value) => `() => (${value})`).join()}]`).join();
        this.harness = context.unwrapResult(context.evalCode(`${HARNESS}([${fixtures}])`));
        context.runtime.setInterruptHandler(() => --this.steps < 0);
    }
    run(program, inputs) {
        // The engine's own counter runs on from call to call. Spinning it down first makes budgets repeat exactly.
        this.call('spin', 0);
        if (!this.load(program, inputs))
            return 'broken';
        for (let overruns = 0, done = 0, skip = false; overruns < MAX_OVERRUNS;) {
            const text = this.call('resume', STEP_BUDGET, skip);
            if (text)
                return JSON.parse(text);
            // An input is at fault only if it had a whole budget to itself.
            const now = Number(this.call('done', 1));
            skip = now === done + Number(skip);
            overruns += Number(skip);
            done = now;
        }
        const results = JSON.parse(this.call('partial', STEP_BUDGET) ?? '[]');
        return inputs.map((_, n) => results[n] ?? NO_RESULT);
    }
    /** A program is compiled once, but started afresh for each run. */
    load(program, inputs) {
        const { context, programs } = this;
        const compiled = programs.has(program)
            ? undefined
            : context.evalCode(`'use strict'; (function ($unknown) {${program}\n})`);
        if (compiled?.error)
            compiled.dispose();
        else if (compiled)
            programs.set(program, compiled.value);
        for (const [text, old] of programs)
            if (programs.size > PROGRAMS_KEPT && text !== program && programs.delete(text))
                old.dispose();
        const start = programs.get(program);
        if (!start)
            return false;
        this.steps = STEP_BUDGET;
        const list = context.evalCode(`'use strict'; [${inputs.map((input) => (typeof input === 'string' ? `() => [${input}]` : JSON.stringify(input)))}]`);
        const loaded = list.error ? list : context.callMethod(this.harness, 'load', [start, list.value]);
        const isLoaded = !loaded.error;
        for (const result of new Set([list, loaded]))
            result.dispose();
        return isLoaded;
    }
    call(method, budget, flag = false) {
        const { context } = this;
        this.steps = budget;
        const result = context.callMethod(this.harness, method, [flag ? context.true : context.false]);
        const text = result.error ? undefined : context.getString(result.value);
        result.dispose();
        return text;
    }
}
async function startMachine() {
    const { WebAssembly } = globalThis;
    const engine = await (0,quickjs_emscripten_core_dist/* newQuickJSWASMModuleFromVariant */.q8)((0,quickjs_emscripten_core_dist/* newVariant */.SF)((dist_default()), {
        wasmMemory: new WebAssembly.Memory(WASM_PAGES),
        emscriptenModule: { printErr: () => { } },
    }));
    return new Machine(engine.newContext());
}
let starting;
let session;
/** Runs a program on inputs, inside `sandboxed`. `program` is the body of a function that returns the function to call. */
function runInSandbox(program, inputs) {
    if (!session)
        throw new Error('runInSandbox was called outside sandboxed');
    const key = () => program + inputs;
    if (session.fatal.size && session.fatal.has(key()))
        return inputs.map(() => NO_RESULT);
    session.running = { key, since: performance.now() };
    const outcome = session.machine.run(program, inputs);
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
        const started = starting ?? startMachine();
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


/***/ })

};
