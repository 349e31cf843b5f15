export const id = 7508;
export const ids = [7508];
export const modules = {

/***/ 45078:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ declaredShape),
/* harmony export */   l: () => (/* binding */ TYPE_DECLARATIONS)
/* harmony export */ });
/* harmony import */ var _javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _units_shape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96835);


const KEYWORDS = {
    TSNumberKeyword: 'number',
    TSStringKeyword: 'string',
    TSBooleanKeyword: 'boolean',
    TSFunctionType: 'callback',
};
const MAX_DEPTH = 5;
const TYPE_DECLARATIONS = ['TSInterfaceDeclaration', 'TSTypeAliasDeclaration'];
function recordOf(script, members, depth) {
    const fields = members.flatMap((member) => {
        const name = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(member);
        if (!name ||
            (member.type !== 'TSPropertySignature' &&
                member.type !== 'ClassProperty' &&
                member.type !== 'ClassPrivateProperty'))
            return [];
        return [
            [
                name.replace('#', ''),
                {
                    ...declaredShape(script, member.typeAnnotation, depth + 1),
                    ...(member.optional && { absent: ['undefined'] }),
                },
            ],
        ];
    });
    return { ...(0,_units_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOfKind */ .Rs)('record'), fields: Object.fromEntries(fields) };
}
function unionOf(script, types, depth) {
    const absent = types.flatMap(({ type }) => type === 'TSNullKeyword' ? ['null'] : type === 'TSUndefinedKeyword' ? ['undefined'] : []);
    const parts = types
        .filter(({ type }) => !/^TS(Null|Undefined)Keyword$/.test(type))
        .map((type) => declaredShape(script, type, depth + 1));
    const [first = (0,_units_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOfKind */ .Rs)('unknown')] = parts;
    const closed = parts.every((part) => part.closed);
    return { ...first, closed, absent, literals: parts.flatMap(({ literals }) => literals) };
}
/** What a TypeScript type allows, as far as its own file says. */
function declaredShape(script, type, depth = 0) {
    const listOf = (item) => ({
        ...(0,_units_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOfKind */ .Rs)('list'),
        item: declaredShape(script, item, depth + 1),
    });
    if (!type || depth > MAX_DEPTH)
        return (0,_units_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOfKind */ .Rs)('unknown');
    switch (type.type) {
        case 'TSTypeAnnotation':
        case 'TSParenthesizedType':
        case 'TSTypeAliasDeclaration':
            return declaredShape(script, type.typeAnnotation, depth);
        case 'TSTypeOperator':
            return type.operator === 'readonly' ? declaredShape(script, type.typeAnnotation, depth) : (0,_units_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOfKind */ .Rs)('unknown');
        case 'TSArrayType':
            return listOf(type.elementType);
        case 'TSTypeLiteral':
            return recordOf(script, type.members, depth);
        case 'TSInterfaceDeclaration':
            return recordOf(script, type.body.body, depth);
        case 'ClassBody':
            return recordOf(script, type.body, depth);
        case 'TSUnionType':
            return unionOf(script, type.types, depth);
        case 'TSLiteralType': {
            const value = type.literal.type === 'NumericLiteral' ? type.literal.value : (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)(type.literal);
            return value === undefined
                ? (0,_units_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOfKind */ .Rs)('boolean')
                : { ...(0,_units_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOfKind */ .Rs)(typeof value === 'number' ? 'number' : 'string'), literals: [value], closed: true };
        }
        case 'TSTypeReference': {
            const name = script.source(type.typeName);
            if (/^(Readonly)?Array$/.test(name))
                return listOf(type.typeParameters?.params[0]);
            if (name === 'Date')
                return (0,_units_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOfKind */ .Rs)('date');
            const found = script.nodes(...TYPE_DECLARATIONS).find(({ id }) => id.name === name);
            return found ? declaredShape(script, found, depth + 1) : { ...(0,_units_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOfKind */ .Rs)('unknown'), foreign: true };
        }
        default:
            return (0,_units_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOfKind */ .Rs)(KEYWORDS[type.type] ?? 'unknown');
    }
}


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

/***/ 96835:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $C: () => (/* binding */ kindsFit),
/* harmony export */   CK: () => (/* binding */ fieldIn),
/* harmony export */   N2: () => (/* binding */ mergeShapes),
/* harmony export */   Rs: () => (/* binding */ shapeOfKind)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _common_syntax_builtins_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70168);


const shapeOfKind = (kind) => ({ kind, literals: [] });
const fieldIn = (shape, name) => shape?.fields && Object.entries(shape.fields).find(([other]) => (0,_common_syntax_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(other) === (0,_common_syntax_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name))?.[1];
const isVague = (kind) => kind === 'unknown' || kind === 'sized';
function kindsFit(a, b) {
    return (a === b ||
        a === 'unknown' ||
        b === 'unknown' ||
        ((a === 'sized' || b === 'sized') && [a, b].every((kind) => /sized|list|string/.test(kind))));
}
/** A shape that serves both. Where they differ in kind, the first decides. */
function mergeShapes(a, b) {
    if (!b)
        return a;
    const names = Object.keys({ ...a.fields, ...b.fields });
    const fields = names.map((name) => {
        const [own, other] = [fieldIn(a, name), fieldIn(b, name)];
        return [name, own ? mergeShapes(own, other) : other];
    });
    return {
        ...b,
        ...a,
        kind: isVague(a.kind) && b.kind !== 'unknown' ? b.kind : a.kind,
        literals: a.closed ? a.literals : b.closed ? b.literals : (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...a.literals, ...b.literals]),
        ...(names.length > 0 && { fields: Object.fromEntries(fields) }),
        absent: a.absent ?? b.absent,
        item: a.item ? mergeShapes(a.item, b.item) : b.item,
    };
}


/***/ }),

/***/ 39973:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jobsFor: () => (/* binding */ jobsFor)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36013);
/* harmony import */ var _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9303);
/* harmony import */ var _qvac_code_source_file__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52984);
/* harmony import */ var _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12645);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(64109);
/* harmony import */ var _judge_corpus_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42024);
/* harmony import */ var _judge_judge_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7074);
/* harmony import */ var _match_functions_compare_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61370);
/* harmony import */ var _match_functions_replay_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46922);
/* harmony import */ var _units_analyse_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(94898);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_source_file__WEBPACK_IMPORTED_MODULE_2__, _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_3__]);
([_qvac_code_source_file__WEBPACK_IMPORTED_MODULE_2__, _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_3__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);










/** The work that any thread can do on one revision. Arguments and results are plain data. */
function jobsFor(snapshot, outlines) {
    const library = _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_3__.Library.of(snapshot);
    library.outlines = outlines;
    const analyser = new _units_analyse_js__WEBPACK_IMPORTED_MODULE_8__/* .Analyser */ .K(library);
    const searched = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .memoize */ .Bj)((search) => {
        const { paths, tokensAt } = JSON.parse(search);
        const corpus = new _judge_corpus_js__WEBPACK_IMPORTED_MODULE_4__/* .Corpus */ .T(snapshot, paths, { tokensAt });
        return { corpus, pairs: corpus.pairs() };
    });
    return {
        /** Does ahead of time the part of `judge` that needs no clusters. */
        search: async (searches) => searches.map((search) => searched(JSON.stringify(search)).pairs.length),
        judge: async (requests) => requests.map(({ search, found, answering }) => {
            const { corpus, pairs } = searched(JSON.stringify(search));
            return (0,_judge_judge_js__WEBPACK_IMPORTED_MODULE_5__/* .judgeAll */ .T)(found, corpus, pairs, answering);
        }),
        async analyse(files) {
            const paths = files.map(({ path }) => path);
            snapshot.preload(paths);
            return analyser.analyse(files);
        },
        async declare(paths) {
            const { constraintsIn } = await Promise.all(/* import() */[__webpack_require__.e(8009), __webpack_require__.e(157)]).then(__webpack_require__.bind(__webpack_require__, 60157));
            return paths
                .map((path) => new _qvac_code_source_file__WEBPACK_IMPORTED_MODULE_2__/* .SourceFile */ .s(path, snapshot.read(path) ?? ''))
                .map((file) => ((0,_qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_0__/* .unauthoredContent */ .fT)(file.path, file.text) ? [] : constraintsIn(file)));
        },
        compare: (pairs) => (0,_qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_1__/* .sandboxed */ .d6)(() => pairs.map(([a, b]) => (0,_match_functions_compare_js__WEBPACK_IMPORTED_MODULE_6__/* .compare */ .UD)(a, b))),
        replay: (requests) => (0,_qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_1__/* .sandboxed */ .d6)(() => requests.map((request) => (0,_match_functions_replay_js__WEBPACK_IMPORTED_MODULE_7__/* .replay */ .e)(...request) ?? null)),
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 7074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ judgeAll),
/* harmony export */   n: () => (/* binding */ IDLE)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var _match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25324);
/* harmony import */ var _features_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97586);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75850);
/* harmony import */ var _siblings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7918);
/* harmony import */ var _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94988);







/** Below this worth, a cluster is idle. */
const IDLE = 45;
/** What is left of a cluster's place in the order, where a better one is in the same files. */
const AGAIN = 0.8;
/** Drift may be a bug, where a plain copy is only a cost. */
const DRIFT_FIRST = 1.1;
const DRIFT_AGAIN = 0.9;
/** Idle clusters that rest on text alone are listed only until there are this many in all. */
const MAX_LISTED = 280;
/** Groups of text that come later than this, and are idle, could never be listed. */
const MAX_WEIGHED = 2 * MAX_LISTED;
/** Rules that are written twice in different words are too rare among the labels to be fitted, so they get a least worth. */
const FLOORS = { model: 0.5, rule: 0.55, disagreement: 0.7 };
const IDIOM_TOKENS = 14;
/** "`a`, `b` and 2 more", or the one name that all share. */
function conceptOf({ members, evidence, concept }) {
    return evidence.includes('model') ? concept : (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(members.map(({ name }) => name)), 3);
}
/** A rule that structure or behaviour shows to stand twice is never idle where it has a bound or a function of its own, however short. */
const isShownRule = ({ confidence }, { sameRule, sharedLiteral, wholeFunctions, peripheral, sameFile }, right) => Boolean(sameRule && !peripheral && !sameFile && (sharedLiteral || wholeFunctions)) &&
    confidence >= 75 &&
    right >= 0.7;
/** A few tokens that call nothing and hold no value or pair of fields of their own, as in `items.length > 0`, are how the language says a thing. */
function isIdiom({ cluster, alignment: { spans, partners } }) {
    const [{ stream, from, to }] = spans;
    const body = [...stream.parts.subarray(from, to)];
    const count = (part) => body.filter((own) => own === part).length;
    const lines = stream.lines().slice(stream.lineOf[from] - 1, stream.lineOf[to - 1]);
    const fields = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(lines.join().match(/(?<=\w\.)(?!(?:length|size|count)\b)\w+\b(?!\()/gi) ?? []);
    const isPlain = fields.length < 2 &&
        count(_match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .Part */ .eS.call) <= 1 &&
        !count(_match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .Part */ .eS.branch) &&
        !/\b([2-9]|\d[\d.]+)\b|["'`/]/.test(lines.join());
    return (cluster.members[0]?.kind !== 'type' &&
        body.length <= IDIOM_TOKENS &&
        isPlain &&
        partners.every((partner) => partner >= 0));
}
function judged({ cluster, alignment }, { vocabulary }) {
    const members = alignment.spans.map((span) => cluster.members.find((member) => span.to > span.from && (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)((0,_match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOfSpan */ .fb)(span), member)) ??
        cluster.members[0]);
    const features = (0,_features_js__WEBPACK_IMPORTED_MODULE_1__/* .featuresOf */ .H)(alignment, { ...cluster, members, copies: cluster.members.length }, vocabulary);
    const { right, worth } = (0,_score_js__WEBPACK_IMPORTED_MODULE_2__/* .scoresOf */ .x)(features);
    const isUpheld = cluster.evidence.includes('model');
    const isShown = isShownRule(cluster, features, right);
    const least = isUpheld ? FLOORS.model : isShown ? right * (cluster.witness ? FLOORS.disagreement : FLOORS.rule) : 0;
    const percent = Math.round(100 * Math.max(worth, least));
    return {
        ...cluster,
        topic: cluster.concept || undefined,
        concept: conceptOf(cluster),
        confidence: isUpheld ? cluster.confidence : Math.min(99, Math.round(100 * right)),
        worth: percent,
        idle: percent < IDLE && !isShown,
        features: Object.fromEntries(Object.entries(features).map(([name, value]) => [name, Number(value.toFixed(3))])),
    };
}
/** Whether two members of one cluster each lie in a member of the other. */
function overlaps(inner, outer, test) {
    const homes = inner.slice(0, 60).flatMap((member) => outer.find((place) => test(member, place)) ?? []);
    return new Set(homes).size > 1;
}
/** Finds, by file, the items that may overlap some places. */
function finderOf(items, placesOf) {
    const byFile = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(items.flatMap((item) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(placesOf(item).map(({ file }) => file)).map((file) => ({ file, item }))), ({ file }) => file);
    return (places) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(places.slice(0, 60).flatMap(({ file }) => byFile.get(file)?.map(({ item }) => item) ?? []));
}
/** A cluster of functions or types keeps its members and id. The text adds its evidence, and the differences that it sees. */
function withText(cluster, group, corpus) {
    const [first, ...others] = cluster.members;
    const alignments = others.slice(0, 4).map((member) => corpus.align(first, member));
    const shareOf = ({ partners }) => partners.filter((partner) => partner >= 0).length / (partners.length || 1);
    const alignment = alignments.reduce((best, next) => (shareOf(next) > shareOf(best) ? next : best));
    const { edits } = cluster.relation === 'drift' ? (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .textDifferences */ .Ag)(alignments) : { edits: undefined };
    return {
        alignment,
        cluster: {
            ...cluster,
            evidence: [...(group ? ['tokens'] : []), ...cluster.evidence],
            ...(edits && { edits }),
        },
    };
}
/** Whoever has been sent to two files will see their other copies, so each further cluster there waits longer. */
function spread(ranked) {
    const visits = new Map();
    const turns = ranked.map((cluster) => {
        const files = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(cluster.members.map(({ file }) => file)).slice(0, 8);
        const pairs = files.length === 1 ? files : files.flatMap((file, n) => files.slice(0, n).map((other) => `${other}\0${file}`));
        const earlier = Math.max(...pairs.map((pair) => visits.get(pair) ?? 0));
        if (!cluster.repeats)
            for (const pair of pairs)
                visits.set(pair, (visits.get(pair) ?? 0) + 1);
        return {
            cluster,
            turn: cluster.worth * (cluster.edits ? DRIFT_FIRST * (earlier ? DRIFT_AGAIN : 1) : AGAIN ** Math.min(earlier, 2)),
        };
    });
    return turns
        .sort((a, b) => Number(a.cluster.idle) - Number(b.cluster.idle) || b.turn - a.turn)
        .map(({ cluster }) => cluster);
}
/** Puts copies of text beside the clusters that structure and behaviour found, and ranks all by what a maintainer gains. */
function judgeAll(found, corpus, pairs, answering) {
    const areSiblings = (0,_siblings_js__WEBPACK_IMPORTED_MODULE_3__/* .siblingTest */ .n)(answering);
    const foundNear = finderOf(found, ({ members }) => members);
    const isFound = ({ places }) => foundNear(places).some(({ members }) => overlaps(places, members, _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO));
    const groups = (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .textGroupsOf */ .$y)(pairs.filter((pair) => !areSiblings(pair) || isFound(pair)));
    const groupsNear = finderOf(groups, ({ places }) => places);
    const told = new Set();
    const candidates = found.map((cluster) => {
        const same = groupsNear(cluster.members).filter(({ places }) => overlaps(places, cluster.members, _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO));
        for (const group of same)
            if (group.places.every((place) => cluster.members.some((member) => (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(place, member))))
                told.add(group);
        return withText(cluster, same[0], corpus);
    });
    for (const group of groups.filter((item, n) => !told.has(item) && (n < MAX_WEIGHED || item.pairs[0].worth * 100 >= IDLE)))
        candidates.push({ cluster: (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .textClusterOf */ .Vs)(group, corpus), alignment: group.pairs[0].alignment });
    const ranked = candidates
        .filter((candidate) => !isIdiom(candidate))
        .map((candidate) => judged(candidate, corpus))
        .sort((a, b) => b.worth - a.worth);
    const ranks = new Map(ranked.map((cluster, n) => [cluster, n]));
    const clustersNear = finderOf(ranked, ({ members }) => members);
    // A part of a better cluster tells a reader nothing new, unless it shows an input on which the copies differ.
    const isRepeat = (cluster) => !cluster.witness &&
        clustersNear(cluster.members).some((other) => ranks.get(other) < ranks.get(cluster) &&
            (overlaps(cluster.members, other.members, _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO) ||
                (!cluster.edits && overlaps(other.members, cluster.members, _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO))));
    const all = spread(ranked.map((cluster) => (isRepeat(cluster) ? { ...cluster, idle: true, repeats: true } : cluster)));
    const isSpare = ({ idle, evidence }) => idle && String(evidence) === 'tokens';
    let room = MAX_LISTED - all.filter((cluster) => !isSpare(cluster)).length;
    return all.filter((cluster) => !isSpare(cluster) || room-- > 0);
}


/***/ }),

/***/ 7918:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ siblingTest),
/* harmony export */   q: () => (/* binding */ answeringIn)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23380);
/* harmony import */ var _match_tokens_drift_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77429);
/* harmony import */ var _match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25324);
/* harmony import */ var _text_clusters_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94988);





/** Sibling functions, such as `camelCase` and `snakeCase`, share most of their text and are no longer than this. */
const SHORT = 12;
const SHORT_FUNCTION = 60;
const answeringIn = (entries) => entries
    .filter(({ kind, answers, line, endLine }) => kind === 'function' && answers?.length && endLine - line < SHORT_FUNCTION)
    .map(_qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__/* .placeOf */ .$t);
/**
 * Tells two pieces of like text that do different jobs. Running outweighs reading: where both are in short functions
 * that gave answers in the sandbox, it is for those answers to say whether they are one rule.
 */
function siblingTest(functions) {
    const answering = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(functions, ({ file }) => file);
    const hasAnswered = (place) => answering.get(place.file)?.some((entry) => (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(place, entry)) ?? false;
    return ({ places, alignment, features }) => {
        const isShort = places.some(({ line, endLine }) => endLine - line < SHORT);
        const isOneValue = (drift) => drift.length === 1 &&
            drift.flat().every(({ stream, from, to }) => to - from === 1 && stream.parts[from] === _match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_1__/* .Part */ .eS.value);
        return ((isShort && (features.opposites > 0 || features.ownValues >= 0.3)) ||
            (places.every(hasAnswered) && (isShort || !isOneValue((0,_match_tokens_drift_js__WEBPACK_IMPORTED_MODULE_0__/* .driftIn */ .r)(alignment)))));
    };
}


/***/ }),

/***/ 94898:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ Analyser)
});

// EXTERNAL MODULE: ./packages/code/src/common-syntax/lowered.ts
var lowered = __webpack_require__(54890);
// EXTERNAL MODULE: ./packages/code/src/files/unauthored.ts
var files_unauthored = __webpack_require__(36013);
// EXTERNAL MODULE: ./packages/code/src/sandbox/sandbox.ts + 2 modules
var sandbox = __webpack_require__(9303);
// EXTERNAL MODULE: ./packages/code/src/units/layer.ts
var units_layer = __webpack_require__(96491);
// EXTERNAL MODULE: ./packages/code/src/units/units.ts + 6 modules
var units = __webpack_require__(28787);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/code/src/normal-form/terms.ts
var normal_form_terms = __webpack_require__(13898);
// EXTERNAL MODULE: ./packages/code/src/units/look-ups.ts
var look_ups = __webpack_require__(9912);
// EXTERNAL MODULE: ./packages/core/src/text/json.ts
var json = __webpack_require__(17058);
// EXTERNAL MODULE: ./packages/duplicates/src/units/file-record.ts
var file_record = __webpack_require__(55669);
;// CONCATENATED MODULE: ./packages/duplicates/src/units/dependencies.ts





const isMemo = (value) => Array.isArray(value) && Array.isArray(value[0]) && value[0].every(file_record/* isTexts */.V) && (0,file_record/* isTexts */.V)(value[1]);
const BLOB_CHARS = 16;
const hashOf = (text) => text && (0,normal_form_terms/* hashText */.qj)(text).toString(36);
/** For each outermost function of a script, a hash of all that its lowering depends on. */
function originsIn({ roots, types, text }) {
    const around = hashOf(types.join('\0'));
    const seen = new Map();
    return roots.map(({ name, owner, isModule, lambda }) => {
        const hash = hashOf([around, owner, name, hashOf(isModule ? text : text.slice(lambda.start, lambda.end))].join('\0'));
        const twins = seen.get(hash) ?? 0;
        seen.set(hash, twins + 1);
        return twins ? `${hash}-${twins}` : hash;
    });
}
/** Answers topics about one revision, each once, and checks the answers that an earlier scan got. */
class Facts {
    library;
    about = (0,collections/* memoize */.Bj)((_path) => new Map());
    constructor(library) {
        this.library = library;
    }
    of(asked) {
        const facts = [];
        for (const [path, topics] of asked)
            for (const topic of topics)
                facts.push(this.now(path, topic));
        return facts;
    }
    /** The functions of a memo, each with its facts if all of them still hold. Files that have not changed are not opened. */
    recall(text) {
        const memo = (0,json/* parseJson */.q)(text);
        if (!isMemo(memo))
            return undefined;
        const [reads, functions] = memo;
        const checks = reads.flatMap(([path = '', blob, ...rows]) => {
            const isSame = blob === this.blobOf(path);
            return rows.map((row) => () => {
                const gap = row.indexOf(' ');
                const [answer, topic] = [row.slice(0, gap), row.slice(gap + 1)];
                const fact = isSame && !(0,look_ups/* looksBeyond */.K8)(topic) ? { path, topic, answer } : this.now(path, topic);
                return fact.answer === answer ? fact : undefined;
            });
        });
        const checked = (0,collections/* memoize */.Bj)((position) => checks[Number(position)]?.());
        return new Map(functions.map((row) => {
            const [origin = '', line, ...positions] = row.split(' ');
            const basis = () => origin && positions.every(checked)
                ? { origin, line: Number(line), facts: positions.map(checked) }
                : undefined;
            return [origin, basis];
        }));
    }
    /** What to keep in the register. It is the same however the facts were come by. */
    keep(bases) {
        const all = new Set(bases.flatMap(({ facts }) => facts));
        const byFile = [...(0,collections/* groupBy */.$z)(all, ({ path }) => path)].sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b));
        const positions = new Map();
        const links = [];
        let count = 0;
        const reads = byFile.map(([path, facts]) => {
            const row = [path, this.blobOf(path)];
            let last;
            for (const fact of facts.sort((a, b) => (0,collections/* compareText */.n6)(a.topic, b.topic))) {
                if (fact.topic !== last) {
                    last = fact.topic;
                    count++;
                    row.push(`${fact.answer} ${last}`);
                    if ((0,look_ups/* looksBeyond */.K8)(last))
                        links.push(...this.library.linksFor(path, last));
                }
                positions.set(fact, count - 1);
            }
            return row;
        });
        const functions = bases.map(({ origin, line, facts }) => [origin, line, ...facts.map((fact) => positions.get(fact)).sort((a, b) => a - b)].join(' '));
        const keyOf = (link) => link.join('\0');
        return {
            memo: JSON.stringify([reads, functions]),
            links: (0,collections/* uniqueBy */.pD)(links, keyOf).sort((a, b) => (0,collections/* compareText */.n6)(keyOf(a), keyOf(b))),
        };
    }
    blobOf(path) {
        return this.library.resolver.snapshot.blobOf(path).slice(0, BLOB_CHARS);
    }
    now(path, topic) {
        const known = this.about(path);
        let fact = known.get(topic);
        if (!fact) {
            fact = { path, topic, answer: hashOf(this.library.answer(path, topic)) };
            known.set(topic, fact);
        }
        return fact;
    }
}

// EXTERNAL MODULE: ./packages/code/src/common-syntax/names.ts
var names = __webpack_require__(51742);
// EXTERNAL MODULE: ./packages/code/src/common-syntax/builtins.ts
var builtins = __webpack_require__(70168);
// EXTERNAL MODULE: ./packages/code/src/normal-form/graph.ts
var normal_form_graph = __webpack_require__(58997);
;// CONCATENATED MODULE: ./packages/code/src/normal-form/fingerprint.ts




const ROUNDING = /^(round|floor|ceil|trunc)$/;
const COMPUTES = /^(add|mul|product|inverse|%|\*\*|lt|eq|and|pick|min|max|sum|collect|some|first|fold|round|floor|ceil|trunc|abs|sqrt|[&|^~]|<<|>>>?|concat|lower|upper|trim|includes|starts|ends|regex:.*)$/;
/** Numbers that turn up in every kind of code. */
const PLAIN_NUMBERS = new Set([0, 1, 2, 10, 100, 1000, 0.5, 0.01]);
/** What an operator's name says. */
const traitsOf = (0,collections/* memoize */.Bj)((op) => {
    const [, kind, name] = /^(field|key|pair|method|name|regex):(.*)/s.exec(op) ?? [];
    const rounds = ROUNDING.test(op);
    return {
        hash: (0,normal_form_terms/* hashText */.qj)(op),
        roughHash: (0,normal_form_terms/* hashText */.qj)(rounds ? 'round' : op),
        rounds,
        computes: COMPUTES.test(op),
        isUnordered: normal_form_terms/* COMMUTATIVE */.vP.has(op),
        mark: name && `${kind === 'regex' ? 'r' : kind === 'method' || kind === 'name' ? 'c' : 'f'}:${name.slice(0, 60)}`,
    };
}, builtins/* NAMES_KEPT */.S2);
const hashOfConstant = (0,collections/* memoize */.Bj)((id) => (0,normal_form_terms/* hashText */.qj)(String(id)), builtins/* NAMES_KEPT */.S2);
const exactly = ({ op, id }) => op === 'constant' ? { hash: hashOfConstant(id), isUnordered: false } : traitsOf(op);
const ANY_NUMBER = { hash: (0,normal_form_terms/* hashText */.qj)('number'), isUnordered: false };
function roughly(next) {
    const { op } = next;
    if (op === 'constant')
        return (0,normal_form_terms/* numberIn */.Po)(next) === undefined ? exactly(next) : ANY_NUMBER;
    const { roughHash, isUnordered } = traitsOf(op);
    return { hash: op === 'not' ? undefined : roughHash, isUnordered: isUnordered || op === 'lt' || op === 'pick' };
}
/** The hash of each term, with an input's taken from `ofInputs`. */
function hashesOf({ terms, below }, readings, ofInputs) {
    const hashes = new Float64Array(terms.length);
    for (let at = 0; at < terms.length; at++) {
        const { hash, isUnordered } = readings[at];
        const args = below[at];
        let value = hash ?? hashes[args[0]];
        if (terms[at].op === 'input')
            value = ofInputs ? ofInputs[at] : 1;
        else if (isUnordered && args.length > 1)
            value = args
                .map((n) => hashes[n])
                .sort(ascending)
                .reduce(normal_form_terms/* mix */.jh, value);
        else if (hash !== undefined)
            for (let n = 0; n < args.length; n++)
                value = (0,normal_form_terms/* mix */.jh)(value, hashes[args[n]]);
        hashes[at] = value;
    }
    return hashes;
}
const ascending = (a, b) => a - b;
/** The same as `%`, which is slow for numbers this large. */
const wrapped = (value, size) => value - Math.floor(value / size) * size;
/** Hashes a term with each input named by the places where it is used, which no order of parameters changes. */
function orderFree(graph, read) {
    const readings = graph.terms.map(read);
    const blind = hashesOf(graph, readings);
    const places = new Float64Array(blind.length);
    for (let at = places.length - 1; at >= 0; at--) {
        const { hash, isUnordered } = readings[at];
        const args = graph.below[at];
        const here = args.length && (0,normal_form_terms/* mix */.jh)(places[at], blind[at]);
        for (let n = 0; n < args.length; n++) {
            const share = hash === undefined ? places[at] : wrapped((0,normal_form_terms/* mix */.jh)(here, isUnordered ? 0 : n + 1), 2 ** 40);
            places[args[n]] = wrapped(places[args[n]] + share, 2 ** 48);
        }
    }
    return hashesOf(graph, readings, places).at(-1).toString(36);
}
const withoutGuards = (value) => value.op !== 'pick'
    ? value
    : (0,normal_form_terms/* part */.y_)(value, 1).id === normal_form_terms/* THROWS */.YN.id
        ? withoutGuards((0,normal_form_terms/* part */.y_)(value, 2))
        : (0,normal_form_terms/* part */.y_)(value, 2).id === normal_form_terms/* THROWS */.YN.id
            ? withoutGuards((0,normal_form_terms/* part */.y_)(value, 1))
            : value;
/** Marks are stored and printed, so a string that could be a secret is kept only as a hash. */
const markOfConstant = (value) => typeof value === 'string' && value.trim()
    ? `s:${/[\w+/=-]{20}|:\/\/\S+@/.test(value) ? `#${(0,normal_form_terms/* hashText */.qj)(value).toString(36)}` : value.slice(0, 60)}`
    : undefined;
function boundOf(comparison) {
    const [a, b] = [(0,normal_form_terms/* part */.y_)(comparison), (0,normal_form_terms/* part */.y_)(comparison, 1)];
    return {
        key: (0,normal_form_terms/* mix */.jh)(Math.min(a.blind, b.blind), Math.max(a.blind, b.blind)),
        side: Math.sign(a.blind - b.blind),
        at: (0,normal_form_terms/* numberIn */.Po)(a) ?? (0,normal_form_terms/* numberIn */.Po)(b),
    };
}
const withLeaf = (hash, { op, id }) => hash ^ (op === 'constant' ? id : traitsOf(op).hash);
function fingerprintOf(graph, literals) {
    const root = graph.terms.at(-1);
    const core = withoutGuards(root);
    const [marks, rounding, features] = [new Set(), new Set(), new Set()];
    const spelling = new Map();
    const bounds = [];
    let operations = 0;
    for (const value of literals)
        if (typeof value === 'number' && Number.isFinite(value) && !PLAIN_NUMBERS.has(value))
            marks.add(`n:${value}`);
    for (let at = graph.terms.length - 1; at >= 0; at--) {
        const next = graph.terms[at];
        const { op, args, label } = next;
        const traits = traitsOf(op);
        const mark = op === 'constant' ? markOfConstant(label) : traits.mark;
        if (mark)
            marks.add(mark);
        if (traits.mark && typeof label === 'string' && /[A-Z_]/.test(label))
            spelling.set(traits.mark, label);
        if (args.length)
            features.add(args.reduce(withLeaf, traits.hash));
        if (op === 'lt')
            bounds.push(boundOf(next));
        if (traits.rounds)
            rounding.add(op);
        if (traits.computes)
            operations++;
    }
    return {
        form: orderFree(graph, exactly),
        outline: orderFree(core === root ? graph : (0,normal_form_graph/* graphOf */.c)(core), roughly),
        marks: [...marks].sort(),
        spelling: [...spelling],
        features: [...features],
        bounds,
        rounding: [...rounding].sort(),
        guarded: core !== root,
        operations,
    };
}

// EXTERNAL MODULE: ./packages/code/src/normal-form/logic.ts
var logic = __webpack_require__(52127);
// EXTERNAL MODULE: ./packages/code/src/sandbox/runnable.ts + 2 modules
var runnable = __webpack_require__(44588);
// EXTERNAL MODULE: ./packages/core/src/recent.ts
var recent = __webpack_require__(81925);
// EXTERNAL MODULE: ./packages/core/src/text/digest.ts
var digest = __webpack_require__(68028);
// EXTERNAL MODULE: ./packages/duplicates/src/units/names.ts
var units_names = __webpack_require__(90517);
// EXTERNAL MODULE: ./packages/duplicates/src/units/probe.ts
var probe = __webpack_require__(78927);
;// CONCATENATED MODULE: ./packages/duplicates/src/units/describe-unit.ts









/** The description that the local engine writes. A model's has the version of its prompt. */
const LOCAL_PROMPT = 'local';
const MARKS_KEPT = 14;
const FEW_HELPER_CHARS = 2500;
/**
 * Compiling helpers is most of what the sandbox costs. A library's function may stand on many, but a method or a
 * closure that does is a step in one program, and hardly ever answers made-up inputs as another function does.
 */
function runnableIfWorthIt(library, unit) {
    const { slice, holder, inputs } = unit;
    const standsAlone = !slice && inputs.length === holder.parameters.length;
    // What is awaited from another file is nearly always input or output.
    const waitsOnItsOwn = unit.onlyWaits && standsAlone && ![...(0,names/* freeNames */.dK)(unit.code)].some((name) => library.importOf(unit.file, name));
    return (0,runnable/* runnableOf */.$)(library, waitsOnItsOwn ? { ...unit, selfContained: true } : unit, {
        maxChars: standsAlone ? undefined : FEW_HELPER_CHARS,
    });
}
const probed = new recent/* Recent */.g(20_000);
/** Runs the unit if it can be run, so call it inside `sandboxed`. */
function profileOf(unit, runnable) {
    const fingerprint = fingerprintOf(unit.graph, unit.literals);
    const program = runnable
        ? (0,digest/* digest */.b)(runnable.program, JSON.stringify([runnable.slots, runnable.numbers, runnable.strings]))
        : '';
    const outcome = runnable && probed.get(program, () => (0,probe/* probe */.dy)(runnable));
    const answers = typeof outcome === 'object' ? outcome : undefined;
    const words = unit.inputs
        .map(({ name }) => name)
        .concat(runnable?.slots.map(({ label }) => label) ?? [], unit.slice?.result ?? []);
    const profile = Object.assign(fingerprint, {
        id: (0,digest/* digest */.b)(unit.name, String(words), fingerprint.form, String(fingerprint.marks), String(fingerprint.spelling.map(([, spelled]) => spelled)), unit.size, program, Number(Boolean(unit.slice))),
        name: unit.name,
        words: (0,collections/* unique */.Am)(words),
        inline: Boolean(unit.slice),
        isCallable: !unit.slice && /^[\w$]+$/.test(unit.name) && unit.inputs.length === unit.holder.parameters.length,
        // Helpers that were folded in are not the unit's own work.
        operations: Math.min(fingerprint.operations, Math.ceil(unit.size / 3)),
        runnable: answers && runnable,
        probes: answers?.probes ?? [],
        copies: answers?.copies,
    });
    return { profile, isEndless: outcome === 'endless' };
}
/** A long unit is no mere wrapper of what it calls, so its calls are not listed. */
const callsOf = (library, { file, size, code }) => size < 80 ? [...(0,names/* freeNames */.dK)(code)].filter((name) => library.isHelper(file, name)) : [];
function entryOf(unit, profile, { layer, calls, origin }) {
    const { file, name, line, endLine, slice, inputs } = unit;
    const { id, form, outline, operations, marks, probes, runnable } = profile;
    return {
        file: file.path,
        function: name,
        line,
        endLine,
        kind: slice ? 'inline' : 'function',
        layer,
        semanticDescription: (0,units_names/* describe */.q0)(slice?.result?.replace(/^\$\d+$/, '') || name, runnable?.slots.map(({ label }) => label) ?? inputs.map((item) => item.name), (0,logic/* isBoolean */.Lm)(unit.form)),
        promptVersion: LOCAL_PROMPT,
        commitHash: '',
        id,
        origin: origin || undefined,
        form,
        outline,
        operations,
        // Numbers, patterns and strings say more than fields and calls do.
        marks: marks.length > MARKS_KEPT ? marks.slice(-MARKS_KEPT) : marks,
        calls,
        answers: runnable && (0,collections/* unique */.Am)(probes.flatMap(({ keys }) => keys)),
    };
}

;// CONCATENATED MODULE: ./packages/duplicates/src/units/analyse.ts








/** Finds and profiles the units of files. */
class Analyser {
    library;
    facts;
    constructor(library) {
        this.library = library;
        this.facts = new Facts(library);
    }
    async analyse(requests) {
        const read = requests.map((request) => this.read(request));
        const finish = () => read.map((item) => ('parts' in item ? this.run(item.file, item.parts) : item));
        const mustRun = read.some((item) => 'parts' in item && item.parts.some(({ found }) => found.some(({ runnable }) => runnable)));
        return mustRun ? (0,sandbox/* sandboxed */.d6)(finish) : finish();
    }
    read({ path, only, earlier }) {
        const { library, facts } = this;
        const { snapshot } = library.resolver;
        const empty = { path, entries: [], profiles: [], links: [], infrastructureImports: 0, skipped: [] };
        const recalled = earlier?.record.memo ? facts.recall(earlier.record.memo) : undefined;
        if (recalled && earlier?.record.blob === snapshot.blobOf(path)) {
            const bases = [...recalled.values()].map((basis) => basis());
            const { infrastructureImports = 0, outline } = earlier.record;
            if (bases.every((basis) => basis !== undefined))
                return { ...empty, ...facts.keep(bases), outline, entries: earlier.entries, infrastructureImports };
        }
        const unauthored = (0,files_unauthored/* unauthoredContent */.fT)(path, snapshot.read(path) ?? '');
        if (unauthored)
            return { ...empty, skipped: [unauthored], unauthored: true };
        const file = library.open(path);
        if (typeof file === 'string')
            return { ...empty, skipped: [file], failed: true };
        const finder = new units/* UnitFinder */.H(library, file);
        const origins = file.language === 'javascript' ? originsIn(file) : [];
        const entries = (0,collections/* groupBy */.$z)(earlier?.entries ?? [], ({ origin }) => origin);
        const isWanted = (holder) => !only || finder.covers(holder, only);
        const partOf = (holder, n) => {
            if (!isWanted(holder))
                return [];
            const [origin = '', line] = [origins[n], finder.lineAt(holder.lambda.start)];
            const before = recalled?.get(origin)?.();
            if (before) {
                const shift = line - before.line;
                const moved = (entry) => ({ ...entry, line: entry.line + shift, endLine: entry.endLine + shift });
                return { basis: { ...before, line }, kept: entries.get(origin)?.map(moved) ?? [], found: [] };
            }
            const { result: found, asked } = library.tracking(() => (0,lowered/* withInner */.rW)(holder)
                .filter(isWanted)
                .flatMap((own) => finder.in(own))
                .map((unit) => ({ unit, runnable: runnableIfWorthIt(library, unit), calls: callsOf(library, unit) })));
            return { basis: { origin, line, facts: facts.of(asked) }, kept: [], found };
        };
        return { file, parts: file.roots.flatMap(partOf) };
    }
    run(file, parts) {
        const layer = (0,units_layer/* layerOf */.ZZ)(file);
        const entries = [];
        const profiles = [];
        const skipped = (file.unread ?? []).map(({ line }) => `syntax error in the declaration at line ${line}`);
        const bases = parts.map(({ basis, kept, found }) => {
            const notes = skipped.length;
            for (const entry of kept)
                entries.push({ ...entry, layer });
            for (const { unit, runnable, calls } of found) {
                const { profile, isEndless } = profileOf(unit, runnable);
                if (isEndless)
                    skipped.push(`${unit.name} (line ${unit.line}) did not finish when it was run, so it is compared without running it`);
                if ((unit.composed || !profile.operations) && !profile.probes.length)
                    continue;
                entries.push(entryOf(unit, profile, { layer, calls, origin: basis.origin }));
                profiles.push(profile);
            }
            return skipped.length > notes ? { ...basis, origin: '' } : basis;
        });
        const { memo, links } = this.facts.keep(bases);
        return {
            path: file.path,
            entries,
            profiles,
            links,
            // In other languages, how a function is lowered can depend on the rest of its file.
            memo: file.language === 'javascript' && bases.length && !file.unread?.length ? memo : undefined,
            outline: file.outline,
            infrastructureImports: (0,units_layer/* infrastructureImports */._I)(file),
            skipped,
        };
    }
}


/***/ })

};
