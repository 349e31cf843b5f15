export const id = 1762;
export const ids = [1762];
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
        return hasService() ? await work(await Promise.all(/* import() */[__webpack_require__.e(6835), __webpack_require__.e(1830), __webpack_require__.e(7326)]).then(__webpack_require__.bind(__webpack_require__, 87326))) : undefined;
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

/***/ 96491:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Py: () => (/* binding */ layerOfFolder),
/* harmony export */   RR: () => (/* binding */ LAYERS),
/* harmony export */   ZZ: () => (/* binding */ layerOf),
/* harmony export */   _I: () => (/* binding */ infrastructureImports)
/* harmony export */ });
const LAYERS = ['domain', 'application', 'presentation', 'infrastructure', 'unknown'];
const INFRASTRUCTURE = /^(node:)?(pg|mysql2?|\w*sqlite3?|(io)?redis|mongo\w*|@?prisma|knex|typeorm|sequelize|drizzle-orm|axios|got|ky|node-fetch|undici|kafka\w*|amqp\w*|@?aws-sdk|fs|https?|net|child_process|sqlalchemy|psycopg2?|requests|httpx|boto3|django\.db|database\/sql|gorm\.io|javax?\.(sql|net|persistence)|jakarta\.persistence|okhttp3|reqwest|sqlx|diesel|std::(fs|net)|System\.(Data|Net)|Microsoft\.EntityFrameworkCore|active_record|faraday|GuzzleHttp|Doctrine|Illuminate\\Database)\b/;
const PRESENTATION = /^(p?react|vue|svelte|solid-js|@angular|lit|jinja2|tkinter|django\.template|html\/template|javafx|javax\.swing|System\.Windows|yew|erb|Twig)\b/;
const BY_FOLDER = [
    [/^(domain|core|entities|models?|rules|policies)$/, 'domain'],
    [/^(ui|views?|components?|pages|screens|widgets|presentation|templates|frontend)$/, 'presentation'],
    [
        /^(infra(structure)?|adapters?|repositor(y|ies)|db|database|persistence|gateways?|clients?|queries)$/,
        'infrastructure',
    ],
    [/^(application|services?|use-?cases?|controllers?|handlers?|routes?|api|jobs|workers|commands)$/, 'application'],
];
const infrastructureImports = ({ sources }) => sources.filter((source) => INFRASTRUCTURE.test(source)).length;
const layerOfFolder = (path) => path
    .toLowerCase()
    .split('/')
    .slice(0, -1)
    .reverse()
    .flatMap((folder) => BY_FOLDER.find(([pattern]) => pattern.test(folder))?.[1] ?? [])[0];
/** What a file is coupled to says most. Then its nearest telling folder; then whether it stands on the repository's own code alone. */
function layerOf(file) {
    if (file.hasMarkup || file.sources.some((source) => PRESENTATION.test(source)))
        return 'presentation';
    if (infrastructureImports(file) || /\bawait fetch\(/.test(file.text))
        return 'infrastructure';
    const named = layerOfFolder(file.path);
    if (named)
        return named;
    if (/\b(document|window)\.\w+[.(]/.test(file.text))
        return 'presentation';
    if (file.sources.some((source) => /infra|repositor|\bdb\b/.test(source)))
        return 'application';
    return file.sources.every((source) => /^(\.|@\/|~\/|(java\.util|System$|math|typing|dataclasses|decimal)\b)/.test(source))
        ? 'domain'
        : 'unknown';
}


/***/ }),

/***/ 75655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ usageText)
/* harmony export */ });
const usageText = ({ requests, inputTokens, cachedTokens, outputTokens, budget }) => `${requests} requests, ${inputTokens} tokens in (${cachedTokens} from the cache) and ${outputTokens} out, of a budget of ${budget}`;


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

/***/ 68028:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ digest),
/* harmony export */   s: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const sha256 = (text) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex');
/** A short stable id for a list of parts. */
const digest = (...parts) => sha256(parts.join('\0')).slice(0, 16);


/***/ }),

/***/ 46475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ bestMember),
/* harmony export */   q: () => (/* binding */ canonicalOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96491);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23380);


/** Inline code cannot be called, so it ranks below any function. */
const rankOf = ({ layer, kind }) => _qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_0__/* .LAYERS */ .RR.indexOf(layer) + (kind === 'inline' ? _qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_0__/* .LAYERS */ .RR.length : 0);
/** The copy to keep: the one nearest the domain, and among those the one with clearly fewer infrastructure imports. */
function canonicalOf(members, importsOf) {
    const [best, next] = members.toSorted((a, b) => rankOf(a) - rankOf(b) || importsOf(a.file) - importsOf(b.file));
    if (rankOf(best) > _qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_0__/* .LAYERS */ .RR.indexOf('application'))
        return { canonical: null, canonicalStatus: 'none' };
    const isTie = rankOf(best) === rankOf(next) && importsOf(next.file) - importsOf(best.file) <= 1;
    return isTie
        ? { canonical: null, canonicalStatus: 'ambiguous' }
        : { canonical: (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(best), canonicalStatus: 'suggested' };
}
/** The likeliest copy to keep, even where none is a clear winner. */
const bestMember = (members) => members.toSorted((a, b) => rankOf(a) - rankOf(b))[0];


/***/ }),

/***/ 40386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B1: () => (/* binding */ withNames),
/* harmony export */   C5: () => (/* binding */ memberOf),
/* harmony export */   es: () => (/* binding */ clusterOf),
/* harmony export */   hz: () => (/* binding */ byPlace),
/* harmony export */   kh: () => (/* binding */ withUniqueIds),
/* harmony export */   qu: () => (/* binding */ LEAD_CONFIDENCE),
/* harmony export */   xM: () => (/* binding */ witnessSentence)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68028);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var _units_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90517);
/* harmony import */ var _canonical_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46475);






const memberOf = ({ file, line, endLine, function: name, layer, kind, form }) => ({
    file,
    line,
    endLine,
    name,
    layer,
    kind,
    form,
});
const byPlace = (a, b) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.file, b.file) || a.line - b.line;
/** Puts two units' names into a sentence about them. Where the names are the same, their places tell them apart. */
function withNames(sentence, units) {
    const areAlike = units[0]?.name === units[1]?.name;
    return sentence.replace(/`[^`]*`|\{([01])\}/g, (token, side) => {
        const unit = side && units[Number(side)];
        return unit ? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(areAlike ? (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__/* .placeText */ .Z9)(unit) : unit.name) : token;
    });
}
const witnessSentence = ({ input, results }) => `For ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(input, 300)}, {0} gives ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(results[0] ?? '')} and {1} gives ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(results[1] ?? '')}.`;
function differencesOf({ pair, match }) {
    const units = pair.map(({ first }) => memberOf(first));
    return [...(match.witness ? [witnessSentence(match.witness)] : []), ...match.differences].map((sentence) => withNames(sentence, units));
}
/** An id comes from the copies' forms, so that it survives moves and renames. Clusters of one small form also need their names. */
function withUniqueIds(clusters) {
    const byId = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(clusters, ({ id }) => id);
    return clusters.map((cluster) => byId.get(cluster.id)?.length === 1
        ? cluster
        : {
            ...cluster,
            id: (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(cluster.id, cluster.concept, ...cluster.members.map(({ name, file }) => file + name)),
        });
}
/** Two small helpers can give like answers and still be different rules, so drift that nothing else supports is only a lead. */
const LEAD_CONFIDENCE = 60;
function shareAWord(members) {
    const [first = [], ...rest] = members.map(({ name }) => (0,_units_names_js__WEBPACK_IMPORTED_MODULE_1__/* .tellingWords */ .Lk)((0,_units_names_js__WEBPACK_IMPORTED_MODULE_1__/* .ownName */ .qU)(name)));
    return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(members.map(({ name }) => (0,_units_names_js__WEBPACK_IMPORTED_MODULE_1__/* .ownName */ .qU)(name))).length === 1 || rest.reduce(_units_names_js__WEBPACK_IMPORTED_MODULE_1__/* .sharedWords */ .BA, first).length > 0;
}
function clusterOf(group, needed, importsOf, witness) {
    const { links, weight } = group;
    const members = group.members.map(memberOf);
    const drift = links.filter(({ match }) => match.relation === 'drift');
    const bothRan = group.members.every(({ answers, file }) => answers?.length && /\.([mc]?[jt]sx?|vue|svelte)$/.test(file));
    const evidence = links.length
        ? (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(links.flatMap(({ match }) => match.evidence))
        : ['structure', ...(bothRan ? ['behaviour'] : [])];
    const isLead = drift.length > 0 && !evidence.includes('structure') && !shareAWord(members);
    return {
        id: (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(...members.map(({ form }) => form).sort()),
        concept: group.members[members.indexOf((0,_canonical_js__WEBPACK_IMPORTED_MODULE_5__/* .bestMember */ .n)(members))]?.semanticDescription.domainConcept ?? '',
        confidence: isLead
            ? LEAD_CONFIDENCE
            : Math.round(Math.min(99, 99 - 25 * Math.exp((needed - weight) / 12)) - (drift.length ? 4 : 0)),
        relation: drift.length ? 'drift' : 'same',
        evidence: evidence.sort().reverse(),
        members,
        ...(0,_canonical_js__WEBPACK_IMPORTED_MODULE_5__/* .canonicalOf */ .q)(members, importsOf),
        differences: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...drift, ...links].flatMap(differencesOf)).slice(0, 6),
        ...(witness && { witness }),
    };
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
/* harmony export */   VP: () => (/* binding */ isTexts),
/* harmony export */   mU: () => (/* binding */ isRegister)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68028);


const REGISTER_FILE = 'computation-register.json';
const FORMAT_VERSION = 1;
/** Raise this when units, forms, the battery or verdicts change. Older registers still open, and their files are analysed again. */
const ANALYSIS_VERSION = 2;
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
const isText = (value) => typeof value === 'string';
const isTexts = (value) => Array.isArray(value) && value.every(isText);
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
        isTexts([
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
        [entry.marks, entry.calls, entry.answers ?? [], entry.semanticDescription?.inputs].every(isTexts);
    const isFile = (file) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(file) &&
        typeof file.blob === 'string' &&
        isTexts(file.skipped ?? []) &&
        Array.isArray(file.links ?? []) &&
        (file.links ?? []).every(isTexts) &&
        isTexts([file.memo ?? '', file.outline ?? '']);
    const isVerdict = (verdict) => typeof verdict === 'string' ||
        ((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(verdict) &&
            isTexts(verdict.differences) &&
            isTexts(verdict.evidence) &&
            typeof verdict.bits === 'number' &&
            (verdict.witness === undefined ||
                ((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(verdict.witness) &&
                    [verdict.witness.results, verdict.witness.values, [verdict.witness.input]].every(isTexts) &&
                    [0, 1].includes(verdict.witness.side))));
    return (entries.every(isEntry) &&
        scanErrors.every((item) => isTexts([item?.file, item?.error])) &&
        Object.values(files).every(isFile) &&
        Object.values(comparisons).every(isVerdict) &&
        Object.values(witnesses).every((item) => item === null || isTexts(item)));
}
/** Which of `count` shards a file belongs to, from 1. */
const shardOf = (path, count) => (Number.parseInt((0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(path).slice(0, 8), 16) % count) + 1;


/***/ }),

/***/ 48321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g1: () => (/* binding */ logicFiles),
/* harmony export */   kg: () => (/* binding */ sourceFilter),
/* harmony export */   vd: () => (/* binding */ holdsLogic)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_ignored__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43332);
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82426);
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36013);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30873);







const IGNORE_FILE = '.semanticscanignore';
const NOT_LOGIC = /\.d\.[mc]?ts$|\.config\.[mc]?[jt]s$|(^|\/)(build|coverage)\/|(^|\/)(migrations|db\/migrate)\//;
/** Whether a file is product code that a person wrote and the team has not left out. `settings` is where the ignore rules are read. */
function sourceFilter(snapshot, config, settings = snapshot) {
    const [unauthored, excluded] = [(0,_qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_2__/* .unauthoredPaths */ .k)(settings), (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_5__/* .pathMatcher */ .kZ)(config.exclude)];
    const ignored = (0,_qvac_code_files_ignored__WEBPACK_IMPORTED_MODULE_0__/* .ignoreRules */ .e)((0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_3__/* .readSettingsFile */ .ur)(settings, IGNORE_FILE) ?? '');
    // Git goes on tracking a file that was added before it was ignored.
    const trackedButIgnored = new Set((0,_qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_4__/* .splitZero */ .v)(snapshot.repository.bytes(['ls-files', '-z', '--cached', '--ignored', '--exclude-per-directory=.gitignore'])));
    return (path) => snapshot.entries().get(path)?.kind === 'file' &&
        (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_6__/* .roleOf */ .k)(path) !== 'test' &&
        !unauthored(path) &&
        !excluded(path) &&
        !ignored(path) &&
        !trackedButIgnored.has(path);
}
/** The files that belong in the register. */
const logicFiles = (snapshot, config, settings) => snapshot
    .paths()
    .filter(holdsLogic)
    .filter(sourceFilter(snapshot, config, settings))
    .sort();
const holdsLogic = (path) => (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(path) !== undefined && !NOT_LOGIC.test(path);


/***/ }),

/***/ 90517:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BA: () => (/* binding */ sharedWords),
/* harmony export */   Lk: () => (/* binding */ tellingWords),
/* harmony export */   eY: () => (/* binding */ contrasts),
/* harmony export */   q0: () => (/* binding */ describe),
/* harmony export */   qU: () => (/* binding */ ownName)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32939);


const VERBS = 'apply build calc calculate check compute convert create find format get make normalize parse resolve set to validate';
const FILLER = new Set(`${VERBS} a an and by callback can default do fn for from has in is of on or should the this value was with anonymous`.split(' '));
/** Words that tell deliberate variants apart. */
const OPPOSITES = [
    'min max',
    'start end begin',
    'left right top bottom up down',
    'x y z w',
    'width height depth',
    'add sub subtract remove',
    'lower upper',
    'first last',
    'next prev previous',
    'horizontal vertical',
    'row column col',
    'before after',
    'in out',
    'encode decode',
    'open close',
    'read write',
    'import export',
    'floor ceil round',
    'asc desc',
    'some every any all',
    'sin cos',
    'forward backward',
    'enable disable',
    'show hide',
].map((group) => group.split(' '));
const GROUP_OF = new Map(OPPOSITES.flatMap((group) => group.map((word) => [word, group])));
const singular = (word) => word.replace(/(?<=\w{2}[^su])s$/, '');
const ownName = (name) => name.slice(name.lastIndexOf('.') + 1);
const tellingIn = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)((name) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(name)
    .map(singular)
    .filter((word) => word.length > 2 && !FILLER.has(word) && !/^\d/.test(word)), 20_000);
/** The words of some names that say what they are about. */
const tellingWords = (...names) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(names.flatMap((name) => tellingIn(name)));
const sharedWords = (a, b) => a.filter((word) => b.includes(word));
/** Whether two lists of words name opposites, as `trimStart` and `trimEnd` do. */
function contrasts(a, b) {
    const isNumbered = (words) => words.some((word) => /^\d{1,2}$/.test(word)) && !words.some((word) => /^\d{3}/.test(word));
    const unnumbered = (words) => String(words.filter((word) => !/^\d/.test(word)));
    // `Vector2` and `Vector3`.
    if (isNumbered(a) && isNumbered(b) && String(a) !== String(b) && unnumbered(a) === unnumbered(b))
        return true;
    return a.some((word) => !b.includes(word) && GROUP_OF.get(word)?.some((other) => b.includes(other) && !a.includes(other)));
}
/** What a unit is about, from its name. The Claude engine can put better words in its place. */
function describe(name, inputs, isTest) {
    const [first = '', ...rest] = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(ownName(name));
    const hasVerb = VERBS.split(' ').includes(first) && first !== 'to' && rest.length > 0;
    const domainConcept = (hasVerb ? rest : [first, ...rest]).join(' ') || name;
    return {
        verb: hasVerb ? first.replace(/^calc$/, 'calculate') : isTest ? 'check' : 'calculate',
        domainConcept,
        inputs: inputs.map((input) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(input).join(' ')).filter((input) => /\p{L}/u.test(input) && input !== 'this'),
        outputConcept: isTest ? `whether ${domainConcept}` : domainConcept,
    };
}


/***/ })

};
