export const id = 6675;
export const ids = [6675];
export const modules = {

/***/ 86675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   scan: () => (/* binding */ scan)
/* harmony export */ });
/* harmony import */ var _qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75655);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27379);
/* harmony import */ var _qvac_duplicates_render_scan__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11749);
/* harmony import */ var _qvac_duplicates_scan__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13492);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92517);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1537);








async function scan(path, flags) {
    if (flags.shard && flags.merge)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb('--shard makes a part, and --merge joins parts. Give one of them.');
    const session = new _session_js__WEBPACK_IMPORTED_MODULE_4__/* .Session */ .Nn(flags);
    const snapshot = new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(session.repository(), 'worktree');
    const scope = path === undefined ? '' : session.scope(path);
    const config = (0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_0__/* .loadConfig */ .Z9)(snapshot, session.configSource());
    const options = {
        claude: await session.claude(config),
        batch: flags.batch,
        noOpus: !flags.opus,
        scope,
        full: flags.full,
        allowShallow: flags.allowShallow,
        registerPath: session.registerPath(flags.register),
        shard: flags.shard === undefined ? undefined : (0,_qvac_duplicates_scan__WEBPACK_IMPORTED_MODULE_3__/* .parseShard */ .uK)(flags.shard),
        merge: flags.merge?.map((part) => session.file(part)),
    };
    const { register: _, rejected: __, ...result } = await (0,_qvac_duplicates_scan__WEBPACK_IMPORTED_MODULE_3__/* .scan */ .SQ)(snapshot, config, options, _terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .terminalLog */ .dg);
    (0,_session_js__WEBPACK_IMPORTED_MODULE_4__/* .finishClaude */ .M3)(result.model, flags.format);
    if (result.model)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv)(`Claude: ${(0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_7__/* .usageText */ .t)(result.model.usage)}`);
    if (flags.format === 'json')
        result.messages.forEach(_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .say */ .cv);
    if (options.shard && flags.format !== 'json')
        return (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .print */ .yy)(`Wrote shard ${flags.shard}, with ${result.stats.units} units. Join the shards with --merge.`);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .print */ .yy)(flags.format === 'json'
        ? result
        : flags.format === 'markdown'
            ? (0,_qvac_duplicates_render_scan__WEBPACK_IMPORTED_MODULE_2__/* .renderScanMarkdown */ .p2)(result, scope)
            : (0,_qvac_duplicates_render_scan__WEBPACK_IMPORTED_MODULE_2__/* .renderScanText */ .Jd)(result, scope, _terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .paint */ .nI));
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
/* harmony import */ var _qvac_core_claude_start__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(53687);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60002);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_github_client__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61475);
/* harmony import */ var _qvac_core_github_connection__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73860);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71034);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(68028);
/* harmony import */ var _qvac_duplicates_register_format__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(22836);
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
    /** Where a review keeps the register that it had to build. It is outside the repository, which a review never writes to. */
    cachedRegisterPath() {
        const folder = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.cache');
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'qvac-actions', `${(0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_8__/* .digest */ .b)(this.repository().root)}.json`);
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
        const { ANTHROPIC_API_KEY: apiKey, ANTHROPIC_BASE_URL: baseUrl } = process.env;
        return config.engine === 'claude'
            ? (0,_qvac_core_claude_start__WEBPACK_IMPORTED_MODULE_13__/* .startClaude */ .$)(config, { apiKey, baseUrl: baseUrl || undefined, dryRun })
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

/***/ 75655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ usageText)
/* harmony export */ });
const usageText = ({ requests, inputTokens, cachedTokens, outputTokens, budget }) => `${requests} requests, ${inputTokens} tokens in (${cachedTokens} from the cache) and ${outputTokens} out, of a budget of ${budget}`;


/***/ }),

/***/ 69171:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J0: () => (/* binding */ ensureHistory),
/* harmony export */   nm: () => (/* binding */ ensureCommits),
/* harmony export */   z3: () => (/* binding */ credentials)
/* harmony export */ });
/* unused harmony export fetchObjects */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(637);

/** Fetches objects only: no ref, FETCH_HEAD or file of the user's changes. */
function fetchObjects(repository, remote, wanted, depth = []) {
    const args = [
        'fetch',
        '--quiet',
        '--no-tags',
        '--no-write-fetch-head',
        '--no-recurse-submodules',
        '--no-auto-gc',
        '--refmap=',
        ...depth,
        '--',
        remote.source,
        ...wanted,
    ];
    let result = repository.attempt(args);
    if (result.status !== 0 && remote.token)
        result = repository.attempt(args, { env: credentials(remote) });
    if (result.status !== 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceError */ ._7(`Cannot fetch ${wanted.join(', ')} from ${remote.source}: ${result.stderr.trim()}\nCheck that the token has "contents: read".`);
    }
}
/** Gives git the token through the environment, so that it is in no process list and no config file. */
function credentials({ serverUrl, token }) {
    if (!token)
        return {};
    const key = `http.${serverUrl}/.extraheader`;
    const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
    // The empty value clears a header that actions/checkout left: GitHub refuses two.
    return {
        GIT_CONFIG_COUNT: '2',
        GIT_CONFIG_KEY_0: key,
        GIT_CONFIG_VALUE_0: '',
        GIT_CONFIG_KEY_1: key,
        GIT_CONFIG_VALUE_1: header,
    };
}
/** Makes sure that these commits are here. A full clone stays full. */
function ensureCommits(repository, remote, commits) {
    const missing = [...new Set(commits)].filter((commit) => !repository.findCommit(commit));
    if (missing.length)
        fetchObjects(repository, remote, missing, repository.isShallow() ? ['--depth=1'] : []);
}
/** Makes sure that these commits are here with all their history. */
function ensureHistory(repository, remote, commits) {
    if (repository.isShallow())
        fetchObjects(repository, remote, commits, ['--unshallow']);
    else
        ensureCommits(repository, remote, commits);
}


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
/* harmony import */ var _config_load_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5415);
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
function configAt(repository, github, commit, source) {
    (0,_git_fetch_js__WEBPACK_IMPORTED_MODULE_5__/* .ensureCommits */ .nm)(repository, (0,_connection_js__WEBPACK_IMPORTED_MODULE_2__/* .remoteFor */ .K1)(repository, github.connection), [commit]);
    return (0,_config_load_js__WEBPACK_IMPORTED_MODULE_0__/* .loadConfig */ .Z9)(new _git_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(repository, { commit }), source);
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
function renderScanText(result, scope, paint) {
    const blocks = result.clusters.map((cluster) => [
        `${paint('bold', `### Cluster: ${cluster.concept}`)} ${paint(cluster.relation === 'same' ? 'dim' : 'yellow', `(${facts(cluster)})`)}`,
        ...cluster.members
            .slice(0, MEMBERS_SHOWN)
            .map((member) => `  - ${paint('cyan', (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(member))} ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(`${member.name} [${member.layer}]${memberNote(member, result)}`)}`),
        ...(cluster.members.length > MEMBERS_SHOWN ? [`  - … ${cluster.members.length - MEMBERS_SHOWN} more`] : []),
        ...[...cluster.differences, canonicalLine(cluster), ...scopeNote(cluster, scope)].map((line) => `  ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(line)}`),
    ].join('\n'));
    const { stats } = result;
    const tally = stats.units
        ? `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(result.clusters.length, 'cluster')} among ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(stats.units, 'unit')} in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(stats.files, 'file')}.`
        : '';
    const skipped = (0,_qvac_core_output_skipped__WEBPACK_IMPORTED_MODULE_5__/* .skippedLines */ .k)(result.skipped)
        .map((line) => paint('dim', line))
        .join('\n');
    return [blocks.length && TITLE, ...blocks, skipped, [...closing(result), tally].filter(Boolean).join('\n')]
        .filter(Boolean)
        .join('\n\n');
}
function renderScanMarkdown(result, scope, maxChars = Number.MAX_SAFE_INTEGER) {
    const blocks = result.clusters.map((cluster) => (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(`### Cluster: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(cluster.concept)}`, facts(cluster), (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5)(cluster.members.map((member) => `${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(member))} ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)(member.name)} ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(`[${member.layer}]`)}${memberNote(member, result)}`), MEMBERS_SHOWN), ...cluster.differences.map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS), canonicalLine(cluster, _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln), ...scopeNote(cluster, scope)));
    const skipped = result.skipped.length
        ? [
            (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .details */ .zH)(`Skipped (${result.skipped.length})`, (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5)(result.skipped.map(({ file, reason }) => `${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)(file)}: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(reason)}`))),
        ]
        : [];
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .fitBlocks */ .U8)([TITLE, ...closing(result), ...skipped, ...blocks], maxChars, (count) => `… ${count} more did not fit. The JSON file has them all.`);
}


/***/ }),

/***/ 13492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DB: () => (/* binding */ checkScope),
/* harmony export */   SQ: () => (/* binding */ scan),
/* harmony export */   uK: () => (/* binding */ parseShard)
/* harmony export */ });
/* unused harmony export SHALLOW_MESSAGE */
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(32939);
/* harmony import */ var _clusters_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47622);
/* harmony import */ var _clusters_present_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40386);
/* harmony import */ var _register_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22836);
/* harmony import */ var _register_inherit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95868);
/* harmony import */ var _register_sources_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48321);
/* harmony import */ var _register_store_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2242);
/* harmony import */ var _register_update_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48734);
/* harmony import */ var _work_pool_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(61525);












/** With this many source files, reading the register takes as long as a thread takes to start. */
const WORTH_A_THREAD = 300;
const SHALLOW_MESSAGE = 'Shallow clone detected — semantic-scan requires full history for incremental mode. Run with --full to override.';
function parseShard(text) {
    const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
    if (index < 1 || index > count)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__/* .UsageError */ .eb(`"${text}" is not a shard. Write it as I/N, from 1/N to N/N.`);
    return { index, count };
}
function checkScope(snapshot, scope = '') {
    if (scope && !snapshot.paths().some((path) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_10__/* .isUnder */ .Jo)(path, scope)))
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__/* .UsageError */ .eb(`The repository has no file or folder ${scope}, or git ignores it. Check the path.`);
}
function startingRegister(snapshot, options, log) {
    const { repository } = snapshot;
    const stored = options.readOnly ? (0,_register_store_js__WEBPACK_IMPORTED_MODULE_6__/* .readRegister */ .Qz)(options.registerPath) : (0,_register_store_js__WEBPACK_IMPORTED_MODULE_6__/* .openRegister */ .Ws)(options.registerPath, log);
    if (stored === 'damaged')
        log.warn(`${options.registerPath} is damaged, and is not used. Run "qvac-actions scan" to rebuild it.`);
    const earlier = stored === 'damaged' ? undefined : stored;
    const parts = (options.merge ?? []).map((path) => {
        const part = (0,_register_store_js__WEBPACK_IMPORTED_MODULE_6__/* .readRegister */ .Qz)(path);
        if (typeof part !== 'object')
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__/* .UsageError */ .eb(`Cannot merge ${path}: ${part ? 'it is damaged' : 'there is no such file'}. Give the registers that "scan --shard" wrote.`);
        return part;
    });
    if (parts.length) {
        const merged = (0,_register_update_js__WEBPACK_IMPORTED_MODULE_7__/* .mergeRegisters */ .f)([...(earlier ? [earlier] : []), ...parts]);
        const entries = earlier ? merged.entries.map((0,_register_inherit_js__WEBPACK_IMPORTED_MODULE_4__/* .inheritingFrom */ .u)(earlier)) : merged.entries;
        return { earlier: { ...merged, entries }, full: Boolean(options.full) };
    }
    if (!earlier || options.full || options.readOnly)
        return { earlier, full: Boolean(options.full) };
    if (repository.isShallow()) {
        if (!options.allowShallow)
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__/* .UsageError */ .eb(SHALLOW_MESSAGE);
        return { earlier, full: false };
    }
    const isLost = earlier.lastScanCommit !== '' && !repository.findCommit(earlier.lastScanCommit);
    if (isLost)
        log.warn('lastScanCommit not found in history — running full scan');
    return { earlier, full: isLost };
}
function messagesFor(earlier, { register, analysed, removed }, scope) {
    const isRetry = (path) => earlier?.scanErrors.some(({ file }) => file === path) === true &&
        earlier.files[path]?.blob === register.files[path]?.blob;
    const changed = new Set([...analysed.filter((path) => !isRetry(path)), ...removed]);
    const hasUnits = (entries) => entries.some(({ file }) => changed.has(file));
    const failures = register.scanErrors.length
        ? [
            `Warning: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__/* .plural */ .LS)(register.scanErrors.length, 'file')} could not be annotated. Re-run qvac-actions scan to retry.`,
        ]
        : [];
    if (!earlier)
        return [
            ...(register.entries.some(({ file }) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_10__/* .isUnder */ .Jo)(file, scope)) ? [] : ['No computation units found to analyze']),
            ...failures,
        ];
    if (!changed.size)
        return ['No changes since last scan — register up to date', ...failures];
    return [
        ...(hasUnits(register.entries) || hasUnits(earlier.entries)
            ? []
            : ['No new computation units found in changed files — register unchanged']),
        ...failures,
    ];
}
/** Updates the register and clusters it. */
async function scan(snapshot, config, options, log) {
    const { scope = '', shard, claude } = options;
    checkScope(snapshot, scope);
    const profiles = new _clusters_find_js__WEBPACK_IMPORTED_MODULE_1__/* .Profiles */ .$(new _work_pool_js__WEBPACK_IMPORTED_MODULE_8__/* .Pool */ .b(snapshot));
    try {
        if (snapshot.paths().filter(_register_sources_js__WEBPACK_IMPORTED_MODULE_5__/* .holdsLogic */ .vd).length >= WORTH_A_THREAD)
            profiles.pool.prepare();
        const { earlier, full } = startingRegister(snapshot, options, log);
        const commit = snapshot.repository.findCommit('HEAD') ?? '';
        const paths = (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_5__/* .logicFiles */ .g1)(snapshot, config).filter((path) => !shard || (0,_register_format_js__WEBPACK_IMPORTED_MODULE_3__/* .shardOf */ .IS)(path, shard.count) === shard.index);
        const update = await (0,_register_update_js__WEBPACK_IMPORTED_MODULE_7__/* .updateRegister */ .Z)(earlier, profiles, { paths, commit, full, inScope: (path) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_10__/* .isUnder */ .Jo)(path, scope) }, log);
        const { clusters, rejected, candidates, ...kept } = shard
            ? { clusters: [], rejected: [], candidates: 0 }
            : await (0,_clusters_find_js__WEBPACK_IMPORTED_MODULE_1__/* .findClusters */ .l)(update.register, profiles, log);
        const register = { ...update.register, ...kept };
        void profiles.pool.close();
        const isKept = !options.readOnly &&
            !claude?.access.dryRun &&
            Boolean(earlier || shard || register.entries.length || register.scanErrors.length);
        const save = (state) => (isKept ? (0,_register_store_js__WEBPACK_IMPORTED_MODULE_6__/* .writeRegister */ .X1)(options.registerPath, state) : undefined);
        const batching = options.batch ? { waitSeconds: config.claude.batchWaitSeconds, save } : undefined;
        const deep = claude && !shard
            ? await (await Promise.all(/* import() */[__webpack_require__.e(4568), __webpack_require__.e(6976)]).then(__webpack_require__.bind(__webpack_require__, 56976))).modelScan(snapshot, register, clusters, {
                claude,
                batching,
                breakTies: !options.noOpus,
            })
            : undefined;
        save(register);
        const scripts = register.entries.filter(({ file }) => (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(file) === 'javascript');
        return {
            version: 1,
            commit,
            clusters: (0,_clusters_present_js__WEBPACK_IMPORTED_MODULE_2__/* .withUniqueIds */ .kh)(deep?.clusters ?? clusters).filter(({ members }) => members.some(({ file }) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_10__/* .isUnder */ .Jo)(file, scope))),
            skipped: paths
                .flatMap((file) => (register.files[file]?.skipped ?? []).map((reason) => ({ file, reason })))
                .concat(deep?.skipped ?? []),
            model: claude?.report(),
            messages: [...messagesFor(earlier, update, scope), ...(deep?.messages ?? [])],
            stale: [...update.stale],
            stats: {
                files: paths.length,
                analysed: update.analysed.length,
                units: register.entries.length,
                scriptUnits: scripts.length,
                runnable: scripts.filter(({ answers }) => answers).length,
                candidates,
            },
            register,
            rejected,
        };
    }
    finally {
        await profiles.pool.close();
    }
}


/***/ })

};
