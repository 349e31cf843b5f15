export const id = 8198;
export const ids = [8198];
export const modules = {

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

/***/ 24620:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ applyFixes)
/* harmony export */ });
/* harmony import */ var _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45962);
/* harmony import */ var _qvac_code_tests_suite__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67392);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61598);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var _safety_net_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70330);
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9899);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__, _qvac_code_tests_suite__WEBPACK_IMPORTED_MODULE_1__, _safety_net_js__WEBPACK_IMPORTED_MODULE_4__]);
([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__, _qvac_code_tests_suite__WEBPACK_IMPORTED_MODULE_1__, _safety_net_js__WEBPACK_IMPORTED_MODULE_4__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);










const STALE_DAYS = 7;
const TRAILER = 'Qvac-Fix';
function staleness(repository, { commit, date }, start) {
    const days = Math.floor((Date.now() - Date.parse(date ?? '')) / 86_400_000);
    if (days > STALE_DAYS)
        return `it is ${days} days old`;
    return commit && repository.findCommit(commit) !== start
        ? `it was made at ${commit.slice(0, 7)}, and the branch is at ${start.slice(0, 7)}`
        : undefined;
}
/** What a run has that the baseline did not. */
function breakage(baseline, run) {
    if (run.status !== 'failed')
        return undefined;
    const fresh = run.failures.filter((name) => !baseline.failures.includes(name));
    if (baseline.status === 'failed' && run.failures.length && !fresh.length)
        return undefined;
    return `It broke ${fresh.length ? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(fresh.slice(0, 3)) : 'the tests'}.`;
}
class Fixer {
    tree;
    options;
    constructor(tree, options) {
        this.tree = tree;
        this.options = options;
    }
    /** The baseline runs before the first fix, and not at all if there is none. */
    tests = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(async () => {
        const { config, log } = this.options;
        const suite = await _qvac_code_tests_suite__WEBPACK_IMPORTED_MODULE_1__/* .Suite */ .l.prepare(this.tree, config.tests, log);
        const baseline = await suite.all();
        if (baseline.status === 'failed' && !baseline.failures.length)
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .eb(`The tests cannot run, so no fix could be checked. Install their dependencies, or set tests.setup and tests.command.\n${baseline.output}`);
        if (baseline.status !== 'passed')
            log.warn(baseline.status === 'none'
                ? 'No tests were found.'
                : `These tests fail before any fix: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(baseline.failures.slice(0, 5))}.`);
        return { suite, baseline };
    });
    async work(task) {
        const { tree, options } = this;
        const [before, codebase] = [tree.head(), new _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__/* .Codebase */ .B(tree.snapshot())];
        const proposal = await task.propose({ tree, codebase, claude: options.claude });
        if ('status' in proposal) {
            // A run that was killed may have committed a fix and not recorded it.
            const own = proposal.status === 'Fixed (pre-existing)' &&
                tree.ask(['log', '-1', '--format=%H', '-F', `--grep=${TRAILER}: [${task.id}]`, 'HEAD']);
            return own ? { status: 'Fixed', reason: tree.text(['log', '-1', '--format=%s', own]), commit: own } : proposal;
        }
        const diff = this.diffOf(proposal, before);
        if (typeof diff !== 'string')
            return diff;
        if (options.dryRun)
            return { status: 'Planned', reason: `${proposal.summary} (${proposal.guided ? 'guided' : 'automatic'}).`, diff };
        const isApproved = !proposal.guided || (await options.approve(proposal.summary, diff));
        if (isApproved === undefined)
            return (0,_task_js__WEBPACK_IMPORTED_MODULE_8__/* .skipped */ .hT)(`It needs someone's agreement: ${proposal.summary}.`);
        if (!isApproved)
            return { status: "Won't fix", reason: `It was declined: ${proposal.summary}.` };
        const outcome = await this.attempt(task, proposal, codebase);
        if (outcome.commit)
            options.land(tree);
        else
            tree.resetTo(before);
        return outcome;
    }
    diffOf({ edits }, before) {
        const { tree } = this;
        const paths = Object.keys(edits);
        try {
            if (tree.attempt(['check-ignore', '--', ...paths], { env: { GIT_LITERAL_PATHSPECS: '0' } }).status === 0)
                return (0,_task_js__WEBPACK_IMPORTED_MODULE_8__/* .skipped */ .hT)('Git ignores the file, so it cannot be committed.');
            tree.write(edits);
            tree.text(['add', '--all', '--', ...paths]);
            return tree.text(['diff-index', '--cached', '-p', '--no-ext-diff', before]);
        }
        catch (error) {
            if (error instanceof _qvac_core_errors__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .eb)
                return (0,_task_js__WEBPACK_IMPORTED_MODULE_8__/* .skipped */ .hT)(`Refused: ${error.message}.`);
            throw error;
        }
        finally {
            tree.resetTo(before);
        }
    }
    async attempt(task, { edits, summary, preserving, partial, confirm }, codebase) {
        const { tree } = this;
        const { suite, baseline } = await this.tests();
        const net = preserving ? await (0,_safety_net_js__WEBPACK_IMPORTED_MODULE_4__/* .addSafetyNet */ .x)(suite, codebase, Object.keys(edits)) : [];
        tree.resetTo('HEAD');
        tree.write(edits);
        const commit = tree.save(`${summary}\n\n${TRAILER}: [${task.id}]\n`);
        const after = new _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__/* .Codebase */ .B(tree.snapshot());
        const unparsable = Object.keys(edits).find((path) => /\.[mc]?[jt]sx?$/.test(path) &&
            (after.file(path)?.unread.length ?? 0) > (codebase.file(path)?.unread.length ?? 0));
        const problem = (unparsable && `It left ${unparsable} with a syntax error.`) ??
            (await confirm?.(after)) ??
            breakage(baseline, await suite.only(net)) ??
            breakage(baseline, await suite.all());
        if (problem)
            return { status: 'Attempted, reverted', reason: problem };
        return {
            status: partial ? 'Partially fixed' : 'Fixed',
            reason: `${summary}${partial ? `; but ${partial}` : ''}.${baseline.status === 'none' && !net.length ? ' No test could check it.' : ''}`,
            commit,
        };
    }
}
/** Works through a report by severity, and writes each outcome back as soon as it is known. */
async function applyFixes(repository, report, options) {
    const { only, log, start, dryRun } = options;
    const unknown = only.filter((name) => !report.tasks.some(({ id, label }) => name === id || name === label));
    if (unknown.length)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .eb(`The report lists no ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(unknown)}. A dry run shows its ids.`);
    const stale = staleness(repository, report, start);
    if (stale)
        log.warn(`The report may be stale: ${stale}. Each entry is checked against the code first.`);
    const tasks = report.tasks
        .filter(({ id, label = id }) => !only.length || only.includes(id) || only.includes(label))
        .sort((a, b) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_9__/* .rankOf */ .IQ)(a.severity) - (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_9__/* .rankOf */ .IQ)(b.severity));
    return (0,_qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_2__/* .inWorktree */ .xP)(repository, start, async (tree) => {
        const [fixer, results] = [new Fixer(tree, options), []];
        for (const task of tasks) {
            const { id, label, title, recorded } = task;
            const outcome = recorded && recorded.status !== 'Skipped' ? recorded : await fixer.work(task);
            const isKnown = recorded?.status === outcome.status && [outcome.reason, (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_3__/* .plain */ .pj)(outcome.reason)].includes(recorded.reason);
            if (!isKnown && !dryRun)
                report.record(id, {
                    ...outcome,
                    date: `${new Date().toISOString().slice(0, 16).replace('T', ' ')} UTC`,
                    commit: outcome.commit ?? tree.head(),
                });
            results.push({ id, label, title, ...outcome });
        }
        return results;
    });
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 89454:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vz: () => (/* binding */ agreeingOrder),
/* harmony export */   n: () => (/* binding */ departure),
/* harmony export */   xu: () => (/* binding */ behaviourOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96572);
/* harmony import */ var _qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75934);
/* harmony import */ var _qvac_code_tests_samples__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37723);



const MOST_REORDERED = 4;
const ordersOf = (items) => items.length < 2
    ? [items]
    : items.flatMap((first) => ordersOf(items.filter((item) => item !== first)).map((rest) => [first, ...rest]));
/** Sevenths have no exact binary form, so two orders of arithmetic come apart on them. Lists of numbers get longer too. */
const inexact = (source) => source
    .replace(/^\[([\d., -]+)\]$/, '[$1, $1, $1]')
    .replace(/"(?:[^"\\]|\\.)*"|(?<![\w.])\d+(?:\.\d+)?(?![\w.:])/g, (token) => token.startsWith('"') ? token : String(Number(token) / 7));
/** Follows an import, so that it works before and after a merge. */
function run(library, { file, name }, inputs, order) {
    const lowered = library.open(file);
    const home = typeof lowered === 'object' ? library.homeOf(lowered, name) : undefined;
    return (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_0__/* .callFunction */ .T)(library, home?.file.path ?? file, home?.name ?? name, inputs.map((input) => input.join(', ')), order ?? 'as given');
}
/** Undefined where the sandbox cannot run it, or learns nothing from doing so. */
async function behaviourOf(library, copy, canonical) {
    const own = (0,_qvac_code_tests_samples__WEBPACK_IMPORTED_MODULE_2__/* .sampleArguments */ .b)(library, copy.file, copy.name);
    // The other's constants mark its branches, which the copy's own inputs may never reach.
    const samples = [
        ...own,
        ...(0,_qvac_code_tests_samples__WEBPACK_IMPORTED_MODULE_2__/* .sampleArguments */ .b)(library, canonical.file, canonical.name).filter(({ length }) => length === own[0]?.length),
    ];
    const inputs = [...samples, ...samples.map((input) => input.map(inexact))];
    const results = await run(library, copy, inputs);
    return new Set(results.filter((result) => result !== undefined && !(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isThrow */ .xP)(result))).size > 1
        ? { inputs, results }
        : undefined;
}
/** The first input on which a function departs from the recorded results, in words. */
async function departure(library, other, { inputs, results }, order) {
    const now = await run(library, other, inputs, order);
    const at = results.findIndex((result, n) => result !== undefined && result !== now[n]);
    return at < 0 ? undefined : `their results or effects are not the same on (${inputs[at]?.join(', ')})`;
}
/** The order in which a copy's arguments make the canonical function agree with it, or how the two differ. */
async function agreeingOrder(library, canonical, behaviour, count) {
    const given = Array.from({ length: count }, (_, n) => n);
    const difference = await departure(library, canonical, behaviour);
    if (!difference)
        return given;
    for (const order of count <= MOST_REORDERED ? ordersOf(given).slice(1) : [])
        if (!(await departure(library, canonical, behaviour, order)))
            return order;
    return difference;
}


/***/ }),

/***/ 31894:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ routeTo)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59550);
/* harmony import */ var _qvac_code_modules_specifier__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71340);
/* harmony import */ var _qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96491);
/* harmony import */ var _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12645);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_0__, _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__]);
([_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_0__, _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);





const MAY_NOT_IMPORT = {
    domain: ['application', 'presentation', 'infrastructure'],
    application: ['presentation'],
    infrastructure: ['presentation'],
    presentation: ['infrastructure'],
    unknown: ['presentation'],
};
/** How `from` can import what `to` exports, or why it must not. */
function routeTo(codebase, from, to, exported) {
    const layer = (path) => {
        const file = _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__.Library.of(codebase.snapshot).open(path);
        return (0,_qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_3__/* .layerOfFolder */ .Py)(path) ?? (typeof file === 'object' ? (0,_qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_3__/* .layerOf */ .ZZ)(file) : 'unknown');
    };
    if (new _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_0__/* .ImportGraph */ .a(codebase).reaches(to, from))
        return `importing ${to} into ${from} would make an import cycle`;
    if ((0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_4__/* .roleOf */ .k)(from) === 'product' && (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_4__/* .roleOf */ .k)(to) !== 'product')
        return `${from} would import test or tooling code`;
    if (MAY_NOT_IMPORT[layer(from)].includes(layer(to)))
        return `${from} (${layer(from)} layer) would import from the ${layer(to)} layer`;
    if (/\.[mc]?tsx?$/.test(from) !== /\.[mc]?tsx?$/.test(to))
        return `only one of ${from} and ${to} is TypeScript`;
    const commonJs = Boolean(codebase.module(to)?.commonJs);
    const isModule = (path) => codebase.file(path)?.script?.program.body.some(({ type }) => /^(Import|Export)/.test(type)) ?? false;
    if (commonJs
        ? isModule(from) || !/\brequire\(|\bexports\b/.test(codebase.snapshot.read(from) ?? '')
        : !isModule(from) || !isModule(to))
        return `${from} and ${to} are not modules of one kind`;
    const [own, other] = [from, to].map((path) => codebase.manifests.packageOf(path));
    if (own === other)
        return { specifier: (0,_qvac_code_modules_specifier__WEBPACK_IMPORTED_MODULE_1__/* .specifierFor */ .A)(codebase, from, to), exported, commonJs };
    const name = String(other?.manifest.name);
    const entry = name in { ...Object(own?.manifest.dependencies), ...Object(own?.manifest.peerDependencies) }
        ? codebase.target(from, name)
        : undefined;
    const found = entry && codebase.lookUp(entry, exported);
    return typeof found === 'object' && found.file === to
        ? { specifier: name, exported, commonJs }
        : `${to} is in another package, which the package of ${from} does not depend on, or which does not export it`;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 86058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FF: () => (/* binding */ without),
/* harmony export */   MI: () => (/* binding */ declarationOf),
/* harmony export */   V4: () => (/* binding */ splice),
/* harmony export */   pq: () => (/* binding */ countOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);

function declarationOf({ program }, name) {
    const found = program.body.flatMap((statement) => {
        const exported = statement.type === 'ExportNamedDeclaration'
            ? 'named'
            : statement.type === 'ExportDefaultDeclaration'
                ? 'default'
                : undefined;
        const inner = 'declaration' in statement && statement.declaration ? statement.declaration : statement;
        const only = inner.type === 'VariableDeclaration' && inner.kind === 'const' && inner.declarations.length === 1
            ? inner.declarations[0]
            : undefined;
        const id = only?.id ?? ('id' in inner ? inner.id : undefined);
        return id?.type === 'Identifier' && id.name === name
            ? [{ statement, exported, value: only ? only.init : inner }]
            : [];
    });
    // More than one is a set of overloads.
    const [{ statement, exported, value } = { value: undefined }] = found;
    if (found.length !== 1 || !statement || !(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn)(value))
        return undefined;
    const parameters = value.params
        .map((parameter) => (parameter.type === 'AssignmentPattern' ? parameter.left : parameter))
        .map((id) => (id.type === 'Identifier' ? id.name : undefined));
    return { statement, exported, parameters, body: value.body };
}
const splice = (text, start, end, insert = '') => text.slice(0, start) + insert + text.slice(end);
/** The file without a statement, its documentation comment and the gap after it. With `insert` in its place, those two stay. */
function without({ text, comments }, statement, insert = '') {
    const doc = comments.find((comment) => comment.value.startsWith('*') &&
        !/@(license|file|module|typedef)|copyright/i.test(comment.value) &&
        text.slice((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(comment), (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(statement)) === '\n');
    const start = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(doc ?? statement);
    if (insert)
        return splice(text, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(statement), (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(statement), insert);
    const hasGapAbove = start === 0 || text.slice(start - 2, start) === '\n\n';
    return splice(text, start, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(statement) + ((hasGapAbove ? /^\n*/ : /^\n?/).exec(text.slice((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(statement)))?.[0].length ?? 0)).replace(/\n+$/, '\n');
}
/** How often a name stands in the code, comments aside. */
function countOf({ program }, name) {
    let count = 0;
    (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .walk */ .GG)(program, (node) => {
        if ((node.type === 'Identifier' || node.type === 'JSXIdentifier') && node.name === name)
            count++;
    });
    return count;
}


/***/ }),

/***/ 48622:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ mergeCluster)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_javascript_script__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88873);
/* harmony import */ var _qvac_code_neutral_lowered__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(35714);
/* harmony import */ var _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12645);
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9899);
/* harmony import */ var _agreement_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89454);
/* harmony import */ var _boundaries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31894);
/* harmony import */ var _declaration_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86058);
/* harmony import */ var _rewrite_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52214);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__, _boundaries_js__WEBPACK_IMPORTED_MODULE_4__]);
([_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__, _boundaries_js__WEBPACK_IMPORTED_MODULE_4__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);









/** The edits of one merge, as they pile up. */
class Merge {
    codebase;
    canonical;
    edits = {};
    merged = [];
    constructor(codebase, canonical) {
        this.codebase = codebase;
        this.canonical = canonical;
    }
    /** Returns why this copy must stay, if it must. */
    async add(copy) {
        const { codebase, canonical } = this;
        const [script, home] = [this.script(copy.file), this.script(canonical.file)];
        const [declared, kept] = [script && (0,_declaration_js__WEBPACK_IMPORTED_MODULE_5__/* .declarationOf */ .MI)(script, copy.name), home && (0,_declaration_js__WEBPACK_IMPORTED_MODULE_5__/* .declarationOf */ .MI)(home, canonical.name)];
        const part = [copy, canonical].find(({ kind = 'function' }) => kind !== 'function');
        if (part)
            return part.kind === 'type' ? `${part.name} is a type` : `the rule is only a part of ${part.name}`;
        if (!home || !kept || !script || !declared)
            return `${(kept ? copy : canonical).name} is not a named, top-level JavaScript or TypeScript function`;
        const exported = [...(codebase.module(canonical.file)?.exports ?? [])].find(([name, { local, from }]) => !from && (local ?? name) === canonical.name)?.[0];
        const source = copy.file === canonical.file
            ? undefined
            : (0,_boundaries_js__WEBPACK_IMPORTED_MODULE_4__/* .routeTo */ .B)(codebase, copy.file, canonical.file, exported ?? canonical.name);
        if (typeof source === 'string')
            return source;
        if (source?.commonJs && !exported)
            return `${canonical.file} does not export ${canonical.name}`;
        const library = _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__.Library.of(codebase.snapshot);
        const behaviour = await (0,_agreement_js__WEBPACK_IMPORTED_MODULE_3__/* .behaviourOf */ .xu)(library, copy, canonical);
        if (!behaviour)
            return `the sandbox cannot run ${copy.name}, so nothing would confirm the merge`;
        const order = await (0,_agreement_js__WEBPACK_IMPORTED_MODULE_3__/* .agreeingOrder */ .Vz)(library, canonical, behaviour, declared.parameters.length);
        if (typeof order === 'string')
            return `${copy.name} and ${canonical.name} differ: ${order}`;
        // A further parameter would catch what callers such as `map` pass beyond the first.
        const isAlias = source && order.every((from, n) => from === n) && kept.parameters.length === order.length;
        const args = order.flatMap((n) => declared.parameters[n] ?? []);
        if (!isAlias && args.length < order.length)
            return `the parameters of ${copy.name} cannot be passed on as they are`;
        this.edits[copy.file] = isAlias
            ? (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_6__/* .importInstead */ .y)(script, copy.name, declared, source)
            : (0,_rewrite_js__WEBPACK_IMPORTED_MODULE_6__/* .callInstead */ .$)(script, declared, canonical.name, args, source);
        if (source && !exported && !kept.exported)
            this.edits[canonical.file] = (0,_declaration_js__WEBPACK_IMPORTED_MODULE_5__/* .splice */ .V4)(home.text, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(kept.statement), (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(kept.statement), 'export ');
        this.merged.push([copy, behaviour]);
        return undefined;
    }
    script(file) {
        const edited = this.edits[file];
        return edited !== undefined
            ? new _qvac_code_javascript_script__WEBPACK_IMPORTED_MODULE_1__/* .Script */ .e(file, edited)
            : /\.[mc]?[jt]sx?$/.test(file)
                ? this.codebase.file(file)?.script
                : undefined;
    }
}
/** A copy is gone once its name is imported, missing, or a mere call to another member. */
function stillThere(codebase, { file, name }, members) {
    const script = codebase.file(file)?.script;
    if (!script)
        return codebase.snapshot.has(file);
    const declared = (0,_declaration_js__WEBPACK_IMPORTED_MODULE_5__/* .declarationOf */ .MI)(script, name);
    if (declared) {
        const callee = /^(?:\{\s*return )?([\w$]+?)(?:Rule)?\([\w$, ]*\);?\s*\}?$/.exec(script.source(declared.body))?.[1];
        return !members.some((other) => other.name === callee);
    }
    const lowered = _qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__.Library.of(codebase.snapshot).open(file);
    if (typeof lowered !== 'object' ||
        !/^[\w$]+$/.test(name) ||
        (0,_qvac_code_neutral_lowered__WEBPACK_IMPORTED_MODULE_7__/* .functionsOf */ .TW)(lowered).some((other) => other.name === name))
        return true;
    return !lowered.imports.has(name) && (0,_declaration_js__WEBPACK_IMPORTED_MODULE_5__/* .countOf */ .pq)(script, name) > 0;
}
async function mergeInto(codebase, canonical, members) {
    const [merge, refusals] = [new Merge(codebase, canonical), new Set()];
    for (const copy of members.filter((member) => member !== canonical))
        refusals.add(await merge.add(copy));
    const left = [...refusals].filter(Boolean).slice(0, 3).join('; ');
    if (!merge.merged.length)
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_8__/* .skipped */ .hT)(`A person must decide: ${left}.`);
    return {
        edits: merge.edits,
        preserving: true,
        partial: left || undefined,
        summary: `Use ${canonical.name} in place of ${merge.merged.length > 1 ? `${merge.merged.length} copies` : 'its copy'}`,
        async confirm({ snapshot }) {
            for (const [copy, behaviour] of merge.merged) {
                const difference = await (0,_agreement_js__WEBPACK_IMPORTED_MODULE_3__/* .departure */ .n)(_qvac_code_units_library__WEBPACK_IMPORTED_MODULE_2__.Library.of(snapshot), copy, behaviour);
                if (difference)
                    return `In the sandbox, ${copy.name} changed: ${difference}.`;
            }
            return undefined;
        },
    };
}
/** Keeps a `same` cluster's canonical function, and uses it in place of the copies. */
async function mergeCluster({ codebase }, { relation, accepted, members: listed, canonical }) {
    if (accepted !== undefined)
        return { status: "Won't fix", reason: `The baseline accepts it: ${accepted}` };
    const members = listed.filter((member) => stillThere(codebase, member, listed));
    if (members.length < 2)
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_8__/* .alreadyFixed */ .pN)('Only one copy is left.');
    if (relation !== 'same')
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_8__/* .skipped */ .hT)(`A person must decide: the copies ${relation === 'drift' ? 'drift' : `are not the same (${relation})`}.`);
    const kept = members.find(({ file, line }) => file === canonical?.file && line === canonical.line);
    if (kept)
        return mergeInto(codebase, kept, members);
    let refusal = (0,_task_js__WEBPACK_IMPORTED_MODULE_8__/* .skipped */ .hT)('');
    for (const candidate of members.slice(0, 3)) {
        const result = await mergeInto(codebase, candidate, members);
        // The report names no canonical copy, so the choice is ours, and a person must agree to it.
        if ('edits' in result)
            return { ...result, guided: true };
        if (!refusal.reason)
            refusal = result;
    }
    return refusal;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 52214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ callInstead),
/* harmony export */   y: () => (/* binding */ importInstead)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_javascript_script__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88873);
/* harmony import */ var _declaration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86058);



const isImport = (script, statement) => statement.type === 'ImportDeclaration' ||
    (statement.type === 'VariableDeclaration' && /=\s*require\(/.test(script.source(statement)));
/** Adds an import below the file's leading ones, in the file's own quotes and semicolons. */
function withImport(script, { specifier, exported, commonJs }, local, original) {
    const { body, directives } = script.program;
    const firstOther = body.findIndex((statement) => !isImport(script, statement));
    const last = body.slice(0, firstOther < 0 ? undefined : firstOther).at(-1) ?? directives.at(-1);
    const quote = original.nodes('StringLiteral').map((node) => original.source(node)[0])[0] ?? "'";
    const binding = exported === 'default'
        ? local
        : `{ ${exported === local ? local : `${exported}${commonJs ? ':' : ' as'} ${local}`} }`;
    const source = `${quote}${specifier.replace(/['"\\]/g, '\\$&')}${quote}`;
    const line = `${commonJs ? `const ${binding} = require(${source})` : `import ${binding} from ${source}`}${/;$/m.test(original.text) ? ';' : ''}`;
    if (last)
        return (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .splice */ .V4)(script.text, script.text.indexOf('\n', (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(last)), script.text.indexOf('\n', (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(last)), `\n${line}`);
    const top = /^(#!.*\n)?((\/\/.*\n)+\n|\/\*(?:(?!\*\/)[\s\S])*\*\/\n\n)?/.exec(script.text)?.[0].length ?? 0;
    return (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .splice */ .V4)(script.text, top, top, `${line}\n\n`);
}
/** Removes imports and private functions that only the removed code used. */
function withoutOrphans(before, text) {
    const script = new _qvac_code_javascript_script__WEBPACK_IMPORTED_MODULE_1__/* .Script */ .e(before.path, text);
    const isOrphan = (name, own) => (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .countOf */ .pq)(script, name) <= own && (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .countOf */ .pq)(before, name) > own;
    for (const statement of script.program.body) {
        if (statement.type === 'ImportDeclaration') {
            const orphan = statement.specifiers.find((item) => isOrphan(item.local.name, item.type === 'ImportSpecifier' && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(item.imported) === (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(item.local) ? 2 : 1));
            if (!orphan)
                continue;
            if (statement.specifiers.length === 1)
                return withoutOrphans(before, (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .without */ .FF)(script, statement));
            const n = statement.specifiers.indexOf(orphan);
            const [previous, next] = [statement.specifiers[n - 1], statement.specifiers[n + 1]];
            if (next?.type === orphan.type)
                return withoutOrphans(before, (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .splice */ .V4)(text, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(orphan), (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(next)));
            if (previous?.type === orphan.type)
                return withoutOrphans(before, (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .splice */ .V4)(text, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(previous), (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(orphan)));
        }
        const name = /^(?:function|const) ([\w$]+)/.exec(script.source(statement))?.[1];
        if (name && isOrphan(name, 1) && (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .declarationOf */ .MI)(script, name))
            return withoutOrphans(before, (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .without */ .FF)(script, statement));
    }
    return text;
}
/** Puts an import in a copy's place, under the copy's name, and keeps its export. */
function importInstead(script, name, copy, source) {
    const end = /;$/m.test(script.text) ? ';' : '';
    const isExportedNext = script.text.slice((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(copy.statement)).trimStart().startsWith(`export default ${name}`);
    const rest = isExportedNext
        ? script.text.slice(0, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(copy.statement)) + script.text.slice((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(copy.statement)).trimStart()
        : (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .without */ .FF)(script, copy.statement, copy.exported && (copy.exported === 'default' ? `export default ${name}${end}` : `export { ${name} }${end}`));
    return withoutOrphans(script, withImport(new _qvac_code_javascript_script__WEBPACK_IMPORTED_MODULE_1__/* .Script */ .e(script.path, rest), source, name, script));
}
/** Keeps a copy's signature, and has it call the canonical function. */
function callInstead(script, copy, callee, args, source) {
    const local = source && (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .countOf */ .pq)(script, callee) ? `${callee}Rule` : callee;
    const call = `${local}(${args.join(', ')})`;
    const indent = /\n([ \t]+)\S/.exec(script.source(copy.body))?.[1] ?? '  ';
    const text = (0,_declaration_js__WEBPACK_IMPORTED_MODULE_2__/* .splice */ .V4)(script.text, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(copy.body), (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(copy.body), copy.body.type === 'BlockStatement' ? `{\n${indent}return ${call}${/;$/m.test(script.text) ? ';' : ''}\n}` : call);
    return withoutOrphans(script, source ? withImport(new _qvac_code_javascript_script__WEBPACK_IMPORTED_MODULE_1__/* .Script */ .e(script.path, text), source, local, script) : text);
}


/***/ }),

/***/ 93392:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ draftFix)
/* harmony export */ });
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76044);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79268);
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9899);




const schema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ summary: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), edits: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ find: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), replace: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })) });
/** Claude's fix. It can touch only the file that the report names, and a person must agree to it. */
async function draftFix({ claude, codebase }, file, problem, line) {
    if (!claude)
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_2__/* .skipped */ .hT)('It has no mechanical fix. Make it by hand, or have Claude draft one.');
    let text = codebase.snapshot.read(file) ?? '';
    const shown = text
        .split('\n')
        .slice(Math.max(0, line - 200), line + 200)
        .join('\n');
    const { value, failure } = await claude.ask({
        tier: 'mid',
        instructions: (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .prompt */ .J1)('fixes', 'draft'),
        text: `${(0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)('problem', (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(problem, 4000))}\n${(0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)(file, (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(shown, 40_000))}`,
        schema,
    });
    if (!value?.edits.length)
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_2__/* .skipped */ .hT)(`Claude gave no fix: ${failure ?? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(value?.summary ?? '', 200)}`);
    for (const { find, replace } of value.edits) {
        if (!find || text.split(find).length !== 2)
            return (0,_task_js__WEBPACK_IMPORTED_MODULE_2__/* .skipped */ .hT)("Claude's draft quotes code that is not there exactly once.");
        text = text.replace(find, () => replace);
    }
    return { edits: { [file]: text }, summary: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(value.summary.replace(/\s+/g, ' '), 72), guided: true };
}


/***/ }),

/***/ 17594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ fixFinding)
/* harmony export */ });
/* harmony import */ var _qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72416);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61598);
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9899);
/* harmony import */ var _draft_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93392);





const PRESERVING = /^(leftovers|types|docs)\//;
const placesOf = (lines, wanted) => lines.flatMap((_, start) => (wanted.every((line, n) => lines[start + n] === line) ? start : []));
/** Where the finding's lines are now, counted from zero. */
function locate(now, then, { line = 1, endLine = line, excerpt }) {
    const [lines, count] = [now.split('\n'), endLine - line + 1];
    const quoted = excerpt?.text.split('\n').slice(line - excerpt.line, line - excerpt.line + count);
    const committed = then?.split('\n').slice(line - 1, endLine);
    const own = quoted?.length === count ? quoted : committed;
    if (!own?.length)
        return 'unsure';
    const places = placesOf(lines, own);
    if (then !== undefined && String(committed) === String(own)) {
        const hunks = (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_0__/* .compareTexts */ .qy)(then, now);
        const isTouched = hunks.some(({ removed }) => removed.some((at) => at >= line && at <= endLine));
        const moved = (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_0__/* .lineAfterChange */ .je)(hunks, line) - 1;
        if (!isTouched && places.includes(moved))
            return moved;
        return places.length < placesOf(then.split('\n'), own).length ? 'gone' : 'unsure';
    }
    const inContext = excerpt
        ? placesOf(lines, excerpt.text.split('\n')).map((start) => start + line - excerpt.line)
        : [];
    return [inContext, places].find(({ length }) => length === 1)?.[0] ?? (places.length ? 'unsure' : 'gone');
}
/** A finding of a review, or a point of feedback. */
function fixFinding(workshop, finding, commit) {
    const { file, line, endLine = line, suggestion, verdict = 'open', rule = '' } = finding;
    const { tree, codebase } = workshop;
    if (verdict === 'already-addressed')
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_4__/* .alreadyFixed */ .pN)('The feedback says that it is addressed.');
    if (verdict === 'invalid' || verdict === 'out-of-scope')
        return { status: "Won't fix", reason: `The point is ${verdict}.` };
    if (!['open', 'valid'].includes(verdict) || !file || !line || finding.side || /^(secrets|policy|ci)\//.test(rule))
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_4__/* .skipped */ .hT)('It is for a person to read. It changes nothing.');
    const problem = (0,_qvac_core_git_worktree__WEBPACK_IMPORTED_MODULE_2__/* .pathProblem */ .z9)(tree.root, file);
    if (problem)
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_4__/* .skipped */ .hT)(`Refused: ${problem}.`);
    const text = codebase.snapshot.read(file);
    if (text === undefined)
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_4__/* .skipped */ .hT)(`${file} is no longer there.`);
    const then = commit && tree.findCommit(commit);
    const start = locate(text, then ? new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(tree, { commit: then }).read(file) : undefined, finding);
    if (start === 'unsure')
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_4__/* .skipped */ .hT)('Its lines cannot be found for certain. Write the report again.');
    if (start === 'gone')
        return suggestion !== undefined && text.includes(suggestion)
            ? (0,_task_js__WEBPACK_IMPORTED_MODULE_4__/* .alreadyFixed */ .pN)('The code already reads as suggested.')
            : (0,_task_js__WEBPACK_IMPORTED_MODULE_4__/* .skipped */ .hT)('Its lines have changed since. Write the report again to see whether it holds.');
    if (suggestion === undefined)
        return (0,_draft_js__WEBPACK_IMPORTED_MODULE_3__/* .draftFix */ .V)(workshop, file, [finding.message, finding.fix].join('\n'), start + 1);
    const [lines, replacement] = [text.split('\n'), suggestion ? suggestion.split('\n') : []];
    const count = endLine - line + 1;
    if (replacement.length >= count &&
        placesOf(lines, replacement).some((at) => at <= start && start + count <= at + replacement.length))
        return (0,_task_js__WEBPACK_IMPORTED_MODULE_4__/* .alreadyFixed */ .pN)('The code already reads as suggested.');
    return {
        edits: { [file]: lines.toSpliced(start, count, ...replacement).join('\n') },
        summary: `${rule ? `Fix ${rule}` : 'Apply a suggestion'} in ${file}`,
        preserving: PRESERVING.test(rule),
    };
}


/***/ }),

/***/ 60446:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KN: () => (/* binding */ isApplied),
/* harmony export */   d5: () => (/* binding */ renderFixesText),
/* harmony export */   n$: () => (/* binding */ renderFixesMarkdown)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53370);




const isApplied = ({ status }) => status === 'Fixed' || status === 'Partially fixed';
const tally = (results) => [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(results, ({ status }) => status)].map(([status, { length }]) => `${status}: ${length}.`).join(' ') ||
    'The report lists nothing.';
const renderFixesText = (results, paint) => [
    ...results.map((result) => `${paint(isApplied(result) ? 'green' : 'bold', result.status)}  ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)([`${result.label ?? result.id}  ${result.title}`, `  ${result.reason}`, result.diff?.replace(/^/gm, '    ')].filter(Boolean).join('\n'))}`),
    tally(results),
].join('\n\n');
function renderFixesMarkdown(results) {
    const blocks = [
        ...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(results.toSorted((a, b) => Number(isApplied(b)) - Number(isApplied(a))), ({ status }) => status),
    ].flatMap(([status, items]) => [
        `### ${status}`,
        ...items.map((item) => `- ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(item.title)}: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(item.reason)}${isApplied(item) && item.commit ? ` (${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(item.commit.slice(0, 7))})` : ''}`),
    ]);
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .fitBlocks */ .U8)([tally(results), ...blocks], _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.commentChars, (count) => `${count} more are in the report.`);
}


/***/ }),

/***/ 58404:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ jsonReport)
/* harmony export */ });
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6080);
/* harmony import */ var _qvac_core_files_write__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90703);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79268);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(92833);
/* harmony import */ var _clusters_merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48622);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17594);
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9899);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_clusters_merge_js__WEBPACK_IMPORTED_MODULE_2__]);
_clusters_merge_js__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];









const text = zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional();
const line = zod__WEBPACK_IMPORTED_MODULE_4__/* .int */ .Whr().min(1).optional();
const entry = {
    id: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().min(1),
    severity: text,
    outcome: zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ status: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(_task_js__WEBPACK_IMPORTED_MODULE_5__/* .STATUSES */ .f), reason: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().default(''), date: text, commit: text }).optional(),
};
const finding = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    ...entry,
    rule: text,
    verdict: text,
    message: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    fix: text,
    file: text,
    line,
    endLine: line,
    side: text,
    suggestion: text,
    excerpt: zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ line: zod__WEBPACK_IMPORTED_MODULE_4__/* .int */ .Whr(), text: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP() }).optional(),
});
const cluster = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    ...entry,
    label: text,
    concept: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    relation: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    accepted: text,
    members: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ file: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_4__/* .int */ .Whr(), name: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), kind: text })),
    canonical: zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ file: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_4__/* .int */ .Whr() }).nullish(),
});
const schema = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    version: zod__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .euz(1),
    commit: text,
    createdAt: text,
    findings: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(finding).optional(),
    items: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(finding).optional(),
    clusters: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(cluster).optional(),
});
const severityOf = (word) => _qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .SEVERITIES */ .oC.find((own) => own === word) ?? (word === 'important' ? 'high' : 'low');
/** The JSON of `review`, `scan`, `report` or `feedback`. Outcomes go in each entry's `outcome`, and all else is kept. */
function jsonReport(source, path) {
    const raw = (0,_qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_0__/* .parseUserJson */ .J)(source, path);
    const { data, error } = schema.safeParse(raw);
    const key = ['findings', 'clusters', 'items'].find((name) => data?.[name]);
    if (!data || !key)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .eb(`${path} is not the JSON of "review", "report" or "feedback". Write it again with --format json.${error ? `\n${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)(zod__WEBPACK_IMPORTED_MODULE_9__/* .prettifyError */ .S1(error), 600)}` : ''}`);
    const common = ({ id, severity, outcome, }) => ({
        id,
        severity: severityOf(severity),
        recorded: outcome,
    });
    const tasks = key === 'clusters'
        ? (data.clusters ?? []).map((item) => ({
            ...common(item),
            label: item.label,
            title: item.concept,
            propose: (workshop) => (0,_clusters_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeCluster */ .N)(workshop, item),
        }))
        : (data[key] ?? []).map((item) => ({
            ...common(item),
            title: `${item.rule ?? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)(item.message.replace(/\s+/g, ' '), 60)}${item.file ? ` in ${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .placeText */ .Z9)(item)}` : ''}`,
            propose: (workshop) => (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .fixFinding */ .J)(workshop, item, data.commit),
        }));
    return {
        tasks,
        commit: data.commit,
        date: data.createdAt,
        withOutcome: (id, outcome) => (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_1__/* .toJson */ .a)({ ...raw, [key]: raw[key]?.map((item) => (item.id === id ? { ...item, outcome } : item)) }),
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 40939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ markdownReport)
});

// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/config/validate.ts
var validate = __webpack_require__(77649);
// EXTERNAL MODULE: ./packages/core/src/errors.ts
var errors = __webpack_require__(637);
// EXTERNAL MODULE: ./packages/core/src/output/markdown.ts
var markdown = __webpack_require__(42475);
// EXTERNAL MODULE: ./packages/core/src/text/digest.ts
var digest = __webpack_require__(68028);
// EXTERNAL MODULE: ./node_modules/.pnpm/zod@4.6.7/node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(79268);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./packages/core/src/git/worktree.ts
var worktree = __webpack_require__(61598);
// EXTERNAL MODULE: ./packages/core/src/text/globs.ts
var globs = __webpack_require__(30873);
// EXTERNAL MODULE: ./packages/fixes/src/findings/draft.ts
var draft = __webpack_require__(93392);
// EXTERNAL MODULE: ./packages/fixes/src/task.ts
var task = __webpack_require__(9899);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
;// CONCATENATED MODULE: ./packages/fixes/src/manifest/sections.ts

const keyOf = (name) => (0,words/* wordsOf */.Z9)(name.replace(/_section$/, '')).join(' ');
const headingAt = (lines, section) => lines.findIndex((line) => /^(#+ |\*\*)/.test(line) && `${keyOf(line)} `.startsWith(`${keyOf(section)} `));
/** `skills_registry` is the section "Skills registry". */
const titleOf = (name) => name
    .replace(/_section$/, '')
    .replace(/[_\s-]+/g, ' ')
    .replace(/^./, (first) => first.toUpperCase());
const hasHeading = (text, section) => headingAt(text.split('\n'), section) >= 0;
/** Adds lines at the end of a section, which is started if need be. */
function appendToSection(text, section, addition) {
    const lines = text.trimEnd().split('\n');
    const start = headingAt(lines, section);
    if (start < 0)
        return [...lines, '', `## ${titleOf(section)}`, '', addition].join('\n');
    const next = lines.findIndex((line, n) => n > start && /^#+ /.test(line));
    const end = lines.findLastIndex((line, n) => (next < 0 || n < next) && line.trim()) + 1;
    return lines
        .toSpliced(end, 0, ...(lines[end - 1]?.startsWith('- ') && addition.startsWith('- ') ? [] : ['']), addition)
        .join('\n');
}

;// CONCATENATED MODULE: ./packages/fixes/src/manifest/actions.ts






const ONLY_HEADINGS = 'the report gives no text, so a person must write it';
const stringAt = (action, key) => typeof action[key] === 'string' ? action[key] : undefined;
const edit = ({ path }, text, summary, partial) => ({
    edits: { [path]: text.replace(/\n*$/, '\n') },
    summary,
    partial,
});
function dependenciesOf({ codebase }) {
    const manifest = codebase.manifests.packageOf('package.json')?.manifest;
    return Object.entries({ ...Object(manifest?.dependencies), ...Object(manifest?.devDependencies) });
}
function createFile(job) {
    const { action, path } = job;
    const rows = action.template === 'stack' ? dependenciesOf(job).map(([name, version]) => `| ${name} | ${version} |`) : [];
    const content = stringAt(action, 'content') ??
        (rows.length ? ['# Stack\n\n| Package | Version |\n| --- | --- |', ...rows].join('\n') : undefined);
    if (content === undefined && !path.endsWith('.md'))
        return (0,task/* skipped */.hT)('The report does not say what the file should hold.');
    return edit(job, content ?? `# ${titleOf(external_node_path_.posix.parse(path).name)}`, `Create ${path}`, content === undefined ? ONLY_HEADINGS : undefined);
}
function updateVersions(job) {
    const versions = new Map(dependenciesOf(job).map(([name, version]) => [name.toLowerCase(), String(version)]));
    const text = job.text.replace(/^(\|\s*`?([^|`]+?)`?\s*\|\s*)[\^~v]?\d[^|\s]*/gm, (row, start, name) => versions.has(name.toLowerCase()) ? start + versions.get(name.toLowerCase()) : row);
    return text === job.text
        ? (0,task/* skipped */.hT)('No row of a table names a dependency with another version than package.json gives.')
        : edit(job, text, `Correct the versions in ${job.path}`);
}
async function updateFile(job) {
    const { action, path, text } = job;
    const [content, section] = [stringAt(action, 'content'), stringAt(action, 'section')];
    if (content !== undefined) {
        if (text.includes(content.trim()))
            return (0,task/* alreadyFixed */.pN)(`${path} has this text.`);
        const isWhole = !section || content.trimStart().startsWith('#') || !path.endsWith('.md');
        return edit(job, isWhole ? `${text.trimEnd()}\n\n${content}` : appendToSection(text, section, content.trim()), `Add ${section ? `the section ${titleOf(section)}` : 'text'} to ${path}`);
    }
    if (section === 'tech_stack')
        return updateVersions(job);
    return section && path.endsWith('.md') && !job.claude
        ? addSections(job, [section])
        : (0,draft/* draftFix */.V)(job, path, JSON.stringify(action), 1);
}
function addSections(job, sections) {
    const missing = sections.filter((section) => !hasHeading(job.text, section));
    if (!missing.length)
        return (0,task/* alreadyFixed */.pN)(`${job.path} has these sections.`);
    return edit(job, [
        job.text.trimEnd(),
        ...missing.map((section) => (section.startsWith('#') ? section : `## ${titleOf(section)}`)),
    ].join('\n\n'), `Add missing sections to ${job.path}`, ONLY_HEADINGS);
}
function register(job) {
    const missing = job.codebase.snapshot.paths().flatMap((path) => {
        const name = /^\.claude\/skills\/([^/]+)\/SKILL\.md$/.exec(path)?.[1];
        return name && !job.text.split(/[^\w-]+/).includes(name) ? `- ${name}: \`${path}\`` : [];
    });
    return missing.length
        ? edit(job, appendToSection(job.text, stringAt(job.action, 'section') ?? 'skills_registry', missing.join('\n')), `List ${missing.length} more skills in ${job.path}`)
        : (0,task/* alreadyFixed */.pN)('Every skill is listed.');
}
/** An entry whose file is gone is marked, not removed: the file may be the thing to bring back. */
function markMissing(job) {
    const text = job.text.replace(/^(?!.*\[MISSING FILE\]).*?(?<![~/])(\.claude\/skills\/[\w-]+).*$/gm, (line, folder) => job.codebase.snapshot.paths().some((path) => (0,globs/* isUnder */.Jo)(path, folder))
        ? line
        : line.replace(/( *\|)?$/, ' [MISSING FILE]$1'));
    return text === job.text
        ? (0,task/* alreadyFixed */.pN)('Every listed skill has its file, or is marked.')
        : edit(job, text, `Mark the skills that have no file in ${job.path}`);
}
function deleteDuplicate({ codebase, path }) {
    const scope = path.replace(/\/SKILL\.md$/, '');
    const files = codebase.snapshot.paths().filter((file) => (0,globs/* isUnder */.Jo)(file, scope));
    return files.length
        ? {
            edits: Object.fromEntries(files.map((file) => [file, null])),
            summary: `Delete the duplicate ${scope}`,
            guided: true,
        }
        : (0,task/* alreadyFixed */.pN)(`${scope} is gone.`);
}
const HANDLERS = new Map([
    ['create_file', createFile],
    ['update_file', updateFile],
    ['add_registry_entry', register],
    ['remove_registry_entry', markMissing],
    ['add_missing_section', (job) => addSections(job, [job.action.missing_sections ?? []].flat().map(String))],
    ['delete_duplicate', deleteDuplicate],
]);
function manifestFix(workshop, kind, action) {
    const handler = HANDLERS.get(kind);
    if (!handler)
        return (0,task/* skipped */.hT)(`"${kind}" is for a person to read. It changes nothing.`);
    const path = (stringAt(action, 'target') ?? stringAt(action, 'local_path') ?? '').replace(/^\.\/|\/$/g, '');
    const problem = path ? (0,worktree/* pathProblem */.z9)(workshop.tree.root, path) : 'it names no file';
    if (problem)
        return (0,task/* skipped */.hT)(`Refused: ${problem}.`);
    if ((0,globs/* isUnder */.Jo)(path, '.claude/commands'))
        return (0,task/* skipped */.hT)('Nothing is written to .claude/commands, which skills replace.');
    const { snapshot } = workshop.codebase;
    const text = snapshot.read(path);
    if (kind === 'create_file' && snapshot.paths().some((file) => (0,globs/* isUnder */.Jo)(file, path)))
        return (0,task/* alreadyFixed */.pN)(`${path} exists.`);
    if (text === undefined && !['create_file', 'delete_duplicate'].includes(kind))
        return (0,task/* skipped */.hT)(`${path} is not a committed text file.`);
    return handler({ ...workshop, action, path, text: text ?? '' });
}

;// CONCATENATED MODULE: ./packages/fixes/src/reports/markdown.ts








const list = schemas/* array */.YOg(schemas/* unknown */.L5J()).nullish();
const schema = schemas/* looseObject */._H3({
    required_actions: schemas/* looseObject */._H3({ critical: list, high: list, medium: list, low: list }).nullish(),
    skill_quality_actions: list,
    missing_global_skills: list,
    orphaned_changes: list,
    violations: list,
});
const HEADING = '## Fix status';
const FIELDS = { status: 'Status', reason: 'Status reason', date: 'Status date', commit: 'Status commit' };
/** The manifest's YAML, below as many blank lines as keep its line numbers true. */
function manifestIn(text, path) {
    const from = text.indexOf('FIX_MANIFEST');
    const block = [...text.matchAll(/^(`{3,}|~{3,}).*\n([\s\S]*?)^\1\s*$/gm)].find((match) => from >= 0 &&
        match.index + match[0].length > from &&
        /^\s*"?(required_actions|skill_quality_actions|violations)"?:/m.test(match[2] ?? ''));
    if (!block)
        throw new errors/* UsageError */.eb(`${path} has no FIX_MANIFEST block. Give a report that has one, or the JSON of "review", "report" or "feedback".`);
    const yaml = '\n'.repeat(text.slice(0, block.index).split('\n').length) + block[2];
    return (0,validate/* parseYamlAs */.b2)(schemas/* preprocess */.vkY((value) => ((0,collections/* isRecord */.u4)(value) && value.FIX_MANIFEST) || value, schema), yaml, path);
}
const entryOf = (id) => new RegExp(`^### \\[${id.replace(/\W/g, '\\$&')}\\].*\\n+(- \\*\\*Status.*\\n?)+`, 'm');
function recordedIn(text, id) {
    const entry = entryOf(id).exec(text)?.[0] ?? '';
    const field = (name) => new RegExp(`^- \\*\\*${name}:\\*\\* *(.*)`, 'm').exec(entry)?.[1];
    const status = task/* STATUSES */.f.find((known) => known === field(FIELDS.status)?.trim());
    return (status && { status, reason: field(FIELDS.reason) ?? '', date: field(FIELDS.date), commit: field(FIELDS.commit) });
}
/** An audit in Markdown. Outcomes go in a section at its end. */
function markdownReport(text, path) {
    const manifest = manifestIn(text, path);
    const taskOf = (severity, note) => (item) => {
        const action = (0,collections/* isRecord */.u4)(item) ? item : { target: item };
        const kind = note ?? String(action.type ?? action.action_type ?? 'an action with no type');
        const id = String(action.id ?? (0,digest/* digest */.b)(JSON.stringify([kind, item])).slice(0, 8)).replace(/[^\w.-]/g, '-');
        return {
            id,
            severity,
            title: `${kind} ${action.target ?? action.local_path ?? action.file ?? action.name ?? ''}`.trim(),
            recorded: recordedIn(text, id),
            propose: (workshop) => manifestFix(workshop, kind, action),
        };
    };
    const tasks = [
        ...['critical', 'high', 'medium', 'low'].flatMap((severity) => (manifest.required_actions?.[severity] ?? []).map(taskOf(severity))),
        ...(manifest.skill_quality_actions ?? []).map(taskOf('low')),
        ...['missing_global_skills', 'orphaned_changes', 'violations'].flatMap((key) => (manifest[key] ?? []).map(taskOf('info', key))),
    ];
    return {
        tasks,
        date: /(?:generated|date)\b[^\n\d]{0,12}(\d{4}-\d\d-\d\d)/i.exec(text.split(HEADING)[0] ?? '')?.[1],
        withOutcome(id, outcome) {
            const fields = Object.entries(FIELDS).flatMap(([key, name]) => {
                const value = outcome[key];
                return value ? `- **${name}:** ${key === 'reason' ? (0,markdown/* plain */.pj)(value) : value}\n` : [];
            });
            const entry = `### [${id}] ${(0,markdown/* plain */.pj)(tasks.find((task) => task.id === id)?.title ?? '')}\n\n${fields.join('')}`;
            return entryOf(id).test(text)
                ? text.replace(entryOf(id), () => entry)
                : `${text.trimEnd()}\n\n${text.includes(HEADING) ? '' : `${HEADING}\n\n`}${entry}`;
        },
    };
}


/***/ }),

/***/ 75464:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ openReport)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6080);
/* harmony import */ var _qvac_core_files_write__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90703);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_text_encode__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83046);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58404);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40939);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_json_js__WEBPACK_IMPORTED_MODULE_5__]);
_json_js__WEBPACK_IMPORTED_MODULE_5__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];








function parse(path) {
    const text = (0,_qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_1__/* .readUserFile */ .E)(path, 'report', _qvac_core_limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.reportBytes);
    const report = path.endsWith('.json') || /^\s*\{/.test(text) ? (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .jsonReport */ .L)(text, path) : (0,_markdown_js__WEBPACK_IMPORTED_MODULE_6__/* .markdownReport */ .q)(text, path);
    const ids = report.tasks.map(({ id }) => id);
    const twice = new Set(ids).size < ids.length && ids.find((id, n) => ids.indexOf(id) !== n);
    if (twice)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .eb(`${path} uses the id ${twice} twice. Give each entry its own.`);
    return report;
}
function openReport(path) {
    return {
        ...parse(path),
        path,
        record(id, outcome) {
            // It is read again, since someone may be editing it while the tests run.
            const text = parse(path).withOutcome(id, outcome);
            (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .v)(path, (0,_qvac_core_text_encode__WEBPACK_IMPORTED_MODULE_4__/* .encodeLike */ .s)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path), text) ?? text);
        },
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 70330:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ addSafetyNet)
/* harmony export */ });
/* harmony import */ var _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59550);
/* harmony import */ var _qvac_code_tests_recording__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66379);
/* harmony import */ var _qvac_code_tests_runners__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5507);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_0__, _qvac_code_tests_recording__WEBPACK_IMPORTED_MODULE_1__]);
([_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_0__, _qvac_code_tests_recording__WEBPACK_IMPORTED_MODULE_1__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);



/** Commits a recording of each file that no test imports, and returns the tests that it added. */
async function addSafetyNet(suite, codebase, files) {
    const [graph, added] = [new _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_0__/* .ImportGraph */ .a(codebase), []];
    for (const file of files) {
        if ((0,_qvac_code_tests_runners__WEBPACK_IMPORTED_MODULE_2__/* .isTestFile */ .hl)(file) || graph.levelsAbove([file]).some((level) => [...level.keys()].some(_qvac_code_tests_runners__WEBPACK_IMPORTED_MODULE_2__/* .isTestFile */ .hl)))
            continue;
        const draft = await (0,_qvac_code_tests_recording__WEBPACK_IMPORTED_MODULE_1__/* .recordingOf */ .L)(codebase, file, [...(codebase.module(file)?.exports.keys() ?? [])]);
        if (draft && (await suite.keepIfPassing({ [draft.file]: draft.text }, `Record what ${file} returns`)))
            added.push(draft.file);
    }
    return added;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 9899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ STATUSES),
/* harmony export */   hT: () => (/* binding */ skipped),
/* harmony export */   pN: () => (/* binding */ alreadyFixed)
/* harmony export */ });
const STATUSES = [
    'Fixed',
    'Fixed (pre-existing)',
    'Partially fixed',
    "Won't fix",
    'Skipped',
    'Attempted, reverted',
];
const skipped = (reason) => ({ status: 'Skipped', reason });
const alreadyFixed = (reason) => ({ status: 'Fixed (pre-existing)', reason });


/***/ })

};
