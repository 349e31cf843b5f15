export const id = 2270;
export const ids = [2270];
export const modules = {

/***/ 96572:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ callFunction),
/* harmony export */   Z: () => (/* binding */ normalised)
/* harmony export */ });
/* harmony import */ var _neutral_lowered_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35714);
/* harmony import */ var _units_units_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70875);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69758);
/* harmony import */ var _sandbox_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9303);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75934);





/** Someone else's source text, as an expression that cannot reach out of its place. */
const enclosed = (source) => `Function(${JSON.stringify(`return [${source}\n]`)})()`;
async function run(program, argumentLists) {
    const outcome = await (0,_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .sandboxed */ .d6)(() => (0,_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .runInSandbox */ .WA)(program, argumentLists.map((source) => `...(() => { try { return ${enclosed(source)}; } catch { return ['$invalid']; } })()`)));
    return argumentLists.map((_, n) => typeof outcome === 'string' || [_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_RESULT */ .AC, _sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .OUTSIDE */ .ov].includes(outcome[n])
        ? undefined
        : (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .unmarked */ .u7)(outcome[n]));
}
/** A call with arguments that were no JavaScript has no result. */
const guarded = (callee) => `return (...args) => (args[0] === '$invalid' ? $unknown() : ${callee}(...args));`;
/** The sandbox rounds the numbers that it writes. This adds every digit, and what the call did to its arguments. */
const exactly = (order) => `((...args) => { const result = $unit(${order === 'as given' ? '...args' : order.map((n) => `args[${n}]`)}); try { return [result, JSON.stringify([result, args])]; } catch { return [result]; } })`;
/** Calls a function by name, on arguments given as source text. A result is undefined where the sandbox cannot say. */
async function callFunction(library, path, name, argumentLists, exactInOrder) {
    const file = library.open(path);
    const holder = typeof file === 'object'
        ? (0,_neutral_lowered_js__WEBPACK_IMPORTED_MODULE_4__/* .functionsOf */ .TW)(file).find((item) => (item.owner ? `${item.owner}.${item.name}` : item.name) === name)
        : undefined;
    const unit = typeof file === 'object' && holder ? new _units_units_js__WEBPACK_IMPORTED_MODULE_0__/* .UnitFinder */ .H(library, file).ofFunction(holder, true) : undefined;
    // One that takes `this` or its surroundings cannot be called by its arguments alone.
    const program = unit && unit.inputs.length === holder?.parameters.length ? (0,_program_js__WEBPACK_IMPORTED_MODULE_1__/* .linkUnit */ .F)(library, unit) : undefined;
    return program
        ? run(`${program}\n${guarded(exactInOrder ? exactly(exactInOrder) : '$unit')}`, argumentLists)
        : argumentLists.map(() => undefined);
}
/** A value written as source text, in the form in which the sandbox writes results. */
const normalised = async (source) => (await run(guarded('((value) => value)'), [source]))[0];


/***/ }),

/***/ 42020:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EF: () => (/* binding */ overlap),
/* harmony export */   Q5: () => (/* binding */ checkRun),
/* harmony export */   cD: () => (/* binding */ MIN_CONFIDENCE),
/* harmony export */   qy: () => (/* binding */ claimSchema),
/* harmony export */   x5: () => (/* binding */ locate),
/* harmony export */   xJ: () => (/* binding */ severityOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96572);
/* harmony import */ var _qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75934);
/* harmony import */ var _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12645);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79268);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__]);
_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];






const claimSchema = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    file: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    line: zod__WEBPACK_IMPORTED_MODULE_3__/* .int */ .Whr(),
    endLine: zod__WEBPACK_IMPORTED_MODULE_3__/* .int */ .Whr(),
    quote: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    message: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    fix: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    trigger: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(['critical', 'high', 'medium', 'low']),
    confidence: zod__WEBPACK_IMPORTED_MODULE_3__/* .int */ .Whr(),
    introduced: zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY(),
    run: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ function: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), arguments: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), result: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() }).nullable(),
});
const MIN_CONFIDENCE = 80;
/** Models miscount lines a little. */
const SLACK_LINES = 2;
/** Where a quote really stands, nearest to the claimed line. With `anywhere`, it may have moved. */
function locate(snapshot, { file, line, quote }, anywhere = false) {
    const lines = (snapshot.read(file) ?? '').split('\n').map(_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .squeezed */ .lW);
    const [wanted, length] = [(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .squeezed */ .lW)(quote), quote.trim().split('\n').length];
    const starts = lines
        .map((_, n) => n)
        .filter((n) => anywhere || Math.abs(n + 1 - line) <= SLACK_LINES)
        .sort((a, b) => Math.abs(a + 1 - line) - Math.abs(b + 1 - line));
    const start = wanted.length < 3
        ? undefined
        : starts.find((n) => {
            const at = lines
                .slice(n, n + length)
                .join('')
                .indexOf(wanted);
            return at >= 0 && at < (lines[n]?.length ?? 0);
        });
    return start === undefined ? undefined : { line: start + 1, endLine: start + length };
}
/** Runs a claimed input. False if the result is another; undefined if the sandbox cannot say. */
async function checkRun(snapshot, { file, run }) {
    const [actual] = run ? await (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__/* .callFunction */ .T)(_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__.Library.of(snapshot), file, run.function, [run.arguments]) : [];
    if (!run || actual === undefined)
        return undefined;
    const claimed = /^throws?\b/.test(run.result) ? 'throw Error' : await (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__/* .normalised */ .Z)(run.result);
    return (claimed !== undefined &&
        ((0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isThrow */ .xP)(claimed) ? (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isThrow */ .xP)(actual) : (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .sameResult */ .YU)(claimed, actual)) && {
        input: `${run.function}(${run.arguments})`,
        results: [actual],
    });
}
/** The model proposes a severity, and these rules cap it. */
function severityOf({ files }, claim) {
    const hunks = files.find(({ path }) => path === claim.file)?.hunks ?? [];
    const isInChange = hunks.some(({ newStart, newLines }) => claim.line < newStart + newLines && newStart <= claim.endLine);
    if (!claim.introduced || !isInChange)
        return 'info';
    return !claim.trigger.trim() && (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(claim.severity, 'high') ? 'medium' : claim.severity;
}
const overlap = (a, b) => a.file === b.file && (a.line ?? 0) <= b.endLine && b.line <= (a.endLine ?? a.line ?? 0);

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 82270:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readConversation: () => (/* binding */ readConversation)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_git_fetch__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69171);
/* harmony import */ var _qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35754);
/* harmony import */ var _qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73860);
/* harmony import */ var _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57371);
/* harmony import */ var _qvac_core_github_identity__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31766);
/* harmony import */ var _qvac_core_github_review_state__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50940);
/* harmony import */ var _qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17667);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79268);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42020);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_claims_js__WEBPACK_IMPORTED_MODULE_5__]);
_claims_js__WEBPACK_IMPORTED_MODULE_5__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];











const ISSUES_READ = 5;
function earlierIn(repository, github, overview) {
    const state = (0,_qvac_core_github_review_state__WEBPACK_IMPORTED_MODULE_4__/* .stateIn */ .pQ)(overview);
    const claims = zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(_claims_js__WEBPACK_IMPORTED_MODULE_5__/* .claimSchema */ .qy.extend({ family: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP() })).safeParse(state?.claims).data;
    try {
        if (state && claims)
            (0,_qvac_core_git_fetch__WEBPACK_IMPORTED_MODULE_7__/* .ensureCommits */ .nm)(repository, (0,_qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_1__/* .remoteFor */ .K1)(repository, github.connection), [state.commit]);
        return state && claims && { ...state, claims };
    }
    catch {
        return undefined; // A force push took that commit away, so everything is new.
    }
}
async function readConversation(repository, github, pull) {
    const login = await (0,_qvac_core_github_identity__WEBPACK_IMPORTED_MODULE_3__/* .ownLogin */ .C)(github);
    const [general, inline] = [await (0,_qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__/* .listComments */ .fg)(github, pull.number), await (0,_qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_8__/* .listReviewComments */ .$u)(github, pull.number)];
    const issues = [];
    for (const number of (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)([...pull.body.matchAll(/\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? +#(\d+)/gi)].map((match) => match[1])).slice(0, ISSUES_READ)) {
        const issue = await github
            .get(`/issues/${number}`)
            .catch((error) => ((0,_qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_2__/* .hasStatus */ .Ro)(error, 403, 404, 410) ? undefined : Promise.reject(error)));
        if (issue)
            issues.push(`#${number} ${issue.title}\n${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_10__/* .clip */ .$Q)(issue.body ?? '', 4000)}`);
    }
    const isOurs = ({ user, body }) => user?.login === login && Boolean(body?.startsWith('<!--'));
    return {
        issues,
        comments: [...general, ...inline]
            .filter((comment) => !isOurs(comment))
            .slice(-80)
            .map((comment) => `${comment.user?.login ?? 'ghost'}${'path' in comment ? ` on ${comment.path}` : ''}: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_10__/* .clip */ .$Q)(comment.body ?? '', 500)}`),
        earlier: earlierIn(repository, github, general.find((comment) => isOurs(comment) && comment.body?.startsWith(_qvac_core_github_review_state__WEBPACK_IMPORTED_MODULE_4__/* .OVERVIEW_MARKER */ .pC))?.body ?? ''),
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ })

};
