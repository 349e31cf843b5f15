export const id = 1551;
export const ids = [1551];
export const modules = {

/***/ 34851:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var _qvac_core_config_schema__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99056);
/* harmony import */ var _qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60002);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_github_client__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61475);
/* harmony import */ var _qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35754);
/* harmony import */ var _qvac_core_github_own_job__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(11772);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53370);
/* harmony import */ var _qvac_merge_gate_explain__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40220);
/* harmony import */ var _qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44435);
/* harmony import */ var _qvac_merge_gate_verdict__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9963);
/* harmony import */ var _qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44882);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(79268);
/* harmony import */ var _runner_event_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(56162);
/* harmony import */ var _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(67277);
/* harmony import */ var _runner_runner_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(85150);















const KEYS = ['required', 'ignore', 'informational', 'intervalSeconds', 'settleSeconds', 'timeoutSeconds'].map((key) => `gate.${key}`);
function fromNeeds(json, settings) {
    let needs;
    try {
        needs = zod__WEBPACK_IMPORTED_MODULE_12__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_12__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_12__/* .object */ .Ikc({ result: zod__WEBPACK_IMPORTED_MODULE_12__/* .string */ .YjP() })).parse(JSON.parse(json));
    }
    catch {
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_13__/* .UsageError */ .eb('The input needs is not the needs context. Write it as: needs: ${{ toJSON(needs) }}');
    }
    if (!Object.keys(needs).length)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_13__/* .UsageError */ .eb('The input needs is empty, so the gate would check nothing. List the jobs under the job\'s own "needs:".');
    const verdict = (0,_qvac_merge_gate_verdict__WEBPACK_IMPORTED_MODULE_7__/* .judgeNeeds */ .pw)(needs, settings);
    return { ...verdict, result: (0,_qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_8__/* .settledResult */ .Zb)(verdict) };
}
const main = () => (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_11__/* .runAction */ .Cs)(async () => {
    const inputs = (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .readInputs */ .Ko)({
        githubToken: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .text */ .Qq,
        sha: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .text */ .Qq,
        needs: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .text */ .Qq,
        comment: (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .flag */ .Jt)(),
        checkRunId: zod__WEBPACK_IMPORTED_MODULE_12__/* .int */ .Whr().optional(),
    });
    const settings = (0,_qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_1__/* .withSettings */ .GY)(_qvac_core_config_schema__WEBPACK_IMPORTED_MODULE_0__/* .configSchema */ .Q.parse({}), (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .readConfigSource */ .az)(KEYS).settings ?? {}).gate;
    const [event, { connection }] = [(0,_runner_event_js__WEBPACK_IMPORTED_MODULE_9__/* .readEvent */ .j_)(), (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_11__/* .connect */ .Ng)(inputs.githubToken)];
    let shown = '';
    const gate = inputs.needs
        ? fromNeeds(inputs.needs, settings)
        : await (0,_qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_8__/* .waitForChecks */ .I4)((0,_qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_8__/* .watchOf */ .xE)(connection, inputs.sha ?? (0,_runner_event_js__WEBPACK_IMPORTED_MODULE_9__/* .headShaOf */ .kq)(event)), settings, (0,_qvac_core_github_own_job__WEBPACK_IMPORTED_MODULE_14__/* .ownJob */ .w)(inputs.checkRunId), (verdict) => {
            const table = (0,_qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__/* .renderGateTable */ .aN)(verdict, (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_4__/* .painter */ .C2)(false), 30).join('\n');
            if (table !== shown)
                _runner_runner_js__WEBPACK_IMPORTED_MODULE_11__/* .actionLog */ .Zx.info(`${table}\n`);
            shown = table;
        });
    // The verdict stands first, so that nothing that follows can change it.
    if (gate.result === 'success')
        _runner_runner_js__WEBPACK_IMPORTED_MODULE_11__/* .actionLog */ .Zx.info((0,_qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__/* .headline */ .Pl)(gate));
    else
        (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_11__/* .fail */ .fJ)((0,_qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__/* .headline */ .Pl)(gate));
    (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_11__/* .setOutputs */ .n0)({
        result: gate.result,
        conclusion: (0,_qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_8__/* .signalOf */ .oX)(gate),
        failed: JSON.stringify(gate.failed.map(({ name }) => name)),
        pending: JSON.stringify(gate.pending.map(({ name }) => name)),
    });
    const failed = await (0,_qvac_merge_gate_explain__WEBPACK_IMPORTED_MODULE_5__/* .explain */ .W)(new _qvac_core_github_client__WEBPACK_IMPORTED_MODULE_2__/* .GitHub */ .g(connection, { attempts: 1 }), gate.failed);
    for (const lines of (0,_qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__/* .failureLines */ .w7)(failed))
        _runner_runner_js__WEBPACK_IMPORTED_MODULE_11__/* .actionLog */ .Zx.info(lines);
    const markdown = (0,_qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__/* .renderGateMarkdown */ .N5)(gate, failed);
    (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_11__/* .writeSummary */ .Sy)(markdown);
    const issue = inputs.comment ? await (0,_runner_event_js__WEBPACK_IMPORTED_MODULE_9__/* .pullNumberOf */ .ez)(event, new _qvac_core_github_client__WEBPACK_IMPORTED_MODULE_2__/* .GitHub */ .g(connection)).catch(() => undefined) : undefined;
    if (issue)
        await (0,_qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_3__/* .upsertComment */ .lB)(new _qvac_core_github_client__WEBPACK_IMPORTED_MODULE_2__/* .GitHub */ .g(connection), {
            issue,
            marker: _qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__/* .GATE_MARKER */ .tc,
            text: markdown,
            onlyIfPresent: gate.result === 'success',
        }).catch((error) => _runner_runner_js__WEBPACK_IMPORTED_MODULE_11__/* .actionLog */ .Zx.warn(`The comment was not written. ${(0,_qvac_core_errors__WEBPACK_IMPORTED_MODULE_13__/* .messageOf */ .bD)(error)}`));
});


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

/***/ 33946:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ configForChange)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88009);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(637);
/* harmony import */ var _load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5415);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99056);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60002);






/** The top-level keys of a broken config that are valid by themselves. */
function soundPart(text) {
    let written;
    try {
        written = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, { logLevel: 'error' });
    }
    catch {
        written = {};
    }
    const sound = Object.entries((0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(written) ? written : {}).filter(([key, value]) => _schema_js__WEBPACK_IMPORTED_MODULE_2__/* .configSchema */ .Q.safeParse({ [key]: value }).success);
    return _schema_js__WEBPACK_IMPORTED_MODULE_2__/* .configSchema */ .Q.parse(Object.fromEntries(sound));
}
/**
 * The config for a change. A broken one would also stop the change that repairs it, so that change runs under what is
 * sound in the base's config. It still cannot choose its own.
 */
function configForChange(base, head, source) {
    try {
        return (0,_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadConfig */ .Z9)(base, source);
    }
    catch (error) {
        const path = (0,_load_js__WEBPACK_IMPORTED_MODULE_1__/* .configPathIn */ .HI)(base, source.path);
        if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb) || source.file || !path || !base.has(path))
            throw error;
        try {
            (0,_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadConfig */ .Z9)(head(), source);
        }
        catch {
            throw error;
        }
        return { ...(0,_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .withSettings */ .GY)(soundPart(base.read(path) ?? ''), source.settings ?? {}), brokenFile: path };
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

/***/ 35754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fg: () => (/* binding */ listComments),
/* harmony export */   lB: () => (/* binding */ upsertComment)
/* harmony export */ });
/* unused harmony export findMarkedComment */
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57371);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31766);


const listComments = (github, issue) => github.list(`/issues/${issue}/comments`);
/** Our comment that starts with `marker`. Anyone can type a marker, so the author decides. */
async function findMarkedComment(github, issue, marker) {
    const login = await (0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .ownLogin */ .C)(github);
    return (await listComments(github, issue)).find(({ user, body }) => user?.login === login && body?.startsWith(marker));
}
/** Writes the one comment with this marker, or edits it in place. */
async function upsertComment(github, { issue, marker, text, onlyIfPresent }) {
    const body = `${marker}\n${text}`;
    const find = () => findMarkedComment(github, issue, marker);
    const existing = await find();
    if (existing?.body?.trim() === body.trim())
        return existing;
    try {
        if (existing)
            return await github.set('PATCH', `/issues/comments/${existing.id}`, { body });
    }
    catch (error) {
        if (!(0,_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 404))
            throw error;
    }
    return onlyIfPresent ? undefined : github.create(`/issues/${issue}/comments`, { body }, find);
}


/***/ }),

/***/ 31766:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ ownLogin),
/* harmony export */   Q: () => (/* binding */ restLogin)
/* harmony export */ });
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57371);

/** GraphQL names an app `name` where REST says `name[bot]`. */
const restLogin = (actor) => !actor ? 'ghost' : actor.__typename === 'Bot' && !actor.login.endsWith('[bot]') ? `${actor.login}[bot]` : actor.login;
const logins = new WeakMap();
async function lookUp(github) {
    try {
        return (await github.get('//user')).login;
    }
    catch (error) {
        if (!(0,_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 403, 404))
            throw error;
    }
    // An installation token may not ask REST who it is, but GraphQL answers.
    try {
        const { viewer } = await github.graphql('query { viewer { login } }', {});
        return restLogin({ login: viewer.login, __typename: 'Bot' });
    }
    catch (error) {
        if (!(0,_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 403, 404, 422))
            throw error;
        return 'github-actions[bot]';
    }
}
/** The login under which this token writes. */
async function ownLogin(github) {
    const login = logins.get(github) ?? (await lookUp(github));
    logins.set(github, login);
    return login;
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

/***/ 71034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cs: () => (/* binding */ getPull),
/* harmony export */   ES: () => (/* binding */ configAt),
/* harmony export */   UF: () => (/* binding */ parsePullReference),
/* harmony export */   Vl: () => (/* binding */ toPull),
/* harmony export */   jg: () => (/* binding */ listOpenPulls),
/* harmony export */   sj: () => (/* binding */ fetchRange),
/* harmony export */   uk: () => (/* binding */ pullOfCurrentBranch)
/* harmony export */ });
/* harmony import */ var _config_repair_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33946);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(637);
/* harmony import */ var _git_fetch_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69171);
/* harmony import */ var _git_snapshot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27379);
/* harmony import */ var _connection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73860);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57371);






const toPull = (raw) => ({
    number: raw.number,
    nodeId: raw.node_id,
    title: raw.title ?? '',
    body: (raw.body ?? '').replaceAll('\r\n', '\n'),
    author: raw.user?.login ?? 'ghost',
    open: raw.state === 'open',
    merged: raw.merged ?? false,
    draft: raw.draft ?? false,
    labels: (raw.labels ?? []).map(({ name }) => name),
    fromFork: raw.head.repo?.full_name !== raw.base.repo?.full_name,
    maintainerCanModify: raw.maintainer_can_modify ?? false,
    mergeable: raw.mergeable ?? null,
    updatedAt: raw.updated_at,
    base: { ref: raw.base.ref, sha: raw.base.sha, defaultBranch: raw.base.repo?.default_branch },
    head: { ref: raw.head.ref, sha: raw.head.sha, cloneUrl: raw.head.repo?.clone_url },
});
async function getPull(github, number) {
    try {
        return toPull(await github.get(`/pulls/${number}`));
    }
    catch (error) {
        if (!(0,_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .hasStatus */ .Ro)(error, 404))
            throw error;
        const { owner, repo } = github.connection;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${owner}/${repo} has no pull request ${number} that this token can see. Check the number, and that the token has "pull-requests: read".`);
    }
}
/** Reads `12`, `#12` or a pull request's address. */
function parsePullReference(text) {
    const [, slug, number] = /^(?:https?:\/\/[^/]+\/([^/]+\/[^/]+)\/pull\/|#)?(\d+)(?:[/?#].*)?$/.exec(text.trim()) ?? [];
    if (!Number(number))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`"${text}" is not a pull request. Give its number or its address.`);
    return { number: Number(number), slug };
}
const listOpenPulls = async (github) => (await github.list('/pulls', { state: 'open' })).map(toPull);
async function pullOfCurrentBranch(github, repository) {
    const branch = repository.currentBranch();
    const named = branch ? (await listOpenPulls(github)).filter(({ head }) => head.ref === branch) : [];
    // Forks often share a branch name, such as "main" or "patch-1".
    const ours = named.filter(({ head, fromFork }) => !fromFork || repository.ask(['merge-base', '--is-ancestor', head.sha, 'HEAD']) !== undefined);
    const [only] = ours;
    if (only && ours.length === 1)
        return getPull(github, only.number);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${branch ? `The branch ${branch} has ${only ? 'more than one' : 'no'} open pull request` : 'HEAD is on no branch'}. Give a pull request's number or address.`);
}
/** The config of a base commit, which is fetched if need be. */
function configAt(repository, github, commit, source, head = commit) {
    const at = (wanted) => {
        (0,_git_fetch_js__WEBPACK_IMPORTED_MODULE_5__/* .ensureCommits */ .nm)(repository, (0,_connection_js__WEBPACK_IMPORTED_MODULE_2__/* .remoteFor */ .K1)(repository, github.connection), [wanted]);
        return new _git_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(repository, { commit: wanted });
    };
    return (0,_config_repair_js__WEBPACK_IMPORTED_MODULE_0__/* .configForChange */ .c)(at(commit), () => at(head), source);
}
/** Brings the commits of a three-dot diff into the clone, however shallow, and returns their merge base. */
async function fetchRange(repository, github, base, head) {
    const remote = (0,_connection_js__WEBPACK_IMPORTED_MODULE_2__/* .remoteFor */ .K1)(repository, github.connection);
    if (repository.isShallow()) {
        try {
            const compared = await github.get(`/compare/${base}...${head}`, {
                per_page: 1,
            });
            (0,_git_fetch_js__WEBPACK_IMPORTED_MODULE_5__/* .ensureCommits */ .nm)(repository, remote, [base, head, compared.merge_base_commit.sha]);
            return compared.merge_base_commit.sha;
        }
        catch (error) {
            // GitHub gives up on comparing very large changes. Git can still answer, given the history.
            if (!(error instanceof _failures_js__WEBPACK_IMPORTED_MODULE_3__/* .GitHubError */ .y_))
                throw error;
        }
    }
    (0,_git_fetch_js__WEBPACK_IMPORTED_MODULE_5__/* .ensureHistory */ .J0)(repository, remote, [base, head]);
    return repository.mergeBase(base, head);
}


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

/***/ 33620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ Masker)
/* harmony export */ });
const MASK = '[masked]';
/** Hides found secrets in everything that we write. */
class Masker {
    pieces = new Set();
    pattern;
    /** Looks for secrets in a text, and masks them from now on. */
    async learn(path, text) {
        const secrets = await (await Promise.all(/* import() */[__webpack_require__.e(2364), __webpack_require__.e(6181), __webpack_require__.e(5495)]).then(__webpack_require__.bind(__webpack_require__, 15495))).findSecrets(path, text);
        if (secrets.length)
            this.add(secrets.flatMap(({ values }) => values));
        return secrets;
    }
    /** A key of many lines is masked line by line, since an excerpt may show only some. */
    add(secrets) {
        for (const piece of secrets.flatMap((secret) => secret.split(/\n|\\n/)).map((line) => line.trim())) {
            if (piece.length >= 8 && !/^-----[A-Z ]+-----$/.test(piece))
                this.pieces.add(piece);
        }
        this.pattern = undefined;
    }
    text(text) {
        if (!this.pieces.size)
            return text;
        this.pattern ??= new RegExp([...this.pieces]
            .sort((a, b) => b.length - a.length)
            .map((piece) => piece.replace(/[^\w]/g, '\\$&'))
            .join('|'), 'g');
        // A quotation that was shortened can end in the first part of a secret.
        return text
            .replace(this.pattern, MASK)
            .replace(/[^\s`'"]{8,}(?=…)/g, (tail) => [...this.pieces].some((piece) => tail.includes(piece.slice(0, 8))) ? MASK : tail);
    }
    /** A copy of plain data with every string masked. */
    data(value) {
        return this.pieces.size
            ? JSON.parse(JSON.stringify(value), (_key, item) => (typeof item === 'string' ? this.text(item) : item))
            : value;
    }
}


/***/ }),

/***/ 55725:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A0: () => (/* binding */ quotedValue),
/* harmony export */   CF: () => (/* binding */ contrasted),
/* harmony export */   jB: () => (/* binding */ quotedParts)
/* harmony export */ });
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32939);

const SHOWN_CHARS = 160;
const AFTER_DIFFERENCE = 40;
/**
 * Quotes a value that is written as JavaScript source, so that it can be pasted. What a reader could not see can stand
 * only in a string or a pattern, so it is written as an escape.
 */
function quotedValue(source, max = SHOWN_CHARS) {
    const text = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(source.replace(/(?<=`)`|[^\S ]|[\x7f-\x9f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069]/g, _words_js__WEBPACK_IMPORTED_MODULE_0__/* .unicodeEscape */ .RT), max).trim() || ' ';
    return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}
/** One of our sentences in parts. Every second part is quoted code. */
const quotedParts = (sentence) => sentence
    .split(/(`` .+? ``|`[^`\n]+`(?!`))/)
    .map((part, n) => (n % 2 ? (part.startsWith('``') ? part.slice(3, -3) : part.slice(1, -1)) : part));
/** Quotes two results so that the place where they part is in view. */
function contrasted(first, second) {
    let shared = 0;
    while (shared < first.length && first[shared] === second[shared])
        shared++;
    // A cut between items leaves a secret whole, so that it is still masked.
    const from = shared > SHOWN_CHARS - AFTER_DIFFERENCE ? Math.max(0, first.lastIndexOf(', ', shared - 2)) : 0;
    const head = from ? '…' : '';
    const lead = quotedValue(head + first.slice(from, shared), Number.POSITIVE_INFINITY).length;
    const shown = (result) => quotedValue(head + result.slice(from), Math.max(SHOWN_CHARS, lead + AFTER_DIFFERENCE));
    return [shown(first), shown(second)];
}


/***/ }),

/***/ 30873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jo: () => (/* binding */ isUnder),
/* harmony export */   MH: () => (/* binding */ nameMatcher),
/* harmony export */   bq: () => (/* binding */ exclusionMatcher),
/* harmony export */   kZ: () => (/* binding */ pathMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45496);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_0__);

const NEGATION = /^!(?!\()/;
/**
 * Matches repository paths. A pattern with no slash matches at any depth, and a folder matches all below it. One that
 * starts with `!` takes back what earlier ones matched, or, where there is no other kind, matches all else.
 */
function pathMatcher(patterns) {
    const first = patterns.findIndex((pattern) => !NEGATION.test(pattern));
    // An exception that stands before any rule is meant for those that follow.
    const ordered = first < 0 ? patterns : [...patterns.slice(first), ...patterns.slice(0, first)];
    const rules = ordered.flatMap((written) => {
        const pattern = written.replace(NEGATION, '');
        const bare = pattern.replace(/^\.?\//, '').replace(/\/$/, '');
        const glob = /\/./.test(pattern) ? bare : `**/${bare}`;
        return bare ? { matches: picomatch__WEBPACK_IMPORTED_MODULE_0___default()([glob, `${glob}/**`], { dot: true }), includes: pattern === written } : [];
    });
    return (path) => rules.findLast(({ matches }) => matches(path))?.includes ?? (first < 0 && rules.length > 0);
}
/** For files to leave out, where an exception alone must not take the whole repository out of review. */
const exclusionMatcher = (patterns) => pathMatcher(patterns.every((pattern) => NEGATION.test(pattern)) ? [] : patterns);
/**
 * Matches names of jobs, branches, labels and people, ignoring case. Only `*`, `?` and `{a,b}` are special, since
 * such names hold brackets and slashes: `dependabot[bot]`, `test (20, linux)`.
 */
function nameMatcher(patterns) {
    const literal = (text) => text
        .replace(/[.+^$()|[\]\\{}]/g, '\\$&')
        .replace(/\*+/g, '.*')
        .replaceAll('?', '.');
    const source = (pattern) => pattern
        .split(/\{([^{}]*,[^{}]*)\}/)
        .map((part, n) => (n % 2 ? `(?:${part.split(',').map(literal).join('|')})` : literal(part)))
        .join('');
    const tests = patterns.map((pattern) => new RegExp(`^${source(pattern)}$`, 'is'));
    return (name) => tests.some((test) => test.test(name));
}
/** Whether `path` is `scope` or lies below it. The empty scope is the whole repository. */
const isUnder = (path, scope) => !scope || path === scope || path.startsWith(`${scope}/`);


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


/***/ })

};
