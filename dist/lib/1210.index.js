export const id = 1210;
export const ids = [1210];
export const modules = {

/***/ 37287:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ parsePick),
/* harmony export */   z: () => (/* binding */ askChoice)
/* harmony export */ });
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_output_finding_lines__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27295);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53370);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1537);





/** Reads "1,3", "all + 5", "drop 2", "none", or nothing for the default. Numbers start at 1. */
function parsePick(answer, findings, threshold) {
    const usual = findings.filter(({ severity }) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__/* .isAtLeast */ .du)(severity, threshold)).map(({ id }) => id);
    const [, word = '', rest = ''] = /^(all|default|yes|none|no|drop)?([\d\s,+]*)$/.exec(answer.trim().toLowerCase()) ?? [
        undefined,
        '?',
    ];
    const named = (rest.match(/\d+/g) ?? []).map((number) => findings[Number(number) - 1]?.id ?? '');
    if (word === '?' || named.includes(''))
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`"${answer}" is not a choice. Give numbers from 1 to ${findings.length}, as in "1,3", "all + 4" or "drop 2", or "none".`);
    const picked = new Set(word === 'drop'
        ? usual.filter((id) => !named.includes(id))
        : word.startsWith('no')
            ? []
            : word || !named.length
                ? [...usual, ...named]
                : named);
    return { picked, dropped: new Set(usual.filter((id) => !picked.has(id))) };
}
/** Previews the findings and asks which to post. Undefined means that nothing is to be posted. */
async function askChoice(findings, threshold, where, note) {
    for (const [n, finding] of findings.entries())
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv)(`${n + 1}. [${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__/* .isAtLeast */ .du)(finding.severity, threshold) ? 'x' : ' '}] ${(0,_qvac_core_output_finding_lines__WEBPACK_IMPORTED_MODULE_0__/* .findingLines */ .h)(finding, (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_1__/* .painter */ .C2)(false)).join('\n')}\n`);
    let choice = findings.length ? undefined : {};
    while (!choice) {
        try {
            choice = parsePick(await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .ask */ .kA)('Post which? Enter for those marked, or "1,3", "all + 4", "drop 2", "none": '), findings, threshold);
        }
        catch (error) {
            if (!(error instanceof _qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb))
                throw error;
            (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .say */ .cv)(error.message);
        }
    }
    const written = note ?? (await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .ask */ .kA)('A note for the overview (optional): '));
    return (await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .confirm */ .lJ)(`Post ${choice.picked?.size ?? 0} of ${findings.length} findings to ${where}?`))
        ? { ...choice, note: written || undefined }
        : undefined;
}


/***/ }),

/***/ 61210:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   review: () => (/* binding */ review)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_config_repair__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33946);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6080);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71034);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(32939);
/* harmony import */ var _qvac_proof_reach_reports__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83354);
/* harmony import */ var _qvac_review_change_change__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54166);
/* harmony import */ var _qvac_review_change_selection__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1990);
/* harmony import */ var _qvac_review_checks_lint_report__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64889);
/* harmony import */ var _qvac_review_publish_publish__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(29088);
/* harmony import */ var _qvac_review_pull_request__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(73740);
/* harmony import */ var _qvac_review_render_labels__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(86721);
/* harmony import */ var _qvac_review_render_overview__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(49685);
/* harmony import */ var _qvac_review_render_sarif__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(39169);
/* harmony import */ var _qvac_review_render_text__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(48189);
/* harmony import */ var _qvac_review_result__WEBPACK_IMPORTED_MODULE_21__ = __webpack_require__(81666);
/* harmony import */ var _qvac_review_review__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(38851);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(92517);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(1537);
/* harmony import */ var _pick_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(37287);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_review_change_change__WEBPACK_IMPORTED_MODULE_5__, _qvac_review_publish_publish__WEBPACK_IMPORTED_MODULE_8__, _qvac_review_pull_request__WEBPACK_IMPORTED_MODULE_9__, _qvac_review_render_sarif__WEBPACK_IMPORTED_MODULE_12__, _qvac_review_review__WEBPACK_IMPORTED_MODULE_14__]);
([_qvac_review_change_change__WEBPACK_IMPORTED_MODULE_5__, _qvac_review_publish_publish__WEBPACK_IMPORTED_MODULE_8__, _qvac_review_pull_request__WEBPACK_IMPORTED_MODULE_9__, _qvac_review_render_sarif__WEBPACK_IMPORTED_MODULE_12__, _qvac_review_review__WEBPACK_IMPORTED_MODULE_14__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);






















const CONFIG_FLAGS = {
    failOn: 'review.failOn',
    event: 'review.event',
    language: 'language',
    focus: 'review.focus',
    minCoveredPercent: 'proof.minCoveredPercent',
    maxCopiedPercent: 'review.maxCopiedPercent',
};
async function post(github, review, flags) {
    const { findings } = review.result;
    const { inlineSeverity } = review.change.config.review;
    const where = github.webUrl(`/pull/${review.pull.number}`);
    let choice = {
        ...(flags.pick !== undefined && (0,_pick_js__WEBPACK_IMPORTED_MODULE_17__/* .parsePick */ .L)(flags.pick, findings, inlineSeverity)),
        note: flags.note,
    };
    if ((0,_terminal_js__WEBPACK_IMPORTED_MODULE_16__/* .isInteractive */ .b4)() && !flags.yes && flags.pick === undefined)
        choice = await (0,_pick_js__WEBPACK_IMPORTED_MODULE_17__/* .askChoice */ .z)(findings, inlineSeverity, where, flags.note);
    if (!choice)
        return (0,_terminal_js__WEBPACK_IMPORTED_MODULE_16__/* .say */ .cv)('Nothing was posted.');
    const { status, comments, url } = await (0,_qvac_review_publish_publish__WEBPACK_IMPORTED_MODULE_8__/* .publishReview */ .Y)(github, review, _terminal_js__WEBPACK_IMPORTED_MODULE_16__/* .terminalLog */ .dg, choice);
    if (status === 'read-only')
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_18__/* .ServiceError */ ._7('Nothing was posted: the token may not write to this pull request. Give it "pull-requests: write".');
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_16__/* .say */ .cv)(status === 'stale'
        ? 'The pull request got a new commit during the review. Run the review again.'
        : `Posted ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_19__/* .plural */ .LS)(comments, 'new inline comment')}: ${url ?? where}`);
}
async function reviewRemote(session, reference, flags, options, body) {
    if (flags.base || flags.head || flags.staged || flags.unstaged || flags.full)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_18__/* .UsageError */ .eb('A pull request has its own base and head. Leave out --base, --head, --staged, --unstaged and --full.');
    const source = session.configSource(CONFIG_FLAGS);
    const { github, pull } = await session.pull(reference);
    if (flags.post)
        (0,_session_js__WEBPACK_IMPORTED_MODULE_15__/* .requireToken */ .Fw)(github);
    const config = (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_3__/* .configAt */ .ES)(session.repository(), github, pull.base.sha, source, pull.head.sha);
    const review = await (0,_qvac_review_pull_request__WEBPACK_IMPORTED_MODULE_9__/* .reviewPull */ .d)(session.repository(), github, { ...pull, title: flags.title ?? pull.title, body: body ?? pull.body }, config, { ...options, claude: await session.claude(config) });
    if (flags.post && !flags.dryRun)
        await post(github, review, flags);
    return { ...review, config };
}
async function reviewLocal(session, flags, options, body) {
    const range = (0,_qvac_review_change_selection__WEBPACK_IMPORTED_MODULE_6__/* .selectRange */ .e)(session.repository(), flags);
    const unknown = options.paths.find((scope) => scope && ![range.head, range.base].some((side) => side.paths().some((path) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_20__/* .isUnder */ .Jo)(path, scope))));
    if (unknown)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_18__/* .UsageError */ .eb(`The repository has no file or folder ${unknown}, or git ignores it. Check the path.`);
    const config = (0,_qvac_core_config_repair__WEBPACK_IMPORTED_MODULE_1__/* .configForChange */ .c)(range.settings, () => range.head, session.configSource(CONFIG_FLAGS));
    return {
        config,
        result: await (0,_qvac_review_review__WEBPACK_IMPORTED_MODULE_14__/* .reviewChange */ .r)(await (0,_qvac_review_change_change__WEBPACK_IMPORTED_MODULE_5__/* .gatherChange */ .M)(range, config, { title: flags.title, body }, options.paths), {
            ...options,
            claude: await session.claude(config),
        }),
    };
}
async function review(target, flags) {
    const session = new _session_js__WEBPACK_IMPORTED_MODULE_15__/* .Session */ .Nn(flags);
    const isPath = target !== undefined && !/^#?\d+$/.test(target) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(session.file(target));
    const reference = isPath ? undefined : target;
    const body = flags.bodyFile === undefined ? undefined : (0,_qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_2__/* .readUserFile */ .E)(session.file(flags.bodyFile), 'description');
    const options = {
        log: _terminal_js__WEBPACK_IMPORTED_MODULE_16__/* .terminalLog */ .dg,
        register: session.registerSource(flags.register),
        only: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_19__/* .splitList */ .ry)(flags.only ?? ''),
        coverage: flags.coverageReport?.map((path) => (0,_qvac_proof_reach_reports__WEBPACK_IMPORTED_MODULE_4__/* .readCoverageReport */ .Z)(session.file(path))),
        lint: flags.lintReport?.flatMap((path) => (0,_qvac_review_checks_lint_report__WEBPACK_IMPORTED_MODULE_7__/* .readLintReport */ .g)(session.file(path))),
        paths: [...(flags.path ?? []), ...(isPath ? [target] : [])].map((path) => session.scope(path)),
    };
    const { result, config, site } = reference || flags.post
        ? await reviewRemote(session, reference, flags, options, body)
        : await reviewLocal(session, flags, options, body);
    const renderers = {
        text: () => (0,_qvac_review_render_text__WEBPACK_IMPORTED_MODULE_13__/* .renderText */ .S)(result, _terminal_js__WEBPACK_IMPORTED_MODULE_16__/* .paint */ .nI),
        markdown: () => (0,_qvac_review_render_overview__WEBPACK_IMPORTED_MODULE_11__/* .renderOverview */ .m)(result, { words: (0,_qvac_review_render_labels__WEBPACK_IMPORTED_MODULE_10__/* .wordsFor */ .t)(config.language), site, maxChars: Number.MAX_SAFE_INTEGER }),
        sarif: () => (0,_qvac_review_render_sarif__WEBPACK_IMPORTED_MODULE_12__/* .renderSarif */ .W)(result),
    };
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_16__/* .print */ .yy)(renderers[flags.format]?.() ?? result);
    if ((0,_qvac_review_result__WEBPACK_IMPORTED_MODULE_21__/* .failsOn */ .Hu)(result, config.review.failOn))
        process.exitCode = 1;
    (0,_session_js__WEBPACK_IMPORTED_MODULE_15__/* .finishClaude */ .M3)(result.model, flags.format);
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

/***/ 1990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ selectRange),
/* harmony export */   v: () => (/* binding */ uncommittedRange)
/* harmony export */ });
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27379);



const SETTINGS = /^\.github\/qvac(\.ya?ml$|\/)|(^|\/)\.gitattributes$/;
const branchName = (repository, ref) => (repository.ask(['rev-parse', '--symbolic-full-name', '--verify', '--quiet', '--end-of-options', ref]) || ref).replace(/^refs\/(heads|remotes\/[^/]+)\//, '');
function refuseMixed({ base, head, staged, unstaged, full }) {
    if ((staged || unstaged) && (base || head || full))
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('--staged and --unstaged review uncommitted work. Leave out --base, --head and --full.');
    if (full && base)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('--full reviews whole files, so it has no base. Leave out --base.');
}
/** Config that a person has edited and not committed is theirs to try out. A commit's own never counts. */
function settingsFor(usual, committed, head) {
    const isEdited = (path) => SETTINGS.test(path) && head.blobOf(path) !== committed.blobOf(path);
    return [...head.paths(), ...committed.paths()].some(isEdited) ? head : usual;
}
const uncommittedIn = (repository) => (0,_qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_0__/* .splitZero */ .v)(repository.bytes([
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    '--untracked-files=normal',
    '--ignore-submodules',
])).map((row) => row.slice(3));
/** The change that a terminal user means. With no options: this branch and uncommitted work against the default branch. */
function selectRange(repository, selection) {
    refuseMixed(selection);
    const at = (commit) => new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(repository, { commit });
    const tip = repository.findCommit('HEAD');
    if (selection.staged || selection.unstaged) {
        const committed = at(tip ?? repository.emptyTree());
        const head = new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(repository, selection.unstaged ? 'worktree' : 'index');
        return {
            head,
            settings: settingsFor(committed, committed, head),
            base: selection.staged ? committed : new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(repository, 'index'),
        };
    }
    const headCommit = selection.head || selection.base ? repository.commit(selection.head ?? 'HEAD') : undefined;
    const head = headCommit ? at(headCommit) : new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(repository, 'worktree');
    if (selection.full || !tip)
        return { base: at(repository.emptyTree()), head, settings: head };
    const baseRef = selection.base ?? repository.defaultBranch();
    if (!baseRef)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('Cannot tell which branch is the default one. Name it with --base.');
    const baseCommit = repository.commit(baseRef);
    const base = at(repository.mergeBase(baseCommit, headCommit ?? tip));
    return {
        base,
        head,
        settings: headCommit ? at(baseCommit) : settingsFor(at(baseCommit), at(tip), head),
        uncommitted: headCommit === tip ? uncommittedIn(repository) : [],
        baseBranch: branchName(repository, baseRef),
        headBranch: branchName(repository, selection.head ?? 'HEAD'),
    };
}
/** The files on disk, against HEAD or against the point where it left `base`. */
function uncommittedRange(repository, base) {
    const tip = repository.findCommit('HEAD') ?? repository.emptyTree();
    const [from, committed] = [base ? repository.mergeBase(repository.commit(base), tip) : tip, tip].map((commit) => new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(repository, { commit }));
    const head = new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(repository, 'worktree');
    return { base: from, head, settings: settingsFor(from, committed, head) };
}


/***/ })

};
