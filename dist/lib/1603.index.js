export const id = 1603;
export const ids = [1603];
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

/***/ 9604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ waitScale)
/* harmony export */ });
/** What every wait between retries and polls is multiplied by. Tests set it low. */
const waitScale = () => Number(process.env.QVAC_WAIT_SCALE) || 1;


/***/ }),

/***/ 11749:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jd: () => (/* binding */ renderScanText),
/* harmony export */   p2: () => (/* binding */ renderScanMarkdown)
/* harmony export */ });
/* unused harmony export canonicalLine */
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53370);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32939);





const MEMBERS_SHOWN = 20;
const TITLE = '## Semantic Duplication Report';
function canonicalLine({ canonical, canonicalStatus }, quote = String) {
    if (canonical)
        return `canonical: suggested ${quote((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(canonical))} — requires human confirmation`;
    return canonicalStatus === 'ambiguous'
        ? 'canonical: ambiguous — human review required'
        : 'canonical: none — a new domain-layer implementation may be required';
}
function scopeNote({ members }, scope) {
    const outside = members.filter(({ file }) => !(0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__/* .isUnder */ .Jo)(file, scope)).length;
    return outside
        ? [
            `Note: this cluster includes ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(outside, 'entry', 'entries')} outside the scoped path — run without scope argument to see full context`,
        ]
        : [];
}
const facts = ({ relation, confidence, evidence }) => `${relation}, ${confidence}% sure, by ${evidence.join(' and ')}`;
const memberNote = ({ kind, file }, { stale }) => `${kind === 'inline' ? ' (inline)' : ''}${stale.includes(file) ? ' (line may have shifted — re-run scan to refresh)' : ''}`;
/** A first scan that found nothing to compare has said so, and need not add that nothing matched. */
const closing = ({ clusters, messages, stats }) => [
    ...messages,
    ...(clusters.length || !stats.units ? [] : ['No semantic duplication detected']),
];
function renderScanText(result, scope, paint) {
    const blocks = result.clusters.map((cluster) => [
        `${paint('bold', `### Cluster: ${cluster.concept}`)} ${paint(cluster.relation === 'same' ? 'dim' : 'yellow', `(${facts(cluster)})`)}`,
        ...cluster.members
            .slice(0, MEMBERS_SHOWN)
            .map((member) => `  - ${paint('cyan', (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(member))} ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(`${member.name} [${member.layer}]${memberNote(member, result)}`)}`),
        ...(cluster.members.length > MEMBERS_SHOWN ? [`  - … ${cluster.members.length - MEMBERS_SHOWN} more`] : []),
        ...[...cluster.differences, canonicalLine(cluster), ...scopeNote(cluster, scope)].map((line) => `  ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(line)}`),
    ].join('\n'));
    const { stats } = result;
    const tally = stats.units
        ? `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(result.clusters.length, 'cluster')} among ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(stats.units, 'unit')} in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(stats.files, 'file')}.`
        : '';
    const skipped = result.skipped.map(({ file, reason }) => paint('dim', `skipped ${file}: ${reason}`)).join('\n');
    return [blocks.length && TITLE, ...blocks, skipped, [...closing(result), tally].filter(Boolean).join('\n')]
        .filter(Boolean)
        .join('\n\n');
}
function renderScanMarkdown(result, scope, maxChars = Number.MAX_SAFE_INTEGER) {
    const blocks = result.clusters.map((cluster) => (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(`### Cluster: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(cluster.concept)}`, facts(cluster), (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5)(cluster.members.map((member) => `${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(member))} ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)(member.name)} ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(`[${member.layer}]`)}${memberNote(member, result)}`), MEMBERS_SHOWN), ...cluster.differences.map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS), canonicalLine(cluster, _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln), ...scopeNote(cluster, scope)));
    const skipped = result.skipped.length
        ? [
            (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .details */ .zH)(`Skipped (${result.skipped.length})`, (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5)(result.skipped.map(({ file, reason }) => `${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)(file)}: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(reason)}`))),
        ]
        : [];
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .fitBlocks */ .U8)([TITLE, ...closing(result), ...skipped, ...blocks], maxChars, (count) => `… ${count} more did not fit. The JSON file has them all.`);
}


/***/ }),

/***/ 13492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DB: () => (/* binding */ checkScope),
/* harmony export */   SQ: () => (/* binding */ scan),
/* harmony export */   uK: () => (/* binding */ parseShard)
/* harmony export */ });
/* unused harmony export SHALLOW_MESSAGE */
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(32939);
/* harmony import */ var _clusters_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47622);
/* harmony import */ var _clusters_present_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40386);
/* harmony import */ var _register_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22836);
/* harmony import */ var _register_inherit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95868);
/* harmony import */ var _register_sources_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48321);
/* harmony import */ var _register_store_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2242);
/* harmony import */ var _register_update_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48734);
/* harmony import */ var _work_pool_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(61525);












/** With this many source files, reading the register takes as long as a thread takes to start. */
const WORTH_A_THREAD = 300;
const SHALLOW_MESSAGE = 'Shallow clone detected — semantic-scan requires full history for incremental mode. Run with --full to override.';
function parseShard(text) {
    const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
    if (index < 1 || index > count)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__/* .UsageError */ .eb(`"${text}" is not a shard. Write it as I/N, from 1/N to N/N.`);
    return { index, count };
}
function checkScope(snapshot, scope = '') {
    if (scope && !snapshot.paths().some((path) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_10__/* .isUnder */ .Jo)(path, scope)))
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__/* .UsageError */ .eb(`The repository has no file or folder ${scope}, or git ignores it. Check the path.`);
}
function startingRegister(snapshot, options, log) {
    const { repository } = snapshot;
    const stored = options.readOnly ? (0,_register_store_js__WEBPACK_IMPORTED_MODULE_6__/* .readRegister */ .Qz)(options.registerPath) : (0,_register_store_js__WEBPACK_IMPORTED_MODULE_6__/* .openRegister */ .Ws)(options.registerPath, log);
    if (stored === 'damaged')
        log.warn(`${options.registerPath} is damaged, and is not used. Run "qvac-actions scan" to rebuild it.`);
    const earlier = stored === 'damaged' ? undefined : stored;
    const parts = (options.merge ?? []).map((path) => {
        const part = (0,_register_store_js__WEBPACK_IMPORTED_MODULE_6__/* .readRegister */ .Qz)(path);
        if (typeof part !== 'object')
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__/* .UsageError */ .eb(`Cannot merge ${path}: ${part ? 'it is damaged' : 'there is no such file'}. Give the registers that "scan --shard" wrote.`);
        return part;
    });
    if (parts.length) {
        const merged = (0,_register_update_js__WEBPACK_IMPORTED_MODULE_7__/* .mergeRegisters */ .f)([...(earlier ? [earlier] : []), ...parts]);
        const entries = earlier ? merged.entries.map((0,_register_inherit_js__WEBPACK_IMPORTED_MODULE_4__/* .inheritingFrom */ .u)(earlier)) : merged.entries;
        return { earlier: { ...merged, entries }, full: Boolean(options.full) };
    }
    if (!earlier || options.full || options.readOnly)
        return { earlier, full: Boolean(options.full) };
    if (repository.isShallow()) {
        if (!options.allowShallow)
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__/* .UsageError */ .eb(SHALLOW_MESSAGE);
        return { earlier, full: false };
    }
    const isLost = earlier.lastScanCommit !== '' && !repository.findCommit(earlier.lastScanCommit);
    if (isLost)
        log.warn('lastScanCommit not found in history — running full scan');
    return { earlier, full: isLost };
}
function messagesFor(earlier, { register, analysed, removed }, scope) {
    const isRetry = (path) => earlier?.scanErrors.some(({ file }) => file === path) === true &&
        earlier.files[path]?.blob === register.files[path]?.blob;
    const changed = new Set([...analysed.filter((path) => !isRetry(path)), ...removed]);
    const hasUnits = (entries) => entries.some(({ file }) => changed.has(file));
    const failures = register.scanErrors.length
        ? [
            `Warning: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__/* .plural */ .LS)(register.scanErrors.length, 'file')} could not be annotated. Re-run qvac-actions scan to retry.`,
        ]
        : [];
    if (!earlier)
        return [
            ...(register.entries.some(({ file }) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_10__/* .isUnder */ .Jo)(file, scope)) ? [] : ['No computation units found to analyze']),
            ...failures,
        ];
    if (!changed.size)
        return ['No changes since last scan — register up to date', ...failures];
    return [
        ...(hasUnits(register.entries) || hasUnits(earlier.entries)
            ? []
            : ['No new computation units found in changed files — register unchanged']),
        ...failures,
    ];
}
/** Updates the register and clusters it. */
async function scan(snapshot, config, options, log) {
    const { scope = '', shard, claude } = options;
    checkScope(snapshot, scope);
    const profiles = new _clusters_find_js__WEBPACK_IMPORTED_MODULE_1__/* .Profiles */ .$(new _work_pool_js__WEBPACK_IMPORTED_MODULE_8__/* .Pool */ .b(snapshot));
    try {
        if (snapshot.paths().filter(_register_sources_js__WEBPACK_IMPORTED_MODULE_5__/* .holdsLogic */ .vd).length >= WORTH_A_THREAD)
            profiles.pool.prepare();
        const { earlier, full } = startingRegister(snapshot, options, log);
        const commit = snapshot.repository.findCommit('HEAD') ?? '';
        const paths = (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_5__/* .logicFiles */ .g1)(snapshot, config).filter((path) => !shard || (0,_register_format_js__WEBPACK_IMPORTED_MODULE_3__/* .shardOf */ .IS)(path, shard.count) === shard.index);
        const update = await (0,_register_update_js__WEBPACK_IMPORTED_MODULE_7__/* .updateRegister */ .Z)(earlier, profiles, { paths, commit, full, inScope: (path) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_10__/* .isUnder */ .Jo)(path, scope) }, log);
        const { clusters, rejected, candidates, ...kept } = shard
            ? { clusters: [], rejected: [], candidates: 0 }
            : await (0,_clusters_find_js__WEBPACK_IMPORTED_MODULE_1__/* .findClusters */ .l)(update.register, profiles, log);
        const register = { ...update.register, ...kept };
        void profiles.pool.close();
        const isKept = !options.readOnly &&
            !claude?.access.dryRun &&
            Boolean(earlier || shard || register.entries.length || register.scanErrors.length);
        const save = (state) => (isKept ? (0,_register_store_js__WEBPACK_IMPORTED_MODULE_6__/* .writeRegister */ .X1)(options.registerPath, state) : undefined);
        const batching = options.batch ? { waitSeconds: config.claude.batchWaitSeconds, save } : undefined;
        const deep = claude && !shard
            ? await (await Promise.all(/* import() */[__webpack_require__.e(4568), __webpack_require__.e(6976)]).then(__webpack_require__.bind(__webpack_require__, 56976))).modelScan(snapshot, register, clusters, {
                claude,
                batching,
                breakTies: !options.noOpus,
            })
            : undefined;
        save(register);
        const scripts = register.entries.filter(({ file }) => (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(file) === 'javascript');
        return {
            version: 1,
            commit,
            clusters: (0,_clusters_present_js__WEBPACK_IMPORTED_MODULE_2__/* .withUniqueIds */ .kh)(deep?.clusters ?? clusters).filter(({ members }) => members.some(({ file }) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_10__/* .isUnder */ .Jo)(file, scope))),
            skipped: paths
                .flatMap((file) => (register.files[file]?.skipped ?? []).map((reason) => ({ file, reason })))
                .concat(deep?.skipped ?? []),
            model: claude?.report(),
            messages: [...messagesFor(earlier, update, scope), ...(deep?.messages ?? [])],
            stale: [...update.stale],
            stats: {
                files: paths.length,
                analysed: update.analysed.length,
                units: register.entries.length,
                scriptUnits: scripts.length,
                runnable: scripts.filter(({ answers }) => answers).length,
                candidates,
            },
            register,
            rejected,
        };
    }
    finally {
        await profiles.pool.close();
    }
}


/***/ })

};
