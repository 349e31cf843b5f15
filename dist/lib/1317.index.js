export const id = 1317;
export const ids = [1317];
export const modules = {

/***/ 36673:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qr: () => (/* binding */ divide),
/* harmony export */   RN: () => (/* binding */ extreme),
/* harmony export */   WQ: () => (/* binding */ add),
/* harmony export */   lw: () => (/* binding */ multiply),
/* harmony export */   xW: () => (/* binding */ concat),
/* harmony export */   yp: () => (/* binding */ power),
/* harmony export */   ze: () => (/* binding */ negate)
/* harmony export */ });
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13898);

/** Products of sums are multiplied out up to this many terms. */
const MAX_EXPANSION = 16;
function partsOf(op, values) {
    const parts = [];
    for (const value of values) {
        if (value.op === op)
            parts.push(...value.args);
        else
            parts.push(value);
    }
    return parts;
}
const joined = (op, args, empty) => (args.length > 1 ? (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .term */ .jk)(op, args) : (args[0] ?? empty));
const isText = (value) => /^(concat|lower|upper|trim|string)$/.test(value.op) || (value.op === 'constant' && typeof value.label === 'string');
function split(product) {
    const all = partsOf('mul', [product]);
    return {
        scale: all.reduce((scale, factor) => scale * ((0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .numberIn */ .Po)(factor) ?? 1), 1),
        factors: all.filter((factor) => (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .numberIn */ .Po)(factor) === undefined),
    };
}
const scaled = (scale, factors) => joined('mul', scale === 1 || (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .constant */ .dY)(scale).id === _terms_js__WEBPACK_IMPORTED_MODULE_0__/* .ONE */ .xr.id ? factors : [(0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .constant */ .dY)(scale), ...factors], _terms_js__WEBPACK_IMPORTED_MODULE_0__/* .ONE */ .xr);
function concat(values) {
    const pieces = [];
    for (const piece of partsOf('concat', values).map((value) => (value.op === 'string' ? (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .part */ .y_)(value) : value))) {
        const last = pieces.at(-1);
        if (last?.op === 'constant' && piece.op === 'constant')
            pieces[pieces.length - 1] = (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .constant */ .dY)(`${last.label}${piece.label}`);
        else if (piece.op !== 'constant' || piece.label !== '')
            pieces.push(piece);
    }
    return pieces.length === 1 && isText(pieces[0]) ? pieces[0] : (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .term */ .jk)('concat', pieces);
}
function add(...values) {
    if (values.some(isText))
        return concat(values);
    const like = new Map();
    for (const { scale, factors } of partsOf('add', values).map(split)) {
        const { id } = joined('mul', factors, _terms_js__WEBPACK_IMPORTED_MODULE_0__/* .ONE */ .xr);
        like.set(id, { factors, scale: scale + (like.get(id)?.scale ?? 0) });
    }
    return joined('add', [...like.values()]
        .filter(({ scale }) => !(Math.abs(scale) < 1e-300))
        .map(({ scale, factors }) => scaled(scale, factors)), _terms_js__WEBPACK_IMPORTED_MODULE_0__/* .ZERO */ .f2);
}
function multiply(a, b) {
    const [left, right] = [partsOf('add', [a]), partsOf('add', [b])];
    if (left.length * right.length > 1 && left.length * right.length <= MAX_EXPANSION)
        return add(...left.flatMap((x) => right.map((y) => multiply(x, y))));
    const [x, y] = [split(a), split(b)];
    const factors = [...x.factors];
    for (const factor of y.factors) {
        const cancels = factors.findIndex((other) => (other.op === 'inverse' && (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .part */ .y_)(other).id === factor.id) ||
            (factor.op === 'inverse' && (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .part */ .y_)(factor).id === other.id));
        if (cancels < 0)
            factors.push(factor);
        else
            factors.splice(cancels, 1);
    }
    return x.scale * y.scale === 0
        ? _terms_js__WEBPACK_IMPORTED_MODULE_0__/* .ZERO */ .f2
        : factors.length > MAX_EXPANSION
            ? (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .term */ .jk)('product', [a, b])
            : scaled(x.scale * y.scale, factors);
}
const negate = (value) => multiply((0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .constant */ .dY)(-1), value);
function divide(a, b) {
    const { scale, factors } = split(b);
    return factors.reduce((result, factor) => multiply(result, factor.op === 'inverse' ? (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .part */ .y_)(factor) : (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .term */ .jk)('inverse', [factor])), multiply(a, (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .constant */ .dY)(1 / scale)));
}
function power(base, exponent) {
    const [a, b] = [(0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .numberIn */ .Po)(base), (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .numberIn */ .Po)(exponent)];
    if (a !== undefined && b !== undefined)
        return (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .constant */ .dY)(a ** b);
    return b === 2 ? multiply(base, base) : b === 0.5 ? (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .term */ .jk)('sqrt', [base]) : (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .term */ .jk)('**', [base, exponent]);
}
/** `min` or `max`. A clamp between two constants is the same from either side. */
function extreme(op, values) {
    const args = partsOf(op, values);
    const [low, inner] = [args.find((value) => (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .numberIn */ .Po)(value) !== undefined), args.find((value) => value.op === 'min')];
    const high = inner?.args.find((value) => (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .numberIn */ .Po)(value) !== undefined);
    if (op === 'max' &&
        args.length === 2 &&
        low &&
        inner?.args.length === 2 &&
        high &&
        Number(low.label) <= Number(high.label)) {
        return (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .term */ .jk)('min', [high, (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .term */ .jk)('max', [low, ...inner.args.filter((value) => value !== high)])]);
    }
    return (0,_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .term */ .jk)(op, args);
}


/***/ }),

/***/ 58997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ graphOf)
/* harmony export */ });
/** A map is several times faster with small integers as keys than with whole ids. */
const SMALL = 2 ** 30 - 1;
function graphOf(root) {
    const terms = [];
    const below = [];
    const positions = new Map();
    const add = (next) => {
        let key = next.id & SMALL;
        for (let at = positions.get(key); at !== undefined; at = positions.get(++key))
            if (terms[at].id === next.id)
                return at;
        const args = next.args.map(add);
        while (args.length && positions.has(key))
            key++;
        positions.set(key, terms.length);
        below.push(args);
        return terms.push(next) - 1;
    };
    add(root);
    return { terms, below };
}


/***/ }),

/***/ 52127:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ not),
/* harmony export */   CK: () => (/* binding */ mapOutcomes),
/* harmony export */   D: () => (/* binding */ truthOf),
/* harmony export */   LC: () => (/* binding */ equal),
/* harmony export */   Lm: () => (/* binding */ isBoolean),
/* harmony export */   M7: () => (/* binding */ less),
/* harmony export */   Uo: () => (/* binding */ and),
/* harmony export */   Up: () => (/* binding */ pick),
/* harmony export */   or: () => (/* binding */ or)
/* harmony export */ });
/* harmony import */ var _algebra_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36673);
/* harmony import */ var _terms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13898);


const TESTS = new Set('not and lt eq some includes starts ends missing instanceof in'.split(' '));
const isBoolean = (value) => TESTS.has(value.op) || (value.op === 'constant' && typeof value.label === 'boolean');
/** In a test only truth matters, so `not(not(x))` is `x`. */
const not = (value) => value.op === 'not' ? (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(value) : value.op === 'constant' ? (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .constant */ .dY)(!value.label) : (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .term */ .jk)('not', [value]);
function and(...values) {
    const args = [];
    for (const value of values) {
        // The operands of one `and` are distinct already.
        const known = args.length;
        for (const item of value.op === 'and' ? value.args : [value]) {
            let at = 0;
            while (at < known && args[at].id !== item.id)
                at++;
            if (item.id !== _terms_js__WEBPACK_IMPORTED_MODULE_1__/* .TRUE */ .rT.id)
                args[at < known ? at : args.length] = item;
        }
    }
    return args.some(({ id }) => id === _terms_js__WEBPACK_IMPORTED_MODULE_1__/* .FALSE */ .W8.id) ? _terms_js__WEBPACK_IMPORTED_MODULE_1__/* .FALSE */ .W8 : args.length > 1 ? (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .term */ .jk)('and', args) : (args[0] ?? _terms_js__WEBPACK_IMPORTED_MODULE_1__/* .TRUE */ .rT);
}
const or = (...values) => not(and(...values.map(not)));
function less(a, b) {
    const [x, y] = [(0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .numberIn */ .Po)(a), (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .numberIn */ .Po)(b)];
    return x !== undefined && y !== undefined ? (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .constant */ .dY)(x < y) : (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .term */ .jk)('lt', [a, b]);
}
const equal = (a, b) => a.op === 'constant' && b.op === 'constant' ? (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .constant */ .dY)(a.id === b.id) : (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .term */ .jk)('eq', [a, b]);
/** A value as a boolean: unlike a test, a result keeps the difference between `x` and `!!x`. */
const truthOf = (test) => (isBoolean(test) ? test : (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .term */ .jk)('and', [test]));
/** `x < low ? low : x > high ? high : x`, from either end. */
function clampOf(test, yes, no) {
    const [a, b] = [(0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(test), (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(test, 1)];
    const holds = (whole, op, value) => whole.op === op &&
        whole.args.length === 2 &&
        whole.args.some(({ id }) => id === value.id) &&
        whole.args.some((other) => (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .numberIn */ .Po)(other) !== undefined);
    const limit = Number(no.args.find((other) => (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .numberIn */ .Po)(other) !== undefined)?.label);
    if (yes.id === b.id && holds(no, 'min', a) && Number((0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .numberIn */ .Po)(b)) <= limit)
        return (0,_algebra_js__WEBPACK_IMPORTED_MODULE_0__/* .extreme */ .RN)('max', [yes, no]);
    return yes.id === a.id && holds(no, 'max', b) && Number((0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .numberIn */ .Po)(a)) >= limit ? (0,_algebra_js__WEBPACK_IMPORTED_MODULE_0__/* .extreme */ .RN)('min', [yes, no]) : undefined;
}
/** `test ? yes : no`, in one form for early returns, negated tests and nested ones. */
function pick(test, yes, no) {
    if (test.op === 'constant')
        return test.label ? yes : no;
    if (yes.id === no.id)
        return yes;
    if (test.op === 'not')
        return pick((0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(test), no, yes);
    if (test.op === 'and' && test.args.length === 1)
        return pick((0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(test), yes, no);
    if (isBoolean(yes) && isBoolean(no)) {
        if (no.op === 'constant')
            return truthOf(no.label ? or(not(test), yes) : and(test, yes));
        if (yes.op === 'constant')
            return truthOf(yes.label ? or(test, no) : and(not(test), no));
    }
    if (test.op === 'lt') {
        const [a, b] = [(0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(test), (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(test, 1)];
        const simpler = a.id === yes.id && b.id === no.id
            ? (0,_algebra_js__WEBPACK_IMPORTED_MODULE_0__/* .extreme */ .RN)('min', [a, b])
            : a.id === no.id && b.id === yes.id
                ? (0,_algebra_js__WEBPACK_IMPORTED_MODULE_0__/* .extreme */ .RN)('max', [a, b])
                : clampOf(test, yes, no);
        if (simpler)
            return simpler;
    }
    if (yes.op === 'pick' && (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(yes, 2).id === no.id)
        return pick(and(test, (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(yes)), (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(yes, 1), no);
    if (yes.op === 'pick' && (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(yes, 1).id === no.id)
        return pick(and(test, not((0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(yes))), (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(yes, 2), no);
    if (no.op === 'pick' && (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(no, 1).id === yes.id)
        return pick(or(test, (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(no)), yes, (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(no, 2));
    if (no.op === 'pick' && (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(no, 2).id === yes.id)
        return pick(or(test, not((0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(no))), yes, (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(no, 1));
    // Thresholds on one value are tested from the lowest up, whichever way the code goes.
    const isLower = test.op === 'lt' &&
        yes.op === 'pick' &&
        (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(yes).op === 'lt' &&
        (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)((0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(yes)).id === (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(test).id &&
        Number((0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .numberIn */ .Po)((0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)((0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(yes), 1))) < Number((0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .numberIn */ .Po)((0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(test, 1)));
    if (isLower)
        return pick((0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(yes), (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(yes, 1), pick(test, (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(yes, 2), no));
    return (0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .term */ .jk)('pick', [test, yes, no]);
}
/** Applies `change` to each outcome of a tree of choices. It stops at the first outcome that `change` cannot take. */
function mapOutcomes(value, change, depth = 0) {
    if (value.op !== 'pick' || depth > 6)
        return change(value);
    const yes = mapOutcomes((0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(value, 1), change, depth + 1);
    const no = yes && mapOutcomes((0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(value, 2), change, depth + 1);
    return yes && no && pick((0,_terms_js__WEBPACK_IMPORTED_MODULE_1__/* .part */ .y_)(value), yes, no);
}


/***/ }),

/***/ 67999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ linkUnit)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64109);
/* harmony import */ var sucrase__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57406);
/* harmony import */ var _common_syntax_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51742);
/* harmony import */ var _common_syntax_node_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52876);
/* harmony import */ var _common_syntax_script_functions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50344);
/* harmony import */ var _files_language_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82426);
/* harmony import */ var _units_look_ups_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9912);







/** Compiling is most of what a run costs, so code that needs more than this is not run. */
const MAX_CHARS = 24_000;
const MAX_METHODS = 8;
class OutOfReach extends Error {
}
function withoutTypes(file, code) {
    if ((0,_files_language_js__WEBPACK_IMPORTED_MODULE_3__/* .isPlainScript */ .Cg)(file.path))
        return code;
    try {
        return (0,sucrase__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pd)(code, { transforms: ['typescript'], disableESTransforms: true, keepUnusedImports: true }).code;
    }
    catch {
        throw new OutOfReach();
    }
}
const compiled = new WeakMap();
/** Gathers a unit's helpers and constants, each in a scope of its own file. */
class Linker {
    library;
    maxChars;
    /** In the order in which they must start: what a file needs comes before it. */
    started = [];
    count = 0;
    chars = 0;
    scopeOf = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((_path) => ({
        number: this.count++,
        names: new Set(),
        shared: new Set(),
        stubs: new Set(),
        links: new Map(),
        code: [],
    }));
    constructor(library, maxChars) {
        this.library = library;
        this.maxChars = maxChars;
    }
    /** Brings in all that a piece of code uses. */
    include(file, code, except = []) {
        const { library } = this;
        const scope = this.scopeOf(file.path);
        const { needed, free } = (0,_common_syntax_names_js__WEBPACK_IMPORTED_MODULE_1__/* .namesIn */ .wX)(code);
        // Names that serve only to build an error are not followed: that a unit throws is all that we compare.
        for (const name of free)
            if (!needed.has(name) && (library.importOf(file, name) || library.declarationOf(file, name)))
                scope.stubs.add(name);
        for (const name of needed) {
            if (except.includes(name))
                continue;
            if (library.importOf(file, name))
                this.link(file, name, code);
            else
                this.declare({ file, name });
        }
        if (!this.started.includes(scope))
            this.started.push(scope);
    }
    /** The expression by which other files reach a declaration. */
    share(home) {
        const scope = this.declare(home);
        if (!scope || !home?.name)
            return '$unknown';
        scope.shared.add(home.name);
        return `$files[${scope.number}].${home.name}()`;
    }
    declare(home) {
        const declaration = this.library.declarationAt(home);
        if (!home?.name || !declaration)
            return undefined;
        const { file, name } = home;
        const scope = this.scopeOf(file.path);
        if (!scope.names.has(name)) {
            scope.names.add(name);
            const parts = (0,_units_look_ups_js__WEBPACK_IMPORTED_MODULE_4__/* .sourcesOf */ .u0)(file, declaration);
            if (declaration.mutable || !declaration.source || !parts)
                scope.code.push(`var ${name} = $unknown;`);
            else {
                this.chars += (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .sum */ .cz)(parts.map(({ length }) => length));
                if (this.chars > this.maxChars)
                    throw new OutOfReach();
                for (const code of [declaration.value, ...(declaration.setup ?? [])])
                    this.include(file, code);
                const text = compiled.get(declaration) ?? withoutTypes(file, parts.join(';\n'));
                compiled.set(declaration, text);
                scope.code.push(parts.length === 1 && /^(async )?function\b/.test(text)
                    ? text
                    : `try { ${text.replace(/^function\b/, `var ${name} = $&`)}\n} catch { var ${name} = $unknown; }`);
            }
            if (!this.started.includes(scope))
                this.started.push(scope);
        }
        return scope;
    }
    link(file, name, code) {
        const { links } = this.scopeOf(file.path);
        const home = this.library.homeOf(file, name);
        const whole = home && home.name === undefined ? home.file : undefined;
        if (!links.has(name)) {
            links.set(name, []);
            links
                .get(name)
                ?.unshift(`${name} = ${whole && !(0,_units_look_ups_js__WEBPACK_IMPORTED_MODULE_4__/* .isCallable */ .du)(whole) ? 'Object.create($unknown)' : this.share(whole ? this.library.exported(whole, 'default') : home)}`);
        }
        if (!whole)
            return;
        (0,_common_syntax_node_js__WEBPACK_IMPORTED_MODULE_6__/* .visit */ .YR)(code, (node) => {
            const member = node.kind === 'get' && (0,_common_syntax_node_js__WEBPACK_IMPORTED_MODULE_6__/* .arg */ .JR)(node).kind === 'name' && (0,_common_syntax_node_js__WEBPACK_IMPORTED_MODULE_6__/* .arg */ .JR)(node).name === name
                ? this.library.exported(whole, node.name)
                : undefined;
            if (member)
                (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .addTo */ .DN)(links, name, `Object.defineProperty(${name}, '${node.name}', { value: ${this.share(member)}, configurable: true })`);
        });
    }
}
function variablesOf({ names, stubs, links }) {
    const unlinked = [...stubs].filter((name) => !names.has(name) && !links.has(name));
    const declared = [...links.keys(), ...unlinked.map((name) => `${name} = Error`)];
    return declared.length ? `var ${declared.join()};` : '';
}
const linkingOf = ({ links }) => [...links.values()]
    .flat()
    .map((statement) => `try { ${statement}; } catch {}`)
    .join('');
/** Among several files, each one's scope is a generator: it first hands out its functions, so that files can import each other. */
function programOf(scopes) {
    const [only] = scopes;
    if (only && scopes.length === 1 && !only.shared.size)
        return `var $unit; (function () {${variablesOf(only)}${linkingOf(only)}\n${only.code.join('\n')}\n})();`;
    const generators = scopes.map((scope) => `(function* () {${variablesOf(scope)}
yield $files[${scope.number}] = { ${[...scope.shared].map((name) => `${name}: () => ${name}, `).join('')}${scope.links.size ? `$link() { ${linkingOf(scope)} }` : ''} };
${scope.code.join('\n')}\n})()`);
    return `var $unit, $files = []; $start([${generators.join()}]);`;
}
/** The methods and getters of its class that a unit reaches through `this`. */
function methodsOf(library, { file, holder, code }) {
    const found = [];
    const search = (root) => (0,_common_syntax_node_js__WEBPACK_IMPORTED_MODULE_6__/* .visit */ .YR)(root, (node) => {
        if (found.length > MAX_METHODS)
            return false;
        const method = node.kind === 'get' && (0,_common_syntax_node_js__WEBPACK_IMPORTED_MODULE_6__/* .arg */ .JR)(node).name === 'this' ? library.methodOf(file, holder.owner, node.name) : undefined;
        if (method && !found.includes(method) && found.push(method))
            search(method.lambda);
        return true;
    });
    if (holder.owner)
        search(code);
    return found;
}
function unitSource({ file, holder, slice, inputs }) {
    const pieces = slice?.parts.map(({ start, end }) => (0,_common_syntax_script_functions_js__WEBPACK_IMPORTED_MODULE_2__/* .sliceOf */ .M)(file.text, start, end)());
    const passed = slice ? [] : holder.parameters;
    const source = pieces
        ? `function () { ${slice?.result ? `${pieces.join(';\n')};\nreturn ${slice.result}` : `return (${pieces[0]})`}; }`
        : holder.source?.();
    const names = inputs.map(({ name }, n) => (name === 'this' ? '$this' : n < passed.length ? `$${n}` : name));
    const self = names.includes('$this')
        ? 'Object($this) === $this ? Object.setPrototypeOf($this, $methods) : $this'
        : 'undefined';
    // With nothing captured, the arguments pass through as they are, however many.
    if (source && !slice && inputs.length === passed.length)
        return source;
    return (source &&
        `(${names.join()}) => (${source}).call(${[self, ...passed.map(({ rest }, n) => `${rest ? '...' : ''}$${n}`)].join()})`);
}
/** Statements that define `$unit`, the unit's own code as a function of its inputs. Undefined where it cannot run. */
function linkUnit(library, unit, maxChars = MAX_CHARS) {
    const source = unit.selfContained && unit.file.language === 'javascript' ? unitSource(unit) : undefined;
    if (!source)
        return undefined;
    try {
        const linker = new Linker(library, maxChars);
        const methods = methodsOf(library, unit);
        if (methods.length > MAX_METHODS)
            return undefined;
        for (const method of methods)
            linker.include(unit.file, method.lambda);
        linker.include(unit.file, unit.code, unit.inputs.map(({ name }) => name));
        const members = methods.map(({ name, lambda, source: text }) => `${JSON.stringify(name)}: { ${lambda.name === 'getter' ? 'get' : 'value'}: ${text?.() ?? '$unknown'} }`);
        linker
            .scopeOf(unit.file.path)
            .code.push(withoutTypes(unit.file, `${source.includes('$methods') ? `var $methods = Object.create(Object.prototype, { ${members.join()} });\n` : ''}$unit = ${source};`));
        return programOf(linker.started);
    }
    catch (error) {
        if (error instanceof OutOfReach)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 28787:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ UnitFinder)
});

// EXTERNAL MODULE: ./packages/core/src/text/lines.ts
var lines = __webpack_require__(17269);
// EXTERNAL MODULE: ./packages/code/src/common-syntax/names.ts
var common_syntax_names = __webpack_require__(51742);
// EXTERNAL MODULE: ./packages/code/src/common-syntax/node.ts
var common_syntax_node = __webpack_require__(52876);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/code/src/common-syntax/builtins.ts
var builtins = __webpack_require__(70168);
// EXTERNAL MODULE: ./packages/code/src/normal-form/logic.ts
var logic = __webpack_require__(52127);
;// CONCATENATED MODULE: ./packages/code/src/normal-form/flow.ts

/** Changes `yes` into the state after either branch. */
function mergeInto(test, yes, no) {
    no.forEach((other, name) => {
        const value = yes.get(name);
        if (value !== other)
            yes.set(name, value ? (0,logic/* pick */.Up)(test, value, other) : other);
    });
    return yes;
}
/** Shared endings make a flow a graph, so each of its nodes is folded once. */
function foldFlow(root, end, join) {
    if (root.kind !== 'branch')
        return end(root);
    const known = new Map();
    const fold = (flow) => {
        if (!known.has(flow))
            known.set(flow, flow.kind === 'branch' ? join(flow.test, fold(flow.yes), fold(flow.no)) : end(flow));
        return known.get(flow);
    };
    return fold(root);
}
/** The one state that stands for all the endings of these kinds. */
const stateAt = (flow, kinds) => foldFlow(flow, (end) => (end.kind !== 'return' && kinds.includes(end.kind) ? end.state : undefined), (test, yes, no) => (yes && no && yes !== no ? mergeInto(test, new Map(yes), no) : (yes ?? no)));
const followedBy = (flow, rest) => foldFlow(flow, (end) => (end.kind === 'next' ? rest : end), (test, yes, no) => ({ kind: 'branch', test, yes, no }));

// EXTERNAL MODULE: ./packages/code/src/normal-form/algebra.ts
var algebra = __webpack_require__(36673);
// EXTERNAL MODULE: ./packages/code/src/normal-form/terms.ts
var terms = __webpack_require__(13898);
;// CONCATENATED MODULE: ./packages/code/src/normal-form/loops.ts



function passOver(list, depth) {
    return list.op === 'collect' && list.label === depth
        ? { list: (0,terms/* part */.y_)(list), item: (0,terms/* part */.y_)(list, 1), depth }
        : { list, item: (0,terms/* variable */.bv)('item', depth), depth };
}
/** What `visit` gives for each item that the pass keeps, and `skipped` for the others. */
const perItem = ({ item }, visit, skipped) => (0,logic/* mapOutcomes */.CK)(item, (outcome) => (outcome.id === terms/* SKIP */._Z.id ? skipped : visit(outcome)));
const collect = (pass, each) => (0,terms/* binder */.J8)('collect', [pass.list, each], pass.depth);
const total = (pass, each) => (0,terms/* binder */.J8)('sum', [pass.list, each], pass.depth);
const some = (pass, test) => (0,terms/* binder */.J8)('some', [pass.list, test], pass.depth);
const first = (pass, each) => (0,terms/* binder */.J8)('first', [pass.list, each], pass.depth);
const matching = (pass, test) => perItem(pass, (item) => (0,logic/* pick */.Up)(test(item), item, terms/* SKIP */._Z), terms/* SKIP */._Z);
const anyOf = (pass, test) => some(pass, perItem(pass, test, terms/* FALSE */.W8));
const lengthOf = (list, depth) => {
    const pass = passOver(list, depth);
    return pass.list === list
        ? (0,terms/* term */.jk)('len', [list])
        : total(pass, perItem(pass, () => terms/* ONE */.xr, terms/* ZERO */.f2));
};
/** What a variable holds after a loop, where the loop only adds to it or appends to it. */
function accumulated(pass, start, carried, next) {
    const isFree = (value) => value !== undefined && !(value.bound & (0,terms/* boundBit */.MY)('carried', pass.depth));
    if (next.id === carried.id)
        return start;
    const appended = (0,logic/* mapOutcomes */.CK)(next, (outcome) => outcome.id === carried.id
        ? terms/* SKIP */._Z
        : outcome.op === 'appended' && (0,terms/* part */.y_)(outcome).id === carried.id
            ? (0,terms/* part */.y_)(outcome, 1)
            : undefined);
    if (isFree(appended))
        return start.op === 'list' && !start.args.length
            ? collect(pass, appended)
            : (0,terms/* term */.jk)('joined', [start, collect(pass, appended)]);
    const added = (0,logic/* mapOutcomes */.CK)(next, (outcome) => outcome.id === carried.id || outcome.op === 'add' ? (0,algebra/* add */.WQ)(outcome, (0,algebra/* negate */.ze)(carried)) : undefined);
    return isFree(added) ? (0,algebra/* add */.WQ)(start, total(pass, added)) : undefined;
}

;// CONCATENATED MODULE: ./packages/code/src/normal-form/iteration.ts







const PIPELINES = new Set(['len', 'sum', 'map', 'filter', 'some', 'every', 'find', 'reduce']);
const position = (depth) => (0,terms/* variable */.bv)('item', depth, ':1');
/** `filter`, `map`, `reduce` and their kin, in the same form as the loops that do the same. */
function runPipeline(evaluator, node, state) {
    if (!PIPELINES.has(node.name))
        return undefined;
    const list = evaluator.value((0,common_syntax_node/* arg */.JR)(node), state);
    if (node.name === 'len')
        return lengthOf(list, evaluator.loops.length);
    const start = node.name === 'reduce' ? evaluator.value((0,common_syntax_node/* arg */.JR)(node, 2), state) : terms/* NOTHING */.K$;
    // A callback that reads the position sees the filtered list's, so the passes cannot be folded into one.
    const isPlaced = (0,common_syntax_node/* arg */.JR)(node, 1).args.length > (node.name === 'reduce' ? 3 : 2);
    const pass = isPlaced
        ? { list, item: (0,terms/* variable */.bv)('item', evaluator.loops.length), depth: evaluator.loops.length }
        : passOver(list, evaluator.loops.length);
    return evaluator.inLoop(pass.list, (depth) => {
        const call = (...args) => evaluator.apply((0,common_syntax_node/* arg */.JR)(node, 1), state, [...args, position(depth), list]);
        switch (node.name) {
            case 'sum':
                return total(pass, perItem(pass, (item) => item, terms/* ZERO */.f2));
            case 'map':
                return collect(pass, perItem(pass, call, terms/* SKIP */._Z));
            case 'filter':
                return collect(pass, matching(pass, call));
            case 'some':
                return anyOf(pass, call);
            case 'every':
                return (0,logic/* not */.AU)(anyOf(pass, (item) => (0,logic/* not */.AU)(call(item))));
            case 'find':
                return (0,logic/* pick */.Up)(anyOf(pass, call), first(pass, matching(pass, call)), terms/* NOTHING */.K$);
            default: {
                const carried = (0,terms/* variable */.bv)('carried', depth, 'own0');
                const next = perItem(pass, (item) => call(carried, item), carried);
                return accumulated(pass, start, carried, next) ?? (0,terms/* binder */.J8)('fold', [pass.list, terms/* ZERO */.f2, start, next], depth);
            }
        }
    });
}
/** Sees `for (i = 0; i < list.length; i++)` and `for i in range(len(list))` as passes over the list. */
function headerOf(evaluator, node, state) {
    if (node.kind === 'each') {
        const list = evaluator.value((0,common_syntax_node/* arg */.JR)(node), state);
        const [end, start = terms/* ZERO */.f2] = list.op === 'range' && list.args.length < 3 ? list.args.toReversed() : [];
        return end?.op === 'len' && start.id === terms/* ZERO */.f2.id
            ? { list: (0,terms/* part */.y_)(end), name: node.name, counts: true }
            : { list, name: node.name };
    }
    const [test, { name }] = [(0,common_syntax_node/* arg */.JR)(node), (0,common_syntax_node/* arg */.JR)((0,common_syntax_node/* arg */.JR)(node))];
    if (test.name !== '<' || state.get(name)?.id !== terms/* ZERO */.f2.id || (0,common_syntax_names/* writtenNames */.uc)((0,common_syntax_node/* arg */.JR)(node, 1)).has(name))
        return {};
    const end = evaluator.value((0,common_syntax_node/* arg */.JR)(test, 1), state);
    const stepped = stateAt(evaluator.run((0,common_syntax_node/* arg */.JR)(node, 2), new Map(state).set(name, terms/* SKIP */._Z)), ['next'])?.get(name);
    return end.op === 'len' && stepped?.id === (0,algebra/* add */.WQ)(terms/* SKIP */._Z, terms/* ONE */.xr).id && (0,common_syntax_names/* writtenNames */.uc)((0,common_syntax_node/* arg */.JR)(node, 2)).size === 1
        ? { list: (0,terms/* part */.y_)(end), name, counts: true }
        : {};
}
/** Runs a loop's body once, on symbols for its item and for each variable that it carries from turn to turn. */
function runLoop(evaluator, node, state) {
    const { list, name, counts } = headerOf(evaluator, node, state);
    const names = [...[...(0,common_syntax_names/* writtenNames */.uc)(node)].filter((other) => other !== name && state.has(other)), '#effects'];
    const starts = names.map((other) => state.get(other) ?? terms/* NOTHING */.K$);
    return evaluator.inLoop(list, (depth) => {
        // Effects start from what they were, so that a `return` in a loop that has none is a plain result.
        const carried = starts.map((start, n) => n === starts.length - 1
            ? start
            : (0,terms/* variable */.bv)('carried', depth, `${start.op === 'input' || start.op.startsWith('field') ? 'given' : 'own'}${n}`));
        const inside = new Map([...state, ...names.map((other, n) => [other, carried[n]])]);
        if (name)
            inside.set(name, counts ? position(depth) : (0,terms/* variable */.bv)('item', depth));
        const pass = {
            list: list ?? (0,terms/* term */.jk)('while', [evaluator.test((0,common_syntax_node/* arg */.JR)(node), inside)]),
            item: (0,terms/* variable */.bv)('item', depth),
            depth,
        };
        const flow = evaluator.run((0,common_syntax_node/* arg */.JR)(node, 1), inside);
        const turned = stateAt(flow, ['next', 'continue', 'break']) ?? inside;
        const after = list ? turned : (stateAt(evaluator.run((0,common_syntax_node/* arg */.JR)(node, 2), turned), ['next']) ?? turned);
        const nexts = names.map((other) => after.get(other) ?? terms/* NOTHING */.K$);
        const ends = (kind) => foldFlow(flow, (end) => (end.kind === kind ? terms/* TRUE */.rT : terms/* FALSE */.W8), logic/* pick */.Up);
        const [stops, exits] = [ends('break'), ends('return')];
        const changed = nexts.flatMap((next, n) => (next.id === carried[n]?.id ? [] : [starts[n], next]));
        const whole = (value) => (0,terms/* binder */.J8)('fold', [pass.list, value, ...changed, ...(stops.id === terms/* FALSE */.W8.id ? [] : [stops])], depth);
        const onward = new Map(state);
        for (const [n, other] of names.entries()) {
            const [start, own, next] = [starts[n], carried[n], nexts[n]];
            if (next.id !== own.id)
                onward.set(other, (list && own !== start && stops.id === terms/* FALSE */.W8.id && accumulated(pass, start, own, next)) || whole((0,terms/* constant */.dY)(n)));
        }
        if (exits.id === terms/* FALSE */.W8.id)
            return { kind: 'next', state: onward };
        const found = foldFlow(flow, (end) => (end.kind === 'return' ? end.value : terms/* SKIP */._Z), logic/* pick */.Up);
        const fixed = found.op === 'pick' ? found.args.slice(1).filter(({ id }) => id !== terms/* SKIP */._Z.id) : [];
        const isSimple = list && stops.id === terms/* FALSE */.W8.id && !((exits.bound | found.bound) & (0,terms/* boundBit */.MY)('carried', depth));
        const value = !isSimple
            ? whole(found)
            : fixed.length === 1 && !fixed[0]?.bound
                ? fixed[0]
                : first(pass, found);
        return {
            kind: 'branch',
            test: isSimple ? some(pass, exits) : whole(exits),
            yes: { kind: 'return', value },
            no: { kind: 'next', state: onward },
        };
    });
}

;// CONCATENATED MODULE: ./packages/code/src/normal-form/operations.ts



/** The operators and built-ins that need only their arguments' values. Any other stays as it is. */
const OPERATIONS = new Map(Object.entries({
    '+': (a, b) => (0,algebra/* add */.WQ)(a, b),
    '-': (a, b) => (0,algebra/* add */.WQ)(a, (0,algebra/* negate */.ze)(b)),
    '*': algebra/* multiply */.lw,
    '/': algebra/* divide */.Qr,
    '**': algebra/* power */.yp,
    neg: algebra/* negate */.ze,
    '<': logic/* less */.M7,
    '>': (a, b) => (0,logic/* less */.M7)(b, a),
    '<=': (a, b) => (0,logic/* not */.AU)((0,logic/* less */.M7)(b, a)),
    '>=': (a, b) => (0,logic/* not */.AU)((0,logic/* less */.M7)(a, b)),
    '==': logic/* equal */.LC,
    '!=': (a, b) => (0,logic/* not */.AU)((0,logic/* equal */.LC)(a, b)),
    '??': (a, b) => (0,logic/* pick */.Up)((0,logic/* equal */.LC)(a, terms/* NOTHING */.K$), b, a),
    missing: (a) => (0,logic/* equal */.LC)(a, terms/* NOTHING */.K$),
    min: (_a, _b, all) => (0,algebra/* extreme */.RN)('min', all),
    max: (_a, _b, all) => (0,algebra/* extreme */.RN)('max', all),
    concat: (_a, _b, all) => (0,algebra/* concat */.xW)(all),
    includes: (a, b) => a.op === 'list' && a.args.length ? (0,logic.or)(...a.args.map((item) => (0,logic/* equal */.LC)(item, b))) : (0,terms/* term */.jk)('includes', [a, b]),
}));
const operate = (name, args) => OPERATIONS.get(name)?.(args[0] ?? terms/* NOTHING */.K$, args[1] ?? terms/* NOTHING */.K$, args) ?? (0,terms/* term */.jk)(name, args);

;// CONCATENATED MODULE: ./packages/code/src/normal-form/evaluate.ts








/** The pseudo-variable that holds what the code has done besides computing. */
const EFFECTS = '#effects';
const NO_EFFECTS = (0,terms/* term */.jk)('nothing done');
const STEP_BUDGET = 12_000;
const MAX_INLINING = 3;
const MAX_HELPER_CHARS = 900;
// A string that is made anew must be hashed anew, so each of these is made once.
const fieldOp = (0,collections/* memoize */.Bj)((name) => `field:${(0,builtins/* plainName */.MH)(name)}`, builtins/* NAMES_KEPT */.S2);
const methodOp = (0,collections/* memoize */.Bj)((name) => `method:${(0,builtins/* plainName */.MH)(name)}`, builtins/* NAMES_KEPT */.S2);
const nameOp = (0,collections/* memoize */.Bj)((name) => `name:${name}`, builtins/* NAMES_KEPT */.S2);
class TooLarge extends Error {
}
/** Runs neutral code on symbols in place of values. The result is the code's normal form. */
class Evaluator {
    around;
    /** Every literal met, those of named constants and helpers included. */
    literals = new Set();
    /** How many loops and closures enclose the code being run, and the list of each loop. */
    loops = [];
    closures = new Map();
    inlining = [];
    steps = 0;
    constructor(around) {
        this.around = around;
    }
    /** The result of a function's body, together with its effects. It changes `given`. */
    outcome(body, given) {
        const flow = this.run(body, given.set(EFFECTS, NO_EFFECTS));
        return foldFlow(flow, (end) => (end.kind === 'return' ? end.value : this.result(terms/* NOTHING */.K$, end.state)), logic/* pick */.Up);
    }
    run(node, state) {
        switch (node.kind) {
            case 'block':
                return this.runAll(node.args, 0, state);
            case 'return':
                return { kind: 'return', value: this.result(this.value((0,common_syntax_node/* arg */.JR)(node), state), state) };
            case 'throw':
                return { kind: 'return', value: terms/* THROWS */.YN };
            case 'jump':
                return { kind: node.name === 'break' ? 'break' : 'continue', state };
            case 'each':
            case 'loop':
                return runLoop(this, node, state);
            case 'if': {
                const test = this.test((0,common_syntax_node/* arg */.JR)(node), state);
                const yes = this.run((0,common_syntax_node/* arg */.JR)(node, 1), new Map(state));
                const no = this.run((0,common_syntax_node/* arg */.JR)(node, 2), node.args.length > 2 ? new Map(state) : state);
                return yes.kind === 'next' && no.kind === 'next'
                    ? { kind: 'next', state: mergeInto(test, yes.state, no.state) }
                    : { kind: 'branch', test, yes, no };
            }
            default: {
                const value = this.value(node, state);
                if (node.kind !== 'assign' && node.kind !== 'lambda' && node.name !== 'push' && value.op !== 'constant')
                    this.effect(value, state);
                return { kind: 'next', state };
            }
        }
    }
    test(node, state) {
        if (node.kind !== 'op' || (node.name !== 'and' && node.name !== 'or' && node.name !== 'not'))
            return this.value(node, state);
        const args = node.args.map((item) => this.test(item, state));
        return node.name === 'not' ? (0,logic/* not */.AU)(args[0]) : (node.name === 'and' ? logic/* and */.Uo : logic.or)(...args);
    }
    value(node, state) {
        if (++this.steps > STEP_BUDGET)
            throw new TooLarge();
        switch (node.kind) {
            case 'literal':
                this.literals.add(node.value);
                return (0,terms/* constant */.dY)(node.value);
            case 'regex':
                return (0,terms/* term */.jk)(`regex:/${node.value}/${node.name}`);
            case 'name':
                return state.get(node.name) ?? this.outside(node.name) ?? (0,terms/* term */.jk)(nameOp(node.name));
            case 'get':
                return this.read(node, state);
            case 'op':
                return this.operation(node, state);
            case 'call':
                return this.call(node, state);
            case 'lambda':
                return this.closure(node, state);
            case 'assign':
                return this.assign(node, state);
            case 'if':
                return (0,logic/* pick */.Up)(this.test((0,common_syntax_node/* arg */.JR)(node), state), this.value((0,common_syntax_node/* arg */.JR)(node, 1), state), this.value((0,common_syntax_node/* arg */.JR)(node, 2), state));
            case 'block':
                return this.values(node.args, state).at(-1) ?? terms/* NOTHING */.K$;
            case 'throw':
                return terms/* THROWS */.YN;
            case 'pair':
                return (0,terms/* term */.jk)(`pair:${(0,builtins/* plainName */.MH)(node.name)}`, this.values(node.args, state), node.name);
            case 'list':
                return (0,terms/* term */.jk)('list', this.values(node.args, state));
            case 'record':
                return (0,terms/* term */.jk)(node.args.every(({ kind }) => kind === 'pair') ? 'record' : 'merged', this.values(node.args, state));
            default:
                return (0,terms/* term */.jk)(`syntax:${node.name || node.kind}`, this.values(node.args, state));
        }
    }
    /** Calls a callback on symbolic arguments. One that we cannot see into stays a call. */
    apply(callback, state, args) {
        const callee = callback.kind === 'lambda' ? undefined : this.value(callback, state);
        const known = callee ? this.closures.get(callee) : { code: callback, state, around: this.around };
        return known
            ? this.enter(known.code, known.state, known.around, args)
            : (0,terms/* term */.jk)('call', [callee, ...args.slice(0, 1)]);
    }
    inLoop(list, work) {
        this.loops.push(list);
        const result = work(this.loops.length - 1);
        this.loops.pop();
        return result;
    }
    values(nodes, state) {
        return nodes.map((node) => this.value(node, state));
    }
    runAll(statements, from, initial) {
        let state = initial;
        for (let at = from; at < statements.length; at++) {
            const flow = this.run(statements[at], state);
            const onward = flow.kind === 'next' ? flow.state : stateAt(flow, ['next']);
            if (flow.kind !== 'next')
                return onward && at + 1 < statements.length
                    ? followedBy(flow, this.runAll(statements, at + 1, new Map(onward)))
                    : flow;
            state = flow.state;
        }
        return { kind: 'next', state };
    }
    result(value, state) {
        const effects = state.get(EFFECTS) ?? NO_EFFECTS;
        return effects === NO_EFFECTS ? value : (0,terms/* term */.jk)('does', [effects, value]);
    }
    effect(done, state) {
        state.set(EFFECTS, (0,terms/* term */.jk)('then', [state.get(EFFECTS) ?? NO_EFFECTS, done]));
    }
    within(around, code, work) {
        const before = this.around;
        this.around = around;
        this.inlining.push(code);
        const result = work();
        this.inlining.pop();
        this.around = before;
        return result;
    }
    enter(code, captured, around, args) {
        const state = new Map(captured);
        for (let n = 1; n < code.args.length; n++)
            state.set((0,common_syntax_node/* arg */.JR)(code, n).name, args[n - 1] ?? terms/* NOTHING */.K$);
        const before = this.around;
        this.around = around;
        const result = this.outcome((0,common_syntax_node/* arg */.JR)(code), state);
        this.around = before;
        return result;
    }
    closure(code, state) {
        const made = this.inLoop(undefined, (depth) => (0,terms/* binder */.J8)('closure', [
            this.enter(code, state, this.around, (0,common_syntax_node/* parametersOf */.mC)(code).map((_, n) => (0,terms/* variable */.bv)('item', depth, n ? `:${n}` : ''))),
        ], depth));
        this.closures.set(made, { code, state: new Map(state), around: this.around });
        return made;
    }
    mayInline(code) {
        return (this.inlining.length < MAX_INLINING && !this.inlining.includes(code) && code.end - code.start <= MAX_HELPER_CHARS);
    }
    /** A named constant's value. Anything that is built by running code keeps its name. */
    outside(name, member) {
        const found = this.around.find(name, member);
        const isData = found &&
            (/^(literal|regex|op|name|get)$/.test(found.value.kind) ||
                (/^(list|record)$/.test(found.value.kind) && found.value.args.length > 0));
        return found && isData && this.mayInline(found.value)
            ? this.within(found.around, found.value, () => this.value(found.value, new Map()))
            : undefined;
    }
    read(node, state) {
        const owner = (0,common_syntax_node/* arg */.JR)(node);
        const shared = owner.kind === 'name' && (owner.name === 'this' || !state.has(owner.name))
            ? this.outside(owner.name, node.name)
            : undefined;
        if (shared)
            return shared;
        const getter = owner.name === 'this' ? this.around.method(node.name) : undefined;
        return ((getter?.name === 'getter' && this.inline(getter, this.around, [], state)) ||
            this.fieldOf(this.value(owner, state), node.name));
    }
    fieldOf(object, name) {
        const pair = object.op === 'record' ? object.args.find(({ op }) => op === `pair:${(0,builtins/* plainName */.MH)(name)}`) : undefined;
        return pair ? (0,terms/* part */.y_)(pair) : (0,terms/* term */.jk)(fieldOp(name), [object], name);
    }
    operation(node, state) {
        if (node.name === 'not')
            return (0,logic/* truthOf */.D)(this.test(node, state));
        if (node.name === 'push')
            return this.change((0,common_syntax_node/* arg */.JR)(node), state, (list) => (0,terms/* term */.jk)('appended', [list, this.value((0,common_syntax_node/* arg */.JR)(node, 1), state)]));
        const piped = runPipeline(this, node, state);
        if (piped)
            return piped;
        const args = this.values(node.args, state);
        const a = args[0] ?? terms/* NOTHING */.K$;
        const b = args[1] ?? terms/* NOTHING */.K$;
        if (node.name === 'and')
            return (0,logic/* isBoolean */.Lm)(a) || (0,logic/* isBoolean */.Lm)(b)
                ? b.op === 'constant' || b.op.startsWith('syntax')
                    ? (0,logic/* pick */.Up)(a, b, a)
                    : (0,logic/* and */.Uo)(a, b)
                : (0,logic/* pick */.Up)(a, b, a);
        if (node.name === 'or')
            return ((0,logic/* isBoolean */.Lm)(a) || (0,logic/* isBoolean */.Lm)(b)) && b.op !== 'constant' ? (0,logic.or)(a, b) : (0,logic/* pick */.Up)(a, a, b);
        if (node.name !== 'index')
            return operate(node.name, args);
        if (b.op === 'constant' && typeof b.label === 'string')
            return this.fieldOf(a, b.label);
        const depth = this.loops.findIndex((list, n) => list?.id === a.id && b.id === (0,terms/* variable */.bv)('item', n, ':1').id);
        return depth < 0 ? (0,terms/* term */.jk)('index', args) : (0,terms/* variable */.bv)('item', depth);
    }
    /** A helper's result in place of its call, where it only computes. */
    inline(code, around, args, state) {
        if (code.kind !== 'lambda' || !this.mayInline(code))
            return undefined;
        const self = state?.get('this');
        const result = this.within(around, code, () => this.enter(code, new Map(self && [['this', self]]), around, args));
        return result.op === 'does' || result.args.some(({ op }) => op === 'does') ? undefined : result;
    }
    call(node, state) {
        const callee = (0,common_syntax_node/* arg */.JR)(node);
        const args = this.values(node.args.slice(1), state);
        if (callee.kind === 'lambda')
            return this.apply(callee, state, args);
        const owner = callee.kind === 'get' ? (0,common_syntax_node/* arg */.JR)(callee) : undefined;
        const method = owner?.name === 'this' ? this.around.method(callee.name) : undefined;
        const root = owner ?? callee;
        const helper = root.kind === 'name' && !state.has(root.name) && node.name !== 'new'
            ? this.around.find(root.name, owner && callee.name)
            : undefined;
        const inlined = method
            ? this.inline(method, this.around, args, state)
            : helper && this.inline(helper.value, helper.around, args, state);
        return (inlined ??
            (owner
                ? (0,terms/* term */.jk)(methodOp(callee.name), [this.value(owner, state), ...args], callee.name)
                : (0,terms/* term */.jk)('call', [this.value(callee, state), ...args])));
    }
    assign(node, state) {
        const target = (0,common_syntax_node/* arg */.JR)(node);
        const value = this.value((0,common_syntax_node/* arg */.JR)(node, 1), state);
        if (target.kind === 'name' && (node.name === 'declare' || state.has(target.name)))
            state.set(target.name, value);
        else if (target.kind === 'get' || target.name === 'index') {
            const key = target.kind === 'get'
                ? (0,terms/* term */.jk)(`key:${(0,builtins/* plainName */.MH)(target.name)}`, [], target.name)
                : this.value((0,common_syntax_node/* arg */.JR)(target, 1), state);
            this.change((0,common_syntax_node/* arg */.JR)(target), state, (object) => (0,terms/* term */.jk)('with', [object, key, value]));
        }
        else
            this.effect((0,terms/* term */.jk)('store', [this.value(target, state), value]), state);
        return value;
    }
    /** Changing what the code made itself is computing. Changing anything else is an effect. */
    change(target, state, changed) {
        const before = this.value(target, state);
        const after = changed(before);
        if (target.kind === 'name' &&
            state.has(target.name) &&
            /^(list|record|merged|appended|with|collect|joined|fold|pick|carried\d+own.*)$/.test(before.op))
            state.set((0,common_syntax_node/* rootName */.SX)(target), after);
        else
            this.effect(after, state);
        return after;
    }
}

// EXTERNAL MODULE: ./packages/code/src/normal-form/graph.ts
var graph = __webpack_require__(58997);
;// CONCATENATED MODULE: ./packages/code/src/units/inline.ts



const ARITHMETIC = /^([-+*/%]|\*\*|min|max|round|floor|ceil|trunc|sum|reduce)$/;
const COMPARISON = /^([<>]=?|[=!]=)$/;
const NOT_PLAIN = /^(typeof|instanceof|in|delete|void|spread|keys|rest)$/;
const STRING_METHODS = /^(replace(All)?|split|join|slice|pad(Start|End)|test|match)$/;
const IMPURE = new Set(['opaque', 'record', 'throw']);
const NOTHING = { plain: true, arithmetic: 0, comparisons: 0, constants: 0 };
const CONSTANT = { ...NOTHING, constants: 1 };
const OTHER = { ...NOTHING, plain: false };
function leafTally({ kind, name, value }) {
    if (kind === 'literal')
        return value && value !== 1 && value !== 2 && value !== true ? CONSTANT : NOTHING;
    if (kind === 'name')
        return /^[A-Z][A-Z\d_]+$/.test(name) ? CONSTANT : NOTHING;
    return kind === 'regex' ? CONSTANT : IMPURE.has(kind) ? OTHER : NOTHING;
}
function tallyOf(node, isHelper, known) {
    if (!node.args.length)
        return leafTally(node);
    const cached = known.get(node);
    if (cached)
        return cached;
    const callee = node.kind === 'call' ? (0,common_syntax_node/* arg */.JR)(node) : undefined;
    const isTextStep = callee?.kind === 'get' && STRING_METHODS.test(callee.name);
    const plain = callee
        ? isTextStep || (callee.kind === 'name' && isHelper(callee.name))
        : node.kind === 'op'
            ? !NOT_PLAIN.test(node.name)
            : !IMPURE.has(node.kind);
    const isJoin = node.name === '+' && node.args.some(({ value }) => typeof value === 'string');
    const tally = {
        plain,
        arithmetic: Number((node.kind === 'op' && ARITHMETIC.test(node.name) && !isJoin) || (isTextStep && (0,common_syntax_node/* arg */.JR)(node, 1).kind === 'regex')),
        comparisons: Number(node.kind === 'op' && COMPARISON.test(node.name)),
        constants: 0,
    };
    for (const child of node.args) {
        const inner = tallyOf(child, isHelper, known);
        tally.plain &&= inner.plain;
        tally.arithmetic += inner.arithmetic;
        tally.comparisons += inner.comparisons;
        tally.constants += inner.constants;
    }
    known.set(node, tally);
    return tally;
}
/** Whether code is a rule in its own right, and not the odd `i + 1` or `a === b`. */
function isRule(tallies) {
    const count = (key) => tallies.reduce((total, tally) => total + tally[key], 0);
    return (tallies.every(({ plain }) => plain) &&
        (count('constants') ? count('arithmetic') + count('comparisons') >= 2 : count('arithmetic') >= 2));
}
function leaves(root) {
    let found = false;
    (0,common_syntax_node/* visit */.YR)(root, ({ kind }) => {
        found ||= kind === 'return';
        return kind !== 'lambda';
    });
    return found;
}
/** The computations in a function's body, outside its named functions. */
function slicesOf(body, isHelper) {
    const known = new Map();
    const tally = (node) => tallyOf(node, isHelper, known);
    const slices = [];
    const taken = new Set();
    if (tally(body).arithmetic + tally(body).comparisons < 2)
        return slices;
    const fromBlock = (statements) => {
        const isDeclaration = (node) => node.kind === 'assign' &&
            node.name === 'declare' &&
            node.end > 0 &&
            (0,common_syntax_node/* arg */.JR)(node, 1).kind !== 'lambda' &&
            tally(node).plain;
        if (!statements.some(isDeclaration))
            return;
        const users = new Map();
        for (const statement of statements)
            for (const name of (0,common_syntax_names/* freeNames */.dK)(statement))
                (0,collections/* addTo */.DN)(users, name, statement);
        for (const [at, statement] of statements.entries()) {
            if (!isDeclaration(statement))
                continue;
            const result = (0,common_syntax_node/* arg */.JR)(statement).name;
            // The statements that go on working it out, up to the first that only uses it.
            const later = (users.get(result) ?? []).filter((other) => other.start > statement.start);
            const firstUse = later.findIndex((other) => !tally(other).plain || leaves(other) || !(0,common_syntax_names/* writtenNames */.uc)(other).has(result));
            const parts = [statement, ...(firstUse < 0 ? later : later.slice(0, firstUse))];
            for (const earlier of statements.slice(Math.max(0, at - 8), at).reverse()) {
                const usedBy = users.get((0,common_syntax_node/* arg */.JR)(earlier).name) ?? [];
                if (isDeclaration(earlier) &&
                    tally(earlier).arithmetic &&
                    usedBy.length &&
                    usedBy.every((user) => parts.includes(user)))
                    parts.unshift(earlier);
            }
            if (!isRule(parts.map(tally)))
                continue;
            slices.push({ parts, result });
            if (parts.length > 1 && isRule([tally(statement)]) && parts[0] !== statement)
                slices.push({ parts: [(0,common_syntax_node/* arg */.JR)(statement, 1)] });
            for (const item of parts)
                taken.add(item);
        }
    };
    (0,common_syntax_node/* visit */.YR)(body, (node) => {
        if (taken.has(node) ||
            (node.kind === 'lambda' && node.name) ||
            node.kind === 'throw' ||
            tally(node).arithmetic + tally(node).comparisons < 2)
            return false;
        if (node.kind === 'block')
            fromBlock(node.args);
        const isExpression = node.end > 0 &&
            (node.kind === 'op'
                ? !/^(push|index|concat)$/.test(node.name)
                : node.kind === 'if'
                    ? node.args.length === 3 && !node.args.some(({ kind }) => /block|return|assign|jump/.test(kind))
                    : node.kind === 'call');
        if (!isExpression || !isRule([tally(node)]) || (0,common_syntax_names/* writtenNames */.uc)(node).size)
            return true;
        slices.push({ parts: [node] });
        return false;
    });
    return slices;
}

;// CONCATENATED MODULE: ./packages/code/src/units/units.ts







const DATA_METHODS = new Set([Array, String, Number, Object, RegExp, Date, Function].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype)));
const MAX_RUNNABLE_NODES = 600;
/** Names of the page or process. */
const HOST = new Set('window document process console fetch require navigator localStorage setInterval performance super'.split(' '));
const PASSES_ON = new Set(['len', 'index', 'spread', 'missing', 'maybe', 'rest', 'concat', 'push']);
function survey(code, inputs, hasMethod) {
    const found = { size: 0, computes: false, selfContained: true, waits: false };
    (0,common_syntax_node/* visit */.YR)(code, (node) => {
        found.size++;
        const { kind, name } = node;
        // A default for a parameter does not make a delegator a computation.
        found.computes ||=
            kind === 'each' ||
                kind === 'loop' ||
                kind === 'regex' ||
                (kind === 'if' && !/^(missing|fails)$/.test((0,common_syntax_node/* arg */.JR)(node).name)) ||
                (kind === 'op' && !PASSES_ON.has(name));
        const callee = kind === 'call' && (0,common_syntax_node/* arg */.JR)(node).kind === 'get' ? (0,common_syntax_node/* arg */.JR)(node) : undefined;
        const root = callee && (0,common_syntax_node/* rootName */.SX)(callee);
        const isForeign = found.selfContained &&
            callee &&
            root &&
            !DATA_METHODS.has(callee.name) &&
            (root === 'this'
                ? !((0,common_syntax_node/* arg */.JR)(callee).kind === 'name' && hasMethod(callee.name))
                : inputs.some((item) => item.name === root));
        found.waits ||= kind === 'opaque' && /^(Await|async)/.test(name);
        if (isForeign ||
            (kind === 'opaque' && name.startsWith('JSX')) ||
            (kind === 'name' && HOST.has(name) && !(0,common_syntax_names/* declaredNames */.ff)(code).has(name)))
            found.selfContained = false;
        // Two steps on plain data, as in `text.split(' ').join('-')`, are a computation too.
        found.computes ||=
            callee !== undefined &&
                DATA_METHODS.has(callee.name) &&
                callee.args.some((inner) => inner.kind === 'call' && DATA_METHODS.has((0,common_syntax_node/* arg */.JR)(inner).name));
        return kind !== 'throw';
    });
    const isPlain = found.selfContained && found.size <= MAX_RUNNABLE_NODES;
    return { ...found, selfContained: isPlain && !found.waits, onlyWaits: isPlain && found.waits };
}
/** One expression that does more than hand its parameters on, such as `flatten(list, Infinity)` or `[...new Set(list)]`. */
function composes({ lambda: code, parameters, owner }) {
    const result = (0,common_syntax_node/* arg */.JR)(code).args.at(-1);
    const value = result?.kind === 'return' && !owner ? (0,common_syntax_node/* arg */.JR)(result) : undefined;
    if (!value || !parameters.length || !/^(call|list)$/.test(value.kind))
        return false;
    if (value.name === 'new')
        return (0,common_syntax_node/* arg */.JR)(value).name === 'Promise';
    const passed = value.args.slice(value.kind === 'call' ? 1 : 0);
    return passed.some((item) => !parameters.some(({ name }) => (item.name === 'spread' ? (0,common_syntax_node/* arg */.JR)(item) : item).name === name));
}
function declaredAround(holder, name) {
    if (!holder)
        return undefined;
    return (holder.parameters.find((item) => item.name === name) ??
        ((0,common_syntax_names/* declaredNames */.ff)(holder.lambda).has(name)
            ? { name, optional: false, rest: false }
            : declaredAround(holder.outer, name)));
}
/** Finds the units of one file. Getters, delegators and other code that computes nothing are left out. */
class UnitFinder {
    library;
    file;
    lineAt;
    constructor(library, file) {
        this.library = library;
        this.file = file;
        this.lineAt = (0,lines/* lineFinder */.z)(file.text);
    }
    covers({ lambda: code, isModule }, lines) {
        return isModule || lines.some((line) => this.lineAt(code.start) <= line && line <= this.lineAt(code.end));
    }
    /** The function itself, if it is a unit, and the computations inside it. */
    in(holder) {
        const whole = holder.isModule ? undefined : this.ofFunction(holder);
        const inline = slicesOf((0,common_syntax_node/* arg */.JR)(holder.lambda), (name) => this.library.isHelper(this.file, name))
            .flatMap((slice) => this.ofSlice(holder, slice) ?? [])
            // In a function that only computes, a part is a rule of its own only if it is small and has numbers or fields to show for it.
            .filter(({ size, graph, literals }) => !whole?.selfContained ||
            (size < whole.size * 0.6 &&
                ([...literals].some((value) => typeof value === 'number' && value > 2 && Number.isFinite(value)) ||
                    graph.terms.some(({ op }) => op.startsWith('field:')))));
        return whole ? [whole, ...inline] : inline;
    }
    ofFunction(holder, evenIfTrivial = false) {
        const inputs = this.inputsOf(holder);
        return this.unit({ holder, code: holder.lambda, inputs }, holder.lambda, holder.lambda, evenIfTrivial);
    }
    /** Whether a function's unit would be `selfContained`. It costs far less than making the unit, which opens imports. */
    mayRun(holder) {
        const hasMethod = (name) => this.library.methodOf(this.file, holder.owner, name) !== undefined;
        return survey(holder.lambda, this.inputsOf(holder), hasMethod).selfContained;
    }
    inputsOf(holder) {
        const free = [...(0,common_syntax_names/* freeNames */.dK)(holder.lambda)];
        const captured = free.flatMap((name) => name === 'this' ? { name } : name === holder.name ? [] : (declaredAround(holder.outer, name) ?? []));
        return [...holder.parameters, ...captured.map((item) => ({ ...item, optional: false, rest: false }))];
    }
    ofSlice(holder, slice) {
        const { parts, result } = slice;
        const body = (0,common_syntax_node/* block */.om)(result ? [...parts, (0,common_syntax_node/* give */.qU)((0,common_syntax_node/* named */.KT)(result))] : parts.map((value) => (0,common_syntax_node/* give */.qU)(value)));
        const { library, file } = this;
        const isFixed = (name) => {
            const top = library.declarationOf(file, name);
            return top
                ? !top.mutable && !/^(call|opaque)$/.test(top.value.kind)
                : library.importOf(file, name) !== undefined || /^([A-Z]|parse(Int|Float)$|is(NaN|Finite)$)/.test(name);
        };
        const inputs = [...(0,common_syntax_names/* freeNames */.dK)(body)].flatMap((name) => {
            const local = holder.isModule ? undefined : declaredAround(holder, name);
            return !local && isFixed(name) ? [] : { name, optional: false, rest: false, declared: local?.declared };
        });
        const code = (0,common_syntax_node/* lambda */.u3)(inputs.map(({ name }) => name), body);
        return inputs.length
            ? this.unit({ holder, slice, code, inputs }, parts[0], parts.at(-1), true)
            : undefined;
    }
    unit(parts, first, last, evenIfTrivial) {
        const { file, library } = this;
        const { holder, code, inputs } = parts;
        const { size, computes, selfContained, onlyWaits } = survey(code, inputs, (name) => library.methodOf(file, holder.owner, name) !== undefined);
        const composed = !computes && !evenIfTrivial;
        if (composed && !(selfContained && holder.source && composes(holder)))
            return undefined;
        const evaluator = new Evaluator(library.surroundings(file, holder.owner, selfContained));
        try {
            // A function that calls itself must keep its form when it is renamed.
            const itself = holder.owner || parts.slice ? [] : [[holder.name, (0,terms/* term */.jk)('itself')]];
            const form = evaluator.outcome((0,common_syntax_node/* arg */.JR)(code), new Map([...itself, ...inputs.map(({ name }, n) => [name, (0,terms/* input */.hF)(n)])]));
            const name = holder.owner ? `${holder.owner}.${holder.name}` : holder.name;
            return {
                holder,
                slice: parts.slice,
                code,
                inputs,
                file,
                name,
                size,
                selfContained,
                onlyWaits,
                composed,
                form,
                graph: (0,graph/* graphOf */.c)(form),
                literals: evaluator.literals,
                line: this.lineAt(first.start),
                endLine: this.lineAt(Math.max(first.start, last.end - 1)),
            };
        }
        catch (error) {
            // A function of many hundred lines is no single rule. Its inner functions and computations are still units.
            if (error instanceof TooLarge || error instanceof RangeError)
                return undefined;
            throw error;
        }
    }
}


/***/ })

};
