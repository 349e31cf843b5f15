export const id = 3760;
export const ids = [3760];
export const modules = {

/***/ 58153:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ isCloud),
/* harmony export */   x: () => (/* binding */ PROVIDERS)
/* harmony export */ });
const PROVIDERS = ['anthropic', 'bedrock', 'vertex', 'foundry'];
const isCloud = ({ provider = 'anthropic' }) => provider !== 'anthropic';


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

/***/ 5927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ collect),
/* harmony export */   m: () => (/* binding */ blockers)
/* harmony export */ });
/* harmony import */ var _qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35754);
/* harmony import */ var _qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17667);
/* harmony import */ var _qvac_core_github_threads__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39275);



async function collect(github, { number, author }) {
    const [threads, reviews, comments] = await Promise.all([
        (0,_qvac_core_github_threads__WEBPACK_IMPORTED_MODULE_1__/* .listThreads */ .M)(github, number),
        (0,_qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_2__/* .listReviews */ .af)(github, number),
        (0,_qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__/* .listComments */ .fg)(github, number),
    ]);
    return {
        author,
        threads: threads
            .map((thread) => ({ ...thread, comments: thread.comments.filter(({ review }) => review?.state !== 'PENDING') }))
            .filter((thread) => thread.comments.length),
        reviews: reviews.filter(({ state }) => state !== 'PENDING'),
        comments,
    };
}
/** Reviewers whose last verdict is a request for changes. A later comment does not lift it. */
function blockers({ reviews }) {
    const last = new Map(reviews.filter(({ state }) => state !== 'COMMENTED').map(({ user, state }) => [user?.login ?? 'ghost', state]));
    return [...last].filter(([, state]) => state === 'CHANGES_REQUESTED').map(([login]) => login);
}


/***/ }),

/***/ 88854:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ sortComments)
});

// EXTERNAL MODULE: ./packages/feedback/src/triage/wording.ts
var wording = __webpack_require__(40229);
;// CONCATENATED MODULE: ./packages/feedback/src/triage/reading.ts

const CONVENTIONAL = /^\W*(praise|nit(?:pick|s)?|suggestion|issue|todo|question|thought|chore|note|typo|polish|quibble|fyi)\W{0,2}\s*(?:\(([^)]*)\))?[*\s]*[:\]]/i;
/** CodeRabbit's italics, Gemini's and Codex's badges, Bugbot's bold line, and a word that a person puts first. */
const MARKS = [
    /_\W*(critical|major|minor|trivial)_/i,
    /!\[(?:security-)?(critical|high|medium|low|P[0-3])\b[^\]]*\]\(/i,
    /\*\*\W*(critical|high|medium|low) (?:severity|priority)\W*\*\*|\bseverity\W+(critical|high|medium|low)\b/i,
    /^\W*(?:(?:a |very |super |micro|tiny |style |small )-?)*(nit(?:pick|s)?|minor|optional|non-?blocking|blocking|blocker|critical|major|must[- ]fix|P[0-3])\b[*_\s]*(?:[:\])—-]|comment)/i,
    /_\W*(nitpick)\b[^_]*_/i,
];
const LEVELS = [
    [/^(critical|P0)$/i, 'critical'],
    [/^(major|high|P1|block(ing|er)|must.fix)$/i, 'blocking'],
    [/^(medium|P2)$/i, 'normal'],
];
const CAN_WAIT = /\b(nits?|nitpick\w*|typos?|spelling|whitespace|optional(ly)?|non-?blocking|not (a )?block(er|ing)|no big deal|fwiw|just an? (idea|thought)|random thought|feel free to ignore|up to you|if you (re)?touch|not (for )?this PR|(follow-?up|another|future|separate) PR|in a follow-?up)\b/i;
const GRAVE = /\b(NACK|vulnerab\w+|injection|data loss|crash(es)?|security (hole|issue|risk|problem)|race condition|deadlock|(is|looks|seems) (incorrect|broken)|undefined behaviou?r|use.after.free|(buffer|integer) overflow|out.of.bounds|leaks? (the )?(secret|token|password|key)|must (be fixed|not)|before (we )?merg\w+|(is|a) blocker|(will|would) (break|fail|throw))\b/i;
const APPROVES = /\b((re|ut|t|cr)?-?ACK|LGTM|looks? (good|great|correct|fine|OK)|approv(ed|ing)|(I've|I have) (reviewed|checked|verified|tested))\b/i;
const PRAISES = /\b(nice|great|love|neat|awesome|excellent|elegant|thanks?( you)?|well done|kudos|TIL|good (job|catch|call|idea|thing|work)|I like|I (was not|wasn't) aware|I think it's (correct|right)|much (cleaner|better|clearer))\b/i;
const RESERVES = /\b(but(?! (I think )?it's (correct|right))|however|except|mod(ulo)?(?! (the )?(\w+ )?nits?)|though|unless|apart from|once|not sure|(don't|do not) (think|like)|not (a |so |very )?(good|great|nice)|(do|does|did)n't (work|build|compile|pass))\b/i;
const REQUESTS = /\b(should(n't)?|must|needs?|consider|please|instead|missing|prefer|suggest|maybe|perhaps|let's|could (be|use|also|just)|we could|would be (better|nice|good)|wrong|fails?|breaks?|leaks?|bug)\b|(^|[.:!,]\s+|\n\s*)(just |also )?(add|avoid|change|check|document|don't|do not|drop|extract|fix|handle|keep|make|move|remove|rename|replace|split|update|use)\b|\bs\/\S+\//i;
const POLITELY_REQUESTS = /\b((can|could|would|will)(n't)? (you|we) (?!explain|clarify|tell|elaborate)|let's|how about|what about|maybe|perhaps|^also (add|remove|use)|should (it|this) (be|say)|is it worth|(would|does) it (make sense|be better)|shouldn't|should we|want to \w+ (this|it)|mind \w+ing)\b/i;
const prose = (text) => text.replace(/`[^`]*`/g, 'code').replace(/https?:\S+/g, '');
const isAsked = (sentence) => /\p{L}.*[?？]\W*$/u.test(sentence);
function guessKind(text, hasSuggestion) {
    const sentences = prose(text).split(/(?<=[.?!？]\)?)\s+|\n+/);
    const [questions, statements] = [
        sentences.filter(isAsked),
        sentences.filter((sentence) => !isAsked(sentence)).join(' '),
    ];
    if (hasSuggestion || REQUESTS.test(statements) || questions.some((question) => POLITELY_REQUESTS.test(question)))
        return 'request';
    if (questions.length)
        return 'question';
    // Only a remark that plainly approves may leave the plan. One that we cannot read stays in it.
    const isContent = (0,wording/* isCourtesy */.$8)(text) ||
        ((APPROVES.test(text) || PRAISES.test(text)) &&
            !RESERVES.test(text) &&
            !GRAVE.test(text) &&
            !/\bnit\w*:/i.test(text));
    return isContent ? 'nothing' : 'request';
}
function labelIn(marked) {
    const head = marked
        .replace(/<!--[\s\S]*?-->/g, '')
        .trimStart()
        .slice(0, 400);
    const [, label = '', decorations = ''] = CONVENTIONAL.exec(head) ?? [];
    const mark = MARKS.map((pattern) => pattern.exec(head)?.slice(1).find(Boolean)).find(Boolean);
    const decorated = /non-?blocking|if-minor/i.test(decorations)
        ? 'minor'
        : /blocking/i.test(decorations)
            ? 'blocking'
            : undefined;
    const marks = mark ? (LEVELS.find(([pattern]) => pattern.test(mark))?.[1] ?? 'minor') : undefined;
    const named = /^(nit|thought|note|typo|polish|quibble|fyi)/i.test(label) ? 'minor' : undefined;
    const kind = /^praise/i.test(label)
        ? 'nothing'
        : /^question/i.test(label)
            ? 'question'
            : label || mark
                ? 'request'
                : undefined;
    return {
        kind: mark && !label && /^\W*(non-?)?block/i.test(head) ? undefined : kind,
        priority: decorated ?? marks ?? named,
    };
}
/** `marked` is the remark as it was written, with its badges. A reviewer's own label outweighs our guess. */
function readingOf(marked) {
    const [text, label] = [(0,wording/* wordsIn */.Hn)(marked), labelIn(marked)];
    const guessed = guessKind(text, /^\s*(```|~~~)suggestion|^\s*(<img|!\[)\S*.*\s*$(?![\s\S])/m.test(marked) || (!text && marked.trim() !== ''));
    const kind = label.kind ?? (label.priority && guessed === 'nothing' ? 'request' : guessed);
    const priority = label.priority ?? (CAN_WAIT.test(prose(text)) ? 'minor' : GRAVE.test(prose(text)) ? 'blocking' : 'normal');
    return { kind, priority, isLabelled: label.priority !== undefined };
}

;// CONCATENATED MODULE: ./packages/feedback/src/triage/points.ts


const PUTS_OFF = /\b(let me|I('ll| will)|will) (check|look|think|ask|find out|get back|investigate|dig)|\b(not sure|no idea)\W*$|^\W*good (question|point)\W*$|\?\s*$/i;
function sortComments({ author, threads, reviews, comments }, withResolved = false) {
    const [points, dropped] = [[], []];
    const counts = { comments: 0, noise: 0, replies: 0, resolved: 0, kept: 0 };
    const isNoise = (item, isInline) => {
        const asksNothing = () => !(0,wording/* foldedRemarks */.Ed)(item.body).length &&
            [item.body, ...(0,wording/* splitPoints */.kn)((0,wording/* wordsIn */.Hn)(item.body))].every((text) => readingOf(text).kind === 'nothing');
        const reason = (0,wording/* noiseIn */.GP)(item.body, item.author, author, isInline) ?? (asksNothing() ? 'thanks or praise' : undefined);
        if (reason)
            dropped.push({ author: item.author, url: item.url, reason });
        counts.comments++;
        return Boolean(reason);
    };
    for (const thread of threads) {
        const said = thread.comments.filter((comment) => !isNoise(comment, true));
        const [first] = said;
        if (!first)
            continue;
        counts.replies += said.length - 1;
        counts[thread.resolved ? 'resolved' : 'kept']++;
        if (thread.resolved && !withResolved)
            continue;
        const suggestion = said.map(({ body }) => (0,wording/* suggestionIn */.QK)(body)).findLast((text) => text !== undefined);
        const text = (0,wording/* wordsIn */.Hn)(first.body) || (suggestion === undefined ? first.body : 'A suggested change.');
        const reading = readingOf(first.body);
        const later = thread.comments.slice(thread.comments.indexOf(said.at(-1) ?? first) + 1);
        points.push({
            id: thread.id,
            source: 'thread',
            author: first.author,
            text,
            body: first.body,
            url: first.url,
            reading: { ...reading, kind: suggestion === undefined && reading.kind === 'question' ? 'question' : 'request' },
            answered: later.some((reply) => reply.author === author && !PUTS_OFF.test(reply.body)),
            suggestion,
            thread,
        });
    }
    const general = [
        ...reviews
            .filter(({ body }) => body?.trim())
            .map((review) => ({ ...review, source: 'review', at: review.submitted_at ?? '' })),
        ...comments.map((comment) => ({ ...comment, source: 'comment', at: comment.created_at })),
    ];
    for (const { id, source, user, body = '', html_url: url, at } of general) {
        const login = user?.login ?? 'ghost';
        if (isNoise({ author: login, body, url }, false))
            continue;
        counts.kept++;
        const replies = comments
            .filter((reply) => reply.user?.login === author && reply.created_at > at)
            .map((reply) => reply.body ?? '');
        const folded = (0,wording/* foldedRemarks */.Ed)(body);
        const texts = folded.length ? folded : (0,wording/* splitPoints */.kn)((0,wording/* wordsIn */.Hn)(body) || body);
        texts.forEach((text, n) => {
            const reading = readingOf(texts.length > 1 || folded.length ? text : body);
            if (reading.kind === 'nothing' && texts.length > 1)
                return;
            // The conversation has no threads, so a reply counts only if it quotes a point, or names its author and its subject.
            const isAbout = (reply) => [...(0,wording/* termsOf */.fd)(text)].some((term) => (0,wording/* termsOf */.fd)(reply).has(term));
            const answered = replies.some((reply) => !PUTS_OFF.test(reply) &&
                (reply.includes(`> ${text.slice(0, 30)}`) ||
                    (reply.includes(url) && texts.length === 1) ||
                    ((reply.includes(`@${login}`) || reply.includes(url)) && isAbout(reply))));
            points.push({
                id: `${source}-${id}-${n + 1}`,
                source,
                author: login,
                text,
                body,
                url,
                reading,
                answered,
            });
        });
    }
    return { points, dropped, counts: { ...counts, noise: dropped.length } };
}


/***/ }),

/***/ 40229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $8: () => (/* binding */ isCourtesy),
/* harmony export */   $R: () => (/* binding */ likeness),
/* harmony export */   Ed: () => (/* binding */ foldedRemarks),
/* harmony export */   GP: () => (/* binding */ noiseIn),
/* harmony export */   Hn: () => (/* binding */ wordsIn),
/* harmony export */   QK: () => (/* binding */ suggestionIn),
/* harmony export */   fd: () => (/* binding */ termsOf),
/* harmony export */   kn: () => (/* binding */ splitPoints),
/* harmony export */   w2: () => (/* binding */ isBot)
/* harmony export */ });
/* unused harmony export asks */
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32939);

const FENCE = /^[ \t]*(`{3,}|~{3,})(.*)\n([\s\S]*?)^[ \t]*\1[`~]*[ \t]*$/gm;
const COURTESY = new Set('a ack reack tack utack concept approach code review tested to see again agree agreed all approve approved approving awesome bunch catch change changes cheers contribution contributing cool done excellent fantastic fine fix fixed for good got great here idea is it job lgtm like look looking looks lot love makes many me much my neat nice now ok okay one overall perfect pr really sense sgtm ship so sounds sure thank thanks that the this thx to ty very well wonderful work yep yes you your 1'.split(' '));
const BOT_METADATA = /^(walkthrough|pull request overview|(pr )?summary|codecov|coverage|deploy|preview|changeset|no changeset|quality gate|size (change|limit)|bundle|cla |actionable comments posted|greptile (summary|overview)|code review\s+this pull request|reviewer's guide|codex review|pr reviewer guide)|\b(reviewed \d+ (out of \d+ )?(changed )?files|\d+ files? reviewed|(no|\d+) (potential )?(issues?|bugs?|suggestions?) (found|posted)|found (no|\d+) (new |potential )?(issues?|bugs?)|review (was )?(skipped|completed?|failed|in progress)|rate limit exceeded|latest updates on your projects)/i;
const REQUEST = /\b(should|must|needs? to|consider|please (?!(see|visit|review|sign|note|wait|reach|contact))|instead|missing|will (fail|break|throw|crash)|bug|incorrect|vulnerab)/i;
const FILLER = new Set('the and this that with for you should could would can not are was here there please also have has but use from into when what maybe think same'.split(' '));
const isBot = (login) => /\[bot\]$|[-_]bot$|^(copilot|codecov-commenter|claassistant|coveralls)$/i.test(login);
const suggestionIn = (body) => {
    const blocks = [...body.replaceAll('\r\n', '\n').matchAll(FENCE)].filter((match) => match[2]?.trim() === 'suggestion');
    return blocks.length === 1 ? blocks[0]?.[3]?.replace(/\n$/, '') : undefined;
};
/** What a comment says in its own words: no code blocks, quotations, badges, folded sections or markup. */
function wordsIn(body) {
    let text = body
        .replaceAll('\r\n', '\n')
        .replace(FENCE, '')
        .replace(/<!--[\s\S]*?(-->|$)/g, '');
    for (let depth = 0; depth < 6; depth++)
        text = text.replace(/<details\b(?:(?!<details\b)[\s\S])*?<\/details>/gi, '');
    return text
        .replace(/<(sub|sup|picture)>[\s\S]{0,2000}?<\/\1>/gi, '')
        .replace(/!\[[^\]\n]{0,200}\]\([^)\s]*\)|<\/?(a|b|i|p|br|hr|img|div|span|h\d|strong|em|code|table|t[rdh]|blockquote|summary|details)\b[^<>]*>/gi, '')
        .replace(/\[([^\]\n]{0,200})\]\([^)\s]*\)/g, '$1')
        .replace(/^(>.*|-{3,}|_[^_\n]+_( \| _[^_\n]+_)+)$/gm, '')
        .replace(/\*\*|^#+ /gm, '')
        .replace(/\n\s*\n/g, '\n\n')
        .trim();
}
/** Review bots fold minor remarks into a body that is otherwise metadata, each as "`12-14`: **What to do.**" below its file's name. */
function foldedRemarks(body) {
    let file = '';
    return [
        ...body.matchAll(/<summary>([^<>\s:]+\.\w+)[^<>]{0,12}<\/summary>|^(?:> )*`(\d+(?:-\d+)?)`: (.*(?:\s+\*\*.*)?)/gm),
    ].flatMap(([, name, lines, rest = '']) => {
        file = name ?? file;
        const title = [...rest.matchAll(/\*\*(.+?)\*\*/g)].at(-1)?.[1];
        return title && !/^(LGTM|Looks good)/i.test(title) ? `Nit: ${title} (${file}:${lines})` : [];
    });
}
function isCourtesy(text) {
    const words = text
        .replace(/@[\w-]+|:\w+:|\b[\da-f]{7,40}\b/g, '')
        .toLowerCase()
        .match(/[\p{L}\d]+/gu) ?? [];
    return !/[?？]/.test(text) && words.every((word) => COURTESY.has(word) || /^(谢谢|感谢|好的)$/.test(word));
}
/** Why a comment asks nothing of the author, if it does not. */
function noiseIn(body, login, author, isInline) {
    if (login === author && login !== 'ghost')
        return "the author's own note";
    if (/^\s*\/[a-z][\w-]*( [\w-]+)?\s*$|^\s*@\S+ (full )?(review|rebase|merge)\s*$/.test(body))
        return 'a command';
    const text = wordsIn(body);
    if (/^<!-- (pr-review-bot|pr-verify-bot|qvac-feedback)/.test(body))
        return 'bot metadata';
    if (!isInline &&
        isBot(login) &&
        !foldedRemarks(body).length &&
        (BOT_METADATA.test(text.replace(/^[^\p{L}\d]+/u, '').slice(0, 300)) || !REQUEST.test(text)))
        return 'bot metadata';
    return isCourtesy(text) && !/```|~~~|<details|<img|!\[/.test(body) ? 'thanks or praise' : undefined;
}
const INSTRUCTION = /(^|[.:!]\s+|\n\s*)(add|avoid|change|check|document|don't|do not|drop|extract|fix|handle|keep|make|move|prefer|remove|rename|replace|split|update|use)\b|\b(nits?|typo|suggest|fails?|breaks?|wrong|leaks?)\b/i;
const POLITE_REQUEST = /\b((can|could|would|will) (you|we) (?!explain|clarify|tell|elaborate)|let's|how about|what about|maybe|is it worth|would it (make sense|be better)|should(n't)? (we|this|it))/i;
const hasQuestionMark = (text) => /\p{L}.*(\?(\s|$)|？)/u.test(text.replace(/`[^`]*`/g, 'code').replace(/https?:\S+/g, ''));
const isRequest = (text) => [REQUEST, INSTRUCTION, POLITE_REQUEST].some((pattern) => pattern.test(text));
/** Text that is not in English cannot be told from a request, and so counts as one. */
const asks = (text) => isRequest(text) || hasQuestionMark(text) || /(?!\p{ASCII})\p{L}/u.test(text);
/** A list is several points, unless it only lists facts. What stands around it is one more, if it asks for something. */
function splitPoints(text) {
    const parts = text.split(/^(?=(?:[-*+]|\d+[.)]) )/m);
    const items = parts
        .filter((part) => /^([-*+]|\d+[.)]) /.test(part))
        .map((part) => part.replace(/^\S+ (\[ \] )?/, '').split(/\n\n(?=\S)/));
    if (items.length > 1 && !items.some(([first = '']) => asks(first)))
        return [text];
    const loose = items.length > 1
        ? [...(parts.length > items.length ? [parts[0]] : []), ...items.flatMap((item) => item.slice(1))]
        : text.split(/\n\n(?=\S)/);
    const points = [...(items.length > 1 ? items.map(([first = '']) => first) : []), ...loose.filter(asks)]
        .map((point) => point.trim())
        .filter((point) => !isCourtesy(point) && !point.startsWith('[x]'));
    return points.length > 1 ? points : [text];
}
const termsOf = (text) => new Set([
    ...(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(text)
        .filter((word) => word.length > 2 && !FILLER.has(word))
        .map((word) => word.replace(/(ing|ed|es|s|e)$/, '')),
    ...(text.match(/\d+|\p{Script=Han}/gu) ?? []),
]);
function likeness(a, b) {
    const shared = [...a].filter((term) => b.has(term)).length;
    return shared < 2 ? 0 : shared / (a.size + b.size - shared);
}


/***/ })

};
