export const id = 854;
export const ids = [854];
export const modules = {

/***/ 50854:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./packages/core/src/github/own-job.ts
var own_job = __webpack_require__(11772);
// EXTERNAL MODULE: ./packages/core/src/github/pulls.ts
var pulls = __webpack_require__(71034);
// EXTERNAL MODULE: ./packages/feedback/src/command.ts
var command = __webpack_require__(32477);
// EXTERNAL MODULE: ./packages/review/src/change/change.ts
var change = __webpack_require__(54166);
// EXTERNAL MODULE: ./packages/review/src/checks/lint/report.ts
var report = __webpack_require__(64537);
// EXTERNAL MODULE: ./packages/review/src/ci.ts
var ci = __webpack_require__(67879);
// EXTERNAL MODULE: ./packages/review/src/publish/publish.ts + 4 modules
var publish = __webpack_require__(56723);
// EXTERNAL MODULE: ./packages/review/src/pull-request.ts
var pull_request = __webpack_require__(73740);
// EXTERNAL MODULE: ./packages/review/src/review.ts + 4 modules
var src_review = __webpack_require__(58403);
// EXTERNAL MODULE: ./packages/core/src/text/globs.ts
var globs = __webpack_require__(30873);
;// CONCATENATED MODULE: ./packages/review/src/skip.ts

/** Why the team does not want this pull request reviewed, if so. */
function reasonToSkip(pull, settings) {
    const label = pull.labels.find((0,globs/* nameMatcher */.MH)(settings.skipLabels));
    if (!pull.open)
        return 'the pull request is closed';
    if (pull.draft && settings.skipDrafts)
        return 'the pull request is a draft';
    if ((0,globs/* nameMatcher */.MH)(settings.skipAuthors)(pull.author))
        return `its author ${pull.author} is on the skip list`;
    if (label)
        return `it has the label "${label}"`;
    if ((0,globs/* nameMatcher */.MH)(settings.skipBaseBranches)(pull.base.ref))
        return `its base branch ${pull.base.ref} is on the skip list`;
    if (settings.onlyLabels.length && !pull.labels.some((0,globs/* nameMatcher */.MH)(settings.onlyLabels)))
        return `it has none of the labels ${settings.onlyLabels.join(', ')}`;
    return undefined;
}

// EXTERNAL MODULE: ./node_modules/.pnpm/zod@4.6.7/node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(79268);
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
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./packages/core/src/files/write.ts
var write = __webpack_require__(90703);
// EXTERNAL MODULE: ./packages/core/src/limits.ts
var limits = __webpack_require__(73162);
// EXTERNAL MODULE: ./packages/core/src/output/markdown.ts
var markdown = __webpack_require__(42475);
// EXTERNAL MODULE: ./packages/core/src/output/terminal.ts
var terminal = __webpack_require__(53370);
// EXTERNAL MODULE: ./packages/review/src/render/overview.ts
var overview = __webpack_require__(49685);
// EXTERNAL MODULE: ./packages/review/src/render/sarif.ts
var render_sarif = __webpack_require__(39169);
// EXTERNAL MODULE: ./packages/review/src/render/text.ts
var render_text = __webpack_require__(48189);
// EXTERNAL MODULE: ./packages/review/src/render/words.ts
var words = __webpack_require__(93997);
// EXTERNAL MODULE: ./packages/review/src/result.ts
var src_result = __webpack_require__(81666);
;// CONCATENATED MODULE: ./actions/pr-review/report.ts











/** Files, outputs, log and summary. They come before any write to GitHub, so that an outage loses nothing. */
function reportResult(result, config, site) {
    const folder = (0,runner/* outputFolder */.qi)();
    const [json, sarif] = [(0,external_node_path_.join)(folder, 'review.json'), (0,external_node_path_.join)(folder, 'review.sarif')];
    (0,write/* writeAtomically */.v)(json, (0,write/* toJson */.a)(result));
    (0,write/* writeAtomically */.v)(sarif, (0,write/* toJson */.a)((0,render_sarif/* renderSarif */.W)(result)));
    const counts = Object.entries((0,src_result/* countsOf */.mQ)(result.findings)).map(([severity, count]) => [`${severity}-count`, count]);
    (0,runner/* setOutputs */.n0)({
        conclusion: result.conclusion,
        'finding-count': result.findings.length,
        ...Object.fromEntries(counts),
        'is-critical-path': result.criticalPaths.length > 0,
        'json-path': json,
        'sarif-path': sarif,
    });
    runner/* actionLog */.Zx.info((0,render_text/* renderText */.S)(result, (0,terminal/* painter */.C2)(false)));
    (0,runner/* writeSummary */.Sy)((0,overview/* renderOverview */.m)(result, { words: (0,words/* wordsFor */.t)(config.language), site, maxChars: limits/* LIMITS */.b.summaryChars }));
    if ((0,src_result/* failsOn */.Hu)(result, config.review.failOn))
        (0,runner/* fail */.fJ)(`The review has a finding of severity ${config.review.failOn} or above.`);
}
function reportSkip(reason, conclusion = 'SKIPPED') {
    runner/* actionLog */.Zx.info(`No review, because ${reason}.`);
    (0,runner/* writeSummary */.Sy)(`No review, because ${(0,markdown/* plain */.pj)(reason)}.`);
    (0,runner/* setOutputs */.n0)({ conclusion, 'skip-reason': reason, 'finding-count': 0 });
}

;// CONCATENATED MODULE: ./actions/pr-review/main.ts

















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
];
const main = () => (0,runner/* runAction */.Cs)(async () => {
    const inputs = (0,runner_inputs/* readInputs */.Ko)({
        githubToken: runner_inputs/* text */.Qq,
        pullRequest: runner_inputs/* text */.Qq,
        workingDirectory: runner_inputs/* text */.Qq,
        only: runner_inputs/* list */.p_,
        lintReport: runner_inputs/* list */.p_,
        post: (0,runner_inputs/* flag */.Jt)(true),
        checkRunId: schemas/* int */.Whr().optional(),
        cache: (0,runner_inputs/* flag */.Jt)(true),
        cacheName: runner_inputs/* cacheName */.UU,
    });
    const source = (0,runner_inputs/* readConfigSource */.az)([
        'preset',
        'language',
        'claude.tokenBudget',
        ...REVIEW_KEYS.map((key) => `review.${key}`),
    ]);
    const options = {
        only: inputs.only,
        log: runner/* actionLog */.Zx,
        register: { paths: [(0,register_cache/* cachedRegisterPath */.F8)()] },
        lint: inputs.lintReport.length
            ? inputs.lintReport.flatMap((path) => (0,report/* readLintReport */.g)((0,runner/* workspacePath */.X5)(path)))
            : undefined,
    };
    const [event, github, repository] = [
        (0,runner_event/* readEvent */.j_)(),
        (0,runner/* connect */.Ng)(inputs.githubToken),
        (0,runner/* openRepository */.h_)(inputs.workingDirectory),
    ];
    const refusal = event.name === 'issue_comment' &&
        event.payload.comment &&
        (await (0,command/* commandRefusal */._)(github, event.payload.comment, 'review'));
    if (refusal)
        return reportSkip(refusal);
    const number = (0,runner_event/* pullNumberOf */.ez)(event, inputs.pullRequest);
    if (inputs.cache)
        await (0,register_cache/* restoreRegister */.or)(inputs.cacheName);
    if (!number) {
        // A merge queue or a push has commits to review, but no conversation to post to.
        const { base_sha: base = event.payload.before, head_sha: head = event.payload.after } = event.payload.merge_group ?? {};
        if (!base || !head)
            throw (0,runner_event/* noPullRequest */.gQ)(event);
        if (/^0+$/.test(base) || /^0+$/.test(head))
            return reportSkip('the push creates or deletes a branch, so it has no base');
        const config = (0,pulls/* configAt */.ES)(repository, github, base, source);
        const result = await (0,src_review/* reviewChange */.r)(await (0,change/* gatherChange */.M)(await (0,pull_request/* remoteRange */.w)(repository, github, base, head), config, {}), { ...options, claude: await (0,claude/* claudeFromInputs */.c)(config) });
        (0,runner/* annotate */.fz)(result.findings);
        reportResult(result, config, { repositoryUrl: github.webUrl(), commit: head });
        return (0,claude/* finishClaude */.M)(result.model);
    }
    const pull = await (0,pulls/* getPull */.Cs)(github, number);
    const config = (0,pulls/* configAt */.ES)(repository, github, pull.base.sha, source);
    const reason = reasonToSkip(pull, config.review);
    if (reason)
        return reportSkip(reason);
    // This job's check stands on the event's commit, so that is the one to judge, even if the branch has moved on.
    const sha = event.payload.pull_request?.number === number ? event.payload.pull_request.head.sha : pull.head.sha;
    const reviewed = { ...pull, head: { ...pull.head, sha } };
    const held = config.review.ci === 'hold' &&
        (await (0,ci/* holdForCi */.Bd)(github, reviewed, config, (0,own_job/* ownJob */.w)(inputs.checkRunId), inputs.post));
    if (held)
        return reportSkip(held.reason, held.signal);
    const review = await (0,pull_request/* reviewPull */.d)(repository, github, reviewed, config, {
        ...options,
        self: (0,own_job/* ownJob */.w)(inputs.checkRunId),
        claude: await (0,claude/* claudeFromInputs */.c)(config),
    });
    reportResult(review.result, config, review.site);
    const { status, url } = inputs.post
        ? await (0,publish/* publishReview */.Y)(github, review, runner/* actionLog */.Zx)
        : { status: 'read-only', url: undefined };
    if (status === 'read-only')
        (0,runner/* annotate */.fz)(review.result.findings);
    if (status === 'stale')
        runner/* actionLog */.Zx.info('The pull request has a newer commit, so this review is not posted.');
    (0,runner/* setOutputs */.n0)({ 'comment-url': url });
    (0,claude/* finishClaude */.M)(review.result.model);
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
