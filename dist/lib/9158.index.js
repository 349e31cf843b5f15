export const id = 9158;
export const ids = [9158];
export const modules = {

/***/ 53687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ startClaude),
/* harmony export */   q: () => (/* binding */ throwIfRefused)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(637);

/** Loads the SDK only for a run that uses it. The address never comes from the config, since whoever wrote that would get the key. */
async function startClaude(config, access) {
    if (!access.apiKey && !access.dryRun)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('The Claude engine needs a key. Set ANTHROPIC_API_KEY, or use --engine local.');
    if (access.baseUrl && !URL.canParse(access.baseUrl))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`"${access.baseUrl}" is not an address. Correct ANTHROPIC_BASE_URL or anthropic-base-url.`);
    return new (await Promise.all(/* import() */[__webpack_require__.e(4568), __webpack_require__.e(6820)]).then(__webpack_require__.bind(__webpack_require__, 6820))).Claude(config.claude, access);
}
/** A refused key is an error, but only after the local results are out. */
function throwIfRefused(run) {
    if (run?.error)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(run.error);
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

// EXTERNAL MODULE: ./node_modules/.pnpm/diff@9.0.0/node_modules/diff/libesm/patch/create.js + 2 modules
var create = __webpack_require__(46940);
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
/** What differs between two snapshots, with the same hunks as GitHub shows. */
function diffSnapshots(base, head) {
    const [name, range] = command(base, head);
    const run = (...format) => base.repository.bytes([name, ...OPTIONS, ...format, ...range, '--']);
    const patches = parsePatch(run('-p', '-U3', '--src-prefix=a/', '--dst-prefix=b/'));
    const fields = (0,repository/* splitZero */.v)(run('--name-status', '-z'));
    const files = new Map();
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

/***/ 69171:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J0: () => (/* binding */ ensureHistory),
/* harmony export */   nm: () => (/* binding */ ensureCommits),
/* harmony export */   z3: () => (/* binding */ credentials)
/* harmony export */ });
/* unused harmony export fetchObjects */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(637);

/** Fetches objects only: no ref, FETCH_HEAD or file of the user's changes. */
function fetchObjects(repository, remote, wanted, depth = []) {
    const args = [
        'fetch',
        '--quiet',
        '--no-tags',
        '--no-write-fetch-head',
        '--no-recurse-submodules',
        '--no-auto-gc',
        '--refmap=',
        ...depth,
        '--',
        remote.source,
        ...wanted,
    ];
    let result = repository.attempt(args);
    if (result.status !== 0 && remote.token)
        result = repository.attempt(args, { env: credentials(remote) });
    if (result.status !== 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceError */ ._7(`Cannot fetch ${wanted.join(', ')} from ${remote.source}: ${result.stderr.trim()}\nCheck that the token has "contents: read".`);
    }
}
/** Gives git the token through the environment, so that it is in no process list and no config file. */
function credentials({ serverUrl, token }) {
    if (!token)
        return {};
    const key = `http.${serverUrl}/.extraheader`;
    const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
    // The empty value clears a header that actions/checkout left: GitHub refuses two.
    return {
        GIT_CONFIG_COUNT: '2',
        GIT_CONFIG_KEY_0: key,
        GIT_CONFIG_VALUE_0: '',
        GIT_CONFIG_KEY_1: key,
        GIT_CONFIG_VALUE_1: header,
    };
}
/** Makes sure that these commits are here. A full clone stays full. */
function ensureCommits(repository, remote, commits) {
    const missing = [...new Set(commits)].filter((commit) => !repository.findCommit(commit));
    if (missing.length)
        fetchObjects(repository, remote, missing, repository.isShallow() ? ['--depth=1'] : []);
}
/** Makes sure that these commits are here with all their history. */
function ensureHistory(repository, remote, commits) {
    if (repository.isShallow())
        fetchObjects(repository, remote, commits, ['--unshallow']);
    else
        ensureCommits(repository, remote, commits);
}


/***/ }),

/***/ 61475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ GitHub)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _octokit_request__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58841);
/* harmony import */ var _wait_scale_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9604);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57371);




const PAGE_SIZE = 100;
const GRAPHQL_STATUS = { FORBIDDEN: 403, INSUFFICIENT_SCOPES: 403, NOT_FOUND: 404 };
function defaultPatience() {
    const scale = (0,_wait_scale_js__WEBPACK_IMPORTED_MODULE_2__/* .waitScale */ .Y)();
    return { attempts: 5, backoffMs: 1000 * scale, longestWaitMs: 180_000, requestMs: Math.max(2000, 30_000 * scale) };
}
/**
 * GitHub's REST and GraphQL APIs for one repository, with paging, ETags and retries. Octokit's retry plugin would
 * send a POST again after a lost reply and so post twice; here a write is repeated only once it is known not to have landed.
 */
class GitHub {
    connection;
    patience;
    cached = new Map();
    constructor(connection, patience = {}) {
        this.connection = connection;
        this.patience = { ...defaultPatience(), ...patience };
    }
    /** The repository's page on the web, or one below it. */
    webUrl(path = '') {
        const { serverUrl, owner, repo } = this.connection;
        return `${serverUrl}/${owner}/${repo}${path}`;
    }
    /** `path` is below the repository, as in `/pulls/1`; one that starts with `//` is below the API's root. */
    async get(path, query = {}) {
        return (await this.retry(() => this.send('GET', this.url(path, query)))).data;
    }
    /** Every page of a list. `key` names the list where the reply wraps it. */
    async list(path, query = {}, key) {
        const items = [];
        for (let url = this.url(path, { per_page: PAGE_SIZE, ...query }); url;) {
            const page = url;
            const { data, next } = await this.retry(() => this.send('GET', page));
            const found = key ? data?.[key] : data;
            if (!Array.isArray(found))
                throw new _failures_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_(`GitHub's reply to GET ${path} holds no list.`, 502);
            items.push(...found);
            // The token goes only to the API's own address, whatever a reply says.
            url = next && new URL(new URL(next).pathname + new URL(next).search, this.connection.apiUrl).href;
        }
        return items;
    }
    /** A write that has the same effect however often it is sent. */
    async set(method, path, body) {
        return (await this.retry(() => this.send(method, this.url(path), body))).data;
    }
    /** A write that must happen once. */
    create(path, body, landed) {
        return this.retry(async () => (await this.send('POST', this.url(path), body)).data, landed);
    }
    /** A query or mutation. Give `landed` for a mutation that must happen once. */
    graphql(query, variables, landed) {
        return this.retry(async () => {
            const { data: answer, headers } = await this.send('POST', this.connection.graphqlUrl, {
                query,
                variables,
            });
            const [problem] = answer.errors ?? [];
            if (!problem && answer.data)
                return answer.data;
            const message = `GitHub refused a GraphQL call: ${problem?.message ?? 'the reply was empty'}`;
            if (problem?.type?.startsWith('RATE_LIMIT'))
                throw new _failures_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_(message, 429, (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .rateLimitWait */ .hD)(429, message, headers));
            const timedOut = !problem || /something went wrong|timeout/i.test(problem.message);
            throw new _failures_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_(message, GRAPHQL_STATUS[problem?.type ?? ''] ?? (timedOut ? 502 : 422));
        }, landed);
    }
    url(path, query = {}) {
        const { apiUrl, owner, repo } = this.connection;
        const url = new URL(path.startsWith('//') ? apiUrl + path.slice(1) : `${apiUrl}/repos/${owner}/${repo}${path}`);
        for (const [name, value] of Object.entries(query))
            if (value !== undefined)
                url.searchParams.set(name, String(value));
        return url.href;
    }
    async send(method, url, data) {
        const { token } = this.connection;
        const known = method === 'GET' ? this.cached.get(url) : undefined;
        const headers = {
            accept: 'application/vnd.github+json',
            'user-agent': 'qvac-actions',
            'x-github-api-version': '2022-11-28',
            ...(token && { authorization: `Bearer ${token}` }),
            ...(known && { 'if-none-match': known.etag }),
        };
        const route = `${method} ${new URL(url).pathname}`;
        try {
            const log = { warn: () => { } };
            const response = await (0,_octokit_request__WEBPACK_IMPORTED_MODULE_3__/* .request */ .E)({
                method: method,
                url,
                headers,
                data,
                request: { signal: AbortSignal.timeout(this.patience.requestMs), log },
            });
            // Octokit hands over a body that was cut off as text, or as nothing.
            const isJson = response.headers['content-type']?.includes('json') && response.status !== 204;
            if (isJson && typeof response.data !== 'object')
                throw new _failures_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_(`GitHub's reply to ${route} was cut off.`, 0);
            const reply = {
                data: response.data,
                next: /<([^>]+)>;\s*rel="next"/.exec(response.headers.link ?? '')?.[1],
            };
            // A full last page can keep its ETag while a new page appears behind it.
            const mayGrow = !reply.next && Array.isArray(reply.data) && reply.data.length >= PAGE_SIZE;
            if (method === 'GET' && response.headers.etag && !mayGrow)
                this.cached.set(url, { ...reply, etag: response.headers.etag });
            return { ...reply, headers: response.headers };
        }
        catch (error) {
            if (known && error.status === 304)
                return { ...known, headers: {} };
            throw (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .toGitHubError */ .Lg)(route, error);
        }
    }
    async retry(call, landed) {
        const { attempts, backoffMs, longestWaitMs } = this.patience;
        for (let attempt = 1;; attempt++) {
            try {
                return await call();
            }
            catch (error) {
                if (!(error instanceof _failures_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_) || !(error.rateLimited || error.uncertain))
                    throw error;
                const wait = error.retryAfterMs ?? backoffMs * 2 ** (attempt - 1);
                const givingUp = attempt >= attempts || wait > longestWaitMs;
                if (!givingUp)
                    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(wait);
                const result = error.uncertain ? await landed?.() : undefined;
                if (result !== undefined)
                    return result;
                if (givingUp)
                    throw error;
            }
        }
    }
}


/***/ }),

/***/ 73860:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K1: () => (/* binding */ remoteFor),
/* harmony export */   pw: () => (/* binding */ connectionFrom),
/* harmony export */   ws: () => (/* binding */ terminalToken)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(637);


const slugOfUrl = (url) => /^(?:\w+:\/\/[^/]+\/|[^/@]+@[^/:]+:)(?:.*\/)?([^/]+\/[^/]+?)(?:\.git)?\/?$/.exec(url)?.[1];
function remotesOf(repository) {
    const rank = (name) => ['origin', 'upstream'].indexOf(name);
    return (repository.ask(['remote']) ?? '')
        .split('\n')
        .filter(Boolean)
        .sort((a, b) => rank(b) - rank(a))
        .map((name) => ({ name, slug: slugOfUrl(repository.ask(['config', '--get', `remote.${name}.url`]) ?? '') }));
}
/** The token that a terminal user has already set up. */
function terminalToken(env) {
    const given = env.GITHUB_TOKEN || env.GH_TOKEN;
    if (given)
        return given;
    const host = new URL(addresses(env).serverUrl).host;
    const run = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('gh', ['auth', 'token', '--hostname', host], { encoding: 'utf8', env, windowsHide: true });
    return (run.status === 0 && run.stdout.trim()) || undefined;
}
function addresses(env) {
    const apiUrl = (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '');
    if (!URL.canParse(apiUrl))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`GITHUB_API_URL is not an address: "${apiUrl}". Use one like https://github.example.com/api/v3.`);
    return {
        apiUrl,
        graphqlUrl: env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, '')}/graphql`,
        serverUrl: (env.GITHUB_SERVER_URL || apiUrl.replace(/\/api\/v3$/, '').replace('://api.', '://')).replace(/\/$/, ''),
    };
}
function connectionFrom(env, given) {
    const slug = given.slug ||
        env.GITHUB_REPOSITORY ||
        (given.repository && remotesOf(given.repository()).find((remote) => remote.slug)?.slug);
    const [owner, repo] = slug?.split('/') ?? [];
    if (!owner || !repo)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('Cannot tell which GitHub repository this is. Add a git remote, or set GITHUB_REPOSITORY to owner/name.');
    return { ...addresses(env), owner, repo, token: given.token };
}
/** The git remote that holds the connection's repository. */
function remoteFor(repository, { owner, repo, serverUrl, token }) {
    const remotes = remotesOf(repository);
    const match = remotes.find(({ slug }) => slug?.toLowerCase() === `${owner}/${repo}`.toLowerCase()) ??
        remotes.find(({ slug }) => !slug);
    return { source: match?.name ?? `${serverUrl}/${owner}/${repo}.git`, serverUrl, token };
}


/***/ }),

/***/ 57371:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lg: () => (/* binding */ toGitHubError),
/* harmony export */   Ro: () => (/* binding */ hasStatus),
/* harmony export */   hD: () => (/* binding */ rateLimitWait),
/* harmony export */   y_: () => (/* binding */ GitHubError)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(637);


/** A call to GitHub that failed. Status 0 means that no reply came. */
class GitHubError extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceError */ ._7 {
    status;
    retryAfterMs;
    constructor(message, status, retryAfterMs) {
        super(message);
        this.status = status;
        this.retryAfterMs = retryAfterMs;
    }
    /** GitHub turned the call away unread, so it is safe to send again. */
    get rateLimited() {
        return this.retryAfterMs !== undefined;
    }
    /** The call may or may not have taken effect. */
    get uncertain() {
        return this.status === 0 || this.status === 408 || this.status >= 500;
    }
    get forbidden() {
        return this.status === 403 && !this.rateLimited;
    }
}
const hasStatus = (error, ...statuses) => error instanceof GitHubError && !error.rateLimited && statuses.includes(error.status);
/** GitHub's rule: obey `retry-after`, else wait for the reset when nothing remains, else wait a minute. */
function rateLimitWait(status, message, headers) {
    if (status !== 403 && status !== 429)
        return undefined;
    if (Number.isFinite(Number(headers['retry-after'])))
        return Number(headers['retry-after']) * 1000;
    if (String(headers['x-ratelimit-remaining']) === '0' && headers['x-ratelimit-reset']) {
        return Math.max(1000, Number(headers['x-ratelimit-reset']) * 1000 - Date.now());
    }
    return status === 429 || /rate limit|abuse/i.test(message) ? 60_000 : undefined;
}
const PERMISSIONS = [
    [/\/check-(runs|suites)/, 'checks'],
    [/\/status(es)?$/, 'statuses'],
    [/\/actions\//, 'actions'],
    [/\/merge$/, 'contents'],
    [/\/pulls|\/issues\/.*(comments|labels)/, 'pull-requests'],
    [/\/issues/, 'issues'],
];
function adviceFor(route, status) {
    const permission = `${PERMISSIONS.find(([path]) => path.test(route))?.[1] ?? 'contents'}: ${route.startsWith('GET') ? 'read' : 'write'}`;
    if (status === 401)
        return ' Give a valid token: the github-token input, GITHUB_TOKEN, or "gh auth login".';
    if (status === 403)
        return ` Give the token the permission "${permission}".`;
    return status === 404 ? ` Check that it exists, and that the token has "${permission}".` : '';
}
/** Turns what Octokit throws into an error that names the call and the fix. */
function toGitHubError(route, error) {
    if (error instanceof GitHubError)
        return error;
    const { response, message } = error;
    if (!response)
        return new GitHubError(`No reply from GitHub to ${route}: ${message}.`, 0);
    const body = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(response.data) ? response.data : {};
    const details = Array.isArray(body.errors)
        ? body.errors.map((item) => ((0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(item) ? (item.message ?? item.code) : item))
        : [];
    const said = [body.message ?? 'no message', ...details].join(': ');
    const wait = rateLimitWait(response.status, said, response.headers);
    const advice = wait === undefined ? adviceFor(route, response.status) : ` The rate limit lifts in ${Math.ceil(wait / 1000)} s.`;
    return new GitHubError(`GitHub answered ${response.status} to ${route}: ${said.replace(/\.$/, '')}.${advice}`, response.status, wait);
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
/* harmony import */ var _config_load_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5415);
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
function configAt(repository, github, commit, source) {
    (0,_git_fetch_js__WEBPACK_IMPORTED_MODULE_5__/* .ensureCommits */ .nm)(repository, (0,_connection_js__WEBPACK_IMPORTED_MODULE_2__/* .remoteFor */ .K1)(repository, github.connection), [commit]);
    return (0,_config_load_js__WEBPACK_IMPORTED_MODULE_0__/* .loadConfig */ .Z9)(new _git_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(repository, { commit }), source);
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
    const content = unmark(text).replace(/\s+/g, ' ');
    const ticks = '`'.repeat(longestRun(content) + 1);
    return ticks.length > 1 || !content ? `${ticks} ${content} ${ticks}` : `\`${content}\``;
}
/** One of our messages: plain text, with quoted code between backticks. */
const prose = (message) => message
    .split(/`([^`\n]+)`(?!`)/)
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

/***/ 33620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ Masker)
/* harmony export */ });
const MASK = '[masked]';
/** Hides found secrets in everything that we write. */
class Masker {
    pieces = new Set();
    pattern;
    /** Looks for secrets in a text, and masks them from now on. */
    async learn(path, text) {
        const secrets = await (await Promise.all(/* import() */[__webpack_require__.e(6835), __webpack_require__.e(7725), __webpack_require__.e(5495)]).then(__webpack_require__.bind(__webpack_require__, 15495))).findSecrets(path, text);
        if (secrets.length)
            this.add(secrets.flatMap(({ values }) => values));
        return secrets;
    }
    /** A key of many lines is masked line by line, since an excerpt may show only some. */
    add(secrets) {
        for (const piece of secrets.flatMap((secret) => secret.split(/\n|\\n/)).map((line) => line.trim())) {
            if (piece.length >= 8 && !/^-----[A-Z ]+-----$/.test(piece))
                this.pieces.add(piece);
        }
        this.pattern = undefined;
    }
    text(text) {
        if (!this.pieces.size)
            return text;
        this.pattern ??= new RegExp([...this.pieces]
            .sort((a, b) => b.length - a.length)
            .map((piece) => piece.replace(/[^\w]/g, '\\$&'))
            .join('|'), 'g');
        // A quotation that was shortened can end in the first part of a secret.
        return text
            .replace(this.pattern, MASK)
            .replace(/[^\s`'"]{8,}(?=…)/g, (tail) => [...this.pieces].some((piece) => tail.includes(piece.slice(0, 8))) ? MASK : tail);
    }
    /** A copy of plain data with every string masked. */
    data(value) {
        return this.pieces.size
            ? JSON.parse(JSON.stringify(value), (_key, item) => (typeof item === 'string' ? this.text(item) : item))
            : value;
    }
}


/***/ }),

/***/ 9604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ waitScale)
/* harmony export */ });
/** What every wait between retries and polls is multiplied by. Tests set it low. */
const waitScale = () => Number(process.env.QVAC_WAIT_SCALE) || 1;


/***/ })

};
