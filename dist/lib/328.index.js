export const id = 328;
export const ids = [328];
export const modules = {

/***/ 20567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ Codebase),
  i: () => (/* binding */ hasModules)
});

// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/recent.ts
var recent = __webpack_require__(81925);
// EXTERNAL MODULE: ./packages/code/src/files/language.ts
var language = __webpack_require__(82426);
// EXTERNAL MODULE: ./packages/code/src/source-file.ts
var source_file = __webpack_require__(52984);
;// CONCATENATED MODULE: ./packages/code/src/modules/python-module.ts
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

// EXTERNAL MODULE: ./packages/code/src/modules/resolver.ts + 3 modules
var resolver = __webpack_require__(39315);
// EXTERNAL MODULE: ./packages/code/src/javascript/nodes.ts
var nodes = __webpack_require__(74613);
// EXTERNAL MODULE: ./packages/code/src/javascript/scope.ts
var scope = __webpack_require__(44436);
// EXTERNAL MODULE: ./packages/code/src/modules/script-imports.ts
var script_imports = __webpack_require__(92366);
// EXTERNAL MODULE: ./packages/code/src/modules/script-signature.ts
var script_signature = __webpack_require__(30074);
;// CONCATENATED MODULE: ./packages/code/src/modules/script-exports.ts




/** An export of `value`, followed to its declaration where it is a name. */
function exportOf(script, value, at = value) {
    const node = (0,nodes/* unwrap */.oA)(value);
    if (node.type !== 'Identifier') {
        const local = 'id' in node && node.id?.type === 'Identifier' ? node.id.name : undefined;
        return { ...(0,nodes/* linesOf */.Dx)(at), local, signature: (0,script_signature/* signatureOf */.y)(script, node) };
    }
    const binding = (0,scope/* bindingAt */.Tu)(script.program, node.name);
    const from = binding && (0,script_imports/* originOf */.yv)(binding);
    if (!binding || from)
        return { ...(0,nodes/* linesOf */.Dx)(at), local: node.name, from };
    return {
        ...(0,nodes/* linesOf */.Dx)(binding.declaration),
        local: node.name,
        signature: binding.kind === 'let' ? undefined : (0,script_signature/* signatureOf */.y)(script, binding.declaration),
    };
}
function addEsExports(script, found) {
    for (const node of script.program.body) {
        if (node.type === 'ExportAllDeclaration')
            found.stars.push(node.source.value);
        if (node.type === 'ExportDefaultDeclaration')
            found.exports.set('default', exportOf(script, node.declaration, node));
        if (node.type === 'TSImportEqualsDeclaration' && node.isExport)
            found.exports.set(node.id.name, (0,nodes/* linesOf */.Dx)(node));
        if (node.type !== 'ExportNamedDeclaration')
            continue;
        const { declaration, source } = node;
        const ids = declaration?.type === 'VariableDeclaration'
            ? declaration.declarations.flatMap(({ id }) => (0,scope/* patternIds */.rX)(id))
            : (0,scope/* patternIds */.rX)(declaration && 'id' in declaration ? declaration.id : undefined);
        for (const id of ids)
            found.exports.set(id.name, exportOf(script, id, node));
        for (const item of node.specifiers) {
            const name = item.type === 'ExportSpecifier'
                ? (0,script_imports/* exportedName */.Ze)(item.local)
                : item.type === 'ExportDefaultSpecifier'
                    ? 'default'
                    : '*';
            const entry = source
                ? { ...(0,nodes/* linesOf */.Dx)(item), from: { source: source.value, name } }
                : exportOf(script, item.type === 'ExportSpecifier' ? item.local : item, item);
            found.exports.set((0,script_imports/* exportedName */.Ze)(item.exported), entry);
        }
    }
}
function addWholeExport(script, value, found) {
    const source = (0,script_imports/* requiredSource */.V)(value);
    if (source)
        found.stars.push(source);
    else if (value.type !== 'ObjectExpression') {
        found.open = true;
        found.exports.set('default', exportOf(script, value));
    }
    for (const property of value.type === 'ObjectExpression' ? value.properties : []) {
        const name = (0,nodes/* keyOf */.TN)(property);
        if (name)
            found.exports.set(name, exportOf(script, property.type === 'ObjectProperty' ? property.value : property, property));
        else
            found.open = true;
    }
}
function addCommonJsExports(script, found) {
    for (const id of script.nodes('Identifier')) {
        if ((id.name !== 'module' && id.name !== 'exports') || !(0,scope/* isVariable */.DZ)(id))
            continue;
        const target = id.name === 'module' ? (0,nodes/* parentOf */.gN)(id) : id;
        if (!/^(module\.)?exports$/.test((0,nodes/* dottedName */._P)(target)))
            continue;
        found.commonJs = true;
        const use = (0,nodes/* parentOf */.gN)(target);
        const outer = (0,nodes/* parentOf */.gN)(use);
        const name = (0,nodes/* isMember */.NB)(use) ? (0,nodes/* keyOf */.TN)(use) : undefined;
        if (use.type === 'AssignmentExpression' && use.left === target && outer?.type === 'ExpressionStatement')
            addWholeExport(script, (0,nodes/* unwrap */.oA)(use.right), found);
        else if (!name)
            found.open = true;
        else if (outer?.type === 'AssignmentExpression' && outer.left === use)
            found.exports.set(name, { ...exportOf(script, outer.right, outer), line: (0,nodes/* lineOf */.cA)(outer) });
    }
}
function scriptExports(script) {
    const found = { exports: new Map(), stars: [], open: false };
    addEsExports(script, found);
    const isEsModule = script.program.body.some(({ type }) => type.startsWith('Export'));
    if (!isEsModule)
        addCommonJsExports(script, found);
    // Components, declaration files and plain scripts offer names that their text does not list.
    const unlisted = /\.(vue|svelte|d\.[mc]?ts)$/.test(script.path) ||
        script.nodes('TSExportAssignment').length > 0 ||
        (!isEsModule && !found.commonJs && !script.isTypeScript && !script.nodes('ImportDeclaration').length);
    return { ...found, open: found.open || unlisted };
}

;// CONCATENATED MODULE: ./packages/code/src/modules/codebase.ts








/** Syntax trees are large, so only the latest few files stay parsed. */
const PARSED_FILES = 12;
const hasModules = (path) => ['javascript', 'python'].includes((0,language/* languageOf */.eX)(path) ?? '');
function moduleOf({ script, python }) {
    if (script)
        return { imports: (0,script_imports/* scriptImports */.Yt)(script), ...scriptExports(script) };
    return python && pythonModule(python);
}
/** One revision's files, and how their imports and exports connect. Load the grammars first. */
class Codebase extends resolver/* Resolver */.x {
    sibling;
    parsed = new recent/* Recent */.g(PARSED_FILES);
    /** A `sibling` revision saves parsing the files that the two share. */
    constructor(snapshot, sibling) {
        super(snapshot);
        this.sibling = sibling;
    }
    file(path) {
        const text = this.snapshot.read(path);
        return text === undefined ? undefined : this.parsed.get(path, () => new source_file/* SourceFile */.s(path, text));
    }
    module = (0,collections/* memoize */.Bj)((path) => {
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
        const isPython = (0,language/* languageOf */.eX)(file) === 'python';
        if (isPython
            ? /^__\w+__$/.test(name) || (file.endsWith('__init__.py') && this.resolve(file, `.${name}`) !== 'missing')
            : module.commonJs && name === 'default')
            return 'unknown';
        let isOpen = module.open;
        for (const source of name === 'default' && !isPython ? [] : this.likeliestFirst(file, module.stars, name)) {
            const found = follow(source, name);
            if (typeof found === 'object')
                return found;
            isOpen ||= found === 'unknown';
        }
        return isOpen ? 'unknown' : 'missing';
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


/***/ }),

/***/ 59550:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ spellingsOf),
/* harmony export */   a: () => (/* binding */ ImportGraph)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64109);
/* harmony import */ var _files_language_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82426);
/* harmony import */ var _files_role_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85400);
/* harmony import */ var _codebase_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20567);





/** Words, one of which an import of this file must hold. */
function spellingsOf({ manifests, scripts }, path) {
    const stem = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path).replace(/(\.d)?\.[^.]*$/, '');
    const home = manifests.packageOf(path);
    const packageName = home && typeof home.manifest.name === 'string' && scripts.entriesOf(home).includes(path)
        ? [home.manifest.name]
        : [];
    const aliases = Object.entries(manifests.aliasesIn(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path)).paths ?? {})
        .filter(([alias, targets]) => !alias.includes('*') && targets.some((target) => path.startsWith(target)))
        .map(([alias]) => alias);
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


/***/ }),

/***/ 72416:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qy: () => (/* binding */ compareTexts),
  V1: () => (/* binding */ diffSnapshots),
  je: () => (/* binding */ lineAfterChange)
});

// EXTERNAL MODULE: ./node_modules/.pnpm/diff@9.0.0/node_modules/diff/libesm/patch/create.js + 2 modules
var create = __webpack_require__(46940);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
;// CONCATENATED MODULE: ./packages/core/src/git/patch.ts
const ESCAPES = { a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r' };
const unquote = (names) => names.replace(/"((?:[^"\\]|\\.)*)"/g, (_, name) => name.replace(/\\([0-7]{3}|.)/g, (_all, mark) => mark.length === 3 ? String.fromCharCode(Number.parseInt(mark, 8)) : (ESCAPES[mark] ?? mark)));
const patchKey = (oldPath, newPath) => `a/${oldPath} b/${newPath}`;
/** Numbers the lines of a hunk, given the first character of each. */
function hunkOf(header, marks) {
    const hunk = {
        oldStart: header.oldStart,
        oldLines: header.oldLines,
        newStart: header.newStart,
        newLines: header.newLines,
        added: [],
        removed: [],
    };
    let { oldStart: oldLine, newStart: newLine } = header;
    for (const mark of marks) {
        if (mark === '+')
            hunk.added.push(newLine++);
        else if (mark === '-')
            hunk.removed.push(oldLine++);
        else if (mark === ' ') {
            oldLine++;
            newLine++;
        }
    }
    return hunk;
}
/** Parses git's patch output into line numbers, keyed by `patchKey`. Names with spaces cannot be split, only looked up. */
function parsePatch(output) {
    const files = new Map();
    let file;
    let at = 0;
    const endOfLine = () => {
        const end = output.indexOf(10, at);
        return end < 0 ? output.length : end;
    };
    function* body() {
        for (; at < output.length; at = endOfLine() + 1) {
            const mark = String.fromCharCode(output[at]);
            if (!'+- \\'.includes(mark))
                return;
            yield mark;
        }
    }
    while (at < output.length) {
        const line = output.toString('utf8', at, endOfLine());
        at = endOfLine() + 1;
        const header = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/.exec(line);
        if (header) {
            const [oldStart, oldLines, newStart, newLines] = header.slice(1).map((number) => Number(number ?? 1));
            file?.hunks.push(hunkOf({ oldStart, oldLines, newStart, newLines }, body()));
        }
        else if (line.startsWith('diff --git ')) {
            // A file that becomes a symlink has two sections under one name.
            const key = unquote(line.slice('diff --git '.length));
            file = files.get(key) ?? { hunks: [], binary: false };
            files.set(key, file);
        }
        else if (file && line.startsWith('Binary files '))
            file.binary = true;
    }
    return files;
}

// EXTERNAL MODULE: ./packages/core/src/git/repository.ts
var repository = __webpack_require__(53391);
;// CONCATENATED MODULE: ./packages/core/src/git/diff.ts




// Plumbing commands ignore the user's diff settings and never refresh the index.
const OPTIONS = ['-M', '-l10000', '--no-ext-diff', '--no-textconv', '--ignore-submodules=dirty'];
function command({ revision: base }, { revision: head }) {
    if (typeof base !== 'object')
        return ['diff-files', ['-2']];
    if (typeof head === 'object')
        return ['diff-tree', ['-r', base.commit, head.commit]];
    return ['diff-index', head === 'index' ? ['--cached', base.commit] : [base.commit]];
}
/** Hunks for text that git will not compare: UTF-16, untracked, or marked binary by an attribute. */
function compareTexts(before, after) {
    const count = (text) => (text ? text.replace(/\n$/, '').split('\n').length : 0);
    const patch = before && after ? (0,create/* structuredPatch */.YB)('', '', before, after, '', '', { context: 3, maxEditLength: 2000 }) : undefined;
    if (patch)
        return patch.hunks.map((hunk) => hunkOf(hunk, hunk.lines.map((line) => line.charAt(0))));
    const [oldLines, newLines] = [count(before), count(after)];
    return [hunkOf({ oldStart: 1, oldLines, newStart: 1, newLines }, '-'.repeat(oldLines) + '+'.repeat(newLines))];
}
/** What differs between two snapshots, with the same hunks as GitHub shows. */
function diffSnapshots(base, head) {
    const [name, range] = command(base, head);
    const run = (...format) => base.repository.bytes([name, ...OPTIONS, ...format, ...range, '--']);
    const patches = parsePatch(run('-p', '-U3', '--src-prefix=a/', '--dst-prefix=b/'));
    const fields = (0,repository/* splitZero */.v)(run('--name-status', '-z'));
    const files = new Map();
    for (let at = 0; at < fields.length;) {
        const letter = fields[at++].charAt(0);
        const oldPath = fields[at++];
        const path = letter === 'R' ? fields[at++] : oldPath;
        const patch = patches.get(patchKey(oldPath, path));
        // A file that was only touched is listed, but has no patch.
        if (!patch)
            continue;
        const status = letter === 'R' ? 'renamed' : letter === 'A' ? 'added' : letter === 'D' ? 'deleted' : 'modified';
        files.set(path, { path, oldPath, status, ...patch });
    }
    if (head.revision === 'worktree') {
        for (const path of (0,repository/* splitZero */.v)(head.repository.bytes(['ls-files', '-z', '--others', '--exclude-standard']))) {
            if (head.has(path))
                files.set(path, {
                    path,
                    oldPath: path,
                    status: base.has(path) ? 'modified' : 'added',
                    hunks: [],
                    binary: true,
                });
        }
        pairUntrackedMoves(files, base, head);
    }
    return [...files.values()].sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path));
}
/** Git sees a file moved with plain `mv` as one deleted and one untracked. */
function pairUntrackedMoves(files, base, head) {
    const deleted = new Map([...files.values()].filter(({ status }) => status === 'deleted').map(({ path }) => [base.blobOf(path), path]));
    if (!deleted.size)
        return;
    for (const file of files.values()) {
        const oldPath = file.status === 'added' ? deleted.get(head.blobOf(file.path)) : undefined;
        if (oldPath && files.delete(oldPath))
            Object.assign(file, { oldPath, status: 'renamed', hunks: [] });
    }
}
/** Where a line of the old file is in the new one. A removed line maps to what took its place. */
function lineAfterChange(hunks, oldLine) {
    const removedBefore = hunks.flatMap(({ removed }) => removed).filter((line) => line < oldLine).length;
    let line = oldLine - removedBefore;
    const isRemoved = hunks.some(({ removed }) => removed.includes(oldLine));
    for (const added of hunks.flatMap((hunk) => hunk.added))
        if (isRemoved ? added < line : added <= line)
            line++;
    return line;
}


/***/ }),

/***/ 69171:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J0: () => (/* binding */ ensureHistory),
/* harmony export */   nm: () => (/* binding */ ensureCommits),
/* harmony export */   z3: () => (/* binding */ credentials)
/* harmony export */ });
/* unused harmony export fetchObjects */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(637);

/** Fetches objects only: no ref, FETCH_HEAD or file of the user's changes. */
function fetchObjects(repository, remote, wanted, depth = []) {
    const args = [
        'fetch',
        '--quiet',
        '--no-tags',
        '--no-write-fetch-head',
        '--no-recurse-submodules',
        '--no-auto-gc',
        '--refmap=',
        ...depth,
        '--',
        remote.source,
        ...wanted,
    ];
    let result = repository.attempt(args);
    if (result.status !== 0 && remote.token)
        result = repository.attempt(args, { env: credentials(remote) });
    if (result.status !== 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceError */ ._7(`Cannot fetch ${wanted.join(', ')} from ${remote.source}: ${result.stderr.trim()}\nCheck that the token has "contents: read".`);
    }
}
/** Gives git the token through the environment, so that it is in no process list and no config file. */
function credentials({ serverUrl, token }) {
    if (!token)
        return {};
    const key = `http.${serverUrl}/.extraheader`;
    const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
    // The empty value clears a header that actions/checkout left: GitHub refuses two.
    return {
        GIT_CONFIG_COUNT: '2',
        GIT_CONFIG_KEY_0: key,
        GIT_CONFIG_VALUE_0: '',
        GIT_CONFIG_KEY_1: key,
        GIT_CONFIG_VALUE_1: header,
    };
}
/** Makes sure that these commits are here. A full clone stays full. */
function ensureCommits(repository, remote, commits) {
    const missing = [...new Set(commits)].filter((commit) => !repository.findCommit(commit));
    if (missing.length)
        fetchObjects(repository, remote, missing, repository.isShallow() ? ['--depth=1'] : []);
}
/** Makes sure that these commits are here with all their history. */
function ensureHistory(repository, remote, commits) {
    if (repository.isShallow())
        fetchObjects(repository, remote, commits, ['--unshallow']);
    else
        ensureCommits(repository, remote, commits);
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
/* harmony import */ var _config_load_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5415);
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
function configAt(repository, github, commit, source) {
    (0,_git_fetch_js__WEBPACK_IMPORTED_MODULE_5__/* .ensureCommits */ .nm)(repository, (0,_connection_js__WEBPACK_IMPORTED_MODULE_2__/* .remoteFor */ .K1)(repository, github.connection), [commit]);
    return (0,_config_load_js__WEBPACK_IMPORTED_MODULE_0__/* .loadConfig */ .Z9)(new _git_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(repository, { commit }), source);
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
        const secrets = await (await Promise.all(/* import() */[__webpack_require__.e(6835), __webpack_require__.e(7725), __webpack_require__.e(5495)]).then(__webpack_require__.bind(__webpack_require__, 15495))).findSecrets(path, text);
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
