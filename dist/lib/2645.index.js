export const id = 2645;
export const ids = [2645];
export const modules = {

/***/ 34229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  J: () => (/* binding */ lowerScript)
});

// EXTERNAL MODULE: ./packages/code/src/files/language.ts
var language = __webpack_require__(82426);
// EXTERNAL MODULE: ./packages/code/src/javascript/nodes.ts
var nodes = __webpack_require__(74613);
// EXTERNAL MODULE: ./packages/code/src/javascript/outline.ts
var outline = __webpack_require__(39730);
// EXTERNAL MODULE: ./packages/code/src/javascript/scope.ts
var javascript_scope = __webpack_require__(44436);
// EXTERNAL MODULE: ./packages/code/src/modules/script-imports.ts
var script_imports = __webpack_require__(92366);
// EXTERNAL MODULE: ./packages/code/src/common-syntax/lowered.ts
var lowered = __webpack_require__(54890);
// EXTERNAL MODULE: ./packages/code/src/common-syntax/names.ts
var names = __webpack_require__(51742);
// EXTERNAL MODULE: ./packages/code/src/common-syntax/node.ts
var common_syntax_node = __webpack_require__(52876);
// EXTERNAL MODULE: ./packages/code/src/javascript/skeleton.ts
var skeleton = __webpack_require__(17433);
// EXTERNAL MODULE: ./packages/code/src/common-syntax/typescript-shapes.ts
var typescript_shapes = __webpack_require__(45078);
;// CONCATENATED MODULE: ./packages/code/src/common-syntax/script-bodies.ts





function insidesOf(script) {
    const skipped = script instanceof skeleton/* Skeleton */.E ? script.skipped : new Map();
    const bodies = new Map(skipped);
    for (const node of script.nodes(...nodes/* FUNCTIONS */.AW))
        if (!bodies.has(node) && !(0,nodes/* outermostAround */.GJ)(node))
            bodies.set(node, {
                start: (0,nodes/* startOf */.GH)(node),
                open: (0,nodes/* startOf */.GH)(node.body),
                end: (0,nodes/* endOf */.pJ)(node.body),
                isBlock: node.body.type === 'BlockStatement',
                assigns: [],
                hasMarkup: false,
            });
    const assigned = new Set();
    for (const [node, { assigns }] of skipped)
        for (const name of assigns)
            if ((0,javascript_scope/* bindingAt */.Tu)((0,nodes/* parentOf */.gN)(node), name)?.scope === script.program)
                assigned.add(name);
    for (const node of script.nodes('AssignmentExpression', 'UpdateExpression')) {
        const target = node.type === 'UpdateExpression' ? node.argument : node.left;
        if (target.type !== 'Identifier')
            continue;
        const { scope } = (0,javascript_scope/* bindingAt */.Tu)(target, target.name) ?? {};
        if (scope && ((0,nodes/* isFunction */.Tn)(scope) || (0,nodes/* outermostAround */.GJ)(scope)))
            continue;
        if (scope === script.program)
            assigned.add(target.name);
        const { assigns } = bodies.get((0,nodes/* outermostAround */.GJ)(target)) ?? {};
        if (assigns && !assigns.includes(target.name))
            assigns.push(target.name);
    }
    const markup = script.nodes('JSXElement', 'JSXFragment');
    for (const node of markup)
        Object.assign(bodies.get((0,nodes/* outermostAround */.GJ)(node)) ?? {}, { hasMarkup: true });
    // Any function of the file may name a type that is declared in another.
    for (const node of script.nodes(...typescript_shapes/* TYPE_DECLARATIONS */.l))
        bodies.delete((0,nodes/* outermostAround */.GJ)(node));
    for (const { assigns } of bodies.values())
        assigns.sort();
    return {
        assigned,
        hasMarkup: markup.length > 0 || [...skipped.values()].some(({ hasMarkup }) => hasMarkup),
        bodies: script.isUsual && !(0,language/* isComponent */.Wy)(script.path) ? [...bodies.values()] : [],
    };
}

// EXTERNAL MODULE: ./packages/code/src/common-syntax/script-functions.ts + 1 modules
var script_functions = __webpack_require__(50344);
;// CONCATENATED MODULE: ./packages/code/src/common-syntax/from-script.ts











const declaring = (head, value) => () => `${head}${value()};`;
/** Sorts the top-level statements of a script into declarations, imports and exports. */
class TopLevel {
    script;
    file;
    statements = [];
    lowering;
    constructor(script, file) {
        this.script = script;
        this.file = file;
        this.lowering = (0,script_functions/* listingFunctions */.q)(script, { list: file.roots, depth: 0 });
    }
    add(node) {
        const { file } = this;
        if ('source' in node && node.source?.type === 'StringLiteral')
            file.sources.push(node.source.value);
        if (node.type === 'ImportDeclaration')
            for (const { local } of node.specifiers)
                this.addImport(local.name);
        else if (node.type === 'ExportAllDeclaration')
            file.stars.push(node.source.value);
        else if (node.type === 'ExportDefaultDeclaration')
            this.addExport('default', node.declaration);
        else if (node.type === 'ExportNamedDeclaration') {
            for (const name of node.declaration ? this.addDeclaration(node.declaration) : [])
                file.exports.set(name, name);
            for (const item of node.specifiers) {
                const local = item.type === 'ExportSpecifier' ? (0,script_imports/* exportedName */.Ze)(item.local) : '*';
                file.exports.set((0,script_imports/* exportedName */.Ze)(item.exported), node.source ? { source: node.source.value, name: local } : local);
            }
        }
        else if (!this.addCommonJs(node) && !this.addDeclaration(node).length)
            this.addStatement(node);
    }
    slice(node) {
        return (0,script_functions/* sliceOf */.M)(this.file.text, (0,nodes/* startOf */.GH)(node), (0,nodes/* endOf */.pJ)(node));
    }
    addImport(name) {
        const binding = (0,javascript_scope/* bindingAt */.Tu)(this.script.program, name);
        const origin = binding && (0,script_imports/* originOf */.yv)(binding);
        if (origin)
            this.file.imports.set(name, origin);
        return Boolean(origin);
    }
    addDeclaration(node) {
        const { declarations, sources } = this.file;
        if (node.type === 'VariableDeclaration') {
            return node.declarations.flatMap((item) => {
                const names = (0,javascript_scope/* patternIds */.rX)(item.id).map(({ name }) => name);
                const source = item.init && (0,script_imports/* requiredSource */.V)((0,nodes/* isMember */.NB)(item.init) ? item.init.object : item.init);
                if (source && sources.push(source) && names.every((name) => this.addImport(name)))
                    return names;
                const value = this.lowering.lower(item.init);
                const declaration = {
                    value: item.id.type === 'Identifier' ? value : (0,common_syntax_node/* make */.L8)('opaque', 'part', [value]),
                    source: declaring('var ', this.slice(item)),
                };
                for (const name of names)
                    declarations.set(name, declaration);
                if (item.id.type === 'Identifier')
                    this.statements.push((0,common_syntax_node/* placed */.GS)((0,common_syntax_node/* declare */.xe)(item.id.name, value), (0,nodes/* startOf */.GH)(node), (0,nodes/* endOf */.pJ)(node)));
                return names;
            });
        }
        if (!('id' in node) || node.id?.type !== 'Identifier' || !/^(Function|Class|TSEnum)Declaration$/.test(node.type))
            return [];
        const { name } = node.id;
        const value = node.type === 'FunctionDeclaration'
            ? this.lowering.lambda(node)
            : node.type === 'TSEnumDeclaration'
                ? (0,common_syntax_node/* make */.L8)('record', '', node.members.map((item, n) => (0,common_syntax_node/* make */.L8)('pair', item.id.type === 'Identifier' ? item.id.name : item.id.value, [
                    item.initializer ? this.lowering.lower(item.initializer) : (0,common_syntax_node/* literal */.eu)(n),
                ])))
                : this.lowering.lower(node);
        declarations.set(name, {
            value,
            source: node.type === 'ClassDeclaration' ? declaring(`var ${name} = `, this.slice(node)) : this.slice(node),
        });
        return [name];
    }
    addExport(name, exported) {
        const value = (0,nodes/* unwrap */.oA)(exported);
        const [declared] = value.type === 'Identifier' ? [value.name] : this.addDeclaration(value);
        const local = declared ?? `$${name.replace(/\W/g, '_')}`;
        const source = value.type === 'ObjectMethod' ? undefined : declaring(`var ${local} = `, this.slice(value));
        if (!declared)
            this.file.declarations.set(local, { value: this.lowering.lower(value), source });
        this.file.exports.set(name, local);
    }
    addCommonJs(node) {
        const change = node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression'
            ? node.expression
            : undefined;
        const [whole, name] = /^(?:module\.)?exports(?:\.([\w$]+))?$/.exec(change ? (0,nodes/* dottedName */._P)(change.left) : '') ?? [];
        if (!whole || !change)
            return false;
        this.file.isCommonJs ||= whole.startsWith('module');
        if (name || change.right.type !== 'ObjectExpression')
            this.addExport(name ?? 'default', change.right);
        else
            for (const item of change.right.properties)
                this.addExport((0,nodes/* keyOf */.TN)(item) ?? '', item.type === 'ObjectProperty' ? item.value : item);
        return true;
    }
    addStatement(node) {
        const statement = this.lowering.lower(node);
        this.statements.push(statement);
        const receiver = statement.kind === 'call' && /^(set|add)$/.test((0,common_syntax_node/* arg */.JR)(statement).name) ? (0,common_syntax_node/* rootName */.SX)((0,common_syntax_node/* arg */.JR)(statement)) : undefined;
        for (const name of receiver ? [receiver] : (0,names/* writtenNames */.uc)(statement)) {
            const declaration = this.file.declarations.get(name);
            if (declaration)
                declaration.setup = [...(declaration.setup ?? []), statement];
        }
    }
}
function lowerScript(script) {
    const file = (0,lowered/* emptyFile */.sX)(script.path, script.text, 'javascript');
    const { assigned, hasMarkup, bodies } = insidesOf(script);
    const top = new TopLevel(script, file);
    for (const node of script.program.body)
        top.add(node);
    for (const name of assigned)
        Object.assign(file.declarations.get(name) ?? {}, { mutable: true });
    file.outline = (0,outline/* outlineOf */.W4)(script.text, bodies);
    file.types = script.nodes(...typescript_shapes/* TYPE_DECLARATIONS */.l).map((node) => script.source(node));
    file.hasMarkup = hasMarkup || (0,language/* isComponent */.Wy)(script.path);
    if (!(0,language/* isComponent */.Wy)(script.path))
        return file;
    // A component's script is the body of the component, and its `let` variables are its properties and state.
    for (const { kind, declarations } of script.nodes('VariableDeclaration')) {
        for (const { name } of kind === 'let' ? declarations.flatMap(({ id }) => (0,javascript_scope/* patternIds */.rX)(id)) : [])
            Object.assign(file.declarations.get(name) ?? {}, { mutable: true });
    }
    const body = (0,common_syntax_node/* block */.om)(top.statements.filter((statement) => statement.kind !== 'assign' || (0,common_syntax_node/* arg */.JR)(statement, 1).kind !== 'literal'));
    file.roots.push({
        name: script.path.replace(/^.*\/|\.\w+$/g, ''),
        lambda: (0,common_syntax_node/* lambda */.u3)([], body),
        parameters: [],
        isModule: true,
    });
    return file;
}


/***/ }),

/***/ 59534:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ lower)
});

// EXTERNAL MODULE: ./packages/code/src/common-syntax/from-script.ts + 1 modules
var from_script = __webpack_require__(34229);
// EXTERNAL MODULE: ./packages/code/src/units/shape.ts
var shape = __webpack_require__(96835);
// EXTERNAL MODULE: ./packages/code/src/common-syntax/builtins.ts
var builtins = __webpack_require__(70168);
// EXTERNAL MODULE: ./packages/code/src/common-syntax/lowered.ts
var lowered = __webpack_require__(54890);
// EXTERNAL MODULE: ./packages/code/src/common-syntax/node.ts
var common_syntax_node = __webpack_require__(52876);
;// CONCATENATED MODULE: ./packages/code/src/common-syntax/from-tree.ts




const KINDS = [
    [/\[\]|^&?\[|\b(list|vec|array|ienumerable|sequence|collection)\b/i, 'list'],
    [/\bbool(ean)?\b/i, 'boolean'],
    [/\b(str|string)\b/i, 'string'],
    [/\b(u?int\d*|integer|long|float\d*|double|decimal|[iuf](\d+|size))\b/i, 'number'],
];
function parametersIn(list) {
    const nodes = !list ? [] : /^(identifier|implicit_parameter)$/.test(list.type) ? [list] : list.children;
    return nodes
        .flatMap((node) => {
        const given = [...node.fields('name'), ...node.fields('pattern')];
        const ids = given.length ? given : node.children.length ? node.find('identifier').slice(0, 1) : [node];
        const kind = KINDS.find(([pattern]) => pattern.test(node.field('type')?.text ?? ''))?.[1];
        const declared = kind && {
            ...(0,shape/* shapeOfKind */.Rs)(kind),
            whole: /\b(u?int\d*|integer|long|[iu](\d+|size))\b/i.test(node.field('type')?.text ?? ''),
        };
        return ids.map(({ text }) => ({
            name: text.replace(/^[$&]/, ''),
            optional: /default|optional/.test(node.type),
            rest: /splat|variadic|spread/.test(node.type),
            declared,
        }));
    })
        .filter(({ name }) => /^\w+$/.test(name));
}
/** Lowers a tree-sitter tree by a language's table. */
class TreeLowering {
    table;
    file;
    rules;
    outer;
    self;
    constructor(table, file) {
        this.table = table;
        this.file = file;
        this.rules = new Map(Object.entries(table.rules).flatMap(([types, rule]) => types.split(' ').map((type) => [type, rule])));
    }
    lower = (node) => {
        if (!node)
            return (0,common_syntax_node/* literal */.eu)(undefined);
        const rule = this.table.functions.includes(node.type)
            ? () => this.closure(node, node.field('name')?.text)
            : this.rules.get(node.type);
        return (0,common_syntax_node/* placed */.GS)(rule?.(node, this) ?? (0,common_syntax_node/* make */.L8)('opaque', node.children.length ? node.type : node.text, node.children.map(this.lower)), node.start, node.end);
    };
    field(node, role) {
        return this.lower(node.field(role));
    }
    block(nodes) {
        return (0,common_syntax_node/* block */.om)(nodes.map(this.lower));
    }
    name(text) {
        return (0,common_syntax_node/* named */.KT)(text === this.self ? 'this' : text);
    }
    /** A call. A method with no arguments reads a field, as getters and records do. */
    call(callee, args) {
        const call = (0,builtins/* callOf */.C8)(callee, args, this.table.builtins);
        const isGetter = call.kind === 'call' &&
            call.args[0] === callee &&
            callee.kind === 'get' &&
            !args.length &&
            !(0,builtins/* isNamespace */.GW)((0,common_syntax_node/* arg */.JR)(callee));
        return isGetter ? (0,common_syntax_node/* get */.Jt)((0,common_syntax_node/* arg */.JR)(callee), callee.name.replace(/^(get|Get|is|Is)_?(?=[A-Z])|\?$/, '')) : call;
    }
    method(object, name, args) {
        return this.call(object ? (0,common_syntax_node/* get */.Jt)(object, name) : (0,common_syntax_node/* named */.KT)(name), args);
    }
    /** A function, listed if it has a name. */
    closure(node, name) {
        const { outer, self } = this;
        if (name)
            this.self = this.table.self?.(node);
        const parameters = parametersIn(node.field('parameters')).filter((item) => item.name !== this.self && item.name !== 'self');
        const holder = node.closest(...this.table.classes);
        const owner = (holder?.field('name') ?? holder?.field('type') ?? node.field('receiver')?.find('type_identifier')[0])
            ?.text;
        const listed = { name: name ?? '', owner, lambda: (0,common_syntax_node/* block */.om)([]), parameters, outer };
        this.outer = listed;
        const body = this.lower(node.field('body') ?? node.field('value'));
        [this.outer, this.self] = [outer, self];
        const whole = this.table.implicitReturn
            ? (0,common_syntax_node/* returning */.$H)(body)
            : body.kind === 'block'
                ? body
                : (0,common_syntax_node/* placed */.GS)((0,common_syntax_node/* give */.qU)(body), body.start, body.end);
        listed.lambda = (0,common_syntax_node/* placed */.GS)((0,common_syntax_node/* lambda */.u3)(parameters.map((item) => item.name), whole.kind === 'block' ? whole : (0,common_syntax_node/* block */.om)([whole])), node.start, node.end);
        if (!name)
            return listed.lambda;
        listed.lambda.name = 'listed';
        this.file.roots.push(listed);
        if (!outer)
            this.file.declarations.set(name, { value: listed.lambda, mutable: this.file.declarations.has(name) });
        return listed.lambda;
    }
    /** Makes a variable. Outside any function it is a constant, or a field of a class. */
    declare(name, value) {
        const { declarations } = this.file;
        if (!this.outer)
            declarations.set(name, {
                value,
                mutable: declarations.has(name) || (value.kind === 'literal' && value.value === undefined),
            });
        return (0,common_syntax_node/* make */.L8)('assign', 'declare', [(0,common_syntax_node/* named */.KT)(name), value]);
    }
}
/** Turns the bare names of a class's fields into reads from `this`. */
function qualifyFields({ roots, declarations }) {
    for (const { lambda: code } of roots) {
        const own = new Set();
        (0,common_syntax_node/* visit */.YR)(code, (node) => {
            if (node.kind === 'lambda')
                for (const { name } of node.args.slice(1))
                    own.add(name);
            if (node.kind === 'each' || node.name === 'declare')
                own.add(node.kind === 'each' ? node.name : (0,common_syntax_node/* arg */.JR)(node).name);
            if (node.kind !== 'name' ||
                own.has(node.name) ||
                !declarations.get(node.name)?.mutable ||
                declarations.get(node.name)?.value.kind === 'lambda')
                return;
            Object.assign(node, { kind: 'get', args: [(0,common_syntax_node/* named */.KT)('this')] });
        });
    }
}
function lowerTree(path, tree, table) {
    const file = (0,lowered/* emptyFile */.sX)(path, tree.text, tree.language);
    new TreeLowering(table, file).lower(tree.root);
    if (table.implicitThis)
        qualifyFields(file);
    for (const node of tree.nodes(...table.imports)) {
        const from = node.field('module_name')?.text;
        file.sources.push(from ?? node.text.replace(/^(import|using|use)\s+(static\s+)?|["';]/g, ''));
        for (const item of from ? node.fields('name') : [])
            file.imports.set((item.field('alias') ?? item).text, {
                source: from ?? '',
                name: (item.field('name') ?? item).text,
            });
    }
    for (const name of file.declarations.keys())
        file.exports.set(name, name);
    return file;
}

;// CONCATENATED MODULE: ./packages/code/src/common-syntax/languages/shared.ts


const inner = (node, l) => l.lower(node.children.at(-1));
const sequence = (node, l) => l.block(node.children);
const nothing = () => (0,common_syntax_node/* block */.om)([]);
const list = (node, l) => (0,common_syntax_node/* make */.L8)('list', '', node.children.map(l.lower));
const closure = (node, l) => l.closure(node);
const variable = (node, l) => l.name(node.text.replace(/^\$/, ''));
const raise = () => (0,common_syntax_node/* make */.L8)('throw');
const jump = (name) => () => (0,common_syntax_node/* make */.L8)('jump', name);
const leave = (node, l) => (0,common_syntax_node/* give */.qU)(l.lower(node.children[0]));
const index = (node, l) => (0,common_syntax_node.op)('index', l.lower(node.children[0]), l.lower(node.children[1]));
const prefix = (node, l) => (0,builtins/* unary */.gh)(node.tokens[0]?.text ?? '', inner(node, l));
const infix = (node, l) => (0,builtins/* binary */.aw)(node.field('operator')?.text ?? '', l.field(node, 'left'), l.field(node, 'right'));
const member = (object, name) => (node, l) => {
    const [owner, field] = [l.field(node, object), node.field(name)?.text ?? ''];
    return /^(length|Length|Count)$/.test(field) && node.role !== 'function' ? (0,common_syntax_node.op)('len', owner) : (0,common_syntax_node/* get */.Jt)(owner, field);
};
const argumentsOf = (node, l) => node.field('arguments')?.children.map(l.lower) ?? [];
const call = (node, l) => l.call(l.field(node, 'function'), argumentsOf(node, l));
const number = ({ text }) => (0,common_syntax_node/* literal */.eu)(/^0[xob]/i.test(text) ? Number(text.replace(/_|[lu]+$/gi, '')) : Number.parseFloat(text.replaceAll('_', '')));
/** A string, with its interpolations. */
const shared_text = (node, l) => {
    const isText = ({ type }) => /content|fragment|escape/.test(type);
    const parts = node.children.filter(({ type }) => !/start|end|quote/.test(type));
    const decoded = (raw) => raw.replace(/\\(.)/g, (_, mark) => ({ n: '\n', t: '\t', r: '\r' })[mark] ?? (/\W/.test(mark) ? mark : `\\${mark}`));
    if (!parts.length)
        return (0,common_syntax_node/* literal */.eu)(decoded(node.text.replace(/^[\w@$]*["'`]+|["'`]+$/g, '')));
    if (parts.every(isText))
        return (0,common_syntax_node/* literal */.eu)(decoded(parts.map((part) => part.text).join('')));
    return (0,common_syntax_node.op)('concat', ...parts.map((part) => isText(part)
        ? (0,common_syntax_node/* literal */.eu)(decoded(part.text))
        : l.lower(part.type === 'interpolation' ? part.children.find(({ type }) => !type.includes('brace')) : part)));
};
const branch = (then = 'consequence') => (node, l) => {
    const otherwise = node
        .fields('alternative')
        .reduceRight((rest, arm) => /elif|else_if/.test(arm.type) ? (0,common_syntax_node/* when */.z7)(l.field(arm, 'condition'), l.field(arm, then), rest) : l.lower(arm), undefined);
    return (0,common_syntax_node/* when */.z7)(l.field(node, 'condition'), l.field(node, then), otherwise);
};
const assignment = (node, l) => {
    const operator = node.field('operator')?.text.slice(0, -1);
    return (0,common_syntax_node/* assign */.kp)(l.field(node, 'left'), operator ? (0,builtins/* binary */.aw)(operator, l.field(node, 'left'), l.field(node, 'right')) : l.field(node, 'right'));
};
/** In Python, Ruby and PHP, a plain assignment also makes the variable. */
const declaringAssignment = (node, l) => {
    const target = l.field(node, 'left');
    return target.kind === 'name'
        ? l.declare(target.name, l.field(node, 'right'))
        : (0,common_syntax_node/* assign */.kp)(target, l.field(node, 'right'));
};
const step = (node, l) => {
    const sign = node.child('++', '--')?.type.charAt(0);
    return sign ? (0,common_syntax_node/* assign */.kp)(inner(node, l), (0,common_syntax_node.op)(sign, inner(node, l), (0,common_syntax_node/* literal */.eu)(1))) : prefix(node, l);
};
const each = (item, items) => (node, l) => (0,common_syntax_node/* make */.L8)('each', node.field(item)?.text.replace(/^&/, ''), [l.field(node, items), l.field(node, 'body')]);
const whileLoop = (node, l) => (0,common_syntax_node/* make */.L8)('loop', '', [l.field(node, 'condition'), l.field(node, 'body'), (0,common_syntax_node/* block */.om)([])]);
const countingLoop = (start) => (node, l) => (0,common_syntax_node/* block */.om)([
    l.block(node.fields(start)),
    (0,common_syntax_node/* make */.L8)('loop', '', [
        l.field(node, 'condition'),
        l.lower(node.field('body') ?? node.parent?.field('body')),
        l.block(node.fields('update')),
    ]),
]);
/** An arm with no statements shares those of the next. */
function switchOf(subject, arms) {
    const joined = arms.map((arm, n) => ({
        ...arm,
        body: arm.body.length ? arm.body : (arms.slice(n).find(({ body }) => body.length)?.body ?? []),
    }));
    return (0,common_syntax_node/* choice */.Yq)(joined.map(({ values, body }) => {
        const statements = (0,common_syntax_node/* withoutBreak */.sW)(body);
        return {
            tests: values.map((value) => (subject && subject.value !== true ? (0,common_syntax_node.op)('==', subject, value) : value)),
            body: statements.length === 1 ? statements[0] : (0,common_syntax_node/* block */.om)(statements),
        };
    }));
}
/** A cast to a whole number cuts the fraction off. */
const cast = (node, l) => /^(int|integer|long|[iu](\d+|size))$/.test(node.field('type')?.text ?? '')
    ? (0,common_syntax_node.op)('trunc', l.field(node, 'value'))
    : l.field(node, 'value');
const withCallback = (name, then) => ([items, callback]) => items && (0,common_syntax_node.op)(then, callback ? (0,common_syntax_node.op)(name, items, callback) : items);
/** What the languages other than JavaScript have in common. */
const LIBRARY = (0,builtins/* builtins */.Tf)([
    'len/1: len length size strlen',
    '==/2: equals',
    'trunc/1: int int32 int64 toi intval',
    'same/1: iter intoiter stream tolist toarray list toa cloned copied float float32 float64 tof floatval doublevalue asstr toowned',
], {
    sum: withCallback('map', 'sum'),
    count: withCallback('filter', 'len'),
    clamp: ([value, low, high]) => value && low && high && (0,common_syntax_node.op)('min', (0,common_syntax_node.op)('max', value, low), high),
    isempty: ([items, more]) => (items && !more ? (0,common_syntax_node.op)('==', (0,common_syntax_node.op)('len', items), (0,common_syntax_node/* literal */.eu)(0)) : undefined),
}, builtins/* SHARED_BUILTINS */.jX);
/** For a `fold` that takes its start value before its callback. */
const foldFirst = ([items, start, callback]) => items && start && callback && (0,common_syntax_node.op)('reduce', items, callback, start);
const COMMON = {
    identifier: variable,
    'parenthesized_expression expression_statement else_clause argument': inner,
    'block source_file module program': sequence,
    true: () => (0,common_syntax_node/* literal */.eu)(true),
    false: () => (0,common_syntax_node/* literal */.eu)(false),
    'null none nil null_literal': () => (0,common_syntax_node/* literal */.eu)(null),
    'boolean boolean_literal': (node) => (0,common_syntax_node/* literal */.eu)(node.text.toLowerCase() === 'true'),
    'integer float int_literal float_literal integer_literal real_literal': number,
    'string string_literal': shared_text,
    binary_expression: infix,
    unary_expression: prefix,
    call_expression: call,
    assignment_expression: assignment,
    if_statement: branch(),
    while_statement: whileLoop,
    return_statement: leave,
    'throw_statement throw_expression': raise,
    break_statement: jump('break'),
    continue_statement: jump('continue'),
    try_statement: (node, l) => (0,common_syntax_node/* when */.z7)((0,common_syntax_node/* make */.L8)('opaque', 'fails'), l.block(node.children.slice(1)), l.field(node, 'body')),
};

;// CONCATENATED MODULE: ./packages/code/src/common-syntax/languages/csharp.ts



const csharp = {
    functions: ['method_declaration', 'local_function_statement'],
    classes: ['class_declaration', 'struct_declaration', 'record_declaration'],
    imports: ['using_directive'],
    implicitThis: true,
    builtins: (0,builtins/* builtins */.Tf)(['filter/2: where', 'map/2: select', 'push/2: add'], { aggregate: foldFirst }, LIBRARY),
    rules: {
        ...COMMON,
        'interpolated_string_expression character_literal verbatim_string_literal': shared_text,
        this: () => (0,common_syntax_node/* named */.KT)('this'),
        conditional_expression: branch(),
        'prefix_unary_expression postfix_unary_expression': step,
        cast_expression: cast,
        member_access_expression: member('expression', 'name'),
        element_access_expression: (node, l) => (0,common_syntax_node.op)('index', l.field(node, 'expression'), l.lower(node.field('subscript')?.children[0])),
        invocation_expression: call,
        object_creation_expression: (node, l) => /^List\b/.test(node.field('type')?.text ?? '')
            ? (0,common_syntax_node/* make */.L8)('list')
            : (0,common_syntax_node/* make */.L8)('call', 'new', [(0,common_syntax_node/* named */.KT)(node.field('type')?.text ?? ''), ...argumentsOf(node, l)]),
        lambda_expression: closure,
        'arrow_expression_clause local_declaration_statement constant_pattern': inner,
        property_declaration: (node, l) => node.field('value')?.type === 'arrow_expression_clause'
            ? l.closure(node, node.field('name')?.text)
            : l.declare(node.field('name')?.text ?? '', (0,common_syntax_node/* literal */.eu)(undefined)),
        variable_declaration: (node, l) => node.children.length === 2 ? inner(node, l) : (0,common_syntax_node/* block */.om)(node.children.slice(1).map(l.lower)),
        variable_declarator: (node, l) => {
            const field = node.parent?.parent?.type === 'field_declaration' ? node.parent.parent : undefined;
            return l.declare(node.field('name')?.text ?? '', l.lower(field && !/\b(const|readonly)\b/.test(field.text) ? undefined : node.children[1]));
        },
        foreach_statement: each('left', 'right'),
        for_statement: countingLoop('initializer'),
        switch_statement: (node, l) => switchOf(l.field(node, 'value'), (node.field('body')?.children ?? []).map((arm) => ({
            values: arm.children.filter(({ type }) => type.endsWith('pattern')).map(l.lower),
            body: arm.children.filter(({ type }) => !type.endsWith('pattern')).map(l.lower),
        }))),
        switch_expression: (node, l) => {
            const subject = l.lower(node.children[0]);
            return switchOf(undefined, node.children.slice(1).map(({ children: [pattern, ...rest] }) => ({
                values: !pattern || pattern.type === 'discard'
                    ? []
                    : [
                        (0,common_syntax_node.op)(pattern.type === 'relational_pattern' ? (pattern.tokens[0]?.text ?? '') : '==', subject, inner(pattern, l)),
                    ],
                body: rest.map(l.lower),
            })));
        },
        return_statement: (node, l) => (0,common_syntax_node/* give */.qU)(l.lower(node.children[0])),
        using_directive: nothing,
    },
};

;// CONCATENATED MODULE: ./packages/code/src/common-syntax/languages/go.ts



function declared(names, values, l, zero) {
    const valueAt = (n) => values.length === 1 && n > 0 ? (0,common_syntax_node.op)('index', l.lower(values[0]), (0,common_syntax_node/* literal */.eu)(n)) : values[n] ? l.lower(values[n]) : zero;
    const statements = names.map(({ text: name }, n) => l.declare(name, valueAt(n)));
    return statements.length === 1 ? statements[0] : (0,common_syntax_node/* block */.om)(statements);
}
const loop = (node, l) => {
    const [head] = node.children;
    if (head?.type === 'for_clause')
        return countingLoop('initializer')(head, l);
    if (head?.type !== 'range_clause')
        return (0,common_syntax_node/* make */.L8)('loop', '', [head?.role === 'body' ? (0,common_syntax_node/* literal */.eu)(true) : l.lower(head), l.field(node, 'body'), (0,common_syntax_node/* block */.om)([])]);
    const [place, item] = head.field('left')?.children.map(({ text: name }) => name) ?? [];
    const items = l.field(head, 'right');
    if (item && place === '_')
        return (0,common_syntax_node/* make */.L8)('each', item, [items, l.field(node, 'body')]);
    return (0,common_syntax_node/* make */.L8)('each', place, [
        (0,common_syntax_node.op)('range', (0,common_syntax_node.op)('len', items)),
        (0,common_syntax_node/* block */.om)([...(item ? [l.declare(item, (0,common_syntax_node.op)('index', items, (0,common_syntax_node/* named */.KT)(place ?? '')))] : []), l.field(node, 'body')]),
    ]);
};
/** Go returns its errors, where other languages throw them. */
const result = (node, l) => {
    const values = node.children[0]?.children ?? [];
    const last = values.at(-1)?.text ?? '';
    if (values.length > 1 && /^(err\b|Err|errors\.|fmt\.Errorf)/.test(last))
        return (0,common_syntax_node/* make */.L8)('throw');
    return (0,common_syntax_node/* give */.qU)(l.lower(values.length === 2 && last === 'nil' ? values[0] : node.children[0]));
};
const go = {
    functions: ['function_declaration', 'method_declaration'],
    classes: [],
    imports: ['import_spec'],
    self: (node) => node.field('receiver')?.find('identifier')[0]?.text,
    builtins: (0,builtins/* builtins */.Tf)(['appended/2: append'], { panic: () => (0,common_syntax_node/* make */.L8)('throw') }, LIBRARY),
    rules: {
        ...COMMON,
        'statement_list var_spec_list': sequence,
        'const_declaration var_declaration': (node, l) => node.children.length === 1 ? l.lower(node.children[0]) : sequence(node, l),
        'const_spec var_spec': (node, l) => {
            const type = node.field('type')?.text ?? '';
            return declared(node.fields('name'), node.field('value')?.children ?? [], l, type.startsWith('[]')
                ? (0,common_syntax_node/* make */.L8)('list')
                : (0,common_syntax_node/* literal */.eu)(/int|float/.test(type) ? 0 : type === 'string' ? '' : type === 'bool' ? false : undefined));
        },
        short_var_declaration: (node, l) => declared(node.field('left')?.children ?? [], node.field('right')?.children ?? [], l, (0,common_syntax_node/* literal */.eu)(undefined)),
        expression_list: (node, l) => (node.children.length === 1 ? l.lower(node.children[0]) : list(node, l)),
        assignment_statement: (node, l) => {
            const change = assignment(node, l);
            const [target, value] = change.args;
            return value.name === 'appended' && value.args[0]?.name === target.name
                ? (0,common_syntax_node.op)('push', ...value.args)
                : (0,common_syntax_node/* assign */.kp)(target, value);
        },
        'inc_statement dec_statement': step,
        'interpreted_string_literal raw_string_literal rune_literal': shared_text,
        unary_expression: (node, l) => (/^[&*]/.test(node.text) ? l.field(node, 'operand') : prefix(node, l)),
        selector_expression: member('operand', 'field'),
        index_expression: index,
        composite_literal: (node, l) => node.field('type')?.type === 'slice_type'
            ? list(node.field('body') ?? node, l)
            : (0,common_syntax_node/* make */.L8)('opaque', node.field('type')?.text, [l.field(node, 'body')]),
        literal_element: (node, l) => l.lower(node.children[0]),
        if_statement: (node, l) => node.field('initializer') ? (0,common_syntax_node/* block */.om)([l.field(node, 'initializer'), branch()(node, l)]) : branch()(node, l),
        for_statement: loop,
        expression_switch_statement: (node, l) => switchOf(node.field('value') && l.field(node, 'value'), node.children
            .filter(({ type }) => type.endsWith('_case'))
            .map((arm) => ({
            values: arm.field('value')?.children.map(l.lower) ?? [],
            body: arm.children.filter(({ role }) => role !== 'value').map(l.lower),
        }))),
        return_statement: result,
        func_literal: closure,
        'import_declaration package_clause type_declaration': nothing,
    },
};

;// CONCATENATED MODULE: ./packages/code/src/common-syntax/languages/java.ts



const java = {
    functions: ['method_declaration'],
    classes: ['class_declaration', 'record_declaration', 'enum_declaration'],
    imports: ['import_declaration'],
    implicitThis: true,
    builtins: (0,builtins/* builtins */.Tf)(['map/2: maptodouble maptoint maptolong maptoobj', 'same/12: collect', 'push/2: add', 'index/2: get charat'], { reduce: foldFirst }, LIBRARY),
    rules: {
        ...COMMON,
        'decimal_integer_literal decimal_floating_point_literal hex_integer_literal': number,
        character_literal: shared_text,
        this: () => (0,common_syntax_node/* named */.KT)('this'),
        ternary_expression: branch(),
        update_expression: step,
        cast_expression: cast,
        field_access: member('object', 'field'),
        array_access: index,
        array_initializer: list,
        object_creation_expression: (node, l) => /^(Array|Linked)List\b/.test(node.field('type')?.text ?? '')
            ? (0,common_syntax_node/* make */.L8)('list')
            : (0,common_syntax_node/* make */.L8)('call', 'new', [(0,common_syntax_node/* named */.KT)(node.field('type')?.text ?? ''), ...argumentsOf(node, l)]),
        method_invocation: (node, l) => l.method(node.field('object') && l.field(node, 'object'), node.field('name')?.text ?? '', argumentsOf(node, l)),
        method_reference: (node, l) => (0,common_syntax_node/* lambda */.u3)(['item'], (0,common_syntax_node/* give */.qU)(l.call((0,common_syntax_node/* get */.Jt)((0,common_syntax_node/* named */.KT)('item'), node.children.at(-1)?.text ?? ''), []))),
        lambda_expression: closure,
        'local_variable_declaration field_declaration': (node, l) => node.fields('declarator').length === 1 ? l.field(node, 'declarator') : l.block(node.fields('declarator')),
        variable_declarator: (node, l) => l.declare(node.field('name')?.text ?? '', l.lower(node.parent?.type === 'field_declaration' && !/\bfinal\b/.test(node.parent.child('modifiers')?.text ?? '')
            ? undefined
            : node.field('value'))),
        enhanced_for_statement: each('name', 'value'),
        for_statement: countingLoop('init'),
        switch_expression: (node, l) => switchOf(l.field(node, 'condition'), (node.field('body')?.children ?? []).map((arm) => ({
            values: arm.children
                .filter(({ type }) => type === 'switch_label')
                .flatMap((label) => label.children.map(l.lower)),
            body: arm.children.filter(({ type }) => type !== 'switch_label').map(l.lower),
        }))),
        'import_declaration package_declaration': nothing,
    },
};

;// CONCATENATED MODULE: ./packages/code/src/common-syntax/languages/php.ts



const php = {
    functions: ['function_definition', 'method_declaration'],
    classes: ['class_declaration', 'trait_declaration'],
    imports: ['namespace_use_declaration'],
    builtins: (0,builtins/* builtins */.Tf)([
        'filter/2: arrayfilter',
        'reduce/3: arrayreduce',
        'sum/1: arraysum',
        'push/2: arraypush',
        'includes/2: strcontains',
        'same/1: arrayvalues',
    ], {
        arraymap: ([change, items]) => change && items && (0,common_syntax_node.op)('map', items, change),
        inarray: ([item, items]) => item && items && (0,common_syntax_node.op)('includes', items, item),
        intdiv: ([a, b]) => a && b && (0,common_syntax_node.op)('trunc', (0,common_syntax_node.op)('/', a, b)),
    }, LIBRARY),
    rules: {
        ...COMMON,
        'variable_name name': variable,
        compound_statement: sequence,
        encapsed_string: shared_text,
        unary_op_expression: prefix,
        update_expression: step,
        cast_expression: cast,
        'if_statement conditional_expression': branch('body'),
        member_access_expression: member('object', 'name'),
        class_constant_access_expression: (node) => (0,common_syntax_node/* named */.KT)(node.children.at(-1)?.text ?? ''),
        subscript_expression: (node, l) => node.children[1]?.type.endsWith('string')
            ? (0,common_syntax_node/* get */.Jt)(l.lower(node.children[0]), String(l.lower(node.children[1]).value))
            : index(node, l),
        function_call_expression: call,
        member_call_expression: (node, l) => l.method(l.field(node, 'object'), node.field('name')?.text ?? '', argumentsOf(node, l)),
        'arrow_function anonymous_function': closure,
        array_creation_expression: list,
        array_element_initializer: (node, l) => node.children.length > 1
            ? (0,common_syntax_node/* make */.L8)('pair', String(l.lower(node.children[0]).value), [inner(node, l)])
            : inner(node, l),
        assignment_expression: (node, l) => node.field('left')?.text.endsWith('[]')
            ? (0,common_syntax_node.op)('push', l.lower(node.field('left')?.children[0]), l.field(node, 'right'))
            : declaringAssignment(node, l),
        augmented_assignment_expression: assignment,
        const_element: (node, l) => l.declare(node.children[0]?.text ?? '', inner(node, l)),
        foreach_statement: (node, l) => (0,common_syntax_node/* make */.L8)('each', node.children[1]?.find('name').at(-1)?.text, [l.lower(node.children[0]), l.field(node, 'body')]),
        for_statement: countingLoop('initialize'),
        'switch_statement match_expression': (node, l) => switchOf(l.field(node, 'condition'), (node.field('body')?.children ?? []).map((arm) => {
            const values = arm.field('conditional_expressions')?.children ?? arm.fields('value');
            return {
                values: values.map(l.lower),
                body: arm.children
                    .filter(({ role }) => role !== 'value' && role !== 'conditional_expressions')
                    .map(l.lower),
            };
        })),
        namespace_use_declaration: nothing,
    },
};

;// CONCATENATED MODULE: ./packages/code/src/common-syntax/languages/python.ts



const comparison = (node, l) => {
    const operands = node.children.map(l.lower);
    const operators = node.tokens
        .filter(({ named }) => !named)
        .map(({ type }) => type)
        .filter((type, n, all) => type !== all[n - 1] || !type.includes(' '));
    return operators
        .map((operator, n) => {
        const [left = (0,common_syntax_node/* block */.om)([]), right = (0,common_syntax_node/* block */.om)([])] = operands.slice(n);
        return operator === 'in'
            ? (0,common_syntax_node.op)('includes', right, left)
            : operator === 'not in'
                ? (0,common_syntax_node.op)('not', (0,common_syntax_node.op)('includes', right, left))
                : (0,builtins/* binary */.aw)(operator, left, right);
    })
        .reduce((a, b) => (0,common_syntax_node.op)('and', a, b));
};
const comprehension = (node, l) => {
    const [source, other] = node.children.filter(({ type }) => type === 'for_in_clause');
    if (!source || other)
        return (0,common_syntax_node/* make */.L8)('opaque', node.type, node.children.map(l.lower));
    const item = [source.field('left')?.text ?? ''];
    const kept = node.children
        .filter(({ type }) => type === 'if_clause')
        .reduce((items, clause) => (0,common_syntax_node.op)('filter', items, (0,common_syntax_node/* lambda */.u3)(item, (0,common_syntax_node/* give */.qU)(inner(clause, l)))), l.field(source, 'right'));
    return (0,common_syntax_node.op)('map', kept, (0,common_syntax_node/* lambda */.u3)(item, (0,common_syntax_node/* give */.qU)(l.field(node, 'body'))));
};
const itself = (0,common_syntax_node/* lambda */.u3)(['item'], (0,common_syntax_node/* give */.qU)((0,common_syntax_node/* make */.L8)('name', 'item')));
const python = {
    functions: ['function_definition'],
    classes: ['class_definition'],
    imports: ['import_statement', 'import_from_statement'],
    self: () => 'self',
    builtins: (0,builtins/* builtins */.Tf)(['string/1: str'], {
        any: ([items]) => items && (0,common_syntax_node.op)('some', items, itself),
        all: ([items]) => items && (0,common_syntax_node.op)('every', items, itself),
        filter: ([test, items]) => test && items && (0,common_syntax_node.op)('filter', items, test),
        map: ([change, items]) => change && items && (0,common_syntax_node.op)('map', items, change),
        range: (args) => (0,common_syntax_node.op)('range', ...args),
        find: () => undefined,
    }, LIBRARY),
    rules: {
        ...COMMON,
        expression_statement: (node, l) => (node.children[0]?.type === 'string' ? (0,common_syntax_node/* block */.om)([]) : inner(node, l)),
        binary_operator: (node, l) => node.field('operator')?.text === '//'
            ? (0,common_syntax_node.op)('floor', (0,common_syntax_node.op)('/', l.field(node, 'left'), l.field(node, 'right')))
            : infix(node, l),
        boolean_operator: infix,
        comparison_operator: comparison,
        'unary_operator not_operator': prefix,
        conditional_expression: (node, l) => (0,common_syntax_node/* when */.z7)(l.lower(node.children[1]), l.lower(node.children[0]), l.lower(node.children[2])),
        attribute: member('object', 'attribute'),
        subscript: index,
        call: (node, l) => {
            const given = node.field('arguments');
            return l.call(l.field(node, 'function'), given?.type === 'argument_list' ? given.children.map(l.lower) : [l.lower(given)]);
        },
        assignment: declaringAssignment,
        augmented_assignment: assignment,
        for_statement: each('left', 'right'),
        'list tuple set': list,
        dictionary: (node, l) => (0,common_syntax_node/* make */.L8)('record', '', node.children.map(l.lower)),
        pair: (node, l) => (0,common_syntax_node/* make */.L8)('pair', String(l.field(node, 'key').value ?? node.field('key')?.text), [l.field(node, 'value')]),
        'list_comprehension generator_expression': comprehension,
        lambda: closure,
        raise_statement: raise,
        'pass_statement import_statement import_from_statement': nothing,
    },
};

;// CONCATENATED MODULE: ./packages/code/src/common-syntax/languages/ruby.ts



const ruby_call = (node, l) => {
    const name = node.field('method')?.text ?? '';
    if (name === 'raise')
        return (0,common_syntax_node/* make */.L8)('throw');
    if (/^require/.test(name))
        l.file.sources.push(String(argumentsOf(node, l)[0]?.value));
    return l.method(node.field('receiver') && l.field(node, 'receiver'), name, [
        ...argumentsOf(node, l),
        ...node.fields('block').map(l.lower),
    ]);
};
const extreme = (name) => ([items]) => items?.kind === 'list' ? (0,common_syntax_node.op)(name, ...items.args) : items && (0,common_syntax_node.op)(name, items);
const ruby = {
    functions: ['method', 'singleton_method'],
    classes: ['class', 'module'],
    imports: [],
    implicitReturn: true,
    builtins: (0,builtins/* builtins */.Tf)(['filter/2: select', 'map/2: collect', 'same/1: freeze', 'string/1: tos'], {
        min: extreme('min'),
        max: extreme('max'),
        inject: foldFirst,
        reduce: foldFirst,
        each: (args) => builtins/* SHARED_BUILTINS */.jX.get('foreach')?.(args),
        reject: ([items, test]) => items &&
            test &&
            (0,common_syntax_node.op)('filter', items, (0,common_syntax_node/* lambda */.u3)(['$item'], (0,common_syntax_node/* give */.qU)((0,common_syntax_node.op)('not', (0,common_syntax_node/* make */.L8)('call', '', [test, (0,common_syntax_node/* named */.KT)('$item')]))))),
        zero: ([value]) => value && (0,common_syntax_node.op)('==', value, (0,common_syntax_node/* literal */.eu)(0)),
        nil: ([value]) => value && (0,common_syntax_node.op)('==', value, (0,common_syntax_node/* literal */.eu)(null)),
        empty: (args) => LIBRARY.get('isempty')?.(args),
    }, LIBRARY),
    rules: {
        ...COMMON,
        'body_statement block_body then else do begin': sequence,
        'parenthesized_statements pattern': inner,
        constant: variable,
        self: () => (0,common_syntax_node/* named */.KT)('this'),
        instance_variable: ({ text }) => (0,common_syntax_node/* get */.Jt)((0,common_syntax_node/* named */.KT)('this'), text.slice(1)),
        simple_symbol: ({ text }) => (0,common_syntax_node/* literal */.eu)(text.slice(1)),
        binary: (node, l) => node.field('operator')?.text === '<<'
            ? (0,common_syntax_node.op)('push', l.field(node, 'left'), l.field(node, 'right'))
            : infix(node, l),
        unary: prefix,
        'if elsif conditional': (node, l) => (0,common_syntax_node/* when */.z7)(l.field(node, 'condition'), l.field(node, 'consequence'), node.field('alternative') && l.field(node, 'alternative')),
        unless: (node, l) => (0,common_syntax_node/* when */.z7)((0,common_syntax_node.op)('not', l.field(node, 'condition')), l.field(node, 'consequence'), node.field('alternative') && l.field(node, 'alternative')),
        if_modifier: branch('body'),
        unless_modifier: (node, l) => (0,common_syntax_node/* when */.z7)((0,common_syntax_node.op)('not', l.field(node, 'condition')), l.field(node, 'body')),
        case: (node, l) => switchOf(node.field('value') && l.field(node, 'value'), node.children
            .filter(({ role }) => role !== 'value')
            .map((arm) => ({
            values: arm.fields('pattern').map(l.lower),
            body: [l.lower(arm.field('body') ?? arm)],
        }))),
        while: whileLoop,
        call: ruby_call,
        'block do_block': closure,
        block_argument: (node, l) => (0,common_syntax_node/* lambda */.u3)(['item'], (0,common_syntax_node/* give */.qU)(l.method((0,common_syntax_node/* named */.KT)('item'), node.text.replace(/^&:?/, ''), []))),
        element_reference: (node, l) => /symbol|string/.test(node.children[1]?.type ?? '')
            ? (0,common_syntax_node/* get */.Jt)(l.lower(node.children[0]), String(l.lower(node.children[1]).value))
            : index(node, l),
        array: list,
        assignment: declaringAssignment,
        operator_assignment: assignment,
        return: (node, l) => (0,common_syntax_node/* give */.qU)(l.lower(node.children[0]?.children[0])),
        next: jump('continue'),
        break: jump('break'),
        module: (node, l) => l.field(node, 'body'),
    },
};

;// CONCATENATED MODULE: ./packages/code/src/common-syntax/languages/rust.ts



const rust = {
    functions: ['function_item'],
    classes: ['impl_item'],
    imports: ['use_declaration'],
    implicitReturn: true,
    builtins: (0,builtins/* builtins */.Tf)(['same/1: collect ok tostring clone from into'], { fold: foldFirst, err: () => (0,common_syntax_node/* make */.L8)('throw') }, LIBRARY),
    rules: {
        ...COMMON,
        self: () => (0,common_syntax_node/* named */.KT)('this'),
        unary_expression: (node, l) => (node.text.startsWith('*') ? inner(node, l) : prefix(node, l)),
        'reference_expression try_expression match_pattern': inner,
        generic_function: (node, l) => l.field(node, 'function'),
        scoped_identifier: (node, l) => /^(Self|std::cmp|cmp|f32|f64)$/.test(node.field('path')?.text ?? '')
            ? (0,common_syntax_node/* named */.KT)(node.field('name')?.text ?? '')
            : (0,common_syntax_node/* get */.Jt)(l.field(node, 'path'), node.field('name')?.text ?? ''),
        type_cast_expression: cast,
        field_expression: member('value', 'field'),
        index_expression: index,
        'array_expression tuple_expression': list,
        range_expression: (node, l) => (0,common_syntax_node.op)('range', ...node.children.map(l.lower)),
        macro_invocation: (node) => /^panic!/.test(node.text)
            ? (0,common_syntax_node/* make */.L8)('throw')
            : /^vec!\[\]$/.test(node.text)
                ? (0,common_syntax_node/* make */.L8)('list')
                : (0,common_syntax_node/* make */.L8)('opaque', node.text),
        closure_expression: closure,
        let_declaration: (node, l) => l.declare(node.field('pattern')?.text ?? '', l.field(node, 'value')),
        'const_item static_item': (node, l) => l.declare(node.field('name')?.text ?? '', l.field(node, 'value')),
        compound_assignment_expr: assignment,
        if_expression: branch(),
        for_expression: each('pattern', 'value'),
        while_expression: whileLoop,
        match_expression: (node, l) => switchOf(l.field(node, 'value'), (node.field('body')?.children ?? []).map((arm) => {
            const pattern = arm.field('pattern');
            return {
                values: pattern?.text === '_' ? [] : (pattern?.child('or_pattern')?.children ?? [pattern]).map(l.lower),
                body: [l.field(arm, 'value')],
            };
        })),
        return_expression: leave,
        break_expression: jump('break'),
        continue_expression: jump('continue'),
        // Tests live in the source file, in a module of their own.
        mod_item: (node, l) => (/^tests?$/.test(node.field('name')?.text ?? '') ? nothing(node, l) : l.field(node, 'body')),
        use_declaration: nothing,
    },
};

;// CONCATENATED MODULE: ./packages/code/src/common-syntax/lower.ts









const TABLES = { python: python, go: go, java: java, rust: rust, ruby: ruby, csharp: csharp, php: php };
/** Undefined for a file with no tree, or in a language that has no table. */
function lower({ script, tree, path, unread }) {
    const table = tree && TABLES[tree.language];
    const file = script ? (0,from_script/* lowerScript */.J)(script) : tree && table && lowerTree(path, tree, table);
    return file && { ...file, unread };
}


/***/ }),

/***/ 12645:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Library: () => (/* binding */ Library)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_recent__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81925);
/* harmony import */ var _common_syntax_from_script_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34229);
/* harmony import */ var _common_syntax_lower_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59534);
/* harmony import */ var _javascript_skeleton_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17433);
/* harmony import */ var _modules_resolver_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34173);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52984);
/* harmony import */ var _look_ups_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9912);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_source_file_js__WEBPACK_IMPORTED_MODULE_4__]);
_source_file_js__WEBPACK_IMPORTED_MODULE_4__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];








/** Lowered files are kept up to this much source, since helpers are asked for again and again. */
const KEPT_CHARS = 8_000_000;
/** A shorter file is as quick to parse again whole. */
const OUTLINED_CHARS = 8000;
const MAX_HOPS = 6;
const libraries = new WeakMap();
/**
 * The lowered files of one revision, and the names that they take from each other. Analysis must look up every
 * name here and not in the file, since that is how a rescan knows which functions an edit concerns.
 */
class Library {
    resolver;
    files = new _qvac_core_recent__WEBPACK_IMPORTED_MODULE_6__/* .Recent */ .g(KEPT_CHARS, {
        sizeOf: (file) => (typeof file === 'string' ? file : file.text).length,
        onDrop: (_, path) => this.resolver.snapshot.forget(path),
    });
    outlines = new Map();
    asked;
    isBehindStars = false;
    constructor(resolver) {
        this.resolver = resolver;
    }
    /** One for each snapshot, so that no file is lowered twice. */
    static of(snapshot) {
        const library = libraries.get(snapshot) ?? new Library(new _modules_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .Resolver */ .x(snapshot));
        libraries.set(snapshot, library);
        return library;
    }
    /** The file, or why it cannot be read. Whoever has `parsed` it already saves the work. */
    open(path, parsed) {
        return this.files.get(path, () => {
            const content = this.resolver.snapshot.content(path);
            if (content.text === undefined)
                return content.problem;
            const outline = this.outlines.get(path);
            const skeleton = outline && !parsed && _javascript_skeleton_js__WEBPACK_IMPORTED_MODULE_2__/* .Skeleton */ .E.of(path, content.text, outline);
            if (skeleton)
                return (0,_common_syntax_from_script_js__WEBPACK_IMPORTED_MODULE_0__/* .lowerScript */ .J)(skeleton);
            const source = parsed ?? new _source_file_js__WEBPACK_IMPORTED_MODULE_4__/* .SourceFile */ .s(path, content.text);
            const file = (0,_common_syntax_lower_js__WEBPACK_IMPORTED_MODULE_1__/* .lower */ .i)(source);
            if (file?.outline && file.text.length >= OUTLINED_CHARS)
                this.outlines.set(path, file.outline);
            return file ?? source.problem ?? 'not source code';
        });
    }
    /** Does some work, and says what it asked. */
    tracking(work) {
        const [outer, asked] = [this.asked, new Map()];
        this.asked = asked;
        try {
            return { result: work(), asked };
        }
        finally {
            this.asked = outer;
        }
    }
    answer(path, topic) {
        if (topic.startsWith('>'))
            return this.resolver.target(path, topic.slice(1)) ?? '';
        if (topic.startsWith('*'))
            return JSON.stringify(this.starsOf(path)(topic.slice(1)).result) ?? '';
        const file = this.open(path);
        return typeof file === 'string' ? 'unreadable' : (0,_look_ups_js__WEBPACK_IMPORTED_MODULE_5__/* .answerIn */ .Ke)(file, topic);
    }
    /** The imports that are followed to answer a topic. */
    linksFor(path, topic) {
        if (topic.startsWith('>'))
            return [[path, topic.slice(1)]];
        const asked = topic.startsWith('*') ? this.starsOf(path)(topic.slice(1)).asked : [];
        return [...asked].flatMap(([from, topics]) => [...topics].flatMap((inner) => this.linksFor(from, inner)));
    }
    importOf(file, name) {
        this.note(file.path, `n${name}`);
        return file.imports.get(name);
    }
    declarationOf(file, name) {
        this.note(file.path, `n${name}`);
        return file.declarations.get(name);
    }
    /** Whether a name may be one of the repository's own functions. */
    isHelper(file, name) {
        return this.declarationOf(file, name)?.value.kind === 'lambda' || file.imports.has(name);
    }
    methodOf(file, owner, name) {
        if (!owner)
            return undefined;
        this.note(file.path, `m${owner} ${name}`);
        return (0,_look_ups_js__WEBPACK_IMPORTED_MODULE_5__/* .methodsIn */ .KN)(file).get(`${owner} ${name}`);
    }
    /** What a top-level name of a file stands for, through imports and re-exports. */
    homeOf(file, name, hops = 0) {
        const origin = this.importOf(file, name);
        return origin ? this.follow(file, origin, hops) : file.declarations.has(name) ? { file, name } : undefined;
    }
    exported(file, name, hops = 0) {
        this.note(file.path, `e${name}`);
        const entry = file.exports.get(name);
        if (entry)
            return typeof entry === 'string' ? this.homeOf(file, entry, hops) : this.follow(file, entry, hops);
        if (!file.stars.length)
            return undefined;
        if (this.isBehindStars)
            return this.searchStars(file, name, hops);
        this.note(file.path, `*${name}`);
        const found = this.starsOf(file.path)(name).result;
        return found && this.homeAt(found.path, found.name);
    }
    declarationAt(home) {
        return home?.name === undefined ? undefined : this.declarationOf(home.file, home.name);
    }
    /** The names around a function. Without `followsImports`, only its own file is looked at. */
    surroundings(file, owner, followsImports) {
        return {
            method: (name) => this.methodOf(file, owner, name)?.lambda,
            find: (name, member) => {
                const isOwnClass = member !== undefined &&
                    file.language !== 'javascript' &&
                    (name === owner || (name === 'this' && /^[A-Z][A-Z\d_]+$/.test(member)));
                // No file can declare `this`.
                const isInReach = name !== 'this' && (followsImports || !this.importOf(file, name));
                const whole = isOwnClass ? { file } : isInReach ? this.homeOf(file, name) : undefined;
                const home = whole && whole.name === undefined ? this.exported(whole.file, member ?? 'default') : whole;
                const declaration = this.declarationAt(home);
                if (!home || !declaration || declaration.mutable || declaration.setup)
                    return undefined;
                const value = member !== undefined && home === whole
                    ? declaration.value.args.find((pair) => pair.kind === 'pair' && pair.name === member)?.args[0]
                    : declaration.value;
                return (value && {
                    value,
                    around: this.surroundings(home.file, home.file.path === file.path ? owner : undefined, followsImports),
                });
            },
        };
    }
    note(path, topic) {
        const topics = this.asked?.get(path);
        if (topics)
            topics.add(topic);
        else
            this.asked?.set(path, new Set([topic]));
    }
    /** A barrel is searched once for each name. Only the outcome counts as asked, and not each file that was passed over. */
    starsOf = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__/* .memoize */ .Bj)((path) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__/* .memoize */ .Bj)((name) => this.tracking(() => {
        const file = this.open(path);
        this.isBehindStars = true;
        try {
            const home = typeof file === 'object' ? this.searchStars(file, name, 0) : undefined;
            return home && { path: home.file.path, name: home.name };
        }
        finally {
            this.isBehindStars = false;
        }
    })));
    searchStars(file, name, hops) {
        for (const source of file.stars) {
            const found = this.follow(file, { source, name }, hops, true);
            if (found)
                return found;
        }
        return undefined;
    }
    homeAt(path, name) {
        if (name === undefined)
            this.note(path, 'w');
        const file = this.open(path);
        return typeof file === 'object' ? { file, name } : undefined;
    }
    follow(from, { source, name }, hops, isGuess = false) {
        if (hops > MAX_HOPS)
            return undefined;
        this.note(from.path, `>${source}`);
        const path = this.resolver.target(from.path, source);
        if (!path)
            return undefined;
        if (name === '*')
            return this.homeAt(path);
        // Most files behind a barrel need no parsing to rule them out.
        const text = isGuess ? this.resolver.snapshot.read(path) : undefined;
        if (text !== undefined && !text.includes(name) && !text.includes('export *'))
            return undefined;
        this.note(path, `e${name}`);
        const file = this.open(path);
        return typeof file === 'object' ? this.exported(file, name, hops + 1) : undefined;
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ })

};
