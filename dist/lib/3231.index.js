export const id = 3231;
export const ids = [3231];
export const modules = {

/***/ 43231:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fix: () => (/* binding */ fix)
/* harmony export */ });
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(32939);
/* harmony import */ var _qvac_fixes_apply__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24620);
/* harmony import */ var _qvac_fixes_branch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62834);
/* harmony import */ var _qvac_fixes_render__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60446);
/* harmony import */ var _qvac_fixes_reports_report__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75464);
/* harmony import */ var _qvac_proof_suite_trust__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(74372);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(92517);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1537);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_fixes_apply__WEBPACK_IMPORTED_MODULE_2__, _qvac_fixes_reports_report__WEBPACK_IMPORTED_MODULE_5__]);
([_qvac_fixes_apply__WEBPACK_IMPORTED_MODULE_2__, _qvac_fixes_reports_report__WEBPACK_IMPORTED_MODULE_5__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);










async function askAbout(summary, diff) {
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv)(`\n${summary}\n\n${diff}\n`);
    const answer = (await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .ask */ .kA)("y apply, w won't fix, Enter to skip for now: ")).toLowerCase();
    return /^y(es)?$/.test(answer) ? true : answer === 'w' ? false : undefined;
}
async function fix(path, flags) {
    if (!flags.dryRun)
        (0,_qvac_proof_suite_trust__WEBPACK_IMPORTED_MODULE_6__/* .refuseFork */ .K)(process.env.GITHUB_EVENT_NAME, (0,_qvac_proof_suite_trust__WEBPACK_IMPORTED_MODULE_6__/* .isEventFromFork */ .r)(process.env));
    const session = new _session_js__WEBPACK_IMPORTED_MODULE_7__/* .Session */ .Nn(flags);
    const repository = session.repository();
    const report = (0,_qvac_fixes_reports_report__WEBPACK_IMPORTED_MODULE_5__/* .openReport */ .N)(path ? session.file(path) : (0,_qvac_fixes_reports_report__WEBPACK_IMPORTED_MODULE_5__/* .usualReport */ .D)(repository.root));
    const config = (0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_0__/* .loadConfig */ .Z9)(new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(repository, 'worktree'), session.configSource({ testCommand: 'tests.command' }));
    const land = flags.dryRun ? () => { } : (0,_qvac_fixes_branch__WEBPACK_IMPORTED_MODULE_3__/* .ontoCurrentBranch */ .U)(repository, report.path, flags.stage);
    const claude = await session.claude(config);
    const results = await (0,_qvac_fixes_apply__WEBPACK_IMPORTED_MODULE_2__/* .applyFixes */ .y)(repository, report, {
        config,
        claude,
        land,
        stages: flags.stage,
        log: _terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .terminalLog */ .dg,
        start: repository.commit('HEAD'),
        only: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_9__/* .splitList */ .ry)(flags.only ?? ''),
        dryRun: Boolean(flags.dryRun),
        approve: async (summary, diff) => flags.yes || ((0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .isInteractive */ .b4)() ? askAbout(summary, diff) : undefined),
    });
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .print */ .yy)(flags.format === 'json' ? { version: 1, results, model: claude?.report() } : (0,_qvac_fixes_render__WEBPACK_IMPORTED_MODULE_4__/* .renderFixesText */ .d5)(results, _terminal_js__WEBPACK_IMPORTED_MODULE_8__/* .paint */ .nI));
    (0,_session_js__WEBPACK_IMPORTED_MODULE_7__/* .finishClaude */ .M3)(claude?.report(), flags.format);
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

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

/***/ 62834:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ ontoCurrentBranch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61598);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32939);
/* harmony import */ var _qvac_duplicates_register_format__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22836);







/** Checks that commits can go on the current branch, and returns how to put them there, or with `stages` only into the index. */
function ontoCurrentBranch(repository, reportPath, stages = false) {
    const branch = repository.currentBranch();
    const main = repository.defaultBranch()?.replace(/^(origin|upstream)\//, '');
    if (!branch || branch === main)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`Fixes do not go on ${branch ? `the default branch ${branch}` : 'a detached HEAD'}. Run "git switch -c fixes" first.`);
    const allowed = [
        _qvac_duplicates_register_format__WEBPACK_IMPORTED_MODULE_4__/* .REGISTER_FILE */ .N3,
        (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(repository.root), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(reportPath)).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join('/'),
    ];
    const dirty = (0,_qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_2__/* .splitZero */ .v)(repository.bytes(['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all']))
        .map((row) => row.slice(3))
        .filter((path) => !allowed.includes(path));
    if (dirty.length)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`There is uncommitted work in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .listOf */ .c3)(dirty.slice(0, 5))}. Commit or stash it first.`);
    let landed = repository.commit('HEAD');
    return (tree) => {
        // Either fails rather than overwrite what someone has committed or typed meanwhile.
        const move = stages
            ? ['read-tree', '-m', '-u', landed]
            : ['merge', '--quiet', '--ff-only', '--no-autostash', '--no-overwrite-ignore'];
        repository.attempt(['update-index', '-q', '--refresh']);
        const isMoved = repository.currentBranch() !== branch || repository.attempt([..._qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_3__/* .NO_HOOKS */ .Z4, ...move, tree.head()]).status !== 0;
        landed = tree.head();
        if (isMoved)
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`${branch} or its files changed while the tests ran, so this fix was not added. Commit your work, and run again to go on.`);
    };
}


/***/ })

};
