export const id = 355;
export const ids = [355,3406];
export const modules = {

/***/ 50355:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_files_write__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90703);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_github_own_job__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(11772);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71034);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42475);
/* harmony import */ var _qvac_merge_verify_preflight__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57546);
/* harmony import */ var _qvac_merge_verify_questions__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67712);
/* harmony import */ var _qvac_merge_verify_render__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(20018);
/* harmony import */ var _qvac_merge_verify_result__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(22204);
/* harmony import */ var _qvac_merge_verify_verify__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(61624);
/* harmony import */ var _qvac_proof_reach_reports__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(83354);
/* harmony import */ var _qvac_review_faults__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(93406);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(79268);
/* harmony import */ var _runner_claude_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(31242);
/* harmony import */ var _runner_event_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(56162);
/* harmony import */ var _runner_inputs_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(67277);
/* harmony import */ var _runner_runner_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(85150);
/* harmony import */ var _runner_trust_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(71720);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_merge_verify_verify__WEBPACK_IMPORTED_MODULE_9__, _qvac_review_faults__WEBPACK_IMPORTED_MODULE_11__]);
([_qvac_merge_verify_verify__WEBPACK_IMPORTED_MODULE_9__, _qvac_review_faults__WEBPACK_IMPORTED_MODULE_11__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);





















const VERIFY_KEYS = ['readyLabel', 'rebaseLabel', 'humanLabel', 'days', 'mergeMethod'].map((key) => `verify.${key}`);
const main = () => (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_15__/* .runAction */ .Cs)(async () => {
    const inputs = (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_14__/* .readInputs */ .Ko)({
        githubToken: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_14__/* .text */ .Qq,
        pullRequest: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_14__/* .text */ .Qq,
        workingDirectory: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_14__/* .text */ .Qq,
        post: (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_14__/* .flag */ .Jt)(true),
        update: (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_14__/* .flag */ .Jt)(),
        resolveConflicts: (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_14__/* .flag */ .Jt)(),
        coverageReport: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_14__/* .list */ .p_,
        failOn: zod__WEBPACK_IMPORTED_MODULE_17__/* ["enum"] */ .k5n([..._qvac_core_findings__WEBPACK_IMPORTED_MODULE_18__/* .SEVERITIES */ .oC, 'never']).default('never'),
        reason: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_14__/* .text */ .Qq,
        checkRunId: zod__WEBPACK_IMPORTED_MODULE_17__/* .int */ .Whr().optional(),
        decision: zod__WEBPACK_IMPORTED_MODULE_17__/* ["enum"] */ .k5n((0,_qvac_merge_verify_questions__WEBPACK_IMPORTED_MODULE_7__/* .answersTo */ .t)('decision')).optional(),
        onNewCommits: zod__WEBPACK_IMPORTED_MODULE_17__/* ["enum"] */ .k5n((0,_qvac_merge_verify_questions__WEBPACK_IMPORTED_MODULE_7__/* .answersTo */ .t)('newCommits')).optional(),
        onPendingCi: zod__WEBPACK_IMPORTED_MODULE_17__/* ["enum"] */ .k5n((0,_qvac_merge_verify_questions__WEBPACK_IMPORTED_MODULE_7__/* .answersTo */ .t)('pendingCi')).optional(),
        onFailedCi: zod__WEBPACK_IMPORTED_MODULE_17__/* ["enum"] */ .k5n((0,_qvac_merge_verify_questions__WEBPACK_IMPORTED_MODULE_7__/* .answersTo */ .t)('failedCi')).optional(),
    });
    const source = (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_14__/* .readConfigSource */ .az)([
        ...VERIFY_KEYS,
        'tests.command',
        'tests.setup',
        'proof.budgetSeconds',
        'proof.minCoveredPercent',
        'claude.tokenBudget',
    ]);
    const reports = inputs.coverageReport.map((path) => (0,_qvac_proof_reach_reports__WEBPACK_IMPORTED_MODULE_10__/* .readCoverageReport */ .Z)((0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_15__/* .workspacePath */ .X5)(path)));
    const [event, github, repository] = [
        (0,_runner_event_js__WEBPACK_IMPORTED_MODULE_13__/* .readEvent */ .j_)(),
        (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_15__/* .connect */ .Ng)(inputs.githubToken),
        (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_15__/* .openRepository */ .h_)(inputs.workingDirectory),
    ];
    const number = await (0,_runner_event_js__WEBPACK_IMPORTED_MODULE_13__/* .pullNumberOf */ .ez)(event, github, inputs.pullRequest);
    if (!number && event.payload.workflow_run)
        _runner_runner_js__WEBPACK_IMPORTED_MODULE_15__/* .actionLog */ .Zx.info(`Nothing is verified, since ${_runner_event_js__WEBPACK_IMPORTED_MODULE_13__/* .NO_PULL_AT_RUN */ .Qk}.`);
    if (!number) {
        const queue = await (0,_qvac_merge_verify_preflight__WEBPACK_IMPORTED_MODULE_6__/* .queueOf */ .nv)(github, (0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__/* .loadConfig */ .Z9)(new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_3__/* .Snapshot */ .F(repository, 'worktree'), source).verify);
        (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_15__/* .writeSummary */ .Sy)((0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_5__/* .bullets */ .e5)(queue.map((pull) => `#${pull.number} ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_5__/* .plain */ .pj)(pull.title)}`)) || 'No pull request is ready.');
        return (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_15__/* .setOutputs */ .n0)({ queue: queue.map((pull) => pull.number) });
    }
    const pull = await (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_4__/* .getPull */ .Cs)(github, number);
    (0,_runner_trust_js__WEBPACK_IMPORTED_MODULE_16__/* .checkSafeToRun */ .Q)(event, repository, pull.fromFork);
    const config = (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_4__/* .configAt */ .ES)(repository, github, pull.base.sha, source, pull.head.sha);
    const result = await (0,_qvac_merge_verify_verify__WEBPACK_IMPORTED_MODULE_9__/* .verifyPull */ .p)(repository, github, pull, {
        config,
        log: _runner_runner_js__WEBPACK_IMPORTED_MODULE_15__/* .actionLog */ .Zx,
        reason: inputs.reason,
        reports,
        resolveConflicts: inputs.resolveConflicts,
        askedFor: inputs.pullRequest
            ? undefined
            : (event.payload.workflow_run?.head_sha ?? event.payload.pull_request?.head.sha),
        review: (range) => (0,_qvac_review_faults__WEBPACK_IMPORTED_MODULE_11__.faultsIn)(range, config, pull),
        self: (0,_qvac_core_github_own_job__WEBPACK_IMPORTED_MODULE_19__/* .ownJob */ .w)(inputs.checkRunId),
        claude: await (0,_runner_claude_js__WEBPACK_IMPORTED_MODULE_12__/* .claudeFromInputs */ .c)(config),
        // A fork's own run has a token that cannot write.
        post: inputs.post && !(pull.fromFork && event.name === 'pull_request'),
        answers: {
            newCommits: inputs.onNewCommits,
            pendingCi: inputs.onPendingCi,
            failedCi: inputs.onFailedCi,
            update: inputs.update ? 'yes' : 'no',
            decision: inputs.decision,
        },
    });
    const folder = (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_15__/* .outputFolder */ .qi)();
    const [path, sarifPath] = [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'verification.json'), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'verification.sarif')];
    (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .v)(path, (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_2__/* .toJson */ .a)(result));
    (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .v)(sarifPath, (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_2__/* .toJson */ .a)((0,_qvac_merge_verify_render__WEBPACK_IMPORTED_MODULE_8__/* .renderVerificationSarif */ .jU)(result)));
    (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_15__/* .annotate */ .fz)(result.findings);
    (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_15__/* .writeSummary */ .Sy)((0,_qvac_merge_verify_render__WEBPACK_IMPORTED_MODULE_8__/* .renderVerification */ .Y)(result));
    (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_15__/* .setOutputs */ .n0)({
        rating: result.rating,
        outcome: result.outcome,
        commit: result.commit,
        'json-path': path,
        'sarif-path': sarifPath,
        'finding-count': result.findings.length,
        'comment-url': result.commentUrl,
    });
    if (result.outcome === 'not-merged')
        (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_15__/* .fail */ .fJ)(result.notes.findLast((note) => note.startsWith('Not merged')) ?? 'Not merged.');
    else if ((0,_qvac_merge_verify_result__WEBPACK_IMPORTED_MODULE_20__/* .failsAt */ .Z)(result, inputs.failOn))
        (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_15__/* .fail */ .fJ)(`The tests fail, or there is a finding of ${inputs.failOn} or above.`);
    (0,_runner_claude_js__WEBPACK_IMPORTED_MODULE_12__/* .finishClaude */ .M)(result.model);
});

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

/***/ 71720:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ checkSafeToRun)
/* harmony export */ });
/* harmony import */ var _qvac_proof_suite_trust__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74372);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85150);


/** Call it before running a repository's tests. */
function checkSafeToRun({ name }, repository, fromFork) {
    (0,_qvac_proof_suite_trust__WEBPACK_IMPORTED_MODULE_0__/* .refuseFork */ .K)(name, fromFork);
    if (repository.holdsToken())
        _runner_js__WEBPACK_IMPORTED_MODULE_1__/* .actionLog */ .Zx.warn('The checkout holds a token that the tests could read. Give actions/checkout "persist-credentials: false".');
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

/***/ 93406:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   faultsIn: () => (/* binding */ faultsIn)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23380);
/* harmony import */ var _change_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54166);
/* harmony import */ var _review_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38851);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_change_change_js__WEBPACK_IMPORTED_MODULE_0__, _review_js__WEBPACK_IMPORTED_MODULE_1__]);
([_change_change_js__WEBPACK_IMPORTED_MODULE_0__, _review_js__WEBPACK_IMPORTED_MODULE_1__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);



/** What stands against merging a change: its findings of high or above, and any check that did not run to its end. */
async function faultsIn(range, config, proposal) {
    const { findings, skipped } = await (0,_review_js__WEBPACK_IMPORTED_MODULE_1__/* .reviewChange */ .r)(await (0,_change_change_js__WEBPACK_IMPORTED_MODULE_0__/* .gatherChange */ .M)(range, config, proposal));
    return [
        ...findings
            .filter(({ severity }) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(severity, 'high'))
            .map((found) => `${found.rule}${found.file ? ` in ${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(found)}` : ''}`),
        ...skipped.filter(({ cause }) => cause === 'check-failed').map(({ file }) => `a check that failed on ${file}`),
    ];
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ })

};
