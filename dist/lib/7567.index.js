export const id = 7567;
export const ids = [7567];
export const modules = {

/***/ 47567:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   verify: () => (/* binding */ verify)
/* harmony export */ });
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60002);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_github_own_job__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(11772);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71034);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53370);
/* harmony import */ var _qvac_merge_verify_local_branch__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8407);
/* harmony import */ var _qvac_merge_verify_preflight__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57546);
/* harmony import */ var _qvac_merge_verify_questions__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67712);
/* harmony import */ var _qvac_merge_verify_render__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(20018);
/* harmony import */ var _qvac_merge_verify_result__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(22204);
/* harmony import */ var _qvac_merge_verify_verify__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(61624);
/* harmony import */ var _qvac_proof_reach_reports__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(83354);
/* harmony import */ var _qvac_proof_suite_trust__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(74372);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(79268);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(92517);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(1537);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_merge_verify_local_branch__WEBPACK_IMPORTED_MODULE_5__, _qvac_merge_verify_verify__WEBPACK_IMPORTED_MODULE_9__]);
([_qvac_merge_verify_local_branch__WEBPACK_IMPORTED_MODULE_5__, _qvac_merge_verify_verify__WEBPACK_IMPORTED_MODULE_9__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);



















const CONFIG_FLAGS = {
    label: 'verify.readyLabel',
    days: 'verify.days',
    mergeMethod: 'verify.mergeMethod',
    testCommand: 'tests.command',
    budgetSeconds: 'proof.budgetSeconds',
    minCoveredPercent: 'proof.minCoveredPercent',
};
const person = {
    write: _terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .ask */ .kA,
    async choose(key, question, { review, folder } = {}) {
        const options = _qvac_merge_verify_questions__WEBPACK_IMPORTED_MODULE_7__/* .QUESTIONS */ .c[key];
        const extras = key === 'decision' ? ', v try it by hand, d show the review' : '';
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .say */ .cv)(`\n${question}`);
        for (;;) {
            const typed = (await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .ask */ .kA)(`${Object.entries(options)
                .map((option) => option.join(' '))
                .join(', ')}${extras}: `)).toLowerCase();
            const answer = Object.entries(options).find((option) => option.includes(typed))?.[1];
            if (answer || typed === 'no')
                return (answer ?? Object.values(options).at(-1));
            if (typed === 'd')
                (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .say */ .cv)(review ?? 'There is no review.');
            if (typed === 'v' && folder)
                (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .say */ .cv)(`The change is checked out in ${folder} until you answer. Edits made there are not kept.`);
        }
    },
};
const thresholdOf = ({ failOn }) => (0,_qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_1__/* .parseText */ .r4)(zod__WEBPACK_IMPORTED_MODULE_14__/* ["enum"] */ .k5n([..._qvac_core_findings__WEBPACK_IMPORTED_MODULE_15__/* .SEVERITIES */ .oC, 'never']).default('never'), failOn, '--fail-on');
const reportsOf = (session, { coverageReport = [] }) => coverageReport.map((path) => (0,_qvac_proof_reach_reports__WEBPACK_IMPORTED_MODULE_10__/* .readCoverageReport */ .Z)(session.file(path)));
function show(result, flags) {
    const renderers = {
        text: () => (0,_qvac_merge_verify_render__WEBPACK_IMPORTED_MODULE_8__/* .renderVerificationText */ .bv)(result, _terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .paint */ .nI),
        markdown: () => (0,_qvac_merge_verify_render__WEBPACK_IMPORTED_MODULE_8__/* .renderVerification */ .Y)(result),
        sarif: () => (0,_qvac_merge_verify_render__WEBPACK_IMPORTED_MODULE_8__/* .renderVerificationSarif */ .jU)(result),
    };
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .print */ .yy)(renderers[flags.format]?.() ?? result);
    if (result.outcome === 'not-merged' || (0,_qvac_merge_verify_result__WEBPACK_IMPORTED_MODULE_16__/* .failsAt */ .Z)(result, thresholdOf(flags)))
        process.exitCode = 1;
    (0,_session_js__WEBPACK_IMPORTED_MODULE_12__/* .finishClaude */ .M3)(result.model, flags.format);
}
async function verifyLocal(session, base, flags) {
    if (flags.post || flags.apply || flags.merge || flags.decision || flags.update || flags.resolveConflicts)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_17__/* .UsageError */ .eb('--base works on a local branch, and writes nothing. To post, push or merge, name a pull request.');
    (0,_qvac_proof_suite_trust__WEBPACK_IMPORTED_MODULE_11__/* .refuseFork */ .K)(process.env.GITHUB_EVENT_NAME, (0,_qvac_proof_suite_trust__WEBPACK_IMPORTED_MODULE_11__/* .isEventFromFork */ .r)(process.env));
    const repository = session.repository();
    const config = (0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_0__/* .loadConfig */ .Z9)(new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_2__/* .Snapshot */ .F(repository, { commit: repository.commit(base) }), session.configSource(CONFIG_FLAGS));
    const options = {
        config,
        log: _terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .terminalLog */ .dg,
        reports: reportsOf(session, flags),
        claude: await session.claude(config),
    };
    show(await (0,_qvac_merge_verify_local_branch__WEBPACK_IMPORTED_MODULE_5__/* .verifyBranch */ .o)(repository, base, flags.title, options), flags);
}
async function verifyOne(session, reference, flags) {
    const answer = (key, text, flag) => (0,_qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_1__/* .parseText */ .r4)(zod__WEBPACK_IMPORTED_MODULE_14__/* ["enum"] */ .k5n((0,_qvac_merge_verify_questions__WEBPACK_IMPORTED_MODULE_7__/* .answersTo */ .t)(key)).optional(), text, flag);
    const answers = {
        newCommits: answer('newCommits', flags.onNewCommits, '--on-new-commits'),
        pendingCi: answer('pendingCi', flags.onPendingCi, '--on-pending-ci'),
        failedCi: answer('failedCi', flags.onFailedCi, '--on-failed-ci'),
        update: flags.update ? 'yes' : undefined,
        decision: answer('decision', flags.decision ?? (flags.merge ? 'merge' : undefined), '--decision'),
    };
    if (!flags.apply && (answers.update || flags.resolveConflicts || (answers.decision ?? 'skip') !== 'skip'))
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_17__/* .UsageError */ .eb('Merging, pushing and rejecting write to GitHub. Add --apply.');
    const { github, pull } = await session.pull(reference);
    (0,_session_js__WEBPACK_IMPORTED_MODULE_12__/* .requireToken */ .Fw)(github);
    (0,_qvac_proof_suite_trust__WEBPACK_IMPORTED_MODULE_11__/* .refuseFork */ .K)(process.env.GITHUB_EVENT_NAME, pull.fromFork);
    if (pull.fromFork && (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .isInteractive */ .b4)() && !(await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .confirm */ .lJ)("This runs a fork's tests on your machine. Go on?")))
        return;
    const config = (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_3__/* .configAt */ .ES)(session.repository(), github, pull.base.sha, session.configSource(CONFIG_FLAGS), pull.head.sha);
    const result = await (0,_qvac_merge_verify_verify__WEBPACK_IMPORTED_MODULE_9__/* .verifyPull */ .p)(session.repository(), github, pull, {
        config,
        answers,
        log: _terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .terminalLog */ .dg,
        post: Boolean(flags.post || flags.apply),
        reason: flags.reason,
        reports: reportsOf(session, flags),
        resolveConflicts: flags.resolveConflicts,
        review: async (range) => (await Promise.all(/* import() */[__webpack_require__.e(2364), __webpack_require__.e(6181), __webpack_require__.e(8439), __webpack_require__.e(2221), __webpack_require__.e(5018), __webpack_require__.e(3406)]).then(__webpack_require__.bind(__webpack_require__, 93406))).faultsIn(range, config, pull),
        claude: await session.claude(config),
        person: flags.apply && (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .isInteractive */ .b4)() ? person : undefined,
        self: (0,_qvac_core_github_own_job__WEBPACK_IMPORTED_MODULE_18__/* .ownJob */ .w)(),
    });
    show(result, flags);
    if (!flags.apply && (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .isInteractive */ .b4)())
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .say */ .cv)('Add --apply to be asked whether to merge.');
}
async function verify(reference, flags) {
    const session = new _session_js__WEBPACK_IMPORTED_MODULE_12__/* .Session */ .Nn(flags);
    thresholdOf(flags);
    if (reference ? (flags.base ?? flags.title) : flags.title && !flags.base)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_17__/* .UsageError */ .eb('Name a pull request, which has its own base and title, or give --base for a local branch.');
    if (flags.base)
        return verifyLocal(session, flags.base, flags);
    if (reference)
        return verifyOne(session, reference, flags);
    const settings = (0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_0__/* .loadConfig */ .Z9)(new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_2__/* .Snapshot */ .F(session.repository(), 'worktree'), session.configSource(CONFIG_FLAGS)).verify;
    for (;;) {
        const queue = (await (0,_qvac_merge_verify_preflight__WEBPACK_IMPORTED_MODULE_6__/* .queueOf */ .nv)(session.github(), settings)).map(({ number, title, author }) => ({
            number,
            title,
            author,
        }));
        if (flags.format === 'json')
            return (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .print */ .yy)({ version: 1, queue });
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .print */ .yy)((0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)(queue.map(({ number, title, author }) => `#${number}  ${title}  (${author})`).join('\n') ||
            `No pull request of the last ${settings.days} days has the label ${settings.readyLabel}.`));
        const chosen = queue.length && (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .isInteractive */ .b4)() ? await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_13__/* .ask */ .kA)('Number to verify, or q to quit: ') : '';
        if (!/^#?\d+$/.test(chosen))
            return;
        await verifyOne(session, chosen, flags);
    }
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

/***/ 8407:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ verifyBranch)
/* harmony export */ });
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61598);
/* harmony import */ var _examine_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12794);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_examine_js__WEBPACK_IMPORTED_MODULE_1__]);
_examine_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];



/** Verifies the checked-out commit against the point where it left a ref, with no GitHub. */
async function verifyBranch(repository, baseRef, given, options) {
    const head = repository.commit('HEAD');
    const base = repository.mergeBase(repository.commit(baseRef), head);
    if (base === head)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`HEAD has no commit that ${baseRef} lacks. Commit the change, or name another --base.`);
    const subjects = repository
        .text(['log', '--no-merges', '--no-show-signature', '--format=%s', `${base}..${head}`])
        .split('\n');
    // One of several commits does not speak for the whole change.
    const title = given ?? (subjects.length === 1 ? subjects[0] : '');
    const notes = repository.text(['status', '--porcelain', '--untracked-files=no'])
        ? ['Uncommitted edits were left out.']
        : [];
    const examined = await (0,_qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_0__/* .inWorktree */ .xP)(repository, head, (tree) => (0,_examine_js__WEBPACK_IMPORTED_MODULE_1__/* .examine */ .s)(tree, { base, head }, { title, body: '' }, options));
    return { version: 1, title, commit: head, outcome: 'verified', notes, ...examined, model: options.claude?.report() };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ })

};
