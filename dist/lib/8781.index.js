export const id = 8781;
export const ids = [8781];
export const modules = {

/***/ 16076:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   report: () => (/* binding */ report)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(75655);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_files_write__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90703);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53370);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(32939);
/* harmony import */ var _qvac_duplicates_render_page__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1709);
/* harmony import */ var _qvac_duplicates_render_report__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(39134);
/* harmony import */ var _qvac_duplicates_report_baseline__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(65029);
/* harmony import */ var _qvac_duplicates_report_report__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(42809);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(92517);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1537);














const BY_EXTENSION = { '.json': 'json', '.html': 'html', '.sarif': 'sarif', '.md': 'markdown' };
function chosen({ clusters }, names) {
    const unknown = names.find((name) => name !== 'all' && !clusters.some(({ id, label }) => name === id || name === label));
    if (unknown)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_11__/* .UsageError */ .eb(`The report has no cluster "${unknown}". Give a label such as C1, an id, or "all".`);
    return clusters.filter(({ id, label, accepted }) => !accepted && ['all', id, label].some((name) => names.includes(name)));
}
async function report(path, flags) {
    if (flags.accept && !flags.reason?.trim())
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_11__/* .UsageError */ .eb('--accept needs --reason, so that the next reader knows why.');
    const session = new _session_js__WEBPACK_IMPORTED_MODULE_9__/* .Session */ .Nn(flags);
    const repository = session.repository();
    const snapshot = new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_3__/* .Snapshot */ .F(repository, 'worktree');
    const baselinePath = flags.baseline ? session.file(flags.baseline) : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(repository.root, _qvac_duplicates_report_baseline__WEBPACK_IMPORTED_MODULE_7__/* .BASELINE_FILE */ .tu);
    const config = (0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__/* .loadConfig */ .Z9)(snapshot, session.configSource());
    const claude = await session.claude(config);
    const build = () => (0,_qvac_duplicates_report_report__WEBPACK_IMPORTED_MODULE_8__/* .buildReport */ .F)(snapshot, config, {
        claude,
        // The model's answers cost money, so they are kept.
        keepRegister: claude !== undefined,
        registerPath: session.registerPath(flags.register),
        baseline: (0,_qvac_duplicates_report_baseline__WEBPACK_IMPORTED_MODULE_7__/* .readBaseline */ .mF)(baselinePath),
        scope: path === undefined ? '' : session.scope(path),
        typeConstraints: flags.typeConstraints,
        domain: flags.domain,
        changed: flags.changed
            ? {
                label: flags.changed,
                commit: repository.mergeBase(repository.commit(flags.changed), repository.commit('HEAD')),
            }
            : undefined,
    }, _terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .terminalLog */ .dg);
    let result = await build();
    if (flags.accept) {
        const clusters = chosen(result, flags.accept);
        (0,_qvac_duplicates_report_baseline__WEBPACK_IMPORTED_MODULE_7__/* .acceptClusters */ .Sv)(baselinePath, clusters, flags.reason ?? '');
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .say */ .cv)(`Accepted ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_12__/* .plural */ .LS)(clusters.length, 'cluster')} in ${baselinePath}. Commit that file.`);
        result = await build();
    }
    const format = flags.format === 'text' && flags.output ? (BY_EXTENSION[(0,node_path__WEBPACK_IMPORTED_MODULE_0__.extname)(flags.output)] ?? 'markdown') : flags.format;
    const renderers = {
        text: () => (0,_qvac_duplicates_render_report__WEBPACK_IMPORTED_MODULE_6__/* .renderReportText */ .Uv)(result, flags.output ? (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_4__/* .painter */ .C2)(false) : _terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .paint */ .nI),
        markdown: () => (0,_qvac_duplicates_render_report__WEBPACK_IMPORTED_MODULE_6__/* .renderReportMarkdown */ .Ay)(result),
        sarif: () => (0,_qvac_duplicates_render_report__WEBPACK_IMPORTED_MODULE_6__/* .renderReportSarif */ .UN)(result),
        html: () => (0,_qvac_duplicates_render_page__WEBPACK_IMPORTED_MODULE_5__/* .renderReportPage */ .y)(result, snapshot),
    };
    const rendered = (await renderers[format]?.()) ?? result;
    if (flags.output) {
        (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .v)(session.file(flags.output), typeof rendered === 'string' ? `${rendered}\n` : (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_2__/* .toJson */ .a)(rendered));
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .say */ .cv)(`${result.summary}\nWrote ${session.file(flags.output)}`);
    }
    if (!flags.output || flags.format === 'json')
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .print */ .yy)(rendered);
    if (flags.failOnNew && result.stats.new)
        process.exitCode = 1;
    if (result.model)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .say */ .cv)(`Claude: ${(0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_13__/* .usageText */ .t)(result.model.usage)}`);
    (0,_session_js__WEBPACK_IMPORTED_MODULE_9__/* .finishClaude */ .M3)(result.model, flags.format);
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
