export const id = 9980;
export const ids = [9980];
export const modules = {

/***/ 54890:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TW: () => (/* binding */ functionsOf),
/* harmony export */   rW: () => (/* binding */ withInner),
/* harmony export */   sX: () => (/* binding */ emptyFile)
/* harmony export */ });
const withInner = (root) => [...(root.inner?.() ?? []), root];
const functionsOf = ({ roots }) => roots.flatMap(withInner);
const emptyFile = (path, text, language) => ({
    path,
    text,
    language,
    roots: [],
    outline: '',
    types: [],
    declarations: new Map(),
    imports: new Map(),
    exports: new Map(),
    stars: [],
    sources: [],
    hasMarkup: false,
    isCommonJs: false,
});


/***/ }),

/***/ 51742:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dK: () => (/* binding */ freeNames),
/* harmony export */   ff: () => (/* binding */ declaredNames),
/* harmony export */   uc: () => (/* binding */ writtenNames),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var _node_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52876);

const ofFunctions = new WeakMap();
function namesIn(scope) {
    const isFunction = scope.kind === 'lambda';
    const known = isFunction && ofFunctions.get(scope);
    if (known)
        return known;
    const declared = new Set(isFunction ? (0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .parametersOf */ .mC)(scope) : []);
    const free = new Set();
    const needed = new Set();
    const note = (node, isThrown) => {
        const { kind, name, args } = node;
        if (kind === 'name') {
            if (declared.has(name))
                return;
            free.add(name);
            if (!isThrown)
                needed.add(name);
        }
        else if (kind === 'lambda' && node !== scope) {
            const inner = namesIn(node);
            for (const other of inner.free)
                free.add(other);
            if (!isThrown)
                for (const other of inner.needed)
                    needed.add(other);
        }
        else {
            if (kind === 'each')
                declared.add(name);
            if (kind === 'assign' && name === 'declare')
                declared.add((0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .arg */ .JR)(node).name);
            for (let at = 0; at < args.length; at++)
                note(args[at], isThrown || kind === 'throw');
        }
    };
    note(scope, false);
    for (const name of declared)
        if (free.delete(name))
            needed.delete(name);
    const names = { declared, free, needed };
    if (isFunction)
        ofFunctions.set(scope, names);
    return names;
}
const freeNames = (scope) => namesIn(scope).free;
const declaredNames = (scope) => namesIn(scope).declared;
/** The variables that code changes, or whose contents it changes. */
function writtenNames(root) {
    const names = new Set();
    (0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(root, (node) => {
        const name = node.kind === 'assign' || (node.kind === 'op' && node.name === 'push') ? (0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .rootName */ .SX)((0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .arg */ .JR)(node)) : undefined;
        if (name)
            names.add(name);
    });
    return names;
}


/***/ }),

/***/ 50344:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ listingFunctions),
  M: () => (/* binding */ sliceOf)
});

// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/code/src/javascript/nodes.ts
var nodes = __webpack_require__(74613);
// EXTERNAL MODULE: ./packages/code/src/javascript/skeleton.ts
var skeleton = __webpack_require__(17433);
// EXTERNAL MODULE: ./packages/code/src/common-syntax/builtins.ts
var builtins = __webpack_require__(70168);
// EXTERNAL MODULE: ./packages/code/src/common-syntax/node.ts
var common_syntax_node = __webpack_require__(52876);
;// CONCATENATED MODULE: ./packages/code/src/common-syntax/languages/javascript.ts



const BUILTINS = (0,builtins/* builtins */.Tf)(['number/1: number parsefloat', 'string/1: string'], { append: () => undefined, contains: () => undefined, any: () => undefined, all: () => undefined }, builtins/* SHARED_BUILTINS */.jX);
/** Lowers Babel's nodes. Functions go through `onFunction`, which also lists them. */
class ScriptLowering {
    onFunction;
    temporaries;
    /** Each function has a lowering of its own. Its temporaries are numbered by its `depth`, so that no edit elsewhere renames them. */
    constructor(onFunction, depth) {
        this.onFunction = onFunction;
        this.temporaries = depth * 10_000;
    }
    lower = (wrapped) => {
        if (!wrapped)
            return (0,common_syntax_node/* literal */.eu)(undefined);
        const node = (0,nodes/* unwrap */.oA)(wrapped);
        const rule = TABLE[node.type];
        return (0,common_syntax_node/* placed */.GS)(rule ? rule(node, this) : this.opaque(node), (0,nodes/* startOf */.GH)(wrapped), (0,nodes/* endOf */.pJ)(wrapped));
    };
    lambda(node) {
        return this.onFunction(node);
    }
    statements(nodes) {
        // Function declarations can be called before they appear.
        const hoisted = nodes.some(({ type }) => type === 'FunctionDeclaration')
            ? nodes.toSorted((a, b) => Number(b.type === 'FunctionDeclaration') - Number(a.type === 'FunctionDeclaration'))
            : nodes;
        return (0,common_syntax_node/* block */.om)(hoisted.map(this.lower));
    }
    opaque(node) {
        const children = [];
        if (!/^TS(Type|Interface|Declare|Index)|^(TypeA|Interface|Import|Declare)/.test(node.type))
            (0,nodes/* eachChild */.qN)(node, (child) => children.push(this.lower(child)));
        return (0,common_syntax_node/* make */.L8)('opaque', node.type, children);
    }
    temporary() {
        return `$${this.temporaries++}`;
    }
    /** The assignments that a pattern stands for. */
    bind(pattern, value, declares) {
        if (pattern.type === 'AssignmentPattern')
            return this.bind(pattern.left, (0,common_syntax_node/* when */.z7)((0,common_syntax_node.op)('missing', value), this.lower(pattern.right), value), declares);
        if (pattern.type === 'RestElement')
            return this.bind(pattern.argument, (0,common_syntax_node.op)('rest', value), declares);
        if (pattern.type !== 'ObjectPattern' && pattern.type !== 'ArrayPattern')
            return [
                declares && pattern.type === 'Identifier' ? (0,common_syntax_node/* declare */.xe)(pattern.name, value) : (0,common_syntax_node/* assign */.kp)(this.lower(pattern), value),
            ];
        const whole = value.kind === 'name' ? value : (0,common_syntax_node/* named */.KT)(this.temporary());
        const parts = pattern.type === 'ArrayPattern'
            ? pattern.elements.flatMap((element, n) => element ? this.bind(element, (0,common_syntax_node.op)('index', whole, (0,common_syntax_node/* literal */.eu)(n)), declares) : [])
            : pattern.properties.flatMap((item) => item.type === 'RestElement'
                ? this.bind(item, whole, declares)
                : this.bind(item.value, this.member(whole, item), declares));
        return whole === value ? parts : [(0,common_syntax_node/* declare */.xe)(whole.name, value), ...parts];
    }
    member(object, node) {
        const key = (0,nodes/* keyOf */.TN)(node);
        if (key === 'length')
            return (0,common_syntax_node.op)('len', object);
        return key === undefined || /^\d/.test(key)
            ? (0,common_syntax_node.op)('index', object, this.lower('key' in node ? node.key : node.property))
            : (0,common_syntax_node/* get */.Jt)(object, key.replace('#', ''));
    }
}
const one = (statements) => statements.length === 1 ? statements[0] : (0,common_syntax_node/* block */.om)(statements);
const member = (node, l) => l.member(l.lower(node.object), node);
const operation = (node, l) => (0,builtins/* binary */.aw)(node.operator, l.lower(node.left), l.lower(node.right));
const branch = (node, l) => (0,common_syntax_node/* when */.z7)(l.lower(node.test), l.lower(node.consequent), node.alternate ? l.lower(node.alternate) : undefined);
const closure = (node, l) => l.lambda(node);
const keyed = (node, l) => (0,nodes/* keyOf */.TN)(node) === undefined
    ? (0,common_syntax_node.op)('entry', l.lower(node.key), l.lower(node.value))
    : (0,common_syntax_node/* make */.L8)('pair', (0,nodes/* keyOf */.TN)(node), [l.lower(node.value)]);
const method = (node, l) => (0,common_syntax_node/* make */.L8)('pair', (0,nodes/* keyOf */.TN)(node) ?? '', [l.lambda(node)]);
function call(node, l) {
    const [callee, args] = [l.lower(node.callee), node.arguments.map(l.lower)];
    // A bare name is the file's own function, and `a.max(b)` is a method of someone's class.
    const isOwn = callee.kind === 'name'
        ? !/^(Number|String|parseFloat)$/.test(callee.name)
        : /^(min|max|floor|ceil|round|abs|sqrt|pow|trunc|number|string)$/.test(callee.name) &&
            callee.args[0]?.name !== 'Math';
    return isOwn ? (0,common_syntax_node/* make */.L8)('call', '', [callee, ...args]) : (0,builtins/* callOf */.C8)(callee, args, BUILTINS);
}
function each(node, l) {
    const target = node.left.type === 'VariableDeclaration' ? node.left.declarations[0]?.id : node.left;
    const name = target.type === 'Identifier' ? target.name : l.temporary();
    const list = node.type === 'ForInStatement' ? (0,common_syntax_node.op)('keys', l.lower(node.right)) : l.lower(node.right);
    return (0,common_syntax_node/* make */.L8)('each', name, [
        list,
        target.type === 'Identifier'
            ? l.lower(node.body)
            : (0,common_syntax_node/* block */.om)([...l.bind(target, (0,common_syntax_node/* named */.KT)(name), true), l.lower(node.body)]),
    ]);
}
function switchOf(node, l) {
    const subject = l.lower(node.discriminant);
    const arms = [];
    let tests = [];
    for (const { test, consequent } of node.cases) {
        tests = test ? tests?.concat(subject.value === true ? l.lower(test) : (0,common_syntax_node.op)('==', subject, l.lower(test))) : undefined;
        if (!consequent.length)
            continue;
        arms.push({ tests: tests ?? [], body: (0,common_syntax_node/* block */.om)((0,common_syntax_node/* withoutBreak */.sW)(consequent.map(l.lower))) });
        tests = [];
    }
    return (0,common_syntax_node/* choice */.Yq)(arms);
}
const TABLE = {
    NumericLiteral: ({ value }) => (0,common_syntax_node/* literal */.eu)(value),
    StringLiteral: ({ value }) => (0,common_syntax_node/* literal */.eu)(value),
    BooleanLiteral: ({ value }) => (0,common_syntax_node/* literal */.eu)(value),
    BigIntLiteral: ({ value }) => (0,common_syntax_node/* literal */.eu)(Number(value)),
    NullLiteral: () => (0,common_syntax_node/* literal */.eu)(null),
    RegExpLiteral: ({ pattern, flags }) => (0,common_syntax_node/* make */.L8)('regex', flags, [], pattern),
    TemplateLiteral: ({ quasis, expressions }, l) => expressions.length
        ? (0,common_syntax_node.op)('concat', ...quasis.flatMap(({ value }, n) => [
            ...(value.raw ? [(0,common_syntax_node/* literal */.eu)(value.cooked)] : []),
            ...(expressions[n] ? [l.lower(expressions[n])] : []),
        ]))
        : (0,common_syntax_node/* literal */.eu)(quasis[0]?.value.cooked),
    Identifier: ({ name }) => name === 'undefined'
        ? (0,common_syntax_node/* literal */.eu)(undefined)
        : name === 'Infinity' || name === 'NaN'
            ? (0,common_syntax_node/* literal */.eu)(Number(name))
            : (0,common_syntax_node/* named */.KT)(name),
    ThisExpression: () => (0,common_syntax_node/* named */.KT)('this'),
    Super: () => (0,common_syntax_node/* named */.KT)('super'),
    MemberExpression: member,
    OptionalMemberExpression: (node, l) => node.optional ? l.member((0,common_syntax_node.op)('maybe', l.lower(node.object)), node) : member(node, l),
    CallExpression: call,
    OptionalCallExpression: call,
    NewExpression: (node, l) => (0,common_syntax_node/* make */.L8)('call', 'new', [node.callee, ...node.arguments].map(l.lower)),
    BinaryExpression: operation,
    LogicalExpression: operation,
    UnaryExpression: (node, l) => node.operator === 'void' && node.argument.type === 'NumericLiteral'
        ? (0,common_syntax_node/* literal */.eu)(undefined)
        : (0,builtins/* unary */.gh)(node.operator, l.lower(node.argument)),
    UpdateExpression: (node, l) => (0,common_syntax_node/* assign */.kp)(l.lower(node.argument), (0,common_syntax_node.op)(node.operator.charAt(0), l.lower(node.argument), (0,common_syntax_node/* literal */.eu)(1))),
    AssignmentExpression: (node, l) => node.operator === '='
        ? one(l.bind(node.left, l.lower(node.right), false))
        : (0,common_syntax_node/* assign */.kp)(l.lower(node.left), (0,builtins/* binary */.aw)(node.operator.slice(0, -1), l.lower(node.left), l.lower(node.right))),
    ConditionalExpression: branch,
    IfStatement: branch,
    SequenceExpression: (node, l) => (0,common_syntax_node/* block */.om)(node.expressions.map(l.lower)),
    ArrayExpression: (node, l) => (0,common_syntax_node/* make */.L8)('list', '', node.elements.map(l.lower)),
    ObjectExpression: (node, l) => (0,common_syntax_node/* make */.L8)('record', '', node.properties.map(l.lower)),
    ObjectProperty: keyed,
    ClassProperty: keyed,
    ClassPrivateProperty: keyed,
    ObjectMethod: method,
    ClassMethod: method,
    ClassPrivateMethod: method,
    SpreadElement: (node, l) => (0,common_syntax_node.op)('spread', l.lower(node.argument)),
    ArrowFunctionExpression: closure,
    FunctionExpression: closure,
    FunctionDeclaration: (node, l) => (0,common_syntax_node/* declare */.xe)(node.id?.name ?? 'default', l.lambda(node)),
    ExpressionStatement: (node, l) => l.lower(node.expression),
    VariableDeclaration: (node, l) => one(node.declarations.flatMap(({ id, init }) => l.bind(id, l.lower(init), true))),
    BlockStatement: (node, l) => l.statements(node.body),
    EmptyStatement: () => (0,common_syntax_node/* block */.om)([]),
    LabeledStatement: (node, l) => l.lower(node.body),
    ReturnStatement: (node, l) => (0,common_syntax_node/* give */.qU)(l.lower(node.argument)),
    ThrowStatement: (node, l) => (0,common_syntax_node/* make */.L8)('throw', '', [l.lower(node.argument)]),
    BreakStatement: () => (0,common_syntax_node/* make */.L8)('jump', 'break'),
    ContinueStatement: () => (0,common_syntax_node/* make */.L8)('jump', 'continue'),
    ForOfStatement: each,
    ForInStatement: each,
    ForStatement: (node, l) => (0,common_syntax_node/* block */.om)([
        l.lower(node.init),
        (0,common_syntax_node/* make */.L8)('loop', '', [node.test ? l.lower(node.test) : (0,common_syntax_node/* literal */.eu)(true), l.lower(node.body), l.lower(node.update)]),
    ]),
    WhileStatement: (node, l) => (0,common_syntax_node/* make */.L8)('loop', '', [l.lower(node.test), l.lower(node.body), (0,common_syntax_node/* block */.om)([])]),
    DoWhileStatement: (node, l) => (0,common_syntax_node/* make */.L8)('loop', 'do', [l.lower(node.test), l.lower(node.body), (0,common_syntax_node/* block */.om)([])]),
    SwitchStatement: switchOf,
    TryStatement: ({ block: body, handler, finalizer }, l) => (0,common_syntax_node/* block */.om)([
        handler
            ? (0,common_syntax_node/* when */.z7)((0,common_syntax_node/* make */.L8)('opaque', 'fails'), (0,common_syntax_node/* block */.om)([
                ...(handler.param ? l.bind(handler.param, (0,common_syntax_node/* make */.L8)('opaque', 'error'), true) : []),
                l.lower(handler.body),
            ]), l.lower(body))
            : l.lower(body),
        ...(finalizer ? [l.lower(finalizer)] : []),
    ]),
    JSXIdentifier: ({ name }) => (0,common_syntax_node/* literal */.eu)(name),
    JSXText: ({ value }) => (0,common_syntax_node/* literal */.eu)(value.replace(/\s+/g, ' ').trim()),
    JSXClosingElement: () => (0,common_syntax_node/* literal */.eu)(''),
    JSXExpressionContainer: (node, l) => l.lower(node.expression),
};

// EXTERNAL MODULE: ./packages/code/src/common-syntax/typescript-shapes.ts
var typescript_shapes = __webpack_require__(45078);
;// CONCATENATED MODULE: ./packages/code/src/common-syntax/script-functions.ts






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
function parameterOf(pattern, lowering, setup, typesIn) {
    const target = (0,nodes/* parameterTarget */.hM)(pattern);
    const name = target.type === 'Identifier' ? target.name : lowering.temporary();
    if (pattern !== target ? pattern.type !== 'RestElement' : target.type !== 'Identifier')
        setup.push(...lowering.bind(pattern, (0,common_syntax_node/* named */.KT)(name), true));
    const annotation = (pattern.type === 'RestElement' ? pattern : target).typeAnnotation;
    return {
        name,
        optional: pattern.type === 'AssignmentPattern' || Boolean(pattern.optional),
        rest: pattern.type === 'RestElement',
        declared: annotation && typesIn && (0,typescript_shapes/* declaredShape */.I)(typesIn, annotation),
    };
}
function sourceOf(text, node, patterns) {
    if ((node.async && node.generator) || ('kind' in node && /constructor|set/.test(node.kind)))
        return undefined;
    const hasBlock = node.body.type === 'BlockStatement';
    const ownName = node.type === 'FunctionExpression' ? (node.id?.name ?? '') : '';
    return standalone(text, [
        `${node.async ? 'async ' : ''}function${node.generator ? '*' : ''} ${ownName}`,
        hasBlock ? '' : '{ return (',
        hasBlock ? '' : '); }',
    ], [node.body, ...patterns].map((part) => [(0,nodes/* startOf */.GH)(part), (0,nodes/* endOf */.pJ)(part)]));
}
/** A block whose statements are made when they are first read. */
const lateBlock = (statements) => Object.defineProperty((0,common_syntax_node/* block */.om)([]), 'args', { get: (0,collections/* once */.Oo)(statements) });
/** Made apart from the lowering, so that a function does not hold on to its syntax tree. */
const innerOf = (whole, inner) => () => whole.args && inner;
/** A lowering that lists each named function, and each top-level callback. */
function listingFunctions(script, around) {
    return new ScriptLowering((node) => {
        const { outer, list, depth } = around;
        const patterns = (0,nodes/* passedParameters */.vZ)(node);
        const name = (0,nodes/* functionName */.AQ)(node) ?? (outer ? undefined : borrowedName(node));
        const setting = { outer, list, depth: depth + 1 };
        const lowering = listingFunctions(script, setting);
        const setup = [];
        const parameters = patterns.map((pattern) => parameterOf(pattern, lowering, setup, name ? script : undefined));
        const listed = {
            name: name ?? '',
            owner: ownerOf(node),
            lambda: (0,common_syntax_node/* block */.om)([]),
            parameters,
            outer,
            source: sourceOf(script.text, node, patterns),
            inner: undefined,
        };
        // What follows is inside the function, where its parameters' defaults were not.
        Object.assign(setting, { outer: listed, list: outer ? list : [] });
        const isSkipped = script instanceof skeleton/* Skeleton */.E && script.skipped.has(node);
        const statements = () => {
            if (isSkipped)
                script.fill(node);
            const body = lowering.lower(node.body);
            return [
                ...setup,
                ...(node.body.type === 'BlockStatement' ? body.args : [(0,common_syntax_node/* placed */.GS)((0,common_syntax_node/* give */.qU)(body), body.start, body.end)]),
            ];
        };
        const whole = isSkipped ? lateBlock(statements) : (0,common_syntax_node/* block */.om)(statements());
        const names = parameters.map((item) => item.name);
        listed.lambda = (0,common_syntax_node/* placed */.GS)((0,common_syntax_node/* lambda */.u3)(names, whole), (0,nodes/* startOf */.GH)(node), (0,nodes/* endOf */.pJ)(node));
        // A listed function carries its name, so that the search for inline code in its parent passes over it.
        listed.lambda.name = 'kind' in node && node.kind === 'get' ? 'getter' : name ? 'listed' : '';
        if (!outer)
            listed.inner = innerOf(whole, setting.list);
        if (name)
            list.push(listed);
        return node.async || node.generator
            ? (0,common_syntax_node/* make */.L8)('opaque', node.async ? 'async' : 'generator', [listed.lambda])
            : listed.lambda;
    }, around.depth);
}


/***/ }),

/***/ 39730:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GK: () => (/* binding */ blanked),
/* harmony export */   W4: () => (/* binding */ outlineOf),
/* harmony export */   yb: () => (/* binding */ bodiesIn)
/* harmony export */ });
/* harmony import */ var _normal_form_terms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13898);

/** A shorter body takes less time to parse than to find. */
const MIN_CHARS = 160;
const headOf = (text, start, open) => (0,_normal_form_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .hashText */ .qj)(text.slice(start, open)) % 1000;
const hashOf = (text, start, end) => (0,_normal_form_terms_js__WEBPACK_IMPORTED_MODULE_0__/* .hashText */ .qj)(text.slice(start, end)).toString(36);
/** Describes bodies so that a later version of the file can be searched for them. It holds no code. */
function outlineOf(text, bodies) {
    const rowOf = ({ start, open, end, isBlock, assigns, hasMarkup }) => [
        text.charCodeAt(open),
        text.charCodeAt(end - 1),
        open - start,
        end - open,
        headOf(text, start, open),
        hashOf(text, start, end),
        (isBlock ? 'b' : 'e') + (hasMarkup ? 'm' : ''),
        ...assigns,
    ];
    return bodies
        .filter(({ open, end }) => end - open >= MIN_CHARS)
        .sort((a, b) => a.open - b.open)
        .map((body) => rowOf(body).join(' '))
        .join(';');
}
function find(text, from, row) {
    const fields = row.split(' ');
    const [first = 0, last, before = 0, length = 0, head] = fields.slice(0, 5).map(Number);
    const [hash, kind = '', ...assigns] = fields.slice(5);
    const opener = String.fromCharCode(first);
    for (let open = text.indexOf(opener, from); open >= 0; open = text.indexOf(opener, open + 1)) {
        const [start, end] = [open - before, open + length];
        if (text.charCodeAt(end - 1) === last && headOf(text, start, open) === head && hashOf(text, start, end) === hash)
            return { start, open, end, assigns, isBlock: kind.includes('b'), hasMarkup: kind.includes('m') };
    }
    return undefined;
}
/** Each miss searches the rest of the file, so a file that was rewritten is given up on. */
const MAX_MISSES = 50;
/** The functions of an outline that a text still has, word for word and in order. Only a parse can tell that they are code. */
function bodiesIn(text, outline) {
    const bodies = [];
    for (const [n, row] of outline.split(';').entries()) {
        const body = find(text, bodies.at(-1)?.end ?? 0, row);
        if (body)
            bodies.push(body);
        else if (n - bodies.length >= MAX_MISSES)
            break;
    }
    return bodies;
}
/** The text with an empty block or list in place of each body. A comment fills it out, so that offsets stay true. */
function blanked(text, bodies) {
    const pieces = bodies.map(({ open, end, isBlock }, n) => {
        const filler = `/*${' '.repeat(end - open - 6)}*/`;
        return text.slice(bodies[n - 1]?.end ?? 0, open) + (isBlock ? `{${filler}}` : `[${filler}]`);
    });
    return pieces.join('') + text.slice(bodies.at(-1)?.end ?? 0);
}


/***/ }),

/***/ 17433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ Skeleton)
/* harmony export */ });
/* harmony import */ var _files_language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _syntax_unparsable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3841);
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74613);
/* harmony import */ var _outline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39730);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16251);
/* harmony import */ var _script_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88873);






/** A body is parsed behind a made-up head, for which there must be room before it. */
const LONGEST_HEAD = 'class _{async *_(){return('.length;
/**
 * A script in which the functions that an earlier scan saw are left empty until they are needed. Parsing is most of
 * what a rescan costs, and nearly all of a changed file is as it was. Its nodes' offsets are true, and their `loc` is not.
 */
class Skeleton extends _script_js__WEBPACK_IMPORTED_MODULE_5__/* .Script */ .e {
    /** The functions that were left empty. */
    skipped = new Map();
    /** Undefined where the outline is of no use, as when an edit has put an old function into a comment or a string. */
    static of(path, text, outline) {
        const bodies = (0,_files_language_js__WEBPACK_IMPORTED_MODULE_0__/* .isComponent */ .Wy)(path) ? [] : (0,_outline_js__WEBPACK_IMPORTED_MODULE_3__/* .bodiesIn */ .yb)(text, outline).filter(({ open }) => open >= LONGEST_HEAD);
        if (!bodies.length)
            return undefined;
        try {
            const skeleton = new Skeleton(path, text, { code: (0,_outline_js__WEBPACK_IMPORTED_MODULE_3__/* .blanked */ .GK)(text, bodies) });
            const byOpen = new Map(bodies.map((body) => [body.open, body]));
            for (const node of skeleton.nodes(..._nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .FUNCTIONS */ .AW)) {
                const body = byOpen.get((0,_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .startOf */ .GH)(node.body));
                if (body?.start === (0,_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .startOf */ .GH)(node) && body.end === (0,_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .endOf */ .pJ)(node.body) && !(0,_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .outermostAround */ .GJ)(node))
                    skeleton.skipped.set(node, body);
            }
            return skeleton.isUsual && skeleton.skipped.size === bodies.length ? skeleton : undefined;
        }
        catch (error) {
            if (error instanceof _syntax_unparsable_js__WEBPACK_IMPORTED_MODULE_1__/* .Unparsable */ .ub)
                return undefined;
            throw error;
        }
    }
    /** Parses a skipped function's body, as a method's, where `super` and private names are at home. */
    fill(node) {
        const isBlock = node.body.type === 'BlockStatement';
        const head = `class _{${node.async ? 'async ' : ''}${node.generator ? '*' : ''}_()${isBlock ? '' : '{return('}`;
        const code = `${head}${this.source(node.body)}${isBlock ? '' : ')}'}}`;
        const [holder] = (0,_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parseCode */ .X)(this.path, code, (0,_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .startOf */ .GH)(node.body) - head.length).file.program.body;
        const { body } = holder.body.body[0];
        node.body = isBlock ? body : body.body[0].argument;
        this.adopt(node.body, node);
    }
}


/***/ }),

/***/ 9912:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K8: () => (/* binding */ looksBeyond),
/* harmony export */   KN: () => (/* binding */ methodsIn),
/* harmony export */   Ke: () => (/* binding */ answerIn),
/* harmony export */   du: () => (/* binding */ isCallable),
/* harmony export */   u0: () => (/* binding */ sourcesOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _common_syntax_script_functions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50344);


/** Whether the answer can change though the file does not. */
const looksBeyond = (topic) => topic.startsWith('>') || topic.startsWith('*');
/** A longer declaration is neither run nor folded into its callers. */
const MAX_DECLARATION_CHARS = 8000;
const isLarge = ({ start, end }) => end - start > MAX_DECLARATION_CHARS;
/** The statements that make a declaration, or undefined where they are too long. */
function sourcesOf({ text }, { value, source, setup = [] }) {
    if (isLarge(value))
        return undefined;
    const parts = [source?.() ?? '', ...setup.map(({ start, end }) => (0,_common_syntax_script_functions_js__WEBPACK_IMPORTED_MODULE_0__/* .sliceOf */ .M)(text, start, end)())];
    return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(parts.map(({ length }) => length)) > MAX_DECLARATION_CHARS ? undefined : parts;
}
const methods = new WeakMap();
/** By `Class method`. Of two with one name, the first counts. */
function methodsIn(file) {
    let index = methods.get(file);
    if (!index) {
        const own = file.roots.filter(({ owner, outer }) => owner && !outer).reverse();
        index = new Map(own.map((method) => [`${method.owner} ${method.name}`, method]));
        methods.set(file, index);
    }
    return index;
}
const isCallable = ({ exports, isCommonJs }) => isCommonJs && exports.has('default');
function declarationText(file, declaration) {
    const { value, mutable, setup, source } = declaration;
    const head = `${value.kind} ${Boolean(mutable)} ${Boolean(setup)}`;
    // An edit inside a large class or function then concerns nothing that only names it. A table's rows are read one by one.
    if (isLarge(value) && !value.args.some(({ kind }) => kind === 'pair'))
        return head;
    const own = source?.() ?? file.text.slice(value.start, value.end);
    return [head, value.end - value.start, ...(sourcesOf(file, declaration)?.slice(1) ?? ['']), own].join('\0');
}
/** All that a unit can learn from a file on a topic that does not look beyond it. Empty where there is no such thing. */
function answerIn(file, topic) {
    const subject = topic.slice(1);
    if (topic.startsWith('w'))
        return String(isCallable(file));
    if (topic.startsWith('e'))
        return JSON.stringify(file.exports.get(subject) ?? file.stars.length > 0);
    if (topic.startsWith('m')) {
        const code = methodsIn(file).get(subject)?.lambda;
        return code ? file.text.slice(code.start, code.end) : '';
    }
    const [origin, declaration] = [file.imports.get(subject), file.declarations.get(subject)];
    return (origin ? JSON.stringify(origin) : '') + (declaration ? declarationText(file, declaration) : '');
}


/***/ })

};
