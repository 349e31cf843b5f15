export const id = 1338;
export const ids = [1338];
export const modules = {

/***/ 31242:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ finishClaude),
/* harmony export */   c: () => (/* binding */ claudeFromInputs)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13636);
/* harmony import */ var _qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75655);
/* harmony import */ var _qvac_core_claude_start__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53687);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67277);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85150);





/** Claude, if the action was given a key. A fork's run gets an empty one, and so the local engine. */
async function claudeFromInputs(config) {
    const { anthropicApiKey: apiKey, anthropicBaseUrl: baseUrl } = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .readInputs */ .Ko)({
        anthropicApiKey: _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq,
        anthropicBaseUrl: _inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq,
    });
    if (apiKey)
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setSecret */ .Pq)(apiKey);
    return apiKey ? (0,_qvac_core_claude_start__WEBPACK_IMPORTED_MODULE_3__/* .startClaude */ .$)(config, { apiKey, baseUrl }) : undefined;
}
/** Call it last: it fails the step if the key was refused. */
function finishClaude(run) {
    if (run)
        (0,_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .writeSummary */ .Sy)(`\nClaude: ${(0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_4__/* .usageText */ .t)(run.usage)}.`);
    (0,_qvac_core_claude_start__WEBPACK_IMPORTED_MODULE_3__/* .throwIfRefused */ .q)(run);
}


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

/***/ 75054:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F8: () => (/* binding */ cachedRegisterPath),
/* harmony export */   Tr: () => (/* binding */ saveRegister),
/* harmony export */   or: () => (/* binding */ restoreRegister)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(637);
/* harmony import */ var _qvac_duplicates_register_format__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22836);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85150);







/** Outside the checkout, and the same in every action, since the cache tells entries apart by their path too. */
const cachedRegisterPath = () => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(process.env.RUNNER_TEMP ?? (0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'qvac-register', _qvac_duplicates_register_format__WEBPACK_IMPORTED_MODULE_4__/* .REGISTER_FILE */ .N3);
const prefixOf = (name) => `qvac-register-v${_qvac_duplicates_register_format__WEBPACK_IMPORTED_MODULE_4__/* .FORMAT_VERSION */ .Hp}-${name}-`;
const hasService = () => Boolean(process.env.ACTIONS_RESULTS_URL || process.env.ACTIONS_CACHE_URL);
/** The cache only saves time, so nothing that goes wrong with it may fail the job. */
async function withCache(doing, work) {
    try {
        return hasService() ? await work(await Promise.all(/* import() */[__webpack_require__.e(6835), __webpack_require__.e(7326)]).then(__webpack_require__.bind(__webpack_require__, 87326))) : undefined;
    }
    catch (error) {
        _runner_js__WEBPACK_IMPORTED_MODULE_5__/* .actionLog */ .Zx.warn(`The register could not be ${doing}: ${(0,_qvac_core_errors__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}`);
        return undefined;
    }
}
/** Fetches the newest register that this branch may read, unless an earlier step of the job left one. */
async function restoreRegister(name) {
    const path = cachedRegisterPath();
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path))
        return true;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path), { recursive: true });
    return Boolean(await withCache('restored from the cache', (cache) => cache.restoreCache([path], `${prefixOf(name)}newest`, [prefixOf(name)])));
}
/** On these events the cache's scope is the base branch, though the checkout may be a pull request's code. */
const isForeignState = () => /^(pull_request_target|issue_comment|workflow_run)$/.test(process.env.GITHUB_EVENT_NAME ?? '');
/** Entries cannot be replaced, so each is saved under a new key. */
async function saveRegister(name, commit) {
    const path = cachedRegisterPath();
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path) && !isForeignState())
        await withCache('saved to the cache', (cache) => cache.saveCache([path], `${prefixOf(name)}${commit}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4).toString('hex')}`));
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
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_github_client__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61475);
/* harmony import */ var _qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73860);
/* harmony import */ var _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(57371);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(53370);











const actionLog = {
    info: (message) => _actions_core__WEBPACK_IMPORTED_MODULE_3__/* .info */ .pq((0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_8__/* .logSafe */ .sN)(message)),
    warn: (message) => _actions_core__WEBPACK_IMPORTED_MODULE_3__/* .warning */ .$e((0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_8__/* .logSafe */ .sN)(message)),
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
const openRepository = (path) => _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_4__/* .Repository */ .L.open(workspacePath(path));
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
        const write = (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_10__/* .isAtLeast */ .du)(finding.severity, 'high')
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

/***/ 80185:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_files_write__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90703);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(53370);
/* harmony import */ var _qvac_duplicates_render_scan__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(11749);
/* harmony import */ var _qvac_duplicates_scan__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(13492);
/* harmony import */ var _runner_claude_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(31242);
/* harmony import */ var _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(67277);
/* harmony import */ var _runner_register_cache_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(75054);
/* harmony import */ var _runner_runner_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(85150);














/** A folder stands for the JSON files in it, as actions/download-artifact leaves them. */
function partsIn(path) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory())
        return [path];
    const parts = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path, { recursive: true, encoding: 'utf8' })
        .filter((name) => name.endsWith('.json'))
        .sort();
    if (!parts.length)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_13__/* .UsageError */ .eb(`The input merge names ${path}, which holds no register. Download the shards there first.`);
    return parts.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name));
}
const main = () => (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .runAction */ .Cs)(async () => {
    const inputs = (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .readInputs */ .Ko)({
        path: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .text */ .Qq,
        workingDirectory: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .text */ .Qq,
        full: (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .flag */ .Jt)(),
        allowShallow: (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .flag */ .Jt)(true),
        cache: (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .flag */ .Jt)(true),
        cacheName: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .cacheName */ .UU,
        register: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .text */ .Qq,
        shard: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .text */ .Qq,
        merge: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .list */ .p_,
        batch: (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .flag */ .Jt)(),
        noOpus: (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .flag */ .Jt)(),
    });
    const shard = inputs.shard === undefined ? undefined : (0,_qvac_duplicates_scan__WEBPACK_IMPORTED_MODULE_8__/* .parseShard */ .uK)(inputs.shard);
    const repository = (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .openRepository */ .h_)(inputs.workingDirectory);
    const snapshot = new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_4__/* .Snapshot */ .F(repository, 'worktree');
    const config = (0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_2__/* .loadConfig */ .Z9)(snapshot, (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .readConfigSource */ .az)(['claude.tokenBudget']));
    const scope = repository.relativePath(inputs.path ?? '.', repository.root);
    const usesCache = inputs.cache && !inputs.register;
    const cacheHit = usesCache && (await (0,_runner_register_cache_js__WEBPACK_IMPORTED_MODULE_11__/* .restoreRegister */ .or)(inputs.cacheName));
    const registerPath = inputs.register ? (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .workspacePath */ .X5)(inputs.register) : (0,_runner_register_cache_js__WEBPACK_IMPORTED_MODULE_11__/* .cachedRegisterPath */ .F8)();
    const merge = inputs.merge.map((path) => (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .workspacePath */ .X5)(path)).flatMap(partsIn);
    const { register: _, rejected: __, declarations: ___, ...result } = await (0,_qvac_duplicates_scan__WEBPACK_IMPORTED_MODULE_8__/* .scan */ .SQ)(snapshot, config, {
        registerPath,
        scope,
        shard,
        merge,
        full: inputs.full,
        allowShallow: inputs.allowShallow,
        batch: inputs.batch,
        noOpus: inputs.noOpus,
        claude: await (0,_runner_claude_js__WEBPACK_IMPORTED_MODULE_9__/* .claudeFromInputs */ .c)(config),
    }, _runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .actionLog */ .Zx);
    if (usesCache && !shard)
        await (0,_runner_register_cache_js__WEBPACK_IMPORTED_MODULE_11__/* .saveRegister */ .Tr)(inputs.cacheName, result.commit);
    const folder = (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .outputFolder */ .qi)();
    const partPath = shard && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `shard-${shard.index}.json`);
    if (partPath)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(registerPath, partPath);
    (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .v)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'clusters.json'), (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_3__/* .toJson */ .a)(result));
    (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .setOutputs */ .n0)({
        'cluster-count': result.clusters.length,
        'drift-count': result.clusters.filter(({ relation }) => relation !== 'same').length,
        'unit-count': result.stats.units,
        'skipped-count': result.skipped.length,
        'cache-hit': cacheHit,
        'json-path': (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'clusters.json'),
        'register-path': partPath ?? ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(registerPath) ? registerPath : ''),
    });
    if (shard)
        return _runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .actionLog */ .Zx.info(`Shard ${inputs.shard} has ${result.stats.units} units.`);
    _runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .actionLog */ .Zx.info((0,_qvac_duplicates_render_scan__WEBPACK_IMPORTED_MODULE_7__/* .renderScanText */ .Jd)(result, scope, (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_6__/* .painter */ .C2)(false)));
    (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .writeSummary */ .Sy)((0,_qvac_duplicates_render_scan__WEBPACK_IMPORTED_MODULE_7__/* .renderScanMarkdown */ .p2)(result, scope, _qvac_core_limits__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b.summaryChars));
    (0,_runner_claude_js__WEBPACK_IMPORTED_MODULE_9__/* .finishClaude */ .M)(result.model);
});


/***/ }),

/***/ 53687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ startClaude),
/* harmony export */   q: () => (/* binding */ throwIfRefused)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(637);

/** Loads the SDK only for a run that uses it. The address never comes from the config, since whoever wrote that would get the key. */
async function startClaude(config, access) {
    if (!access.apiKey && !access.dryRun)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('The Claude engine needs a key. Set ANTHROPIC_API_KEY, or use --engine local.');
    if (access.baseUrl && !URL.canParse(access.baseUrl))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`"${access.baseUrl}" is not an address. Correct ANTHROPIC_BASE_URL or anthropic-base-url.`);
    return new (await Promise.all(/* import() */[__webpack_require__.e(4568), __webpack_require__.e(6820)]).then(__webpack_require__.bind(__webpack_require__, 6820))).Claude(config.claude, access);
}
/** A refused key is an error, but only after the local results are out. */
function throwIfRefused(run) {
    if (run?.error)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(run.error);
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

/***/ 42475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   Ln: () => (/* binding */ span),
/* harmony export */   Nd: () => (/* binding */ survivesFence),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   U8: () => (/* binding */ fitBlocks),
/* harmony export */   e5: () => (/* binding */ bullets),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   pj: () => (/* binding */ plain),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   zH: () => (/* binding */ details)
/* harmony export */ });
/* harmony import */ var _text_evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55725);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53370);


const ZERO_WIDTH = '\u200b';
/** Breaks an HTML comment's opening, so that quoted text cannot forge a marker even for a program that reads the raw body. */
const unmark = (text) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replaceAll('<!--', `<!${ZERO_WIDTH}--`);
const longestRun = (text) => (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
/** Someone's text on one line, with no live mention, reference, link, image, HTML or formatting. */
const plain = (text) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]|~$]/g, '\\$&')
    .replace(/&/g, '&amp;')
    .replace(/</g, '&lt;')
    .replace(/>/g, '&gt;')
    .replace(/@(?=\w)|#(?=\d)|:(?=\/\/)|www(?=\.)|\bGH-(?=\d)/gi, `$&${ZERO_WIDTH}`)
    .replace(/^(\s*\d*)([-+=#]|(?<=\d)[.)](?=\s))/, '$1\\$2');
function span(text) {
    const content = unmark(text).replace(/\s*[^\S ]\s*/g, ' ');
    const ticks = '`'.repeat(longestRun(content) + 1);
    return ticks.length > 1 || !content ? `${ticks} ${content} ${ticks}` : `\`${content}\``;
}
/** One of our messages: plain text, with quoted code between backticks. */
const prose = (message) => (0,_text_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .quotedParts */ .jB)(message)
    .map((part, n) => (n % 2 ? span(part) : plain(part)))
    .join('');
function fence(text, language = '') {
    const ticks = '`'.repeat(Math.max(3, longestRun(text) + 1));
    return `${ticks}${language.replace(/[^\w+#-]/g, '')}\n${unmark(text)}\n${ticks}`;
}
/** Whether a fence would hold this text to the letter, as a suggestion must. */
const survivesFence = (text) => unmark(text) === text;
/** `label` is Markdown already. */
const link = (label, url) => url && /^https?:\/\//.test(url)
    ? `[${label}](${url.replace(/[\s()<>\\|`]/g, (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, '0')}`)})`
    : label;
/** Cells are Markdown already. A pipe ends a cell even inside code, unless escaped. */
function table(header, rows) {
    const row = (cells) => `| ${cells.map((cell) => cell.replace(/\\?\|/g, '\\|')).join(' | ')} |`;
    return [row(header), row(header.map(() => '---')), ...rows.map(row)].join('\n');
}
const details = (summary, body) => `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
const bullets = (items, max = 50) => [...items.slice(0, max), ...(items.length > max ? [`… ${items.length - max} more`] : [])]
    .map((item) => `- ${item}`)
    .join('\n');
/** Joins whole blocks while they fit, so that no fence is left open, and says how many did not. */
function fitBlocks(blocks, maxChars, leftOut) {
    let room = maxChars - leftOut(blocks.length).length - 2;
    const kept = blocks.filter((block) => {
        room -= block.length + 2;
        return room >= 0;
    });
    return [...kept, ...(kept.length < blocks.length ? [leftOut(blocks.length - kept.length)] : [])].join('\n\n');
}
const paragraphs = (...blocks) => blocks.filter(Boolean).join('\n\n');
const encodePath = (path) => path.split('/').map(encodeURIComponent).join('/');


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

/***/ 11749:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jd: () => (/* binding */ renderScanText),
/* harmony export */   p2: () => (/* binding */ renderScanMarkdown)
/* harmony export */ });
/* unused harmony export canonicalLine */
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_output_skipped__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44340);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53370);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32939);






const MEMBERS_SHOWN = 20;
const TITLE = '## Semantic Duplication Report';
function canonicalLine({ canonical, canonicalStatus }, quote = String) {
    if (canonical)
        return `canonical: suggested ${quote((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(canonical))} — requires human confirmation`;
    return canonicalStatus === 'ambiguous'
        ? 'canonical: ambiguous — human review required'
        : 'canonical: none — a new domain-layer implementation may be required';
}
function scopeNote({ members }, scope) {
    const outside = members.filter(({ file }) => !(0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__/* .isUnder */ .Jo)(file, scope)).length;
    return outside
        ? [
            `Note: this cluster includes ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(outside, 'entry', 'entries')} outside the scoped path — run without scope argument to see full context`,
        ]
        : [];
}
const facts = ({ relation, confidence, evidence }) => `${relation}, ${confidence}% sure, by ${evidence.join(' and ')}`;
const memberNote = ({ kind, file }, { stale }) => `${kind === 'inline' ? ' (inline)' : ''}${stale.includes(file) ? ' (line may have shifted — re-run scan to refresh)' : ''}`;
/** A first scan that found nothing to compare has said so, and need not add that nothing matched. */
const closing = ({ clusters, messages, stats }) => [
    ...messages,
    ...(clusters.length || !stats.units ? [] : ['No semantic duplication detected']),
];
function renderScanText(result, scope, paint, all = false) {
    const shown = result.clusters.filter(({ idle }) => all || !idle);
    const blocks = shown.map((cluster) => [
        `${paint('bold', `### Cluster: ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(cluster.concept)}`)} ${paint(cluster.relation === 'same' ? 'dim' : 'yellow', `(${facts(cluster)})`)}`,
        ...cluster.members
            .slice(0, MEMBERS_SHOWN)
            .map((member) => `  - ${paint('cyan', (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(member))} ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(`${member.name} [${member.layer}]${memberNote(member, result)}`)}`),
        ...(cluster.members.length > MEMBERS_SHOWN ? [`  - … ${cluster.members.length - MEMBERS_SHOWN} more`] : []),
        ...[...cluster.differences, canonicalLine(cluster), ...scopeNote(cluster, scope)].map((line) => `  ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(line)}`),
    ].join('\n'));
    const { stats } = result;
    const hidden = result.clusters.length - shown.length;
    const tally = stats.units || result.clusters.length
        ? `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(shown.length, 'cluster')}${stats.files ? ` in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(stats.files, 'file')}` : ''}.${hidden ? ` ${hidden} slighter ones are listed with --all.` : ''}`
        : '';
    const skipped = (0,_qvac_core_output_skipped__WEBPACK_IMPORTED_MODULE_5__/* .skippedLines */ .k)(result.skipped)
        .map((line) => paint('dim', line))
        .join('\n');
    return [blocks.length && TITLE, ...blocks, skipped, [...closing(result), tally].filter(Boolean).join('\n')]
        .filter(Boolean)
        .join('\n\n');
}
function renderScanMarkdown(result, scope, maxChars = Number.MAX_SAFE_INTEGER) {
    const blocks = result.clusters
        .filter(({ idle }) => !idle)
        .map((cluster) => (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(`### Cluster: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(cluster.concept)}`, facts(cluster), (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5)(cluster.members.map((member) => `${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(member))} ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)(member.name)} ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(`[${member.layer}]`)}${memberNote(member, result)}`), MEMBERS_SHOWN), ...cluster.differences.map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS), canonicalLine(cluster, _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln), ...scopeNote(cluster, scope)));
    const skipped = result.skipped.length
        ? [
            (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .details */ .zH)(`Skipped (${result.skipped.length})`, (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5)(result.skipped.map(({ file, reason }) => `${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)(file)}: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(reason)}`))),
        ]
        : [];
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .fitBlocks */ .U8)([TITLE, ...closing(result), ...skipped, ...blocks], maxChars, (count) => `… ${count} more did not fit. The JSON file has them all.`);
}


/***/ }),

/***/ 69554:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ao: () => (/* binding */ startSpareThread),
/* harmony export */   sE: () => (/* binding */ takeThread),
/* harmony export */   us: () => (/* binding */ threadLimit)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _qvac_core_bundle_folder__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53007);




/** Young objects that fit in the processor's cache are quicker to collect. */
const LIMITS = { maxYoungGenerationSizeMb: 24 };
let spare;
/** How many threads can work beside the main one. From source there is no script for them. */
const threadLimit = () => ((0,_qvac_core_bundle_folder__WEBPACK_IMPORTED_MODULE_3__/* .bundleFolder */ .L)() ? (0,node_os__WEBPACK_IMPORTED_MODULE_0__.availableParallelism)() - 1 : 0);
const newThread = () => new node_worker_threads__WEBPACK_IMPORTED_MODULE_2__.Worker((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_qvac_core_bundle_folder__WEBPACK_IMPORTED_MODULE_3__/* .bundleFolder */ .L)() ?? '', 'worker.js'), { resourceLimits: LIMITS });
/** Lets a thread load its code while this one loads its own. If no pool takes it, it holds nothing up. */
function startSpareThread() {
    if (spare || !threadLimit())
        return;
    spare = newThread().on('error', () => {
        spare = undefined;
    });
    spare.unref();
}
function takeThread() {
    const thread = spare ?? newThread();
    spare = undefined;
    thread.ref();
    return thread;
}


/***/ })

};
