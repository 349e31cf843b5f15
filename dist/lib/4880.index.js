export const id = 4880;
export const ids = [4880,3492];
export const modules = {

/***/ 14880:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mcp: () => (/* binding */ mcp)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _modelcontextprotocol_sdk_server_mcp_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53187);
/* harmony import */ var _modelcontextprotocol_sdk_server_stdio_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75243);
/* harmony import */ var _qvac_core_config_repair__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33946);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_21__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_log__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73438);
/* harmony import */ var _qvac_core_output_skipped__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(44340);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(32939);
/* harmony import */ var _qvac_duplicates_ask_existing__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55062);
/* harmony import */ var _qvac_duplicates_ask_warm_register__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72226);
/* harmony import */ var _qvac_duplicates_report_baseline__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(65029);
/* harmony import */ var _qvac_duplicates_report_report__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(92580);
/* harmony import */ var _qvac_duplicates_scan__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(13492);
/* harmony import */ var _qvac_review_change_change__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(54166);
/* harmony import */ var _qvac_review_change_selection__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(1990);
/* harmony import */ var _qvac_review_review__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(38851);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(79268);
/* harmony import */ var _package_json__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(8330);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(92517);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_duplicates_ask_warm_register__WEBPACK_IMPORTED_MODULE_7__, _qvac_duplicates_report_report__WEBPACK_IMPORTED_MODULE_9__, _qvac_review_change_change__WEBPACK_IMPORTED_MODULE_11__, _qvac_review_review__WEBPACK_IMPORTED_MODULE_13__]);
([_qvac_duplicates_ask_warm_register__WEBPACK_IMPORTED_MODULE_7__, _qvac_duplicates_report_report__WEBPACK_IMPORTED_MODULE_9__, _qvac_review_change_change__WEBPACK_IMPORTED_MODULE_11__, _qvac_review_review__WEBPACK_IMPORTED_MODULE_13__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);






















const MAX_FINDINGS = 30;
/** The transport hangs up on a longer message. Up to here, an oversized argument gets an error like any other. */
const MAX_MESSAGE_BYTES = 64 * 1024 * 1024;
const READ_ONLY = { readOnlyHint: true, openWorldHint: false };
const path = zod__WEBPACK_IMPORTED_MODULE_16__/* .string */ .YjP().max(1000).optional();
/** The answers of the three tools. None writes to the repository, or runs its code outside the sandbox. */
class Answers {
    session;
    register;
    reports = new WeakMap();
    constructor(session) {
        this.session = session;
        this.register = new _qvac_duplicates_ask_warm_register__WEBPACK_IMPORTED_MODULE_7__/* .WarmRegister */ .J(session.repository(), session.configSource(), session.registerSource(), _qvac_core_log__WEBPACK_IMPORTED_MODULE_5__/* .silentLog */ .a);
    }
    async existing(question) {
        const inside = question.path && this.session.scope(question.path);
        const matches = await (0,_qvac_duplicates_ask_existing__WEBPACK_IMPORTED_MODULE_6__/* .findExisting */ .xx)(await this.register.now(), { ...question, path: inside });
        return { text: (0,_qvac_duplicates_ask_existing__WEBPACK_IMPORTED_MODULE_6__/* .renderExisting */ ._S)(matches), data: { matches } };
    }
    async review({ base }) {
        const { session } = this;
        const range = (0,_qvac_review_change_selection__WEBPACK_IMPORTED_MODULE_12__/* .uncommittedRange */ .v)(session.repository(), base);
        const config = (0,_qvac_core_config_repair__WEBPACK_IMPORTED_MODULE_4__/* .configForChange */ .c)(range.settings, () => range.head, session.configSource());
        const { conclusion, findings: all, skipped, stats, } = await (0,_qvac_review_review__WEBPACK_IMPORTED_MODULE_13__/* .reviewChange */ .r)(await (0,_qvac_review_change_change__WEBPACK_IMPORTED_MODULE_11__/* .gatherChange */ .M)(range, config, {}), { register: session.registerSource() });
        const findings = all.slice(0, MAX_FINDINGS).map(({ excerpt: _, ...finding }) => finding);
        const lines = [
            stats.files
                ? `${conclusion}, with ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_17__/* .plural */ .LS)(all.length, 'finding')} in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_17__/* .plural */ .LS)(stats.files, 'changed file')}.`
                : 'There are no changes to review.',
            ...findings.map((found) => `${found.severity} ${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_18__/* .placeText */ .Z9)(found)} ${found.rule}: ${found.message} ${found.fix ?? ''}`.trim()),
            ...(0,_qvac_core_output_skipped__WEBPACK_IMPORTED_MODULE_19__/* .skippedLines */ .k)(skipped).slice(0, 10),
        ];
        return {
            text: lines.join('\n'),
            data: { conclusion, findings, total: all.length, skipped: skipped.slice(0, 100) },
        };
    }
    async duplicates({ path: given, limit }) {
        const { session } = this;
        const [scope, moment] = [given ? session.scope(given) : '', await this.register.now()];
        const { codebase: { snapshot }, config, } = moment;
        (0,_qvac_duplicates_scan__WEBPACK_IMPORTED_MODULE_10__/* .checkScope */ .DB)(snapshot, scope);
        const options = {
            registerPath: session.registerSource().paths.findLast(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync) ?? session.registerPath(),
            tokensAt: session.tokensAt(),
            baseline: (0,_qvac_duplicates_report_baseline__WEBPACK_IMPORTED_MODULE_8__/* .readBaseline */ .mF)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(session.repository().root, _qvac_duplicates_report_baseline__WEBPACK_IMPORTED_MODULE_8__/* .BASELINE_FILE */ .tu)),
        };
        const report = this.reports.get(moment) ?? (await (0,_qvac_duplicates_report_report__WEBPACK_IMPORTED_MODULE_9__/* .buildReport */ .F)(snapshot, config, options, _qvac_core_log__WEBPACK_IMPORTED_MODULE_5__/* .silentLog */ .a));
        this.reports.set(moment, report);
        const open = report.clusters.filter(({ idle, accepted, members }) => !idle && !accepted && members.some(({ file }) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_20__/* .isUnder */ .Jo)(file, scope)));
        const clusters = open
            .slice(0, limit)
            .map(({ id, concept, severity, relation, members, differences, witness, advice }) => ({
            id,
            concept,
            severity,
            relation,
            witness,
            advice,
            members: members.slice(0, 10).map((member) => ({ ...(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_18__/* .placeOf */ .$t)(member), name: member.name })),
            differences: differences.slice(0, 2),
        }));
        const blocks = clusters.map(({ concept, severity, relation, members, differences }) => [`${severity}: ${concept} (${relation})`, members.map(_qvac_core_findings__WEBPACK_IMPORTED_MODULE_18__/* .placeText */ .Z9).join(', '), ...differences].join('\n  '));
        return {
            text: [`${clusters.length} of ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_17__/* .plural */ .LS)(open.length, 'cluster')}, best first.`, ...blocks].join('\n'),
            data: { clusters, total: open.length },
        };
    }
}
async function mcp(flags) {
    const answers = new Answers(new _session_js__WEBPACK_IMPORTED_MODULE_15__/* .Session */ .Nn(flags));
    const server = new _modelcontextprotocol_sdk_server_mcp_js__WEBPACK_IMPORTED_MODULE_2__/* .McpServer */ ._({ name: 'qvac-actions', version: _package_json__WEBPACK_IMPORTED_MODULE_14__/* .version */ .rE });
    // One question at a time, since all share the register. The first in line warms it.
    let queue = Promise.resolve();
    const inTurn = (answer) => (input) => {
        const result = queue
            .then(() => answer(input))
            .then(({ text, data }) => ({ content: [{ type: 'text', text }], structuredContent: data }), (error) => ({
            content: [{ type: 'text', text: (0,_qvac_core_errors__WEBPACK_IMPORTED_MODULE_21__/* .describeFailure */ .Ic)(error).message }],
            isError: true,
        }));
        queue = result;
        return result;
    };
    server.server.oninitialized = () => {
        queue = queue.then(() => answers.register.now()).catch(() => { });
    };
    server.registerTool('find_existing', {
        description: 'Call this before you write a function. Given a draft, it finds code in this repository that does the same, however it is written, and any input on which the two differ. Given words, it finds declarations by name and comment.',
        inputSchema: {
            code: zod__WEBPACK_IMPORTED_MODULE_16__/* .string */ .YjP().max(_qvac_duplicates_ask_existing__WEBPACK_IMPORTED_MODULE_6__/* .MAX_DRAFT_CHARS */ .N1).optional().describe('A draft of whole functions.'),
            query: zod__WEBPACK_IMPORTED_MODULE_16__/* .string */ .YjP().max(1000).optional().describe('A few words, in place of a draft.'),
            path: path.describe('The file that the draft is for.'),
            language: zod__WEBPACK_IMPORTED_MODULE_16__/* .string */ .YjP().max(40).optional().describe('The language of the draft, where there is no path.'),
        },
        annotations: READ_ONLY,
    }, inTurn((input) => answers.existing(input)));
    server.registerTool('review_change', {
        description: 'Reviews the uncommitted work, and reports only what it breaks or repeats.',
        inputSchema: {
            base: zod__WEBPACK_IMPORTED_MODULE_16__/* .string */ .YjP()
                .max(200)
                .optional()
                .describe('A branch or commit. The commits since it are then reviewed too.'),
        },
        annotations: READ_ONLY,
    }, inTurn((input) => answers.review(input)));
    server.registerTool('list_duplicates', {
        description: 'Lists the code that is written more than once, with what is most worth merging first.',
        inputSchema: {
            path: path.describe('Only what has a copy in this file or folder.'),
            limit: zod__WEBPACK_IMPORTED_MODULE_16__/* .int */ .Whr().min(1).max(50).default(10),
        },
        annotations: READ_ONLY,
    }, inTurn((input) => answers.duplicates(input)));
    await server.connect(new _modelcontextprotocol_sdk_server_stdio_js__WEBPACK_IMPORTED_MODULE_3__/* .StdioServerTransport */ .S(process.stdin, process.stdout, { maxBufferSize: MAX_MESSAGE_BYTES }));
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

/***/ 17727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jx: () => (/* binding */ prismaConstraints),
/* harmony export */   Z6: () => (/* binding */ sqlConstraints),
/* harmony export */   fN: () => (/* binding */ alteredIn)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17269);
/* harmony import */ var _syntax_sql_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95960);
/* harmony import */ var _declaration_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36233);



const quotedIn = (text) => [...text.matchAll(/'([^']*)'/g)].map((match) => match[1]);
const amountIn = (pattern, text) => pattern.test(text) ? Number(pattern.exec(text)?.[1]) : undefined;
function columnOf(definition) {
    const [, name = '', type = '', rest = ''] = /^(\S+)\s+(\w+(?:\[\])?)([\s\S]*)/.exec(definition) ?? [];
    if (!name || /^(constraint|primary|foreign|unique|check|key|index|exclude|like|projection)$/i.test(name))
        return [];
    const initial = /\bdefault\s+('[^']*'|\S+)/i.exec(rest)?.[1];
    const listed = /^enum$/i.test(type) ? rest : /\bcheck\s*\(\s*\S+\s+in\s*(\([^)]*\))/i.exec(rest)?.[1];
    const nullable = !/\b(not\s+null|primary\s+key)\b/i.test(rest);
    const kind = listed ? 'string' : (0,_declaration_js__WEBPACK_IMPORTED_MODULE_1__/* .typeNamed */ .wo)(type);
    const isText = kind === 'string';
    return [
        [
            (0,_syntax_sql_js__WEBPACK_IMPORTED_MODULE_0__/* .bareName */ .yZ)(name) === name.replace(/["`[\]]/g, '') ? (0,_syntax_sql_js__WEBPACK_IMPORTED_MODULE_0__/* .bareName */ .yZ)(name) : name.replace(/["`[\]]/g, ''),
            {
                type: kind,
                nullable,
                optional: nullable || initial !== undefined || /serial/i.test(type),
                initial: initial && !/^null$/i.test(initial) ? (0,_declaration_js__WEBPACK_IMPORTED_MODULE_1__/* .initialOf */ .k0)(initial) : undefined,
                min: isText ? undefined : amountIn(/(?:>=?|\bbetween)\s*(-?[\d.]+)/i, rest),
                above: />\s*-?\d/.test(rest),
                max: amountIn(isText ? /^\s*(?:varying\s*)?\((\d+)\)/i : /(?:<=|\bbetween\s+\S+\s+and)\s*(-?[\d.]+)/i, rest),
                values: listed ? quotedIn(listed.split(')')[0]) : undefined,
            },
        ],
    ];
}
function sqlConstraints(file, sql) {
    return (0,_syntax_sql_js__WEBPACK_IMPORTED_MODULE_0__/* .sqlStatements */ .n7)(sql).flatMap(({ text, line, endLine }) => {
        const [, table, columns = ''] = /^create\s+table\s+(?:if\s+not\s+exists\s+)?([^\s(]+)\s*\(([\s\S]*)\)/i.exec(text) ?? [];
        const [, type, values = ''] = /^create\s+type\s+(\S+)\s+as\s+enum([\s\S]*)/i.exec(text) ?? [];
        const body = table
            ? (0,_declaration_js__WEBPACK_IMPORTED_MODULE_1__/* .recordOf */ .zv)((0,_syntax_sql_js__WEBPACK_IMPORTED_MODULE_0__/* .splitOutsideBrackets */ .x9)(columns).flatMap(columnOf))
            : { kind: 'enum', values: quotedIn(values) };
        const name = (table ?? type)
            ?.split('.')
            .at(-1)
            ?.replace(/["`[\]]/g, '');
        return name ? { file, line, endLine, name, notation: 'SQL', body, derivedFrom: [] } : [];
    });
}
/** The tables and types that a script changes after they were created. Their `CREATE` no longer says what they allow. */
const alteredIn = (sql) => (0,_syntax_sql_js__WEBPACK_IMPORTED_MODULE_0__/* .sqlStatements */ .n7)(sql)
    .flatMap(({ masked }) => /^(?:alter|drop|rename)\s+(?:table|type)\s+(?:if\s+exists\s+)?(?:only\s+)?(\S+)(?!\S|\s+add\s+(?:constraint|foreign|primary|unique|index))/i.exec(masked)?.[1] ?? [])
    .map(_syntax_sql_js__WEBPACK_IMPORTED_MODULE_0__/* .bareName */ .yZ);
function prismaConstraints(file, schema) {
    const text = schema.replace(/"[^"\n]*"|\/\/.*/g, (token) => token.startsWith('"') ? token : ' '.repeat(token.length));
    const lineAt = (0,_qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_2__/* .lineFinder */ .z)(text);
    const blocks = [...text.matchAll(/^(model|enum)\s+(\w+)\s*\{([\s\S]*?)^\}/gm)].map((match) => ({
        match,
        rows: match[3]
            .split('\n')
            .map((row) => row.trim())
            .filter((row) => /^\w/.test(row)),
    }));
    const valuesOf = (name) => blocks
        .find(({ match }) => match[1] === 'enum' && match[2] === name)
        ?.rows.map((row) => row.split(/\s/)[0]);
    const fieldOf = (row) => {
        const [, name = '', type = '', mark, rest = ''] = /^(\w+)\s+(\w+)(\?|\[\])?(.*)/.exec(row) ?? [];
        if (blocks.some(({ match }) => match[1] === 'model' && match[2] === type))
            return [];
        const initial = /@default\(((?:[^()]|\([^()]*\))*)\)/.exec(rest)?.[1];
        const values = valuesOf(type);
        return [
            [
                name,
                {
                    type: mark === '[]' ? 'list' : values ? 'string' : (0,_declaration_js__WEBPACK_IMPORTED_MODULE_1__/* .typeNamed */ .wo)(type),
                    values,
                    nullable: mark === '?',
                    optional: mark === '?' || initial !== undefined || rest.includes('@updatedAt'),
                    initial: initial && (0,_declaration_js__WEBPACK_IMPORTED_MODULE_1__/* .initialOf */ .k0)(values ? `"${initial}"` : initial),
                    max: amountIn(/@db\.(?:N?Var)?Char\((\d+)\)/, rest),
                },
            ],
        ];
    };
    return blocks.map(({ match, rows }) => ({
        file,
        line: lineAt(match.index),
        endLine: lineAt(match.index + match[0].length),
        name: match[2],
        notation: 'Prisma',
        derivedFrom: [],
        body: match[1] === 'enum'
            ? { kind: 'enum', values: valuesOf(match[2]) ?? [] }
            : (0,_declaration_js__WEBPACK_IMPORTED_MODULE_1__/* .recordOf */ .zv)(rows.flatMap(fieldOf)),
    }));
}


/***/ }),

/***/ 36233:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k0: () => (/* binding */ initialOf),
/* harmony export */   wo: () => (/* binding */ typeNamed),
/* harmony export */   zv: () => (/* binding */ recordOf)
/* harmony export */ });
const recordOf = (fields) => ({ kind: 'record', fields: Object.fromEntries(fields) });
/** The type behind a name such as `VARCHAR`, `str` or `DateTime`. */
function typeNamed(name) {
    const types = [
        [/^(list|array|set|tuple|sequence)|\[\]$/i, 'list'],
        [/^(u?(big|small|tiny|medium)?(int(eger)?\d*|serial)|conint|\w+Int)$/i, 'integer'],
        [/^(number|numeric|decimal|float\d*|double|real|money|confloat|condecimal|\w+Float)$/i, 'number'],
        [/^bool(ean)?$/i, 'boolean'],
        [/^(date|datetime\d*|timestamp(tz)?)$/i, 'date'],
        [/^(n?(var)?char(acter)?|(ci|long|medium)?text|str(ing)?|uuid|constr|email(str)?|(http)?url)$/i, 'string'],
        [/^(object|dict|record)$/i, 'object'],
    ];
    return types.find(([pattern]) => pattern.test(name))?.[1] ?? 'unknown';
}
/** A default as written in any notation, in one form. */
function initialOf(text) {
    const bare = text
        .trim()
        .replace(/^\((.*)\)$/, '$1')
        .replace(/::\w+$/, '');
    if (/^(true|false)$/i.test(bare))
        return bare.toLowerCase();
    if (/^(['"]).*\1$/.test(bare))
        return JSON.stringify(bare.slice(1, -1));
    return bare && !Number.isNaN(Number(bare)) ? String(Number(bare)) : 'computed';
}


/***/ }),

/***/ 71340:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ specifierFor)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_language_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82426);


/** How `from` should name `to`: with the extension, with `.js` for `.ts`, or with none, as the files around it do. */
function specifierFor(codebase, from, to) {
    const relative = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(from), to).replace(/^(?!\.\.\/)/, './');
    const home = codebase.manifests.packageOf(to);
    const kin = codebase.snapshot
        .paths()
        .filter((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path) === node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(to) && codebase.manifests.packageOf(path) === home);
    for (const path of [from, to, ...kin.slice(0, 40)]) {
        const example = codebase
            .module(path)
            ?.imports.find(({ source }) => source.startsWith('.') && /\.[jt]sx?$/.test(codebase.target(path, source) ?? ''))?.source;
        if (example === undefined)
            continue;
        if (/\.[mc]?tsx?$/.test(example))
            return relative;
        return (0,_files_language_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlainScript */ .Cg)(example) || /\.[mc][jt]s$/.test(to)
            ? relative.replace(/\.([mc]?)tsx?$/, '.$1js')
            : relative.replace(/\.[jt]sx?$/, '');
    }
    return relative.replace(/\.tsx?$/, home?.manifest.type === 'module' ? '.js' : '');
}


/***/ }),

/***/ 13055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gw: () => (/* binding */ isPrivate),
/* harmony export */   Xf: () => (/* binding */ versionInput),
/* harmony export */   mP: () => (/* binding */ Reader)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75655);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79268);





const LINES_READ = 300;
const DEFINITION_LINES = 120;
const MATCHES_SHOWN = 40;
/** Files that hold secrets of kinds that no scanner knows. */
const PRIVATE = /(^|\/)(\.env(\.(?!example|sample|template)[^/]*)?|\.npmrc|\.netrc|\.pypirc|id_\w+|[^/]*\.(pem|key|p12|pfx|tfvars))$/;
const isPrivate = (path) => PRIVATE.test(path);
const versionInput = zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['head', 'base']).default('head');
const word = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().min(2).regex(/^.+$/);
/** What a model may read of a repository. It sees git's files, and nothing else on the disk. */
class Reader {
    sight;
    masker;
    constructor(sight, masker) {
        this.sight = sight;
        this.masker = masker;
    }
    mayRead(path) {
        return !isPrivate(path) && !this.sight.isHidden(path);
    }
    snapshotOf(version) {
        return (this.sight[version] ?? this.sight.head).snapshot;
    }
    /** A whole file is searched for secrets before any of it is shown, since a few lines of a key may match no rule. */
    async lines(snapshot, given) {
        const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(given);
        const text = this.mayRead(path) ? snapshot.read(path) : undefined;
        if (text === undefined)
            throw new Error('That is not a file that this review can read. Give a path from the root of the repository.');
        await this.masker.learn(path, text);
        return text.split('\n');
    }
    async numbered(snapshot, path, line, endLine) {
        const from = Math.max(1, line);
        return (await this.lines(snapshot, path))
            .slice(from - 1, endLine)
            .map((text, n) => `${from + n}: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(this.masker.text(text), 500)}`)
            .join('\n');
    }
    async search(needle, { matches = (line) => line.includes(needle), max = MATCHES_SHOWN, under = '' } = {}) {
        const { snapshot } = this.sight.head;
        const isWanted = (path) => !under || (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__/* .isUnder */ .Jo)(path, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(under).replace(/^\.$|\/$/, '')) || (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__/* .pathMatcher */ .kZ)([under])(path);
        const found = [];
        for (const path of snapshot.search([needle]).filter(isWanted)) {
            if (!this.mayRead(path) || this.sight.isUnsearched(path) || snapshot.read(path) === undefined)
                continue;
            for (const [n, line] of (await this.lines(snapshot, path)).entries())
                if (matches(line))
                    found.push(`${path}:${n + 1}: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(this.masker.text(line).trim(), 200)}`);
            if (found.length > max)
                return [...found.slice(0, max), '(there are more)'].join('\n');
        }
        return found.join('\n');
    }
    /** Follows a file's imports where it can. Otherwise it lists the declarations of that name, those of the file first. */
    async definition(given, name) {
        const [{ head }, path] = [this.sight, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(given)];
        const importing = (await this.lines(head.snapshot, path)).map((text) => new RegExp(`\\b${name.replace(/\W/g, '.')}\\b`).test(text));
        const imports = head.module(path)?.imports ?? [];
        const imported = imports.find((item) => item.name === name) ??
            imports.find((item) => item.name &&
                importing.slice(item.line - 1, item.endLine).includes(true) &&
                imports.every((other) => other === item || other.source !== item.source));
        const target = imported && head.target(path, imported.source);
        const found = head.lookUp(target ?? path, imported?.name ?? name);
        if (typeof found === 'object')
            return `${found.file}\n${await this.numbered(head.snapshot, found.file, found.line, Math.min(found.endLine, found.line + DEFINITION_LINES))}`;
        if (imported && !target)
            return `${name} comes from ${imported.source}, which is not a file of this repository.`;
        const own = name.replace(/\W/g, '.');
        const declares = new RegExp(`\\b(function\\*?|def|func( \\(.*?\\))?|fn|fun|class|interface|type|enum|struct|const|let|var)\\s+${own}\\b|^\\s*([\\w<>[\\]]+ )*${own}\\(.*\\{\\s*$`);
        const matches = (line) => declares.test(line);
        return (await this.search(name, { matches, under: path })) || this.search(name, { matches });
    }
    tools() {
        const place = { path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(1).default(1), endLine: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(1).optional() };
        return [
            (0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_4__/* .toolOf */ .w)('read_file', `Reads a file from \`line\` to \`endLine\`, and at most ${LINES_READ} lines.`, zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ ...place, version: versionInput }), ({ path, line, endLine = Number.POSITIVE_INFINITY, version }) => this.numbered(this.snapshotOf(version), path, line, Math.min(endLine, line + LINES_READ - 1))),
            (0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_4__/* .toolOf */ .w)('search', 'Finds the lines that hold some exact text. `path` is a file, a folder or a glob to look in.', zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ text: word, path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional() }), ({ text, path }) => this.search(text, { under: path })),
            (0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_4__/* .toolOf */ .w)('find_definition', 'Shows the definition of a name, as the file at `path` uses it.', zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), name: word }), ({ path, name }) => this.definition(path, name)),
        ];
    }
}


/***/ }),

/***/ 44340:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ skippedLines)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64109);

/** Nobody expects these to be read. A file that was skipped for a limit or a fault is always named. */
const EXPECTED = ['excluded', 'media', 'not-code', 'assumed-generated'];
const NAMED_AT_MOST = 10;
/** For a terminal, where a line for each file of a `dist/` would push the findings out of sight. */
function skippedLines(skipped) {
    const folderOf = (file) => file.slice(0, file.indexOf('/') + 1);
    const groups = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(skipped, (item) => EXPECTED.includes(item.cause) && folderOf(item.file) ? `${folderOf(item.file)}: ${item.reason}` : item);
    return [...groups].flatMap(([key, items]) => items.length > NAMED_AT_MOST
        ? `skipped ${items.length} files in ${key}`
        : items.map(({ file, reason }) => `skipped ${file}: ${reason}`));
}


/***/ }),

/***/ 43734:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ declarationsIn),
/* harmony export */   j: () => (/* binding */ DeclarationIndex)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32939);


const DECLARATION = /^(?:\s*(?:(?:export|default|pub(?:\(\w+\))?|public|private|protected|internal|static|async|abstract|suspend|final) +)*(?:function\*?|def|func(?: \(.*?\))?|fn|fun|class|interface|enum|struct|type) +(?:self\.)?([\w$]+)|(?:export )?const ([\w$]+)\b|(?:module\.)?exports\.([\w$]+) =|\s+(?:[\w<>[\],?]+ )*(?!(?:if|for|while|switch|catch|return|function|constructor)\b)([\w$]+)\([^=;]*\)[^=;]*\{$)/;
const FILLER = /^(the|and|for|that|with|from|into|its|are|this|function|const|export|return|param|string|number|how|does|which)$/;
const stemsOf = (text) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(text)
    .filter((word) => word.length > 2 && !FILLER.test(word))
    .map((word) => word.replace(/(?<=\w{3})(ies|ing|ed|es|er|s|e|y)$/, '')));
/** Found line by line, which serves any language and needs no parsing. */
function declarationsIn(file, text) {
    const lines = text.split('\n');
    return lines.flatMap((own, n) => {
        const name = own.length < 300 && !/= require\(/.test(own) ? DECLARATION.exec(own)?.slice(1).find(Boolean) : undefined;
        if (!name)
            return [];
        let from = n;
        while (n - from < 12 && /^\s*(\/?\*|\/\/|#)/.test(lines[from - 1] ?? ''))
            from--;
        const docstring = /^\s*"""/.test(lines[n + 1] ?? '') ? 1 : 0;
        const near = [file.split('/').at(-1), ...lines.slice(from, n + 1 + docstring)].join(' ');
        return { file, line: n + 1, name, nameStems: stemsOf(name), nearStems: stemsOf((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(near, 1000)) };
    });
}
/** Finds declarations by words. A rare word counts for more, and one in the name for three times as much. */
class DeclarationIndex {
    all;
    byStem = new Map();
    constructor(all) {
        this.all = all;
        for (const item of all)
            for (const stem of (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)([...item.nameStems, ...item.nearStems]))
                (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .addTo */ .DN)(this.byStem, stem, item);
    }
    search(query, limit) {
        const stems = stemsOf(query);
        const rarity = (stem) => Math.log(1 + this.all.length / (this.byStem.get(stem)?.length ?? 1));
        const shared = ({ nameStems, nearStems }) => stems.filter((stem) => nameStems.includes(stem) || nearStems.includes(stem));
        const score = (item) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .sum */ .cz)(shared(item).map((stem) => rarity(stem) * (item.nameStems.includes(stem) ? 3 : 1))) -
            item.nameStems.length / 2;
        return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(stems.flatMap((stem) => this.byStem.get(stem) ?? []))
            .filter((item) => shared(item).length > stems.length / 2 ||
            (shared(item).length > 1 && item.nameStems.every((stem) => stems.includes(stem))))
            .map((item) => ({ item, score: score(item) }))
            .sort((a, b) => b.score - a.score)
            .slice(0, limit)
            .map(({ item }) => item);
    }
}


/***/ }),

/***/ 55062:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N1: () => (/* binding */ MAX_DRAFT_CHARS),
/* harmony export */   _S: () => (/* binding */ renderExisting),
/* harmony export */   xx: () => (/* binding */ findExisting)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82426);
/* harmony import */ var _qvac_code_modules_specifier__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71340);
/* harmony import */ var _qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47182);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_log__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73438);
/* harmony import */ var _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(33620);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(32939);
/* harmony import */ var _judge_corpus_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42024);
/* harmony import */ var _judge_text_clusters_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94988);
/* harmony import */ var _match_functions_find_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54183);
/* harmony import */ var _workbench_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(48127);














const MAX_DRAFT_CHARS = 100_000;
const MAX_ANSWERS = 5;
const FILES_COMPARED = 6;
const EXTENSIONS = {
    typescript: 'ts',
    javascript: 'js',
    python: 'py',
    ruby: 'rb',
    rust: 'rs',
    csharp: 'cs',
    'c#': 'cs',
    kotlin: 'kt',
    golang: 'go',
    'c++': 'cpp',
    bash: 'sh',
    shell: 'sh',
};
/** A path beside the draft's own, so that its imports resolve and the file that is there stays in view. */
function draftPath({ register }, { path = '', language = '', code = '' }) {
    const usual = () => [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(Object.keys(register.files), node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname)].sort((a, b) => b[1].length - a[1].length)[0]?.[0] ?? '.ts';
    const guessed = () => /^\s*def \w+\(.*:\s*$/m.test(code)
        ? '.py'
        : /^func /m.test(code)
            ? '.go'
            : /\bfunction\b|=>/.test(code) && (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(usual()) !== 'php'
                ? /<\/|\/>/.test(code)
                    ? '.tsx'
                    : '.ts'
                : usual();
    const name = language.toLowerCase();
    if (name && !/^[\w#+]{1,12}$/.test(name))
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_10__/* .UsageError */ .eb(`"${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__/* .clip */ .$Q)(language, 40)}" is no language. Give a name such as typescript, or an extension such as py.`);
    const extension = name ? `.${EXTENSIONS[name] ?? name}` : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path) || guessed();
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), `the-draft${extension.replace(/vue|svelte|astro/, 'ts')}`);
}
async function sameRule(moment, path, code) {
    const bench = (0,_workbench_js__WEBPACK_IMPORTED_MODULE_8__/* .workbenchFor */ .L)(moment.codebase.snapshot.withText(path, code));
    try {
        const [draft] = await bench.pool.run('analyse', [{ path }], ({ profiles }) => bench.profiles.add(profiles));
        const own = draft?.entries ?? [];
        const entries = [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(own.flatMap(moment.unitsNear)), ...own];
        for (const { file } of entries)
            bench.pool.outlines.set(file, moment.register.files[file]?.outline ?? '');
        const { clusters } = await (0,_match_functions_find_js__WEBPACK_IMPORTED_MODULE_7__/* .findClusters */ .l)({ ...moment.register, entries }, bench, _qvac_core_log__WEBPACK_IMPORTED_MODULE_4__/* .silentLog */ .a, ({ file }) => file === path, moment.weights);
        return clusters
            .toSorted((a, b) => b.confidence - a.confidence)
            .flatMap(({ members, relation, differences: [difference], witness }) => members.flatMap((member, n) => {
            const results = [members.findIndex(({ file }) => file === path), n].map((side) => witness?.results[side] ?? '');
            const differs = witness && results[0] !== results[1];
            return member.file === path
                ? []
                : [
                    {
                        ...(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_12__/* .placeOf */ .$t)(member),
                        name: member.name,
                        relation,
                        difference: differs ? undefined : difference,
                        witness: differs ? { input: witness.input, results } : undefined,
                    },
                ];
        }));
    }
    finally {
        await bench.pool.close();
    }
}
/** Only the few files that share the most rare words with the draft can hold a copy of its text. */
function sameText({ codebase, filesByWord }, path, code) {
    const holders = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)((0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_3__/* .wordRuns */ .Zb)(code)).map((word) => filesByWord().get(word) ?? []);
    const shares = holders
        .filter(({ length }) => length <= 200)
        .flatMap((files) => files.map((file) => ({ file, share: 1 / files.length })));
    const likeliest = [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(shares, ({ file }) => file)]
        .map(([file, own]) => ({ file, share: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .sum */ .cz)(own.map(({ share }) => share)) }))
        .sort((a, b) => b.share - a.share)
        .slice(0, FILES_COMPARED);
    const corpus = new _judge_corpus_js__WEBPACK_IMPORTED_MODULE_5__/* .Corpus */ .T(codebase.snapshot.withText(path, code), [path, ...likeliest.map(({ file }) => file)]);
    return corpus
        .pairs((file) => file === path)
        .flatMap(({ places, alignment }) => {
        const other = places.find(({ file }) => file !== path);
        const { relation, differences } = (0,_judge_text_clusters_js__WEBPACK_IMPORTED_MODULE_6__/* .textDifferences */ .Ag)([alignment]);
        return other
            ? [
                {
                    ...(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_12__/* .placeOf */ .$t)(other),
                    name: (0,_judge_text_clusters_js__WEBPACK_IMPORTED_MODULE_6__/* .blockAt */ .Vb)(other, corpus).name,
                    relation,
                    difference: relation === 'same' ? undefined : differences[0],
                },
            ]
            : [];
    });
}
function importOf({ codebase }, { file, name }, from) {
    const module = codebase.module(file);
    const exported = [...(module?.exports ?? [])].find(([own, { local = own }]) => local === name)?.[0];
    if (!module || !exported || file === from)
        return undefined;
    if (file.endsWith('.py'))
        return `from ${file.replace(/^src\/|(\/__init__)?\.py$/g, '').replaceAll('/', '.')} import ${name}`;
    const [binding, source] = [
        exported === 'default' ? name : `{ ${exported} }`,
        JSON.stringify((0,_qvac_code_modules_specifier__WEBPACK_IMPORTED_MODULE_2__/* .specifierFor */ .A)(codebase, from, file)),
    ];
    return module.commonJs ? `const ${binding} = require(${source});` : `import ${binding} from ${source};`;
}
/** What the repository already has for a draft, or for a few words. */
async function findExisting(moment, question) {
    const { code, query, path = 'the-draft' } = question;
    if (Boolean(code?.trim()) === Boolean(query?.trim()))
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_10__/* .UsageError */ .eb('Give either a draft of the code or a query in words, and not both.');
    if ((code ?? query ?? '').length > MAX_DRAFT_CHARS)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_10__/* .UsageError */ .eb(`The draft has over ${MAX_DRAFT_CHARS} characters. Ask about one function at a time.`);
    const draft = draftPath(moment, question);
    const all = code?.trim()
        ? [...(await sameRule(moment, draft, code)), ...sameText(moment, draft, code)]
        : moment
            .declarations()
            .search(query ?? '', MAX_ANSWERS)
            .map(({ file, line, name }) => ({ file, line, endLine: line, name, relation: 'words' }));
    const apart = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .uniqueBy */ .pD)(all, _qvac_core_findings__WEBPACK_IMPORTED_MODULE_12__/* .placeText */ .Z9).filter((item, n, own) => !own.slice(0, n).some((other) => (0,_judge_text_clusters_js__WEBPACK_IMPORTED_MODULE_6__/* .isWithin */ .UO)(item, other) || (0,_judge_text_clusters_js__WEBPACK_IMPORTED_MODULE_6__/* .isWithin */ .UO)(other, item)));
    const masker = new _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_13__/* .Masker */ .G();
    const answers = apart.slice(0, MAX_ANSWERS).map((found) => ({
        ...found,
        difference: found.difference?.replaceAll(draft, 'draft').replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(draft), 'draft'),
        signature: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__/* .clip */ .$Q)((moment.codebase.snapshot.read(found.file)?.split('\n', found.line).at(-1) ?? '').trim().replace(/ ?\{$/, ''), 200),
        import: importOf(moment, found, path),
    }));
    await masker.learn('answer.txt', answers.map(({ signature, difference, witness }) => `${signature} ${difference} ${witness?.results}`).join('\n'));
    return masker.data(answers);
}
const RELATIONS = {
    same: 'does the same',
    drift: 'does nearly the same',
    overlap: 'overlaps with it',
    subset: 'does a part of it, or more',
    superset: 'does a part of it, or more',
    words: '',
};
const renderExisting = (answers) => answers
    .map(({ name, relation, signature, import: line, difference, witness, ...place }) => [
    `${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_12__/* .placeText */ .Z9)(place)} ${name} ${RELATIONS[relation]}`.trim(),
    signature,
    line,
    witness
        ? `For ${witness.input}, the draft gives ${witness.results[0]} and this gives ${witness.results[1]}.`
        : difference,
]
    .filter(Boolean)
    .join('\n  '))
    .join('\n\n') || 'Nothing like it was found. Code that says it in quite another way can still exist.';


/***/ }),

/***/ 72226:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ WarmRegister)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45962);
/* harmony import */ var _qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47182);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(27379);
/* harmony import */ var _change_copies_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63237);
/* harmony import */ var _match_functions_candidates_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(26652);
/* harmony import */ var _register_sources_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(48321);
/* harmony import */ var _register_update_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(48734);
/* harmony import */ var _units_names_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(90517);
/* harmony import */ var _workbench_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(48127);
/* harmony import */ var _declarations_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(43734);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__]);
_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];















/** What more units than this have in common says nothing. */
const MAX_SHARERS = 60;
const keysOf = ({ form, outline, marks, answers = [], function: name }) => [
    form,
    outline,
    `name ${(0,_units_names_js__WEBPACK_IMPORTED_MODULE_11__/* .ownName */ .qU)(name)}`,
    ...marks,
    ...answers,
];
/** Changes whenever a commit, the index or a file does. */
function stampOf(repository) {
    const rows = (0,_qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_5__/* .splitZero */ .v)(repository.bytes([
        '--no-optional-locks',
        'status',
        '--porcelain=v2',
        '--branch',
        '-z',
        '--no-renames',
        '--untracked-files=all',
        '--ignore-submodules',
    ]));
    return rows
        .map((row) => {
        const path = /^(?:\? |1 (?:\S+ ){7}|u (?:\S+ ){9})(.*)/s.exec(row)?.[1];
        const stat = path ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository.root, path), { throwIfNoEntry: false }) : undefined;
        return `${row} ${stat?.ctimeMs} ${stat?.size}`;
    })
        .join('\n');
}
/** Keeps the register in memory, and brings it up to date when the working tree has changed. */
class WarmRegister {
    repository;
    settings;
    source;
    log;
    last;
    read = new Map();
    constructor(repository, settings, source, log) {
        this.repository = repository;
        this.settings = settings;
        this.source = source;
        this.log = log;
    }
    async now() {
        const stamp = stampOf(this.repository);
        if (this.last?.stamp !== stamp)
            this.last = { stamp, moment: await this.update() };
        return this.last.moment;
    }
    async update() {
        const { repository, settings, source, log, last } = this;
        const snapshot = new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_6__/* .Snapshot */ .F(repository, 'worktree');
        const config = (0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_4__/* .loadConfig */ .Z9)(snapshot, settings);
        const { profiles, pool } = (0,_workbench_js__WEBPACK_IMPORTED_MODULE_12__/* .workbenchFor */ .L)(snapshot);
        const earlier = last?.moment.register ?? (0,_change_copies_js__WEBPACK_IMPORTED_MODULE_7__/* .storedRegister */ .t7)(source, log);
        const { register, analysed } = await (0,_register_update_js__WEBPACK_IMPORTED_MODULE_10__/* .updateRegister */ .Z)(earlier, profiles, { paths: (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_9__/* .logicFiles */ .g1)(snapshot, config), commit: '' }, log).finally(() => pool.close());
        (0,_change_copies_js__WEBPACK_IMPORTED_MODULE_7__/* .keepRegister */ .nb)(source, register, analysed, log);
        const byKey = new Map();
        for (const entry of register.entries)
            for (const key of keysOf(entry))
                (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_13__/* .addTo */ .DN)(byKey, key, entry);
        const texts = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_13__/* .once */ .Oo)(() => (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_9__/* .textFiles */ .zN)(snapshot, config).map((path) => ({ path, ...this.textOf(snapshot, path) })));
        return {
            codebase: new _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__/* .Codebase */ .B(snapshot),
            config,
            register,
            weights: (0,_match_functions_candidates_js__WEBPACK_IMPORTED_MODULE_8__/* .groupKin */ .yl)(register.entries).weights,
            unitsNear: (entry) => keysOf(entry).flatMap((key) => {
                const sharers = byKey.get(key) ?? [];
                return sharers.length <= MAX_SHARERS || key === entry.form ? sharers.slice(0, MAX_SHARERS) : [];
            }),
            filesByWord: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_13__/* .once */ .Oo)(() => {
                const files = new Map();
                for (const { path, words } of texts())
                    for (const word of words)
                        (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_13__/* .addTo */ .DN)(files, word, path);
                return files;
            }),
            declarations: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_13__/* .once */ .Oo)(() => new _declarations_js__WEBPACK_IMPORTED_MODULE_14__/* .DeclarationIndex */ .j(texts().flatMap(({ declared }) => declared))),
        };
    }
    textOf(snapshot, path) {
        const [known, blob] = [this.read.get(path), snapshot.blobOf(path)];
        if (known?.blob === blob)
            return known;
        const text = snapshot.read(path) ?? '';
        const fresh = { blob, words: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)((0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_3__/* .wordRuns */ .Zb)(text)), declared: (0,_declarations_js__WEBPACK_IMPORTED_MODULE_14__/* .declarationsIn */ .R)(path, text) };
        this.read.set(path, fresh);
        return fresh;
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 63237:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y3: () => (/* binding */ clustersNear),
/* harmony export */   copiesIn: () => (/* binding */ copiesIn),
/* harmony export */   nb: () => (/* binding */ keepRegister),
/* harmony export */   t7: () => (/* binding */ storedRegister)
/* harmony export */ });
/* harmony import */ var _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9303);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64109);
/* harmony import */ var _match_functions_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54183);
/* harmony import */ var _match_functions_present_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84862);
/* harmony import */ var _match_functions_replay_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46922);
/* harmony import */ var _register_sources_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48321);
/* harmony import */ var _register_store_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49526);
/* harmony import */ var _register_update_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48734);
/* harmony import */ var _workbench_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48127);









/** A few large files take longer to analyse than the whole register takes to write. */
const WORTH_KEEPING = 10;
const CONSTANT = /^\s*((export|pub|private|public|static|final)\s+)*(const\b|[\w<>]+\s+[A-Z_]+\s*=|[A-Z_]+\s*=)|^\s*\w+:\s*[\d'"]/;
function storedRegister(source, log) {
    for (const path of source?.paths ?? []) {
        try {
            const register = (0,_register_store_js__WEBPACK_IMPORTED_MODULE_5__/* .readRegister */ .Qz)(path);
            if (typeof register === 'object')
                return register;
        }
        catch (error) {
            log.warn(`The register is not used: ${error.message}`);
        }
    }
    return undefined;
}
/** Sorts units into those that the change adds and those that it edits. Code that only moved is neither. */
function changedUnits(before, after, renamed) {
    let [old, fresh] = [before, after];
    const place = (entry) => `${renamed.get(entry.file) ?? entry.file}\0${entry.function}\0${entry.kind}`;
    const pairBy = (keyOf) => {
        const unused = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(old, keyOf);
        const pairs = fresh.map((entry) => [unused.get(keyOf(entry))?.shift(), entry]);
        [old, fresh] = [[...unused.values()].flat(), pairs.filter(([earlier]) => !earlier).map(([, entry]) => entry)];
        return pairs.filter((pair) => pair[0] !== undefined);
    };
    pairBy((entry) => `${place(entry)}\0${entry.form}`);
    pairBy(({ form }) => form);
    const edited = pairBy((entry) => `${place(entry)}\0${entry.kind === 'inline' ? entry.semanticDescription.domainConcept : ''}`);
    // A function that moved and was reworded on the way is still no new copy.
    pairBy((entry) => `${entry.function}\0${entry.kind}`);
    return { added: fresh, edited };
}
const isEntry = (member, entry) => member.file === entry.file && member.line === entry.line && member.form === entry.form;
/** What a change does to the repository's rules. With or without a stored register, the answer is the same. */
async function copiesIn({ base, head, settings, files, config, register: source }, log) {
    const sides = [base, head].map((snapshot) => ({
        ...(0,_workbench_js__WEBPACK_IMPORTED_MODULE_7__/* .workbenchFor */ .L)(snapshot),
        paths: (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_4__/* .logicFiles */ .g1)(snapshot, config, settings),
    }));
    const [old, current] = sides;
    const renamed = new Map(files.map(({ oldPath, path }) => [oldPath, path]));
    const touched = new Set([...renamed].flat());
    const update = (side, earlier, paths = side.paths) => (0,_register_update_js__WEBPACK_IMPORTED_MODULE_6__/* .updateRegister */ .Z)(earlier, side.profiles, { paths, commit: '' }, log);
    try {
        if (!old.paths.length)
            return { repeats: [], missed: [] };
        // The changed files alone tell whether the rest of the repository must be read.
        const stored = storedRegister(source, log);
        const isTouched = (path) => touched.has(path);
        const ownBefore = await update(old, stored, old.paths.filter(isTouched));
        const ownAfter = await update(current, ownBefore.register, current.paths.filter(isTouched));
        const own = changedUnits(ownBefore.register.entries, ownAfter.register.entries, renamed);
        const editsConstant = files.some(({ oldPath, hunks }) => old.paths.includes(oldPath) &&
            hunks.some(({ removed }) => removed.some((line) => CONSTANT.test(base.read(oldPath)?.split('\n', line)[line - 1] ?? ''))));
        if (!own.added.length && !own.edited.length && !editsConstant)
            return { repeats: [], missed: [] };
        const { register: before, analysed } = await update(old, overlaid(stored, ownBefore.register));
        keepRegister(source, before, analysed, log);
        const { register: after } = await update(current, overlaid(before, ownAfter.register));
        const { added, edited } = changedUnits(before.entries, after.entries, renamed);
        const changed = new Set([...added, ...edited.flat()]);
        const clustersOf = async (register, side, focus) => focus.length
            ? (await (0,_match_functions_find_js__WEBPACK_IMPORTED_MODULE_1__/* .findClusters */ .l)(register, side, log, (entry) => changed.has(entry) && focus.includes(entry))).clusters
            : [];
        const untouched = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(after.entries.filter((entry) => !changed.has(entry)), ({ file, function: name, form }) => `${file} ${name} ${form}`);
        const stillThere = ({ file, name, form }) => untouched.get(`${renamed.get(file) ?? file} ${name} ${form}`)?.slice(0, 1) ?? [];
        // Whoever wrote the new rule beside the old one, in one function, meant to keep both.
        const twinsLeft = ({ members }, now) => members
            .flatMap(stillThere)
            .filter((twin) => !added.some((entry) => entry.form === now.form && entry.file === twin.file && entry.function === twin.function));
        const repeats = (await clustersOf(after, current, added)).flatMap((cluster) => {
            const existing = cluster.members.filter((member) => stillThere(member).length);
            return existing.length
                ? cluster.members
                    .filter((member) => added.some((entry) => isEntry(member, entry)))
                    .map((member) => ({ added: member, existing, cluster }))
                : [];
        });
        const left = (await clustersOf(before, old, edited.map(([earlier]) => earlier)))
            .flatMap((cluster) => edited
            .filter(([earlier]) => cluster.members.some((member) => isEntry(member, earlier)))
            .map(([earlier, now]) => ({ cluster, earlier, now, twins: twinsLeft(cluster, now) })))
            .filter(({ twins }) => twins.length);
        await old.profiles.load(left.map(({ earlier }) => earlier));
        await current.profiles.load(left.flatMap(({ now, twins }) => [now, twins[0]]));
        const missed = !left.length
            ? []
            : await (0,_qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .sandboxed */ .d6)(() => left.flatMap(({ cluster, earlier, now, twins }) => {
                const [was, is, twin] = [
                    old.profiles.get(earlier),
                    current.profiles.get(now),
                    current.profiles.get(twins[0]),
                ];
                const found = was && is && twin ? (0,_match_functions_replay_js__WEBPACK_IMPORTED_MODULE_3__/* .disagreement */ .f)(was, is, twin) : undefined;
                return found
                    ? { edited: (0,_match_functions_present_js__WEBPACK_IMPORTED_MODULE_2__/* .memberOf */ .C5)(now), twins: twins.map(_match_functions_present_js__WEBPACK_IMPORTED_MODULE_2__/* .memberOf */ .C5), confidence: cluster.confidence, ...found }
                    : [];
            }));
        return { repeats, missed };
    }
    finally {
        await Promise.all(sides.map(({ pool }) => pool.close()));
    }
}
/** The head's clusters that have a member in a changed file. */
async function clustersNear({ head, settings, files, config, register: source }, log) {
    const bench = (0,_workbench_js__WEBPACK_IMPORTED_MODULE_7__/* .workbenchFor */ .L)(head);
    const { profiles, pool } = bench;
    try {
        const { register } = await (0,_register_update_js__WEBPACK_IMPORTED_MODULE_6__/* .updateRegister */ .Z)(storedRegister(source, log), profiles, { paths: (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_4__/* .logicFiles */ .g1)(head, config, settings), commit: '' }, log);
        return (await (0,_match_functions_find_js__WEBPACK_IMPORTED_MODULE_1__/* .findClusters */ .l)(register, bench, log, ({ file }) => files.some(({ path }) => path === file))).clusters;
    }
    finally {
        await pool.close();
    }
}
const overlaid = (under, over) => (0,_register_update_js__WEBPACK_IMPORTED_MODULE_6__/* .mergeRegisters */ .f)(under ? [under, over] : [over]);
function keepRegister(source, register, analysed, log) {
    try {
        if (source?.keepAt && analysed.length > WORTH_KEEPING)
            (0,_register_store_js__WEBPACK_IMPORTED_MODULE_5__/* .writeRegister */ .X1)(source.keepAt, register);
    }
    catch (error) {
        log.warn(`The next run will be as slow as this one. ${error.message}`);
    }
}


/***/ }),

/***/ 7074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ judgeAll),
/* harmony export */   n: () => (/* binding */ IDLE)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var _match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25324);
/* harmony import */ var _features_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97586);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75850);
/* harmony import */ var _siblings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7918);
/* harmony import */ var _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94988);







/** Below this worth, a cluster is idle. */
const IDLE = 45;
/** What is left of a cluster's place in the order, where a better one is in the same files. */
const AGAIN = 0.8;
/** Drift may be a bug, where a plain copy is only a cost. */
const DRIFT_FIRST = 1.1;
const DRIFT_AGAIN = 0.9;
/** Idle clusters that rest on text alone are listed only until there are this many in all. */
const MAX_LISTED = 280;
/** Groups of text that come later than this, and are idle, could never be listed. */
const MAX_WEIGHED = 2 * MAX_LISTED;
/** Rules that are written twice in different words are too rare among the labels to be fitted, so they get a least worth. */
const FLOORS = { model: 0.5, rule: 0.55, disagreement: 0.7 };
const IDIOM_TOKENS = 14;
/** "`a`, `b` and 2 more", or the one name that all share. */
function conceptOf({ members, evidence, concept }) {
    return evidence.includes('model') ? concept : (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(members.map(({ name }) => name)), 3);
}
/** A rule that structure or behaviour shows to stand twice is never idle where it has a bound or a function of its own, however short. */
const isShownRule = ({ confidence }, { sameRule, sharedLiteral, wholeFunctions, peripheral, sameFile }, right) => Boolean(sameRule && !peripheral && !sameFile && (sharedLiteral || wholeFunctions)) &&
    confidence >= 75 &&
    right >= 0.7;
/** A few tokens that call nothing and hold no value or pair of fields of their own, as in `items.length > 0`, are how the language says a thing. */
function isIdiom({ cluster, alignment: { spans, partners } }) {
    const [{ stream, from, to }] = spans;
    const body = [...stream.parts.subarray(from, to)];
    const count = (part) => body.filter((own) => own === part).length;
    const lines = stream.lines().slice(stream.lineOf[from] - 1, stream.lineOf[to - 1]);
    const fields = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(lines.join().match(/(?<=\w\.)(?!(?:length|size|count)\b)\w+\b(?!\()/gi) ?? []);
    const isPlain = fields.length < 2 &&
        count(_match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .Part */ .eS.call) <= 1 &&
        !count(_match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .Part */ .eS.branch) &&
        !/\b([2-9]|\d[\d.]+)\b|["'`/]/.test(lines.join());
    return (cluster.members[0]?.kind !== 'type' &&
        body.length <= IDIOM_TOKENS &&
        isPlain &&
        partners.every((partner) => partner >= 0));
}
function judged({ cluster, alignment }, { vocabulary }) {
    const members = alignment.spans.map((span) => cluster.members.find((member) => span.to > span.from && (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)((0,_match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOfSpan */ .fb)(span), member)) ??
        cluster.members[0]);
    const features = (0,_features_js__WEBPACK_IMPORTED_MODULE_1__/* .featuresOf */ .H)(alignment, { ...cluster, members, copies: cluster.members.length }, vocabulary);
    const { right, worth } = (0,_score_js__WEBPACK_IMPORTED_MODULE_2__/* .scoresOf */ .x)(features);
    const isUpheld = cluster.evidence.includes('model');
    const isShown = isShownRule(cluster, features, right);
    const least = isUpheld ? FLOORS.model : isShown ? right * (cluster.witness ? FLOORS.disagreement : FLOORS.rule) : 0;
    const percent = Math.round(100 * Math.max(worth, least));
    return {
        ...cluster,
        topic: cluster.concept || undefined,
        concept: conceptOf(cluster),
        confidence: isUpheld ? cluster.confidence : Math.min(99, Math.round(100 * right)),
        worth: percent,
        idle: percent < IDLE && !isShown,
        features: Object.fromEntries(Object.entries(features).map(([name, value]) => [name, Number(value.toFixed(3))])),
    };
}
/** Whether two members of one cluster each lie in a member of the other. */
function overlaps(inner, outer, test) {
    const homes = inner.slice(0, 60).flatMap((member) => outer.find((place) => test(member, place)) ?? []);
    return new Set(homes).size > 1;
}
/** Finds, by file, the items that may overlap some places. */
function finderOf(items, placesOf) {
    const byFile = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(items.flatMap((item) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(placesOf(item).map(({ file }) => file)).map((file) => ({ file, item }))), ({ file }) => file);
    return (places) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(places.slice(0, 60).flatMap(({ file }) => byFile.get(file)?.map(({ item }) => item) ?? []));
}
/** A cluster of functions or types keeps its members and id. The text adds its evidence, and the differences that it sees. */
function withText(cluster, group, corpus) {
    const [first, ...others] = cluster.members;
    const alignments = others.slice(0, 4).map((member) => corpus.align(first, member));
    const shareOf = ({ partners }) => partners.filter((partner) => partner >= 0).length / (partners.length || 1);
    const alignment = alignments.reduce((best, next) => (shareOf(next) > shareOf(best) ? next : best));
    const { edits } = cluster.relation === 'drift' ? (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .textDifferences */ .Ag)(alignments) : { edits: undefined };
    return {
        alignment,
        cluster: {
            ...cluster,
            evidence: [...(group ? ['tokens'] : []), ...cluster.evidence],
            ...(edits && { edits }),
        },
    };
}
/** Whoever has been sent to two files will see their other copies, so each further cluster there waits longer. */
function spread(ranked) {
    const visits = new Map();
    const turns = ranked.map((cluster) => {
        const files = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(cluster.members.map(({ file }) => file)).slice(0, 8);
        const pairs = files.length === 1 ? files : files.flatMap((file, n) => files.slice(0, n).map((other) => `${other}\0${file}`));
        const earlier = Math.max(...pairs.map((pair) => visits.get(pair) ?? 0));
        if (!cluster.repeats)
            for (const pair of pairs)
                visits.set(pair, (visits.get(pair) ?? 0) + 1);
        return {
            cluster,
            turn: cluster.worth * (cluster.edits ? DRIFT_FIRST * (earlier ? DRIFT_AGAIN : 1) : AGAIN ** Math.min(earlier, 2)),
        };
    });
    return turns
        .sort((a, b) => Number(a.cluster.idle) - Number(b.cluster.idle) || b.turn - a.turn)
        .map(({ cluster }) => cluster);
}
/** Puts copies of text beside the clusters that structure and behaviour found, and ranks all by what a maintainer gains. */
function judgeAll(found, corpus, pairs, answering) {
    const areSiblings = (0,_siblings_js__WEBPACK_IMPORTED_MODULE_3__/* .siblingTest */ .n)(answering);
    const foundNear = finderOf(found, ({ members }) => members);
    const isFound = ({ places }) => foundNear(places).some(({ members }) => overlaps(places, members, _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO));
    const groups = (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .textGroupsOf */ .$y)(pairs.filter((pair) => !areSiblings(pair) || isFound(pair)));
    const groupsNear = finderOf(groups, ({ places }) => places);
    const told = new Set();
    const candidates = found.map((cluster) => {
        const same = groupsNear(cluster.members).filter(({ places }) => overlaps(places, cluster.members, _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO));
        for (const group of same)
            if (group.places.every((place) => cluster.members.some((member) => (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(place, member))))
                told.add(group);
        return withText(cluster, same[0], corpus);
    });
    for (const group of groups.filter((item, n) => !told.has(item) && (n < MAX_WEIGHED || item.pairs[0].worth * 100 >= IDLE)))
        candidates.push({ cluster: (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .textClusterOf */ .Vs)(group, corpus), alignment: group.pairs[0].alignment });
    const ranked = candidates
        .filter((candidate) => !isIdiom(candidate))
        .map((candidate) => judged(candidate, corpus))
        .sort((a, b) => b.worth - a.worth);
    const ranks = new Map(ranked.map((cluster, n) => [cluster, n]));
    const clustersNear = finderOf(ranked, ({ members }) => members);
    // A part of a better cluster tells a reader nothing new, unless it shows an input on which the copies differ.
    const isRepeat = (cluster) => !cluster.witness &&
        clustersNear(cluster.members).some((other) => ranks.get(other) < ranks.get(cluster) &&
            (overlaps(cluster.members, other.members, _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO) ||
                (!cluster.edits && overlaps(other.members, cluster.members, _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO))));
    const all = spread(ranked.map((cluster) => (isRepeat(cluster) ? { ...cluster, idle: true, repeats: true } : cluster)));
    const isSpare = ({ idle, evidence }) => idle && String(evidence) === 'tokens';
    let room = MAX_LISTED - all.filter((cluster) => !isSpare(cluster)).length;
    return all.filter((cluster) => !isSpare(cluster) || room-- > 0);
}


/***/ }),

/***/ 7918:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ siblingTest),
/* harmony export */   q: () => (/* binding */ answeringIn)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23380);
/* harmony import */ var _match_tokens_drift_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77429);
/* harmony import */ var _match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25324);
/* harmony import */ var _text_clusters_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94988);





/** Sibling functions, such as `camelCase` and `snakeCase`, share most of their text and are no longer than this. */
const SHORT = 12;
const SHORT_FUNCTION = 60;
const answeringIn = (entries) => entries
    .filter(({ kind, answers, line, endLine }) => kind === 'function' && answers?.length && endLine - line < SHORT_FUNCTION)
    .map(_qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__/* .placeOf */ .$t);
/**
 * Tells two pieces of like text that do different jobs. Running outweighs reading: where both are in short functions
 * that gave answers in the sandbox, it is for those answers to say whether they are one rule.
 */
function siblingTest(functions) {
    const answering = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(functions, ({ file }) => file);
    const hasAnswered = (place) => answering.get(place.file)?.some((entry) => (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(place, entry)) ?? false;
    return ({ places, alignment, features }) => {
        const isShort = places.some(({ line, endLine }) => endLine - line < SHORT);
        const isOneValue = (drift) => drift.length === 1 &&
            drift.flat().every(({ stream, from, to }) => to - from === 1 && stream.parts[from] === _match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_1__/* .Part */ .eS.value);
        return ((isShort && (features.opposites > 0 || features.ownValues >= 0.3)) ||
            (places.every(hasAnswered) && (isShort || !isOneValue((0,_match_tokens_drift_js__WEBPACK_IMPORTED_MODULE_0__/* .driftIn */ .r)(alignment)))));
    };
}


/***/ }),

/***/ 4199:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ typeClusters)
});

// EXTERNAL MODULE: ./packages/code/src/constraints/databases.ts
var databases = __webpack_require__(17727);
// EXTERNAL MODULE: ./packages/code/src/sandbox/sandbox.ts + 2 modules
var sandbox = __webpack_require__(9303);
// EXTERNAL MODULE: ./packages/code/src/units/layer.ts
var units_layer = __webpack_require__(96491);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/findings.ts
var findings = __webpack_require__(23380);
// EXTERNAL MODULE: ./packages/core/src/text/digest.ts
var digest = __webpack_require__(68028);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/duplicates/src/match/canonical.ts
var canonical = __webpack_require__(58105);
// EXTERNAL MODULE: ./packages/duplicates/src/match/functions/present.ts
var present = __webpack_require__(84862);
// EXTERNAL MODULE: ./packages/code/src/common-syntax/builtins.ts
var builtins = __webpack_require__(70168);
// EXTERNAL MODULE: ./packages/duplicates/src/units/names.ts
var names = __webpack_require__(90517);
;// CONCATENATED MODULE: ./packages/duplicates/src/match/types/fields.ts


/** These say nothing of bounds or patterns, so their silence is no difference. */
const UNBOUNDED = ['TypeScript', 'Python'];
/** These have one kind of nothing, where JavaScript has two. */
const ONE_NOTHING = ['SQL', 'Prisma', 'Pydantic', 'Python'];
const valueKey = (value) => (0,builtins/* plainName */.MH)(value).replace(/[-\s]/g, '');
const quoted = (values) => (0,words/* codeList */.E5)(values, 5);
function valueGaps(a, b, subject = '') {
    const only = [a, b].map((own, side) => own.filter((value) => !(side ? a : b).some((other) => valueKey(other) === valueKey(value))));
    const respelled = a.filter((value) => !b.includes(value) && !only[0]?.includes(value));
    return [
        ...only.flatMap((values, side) => values.length ? { sentence: `${subject}Only {${side}} allows ${quoted(values)}.`, narrower: 1 - side } : []),
        ...(respelled.length ? [{ sentence: `${subject}{0} spells ${quoted(respelled)} differently from {1}.` }] : []),
    ];
}
function typesClash({ type: a }, { type: b }) {
    // Dates travel as text, and are stored as numbers.
    const family = (type) => (type === 'integer' ? 'number' : type);
    return (a !== 'unknown' &&
        b !== 'unknown' &&
        family(a) !== family(b) &&
        !([a, b].includes('date') && [a, b].some((type) => /string|number|integer/.test(type))));
}
function boundGaps(subject, pair) {
    const isSized = pair.some(({ type }) => type === 'string' || type === 'list');
    const lowest = pair.map(({ min, above, type }) => min === undefined
        ? isSized
            ? 0
            : -Infinity
        : above
            ? min + (type === 'integer' ? 1 : Number.EPSILON * Math.max(1, Math.abs(min)))
            : min);
    const highest = pair.map(({ max }) => max ?? Infinity);
    const text = ({ min, max, above }, end) => (end === 'min' ? min : max) === undefined
        ? 'no limit'
        : end === 'max'
            ? `at most ${max}`
            : `${above ? 'more than' : 'at least'} ${min}`;
    return ['min', 'max'].flatMap((end) => {
        const [first = 0, second = 0] = end === 'min' ? lowest : highest;
        return first === second
            ? []
            : {
                sentence: `${subject}${isSized ? 'The length' : 'The value'} is ${text(pair[0], end)} in {0}, and ${text(pair[1], end)} in {1}.`
                    .replace(/is no limit/, 'has no limit')
                    .replace(/and no limit/, 'and has no limit'),
                narrower: Number(first < second === (end === 'min')),
            };
    });
}
function fieldGaps(name, pair, owners) {
    const [a, b] = pair;
    const subject = `${(0,words/* code */.aY)(name)}: `;
    const either = (notations) => owners.some(({ notation }) => notations.includes(notation));
    const wider = (test, yes, no) => !test(a) === !test(b)
        ? []
        : [
            {
                sentence: `${subject}It is ${yes} in {${Number(!test(a))}}, and ${no} in {${Number(!test(b))}}.`,
                narrower: Number(!test(b)),
            },
        ];
    if (typesClash(a, b))
        return [{ sentence: `${subject}It is ${a.type} in {0}, and ${b.type} in {1}.` }];
    // A static type describes a record as it is read, with its defaults filled in.
    const isFilled = (allowed) => allowed.initial !== undefined && either(['TypeScript']);
    const presence = either(ONE_NOTHING)
        ? pair.some(isFilled) && !pair.some(({ nullable }) => nullable)
            ? []
            : wider(({ optional, nullable }) => optional || nullable, 'optional', 'required')
        : [
            ...(pair.some(isFilled) ? [] : wider(({ optional }) => optional, 'optional', 'required')),
            ...wider(({ nullable }) => nullable, 'allowed to be null', 'not'),
        ];
    const checked = either(UNBOUNDED) || pair.some(({ type }) => type === 'unknown')
        ? []
        : [
            ...boundGaps(subject, pair),
            ...(pair.every(({ type }) => /number|integer/.test(type))
                ? wider(({ type }) => type === 'number', 'any number', 'a whole number')
                : []),
            ...(a.pattern && b.pattern && a.pattern !== b.pattern
                ? [{ sentence: `${subject}It must match ${(0,words/* code */.aY)(a.pattern)} in {0}, and ${(0,words/* code */.aY)(b.pattern)} in {1}.` }]
                : []),
        ];
    const defaults = pair.every(({ initial }) => initial && initial !== 'computed') && a.initial !== b.initial
        ? [{ sentence: `${subject}The default is ${(0,words/* code */.aY)(a.initial ?? '')} in {0}, and ${(0,words/* code */.aY)(b.initial ?? '')} in {1}.` }]
        : [];
    return [
        ...presence,
        ...checked,
        ...defaults,
        ...(a.values && b.values ? valueGaps(a.values, b.values, subject) : []),
    ];
}

// EXTERNAL MODULE: ./packages/code/src/sandbox/battery.ts
var battery = __webpack_require__(65379);
// EXTERNAL MODULE: ./packages/core/src/text/evidence.ts
var evidence = __webpack_require__(55725);
// EXTERNAL MODULE: ./node_modules/.pnpm/@eslint-community+regexpp@4.12.4/node_modules/@eslint-community/regexpp/index.mjs
var regexpp = __webpack_require__(60680);
// EXTERNAL MODULE: ./packages/code/src/sandbox/values.ts
var values = __webpack_require__(75934);
;// CONCATENATED MODULE: ./packages/duplicates/src/match/types/samples.ts



const SETS = { digit: '0159', word: 'azAZ09_', space: ' ', any: 'aZ5-', property: 'aZé' };
const OTHERS = 'abzAZ059-_.+ ';
const SAMPLES = 40;
function charactersOf(node) {
    if (node.type === 'Character')
        return String.fromCodePoint(node.value);
    if (node.type === 'CharacterClassRange')
        return String.fromCodePoint(node.min.value, (node.min.value + node.max.value) >> 1, node.max.value);
    const own = node.type === 'CharacterSet'
        ? SETS[node.kind]
        : node.type === 'CharacterClass'
            ? node.elements.map(charactersOf).join('')
            : 'a';
    const isTaken = (character) => own.includes(character) ||
        (node.type === 'CharacterClass' &&
            node.elements.some((item) => item.type === 'CharacterClassRange' &&
                item.min.value <= character.charCodeAt(0) &&
                character.charCodeAt(0) <= item.max.value));
    return 'negate' in node && node.negate ? [...OTHERS].filter((character) => !isTaken(character)).join('') : own;
}
function sample(node, dice, budget) {
    if (budget.left-- < 0)
        return '';
    switch (node.type) {
        case 'Pattern':
        case 'Group':
        case 'CapturingGroup':
            return sample(dice.pick(node.alternatives), dice, budget);
        case 'Alternative':
            return node.elements.map((element) => sample(element, dice, budget)).join('');
        case 'Quantifier': {
            const most = Math.min(Number.isFinite(node.max) ? node.max : node.min + 4, 300);
            return Array.from({ length: Math.min(300, dice.pick([node.min, most, dice.between(node.min, most)])) }, () => sample(node.element, dice, budget)).join('');
        }
        case 'Assertion':
        case 'Backreference':
            return '';
        default:
            return dice.pick([...charactersOf(node), ''].slice(0, -1)) ?? '';
    }
}
/** Strings that a pattern is likely to accept, with each repeat at its bounds. None, if it is not a valid pattern. */
function samplesOf(source, flags) {
    try {
        const { pattern } = (0,regexpp/* parseRegExpLiteral */.Qf)(new RegExp(source, flags));
        const dice = new values/* Dice */.uD();
        return (0,collections/* unique */.Am)(Array.from({ length: SAMPLES }, () => sample(pattern, dice, { left: 1000 })));
    }
    catch {
        return [];
    }
}
/** Near misses of a string, which show anchoring, case and length. */
const neighboursOf = (text) => [
    `${text}x`,
    `x${text}`,
    ` ${text}`,
    `${text}!`,
    `${text}\n`,
    text.toLowerCase(),
    text.toUpperCase(),
    text.slice(1),
    text.slice(0, -1),
    text + text.slice(-1),
];

;// CONCATENATED MODULE: ./packages/duplicates/src/match/types/regular-expressions.ts





/** A repository's pattern may backtrack without end, so it runs in the sandbox. */
function accepts({ source, flags }, texts) {
    const results = (0,sandbox/* runInSandbox */.WA)(`const pattern = new RegExp(${JSON.stringify(source)}, ${JSON.stringify(flags)}); return (text) => pattern.test(text);`, texts.map((text) => JSON.stringify(text)));
    return typeof results === 'string' ? [] : results;
}
/** What a pattern's strings look like, as `a-9` for `ABC-1234`. Patterns are compared only where these meet. */
const silhouettesOf = ({ source, flags }) => (0,collections/* unique */.Am)(samplesOf(source, flags).map((text) => text
    .replace(/\p{L}+/gu, 'a')
    .replace(/\d+/g, '9')
    .replace(/[a9_]{2,}/g, 'w'))).slice(0, 12);
/** How two patterns differ, or undefined where they are for different things. */
function patternGaps(a, b, areNamedAlike) {
    const own = [a, b].map(({ source, flags }) => samplesOf(source, flags));
    const ordinary = [...battery/* TEXTS */.Dm, ...battery/* TOKENS */.xZ];
    const texts = (0,collections/* unique */.Am)([
        ...own.flat(),
        ...own.flatMap((samples) => samples.slice(0, 6)).flatMap(neighboursOf),
        ...ordinary,
    ]);
    const results = [accepts(a, texts), accepts(b, texts)];
    const takes = (side, text) => results[side]?.[texts.indexOf(text)] === 'true';
    // A pattern that most text matches says too little to be a rule.
    if ([0, 1].some((side) => ordinary.filter((text) => takes(side, text)).length > ordinary.length / 3))
        return undefined;
    const shares = own
        .map((samples, side) => samples.filter((text) => takes(side, text)))
        .map((samples, side) => samples.filter((text) => takes(1 - side, text)).length / (samples.length || 1));
    if (areNamedAlike ? Math.max(...shares) < 0.5 : Math.max(...shares) < 0.9 || Math.min(...shares) < 0.3)
        return undefined;
    const shown = [0, 1].flatMap((side) => {
        const [text] = texts
            .filter((item, n) => takes(side, item) && results[1 - side]?.[n] === 'false')
            .sort((x, y) => x.length - y.length);
        return text === undefined ? [] : { side, input: JSON.stringify(text) };
    });
    const anchors = ({ source }) => `${source.startsWith('^')}${source.endsWith('$')}`;
    const loose = Number(anchors(a).length < anchors(b).length);
    const anchoring = anchors(a) === anchors(b) || !shown.length
        ? []
        : [
            {
                sentence: `{${loose}} is not anchored as {${1 - loose}} is, so it also matches inside longer text.`,
                narrower: 1 - loose,
            },
        ];
    return {
        gaps: [
            ...shown.map(({ side, input }) => ({
                sentence: `Only {${side}} accepts ${(0,evidence/* quotedValue */.A0)(input)}.`,
                narrower: 1 - side,
            })),
            ...anchoring,
        ],
        witness: shown[0] && { input: shown[0].input, results: [String(shown[0].side === 0), String(shown[0].side === 1)] },
    };
}
const testAll = (patterns, input) => patterns.map((pattern) => accepts(pattern, [JSON.parse(input)])[0] ?? '?');

;// CONCATENATED MODULE: ./packages/duplicates/src/match/types/compare.ts





const NOTATION_WORDS = /^(schema|type|model|dto|table|row|enum|pattern|regex|regexp|data|info|prop|option|config|value|list|item|base|param|arg)$/;
const STAGES = /^(create|new|insert|update|patch|edit|partial|filter|query|search|request|response|input|output|draft|summary|public)$/;
/** Columns that nearly every table has, and that schemas for input leave out. */
const BOOKKEEPING = /^(id|(created|updated|deleted|modified)(at|on))$/;
const topicOf = ({ name }) => (0,names/* tellingWords */.Lk)(name).filter((word) => !NOTATION_WORDS.test(word) && !STAGES.test(word));
/** The field names or values by which a declaration is indexed. */
function partsOf({ body }) {
    return body.kind === 'record'
        ? Object.keys(body.fields)
            .map(builtins/* plainName */.MH)
            .filter((name) => !BOOKKEEPING.test(name))
        : body.kind === 'enum'
            ? body.values.map(valueKey)
            : [];
}
function relationOf(gaps, missing) {
    if (!gaps.length)
        return 'same';
    if (missing.every(Boolean))
        return 'overlap';
    return gaps.every(({ narrower }) => narrower === 0)
        ? 'subset'
        : gaps.every(({ narrower }) => narrower === 1)
            ? 'superset'
            : 'drift';
}
function recordGaps(a, b, fields) {
    const [first, second] = fields.map((own) => new Map(Object.entries(own).map(([name, allowed]) => [(0,builtins/* plainName */.MH)(name), { name, allowed }])));
    const pairs = [...first].flatMap(([key, { name, allowed }]) => second.has(key) && !BOOKKEEPING.test(key)
        ? { name, pair: [allowed, second.get(key)?.allowed] }
        : []);
    const stages = [a, b].map(({ name }) => String((0,words/* wordsOf */.Z9)(name).filter((word) => STAGES.test(word))));
    const allOptional = [0, 1].map((side) => pairs.every(({ pair }) => pair[side]?.optional));
    const isUpdate = stages.some((stage) => /update|patch|edit|partial|filter|query|search/.test(stage));
    if (allOptional[0] !== allOptional[1] || (stages[0] !== stages[1] && (isUpdate || stages.every(Boolean))))
        return 'They are different stages of one record, such as its create and update forms.';
    if (pairs.filter(({ pair }) => typesClash(...pair)).length * 3 > pairs.length)
        return 'The fields have the same names, but other types.';
    const missing = [first, second].flatMap((own, side) => {
        const names = [...own]
            .filter(([key]) => !(side ? first : second).has(key) && !BOOKKEEPING.test(key))
            .map(([, { name }]) => (0,words/* code */.aY)(name));
        return names.length ? { sentence: `Only {${side}} has ${(0,words/* listOf */.c3)(names, 5)}.`, narrower: 1 - side } : [];
    });
    return [...pairs.flatMap(({ name, pair }) => fieldGaps(name, pair, [a, b])), ...missing];
}
/** Whether two declarations describe one thing. A string says why not, and is empty where they were never close. Call it inside `sandboxed`. */
function compareConstraints(a, b) {
    const areNamedAlike = (0,names/* sharedWords */.BA)(topicOf(a), topicOf(b)).length > 0;
    const match = (gaps, missing, confidence) => ({
        relation: relationOf(gaps, missing),
        differences: gaps.map(({ sentence }) => sentence),
        confidence: Math.min(98, Math.round(confidence)),
    });
    if (a.body.kind === 'pattern' && b.body.kind === 'pattern') {
        const found = (0,names/* contrasts */.eY)((0,words/* wordsOf */.Z9)(a.name), (0,words/* wordsOf */.Z9)(b.name)) ? undefined : patternGaps(a.body, b.body, areNamedAlike);
        if (found?.gaps.length && a.file === b.file)
            return 'They stand side by side in one file, so the difference is meant.';
        return found ? { ...match(found.gaps, [false], areNamedAlike ? 92 : 82), witness: found.witness } : '';
    }
    const [first, second] = [partsOf(a), partsOf(b)];
    const shared = first.filter((name) => second.includes(name)).length;
    const likeness = shared / (first.length + second.length - shared || 1);
    const crossesNotations = a.notation !== b.notation;
    // A component's properties repeat those of the next for no deeper reason.
    const isPlumbing = [a, b].some(({ name }) => /(Props|Options|Opts|Params|Args)$/.test(name)) && !crossesNotations;
    const isClose = isPlumbing
        ? likeness === 1 && shared >= 5
        : areNamedAlike
            ? likeness >= 0.6 && shared >= (a.body.kind === 'enum' || crossesNotations ? 2 : 3)
            : likeness >= (a.body.kind === 'enum' ? 0.7 : 0.75) &&
                shared >= (a.body.kind === 'enum' || crossesNotations ? 3 : 4);
    if (!isClose || a.body.kind !== b.body.kind)
        return '';
    if (a.derivedFrom.includes(b.name) || b.derivedFrom.includes(a.name))
        return 'One is checked against the other, so they cannot drift apart.';
    const gaps = a.body.kind === 'record' && b.body.kind === 'record'
        ? recordGaps(a, b, [a.body.fields, b.body.fields])
        : a.body.kind === 'enum' && b.body.kind === 'enum'
            ? valueGaps(a.body.values, b.body.values)
            : '';
    if (typeof gaps === 'string')
        return gaps;
    if (a.file === b.file && !crossesNotations && (gaps.length || !areNamedAlike))
        return 'They stand side by side in one file, under names that tell them apart.';
    return match(gaps, [first.length > shared, second.length > shared], 58 + 18 * likeness + 2 * Math.min(shared, 6) + (areNamedAlike ? 10 : 0));
}

;// CONCATENATED MODULE: ./packages/duplicates/src/match/types/clusters.ts











const MAX_BUCKET = 40;
const DECLARES = /\.([mc]?[jt]sx?|vue|svelte|py|go|sql|prisma|json|ya?ml)$/i;
/** Migrations that a tool writes from a schema file are copies of it by design. */
const WRITTEN_BY_TOOL = /(^|\/)(prisma|drizzle)\/.*\.sql$|\/migration\.sql$|\.d\.ts$/;
function membersOf(constraints) {
    return constraints.map(({ file, line, endLine, name, notation, body }) => ({
        file,
        line,
        endLine,
        name,
        notation,
        kind: 'type',
        layer: (0,units_layer/* layerOfFolder */.Py)(file) ?? 'unknown',
        form: (0,digest/* digest */.b)(JSON.stringify(body.kind === 'record'
            ? Object.entries(body.fields).sort()
            : body.kind === 'enum'
                ? body.values.toSorted()
                : body)),
    }));
}
function current(constraints, snapshot, paths) {
    const altered = new Set(paths.filter((path) => /\.sql$/i.test(path)).flatMap((path) => (0,databases/* alteredIn */.fN)(snapshot.read(path) ?? '')));
    return constraints.filter(({ file, name, notation, body }) => body.kind === 'pattern'
        ? body.source.length >= 8
        : !(notation === 'SQL' && /migrat/i.test(file) && altered.has(name.toLowerCase())));
}
function pairsOf(constraints) {
    const buckets = new Map();
    for (const [n, item] of constraints.entries()) {
        const parts = (0,collections/* unique */.Am)(item.body.kind === 'pattern' ? silhouettesOf(item.body) : partsOf(item)).sort();
        for (const key of [...parts, `=${parts}`, ...topicOf(item).map((word) => `#${word}`)])
            (0,collections/* addTo */.DN)(buckets, `${item.body.kind} ${key}`, n);
    }
    const pairs = [...buckets.values()]
        .filter(({ length }) => length <= MAX_BUCKET)
        .flatMap((bucket) => bucket.flatMap((m, at) => bucket.slice(at + 1).map((n) => m * constraints.length + n)));
    return (0,collections/* unique */.Am)(pairs)
        .sort((a, b) => a - b)
        .map((pair) => [constraints[Math.floor(pair / constraints.length)], constraints[pair % constraints.length]]);
}
/** Groups grow only where most pairs across them match. */
function groupsOf(links) {
    const groups = new Map();
    const partners = (0,collections/* groupBy */.$z)(links, ({ pair }) => pair[0]);
    const across = (from, to) => from.flatMap((item) => partners.get(item) ?? []).filter(({ pair }) => to.includes(pair[1])).length;
    for (const { pair } of links.toSorted((a, b) => b.match.confidence - a.match.confidence)) {
        const [a, b] = pair.map((item) => groups.get(item) ?? [item]);
        const merged = [...a, ...b];
        if (a !== b && (across(a, b) + across(b, a)) * 2 > a.length * b.length)
            for (const item of merged)
                groups.set(item, merged);
    }
    return [
        ...(0,collections/* groupBy */.$z)(links.filter(({ pair }) => groups.has(pair[0]) && groups.get(pair[0]) === groups.get(pair[1])), ({ pair }) => groups.get(pair[0])).values(),
    ];
}
function clusterOf(links) {
    const constraints = (0,collections/* unique */.Am)(links.flatMap(({ pair }) => pair)).sort(findings/* byPlace */.hz);
    const members = membersOf(constraints);
    const differing = links.filter(({ match }) => match.relation !== 'same');
    const input = differing.find(({ match }) => match.witness)?.match.witness?.input;
    const [first] = constraints;
    return {
        id: (0,digest/* digest */.b)(...members.map(({ form }) => form).sort()),
        concept: (0,words/* wordsOf */.Z9)(first.name).join(' '),
        confidence: Math.max(...links.map(({ match }) => match.confidence)),
        relation: !differing.length ? 'same' : links.length === 1 ? differing[0].match.relation : 'drift',
        evidence: first.body.kind === 'pattern' ? ['behaviour'] : ['structure'],
        members,
        ...(0,canonical/* canonicalOf */.q)(members, () => 0),
        differences: (0,collections/* unique */.Am)(differing.flatMap(({ pair, match }) => match.differences.map((sentence) => (0,present/* withNames */.B1)(sentence, pair)))).slice(0, 12),
        ...(input !== undefined && {
            witness: {
                input,
                results: testAll(constraints.map(({ body }) => body), input),
            },
        }),
    };
}
/** Types, schemas, tables and patterns that describe the same values. */
async function typeClusters(pool, isSource) {
    const paths = pool.snapshot
        .paths()
        .filter((path) => DECLARES.test(path) && !WRITTEN_BY_TOOL.test(path) && isSource(path));
    const constraints = current((await pool.run('declare', paths)).flat(), pool.snapshot, paths).sort(findings/* byPlace */.hz);
    const pairs = pairsOf(constraints);
    return (0,sandbox/* sandboxed */.d6)(() => {
        const judged = pairs.map((pair) => ({ pair, match: compareConstraints(...pair) }));
        const links = judged.filter((item) => typeof item.match !== 'string');
        const rejected = judged.flatMap(({ pair, match }) => match && typeof match === 'string'
            ? { members: pair.map(({ file, line, endLine, name }) => ({ file, line, endLine, name })), reason: match }
            : []);
        return {
            clusters: groupsOf(links)
                .map(clusterOf)
                .sort((a, b) => b.confidence - a.confidence),
            rejected: rejected.slice(0, 15),
            count: constraints.length,
        };
    });
}


/***/ }),

/***/ 47088:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ REPORT_SEVERITIES),
/* harmony export */   n: () => (/* binding */ assess)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32939);
/* harmony import */ var _match_canonical_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58105);



const REPORT_SEVERITIES = ['critical', 'important', 'suggestion'];
const STAKES = [
    [
        'money',
        /^(price|pricing|fee|tax|vat|discount|invoice|payment|billing|refund|charge|cents?|currency|revenue|checkout|subtotal|shipping|delivery|instal+ment|salary|money|payout|basket|cart)s?$/,
    ],
    ['permissions', /^(permission|admin|authori[sz]\w*|access|acl|role|owner|entitlement|privilege|suspended)s?$/],
    ['security', /^(password|auth|authenticat\w*|secret|saniti[sz]\w*|csrf|jwt|encrypt\w*|credential|xss)s?$/],
];
function stakesOf({ members, witness }) {
    const words = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)([witness?.input, ...members.map(({ name }) => name)].join(' '));
    return STAKES.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];
}
const languagesOf = ({ members }) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(members.map(({ file }) => file.replace(/^.*\./, '').replace(/^([mc]?[jt]sx?|vue|svelte)$/, 'js')));
function strategyOf(cluster, stakes) {
    const keep = cluster.members.find(({ file, line }) => file === cluster.canonical?.file && line === cluster.canonical.line) ??
        (0,_match_canonical_js__WEBPACK_IMPORTED_MODULE_2__/* .bestMember */ .n)(cluster.members);
    const settle = cluster.relation === 'same' ? '' : 'Decide which copy is right. ';
    const isShared = languagesOf(cluster).length === 1;
    if (keep.kind === 'type') {
        return isShared
            ? ['Extract shared schema/type', `${settle}Keep ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(keep.name)}, and derive the others from it.`]
            : ['Generate from contract', `${settle}Make one of them the source, and generate the others from it.`];
    }
    if (!isShared)
        return [
            'Add contract tests only',
            `${settle}These languages cannot share code, so run one table of cases against each copy.`,
        ];
    if (stakes === 'permissions')
        return ['Extract policy object', `${settle}Put the decision in one policy, and have every caller ask it.`];
    if (cluster.idle)
        return ['Leave duplicated intentionally', 'Sharing this would cost more than it saves.'];
    return [
        'Extract canonical domain function',
        `${settle}${keep.kind !== 'function' ? 'Give the shared code a name, and use it in each place.' : `Keep ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(keep.name)} in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(keep.file)}, and call it from the others.`}`,
    ];
}
function whyOf({ members, evidence, relation, features }) {
    const mostly = relation === 'same' ? '' : 'mostly ';
    if (members[0]?.notation === 'RegExp')
        return `The patterns accept ${mostly}the same strings, on samples made from each.`;
    if (members[0]?.kind === 'type')
        return `The declarations (${(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(members.map(({ notation }) => notation)).join(', ')}) have ${mostly}the same members.`;
    const reasons = {
        tokens: `One is a copy of the other: ${Math.round(features.identicalShare * 100)}% of their lines are the same.`,
        structure: `They take ${mostly}the same steps, names and order aside.`,
        behaviour: `Run in the sandbox, they give the same results on ${relation === 'same' ? 'every input that both accept' : 'many inputs'}.`,
        model: 'The model found that they state one rule, and a second pass upheld it.',
    };
    return evidence.map((kind) => reasons[kind]).join(' ');
}
/** From this worth, most clusters are acted on. */
const IMPORTANT = 60;
const SURE = 85;
/** Critical is for a shown disagreement that can hurt: an input on which a rule with stakes parts, or a fix that only one copy got. */
function severityOf({ idle, worth, confidence, witness, features }, history, stakes) {
    if (idle)
        return 'suggestion';
    const partsOnRule = Boolean(witness && stakes) && confidence >= SURE && features.sharedLiteral > 0 && features.wholeFunctions > 0;
    if (partsOnRule || (history?.lopsidedFix && features.drift && worth >= IMPORTANT + 15))
        return 'critical';
    return worth >= IMPORTANT || witness || history?.lopsidedFix || history?.changedTogether ? 'important' : 'suggestion';
}
/** Grades a cluster, and says what to do about it. */
function assess(cluster, history) {
    const stakes = stakesOf(cluster);
    const differs = cluster.relation === 'drift' && cluster.members[0]?.kind !== 'type';
    const severity = severityOf(cluster, history, stakes);
    const [strategy, advice] = strategyOf(cluster, stakes);
    const copies = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(cluster.members.length, 'copy', 'copies');
    const impact = differs
        ? `The ${copies} already ${cluster.witness ? 'disagree' : 'differ'}${stakes ? ` about ${stakes}` : ''}, so the outcome may depend on which one is asked.`
        : `A change to this rule${stakes ? ` about ${stakes}` : ''} must reach all ${copies}, and nothing makes sure that it does.`;
    return {
        ...cluster,
        severity,
        stakes,
        why: [whyOf(cluster), ...(cluster.notes ?? [])].join(' '),
        impact,
        strategy,
        advice,
        history: history?.sentences ?? [],
    };
}


/***/ }),

/***/ 65029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bn: () => (/* binding */ PREDATES),
/* harmony export */   Le: () => (/* binding */ acceptedIn),
/* harmony export */   Sv: () => (/* binding */ acceptClusters),
/* harmony export */   mF: () => (/* binding */ readBaseline),
/* harmony export */   tu: () => (/* binding */ BASELINE_FILE)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77649);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6080);
/* harmony import */ var _qvac_core_files_write__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90703);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79268);






const BASELINE_FILE = '.github/qvac-baseline.json';
const PREDATES = 'This copy is older than the search that found it.';
const schema = zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({
    /** Version 1 was written when only functions and types were compared. */
    version: zod__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .euz([1, 2]).default(1),
    accepted: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({
        concept: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(),
        reason: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().trim().min(1, 'say why this duplication is accepted'),
        members: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({ form: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), file: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(), name: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional() })),
    }))
        .default([]),
});
function readBaseline(path) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path).isSymbolicLink())
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`The baseline ${path} is a symlink. Make it a plain file.`);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path)
        ? { ...(0,_qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_1__/* .parseYamlAs */ .b2)(schema, (0,_qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_2__/* .readUserFile */ .E)(path, 'baseline'), path), path }
        : { version: 2, accepted: [] };
}
/**
 * The reason for each cluster that the baseline covers. A copy is known by its form, so it may move or be renamed,
 * and each accepted copy excuses one: a third is new.
 */
function acceptedIn(baseline, clusters) {
    const unused = baseline.accepted.map(({ reason, members }) => ({ reason, forms: members.map(({ form }) => form) }));
    const reasons = new Map();
    for (const { id, members } of clusters) {
        for (const entry of unused) {
            const left = [...entry.forms];
            if (!members.every(({ form }) => left.includes(form) && left.splice(left.indexOf(form), 1)))
                continue;
            entry.forms = left;
            reasons.set(id, entry.reason);
            break;
        }
    }
    return reasons;
}
/** Writes version 2. The clusters that version 1 only `excused` go into it by name. */
function acceptClusters(path, chosen, reason, excused = []) {
    const { accepted } = readBaseline(path);
    const clusters = [...chosen, ...excused];
    // An entry for fewer copies of the same cluster is replaced, not repeated.
    const isReplaced = ({ members }) => clusters.some((cluster) => members.every(({ form }) => cluster.members.some((member) => member.form === form)));
    const added = clusters.map(({ concept, members }, n) => ({
        concept,
        reason: n < chosen.length ? reason : PREDATES,
        members: members.map(({ form, file, name }) => ({ file, name, form })),
    }));
    (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .v)(path, (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_3__/* .toJson */ .a)({ version: 2, accepted: [...accepted.filter((entry) => !isReplaced(entry)), ...added] }));
}


/***/ }),

/***/ 93621:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ newSince),
/* harmony export */   z: () => (/* binding */ excusedBy)
/* harmony export */ });
/* harmony import */ var _qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72416);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27379);


/** Tells the places that hold a line which was added since a commit. */
function newSince(snapshot, commit) {
    const diff = new Map((0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_0__/* .diffSnapshots */ .V1)(new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(snapshot.repository, { commit }), snapshot).map((file) => [file.path, file]));
    return ({ file, line, endLine }) => {
        const found = diff.get(file);
        const isAdded = (number) => line <= number && number <= endLine;
        return (found !== undefined &&
            ((found.binary && found.status !== 'renamed') || found.hunks.some(({ added }) => added.some(isAdded))));
    };
}
/** The day on which copies of text were first reported. */
const TEXT_SEARCHED_FROM = '2026-12-24T00:00:00Z';
/**
 * The copies of text that a baseline of version 1 could not have listed: those that were there on that day, or when
 * the baseline was last committed. A later edit inside an old copy does not make it new.
 */
function excusedBy({ version, path }, snapshot, clusters) {
    const { repository } = snapshot;
    const blocks = version === 1 && path ? clusters.filter(({ members }) => members[0]?.kind === 'block') : [];
    if (!blocks.length)
        return [];
    const written = repository.ask(['log', '-1', '--format=%H', '--', path ?? '']) || repository.findCommit('HEAD');
    if (!written)
        return blocks;
    const later = repository.ask([
        'log',
        '-1',
        '--first-parent',
        '--format=%H',
        `--until=${TEXT_SEARCHED_FROM}`,
        `${written}..HEAD`,
    ]);
    const isNew = newSince(snapshot, later || written);
    const isMostlyNew = ({ file, line, endLine }) => Array.from({ length: endLine - line + 1 }, (_, n) => line + n).filter((at) => isNew({ file, line: at, endLine: at })).length *
        2 >
        endLine - line;
    return blocks.filter(({ members }) => !members.some(isMostlyNew));
}


/***/ }),

/***/ 53125:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ ranked)
});

// EXTERNAL MODULE: ./packages/duplicates/src/report/assess.ts
var assess = __webpack_require__(47088);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
;// CONCATENATED MODULE: ./packages/duplicates/src/report/blame.ts


const FIX = /\b(fix|bug|hotfix)/i;
const COSMETIC = /\b(style|format\w*|lint\w*|eslint|prettier|biome|ruff|typos?|renam\w+|whitespace|typ(es|ing)|upgrade|migrate|move[ds]?)\b/i;
/** The commit behind each line of a place. Lines that are not committed have none. */
function blame(repository, { file, line, endLine }) {
    const options = ['--line-porcelain', '-w', '--no-textconv', '--ignore-revs-file='];
    const text = repository.ask(['blame', ...options, '-L', `${line},${endLine}`, '--', file]) ?? '';
    const rows = text.matchAll(/^([\da-f]{40,64}) \d+ (\d+).*\nauthor [\s\S]*?^committer-time (\d+)\n.*\nsummary (.*)/gm);
    return new Map([...rows].flatMap(([, id = '', at, time, subject = '']) => /^0+$/.test(id) ? [] : [[Number(at), { id, time: Number(time), subject }]]));
}
/** What the commits behind the copies' lines say about them. Where `edits` are known, only a commit on those lines made the drift. */
function historyOf(repository, { members, edits, relation }) {
    const holds = (member, edit) => member.file === edit.file && member.line <= edit.line && edit.line <= member.endLine;
    const edited = (member) => Number(edits?.some((edit) => holds(member, edit)) ?? false);
    const copies = members
        .toSorted((a, b) => edited(b) - edited(a))
        .slice(0, 3)
        .map((member) => {
        const lines = blame(repository, member);
        return { member, lines, commits: (0,collections/* uniqueBy */.pD)([...lines.values()], ({ id }) => id).sort((a, b) => a.time - b.time) };
    });
    const has = ({ commits }, { id }) => commits.some((other) => other.id === id);
    const quote = ({ id, subject }) => `${(0,words/* code */.aY)(id.slice(0, 8))} (${(0,words/* code */.aY)(subject, 70)})`;
    // The oldest commit wrote a copy. Only later ones changed it.
    const changes = copies.flatMap((copy) => copy.commits
        .slice(1)
        .filter(({ subject }) => !COSMETIC.test(subject))
        .map((commit) => ({ ...copy, commit, others: copies.filter((other) => other !== copy) })));
    const together = changes.findLast(({ commit, others }) => others.some((other) => has(other, commit) && other.commits[0]?.id !== commit.id));
    const lopsided = changes.filter(({ commit, others, lines, member }) => relation !== 'same' &&
        others.every((other) => !has(other, commit) && (other.commits[0]?.time ?? Number.POSITIVE_INFINITY) <= commit.time) &&
        (edits
            ? edits.some((edit) => holds(member, edit) && lines.get(edit.line)?.id === commit.id)
            : FIX.test(commit.subject)));
    const cause = lopsided.findLast(({ commit }) => FIX.test(commit.subject)) ?? lopsided.at(-1);
    return {
        lopsidedFix: FIX.test(cause?.commit.subject ?? ''),
        changedTogether: Boolean(together),
        sentences: [
            ...(cause
                ? [`${quote(cause.commit)} changed ${(0,words/* code */.aY)(cause.member.name)} in ${(0,words/* code */.aY)(cause.member.file)} and no other copy.`]
                : []),
            ...(together ? [`${quote(together.commit)} had to change the copies together.`] : []),
        ],
    };
}

;// CONCATENATED MODULE: ./packages/duplicates/src/report/ranking.ts


/** Blame is slow on a long history, so only the first clusters get it, and then the first drifts after those. */
const WITH_HISTORY = { clusters: 12, drifts: 12 };
/** What history leaves of a cluster's distance from the top. */
const LIFT = { lopsidedFix: 0.4, changedTogether: 0.8 };
/** Grades the clusters, moves up those that history speaks for, and labels them. `reasons` are those of the accepted ones. */
function ranked(repository, clusters, reasons) {
    const open = repository.isShallow() ? [] : clusters.filter(({ id, idle }) => !idle && !reasons.has(id));
    const drifts = open.slice(WITH_HISTORY.clusters).filter(({ relation }) => relation === 'drift');
    const asked = new Set([...open.slice(0, WITH_HISTORY.clusters), ...drifts.slice(0, WITH_HISTORY.drifts)]);
    const numbers = new Map();
    return clusters
        .map((cluster, n) => {
        const history = asked.has(cluster) ? historyOf(repository, cluster) : undefined;
        const item = { ...(0,assess/* assess */.n)(cluster, history), accepted: reasons.get(cluster.id) };
        const lift = history?.lopsidedFix ? LIFT.lopsidedFix : history?.changedTogether ? LIFT.changedTogether : 1;
        return { item, place: item.severity === 'critical' ? n - clusters.length : n * lift };
    })
        .sort((a, b) => Number(Boolean(a.item.accepted)) - Number(Boolean(b.item.accepted)) || a.place - b.place)
        .map(({ item }) => {
        const letter = item.accepted ? 'A' : item.severity.charAt(0).toUpperCase();
        return { label: `${letter}${numbers.set(letter, (numbers.get(letter) ?? 0) + 1).get(letter)}`, ...item };
    });
}


/***/ }),

/***/ 92580:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ buildReport),
/* harmony export */   P: () => (/* binding */ sourceAt)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45962);
/* harmony import */ var _qvac_code_reader__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13055);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(33620);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(32939);
/* harmony import */ var _judge_corpus_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42024);
/* harmony import */ var _judge_judge_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7074);
/* harmony import */ var _match_functions_present_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84862);
/* harmony import */ var _match_types_clusters_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4199);
/* harmony import */ var _register_sources_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48321);
/* harmony import */ var _register_store_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49526);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(13492);
/* harmony import */ var _workbench_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(48127);
/* harmony import */ var _assess_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(47088);
/* harmony import */ var _baseline_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(65029);
/* harmony import */ var _newness_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(93621);
/* harmony import */ var _ranking_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(53125);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_1__]);
_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];



















const sourceAt = (snapshot, { file, line, endLine }) => (snapshot.read(file) ?? '')
    .split('\n')
    .slice(line - 1, endLine)
    .join('\n');
function scopeTest(snapshot, { scope = '', changed, domain }) {
    const isNew = changed ? (0,_newness_js__WEBPACK_IMPORTED_MODULE_12__/* .newSince */ .n)(snapshot, changed.commit) : () => true;
    const stems = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_14__/* .wordsOf */ .Z9)(domain ?? '').map((word) => word.replace(/(?<=\w{3})(ies|ing|s|e)$/, ''));
    const isAbout = (member) => {
        const words = stems.length ? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_14__/* .wordsOf */ .Z9)(`${member.file} ${member.name} ${sourceAt(snapshot, member)}`) : [];
        return stems.every((stem) => words.some((word) => word.startsWith(stem)));
    };
    return (member) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_15__/* .isUnder */ .Jo)(member.file, scope) && isNew(member) && isAbout(member);
}
function summaryOf(open, accepted, idle) {
    const aside = [
        accepted ? ` The baseline accepts ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_14__/* .plural */ .LS)(accepted, 'other cluster')}.` : '',
        idle ? ` ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_14__/* .plural */ .LS)(idle, 'slighter likeness is', 'slighter likenesses are')} not counted.` : '',
    ].join('');
    if (!open.length)
        return `No rule in this scope is written twice.${aside}`;
    const counts = _assess_js__WEBPACK_IMPORTED_MODULE_16__/* .REPORT_SEVERITIES */ .j.map((level) => open.filter(({ severity }) => severity === level).length);
    const differing = open.filter(({ relation }) => relation === 'drift').length;
    const drifted = !differing
        ? ''
        : open.length > 1
            ? `In ${differing} of them the copies already differ. `
            : 'Its copies already differ. ';
    const advice = counts[0]
        ? 'Settle the critical ones now.'
        : counts[1]
            ? 'Merge the important ones when that code next changes.'
            : 'None is urgent.';
    return `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_14__/* .plural */ .LS)(open.length, 'rule is', 'rules are')} written more than once: ${counts[0]} critical, ${counts[1]} important and ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_14__/* .plural */ .LS)(counts[2] ?? 0, 'suggestion')}. ${drifted}${advice}${aside}`;
}
/** Types, schemas and patterns alone. They need no register. */
async function typesOnly(snapshot, config) {
    const { pool } = (0,_workbench_js__WEBPACK_IMPORTED_MODULE_10__/* .workbenchFor */ .L)(snapshot);
    const { clusters, rejected, count } = await (0,_match_types_clusters_js__WEBPACK_IMPORTED_MODULE_6__/* .typeClusters */ .g)(pool, (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_7__/* .sourceFilter */ .kg)(snapshot, config)).finally(() => pool.close());
    return {
        clusters: (0,_match_functions_present_js__WEBPACK_IMPORTED_MODULE_5__/* .withUniqueIds */ .kh)((0,_judge_judge_js__WEBPACK_IMPORTED_MODULE_4__/* .judgeAll */ .T)(clusters, new _judge_corpus_js__WEBPACK_IMPORTED_MODULE_3__/* .Corpus */ .T(snapshot, (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_7__/* .textFiles */ .zN)(snapshot, config)), [], [])),
        rejected,
        declarations: count,
    };
}
async function examine(claude, snapshot, clusters, { config: { language, exclude }, register, keepAt }) {
    const [{ Memory }, { examineClusters }] = await Promise.all([
        __webpack_require__.e(/* import() */ 9540).then(__webpack_require__.bind(__webpack_require__, 39540)),
        __webpack_require__.e(/* import() */ 8671).then(__webpack_require__.bind(__webpack_require__, 28671)),
    ]);
    const memory = new Memory(claude, snapshot, register?.answers ?? {});
    const reader = new _qvac_code_reader__WEBPACK_IMPORTED_MODULE_2__/* .Reader */ .mP({ head: new _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_1__/* .Codebase */ .B(snapshot), isHidden: (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_15__/* .exclusionMatcher */ .bq)(exclude), isUnsearched: () => false }, claude.masker);
    const examined = await examineClusters(clusters, memory, language, reader.tools());
    const ofScan = Object.entries(register?.answers ?? {}).filter(([key]) => !key.startsWith('report '));
    if (register && keepAt && !claude.access.dryRun)
        (0,_register_store_js__WEBPACK_IMPORTED_MODULE_8__/* .writeRegister */ .X1)(keepAt, { ...register, answers: { ...Object.fromEntries(ofScan), ...memory.kept } });
    return {
        ...examined,
        skipped: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_17__/* .unique */ .Am)(memory.failures).map((failure) => ({
            file: '.',
            reason: `some clusters were not examined by the model: ${failure}`,
        })),
    };
}
/** Turns clusters into decisions. It changes no code. */
async function buildReport(snapshot, config, options, log) {
    const { repository } = snapshot;
    const { scope, changed, domain, typeConstraints, registerPath, tokensAt, claude } = options;
    (0,_scan_js__WEBPACK_IMPORTED_MODULE_9__/* .checkScope */ .DB)(snapshot, scope);
    const code = typeConstraints
        ? undefined
        : await (0,_scan_js__WEBPACK_IMPORTED_MODULE_9__/* .scan */ .SQ)(snapshot, config, { registerPath, tokensAt, readOnly: !options.keepRegister, allowShallow: true, withTypes: true, claude }, log);
    const { clusters: all, rejected, declarations } = code ?? (await typesOnly(snapshot, config));
    const inScope = scopeTest(snapshot, options);
    const wanted = all.filter(({ members }) => members.some(inScope));
    const examined = claude &&
        (await examine(claude, snapshot, wanted, {
            config,
            register: code?.register,
            keepAt: options.keepRegister ? registerPath : undefined,
        }));
    const reasons = (0,_baseline_js__WEBPACK_IMPORTED_MODULE_11__/* .acceptedIn */ .Le)(options.baseline, all);
    for (const { id } of (0,_newness_js__WEBPACK_IMPORTED_MODULE_12__/* .excusedBy */ .z)(options.baseline, snapshot, all))
        if (!reasons.has(id))
            reasons.set(id, _baseline_js__WEBPACK_IMPORTED_MODULE_11__/* .PREDATES */ .Bn);
    const clusters = (0,_ranking_js__WEBPACK_IMPORTED_MODULE_13__/* .ranked */ .a)(repository, examined?.clusters ?? wanted, reasons);
    const open = clusters.filter(({ accepted, idle }) => !accepted && !idle);
    const acceptedCount = clusters.filter(({ accepted }) => accepted).length;
    const modes = [
        changed && 'changed-code scan',
        typeConstraints && 'type-constraint scan',
        domain && 'domain scan',
    ].filter(Boolean);
    const masker = new _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_18__/* .Masker */ .G();
    for (const file of (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_17__/* .unique */ .Am)(clusters.flatMap(({ members }) => members.map((member) => member.file))))
        await masker.learn(file, snapshot.read(file) ?? '');
    return masker.data({
        version: 1,
        commit: repository.findCommit('HEAD') ?? '',
        date: repository.ask(['log', '-1', '--format=%cI']) ?? '',
        repository: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(repository.root),
        scope: [scope, changed && `changes since ${changed.label}`, domain && `the term "${domain}"`]
            .filter(Boolean)
            .join(', ') || 'the whole repository',
        mode: modes.join(', ') || 'full scan',
        summary: summaryOf(open, acceptedCount, clusters.length - open.length - acceptedCount),
        clusters,
        model: claude?.report(),
        rejected: [...(examined?.rejected ?? []), ...rejected].filter(({ members }) => members.some(inScope)),
        skipped: [...(code?.skipped ?? []), ...(examined?.skipped ?? [])],
        stats: {
            files: code?.stats.files ?? 0,
            units: code?.stats.units ?? 0,
            declarations,
            candidates: code?.stats.candidates ?? 0,
            new: open.length,
        },
    });
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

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
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(32939);
/* harmony import */ var _qvac_core_tune_engine__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59559);
/* harmony import */ var _judge_siblings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7918);
/* harmony import */ var _match_functions_find_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54183);
/* harmony import */ var _match_functions_present_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84862);
/* harmony import */ var _match_types_clusters_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4199);
/* harmony import */ var _register_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22836);
/* harmony import */ var _register_inherit_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95868);
/* harmony import */ var _register_sources_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(48321);
/* harmony import */ var _register_store_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(49526);
/* harmony import */ var _register_update_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(48734);
/* harmony import */ var _workbench_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(48127);















/** With this many source files, reading the register takes as long as a thread takes to start. */
const WORTH_A_THREAD = 300;
/** With this many, memory matters more than the time that collecting takes. */
const SHORT_OF_MEMORY = 5000;
const SHALLOW_MESSAGE = 'Shallow clone detected — semantic-scan requires full history for incremental mode. Run with --full to override.';
function parseShard(text) {
    const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
    if (index < 1 || index > count)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__/* .UsageError */ .eb(`"${text}" is not a shard. Write it as I/N, from 1/N to N/N.`);
    return { index, count };
}
function checkScope(snapshot, scope = '') {
    if (scope && !snapshot.paths().some((path) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_13__/* .isUnder */ .Jo)(path, scope)))
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__/* .UsageError */ .eb(`The repository has no file or folder ${scope}, or git ignores it. Check the path.`);
}
function startingRegister(snapshot, options, log) {
    const { repository } = snapshot;
    const stored = options.readOnly ? (0,_register_store_js__WEBPACK_IMPORTED_MODULE_9__/* .readRegister */ .Qz)(options.registerPath) : (0,_register_store_js__WEBPACK_IMPORTED_MODULE_9__/* .openRegister */ .Ws)(options.registerPath, log);
    if (stored === 'damaged')
        log.warn(`${options.registerPath} is damaged, and is not used. Run "qvac-actions scan" to rebuild it.`);
    const earlier = stored === 'damaged' ? undefined : stored;
    const parts = (options.merge ?? []).map((path) => {
        const part = (0,_register_store_js__WEBPACK_IMPORTED_MODULE_9__/* .readRegister */ .Qz)(path);
        if (typeof part !== 'object')
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__/* .UsageError */ .eb(`Cannot merge ${path}: ${part ? 'it is damaged' : 'there is no such file'}. Give the registers that "scan --shard" wrote.`);
        return part;
    });
    if (parts.length) {
        const merged = (0,_register_update_js__WEBPACK_IMPORTED_MODULE_10__/* .mergeRegisters */ .f)([...(earlier ? [earlier] : []), ...parts]);
        const entries = earlier ? merged.entries.map((0,_register_inherit_js__WEBPACK_IMPORTED_MODULE_7__/* .inheritingFrom */ .u)(earlier)) : merged.entries;
        return { earlier: { ...merged, entries }, full: Boolean(options.full) };
    }
    if (!earlier || options.full || options.readOnly)
        return { earlier, full: Boolean(options.full) };
    if (repository.isShallow()) {
        if (!options.allowShallow)
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__/* .UsageError */ .eb(SHALLOW_MESSAGE);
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
            `Warning: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_14__/* .plural */ .LS)(register.scanErrors.length, 'file')} could not be annotated. Re-run qvac-actions scan to retry.`,
        ]
        : [];
    if (!earlier)
        return [
            ...(register.entries.some(({ file }) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_13__/* .isUnder */ .Jo)(file, scope)) ? [] : ['No computation units found to analyze']),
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
    const bench = (0,_workbench_js__WEBPACK_IMPORTED_MODULE_11__/* .workbenchFor */ .L)(snapshot);
    const { profiles, pool } = bench;
    try {
        const size = snapshot.paths().filter(_register_sources_js__WEBPACK_IMPORTED_MODULE_8__/* .holdsLogic */ .vd).length;
        if (size >= WORTH_A_THREAD)
            pool.prepare();
        if (size >= SHORT_OF_MEMORY)
            (0,_qvac_core_tune_engine__WEBPACK_IMPORTED_MODULE_1__/* .collectSooner */ .nP)();
        const search = { paths: shard ? [] : (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_8__/* .textFiles */ .zN)(snapshot, config), tokensAt: options.tokensAt };
        // If this fails, so does the judging, which reports it.
        if (pool.hasThreads)
            pool.send('search', search).catch(() => { });
        const { earlier, full } = startingRegister(snapshot, options, log);
        const commit = snapshot.repository.findCommit('HEAD') ?? '';
        const paths = (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_8__/* .logicFiles */ .g1)(snapshot, config).filter((path) => !shard || (0,_register_format_js__WEBPACK_IMPORTED_MODULE_6__/* .shardOf */ .IS)(path, shard.count) === shard.index);
        const update = await (0,_register_update_js__WEBPACK_IMPORTED_MODULE_10__/* .updateRegister */ .Z)(earlier, profiles, { paths, commit, full, inScope: (path) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_13__/* .isUnder */ .Jo)(path, scope) }, log);
        const { clusters, rejected, candidates, ...kept } = shard
            ? { clusters: [], rejected: [], candidates: 0 }
            : await (0,_match_functions_find_js__WEBPACK_IMPORTED_MODULE_3__/* .findClusters */ .l)(update.register, bench, log);
        const register = { ...update.register, ...kept };
        const types = options.withTypes ? await (0,_match_types_clusters_js__WEBPACK_IMPORTED_MODULE_5__/* .typeClusters */ .g)(pool, (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_8__/* .sourceFilter */ .kg)(snapshot, config)) : undefined;
        const isKept = !options.readOnly &&
            !claude?.access.dryRun &&
            Boolean(earlier || shard || register.entries.length || register.scanErrors.length);
        const save = (state) => (isKept ? (0,_register_store_js__WEBPACK_IMPORTED_MODULE_9__/* .writeRegister */ .X1)(options.registerPath, state) : undefined);
        const batching = options.batch ? { waitSeconds: config.claude.batchWaitSeconds, save } : undefined;
        const deep = claude && !shard
            ? await (await Promise.all(/* import() */[__webpack_require__.e(7279), __webpack_require__.e(6976)]).then(__webpack_require__.bind(__webpack_require__, 56976))).modelScan(snapshot, register, clusters, {
                claude,
                batching,
                breakTies: !options.noOpus,
            })
            : undefined;
        const found = [...(deep?.clusters ?? clusters), ...(types?.clusters ?? [])];
        const judging = pool.send('judge', { search, found, answering: (0,_judge_siblings_js__WEBPACK_IMPORTED_MODULE_2__/* .answeringIn */ .q)(register.entries) });
        const [judged] = await Promise.all([judging, (async () => save(register))()]);
        const scripts = register.entries.filter(({ file }) => (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(file) === 'javascript');
        return {
            version: 1,
            commit,
            clusters: (0,_match_functions_present_js__WEBPACK_IMPORTED_MODULE_4__/* .withUniqueIds */ .kh)(judged).filter(({ members }) => members.some(({ file }) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_13__/* .isUnder */ .Jo)(file, scope))),
            skipped: paths
                .flatMap((file) => (register.files[file]?.skipped ?? []).map((reason) => ({
                file,
                reason,
                cause: register.files[file]?.unauthored ? 'assumed-generated' : undefined,
            })))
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
            rejected: [...rejected, ...(types?.rejected ?? [])],
            declarations: types?.count ?? 0,
        };
    }
    finally {
        await pool.close();
    }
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
