export const id = 2870;
export const ids = [2870];
export const modules = {

/***/ 45962:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ Codebase),
/* harmony export */   i: () => (/* binding */ hasModules)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_recent__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81925);
/* harmony import */ var _files_language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52984);
/* harmony import */ var _python_module_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99381);
/* harmony import */ var _resolver_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34173);
/* harmony import */ var _script_exports_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6915);
/* harmony import */ var _script_imports_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92366);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_source_file_js__WEBPACK_IMPORTED_MODULE_1__]);
_source_file_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];








/** Syntax trees are large, so only the latest few files stay parsed. */
const PARSED_FILES = 12;
const hasModules = (path) => ['javascript', 'python'].includes((0,_files_language_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path) ?? '');
function moduleOf({ script, python, unread }) {
    const module = script ? { imports: (0,_script_imports_js__WEBPACK_IMPORTED_MODULE_4__/* .scriptImports */ .Yt)(script), ...(0,_script_exports_js__WEBPACK_IMPORTED_MODULE_3__/* .scriptExports */ .N)(script) } : python && (0,_python_module_js__WEBPACK_IMPORTED_MODULE_5__/* .pythonModule */ .b)(python);
    return module && { ...module, open: module.open || unread.length > 0 };
}
/** One revision's files, and how their imports and exports connect. */
class Codebase extends _resolver_js__WEBPACK_IMPORTED_MODULE_2__/* .Resolver */ .x {
    sibling;
    parsed = new _qvac_core_recent__WEBPACK_IMPORTED_MODULE_6__/* .Recent */ .g(PARSED_FILES);
    /** In a review, the revision that this one changes. */
    before;
    /** A `sibling` revision saves parsing the files that the two share. */
    constructor(snapshot, sibling) {
        super(snapshot);
        this.sibling = sibling;
    }
    file(path) {
        const text = this.snapshot.read(path);
        return text === undefined ? undefined : this.parsed.get(path, () => new _source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .SourceFile */ .s(path, text));
    }
    module = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__/* .memoize */ .Bj)((path) => {
        if (!hasModules(path))
            return undefined;
        const blob = this.snapshot.entries().get(path)?.blob;
        if (blob && blob === this.sibling?.snapshot.entries().get(path)?.blob)
            return this.sibling.module(path);
        const file = this.file(path);
        return file && moduleOf(file);
    });
    /** Follows a name through re-exports. It is `missing` only where that is certain. */
    lookUp(file, name, seen = new Set()) {
        if (seen.has(`${file}\0${name}`))
            return 'missing';
        seen.add(`${file}\0${name}`);
        const module = this.module(file);
        if (!module)
            return 'unknown';
        const follow = (source, inner) => {
            const target = this.target(file, source);
            const found = target ? this.lookUp(target, inner, seen) : 'unknown';
            return typeof found === 'object' ? { ...found, via: [{ file, name }, ...found.via] } : found;
        };
        const own = module.exports.get(name);
        if (own) {
            const passedOn = own.from && own.from.name !== '*' ? follow(own.from.source, own.from.name) : undefined;
            // A broken re-export is that file's fault, and is reported there.
            return typeof passedOn === 'object' ? passedOn : { ...own, file, name, via: [{ file, name }] };
        }
        const isPython = (0,_files_language_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(file) === 'python';
        if (isPython
            ? /^__\w+__$/.test(name) || (file.endsWith('__init__.py') && this.resolve(file, `.${name}`) !== 'missing')
            : module.commonJs && name === 'default')
            return 'unknown';
        let isOpen = module.open || this.mayBeDeclaredType(file, name);
        for (const source of name === 'default' && !isPython ? [] : this.likeliestFirst(file, module.stars, name)) {
            const found = follow(source, name);
            if (typeof found === 'object')
                return found;
            isOpen ||= found === 'unknown';
        }
        return isOpen ? 'unknown' : 'missing';
    }
    /** The declaration file beside a script adds types to what the script exports. */
    mayBeDeclaredType(file, name) {
        const types = (0,_files_language_js__WEBPACK_IMPORTED_MODULE_0__/* .isPlainScript */ .Cg)(file) ? this.snapshot.read(file.replace(/\.([mc]?)jsx?$/, '.d.$1ts')) : undefined;
        if (types === undefined)
            return false;
        const word = name.replace(/\W/g, '.');
        return (new RegExp(`\\b${word}\\b|export (type )?\\*`).test(types) &&
            !new RegExp(`\\b(const|let|var|function) ${word}\\b`).test(types));
    }
    /** A barrel file can pass on hundreds of modules. Those that declare the name go first, so that the rest need no parsing. */
    likeliestFirst(file, sources, name) {
        const declares = new RegExp(`(const|let|function|class|type|interface|enum|def) ${name.replace(/\W/g, '.')}\\b`);
        const likely = sources.filter((source) => declares.test(this.snapshot.read(this.target(file, source) ?? '') ?? ''));
        return [...likely, ...sources.filter((source) => !likely.includes(source))];
    }
    /** Every name that a file is known to export. */
    exportNames(file, seen = new Set()) {
        const module = seen.has(file) ? undefined : this.module(file);
        seen.add(file);
        const passedOn = (module?.stars ?? []).flatMap((source) => [
            ...this.exportNames(this.target(file, source) ?? file, seen),
        ]);
        return new Set([...(module?.exports.keys() ?? []), ...passedOn.filter((name) => name !== 'default')]);
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 99381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ pythonModule)
/* harmony export */ });
/* unused harmony export parameterName */
const SCOPES = ['function_definition', 'class_definition', 'lambda'];
const linesOf = ({ line, endLine }) => ({ line, endLine });
const parameterName = (parameter) => parameter.find('identifier')[0]?.text ?? '';
function signatureOf(definition, skip = 0) {
    // A decorator may supply arguments itself.
    if (definition.parent?.type === 'decorated_definition')
        return undefined;
    if (definition.type === 'class_definition') {
        const init = definition.field('body')?.children.find((member) => member.field('name')?.text === '__init__');
        return init && signatureOf(init, 1);
    }
    const required = [];
    let position = 0;
    for (const parameter of definition.field('parameters')?.children.slice(skip) ?? []) {
        if (parameter.text.startsWith('*'))
            position = undefined;
        else if (parameter.type !== 'positional_separator') {
            if (!parameter.type.includes('default'))
                required.push({ name: parameterName(parameter), position });
            if (position !== undefined)
                position++;
        }
    }
    return { required };
}
function callOf(callee) {
    const given = callee.role === 'function' ? callee.parent?.field('arguments') : undefined;
    if (!given || !callee.parent)
        return [];
    const items = given.type === 'argument_list' ? given.children : [given];
    if (items.some(({ type }) => type.endsWith('splat')))
        return [];
    const keywords = items.filter(({ type }) => type === 'keyword_argument').map(parameterName);
    return [{ ...linesOf(callee.parent), positional: items.length - keywords.length, keywords }];
}
function isShadowed(use, name) {
    const scope = use.closest('function_definition', 'lambda');
    if (!scope)
        return false;
    const declares = scope.field('parameters')?.children.some((parameter) => parameterName(parameter) === name) ||
        scope
            .find('assignment', 'for_statement', 'as_pattern')
            .some((node) => (node.field('left') ?? node.field('alias'))?.text === name);
    return declares || isShadowed(scope, name);
}
const joinModule = (source, name) => source.endsWith('.') ? source + name : `${source}.${name}`;
function importsOf(tree, found) {
    const usesOf = (local) => tree
        .nodes(local.includes('.') ? 'attribute' : 'identifier')
        .filter((node) => (node.role === 'function' || node.role === 'object') &&
        node.end - node.start === local.length &&
        node.text === local &&
        !isShadowed(node, local.split('.')[0]));
    for (const statement of tree.nodes('import_statement', 'import_from_statement')) {
        const optional = Boolean(statement.closest('try_statement')) ||
            /version|platform/.test(statement.closest('if_statement')?.field('condition')?.text ?? '');
        const add = (source, node, rest = {}) => {
            found.imports.push({ source, ...linesOf(node), optional, calls: [], ...rest });
        };
        const from = statement.field('module_name')?.text;
        const isTop = !statement.closest(...SCOPES);
        if (from)
            add(from, statement.field('module_name'));
        if (from && statement.child('wildcard_import'))
            found.stars.push(from);
        for (const item of statement.fields('name')) {
            const name = (item.field('name') ?? item).text;
            const local = item.field('alias')?.text ?? name;
            const uses = usesOf(local);
            if (from)
                add(from, item, { name, calls: uses.flatMap(callOf) });
            else
                add(name, item);
            if (isTop)
                found.exports.set(local.split('.')[0], {
                    ...linesOf(item),
                    from: from && !optional ? { source: from, name } : undefined,
                });
            for (const { parent: member } of uses.filter(({ role }) => role === 'object')) {
                if (member && member.role !== 'left')
                    add(from ? joinModule(from, name) : name, member, {
                        name: member.field('attribute')?.text,
                        member: true,
                        calls: callOf(member),
                    });
            }
        }
    }
}
function pythonModule(tree) {
    const found = { imports: [], exports: new Map(), stars: [], open: false };
    importsOf(tree, found);
    for (const node of tree.nodes('function_definition', 'class_definition')) {
        const name = node.closest(...SCOPES) ? undefined : node.field('name')?.text;
        // With two definitions, which one counts is decided at run time.
        if (name)
            found.exports.set(name, {
                ...linesOf(node),
                local: name,
                signature: found.exports.has(name) ? undefined : signatureOf(node),
            });
    }
    for (const node of tree.nodes('assignment', 'for_statement', 'as_pattern', 'named_expression', 'type_alias_statement', 'global_statement')) {
        const isGlobal = node.type === 'global_statement';
        if (!isGlobal && node.closest(...SCOPES))
            continue;
        const target = isGlobal
            ? node
            : (node.field('left') ?? node.field('alias') ?? node.field('name') ?? node.children[0]);
        for (const id of target?.find('identifier') ?? [])
            if (!id.closest('attribute', 'subscript') && !(isGlobal && found.exports.has(id.text)))
                found.exports.set(id.text, linesOf(node));
    }
    found.open =
        found.exports.has('__getattr__') || /\b(globals|locals|vars)\(\)|\bsys\.modules\[|\b__path__\b/.test(tree.text);
    return found;
}


/***/ }),

/***/ 6915:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ scriptExports)
/* harmony export */ });
/* harmony import */ var _javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _javascript_scope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44436);
/* harmony import */ var _script_imports_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92366);
/* harmony import */ var _script_signature_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30074);




/** An export of `value`, followed to its declaration where it is a name. */
function exportOf(script, value, at = value) {
    const node = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .unwrap */ .oA)(value);
    if (node.type !== 'Identifier') {
        const local = 'id' in node && node.id?.type === 'Identifier' ? node.id.name : undefined;
        return { ...(0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(at), local, signature: (0,_script_signature_js__WEBPACK_IMPORTED_MODULE_3__/* .signatureOf */ .yK)(script, node) };
    }
    const binding = (0,_javascript_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .bindingAt */ .Tu)(script.program, node.name);
    const from = binding && (0,_script_imports_js__WEBPACK_IMPORTED_MODULE_2__/* .originOf */ .yv)(binding);
    if (!binding || from)
        return { ...(0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(at), local: node.name, from };
    return {
        ...(0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(binding.declaration),
        local: node.name,
        signature: binding.kind === 'let' ? undefined : (0,_script_signature_js__WEBPACK_IMPORTED_MODULE_3__/* .signatureOf */ .yK)(script, binding.declaration),
    };
}
function addEsExports(script, found) {
    for (const node of script.program.body) {
        if (node.type === 'ExportAllDeclaration')
            found.stars.push(node.source.value);
        if (node.type === 'ExportDefaultDeclaration')
            found.exports.set('default', exportOf(script, node.declaration, node));
        if (node.type === 'TSImportEqualsDeclaration' && node.isExport)
            found.exports.set(node.id.name, (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(node));
        if (node.type !== 'ExportNamedDeclaration')
            continue;
        const { declaration, source } = node;
        const ids = declaration?.type === 'VariableDeclaration'
            ? declaration.declarations.flatMap(({ id }) => (0,_javascript_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .patternIds */ .rX)(id))
            : (0,_javascript_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .patternIds */ .rX)(declaration && 'id' in declaration ? declaration.id : undefined);
        for (const id of ids)
            found.exports.set(id.name, exportOf(script, id, node));
        for (const item of node.specifiers) {
            const name = item.type === 'ExportSpecifier'
                ? (0,_script_imports_js__WEBPACK_IMPORTED_MODULE_2__/* .exportedName */ .Ze)(item.local)
                : item.type === 'ExportDefaultSpecifier'
                    ? 'default'
                    : '*';
            const entry = source
                ? { ...(0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(item), from: { source: source.value, name } }
                : exportOf(script, item.type === 'ExportSpecifier' ? item.local : item, item);
            found.exports.set((0,_script_imports_js__WEBPACK_IMPORTED_MODULE_2__/* .exportedName */ .Ze)(item.exported), entry);
        }
    }
}
function addWholeExport(script, value, found) {
    const source = (0,_script_imports_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredSource */ .V)(value);
    if (source)
        found.stars.push(source);
    else if (value.type !== 'ObjectExpression') {
        found.open = true;
        found.exports.set('default', exportOf(script, value));
    }
    for (const property of value.type === 'ObjectExpression' ? value.properties : []) {
        const name = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(property);
        if (name)
            found.exports.set(name, exportOf(script, property.type === 'ObjectProperty' ? property.value : property, property));
        else
            found.open = true;
    }
}
function addCommonJsExports(script, found) {
    for (const id of script.nodes('Identifier')) {
        if ((id.name !== 'module' && id.name !== 'exports') || !(0,_javascript_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .isVariable */ .DZ)(id))
            continue;
        const target = id.name === 'module' ? (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(id) : id;
        if (!/^(module\.)?exports$/.test((0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(target)))
            continue;
        found.commonJs = true;
        const use = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(target);
        const outer = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(use);
        const name = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(use) ? (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(use) : undefined;
        if (use.type === 'AssignmentExpression' && use.left === target && outer?.type === 'ExpressionStatement')
            addWholeExport(script, (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .unwrap */ .oA)(use.right), found);
        else if (!name)
            found.open = true;
        else if (outer?.type === 'AssignmentExpression' && outer.left === use)
            found.exports.set(name, { ...exportOf(script, outer.right, outer), line: (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA)(outer) });
    }
}
function scriptExports(script) {
    const found = { exports: new Map(), stars: [], open: false };
    addEsExports(script, found);
    const isEsModule = script.program.body.some(({ type }) => type.startsWith('Export'));
    if (!isEsModule)
        addCommonJsExports(script, found);
    // Components, declaration files and plain scripts offer names that their text does not list.
    const unlisted = /\.(vue|svelte|astro|d\.[mc]?ts)$/.test(script.path) ||
        script.nodes('TSExportAssignment').length > 0 ||
        (!isEsModule && !found.commonJs && !script.isTypeScript && !script.nodes('ImportDeclaration').length);
    return { ...found, open: found.open || unlisted };
}


/***/ }),

/***/ 58153:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ isCloud),
/* harmony export */   x: () => (/* binding */ PROVIDERS)
/* harmony export */ });
const PROVIDERS = ['anthropic', 'bedrock', 'vertex', 'foundry'];
const isCloud = ({ provider = 'anthropic' }) => provider !== 'anthropic';


/***/ }),

/***/ 53687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ startClaude),
/* harmony export */   q: () => (/* binding */ throwIfRefused)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(637);
/* harmony import */ var _access_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58153);


/** Loads the SDK only for a run that uses it. The address never comes from the config, since whoever wrote that would get the key. */
async function startClaude(config, access) {
    if (!access.apiKey && !access.authToken && !(0,_access_js__WEBPACK_IMPORTED_MODULE_0__/* .isCloud */ .m)(access) && !access.dryRun)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('The Claude engine needs a key. Set ANTHROPIC_API_KEY or ANTHROPIC_AUTH_TOKEN, give --provider, or use --engine local.');
    if (access.baseUrl && !URL.canParse(access.baseUrl))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`"${access.baseUrl}" is not an address. Correct ANTHROPIC_BASE_URL or anthropic-base-url.`);
    const [{ Claude }, { sdkFor }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(7279), __webpack_require__.e(3805)]).then(__webpack_require__.bind(__webpack_require__, 53805)), Promise.all(/* import() */[__webpack_require__.e(7279), __webpack_require__.e(9785)]).then(__webpack_require__.bind(__webpack_require__, 59785))]);
    const sdk = await sdkFor(access.dryRun ? {} : access).catch((error) => {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`Cannot sign in to ${access.provider}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
    });
    return new Claude(config.claude, access, sdk);
}
/** A refused key is an error, but only after the local results are out. */
function throwIfRefused(run) {
    if (run?.error)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(run.error);
}


/***/ }),

/***/ 33946:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ configForChange)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88009);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(637);
/* harmony import */ var _load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5415);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99056);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60002);






/** The top-level keys of a broken config that are valid by themselves. */
function soundPart(text) {
    let written;
    try {
        written = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, { logLevel: 'error' });
    }
    catch {
        written = {};
    }
    const sound = Object.entries((0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(written) ? written : {}).filter(([key, value]) => _schema_js__WEBPACK_IMPORTED_MODULE_2__/* .configSchema */ .Q.safeParse({ [key]: value }).success);
    return _schema_js__WEBPACK_IMPORTED_MODULE_2__/* .configSchema */ .Q.parse(Object.fromEntries(sound));
}
/**
 * The config for a change. A broken one would also stop the change that repairs it, so that change runs under what is
 * sound in the base's config. It still cannot choose its own.
 */
function configForChange(base, head, source) {
    try {
        return (0,_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadConfig */ .Z9)(base, source);
    }
    catch (error) {
        const path = (0,_load_js__WEBPACK_IMPORTED_MODULE_1__/* .configPathIn */ .HI)(base, source.path);
        if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb) || source.file || !path || !base.has(path))
            throw error;
        try {
            (0,_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadConfig */ .Z9)(head(), source);
        }
        catch {
            throw error;
        }
        return { ...(0,_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .withSettings */ .GY)(soundPart(base.read(path) ?? ''), source.settings ?? {}), brokenFile: path };
    }
}


/***/ }),

/***/ 71034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cs: () => (/* binding */ getPull),
/* harmony export */   ES: () => (/* binding */ configAt),
/* harmony export */   UF: () => (/* binding */ parsePullReference),
/* harmony export */   Vl: () => (/* binding */ toPull),
/* harmony export */   jg: () => (/* binding */ listOpenPulls),
/* harmony export */   sj: () => (/* binding */ fetchRange),
/* harmony export */   uk: () => (/* binding */ pullOfCurrentBranch)
/* harmony export */ });
/* harmony import */ var _config_repair_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33946);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(637);
/* harmony import */ var _git_fetch_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69171);
/* harmony import */ var _git_snapshot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27379);
/* harmony import */ var _connection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73860);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57371);






const toPull = (raw) => ({
    number: raw.number,
    nodeId: raw.node_id,
    title: raw.title ?? '',
    body: (raw.body ?? '').replaceAll('\r\n', '\n'),
    author: raw.user?.login ?? 'ghost',
    open: raw.state === 'open',
    merged: raw.merged ?? false,
    draft: raw.draft ?? false,
    labels: (raw.labels ?? []).map(({ name }) => name),
    fromFork: raw.head.repo?.full_name !== raw.base.repo?.full_name,
    maintainerCanModify: raw.maintainer_can_modify ?? false,
    mergeable: raw.mergeable ?? null,
    updatedAt: raw.updated_at,
    base: { ref: raw.base.ref, sha: raw.base.sha, defaultBranch: raw.base.repo?.default_branch },
    head: { ref: raw.head.ref, sha: raw.head.sha, cloneUrl: raw.head.repo?.clone_url },
});
async function getPull(github, number) {
    try {
        return toPull(await github.get(`/pulls/${number}`));
    }
    catch (error) {
        if (!(0,_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .hasStatus */ .Ro)(error, 404))
            throw error;
        const { owner, repo } = github.connection;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${owner}/${repo} has no pull request ${number} that this token can see. Check the number, and that the token has "pull-requests: read".`);
    }
}
/** Reads `12`, `#12` or a pull request's address. */
function parsePullReference(text) {
    const [, slug, number] = /^(?:https?:\/\/[^/]+\/([^/]+\/[^/]+)\/pull\/|#)?(\d+)(?:[/?#].*)?$/.exec(text.trim()) ?? [];
    if (!Number(number))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`"${text}" is not a pull request. Give its number or its address.`);
    return { number: Number(number), slug };
}
const listOpenPulls = async (github) => (await github.list('/pulls', { state: 'open' })).map(toPull);
async function pullOfCurrentBranch(github, repository) {
    const branch = repository.currentBranch();
    const named = branch ? (await listOpenPulls(github)).filter(({ head }) => head.ref === branch) : [];
    // Forks often share a branch name, such as "main" or "patch-1".
    const ours = named.filter(({ head, fromFork }) => !fromFork || repository.ask(['merge-base', '--is-ancestor', head.sha, 'HEAD']) !== undefined);
    const [only] = ours;
    if (only && ours.length === 1)
        return getPull(github, only.number);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${branch ? `The branch ${branch} has ${only ? 'more than one' : 'no'} open pull request` : 'HEAD is on no branch'}. Give a pull request's number or address.`);
}
/** The config of a base commit, which is fetched if need be. */
function configAt(repository, github, commit, source, head = commit) {
    const at = (wanted) => {
        (0,_git_fetch_js__WEBPACK_IMPORTED_MODULE_5__/* .ensureCommits */ .nm)(repository, (0,_connection_js__WEBPACK_IMPORTED_MODULE_2__/* .remoteFor */ .K1)(repository, github.connection), [wanted]);
        return new _git_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(repository, { commit: wanted });
    };
    return (0,_config_repair_js__WEBPACK_IMPORTED_MODULE_0__/* .configForChange */ .c)(at(commit), () => at(head), source);
}
/** Brings the commits of a three-dot diff into the clone, however shallow, and returns their merge base. */
async function fetchRange(repository, github, base, head) {
    const remote = (0,_connection_js__WEBPACK_IMPORTED_MODULE_2__/* .remoteFor */ .K1)(repository, github.connection);
    if (repository.isShallow()) {
        try {
            const compared = await github.get(`/compare/${base}...${head}`, {
                per_page: 1,
            });
            (0,_git_fetch_js__WEBPACK_IMPORTED_MODULE_5__/* .ensureCommits */ .nm)(repository, remote, [base, head, compared.merge_base_commit.sha]);
            return compared.merge_base_commit.sha;
        }
        catch (error) {
            // GitHub gives up on comparing very large changes. Git can still answer, given the history.
            if (!(error instanceof _failures_js__WEBPACK_IMPORTED_MODULE_3__/* .GitHubError */ .y_))
                throw error;
        }
    }
    (0,_git_fetch_js__WEBPACK_IMPORTED_MODULE_5__/* .ensureHistory */ .J0)(repository, remote, [base, head]);
    return repository.mergeBase(base, head);
}


/***/ }),

/***/ 33620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ Masker)
/* harmony export */ });
const MASK = '[masked]';
/** Hides found secrets in everything that we write. */
class Masker {
    pieces = new Set();
    pattern;
    /** Looks for secrets in a text, and masks them from now on. */
    async learn(path, text) {
        const secrets = await (await Promise.all(/* import() */[__webpack_require__.e(2364), __webpack_require__.e(6181), __webpack_require__.e(5495)]).then(__webpack_require__.bind(__webpack_require__, 15495))).findSecrets(path, text);
        if (secrets.length)
            this.add(secrets.flatMap(({ values }) => values));
        return secrets;
    }
    /** A key of many lines is masked line by line, since an excerpt may show only some. */
    add(secrets) {
        for (const piece of secrets.flatMap((secret) => secret.split(/\n|\\n/)).map((line) => line.trim())) {
            if (piece.length >= 8 && !/^-----[A-Z ]+-----$/.test(piece))
                this.pieces.add(piece);
        }
        this.pattern = undefined;
    }
    text(text) {
        if (!this.pieces.size)
            return text;
        this.pattern ??= new RegExp([...this.pieces]
            .sort((a, b) => b.length - a.length)
            .map((piece) => piece.replace(/[^\w]/g, '\\$&'))
            .join('|'), 'g');
        // A quotation that was shortened can end in the first part of a secret.
        return text
            .replace(this.pattern, MASK)
            .replace(/[^\s`'"]{8,}(?=…)/g, (tail) => [...this.pieces].some((piece) => tail.includes(piece.slice(0, 8))) ? MASK : tail);
    }
    /** A copy of plain data with every string masked. */
    data(value) {
        return this.pieces.size
            ? JSON.parse(JSON.stringify(value), (_key, item) => (typeof item === 'string' ? this.text(item) : item))
            : value;
    }
}


/***/ })

};
