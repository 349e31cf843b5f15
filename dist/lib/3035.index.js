export const id = 3035;
export const ids = [3035];
export const modules = {

/***/ 65209:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   find: () => (/* binding */ find)
/* harmony export */ });
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6080);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53370);
/* harmony import */ var _qvac_duplicates_ask_existing__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55062);
/* harmony import */ var _qvac_duplicates_ask_warm_register__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72226);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92517);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1537);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_duplicates_ask_warm_register__WEBPACK_IMPORTED_MODULE_4__]);
_qvac_duplicates_ask_warm_register__WEBPACK_IMPORTED_MODULE_4__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];








async function find(words, flags) {
    const session = new _session_js__WEBPACK_IMPORTED_MODULE_5__/* .Session */ .Nn(flags);
    if ([words.length, flags.code, flags.file].filter(Boolean).length !== 1)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .eb('Give a few words, or a draft with --code or --file.');
    const code = flags.file === '-'
        ? await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__.text)(process.stdin)
        : flags.file
            ? (0,_qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_1__/* .readUserFile */ .E)(session.file(flags.file), 'draft')
            : flags.code;
    const language = flags.language ?? (flags.path ? undefined : /\.(\w+)$/.exec(flags.file ?? '')?.[1]);
    const question = { code, query: words.join(' '), path: flags.path && session.scope(flags.path), language };
    const moment = await new _qvac_duplicates_ask_warm_register__WEBPACK_IMPORTED_MODULE_4__/* .WarmRegister */ .J(session.repository(), session.configSource(), session.registerSource(), _terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .terminalLog */ .dg).now();
    const matches = await (0,_qvac_duplicates_ask_existing__WEBPACK_IMPORTED_MODULE_3__/* .findExisting */ .xx)(moment, question);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .print */ .yy)(flags.format === 'json' ? { version: 1, matches } : (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)((0,_qvac_duplicates_ask_existing__WEBPACK_IMPORTED_MODULE_3__/* .renderExisting */ ._S)(matches)));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 92517:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fw: () => (/* binding */ requireToken),
/* harmony export */   M3: () => (/* binding */ finishClaude),
/* harmony export */   Nn: () => (/* binding */ Session)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _qvac_core_claude_access__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(58153);
/* harmony import */ var _qvac_core_claude_start__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(53687);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60002);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_github_client__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61475);
/* harmony import */ var _qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73860);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71034);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(68028);
/* harmony import */ var _qvac_duplicates_register_format__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(22836);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(79268);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1537);
















/** What every command starts from: the folder, its repository, the config and GitHub. */
class Session {
    flags;
    cwd;
    repository = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__/* .once */ .Oo)(() => _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_4__/* .Repository */ .L.open(this.cwd));
    constructor(flags) {
        this.flags = flags;
        this.cwd = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(flags.C ?? '.');
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(this.cwd))
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__/* .UsageError */ .eb(`There is no folder ${this.cwd}. Check the path after -C.`);
    }
    /** A file that the user named. As with git, it is relative to `-C`. */
    file(path) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(this.cwd, path);
    }
    scope(path) {
        return this.repository().relativePath(path, this.cwd);
    }
    registerPath(given) {
        return given ? this.file(given) : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.repository().root, _qvac_duplicates_register_format__WEBPACK_IMPORTED_MODULE_9__/* .REGISTER_FILE */ .N3);
    }
    /** It is outside the repository, which a review never writes to. */
    cacheFile(extension) {
        const folder = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.cache');
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'qvac-actions', `${(0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_8__/* .digest */ .b)(this.repository().root)}.${extension}`);
    }
    /** Where a review keeps the register that it had to build. */
    cachedRegisterPath() {
        return this.cacheFile('json');
    }
    tokensAt() {
        return this.cacheFile('tokens');
    }
    registerSource(given) {
        const keepAt = this.cachedRegisterPath();
        return { paths: [this.registerPath(given), keepAt], keepAt, tokensAt: this.tokensAt() };
    }
    /** `keys` maps flags, by their name in camel case, to the config keys that they override. */
    configSource(keys = {}) {
        const flags = this.flags;
        const given = Object.entries({ engine: 'engine', tokenBudget: 'claude.tokenBudget', ...keys }).map(([flag, key]) => ({
            key,
            label: `--${flag.replace(/[A-Z]/g, '-$&').toLowerCase()}`,
            text: flags[flag]?.toString(),
        }));
        return { file: this.flags.config && this.file(this.flags.config), settings: (0,_qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_3__/* .parseSettings */ .P$)(given) };
    }
    /** Only a flag or the config turns Claude on. A key in the environment does not. */
    async claude(config, dryRun = this.flags.dryRun) {
        const provider = (0,_qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_3__/* .parseText */ .r4)(zod__WEBPACK_IMPORTED_MODULE_13__/* ["enum"] */ .k5n(_qvac_core_claude_access__WEBPACK_IMPORTED_MODULE_14__/* .PROVIDERS */ .x).optional(), this.flags.provider, '--provider');
        const [apiKey, authToken, baseUrl] = ['API_KEY', 'AUTH_TOKEN', 'BASE_URL'].map((name) => process.env[`ANTHROPIC_${name}`] || undefined);
        if (provider && config.engine !== 'claude')
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__/* .UsageError */ .eb('--provider is for the Claude engine. Add --engine claude.');
        // A cloud's address has a variable of its own, which its SDK reads.
        return config.engine === 'claude'
            ? (0,_qvac_core_claude_start__WEBPACK_IMPORTED_MODULE_15__/* .startClaude */ .$)(config, {
                provider,
                apiKey,
                authToken,
                baseUrl: (0,_qvac_core_claude_access__WEBPACK_IMPORTED_MODULE_14__/* .isCloud */ .m)({ provider }) ? undefined : baseUrl,
                dryRun,
            })
            : undefined;
    }
    github(slug) {
        return new _qvac_core_github_client__WEBPACK_IMPORTED_MODULE_5__/* .GitHub */ .g((0,_qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_6__/* .connectionFrom */ .pw)(process.env, { token: (0,_qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_6__/* .terminalToken */ .ws)(process.env), slug, repository: this.repository }));
    }
    /** A pull request by number or address, else that of the current branch. */
    async pull(reference) {
        const { number, slug } = reference ? (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_7__/* .parsePullReference */ .UF)(reference) : { number: undefined, slug: undefined };
        const github = this.github(slug);
        return {
            github,
            pull: number ? await (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_7__/* .getPull */ .Cs)(github, number) : await (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_7__/* .pullOfCurrentBranch */ .uk)(github, this.repository()),
        };
    }
}
/** The last word on a run of the model: what a dry run would have sent, or that the key was refused. */
function finishClaude(run, format) {
    if (run?.requests && format !== 'json')
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .say */ .cv)(`This dry run would start with these requests:\n${JSON.stringify(run.requests, null, 2)}`);
    if (!run?.error)
        return;
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .say */ .cv)(run.error);
    process.exitCode = 2;
}
function requireToken({ connection }) {
    if (!connection.token)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__/* .UsageError */ .eb('This needs a GitHub token. Set GITHUB_TOKEN, or run "gh auth login".');
}


/***/ }),

/***/ 71340:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ specifierFor)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_language_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82426);


/** How `from` should name `to`: with the extension, with `.js` for `.ts`, or with none, as the files around it do. */
function specifierFor(codebase, from, to) {
    const relative = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(from), to).replace(/^(?!\.\.\/)/, './');
    const home = codebase.manifests.packageOf(to);
    const kin = codebase.snapshot
        .paths()
        .filter((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path) === node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(to) && codebase.manifests.packageOf(path) === home);
    for (const path of [from, to, ...kin.slice(0, 40)]) {
        const example = codebase
            .module(path)
            ?.imports.find(({ source }) => source.startsWith('.') && /\.[jt]sx?$/.test(codebase.target(path, source) ?? ''))?.source;
        if (example === undefined)
            continue;
        if (/\.[mc]?tsx?$/.test(example))
            return relative;
        return (0,_files_language_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlainScript */ .Cg)(example) || /\.[mc][jt]s$/.test(to)
            ? relative.replace(/\.([mc]?)tsx?$/, '.$1js')
            : relative.replace(/\.[jt]sx?$/, '');
    }
    return relative.replace(/\.tsx?$/, home?.manifest.type === 'module' ? '.js' : '');
}


/***/ }),

/***/ 47182:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BN: () => (/* binding */ tokenAt),
/* harmony export */   Zb: () => (/* binding */ wordRuns),
/* harmony export */   d5: () => (/* binding */ WordIndex),
/* harmony export */   v9: () => (/* binding */ holds),
/* harmony export */   wM: () => (/* binding */ offsetsOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_recent__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81925);
/* harmony import */ var _files_nature_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93115);
/* harmony import */ var _files_role_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85400);
/* harmony import */ var _syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59744);







/** Nothing in these defines or uses a name of the repository's own. */
const IRRELEVANT = /(^|\/)(node_modules|\.yarn|site-packages)\/|\.(map|lock|snap|sum)$|-lock\.(json|yaml)$|computation-register\.json$/;
const KEPT_TOKENS = 2_000_000;
const step = (hash, code) => Math.imul(hash ^ code, 16777619);
const spread = (hash) => hash ^ (hash >>> 15);
/** One bit for each word of a text. A clear bit shows that a word is absent. */
function bitsOf(text) {
    const bits = new Uint8Array(2 ** Math.max(4, Math.ceil(Math.log2(text.length / 12 + 1))));
    const mask = bits.length * 8 - 1;
    for (let at = 0, hash = 0; at <= text.length; at++) {
        const code = at < text.length ? text.charCodeAt(at) : 0;
        if ((0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isWordCode */ .Yt)(code))
            hash = step(hash, code);
        else if (hash) {
            const bit = spread(hash) & mask;
            bits[bit >> 3] = bits[bit >> 3] | (1 << (bit & 7));
            hash = 0;
        }
    }
    return bits;
}
/** The runs of letters, digits and `_` in a text. */
const wordRuns = (text) => text.match(/[\w\u00a1-\uffff]+/g) ?? [];
/** The offsets at which `phrase` stands in a text, and not as part of a longer word. */
function* offsetsOf(text, phrase) {
    const [opens, closes] = [(0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isWordCode */ .Yt)(phrase.charCodeAt(0)), (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isWordCode */ .Yt)(phrase.charCodeAt(phrase.length - 1))];
    for (let at = phrase ? text.indexOf(phrase) : -1; at >= 0; at = text.indexOf(phrase, at + 1))
        if (!(opens && (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isWordCode */ .Yt)(text.charCodeAt(at - 1))) && !(closes && (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isWordCode */ .Yt)(text.charCodeAt(at + phrase.length))))
            yield at;
}
const holds = (text, phrase) => !offsetsOf(text, phrase).next().done;
/** The index of the token that covers an offset, or -1 for one in a comment. */
function tokenAt(tokens, offset) {
    let low = 0;
    for (let high = tokens.length - 1; low < high;) {
        const middle = (low + high + 1) >> 1;
        if (tokens[middle].start <= offset)
            low = middle;
        else
            high = middle - 1;
    }
    const token = tokens[low];
    return token && token.start <= offset && offset < token.end ? low : -1;
}
/** Finds where a word stands in a whole revision, in any language. It is built in one pass, and parses nothing. */
class WordIndex {
    snapshot;
    files = new Map();
    tokenized = new _qvac_core_recent__WEBPACK_IMPORTED_MODULE_3__/* .Recent */ .g(KEPT_TOKENS, { sizeOf: ({ length }) => length });
    constructor(snapshot) {
        this.snapshot = snapshot;
        const paths = snapshot
            .paths()
            .filter((path) => !IRRELEVANT.test(path) && !(0,_files_role_js__WEBPACK_IMPORTED_MODULE_4__/* .isFixture */ .A)(path) && !['media', 'program'].includes((0,_files_nature_js__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .P)(path)));
        if (paths.reduce((total, path) => total + Math.min(snapshot.sizeOnDisk(path), _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.sourceBytes), 0) >
            _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.indexedChars)
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`the repository holds more than ${_qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.indexedChars / 1e6} MB of text`);
        snapshot.preload(paths);
        for (const path of paths) {
            // A large file may be the one that defines a name, as a generated client or a catalogue of messages does.
            const text = snapshot.readLarge(path);
            if (text)
                this.files.set(path, { text, bits: bitsOf(text) });
        }
    }
    paths() {
        return [...this.files.keys()];
    }
    text(path) {
        return this.files.get(path)?.text ?? '';
    }
    tokens(path) {
        return this.tokenized.get(path, () => (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .tokenize */ .qw)(path, this.text(path)));
    }
    /** The files that may hold all of these words. It looks at no text, so a few of them will not. */
    candidates(words) {
        const hashes = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(words).map((word) => {
            let hash = 0;
            for (let at = 0; at < word.length; at++)
                hash = step(hash, word.charCodeAt(at));
            return spread(hash);
        });
        const found = [];
        for (const [path, { bits }] of this.files) {
            const mask = bits.length * 8 - 1;
            if (hashes.every((hash) => bits[(hash & mask) >> 3] & (1 << (hash & 7))))
                found.push(path);
        }
        return found;
    }
    /** The files whose text holds a word or phrase, comments included. */
    filesWith = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)((phrase) => this.candidates(wordRuns(phrase)).filter((path) => holds(this.text(path), phrase)));
    /** Where a word or phrase stands outside comments. */
    *mentions(phrase, files = this.filesWith(phrase)) {
        for (const file of files) {
            const tokens = this.tokens(file);
            let last = -1;
            for (const offset of offsetsOf(this.text(file), phrase)) {
                const index = tokenAt(tokens, offset);
                if (index > last)
                    yield { file, tokens, index, token: tokens[index] };
                last = Math.max(last, index);
            }
        }
    }
    /** Every word of the code and its templates. */
    vocabulary = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => {
        const words = new Set();
        for (const [path, { text }] of this.files)
            if (['code', 'template'].includes((0,_files_nature_js__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .P)(path)))
                for (const word of wordRuns(text))
                    words.add(word);
        return words;
    });
}


/***/ }),

/***/ 96491:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Py: () => (/* binding */ layerOfFolder),
/* harmony export */   RR: () => (/* binding */ LAYERS),
/* harmony export */   ZZ: () => (/* binding */ layerOf),
/* harmony export */   _I: () => (/* binding */ infrastructureImports)
/* harmony export */ });
const LAYERS = ['domain', 'application', 'presentation', 'infrastructure', 'unknown'];
const INFRASTRUCTURE = /^(node:)?(pg|mysql2?|\w*sqlite3?|(io)?redis|mongo\w*|@?prisma|knex|typeorm|sequelize|drizzle-orm|axios|got|ky|node-fetch|undici|kafka\w*|amqp\w*|@?aws-sdk|fs|https?|net|child_process|sqlalchemy|psycopg2?|requests|httpx|boto3|django\.db|database\/sql|gorm\.io|javax?\.(sql|net|persistence)|jakarta\.persistence|okhttp3|reqwest|sqlx|diesel|std::(fs|net)|System\.(Data|Net)|Microsoft\.EntityFrameworkCore|active_record|faraday|GuzzleHttp|Doctrine|Illuminate\\Database)\b/;
const PRESENTATION = /^(p?react|vue|svelte|solid-js|@angular|lit|jinja2|tkinter|django\.template|html\/template|javafx|javax\.swing|System\.Windows|yew|erb|Twig)\b/;
const BY_FOLDER = [
    [/^(domain|core|entities|models?|rules|policies)$/, 'domain'],
    [/^(ui|views?|components?|pages|screens|widgets|presentation|templates|frontend)$/, 'presentation'],
    [
        /^(infra(structure)?|adapters?|repositor(y|ies)|db|database|persistence|gateways?|clients?|queries)$/,
        'infrastructure',
    ],
    [/^(application|services?|use-?cases?|controllers?|handlers?|routes?|api|jobs|workers|commands)$/, 'application'],
];
const infrastructureImports = ({ sources }) => sources.filter((source) => INFRASTRUCTURE.test(source)).length;
const layerOfFolder = (path) => path
    .toLowerCase()
    .split('/')
    .slice(0, -1)
    .reverse()
    .flatMap((folder) => BY_FOLDER.find(([pattern]) => pattern.test(folder))?.[1] ?? [])[0];
/** What a file is coupled to says most. Then its nearest telling folder; then whether it stands on the repository's own code alone. */
function layerOf(file) {
    if (file.hasMarkup || file.sources.some((source) => PRESENTATION.test(source)))
        return 'presentation';
    if (infrastructureImports(file) || /\bawait fetch\(/.test(file.text))
        return 'infrastructure';
    const named = layerOfFolder(file.path);
    if (named)
        return named;
    if (/\b(document|window)\.\w+[.(]/.test(file.text))
        return 'presentation';
    if (file.sources.some((source) => /infra|repositor|\bdb\b/.test(source)))
        return 'application';
    return file.sources.every((source) => /^(\.|@\/|~\/|(java\.util|System$|math|typing|dataclasses|decimal)\b)/.test(source))
        ? 'domain'
        : 'unknown';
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

/***/ 73438:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ silentLog)
/* harmony export */ });
const silentLog = { info: () => { }, warn: () => { }, progress: () => { } };


/***/ }),

/***/ 43734:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ declarationsIn),
/* harmony export */   j: () => (/* binding */ DeclarationIndex)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32939);


const DECLARATION = /^(?:\s*(?:(?:export|default|pub(?:\(\w+\))?|public|private|protected|internal|static|async|abstract|suspend|final) +)*(?:function\*?|def|func(?: \(.*?\))?|fn|fun|class|interface|enum|struct|type) +(?:self\.)?([\w$]+)|(?:export )?const ([\w$]+)\b|(?:module\.)?exports\.([\w$]+) =|\s+(?:[\w<>[\],?]+ )*(?!(?:if|for|while|switch|catch|return|function|constructor)\b)([\w$]+)\([^=;]*\)[^=;]*\{$)/;
const FILLER = /^(the|and|for|that|with|from|into|its|are|this|function|const|export|return|param|string|number|how|does|which)$/;
const stemsOf = (text) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(text)
    .filter((word) => word.length > 2 && !FILLER.test(word))
    .map((word) => word.replace(/(?<=\w{3})(ies|ing|ed|es|er|s|e|y)$/, '')));
/** Found line by line, which serves any language and needs no parsing. */
function declarationsIn(file, text) {
    const lines = text.split('\n');
    return lines.flatMap((own, n) => {
        const name = own.length < 300 && !/= require\(/.test(own) ? DECLARATION.exec(own)?.slice(1).find(Boolean) : undefined;
        if (!name)
            return [];
        let from = n;
        while (n - from < 12 && /^\s*(\/?\*|\/\/|#)/.test(lines[from - 1] ?? ''))
            from--;
        const docstring = /^\s*"""/.test(lines[n + 1] ?? '') ? 1 : 0;
        const near = [file.split('/').at(-1), ...lines.slice(from, n + 1 + docstring)].join(' ');
        return { file, line: n + 1, name, nameStems: stemsOf(name), nearStems: stemsOf((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(near, 1000)) };
    });
}
/** Finds declarations by words. A rare word counts for more, and one in the name for three times as much. */
class DeclarationIndex {
    all;
    byStem = new Map();
    constructor(all) {
        this.all = all;
        for (const item of all)
            for (const stem of (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)([...item.nameStems, ...item.nearStems]))
                (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .addTo */ .DN)(this.byStem, stem, item);
    }
    search(query, limit) {
        const stems = stemsOf(query);
        const rarity = (stem) => Math.log(1 + this.all.length / (this.byStem.get(stem)?.length ?? 1));
        const shared = ({ nameStems, nearStems }) => stems.filter((stem) => nameStems.includes(stem) || nearStems.includes(stem));
        const score = (item) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .sum */ .cz)(shared(item).map((stem) => rarity(stem) * (item.nameStems.includes(stem) ? 3 : 1))) -
            item.nameStems.length / 2;
        return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(stems.flatMap((stem) => this.byStem.get(stem) ?? []))
            .filter((item) => shared(item).length > stems.length / 2 ||
            (shared(item).length > 1 && item.nameStems.every((stem) => stems.includes(stem))))
            .map((item) => ({ item, score: score(item) }))
            .sort((a, b) => b.score - a.score)
            .slice(0, limit)
            .map(({ item }) => item);
    }
}


/***/ }),

/***/ 55062:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N1: () => (/* binding */ MAX_DRAFT_CHARS),
/* harmony export */   _S: () => (/* binding */ renderExisting),
/* harmony export */   xx: () => (/* binding */ findExisting)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82426);
/* harmony import */ var _qvac_code_modules_specifier__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71340);
/* harmony import */ var _qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47182);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_log__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73438);
/* harmony import */ var _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(33620);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(32939);
/* harmony import */ var _judge_corpus_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42024);
/* harmony import */ var _judge_text_clusters_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94988);
/* harmony import */ var _match_functions_find_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54183);
/* harmony import */ var _workbench_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(48127);














const MAX_DRAFT_CHARS = 100_000;
const MAX_ANSWERS = 5;
const FILES_COMPARED = 6;
const EXTENSIONS = {
    typescript: 'ts',
    javascript: 'js',
    python: 'py',
    ruby: 'rb',
    rust: 'rs',
    csharp: 'cs',
    'c#': 'cs',
    kotlin: 'kt',
    golang: 'go',
    'c++': 'cpp',
    bash: 'sh',
    shell: 'sh',
};
/** A path beside the draft's own, so that its imports resolve and the file that is there stays in view. */
function draftPath({ register }, { path = '', language = '', code = '' }) {
    const usual = () => [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(Object.keys(register.files), node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname)].sort((a, b) => b[1].length - a[1].length)[0]?.[0] ?? '.ts';
    const guessed = () => /^\s*def \w+\(.*:\s*$/m.test(code)
        ? '.py'
        : /^func /m.test(code)
            ? '.go'
            : /\bfunction\b|=>/.test(code) && (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(usual()) !== 'php'
                ? /<\/|\/>/.test(code)
                    ? '.tsx'
                    : '.ts'
                : usual();
    const name = language.toLowerCase();
    if (name && !/^[\w#+]{1,12}$/.test(name))
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_10__/* .UsageError */ .eb(`"${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__/* .clip */ .$Q)(language, 40)}" is no language. Give a name such as typescript, or an extension such as py.`);
    const extension = name ? `.${EXTENSIONS[name] ?? name}` : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path) || guessed();
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), `the-draft${extension.replace(/vue|svelte|astro/, 'ts')}`);
}
async function sameRule(moment, path, code) {
    const bench = (0,_workbench_js__WEBPACK_IMPORTED_MODULE_8__/* .workbenchFor */ .L)(moment.codebase.snapshot.withText(path, code));
    try {
        const [draft] = await bench.pool.run('analyse', [{ path }], ({ profiles }) => bench.profiles.add(profiles));
        const own = draft?.entries ?? [];
        const entries = [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(own.flatMap(moment.unitsNear)), ...own];
        for (const { file } of entries)
            bench.pool.outlines.set(file, moment.register.files[file]?.outline ?? '');
        const { clusters } = await (0,_match_functions_find_js__WEBPACK_IMPORTED_MODULE_7__/* .findClusters */ .l)({ ...moment.register, entries }, bench, _qvac_core_log__WEBPACK_IMPORTED_MODULE_4__/* .silentLog */ .a, ({ file }) => file === path, moment.weights);
        return clusters
            .toSorted((a, b) => b.confidence - a.confidence)
            .flatMap(({ members, relation, differences: [difference], witness }) => members.flatMap((member, n) => {
            const results = [members.findIndex(({ file }) => file === path), n].map((side) => witness?.results[side] ?? '');
            const differs = witness && results[0] !== results[1];
            return member.file === path
                ? []
                : [
                    {
                        ...(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_12__/* .placeOf */ .$t)(member),
                        name: member.name,
                        relation,
                        difference: differs ? undefined : difference,
                        witness: differs ? { input: witness.input, results } : undefined,
                    },
                ];
        }));
    }
    finally {
        await bench.pool.close();
    }
}
/** Only the few files that share the most rare words with the draft can hold a copy of its text. */
function sameText({ codebase, filesByWord }, path, code) {
    const holders = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)((0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_3__/* .wordRuns */ .Zb)(code)).map((word) => filesByWord().get(word) ?? []);
    const shares = holders
        .filter(({ length }) => length <= 200)
        .flatMap((files) => files.map((file) => ({ file, share: 1 / files.length })));
    const likeliest = [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(shares, ({ file }) => file)]
        .map(([file, own]) => ({ file, share: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .sum */ .cz)(own.map(({ share }) => share)) }))
        .sort((a, b) => b.share - a.share)
        .slice(0, FILES_COMPARED);
    const corpus = new _judge_corpus_js__WEBPACK_IMPORTED_MODULE_5__/* .Corpus */ .T(codebase.snapshot.withText(path, code), [path, ...likeliest.map(({ file }) => file)]);
    return corpus
        .pairs((file) => file === path)
        .flatMap(({ places, alignment }) => {
        const other = places.find(({ file }) => file !== path);
        const { relation, differences } = (0,_judge_text_clusters_js__WEBPACK_IMPORTED_MODULE_6__/* .textDifferences */ .Ag)([alignment]);
        return other
            ? [
                {
                    ...(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_12__/* .placeOf */ .$t)(other),
                    name: (0,_judge_text_clusters_js__WEBPACK_IMPORTED_MODULE_6__/* .blockAt */ .Vb)(other, corpus).name,
                    relation,
                    difference: relation === 'same' ? undefined : differences[0],
                },
            ]
            : [];
    });
}
function importOf({ codebase }, { file, name }, from) {
    const module = codebase.module(file);
    const exported = [...(module?.exports ?? [])].find(([own, { local = own }]) => local === name)?.[0];
    if (!module || !exported || file === from)
        return undefined;
    if (file.endsWith('.py'))
        return `from ${file.replace(/^src\/|(\/__init__)?\.py$/g, '').replaceAll('/', '.')} import ${name}`;
    const [binding, source] = [
        exported === 'default' ? name : `{ ${exported} }`,
        JSON.stringify((0,_qvac_code_modules_specifier__WEBPACK_IMPORTED_MODULE_2__/* .specifierFor */ .A)(codebase, from, file)),
    ];
    return module.commonJs ? `const ${binding} = require(${source});` : `import ${binding} from ${source};`;
}
/** What the repository already has for a draft, or for a few words. */
async function findExisting(moment, question) {
    const { code, query, path = 'the-draft' } = question;
    if (Boolean(code?.trim()) === Boolean(query?.trim()))
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_10__/* .UsageError */ .eb('Give either a draft of the code or a query in words, and not both.');
    if ((code ?? query ?? '').length > MAX_DRAFT_CHARS)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_10__/* .UsageError */ .eb(`The draft has over ${MAX_DRAFT_CHARS} characters. Ask about one function at a time.`);
    const draft = draftPath(moment, question);
    const all = code?.trim()
        ? [...(await sameRule(moment, draft, code)), ...sameText(moment, draft, code)]
        : moment
            .declarations()
            .search(query ?? '', MAX_ANSWERS)
            .map(({ file, line, name }) => ({ file, line, endLine: line, name, relation: 'words' }));
    const apart = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .uniqueBy */ .pD)(all, _qvac_core_findings__WEBPACK_IMPORTED_MODULE_12__/* .placeText */ .Z9).filter((item, n, own) => !own.slice(0, n).some((other) => (0,_judge_text_clusters_js__WEBPACK_IMPORTED_MODULE_6__/* .isWithin */ .UO)(item, other) || (0,_judge_text_clusters_js__WEBPACK_IMPORTED_MODULE_6__/* .isWithin */ .UO)(other, item)));
    const masker = new _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_13__/* .Masker */ .G();
    const answers = apart.slice(0, MAX_ANSWERS).map((found) => ({
        ...found,
        difference: found.difference?.replaceAll(draft, 'draft').replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(draft), 'draft'),
        signature: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__/* .clip */ .$Q)((moment.codebase.snapshot.read(found.file)?.split('\n', found.line).at(-1) ?? '').trim().replace(/ ?\{$/, ''), 200),
        import: importOf(moment, found, path),
    }));
    await masker.learn('answer.txt', answers.map(({ signature, difference, witness }) => `${signature} ${difference} ${witness?.results}`).join('\n'));
    return masker.data(answers);
}
const RELATIONS = {
    same: 'does the same',
    drift: 'does nearly the same',
    overlap: 'overlaps with it',
    subset: 'does a part of it, or more',
    superset: 'does a part of it, or more',
    words: '',
};
const renderExisting = (answers) => answers
    .map(({ name, relation, signature, import: line, difference, witness, ...place }) => [
    `${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_12__/* .placeText */ .Z9)(place)} ${name} ${RELATIONS[relation]}`.trim(),
    signature,
    line,
    witness
        ? `For ${witness.input}, the draft gives ${witness.results[0]} and this gives ${witness.results[1]}.`
        : difference,
]
    .filter(Boolean)
    .join('\n  '))
    .join('\n\n') || 'Nothing like it was found. Code that says it in quite another way can still exist.';


/***/ }),

/***/ 72226:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ WarmRegister)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45962);
/* harmony import */ var _qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47182);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(27379);
/* harmony import */ var _change_copies_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63237);
/* harmony import */ var _match_functions_candidates_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(26652);
/* harmony import */ var _register_sources_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(48321);
/* harmony import */ var _register_update_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(48734);
/* harmony import */ var _units_names_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(90517);
/* harmony import */ var _workbench_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(48127);
/* harmony import */ var _declarations_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(43734);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__]);
_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];















/** What more units than this have in common says nothing. */
const MAX_SHARERS = 60;
const keysOf = ({ form, outline, marks, answers = [], function: name }) => [
    form,
    outline,
    `name ${(0,_units_names_js__WEBPACK_IMPORTED_MODULE_11__/* .ownName */ .qU)(name)}`,
    ...marks,
    ...answers,
];
/** Changes whenever a commit, the index or a file does. */
function stampOf(repository) {
    const rows = (0,_qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_5__/* .splitZero */ .v)(repository.bytes([
        '--no-optional-locks',
        'status',
        '--porcelain=v2',
        '--branch',
        '-z',
        '--no-renames',
        '--untracked-files=all',
        '--ignore-submodules',
    ]));
    return rows
        .map((row) => {
        const path = /^(?:\? |1 (?:\S+ ){7}|u (?:\S+ ){9})(.*)/s.exec(row)?.[1];
        const stat = path ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository.root, path), { throwIfNoEntry: false }) : undefined;
        return `${row} ${stat?.ctimeMs} ${stat?.size}`;
    })
        .join('\n');
}
/** Keeps the register in memory, and brings it up to date when the working tree has changed. */
class WarmRegister {
    repository;
    settings;
    source;
    log;
    last;
    read = new Map();
    constructor(repository, settings, source, log) {
        this.repository = repository;
        this.settings = settings;
        this.source = source;
        this.log = log;
    }
    async now() {
        const stamp = stampOf(this.repository);
        if (this.last?.stamp !== stamp)
            this.last = { stamp, moment: await this.update() };
        return this.last.moment;
    }
    async update() {
        const { repository, settings, source, log, last } = this;
        const snapshot = new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_6__/* .Snapshot */ .F(repository, 'worktree');
        const config = (0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_4__/* .loadConfig */ .Z9)(snapshot, settings);
        const { profiles, pool } = (0,_workbench_js__WEBPACK_IMPORTED_MODULE_12__/* .workbenchFor */ .L)(snapshot);
        const earlier = last?.moment.register ?? (0,_change_copies_js__WEBPACK_IMPORTED_MODULE_7__/* .storedRegister */ .t7)(source, log);
        const { register, analysed } = await (0,_register_update_js__WEBPACK_IMPORTED_MODULE_10__/* .updateRegister */ .Z)(earlier, profiles, { paths: (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_9__/* .logicFiles */ .g1)(snapshot, config), commit: '' }, log).finally(() => pool.close());
        (0,_change_copies_js__WEBPACK_IMPORTED_MODULE_7__/* .keepRegister */ .nb)(source, register, analysed, log);
        const byKey = new Map();
        for (const entry of register.entries)
            for (const key of keysOf(entry))
                (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_13__/* .addTo */ .DN)(byKey, key, entry);
        const texts = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_13__/* .once */ .Oo)(() => (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_9__/* .textFiles */ .zN)(snapshot, config).map((path) => ({ path, ...this.textOf(snapshot, path) })));
        return {
            codebase: new _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__/* .Codebase */ .B(snapshot),
            config,
            register,
            weights: (0,_match_functions_candidates_js__WEBPACK_IMPORTED_MODULE_8__/* .groupKin */ .yl)(register.entries).weights,
            unitsNear: (entry) => keysOf(entry).flatMap((key) => {
                const sharers = byKey.get(key) ?? [];
                return sharers.length <= MAX_SHARERS || key === entry.form ? sharers.slice(0, MAX_SHARERS) : [];
            }),
            filesByWord: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_13__/* .once */ .Oo)(() => {
                const files = new Map();
                for (const { path, words } of texts())
                    for (const word of words)
                        (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_13__/* .addTo */ .DN)(files, word, path);
                return files;
            }),
            declarations: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_13__/* .once */ .Oo)(() => new _declarations_js__WEBPACK_IMPORTED_MODULE_14__/* .DeclarationIndex */ .j(texts().flatMap(({ declared }) => declared))),
        };
    }
    textOf(snapshot, path) {
        const [known, blob] = [this.read.get(path), snapshot.blobOf(path)];
        if (known?.blob === blob)
            return known;
        const text = snapshot.read(path) ?? '';
        const fresh = { blob, words: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)((0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_3__/* .wordRuns */ .Zb)(text)), declared: (0,_declarations_js__WEBPACK_IMPORTED_MODULE_14__/* .declarationsIn */ .R)(path, text) };
        this.read.set(path, fresh);
        return fresh;
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 63237:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y3: () => (/* binding */ clustersNear),
/* harmony export */   copiesIn: () => (/* binding */ copiesIn),
/* harmony export */   nb: () => (/* binding */ keepRegister),
/* harmony export */   t7: () => (/* binding */ storedRegister)
/* harmony export */ });
/* harmony import */ var _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9303);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64109);
/* harmony import */ var _match_functions_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54183);
/* harmony import */ var _match_functions_present_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84862);
/* harmony import */ var _match_functions_replay_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46922);
/* harmony import */ var _register_sources_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48321);
/* harmony import */ var _register_store_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49526);
/* harmony import */ var _register_update_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48734);
/* harmony import */ var _workbench_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48127);









/** A few large files take longer to analyse than the whole register takes to write. */
const WORTH_KEEPING = 10;
const CONSTANT = /^\s*((export|pub|private|public|static|final)\s+)*(const\b|[\w<>]+\s+[A-Z_]+\s*=|[A-Z_]+\s*=)|^\s*\w+:\s*[\d'"]/;
function storedRegister(source, log) {
    for (const path of source?.paths ?? []) {
        try {
            const register = (0,_register_store_js__WEBPACK_IMPORTED_MODULE_5__/* .readRegister */ .Qz)(path);
            if (typeof register === 'object')
                return register;
        }
        catch (error) {
            log.warn(`The register is not used: ${error.message}`);
        }
    }
    return undefined;
}
/** Sorts units into those that the change adds and those that it edits. Code that only moved is neither. */
function changedUnits(before, after, renamed) {
    let [old, fresh] = [before, after];
    const place = (entry) => `${renamed.get(entry.file) ?? entry.file}\0${entry.function}\0${entry.kind}`;
    const pairBy = (keyOf) => {
        const unused = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(old, keyOf);
        const pairs = fresh.map((entry) => [unused.get(keyOf(entry))?.shift(), entry]);
        [old, fresh] = [[...unused.values()].flat(), pairs.filter(([earlier]) => !earlier).map(([, entry]) => entry)];
        return pairs.filter((pair) => pair[0] !== undefined);
    };
    pairBy((entry) => `${place(entry)}\0${entry.form}`);
    pairBy(({ form }) => form);
    const edited = pairBy((entry) => `${place(entry)}\0${entry.kind === 'inline' ? entry.semanticDescription.domainConcept : ''}`);
    // A function that moved and was reworded on the way is still no new copy.
    pairBy((entry) => `${entry.function}\0${entry.kind}`);
    return { added: fresh, edited };
}
const isEntry = (member, entry) => member.file === entry.file && member.line === entry.line && member.form === entry.form;
/** What a change does to the repository's rules. With or without a stored register, the answer is the same. */
async function copiesIn({ base, head, settings, files, config, register: source }, log) {
    const sides = [base, head].map((snapshot) => ({
        ...(0,_workbench_js__WEBPACK_IMPORTED_MODULE_7__/* .workbenchFor */ .L)(snapshot),
        paths: (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_4__/* .logicFiles */ .g1)(snapshot, config, settings),
    }));
    const [old, current] = sides;
    const renamed = new Map(files.map(({ oldPath, path }) => [oldPath, path]));
    const touched = new Set([...renamed].flat());
    const update = (side, earlier, paths = side.paths) => (0,_register_update_js__WEBPACK_IMPORTED_MODULE_6__/* .updateRegister */ .Z)(earlier, side.profiles, { paths, commit: '' }, log);
    try {
        if (!old.paths.length)
            return { repeats: [], missed: [] };
        // The changed files alone tell whether the rest of the repository must be read.
        const stored = storedRegister(source, log);
        const isTouched = (path) => touched.has(path);
        const ownBefore = await update(old, stored, old.paths.filter(isTouched));
        const ownAfter = await update(current, ownBefore.register, current.paths.filter(isTouched));
        const own = changedUnits(ownBefore.register.entries, ownAfter.register.entries, renamed);
        const editsConstant = files.some(({ oldPath, hunks }) => old.paths.includes(oldPath) &&
            hunks.some(({ removed }) => removed.some((line) => CONSTANT.test(base.read(oldPath)?.split('\n', line)[line - 1] ?? ''))));
        if (!own.added.length && !own.edited.length && !editsConstant)
            return { repeats: [], missed: [] };
        const { register: before, analysed } = await update(old, overlaid(stored, ownBefore.register));
        keepRegister(source, before, analysed, log);
        const { register: after } = await update(current, overlaid(before, ownAfter.register));
        const { added, edited } = changedUnits(before.entries, after.entries, renamed);
        const changed = new Set([...added, ...edited.flat()]);
        const clustersOf = async (register, side, focus) => focus.length
            ? (await (0,_match_functions_find_js__WEBPACK_IMPORTED_MODULE_1__/* .findClusters */ .l)(register, side, log, (entry) => changed.has(entry) && focus.includes(entry))).clusters
            : [];
        const untouched = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(after.entries.filter((entry) => !changed.has(entry)), ({ file, function: name, form }) => `${file} ${name} ${form}`);
        const stillThere = ({ file, name, form }) => untouched.get(`${renamed.get(file) ?? file} ${name} ${form}`)?.slice(0, 1) ?? [];
        // Whoever wrote the new rule beside the old one, in one function, meant to keep both.
        const twinsLeft = ({ members }, now) => members
            .flatMap(stillThere)
            .filter((twin) => !added.some((entry) => entry.form === now.form && entry.file === twin.file && entry.function === twin.function));
        const repeats = (await clustersOf(after, current, added)).flatMap((cluster) => {
            const existing = cluster.members.filter((member) => stillThere(member).length);
            return existing.length
                ? cluster.members
                    .filter((member) => added.some((entry) => isEntry(member, entry)))
                    .map((member) => ({ added: member, existing, cluster }))
                : [];
        });
        const left = (await clustersOf(before, old, edited.map(([earlier]) => earlier)))
            .flatMap((cluster) => edited
            .filter(([earlier]) => cluster.members.some((member) => isEntry(member, earlier)))
            .map(([earlier, now]) => ({ cluster, earlier, now, twins: twinsLeft(cluster, now) })))
            .filter(({ twins }) => twins.length);
        await old.profiles.load(left.map(({ earlier }) => earlier));
        await current.profiles.load(left.flatMap(({ now, twins }) => [now, twins[0]]));
        const missed = !left.length
            ? []
            : await (0,_qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .sandboxed */ .d6)(() => left.flatMap(({ cluster, earlier, now, twins }) => {
                const [was, is, twin] = [
                    old.profiles.get(earlier),
                    current.profiles.get(now),
                    current.profiles.get(twins[0]),
                ];
                const found = was && is && twin ? (0,_match_functions_replay_js__WEBPACK_IMPORTED_MODULE_3__/* .disagreement */ .f)(was, is, twin) : undefined;
                return found
                    ? { edited: (0,_match_functions_present_js__WEBPACK_IMPORTED_MODULE_2__/* .memberOf */ .C5)(now), twins: twins.map(_match_functions_present_js__WEBPACK_IMPORTED_MODULE_2__/* .memberOf */ .C5), confidence: cluster.confidence, ...found }
                    : [];
            }));
        return { repeats, missed };
    }
    finally {
        await Promise.all(sides.map(({ pool }) => pool.close()));
    }
}
/** The head's clusters that have a member in a changed file. */
async function clustersNear({ head, settings, files, config, register: source }, log) {
    const bench = (0,_workbench_js__WEBPACK_IMPORTED_MODULE_7__/* .workbenchFor */ .L)(head);
    const { profiles, pool } = bench;
    try {
        const { register } = await (0,_register_update_js__WEBPACK_IMPORTED_MODULE_6__/* .updateRegister */ .Z)(storedRegister(source, log), profiles, { paths: (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_4__/* .logicFiles */ .g1)(head, config, settings), commit: '' }, log);
        return (await (0,_match_functions_find_js__WEBPACK_IMPORTED_MODULE_1__/* .findClusters */ .l)(register, bench, log, ({ file }) => files.some(({ path }) => path === file))).clusters;
    }
    finally {
        await pool.close();
    }
}
const overlaid = (under, over) => (0,_register_update_js__WEBPACK_IMPORTED_MODULE_6__/* .mergeRegisters */ .f)(under ? [under, over] : [over]);
function keepRegister(source, register, analysed, log) {
    try {
        if (source?.keepAt && analysed.length > WORTH_KEEPING)
            (0,_register_store_js__WEBPACK_IMPORTED_MODULE_5__/* .writeRegister */ .X1)(source.keepAt, register);
    }
    catch (error) {
        log.warn(`The next run will be as slow as this one. ${error.message}`);
    }
}


/***/ }),

/***/ 58105:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ bestMember),
/* harmony export */   q: () => (/* binding */ canonicalOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96491);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23380);


/** Inline code cannot be called, so it ranks below any function. */
const rankOf = ({ layer, kind }) => _qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_0__/* .LAYERS */ .RR.indexOf(layer) + (kind === 'inline' || kind === 'block' ? _qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_0__/* .LAYERS */ .RR.length : 0);
/** The copy to keep: the one nearest the domain, and among those the one with clearly fewer infrastructure imports. */
function canonicalOf(members, importsOf) {
    const [best, next] = members.toSorted((a, b) => rankOf(a) - rankOf(b) || importsOf(a.file) - importsOf(b.file));
    if (rankOf(best) > _qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_0__/* .LAYERS */ .RR.indexOf('application'))
        return { canonical: null, canonicalStatus: 'none' };
    const isTie = rankOf(best) === rankOf(next) && importsOf(next.file) - importsOf(best.file) <= 1;
    return isTie
        ? { canonical: null, canonicalStatus: 'ambiguous' }
        : { canonical: (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(best), canonicalStatus: 'suggested' };
}
/** The likeliest copy to keep, even where none is a clear winner. */
const bestMember = (members) => members.toSorted((a, b) => rankOf(a) - rankOf(b))[0];


/***/ }),

/***/ 33029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BV: () => (/* binding */ SIDES),
/* harmony export */   Pq: () => (/* binding */ differenceOf),
/* harmony export */   sv: () => (/* binding */ tallyOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32939);

const NOUNS = { n: '', s: '', r: 'the pattern ', f: 'the field ', c: '' };
const markText = (mark, spelling) => `${NOUNS[mark.charAt(0)]}${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(mark.startsWith('s') ? JSON.stringify(mark.slice(2)) : (spelling.get(mark) ?? mark.slice(2)), 70)}`;
function tallyOf(marks) {
    const count = (letter) => marks.filter((mark) => mark.startsWith(letter)).length;
    return { numbers: count('n'), strings: count('s'), patterns: count('r'), fields: count('f'), all: marks.length };
}
/** Finds `{0}` and `{1}` in a sentence, and passes over quoted code. */
const SIDES = /`` .+? ``|`[^`]*`|\{([01])\}/g;
function differenceOf(a, b) {
    const only = [
        a.marks.filter((mark) => !b.marks.includes(mark)),
        b.marks.filter((mark) => !a.marks.includes(mark)),
    ];
    const theirs = new Set(b.features);
    const common = a.features.filter((feature) => theirs.has(feature)).length;
    const sidesOf = ({ bounds }, key) => String([...new Set(bounds.filter((bound) => bound.key === key).map(({ side }) => side))].sort());
    const flipped = a.bounds.find(({ key }) => b.bounds.some((other) => other.key === key) && sidesOf(a, key) !== sidesOf(b, key));
    const rounds = a.rounding.length > 0 && b.rounding.length > 0 && String(a.rounding) !== String(b.rounding);
    const [first, second] = only.map((marks) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(marks.map((mark) => markText(mark, new Map([...a.spelling, ...b.spelling]))), 4));
    const sentences = [
        flipped && `A value of exactly ${flipped.at ?? 'the limit'} falls on different sides.`,
        rounds && `{0} uses ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(String(a.rounding))} where {1} uses ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(String(b.rounding))}.`,
        first && second
            ? `{0} uses ${first} where {1} uses ${second}.`
            : (first || second) && `Only {${first ? 0 : 1}} uses ${first || second}.`,
    ].filter((sentence) => typeof sentence === 'string' && sentence !== '');
    return {
        shared: a.marks.filter((mark) => b.marks.includes(mark)),
        only,
        likeness: common / (a.features.length + b.features.length - common || 1),
        subtle: Boolean(flipped) || rounds,
        sentences,
    };
}


/***/ }),

/***/ 84862:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B1: () => (/* binding */ withNames),
/* harmony export */   C5: () => (/* binding */ memberOf),
/* harmony export */   es: () => (/* binding */ clusterOf),
/* harmony export */   kh: () => (/* binding */ withUniqueIds),
/* harmony export */   qu: () => (/* binding */ LEAD_CONFIDENCE),
/* harmony export */   xM: () => (/* binding */ witnessSentence)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68028);
/* harmony import */ var _qvac_core_text_evidence__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55725);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var _units_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90517);
/* harmony import */ var _canonical_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58105);
/* harmony import */ var _differences_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33029);








const memberOf = ({ file, line, endLine, function: name, layer, kind, form }) => ({
    file,
    line,
    endLine,
    name,
    layer,
    kind,
    form,
});
/** Puts two units' names into a sentence about them. Where the names are the same, their places tell them apart. */
function withNames(sentence, units) {
    const areAlike = units[0]?.name === units[1]?.name;
    return sentence.replace(_differences_js__WEBPACK_IMPORTED_MODULE_2__/* .SIDES */ .BV, (token, side) => {
        const unit = side && units[Number(side)];
        return unit ? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(areAlike ? (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__/* .placeText */ .Z9)(unit) : unit.name) : token;
    });
}
/** Where the unit on `side` can be called with the input, the sentence quotes that call. */
function witnessSentence({ input, results, call, side = 0, }) {
    const shown = (0,_qvac_core_text_evidence__WEBPACK_IMPORTED_MODULE_5__/* .contrasted */ .CF)(results[0] ?? '', results[1] ?? '');
    return call
        ? `${(0,_qvac_core_text_evidence__WEBPACK_IMPORTED_MODULE_5__/* .quotedValue */ .A0)(call, 300)} gives ${shown[side]}, and {${1 - side}} gives ${shown[1 - side]} for the same input.`
        : `For ${(0,_qvac_core_text_evidence__WEBPACK_IMPORTED_MODULE_5__/* .quotedValue */ .A0)(input, 300)}, {0} gives ${shown[0]} and {1} gives ${shown[1]}.`;
}
function differencesOf({ pair, match }) {
    const units = pair.map(({ first }) => memberOf(first));
    return [...(match.witness ? [witnessSentence(match.witness)] : []), ...match.differences].map((sentence) => withNames(sentence, units));
}
/** An id comes from the copies' forms, so that it survives moves and renames. Clusters of one small form also need their names. */
function withUniqueIds(clusters) {
    const byId = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(clusters, ({ id }) => id);
    return clusters.map((cluster) => byId.get(cluster.id)?.length === 1
        ? cluster
        : {
            ...cluster,
            id: (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(cluster.id, cluster.topic ?? cluster.concept, ...cluster.members.map(({ name, file }) => file + name)),
        });
}
/** Two small helpers can give like answers and still be different rules, so drift that nothing else supports is only a lead. */
const LEAD_CONFIDENCE = 60;
function shareAWord(members) {
    const [first = [], ...rest] = members.map(({ name }) => (0,_units_names_js__WEBPACK_IMPORTED_MODULE_1__/* .tellingWords */ .Lk)((0,_units_names_js__WEBPACK_IMPORTED_MODULE_1__/* .ownName */ .qU)(name)));
    return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(members.map(({ name }) => (0,_units_names_js__WEBPACK_IMPORTED_MODULE_1__/* .ownName */ .qU)(name))).length === 1 || rest.reduce(_units_names_js__WEBPACK_IMPORTED_MODULE_1__/* .sharedWords */ .BA, first).length > 0;
}
function clusterOf(group, needed, importsOf, witness) {
    const { links, weight } = group;
    const members = group.members.map(memberOf);
    const drift = links.filter(({ match }) => match.relation === 'drift');
    const bothRan = group.members.every(({ answers, file }) => answers?.length && /\.([mc]?[jt]sx?|vue|svelte)$/.test(file));
    const evidence = links.length
        ? (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(links.flatMap(({ match }) => match.evidence))
        : ['structure', ...(bothRan ? ['behaviour'] : [])];
    const isLead = drift.length > 0 && !evidence.includes('structure') && !shareAWord(members);
    return {
        id: (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(...members.map(({ form }) => form).sort()),
        concept: group.members[members.indexOf((0,_canonical_js__WEBPACK_IMPORTED_MODULE_7__/* .bestMember */ .n)(members))]?.semanticDescription.domainConcept ?? '',
        confidence: isLead
            ? LEAD_CONFIDENCE
            : Math.round(Math.min(99, 99 - 25 * Math.exp((needed - weight) / 12)) - (drift.length ? 4 : 0)),
        relation: drift.length ? 'drift' : 'same',
        evidence: evidence.sort().reverse(),
        members,
        ...(0,_canonical_js__WEBPACK_IMPORTED_MODULE_7__/* .canonicalOf */ .q)(members, importsOf),
        differences: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...drift, ...links].flatMap(differencesOf)).slice(0, 6),
        sharedValues: (group.members[0]?.marks ?? [])
            .filter((mark) => /^[ns]:(?!-?[012]?$)/.test(mark) && group.members.every(({ marks }) => marks.includes(mark)))
            .map((mark) => mark.slice(2)),
        ...(witness && { witness }),
    };
}


/***/ }),

/***/ 48321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   My: () => (/* binding */ holdsText),
/* harmony export */   g1: () => (/* binding */ logicFiles),
/* harmony export */   kg: () => (/* binding */ sourceFilter),
/* harmony export */   vd: () => (/* binding */ holdsLogic),
/* harmony export */   zN: () => (/* binding */ textFiles)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_ignored__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43332);
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82426);
/* harmony import */ var _qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93115);
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36013);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30873);








const IGNORE_FILE = '.semanticscanignore';
const NOT_LOGIC = /\.(d\.[mc]?ts|pyi)$|\.config\.[mc]?[jt]s$|(^|\/)(build|coverage)\/|(^|\/)(migrations|db\/migrate)\//;
/** Whether a file is product code that a person wrote and the team has not left out. `settings` is where the ignore rules are read. */
function sourceFilter(snapshot, config, settings = snapshot) {
    const [unauthored, excluded] = [(0,_qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_3__/* .unauthoredPaths */ .kH)(settings), (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_6__/* .exclusionMatcher */ .bq)(config.exclude)];
    const ignored = (0,_qvac_code_files_ignored__WEBPACK_IMPORTED_MODULE_0__/* .ignoreRules */ .e)((0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_4__/* .readSettingsFile */ .ur)(settings, IGNORE_FILE) ?? '');
    // Git goes on tracking a file that was added before it was ignored.
    const trackedButIgnored = new Set((0,_qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_5__/* .splitZero */ .v)(snapshot.repository.bytes(['ls-files', '-z', '--cached', '--ignored', '--exclude-per-directory=.gitignore'])));
    return (path) => snapshot.entries().get(path)?.kind === 'file' &&
        (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_7__/* .roleOf */ .k)(path) !== 'test' &&
        !unauthored(path) &&
        // A script beside its TypeScript is what the compiler made of it.
        !(path.endsWith('.js') && snapshot.has(path.replace(/js$/, 'ts'))) &&
        !excluded(path) &&
        !ignored(path) &&
        !trackedButIgnored.has(path);
}
/** The files that belong in the register. */
const logicFiles = (snapshot, config, settings) => snapshot
    .paths()
    .filter(holdsLogic)
    .filter(sourceFilter(snapshot, config, settings))
    .sort();
const holdsLogic = (path) => (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .isLowered */ .tD)((0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(path)) && !NOT_LOGIC.test(path);
/** A migration is history, and repeats whatever it likes. */
const NOT_TEXT = /(^|\/)(alembic|\w*migrations?|migrate|locales?|langs?|i18n|translations?)\/|(^|\/)(schema\.rb|structure\.sql)$|\.stories\.|\.(patch|diff)$/i;
/** Code or a template in any language. */
const holdsText = (path) => ['code', 'template'].includes((0,_qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_2__/* .natureOf */ .P)(path)) && !NOT_LOGIC.test(path) && !NOT_TEXT.test(path);
/** The files that the token pass reads. */
const textFiles = (snapshot, config, settings) => snapshot
    .paths()
    .filter(holdsText)
    .filter(sourceFilter(snapshot, config, settings))
    .sort();


/***/ }),

/***/ 90517:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BA: () => (/* binding */ sharedWords),
/* harmony export */   Lk: () => (/* binding */ tellingWords),
/* harmony export */   eY: () => (/* binding */ contrasts),
/* harmony export */   q0: () => (/* binding */ describe),
/* harmony export */   qU: () => (/* binding */ ownName)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32939);


const VERBS = 'apply build calc calculate check compute convert create find format get make normalize parse resolve set to validate';
const FILLER = new Set(`${VERBS} a an and by callback can default do fn for from has in is of on or should the this value was with anonymous`.split(' '));
/** Words that tell deliberate variants apart. */
const OPPOSITES = [
    'min max',
    'start end begin',
    'left right top bottom up down',
    'x y z w',
    'width height depth',
    'add sub subtract remove',
    'lower upper',
    'first last',
    'leading trailing',
    'prefix suffix',
    'next prev previous',
    'horizontal vertical',
    'row column col',
    'before after',
    'in out',
    'encode decode',
    'open close',
    'read write',
    'import export',
    'floor ceil round',
    'asc desc',
    'some every any all',
    'sin cos',
    'forward backward',
    'enable disable',
    'show hide',
].map((group) => group.split(' '));
const GROUP_OF = new Map(OPPOSITES.flatMap((group) => group.map((word) => [word, group])));
const singular = (word) => word.replace(/(?<=\w{2}[^su])s$/, '');
const ownName = (name) => name.slice(name.lastIndexOf('.') + 1);
const tellingIn = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)((name) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(name)
    .map(singular)
    .filter((word) => word.length > 2 && !FILLER.has(word) && !/^\d/.test(word)), 20_000);
/** The words of some names that say what they are about. */
const tellingWords = (...names) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(names.flatMap((name) => tellingIn(name)));
const sharedWords = (a, b) => a.filter((word) => b.includes(word));
/** Whether two lists of words name opposites, as `trimStart` and `trimEnd` do. */
function contrasts(a, b) {
    const isNumbered = (words) => words.some((word) => /^\d{1,2}$/.test(word)) && !words.some((word) => /^\d{3}/.test(word));
    const unnumbered = (words) => String(words.filter((word) => !/^\d/.test(word)));
    // `Vector2` and `Vector3`.
    if (isNumbered(a) && isNumbered(b) && String(a) !== String(b) && unnumbered(a) === unnumbered(b))
        return true;
    return a.some((word) => !b.includes(word) && GROUP_OF.get(word)?.some((other) => b.includes(other) && !a.includes(other)));
}
/** What a unit is about, from its name. The Claude engine can put better words in its place. */
function describe(name, inputs, isTest) {
    const [first = '', ...rest] = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(ownName(name));
    const hasVerb = VERBS.split(' ').includes(first) && first !== 'to' && rest.length > 0;
    const domainConcept = (hasVerb ? rest : [first, ...rest]).join(' ') || name;
    return {
        verb: hasVerb ? first.replace(/^calc$/, 'calculate') : isTest ? 'check' : 'calculate',
        domainConcept,
        inputs: inputs.map((input) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(input).join(' ')).filter((input) => /\p{L}/u.test(input) && input !== 'this'),
        outputConcept: isTest ? `whether ${domainConcept}` : domainConcept,
    };
}


/***/ })

};
