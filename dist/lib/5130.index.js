export const id = 5130;
export const ids = [5130];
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

/***/ 76695:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ hasWriteAccess)
/* harmony export */ });
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57371);

/** A comment's author_association is no guide: a member of the organisation may have no access to this repository. */
async function hasWriteAccess(github, login) {
    const access = await github
        .get(`/collaborators/${encodeURIComponent(login)}/permission`)
        .catch(_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessMissing */ .F2);
    return ['admin', 'write'].includes(access?.permission ?? '');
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

/***/ 44340:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ skippedLines)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64109);

/** Nobody expects these to be read. A file that was skipped for a limit or a fault is always named. */
const EXPECTED = ['excluded', 'media', 'not-code', 'assumed-generated'];
const NAMED_AT_MOST = 10;
/** For a terminal, where a line for each file of a `dist/` would push the findings out of sight. */
function skippedLines(skipped) {
    const folderOf = (file) => file.slice(0, file.indexOf('/') + 1);
    const groups = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(skipped, (item) => EXPECTED.includes(item.cause) && folderOf(item.file) ? `${folderOf(item.file)}: ${item.reason}` : item);
    return [...groups].flatMap(([key, items]) => items.length > NAMED_AT_MOST
        ? `skipped ${items.length} files in ${key}`
        : items.map(({ file, reason }) => `skipped ${file}: ${reason}`));
}


/***/ }),

/***/ 17058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/** Undefined for text that is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 22836:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ emptyRegister),
/* harmony export */   Hp: () => (/* binding */ FORMAT_VERSION),
/* harmony export */   IS: () => (/* binding */ shardOf),
/* harmony export */   Kw: () => (/* binding */ byFileAndName),
/* harmony export */   N3: () => (/* binding */ REGISTER_FILE),
/* harmony export */   SA: () => (/* binding */ ANALYSIS_VERSION),
/* harmony export */   mU: () => (/* binding */ isRegister)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68028);
/* harmony import */ var _units_file_record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55669);



const REGISTER_FILE = 'computation-register.json';
const FORMAT_VERSION = 1;
/** Raise this when tokens, units, forms, the battery or verdicts change. Older registers still open, and their files are analysed again. */
const ANALYSIS_VERSION = 5;
const emptyRegister = () => ({
    version: FORMAT_VERSION,
    analysisVersion: ANALYSIS_VERSION,
    lastScanCommit: '',
    scanErrors: [],
    entries: [],
    files: {},
    comparisons: {},
    witnesses: {},
    answers: {},
});
const byFileAndName = (a, b) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.file, b.file) ||
    (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.function, b.function) ||
    a.line - b.line ||
    b.endLine - a.endLine ||
    (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.id, b.id);
/** Checked by hand: a schema library takes longer over a large register than the whole rescan may. */
function isRegister(value) {
    if (!(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value) || value.version !== FORMAT_VERSION || typeof value.lastScanCommit !== 'string')
        return false;
    const { entries, files, comparisons, witnesses, scanErrors } = value;
    if (!Array.isArray(entries) ||
        !Array.isArray(scanErrors) ||
        !(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(files) ||
        !(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(comparisons) ||
        !(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(witnesses) ||
        !(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value.answers))
        return false;
    const isEntry = (entry) => !!entry &&
        (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)([
            entry.file,
            entry.function,
            entry.id,
            entry.form,
            entry.outline,
            entry.layer,
            entry.semanticDescription?.domainConcept,
        ]) &&
        Object.hasOwn(files, entry.file) &&
        [entry.line, entry.endLine, entry.operations].every(Number.isInteger) &&
        [entry.marks, entry.calls, entry.answers ?? [], entry.semanticDescription?.inputs].every(_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V);
    const isFile = (file) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(file) &&
        typeof file.blob === 'string' &&
        (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)(file.skipped ?? []) &&
        Array.isArray(file.links ?? []) &&
        (file.links ?? []).every(_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V) &&
        (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)([file.memo ?? '', file.outline ?? '']);
    const isVerdict = (verdict) => typeof verdict === 'string' ||
        ((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(verdict) &&
            (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)(verdict.differences) &&
            (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)(verdict.evidence) &&
            typeof verdict.bits === 'number' &&
            (verdict.witness === undefined ||
                ((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(verdict.witness) &&
                    [verdict.witness.results, verdict.witness.values, [verdict.witness.input]].every(_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V) &&
                    [0, 1].includes(verdict.witness.side))));
    return (entries.every(isEntry) &&
        scanErrors.every((item) => (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)([item?.file, item?.error])) &&
        Object.values(files).every(isFile) &&
        Object.values(comparisons).every(isVerdict) &&
        Object.values(witnesses).every((item) => item === null || (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)(item)));
}
/** Which of `count` shards a file belongs to, from 1. */
const shardOf = (path, count) => (Number.parseInt((0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(path).slice(0, 8), 16) % count) + 1;


/***/ }),

/***/ 55669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ isTexts)
/* harmony export */ });
const isTexts = (value) => Array.isArray(value) && value.every((item) => typeof item === 'string');


/***/ }),

/***/ 64889:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ readLintReport)
});

// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/errors.ts
var errors = __webpack_require__(637);
// EXTERNAL MODULE: ./packages/core/src/files/user-file.ts
var user_file = __webpack_require__(6080);
// EXTERNAL MODULE: ./packages/core/src/limits.ts
var limits = __webpack_require__(73162);
// EXTERNAL MODULE: ./packages/core/src/text/json.ts
var json = __webpack_require__(17058);
// EXTERNAL MODULE: ./node_modules/.pnpm/zod@4.6.7/node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(79268);
;// CONCATENATED MODULE: ./packages/review/src/checks/lint/result.ts
/** A report is in a format that we know, and is not what that format should be. */
class Malformed extends Error {
}
/** Linters of Python give no level, and their codes tell style from faults. */
const STYLE_CODE = /^([WCRDNIQ]\d|E[1-7]\d\d$|(UP|SIM|ANN|COM|PL[CRW])\d)/;
function levelOf(word, rule = '') {
    if (!word)
        return STYLE_CODE.test(rule) ? 'warning' : 'error';
    if (/error|fatal|critical|blocker|major|high|^2$/i.test(word))
        return 'error';
    return /warn|minor|medium|convention|refactor|^1$/i.test(word) ? 'warning' : 'note';
}
const resultAt = (path, line, rule, level, message, endLine = line) => ({
    path,
    line: line ?? 0,
    endLine: Math.max(line ?? 0, endLine ?? 0),
    rule: String(rule || 'result'),
    level: levelOf(level?.toString(), String(rule)),
    message,
});

;// CONCATENATED MODULE: ./packages/review/src/checks/lint/sarif.ts


const artifact = schemas/* object */.Ikc({
    uri: schemas/* string */.YjP().optional(),
    index: schemas/* number */.aig().optional(),
    uriBaseId: schemas/* string */.YjP().optional(),
});
const level = schemas/* object */.Ikc({ level: schemas/* string */.YjP().nullish() });
const component = schemas/* object */.Ikc({
    name: schemas/* string */.YjP().optional(),
    rules: schemas/* array */.YOg(schemas/* object */.Ikc({
        id: schemas/* string */.YjP(),
        defaultConfiguration: level.nullish(),
        messageStrings: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ text: schemas/* string */.YjP() })).nullish(),
    }))
        .nullish(),
});
const region = schemas/* object */.Ikc({ startLine: schemas/* number */.aig().nullish(), endLine: schemas/* number */.aig().nullish() });
const result = level.extend({
    ruleId: schemas/* string */.YjP().nullish(),
    ruleIndex: schemas/* number */.aig().optional(),
    rule: schemas/* object */.Ikc({
        id: schemas/* string */.YjP().optional(),
        index: schemas/* number */.aig().optional(),
        toolComponent: schemas/* object */.Ikc({ index: schemas/* number */.aig().optional(), name: schemas/* string */.YjP().optional() }).optional(),
    })
        .optional(),
    kind: schemas/* string */.YjP().optional(),
    baselineState: schemas/* string */.YjP().optional(),
    suppressions: schemas/* array */.YOg(schemas/* object */.Ikc({ status: schemas/* string */.YjP().optional() })).nullish(),
    message: schemas/* object */.Ikc({
        text: schemas/* string */.YjP().optional(),
        markdown: schemas/* string */.YjP().optional(),
        id: schemas/* string */.YjP().optional(),
        arguments: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
    }),
    locations: schemas/* array */.YOg(schemas/* object */.Ikc({
        physicalLocation: schemas/* object */.Ikc({ artifactLocation: artifact.optional(), region: region.optional() }).optional(),
    }))
        .nullish(),
});
const run = schemas/* object */.Ikc({
    tool: schemas/* object */.Ikc({ driver: component, extensions: schemas/* array */.YOg(component).nullish() }).optional(),
    invocations: schemas/* array */.YOg(schemas/* object */.Ikc({ executionSuccessful: schemas/* boolean */.zMY().optional() })).nullish(),
    artifacts: schemas/* array */.YOg(schemas/* object */.Ikc({ location: artifact.optional() })).nullish(),
    originalUriBaseIds: schemas/* record */.g1P(schemas/* string */.YjP(), artifact).nullish(),
    results: schemas/* array */.YOg(result).nullish(),
});
/** A base may rest on another base, and a faulty report's may rest on itself. */
function uriOf({ artifacts, originalUriBaseIds }, given = {}) {
    let location = given.uri === undefined ? artifacts?.[given.index ?? -1]?.location : given;
    let uri = '';
    for (const seen = new Set(); location && !seen.has(location) && !/^(\w+:|\/)/.test(uri);) {
        seen.add(location);
        uri = uri && location.uri ? `${location.uri.replace(/\/$/, '')}/${uri}` : uri || (location.uri ?? '');
        location = originalUriBaseIds?.[location.uriBaseId ?? ''];
    }
    return uri.replace(/(%[\da-f]{2})+/gi, (escaped) => Buffer.from(escaped.replaceAll('%', ''), 'hex').toString());
}
function read(one, item) {
    const { driver, extensions } = one.tool ?? {};
    const owner = item.rule?.toolComponent;
    const home = extensions?.find(({ name }, n) => owner && (n === owner.index || (name && name === owner.name))) ?? driver;
    const id = item.ruleId ?? item.rule?.id;
    const rule = [home, ...(extensions ?? [])].flatMap((part) => part?.rules?.find((other) => other.id === id) ?? [])[0] ??
        home?.rules?.[item.ruleIndex ?? item.rule?.index ?? -1];
    const { text, markdown, id: messageId = '', arguments: values } = item.message;
    const message = (text ??
        markdown ??
        rule?.messageStrings?.[messageId]?.text ??
        'The linter gave no message.').replace(/\{(\d+)\}/g, (slot, n) => values?.[n] ?? slot);
    const { artifactLocation, region: lines } = item.locations?.[0]?.physicalLocation ?? {};
    const grade = item.level ?? rule?.defaultConfiguration?.level ?? 'warning';
    return resultAt(uriOf(one, artifactLocation), lines?.startLine, id ?? rule?.id, grade, message, lines?.endLine);
}
const stands = ({ kind = 'fail', baselineState, suppressions }) => /^fail$/i.test(kind) &&
    baselineState !== 'absent' &&
    !suppressions?.some(({ status = 'accepted' }) => status === 'accepted');
const sarif = schemas/* object */.Ikc({ runs: schemas/* array */.YOg(run) }).transform(({ runs }) => runs.flatMap((one) => {
    if (!one.results?.length && one.invocations?.some(({ executionSuccessful }) => executionSuccessful === false))
        throw new Malformed('it says that the linter itself failed');
    return (one.results ?? []).filter(stands).map((item) => read(one, item));
}));

;// CONCATENATED MODULE: ./packages/review/src/checks/lint/json-formats.ts



const [json_formats_text, optionalText, number] = [schemas/* string */.YjP(), schemas/* string */.YjP().nullish(), schemas/* number */.aig().nullish()];
const list = (shape) => schemas/* array */.YOg(schemas/* object */.Ikc(shape))
    .nullish()
    .transform((items) => items ?? []);
const lineAt = schemas/* object */.Ikc({ line: number }).nullish();
const range = schemas/* object */.Ikc({ start: lineAt, end: lineAt }).nullish();
const format = (name, keys, shape, read) => ({ name, keys, schema: schemas/* object */.Ikc(shape).transform((value) => [read(value)].flat()) });
const diagnostic = {
    message: json_formats_text,
    severity: schemas/* union */.KCZ([json_formats_text, schemas/* number */.aig()]).nullish(),
    code: schemas/* object */.Ikc({ value: optionalText }).nullish(),
    location: schemas/* object */.Ikc({ path: json_formats_text, range }),
};
const fromDiagnostic = ({ location, code, severity, message }, fallback) => resultAt(location.path, location.range?.start?.line, code?.value, typeof severity === 'number'
    ? ['warning', 'error', 'warning', 'info'][severity]
    : (severity ?? fallback ?? 'warning'), message, location.range?.end?.line);
const shellcheck = {
    file: json_formats_text,
    line: number,
    endLine: number,
    level: optionalText,
    code: schemas/* union */.KCZ([json_formats_text, schemas/* number */.aig()]),
    message: json_formats_text,
};
const fromShellcheck = (item) => resultAt(item.file, item.line, typeof item.code === 'number' ? `SC${item.code}` : item.code, item.level, item.message, item.endLine);
/** Formats whose document is a list, or that have one item on each line. */
const ITEM_FORMATS = [
    format('ESLint JSON', ['filePath'], {
        filePath: json_formats_text,
        messages: schemas/* array */.YOg(schemas/* object */.Ikc({ ruleId: optionalText, severity: schemas/* number */.aig(), message: json_formats_text, line: number, endLine: number })),
    }, (file) => file.messages.map((item) => resultAt(file.filePath, item.line, item.ruleId ?? 'syntax', item.severity, item.message, item.endLine))),
    format('Ruff JSON', ['filename', 'location'], {
        filename: json_formats_text,
        code: optionalText,
        severity: optionalText,
        message: json_formats_text,
        location: schemas/* object */.Ikc({ row: number }),
        end_location: schemas/* object */.Ikc({ row: number }).nullish(),
    }, (item) => resultAt(item.filename, item.location.row, item.code ?? 'syntax', item.severity, item.message, item.end_location?.row)),
    format('Pylint JSON', ['path', 'symbol'], { path: json_formats_text, line: number, endLine: number, symbol: json_formats_text, type: json_formats_text, message: json_formats_text }, (item) => resultAt(item.path, item.line, item.symbol, item.type, item.message, item.endLine)),
    format('Stylelint JSON', ['source', 'warnings'], { source: json_formats_text, warnings: list({ line: number, endLine: number, rule: json_formats_text, severity: json_formats_text, text: json_formats_text }) }, (file) => file.warnings.map((item) => resultAt(file.source, item.line, item.rule, item.severity, item.text, item.endLine))),
    format('Code Climate JSON', ['description', 'location'], {
        description: json_formats_text,
        check_name: optionalText,
        severity: optionalText,
        location: schemas/* object */.Ikc({
            path: json_formats_text,
            lines: schemas/* object */.Ikc({ begin: number, end: number }).nullish(),
            positions: schemas/* object */.Ikc({ begin: lineAt }).nullish(),
        }),
    }, ({ location, ...item }) => resultAt(location.path, location.lines?.begin ?? location.positions?.begin?.line, item.check_name, item.severity, item.description, location.lines?.end)),
    format('Cargo JSON', ['reason'], {
        reason: json_formats_text,
        message: schemas/* object */.Ikc({
            message: json_formats_text,
            level: json_formats_text,
            code: schemas/* object */.Ikc({ code: json_formats_text }).nullish(),
            spans: list({ file_name: json_formats_text, line_start: number, line_end: number, is_primary: schemas/* boolean */.zMY() }),
        })
            .nullish(),
    }, ({ message }) => (message?.spans ?? []).flatMap((span) => message && span.is_primary
        ? resultAt(span.file_name, span.line_start, message.code?.code, message.level, message.message, span.line_end)
        : [])),
    format('mypy JSON', ['file', 'severity'], { file: json_formats_text, line: number, code: optionalText, severity: json_formats_text, message: json_formats_text }, (item) => resultAt(item.file, item.line, item.code, item.severity, item.message)),
    format('ShellCheck or Hadolint JSON', ['file', 'level'], shellcheck, fromShellcheck),
    format('rdjsonl', ['message', 'location'], diagnostic, fromDiagnostic),
];
const oxlint = {
    filename: json_formats_text,
    code: optionalText,
    severity: json_formats_text,
    message: json_formats_text,
    labels: list({ span: schemas/* object */.Ikc({ line: schemas/* number */.aig() }) }),
};
const biome = {
    category: json_formats_text,
    severity: json_formats_text,
    message: json_formats_text,
    location: schemas/* object */.Ikc({ path: json_formats_text, start: schemas/* object */.Ikc({ line: schemas/* number */.aig() }), end: lineAt }),
};
/** Formats whose document is one object. Several linters call their list `diagnostics`, so each of those is tried. */
const DOCUMENT_FORMATS = [
    { name: 'SARIF', keys: ['runs'], schema: sarif },
    format('oxlint JSON', ['diagnostics'], { diagnostics: list(oxlint) }, ({ diagnostics }) => diagnostics.map((item) => resultAt(item.filename, item.labels[0]?.span.line, item.code?.replace(/\((.*)\)/, '/$1') ?? 'syntax', item.severity === 'error' ? 'error' : 'warning', item.message))),
    format('Biome JSON', ['diagnostics'], { diagnostics: list(biome) }, ({ diagnostics }) => diagnostics.map(({ location, ...item }) => resultAt(location.path, location.start.line, item.category.replace(/^lint\//, ''), item.severity, item.message, location.end?.line))),
    format('rdjson', ['diagnostics'], { severity: optionalText, diagnostics: list(diagnostic) }, ({ diagnostics, severity }) => diagnostics.map((item) => fromDiagnostic(item, severity))),
    format('golangci-lint JSON', ['Issues'], {
        Issues: list({
            FromLinter: json_formats_text,
            Text: json_formats_text,
            Severity: optionalText,
            Pos: schemas/* object */.Ikc({ Filename: json_formats_text, Line: number }),
        }),
    }, ({ Issues }) => Issues.map((item) => resultAt(item.Pos.Filename, item.Pos.Line, item.FromLinter, item.Severity, item.Text))),
    format('Pyright JSON', ['generalDiagnostics'], { generalDiagnostics: list({ file: json_formats_text, severity: json_formats_text, message: json_formats_text, rule: optionalText, range }) }, ({ generalDiagnostics }) => generalDiagnostics.map((item) => resultAt(item.file, (item.range?.start?.line ?? -1) + 1, item.rule, item.severity, item.message))),
    format('ShellCheck JSON', ['comments'], { comments: list(shellcheck) }, ({ comments }) => comments.map(fromShellcheck)),
    format('RuboCop JSON', ['files', 'metadata'], {
        metadata: schemas/* unknown */.L5J(),
        files: list({
            path: json_formats_text,
            offenses: list({
                severity: json_formats_text,
                message: json_formats_text,
                cop_name: json_formats_text,
                location: schemas/* object */.Ikc({ line: number, start_line: number, last_line: number }),
            }),
        }),
    }, ({ files }) => files.flatMap(({ path, offenses }) => offenses.map(({ location, ...item }) => resultAt(path, location.start_line ?? location.line, item.cop_name, item.severity, item.message, location.last_line)))),
    format('PHPStan or PHP_CodeSniffer JSON', ['files', 'totals'], {
        totals: schemas/* unknown */.L5J(),
        files: schemas/* union */.KCZ([
            schemas/* record */.g1P(json_formats_text, schemas/* object */.Ikc({
                messages: list({
                    message: json_formats_text,
                    line: number,
                    identifier: optionalText,
                    source: optionalText,
                    type: optionalText,
                }),
            })),
            schemas/* tuple */.PVZ([]).transform(() => ({})),
        ]),
    }, ({ files }) => Object.entries(files).flatMap(([path, { messages }]) => messages.map((item) => resultAt(path, item.line, item.identifier ?? item.source, item.type, item.message)))),
];

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./node_modules/.pnpm/htmlparser2@12.0.0/node_modules/htmlparser2/dist/Parser.js + 7 modules
var Parser = __webpack_require__(96820);
;// CONCATENATED MODULE: ./packages/review/src/checks/lint/text-formats.ts



/** Checkstyle's XML, which many linters can write. */
function readCheckstyle(xml) {
    const results = [];
    let [root, path] = ['', ''];
    const onopentag = (tag, { name = '', line, source, severity, message = '' }) => {
        root ||= tag;
        if (tag === 'file')
            path = name;
        if (tag === 'error')
            results.push(resultAt(path, Number(line) || 0, source?.replace(/^.*\.checks\./, ''), severity ?? 'error', message));
    };
    new Parser/* Parser */.i({ onopentag }, { xmlMode: true }).end(xml);
    if (root !== 'checkstyle')
        throw new Malformed(`it is XML with the root <${root}>, and only <checkstyle> is read`);
    if (!/(<\/checkstyle>|<checkstyle[^>]*\/>)\s*$/.test(xml.slice(-500)))
        throw new Malformed('its XML is cut short');
    return results;
}
const PATH = String.raw `(?<path>(?:[A-Za-z]:)?[^:()\s][^:]*?(?:\.\w+|file))`;
const LEVEL = '(?<level>(?:fatal )?error|warning|note|info)';
const LINE_FORMATS = [
    // tsc and MSBuild, then tsc --pretty.
    String.raw `^\s*${PATH}\((?<line>\d+)(?:,\d+)*\): ${LEVEL} (?<rule>\w+): (?<message>.*)`,
    String.raw `^${PATH}:(?<line>\d+):\d+ - ${LEVEL}:? (?:(?<rule>TS\d+): )?(?<message>.*)`,
    // gcc, mypy, flake8, go vet and all that print as they do.
    String.raw `^${PATH}:(?<line>\d+)(?::\d+)?:? (?:\[?${LEVEL}[:\]] )?(?:(?<rule>[A-Z]+\d+):? )?(?<message>.+?)(?:\s+[[(](?<suffix>[\w=/@.-]+)[\])])?$`,
].map((source) => new RegExp(source, 'i'));
const WORKFLOW_COMMAND = /^::(error|warning|notice) (.*?)::(.*)/;
/** ESLint's own format names a file on one line, and its problems below. */
const STYLISH = /^\s+(\d+):\d+\s+(error|warning)\s+(.*?)(?:\s{2,}(\S+))?$/;
const ALL_CLEAR = /^(>.*|\$ .*|Done in .*|Success: no issues.*|All checks passed!|(Found )?0 (errors|issues|problems)\b.*)?$/;
function readLine(text, heading) {
    const [, kind, properties = '', said = ''] = WORKFLOW_COMMAND.exec(text) ?? [];
    const property = (name) => new RegExp(`(?:^|,)${name}=([^,]*)`).exec(properties)?.[1];
    if (kind)
        return resultAt(property('file') ?? '', Number(property('line')) || 0, property('title'), kind, said);
    const [, row, grade, problem = '', name] = STYLISH.exec(text) ?? [];
    if (row)
        return resultAt(heading, Number(row), name, grade, problem);
    const { path, line, rule, suffix, level, message = '', } = LINE_FORMATS.map((format) => format.exec(text)).find(Boolean)?.groups ?? {};
    return path ? resultAt(path, Number(line), rule ?? suffix?.replace(/^-+/, ''), level, message) : undefined;
}
/** What a compiler or linter prints. A log with no result in it must show that the tool ran. */
function readPrinted(log) {
    const lines = (0,external_node_util_.stripVTControlCharacters)(log)
        .split('\n')
        .map((line) => line.slice(0, 2000).trimEnd());
    let heading = '';
    const results = lines.flatMap((line) => {
        if (/^\S/.test(line))
            heading = line;
        return readLine(line, heading) ?? [];
    });
    const stray = results.length ? undefined : lines.find((line) => !ALL_CLEAR.test(line));
    if (stray)
        throw new Malformed(`no line of it names a file and a line, and it says "${stray.slice(0, 120)}"`);
    return results;
}

;// CONCATENATED MODULE: ./packages/review/src/checks/lint/report.ts








function readAs(formats, value, where = '') {
    const attempts = formats
        .filter(({ keys }) => (0,collections/* isRecord */.u4)(value) && keys.every((key) => key in value))
        .map(({ name, schema }) => ({ name, ...schema.safeParse(value) }));
    const read = attempts.find(({ success }) => success)?.data;
    if (read)
        return read;
    const faults = attempts.map(({ name, error }) => `as ${name}, ${where}${error?.issues[0]?.path.join('.')}: ${error?.issues[0]?.message}`);
    throw new Malformed(faults.join('; ') ||
        `its JSON is in no format that is known, having ${(0,collections/* isRecord */.u4)(value) ? `the keys ${Object.keys(value).slice(0, 5).join(', ') || '(none)'}` : 'a bare value'}`);
}
const readItems = (items) => items.flatMap((item, n) => readAs(ITEM_FORMATS, item, `${n}.`));
function readText(text, path) {
    if (text.startsWith('<'))
        return readCheckstyle(text);
    if (!/^(\{|\[\s*([{\]]|$))/.test(text) && (text || !/\.(json|sarif|xml)$/i.test(path)))
        return readPrinted(text);
    const lines = text.split('\n').filter((line) => line.trim());
    if (lines.length > 1 && (0,collections/* isRecord */.u4)((0,json/* parseJson */.q)(lines[0])))
        return readItems(lines.map((line, n) => (0,json/* parseJson */.q)(line) ?? (0,user_file/* parseUserJson */.J)('\n'.repeat(n) + line, path)));
    const value = (0,user_file/* parseUserJson */.J)(text, path);
    return Array.isArray(value) ? readItems(value) : readAs([...DOCUMENT_FORMATS, ...ITEM_FORMATS], value);
}
/** Reads a report in any format that docs/rules.md lists. Its content tells which. */
function readLintReport(path) {
    const text = (0,user_file/* readUserFile */.E)(path, 'lint report', limits/* LIMITS */.b.reportBytes).trim();
    try {
        return readText(text, path).map((result) => ({ ...result, report: path }));
    }
    catch (error) {
        if (!(error instanceof Malformed))
            throw error;
        throw new errors/* UsageError */.eb(`Cannot read the lint report ${path}: ${error.message}. Check that the linter ran, and have it write SARIF.`);
    }
}


/***/ }),

/***/ 92897:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ coversExactly),
/* harmony export */   d: () => (/* binding */ anchorOf)
/* harmony export */ });
/** Where GitHub will take a comment on a finding: the part of its lines that one hunk of the diff shows. */
function anchorOf({ file, line, endLine = line, side = undefined }, diff) {
    const changed = diff.find(({ path }) => path === file);
    if (!changed || changed.binary || !line || !endLine)
        return undefined;
    for (const hunk of changed.hunks) {
        const [start, count] = side ? [hunk.oldStart, hunk.oldLines] : [hunk.newStart, hunk.newLines];
        const [first, last] = [Math.max(line, start), Math.min(endLine, start + count - 1)];
        if (first > last)
            continue;
        const where = side ?? 'RIGHT';
        return {
            path: changed.path,
            line: last,
            side: where,
            ...(first < last && { start_line: first, start_side: where }),
        };
    }
    return undefined;
}
/** A suggestion replaces the anchored lines, so they must be exactly the finding's. */
const coversExactly = (anchor, { line, endLine }) => anchor.side === 'RIGHT' && (anchor.start_line ?? anchor.line) === line && anchor.line === endLine;


/***/ }),

/***/ 70128:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ planPublication)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23380);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87161);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81666);
/* harmony import */ var _same_point_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78066);
/* harmony import */ var _anchors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92897);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_findings_js__WEBPACK_IMPORTED_MODULE_0__]);
_findings_js__WEBPACK_IMPORTED_MODULE_0__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];





/** Pairs findings with earlier comments: by id, by the same fault in another file, and then by the model's point in other words. */
function matchPosted(findings, posted) {
    const matched = new Map();
    const free = new Set(posted.filter(({ fixed }) => !fixed));
    const tests = [
        ({ id }, { findingId }) => id === findingId,
        ({ id }, { findingId }) => (0,_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameFault */ .z)(id, findingId),
        ({ rule, file, message }, earlier) => [rule, earlier.rule].every((name) => name.endsWith('/model')) &&
            file === earlier.path &&
            (0,_same_point_js__WEBPACK_IMPORTED_MODULE_1__/* .saysTheSame */ .Y)(message, earlier.text),
    ];
    for (const fits of tests) {
        for (const earlier of free) {
            const finding = findings.find((item) => !matched.has(item.id) && fits(item, earlier));
            if (finding && free.delete(earlier))
                matched.set(finding.id, earlier);
        }
    }
    return matched;
}
/** Decides what to write to the pull request, given what is there already. */
function planPublication({ result, diff, history, settings, looked, complete, picked }) {
    const matched = matchPosted(result.findings, history.posted);
    const resolved = new Set([...matched].filter(([, earlier]) => earlier.resolved).map(([id]) => id));
    const room = picked ? picked.size : Math.max(0, settings.maxComments - (matched.size - resolved.size));
    const comments = result.findings
        .filter(({ id, severity }) => !matched.has(id) && (picked?.has(id) ?? (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(severity, settings.inlineSeverity)))
        .flatMap((finding) => {
        const anchor = (0,_anchors_js__WEBPACK_IMPORTED_MODULE_3__/* .anchorOf */ .d)(finding, diff);
        return anchor ? { finding, anchor } : [];
    })
        .slice(0, room);
    const stillOpen = new Set([...matched.values()].map(({ findingId }) => findingId));
    // A finding that was turned down is not fixed. Marked so, it would be posted anew if it came back.
    const isTurnedDown = ({ dismissed, resolved: isResolved, rule, commentId }) => dismissed ||
        (isResolved && rule.endsWith('/model')) ||
        Boolean(result.model?.answers.some((answer) => answer.concedes && answer.commentId === commentId));
    const newlyFixed = history.posted
        .filter((earlier) => !isTurnedDown(earlier))
        .filter(({ fixed, findingId, rule, path }) => !fixed && !stillOpen.has(findingId) && looked(rule, path));
    const blocking = result.findings.filter(({ severity }) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(severity, 'high'));
    const isClean = complete && (0,_result_js__WEBPACK_IMPORTED_MODULE_4__/* .approves */ .JD)(result);
    const verdict = history.reviews.findLast(({ state }) => state !== 'COMMENTED');
    const judges = settings.event === 'request-changes' || settings.event === 'approve';
    // A person who dismissed our request has had their say, until there is something new.
    const isNews = ({ id }) => !resolved.has(id) && (!matched.has(id) || verdict?.state !== 'DISMISSED');
    const hasNewBlock = verdict?.state !== 'CHANGES_REQUESTED' && verdict?.commit_id !== result.commit && blocking.some(isNews);
    let event = comments.length
        ? settings.event === 'pending'
            ? 'PENDING'
            : 'COMMENT'
        : undefined;
    if (judges && hasNewBlock)
        event = 'REQUEST_CHANGES';
    if (settings.event === 'approve' &&
        isClean &&
        !(verdict?.commit_id === result.commit && verdict?.state !== 'CHANGES_REQUESTED'))
        event = 'APPROVE';
    const dismiss = history.reviews.filter(({ state }) => (state === 'CHANGES_REQUESTED' && complete && !blocking.length) || (state === 'APPROVED' && !(0,_result_js__WEBPACK_IMPORTED_MODULE_4__/* .approves */ .JD)(result)));
    return { comments, event, newlyFixed, resolved, dismiss };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 50428:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ readHistory),
/* harmony export */   aq: () => (/* binding */ REVIEW_MARKER),
/* harmony export */   iY: () => (/* binding */ findingMarker),
/* harmony export */   rz: () => (/* binding */ answerMarker)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57371);
/* harmony import */ var _qvac_core_github_identity__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31766);
/* harmony import */ var _qvac_core_github_permission__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76695);
/* harmony import */ var _qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17667);
/* harmony import */ var _qvac_core_github_threads__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39275);






const REVIEW_MARKER = '<!-- qvac-review -->';
const findingMarker = (id, rule, fixed = false) => `<!-- qvac-finding ${id} ${rule}${fixed ? ' fixed' : ''} -->`;
const FINDING_MARKER = /^<!-- qvac-finding (\w+) (\S+)( fixed)? -->\s*([\s\S]*)/;
const answerMarker = (concedes) => `<!-- qvac-answer ${concedes ? 'conceded' : 'stands'} -->`;
const DISMISSAL = /^\W*(qvac dismiss|dismiss(ed)?|won['’]?t ?fix|false (positive|alarm)|not an? (bug|issue|problem)|by design|(this is |that['’]s )?(intended|intentional))\b(?![^.!\n]*\?)/i;
async function readHistory(github, pull) {
    const login = await (0,_qvac_core_github_identity__WEBPACK_IMPORTED_MODULE_1__/* .ownLogin */ .C)(github);
    const reviews = (await (0,_qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_4__/* .listReviews */ .af)(github, pull)).filter(({ user }) => user?.login === login);
    const pending = reviews.find(({ state }) => state === 'PENDING');
    const all = await (0,_qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_4__/* .listReviewComments */ .$u)(github, pull);
    const comments = [...all, ...(pending ? await (0,_qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_4__/* .listReviewComments */ .$u)(github, pull, pending.id) : [])].filter(({ user, body, in_reply_to_id }) => user?.login === login && !in_reply_to_id && FINDING_MARKER.test(body));
    // Only GraphQL knows what is resolved. Where it is closed to us, nothing is repeated all the same.
    const threads = comments.length
        ? await (0,_qvac_core_github_threads__WEBPACK_IMPORTED_MODULE_3__/* .listThreads */ .M)(github, pull).catch((error) => ((0,_qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 403, 404) ? [] : Promise.reject(error)))
        : [];
    const isMaintainer = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((name) => (0,_qvac_core_github_permission__WEBPACK_IMPORTED_MODULE_2__/* .hasWriteAccess */ .s)(github, name).catch((error) => ((0,_qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 403) ? false : Promise.reject(error))));
    const turnedDown = new Set();
    for (const { user, body, in_reply_to_id: to } of all)
        if (comments.some(({ id }) => id === to) &&
            user &&
            (user.login === login
                ? body.startsWith(answerMarker(true))
                : DISMISSAL.test(body) && (await isMaintainer(user.login))))
            turnedDown.add(to);
    const posted = [...new Map(comments.map((comment) => [comment.id, comment])).values()].map(({ id, body, path }) => {
        const [, findingId = '', rule = '', fixed, text = ''] = FINDING_MARKER.exec(body) ?? [];
        const thread = threads.find(({ comments: [first] }) => first?.databaseId === String(id));
        const under = all.filter(({ in_reply_to_id: to }) => to === id);
        return {
            dismissed: turnedDown.has(id),
            replies: under
                .filter(({ user }) => user?.login !== login && !user?.login.endsWith('[bot]'))
                .map((reply) => `${reply.user?.login ?? 'ghost'}: ${reply.body}`),
            answered: under.some((reply) => reply.user?.login === login && reply.body.startsWith('<!-- qvac-answer')),
            commentId: id,
            findingId,
            rule,
            path,
            fixed: Boolean(fixed),
            text,
            threadId: thread?.id,
            resolved: turnedDown.has(id) || (thread?.resolved ?? false),
        };
    });
    return {
        posted,
        pending,
        reviews: reviews.filter(({ state, body }) => state !== 'PENDING' && body?.startsWith(REVIEW_MARKER)),
    };
}


/***/ }),

/***/ 29088:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ publishReview)
/* harmony export */ });
/* harmony import */ var _qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35754);
/* harmony import */ var _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57371);
/* harmony import */ var _qvac_core_github_labels__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17975);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71034);
/* harmony import */ var _qvac_core_github_review_state__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50940);
/* harmony import */ var _qvac_core_github_threads__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39275);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42475);
/* harmony import */ var _change_coverage_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(45124);
/* harmony import */ var _render_comment_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(41373);
/* harmony import */ var _render_labels_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(86721);
/* harmony import */ var _render_overview_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(49685);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(81666);
/* harmony import */ var _anchors_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(92897);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(70128);
/* harmony import */ var _posted_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(50428);
/* harmony import */ var _submit_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(8979);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_plan_js__WEBPACK_IMPORTED_MODULE_12__]);
_plan_js__WEBPACK_IMPORTED_MODULE_12__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];

















/** Does something that tidies up, and that GitHub may refuse without harm to the review. */
async function tidy(log, advice, action) {
    try {
        await action();
    }
    catch (error) {
        if (!(0,_qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_1__/* .hasStatus */ .Ro)(error, 403, 404, 422))
            throw error;
        log.warn(`${advice} (${error.message})`);
    }
}
async function markFixed(github, earlier, commit, words, log) {
    // The thread goes first: the edit is what tells the next run that this one is done.
    const { threadId } = earlier;
    if (threadId && !earlier.resolved)
        await tidy(log, 'A fixed finding\'s thread is left open: GitHub asks for "contents: write" to resolve it.', () => (0,_qvac_core_github_threads__WEBPACK_IMPORTED_MODULE_5__/* .setThreadResolved */ .p)(github, threadId, true));
    const body = (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_7__/* .paragraphs */ .qN)((0,_posted_js__WEBPACK_IMPORTED_MODULE_13__/* .findingMarker */ .iY)(earlier.findingId, earlier.rule, true), (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_7__/* .details */ .zH)(`${words.fixed}: ${commit.slice(0, 7)}`, earlier.text.replace(/^(`{3,})suggestion$/m, '$1')));
    await github.set('PATCH', `/pulls/comments/${earlier.commentId}`, { body }).catch(_qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_1__/* .unlessMissing */ .F2);
}
async function answer(github, pull, { commentId, concedes, text, evidence }) {
    const body = (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_7__/* .paragraphs */ .qN)((0,_posted_js__WEBPACK_IMPORTED_MODULE_13__/* .answerMarker */ .rz)(concedes), (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_7__/* .prose */ .CS)(text), evidence && `${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_7__/* .span */ .Ln)(evidence.file)}\n${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_7__/* .fence */ .EU)(evidence.quote)}`);
    const landed = async () => (await (0,_posted_js__WEBPACK_IMPORTED_MODULE_13__/* .readHistory */ .Lu)(github, pull)).posted.find((earlier) => earlier.commentId === commentId && earlier.answered);
    if (!(await landed()))
        await github.create(`/pulls/${pull}/comments/${commentId}/replies`, { body }, landed).catch(_qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_1__/* .unlessMissing */ .F2);
}
async function write(github, { pull, change, result: full, site, looked, complete }, choice, log) {
    const { review: settings, language } = change.config;
    const words = (0,_render_labels_js__WEBPACK_IMPORTED_MODULE_10__/* .wordsFor */ .t)(language);
    const history = await (0,_posted_js__WEBPACK_IMPORTED_MODULE_13__/* .readHistory */ .Lu)(github, pull.number);
    const plan = (0,_plan_js__WEBPACK_IMPORTED_MODULE_12__/* .planPublication */ .W)({
        result: full,
        diff: change.diff,
        history,
        settings,
        looked,
        complete,
        picked: choice.picked,
    });
    const findings = full.findings.filter(({ id }) => !choice.dropped?.has(id));
    const result = {
        ...full,
        findings,
        conclusion: choice.dropped?.size && complete ? (0,_result_js__WEBPACK_IMPORTED_MODULE_15__/* .conclusionOf */ .vu)(findings, !full.skipped.some(_change_coverage_js__WEBPACK_IMPORTED_MODULE_8__/* .barsConclusion */ .Cc)) : full.conclusion,
    };
    const isStale = async () => (await (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_3__/* .getPull */ .Cs)(github, pull.number)).head.sha !== site.commit;
    if (await isStale())
        return { status: 'stale', comments: 0 };
    const drafts = plan.comments.map(({ finding, anchor }) => ({
        findingId: finding.id,
        comment: {
            ...anchor,
            body: `${(0,_posted_js__WEBPACK_IMPORTED_MODULE_13__/* .findingMarker */ .iY)(finding.id, finding.rule)}\n${(0,_render_comment_js__WEBPACK_IMPORTED_MODULE_9__/* .inlineComment */ .B)(finding, site, words, (0,_anchors_js__WEBPACK_IMPORTED_MODULE_16__/* .coversExactly */ .P)(anchor, finding))}`,
        },
    }));
    const submission = {
        github,
        pull: pull.number,
        commit: site.commit,
        history,
        log,
        summary: `${words.title}: ${words[result.conclusion]}`,
    };
    const comments = plan.event ? await (0,_submit_js__WEBPACK_IMPORTED_MODULE_14__/* .submitReview */ .h)(submission, plan.event, drafts) : 0;
    if (settings.event !== 'pending')
        for (const item of full.model?.answers ?? [])
            await answer(github, pull.number, item);
    for (const earlier of plan.newlyFixed)
        await markFixed(github, earlier, site.commit, words, log);
    for (const { id } of plan.dismiss) {
        const message = `Out of date as of ${site.commit.slice(0, 7)}.`;
        await tidy(log, 'Our earlier review could not be dismissed. Dismiss it by hand.', () => github.set('PUT', `/pulls/${pull.number}/reviews/${id}/dismissals`, { message, event: 'DISMISS' }));
    }
    if (await isStale())
        return { status: 'stale', comments };
    const label = settings.approveLabel;
    const isApproved = complete && (0,_result_js__WEBPACK_IMPORTED_MODULE_15__/* .approves */ .JD)(full);
    if (label && isApproved !== pull.labels.includes(label))
        await tidy(log, `The label "${label}" was not changed.`, () => (isApproved ? _qvac_core_github_labels__WEBPACK_IMPORTED_MODULE_2__/* .addLabel */ .Y : _qvac_core_github_labels__WEBPACK_IMPORTED_MODULE_2__/* .removeLabel */ .t)(github, pull.number, label));
    const fixed = history.posted.filter((earlier) => (earlier.fixed || plan.newlyFixed.includes(earlier)) && !findings.some(({ id }) => id === earlier.findingId));
    const isClean = !findings.some(({ severity }) => severity !== 'info') &&
        !result.silencers.length &&
        !choice.note &&
        complete &&
        full.coverage.mayApprove;
    const { claims, summary, strengths, approach, types, tokens } = (complete && result.model) || {};
    const state = (0,_qvac_core_github_review_state__WEBPACK_IMPORTED_MODULE_4__/* .stateMarker */ .AF)({
        commit: site.commit,
        conclusion: result.conclusion,
        counts: (0,_result_js__WEBPACK_IMPORTED_MODULE_15__/* .countsOf */ .mQ)(findings),
        claims,
        summary,
        strengths,
        approach,
        types,
        tokens,
    });
    const overview = await (0,_qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__/* .upsertComment */ .lB)(github, {
        issue: pull.number,
        marker: _qvac_core_github_review_state__WEBPACK_IMPORTED_MODULE_4__/* .OVERVIEW_MARKER */ .pC,
        text: (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_7__/* .paragraphs */ .qN)((0,_render_overview_js__WEBPACK_IMPORTED_MODULE_11__/* .renderOverview */ .m)(result, {
            words,
            site,
            resolved: plan.resolved,
            fixed,
            note: choice.note,
            maxChars: _qvac_core_limits__WEBPACK_IMPORTED_MODULE_6__/* .LIMITS */ .b.commentChars - state.length,
        }), state),
        // A pending review is private until a person submits it.
        onlyIfPresent: (isClean && !settings.commentWhenClean) || settings.event === 'pending',
    });
    return { status: 'posted', comments, url: overview?.html_url };
}
/** Writes a review to its pull request. Running it again changes nothing. */
async function publishReview(github, review, log, choice = {}) {
    try {
        return await write(github, review, choice, log);
    }
    catch (error) {
        if (!(0,_qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_1__/* .hasStatus */ .Ro)(error, 403))
            throw error;
        log.info(`The token cannot write to this pull request, as is usual for forks and Dependabot. ${error.message}`);
        return { status: 'read-only', comments: 0 };
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 8979:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ submitReview)
/* harmony export */ });
/* harmony import */ var _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57371);
/* harmony import */ var _qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17667);
/* harmony import */ var _posted_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50428);



const isPosted = async ({ github, pull }, { findingId }) => (await (0,_posted_js__WEBPACK_IMPORTED_MODULE_1__/* .readHistory */ .Lu)(github, pull)).posted.find((posted) => posted.findingId === findingId && !posted.fixed)?.findingId;
function createReview(submission, event, drafts) {
    const { github, pull, commit, history, summary } = submission;
    const body = {
        commit_id: commit,
        body: `${_posted_js__WEBPACK_IMPORTED_MODULE_1__/* .REVIEW_MARKER */ .aq}\n${summary}`,
        comments: drafts.map(({ comment }) => comment),
        ...(event !== 'PENDING' && { event }),
    };
    return github.create(`/pulls/${pull}/reviews`, body, async () => {
        const now = await (0,_posted_js__WEBPACK_IMPORTED_MODULE_1__/* .readHistory */ .Lu)(github, pull);
        return event === 'PENDING'
            ? now.pending
            : now.reviews.find(({ id }) => !history.reviews.some((earlier) => earlier.id === id));
    });
}
/** A comment that GitHub cannot place is still in the overview. */
async function eachAlone({ log }, drafts, post) {
    let posted = 0;
    for (const draft of drafts) {
        const result = await post(draft).catch((error) => ((0,_qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 422) ? undefined : Promise.reject(error)));
        if (result)
            posted++;
        else
            log.warn(`GitHub refused a comment on ${draft.comment.path}:${draft.comment.line}. The finding is in the overview.`);
    }
    return posted;
}
const addToPending = (submission, reviewId, drafts) => eachAlone(submission, drafts, (draft) => (0,_qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_2__/* .addPendingComment */ .Av)(submission.github, reviewId, draft.comment, () => isPosted(submission, draft)));
/** Posts one review, and steps down where GitHub refuses its event or one of its comments. Returns how many comments went up. */
async function submitReview(submission, event, drafts) {
    const { github, pull, commit, history, log } = submission;
    if (history.pending) {
        if (event !== 'PENDING')
            log.warn('This account has a pending review, and GitHub allows only one. The comments were added to it: submit it on GitHub.');
        return addToPending(submission, history.pending.node_id, drafts);
    }
    try {
        await createReview(submission, event, drafts);
        return drafts.length;
    }
    catch (error) {
        if (!(0,_qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 422))
            throw error;
        if (event !== 'COMMENT' &&
            event !== 'PENDING' &&
            (!drafts.length || /approve|request changes/i.test(error.message))) {
            log.warn(`${error.message} To let the review ${event === 'APPROVE' ? 'approve' : 'request changes'}, use a token that is not the author's, and allow Actions to approve pull requests in the repository's settings.`);
            return drafts.length ? submitReview(submission, 'COMMENT', drafts) : 0;
        }
    }
    // GitHub does not say which comment it refused.
    if (event === 'PENDING')
        return addToPending(submission, (await createReview(submission, event, [])).node_id, drafts);
    const posted = await eachAlone(submission, drafts, (draft) => github.create(`/pulls/${pull}/comments`, { commit_id: commit, ...draft.comment }, () => isPosted(submission, draft)));
    if (event !== 'COMMENT')
        await submitReview(submission, event, []);
    return posted;
}


/***/ }),

/***/ 73740:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ reviewPull),
/* harmony export */   w: () => (/* binding */ remoteRange)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_git_fetch__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(69171);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73860);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71034);
/* harmony import */ var _qvac_core_log__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73438);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(30873);
/* harmony import */ var _advisories_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24707);
/* harmony import */ var _change_change_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54166);
/* harmony import */ var _change_coverage_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(45124);
/* harmony import */ var _checks_policy_releases_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(38144);
/* harmony import */ var _ci_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(67879);
/* harmony import */ var _grading_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(44039);
/* harmony import */ var _review_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(38851);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_change_change_js__WEBPACK_IMPORTED_MODULE_6__, _review_js__WEBPACK_IMPORTED_MODULE_11__]);
([_change_change_js__WEBPACK_IMPORTED_MODULE_6__, _review_js__WEBPACK_IMPORTED_MODULE_11__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);















async function remoteRange(repository, github, base, head) {
    const at = (commit) => new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_0__/* .Snapshot */ .F(repository, { commit });
    return { base: at(await (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_2__/* .fetchRange */ .sj)(repository, github, base, head)), head: at(head), settings: at(base) };
}
/** Whether a release's fixes are on main is a question about history, so that is fetched. */
async function fetchMain(repository, github, config, pull) {
    const { object } = await github.get(`/git/ref/heads/${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_4__/* .encodePath */ .O0)(config.policy.mainBranch)}`);
    (0,_qvac_core_git_fetch__WEBPACK_IMPORTED_MODULE_12__/* .ensureHistory */ .J0)(repository, (0,_qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_1__/* .remoteFor */ .K1)(repository, github.connection), [object.sha, pull.base.sha, pull.head.sha]);
    return object.sha;
}
async function reviewPull(repository, github, pull, config, options) {
    const { only = [], paths = [] } = options;
    const range = await remoteRange(repository, github, pull.base.sha, pull.head.sha);
    const mainCommit = (0,_checks_policy_releases_js__WEBPACK_IMPORTED_MODULE_8__/* .releaseOf */ .l)(config, pull.base.ref) && (await fetchMain(repository, github, config, pull));
    const change = await (0,_change_change_js__WEBPACK_IMPORTED_MODULE_6__/* .gatherChange */ .M)({ ...range, baseBranch: pull.base.ref, headBranch: pull.head.ref, mainCommit }, config, pull, paths);
    const failed = config.review.ci === 'off' || !(0,_review_js__WEBPACK_IMPORTED_MODULE_11__/* .isSelected */ .s)('ci/failed', only)
        ? []
        : await (0,_ci_js__WEBPACK_IMPORTED_MODULE_9__/* .failedChecks */ .HH)(github, pull.head.sha, config, options.self ?? {}, options.log ?? _qvac_core_log__WEBPACK_IMPORTED_MODULE_3__/* .silentLog */ .a);
    const wantsAdvisories = (0,_review_js__WEBPACK_IMPORTED_MODULE_11__/* .isSelected */ .s)(_advisories_js__WEBPACK_IMPORTED_MODULE_5__/* .ADVISORY_RULE */ .Tp, only) && !(0,_grading_js__WEBPACK_IMPORTED_MODULE_10__/* .isOffEverywhere */ .C8)(config, _advisories_js__WEBPACK_IMPORTED_MODULE_5__/* .ADVISORY_RULE */ .Tp);
    const advisories = wantsAdvisories
        ? await (0,_advisories_js__WEBPACK_IMPORTED_MODULE_5__/* .advisoryHits */ .sh)(github, change, pull.base.sha, pull.head.sha, options.log ?? _qvac_core_log__WEBPACK_IMPORTED_MODULE_3__/* .silentLog */ .a)
        : undefined;
    const result = await (0,_review_js__WEBPACK_IMPORTED_MODULE_11__/* .reviewChange */ .r)(change, {
        ...options,
        failed,
        advisories,
        conversation: options.claude && (await (await Promise.all(/* import() */[__webpack_require__.e(641), __webpack_require__.e(7406), __webpack_require__.e(4410), __webpack_require__.e(9980), __webpack_require__.e(1317), __webpack_require__.e(2645), __webpack_require__.e(2270)]).then(__webpack_require__.bind(__webpack_require__, 82270))).readConversation(repository, github, pull)),
    });
    const unread = new Set(result.skipped.filter((gap) => !(0,_change_coverage_js__WEBPACK_IMPORTED_MODULE_7__/* .isSteady */ .NZ)(gap)).map(({ file }) => file));
    return {
        pull,
        change,
        result,
        site: { repositoryUrl: github.webUrl(), commit: pull.head.sha, pull: pull.number },
        looked: (rule, path) => (0,_review_js__WEBPACK_IMPORTED_MODULE_11__/* .isSelected */ .s)(rule, only) &&
            !unread.has(path) &&
            (!paths.length || paths.some((scope) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_13__/* .isUnder */ .Jo)(path, scope))) &&
            (!rule.endsWith('/model') || result.model?.unreviewed.every(({ files }) => !files.includes(path)) === true) &&
            (rule !== _advisories_js__WEBPACK_IMPORTED_MODULE_5__/* .ADVISORY_RULE */ .Tp || advisories !== undefined) &&
            ((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_14__/* .familyOf */ .Ap)(rule) !== 'lint' || options.lint !== undefined) &&
            ((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_14__/* .familyOf */ .Ap)(rule) !== 'proof' || Boolean(options.coverage?.length)),
        complete: !paths.length &&
            !only.length &&
            !result.model?.unreviewed.length &&
            !result.skipped.some((gap) => (0,_change_coverage_js__WEBPACK_IMPORTED_MODULE_7__/* .barsConclusion */ .Cc)(gap) && !(0,_change_coverage_js__WEBPACK_IMPORTED_MODULE_7__/* .isSteady */ .NZ)(gap)),
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 39169:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ renderSarif)
/* harmony export */ });
/* harmony import */ var _qvac_core_output_sarif__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49461);
/* harmony import */ var _qvac_core_output_skipped__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44340);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87217);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86721);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_checks_index_js__WEBPACK_IMPORTED_MODULE_1__]);
_checks_index_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];




const renderSarif = ({ findings, coverage, stats, notes, skipped }) => (0,_qvac_core_output_sarif__WEBPACK_IMPORTED_MODULE_0__/* .toSarif */ .z)(findings, 'review', (rule) => _checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES */ .y[rule]?.summary, [
    ...(skipped.length ? [(0,_labels_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsFor */ .t)('en').coverage(coverage, stats.files)] : []),
    ...notes,
    ...(0,_qvac_core_output_skipped__WEBPACK_IMPORTED_MODULE_3__/* .skippedLines */ .k)(skipped).slice(0, 100),
]);

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 48189:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_output_finding_lines__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27295);
/* harmony import */ var _qvac_core_output_skipped__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44340);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32939);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81666);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86721);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90121);







function renderText(result, paint) {
    const words = (0,_labels_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsFor */ .t)('en');
    const counts = (0,_result_js__WEBPACK_IMPORTED_MODULE_3__/* .countsOf */ .mQ)(result.findings);
    const tally = _qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__/* .SEVERITIES */ .oC.filter((level) => counts[level])
        .map((level) => `${counts[level]} ${level}`)
        .join(', ');
    const notes = [
        ...result.silencers.map((item) => `silencer added at ${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__/* .placeText */ .Z9)(item)} for ${item.rule}: ${item.reason}`),
        ...result.unchanged.map((item) => `${item.name} (${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__/* .placeText */ .Z9)(item)}) gave the same results on all ${item.inputs} inputs tried`),
        ...result.criticalPaths.map((path) => `critical path ${path}`),
        ...(result.model ? (0,_model_js__WEBPACK_IMPORTED_MODULE_2__/* .modelLines */ .t)(result.model) : []),
        ...(0,_qvac_core_output_skipped__WEBPACK_IMPORTED_MODULE_5__/* .skippedLines */ .k)(result.skipped),
        ...result.notes,
        ...(result.focus
            ? [`focus: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .clip */ .$Q)(result.focus.notes.replace(/\s+/g, ' '), 200)} ${words.inFocus(result.focus.findings.length)}`]
            : []),
    ];
    const verdict = result.stats.files
        ? `${paint(result.conclusion === 'APPROVED' ? 'green' : result.conclusion === 'REJECTED' ? 'red' : 'yellow', result.conclusion)}: ${tally || 'no findings'} in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(result.stats.files, 'changed file')}.\n${words.coverage(result.coverage, result.stats.files)}`
        : 'There are no changes to review.';
    return [
        ...result.findings.map((finding) => (0,_qvac_core_output_finding_lines__WEBPACK_IMPORTED_MODULE_0__/* .findingLines */ .h)(finding, paint).join('\n')),
        notes.map((note) => paint('dim', note)).join('\n'),
        verdict,
    ]
        .filter(Boolean)
        .join('\n\n');
}


/***/ }),

/***/ 78066:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ saysTheSame),
/* harmony export */   f: () => (/* binding */ termsOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32939);

const FILLER = /^(the|and|that|this|with|for|when|not|are|its|was|will|can|from|has|but|which|than|then)$/;
const SHARE = 0.6;
/** The stems of a text's telling words. Chinese has no spaces, so there each pair of characters stands for a word. */
const termsOf = (text, filler = FILLER) => new Set((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(text).flatMap((word) => /\p{sc=Han}/u.test(word)
    ? [...word].slice(1).map((_, n) => word.slice(n, n + 2))
    : word.length > 2 && !filler.test(word)
        ? word.slice(0, 5)
        : []));
/** Whether most words of the shorter text are in the other too. */
function saysTheSame(first, second) {
    const [a, b] = [termsOf(first), termsOf(second)];
    return (first === second || [...a].filter((term) => b.has(term)).length >= Math.max(2, SHARE * Math.min(a.size, b.size)));
}


/***/ })

};
