export const id = 5255;
export const ids = [5255];
export const modules = {

/***/ 15255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_files_write__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90703);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71034);
/* harmony import */ var _qvac_feedback_actions_apply__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21696);
/* harmony import */ var _qvac_feedback_actions_format__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52459);
/* harmony import */ var _qvac_feedback_command__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32477);
/* harmony import */ var _qvac_feedback_triage_render__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16285);
/* harmony import */ var _qvac_feedback_triage_triage__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(91658);
/* harmony import */ var _runner_claude_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31242);
/* harmony import */ var _runner_event_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(56162);
/* harmony import */ var _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(67277);
/* harmony import */ var _runner_register_cache_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(75054);
/* harmony import */ var _runner_runner_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(85150);













const main = () => (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .runAction */ .Cs)(async () => {
    const inputs = (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .readInputs */ .Ko)({
        githubToken: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .text */ .Qq,
        pullRequest: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .text */ .Qq,
        workingDirectory: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .text */ .Qq,
        plan: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .text */ .Qq,
        post: (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .flag */ .Jt)(true),
        apply: (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .flag */ .Jt)(),
        cache: (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .flag */ .Jt)(true),
        cacheName: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .cacheName */ .UU,
    });
    const [source, event, github] = [
        (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .readConfigSource */ .az)(['language', 'claude.tokenBudget']),
        (0,_runner_event_js__WEBPACK_IMPORTED_MODULE_9__/* .readEvent */ .j_)(),
        (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .connect */ .Ng)(inputs.githubToken),
    ];
    const refusal = event.name === 'issue_comment' &&
        event.payload.comment &&
        (await (0,_qvac_feedback_command__WEBPACK_IMPORTED_MODULE_5__/* .commandRefusal */ ._)(github, event.payload.comment, 'feedback'));
    (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .setOutputs */ .n0)({ skipped: Boolean(refusal) });
    if (refusal)
        return _runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .actionLog */ .Zx.info(`Skipped, since ${refusal}.`);
    const number = (0,_runner_event_js__WEBPACK_IMPORTED_MODULE_9__/* .pullNumberOf */ .ez)(event, inputs.pullRequest);
    if (!number)
        throw (0,_runner_event_js__WEBPACK_IMPORTED_MODULE_9__/* .noPullRequest */ .gQ)(event);
    const act = async (file) => {
        const outcomes = await (0,_qvac_feedback_actions_apply__WEBPACK_IMPORTED_MODULE_3__/* .applyActions */ .I)(github, number, file, inputs.apply);
        for (const outcome of outcomes)
            _runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .actionLog */ .Zx.info((0,_qvac_feedback_actions_apply__WEBPACK_IMPORTED_MODULE_3__/* .outcomeText */ .E)(outcome));
        (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .setOutputs */ .n0)({ 'applied-count': outcomes.filter(({ status }) => status === 'done').length });
    };
    if (inputs.plan)
        return act((0,_qvac_feedback_actions_format__WEBPACK_IMPORTED_MODULE_4__/* .readActionFile */ .d)((0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .workspacePath */ .X5)(inputs.plan)));
    const [repository, pull] = [(0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .openRepository */ .h_)(inputs.workingDirectory), await (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_2__/* .getPull */ .Cs)(github, number)];
    const config = (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_2__/* .configAt */ .ES)(repository, github, pull.base.sha, source);
    if (inputs.cache)
        await (0,_runner_register_cache_js__WEBPACK_IMPORTED_MODULE_11__/* .restoreRegister */ .or)(inputs.cacheName);
    const plan = await (0,_qvac_feedback_triage_triage__WEBPACK_IMPORTED_MODULE_7__/* .triage */ .N)(repository, github, pull, {
        config,
        log: _runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .actionLog */ .Zx,
        claude: await (0,_runner_claude_js__WEBPACK_IMPORTED_MODULE_8__/* .claudeFromInputs */ .c)(config),
        register: { paths: [(0,_runner_register_cache_js__WEBPACK_IMPORTED_MODULE_11__/* .cachedRegisterPath */ .F8)()] },
    });
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .outputFolder */ .qi)(), 'feedback.json');
    (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_1__/* .writeAtomically */ .v)(path, (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_1__/* .toJson */ .a)(plan));
    (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .writeSummary */ .Sy)((0,_qvac_feedback_triage_render__WEBPACK_IMPORTED_MODULE_6__/* .renderPlanMarkdown */ .d$)(plan));
    (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .setOutputs */ .n0)({ 'plan-path': path, 'left-count': plan.funnel.left });
    if (inputs.post)
        (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .setOutputs */ .n0)({ 'comment-url': await (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .unlessReadOnly */ .Hp)((0,_qvac_feedback_triage_render__WEBPACK_IMPORTED_MODULE_6__/* .postPlan */ .yK)(github, plan)) });
    await act(plan);
    (0,_runner_claude_js__WEBPACK_IMPORTED_MODULE_8__/* .finishClaude */ .M)(plan.model);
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

/***/ 32477:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ commandRefusal)
/* harmony export */ });
/* harmony import */ var _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57371);

/** Why a comment does not start the command `/qvac <name>`, if it does not. */
async function commandRefusal(github, comment, name) {
    if (/^\s*\/qvac[ \t]+(\S+)/i.exec(comment.body)?.[1]?.toLowerCase() !== name)
        return `the comment is not "/qvac ${name}"`;
    const login = comment.user?.login ?? 'ghost';
    // A comment's author_association is no guide: a member of the organisation may have no access to this repository.
    const { permission } = await github
        .get(`/collaborators/${encodeURIComponent(login)}/permission`)
        .catch((error) => ((0,_qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 404) ? { permission: 'none' } : Promise.reject(error)));
    return ['admin', 'write'].includes(permission) ? undefined : `${login} has no write access`;
}


/***/ })

};
