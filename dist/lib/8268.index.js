export const id = 8268;
export const ids = [8268];
export const modules = {

/***/ 85247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  review: () => (/* binding */ review_review)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./packages/core/src/config/load.ts
var load = __webpack_require__(5415);
// EXTERNAL MODULE: ./packages/core/src/errors.ts
var errors = __webpack_require__(637);
// EXTERNAL MODULE: ./packages/core/src/files/user-file.ts
var user_file = __webpack_require__(6080);
// EXTERNAL MODULE: ./packages/core/src/github/pulls.ts
var pulls = __webpack_require__(71034);
// EXTERNAL MODULE: ./packages/core/src/text/globs.ts
var globs = __webpack_require__(30873);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/review/src/change/change.ts
var change = __webpack_require__(54166);
// EXTERNAL MODULE: ./packages/core/src/git/snapshot.ts
var snapshot = __webpack_require__(27379);
;// CONCATENATED MODULE: ./packages/review/src/change/selection.ts


const branchName = (repository, ref) => (repository.ask(['rev-parse', '--symbolic-full-name', '--verify', '--quiet', '--end-of-options', ref]) || ref).replace(/^refs\/(heads|remotes\/[^/]+)\//, '');
function refuseMixed({ base, head, staged, unstaged, full }) {
    if ((staged || unstaged) && (base || head || full))
        throw new errors/* UsageError */.eb('--staged and --unstaged review uncommitted work. Leave out --base, --head and --full.');
    if (full && base)
        throw new errors/* UsageError */.eb('--full reviews whole files, so it has no base. Leave out --base.');
}
/** The change that a terminal user means. With no options: this branch and uncommitted work against the default branch. */
function selectRange(repository, selection) {
    refuseMixed(selection);
    const at = (commit) => new snapshot/* Snapshot */.F(repository, { commit });
    const tip = repository.findCommit('HEAD');
    if (selection.staged || selection.unstaged) {
        const settings = at(tip ?? repository.emptyTree());
        return {
            settings,
            base: selection.staged ? settings : new snapshot/* Snapshot */.F(repository, 'index'),
            head: new snapshot/* Snapshot */.F(repository, selection.unstaged ? 'worktree' : 'index'),
        };
    }
    const headCommit = selection.head || selection.base ? repository.commit(selection.head ?? 'HEAD') : undefined;
    const head = headCommit ? at(headCommit) : new snapshot/* Snapshot */.F(repository, 'worktree');
    if (selection.full || !tip)
        return { base: at(repository.emptyTree()), head, settings: head };
    const baseRef = selection.base ?? repository.defaultBranch();
    if (!baseRef)
        throw new errors/* UsageError */.eb('Cannot tell which branch is the default one. Name it with --base.');
    const baseCommit = repository.commit(baseRef);
    const base = at(repository.mergeBase(baseCommit, headCommit ?? tip));
    return {
        base,
        head,
        settings: at(baseCommit),
        baseBranch: branchName(repository, baseRef),
        headBranch: branchName(repository, selection.head ?? 'HEAD'),
    };
}

// EXTERNAL MODULE: ./packages/review/src/checks/lint/report.ts
var report = __webpack_require__(64537);
// EXTERNAL MODULE: ./packages/review/src/publish/publish.ts + 4 modules
var publish = __webpack_require__(56723);
// EXTERNAL MODULE: ./packages/review/src/pull-request.ts
var pull_request = __webpack_require__(73740);
// EXTERNAL MODULE: ./packages/review/src/render/overview.ts
var overview = __webpack_require__(49685);
// EXTERNAL MODULE: ./packages/review/src/render/sarif.ts
var sarif = __webpack_require__(39169);
// EXTERNAL MODULE: ./packages/review/src/render/text.ts
var render_text = __webpack_require__(48189);
// EXTERNAL MODULE: ./packages/review/src/render/words.ts
var render_words = __webpack_require__(93997);
// EXTERNAL MODULE: ./packages/review/src/result.ts
var src_result = __webpack_require__(81666);
// EXTERNAL MODULE: ./packages/review/src/review.ts + 4 modules
var review = __webpack_require__(58403);
// EXTERNAL MODULE: ./packages/cli/src/session.ts
var src_session = __webpack_require__(92517);
// EXTERNAL MODULE: ./packages/cli/src/terminal.ts
var terminal = __webpack_require__(1537);
// EXTERNAL MODULE: ./packages/core/src/findings.ts
var src_findings = __webpack_require__(23380);
// EXTERNAL MODULE: ./packages/core/src/output/terminal.ts
var output_terminal = __webpack_require__(53370);
;// CONCATENATED MODULE: ./packages/cli/src/commands/pick.ts





/** Reads "1,3", "all + 5", "drop 2", "none", or nothing for the default. Numbers start at 1. */
function parsePick(answer, findings, threshold) {
    const usual = findings.filter(({ severity }) => (0,src_findings/* isAtLeast */.du)(severity, threshold)).map(({ id }) => id);
    const [, word = '', rest = ''] = /^(all|default|yes|none|no|drop)?([\d\s,+]*)$/.exec(answer.trim().toLowerCase()) ?? [
        undefined,
        '?',
    ];
    const named = (rest.match(/\d+/g) ?? []).map((number) => findings[Number(number) - 1]?.id ?? '');
    if (word === '?' || named.includes(''))
        throw new errors/* UsageError */.eb(`"${answer}" is not a choice. Give numbers from 1 to ${findings.length}, as in "1,3", "all + 4" or "drop 2", or "none".`);
    const picked = new Set(word === 'drop'
        ? usual.filter((id) => !named.includes(id))
        : word.startsWith('no')
            ? []
            : word || !named.length
                ? [...usual, ...named]
                : named);
    return { picked, dropped: new Set(usual.filter((id) => !picked.has(id))) };
}
/** Previews the findings and asks which to post. Undefined means that nothing is to be posted. */
async function askChoice(findings, threshold, where, note) {
    for (const [n, finding] of findings.entries())
        (0,terminal/* say */.cv)(`${n + 1}. [${(0,src_findings/* isAtLeast */.du)(finding.severity, threshold) ? 'x' : ' '}] ${(0,render_text/* findingLines */.h)(finding, (0,output_terminal/* painter */.C2)(false)).join('\n')}\n`);
    let choice = findings.length ? undefined : {};
    while (!choice) {
        try {
            choice = parsePick(await (0,terminal/* ask */.kA)('Post which? Enter for those marked, or "1,3", "all + 4", "drop 2", "none": '), findings, threshold);
        }
        catch (error) {
            if (!(error instanceof errors/* UsageError */.eb))
                throw error;
            (0,terminal/* say */.cv)(error.message);
        }
    }
    const written = note ?? (await (0,terminal/* ask */.kA)('A note for the overview (optional): '));
    return (await (0,terminal/* confirm */.lJ)(`Post ${choice.picked?.size ?? 0} of ${findings.length} findings to ${where}?`))
        ? { ...choice, note: written || undefined }
        : undefined;
}

;// CONCATENATED MODULE: ./packages/cli/src/commands/review.ts





















const CONFIG_FLAGS = { failOn: 'review.failOn', event: 'review.event', language: 'language' };
async function post(github, review, flags) {
    const { findings } = review.result;
    const { inlineSeverity } = review.change.config.review;
    const where = github.webUrl(`/pull/${review.pull.number}`);
    let choice = {
        ...(flags.pick !== undefined && parsePick(flags.pick, findings, inlineSeverity)),
        note: flags.note,
    };
    if ((0,terminal/* isInteractive */.b4)() && !flags.yes && flags.pick === undefined)
        choice = await askChoice(findings, inlineSeverity, where, flags.note);
    if (!choice)
        return (0,terminal/* say */.cv)('Nothing was posted.');
    const { status, comments, url } = await (0,publish/* publishReview */.Y)(github, review, terminal/* terminalLog */.dg, choice);
    if (status === 'read-only')
        throw new errors/* ServiceError */._7('Nothing was posted: the token may not write to this pull request. Give it "pull-requests: write".');
    (0,terminal/* say */.cv)(status === 'stale'
        ? 'The pull request got a new commit during the review. Run the review again.'
        : `Posted ${(0,words/* plural */.LS)(comments, 'new inline comment')}: ${url ?? where}`);
}
async function reviewRemote(session, reference, flags, options, body) {
    if (flags.base || flags.head || flags.staged || flags.unstaged || flags.full)
        throw new errors/* UsageError */.eb('A pull request has its own base and head. Leave out --base, --head, --staged, --unstaged and --full.');
    const source = session.configSource(CONFIG_FLAGS);
    const { github, pull } = await session.pull(reference);
    if (flags.post)
        (0,src_session/* requireToken */.Fw)(github);
    const config = (0,pulls/* configAt */.ES)(session.repository(), github, pull.base.sha, source);
    const review = await (0,pull_request/* reviewPull */.d)(session.repository(), github, { ...pull, title: flags.title ?? pull.title, body: body ?? pull.body }, config, { ...options, claude: await session.claude(config) });
    if (flags.post && !flags.dryRun)
        await post(github, review, flags);
    return { ...review, config };
}
async function reviewLocal(session, flags, options, body) {
    const range = selectRange(session.repository(), flags);
    const unknown = options.paths.find((scope) => scope && ![range.head, range.base].some((side) => side.paths().some((path) => (0,globs/* isUnder */.Jo)(path, scope))));
    if (unknown)
        throw new errors/* UsageError */.eb(`The repository has no file or folder ${unknown}, or git ignores it. Check the path.`);
    const config = (0,load/* loadConfig */.Z9)(range.settings, session.configSource(CONFIG_FLAGS));
    return {
        config,
        result: await (0,review/* reviewChange */.r)(await (0,change/* gatherChange */.M)(range, config, { title: flags.title, body }, options.paths), {
            ...options,
            claude: await session.claude(config),
        }),
    };
}
async function review_review(target, flags) {
    const session = new src_session/* Session */.Nn(flags);
    const isPath = target !== undefined && !/^#?\d+$/.test(target) && (0,external_node_fs_.existsSync)(session.file(target));
    const reference = isPath ? undefined : target;
    const body = flags.bodyFile === undefined ? undefined : (0,user_file/* readUserFile */.E)(session.file(flags.bodyFile), 'description');
    const options = {
        log: terminal/* terminalLog */.dg,
        register: {
            paths: [session.cachedRegisterPath(), session.registerPath(flags.register)].reverse(),
            keepAt: session.cachedRegisterPath(),
        },
        only: (0,words/* splitList */.ry)(flags.only ?? ''),
        lint: flags.lintReport?.flatMap((path) => (0,report/* readLintReport */.g)(session.file(path))),
        paths: [...(flags.path ?? []), ...(isPath ? [target] : [])].map((path) => session.scope(path)),
    };
    const { result, config, site } = reference || flags.post
        ? await reviewRemote(session, reference, flags, options, body)
        : await reviewLocal(session, flags, options, body);
    const renderers = {
        text: () => (0,render_text/* renderText */.S)(result, terminal/* paint */.nI),
        markdown: () => (0,overview/* renderOverview */.m)(result, { words: (0,render_words/* wordsFor */.t)(config.language), site, maxChars: Number.MAX_SAFE_INTEGER }),
        sarif: () => (0,sarif/* renderSarif */.W)(result),
    };
    (0,terminal/* print */.yy)(renderers[flags.format]?.() ?? result);
    if ((0,src_result/* failsOn */.Hu)(result, config.review.failOn))
        process.exitCode = 1;
    (0,src_session/* finishClaude */.M3)(result.model, flags.format);
}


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
/* harmony import */ var _qvac_core_claude_start__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(53687);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60002);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_github_client__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61475);
/* harmony import */ var _qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73860);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71034);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(68028);
/* harmony import */ var _qvac_duplicates_register_format__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(22836);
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
    /** Where a review keeps the register that it had to build. It is outside the repository, which a review never writes to. */
    cachedRegisterPath() {
        const folder = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.cache');
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'qvac-actions', `${(0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_8__/* .digest */ .b)(this.repository().root)}.json`);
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
        const { ANTHROPIC_API_KEY: apiKey, ANTHROPIC_BASE_URL: baseUrl } = process.env;
        return config.engine === 'claude'
            ? (0,_qvac_core_claude_start__WEBPACK_IMPORTED_MODULE_13__/* .startClaude */ .$)(config, { apiKey, baseUrl: baseUrl || undefined, dryRun })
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

/***/ 75655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ usageText)
/* harmony export */ });
const usageText = ({ requests, inputTokens, cachedTokens, outputTokens, budget }) => `${requests} requests, ${inputTokens} tokens in (${cachedTokens} from the cache) and ${outputTokens} out, of a budget of ${budget}`;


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

/***/ 46475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ bestMember),
/* harmony export */   q: () => (/* binding */ canonicalOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96491);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23380);


/** Inline code cannot be called, so it ranks below any function. */
const rankOf = ({ layer, kind }) => _qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_0__/* .LAYERS */ .RR.indexOf(layer) + (kind === 'inline' ? _qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_0__/* .LAYERS */ .RR.length : 0);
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

/***/ 40386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B1: () => (/* binding */ withNames),
/* harmony export */   C5: () => (/* binding */ memberOf),
/* harmony export */   es: () => (/* binding */ clusterOf),
/* harmony export */   hz: () => (/* binding */ byPlace),
/* harmony export */   kh: () => (/* binding */ withUniqueIds),
/* harmony export */   qu: () => (/* binding */ LEAD_CONFIDENCE),
/* harmony export */   xM: () => (/* binding */ witnessSentence)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68028);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var _units_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90517);
/* harmony import */ var _canonical_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46475);






const memberOf = ({ file, line, endLine, function: name, layer, kind, form }) => ({
    file,
    line,
    endLine,
    name,
    layer,
    kind,
    form,
});
const byPlace = (a, b) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.file, b.file) || a.line - b.line;
/** Puts two units' names into a sentence about them. Where the names are the same, their places tell them apart. */
function withNames(sentence, units) {
    const areAlike = units[0]?.name === units[1]?.name;
    return sentence.replace(/`[^`]*`|\{([01])\}/g, (token, side) => {
        const unit = side && units[Number(side)];
        return unit ? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(areAlike ? (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__/* .placeText */ .Z9)(unit) : unit.name) : token;
    });
}
const witnessSentence = ({ input, results }) => `For ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(input, 300)}, {0} gives ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(results[0] ?? '')} and {1} gives ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(results[1] ?? '')}.`;
function differencesOf({ pair, match }) {
    const units = pair.map(({ first }) => memberOf(first));
    return [...(match.witness ? [witnessSentence(match.witness)] : []), ...match.differences].map((sentence) => withNames(sentence, units));
}
/** An id comes from the copies' forms, so that it survives moves and renames. Clusters of one small form also need their names. */
function withUniqueIds(clusters) {
    const byId = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(clusters, ({ id }) => id);
    return clusters.map((cluster) => byId.get(cluster.id)?.length === 1
        ? cluster
        : {
            ...cluster,
            id: (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(cluster.id, cluster.concept, ...cluster.members.map(({ name, file }) => file + name)),
        });
}
/** Two small helpers can give like answers and still be different rules, so drift that nothing else supports is only a lead. */
const LEAD_CONFIDENCE = 60;
function shareAWord(members) {
    const [first = [], ...rest] = members.map(({ name }) => (0,_units_names_js__WEBPACK_IMPORTED_MODULE_1__/* .tellingWords */ .Lk)((0,_units_names_js__WEBPACK_IMPORTED_MODULE_1__/* .ownName */ .qU)(name)));
    return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(members.map(({ name }) => (0,_units_names_js__WEBPACK_IMPORTED_MODULE_1__/* .ownName */ .qU)(name))).length === 1 || rest.reduce(_units_names_js__WEBPACK_IMPORTED_MODULE_1__/* .sharedWords */ .BA, first).length > 0;
}
function clusterOf(group, needed, importsOf, witness) {
    const { links, weight } = group;
    const members = group.members.map(memberOf);
    const drift = links.filter(({ match }) => match.relation === 'drift');
    const bothRan = group.members.every(({ answers, file }) => answers?.length && /\.([mc]?[jt]sx?|vue|svelte)$/.test(file));
    const evidence = links.length
        ? (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(links.flatMap(({ match }) => match.evidence))
        : ['structure', ...(bothRan ? ['behaviour'] : [])];
    const isLead = drift.length > 0 && !evidence.includes('structure') && !shareAWord(members);
    return {
        id: (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(...members.map(({ form }) => form).sort()),
        concept: group.members[members.indexOf((0,_canonical_js__WEBPACK_IMPORTED_MODULE_5__/* .bestMember */ .n)(members))]?.semanticDescription.domainConcept ?? '',
        confidence: isLead
            ? LEAD_CONFIDENCE
            : Math.round(Math.min(99, 99 - 25 * Math.exp((needed - weight) / 12)) - (drift.length ? 4 : 0)),
        relation: drift.length ? 'drift' : 'same',
        evidence: evidence.sort().reverse(),
        members,
        ...(0,_canonical_js__WEBPACK_IMPORTED_MODULE_5__/* .canonicalOf */ .q)(members, importsOf),
        differences: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...drift, ...links].flatMap(differencesOf)).slice(0, 6),
        ...(witness && { witness }),
    };
}


/***/ }),

/***/ 22836:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ emptyRegister),
/* harmony export */   Hp: () => (/* binding */ FORMAT_VERSION),
/* harmony export */   IS: () => (/* binding */ shardOf),
/* harmony export */   Kw: () => (/* binding */ byFileAndName),
/* harmony export */   N3: () => (/* binding */ REGISTER_FILE),
/* harmony export */   SA: () => (/* binding */ ANALYSIS_VERSION),
/* harmony export */   VP: () => (/* binding */ isTexts),
/* harmony export */   mU: () => (/* binding */ isRegister)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68028);


const REGISTER_FILE = 'computation-register.json';
const FORMAT_VERSION = 1;
/** Raise this when units, forms, the battery or verdicts change. Older registers still open, and their files are analysed again. */
const ANALYSIS_VERSION = 2;
const emptyRegister = () => ({
    version: FORMAT_VERSION,
    analysisVersion: ANALYSIS_VERSION,
    lastScanCommit: '',
    scanErrors: [],
    entries: [],
    files: {},
    comparisons: {},
    witnesses: {},
    answers: {},
});
const byFileAndName = (a, b) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.file, b.file) ||
    (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.function, b.function) ||
    a.line - b.line ||
    b.endLine - a.endLine ||
    (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.id, b.id);
const isText = (value) => typeof value === 'string';
const isTexts = (value) => Array.isArray(value) && value.every(isText);
/** Checked by hand: a schema library takes longer over a large register than the whole rescan may. */
function isRegister(value) {
    if (!(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value) || value.version !== FORMAT_VERSION || typeof value.lastScanCommit !== 'string')
        return false;
    const { entries, files, comparisons, witnesses, scanErrors } = value;
    if (!Array.isArray(entries) ||
        !Array.isArray(scanErrors) ||
        !(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(files) ||
        !(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(comparisons) ||
        !(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(witnesses) ||
        !(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value.answers))
        return false;
    const isEntry = (entry) => !!entry &&
        isTexts([
            entry.file,
            entry.function,
            entry.id,
            entry.form,
            entry.outline,
            entry.layer,
            entry.semanticDescription?.domainConcept,
        ]) &&
        Object.hasOwn(files, entry.file) &&
        [entry.line, entry.endLine, entry.operations].every(Number.isInteger) &&
        [entry.marks, entry.calls, entry.answers ?? [], entry.semanticDescription?.inputs].every(isTexts);
    const isFile = (file) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(file) &&
        typeof file.blob === 'string' &&
        isTexts(file.skipped ?? []) &&
        Array.isArray(file.links ?? []) &&
        (file.links ?? []).every(isTexts) &&
        isTexts([file.memo ?? '', file.outline ?? '']);
    const isVerdict = (verdict) => typeof verdict === 'string' ||
        ((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(verdict) &&
            isTexts(verdict.differences) &&
            isTexts(verdict.evidence) &&
            typeof verdict.bits === 'number' &&
            (verdict.witness === undefined ||
                ((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(verdict.witness) &&
                    [verdict.witness.results, verdict.witness.values, [verdict.witness.input]].every(isTexts) &&
                    [0, 1].includes(verdict.witness.side))));
    return (entries.every(isEntry) &&
        scanErrors.every((item) => isTexts([item?.file, item?.error])) &&
        Object.values(files).every(isFile) &&
        Object.values(comparisons).every(isVerdict) &&
        Object.values(witnesses).every((item) => item === null || isTexts(item)));
}
/** Which of `count` shards a file belongs to, from 1. */
const shardOf = (path, count) => (Number.parseInt((0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(path).slice(0, 8), 16) % count) + 1;


/***/ }),

/***/ 48321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g1: () => (/* binding */ logicFiles),
/* harmony export */   kg: () => (/* binding */ sourceFilter),
/* harmony export */   vd: () => (/* binding */ holdsLogic)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_ignored__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43332);
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82426);
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36013);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30873);







const IGNORE_FILE = '.semanticscanignore';
const NOT_LOGIC = /\.d\.[mc]?ts$|\.config\.[mc]?[jt]s$|(^|\/)(build|coverage)\/|(^|\/)(migrations|db\/migrate)\//;
/** Whether a file is product code that a person wrote and the team has not left out. `settings` is where the ignore rules are read. */
function sourceFilter(snapshot, config, settings = snapshot) {
    const [unauthored, excluded] = [(0,_qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_2__/* .unauthoredPaths */ .k)(settings), (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_5__/* .pathMatcher */ .kZ)(config.exclude)];
    const ignored = (0,_qvac_code_files_ignored__WEBPACK_IMPORTED_MODULE_0__/* .ignoreRules */ .e)((0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_3__/* .readSettingsFile */ .ur)(settings, IGNORE_FILE) ?? '');
    // Git goes on tracking a file that was added before it was ignored.
    const trackedButIgnored = new Set((0,_qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_4__/* .splitZero */ .v)(snapshot.repository.bytes(['ls-files', '-z', '--cached', '--ignored', '--exclude-per-directory=.gitignore'])));
    return (path) => snapshot.entries().get(path)?.kind === 'file' &&
        (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_6__/* .roleOf */ .k)(path) !== 'test' &&
        !unauthored(path) &&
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
const holdsLogic = (path) => (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(path) !== undefined && !NOT_LOGIC.test(path);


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
