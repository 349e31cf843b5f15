export const id = 6076;
export const ids = [6076];
export const modules = {

/***/ 16076:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   report: () => (/* binding */ report)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(75655);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_files_write__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90703);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53370);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(32939);
/* harmony import */ var _qvac_duplicates_render_page__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70947);
/* harmony import */ var _qvac_duplicates_render_report__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(39134);
/* harmony import */ var _qvac_duplicates_render_text__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75395);
/* harmony import */ var _qvac_duplicates_report_baseline__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(65029);
/* harmony import */ var _qvac_duplicates_report_report__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(92580);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(92517);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1537);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_duplicates_render_page__WEBPACK_IMPORTED_MODULE_5__, _qvac_duplicates_render_text__WEBPACK_IMPORTED_MODULE_7__, _qvac_duplicates_report_report__WEBPACK_IMPORTED_MODULE_9__]);
([_qvac_duplicates_render_page__WEBPACK_IMPORTED_MODULE_5__, _qvac_duplicates_render_text__WEBPACK_IMPORTED_MODULE_7__, _qvac_duplicates_report_report__WEBPACK_IMPORTED_MODULE_9__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);















const BY_EXTENSION = { '.json': 'json', '.html': 'html', '.sarif': 'sarif', '.md': 'markdown' };
function chosen({ clusters }, names) {
    const unknown = names.find((name) => name !== 'all' && !clusters.some(({ id, label }) => name === id || name === label));
    if (unknown)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__/* .UsageError */ .eb(`The report has no cluster "${unknown}". Give a label such as C1, an id, or "all".`);
    return clusters.filter(({ id, label, accepted, idle }) => !accepted && [...(idle ? [] : ['all']), id, label].some((name) => names.includes(name)));
}
async function report(path, flags) {
    if (flags.accept && !flags.reason?.trim())
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__/* .UsageError */ .eb('--accept needs --reason, so that the next reader knows why.');
    const session = new _session_js__WEBPACK_IMPORTED_MODULE_10__/* .Session */ .Nn(flags);
    const repository = session.repository();
    const snapshot = new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_3__/* .Snapshot */ .F(repository, 'worktree');
    const baselinePath = flags.baseline ? session.file(flags.baseline) : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(repository.root, _qvac_duplicates_report_baseline__WEBPACK_IMPORTED_MODULE_8__/* .BASELINE_FILE */ .tu);
    const config = (0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__/* .loadConfig */ .Z9)(snapshot, session.configSource());
    const claude = await session.claude(config);
    const build = () => (0,_qvac_duplicates_report_report__WEBPACK_IMPORTED_MODULE_9__/* .buildReport */ .F)(snapshot, config, {
        claude,
        // The model's answers cost money, so they are kept.
        keepRegister: claude !== undefined,
        tokensAt: session.tokensAt(),
        registerPath: session.registerPath(flags.register),
        baseline: (0,_qvac_duplicates_report_baseline__WEBPACK_IMPORTED_MODULE_8__/* .readBaseline */ .mF)(baselinePath),
        scope: path === undefined ? '' : session.scope(path),
        typeConstraints: flags.typeConstraints,
        domain: flags.domain,
        changed: flags.changed
            ? {
                label: flags.changed,
                commit: repository.mergeBase(repository.commit(flags.changed), repository.commit('HEAD')),
            }
            : undefined,
    }, _terminal_js__WEBPACK_IMPORTED_MODULE_11__/* .terminalLog */ .dg);
    let result = await build();
    if (flags.accept) {
        const clusters = chosen(result, flags.accept);
        // The new baseline must hold what the old one excused everywhere, and not only in this scope.
        const whole = (0,_qvac_duplicates_report_baseline__WEBPACK_IMPORTED_MODULE_8__/* .readBaseline */ .mF)(baselinePath).version === 1
            ? await (0,_qvac_duplicates_report_report__WEBPACK_IMPORTED_MODULE_9__/* .buildReport */ .F)(snapshot, config, { registerPath: session.registerPath(flags.register), baseline: (0,_qvac_duplicates_report_baseline__WEBPACK_IMPORTED_MODULE_8__/* .readBaseline */ .mF)(baselinePath) }, _terminal_js__WEBPACK_IMPORTED_MODULE_11__/* .terminalLog */ .dg)
            : result;
        (0,_qvac_duplicates_report_baseline__WEBPACK_IMPORTED_MODULE_8__/* .acceptClusters */ .Sv)(baselinePath, clusters, flags.reason ?? '', whole.clusters.filter(({ accepted, idle }) => accepted === _qvac_duplicates_report_baseline__WEBPACK_IMPORTED_MODULE_8__/* .PREDATES */ .Bn && !idle && whole !== result));
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_11__/* .say */ .cv)(`Accepted ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_13__/* .plural */ .LS)(clusters.length, 'cluster')} in ${baselinePath}. Commit that file.`);
        result = await build();
    }
    const format = flags.format === 'text' && flags.output ? (BY_EXTENSION[(0,node_path__WEBPACK_IMPORTED_MODULE_0__.extname)(flags.output)] ?? 'markdown') : flags.format;
    const renderers = {
        text: () => (0,_qvac_duplicates_render_text__WEBPACK_IMPORTED_MODULE_7__/* .renderReportText */ .U)(result, snapshot, flags.output ? (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_4__/* .painter */ .C2)(false) : _terminal_js__WEBPACK_IMPORTED_MODULE_11__/* .paint */ .nI, flags.all),
        markdown: () => (0,_qvac_duplicates_render_report__WEBPACK_IMPORTED_MODULE_6__/* .renderReportMarkdown */ .Ay)(result),
        sarif: () => (0,_qvac_duplicates_render_report__WEBPACK_IMPORTED_MODULE_6__/* .renderReportSarif */ .UN)(result),
        html: () => (0,_qvac_duplicates_render_page__WEBPACK_IMPORTED_MODULE_5__/* .renderReportPage */ .y)(result, snapshot, flags.all),
    };
    const rendered = (await renderers[format]?.()) ?? result;
    if (flags.output) {
        (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .v)(session.file(flags.output), typeof rendered === 'string' ? `${rendered}\n` : (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_2__/* .toJson */ .a)(rendered));
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_11__/* .say */ .cv)(`${result.summary}\nWrote ${session.file(flags.output)}`);
    }
    if (!flags.output || flags.format === 'json')
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_11__/* .print */ .yy)(rendered);
    if (flags.failOnNew && result.stats.new)
        process.exitCode = 1;
    if (result.model)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_11__/* .say */ .cv)(`Claude: ${(0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_14__/* .usageText */ .t)(result.model.usage)}`);
    (0,_session_js__WEBPACK_IMPORTED_MODULE_10__/* .finishClaude */ .M3)(result.model, flags.format);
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

/***/ 75395:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ renderReportText)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53370);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32939);
/* harmony import */ var _aligned_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70650);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_aligned_js__WEBPACK_IMPORTED_MODULE_1__]);
_aligned_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];




/** Without `--all`, a terminal gets this many clusters, and the code of the first few. */
const SHOWN = { clusters: 30, withCode: 10 };
const ROWS_SHOWN = 16;
const COLOURS = { critical: 'red', important: 'yellow', suggestion: 'cyan' };
/** The first two copies as one listing: `-` marks a line of the first and `+` the line that the second has for it. */
function listing(item, read, paint) {
    const [first, second] = (0,_aligned_js__WEBPACK_IMPORTED_MODULE_1__/* .inShowingOrder */ .Ho)(item);
    const rows = (0,_aligned_js__WEBPACK_IMPORTED_MODULE_1__/* .alignedRows */ .wC)(read(first), read(second)).filter(({ sides }) => sides.some(Boolean));
    const isEdit = ({ lines, differs }) => differs &&
        (item.edits?.some(({ file, line }) => [first, second].some((member, n) => member.file === file && member.line + lines[n] === line)) ??
            true);
    /** Whether a row is in a run of differing rows that holds an edit. */
    const isInEdit = (n) => {
        const start = rows.findLastIndex((row, at) => at <= n && !row.differs) + 1;
        const end = rows.findIndex((row, at) => at > n && !row.differs);
        return start <= n && rows.slice(start, end < 0 ? undefined : end).some(isEdit);
    };
    const isNearEdit = (_, n) => [-1, 0, 1].some((step) => isInEdit(n + step));
    const wanted = (rows.length > ROWS_SHOWN && rows.some(isEdit) ? rows.filter(isNearEdit) : rows).slice(0, ROWS_SHOWN);
    const marked = (mark, colour, text) => text ? [paint(colour, `    ${mark} ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(text, 140))}`)] : [];
    const gap = paint('dim', '      …');
    return [
        ...wanted.flatMap((row, n) => [
            ...(rows.indexOf(row) > (n ? rows.indexOf(wanted[n - 1]) + 1 : 0) ? [gap] : []),
            ...(row.differs
                ? [...marked('-', 'red', row.sides[0]), ...marked('+', 'green', row.sides[1])]
                : marked(' ', 'dim', row.sides[0])),
        ]),
        ...(wanted.at(-1) === rows.at(-1) ? [] : [gap]),
    ];
}
async function renderReportText(report, snapshot, paint, all = false) {
    const open = report.clusters.filter(({ accepted }) => !accepted);
    const items = all ? open : open.filter(({ idle }) => !idle).slice(0, SHOWN.clusters);
    const read = await (0,_aligned_js__WEBPACK_IMPORTED_MODULE_1__/* .codeReader */ .tp)(snapshot, items.slice(0, SHOWN.withCode).flatMap((item) => (0,_aligned_js__WEBPACK_IMPORTED_MODULE_1__/* .inShowingOrder */ .Ho)(item).slice(0, 2)));
    const blocks = items.map((item, n) => {
        const hasCode = n < SHOWN.withCode;
        const members = (0,_aligned_js__WEBPACK_IMPORTED_MODULE_1__/* .inShowingOrder */ .Ho)(item);
        const signOf = (at) => (hasCode && at < 2 ? '-+'.charAt(at) : '·');
        // The listing shows how blocks differ better than a sentence does.
        const differences = hasCode && members[0]?.kind === 'block' ? [] : item.differences.slice(0, 3);
        return [
            `${paint(COLOURS[item.severity], `[${item.label}] ${item.severity}`)} ${paint('bold', (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(item.concept))} ${paint('dim', `(${item.relation}, ${item.confidence}% sure, ${item.id})`)}`,
            ...members
                .slice(0, 8)
                .map((member, at) => `  ${signOf(at)} ${paint('cyan', (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__/* .placeText */ .Z9)(member)))} ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(member.name)} ${paint('dim', `(${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(member.endLine - member.line + 1, 'line')})`)}`),
            ...(members.length > 8 ? [`  · ${members.length - 8} more`] : []),
            ...(hasCode ? listing(item, read, paint) : []),
            ...[...differences, ...item.history, `${item.strategy}. ${item.advice}`].map((line) => `  ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(line)}`),
        ].join('\n');
    });
    const rest = open.length - items.length;
    return [report.summary, ...blocks, ...(rest ? [`${rest} more are listed with --all.`] : [])].join('\n\n');
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ })

};
