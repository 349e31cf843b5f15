export const id = 3383;
export const ids = [3383];
export const modules = {

/***/ 16251:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ parseFile),
/* harmony export */   X: () => (/* binding */ parseCode)
/* harmony export */ });
/* harmony import */ var _babel_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10131);
/* harmony import */ var _files_language_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82426);
/* harmony import */ var _syntax_recovery_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64461);
/* harmony import */ var _syntax_unparsable_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3841);




const PROPOSALS = [
    'decoratorAutoAccessors',
    'deferredImportEvaluation',
    'sourcePhaseImports',
    'deprecatedImportAssert',
    'exportDefaultFrom',
];
const TYPESCRIPT = ['typescript', 'decorators-legacy'];
/** The dialects to try, most likely first. */
function dialectsOf(path) {
    const extension = (0,_files_language_js__WEBPACK_IMPORTED_MODULE_1__/* .extensionOf */ .je)(path);
    if (extension === 'tsx')
        return [
            [...TYPESCRIPT, 'jsx'],
            ['typescript', 'decorators', 'jsx'],
        ];
    if (/^[mc]?jsx?$/.test(extension))
        return [['jsx'], ['jsx', 'flow', 'decorators-legacy'], ['jsx', 'decorators']];
    return [TYPESCRIPT, [...TYPESCRIPT, 'jsx'], ['typescript', 'decorators']];
}
/** Blanks all but the scripts of a component, so that offsets and lines stay true. */
function scriptsOf(path, text) {
    const [, fence, frontMatter] = (path.endsWith('.astro') && /^(\s*---)([\s\S]*?\n)---/.exec(text)) || [];
    let code = fence ? (0,_syntax_recovery_js__WEBPACK_IMPORTED_MODULE_2__/* .blank */ .h)(fence) + frontMatter : '';
    for (const match of text.matchAll(/<!--[\s\S]*?-->|(<script\b(?:[^>"']|"[^"]*"|'[^']*')*>)([\s\S]*?)<\/script\s*>/g)) {
        const [, open, body] = match;
        if (!open || match.index < code.length || /type=["'][^"']*json|\/>$/.test(open))
            continue;
        code += `${(0,_syntax_recovery_js__WEBPACK_IMPORTED_MODULE_2__/* .blank */ .h)(text.slice(code.length, match.index + open.length - 1))};${body}`;
    }
    return code;
}
/** `startIndex` is the offset at which the code counts as starting. */
function parseCode(path, code, startIndex = 0) {
    let failure;
    for (const plugins of dialectsOf(path)) {
        try {
            const file = (0,_babel_parser__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(code, {
                sourceType: 'module',
                plugins: [...plugins, ...PROPOSALS],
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
                throw (0,_syntax_unparsable_js__WEBPACK_IMPORTED_MODULE_3__/* .tooDeep */ .DI)();
            if ((error.pos ?? 0) >= (failure?.pos ?? 0))
                failure = error;
        }
    }
    throw (0,_syntax_unparsable_js__WEBPACK_IMPORTED_MODULE_3__/* .syntaxError */ .Ip)(failure?.loc?.line ?? 1);
}
function tryParse(path, code) {
    try {
        return parseCode(path, code);
    }
    catch (error) {
        if (error instanceof _syntax_unparsable_js__WEBPACK_IMPORTED_MODULE_3__/* .Unparsable */ .ub)
            return undefined;
        throw error;
    }
}
/** Parses a file. With `recovers`, a syntax error costs only the declaration that holds it. */
function parseFile(path, text, recovers) {
    const whole = (0,_files_language_js__WEBPACK_IMPORTED_MODULE_1__/* .isComponent */ .Wy)(path) ? scriptsOf(path, text) : text;
    try {
        return { ...parseCode(path, whole), unread: [] };
    }
    catch (error) {
        if (!recovers || !(error instanceof _syntax_unparsable_js__WEBPACK_IMPORTED_MODULE_3__/* .Unparsable */ .ub) || error.isTooDeep)
            throw error;
        const { code, unread } = (0,_syntax_recovery_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutBrokenDeclarations */ .f)('script.js', whole, (part) => Boolean(tryParse(path, part)));
        const rest = tryParse(path, code);
        if (!rest)
            throw error;
        return { file: rest.file, isUsual: false, unread };
    }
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
    /** The declarations that hold a syntax error. The tree is without them. */
    unread;
    byType = new Map();
    /** `code` is what to parse in place of the text, with the same offsets. Without `recovers`, a syntax error throws. */
    constructor(path, text, { code = text, recovers = false } = {}) {
        this.path = path;
        this.text = text;
        const { file, isUsual, unread } = (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseFile */ .C)(path, code, recovers);
        this.unread = unread;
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
                throw (0,_syntax_unparsable_js__WEBPACK_IMPORTED_MODULE_1__/* .tooDeep */ .DI)();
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
        if (member && name && !(0,_javascript_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .isAssigned */ .Zo)(member) && !(0,_script_signature_js__WEBPACK_IMPORTED_MODULE_3__/* .isTested */ .eW)(member))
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
/* harmony export */   Ln: () => (/* binding */ isOptionalInScript),
/* harmony export */   eW: () => (/* binding */ isTested),
/* harmony export */   yK: () => (/* binding */ signatureOf)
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
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ SourceFile)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _files_language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _files_role_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(85400);
/* harmony import */ var _javascript_nodes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74613);
/* harmony import */ var _javascript_script_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88873);
/* harmony import */ var _syntax_tokens_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59744);
/* harmony import */ var _syntax_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97298);
/* harmony import */ var _syntax_unparsable_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3841);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_syntax_tree_js__WEBPACK_IMPORTED_MODULE_4__]);
_syntax_tree_js__WEBPACK_IMPORTED_MODULE_4__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];








/** One version of a text file, parsed when first needed. */
class SourceFile {
    path;
    text;
    language;
    role;
    lines = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => this.text.split('\n'));
    tokens = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .tokenize */ .qw)(this.path, this.text));
    parsed = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => {
        try {
            if (!this.language)
                return undefined;
            return this.language === 'javascript'
                ? new _javascript_script_js__WEBPACK_IMPORTED_MODULE_2__/* .Script */ .e(this.path, this.text, { recovers: true })
                : new _syntax_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .Tree */ .P(this.language, this.text, this.path);
        }
        catch (error) {
            if (error instanceof _syntax_unparsable_js__WEBPACK_IMPORTED_MODULE_5__/* .Unparsable */ .ub)
                return error;
            throw error;
        }
    });
    constructor(path, text) {
        this.path = path;
        this.text = text;
        this.language = (0,_files_language_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path, text);
        this.role = (0,_files_role_js__WEBPACK_IMPORTED_MODULE_7__/* .roleOf */ .k)(path);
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
        return parsed instanceof _syntax_unparsable_js__WEBPACK_IMPORTED_MODULE_5__/* .Unparsable */ .ub ? parsed.message : undefined;
    }
    /** The lines that no tree covers because of a syntax error. What they define is unknown. */
    get unread() {
        return this.problem ? [{ line: 1, endLine: this.lines().length }] : ((this.script ?? this.tree)?.unread ?? []);
    }
    get comments() {
        return (this.script?.comments.map((comment) => ({ ...(0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(comment), text: comment.value })) ??
            this.tree?.comments ??
            []);
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ })

};
