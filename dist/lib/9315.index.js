export const id = 9315;
export const ids = [9315];
export const modules = {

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
/* harmony export */   eX: () => (/* binding */ languageOf),
/* harmony export */   je: () => (/* binding */ extensionOf)
/* harmony export */ });
/* unused harmony export GRAMMAR_LANGUAGES */
const GRAMMAR_LANGUAGES = (/* unused pure expression or super */ null && (['python', 'go', 'java', 'rust', 'ruby', 'csharp', 'php']));
const SCRIPT_EXTENSIONS = ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs', 'vue', 'svelte'];
const BY_EXTENSION = new Map([
    ...SCRIPT_EXTENSIONS.map((extension) => [extension, 'javascript']),
    ['py', 'python'],
    ['go', 'go'],
    ['java', 'java'],
    ['rs', 'rust'],
    ['rb', 'ruby'],
    ['cs', 'csharp'],
    ['php', 'php'],
]);
const extensionOf = (path) => /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
/** JavaScript that has no types to check or to strip. */
const isPlainScript = (path) => /\.[mc]?jsx?$/.test(path);
const languageOf = (path) => BY_EXTENSION.get(extensionOf(path));


/***/ }),

/***/ 85400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ isFixture),
/* harmony export */   k: () => (/* binding */ roleOf)
/* harmony export */ });
const TEST = /(^|\/)(__tests?__|__mocks__|__fixtures__|tests?|specs?|e2e|cypress|fixtures?|testdata|testing|test[-_]?(utils|helpers)|[\w.]+[-_.]tests?)\/|\.(test|spec|test-d|cy|e2e)\.|(^|\/)(test_[^/]*|conftest|tests)\.py$|_(test|spec)\.(py|go|rb|rs|ts|js)$|(^|\/)(setupTests|test[-_]?(utils|helpers))\./i;
const TEST_CLASS = /[a-z\d](Tests?|IT)\.(java|cs|php)$/;
const TOOLING = /(^|\/)(scripts?|examples?|demos?|samples?|bench|benchmarks?|docs?|dev-docs|playground|\.[\w-]+)\/|^(tools|tasks|hack)\/|\.(config|stories|bench)\.\w+$|(^|\/)(setup|noxfile|manage)\.py$|(^|\/)(gulp|grunt)file\./i;
const roleOf = (path) => TEST.test(path) || TEST_CLASS.test(path) ? 'test' : TOOLING.test(path) ? 'tooling' : 'product';
/** Input for tests, which is often broken on purpose. */
const isFixture = (path) => /(^|\/)(__fixtures__|fixtures?|testdata|__snapshots__|tests?\/(\w*cases|data))\//i.test(path);


/***/ }),

/***/ 36013:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ unauthoredContent),
/* harmony export */   k: () => (/* binding */ unauthoredPaths)
/* harmony export */ });
/* harmony import */ var _qvac_core_config_settings_file__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92149);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30873);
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
/** Tells from a path, and from the repository's `.gitattributes`, that no person wrote a file. */
function unauthoredPaths(snapshot) {
    const marks = (snapshot.entries().get('.gitattributes')?.kind === 'file'
        ? ((0,_qvac_core_config_settings_file__WEBPACK_IMPORTED_MODULE_1__/* .readSettingsFile */ .u)(snapshot, '.gitattributes') ?? '')
        : '')
        .split('\n')
        .flatMap((line) => {
        const [, pattern, unset, kind, value] = /^([^#\s]\S*)\s(?:.*\s)?([-!]?)linguist-(generated|vendored)(?:=(\w+))?/.exec(line) ?? [];
        return pattern ? [{ matches: (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_2__/* .pathMatcher */ .kZ)([pattern]), kind: unset || value === 'false' ? undefined : kind }] : [];
    });
    return (path) => {
        const mark = marks.findLast(({ matches }) => matches(path));
        return mark ? mark.kind : BY_PATH.find(([pattern]) => pattern.test(path))?.[1];
    };
}


/***/ }),

/***/ 24866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ Manifests),
/* harmony export */   Z: () => (/* binding */ foldersAbove)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64109);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51136);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_role_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85400);




/** A file's folder and those above it, nearest first. */
function foldersAbove(path) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path);
    return folder === '.' ? [folder] : [folder, ...foldersAbove(folder)];
}
/** The `package.json` and `tsconfig.json` files of a snapshot. */
class Manifests {
    snapshot;
    constructor(snapshot) {
        this.snapshot = snapshot;
    }
    json = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((path) => {
        try {
            const value = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_1__.parse)(this.snapshot.read(path) ?? '');
            return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value) ? value : undefined;
        }
        catch {
            return undefined; // Nested too deep to be a manifest.
        }
    });
    packages = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => {
        const paths = this.snapshot
            .paths()
            .filter((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path) === 'package.json' && !path.includes('node_modules/') && !(0,_files_role_js__WEBPACK_IMPORTED_MODULE_3__/* .isFixture */ .A)(path));
        this.snapshot.preload(paths);
        return paths.map((path) => ({ folder: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), manifest: this.json(path) ?? {} }));
    });
    byName = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(this.packages(), ({ manifest }) => manifest.name));
    byFolder = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => new Map(this.packages().map((item) => [item.folder, item])));
    packageOf(path) {
        return foldersAbove(path)
            .map((folder) => this.byFolder().get(folder))
            .find(Boolean);
    }
    /** The repository's own package of this name, unless `from` asks a registry for another version of it. */
    workspacePackage(name, from) {
        const [found, other] = this.byName().get(name) ?? [];
        if (!found || other)
            return undefined;
        const { manifest } = this.packageOf(from) ?? {};
        const range = ['dependencies', 'devDependencies', 'peerDependencies']
            .map((key) => manifest?.[key]?.[name])
            .find(Boolean);
        const isLocal = typeof range !== 'string' ||
            /^(workspace:|file:|link:|\*$)/.test(range) ||
            range.replace(/^[\^~]/, '') === found.manifest.version;
        return isLocal ? found : undefined;
    }
    aliasesIn = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((folder) => {
        const path = ['tsconfig.json', 'jsconfig.json']
            .map((name) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, name))
            .find((name) => this.snapshot.has(name));
        if (path)
            return this.aliasesOf(path, []);
        return folder === '.' ? {} : this.aliasesIn(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(folder));
    });
    aliasesOf(path, seen) {
        const config = seen.includes(path) ? undefined : this.json(path);
        if (!config)
            return {};
        const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path);
        const other = (name) => {
            if (typeof name !== 'string')
                return {};
            const [, packageName = '', rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(name) ?? [];
            const home = name.startsWith('.') ? undefined : this.workspacePackage(packageName, path);
            const stem = home ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(home.folder, rest) : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, name);
            const found = [stem, `${stem}.json`, `${stem}/tsconfig.json`].find((candidate) => this.snapshot.has(candidate));
            return found ? this.aliasesOf(found, [...seen, path]) : {};
        };
        const aliases = Object.assign({}, ...[config.extends].flat().map(other));
        const options = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(config.compilerOptions) ? config.compilerOptions : {};
        if (typeof options.baseUrl === 'string')
            aliases.baseUrl = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, options.baseUrl);
        if (options.rootDirs || options.moduleSuffixes)
            aliases.loose = true;
        if ((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(options.paths)) {
            const targets = (value) => [value].flat().map((target) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(aliases.baseUrl ?? folder, String(target)));
            aliases.paths = Object.fromEntries(Object.entries(options.paths).map(([pattern, value]) => [pattern, targets(value)]));
        }
        // A project made by Vite keeps its paths in a config that the root one only refers to.
        const referred = !aliases.paths && Array.isArray(config.references)
            ? config.references.filter((item) => /^(\.\/)?[^/]+\.json$/.test(item?.path))
            : [];
        return referred.map((item) => other(`./${item.path}`)).find(({ paths }) => paths) ?? aliases;
    }
}


/***/ }),

/***/ 39315:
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
    unauthored = (0,collections/* once */.Oo)(() => (0,unauthored/* unauthoredPaths */.k)(this.snapshot));
    stems = (0,collections/* once */.Oo)(() => (0,collections/* groupBy */.$z)(this.snapshot.paths(), stemOf));
    folders = (0,collections/* once */.Oo)(() => new Set(this.snapshot.paths().flatMap(manifests/* foldersAbove */.Z)));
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
    /** Whether a file that the snapshot lacks may be there all the same: built, ignored, or behind a link or submodule. */
    mayAppear(candidates) {
        return candidates.some((path) => path.startsWith('../') ||
            this.unauthored()(path) ||
            this.ignored(path) ||
            (0,manifests/* foldersAbove */.Z)(path).some((folder) => (this.snapshot.entries().get(folder)?.kind ?? 'file') !== 'file'));
    }
}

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
        const roots = (0,collections/* unique */.Am)([...(0,manifests/* foldersAbove */.Z)(from).filter((folder) => !this.isPackage(folder)), ...this.projectRoots()]);
        const results = roots.map((root) => ({ root, result: this.at(external_node_path_.posix.join(root, ...parts)) }));
        const found = results.find(({ result }) => typeof result === 'object');
        if (found)
            return found.result;
        // Only inside a package of the repository can a module be known to be missing.
        const owner = results.find(({ root }) => this.isPackage(external_node_path_.posix.join(root, parts[0] ?? '')));
        return owner?.result ?? 'external';
    }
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
        const insideModule = (0,manifests/* foldersAbove */.Z)(stem).some((folder) => layout.snapshot.has(`${folder}.py`));
        return isBuilt || insideModule || layout.mayAppear(candidates) ? 'external' : 'missing';
    }
}

;// CONCATENATED MODULE: ./packages/code/src/modules/script-resolver.ts


const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.mts', '.cts', '.d.ts', '.json', '.vue', '.svelte'];
const SOURCES_OF = {
    '.js': ['.ts', '.tsx', '.jsx', '.d.ts'],
    '.jsx': ['.tsx'],
    '.mjs': ['.mts', '.d.mts'],
    '.cjs': ['.cts', '.d.cts'],
};
function fileFor(target, exists) {
    const path = external_node_path_.posix.normalize(target).replace(/\/$/, '');
    const extension = external_node_path_.posix.extname(path);
    const compiledFrom = (SOURCES_OF[extension] ?? []).map((source) => path.slice(0, -extension.length) + source);
    const withEnding = (stem) => EXTENSIONS.map((ending) => stem + ending).find(exists);
    const file = target.endsWith('/') ? undefined : ([path, ...compiledFrom].find(exists) ?? withEnding(path));
    return file ?? withEnding(external_node_path_.posix.join(path, 'index'));
}
const leavesOf = (value) => typeof value === 'string'
    ? [value]
    : typeof value === 'object' && value
        ? Object.values(value).flatMap(leavesOf)
        : [];
/** The targets of the most exact pattern in a `paths`, `exports` or `imports` map. */
function mapped(map, specifier) {
    if (Object.hasOwn(map, specifier))
        return { targets: leavesOf(map[specifier]), catchAll: false };
    const [best] = Object.keys(map)
        .map((pattern) => ({ pattern, parts: pattern.split('*') }))
        .filter(({ parts: [before, after] }) => after !== undefined && specifier.startsWith(before) && specifier.endsWith(after))
        .sort((a, b) => b.parts[0].length - a.parts[0].length);
    if (!best)
        return undefined;
    const middle = specifier.slice(best.parts[0].length, specifier.length - (best.parts[1] ?? '').length);
    // Such a pattern also catches the names of ordinary dependencies.
    const catchAll = /^@?$/.test(best.parts[0]);
    return { targets: leavesOf(map[best.pattern]).map((target) => target.replaceAll('*', () => middle)), catchAll };
}
/** Finds the file that a JavaScript or TypeScript import names, as TypeScript and bundlers would. */
class ScriptResolver {
    layout;
    manifests;
    constructor(layout, manifests) {
        this.layout = layout;
        this.manifests = manifests;
    }
    resolve(from, specifier) {
        // Loader syntax, and modules that a framework makes up.
        if (/[?!:]|.#|(^|\/)[$+]types\b/.test(specifier))
            return 'external';
        const { paths, baseUrl, loose } = this.manifests.aliasesIn(external_node_path_.posix.dirname(from));
        if (/^\.\.?(\/|$)/.test(specifier)) {
            const target = external_node_path_.posix.join(external_node_path_.posix.dirname(from), /(^|\/)\.\.?$/.test(specifier) ? `${specifier}/` : specifier);
            return this.first([target]) ?? (loose ? 'external' : this.absent([target]));
        }
        const alias = paths && mapped(paths, specifier);
        const found = this.first(alias?.targets ?? []) ??
            (baseUrl ? this.first([external_node_path_.posix.join(baseUrl, specifier)]) : undefined) ??
            this.inPackage(from, specifier);
        return found ?? (alias && !alias.catchAll && !loose ? this.absent(alias.targets) : 'external');
    }
    /** The source files behind a package's entry points. */
    entriesOf(home) {
        const { exports } = home.manifest;
        const subpaths = (0,collections/* isRecord */.u4)(exports)
            ? Object.keys(exports).filter((key) => key.startsWith('./') && !key.includes('*'))
            : [];
        return ['.', ...subpaths].flatMap((subpath) => this.entry(home, subpath)?.path ?? []);
    }
    first(targets) {
        for (const target of targets) {
            const path = fileFor(target, (candidate) => this.layout.snapshot.has(candidate));
            if (path)
                return { path };
        }
        return undefined;
    }
    absent(targets) {
        const { layout } = this;
        const elsewhere = targets.some((target) => layout.hasStem(target) ||
            layout.hasStem(external_node_path_.posix.join(target, 'index')) ||
            layout.snapshot.has(external_node_path_.posix.join(target, 'package.json')) ||
            target.endsWith('.node'));
        // A rule that ignores compiled `*.js` or `*.d.ts` says nothing of a missing source file.
        const likely = targets.flatMap((target) => [
            target.replace(/\/$/, ''),
            `${target.replace(/\.js$|\/$/, '')}.ts`,
            external_node_path_.posix.join(target, 'index.ts'),
        ]);
        return elsewhere || layout.mayAppear(likely) ? 'external' : 'missing';
    }
    inPackage(from, specifier) {
        if (specifier.startsWith('#')) {
            const home = this.manifests.packageOf(from);
            const targets = home && (0,collections/* isRecord */.u4)(home.manifest.imports) ? mapped(home.manifest.imports, specifier)?.targets : undefined;
            return home && targets && this.first(targets.map((target) => external_node_path_.posix.join(home.folder, target)));
        }
        const [, name = '', rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
        const home = this.manifests.workspacePackage(name, from);
        if (!home)
            return undefined;
        const declared = this.declaredTargets(home, `.${rest}`).map((target) => external_node_path_.posix.join(home.folder, target));
        return (this.entry(home, `.${rest}`) ??
            (declared.length && declared.every((target) => /(^|\/)src\//.test(target)) ? this.absent(declared) : undefined));
    }
    declaredTargets({ manifest }, subpath) {
        const { exports } = manifest;
        if ((0,collections/* isRecord */.u4)(exports) && Object.keys(exports).some((key) => key.startsWith('.')))
            return mapped(exports, subpath)?.targets ?? [];
        return subpath === '.'
            ? leavesOf([exports, manifest.source, manifest.module, manifest.main, manifest.types])
            : [subpath];
    }
    /** A package usually names built files. Their sources are what a change edits. */
    entry(home, subpath) {
        const declared = this.declaredTargets(home, subpath).map((target) => external_node_path_.posix.normalize(target));
        const sourceOf = (target) => target.replace(/^(dist|build|lib|out)(\/(esm|cjs|es|types|src))*\//, 'src/').replace(/(\.d)?\.[mc]?[jt]s$/, '');
        const guesses = subpath === '.' ? ['src/index', 'index'] : [`src/${subpath}`];
        return this.first([...declared.map(sourceOf), ...declared, ...guesses].map((target) => external_node_path_.posix.join(home.folder, target)));
    }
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
        this.manifests = new manifests/* Manifests */.H(snapshot);
        this.scripts = new ScriptResolver(layout, this.manifests);
        this.python = new PythonResolver(layout);
    }
    resolve(from, specifier) {
        const resolver = (0,language/* languageOf */.eX)(from) === 'python' ? this.python : this.scripts;
        const key = `${resolver === this.python}\0${external_node_path_.posix.dirname(from)}\0${specifier}`;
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

/***/ 30873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jo: () => (/* binding */ isUnder),
/* harmony export */   MH: () => (/* binding */ nameMatcher),
/* harmony export */   kZ: () => (/* binding */ pathMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45496);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_0__);

/** Matches repository paths. A pattern with no slash matches at any depth, and a folder matches all below it. */
function pathMatcher(patterns) {
    const globs = patterns.flatMap((pattern) => {
        const bare = pattern.replace(/^\.?\//, '').replace(/\/$/, '');
        const glob = /\/./.test(pattern) ? bare : `**/${bare}`;
        return bare ? [glob, `${glob}/**`] : [];
    });
    return globs.length ? picomatch__WEBPACK_IMPORTED_MODULE_0___default()(globs, { dot: true }) : () => false;
}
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
