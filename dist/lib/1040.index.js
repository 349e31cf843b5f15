export const id = 1040;
export const ids = [1040];
export const modules = {

/***/ 12733:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AN: () => (/* binding */ inputText),
/* harmony export */   Qr: () => (/* binding */ shrink),
/* harmony export */   RK: () => (/* binding */ InputMaker),
/* harmony export */   RM: () => (/* binding */ argumentText)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64109);
/* harmony import */ var _neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48704);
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
                const values = new Map(Object.entries(shape.fields ?? {}).map(([name, field]) => [(0,_neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name), this.sample(field)]));
                return Object.fromEntries(Object.keys(shape.fields ?? {}).map((name) => [name, values.get((0,_neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name))]));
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
            const changed = (name, value) => Object.fromEntries(Object.entries(current).map(([other, old]) => [other, (0,_neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(other) === (0,_neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name) ? value : old]));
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
// EXTERNAL MODULE: ./packages/code/src/neutral/builtins.ts
var builtins = __webpack_require__(48704);
// EXTERNAL MODULE: ./packages/code/src/neutral/names.ts
var names = __webpack_require__(59990);
// EXTERNAL MODULE: ./packages/code/src/form/terms.ts
var terms = __webpack_require__(44658);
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

// EXTERNAL MODULE: ./packages/code/src/sandbox/program.ts
var program = __webpack_require__(69758);
// EXTERNAL MODULE: ./packages/code/src/neutral/node.ts
var neutral_node = __webpack_require__(83028);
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
                return (0,neutral_node/* arg */.JR)(node).kind === 'name' && this.around.find((0,neutral_node/* arg */.JR)(node).name, node.name)
                    ? this.outside((0,neutral_node/* arg */.JR)(node).name, node.name)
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
                return this.lambda((0,neutral_node/* parametersOf */.mC)(node), node);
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
        return `((${parameters.map(variable)}) => { ${declared.join('')} ${inner.statement((0,neutral_node/* arg */.JR)(code))} })`;
    }
    statement(node) {
        const [first, second] = [() => this.expression((0,neutral_node/* arg */.JR)(node)), () => this.statement((0,neutral_node/* arg */.JR)(node, 1))];
        switch (node.kind) {
            case 'block':
                return `{ ${node.args.map((item) => this.statement(item)).join('\n')} }`;
            case 'if':
                return `if (${first()}) { ${second()} } else { ${this.statement((0,neutral_node/* arg */.JR)(node, 2))} }`;
            case 'each':
                return `for (${variable(node.name)} of ${first()}) { ${second()} }`;
            case 'loop':
                return `for (; ${first()}; ${this.expression((0,neutral_node/* arg */.JR)(node, 2))}) { ${second()} }`;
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
/** `shapes` may be given so that two versions of a function take the same slots. With `keepsWhole`, a record of too many fields is one slot. */
function runnableOf(library, unit, shapes = unit.selfContained ? shapesOf(unit) : [], keepsWhole = false) {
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
            : (0,program/* linkUnit */.F)(library, unit);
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


/***/ })

};
