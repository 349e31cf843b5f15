export const id = 4600;
export const ids = [4600];
export const modules = {

/***/ 24600:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _qvac_core_github_own_job__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(11772);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71034);
/* harmony import */ var _qvac_feedback_command__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32477);
/* harmony import */ var _qvac_proof_reach_reports__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83354);
/* harmony import */ var _qvac_review_change_change__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54166);
/* harmony import */ var _qvac_review_checks_lint_report__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64889);
/* harmony import */ var _qvac_review_ci__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67879);
/* harmony import */ var _qvac_review_publish_publish__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(29088);
/* harmony import */ var _qvac_review_pull_request__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73740);
/* harmony import */ var _qvac_review_review__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(38851);
/* harmony import */ var _qvac_review_skip__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(17936);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(79268);
/* harmony import */ var _runner_claude_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(31242);
/* harmony import */ var _runner_event_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(56162);
/* harmony import */ var _runner_inputs_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(67277);
/* harmony import */ var _runner_register_cache_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(75054);
/* harmony import */ var _runner_runner_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(85150);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(27183);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_review_change_change__WEBPACK_IMPORTED_MODULE_3__, _qvac_review_publish_publish__WEBPACK_IMPORTED_MODULE_6__, _qvac_review_pull_request__WEBPACK_IMPORTED_MODULE_7__, _qvac_review_review__WEBPACK_IMPORTED_MODULE_8__, _report_js__WEBPACK_IMPORTED_MODULE_14__]);
([_qvac_review_change_change__WEBPACK_IMPORTED_MODULE_3__, _qvac_review_publish_publish__WEBPACK_IMPORTED_MODULE_6__, _qvac_review_pull_request__WEBPACK_IMPORTED_MODULE_7__, _qvac_review_review__WEBPACK_IMPORTED_MODULE_8__, _report_js__WEBPACK_IMPORTED_MODULE_14__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);


















const REVIEW_KEYS = [
    'event',
    'inlineSeverity',
    'maxComments',
    'failOn',
    'commentWhenClean',
    'skipDrafts',
    'skipAuthors',
    'skipLabels',
    'skipBaseBranches',
    'onlyLabels',
    'ci',
    'ciTimeoutSeconds',
    'approveLabel',
    'focus',
    'maxCopiedPercent',
];
const main = () => (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_13__/* .runAction */ .Cs)(async () => {
    const inputs = (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_11__/* .readInputs */ .Ko)({
        githubToken: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_11__/* .text */ .Qq,
        pullRequest: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_11__/* .text */ .Qq,
        workingDirectory: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_11__/* .text */ .Qq,
        only: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_11__/* .list */ .p_,
        lintReport: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_11__/* .list */ .p_,
        coverageReport: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_11__/* .list */ .p_,
        post: (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_11__/* .flag */ .Jt)(true),
        checkRunId: zod__WEBPACK_IMPORTED_MODULE_15__/* .int */ .Whr().optional(),
        cache: (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_11__/* .flag */ .Jt)(true),
        cacheName: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_11__/* .cacheName */ .UU,
    });
    const source = (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_11__/* .readConfigSource */ .az)([
        'preset',
        'language',
        'claude.tokenBudget',
        'proof.minCoveredPercent',
        ...REVIEW_KEYS.map((key) => `review.${key}`),
    ]);
    const options = {
        only: inputs.only,
        log: _runner_runner_js__WEBPACK_IMPORTED_MODULE_13__/* .actionLog */ .Zx,
        coverage: inputs.coverageReport.map((path) => (0,_qvac_proof_reach_reports__WEBPACK_IMPORTED_MODULE_2__/* .readCoverageReport */ .Z)((0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_13__/* .workspacePath */ .X5)(path))),
        register: { paths: [(0,_runner_register_cache_js__WEBPACK_IMPORTED_MODULE_12__/* .cachedRegisterPath */ .F8)()] },
        lint: inputs.lintReport.length
            ? inputs.lintReport.flatMap((path) => (0,_qvac_review_checks_lint_report__WEBPACK_IMPORTED_MODULE_4__/* .readLintReport */ .g)((0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_13__/* .workspacePath */ .X5)(path)))
            : undefined,
    };
    const [event, github, repository] = [
        (0,_runner_event_js__WEBPACK_IMPORTED_MODULE_10__/* .readEvent */ .j_)(),
        (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_13__/* .connect */ .Ng)(inputs.githubToken),
        (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_13__/* .openRepository */ .h_)(inputs.workingDirectory),
    ];
    const refusal = event.name === 'issue_comment' &&
        event.payload.comment &&
        (await (0,_qvac_feedback_command__WEBPACK_IMPORTED_MODULE_1__/* .commandRefusal */ ._)(github, event.payload.comment, 'review'));
    if (refusal)
        return (0,_report_js__WEBPACK_IMPORTED_MODULE_14__/* .reportSkip */ .A)(refusal);
    const number = await (0,_runner_event_js__WEBPACK_IMPORTED_MODULE_10__/* .pullNumberOf */ .ez)(event, github, inputs.pullRequest);
    if (!number && event.payload.workflow_run)
        return (0,_report_js__WEBPACK_IMPORTED_MODULE_14__/* .reportSkip */ .A)(_runner_event_js__WEBPACK_IMPORTED_MODULE_10__/* .NO_PULL_AT_RUN */ .Qk);
    if (inputs.cache)
        await (0,_runner_register_cache_js__WEBPACK_IMPORTED_MODULE_12__/* .restoreRegister */ .or)(inputs.cacheName);
    if (!number) {
        // A merge queue or a push has commits to review, but no conversation to post to.
        const { base_sha: base = event.payload.before, head_sha: head = event.payload.after } = event.payload.merge_group ?? {};
        if (!base || !head)
            throw (0,_runner_event_js__WEBPACK_IMPORTED_MODULE_10__/* .noPullRequest */ .gQ)(event);
        if (/^0+$/.test(base) || /^0+$/.test(head))
            return (0,_report_js__WEBPACK_IMPORTED_MODULE_14__/* .reportSkip */ .A)('the push creates or deletes a branch, so it has no base');
        const config = (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_0__/* .configAt */ .ES)(repository, github, base, source, head);
        const result = await (0,_qvac_review_review__WEBPACK_IMPORTED_MODULE_8__/* .reviewChange */ .r)(await (0,_qvac_review_change_change__WEBPACK_IMPORTED_MODULE_3__/* .gatherChange */ .M)(await (0,_qvac_review_pull_request__WEBPACK_IMPORTED_MODULE_7__/* .remoteRange */ .w)(repository, github, base, head), config, {}), { ...options, claude: await (0,_runner_claude_js__WEBPACK_IMPORTED_MODULE_9__/* .claudeFromInputs */ .c)(config) });
        (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_13__/* .annotate */ .fz)(result.findings);
        (0,_report_js__WEBPACK_IMPORTED_MODULE_14__/* .reportResult */ .i)(result, config, { repositoryUrl: github.webUrl(), commit: head });
        return (0,_runner_claude_js__WEBPACK_IMPORTED_MODULE_9__/* .finishClaude */ .M)(result.model);
    }
    const pull = await (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_0__/* .getPull */ .Cs)(github, number);
    const config = (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_0__/* .configAt */ .ES)(repository, github, pull.base.sha, source, pull.head.sha);
    const reason = (0,_qvac_review_skip__WEBPACK_IMPORTED_MODULE_16__/* .reasonToSkip */ .b)(pull, config.review);
    if (reason)
        return (0,_report_js__WEBPACK_IMPORTED_MODULE_14__/* .reportSkip */ .A)(reason);
    // This job's check stands on the event's commit, so that is the one to judge, even if the branch has moved on.
    const sha = event.payload.pull_request?.number === number ? event.payload.pull_request.head.sha : pull.head.sha;
    const reviewed = { ...pull, head: { ...pull.head, sha } };
    const held = config.review.ci === 'hold' &&
        (await (0,_qvac_review_ci__WEBPACK_IMPORTED_MODULE_5__/* .holdForCi */ .Bd)(github, reviewed, config, (0,_qvac_core_github_own_job__WEBPACK_IMPORTED_MODULE_17__/* .ownJob */ .w)(inputs.checkRunId), inputs.post));
    if (held)
        return (0,_report_js__WEBPACK_IMPORTED_MODULE_14__/* .reportSkip */ .A)(held.reason, held.signal);
    const review = await (0,_qvac_review_pull_request__WEBPACK_IMPORTED_MODULE_7__/* .reviewPull */ .d)(repository, github, reviewed, config, {
        ...options,
        self: (0,_qvac_core_github_own_job__WEBPACK_IMPORTED_MODULE_17__/* .ownJob */ .w)(inputs.checkRunId),
        claude: await (0,_runner_claude_js__WEBPACK_IMPORTED_MODULE_9__/* .claudeFromInputs */ .c)(config),
    });
    (0,_report_js__WEBPACK_IMPORTED_MODULE_14__/* .reportResult */ .i)(review.result, config, review.site);
    const { status, url } = inputs.post
        ? await (0,_qvac_review_publish_publish__WEBPACK_IMPORTED_MODULE_6__/* .publishReview */ .Y)(github, review, _runner_runner_js__WEBPACK_IMPORTED_MODULE_13__/* .actionLog */ .Zx)
        : { status: 'read-only', url: undefined };
    if (status === 'read-only')
        (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_13__/* .annotate */ .fz)(review.result.findings);
    if (status === 'stale')
        _runner_runner_js__WEBPACK_IMPORTED_MODULE_13__/* .actionLog */ .Zx.info('The pull request has a newer commit, so this review is not posted.');
    (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_13__/* .setOutputs */ .n0)({ 'comment-url': url });
    (0,_runner_claude_js__WEBPACK_IMPORTED_MODULE_9__/* .finishClaude */ .M)(review.result.model);
});

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 27183:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ reportSkip),
/* harmony export */   i: () => (/* binding */ reportResult)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_files_write__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90703);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53370);
/* harmony import */ var _qvac_review_render_labels__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86721);
/* harmony import */ var _qvac_review_render_overview__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49685);
/* harmony import */ var _qvac_review_render_sarif__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(39169);
/* harmony import */ var _qvac_review_render_text__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(48189);
/* harmony import */ var _qvac_review_result__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(81666);
/* harmony import */ var _runner_runner_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85150);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_review_render_sarif__WEBPACK_IMPORTED_MODULE_7__]);
_qvac_review_render_sarif__WEBPACK_IMPORTED_MODULE_7__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];











/** Files, outputs, log and summary. They come before any write to GitHub, so that an outage loses nothing. */
function reportResult(result, config, site) {
    const folder = (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_9__/* .outputFolder */ .qi)();
    const [json, sarif] = [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'review.json'), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'review.sarif')];
    (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_1__/* .writeAtomically */ .v)(json, (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_1__/* .toJson */ .a)(result));
    (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_1__/* .writeAtomically */ .v)(sarif, (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_1__/* .toJson */ .a)((0,_qvac_review_render_sarif__WEBPACK_IMPORTED_MODULE_7__/* .renderSarif */ .W)(result)));
    const counts = Object.entries((0,_qvac_review_result__WEBPACK_IMPORTED_MODULE_10__/* .countsOf */ .mQ)(result.findings)).map(([severity, count]) => [`${severity}-count`, count]);
    (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_9__/* .setOutputs */ .n0)({
        conclusion: result.conclusion,
        'finding-count': result.findings.length,
        ...Object.fromEntries(counts),
        'skipped-count': new Set(result.skipped.map(({ file }) => file)).size,
        'may-approve': (0,_qvac_review_result__WEBPACK_IMPORTED_MODULE_10__/* .approves */ .JD)(result),
        'is-critical-path': result.criticalPaths.length > 0,
        'json-path': json,
        'sarif-path': sarif,
    });
    _runner_runner_js__WEBPACK_IMPORTED_MODULE_9__/* .actionLog */ .Zx.info((0,_qvac_review_render_text__WEBPACK_IMPORTED_MODULE_8__/* .renderText */ .S)(result, (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_4__/* .painter */ .C2)(false)));
    (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_9__/* .writeSummary */ .Sy)((0,_qvac_review_render_overview__WEBPACK_IMPORTED_MODULE_6__/* .renderOverview */ .m)(result, { words: (0,_qvac_review_render_labels__WEBPACK_IMPORTED_MODULE_5__/* .wordsFor */ .t)(config.language), site, maxChars: _qvac_core_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.summaryChars }));
    if ((0,_qvac_review_result__WEBPACK_IMPORTED_MODULE_10__/* .failsOn */ .Hu)(result, config.review.failOn))
        (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_9__/* .fail */ .fJ)(`The review has a finding of severity ${config.review.failOn} or above.`);
}
function reportSkip(reason, conclusion = 'SKIPPED') {
    _runner_runner_js__WEBPACK_IMPORTED_MODULE_9__/* .actionLog */ .Zx.info(`No review, because ${reason}.`);
    (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_9__/* .writeSummary */ .Sy)(`No review, because ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_3__/* .plain */ .pj)(reason)}.`);
    (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_9__/* .setOutputs */ .n0)({ conclusion, 'skip-reason': reason, 'finding-count': 0 });
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 31242:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ finishClaude),
/* harmony export */   c: () => (/* binding */ claudeFromInputs)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13636);
/* harmony import */ var _qvac_core_claude_access__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58153);
/* harmony import */ var _qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75655);
/* harmony import */ var _qvac_core_claude_start__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53687);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79268);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67277);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85150);







/** Claude, if the action was given a key, a token or a cloud. A fork's run gets empty secrets, and so the local engine. */
async function claudeFromInputs(config) {
    const inputs = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .readInputs */ .Ko)({
        anthropicApiKey: _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq,
        anthropicAuthToken: _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq,
        anthropicProvider: zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(_qvac_core_claude_access__WEBPACK_IMPORTED_MODULE_4__/* .PROVIDERS */ .x).optional(),
        anthropicBaseUrl: _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq,
    });
    const access = {
        apiKey: inputs.anthropicApiKey,
        authToken: inputs.anthropicAuthToken,
        provider: inputs.anthropicProvider,
        baseUrl: inputs.anthropicBaseUrl,
    };
    const secrets = [access.apiKey, access.authToken].filter((secret) => secret !== undefined);
    for (const secret of secrets)
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setSecret */ .Pq)(secret);
    return secrets.length || (0,_qvac_core_claude_access__WEBPACK_IMPORTED_MODULE_4__/* .isCloud */ .m)(access) ? (0,_qvac_core_claude_start__WEBPACK_IMPORTED_MODULE_5__/* .startClaude */ .$)(config, access) : undefined;
}
/** Call it last: it fails the step if the key was refused. */
function finishClaude(run) {
    if (run)
        (0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .writeSummary */ .Sy)(`\nClaude: ${(0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_6__/* .usageText */ .t)(run.usage)}.`);
    (0,_qvac_core_claude_start__WEBPACK_IMPORTED_MODULE_5__/* .throwIfRefused */ .q)(run);
}


/***/ }),

/***/ 56162:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qk: () => (/* binding */ NO_PULL_AT_RUN),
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
/**
 * A run lists every pull request of its branch's name, and none for a fork. So its own is the open one that is at its
 * commit, on its branch, in its repository. Where that fits several, the run must list just one of them.
 */
async function pullOfRun(github, run) {
    const home = run.head_repository?.full_name;
    const head = home && run.head_branch ? `${home.split('/')[0]}:${run.head_branch}` : undefined;
    const own = (await github.list('/pulls', { state: 'open', head })).filter((pull) => pull.head.sha === run.head_sha &&
        pull.head.repo?.full_name === (home ?? pull.base.repo?.full_name) &&
        pull.head.ref === (run.head_branch ?? pull.head.ref));
    const [only, other] = own.length > 1 ? own.filter(({ number }) => run.pull_requests?.some((listed) => listed.number === number)) : own;
    return other ? undefined : only?.number;
}
/** The pull request that the input names, else the one that the event is about. */
async function pullNumberOf({ payload }, github, input) {
    if (input)
        return (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_1__/* .parsePullReference */ .UF)(input).number;
    if (payload.workflow_run)
        return pullOfRun(github, payload.workflow_run);
    return payload.pull_request?.number ?? (payload.issue?.pull_request && payload.issue.number);
}
const NO_PULL_AT_RUN = "no one open pull request is at the run's commit";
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

/***/ 67277:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Ko: () => (/* binding */ readInputs),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   UU: () => (/* binding */ cacheName),
/* harmony export */   az: () => (/* binding */ readConfigSource),
/* harmony export */   p_: () => (/* binding */ list)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13636);
/* harmony import */ var _qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60002);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79268);



const inputName = (key) => key.replace(/[A-Z]/g, '-$&').toLowerCase();
const textOf = (name) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)(name) || undefined;
const text = zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional();
const cacheName = zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()
    .regex(/^[\w.]{1,100}$/, 'use letters, digits, dots and underscores')
    .default('default');
const list = zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).default([]);
const flag = (initial = false) => zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().default(initial);
/** Reads and checks an action's own inputs, before any work. The key `githubToken` is the input `github-token`. */
function readInputs(shape) {
    const entries = Object.entries(shape).map(([key, schema]) => [
        key,
        (0,_qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_1__/* .parseText */ .r4)(schema, textOf(inputName(key)), `The input ${inputName(key)}`),
    ]);
    return Object.fromEntries(entries);
}
/** Reads the input `config`, and the inputs that override these config keys. `review.failOn` is the input `fail-on`. */
function readConfigSource(keys) {
    const given = keys.map((key) => {
        const name = inputName(key.split('.').at(-1));
        return { key, label: `The input ${name}`, text: textOf(name) };
    });
    return { path: textOf('config')?.replace(/^\.\//, ''), settings: (0,_qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_1__/* .parseSettings */ .P$)(given) };
}


/***/ }),

/***/ 75054:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F8: () => (/* binding */ cachedRegisterPath),
/* harmony export */   Tr: () => (/* binding */ saveRegister),
/* harmony export */   or: () => (/* binding */ restoreRegister)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(637);
/* harmony import */ var _qvac_duplicates_register_format__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22836);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85150);







/** Outside the checkout, and the same in every action of a job. */
const cachedRegisterPath = () => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(process.env.RUNNER_TEMP ?? (0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'qvac-register', _qvac_duplicates_register_format__WEBPACK_IMPORTED_MODULE_4__/* .REGISTER_FILE */ .N3);
const prefixOf = (name) => `qvac-register-v${_qvac_duplicates_register_format__WEBPACK_IMPORTED_MODULE_4__/* .FORMAT_VERSION */ .Hp}-${name}-`;
const hasService = () => Boolean(process.env.ACTIONS_RESULTS_URL || process.env.ACTIONS_CACHE_URL);
/** The cache only saves time, so nothing that goes wrong with it may fail the job. */
async function withCache(doing, work) {
    try {
        return hasService() ? await work(await Promise.all(/* import() */[__webpack_require__.e(2364), __webpack_require__.e(2807), __webpack_require__.e(7326)]).then(__webpack_require__.bind(__webpack_require__, 87326))) : undefined;
    }
    catch (error) {
        _runner_js__WEBPACK_IMPORTED_MODULE_5__/* .actionLog */ .Zx.warn(`The register could not be ${doing}: ${(0,_qvac_core_errors__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}`);
        return undefined;
    }
}
/**
 * The cache tells entries apart by their path, and unpacks them relative to the workspace. The temporary folder differs
 * between runners, so the register passes through the workspace for a moment.
 */
const IN_TRANSIT = '.qvac-register-in-transit.json';
async function inTransit(work) {
    const path = (0,_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .workspacePath */ .X5)(IN_TRANSIT);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(path, { force: true });
    try {
        return await work(path);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(path, { force: true });
    }
}
/** Fetches the newest register that this branch may read, unless an earlier step of the job left one. */
async function restoreRegister(name) {
    const path = cachedRegisterPath();
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path))
        return true;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path), { recursive: true });
    return Boolean(await withCache('restored from the cache', (cache) => inTransit(async (transit) => {
        const key = await cache.restoreCache([IN_TRANSIT], `${prefixOf(name)}newest`, [prefixOf(name)]);
        if (key)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.copyFileSync)(transit, path);
        // Earlier releases saved it under the temporary folder's path.
        return key ?? cache.restoreCache([path], `${prefixOf(name)}newest`, [prefixOf(name)]);
    })));
}
/** On these events the cache's scope is the base branch, though the checkout may be a pull request's code. */
const isForeignState = () => /^(pull_request_target|issue_comment|workflow_run)$/.test(process.env.GITHUB_EVENT_NAME ?? '');
/** Entries cannot be replaced, so each is saved under a new key. */
async function saveRegister(name, commit) {
    const path = cachedRegisterPath();
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path) && !isForeignState())
        await withCache('saved to the cache', (cache) => inTransit((transit) => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.copyFileSync)(path, transit);
            return cache.saveCache([IN_TRANSIT], `${prefixOf(name)}${commit}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4).toString('hex')}`);
        }));
}


/***/ }),

/***/ 85150:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cs: () => (/* binding */ runAction),
/* harmony export */   Hp: () => (/* binding */ unlessReadOnly),
/* harmony export */   Ng: () => (/* binding */ connect),
/* harmony export */   Sy: () => (/* binding */ writeSummary),
/* harmony export */   X5: () => (/* binding */ workspacePath),
/* harmony export */   Zx: () => (/* binding */ actionLog),
/* harmony export */   fJ: () => (/* binding */ fail),
/* harmony export */   fz: () => (/* binding */ annotate),
/* harmony export */   h_: () => (/* binding */ openRepository),
/* harmony export */   n0: () => (/* binding */ setOutputs),
/* harmony export */   qi: () => (/* binding */ outputFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13636);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_git_fetch__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(69171);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_github_client__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61475);
/* harmony import */ var _qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73860);
/* harmony import */ var _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(57371);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(53370);












const actionLog = {
    info: (message) => _actions_core__WEBPACK_IMPORTED_MODULE_3__/* .info */ .pq((0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_8__/* .logSafe */ .sN)(message)),
    warn: (message) => _actions_core__WEBPACK_IMPORTED_MODULE_3__/* .warning */ .$e((0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_8__/* .logSafe */ .sN)(message)),
    output(title, text) {
        _actions_core__WEBPACK_IMPORTED_MODULE_3__/* .startGroup */ .Oh((0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_8__/* .logSafe */ .sN)(title));
        _actions_core__WEBPACK_IMPORTED_MODULE_3__/* .info */ .pq((0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_8__/* .logSafe */ .sN)(text));
        _actions_core__WEBPACK_IMPORTED_MODULE_3__/* .endGroup */ .N4();
    },
    progress(label, done, total) {
        if (done === total || done % Math.max(50, Math.ceil(total / 10)) === 0)
            _actions_core__WEBPACK_IMPORTED_MODULE_3__/* .info */ .pq((0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_8__/* .logSafe */ .sN)(label));
    },
};
/** The one error handler of every action. */
async function runAction(job) {
    try {
        await job();
    }
    catch (error) {
        const { message, exitCode } = (0,_qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__/* .describeFailure */ .Ic)(error);
        fail(message);
        process.exitCode = exitCode;
    }
}
const fail = (message) => _actions_core__WEBPACK_IMPORTED_MODULE_3__/* .setFailed */ .C1((0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_8__/* .logSafe */ .sN)(message));
/** A fork's run has a token that cannot write. Its result still reaches the job summary. */
const unlessReadOnly = (write) => write.catch((error) => {
    if (!(0,_qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_7__/* .hasStatus */ .Ro)(error, 403))
        throw error;
    actionLog.warn(`The comment is in the job summary only. ${error.message}`);
    return undefined;
});
const workspacePath = (path = '.') => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(process.env.GITHUB_WORKSPACE ?? '.', path);
/** Where the checkout has kept no token, git gets ours, so that it can fetch what a partial clone or LFS left out. */
function openRepository(path) {
    const repository = _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_4__/* .Repository */ .L.open(workspacePath(path));
    const remote = {
        source: '',
        serverUrl: process.env.GITHUB_SERVER_URL ?? 'https://github.com',
        token: _actions_core__WEBPACK_IMPORTED_MODULE_3__/* .getInput */ .V4('github-token'),
    };
    return repository.holdsToken() ? repository : new _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_4__/* .Repository */ .L(repository.root, (0,_qvac_core_git_fetch__WEBPACK_IMPORTED_MODULE_10__/* .credentials */ .z3)(remote));
}
const connect = (token) => new _qvac_core_github_client__WEBPACK_IMPORTED_MODULE_5__/* .GitHub */ .g((0,_qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_6__/* .connectionFrom */ .pw)(process.env, { token }));
/** A new folder outside the checkout, for files that an action hands on. */
const outputFolder = () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(process.env.RUNNER_TEMP ?? (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'qvac-'));
function setOutputs(outputs) {
    for (const [name, value] of Object.entries(outputs))
        _actions_core__WEBPACK_IMPORTED_MODULE_3__/* .setOutput */ .uH(name, value ?? '');
}
function writeSummary(markdown) {
    if (process.env.GITHUB_STEP_SUMMARY)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync)(process.env.GITHUB_STEP_SUMMARY, `${markdown}\n`);
}
/** The runner shows ten annotations of each level for a step, so the most severe should come first. */
function annotate(findings) {
    for (const finding of findings.slice(0, 50)) {
        const write = (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_11__/* .isAtLeast */ .du)(finding.severity, 'high')
            ? _actions_core__WEBPACK_IMPORTED_MODULE_3__/* .error */ .z3
            : finding.severity === 'medium'
                ? _actions_core__WEBPACK_IMPORTED_MODULE_3__/* .warning */ .$e
                : _actions_core__WEBPACK_IMPORTED_MODULE_3__/* .notice */ .lm;
        const { file, line, endLine } = finding.side ? (finding.related?.[0] ?? {}) : finding;
        write((0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_8__/* .logSafe */ .sN)([finding.message, finding.fix].filter(Boolean).join(' ')), {
            title: finding.rule,
            file: file && (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_8__/* .logSafe */ .sN)(file),
            startLine: line,
            endLine,
        });
    }
}


/***/ }),

/***/ 637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ic: () => (/* binding */ describeFailure),
/* harmony export */   _7: () => (/* binding */ ServiceError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eb: () => (/* binding */ UsageError)
/* harmony export */ });
/** The user can fix this: wrong usage, config or input. The message names the cause and the fix. */
class UsageError extends Error {
}
/** Something outside failed: GitHub, Anthropic, git or the disk. */
class ServiceError extends Error {
}
const messageOf = (error) => (error instanceof Error ? error.message : String(error));
/** How every entry words an error. Only our own bugs show a stack. */
function describeFailure(error) {
    if (error instanceof UsageError)
        return { kind: 'usage', exitCode: 2, message: error.message };
    if (error instanceof ServiceError)
        return { kind: 'service', exitCode: 3, message: error.message };
    const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
    return { kind: 'bug', exitCode: 3, message: `This is a bug in qvac-actions. Please report it.\n${detail}` };
}


/***/ }),

/***/ 90703:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ toJson),
/* harmony export */   v: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(637);




/** Replaces a file in one step, so that a reader, a crash or a full disk sees the old text or the new, never half. */
function writeAtomically(path, text) {
    const draft = `${path}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`;
    let opened = false;
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true });
        const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(draft, 'wx');
        opened = true;
        try {
            for (const piece of typeof text === 'string' || Buffer.isBuffer(text) ? [text] : text)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(file, piece);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.fsyncSync)(file);
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
        }
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(draft, path);
    }
    catch (error) {
        if (opened)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(draft, { force: true });
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ServiceError */ ._7(`Cannot write ${path}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error).replaceAll(draft, path)}`);
    }
}
const toJson = (value) => `${JSON.stringify(value, null, 2)}\n`;


/***/ }),

/***/ 11772:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ ownJob)
/* harmony export */ });
/** This job, as GitHub's checks know it. */
const ownJob = (checkRunId) => ({
    runId: Number(process.env.GITHUB_RUN_ID) || undefined,
    checkRunId,
    job: process.env.GITHUB_JOB,
});


/***/ }),

/***/ 53370:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C2: () => (/* binding */ painter),
/* harmony export */   Df: () => (/* binding */ withoutCommands),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   sN: () => (/* binding */ logSafe)
/* harmony export */ });
/** Replaces control and text-direction characters, which could redraw a terminal or reorder what a reader sees. */
const printable = (text) => text.replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069\u2028\u2029]/gu, '\ufffd');
/** Text for a log that a runner may read: it takes `::name` at a line's start, and `##[name]` anywhere, as commands. */
const logSafe = (text) => withoutCommands(printable(text));
const withoutCommands = (text) => text.replace(/^(\s*):(?=:)/gm, '$1:\u200b').replaceAll('##[', '#\u200b#[');
const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
const painter = (coloured) => (colour, text) => coloured ? `\x1b[${CODES[colour]}m${printable(text)}\x1b[0m` : printable(text);


/***/ }),

/***/ 32477:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ commandRefusal)
/* harmony export */ });
/* harmony import */ var _qvac_core_github_permission__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76695);

/** Why a comment does not start the command `/qvac <name>`, if it does not. */
async function commandRefusal(github, comment, name) {
    if (/^\s*\/qvac[ \t]+(\S+)/i.exec(comment.body)?.[1]?.toLowerCase() !== name)
        return `the comment is not "/qvac ${name}"`;
    const login = comment.user?.login ?? 'ghost';
    return (await (0,_qvac_core_github_permission__WEBPACK_IMPORTED_MODULE_0__/* .hasWriteAccess */ .s)(github, login)) ? undefined : `${login} has no write access`;
}


/***/ }),

/***/ 17936:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ reasonToSkip)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30873);

/** Why the team does not want this pull request reviewed, if so. */
function reasonToSkip(pull, settings) {
    const label = pull.labels.find((0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)(settings.skipLabels));
    if (!pull.open)
        return 'the pull request is closed';
    if (pull.draft && settings.skipDrafts)
        return 'the pull request is a draft';
    if ((0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)(settings.skipAuthors)(pull.author))
        return `its author ${pull.author} is on the skip list`;
    if (label)
        return `it has the label "${label}"`;
    if ((0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)(settings.skipBaseBranches)(pull.base.ref))
        return `its base branch ${pull.base.ref} is on the skip list`;
    if (settings.onlyLabels.length && !pull.labels.some((0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_0__/* .nameMatcher */ .MH)(settings.onlyLabels)))
        return `it has none of the labels ${settings.onlyLabels.join(', ')}`;
    return undefined;
}


/***/ })

};
