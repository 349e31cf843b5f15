export const id = 444;
export const ids = [444,5495];
export const modules = {

/***/ 95960:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n7: () => (/* binding */ sqlStatements),
/* harmony export */   x9: () => (/* binding */ splitOutsideBrackets),
/* harmony export */   yZ: () => (/* binding */ bareName)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17269);

const QUOTED = /--[^\n]*|\/\*[\s\S]*?\*\/|'(?:[^']|'')*'|(\$\w*\$)[\s\S]*?\1|"[^"\n]*"/g;
const blank = (text) => text.replace(/[^\n]/g, ' ');
/** Splits SQL of any dialect into statements. Words in comments, strings and function bodies are never mistaken for code. */
function sqlStatements(sql) {
    const isComment = (token) => /^(--|\/\*)/.test(token);
    const bare = sql.replace(QUOTED, (token) => (isComment(token) ? blank(token) : token));
    const masked = sql.replace(QUOTED, (token) => isComment(token) ? blank(token) : token.startsWith('"') ? token : `'${blank(token.slice(2))}'`);
    const lineAt = (0,_qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_0__/* .lineFinder */ .z)(sql);
    return [...masked.matchAll(/[^;\s][^;]*/g)].map((match) => {
        const end = match.index + match[0].trimEnd().length;
        return {
            text: bare.slice(match.index, end),
            masked: masked.slice(match.index, end),
            line: lineAt(match.index),
            endLine: lineAt(end - 1),
        };
    });
}
/** Splits at the commas that are outside brackets and strings. */
function splitOutsideBrackets(text) {
    const parts = [''];
    let depth = 0;
    for (const [token] of text.matchAll(/'[^']*'|[(),]|[^'(),]+/g)) {
        depth += Number(token === '(') - Number(token === ')');
        if (token === ',' && !depth)
            parts.push('');
        else
            parts[parts.length - 1] += token;
    }
    return parts.map((part) => part.trim()).filter(Boolean);
}
/** A table or column name without quotes, schema or case. */
const bareName = (name) => name.split('.').at(-1).replace(/["`[\]]/g, '').toLowerCase();


/***/ }),

/***/ 75655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ usageText)
/* harmony export */ });
const usageText = ({ requests, inputTokens, cachedTokens, outputTokens, budget }) => `${requests} requests, ${inputTokens} tokens in (${cachedTokens} from the cache) and ${outputTokens} out, of a budget of ${budget}`;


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

/***/ 73438:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ silentLog)
/* harmony export */ });
const silentLog = { info: () => { }, warn: () => { }, progress: () => { } };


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
function toSarif(findings, category, summaryOf) {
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
            partialFingerprints: { primaryLocationLineHash: finding.id },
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
const EXPECTED = /^(generated|vendored|minified|lockfile|binary|excluded by the config)$/;
const NAMED_AT_MOST = 10;
/** For a terminal, where a line for each file of a `dist/` would push the findings out of sight. */
function skippedLines(skipped) {
    const folderOf = (file) => file.slice(0, file.indexOf('/') + 1);
    const groups = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(skipped, (item) => EXPECTED.test(item.reason) && folderOf(item.file) ? `${folderOf(item.file)}: ${item.reason}` : item);
    return [...groups].flatMap(([key, items]) => items.length > NAMED_AT_MOST
        ? `skipped ${items.length} files in ${key}`
        : items.map(({ file, reason }) => `skipped ${file}: ${reason}`));
}


/***/ }),

/***/ 15495:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SECRET_KINDS: () => (/* binding */ SECRET_KINDS),
/* harmony export */   findSecrets: () => (/* binding */ findSecrets)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _secretlint_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23831);
/* harmony import */ var _secretlint_profiler__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90438);
/* harmony import */ var _secretlint_secretlint_rule_preset_recommend__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25075);




// Its profiler keeps every mark and searches them all for each new one, which is quadratic in the number of files.
_secretlint_profiler__WEBPACK_IMPORTED_MODULE_2__/* .secretLintProfiler */ .z.mark = () => { };
const kindOf = (id) => id.replace('@secretlint/secretlint-rule-', '');
// Without the comment filter, a change cannot hide a secret behind "secretlint-disable".
const scanners = _secretlint_secretlint_rule_preset_recommend__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.filter(({ meta }) => !meta.id.endsWith('filter-comments'));
const config = { rules: scanners.map((rule) => ({ id: rule.meta.id, rule })) };
const SECRET_KINDS = scanners.map(({ meta }) => kindOf(meta.id));
async function findSecrets(path, text) {
    const { messages } = await (0,_secretlint_core__WEBPACK_IMPORTED_MODULE_1__/* .lintSource */ .n)({
        source: { content: text, filePath: path, ext: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path), contentType: 'text' },
        options: { config, noPhysicFilePath: true },
    });
    return messages.map(({ ruleId, range, loc, data }) => {
        const reported = Object.values(data ?? {}).filter((value) => typeof value === 'string' && value.length >= 12 && value !== path && text.includes(value));
        return {
            kind: kindOf(ruleId),
            line: loc.start.line,
            endLine: loc.end.line,
            values: [text.slice(range[0], range[1]), ...reported],
        };
    });
}


/***/ }),

/***/ 40220:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ explain)
/* harmony export */ });
/* unused harmony export errorLines */
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57371);
/* harmony import */ var _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33620);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);




const JOBS_EXPLAINED = 5;
const LINES_SHOWN = 12;
const TELLING = /\b(error|fail(ed|ure|s)?|panic|fatal|exception|assert\w*|expected|not ok)\b|\w+Error\b|[✕✗×]/i;
/** The lines of the failing step that speak of an error, with what follows each, or else its last lines. */
function errorLines(log) {
    const lines = (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(log)
        .split(/\r?\n/)
        .map((line) => line.replace(/^\uFEFF?\d{4}-\d\d-\d\dT[\d:.]+Z ?/, ''));
    const exit = lines.findLastIndex((line) => line.startsWith('##[error]'));
    const upToExit = exit < 0 ? lines : lines.slice(0, exit + 1);
    const start = upToExit.findLastIndex((line) => line.startsWith('##[group]Run '));
    // The step's own script is echoed first, inside a group.
    const step = upToExit
        .slice(Math.max(0, upToExit.indexOf('##[endgroup]', start) + 1) * Number(start >= 0))
        .filter((line) => line.trim() && !/^##\[(end)?group\]/.test(line));
    const isTelling = (line = '') => TELLING.test(line) && !/Process completed with exit code|\b0 (errors|fail)/.test(line);
    const telling = step.filter((line, n) => isTelling(line) || isTelling(step[n - 1]));
    return (telling.length ? telling.slice(0, LINES_SHOWN) : step.slice(-LINES_SHOWN))
        .map((line) => line.replace('##[error]', ''))
        .join('\n');
}
/** Adds the failing step and log lines to the first few failed jobs. The verdict does not depend on it, so it may come up empty. */
async function explain(github, failed) {
    const optional = (call) => call.catch((error) => (error instanceof _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_ ? undefined : Promise.reject(error)));
    const masker = new _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_2__/* .Masker */ .G();
    const explained = [];
    for (const [n, item] of failed.entries()) {
        const path = item.jobId && n < JOBS_EXPLAINED ? `/actions/jobs/${item.jobId}` : undefined;
        const job = path ? await optional(github.get(path)) : undefined;
        const text = path ? await optional(github.get(`${path}/logs`)) : undefined;
        const lines = text ? errorLines(typeof text === 'string' ? text : Buffer.from(text).toString()) : '';
        if (lines)
            await masker.learn('job.log', lines);
        const log = masker
            .text(lines)
            .split('\n')
            .map((line) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(line, 240))
            .join('\n');
        explained.push({
            ...item,
            step: job?.steps?.find(({ conclusion }) => conclusion === 'failure' || conclusion === 'timed_out')?.name,
            log: log || undefined,
        });
    }
    return explained;
}


/***/ }),

/***/ 54166:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ gatherChange)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36013);
/* harmony import */ var _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20567);
/* harmony import */ var _qvac_code_syntax_grammars__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44776);
/* harmony import */ var _qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72416);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30873);






function contentProblem({ base, head }, file) {
    const content = (file.status === 'deleted' ? base : head).content(file.path);
    if (content.text === undefined)
        return content.problem;
    const before = file.status === 'added' ? undefined : base.read(file.oldPath);
    // Adding a "generated" header to a file that people wrote does not take it out of review.
    return before === undefined || (0,_qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_0__/* .unauthoredContent */ .f)(file.oldPath, before)
        ? (0,_qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_0__/* .unauthoredContent */ .f)(file.path, content.text)
        : undefined;
}
async function gatherChange(range, config, proposal, scopes = []) {
    const inScope = (path) => !scopes.length || scopes.some((scope) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_5__/* .isUnder */ .Jo)(path, scope));
    const diff = (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_3__/* .diffSnapshots */ .V1)(range.base, range.head).filter(({ path, oldPath }) => inScope(path) || inScope(oldPath));
    const [unauthored, excluded] = [(0,_qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_0__/* .unauthoredPaths */ .k)(range.settings), (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_5__/* .pathMatcher */ .kZ)(config.exclude)];
    const leftOut = (path) => unauthored(path) ?? (excluded(path) ? 'excluded by the config' : undefined);
    const skipped = [];
    const keep = (file, reason) => {
        if (reason)
            skipped.push({ file: file.path, reason });
        return !reason;
    };
    const wanted = diff
        .filter((file) => keep(file, leftOut(file.path)))
        .filter((file, n) => keep(file, n < _qvac_core_limits__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.filesPerChange ? undefined : `past the limit of ${_qvac_core_limits__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.filesPerChange} files`));
    range.base.preload(wanted.map(({ oldPath }) => oldPath));
    range.head.preload(wanted.map(({ path }) => path));
    const files = wanted
        .filter((file) => keep(file, contentProblem(range, file)))
        .map((file) => {
        const hunks = file.binary
            ? (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_3__/* .compareTexts */ .qy)(range.base.read(file.oldPath) ?? '', range.head.read(file.path) ?? '')
            : file.hunks;
        return { ...file, hunks, added: new Set(hunks.flatMap(({ added }) => added)) };
    });
    await (0,_qvac_code_syntax_grammars__WEBPACK_IMPORTED_MODULE_2__/* .loadGrammars */ .V)(files.flatMap(({ path, oldPath }) => [path, oldPath]));
    const head = new _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_1__/* .Codebase */ .B(range.head);
    return { range, config, proposal, diff, files, skipped, leftOut, head, base: new _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_1__/* .Codebase */ .B(range.base, head) };
}


/***/ }),

/***/ 47894:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ CHECKS),
  y: () => (/* binding */ RULES)
});

// EXTERNAL MODULE: ./packages/review/src/ci.ts
var ci = __webpack_require__(67879);
// EXTERNAL MODULE: ./packages/code/src/javascript/nodes.ts
var nodes = __webpack_require__(74613);
// EXTERNAL MODULE: ./packages/core/src/text/lines.ts
var lines = __webpack_require__(17269);
// EXTERNAL MODULE: ./node_modules/.pnpm/htmlparser2@12.0.0/node_modules/htmlparser2/dist/Parser.js + 7 modules
var Parser = __webpack_require__(96820);
;// CONCATENATED MODULE: ./packages/review/src/checks/a11y/elements.ts



function fromJsx(script) {
    const made = new Map();
    for (const node of script.nodes('JSXElement')) {
        const { name, attributes } = node.openingElement;
        const pairs = attributes.flatMap((item) => {
            if (item.type !== 'JSXAttribute')
                return [];
            const value = item.value?.type === 'JSXExpressionContainer' ? item.value.expression : item.value;
            return [
                [script.source(item.name).toLowerCase(), value ? ((0,nodes/* stringOf */.Je)(value) ?? `{${script.source(value)}}`) : 'true'],
            ];
        });
        const hasText = node.children.some((child) => child.type === 'JSXText' ? child.value.trim() : child.type !== 'JSXElement');
        made.set(node, {
            tag: script.source(name),
            ...(0,nodes/* linesOf */.Dx)(node.openingElement),
            attributes: new Map(pairs),
            spreads: pairs.length < attributes.length,
            hasText,
            children: [],
        });
    }
    for (const [node, element] of made) {
        let above = node.parent;
        while (above && !made.has(above))
            above = above.parent;
        element.parent = above && made.get(above);
        element.parent?.children.push(element);
    }
    return [...made.values()];
}
function fromMarkup(original) {
    // An expression in braces may hold quotes and angle brackets that are not HTML's.
    const text = original.replace(/=\{(?:[^{}]|\{[^{}]*\})*\}/g, (code) => `="${code.slice(2, -1).replace(/"/g, "'")}"`);
    const lineAt = (0,lines/* lineFinder */.z)(text);
    const elements = [];
    let open;
    const parser = new Parser/* Parser */.i({
        onopentag(tag, given) {
            const names = Object.keys(given);
            const plain = (name) => name
                .toLowerCase()
                .replace(/^(v-bind:|:|bind:|\[(attr\.)?|\{)|[\]})]$/g, '')
                .replace(/^(@|v-on:|on:|\()/, 'on')
                .replace(/[.|].*/, '');
            const attributes = new Map(names.map((name) => [plain(name), `${/stop|self/.test(name) ? 'stopPropagation ' : ''}${given[name] ?? ''}`]));
            const element = {
                tag: /^[A-Z\d]+$/.test(tag) ? tag.toLowerCase() : tag,
                line: lineAt(parser.startIndex),
                endLine: lineAt(parser.endIndex),
                attributes,
                children: [],
                parent: open,
                spreads: names.some((name) => /^(v-bind$|\{\.\.\.|\{[{%]|<|th:)/.test(name)),
                hasText: names.some((name) => /^(v-text|v-html|x-text)|i18n/.test(name)),
            };
            open?.children.push(element);
            elements.push(element);
            open = element;
        },
        ontext(content) {
            if (open && content.trim())
                open.hasText = true;
        },
        onclosetag() {
            open = open?.parent;
        },
    }, { lowerCaseTags: false, lowerCaseAttributeNames: false, recognizeSelfClosing: true });
    parser.end(text);
    return elements;
}
const known = new WeakMap();
const isHidden = (element) => !!element &&
    (/true/.test(element.attributes.get('aria-hidden') ?? '') ||
        element.attributes.has('hidden') ||
        /display:\s*["']?none/.test(element.attributes.get('style') ?? '') ||
        isHidden(element.parent));
/** The elements of a file that assistive technology sees, and whose attributes are all in sight. */
function exposedElements(file) {
    const all = known.get(file) ??
        (/\.(html?|vue|svelte)$/.test(file.path) ? fromMarkup(file.text) : file.script ? fromJsx(file.script) : []);
    known.set(file, all);
    return all.filter((element) => !element.spreads && !isHidden(element) && !/^(presentation|none)$/.test(element.attributes.get('role') ?? ''));
}
const hasAny = ({ attributes }, ...names) => names.some((name) => attributes.has(name));
const hasAriaName = (element) => hasAny(element, 'aria-label', 'aria-labelledby', 'title');
const placeOfElement = ({ tag, line, endLine, attributes, }) => ({
    line,
    endLine,
    key: `${tag} ${['src', 'href', 'name', 'onclick']
        .map((name) => attributes.get(name) ?? '')
        .join()
        .replace(/[\s'";()]/g, '')}`,
});

;// CONCATENATED MODULE: ./packages/review/src/checks/a11y/click-handlers.ts

const STATIC = /^(div|span|p|li|img|svg|i|td|tr|section|article|header|footer|h[1-6])$/;
/** A click from a control inside bubbles up, so a keyboard reaches the handler that way. */
const holdsControl = ({ children }) => children.some((child) => /^(a|button|input|select|textarea|label|slot)$|Button|Link|Checkbox/.test(child.tag) || holdsControl(child));
function isMouseOnly(element) {
    const { tag, attributes } = element;
    const handler = attributes.get('onclick');
    if (handler === undefined || !(STATIC.test(tag) || (tag === 'a' && !attributes.has('href'))))
        return false;
    // Shields and backdrops are not controls, and a list's items are often driven from the list.
    if (/stopPropagation|[fF]ocus\(/.test(handler) ||
        /backdrop|overlay|background|mask/i.test(attributes.get('classname') ?? attributes.get('class') ?? '') ||
        /option|menuitem|row|cell|treeitem|dialog/.test(attributes.get('role') ?? ''))
        return false;
    return !hasAny(element, 'onkeydown', 'onkeyup', 'onkeypress', 'contenteditable') && !holdsControl(element);
}
const clickHandlers = {
    rules: {
        'a11y/keyboard': {
            severity: 'medium',
            confidence: 85,
            summary: 'A click handler that a keyboard cannot reach (WCAG 2.2, 2.1.1).',
        },
    },
    roles: ['product'],
    inFile: (file) => exposedElements(file)
        .filter(isMouseOnly)
        .map((element) => ({
        ...placeOfElement(element),
        rule: 'a11y/keyboard',
        message: `This \`${element.tag}\` answers a click but not the keyboard (WCAG 2.2, 2.1.1 Keyboard).`,
        fix: 'Use a `<button>`, or add `role`, `tabIndex` and a key handler.',
    })),
};

;// CONCATENATED MODULE: ./packages/review/src/checks/a11y/control-names.ts

const isIcon = (tag) => /^Icon|Icon$/.test(tag);
const isComponent = (tag) => /^[A-Z]|[.-]|^slot$/.test(tag);
/** A component may render text, so only icons are known to give none. An image with no `alt` has a finding of its own. */
function isNamed(element) {
    if (element.hasText ||
        element.spreads ||
        hasAriaName(element) ||
        hasAny(element, 'children', 'dangerouslysetinnerhtml'))
        return true;
    if (element.tag === 'img')
        return element.attributes.get('alt') !== '';
    return (isComponent(element.tag) && !isIcon(element.tag)) || element.children.some(isNamed);
}
/** A label, or a component such as `Field` or `Tooltip`, may name what it wraps. */
const isWrapped = ({ parent }, depth = 0) => !!parent && (parent.tag === 'label' || (depth < 2 && isComponent(parent.tag)) || isWrapped(parent, depth + 1));
function lacksName(element) {
    const { tag, attributes } = element;
    if (tag === 'button' || (tag === 'a' && attributes.has('href')))
        return !isNamed(element) && !isWrapped(element, 1);
    if (!/^(input|select|textarea)$/.test(tag) ||
        /^(hidden|submit|reset|button|image|file|\{.*)$/.test(attributes.get('type') ?? ''))
        return false;
    return !hasAriaName(element) && !hasAny(element, 'id', 'placeholder') && !isWrapped(element);
}
const controlNames = {
    rules: {
        'a11y/control-name': {
            severity: 'medium',
            confidence: 85,
            summary: 'A button, link or field has no accessible name (WCAG 2.2, 4.1.2).',
        },
    },
    roles: ['product'],
    inFile: (file) => exposedElements(file)
        .filter(lacksName)
        .map((element) => ({
        ...placeOfElement(element),
        rule: 'a11y/control-name',
        message: `This \`${element.tag}\` has no name, so a screen reader cannot say what it is for (WCAG 2.2, 4.1.2 Name, Role, Value).`,
        fix: 'Give it visible text, a `<label>`, or an `aria-label`.',
    })),
};

;// CONCATENATED MODULE: ./packages/review/src/checks/a11y/image-text.ts

const imageText = {
    rules: {
        'a11y/image-text': {
            severity: 'medium',
            confidence: 95,
            summary: 'An image has no text alternative (WCAG 2.2, 1.1.1).',
        },
    },
    roles: ['product'],
    *inFile(file) {
        for (const element of exposedElements(file)) {
            const isImage = element.tag === 'img' ||
                element.tag === 'area' ||
                (element.tag === 'input' && element.attributes.get('type') === 'image');
            if (!isImage || hasAny(element, 'alt') || hasAriaName(element))
                continue;
            yield {
                ...placeOfElement(element),
                rule: 'a11y/image-text',
                message: 'This image has no text alternative, so a screen reader reads out its file name (WCAG 2.2, 1.1.1 Non-text Content).',
                fix: 'Add an `alt` that says what it shows, or `alt=""` if it is decoration.',
            };
        }
    },
};

// EXTERNAL MODULE: ./packages/code/src/javascript/scope.ts
var scope = __webpack_require__(44436);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var text_words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/code/src/syntax/tree.ts
var tree = __webpack_require__(97298);
;// CONCATENATED MODULE: ./packages/review/src/checks/check.ts


/** The lines and key of a hit at a node. Give `keyed` where part of the node says enough, so that other edits do not make it new. */
function at(node, keyed = node) {
    const { line, endLine } = node instanceof tree/* TreeNode */.n ? node : (0,nodes/* linesOf */.Dx)(node);
    return { line, endLine, key: keyed instanceof tree/* TreeNode */.n ? keyed.shape : (0,nodes/* shapeOf */.F5)(keyed) };
}
/** Whether a comment on these lines, or just above them, matches. */
const hasComment = (file, lines, pattern = /./) => file.comments.some((comment) => comment.endLine >= lines.line - 1 && comment.line <= lines.endLine && pattern.test(comment.text));
/** A suggestion that swaps text on one line, where it stands there exactly once. */
function swapOnLine(file, line, from, to) {
    const parts = file.lines()[line - 1]?.split(from);
    return parts?.length === 2 ? parts.join(to) : undefined;
}

;// CONCATENATED MODULE: ./packages/review/src/checks/bugs/async-callbacks.ts




function asyncFunction(node) {
    const declaration = node?.type === 'Identifier' ? (0,scope/* bindingOf */.hJ)(node)?.declaration : node;
    const isParameter = node?.type === 'Identifier' && (0,scope/* bindingOf */.hJ)(node)?.kind === 'parameter';
    const value = declaration?.type === 'VariableDeclarator' ? declaration.init : declaration;
    return !isParameter && (0,nodes/* isFunction */.Tn)(value) && value.async ? value : undefined;
}
/** A callback that catches its own errors was written to run in the background. */
const handlesErrors = (callback) => (0,nodes/* findAll */.JW)(callback, ({ type }) => type === 'TryStatement', true).some((attempt) => (0,nodes/* findAll */.JW)(attempt, ({ type }) => type === 'AwaitExpression').length);
function* inScript(script) {
    for (const call of script.nodes('CallExpression', 'OptionalCallExpression')) {
        const name = (0,nodes/* isMember */.NB)(call.callee) ? (0,nodes/* calledName */.nk)(call) : '';
        const callback = /^(forEach|map|filter|some|every|find|findIndex)$/.test(name)
            ? asyncFunction(call.arguments[0])
            : undefined;
        if (!callback || !(0,nodes/* isMember */.NB)(call.callee))
            continue;
        const line = (0,nodes/* lineOf */.cA)(call.callee.property);
        const place = { line, endLine: Math.max(line, (0,nodes/* lineOf */.cA)(call.arguments[0])), key: (0,nodes/* dottedName */._P)(call.callee) };
        const parent = (0,nodes/* parentOf */.gN)(call);
        // Streams and promise libraries have methods of these names that do wait.
        const isAwaited = parent?.type === 'AwaitExpression';
        if (name !== 'forEach' && name !== 'map') {
            if (!isAwaited && !/stream|readable|\$$|pipe/i.test(place.key))
                yield {
                    ...place,
                    rule: 'bugs/async-predicate',
                    message: `An async callback returns a promise, which is always truthy, so ${(0,text_words/* code */.aY)(name)} takes every item as a match.`,
                    fix: 'Await the answers with `Promise.all` first, then test them.',
                };
        }
        else if (name === 'forEach' ? !isAwaited : (isAwaited ? (0,nodes/* parentOf */.gN)(parent) : parent)?.type === 'ExpressionStatement') {
            yield {
                ...place,
                rule: 'bugs/unawaited-callback',
                ...(handlesErrors(callback) && { severity: 'low' }),
                message: `Nothing waits for the promises that this async ${(0,text_words/* code */.aY)(name)} callback returns: the code after it runs first, and a failure is an unhandled rejection.`,
                fix: 'Use `for…of` with `await`, or `await Promise.all(items.map(…))`.',
            };
        }
    }
}
function* inPython(tree) {
    const definitions = tree.nodes('function_definition');
    for (const call of tree.nodes('call').filter(({ parent }) => parent?.type === 'expression_statement')) {
        const [, self, name] = /^(self\.)?(\w+)$/.exec(call.field('function')?.text ?? '') ?? [];
        const owner = self ? call.closest('class_definition') : undefined;
        const [only, other] = definitions.filter((definition) => definition.field('name')?.text === name && definition.closest('class_definition') === owner);
        if (!only?.child('async') ||
            other ||
            only.parent?.type === 'decorated_definition' ||
            call.closest('with_statement')?.text.includes('pytest.'))
            continue;
        yield {
            ...at(call),
            rule: 'bugs/unawaited-coroutine',
            message: `${(0,text_words/* code */.aY)(name ?? '')} is a coroutine, so calling it without \`await\` never runs it.`,
            fix: 'Await it, or hand it to `asyncio.create_task`.',
        };
    }
}
const asyncCallbacks = {
    rules: {
        'bugs/unawaited-callback': {
            severity: 'medium',
            confidence: 90,
            summary: 'An async callback to `forEach`, or to a `map` whose result is dropped. Low if it catches its own errors.',
        },
        'bugs/async-predicate': {
            severity: 'high',
            confidence: 95,
            summary: 'An async callback to `filter`, `some`, `every` or `find`.',
        },
        'bugs/unawaited-coroutine': {
            severity: 'high',
            confidence: 90,
            summary: 'A Python coroutine is called and never awaited.',
        },
    },
    inFile: ({ script, python }) => (script ? inScript(script) : python ? inPython(python) : []),
};

;// CONCATENATED MODULE: ./packages/review/src/checks/bugs/identical-code.ts



const POINTLESS_WITH_ITSELF = /^(===?|!==?|[<>]=?|&&|\|\||\?\?|and|or|[-/%&|^])$/;
const branches = (node) => ({
    ...at(node),
    rule: 'bugs/identical-branches',
    message: 'Both branches do the same thing, so the condition has no effect.',
    fix: 'Correct the branch that was meant to differ, or drop the condition.',
});
const operands = (node, text, operator) => ({
    ...at(node),
    rule: 'bugs/identical-operands',
    message: `${(0,text_words/* code */.aY)(text, 80)} stands on both sides of ${(0,text_words/* code */.aY)(operator)}.`,
    fix: 'One side was probably meant to be something else.',
});
const repeated = (node, text) => ({
    ...at(node),
    rule: 'bugs/repeated-condition',
    message: `${(0,text_words/* code */.aY)(text, 80)} was already tested by an earlier branch, so this one never runs.`,
    fix: 'Correct the condition, or merge the branches.',
});
/** `x !== x` is the old test for NaN. */
const testsNaN = (operator, text) => /^(!==?|===?)$/.test(operator) && /^\w+$/.test(text) && operator.startsWith('!');
function* identical_code_inScript(script) {
    const same = (a, b) => a.type === b.type &&
        script.source(a).replace(/[\s;]/g, '').length === script.source(b).replace(/[\s;]/g, '').length &&
        (0,nodes/* shapeOf */.F5)(a) === (0,nodes/* shapeOf */.F5)(b);
    const isSteady = (node) => !(0,nodes/* findAll */.JW)(node, (part) => (0,nodes/* isCall */.nT)(part) || /^(Update|Assignment|Await|Yield)Expression$/.test(part.type)).length;
    const bodyOf = (node) => node.type === 'BlockStatement' && node.body.length === 1 ? node.body[0] : node;
    for (const node of script.nodes('IfStatement', 'ConditionalExpression')) {
        const isEmpty = node.consequent.type === 'BlockStatement' && !node.consequent.body.length;
        const parent = (0,nodes/* parentOf */.gN)(node);
        // The last two arms of a longer chain often agree on purpose: a named case, then the default.
        const endsChain = parent?.type === node.type && parent.alternate === node;
        if (node.alternate && !isEmpty && !endsChain && same(bodyOf(node.consequent), bodyOf(node.alternate)))
            yield branches(node);
        for (let later = node.alternate; later?.type === 'IfStatement'; later = later.alternate) {
            if (same(node.test, later.test) && isSteady(node.test))
                yield repeated(later.test, script.source(later.test));
        }
    }
    for (const node of script.nodes('BinaryExpression', 'LogicalExpression')) {
        const chain = (left) => left.type === 'LogicalExpression' && left.operator === node.operator ? [...chain(left.left), left.right] : [left];
        if (!POINTLESS_WITH_ITSELF.test(node.operator) ||
            node.right.type.endsWith('Literal') ||
            !chain(node.left).some((left) => same(left, node.right)))
            continue;
        const text = script.source(node.right);
        if (isSteady(node) && !testsNaN(node.operator, text))
            yield operands(node, text, node.operator);
    }
}
function* inTree(tree) {
    for (const node of tree.nodes('if_statement')) {
        const [alternative, more] = node.fields('alternative');
        const [first, second] = [
            node.field('consequence'),
            alternative?.type === 'else_clause' ? alternative.field('body') : alternative,
        ];
        if (!more && node.role !== 'alternative' && first?.children.length && first.shape === second?.shape)
            yield branches(node);
        const conditions = [node, ...node.fields('alternative')].flatMap((arm) => arm.field('initializer') ? [] : (arm.field('condition') ?? []));
        for (const [n, later] of conditions.entries()) {
            if (!later.find('call', 'call_expression').length &&
                conditions.slice(0, n).some(({ shape }) => shape === later.shape))
                yield repeated(later, later.text);
        }
    }
    for (const node of tree.nodes('conditional_expression'))
        if (node.children[0]?.shape === node.children[2]?.shape)
            yield branches(node);
    for (const node of tree.nodes('binary_operator', 'boolean_operator', 'comparison_operator', 'binary_expression')) {
        const [left, operator, right, more] = node.tokens;
        if (!left ||
            !operator ||
            !right ||
            more ||
            left.type !== right.type ||
            /literal|integer|float|string/.test(left.type) ||
            !POINTLESS_WITH_ITSELF.test(operator.text))
            continue;
        if (left.shape === right.shape &&
            !left.find('call', 'call_expression').length &&
            !left.text.includes('<-') &&
            !testsNaN(operator.text, left.text))
            yield operands(node, left.text, operator.text);
    }
}
const identicalCode = {
    rules: {
        'bugs/identical-branches': {
            severity: 'medium',
            confidence: 90,
            summary: 'Both branches of a condition are the same.',
        },
        'bugs/identical-operands': {
            severity: 'medium',
            confidence: 90,
            summary: 'The same expression stands on both sides of an operator.',
        },
        'bugs/repeated-condition': {
            severity: 'medium',
            confidence: 95,
            summary: 'An `else if` repeats an earlier condition.',
        },
    },
    roles: ['product', 'tooling'],
    inFile(file) {
        const tree = file.python ?? file.go;
        return file.script ? identical_code_inScript(file.script) : tree ? inTree(tree) : [];
    },
};

;// CONCATENATED MODULE: ./packages/review/src/checks/bugs/mutable-defaults.ts


/** Whether the function changes the value, or lets it out where others can. */
function changesOrLeaks(body, name) {
    return (body?.find('identifier') ?? []).some(({ text, role, parent }) => {
        if (text !== name || !parent)
            return false;
        if (role === 'object')
            return /^(append|extend|insert|add|update|setdefault|pop\w*|remove|discard|clear|sort|reverse)$/.test(parent.field('attribute')?.text ?? '');
        if (parent.type === 'subscript')
            return parent.role === 'left' || parent.parent?.type === 'delete_statement';
        return (parent.type === 'return_statement' ||
            parent.type === 'augmented_assignment' ||
            (role === 'right' && parent.field('left')?.type === 'attribute'));
    });
}
const mutableDefaults = {
    rules: {
        'bugs/mutable-default': {
            severity: 'medium',
            confidence: 95,
            summary: 'A Python parameter defaults to a list, dict or set. Low if the function only reads it.',
        },
    },
    *inFile({ python }) {
        for (const parameter of python?.nodes('default_parameter', 'typed_default_parameter') ?? []) {
            const [name, value] = [parameter.field('name')?.text ?? '', parameter.field('value')];
            if (!value ||
                !(/^(list|dictionary|set)(_comprehension)?$/.test(value.type) ||
                    /^(list|dict|set|defaultdict|deque)\(/.test(value.text)))
                continue;
            const isShared = changesOrLeaks(parameter.closest('function_definition')?.field('body'), name) && !/^_|cache|memo/.test(name);
            yield {
                ...at(parameter),
                rule: 'bugs/mutable-default',
                ...(!isShared && { severity: 'low' }),
                message: `The default of ${(0,text_words/* code */.aY)(name)} is made once and shared by every call, so what one call adds, the next one sees.`,
                fix: `Default to \`None\`, and create ${(0,text_words/* code */.aY)(value.text)} inside the function.`,
            };
        }
    },
};

// EXTERNAL MODULE: ./packages/code/src/files/language.ts
var language = __webpack_require__(82426);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/findings.ts
var findings = __webpack_require__(23380);
// EXTERNAL MODULE: ./packages/core/src/git/diff.ts + 1 modules
var diff = __webpack_require__(72416);
// EXTERNAL MODULE: ./packages/core/src/text/suggest.ts
var suggest = __webpack_require__(18004);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./packages/code/src/files/role.ts
var role = __webpack_require__(85400);
// EXTERNAL MODULE: ./packages/code/src/modules/codebase.ts + 2 modules
var modules_codebase = __webpack_require__(20567);
// EXTERNAL MODULE: ./packages/code/src/modules/dependents.ts
var dependents = __webpack_require__(59550);
;// CONCATENATED MODULE: ./packages/review/src/checks/callers/affected-files.ts






/** Words that a file must hold to be broken by the change to this one. */
function needlesFor(change, file) {
    if (file.status === 'added')
        return [];
    const gone = file.status !== 'modified';
    if (!(0,modules_codebase/* hasModules */.i)(file.oldPath))
        return gone && !/\.(md|ya?ml|txt)$/.test(file.oldPath) ? [external_node_path_.posix.basename(file.oldPath, '.json')] : [];
    const { base, head } = change;
    const [before, after] = [base.module(file.oldPath), gone ? undefined : head.module(file.path)];
    const sameStars = String(before?.stars) === String(after?.stars);
    const names = [...(sameStars ? (before?.exports.keys() ?? []) : base.exportNames(file.oldPath))].filter((name) => {
        if (gone)
            return true;
        const [was, is] = [before?.exports.get(name), after?.exports.get(name)];
        if (!is)
            return head.lookUp(file.path, name) === 'missing';
        return JSON.stringify([was?.signature, was?.from]) !== JSON.stringify([is.signature, is.from]);
    });
    return [...names, ...(gone || names.includes('default') ? (0,dependents/* spellingsOf */.H)(base, file.oldPath) : [])];
}
/** The changed files, and the untouched ones that may use something that changed. `git grep` spares parsing the rest. */
function affectedFiles(change) {
    const { head } = change;
    const wanted = (path) => (0,modules_codebase/* hasModules */.i)(path) && !(0,role/* isFixture */.A)(path) && !change.leftOut(path);
    const search = (needles) => head.snapshot
        .search(needles, [...language/* SCRIPT_EXTENSIONS */.VM, 'py'].map((extension) => `*.${extension}`))
        .filter(wanted);
    const words = (needles) => new RegExp(needles
        .map((needle) => needle.replace(/[^\w]/g, '\\$&').replace(/^\w/, '\\b$&').replace(/\w$/, '$&\\b'))
        .join('|'));
    const found = new Set(change.files.filter(({ status, path }) => status !== 'deleted' && wanted(path)).map(({ path }) => path));
    const searched = new Set();
    for (let needles = (0,collections/* unique */.Am)(change.files.flatMap((file) => needlesFor(change, file))); needles.length;) {
        for (const needle of needles)
            searched.add(needle);
        needles = needles.filter((needle) => needle !== 'default');
        const matches = search(needles);
        head.snapshot.preload(matches);
        const pattern = words(needles);
        const users = matches.filter((path) => pattern.test(head.snapshot.read(path) ?? ''));
        for (const path of users)
            found.add(path);
        // A file may pass a name on under another one.
        needles = (0,collections/* unique */.Am)(users.flatMap((path) => [...(head.module(path)?.exports ?? [])]
            .filter(([name, { from }]) => from &&
            !searched.has(name) &&
            searched.has(from.name) &&
            (from.name !== 'default' || pattern.test(from.source)))
            .flatMap(([name]) => [name, ...(name === 'default' ? (0,dependents/* spellingsOf */.H)(change.base, path) : [])]))).filter((needle) => !searched.has(needle));
    }
    return { files: [...found], names: searched };
}

;// CONCATENATED MODULE: ./packages/review/src/checks/callers/broken-imports.ts

/** As a rule, no compiler checks a caller in plain JavaScript. */
const leftOut = ({ required }, call, caller) => required.find(({ name, position, isTypeOnly }) => (position === undefined || position >= call.positional) &&
    !call.keywords.includes(name) &&
    !((0,language/* isPlainScript */.Cg)(caller) && isTypeOnly?.()))?.name;
/** The imports and calls of one file that the codebase does not satisfy. Following a name means parsing, so only suspects are followed. */
function* brokenImports(codebase, file, isSuspect, wasHere = () => false) {
    for (const use of codebase.module(file)?.imports ?? []) {
        if (use.optional)
            continue;
        const target = codebase.resolve(file, use.source);
        const place = { file, line: use.line, endLine: use.endLine, use };
        if (typeof target !== 'object') {
            if (!use.name && (target === 'missing' || wasHere(use.source)))
                yield { ...place, kind: 'file' };
            continue;
        }
        if (!use.name || !isSuspect(use))
            continue;
        const definition = codebase.lookUp(target.path, use.name);
        if (definition === 'missing')
            yield { ...place, kind: 'name' };
        if (typeof definition !== 'object' || !definition.signature)
            continue;
        for (const call of use.calls) {
            const parameter = leftOut(definition.signature, call, file);
            if (parameter)
                yield { ...place, line: call.line, endLine: call.endLine, kind: 'argument', definition, parameter };
        }
    }
}

;// CONCATENATED MODULE: ./packages/review/src/checks/callers/callers.ts








const signatureOf = ({ kind, use, parameter }) => [kind, use.source, use.name, parameter].join('\0');
function newlyBroken(change, file, oldPath, names) {
    const isNew = ({ source, name }) => oldPath !== file || !change.base.module(file)?.imports.some((old) => old.source === source && old.name === name);
    // A Python module that is gone looks like a dependency, unless we know that it was here.
    const wasHere = (source) => {
        const was = (0,language/* languageOf */.eX)(file) === 'python' && oldPath ? change.base.target(oldPath, source) : undefined;
        return was !== undefined && !change.head.snapshot.has(was);
    };
    const broken = [...brokenImports(change.head, file, (use) => names.has(use.name ?? '') || isNew(use), wasHere)];
    const old = new Set(broken.length && oldPath
        ? [...brokenImports(change.base, oldPath, ({ name }) => broken.some(({ use }) => use.name === name))].map(signatureOf)
        : []);
    return broken.filter((item) => !old.has(signatureOf(item)));
}
/** Where a removed export was: the line that took its place, else the removed line itself. */
function removalPlace(file, oldLine) {
    const line = (0,diff/* lineAfterChange */.je)(file.hunks, oldLine);
    const replaced = file.added.has(line) || (file.status !== 'deleted' && !file.hunks.some(({ removed }) => removed.includes(oldLine)));
    return replaced
        ? { file: file.path, line, endLine: line }
        : { file: file.path, line: oldLine, endLine: oldLine, side: 'LEFT' };
}
function removedExport({ base, head }, changed, was, name) {
    const definition = base.lookUp(was, name);
    if (typeof definition !== 'object')
        return undefined;
    const step = definition.via.findLast(({ file, name: inner }) => changed.has(file) && (!head.snapshot.has(file) || head.lookUp(file, inner) === 'missing'));
    const file = step && changed.get(step.file);
    if (!step || !file)
        return undefined;
    const before = base.module(step.file);
    const place = removalPlace(file, before?.exports.get(step.name)?.line ?? file.hunks[0]?.removed[0] ?? 1);
    const [successor] = [...(head.module(file.path)?.exports ?? [])].find(([other, { line }]) => !place.side && line === place.line && !before?.exports.has(other)) ?? [];
    return {
        ...place,
        rule: 'callers/missing-export',
        key: step.name,
        says: (callers) => `${step.name === 'default' ? 'The default export' : (0,text_words/* code */.aY)(step.name)} is no longer exported here, but is still used in ${callers}.`,
        fix: successor
            ? `Use ${(0,text_words/* code */.aY)(successor)} there, or keep ${(0,text_words/* code */.aY)(step.name)} as an alias.`
            : 'Update the code that uses it, or keep the export.',
    };
}
function causeOf(change, changed, broken, oldPath) {
    const { use, definition, parameter = '' } = broken;
    const name = use.name ?? '';
    const was = oldPath && change.base.target(oldPath, use.source);
    if (definition) {
        const earlier = was && change.base.lookUp(was, name);
        const old = typeof earlier === 'object' ? earlier.signature : undefined;
        // Only a change to the function shows that the call is wrong: plain JavaScript often leaves arguments out.
        if (!old || old.required.some((item) => item.name === parameter))
            return undefined;
        if (old.required.length >= (definition.signature?.required.length ?? 0) && (0,language/* languageOf */.eX)(broken.file) !== 'python')
            return undefined;
        return {
            rule: 'callers/missing-argument',
            file: definition.file,
            line: definition.line,
            endLine: definition.line,
            key: `${definition.name} ${parameter}`,
            says: (callers) => `${(0,text_words/* code */.aY)(definition.local ?? definition.name)} now requires ${(0,text_words/* code */.aY)(parameter)}, but is called without it in ${callers}.`,
            fix: 'Pass it there, or give the parameter a default.',
        };
    }
    const here = { ...(0,findings/* placeOf */.$t)(broken), key: `${use.source} ${name}` };
    if (broken.kind === 'name') {
        const cause = was ? removedExport(change, changed, was, name) : undefined;
        const target = change.head.target(broken.file, use.source) ?? '';
        if (cause || (use.member && ((0,language/* languageOf */.eX)(target) === 'python' || change.head.module(target)?.commonJs)))
            return cause;
        const [near] = (0,suggest/* nearMisses */.B)(name, change.head.exportNames(target));
        return {
            ...here,
            rule: 'callers/unknown-name',
            says: () => `${(0,text_words/* code */.aY)(target)} has no ${name === 'default' ? 'default export' : `export ${(0,text_words/* code */.aY)(name)}`}.`,
            fix: near ? `Did you mean ${(0,text_words/* code */.aY)(near)}?` : 'Export it, or correct the import.',
        };
    }
    const gone = was ? changed.get(was) : undefined;
    if (!gone || gone.status === 'modified')
        return {
            ...here,
            rule: 'callers/missing-file',
            says: () => `${(0,text_words/* code */.aY)(use.source)} is not a file of this repository.`,
            fix: 'Correct the path, or commit the file.',
        };
    return {
        rule: 'callers/missing-file',
        file: gone.path,
        line: 1,
        endLine: 1,
        key: gone.oldPath,
        ...(gone.status === 'deleted' && { side: 'LEFT' }),
        says: (callers) => `${(0,text_words/* code */.aY)(gone.oldPath)} was ${gone.status === 'deleted' ? 'deleted' : 'moved'}, but is still imported in ${callers}.`,
        fix: gone.status === 'deleted' ? 'Remove those imports, or keep the file.' : `Import ${(0,text_words/* code */.aY)(gone.path)} there.`,
    };
}
const callers = {
    rules: {
        'callers/missing-export': {
            severity: 'high',
            confidence: 95,
            summary: 'An export is removed or renamed while a file still uses it.',
        },
        'callers/missing-argument': {
            severity: 'high',
            confidence: 90,
            summary: 'A required parameter is added while a call still leaves it out.',
        },
        'callers/missing-file': {
            severity: 'high',
            confidence: 95,
            summary: 'An import names a file that does not exist, or no longer does.',
        },
        'callers/unknown-name': {
            severity: 'high',
            confidence: 95,
            summary: 'An import names something that its module does not export.',
        },
    },
    *inChange(change) {
        const byOldPath = new Map(change.files.filter(({ status }) => status !== 'added').map((file) => [file.oldPath, file]));
        const byPath = new Map(change.files.map((file) => [file.path, file]));
        const { files, names } = affectedFiles(change);
        const found = files.flatMap((file) => {
            const oldPath = byPath.get(file)?.status === 'added' ? undefined : (byPath.get(file)?.oldPath ?? file);
            return newlyBroken(change, file, oldPath, names).flatMap((broken) => {
                const cause = causeOf(change, byOldPath, broken, oldPath ?? file);
                return cause ? { cause, caller: (0,findings/* placeOf */.$t)(broken) } : [];
            });
        });
        for (const group of (0,collections/* groupBy */.$z)(found, ({ cause }) => `${cause.rule} ${cause.file} ${cause.key}`).values()) {
            const { says, ...hit } = group[0].cause;
            const related = (0,collections/* uniqueBy */.pD)(group.map(({ caller }) => caller), findings/* placeText */.Z9).filter((place) => (0,findings/* placeText */.Z9)(place) !== (0,findings/* placeText */.Z9)(hit));
            yield {
                ...hit,
                message: says((0,text_words/* listOf */.c3)((0,collections/* unique */.Am)(group.map(({ caller }) => (0,text_words/* code */.aY)((0,findings/* placeText */.Z9)(caller)))))),
                ...(related.length && { related }),
            };
        }
    },
};

// EXTERNAL MODULE: ./packages/core/src/text/evidence.ts
var evidence = __webpack_require__(55725);
// EXTERNAL MODULE: ./packages/duplicates/src/clusters/canonical.ts
var canonical = __webpack_require__(46475);
// EXTERNAL MODULE: ./packages/duplicates/src/clusters/present.ts
var present = __webpack_require__(40386);
// EXTERNAL MODULE: ./packages/duplicates/src/register/sources.ts
var sources = __webpack_require__(48321);
;// CONCATENATED MODULE: ./packages/review/src/checks/duplicates/copies.ts





/** Below this, a match is worth a line in the overview, but not a comment. */
const SURE = 85;
/** The lines that the change adds within a place, so that the comment sits on the edit. */
function editedLines({ files }, { file, line, endLine }) {
    const added = [...(files.find(({ path }) => path === file)?.added ?? [])].filter((number) => line <= number && number <= endLine);
    return { file, line: added[0] ?? line, endLine: added.at(-1) ?? endLine };
}
const copies = {
    rules: {
        'duplicates/already-exists': {
            severity: 'medium',
            confidence: 90,
            summary: 'New code repeats a rule that the repository has. Low where the match is slight, or the other copy cannot be called.',
        },
        'duplicates/missed-copy': {
            severity: 'medium',
            confidence: 90,
            summary: 'The change edits one copy of a rule and leaves its twins. High with an input on which they now disagree.',
        },
    },
    async inChange(change, { register, log }) {
        if (!change.files.some(({ path }) => (0,sources/* holdsLogic */.vd)(path)))
            return [];
        const { copiesIn } = await Promise.all(/* import() */[__webpack_require__.e(641), __webpack_require__.e(9303), __webpack_require__.e(7392), __webpack_require__.e(7902), __webpack_require__.e(7892)]).then(__webpack_require__.bind(__webpack_require__, 63237));
        const { repeats, missed } = await copiesIn({ ...change.range, files: change.files, config: change.config, register }, log);
        const inScope = ({ file }) => change.files.some(({ path }) => path === file);
        return [
            ...repeats
                .filter(({ added }) => inScope(added))
                .map(({ added, existing, cluster }) => {
                const keep = (0,canonical/* bestMember */.n)(existing);
                const canCall = keep.kind === 'function' &&
                    /\.([mc]?[jt]sx?|vue|svelte)$/.test(keep.file) === /\.([mc]?[jt]sx?|vue|svelte)$/.test(added.file);
                const results = [added, keep].flatMap((member) => cluster.witness?.results[cluster.members.indexOf(member)] ?? []);
                const isSlight = cluster.confidence < SURE ||
                    (keep.kind === 'inline' && added.line === added.endLine) ||
                    (cluster.relation !== 'same' && !cluster.witness);
                return {
                    rule: 'duplicates/already-exists',
                    ...(0,findings/* placeOf */.$t)(added),
                    key: `${added.name} ${keep.name}`,
                    confidence: cluster.confidence,
                    ...(isSlight && { severity: 'low' }),
                    related: existing.map(findings/* placeOf */.$t),
                    message: [
                        `${added.kind === 'inline' ? 'This' : (0,text_words/* code */.aY)(added.name)} ${cluster.relation === 'same' ? 'repeats' : 'nearly repeats'} the rule in ${(0,text_words/* code */.aY)(keep.name)} (${(0,text_words/* code */.aY)((0,findings/* placeText */.Z9)(keep))}).`,
                        cluster.differences[0],
                    ]
                        .filter(Boolean)
                        .join(' '),
                    fix: canCall
                        ? `Call ${(0,text_words/* code */.aY)(keep.name)} instead.`
                        : 'Keep the rule in one place that both can use, or test them against the same cases.',
                    ...(cluster.witness && results[0] !== results[1] && { witness: { input: cluster.witness.input, results } }),
                };
            }),
            ...missed.map(({ edited, twins, confidence, witness, differences }) => ({
                rule: 'duplicates/missed-copy',
                ...editedLines(change, edited),
                key: edited.name,
                confidence,
                witness,
                related: twins.map(findings/* placeOf */.$t),
                severity: confidence <= present/* LEAD_CONFIDENCE */.qu || (confidence < SURE && !witness)
                    ? 'low'
                    : witness && confidence >= SURE
                        ? 'high'
                        : 'medium',
                message: [
                    `${(0,text_words/* code */.aY)(edited.name)} changes, but ${(0,text_words/* listOf */.c3)(twins.map((twin) => `${(0,text_words/* code */.aY)(twin.name)} (${(0,text_words/* code */.aY)((0,findings/* placeText */.Z9)(twin))})`))} still ${twins.length > 1 ? 'hold' : 'holds'} the old rule.`,
                    (0,present/* withNames */.B1)(witness ? (0,present/* witnessSentence */.xM)(witness) : (differences[0] ?? ''), [edited, twins[0] ?? edited]),
                ]
                    .join(' ')
                    .trim(),
                fix: 'Change every copy, or have them call one function.',
            })),
        ];
    },
};

;// CONCATENATED MODULE: ./packages/review/src/checks/duplicates/behaviour.ts





/** Titles that promise the same behaviour, with or without a ticket before them. */
const KEEPS_BEHAVIOUR = /^\W*([A-Z][A-Z\d]*-\d+\W*)?(refactor(ing|ed|s)?|chore|perf|style)\b(?![^:]*!:)/i;
const behaviour = {
    rules: {
        'behaviour/changed': {
            severity: 'info',
            confidence: 95,
            summary: 'A changed function gives another result, or throws, for some input. Medium if the title says refactor, chore, perf or style.',
        },
    },
    async inChange(change, { unchanged }) {
        const files = change.files.filter(({ path, status, hunks }) => (0,language/* languageOf */.eX)(path) === 'javascript' &&
            (0,role/* roleOf */.k)(path) !== 'test' &&
            hunks.length &&
            (status === 'modified' || status === 'renamed'));
        if (!files.length)
            return [];
        const [{ Library }, { rerunsOf }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(3085), __webpack_require__.e(8739), __webpack_require__.e(4658)]).then(__webpack_require__.bind(__webpack_require__, 8739)),
            Promise.all(/* import() */[__webpack_require__.e(641), __webpack_require__.e(7406), __webpack_require__.e(9303), __webpack_require__.e(3085), __webpack_require__.e(3070), __webpack_require__.e(1040), __webpack_require__.e(1761)]).then(__webpack_require__.bind(__webpack_require__, 51761)),
        ]);
        const [before, after] = [Library.of(change.range.base), Library.of(change.range.head)];
        const isRefactor = KEEPS_BEHAVIOUR.test(change.proposal.title ?? '');
        const hits = [];
        for (const { path, oldPath } of files) {
            for (const { witness, ...rerun } of await rerunsOf([before, after], [oldPath, path])) {
                const [was = '', is = ''] = witness?.results ?? [];
                const [gave, gives] = (0,evidence/* contrasted */.C)(was, is);
                if (!witness)
                    unchanged.push(rerun);
                else
                    hits.push({
                        rule: 'behaviour/changed',
                        ...editedLines(change, rerun),
                        key: rerun.name,
                        witness,
                        message: `For ${(0,evidence/* quotedValue */.A)(witness.input, 300)}, ${(0,text_words/* code */.aY)(rerun.name)} gave ${gave} and now ${is.startsWith('throw ') ? `throws ${(0,text_words/* code */.aY)(is.slice(6))}` : `gives ${gives}`}.`,
                        ...(isRefactor && {
                            severity: 'medium',
                            fix: 'The title promises the same behaviour: restore it, or say that it changes.',
                        }),
                    });
            }
        }
        return hits;
    },
};

;// CONCATENATED MODULE: ./packages/review/src/checks/errors/stakes.ts

const WRITES = new Set('save write insert update upsert create commit charge pay refund transfer send post put patch publish store persist upload submit record enqueue migrate execute exec append sync rename'.split(' '));
const BEST_EFFORT = new Set('close destroy dispose abort cancel unlink rm rmdir rmtree remove cleanup clean clear kill stop disconnect release rollback focus blur play pause track log logger console cache storage clipboard analytics telemetry metrics prefetch preload mkdir chmod parse stat access require resolve import scroll set'.split(' '));
/** What is lost if a call of this name fails unseen. */
function stakesOf(callee) {
    if ((0,text_words/* wordsOf */.Z9)(callee).some((word) => BEST_EFFORT.has(word)))
        return 'best-effort';
    return (0,text_words/* wordsOf */.Z9)(callee.split('.').at(-1) ?? '').some((word) => WRITES.has(word)) ? 'write' : 'unknown';
}

;// CONCATENATED MODULE: ./packages/review/src/checks/errors/go-errors.ts




const FALLIBLE = /^(os\.(Open\w*|Create|ReadFile|WriteFile|Rename|ReadDir)|(io|ioutil)\.(ReadAll|ReadFile|WriteFile)|(json|yaml|xml)\.Unmarshal|json\.NewDecoder\(.*\)\.Decode|strconv\.(Atoi|Parse\w+)|time\.Parse\w*|url\.Parse|sql\.Open|http\.(Get|Post|NewRequest\w*|ListenAndServe)|(\w+\.)*(db|tx|DB|rows?)\.(Exec\w*|Query(Context)?|Commit|Begin\w*|Scan))$/;
/** Whether every function of this name in the file's package has `error` as its last result. */
function returnsError(file, codebase, callee) {
    const [, qualifier, name] = /^(?:(\w+)\.)?(?:\w+\.)*(\w+)$/.exec(callee) ?? [];
    if (!name ||
        file.go?.nodes('import_spec').some(({ text }) => new RegExp(`^${qualifier}\\s|[/"]${qualifier}"$`).test(text)))
        return false;
    const siblings = codebase.snapshot
        .paths()
        .filter((path) => path.endsWith('.go') && external_node_path_.posix.dirname(path) === external_node_path_.posix.dirname(file.path));
    codebase.snapshot.preload(siblings);
    const declaration = new RegExp(qualifier ? `^(?:func \\([^)]*\\) |\\t)${name}\\(.*\\) .*$` : `^func ${name}\\(.*$`, 'gm');
    const found = siblings.flatMap((path) => codebase.snapshot.read(path)?.match(declaration) ?? []);
    return found.length > 0 && found.every((line) => /\berror\)?( \{.*)?$/.test(line));
}
/** The call whose last result a statement throws away. */
function discardedCall(statement) {
    const values = statement.type === 'expression_statement'
        ? statement.children
        : statement.field('left')?.children.at(-1)?.text === '_'
            ? statement.field('right')?.children
            : [];
    return values?.length === 1 && values[0]?.type === 'call_expression' ? values[0] : undefined;
}
const discarded = (node, message) => ({
    ...at(node),
    rule: 'errors/discarded-go-error',
    message,
    fix: 'Check it and return it, or say in a comment why it cannot matter.',
});
const goErrors = {
    rules: {
        'errors/discarded-go-error': {
            severity: 'medium',
            confidence: 85,
            summary: 'A Go error is thrown away with no comment. Low where `_ =` shows that it is on purpose and nothing is written.',
        },
    },
    roles: ['product'],
    *inFile(file, codebase) {
        for (const statement of file.go?.nodes('expression_statement', 'short_var_declaration', 'assignment_statement') ??
            []) {
            const callee = discardedCall(statement)?.field('function')?.text;
            if (!callee || hasComment(file, statement))
                continue;
            const isKnown = FALLIBLE.test(callee);
            const usesValue = statement.field('left')?.children.some(({ text }) => text !== '_');
            const stakes = stakesOf(callee);
            const isBlankedWrite = stakes === 'write' && statement.field('left')?.text === '_';
            if (!isKnown && !isBlankedWrite && (stakes === 'best-effort' || !returnsError(file, codebase, callee)))
                continue;
            const matters = isKnown ||
                (stakes === 'write' && !/Write/.test(callee)) ||
                (!callee.includes('.') && (usesValue || statement.type === 'expression_statement'));
            yield {
                ...discarded(statement, `The error from ${(0,text_words/* code */.aY)(callee, 80)} is discarded, so a failure goes unnoticed${usesValue ? ' and the zero value is used' : ''}.`),
                key: callee,
                ...(!matters && { severity: 'low' }),
            };
        }
        for (const check of file.go?.nodes('if_statement') ?? []) {
            if (check.field('condition')?.shape === '(err != nil)' &&
                !check.field('consequence')?.children.length &&
                !hasComment(file, check))
                yield discarded(check, 'The error is tested, and then nothing is done with it.');
        }
    },
};

;// CONCATENATED MODULE: ./packages/review/src/checks/errors/swallowed-errors.ts




/** Trying something and falling back is common and fine. Losing a write, or a step done for its effect, is not. */
function swallowed(place, attempts) {
    const lost = attempts.find(({ callee }) => stakesOf(callee) === 'write') ??
        attempts.find(({ callee, forEffect }) => forEffect && stakesOf(callee) === 'unknown');
    const callee = (lost ?? attempts[0])?.callee;
    return {
        ...place,
        rule: 'errors/swallowed',
        key: callee ?? '',
        ...(!lost && { severity: 'low' }),
        message: `If ${callee ? (0,text_words/* code */.aY)(callee, 80) : 'this'} fails, the error is dropped and the code goes on as if it had worked.`,
        fix: 'Handle or rethrow it, or say in a comment why it is safe to ignore.',
    };
}
function attemptOf(call) {
    const parent = (0,nodes/* parentOf */.gN)(call);
    return {
        callee: (0,nodes/* dottedName */._P)(call.callee),
        forEffect: (parent.type === 'AwaitExpression' ? (0,nodes/* parentOf */.gN)(parent) : parent)?.type === 'ExpressionStatement',
    };
}
function* swallowed_errors_inScript(file, script) {
    for (const { handler, block } of script.nodes('TryStatement')) {
        if (!handler ||
            handler.body.body.length ||
            hasComment(file, (0,nodes/* linesOf */.Dx)(handler)) ||
            /^(_|ignore)/.test(handler.param ? script.source(handler.param) : ''))
            continue;
        yield swallowed((0,nodes/* linesOf */.Dx)(handler), (0,nodes/* findAll */.JW)(block, nodes/* isCall */.nT, true).map(attemptOf));
    }
    for (const call of script.nodes('CallExpression')) {
        const [handler] = call.arguments;
        if (!(0,nodes/* isMember */.NB)(call.callee) ||
            !(0,nodes/* isFunction */.Tn)(handler) ||
            handler.body.type !== 'BlockStatement' ||
            handler.body.body.length ||
            (0,nodes/* calledName */.nk)(call) !== 'catch')
            continue;
        if (!hasComment(file, (0,nodes/* linesOf */.Dx)(call)))
            yield swallowed((0,nodes/* linesOf */.Dx)(handler), [
                { callee: (0,nodes/* dottedName */._P)(call.callee.object).replace(/\(\)$/, ''), forEffect: false },
            ]);
    }
}
function* swallowed_errors_inPython(file, tree) {
    for (const clause of tree.nodes('except_clause')) {
        const body = clause.child('block');
        const isBroad = /^except\s*(:|\(?(Base)?Exception\b)/.test(clause.text);
        if (!isBroad || !/^(pass|\.\.\.|continue)$/.test(body?.text.trim() ?? '') || hasComment(file, clause))
            continue;
        const calls = clause.parent?.field('body')?.find('call') ?? [];
        yield swallowed({ line: clause.line, endLine: clause.endLine }, calls.map((call) => ({
            callee: call.field('function')?.text ?? '',
            forEffect: (call.parent?.type === 'await' ? call.parent : call).parent?.type === 'expression_statement',
        })));
    }
}
const swallowedErrors = {
    rules: {
        'errors/swallowed': {
            severity: 'medium',
            confidence: 85,
            summary: 'An empty `catch`, or a broad `except: pass`, with no comment. Low around clean-up or a value with a fallback.',
        },
    },
    roles: ['product'],
    inFile: (file) => (file.script ? swallowed_errors_inScript(file, file.script) : file.python ? swallowed_errors_inPython(file, file.python) : []),
};

;// CONCATENATED MODULE: ./packages/review/src/checks/strings.ts

/** The string literals of a file, in any language that we parse. */
function stringsOf({ script, tree }) {
    if (script)
        return script
            .nodes('StringLiteral', 'TemplateLiteral')
            .map((node) => ({ ...(0,nodes/* linesOf */.Dx)(node), text: script.source(node).slice(1, -1) }));
    const literals = tree?.nodes('string', 'string_literal', 'interpreted_string_literal', 'raw_string_literal', 'heredoc_content') ??
        [];
    return literals
        .filter(({ parent }) => parent?.type !== 'expression_statement')
        .map(({ line, endLine, text }) => ({ line, endLine, text: text.replace(/^\w{0,2}["'`]+|["'`]+$/g, '') }));
}

;// CONCATENATED MODULE: ./packages/review/src/checks/leftovers/conflict-markers.ts


const conflictMarkers = {
    rules: {
        'leftovers/conflict-marker': { severity: 'high', confidence: 100, summary: 'A merge conflict is committed.' },
    },
    *inFile(file) {
        if (!file.text.includes('<<<<<<< ') || (0,role/* isFixture */.A)(file.path) || /\.(patch|diff)$/.test(file.path))
            return;
        const quoted = [...stringsOf(file), ...file.comments];
        let fenced = false;
        for (const [n, text] of file.lines().entries()) {
            if (/\.mdx?$/.test(file.path) && /^\s*(```|~~~)/.test(text))
                fenced = !fenced;
            if (fenced || !text.startsWith('<<<<<<< ') || quoted.some(({ line, endLine }) => line <= n && n < endLine))
                continue;
            const end = file.lines().findIndex((other, at) => at > n && other.startsWith('>>>>>>> '));
            if (end > 0)
                yield {
                    rule: 'leftovers/conflict-marker',
                    line: n + 1,
                    endLine: end + 1,
                    key: text,
                    message: 'A merge conflict is still in the file.',
                    fix: 'Keep the right lines and delete the markers.',
                };
        }
    },
};

;// CONCATENATED MODULE: ./packages/review/src/checks/leftovers/debugging.ts



const breakpoint = (place, text) => ({
    ...place,
    rule: 'leftovers/debugger',
    message: `${(0,text_words/* code */.aY)(text)} stops the program for a debugger.`,
    fix: 'Remove it.',
});
/** An empty suggestion deletes the line, where the statement is all that it holds. */
const deletion = (file, line, text) => file.lines()[line - 1]?.trim() === text ? { suggestion: '' } : {};
const debugging = {
    rules: {
        'leftovers/debugger': {
            severity: 'medium',
            confidence: 100,
            summary: 'A `debugger` statement or Python breakpoint.',
        },
        'leftovers/console-log': { severity: 'low', confidence: 70, summary: 'A `console.log` in product code.' },
    },
    *inFile(file) {
        const { script, python } = file;
        for (const call of python?.nodes('call') ?? [])
            if (/^(breakpoint|i?pdb\.set_trace)\(\)$/.test(call.text))
                yield breakpoint(at(call), call.text);
        if (!script)
            return;
        for (const node of script.nodes('DebuggerStatement')) {
            const standsAlone = /^(BlockStatement|Program)$/.test((0,nodes/* parentOf */.gN)(node)?.type ?? '');
            yield {
                ...breakpoint(at(node), 'debugger'),
                ...(standsAlone && deletion(file, at(node).line, script.source(node))),
            };
        }
        if (file.role !== 'product' || file.text.startsWith('#!') || /(^|\/)(cli|bin|logg(er|ing))[/.]/.test(file.path))
            return;
        for (const call of script.nodes('CallExpression')) {
            if ((0,nodes/* dottedName */._P)(call.callee) === 'console.log')
                yield {
                    ...at(call),
                    rule: 'leftovers/console-log',
                    message: '`console.log` is left in product code.',
                    fix: "Remove it, or use the project's logger.",
                };
        }
    },
};

// EXTERNAL MODULE: ./packages/code/src/syntax/sql.ts
var syntax_sql = __webpack_require__(95960);
;// CONCATENATED MODULE: ./packages/review/src/checks/migrations/paths.ts

/** A numbered or dated file in a migrations folder, or a Flyway script. */
const isMigration = (path) => !(0,role/* isFixture */.A)(path) &&
    !/\.(test|spec)\.|_test\./.test(path) &&
    /(^|\/)(migrations?|migrate|drizzle|changelog)\/(.*\/)?([^/]*\.sql|v?\d[^/]*\.(py|rb|[mc]?[jt]s))$|(^|\/)(alembic|migrations)\/versions\/[^/_][^/]*\.py$|(^|\/)V\d[\d._]*__[^/]*\.sql$/i.test(path);
/** Undoing a migration is meant to drop what it made. */
const isRollback = (path) => /(^|[/._-])(down|undo|rollback|revert)(\.sql$|\/)/i.test(path);

;// CONCATENATED MODULE: ./packages/review/src/checks/migrations/schema-changes.ts






const DROPS = /^(drop_?(table(IfExists)?|columns?)|remove_?(columns?|field)|DeleteModel|truncate)$/i;
const ROLLBACK = /^(down|downgrade|backwards?|reverse\w*)$/;
const destructive = (place, what) => ({
    ...place,
    rule: 'migrations/destructive',
    key: what.toLowerCase().replace(/\s+/g, ' '),
    message: `${(0,text_words/* code */.aY)(what, 100)} deletes data for good, and code that is still running during the deploy may need it.`,
    fix: 'Stop using it in one release and drop it in a later one, with a backup.',
});
const notNull = (place, what) => ({
    ...place,
    rule: 'migrations/not-null-without-default',
    key: what.toLowerCase().replace(/\s+/g, ' '),
    message: `${(0,text_words/* code */.aY)(what, 100)} leaves existing rows with no value, so it fails on any table that has some.`,
    fix: 'Give it a default, or add it as nullable, fill it, and then make it required.',
});
function* inSql(sql, firstLine) {
    const statements = (0,syntax_sql/* sqlStatements */.n7)(sql.split(/^--\s*(?:\+goose|\+migrate|migrate:)\s*down\b/im)[0]);
    const named = (pattern) => statements.flatMap(({ masked }) => pattern.exec(masked)?.slice(1).map(syntax_sql/* bareName */.yZ) ?? []);
    const created = named(/^create\s+(?:temp\w*\s+|materialized\s+)?(?:table|view)\s+(?:if\s+not\s+exists\s+)?([^\s(]+)/i);
    // A table that is rebuilt, or a scratch one, loses nothing. Nor does a view, which some databases drop as a table.
    const rebuilt = named(/^(?:alter|rename)\s+table\s+\S+\s+(?:rename\s+)?to\s+([^\s,]+)/i);
    const backfilled = named(/^update\s+(\S+)/i);
    for (const { masked, line, endLine } of statements) {
        const place = { line: line + firstLine - 1, endLine: endLine + firstLine - 1 };
        const [, dropped] = /^(?:drop\s+(?:table|schema|database)|truncate(?:\s+table)?)\s+(?:if\s+exists\s+)?([^\s,]+)/i.exec(masked) ??
            /^delete\s+from\s+(\S+)$/i.exec(masked) ??
            [];
        if (dropped && !/_(mv|view)$/.test((0,syntax_sql/* bareName */.yZ)(dropped)) && ![...created, ...rebuilt].includes((0,syntax_sql/* bareName */.yZ)(dropped)))
            yield destructive(place, masked);
        const [, table = '', actions = ''] = /^alter\s+table\s+(?:if\s+exists\s+)?(?:only\s+)?(\S+)\s+([\s\S]*)/i.exec(masked) ?? [];
        for (const action of created.includes((0,syntax_sql/* bareName */.yZ)(table)) ? [] : (0,syntax_sql/* splitOutsideBrackets */.x9)(actions)) {
            if (/^drop\s+(?!constraint|index|key|foreign|primary|check|default|projection|partition)/i.test(action))
                yield destructive(place, `${table} ${action}`);
            const adds = /^add\s+(?!constraint|check)[\s\S]*\bnot\s+null\b/i.test(action) &&
                !/\b(default|generated|(big|small)?serial|auto_increment|identity)\b/i.test(action);
            if (adds)
                yield notNull(place, action);
            else if (/\bset\s+not\s+null\b/i.test(action) && !backfilled.includes((0,syntax_sql/* bareName */.yZ)(table)))
                yield {
                    ...notNull(place, action),
                    severity: 'medium',
                    message: `${(0,text_words/* code */.aY)(action, 100)} fails if any row holds NULL, and this migration fills none.`,
                };
        }
    }
}
function* inCode(file) {
    const { script, tree } = file;
    const rollbacks = [
        ...(script
            ?.nodes('FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression', 'ObjectMethod', 'ClassMethod')
            .filter((node) => ROLLBACK.test((0,nodes/* functionName */.AQ)(node) ?? ''))
            .map(nodes/* linesOf */.Dx) ?? []),
        ...(tree
            ?.nodes('function_definition', 'method', 'keyword_argument')
            .filter((node) => ROLLBACK.test(node.field('name')?.text ?? '')) ?? []),
    ];
    const hits = stringsOf(file).flatMap(({ text, line }) => [...inSql(text, line)]);
    for (const call of script?.nodes('CallExpression') ?? []) {
        const [name, source] = [(0,nodes/* calledName */.nk)(call), script?.source(call) ?? ''];
        if (DROPS.test(name) && (0,nodes/* stringOf */.Je)(call.arguments[0]))
            hits.push(destructive({ ...(0,nodes/* linesOf */.Dx)(call), line: (0,nodes/* lineOf */.cA)(call.arguments[0]) }, `${name}(${call.arguments.flatMap((item) => (0,nodes/* stringOf */.Je)(item) ?? []).join(', ')})`));
        const alters = (0,nodes/* ancestorsOf */.Gw)(call).some((above) => (0,nodes/* isFunction */.Tn)((0,nodes/* parentOf */.gN)(call)?.type === 'ExpressionStatement' || (0,nodes/* parentOf */.gN)(call) === above ? above : undefined) &&
            (0,nodes/* isCall */.nT)((0,nodes/* parentOf */.gN)(above)) &&
            /\.(alterTable|table)\(\)$/.test((0,nodes/* dottedName */._P)((0,nodes/* parentOf */.gN)(above))));
        if ((alters && /\.notNullable\(/.test(source) && !/\.(defaultTo|alter)\(/.test(source)) ||
            (name === 'addColumn' && /allowNull:\s*false/.test(source) && !/defaultValue/.test(source)))
            hits.push(notNull((0,nodes/* linesOf */.Dx)(call), source));
    }
    for (const call of tree?.nodes('call') ?? []) {
        const name = (call.field('function') ?? call.field('method'))?.text.split('.').at(-1) ?? '';
        const { line, endLine } = at(call);
        if (DROPS.test(name))
            hits.push(destructive({ line, endLine }, call.text));
        if (name === 'add_column' &&
            /nullable\s*=\s*False|null:\s*false/.test(call.text) &&
            !/server_default|default:/.test(call.text))
            hits.push(notNull({ line, endLine }, call.text));
    }
    yield* hits.filter(({ line = 0 }) => !rollbacks.some((rollback) => rollback.line <= line && line <= rollback.endLine));
}
const schemaChanges = {
    rules: {
        'migrations/destructive': {
            severity: 'high',
            confidence: 90,
            exact: true,
            summary: 'A migration drops or empties a table, or drops a column.',
        },
        'migrations/not-null-without-default': {
            severity: 'high',
            confidence: 90,
            exact: true,
            summary: 'A migration makes a column of an existing table `NOT NULL` with no default.',
        },
    },
    inFile: (file) => !isMigration(file.path) || isRollback(file.path)
        ? []
        : /\.sql$/i.test(file.path)
            ? inSql(file.text, 1)
            : inCode(file),
};

;// CONCATENATED MODULE: ./packages/review/src/checks/migrations/shipped.ts





/** What a migration does, apart from layout, comments and imports. */
function meaningOf(file) {
    if (file?.script)
        return file.script.program.body
            .filter(({ type }) => type !== 'ImportDeclaration')
            .map(nodes/* shapeOf */.F5)
            .join();
    if (file?.tree)
        return file.tree.root.children
            .filter(({ type }) => !/import|expression_statement/.test(type))
            .map(({ shape }) => shape)
            .join();
    return (file &&
        (0,syntax_sql/* sqlStatements */.n7)(file.text)
            .map(({ text }) => (0,text_words/* squeezed */.lW)(text).toLowerCase())
            .join(';'));
}
const shippedMigrations = {
    rules: {
        'migrations/edited-after-shipping': {
            severity: 'high',
            confidence: 85,
            summary: 'A migration that is on the base branch is edited. Low if it is deleted or renamed.',
        },
    },
    *inChange({ files, base, head }) {
        for (const file of files) {
            if (file.status === 'added' || !isMigration(file.oldPath) || isRollback(file.oldPath))
                continue;
            const edited = file.status !== 'deleted' && meaningOf(base.file(file.oldPath)) !== meaningOf(head.file(file.path));
            if (!edited && file.status !== 'deleted' && external_node_path_.posix.basename(file.path) === external_node_path_.posix.basename(file.oldPath))
                continue;
            const added = [...file.added];
            const lines = added.length ? added : file.hunks.flatMap(({ removed }) => removed);
            yield {
                rule: 'migrations/edited-after-shipping',
                file: file.path,
                key: file.oldPath,
                line: lines[0] ?? 1,
                endLine: edited ? (lines.at(-1) ?? 1) : (lines[0] ?? 1),
                ...(!added.length && lines.length > 0 && { side: 'LEFT' }),
                ...(!edited && { severity: 'low' }),
                message: `This migration is already on the base branch. A database that has run it will not ${edited ? 'get this edit' : 'find it under its old name'}, and so will differ from a new one.`,
                fix: 'Leave it as it was, and add a new migration.',
            };
        }
    },
};

// EXTERNAL MODULE: ./packages/core/src/text/globs.ts
var globs = __webpack_require__(30873);
// EXTERNAL MODULE: ./packages/review/src/checks/policy/presets.ts
var presets = __webpack_require__(12860);
;// CONCATENATED MODULE: ./packages/review/src/checks/policy/branch-flow.ts



const branchFlow = {
    rules: {
        'policy/branch-flow': {
            severity: 'high',
            confidence: 100,
            summary: 'The pull request joins two branches in a forbidden direction.',
        },
        'policy/not-from-fork': {
            severity: 'medium',
            confidence: 100,
            summary: 'The branch is in this repository, and the team works from forks.',
        },
    },
    *inChange({ config, proposal, range: { baseBranch, headBranch } }) {
        const { forbiddenFlows = [], requireFork } = (0,presets/* policyOf */.U)(config);
        const flow = baseBranch &&
            headBranch &&
            baseBranch !== headBranch &&
            forbiddenFlows.find(({ from, to }) => (0,globs/* nameMatcher */.MH)([from])(headBranch) && (0,globs/* nameMatcher */.MH)([to])(baseBranch));
        if (flow)
            yield {
                rule: 'policy/branch-flow',
                key: '',
                message: `${(0,text_words/* code */.aY)(headBranch)} may not be merged into ${(0,text_words/* code */.aY)(baseBranch)}: ${(0,text_words/* code */.aY)(flow.from)} never flows into ${(0,text_words/* code */.aY)(flow.to)}.`,
                fix: 'Cherry-pick the commits onto a new branch, and open the pull request from there.',
            };
        if (requireFork && proposal.fromFork === false)
            yield {
                rule: 'policy/not-from-fork',
                key: '',
                message: 'The branch is in this repository, but pull requests here come from forks.',
                fix: 'Push it to your fork, and open the pull request from there.',
            };
    },
};

;// CONCATENATED MODULE: ./packages/review/src/checks/policy/public-api.ts







/** The files whose exports are public, among those that the change can affect. */
function publicFiles({ config, files }, codebase) {
    if (config.policy.publicApi.length)
        return codebase.snapshot.paths().filter((0,globs/* pathMatcher */.kZ)(config.policy.publicApi));
    const changed = (0,collections/* unique */.Am)(files.flatMap(({ path, oldPath }) => [path, oldPath])).filter((path) => (0,modules_codebase/* hasModules */.i)(path) && (0,role/* roleOf */.k)(path) === 'product');
    return (0,collections/* unique */.Am)(changed.flatMap((path) => {
        const home = (0,language/* languageOf */.eX)(path) === 'javascript' ? codebase.manifests.packageOf(path) : undefined;
        const entries = home ? codebase.scripts.entriesOf(home) : [];
        return entries.length ? entries : [path];
    }));
}
/** Each public name, with how many arguments it requires. */
function surfaceOf(change, codebase) {
    return new Map(publicFiles(change, codebase).flatMap((file) => [...codebase.exportNames(file)].flatMap((name) => {
        const definition = codebase.lookUp(file, name);
        const isPrivate = file.endsWith('.py') &&
            (name.startsWith('_') || (!file.endsWith('__init__.py') && !codebase.module(file)?.exports.get(name)?.local));
        const home = codebase.manifests.packageOf(file)?.folder ?? '.';
        return isPrivate
            ? []
            : [[`${home}\0${name}`, typeof definition === 'object' ? definition.signature?.required.length : undefined]];
    })));
}
function constantsIn(codebase, path) {
    const file = codebase.file(path);
    if (!file?.script)
        return (file?.tree
            ?.nodes('assignment')
            .filter(({ text }) => /^[A-Z][A-Z\d_]+\b/.test(text))
            .map(({ shape }) => shape)
            .join() ?? (path.endsWith('.json') ? (0,text_words/* squeezed */.lW)(file?.text ?? '') : ''));
    return file.script
        .nodes('VariableDeclarator', 'TSEnumDeclaration')
        .filter(({ id }) => id.type === 'Identifier' && /^[A-Z][A-Z\d_]+$|[mM]odels?$/.test(id.name))
        .map(nodes/* shapeOf */.F5)
        .join();
}
function apiChangeOf(change) {
    const [before, after] = [surfaceOf(change, change.base), surfaceOf(change, change.head)];
    const nameIn = (key) => key.split('\0')[1];
    const isModelFile = (0,globs/* pathMatcher */.kZ)(change.config.policy.modelFiles);
    return {
        added: [...after.keys()].filter((key) => !before.has(key)).map(nameIn),
        broken: [...before]
            .filter(([key, required]) => !after.has(key) || (after.get(key) ?? 0) > (required ?? Number.POSITIVE_INFINITY))
            .map(([key]) => nameIn(key)),
        models: change.files
            .filter(({ path, oldPath }) => isModelFile(path) &&
            (0,role/* roleOf */.k)(path) === 'product' &&
            constantsIn(change.base, oldPath) !== constantsIn(change.head, path))
            .map(({ path }) => path),
    };
}

;// CONCATENATED MODULE: ./packages/review/src/checks/policy/title.ts



const PREFIXES = {
    qvac: ['feat', 'fix', 'doc', 'test', 'chore', 'infra'],
    conventional: ['feat', 'fix', 'docs', 'style', 'refactor', 'perf', 'test', 'build', 'ci', 'chore', 'revert'],
};
const TAGS = ['api', 'bc', 'mod', 'notask', 'skiplog'];
const quoted = (words) => (0,text_words/* codeList */.E5)(words, 12);
/** The tags before a title's colon. */
const tagsOf = (title) => [...(title.split(':')[0] ?? '').matchAll(/\[([^\]]*)\]/g)].flatMap((match) => match[1].split(/[,|\s]+/));
function qvacProblem(title, { ticket, prefixes = PREFIXES.qvac }) {
    const [, given, prefix] = /^(?:(\S+) )?(\w+)(?:\[[^\]]*\])*: \S/.exec(title) ?? [];
    const tags = tagsOf(title);
    if (!prefix)
        return 'The title does not follow the format.';
    if (!prefixes.includes(prefix))
        return `${(0,text_words/* code */.aY)(prefix)} is not one of the prefixes ${quoted(prefixes)}.`;
    if (tags.some((tag) => !TAGS.includes(tag)))
        return `The title has a tag that is not one of ${quoted(TAGS)}.`;
    if (tags.length > 1)
        return 'Tags cannot be combined.';
    if (given && !new RegExp(`^(?:${ticket})$`).test(given))
        return `${(0,text_words/* code */.aY)(given)} is not a ticket.`;
    return !given && tags[0] !== 'notask' ? 'The title has no ticket, and no `[notask]`.' : undefined;
}
function conventionalProblem(title, { prefixes = PREFIXES.conventional }) {
    const [, type] = /^(\w+)(?:\([^()]+\))?!?: \S/.exec(title) ?? [];
    if (!type)
        return title.startsWith('Revert "') ? undefined : 'The title is not a conventional commit.';
    return prefixes.includes(type.toLowerCase())
        ? undefined
        : `${(0,text_words/* code */.aY)(type)} is not one of the types ${quoted(prefixes)}.`;
}
function* missingMark(change, title, style) {
    const { added, broken, models } = apiChangeOf(change);
    const breaks = `removes or changes the public ${(0,text_words/* codeList */.E5)(broken)}`;
    if (style === 'conventional') {
        if (broken.length && !/^[^:]*!:/.test(title) && !/^BREAKING[ -]CHANGE:/m.test(change.proposal.body ?? ''))
            yield {
                rule: 'policy/title-tag',
                key: '!',
                message: `The change ${breaks}, but is not marked as breaking.`,
                fix: 'Put `!` before the colon in the title.',
            };
        return;
    }
    // A title takes one tag, so the weightiest reason decides. A model is an export too.
    const [tag, why] = broken.length && !models.length
        ? ['bc', breaks]
        : models.length
            ? ['mod', `edits the model constants in ${(0,text_words/* codeList */.E5)(models)}`]
            : added.length
                ? ['api', `adds the public ${(0,text_words/* codeList */.E5)(added)}`]
                : [];
    const given = tagsOf(title);
    if (tag && !given.includes(tag) && !given.includes('bc'))
        yield {
            rule: 'policy/title-tag',
            key: tag,
            message: `The change ${why}, so its title needs \`[${tag}]\`.`,
            fix: `Write it as \`TICKET prefix[${tag}]: subject\`.`,
        };
}
const title = {
    rules: {
        'policy/title': { severity: 'medium', confidence: 100, summary: "The title does not follow the team's grammar." },
        'policy/title-tag': {
            severity: 'medium',
            confidence: 85,
            summary: 'The diff calls for `[api]`, `[bc]`, `[mod]` or `!`, and the title lacks it.',
        },
    },
    *inChange(change) {
        const text = change.proposal.title?.trim();
        const rules = (0,presets/* policyOf */.U)(change.config).title;
        if (text === undefined)
            return;
        if (rules.pattern && !new RegExp(rules.pattern).test(text))
            yield {
                rule: 'policy/title',
                key: 'pattern',
                message: `The title does not match ${(0,text_words/* code */.aY)(rules.pattern)}.`,
                fix: 'Reword it to match.',
            };
        if (!rules.style)
            return;
        const message = (rules.style === 'qvac' ? qvacProblem : conventionalProblem)(text, rules);
        if (message)
            yield {
                rule: 'policy/title',
                key: '',
                message,
                fix: rules.style === 'qvac'
                    ? 'Write it as `TICKET prefix[tag]: subject` or `prefix[notask]: subject`.'
                    : 'Write it as `type(scope): subject`.',
            };
        yield* missingMark(change, text, rules.style);
    },
};

;// CONCATENATED MODULE: ./packages/review/src/checks/policy/description.ts



const withoutComments = (markdown) => markdown.replace(/<!--[\s\S]*?(-->|$)/g, '');
const wordsIn = (text) => text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
function sectionsOf(markdown) {
    const sections = [];
    let fenced = false;
    for (const line of withoutComments(markdown).split('\n')) {
        if (/^\s*(```|~~~)/.test(line))
            fenced = !fenced;
        const [, marks, heading] = (!fenced && /^(#{1,6})\s+(.*)/.exec(line)) || [];
        const last = sections.at(-1);
        if (marks && heading)
            sections.push({ heading: heading.trim(), level: marks.length, text: '' });
        else if (last)
            last.text += `${line}\n`;
    }
    return sections;
}
const isEmpty = (sections, n) => !wordsIn(sections[n]?.text ?? '') && (sections[n + 1]?.level ?? 0) <= (sections[n]?.level ?? 0);
const templateSections = (snapshot) => snapshot
    .paths()
    .filter((path) => /^(\.github\/|docs\/)?pull_request_template(\/[^/]+)?\.md$/i.test(path))
    .flatMap((path) => sectionsOf(snapshot.read(path) ?? ''));
const CODE = String.raw `(\x60{3}|~~~)[^\n]*\n\s*[^\s\x60~]`;
const blockAfter = (word) => new RegExp(`\\b${word}\\b(?:(?!\\b(?:before|after)\\b)[\\s\\S]){0,200}?${CODE}|(//|#)\\s*${word}\\b`, 'i');
const NEEDS = {
    bc: ['BEFORE and AFTER code blocks', [blockAfter('before'), blockAfter('after')]],
    api: ['a usage example in a code block', [new RegExp(CODE)]],
    mod: ['a list of Added or Removed models', [/\b(added|removed)\b[^\n]*(:\**[ \t]*\w|\n+\s*([-*]\s+\S|```))/i]],
};
const description = {
    rules: {
        'policy/body-section': {
            severity: 'medium',
            confidence: 95,
            summary: "The description lacks a required section, or one that the title's tag calls for.",
        },
        'policy/template-leftover': {
            severity: 'low',
            confidence: 95,
            summary: 'A section of the pull request template is left empty or unchanged.',
        },
    },
    *inChange({ config, range, proposal: { title = '', body } }) {
        if (body === undefined)
            return;
        const policy = (0,presets/* policyOf */.U)(config);
        const sections = sectionsOf(body);
        for (const tag of policy.title.style === 'qvac' ? tagsOf(title) : []) {
            const [what, patterns] = Object.hasOwn(NEEDS, tag) ? (NEEDS[tag] ?? []) : [];
            if (patterns?.some((pattern) => !pattern.test(withoutComments(body))))
                yield {
                    rule: 'policy/body-section',
                    key: tag,
                    message: `A \`[${tag}]\` change needs ${what} in its description.`,
                    fix: 'Add that to the description.',
                };
        }
        for (const wanted of policy.requiredSections) {
            if (!sections.some(({ heading }, n) => wordsIn(heading).includes(wordsIn(wanted)) && !isEmpty(sections, n)))
                yield {
                    rule: 'policy/body-section',
                    key: wanted,
                    message: `The description has no ${(0,text_words/* code */.aY)(wanted)} section with text in it.`,
                    fix: 'Add that section.',
                };
        }
        if (!policy.template)
            return;
        const template = templateSections(range.settings);
        const unchanged = ({ heading, text }) => !!wordsIn(text) && template.some((other) => other.heading === heading && wordsIn(other.text) === wordsIn(text));
        const left = sections
            .filter((section, n) => isEmpty(sections, n) || unchanged(section))
            .map(({ heading }) => (0,text_words/* code */.aY)(heading));
        if (left.length)
            yield {
                rule: 'policy/template-leftover',
                key: '',
                message: `The description leaves ${(0,text_words/* listOf */.c3)(left)} unfilled.`,
                fix: 'Fill in the sections that apply, and delete the rest.',
            };
    },
};

// EXTERNAL MODULE: ./packages/review/src/checks/policy/releases.ts
var releases = __webpack_require__(38144);
;// CONCATENATED MODULE: ./packages/review/src/checks/react/is-react.ts
/** Other frameworks use JSX and `useX` names too, under other rules. */
function isReact(script) {
    const sources = script.nodes('ImportDeclaration').map(({ source }) => source.value);
    if (/\.(vue|svelte)$/.test(script.path) ||
        sources.some((source) => /^(vue|solid-js|hono|@builder\.io|@stencil|@vue)/.test(source)))
        return false;
    return (sources.some((source) => /^(p?react|next)\b/.test(source)) || script.nodes('JSXElement', 'JSXFragment').length > 0);
}

;// CONCATENATED MODULE: ./packages/review/src/checks/react/hooks.ts




const isComponentOrHook = (node) => /^([A-Z]|use[A-Z]|default$)/.test((0,nodes/* functionName */.AQ)(node) ?? '');
function branchesOf(node) {
    if (node.type === 'IfStatement' || node.type === 'ConditionalExpression')
        return [node.consequent, node.alternate];
    if (node.type === 'LogicalExpression')
        return [node.right];
    return node.type === 'SwitchCase' ? [node] : (0,nodes/* isLoop */.r)(node) && 'body' in node ? [node.body] : [];
}
/** Why a hook may not run on every render, if so. */
function reasonOf(call) {
    const owner = (0,nodes/* enclosingFunction */.pG)(call);
    if (!owner)
        return undefined;
    if (!isComponentOrHook(owner)) {
        const [holder, outer] = [(0,nodes/* parentOf */.gN)(owner), (0,nodes/* enclosingFunction */.pG)(owner)];
        return (0,nodes/* isCall */.nT)(holder) &&
            outer &&
            isComponentOrHook(outer) &&
            /^(map|forEach|useEffect|useMemo|useCallback)$/.test((0,nodes/* calledName */.nk)(holder))
            ? 'inside a callback'
            : undefined;
    }
    const branch = (0,nodes/* ancestorsOf */.Gw)(call).find((above) => (0,nodes/* contains */.gR)(owner.body, above) && branchesOf(above).some((arm) => arm && (0,nodes/* contains */.gR)(arm, call)));
    if (branch)
        return (0,nodes/* isLoop */.r)(branch) ? 'in a loop' : 'on a condition';
    const [exit] = (0,nodes/* findAll */.JW)(owner, (node) => node.type === 'ReturnStatement' && (0,nodes/* endOf */.pJ)(node) <= (0,nodes/* startOf */.GH)(call), true);
    return exit && `after the early return on line ${(0,nodes/* lineOf */.cA)(exit)}`;
}
const hooks = {
    rules: {
        'react/conditional-hook': {
            severity: 'high',
            confidence: 95,
            summary: 'A hook is called on a condition, in a loop or callback, or after an early return.',
        },
        'react/async-effect': { severity: 'medium', confidence: 95, summary: '`useEffect` is given an async function.' },
    },
    roles: ['product'],
    *inFile(file) {
        const { script } = file;
        if (!script || !isReact(script))
            return;
        for (const call of script.nodes('CallExpression')) {
            const name = (0,nodes/* dottedName */._P)(call.callee);
            if (!/^([A-Z]\w*\.)?use[A-Z]\w*$/.test(name))
                continue;
            const place = { line: (0,nodes/* lineOf */.cA)(call), endLine: (0,nodes/* lineOf */.cA)(call), key: name };
            const reason = hasComment(file, (0,nodes/* linesOf */.Dx)(call), /rules-of-hooks|useHookAtTopLevel/) ? undefined : reasonOf(call);
            if (reason)
                yield {
                    ...place,
                    rule: 'react/conditional-hook',
                    message: `${(0,text_words/* code */.aY)(name)} is called ${reason}. React throws when the number of hooks changes between renders.`,
                    fix: 'Call it at the top of the component, before any return.',
                };
            const [effect] = call.arguments;
            if (/use(Layout)?Effect$/.test(name) && (0,nodes/* isFunction */.Tn)(effect) && effect.async)
                yield {
                    ...place,
                    rule: 'react/async-effect',
                    message: 'An async effect returns a promise, which React tries to call as the clean-up.',
                    fix: 'Define the async function inside the effect, and call it there.',
                };
        }
    },
};

;// CONCATENATED MODULE: ./packages/review/src/checks/react/list-keys.ts


function outcomesOf(node) {
    if (node?.type === 'BlockStatement')
        return (0,nodes/* findAll */.JW)(node, ({ type }) => type === 'ReturnStatement', true).flatMap((exit) => outcomesOf(exit.argument));
    if (node?.type === 'ConditionalExpression')
        return [...outcomesOf(node.consequent), ...outcomesOf(node.alternate)];
    return node?.type === 'LogicalExpression' ? outcomesOf(node.right) : node ? [node] : [];
}
const lacksKey = (node) => node.type === 'JSXFragment' ||
    (node.type === 'JSXElement' &&
        !node.openingElement.attributes.some((item) => item.type === 'JSXSpreadAttribute' || item.name.name === 'key'));
const listKeys = {
    rules: {
        'react/missing-key': { severity: 'medium', confidence: 90, summary: 'An element made in `map` has no `key`.' },
    },
    roles: ['product'],
    *inFile({ script }) {
        if (!script || !isReact(script))
            return;
        for (const call of script.nodes('CallExpression', 'OptionalCallExpression')) {
            const [render] = call.arguments;
            const user = (0,nodes/* parentOf */.gN)(call);
            // `Children.map` and `Children.toArray` add keys, and a list that goes on to another call may get them there.
            if (!(0,nodes/* isFunction */.Tn)(render) ||
                (0,nodes/* calledName */.nk)(call) !== 'map' ||
                /Children\.map$/.test((0,nodes/* dottedName */._P)(call.callee)) ||
                (0,nodes/* isCall */.nT)(user) ||
                (0,nodes/* isMember */.NB)(user))
                continue;
            for (const element of outcomesOf(render.body).filter(lacksKey)) {
                yield {
                    rule: 'react/missing-key',
                    line: (0,nodes/* lineOf */.cA)(element),
                    endLine: (0,nodes/* linesOf */.Dx)(element.type === 'JSXElement' ? element.openingElement : element).endLine,
                    key: (0,nodes/* dottedName */._P)(call.callee),
                    message: 'The items of this list have no `key`, so React matches them by position and mixes up their state when the list changes.',
                    fix: element.type === 'JSXFragment'
                        ? 'Use `<Fragment key={…}>` with a stable id.'
                        : 'Add a `key` with a stable id.',
                };
            }
        }
    },
};

// EXTERNAL MODULE: ./packages/review/src/checks/secrets/secrets.ts
var secrets = __webpack_require__(17106);
// EXTERNAL MODULE: ./packages/code/src/javascript/uses.ts
var uses = __webpack_require__(7190);
// EXTERNAL MODULE: ./packages/code/src/modules/script-imports.ts
var script_imports = __webpack_require__(92366);
;// CONCATENATED MODULE: ./packages/review/src/checks/security/built-text.ts
const ORDER = ['request', 'parameter', 'unknown', 'safe'];
const leastTrusted = (sources) => ORDER.find((source) => sources.includes(source)) ?? 'safe';
const SANITISES = /escape|saniti[sz]e|purify|quote|encode|^(Number|Boolean|parseInt|parseFloat|int|float|bool|len|Atoi|Itoa|ParseInt|toFixed|toISOString|getTime|basename)$/i;
/** Splits a format string at its placeholders, and puts the values there. */
function formatted(format, placeholder, values) {
    const left = [...values];
    return format.flatMap((part) => typeof part !== 'string'
        ? [part]
        : part.split(placeholder).flatMap((piece, n) => {
            if (n % 2 === 0)
                return [piece];
            const value = (left.length > 1 ? left.shift() : left[0]) ?? [];
            return /[dfgt]$/.test(piece) ? ['0'] : value;
        }));
}

;// CONCATENATED MODULE: ./packages/review/src/checks/security/script-sinks.ts






const REQUEST = /^(req|request|ctx(\.request)?|c\.req)\.(query|body|params?|headers?|cookies|url|json|text|formData)\b|^event\.(body|queryStringParameters|pathParameters)\b|^((window|document)\.)?location\.(hash|search|href)\b|^document\.(URL|referrer)\b|[sS]earchParams(\(\))?\.get\(|^router\.query\b/;
const KEEPS_TEXT = /^(String|decodeURI\w*|trim\w*|to(Lower|Upper)Case|toString|slice|substring|split|join|get|parse|concat)$/;
const MAX_HOPS = 6;
/** Whether the code has narrowed a variable to known values, by type or by a test. */
function isNarrowed(script, binding) {
    const annotation = binding.id.typeAnnotation;
    if (annotation &&
        !/\b(string|any|unknown|[A-Z]\w*)\b/.test(script.source(annotation).replace(/'[^']*'|"[^"]*"/g, '')))
        return true;
    return (0,uses/* usesOf */.M)(script, binding).some((use) => {
        const call = (0,nodes/* parentOf */.gN)(use);
        return ((0,nodes/* isCall */.nT)(call) &&
            call.callee !== use &&
            /^(includes|has|test|is[A-Z]\w*|validate\w*|assert\w*)$/.test((0,nodes/* calledName */.nk)(call)));
    });
}
function sourceOfName(script, binding, hops) {
    if (!binding)
        return 'unknown';
    if (binding.kind === 'import')
        return /^[A-Z_\d]+$/.test(binding.id.name) ? 'safe' : 'unknown';
    if (binding.kind === 'enum' || isNarrowed(script, binding))
        return 'safe';
    if (binding.kind !== 'parameter')
        return leastTrusted((0,uses/* valuesOf */.s)(script, binding).map((value) => sourceOf(script, value, hops + 1)));
    const call = (0,nodes/* parentOf */.gN)(binding.declaration);
    // A callback of `map` and the like gets the items of its list.
    const list = (0,nodes/* isCall */.nT)(call) && (0,nodes/* isMember */.NB)(call.callee) && /^(map|forEach|flatMap|filter)$/.test((0,nodes/* calledName */.nk)(call))
        ? call.callee.object
        : undefined;
    return list ? sourceOf(script, list, hops + 1) : 'parameter';
}
function sourceOf(script, wrapped, hops = 0) {
    const node = (0,nodes/* unwrap */.oA)(wrapped);
    const of = (...nodes) => leastTrusted(nodes.map((item) => sourceOf(script, item, hops)));
    if (hops > MAX_HOPS)
        return 'unknown';
    if ((0,nodes/* isCall */.nT)(node) && SANITISES.test((0,nodes/* calledName */.nk)(node)))
        return 'safe';
    if ((0,nodes/* isMember */.NB)(node) && (0,nodes/* keyOf */.TN)(node) === 'length')
        return 'safe';
    if (!(0,nodes/* isCall */.nT)(node) || KEEPS_TEXT.test((0,nodes/* calledName */.nk)(node)) || !node.arguments.length)
        if (REQUEST.test((0,nodes/* dottedName */._P)(node)))
            return 'request';
    if ((0,nodes/* isMember */.NB)(node))
        return of(node.object);
    if ((0,nodes/* isCall */.nT)(node))
        return KEEPS_TEXT.test((0,nodes/* calledName */.nk)(node))
            ? (0,nodes/* isMember */.NB)(node.callee) && (0,nodes/* calledName */.nk)(node) !== 'parse'
                ? of(node.callee.object)
                : of(...node.arguments)
            : 'unknown';
    switch (node.type) {
        case 'Identifier':
            return sourceOfName(script, (0,scope/* bindingOf */.hJ)(node), hops);
        case 'AwaitExpression':
            return of(node.argument);
        case 'TemplateLiteral':
            return of(...node.expressions);
        case 'BinaryExpression':
            return node.operator === '+' ? of(node.left, node.right) : 'safe';
        case 'LogicalExpression':
            return node.operator === '&&' ? of(node.right) : of(node.left, node.right);
        case 'ConditionalExpression':
            return of(node.consequent, node.alternate);
        case 'ArrayExpression':
            return of(...node.elements.filter((item) => item !== null));
        case 'ObjectExpression':
            return of(...node.properties.map((item) => (item.type === 'ObjectProperty' ? item.value : item)));
        default:
            return node.type.endsWith('Literal') || node.type === 'UnaryExpression' || (0,nodes/* isFunction */.Tn)(node) ? 'safe' : 'unknown';
    }
}
function builtText(script, wrapped, seen = []) {
    const node = (0,nodes/* unwrap */.oA)(wrapped);
    if (node.type === 'StringLiteral')
        return [node.value];
    if (node.type === 'TemplateLiteral')
        return node.quasis.flatMap((quasi, n) => [
            quasi.value.raw,
            ...(node.expressions[n] ? builtText(script, node.expressions[n], seen) : []),
        ]);
    if (node.type === 'BinaryExpression' && node.operator === '+')
        return [...builtText(script, node.left, seen), ...builtText(script, node.right, seen)];
    const binding = node.type === 'Identifier' ? (0,scope/* bindingOf */.hJ)(node) : undefined;
    if (binding && seen.includes(binding))
        return [];
    const values = binding && seen.length < MAX_HOPS && (0,nodes/* parentOf */.gN)(binding.id) === binding.declaration
        ? (0,uses/* valuesOf */.s)(script, binding).filter((value) => (0,nodes/* startOf */.GH)(value) < (0,nodes/* startOf */.GH)(node) || !(0,nodes/* enclosingFunction */.pG)(value))
        : [];
    if (binding && values.some((value) => /^(StringLiteral|TemplateLiteral|BinaryExpression)$/.test((0,nodes/* unwrap */.oA)(value).type)))
        return values.flatMap((value) => builtText(script, value, [...seen, binding]));
    return [{ source: sourceOf(script, node), text: script.source(node) }];
}
function isFromChildProcess(callee) {
    const root = (0,nodes/* isMember */.NB)(callee) ? callee.object : callee;
    const binding = root.type === 'Identifier' ? (0,scope/* bindingOf */.hJ)(root) : undefined;
    const init = binding?.declaration.type === 'VariableDeclarator' ? binding.declaration.init : undefined;
    if ((0,nodes/* isCall */.nT)(init) && (0,nodes/* calledName */.nk)(init) === 'promisify' && init.arguments[0])
        return /exec$/.test((0,nodes/* dottedName */._P)(init.arguments[0]));
    return /^((node:)?child_process|shelljs)$/.test((0,script_imports/* requiredSource */.V)(root) ?? (binding && (0,script_imports/* originOf */.yv)(binding)?.source) ?? '');
}
function kindOfCall(call) {
    const [dotted, name] = [(0,nodes/* dottedName */._P)(call.callee), (0,nodes/* calledName */.nk)(call)];
    if (/^((window|globalThis)\.)?(eval|Function)$/.test(dotted))
        return (0,scope/* bindingAt */.Tu)(call, dotted) ? undefined : 'eval';
    if (/^vm\.(runIn\w+|Script)$/.test(dotted))
        return 'eval';
    if (/^(exec|spawn)/.test(name) && isFromChildProcess(call.callee)) {
        const options = call.arguments.find((item) => item.type === 'ObjectExpression');
        const usesShell = options?.properties.some((item) => (0,nodes/* keyOf */.TN)(item) === 'shell' &&
            item.type === 'ObjectProperty' &&
            !(item.value.type === 'BooleanLiteral' && !item.value.value));
        return usesShell || !/^(spawn|execFile)/.test(name) ? 'shell' : undefined;
    }
    if (name === 'insertAdjacentHTML' || /^document\.write(ln)?$/.test(dotted))
        return 'html';
    if (/^(res|response|reply)\.(.*\.)?(send|write|end)$/.test(dotted))
        return 'response';
    return /^(\$?(query|execute)\w*|exec|raw\w*|\w+Raw|prepare|run|all|get|unsafe|any|one|many|none)$/.test(name)
        ? 'sql'
        : undefined;
}
function* scriptSinks(script) {
    const sink = (kind, node, value) => ({
        kind,
        text: builtText(script, value),
        place: at(node, value),
    });
    for (const call of script.nodes(...nodes/* CALLS */.q$)) {
        const kind = kindOfCall(call);
        const value = kind === 'html' || (0,nodes/* calledName */.nk)(call) === 'Function' ? call.arguments.at(-1) : call.arguments[0];
        if (!kind || !value)
            continue;
        const inOptions = value.type === 'ObjectExpression'
            ? value.properties.find((item) => /^(text|sql)$/.test((0,nodes/* keyOf */.TN)(item) ?? ''))
            : undefined;
        yield sink(kind, call, inOptions?.type === 'ObjectProperty' ? inOptions.value : value);
    }
    for (const node of script.nodes('AssignmentExpression'))
        if (/\.(inner|outer)HTML$/.test((0,nodes/* dottedName */._P)(node.left)))
            yield sink('html', node, node.right);
    for (const node of script.nodes('ObjectProperty')) {
        const isStyle = (above) => above.type === 'JSXOpeningElement' && /^(style|script)$/.test(script.source(above.name));
        if ((0,nodes/* keyOf */.TN)(node) === '__html' && (0,nodes/* stringOf */.Je)(node.value) === undefined && !(0,nodes/* ancestorsOf */.Gw)(node).some(isStyle))
            yield sink('html', node, node.value);
    }
}

;// CONCATENATED MODULE: ./packages/review/src/checks/security/tree-values.ts

const FUNCTIONS = ['function_definition', 'function_declaration', 'method_declaration', 'func_literal', 'lambda'];
const ASSIGNMENTS = [
    'assignment',
    'augmented_assignment',
    'short_var_declaration',
    'assignment_statement',
    'var_spec',
    'const_spec',
    'for_statement',
    'range_clause',
];
const tree_values_REQUEST = /^((self\.|flask\.)?request\.(args|form|values|json|get_json|data|GET|POST|body|cookies|headers|query_params|path_params)|(r|req|request)\.(URL|FormValue|PostFormValue|Form|Header|PathValue)|(c|ctx)\.(Query|Param|PostForm|QueryParam|FormValue)|mux\.Vars)\b|^input\(/;
const tree_values_MAX_HOPS = 6;
const rootOf = (node) => (node.parent ? rootOf(node.parent) : node);
/** What a Python or Go variable was given before this use: in its function, else at the top of the file. */
function assignedValues(id) {
    const scope = id.closest(...FUNCTIONS);
    const within = (candidates) => candidates.flatMap((node) => {
        const target = node.field('left') ?? node.field('name');
        const value = node.field('right') ?? node.field('value');
        const index = (target?.type === 'identifier' ? [target] : (target?.children ?? [])).findIndex(({ text, role }) => text === id.text && !role?.match(/object|attribute|value/));
        return value && index >= 0
            ? [value.type === 'expression_list' ? (value.children[index] ?? value.children[0] ?? value) : value]
            : [];
    });
    const local = scope ? within(scope.find(...ASSIGNMENTS)).filter(({ end }) => end <= id.start) : [];
    if (local.length || parameterOf(id))
        return local;
    return within(rootOf(id)
        .children.filter(({ type }) => !/function|class|method|decorated/.test(type))
        .flatMap((node) => node.find(...ASSIGNMENTS)));
}
function parameterOf(id) {
    const names = (parameter) => (parameter.fields('name').length ? parameter.fields('name') : parameter.find('identifier').slice(0, 1)).map(({ text }) => text);
    return id
        .closest(...FUNCTIONS)
        ?.field('parameters')
        ?.children.find((parameter) => names(parameter).includes(id.text));
}
const argumentsOf = (call) => call.field('arguments')?.children ?? [];
const lastName = (call) => /\w*$/.exec(call.field('function')?.text ?? '')?.[0] ?? '';
function tree_values_sourceOf(node, hops) {
    if (!node || hops > tree_values_MAX_HOPS)
        return 'unknown';
    if (tree_values_REQUEST.test(node.text))
        return 'request';
    if (node.type === 'identifier') {
        const values = assignedValues(node);
        if (values.length)
            return leastTrusted(values.map((value) => tree_values_sourceOf(value, hops + 1)));
        const parameter = /^(self|cls)$/.test(node.text) ? undefined : parameterOf(node);
        return !parameter
            ? 'unknown'
            : /^(u?int\d*|float\d*|bool|Literal\[.*)$/.test(parameter.field('type')?.text ?? '')
                ? 'safe'
                : 'parameter';
    }
    if (node.type.startsWith('call')) {
        if (SANITISES.test(lastName(node)))
            return 'safe';
        if (/^(str|string|TrimSpace|ToLower)$/.test(lastName(node)))
            return tree_values_sourceOf(argumentsOf(node)[0], hops);
        return /^(get|strip|lower|upper|decode|Get)$/.test(lastName(node))
            ? tree_values_sourceOf(node.field('function'), hops)
            : 'unknown';
    }
    if (/^(attribute|subscript|selector_expression|index_expression|parenthesized_expression|await)$/.test(node.type))
        return tree_values_sourceOf(node.children[0], hops);
    if (node.type === 'conditional_expression')
        return leastTrusted([node.children[0], node.children[2]].map((branch) => tree_values_sourceOf(branch, hops)));
    if (/^(list|tuple|dictionary|pair|boolean_operator)$/.test(node.type))
        return leastTrusted(node.children.map((child) => tree_values_sourceOf(child, hops)));
    return /literal$|^(string|integer|float|true|false|none)$/.test(node.type) && !node.child('interpolation')
        ? 'safe'
        : 'unknown';
}
/** A Python or Go string, through `+`, `%`, f-strings, `format` and `Sprintf`. */
function tree_values_builtText(node, hops = 0) {
    if (!node)
        return [];
    const of = (part) => tree_values_builtText(part?.type === 'keyword_argument' ? part.field('value') : part, hops);
    const operator = node.field('operator')?.text;
    const right = node.field('right');
    if (node.type === 'string')
        return node.children.flatMap((part) => part.type === 'interpolation' ? of(part.children[0]) : part.type === 'string_content' ? [part.text] : []);
    if (node.type.endsWith('string_literal'))
        return [node.text.slice(1, -1)];
    if (operator === '+' || /^(concatenated_string|parenthesized_expression)$/.test(node.type))
        return node.children.flatMap(of);
    if (operator === '%')
        return formatted(of(node.field('left')), /(%(?:\(\w+\))?[\d.]*\w)/, right?.type === 'tuple' ? right.children.map(of) : [of(right)]);
    if (lastName(node) === 'format')
        return formatted(of(node.field('function')?.field('object')), /(\{[^{}]*\})/, argumentsOf(node).map(of));
    if (lastName(node) === 'Sprintf')
        return formatted(of(argumentsOf(node)[0]), /(%[\d.+#]*\w)/, argumentsOf(node).slice(1).map(of));
    if (/^(text|SQL)$/.test(lastName(node)))
        return of(argumentsOf(node)[0]);
    const values = node.type === 'identifier' && hops < tree_values_MAX_HOPS ? assignedValues(node) : [];
    if (values.length)
        return values
            .flatMap((value) => tree_values_builtText(value, hops + 1))
            .map((part) => typeof part === 'object' && values.length === 1 && part.text === values[0]?.text
            ? { ...part, text: node.text }
            : part);
    return [{ source: tree_values_sourceOf(node, hops), text: node.text }];
}

;// CONCATENATED MODULE: ./packages/review/src/checks/security/tree-sinks.ts


/** What kind of sink a Python or Go call is, and which argument it runs. */
function sinkOf(call) {
    const callee = call.field('function')?.text ?? '';
    const given = argumentsOf(call);
    if (/^(eval|exec)$/.test(callee))
        return ['eval', given[0]];
    if (/^(os\.(system|popen)|subprocess\.get(status)?output)$/.test(callee) ||
        given.some(({ shape }) => shape === '(shell = True)'))
        return ['shell', given[0]];
    if (/^exec\.Command(Context)?$/.test(callee)) {
        const flag = given.findIndex(({ text }, n) => /^"(-c|\/[cC])"$/.test(text) && /(sh|cmd)"$/.test(given[n - 1]?.text ?? ''));
        return flag < 0 ? undefined : ['shell', given[flag + 1]];
    }
    if (/^(mark_safe|Markup|render_template_string|template\.HTML)$/.test(callee))
        return ['html', given[0]];
    if (/^(HttpResponse|HTMLResponse|make_response)$/.test(callee))
        return ['response', given[0]];
    if (/^(Query|QueryRow|Exec|Prepare)Context$/.test(lastName(call)))
        return ['sql', given[1]];
    return /^(execute\w*|raw|query|read_sql\w*|fetch\w*|Query\w*|Exec|Prepare|Raw)$/.test(lastName(call))
        ? ['sql', given[0]]
        : undefined;
}
function* treeSinks(tree) {
    for (const call of tree.nodes('call', 'call_expression')) {
        const [kind, value] = sinkOf(call) ?? [];
        if (kind && value)
            yield { kind, text: tree_values_builtText(value), place: at(call, value) };
    }
}

;// CONCATENATED MODULE: ./packages/review/src/checks/security/injection.ts



const SQL = /\b(select\b[\s\S]*\bfrom|insert\s+into|update\b[\s\S]*\bset|delete\s+from|(drop|alter|create|truncate)\s+table)\b/i;
const VALUE_POSITION = /([=<>]|\b(like|in\s*\(|values\s*\([^)]*))\s*$/i;
const MEANT_AS_HTML = /html|svg|markup|saniti[sz]ed|safe|escaped|css|icon/i;
const ADVICE = {
    sql: ['is built into this SQL, so a quote in it changes the query', 'Pass it as a query parameter.'],
    shell: [
        'is built into a shell command, so `;` or `$(…)` in it runs another command',
        'Pass the program and its arguments as a list, with no shell.',
    ],
    eval: ['is run as code', 'Parse it as data, or look the action up in a table.'],
    html: [
        'becomes HTML without escaping, so a `<script>` or `onerror` in it runs',
        'Set it as text, or sanitise it first.',
    ],
};
/** How sure we are that a value is dangerous at this place. `before` is the fixed text ahead of it. */
function gradeOf(kind, hole, before, fixed) {
    if (hole.source === 'safe' ||
        (kind === 'sql' && fixed && !SQL.test(fixed)) ||
        (kind === 'response' && !/<\w+/.test(fixed)))
        return undefined;
    if (hole.source === 'request')
        return kind === 'sql' && !fixed ? undefined : kind === 'html' || kind === 'response' ? 'high' : 'critical';
    const fromCaller = hole.source === 'parameter';
    if (kind === 'eval')
        return fromCaller ? 'high' : 'medium';
    // Table names and ready-made clauses cannot be parameters, so only a value's place counts.
    if (kind === 'sql')
        return fixed && (before.split("'").length % 2 === 0 || VALUE_POSITION.test(before))
            ? fromCaller
                ? 'high'
                : 'low'
            : undefined;
    if (kind === 'shell')
        return fixed && fromCaller ? 'high' : undefined;
    return fromCaller && !MEANT_AS_HTML.test(hole.text) ? 'medium' : undefined;
}
function judge({ kind, text, place }, isProduct) {
    const fixedIn = (parts) => parts.map((part) => (typeof part === 'string' ? part : text.length > 1 ? '?' : '')).join('');
    const graded = text.flatMap((hole, n) => {
        const severity = typeof hole === 'object' && gradeOf(kind, hole, fixedIn(text.slice(0, n)), fixedIn(text));
        return severity ? { hole: hole, severity } : [];
    });
    const worst = graded.find(({ hole }) => hole.source === 'request') ??
        graded.find(({ hole }) => hole.source === 'parameter') ??
        graded[0];
    if (!worst)
        return [];
    const { hole, severity } = worst;
    const topic = kind === 'response' ? 'html' : kind;
    const [effect, fix] = ADVICE[topic];
    const fromRequest = hole.source === 'request';
    return [
        {
            ...place,
            rule: topic === 'eval' ? 'security/eval' : `security/${topic}-injection`,
            fix,
            // A developer's own script has no attacker among its callers.
            severity: isProduct || fromRequest ? severity : 'low',
            confidence: fromRequest ? 95 : 80,
            message: `${(0,text_words/* code */.aY)(hole.text, 80)}${fromRequest ? ' comes from the request and' : ''} ${effect}.`,
        },
    ];
}
const injection = {
    rules: {
        'security/sql-injection': {
            severity: 'high',
            confidence: 80,
            summary: 'A parameter is built into SQL where a value goes. Critical for request input.',
        },
        'security/shell-injection': {
            severity: 'high',
            confidence: 80,
            summary: 'A parameter is built into a shell command. Critical for request input.',
        },
        'security/eval': {
            severity: 'high',
            confidence: 80,
            summary: 'Text that is not fixed is run as code. Critical for request input.',
        },
        'security/html-injection': {
            severity: 'medium',
            confidence: 80,
            summary: 'A parameter becomes HTML without escaping. High for request input.',
        },
    },
    roles: ['product', 'tooling'],
    inFile(file) {
        const tree = file.python ?? file.go;
        return [...(file.script ? scriptSinks(file.script) : tree ? treeSinks(tree) : [])].flatMap((sink) => judge(sink, file.role === 'product'));
    },
};

;// CONCATENATED MODULE: ./packages/review/src/checks/security/unsafe-settings.ts



const TLS = {
    rule: 'security/tls-off',
    effect: 'accepts any certificate, so anyone on the network can read and change this traffic',
    fix: 'Leave the check on, and trust your own CA if the certificate is private.',
};
const electron = (effect) => ({
    rule: 'security/electron',
    effect,
    fix: 'Keep the default, and expose what the page needs through `contextBridge` in a preload script.',
});
/** By `name=value`. */
const SETTINGS = new Map([
    ...[
        'rejectUnauthorized=false',
        'strictSSL=false',
        'NODE_TLS_REJECT_UNAUTHORIZED=0',
        'verify=False',
        'verify_ssl=False',
        'check_hostname=False',
        'verify_mode=ssl.CERT_NONE',
        'cert_reqs=ssl.CERT_NONE',
        'InsecureSkipVerify=true',
    ].map((setting) => [setting, TLS]),
    ['nodeIntegration=true', electron('gives every script in the page full access to Node and the disk')],
    ['contextIsolation=false', electron("lets the page's scripts reach the preload script and Electron's internals")],
    ['webSecurity=false', electron('switches off the same-origin policy')],
]);
/** Code behind a switch such as `if (insecure)` is the user's own choice. */
const OPT_IN = /insecure|skip|verify|ssl|tls|self.?signed|dev|test|local/i;
function hitFor(file, node, name, value, conditions) {
    const setting = SETTINGS.get(`${name}=${value.replace(/['"]/g, '')}`);
    if (!setting)
        return [];
    const { line, endLine } = at(node);
    const opposite = { true: 'false', false: 'true' }[value];
    return [
        {
            rule: setting.rule,
            line,
            endLine,
            key: `${name}`,
            fix: setting.fix,
            message: `${(0,text_words/* code */.aY)(`${name}: ${value}`)} ${setting.effect}.`,
            ...((file.role !== 'product' || conditions().some((condition) => OPT_IN.test(condition))) && { severity: 'low' }),
            suggestion: opposite && line === endLine && setting === TLS ? swapOnLine(file, line, value, opposite) : undefined,
        },
    ];
}
const unsafeSettings = {
    rules: {
        'security/tls-off': {
            severity: 'high',
            confidence: 95,
            summary: 'Certificate checks are switched off. Low behind an opt-in switch.',
        },
        'security/electron': {
            severity: 'critical',
            confidence: 95,
            summary: "Electron's `nodeIntegration` is on, or `contextIsolation` or `webSecurity` is off.",
        },
    },
    roles: ['product', 'tooling'],
    *inFile(file) {
        const { script, tree } = file;
        for (const node of script?.nodes('ObjectProperty', 'AssignmentExpression') ?? []) {
            const [name, value] = node.type === 'ObjectProperty'
                ? [(0,nodes/* keyOf */.TN)(node), node.value]
                : [(0,nodes/* dottedName */._P)(node.left).split('.').at(-1), node.right];
            const conditions = () => (0,nodes/* ancestorsOf */.Gw)(node).flatMap((above) => (above.type === 'IfStatement' && script ? script.source(above.test) : []));
            if (script && value.type.endsWith('Literal'))
                yield* hitFor(file, node, name, script.source(value), conditions);
        }
        for (const node of tree?.nodes('keyword_argument', 'assignment', 'keyed_element', 'assignment_statement') ?? []) {
            const [target, value] = [node.children[0]?.text ?? '', node.children.at(-1)?.text ?? ''];
            // `verify` means other things to other libraries.
            const isHttp = /^(.*\.)?(get|post|put|patch|delete|head|request|send|stream|\w*Client|client|Session|verify)$/.test(node.type === 'assignment'
                ? target.replace(/^\w+$/, '')
                : (node.parent?.parent?.field('function')?.text ?? ''));
            if (/\bverify$/.test(target) && !isHttp)
                continue;
            yield* hitFor(file, node, target.split('.').at(-1), value, () => [
                node.closest('if_statement')?.field('condition')?.text ?? '',
            ]);
        }
        for (const node of file.python
            ?.nodes('attribute')
            .filter(({ text }) => text === 'ssl._create_unverified_context') ?? []) {
            yield { ...at(node), rule: TLS.rule, message: `${(0,text_words/* code */.aY)(node.text)} ${TLS.effect}.`, fix: TLS.fix };
        }
    },
};

// EXTERNAL MODULE: ./packages/core/src/text/digest.ts
var digest = __webpack_require__(68028);
;// CONCATENATED MODULE: ./packages/review/src/checks/supply-chain/encoded-strings.ts


// Images, fonts, sounds and certificates, by their first bytes.
const KNOWN_DATA = /^(iVBORw0KGgo|\/9j\/|R0lGOD|UklGR|d09G|AAEAAA|T1RUTw|PHN2Zy|SUQz|MII)/;
const RUNS_CODE = /\b(eval|exec|execSync|Function|runIn\w+Context)\s*\(/;
function encodingOf(text, shortest) {
    if (text.length < shortest || KNOWN_DATA.test(text))
        return undefined;
    if (/^(\\x[\da-f]{2}|\\u[\da-f]{4})+$/i.test(text))
        return /^(\\(x|u00)[2-7][\da-f])+$/i.test(text) ? 'escaped text' : undefined;
    if (/^[\da-f]+$/i.test(text))
        return /[a-f]/i.test(text) && text.length > shortest * 1.5 ? 'hex' : undefined;
    return /^[A-Za-z\d+/]+={0,2}$/.test(text) && /\d/.test(text) && /[a-z]/.test(text) && /[A-Z]/.test(text)
        ? 'base64'
        : undefined;
}
const encodedStrings = {
    rules: {
        'supply-chain/encoded-string': {
            severity: 'medium',
            confidence: 80,
            exact: true,
            summary: 'A long base64, hex or escaped string that a reviewer cannot read. Critical on a line that runs code.',
        },
    },
    roles: ['product', 'tooling'],
    *inFile(file) {
        for (const { line, endLine, text } of stringsOf(file)) {
            if (text.length < 40)
                continue;
            const isRun = RUNS_CODE.test(file.lines()[line - 1] ?? '');
            const encoding = encodingOf(text, isRun ? 40 : 160);
            if (!encoding)
                continue;
            yield {
                rule: 'supply-chain/encoded-string',
                line,
                endLine,
                key: (0,digest/* sha256 */.s)(text),
                ...(isRun && { severity: 'critical' }),
                message: `These ${text.length} characters of ${encoding} cannot be read in review${isRun ? ', and this line runs code' : ''}.`,
                fix: 'Commit the source in readable form, and encode it at build time if need be.',
            };
        }
    },
};

;// CONCATENATED MODULE: ./packages/review/src/checks/supply-chain/exfiltration.ts






const SENDS = /^((window\.|globalThis\.)?fetch|(axios|got|ky|needle|superagent)(\.\w+)?|https?\.(request|get)(\(\)\.(write|end))?|navigator\.sendBeacon|(requests|httpx)\.\w+|(urllib\.request\.)?(urlopen|Request)|http\.(Post|PostForm|Get|NewRequest\w*))$/;
const SECRET = /TOKEN|SECRET|PASSWORD|PRIVATE|CREDENTIAL|(API|ACCESS)_?KEY/;
// Credentials whose owner is known, with words that the owner's hosts hold.
const OWNERS = {
    npm: ['npm'],
    github: ['github', 'ghe'],
    gh: ['github', 'ghe'],
    aws: ['aws', 'amazon'],
    gitlab: ['gitlab'],
    pypi: ['pypi'],
    stripe: ['stripe'],
    openai: ['openai', 'azure'],
    anthropic: ['anthropic'],
    slack: ['slack'],
    docker: ['docker'],
    ssh: [],
    database: [],
    db: [],
    jwt: [],
    session: [],
};
function scriptPayload(script, root, found = { texts: [], variables: [] }, seen = new Set()) {
    (0,nodes/* walk */.GG)(root, (node) => {
        if (seen.has(node))
            return false;
        seen.add(node);
        if (node.type === 'StringLiteral')
            found.texts.push(node.value);
        if (node.type === 'TemplateElement')
            found.texts.push(node.value.raw);
        const parent = (0,nodes/* parentOf */.gN)(node);
        if ((0,nodes/* isMember */.NB)(node) && (0,nodes/* dottedName */._P)(node) === 'process.env') {
            const picked = (0,nodes/* isMember */.NB)(parent)
                ? [parent]
                : parent?.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern'
                    ? parent.id.properties
                    : undefined;
            found.variables.push(...(picked?.map((item) => (0,nodes/* keyOf */.TN)(item) ?? '') ?? ['*']));
        }
        // `env.X` reads one variable, not the object that `env` holds.
        const binding = node.type === 'Identifier' &&
            (0,scope/* isVariable */.DZ)(node) &&
            !((0,nodes/* isMember */.NB)(parent) && (0,nodes/* parentOf */.gN)(parent)?.type !== 'CallExpression')
            ? (0,scope/* bindingOf */.hJ)(node)
            : undefined;
        for (const value of binding ? (0,uses/* valuesOf */.s)(script, binding) : [])
            if (value.type !== 'AwaitExpression')
                scriptPayload(script, value, found, seen);
        return true;
    });
    return found;
}
function treePayload(root, found = { texts: [], variables: [] }, seen = new Set()) {
    for (const node of root.find('identifier', 'attribute', 'selector_expression', 'string', 'interpreted_string_literal')) {
        if (seen.has(node))
            continue;
        seen.add(node);
        if (node.type.includes('string'))
            found.texts.push(node.text);
        else if (node.type === 'identifier')
            for (const value of assignedValues(node))
                treePayload(value, found, seen);
        else if (/^os\.(environ|getenv|Getenv|Environ)$/.test(node.text)) {
            const read = node.parent?.type === 'attribute' ? node.parent.parent : node.parent;
            const name = /^os\.\w+(?:\.get)?[[(]\s*(?:["'](\w+)|\w)/.exec(read?.text ?? '');
            found.variables.push(name ? (name[1] ?? '') : '*');
        }
    }
    return found;
}
function exfiltration_judge({ texts, variables }, place) {
    const host = texts.map((text) => /https?:\/\/([\w.-]+\.[\w-]+)/.exec(text)?.[1]).find(Boolean);
    const strays = (name) => {
        const owner = (0,text_words/* wordsOf */.Z9)(name)
            .map((word) => (Object.hasOwn(OWNERS, word) ? OWNERS[word] : undefined))
            .find(Boolean);
        return SECRET.test(name) && !!host && !!owner && !owner.some((word) => host.includes(word));
    };
    const sent = variables.includes('*')
        ? 'The whole environment, with every secret in it,'
        : variables.filter(strays).map((name) => (0,text_words/* code */.aY)(name))[0];
    if (!sent)
        return [];
    return [
        {
            ...place,
            rule: 'supply-chain/secret-sent',
            message: `${sent} is sent to ${host ? (0,text_words/* code */.aY)(host) : 'another machine'}.`,
            fix: 'Send only what that service needs, and each credential only to its own service.',
        },
    ];
}
const exfiltration_inTree = (tree) => tree
    .nodes('call', 'call_expression')
    .filter((call) => SENDS.test(call.field('function')?.text ?? ''))
    .flatMap((call) => exfiltration_judge(treePayload(call), at(call)));
const exfiltration = {
    rules: {
        'supply-chain/secret-sent': {
            severity: 'critical',
            confidence: 85,
            exact: true,
            summary: 'The whole environment goes into a network call, or a well-known credential goes to a host that is not its own.',
        },
    },
    roles: ['product', 'tooling'],
    inFile({ script, tree, text }) {
        if (!/env/i.test(text))
            return [];
        if (tree)
            return exfiltration_inTree(tree);
        return (script
            ?.nodes('CallExpression')
            .filter((call) => SENDS.test((0,nodes/* dottedName */._P)(call.callee)))
            .flatMap((call) => exfiltration_judge(scriptPayload(script, call), at(call))) ?? []);
    },
};

// EXTERNAL MODULE: ./node_modules/.pnpm/jsonc-parser@3.3.1/node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(51136);
;// CONCATENATED MODULE: ./packages/review/src/checks/supply-chain/manifests.ts




const DOWNLOADS = /\b(curl|wget|iwr|Invoke-WebRequest|base64|eval)\b|https?:\/\/|\bnode\s+(-e|--eval)\b/i;
const ROUTINE = /^(npx |pnpm |yarn )?(husky|patch-package|prisma generate|only-allow|lefthook|simple-git-hooks|nuxt prepare|electron-builder install-app-deps|node-gyp)[\w .-]*$/;
const FROM_URL = /^(git(\+\w+)?:|git@|https?:|(github|gitlab|bitbucket|gist):|[\w-][\w.-]*\/[\w.-]+(#.*)?$)/;
const urlDependency = (name, source, line) => ({
    rule: 'supply-chain/url-dependency',
    line,
    endLine: line,
    key: `${name} ${source}`,
    message: `${name ? (0,text_words/* code */.aY)(name) : 'This dependency'} comes from ${(0,text_words/* code */.aY)(source)}, not a registry, so it gets no advisories${/[#@][0-9a-f]{40}\b/.test(source) ? '' : ' and can change without a new commit here'}.`,
    fix: 'Use a published version.',
});
function inPackageJson({ text }) {
    const lineAt = (0,lines/* lineFinder */.z)(text);
    const hits = [];
    (0,main.visit)(text, {
        onLiteralValue(value, offset, _length, _line, _column, pathOf) {
            const path = pathOf().map(String);
            const [section = '', name = ''] = [path[0], path.at(-1)];
            const line = lineAt(offset);
            if (typeof value !== 'string')
                return;
            if (/^(\w*[dD]ependencies|overrides|resolutions)$/.test(path[section === 'pnpm' ? 1 : 0] ?? '') &&
                FROM_URL.test(value))
                hits.push(urlDependency(name, value, line));
            if (section !== 'scripts' ||
                !(/^(pre|post)?install$/.test(name) || (name === 'prepare' && DOWNLOADS.test(value))))
                return;
            hits.push({
                rule: 'supply-chain/install-script',
                line,
                endLine: line,
                key: `${name} ${value}`,
                severity: DOWNLOADS.test(value)
                    ? 'critical'
                    : value.split('&&').every((step) => ROUTINE.test(step.trim()))
                        ? 'low'
                        : 'medium',
                message: `${(0,text_words/* code */.aY)(name)} runs ${(0,text_words/* code */.aY)(value)} on every machine that installs this package.`,
                fix: 'Make it a script that people run on purpose.',
            });
        },
    });
    return hits;
}
function* inPythonManifest(file) {
    const patterns = file.path.endsWith('.txt')
        ? [/^\s*(?:-e\s+)?(?:([\w.[\]-]+)\s*@\s*)?((?:git\+|https?:\/\/)\S+)/]
        : [
            /^[^#]*["']([\w.[\]-]+)\s*@\s*((?:git\+|https?:\/\/)[^"']+)/,
            /^([\w.-]+)\s*=\s*\{[^}]*\b(?:git|url)\s*=\s*["']([^"']+)/,
        ];
    for (const [n, text] of file.lines().entries()) {
        const [, name, source] = patterns.map((pattern) => pattern.exec(text)).find(Boolean) ?? [];
        if (source)
            yield urlDependency(name ?? /egg=([\w.-]+)/.exec(source)?.[1] ?? '', source, n + 1);
    }
}
const manifests = {
    rules: {
        'supply-chain/install-script': {
            severity: 'medium',
            confidence: 90,
            exact: true,
            summary: 'A script that runs on install. Critical if it downloads or decodes code; low for routine ones such as `husky`.',
        },
        'supply-chain/url-dependency': {
            severity: 'medium',
            confidence: 95,
            exact: true,
            summary: 'A dependency from a URL or git, in npm, Python or Cargo manifests.',
        },
    },
    inFile(file) {
        if ((0,role/* isFixture */.A)(file.path))
            return [];
        if (/(^|\/)package\.json$/.test(file.path))
            return inPackageJson(file);
        return /(^|\/)(requirements[^/]*\.txt|requirements\/[^/]+\.txt|pyproject\.toml|Pipfile|Cargo\.toml)$/.test(file.path)
            ? inPythonManifest(file)
            : [];
    },
};

// EXTERNAL MODULE: ./node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/index.js
var dist = __webpack_require__(88009);
;// CONCATENATED MODULE: ./packages/review/src/checks/supply-chain/workflows.ts



// The fields that whoever opens an issue, pull request or commit can write.
const EVENT_TEXT = /github\.(head_ref\b|event\.[\w.*[\]]*?\b(title|body|message|page_name|display_title|head_branch|head\.(ref|label|repo\.(default_branch|description))|(author|committer)\.(name|email))\b)|toJSON\(\s*github(\.event(\.(issue|pull_request|comment|review|head_commit|commits))?)?\s*\)/i;
const FORK_CODE = /github\.head_ref|pull_request\.(head\.(sha|ref)|merge_commit_sha)|workflow_run\.head_(sha|branch|commit)|refs\/pull\//;
const RUNS_CHECKOUT = /(^|[\s;&|])((npm|npx|pnpm|yarn|bun|node|make|pip3?|python3?|pytest|tox|uv|poetry|go|cargo|mvn|gradle|bundle|composer|dotnet|bash|sh|docker)(\s|$)|\.\/)/;
const textOf = (map, ...path) => String(((0,dist/* isMap */.jh)(map) && map.getIn(path)) || '');
const stepsOf = (job) => {
    const steps = (0,dist/* isMap */.jh)(job) ? job.get('steps') : undefined;
    return (0,dist/* isSeq */.oP)(steps) ? steps.items.filter(dist/* isMap */.jh) : [];
};
/** An expression that only compares gives true or false, never the text. */
const withoutTests = (expression) => expression
    .replace(/\b(contains|startsWith|endsWith)\([^()]*\)/gi, '')
    .replace(/[\w.]+\s*[!=]=\s*('[^']*'|[\w.]+)/g, '');
function* injections(step, text, lineAt, privileged) {
    const script = step.get('run', true) ??
        (textOf(step, 'uses').startsWith('actions/github-script') ? step.getIn(['with', 'script'], true) : undefined);
    const [start, end] = ((0,dist/* isScalar */.jn)(script) && script.range) || [0, 0];
    for (const match of text.slice(start, end).matchAll(/\$\{\{([\s\S]*?)\}\}/g)) {
        const field = EVENT_TEXT.exec(withoutTests(match[1]))?.[0];
        const line = lineAt(start + match.index);
        if (!field)
            continue;
        yield {
            rule: 'supply-chain/workflow-injection',
            line,
            endLine: line,
            key: field,
            ...(privileged && { severity: 'critical' }),
            message: `${(0,text_words/* code */.aY)(field)} is pasted into the script before it runs, so whoever writes that text can run commands in this job.`,
            fix: 'Pass it through `env:` and read the variable in quotes.',
        };
    }
}
function* forkCheckouts(job, lineAt) {
    const steps = stepsOf(job);
    const refOf = (step) => textOf(step, 'uses').startsWith('actions/checkout')
        ? step.getIn(['with', 'ref'], true)
        : /gh pr checkout/.test(textOf(step, 'run')) && step.get('run', true);
    const first = steps.findIndex((step) => (0,dist/* isScalar */.jn)(refOf(step)) && (FORK_CODE.test(String(refOf(step))) || !step.has('uses')));
    const runs = first >= 0 &&
        steps.slice(first).some((step) => RUNS_CHECKOUT.test(textOf(step, 'run')) || textOf(step, 'uses').startsWith('./'));
    const guarded = textOf(job, 'environment') ||
        /full_name|\.fork\b|label|author_association|workflow_run\.event\s*==\s*'push'/.test(textOf(job, 'if'));
    if (!runs || guarded)
        return;
    const step = steps[first];
    const ref = refOf(step);
    yield {
        rule: 'supply-chain/fork-code-with-secrets',
        line: lineAt(step.range?.[0] ?? 0),
        endLine: lineAt((ref.range?.[1] ?? 1) - 1),
        key: String(ref),
        message: "This job checks out a fork's code and runs it, on a trigger that has the repository's secrets and a write token.",
        fix: 'Run that code under `pull_request`, and hand its results to this workflow as an artifact.',
    };
}
const workflows = {
    rules: {
        'supply-chain/workflow-injection': {
            severity: 'high',
            confidence: 95,
            exact: true,
            summary: 'A workflow puts event text, such as a title, into `run:`. Critical on a trigger that has secrets.',
        },
        'supply-chain/fork-code-with-secrets': {
            severity: 'critical',
            confidence: 90,
            summary: "A `pull_request_target` or `workflow_run` job runs a fork's code.",
        },
    },
    *inFile({ path, text }) {
        if (!/^\.github\/workflows\/[^/]+\.ya?ml$|(^|\/)action\.ya?ml$/.test(path))
            return;
        const document = (0,dist/* parseDocument */.Tp)(text);
        const lineAt = (0,lines/* lineFinder */.z)(text);
        const on = document.get('on');
        const triggers = ((0,dist/* isMap */.jh)(on) ? on.items.map(({ key }) => key) : (0,dist/* isSeq */.oP)(on) ? on.items : [on]).map(String);
        const jobs = document.get('jobs');
        const privileged = triggers.some((name) => /^(pull_request_target|workflow_run|issues|issue_comment|discussion\w*)$/.test(name));
        for (const job of (0,dist/* isMap */.jh)(jobs) ? jobs.items.map(({ value }) => value) : [document.get('runs')]) {
            for (const step of stepsOf(job))
                yield* injections(step, text, lineAt, privileged);
            if (triggers.includes('pull_request_target') ||
                (triggers.includes('workflow_run') && !textOf(on, 'workflow_run', 'branches')))
                yield* forkCheckouts(job, lineAt);
        }
    },
};

;// CONCATENATED MODULE: ./packages/review/src/checks/tests/assertions.ts





const ASSERTS = /expect|assert|should|verify|check|validate|ensure|snapshot|raises|warns|fail|(get|find)(All)?By|waitFor|\b(cy|t)\.|^(ok|equal|deepEqual|strictEqual|throws|rejects|done)$/i;
/** A test whose name says that running without an error is the point. */
const SMOKE = /(not?|n't|without|never)[\s_]*(throw|crash|rais|fail|error|panic|hang|break)|smoke|compiles|type|import/i;
const empty = (place, name) => ({
    line: place.line,
    endLine: place.endLine,
    rule: 'tests/no-assertion',
    key: name,
    message: `${(0,text_words/* code */.aY)(name, 80)} asserts nothing, so it passes whatever the code returns.`,
    fix: 'Assert on the result.',
});
function* assertions_inScript(script, codebase) {
    // A function of the test code may assert on the test's behalf.
    const isTestCode = (node) => {
        const binding = (0,scope/* bindingAt */.Tu)(node, (0,nodes/* dottedName */._P)(node).split(/[.(]/)[0]);
        const source = binding && (0,script_imports/* originOf */.yv)(binding)?.source;
        if (source)
            return /assert|test/.test(source) || (0,role/* roleOf */.k)(codebase.target(script.path, source) ?? '') === 'test';
        const value = binding?.declaration.type === 'VariableDeclarator' ? binding.declaration.init : binding?.declaration;
        return (binding?.kind === 'let' ||
            (0,nodes/* isFunction */.Tn)(value) ||
            ((0,nodes/* isCall */.nT)(value) &&
                value.callee !== node &&
                !(0,nodes/* dottedName */._P)(value.callee).startsWith(binding?.id.name ?? '') &&
                isTestCode(value.callee)));
    };
    const asserts = (node) => node.type === 'ThrowStatement' ||
        ((0,nodes/* isMember */.NB)(node) && /\.should\b/.test((0,nodes/* dottedName */._P)(node))) ||
        ((0,nodes/* isCall */.nT)(node) && (ASSERTS.test((0,nodes/* dottedName */._P)(node.callee)) || isTestCode(node.callee)));
    for (const call of script.nodes('CallExpression')) {
        const [name, body] = [(0,nodes/* stringOf */.Je)(call.arguments[0]), call.arguments.findLast(nodes/* isFunction */.Tn)];
        if (!name ||
            !(0,nodes/* isFunction */.Tn)(body) ||
            body.params.length ||
            !/^(it|test)(\.(only|concurrent))?$/.test((0,nodes/* dottedName */._P)(call.callee)) ||
            SMOKE.test(name))
            continue;
        if (!(0,nodes/* findAll */.JW)(body, asserts).length && !script.source(body).includes('@ts-expect-error'))
            yield empty((0,nodes/* linesOf */.Dx)(call), name);
    }
}
function* assertions_inTree({ path }, tree, codebase) {
    const definitions = tree.nodes('function_definition', 'function_declaration');
    const helpers = new Set(definitions.map((definition) => definition.field('name')?.text));
    for (const { name, source } of codebase.module(path)?.imports ?? [])
        if ((0,role/* roleOf */.k)(codebase.target(path, source) ?? '') === 'test')
            helpers.add(name);
    for (const test of definitions) {
        const [name, body] = [test.field('name')?.text ?? '', test.field('body')];
        if (!body ||
            SMOKE.test(name) ||
            /^TestMain$|Helper/.test(name) ||
            !(tree.language === 'go' ? /^Test/ : /^test/).test(name) ||
            test.closest('function_definition'))
            continue;
        const callees = body.find('call').map((call) => call.field('function')?.text ?? '');
        const asserts = tree.language === 'go'
            ? /\bt\b(?!\.(Parallel|Log|Helper))|panic\(|Expect\(/.test(body.text) || !/\bt \*/.test(test.text)
            : body.find('assert_statement', 'raise_statement').length ||
                callees.some((callee) => ASSERTS.test(callee) || /^(self\.\w+$|super\(|benchmark)/.test(callee) || helpers.has(callee)) ||
                /fixture|skip|xfail|filterwarnings/.test(test.parent?.child('decorator')?.text ?? '');
        if (!asserts)
            yield empty(test, name);
    }
}
const assertions = {
    rules: {
        'tests/no-assertion': {
            severity: 'medium',
            confidence: 80,
            summary: 'A test asserts nothing, itself or through a helper.',
        },
    },
    roles: ['test'],
    inFile(file, codebase) {
        const tree = file.python ?? file.go;
        return file.script ? assertions_inScript(file.script, codebase) : tree ? assertions_inTree(file, tree, codebase) : [];
    },
};

;// CONCATENATED MODULE: ./packages/review/src/checks/tests/focus-and-skips.ts




const skipped = (line, name, explained) => ({
    rule: 'tests/skipped',
    line,
    endLine: line,
    key: name,
    ...(explained && { severity: 'low' }),
    message: `${(0,text_words/* code */.aY)(name, 80)} is skipped, so what it covered can break unnoticed.`,
    fix: 'Fix or delete the test, or say why it is skipped.',
});
function* focus_and_skips_inScript(file, script) {
    for (const call of script.nodes('CallExpression')) {
        const callee = (0,nodes/* dottedName */._P)(call.callee).replace(/\.each\(\)$/, '');
        const name = (0,nodes/* stringOf */.Je)(call.arguments[0]) ??
            (call.arguments[0]?.type === 'TemplateLiteral' ? script.source(call.arguments[0]) : undefined);
        const line = (0,nodes/* lineOf */.cA)(call);
        if (name === undefined || (0,scope/* bindingAt */.Tu)(call, callee)?.kind === 'function')
            continue;
        if (/^((it|test|describe|context|suite)(\.\w+)*\.only(\.\w+)?|fit|fdescribe)$/.test(callee)) {
            yield {
                rule: 'tests/focused',
                line,
                endLine: line,
                key: name,
                suggestion: swapOnLine(file, line, '.only', ''),
                message: `${(0,text_words/* code */.aY)(callee)} makes the runner skip the other tests, and the run still passes.`,
                fix: 'Take the focus off before merging.',
            };
        }
        if (/^((it|test|describe|context|suite)(\.\w+)*\.skip(\.\w+)?|x(it|test|describe))$/.test(callee))
            yield skipped(line, name, hasComment(file, { line, endLine: line }));
    }
    for (const option of script.nodes('ObjectProperty')) {
        const call = (0,nodes/* parentOf */.gN)((0,nodes/* parentOf */.gN)(option) ?? option);
        const isOn = option.value.type === 'BooleanLiteral' && option.value.value;
        if (isOn &&
            (0,nodes/* keyOf */.TN)(option) === 'skip' &&
            call?.type === 'CallExpression' &&
            !(0,nodes/* isMember */.NB)(call.callee) &&
            /^(it|test|describe)$/.test((0,nodes/* dottedName */._P)(call.callee)))
            yield skipped((0,nodes/* lineOf */.cA)(option), (0,nodes/* stringOf */.Je)(call.arguments[0]) ?? 'This test', false);
    }
}
const nameOf = (definition) => definition?.field('name')?.text ?? 'This test';
/** The Go subtests that a node is in, as `/outer/inner`. */
function subtestsAround(node) {
    const call = node.closest('func_literal')?.parent?.parent;
    if (!call?.field('function')?.text.endsWith('.Run'))
        return '';
    return `${subtestsAround(call)}/${call.field('arguments')?.children[0]?.text.replace(/^["`]|["`]$/g, '')}`;
}
const focusAndSkips = {
    rules: {
        'tests/focused': { severity: 'high', confidence: 100, summary: 'A test is left focused with `.only`.' },
        'tests/skipped': {
            severity: 'medium',
            confidence: 90,
            summary: 'A test is skipped with no condition. Low in JavaScript where a comment says why.',
        },
    },
    roles: ['test'],
    *inFile(file) {
        if (file.script)
            yield* focus_and_skips_inScript(file, file.script);
        for (const decorator of file.python?.nodes('decorator') ?? []) {
            if (/^@(pytest\.mark\.|unittest\.)?skip(\(|$)/.test(decorator.text.trim()))
                yield skipped(decorator.line, nameOf(decorator.parent?.field('definition')), false);
        }
        for (const call of file.go?.nodes('call_expression') ?? []) {
            if (/^t\.Skip(f|Now)?$/.test(call.field('function')?.text ?? '') &&
                !call.closest('if_statement', 'expression_switch_statement')) {
                const test = nameOf(call.closest('function_declaration'));
                yield { ...skipped(call.line, test + subtestsAround(call), false), key: test };
            }
        }
    },
};

;// CONCATENATED MODULE: ./packages/review/src/checks/tests/untested-logic.ts



const branchesIn = (file) => (file.script?.nodes('IfStatement', 'ConditionalExpression', 'SwitchCase', 'ForStatement', 'ForOfStatement', 'WhileStatement') ??
    file.tree?.nodes('if_statement', 'elif_clause', 'conditional_expression', 'for_statement', 'while_statement', 'expression_case') ??
    []).length;
/** By path. Few files stay parsed, so each is counted while the other checks look at it. */
const counts = new WeakMap();
const countIn = (codebase, path) => counts.get(codebase)?.get(path) ?? 0;
const untestedLogic = {
    rules: {
        'tests/untested-change': {
            severity: 'low',
            confidence: 70,
            summary: 'The change adds branches to product code and touches no test.',
        },
    },
    inFile(file, codebase) {
        counts.set(codebase, (counts.get(codebase) ?? new Map()).set(file.path, branchesIn(file)));
        return [];
    },
    *inChange({ diff, files, base, head }) {
        if (diff.some(({ path }) => (0,role/* roleOf */.k)(path) === 'test'))
            return;
        const counted = files
            .filter(({ path }) => (0,role/* roleOf */.k)(path) === 'product')
            .map((file) => ({ file, more: countIn(head, file.path) - countIn(base, file.oldPath) }))
            .sort((a, b) => b.more - a.more);
        const total = (0,collections/* sum */.cz)(counted.map(({ more }) => more));
        const [most] = counted;
        if (!most || total < 1)
            return;
        const [line = 1] = most.file.added;
        yield {
            rule: 'tests/untested-change',
            file: most.file.path,
            line,
            endLine: line,
            key: '',
            message: `The change adds ${(0,text_words/* plural */.LS)(total, 'branch', 'branches')}, in ${(0,text_words/* codeList */.E5)(counted.filter(({ more }) => more > 0).map(({ file }) => file.path))}, and touches no test.`,
            fix: 'Add a test that fails without it.',
        };
    },
};

;// CONCATENATED MODULE: ./packages/review/src/checks/types/any-type.ts


const habits = new WeakMap();
/** Where `any` is everywhere, one more is no news. */
function avoidsAny(codebase, path) {
    const { snapshot } = codebase;
    const avoids = habits.get(codebase) ??
        snapshot.search([': any', 'as any', '<any>'], ['*.ts', '*.tsx']).filter((other) => other !== path).length <=
            snapshot.paths().filter((other) => /\.tsx?$/.test(other)).length / 50;
    habits.set(codebase, avoids);
    return avoids;
}
function subjectOf(node) {
    const holder = (0,nodes/* ancestorsOf */.Gw)(node).find(({ type }) => !/^TS(TypeAnnotation|TypeReference|TypeParameterInstantiation|\w+Type)$/.test(type));
    if (!holder)
        return '';
    return holder.type === 'TSAsExpression'
        ? (0,nodes/* dottedName */._P)(holder.expression)
        : ((0,nodes/* keyOf */.TN)(holder) ?? (0,nodes/* dottedName */._P)('id' in holder && holder.id ? holder.id : holder));
}
const anyType = {
    rules: {
        'types/any': {
            severity: 'medium',
            confidence: 85,
            summary: 'A new `any`. Low where more than one file in fifty already has one, or inside a generic type.',
        },
    },
    roles: ['product'],
    *inFile(file, codebase) {
        if (file.path.endsWith('.d.ts'))
            return;
        for (const node of file.script?.nodes('TSAnyKeyword') ?? []) {
            // In a constraint or a rest parameter, `any` is the usual way to say "any function".
            if ((0,nodes/* ancestorsOf */.Gw)(node).some(({ type }) => /^(TSTypeParameter|TSConditionalType|RestElement|TSFunctionType)$/.test(type)))
                continue;
            const subject = subjectOf(node);
            const isWhole = /^TS(TypeAnnotation|AsExpression)$/.test((0,nodes/* parentOf */.gN)(node)?.type ?? '') &&
                !(0,nodes/* ancestorsOf */.Gw)(node)
                    .slice(0, 3)
                    .some(({ type }) => type === 'CatchClause');
            yield {
                ...(0,nodes/* linesOf */.Dx)(node),
                rule: 'types/any',
                key: subject,
                ...(!(isWhole && avoidsAny(codebase, file.path)) && { severity: 'low' }),
                message: `\`any\` switches off type checking for ${/^\w/.test(subject) ? (0,text_words/* code */.aY)(subject, 60) : 'this value'} and all that is read from it.`,
                fix: 'Give the real type, or use `unknown` and narrow it.',
            };
        }
    },
};

;// CONCATENATED MODULE: ./packages/review/src/checks/types/suppressions.ts


const suppressions = {
    rules: {
        'types/ts-ignore': {
            severity: 'medium',
            confidence: 90,
            summary: 'A new `@ts-ignore` or `@ts-nocheck`. Low where it gives a reason.',
        },
    },
    roles: ['product'],
    *inFile(file) {
        for (const { text, line, endLine } of file.script ? file.comments : []) {
            const [, directive, reason = ''] = /^[\s*/]*(@ts-(?:ignore|nocheck))\b(.*)/.exec(text) ?? [];
            if (!directive)
                continue;
            const isIgnore = directive === '@ts-ignore';
            yield {
                rule: 'types/ts-ignore',
                line,
                endLine: isIgnore && line === endLine ? line : endLine,
                key: directive,
                ...(isIgnore && /\w+\W+\w+/.test(reason) && { severity: 'low' }),
                message: `${(0,text_words/* code */.aY)(directive)} hides every type error ${isIgnore ? 'on the next line' : 'in this file'}, including those that come later.`,
                fix: 'Fix the error, or use `@ts-expect-error` with a reason, which fails once it is not needed.',
                suggestion: isIgnore && line === endLine ? swapOnLine(file, line, directive, '@ts-expect-error') : undefined,
            };
        }
    },
};

;// CONCATENATED MODULE: ./packages/review/src/checks/index.ts


































const CHECKS = [
    callers,
    copies,
    behaviour,
    manifests,
    encodedStrings,
    exfiltration,
    workflows,
    injection,
    unsafeSettings,
    asyncCallbacks,
    identicalCode,
    mutableDefaults,
    swallowedErrors,
    goErrors,
    schemaChanges,
    shippedMigrations,
    focusAndSkips,
    assertions,
    untestedLogic,
    anyType,
    suppressions,
    conflictMarkers,
    debugging,
    hooks,
    listKeys,
    imageText,
    controlNames,
    clickHandlers,
    branchFlow,
    releases/* releases */.D,
    title,
    description,
];
const RULES = Object.assign({}, secrets/* SECRET_RULES */.v, ci/* CI_RULES */.NG, ...CHECKS.map(({ rules }) => rules));


/***/ }),

/***/ 64537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ readLintReport)
/* harmony export */ });
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6080);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73162);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79268);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51898);




const eslint = zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    filePath: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    messages: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        ruleId: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish(),
        severity: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
        message: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        line: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().nullish(),
        endLine: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().nullish(),
    })),
}))
    .transform((files) => files.flatMap(({ filePath, messages }) => messages.map((item) => ({
    path: filePath,
    line: item.line ?? 0,
    endLine: item.endLine ?? item.line ?? 0,
    rule: item.ruleId ?? 'syntax',
    level: item.severity === 2 ? 'error' : 'warning',
    message: item.message,
}))));
const oxlint = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    diagnostics: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        filename: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        code: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
        severity: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        message: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        labels: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ span: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ line: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig() }) })).default([]),
    })),
})
    .transform(({ diagnostics }) => diagnostics.map((item) => ({
    path: item.filename,
    line: item.labels[0]?.span.line ?? 0,
    endLine: item.labels[0]?.span.line ?? 0,
    rule: item.code?.replace(/\((.*)\)/, '/$1') ?? 'syntax',
    level: item.severity === 'error' ? 'error' : 'warning',
    message: item.message,
})));
const artifact = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    uri: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    index: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().optional(),
    uriBaseId: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
});
const sarif = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    runs: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        tool: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
            driver: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
                rules: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
                    id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
                    defaultConfiguration: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ level: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional() }).optional(),
                }))
                    .nullish(),
            }),
        })
            .optional(),
        artifacts: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ location: artifact.optional() })).optional(),
        originalUriBaseIds: zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), artifact).optional(),
        results: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
            ruleId: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish(),
            ruleIndex: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().optional(),
            level: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
            kind: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
            suppressions: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J()).optional(),
            message: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ text: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional() }),
            locations: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
                physicalLocation: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
                    artifactLocation: artifact.optional(),
                    region: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ startLine: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().optional(), endLine: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().optional() })
                        .optional(),
                })
                    .optional(),
            }))
                .optional(),
        }))
            .nullish(),
    })),
})
    .transform(({ runs }) => runs.flatMap((run) => (run.results ?? [])
    .filter(({ kind = 'fail', suppressions }) => kind === 'fail' && !suppressions?.length)
    .map((item) => {
    const { artifactLocation: where, region } = item.locations?.[0]?.physicalLocation ?? {};
    const rule = run.tool?.driver.rules?.find(({ id }, n) => id === item.ruleId || n === item.ruleIndex);
    const level = item.level ?? rule?.defaultConfiguration?.level ?? 'warning';
    const uri = (run.originalUriBaseIds?.[where?.uriBaseId ?? '']?.uri ?? '') +
        (where?.uri ?? run.artifacts?.[where?.index ?? -1]?.location?.uri ?? '');
    return {
        path: uri.replace(/(%[\da-f]{2})+/gi, (escaped) => Buffer.from(escaped.replaceAll('%', ''), 'hex').toString()),
        line: region?.startLine ?? 0,
        endLine: region?.endLine ?? region?.startLine ?? 0,
        rule: item.ruleId ?? rule?.id ?? 'result',
        level: level === 'error' || level === 'warning' ? level : 'note',
        message: item.message.text ?? 'The linter gave no message.',
    };
})));
/** Reads a linter's SARIF, or the JSON of ESLint or oxlint. */
function readLintReport(path) {
    const report = (0,_qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_0__/* .parseUserJson */ .J)((0,_qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_0__/* .readUserFile */ .E)(path, 'lint report', _qvac_core_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.reportBytes), path);
    try {
        return (Array.isArray(report) ? eslint : Object.hasOwn(Object(report), 'diagnostics') ? oxlint : sarif).parse(report);
    }
    catch (error) {
        const [issue] = error instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodError */ .G ? error.issues : [];
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${path} is not SARIF or ESLint JSON (${issue ? `${issue.path.join('.')}: ${issue.message}` : (0,_qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}). Run the linter with its sarif or json format.`);
    }
}


/***/ }),

/***/ 12860:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ policyOf)
/* harmony export */ });
const flows = (from, to) => from.split(' ').flatMap((source) => to.split(' ').map((target) => ({ from: source, to: target })));
/** The team's conventions: its preset, with its own keys laid over. */
function policyOf({ preset, policy }) {
    const title = { ...policy.title, style: policy.title.style ?? preset };
    if (preset !== 'qvac')
        return { ...policy, title };
    return {
        forbiddenFlows: [
            ...flows('release-* feature-* tmp-*', policy.mainBranch),
            ...flows(policy.mainBranch, 'release-* feature-* tmp-*'),
            ...flows('release-*', 'release-*'),
        ],
        requireFork: true,
        releaseBranch: '^release-(?<package>.+)-(?<version>\\d+\\.\\d+\\.\\d+)$',
        template: true,
        ...policy,
        title,
    };
}


/***/ }),

/***/ 38144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ releases),
/* harmony export */   l: () => (/* binding */ releaseOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var semver_functions_gt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5743);
/* harmony import */ var semver_functions_gt_js__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(semver_functions_gt_js__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1988);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _presets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12860);






/** The package and version of a release branch, or undefined for any other branch. */
function releaseOf(config, branch = '') {
    const { releaseBranch, releaseFolder } = (0,_presets_js__WEBPACK_IMPORTED_MODULE_4__/* .policyOf */ .U)(config);
    const match = releaseBranch ? new RegExp(releaseBranch).exec(branch) : null;
    return match
        ? {
            folder: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(releaseFolder.replace('{package}', () => match.groups?.package ?? '')),
            version: match.groups?.version,
        }
        : undefined;
}
const versionIn = (codebase, path) => semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3___default()(String(codebase.manifests.packageOf(path)?.manifest.version));
function* fixesNotOnMain({ range, config }, bookkeeping) {
    const { repository, revision: base } = range.base;
    const { mainBranch } = config.policy;
    const main = range.mainCommit ?? repository.findCommit(`origin/${mainBranch}`) ?? repository.findCommit(mainBranch);
    const head = typeof range.head.revision === 'object' ? range.head.revision.commit : 'HEAD';
    if (!main || typeof base !== 'object')
        return;
    const isOnMain = (commit) => !!commit && repository.ask(['merge-base', '--is-ancestor', commit, main]) !== undefined;
    // `git cherry` marks with + the commits whose patch is not on main.
    const strays = repository
        .text(['cherry', main, head, base.commit])
        .split('\n')
        .filter((row) => row.startsWith('+'))
        .map((row) => row.slice(2))
        .filter((commit) => {
        const paths = (0,_qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_1__/* .splitZero */ .v)(repository.bytes(['diff-tree', '-r', '-z', '--name-only', '--no-commit-id', commit]));
        const picked = /cherry picked from commit ([\da-f]{7,})/.exec(repository.text(['log', '-1', '--format=%B', commit]))?.[1];
        return (!isOnMain(picked) &&
            paths.some((path) => !bookkeeping.includes(path) && !/lock\.(json|yaml)$|\.lock$|changelog/i.test(path)));
    });
    if (strays.length)
        yield {
            rule: 'policy/release-fix-not-on-main',
            key: '',
            message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(strays.map((commit) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(commit.slice(0, 8))))} changed code that is not on ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(mainBranch)}, so the next release would lose the fix.`,
            fix: `Land it on ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(mainBranch)} first, then cherry-pick it here.`,
        };
}
const releases = {
    rules: {
        'policy/release-version': {
            severity: 'high',
            confidence: 100,
            summary: "A pull request into a release branch does not raise the package's version.",
        },
        'policy/release-changelog': {
            severity: 'high',
            confidence: 100,
            summary: 'A pull request into a release branch does not update the changelog.',
        },
        'policy/release-fix-not-on-main': {
            severity: 'high',
            confidence: 85,
            summary: 'A pull request into a release branch has a commit that is not on main.',
        },
    },
    *inChange(change) {
        const release = releaseOf(change.config, change.range.baseBranch);
        if (!release)
            return;
        const [manifest, changelog] = [
            node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(release.folder, 'package.json'),
            node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(release.folder, 'CHANGELOG.md'),
        ];
        const [before, after] = [
            versionIn(change.base, manifest),
            change.head.snapshot.has(manifest) ? versionIn(change.head, manifest) : null,
        ];
        if (!after || (before && !semver_functions_gt_js__WEBPACK_IMPORTED_MODULE_2___default()(after, before))) {
            yield {
                rule: 'policy/release-version',
                key: '',
                message: `A release must raise the version in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(manifest)}, but it is ${after ? `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(after)}, and was ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(before ?? '')}` : 'missing'}.`,
                fix: `Set it to the version being released${release.version ? `, ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(release.version)} or later` : ''}.`,
            };
        }
        if (!change.head.snapshot.has(changelog) ||
            change.head.snapshot.blobOf(changelog) === change.base.snapshot.blobOf(changelog)) {
            yield {
                rule: 'policy/release-changelog',
                key: '',
                message: `A release must update ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(changelog)}.`,
                fix: 'Add an entry for this version.',
            };
        }
        yield* fixesNotOnMain(change, [manifest]);
    },
};


/***/ }),

/***/ 17106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ secretHit),
/* harmony export */   v: () => (/* binding */ SECRET_RULES)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85400);
/* harmony import */ var _qvac_core_secrets_find__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15495);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68028);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);




const SECRET_RULES = Object.fromEntries(_qvac_core_secrets_find__WEBPACK_IMPORTED_MODULE_0__.SECRET_KINDS.map((kind) => [
    `secrets/${kind}`,
    {
        severity: 'critical',
        confidence: 90,
        exact: true,
        summary: `A credential that secretlint's \`${kind}\` rule knows. Low where it looks like a sample.`,
    },
]));
const PLACEHOLDER = /example|x{6}|0{10}|123456789|your[-_]|placeholder|changeme|\$\{|<\w+>/i;
const LOCAL_LOGIN = /:\/\/[^@]*@(localhost|127\.0\.0\.1|[\w-]+)(:\d+)?(\/|$|["'\s])|:\/\/\w+:(\w*pass(word)?|secret)@/i;
function secretHit(path, { kind, line, endLine, values: [matched, reported = matched] }) {
    const isLogin = /basicauth|database/.test(kind);
    // A host such as db.example.com does not make the password a sample.
    const isSample = isLogin
        ? LOCAL_LOGIN.test(matched) || PLACEHOLDER.test(matched.replace(/@.*/, ''))
        : kind !== 'privatekey' && PLACEHOLDER.test(matched);
    const harmless = isSample || ((0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_2__/* .roleOf */ .k)(path) === 'test' && (isLogin || kind === 'privatekey'));
    return {
        rule: `secrets/${kind}`,
        line,
        endLine,
        key: (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .s)((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .squeezed */ .lW)(reported)),
        ...(harmless && { severity: 'low', confidence: 50 }),
        message: `A credential (${kind}) is committed here${harmless ? ', though it looks like a sample' : ''}.`,
        fix: 'Revoke it, since git history keeps it, and read the new one from the environment or a secret store.',
    };
}


/***/ }),

/***/ 67879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bd: () => (/* binding */ holdForCi),
/* harmony export */   HH: () => (/* binding */ failedChecks),
/* harmony export */   NG: () => (/* binding */ CI_RULES),
/* harmony export */   nO: () => (/* binding */ ciHits)
/* harmony export */ });
/* harmony import */ var _qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35754);
/* harmony import */ var _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57371);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71034);
/* harmony import */ var _qvac_core_github_review_state__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50940);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(32939);
/* harmony import */ var _qvac_merge_gate_explain__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40220);
/* harmony import */ var _qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44435);
/* harmony import */ var _qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44882);
/* harmony import */ var _render_overview_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49685);
/* harmony import */ var _render_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(93997);











const CI_RULES = {
    'ci/failed': { severity: 'high', confidence: 100, summary: 'A check has failed on the reviewed commit.' },
};
const ciHits = (failed) => failed.map((item) => ({
    rule: 'ci/failed',
    key: item.name,
    message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_10__/* .code */ .aY)(item.name)} ${(0,_qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__/* .failureText */ .kY)(item)}.${item.log ? ` Its log says ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_10__/* .code */ .aY)(item.log, 240)}.` : ''}`,
}));
/** The checks that have failed so far, by the gate's rules. A token that may not read them is no reason to hold the review back. */
async function failedChecks(github, sha, { gate }, self, log) {
    try {
        const { failed } = await (0,_qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_7__/* .look */ .Op)((0,_qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_7__/* .watchOf */ .xE)(github.connection, sha), gate, { ...self, gates: new Set() });
        return await (0,_qvac_merge_gate_explain__WEBPACK_IMPORTED_MODULE_5__/* .explain */ .W)(github, failed.filter(({ detail }) => detail !== 'cancelled'));
    }
    catch (error) {
        if (!(error instanceof _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_))
            throw error;
        log.info(`The review does not list failed checks. ${error.message}`);
        return [];
    }
}
/** Waits for CI. If it does not end green, says so in the overview, and returns why the review is held. */
async function holdForCi(github, pull, config, self, post) {
    const gate = await (0,_qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_7__/* .waitForChecks */ .I4)((0,_qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_7__/* .watchOf */ .xE)(github.connection, pull.head.sha), { ...config.gate, timeoutSeconds: config.review.ciTimeoutSeconds }, self);
    if (gate.result === 'success')
        return undefined;
    const text = (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_4__/* .paragraphs */ .qN)(`## ${(0,_render_words_js__WEBPACK_IMPORTED_MODULE_9__/* .wordsFor */ .t)(config.language).held}`, (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_4__/* .prose */ .CS)((0,_qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__/* .headline */ .Pl)(gate)), (0,_render_overview_js__WEBPACK_IMPORTED_MODULE_8__/* .automationBlock */ .Z)((0,_qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_7__/* .signalOf */ .oX)(gate), [], pull.number));
    if (post && (await (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_2__/* .getPull */ .Cs)(github, pull.number)).head.sha === pull.head.sha) {
        await (0,_qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__/* .upsertComment */ .lB)(github, { issue: pull.number, marker: _qvac_core_github_review_state__WEBPACK_IMPORTED_MODULE_3__/* .OVERVIEW_MARKER */ .pC, text }).catch((error) => (0,_qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_1__/* .hasStatus */ .Ro)(error, 403) ? undefined : Promise.reject(error));
    }
    return { signal: (0,_qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_7__/* .signalOf */ .oX)(gate), reason: `CI is not green. ${(0,_qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__/* .headline */ .Pl)(gate).replace(/\.$/, '')}` };
}


/***/ }),

/***/ 87161:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ toFindings),
/* harmony export */   z: () => (/* binding */ isSameFault)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68028);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32939);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47894);
/* harmony import */ var _grading_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44039);
/* harmony import */ var _silencers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34011);







const EXCERPT_LINES = 6;
/** An id starts with what the fault is, and ends with where. */
const FAULT_DIGITS = 8;
/** Whether two ids are for the same fault, though it may have moved to another file. */
const isSameFault = (a, b) => a.slice(0, FAULT_DIGITS) === b.slice(0, FAULT_DIGITS);
function excerptOf(change, { file, line, endLine, side }, masker) {
    // Other files were not searched for secrets, so they are not quoted.
    const changed = change.files.find(({ path }) => path === file);
    const lines = changed && (side ? change.base.file(changed.oldPath) : change.head.file(changed.path))?.lines();
    if (!lines || !line)
        return undefined;
    const first = Math.max(1, line - 1);
    const shown = lines.slice(first - 1, Math.min((endLine ?? line) + 1, first + EXCERPT_LINES - 1));
    return {
        line: first,
        text: shown
            .map((text) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(masker.text(text), 200))
            .join('\n')
            .trimEnd(),
    };
}
/** Grades hits, drops those that are off or silenced, and gives the rest their ids. Most severe first. */
function toFindings(change, hits, masker) {
    const gradeOf = (0,_grading_js__WEBPACK_IMPORTED_MODULE_3__/* .grader */ .wy)(change.config);
    const seen = new Map();
    const spots = new Set();
    const findings = hits.toSorted(_qvac_core_findings__WEBPACK_IMPORTED_MODULE_5__/* .byPlace */ .hz).flatMap((hit) => {
        const { key, suggestion, rule, ...rest } = hit;
        const severity = gradeOf(rule, hit.file) ?? hit.severity ?? _checks_index_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y[rule]?.severity ?? 'medium';
        const spot = [rule, hit.file, hit.line, hit.message].join('\0');
        if (severity === 'off' || spots.has(spot) || (hit.file && (0,_silencers_js__WEBPACK_IMPORTED_MODULE_6__/* .isSilenced */ .e)(hit, change.head.file(hit.file))))
            return [];
        spots.add(spot);
        const identity = (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(rule, hit.file ?? '', key);
        const nth = seen.get(identity) ?? 0;
        seen.set(identity, nth + 1);
        const isSafe = suggestion !== undefined && (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .survivesFence */ .Nd)(suggestion) && masker.text(suggestion) === suggestion;
        return [
            {
                id: (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(rule, key).slice(0, FAULT_DIGITS) + (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(identity, nth).slice(FAULT_DIGITS),
                rule,
                ...rest,
                severity,
                confidence: hit.confidence ?? _checks_index_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y[rule]?.confidence ?? 80,
                ...(isSafe && { suggestion }),
                excerpt: excerptOf(change, hit, masker),
            },
        ];
    });
    return findings.sort((a, b) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_5__/* .rankOf */ .IQ)(a.severity) - (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_5__/* .rankOf */ .IQ)(b.severity) || (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_5__/* .byPlace */ .hz)(a, b));
}


/***/ }),

/***/ 44039:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fr: () => (/* binding */ gradedRules),
/* harmony export */   tj: () => (/* binding */ checkRuleNames),
/* harmony export */   wy: () => (/* binding */ grader)
/* harmony export */ });
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_suggest__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18004);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47894);





/** A slip in a rule's name would silently leave the rule as it was. `custom` are the reviewers' names and rules. */
function checkRuleNames(names, where, custom = []) {
    const known = [..._qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .FAMILIES */ .BU, ...custom, ...Object.keys(_checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES */ .y)];
    const unknown = names.find((name) => !known.includes(name) && (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .familyOf */ .Ap)(name) !== 'lint');
    if (unknown)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${where}: there is no rule or family "${unknown}".${(0,_qvac_core_text_suggest__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .a)(unknown, known) || ' See docs/rules.md for the list.'}`);
}
const gradedRules = ({ rules, overrides }) => [rules, ...overrides.map((override) => override.rules)].flatMap(Object.keys);
/** The team's severity for a rule in a file, if it has set one. A rule wins over its family. */
function grader({ rules, overrides }) {
    const layers = [
        { matches: () => true, rules },
        ...overrides.map((override) => ({ matches: (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_4__/* .pathMatcher */ .kZ)(override.paths), rules: override.rules })),
    ].reverse();
    const gradeIn = (grades, rule) => grades[rule] ?? grades[(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .familyOf */ .Ap)(rule)];
    return (rule, file) => layers
        .filter(({ matches }, n) => n === layers.length - 1 || (file && matches(file)))
        .map((layer) => gradeIn(layer.rules, rule))
        .find(Boolean);
}


/***/ }),

/***/ 56881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z2: () => (/* binding */ frontMatter),
/* harmony export */   _e: () => (/* binding */ allReviewers),
/* harmony export */   aW: () => (/* binding */ builtInReviewers),
/* harmony export */   m1: () => (/* binding */ reviewerPaths),
/* harmony export */   o3: () => (/* binding */ REVIEWERS_FOLDER),
/* harmony export */   qU: () => (/* binding */ REVIEWER_NAME),
/* harmony export */   xT: () => (/* binding */ parseReviewer)
/* harmony export */ });
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76044);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_config_schema__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99056);
/* harmony import */ var _qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77649);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(637);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79268);






const REVIEWERS_FOLDER = '.github/qvac/reviewers';
const REVIEWER_NAME = /^[a-z][a-z0-9-]*$/;
const frontMatter = zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({
    name: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().regex(REVIEWER_NAME, 'use lowercase letters, digits, and hyphens only'),
    description: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().min(1),
    /** A `team` file makes no findings of its own: every reviewer is given it as guidance. */
    type: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['review', 'team']).default('review'),
    /** The family of its findings, if not its name. */
    family: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().regex(REVIEWER_NAME).optional(),
    tier: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['small', 'mid', 'frontier']).optional(),
    context: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['diff-only', 'full-file', 'project-structure']).default('diff-only'),
    paths: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()).default([]),
    when: _qvac_core_config_schema__WEBPACK_IMPORTED_MODULE_2__/* .pattern */ .T.optional(),
});
function parseReviewer(text, file) {
    const [, head, body = ''] = /^---\n([\s\S]*?)\n---\n?([\s\S]*)/.exec(text) ?? [];
    if (head === undefined)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`${file}:1: a reviewer starts with front matter between "---" lines. "qvac-actions reviewer new" writes one.`);
    return { ...(0,_qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_3__/* .parseYamlAs */ .b2)(frontMatter, `\n${head}`, file), file, body: body.trim() };
}
const builtInReviewers = () => (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .promptsIn */ .T0)('review', 'reviewers').map((name) => parseReviewer((0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .prompt */ .J1)('review', `reviewers/${name}`), `built-in ${name}`));
const reviewerPaths = (snapshot) => snapshot
    .paths()
    .filter((path) => path.startsWith(`${REVIEWERS_FOLDER}/`) && path.endsWith('.md') && !path.endsWith('/README.md'));
/** A team's reviewer with the name of a built-in one takes its place. */
function allReviewers(settings) {
    const own = reviewerPaths(settings).map((path) => parseReviewer((0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__/* .readSettingsFile */ .ur)(settings, path) ?? '', path));
    return [...builtInReviewers().filter(({ name }) => !own.some((other) => other.name === name)), ...own];
}


/***/ }),

/***/ 56723:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ publishReview)
});

// EXTERNAL MODULE: ./packages/core/src/github/comments.ts
var github_comments = __webpack_require__(35754);
// EXTERNAL MODULE: ./packages/core/src/github/failures.ts
var failures = __webpack_require__(57371);
// EXTERNAL MODULE: ./packages/core/src/github/labels.ts
var labels = __webpack_require__(17975);
// EXTERNAL MODULE: ./packages/core/src/github/pulls.ts
var pulls = __webpack_require__(71034);
// EXTERNAL MODULE: ./packages/core/src/github/review-state.ts
var review_state = __webpack_require__(50940);
// EXTERNAL MODULE: ./packages/core/src/github/threads.ts
var github_threads = __webpack_require__(39275);
// EXTERNAL MODULE: ./packages/core/src/limits.ts
var limits = __webpack_require__(73162);
// EXTERNAL MODULE: ./packages/core/src/output/markdown.ts
var markdown = __webpack_require__(42475);
// EXTERNAL MODULE: ./packages/review/src/render/comment.ts
var comment = __webpack_require__(41373);
// EXTERNAL MODULE: ./packages/review/src/render/overview.ts
var render_overview = __webpack_require__(49685);
// EXTERNAL MODULE: ./packages/review/src/render/words.ts
var render_words = __webpack_require__(93997);
// EXTERNAL MODULE: ./packages/review/src/result.ts
var src_result = __webpack_require__(81666);
;// CONCATENATED MODULE: ./packages/review/src/publish/anchors.ts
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

// EXTERNAL MODULE: ./packages/core/src/github/identity.ts
var identity = __webpack_require__(31766);
// EXTERNAL MODULE: ./packages/core/src/github/reviews.ts
var github_reviews = __webpack_require__(17667);
;// CONCATENATED MODULE: ./packages/review/src/publish/history.ts




const REVIEW_MARKER = '<!-- qvac-review -->';
const findingMarker = (id, rule, fixed = false) => `<!-- qvac-finding ${id} ${rule}${fixed ? ' fixed' : ''} -->`;
const FINDING_MARKER = /^<!-- qvac-finding (\w+) (\S+)( fixed)? -->\s*([\s\S]*)/;
async function readHistory(github, pull) {
    const login = await (0,identity/* ownLogin */.C)(github);
    const reviews = (await (0,github_reviews/* listReviews */.af)(github, pull)).filter(({ user }) => user?.login === login);
    const pending = reviews.find(({ state }) => state === 'PENDING');
    const comments = [
        ...(await (0,github_reviews/* listReviewComments */.$u)(github, pull)),
        ...(pending ? await (0,github_reviews/* listReviewComments */.$u)(github, pull, pending.id) : []),
    ].filter(({ user, body, in_reply_to_id }) => user?.login === login && !in_reply_to_id && FINDING_MARKER.test(body));
    // Only GraphQL knows what is resolved. Where it is closed to us, nothing is repeated all the same.
    const threads = comments.length
        ? await (0,github_threads/* listThreads */.M)(github, pull).catch((error) => ((0,failures/* hasStatus */.Ro)(error, 403, 404) ? [] : Promise.reject(error)))
        : [];
    const posted = [...new Map(comments.map((comment) => [comment.id, comment])).values()].map(({ id, body, path }) => {
        const [, findingId = '', rule = '', fixed, text = ''] = FINDING_MARKER.exec(body) ?? [];
        const thread = threads.find(({ comments: [first] }) => first?.databaseId === String(id));
        return {
            commentId: id,
            findingId,
            rule,
            path,
            fixed: Boolean(fixed),
            text,
            threadId: thread?.id,
            resolved: thread?.resolved ?? false,
        };
    });
    return {
        posted,
        pending,
        reviews: reviews.filter(({ state, body }) => state !== 'PENDING' && body?.startsWith(REVIEW_MARKER)),
    };
}

// EXTERNAL MODULE: ./packages/core/src/findings.ts
var findings = __webpack_require__(23380);
// EXTERNAL MODULE: ./packages/review/src/findings.ts
var src_findings = __webpack_require__(87161);
;// CONCATENATED MODULE: ./packages/review/src/publish/plan.ts



/** Pairs findings with earlier comments: by id, then by the same fault in another file. */
function matchPosted(findings, posted) {
    const matched = new Map();
    const free = new Set(posted.filter(({ fixed }) => !fixed));
    for (const fits of [(a, b) => a === b, src_findings/* isSameFault */.z]) {
        for (const earlier of free) {
            const finding = findings.find(({ id }) => !matched.has(id) && fits(id, earlier.findingId));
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
        .filter(({ id, severity }) => !matched.has(id) && (picked?.has(id) ?? (0,findings/* isAtLeast */.du)(severity, settings.inlineSeverity)))
        .flatMap((finding) => {
        const anchor = anchorOf(finding, diff);
        return anchor ? { finding, anchor } : [];
    })
        .slice(0, room);
    const stillOpen = new Set([...matched.values()].map(({ findingId }) => findingId));
    const newlyFixed = history.posted.filter(({ fixed, findingId, rule, path }) => !fixed && !stillOpen.has(findingId) && looked(rule, path));
    const blocking = result.findings.filter(({ severity }) => (0,findings/* isAtLeast */.du)(severity, 'high'));
    const isClean = complete && result.conclusion === 'APPROVED';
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
    const dismiss = history.reviews.filter(({ state }) => (state === 'CHANGES_REQUESTED' && complete && !blocking.length) ||
        (state === 'APPROVED' && result.conclusion !== 'APPROVED'));
    return { comments, event, newlyFixed, resolved, dismiss };
}

;// CONCATENATED MODULE: ./packages/review/src/publish/submit.ts



const isPosted = async ({ github, pull }, { findingId }) => (await readHistory(github, pull)).posted.find((posted) => posted.findingId === findingId && !posted.fixed)?.findingId;
function createReview(submission, event, drafts) {
    const { github, pull, commit, history, summary } = submission;
    const body = {
        commit_id: commit,
        body: `${REVIEW_MARKER}\n${summary}`,
        comments: drafts.map(({ comment }) => comment),
        ...(event !== 'PENDING' && { event }),
    };
    return github.create(`/pulls/${pull}/reviews`, body, async () => {
        const now = await readHistory(github, pull);
        return event === 'PENDING'
            ? now.pending
            : now.reviews.find(({ id }) => !history.reviews.some((earlier) => earlier.id === id));
    });
}
/** A comment that GitHub cannot place is still in the overview. */
async function eachAlone({ log }, drafts, post) {
    let posted = 0;
    for (const draft of drafts) {
        const result = await post(draft).catch((error) => ((0,failures/* hasStatus */.Ro)(error, 422) ? undefined : Promise.reject(error)));
        if (result)
            posted++;
        else
            log.warn(`GitHub refused a comment on ${draft.comment.path}:${draft.comment.line}. The finding is in the overview.`);
    }
    return posted;
}
const addToPending = (submission, reviewId, drafts) => eachAlone(submission, drafts, (draft) => (0,github_reviews/* addPendingComment */.Av)(submission.github, reviewId, draft.comment, () => isPosted(submission, draft)));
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
        if (!(0,failures/* hasStatus */.Ro)(error, 422))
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

;// CONCATENATED MODULE: ./packages/review/src/publish/publish.ts
















/** Does something that tidies up, and that GitHub may refuse without harm to the review. */
async function tidy(log, advice, action) {
    try {
        await action();
    }
    catch (error) {
        if (!(0,failures/* hasStatus */.Ro)(error, 403, 404, 422))
            throw error;
        log.warn(`${advice} (${error.message})`);
    }
}
async function markFixed(github, earlier, commit, words, log) {
    // The thread goes first: the edit is what tells the next run that this one is done.
    const { threadId } = earlier;
    if (threadId && !earlier.resolved)
        await tidy(log, 'A fixed finding\'s thread is left open: GitHub asks for "contents: write" to resolve it.', () => (0,github_threads/* setThreadResolved */.p)(github, threadId, true));
    const body = (0,markdown/* paragraphs */.qN)(findingMarker(earlier.findingId, earlier.rule, true), (0,markdown/* details */.zH)(`${words.fixed}: ${commit.slice(0, 7)}`, earlier.text.replace(/^(`{3,})suggestion$/m, '$1')));
    await github.set('PATCH', `/pulls/comments/${earlier.commentId}`, { body }).catch(failures/* unlessMissing */.F2);
}
async function write(github, { pull, change, result: full, site, looked, complete }, choice, log) {
    const { review: settings, language } = change.config;
    const words = (0,render_words/* wordsFor */.t)(language);
    const history = await readHistory(github, pull.number);
    const plan = planPublication({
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
        conclusion: choice.dropped?.size && complete ? (0,src_result/* conclusionOf */.vu)(findings) : full.conclusion,
    };
    const isStale = async () => (await (0,pulls/* getPull */.Cs)(github, pull.number)).head.sha !== site.commit;
    if (await isStale())
        return { status: 'stale', comments: 0 };
    const drafts = plan.comments.map(({ finding, anchor }) => ({
        findingId: finding.id,
        comment: {
            ...anchor,
            body: `${findingMarker(finding.id, finding.rule)}\n${(0,comment/* inlineComment */.B)(finding, site, words, coversExactly(anchor, finding))}`,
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
    const comments = plan.event ? await submitReview(submission, plan.event, drafts) : 0;
    for (const earlier of plan.newlyFixed)
        await markFixed(github, earlier, site.commit, words, log);
    for (const { id } of plan.dismiss) {
        const message = `Out of date as of ${site.commit.slice(0, 7)}.`;
        await tidy(log, 'Our earlier review could not be dismissed. Dismiss it by hand.', () => github.set('PUT', `/pulls/${pull.number}/reviews/${id}/dismissals`, { message, event: 'DISMISS' }));
    }
    if (await isStale())
        return { status: 'stale', comments };
    const label = settings.approveLabel;
    const approves = complete && full.conclusion === 'APPROVED';
    if (label && approves !== pull.labels.includes(label))
        await tidy(log, `The label "${label}" was not changed.`, () => (approves ? labels/* addLabel */.Y : labels/* removeLabel */.t)(github, pull.number, label));
    const fixed = history.posted.filter((earlier) => (earlier.fixed || plan.newlyFixed.includes(earlier)) && !findings.some(({ id }) => id === earlier.findingId));
    const isClean = !findings.some(({ severity }) => severity !== 'info') && !result.silencers.length && !choice.note && complete;
    const { claims, summary, strengths } = (complete && result.model) || {};
    const state = (0,review_state/* stateMarker */.AF)({
        commit: site.commit,
        conclusion: result.conclusion,
        counts: (0,src_result/* countsOf */.mQ)(findings),
        claims,
        summary,
        strengths,
    });
    const overview = await (0,github_comments/* upsertComment */.lB)(github, {
        issue: pull.number,
        marker: review_state/* OVERVIEW_MARKER */.pC,
        text: (0,markdown/* paragraphs */.qN)((0,render_overview/* renderOverview */.m)(result, {
            words,
            site,
            resolved: plan.resolved,
            fixed,
            note: choice.note,
            maxChars: limits/* LIMITS */.b.commentChars - state.length,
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
        if (!(0,failures/* hasStatus */.Ro)(error, 403))
            throw error;
        log.info(`The token cannot write to this pull request, as is usual for forks and Dependabot. ${error.message}`);
        return { status: 'read-only', comments: 0 };
    }
}


/***/ }),

/***/ 73740:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ reviewPull),
/* harmony export */   w: () => (/* binding */ remoteRange)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_git_fetch__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69171);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73860);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71034);
/* harmony import */ var _qvac_core_log__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73438);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(30873);
/* harmony import */ var _change_change_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54166);
/* harmony import */ var _checks_policy_releases_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38144);
/* harmony import */ var _ci_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67879);
/* harmony import */ var _review_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(58403);












async function remoteRange(repository, github, base, head) {
    const at = (commit) => new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_0__/* .Snapshot */ .F(repository, { commit });
    return { base: at(await (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_2__/* .fetchRange */ .sj)(repository, github, base, head)), head: at(head), settings: at(base) };
}
/** Whether a release's fixes are on main is a question about history, so that is fetched. */
async function fetchMain(repository, github, config, pull) {
    const { object } = await github.get(`/git/ref/heads/${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_4__/* .encodePath */ .O0)(config.policy.mainBranch)}`);
    (0,_qvac_core_git_fetch__WEBPACK_IMPORTED_MODULE_9__/* .ensureHistory */ .J0)(repository, (0,_qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_1__/* .remoteFor */ .K1)(repository, github.connection), [object.sha, pull.base.sha, pull.head.sha]);
    return object.sha;
}
async function reviewPull(repository, github, pull, config, options) {
    const { only = [], paths = [] } = options;
    const range = await remoteRange(repository, github, pull.base.sha, pull.head.sha);
    const mainCommit = (0,_checks_policy_releases_js__WEBPACK_IMPORTED_MODULE_6__/* .releaseOf */ .l)(config, pull.base.ref) && (await fetchMain(repository, github, config, pull));
    const change = await (0,_change_change_js__WEBPACK_IMPORTED_MODULE_5__/* .gatherChange */ .M)({ ...range, baseBranch: pull.base.ref, headBranch: pull.head.ref, mainCommit }, config, pull, paths);
    const failed = config.review.ci === 'off' || !(0,_review_js__WEBPACK_IMPORTED_MODULE_8__/* .isSelected */ .s)('ci/failed', only)
        ? []
        : await (0,_ci_js__WEBPACK_IMPORTED_MODULE_7__/* .failedChecks */ .HH)(github, pull.head.sha, config, options.self ?? {}, options.log ?? _qvac_core_log__WEBPACK_IMPORTED_MODULE_3__/* .silentLog */ .a);
    const result = await (0,_review_js__WEBPACK_IMPORTED_MODULE_8__/* .reviewChange */ .r)(change, {
        ...options,
        failed,
        conversation: options.claude && (await (await Promise.all(/* import() */[__webpack_require__.e(641), __webpack_require__.e(7406), __webpack_require__.e(9303), __webpack_require__.e(3085), __webpack_require__.e(3070), __webpack_require__.e(8739), __webpack_require__.e(2259)]).then(__webpack_require__.bind(__webpack_require__, 82270))).readConversation(repository, github, pull)),
    });
    const unread = new Set(result.skipped.map(({ file }) => file));
    return {
        pull,
        change,
        result,
        site: { repositoryUrl: github.webUrl(), commit: pull.head.sha, pull: pull.number },
        looked: (rule, path) => (0,_review_js__WEBPACK_IMPORTED_MODULE_8__/* .isSelected */ .s)(rule, only) &&
            !unread.has(path) &&
            (!paths.length || paths.some((scope) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_10__/* .isUnder */ .Jo)(path, scope))) &&
            (!rule.endsWith('/model') || result.model?.unreviewed.every(({ files }) => !files.includes(path)) === true) &&
            ((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_11__/* .familyOf */ .Ap)(rule) !== 'lint' || options.lint !== undefined),
        complete: !paths.length &&
            !only.length &&
            !result.model?.unreviewed.length &&
            !result.skipped.some(({ reason }) => reason.startsWith('past the limit')),
    };
}


/***/ }),

/***/ 41373:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ inlineComment),
/* harmony export */   N: () => (/* binding */ findingText)
/* harmony export */ });
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32939);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78053);



const RELATED_SHOWN = 10;
/** What breaks, the fix, and where else. */
function findingText(finding, site, words) {
    const { message, fix, related = [] } = finding;
    const more = related.length > RELATED_SHOWN ? ` (+${related.length - RELATED_SHOWN})` : '';
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)((0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)([message, fix].filter(Boolean).join(' '), 4000)), related.length > 0 &&
        `${words.related}: ${related
            .slice(0, RELATED_SHOWN)
            .map((place) => (0,_links_js__WEBPACK_IMPORTED_MODULE_1__/* .blobLink */ .C)(site, place))
            .join(', ')}${more}`);
}
const inlineComment = (finding, site, words, suggest) => (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(findingText(finding, site, words), suggest &&
    finding.suggestion !== undefined &&
    (finding.suggestion ? (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .fence */ .EU)(finding.suggestion, 'suggestion') : '```suggestion\n```'), `<sub>${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(`\`${finding.rule}\``)} · ${words[finding.severity]}</sub>`);


/***/ }),

/***/ 78053:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ blobLink),
/* harmony export */   _: () => (/* binding */ findingLink)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68028);



const blobLink = (site, place) => (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .link */ .nf)((0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(place)), site &&
    `${site.repositoryUrl}/blob/${site.commit}/${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .encodePath */ .O0)(place.file ?? '')}${place.line ? `#L${place.line}` : ''}`);
/** GitHub names a file's diff by the SHA-256 of its path. */
function findingLink(site, finding) {
    if (!site?.pull || !finding.excerpt)
        return blobLink(finding.side ? undefined : site, finding);
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .link */ .nf)((0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(finding)), `${site.repositoryUrl}/pull/${site.pull}/files#diff-${(0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .s)(finding.file ?? '')}${finding.side ? 'L' : 'R'}${finding.line}`);
}


/***/ }),

/***/ 90121:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ modelMarkdown),
/* harmony export */   t: () => (/* binding */ modelLines)
/* harmony export */ });
/* harmony import */ var _qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75655);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32939);



const unreviewedLines = ({ unreviewed }) => unreviewed.map(({ files, reviewers, reason }) => `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .codeList */ .E5)(files, 8)} by ${reviewers.join(', ')}: ${reason}`);
/** The model's part of the overview. Usage is left to the summary, so that a rerun does not edit the comment. */
function modelMarkdown(model, words) {
    const { summary, strengths, scores, unreviewed } = model;
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(summary && (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(summary), unreviewed.length > 0 && `### ${words.unreviewed}\n\n${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5)(unreviewedLines(model).map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS), 10)}`, strengths.length > 0 && `### ${words.strengths}\n\n${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5)(strengths.map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS))}`, scores &&
        (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .table */ .tp)([...Object.keys(scores.pillars), words.overall], [[...Object.values(scores.pillars).map(String), `${scores.overall.toFixed(1)}: ${scores.verdict}`]]));
}
const modelLines = (model) => [
    ...(model.summary ? [model.summary] : []),
    ...unreviewedLines(model).map((line) => `not reviewed: ${line}`),
    ...Object.entries(model.dropped).map(([cause, count]) => `dropped ${count} of the model's findings: ${cause}`),
    ...(model.scores ? [`score ${model.scores.overall.toFixed(1)}: ${model.scores.verdict}`] : []),
    `Claude: ${(0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_2__/* .usageText */ .t)(model.usage)}`,
];


/***/ }),

/***/ 49685:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ automationBlock),
/* harmony export */   m: () => (/* binding */ renderOverview)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53370);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32939);
/* harmony import */ var _comment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41373);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78053);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90121);










/** The block that other automation reads. Paths are made harmless, since they are the author's text. */
function automationBlock(conclusion, criticalPaths, pull) {
    const harmless = (path) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .clip */ .$Q)((0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(path)
        .replace(/\s+/g, ' ')
        .replace(/[<>`[\]]|@(?=\w)(?<!\w@)/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`), 200);
    return [
        '<!-- automation-result -->',
        `CONCLUSION: ${conclusion}`,
        `IS_CRITICAL_PATH: ${criticalPaths.length > 0}`,
        criticalPaths.length
            ? `CRITICAL_PATH_FILES:\n${criticalPaths
                .slice(0, 50)
                .map((path) => `- ${harmless(path)}`)
                .join('\n')}`
            : 'CRITICAL_PATH_FILES: (none)',
        `PR_NUMBER: ${pull ?? '(none)'}`,
        '<!-- /automation-result -->',
    ].join('\n');
}
function findingBlock(finding, { site, words }) {
    const heading = [finding.file && (0,_links_js__WEBPACK_IMPORTED_MODULE_5__/* .findingLink */ ._)(site, finding), (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .span */ .Ln)(finding.rule)].filter(Boolean).join(' · ');
    if (!(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_8__/* .isAtLeast */ .du)(finding.severity, 'medium'))
        return `- ${heading}: ${(0,_comment_js__WEBPACK_IMPORTED_MODULE_4__/* .findingText */ .N)(finding, site, words).replaceAll('\n\n', ' ')}`;
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)(`**${heading}**`, (0,_comment_js__WEBPACK_IMPORTED_MODULE_4__/* .findingText */ .N)(finding, site, words), finding.excerpt && (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .fence */ .EU)(finding.excerpt.text, (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(finding.file ?? '')));
}
function appendices(result, { words, site, resolved, fixed = [] }) {
    const section = (title, items, folded = false) => {
        const list = (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .bullets */ .e5)(items, 20);
        return items.length ? [folded ? (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .details */ .zH)(`${title} (${items.length})`, list) : `### ${title}\n\n${list}`] : [];
    };
    const path = (file) => (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .span */ .Ln)((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .clip */ .$Q)(file, 200));
    return [
        ...section(words.silencers, result.silencers.map((item) => `${(0,_links_js__WEBPACK_IMPORTED_MODULE_5__/* .blobLink */ .C)(site, item)} ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .span */ .Ln)((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .clip */ .$Q)(item.rule, 60))}: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .clip */ .$Q)(item.reason, 100))}`)),
        ...section(words.unchanged, result.unchanged.map((item) => `${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .span */ .Ln)(item.name)} ${(0,_links_js__WEBPACK_IMPORTED_MODULE_5__/* .blobLink */ .C)(site, item)}: ${item.inputs} ${words.inputs}`)),
        ...section(words.criticalPaths, result.criticalPaths.map(path)),
        ...section(words.fixed, fixed.map((item) => `${path(item.path)} ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .span */ .Ln)(item.rule)}`), true),
        ...section(words.resolved, result.findings
            .filter(({ id }) => resolved?.has(id))
            .map((item) => `${path(item.file ?? '')} ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .span */ .Ln)(item.rule)}`), true),
        ...section(words.skipped, result.skipped.map(({ file, reason }) => `${path(file)}: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)(reason)}`), true),
    ];
}
/** The review as Markdown, within GitHub's size limit. The least severe findings are the first to be left out. */
function renderOverview(result, context) {
    const { words, site, resolved, note, maxChars = _qvac_core_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.commentChars } = context;
    const { files, added, removed } = result.stats;
    const shown = result.findings.filter(({ id }) => !resolved?.has(id));
    const top = (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)(`## ${words.title}: ${words[result.conclusion]}`, [words.stats(files), `+${added} −${removed}`, result.commit && (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .span */ .Ln)(result.commit.slice(0, 7))]
        .filter(Boolean)
        .join(' · '), note && `**${words.note}:** ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .clip */ .$Q)(note, 2000))}`, result.model && (0,_model_js__WEBPACK_IMPORTED_MODULE_6__/* .modelMarkdown */ .$)(result.model, words), !result.findings.length && words.clean);
    const findings = [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(shown, ({ severity }) => severity)].flatMap(([severity, group]) => group.map((finding, n) => (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)(n === 0 && `### ${words[severity]} (${group.length})`, findingBlock(finding, context))));
    const bottom = (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)((0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .fitBlocks */ .U8)(appendices(result, context), maxChars / 3, words.leftOut), (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .details */ .zH)('Automation', automationBlock(result.conclusion, result.criticalPaths, site?.pull)));
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)(top, (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .fitBlocks */ .U8)(findings, maxChars - top.length - bottom.length - 4, words.leftOut), bottom);
}


/***/ }),

/***/ 39169:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ renderSarif)
/* harmony export */ });
/* harmony import */ var _qvac_core_output_sarif__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49461);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47894);


const renderSarif = ({ findings }) => (0,_qvac_core_output_sarif__WEBPACK_IMPORTED_MODULE_0__/* .toSarif */ .z)(findings, 'review', (rule) => _checks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES */ .y[rule]?.summary);


/***/ }),

/***/ 48189:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText),
/* harmony export */   h: () => (/* binding */ findingLines)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_output_skipped__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44340);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53370);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81666);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90121);






const COLOURS = { critical: 'red', high: 'red', medium: 'yellow', low: 'cyan', info: 'dim' };
function codeFrame({ excerpt, line = 0, endLine = line, side }, paint) {
    const lines = excerpt?.text.split('\n') ?? [];
    const width = String((excerpt?.line ?? 0) + lines.length).length;
    return lines.map((text, n) => {
        const number = (excerpt?.line ?? 0) + n;
        const row = `${String(number).padStart(width)} | ${text}`.trimEnd();
        return line <= number && number <= endLine
            ? `  ${paint('red', side ? '-' : '>')} ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(row)}`
            : `    ${paint('dim', row)}`;
    });
}
const findingLines = (finding, paint) => [
    `${paint(COLOURS[finding.severity], finding.severity)} ${finding.file ? `${paint('bold', (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(finding))} ` : ''}${paint('dim', finding.rule)}`,
    `  ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(finding.message)}`,
    ...codeFrame(finding, paint),
    ...(finding.related ?? []).slice(0, 10).map((place) => `  ${paint('dim', 'also at')} ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(place))}`),
    ...(finding.fix ? [`  ${paint('green', 'fix')} ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(finding.fix)}`] : []),
];
function renderText(result, paint) {
    const counts = (0,_result_js__WEBPACK_IMPORTED_MODULE_3__/* .countsOf */ .mQ)(result.findings);
    const tally = _qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .SEVERITIES */ .oC.filter((level) => counts[level])
        .map((level) => `${counts[level]} ${level}`)
        .join(', ');
    const notes = [
        ...result.silencers.map((item) => `silencer added at ${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(item)} for ${item.rule}: ${item.reason}`),
        ...result.unchanged.map((item) => `${item.name} (${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(item)}) gave the same results on all ${item.inputs} inputs tried`),
        ...result.criticalPaths.map((path) => `critical path ${path}`),
        ...(result.model ? (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .modelLines */ .t)(result.model) : []),
        ...(0,_qvac_core_output_skipped__WEBPACK_IMPORTED_MODULE_4__/* .skippedLines */ .k)(result.skipped),
    ];
    const verdict = result.stats.files
        ? `${paint(result.conclusion === 'APPROVED' ? 'green' : result.conclusion === 'REJECTED' ? 'red' : 'yellow', result.conclusion)}: ${tally || 'no findings'} in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(result.stats.files, 'changed file')}.`
        : 'There are no changes to review.';
    return [
        ...result.findings.map((finding) => findingLines(finding, paint).join('\n')),
        notes.map((note) => paint('dim', note)).join('\n'),
        verdict,
    ]
        .filter(Boolean)
        .join('\n\n');
}


/***/ }),

/***/ 93997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ wordsFor)
/* harmony export */ });
const en = {
    title: 'Code review',
    unreviewed: 'Not reviewed by the model',
    strengths: 'Strengths',
    overall: 'Overall',
    held: 'Code review: waiting for green CI',
    APPROVED: 'Approved',
    CONDITIONAL: 'Conditional',
    REJECTED: 'Changes required',
    critical: 'Critical',
    high: 'High',
    medium: 'Medium',
    low: 'Low',
    info: 'Notes',
    clean: 'Nothing to report.',
    fix: 'Fix',
    related: 'Also at',
    unchanged: 'Same results on every input tried',
    inputs: 'inputs',
    fixed: 'Fixed',
    resolved: 'Resolved by a person',
    silencers: 'Silencers that this change adds',
    criticalPaths: 'Critical paths',
    skipped: 'Skipped files',
    note: "Reviewer's note",
    stats: (files) => `${files} ${files === 1 ? 'file' : 'files'}`,
    leftOut: (count) => `… ${count} more did not fit. The JSON report has them all.`,
};
const zh = {
    title: '代码审查',
    unreviewed: '模型未审查的部分',
    strengths: '优点',
    overall: '总评',
    held: '代码审查：等待 CI 通过',
    APPROVED: '批准合并',
    CONDITIONAL: '有条件批准',
    REJECTED: '需要修改',
    critical: '严重',
    high: '高',
    medium: '中',
    low: '低',
    info: '说明',
    clean: '没有需要报告的问题。',
    fix: '修复建议',
    related: '相关位置',
    unchanged: '在所有测试输入上结果不变',
    inputs: '个输入',
    fixed: '已修复',
    resolved: '已由人工解决',
    silencers: '本次改动新增的忽略注释',
    criticalPaths: '关键路径',
    skipped: '已跳过的文件',
    note: '审查者备注',
    stats: (files) => `${files} 个文件`,
    leftOut: (count) => `…… 另有 ${count} 项因篇幅所限未列出，完整内容见 JSON 报告。`,
};
const wordsFor = (language) => ({ en, zh })[language];


/***/ }),

/***/ 81666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hu: () => (/* binding */ failsOn),
/* harmony export */   mQ: () => (/* binding */ countsOf),
/* harmony export */   vu: () => (/* binding */ conclusionOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23380);

const reaches = (findings, threshold) => findings.some(({ severity }) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_0__/* .isAtLeast */ .du)(severity, threshold));
/** An incomplete review never approves. */
function conclusionOf(findings, isComplete = true) {
    return reaches(findings, 'critical')
        ? 'REJECTED'
        : reaches(findings, 'medium') || !isComplete
            ? 'CONDITIONAL'
            : 'APPROVED';
}
const countsOf = (findings) => Object.fromEntries(_qvac_core_findings__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.map((level) => [level, findings.filter(({ severity }) => severity === level).length]));
const failsOn = ({ findings }, threshold) => reaches(findings, threshold);


/***/ }),

/***/ 58403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ isSelected),
  r: () => (/* binding */ reviewChange)
});

// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/findings.ts
var src_findings = __webpack_require__(23380);
// EXTERNAL MODULE: ./packages/core/src/log.ts
var src_log = __webpack_require__(73438);
// EXTERNAL MODULE: ./packages/core/src/secrets/mask.ts
var mask = __webpack_require__(33620);
// EXTERNAL MODULE: ./packages/core/src/text/globs.ts
var globs = __webpack_require__(30873);
// EXTERNAL MODULE: ./packages/review/src/checks/index.ts + 44 modules
var src_checks = __webpack_require__(47894);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
;// CONCATENATED MODULE: ./packages/review/src/checks/lint/lint.ts

const SEVERITY = { error: 'high', warning: 'low', note: 'info' };
/** The linter may have run in another folder or on another machine, so the longest ending that is one of our files wins. */
function pathIn({ head }, written) {
    const parts = written.replaceAll('\\', '/').split('/');
    return parts.map((_, n) => parts.slice(n).join('/')).find((path) => head.snapshot.has(path));
}
/** The linter's results that start on a line that the change adds. */
function lintHits(change, results) {
    const files = new Map(change.files.map((file) => [file.path, file]));
    return results.flatMap(({ path, line, endLine, rule, level, message }) => {
        const file = files.get(pathIn(change, path) ?? '');
        // A result that spans a whole function is not about the one line of it that changed.
        const lines = Array.from({ length: endLine - line < 5 ? endLine - line + 1 : 1 }, (_, n) => line + n);
        if (!file || !lines.some((number) => file.added.has(number)))
            return [];
        const key = (0,words/* squeezed */.lW)(change.head.file(file.path)?.lines()[line - 1] ?? '');
        return {
            rule: `lint/${rule.replace(/[^\w@./-]/g, '-').replace(/-{2,}/g, '-')}`,
            file: file.path,
            line,
            endLine,
            key,
            severity: SEVERITY[level],
            confidence: 100,
            message,
        };
    });
}

// EXTERNAL MODULE: ./packages/review/src/ci.ts
var ci = __webpack_require__(67879);
// EXTERNAL MODULE: ./packages/review/src/findings.ts
var review_src_findings = __webpack_require__(87161);
// EXTERNAL MODULE: ./packages/review/src/grading.ts
var grading = __webpack_require__(44039);
// EXTERNAL MODULE: ./packages/review/src/checks/secrets/secrets.ts
var secrets_secrets = __webpack_require__(17106);
;// CONCATENATED MODULE: ./packages/review/src/introduced.ts

function hunkTouching({ hit: { line = 0, endLine = line }, file }, side) {
    return file.hunks.findIndex((hunk) => hunk[side].some((changed) => line <= changed && changed <= endLine));
}
/**
 * The hits of the head that the base did not have. Each old hit excuses one new one: first the same code in the same
 * file, then the same code in another changed file (it moved), then the same rule in the same hunk (it was edited).
 */
function introduced(before, after, isExact) {
    const pairings = [
        ({ hit, file }) => `${hit.rule}\0${hit.key}\0${file.path}`,
        ({ hit }) => `${hit.rule}\0${hit.key}`,
        (sighting, side) => isExact(sighting.hit.rule) || hunkTouching(sighting, side) < 0
            ? undefined
            : `${sighting.hit.rule}\0${sighting.hit.severity}\0${sighting.file.path}\0${hunkTouching(sighting, side)}`,
    ];
    // Among equal hits, those on untouched lines are the old ones.
    const untouchedFirst = (sightings, side) => sightings
        .map((sighting) => ({ sighting, touched: Number(hunkTouching(sighting, side) >= 0) }))
        .sort((a, b) => a.touched - b.touched)
        .map(({ sighting }) => sighting);
    let [old, fresh] = [untouchedFirst(before, 'removed'), untouchedFirst(after, 'added')];
    for (const keyOf of pairings) {
        const unused = (0,collections/* groupBy */.$z)(old, (sighting) => keyOf(sighting, 'removed'));
        unused.delete(undefined);
        fresh = fresh.filter((sighting) => !unused.get(keyOf(sighting, 'added'))?.shift());
        old = [...unused.values()].flat();
    }
    return fresh.map(({ hit, file }) => ({ ...hit, file: file.path }));
}

;// CONCATENATED MODULE: ./packages/review/src/local-checks.ts



async function inspect(checks, codebase, path, masker) {
    const file = codebase.file(path);
    if (!file)
        return [];
    const secrets = await masker.learn(path, file.text);
    // Later checks ask for the module. Reading it now, while the file is parsed, saves parsing it again.
    codebase.module(path);
    return [
        ...secrets.map((secret) => (0,secrets_secrets/* secretHit */.Q)(path, secret)),
        ...checks
            .filter(({ roles }) => roles?.includes(file.role) ?? true)
            .flatMap((check) => [...(check.inFile?.(file, codebase) ?? [])]),
    ];
}
/** Runs the checks that need no key. Secrets are always looked for, since they must be masked whatever is reported. */
async function runChecks(change, checks, masker, context) {
    const before = [];
    const after = [];
    const sightings = (file, hits) => hits.map((hit) => ({ hit, file }));
    for (const file of change.files) {
        const found = file.status === 'deleted' ? [] : sightings(file, await inspect(checks, change.head, file.path, masker));
        const problem = change.head.file(file.path)?.problem;
        if (problem)
            change.skipped.push({ file: file.path, reason: `${problem}; only its text was checked` });
        for (const sighting of file.status === 'added'
            ? []
            : sightings(file, await inspect(checks, change.base, file.oldPath, masker)))
            before.push(sighting);
        // With no tree of the old version to compare, only the lines that were added are known to be new.
        const isBlind = file.status !== 'added' && change.base.file(file.oldPath)?.problem;
        for (const sighting of found)
            if (!isBlind || file.added.has(sighting.hit.line ?? 0))
                after.push(sighting);
    }
    let hits = introduced(before, after, (rule) => src_checks/* RULES */.y[rule]?.exact ?? false);
    for (const check of checks)
        hits = hits.concat([...((await check.inChange?.(change, context)) ?? [])]);
    return hits;
}

// EXTERNAL MODULE: ./packages/review/src/model/reviewers.ts
var model_reviewers = __webpack_require__(56881);
;// CONCATENATED MODULE: ./packages/review/src/model/scores.ts


const PILLARS = [
    { name: 'Security', weight: 2, families: ['security', 'secrets', 'supply-chain'] },
    { name: 'Performance', weight: 1, families: ['performance'] },
    { name: 'Architecture', weight: 1, families: ['architecture', 'duplicates', 'callers', 'migrations'] },
    { name: 'Error Handling', weight: 1.5, families: ['errors'] },
    { name: 'Testing', weight: 1, families: ['tests', 'ci'] },
    { name: 'Paranoia', weight: 1.5, families: ['bugs', 'behaviour', 'react'] },
    // It also takes every family that no other pillar does.
    { name: 'Maintainability', weight: 1, families: [] },
];
/** Finding nothing shows a well-made change, not an exceptional one. */
const CLEAN = 8;
const COSTS = { critical: 6, high: 3, medium: 1, low: 0.25, info: 0 };
/** Computed from the verified findings alone, so that no text in a change can move it. */
function scoresOf(findings) {
    const pillarOf = ({ rule }) => PILLARS.find(({ families }) => families.includes((0,src_findings/* familyOf */.Ap)(rule)))?.name ?? 'Maintainability';
    const scores = PILLARS.map(({ name }) => Math.max(1, Math.round(CLEAN - (0,collections/* sum */.cz)(findings.filter((finding) => pillarOf(finding) === name).map(({ severity }) => COSTS[severity])))));
    const average = (0,collections/* sum */.cz)(PILLARS.map(({ weight }, n) => weight * scores[n])) / (0,collections/* sum */.cz)(PILLARS.map(({ weight }) => weight));
    // Six clean pillars must not outvote one that has a grave finding.
    const cap = findings.some(({ severity }) => severity === 'critical')
        ? 3.9
        : findings.some(({ severity }) => severity === 'high')
            ? 5.9
            : findings.some(({ severity }) => severity === 'medium')
                ? 7.4
                : 10;
    const overall = Math.min(cap, Math.round(average * 10) / 10);
    return {
        pillars: Object.fromEntries(PILLARS.map(({ name }, n) => [name, scores[n]])),
        overall,
        verdict: overall < 4 ? 'REJECT' : overall < 6 ? 'NEEDS WORK' : overall < 7.5 ? 'ACCEPTABLE' : 'SHIP IT',
    };
}

// EXTERNAL MODULE: ./packages/review/src/result.ts
var result = __webpack_require__(81666);
// EXTERNAL MODULE: ./packages/review/src/silencers.ts
var silencers = __webpack_require__(34011);
;// CONCATENATED MODULE: ./packages/review/src/review.ts















const isSelected = (rule, only = []) => !only.length || only.includes(rule) || only.includes((0,src_findings/* familyOf */.Ap)(rule));
function addedSilencers({ files, base, head }) {
    const listed = (codebase, path) => {
        const file = codebase.snapshot.read(path)?.includes('qvac-ignore') ? codebase.file(path) : undefined;
        return file ? (0,silencers/* silencersIn */.i)(file) : [];
    };
    return files.flatMap((file) => {
        const old = listed(base, file.oldPath);
        const now = listed(head, file.path);
        const count = (silencers, like) => silencers.filter(({ rule, reason }) => rule === like.rule && reason === like.reason).length;
        return now.filter((silencer) => file.added.has(silencer.line) && count(now, silencer) > count(old, silencer));
    });
}
async function reviewChange(change, { only = [], lint = [], claude, conversation, failed = [], register, log = src_log/* silentLog */.a } = {}) {
    const reviewers = (0,model_reviewers/* allReviewers */._e)(change.range.settings);
    const names = reviewers.flatMap(({ name, family = name }) => [name, family, `${family}/model`]);
    (0,grading/* checkRuleNames */.tj)((0,grading/* gradedRules */.Fr)(change.config), 'In the config', names);
    (0,grading/* checkRuleNames */.tj)(only, 'In "only"', names);
    const masker = claude?.masker ?? new mask/* Masker */.G();
    await masker.learn('description', `${change.proposal.title}\n${change.proposal.body}`);
    const context = { register, log, unchanged: [] };
    const checks = src_checks/* CHECKS */.u.filter(({ rules }) => Object.keys(rules).some((rule) => isSelected(rule, only)));
    const hits = [...(await runChecks(change, checks, masker, context)), ...lintHits(change, lint), ...(0,ci/* ciHits */.nO)(failed)];
    const gradeOf = (0,grading/* grader */.wy)(change.config);
    const chosen = reviewers.filter(({ name, family = name, type }) => type === 'team' ||
        ((isSelected(`${family}/model`, only) || only.includes(name)) && gradeOf(`${family}/model`) !== 'off'));
    const deep = claude &&
        (await (await Promise.all(/* import() */[__webpack_require__.e(641), __webpack_require__.e(7406), __webpack_require__.e(9303), __webpack_require__.e(3085), __webpack_require__.e(3070), __webpack_require__.e(8739), __webpack_require__.e(7392), __webpack_require__.e(7902), __webpack_require__.e(5755)]).then(__webpack_require__.bind(__webpack_require__, 72216))).modelReview(change, { ...context, claude, conversation, reviewers: chosen, local: hits }));
    // A message can quote a file that the change does not touch, as when a witness holds a constant.
    await masker.learn('findings', hits.map(({ message, witness }) => `${message} ${witness?.results.join(' ')}`).join('\n'));
    const findings = (0,review_src_findings/* toFindings */.S)(change, [...hits.filter(({ rule }) => isSelected(rule, only)), ...(deep?.hits ?? [])], masker);
    const isComplete = !deep?.model.unreviewed.length && !change.skipped.some(({ reason }) => reason.startsWith('past the limit'));
    const hunks = change.files.flatMap((file) => file.hunks);
    const isCritical = (0,globs/* pathMatcher */.kZ)(change.config.criticalPaths);
    const { revision } = change.range.head;
    return masker.data({
        version: 1,
        conclusion: (0,result/* conclusionOf */.vu)(findings, isComplete),
        model: deep && { ...deep.model, scores: isComplete ? scoresOf(findings) : undefined },
        commit: typeof revision === 'object' ? revision.commit : undefined,
        findings,
        skipped: change.skipped.toSorted((a, b) => (0,collections/* compareText */.n6)(a.file, b.file)),
        silencers: addedSilencers(change),
        unchanged: context.unchanged,
        criticalPaths: change.diff
            .filter(({ path, oldPath }) => isCritical(path) || isCritical(oldPath))
            .map(({ path }) => path),
        stats: {
            files: change.diff.length,
            added: (0,collections/* sum */.cz)(hunks.map(({ added }) => added.length)),
            removed: (0,collections/* sum */.cz)(hunks.map(({ removed }) => removed.length)),
        },
    });
}


/***/ }),

/***/ 34011:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ isSilenced),
/* harmony export */   i: () => (/* binding */ silencersIn)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23380);

const SILENCER = /(?:\/\/|#|--|\/\*|^\s*\*)\s*qvac-ignore\s+([\w@./-]+)\s*:\s*(\S.*?)\s*(?:\*\/\}?|-->)?\s*$/;
function silencersIn(file) {
    if (!file.text.includes('qvac-ignore'))
        return [];
    const hasTree = (file.script || file.tree) && !/\.(vue|svelte)$/.test(file.path);
    return file.lines().flatMap((text, n) => {
        const [, rule, reason] = (text.includes('qvac-ignore') && SILENCER.exec(text)) || [];
        const inComment = () => file.comments.some(({ line, endLine, text: comment }) => line <= n + 1 && n + 1 <= endLine && comment.includes('qvac-ignore'));
        return rule && reason && /[\p{L}\p{N}]/u.test(reason) && (!hasTree || inComment())
            ? { file: file.path, line: n + 1, rule, reason }
            : [];
    });
}
/** A silencer covers its own line, or the next one if it stands alone. */
function isSilenced(hit, file) {
    const standsAlone = (line) => /^\s*(\/\/|#|--|\{?\/\*|\*|<!--)/.test(file?.lines()[line - 1] ?? '');
    return (file && !hit.side ? silencersIn(file) : []).some(({ rule, line }) => (rule === hit.rule || rule === (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_0__/* .familyOf */ .Ap)(hit.rule)) &&
        (line === hit.line || (line + 1 === hit.line && standsAlone(line))));
}


/***/ })

};
