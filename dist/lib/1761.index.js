export const id = 1761;
export const ids = [1761];
export const modules = {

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

/***/ 51761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   rerunsOf: () => (/* binding */ rerunsOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_common_syntax_lowered__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(54890);
/* harmony import */ var _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65379);
/* harmony import */ var _qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96572);
/* harmony import */ var _qvac_code_sandbox_inputs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12733);
/* harmony import */ var _qvac_code_sandbox_runnable__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44588);
/* harmony import */ var _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9303);
/* harmony import */ var _qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75934);
/* harmony import */ var _qvac_code_units_shape__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96835);
/* harmony import */ var _qvac_code_units_units__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28787);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(32939);
/* harmony import */ var _match_functions_trial_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(40857);
/* harmony import */ var _units_agreement_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(47121);
/* harmony import */ var _units_probe_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(78927);














/** An input on which the old version threw, or gave nonsense, was never a valid one. */
const isChange = (before, after) => (0,_match_functions_trial_js__WEBPACK_IMPORTED_MODULE_8__/* .isShowable */ .q6)(before) &&
    (0,_match_functions_trial_js__WEBPACK_IMPORTED_MODULE_8__/* .isShowable */ .q6)(after) &&
    !(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .isThrow */ .xP)(before) &&
    !/NaN|\[object |[a-z]undefined|undefined[a-z]/.test(before) &&
    !(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .sameResult */ .YU)(before, after);
/** We cannot make up a value for a type that we cannot read, or that nothing hints at. */
const isKnown = (shape) => shape.kind === 'unknown'
    ? !shape.generic && !shape.item
    : shape.kind !== 'callback' && !shape.generic && Object.values(shape.fields ?? {}).every(isKnown);
/** Code that tests a value with no declared type expects that it may be left out. */
function withGaps(shape) {
    const fields = shape.fields && Object.fromEntries(Object.entries(shape.fields).map(([name, field]) => [name, withGaps(field)]));
    const mayLack = shape.tested && !shape.typed && !shape.foreign && shape.kind !== 'unknown';
    return {
        ...shape,
        fields,
        item: shape.item && withGaps(shape.item),
        absent: shape.absent ?? (mayLack ? ['undefined'] : undefined),
    };
}
/** A value without any of the fields that it may lack. */
function bare(value, shape) {
    const fields = shape?.fields;
    if (!fields || typeof value !== 'object' || !value || value instanceof _qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .Raw */ .dO || Array.isArray(value))
        return value;
    const kept = Object.entries(value).filter(([name]) => !fields[name]?.absent?.includes('undefined'));
    return Object.fromEntries(kept.map(([name, field]) => [name, bare(field, fields[name])]));
}
function tailored(pair) {
    const shapes = pair[0].slots.map(({ shape, optional }) => optional ? { ...shape, absent: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)([...(shape.absent ?? []), 'undefined']) } : shape);
    const maker = new _qvac_code_sandbox_inputs__WEBPACK_IMPORTED_MODULE_2__/* .InputMaker */ .RK(shapes, (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)(pair.flatMap(({ numbers }) => numbers)), (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)(pair.flatMap(({ strings }) => strings)));
    const testFor = (isWanted) => (inputs) => {
        const [before, after] = pair.map((runnable) => (0,_match_functions_trial_js__WEBPACK_IMPORTED_MODULE_8__/* .resultsOf */ .qS)(runnable, (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .textsOf */ .CB)(inputs)));
        return before.map((result, n) => isChange(result, after[n]) && isWanted(after[n]));
    };
    const ordinary = maker.ordinary(80);
    const results = (0,_match_functions_trial_js__WEBPACK_IMPORTED_MODULE_8__/* .resultsOf */ .qS)(pair[0], (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .textsOf */ .CB)(ordinary));
    // What we make up for a slot of no known kind may lack its methods. Old code that caught the error hid that.
    const isMisfit = (result) => result === 'throw TypeError';
    if (shapes.some(({ kind }) => kind === 'unknown') && (0,_match_functions_trial_js__WEBPACK_IMPORTED_MODULE_8__/* .resultsOf */ .qS)(pair[1], (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .textsOf */ .CB)(ordinary)).every(isMisfit))
        return { inputs: 0 };
    const seeds = ordinary
        .filter((_, n) => results.indexOf(results[n]) === n && !(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .isThrow */ .xP)(results[n]))
        .slice(0, 4);
    const inputs = [
        ...new Map([
            ...ordinary,
            ...seeds.map((seed) => seed.map((value, n) => bare(value, shapes[n]))),
            ...maker.around(seeds, 200),
        ].map((input) => [(0,_qvac_code_sandbox_inputs__WEBPACK_IMPORTED_MODULE_2__/* .argumentText */ .RM)(input), input])).values(),
    ];
    const changed = testFor(() => true)(inputs).flatMap((differs, n) => (differs ? [inputs[n]] : []));
    const throwing = changed.length ? changed[testFor(_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .isThrow */ .xP)(changed).indexOf(true)] : undefined;
    const isMember = (value, n) => typeof value === 'string' && shapes[n]?.closed === true;
    const unnamed = changed.find((input) => input.some((value, n) => isMember(value, n) && pair.every(({ program }) => !program.includes(String(value)))));
    const isPredicate = shapes.length === 1 && results.every((result) => /^(true|false)$/.test(result));
    const start = throwing ?? (isPredicate ? unnamed : undefined) ?? changed[0];
    const changes = testFor((after) => !throwing || (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .isThrow */ .xP)(after));
    // Agreeing on inputs that say nothing is no evidence of sameness.
    return start
        ? {
            inputs: inputs.length,
            smallest: (0,_qvac_code_sandbox_inputs__WEBPACK_IMPORTED_MODULE_2__/* .shrink */ .Qr)(start, shapes, changes).map(_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .sourceOf */ .vz),
            isUnnamed: isPredicate && start === unnamed,
        }
        : { inputs: seeds.length > 1 || results.some((result) => !(0,_units_agreement_js__WEBPACK_IMPORTED_MODULE_9__/* .isDull */ .MG)(result, [])) ? inputs.length : 0 };
}
/** For general code, the families of the battery that both versions make sense of. */
function general(pair) {
    const [before, after] = pair.map(_units_probe_js__WEBPACK_IMPORTED_MODULE_10__/* .probe */ .dy).map((outcome) => (typeof outcome === 'object' ? outcome.probes : []));
    const plans = (before ?? [])
        .filter(({ family, order }) => order.length === pair[0].slots.length &&
        after?.some((other) => other.family === family && String(other.order) === String(order)))
        .slice(0, 1);
    const inputs = plans.flatMap((plan) => [...(_qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_0__/* .FAMILIES */ .BU[plan.family]?.rows ?? []), ...(_qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_0__/* .FAMILIES */ .BU[plan.family]?.edges ?? [])].map((fixture) => (0,_units_probe_js__WEBPACK_IMPORTED_MODULE_10__/* .argumentsFor */ .Oz)(plan, fixture)));
    const [first, second] = pair.map((runnable) => (0,_match_functions_trial_js__WEBPACK_IMPORTED_MODULE_8__/* .resultsOf */ .qS)(runnable, inputs));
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
    // What a promise gives cannot be shown as a result, so a change in it would pass for none.
    if (isGuess || pair.some(({ program }) => /\b(async|Promise|random)\b/.test(program)))
        return undefined;
    const { inputs, smallest, isUnnamed } = !variadic && slots.every(({ shape }) => isKnown(shape)) ? tailored(pair) : general(pair);
    const witness = smallest && {
        input: (0,_qvac_code_sandbox_inputs__WEBPACK_IMPORTED_MODULE_2__/* .inputText */ .AN)(slots.map(({ label }) => label), smallest),
        results: pair.flatMap((runnable) => (0,_match_functions_trial_js__WEBPACK_IMPORTED_MODULE_8__/* .resultsOf */ .qS)(runnable, [smallest])).map(_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .unmarked */ .u7),
    };
    return inputs ? { inputs, witness, isUnnamed } : undefined;
}
/** Where a version reads a value as another kind of thing, its callers have changed with it. */
const isSameKind = (a, b) => !b ||
    ((0,_qvac_code_units_shape__WEBPACK_IMPORTED_MODULE_6__/* .kindsFit */ .$C)(a.kind, b.kind) &&
        Object.entries(a.fields ?? {}).every(([name, field]) => isSameKind(field, b.fields?.[name])));
/** A call that the repository really makes, and that the two versions answer differently. One that now throws comes first. */
async function realWitness(libraries, paths, name, hints) {
    const calls = hints.callsOf(name);
    if (!calls.length)
        return {};
    const lists = calls.map(({ args }) => args);
    const [before, after] = [
        await (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_1__/* .callFunction */ .Tx)(libraries[0], paths[0], name, lists),
        await (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_1__/* .callFunction */ .Tx)(libraries[1], paths[1], name, lists),
    ];
    const changed = calls.flatMap(({ args, place }, n) => isChange(before[n], after[n])
        ? { caller: place, witness: { input: args, results: [before[n], after[n]] } }
        : []);
    return changed.find(({ witness }) => (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .isThrow */ .xP)(witness.results[1])) ?? changed[0] ?? {};
}
function runnablesOf(libraries, before, after, hints) {
    // Callers pass a changed signature other things, so its versions cannot be held to the same input.
    const signature = ({ inputs, holder }) => inputs.map(({ name, declared }, n) => (n < holder.parameters.length ? (declared?.kind ?? '') : name)).join();
    const moved = before.inputs.some(({ name }, n) => after.inputs.some((other, m) => other.name === name && m !== n));
    const isResigned = moved || before.inputs.length !== after.inputs.length || signature(before) !== signature(after);
    if (!before.selfContained || !after.selfContained || isResigned)
        return undefined;
    const later = (0,_qvac_code_sandbox_runnable__WEBPACK_IMPORTED_MODULE_3__/* .shapesOf */ .e)(after);
    const earlier = (0,_qvac_code_sandbox_runnable__WEBPACK_IMPORTED_MODULE_3__/* .shapesOf */ .e)(before);
    if (!earlier.every((shape, n) => isSameKind(shape, later[n])))
        return undefined;
    const shapes = earlier.map((own, n) => {
        const shape = (0,_qvac_code_units_shape__WEBPACK_IMPORTED_MODULE_6__/* .mergeShapes */ .N2)(withGaps(own), later[n]);
        const isOpenSet = shape.kind === 'string' && !shape.closed && !shape.typed && shape.literals.length > 0;
        const members = isOpenSet || shape.foreign ? hints.membersFor(after.holder.name, after.inputs[n]?.name ?? '') : [];
        return members.length
            ? { ...shape, kind: 'string', closed: true, literals: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)([...shape.literals, ...members]) }
            : shape;
    });
    const [first, second] = [
        (0,_qvac_code_sandbox_runnable__WEBPACK_IMPORTED_MODULE_3__/* .runnableOf */ .$)(libraries[0], before, { shapes, keepsWhole: true }),
        (0,_qvac_code_sandbox_runnable__WEBPACK_IMPORTED_MODULE_3__/* .runnableOf */ .$)(libraries[1], after, { shapes, keepsWhole: true }),
    ];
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
    return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__/* .groupBy */ .$z)(roots.flatMap((root) => (same.has(text.slice(root.lambda.start, root.lambda.end)) ? root : (0,_qvac_code_common_syntax_lowered__WEBPACK_IMPORTED_MODULE_12__/* .withInner */ .rW)(root))), ({ name, owner, outer }) => JSON.stringify([name, owner, outer?.name]));
}
/** Runs the base and head versions of each function that a change edits in one JavaScript or TypeScript file. */
async function rerunsOf(libraries, paths, hints) {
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
    const finders = [new _qvac_code_units_units__WEBPACK_IMPORTED_MODULE_7__/* .UnitFinder */ .H(libraries[0], old), new _qvac_code_units_units__WEBPACK_IMPORTED_MODULE_7__/* .UnitFinder */ .H(libraries[1], current)];
    const pairs = [...currents].flatMap(([key, [holder, namesake]]) => {
        const [earlier, other] = olds.get(key) ?? [];
        if (!holder || namesake || other)
            return [];
        const [was = '', is] = [earlier?.source?.(), holder.source?.()];
        if (!earlier || !is || (was === is && !constantsChanged) || !finders[1].mayRun(holder))
            return [];
        // Spaces are mostly layout. Where they are in a string or a pattern, the form shows it.
        const isEdited = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_13__/* .squeezed */ .lW)(was) !== (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_13__/* .squeezed */ .lW)(is);
        const [before, after] = [finders[0].ofFunction(earlier, true), finders[1].ofFunction(holder, true)];
        const differs = before && after && (isEdited || before.form.id !== after.form.id);
        return differs ? { after, runnables: runnablesOf(libraries, before, after, hints) } : [];
    });
    const reruns = [];
    for (const { after, runnables } of pairs) {
        const { name, line, endLine } = after;
        const made = runnables && (await (0,_qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_4__/* .sandboxed */ .d6)(() => (0,_match_functions_trial_js__WEBPACK_IMPORTED_MODULE_8__/* .orUnrunnable */ .wU)(() => rerun(runnables))));
        const real = await realWitness(libraries, paths, name, hints);
        const isWorse = made?.isUnnamed || ((0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .isThrow */ .xP)(made?.witness?.results[1] ?? '') && !(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .isThrow */ .xP)(real.witness?.results[1] ?? ''));
        if (made || real.witness)
            reruns.push({ file: current.path, line, endLine, name, inputs: 1, ...made, ...(!isWorse && real) });
    }
    return reruns;
}


/***/ })

};
