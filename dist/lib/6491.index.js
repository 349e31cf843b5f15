export const id = 6491;
export const ids = [6491];
export const modules = {

/***/ 17975:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ addLabel),
/* harmony export */   t: () => (/* binding */ removeLabel)
/* harmony export */ });
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57371);

async function addLabel(github, issue, label) {
    await github.set('POST', `/issues/${issue}/labels`, { labels: [label] });
}
async function removeLabel(github, issue, label) {
    await github.set('DELETE', `/issues/${issue}/labels/${encodeURIComponent(label)}`).catch(_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessMissing */ .F2);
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

/***/ 27295:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ findingLines)
/* harmony export */ });
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23380);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53370);


const COLOURS = { critical: 'red', high: 'red', medium: 'yellow', low: 'cyan', info: 'dim' };
function codeFrame({ excerpt, line = 0, endLine = line, side }, paint) {
    const lines = excerpt?.text.split('\n') ?? [];
    const width = String((excerpt?.line ?? 0) + lines.length).length;
    return lines.map((text, n) => {
        const number = (excerpt?.line ?? 0) + n;
        const row = `${String(number).padStart(width)} | ${text}`.trimEnd();
        return line <= number && number <= endLine
            ? `  ${paint('red', side ? '-' : '>')} ${(0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(row)}`
            : `    ${paint('dim', row)}`;
    });
}
const findingLines = (finding, paint) => [
    `${paint(COLOURS[finding.severity], finding.severity)} ${finding.file ? `${paint('bold', (0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .placeText */ .Z9)(finding))} ` : ''}${paint('dim', finding.rule)}`,
    `  ${(0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(finding.message)}`,
    ...codeFrame(finding, paint),
    ...(finding.related ?? []).slice(0, 10).map((place) => `  ${paint('dim', 'also at')} ${(0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .placeText */ .Z9)(place))}`),
    ...(finding.fix ? [`  ${paint('green', 'fix')} ${(0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(finding.fix)}`] : []),
];


/***/ }),

/***/ 49461:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ toSarif)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23380);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42475);



const LEVELS = {
    critical: 'error',
    high: 'error',
    medium: 'warning',
    low: 'note',
    info: 'note',
};
/** Code scanning refuses a whole file that has more. */
const MAX_RESULTS = 25_000;
const location = ({ file, line, endLine }) => ({
    physicalLocation: {
        artifactLocation: { uri: (0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .encodePath */ .O0)(file), uriBaseId: '%SRCROOT%' },
        region: { startLine: line, endLine },
    },
});
/** Code scanning refuses a result with no location, and shows none for a removed line, so those go to a related place. */
function mainPlace({ file, line, endLine, side, related }) {
    if (side && related?.[0])
        return related[0];
    return file ? { file, line: line ?? 1, endLine: endLine ?? line ?? 1 } : undefined;
}
/** SARIF 2.1.0. Findings about no file, such as a title's, are the run's notifications. */
function toSarif(findings, category, summaryOf, notes = []) {
    const rules = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(findings.map(({ rule }) => rule)).sort();
    // SARIF reads [text](target) in a message as a link.
    const message = (finding) => ({
        text: [finding.message, finding.fix]
            .filter(Boolean)
            .join(' ')
            .replace(/[[\]\\]/g, '\\$&'),
    });
    const placed = findings.filter(mainPlace);
    const leftOut = placed.length - MAX_RESULTS;
    if (leftOut > 0)
        placed.sort((a, b) => (0,_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .rankOf */ .IQ)(a.severity) - (0,_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .rankOf */ .IQ)(b.severity));
    const results = placed.slice(0, MAX_RESULTS).map((finding) => {
        return {
            ruleId: finding.rule,
            ruleIndex: rules.indexOf(finding.rule),
            level: LEVELS[finding.severity],
            message: message(finding),
            locations: [location(mainPlace(finding))],
            relatedLocations: (finding.related ?? [])
                .slice(0, 100)
                .map((related, n) => ({ id: n + 1, ...location(related) })),
            // The uploader works out `primaryLocationLineHash` itself, and warns of any other value.
            partialFingerprints: { 'qvacFinding/v1': finding.id },
            properties: { severity: finding.severity, confidence: finding.confidence },
        };
    });
    const notifications = findings
        .filter((finding) => !mainPlace(finding))
        .map((finding) => ({
        level: LEVELS[finding.severity],
        message: message(finding),
        descriptor: { id: finding.rule },
    }));
    for (const note of notes)
        notifications.push({ level: 'note', message: message({ message: note }) });
    if (leftOut > 0)
        notifications.push({
            level: 'warning',
            message: { text: `The ${leftOut} least severe results are left out. The JSON format has them all.` },
        });
    return {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: {
                    driver: {
                        name: 'qvac-actions',
                        rules: rules.map((id) => ({ id, shortDescription: { text: summaryOf(id) ?? id } })),
                    },
                },
                automationDetails: { id: `qvac-actions/${category}/` },
                invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
                results,
            },
        ],
    };
}


/***/ }),

/***/ 49974:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ settleConflicts)
/* harmony export */ });
/* unused harmony export withBothAdditions */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61598);
/* harmony import */ var _qvac_core_text_decode__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36686);
/* harmony import */ var _qvac_proof_suite_process__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54971);







/** Each brings its lock file up to date with the manifest, and runs no package's scripts. */
const LOCK_TOOLS = {
    'package-lock.json': 'npm install --package-lock-only --ignore-scripts --no-audit --no-fund',
    'npm-shrinkwrap.json': 'npm install --package-lock-only --ignore-scripts --no-audit --no-fund',
    'pnpm-lock.yaml': 'pnpm install --lockfile-only --no-frozen-lockfile --ignore-scripts --ignore-pnpmfile',
    'yarn.lock': 'yarn install --mode=update-lockfile',
    'Cargo.lock': 'cargo update --workspace',
    'go.sum': 'go mod tidy',
    'uv.lock': 'uv lock',
    'poetry.lock': 'poetry lock',
};
const OLD_YARN = 'yarn install --ignore-scripts';
const CHANGELOG = /(^|\/)(change(log|s)|history|news|release[-_]?notes)(\.(md|rst|txt))?$/i;
const HEADING = /^\s*(#|[=~-]{3,}\s*$|\[?v?\d+\.\d+)/;
const IMPORT = /^(import\s.*['"];?|import [\w., ]+;?|from [\w.]+ import [\w, ]+|(const|let|var) [^=]+= require\([^()]+\);?|us(e|ing) [\w:.\\{}, *]+;|#include .+|\t(\w+ )?"[\w./-]+")\s*$/;
const CONFLICT = /^<{7} .*\n([\s\S]*?)^\|{7} .*\n([\s\S]*?)^={7}\n([\s\S]*?)^>{7} .*\n/gm;
/** The names that an import line gives to its file. */
const namesIn = (line) => line
    .replace(/^from \S+|(from\s*|require\()?['"].*|\w+ as |\w+[.:\\]+/g, '')
    .match(/\b(?!(import|type|const|let|var|use|using|include|static)\b)[\w$]+/g) ?? [];
/** Both sides' lines, where each side only added imports or changelog entries at the same place. */
function withBothAdditions(path, marked) {
    let isMechanical = true;
    const text = marked.replace(CONFLICT, (_, ours, common, theirs) => {
        const [own, other] = [ours, theirs].map((side) => side.split('\n').slice(0, -1));
        const lines = [...other, ...own].filter((line) => line.trim());
        if (CHANGELOG.test(path)) {
            // Under a heading that one side adds, the other's entry would stand in a release that it was not part of.
            isMechanical &&= !common && !lines.some((line) => HEADING.test(line));
            return theirs + ours;
        }
        const names = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(lines).flatMap(namesIn);
        isMechanical &&= !common && lines.every((line) => IMPORT.test(line)) && (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(names).length === names.length;
        return `${[...other, ...own.filter((line) => !other.includes(line))].join('\n')}\n`;
    });
    return isMechanical && text !== marked ? text : undefined;
}
function settleText(tree, path) {
    if (tree.attempt(['checkout', '--conflict=diff3', '--', path]).status !== 0)
        return false;
    const text = withBothAdditions(path, (0,_qvac_core_text_decode__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree.root, path))) ?? '');
    try {
        if (text !== undefined)
            tree.write({ [path]: text });
    }
    catch (error) {
        if (error instanceof _qvac_core_errors__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb)
            return false;
        throw error;
    }
    return text !== undefined;
}
/** Starts from the base's lock file, so that only what this change asks for moves. */
async function settleLock(tree, path, { env, timeoutSeconds }) {
    const { status, stdout } = tree.attempt(['cat-file', 'blob', `:3:${path}`]);
    if (status !== 0)
        return false;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree.root, path), stdout);
    const line = stdout.includes('# yarn lockfile v1') ? OLD_YARN : LOCK_TOOLS[node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(path)];
    const command = { label: line, folder: '.', line, env: { YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' } };
    return (await (0,_qvac_proof_suite_process__WEBPACK_IMPORTED_MODULE_4__/* .runCommand */ .d)(command, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree.root, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(path)), (0,_qvac_proof_suite_process__WEBPACK_IMPORTED_MODULE_4__/* .testEnvironment */ .i)(env), timeoutSeconds)).passed;
}
/** Mends on disk the conflicts that need no judgement, and gives back the rest. */
async function settleConflicts(tree, conflicts, settings) {
    const isLock = (path) => Object.hasOwn(LOCK_TOOLS, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(path));
    const left = conflicts.filter((path) => (0,_qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_2__/* .pathProblem */ .z9)(tree.root, path) || (!isLock(path) && !settleText(tree, path)));
    // A tool cannot read a manifest that is still in conflict.
    if (left.length)
        return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...left, ...conflicts.filter(isLock)]);
    for (const path of conflicts.filter(isLock))
        if (!(await settleLock(tree, path, settings)))
            left.push(path);
    return left;
}


/***/ }),

/***/ 64501:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ draftTests)
/* harmony export */ });
/* harmony import */ var _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45962);
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76044);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var _qvac_proof_drafts_recording__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62345);
/* harmony import */ var _qvac_proof_suite_runners__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36705);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79268);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__, _qvac_proof_drafts_recording__WEBPACK_IMPORTED_MODULE_2__]);
([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__, _qvac_proof_drafts_recording__WEBPACK_IMPORTED_MODULE_2__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);






const MAX_DRAFTS = 20;
async function fromIntent(claude, codebase, pull, { file: path, names }) {
    const file = (0,_qvac_proof_drafts_recording__WEBPACK_IMPORTED_MODULE_2__/* .draftPath */ .j)(codebase, path);
    const { value } = await claude.ask({
        tier: 'mid',
        instructions: (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_1__/* .prompt */ .J1)('merge', 'draft-test'),
        schema: zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ code: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP() }),
        text: [
            (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_1__/* .data */ .p)('intent', (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(`${pull.title}\n${pull.body}`, 4000)),
            (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_1__/* .data */ .p)('task', `Runner: ${(0,_qvac_proof_suite_runners__WEBPACK_IMPORTED_MODULE_3__/* .runnerFor */ .OZ)(codebase, path).runner}\nTest file: ${file}\nExports: ${names.join(', ')}`),
            (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_1__/* .data */ .p)(path, (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(codebase.snapshot.read(path) ?? '', 30_000)),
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
                : await (0,_qvac_proof_drafts_recording__WEBPACK_IMPORTED_MODULE_2__/* .recordingOf */ .L)(codebase, gap.file, gap.names);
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

/***/ 12794:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ examine)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72416);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27379);
/* harmony import */ var _qvac_proof_prove__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54075);
/* harmony import */ var _qvac_proof_suite_suite__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34222);
/* harmony import */ var _drafts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64501);
/* harmony import */ var _impact_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31799);
/* harmony import */ var _rating_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(79824);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_proof_prove__WEBPACK_IMPORTED_MODULE_3__, _qvac_proof_suite_suite__WEBPACK_IMPORTED_MODULE_4__, _drafts_js__WEBPACK_IMPORTED_MODULE_5__, _impact_js__WEBPACK_IMPORTED_MODULE_6__, _rating_js__WEBPACK_IMPORTED_MODULE_7__]);
([_qvac_proof_prove__WEBPACK_IMPORTED_MODULE_3__, _qvac_proof_suite_suite__WEBPACK_IMPORTED_MODULE_4__, _drafts_js__WEBPACK_IMPORTED_MODULE_5__, _impact_js__WEBPACK_IMPORTED_MODULE_6__, _rating_js__WEBPACK_IMPORTED_MODULE_7__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);








/** Tests run on a merge with the base, but a finding names a line of the change's own commit. */
function atCommit(findings, tested, shown) {
    const moves = (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_1__/* .diffSnapshots */ .V1)(tested, shown);
    return findings.map((finding) => {
        const { file, line, endLine, excerpt, side } = finding;
        const moved = moves.find(({ oldPath }) => oldPath === file);
        if (!moved || !line || side)
            return finding;
        const shift = (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_1__/* .lineAfterChange */ .je)(moved.hunks, line) - line;
        return {
            ...finding,
            file: moved.path,
            line: line + shift,
            endLine: (endLine ?? line) + shift,
            excerpt: excerpt && { ...excerpt, line: excerpt.line + shift },
        };
    });
}
/** Tests the worktree's commit against a base, and rates it. Drafted tests that pass are committed in the worktree. */
async function examine(tree, commits, intent, { config, log, reports = [], claude }) {
    const [base, head, tested] = [
        new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_2__/* .Snapshot */ .F(tree, { commit: commits.base }),
        new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_2__/* .Snapshot */ .F(tree, { commit: commits.head }),
        tree.snapshot(),
    ];
    const suite = await _qvac_proof_suite_suite__WEBPACK_IMPORTED_MODULE_4__/* .Suite */ .l.prepare(tree, config.tests, log);
    const guessed = (0,_impact_js__WEBPACK_IMPORTED_MODULE_6__/* .impactOf */ .u)(base, tested, config.criticalPaths);
    // The lines of a report are those of the change's own commit.
    const fitting = reports.map((report) => ({
        ...report,
        files: new Map([...report.files].filter(([written]) => !differsIn(tested, head, written, guessed.changed))),
    }));
    const { tests, findings, proof } = await (0,_qvac_proof_prove__WEBPACK_IMPORTED_MODULE_3__/* .prove */ .z)({
        suite,
        base,
        title: intent.title,
        related: guessed.tests,
        reports: fitting,
        config,
        log,
    });
    const isReached = (path) => proof.reach.some(({ file, lines, unreached }) => file === path && lines.length > 0 && !unreached.length);
    const impact = { ...guessed, gaps: guessed.gaps.filter(({ file }) => !isReached(file)) };
    const drafts = tests.status === 'failed' ? [] : await (0,_drafts_js__WEBPACK_IMPORTED_MODULE_5__/* .draftTests */ .z)(suite, intent, impact.gaps, claude);
    const examined = { impact, tests, drafts, proof, findings: atCommit(findings, tested, head) };
    return { ...examined, ...(0,_rating_js__WEBPACK_IMPORTED_MODULE_7__/* .rate */ .T)(examined) };
}
const differsIn = (a, b, written, changed) => changed.some((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path) === written.split(/[\\/]/).at(-1) && a.blobOf(path) !== b.blobOf(path));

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
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72416);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30873);
/* harmony import */ var _qvac_proof_suite_runners__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36705);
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
        .flatMap(({ added, removed }) => [...added, ...removed.map((line) => (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_2__/* .lineAfterChange */ .je)(hunks, line))])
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
            if (isNamed && (0,_qvac_proof_suite_runners__WEBPACK_IMPORTED_MODULE_3__/* .isTestFile */ .hl)(importer))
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
    const files = (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_2__/* .diffSnapshots */ .V1)(base, head);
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
    const related = reach.filter(_qvac_proof_suite_runners__WEBPACK_IMPORTED_MODULE_3__/* .isTestFile */ .hl);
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
        tests: isOpaque ? head.paths().filter(_qvac_proof_suite_runners__WEBPACK_IMPORTED_MODULE_3__/* .isTestFile */ .hl) : related,
    };
}
const isOnlyDocs = ({ changed }) => changed.every((path) => DOCS.test(path));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 81824:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ presentState),
/* harmony export */   o: () => (/* binding */ land)
/* harmony export */ });
/* harmony import */ var _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57371);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71034);
/* harmony import */ var _qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17667);
/* harmony import */ var _gate_render_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44435);
/* harmony import */ var _gate_wait_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44882);
/* harmony import */ var _preflight_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57546);






const AUTO_MERGE = 'mutation ($input: EnablePullRequestAutoMergeInput!) { enablePullRequestAutoMerge(input: $input) { clientMutationId } }';
/** What GitHub says just before a merge. Tests can take long, so nothing that was read earlier serves. */
async function presentState(github, number, { gate }, { commit, wait, expected, self }) {
    const required = [...gate.required, ...expected.map((name) => name.replace(/[^\w /-]/g, '*'))];
    const checks = await (0,_gate_wait_js__WEBPACK_IMPORTED_MODULE_3__/* .waitForChecks */ .I4)((0,_gate_wait_js__WEBPACK_IMPORTED_MODULE_3__/* .watchOf */ .xE)(github.connection, commit), { ...gate, required, timeoutSeconds: wait ? gate.timeoutSeconds : 0 }, self);
    const passed = checks.items.filter(({ state }) => state === 'passed').length;
    const workflows = checks.items.length
        ? []
        : await github.list('/actions/workflows', {}, 'workflows');
    return {
        checks: { result: checks.result, passed, failed: checks.failed.length, headline: (0,_gate_render_js__WEBPACK_IMPORTED_MODULE_2__/* .headline */ .Pl)(checks) },
        hasCi: workflows.filter(({ state }) => state === 'active').length > Number(self.runId !== undefined),
        posted: await (0,_preflight_js__WEBPACK_IMPORTED_MODULE_4__/* .reviewOf */ .QR)(github, number),
        pull: await (0,_preflight_js__WEBPACK_IMPORTED_MODULE_4__/* .withMergeability */ .xP)(github, await (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_1__/* .getPull */ .Cs)(github, number)),
        reviews: (await (0,_qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_5__/* .listReviews */ .af)(github, number)).map(({ user, state }) => ({ login: user?.login ?? 'ghost', state })),
    };
}
/** Merges exactly this commit, or sets it to merge. Returns GitHub's reason if it would not. */
async function land(github, pull, { verify }, commit, auto) {
    try {
        if (auto)
            await github.graphql(AUTO_MERGE, {
                input: { pullRequestId: pull.nodeId, expectedHeadOid: commit, mergeMethod: verify.mergeMethod.toUpperCase() },
            });
        else
            await github.set('PUT', `/pulls/${pull.number}/merge`, { sha: commit, merge_method: verify.mergeMethod });
        return undefined;
    }
    catch (error) {
        if (!(error instanceof _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_0__/* .GitHubError */ .y_))
            throw error;
        // The first try may have worked, with its reply lost.
        const now = await (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_1__/* .getPull */ .Cs)(github, pull.number).catch(() => undefined);
        if (now && now.head.sha !== commit)
            return 'It has a newer commit than the one that was verified.';
        return now?.merged ? undefined : error.message;
    }
}


/***/ }),

/***/ 19533:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ obstacleToMerge)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32939);

/** A comment changes no one's mind. Only a later approval or a dismissal lifts a request for changes. */
function objectors({ now }) {
    const opinions = now.reviews.filter(({ state }) => ['APPROVED', 'CHANGES_REQUESTED', 'DISMISSED'].includes(state));
    const stands = ({ login, state }, n) => state === 'CHANGES_REQUESTED' && !opinions.slice(n + 1).some((later) => later.login === login);
    return opinions.filter(stands).map(({ login }) => login);
}
const OBSTACLES = [
    ({ now }) => !now.pull.open && 'It is no longer open.',
    ({ now }) => now.pull.draft && 'It is a draft.',
    ({ now, verified }) => now.pull.head.sha !== verified.commit && 'It has a newer commit than the one that was verified.',
    ({ askedFor, verified }) => askedFor !== undefined &&
        askedFor !== verified.pull.head.sha &&
        'It has a newer commit than the one that this run is about.',
    ({ now, verified }) => now.pull.base.ref !== verified.pull.base.ref && 'Its base branch was changed meanwhile.',
    ({ now }) => now.pull.mergeable === null && 'GitHub has not worked out whether it can be merged. Try again shortly.',
    ({ now }) => now.pull.mergeable === false && 'GitHub says that it is in conflict with its base.',
    ({ pushedSinceLabel, agreed }) => pushedSinceLabel && !agreed.newCommits && 'Its newest commits have not been accepted.',
    ({ now, verified, labels }) => verified.pull.labels.includes(labels.ready) &&
        !now.pull.labels.includes(labels.ready) &&
        `The label ${labels.ready} was taken off meanwhile.`,
    ({ now, labels, agreed }) => now.pull.labels.includes(labels.human) && !agreed.humanLabel && `It has the label ${labels.human}.`,
    (facts) => objectors(facts).length > 0 && `Changes are requested by ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(objectors(facts))}.`,
    ({ faults }) => faults.length > 0 && `The review finds ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(faults)}.`,
    ({ now: { posted }, verified }) => posted?.commit === verified.pull.head.sha &&
        Boolean(posted.counts.critical || posted.counts.high) &&
        'The posted review has findings of high or above.',
    ({ verified: { rating }, agreed }) => (!rating || (rating === 'LOW' && !agreed.lowRating)) && 'A LOW rating needs a person.',
    ({ now: { checks }, agreed }) => checks.result !== 'success' && !(agreed.auto && checks.result === 'timeout' && !checks.failed) && checks.headline,
    ({ now: { checks, hasCi } }) => checks.result === 'success' && !checks.passed && hasCi && 'No check has run on this commit.',
];
/** Why a pull request must not be merged. Undefined means that it may be. */
function obstacleToMerge({ now, faults, ...facts }) {
    if (!now)
        return 'Its state could not be read from GitHub.';
    if (!faults)
        return 'It could not be reviewed.';
    return OBSTACLES.map((obstacle) => obstacle({ ...facts, now, faults })).find((text) => typeof text === 'string');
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
        return review && review.commit !== pull.head.sha ? true : undefined;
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
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32939);
/* harmony import */ var _impact_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31799);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_impact_js__WEBPACK_IMPORTED_MODULE_0__]);
_impact_js__WEBPACK_IMPORTED_MODULE_0__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];



const WIDE_SPREAD = 5;
function rate({ impact, tests, drafts, proof, findings }) {
    const [grave, doubts] = [
        findings.filter(({ severity }) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_1__/* .isAtLeast */ .du)(severity, 'high')),
        findings.filter(({ severity }) => severity === 'medium'),
    ];
    const open = impact.gaps.filter(({ file }) => !drafts.some(({ covers }) => covers === file));
    const low = [
        tests.status === 'failed' && 'Tests fail.',
        proof.flaky.length > 0 && 'A test both failed and passed on the same code.',
        grave.length > 0 && `The tests speak against the change in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(grave.length, 'place')}.`,
        impact.critical.length > 0 && `It changes ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(impact.critical.length, 'file')} on a critical path.`,
        impact.indirect.length > WIDE_SPREAD && `${impact.indirect.length} files depend on it at the second level.`,
    ].filter((reason) => reason !== false);
    const medium = [
        doubts.length > 0 && `The tests do not prove the change in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(doubts.length, 'place')}.`,
        impact.ui.length > 0 && `It affects ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(impact.ui.length, 'UI file')}.`,
        drafts.length > 0 && `Drafted tests stand in for missing ones in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(drafts.length, 'file')}.`,
        open.length > 0 && `No test reaches the changed code in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(open.length, 'file')}.`,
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

/***/ 20018:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  px: () => (/* binding */ VERIFY_MARKER),
  Y: () => (/* binding */ renderVerification),
  jU: () => (/* binding */ renderVerificationSarif),
  bv: () => (/* binding */ renderVerificationText)
});

// EXTERNAL MODULE: ./packages/core/src/findings.ts
var findings = __webpack_require__(23380);
// EXTERNAL MODULE: ./packages/core/src/limits.ts
var limits = __webpack_require__(73162);
// EXTERNAL MODULE: ./packages/core/src/output/finding-lines.ts
var finding_lines = __webpack_require__(27295);
// EXTERNAL MODULE: ./packages/core/src/output/markdown.ts
var markdown = __webpack_require__(42475);
// EXTERNAL MODULE: ./packages/core/src/output/sarif.ts
var sarif = __webpack_require__(49461);
// EXTERNAL MODULE: ./packages/core/src/output/terminal.ts
var terminal = __webpack_require__(53370);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/proof/src/rules.ts
var rules = __webpack_require__(99706);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
;// CONCATENATED MODULE: ./packages/merge/src/verify/evidence.ts


/** What was measured and tried, and what was not. */
function evidenceLines({ reach, unmeasured, edits, unfinished, flaky }) {
    const [lines, missed] = [
        (0,collections/* sum */.cz)(reach.map((file) => file.lines.length)),
        (0,collections/* sum */.cz)(reach.map(({ unreached }) => unreached.length)),
    ];
    const untried = edits.untried.map(({ file, lines: own }) => `${file} (${own.length > 1 ? 'lines' : 'line'} ${(0,words/* listOf */.c3)(own.map(String), 6)})`);
    return [
        lines > 0 && `The tests run ${lines - missed} of ${(0,words/* plural */.LS)(lines, 'new line')} of code.`,
        unmeasured.length > 0 && `What they run of ${(0,words/* listOf */.c3)(unmeasured)} was not measured.`,
        edits.tried > 0 && `They noticed ${edits.noticed} of ${(0,words/* plural */.LS)(edits.tried, 'edit')} made to break the change.`,
        untried.length > 0 && `Time ran out, or enough was found, before all edits were tried in ${(0,words/* listOf */.c3)(untried)}.`,
        ...unfinished,
        flaky.length > 0 && `Flaky, and so no proof either way: ${(0,words/* listOf */.c3)(flaky)}.`,
    ].filter((line) => line !== false);
}

;// CONCATENATED MODULE: ./packages/merge/src/verify/render.ts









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
function reviewLine({ review, commit, number }) {
    if (!number)
        return '';
    if (!review)
        return 'No review by pr-review was found.';
    const counts = Object.entries(review.counts)
        .filter(([, count]) => count)
        .map(([severity, count]) => `${count} ${severity}`);
    return `Review: ${review.conclusion}, with ${(0,words/* listOf */.c3)(counts) || 'no findings'}${review.commit === commit ? '' : `, at the earlier commit ${review.commit.slice(0, 7)}`}.`;
}
function factsOf({ gate, impact, tests, proof }) {
    return [
        ...(gate ? [`Gate: ${gate}.`] : []),
        ...(impact
            ? [
                `${(0,words/* plural */.LS)(impact.changed.length, 'file')} changed (+${impact.added} −${impact.removed}), with ${impact.direct.length} direct and ${impact.indirect.length} second-level dependents.`,
            ]
            : []),
        ...(tests
            ? [
                tests.status === 'none'
                    ? 'No related test was found.'
                    : `Related tests ${tests.status} (${(0,words/* listOf */.c3)(tests.runners)}).`,
            ]
            : []),
        ...(proof ? evidenceLines(proof) : []),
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
    return (0,markdown/* fence */.EU)([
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
        (0,markdown/* bullets */.e5)([...(result.reasons ?? []), ...result.notes].map(markdown/* plain */.pj)),
        [(0,markdown/* link */.nf)((0,markdown/* plain */.pj)(reviewLine(result)), review?.url), ...factsOf(result).map(markdown/* plain */.pj)].join('\n').trim(),
        ...result.findings.map((found) => `**${found.severity}** ${(0,markdown/* span */.Ln)((0,findings/* placeText */.Z9)(found) || found.rule)}\n${(0,markdown/* prose */.CS)([found.message, found.fix].join('\n'))}`),
        ...listsOf(result).map(([title, items]) => `**${title}**\n\n${(0,markdown/* bullets */.e5)(items.map(markdown/* span */.Ln), MAX_ROWS)}`),
        result.conflicts && 'Merge the base branch in, settle these, and push.',
        tests?.output && (0,markdown/* details */.zH)('Test output', (0,markdown/* fence */.EU)(tests.output)),
        impact &&
            rows.length > 0 &&
            `${(0,markdown/* table */.tp)(['Level', 'Dependent', 'Imports'], rows.map(({ level, file, imports }) => [level, (0,markdown/* span */.Ln)(file), imports.slice(0, 3).map(markdown/* span */.Ln).join(', ')]))}\n\n${diagram(impact)}`,
        ...drafts.map(({ file, text, origin }) => (0,markdown/* details */.zH)(`Drafted test ${(0,markdown/* plain */.pj)(file)} (${originOf(origin)})`, (0,markdown/* fence */.EU)(text))),
    ];
    return (0,markdown/* fitBlocks */.U8)(blocks.filter((block) => Boolean(block)), limits/* LIMITS */.b.commentChars - 500, (count) => `${count} more sections did not fit.`);
}
const renderVerificationSarif = ({ findings, proof }) => (0,sarif/* toSarif */.z)(findings, 'verify', (rule) => rules/* PROOF_RULES */.Z[rule]?.summary, proof && evidenceLines(proof));
function renderVerificationText(result, paint = (0,terminal/* painter */.C2)(false)) {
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
    const summary = [
        `${result.number ? `#${result.number} ` : ''}${result.title}\n${headline(result)}`.trim(),
        [reviewLine(result), ...factsOf(result)].join('\n').trim(),
        ...sections,
        ...(output ? [output] : []),
    ];
    return [...result.findings.map((finding) => (0,finding_lines/* findingLines */.h)(finding, paint).join('\n')), ...summary.map(terminal/* printable */.g$)].join('\n\n');
}


/***/ }),

/***/ 22204:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ failsAt)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23380);

/** Failing tests count as graver than any finding. */
const failsAt = ({ findings, tests }, threshold) => threshold !== 'never' &&
    (tests?.status === 'failed' || findings.some(({ severity }) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_0__/* .isAtLeast */ .du)(severity, threshold)));


/***/ }),

/***/ 61624:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ verifyPull)
/* harmony export */ });
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_git_fetch__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(69171);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61598);
/* harmony import */ var _qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35754);
/* harmony import */ var _qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73860);
/* harmony import */ var _qvac_core_github_labels__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17975);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(32939);
/* harmony import */ var _gate_observe_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(74867);
/* harmony import */ var _gate_wait_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44882);
/* harmony import */ var _conflicts_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49974);
/* harmony import */ var _examine_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(12794);
/* harmony import */ var _land_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(81824);
/* harmony import */ var _may_merge_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(19533);
/* harmony import */ var _preflight_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(57546);
/* harmony import */ var _render_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(20018);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_examine_js__WEBPACK_IMPORTED_MODULE_9__]);
_examine_js__WEBPACK_IMPORTED_MODULE_9__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];

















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
            findings: [],
        };
        this.answers = { ...options.answers };
    }
    async run() {
        const { repository, github, pull, result } = this;
        if (await this.preflight()) {
            // A pull request's base.sha is where the branch was when it was last pushed to.
            const base = (await github.get(`/git/ref/heads/${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_5__/* .encodePath */ .O0)(pull.base.ref)}`)).object
                .sha;
            (0,_qvac_core_git_fetch__WEBPACK_IMPORTED_MODULE_14__/* .ensureHistory */ .J0)(repository, (0,_qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_3__/* .remoteFor */ .K1)(repository, github.connection), [base, pull.head.sha]);
            await (0,_qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_1__/* .inWorktree */ .xP)(repository, pull.head.sha, async (tree) => (await this.meetBase(tree, base)) && this.testAndDecide(tree, base));
        }
        await this.noting('The comment was not written.', () => this.comment());
        return { ...result, model: this.options.claude?.report() };
    }
    async ask(key, question, folder) {
        const answer = this.answers[key] ??
            (await this.options.person?.choose(key, question, { review: this.result.review?.text, folder }));
        Object.assign(this.answers, { [key]: answer });
        return answer;
    }
    /** A step that GitHub refuses costs only that step. The verification is kept, and says what was not done. */
    async noting(lost, work) {
        try {
            return await work();
        }
        catch (error) {
            if (!(error instanceof _qvac_core_errors__WEBPACK_IMPORTED_MODULE_15__/* .ServiceError */ ._7))
                throw error;
            this.result.notes.push(`${lost} ${error.message}`);
            this.options.log.warn(`${lost} ${error.message}`);
            return undefined;
        }
    }
    async relabel(add) {
        const { post, config } = this.options;
        if (post && add)
            await this.noting(`The label ${add} was not set.`, () => (0,_qvac_core_github_labels__WEBPACK_IMPORTED_MODULE_4__/* .addLabel */ .Y)(this.github, this.pull.number, add));
        if (post && this.pull.labels.includes(config.verify.readyLabel))
            await this.noting(`The label ${config.verify.readyLabel} was not taken off.`, () => (0,_qvac_core_github_labels__WEBPACK_IMPORTED_MODULE_4__/* .removeLabel */ .t)(this.github, this.pull.number, config.verify.readyLabel));
    }
    async comment() {
        if (this.options.post)
            this.result.commentUrl = (await (0,_qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_2__/* .upsertComment */ .lB)(this.github, {
                issue: this.pull.number,
                marker: _render_js__WEBPACK_IMPORTED_MODULE_13__/* .VERIFY_MARKER */ .px,
                text: (0,_render_js__WEBPACK_IMPORTED_MODULE_13__/* .renderVerification */ .Y)(this.result),
            }))?.html_url;
    }
    async preflight() {
        const { github, pull, result, options: { config, self }, } = this;
        result.review = await (0,_preflight_js__WEBPACK_IMPORTED_MODULE_12__/* .reviewOf */ .QR)(github, pull.number);
        result.pushedSinceLabel = await (0,_preflight_js__WEBPACK_IMPORTED_MODULE_12__/* .pushedSinceLabel */ .ag)(github, pull, config.verify.readyLabel, result.review);
        if (result.pushedSinceLabel === undefined)
            result.notes.push('GitHub has no record of whether the last commit came before the label.');
        this.checks = await (0,_gate_wait_js__WEBPACK_IMPORTED_MODULE_7__/* .look */ .Op)({ ...(0,_gate_wait_js__WEBPACK_IMPORTED_MODULE_7__/* .watchOf */ .xE)(github.connection, pull.head.sha), observe: () => (0,_gate_observe_js__WEBPACK_IMPORTED_MODULE_6__/* .observe */ .l)(github, pull.head.sha) }, config.gate, self);
        result.gate = (0,_gate_wait_js__WEBPACK_IMPORTED_MODULE_7__/* .signalOf */ .oX)({ result: (0,_gate_wait_js__WEBPACK_IMPORTED_MODULE_7__/* .settledResult */ .Zb)(this.checks) });
        const names = (items) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_16__/* .listOf */ .c3)(items.slice(0, 8).map(({ name }) => name));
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
        const settle = async (files) => {
            const left = await (0,_conflicts_js__WEBPACK_IMPORTED_MODULE_8__/* .settleConflicts */ .T)(tree, files, this.options.config.tests);
            if (!left.length)
                result.resolved = files;
            return left;
        };
        const conflicts = await tree.mergeIn(base, `Merge ${pull.base.ref} into ${pull.head.ref}`, this.options.resolveConflicts ? settle : undefined);
        if (conflicts.length)
            return this.leaveInConflict(conflicts);
        if (!result.resolved &&
            tree.head() !== pull.head.sha &&
            (await this.ask('update', `It is behind ${pull.base.ref}. Merge that in, and push?`)) === 'yes')
            await this.noting('Nothing was pushed.', () => this.push(tree, `${pull.base.ref} was merged in and pushed.`));
        return true;
    }
    async leaveInConflict(conflicts) {
        Object.assign(this.result, { outcome: 'conflict', conflicts, resolved: undefined });
        await this.relabel(this.options.config.verify.rebaseLabel);
        return false;
    }
    /** Pushes the merge that settles the conflicts, without the tests that were drafted on top of it. */
    async pushSettled(tree, merged, files) {
        const [drafted, { result }] = [tree.head(), this];
        tree.resetTo(merged);
        if (result.tests?.status === 'failed')
            result.notes.push('The conflicts were settled, but the tests then failed, so nothing was pushed.');
        else
            await this.noting('Nothing was pushed.', () => this.push(tree, `The conflicts in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_16__/* .listOf */ .c3)(files)} were settled and pushed.`));
        tree.resetTo(drafted);
        return result.commit === merged || this.leaveInConflict(files);
    }
    push(tree, note) {
        const { pull, result } = this;
        const remote = (0,_qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_3__/* .remoteFor */ .K1)(this.repository, this.github.connection);
        if (pull.fromFork && !(pull.maintainerCanModify && pull.head.cloneUrl))
            return void result.notes.push('Nothing was pushed, since the fork does not allow edits by maintainers.');
        tree.push(pull.fromFork ? { ...remote, source: pull.head.cloneUrl } : remote, pull.head.ref);
        result.commit = tree.head();
        result.notes.push(note);
    }
    async testAndDecide(tree, base) {
        const { pull, result, options: { config, person }, } = this;
        const merged = tree.head();
        const examined = await (0,_examine_js__WEBPACK_IMPORTED_MODULE_9__/* .examine */ .s)(tree, { base, head: result.resolved ? merged : result.commit }, pull, this.options);
        const { drafts } = Object.assign(result, examined);
        if (result.resolved && !(await this.pushSettled(tree, merged, result.resolved)))
            return;
        const decision = await this.ask('decision', `${(0,_render_js__WEBPACK_IMPORTED_MODULE_13__/* .renderVerificationText */ .bv)(result)}\n\nWhat now?`, tree.root);
        if (decision === 'reject') {
            result.outcome = 'rejected';
            result.notes.push(`Rejected: ${this.options.reason || (await person?.write('Why? ')) || 'no reason was given'}`);
        }
        const pushTests = async () => {
            if (decision?.endsWith('tests') && drafts.length)
                await this.noting('Nothing was pushed.', () => this.push(tree, 'The drafted tests were pushed.'));
        };
        if (decision?.includes('merge'))
            await this.merge(base, decision === 'auto-merge', pushTests);
        else
            await pushTests();
        if (decision === 'reject' || (result.rating === 'LOW' && !['merged', 'auto-merge'].includes(result.outcome)))
            await this.relabel(config.verify.humanLabel);
    }
    async merge(base, auto, pushTests) {
        const { repository, github, pull, result, answers, options: { config, self, person, review, askedFor }, } = this;
        const at = (commit) => new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_0__/* .Snapshot */ .F(repository, { commit });
        const lowRating = result.rating === 'LOW' && (await person?.choose('mergeLow', 'The rating is LOW. Merge all the same?')) === 'yes';
        const faults = await review({
            base: at(repository.mergeBase(base, pull.head.sha)),
            head: at(pull.head.sha),
            settings: at(base),
        });
        const factsNow = async () => {
            const { commit, rating } = result;
            const expected = commit === pull.head.sha
                ? []
                : this.checks.items.filter(({ informational }) => !informational).map(({ name }) => name);
            const landing = { commit, wait: answers.pendingCi === 'wait' && !auto, expected, self };
            return {
                verified: { pull, commit, rating },
                askedFor,
                faults,
                pushedSinceLabel: result.pushedSinceLabel === true,
                now: await this.noting('The last look failed.', () => (0,_land_js__WEBPACK_IMPORTED_MODULE_10__/* .presentState */ .R)(github, pull.number, config, landing)),
                labels: { ready: config.verify.readyLabel, human: config.verify.humanLabel },
                agreed: { auto, newCommits: answers.newCommits === 'continue', lowRating, humanLabel: person !== undefined },
            };
        };
        let facts = await factsNow();
        if (!(0,_may_merge_js__WEBPACK_IMPORTED_MODULE_11__/* .obstacleToMerge */ .r)(facts))
            await pushTests();
        if (result.commit !== facts.verified.commit)
            facts = await factsNow();
        const isAuto = auto && facts.now?.checks.result !== 'success';
        const refusal = (0,_may_merge_js__WEBPACK_IMPORTED_MODULE_11__/* .obstacleToMerge */ .r)(facts) ?? (await (0,_land_js__WEBPACK_IMPORTED_MODULE_10__/* .land */ .o)(github, pull, config, result.commit, isAuto));
        if (refusal)
            result.notes.push(`Not merged. ${refusal}`);
        result.outcome = refusal ? 'not-merged' : isAuto ? 'auto-merge' : 'merged';
    }
}
async function verifyPull(repository, github, pull, options) {
    if (!pull.open)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_15__/* .UsageError */ .eb(`Pull request ${pull.number} is ${pull.merged ? 'merged already' : 'closed'}. Name an open one.`);
    return new Verifier(repository, github, await (0,_preflight_js__WEBPACK_IMPORTED_MODULE_12__/* .withMergeability */ .xP)(github, pull), options).run();
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 10528:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ spliced)
/* harmony export */ });
/** A text with stretches of it replaced. They may not overlap, and insertions at one place keep their order. */
function spliced(text, splices) {
    let [result, at] = ['', 0];
    for (const splice of splices.toSorted((a, b) => a.start - b.start)) {
        result += text.slice(at, splice.start) + splice.text;
        at = splice.end;
    }
    return result + text.slice(at);
}


/***/ }),

/***/ 73735:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ findingsOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_silencers__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81778);
/* harmony import */ var _qvac_core_config_grader__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28016);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_secrets_excerpt__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31939);
/* harmony import */ var _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33620);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68028);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99706);







/** Most severe first. Those that are off or silenced are left out. */
async function findingsOf(doubts, head, config) {
    const [gradeOf, masker, findings] = [(0,_qvac_core_config_grader__WEBPACK_IMPORTED_MODULE_3__/* .grader */ .w)(config), new _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_4__/* .Masker */ .G(), []];
    for (const { key, ...doubt } of doubts) {
        const { rule, file: path, line = 1, endLine = line } = doubt;
        const severity = gradeOf(rule, path) ?? doubt.severity ?? _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .PROOF_RULES */ .Z[rule].severity;
        const file = path ? head.file(path) : undefined;
        if (severity === 'off' || (0,_qvac_code_silencers__WEBPACK_IMPORTED_MODULE_0__/* .isSilenced */ .e)(doubt, file))
            continue;
        if (file)
            await masker.learn(file.path, file.text);
        await masker.learn('finding', `${doubt.message} ${doubt.fix}`);
        findings.push({
            id: (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(rule, path ?? '', key),
            ...doubt,
            severity,
            confidence: _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .PROOF_RULES */ .Z[rule].confidence,
            excerpt: file && (0,_qvac_core_secrets_excerpt__WEBPACK_IMPORTED_MODULE_5__/* .excerptAround */ .n)(file.lines(), line, endLine, masker),
        });
    }
    return masker.data(findings).sort((a, b) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .rankOf */ .IQ)(a.severity) - (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .rankOf */ .IQ)(b.severity) || (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .byPlace */ .hz)(a, b));
}


/***/ }),

/***/ 84878:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ assertionFor),
/* harmony export */   h: () => (/* binding */ differenceSentence)
/* harmony export */ });
/* harmony import */ var _qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75934);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32939);


/** A line to paste into a test. Undefined where the difference is not in the result. */
function assertionFor({ name, input, results: [result], isInArguments }, runner) {
    const call = `${name}(${input})`;
    if (isInArguments)
        return undefined;
    if (runner === 'vitest' || runner === 'jest')
        return (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_0__/* .isThrow */ .xP)(result) ? `expect(() => ${call}).toThrow()` : `expect(${call}).toEqual(${result})`;
    return (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_0__/* .isThrow */ .xP)(result) ? `assert.throws(() => ${call})` : `assert.deepStrictEqual(${call}, ${result})`;
}
function differenceSentence({ name, input, results, isInArguments }) {
    const outcome = (result) => ((0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_0__/* .isThrow */ .xP)(result) ? 'an error' : (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(result, 260));
    return `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(`${name}(${input})`, 260)} ${isInArguments ? 'leaves its arguments as' : 'gives'} ${outcome(results[0])}, and with the edit ${outcome(results[1])}.`;
}


/***/ }),

/***/ 21124:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W0: () => (/* binding */ inOrderOfRisk),
  Au: () => (/* binding */ mutantsOf),
  up: () => (/* binding */ textWith)
});

// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/text/lines.ts
var text_lines = __webpack_require__(17269);
// EXTERNAL MODULE: ./packages/proof/src/change/part.ts
var change_part = __webpack_require__(98497);
// EXTERNAL MODULE: ./packages/proof/src/change/splice.ts
var splice = __webpack_require__(10528);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/proof/src/change/incidental.ts
var incidental = __webpack_require__(10839);
;// CONCATENATED MODULE: ./packages/proof/src/mutants/edits.ts



const CURLY = {
    yes: 'true',
    no: 'false',
    not: (text) => `!(${text})`,
    never: (text) => `if (false) { ${text} }`,
};
const SPELLINGS = {
    // A type checker refuses code under `false`, and the sandbox gives no result for code that uses chance.
    javascript: { ...CURLY, never: (text) => `{ if ([].length > 0) { ${text} } }` },
    python: { yes: 'True', no: 'False', not: (text) => `not (${text})`, never: () => 'pass' },
    go: { ...CURLY, never: (text) => `if false { ${text} }` },
};
const BOUNDS = { '<': '<=', '<=': '<', '>': '>=', '>=': '>' };
const OPPOSITES = { '===': '!==', '!==': '===', '==': '!=', '!=': '==' };
/** A factor is often a sign, by which dividing gives the same. */
const SUMS = { '+': '-', '-': '+', '*': '+', '/': '*', '//': '*', '%': '*' };
const SWAPPED_CALLS = {
    min: 'max',
    max: 'min',
    ceil: 'floor',
    floor: 'ceil',
    round: 'floor',
    some: 'every',
    every: 'some',
    any: 'all',
    all: 'any',
    Ceil: 'Floor',
    Floor: 'Ceil',
    Round: 'Floor',
};
const STEP = /^(trim(Start|End)?|[lr]?strip|to(Lower|Upper)Case|lower|upper|filter|sort|toSorted|reverse|replace(All)?)$/;
const IS_AND = /^(&&|and)$/;
const LOGIC = /^(&&|\|\||and|or)$/;
const over = ({ start, end }, text) => ({ start, end, text });
const brief = (part) => (0,words/* code */.aY)(part.text.replace(/;$/, ''), 70);
const isCondition = (part) => part?.role === 'condition' || (LOGIC.test(part?.parent?.operator ?? '') && isCondition(part?.parent));
const isTruth = (part) => /^([<>]=?|[=!]==?|!|not|(not )?in|is( not)?|instanceof)$/.test(part.operator ?? '') ||
    (LOGIC.test(part.operator ?? '') && part.children.every(isTruth)) ||
    (part.kind === 'call' &&
        /\b(is[A-Z_]\w*|has\w*|includes|test|some|every|(starts|ends)[wW]ith)$/.test((0,incidental/* calleeOf */.ow)(part)));
function swapOperator(part, table) {
    const [left, right, from = ''] = [(0,change_part/* childAs */.NC)(part, 'left'), (0,change_part/* childAs */.NC)(part, 'right'), part.operator];
    const to = part.kind === 'binary' ? table[from] : undefined;
    if (!left || !right || !to)
        return undefined;
    const start = part.start + part.text.indexOf(from, left.end - part.start);
    return {
        start,
        end: start + from.length,
        text: to,
        about: part,
        says: `With ${(0,words/* code */.aY)(to)} for ${(0,words/* code */.aY)(from)} in ${brief(part)}`,
    };
}
const movedBound = (part) => {
    const edit = swapOperator(part, BOUNDS);
    if (!edit)
        return [];
    const [left, right] = part.children.map(({ text }) => text);
    const holder = (0,change_part/* partsAbove */.C7)(part).find(({ kind }) => kind === 'branch' || kind === 'loop');
    const bodies = holder?.children
        .filter(({ role }) => role !== 'condition')
        .map(({ text }) => text)
        .join() ?? '';
    // At its bound, a clamp gives the same either way. So may a last turn of a loop, and a clock never stands there.
    const isMoot = (bodies.includes(left) && bodies.includes(right)) ||
        (holder?.kind === 'loop' && isCondition(part)) ||
        /\b(now|time|Now|random)\b/.test(part.text) ||
        right === '0';
    return [
        {
            ...edit,
            risk: 5,
            needsWitness: isMoot,
            advice: `Test the case in which ${(0,words/* code */.aY)(left, 50)} is exactly ${(0,words/* code */.aY)(right, 50)}.`,
        },
    ];
};
const changedSum = (part) => {
    const edit = /["'`]/.test(part.text) ? undefined : swapOperator(part, SUMS);
    return edit ? [{ ...edit, risk: 3, advice: 'Assert the value that this works out.' }] : [];
};
const oppositeTest = (part) => {
    const edit = isCondition(part) ? undefined : swapOperator(part, OPPOSITES);
    return edit ? [{ ...edit, risk: 3, advice: 'Assert a result that depends on it.' }] : [];
};
const droppedClause = (part, { yes, no }) => {
    const { parent } = part;
    const operator = parent?.kind === 'binary' ? (parent.operator ?? '') : '';
    if (!parent || !LOGIC.test(operator) || LOGIC.test(part.operator ?? '') || !(isCondition(parent) || isTruth(parent)))
        return [];
    const isAnd = IS_AND.test(operator);
    const other = /^\w/.test(operator) ? (isAnd ? 'or' : 'and') : isAnd ? '||' : '&&';
    // A clause that only guards the next one against a missing value is often there for the type checker.
    const subject = /^!?(?:typeof )?([\w$.?]+)(?: (?:[!=]==?|is(?: not)?) (?:null|undefined|nil|None|['"]\w+['"]))?$/.exec(part.text)?.[1];
    const whole = (0,change_part/* partsAbove */.C7)(part).find((above) => !LOGIC.test(above.parent?.operator ?? '')) ?? parent;
    const isGuard = subject !== undefined && whole.text.slice(part.end - whole.start).includes(subject);
    return [
        {
            ...over(part, `((${part.text}) ${other} ${isAnd ? yes : no})`),
            about: part,
            says: `Without the clause ${brief(part)}`,
            advice: `Test a case that only this clause ${isAnd ? 'rules out' : 'lets in'}.`,
            risk: 4,
            needsWitness: isGuard || /^!?(typeof |isinstance\(|hasattr\(|Array\.isArray\()/.test(part.text),
        },
    ];
};
const changedCondition = (part, { yes, no, not }) => {
    if (part.role !== 'condition' || part.parent?.kind !== 'branch')
        return [];
    const common = { about: part, advice: 'Assert what this branch does.' };
    const always = { ...common, risk: 2, needsWitness: true };
    return [
        { ...common, ...over(part, not(part.text)), says: `With the condition ${brief(part)} turned round`, risk: 2 },
        { ...always, ...over(part, yes), says: `With ${brief(part)} always true` },
        { ...always, ...over(part, no), says: `With ${brief(part)} always false` },
    ];
};
const removedStatement = (part, { never }) => {
    const isLast = (0,change_part/* statementsOf */.GX)(part.parent).at(-1) === part && part.parent?.parent?.kind === 'function';
    if (!part.isStatement ||
        !/^(effect|throw|jump)$/.test(part.kind) ||
        /^(super\b|["'])/.test(part.text) ||
        (isLast && part.kind === 'throw' && part.type !== 'ThrowStatement'))
        return [];
    const advice = part.kind === 'throw' ? 'Assert that this very error is thrown.' : 'Assert what this statement does.';
    return [
        {
            ...over(part, never(part.text)),
            about: part,
            says: `Without ${brief(part)}`,
            advice,
            risk: 3,
            needsWitness: part.kind === 'jump',
        },
    ];
};
/** A value of the same type, since a test may check no more than that. */
function standInsFor(value, { yes, no }) {
    const { text, type, operator = '' } = value;
    if (/^(true|false)$/i.test(text))
        return [text === yes ? no : yes];
    if (isTruth(value))
        return [yes, no];
    if (/^(Numeric|int|float|number)/.test(type))
        return [Number(text) ? '0' : '1'];
    if (/^(String|Template|string|interpreted_string)/.test(type))
        return /\w \w+ \w/.test(text) || text.length < 3 ? [] : ['""'];
    if (/^(ArrayExpression|list|list_comprehension)$/.test(type) || /\.(map|filter|flatMap|split)$/.test((0,incidental/* calleeOf */.ow)(value)))
        return text === '[]' ? [] : ['[]'];
    if (/^(ObjectExpression|dictionary)$/.test(type))
        return text === '{}' ? [] : ['({})'];
    if (operator in SUMS || /^math\./i.test(text))
        return /["'`]/.test(text) ? [] : ['0'];
    return value.kind === 'call' && /\.(join|trim|strip|replace\w*|pad\w+|toFixed|to\w+Case)$/.test((0,incidental/* calleeOf */.ow)(value))
        ? ['""']
        : [];
}
const replacedResult = (part, spelling) => {
    const isResult = (part.parent?.kind === 'return' && part.parent.children.length === 1) ||
        (part.role === 'body' && part.parent?.type === 'ArrowFunctionExpression');
    const value = part.type === 'expression_list' && part.children.length === 1 ? part.children[0] : part;
    return (isResult ? standInsFor(value, spelling) : []).map((text) => ({
        ...over(value, text),
        about: value,
        says: `With ${(0,words/* code */.aY)(text.replace(/^\((.*)\)$/, '$1'))} returned in place of ${brief(value)}`,
        advice: 'Assert the value that is returned.',
        risk: 3,
    }));
};
const changedCall = (part) => {
    const callee = part.kind === 'call' ? (0,change_part/* childAs */.NC)(part, 'callee') : undefined;
    const name = /\w+$/.exec(callee?.text ?? '')?.[0] ?? '';
    if (!callee)
        return [];
    const [start, other] = [callee.end - name.length, Object.hasOwn(SWAPPED_CALLS, name) && SWAPPED_CALLS[name]];
    const common = { start, about: part, risk: 3, advice: 'Test an input for which this makes a difference.' };
    if (other && !/^Promise\b/.test(callee.text))
        return [{ ...common, end: callee.end, text: other, says: `With ${(0,words/* code */.aY)(other)} for ${(0,words/* code */.aY)(name)}` }];
    const step = /\??\.\s*\w+$/.exec(callee.text);
    if (!step || !STEP.test(name) || part.parent?.kind === 'effect')
        return [];
    const from = callee.start + step.index;
    return [
        {
            ...common,
            start: from,
            end: part.end,
            text: '',
            says: `Without ${(0,words/* code */.aY)(part.text.slice(from - part.start), 70)}`,
        },
    ];
};
const EDITORS = [
    movedBound,
    droppedClause,
    changedCall,
    changedSum,
    oppositeTest,
    removedStatement,
    replacedResult,
    changedCondition,
];
const editsOf = (part, language) => EDITORS.flatMap((editor) => editor(part, SPELLINGS[language] ?? CURLY));

;// CONCATENATED MODULE: ./packages/proof/src/mutants/mutants.ts





const textWith = (mutant, text = mutant.text) => (0,splice/* spliced */.Z)(mutant.source.file.text, [{ ...mutant, text }]);
/** The edits of the changed lines that the tests run, or may run. What a change only kept or moved is not its to test. */
function mutantsOf(source, reach) {
    const { file, parts, lines, isOld } = source;
    const lineAt = (0,text_lines/* lineFinder */.z)(file.text);
    return parts
        .filter((part) => (lines.has(part.line) || lines.has(part.endLine)) && (0,change_part/* functionAround */.OC)(part) && reach.runs(part) !== false)
        .flatMap((part) => editsOf(part, file.language))
        .map((edit) => ({ ...edit, source, line: lineAt(edit.start) }))
        .filter(({ line, about, start, end }) => lines.has(line) && !isOld(end - start > 4 && about.kind === 'call' ? file.text.slice(start, end) : about.text));
}
/** Every line gets its riskiest edit before any gets its second, and lines on a critical path come first. */
function inOrderOfRisk(mutants, isCritical) {
    const turns = [...(0,collections/* groupBy */.$z)(mutants, ({ source, line }) => `${source.path}:${line}`).values()].flatMap((own) => own
        .toSorted((a, b) => b.risk - a.risk)
        .map((mutant, turn) => ({ mutant, turn, isCritical: isCritical(mutant.source.path) })));
    return turns
        .sort((a, b) => Number(b.isCritical) - Number(a.isCritical) || a.turn - b.turn || b.mutant.risk - a.mutant.risk)
        .map(({ mutant }) => mutant);
}


/***/ }),

/***/ 7725:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ breakLines)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32939);
/* harmony import */ var _change_part_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(98497);
/* harmony import */ var _reach_reach_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35258);
/* harmony import */ var _suite_runners_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36705);
/* harmony import */ var _assertion_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84878);
/* harmony import */ var _mutants_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21124);
/* harmony import */ var _witness_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74405);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_witness_js__WEBPACK_IMPORTED_MODULE_4__]);
_witness_js__WEBPACK_IMPORTED_MODULE_4__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];









const MAX_EDITS_A_LINE = 3;
const MAX_A_FUNCTION = 2;
function doubtAbout(mutant, count, difference, { trials }) {
    const { source: { path }, line, says, advice, about, } = mutant;
    const { runner } = (0,_suite_runners_js__WEBPACK_IMPORTED_MODULE_1__/* .runnerFor */ .OZ)(trials.suite.codebase, path);
    const passing = !count
        ? 'the tests still pass'
        : count > 1
            ? `all ${count} tests still pass`
            : 'the one test still passes';
    // A test cannot call what its file keeps to itself.
    const exports = [...(trials.suite.codebase.module(path)?.exports ?? [])];
    const assertion = difference &&
        exports.some(([name, { local = name }]) => local === difference.name) &&
        (0,_assertion_js__WEBPACK_IMPORTED_MODULE_2__/* .assertionFor */ .C)(difference, runner);
    return {
        rule: 'proof/unnoticed-edit',
        file: path,
        line,
        endLine: line,
        key: `${(0,_change_part_js__WEBPACK_IMPORTED_MODULE_5__/* .functionAround */ .OC)(about)?.name} ${says}`,
        message: `${says}, ${passing}.${difference ? ` ${(0,_assertion_js__WEBPACK_IMPORTED_MODULE_2__/* .differenceSentence */ .h)(difference)}` : ''}`,
        fix: assertion ? `Add ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(assertion, 500)}.` : advice,
        witness: difference && { input: difference.input, results: difference.results },
    };
}
/** One gap in the tests lets many edits through. A second finding must be about another statement, and another branch. */
function repeats(mutant, survivors) {
    const branchOf = ({ about }) => (0,_change_part_js__WEBPACK_IMPORTED_MODULE_5__/* .partsAbove */ .C7)(about).find(({ kind }) => kind === 'branch' || kind === 'function');
    const statementOf = ({ about }) => [about, ...(0,_change_part_js__WEBPACK_IMPORTED_MODULE_5__/* .partsAbove */ .C7)(about)].find(({ isStatement, kind }) => isStatement || kind === 'function');
    const near = survivors.filter((other) => other.source === mutant.source);
    return (near.some((other) => other.line === mutant.line ||
        statementOf(other) === statementOf(mutant) ||
        (branchOf(other) === branchOf(mutant) && branchOf(other)?.kind === 'branch')) ||
        near.filter((other) => (0,_change_part_js__WEBPACK_IMPORTED_MODULE_5__/* .outermostFunctionOf */ .GV)(other.about) === (0,_change_part_js__WEBPACK_IMPORTED_MODULE_5__/* .outermostFunctionOf */ .GV)(mutant.about) &&
            (0,_change_part_js__WEBPACK_IMPORTED_MODULE_5__/* .functionAround */ .OC)(other.about) === (0,_change_part_js__WEBPACK_IMPORTED_MODULE_5__/* .functionAround */ .OC)(mutant.about)).length >= MAX_A_FUNCTION);
}
/** Breaks the changed lines one small edit at a time, and reports the edits that no test notices. */
async function breakLines(task) {
    const { trials, sources, config, log } = task;
    const reachOf = (source) => task.reach.get(source) ?? _reach_reach_js__WEBPACK_IMPORTED_MODULE_0__/* .UNMEASURED */ .aR;
    const queue = (0,_mutants_js__WEBPACK_IMPORTED_MODULE_3__/* .inOrderOfRisk */ .W0)(sources.flatMap((source) => (0,_mutants_js__WEBPACK_IMPORTED_MODULE_3__/* .mutantsOf */ .Au)(source, reachOf(source))), (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_7__/* .pathMatcher */ .kZ)(config.criticalPaths));
    const witnesses = new _witness_js__WEBPACK_IMPORTED_MODULE_4__/* .Witnesses */ .u(trials.suite.codebase);
    const [doubts, survivors, noticed, untried] = [[], [], [], []];
    for (const [n, mutant] of queue.entries()) {
        const { source, line, about } = mutant;
        log.progress(`Breaking ${source.path}:${line}`, n, queue.length);
        if (repeats(mutant, survivors) ||
            noticed.filter((other) => other.source === source && other.line === line).length >= MAX_EDITS_A_LINE)
            continue;
        if (trials.isOver || doubts.length >= config.proof.maxFindings) {
            untried.push(mutant);
            continue;
        }
        const telling = await witnesses.tell(mutant);
        if (telling === 'none' || (telling === 'unknown' && mutant.needsWitness))
            continue;
        const trial = await trials.run({ [source.path]: (0,_mutants_js__WEBPACK_IMPORTED_MODULE_3__/* .textWith */ .up)(mutant) }, reachOf(source).testsOf(about) ?? task.testsFor(source), source.path);
        if (trial.verdict === 'unknown')
            untried.push(mutant);
        else if (trial.verdict !== 'passed')
            noticed.push(mutant);
        else {
            survivors.push(mutant);
            doubts.push(doubtAbout(mutant, trial.count, telling === 'unknown' ? undefined : telling, task));
        }
    }
    if (queue.length)
        log.progress(`Tried ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(noticed.length + survivors.length, 'edit')}`, queue.length, queue.length);
    const left = [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(untried, ({ source }) => source.path)].map(([file, own]) => ({
        file,
        lines: [...new Set(own.map(({ line }) => line))].sort((a, b) => a - b),
    }));
    return { doubts, breaking: { tried: noticed.length + survivors.length, noticed: noticed.length, untried: left } };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 74405:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ Witnesses)
/* harmony export */ });
/* harmony import */ var _qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96572);
/* harmony import */ var _qvac_code_sandbox_samples__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76633);
/* harmony import */ var _qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75934);
/* harmony import */ var _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12645);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64109);
/* harmony import */ var _change_part_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98497);
/* harmony import */ var _mutants_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21124);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_3__]);
_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_3__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];







const MEANINGLESS = /NaN|Infinity|\[object |undefined[^,\]} ]|"undefined|=>|function/;
const MAX_CHARS = 200;
/** The arguments, out of the sandbox's account of a call with all its digits. */
function argumentsIn(exact) {
    const quoted = /"(?:[^"\\]|\\.)*"(?=\]$)/.exec(exact ?? '')?.[0];
    try {
        return JSON.stringify(JSON.parse(JSON.parse(quoted ?? ''))[1]).slice(1, -1);
    }
    catch {
        return undefined;
    }
}
/** Runs a function and its broken forms in the sandbox. */
class Witnesses {
    head;
    constructor(head) {
        this.head = head;
    }
    trialOf = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((key) => {
        const [path, name] = JSON.parse(key);
        const library = _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_3__.Library.of(this.head.snapshot);
        const inputs = (0,_qvac_code_sandbox_samples__WEBPACK_IMPORTED_MODULE_1__/* .sampleArguments */ .b)(library, path, name)
            .map((input) => input.join(', '))
            .filter((input) => !MEANINGLESS.test(input) && input.length < MAX_CHARS);
        const run = async (on) => {
            const [plain, exact] = [
                await (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__/* .callFunction */ .Tx)(on, path, name, inputs),
                await (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__/* .callFunction */ .Tx)(on, path, name, inputs, 'as given'),
            ];
            return plain.map((result, n) => ({ result, args: argumentsIn(exact[n]) }));
        };
        return { inputs, run, asItIs: inputs.length ? run(library) : Promise.resolve([]) };
    });
    async tell(mutant) {
        const { about, source } = mutant;
        if (!source.file.script)
            return 'unknown';
        const found = await this.difference(mutant, (0,_mutants_js__WEBPACK_IMPORTED_MODULE_4__/* .textWith */ .up)(mutant));
        if (found)
            return found;
        const tripwire = about.isStatement ? 'throw new Error();' : '(() => { throw new Error(); })()';
        return (await this.difference(mutant, (0,_mutants_js__WEBPACK_IMPORTED_MODULE_4__/* .textWith */ .up)({ ...mutant, start: about.start, end: about.end }, tripwire)))
            ? 'none'
            : 'unknown';
    }
    async difference(mutant, text) {
        const [{ path }, name = ''] = [mutant.source, (0,_change_part_js__WEBPACK_IMPORTED_MODULE_6__/* .outermostFunctionOf */ .GV)(mutant.about)?.name];
        const { inputs, run, asItIs } = this.trialOf(JSON.stringify([path, name]));
        const before = await asItIs;
        if (!before.some(({ result }) => result !== undefined))
            return undefined;
        const after = await run(_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_3__.Library.of(this.head.snapshot.withText(path, text)));
        const differences = inputs.flatMap((input, n) => {
            const [own, broken] = [before[n], after[n]];
            if (own?.result === undefined ||
                broken?.result === undefined ||
                MEANINGLESS.test(own.result) ||
                own.result.length > MAX_CHARS)
                return [];
            // A TypeError shows only that the input was of the wrong kind.
            if (own.result.startsWith('throw TypeError') && !mutant.about.text.includes('TypeError'))
                return [];
            if (!(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_2__/* .sameResult */ .YU)(own.result, broken.result))
                return [{ name, input, results: [own.result, broken.result], isInArguments: false }];
            return own.args && broken.args && !(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_2__/* .sameResult */ .YU)(own.args, broken.args) && !own.args.includes('null')
                ? [{ name, input, results: [own.args, broken.args], isInArguments: true }]
                : [];
        });
        const cost = ({ input, results, isInArguments }) => input.length + results[0].length + 50 * Number(isInArguments) + 20 * Number(/-\d|undefined|null/.test(input));
        return differences.sort((a, b) => cost(a) - cost(b))[0];
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 54075:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ prove)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45962);
/* harmony import */ var _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59550);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72416);
/* harmony import */ var _qvac_core_text_intent__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(54586);
/* harmony import */ var _change_sources_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69917);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73735);
/* harmony import */ var _mutants_survivors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7725);
/* harmony import */ var _reach_measure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82697);
/* harmony import */ var _reach_reach_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(35258);
/* harmony import */ var _reach_reports_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(83354);
/* harmony import */ var _reach_unreached_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(77330);
/* harmony import */ var _suite_runners_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(36705);
/* harmony import */ var _swaps_fix_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(35309);
/* harmony import */ var _swaps_refactor_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(91106);
/* harmony import */ var _trials_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(55136);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__, _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_1__, _mutants_survivors_js__WEBPACK_IMPORTED_MODULE_5__, _reach_measure_js__WEBPACK_IMPORTED_MODULE_6__]);
([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__, _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_1__, _mutants_survivors_js__WEBPACK_IMPORTED_MODULE_5__, _reach_measure_js__WEBPACK_IMPORTED_MODULE_6__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);

















const NO_EDITS = { tried: 0, noticed: 0, untried: [] };
/** The work that needs passing tests: a fix without its code, a refactor with its old tests, and broken lines. */
async function tryOut(task, sides, sources, measured) {
    const { suite, title, config, log } = task;
    const changed = sides.diff
        .map(({ path }) => path)
        .filter((path) => sides.head.snapshot.has(path) && (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_13__/* .roleOf */ .k)(path) === 'test');
    const changedTests = suite.canChoose(measured.files) ? changed.filter(_suite_runners_js__WEBPACK_IMPORTED_MODULE_9__/* .isTestFile */ .hl) : changed;
    const trials = new _trials_js__WEBPACK_IMPORTED_MODULE_12__/* .Trials */ .i(suite, {
        budgetSeconds: config.proof.budgetSeconds,
        usualSeconds: measured.seconds,
        flaky: measured.flaky,
        changedTests,
    });
    const [doubts, unfinished] = [[], []];
    if ((0,_qvac_core_text_intent__WEBPACK_IMPORTED_MODULE_14__/* .isFix */ .c)(title)) {
        // A changed helper or fixture may be what makes any of the related tests fail.
        const found = await (0,_swaps_fix_js__WEBPACK_IMPORTED_MODULE_10__/* .checkFix */ .m)(trials, sides, sources, {
            changed: changed.length > changedTests.length ? measured.files : changedTests,
            related: measured.files,
        });
        if (found)
            doubts.push(...found);
        else
            unfinished.push("The fix's tests were not run on the old code.");
    }
    if ((0,_qvac_core_text_intent__WEBPACK_IMPORTED_MODULE_14__/* .keepsBehaviour */ .I)(title)) {
        const { doubts: found, untried } = await (0,_swaps_refactor_js__WEBPACK_IMPORTED_MODULE_11__/* .checkRefactor */ .l)(trials, sides);
        doubts.push(...found);
        unfinished.push(...untried.map((path) => `The old tests of ${path} were not run on the new code.`));
    }
    const graph = new _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_1__/* .ImportGraph */ .a(sides.head);
    const testsFor = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_15__/* .memoize */ .Bj)(({ path }) => {
        const importing = measured.files.filter((test) => graph.reaches(test, path));
        return importing.length && !path.endsWith('.py') ? importing : measured.files;
    });
    const { doubts: unnoticed, breaking } = await (0,_mutants_survivors_js__WEBPACK_IMPORTED_MODULE_5__/* .breakLines */ .b)({
        trials,
        sources,
        reach: measured.reach,
        testsFor,
        config,
        log,
    });
    return { doubts: [...doubts, ...unnoticed], edits: breaking, unfinished, flaky: [...trials.flaky] };
}
/** Runs the related tests, and finds out whether they would fail if the change were wrong. */
async function prove(task) {
    const { suite, base, title, related, config } = task;
    const started = performance.now();
    const head = suite.codebase;
    const sides = { base: new _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__/* .Codebase */ .B(base), head, diff: (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_2__/* .diffSnapshots */ .V1)(base, head.snapshot) };
    const sources = (0,_change_sources_js__WEBPACK_IMPORTED_MODULE_3__/* .changedSources */ .H)(sides, config);
    const measured = await (0,_reach_measure_js__WEBPACK_IMPORTED_MODULE_6__/* .measure */ .x)({ suite, sources, related, spareSeconds: config.proof.budgetSeconds / 5 });
    const coverage = (0,_reach_reports_js__WEBPACK_IMPORTED_MODULE_8__/* .coverageIn */ .G)(head.snapshot, task.reports);
    const own = new Map(measured.reach);
    // CI may have run tests that are not run here, so what it has seen running counts as reached.
    for (const source of sources.filter(({ path }) => coverage.has(path))) {
        const [here, there] = [own.get(source), (0,_reach_reach_js__WEBPACK_IMPORTED_MODULE_7__/* .reachByReport */ .Ls)(source, coverage)];
        own.set(source, { ...there, runs: (part) => here?.runs(part) || (there.runs(part) ?? here?.runs(part)) });
    }
    const reach = [...own].map(([source, item]) => (0,_reach_unreached_js__WEBPACK_IMPORTED_MODULE_16__/* .fileReach */ .iv)(source, item));
    const canTry = sources.length > 0 &&
        measured.tests.status !== 'failed' &&
        (measured.tests.status === 'passed' || measured.files.length > 0);
    const { doubts: shown, ...tried } = canTry
        ? await tryOut(task, sides, sources, measured)
        : { doubts: [], edits: NO_EDITS, unfinished: [], flaky: measured.flaky };
    const gaps = [...shown, ...(0,_reach_unreached_js__WEBPACK_IMPORTED_MODULE_16__/* .unreachedDoubts */ .xF)(own)].filter((doubt, n, all) => !all.slice(0, n).some(({ file, line }) => file === doubt.file && line === doubt.line));
    // What a refactor leaves untested was untested before it.
    const isOldGap = ({ rule }) => (0,_qvac_core_text_intent__WEBPACK_IMPORTED_MODULE_14__/* .keepsBehaviour */ .I)(title) && rule !== 'proof/changed-expectation';
    const doubts = [
        ...gaps.map((doubt) => (isOldGap(doubt) ? { ...doubt, severity: 'low' } : doubt)),
        ...(0,_reach_unreached_js__WEBPACK_IMPORTED_MODULE_16__/* .floorDoubts */ .ib)(reach, config.proof.minCoveredPercent),
    ];
    const rounded = (seconds) => Math.round(seconds * 10) / 10;
    return {
        tests: measured.tests,
        findings: await (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .findingsOf */ .W)(doubts, head, config),
        proof: {
            reach,
            unmeasured: sources.filter((source) => !own.has(source)).map(({ path }) => path),
            ...tried,
            seconds: { tests: rounded(measured.seconds), total: rounded((performance.now() - started) / 1000) },
        },
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 21847:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Marks)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64109);
/* harmony import */ var _change_part_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98497);
/* harmony import */ var _change_sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69917);
/* harmony import */ var _change_splice_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10528);






/** Each runner tells a test's file in its own way. Where none does, the mark counts for all files. */
const scriptRecorder = (log) => `
  var g = globalThis, p = process, append = p.getBuiltinModule('fs').appendFileSync, seen = {};
  return function (n) {
    var worker = g.__vitest_worker__, state = !worker && g.expect && g.expect.getState && g.expect.getState();
    var row = n + '\\t' + ((worker && worker.filepath) || (state && state.testPath) || p.argv[1]) + '\\n';
    if (!seen[row]) append(${JSON.stringify(log)}, (seen[row] = row));
  };`;
/** It is sound in any module system and under a strict type check, and is hoisted above its first use. */
const scriptMarker = (log) => `function qvacMark(n = 0) { var home = Object(Function); (home.qvacMark || (home.qvacMark = Function(${JSON.stringify(scriptRecorder(log))})()))(n); }`;
const pythonRecorder = (log) => `import os
from os import open as _open, write as _write
_log, _seen = _open(${JSON.stringify(log)}, os.O_WRONLY | os.O_APPEND | os.O_CREAT), set()
def mark(n):
    row = "%d\\t%s\\n" % (n, os.environ.get("PYTEST_CURRENT_TEST", "").split("::")[0])
    if row not in _seen:
        _seen.add(row)
        _write(_log, row.encode())
`;
const isArrowValue = (part) => part.role === 'body' && part.kind !== 'block' && part.parent?.type === 'ArrowFunctionExpression';
function scriptSplices({ start, end, parent, ...part }, n) {
    const [before, after] = !part.isStatement
        ? [`(qvacMark(${n}),`, ')']
        : /^(BlockStatement|SwitchCase|Program)$/.test(parent?.type ?? '')
            ? [`;qvacMark(${n});`, '']
            : [`{qvacMark(${n});`, '}'];
    return [
        { start, end: start, text: before },
        { start: end, end, text: after },
    ];
}
const pythonMark = (n) => `__import__("qvac_marks").mark(${n})`;
function pythonSplices({ start }, n, text) {
    const indent = text.slice(text.lastIndexOf('\n', start - 1) + 1, start);
    return [{ start, end: start, text: pythonMark(n) + (indent.trim() ? '; ' : `\n${indent}`) }];
}
/**
 * A call before each changed statement, which notes the test file that gets there. A runner's own coverage cannot say
 * which file that was, and often needs a package that the repository lacks.
 */
class Marks {
    edits = {};
    /** A file's first part stands for its being loaded. */
    parts = [];
    log;
    /** `folder` is an empty one outside the worktree, which Python must be able to import from. */
    constructor(sources, folder) {
        this.log = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'marks.log');
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'qvac_marks.py'), pythonRecorder(this.log));
        for (const source of sources.filter(({ path }) => /\.([mc]?[jt]sx?|py)$/.test(path)))
            this.add(source);
    }
    /** The test files that got to each part, as their runner names them. */
    read() {
        const hits = new Map();
        for (const [, n, test] of ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(this.log) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(this.log, 'utf8') : '').matchAll(/^(\d+)\t(.*)$/gm))
            (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .addTo */ .DN)(hits, this.parts[Number(n)], test);
        return hits;
    }
    add(source) {
        const { path, file, parts } = source;
        const loaded = this.parts.push(parts[0]) - 1;
        const marked = parts.filter((part) => (part.isStatement || isArrowValue(part)) &&
            (0,_change_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .touches */ .y)(source, part) &&
            (0,_change_part_js__WEBPACK_IMPORTED_MODULE_4__/* .functionAround */ .OC)(part) &&
            !/^super\b/.test(part.text));
        const splices = marked.map((part) => (file.script ? scriptSplices : pythonSplices)(part, this.parts.push(part) - 1, file.text));
        // Where marks meet, those that close come first, the innermost of them first.
        const ordered = [
            ...splices.flatMap(([, closing]) => closing ?? []).reverse(),
            ...splices.map(([opening]) => opening),
        ];
        const ending = file.script ? `;qvacMark(${loaded});${scriptMarker(this.log)}` : pythonMark(loaded);
        this.edits[path] = `${(0,_change_splice_js__WEBPACK_IMPORTED_MODULE_5__/* .spliced */ .Z)(file.text, ordered)}\n${ending}\n`;
    }
}


/***/ }),

/***/ 82697:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ measure)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59550);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_interrupt__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(58571);
/* harmony import */ var _suite_runners_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36705);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(21847);
/* harmony import */ var _reach_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(35258);
/* harmony import */ var _reports_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83354);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_3__]);
_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_3__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];










const familyOfFile = (path) => (/\.(py|go)$/.test(path) ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.extname)(path) : 'script');
function reportsIn(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).map((name) => (0,_reports_js__WEBPACK_IMPORTED_MODULE_7__/* .readCoverageReport */ .Z)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name)));
    }
    catch (error) {
        if (error instanceof _qvac_core_errors__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .eb)
            return [];
        throw error;
    }
}
class Measurer {
    task;
    folder;
    marks;
    result;
    constructor(task, folder) {
        this.task = task;
        this.folder = folder;
        this.marks = new _marks_js__WEBPACK_IMPORTED_MODULE_5__/* .Marks */ .P(task.sources, folder);
        this.result = { seconds: 0, flaky: [], files: task.related, reach: new Map() };
    }
    async run() {
        const { task: { suite, related, sources }, result, } = this;
        const started = performance.now();
        const first = await this.marked(related);
        result.seconds = (performance.now() - started) / 1000;
        let [tests, marksServe] = [first, true];
        if (first.status === 'failed') {
            // A test may fail by its own fault, by chance, or because of the marks. Two more runs tell which.
            tests = await suite.related(related);
            if (tests.status === 'failed')
                return { ...result, tests };
            marksServe = !this.marks.parts.length || (await this.marked(related)).status !== 'failed';
            if (marksServe)
                result.flaky = first.failures.length ? first.failures : ['a test that the output does not name'];
        }
        if (marksServe)
            await this.readMarks();
        await this.askRunner(sources.filter(({ path }) => path.endsWith('.go') || (!marksServe && path in this.marks.edits)));
        return { ...result, tests };
    }
    marked(files, seconds) {
        const { suite } = this.task;
        const work = () => suite.related(files, { pythonPath: this.folder, seconds });
        // A file that cannot be written back as it was saved gets no marks.
        return suite.tree.trying(this.marks.edits, work).catch((error) => {
            if (!(error instanceof _qvac_core_errors__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .eb))
                throw error;
            return { status: 'failed', runners: [], failures: [] };
        });
    }
    async readMarks() {
        const { task: { suite, related, sources, spareSeconds }, marks, result, } = this;
        const own = sources.filter(({ path }) => path in marks.edits);
        let hits = marks.read();
        const isLoaded = ({ parts }) => hits.has(parts[0]);
        // Imports do not show a test that starts a program, nor one that gets at Python code through a fixture.
        const doubted = own.filter((source) => !isLoaded(source) || (source.file.python && marks.parts.some((part) => !hits.has(part))));
        const others = suite.codebase.snapshot
            .paths()
            .filter((path) => (0,_suite_runners_js__WEBPACK_IMPORTED_MODULE_4__/* .isTestFile */ .hl)(path) &&
            !related.includes(path) &&
            doubted.some((source) => familyOfFile(source.path) === familyOfFile(path)));
        if (others.length && spareSeconds > 0 && (suite.canChoose(others) || !related.length)) {
            await this.marked(others, spareSeconds);
            hits = marks.read();
            const reaching = new Set([...hits.values()].flat());
            result.files = [...related, ...others.filter((path) => [...reaching].some((name) => name.endsWith(path)))];
        }
        const graph = new _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_3__/* .ImportGraph */ .a(suite.codebase);
        // Tests that import a file and never load it use a mock or a build of it, which shows nothing of its lines.
        const isImported = ({ path }) => related.some((test) => graph.reaches(test, path));
        for (const source of own.filter((item) => isLoaded(item) || (!isImported(item) && suite.canChoose(result.files))))
            result.reach.set(source, (0,_reach_js__WEBPACK_IMPORTED_MODULE_6__/* .reachByMarks */ .d8)(new Set(marks.parts), hits, result.files));
    }
    /** The runner's own coverage, for Go and wherever marks cannot be written, as in a browser. */
    async askRunner(sources) {
        const { suite, related } = this.task;
        if (!sources.length || !suite.canChoose(related))
            return;
        const coverageTo = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.folder, 'coverage');
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(coverageTo);
        const { failures } = await suite.related(related, { coverageTo, quiet: true });
        // The run may fail on the team's own threshold. Its report is whole unless a test failed.
        const coverage = (0,_reports_js__WEBPACK_IMPORTED_MODULE_7__/* .coverageIn */ .G)(suite.codebase.snapshot, failures.length ? [] : reportsIn(coverageTo));
        for (const source of sources.filter(({ path }) => coverage.has(path)))
            this.result.reach.set(source, (0,_reach_js__WEBPACK_IMPORTED_MODULE_6__/* .reachByReport */ .Ls)(source, coverage));
    }
}
/** Runs the related tests, and finds out which changed statements they run. */
function measure(task) {
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'qvac-reach-'));
    return (0,_qvac_core_interrupt__WEBPACK_IMPORTED_MODULE_9__/* .withCleanUp */ .p)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true }), () => new Measurer(task, folder).run());
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 35309:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ checkFix)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85400);
/* harmony import */ var _qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72416);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32939);



/** The edits that put the base's code back, and keep the change's tests. */
function withoutFix({ base, diff }) {
    const edits = {};
    for (const { path, oldPath, status } of diff.filter((file) => (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_1__/* .roleOf */ .k)(file.path) !== 'test')) {
        const old = base.snapshot.read(oldPath);
        if (status !== 'modified')
            edits[path] = null;
        if (old !== undefined)
            edits[oldPath] = old;
    }
    return edits;
}
/** The first line of the fix that does something, or the place of what it takes out. */
function placeOfFix({ path, parts, lines }, { diff }) {
    const hunks = diff.find((file) => file.path === path)?.hunks ?? [];
    const working = parts.find((part) => part.isStatement && lines.has(part.line)) ??
        parts.find((part) => !part.children.length && lines.has(part.line));
    const line = working?.line ?? hunks.flatMap(({ added }) => added)[0] ?? (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_0__/* .lineAfterChange */ .je)(hunks, hunks[0]?.removed[0] ?? 1);
    return { file: path, line, endLine: line };
}
/** Runs a fix's own tests on the code without it, or the related ones if it has none. Undefined where that showed nothing. */
async function checkFix(trials, sides, sources, tests) {
    const { verdict } = await trials.run(withoutFix(sides), tests.changed.length ? tests.changed : tests.related);
    if (verdict !== 'passed')
        return verdict === 'unknown' ? undefined : [];
    const [first, ...others] = sources.map((source) => placeOfFix(source, sides));
    return [
        {
            rule: 'proof/untested-fix',
            ...first,
            key: '',
            ...(others.length && { related: others }),
            message: tests.changed.length
                ? `The tests in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .codeList */ .E5)(tests.changed)} also pass without this fix, so they do not test it.`
                : 'This fix changes no test, and the related ones also pass without it.',
            fix: 'Add a test that fails on the old code.',
        },
    ];
}


/***/ }),

/***/ 91106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ checkRefactor)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./packages/code/src/files/role.ts
var role = __webpack_require__(85400);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/proof/src/suite/runners.ts
var runners = __webpack_require__(36705);
// EXTERNAL MODULE: ./packages/code/src/syntax/tokens.ts + 1 modules
var syntax_tokens = __webpack_require__(59744);
// EXTERNAL MODULE: ./packages/core/src/git/diff.ts + 1 modules
var diff = __webpack_require__(72416);
;// CONCATENATED MODULE: ./packages/proof/src/swaps/expectations.ts


const ASSERTS = /^(assert\w*|expect|should|require|Errorf?|Fatalf?|raises|ok|equal|is)$/i;
/** Calls whose arguments say what should come out, or only group tests. Those of any other call are input. */
const EXPECTS = /^(to[A-Z]\w*|to|assert\w*|\w*[eE]qual\w*|eql?|is|ok|match|throws|rejects|raises|approx|lengthOf|\w+Containing|test|it|describe|each|parametrize|Run|func|in|if|for)$/;
const SKIPS = /^(skip\w*|xit|xtest|xdescribe|xfail|todo|Skip\w*)$/;
/** Imports, and the results of a test's own fakes, follow how the code is arranged and not what it does. */
const SET_UP = /^\s*(import|from|yield|return(?! (await )?(expect|assert)))\b|\b(require|mock|patch)\(|\b(return_value|side_effect)\b/;
function blocksOf(hunks) {
    const blocks = [];
    for (const { oldStart, newStart, oldLines, newLines, added, removed } of hunks)
        for (let [old, now] = [Math.max(1, oldStart), Math.max(1, newStart)]; old < oldStart + oldLines || now < newStart + newLines; old++, now++) {
            const block = { removed: [], added: [], line: now };
            while (removed.includes(old))
                block.removed.push(old++);
            while (added.includes(now))
                block.added.push(now++);
            // As many lines as before are most often the same lines, each edited by itself.
            if (block.removed.length === block.added.length)
                blocks.push(...block.added.map((line, n) => ({ removed: [block.removed[n]], added: [line], line })));
            else
                blocks.push(block);
        }
    return blocks.map((block) => ({ ...block, line: block.added[0] ?? (0,diff/* lineAfterChange */.je)(hunks, block.removed[0] ?? 1) }));
}
/** The tokens that say what is expected: values and matchers outside the arguments of the code under test. */
function expectedTokens(tokens) {
    const [open, found] = [[], new Set()];
    for (const [n, token] of tokens.entries()) {
        const [step, before] = [(0,syntax_tokens/* bracketStep */.H7)(token), tokens[n - 1]];
        const opensBody = (0,syntax_tokens/* isMark */.qi)(token, '{') && (0,syntax_tokens/* isMark */.qi)(before, '=>', ')');
        const opensInput = (0,syntax_tokens/* isMark */.qi)(token, '(') &&
            before?.kind === 'word' &&
            !EXPECTS.test(before.text) &&
            !/^(function|async|def)$/.test(before.text);
        const isTitle = token.kind === 'string' && /^(test|it|describe|Run)$/.test(tokens[n - 2]?.text ?? '');
        const isValue = ['number', 'string', 'pattern'].includes(token.kind) ||
            /^(true|false|null|undefined|None|nil|not)$/i.test(token.text);
        if (step > 0)
            open.push(!opensBody && (opensInput || open.at(-1) === true));
        else if (step < 0)
            open.pop();
        else if (!open.at(-1) &&
            !isTitle &&
            (isValue || (/^(to[A-Z]|assert[A-Z])|[eE]qual/.test(token.text) && (0,syntax_tokens/* isMark */.qi)(tokens[n + 1], '('))))
            found.add(token);
    }
    return found;
}
/** The names that the edits of a test swap for others throughout. */
function renamesIn(pairs, now) {
    const [kept, renames] = [new Set(now.map(({ text }) => text)), new Map()];
    for (const [before, after] of pairs.filter(([a, b]) => a.length === b.length))
        for (const [n, { kind, text }] of before.entries())
            if (kind === 'word' &&
                after[n]?.kind === 'word' &&
                !kept.has(text) &&
                !EXPECTS.test(text) &&
                !/^(true|false|null|undefined|none|nil)$/i.test(text))
                renames.set(text, after[n].text);
    return renames;
}
/** The edits of one test file that may have been made to get it to pass. A rename, a move or a new way to call is none. */
function looseningsIn(path, before, after, hunks) {
    const [oldTokens, newTokens] = [(0,syntax_tokens/* tokenize */.qw)(path, before), (0,syntax_tokens/* tokenize */.qw)(path, after)];
    const [oldLines, newLines] = [before.split('\n'), after.split('\n')];
    const expected = new Set([...expectedTokens(oldTokens), ...expectedTokens(newTokens)]);
    const blocks = blocksOf(hunks);
    const on = (tokens, lines) => tokens.filter(({ line }) => lines.includes(line));
    const pairs = blocks.map(({ removed, added }) => [on(oldTokens, removed), on(newTokens, added)]);
    const renames = renamesIn(pairs, newTokens);
    return blocks.flatMap(({ removed, added, line }, n) => {
        const [was, is] = pairs[n];
        const old = removed.map((number) => (oldLines[number - 1] ?? '').replace(/[\w$]+/g, (word) => renames.get(word) ?? word));
        const count = (tokens, pattern) => tokens.filter(({ kind, text }) => kind === 'word' && pattern.test(text)).length;
        const values = (tokens) => tokens
            .filter((token) => expected.has(token))
            .map(({ text }) => text)
            .sort()
            .join('\0');
        const isDropped = count(was, ASSERTS) > count(is, ASSERTS) || count(is, SKIPS) > count(was, SKIPS);
        const isChanged = removed.length > 0 && (path.endsWith('.snap') || (values(was) !== '' && values(was) !== values(is)));
        if (!(isDropped || isChanged) || (old.length > 0 && old.every((text) => SET_UP.test(text))))
            return [];
        const shown = old.find((text) => /assert|expect/i.test(text)) ?? old.find((text) => text.trim()) ?? newLines[line] ?? '';
        return [
            {
                kind: isDropped ? 'dropped' : 'changed',
                line: Math.min(line, Math.max(1, after.trimEnd().split('\n').length)),
                old: shown,
                undone: newLines.toSpliced(line - 1, added.length, ...old).join('\n'),
            },
        ];
    });
}

;// CONCATENATED MODULE: ./packages/proof/src/swaps/refactor.ts





const MAX_DOUBTS = 5;
const FIX = 'Keep the old behaviour, or say in the title that it changes.';
/** A snapshot is checked by the test file that it is named after. */
const testOf = (path) => path.endsWith('.snap') ? external_node_path_.posix.join(external_node_path_.posix.dirname(path), '..', external_node_path_.posix.basename(path, '.snap')) : path;
async function checkFile(trials, { base, head }, { path, oldPath, status, hunks }) {
    const [before = '', after = ''] = [base.snapshot.read(oldPath), head.snapshot.read(path)];
    const loosenings = status === 'deleted' ? [] : looseningsIn(path, before, after, hunks);
    if (status !== 'deleted' && !loosenings.length)
        return [];
    const files = [testOf(path)];
    const whole = await trials.run({ [path]: before }, files);
    if (whole.verdict === 'passed' || whole.verdict === 'unknown')
        return whole.verdict === 'passed' ? [] : undefined;
    const common = { rule: 'proof/changed-expectation', file: path, fix: FIX };
    if (status === 'deleted')
        return whole.verdict === 'failed' && whole.failures.length
            ? [
                {
                    ...common,
                    line: 1,
                    endLine: 1,
                    side: 'LEFT',
                    key: '',
                    message: `The title promises the same behaviour, but this file is deleted, and its test ${(0,words/* code */.aY)(whole.failures[0])} fails on the new code.`,
                },
            ]
            : [];
    if (!(await trials.passAlone(files)))
        return undefined;
    // The old file may fail only because of a rename. So each edit is undone by itself, in the new file.
    const doubts = [];
    for (const { kind, line, old, undone } of loosenings) {
        const { verdict } = await trials.run({ [path]: undone }, files);
        if (verdict === 'unknown')
            return doubts.length ? doubts : undefined;
        if (verdict !== 'failed')
            continue;
        const message = `The title promises the same behaviour, but ${kind === 'changed' ? 'what this test expects is changed' : 'a check is dropped here'}. As it was, ${(0,words/* code */.aY)(old)} fails on the new code.`;
        if (doubts.push({ ...common, line, endLine: line, key: old, message }) >= MAX_DOUBTS)
            break;
    }
    return doubts;
}
/** Runs the base's tests on the new code, where a change edits them. `untried` are the files on which that showed nothing. */
async function checkRefactor(trials, sides) {
    const [doubts, untried] = [[], []];
    const isTest = (path) => (0,runners/* isTestFile */.hl)(testOf(path)) || ((0,role/* roleOf */.k)(path) === 'test' && !trials.suite.canChoose([path]));
    for (const file of sides.diff.filter(({ path, status }) => status !== 'added' && isTest(path))) {
        const found = doubts.length < MAX_DOUBTS ? await checkFile(trials, sides, file) : undefined;
        if (found)
            doubts.push(...found);
        else
            untried.push(file.path);
    }
    return { doubts, untried };
}


/***/ }),

/***/ 55136:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ Trials)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(637);


const UNKNOWN = { verdict: 'unknown', failures: [] };
/** With more test files than this, the likeliest are run first. */
const FEW_FILES = 2;
const stemOf = (path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path).replace(/^test_|(_test)?\..*$/g, '');
/** Runs tests on edited code, within one budget of time, and concludes nothing from a test that fails by chance. */
class Trials {
    suite;
    terms;
    flaky;
    /** Tests that have failed twice on the same code. */
    steady = new Set();
    /** Test files that pass when they are run apart from the rest. */
    soundAlone = new Map();
    deadline;
    constructor(suite, terms) {
        this.suite = suite;
        this.terms = terms;
        this.flaky = new Set(terms.flaky);
        this.deadline = performance.now() + terms.budgetSeconds * 1000;
    }
    get isOver() {
        return this.secondsLeft <= 0;
    }
    get secondsLeft() {
        return (this.deadline - performance.now()) / 1000;
    }
    /** `about` is the edited source file, whose own tests go first. */
    async run(edits, files, about = '') {
        const isLikely = (file) => this.terms.changedTests.includes(file) || stemOf(file) === stemOf(about);
        const likely = files.length > FEW_FILES && this.suite.canChoose(files) ? files.filter(isLikely) : [];
        const rounds = likely.length && likely.length < files.length ? [likely, files.filter((file) => !isLikely(file))] : [files];
        let count = 0;
        for (const round of rounds) {
            const trial = await this.suite.tree
                .trying(edits, () => this.conclude(round))
                .catch((error) => (error instanceof _qvac_core_errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb ? UNKNOWN : Promise.reject(error)));
            if (trial.verdict !== 'passed')
                return trial;
            count += trial.count ?? 0;
        }
        return { verdict: 'passed', count: count || undefined, failures: [] };
    }
    /** Whether these files pass with no edit. One that needs another to run before it would seem to notice anything. */
    async passAlone(files) {
        const key = files.join('\0');
        if (!this.soundAlone.has(key))
            this.soundAlone.set(key, (await this.conclude(files)).verdict === 'passed');
        return this.soundAlone.get(key);
    }
    async conclude(files) {
        const first = await this.once(files);
        if (first?.status !== 'failed')
            return first?.status === 'passed' ? { verdict: 'passed', count: first.count, failures: [] } : UNKNOWN;
        const failed = (failures) => ({ verdict: first.unloadable ? 'unloadable' : 'failed', failures });
        // Code that never ends has been noticed.
        if (first.timedOut || first.failures.some((name) => this.steady.has(name)))
            return failed(first.failures);
        const second = await this.once(files, false);
        if (!second)
            return UNKNOWN;
        const twice = first.failures.filter((name) => second.failures.includes(name) && !this.flaky.has(name));
        if (second.status === 'passed')
            for (const name of first.failures)
                this.flaky.add(name);
        for (const name of twice)
            this.steady.add(name);
        if (twice.length || (second.status === 'failed' && !second.failures.length))
            return failed(twice);
        // The second run went on to its end, so all tests but the flaky ones have had their say.
        const isByChance = second.failures.every((name) => this.flaky.has(name));
        return isByChance ? { verdict: 'passed', count: second.count, failures: [] } : UNKNOWN;
    }
    /** Undefined where the budget ended the run. */
    async once(files, bail = !this.flaky.size) {
        const [endless, left] = [3 * this.terms.usualSeconds + 3, this.secondsLeft];
        if (left <= 0)
            return undefined;
        const run = await this.suite.related(files, { bail, quiet: true, seconds: Math.min(endless, left) });
        return run.timedOut && left < endless ? undefined : run;
    }
}


/***/ })

};
