export const id = 4667;
export const ids = [4667];
export const modules = {

/***/ 70168:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ callOf),
/* harmony export */   GW: () => (/* binding */ isNamespace),
/* harmony export */   MH: () => (/* binding */ plainName),
/* harmony export */   S2: () => (/* binding */ NAMES_KEPT),
/* harmony export */   Tf: () => (/* binding */ builtins),
/* harmony export */   aw: () => (/* binding */ binary),
/* harmony export */   gh: () => (/* binding */ unary),
/* harmony export */   jX: () => (/* binding */ SHARED_BUILTINS)
/* harmony export */ });
/* unused harmony export skipping */
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64109);
/* harmony import */ var _node_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52876);


/** How many names a cache of what they mean may hold. */
const NAMES_KEPT = 50_000;
const plainName = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)((name) => name.toLowerCase().replace(/[_?!@#$]/g, ''), NAMES_KEPT);
/** From rows of `op/arity: spelling spelling`. The op `same` hands back its first argument. */
function builtins(rows, special = {}, inherited = new Map()) {
    const entries = rows.flatMap((row) => {
        const [name = '', arity, ...spellings] = row.split(/[/:]? +|\//);
        const build = (args) => !arity?.includes(String(Math.min(9, args.length))) ? undefined : name === 'same' ? args[0] : (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)(name, ...args);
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
            ? (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)('/', (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)('round', (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)('*', value, (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)('**', (0,_node_js__WEBPACK_IMPORTED_MODULE_1__/* .make */ .L8)('literal', '', [], 10), digits))), (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)('**', (0,_node_js__WEBPACK_IMPORTED_MODULE_1__/* .make */ .L8)('literal', '', [], 10), digits))
            : (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)('round', value),
    foreach: ([list, action, more]) => list && action?.kind === 'lambda' && action.args.length === 2 && !more
        ? (0,_node_js__WEBPACK_IMPORTED_MODULE_1__/* .make */ .L8)('each', action.args[1]?.name, [list, skipping(action.args[0])])
        : undefined,
});
/** In a callback that serves as a loop's body, `return` means `continue`. */
function skipping(node) {
    if (node.kind === 'return')
        return (0,_node_js__WEBPACK_IMPORTED_MODULE_1__/* .make */ .L8)('block', '', [...node.args, (0,_node_js__WEBPACK_IMPORTED_MODULE_1__/* .make */ .L8)('jump', 'continue')]);
    return node.kind === 'block' || node.kind === 'if' ? { ...node, args: node.args.map(skipping) } : node;
}
/** The objects that only hold functions, as in `Math.max`. */
const isNamespace = (node) => node.kind === 'name' && /^(Math|math|MathF|strings|slices|Objects|f32|f64|cmp)$/.test(node.name);
/** A call, as the built-in that it is, if it is one. */
function callOf(callee, args, known) {
    const receiver = callee.kind === 'get' ? callee.args.filter((object) => !isNamespace(object)) : [];
    const builtin = callee.kind === 'get' || callee.kind === 'name' ? known.get(plainName(callee.name)) : undefined;
    return builtin?.([...receiver, ...args]) ?? (0,_node_js__WEBPACK_IMPORTED_MODULE_1__/* .make */ .L8)('call', '', [callee, ...args]);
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
    return (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)(OPERATORS[operator] ?? operator, left, right);
}
const unary = (operator, value) => operator === '!' || operator === 'not'
    ? (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)('not', value)
    : (0,_node_js__WEBPACK_IMPORTED_MODULE_1__.op)(operator === '-' ? 'neg' : operator === '+' ? 'number' : operator, value);


/***/ }),

/***/ 52876:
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
/* harmony export */   eu: () => (/* binding */ literal),
/* harmony export */   kp: () => (/* binding */ assign),
/* harmony export */   mC: () => (/* binding */ parametersOf),
/* harmony export */   om: () => (/* binding */ block),
/* harmony export */   op: () => (/* binding */ op),
/* harmony export */   qU: () => (/* binding */ give),
/* harmony export */   sW: () => (/* binding */ withoutBreak),
/* harmony export */   u3: () => (/* binding */ lambda),
/* harmony export */   xe: () => (/* binding */ declare),
/* harmony export */   z7: () => (/* binding */ when)
/* harmony export */ });
/** Half of all nodes are leaves, and they share this. */
const NO_ARGS = [];
const make = (kind, name = '', args = NO_ARGS, value = undefined) => ({
    kind,
    name,
    args,
    value,
    start: 0,
    end: 0,
});
const literal = (value) => make('literal', '', NO_ARGS, value);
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
        for (let at = 0; at < node.args.length; at++)
            visit(node.args[at], enter);
}
const rootName = (node) => node.kind === 'name'
    ? node.name
    : node.kind === 'get' || (node.kind === 'op' && node.name === 'index')
        ? rootName(arg(node))
        : undefined;


/***/ }),

/***/ 43332:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ gitIgnored),
/* harmony export */   e: () => (/* binding */ ignoreRules)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91443);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(ignore__WEBPACK_IMPORTED_MODULE_0__);


/** Matches paths against rules in `.gitignore` syntax. */
function ignoreRules(text) {
    const rules = ignore__WEBPACK_IMPORTED_MODULE_0___default()({ allowRelativePaths: true, ignorecase: false }).add(text);
    return (path) => path !== '' && rules.ignores(path);
}
/** Whether a snapshot's own `.gitignore` files cover a path. Such a file may exist after a build. */
function gitIgnored(snapshot) {
    const rulesIn = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((folder) => ignoreRules(snapshot.read(`${folder}.gitignore`) ?? ''));
    return (path) => {
        const parts = path.split('/');
        return parts.some((_, n) => rulesIn(parts
            .slice(0, n)
            .map((part) => `${part}/`)
            .join(''))(parts.slice(n).join('/')));
    };
}


/***/ }),

/***/ 82426:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cg: () => (/* binding */ isPlainScript),
/* harmony export */   VM: () => (/* binding */ SCRIPT_EXTENSIONS),
/* harmony export */   Wy: () => (/* binding */ isComponent),
/* harmony export */   eX: () => (/* binding */ languageOf),
/* harmony export */   je: () => (/* binding */ extensionOf),
/* harmony export */   tD: () => (/* binding */ isLowered)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64109);

const EXTENSIONS = {
    javascript: 'ts tsx mts cts js jsx mjs cjs vue svelte astro',
    python: 'py pyw pyi',
    go: 'go',
    java: 'java',
    rust: 'rs',
    ruby: 'rb rake gemspec ru jbuilder',
    csharp: 'cs',
    php: 'php phtml',
    c: 'c',
    // A header may be in either language, and the grammar of C++ reads both.
    cpp: 'cc cpp cxx c++ h hh hpp hxx ipp',
    kotlin: 'kt kts',
    bash: 'sh bash',
};
const SCRIPT_EXTENSIONS = EXTENSIONS.javascript.split(' ');
const BY_EXTENSION = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .keysByWord */ .yw)(EXTENSIONS);
const INTERPRETERS = [
    [/\b(node(js)?|deno|bun|tsx|ts-node|zx|bare)\b/, 'javascript'],
    [/\b(python[\d.]*|uv run)\b/, 'python'],
    [/\bruby\b/, 'ruby'],
    [/\bphp\b/, 'php'],
    [/\b(ba|da|a|k)?sh\b/, 'bash'],
];
const extensionOf = (path) => /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
/** JavaScript that has no types to check or to strip. */
const isPlainScript = (path) => /\.[mc]?jsx?$/.test(path);
/** With the `text`, a script that has no extension is known by its first line. */
function languageOf(path, text = '') {
    if (path.endsWith('.blade.php'))
        return undefined;
    const known = BY_EXTENSION.get(extensionOf(path));
    if (known)
        return known;
    if (/(^|\/)(Rake|Gem|Pod|Fast|Vagrant)file$/.test(path))
        return 'ruby';
    const shebang = text.startsWith('#!') && /^.*/.exec(text)?.[0];
    return shebang ? INTERPRETERS.find(([name]) => name.test(shebang))?.[1] : undefined;
}
/** A file that mixes a script with the markup that it fills. */
const isComponent = (path) => /\.(vue|svelte|astro)$/.test(path);
/** Whether the logic of a language is read, beyond its syntax: that takes a table in `common-syntax/languages`. */
const isLowered = (language) => language !== undefined && !['c', 'cpp', 'kotlin', 'bash'].includes(language);


/***/ }),

/***/ 93115:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ natureOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);


const EXTENSIONS = {
    template: `html htm xhtml erb haml slim ejs hbs handlebars mustache njk twig jinja jinja2 j2 liquid tmpl tpl gohtml
    jsp cshtml razor pug jade eex heex ftl vm xaml`,
    style: 'css scss sass less styl pcss',
    data: `json jsonc json5 jsonl ndjson arb webmanifest yml yaml toml ini cfg conf config properties env example sample
    xml xsd plist resx xlf xliff po pot strings stringsdict csv tsv lock sum mod work snap golden map graphql gql proto
    prisma csproj props targets sln pbxproj storyboard xib in typed pem crt pub log desktop gitignore editorconfig`,
    prose: 'md mdx mdc markdown rst txt text adoc asciidoc org rdoc tex 1 5 8 license',
    media: `png jpg jpeg gif webp avif ico icns bmp tif tiff svg psd pdf woff woff2 ttf otf eot mp3 mp4 m4a m4b wav ogg
    opus flac webm mov avi mkv epub mo zip gz tgz bz2 xz 7z tar docx xlsx pptx odt sqlite db bin dat`,
    program: 'exe dll so dylib a o node wasm jar war class pyc aar apk whl',
};
const BY_EXTENSION = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .keysByWord */ .yw)(EXTENSIONS);
const CODE_BY_NAME = /(^|[/.])((Docker|Container|GNUmake|Make|Jenkins|Just|Earth|Tilt|Snake)file(\.[\w.-]+)?|CMakeLists\.txt|BUILD|WORKSPACE)$|(^|\/)\.husky\/[^./]+$/i;
const PROSE_BY_NAME = /(^|\/)(README|LICEN[CS]E|COPYING|NOTICE|AUTHORS|CHANGE(S|LOG)|HISTORY|NEWS)[\w.-]*$/;
/** An extension that we do not know counts as code, so that it is never taken for something that needs no review. */
function natureOf(path, text = '') {
    if (/\.blade\.php$/.test(path))
        return 'template';
    if ((0,_language_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path) || text.startsWith('#!') || (CODE_BY_NAME.test(path) && !/\.(md|\w*ignore)$/.test(path)))
        return 'code';
    const known = BY_EXTENSION.get((0,_language_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path));
    if (known)
        return known;
    if (PROSE_BY_NAME.test(path))
        return 'prose';
    return /(^|\/)\.[^/]*$|\.\w*ignore$/.test(path) || !(0,_language_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path) ? 'data' : 'code';
}


/***/ }),

/***/ 85400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ isFixture),
/* harmony export */   k: () => (/* binding */ roleOf)
/* harmony export */ });
const TEST = /(^|\/)(__tests?__|__mocks__|__fixtures__|tests?|specs?|e2e|cypress|regress|fixtures?|testdata|testing|test[-_]?(utils|helpers)|[\w.]+[-_.]tests?)\/|\.(test|spec|test-d|cy|e2e)\.|(^|\/)(test_[^/]*|conftest|tests)\.py$|_(test|spec)\.(py|go|rb|rs|ts|js)$|(^|\/)(setupTests|test[-_]?(utils|helpers))\./i;
const TEST_CLASS = /[a-z\d](Tests?|IT)\.(java|cs|php)$/;
const TOOLING = /(^|\/)(scripts?|examples?|demos?|samples?|bench|benchmarks?|docs?|dev-docs|playground|\.[\w-]+)\/|^(tools|tasks|hack|playwright)\/|\.(config|stories|bench)\.\w+$|(^|\/)(setup|noxfile|manage)\.py$|(^|\/)(gulp|grunt)file\./i;
const roleOf = (path) => TEST.test(path) || TEST_CLASS.test(path) ? 'test' : TOOLING.test(path) ? 'tooling' : 'product';
/** Input for tests, which is often broken on purpose. */
const isFixture = (path) => /(^|\/)(__fixtures__|fixtures?|testdata|__snapshots__|tests?\/(\w*cases|data))\//i.test(path);


/***/ }),

/***/ 36013:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fT: () => (/* binding */ unauthoredContent),
/* harmony export */   kH: () => (/* binding */ unauthoredPaths),
/* harmony export */   wn: () => (/* binding */ authorship)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_config_settings_file__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92149);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30873);
/* harmony import */ var _language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);




const BY_PATH = [
    [
        /(^|\/)(package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|go\.(work\.)?sum|packages\.lock\.json|[^/]+\.lockb?)$/,
        'lockfile',
    ],
    [
        /(^|\/)(node_modules|vendor|vendored|_vendor|third[-_]party|bower_components|site-packages|\.yarn|\.venv)\//,
        'vendored',
    ],
    [/[.-]min\.(m?js|css)$|\.(m?js|css)\.map$/, 'minified'],
    [
        /(^|\/)(dist|\.next|\.nuxt|\.svelte-kit|__generated__|generated)\/|(?<!(^|\/)(src|lib|internal|pkg|cmd|scripts|app)\/.*)(^|\/)(build|coverage)\/|\.(generated|gen|pb|g|designer)\.\w+(\.\w+)?$|_pb2?(_grpc)?\.\w+$|\.snap$|(^|\/)computation-register\.json$/i,
        'generated',
    ],
];
const GENERATED_HEADER = /^\s*(\/\/|#|\/?\*+|--|<!--).*(@generated\b|\bcode generated\b.*do not edit|\b(file|code) (is|was|has been) (auto-?|automatically )generated|\bgenerated\b.*\bdo not (edit|modify)|<auto-generated)/im;
/** Why a file's content shows that no person wrote it, if it does. */
function unauthoredContent(path, text) {
    if (GENERATED_HEADER.test(text.slice(0, 1000)))
        return 'generated';
    if (text.length < 2000 || !((0,_language_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path) || path.endsWith('.css')))
        return undefined;
    // Long lines of code. One long string in an ordinary file is worth a look, so it does not count.
    const packed = text
        .split('\n')
        .filter((line) => line.length > 1000 && line.split(/[;{}]/).length > line.length / 100);
    return packed.join('').length > text.length / 2 ? 'minified' : undefined;
}
/** The lines of one `.gitattributes` that speak of generated or vendored files. `kind` is unset where they say no. */
function marksIn(text) {
    return text.split('\n').flatMap((line) => {
        const [, quoted, bare, attributes = ''] = /^\s*(?:"([^"]+)"|([^#!\s]\S*))\s(.*)/.exec(line) ?? [];
        const marks = [...attributes.matchAll(/(?<!\S)([-!]?)linguist-(generated|vendored)(?:=(\w+))?/g)];
        const kind = marks.find(([, unset, , value]) => !unset && value !== 'false')?.[2];
        return marks.length ? [{ matches: (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_1__/* .pathMatcher */ .kZ)([quoted ?? bare ?? '']), kind }] : [];
    });
}
/** Tells from a path, and from the `.gitattributes` files above it, that no person wrote a file. */
function authorship(snapshot) {
    const marksAt = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((folder) => {
        const path = `${folder}.gitattributes`;
        return snapshot.entries().get(path)?.kind === 'file' ? marksIn((0,_qvac_core_config_settings_file__WEBPACK_IMPORTED_MODULE_3__/* .readSettingsFile */ .u)(snapshot, path) ?? '') : [];
    });
    return (path) => {
        // The nearest file has the last word.
        for (let end = path.length; end >= 0;) {
            end = end ? path.lastIndexOf('/', end - 1) : -1;
            const mark = marksAt(path.slice(0, end + 1)).findLast(({ matches }) => matches(path.slice(end + 1)));
            if (mark)
                return mark.kind ? { kind: mark.kind, declared: true } : undefined;
        }
        const kind = BY_PATH.find(([pattern]) => pattern.test(path))?.[1];
        return kind ? { kind, declared: false } : undefined;
    };
}
function unauthoredPaths(snapshot) {
    const unauthored = authorship(snapshot);
    return (path) => unauthored(path)?.kind;
}


/***/ }),

/***/ 24866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H9: () => (/* binding */ Manifests),
/* harmony export */   Xh: () => (/* binding */ splitSpecifier),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   hk: () => (/* binding */ dependenciesOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64109);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51136);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40883);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _files_role_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85400);





/** A file's folder and those above it, nearest first. */
function foldersAbove(path) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path);
    return folder === '.' || folder === path ? [folder] : [folder, ...foldersAbove(folder)];
}
/** Splits `@scope/name/path` into the package's name and `./path`. */
function splitSpecifier(specifier) {
    const [, name = '', rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
    return { name, subpath: `.${rest}` };
}
/** The range that a package asks for, by name, in any kind of dependency. */
const dependenciesOf = (home) => Object.assign(Object.create(null), ...['optionalDependencies', 'peerDependencies', 'devDependencies', 'dependencies']
    .map((key) => home?.manifest[key])
    .filter(_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4));
/** The `package.json` files of a snapshot. */
class Manifests {
    snapshot;
    constructor(snapshot) {
        this.snapshot = snapshot;
    }
    /** A JSON file that may have comments. */
    json = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((path) => {
        try {
            const value = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_1__.parse)(this.snapshot.read(path) ?? '');
            return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value) ? value : undefined;
        }
        catch {
            return undefined; // Nested too deep to be a manifest.
        }
    });
    packages = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => {
        const paths = this.snapshot
            .paths()
            .filter((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path) === 'package.json' && !path.includes('node_modules/') && !(0,_files_role_js__WEBPACK_IMPORTED_MODULE_4__/* .isFixture */ .A)(path));
        this.snapshot.preload(paths);
        return paths.map((path) => ({ folder: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), manifest: this.json(path) ?? {} }));
    });
    /** Every name that some package of the repository depends on. */
    dependencyNames = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => new Set(this.packages().flatMap((home) => Object.keys(dependenciesOf(home)))));
    byName = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(this.packages(), ({ manifest }) => manifest.name));
    byFolder = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => new Map(this.packages().map((item) => [item.folder, item])));
    isWorkspace = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => this.packages().some(({ manifest }) => manifest.workspaces) ||
        ['pnpm-workspace.yaml', 'lerna.json'].some((path) => this.snapshot.has(path)));
    packageOf(path) {
        return foldersAbove(path)
            .map((folder) => this.byFolder().get(folder))
            .find(Boolean);
    }
    /** The repository's own package of this name, unless `from` gets another version of it from a registry. */
    workspacePackage(name, from) {
        const [found, other] = this.byName().get(name) ?? [];
        if (!found || other)
            return undefined;
        const range = dependenciesOf(this.packageOf(from))[name];
        const version = String(found.manifest.version);
        const isLocal = typeof range !== 'string' ||
            /^(workspace:|file:|link:|portal:|\*$)/.test(range) ||
            range.replace(/^[\^~]/, '') === version ||
            (this.isWorkspace() && semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_2___default()(version, range));
        return isLocal ? found : undefined;
    }
}


/***/ }),

/***/ 78717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ STANDARD_MODULES),
/* harmony export */   o: () => (/* binding */ BUILT_IN_NAMES)
/* harmony export */ });
const setOf = (names) => new Set(names.split(/\s+/));
/** The top-level modules of Python's standard library. */
const STANDARD_MODULES = setOf(`abc aifc annotationlib antigravity argparse array ast asynchat asyncio asyncore atexit audioop base64 bdb binascii
bisect builtins bz2 cProfile calendar cgi cgitb chunk cmath cmd code codecs codeop collections colorsys compileall
compression concurrent configparser contextlib contextvars copy copyreg crypt csv ctypes curses dataclasses
datetime dbm decimal difflib dis distutils doctest email encodings ensurepip enum errno faulthandler fcntl filecmp
fileinput fnmatch fractions ftplib functools gc genericpath getopt getpass gettext glob graphlib grp gzip hashlib
heapq hmac html http idlelib imaplib imghdr imp importlib inspect io ipaddress itertools json keyword lib2to3
linecache locale logging lzma mailbox mailcap marshal math mimetypes mmap modulefinder msilib msvcrt
multiprocessing netrc nis nntplib nt ntpath nturl2path numbers opcode operator optparse os ossaudiodev pathlib pdb
pickle pickletools pipes pkgutil platform plistlib poplib posix posixpath pprint profile pstats pty pwd py_compile
pyclbr pydoc pydoc_data pyexpat queue quopri random re readline reprlib resource rlcompleter runpy sched secrets
select selectors shelve shlex shutil signal site smtpd smtplib sndhdr socket socketserver spwd sqlite3 sre_compile
sre_constants sre_parse ssl stat statistics string stringprep struct subprocess sunau symtable sys sysconfig
syslog tabnanny tarfile telnetlib tempfile termios textwrap this threading time timeit tkinter token tokenize
tomllib trace traceback tracemalloc tty turtle turtledemo types typing unicodedata unittest urllib uu uuid venv
warnings wave weakref webbrowser winreg winsound wsgiref xdrlib xml xmlrpc zipapp zipfile zipimport zlib zoneinfo`);
/** The names that need no import, in Python 3, Python 2 or a notebook. */
const BUILT_IN_NAMES = setOf(`ArithmeticError AssertionError AttributeError BaseException BaseExceptionGroup BlockingIOError BrokenPipeError
BufferError BytesWarning ChildProcessError ConnectionAbortedError ConnectionError ConnectionRefusedError
ConnectionResetError DeprecationWarning EOFError Ellipsis EncodingWarning EnvironmentError Exception
ExceptionGroup False FileExistsError FileNotFoundError FloatingPointError FutureWarning GeneratorExit IOError
ImportError ImportWarning IndentationError IndexError InterruptedError IsADirectoryError KeyError
KeyboardInterrupt LookupError MemoryError ModuleNotFoundError NameError None NotADirectoryError NotImplemented
NotImplementedError OSError OverflowError PendingDeprecationWarning PermissionError ProcessLookupError
PythonFinalizationError RecursionError ReferenceError ResourceWarning RuntimeError RuntimeWarning
StopAsyncIteration StopIteration SyntaxError SyntaxWarning SystemError SystemExit TabError TimeoutError True
TypeError UnboundLocalError UnicodeDecodeError UnicodeEncodeError UnicodeError UnicodeTranslateError
UnicodeWarning UserWarning ValueError Warning WindowsError ZeroDivisionError abs aiter all anext any ascii
basestring bin bool breakpoint buffer bytearray bytes callable chr classmethod cmp compile complex copyright
credits delattr dict dir display divmod enumerate eval exec execfile exit file filter float format frozenset
get_ipython getattr globals hasattr hash help hex id input int intern isinstance issubclass iter len license list
locals long map max memoryview min next object oct open ord pow print property quit range raw_input reduce reload
repr reveal_type reversed round set setattr slice sorted staticmethod str sum super tuple type unichr unicode vars
xrange zip`);


/***/ }),

/***/ 34173:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ Resolver)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./packages/code/src/files/language.ts
var language = __webpack_require__(82426);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/code/src/files/ignored.ts
var ignored = __webpack_require__(43332);
// EXTERNAL MODULE: ./packages/code/src/files/unauthored.ts
var unauthored = __webpack_require__(36013);
// EXTERNAL MODULE: ./packages/code/src/modules/manifests.ts
var manifests = __webpack_require__(24866);
;// CONCATENATED MODULE: ./packages/code/src/modules/layout.ts




const stemOf = (path) => path.replace(/(?<=[^/])\.[^/]*$/, '');
/** Questions about which paths a snapshot has, for resolvers. */
class Layout {
    snapshot;
    ignored;
    unauthored = (0,collections/* once */.Oo)(() => (0,unauthored/* unauthoredPaths */.kH)(this.snapshot));
    stems = (0,collections/* once */.Oo)(() => (0,collections/* groupBy */.$z)(this.snapshot.paths(), stemOf));
    folders = (0,collections/* once */.Oo)(() => new Set(this.snapshot.paths().flatMap(manifests/* foldersAbove */.Zv)));
    constructor(snapshot) {
        this.snapshot = snapshot;
        this.ignored = (0,ignored/* gitIgnored */.V)(snapshot);
    }
    /** Whether some file has this path and an extension, such as `.ios.js` or `.pyx`. */
    hasStem(stem) {
        return (this.stems()
            .get(stemOf(stem))
            ?.some((path) => path.startsWith(`${stem}.`)) ?? false);
    }
    /** A rule that ignores all compiled `*.js` or `*.d.ts` says nothing of a missing source file. */
    isBuilt(path) {
        const ending = /\.([mc]?jsx?|d\.[mc]?ts|json)$/.exec(path)?.[0];
        return this.ignored(path) && !(ending && this.ignored(`any/other${ending}`));
    }
    /** Whether a file that the snapshot lacks may be there all the same: built, ignored, or behind a link or submodule. */
    mayAppear(candidates) {
        return candidates.some((path) => path.startsWith('../') ||
            this.unauthored()(path) ||
            this.isBuilt(path) ||
            (0,manifests/* foldersAbove */.Zv)(path).some((folder) => (this.snapshot.entries().get(folder)?.kind ?? 'file') !== 'file'));
    }
}

// EXTERNAL MODULE: ./packages/code/src/modules/python-names.ts
var python_names = __webpack_require__(78717);
;// CONCATENATED MODULE: ./packages/code/src/modules/python-resolver.ts




/** Finds the file behind a Python import, from the folders that would be on `sys.path`. */
class PythonResolver {
    layout;
    constructor(layout) {
        this.layout = layout;
    }
    projectRoots = (0,collections/* once */.Oo)(() => [
        '.',
        ...this.layout.snapshot
            .paths()
            .filter((path) => /(^|\/)(pyproject\.toml|setup\.(py|cfg))$/.test(path))
            .map((path) => external_node_path_.posix.dirname(path)),
    ].flatMap((folder) => [folder, external_node_path_.posix.join(folder, 'src')]));
    resolve(from, specifier) {
        const dots = specifier.length - specifier.replace(/^\.+/, '').length;
        const parts = specifier.slice(dots).split('.').filter(Boolean);
        if (dots)
            return this.at(external_node_path_.posix.join(external_node_path_.posix.dirname(from), '../'.repeat(dots - 1), ...parts).replace(/\/$/, ''));
        if (python_names/* STANDARD_MODULES */.e.has(parts[0] ?? ''))
            return 'external';
        const roots = (0,collections/* unique */.Am)([...(0,manifests/* foldersAbove */.Zv)(from).filter((folder) => !this.isPackage(folder)), ...this.projectRoots()]);
        const results = roots.map((root) => ({ root, result: this.at(external_node_path_.posix.join(root, ...parts)) }));
        const found = results.find(({ root, result }) => typeof result === 'object' && !this.isNamespace(root));
        if (found)
            return found.result;
        // Only inside a package of the repository can a module be known to be missing.
        const owner = results.find(({ root }) => this.isPackage(external_node_path_.posix.join(root, parts[0] ?? '')) && !this.isNamespace(root));
        return owner?.result ?? 'external';
    }
    /** A folder with no `__init__.py` that is imported by its name is a package all the same, and so is not on the path. */
    isNamespace = (0,collections/* memoize */.Bj)((folder) => {
        if (this.projectRoots().includes(folder))
            return false;
        const name = external_node_path_.posix.basename(folder);
        const isOwnName = this.isPackage(external_node_path_.posix.join(folder, name)) || this.layout.snapshot.has(`${folder}/${name}.py`);
        const spellings = [`from ${name}.`, `from ${name} import`, `import ${name}.`, `.${name} import`];
        return !isOwnName && this.layout.snapshot.search(spellings, ['*.py']).length > 0;
    });
    isPackage(folder) {
        return this.layout.snapshot.has(external_node_path_.posix.join(folder, '__init__.py'));
    }
    at(stem) {
        const { layout } = this;
        const candidates = [external_node_path_.posix.join(stem, '__init__.py'), `${stem}.py`];
        const path = candidates.find((candidate) => layout.snapshot.has(candidate));
        if (path)
            return { path };
        const isBuilt = /\/(_[^/]*|version)$/.test(stem) || layout.hasStem(stem) || layout.folders().has(stem);
        const insideModule = (0,manifests/* foldersAbove */.Zv)(stem).some((folder) => layout.snapshot.has(`${folder}.py`));
        return isBuilt || insideModule || layout.mayAppear(candidates) ? 'external' : 'missing';
    }
}

// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(98995);
// EXTERNAL MODULE: ./node_modules/.pnpm/enhanced-resolve@5.27.3/node_modules/enhanced-resolve/lib/index.js
var lib = __webpack_require__(38104);
var lib_default = /*#__PURE__*/__webpack_require__.n(lib);
;// CONCATENATED MODULE: ./packages/code/src/modules/framework-aliases.ts


/** Aliases that a framework writes into a generated config, which no commit holds. Targets are repository-relative. */
function frameworkAliases({ snapshot, folders }, home) {
    if (!home)
        return {};
    const dependencies = (0,manifests/* dependenciesOf */.hk)(home);
    const inside = (path) => external_node_path_.posix.join(home.folder, path);
    const settings = (name) => ['js', 'ts', 'mjs'].map((extension) => snapshot.read(inside(`${name}.config.${extension}`)) ?? '').join('');
    if ('@sveltejs/kit' in dependencies)
        return { $lib: inside(/\bfiles:\s*\{[^}]*\blib:\s*['"]([^'"]+)/.exec(settings('svelte'))?.[1] ?? 'src/lib') };
    if (!settings('nuxt'))
        return {};
    const source = /\bsrcDir:\s*['"]([^'"]+)/.exec(settings('nuxt'))?.[1];
    const app = inside(source ?? (folders().has(inside('app/pages')) || snapshot.has(inside('app/app.vue')) ? 'app' : '.'));
    return { '~': app, '@': app, '~~': home.folder, '@@': home.folder };
}

// EXTERNAL MODULE: ./packages/core/src/text/globs.ts
var text_globs = __webpack_require__(30873);
;// CONCATENATED MODULE: ./packages/code/src/modules/projects.ts




const listOf = (value) => [value].flat().filter((item) => typeof item === 'string');
/** Which `tsconfig.json` or `jsconfig.json` governs a file. What its paths mean is the resolver's business. */
class Projects {
    snapshot;
    manifests;
    constructor(snapshot, manifests) {
        this.snapshot = snapshot;
        this.manifests = manifests;
    }
    /** A config may leave its files to the projects that it refers to, as Vite's and Electron's templates do. */
    configOf(path) {
        const nearest = this.nearest(external_node_path_.posix.dirname(path));
        return nearest && (this.referredBy(nearest).find((config) => this.includes(config)(path)) ?? nearest);
    }
    /** The configs that one extends, as far as the repository holds them. */
    parentsOf(config) {
        return listOf(this.manifests.json(config)?.extends).flatMap((name) => {
            const { name: packageName, subpath } = (0,manifests/* splitSpecifier */.Xh)(name);
            const home = name.startsWith('.') ? undefined : this.manifests.workspacePackage(packageName, config);
            return this.at(home ? external_node_path_.posix.join(home.folder, subpath) : external_node_path_.posix.join(external_node_path_.posix.dirname(config), name)) ?? [];
        });
    }
    /** The values that a config and its ancestors give a compiler option. */
    option(config, name) {
        return [...this.lineOf(config)].flatMap((path) => {
            const options = this.manifests.json(path)?.compilerOptions;
            return (0,collections/* isRecord */.u4)(options) && options[name] !== undefined ? [options[name]] : [];
        });
    }
    lineOf(config) {
        const line = new Set(listOf(config));
        for (const path of line)
            for (const parent of this.parentsOf(path))
                line.add(parent);
        return line;
    }
    at(stem) {
        return [stem, `${stem}.json`, external_node_path_.posix.join(stem, 'tsconfig.json')].find((path) => this.snapshot.has(path));
    }
    nearest = (0,collections/* memoize */.Bj)((folder) => (0,manifests/* foldersAbove */.Zv)(external_node_path_.posix.join(folder, 'file'))
        .flatMap((above) => [external_node_path_.posix.join(above, 'tsconfig.json'), external_node_path_.posix.join(above, 'jsconfig.json')])
        .find((path) => this.snapshot.has(path)));
    referredBy = (0,collections/* memoize */.Bj)((config) => [this.manifests.json(config)?.references]
        .flat()
        .flatMap((item) => ((0,collections/* isRecord */.u4)(item) && this.at(external_node_path_.posix.join(external_node_path_.posix.dirname(config), String(item.path)))) || []));
    includes = (0,collections/* memoize */.Bj)((config) => {
        const folder = external_node_path_.posix.dirname(config);
        const matcher = (...keys) => {
            const owner = [...this.lineOf(config)].find((path) => keys.some((key) => this.manifests.json(path)?.[key]));
            if (!owner)
                return undefined;
            const globs = keys.flatMap((key) => listOf(this.manifests.json(owner)?.[key]));
            const rooted = (glob) => glob.startsWith('${configDir}') ? external_node_path_.posix.join(folder, glob.slice(12)) : external_node_path_.posix.join(external_node_path_.posix.dirname(owner), glob);
            return (0,text_globs/* pathMatcher */.kZ)(globs.map((glob) => `/${rooted(glob).replace(/^\.$/, '**')}`));
        };
        const [included, excluded] = [matcher('include', 'files'), matcher('exclude')];
        return (path) => (included?.(path) ?? (0,manifests/* foldersAbove */.Zv)(path).includes(folder)) && !excluded?.(path);
    });
}

;// CONCATENATED MODULE: ./packages/code/src/modules/revision-disk.ts


const ROOT = '/repository';
const onDisk = (path) => external_node_path_.posix.join(ROOT, path);
const inRepository = (path) => external_node_path_.posix.relative(ROOT, path) || '.';
const leavesOf = (value) => typeof value === 'string'
    ? [value]
    : typeof value === 'object' && value
        ? Object.values(value).flatMap(leavesOf)
        : [];
/** A package usually names built files. Their sources are what a change edits. */
const sourceOf = (target) => target
    .replace(/^(\.\/)?(dist|build|lib|out)(\/(esm|cjs|es|types|src))*\//, './src/')
    .replace(/\.(d\.[mc]?ts|[mc]js)$/, '.js');
/** A manifest in which each entry point has one target, whatever the conditions: its source, if the revision has that. */
function withSources({ snapshot }, folder, manifest) {
    const exists = (target) => {
        const [before = '', after] = external_node_path_.posix.join(folder, target).split('*');
        return after === undefined
            ? snapshot.has(before)
            : snapshot.paths().some((path) => path.startsWith(before) && path.endsWith(after));
    };
    // The resolver takes a manifest at its word, and does not look for a `.ts` file behind a `.js` name there.
    const spellings = (target) => [
        target,
        ...['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs'].map((end) => target.replace(/\.js$/, '') + end),
    ];
    const pick = (value, guesses = []) => {
        const declared = leavesOf(value);
        return [...declared.map(sourceOf), ...declared, ...guesses].flatMap(spellings).find(exists) ?? declared[0] ?? null;
    };
    const eachOf = (map) => Object.fromEntries(Object.entries(map).map(([key, value]) => [
        key,
        value && pick(value, [`./src/${key.slice(2)}.js`, `./${external_node_path_.posix.join('src', key, 'index.js')}`]),
    ]));
    const { name, exports, imports, source, module, main, types } = manifest;
    const hasSubpaths = (0,collections/* isRecord */.u4)(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
    return {
        name,
        main: pick([source, module, main, types], ['./src/index.js', './index.js']) ?? undefined,
        exports: exports ? eachOf(hasSubpaths ? exports : { '.': exports }) : undefined,
        imports: (0,collections/* isRecord */.u4)(imports) ? eachOf(imports) : undefined,
    };
}
/** A revision as the file system that the resolver asks. Nothing is installed or built in it. */
function revisionDisk(layout, manifests, projects) {
    const absent = Object.assign(new Error('No such file'), { code: 'ENOENT' });
    const pathOf = (full) => full === ROOT
        ? '.'
        : String(full).startsWith(`${ROOT}/`)
            ? String(full)
                .slice(ROOT.length + 1)
                .replace(/\/$/, '') || '.'
            : undefined;
    const jsonAt = (0,collections/* memoize */.Bj)((path) => {
        const json = manifests.json(path) ?? {};
        // A config that extends an installed or generated one still has its own paths.
        return external_node_path_.posix.basename(path) === 'package.json'
            ? withSources(layout, external_node_path_.posix.dirname(path), json)
            : { compilerOptions: json.compilerOptions, extends: projects.parentsOf(path).map(onDisk) };
    });
    const readJsonSync = (full) => {
        const path = pathOf(full);
        if (!path || !layout.snapshot.has(path))
            throw absent;
        return jsonAt(path);
    };
    const bytesAt = (0,collections/* memoize */.Bj)((full) => Buffer.from(JSON.stringify(readJsonSync(full))));
    const statSync = (full) => {
        const path = pathOf(full) ?? '';
        const [isFile, isFolder] = [layout.snapshot.has(path), layout.folders().has(path)];
        if (!isFile && !isFolder)
            throw absent;
        return { isFile: () => isFile, isDirectory: () => isFolder };
    };
    const disk = { statSync, lstatSync: statSync, readJsonSync, readFileSync: bytesAt, realpathSync: String };
    return disk;
}

;// CONCATENATED MODULE: ./packages/code/src/modules/script-resolver.ts








const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.mts', '.cts', '.d.ts', '.json', '.vue', '.svelte'];
const SOURCES_OF = {
    '.js': ['.js', '.ts', '.tsx', '.jsx', '.mts', '.d.ts'],
    '.jsx': ['.jsx', '.tsx'],
    '.mjs': ['.mjs', '.mts', '.d.mts'],
    '.cjs': ['.cjs', '.cts', '.d.cts'],
};
function attempt(resolver, folder, specifier) {
    const missingDependencies = new Set();
    let outcome = { tried: [], isUnexported: false };
    // The disk is synchronous, so the callback has run by the time that this returns.
    resolver.resolve({}, onDisk(folder), specifier, { missingDependencies }, (error, found) => {
        outcome = found
            ? { path: inRepository(found) }
            : {
                tried: [...missingDependencies]
                    .filter((path) => !/(package|[jt]sconfig)\.json$/.test(path))
                    .map(inRepository),
                isUnexported: /is not (exported|imported)/.test(error?.message ?? ''),
            };
    });
    return outcome;
}
/** Finds the file that a JavaScript or TypeScript import names. An import is `missing` only where that is certain. */
class ScriptResolver {
    layout;
    manifests;
    projects;
    disk;
    constructor(layout, manifests) {
        this.layout = layout;
        this.manifests = manifests;
        this.projects = new Projects(layout.snapshot, manifests);
        this.disk = revisionDisk(layout, manifests, this.projects);
    }
    resolve(from, specifier) {
        // Loader syntax, addresses on a site, and modules that a framework makes up.
        if (/^\/|[?!:\\]|.#|(^|\/)[$+]types\b/.test(specifier))
            return 'external';
        const config = this.projects.configOf(from);
        const found = /^\.\.?(\/|$)/.test(specifier)
            ? this.atPath(external_node_path_.posix.join(external_node_path_.posix.dirname(from), /(^|\/)\.\.?$/.test(specifier) ? `${specifier}/` : specifier))
            : this.named(from, config, specifier);
        // With these options, an import may name a file that lies elsewhere.
        const isLoose = () => ['rootDirs', 'moduleSuffixes'].some((name) => this.projects.option(config, name).length);
        return found === 'missing' && isLoose() ? 'external' : found;
    }
    /** The source files behind a package's entry points. */
    entriesOf(home) {
        const { exports } = home.manifest;
        const subpaths = Object.keys((0,collections/* isRecord */.u4)(exports) ? exports : {}).filter((key) => /^\.\/[^*]*$/.test(key));
        return ['.', ...subpaths].flatMap((subpath) => {
            const found = this.inPackage(home, subpath);
            return typeof found === 'object' ? found.path : [];
        });
    }
    atPath = (0,collections/* memoize */.Bj)((target) => {
        const { path } = attempt(this.resolverFor('{}'), '.', `./${target}`);
        return path && !path.startsWith('../') ? { path } : this.absent([target.replace(/\/$/, '')]);
    });
    named(from, config, specifier) {
        const aliases = frameworkAliases(this.layout, this.manifests.packageOf(from));
        const found = attempt(this.resolverFor(JSON.stringify({ config, aliases })), external_node_path_.posix.dirname(from), specifier);
        if (found.path !== undefined)
            return { path: found.path };
        const { name, subpath } = (0,manifests/* splitSpecifier */.Xh)(specifier);
        const home = this.manifests.workspacePackage(name, from);
        if (home)
            return this.inPackage(home, subpath);
        if ((0,external_node_module_.isBuiltin)(specifier) || this.manifests.dependencyNames().has(name))
            return 'external';
        // A base folder, or a pattern that catches every name, leads to paths that end in the specifier itself.
        const aliased = found.tried.filter((path) => !`/${path}`.includes(`/${specifier}`) && path !== name && !path.endsWith(`/${name}`));
        const isPackageName = /^(@\w[\w.-]*\/)?\w/.test(specifier);
        const targets = aliased.filter((path) => !aliased.some((other) => path.startsWith(`${other}.`)));
        return targets.length && (!isPackageName || targets.some((path) => this.layout.folders().has(external_node_path_.posix.dirname(path))))
            ? this.absent(targets)
            : 'external';
    }
    inPackage({ folder, manifest }, subpath) {
        if (!manifest.exports) {
            const sources = [subpath.replace(/^\.\/((dist|build|lib|out)\/)?/, './src/'), subpath];
            const found = sources.map((path) => this.atPath(external_node_path_.posix.join(folder, path, subpath === '.' ? '/' : '')));
            return (found.find((item) => typeof item === 'object') ??
                (subpath.startsWith('./src/') ? found[1] : 'external'));
        }
        // A package may import itself by name, and that goes through its `exports`.
        const found = attempt(this.resolverFor('{}'), folder, `${manifest.name}${subpath.slice(1)}`);
        if (found.path !== undefined)
            return { path: found.path };
        if (found.isUnexported)
            return 'missing';
        return found.tried.length && found.tried.every((path) => /(^|\/)src\//.test(path))
            ? this.absent(found.tried)
            : 'external';
    }
    absent(targets) {
        const { layout } = this;
        const elsewhere = targets.some((target) => layout.hasStem(target) ||
            layout.hasStem(external_node_path_.posix.join(target, 'index')) ||
            layout.snapshot.has(external_node_path_.posix.join(target, 'package.json')) ||
            target.endsWith('.node'));
        const likely = targets.flatMap((target) => [
            target,
            ...[...EXTENSIONS, '/index.ts', '/index.js'].map((end) => target.replace(/\.js$/, '') + end),
        ]);
        return elsewhere || layout.mayAppear(likely) ? 'external' : 'missing';
    }
    resolverFor = (0,collections/* memoize */.Bj)((settings) => {
        const { config, aliases = {} } = JSON.parse(settings);
        return lib_default().ResolverFactory.createResolver({
            fileSystem: this.disk,
            useSyncFileSystemCalls: true,
            extensions: EXTENSIONS,
            extensionAlias: SOURCES_OF,
            modules: [],
            symlinks: false,
            alias: Object.entries(aliases).map(([name, target]) => ({ name, alias: onDisk(target) })),
            tsconfig: config ? { configFile: onDisk(config) } : false,
        });
    });
}

;// CONCATENATED MODULE: ./packages/code/src/modules/resolver.ts






/** Finds the files that imports name in one revision. It parses no source. */
class Resolver {
    snapshot;
    manifests;
    scripts;
    python;
    resolved = new Map();
    constructor(snapshot) {
        this.snapshot = snapshot;
        const layout = new Layout(snapshot);
        this.manifests = new manifests/* Manifests */.H9(snapshot);
        this.scripts = new ScriptResolver(layout, this.manifests);
        this.python = new PythonResolver(layout);
    }
    resolve(from, specifier) {
        const isPython = (0,language/* languageOf */.eX)(from) === 'python';
        const resolver = isPython ? this.python : this.scripts;
        const key = `${isPython || this.scripts.projects.configOf(from)}\0${external_node_path_.posix.dirname(from)}\0${specifier}`;
        const result = this.resolved.get(key) ?? resolver.resolve(from, specifier);
        this.resolved.set(key, result);
        return result;
    }
    /** The file that an import names, if it is one of the repository's. */
    target(from, specifier) {
        const result = this.resolve(from, specifier);
        return typeof result === 'object' ? result.path : undefined;
    }
}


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


/***/ }),

/***/ 68028:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ digest),
/* harmony export */   s: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const sha256 = (text) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex');
/** A short stable id for a list of parts. */
const digest = (...parts) => sha256(parts.join('\0')).slice(0, 16);


/***/ }),

/***/ 55725:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A0: () => (/* binding */ quotedValue),
/* harmony export */   CF: () => (/* binding */ contrasted),
/* harmony export */   jB: () => (/* binding */ quotedParts)
/* harmony export */ });
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32939);

const SHOWN_CHARS = 160;
const AFTER_DIFFERENCE = 40;
/**
 * Quotes a value that is written as JavaScript source, so that it can be pasted. What a reader could not see can stand
 * only in a string or a pattern, so it is written as an escape.
 */
function quotedValue(source, max = SHOWN_CHARS) {
    const text = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(source.replace(/(?<=`)`|[^\S ]|[\x7f-\x9f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069]/g, _words_js__WEBPACK_IMPORTED_MODULE_0__/* .unicodeEscape */ .RT), max).trim() || ' ';
    return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}
/** One of our sentences in parts. Every second part is quoted code. */
const quotedParts = (sentence) => sentence
    .split(/(`` .+? ``|`[^`\n]+`(?!`))/)
    .map((part, n) => (n % 2 ? (part.startsWith('``') ? part.slice(3, -3) : part.slice(1, -1)) : part));
/** Quotes two results so that the place where they part is in view. */
function contrasted(first, second) {
    let shared = 0;
    while (shared < first.length && first[shared] === second[shared])
        shared++;
    // A cut between items leaves a secret whole, so that it is still masked.
    const from = shared > SHOWN_CHARS - AFTER_DIFFERENCE ? Math.max(0, first.lastIndexOf(', ', shared - 2)) : 0;
    const head = from ? '…' : '';
    const lead = quotedValue(head + first.slice(from, shared), Number.POSITIVE_INFINITY).length;
    const shown = (result) => quotedValue(head + result.slice(from), Math.max(SHOWN_CHARS, lead + AFTER_DIFFERENCE));
    return [shown(first), shown(second)];
}


/***/ }),

/***/ 30873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jo: () => (/* binding */ isUnder),
/* harmony export */   MH: () => (/* binding */ nameMatcher),
/* harmony export */   bq: () => (/* binding */ exclusionMatcher),
/* harmony export */   kZ: () => (/* binding */ pathMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45496);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_0__);

const NEGATION = /^!(?!\()/;
/**
 * Matches repository paths. A pattern with no slash matches at any depth, and a folder matches all below it. One that
 * starts with `!` takes back what earlier ones matched, or, where there is no other kind, matches all else.
 */
function pathMatcher(patterns) {
    const first = patterns.findIndex((pattern) => !NEGATION.test(pattern));
    // An exception that stands before any rule is meant for those that follow.
    const ordered = first < 0 ? patterns : [...patterns.slice(first), ...patterns.slice(0, first)];
    const rules = ordered.flatMap((written) => {
        const pattern = written.replace(NEGATION, '');
        const bare = pattern.replace(/^\.?\//, '').replace(/\/$/, '');
        const glob = /\/./.test(pattern) ? bare : `**/${bare}`;
        return bare ? { matches: picomatch__WEBPACK_IMPORTED_MODULE_0___default()([glob, `${glob}/**`], { dot: true }), includes: pattern === written } : [];
    });
    return (path) => rules.findLast(({ matches }) => matches(path))?.includes ?? (first < 0 && rules.length > 0);
}
/** For files to leave out, where an exception alone must not take the whole repository out of review. */
const exclusionMatcher = (patterns) => pathMatcher(patterns.every((pattern) => NEGATION.test(pattern)) ? [] : patterns);
/**
 * Matches names of jobs, branches, labels and people, ignoring case. Only `*`, `?` and `{a,b}` are special, since
 * such names hold brackets and slashes: `dependabot[bot]`, `test (20, linux)`.
 */
function nameMatcher(patterns) {
    const literal = (text) => text
        .replace(/[.+^$()|[\]\\{}]/g, '\\$&')
        .replace(/\*+/g, '.*')
        .replaceAll('?', '.');
    const source = (pattern) => pattern
        .split(/\{([^{}]*,[^{}]*)\}/)
        .map((part, n) => (n % 2 ? `(?:${part.split(',').map(literal).join('|')})` : literal(part)))
        .join('');
    const tests = patterns.map((pattern) => new RegExp(`^${source(pattern)}$`, 'is'));
    return (name) => tests.some((test) => test.test(name));
}
/** Whether `path` is `scope` or lies below it. The empty scope is the whole repository. */
const isUnder = (path, scope) => !scope || path === scope || path.startsWith(`${scope}/`);


/***/ })

};
