export const id = 9627;
export const ids = [9627];
export const modules = {

/***/ 74613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AQ: () => (/* binding */ functionName),
/* harmony export */   AW: () => (/* binding */ FUNCTIONS),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   F5: () => (/* binding */ shapeOf),
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   GJ: () => (/* binding */ outermostAround),
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
/* harmony export */   JW: () => (/* binding */ findAll),
/* harmony export */   Je: () => (/* binding */ stringOf),
/* harmony export */   NB: () => (/* binding */ isMember),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   Tn: () => (/* binding */ isFunction),
/* harmony export */   _P: () => (/* binding */ dottedName),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   gR: () => (/* binding */ contains),
/* harmony export */   nT: () => (/* binding */ isCall),
/* harmony export */   nk: () => (/* binding */ calledName),
/* harmony export */   oA: () => (/* binding */ unwrap),
/* harmony export */   pG: () => (/* binding */ enclosingFunction),
/* harmony export */   pJ: () => (/* binding */ endOf),
/* harmony export */   q$: () => (/* binding */ CALLS),
/* harmony export */   qN: () => (/* binding */ eachChild),
/* harmony export */   r: () => (/* binding */ isLoop),
/* harmony export */   vZ: () => (/* binding */ passedParameters)
/* harmony export */ });
const CALLS = ['CallExpression', 'OptionalCallExpression', 'NewExpression'];
const FUNCTIONS = [
    'FunctionDeclaration',
    'FunctionExpression',
    'ArrowFunctionExpression',
    'ObjectMethod',
    'ClassMethod',
    'ClassPrivateMethod',
];
const FUNCTION_TYPES = new Set(FUNCTIONS);
const NOT_CHILDREN = new Set(['type', 'start', 'end', 'loc', 'range', 'extra', 'parent', 'errors', 'comments']);
const isFunction = (node) => !!node && FUNCTION_TYPES.has(node.type);
const isCall = (node) => node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression' || node?.type === 'NewExpression';
const isMember = (node) => node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';
const isLoop = (node) => /^(For(In|Of)?|While|DoWhile)Statement$/.test(node.type);
const parentOf = (node) => node.parent;
const lineOf = (node) => node.loc?.start.line ?? 1;
const linesOf = (node) => ({
    line: lineOf(node),
    endLine: node.loc?.end.line ?? 1,
});
const startOf = (node) => node.start ?? 0;
const endOf = (node) => node.end ?? 0;
const contains = (outer, inner) => startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);
function eachChild(node, visit) {
    for (const key in node) {
        const value = node[key];
        if (typeof value !== 'object' || value === null || key === 'loc' || NOT_CHILDREN.has(key))
            continue;
        if (Array.isArray(value)) {
            for (const item of value)
                if (item)
                    visit(item);
        }
        else if (value.type)
            visit(value);
    }
}
/** Visits a node and those below it. Return false to skip a node's children. */
function walk(node, visit) {
    const step = (next) => {
        if (visit(next) !== false)
            eachChild(next, step);
    };
    step(node);
}
/** The nodes at or below `root` that pass the test. With `own`, those of nested functions are left out. */
function findAll(root, test, own = false) {
    const found = [];
    walk(root, (node) => {
        if (own && node !== root && isFunction(node))
            return false;
        if (test(node))
            found.push(node);
        return true;
    });
    return found;
}
function ancestorsOf(node) {
    const ancestors = [];
    for (let parent = parentOf(node); parent; parent = parentOf(parent))
        ancestors.push(parent);
    return ancestors;
}
/** The parameters that a caller fills: TypeScript's `this` is not one. */
const passedParameters = ({ params }) => params
    .map((item) => (item.type === 'TSParameterProperty' ? item.parameter : item))
    .filter((item) => item.type !== 'Identifier' || item.name !== 'this');
function enclosingFunction(node) {
    const parent = parentOf(node);
    return !parent || isFunction(parent) ? parent : enclosingFunction(parent);
}
function outermostAround(node) {
    let found;
    for (let above = parentOf(node); above; above = parentOf(above))
        if (isFunction(above))
            found = above;
    return found;
}
/** An expression without its type assertions. */
function unwrap(node) {
    switch (node.type) {
        case 'TSAsExpression':
        case 'TSSatisfiesExpression':
        case 'TSNonNullExpression':
        case 'TSTypeAssertion':
        case 'TypeCastExpression':
        case 'TSInstantiationExpression':
            return unwrap(node.expression);
        default:
            return node;
    }
}
function stringOf(node) {
    if (node?.type === 'StringLiteral')
        return node.value;
    return node?.type === 'TemplateLiteral' && !node.expressions.length
        ? (node.quasis[0]?.value.cooked ?? undefined)
        : undefined;
}
/** The fixed name of a property, method or member access. */
function keyOf(node) {
    const key = isMember(node) ? node.property : 'key' in node ? node.key : undefined;
    if (key?.type === 'PrivateName')
        return `#${key.id.name}`;
    if (key?.type === 'Identifier')
        return node.computed ? undefined : key.name;
    return key?.type === 'NumericLiteral' ? String(key.value) : stringOf(key);
}
/** `a.b.c` for a chain of names. A call in the chain shows as `()`, anything else as `?`. */
function dottedName(wrapped) {
    const node = unwrap(wrapped);
    if (node.type === 'Identifier')
        return node.name;
    if (node.type === 'ThisExpression')
        return 'this';
    if (node.type === 'MetaProperty')
        return `${node.meta.name}.${node.property.name}`;
    if (node.type === 'AwaitExpression')
        return dottedName(node.argument);
    if (isMember(node))
        return `${dottedName(node.object)}.${keyOf(node) ?? '?'}`;
    return isCall(node) ? `${dottedName(node.callee)}()` : '?';
}
/** The last name of what is called: `query` in `db.query(...)`. */
const calledName = (call) => dottedName(call.callee).split('.').at(-1);
/** A function's own name, or that of the variable or property it is given to, through wrappers such as `memo(...)`. */
function functionName(node) {
    if ('id' in node && node.id?.type === 'Identifier')
        return node.id.name;
    if ('key' in node)
        return keyOf(node);
    const parent = parentOf(node);
    if (!parent)
        return undefined;
    if (parent.type === 'AssignmentExpression')
        return dottedName(parent.left).split('.').at(-1);
    if (parent.type === 'ExportDefaultDeclaration')
        return 'default';
    const wraps = unwrap(parent) !== parent ||
        (isCall(parent) && /^(memo|forwardRef|observer|useCallback)$/.test(calledName(parent)));
    return wraps || /^(VariableDeclarator|ObjectProperty|Class(Private)?Property)$/.test(parent.type)
        ? functionName(parent)
        : undefined;
}
/** The same for code that differs only in layout, comments, quotes or brackets. */
const shapeOf = (node) => JSON.stringify(node, function (key, value) {
    if (key !== 'type' && NOT_CHILDREN.has(key))
        return undefined;
    return this.type === 'JSXText' && key === 'value'
        ? value.replace(/\s+/g, ' ').trim()
        : typeof value === 'bigint'
            ? `${value}`
            : value;
});


/***/ }),

/***/ 16251:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ parseFile),
/* harmony export */   W: () => (/* binding */ isComponent)
/* harmony export */ });
/* harmony import */ var _babel_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10131);
/* harmony import */ var _files_language_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82426);
/* harmony import */ var _syntax_unparsable_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3841);



const TYPESCRIPT = ['typescript', 'decorators-legacy', 'decoratorAutoAccessors'];
const isComponent = (path) => /\.(vue|svelte)$/.test(path);
/** The dialects to try, most likely first. */
function dialectsOf(path) {
    const extension = (0,_files_language_js__WEBPACK_IMPORTED_MODULE_1__/* .extensionOf */ .je)(path);
    if (extension === 'tsx')
        return [[...TYPESCRIPT, 'jsx']];
    if (/^([mc]?ts|vue|svelte)$/.test(extension))
        return [TYPESCRIPT, [...TYPESCRIPT, 'jsx'], ['typescript', 'decorators']];
    return [['jsx'], ['jsx', 'flow', 'decorators-legacy']];
}
/** Blanks all but the scripts of a Vue or Svelte file, so that offsets and lines stay true. */
function scriptsOf(text) {
    let code = '';
    for (const match of text.matchAll(/<!--[\s\S]*?-->|(<script\b(?:[^>"']|"[^"]*"|'[^']*')*>)([\s\S]*?)<\/script\s*>/g)) {
        const [, open, body] = match;
        if (!open || /type=["'][^"']*json|\/>$/.test(open))
            continue;
        code += `${text.slice(code.length, match.index + open.length - 1).replace(/[^\n]/g, ' ')};${body}`;
    }
    return code;
}
/** `isUsual` means that the first dialect served. `startIndex` is the offset at which the text counts as starting. */
function parseFile(path, text, startIndex = 0) {
    const code = isComponent(path) ? scriptsOf(text) : text;
    let failure;
    for (const plugins of dialectsOf(path)) {
        try {
            const file = (0,_babel_parser__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(code, {
                sourceType: 'module',
                plugins,
                startIndex,
                errorRecovery: true,
                attachComment: false,
                allowReturnOutsideFunction: true,
                allowUndeclaredExports: true,
                allowSuperOutsideMethod: true,
                allowImportExportEverywhere: true,
            });
            return { file, isUsual: !failure };
        }
        catch (error) {
            if (error instanceof RangeError)
                throw (0,_syntax_unparsable_js__WEBPACK_IMPORTED_MODULE_2__/* .tooDeep */ .D)();
            if ((error.pos ?? 0) >= (failure?.pos ?? 0))
                failure = error;
        }
    }
    throw new _syntax_unparsable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unparsable */ .u(`syntax error at line ${failure?.loc?.line ?? 1}`);
}


/***/ }),

/***/ 44436:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DZ: () => (/* binding */ isVariable),
/* harmony export */   Tu: () => (/* binding */ bindingAt),
/* harmony export */   Zo: () => (/* binding */ isAssigned),
/* harmony export */   hJ: () => (/* binding */ bindingOf),
/* harmony export */   rX: () => (/* binding */ patternIds)
/* harmony export */ });
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);

/** The names that a pattern declares or assigns. */
function patternIds(pattern) {
    switch (pattern?.type) {
        case 'Identifier':
            return [pattern];
        case 'AssignmentPattern':
            return patternIds(pattern.left);
        case 'RestElement':
            return patternIds(pattern.argument);
        case 'TSParameterProperty':
            return patternIds(pattern.parameter);
        case 'ArrayPattern':
            return pattern.elements.flatMap(patternIds);
        case 'ObjectPattern':
            return pattern.properties.flatMap((property) => patternIds(property.type === 'RestElement' ? property : property.value));
        default:
            return [];
    }
}
const SCOPES = new Set([
    'Program',
    'BlockStatement',
    'ForStatement',
    'ForInStatement',
    'ForOfStatement',
    'SwitchStatement',
    'CatchClause',
    'ClassExpression',
    'StaticBlock',
    'TSModuleBlock',
]);
function declaredIn(scope) {
    const bindings = new Map();
    const add = (kind, pattern, declaration) => {
        for (const id of patternIds(pattern))
            if (!bindings.has(id.name))
                bindings.set(id.name, { kind, id, declaration, scope });
    };
    const declare = (node) => {
        if (node.type === 'VariableDeclaration' && node.kind !== 'var')
            for (const item of node.declarations)
                add(node.kind === 'let' ? 'let' : 'const', item.id, item);
        else if (node.type === 'FunctionDeclaration')
            add('function', node.id, node);
        else if (node.type === 'ClassDeclaration')
            add('class', node.id, node);
        else if (node.type === 'TSEnumDeclaration')
            add('enum', node.id, node);
        else if (node.type === 'ImportDeclaration')
            for (const item of node.specifiers)
                add('import', item.local, item);
        else if (/^(Export(Named|Default)Declaration|SwitchCase)$/.test(node.type))
            (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .eachChild */ .qN)(node, declare);
    };
    const hoist = (node) => {
        if (node.type === 'VariableDeclaration' && node.kind === 'var')
            for (const item of node.declarations)
                add('var', item.id, item);
        else if (node.type !== 'ExpressionStatement' &&
            /Statement$|^(SwitchCase|CatchClause|ExportNamedDeclaration)$/.test(node.type))
            (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .eachChild */ .qN)(node, hoist);
    };
    if ((0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn)(scope)) {
        for (const parameter of scope.params)
            add('parameter', parameter, scope);
        hoist(scope.body);
        if (scope.type === 'FunctionExpression')
            add('function', scope.id, scope);
    }
    else if (scope.type === 'CatchClause')
        add('parameter', scope.param, scope);
    else if (scope.type === 'ClassExpression')
        add('class', scope.id, scope);
    else
        (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .eachChild */ .qN)(scope, declare);
    if (scope.type === 'Program')
        (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .eachChild */ .qN)(scope, hoist);
    return bindings;
}
/** What `name` means at a node. Undefined for a global. Scopes are worked out when first asked about. */
function bindingAt(node, name) {
    for (let scope = node; scope; scope = (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(scope)) {
        const holder = scope;
        if (!holder.bindings) {
            if (!SCOPES.has(scope.type) && !(0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn)(scope))
                continue;
            // Kept behind a function, so that walks and `shapeOf` pass over it.
            const bindings = declaredIn(scope);
            holder.bindings = () => bindings;
        }
        const binding = holder.bindings().get(name);
        if (binding)
            return binding;
    }
    return undefined;
}
const bindingOf = (id) => bindingAt(id, id.name);
/** Whether an identifier names a variable, and not a property, label or type. */
function isVariable(id) {
    const parent = (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(id);
    if (!parent)
        return false;
    if ((0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(parent))
        return parent.object === id || parent.computed;
    if ('key' in parent && parent.key === id)
        return Boolean(parent.computed);
    if (parent.type.startsWith('TS'))
        return ((parent.expression === id && parent.type !== 'TSExpressionWithTypeArguments') ||
            parent.initializer === id);
    return !/^(LabeledStatement|BreakStatement|ContinueStatement|MetaProperty|PrivateName|Import\w*Specifier|Export\w*Specifier|\w+TypeAnnotation|FunctionTypeParam)$/.test(parent.type);
}
/** Whether this use of a variable gives it a new value. */
function isAssigned(node) {
    const parent = (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(node);
    switch (parent?.type) {
        case 'AssignmentExpression':
        case 'ForInStatement':
        case 'ForOfStatement':
            return parent.left === node;
        case 'UpdateExpression':
            return true;
        case 'ArrayPattern':
        case 'ObjectPattern':
        case 'RestElement':
            return isAssigned(parent);
        case 'AssignmentPattern':
            return parent.left === node && isAssigned(parent);
        case 'ObjectProperty':
            return parent.value === node && isAssigned(parent);
        default:
            return false;
    }
}


/***/ }),

/***/ 88873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ Script)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73162);
/* harmony import */ var _syntax_unparsable_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3841);
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74613);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16251);





/** A JavaScript or TypeScript file. Babel gives a whole tree in a third of the time that tree-sitter and one walk take. */
class Script {
    path;
    text;
    program;
    comments;
    /** It is in the dialect that its name suggests. */
    isUsual;
    byType = new Map();
    /** `code` is what to parse in place of the text, with the same offsets. */
    constructor(path, text, code = text) {
        this.path = path;
        this.text = text;
        const { file, isUsual } = (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseFile */ .C)(path, code);
        this.program = file.program;
        this.comments = file.comments ?? [];
        this.isUsual = isUsual;
        this.adopt(this.program);
    }
    get isTypeScript() {
        return /\.[mc]?tsx?$/.test(this.path);
    }
    nodes(...types) {
        return [].concat(...types.map((type) => this.byType.get(type) ?? []));
    }
    source(node) {
        return this.text.slice((0,_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .startOf */ .GH)(node), (0,_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .endOf */ .pJ)(node));
    }
    adopt(root, holder) {
        let parent = holder;
        let depth = 0;
        const link = (node) => {
            if (++depth > _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.syntaxDepth)
                throw (0,_syntax_unparsable_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .D)();
            const above = parent;
            parent = node;
            (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .addTo */ .DN)(this.byType, node.type, node);
            (0,_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .eachChild */ .qN)(node, link);
            node.parent = above;
            parent = above;
            depth--;
        };
        link(root);
    }
}


/***/ }),

/***/ 7190:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ usesOf),
/* harmony export */   s: () => (/* binding */ valuesOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64109);
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44436);



const namesIn = new WeakMap();
/** Every use of a binding, its declaration aside. */
function usesOf(script, binding) {
    const names = namesIn.get(script) ?? (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(script.nodes('Identifier'), ({ name }) => name);
    namesIn.set(script, names);
    return (names.get(binding.id.name) ?? []).filter((id) => id !== binding.id && (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .contains */ .gR)(binding.scope, id) && (0,_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .isVariable */ .DZ)(id) && (0,_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .bindingOf */ .hJ)(id) === binding);
}
/** Every expression that a variable is given: its initial value, what it loops over, and later assignments. */
function valuesOf(script, binding) {
    const { declaration } = binding;
    const loop = declaration.type === 'VariableDeclarator' ? (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)((0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(declaration)) : undefined;
    const first = declaration.type === 'VariableDeclarator'
        ? (declaration.init ?? (loop && 'right' in loop ? loop.right : undefined))
        : undefined;
    const later = binding.kind === 'const'
        ? []
        : usesOf(script, binding)
            .filter(_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .isAssigned */ .Zo)
            .map(_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)
            .flatMap((parent) => (parent?.type === 'AssignmentExpression' ? [parent.right] : []));
    return first ? [first, ...later] : later;
}


/***/ }),

/***/ 92366:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ requiredSource),
/* harmony export */   Yt: () => (/* binding */ scriptImports),
/* harmony export */   Ze: () => (/* binding */ exportedName),
/* harmony export */   yv: () => (/* binding */ originOf)
/* harmony export */ });
/* harmony import */ var _javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _javascript_scope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44436);
/* harmony import */ var _javascript_uses_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7190);
/* harmony import */ var _script_signature_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30074);




const exportedName = (node) => node.type === 'Identifier' ? node.name : node.value;
/** The source of `require('x')`. */
const requiredSource = (node) => node?.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require'
    ? (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)(node.arguments[0])
    : undefined;
/** Where a binding comes from, if it is imported or required. The name `*` is the whole module. */
function originOf({ declaration, id }) {
    const parent = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(declaration);
    if (parent?.type === 'ImportDeclaration') {
        const name = declaration.type === 'ImportSpecifier'
            ? exportedName(declaration.imported)
            : declaration.type === 'ImportDefaultSpecifier'
                ? 'default'
                : '*';
        return { source: parent.source.value, name };
    }
    if (declaration.type !== 'VariableDeclarator' || !declaration.init)
        return undefined;
    const init = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .unwrap */ .oA)(declaration.init);
    const source = requiredSource((0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(init) ? init.object : init);
    const holder = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(id);
    if (!source)
        return undefined;
    if ((0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(init))
        return holder === declaration ? { source, name: (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(init) ?? '*' } : undefined;
    if (holder === declaration)
        return { source, name: '*' };
    const name = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(holder) === declaration.id ? (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(holder) : undefined;
    return name ? { source, name } : undefined;
}
function callOf(callee) {
    const call = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(callee);
    if (!(0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(call) || call.callee !== callee || call.arguments.some(({ type }) => type === 'SpreadElement'))
        return [];
    return [{ ...(0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(call), positional: call.arguments.length, keywords: [] }];
}
function scriptImports(script) {
    const imports = [];
    const add = (source, node, rest = {}) => {
        const optional = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(node).some(({ type }) => type === 'TryStatement' || type === 'TSModuleBlock');
        imports.push({ source, ...(0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(node), calls: [], optional, ...rest });
    };
    const usesAt = (id) => {
        const binding = (0,_javascript_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .bindingOf */ .hJ)(id);
        return binding ? (0,_javascript_uses_js__WEBPACK_IMPORTED_MODULE_2__/* .usesOf */ .M)(script, binding) : [];
    };
    const addName = (source, name, id) => add(source, id, { name, calls: usesAt(id).flatMap(callOf) });
    const addMember = (source, use) => {
        const member = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(use);
        const name = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(member) && member.object === use ? (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(member) : undefined;
        if (member && name && !(0,_javascript_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .isAssigned */ .Zo)(member) && !(0,_script_signature_js__WEBPACK_IMPORTED_MODULE_3__/* .isTested */ .e)(member))
            add(source, member, { name, member: true, calls: callOf(member) });
    };
    for (const { source, specifiers } of script.nodes('ImportDeclaration')) {
        add(source.value, source);
        for (const item of specifiers) {
            if (item.type === 'ImportNamespaceSpecifier')
                for (const use of usesAt(item.local))
                    addMember(source.value, use);
            else
                addName(source.value, item.type === 'ImportSpecifier' ? exportedName(item.imported) : 'default', item.local);
        }
    }
    for (const node of script.nodes('ExportNamedDeclaration', 'ExportAllDeclaration')) {
        if (!node.source)
            continue;
        add(node.source.value, node.source);
        for (const item of 'specifiers' in node ? node.specifiers : [])
            if (item.type === 'ExportSpecifier')
                add(node.source.value, item, { name: exportedName(item.local) });
    }
    for (const call of script.nodes('CallExpression')) {
        const isDynamic = call.callee.type === 'Import';
        const source = isDynamic ? (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)(call.arguments[0]) : requiredSource(call);
        if (!source || (!isDynamic && (0,_javascript_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .bindingAt */ .Tu)(call, 'require')?.kind === 'parameter'))
            continue;
        add(source, call);
        const value = isDynamic ? (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(call) : call;
        if (!value || (isDynamic && value.type !== 'AwaitExpression'))
            continue;
        addMember(source, value);
        const holder = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(value);
        if (holder?.type !== 'VariableDeclarator')
            continue;
        if (holder.id.type === 'Identifier') {
            for (const use of usesAt(holder.id))
                addMember(source, use);
            const calls = usesAt(holder.id).flatMap(callOf);
            if (calls.length && !isDynamic)
                add(source, holder.id, { name: 'default', member: true, calls });
        }
        for (const property of holder.id.type === 'ObjectPattern' ? holder.id.properties : []) {
            const name = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(property);
            if (name && property.type === 'ObjectProperty' && property.value.type === 'Identifier')
                addName(source, name, property.value);
        }
    }
    return imports;
}


/***/ }),

/***/ 30074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ isTested),
/* harmony export */   y: () => (/* binding */ signatureOf)
/* harmony export */ });
/* harmony import */ var _javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _javascript_scope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44436);
/* harmony import */ var _javascript_uses_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7190);



/** Whether code tests a value before relying on it. */
function isTested(node) {
    const parent = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(node);
    switch (parent?.type) {
        case 'IfStatement':
        case 'ConditionalExpression':
            return parent.test === node;
        case 'LogicalExpression':
            return parent.left === node || isTested(parent);
        case 'UnaryExpression':
            return parent.operator === '!' || parent.operator === 'typeof';
        case 'BinaryExpression':
            return /^[!=]==?$/.test(parent.operator);
        case 'AssignmentExpression':
            return parent.left === node;
        case 'OptionalMemberExpression':
        case 'OptionalCallExpression':
            return parent.optional;
        case 'SpreadElement':
            return (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(parent)?.type === 'ObjectExpression';
        default:
            return false;
    }
}
/** Plain JavaScript marks nothing as optional, so ask the JSDoc, and whether the body copes without the value. */
function isOptionalInScript(script, owner, parameter) {
    if (parameter.type !== 'Identifier')
        return false;
    const doc = script.comments.findLast((comment) => (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(comment) <= (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(owner) && (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(owner) - (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(comment) < 80)
        ?.value ?? '';
    if (doc.includes(`[${parameter.name}`) || doc.includes(`=} ${parameter.name}`))
        return true;
    const binding = (0,_javascript_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .bindingOf */ .hJ)(parameter);
    const uses = binding ? (0,_javascript_uses_js__WEBPACK_IMPORTED_MODULE_2__/* .usesOf */ .M)(script, binding) : [];
    return !uses.length || (uses.some(isTested) && !uses.every((use) => (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)((0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(use)) && !isTested(use)));
}
/** The signature of a function, or of a class's constructor. Undefined where overloads or a declared type decide it. */
function signatureOf(script, declared) {
    const node = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .unwrap */ .oA)(declared);
    if (node.type === 'VariableDeclarator')
        return node.init && node.id.type === 'Identifier' && !node.id.typeAnnotation
            ? signatureOf(script, node.init)
            : undefined;
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
        const [first] = node.body.body.filter((member) => 'kind' in member && member.kind === 'constructor');
        return first ? signatureOf(script, first) : node.superClass ? undefined : { required: [] };
    }
    if (!(0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn)(node))
        return undefined;
    if (node.type === 'FunctionDeclaration' &&
        script.nodes('TSDeclareFunction').some(({ id }) => id?.name === node.id?.name))
        return undefined;
    const parameters = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .passedParameters */ .vZ)(node);
    const required = parameters.flatMap((parameter, position) => {
        if (parameter.type === 'AssignmentPattern' ||
            parameter.type === 'RestElement' ||
            ('optional' in parameter && parameter.optional))
            return [];
        const copes = () => isOptionalInScript(script, node, parameter);
        if (!script.isTypeScript && copes())
            return [];
        const name = parameter.type === 'Identifier' ? parameter.name : script.source(parameter);
        return { name, position, isTypeOnly: copes };
    });
    return { required };
}


/***/ }),

/***/ 52984:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ SourceFile)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64109);
/* harmony import */ var _files_language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _files_role_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85400);
/* harmony import */ var _javascript_nodes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74613);
/* harmony import */ var _javascript_script_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88873);
/* harmony import */ var _syntax_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97298);
/* harmony import */ var _syntax_unparsable_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3841);







/** One version of a text file, parsed when first needed. Load its grammar first. */
class SourceFile {
    path;
    text;
    language;
    role;
    lines = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => this.text.split('\n'));
    parsed = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => {
        try {
            if (!this.language)
                return undefined;
            return this.language === 'javascript' ? new _javascript_script_js__WEBPACK_IMPORTED_MODULE_2__/* .Script */ .e(this.path, this.text) : new _syntax_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .Tree */ .P(this.language, this.text);
        }
        catch (error) {
            if (error instanceof _syntax_unparsable_js__WEBPACK_IMPORTED_MODULE_4__/* .Unparsable */ .u)
                return error;
            throw error;
        }
    });
    constructor(path, text) {
        this.path = path;
        this.text = text;
        this.language = (0,_files_language_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path);
        this.role = (0,_files_role_js__WEBPACK_IMPORTED_MODULE_6__/* .roleOf */ .k)(path);
    }
    get script() {
        return this.language === 'javascript' && !this.problem ? this.parsed() : undefined;
    }
    get tree() {
        return this.language !== 'javascript' && !this.problem ? this.parsed() : undefined;
    }
    get python() {
        return this.language === 'python' ? this.tree : undefined;
    }
    get go() {
        return this.language === 'go' ? this.tree : undefined;
    }
    /** Why the file has no tree, though its language is known. */
    get problem() {
        const parsed = this.parsed();
        return parsed instanceof _syntax_unparsable_js__WEBPACK_IMPORTED_MODULE_4__/* .Unparsable */ .u ? parsed.message : undefined;
    }
    get comments() {
        return (this.script?.comments.map((comment) => ({ ...(0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(comment), text: comment.value })) ??
            this.tree?.comments ??
            []);
    }
}


/***/ }),

/***/ 44776:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ parserFor),
/* harmony export */   V: () => (/* binding */ loadGrammars)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_bundle_folder__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53007);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_tune_engine__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49120);
/* harmony import */ var _files_language_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82426);





/** In the bundle the runtime and grammars are plain files, because the bundler breaks Emscripten's loader. */
function locate(packageName, file) {
    const folder = (0,_qvac_core_bundle_folder__WEBPACK_IMPORTED_MODULE_3__/* .bundleFolder */ .L)();
    if (folder)
        return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'grammars', file.replace('wasm/', ''));
    // From source, the tests and scripts run in the workspace's root.
    return requireFrom(`${process.cwd()}/packages/code/`).resolve(file.endsWith('.cjs') ? packageName : `${packageName}/${file}`);
}
/** Node's own `require`, out of the bundler's sight. */
const requireFrom = (path) => process.getBuiltinModule('node:module').createRequire(path);
const runtime = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(async () => {
    const path = locate('web-tree-sitter', 'web-tree-sitter.cjs');
    const treeSitter = requireFrom(path)(path);
    await treeSitter.Parser.init();
    return treeSitter;
});
const parsers = new Map();
const load = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)(async (language) => {
    const { Parser, Language } = await runtime();
    const grammar = await Language.load(locate('@vscode/tree-sitter-wasm', `wasm/tree-sitter-${language.replace('csharp', 'c-sharp')}.wasm`));
    parsers.set(language, new Parser().setLanguage(grammar));
});
/** Loads the grammars that these files need, so that parsing them can be synchronous. */
async function loadGrammars(paths) {
    for (const language of (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(paths.map(_files_language_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX)))
        if (language && language !== 'javascript')
            await (0,_qvac_core_tune_engine__WEBPACK_IMPORTED_MODULE_1__/* .withLoopAlive */ .e)(load(language));
}
function parserFor(language) {
    const parser = parsers.get(language);
    if (!parser)
        throw new Error(`The ${language} grammar was not loaded`);
    return parser;
}


/***/ }),

/***/ 97298:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Tree),
/* harmony export */   n: () => (/* binding */ TreeNode)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17269);
/* harmony import */ var _grammars_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44776);
/* harmony import */ var _unparsable_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3841);





/** A tree-sitter node, copied out once: each call into WebAssembly costs more than the copy. */
class TreeNode {
    tree;
    type;
    named;
    role;
    start;
    end;
    parent;
    /** All children but comments, operators and keywords included. */
    tokens = [];
    constructor(tree, type, named, role, start, end, parent) {
        this.tree = tree;
        this.type = type;
        this.named = named;
        this.role = role;
        this.start = start;
        this.end = end;
        this.parent = parent;
    }
    get text() {
        return this.tree.text.slice(this.start, this.end);
    }
    get line() {
        return this.tree.lineAt(this.start);
    }
    get endLine() {
        return this.tree.lineAt(Math.max(this.start, this.end - 1));
    }
    get children() {
        return this.tokens.filter((token) => token.named);
    }
    field(role) {
        return this.tokens.find((token) => token.role === role);
    }
    fields(role) {
        return this.tokens.filter((token) => token.role === role && token.named);
    }
    child(...types) {
        return this.tokens.find((token) => types.includes(token.type));
    }
    closest(...types) {
        return this.parent && (types.includes(this.parent.type) ? this.parent : this.parent.closest(...types));
    }
    /** This node and those below it, of these types. */
    find(...types) {
        const found = [];
        const visit = (node) => {
            if (node.named && types.includes(node.type))
                found.push(node);
            node.tokens.forEach(visit);
        };
        visit(this);
        return found;
    }
    /** The same for code that differs only in layout, comments, quotes or trailing commas. */
    get shape() {
        if (this.type === 'parenthesized_expression')
            return this.children[0]?.shape ?? '';
        if (this.type === 'string_start' || this.type === 'string_end')
            return this.text.replace(/['"]+/, '"');
        if (!this.tokens.length || this.type === 'string_content')
            return /^[,;\s]*$/.test(this.type) ? '' : this.text;
        return `(${this.tokens
            .map((token) => token.shape)
            .filter(Boolean)
            .join(' ')})`;
    }
}
class Tree {
    language;
    text;
    root;
    comments = [];
    lineAt;
    byType = new Map();
    constructor(language, text) {
        this.language = language;
        this.text = text;
        this.lineAt = (0,_qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_3__/* .lineFinder */ .z)(text);
        const parsed = (0,_grammars_js__WEBPACK_IMPORTED_MODULE_1__/* .parserFor */ .D)(language).parse(text);
        if (!parsed)
            throw new _unparsable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unparsable */ .u('the parser gave up');
        const cursor = parsed.walk();
        try {
            this.root = this.copy(cursor, undefined, 0);
            if (parsed.rootNode.hasError) {
                let broken = parsed.rootNode;
                for (let next = broken; next; next = broken.children.find((child) => child?.hasError))
                    broken = next;
                throw new _unparsable_js__WEBPACK_IMPORTED_MODULE_2__/* .Unparsable */ .u(`syntax error at line ${broken.startPosition.row + 1}`);
            }
        }
        finally {
            cursor.delete();
            parsed.delete();
        }
    }
    nodes(...types) {
        return types.flatMap((type) => this.byType.get(type) ?? []);
    }
    copy(cursor, parent, depth) {
        if (depth > _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.syntaxDepth)
            throw (0,_unparsable_js__WEBPACK_IMPORTED_MODULE_2__/* .tooDeep */ .D)();
        const node = new TreeNode(this, cursor.nodeType, cursor.nodeIsNamed, cursor.currentFieldName, cursor.startIndex, cursor.endIndex, parent);
        if (node.named)
            (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .addTo */ .DN)(this.byType, node.type, node);
        if (node.named && cursor.gotoFirstChild()) {
            do {
                const child = this.copy(cursor, node, depth + 1);
                (child.type.endsWith('comment') ? this.comments : node.tokens).push(child);
            } while (cursor.gotoNextSibling());
            cursor.gotoParent();
        }
        return node;
    }
}


/***/ }),

/***/ 3841:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ tooDeep),
/* harmony export */   u: () => (/* binding */ Unparsable)
/* harmony export */ });
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73162);

/** A file that cannot be turned into a tree. It costs that file only, and the message is the reason for skipping it. */
class Unparsable extends Error {
}
const tooDeep = () => new Unparsable(`nested more than ${_qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.syntaxDepth} levels deep`);


/***/ }),

/***/ 81925:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ Recent)
/* harmony export */ });
/** A cache that drops what was used longest ago. It always keeps the latest value. */
class Recent {
    limit;
    options;
    values = new Map();
    latest;
    size = 0;
    constructor(limit, options = {}) {
        this.limit = limit;
        this.options = options;
    }
    get(key, make) {
        const { values } = this;
        if (key === this.latest)
            return values.get(key);
        const { sizeOf = () => 1, onDrop } = this.options;
        const value = values.has(key) ? values.get(key) : make();
        if (!values.delete(key))
            this.size += sizeOf(value);
        values.set(key, value);
        this.latest = key;
        while (this.size > this.limit && values.size > 1) {
            const [oldest, dropped] = values.entries().next().value;
            values.delete(oldest);
            this.size -= sizeOf(dropped);
            onDrop?.(dropped, oldest);
        }
        return value;
    }
}


/***/ })

};
