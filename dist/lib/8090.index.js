export const id = 8090;
export const ids = [8090];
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

/***/ 13055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gw: () => (/* binding */ isPrivate),
/* harmony export */   Xf: () => (/* binding */ versionInput),
/* harmony export */   mP: () => (/* binding */ Reader)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75655);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79268);





const LINES_READ = 300;
const DEFINITION_LINES = 120;
const MATCHES_SHOWN = 40;
/** Files that hold secrets of kinds that no scanner knows. */
const PRIVATE = /(^|\/)(\.env(\.(?!example|sample|template)[^/]*)?|\.npmrc|\.netrc|\.pypirc|id_\w+|[^/]*\.(pem|key|p12|pfx|tfvars))$/;
const isPrivate = (path) => PRIVATE.test(path);
const versionInput = zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['head', 'base']).default('head');
const word = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().min(2).regex(/^.+$/);
/** What a model may read of a repository. It sees git's files, and nothing else on the disk. */
class Reader {
    sight;
    masker;
    constructor(sight, masker) {
        this.sight = sight;
        this.masker = masker;
    }
    mayRead(path) {
        return !isPrivate(path) && !this.sight.isHidden(path);
    }
    snapshotOf(version) {
        return (this.sight[version] ?? this.sight.head).snapshot;
    }
    /** A whole file is searched for secrets before any of it is shown, since a few lines of a key may match no rule. */
    async lines(snapshot, given) {
        const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(given);
        const text = this.mayRead(path) ? snapshot.read(path) : undefined;
        if (text === undefined)
            throw new Error('That is not a file that this review can read. Give a path from the root of the repository.');
        await this.masker.learn(path, text);
        return text.split('\n');
    }
    async numbered(snapshot, path, line, endLine) {
        const from = Math.max(1, line);
        return (await this.lines(snapshot, path))
            .slice(from - 1, endLine)
            .map((text, n) => `${from + n}: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(this.masker.text(text), 500)}`)
            .join('\n');
    }
    async search(needle, { matches = (line) => line.includes(needle), max = MATCHES_SHOWN, under = '' } = {}) {
        const { snapshot } = this.sight.head;
        const isWanted = (path) => !under || (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__/* .isUnder */ .Jo)(path, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(under).replace(/^\.$|\/$/, '')) || (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__/* .pathMatcher */ .kZ)([under])(path);
        const found = [];
        for (const path of snapshot.search([needle]).filter(isWanted)) {
            if (!this.mayRead(path) || this.sight.isUnsearched(path) || snapshot.read(path) === undefined)
                continue;
            for (const [n, line] of (await this.lines(snapshot, path)).entries())
                if (matches(line))
                    found.push(`${path}:${n + 1}: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(this.masker.text(line).trim(), 200)}`);
            if (found.length > max)
                return [...found.slice(0, max), '(there are more)'].join('\n');
        }
        return found.join('\n');
    }
    /** Follows a file's imports where it can. Otherwise it lists the declarations of that name, those of the file first. */
    async definition(given, name) {
        const [{ head }, path] = [this.sight, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(given)];
        const importing = (await this.lines(head.snapshot, path)).map((text) => new RegExp(`\\b${name.replace(/\W/g, '.')}\\b`).test(text));
        const imports = head.module(path)?.imports ?? [];
        const imported = imports.find((item) => item.name === name) ??
            imports.find((item) => item.name &&
                importing.slice(item.line - 1, item.endLine).includes(true) &&
                imports.every((other) => other === item || other.source !== item.source));
        const target = imported && head.target(path, imported.source);
        const found = head.lookUp(target ?? path, imported?.name ?? name);
        if (typeof found === 'object')
            return `${found.file}\n${await this.numbered(head.snapshot, found.file, found.line, Math.min(found.endLine, found.line + DEFINITION_LINES))}`;
        if (imported && !target)
            return `${name} comes from ${imported.source}, which is not a file of this repository.`;
        const own = name.replace(/\W/g, '.');
        const declares = new RegExp(`\\b(function\\*?|def|func( \\(.*?\\))?|fn|fun|class|interface|type|enum|struct|const|let|var)\\s+${own}\\b|^\\s*([\\w<>[\\]]+ )*${own}\\(.*\\{\\s*$`);
        const matches = (line) => declares.test(line);
        return (await this.search(name, { matches, under: path })) || this.search(name, { matches });
    }
    tools() {
        const place = { path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(1).default(1), endLine: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(1).optional() };
        return [
            (0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_4__/* .toolOf */ .w)('read_file', `Reads a file from \`line\` to \`endLine\`, and at most ${LINES_READ} lines.`, zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ ...place, version: versionInput }), ({ path, line, endLine = Number.POSITIVE_INFINITY, version }) => this.numbered(this.snapshotOf(version), path, line, Math.min(endLine, line + LINES_READ - 1))),
            (0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_4__/* .toolOf */ .w)('search', 'Finds the lines that hold some exact text. `path` is a file, a folder or a glob to look in.', zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ text: word, path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional() }), ({ text, path }) => this.search(text, { under: path })),
            (0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_4__/* .toolOf */ .w)('find_definition', 'Shows the definition of a name, as the file at `path` uses it.', zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), name: word }), ({ path, name }) => this.definition(path, name)),
        ];
    }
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

// EXTERNAL MODULE: ./node_modules/.pnpm/diff@9.0.0/node_modules/diff/libesm/patch/create.js + 1 modules
var create = __webpack_require__(81159);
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
/** The changed files of which the clone lacks a version, as one made with a size filter does. */
function absentFiles(base, head) {
    const versions = (path) => [base, head].flatMap((side) => side.entries().get(path)?.blob ?? []);
    const changed = (0,collections/* unique */.Am)([...base.paths(), ...head.paths()]).filter((path) => base.blobOf(path) !== head.blobOf(path) &&
        [base, head].every((side) => side.entries().get(path)?.kind !== 'submodule'));
    const input = changed
        .flatMap(versions)
        .map((blob) => `${blob}\n`)
        .join('');
    const absent = new Set(base.repository
        .bytes(['cat-file', '--batch-check'], { input })
        .toString()
        .match(/^\w+(?= missing$)/gm));
    return changed
        .filter((path) => versions(path).some((blob) => absent.has(blob)))
        .map((path) => {
        const status = !base.has(path) ? 'added' : head.has(path) ? 'modified' : 'deleted';
        return { path, oldPath: path, status, hunks: [], binary: true };
    });
}
/** What differs between two snapshots, with the same hunks as GitHub shows. */
function diffSnapshots(base, head) {
    try {
        return diffBeside([], base, head);
    }
    catch (error) {
        const absent = absentFiles(base, head);
        if (!absent.length)
            throw error;
        return diffBeside(absent, base, head);
    }
}
/** Asks git about all files but the `known` ones. */
function diffBeside(known, base, head) {
    const [name, range] = command(base, head);
    const others = known.map(({ path }) => `:(exclude,literal)${path}`);
    const run = (...format) => base.repository.bytes([name, ...OPTIONS, ...format, ...range, '--', ...others], {
        env: { GIT_LITERAL_PATHSPECS: '0' },
    });
    const patches = parsePatch(run('-p', '-U3', '--src-prefix=a/', '--dst-prefix=b/'));
    const fields = (0,repository/* splitZero */.v)(run('--name-status', '-z'));
    const files = new Map(known.map((file) => [file.path, file]));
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

/***/ 73438:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ silentLog)
/* harmony export */ });
const silentLog = { info: () => { }, warn: () => { }, progress: () => { } };


/***/ }),

/***/ 42475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   Ln: () => (/* binding */ span),
/* harmony export */   Nd: () => (/* binding */ survivesFence),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   U8: () => (/* binding */ fitBlocks),
/* harmony export */   e5: () => (/* binding */ bullets),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   pj: () => (/* binding */ plain),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   zH: () => (/* binding */ details)
/* harmony export */ });
/* harmony import */ var _text_evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55725);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53370);


const ZERO_WIDTH = '\u200b';
/** Breaks an HTML comment's opening, so that quoted text cannot forge a marker even for a program that reads the raw body. */
const unmark = (text) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replaceAll('<!--', `<!${ZERO_WIDTH}--`);
const longestRun = (text) => (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
/** Someone's text on one line, with no live mention, reference, link, image, HTML or formatting. */
const plain = (text) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]|~$]/g, '\\$&')
    .replace(/&/g, '&amp;')
    .replace(/</g, '&lt;')
    .replace(/>/g, '&gt;')
    .replace(/@(?=\w)|#(?=\d)|:(?=\/\/)|www(?=\.)|\bGH-(?=\d)/gi, `$&${ZERO_WIDTH}`)
    .replace(/^(\s*\d*)([-+=#]|(?<=\d)[.)](?=\s))/, '$1\\$2');
function span(text) {
    const content = unmark(text).replace(/\s*[^\S ]\s*/g, ' ');
    const ticks = '`'.repeat(longestRun(content) + 1);
    return ticks.length > 1 || !content ? `${ticks} ${content} ${ticks}` : `\`${content}\``;
}
/** One of our messages: plain text, with quoted code between backticks. */
const prose = (message) => (0,_text_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .quotedParts */ .jB)(message)
    .map((part, n) => (n % 2 ? span(part) : plain(part)))
    .join('');
function fence(text, language = '') {
    const ticks = '`'.repeat(Math.max(3, longestRun(text) + 1));
    return `${ticks}${language.replace(/[^\w+#-]/g, '')}\n${unmark(text)}\n${ticks}`;
}
/** Whether a fence would hold this text to the letter, as a suggestion must. */
const survivesFence = (text) => unmark(text) === text;
/** `label` is Markdown already. */
const link = (label, url) => url && /^https?:\/\//.test(url)
    ? `[${label}](${url.replace(/[\s()<>\\|`]/g, (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, '0')}`)})`
    : label;
/** Cells are Markdown already. A pipe ends a cell even inside code, unless escaped. */
function table(header, rows) {
    const row = (cells) => `| ${cells.map((cell) => cell.replace(/\\?\|/g, '\\|')).join(' | ')} |`;
    return [row(header), row(header.map(() => '---')), ...rows.map(row)].join('\n');
}
const details = (summary, body) => `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
const bullets = (items, max = 50) => [...items.slice(0, max), ...(items.length > max ? [`… ${items.length - max} more`] : [])]
    .map((item) => `- ${item}`)
    .join('\n');
/** Joins whole blocks while they fit, so that no fence is left open, and says how many did not. */
function fitBlocks(blocks, maxChars, leftOut) {
    let room = maxChars - leftOut(blocks.length).length - 2;
    const kept = blocks.filter((block) => {
        room -= block.length + 2;
        return room >= 0;
    });
    return [...kept, ...(kept.length < blocks.length ? [leftOut(blocks.length - kept.length)] : [])].join('\n\n');
}
const paragraphs = (...blocks) => blocks.filter(Boolean).join('\n\n');
const encodePath = (path) => path.split('/').map(encodeURIComponent).join('/');


/***/ }),

/***/ 17058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/** Undefined for text that is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 24620:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ applyFixes)
/* harmony export */ });
/* harmony import */ var _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45962);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61598);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(32939);
/* harmony import */ var _qvac_proof_suite_suite__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34222);
/* harmony import */ var _qvac_proof_suite_types_at__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38513);
/* harmony import */ var _proof_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(56306);
/* harmony import */ var _safety_net_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(70330);
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9899);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__, _qvac_proof_suite_suite__WEBPACK_IMPORTED_MODULE_5__, _proof_js__WEBPACK_IMPORTED_MODULE_7__, _safety_net_js__WEBPACK_IMPORTED_MODULE_8__]);
([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__, _qvac_proof_suite_suite__WEBPACK_IMPORTED_MODULE_5__, _proof_js__WEBPACK_IMPORTED_MODULE_7__, _safety_net_js__WEBPACK_IMPORTED_MODULE_8__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);














const STALE_DAYS = 7;
const TRAILER = 'Qvac-Fix';
function staleness(repository, { commit, date, staleDays = STALE_DAYS }, start) {
    const days = Math.floor((Date.now() - Date.parse(date ?? '')) / 86_400_000);
    if (days > staleDays)
        return `it is ${days} days old`;
    return commit && repository.findCommit(commit) !== start
        ? `it was made at ${commit.slice(0, 7)}, and the branch is at ${start.slice(0, 7)}`
        : undefined;
}
const isIgnored = (tree, paths) => tree.attempt(['check-ignore', '--', ...paths], { env: { GIT_LITERAL_PATHSPECS: '0' } }).status === 0;
const changesSince = (tree, commit) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .chunks */ .VN)((0,_qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_1__/* .splitZero */ .v)(tree.bytes(['diff-tree', '-r', '-z', '--name-status', commit, 'HEAD'])), 2);
class Fixer {
    tree;
    options;
    constructor(tree, options) {
        this.tree = tree;
        this.options = options;
    }
    /** The baseline runs before the first fix, and not at all if there is none. */
    proof = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .once */ .Oo)(async () => _proof_js__WEBPACK_IMPORTED_MODULE_7__/* .Proof */ .R.start(await this.suite()));
    suite = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .once */ .Oo)(() => _qvac_proof_suite_suite__WEBPACK_IMPORTED_MODULE_5__/* .Suite */ .l.prepare(this.tree, this.options.config.tests, this.options.log));
    async work(task) {
        const { tree, options } = this;
        const [before, codebase] = [tree.head(), new _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__/* .Codebase */ .B(tree.snapshot())];
        const proposal = await task.propose({
            tree,
            codebase,
            start: new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_2__/* .Snapshot */ .F(tree, { commit: options.start }),
            claude: options.claude,
            typesAt: options.dryRun ? undefined : async (path, places) => (0,_qvac_proof_suite_types_at__WEBPACK_IMPORTED_MODULE_6__/* .typesAt */ .r)(await this.suite(), path, places),
        });
        if ('status' in proposal) {
            // A run that was killed may have committed a fix and not recorded it.
            const own = proposal.status === 'Fixed (pre-existing)' &&
                tree.ask(['log', '-1', '--format=%H', '-F', `--grep=${TRAILER}: [${task.id}]`, 'HEAD']);
            return own ? { status: 'Fixed', reason: tree.text(['log', '-1', '--format=%s', own]), commit: own } : proposal;
        }
        const diff = this.diffOf(proposal, before);
        if (typeof diff !== 'string')
            return diff;
        if (options.dryRun)
            return { status: 'Planned', reason: `${proposal.summary} (${proposal.guided ? 'guided' : 'automatic'}).`, diff };
        const isApproved = !proposal.guided || (await options.approve(proposal.summary, diff));
        if (isApproved === undefined)
            return (0,_task_js__WEBPACK_IMPORTED_MODULE_10__/* .skipped */ .hT)(`It needs someone's agreement: ${proposal.summary}.`);
        if (!isApproved)
            return { status: "Won't fix", reason: `It was declined: ${proposal.summary}.` };
        const outcome = await this.attempt(task, proposal, codebase);
        if (outcome.commit)
            options.land(tree);
        else
            tree.resetTo(before);
        return outcome;
    }
    diffOf({ edits }, before) {
        const { tree } = this;
        const paths = Object.keys(edits);
        try {
            if (isIgnored(tree, paths))
                return (0,_task_js__WEBPACK_IMPORTED_MODULE_10__/* .skipped */ .hT)('Git ignores the file, so it cannot be committed.');
            tree.write(edits);
            tree.text(['add', '--all', '--', ...paths]);
            return tree.text(['diff-index', '--cached', '-p', '--no-ext-diff', before]);
        }
        catch (error) {
            if (error instanceof _qvac_core_errors__WEBPACK_IMPORTED_MODULE_11__/* .UsageError */ .eb)
                return (0,_task_js__WEBPACK_IMPORTED_MODULE_10__/* .skipped */ .hT)(`Refused: ${error.message}.`);
            throw error;
        }
        finally {
            tree.resetTo(before);
        }
    }
    async attempt(task, { edits, summary, subject = summary, preserving, typesOnly, partial, confirm }, codebase) {
        const { tree } = this;
        const [proof, files] = [await this.proof(), Object.keys(edits)];
        const harm = await proof.before(files);
        if (typeof harm === 'string')
            return (0,_task_js__WEBPACK_IMPORTED_MODULE_10__/* .skipped */ .hT)(harm);
        if (typesOnly && !proof.hasTypeCheck(files))
            return (0,_task_js__WEBPACK_IMPORTED_MODULE_10__/* .skipped */ .hT)('Only a type check could show this fix, and none was found. Set tests.typeCheck.');
        const net = preserving && !typesOnly
            ? await (0,_safety_net_js__WEBPACK_IMPORTED_MODULE_8__/* .addSafetyNet */ .x)(proof.suite, codebase, files.filter((path) => codebase.snapshot.has(path)))
            : [];
        tree.resetTo('HEAD');
        tree.write(edits);
        const commit = tree.save(`${subject}\n\n${TRAILER}: [${task.id}]\n`);
        const after = new _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__/* .Codebase */ .B(tree.snapshot());
        const unparsable = Object.keys(edits).find((path) => /\.[mc]?[jt]sx?$/.test(path) &&
            (after.file(path)?.unread.length ?? 0) > (codebase.file(path)?.unread.length ?? 0));
        const problem = (unparsable && `It left ${unparsable} with a syntax error.`) ??
            (await confirm?.(after)) ??
            ((await proof.suite.only(net)).status === 'failed' ? 'It changed a recorded result.' : await harm());
        if (problem)
            return { status: 'Attempted, reverted', reason: problem };
        const unloaded = typesOnly ? undefined : await proof.unloaded(files);
        if (unloaded)
            return (0,_task_js__WEBPACK_IMPORTED_MODULE_10__/* .skipped */ .hT)(`No test loads ${unloaded}, so nothing would show that the fix is sound. Add a test that does.`);
        return {
            status: partial ? 'Partially fixed' : 'Fixed',
            reason: `${summary}${partial ? `; but ${partial}` : ''}.`,
            commit,
        };
    }
}
/** Works through a report by severity, and writes each outcome back as soon as it is known. */
async function applyFixes(repository, report, options) {
    const { only, log, start, dryRun } = options;
    const unknown = only.filter((name) => !report.tasks.some(({ id, label }) => name === id || name === label));
    if (unknown.length)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_11__/* .UsageError */ .eb(`The report lists no ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_12__/* .listOf */ .c3)(unknown)}. A dry run shows its ids.`);
    const stale = staleness(repository, report, start);
    if (stale)
        log.warn(`The report may be stale: ${stale}. Each entry is checked against the code first.`);
    const tasks = report.tasks
        .filter(({ id, label = id }) => !only.length || only.includes(id) || only.includes(label))
        .sort((a, b) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_13__/* .rankOf */ .IQ)(a.severity) - (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_13__/* .rankOf */ .IQ)(b.severity));
    return (0,_qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_3__/* .inWorktree */ .xP)(repository, start, async (tree) => {
        const [fixer, results] = [new Fixer(tree, options), []];
        const done = [];
        for (const task of tasks) {
            const { id, label, title, recorded } = task;
            const before = tree.head();
            const outcome = recorded && recorded.status !== 'Skipped' ? recorded : await fixer.work(task);
            if (outcome !== recorded)
                done.push({ ...outcome, title, severity: task.severity, files: changesSince(tree, before) });
            if (options.stages && tree.head() !== before)
                Object.assign(outcome, { commit: undefined, reason: `${outcome.reason} It is staged.` });
            const isKnown = recorded?.status === outcome.status && [outcome.reason, (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_4__/* .plain */ .pj)(outcome.reason)].includes(recorded.reason);
            if (!isKnown && !dryRun)
                report.record(id, {
                    ...outcome,
                    date: `${new Date().toISOString().slice(0, 16).replace('T', ' ')} UTC`,
                    commit: outcome.commit ?? (options.stages ? undefined : tree.head()),
                });
            results.push({ id, label, title, ...outcome });
        }
        const closing = (done.some(({ files }) => files.length) && report.closing?.(done, tree.snapshot())) || {};
        if (Object.keys(closing).length && !isIgnored(tree, Object.keys(closing))) {
            tree.write(closing);
            tree.save('Record the fixes\n');
            options.land(tree);
        }
        return results;
    });
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 31894:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ routeTo),
/* harmony export */   f: () => (/* binding */ isEsModule)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59550);
/* harmony import */ var _qvac_code_modules_specifier__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71340);
/* harmony import */ var _qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96491);
/* harmony import */ var _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12645);
/* harmony import */ var _side_effects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63664);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_0__, _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__, _side_effects_js__WEBPACK_IMPORTED_MODULE_3__]);
([_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_0__, _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__, _side_effects_js__WEBPACK_IMPORTED_MODULE_3__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);






const MAY_NOT_IMPORT = {
    domain: ['application', 'presentation', 'infrastructure'],
    application: ['presentation'],
    infrastructure: ['presentation'],
    presentation: ['infrastructure'],
    unknown: ['presentation'],
};
const isEsModule = (codebase, path) => codebase.file(path)?.script?.program.body.some(({ type }) => /^(Import|Export)/.test(type)) ?? false;
/** How `from` can import what `to` exports, or why it must not. */
function routeTo(codebase, from, to, exported, isType = false) {
    const layer = (path) => {
        const file = _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__.Library.of(codebase.snapshot).open(path);
        return (0,_qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_4__/* .layerOfFolder */ .Py)(path) ?? (typeof file === 'object' ? (0,_qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_4__/* .layerOf */ .ZZ)(file) : 'unknown');
    };
    if (new _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_0__/* .ImportGraph */ .a(codebase).reaches(to, from))
        return `importing ${to} into ${from} would make an import cycle`;
    if ((0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_5__/* .roleOf */ .k)(from) === 'product' && (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_5__/* .roleOf */ .k)(to) !== 'product')
        return `${from} would import test or tooling code`;
    if (MAY_NOT_IMPORT[layer(from)].includes(layer(to)))
        return `${from} (${layer(from)} layer) would import from the ${layer(to)} layer`;
    if (/\.[mc]?tsx?$/.test(from) !== /\.[mc]?tsx?$/.test(to))
        return `only one of ${from} and ${to} is TypeScript`;
    const unwanted = isType ? undefined : (0,_side_effects_js__WEBPACK_IMPORTED_MODULE_3__/* .broughtIn */ .V)(codebase, from, to);
    if (unwanted)
        return unwanted;
    const commonJs = Boolean(codebase.module(to)?.commonJs);
    if (commonJs
        ? isEsModule(codebase, from) || !/\brequire\(|\bexports\b/.test(codebase.snapshot.read(from) ?? '')
        : !isEsModule(codebase, from) || !isEsModule(codebase, to))
        return `${from} and ${to} are not modules of one kind`;
    const [own, other] = [from, to].map((path) => codebase.manifests.packageOf(path));
    if (own === other)
        return { specifier: (0,_qvac_code_modules_specifier__WEBPACK_IMPORTED_MODULE_1__/* .specifierFor */ .A)(codebase, from, to), exported, commonJs, isType };
    const name = String(other?.manifest.name);
    const entry = name in { ...Object(own?.manifest.dependencies), ...Object(own?.manifest.peerDependencies) }
        ? codebase.target(from, name)
        : undefined;
    const found = entry && codebase.lookUp(entry, exported);
    return typeof found === 'object' && found.file === to
        ? { specifier: name, exported, commonJs, isType }
        : `${to} is in another package, which the package of ${from} does not depend on, or which does not export it`;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 86058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CK: () => (/* binding */ exportKindOf),
/* harmony export */   FF: () => (/* binding */ without),
/* harmony export */   MI: () => (/* binding */ declarationOf),
/* harmony export */   Pd: () => (/* binding */ endingIn),
/* harmony export */   V4: () => (/* binding */ splice),
/* harmony export */   pq: () => (/* binding */ countOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);

const exportKindOf = ({ type }) => type === 'ExportNamedDeclaration' ? 'named' : type === 'ExportDefaultDeclaration' ? 'default' : undefined;
function declarationOf({ program }, name) {
    const found = program.body.flatMap((statement) => {
        const exported = exportKindOf(statement);
        const inner = 'declaration' in statement && statement.declaration ? statement.declaration : statement;
        const only = inner.type === 'VariableDeclaration' && inner.kind === 'const' && inner.declarations.length === 1
            ? inner.declarations[0]
            : undefined;
        const id = only?.id ?? ('id' in inner ? inner.id : undefined);
        return id?.type === 'Identifier' && id.name === name
            ? [{ statement, exported, value: only ? only.init : inner }]
            : [];
    });
    // More than one is a set of overloads.
    const [{ statement, exported, value } = { value: undefined }] = found;
    if (found.length !== 1 || !statement || !(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn)(value))
        return undefined;
    const parameters = value.params
        .map((parameter) => (parameter.type === 'AssignmentPattern' ? parameter.left : parameter))
        .map((id) => (id.type === 'Identifier' ? id.name : undefined));
    return { statement, exported, parameters, body: value.body };
}
/** A semicolon, where the file ends its statements with one. */
function endingIn(script) {
    const [first] = script.nodes('ImportDeclaration', 'ReturnStatement', 'ExpressionStatement');
    return (first ? script.source(first).endsWith(';') : /;\r?$/m.test(script.text)) ? ';' : '';
}
const splice = (text, start, end, insert = '') => text.slice(0, start) + insert + text.slice(end);
/** The file without a statement, its documentation comment and the gap after it. With `insert` in its place, those two stay. */
function without({ text, comments }, statement, insert = '') {
    const doc = comments.find((comment) => comment.value.startsWith('*') &&
        !/@(license|file|module|typedef)|copyright/i.test(comment.value) &&
        text.slice((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(comment), (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(statement)) === '\n');
    const start = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(doc ?? statement);
    if (insert)
        return splice(text, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(statement), (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(statement), insert);
    const hasGapAbove = start === 0 || text.slice(start - 2, start) === '\n\n';
    return splice(text, start, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(statement) + ((hasGapAbove ? /^\n*/ : /^\n?/).exec(text.slice((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(statement)))?.[0].length ?? 0)).replace(/\n+$/, '\n');
}
/** How often a name stands in the code, comments aside. */
function countOf({ program }, name) {
    let count = 0;
    (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .walk */ .GG)(program, (node) => {
        if ((node.type === 'Identifier' || node.type === 'JSXIdentifier') && node.name === name)
            count++;
    });
    return count;
}


/***/ }),

/***/ 74641:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ extractShared)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_javascript_script__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88873);
/* harmony import */ var _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45962);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(32939);
/* harmony import */ var _identical_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68929);
/* harmony import */ var _rewrite_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52214);
/* harmony import */ var _flow_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32886);
/* harmony import */ var _parameter_types_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43459);
/* harmony import */ var _rewrite_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9716);
/* harmony import */ var _stretches_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8629);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__, _identical_js__WEBPACK_IMPORTED_MODULE_3__]);
([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__, _identical_js__WEBPACK_IMPORTED_MODULE_3__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);











/** A copy counts as gone where this share of it is. */
const WHOLE_SHARE = 0.8;
function offsetsOf(text, piece) {
    const found = [];
    for (let at = text.indexOf(piece); at >= 0; at = text.indexOf(piece, at + 1))
        found.push(at);
    return found;
}
/** Where a copy stands now, though earlier fixes of this run may have moved it. */
function siteOf({ codebase, start }, member) {
    const script = /\.[mc]?[jt]sx?$/.test(member.file) ? codebase.file(member.file)?.script : undefined;
    const old = start.read(member.file) ?? '';
    const lines = old.split('\n');
    const piece = lines.slice(member.line - 1, member.endLine ?? member.line).join('\n');
    if (!script || script.unread.length || !piece.trim())
        return [];
    const [before, now] = [offsetsOf(old, piece), offsetsOf(script.text, piece)];
    const was = lines.slice(0, member.line - 1).reduce((total, line) => total + line.length + 1, 0);
    const at = before.length === now.length ? now[before.indexOf(was)] : undefined;
    return at === undefined ? [] : { member, script, range: { start: at, end: at + piece.length } };
}
/** Each stretch that two sites or more have: those that the most have first, and of those the longest. */
function sharedStretches(codebase, sites) {
    const all = sites.flatMap((site) => (0,_stretches_js__WEBPACK_IMPORTED_MODULE_8__/* .stretchesIn */ .zj)(site.script, site.range).map((stretch) => ({ site, stretch })));
    const overlap = (a, b) => a.script === b.script && a.start < b.end && b.start < a.end;
    return [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(all, ({ stretch }) => (0,_stretches_js__WEBPACK_IMPORTED_MODULE_8__/* .meaningOf */ .Pr)(codebase, stretch)).values()]
        .map((own) => own.filter((item, n) => !own.slice(0, n).some(({ site, stretch }) => site === item.site || overlap(stretch, item.stretch))))
        .filter(({ length }) => length > 1)
        .sort((a, b) => b.length - a.length);
}
/** After what it gives, or else after the code that it comes from. */
function nameFor(result, sites) {
    const word = result ?? sites[0]?.member.name.replace(/\.[mc]?[jt]sx?$/, '').replace(/^.*\./, '') ?? '';
    const stem = `${result ? 'get' : 'shared'}_${/[a-z]/.test(word) ? word : word.toLowerCase()}`.replace(/[^a-zA-Z\d]+(.?)/g, (_, letter) => letter.toUpperCase());
    let name = stem;
    for (let n = 2; sites.some(({ script }) => new RegExp(`\\b${name}\\b`).test(script.text)); n++)
        name = stem + n;
    return name;
}
/** Each file gets the function, and then all but one import it. */
function shared({ snapshot }, edits, name) {
    const files = Object.keys(edits);
    if (files.length === 1)
        return edits;
    const edited = new _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__/* .Codebase */ .B(files.reduce((state, file) => state.withText(file, edits[file]), snapshot));
    const merged = (0,_identical_js__WEBPACK_IMPORTED_MODULE_3__/* .shareFunction */ .k)(edited, files, name);
    return merged && { ...edits, ...merged };
}
async function proposalFor(workshop, found, members) {
    const flows = found.map(({ stretch }) => (0,_flow_js__WEBPACK_IMPORTED_MODULE_5__/* .flowOf */ .g)(stretch));
    const tie = flows.find((flow) => typeof flow === 'string');
    if (tie)
        return tie;
    const copies = found.map(({ stretch }, n) => ({ stretch, flow: flows[n] }));
    const [{ flow, stretch }] = copies;
    if ((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(copies.map((copy) => copy.flow.member && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(copy.flow.member))).length > 1)
        return 'it uses this, in more than one class';
    const results = [...flow.declares.keys()].filter((n) => copies.some((copy) => copy.flow.declares[n]?.isNeeded));
    if (results.length && copies.some((copy) => copy.flow.returns))
        return 'one copy returns where another goes on';
    const resultNames = results.map((n) => flow.declares[n]?.binding.id.name ?? '');
    const sites = found.map(({ site }) => site);
    const name = nameFor(resultNames.length === 1 ? resultNames[0] : undefined, sites);
    const byFile = [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(copies, (copy) => copy.stretch.script.path)];
    const editsWith = (annotations) => {
        const helper = { name, annotations, results, resultNames };
        return Object.fromEntries(byFile.map(([file, own], n) => [file, (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_7__/* .withHelper */ .z)(own, n ? { ...helper, annotations: [] } : helper)]));
    };
    const noHome = 'its files have no module that all of them may import it from';
    // Asking the compiler takes seconds, so first see whether the function has anywhere to go.
    if (!shared(workshop.codebase, editsWith([]), name))
        return noHome;
    const types = await (0,_parameter_types_js__WEBPACK_IMPORTED_MODULE_6__/* .parameterTypes */ .p)(workshop, copies);
    if (typeof types === 'string')
        return types;
    const [own, { script }] = [editsWith(types.annotations), stretch];
    for (const [local, source] of types.imports)
        own[script.path] = (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_4__/* .withImport */ .sL)(new _qvac_code_javascript_script__WEBPACK_IMPORTED_MODULE_1__/* .Script */ .e(script.path, own[script.path]), source, local, script);
    const edits = shared(workshop.codebase, own, name);
    const isWhole = found.every((item) => item.stretch.isBody ||
        (0,_stretches_js__WEBPACK_IMPORTED_MODULE_8__/* .sizeOf */ .$d)(item.site.script, item.stretch) >= WHOLE_SHARE * (0,_stretches_js__WEBPACK_IMPORTED_MODULE_8__/* .sizeOf */ .$d)(item.site.script, item.site.range));
    const left = members.length - found.length;
    const holders = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(sites.map(({ member }) => member.name));
    return !edits
        ? noHome
        : {
            edits,
            preserving: true,
            // The name is ours.
            guided: true,
            summary: `Move what ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_10__/* .listOf */ .c3)(holders, 3)} ${holders.length > 1 ? 'share' : 'repeats'} to a new function, ${name}`,
            partial: left
                ? `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_10__/* .plural */ .LS)(left, 'copy is', 'copies are')} not the same to the letter`
                : isWhole
                    ? undefined
                    : 'some lines around it are still alike',
        };
}
/** Moves statements or an expression that stand twice to a new function. A text says why not, where there was something to try. */
async function extractShared(workshop, members) {
    const sites = members.flatMap((member) => siteOf(workshop, member));
    if (sites.length < 2)
        return undefined;
    let refusal;
    for (const found of sharedStretches(workshop.codebase, sites).slice(0, 4)) {
        const result = await proposalFor(workshop, found, members);
        if (typeof result !== 'string')
            return result;
        refusal ??= `the shared code cannot become a function, since ${result}`;
    }
    return refusal ?? 'the copies have no whole statements that are the same, names of local variables aside';
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 32886:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ flowOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44436);
/* harmony import */ var _stretches_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8629);



const MAX_PARAMETERS = 5;
function usesOf({ script }, binding) {
    return (script
        .nodes('Identifier', 'JSXIdentifier')
        .filter((id) => id.name === binding.id.name && id !== binding.id)
        // A name in a type, as in `typeof total`, counts too.
        .filter((id) => (0,_stretches_js__WEBPACK_IMPORTED_MODULE_2__/* .variableAt */ .yO)(id) === binding || ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(id)?.type === 'TSTypeQuery' && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .contains */ .gR)(binding.scope, id))));
}
/** Why a variable cannot be handed over as a value, if it cannot. */
function whyNotPassed(stretch, binding) {
    const [uses, holder, { name }] = [usesOf(stretch, binding), (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .enclosingFunction */ .pG)(stretch.nodes[0]), binding.id];
    const isOwn = (0,_stretches_js__WEBPACK_IMPORTED_MODULE_2__/* .holds */ .v9)(stretch, binding.id);
    const writes = uses.filter((id) => (0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__/* .isAssigned */ .Zo)(id) || (/^TS/.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(id)?.type ?? '') && (0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__/* .isAssigned */ .Zo)((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(id))));
    if (!isOwn && writes.some((id) => (0,_stretches_js__WEBPACK_IMPORTED_MODULE_2__/* .holds */ .v9)(stretch, id)))
        return `it gives ${name} a new value`;
    // A closure would go on seeing the variable, where the new function has only a copy of its value.
    const isShared = [...writes, ...uses.filter((id) => (0,_stretches_js__WEBPACK_IMPORTED_MODULE_2__/* .holds */ .v9)(stretch, id))].some((id) => (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .enclosingFunction */ .pG)(id) !== holder);
    if ((writes.length || binding.kind === 'var') && isShared)
        return `${name} changes while a closure holds it`;
    const isEarly = isOwn
        ? !/^(const|let)$/.test(binding.kind) ||
            uses.some((id) => !(0,_stretches_js__WEBPACK_IMPORTED_MODULE_2__/* .holds */ .v9)(stretch, id) &&
                ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(id) < stretch.start ||
                    (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(id).some((above) => above.type === 'FunctionDeclaration' && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(above) >= stretch.end)))
        : /^(const|let|class)$/.test(binding.kind) &&
            (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(binding.declaration) > stretch.start &&
            !(holder && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .contains */ .gR)(binding.declaration, holder));
    return isEarly ? `${name} may be used before it has its value` : undefined;
}
const thisHolderOf = (node) => (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(node).find((above) => ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn)(above) && above.type !== 'ArrowFunctionExpression') ||
    /^(Class\w*Property|StaticBlock)$/.test(above.type));
/** Why this one node ties a stretch to its place, if it does. */
function tieOf(stretch, node) {
    const isHeld = (test) => (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(node).some((above) => test(above) && (0,_stretches_js__WEBPACK_IMPORTED_MODULE_2__/* .holds */ .v9)(stretch, above));
    if (node.type === 'BreakStatement' || node.type === 'ContinueStatement') {
        const isTarget = (above) => node.label
            ? above.type === 'LabeledStatement' && above.label.name === node.label.name
            : (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isLoop */ .r)(above) || (node.type === 'BreakStatement' && above.type === 'SwitchStatement');
        return isHeld(isTarget) ? undefined : 'it jumps out of a loop or switch';
    }
    if ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(node) && /^use([A-Z]|$)/.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .calledName */ .nk)(node)) && node.callee.type === 'Identifier')
        return 'it calls a hook';
    if ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(node) && /^React\.use/.test(stretch.script.source(node.callee)))
        return 'it calls a hook';
    const isTied = /^(Super|YieldExpression|MetaProperty|PrivateName)$/.test(node.type) ||
        (node.type === 'Identifier' && /^(arguments|eval)$/.test(node.name)) ||
        (node.type === 'VariableDeclaration' && node.kind.endsWith('using'));
    return isTied ? `it uses ${/^[#\w.]+/.exec(stretch.script.source(node))?.[0]}` : undefined;
}
/** How a stretch could be a function of its own, or why it cannot. */
function flowOf(stretch) {
    const [first, last] = [stretch.nodes[0], stretch.nodes.at(-1)];
    const holder = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .enclosingFunction */ .pG)(first);
    const flow = { takes: [], declares: [], returns: false, awaits: false };
    const [seen, ties] = [new Set(), []];
    const note = (node, binding) => {
        const isOwn = (0,_stretches_js__WEBPACK_IMPORTED_MODULE_2__/* .holds */ .v9)(stretch, binding.id);
        const isNeeded = isOwn && usesOf(stretch, binding).some((id) => !(0,_stretches_js__WEBPACK_IMPORTED_MODULE_2__/* .holds */ .v9)(stretch, id));
        if (isOwn)
            flow.declares.push({ binding, isNeeded });
        else
            flow.takes.push(node);
        if (isNeeded || !isOwn)
            ties.push(whyNotPassed(stretch, binding));
    };
    for (const root of stretch.nodes)
        (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .walk */ .GG)(root, (node) => {
            const binding = (0,_stretches_js__WEBPACK_IMPORTED_MODULE_2__/* .variableAt */ .yO)(node);
            if (binding && !(0,_stretches_js__WEBPACK_IMPORTED_MODULE_2__/* .isOfModule */ .qi)(binding) && !seen.has(binding) && seen.add(binding))
                note(node, binding);
            const isDirect = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .enclosingFunction */ .pG)(node) === holder;
            flow.returns ||= isDirect && node.type === 'ReturnStatement';
            flow.awaits ||= isDirect && (node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await));
            if (node.type === 'ThisExpression' && thisHolderOf(node) === thisHolderOf(first)) {
                flow.member = thisHolderOf(first);
                if (!/^Class(Method|Property)$/.test(flow.member?.type ?? '') || flow.member.static)
                    ties.push('it uses this');
            }
            ties.push(tieOf(stretch, node));
        });
    const endsIt = /^(Return|Throw)Statement$/.test(last.type) ||
        (holder?.body.type === 'BlockStatement' && holder.body.body.at(-1) === last);
    if (flow.returns && (!endsIt || flow.declares.some(({ isNeeded }) => isNeeded)))
        ties.push('it returns early, and else goes on');
    // An async function waits for a promise that it returns, and the code in its place did not.
    const isInTry = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(first).some((above) => above.type === 'TryStatement' && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .enclosingFunction */ .pG)(above) === holder);
    if (flow.awaits && (stretch.isExpression || (flow.returns && isInTry)))
        ties.push('it awaits in the middle of a result');
    if ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(first).some((above) => above.type === 'BlockStatement' && above.directives.length))
        ties.push('its function has a directive, such as "use strict"');
    if (flow.takes.length > MAX_PARAMETERS)
        ties.push(`it would need ${flow.takes.length} parameters`);
    return ties.find(Boolean) ?? flow;
}


/***/ }),

/***/ 43459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ parameterTypes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_modules_manifests__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24866);
/* harmony import */ var _qvac_code_modules_specifier__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71340);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);





const LONGEST_TYPE = 160;
const IMPORTED = /import\("([^"]+)"(?:, \{[^)]*\})?\)\.([\w$]+)/g;
function specifierOf({ codebase, tree }, from, written) {
    const inPackage = /.*node_modules\/(?:@types\/)?(.*)/.exec(written)?.[1];
    if (inPackage)
        return (0,_qvac_code_modules_manifests__WEBPACK_IMPORTED_MODULE_2__/* .splitSpecifier */ .Xh)(inPackage).name;
    const relative = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.isAbsolute(written) && node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(tree.root, from)), written);
    const target = relative && codebase.target(from, `./${relative}`);
    return target ? (0,_qvac_code_modules_specifier__WEBPACK_IMPORTED_MODULE_3__/* .specifierFor */ .A)(codebase, from, target) : written;
}
/** The types of the new function's parameters, which must suit each copy in the file that gets it. */
async function parameterTypes(workshop, copies) {
    const [{ stretch, flow }] = copies;
    const { path, isTypeScript } = stretch.script;
    if (!isTypeScript || !flow.takes.length || !workshop.typesAt)
        return { annotations: [], imports: new Map() };
    const uses = copies.filter((copy) => copy.stretch.script.path === path).flatMap((copy) => copy.flow.takes);
    const types = await workshop.typesAt(path, uses.map((id) => [(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .lineOf */ .cA)(id), id.loc?.start.column ?? 0]));
    if (!types)
        return 'TypeScript could not be asked for the types of the variables that it uses';
    const imports = new Map();
    const plain = types.map((type) => type.replace(IMPORTED, (_, written, name) => {
        const specifier = specifierOf(workshop, path, written);
        const local = name === 'default' ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(specifier).name.replace(/\W/g, '') : name;
        imports.set(local, { specifier, exported: name, commonJs: false, isType: true });
        return local;
    }));
    const annotations = flow.takes.map((_, n) => {
        const own = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(plain.filter((_type, at) => at % flow.takes.length === n));
        return `: ${own.map((type) => (own.length > 1 && type.includes('=>') ? `(${type})` : type)).join(' | ')}`;
    });
    const unnamed = annotations.findIndex((text) => text.length > LONGEST_TYPE || text.includes('import('));
    return unnamed < 0
        ? { annotations, imports }
        : `the type of ${flow.takes[unnamed]?.name} has no name that the file can use`;
}


/***/ }),

/***/ 9716:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ withHelper)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _declaration_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86058);


const indentAt = (text, at) => /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', at - 1) + 1))?.[0] ?? '';
/** An async function would wait for a bare result that is a promise. */
const givesRecord = ({ results }, { awaits }) => results.length > 1 || awaits;
function callOf({ stretch, flow }, helper) {
    const call = `${flow.awaits ? 'await ' : ''}${flow.member ? 'this.' : ''}${helper.name}(${flow.takes.map(({ name }) => name).join(', ')})`;
    if (stretch.isExpression)
        return call;
    const needed = helper.results.flatMap((at, n) => {
        const { binding, isNeeded } = flow.declares[at];
        return isNeeded ? { binding, key: helper.resultNames[n] } : [];
    });
    const names = needed.map(({ binding: { id }, key }) => (key === id.name ? key : `${key}: ${id.name}`)).join(', ');
    const target = givesRecord(helper, flow) ? `{ ${names} }` : needed[0]?.binding.id.name;
    const keyword = needed.some(({ binding }) => binding.kind === 'let') ? 'let' : 'const';
    return `${needed.length ? `${keyword} ${target} = ` : flow.returns ? 'return ' : ''}${call}${(0,_declaration_js__WEBPACK_IMPORTED_MODULE_1__/* .endingIn */ .Pd)(stretch.script)}`;
}
/** A stretch's text at another depth. Spaces inside a template are part of its value, and stay. */
function moved({ script, start, end }, indent) {
    const templates = script.nodes('TemplateElement', 'StringLiteral');
    const old = new RegExp(`\\n${indentAt(script.text, start)}(?=[^\\r\\n])`, 'g');
    return script.text
        .slice(start, end)
        .replace(old, (found, at) => templates.some((node) => (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(node) <= start + at && start + at < (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(node)) ? found : `\n${indent}`);
}
function definitionOf({ stretch, flow }, helper) {
    const { text, isTypeScript } = stretch.script;
    const outer = flow.member ? indentAt(text, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(flow.member)) : '';
    const step = /[{(]\r?\n([ \t]+)[^\s*]/.exec(text)?.[1] ?? '  ';
    const [inner, end] = [outer + step, (0,_declaration_js__WEBPACK_IMPORTED_MODULE_1__/* .endingIn */ .Pd)(stretch.script)];
    const names = helper.results.map((at) => flow.declares[at]?.binding.id.name).join(', ');
    const result = stretch.nodes[0]?.type === 'LogicalExpression'
        ? `(\n${inner}${step}${moved(stretch, inner + step)}\n${inner})`
        : moved(stretch, inner);
    const rows = stretch.isExpression
        ? [`return ${result}${end}`]
        : [result, ...(names ? [`return ${givesRecord(helper, flow) ? `{ ${names} }` : names}${end}`] : [])];
    const opening = `${flow.member && isTypeScript ? 'private ' : ''}${flow.awaits ? 'async ' : ''}${flow.member ? '' : 'function '}${helper.name}(`;
    const parameters = flow.takes.map(({ name }, n) => name + (helper.annotations[n] ?? ''));
    const list = (outer + opening + parameters.join(', ')).length <= 77
        ? parameters.join(', ')
        : `\n${parameters.map((parameter) => `${inner}${parameter},\n`).join('')}${outer}`;
    return `${outer}${opening}${list}) {\n${rows.map((row) => `${inner}${row}\n`).join('')}${outer}}`;
}
/** One file's text, with the helper after what holds its first copy, and a call in place of each. */
function withHelper(copies, helper) {
    const [first] = copies;
    const { text } = first.stretch.script;
    const holder = first.flow.member ?? (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(first.stretch.nodes[0]).at(-2);
    const lineEnd = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(holder) + (/^[^\r\n]*/.exec(text.slice((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(holder)))?.[0].length ?? 0);
    const at = /^\s*(\/\/.*)?$/.test(text.slice((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(holder), lineEnd)) ? lineEnd : (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(holder);
    const definition = `\n\n${definitionOf(first, helper)}`.replace(/\r?\n/g, text.includes('\r\n') ? '\r\n' : '\n');
    return [
        { start: at, end: at, insert: definition },
        ...copies.map((copy) => ({ ...copy.stretch, insert: callOf(copy, helper) })),
    ]
        .sort((a, b) => b.start - a.start)
        .reduce((edited, { start, end, insert }) => (0,_declaration_js__WEBPACK_IMPORTED_MODULE_1__/* .splice */ .V4)(edited, start, end, insert), text);
}


/***/ }),

/***/ 8629:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   Pr: () => (/* binding */ meaningOf),
/* harmony export */   qi: () => (/* binding */ isOfModule),
/* harmony export */   v9: () => (/* binding */ holds),
/* harmony export */   yO: () => (/* binding */ variableAt),
/* harmony export */   zj: () => (/* binding */ stretchesIn)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44436);
/* harmony import */ var _qvac_code_modules_script_imports__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92366);



const MIN_LINES = 3;
/** A stretch must hold this share of the copy that was reported. */
const LEAST_SHARE = 0.5;
const MAX_TRIED = 60;
const EXPRESSIONS = /^(Call|New|Logical|Conditional|Object|Array)Expression$/;
const NOT_SHAPE = /^(start|end|loc|range|extra|parent|\w*[cC]omments|shorthand|typeAnnotation|returnType|typeParameters|typeArguments)$/;
const sizeOf = ({ text }, { start, end }) => text.slice(start, end).replace(/\/\/.*|\/\*[\s\S]*?\*\/|\s/g, '').length;
const statementsOf = (node) => node.type === 'BlockStatement' ? node.body : node.type === 'SwitchCase' ? node.consequent : [];
/** The stretches that lie in a range and hold most of it, longest first. */
function stretchesIn(script, range) {
    const found = [];
    const least = LEAST_SHARE * sizeOf(script, range);
    const offer = (nodes, isExpression, isBody) => {
        const [start, end] = [(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(nodes[0]), (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(nodes.at(-1))];
        const stretch = { script, nodes, start, end, isExpression, isBody };
        if (script.text.slice(start, end).split('\n').length >= MIN_LINES && (isBody || sizeOf(script, stretch) >= least))
            found.push(stretch);
    };
    const isInside = (node) => range.start <= (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(node) && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(node) <= range.end;
    /** A function that the range holds, with no other around it that the range holds too. */
    const isOutermost = (node) => (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn)(node) &&
        isInside(node) &&
        sizeOf(script, { start: (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(node), end: (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(node) }) >= least &&
        !(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(node).some((above) => (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn)(above) && isInside(above));
    (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .walk */ .GG)(script.program, (node) => {
        if ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(node) <= range.start || (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(node) >= range.end)
            return false;
        const all = statementsOf(node);
        const own = all.filter(isInside).slice(0, MAX_TRIED);
        for (const from of own.keys())
            for (let to = from + 1; to <= own.length; to++)
                offer(own.slice(from, to), false, to - from === all.length && isOutermost((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(node)));
        if (EXPRESSIONS.test(node.type) && isInside(node) && !(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(node)?.type.startsWith('Optional'))
            offer([node], true, isOutermost((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(node)));
        return true;
    });
    return found.sort((a, b) => b.end - b.start - (a.end - a.start)).slice(0, MAX_TRIED);
}
const holds = (stretch, node) => (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .contains */ .gR)(stretch, node);
/** The variable that a node names, if it names one. */
function variableAt(node) {
    const isTag = node.type === 'JSXIdentifier' &&
        (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(node)?.type !== 'JSXAttribute' &&
        (/^[A-Z]/.test(node.name) || (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(node)?.type === 'JSXMemberExpression');
    return isTag || (node.type === 'Identifier' && (0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__/* .isVariable */ .DZ)(node)) ? (0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__/* .bindingAt */ .Tu)(node, node.name) : undefined;
}
const isOfModule = ({ scope }) => scope.type === 'Program';
/** The same for two stretches that differ only in types, layout and the names of local variables. */
function meaningOf(codebase, stretch) {
    const { path } = stretch.script;
    const locals = [];
    const nameOf = (binding) => {
        const origin = binding.kind === 'import' ? (0,_qvac_code_modules_script_imports__WEBPACK_IMPORTED_MODULE_2__/* .originOf */ .yv)(binding) : undefined;
        if (origin)
            return `${codebase.target(path, origin.source) ?? origin.source} ${origin.name}`;
        if (isOfModule(binding))
            return `${path} ${binding.id.name}`;
        if (!locals.includes(binding))
            locals.push(binding);
        return `${holds(stretch, binding.id) ? 'own' : 'given'} ${locals.indexOf(binding)}`;
    };
    return JSON.stringify(stretch.nodes, (key, value) => {
        if (NOT_SHAPE.test(key))
            return undefined;
        if (typeof value === 'bigint')
            return `${value}n`;
        const node = typeof value?.type === 'string' ? (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .unwrap */ .oA)(value) : undefined;
        const binding = node && variableAt(node);
        return binding ? { variable: nameOf(binding) } : (node ?? value);
    });
}


/***/ }),

/***/ 68929:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ mergeIdentical),
/* harmony export */   k: () => (/* binding */ shareFunction)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44436);
/* harmony import */ var _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59550);
/* harmony import */ var _qvac_code_modules_manifests__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24866);
/* harmony import */ var _qvac_code_modules_script_imports__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92366);
/* harmony import */ var _qvac_code_modules_specifier__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71340);
/* harmony import */ var _qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(59744);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(32939);
/* harmony import */ var _boundaries_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31894);
/* harmony import */ var _declaration_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(86058);
/* harmony import */ var _rewrite_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(52214);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_3__, _boundaries_js__WEBPACK_IMPORTED_MODULE_8__]);
([_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_3__, _boundaries_js__WEBPACK_IMPORTED_MODULE_8__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);














const isFrozen = (text) => /^(["'`][^$]*|[-\d\s.*_+/()e]+|\/.*\/[imsu]*|true|false|Object\.freeze\([^(]*\)|[^(]* as const)$/s.test(text);
function declarationIn(script, { name }) {
    const all = script.nodes('FunctionDeclaration', 'VariableDeclarator', 'TSTypeAliasDeclaration', 'TSInterfaceDeclaration', 'TSDeclareFunction', 'ClassDeclaration');
    const [node, namesake] = all.filter(({ id }) => id?.type === 'Identifier' && id.name === name.replace(/^.*\./, ''));
    if (!node || namesake || /^(TSDeclare|Class)/.test(node.type))
        return undefined;
    if (node.type !== 'VariableDeclarator')
        return node;
    const holder = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(node);
    const isSharable = node.init && ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .isFunction */ .Tn)(node.init) || isFrozen(script.source(node.init)));
    return holder?.type === 'VariableDeclaration' &&
        holder.kind === 'const' &&
        holder.declarations.length === 1 &&
        isSharable
        ? holder
        : undefined;
}
function portableAt(codebase, script, member) {
    const inner = declarationIn(script, member);
    const above = inner && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(inner);
    if (!inner || !above)
        return undefined;
    const [name, file] = [member.name.replace(/^.*\./, ''), script.path];
    const isInside = (node) => (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .startOf */ .GH)(inner) <= (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .startOf */ .GH)(node) && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .endOf */ .pJ)(node) <= (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .endOf */ .pJ)(inner);
    const localTypes = script
        .nodes('TSTypeAliasDeclaration', 'TSInterfaceDeclaration')
        .filter((node) => !isInside(node))
        .map(({ id }) => id.name);
    const imports = new Map();
    let isBound = /\b(this|super|arguments|import\.meta|require|__dirname|__filename|import\()/.test(script.source(inner));
    (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .GG)(inner, (node) => {
        if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier')
            return;
        const isUse = node.type === 'JSXIdentifier' ||
            (0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_2__/* .isVariable */ .DZ)(node) ||
            /^TS(TypeReference|TypeQuery|QualifiedName|ExpressionWith)/.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(node)?.type ?? '');
        const binding = isUse && node.name !== name ? (0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_2__/* .bindingAt */ .Tu)(node, node.name) : undefined;
        if (binding?.kind === 'import')
            imports.set(node.name, binding);
        else
            isBound ||= binding ? !isInside(binding.id) : isUse && localTypes.includes(node.name);
    });
    if (isBound)
        return undefined;
    const targetOf = (binding) => {
        const { source = '', name: imported = '*' } = (0,_qvac_code_modules_script_imports__WEBPACK_IMPORTED_MODULE_5__/* .originOf */ .yv)(binding) ?? {};
        return `${codebase.target(file, source) ?? source} ${imported}`;
    };
    const words = (0,_qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_7__/* .tokenize */ .qw)(file, script.source(inner)).filter((token) => !(0,_qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_7__/* .isMark */ .qi)(token, ';', ','));
    const exported = (0,_declaration_js__WEBPACK_IMPORTED_MODULE_9__/* .exportKindOf */ .CK)(above);
    const isOwnName = (n) => words[n]?.kind === 'word' &&
        words[n]?.text === name &&
        !(0,_qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_7__/* .isMark */ .qi)(words[n - 1], '.', '?.') &&
        (n < 3 || !(0,_qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_7__/* .isMark */ .qi)(words[n + 1], ':', '}'));
    return {
        file,
        name,
        inner,
        exported,
        statement: exported ? above : inner,
        isType: inner.type.startsWith('TS'),
        isNested: !exported && above.type !== 'Program',
        meaning: JSON.stringify([
            words.map(({ kind, text }, n) => (isOwnName(n) ? '' : kind + text)),
            [...imports.values()].map(targetOf),
            (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .shapeOf */ .F5)(inner).length - name.length * words.filter((_, n) => isOwnName(n)).length,
        ]),
        imports: [...imports.values()],
    };
}
/** A new module that holds the declaration, in the folder that all copies are under. */
function moduleFor(codebase, kept, files) {
    const { manifests, snapshot } = codebase;
    const folder = (0,_qvac_code_modules_manifests__WEBPACK_IMPORTED_MODULE_4__/* .foldersAbove */ .Zv)(kept.file).find((above) => above === '.' || files.every((file) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_11__/* .isUnder */ .Jo)(file, above)));
    const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, kept.name.replace(/^\W+/, '') +
        node_path__WEBPACK_IMPORTED_MODULE_0__.posix
            .extname(kept.file)
            .replace(/x$/, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .findAll */ .JW)(kept.inner, ({ type }) => type.startsWith('JSX')).length ? 'x' : ''));
    const stem = path.replace(/\.\w+$/, '').toLowerCase();
    const isTaken = snapshot
        .paths()
        .some((other) => other.toLowerCase().startsWith(`${stem}.`) || other.toLowerCase().startsWith(`${stem}/`));
    if (isTaken ||
        files.some((file) => manifests.packageOf(file) !== manifests.packageOf(path) ||
            node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(file).includes('ts') !== path.includes('.ts')))
        return undefined;
    const script = codebase.file(kept.file)?.script;
    const imports = [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_12__/* .groupBy */ .$z)(kept.imports, ({ declaration }) => (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(declaration))].map(([statement, own]) => {
        if (statement?.type !== 'ImportDeclaration')
            return '';
        const [named, whole] = [true, false].map((wanted) => own
            .filter(({ declaration }) => (declaration.type === 'ImportSpecifier') === wanted)
            .map(({ declaration }) => script.source(declaration)));
        const target = statement.source.value.startsWith('.')
            ? codebase.target(kept.file, statement.source.value)
            : undefined;
        const source = script
            .source(statement.source)
            .replace(statement.source.value, () => (target ? (0,_qvac_code_modules_specifier__WEBPACK_IMPORTED_MODULE_6__/* .specifierFor */ .A)(codebase, path, target) : statement.source.value));
        return `import ${statement.importKind === 'type' ? 'type ' : ''}${[...whole, ...(named.length ? [`{ ${named.join(', ')} }`] : [])].join(', ')} from ${source}${script.source(statement).endsWith(';') ? ';' : ''}\n`;
    });
    const indent = /[ \t]*$/.exec(script.text.slice(0, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .startOf */ .GH)(kept.statement)))?.[0] ?? '';
    const doc = script.comments.find((comment) => comment.value.startsWith('*') &&
        !script.text.slice((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .endOf */ .pJ)(comment), (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .startOf */ .GH)(kept.statement)).trim() &&
        (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .endOf */ .pJ)(comment) <= (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .startOf */ .GH)(kept.statement));
    const body = `${doc ? `/*${doc.value}*/\n${indent}` : ''}export ${script.source(kept.inner)}`;
    // Spaces inside a template are part of its value.
    return {
        path,
        text: `${imports.join('')}${imports.length ? '\n' : ''}${body.includes('`') ? body : body.replaceAll(`\n${indent}`, '\n')}\n`,
    };
}
const replaced = (codebase, copy, source) => (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_10__/* .importInstead */ .yp)(codebase.file(copy.file)?.script, copy.name, copy, source);
function intoOne(codebase, kept, copies) {
    const routes = copies.map(({ file }) => (0,_boundaries_js__WEBPACK_IMPORTED_MODULE_8__/* .routeTo */ .B)(codebase, file, kept.file, kept.exported === 'default' ? 'default' : kept.name, kept.isType));
    if (kept.isNested || routes.some((route) => typeof route === 'string' || route.commonJs))
        return undefined;
    const text = codebase.snapshot.read(kept.file) ?? '';
    const isExported = kept.exported || codebase.module(kept.file)?.exports.get(kept.name)?.local === kept.name;
    return {
        ...(!isExported && { [kept.file]: (0,_declaration_js__WEBPACK_IMPORTED_MODULE_9__/* .splice */ .V4)(text, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .startOf */ .GH)(kept.statement), (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .startOf */ .GH)(kept.statement), 'export ') }),
        ...Object.fromEntries(copies.map((copy, n) => [copy.file, replaced(codebase, copy, routes[n])])),
    };
}
function intoNewModule(codebase, all) {
    const [kept] = all;
    const graph = new _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_3__/* .ImportGraph */ .a(codebase);
    const targets = kept.imports.flatMap((binding) => codebase.target(kept.file, (0,_qvac_code_modules_script_imports__WEBPACK_IMPORTED_MODULE_5__/* .originOf */ .yv)(binding)?.source ?? '') ?? []);
    const makesCycle = !kept.isType && targets.some((target) => all.some(({ file }) => graph.reaches(target, file)));
    const home = all.every(({ file }) => (0,_boundaries_js__WEBPACK_IMPORTED_MODULE_8__/* .isEsModule */ .f)(codebase, file)) && !makesCycle
        ? moduleFor(codebase, kept, all.map(({ file }) => file))
        : undefined;
    const sourceFor = ({ file }, path) => ({
        specifier: (0,_qvac_code_modules_specifier__WEBPACK_IMPORTED_MODULE_6__/* .specifierFor */ .A)(codebase, file, path),
        exported: kept.name,
        commonJs: false,
        isType: kept.isType,
    });
    return (home && {
        [home.path]: home.text,
        ...Object.fromEntries(all.map((copy) => [copy.file, replaced(codebase, copy, sourceFor(copy, home.path))])),
    });
}
/** Keeps the first file's function of this name, for all the files. The caller knows theirs to be the same. */
function shareFunction(codebase, files, name) {
    const all = files.flatMap((file) => portableAt(codebase, codebase.file(file)?.script, { name }) ?? []);
    const [kept, ...copies] = all;
    return kept && all.length === files.length
        ? (intoNewModule(codebase, all) ?? intoOne(codebase, kept, copies))
        : undefined;
}
/**
 * Merges copies that have the same tokens and use the same bindings. They are equal by reading, so nothing need be run.
 * Where no copy may import another, the code moves to a module that all may.
 */
function mergeIdentical(codebase, members, canonical) {
    const found = members.flatMap((member) => {
        const script = /\.[mc]?[jt]sx?$/.test(member.file) ? codebase.file(member.file)?.script : undefined;
        return (script && portableAt(codebase, script, member)) ?? [];
    });
    const [all = []] = [
        ...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_12__/* .groupBy */ .$z)((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_12__/* .uniqueBy */ .pD)(found, ({ file }) => file), ({ meaning }) => meaning).values(),
    ].sort((a, b) => b.length - a.length);
    if (all.length < 2)
        return undefined;
    const rank = ({ file, exported }) => 2 * Number(file === canonical?.file) + Number(Boolean(exported));
    all.sort((a, b) => rank(b) - rank(a));
    const proposal = (kept, edits, summary) => edits && {
        edits,
        summary,
        preserving: true,
        typesOnly: kept.isType,
        partial: all.length < members.length
            ? `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_13__/* .plural */ .LS)(members.length - all.length, 'copy is', 'copies are')} not the same to the letter`
            : undefined,
    };
    for (const kept of all.slice(0, 3)) {
        const edits = intoOne(codebase, kept, all.filter((copy) => copy !== kept));
        if (edits)
            return proposal(kept, edits, `Use ${kept.name} in place of ${all.length > 2 ? `${all.length - 1} copies` : 'its copy'}`);
    }
    const [first] = all;
    return proposal(first, intoNewModule(codebase, all), `Move ${first.name} to a module that its ${all.length} users share`);
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 48622:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ mergeCluster)
/* harmony export */ });
/* harmony import */ var _qvac_code_common_syntax_lowered__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(54890);
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_javascript_script__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88873);
/* harmony import */ var _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12645);
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(9899);
/* harmony import */ var _boundaries_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31894);
/* harmony import */ var _declaration_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86058);
/* harmony import */ var _extract_extract_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74641);
/* harmony import */ var _identical_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(68929);
/* harmony import */ var _python_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46686);
/* harmony import */ var _rewrite_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(52214);
/* harmony import */ var _same_results_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(11737);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__, _boundaries_js__WEBPACK_IMPORTED_MODULE_3__, _extract_extract_js__WEBPACK_IMPORTED_MODULE_5__, _identical_js__WEBPACK_IMPORTED_MODULE_6__, _python_js__WEBPACK_IMPORTED_MODULE_7__]);
([_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__, _boundaries_js__WEBPACK_IMPORTED_MODULE_3__, _extract_extract_js__WEBPACK_IMPORTED_MODULE_5__, _identical_js__WEBPACK_IMPORTED_MODULE_6__, _python_js__WEBPACK_IMPORTED_MODULE_7__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);












/** The edits of one merge, as they pile up. */
class Merge {
    codebase;
    canonical;
    edits = {};
    merged = [];
    constructor(codebase, canonical) {
        this.codebase = codebase;
        this.canonical = canonical;
    }
    /** Returns why this copy must stay, if it must. */
    async add(copy) {
        const { codebase, canonical } = this;
        const [script, home] = [this.script(copy.file), this.script(canonical.file)];
        const [declared, kept] = [script && (0,_declaration_js__WEBPACK_IMPORTED_MODULE_4__/* .declarationOf */ .MI)(script, copy.name), home && (0,_declaration_js__WEBPACK_IMPORTED_MODULE_4__/* .declarationOf */ .MI)(home, canonical.name)];
        const part = [copy, canonical].find(({ kind = 'function' }) => kind !== 'function');
        if (part?.kind === 'block')
            return `the copy in ${part.name} is not a whole declaration that stands on its imports alone`;
        if (part)
            return part.kind === 'type' ? `${part.name} is a type` : `the rule is only a part of ${part.name}`;
        if (!home || !kept || !script || !declared)
            return `${(kept ? copy : canonical).name} is not a named, top-level JavaScript or TypeScript function`;
        const exported = [...(codebase.module(canonical.file)?.exports ?? [])].find(([name, { local, from }]) => !from && (local ?? name) === canonical.name)?.[0];
        const source = copy.file === canonical.file
            ? undefined
            : (0,_boundaries_js__WEBPACK_IMPORTED_MODULE_3__/* .routeTo */ .B)(codebase, copy.file, canonical.file, exported ?? canonical.name);
        if (typeof source === 'string')
            return source;
        if (source?.commonJs && !exported)
            return `${canonical.file} does not export ${canonical.name}`;
        const library = _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__.Library.of(codebase.snapshot);
        const behaviour = await (0,_same_results_js__WEBPACK_IMPORTED_MODULE_9__/* .behaviourOf */ .xu)(library, copy, canonical);
        if (!behaviour)
            return `the sandbox cannot run ${copy.name}, so nothing would confirm the merge`;
        const order = await (0,_same_results_js__WEBPACK_IMPORTED_MODULE_9__/* .agreeingOrder */ .Vz)(library, canonical, behaviour, declared.parameters.length);
        if (typeof order === 'string')
            return `${copy.name} and ${canonical.name} differ: ${order}`;
        // A further parameter would catch what callers such as `map` pass beyond the first.
        const isAlias = source && order.every((from, n) => from === n) && kept.parameters.length === order.length;
        const args = order.flatMap((n) => declared.parameters[n] ?? []);
        if (!isAlias && args.length < order.length)
            return `the parameters of ${copy.name} cannot be passed on as they are`;
        this.edits[copy.file] = isAlias
            ? (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_8__/* .importInstead */ .yp)(script, copy.name, declared, source)
            : (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_8__/* .callInstead */ .$d)(script, declared, canonical.name, args, source);
        if (source && !exported && !kept.exported)
            this.edits[canonical.file] = (0,_declaration_js__WEBPACK_IMPORTED_MODULE_4__/* .splice */ .V4)(home.text, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(kept.statement), (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(kept.statement), 'export ');
        this.merged.push([copy, behaviour]);
        return undefined;
    }
    script(file) {
        const edited = this.edits[file];
        return edited !== undefined
            ? new _qvac_code_javascript_script__WEBPACK_IMPORTED_MODULE_1__/* .Script */ .e(file, edited)
            : /\.[mc]?[jt]sx?$/.test(file)
                ? this.codebase.file(file)?.script
                : undefined;
    }
}
/** A copy is gone once its name is imported, missing, or a mere call to another member. */
function stillThere(codebase, { file, name, kind }, members) {
    // A block's name is only that of what holds it, so its file alone can show that it is gone.
    if (kind === 'block' &&
        !codebase.module(file)?.imports.some((item) => members.some((other) => other.name === item.name)))
        return codebase.snapshot.has(file);
    const script = codebase.file(file)?.script;
    if (!script)
        return codebase.snapshot.has(file);
    const declared = (0,_declaration_js__WEBPACK_IMPORTED_MODULE_4__/* .declarationOf */ .MI)(script, name);
    if (declared) {
        const callee = /^(?:\{\s*return )?([\w$]+?)(?:Rule)?\([\w$, ]*\);?\s*\}?$/.exec(script.source(declared.body))?.[1];
        return !members.some((other) => other.name === callee);
    }
    const lowered = _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__.Library.of(codebase.snapshot).open(file);
    if (typeof lowered !== 'object' ||
        !/^[\w$]+$/.test(name) ||
        (0,_qvac_code_common_syntax_lowered__WEBPACK_IMPORTED_MODULE_10__/* .functionsOf */ .TW)(lowered).some((other) => other.name === name))
        return true;
    return !lowered.imports.has(name) && (0,_declaration_js__WEBPACK_IMPORTED_MODULE_4__/* .countOf */ .pq)(script, name) > 0;
}
async function mergeInto(codebase, canonical, members) {
    const [merge, refusals] = [new Merge(codebase, canonical), new Set()];
    for (const copy of members.filter((member) => member !== canonical))
        refusals.add(await merge.add(copy));
    const left = [...refusals].filter(Boolean).slice(0, 3).join('; ');
    if (!merge.merged.length)
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_11__/* .skipped */ .hT)(`A person must decide: ${left}.`);
    return {
        edits: merge.edits,
        preserving: true,
        partial: left || undefined,
        summary: `Use ${canonical.name} in place of ${merge.merged.length > 1 ? `${merge.merged.length} copies` : 'its copy'}`,
        async confirm({ snapshot }) {
            for (const [copy, behaviour] of merge.merged) {
                const difference = await (0,_same_results_js__WEBPACK_IMPORTED_MODULE_9__/* .departure */ .n)(_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__.Library.of(snapshot), copy, behaviour);
                if (difference)
                    return `In the sandbox, ${copy.name} changed: ${difference}.`;
            }
            return undefined;
        },
    };
}
/** Keeps a `same` cluster's canonical function, and uses it in place of the copies. */
async function mergeCluster(workshop, { relation, accepted, members: listed, canonical }) {
    const { codebase } = workshop;
    if (accepted !== undefined)
        return { status: "Won't fix", reason: `The baseline accepts it: ${accepted}` };
    const members = listed.filter((member) => stillThere(codebase, member, listed));
    if (members.length < 2)
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_11__/* .alreadyFixed */ .pN)('Only one copy is left.');
    if (relation !== 'same')
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_11__/* .skipped */ .hT)(`A person must decide: the copies ${relation === 'drift' ? 'drift' : `are not the same (${relation})`}.`);
    const kept = members.find(({ file, line }) => file === canonical?.file && line === canonical.line);
    const identical = (0,_identical_js__WEBPACK_IMPORTED_MODULE_6__/* .mergeIdentical */ .I)(codebase, members, kept) ??
        (0,_python_js__WEBPACK_IMPORTED_MODULE_7__/* .mergePython */ .v)(codebase, members.toSorted((a, b) => Number(b === kept) - Number(a === kept)));
    if (identical && !identical.partial)
        return identical;
    const shown = await mergeByRunning(codebase, kept, members);
    if ('edits' in shown)
        return shown;
    if (identical)
        return identical;
    // Whole functions were refused for where they stand or how they differ, and that would hold of their bodies too.
    const isWhole = ({ file, name, kind = 'function' }) => {
        const script = codebase.file(file)?.script;
        return kind === 'type' || (kind === 'function' && Boolean(script && (0,_declaration_js__WEBPACK_IMPORTED_MODULE_4__/* .declarationOf */ .MI)(script, name)));
    };
    const extracted = members.every(isWhole) ? undefined : await (0,_extract_extract_js__WEBPACK_IMPORTED_MODULE_5__/* .extractShared */ .N)(workshop, members);
    return typeof extracted === 'string' ? (0,_task_js__WEBPACK_IMPORTED_MODULE_11__/* .skipped */ .hT)(`A person must decide: ${extracted}.`) : (extracted ?? shown);
}
async function mergeByRunning(codebase, kept, members) {
    if (kept)
        return mergeInto(codebase, kept, members);
    let refusal = (0,_task_js__WEBPACK_IMPORTED_MODULE_11__/* .skipped */ .hT)('');
    for (const candidate of members.slice(0, 3)) {
        const result = await mergeInto(codebase, candidate, members);
        // The report names no canonical copy, so the choice is ours, and a person must agree to it.
        if ('edits' in result)
            return { ...result, guided: true };
        if (!refusal.reason)
            refusal = result;
    }
    return refusal;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 46686:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ mergePython)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59550);
/* harmony import */ var _qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47182);
/* harmony import */ var _qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59744);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_1__]);
_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];






const IMPORTS = /^(future_)?import(_from)?_statement$/;
/** A top-level function, and its tokens together with the import behind each name that it takes from its module. */
function functionIn(codebase, { file, name }) {
    const statements = codebase.file(file)?.python?.root.children ?? [];
    const [node, namesake] = statements.filter((item) => item.type === 'function_definition' && item.field('name')?.text === name);
    if (!node || namesake || /\b(global|__\w+__)\b/.test(node.text))
        return undefined;
    const rows = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)((0,_qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_3__/* .tokenize */ .qw)(file, node.text), ({ line }) => line);
    const words = new Set([...rows.values()].flat().flatMap(({ text }) => (0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_2__/* .wordRuns */ .Zb)(text)));
    const defines = (item) => (item.field('definition') ?? item).field('name')?.text ?? /^\w+/.exec(item.child('assignment')?.text ?? '')?.[0];
    const others = statements.filter((item) => item !== node && item.type !== 'comment');
    const isBound = others.some((item) => !IMPORTS.test(item.type) &&
        (words.has(defines(item) ?? '') ||
            (/^(try|if|with|for)_statement$/.test(item.type) &&
                /\b(import|def)\b|=[^=]/.test(item.text.replace('==', '')))));
    const imports = others
        .filter((item) => IMPORTS.test(item.type))
        .flatMap((item) => {
        const source = item.field('module_name')?.text ?? '';
        const names = item.children
            .filter(({ role, type }) => role === 'name' || type === 'wildcard_import')
            .map(({ text }) => text);
        return names
            .filter((text) => text === '*' || (0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_2__/* .wordRuns */ .Zb)(text).some((word) => words.has(word)))
            .map((text) => `${codebase.target(file, source) ?? source} ${text}`);
    });
    const lines = [...rows].map(([line, tokens]) => [
        node.text.split('\n')[line - 1]?.search(/\S/),
        tokens.map(({ text, kind }, n) => (line === 1 && n < 3 && text === name ? '' : kind + text)),
    ]);
    return isBound ? undefined : { node, meaning: JSON.stringify([lines, imports.sort()]) };
}
/** Whether importing a module only defines things, and brings no package that `from` lacks. */
function isQuiet(codebase, from, to) {
    const graph = new _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_1__/* .ImportGraph */ .a(codebase);
    const packagesOf = (path) => (codebase.module(path)?.imports ?? []).flatMap(({ source }) => codebase.target(path, source) ? [] : source.split('.')[0]);
    const only = (item) => /definition$|^comment$/.test(item.type) ||
        IMPORTS.test(item.type) ||
        (item.type === 'expression_statement' && !item.find('call').length);
    return (graph.reaches(from, to) ||
        ((codebase.file(to)?.python?.root.children.every(only) ?? false) &&
            graph.importsOf(to).every((path) => graph.reaches(from, path)) &&
            packagesOf(to).every((name) => packagesOf(from).includes(name) ||
                /^(__future__|typing|math|re|collections|datetime|decimal|functools|itertools)$/.test(name))));
}
function withImportInstead(codebase, copy, node, kept) {
    const parts = kept.file.replace(/(\/__init__)?\.py$/, '').split('/');
    const source = parts
        .map((_, n) => parts.slice(n).join('.'))
        .findLast((name, n) => codebase.target(copy.file, name) === kept.file &&
        !codebase.snapshot.has(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(...parts.slice(0, n), '__init__.py')));
    if (!source || new _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_1__/* .ImportGraph */ .a(codebase).reaches(kept.file, copy.file) || !isQuiet(codebase, copy.file, kept.file))
        return undefined;
    const file = codebase.file(copy.file);
    const heading = file.python?.root.children
        .filter((item, n) => item.line < node.line && (IMPORTS.test(item.type) || (n === 0 && /^["']/.test(item.text))))
        .at(-1);
    const lines = file.text.split('\n');
    let end = node.endLine;
    while (lines[end] === '' && end < lines.length - 1)
        end++;
    lines.splice(node.line - 1, end - node.line + 1);
    lines.splice(heading?.endLine ?? 0, 0, `from ${source} import ${kept.name}${copy.name === kept.name ? '' : ` as ${copy.name}`}`, ...(heading ? [] : ['', '']));
    return lines.join('\n').replace(/\n+$/, '\n');
}
/** Merges top-level Python functions that have the same tokens and use the same imports. */
function mergePython(codebase, members) {
    const found = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .uniqueBy */ .pD)(members.filter(({ file }) => file.endsWith('.py')), ({ file }) => file).flatMap((member) => {
        const own = functionIn(codebase, member);
        return own ? { member, ...own } : [];
    });
    for (const kept of found.slice(0, 3)) {
        const edits = found
            .filter((copy) => copy !== kept && copy.meaning === kept.meaning)
            .map(({ member, node }) => [member.file, withImportInstead(codebase, member, node, kept.member)])
            .filter((entry) => entry[1] !== undefined);
        const left = members.length - 1 - edits.length;
        if (edits.length)
            return {
                edits: Object.fromEntries(edits),
                summary: `Use ${kept.member.name} in place of ${edits.length > 1 ? `${edits.length} copies` : 'its copy'}`,
                partial: left ? `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(left, 'copy stays', 'copies stay')}` : undefined,
            };
    }
    return undefined;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 52214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ callInstead),
/* harmony export */   sL: () => (/* binding */ withImport),
/* harmony export */   yp: () => (/* binding */ importInstead)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_javascript_script__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88873);
/* harmony import */ var _declaration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86058);



const isImport = (script, statement) => statement.type === 'ImportDeclaration' ||
    (statement.type === 'VariableDeclaration' && /=\s*require\(/.test(script.source(statement)));
/** Adds an import below the file's leading ones, in the file's own quotes and semicolons. */
function withImport(script, { specifier, exported, commonJs, isType }, local, original) {
    const { body, directives } = script.program;
    const firstOther = body.findIndex((statement) => !isImport(script, statement));
    const last = body.slice(0, firstOther < 0 ? undefined : firstOther).at(-1) ?? directives.at(-1);
    const quote = original.nodes('StringLiteral').map((node) => original.source(node)[0])[0] ?? "'";
    const binding = exported === 'default'
        ? local
        : `{ ${exported === local ? local : `${exported}${commonJs ? ':' : ' as'} ${local}`} }`;
    const source = `${quote}${specifier.replace(/['"\\]/g, '\\$&')}${quote}`;
    const line = `${commonJs ? `const ${binding} = require(${source})` : `import ${isType ? 'type ' : ''}${binding} from ${source}`}${(0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .endingIn */ .Pd)(original)}`;
    if (last)
        return (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .splice */ .V4)(script.text, script.text.indexOf('\n', (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(last)), script.text.indexOf('\n', (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(last)), `\n${line}`);
    const top = /^(#!.*\n)?((\/\/.*\n)+\n|\/\*(?:(?!\*\/)[\s\S])*\*\/\n\n)?/.exec(script.text)?.[0].length ?? 0;
    return (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .splice */ .V4)(script.text, top, top, `${line}\n\n`);
}
/** Removes imports and private functions that only the removed code used. */
function withoutOrphans(before, text) {
    const script = new _qvac_code_javascript_script__WEBPACK_IMPORTED_MODULE_1__/* .Script */ .e(before.path, text);
    const isOrphan = (name, own) => (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .countOf */ .pq)(script, name) <= own && (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .countOf */ .pq)(before, name) > own;
    for (const statement of script.program.body) {
        if (statement.type === 'ImportDeclaration') {
            const orphan = statement.specifiers.find((item) => isOrphan(item.local.name, item.type === 'ImportSpecifier' && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(item.imported) === (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(item.local) ? 2 : 1));
            if (!orphan)
                continue;
            if (statement.specifiers.length === 1)
                return withoutOrphans(before, (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .without */ .FF)(script, statement));
            const n = statement.specifiers.indexOf(orphan);
            const [previous, next] = [statement.specifiers[n - 1], statement.specifiers[n + 1]];
            if (next?.type === orphan.type)
                return withoutOrphans(before, (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .splice */ .V4)(text, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(orphan), (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(next)));
            if (previous?.type === orphan.type)
                return withoutOrphans(before, (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .splice */ .V4)(text, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(previous), (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(orphan)));
        }
        const name = /^(?:function|const) ([\w$]+)/.exec(script.source(statement))?.[1];
        if (name && isOrphan(name, 1) && (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .declarationOf */ .MI)(script, name))
            return withoutOrphans(before, (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .without */ .FF)(script, statement));
    }
    return text;
}
/** Puts an import in a copy's place, under the copy's name, and keeps its export. */
function importInstead(script, name, copy, source) {
    const end = (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .endingIn */ .Pd)(script);
    const isExportedNext = script.text.slice((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(copy.statement)).trimStart().startsWith(`export default ${name}`);
    const rest = isExportedNext
        ? script.text.slice(0, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(copy.statement)) + script.text.slice((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(copy.statement)).trimStart()
        : (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .without */ .FF)(script, copy.statement, copy.exported &&
            (copy.exported === 'default'
                ? `export default ${name}${end}`
                : `export ${source.isType ? 'type ' : ''}{ ${name} }${end}`));
    return withoutOrphans(script, withImport(new _qvac_code_javascript_script__WEBPACK_IMPORTED_MODULE_1__/* .Script */ .e(script.path, rest), source, name, script));
}
/** Keeps a copy's signature, and has it call the canonical function. */
function callInstead(script, copy, callee, args, source) {
    const local = source && (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .countOf */ .pq)(script, callee) ? `${callee}Rule` : callee;
    const call = `${local}(${args.join(', ')})`;
    const indent = /\n([ \t]+)\S/.exec(script.source(copy.body))?.[1] ?? '  ';
    const text = (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .splice */ .V4)(script.text, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(copy.body), (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(copy.body), copy.body.type === 'BlockStatement' ? `{\n${indent}return ${call}${(0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .endingIn */ .Pd)(script)}\n}` : call);
    return withoutOrphans(script, source ? withImport(new _qvac_code_javascript_script__WEBPACK_IMPORTED_MODULE_1__/* .Script */ .e(script.path, text), source, local, script) : text);
}


/***/ }),

/***/ 11737:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vz: () => (/* binding */ agreeingOrder),
/* harmony export */   n: () => (/* binding */ departure),
/* harmony export */   xu: () => (/* binding */ behaviourOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96572);
/* harmony import */ var _qvac_code_sandbox_samples__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76633);
/* harmony import */ var _qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75934);
/* harmony import */ var _qvac_core_text_evidence__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(55725);
/* harmony import */ var _qvac_core_text_json__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17058);





const MOST_REORDERED = 4;
const ordersOf = (items) => items.length < 2
    ? [items]
    : items.flatMap((first) => ordersOf(items.filter((item) => item !== first)).map((rest) => [first, ...rest]));
/** Sevenths have no exact binary form, so two orders of arithmetic come apart on them. Lists of numbers get longer too. */
const inexact = (source) => source
    .replace(/^\[([\d., -]+)\]$/, '[$1, $1, $1]')
    .replace(/"(?:[^"\\]|\\.)*"|(?<![\w.])\d+(?:\.\d+)?(?![\w.:])/g, (token) => token.startsWith('"') ? token : String(Number(token) / 7));
/** Follows an import, so that it works before and after a merge. */
function run(library, { file, name }, inputs, order) {
    const lowered = library.open(file);
    const home = typeof lowered === 'object' ? library.homeOf(lowered, name) : undefined;
    return (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__/* .callFunction */ .Tx)(library, home?.file.path ?? file, home?.name ?? name, inputs.map((input) => input.join(', ')), order ?? 'as given');
}
/** Undefined where the sandbox cannot run it, or learns nothing from doing so. */
async function behaviourOf(library, copy, canonical) {
    const own = (0,_qvac_code_sandbox_samples__WEBPACK_IMPORTED_MODULE_1__/* .sampleArguments */ .b)(library, copy.file, copy.name);
    // The other's constants mark its branches, which the copy's own inputs may never reach.
    const samples = [
        ...own,
        ...(0,_qvac_code_sandbox_samples__WEBPACK_IMPORTED_MODULE_1__/* .sampleArguments */ .b)(library, canonical.file, canonical.name).filter(({ length }) => length === own[0]?.length),
    ];
    const inputs = [...samples, ...samples.map((input) => input.map(inexact))];
    const results = await run(library, copy, inputs);
    return new Set(results.filter((result) => result !== undefined && !(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_2__/* .isThrow */ .xP)(result))).size > 1
        ? { inputs, results }
        : undefined;
}
/** The first input on which a function departs from the recorded results, in words. */
async function departure(library, other, { inputs, results }, order) {
    const now = await run(library, other, inputs, order);
    const at = results.findIndex((result, n) => result !== undefined && result !== now[n]);
    if (at < 0)
        return undefined;
    // A result is a rounded value and then its exact text, with the arguments as the call left them.
    const [was, is] = [results[at], now[at]]
        .map((result) => /, ("\[.*")\]$/.exec(result ?? '')?.[1] ?? JSON.stringify(`[${result ?? 'no result'}]`))
        .map((text) => (0,_qvac_core_text_json__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .q)(text) ?? text);
    const valueIn = (text) => JSON.stringify((0,_qvac_core_text_json__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .q)(text)?.[0]) ?? text.slice(1, -1);
    const [first, second] = valueIn(was) === valueIn(is) ? (0,_qvac_core_text_evidence__WEBPACK_IMPORTED_MODULE_4__/* .contrasted */ .CF)(was, is) : (0,_qvac_core_text_evidence__WEBPACK_IMPORTED_MODULE_4__/* .contrasted */ .CF)(valueIn(was), valueIn(is));
    return `for ${(0,_qvac_core_text_evidence__WEBPACK_IMPORTED_MODULE_4__/* .quotedValue */ .A0)(`(${inputs[at]?.join(', ')})`)}, one gives ${first} and the other ${second}`;
}
/** The order in which a copy's arguments make the canonical function agree with it, or how the two differ. */
async function agreeingOrder(library, canonical, behaviour, count) {
    const given = Array.from({ length: count }, (_, n) => n);
    const difference = await departure(library, canonical, behaviour);
    if (!difference)
        return given;
    for (const order of count <= MOST_REORDERED ? ordersOf(given).slice(1) : [])
        if (!(await departure(library, canonical, behaviour, order)))
            return order;
    return difference;
}


/***/ }),

/***/ 63664:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ broughtIn)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44436);
/* harmony import */ var _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59550);
/* harmony import */ var _qvac_code_modules_manifests__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24866);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_2__]);
_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];





/** Names that only one runtime has. */
const RUNTIMES = {
    'a browser': /^(window|document|navigator|localStorage|sessionStorage|location|HTMLElement|customElements)$/,
    Node: /^(process|Buffer|__dirname|__filename)$/,
};
const HARMLESS_CALL = /^(Math\.(?!random)\w+|Object\.(freeze|keys|values|entries|fromEntries)|Symbol(\.for)?|String\.raw|Number|String|Map|Set|WeakMap|WeakSet|RegExp|require)$/;
/** Whether running a top-level statement does more than define things. */
function acts(script, statement) {
    let found = statement.type === 'ImportDeclaration' && !statement.specifiers.length && statement.importKind !== 'type';
    (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .walk */ .GG)(statement, (node) => {
        if ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(node))
            found ||= !HARMLESS_CALL.test(script.source(node.callee));
        else if (node.type === 'AssignmentExpression')
            found ||= !/^(module\.)?exports\b/.test(script.source(node.left));
        else
            found ||= /^(Await|Update|TaggedTemplate)Expression$|^(Decorator|ThrowStatement)$/.test(node.type);
        return !(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn)(node) && !(/^Class(Private)?Property$/.test(node.type) && !('static' in node && node.static));
    });
    return found;
}
/** A file and all that it imports, however far down. */
function loadedBy(graph, path) {
    const seen = new Set([path]);
    for (const file of seen)
        for (const next of graph.importsOf(file))
            seen.add(next);
    return seen;
}
const packagesOf = (codebase, path) => (codebase.module(path)?.imports ?? []).flatMap(({ source }) => codebase.target(path, source) ? [] : (0,_qvac_code_modules_manifests__WEBPACK_IMPORTED_MODULE_3__/* .splitSpecifier */ .Xh)(source.replace(/^node:/, '')).name);
function runtimesOf(codebase, path) {
    const globals = (codebase.file(path)?.script?.nodes('Identifier') ?? []).filter((id) => (0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__/* .isVariable */ .DZ)(id) && !(0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__/* .bindingOf */ .hJ)(id));
    return Object.entries(RUNTIMES).flatMap(([runtime, names]) => globals.some(({ name }) => names.test(name)) ? runtime : []);
}
/** What importing `to` would bring into `from` that it does not have: a side effect, another runtime, or a package. */
function broughtIn(codebase, from, to) {
    const graph = new _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_2__/* .ImportGraph */ .a(codebase);
    const had = loadedBy(graph, from);
    const packages = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => new Set([...had].flatMap((path) => packagesOf(codebase, path))));
    for (const path of [...loadedBy(graph, to)].filter((file) => !had.has(file) && !file.endsWith('.json'))) {
        const runtime = runtimesOf(codebase, path).find((name) => !runtimesOf(codebase, from).includes(name));
        if (runtime)
            return `importing it would bring in ${path}, which needs ${runtime}`;
        const script = codebase.file(path)?.script;
        if (!script || script.program.body.some((statement) => acts(script, statement)))
            return `importing it would bring in ${path}, which runs code as it loads`;
        const foreign = packagesOf(codebase, path).find((name) => !packages().has(name));
        if (foreign)
            return `importing it would bring in the package ${foreign}, through ${path}`;
    }
    return undefined;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 81976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ clusterEntry),
/* harmony export */   u: () => (/* binding */ findingEntry)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79268);
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9899);


const text = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional();
const line = zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().min(1).optional();
const entry = {
    id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1),
    severity: text,
    outcome: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ status: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_task_js__WEBPACK_IMPORTED_MODULE_1__/* .STATUSES */ .f), reason: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().default(''), date: text, commit: text }).optional(),
};
const findingEntry = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    ...entry,
    rule: text,
    verdict: text,
    message: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    fix: text,
    file: text,
    line,
    endLine: line,
    side: text,
    suggestion: text,
    excerpt: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ line: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(), text: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }).optional(),
});
const clusterEntry = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    ...entry,
    label: text,
    concept: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    relation: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    accepted: text,
    members: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ file: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(), endLine: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().optional(), name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), kind: text })),
    canonical: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ file: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr() }).nullish(),
});


/***/ }),

/***/ 93392:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ draftFix),
/* harmony export */   d: () => (/* binding */ draftAcross)
/* harmony export */ });
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76044);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79268);
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9899);




const MAX_FILES = 6;
const schema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    summary: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    edits: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ file: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().default(''), find: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), replace: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })),
    left: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().default(''),
});
/** Claude's fix. It can touch only the files that the report names, and a person must agree to it. */
async function draftAcross({ claude, codebase }, given, problem) {
    if (!claude)
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_2__/* .skipped */ .hT)('It has no mechanical fix. Make it by hand, or have Claude draft one.');
    const places = given.slice(0, MAX_FILES);
    const read = (file) => codebase.snapshot.read(file) ?? '';
    const shown = places.map(({ file, line }) => (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)(file, (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(read(file)
        .split('\n')
        .slice(Math.max(0, line - 200), line + 200)
        .join('\n'), 40_000)));
    const { value, failure } = await claude.ask({
        tier: 'mid',
        instructions: (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .prompt */ .J1)('fixes', 'draft'),
        text: [(0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)('problem', (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(problem, 4000)), ...shown].join('\n'),
        schema,
    });
    if (!value?.edits.length)
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_2__/* .skipped */ .hT)(`Claude gave no fix: ${failure ?? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(value?.summary ?? '', 200)}`);
    const edits = {};
    for (const { file: named, find, replace } of value.edits) {
        const file = places.find((place) => place.file === named || !named)?.file;
        if (!file)
            return (0,_task_js__WEBPACK_IMPORTED_MODULE_2__/* .skipped */ .hT)("Claude's draft edits a file that the report does not name.");
        const text = edits[file] ?? read(file);
        if (!find || text.split(find).length !== 2)
            return (0,_task_js__WEBPACK_IMPORTED_MODULE_2__/* .skipped */ .hT)("Claude's draft quotes code that is not there exactly once.");
        edits[file] = text.replace(find, () => replace);
    }
    return {
        edits,
        summary: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(value.summary.replace(/\s+/g, ' '), 72),
        guided: true,
        partial: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(value.left.trim(), 200) || undefined,
    };
}
const draftFix = (workshop, file, problem, line) => draftAcross(workshop, [{ file, line }], problem);


/***/ }),

/***/ 17594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ fixFinding)
/* harmony export */ });
/* harmony import */ var _qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72416);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61598);
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9899);
/* harmony import */ var _draft_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93392);





const PRESERVING = /^(leftovers|types|docs)\//;
const placesOf = (lines, wanted) => lines.flatMap((_, start) => (wanted.every((line, n) => lines[start + n] === line) ? start : []));
/** Where the finding's lines are now, counted from zero. */
function locate(now, then, { line = 1, endLine = line, excerpt }) {
    const [lines, count] = [now.split('\n'), endLine - line + 1];
    const quoted = excerpt?.text.split('\n').slice(line - excerpt.line, line - excerpt.line + count);
    const committed = then?.split('\n').slice(line - 1, endLine);
    const own = quoted?.length === count ? quoted : committed;
    if (!own?.length)
        return 'unsure';
    const places = placesOf(lines, own);
    if (then !== undefined && String(committed) === String(own)) {
        const hunks = (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_0__/* .compareTexts */ .qy)(then, now);
        const isTouched = hunks.some(({ removed }) => removed.some((at) => at >= line && at <= endLine));
        const moved = (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_0__/* .lineAfterChange */ .je)(hunks, line) - 1;
        if (!isTouched && places.includes(moved))
            return moved;
        return places.length < placesOf(then.split('\n'), own).length ? 'gone' : 'unsure';
    }
    const inContext = excerpt
        ? placesOf(lines, excerpt.text.split('\n')).map((start) => start + line - excerpt.line)
        : [];
    return [inContext, places].find(({ length }) => length === 1)?.[0] ?? (places.length ? 'unsure' : 'gone');
}
/** A finding of a review, or a point of feedback. */
function fixFinding(workshop, finding, commit) {
    const { file, line, endLine = line, suggestion, verdict = 'open', rule = '' } = finding;
    const { tree, codebase } = workshop;
    if (verdict === 'already-addressed')
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_4__/* .alreadyFixed */ .pN)('The feedback says that it is addressed.');
    if (verdict === 'invalid' || verdict === 'out-of-scope')
        return { status: "Won't fix", reason: `The point is ${verdict}.` };
    if (!['open', 'valid'].includes(verdict) || !file || !line || finding.side || /^(secrets|policy|ci)\//.test(rule))
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_4__/* .skipped */ .hT)('It is for a person to read. It changes nothing.');
    const problem = (0,_qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_2__/* .pathProblem */ .z9)(tree.root, file);
    if (problem)
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_4__/* .skipped */ .hT)(`Refused: ${problem}.`);
    const text = codebase.snapshot.read(file);
    if (text === undefined)
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_4__/* .skipped */ .hT)(`${file} is no longer there.`);
    const then = commit && tree.findCommit(commit);
    const start = locate(text, then ? new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(tree, { commit: then }).read(file) : undefined, finding);
    if (start === 'unsure')
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_4__/* .skipped */ .hT)('Its lines cannot be found for certain. Write the report again.');
    if (start === 'gone')
        return suggestion !== undefined && text.includes(suggestion)
            ? (0,_task_js__WEBPACK_IMPORTED_MODULE_4__/* .alreadyFixed */ .pN)('The code already reads as suggested.')
            : (0,_task_js__WEBPACK_IMPORTED_MODULE_4__/* .skipped */ .hT)('Its lines have changed since. Write the report again to see whether it holds.');
    if (suggestion === undefined)
        return (0,_draft_js__WEBPACK_IMPORTED_MODULE_3__/* .draftFix */ .V)(workshop, file, [finding.message, finding.fix].join('\n'), start + 1);
    const [lines, replacement] = [text.split('\n'), suggestion ? suggestion.split('\n') : []];
    const count = endLine - line + 1;
    if (replacement.length >= count &&
        placesOf(lines, replacement).some((at) => at <= start && start + count <= at + replacement.length))
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_4__/* .alreadyFixed */ .pN)('The code already reads as suggested.');
    return {
        edits: { [file]: lines.toSpliced(start, count, ...replacement).join('\n') },
        summary: `${rule ? `Fix ${rule}` : 'Apply a suggestion'} in ${file}`,
        preserving: PRESERVING.test(rule),
    };
}


/***/ }),

/***/ 26392:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ fixFlaw)
/* harmony export */ });
/* harmony import */ var _qvac_code_calls_in_file__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47638);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72416);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32939);
/* harmony import */ var _clusters_merge_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48622);
/* harmony import */ var _findings_draft_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93392);
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9899);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_clusters_merge_js__WEBPACK_IMPORTED_MODULE_3__]);
_clusters_merge_js__WEBPACK_IMPORTED_MODULE_3__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];








const PLACE = /`([^`\n:]+\.\w+)(?::L?(\d+)[^`]*)?`|(?<![\w/`])([\w@./-]+\.\w+):(\d+)/g;
const REPEATED = /duplicat|repeated|cop(y|ied|ies)\b|\bDRY\b|twice/i;
/** A flaw is gone for certain only if its files were deleted, and the names that it cites are nowhere now. */
function isDeleted({ tree, codebase: { snapshot } }, { commit, evidence }, files) {
    const then = commit && tree.findCommit(commit);
    const diff = then ? (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_1__/* .diffSnapshots */ .V1)(new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_2__/* .Snapshot */ .F(tree, { commit: then }), snapshot) : [];
    const names = [...evidence.matchAll(/`([\w$]{4,})(?:\(\))?`/g)].map(([, name]) => name);
    return (files.every((file) => diff.some(({ path, status }) => path === file && status === 'deleted')) &&
        snapshot.search(names).every((path) => path.endsWith('.md')));
}
async function propose(workshop, flaw) {
    const { codebase } = workshop;
    const cited = [...flaw.evidence.matchAll(PLACE)].map((match) => ({
        file: (match[1] ?? match[3] ?? '').replace(/^\.\//, ''),
        line: Number(match[2] ?? match[4] ?? 1),
    }));
    const places = cited.filter(({ file }) => codebase.snapshot.read(file) !== undefined);
    const files = cited.map(({ file }) => file);
    if (!cited.length)
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_5__/* .skipped */ .hT)('Its evidence names no file, so a person must find the place.');
    if (!places.length)
        return isDeleted(workshop, flaw, files)
            ? (0,_task_js__WEBPACK_IMPORTED_MODULE_5__/* .alreadyFixed */ .pN)(`${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .listOf */ .c3)(files)} and what it held are gone.`)
            : (0,_task_js__WEBPACK_IMPORTED_MODULE_5__/* .skipped */ .hT)(`${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .listOf */ .c3)(files)} is not there. Check whether the flaw has moved.`);
    const code = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .squeezed */ .lW)(places.map(({ file }) => codebase.snapshot.read(file)).join(''));
    const quotes = [...flaw.evidence.matchAll(/excerpt:\s*["“`]+(.+?)["”`]+\s*(?:[;,.]|$)/gim)].map(([, quote]) => quote);
    if (quotes.length && !quotes.some((quote) => quote.split(/\.{3}|…/).every((piece) => code.includes((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .squeezed */ .lW)(piece)))))
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_5__/* .skipped */ .hT)('The code that it quotes has changed since. Check whether the flaw still holds.');
    const members = places.flatMap(({ file, line }) => {
        const source = codebase.file(file);
        const own = source ? (0,_qvac_code_calls_in_file__WEBPACK_IMPORTED_MODULE_0__/* .callablesIn */ .t)(source) : [];
        const named = own.filter(({ name }) => flaw.evidence.includes(`\`${name}`));
        const found = (named.length ? named : own).find((item) => item.line <= line && line <= item.endLine) ?? named[0];
        return found ? { file, line: found.line, name: found.name } : [];
    });
    const copies = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__/* .uniqueBy */ .pD)(members, ({ file, name }) => `${file} ${name}`);
    // The merge itself finds out whether the copies are the same.
    const merged = copies.length > 1 && REPEATED.test(flaw.title + flaw.text)
        ? await (0,_clusters_merge_js__WEBPACK_IMPORTED_MODULE_3__/* .mergeCluster */ .N)(workshop, {
            id: flaw.id,
            concept: flaw.title,
            relation: 'same',
            members: copies,
            canonical: copies[0],
        })
        : undefined;
    if (merged && 'edits' in merged)
        return places.length > copies.length
            ? { ...merged, partial: merged.partial ?? 'the other places that it names are left' }
            : merged;
    return merged?.status === 'Skipped' && !workshop.claude
        ? merged
        : (0,_findings_draft_js__WEBPACK_IMPORTED_MODULE_4__/* .draftAcross */ .d)(workshop, (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__/* .uniqueBy */ .pD)(places, ({ file }) => file), `${flaw.title}\n${flaw.text}`);
}
/** Checks that a flaw is still there. Copies are merged with no key; anything else needs Claude's draft. */
async function fixFlaw(workshop, flaw) {
    const result = await propose(workshop, flaw);
    return 'edits' in result ? { ...result, subject: `fix(architecture): [${flaw.id}] ${result.summary}` } : result;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 8663:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ manifestFix)
/* harmony export */ });
/* harmony import */ var _qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61598);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32939);
/* harmony import */ var _findings_draft_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93392);
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9899);
/* harmony import */ var _pages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79584);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40899);
/* harmony import */ var _repository_facts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47604);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(35054);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_pages_js__WEBPACK_IMPORTED_MODULE_2__, _repository_facts_js__WEBPACK_IMPORTED_MODULE_4__]);
([_pages_js__WEBPACK_IMPORTED_MODULE_2__, _repository_facts_js__WEBPACK_IMPORTED_MODULE_4__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);









const IRRELEVANT = '<!-- AUDIT: skill may be irrelevant';
const FRONT_MATTER = /^---\n[\s\S]*?\n---\n/;
/** What a skill of each format has in place of a process. */
const MAIN_SECTIONS = { reference: '## Patterns', 'anti-pattern': '## Anti-patterns' };
const stringAt = (action, key) => typeof action[key] === 'string' ? action[key] : undefined;
const edit = ({ path }, text, summary, partial) => ({
    edits: { [path]: text.replace(/\n*$/, '\n') },
    summary,
    partial,
});
function createFile(job) {
    const { action, path } = job;
    const content = stringAt(action, 'content');
    if (path.endsWith('.md') && (0,_pages_js__WEBPACK_IMPORTED_MODULE_2__/* .isOnlyHeadings */ .S)(content ?? ''))
        return (0,_pages_js__WEBPACK_IMPORTED_MODULE_2__/* .newPage */ .e)(job, path, action);
    return content === undefined
        ? (0,_task_js__WEBPACK_IMPORTED_MODULE_5__/* .skipped */ .hT)('The report does not say what the file should hold.')
        : edit(job, content, `Create ${path}`);
}
function updateVersions(job) {
    const versions = new Map((0,_repository_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .dependenciesOf */ .h)(job.codebase).map(([name, version]) => [name.toLowerCase(), String(version)]));
    const text = job.text.replace(/^(\|\s*`?([^|`]+?)`?\s*\|\s*)[\^~v]?\d[^|\s]*/gm, (row, start, name) => versions.has(name.toLowerCase()) ? start + versions.get(name.toLowerCase()) : row);
    return text === job.text
        ? (0,_task_js__WEBPACK_IMPORTED_MODULE_5__/* .skipped */ .hT)('No row of a table names a dependency with another version than the manifest gives.')
        : edit(job, text, `Correct the versions in ${job.path}`);
}
async function updateFile(job) {
    const { action, path, text } = job;
    const [content, section] = [stringAt(action, 'content'), stringAt(action, 'section')];
    if (content !== undefined) {
        if (text.includes(content.trim()))
            return (0,_task_js__WEBPACK_IMPORTED_MODULE_5__/* .alreadyFixed */ .pN)(`${path} has this text.`);
        const isWhole = !section || content.trimStart().startsWith('#') || !path.endsWith('.md');
        return edit(job, isWhole ? `${text.trimEnd()}\n\n${content}` : (0,_sections_js__WEBPACK_IMPORTED_MODULE_6__/* .appendToSection */ .bw)(text, section, content.trim()), `Add ${section ? `the section ${(0,_sections_js__WEBPACK_IMPORTED_MODULE_6__/* .titleOf */ .Gg)(section)}` : 'text'} to ${path}`);
    }
    if (section === 'tech_stack' && (0,_sections_js__WEBPACK_IMPORTED_MODULE_6__/* .hasHeading */ .fO)(text, section))
        return updateVersions(job);
    if (section && (0,_sections_js__WEBPACK_IMPORTED_MODULE_6__/* .hasHeading */ .fO)(text, section) && !job.claude)
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_5__/* .skipped */ .hT)(`${path} has this section, and the report does not say what to change in it.`);
    return section &&
        path.endsWith('.md') &&
        (!job.claude || (!(0,_sections_js__WEBPACK_IMPORTED_MODULE_6__/* .hasHeading */ .fO)(text, section) && (0,_repository_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .factsAbout */ .T)(job.codebase, section).length))
        ? addSections(job, [section])
        : (0,_findings_draft_js__WEBPACK_IMPORTED_MODULE_1__/* .draftFix */ .V)(job, path, JSON.stringify(action), 1);
}
function addSections(job, sections) {
    const format = /^format: *["']?([\w-]+)/m.exec(FRONT_MATTER.exec(job.text)?.[0] ?? '')?.[1] ?? '';
    const missing = sections
        .map((section) => (/^\W*process$/i.test(section) ? (MAIN_SECTIONS[format] ?? section) : section))
        .filter((section) => !(0,_sections_js__WEBPACK_IMPORTED_MODULE_6__/* .hasHeading */ .fO)(job.text, section));
    if (!missing.length)
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_5__/* .alreadyFixed */ .pN)(`${job.path} has these sections.`);
    const bodies = missing.map((section) => (0,_repository_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .factsAbout */ .T)(job.codebase, section)[0]?.[1]);
    const added = missing.map((section, n) => `${/^[#*]/.test(section) ? section : `## ${(0,_sections_js__WEBPACK_IMPORTED_MODULE_6__/* .titleOf */ .Gg)(section)}`}\n\n${bodies[n] ?? `<!-- AUDIT: stub added by project-fix [${(0,_record_js__WEBPACK_IMPORTED_MODULE_3__/* .today */ .E)()}]. Write this section. -->`}`);
    const left = missing.filter((_, n) => !bodies[n]).map((section) => `"${(0,_sections_js__WEBPACK_IMPORTED_MODULE_6__/* .titleOf */ .Gg)(section.replace(/[#*]+ ?/g, ''))}"`);
    return edit(job, [job.text.trimEnd(), ...added].join('\n\n'), `Add missing sections to ${job.path}`, left.length ? `a person must write ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(left)}` : undefined);
}
/** The note goes below the front matter, which is read only where it comes first. */
function flagIrrelevant(job) {
    if (job.text.includes(IRRELEVANT))
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_5__/* .alreadyFixed */ .pN)(`${job.path} is flagged.`);
    const head = FRONT_MATTER.exec(job.text)?.[0] ?? '';
    return edit(job, `${head}${IRRELEVANT} here [${(0,_record_js__WEBPACK_IMPORTED_MODULE_3__/* .today */ .E)()}]. Delete it if nobody uses it. -->\n${job.text.slice(head.length)}`, `Flag ${job.path} as perhaps unused`);
}
function register(job) {
    const missing = job.codebase.snapshot.paths().flatMap((path) => {
        const name = /^\.claude\/skills\/([^/]+)\/SKILL\.md$/.exec(path)?.[1];
        return name && !job.text.split(/[^\w-]+/).includes(name) ? `- ${name}: \`${path}\`` : [];
    });
    return missing.length
        ? edit(job, (0,_sections_js__WEBPACK_IMPORTED_MODULE_6__/* .appendToSection */ .bw)(job.text, stringAt(job.action, 'section') ?? 'skills_registry', missing.join('\n')), `List ${missing.length} more skills in ${job.path}`)
        : (0,_task_js__WEBPACK_IMPORTED_MODULE_5__/* .alreadyFixed */ .pN)('Every skill is listed.');
}
/** An entry whose file is gone is marked, not removed: the file may be the thing to bring back. */
function markMissing(job) {
    const text = job.text.replace(/^(?!.*\[MISSING FILE\]).*?(?<![~/])(\.claude\/skills\/[\w-]+).*$/gm, (line, folder) => job.codebase.snapshot.paths().some((path) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_8__/* .isUnder */ .Jo)(path, folder))
        ? line
        : line.replace(/( *\|)?$/, ' [MISSING FILE]$1'));
    return text === job.text
        ? (0,_task_js__WEBPACK_IMPORTED_MODULE_5__/* .alreadyFixed */ .pN)('Every listed skill has its file, or is marked.')
        : edit(job, text, `Mark the skills that have no file in ${job.path}`);
}
function deleteDuplicate({ codebase, path }) {
    const scope = path.replace(/\/SKILL\.md$/, '');
    const files = codebase.snapshot.paths().filter((file) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_8__/* .isUnder */ .Jo)(file, scope));
    return files.length
        ? {
            edits: Object.fromEntries(files.map((file) => [file, null])),
            summary: `Delete the duplicate ${scope}`,
            guided: true,
        }
        : (0,_task_js__WEBPACK_IMPORTED_MODULE_5__/* .alreadyFixed */ .pN)(`${scope} is gone.`);
}
const HANDLERS = new Map([
    ['create_file', createFile],
    ['update_file', updateFile],
    ['add_registry_entry', register],
    ['remove_registry_entry', markMissing],
    ['add_missing_section', (job) => addSections(job, [job.action.missing_sections ?? []].flat().map(String))],
    ['delete_duplicate', deleteDuplicate],
    ['flag_irrelevant', flagIrrelevant],
]);
function manifestFix(workshop, kind, action) {
    const handler = HANDLERS.get(kind);
    if (!handler)
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_5__/* .skipped */ .hT)(`"${kind}" is for a person to read. It changes nothing.`);
    const path = (stringAt(action, 'target') ?? stringAt(action, 'local_path') ?? '').replace(/^\.\/|\/$/g, '');
    const problem = path ? (0,_qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_0__/* .pathProblem */ .z9)(workshop.tree.root, path) : 'it names no file';
    if (problem)
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_5__/* .skipped */ .hT)(`Refused: ${problem}.`);
    if ((0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_8__/* .isUnder */ .Jo)(path, '.claude/commands'))
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_5__/* .skipped */ .hT)('Nothing is written to .claude/commands, which skills replace.');
    const { snapshot } = workshop.codebase;
    const text = snapshot.read(path);
    if (kind === 'create_file' && snapshot.paths().some((file) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_8__/* .isUnder */ .Jo)(file, path)))
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_5__/* .alreadyFixed */ .pN)(`${path} exists.`);
    if (text === undefined && !['create_file', 'delete_duplicate'].includes(kind))
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_5__/* .skipped */ .hT)(`${path} is not a committed text file.`);
    return handler({ ...workshop, action, path, text: text ?? '' });
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 79584:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ isOnlyHeadings),
/* harmony export */   e: () => (/* binding */ newPage)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_reader__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13055);
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76044);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79268);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40899);
/* harmony import */ var _repository_facts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47604);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(35054);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_repository_facts_js__WEBPACK_IMPORTED_MODULE_4__]);
_repository_facts_js__WEBPACK_IMPORTED_MODULE_4__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];









const isOnlyHeadings = (text) => !text.replace(/^#+ .*|<!--[\s\S]*?-->/gm, '').trim();
async function byClaude({ claude, codebase }, request) {
    const facts = () => (0,_repository_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .factsAbout */ .T)(codebase).map(([heading, text]) => (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_2__/* .data */ .p)(heading, text));
    const answer = await claude?.ask({
        tier: 'mid',
        instructions: (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_2__/* .prompt */ .J1)('fixes', 'write'),
        text: [...facts(), (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_2__/* .data */ .p)('request', request)].join('\n'),
        schema: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ text: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP() }),
        tools: new _qvac_code_reader__WEBPACK_IMPORTED_MODULE_1__/* .Reader */ .mP({ head: codebase, isHidden: () => false, isUnsearched: () => false }, claude.masker).tools(),
    });
    return isOnlyHeadings(answer?.value?.text ?? '') ? undefined : answer?.value?.text;
}
/** A page for which the report gives no text: from what the repository shows, else from Claude, else only its headings. */
async function newPage(workshop, path, action) {
    const { name } = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path);
    const topic = String(action.template ?? name);
    const page = (text, rest = {}) => ({
        edits: { [path]: `${text.trimEnd()}\n` },
        summary: `Create ${path}`,
        ...rest,
    });
    const headings = typeof action.content === 'string' && action.content.trim() ? action.content.trim() : `# ${(0,_sections_js__WEBPACK_IMPORTED_MODULE_6__/* .titleOf */ .Gg)(name)}`;
    if (/changelog-ai/.test(topic))
        return page(`# Record of changes\n\nAutomated changes to this repository are listed here, from ${(0,_record_js__WEBPACK_IMPORTED_MODULE_3__/* .today */ .E)()} on.`);
    const facts = (0,_repository_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .factsAbout */ .T)(workshop.codebase, topic);
    const unwritten = (headings.match(/^##+ .*/gm) ?? []).map((heading) => heading.replace(/^#+ /, ''));
    const left = /known.?issues/i.test(topic)
        ? ['Production safety rules']
        : unwritten.filter((heading) => !(0,_repository_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .factsAbout */ .T)(workshop.codebase, heading).length);
    const drafted = !facts.length || left.length ? await byClaude(workshop, `${path}\n${JSON.stringify(action)}`) : undefined;
    if (drafted)
        return page(drafted, { guided: true });
    const sections = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__/* .uniqueBy */ .pD)([...facts, ...unwritten.flatMap((heading) => (0,_repository_facts_js__WEBPACK_IMPORTED_MODULE_4__/* .factsAbout */ .T)(workshop.codebase, heading))], ([heading]) => heading);
    const text = [
        /^# .*/m.exec(headings)?.[0] ?? `# ${(0,_sections_js__WEBPACK_IMPORTED_MODULE_6__/* .titleOf */ .Gg)(name)}`,
        ...left.map((heading) => `## ${heading}`),
        ...sections.map(([heading, body]) => `## ${heading}\n\n${body}`),
    ].join('\n\n');
    const partial = left.length
        ? `a person must write ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__/* .listOf */ .c3)(left.map((heading) => `"${heading}"`))}`
        : sections.length
            ? undefined
            : 'it has only a heading, and a person must write the rest';
    return page(text, { partial });
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 40899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ today),
/* harmony export */   z: () => (/* binding */ recordOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42475);


const RECORD = 'ai-context/changelog-ai.md';
const today = () => new Date().toISOString().slice(0, 10);
/** Adds a run to the audit's record of changes. */
function recordOf(done, snapshot, score) {
    const applied = done.filter(({ files }) => files.length);
    const changed = (letter) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(applied.flatMap(({ files }) => files.filter(([own]) => own === letter).map(([, path]) => (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)(path)))).join(', ');
    const facts = Object.entries({
        'Score before': score && `${score}/100`,
        'Actions executed': [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(applied, ({ severity }) => severity)]
            .map(([severity, { length }]) => `${length} ${severity}`)
            .join(', '),
        'Files created': changed('A'),
        'Files modified': changed('M'),
        'Files deleted': changed('D'),
    }).flatMap(([name, value]) => (value ? `- **${name}**: ${value}` : []));
    const left = done
        .filter(({ status }) => !status.startsWith('Fixed'))
        .map(({ title, reason }) => `  - ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(title)}: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(reason)}`);
    const entry = [
        `## [${today()}] The audit's fixes were applied`,
        '',
        ...facts,
        ...(left.length ? ['- **Left for a person**:', ...left] : []),
    ];
    return { [RECORD]: `${(snapshot.read(RECORD) ?? '# Record of changes').trimEnd()}\n\n${entry.join('\n')}\n` };
}


/***/ }),

/***/ 47604:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ factsAbout),
/* harmony export */   h: () => (/* binding */ dependenciesOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82426);
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59550);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32939);
/* harmony import */ var _qvac_proof_suite_runners__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36705);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_2__]);
_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];








const FILES_SAMPLED = 200;
const TOOL_SETTINGS = /^\.?(editorconfig|prettier|eslint|biome|tsconfig\.json|ruff|flake8|mypy|golangci|rubocop|rustfmt|clang-format|commitlint|pre-commit)/;
const OTHER_MANIFESTS = [
    ['pyproject.toml', /(?:^\s*|[[,]\s*)"([\w.-]+)(?:\[[\w,]+\])?\s*([<>=~!]=?[^";]+)[^"]*"/gm],
    ['requirements.txt', /^([\w.-]+)(?:\[[\w,]+\])?\s*([<>=~!]=?\S+)/gm],
    ['go.mod', /^(?:require |\t)(\S+) (v\S+)$/gm],
    ['Cargo.toml', /^(?!version|edition|rust-version|resolver)([\w-]+) = (?:\{ version = )?"(\d[^"]*)"/gm],
];
const tableOf = (header, rows) => (rows.length ? (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_3__/* .table */ .tp)(header, rows) : '');
const codeIn = ({ snapshot }) => snapshot.paths().filter((path) => (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(path));
const mostCommon = (values) => [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(values, String)].sort((a, b) => b[1].length - a[1].length)[0]?.[0];
function dependenciesOf({ manifests, snapshot }) {
    const manifest = manifests.packageOf('package.json')?.manifest;
    return [
        ...Object.entries({ ...Object(manifest?.dependencies), ...Object(manifest?.devDependencies) }),
        ...OTHER_MANIFESTS.flatMap(([path, pattern]) => [...(snapshot.read(path) ?? '').matchAll(pattern)].map(([, name = '', version = '']) => [
            name,
            version,
        ])),
    ];
}
const stack = (codebase) => tableOf(['Package', 'Version'], dependenciesOf(codebase).map(([name, version]) => [(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_3__/* .span */ .Ln)(name), (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_3__/* .span */ .Ln)(String(version))]));
const commands = ({ manifests, snapshot }) => tableOf(['Command', 'What it runs'], [
    ...Object.entries(Object(manifests.packageOf('package.json')?.manifest.scripts)).map(([name, line]) => [
        `npm run ${name}`,
        String(line),
    ]),
    ...[...(snapshot.read('Makefile') ?? '').matchAll(/^([a-z][\w-]*):(?!=).*\n\t@?(.*)/gm)].map(([, name, line = '']) => [`make ${name}`, line]),
].map((row) => row.map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_3__/* .span */ .Ln)));
const folders = (codebase) => {
    const folderOf = (path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path).split('/').slice(0, 2).join('/');
    const graph = new _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_2__/* .ImportGraph */ .a(codebase);
    const rows = [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(codeIn(codebase), folderOf)].slice(0, 40).map(([folder, files]) => {
        const used = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(files.slice(0, 20).flatMap(graph.importsOf).map(folderOf)).filter((other) => other !== folder);
        return [
            (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_3__/* .span */ .Ln)(`${folder}/`),
            `${files.length}`,
            (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .listOf */ .c3)((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(files.map(_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .extensionOf */ .je))),
            used.sort().map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_3__/* .span */ .Ln).join(', '),
        ];
    });
    return tableOf(['Folder', 'Files of code', 'Kinds', 'Imports from'], rows);
};
const conventions = (codebase) => {
    const product = codeIn(codebase)
        .filter((path) => (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_7__/* .roleOf */ .k)(path) === 'product')
        .slice(0, FILES_SAMPLED);
    const most = (pattern, files = product) => mostCommon(files.flatMap((path) => pattern.exec(codebase.snapshot.read(path) ?? '')?.[1] ?? []));
    const scripts = product.filter((path) => (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(path) === 'javascript');
    const [indent, quote, ending] = [
        most(/[{:]\n(\t| +)\S/),
        most(/(?:from |require\()(['"])/, scripts),
        most(/^(?:import .*['"]|.*require\(.*\))(;?)$/m, scripts),
    ];
    const tests = codebase.snapshot.paths().filter(_qvac_proof_suite_runners__WEBPACK_IMPORTED_MODULE_4__/* .isTestFile */ .hl);
    const settings = codebase.snapshot.paths().filter((path) => TOOL_SETTINGS.test(path));
    return [
        indent && `Most files indent with ${indent === '\t' ? 'tabs' : `${indent.length} spaces`}.`,
        quote &&
            `Most scripts use ${quote === '"' ? 'double' : 'single'} quotes, and end statements ${ending ? 'with' : 'without'} a semicolon.`,
        tests[0] && `Tests are named like ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_3__/* .span */ .Ln)(tests[0])}, and run with ${(0,_qvac_proof_suite_runners__WEBPACK_IMPORTED_MODULE_4__/* .runnerFor */ .OZ)(codebase, tests[0]).runner}.`,
        settings.length > 0 && `Tools are set up in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .listOf */ .c3)(settings.map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_3__/* .span */ .Ln), 10)}.`,
    ]
        .flatMap((line) => (line ? `- ${line}` : []))
        .join('\n');
};
const reminders = ({ snapshot }) => snapshot
    .search(['TODO', 'FIXME'])
    .filter((path) => (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(path))
    .flatMap((path) => (snapshot.read(path) ?? '').split('\n').flatMap((text, n) => {
    const note = /(?:\/\/|#|\*)\s*((?:TODO|FIXME)\b.{5,160})/.exec(text)?.[1];
    return note ? `- ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_3__/* .span */ .Ln)(`${path}:${n + 1}`)}: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_3__/* .span */ .Ln)(note)}` : [];
}))
    .slice(0, 40)
    .join('\n');
const FACTS = [
    [/stack|dependenc/i, 'Dependencies', stack],
    [/stack|command|script|quick.?ref|set.?up|readme|claude|agents/i, 'Commands', commands],
    [/architecture|structure|layout|folder|readme|claude|agents/i, 'Folders', folders],
    [/convention|style|contributing/i, 'Conventions', conventions],
    [/known.?issues|todo/i, 'Reminders in the code', reminders],
];
/** What the repository shows about the topic of a page or a section, by heading. With no topic, all of it. */
const factsAbout = (codebase, topic) => FACTS.filter(([about]) => topic === undefined || about.test(topic))
    .map(([, heading, fact]) => [heading, fact(codebase)])
    .filter(([, text]) => text);

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 35054:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   bw: () => (/* binding */ appendToSection),
/* harmony export */   fO: () => (/* binding */ hasHeading)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32939);

const keyOf = (name) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(name.replace(/_section$/, '')).join(' ');
const headingAt = (lines, section) => lines.findIndex((line) => /^(#+ |\*\*)/.test(line) && `${keyOf(line)} `.startsWith(`${keyOf(section)} `));
/** `skills_registry` is the section "Skills registry". */
const titleOf = (name) => name
    .replace(/_section$/, '')
    .replace(/[_\s-]+/g, ' ')
    .replace(/^./, (first) => first.toUpperCase());
const hasHeading = (text, section) => headingAt(text.split('\n'), section) >= 0;
/** Adds lines at the end of a section, which is started if need be. */
function appendToSection(text, section, addition) {
    const lines = text.trimEnd().split('\n');
    const start = headingAt(lines, section);
    if (start < 0)
        return [...lines, '', `## ${titleOf(section)}`, '', addition].join('\n');
    const next = lines.findIndex((line, n) => n > start && /^#+ /.test(line));
    const end = lines.findLastIndex((line, n) => (next < 0 || n < next) && line.trim()) + 1;
    return lines
        .toSpliced(end, 0, ...(lines[end - 1]?.startsWith('- ') && addition.startsWith('- ') ? [] : ['']), addition)
        .join('\n');
}


/***/ }),

/***/ 56306:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ Proof)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93115);
/* harmony import */ var _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45962);
/* harmony import */ var _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59550);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32939);
/* harmony import */ var _qvac_proof_suite_runners__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36705);
/* harmony import */ var _qvac_proof_suite_type_check__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88881);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__, _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_3__]);
([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__, _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_3__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);








/** With a suite that takes longer, whether a file is loaded is asked only of the tests that import it. */
const QUICK_SUITE_MS = 20_000;
/** A line that fails as soon as its file is loaded. In a compiled language, anything does. */
const TRIPWIRES = {
    javascript: 'throw new Error("loaded");',
    python: 'raise SystemError("loaded")',
    ruby: 'raise "loaded"',
    php: 'throw new \\Error("loaded");',
    bash: 'exit 1',
};
function tripped(path, text) {
    const wire = TRIPWIRES[(0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path, text) ?? ''] ?? ')( loaded';
    return (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .isComponent */ .Wy)(path) && text.includes('</script>')
        ? text.replace('</script>', `\n;${wire}\n$&`)
        : `${text}\n${wire}\n`;
}
/** Shows that a fix does no harm: the type check is no worse, the tests pass, and they load every changed file of code. */
class Proof {
    suite;
    baseline;
    isQuick;
    typeBaselines = new Map();
    constructor(suite, baseline, isQuick) {
        this.suite = suite;
        this.baseline = baseline;
        this.isQuick = isQuick;
    }
    static async start(suite) {
        const started = performance.now();
        const baseline = await suite.all();
        if (baseline.status === 'failed' && !baseline.failures.length)
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`The tests cannot run, so no fix could be checked. Install their dependencies, or set tests.setup and tests.command.\n${baseline.output}`);
        return new Proof(suite, baseline, performance.now() - started < QUICK_SUITE_MS);
    }
    /** Call it before the edits. It gives the check to make after them, or why none could show anything. */
    async before(files) {
        const { suite, baseline } = this;
        if (baseline.status === 'failed')
            return `These tests fail before any fix, so they can show nothing: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(baseline.failures.slice(0, 5))}.`;
        const commands = suite.typeCheck(files);
        if (typeof commands === 'string')
            return `${commands}.`;
        const key = JSON.stringify(commands);
        const types = this.typeBaselines.get(key) ?? (await suite.run(commands, { failuresIn: _qvac_proof_suite_type_check__WEBPACK_IMPORTED_MODULE_5__/* .typeErrorsIn */ .t }));
        this.typeBaselines.set(key, types);
        if (types.status === 'failed' && !types.failures.length)
            return `The type check (${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(types.runners)}) fails before any fix. Mend it, or set tests.typeCheck.`;
        return async () => {
            const now = await suite.run(commands, { failuresIn: _qvac_proof_suite_type_check__WEBPACK_IMPORTED_MODULE_5__/* .typeErrorsIn */ .t });
            const old = [...types.failures];
            const fresh = now.failures.filter((error) => !old.includes(error) || !old.splice(old.indexOf(error), 1));
            if (now.status === 'failed' && (fresh.length || !now.failures.length))
                return `It broke the type check: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .clip */ .$Q)(fresh[0] ?? now.output ?? '', 300)}`;
            const tests = await suite.all();
            return tests.status === 'failed' ? `It broke ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(tests.failures.slice(0, 3)) || 'the tests'}.` : undefined;
        };
    }
    hasTypeCheck(files) {
        return this.suite.typeCheck(files).length > 0;
    }
    /** The first of these files that the tests would not miss if it were broken. Each is tried by breaking it. */
    async unloaded(files) {
        const { suite } = this;
        const codebase = new _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__/* .Codebase */ .B(suite.tree.snapshot());
        for (const path of files) {
            const text = codebase.snapshot.read(path);
            if (text === undefined || (0,_qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .P)(path, text) !== 'code')
                continue;
            const importers = () => [path, ...new _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_3__/* .ImportGraph */ .a(codebase).levelsAbove([path]).flatMap((level) => [...level.keys()])].filter(_qvac_proof_suite_runners__WEBPACK_IMPORTED_MODULE_4__/* .isTestFile */ .hl);
            const related = this.isQuick || !(0,_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__/* .hasModules */ .i)(path) ? undefined : importers();
            // Tests that fail by themselves when run apart would seem to notice anything.
            const run = related && (await suite.related(related)).status !== 'failed'
                ? () => suite.related(related)
                : () => suite.all();
            const { status } = await suite.tree.trying({ [path]: tripped(path, text) }, run);
            if (status !== 'failed')
                return path;
        }
        return undefined;
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 60446:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KN: () => (/* binding */ isApplied),
/* harmony export */   d5: () => (/* binding */ renderFixesText),
/* harmony export */   n$: () => (/* binding */ renderFixesMarkdown)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53370);




const isApplied = ({ status }) => status === 'Fixed' || status === 'Partially fixed';
const tally = (results) => [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(results, ({ status }) => status)].map(([status, { length }]) => `${status}: ${length}.`).join(' ') ||
    'The report lists nothing.';
const renderFixesText = (results, paint) => [
    ...results.map((result) => `${paint(isApplied(result) ? 'green' : 'bold', result.status)}  ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)([`${result.label ?? result.id}  ${result.title}`, `  ${result.reason}`, result.diff?.replace(/^/gm, '    ')].filter(Boolean).join('\n'))}`),
    tally(results),
].join('\n\n');
function renderFixesMarkdown(results) {
    const blocks = [
        ...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(results.toSorted((a, b) => Number(isApplied(b)) - Number(isApplied(a))), ({ status }) => status),
    ].flatMap(([status, items]) => [
        `### ${status}`,
        ...items.map((item) => `- ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(item.title)}: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(item.reason)}${isApplied(item) && item.commit ? ` (${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(item.commit.slice(0, 7))})` : ''}`),
    ]);
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .fitBlocks */ .U8)([tally(results), ...blocks], _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.commentChars, (count) => `${count} more are in the report.`);
}


/***/ }),

/***/ 21813:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ architectureReport),
/* harmony export */   m: () => (/* binding */ isArchitectureReport)
/* harmony export */ });
/* harmony import */ var _flaws_flaw_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26392);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_flaws_flaw_js__WEBPACK_IMPORTED_MODULE_0__]);
_flaws_flaw_js__WEBPACK_IMPORTED_MODULE_0__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];


const HEADING = /^(#{2,5}) +[*_]*\\?\[?(F-?\d+)\\?\]?[*_:\s—-]*(.*?)[*_ ]*$/gm;
const FENCE = /^(`{3,}|~{3,}).*\n[\s\S]*?^\1/gm;
const STALE_DAYS = 14;
function entriesIn(text) {
    const outline = text.replace(FENCE, (block) => block.replace(/[^\n]/g, 'x'));
    return [...outline.matchAll(HEADING)].map(({ 0: line, 1: level = '', 2: id = '', 3: title = '', index }) => {
        const start = index + line.length;
        const length = outline.slice(start).search(new RegExp(`^(#{1,${level.length}} |-{3,}$)`, 'm'));
        return { id, title, start, end: length < 0 ? text.length : start + length };
    });
}
const isArchitectureReport = (text) => !text.includes('FIX_MANIFEST') && entriesIn(text).length > 0;
/** A report whose flaws are headed `[F-01]`. Each outcome goes into its flaw's own list of fields. */
function architectureReport(text) {
    const entries = entriesIn(text);
    const heading = text.slice(0, entries[0]?.start);
    const commit = /\b[\da-f]{7,40}\b/.exec((0,_status_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldIn */ .CK)(heading, 'Commit') ?? '')?.[0];
    const tasks = entries.map(({ id, title, start, end }) => {
        const entry = text.slice(start, end);
        const impact = /critical|high|medium/.exec((0,_status_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldIn */ .CK)(entry, 'Impact')?.toLowerCase() ?? '')?.[0] ?? 'low';
        const flaw = {
            id,
            title,
            commit,
            text: (0,_status_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutStatus */ .Lh)(entry).trim(),
            evidence: (0,_status_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldIn */ .CK)(entry, 'Evidence') ?? entry,
        };
        return {
            id,
            title,
            severity: impact,
            recorded: (0,_status_js__WEBPACK_IMPORTED_MODULE_1__/* .statusIn */ .em)(entry),
            propose: (workshop) => (0,_flaws_flaw_js__WEBPACK_IMPORTED_MODULE_0__/* .fixFlaw */ .C)(workshop, flaw),
        };
    });
    return {
        tasks,
        date: /\d{4}-\d\d-\d\d/.exec((0,_status_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldIn */ .CK)(heading, 'Date') ?? heading)?.[0],
        staleDays: STALE_DAYS,
        withOutcome(id, outcome) {
            const { start, end } = entries.find((entry) => entry.id === id) ?? { start: 0, end: 0 };
            if (!end)
                return text;
            const entry = text.slice(start, end);
            const bullet = /^([-*+] +)?\*\*/m.exec(entry)?.[1] ?? (/^\*\*/m.test(entry) ? '' : '- ');
            const gap = /\n(\n*)$/.exec(entry)?.[1] ?? '';
            return `${text.slice(0, start)}${(0,_status_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutStatus */ .Lh)(entry).trimEnd()}\n${(0,_status_js__WEBPACK_IMPORTED_MODULE_1__/* .statusLines */ .Cd)(outcome, bullet)}${gap}${text.slice(end)}`;
        },
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 58404:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ jsonReport)
/* harmony export */ });
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6080);
/* harmony import */ var _qvac_core_files_write__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90703);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79268);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(92833);
/* harmony import */ var _clusters_merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48622);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81976);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17594);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_clusters_merge_js__WEBPACK_IMPORTED_MODULE_2__]);
_clusters_merge_js__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];









const schema = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    version: zod__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .euz(1),
    commit: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().optional(),
    createdAt: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().optional(),
    findings: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .findingEntry */ .u).optional(),
    items: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .findingEntry */ .u).optional(),
    clusters: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .clusterEntry */ .n).optional(),
});
const severityOf = (word) => _qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .SEVERITIES */ .oC.find((own) => own === word) ?? (word === 'important' ? 'high' : 'low');
/** The JSON of `review`, `scan`, `report` or `feedback`. Outcomes go in each entry's `outcome`, and all else is kept. */
function jsonReport(source, path) {
    const raw = (0,_qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_0__/* .parseUserJson */ .J)(source, path);
    const { data, error } = schema.safeParse(raw);
    const key = ['findings', 'clusters', 'items'].find((name) => data?.[name]);
    if (!data || !key)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .eb(`${path} is not the JSON of "review", "report" or "feedback". Write it again with --format json.${error ? `\n${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)(zod__WEBPACK_IMPORTED_MODULE_9__/* .prettifyError */ .S1(error), 600)}` : ''}`);
    const common = ({ id, severity, outcome, }) => ({
        id,
        severity: severityOf(severity),
        recorded: outcome,
    });
    const tasks = key === 'clusters'
        ? (data.clusters ?? []).map((item) => ({
            ...common(item),
            label: item.label,
            title: item.concept,
            propose: (workshop) => (0,_clusters_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeCluster */ .N)(workshop, item),
        }))
        : (data[key] ?? []).map((item) => ({
            ...common(item),
            title: `${item.rule ?? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)(item.message.replace(/\s+/g, ' '), 60)}${item.file ? ` in ${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .placeText */ .Z9)(item)}` : ''}`,
            propose: (workshop) => (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .fixFinding */ .J)(workshop, item, data.commit),
        }));
    return {
        tasks,
        commit: data.commit,
        date: data.createdAt,
        withOutcome: (id, outcome) => (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_1__/* .toJson */ .a)({ ...raw, [key]: raw[key]?.map((item) => (item.id === id ? { ...item, outcome } : item)) }),
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 40331:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ markdownReport)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77649);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68028);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79268);
/* harmony import */ var _manifest_actions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8663);
/* harmony import */ var _manifest_record_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40899);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97184);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_manifest_actions_js__WEBPACK_IMPORTED_MODULE_3__]);
_manifest_actions_js__WEBPACK_IMPORTED_MODULE_3__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];









const list = zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .unknown */ .L5J()).nullish();
const schema = zod__WEBPACK_IMPORTED_MODULE_6__/* .looseObject */ ._H3({
    required_actions: zod__WEBPACK_IMPORTED_MODULE_6__/* .looseObject */ ._H3({ critical: list, high: list, medium: list, low: list }).nullish(),
    skill_quality_actions: list,
    missing_global_skills: list,
    orphaned_changes: list,
    violations: list,
});
const HEADING = '## Fix status';
/** The manifest's YAML, below as many blank lines as keep its line numbers true. */
function manifestIn(text, path) {
    const from = text.indexOf('FIX_MANIFEST');
    const block = [...text.matchAll(/^(`{3,}|~{3,}).*\n([\s\S]*?)^\1\s*$/gm)].find((match) => from >= 0 &&
        match.index + match[0].length > from &&
        /^\s*"?(required_actions|skill_quality_actions|violations)"?:/m.test(match[2] ?? ''));
    if (!block)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .eb(`${path} has no FIX_MANIFEST block and no [F-01] findings. Give a report that has either, or the JSON of "review", "report" or "feedback".`);
    const yaml = '\n'.repeat(text.slice(0, block.index).split('\n').length) + block[2];
    return (0,_qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_0__/* .parseYamlAs */ .b2)(zod__WEBPACK_IMPORTED_MODULE_6__/* .preprocess */ .vkY((value) => ((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__/* .isRecord */ .u4)(value) && value.FIX_MANIFEST) || value, schema), yaml, path);
}
const entryOf = (id) => new RegExp(`^### \\[${id.replace(/\W/g, '\\$&')}\\].*\\n+(- \\*\\*Status.*\\n?)+`, 'm');
/** An audit in Markdown. Outcomes go in a section at its end. */
function markdownReport(text, path) {
    const manifest = manifestIn(text, path);
    const taskOf = (severity, note) => (item) => {
        const action = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__/* .isRecord */ .u4)(item) ? item : { target: item };
        const kind = note ?? String(action.type ?? action.action_type ?? 'an action with no type');
        const id = String(action.id ?? (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .b)(JSON.stringify([kind, item])).slice(0, 8)).replace(/[^\w.-]/g, '-');
        return {
            id,
            severity,
            title: `${kind} ${action.target ?? action.local_path ?? action.file ?? action.name ?? ''}`.trim(),
            recorded: (0,_status_js__WEBPACK_IMPORTED_MODULE_5__/* .statusIn */ .em)(entryOf(id).exec(text)?.[0] ?? ''),
            propose: (workshop) => (0,_manifest_actions_js__WEBPACK_IMPORTED_MODULE_3__/* .manifestFix */ .x)(workshop, kind, action),
        };
    };
    const tasks = [
        ...['critical', 'high', 'medium', 'low'].flatMap((severity) => (manifest.required_actions?.[severity] ?? []).map(taskOf(severity))),
        ...(manifest.skill_quality_actions ?? []).map(taskOf('low')),
        ...['missing_global_skills', 'orphaned_changes', 'violations'].flatMap((key) => (manifest[key] ?? []).map(taskOf('info', key))),
    ];
    return {
        tasks,
        date: /(?:generated|date)\b[^\n\d]{0,12}(\d{4}-\d\d-\d\d)/i.exec(text.split(HEADING)[0] ?? '')?.[1],
        closing: (done, snapshot) => (0,_manifest_record_js__WEBPACK_IMPORTED_MODULE_4__/* .recordOf */ .z)(done, snapshot, /\b(\d{1,3}) ?\/ ?100\b/.exec(text)?.[1]),
        withOutcome(id, outcome) {
            const entry = `### [${id}] ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(tasks.find((task) => task.id === id)?.title ?? '')}\n\n${(0,_status_js__WEBPACK_IMPORTED_MODULE_5__/* .statusLines */ .Cd)(outcome)}`;
            return entryOf(id).test(text)
                ? text.replace(entryOf(id), () => entry)
                : `${text.trimEnd()}\n\n${text.includes(HEADING) ? '' : `${HEADING}\n\n`}${entry}`;
        },
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 75464:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ usualReport),
/* harmony export */   N: () => (/* binding */ openReport)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6080);
/* harmony import */ var _qvac_core_files_write__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90703);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_text_encode__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83046);
/* harmony import */ var _architecture_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(21813);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58404);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(40331);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_architecture_js__WEBPACK_IMPORTED_MODULE_6__, _json_js__WEBPACK_IMPORTED_MODULE_7__, _markdown_js__WEBPACK_IMPORTED_MODULE_8__]);
([_architecture_js__WEBPACK_IMPORTED_MODULE_6__, _json_js__WEBPACK_IMPORTED_MODULE_7__, _markdown_js__WEBPACK_IMPORTED_MODULE_8__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);










function parse(path) {
    const text = (0,_qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_2__/* .readUserFile */ .E)(path, 'report', _qvac_core_limits__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.reportBytes);
    const report = path.endsWith('.json') || /^\s*\{/.test(text)
        ? (0,_json_js__WEBPACK_IMPORTED_MODULE_7__/* .jsonReport */ .L)(text, path)
        : (0,_architecture_js__WEBPACK_IMPORTED_MODULE_6__/* .isArchitectureReport */ .m)(text)
            ? (0,_architecture_js__WEBPACK_IMPORTED_MODULE_6__/* .architectureReport */ .I)(text)
            : (0,_markdown_js__WEBPACK_IMPORTED_MODULE_8__/* .markdownReport */ .q)(text, path);
    const ids = report.tasks.map(({ id }) => id);
    const twice = new Set(ids).size < ids.length && ids.find((id, n) => ids.indexOf(id) !== n);
    if (twice)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__/* .UsageError */ .eb(`${path} uses the id ${twice} twice. Give each entry its own.`);
    return report;
}
/** The latest architecture report, or else the audit, where their tools save them. */
function usualReport(root) {
    const reviews = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, 'paad/architecture-reviews');
    const latest = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(reviews)
        ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(reviews)
            .filter((name) => name.endsWith('.md'))
            .sort()
            .at(-1)
        : undefined;
    const path = latest ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(reviews, latest) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.claude/audit-report.md');
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__/* .UsageError */ .eb('Name a report. There is none in paad/architecture-reviews, and no .claude/audit-report.md.');
    return path;
}
function openReport(path) {
    return {
        ...parse(path),
        path,
        record(id, outcome) {
            // It is read again, since someone may be editing it while the tests run.
            const text = parse(path).withOutcome(id, outcome);
            (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .v)(path, (0,_qvac_core_text_encode__WEBPACK_IMPORTED_MODULE_5__/* .encodeLike */ .s)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path), text) ?? text);
        },
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 97184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CK: () => (/* binding */ fieldIn),
/* harmony export */   Cd: () => (/* binding */ statusLines),
/* harmony export */   Lh: () => (/* binding */ withoutStatus),
/* harmony export */   em: () => (/* binding */ statusIn)
/* harmony export */ });
/* unused harmony export fieldPattern */
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42475);
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9899);


const FIELDS = { status: 'Status', reason: 'Status reason', date: 'Status date', commit: 'Status commit' };
/** A field of an entry, with the lines that go on from it. People move the colon, and change or drop the bullet. */
const fieldPattern = (name) => new RegExp(`^[ \\t]*(?:[-*+] +)?(?:\\*\\*|__)?${name}(?::(?:\\*\\*|__)?|(?:\\*\\*|__):)[ \\t]*(.*(?:\\n[ \\t]+\\S.*)*)\\n?`, 'im');
const fieldIn = (entry, name) => fieldPattern(name).exec(entry)?.[1]?.trim();
function statusIn(entry) {
    const said = (fieldIn(entry, FIELDS.status) ?? '').toLowerCase().replaceAll('’', "'").replace(/^\W+/, '');
    const status = _task_js__WEBPACK_IMPORTED_MODULE_1__/* .STATUSES */ .f.filter((known) => said.startsWith(known.toLowerCase())).sort((a, b) => b.length - a.length)[0];
    return (status && {
        status,
        reason: fieldIn(entry, FIELDS.reason) ?? '',
        date: fieldIn(entry, FIELDS.date),
        commit: fieldIn(entry, FIELDS.commit),
    });
}
const withoutStatus = (entry) => Object.values(FIELDS).reduce((text, name) => text.replace(fieldPattern(name), ''), entry);
const statusLines = (outcome, bullet = '- ') => Object.entries(FIELDS)
    .map(([key, name]) => {
    const value = outcome[key];
    return value ? `${bullet}**${name}:** ${key === 'reason' ? (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(value) : value}\n` : '';
})
    .join('');


/***/ }),

/***/ 70330:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ addSafetyNet)
/* harmony export */ });
/* harmony import */ var _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59550);
/* harmony import */ var _qvac_proof_drafts_recording__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62345);
/* harmony import */ var _qvac_proof_suite_runners__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36705);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_0__, _qvac_proof_drafts_recording__WEBPACK_IMPORTED_MODULE_1__]);
([_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_0__, _qvac_proof_drafts_recording__WEBPACK_IMPORTED_MODULE_1__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);



/** Commits a recording of each file that no test imports, and returns the tests that it added. */
async function addSafetyNet(suite, codebase, files) {
    const [graph, added] = [new _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_0__/* .ImportGraph */ .a(codebase), []];
    for (const file of files) {
        if ((0,_qvac_proof_suite_runners__WEBPACK_IMPORTED_MODULE_2__/* .isTestFile */ .hl)(file) || graph.levelsAbove([file]).some((level) => [...level.keys()].some(_qvac_proof_suite_runners__WEBPACK_IMPORTED_MODULE_2__/* .isTestFile */ .hl)))
            continue;
        const draft = await (0,_qvac_proof_drafts_recording__WEBPACK_IMPORTED_MODULE_1__/* .recordingOf */ .L)(codebase, file, [...(codebase.module(file)?.exports.keys() ?? [])]);
        if (draft && (await suite.keepIfPassing({ [draft.file]: draft.text }, `Record what ${file} returns`)))
            added.push(draft.file);
    }
    return added;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 9899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ STATUSES),
/* harmony export */   hT: () => (/* binding */ skipped),
/* harmony export */   pN: () => (/* binding */ alreadyFixed)
/* harmony export */ });
const STATUSES = [
    'Fixed',
    'Fixed (pre-existing)',
    'Partially fixed',
    "Won't fix",
    'Skipped',
    'Attempted, reverted',
];
const skipped = (reason) => ({ status: 'Skipped', reason });
const alreadyFixed = (reason) => ({ status: 'Fixed (pre-existing)', reason });


/***/ }),

/***/ 38513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ typesAt)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _qvac_core_interrupt__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58571);




/** It is the repository's own compiler, so it runs as the tests do: in a process of its own, with no token. */
const PROGRAM = `
const [compiler, config, file, offsets, answer] = process.argv.slice(1);
const ts = require(compiler);
const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(config, {}, host);
const program = ts.createProgram([file, ...fileNames.filter((name) => name.endsWith('.d.ts'))], options);
const [checker, source] = [program.getTypeChecker(), program.getSourceFile(file)];
const nodeAt = (node, at) => ts.forEachChild(node, (child) => child.pos <= at && at < child.end && nodeAt(child, at)) || node;
const types = JSON.parse(offsets).map(([line, column]) => {
  const type = checker.getTypeAtLocation(nodeAt(source, source.getPositionOfLineAndCharacter(line - 1, column)));
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType;
  return checker.typeToString(type.isUnion() ? type : checker.getBaseTypeOfLiteralType(type), source, flags);
});
require('fs').writeFileSync(answer, JSON.stringify(types));
`;
/** The types that TypeScript gives the names at these places of a file. Undefined where it cannot be asked. */
async function typesAt(suite, path, places) {
    const config = suite.codebase.scripts.projects.configOf(path);
    const compiler = suite.installed(node_path__WEBPACK_IMPORTED_MODULE_2__.posix.dirname(path), 'node_modules/typescript/lib/typescript.js');
    if (!config || !compiler)
        return undefined;
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'qvac-types-'));
    return (0,_qvac_core_interrupt__WEBPACK_IMPORTED_MODULE_3__/* .withCleanUp */ .p)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true }), async () => {
        const [{ root }, answer] = [suite.tree, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'types.json')];
        const args = ['-e', PROGRAM, compiler, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, config), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, path), JSON.stringify(places), answer];
        const { status } = await suite.run([{ label: 'TypeScript', folder: '.', program: 'node', args }], {
            quiet: true,
        });
        return status === 'passed' ? JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(answer, 'utf8')) : undefined;
    });
}


/***/ })

};
