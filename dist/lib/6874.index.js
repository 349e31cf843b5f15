export const id = 6874;
export const ids = [6874];
export const modules = {

/***/ 86874:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./packages/core/src/config/load.ts
var load = __webpack_require__(5415);
// EXTERNAL MODULE: ./packages/core/src/files/write.ts
var write = __webpack_require__(90703);
// EXTERNAL MODULE: ./packages/core/src/git/snapshot.ts
var git_snapshot = __webpack_require__(27379);
// EXTERNAL MODULE: ./packages/core/src/github/pulls.ts
var pulls = __webpack_require__(71034);
// EXTERNAL MODULE: ./packages/core/src/limits.ts
var limits = __webpack_require__(73162);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/duplicates/src/render/page.ts + 1 modules
var page = __webpack_require__(1709);
// EXTERNAL MODULE: ./packages/duplicates/src/render/report.ts
var render_report = __webpack_require__(39134);
// EXTERNAL MODULE: ./packages/duplicates/src/report/baseline.ts
var report_baseline = __webpack_require__(65029);
// EXTERNAL MODULE: ./packages/duplicates/src/report/report.ts + 7 modules
var report_report = __webpack_require__(42809);
// EXTERNAL MODULE: ./packages/core/src/github/identity.ts
var identity = __webpack_require__(31766);
// EXTERNAL MODULE: ./packages/core/src/output/markdown.ts
var markdown = __webpack_require__(42475);
;// CONCATENATED MODULE: ./packages/duplicates/src/report/tracking-issue.ts





const MARKER = '<!-- qvac-duplicates -->';
const STATE = /<!-- qvac-state ([\w+/=]*) -->\s*$/;
const REMEMBERED = 400;
function stateIn(body) {
    try {
        const state = JSON.parse(Buffer.from(STATE.exec(body)?.[1] ?? '', 'base64').toString());
        return [state.open, state.before].every((items) => items.every((item) => typeof item[1] === 'string'))
            ? state
            : undefined;
    }
    catch {
        return undefined; // Someone edited it. Everything then counts as new.
    }
}
function trackingBody(report, earlierBody = '') {
    const earlier = stateIn(earlierBody);
    const before = (earlier?.commit === report.commit ? earlier.before : earlier?.open) ?? [];
    const open = report.clusters.filter(({ accepted }) => !accepted).slice(0, REMEMBERED);
    const wasOpen = ({ id }) => before.some(([other]) => other === id);
    const section = (title, lines) => lines.map((line, n) => `${n ? '' : `### ${title} (${lines.length})\n\n`}- ${line}`);
    const state = { commit: report.commit, before, open: open.map(({ id, concept }) => [id, (0,words/* clip */.$Q)(concept, 16)]) };
    const footer = `<!-- qvac-state ${Buffer.from(JSON.stringify(state)).toString('base64')} -->`;
    const blocks = [
        `${report.summary} As of ${(0,markdown/* span */.Ln)(report.commit.slice(0, 8))}.`,
        ...section('New', open.filter((item) => !wasOpen(item)).map(render_report/* briefLine */.RI)),
        ...section('Fixed', before.filter(([id]) => !report.clusters.some((item) => item.id === id)).map(([, concept]) => (0,markdown/* plain */.pj)(concept))),
        ...section('Still open', open.filter(wasOpen).map(render_report/* briefLine */.RI)),
    ];
    return `${MARKER}\n${(0,markdown/* paragraphs */.qN)((0,markdown/* fitBlocks */.U8)(blocks, limits/* LIMITS */.b.commentChars - footer.length, (count) => `… ${count} more are in the report.`), footer)}`;
}
/** Keeps one issue up to date, closes it when nothing is open, and opens it again when something is. Returns its address. */
async function updateTrackingIssue(github, report) {
    const login = await (0,identity/* ownLogin */.C)(github);
    const find = async () => (await github.list('/issues', { state: 'all', creator: login })).find(({ user, body, pull_request }) => user?.login === login && !pull_request && body?.startsWith(MARKER));
    const issue = await find();
    const body = trackingBody(report, issue?.body ?? '');
    const state = report.stats.new ? 'open' : 'closed';
    if (!issue)
        return state === 'open'
            ? (await github.create('/issues', { title: 'Rules written more than once', body }, find)).html_url
            : undefined;
    if (issue.state !== state || (state === 'open' && issue.body !== body))
        await github.set('PATCH', `/issues/${issue.number}`, { body, state });
    return issue.html_url;
}

// EXTERNAL MODULE: ./actions/runner/claude.ts
var claude = __webpack_require__(31242);
// EXTERNAL MODULE: ./actions/runner/event.ts
var runner_event = __webpack_require__(56162);
// EXTERNAL MODULE: ./actions/runner/inputs.ts
var runner_inputs = __webpack_require__(67277);
// EXTERNAL MODULE: ./actions/runner/register-cache.ts
var register_cache = __webpack_require__(75054);
// EXTERNAL MODULE: ./actions/runner/runner.ts
var runner = __webpack_require__(85150);
;// CONCATENATED MODULE: ./actions/dedup-report/main.ts

















/** A shallow checkout has no other branch, so GitHub says which commit the base is. */
async function forkPoint(repository, github, base) {
    const tip = repository.findCommit(base) ??
        (await github.get(`/commits/${encodeURIComponent(base.replace(/^origin\//, ''))}`, {
            per_page: 1,
        })).sha;
    return (0,pulls/* fetchRange */.sj)(repository, github, tip, repository.commit('HEAD'));
}
const main = () => (0,runner/* runAction */.Cs)(async () => {
    const inputs = (0,runner_inputs/* readInputs */.Ko)({
        githubToken: runner_inputs/* text */.Qq,
        workingDirectory: runner_inputs/* text */.Qq,
        path: runner_inputs/* text */.Qq,
        changed: runner_inputs/* text */.Qq,
        typeConstraints: (0,runner_inputs/* flag */.Jt)(),
        domain: runner_inputs/* text */.Qq,
        baseline: runner_inputs/* text */.Qq,
        failOnNew: (0,runner_inputs/* flag */.Jt)(),
        trackingIssue: (0,runner_inputs/* flag */.Jt)(),
        cache: (0,runner_inputs/* flag */.Jt)(true),
        cacheName: runner_inputs/* cacheName */.UU,
    });
    const source = (0,runner_inputs/* readConfigSource */.az)(['claude.tokenBudget']);
    const [repository, github, pull] = [
        (0,runner/* openRepository */.h_)(inputs.workingDirectory),
        (0,runner/* connect */.Ng)(inputs.githubToken),
        (0,runner_event/* readEvent */.j_)().payload.pull_request,
    ];
    const snapshot = new git_snapshot/* Snapshot */.F(repository, 'worktree');
    const config = pull?.base ? (0,pulls/* configAt */.ES)(repository, github, pull.base.sha, source) : (0,load/* loadConfig */.Z9)(snapshot, source);
    const baseline = (0,report_baseline/* readBaseline */.mF)((0,external_node_path_.join)(repository.root, repository.relativePath(inputs.baseline ?? report_baseline/* BASELINE_FILE */.tu, repository.root)));
    const isCached = inputs.cache && (await (0,register_cache/* restoreRegister */.or)(inputs.cacheName));
    const report = await (0,report_report/* buildReport */.F)(snapshot, config, {
        registerPath: (0,register_cache/* cachedRegisterPath */.F8)(),
        keepRegister: true,
        claude: await (0,claude/* claudeFromInputs */.c)(config),
        baseline,
        scope: repository.relativePath(inputs.path ?? '.', repository.root),
        typeConstraints: inputs.typeConstraints,
        domain: inputs.domain,
        changed: inputs.changed
            ? { label: inputs.changed, commit: await forkPoint(repository, github, inputs.changed) }
            : undefined,
    }, runner/* actionLog */.Zx);
    if (inputs.cache && (!isCached || report.model))
        await (0,register_cache/* saveRegister */.Tr)(inputs.cacheName, report.commit);
    const folder = (0,runner/* outputFolder */.qi)();
    const files = {
        markdown: ['report.md', (0,render_report/* renderReportMarkdown */.Ay)(report)],
        json: ['report.json', (0,write/* toJson */.a)(report)],
        sarif: ['report.sarif', (0,write/* toJson */.a)((0,render_report/* renderReportSarif */.UN)(report))],
        html: ['report.html', await (0,page/* renderReportPage */.y)(report, snapshot)],
    };
    for (const [format, [name, content]] of Object.entries(files)) {
        (0,write/* writeAtomically */.v)((0,external_node_path_.join)(folder, name), content);
        (0,runner/* setOutputs */.n0)({ [`${format}-path`]: (0,external_node_path_.join)(folder, name) });
    }
    const count = (level) => report.clusters.filter(({ severity, accepted }) => severity === level && !accepted).length;
    (0,runner/* setOutputs */.n0)({
        folder,
        'cluster-count': report.clusters.length,
        'new-count': report.stats.new,
        'critical-count': count('critical'),
        'important-count': count('important'),
        'suggestion-count': count('suggestion'),
    });
    runner/* actionLog */.Zx.info(report.summary);
    (0,runner/* writeSummary */.Sy)((0,render_report/* renderReportMarkdown */.Ay)(report, limits/* LIMITS */.b.summaryChars));
    if (inputs.failOnNew && report.stats.new)
        (0,runner/* fail */.fJ)(`${(0,words/* plural */.LS)(report.stats.new, 'cluster is', 'clusters are')} not in the baseline. Merge the copies, or run "qvac-actions report --accept".`);
    // The issue is about the default branch. A pull request's state must not rewrite it.
    if (inputs.trackingIssue && !pull)
        (0,runner/* setOutputs */.n0)({ 'issue-url': await updateTrackingIssue(github, report) });
    (0,claude/* finishClaude */.M)(report.model);
});


/***/ }),

/***/ 56162:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ez: () => (/* binding */ pullNumberOf),
/* harmony export */   gQ: () => (/* binding */ noPullRequest),
/* harmony export */   j_: () => (/* binding */ readEvent),
/* harmony export */   kq: () => (/* binding */ headShaOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71034);



function readEvent() {
    const { GITHUB_EVENT_NAME: name = '', GITHUB_EVENT_PATH: path } = process.env;
    return { name, payload: path ? JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8')) : {} };
}
/** The pull request that the input names, else the one that the event is about. */
function pullNumberOf({ payload }, input) {
    if (input)
        return (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_1__/* .parsePullReference */ .UF)(input).number;
    return (payload.pull_request?.number ??
        (payload.issue?.pull_request && payload.issue.number) ??
        payload.workflow_run?.pull_requests?.[0]?.number);
}
/** On a pull request, GITHUB_SHA is a merge commit that has no checks. */
function headShaOf({ payload }) {
    const sha = payload.pull_request?.head.sha ??
        payload.merge_group?.head_sha ??
        payload.workflow_run?.head_sha ??
        (payload.issue ? undefined : process.env.GITHUB_SHA);
    if (!sha)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('The event names no commit. Give the input sha.');
    return sha;
}
const noPullRequest = ({ name }) => new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The ${name || 'current'} event names no pull request. Run on pull_request, or give the input pull-request.`);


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


/***/ })

};
