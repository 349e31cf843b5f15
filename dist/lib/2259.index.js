export const id = 2259;
export const ids = [2259,4658];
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

/***/ 96572:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ callFunction),
/* harmony export */   Z: () => (/* binding */ normalised)
/* harmony export */ });
/* harmony import */ var _neutral_lowered_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35714);
/* harmony import */ var _units_units_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70875);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69758);
/* harmony import */ var _sandbox_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9303);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75934);





/** Someone else's source text, as an expression that cannot reach out of its place. */
const enclosed = (source) => `Function(${JSON.stringify(`return [${source}\n]`)})()`;
async function run(program, argumentLists) {
    const outcome = await (0,_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .sandboxed */ .d6)(() => (0,_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .runInSandbox */ .WA)(program, argumentLists.map((source) => `...(() => { try { return ${enclosed(source)}; } catch { return ['$invalid']; } })()`)));
    return argumentLists.map((_, n) => typeof outcome === 'string' || [_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_RESULT */ .AC, _sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .OUTSIDE */ .ov].includes(outcome[n])
        ? undefined
        : (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .unmarked */ .u7)(outcome[n]));
}
/** A call with arguments that were no JavaScript has no result. */
const guarded = (callee) => `return (...args) => (args[0] === '$invalid' ? $unknown() : ${callee}(...args));`;
/** The sandbox rounds the numbers that it writes. This adds every digit, and what the call did to its arguments. */
const exactly = (order) => `((...args) => { const result = $unit(${order === 'as given' ? '...args' : order.map((n) => `args[${n}]`)}); try { return [result, JSON.stringify([result, args])]; } catch { return [result]; } })`;
/** Calls a function by name, on arguments given as source text. A result is undefined where the sandbox cannot say. */
async function callFunction(library, path, name, argumentLists, exactInOrder) {
    const file = library.open(path);
    const holder = typeof file === 'object'
        ? (0,_neutral_lowered_js__WEBPACK_IMPORTED_MODULE_4__/* .functionsOf */ .TW)(file).find((item) => (item.owner ? `${item.owner}.${item.name}` : item.name) === name)
        : undefined;
    const unit = typeof file === 'object' && holder ? new _units_units_js__WEBPACK_IMPORTED_MODULE_0__/* .UnitFinder */ .H(library, file).ofFunction(holder, true) : undefined;
    // One that takes `this` or its surroundings cannot be called by its arguments alone.
    const program = unit && unit.inputs.length === holder?.parameters.length ? (0,_program_js__WEBPACK_IMPORTED_MODULE_1__/* .linkUnit */ .F)(library, unit) : undefined;
    return program
        ? run(`${program}\n${guarded(exactInOrder ? exactly(exactInOrder) : '$unit')}`, argumentLists)
        : argumentLists.map(() => undefined);
}
/** A value written as source text, in the form in which the sandbox writes results. */
const normalised = async (source) => (await run(guarded('((value) => value)'), [source]))[0];


/***/ }),

/***/ 42020:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EF: () => (/* binding */ overlap),
/* harmony export */   Q5: () => (/* binding */ checkRun),
/* harmony export */   cD: () => (/* binding */ MIN_CONFIDENCE),
/* harmony export */   qy: () => (/* binding */ claimSchema),
/* harmony export */   x5: () => (/* binding */ locate),
/* harmony export */   xJ: () => (/* binding */ severityOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96572);
/* harmony import */ var _qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75934);
/* harmony import */ var _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8739);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79268);






const claimSchema = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    file: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    line: zod__WEBPACK_IMPORTED_MODULE_3__/* .int */ .Whr(),
    endLine: zod__WEBPACK_IMPORTED_MODULE_3__/* .int */ .Whr(),
    quote: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    message: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    fix: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    trigger: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(['critical', 'high', 'medium', 'low']),
    confidence: zod__WEBPACK_IMPORTED_MODULE_3__/* .int */ .Whr(),
    introduced: zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY(),
    run: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ function: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), arguments: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), result: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() }).nullable(),
});
const MIN_CONFIDENCE = 80;
/** Models miscount lines a little. */
const SLACK_LINES = 2;
/** Where a quote really stands, nearest to the claimed line. With `anywhere`, it may have moved. */
function locate(snapshot, { file, line, quote }, anywhere = false) {
    const lines = (snapshot.read(file) ?? '').split('\n').map(_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .squeezed */ .lW);
    const [wanted, length] = [(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .squeezed */ .lW)(quote), quote.trim().split('\n').length];
    const starts = lines
        .map((_, n) => n)
        .filter((n) => anywhere || Math.abs(n + 1 - line) <= SLACK_LINES)
        .sort((a, b) => Math.abs(a + 1 - line) - Math.abs(b + 1 - line));
    const start = wanted.length < 3
        ? undefined
        : starts.find((n) => {
            const at = lines
                .slice(n, n + length)
                .join('')
                .indexOf(wanted);
            return at >= 0 && at < (lines[n]?.length ?? 0);
        });
    return start === undefined ? undefined : { line: start + 1, endLine: start + length };
}
/** Runs a claimed input. False if the result is another; undefined if the sandbox cannot say. */
async function checkRun(snapshot, { file, run }) {
    const [actual] = run ? await (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__/* .callFunction */ .T)(_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__.Library.of(snapshot), file, run.function, [run.arguments]) : [];
    if (!run || actual === undefined)
        return undefined;
    const claimed = /^throws?\b/.test(run.result) ? 'throw Error' : await (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__/* .normalised */ .Z)(run.result);
    return (claimed !== undefined &&
        ((0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isThrow */ .xP)(claimed) ? (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isThrow */ .xP)(actual) : (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .sameResult */ .YU)(claimed, actual)) && {
        input: `${run.function}(${run.arguments})`,
        results: [actual],
    });
}
/** The model proposes a severity, and these rules cap it. */
function severityOf({ files }, claim) {
    const hunks = files.find(({ path }) => path === claim.file)?.hunks ?? [];
    const isInChange = hunks.some(({ newStart, newLines }) => claim.line < newStart + newLines && newStart <= claim.endLine);
    if (!claim.introduced || !isInChange)
        return 'info';
    return !claim.trigger.trim() && (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(claim.severity, 'high') ? 'medium' : claim.severity;
}
const overlap = (a, b) => a.file === b.file && (a.line ?? 0) <= b.endLine && b.line <= (a.endLine ?? a.line ?? 0);


/***/ }),

/***/ 82270:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readConversation: () => (/* binding */ readConversation)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_git_fetch__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69171);
/* harmony import */ var _qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35754);
/* harmony import */ var _qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73860);
/* harmony import */ var _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57371);
/* harmony import */ var _qvac_core_github_identity__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31766);
/* harmony import */ var _qvac_core_github_review_state__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50940);
/* harmony import */ var _qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17667);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79268);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42020);











const ISSUES_READ = 5;
function earlierIn(repository, github, overview) {
    const state = (0,_qvac_core_github_review_state__WEBPACK_IMPORTED_MODULE_4__/* .stateIn */ .pQ)(overview);
    const claims = zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(_claims_js__WEBPACK_IMPORTED_MODULE_5__/* .claimSchema */ .qy.extend({ family: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP() })).safeParse(state?.claims).data;
    try {
        if (state && claims)
            (0,_qvac_core_git_fetch__WEBPACK_IMPORTED_MODULE_7__/* .ensureCommits */ .nm)(repository, (0,_qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_1__/* .remoteFor */ .K1)(repository, github.connection), [state.commit]);
        return state && claims && { ...state, claims };
    }
    catch {
        return undefined; // A force push took that commit away, so everything is new.
    }
}
async function readConversation(repository, github, pull) {
    const login = await (0,_qvac_core_github_identity__WEBPACK_IMPORTED_MODULE_3__/* .ownLogin */ .C)(github);
    const [general, inline] = [await (0,_qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__/* .listComments */ .fg)(github, pull.number), await (0,_qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_8__/* .listReviewComments */ .$u)(github, pull.number)];
    const issues = [];
    for (const number of (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)([...pull.body.matchAll(/\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? +#(\d+)/gi)].map((match) => match[1])).slice(0, ISSUES_READ)) {
        const issue = await github
            .get(`/issues/${number}`)
            .catch((error) => ((0,_qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_2__/* .hasStatus */ .Ro)(error, 403, 404, 410) ? undefined : Promise.reject(error)));
        if (issue)
            issues.push(`#${number} ${issue.title}\n${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_10__/* .clip */ .$Q)(issue.body ?? '', 4000)}`);
    }
    const isOurs = ({ user, body }) => user?.login === login && Boolean(body?.startsWith('<!--'));
    return {
        issues,
        comments: [...general, ...inline]
            .filter((comment) => !isOurs(comment))
            .slice(-80)
            .map((comment) => `${comment.user?.login ?? 'ghost'}${'path' in comment ? ` on ${comment.path}` : ''}: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_10__/* .clip */ .$Q)(comment.body ?? '', 500)}`),
        earlier: earlierIn(repository, github, general.find((comment) => isOurs(comment) && comment.body?.startsWith(_qvac_core_github_review_state__WEBPACK_IMPORTED_MODULE_4__/* .OVERVIEW_MARKER */ .pC))?.body ?? ''),
    };
}


/***/ })

};
