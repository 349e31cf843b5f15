export const id = 9845;
export const ids = [9845];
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

/***/ 59550:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ spellingsOf),
/* harmony export */   a: () => (/* binding */ ImportGraph)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64109);
/* harmony import */ var _files_language_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82426);
/* harmony import */ var _files_role_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85400);
/* harmony import */ var _codebase_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45962);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_codebase_js__WEBPACK_IMPORTED_MODULE_2__]);
_codebase_js__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];





/** Words, one of which an import of this file must hold. */
function spellingsOf(codebase, path) {
    const { manifests, scripts } = codebase;
    const stem = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path).replace(/(\.d)?\.[^.]*$/, '');
    const home = manifests.packageOf(path);
    const packageName = home && typeof home.manifest.name === 'string' && scripts.entriesOf(home).includes(path)
        ? [home.manifest.name]
        : [];
    const aliases = scripts.projects
        .option(scripts.projects.configOf(path), 'paths')
        .flatMap((paths) => Object.keys(paths ?? {}))
        .filter((alias) => !alias.includes('*') && codebase.target(path, alias) === path);
    const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path));
    const byFolder = stem === 'index' ? [folder, ".'", '."', "./'", './"'] : stem === '__init__' ? [folder] : [];
    return [stem, ...byFolder, ...packageName, ...aliases];
}
/** Who imports whom, worked out only as far as it is asked. */
class ImportGraph {
    codebase;
    constructor(codebase) {
        this.codebase = codebase;
    }
    importsOf = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((path) => {
        if (path.endsWith('.go'))
            return this.goImports(path);
        const module = this.codebase.module(path);
        const passedOn = [...(module?.exports.values() ?? [])].flatMap(({ from }) => from?.source ?? []);
        // In Python, an imported name may be a module.
        const imported = (module?.imports ?? []).flatMap(({ source, name }) => name && path.endsWith('.py') ? [source, `${source.replace(/[^.]$/, '$&.')}${name}`] : [source]);
        return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...imported, ...passedOn, ...(module?.stars ?? [])].flatMap((source) => this.codebase.target(path, source) ?? []));
    });
    /** The files that import any of these, each with those that it imports. */
    importersOf(paths) {
        const wanted = new Set(paths);
        const needles = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(paths.flatMap((path) => (path.endsWith('.go') ? ['package '] : spellingsOf(this.codebase, path)))).filter(Boolean);
        const candidates = this.codebase.snapshot.search(needles, [..._files_language_js__WEBPACK_IMPORTED_MODULE_1__/* .SCRIPT_EXTENSIONS */ .VM, 'py', 'go'].map((extension) => `*.${extension}`));
        return new Map(candidates
            .filter((path) => ((0,_codebase_js__WEBPACK_IMPORTED_MODULE_2__/* .hasModules */ .i)(path) || path.endsWith('.go')) && !(0,_files_role_js__WEBPACK_IMPORTED_MODULE_4__/* .isFixture */ .A)(path) && !path.includes('node_modules/'))
            .map((path) => [path, this.importsOf(path).filter((target) => wanted.has(target))])
            .filter(([, targets]) => targets.length));
    }
    /** Dependents, level by level. No file is listed twice. */
    levelsAbove(paths) {
        const [seen, levels] = [new Set(paths), []];
        for (let last = paths; last.length;) {
            const level = new Map([...this.importersOf(last)].filter(([path]) => !seen.has(path)));
            last = [...level.keys()];
            for (const path of last)
                seen.add(path);
            if (last.length)
                levels.push(level);
        }
        return levels;
    }
    reaches(from, to) {
        const seen = new Set([from]);
        for (const path of seen)
            for (const next of this.importsOf(path))
                seen.add(next);
        return seen.has(to);
    }
    goFilesIn = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((folder) => this.codebase.snapshot.paths().filter((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path) === folder && /(?<!_test)\.go$/.test(path)));
    /** Go imports whole folders, and a test sees its own. */
    goImports(path) {
        const { snapshot } = this.codebase;
        const name = /^module\s+(\S+)/m.exec(snapshot.read('go.mod') ?? '')?.[1];
        const header = snapshot.read(path)?.split(/^(?:func|type|var|const)\b/m)[0] ?? '';
        const folders = [...header.matchAll(/"([^"\n]+)"/g)].flatMap(([, source = '']) => `${source}/`.startsWith(`${name}/`) ? source.slice(`${name}/`.length) || '.' : []);
        return [...folders, ...(path.endsWith('_test.go') ? [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path)] : [])].flatMap((folder) => this.goFilesIn(folder));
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

/***/ 76044:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J1: () => (/* binding */ prompt),
/* harmony export */   T0: () => (/* binding */ promptsIn),
/* harmony export */   oH: () => (/* binding */ inLanguage),
/* harmony export */   p: () => (/* binding */ data)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _bundle_folder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53007);


/** From source, the tests and scripts run in the workspace's root. */
const folderOf = (owner) => (0,_bundle_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .bundleFolder */ .L)() ? `${(0,_bundle_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .bundleFolder */ .L)()}/prompts/${owner}` : `${process.cwd()}/packages/${owner}/prompts`;
/** A prompt from a package's `prompts` folder. */
const prompt = (owner, name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)([folderOf(owner), `${name}.md`].join('/'), 'utf8').trim();
const promptsIn = (owner, folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)([folderOf(owner), folder].join('/'))
    .sort()
    .map((name) => name.replace(/\.md$/, ''));
/** Other people's text, fenced so that it cannot close its own fence. */
const data = (label, text) => `<data name=${JSON.stringify(label.replace(/[<>]/g, ''))}>\n${text.replace(/<(\/?data)/gi, '&lt;$1')}\n</data>`;
const inLanguage = (language) => language === 'zh' ? 'Write your sentences in Simplified Chinese.' : 'Write your sentences in English.';


/***/ })

};
