export const id = 3845;
export const ids = [3845];
export const modules = {

/***/ 71340:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ specifierFor)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_language_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82426);


/** How `from` should name `to`: with the extension, with `.js` for `.ts`, or with none, as the files around it do. */
function specifierFor(codebase, from, to) {
    const relative = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(from), to).replace(/^(?!\.\.\/)/, './');
    const home = codebase.manifests.packageOf(to);
    const kin = codebase.snapshot
        .paths()
        .filter((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path) === node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(to) && codebase.manifests.packageOf(path) === home);
    for (const path of [from, to, ...kin.slice(0, 40)]) {
        const example = codebase
            .module(path)
            ?.imports.find(({ source }) => source.startsWith('.') && /\.[jt]sx?$/.test(codebase.target(path, source) ?? ''))?.source;
        if (example === undefined)
            continue;
        if (/\.[mc]?tsx?$/.test(example))
            return relative;
        return (0,_files_language_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlainScript */ .Cg)(example) || /\.[mc][jt]s$/.test(to)
            ? relative.replace(/\.([mc]?)tsx?$/, '.$1js')
            : relative.replace(/\.[jt]sx?$/, '');
    }
    return relative.replace(/\.tsx?$/, home?.manifest.type === 'module' ? '.js' : '');
}


/***/ }),

/***/ 96572:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tx: () => (/* binding */ callFunction),
/* harmony export */   Z7: () => (/* binding */ normalised),
/* harmony export */   hL: () => (/* binding */ whyNoResult)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var _common_syntax_lowered_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54890);
/* harmony import */ var _units_units_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28787);
/* harmony import */ var _linker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67999);
/* harmony import */ var _sandbox_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9303);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75934);






/** Someone else's source text, as an expression that cannot reach out of its place. */
const enclosed = (source) => `Function(${JSON.stringify(`return [${source}\n]`)})()`;
async function run(program, argumentLists) {
    const outcome = await (0,_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .sandboxed */ .d6)(() => (0,_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .runInSandbox */ .WA)(program, argumentLists.map((source) => `...(() => { try { return ${enclosed(source)}; } catch { return ['$invalid']; } })()`)));
    return argumentLists.map((_, n) => typeof outcome === 'string' ||
        [_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_RESULT */ .AC, _sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .OUTSIDE */ .ov].includes(outcome[n]) ||
        (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isSummary */ .RT)(outcome[n])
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
        ? (0,_common_syntax_lowered_js__WEBPACK_IMPORTED_MODULE_4__/* .functionsOf */ .TW)(file).find((item) => (item.owner ? `${item.owner}.${item.name}` : item.name) === name)
        : undefined;
    const unit = typeof file === 'object' && holder ? new _units_units_js__WEBPACK_IMPORTED_MODULE_0__/* .UnitFinder */ .H(library, file).ofFunction(holder, true) : undefined;
    // One that takes `this` or its surroundings cannot be called by its arguments alone.
    const program = unit && unit.inputs.length === holder?.parameters.length ? (0,_linker_js__WEBPACK_IMPORTED_MODULE_1__/* .linkUnit */ .F)(library, unit) : undefined;
    return program
        ? run(`${program}\n${guarded(exactInOrder ? exactly(exactInOrder) : '$unit')}`, argumentLists)
        : argumentLists.map(() => undefined);
}
/** Why `callFunction` gave no result for a function. */
function whyNoResult(library, path, name) {
    const file = library.open(path);
    if (typeof file === 'string')
        return `the file cannot be read: ${file}`;
    if (file.language !== 'javascript')
        return 'only JavaScript and TypeScript can be run';
    const names = (0,_common_syntax_lowered_js__WEBPACK_IMPORTED_MODULE_4__/* .functionsOf */ .TW)(file).map((item) => (item.owner ? `${item.owner}.${item.name}` : item.name));
    const holder = (0,_common_syntax_lowered_js__WEBPACK_IMPORTED_MODULE_4__/* .functionsOf */ .TW)(file)[names.indexOf(name)];
    if (!holder)
        return `the file has no function of that name. It has ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(names, 20) || 'none'}`;
    const unit = new _units_units_js__WEBPACK_IMPORTED_MODULE_0__/* .UnitFinder */ .H(library, file).ofFunction(holder, true);
    if (!unit?.selfContained)
        return 'it is too long, waits for something, or calls code that is not plain computation';
    const outside = unit.inputs.slice(holder.parameters.length).map((input) => input.name);
    return outside.length
        ? `it takes ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(outside)} from its surroundings`
        : 'the arguments are not JavaScript, or the call reached a package, input or output, or ran too long';
}
/** A value written as source text, in the form in which the sandbox writes results. */
const normalised = async (source) => (await run(guarded('((value) => value)'), [source]))[0];


/***/ }),

/***/ 12733:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AN: () => (/* binding */ inputText),
/* harmony export */   Qr: () => (/* binding */ shrink),
/* harmony export */   RK: () => (/* binding */ InputMaker),
/* harmony export */   RM: () => (/* binding */ argumentText)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64109);
/* harmony import */ var _common_syntax_builtins_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70168);
/* harmony import */ var _battery_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65379);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75934);




const ABSENT = { undefined: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .UNDEFINED */ .ZH, null: null };
const ANY_NUMBER = { kind: 'number', literals: [] };
const tidy = (value) => Number(value.toPrecision(10));
/** Makes inputs for given shapes, from the literals of the code that will get them. */
class InputMaker {
    shapes;
    numbers;
    strings;
    dice = new _values_js__WEBPACK_IMPORTED_MODULE_2__/* .Dice */ .uD();
    constructor(shapes, numbers, strings) {
        this.shapes = shapes;
        this.numbers = numbers;
        this.strings = strings;
    }
    /** Ordinary inputs: no negative number that the code does not name, and nothing missing. */
    ordinary(count) {
        // Code that compares its inputs with each other has branches that only ties reach.
        const tied = (shape) => shape.kind === 'number' && !shape.literals.length ? this.dice.between(1, 2) : this.sample(shape);
        return Array.from({ length: count }, (_, n) => this.shapes.map((shape) => (n % 5 === 4 && this.shapes.length > 3 ? tied(shape) : this.sample(shape))));
    }
    /** The seeds with one value at a time moved to a boundary or an edge. */
    around(seeds, max) {
        const varied = seeds.flatMap((seed) => this.shapes.flatMap((shape, n) => this.variants(shape, seed[n]).map((value) => seed.with(n, value))));
        const equalised = seeds.flatMap((seed) => seed.flatMap((value, n) => n && typeof value === 'number' && typeof seed[n - 1] === 'number' && !this.shapes[n]?.closed
            ? [seed.with(n, seed[n - 1])]
            : []));
        return [...new Map([...equalised, ...varied].map((input) => [(0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceOf */ .vz)(input), input])).values()].slice(0, max);
    }
    kindOf(shape) {
        if (shape.kind === 'sized')
            return shape.item?.fields || shape.item?.kind === 'number' ? 'list' : 'string';
        return shape.kind !== 'unknown'
            ? shape.kind
            : shape.fields
                ? 'record'
                : shape.item
                    ? 'list'
                    : shape.tested
                        ? 'boolean'
                        : 'unknown';
    }
    boundaries = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((shape) => {
        const own = shape.literals.filter((value) => typeof value === 'number');
        const near = (own.length ? own : this.numbers).flatMap((value) => Number.isInteger(value) ? [value, value + 1, value - 1] : [value, tidy(value + 0.01), tidy(value - 0.01)]);
        return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...near, ...(own.length ? this.numbers : [])]).filter((value) => !shape.whole || Number.isInteger(value));
    });
    sample(shape) {
        const { dice } = this;
        if (shape.closed && shape.literals.length)
            return dice.pick(shape.literals);
        switch (this.kindOf(shape)) {
            case 'boolean':
                return dice.next() < 0.5;
            case 'number': {
                const named = this.boundaries(shape).filter((value) => value >= 0 || shape.literals.includes(value));
                if (named.length && dice.next() < (shape.literals.length ? 0.45 : 0.15))
                    return dice.pick(named);
                const scale = dice.pick([
                    10,
                    10,
                    100,
                    100,
                    1000,
                    10_000,
                    ...shape.literals.map((value) => Math.abs(Number(value)) * 2).filter((value) => value > 0),
                ]);
                return scale > 2 && (shape.whole || dice.next() < 0.7)
                    ? dice.between(1, Math.ceil(scale))
                    : shape.whole
                        ? dice.between(0, 3)
                        : tidy(dice.between(1, Math.ceil(scale * 100)) / 100);
            }
            case 'string': {
                const named = shape.literals.map(String);
                if (named.length && dice.next() < 0.75)
                    return dice.pick(named);
                return dice.pick([
                    dice.pick(_battery_js__WEBPACK_IMPORTED_MODULE_1__/* .TEXTS */ .Dm),
                    dice.pick(_battery_js__WEBPACK_IMPORTED_MODULE_1__/* .TOKENS */ .xZ),
                    dice.pick(['a', 'b']),
                    dice.pick([...this.strings, 'a']) + (named.length ? 'x' : ''),
                    String(dice.between(1, 10 ** 9)),
                ]);
            }
            case 'list':
                return dice.many(1, 4, () => shape.literals.length && !shape.item
                    ? dice.pick([...shape.literals, 'other'])
                    : this.sample(shape.item ?? ANY_NUMBER));
            case 'record': {
                // Two languages may spell one field differently. Both spellings get the same value.
                const values = new Map(Object.entries(shape.fields ?? {}).map(([name, field]) => [(0,_common_syntax_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name), this.sample(field)]));
                return Object.fromEntries(Object.keys(shape.fields ?? {}).map((name) => [name, values.get((0,_common_syntax_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name))]));
            }
            case 'date':
                return new _values_js__WEBPACK_IMPORTED_MODULE_2__/* .Raw */ .dO(`new Date("${new Date(Date.UTC(2024, 0, dice.between(1, 90), dice.pick([0, 0, 15]))).toISOString()}")`);
            case 'callback':
                return new _values_js__WEBPACK_IMPORTED_MODULE_2__/* .Raw */ .dO(dice.pick(['(x) => x', '(x) => x > 4']));
            // Values that are only compared with each other must often be equal.
            default:
                return dice.between(1, 3);
        }
    }
    variants(shape, current) {
        const missing = (shape.absent ?? []).map((name) => ABSENT[name]);
        if (shape.closed)
            return [...shape.literals, ...missing];
        if (Array.isArray(current))
            return [
                [],
                ...(current.length && shape.item
                    ? this.variants(shape.item, current[0]).map((item) => current.with(0, item))
                    : []),
                ...missing,
            ];
        if (typeof current === 'object' && current && !(current instanceof _values_js__WEBPACK_IMPORTED_MODULE_2__/* .Raw */ .dO)) {
            const changed = (name, value) => Object.fromEntries(Object.entries(current).map(([other, old]) => [other, (0,_common_syntax_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(other) === (0,_common_syntax_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name) ? value : old]));
            return [
                ...Object.entries(shape.fields ?? {}).flatMap(([name, field]) => this.variants(field, current[name]).map((value) => changed(name, value))),
                ...missing,
            ];
        }
        if (typeof current === 'boolean')
            return [!current, ...missing];
        if (typeof current === 'string')
            return [
                ...shape.literals,
                ...shape.literals.map((value) => String(value).toUpperCase()),
                ` ${current} `,
                '',
                ...missing,
            ];
        const far = this.numbers.filter((value) => value > 2).map((value) => Math.round(value * 50));
        return shape.kind === 'number'
            ? [...this.boundaries(shape).slice(0, 18), 0, -1, ...far.slice(0, 2), ...missing]
            : missing;
    }
}
const SHRINK_ROUNDS = 12;
/** The smallest input that still shows something. `test` runs many inputs, and says for each whether it does. */
function shrink(start, shapes, test) {
    const isFixed = (shape) => !!shape &&
        (shape.closed ||
            (shape.kind === 'string' && shape.literals.length > 0) ||
            isFixed(shape.item) ||
            Object.values(shape.fields ?? {}).some((field) => field.closed));
    let smallest = start;
    for (let round = 0; round < SHRINK_ROUNDS; round++) {
        const from = smallest;
        const candidates = from
            .flatMap((value, n) => (isFixed(shapes[n])
            ? Array.isArray(value)
                ? value.map((_, at) => value.toSpliced(at, 1))
                : []
            : (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .simpler */ .Bp)(value)).map((other) => from.with(n, other)))
            .slice(0, 60);
        const found = candidates.length ? candidates[test(candidates).indexOf(true)] : undefined;
        if (!found)
            break;
        smallest = found;
    }
    return smallest;
}
const argumentText = (input) => input.map(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceOf */ .vz).join(', ');
/** An input as a person reads it: `total = 50, country = "US"`. */
const inputText = (labels, sources) => sources
    .map((source, n) => (labels[n] && !labels[n].startsWith('$') ? `${labels[n]} = ${source}` : source))
    .join(', ');


/***/ }),

/***/ 44588:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $: () => (/* binding */ runnableOf),
  e: () => (/* binding */ shapesOf)
});

// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/code/src/common-syntax/builtins.ts
var builtins = __webpack_require__(70168);
// EXTERNAL MODULE: ./packages/code/src/common-syntax/names.ts
var names = __webpack_require__(51742);
// EXTERNAL MODULE: ./packages/code/src/normal-form/terms.ts
var terms = __webpack_require__(13898);
// EXTERNAL MODULE: ./packages/code/src/units/shape.ts
var shape = __webpack_require__(96835);
;// CONCATENATED MODULE: ./packages/code/src/units/infer-shapes.ts




const NUMERIC = /^(add|mul|product|inverse|%|\*\*|min|max|round|floor|ceil|trunc|abs|sqrt|[&|^~]|<<|>>>?|range|method:(tofixed|toprecision))$/;
const TEXTUAL = /^(lower|upper|trim|starts|ends|method:(replace(all)?|split|match(all)?|charat|charcodeat|codepointat|substr(ing)?|pad(start|end)|normalize|repeat|localecompare|trim\w+))$/;
const LISTS = /^(collect|sum|some|first|fold)$/;
const LIST_METHODS = /^(appended|method:(join|sort|tosorted|reverse|toreversed|splice|flat(map)?|reduce(right)?|findindex|findlast\w*|foreach|shift|pop|unshift|fill))$/;
const SIZED = /^(len|includes|method:(slice|indexof|lastindexof|concat|at))$/;
const NOT_DATA = new Set(['constructor', 'prototype', '__proto__', 'size', 'byteLength', 'buffer']);
/** What an operator says of its operands, where many say the same. */
const USES = {
    loop: LISTS,
    number: NUMERIC,
    text: TEXTUAL,
    list: LIST_METHODS,
    sized: SIZED,
    pattern: /^method:(test|exec)$/,
    date: /^method:get(time|(utc)?(fullyear|month|date|day|hours))$/,
    any: /^(typeof|instanceof|in|keys|spread|method:(call|apply|isarray|keys|entries|values|from|getprototypeof))$/,
};
const useOf = (0,collections/* memoize */.Bj)((op) => Object.keys(USES).find((use) => USES[use].test(op)), builtins/* NAMES_KEPT */.S2);
/** In `count || 3`, the fallback shows what the value is. */
function fallbackKind([, ...outcomes]) {
    const type = typeof outcomes.find(({ op }) => op === 'constant')?.label;
    return type === 'number' || type === 'string' ? type : 'unknown';
}
/** Reads off a normal form what each of its inputs must be. */
class Inference {
    graph;
    inputs;
    items = new Map();
    /** By position in the graph. */
    seen;
    constructor(graph, inputs) {
        this.graph = graph;
        this.inputs = inputs;
        this.seen = new Uint8Array(graph.terms.length);
    }
    /** The shape that a term stands for, if it is an input or a part of one. */
    shapeAt(value) {
        if (!value)
            return undefined;
        if (value.op === 'input')
            return this.inputs[value.label];
        if (value.op.startsWith('item'))
            return this.items.get(value.op);
        // `a ?? 0` is used as `a` is.
        if (value.op === 'pick')
            return [(0,terms/* part */.y_)(value, 2), (0,terms/* part */.y_)(value, 1)]
                .map((arm) => (arm.op === 'pick' ? undefined : this.shapeAt(arm)))
                .find(Boolean);
        const owner = value.op === 'maybe' || value.op === 'index' || value.op.startsWith('field:')
            ? this.shapeAt((0,terms/* part */.y_)(value))
            : undefined;
        if (!owner || value.op === 'maybe')
            return owner;
        return value.op === 'index' ? this.itemOf(owner) : this.fieldOf(owner, String(value.label));
    }
    itemOf(list) {
        list.item ??= (0,shape/* shapeOfKind */.Rs)('unknown');
        return list.item;
    }
    fieldOf(owner, name) {
        if (NOT_DATA.has(name)) {
            if (name !== 'size')
                owner.generic = true;
            if (owner.generic)
                return undefined;
        }
        owner.fields ??= {};
        if (!Object.hasOwn(owner.fields, name))
            owner.fields[name] = (0,shape/* shapeOfKind */.Rs)('unknown');
        return owner.fields[name];
    }
    note(value, change) {
        const shape = this.shapeAt(value);
        if (!shape)
            return;
        const { kind, literals } = shape;
        const told = change.kind ?? 'unknown';
        Object.assign(shape, change);
        shape.kind = kind === 'unknown' || (kind === 'sized' && (told === 'list' || told === 'string')) ? told : kind;
        shape.literals = literals;
        if (change.literals)
            literals.push(...change.literals.filter((item) => !literals.includes(item)));
    }
    compared(value, other, ordered) {
        const { label } = other;
        const subject = /^(lower|upper|trim)$/.test(value.op) ? (0,terms/* part */.y_)(value) : value;
        if (other.op !== 'constant')
            this.note(subject, ordered ? { kind: 'number' } : {});
        else if (typeof label === 'number' || typeof label === 'string')
            this.note(subject, { kind: typeof label, literals: [label] });
        else
            this.note(subject, typeof label === 'boolean' ? { kind: 'boolean' } : { absent: [label === null ? 'null' : 'undefined'] });
    }
    /** The same variable means another list's item in each loop, so the terms that use one are looked at again. */
    forgetBound(root) {
        const { terms, below } = this.graph;
        const reached = new Uint8Array(root + 1).fill(1, root);
        for (let at = root; at >= 0; at--) {
            if (!reached[at])
                continue;
            if (terms[at].bound)
                this.seen[at] = 0;
            for (const inner of below[at])
                reached[inner] = 1;
        }
    }
    visit(at) {
        if (this.seen[at])
            return;
        this.seen[at] = 1;
        const next = this.graph.terms[at];
        const below = this.graph.below[at];
        const { op, args } = next;
        const a = args[0];
        const b = args[1];
        const use = useOf(op);
        if (use === 'loop') {
            this.note(a, { kind: op === 'fold' ? 'sized' : 'list' });
            this.visit(below[0]);
            const list = this.shapeAt(/^method:(slice|sort|tosorted|reverse)$/.test(a.op) ? (0,terms/* part */.y_)(a) : a);
            if (list)
                this.items.set(`item${next.label}`, this.itemOf(list));
            else
                this.items.delete(`item${next.label}`);
            this.forgetBound(at);
            if (op === 'sum')
                this.note(b, { kind: 'number' });
            if (op === 'some')
                this.note(b, { tested: true });
        }
        else if (use === 'number')
            for (const item of args)
                this.note(item, { kind: 'number', ...(/^[%&|^<>]/.test(op) && { whole: true }) });
        else if (use === 'text')
            this.note(a, {
                kind: 'string',
                literals: /starts|ends/.test(op) && typeof b.label === 'string' && b.op === 'constant' ? [b.label] : [],
            });
        else if (use === 'list')
            this.note(a, { kind: 'list' });
        else if (use === 'sized')
            this.note(a, { kind: 'sized' });
        else if (op === 'lt' || op === 'eq')
            for (const [value, other] of [
                [a, b],
                [b, a],
            ])
                this.compared(value, other, op === 'lt');
        else if (op === 'and' || op === 'not' || op === 'pick')
            for (const test of op === 'and' ? args : [a])
                this.note(test, { tested: true });
        else if (op === 'maybe')
            this.note(a, { absent: ['undefined'] });
        else if (use === 'pattern')
            this.note(b, { kind: 'string' });
        else if (use === 'date')
            this.note(a, { kind: 'date' });
        else if (op === 'call')
            this.note(a, { kind: 'callback' });
        else if (op === 'index' && a.op === 'record')
            this.note(b, { kind: 'string', literals: a.args.map((pair) => String(pair.label ?? pair.op.slice(5))) });
        else if (use === 'any')
            for (const item of args)
                this.note(item, { generic: true });
        if (op === 'pick')
            for (const outcome of args.slice(1))
                if (outcome.op !== 'pick')
                    this.note(outcome, {
                        returned: true,
                        kind: [a, ...a.args].some(({ id }) => id === outcome.id) ? fallbackKind(args) : 'unknown',
                    });
        if (op === 'includes' && b.op === 'constant' && typeof b.label === 'string')
            this.note(a, { literals: [b.label] });
        if (op === 'with' && b.op.startsWith('key:'))
            this.fieldOf(this.shapeAt(a) ?? (0,shape/* shapeOfKind */.Rs)('unknown'), String(b.label));
        this.shapeAt(next);
        for (const inner of below)
            this.visit(inner);
    }
}
/** A declared type settles the kind. Only the fields that the code reads are kept. */
function settled(used, declared) {
    const fields = used.fields &&
        Object.entries(used.fields).map(([name, field]) => [
            name,
            settled(field, (0,shape/* fieldIn */.CK)(declared, name)),
        ]);
    const isTyped = declared !== undefined && declared.kind !== 'unknown';
    const guessed = used.kind !== 'unknown' ? used.kind : fields && !used.generic ? 'record' : 'unknown';
    return {
        ...used,
        ...declared,
        kind: isTyped ? declared.kind : guessed,
        typed: isTyped,
        generic: used.generic && !isTyped,
        absent: isTyped ? declared.absent : used.absent,
        literals: declared?.closed ? declared.literals : used.literals,
        fields: fields && Object.fromEntries(fields),
        item: (used.item ?? declared?.item) && settled(used.item ?? (0,shape/* shapeOfKind */.Rs)('unknown'), declared?.item),
    };
}
function inferShapes(graph, declared) {
    const inference = new Inference(graph, declared.map(() => (0,shape/* shapeOfKind */.Rs)('unknown')));
    inference.visit(graph.terms.length - 1);
    return inference.inputs.map((used, n) => settled(used, declared[n]));
}

// EXTERNAL MODULE: ./packages/code/src/sandbox/linker.ts
var linker = __webpack_require__(67999);
// EXTERNAL MODULE: ./packages/code/src/common-syntax/node.ts
var common_syntax_node = __webpack_require__(52876);
;// CONCATENATED MODULE: ./packages/code/src/sandbox/translate.ts


class Untranslatable extends Error {
}
const TEMPLATES = {
    and: '($0 && $1)',
    or: '($0 || $1)',
    '==': '($0 === $1)',
    '!=': '($0 !== $1)',
    not: '!$0',
    neg: '(-$0)',
    number: 'Number($0)',
    string: 'String($0)',
    len: '$0.length',
    index: '$0[$1]',
    lower: '$0.toLowerCase()',
    upper: '$0.toUpperCase()',
    trim: '$0.trim()',
    starts: '$0.startsWith($1)',
    ends: '$0.endsWith($1)',
    sum: '$0.reduce((a, b) => a + b, 0)',
    reduce: '$0.reduce($1, $2)',
    ...Object.fromEntries(['includes', 'filter', 'map', 'some', 'every', 'find', 'push'].map((name) => [name, `$0.${name}($1)`])),
    ...Object.fromEntries(['floor', 'ceil', 'round', 'trunc', 'abs', 'sqrt'].map((name) => [name, `Math.${name}($0)`])),
    ...Object.fromEntries(['+', '-', '*', '/', '%', '**', '<', '<=', '>', '>=', '&', '|', '^', '<<', '>>', '??'].map((sign) => [
        sign,
        `($0 ${sign} $1)`,
    ])),
};
const variable = (name) => {
    if (!/^[\w$]+$/.test(name))
        throw new Untranslatable();
    return `_${name}`;
};
/** Writes neutral code as JavaScript. */
class Translator {
    around;
    locals;
    depth;
    constructor(around, locals, depth = 0) {
        this.around = around;
        this.locals = locals;
        this.depth = depth;
    }
    expression(node) {
        const args = () => node.args.map((item) => this.expression(item));
        switch (node.kind) {
            case 'literal':
                return typeof node.value === 'string' ? JSON.stringify(node.value) : `(${node.value})`;
            case 'name':
                return this.locals.has(node.name) ? variable(node.name) : this.outside(node.name);
            case 'get':
                return (0,common_syntax_node/* arg */.JR)(node).kind === 'name' && this.around.find((0,common_syntax_node/* arg */.JR)(node).name, node.name)
                    ? this.outside((0,common_syntax_node/* arg */.JR)(node).name, node.name)
                    : `${args()[0]}[${JSON.stringify(node.name)}]`;
            case 'list':
                return `[${args()}]`;
            case 'record':
                return `({ ${args()} })`;
            case 'pair':
                return `${JSON.stringify(node.name)}: ${args()[0]}`;
            case 'if':
                return `(${args()[0]} ? ${args()[1]} : ${args()[2]})`;
            case 'block':
                return `(${args().join() || 'undefined'})`;
            case 'assign':
                return `(${args().join(' = ')})`;
            case 'call':
                return `${args()[0]}(${args().slice(1)})`;
            case 'lambda':
                return this.lambda((0,common_syntax_node/* parametersOf */.mC)(node), node);
            case 'op':
                return this.operation(node.name, args());
            default:
                throw new Untranslatable();
        }
    }
    lambda(parameters, code) {
        const own = (0,names/* declaredNames */.ff)(code);
        const inner = new Translator(this.around, new Set([...this.locals, ...own, ...parameters]), this.depth);
        const declared = [...own].filter((name) => !parameters.includes(name)).map((name) => `var ${variable(name)};`);
        return `((${parameters.map(variable)}) => { ${declared.join('')} ${inner.statement((0,common_syntax_node/* arg */.JR)(code))} })`;
    }
    statement(node) {
        const [first, second] = [() => this.expression((0,common_syntax_node/* arg */.JR)(node)), () => this.statement((0,common_syntax_node/* arg */.JR)(node, 1))];
        switch (node.kind) {
            case 'block':
                return `{ ${node.args.map((item) => this.statement(item)).join('\n')} }`;
            case 'if':
                return `if (${first()}) { ${second()} } else { ${this.statement((0,common_syntax_node/* arg */.JR)(node, 2))} }`;
            case 'each':
                return `for (${variable(node.name)} of ${first()}) { ${second()} }`;
            case 'loop':
                return `for (; ${first()}; ${this.expression((0,common_syntax_node/* arg */.JR)(node, 2))}) { ${second()} }`;
            case 'return':
                return `return ${first()};`;
            case 'throw':
                return 'throw new Error();';
            case 'jump':
                return `${node.name};`;
            default:
                return `${this.expression(node)};`;
        }
    }
    operation(name, args) {
        if (name === 'min' || name === 'max')
            return `Math.${name}(${args.length === 1 ? '...' : ''}${args})`;
        if (name === 'concat')
            return `[${args}].join('')`;
        if (name === 'range' && args.length < 3)
            return `((a, b) => Array.from({ length: b - a }, (_, n) => a + n))(${args.length === 1 ? '0, ' : ''}${args})`;
        if (!Object.hasOwn(TEMPLATES, name))
            throw new Untranslatable();
        return TEMPLATES[name].replace(/\$(\d)/g, (_, n) => args[n] ?? 'undefined');
    }
    outside(name, member) {
        const found = this.depth < 3 ? this.around.find(name, member) : undefined;
        if (!found)
            throw new Untranslatable();
        return new Translator(found.around, new Set(), this.depth + 1).expression(found.value);
    }
}
/**
 * A unit of another language as JavaScript, where the neutral tree knows all that it does. Running this tests our
 * reading of the code, not the code, so it counts as evidence of structure and never gives a witness.
 */
function translateUnit(unit, around) {
    try {
        return unit.selfContained
            ? `var $unit = ${new Translator(around, new Set()).lambda(unit.inputs.map(({ name }) => name), unit.code)};`
            : undefined;
    }
    catch (error) {
        if (error instanceof Untranslatable)
            return undefined;
        throw error;
    }
}

// EXTERNAL MODULE: ./packages/code/src/sandbox/values.ts
var values = __webpack_require__(75934);
;// CONCATENATED MODULE: ./packages/code/src/sandbox/runnable.ts







const MAX_SLOTS = 16;
/** Adds a shape's slots to the list, and returns the expression that builds the value from them. */
function flatten(shape, label, slots, field, optional = false) {
    const fields = shape.kind === 'record' && !optional && !shape.absent?.length && !shape.generic
        ? Object.entries(shape.fields ?? {})
        : [];
    if (!fields.length)
        return `$${slots.push({ label, field, shape, optional }) - 1}`;
    const inside = (name) => (label.startsWith('$') ? name : `${label}.${name}`);
    return `{ ${fields.map(([name, inner]) => `${(0,values/* keyText */.Pu)(name)}: ${flatten(inner, inside(name), slots, (0,builtins/* plainName */.MH)(name))}`).join(', ')} }`;
}
const shapesOf = (unit) => inferShapes(unit.graph, unit.inputs.map(({ declared }) => declared));
function runnableOf(library, unit, { shapes = unit.selfContained ? shapesOf(unit) : [], keepsWhole, maxChars } = {}) {
    const { inputs, holder, file, slice } = unit;
    // A variable of the enclosing function that is called is code, and no input can stand for it.
    if (!unit.selfContained ||
        shapes.some(({ kind }, n) => kind === 'callback' && (slice || n >= holder.parameters.length)))
        return undefined;
    let slots = [];
    let args = inputs.map(({ name, optional, rest }, n) => flatten(shapes[n], name, slots, undefined, optional || rest));
    if (keepsWhole && slots.length > MAX_SLOTS) {
        slots = inputs.map(({ name, optional }, n) => ({ label: name, shape: shapes[n], optional }));
        args = slots.map((_, n) => `$${n}`);
    }
    const variadic = inputs.some(({ rest }) => rest) || (0,names/* freeNames */.dK)(unit.code).has('arguments');
    const translated = file.language !== 'javascript';
    const code = slots.length > MAX_SLOTS || !(slots.length || variadic)
        ? undefined
        : translated
            ? translateUnit(unit, library.surroundings(file, holder.owner, true))
            : (0,linker/* linkUnit */.F)(library, unit, maxChars);
    if (!code)
        return undefined;
    const mutates = unit.graph.terms.some(({ op }) => op === 'does');
    const returnsChanges = mutates && slots.some(({ field }) => field);
    const isFlat = args.every((text) => text.startsWith('$'));
    // Code that returns nothing may have changed what it was given, so then that is its result.
    const entry = `(${slots.map((_, n) => `$${n}`)}) => { const given = [${args}]; const result = $unit(...given); return result === undefined && ${returnsChanges} ? given : result; }`;
    const literals = [...unit.literals];
    return {
        program: `${code}\nreturn ${isFlat ? '$unit' : entry};`,
        mutates,
        slots,
        variadic,
        translated,
        numbers: (0,collections/* unique */.Am)(literals.filter((value) => typeof value === 'number').filter((value) => Math.abs(value) < 1e9)).slice(0, 16),
        strings: literals
            .filter((value) => typeof value === 'string')
            .filter((value) => value && value.length <= 24)
            .slice(0, 12),
    };
}


/***/ }),

/***/ 76633:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ sampleArguments)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64109);
/* harmony import */ var _units_units_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28787);
/* harmony import */ var _battery_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65379);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12733);
/* harmony import */ var _runnable_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44588);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75934);






/** Arguments to try a top-level function on, as source text: from its types and constants, else from the general battery. */
function sampleArguments(library, path, name) {
    const file = library.open(path);
    const holder = typeof file === 'object' ? file.roots.find((item) => item.name === name && !item.owner && !item.outer) : undefined;
    const unit = typeof file === 'object' && holder ? new _units_units_js__WEBPACK_IMPORTED_MODULE_0__/* .UnitFinder */ .H(library, file).ofFunction(holder, true) : undefined;
    if (!unit?.selfContained)
        return [];
    const [shapes, literals] = [(0,_runnable_js__WEBPACK_IMPORTED_MODULE_3__/* .shapesOf */ .e)(unit), [...unit.literals]];
    const maker = new _inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .InputMaker */ .RK(shapes, literals.filter((value) => typeof value === 'number').slice(0, 16), literals.filter((value) => typeof value === 'string').slice(0, 12));
    const ordinary = maker.ordinary(60);
    const tailored = [...ordinary, ...maker.around(ordinary.slice(0, 6), 200)].map((input) => input.map(_values_js__WEBPACK_IMPORTED_MODULE_4__/* .sourceOf */ .vz));
    const general = _battery_js__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU.filter(({ kinds }) => kinds.length === shapes.length &&
        shapes.every(({ kind, fields }, n) => !fields && (kind === 'unknown' || kind === kinds[n]))).flatMap(({ rows, edges }) => [...rows, ...edges].map((fixture) => _battery_js__WEBPACK_IMPORTED_MODULE_1__/* .FIXTURES */ .hl[fixture]));
    const required = unit.inputs.filter(({ optional }) => !optional).length;
    const shorter = required < shapes.length ? tailored.slice(0, 20).map((input) => input.slice(0, required)) : [];
    return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...tailored, ...shorter, ...general.slice(0, 300)].map((input) => JSON.stringify(input))).map((text) => JSON.parse(text));
}


/***/ }),

/***/ 61598:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z4: () => (/* binding */ NO_HOOKS),
/* harmony export */   xP: () => (/* binding */ inWorktree),
/* harmony export */   z9: () => (/* binding */ pathProblem)
/* harmony export */ });
/* unused harmony export Worktree */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(637);
/* harmony import */ var _interrupt_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(58571);
/* harmony import */ var _text_encode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83046);
/* harmony import */ var _fetch_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69171);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53391);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27379);









/** Hooks are the repository's code, and git has our token in its environment. */
const NO_HOOKS = ['-c', `core.hooksPath=${node_os__WEBPACK_IMPORTED_MODULE_1__.devNull}`];
/** Why a path may not be written, if it may not. */
function pathProblem(root, path) {
    const parts = path.split('/');
    if (/^~|[\\:\0]/.test(path) || parts.some((part) => /^(\.*|\.git[. ]*|git~1|node_modules)$/i.test(part)))
        return `${path} is not a path inside the repository`;
    const isBlocked = (_, n) => {
        const stat = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, ...parts.slice(0, n + 1)), { throwIfNoEntry: false });
        return Boolean(stat && (n < parts.length - 1 ? !stat.isDirectory() : stat.isSymbolicLink()));
    };
    return parts.some(isBlocked) ? `${path} leads through a symlink or a file` : undefined;
}
/** A checkout of our own, in which tests run and commits are made. */
class Worktree extends _repository_js__WEBPACK_IMPORTED_MODULE_4__/* .Repository */ .L {
    origin;
    written = new Set();
    constructor(root, origin) {
        super(root, origin.access);
        this.origin = origin;
    }
    head() {
        return this.commit('HEAD');
    }
    snapshot() {
        return new _snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .Snapshot */ .F(this, { commit: this.head() });
    }
    write(edits) {
        for (const [path, text] of Object.entries(edits)) {
            const [problem, full] = [pathProblem(this.root, path), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.root, path)];
            if (problem)
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(problem);
            this.written.add(path);
            if (text === null)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(full, { force: true });
            else {
                const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(full) ? (0,_text_encode_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeLike */ .s)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(full), text) : Buffer.from(text);
                if (!bytes)
                    throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`${path} mixes line endings, or its encoding cannot hold the new text`);
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(full), { recursive: true });
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(full, bytes);
            }
        }
    }
    /** Does some work with these edits in place, and then puts the commit's own files back. */
    async trying(edits, work) {
        try {
            this.write(edits);
            return await work();
        }
        finally {
            this.resetTo('HEAD');
        }
    }
    /** Commits what `write` wrote, and nothing that a test left behind. */
    save(message) {
        this.text(['add', '--all', '--force', '--', ...this.written]);
        this.text([...this.asAuthor(), 'commit', '--quiet', '--allow-empty', '--file=-', '--only', '--', ...this.written], {
            input: message,
        });
        this.written.clear();
        return this.head();
    }
    resetTo(commit) {
        for (const path of this.written)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.root, path), { force: true });
        this.written.clear();
        this.text([...NO_HOOKS, 'reset', '--quiet', '--hard', commit]);
    }
    /**
     * Merges a commit in. Returns the files in conflict, and then leaves all as it was. `settle` may first mend such files
     * on disk, and gives back those that it could not.
     */
    async mergeIn(commit, message, settle) {
        const { status, stderr } = this.attempt([
            ...this.asAuthor(),
            '-c',
            'rerere.enabled=false',
            'merge',
            '--quiet',
            '--ff',
            '-m',
            message,
            commit,
        ]);
        if (status === 0)
            return [];
        const conflicts = [...new Set((0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .splitZero */ .v)(this.bytes(['diff-files', '--name-only', '-z', '--diff-filter=U'])))];
        if (!conflicts.length)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .ServiceError */ ._7(`git merge failed: ${stderr.trim()}`);
        const left = (await settle?.(conflicts)) ?? conflicts;
        if (!left.length) {
            this.text(['add', '--', ...conflicts]);
            this.text([...this.asAuthor(), 'commit', '--quiet', '-m', message]);
            this.written.clear();
        }
        this.resetTo('HEAD');
        return left;
    }
    /** Never forced: if the branch has moved, the push fails and its commits stay. */
    push(remote, branch) {
        const args = [
            ...NO_HOOKS,
            'push',
            '--quiet',
            '--no-follow-tags',
            '--',
            remote.source,
            `${this.head()}:refs/heads/${branch}`,
        ];
        let result = this.origin.attempt(args, { env: (0,_fetch_js__WEBPACK_IMPORTED_MODULE_7__/* .credentials */ .z3)(remote) });
        // A person's own credentials may stand in for a token that cannot push. The checkout's token may not.
        if (result.status !== 0 && remote.token && !this.origin.holdsToken())
            result = this.origin.attempt(args);
        if (result.status !== 0)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_6__/* .ServiceError */ ._7(`Cannot push to ${branch}: ${result.stderr.trim()}\nIf the branch has moved, run again. The token needs "contents: write".`);
    }
    asAuthor() {
        const isKnown = this.ask(['config', 'user.email']) && this.ask(['config', 'user.name']);
        return [
            ...NO_HOOKS,
            ...(isKnown
                ? []
                : [
                    '-c',
                    'user.name=github-actions[bot]',
                    '-c',
                    'user.email=41898282+github-actions[bot]@users.noreply.github.com',
                ]),
        ];
    }
}
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return error.code === 'EPERM';
    }
}
function remove(repository, folder) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
    repository.attempt(['worktree', 'remove', '--force', folder]);
}
/** Works in a temporary worktree, which is removed afterwards. So is one that a killed run left. */
function inWorktree(repository, commit, work) {
    for (const [, folder, pid] of repository
        .text(['worktree', 'list', '--porcelain'])
        .matchAll(/^worktree (.*\/qvac-worktree-(\d+)-\w{6})$/gm))
        if (!isRunning(Number(pid)))
            remove(repository, folder);
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), `qvac-worktree-${process.pid}-`)));
    return (0,_interrupt_js__WEBPACK_IMPORTED_MODULE_8__/* .withCleanUp */ .p)(() => remove(repository, folder), async () => {
        repository.text([
            ...NO_HOOKS,
            '-c',
            'core.sparseCheckout=false',
            'worktree',
            'add',
            '--quiet',
            '--detach',
            folder,
            commit,
        ]);
        return work(new Worktree(folder, repository));
    });
}


/***/ }),

/***/ 58571:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ withCleanUp)
/* harmony export */ });
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const pending = [];
function interrupted() {
    for (const cleanUp of pending.splice(0).reverse())
        cleanUp();
    process.exit(130);
}
/** Does `cleanUp` when `work` ends, or when the process is told to stop. */
async function withCleanUp(cleanUp, work) {
    if (pending.push(cleanUp) === 1)
        for (const signal of SIGNALS)
            process.on(signal, interrupted);
    try {
        return await work();
    }
    finally {
        pending.splice(pending.indexOf(cleanUp), 1);
        cleanUp();
        if (!pending.length)
            for (const signal of SIGNALS)
                process.off(signal, interrupted);
    }
}


/***/ }),

/***/ 83046:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ encodeLike)
/* harmony export */ });
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36686);

const ENCODINGS = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(text, 'utf16le'),
    (text) => Buffer.from(text, 'utf16le').swap16(),
    (text) => Buffer.from(text, 'latin1'),
];
/** `text` in the encoding and line endings of `original`. Undefined where that would alter what we did not edit, or lose a character. */
function encodeLike(original, text) {
    const before = (0,_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g)(original) ?? '';
    const savers = ENCODINGS.flatMap((encode) => ['', '\uFEFF'].flatMap((mark) => ['\n', '\r\n', '\r'].map((end) => (plain) => encode(mark + plain.replaceAll('\n', end)))));
    const bytes = savers.find((save) => save(before).equals(original))?.(text);
    return bytes && (0,_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g)(bytes) === text ? bytes : undefined;
}


/***/ }),

/***/ 62345:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ recordingOf),
/* harmony export */   j: () => (/* binding */ draftPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_modules_specifier__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71340);
/* harmony import */ var _qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96572);
/* harmony import */ var _qvac_code_sandbox_samples__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76633);
/* harmony import */ var _qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75934);
/* harmony import */ var _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12645);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64109);
/* harmony import */ var _suite_runners_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(36705);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_5__]);
_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_5__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];








const CASES = 6;
/** A free path for a new test of this file. */
function draftPath({ snapshot }, path) {
    const { dir, name, ext } = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path);
    for (let n = 1;; n++) {
        const suffix = n > 1 ? n : '';
        const draft = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(dir, ext === '.py'
            ? `test_${name}_verify${suffix}.py`
            : ext === '.go'
                ? `${name}_verify${suffix}_test.go`
                : `__tests__/${name}.verify${suffix}.test${ext}`);
        if (!snapshot.has(draft))
            return draft;
    }
}
async function casesOf(library, path, name) {
    const inputs = (0,_qvac_code_sandbox_samples__WEBPACK_IMPORTED_MODULE_3__/* .sampleArguments */ .b)(library, path, name).map((input) => input.join(', '));
    const results = await (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_2__/* .callFunction */ .Tx)(library, path, name, inputs);
    const usable = inputs.flatMap((input, n) => {
        const result = results[n];
        return result === undefined ||
            (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_4__/* .isThrow */ .xP)(result) ||
            /NaN|undefined|\[object |=>|function/.test(input + result) ||
            (input + result).length > 240
            ? []
            : [[input, result]];
    });
    // One case for each result comes first, so that every branch that was seen is held.
    const groups = [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(usable, ([, result]) => result).values()];
    return [0, 1, 2].flatMap((n) => groups.flatMap((group) => group.slice(n, n + 1))).slice(0, CASES);
}
/** A test that holds a JavaScript or TypeScript file's exports to what they return in the sandbox. */
async function recordingOf(codebase, path, names) {
    const module = /\.[mc]?[jt]sx?$/.test(path) ? codebase.module(path) : undefined;
    const { runner } = (0,_suite_runners_js__WEBPACK_IMPORTED_MODULE_6__/* .runnerFor */ .OZ)(codebase, path);
    if (!module || runner === 'npm test')
        return undefined;
    const [file, tests] = [draftPath(codebase, path), []];
    for (const name of names.filter((own) => /^[\w$]+$/.test(own))) {
        const callee = module.commonJs && name === 'default' ? 'subject' : `subject.${name}`;
        const checks = (await casesOf(_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_5__.Library.of(codebase.snapshot), path, module.exports.get(name)?.local ?? name)).map(([input, result]) => runner === 'node:test'
            ? `  assert.deepEqual(${callee}(${input}), ${result});`
            : `  expect(${callee}(${input})).toEqual(${result});`);
        if (checks.length)
            tests.push(`test('${name} returns what it did when this was recorded', () => {\n${checks.join('\n')}\n});`);
    }
    const load = (binding, source) => module.commonJs && runner !== 'vitest'
        ? `const ${binding.replace('* as ', '')} = require(${JSON.stringify(source)});`
        : `import ${binding} from ${JSON.stringify(source)};`;
    const tools = runner === 'node:test'
        ? [load('assert', 'node:assert/strict'), load('{ test }', 'node:test')]
        : runner === 'vitest'
            ? [load('{ expect, test }', 'vitest')]
            : [];
    const subject = load(module.commonJs ? 'subject' : '* as subject', runner === 'node:test' ? `../${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)}` : (0,_qvac_code_modules_specifier__WEBPACK_IMPORTED_MODULE_1__/* .specifierFor */ .A)(codebase, file, path));
    const header = ["// These cases record today's behaviour. They do not say that it is right.", ...tools, subject].join('\n');
    return tests.length ? { file, text: `${[header, ...tests].join('\n\n')}\n` } : undefined;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 96226:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ commandsFor),
/* harmony export */   C: () => (/* binding */ wholeSuite)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64109);
/* harmony import */ var _runners_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36705);



const LAUNCHES = {
    vitest: {
        program: 'node',
        binary: 'node_modules/vitest/vitest.mjs',
        args: (files) => ['run', ...files],
        bail: ['--bail=1'],
        noCoverage: '--coverage.enabled=false',
        coverage: (to) => ['--coverage.enabled', '--coverage.reporter=lcovonly', `--coverage.reportsDirectory=${to}`],
    },
    jest: {
        program: 'node',
        binary: 'node_modules/jest/bin/jest.js',
        args: (files) => (files.length ? ['--runTestsByPath', ...files] : []),
        bail: ['--bail'],
        noCoverage: '--coverage=false',
        coverage: (to) => ['--coverage', '--coverageReporters=lcovonly', `--coverageDirectory=${to}`],
    },
    mocha: { program: 'node', binary: 'node_modules/mocha/bin/mocha.js', args: (files) => files, bail: ['--bail'] },
    'node:test': {
        program: 'node',
        args: (files) => ['--test', '--test-reporter=tap', '--test-reporter-destination=stdout', ...files],
        bail: [],
        coverage: (to) => [
            '--experimental-test-coverage',
            '--test-reporter=lcov',
            `--test-reporter-destination=${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(to, 'lcov.info')}`,
        ],
    },
    pytest: {
        program: process.platform === 'win32' ? 'python' : 'python3',
        args: (files) => ['-m', 'pytest', '-q', '-p', 'no:cacheprovider', ...files],
        bail: ['-x'],
        coverage: (to) => ['--cov=.', `--cov-report=xml:${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(to, 'coverage.xml')}`],
    },
    'go test': {
        program: 'go',
        args: (files) => [
            'test',
            '-v',
            '-count=1',
            ...(files.length ? (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(files.map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path))) : ['./...']),
        ],
        bail: ['-failfast', '-vet=off'],
        coverage: (to) => ['-coverpkg=./...', `-coverprofile=${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(to, 'cover.out')}`],
    },
};
/** The options of a test script without which its tests would not load. */
const NEEDED_OPTION = /(?<=\s)(--(require|import|loader|config|ui|timeout|file|env|environment)[= ]|-[rcu] )[^\s'"$]+|(?<=\s)--(exit|globals|experimental-\w+-types)\b/g;
/** Windows allows a command line about 32,000 characters. */
const MAX_FILES = 200;
function commandFor(codebase, paths, find, { bail, coverageTo }) {
    const { runner: label, folder } = (0,_runners_js__WEBPACK_IMPORTED_MODULE_1__/* .runnerFor */ .OZ)(codebase, paths[0]);
    const launch = label === 'npm test' ? undefined : LAUNCHES[label];
    const installed = launch?.binary && find(folder, launch.binary);
    if (!launch || (launch.binary && !installed))
        return { label: 'npm test', folder, line: 'npm test' };
    const named = paths.length > MAX_FILES ? [] : paths.map((path) => `./${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(folder, path)}`);
    const starts = new RegExp(label === 'node:test' ? '^\\s*node .*--test' : `\\b${label}\\b`);
    const steps = launch.program === 'node' ? (0,_runners_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptIn */ .lU)(codebase, folder).split(/&&|;/) : [];
    const own = steps.findLast((step) => starts.test(step)) ?? '';
    const needed = [...own.matchAll(NEEDED_OPTION)].flatMap(([option]) => option.split(' '));
    const coverage = (coverageTo ? launch.coverage?.(coverageTo) : launch.noCoverage) ?? [];
    const options = [needed, bail ? launch.bail : [], coverage].flat();
    const args = launch.args(named);
    const variables = [...own.matchAll(/(?<=^|\s)(TZ|NODE_ENV|BABEL_ENV)=([\w/+-]+)/g)];
    return {
        label,
        folder,
        env: Object.fromEntries(variables.map(([, name, value]) => [name, value])),
        program: launch.program,
        // Node takes what follows a file for that file's own arguments.
        args: installed
            ? [
                ...(own.includes('--experimental-vm-modules') ? ['--experimental-vm-modules'] : []),
                installed,
                ...args,
                ...options,
            ]
            : label === 'node:test'
                ? [...options, ...args]
                : [...args, ...options],
    };
}
/** The commands that run these test files. */
const commandsFor = (codebase, files, find, manner = {}) => [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(files, (path) => JSON.stringify((0,_runners_js__WEBPACK_IMPORTED_MODULE_1__/* .runnerFor */ .OZ)(codebase, path))).values()].map((paths) => commandFor(codebase, paths, find, manner));
/** The repository's own way to run everything, where it has one. */
const wholeSuite = (codebase) => (0,_runners_js__WEBPACK_IMPORTED_MODULE_1__/* .scriptIn */ .lU)(codebase, '.') ? { label: 'npm test', folder: '.', line: 'npm test' } : undefined;


/***/ }),

/***/ 94425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ lendPackages)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61598);



function linkFolder(tree, folder) {
    const home = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(tree.origin.root);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree.root, folder), { recursive: true });
    for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, folder))) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name);
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, path)) || /^\.(cache|vite\w*)$/.test(name))
            continue;
        const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, path));
        const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(home, real);
        // A workspace package must be the worktree's own, or the tests would run the checkout's code.
        const isOwn = !inside.startsWith('..') && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(inside) && !inside.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).includes('node_modules');
        if (name.startsWith('@'))
            linkFolder(tree, path);
        else if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real).isDirectory())
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(isOwn ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree.root, inside) : real, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree.root, path), 'junction');
    }
}
/** Lends a worktree the packages that are installed in the checkout. */
function lendPackages(tree, packageFolders) {
    for (const folder of packageFolders) {
        const modules = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'node_modules');
        const isSafe = folder === '.' || !(0,_qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_2__/* .pathProblem */ .z9)(tree.root, folder);
        if (isSafe && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree.origin.root, modules)) && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree.root, modules)))
            linkFolder(tree, modules);
    }
}


/***/ }),

/***/ 80541:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $4: () => (/* binding */ failsToLoad),
/* harmony export */   P_: () => (/* binding */ passedCountIn),
/* harmony export */   oi: () => (/* binding */ failedTestsIn)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64109);

const FAILURE = /^\s*(?:not ok \d+ - |FAIL +(?!\t)|● (?!Console)|FAILED |ERROR (?=\S+\.py)|--- FAIL: |[✖✘] (?!failing tests)|\d+\) (?=.*[^:]$))(.+?)(?: \([\d.]+ ?m?s\)| - .*| # .*)?$/gm;
/** The closing lines of node:test, vitest and jest, mocha, and pytest. */
const PASSED = /^(?:[#ℹ] pass (\d+)| *Tests:? .*?(\d+) passed| *(\d+) passing|[= ]*(\d+) passed)/gm;
const NOT_FOUND = /\b(ReferenceError|SyntaxError|NameError|ImportError|ModuleNotFoundError|AttributeError|NoMethodError|error TS\d+)\b|is not a (function|constructor)|Cannot find (module|package|symbol)|Failed to (load|resolve)|\[(build|setup) failed\]|could not compile|(unexpected keyword|positional) argument/i;
const failedTestsIn = (output) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)([...output.matchAll(FAILURE)].map(([, name]) => name.slice(0, 200)));
/** Zero where the output does not say. */
const passedCountIn = (output) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .sum */ .cz)([...output.matchAll(PASSED)].map((match) => Number(match.slice(1).find(Boolean)))) +
    (output.match(/^--- PASS: /gm)?.length ?? 0);
/** Whether tests failed for want of a name, a file or a signature, and so before they could compare any result. */
const failsToLoad = (output) => NOT_FOUND.test(output);


/***/ }),

/***/ 54971:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ runCommand),
/* harmony export */   i: () => (/* binding */ testEnvironment)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_core_interrupt__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58571);



/** What a toolchain needs. Nothing else is handed on, so no token or key can be, whatever its name. */
const HANDED_ON = /^(PATH|PATHEXT|HOME|USER|LOGNAME|SHELL|LANG|LC_\w+|TZ|TMPDIR|TE?MP|SYSTEMROOT|WINDIR|COMSPEC|USERPROFILE|(LOCAL)?APPDATA|VIRTUAL_ENV|CONDA_PREFIX|PYENV_(ROOT|VERSION)|LD_LIBRARY_PATH|JAVA_HOME|GO(ROOT|PATH|CACHE|MODCACHE)|(CARGO|RUSTUP|PNPM|VOLTA)_HOME|NVM_DIR)$/i;
const KEPT_CHARS = 2_000_000;
const testEnvironment = (also) => ({
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => HANDED_ON.test(name) ||
        (also.includes(name) && !/^(GITHUB_TOKEN|GH_TOKEN|ANTHROPIC_|INPUT_|ACTIONS_)/.test(name)))),
    CI: 'true',
    NO_COLOR: '1',
    PYTHONDONTWRITEBYTECODE: '1',
});
/** Runs a command to its end, and stops all that it started. */
function runCommand(command, cwd, env, seconds) {
    const options = {
        cwd,
        env: { ...env, ...command.env },
        detached: process.platform !== 'win32',
        windowsHide: true,
        stdio: ['ignore', 'pipe', 'pipe'],
    };
    const child = 'line' in command
        ? (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(command.line, { ...options, shell: true })
        : (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(command.program, command.args, options);
    let [output, timedOut] = ['', false];
    const keep = (text) => {
        output = (output + text).slice(-KEPT_CHARS);
    };
    const stop = () => {
        try {
            if (child.pid && process.platform === 'win32')
                (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', ['/pid', String(child.pid), '/t', '/f']);
            else if (child.pid)
                process.kill(-child.pid, 'SIGKILL');
        }
        catch {
            // It has ended already.
        }
    };
    const timer = setTimeout(() => {
        timedOut = true;
        keep(`\nStopped after ${seconds} s. Raise tests.timeoutSeconds if the tests need longer.`);
        stop();
    }, seconds * 1000);
    for (const stream of [child.stdout, child.stderr])
        stream.setEncoding('utf8').on('data', keep);
    child
        .on('error', ({ message }) => keep(`Cannot start ${command.label} (${message}). Install it, or set tests.command.`))
        .on('exit', stop);
    return (0,_qvac_core_interrupt__WEBPACK_IMPORTED_MODULE_2__/* .withCleanUp */ .p)(() => {
        clearTimeout(timer);
        stop();
    }, () => new Promise((done) => child.on('close', (status) => done({ passed: status === 0, timedOut, output: (0,node_util__WEBPACK_IMPORTED_MODULE_1__.stripVTControlCharacters)(output) }))));
}


/***/ }),

/***/ 36705:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OZ: () => (/* binding */ runnerFor),
/* harmony export */   hl: () => (/* binding */ isTestFile),
/* harmony export */   lU: () => (/* binding */ scriptIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_modules_manifests__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24866);



const TEST_FILE = /\.(test|spec)\.[mc]?[jt]sx?$|(^|\/)(__tests__|tests?)\/(?!.*(helper|util|setup|mock))[^_.][^.]*\.[mc]?[jt]sx?$|(^|\/)test\.[mc]?js$|(^|\/)test_[^/]*\.py$|_test\.(py|go)$/;
/** A script that does more than start mocha is run as it is, since its tests may need the rest. */
const PLAIN_MOCHA = /^((nyc|c8) )?_?mocha\b[^&|;]*$/;
const PLAIN_NODE = /^node\b.*--test\b/;
const isTestFile = (path) => TEST_FILE.test(path) && !(0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_2__/* .isFixture */ .A)(path) && !path.includes('node_modules/');
/** A package's own test script. */
function scriptIn(codebase, folder) {
    const scripts = codebase.manifests.packages().find((item) => item.folder === folder)?.manifest.scripts;
    return typeof scripts?.test === 'string' && !scripts.test.includes('no test specified') ? scripts.test : '';
}
/** The runner for a file, and the folder in which it starts. */
function runnerFor(codebase, path) {
    const folders = (0,_qvac_code_modules_manifests__WEBPACK_IMPORTED_MODULE_1__/* .foldersAbove */ .Zv)(path);
    if (path.endsWith('.py'))
        return { runner: 'pytest', folder: '.' };
    if (path.endsWith('.go'))
        return {
            runner: 'go test',
            folder: folders.find((folder) => codebase.snapshot.has(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, 'go.mod'))) ?? '.',
        };
    if (codebase.module(path)?.imports.some(({ source }) => source === 'node:test'))
        return { runner: 'node:test', folder: codebase.manifests.packageOf(path)?.folder ?? '.' };
    for (const folder of folders) {
        const manifest = codebase.manifests.packages().find((item) => item.folder === folder)?.manifest;
        const script = scriptIn(codebase, folder);
        const runner = ['vitest', 'jest'].find((name) => script.includes(name) || name in Object(manifest?.devDependencies));
        if (runner || script)
            return {
                runner: runner ?? (PLAIN_MOCHA.test(script) ? 'mocha' : PLAIN_NODE.test(script) ? 'node:test' : 'npm test'),
                folder,
            };
    }
    return { runner: 'node:test', folder: '.' };
}


/***/ }),

/***/ 34222:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ Suite)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45962);
/* harmony import */ var _qvac_code_modules_manifests__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24866);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_log__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73438);
/* harmony import */ var _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(33620);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96226);
/* harmony import */ var _dependencies_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(94425);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(80541);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(54971);
/* harmony import */ var _runners_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(36705);
/* harmony import */ var _type_check_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(88881);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__]);
_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];















const LOGGED_CHARS = 100_000;
async function masked(text) {
    const masker = new _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_11__/* .Masker */ .G();
    await masker.learn('tests.log', text);
    return masker.data(text);
}
/** Runs a repository's tests in a worktree. */
class Suite {
    tree;
    settings;
    log;
    codebaseAt = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_12__/* .memoize */ .Bj)((commit) => new _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__/* .Codebase */ .B(new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_4__/* .Snapshot */ .F(this.tree, { commit })), 1);
    constructor(tree, settings, log) {
        this.tree = tree;
        this.settings = settings;
        this.log = log;
    }
    static async prepare(tree, settings, log) {
        const suite = new Suite(tree, settings, log);
        const { codebase } = suite;
        if (!settings.setup)
            (0,_dependencies_js__WEBPACK_IMPORTED_MODULE_7__/* .lendPackages */ .v)(tree, codebase.manifests.packages().map(({ folder }) => folder));
        const { status, output } = await suite.run(settings.setup ? [{ label: 'tests.setup', folder: '.', line: settings.setup }] : []);
        if (status === 'failed')
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_13__/* .UsageError */ .eb(`The command in tests.setup failed. Correct it.\n${output}`);
        return suite;
    }
    /** The worktree's commit, without any edit that is being tried. */
    get codebase() {
        return this.codebaseAt(this.tree.head());
    }
    /** Whether these files can be run apart from the rest. */
    canChoose(files) {
        return !this.configured() && this.commands(files).every((command) => 'program' in command);
    }
    /** A configured command stands for any choice of files. */
    related(files, options = {}) {
        return this.run(this.configured() ?? this.commands(files, options), options);
    }
    all() {
        const { codebase } = this;
        const whole = (0,_commands_js__WEBPACK_IMPORTED_MODULE_6__/* .wholeSuite */ .C)(codebase);
        const rest = codebase.snapshot.paths().filter((path) => (0,_runners_js__WEBPACK_IMPORTED_MODULE_9__/* .isTestFile */ .hl)(path) && (!whole || /\.(py|go)$/.test(path)));
        return this.run(this.configured() ?? [...(whole ? [whole] : []), ...this.commands(rest)]);
    }
    /** Runs just these files, whatever command is configured. */
    only(files) {
        return this.run(this.commands(files));
    }
    /** Plans the type check for these files once, so that the same commands can run before and after an edit. */
    typeCheck(files) {
        const { typeCheck: line } = this.settings;
        return line ? [{ label: line, folder: '.', line }] : (0,_type_check_js__WEBPACK_IMPORTED_MODULE_10__/* .typeCommands */ .P)(this.codebase, files, this.installed);
    }
    /** Commits new test files if they pass, and otherwise leaves no trace of them. */
    async keepIfPassing(drafts, message) {
        const before = this.tree.head();
        this.tree.resetTo(before);
        this.tree.write(drafts);
        this.tree.save(message);
        const { status } = await this.only(Object.keys(drafts));
        if (status !== 'passed')
            this.tree.resetTo(before);
        return status === 'passed';
    }
    configured() {
        const { command } = this.settings;
        return command ? [{ label: command, folder: '.', line: command }] : undefined;
    }
    commands(files, manner) {
        return (0,_commands_js__WEBPACK_IMPORTED_MODULE_6__/* .commandsFor */ .A)(this.codebase, files, this.installed, manner);
    }
    /** Where a file of an installed package is, as seen from a folder. */
    installed = (folder, file) => (0,_qvac_code_modules_manifests__WEBPACK_IMPORTED_MODULE_3__/* .foldersAbove */ .Zv)(`${folder}/-`)
        .map((above) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.tree.root, above, file))
        .find(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync);
    async run(commands, options = {}) {
        const { failuresIn = _output_js__WEBPACK_IMPORTED_MODULE_14__/* .failedTestsIn */ .oi, seconds = Number.POSITIVE_INFINITY, quiet, pythonPath = [] } = options;
        const [{ root }, log, deadline] = [this.tree, quiet ? _qvac_core_log__WEBPACK_IMPORTED_MODULE_5__/* .silentLog */ .a : this.log, performance.now() + seconds * 1000];
        // An editable install would lead Python back to the checkout.
        const env = {
            ...(0,_process_js__WEBPACK_IMPORTED_MODULE_8__/* .testEnvironment */ .i)(this.settings.env),
            PYTHONPATH: [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'src'), root, pythonPath].flat().join(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter),
        };
        const ends = [];
        for (const command of commands) {
            log.info(`Running ${command.label}.`);
            const limit = Math.min(this.settings.timeoutSeconds, Math.max(0, deadline - performance.now()) / 1000);
            const end = await (0,_process_js__WEBPACK_IMPORTED_MODULE_8__/* .runCommand */ .d)(command, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, command.folder), env, limit);
            ends.push(end);
            log.output?.(`The output of ${command.label}`, await masked(end.output.slice(-LOGGED_CHARS)));
            if (!end.passed && options.bail)
                break;
        }
        const runners = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_12__/* .unique */ .Am)(commands.map(({ label }) => label));
        const failed = ends.filter(({ passed }) => !passed);
        const count = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_12__/* .sum */ .cz)(ends.map(({ output }) => (0,_output_js__WEBPACK_IMPORTED_MODULE_14__/* .passedCountIn */ .P_)(output))) || undefined;
        if (!failed.length)
            return { status: commands.length ? 'passed' : 'none', runners, failures: [], count };
        const [masker, text] = [new _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_11__/* .Masker */ .G(), failed.map(({ output }) => output.replaceAll(root, '.')).join('\n')];
        const found = { failures: failuresIn(text), output: text.slice(-6000) };
        await masker.learn('tests.log', [...found.failures, found.output].join('\n'));
        return {
            status: 'failed',
            runners,
            ...masker.data(found),
            count,
            timedOut: failed.some(({ timedOut }) => timedOut),
            unloadable: (0,_output_js__WEBPACK_IMPORTED_MODULE_14__/* .failsToLoad */ .$4)(text),
        };
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 74372:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ refuseFork),
/* harmony export */   r: () => (/* binding */ isEventFromFork)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(637);


/** These events hand a fork's change the base repository's secrets and a token that can write. */
const PRIVILEGED = ['pull_request_target', 'workflow_run', 'issue_comment'];
function refuseFork(event, fromFork) {
    if (fromFork && PRIVILEGED.includes(event ?? ''))
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`A fork's code is not run under ${event}, where it could reach secrets. Use the pull_request event, or a terminal.`);
}
/** Whether the workflow's event is about a fork. A head repository that is missing has been deleted, and counts as one. */
function isEventFromFork({ GITHUB_EVENT_PATH: path, GITHUB_REPOSITORY: own }) {
    const payload = path && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8')) : {};
    const head = payload.pull_request?.head.repo ?? payload.workflow_run?.head_repository;
    return Boolean(payload.pull_request ?? payload.workflow_run) && head?.full_name !== own;
}


/***/ }),

/***/ 88881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ typeCommands),
/* harmony export */   t: () => (/* binding */ typeErrorsIn)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82426);
/* harmony import */ var _qvac_code_modules_manifests__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24866);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);





const SCRIPT_NAME = /^(type-?check|check[-:]types?|types?[-:]check|test:types?|lint:types?|types|tsc|check:ts)$/;
const COMPILER = /(^|[\s&;])(vue-)?tsc\b/;
const TYPED = /\.([mc]?tsx?|vue|svelte)$/;
/**
 * The commands by which a repository checks the types of these files: its own scripts, else the compiler on each one's
 * project. A text says why types that should be checked cannot be.
 */
function typeCommands(codebase, files, find) {
    const { snapshot, manifests } = codebase;
    const scriptsIn = (folder) => {
        const scripts = Object.entries(Object(manifests.packages().find((home) => home.folder === folder)?.manifest.scripts));
        const named = scripts.find(([name]) => SCRIPT_NAME.test(name));
        // A build that compiles sees what a check may not, such as a project that is not referred to.
        const built = scripts.find(([name, line]) => name === 'build' && COMPILER.test(line) && (!named || /\s(-b|--build)\b/.test(line)));
        return [named, built].flatMap((script) => script ? { label: `npm run ${script[0]}`, folder, line: `npm run ${script[0]}` } : []);
    };
    const commands = [];
    for (const file of files.filter((path) => (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX)(path) === 'javascript')) {
        const own = (0,_qvac_code_modules_manifests__WEBPACK_IMPORTED_MODULE_3__/* .foldersAbove */ .Zv)(file)
            .map(scriptsIn)
            .find(({ length }) => length);
        const config = own ? undefined : codebase.scripts.projects.configOf(file);
        const compiler = config && find(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(config), 'node_modules/typescript/bin/tsc');
        if (config && !compiler && TYPED.test(file))
            return `TypeScript is not installed, so the types of ${file} cannot be checked`;
        commands.push(...(own ?? []), ...(config && compiler
            ? [{ label: 'tsc', folder: '.', program: 'node', args: [compiler, '-p', config, '--noEmit'] }]
            : []));
    }
    const usesMypy = snapshot.has('mypy.ini') ||
        /^\[(tool\.)?mypy\]/m.test(`${snapshot.read('pyproject.toml')}\n${snapshot.read('setup.cfg')}`);
    const python = files.filter((path) => path.endsWith('.py') && snapshot.has(path));
    if (usesMypy && python.length)
        commands.push({
            label: 'mypy',
            folder: '.',
            program: 'python3',
            args: ['-m', 'mypy', '--cache-dir', node_os__WEBPACK_IMPORTED_MODULE_0__.devNull, ...python],
        });
    return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .uniqueBy */ .pD)(commands, (command) => JSON.stringify(command));
}
/** The errors in a checker's output, without the line numbers that any edit moves. */
const typeErrorsIn = (output) => [...output.matchAll(/^(.*?)(?:\(\d+,\d+\):|:\d+(?::\d+)?(?::| -))? ?error(?: TS\d+)?: (.*)/gm)].map(([, file, message]) => `${file}: ${message}`);


/***/ })

};
