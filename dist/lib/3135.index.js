export const id = 3135;
export const ids = [3135];
export const modules = {

/***/ 27138:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ refuseFork)
/* harmony export */ });
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(637);

/** These events hand a fork's change the base repository's secrets and a token that can write. */
const PRIVILEGED = ['pull_request_target', 'workflow_run', 'issue_comment'];
function refuseFork(event, fromFork) {
    if (fromFork && PRIVILEGED.includes(event ?? ''))
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`A fork's code is not run under ${event}, where it could reach secrets. Use the pull_request event, or a terminal.`);
}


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

/***/ 64501:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ draftTests)
/* harmony export */ });
/* harmony import */ var _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45962);
/* harmony import */ var _qvac_code_tests_recording__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66379);
/* harmony import */ var _qvac_code_tests_runners__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5507);
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76044);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79268);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__, _qvac_code_tests_recording__WEBPACK_IMPORTED_MODULE_1__]);
([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__, _qvac_code_tests_recording__WEBPACK_IMPORTED_MODULE_1__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);






const MAX_DRAFTS = 20;
async function fromIntent(claude, codebase, pull, { file: path, names }) {
    const file = (0,_qvac_code_tests_recording__WEBPACK_IMPORTED_MODULE_1__/* .draftPath */ .j)(codebase, path);
    const { value } = await claude.ask({
        tier: 'mid',
        instructions: (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_3__/* .prompt */ .J1)('merge', 'draft-test'),
        schema: zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ code: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP() }),
        text: [
            (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_3__/* .data */ .p)('intent', (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(`${pull.title}\n${pull.body}`, 4000)),
            (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_3__/* .data */ .p)('task', `Runner: ${(0,_qvac_code_tests_runners__WEBPACK_IMPORTED_MODULE_2__/* .runnerFor */ .OZ)(codebase, path).runner}\nTest file: ${file}\nExports: ${names.join(', ')}`),
            (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_3__/* .data */ .p)(path, (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(codebase.snapshot.read(path) ?? '', 30_000)),
        ].join('\n'),
    });
    return value &&
        /assert|expect|t\.(Error|Fatal)/.test(value.code) &&
        names.every((name) => name === 'default' || value.code.includes(name))
        ? { file, text: value.code }
        : undefined;
}
/** Drafts a test for each gap, and commits in the worktree those that pass. */
async function draftTests(suite, pull, gaps, claude) {
    const [codebase, kept] = [new _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__/* .Codebase */ .B(suite.tree.snapshot()), []];
    for (const gap of gaps.slice(0, MAX_DRAFTS)) {
        for (const origin of ['intent', 'recorded']) {
            const draft = origin === 'intent'
                ? claude && (await fromIntent(claude, codebase, pull, gap))
                : await (0,_qvac_code_tests_recording__WEBPACK_IMPORTED_MODULE_1__/* .recordingOf */ .L)(codebase, gap.file, gap.names);
            if (!draft || !(await suite.keepIfPassing({ [draft.file]: draft.text }, `test: cover ${gap.file}`)))
                continue;
            kept.push({ ...draft, covers: gap.file, origin });
            break;
        }
    }
    return kept;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 31799:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ isOnlyDocs),
/* harmony export */   u: () => (/* binding */ impactOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45962);
/* harmony import */ var _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59550);
/* harmony import */ var _qvac_code_tests_runners__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5507);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72416);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30873);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__, _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_1__]);
([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__, _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_1__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);







const UI = /\.([jt]sx|vue|svelte|css|scss|less|html)$|(^|\/)(ui|components|renderer|views|pages|screens)\//;
const DOCS = /\.(md|mdx|txt|rst|png|jpe?g|gif|svg)$|(^|\/)(LICENSE|CODEOWNERS)$/;
const mentions = (text, name) => new RegExp(`(?<![\\w$])${name.replace(/\W/g, '\\$&')}(?![\\w$])`).test(text);
/** An edit outside every export may be to a helper or constant, and so counts for all of them. */
function changedExports(codebase, { path, hunks }) {
    const lines = codebase.file(path)?.lines() ?? [];
    const exports = [...(codebase.module(path)?.exports ?? [])].filter(([, { from, line }]) => !from && !/^export (type|interface)\b/.test(lines[line - 1] ?? ''));
    const edited = hunks
        .flatMap(({ added, removed }) => [...added, ...removed.map((line) => (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_3__/* .lineAfterChange */ .je)(hunks, line))])
        .filter((line) => !/^\s*($|\/\/|\/?\*|#|import\b)/.test(lines[line - 1] ?? ''));
    const holders = edited.map((at) => exports.find(([, { line, endLine }]) => line <= at && at <= endLine)?.[0]);
    return holders.includes(undefined) ? exports.map(([name]) => name) : (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(holders);
}
/** Whether a test names this export, or names an export that uses it, however far up. */
function isReached(graph, above, file, name) {
    const { codebase } = graph;
    const usersIn = (path, used) => {
        const lines = codebase.snapshot.read(path)?.split('\n') ?? [];
        return [...(codebase.module(path)?.exports ?? [])]
            .filter(([, { line, endLine }]) => mentions(lines.slice(line - 1, endLine).join('\n'), used))
            .map(([own]) => own);
    };
    const seen = new Set([`${file}\0${name}`]);
    for (const key of seen) {
        const [path, own] = key.split('\0');
        for (const user of usersIn(path, own))
            seen.add(`${path}\0${user}`);
        for (const [importer, targets] of above) {
            if (!targets.includes(path))
                continue;
            const isNamed = own === 'default' || mentions(codebase.snapshot.read(importer) ?? '', own);
            if (isNamed && (0,_qvac_code_tests_runners__WEBPACK_IMPORTED_MODULE_2__/* .isTestFile */ .hl)(importer))
                return true;
            const users = usersIn(importer, own);
            const next = !isNamed
                ? codebase.module(importer)?.stars.length
                    ? [own]
                    : []
                : users.length
                    ? users
                    : [...codebase.exportNames(importer)];
            for (const user of next)
                seen.add(`${importer}\0${user}`);
        }
    }
    return false;
}
function impactOf(base, head, criticalPaths) {
    const files = (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_3__/* .diffSnapshots */ .V1)(base, head);
    const [codebase, changed] = [new _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__/* .Codebase */ .B(head), files.map(({ path }) => path)];
    const graph = new _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_1__/* .ImportGraph */ .a(codebase);
    // What imported a file that is now gone is found in the base.
    const gone = files.filter(({ status }) => status === 'deleted' || status === 'renamed').map(({ oldPath }) => oldPath);
    const orphans = [...new _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_1__/* .ImportGraph */ .a(new _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__/* .Codebase */ .B(base)).importersOf(gone)].filter(([path]) => head.has(path) && !changed.includes(path));
    const sources = changed.filter((path) => !DOCS.test(path));
    const [first = new Map(), second = new Map(), ...further] = graph.levelsAbove([
        ...sources,
        ...orphans.map(([path]) => path),
    ]);
    const dependents = (level) => [...level].filter(([file]) => (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_5__/* .roleOf */ .k)(file) !== 'test').map(([file, imports]) => ({ file, imports }));
    const [direct, indirect] = [dependents([...orphans, ...first]), dependents(second)];
    const reach = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([
        ...sources,
        ...[orphans, first, second, ...further].flatMap((level) => [...level].map(([path]) => path)),
    ]).filter((path) => head.has(path));
    const above = new Map(reach.map((path) => [path, graph.importsOf(path)]));
    const related = reach.filter(_qvac_code_tests_runners__WEBPACK_IMPORTED_MODULE_2__/* .isTestFile */ .hl);
    const gaps = files
        .filter(({ path }) => head.has(path) && (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_5__/* .roleOf */ .k)(path) === 'product')
        .flatMap((file) => {
        if (file.path.endsWith('.go'))
            return related.some((test) => graph.reaches(test, file.path)) ? [] : [{ file: file.path, names: [] }];
        const names = changedExports(codebase, file).filter((name) => !isReached(graph, above, file.path, name));
        return names.length ? [{ file: file.path, names }] : [];
    });
    // The import graph cannot say what a manifest, a setting or a data file affects.
    const isOpaque = sources.some((path) => head.has(path) && !codebase.module(path) && !path.endsWith('.go') && !path.startsWith('.github/'));
    const count = (side) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .sum */ .cz)(files.flatMap(({ hunks }) => hunks.map((hunk) => hunk[side].length)));
    return {
        changed,
        added: count('added'),
        removed: count('removed'),
        direct,
        indirect,
        gaps,
        ui: [...sources, ...[...direct, ...indirect].map(({ file }) => file)].filter((path) => UI.test(path) && (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_5__/* .roleOf */ .k)(path) === 'product'),
        critical: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([...changed, ...gone]).filter((0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_6__/* .pathMatcher */ .kZ)(criticalPaths)),
        tests: isOpaque ? head.paths().filter(_qvac_code_tests_runners__WEBPACK_IMPORTED_MODULE_2__/* .isTestFile */ .hl) : related,
    };
}
const isOnlyDocs = ({ changed }) => changed.every((path) => DOCS.test(path));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 81824:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ land)
/* harmony export */ });
/* harmony import */ var _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57371);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71034);
/* harmony import */ var _gate_render_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44435);
/* harmony import */ var _gate_wait_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44882);




const AUTO_MERGE = 'mutation ($input: EnablePullRequestAutoMergeInput!) { enablePullRequestAutoMerge(input: $input) { clientMutationId } }';
/** Merges exactly this commit, or says why not. The gate is asked afresh, since tests can take long. */
async function land(github, pull, { gate, verify }, { commit, auto, wait, expected, self }) {
    const required = [...gate.required, ...expected.map((name) => name.replace(/[^\w /-]/g, '*'))];
    const checks = await (0,_gate_wait_js__WEBPACK_IMPORTED_MODULE_3__/* .waitForChecks */ .I4)((0,_gate_wait_js__WEBPACK_IMPORTED_MODULE_3__/* .watchOf */ .xE)(github.connection, commit), { ...gate, required, timeoutSeconds: wait && !auto ? gate.timeoutSeconds : 0 }, self);
    const isGreen = checks.result === 'success';
    if (!isGreen && (!auto || checks.failed.length || checks.result === 'error'))
        return (0,_gate_render_js__WEBPACK_IMPORTED_MODULE_2__/* .headline */ .Pl)(checks);
    if ((await (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_1__/* .getPull */ .Cs)(github, pull.number)).base.ref !== pull.base.ref)
        return 'Its base branch was changed meanwhile.';
    try {
        if (auto && !isGreen)
            await github.graphql(AUTO_MERGE, {
                input: { pullRequestId: pull.nodeId, expectedHeadOid: commit, mergeMethod: verify.mergeMethod.toUpperCase() },
            });
        else
            await github.set('PUT', `/pulls/${pull.number}/merge`, { sha: commit, merge_method: verify.mergeMethod });
        return undefined;
    }
    catch (error) {
        if (!(0,_qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 405, 409, 422))
            throw error;
        // The first try may have worked, with its reply lost.
        const now = await (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_1__/* .getPull */ .Cs)(github, pull.number);
        if (now.head.sha !== commit)
            return 'It has a newer commit than the one that was verified.';
        return now.merged ? undefined : error.message;
    }
}


/***/ }),

/***/ 57546:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QR: () => (/* binding */ reviewOf),
/* harmony export */   ag: () => (/* binding */ pushedSinceLabel),
/* harmony export */   nv: () => (/* binding */ queueOf),
/* harmony export */   xP: () => (/* binding */ withMergeability)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35754);
/* harmony import */ var _qvac_core_github_identity__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31766);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71034);
/* harmony import */ var _qvac_core_github_review_state__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50940);
/* harmony import */ var _qvac_core_wait_scale__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9604);






const MERGEABLE_POLLS = 6;
/** Open pull requests that are ready, newest first. */
async function queueOf(github, { readyLabel, days }) {
    const since = Date.now() - days * 86_400_000;
    return (await github.list('/pulls', { state: 'open' }))
        .filter(({ created_at }) => Date.parse(created_at) >= since)
        .map(_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_3__/* .toPull */ .Vl)
        .filter(({ draft, labels }) => !draft && labels.includes(readyLabel));
}
/** GitHub works out mergeability only when asked, and answers null until it has. */
async function withMergeability(github, given) {
    let pull = given;
    for (let poll = 1; pull.mergeable === null && poll < MERGEABLE_POLLS; poll++) {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(2000 * poll * (0,_qvac_core_wait_scale__WEBPACK_IMPORTED_MODULE_5__/* .waitScale */ .Y)());
        pull = await (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_3__/* .getPull */ .Cs)(github, pull.number);
    }
    return pull;
}
/** The overview that pr-review wrote, as this token or as the workflow's. */
async function reviewOf(github, number) {
    const trusted = [await (0,_qvac_core_github_identity__WEBPACK_IMPORTED_MODULE_2__/* .ownLogin */ .C)(github), 'github-actions[bot]'];
    const comment = (await (0,_qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_1__/* .listComments */ .fg)(github, number)).findLast(({ user, body }) => trusted.includes(user?.login ?? '') && body?.startsWith(_qvac_core_github_review_state__WEBPACK_IMPORTED_MODULE_4__/* .OVERVIEW_MARKER */ .pC));
    const state = (0,_qvac_core_github_review_state__WEBPACK_IMPORTED_MODULE_4__/* .stateIn */ .pQ)(comment?.body ?? '');
    return (comment &&
        state && {
        commit: state.commit,
        conclusion: state.conclusion,
        counts: state.counts,
        author: comment.user?.login ?? '',
        url: comment.html_url,
        text: (comment.body ?? '').replace(/<!--.*?-->/g, '').trim(),
    });
}
/** A commit's own dates are whatever its author says, so only what GitHub recorded counts. Undefined means that it recorded nothing. */
async function pushedSinceLabel(github, pull, label, review) {
    if (!pull.labels.includes(label))
        return false;
    const events = await github.list(`/issues/${pull.number}/events`);
    const labelled = events.findLast((item) => item.event === 'labeled' && item.label?.name === label);
    if (!labelled)
        return undefined;
    // A review that approves again leaves its own label where it is.
    if (review?.commit === pull.head.sha && review.conclusion === 'APPROVED' && labelled.actor?.login === review.author)
        return false;
    const isLater = ({ created_at }) => Date.parse(created_at) > Date.parse(labelled.created_at);
    if (events.some((item) => item.event === 'head_ref_force_pushed' && isLater(item)))
        return true;
    const runs = await github.list('/actions/runs', { head_sha: pull.head.sha, branch: pull.head.ref }, 'workflow_runs');
    if (runs.length)
        return runs.every(isLater);
    return review && review.commit !== pull.head.sha ? true : undefined;
}


/***/ }),

/***/ 67712:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ QUESTIONS),
/* harmony export */   t: () => (/* binding */ answersTo)
/* harmony export */ });
/** Each question, and its answers by the key that gives them in a terminal. */
const QUESTIONS = {
    newCommits: { r: 'unlabel', c: 'continue', s: 'stop' },
    pendingCi: { w: 'wait', c: 'continue', s: 'stop' },
    failedCi: { r: 'unlabel', c: 'continue', s: 'stop' },
    update: { y: 'yes', n: 'no' },
    decision: { m: 'merge', mt: 'merge-with-tests', a: 'auto-merge', t: 'push-tests', r: 'reject', s: 'skip' },
    mergeLow: { y: 'yes', n: 'no' },
};
const answersTo = (key) => Object.values(QUESTIONS[key]);


/***/ }),

/***/ 79824:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ rate)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32939);
/* harmony import */ var _impact_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31799);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_impact_js__WEBPACK_IMPORTED_MODULE_0__]);
_impact_js__WEBPACK_IMPORTED_MODULE_0__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];


const WIDE_SPREAD = 5;
function rate(impact, tests, drafts) {
    const open = impact.gaps.filter(({ file }) => !drafts.some(({ covers }) => covers === file));
    const low = [
        tests.status === 'failed' && 'Tests fail.',
        impact.critical.length > 0 && `It changes ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(impact.critical.length, 'file')} on a critical path.`,
        impact.indirect.length > WIDE_SPREAD && `${impact.indirect.length} files depend on it at the second level.`,
    ].filter((reason) => reason !== false);
    const medium = [
        impact.ui.length > 0 && `It affects ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(impact.ui.length, 'UI file')}.`,
        drafts.length > 0 && `Drafted tests stand in for missing ones in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(drafts.length, 'file')}.`,
        open.length > 0 && `No test reaches the changed code in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(open.length, 'file')}.`,
        tests.status === 'none' && !impact.gaps.length && !(0,_impact_js__WEBPACK_IMPORTED_MODULE_0__/* .isOnlyDocs */ .O)(impact) && 'No test was found for this change.',
    ].filter((reason) => reason !== false);
    if (low.length || medium.length)
        return { rating: low.length ? 'LOW' : 'MEDIUM', reasons: [...low, ...medium] };
    return {
        rating: 'HIGH',
        reasons: [
            tests.status === 'none'
                ? 'Only documents change.'
                : 'The change is local, its tests pass, and no UI is affected.',
        ],
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 58589:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ renderVerification),
/* harmony export */   bv: () => (/* binding */ renderVerificationText),
/* harmony export */   px: () => (/* binding */ VERIFY_MARKER)
/* harmony export */ });
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53370);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);




const VERIFY_MARKER = '<!-- pr-verify-bot -->';
const MAX_ROWS = 30;
const OUTCOMES = {
    verified: 'verified',
    merged: 'merged',
    'auto-merge': 'set to merge when its checks pass',
    'not-merged': 'not merged',
    rejected: 'rejected',
    conflict: 'in conflict with its base',
    stopped: 'stopped before testing',
};
const headline = ({ rating, commit, outcome }) => `${rating ? `${rating} confidence: ` : ''}${commit.slice(0, 7)} is ${OUTCOMES[outcome]}`;
function reviewLine({ review, commit }) {
    if (!review)
        return 'No review by pr-review was found.';
    const counts = Object.entries(review.counts)
        .filter(([, count]) => count)
        .map(([severity, count]) => `${count} ${severity}`);
    return `Review: ${review.conclusion}, with ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(counts) || 'no findings'}${review.commit === commit ? '' : `, at the earlier commit ${review.commit.slice(0, 7)}`}.`;
}
function factsOf({ gate, impact, tests }) {
    return [
        `Gate: ${gate}.`,
        ...(impact
            ? [
                `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(impact.changed.length, 'file')} changed (+${impact.added} −${impact.removed}), with ${impact.direct.length} direct and ${impact.indirect.length} second-level dependents.`,
            ]
            : []),
        ...(tests
            ? [
                tests.status === 'none'
                    ? 'No related test was found.'
                    : `Related tests ${tests.status} (${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(tests.runners)}).`,
            ]
            : []),
    ];
}
const listsOf = ({ impact, tests, conflicts }) => Object.entries({
    'Files in conflict': conflicts ?? [],
    'Failed tests': tests?.failures ?? [],
    'Critical paths': impact?.critical ?? [],
    'UI affected': impact?.ui ?? [],
    'Changed exports that no test reaches': impact?.gaps.map(({ file, names }) => `${file}${names.length ? `: ${names.join(', ')}` : ''}`) ?? [],
}).filter(([, items]) => items.length);
const rowsOf = ({ direct, indirect }) => [...direct.map((item) => ({ level: '1', ...item })), ...indirect.map((item) => ({ level: '2', ...item }))].slice(0, MAX_ROWS);
function diagram(impact) {
    const ids = new Map();
    const node = (path) => {
        ids.set(path, ids.get(path) ?? ids.size);
        return `n${ids.get(path)}["${path.replace(/[^\p{L}\d ./_-]/gu, (char) => `#${char.codePointAt(0)};`)}"]`;
    };
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .fence */ .EU)([
        'graph LR',
        ...rowsOf(impact).flatMap(({ file, imports }) => imports.slice(0, 3).map((target) => `  ${node(target)} --> ${node(file)}`)),
    ].join('\n'), 'mermaid');
}
const originOf = (origin) => origin === 'recorded' ? "records today's behaviour" : 'written by Claude from the intent';
function renderVerification(result) {
    const { impact, tests, drafts = [], review } = result;
    const rows = impact ? rowsOf(impact) : [];
    const blocks = [
        `## ${headline(result)}`,
        (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .bullets */ .e5)([...(result.reasons ?? []), ...result.notes].map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)),
        [(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)((0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(reviewLine(result)), review?.url), ...factsOf(result).map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)].join('\n'),
        ...listsOf(result).map(([title, items]) => `**${title}**\n\n${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .bullets */ .e5)(items.map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .span */ .Ln), MAX_ROWS)}`),
        result.conflicts && 'Merge the base branch in, settle these, and push.',
        tests?.output && (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .details */ .zH)('Test output', (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .fence */ .EU)(tests.output)),
        impact &&
            rows.length > 0 &&
            `${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(['Level', 'Dependent', 'Imports'], rows.map(({ level, file, imports }) => [level, (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .span */ .Ln)(file), imports.slice(0, 3).map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .span */ .Ln).join(', ')]))}\n\n${diagram(impact)}`,
        ...drafts.map(({ file, text, origin }) => (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .details */ .zH)(`Drafted test ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(file)} (${originOf(origin)})`, (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .fence */ .EU)(text))),
    ];
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .fitBlocks */ .U8)(blocks.filter((block) => Boolean(block)), _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.commentChars - 500, (count) => `${count} more sections did not fit.`);
}
function renderVerificationText(result) {
    const lists = [
        ['Why', [...(result.reasons ?? []), ...result.notes]],
        ...listsOf(result),
        ['Dependents', (result.impact ? rowsOf(result.impact) : []).map(({ level, file }) => `level ${level}  ${file}`)],
        ['Drafted tests', (result.drafts ?? []).map(({ file, origin }) => `${file} (${originOf(origin)})`)],
    ];
    const sections = lists
        .filter(([, items]) => items.length)
        .map(([title, items]) => [title, ...items.map((item) => `  ${item}`)].join('\n'));
    const output = result.tests?.failures.length ? undefined : result.tests?.output;
    return (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)([
        `#${result.number} ${result.title}\n${headline(result)}`,
        [reviewLine(result), ...factsOf(result)].join('\n'),
        ...sections,
        ...(output ? [output] : []),
    ].join('\n\n'));
}


/***/ }),

/***/ 61624:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ verifyPull)
/* harmony export */ });
/* harmony import */ var _qvac_code_tests_suite__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67392);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_git_fetch__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(69171);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61598);
/* harmony import */ var _qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35754);
/* harmony import */ var _qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73860);
/* harmony import */ var _qvac_core_github_labels__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17975);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71034);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(32939);
/* harmony import */ var _gate_observe_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(74867);
/* harmony import */ var _gate_wait_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44882);
/* harmony import */ var _drafts_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(64501);
/* harmony import */ var _impact_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(31799);
/* harmony import */ var _land_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(81824);
/* harmony import */ var _preflight_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(57546);
/* harmony import */ var _rating_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(79824);
/* harmony import */ var _render_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(58589);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_tests_suite__WEBPACK_IMPORTED_MODULE_0__, _drafts_js__WEBPACK_IMPORTED_MODULE_9__, _impact_js__WEBPACK_IMPORTED_MODULE_10__, _rating_js__WEBPACK_IMPORTED_MODULE_13__]);
([_qvac_code_tests_suite__WEBPACK_IMPORTED_MODULE_0__, _drafts_js__WEBPACK_IMPORTED_MODULE_9__, _impact_js__WEBPACK_IMPORTED_MODULE_10__, _rating_js__WEBPACK_IMPORTED_MODULE_13__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);



















/** One pull request, from pre-flight to merge. */
class Verifier {
    repository;
    github;
    pull;
    options;
    result;
    answers;
    checks = { items: [], failed: [], pending: [], missing: [] };
    constructor(repository, github, pull, options) {
        this.repository = repository;
        this.github = github;
        this.pull = pull;
        this.options = options;
        this.result = {
            version: 1,
            number: pull.number,
            title: pull.title,
            commit: pull.head.sha,
            outcome: 'verified',
            notes: [],
        };
        this.answers = { ...options.answers };
    }
    async run() {
        const { repository, github, pull, result } = this;
        if (await this.preflight()) {
            // A pull request's base.sha is where the branch was when it was last pushed to.
            const base = (await github.get(`/git/ref/heads/${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_7__/* .encodePath */ .O0)(pull.base.ref)}`)).object
                .sha;
            (0,_qvac_core_git_fetch__WEBPACK_IMPORTED_MODULE_15__/* .ensureHistory */ .J0)(repository, (0,_qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_4__/* .remoteFor */ .K1)(repository, github.connection), [base, pull.head.sha]);
            await (0,_qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_2__/* .inWorktree */ .xP)(repository, pull.head.sha, async (tree) => (await this.meetBase(tree, base)) && this.testAndDecide(tree, base));
        }
        await this.comment();
        return { ...result, model: this.options.claude?.report() };
    }
    async ask(key, question, folder) {
        const answer = this.answers[key] ??
            (await this.options.person?.choose(key, question, { review: this.result.review?.text, folder }));
        Object.assign(this.answers, { [key]: answer });
        return answer;
    }
    async relabel(add) {
        const { post, config } = this.options;
        if (post && add)
            await (0,_qvac_core_github_labels__WEBPACK_IMPORTED_MODULE_5__/* .addLabel */ .Y)(this.github, this.pull.number, add);
        if (post && this.pull.labels.includes(config.verify.readyLabel))
            await (0,_qvac_core_github_labels__WEBPACK_IMPORTED_MODULE_5__/* .removeLabel */ .t)(this.github, this.pull.number, config.verify.readyLabel);
    }
    async comment() {
        if (this.options.post)
            this.result.commentUrl = (await (0,_qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_3__/* .upsertComment */ .lB)(this.github, {
                issue: this.pull.number,
                marker: _render_js__WEBPACK_IMPORTED_MODULE_14__/* .VERIFY_MARKER */ .px,
                text: (0,_render_js__WEBPACK_IMPORTED_MODULE_14__/* .renderVerification */ .Y)(this.result),
            }))?.html_url;
    }
    async preflight() {
        const { github, pull, result, options: { config, self }, } = this;
        result.review = await (0,_preflight_js__WEBPACK_IMPORTED_MODULE_12__/* .reviewOf */ .QR)(github, pull.number);
        result.pushedSinceLabel = await (0,_preflight_js__WEBPACK_IMPORTED_MODULE_12__/* .pushedSinceLabel */ .ag)(github, pull, config.verify.readyLabel, result.review);
        if (result.pushedSinceLabel === undefined)
            result.notes.push('GitHub has no record of whether the last commit came before the label.');
        this.checks = await (0,_gate_wait_js__WEBPACK_IMPORTED_MODULE_8__/* .look */ .Op)({ ...(0,_gate_wait_js__WEBPACK_IMPORTED_MODULE_8__/* .watchOf */ .xE)(github.connection, pull.head.sha), observe: () => (0,_gate_observe_js__WEBPACK_IMPORTED_MODULE_16__/* .observe */ .l)(github, pull.head.sha) }, config.gate, self);
        result.gate = (0,_gate_wait_js__WEBPACK_IMPORTED_MODULE_8__/* .signalOf */ .oX)({ result: (0,_gate_wait_js__WEBPACK_IMPORTED_MODULE_8__/* .settledResult */ .Zb)(this.checks) });
        const names = (items) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_17__/* .listOf */ .c3)(items.slice(0, 8).map(({ name }) => name));
        const { failed, pending } = this.checks;
        const concerns = [
            [
                'newCommits',
                result.pushedSinceLabel && `Commits were pushed after the label ${config.verify.readyLabel} was set.`,
            ],
            ['failedCi', failed.length && `CI failed: ${names(failed)}.`],
            ['pendingCi', !failed.length && pending.length && `CI is still running: ${names(pending)}.`],
        ];
        for (const [key, concern] of concerns) {
            if (!concern)
                continue;
            result.notes.push(concern);
            const answer = await this.ask(key, concern);
            if (answer === 'unlabel')
                await this.relabel();
            if (answer !== 'unlabel' && answer !== 'stop')
                continue;
            result.outcome = 'stopped';
            return false;
        }
        return true;
    }
    /** Tests run on what would be merged. The merge of the base stays in the worktree unless someone asks for it. */
    async meetBase(tree, base) {
        const { pull, result } = this;
        const conflicts = tree.mergeIn(base, `Merge ${pull.base.ref} into ${pull.head.ref}`);
        if (conflicts.length) {
            Object.assign(result, { outcome: 'conflict', conflicts });
            await this.relabel(this.options.config.verify.rebaseLabel);
            return false;
        }
        if (tree.head() !== pull.head.sha &&
            (await this.ask('update', `It is behind ${pull.base.ref}. Merge that in, and push?`)) === 'yes')
            this.push(tree, `${pull.base.ref} was merged in and pushed.`);
        return true;
    }
    push(tree, note) {
        const { pull, result } = this;
        const remote = (0,_qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_4__/* .remoteFor */ .K1)(this.repository, this.github.connection);
        if (pull.fromFork && !(pull.maintainerCanModify && pull.head.cloneUrl))
            return void result.notes.push('Nothing was pushed, since the fork does not allow edits by maintainers.');
        tree.push(pull.fromFork ? { ...remote, source: pull.head.cloneUrl } : remote, pull.head.ref);
        result.commit = tree.head();
        result.notes.push(note);
    }
    async testAndDecide(tree, base) {
        const { pull, result, options: { config, log, claude, person }, } = this;
        const suite = await _qvac_code_tests_suite__WEBPACK_IMPORTED_MODULE_0__/* .Suite */ .l.prepare(tree, config.tests, log);
        const impact = (0,_impact_js__WEBPACK_IMPORTED_MODULE_10__/* .impactOf */ .u)(new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(tree, { commit: base }), tree.snapshot(), config.criticalPaths);
        const tests = await suite.related(impact.tests);
        const drafts = tests.status === 'failed' ? [] : await (0,_drafts_js__WEBPACK_IMPORTED_MODULE_9__/* .draftTests */ .z)(suite, pull, impact.gaps, claude);
        Object.assign(result, { impact, tests, drafts, ...(0,_rating_js__WEBPACK_IMPORTED_MODULE_13__/* .rate */ .T)(impact, tests, drafts) });
        const decision = await this.ask('decision', `${(0,_render_js__WEBPACK_IMPORTED_MODULE_14__/* .renderVerificationText */ .bv)(result)}\n\nWhat now?`, tree.root);
        if (decision === 'reject') {
            result.outcome = 'rejected';
            result.notes.push(`Rejected: ${this.options.reason || (await person?.write('Why? ')) || 'no reason was given'}`);
        }
        const merges = decision?.includes('merge');
        const obstacle = merges ? await this.obstacle() : undefined;
        if (decision?.endsWith('tests') && drafts.length && !obstacle)
            this.push(tree, 'The drafted tests were pushed.');
        if (merges)
            await this.merge(obstacle, decision === 'auto-merge');
        if (decision === 'reject' || (result.rating === 'LOW' && !['merged', 'auto-merge'].includes(result.outcome)))
            await this.relabel(config.verify.humanLabel);
    }
    async obstacle() {
        const { pull, result, options: { person, config }, } = this;
        if (pull.draft)
            return 'It is a draft.';
        if (pull.mergeable === null)
            return 'GitHub has not worked out whether it can be merged. Try again shortly.';
        if (this.checks.failed.length)
            return 'CI failed.';
        if (result.pushedSinceLabel && this.answers.newCommits !== 'continue')
            return 'Its newest commits have not been accepted.';
        if (!person && pull.labels.includes(config.verify.humanLabel))
            return `It has the label ${config.verify.humanLabel}.`;
        return result.rating === 'LOW' &&
            (await person?.choose('mergeLow', 'The rating is LOW. Merge all the same?')) !== 'yes'
            ? 'A LOW rating needs a person.'
            : undefined;
    }
    async merge(obstacle, auto) {
        const { github, pull, result, options: { config, self }, } = this;
        const expected = result.commit === pull.head.sha
            ? []
            : this.checks.items.filter(({ informational }) => !informational).map(({ name }) => name);
        const refusal = obstacle ??
            (await (0,_land_js__WEBPACK_IMPORTED_MODULE_11__/* .land */ .o)(github, pull, config, {
                commit: result.commit,
                auto,
                wait: this.answers.pendingCi === 'wait',
                expected,
                self,
            }));
        if (refusal)
            result.notes.push(`Not merged. ${refusal}`);
        result.outcome = refusal
            ? 'not-merged'
            : auto && !(await (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_6__/* .getPull */ .Cs)(github, pull.number)).merged
                ? 'auto-merge'
                : 'merged';
    }
}
async function verifyPull(repository, github, pull, options) {
    if (!pull.open)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_18__/* .UsageError */ .eb(`Pull request ${pull.number} is ${pull.merged ? 'merged already' : 'closed'}. Name an open one.`);
    return new Verifier(repository, github, await (0,_preflight_js__WEBPACK_IMPORTED_MODULE_12__/* .withMergeability */ .xP)(github, pull), options).run();
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ })

};
