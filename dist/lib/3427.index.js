export const id = 3427;
export const ids = [3427];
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

/***/ 81778:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ isSilenced),
/* harmony export */   i: () => (/* binding */ silencersIn)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23380);
/* harmony import */ var _files_language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _javascript_nodes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74613);



const SILENCER = /(?:\/\/|#|--|\/\*|^\s*\*)\s*qvac-ignore\s+([\w@./-]+)\s*:\s*(\S.*?)\s*(?:\*\/\}?|-->)?\s*$/;
function silencersIn(file) {
    if (!file.text.includes('qvac-ignore'))
        return [];
    const hasTree = (file.script || file.tree) && !(0,_files_language_js__WEBPACK_IMPORTED_MODULE_0__/* .isComponent */ .Wy)(file.path) && !file.unread.length;
    return file.lines().flatMap((text, n) => {
        const [, rule, reason] = (text.includes('qvac-ignore') && SILENCER.exec(text)) || [];
        const inComment = () => file.comments.some(({ line, endLine, text: comment }) => line <= n + 1 && n + 1 <= endLine && comment.includes('qvac-ignore'));
        return rule && reason && /[\p{L}\p{N}]/u.test(reason) && (!hasTree || inComment())
            ? { file: file.path, line: n + 1, rule, reason }
            : [];
    });
}
const COMMENT_LINE = /^\s*(\/\/|#|--|\{?\/\*|\*|<!--)/;
const STATEMENT = /(Statement|Declaration|Property|JSXAttribute|JSXElement|_statement|_declaration|assignment|^call|^pair)$/;
const BLOCK = /^(Block(Statement)?|ClassBody|block|body_statement|compound_statement|then|do_block|\w+_body|declaration_list)$/;
/** Whether one statement holds both lines, with the second not inside a block of it. */
function shareStatement({ script, tree }, from, to) {
    const nodes = [];
    const visit = (type, { line, endLine }) => {
        const holds = line <= to && to <= endLine;
        if (holds)
            nodes.push({ type, line, endLine });
        return holds;
    };
    const visitTree = (node) => {
        if (visit(node.type, node))
            node.children.forEach(visitTree);
    };
    if (script)
        (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .GG)(script.program, (node) => visit(node.type, (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(node)));
    else if (tree)
        visitTree(tree.root);
    const lastBlock = nodes.findLastIndex(({ type, line }) => BLOCK.test(type) && (line < to || !script));
    return nodes.slice(lastBlock + 1).some(({ type, line }) => STATEMENT.test(type) && line === from);
}
/** A silencer covers the statement that it stands on, or the next one if it stands alone. It never covers a body. */
function isSilenced(hit, file) {
    const { line: wanted = 0 } = hit;
    return (file && !hit.side ? silencersIn(file) : []).some(({ rule, line }) => {
        if (!file || (rule !== hit.rule && rule !== (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .familyOf */ .Ap)(hit.rule)))
            return false;
        let target = line;
        while (COMMENT_LINE.test(file.lines()[target - 1] ?? '') && target !== wanted)
            target++;
        const endsHit = target === line && line === hit.endLine;
        return target === wanted || endsHit || (target < wanted && shareStatement(file, target, wanted));
    });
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

/***/ 28016:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ grader)
/* harmony export */ });
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23380);
/* harmony import */ var _text_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30873);


/** The team's severity for a rule in a file, if it has set one. A rule wins over its family. */
function grader({ rules, overrides }) {
    const layers = [
        { matches: () => true, rules },
        ...overrides.map((override) => ({ matches: (0,_text_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .kZ)(override.paths), rules: override.rules })),
    ].reverse();
    const gradeIn = (grades, rule) => grades[rule] ?? grades[(0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .familyOf */ .Ap)(rule)];
    return (rule, file) => layers
        .filter(({ matches }, n) => n === layers.length - 1 || (file && matches(file)))
        .map((layer) => gradeIn(layer.rules, rule))
        .find(Boolean);
}


/***/ }),

/***/ 73693:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ filesFor)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64109);



const normal = (written) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(written
    .replaceAll('\\', '/')
    .replace(/^file:(\/\/(localhost)?)?/, '')
    .replace(/^\/(?=[a-z]:)/i, ''));
function readingsOf(path, namesakes) {
    const parts = path.split('/');
    const isAbsolute = /^([a-z]:)?\//i.test(path);
    const readings = namesakes.flatMap((file) => {
        const own = file.split('/');
        let shared = 0;
        while (shared < Math.min(own.length, parts.length) && own.at(-1 - shared) === parts.at(-1 - shared))
            shared++;
        const [from, to] = [parts.slice(0, -shared).join('/'), own.slice(0, -shared).join('/')];
        // A relative path starts somewhere in the repository, or above it.
        const fits = isAbsolute || !to || /^[./]*$/.test(from);
        return fits && !/(^|\/)(node_modules|site-packages)(\/|$)/.test(from) ? { file, from, to, shared } : [];
    });
    const most = Math.max(...readings.map(({ shared }) => shared));
    return readings.filter(({ shared }) => shared === most);
}
/**
 * The repository's file for each path of one report. The linter may have run in a subfolder, a container or on another
 * machine, but it ran in one place, so the paths vote on where. A path that still fits two files has neither.
 */
function filesFor(snapshot, written, report = '') {
    const roots = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([snapshot.repository.root, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(snapshot.repository.root)]).map((root) => `${normal(root)}/`);
    const inside = (path) => roots.flatMap((root) => (path.startsWith(root) ? path.slice(root.length) : []))[0];
    const byName = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(snapshot.paths(), (path) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(path));
    const options = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(written).map((given) => {
        const path = normal(given);
        const file = inside(path);
        return {
            given,
            readings: file
                ? [{ file, from: '', to: '', shared: 0 }]
                : readingsOf(path, byName.get(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(path)) ?? []),
        };
    });
    const votes = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(options.flatMap(({ readings }) => readings), ({ from, to }) => `${from}\0${to}`);
    const beside = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(inside(normal(report)) ?? '');
    const weight = ({ from, to }) => (votes.get(`${from}\0${to}`)?.length ?? 0) + (to === beside ? 0.5 : to ? 0 : 0.25);
    return new Map(options.flatMap(({ given, readings }) => {
        const [best, next] = readings.toSorted((a, b) => weight(b) - weight(a));
        return best && (!next || weight(next) < weight(best)) ? [[given, best.file]] : [];
    }));
}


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

/***/ 35754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fg: () => (/* binding */ listComments),
/* harmony export */   lB: () => (/* binding */ upsertComment)
/* harmony export */ });
/* unused harmony export findMarkedComment */
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57371);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31766);


const listComments = (github, issue) => github.list(`/issues/${issue}/comments`);
/** Our comment that starts with `marker`. Anyone can type a marker, so the author decides. */
async function findMarkedComment(github, issue, marker) {
    const login = await (0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .ownLogin */ .C)(github);
    return (await listComments(github, issue)).find(({ user, body }) => user?.login === login && body?.startsWith(marker));
}
/** Writes the one comment with this marker, or edits it in place. */
async function upsertComment(github, { issue, marker, text, onlyIfPresent }) {
    const body = `${marker}\n${text}`;
    const find = () => findMarkedComment(github, issue, marker);
    const existing = await find();
    if (existing?.body?.trim() === body.trim())
        return existing;
    try {
        if (existing)
            return await github.set('PATCH', `/issues/comments/${existing.id}`, { body });
    }
    catch (error) {
        if (!(0,_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 404))
            throw error;
    }
    return onlyIfPresent ? undefined : github.create(`/issues/${issue}/comments`, { body }, find);
}


/***/ }),

/***/ 31766:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ ownLogin),
/* harmony export */   Q: () => (/* binding */ restLogin)
/* harmony export */ });
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57371);

/** GraphQL names an app `name` where REST says `name[bot]`. */
const restLogin = (actor) => !actor ? 'ghost' : actor.__typename === 'Bot' && !actor.login.endsWith('[bot]') ? `${actor.login}[bot]` : actor.login;
const logins = new WeakMap();
async function lookUp(github) {
    try {
        return (await github.get('//user')).login;
    }
    catch (error) {
        if (!(0,_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 403, 404))
            throw error;
    }
    // An installation token may not ask REST who it is, but GraphQL answers.
    try {
        const { viewer } = await github.graphql('query { viewer { login } }', {});
        return restLogin({ login: viewer.login, __typename: 'Bot' });
    }
    catch (error) {
        if (!(0,_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 403, 404, 422))
            throw error;
        return 'github-actions[bot]';
    }
}
/** The login under which this token writes. */
async function ownLogin(github) {
    const login = logins.get(github) ?? (await lookUp(github));
    logins.set(github, login);
    return login;
}


/***/ }),

/***/ 50940:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AF: () => (/* binding */ stateMarker),
/* harmony export */   pC: () => (/* binding */ OVERVIEW_MARKER),
/* harmony export */   pQ: () => (/* binding */ stateIn)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79268);


const OVERVIEW_MARKER = '<!-- pr-review-bot -->';
const schema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    commit: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().regex(/^[\da-f]{40,64}$/),
    conclusion: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    counts: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()),
    claims: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J()).optional(),
    summary: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    strengths: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    approach: zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J().optional(),
    types: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J()).optional(),
    tokens: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
});
const MAX_CHARS = 12_000;
/** The overview's last line. */
function stateMarker(state) {
    const encoded = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.deflateSync)(JSON.stringify(state)).toString('base64');
    return encoded.length > MAX_CHARS
        ? stateMarker({ ...state, claims: undefined, types: undefined })
        : `<!-- qvac-review-state ${encoded} -->`;
}
function stateIn(overview) {
    try {
        return schema.parse(JSON.parse((0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateSync)(Buffer.from(/<!-- qvac-review-state (\S+) -->\s*$/.exec(overview)?.[1] ?? '', 'base64'), {
            maxOutputLength: 1 << 20,
        }).toString()));
    }
    catch {
        return undefined; // A held review has none.
    }
}


/***/ }),

/***/ 73438:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ silentLog)
/* harmony export */ });
const silentLog = { info: () => { }, warn: () => { }, progress: () => { } };


/***/ }),

/***/ 31939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ excerptAround)
/* harmony export */ });
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32939);

const EXCERPT_LINES = 6;
/** The lines of a finding with one more on each side, safe to show. The masker must have read the file. */
function excerptAround(lines, line, endLine, masker) {
    const first = Math.max(1, line - 1);
    const shown = lines.slice(first - 1, Math.min(endLine + 1, first + EXCERPT_LINES - 1));
    return {
        line: first,
        text: shown
            .map((text) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(masker.text(text), 200))
            .join('\n')
            .trimEnd(),
    };
}


/***/ }),

/***/ 54586:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ keepsBehaviour),
/* harmony export */   c: () => (/* binding */ isFix)
/* harmony export */ });
const KEEPS_BEHAVIOUR = /^\W*([A-Z][A-Z\d]*-\d+\W*)?(refactor(ing|ed|s)?|chore|perf|style)\b(?![^:]*!:)/i;
/** Whether a title promises the same behaviour, with or without a ticket before it. */
const keepsBehaviour = (title = '') => KEEPS_BEHAVIOUR.test(title);
/** Whether a title says that the change mends a fault in what the code does. */
const isFix = (title = '') => /^\W*([A-Z][A-Z\d]*-\d+\W*)?(bug|hot)?fix(e[sd])?\b(?!\W*(the )?(docs?|typos?|types?|typing|lint\w*|tests?|ci|build|deps|format\w*|comments?)\b)/i.test(title);


/***/ }),

/***/ 10839:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W9: () => (/* binding */ isIncidental),
/* harmony export */   ow: () => (/* binding */ calleeOf)
/* harmony export */ });
/* unused harmony export isInIncidental */
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32939);
/* harmony import */ var _part_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98497);


/** Those who are called to report on the work, and not to do it. */
const REPORTER = /^(console|log|logs|logger|logging|slog|debug|warnings|metrics?|statsd?|telemetry|tracer?|span|sentry|analytics|histogram|gauge|perf|performance|cache|memo)$/;
const REPORT = /^(log|debug|trace|warn|warning|print|println|printf|eprintln|puts|deprecate|deprecated|unreachable|invariant)$/;
const HOUSEKEEPING = /^(assertNever|clear(Timeout|Interval|Immediate)|unref|sleep|Sleep|captureStackTrace|setPrototypeOf|freeze|close|Close|R?Unlock|R?Lock|gc)$/;
const WORDING = /(Error|Errorf|Exception|Warning|errors\.New|panic)$/;
const TUNING = /^(cache|cached|memo|memoized|ttl|metrics?|verbose|debug)$/;
const SURROUNDINGS = /\b(NODE_ENV|__DEV__|TYPE_CHECKING|__name__|version_info|typeof (window|process|document|globalThis)|process\.platform|sys\.platform)\b|^err != nil$/;
const DESCRIBES = /^(toString|inspect|__repr__|__str__|String|Error)$/;
/** `this.logger.info` for `this.logger.info(a, b)`. */
const calleeOf = (call) => (0,_part_js__WEBPACK_IMPORTED_MODULE_0__/* .childAs */ .NC)(call, 'callee')?.text ?? call.text.replace(/[(\s][\s\S]*/, '');
function isReport(call) {
    const names = calleeOf(call)
        .replace(/\([\s\S]*\)/, '')
        .split(/\W+/)
        .filter(Boolean);
    const last = names.pop() ?? '';
    if (/^math$/i.test(names[0] ?? ''))
        return false;
    return (names.some((name) => REPORTER.test((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(name).at(-1) ?? '')) ||
        (REPORT.test((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(last)[0] ?? '') && !/^log(In|Out|_in|_out)/.test(last)) ||
        HOUSEKEEPING.test(last));
}
const isTuning = (text) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(text).some((word) => TUNING.test(word));
/** A variable is incidental when all who read it are. */
function onlyReports(declaration) {
    const holder = (0,_part_js__WEBPACK_IMPORTED_MODULE_0__/* .functionAround */ .OC)(declaration);
    const uses = holder && declaration.name
        ? (0,_part_js__WEBPACK_IMPORTED_MODULE_0__/* .partsIn */ .gw)(holder).filter((part) => !part.children.length && part.start >= declaration.end && part.text === declaration.name)
        : [];
    return (uses.length > 0 &&
        uses.every((use) => (0,_part_js__WEBPACK_IMPORTED_MODULE_0__/* .partsAbove */ .C7)(use).some((above) => above.kind === 'call' && (isReport(above) || WORDING.test(calleeOf(above))))));
}
/** Whether this part is, as a whole, something that nobody would test: logging, wording, metrics or caching. */
function isIncidental(part) {
    switch (part.kind) {
        case 'call':
            return isReport(part) || WORDING.test(calleeOf(part));
        case 'effect': {
            const value = part.children[0]?.type.toLowerCase().startsWith('await')
                ? part.children[0].children[0]
                : part.children[0];
            if (value?.kind === 'call')
                return isReport(value);
            return /^(string|ellipsis)$/.test(value?.type ?? '') || isTuning(part.text.replace(/[=[][\s\S]*/, ''));
        }
        case 'declaration':
            return (isTuning(part.name ?? '') && !(0,_part_js__WEBPACK_IMPORTED_MODULE_0__/* .partsIn */ .gw)(part).some(({ kind }) => kind === 'function')) || onlyReports(part);
        case 'throw':
            return /unreachable|should (never|not) happen|not ?implemented/i.test(part.text);
        case 'branch': {
            const condition = (0,_part_js__WEBPACK_IMPORTED_MODULE_0__/* .childAs */ .NC)(part, 'condition')?.text ?? '';
            const bodies = part.children.filter(({ role }) => role === 'then' || role === 'otherwise').flatMap(_part_js__WEBPACK_IMPORTED_MODULE_0__/* .statementsOf */ .GX);
            return (((SURROUNDINGS.test(condition) || isTuning(condition)) && !(0,_part_js__WEBPACK_IMPORTED_MODULE_0__/* .childAs */ .NC)(part, 'otherwise')) ||
                (bodies.length > 0 && bodies.every(isIncidental)));
        }
        case 'function':
            return DESCRIBES.test(part.name ?? '');
        default:
            return /^(defer_statement|decorator|Decorator|type)$/.test(part.type);
    }
}
const isInIncidental = (part) => [part, ...partsAbove(part)].some(isIncidental);


/***/ }),

/***/ 98497:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C7: () => (/* binding */ partsAbove),
/* harmony export */   GV: () => (/* binding */ outermostFunctionOf),
/* harmony export */   GX: () => (/* binding */ statementsOf),
/* harmony export */   NC: () => (/* binding */ childAs),
/* harmony export */   OC: () => (/* binding */ functionAround),
/* harmony export */   gw: () => (/* binding */ partsIn)
/* harmony export */ });
const childAs = (part, role) => part.children.find((child) => child.role === role);
/** Nearest first. */
function partsAbove(part) {
    const above = [];
    for (let next = part.parent; next; next = next.parent)
        above.push(next);
    return above;
}
/** The part and all below it, outermost first. */
function partsIn(part, found = []) {
    found.push(part);
    for (const child of part.children)
        partsIn(child, found);
    return found;
}
const functionAround = (part) => partsAbove(part).find(({ kind }) => kind === 'function');
/** The statements of a body, with or without brackets around them. */
const statementsOf = (body) => !body ? [] : body.kind === 'block' ? body.children.flatMap(statementsOf) : [body];
const outermostFunctionOf = (part) => partsAbove(part).findLast(({ kind }) => kind === 'function');


/***/ }),

/***/ 69917:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ changedSources),
  y: () => (/* binding */ touches)
});

// EXTERNAL MODULE: ./packages/code/src/files/role.ts
var role = __webpack_require__(85400);
// EXTERNAL MODULE: ./packages/code/src/files/unauthored.ts
var files_unauthored = __webpack_require__(36013);
// EXTERNAL MODULE: ./packages/code/src/syntax/tokens.ts + 1 modules
var syntax_tokens = __webpack_require__(59744);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/text/globs.ts
var globs = __webpack_require__(30873);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/proof/src/change/incidental.ts
var incidental = __webpack_require__(10839);
// EXTERNAL MODULE: ./packages/proof/src/change/part.ts
var change_part = __webpack_require__(98497);
// EXTERNAL MODULE: ./packages/code/src/javascript/nodes.ts
var nodes = __webpack_require__(74613);
;// CONCATENATED MODULE: ./packages/proof/src/change/read-parts.ts

const SCRIPT_KINDS = [
    [/^(Binary|Logical)Expression$/, 'binary'],
    [/^(IfStatement|ConditionalExpression)$/, 'branch'],
    [/^ExpressionStatement$/, 'effect'],
    [/^ReturnStatement$/, 'return'],
    [/^ThrowStatement$/, 'throw'],
    [/^(Break|Continue)Statement$/, 'jump'],
    [/^VariableDeclaration$/, 'declaration'],
    [/^BlockStatement$/, 'block'],
];
const TREE_KINDS = [
    [/^(binary|binary_expression|(binary|boolean|comparison)_operator)$/, 'binary'],
    [
        /^(if|unless|elsif|elif_clause|(if|unless)_(statement|expression|modifier)|conditional(_expression)?|ternary_expression)$/,
        'branch',
    ],
    [/^(while|until|for|(while|for|foreach|do|enhanced_for)_(statement|expression))$/, 'loop'],
    [/^(expression|assignment|inc|dec|delete)_statement$/, 'effect'],
    [/^return(_statement|_expression)?$/, 'return'],
    [/^(raise|throw)_(statement|expression)$/, 'throw'],
    [/^(break|continue)_statement$/, 'jump'],
    [/^(short_var_declaration|let_declaration|local_(variable_declaration|declaration_statement))$/, 'declaration'],
    [/^(call|\w*(call|invocation|creation)_expression|(method|macro)_invocation)$/, 'call'],
    [
        /^((function|method|constructor)_(definition|declaration|item)|(singleton_)?method|func_literal|lambda)$/,
        'function',
    ],
    [/^(block|statement_list|compound_statement|body_statement|then|else|else_clause)$/, 'block'],
];
const ROLES = Object.fromEntries(Object.entries({
    left: 'left',
    right: 'right',
    condition: 'test condition',
    otherwise: 'alternate alternative',
    callee: 'callee function macro',
    body: 'body',
})
    .concat([['then', 'consequent consequence']])
    .flatMap(([role, fields]) => fields.split(' ').map((field) => [field, role])));
const ONLY_TYPES = /^TS(?!ParameterProperty|Enum|Module|ExportAssignment)/;
const kindIn = (kinds, type) => kinds.find(([pattern]) => pattern.test(type))?.[1] ?? 'other';
function adopt(text, fields) {
    const part = {
        ...fields,
        children: [],
        get text() {
            return text.slice(fields.start, fields.end);
        },
    };
    fields.parent?.children.push(part);
    return part;
}
function fromScript(text, wrapped, parent, role) {
    const node = (0,nodes/* unwrap */.oA)(wrapped);
    const isTypeOnly = ['importKind', 'exportKind'].some((key) => Reflect.get(node, key) === 'type');
    if (ONLY_TYPES.test(node.type) || isTypeOnly)
        return undefined;
    const kind = (0,nodes/* isFunction */.Tn)(node)
        ? 'function'
        : (0,nodes/* isCall */.nT)(node)
            ? 'call'
            : (0,nodes/* isLoop */.r)(node)
                ? 'loop'
                : kindIn(SCRIPT_KINDS, node.type);
    const isInHeading = parent?.kind === 'loop' && role !== 'body';
    const declared = node.type === 'VariableDeclaration' ? node.declarations[0]?.id : undefined;
    const part = adopt(text, {
        kind,
        role,
        parent,
        type: node.type,
        isStatement: /(?<!Block|Empty|Labeled)Statement$|^VariableDeclaration$/.test(node.type) &&
            !isInHeading &&
            !/^(Export|Labeled)/.test((0,nodes/* parentOf */.gN)(node)?.type ?? ''),
        operator: 'operator' in node ? node.operator : undefined,
        name: kind === 'function' ? (0,nodes/* functionName */.AQ)(node) : declared?.type === 'Identifier' ? declared.name : undefined,
        start: (0,nodes/* startOf */.GH)(wrapped),
        end: (0,nodes/* endOf */.pJ)(wrapped),
        ...(0,nodes/* linesOf */.Dx)(wrapped),
    });
    (0,nodes/* eachChild */.qN)(node, (child) => {
        const field = Object.keys(ROLES).find((key) => Reflect.get(node, key) === child);
        fromScript(text, child, part, ROLES[field ?? '']);
    });
    return part;
}
function fromTree(text, node, parent, given) {
    const role = given ?? ROLES[node.role ?? ''];
    const [first, second] = node.children;
    // A condition's own brackets must stay when it is replaced.
    if (first && !second && /^(parenthesized_expression|condition_clause)$/.test(node.type))
        return fromTree(text, first, parent, role);
    const named = kindIn(TREE_KINDS, node.type);
    const assigned = named === 'effect' && first?.type === 'assignment' ? first.field('left') : undefined;
    const isBinding = assigned?.type === 'identifier';
    const kind = isBinding ? 'declaration' : named;
    const part = adopt(text, {
        kind,
        role,
        parent,
        type: node.type,
        isStatement: parent?.kind === 'block' &&
            !/^(block|function)$/.test(kind) &&
            !/definition$|^(pass|global|nonlocal|import\w*)_statement$/.test(node.type) &&
            !(kind === 'effect' && /^(string|ellipsis)$/.test(first?.type ?? '')),
        operator: node.tokens
            .filter(({ named: isNamed }) => !isNamed)
            .map((token) => token.text)
            .join(' ') || undefined,
        name: (isBinding ? assigned : kind === 'declaration' ? node.field('left') : node.field('name'))?.text,
        start: node.start,
        end: node.end,
        line: node.line,
        endLine: node.endLine,
    });
    // Python names neither the sides of a comparison, nor the parts of `a if b else c`.
    const places = node.type === 'comparison_operator' && node.children.length === 2
        ? ['left', 'right']
        : kind === 'branch' && !node.field('condition')
            ? ['then', 'condition', 'otherwise']
            : [];
    if (!/^string(_content)?$/.test(node.type))
        for (const [n, child] of node.children.entries())
            fromTree(text, child, part, places[n]);
    return part;
}
/** All of a file that exists when it runs. Types do not. */
function readParts({ script, tree, text }) {
    return script ? fromScript(text, script.program) : tree && fromTree(text, tree.root);
}

;// CONCATENATED MODULE: ./packages/proof/src/change/sources.ts









function testedParts(part, found = []) {
    if ((0,incidental/* isIncidental */.W9)(part))
        return found;
    found.push(part);
    for (const child of part.children)
        testedParts(child, found);
    return found;
}
/** The same for two versions that differ only in types, comments, layout, imports and what is incidental. */
function workOf(parts) {
    const imports = new Set(parts.filter(({ type }) => /^import/i.test(type)).flatMap((part) => (0,change_part/* partsIn */.gw)(part)));
    const nameOf = ({ type, text }) => type === 'Identifier' ? text.replace(/[?:\s][\s\S]*/, '') : text.replaceAll("'", '"');
    return parts
        .filter((part) => !imports.has(part) && part.kind !== 'block' && part.type !== 'Program')
        .map((part) => `${part.type} ${part.children.length ? (part.operator ?? '') : nameOf(part)}`)
        .join('\n');
}
function partsOf(file) {
    const root = file && readParts(file);
    return root ? testedParts(root) : [];
}
/** Whether a new line is a removed one in which only names differ, each of them gone from the file or new to it. */
function renameTest(before, after, removed) {
    const shapes = (own, other) => {
        const known = new Set(other?.tokens().map(({ text }) => text));
        const shapeOfLine = (tokens) => tokens
            .map(({ kind, text }, n) => (kind === 'word' && !known.has(text) && !(0,syntax_tokens/* isMark */.qi)(tokens[n - 1], '.') ? '?' : text))
            .join(' ');
        return new Map([...(0,collections/* groupBy */.$z)(own?.tokens() ?? [], ({ line }) => line)].map(([line, tokens]) => [line, shapeOfLine(tokens)]));
    };
    const [old, now] = [shapes(before, after), shapes(after, before)];
    const gone = new Set(removed.map((line) => old.get(line)));
    return (line) => now.has(line) && gone.has(now.get(line));
}
function changedSources({ base, head, diff }, { exclude }) {
    const [isExcluded, unauthored] = [(0,globs/* exclusionMatcher */.bq)(exclude), (0,files_unauthored/* authorship */.wn)(head.snapshot)];
    const product = diff.filter(({ path }) => (0,role/* roleOf */.k)(path) === 'product' && !isExcluded(path) && !unauthored(path));
    const removed = product.flatMap(({ oldPath, hunks }) => {
        const old = base.file(oldPath)?.lines() ?? [];
        return hunks.flatMap((hunk) => hunk.removed.map((line) => (0,words/* squeezed */.lW)(old[line - 1] ?? '')));
    });
    const [removedLines, removedText] = [new Set(removed), removed.join('')];
    return product.flatMap(({ path, oldPath, hunks }) => {
        const file = head.file(path);
        const parts = partsOf(file);
        if (!file || !parts.length || workOf(parts) === workOf(partsOf(base.file(oldPath))))
            return [];
        const added = hunks.flatMap((hunk) => hunk.added);
        const old = base.file(oldPath);
        const isRenamed = renameTest(old, file, hunks.flatMap((hunk) => hunk.removed));
        const fresh = added.filter((line) => !removedLines.has((0,words/* squeezed */.lW)(file.lines()[line - 1] ?? '')) && !isRenamed(line));
        return { path, file, parts, lines: new Set(fresh), isOld: (code) => removedText.includes((0,words/* squeezed */.lW)(code)) };
    });
}
function touches({ lines }, { line, endLine }) {
    for (let n = line; n <= endLine; n++)
        if (lines.has(n))
            return true;
    return false;
}


/***/ }),

/***/ 35258:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ls: () => (/* binding */ reachByReport),
/* harmony export */   aR: () => (/* binding */ UNMEASURED),
/* harmony export */   d8: () => (/* binding */ reachByMarks)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _change_part_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98497);


const UNMEASURED = { runs: () => undefined, testsOf: () => undefined };
/** `hits` has the names that runners gave to the files among `tests`. */
function reachByMarks(marked, hits, tests) {
    const markOf = (part) => [part, ...(0,_change_part_js__WEBPACK_IMPORTED_MODULE_0__/* .partsAbove */ .C7)(part)].find((above) => marked.has(above));
    const testNamed = (name) => tests
        .filter((test) => `/${name.replaceAll('\\', '/')}`.endsWith(`/${test}`))
        .sort((a, b) => b.length - a.length)[0];
    return {
        runs: (part) => hits.has(markOf(part)),
        testsOf(part) {
            const named = (hits.get(markOf(part)) ?? []).map(testNamed);
            // What runs as a file loads may be run once for many tests.
            return markOf(part).parent && named.length && named.every((test) => test !== undefined)
                ? (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(named)
                : undefined;
        },
    };
}
function reachByReport({ path }, coverage) {
    const lines = coverage.get(path);
    const runs = (part) => lines?.get(([part, ...(0,_change_part_js__WEBPACK_IMPORTED_MODULE_0__/* .partsAbove */ .C7)(part)].find(({ isStatement }) => isStatement) ?? part).line);
    return { ...UNMEASURED, runs };
}


/***/ }),

/***/ 83354:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ coverageIn),
/* harmony export */   Z: () => (/* binding */ readCoverageReport)
/* harmony export */ });
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_files_report_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73693);
/* harmony import */ var _qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6080);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73162);
/* harmony import */ var htmlparser2__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96820);





/** No block of Go is this long, so the report is damaged. */
const MAX_BLOCK_LINES = 100_000;
function readLcov(text, note) {
    let file;
    for (const [n, row] of text.split('\n').entries()) {
        if (row.startsWith('SF:'))
            file = row.slice(3).trim();
        if (!row.startsWith('DA:'))
            continue;
        const [, line, hits] = /^DA:(\d+),(-?[\d.e+]+)/.exec(row) ?? [];
        if (!file || !line)
            return `line ${n + 1} is not sound LCOV`;
        note(file, Number(line), Number(hits) !== 0);
    }
    return text.endsWith('end_of_record') ? undefined : 'it is cut short';
}
function readGoProfile(text, note) {
    for (const [n, row] of text.split('\n').entries()) {
        if (/^(mode: |\s*$)/.test(row))
            continue;
        const [, file, from, to, statements, hits] = /^(.+):(\d+)\.\d+,(\d+)\.\d+ (\d+) (\d+)\s*$/.exec(row) ?? [];
        if (!file || Number(to) - Number(from) > MAX_BLOCK_LINES)
            return `line ${n + 1} is not a block of a Go profile`;
        // An import path starts with a module's name, which is no folder. So it is matched by its end, as an absolute one is.
        if (statements !== '0')
            for (let line = Number(from); line <= Number(to); line++)
                note(`/${file}`, line, hits !== '0');
    }
    return undefined;
}
function readCobertura(xml, note) {
    let [root, file, isClover] = ['', '', false];
    const onopentag = (tag, { filename, number, hits, num }) => {
        root ||= tag;
        isClover ||= tag === 'line' && num !== undefined;
        if (tag === 'class')
            file = filename ?? '';
        if (tag === 'line' && file && Number(number) > 0)
            note(file, Number(number), Number(hits) > 0);
    };
    new htmlparser2__WEBPACK_IMPORTED_MODULE_3__/* .Parser */ .i({ onopentag }, { xmlMode: true }).end(xml);
    if (root !== 'coverage' || isClover)
        return 'it is XML, but not Cobertura';
    return /(<\/coverage>|<coverage[^>]*\/>)$/.test(xml.slice(-1000)) ? undefined : 'it is cut short';
}
function noteIn(files) {
    return (file, line, hasRun) => {
        const lines = files.get(file) ?? new Map();
        files.set(file, lines.set(line, hasRun || lines.get(line) === true));
    };
}
/** Reads LCOV, Cobertura or Go's profile. The content tells which. */
function readCoverageReport(path) {
    const text = (0,_qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_1__/* .readUserFile */ .E)(path, 'coverage report', _qvac_core_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.reportBytes).trim();
    const read = text.startsWith('<')
        ? readCobertura
        : text.startsWith('mode: ')
            ? readGoProfile
            : /^(TN|SF):/.test(text)
                ? readLcov
                : undefined;
    const files = new Map();
    const problem = read ? read(text, noteIn(files)) : text ? 'its format is not known' : 'it is empty';
    if (problem)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`Cannot read the coverage report ${path}: ${problem}. Check that the tests ran to their end, and have them write LCOV, Cobertura or Go's profile.`);
    return { path, files };
}
/** Several reports as one, by the repository's own paths. A line has run if any of them says so. */
function coverageIn(snapshot, reports) {
    const coverage = new Map();
    const note = noteIn(coverage);
    for (const { path, files } of reports)
        for (const [written, file] of (0,_qvac_core_files_report_paths__WEBPACK_IMPORTED_MODULE_0__/* .filesFor */ .P)(snapshot, [...files.keys()], path))
            for (const [line, hasRun] of files.get(written) ?? [])
                note(file, line, hasRun);
    return coverage;
}


/***/ }),

/***/ 77330:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ib: () => (/* binding */ floorDoubts),
/* harmony export */   iv: () => (/* binding */ fileReach),
/* harmony export */   xF: () => (/* binding */ unreachedDoubts)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32939);
/* harmony import */ var _change_part_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98497);



const MAX_PLACES = 5;
/** The statements that are the change's own. One that spans lines counts if any line is new that is not another statement's. */
function newStatements(source) {
    const holders = source.parts
        .filter((part) => (part.isStatement || !part.children.length) && source.lines.has(part.line) && (0,_change_part_js__WEBPACK_IMPORTED_MODULE_0__/* .functionAround */ .OC)(part))
        .map((part) => [part, ...(0,_change_part_js__WEBPACK_IMPORTED_MODULE_0__/* .partsAbove */ .C7)(part)].find(({ isStatement, role, kind }) => isStatement || kind === 'function' || (role === 'body' && kind !== 'block')));
    return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(holders).filter((part) => part !== undefined && part.kind !== 'function');
}
function fileReach(source, reach) {
    const measured = newStatements(source).filter((part) => reach.runs(part) !== undefined);
    const linesOf = (parts) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(parts.map(({ line }) => line)).sort((a, b) => a - b);
    return {
        file: source.path,
        lines: linesOf(measured),
        unreached: linesOf(measured.filter((part) => !reach.runs(part))),
    };
}
/** One doubt for each function, the longest first. */
function unreachedDoubts(reaches) {
    const doubts = [...reaches].flatMap(([source, reach]) => {
        const missed = newStatements(source).filter((part) => reach.runs(part) === false);
        const outermost = missed.filter((part) => !(0,_change_part_js__WEBPACK_IMPORTED_MODULE_0__/* .partsAbove */ .C7)(part).some((above) => missed.includes(above)));
        const holderOf = (part) => (0,_change_part_js__WEBPACK_IMPORTED_MODULE_0__/* .partsAbove */ .C7)(part).find(({ kind, name }) => kind === 'function' && name);
        return [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(outermost, holderOf)].map(([holder, parts]) => {
            const spans = [];
            for (const [n, { line, endLine, parent }] of parts.entries()) {
                const last = spans.at(-1);
                if (last && (parent === parts[n - 1]?.parent || line <= last.endLine + 1))
                    last.endLine = endLine;
                else
                    spans.push({ line, endLine });
            }
            const size = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(spans.map(({ line, endLine }) => endLine - line + 1));
            const numbers = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(spans.map(({ line, endLine }) => (line === endLine ? `${line}` : `${line} to ${endLine}`)), 5);
            const [first] = parts;
            const doubt = {
                rule: 'proof/unreached',
                file: source.path,
                line: first.line,
                endLine: spans[0]?.endLine ?? first.line,
                key: holder?.name ?? first.text,
                message: `No test runs ${size > 1 ? 'lines' : 'line'} ${numbers}${holder?.name ? `, in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(holder.name)}` : ''}.`,
                fix: `Add a test that gets to ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(first.text.split('\n')[0] ?? '', 60)}.`,
            };
            return { doubt, size };
        });
    });
    return doubts
        .sort((a, b) => b.size - a.size)
        .map(({ doubt }, n) => (n < MAX_PLACES ? doubt : { ...doubt, severity: 'low' }));
}
function floorDoubts(files, floor) {
    const [total, missed] = [
        (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(files.map(({ lines }) => lines.length)),
        (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(files.map(({ unreached }) => unreached.length)),
    ];
    if (floor === undefined || (total - missed) * 100 >= floor * total)
        return [];
    return [
        {
            rule: 'proof/coverage-floor',
            key: '',
            related: files
                .flatMap(({ file, unreached }) => unreached.map((line) => ({ file, line, endLine: line })))
                .slice(0, 20),
            message: `Tests run ${total - missed} of the ${total} new lines of code (${Math.floor(((total - missed) * 100) / total)}%), and the floor is ${floor}%.`,
            fix: 'Test the others, or lower `proof.minCoveredPercent`.',
        },
    ];
}


/***/ }),

/***/ 99706:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ PROOF_RULES)
/* harmony export */ });
const PROOF_RULES = {
    'proof/unreached': {
        severity: 'medium',
        confidence: 95,
        summary: 'No test runs a new statement. Low where the title promises the same behaviour.',
    },
    'proof/coverage-floor': {
        severity: 'high',
        confidence: 100,
        summary: 'Tests run fewer of the new lines than `proof.minCoveredPercent` asks. It is off until that is set.',
    },
    'proof/unnoticed-edit': {
        severity: 'medium',
        confidence: 90,
        summary: 'In `verify`, a changed line can be broken and the tests still pass. Low where the title promises the same behaviour.',
    },
    'proof/untested-fix': {
        severity: 'medium',
        confidence: 95,
        summary: "In `verify`, a fix's tests also pass without the fix.",
    },
    'proof/changed-expectation': {
        severity: 'high',
        confidence: 95,
        summary: 'In `verify`, a refactor changes an expected value or drops an assertion, and the old one fails on the new code.',
    },
};


/***/ })

};
