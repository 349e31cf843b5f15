export const id = 4869;
export const ids = [4869];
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

/***/ 4869:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ listingFunctions),
  M: () => (/* binding */ sliceOf)
});

// EXTERNAL MODULE: ./packages/code/src/javascript/nodes.ts
var nodes = __webpack_require__(74613);
// EXTERNAL MODULE: ./packages/code/src/neutral/builtins.ts
var builtins = __webpack_require__(48704);
// EXTERNAL MODULE: ./packages/code/src/neutral/node.ts
var neutral_node = __webpack_require__(83028);
;// CONCATENATED MODULE: ./packages/code/src/neutral/languages/javascript.ts



const BUILTINS = (0,builtins/* builtins */.Tf)(['number/1: number parsefloat', 'string/1: string'], { append: () => undefined, contains: () => undefined, any: () => undefined, all: () => undefined }, builtins/* SHARED_BUILTINS */.jX);
/** Lowers Babel's nodes. Functions go through `onFunction`, which also lists them. */
class ScriptLowering {
    onFunction;
    temporaries = 0;
    constructor(onFunction) {
        this.onFunction = onFunction;
    }
    lower = (wrapped) => {
        if (!wrapped)
            return (0,neutral_node/* literal */.eu)(undefined);
        const node = (0,nodes/* unwrap */.oA)(wrapped);
        const rule = TABLE[node.type];
        return (0,neutral_node/* placed */.GS)(rule ? rule(node, this) : this.opaque(node), (0,nodes/* startOf */.GH)(wrapped), (0,nodes/* endOf */.pJ)(wrapped));
    };
    lambda(node) {
        return this.onFunction(node);
    }
    statements(nodes) {
        // Function declarations can be called before they appear.
        const hoisted = nodes.some(({ type }) => type === 'FunctionDeclaration')
            ? nodes.toSorted((a, b) => Number(b.type === 'FunctionDeclaration') - Number(a.type === 'FunctionDeclaration'))
            : nodes;
        return (0,neutral_node/* block */.om)(hoisted.map(this.lower));
    }
    opaque(node) {
        const children = [];
        if (!/^TS(Type|Interface|Declare|Index)|^(TypeA|Interface|Import|Declare)/.test(node.type))
            (0,nodes/* eachChild */.qN)(node, (child) => children.push(this.lower(child)));
        return (0,neutral_node/* make */.L8)('opaque', node.type, children);
    }
    temporary() {
        return `$${this.temporaries++}`;
    }
    /** The assignments that a pattern stands for. */
    bind(pattern, value, declares) {
        if (pattern.type === 'AssignmentPattern')
            return this.bind(pattern.left, (0,neutral_node/* when */.z7)((0,neutral_node.op)('missing', value), this.lower(pattern.right), value), declares);
        if (pattern.type === 'RestElement')
            return this.bind(pattern.argument, (0,neutral_node.op)('rest', value), declares);
        if (pattern.type !== 'ObjectPattern' && pattern.type !== 'ArrayPattern')
            return [
                declares && pattern.type === 'Identifier' ? (0,neutral_node/* declare */.xe)(pattern.name, value) : (0,neutral_node/* assign */.kp)(this.lower(pattern), value),
            ];
        const whole = value.kind === 'name' ? value : (0,neutral_node/* named */.KT)(this.temporary());
        const parts = pattern.type === 'ArrayPattern'
            ? pattern.elements.flatMap((element, n) => element ? this.bind(element, (0,neutral_node.op)('index', whole, (0,neutral_node/* literal */.eu)(n)), declares) : [])
            : pattern.properties.flatMap((item) => item.type === 'RestElement'
                ? this.bind(item, whole, declares)
                : this.bind(item.value, this.member(whole, item), declares));
        return whole === value ? parts : [(0,neutral_node/* declare */.xe)(whole.name, value), ...parts];
    }
    member(object, node) {
        const key = (0,nodes/* keyOf */.TN)(node);
        if (key === 'length')
            return (0,neutral_node.op)('len', object);
        return key === undefined || /^\d/.test(key)
            ? (0,neutral_node.op)('index', object, this.lower('key' in node ? node.key : node.property))
            : (0,neutral_node/* get */.Jt)(object, key.replace('#', ''));
    }
}
const one = (statements) => statements.length === 1 ? statements[0] : (0,neutral_node/* block */.om)(statements);
const member = (node, l) => l.member(l.lower(node.object), node);
const operation = (node, l) => (0,builtins/* binary */.aw)(node.operator, l.lower(node.left), l.lower(node.right));
const branch = (node, l) => (0,neutral_node/* when */.z7)(l.lower(node.test), l.lower(node.consequent), node.alternate ? l.lower(node.alternate) : undefined);
const closure = (node, l) => l.lambda(node);
const keyed = (node, l) => (0,nodes/* keyOf */.TN)(node) === undefined
    ? (0,neutral_node.op)('entry', l.lower(node.key), l.lower(node.value))
    : (0,neutral_node/* make */.L8)('pair', (0,nodes/* keyOf */.TN)(node), [l.lower(node.value)]);
const method = (node, l) => (0,neutral_node/* make */.L8)('pair', (0,nodes/* keyOf */.TN)(node) ?? '', [l.lambda(node)]);
function call(node, l) {
    const [callee, args] = [l.lower(node.callee), node.arguments.map(l.lower)];
    // A bare name is the file's own function, and `a.max(b)` is a method of someone's class.
    const isOwn = callee.kind === 'name'
        ? !/^(Number|String|parseFloat)$/.test(callee.name)
        : /^(min|max|floor|ceil|round|abs|sqrt|pow|trunc|number|string)$/.test(callee.name) &&
            callee.args[0]?.name !== 'Math';
    return isOwn ? (0,neutral_node/* make */.L8)('call', '', [callee, ...args]) : (0,builtins/* callOf */.C8)(callee, args, BUILTINS);
}
function each(node, l) {
    const target = node.left.type === 'VariableDeclaration' ? node.left.declarations[0]?.id : node.left;
    const name = target.type === 'Identifier' ? target.name : l.temporary();
    const list = node.type === 'ForInStatement' ? (0,neutral_node.op)('keys', l.lower(node.right)) : l.lower(node.right);
    return (0,neutral_node/* make */.L8)('each', name, [
        list,
        target.type === 'Identifier'
            ? l.lower(node.body)
            : (0,neutral_node/* block */.om)([...l.bind(target, (0,neutral_node/* named */.KT)(name), true), l.lower(node.body)]),
    ]);
}
function switchOf(node, l) {
    const subject = l.lower(node.discriminant);
    const arms = [];
    let tests = [];
    for (const { test, consequent } of node.cases) {
        tests = test ? tests?.concat(subject.value === true ? l.lower(test) : (0,neutral_node.op)('==', subject, l.lower(test))) : undefined;
        if (!consequent.length)
            continue;
        arms.push({ tests: tests ?? [], body: (0,neutral_node/* block */.om)((0,neutral_node/* withoutBreak */.sW)(consequent.map(l.lower))) });
        tests = [];
    }
    return (0,neutral_node/* choice */.Yq)(arms);
}
const TABLE = {
    NumericLiteral: ({ value }) => (0,neutral_node/* literal */.eu)(value),
    StringLiteral: ({ value }) => (0,neutral_node/* literal */.eu)(value),
    BooleanLiteral: ({ value }) => (0,neutral_node/* literal */.eu)(value),
    BigIntLiteral: ({ value }) => (0,neutral_node/* literal */.eu)(Number(value)),
    NullLiteral: () => (0,neutral_node/* literal */.eu)(null),
    RegExpLiteral: ({ pattern, flags }) => (0,neutral_node/* make */.L8)('regex', flags, [], pattern),
    TemplateLiteral: ({ quasis, expressions }, l) => expressions.length
        ? (0,neutral_node.op)('concat', ...quasis.flatMap(({ value }, n) => [
            ...(value.raw ? [(0,neutral_node/* literal */.eu)(value.cooked)] : []),
            ...(expressions[n] ? [l.lower(expressions[n])] : []),
        ]))
        : (0,neutral_node/* literal */.eu)(quasis[0]?.value.cooked),
    Identifier: ({ name }) => name === 'undefined'
        ? (0,neutral_node/* literal */.eu)(undefined)
        : name === 'Infinity' || name === 'NaN'
            ? (0,neutral_node/* literal */.eu)(Number(name))
            : (0,neutral_node/* named */.KT)(name),
    ThisExpression: () => (0,neutral_node/* named */.KT)('this'),
    Super: () => (0,neutral_node/* named */.KT)('super'),
    MemberExpression: member,
    OptionalMemberExpression: (node, l) => node.optional ? l.member((0,neutral_node.op)('maybe', l.lower(node.object)), node) : member(node, l),
    CallExpression: call,
    OptionalCallExpression: call,
    NewExpression: (node, l) => (0,neutral_node/* make */.L8)('call', 'new', [node.callee, ...node.arguments].map(l.lower)),
    BinaryExpression: operation,
    LogicalExpression: operation,
    UnaryExpression: (node, l) => node.operator === 'void' && node.argument.type === 'NumericLiteral'
        ? (0,neutral_node/* literal */.eu)(undefined)
        : (0,builtins/* unary */.gh)(node.operator, l.lower(node.argument)),
    UpdateExpression: (node, l) => (0,neutral_node/* assign */.kp)(l.lower(node.argument), (0,neutral_node.op)(node.operator.charAt(0), l.lower(node.argument), (0,neutral_node/* literal */.eu)(1))),
    AssignmentExpression: (node, l) => node.operator === '='
        ? one(l.bind(node.left, l.lower(node.right), false))
        : (0,neutral_node/* assign */.kp)(l.lower(node.left), (0,builtins/* binary */.aw)(node.operator.slice(0, -1), l.lower(node.left), l.lower(node.right))),
    ConditionalExpression: branch,
    IfStatement: branch,
    SequenceExpression: (node, l) => (0,neutral_node/* block */.om)(node.expressions.map(l.lower)),
    ArrayExpression: (node, l) => (0,neutral_node/* make */.L8)('list', '', node.elements.map(l.lower)),
    ObjectExpression: (node, l) => (0,neutral_node/* make */.L8)('record', '', node.properties.map(l.lower)),
    ObjectProperty: keyed,
    ClassProperty: keyed,
    ClassPrivateProperty: keyed,
    ObjectMethod: method,
    ClassMethod: method,
    ClassPrivateMethod: method,
    SpreadElement: (node, l) => (0,neutral_node.op)('spread', l.lower(node.argument)),
    ArrowFunctionExpression: closure,
    FunctionExpression: closure,
    FunctionDeclaration: (node, l) => (0,neutral_node/* declare */.xe)(node.id?.name ?? 'default', l.lambda(node)),
    ExpressionStatement: (node, l) => l.lower(node.expression),
    VariableDeclaration: (node, l) => one(node.declarations.flatMap(({ id, init }) => l.bind(id, l.lower(init), true))),
    BlockStatement: (node, l) => l.statements(node.body),
    EmptyStatement: () => (0,neutral_node/* block */.om)([]),
    LabeledStatement: (node, l) => l.lower(node.body),
    ReturnStatement: (node, l) => (0,neutral_node/* give */.qU)(l.lower(node.argument)),
    ThrowStatement: (node, l) => (0,neutral_node/* make */.L8)('throw', '', [l.lower(node.argument)]),
    BreakStatement: () => (0,neutral_node/* make */.L8)('jump', 'break'),
    ContinueStatement: () => (0,neutral_node/* make */.L8)('jump', 'continue'),
    ForOfStatement: each,
    ForInStatement: each,
    ForStatement: (node, l) => (0,neutral_node/* block */.om)([
        l.lower(node.init),
        (0,neutral_node/* make */.L8)('loop', '', [node.test ? l.lower(node.test) : (0,neutral_node/* literal */.eu)(true), l.lower(node.body), l.lower(node.update)]),
    ]),
    WhileStatement: (node, l) => (0,neutral_node/* make */.L8)('loop', '', [l.lower(node.test), l.lower(node.body), (0,neutral_node/* block */.om)([])]),
    DoWhileStatement: (node, l) => (0,neutral_node/* make */.L8)('loop', 'do', [l.lower(node.test), l.lower(node.body), (0,neutral_node/* block */.om)([])]),
    SwitchStatement: switchOf,
    TryStatement: ({ block: body, handler, finalizer }, l) => (0,neutral_node/* block */.om)([
        handler
            ? (0,neutral_node/* when */.z7)((0,neutral_node/* make */.L8)('opaque', 'fails'), (0,neutral_node/* block */.om)([
                ...(handler.param ? l.bind(handler.param, (0,neutral_node/* make */.L8)('opaque', 'error'), true) : []),
                l.lower(handler.body),
            ]), l.lower(body))
            : l.lower(body),
        ...(finalizer ? [l.lower(finalizer)] : []),
    ]),
    JSXIdentifier: ({ name }) => (0,neutral_node/* literal */.eu)(name),
    JSXText: ({ value }) => (0,neutral_node/* literal */.eu)(value.replace(/\s+/g, ' ').trim()),
    JSXClosingElement: () => (0,neutral_node/* literal */.eu)(''),
    JSXExpressionContainer: (node, l) => l.lower(node.expression),
};

// EXTERNAL MODULE: ./packages/code/src/units/shape.ts
var shape = __webpack_require__(96835);
;// CONCATENATED MODULE: ./packages/code/src/neutral/typescript-shapes.ts


const KEYWORDS = {
    TSNumberKeyword: 'number',
    TSStringKeyword: 'string',
    TSBooleanKeyword: 'boolean',
    TSFunctionType: 'callback',
};
const MAX_DEPTH = 5;
function recordOf(script, members, depth) {
    const fields = members.flatMap((member) => {
        const name = (0,nodes/* keyOf */.TN)(member);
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
    return { ...(0,shape/* shapeOfKind */.Rs)('record'), fields: Object.fromEntries(fields) };
}
function unionOf(script, types, depth) {
    const absent = types.flatMap(({ type }) => type === 'TSNullKeyword' ? ['null'] : type === 'TSUndefinedKeyword' ? ['undefined'] : []);
    const parts = types
        .filter(({ type }) => !/^TS(Null|Undefined)Keyword$/.test(type))
        .map((type) => declaredShape(script, type, depth + 1));
    const [first = (0,shape/* shapeOfKind */.Rs)('unknown')] = parts;
    const closed = parts.every((part) => part.closed);
    return { ...first, closed, absent, literals: parts.flatMap(({ literals }) => literals) };
}
/** What a TypeScript type allows, as far as its own file says. */
function declaredShape(script, type, depth = 0) {
    const listOf = (item) => ({
        ...(0,shape/* shapeOfKind */.Rs)('list'),
        item: declaredShape(script, item, depth + 1),
    });
    if (!type || depth > MAX_DEPTH)
        return (0,shape/* shapeOfKind */.Rs)('unknown');
    switch (type.type) {
        case 'TSTypeAnnotation':
        case 'TSParenthesizedType':
        case 'TSTypeAliasDeclaration':
            return declaredShape(script, type.typeAnnotation, depth);
        case 'TSTypeOperator':
            return type.operator === 'readonly' ? declaredShape(script, type.typeAnnotation, depth) : (0,shape/* shapeOfKind */.Rs)('unknown');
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
            const value = type.literal.type === 'NumericLiteral' ? type.literal.value : (0,nodes/* stringOf */.Je)(type.literal);
            return value === undefined
                ? (0,shape/* shapeOfKind */.Rs)('boolean')
                : { ...(0,shape/* shapeOfKind */.Rs)(typeof value === 'number' ? 'number' : 'string'), literals: [value], closed: true };
        }
        case 'TSTypeReference': {
            const name = script.source(type.typeName);
            if (/^(Readonly)?Array$/.test(name))
                return listOf(type.typeParameters?.params[0]);
            if (name === 'Date')
                return (0,shape/* shapeOfKind */.Rs)('date');
            const found = script.nodes('TSInterfaceDeclaration', 'TSTypeAliasDeclaration').find(({ id }) => id.name === name);
            return found ? declaredShape(script, found, depth + 1) : { ...(0,shape/* shapeOfKind */.Rs)('unknown'), foreign: true };
        }
        default:
            return (0,shape/* shapeOfKind */.Rs)(KEYWORDS[type.type] ?? 'unknown');
    }
}

;// CONCATENATED MODULE: ./packages/code/src/neutral/script-functions.ts




/** Reads a piece of the file later, without holding on to the syntax tree. Private names become plain ones. */
const sliceOf = (text, start, end) => () => text.slice(start, end).replaceAll('this.#', 'this.');
function standalone(text, [head, open, close], spans) {
    return () => {
        const pieces = spans.map(([start, end]) => sliceOf(text, start, end)());
        return `${head}(${pieces.slice(1).join(', ')}) ${open}${pieces[0]}${close}`;
    };
}
function ownerOf(node) {
    const member = 'key' in node ? node : (0,nodes/* parentOf */.gN)(node);
    const body = member && (0,nodes/* parentOf */.gN)(member);
    return body?.type === 'ClassBody' ? ((0,nodes/* functionName */.AQ)((0,nodes/* parentOf */.gN)(body)) ?? 'default') : undefined;
}
/** A callback at the top of a file takes the name of the variable or call that it is part of. */
function borrowedName(node) {
    const holder = (0,nodes/* ancestorsOf */.Gw)(node).find((above) => above.type === 'VariableDeclarator' || 'key' in above);
    const call = (0,nodes/* parentOf */.gN)(node);
    return ((holder && ((0,nodes/* functionName */.AQ)(holder) ?? (0,nodes/* keyOf */.TN)(holder))) ?? ((0,nodes/* isCall */.nT)(call) ? `${(0,nodes/* calledName */.nk)(call)} callback` : 'anonymous'));
}
/** A lowering that adds each named function, and each top-level callback, to the file's list. */
function listingFunctions(script, file) {
    let outer;
    const lowering = new ScriptLowering((node) => {
        const patterns = node.params
            .map((item) => (item.type === 'TSParameterProperty' ? item.parameter : item))
            .filter((item) => item.type !== 'Identifier' || item.name !== 'this');
        const name = (0,nodes/* functionName */.AQ)(node) ?? (outer ? undefined : borrowedName(node));
        const setup = [];
        const parameters = patterns.map((pattern) => {
            const target = pattern.type === 'AssignmentPattern'
                ? pattern.left
                : pattern.type === 'RestElement'
                    ? pattern.argument
                    : pattern;
            const own = target.type === 'Identifier' ? target.name : lowering.temporary();
            if (pattern !== target ? pattern.type !== 'RestElement' : target.type !== 'Identifier')
                setup.push(...lowering.bind(pattern, (0,neutral_node/* named */.KT)(own), true));
            const annotation = (pattern.type === 'RestElement' ? pattern : target)
                .typeAnnotation;
            const optional = pattern.type === 'AssignmentPattern' || Boolean(pattern.optional);
            return {
                name: own,
                optional,
                rest: pattern.type === 'RestElement',
                declared: annotation && name ? declaredShape(script, annotation) : undefined,
            };
        });
        const hasBlock = node.body.type === 'BlockStatement';
        const spans = [node.body, ...patterns].map((part) => [(0,nodes/* startOf */.GH)(part), (0,nodes/* endOf */.pJ)(part)]);
        const ownName = node.type === 'FunctionExpression' ? (node.id?.name ?? '') : '';
        const listed = {
            name: name ?? '',
            owner: ownerOf(node),
            lambda: (0,neutral_node/* block */.om)([]),
            parameters,
            outer,
            source: node.async || ('kind' in node && /constructor|set/.test(node.kind))
                ? undefined
                : standalone(file.text, [`function${node.generator ? '*' : ''} ${ownName}`, hasBlock ? '' : '{ return (', hasBlock ? '' : '); }'], spans),
        };
        outer = listed;
        const body = lowering.lower(node.body);
        outer = listed.outer;
        const whole = (0,neutral_node/* block */.om)([...setup, ...(hasBlock ? body.args : [(0,neutral_node/* placed */.GS)((0,neutral_node/* give */.qU)(body), body.start, body.end)])]);
        listed.lambda = (0,neutral_node/* placed */.GS)((0,neutral_node/* lambda */.u3)(parameters.map((item) => item.name), whole), (0,nodes/* startOf */.GH)(node), (0,nodes/* endOf */.pJ)(node));
        // A listed function carries its name, so that the search for inline code in its parent passes over it.
        listed.lambda.name = 'kind' in node && node.kind === 'get' ? 'getter' : name ? 'listed' : '';
        if (name)
            file.functions.push(listed);
        return node.async || node.generator
            ? (0,neutral_node/* make */.L8)('opaque', node.async ? 'async' : 'generator', [listed.lambda])
            : listed.lambda;
    });
    return lowering;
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
/* harmony import */ var _neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48704);


const shapeOfKind = (kind) => ({ kind, literals: [] });
const fieldIn = (shape, name) => Object.entries(shape?.fields ?? {}).find(([other]) => (0,_neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(other) === (0,_neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name))?.[1];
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


/***/ })

};
