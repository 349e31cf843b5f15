export const id = 2270;
export const ids = [2270];
export const modules = {

/***/ 96572:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tx: () => (/* binding */ callFunction),
/* harmony export */   Z7: () => (/* binding */ normalised),
/* harmony export */   hL: () => (/* binding */ whyNoResult)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var _common_syntax_lowered_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54890);
/* harmony import */ var _units_units_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28787);
/* harmony import */ var _linker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67999);
/* harmony import */ var _sandbox_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9303);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75934);






/** Someone else's source text, as an expression that cannot reach out of its place. */
const enclosed = (source) => `Function(${JSON.stringify(`return [${source}\n]`)})()`;
async function run(program, argumentLists) {
    const outcome = await (0,_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .sandboxed */ .d6)(() => (0,_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .runInSandbox */ .WA)(program, argumentLists.map((source) => `...(() => { try { return ${enclosed(source)}; } catch { return ['$invalid']; } })()`)));
    return argumentLists.map((_, n) => typeof outcome === 'string' ||
        [_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_RESULT */ .AC, _sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .OUTSIDE */ .ov].includes(outcome[n]) ||
        (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isSummary */ .RT)(outcome[n])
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
        ? (0,_common_syntax_lowered_js__WEBPACK_IMPORTED_MODULE_4__/* .functionsOf */ .TW)(file).find((item) => (item.owner ? `${item.owner}.${item.name}` : item.name) === name)
        : undefined;
    const unit = typeof file === 'object' && holder ? new _units_units_js__WEBPACK_IMPORTED_MODULE_0__/* .UnitFinder */ .H(library, file).ofFunction(holder, true) : undefined;
    // One that takes `this` or its surroundings cannot be called by its arguments alone.
    const program = unit && unit.inputs.length === holder?.parameters.length ? (0,_linker_js__WEBPACK_IMPORTED_MODULE_1__/* .linkUnit */ .F)(library, unit) : undefined;
    return program
        ? run(`${program}\n${guarded(exactInOrder ? exactly(exactInOrder) : '$unit')}`, argumentLists)
        : argumentLists.map(() => undefined);
}
/** Why `callFunction` gave no result for a function. */
function whyNoResult(library, path, name) {
    const file = library.open(path);
    if (typeof file === 'string')
        return `the file cannot be read: ${file}`;
    if (file.language !== 'javascript')
        return 'only JavaScript and TypeScript can be run';
    const names = (0,_common_syntax_lowered_js__WEBPACK_IMPORTED_MODULE_4__/* .functionsOf */ .TW)(file).map((item) => (item.owner ? `${item.owner}.${item.name}` : item.name));
    const holder = (0,_common_syntax_lowered_js__WEBPACK_IMPORTED_MODULE_4__/* .functionsOf */ .TW)(file)[names.indexOf(name)];
    if (!holder)
        return `the file has no function of that name. It has ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(names, 20) || 'none'}`;
    const unit = new _units_units_js__WEBPACK_IMPORTED_MODULE_0__/* .UnitFinder */ .H(library, file).ofFunction(holder, true);
    if (!unit?.selfContained)
        return 'it is too long, waits for something, or calls code that is not plain computation';
    const outside = unit.inputs.slice(holder.parameters.length).map((input) => input.name);
    return outside.length
        ? `it takes ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(outside)} from its surroundings`
        : 'the arguments are not JavaScript, or the call reached a package, input or output, or ran too long';
}
/** A value written as source text, in the form in which the sandbox writes results. */
const normalised = async (source) => (await run(guarded('((value) => value)'), [source]))[0];


/***/ }),

/***/ 11531:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ overviewSchema),
/* harmony export */   x: () => (/* binding */ checkedOverview)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79268);


const typeRating = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    encapsulation: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(),
    expression: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(),
    usefulness: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(),
    enforcement: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(),
    note: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
});
/** What the model says of a change as a whole. */
const overviewSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    summary: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().default(''),
    strengths: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()).default([]),
    approach: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ verdict: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['sound', 'flawed', 'wrong']), reason: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })
        .nullable()
        .catch(null),
    types: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(typeRating).default([]),
});
const MAX_TYPES = 10;
const inRange = (rating) => Math.min(10, Math.max(1, rating));
/** A verdict against the approach stands only beside a fault that was upheld, and a rating only for a type that the change declares. */
function checkedOverview({ summary, strengths, approach, types }, { files, head }, hasFault) {
    const added = files
        .flatMap(({ path, added: lines }) => (types.length ? (head.snapshot.read(path)?.split('\n') ?? []) : []).filter((_, n) => lines.has(n + 1)))
        .join('\n');
    const isDeclared = (name) => /^\w+$/.test(name) && new RegExp(`\\b(type|interface|class|struct|enum|record|trait) ${name}\\b`).test(added);
    return {
        summary: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(summary, 1200),
        strengths: strengths.slice(0, 3).map((text) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, 300)),
        approach: approach && (approach.verdict === 'sound' || hasFault)
            ? { ...approach, reason: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(approach.reason, 800) }
            : null,
        types: types
            .filter(({ name }) => isDeclared(name))
            .slice(0, MAX_TYPES)
            .map(({ name, note, ...ratings }) => ({
            name,
            encapsulation: inRange(ratings.encapsulation),
            expression: inRange(ratings.expression),
            usefulness: inRange(ratings.usefulness),
            enforcement: inRange(ratings.enforcement),
            note: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(note, 200),
        })),
    };
}


/***/ }),

/***/ 42020:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q5: () => (/* binding */ checkRun),
/* harmony export */   VG: () => (/* binding */ isSameClaim),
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
/* harmony import */ var _same_point_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(78066);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__]);
_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];







/** A quote that is this much nearer among the removed lines means those, though the new file has it too. */
const FAR = 10;
const claimSchema = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    reviewer: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().default(''),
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
/** The lines on which a quote stands, nearest to the claimed line first. */
function placesOf(text, { line, quote }) {
    const lines = text.split('\n').map(_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .squeezed */ .lW);
    const [wanted, length] = [(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .squeezed */ .lW)(quote.replace(/^[-+ ]?\d+: /gm, '')), quote.trim().split('\n').length];
    if (wanted.length < 3)
        return [];
    return lines
        .flatMap((own, n) => {
        const at = lines
            .slice(n, n + length)
            .join('')
            .indexOf(wanted);
        return at >= 0 && at < own.length ? { line: n + 1, endLine: n + length } : [];
    })
        .sort((a, b) => Math.abs(a.line - line) - Math.abs(b.line - line));
}
/** Where a claim's quote really stands: in the new file, or else on lines that the change removes. Models miscount lines. */
function locate({ files, head, base }, claim) {
    const changed = files.find(({ path }) => path === claim.file);
    const removed = changed?.hunks.flatMap((hunk) => hunk.removed) ?? [];
    const [now] = placesOf(head.snapshot.read(claim.file) ?? '', claim);
    const gone = placesOf((changed && base.snapshot.read(changed.oldPath)) ?? '', claim).find(({ line, endLine }) => removed.some((old) => line <= old && old <= endLine));
    const isGone = gone && (!now || Math.abs(gone.line - claim.line) + FAR < Math.abs(now.line - claim.line));
    return isGone ? { ...gone, side: 'LEFT' } : now && { ...now, side: undefined };
}
/** Runs a claimed input. False if the result is another; undefined if the sandbox cannot say. */
async function checkRun(snapshot, { file, run }) {
    const [actual] = run ? await (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__/* .callFunction */ .Tx)(_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__.Library.of(snapshot), file, run.function, [run.arguments]) : [];
    if (!run || actual === undefined)
        return undefined;
    const claimed = /^throws?\b/.test(run.result) ? 'throw Error' : await (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__/* .normalised */ .Z7)(run.result);
    // A result that is described in words can be neither shown nor refuted.
    if (claimed === undefined)
        return undefined;
    return (((0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isThrow */ .xP)(claimed) ? (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isThrow */ .xP)(actual) : (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .sameResult */ .YU)(claimed, actual)) && {
        input: `${run.function}(${run.arguments})`,
        results: [actual],
    });
}
/** The model proposes a severity, and these rules cap it. */
function severityOf(claim) {
    if (!claim.introduced)
        return 'info';
    return !claim.trigger.trim() && (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(claim.severity, 'high') ? 'medium' : claim.severity;
}
/** Whether two findings name the same fault. Two on the same lines may well be different ones. */
const isSameClaim = (a, b) => a.file === b.file &&
    (a.line ?? 0) <= b.endLine &&
    b.line <= (a.endLine ?? a.line ?? 0) &&
    (0,_same_point_js__WEBPACK_IMPORTED_MODULE_6__/* .saysTheSame */ .Y)(a.message, b.message);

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
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_git_fetch__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69171);
/* harmony import */ var _qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35754);
/* harmony import */ var _qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73860);
/* harmony import */ var _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57371);
/* harmony import */ var _qvac_core_github_identity__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31766);
/* harmony import */ var _qvac_core_github_review_state__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50940);
/* harmony import */ var _qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(17667);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(79268);
/* harmony import */ var _publish_posted_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50428);
/* harmony import */ var _assessment_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(11531);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42020);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_claims_js__WEBPACK_IMPORTED_MODULE_7__]);
_claims_js__WEBPACK_IMPORTED_MODULE_7__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];













const ISSUES_READ = 5;
function earlierIn(repository, github, overview) {
    const state = (0,_qvac_core_github_review_state__WEBPACK_IMPORTED_MODULE_4__/* .stateIn */ .pQ)(overview);
    const claims = zod__WEBPACK_IMPORTED_MODULE_8__/* .array */ .YOg(_claims_js__WEBPACK_IMPORTED_MODULE_7__/* .claimSchema */ .qy.extend({ family: zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP() })).safeParse(state?.claims).data;
    try {
        if (state && claims)
            (0,_qvac_core_git_fetch__WEBPACK_IMPORTED_MODULE_9__/* .ensureCommits */ .nm)(repository, (0,_qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_1__/* .remoteFor */ .K1)(repository, github.connection), [state.commit]);
        return state && claims && { ...state, claims, overview: _assessment_js__WEBPACK_IMPORTED_MODULE_6__/* .overviewSchema */ .P.safeParse(state).data };
    }
    catch {
        return undefined; // A force push took that commit away, so everything is new.
    }
}
async function readConversation(repository, github, pull) {
    const login = await (0,_qvac_core_github_identity__WEBPACK_IMPORTED_MODULE_3__/* .ownLogin */ .C)(github);
    const [general, inline] = [await (0,_qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__/* .listComments */ .fg)(github, pull.number), await (0,_qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_10__/* .listReviewComments */ .$u)(github, pull.number)];
    const issues = [];
    for (const number of (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)([...pull.body.matchAll(/\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? +#(\d+)/gi)].map((match) => match[1])).slice(0, ISSUES_READ)) {
        const issue = await github
            .get(`/issues/${number}`)
            .catch((error) => ((0,_qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_2__/* .hasStatus */ .Ro)(error, 403, 404, 410) ? undefined : Promise.reject(error)));
        if (issue)
            issues.push(`#${number} ${issue.title}\n${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_12__/* .clip */ .$Q)(issue.body ?? '', 4000)}`);
    }
    const isOurs = ({ user, body }) => user?.login === login && Boolean(body?.startsWith('<!--'));
    const { posted } = await (0,_publish_posted_js__WEBPACK_IMPORTED_MODULE_5__/* .readHistory */ .Lu)(github, pull.number);
    return {
        issues,
        dismissed: posted.filter(({ dismissed }) => dismissed),
        unanswered: posted.filter(({ replies, answered, resolved, fixed }) => replies.length && !answered && !resolved && !fixed),
        comments: [...general, ...inline]
            .filter((comment) => !isOurs(comment))
            .slice(-80)
            .map((comment) => `${comment.user?.login ?? 'ghost'}${'path' in comment ? ` on ${comment.path}` : ''}: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_12__/* .clip */ .$Q)(comment.body ?? '', 500)}`),
        earlier: earlierIn(repository, github, general.find((comment) => isOurs(comment) && comment.body?.startsWith(_qvac_core_github_review_state__WEBPACK_IMPORTED_MODULE_4__/* .OVERVIEW_MARKER */ .pC))?.body ?? ''),
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ })

};
