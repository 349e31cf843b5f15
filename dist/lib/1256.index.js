export const id = 1256;
export const ids = [1256];
export const modules = {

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
/** Raise this when units, forms, the battery or verdicts change. Older registers still open, and their files are analysed again. */
const ANALYSIS_VERSION = 4;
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

/***/ 49338:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ sortComments)
/* harmony export */ });
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40229);

function sortComments({ author, threads, reviews, comments }, withResolved = false) {
    const [points, dropped] = [[], []];
    const counts = { comments: 0, noise: 0, replies: 0, resolved: 0, kept: 0 };
    const isNoise = (item, isInline) => {
        const reason = (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .noiseIn */ .GP)(item.body, item.author, author, isInline);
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
        const suggestion = said.map(({ body }) => (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .suggestionIn */ .QK)(body)).findLast((text) => text !== undefined);
        const text = (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsIn */ .Hn)(first.body) || (suggestion === undefined ? first.body : 'A suggested change.');
        const later = thread.comments.slice(thread.comments.indexOf(said.at(-1) ?? first) + 1);
        points.push({
            id: thread.id,
            source: 'thread',
            author: first.author,
            text,
            body: first.body,
            url: first.url,
            isQuestion: suggestion === undefined && (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .isQuestion */ .J6)(text),
            answered: later.some((reply) => reply.author === author),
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
        const folded = (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .foldedRemarks */ .Ed)(body);
        (folded.length ? folded : (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPoints */ .kn)((0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsIn */ .Hn)(body) || body)).forEach((text, n) => {
            // The conversation has no threads, so a reply counts only if it names, links or quotes what it answers.
            const answered = replies.some((reply) => reply.includes(`@${login}`) || reply.includes(url) || reply.includes(`> ${text.slice(0, 30)}`));
            points.push({
                id: `${source}-${id}-${n + 1}`,
                source,
                author: login,
                text,
                body,
                url,
                isQuestion: (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .isQuestion */ .J6)(text),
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
/* harmony export */   $R: () => (/* binding */ likeness),
/* harmony export */   Ed: () => (/* binding */ foldedRemarks),
/* harmony export */   GP: () => (/* binding */ noiseIn),
/* harmony export */   Hn: () => (/* binding */ wordsIn),
/* harmony export */   J6: () => (/* binding */ isQuestion),
/* harmony export */   QK: () => (/* binding */ suggestionIn),
/* harmony export */   fd: () => (/* binding */ termsOf),
/* harmony export */   kn: () => (/* binding */ splitPoints),
/* harmony export */   w2: () => (/* binding */ isBot),
/* harmony export */   zW: () => (/* binding */ asks)
/* harmony export */ });
/* unused harmony export isCourtesy */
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
/** "Could you rename it?" is a request, though it ends in a question mark. So is a question with a request beside it. */
const isQuestion = (text) => hasQuestionMark(text) &&
    !POLITE_REQUEST.test(text) &&
    !isRequest(text
        .split(/(?<=[.?!？])\s+/)
        .filter((sentence) => !/[?？]$/.test(sentence))
        .join(' '));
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
