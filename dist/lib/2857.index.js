export const id = 2857;
export const ids = [2857];
export const modules = {

/***/ 749:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gate: () => (/* binding */ gate)
/* harmony export */ });
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80481);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_readline__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_github_own_job__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(11772);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53370);
/* harmony import */ var _qvac_merge_gate_explain__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40220);
/* harmony import */ var _qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44435);
/* harmony import */ var _qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44882);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(92517);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1537);












const CONFIG_FLAGS = Object.fromEntries(['required', 'ignore', 'informational', 'intervalSeconds', 'settleSeconds', 'timeoutSeconds'].map((key) => [
    key,
    `gate.${key}`,
]));
/** Redraws the table in a terminal. Elsewhere it says only how many are left, when that changes. */
function liveTable() {
    const { stderr } = process;
    let [height, waiting] = [0, 0];
    const erase = () => {
        if (height)
            (0,node_readline__WEBPACK_IMPORTED_MODULE_0__.moveCursor)(stderr, 0, -height);
        if (height)
            (0,node_readline__WEBPACK_IMPORTED_MODULE_0__.clearScreenDown)(stderr);
        height = 0;
    };
    return {
        erase,
        draw(verdict) {
            if (!stderr.isTTY && verdict.pending.length && verdict.pending.length !== waiting)
                (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .say */ .cv)(`Waiting for ${verdict.pending.length} of ${verdict.items.length} checks.`);
            waiting = verdict.pending.length;
            if (!stderr.isTTY)
                return;
            erase();
            const items = verdict.items.map((item) => ({
                ...item,
                name: item.name.slice(0, Math.max(10, stderr.columns - 36)),
            }));
            const rows = [
                ...(0,_qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__/* .renderGateTable */ .aN)({ ...verdict, items }, (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_4__/* .painter */ .C2)(!process.env.NO_COLOR), Math.max(3, stderr.rows - 3)),
                waiting ? `Waiting for ${waiting}…` : 'Settling…',
            ];
            stderr.write(`${rows.join('\n')}\n`);
            height = rows.length;
        },
    };
}
async function gate(flags) {
    const session = new _session_js__WEBPACK_IMPORTED_MODULE_8__/* .Session */ .Nn(flags);
    // Given a whole commit id and GITHUB_REPOSITORY, no clone is needed.
    const inClone = new _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_2__/* .Repository */ .L(session.cwd).ask(['rev-parse', '--is-inside-work-tree']) === 'true';
    const sha = /^[\da-f]{40}$/.test(flags.sha ?? '')
        ? flags.sha
        : session.repository().commit(flags.sha ?? 'HEAD');
    const settings = (0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__/* .loadConfig */ .Z9)(inClone ? new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_3__/* .Snapshot */ .F(session.repository(), 'worktree') : undefined, session.configSource(CONFIG_FLAGS)).gate;
    const github = session.github();
    const table = liveTable();
    const result = await (0,_qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_7__/* .waitForChecks */ .I4)((0,_qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_7__/* .watchOf */ .xE)(github.connection, sha), settings, (0,_qvac_core_github_own_job__WEBPACK_IMPORTED_MODULE_10__/* .ownJob */ .w)(), table.draw);
    table.erase();
    if (result.result === 'error')
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_11__/* .ServiceError */ ._7(`${(0,_qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__/* .headline */ .Pl)(result)} Check too that ${sha.slice(0, 8)} has been pushed.`);
    const failed = await (0,_qvac_merge_gate_explain__WEBPACK_IMPORTED_MODULE_5__/* .explain */ .W)(github, result.failed);
    const text = [
        (0,_qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__/* .renderGateTable */ .aN)(result, _terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .paint */ .nI).join('\n'),
        ...(0,_qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__/* .failureLines */ .w7)(failed).map((lines) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .paint */ .nI)('dim', lines)),
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .paint */ .nI)(result.result === 'success' ? 'green' : 'red', (0,_qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__/* .headline */ .Pl)(result)),
    ];
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .print */ .yy)(flags.format === 'json'
        ? { version: 1, sha, ...result, conclusion: (0,_qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_7__/* .signalOf */ .oX)(result), failed }
        : text.filter(Boolean).join('\n\n'));
    if (result.result !== 'success')
        process.exitCode = 1;
}


/***/ }),

/***/ 92517:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fw: () => (/* binding */ requireToken),
/* harmony export */   M3: () => (/* binding */ finishClaude),
/* harmony export */   Nn: () => (/* binding */ Session)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _qvac_core_claude_access__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(58153);
/* harmony import */ var _qvac_core_claude_start__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(53687);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60002);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_github_client__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61475);
/* harmony import */ var _qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73860);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71034);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(68028);
/* harmony import */ var _qvac_duplicates_register_format__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(22836);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(79268);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1537);
















/** What every command starts from: the folder, its repository, the config and GitHub. */
class Session {
    flags;
    cwd;
    repository = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__/* .once */ .Oo)(() => _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_4__/* .Repository */ .L.open(this.cwd));
    constructor(flags) {
        this.flags = flags;
        this.cwd = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(flags.C ?? '.');
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(this.cwd))
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__/* .UsageError */ .eb(`There is no folder ${this.cwd}. Check the path after -C.`);
    }
    /** A file that the user named. As with git, it is relative to `-C`. */
    file(path) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(this.cwd, path);
    }
    scope(path) {
        return this.repository().relativePath(path, this.cwd);
    }
    registerPath(given) {
        return given ? this.file(given) : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.repository().root, _qvac_duplicates_register_format__WEBPACK_IMPORTED_MODULE_9__/* .REGISTER_FILE */ .N3);
    }
    /** It is outside the repository, which a review never writes to. */
    cacheFile(extension) {
        const folder = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.cache');
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'qvac-actions', `${(0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_8__/* .digest */ .b)(this.repository().root)}.${extension}`);
    }
    /** Where a review keeps the register that it had to build. */
    cachedRegisterPath() {
        return this.cacheFile('json');
    }
    tokensAt() {
        return this.cacheFile('tokens');
    }
    registerSource(given) {
        const keepAt = this.cachedRegisterPath();
        return { paths: [this.registerPath(given), keepAt], keepAt, tokensAt: this.tokensAt() };
    }
    /** `keys` maps flags, by their name in camel case, to the config keys that they override. */
    configSource(keys = {}) {
        const flags = this.flags;
        const given = Object.entries({ engine: 'engine', tokenBudget: 'claude.tokenBudget', ...keys }).map(([flag, key]) => ({
            key,
            label: `--${flag.replace(/[A-Z]/g, '-$&').toLowerCase()}`,
            text: flags[flag]?.toString(),
        }));
        return { file: this.flags.config && this.file(this.flags.config), settings: (0,_qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_3__/* .parseSettings */ .P$)(given) };
    }
    /** Only a flag or the config turns Claude on. A key in the environment does not. */
    async claude(config, dryRun = this.flags.dryRun) {
        const provider = (0,_qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_3__/* .parseText */ .r4)(zod__WEBPACK_IMPORTED_MODULE_13__/* ["enum"] */ .k5n(_qvac_core_claude_access__WEBPACK_IMPORTED_MODULE_14__/* .PROVIDERS */ .x).optional(), this.flags.provider, '--provider');
        const [apiKey, authToken, baseUrl] = ['API_KEY', 'AUTH_TOKEN', 'BASE_URL'].map((name) => process.env[`ANTHROPIC_${name}`] || undefined);
        if (provider && config.engine !== 'claude')
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__/* .UsageError */ .eb('--provider is for the Claude engine. Add --engine claude.');
        // A cloud's address has a variable of its own, which its SDK reads.
        return config.engine === 'claude'
            ? (0,_qvac_core_claude_start__WEBPACK_IMPORTED_MODULE_15__/* .startClaude */ .$)(config, {
                provider,
                apiKey,
                authToken,
                baseUrl: (0,_qvac_core_claude_access__WEBPACK_IMPORTED_MODULE_14__/* .isCloud */ .m)({ provider }) ? undefined : baseUrl,
                dryRun,
            })
            : undefined;
    }
    github(slug) {
        return new _qvac_core_github_client__WEBPACK_IMPORTED_MODULE_5__/* .GitHub */ .g((0,_qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_6__/* .connectionFrom */ .pw)(process.env, { token: (0,_qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_6__/* .terminalToken */ .ws)(process.env), slug, repository: this.repository }));
    }
    /** A pull request by number or address, else that of the current branch. */
    async pull(reference) {
        const { number, slug } = reference ? (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_7__/* .parsePullReference */ .UF)(reference) : { number: undefined, slug: undefined };
        const github = this.github(slug);
        return {
            github,
            pull: number ? await (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_7__/* .getPull */ .Cs)(github, number) : await (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_7__/* .pullOfCurrentBranch */ .uk)(github, this.repository()),
        };
    }
}
/** The last word on a run of the model: what a dry run would have sent, or that the key was refused. */
function finishClaude(run, format) {
    if (run?.requests && format !== 'json')
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .say */ .cv)(`This dry run would start with these requests:\n${JSON.stringify(run.requests, null, 2)}`);
    if (!run?.error)
        return;
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .say */ .cv)(run.error);
    process.exitCode = 2;
}
function requireToken({ connection }) {
    if (!connection.token)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__/* .UsageError */ .eb('This needs a GitHub token. Set GITHUB_TOKEN, or run "gh auth login".');
}


/***/ }),

/***/ 58153:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ isCloud),
/* harmony export */   x: () => (/* binding */ PROVIDERS)
/* harmony export */ });
const PROVIDERS = ['anthropic', 'bedrock', 'vertex', 'foundry'];
const isCloud = ({ provider = 'anthropic' }) => provider !== 'anthropic';


/***/ }),

/***/ 53687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ startClaude),
/* harmony export */   q: () => (/* binding */ throwIfRefused)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(637);
/* harmony import */ var _access_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58153);


/** Loads the SDK only for a run that uses it. The address never comes from the config, since whoever wrote that would get the key. */
async function startClaude(config, access) {
    if (!access.apiKey && !access.authToken && !(0,_access_js__WEBPACK_IMPORTED_MODULE_0__/* .isCloud */ .m)(access) && !access.dryRun)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('The Claude engine needs a key. Set ANTHROPIC_API_KEY or ANTHROPIC_AUTH_TOKEN, give --provider, or use --engine local.');
    if (access.baseUrl && !URL.canParse(access.baseUrl))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`"${access.baseUrl}" is not an address. Correct ANTHROPIC_BASE_URL or anthropic-base-url.`);
    const [{ Claude }, { sdkFor }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(7279), __webpack_require__.e(3805)]).then(__webpack_require__.bind(__webpack_require__, 53805)), Promise.all(/* import() */[__webpack_require__.e(7279), __webpack_require__.e(9785)]).then(__webpack_require__.bind(__webpack_require__, 59785))]);
    const sdk = await sdkFor(access.dryRun ? {} : access).catch((error) => {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`Cannot sign in to ${access.provider}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
    });
    return new Claude(config.claude, access, sdk);
}
/** A refused key is an error, but only after the local results are out. */
function throwIfRefused(run) {
    if (run?.error)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(run.error);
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
