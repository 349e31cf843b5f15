export const id = 8457;
export const ids = [8457];
export const modules = {

/***/ 8457:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  threads: () => (/* binding */ threads_threads)
});

// EXTERNAL MODULE: ./packages/core/src/config/settings.ts
var settings = __webpack_require__(60002);
// EXTERNAL MODULE: ./packages/core/src/errors.ts
var errors = __webpack_require__(637);
// EXTERNAL MODULE: ./packages/core/src/files/user-file.ts
var user_file = __webpack_require__(6080);
// EXTERNAL MODULE: ./packages/core/src/github/identity.ts
var identity = __webpack_require__(31766);
// EXTERNAL MODULE: ./packages/core/src/github/reviews.ts
var github_reviews = __webpack_require__(17667);
// EXTERNAL MODULE: ./packages/core/src/github/threads.ts
var threads = __webpack_require__(39275);
// EXTERNAL MODULE: ./packages/core/src/limits.ts
var limits = __webpack_require__(73162);
// EXTERNAL MODULE: ./packages/core/src/output/terminal.ts
var terminal = __webpack_require__(53370);
// EXTERNAL MODULE: ./packages/core/src/findings.ts
var findings = __webpack_require__(23380);
;// CONCATENATED MODULE: ./packages/feedback/src/threads/render.ts


const indented = (text, depth) => (0,terminal/* printable */.g$)(text).replace(/^/gm, ' '.repeat(depth));
const marks = (resolved, outdated) => `${resolved ? 'resolved' : 'open'}${outdated ? ', outdated' : ''}`;
function renderReviews(reviews, paint) {
    const lines = reviews.flatMap((review) => [
        paint('bold', (0,terminal/* printable */.g$)(`${review.author_login}: ${review.state.toLowerCase().replace('_', ' ')}`)),
        ...(review.body ? [indented(review.body, 2)] : []),
        ...(review.comments ?? []).flatMap((first) => [
            `  ${(0,terminal/* printable */.g$)((0,findings/* placeText */.Z9)({ file: first.path, line: first.line }))}  ${paint('dim', `${marks(first.is_resolved, first.is_outdated)}  ${first.thread_id}`)}`,
            ...[first, ...first.thread].map(({ author_login, body }) => indented(`${author_login}: ${body}`, 4)),
        ]),
        '',
    ]);
    return lines.join('\n').trimEnd() || 'No review matches.';
}
const renderRows = (rows) => rows
    .map((row) => (0,terminal/* printable */.g$)(`${row.threadId}  ${(0,findings/* placeText */.Z9)({ file: row.path, line: row.line })}  ${marks(row.isResolved, row.isOutdated)}`))
    .join('\n') || 'No thread matches.';

// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
;// CONCATENATED MODULE: ./packages/feedback/src/threads/view.ts

const REVIEW_STATES = ['APPROVED', 'CHANGES_REQUESTED', 'COMMENTED', 'DISMISSED', 'PENDING'];
const isLogin = (login, wanted) => login?.toLowerCase().replace('[bot]', '') === wanted.toLowerCase().replace(/^@|\[bot\]/g, '');
const keeps = (thread, { unresolved, notOutdated }) => !(unresolved && thread.resolved) && !(notOutdated && thread.outdated);
const inOrder = (threads) => threads
    .filter(({ comments }) => comments.length)
    .sort((a, b) => Number(a.comments[0]?.databaseId) - Number(b.comments[0]?.databaseId));
function threadView(thread, filters) {
    const [first, ...replies] = thread.comments.map(({ id, author, body, createdAt }) => ({
        comment_node_id: filters.includeCommentNodeId ? id : undefined,
        author_login: author,
        body,
        created_at: createdAt,
    }));
    return {
        thread_id: thread.id,
        path: thread.path,
        line: thread.line,
        ...first,
        is_resolved: thread.resolved,
        is_outdated: thread.outdated,
        thread: replies.slice(-(filters.tail ?? 0)),
    };
}
/** Reviews, oldest first, each with the threads that it started. */
function viewOf(reviews, threads, filters) {
    const started = (0,collections/* groupBy */.$z)(inOrder(threads).filter((thread) => keeps(thread, filters)), ({ comments }) => comments[0]?.review?.id);
    return ([...reviews]
        .sort((a, b) => a.id - b.id)
        .filter(({ user, state }) => (!filters.reviewer || isLogin(user?.login ?? 'ghost', filters.reviewer)) &&
        (!filters.states?.length || filters.states.includes(state)))
        // GitHub wraps each reply in an empty review of its own.
        .filter(({ node_id, state, body }) => body || state !== 'COMMENTED' || started.has(node_id))
        .map((review) => ({
        id: review.node_id,
        state: review.state,
        author_login: review.user?.login ?? 'ghost',
        body: review.body || undefined,
        submitted_at: review.submitted_at || undefined,
        comments: started.get(review.node_id)?.map((thread) => threadView(thread, filters)),
    })));
}
/** With `involving`, only the threads in which that login wrote. */
const rowsOf = (threads, filters, involving) => inOrder(threads)
    .filter((thread) => keeps(thread, filters) && (!involving || thread.comments.some(({ author }) => author === involving)))
    .filter(({ comments: [first] }) => (!filters.reviewer || isLogin(first?.author, filters.reviewer)) &&
    (!filters.states?.length || filters.states.includes(first?.review?.state ?? '')))
    .map(({ id, resolved, path, line, outdated }) => ({
    threadId: id,
    isResolved: resolved,
    path,
    line,
    isOutdated: outdated,
}));

// EXTERNAL MODULE: ./packages/feedback/src/threads/write.ts
var write = __webpack_require__(3273);
// EXTERNAL MODULE: ./node_modules/.pnpm/zod@4.6.7/node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(79268);
// EXTERNAL MODULE: ./packages/cli/src/session.ts
var src_session = __webpack_require__(92517);
// EXTERNAL MODULE: ./packages/cli/src/terminal.ts
var src_terminal = __webpack_require__(1537);
;// CONCATENATED MODULE: ./packages/cli/src/commands/threads.ts














const filtersOf = (flags) => ({
    ...flags,
    notOutdated: flags.notOutdated || flags.not_outdated,
    states: (0,settings/* parseText */.r4)(schemas/* array */.YOg(schemas/* enum */.k5n(REVIEW_STATES)).default([]), flags.states?.toUpperCase().replaceAll('-', '_'), '--states'),
    tail: (0,settings/* parseText */.r4)(schemas/* int */.Whr().min(0).default(0), flags.tail, '--tail'),
});
function needBody({ body }) {
    if (!body?.trim())
        throw new errors/* UsageError */.eb('Give the text with --body or --body-file.');
    if (body.length > limits/* LIMITS */.b.commentChars)
        throw new errors/* UsageError */.eb(`The text has ${body.length} characters. Shorten it to ${limits/* LIMITS */.b.commentChars}.`);
    return body;
}
/** Does the write with --post, and otherwise only names it. */
async function threads_write({ flags }, what, act) {
    if (!flags.post && !flags.apply)
        return { data: { dry_run: true, would: what }, text: (0,terminal/* printable */.g$)(`This would ${what}. Add --post to do it.`) };
    return { data: await act(), text: (0,terminal/* printable */.g$)(`Done: ${what}.`) };
}
const setResolved = (resolved) => async (job) => {
    const { id } = (0,write/* threadById */.$B)(await (0,threads/* listThreads */.M)(job.github, job.number), job.flags.threadId ?? '', job.number);
    return threads_write(job, `${resolved ? 'resolve' : 'reopen'} ${id}`, async () => {
        await (0,threads/* setThreadResolved */.p)(job.github, id, resolved);
        return { thread_node_id: id, is_resolved: resolved };
    });
};
async function view({ github, number }, filters) {
    const reviews = viewOf(await (0,github_reviews/* listReviews */.af)(github, number), await (0,threads/* listThreads */.M)(github, number), filters);
    return { data: { reviews }, text: renderReviews(reviews, src_terminal/* paint */.nI) };
}
const JOBS = {
    view: (job) => view(job, filtersOf(job.flags)),
    async list({ github, number, flags }) {
        const rows = rowsOf(await (0,threads/* listThreads */.M)(github, number), filtersOf(flags), flags.mine ? await (0,identity/* ownLogin */.C)(github) : undefined);
        return { data: rows, text: renderRows(rows) };
    },
    async reply(job) {
        const [body, thread] = [
            needBody(job),
            (0,write/* threadById */.$B)(await (0,threads/* listThreads */.M)(job.github, job.number), job.flags.threadId ?? '', job.number),
        ];
        return threads_write(job, `reply in ${thread.id}`, async () => ({
            thread_id: thread.id,
            comment_id: (await (0,write/* replyTo */.u7)(job.github, job.number, thread, body)).id,
        }));
    },
    resolve: setResolved(true),
    unresolve: setResolved(false),
    start: (job) => threads_write(job, 'start a pending review', async () => ({
        id: (await (0,write/* startReview */.LO)(job.github, job.number, job.commit)).node_id,
        state: 'PENDING',
    })),
    async add(job) {
        const { github, number, flags } = job;
        const [path, line] = [flags.path ?? '', (0,settings/* parseText */.r4)(schemas/* int */.Whr().min(1), flags.line, '--line')];
        const side = (0,settings/* parseText */.r4)(schemas/* enum */.k5n(['LEFT', 'RIGHT']).default('RIGHT'), flags.side?.toUpperCase(), '--side');
        const start = (0,settings/* parseText */.r4)(schemas/* int */.Whr().min(1).max(line).default(line), flags.startLine, '--start-line');
        const comment = {
            path,
            line,
            side,
            body: needBody(job),
            ...(start < line && { start_line: start, start_side: side }),
        };
        const review = await (0,write/* pendingReview */.kP)(github, number, flags.reviewId);
        return threads_write(job, `add a comment at ${path}:${line} to your pending review`, async () => ({
            id: await (0,write/* addToReview */.xM)(github, number, review, comment),
            path,
            line,
            is_outdated: false,
        }));
    },
    async preview(job) {
        await (0,write/* pendingReview */.kP)(job.github, job.number, job.flags.reviewId);
        return view(job, { states: ['PENDING'] });
    },
    async submit(job) {
        const event = (0,settings/* parseText */.r4)(schemas/* enum */.k5n(['COMMENT', 'APPROVE', 'REQUEST_CHANGES']).default('COMMENT'), job.flags.event?.toUpperCase().replace('-', '_'), '--event');
        const review = await (0,write/* pendingReview */.kP)(job.github, job.number, job.flags.reviewId);
        return threads_write(job, `submit your review as ${event}`, async () => ({
            id: review.node_id,
            state: (await (0,write/* submitReview */.h6)(job.github, job.number, review, event, job.body)).state,
        }));
    },
};
async function threads_threads(name, reference, flags) {
    const session = new src_session/* Session */.Nn(flags);
    const body = flags.bodyFile ? (0,user_file/* readUserFile */.E)(session.file(flags.bodyFile), 'text') : flags.body;
    const { github, pull } = await session.pull(reference);
    (0,src_session/* requireToken */.Fw)(github);
    const { data, text } = await JOBS[name]({ github, number: pull.number, commit: pull.head.sha, flags, body });
    (0,src_terminal/* print */.yy)(flags.format === 'json' ? data : text);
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

/***/ 17667:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $u: () => (/* binding */ listReviewComments),
/* harmony export */   Av: () => (/* binding */ addPendingComment),
/* harmony export */   af: () => (/* binding */ listReviews)
/* harmony export */ });
const listReviews = (github, pull) => github.list(`/pulls/${pull}/reviews`);
/** Submitted inline comments, or with `review` those of one review, pending or not. */
const listReviewComments = (github, pull, review) => github.list(review ? `/pulls/${pull}/reviews/${review}/comments` : `/pulls/${pull}/comments`);
const ADD_THREAD = `mutation ($input: AddPullRequestReviewThreadInput!) { addPullRequestReviewThread(input: $input) { thread { id } } }`;
/** Adds a comment to a pending review. Returns its thread, or nothing where GitHub cannot place it. */
async function addPendingComment(github, reviewId, comment, landed) {
    const { start_line: startLine, start_side: startSide, ...rest } = comment;
    const added = await github.graphql(ADD_THREAD, { input: { pullRequestReviewId: reviewId, ...rest, startLine, startSide } }, async () => {
        const id = await landed();
        return id === undefined ? undefined : { addPullRequestReviewThread: { thread: { id } } };
    });
    return added.addPullRequestReviewThread.thread?.id;
}


/***/ }),

/***/ 39275:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ listThreads),
/* harmony export */   p: () => (/* binding */ setThreadResolved)
/* harmony export */ });
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31766);

const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';
const COMMENTS = `${PAGE_INFO} nodes { id fullDatabaseId author { login __typename } body createdAt url originalCommit { oid } pullRequestReview { id state } }`;
const THREADS = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) { reviewThreads(first: 100, after: $after) {
    ${PAGE_INFO}
    nodes { id path line startLine originalLine originalStartLine diffSide isResolved isOutdated comments(first: 50) { ${COMMENTS} } }
  } } }
}`;
const MORE_COMMENTS = `query ($id: ID!, $after: String) {
  node(id: $id) { ... on PullRequestReviewThread { comments(first: 100, after: $after) { ${COMMENTS} } } }
}`;
async function allPages(next, first) {
    let page = first ?? (await next(null));
    const nodes = [...page.nodes];
    while (page.pageInfo.hasNextPage) {
        page = await next(page.pageInfo.endCursor);
        nodes.push(...page.nodes);
    }
    return nodes.filter(Boolean);
}
const toComment = (raw) => ({
    id: raw.id,
    databaseId: String(raw.fullDatabaseId),
    author: (0,_identity_js__WEBPACK_IMPORTED_MODULE_0__/* .restLogin */ .Q)(raw.author),
    body: raw.body.replaceAll('\r\n', '\n'),
    createdAt: raw.createdAt,
    url: raw.url,
    commit: raw.originalCommit?.oid,
    review: raw.pullRequestReview ?? undefined,
});
/** Every review thread of a pull request, with every comment. */
async function listThreads(github, number) {
    const { owner, repo } = github.connection;
    const threads = [];
    for (const raw of await allPages(async (after) => (await github.graphql(THREADS, { owner, repo, number, after })).repository.pullRequest.reviewThreads)) {
        const more = async (after) => (await github.graphql(MORE_COMMENTS, { id: raw.id, after })).node.comments;
        threads.push({
            id: raw.id,
            path: raw.path,
            line: raw.line ?? undefined,
            startLine: raw.startLine ?? undefined,
            originalLine: raw.originalLine ?? undefined,
            originalStartLine: raw.originalStartLine ?? undefined,
            side: raw.diffSide,
            resolved: raw.isResolved,
            outdated: raw.isOutdated,
            comments: (await allPages(more, raw.comments)).map(toComment),
        });
    }
    return threads;
}
/** GitHub asks an app's token for "contents: write" here, not "pull-requests: write". */
async function setThreadResolved(github, threadId, resolved) {
    const mutation = resolved ? 'resolveReviewThread' : 'unresolveReviewThread';
    await github.graphql(`mutation ($threadId: ID!) { ${mutation}(input: { threadId: $threadId }) { thread { id } } }`, {
        threadId,
    });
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

/***/ 22836:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ emptyRegister),
/* harmony export */   Hp: () => (/* binding */ FORMAT_VERSION),
/* harmony export */   IS: () => (/* binding */ shardOf),
/* harmony export */   Kw: () => (/* binding */ byFileAndName),
/* harmony export */   N3: () => (/* binding */ REGISTER_FILE),
/* harmony export */   SA: () => (/* binding */ ANALYSIS_VERSION),
/* harmony export */   mU: () => (/* binding */ isRegister)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68028);
/* harmony import */ var _units_file_record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55669);



const REGISTER_FILE = 'computation-register.json';
const FORMAT_VERSION = 1;
/** Raise this when tokens, units, forms, the battery or verdicts change. Older registers still open, and their files are analysed again. */
const ANALYSIS_VERSION = 5;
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
        (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)([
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
        [entry.marks, entry.calls, entry.answers ?? [], entry.semanticDescription?.inputs].every(_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V);
    const isFile = (file) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(file) &&
        typeof file.blob === 'string' &&
        (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)(file.skipped ?? []) &&
        Array.isArray(file.links ?? []) &&
        (file.links ?? []).every(_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V) &&
        (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)([file.memo ?? '', file.outline ?? '']);
    const isVerdict = (verdict) => typeof verdict === 'string' ||
        ((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(verdict) &&
            (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)(verdict.differences) &&
            (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)(verdict.evidence) &&
            typeof verdict.bits === 'number' &&
            (verdict.witness === undefined ||
                ((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(verdict.witness) &&
                    [verdict.witness.results, verdict.witness.values, [verdict.witness.input]].every(_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V) &&
                    [0, 1].includes(verdict.witness.side))));
    return (entries.every(isEntry) &&
        scanErrors.every((item) => (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)([item?.file, item?.error])) &&
        Object.values(files).every(isFile) &&
        Object.values(comparisons).every(isVerdict) &&
        Object.values(witnesses).every((item) => item === null || (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)(item)));
}
/** Which of `count` shards a file belongs to, from 1. */
const shardOf = (path, count) => (Number.parseInt((0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(path).slice(0, 8), 16) % count) + 1;


/***/ }),

/***/ 55669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ isTexts)
/* harmony export */ });
const isTexts = (value) => Array.isArray(value) && value.every((item) => typeof item === 'string');


/***/ }),

/***/ 3273:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ threadById),
/* harmony export */   LO: () => (/* binding */ startReview),
/* harmony export */   h6: () => (/* binding */ submitReview),
/* harmony export */   kP: () => (/* binding */ pendingReview),
/* harmony export */   u7: () => (/* binding */ replyTo),
/* harmony export */   xM: () => (/* binding */ addToReview)
/* harmony export */ });
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_github_identity__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31766);
/* harmony import */ var _qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17667);
/* harmony import */ var _qvac_core_github_threads__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39275);




function threadById(threads, id, pull) {
    const thread = threads.find((item) => item.id === id || item.comments.some(({ databaseId }) => databaseId === id));
    if (!thread)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Pull request ${pull} has no thread ${id}. "threads list" shows their ids.`);
    return thread;
}
/** GitHub takes a reply only to a thread's first comment. */
async function replyTo(github, pull, { comments }, body) {
    const [login, first] = [await (0,_qvac_core_github_identity__WEBPACK_IMPORTED_MODULE_0__/* .ownLogin */ .C)(github), comments[0]?.databaseId];
    const isNew = (id) => !comments.some(({ databaseId }) => databaseId === String(id));
    return github.create(`/pulls/${pull}/comments/${first}/replies`, { body }, async () => (await (0,_qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_3__/* .listReviewComments */ .$u)(github, pull)).find((item) => String(item.in_reply_to_id) === first && isNew(item.id) && item.user?.login === login));
}
/** GitHub shows a pending review to its author alone, and allows each author one. */
const findPending = async (github, pull) => (await (0,_qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_3__/* .listReviews */ .af)(github, pull)).find(({ state }) => state === 'PENDING');
async function startReview(github, pull, commit) {
    return ((await findPending(github, pull)) ??
        github.create(`/pulls/${pull}/reviews`, { commit_id: commit }, () => findPending(github, pull)));
}
async function pendingReview(github, pull, id) {
    const review = await findPending(github, pull);
    if (!review)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`You have no pending review on pull request ${pull}. Run "threads review start --post" first.`);
    if (id && id !== review.node_id)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Your pending review is ${review.node_id}, not ${id}. Leave out --review-id.`);
    return review;
}
async function addToReview(github, pull, review, comment) {
    const own = async () => (await (0,_qvac_core_github_threads__WEBPACK_IMPORTED_MODULE_1__/* .listThreads */ .M)(github, pull)).filter(({ comments }) => comments[0]?.review?.id === review.node_id);
    const before = new Set((await own()).map(({ id }) => id));
    const id = await (0,_qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_3__/* .addPendingComment */ .Av)(github, review.node_id, comment, async () => (await own()).find((thread) => !before.has(thread.id))?.id);
    if (!id)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${comment.path}:${comment.line} is not in the pull request's diff. Choose a line that the diff shows.`);
    return id;
}
function submitReview(github, pull, review, event, body) {
    return github.create(`/pulls/${pull}/reviews/${review.id}/events`, { event, body }, async () => (await (0,_qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_3__/* .listReviews */ .af)(github, pull)).find(({ id, state }) => id === review.id && state !== 'PENDING'));
}


/***/ })

};
