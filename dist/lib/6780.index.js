export const id = 6780;
export const ids = [6780];
export const modules = {

/***/ 66780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkReviewers: () => (/* binding */ checkReviewers),
  newReviewer: () => (/* binding */ newReviewer)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./packages/core/src/claude/prompts.ts
var prompts = __webpack_require__(76044);
// EXTERNAL MODULE: ./packages/core/src/config/load.ts
var load = __webpack_require__(5415);
// EXTERNAL MODULE: ./packages/core/src/config/settings.ts
var settings = __webpack_require__(60002);
// EXTERNAL MODULE: ./packages/core/src/errors.ts
var errors = __webpack_require__(637);
// EXTERNAL MODULE: ./packages/core/src/files/user-file.ts
var user_file = __webpack_require__(6080);
// EXTERNAL MODULE: ./packages/core/src/git/snapshot.ts
var git_snapshot = __webpack_require__(27379);
// EXTERNAL MODULE: ./packages/core/src/output/terminal.ts
var terminal = __webpack_require__(53370);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/core/src/github/pulls.ts
var pulls = __webpack_require__(71034);
// EXTERNAL MODULE: ./packages/feedback/src/triage/collect.ts
var collect = __webpack_require__(5927);
// EXTERNAL MODULE: ./packages/feedback/src/triage/points.ts
var points = __webpack_require__(49338);
// EXTERNAL MODULE: ./packages/feedback/src/triage/wording.ts
var wording = __webpack_require__(40229);
;// CONCATENATED MODULE: ./packages/feedback/src/triage/recurring.ts




const RECENT_PULLS = 30;
/** Points that people raised in more than one recently merged pull request, the most frequent first. */
async function recurringPoints(github) {
    const closed = await github.get('/pulls', {
        state: 'closed',
        sort: 'updated',
        direction: 'desc',
        per_page: 100,
    });
    const groups = [];
    for (const pull of closed
        .filter(({ merged_at }) => merged_at)
        .slice(0, RECENT_PULLS)
        .map(pulls/* toPull */.Vl)) {
        for (const { text } of (0,points/* sortComments */.T)(await (0,collect/* collect */.F)(github, pull), true).points.filter((point) => !(0,wording/* isBot */.w2)(point.author) && point.text !== 'A suggested change.')) {
            const terms = (0,wording/* termsOf */.fd)(text);
            const group = groups.find((other) => (0,wording/* likeness */.$R)(terms, other.terms) >= 0.4);
            if (group)
                group.pulls.add(pull.number);
            else
                groups.push({ text: text.replace(/\s+/g, ' '), terms, pulls: new Set([pull.number]) });
        }
    }
    return groups
        .filter(({ pulls }) => pulls.size > 1)
        .sort((a, b) => b.pulls.size - a.pulls.size)
        .map(({ text }) => text);
}

// EXTERNAL MODULE: ./node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/index.js
var dist = __webpack_require__(88009);
// EXTERNAL MODULE: ./packages/review/src/model/reviewers.ts
var model_reviewers = __webpack_require__(56881);
;// CONCATENATED MODULE: ./packages/review/src/model/reviewer-rules.ts



const MAX_LINES = { review: 40, team: 75 };
const SECTIONS = { review: ['Skip', 'Detect', 'Ignore'], team: ['Responsibilities'] };
const sectionOf = (body, heading) => new RegExp(`^## ${heading}[ \\t]*$([\\s\\S]*?)(?=^## |$(?![\\s\\S]))`, 'm').exec(body)?.[1]?.trim();
function nameProblem(name) {
    if (model_reviewers/* REVIEWER_NAME */.qU.test(name))
        return undefined;
    const corrected = name
        .toLowerCase()
        .replace(/[^a-z0-9]+/g, '-')
        .replace(/^[\d-]+|-+$/g, '');
    return `Name must match ^[a-z][a-z0-9-]*$ — use lowercase letters, digits, and hyphens only${corrected ? `\nDid you mean: ${corrected}?` : ''}`;
}
function typeOf(description) {
    const [review, team] = [
        /\b(review|audit|check|validate|detect|scan|lint|find|flag)/i,
        /\b(engineer|architect|manager|writer|planner|designer|specialist)s?\b/i,
    ].map((pattern) => pattern.test(description));
    return review === team ? undefined : review ? 'review' : 'team';
}
/** What is wrong with a reviewer's text. Each line is sent with every review, so they are few. */
function problemsOf({ name, description, type, body, file }) {
    const lines = body.split('\n').length;
    const skips = sectionOf(body, 'Skip')?.match(/^- /gm)?.length ?? 1;
    return [
        file.endsWith('.md') && !file.endsWith(`/${name}.md`) && `The file must be named ${name}.md`,
        lines > MAX_LINES[type] &&
            `Body is ${lines} lines — ${lines - MAX_LINES[type]} lines over the ${MAX_LINES[type]}-line budget for ${type} agents`,
        ...SECTIONS[type].map((heading) => !sectionOf(body, heading) && `It needs a "## ${heading}" section with text in it`),
        /^You are an? /im.test(body) && 'Leave out the "You are a …" opener',
        body.split('\n')[0]?.includes(description) && 'The title repeats the description',
        /your-agent-name|One-sentence description|^# Agent Name/m.test(body) && 'It still has placeholder text',
        /^- .*\n {2}[^\s-].*\n {2}[^\s-]/m.test(body) && 'A bullet takes more than two lines',
        skips > 3 && '"## Skip" takes at most three conditions',
    ].filter((problem) => typeof problem === 'string');
}
const COMMON = /^(that|which|with|the|and|for|find|check|review|code|change|from|not|are|detect|flag)s?$/;
const topicOf = (text) => new Set((0,words/* wordsOf */.Z9)(text)
    .filter((word) => word.length > 2 && !COMMON.test(word))
    .map((word) => word.slice(0, 5)));
/** The reviewers that already cover most of what this one is about. */
function overlapsOf(reviewer, others) {
    const own = [...topicOf(reviewer.description)];
    return others
        .filter(({ name, type }) => name !== reviewer.name && type === reviewer.type)
        .flatMap((other) => {
        const theirs = topicOf(`${other.name} ${other.description} ${sectionOf(other.body, 'Detect') ?? ''}`);
        return own.length && own.filter((word) => theirs.has(word)).length >= 0.6 * own.length
            ? `Possible overlap with ${other.name}: ${other.description}`
            : [];
    });
}
function draftReviewer({ name, description, type, tier, context, extensions, points }) {
    const head = {
        name,
        description,
        type,
        tier: tier ?? (type === 'review' ? 'small' : 'mid'),
        context,
        ...(extensions.length > 0 && { paths: extensions.map((extension) => `*${extension}`) }),
    };
    const bullets = (points.length ? points : [description]).map((point) => `- ${point.replace(/\s+/g, ' ')}`).join('\n');
    const scope = extensions.length
        ? [`Scope: ${extensions.join(', ')} files only. Skip if no ${extensions.join(', ')} files are present.`]
        : [];
    const sections = type === 'team'
        ? ['## Responsibilities', bullets]
        : [
            '## Skip',
            '- The change touches nothing of the kind below.',
            '## Detect',
            bullets,
            '## Ignore',
            'Everything else, which other reviewers handle.',
        ];
    return `---\n${(0,dist/* stringify */.As)(head, { lineWidth: 0 })}---\n\n${[`# ${name.replace(/(^|-)(\w)/g, (_, dash, letter) => `${dash && ' '}${letter.toUpperCase()}`)}`, ...scope, ...sections].join('\n\n')}\n`;
}

// EXTERNAL MODULE: ./node_modules/.pnpm/zod@4.6.7/node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(79268);
// EXTERNAL MODULE: ./packages/cli/src/session.ts
var src_session = __webpack_require__(92517);
// EXTERNAL MODULE: ./packages/cli/src/terminal.ts
var src_terminal = __webpack_require__(1537);
// EXTERNAL MODULE: ./packages/cli/src/commands/init.ts + 1 modules
var init = __webpack_require__(71513);
;// CONCATENATED MODULE: ./packages/cli/src/commands/reviewer.ts

















async function pointsFromFeedback(session, snapshot) {
    const points = await recurringPoints(session.github());
    if (!points.length)
        throw new errors/* UsageError */.eb('No point comes up in more than one recently merged pull request. Describe the reviewer with --description and --detect.');
    const claude = await session.claude((0,load/* loadConfig */.Z9)(snapshot, session.configSource()));
    const answer = await claude?.ask({
        tier: 'mid',
        instructions: (0,prompts/* prompt */.J1)('review', 'draft-reviewer'),
        text: (0,prompts/* data */.p)('points', points.join('\n')),
        schema: schemas/* object */.Ikc({ lines: schemas/* array */.YOg(schemas/* string */.YjP()) }),
    });
    if (answer?.failure)
        src_terminal/* terminalLog */.dg.warn(`The points are quoted as people wrote them, since ${answer.failure}`);
    return (answer?.value?.lines.length ? answer.value.lines : points).slice(0, 15).map((point) => (0,words/* clip */.$Q)(point, 160));
}
async function newReviewer(name, flags) {
    const problem = nameProblem(name);
    if (problem)
        throw new errors/* UsageError */.eb(problem);
    const session = new src_session/* Session */.Nn(flags);
    const snapshot = new git_snapshot/* Snapshot */.F(session.repository(), 'worktree');
    const file = `${model_reviewers/* REVIEWERS_FOLDER */.o3}/${name}.md`;
    const others = (0,model_reviewers/* allReviewers */._e)(snapshot);
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(session.repository().root, file)))
        throw new errors/* UsageError */.eb(`${file} already exists (description: ${others.find((other) => other.file === file)?.description}). Edit it, or choose another name.`);
    const description = flags.description ??
        (flags.fromFeedback
            ? 'Checks the points that this team keeps raising in review'
            : (0,src_terminal/* isInteractive */.b4)()
                ? await (0,src_terminal/* ask */.kA)('What should it look for, in one line? ')
                : '');
    if (!description.trim())
        throw new errors/* UsageError */.eb('Say what the reviewer is for, with --description.');
    const type = flags.type ?? typeOf(description) ?? ((0,src_terminal/* isInteractive */.b4)() ? await (0,src_terminal/* ask */.kA)('Agent type: review or team? ') : undefined);
    if (!type)
        throw new errors/* UsageError */.eb('Agent type: review or team? Give it with --type.');
    const { shape } = model_reviewers/* frontMatter */.Z2;
    const text = draftReviewer({
        name,
        description,
        type: (0,settings/* parseText */.r4)(shape.type, type, '--type'),
        tier: (0,settings/* parseText */.r4)(shape.tier, flags.tier, '--tier'),
        context: (0,settings/* parseText */.r4)(shape.context, flags.context, '--context'),
        extensions: (0,words/* splitList */.ry)(flags.lang ?? '').map((extension) => extension.replace(/^\*?\.?/, '.')),
        points: [...(flags.detect ?? []), ...(flags.fromFeedback ? await pointsFromFeedback(session, snapshot) : [])],
    });
    const reviewer = (0,model_reviewers/* parseReviewer */.xT)(text, file);
    const problems = problemsOf(reviewer);
    if (problems.length)
        throw new errors/* UsageError */.eb(`${problems.join('\n')}\nNothing was written.`);
    const warnings = overlapsOf(reviewer, others);
    warnings.forEach(src_terminal/* terminalLog */.dg.warn);
    if (!flags.dry) {
        const registry = (0,external_node_path_.join)(session.repository().root, model_reviewers/* REVIEWERS_FOLDER */.o3, 'README.md');
        (0,init.createFile)((0,external_node_path_.join)(session.repository().root, file), text);
        const isNew = (0,init.createFile)(registry, '# Reviewers\n\n| Name | File | Type | Tier | Description |\n| --- | --- | --- | --- | --- |\n');
        const gap = isNew || (0,user_file/* readUserFile */.E)(registry, 'registry').endsWith('\n') ? '' : '\n';
        (0,external_node_fs_.appendFileSync)(registry, `${gap}| ${name} | ${name}.md | ${reviewer.type} | ${reviewer.tier} | ${description.replace(/\s+/g, ' ').replaceAll('|', '\\|')} |\n`);
    }
    (0,src_terminal/* print */.yy)(flags.format === 'json'
        ? { version: 1, file, text, written: !flags.dry, warnings }
        : flags.dry
            ? (0,terminal/* printable */.g$)(text)
            : `Wrote ${file}. It joins reviews once it is on the base branch.`);
}
function checkReviewers(paths, flags) {
    const session = new src_session/* Session */.Nn(flags);
    const snapshot = new git_snapshot/* Snapshot */.F(session.repository(), 'worktree');
    const given = paths.length
        ? paths.map((path) => [`./${path}`, (0,user_file/* readUserFile */.E)(session.file(path), 'reviewer')])
        : (0,model_reviewers/* reviewerPaths */.m1)(snapshot).map((path) => [path, (0,load/* readSettingsFile */.ur)(snapshot, path)]);
    const parsed = given.map(([file = '', text = '']) => {
        try {
            return (0,model_reviewers/* parseReviewer */.xT)(text, file);
        }
        catch (error) {
            if (error instanceof errors/* UsageError */.eb)
                return { file, error: error.message };
            throw error;
        }
    });
    const valid = [...(0,model_reviewers/* builtInReviewers */.aW)(), ...parsed.filter((item) => 'body' in item)];
    const reviewers = [...(paths.length ? [] : (0,model_reviewers/* builtInReviewers */.aW)()), ...parsed].map((item) => ({
        file: item.file,
        problems: 'body' in item ? problemsOf(item) : [item.error],
        warnings: 'body' in item ? overlapsOf(item, valid) : [],
    }));
    (0,src_terminal/* print */.yy)(flags.format === 'json'
        ? { version: 1, reviewers }
        : (0,terminal/* printable */.g$)(reviewers
            .map(({ file, problems, warnings }) => [`${problems.length ? 'FAIL' : 'ok  '} ${file}`, ...problems, ...warnings].join('\n     '))
            .join('\n')));
    if (reviewers.some(({ problems }) => problems.length))
        process.exitCode = 1;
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


/***/ }),

/***/ 56881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z2: () => (/* binding */ frontMatter),
/* harmony export */   _e: () => (/* binding */ allReviewers),
/* harmony export */   aW: () => (/* binding */ builtInReviewers),
/* harmony export */   m1: () => (/* binding */ reviewerPaths),
/* harmony export */   o3: () => (/* binding */ REVIEWERS_FOLDER),
/* harmony export */   qU: () => (/* binding */ REVIEWER_NAME),
/* harmony export */   xT: () => (/* binding */ parseReviewer)
/* harmony export */ });
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76044);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_config_schema__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99056);
/* harmony import */ var _qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77649);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(637);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79268);






const REVIEWERS_FOLDER = '.github/qvac/reviewers';
const REVIEWER_NAME = /^[a-z][a-z0-9-]*$/;
const frontMatter = zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({
    name: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().regex(REVIEWER_NAME, 'use lowercase letters, digits, and hyphens only'),
    description: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().min(1),
    /** A `team` file makes no findings of its own: every reviewer is given it as guidance. */
    type: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['review', 'team']).default('review'),
    /** The family of its findings, if not its name. */
    family: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().regex(REVIEWER_NAME).optional(),
    tier: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['small', 'mid', 'frontier']).optional(),
    context: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['diff-only', 'full-file', 'project-structure']).default('diff-only'),
    paths: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()).default([]),
    when: _qvac_core_config_schema__WEBPACK_IMPORTED_MODULE_2__/* .pattern */ .T.optional(),
});
function parseReviewer(text, file) {
    const [, head, body = ''] = /^---\n([\s\S]*?)\n---\n?([\s\S]*)/.exec(text) ?? [];
    if (head === undefined)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`${file}:1: a reviewer starts with front matter between "---" lines. "qvac-actions reviewer new" writes one.`);
    return { ...(0,_qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_3__/* .parseYamlAs */ .b2)(frontMatter, `\n${head}`, file), file, body: body.trim() };
}
const builtInReviewers = () => (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .promptsIn */ .T0)('review', 'reviewers').map((name) => parseReviewer((0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .prompt */ .J1)('review', `reviewers/${name}`), `built-in ${name}`));
const reviewerPaths = (snapshot) => snapshot
    .paths()
    .filter((path) => path.startsWith(`${REVIEWERS_FOLDER}/`) && path.endsWith('.md') && !path.endsWith('/README.md'));
/** A team's reviewer with the name of a built-in one takes its place. */
function allReviewers(settings) {
    const own = reviewerPaths(settings).map((path) => parseReviewer((0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__/* .readSettingsFile */ .ur)(settings, path) ?? '', path));
    return [...builtInReviewers().filter(({ name }) => !own.some((other) => other.name === name)), ...own];
}


/***/ })

};
