export const id = 5553;
export const ids = [5553];
export const modules = {

/***/ 55553:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   feedback: () => (/* binding */ feedback)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_files_write__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90703);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71034);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53370);
/* harmony import */ var _qvac_feedback_actions_apply__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21696);
/* harmony import */ var _qvac_feedback_actions_format__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27793);
/* harmony import */ var _qvac_feedback_triage_render__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16285);
/* harmony import */ var _qvac_feedback_triage_triage__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12076);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(92517);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1537);











const outcomesText = (outcomes) => (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)([
    ...outcomes.map(_qvac_feedback_actions_apply__WEBPACK_IMPORTED_MODULE_4__/* .outcomeText */ .E),
    ...(outcomes.some(({ status }) => status === 'planned') ? ['This was a dry run. Add --apply to do these.'] : []),
].join('\n'));
async function feedback(reference, flags) {
    const session = new _session_js__WEBPACK_IMPORTED_MODULE_8__/* .Session */ .Nn(flags);
    const edited = flags.plan && (0,_qvac_feedback_actions_format__WEBPACK_IMPORTED_MODULE_5__/* .readActionFile */ .d)(session.file(flags.plan));
    if (flags.output && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(session.file(flags.output)))
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_10__/* .UsageError */ .eb(`${flags.output} exists, and may hold your edits. Use it with --plan, delete it, or choose another name.`);
    const { github, pull } = await session.pull(reference);
    (0,_session_js__WEBPACK_IMPORTED_MODULE_8__/* .requireToken */ .Fw)(github);
    const write = Boolean(flags.apply && !flags.dryRun);
    if (edited) {
        const outcomes = await (0,_qvac_feedback_actions_apply__WEBPACK_IMPORTED_MODULE_4__/* .applyActions */ .I)(github, pull.number, edited, write);
        return (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .print */ .yy)(flags.format === 'json' ? { version: 1, outcomes } : outcomesText(outcomes) || 'The plan has no actions.');
    }
    const config = (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_2__/* .configAt */ .ES)(session.repository(), github, pull.base.sha, session.configSource(), pull.head.sha);
    const register = { paths: [session.registerPath(), session.cachedRegisterPath()] };
    const plan = await (0,_qvac_feedback_triage_triage__WEBPACK_IMPORTED_MODULE_7__/* .triage */ .N)(session.repository(), github, pull, {
        config,
        log: _terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .terminalLog */ .dg,
        claude: await session.claude(config),
        register,
    });
    if (flags.output)
        (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_1__/* .writeAtomically */ .v)(session.file(flags.output), (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_1__/* .toJson */ .a)(plan));
    if (flags.post && !flags.dryRun)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .say */ .cv)(`Posted ${await (0,_qvac_feedback_triage_render__WEBPACK_IMPORTED_MODULE_6__/* .postPlan */ .yK)(github, plan)}`);
    const outcomes = await (0,_qvac_feedback_actions_apply__WEBPACK_IMPORTED_MODULE_4__/* .applyActions */ .I)(github, pull.number, plan, write);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .print */ .yy)(flags.format === 'json'
        ? { ...plan, outcomes }
        : flags.format === 'markdown'
            ? (0,_qvac_feedback_triage_render__WEBPACK_IMPORTED_MODULE_6__/* .renderPlanMarkdown */ .d$)(plan)
            : `${(0,_qvac_feedback_triage_render__WEBPACK_IMPORTED_MODULE_6__/* .renderPlanText */ .$D)(plan, _terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .paint */ .nI)}\n\n${outcomesText(outcomes)}`.trimEnd());
    (0,_session_js__WEBPACK_IMPORTED_MODULE_8__/* .finishClaude */ .M3)(plan.model, flags.format);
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


/***/ })

};
