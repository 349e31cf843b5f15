export const id = 1952;
export const ids = [1952];
export const modules = {

/***/ 42475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   Ln: () => (/* binding */ span),
/* harmony export */   Nd: () => (/* binding */ survivesFence),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   U8: () => (/* binding */ fitBlocks),
/* harmony export */   e5: () => (/* binding */ bullets),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   pj: () => (/* binding */ plain),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   zH: () => (/* binding */ details)
/* harmony export */ });
/* harmony import */ var _text_evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55725);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53370);


const ZERO_WIDTH = '\u200b';
/** Breaks an HTML comment's opening, so that quoted text cannot forge a marker even for a program that reads the raw body. */
const unmark = (text) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replaceAll('<!--', `<!${ZERO_WIDTH}--`);
const longestRun = (text) => (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
/** Someone's text on one line, with no live mention, reference, link, image, HTML or formatting. */
const plain = (text) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]|~$]/g, '\\$&')
    .replace(/&/g, '&amp;')
    .replace(/</g, '&lt;')
    .replace(/>/g, '&gt;')
    .replace(/@(?=\w)|#(?=\d)|:(?=\/\/)|www(?=\.)|\bGH-(?=\d)/gi, `$&${ZERO_WIDTH}`)
    .replace(/^(\s*\d*)([-+=#]|(?<=\d)[.)](?=\s))/, '$1\\$2');
function span(text) {
    const content = unmark(text).replace(/\s*[^\S ]\s*/g, ' ');
    const ticks = '`'.repeat(longestRun(content) + 1);
    return ticks.length > 1 || !content ? `${ticks} ${content} ${ticks}` : `\`${content}\``;
}
/** One of our messages: plain text, with quoted code between backticks. */
const prose = (message) => (0,_text_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .quotedParts */ .jB)(message)
    .map((part, n) => (n % 2 ? span(part) : plain(part)))
    .join('');
function fence(text, language = '') {
    const ticks = '`'.repeat(Math.max(3, longestRun(text) + 1));
    return `${ticks}${language.replace(/[^\w+#-]/g, '')}\n${unmark(text)}\n${ticks}`;
}
/** Whether a fence would hold this text to the letter, as a suggestion must. */
const survivesFence = (text) => unmark(text) === text;
/** `label` is Markdown already. */
const link = (label, url) => url && /^https?:\/\//.test(url)
    ? `[${label}](${url.replace(/[\s()<>\\|`]/g, (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, '0')}`)})`
    : label;
/** Cells are Markdown already. A pipe ends a cell even inside code, unless escaped. */
function table(header, rows) {
    const row = (cells) => `| ${cells.map((cell) => cell.replace(/\\?\|/g, '\\|')).join(' | ')} |`;
    return [row(header), row(header.map(() => '---')), ...rows.map(row)].join('\n');
}
const details = (summary, body) => `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
const bullets = (items, max = 50) => [...items.slice(0, max), ...(items.length > max ? [`… ${items.length - max} more`] : [])]
    .map((item) => `- ${item}`)
    .join('\n');
/** Joins whole blocks while they fit, so that no fence is left open, and says how many did not. */
function fitBlocks(blocks, maxChars, leftOut) {
    let room = maxChars - leftOut(blocks.length).length - 2;
    const kept = blocks.filter((block) => {
        room -= block.length + 2;
        return room >= 0;
    });
    return [...kept, ...(kept.length < blocks.length ? [leftOut(blocks.length - kept.length)] : [])].join('\n\n');
}
const paragraphs = (...blocks) => blocks.filter(Boolean).join('\n\n');
const encodePath = (path) => path.split('/').map(encodeURIComponent).join('/');


/***/ }),

/***/ 74867:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ gatesIn),
/* harmony export */   l: () => (/* binding */ observe)
/* harmony export */ });
/* harmony import */ var _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57371);

/**
 * `run-name:` replaces a run's name, and may hold text that an author chose. Such a run has its title for a name, and
 * gets its workflow's own. Where that cannot be read it gets its path, which no pattern for a name can take for another.
 */
async function withOwnNames(github, runs) {
    const isTitled = ({ name, display_title }) => name === display_title;
    if (!runs.some(isTitled))
        return runs;
    const workflows = (await github.list('/actions/workflows', {}, 'workflows').catch(_qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_0__/* .unlessMissing */ .F2)) ?? [];
    return runs.map((run) => isTitled(run) ? { ...run, name: workflows.find(({ id }) => id === run.workflow_id)?.name ?? run.path } : run);
}
/** Three or four requests, paging aside. Runs are read first, so a run that shows as done has all its jobs in what follows. */
async function observe(github, sha) {
    const runs = await github.list('/actions/runs', { head_sha: sha, exclude_pull_requests: true }, 'workflow_runs');
    // By default GitHub keeps one check of each name, and a green one could hide a red one.
    const checks = await github.list(`/commits/${sha}/check-runs`, { filter: 'all' }, 'check_runs');
    return {
        runs: await withOwnNames(github, runs),
        checks,
        statuses: await github.list(`/commits/${sha}/status`, {}, 'statuses'),
    };
}
/** The jobs of a run that are inside a ci-gate step right now. */
async function gatesIn(github, runId) {
    const jobs = await github.list(`/actions/runs/${runId}/jobs`, {}, 'jobs');
    return jobs
        .filter(({ steps }) => steps?.some(({ name, status }) => status === 'in_progress' && /^ci-gate$|^Run \S*\/ci-gate(@\S+)?$/.test(name)))
        .map(({ id }) => id);
}


/***/ }),

/***/ 44435:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N5: () => (/* binding */ renderGateMarkdown),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   aN: () => (/* binding */ renderGateTable),
/* harmony export */   kY: () => (/* binding */ failureText),
/* harmony export */   tc: () => (/* binding */ GATE_MARKER),
/* harmony export */   w7: () => (/* binding */ failureLines)
/* harmony export */ });
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53370);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);




const GATE_MARKER = '<!-- ci-gate-bot -->';
const REASONS = {
    startup_failure: 'could not start: check its workflow file',
    action_required: 'awaits approval',
    cancelled: 'was cancelled',
    timed_out: 'timed out',
    failure: 'failed',
    error: 'failed',
};
const failureText = ({ detail, step, note }) => `${Object.hasOwn(REASONS, detail) ? REASONS[detail] : `is in the state ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(detail)}`}${step ? ` at the step ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(step)}` : note ? `: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(note)}` : ''}`;
const missingLines = ({ missing }) => missing.map(({ pattern, nearMisses }) => `No check matches the required name ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(pattern)}.${nearMisses.length ? ` Near misses: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .codeList */ .E5)(nearMisses)}.` : ''}`);
function headline(gate) {
    const names = (items) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .codeList */ .E5)(items.map(({ name }) => name), 8);
    if (gate.result === 'error')
        return `GitHub could not be read, so the checks are unknown. ${gate.error}`;
    if (gate.result === 'timeout')
        return [
            gate.pending.length
                ? `Timed out while waiting for ${names(gate.pending)}.`
                : 'Timed out before the checks settled.',
            ...missingLines(gate),
        ].join(' ');
    if (gate.result === 'failure')
        return gate.failed.length ? `${names(gate.failed)} did not pass.` : missingLines(gate).join(' ');
    const counted = gate.items.filter(({ informational }) => !informational).length;
    return counted ? `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(counted, 'check')} passed.` : 'No other check was triggered.';
}
function renderGateMarkdown(gate, failed) {
    const rows = gate.items.map(({ name, url, detail, informational }) => `${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)((0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .span */ .Ln)(name), url)}: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .plain */ .pj)(detail)}${informational ? ' (informational)' : ''}`);
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .fitBlocks */ .U8)([
        `## CI gate: ${gate.result}`,
        (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)(headline(gate)),
        ...failed.map((item) => (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(`**${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)((0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .span */ .Ln)(item.name), item.url)}** ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)(failureText(item))}`, item.log && (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .fence */ .EU)(item.log, 'text'))),
        ...(rows.length ? [(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .details */ .zH)(`All checks (${rows.length})`, (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .bullets */ .e5)(rows, 150))] : []),
    ], _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.commentChars, (count) => `… ${count} more did not fit.`);
}
/** Failures first, then what is pending. */
function renderGateTable({ items }, paint, maxRows = Number.POSITIVE_INFINITY) {
    const order = ['failed', 'pending', 'passed'];
    const colours = { failed: 'red', pending: 'yellow', passed: 'green' };
    const rows = items
        .toSorted((a, b) => order.indexOf(a.state) - order.indexOf(b.state))
        .map(({ name, state, detail, informational }) => `${paint(informational ? 'dim' : colours[state], detail.padEnd(16))} ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(name).replace(/\s/g, ' ')}${informational ? ' (informational)' : ''}`);
    return rows.length > maxRows ? [...rows.slice(0, maxRows - 1), `… ${rows.length - maxRows + 1} more`] : rows;
}
const failureLines = (failed) => failed.map((item) => [`${item.name} ${failureText(item)}`, item.url, item.log?.replace(/^/gm, '  ')].filter(Boolean).join('\n'));


/***/ }),

/***/ 9963:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S4: () => (/* binding */ judge),
  pw: () => (/* binding */ judgeNeeds)
});

// UNUSED EXPORTS: stateOf, verdictOf

// EXTERNAL MODULE: ./packages/core/src/text/globs.ts
var globs = __webpack_require__(30873);
// EXTERNAL MODULE: ./packages/core/src/text/suggest.ts
var suggest = __webpack_require__(18004);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
;// CONCATENATED MODULE: ./packages/merge/src/gate/current.ts

const timeOf = (stamp) => (stamp ? Date.parse(stamp) : Number.NaN);
/** A workflow's job, as opposed to a check that an app or a step made through the API. */
const isJob = ({ details_url, html_url }) => /\/actions\/runs\/\d+\/jobs?\//.test(`${details_url} ${html_url}`);
/** Two jobs of one attempt may share a name. Only one that started after the other ended is its rerun. */
function withAttempts(run, all) {
    const byName = (0,collections/* groupBy */.$z)(all, ({ name }) => name);
    const isReplaced = (job) => (run.run_attempt ?? 1) > 1 &&
        job.status === 'completed' &&
        (byName.get(job.name) ?? []).some((other) => other.id !== job.id &&
            (other.status !== 'completed'
                ? other.id > job.id || timeOf(other.started_at) >= timeOf(job.completed_at)
                : timeOf(other.completed_at) > timeOf(job.completed_at) &&
                    timeOf(other.started_at) >= timeOf(job.completed_at)));
    return { run, jobs: all.filter((job) => !isReplaced(job)), replaced: all.filter(isReplaced) };
}
/** Of the runs of one workflow and event, the newest counts. One that skipped the work has not passed it, and replaces nothing. */
function newest(runs, ownRunId) {
    const sorted = runs.toSorted((a, b) => timeOf(b.run.run_started_at ?? b.run.created_at) - timeOf(a.run.run_started_at ?? a.run.created_at) ||
        b.run.id - a.run.id);
    const latest = sorted.find(({ run }) => run.conclusion !== 'skipped') ?? sorted[0];
    const neverRerun = latest.jobs
        .filter(({ conclusion }) => conclusion === 'skipped')
        .flatMap((job) => {
        const earlier = sorted
            .flatMap(({ jobs }) => jobs)
            .find((other) => other.name === job.name && other.conclusion !== 'skipped');
        return earlier?.conclusion === 'failure' || earlier?.conclusion === 'timed_out' ? [earlier] : [];
    });
    return [
        { ...latest, jobs: [...latest.jobs, ...neverRerun] },
        ...sorted.filter((item) => item !== latest && item.run.id === ownRunId),
    ];
}
/** Drops what a rerun or a newer run has replaced. */
function currentOf({ runs, checks }, ownRunId) {
    const suites = new Set(runs.map((run) => run.check_suite_id));
    const inRun = (check) => isJob(check) && suites.has(check.check_suite?.id);
    const bySuite = (0,collections/* groupBy */.$z)(checks.filter(inRun), (check) => check.check_suite?.id);
    const all = runs.map((run) => withAttempts(run, bySuite.get(run.check_suite_id) ?? []));
    // A job whose run is not listed yet is known to be no one's rerun, so each counts.
    const others = (0,collections/* groupBy */.$z)(checks.filter((check) => !inRun(check)), (check) => (isJob(check) ? check.id : `${check.app?.id} ${check.name}`));
    return {
        runs: [...(0,collections/* groupBy */.$z)(all, ({ run }) => `${run.workflow_id} ${run.event}`).values()].flatMap((group) => newest(group, ownRunId)),
        others: [...others.values()].map((group) => group.reduce((a, b) => (b.id > a.id ? b : a))),
    };
}

;// CONCATENATED MODULE: ./packages/merge/src/gate/verdict.ts



const PASSES = ['success', 'neutral', 'skipped'];
const WAITS = ['queued', 'in_progress', 'waiting', 'requested', 'pending'];
/** Only the states that we know to be good pass, and only those that we know to be passing phases wait. */
function stateOf(status, conclusion) {
    if (status === 'completed')
        return { state: PASSES.includes(conclusion ?? '') ? 'passed' : 'failed', detail: conclusion ?? 'no conclusion' };
    return { state: WAITS.includes(status ?? '') ? 'pending' : 'failed', detail: status ?? 'no status' };
}
/** What the team's patterns make of an item. A required one always counts. */
function roles({ required, ignore, informational }) {
    const [isRequired, isIgnored, isInformational] = [required, ignore, informational].map(globs/* nameMatcher */.MH);
    return (...names) => names.some(isRequired)
        ? 'counts'
        : names.some(isIgnored)
            ? 'ignored'
            : names.some(isInformational)
                ? 'informational'
                : 'counts';
}
const itemOf = (check, workflow) => ({
    name: workflow ? `${workflow} / ${check.name}` : check.name,
    short: check.name,
    ...stateOf(check.status, check.conclusion),
    url: check.html_url ?? undefined,
    note: check.output?.title ?? undefined,
    jobId: workflow ? check.id : undefined,
});
function ownJobIn(runs, { runId, checkRunId, job }) {
    if (checkRunId)
        return runs.flatMap(({ jobs }) => jobs).find(({ id }) => id === checkRunId);
    const named = runs
        .find(({ run }) => run.id === runId)
        ?.jobs.filter(({ name, status }) => status === 'in_progress' && name.split(' / ').at(-1) === job) ?? [];
    return named.length === 1 ? named[0] : undefined;
}
/** The items of one workflow run: its jobs, and the run itself where it says something that they do not. */
function runItems(current, isGate, isOwn, roleOf) {
    const { run, jobs, replaced } = current;
    const workflow = run.name || run.path;
    const whole = stateOf(run.status, run.conclusion);
    const isRerunning = (run.run_attempt ?? 1) > 1 && whole.state === 'pending';
    const lastGate = Math.max(...replaced
        .filter(({ name }) => jobs.some((job) => isGate(job) && job.name === name))
        .map(({ completed_at }) => timeOf(completed_at)));
    // In our own rerun, a job that started only once the gate was done needs the gate, and will run again after it.
    const needsUs = (job) => isOwn &&
        job.status === 'completed' &&
        Number.isFinite(lastGate) &&
        timeOf(job.started_at) >= lastGate &&
        timeOf(job.started_at) < timeOf(run.run_started_at);
    const items = jobs
        .filter((job) => !isGate(job) && !needsUs(job))
        .map((job) => {
        const item = itemOf(job, workflow);
        // A failure from an earlier attempt is not final while this attempt may still run the job again.
        const mayRerun = item.state === 'failed' && isRerunning && !isOwn && !replaced.some(({ name }) => name === job.name);
        return {
            ...item,
            ...(mayRerun && { state: 'pending', detail: 'rerunning' }),
            runId: run.id,
            role: roleOf(item.name, item.short),
            job,
        };
    });
    const aside = [...jobs.filter(isGate), ...items.filter(({ role }) => role !== 'counts').map(({ job }) => job)].filter((job) => stateOf(job.status, job.conclusion).state === whole.state);
    // Jobs that were skipped because such a job failed have not been tested.
    const starved = whole.state === 'failed' &&
        items.some(({ role, detail, job }) => role === 'counts' &&
            detail === 'skipped' &&
            aside.some((cause) => !isGate(cause) && timeOf(job.completed_at) >= timeOf(cause.completed_at)));
    const isExplained = items.some(({ role, state }) => role === 'counts' && state === whole.state) ||
        (aside.length > 0 && !starved && (whole.state === 'pending' || whole.detail === 'failure'));
    const own = {
        name: workflow,
        short: workflow,
        ...whole,
        url: run.html_url,
        runId: run.id,
        role: roleOf(`${workflow} / `, workflow),
    };
    return [
        ...items.map(({ job: _, ...item }) => item),
        ...(isOwn || isExplained || (whole.state === 'passed' && jobs.length) ? [] : [own]),
    ];
}
function verdictOf(all, { required }) {
    const items = all.toSorted((a, b) => (a.name < b.name ? -1 : 1));
    const counted = items.filter(({ informational }) => !informational);
    const names = items.flatMap(({ name, short }) => [short, name]);
    return {
        items,
        failed: counted.filter(({ state }) => state === 'failed'),
        pending: counted.filter(({ state }) => state === 'pending'),
        missing: required
            .filter((pattern) => !names.some((0,globs/* nameMatcher */.MH)([pattern])))
            .map((pattern) => ({ pattern, nearMisses: (0,suggest/* nearMisses */.B)(pattern.replaceAll('*', ''), names) })),
    };
}
/** Judges one observation. It knows nothing of time: waiting and settling are the caller's. */
function judge(observation, patterns, self = {}) {
    const roleOf = roles(patterns);
    const { runs, others } = currentOf(observation, self.runId);
    const ownJob = ownJobIn(runs, self);
    const ownWorkflow = observation.runs.find(({ id }) => id === self.runId)?.workflow_id;
    const isGateIn = ({ run }) => (job) => job.id === ownJob?.id ||
        Boolean(self.gates?.has(job.id)) ||
        (run.id !== self.runId && run.workflow_id === ownWorkflow && job.name === ownJob?.name);
    const statuses = observation.statuses.map(({ context, state, description, target_url }) => ({
        name: context,
        short: context,
        state: state === 'success' ? 'passed' : state === 'pending' ? 'pending' : 'failed',
        detail: state,
        url: target_url ?? undefined,
        note: description ?? undefined,
    }));
    const items = [
        ...runs.flatMap((current) => runItems(current, isGateIn(current), current.run.id === self.runId, roleOf)),
        ...[...others.filter(({ id }) => id !== self.checkRunId).map((check) => itemOf(check)), ...statuses].map((item) => ({ ...item, role: roleOf(item.name) })),
    ];
    return verdictOf(items
        .filter(({ role }) => role !== 'ignored')
        .map(({ role, ...item }) => ({ ...item, ...(role === 'informational' && { informational: true }) })), patterns);
}
/** Judges the `needs` context of a job. */
function judgeNeeds(needs, patterns) {
    const roleOf = roles(patterns);
    const items = Object.entries(needs)
        .filter(([name]) => roleOf(name) !== 'ignored')
        .map(([name, { result }]) => ({
        name,
        short: name,
        ...stateOf('completed', result ?? null),
        informational: roleOf(name) === 'informational',
    }));
    return verdictOf(items, patterns);
}


/***/ }),

/***/ 44882:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I4: () => (/* binding */ waitForChecks),
/* harmony export */   Op: () => (/* binding */ look),
/* harmony export */   Zb: () => (/* binding */ settledResult),
/* harmony export */   oX: () => (/* binding */ signalOf),
/* harmony export */   xE: () => (/* binding */ watchOf)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_github_client__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61475);
/* harmony import */ var _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57371);
/* harmony import */ var _observe_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74867);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9963);






const PATIENT_POLLS = { outage: 12, refusal: 3 };
/** Another CI system can be slow to show up at all, so a required name gets longer than the rest. */
const SETTLES_FOR_MISSING = 4;
const RUNS_SEARCHED_FOR_GATES = 4;
/** In intervals. */
const LONGEST_PAUSE = 6;
const LONGEST_SEARCH_GAP = 60;
function watchOf(connection, sha) {
    // The loop does the retrying, since only it knows how much time is left.
    const github = new _qvac_core_github_client__WEBPACK_IMPORTED_MODULE_1__/* .GitHub */ .g(connection, { attempts: 1 });
    return {
        observe: () => (0,_observe_js__WEBPACK_IMPORTED_MODULE_3__/* .observe */ .l)(github, sha),
        gatesIn: (runId) => (0,_observe_js__WEBPACK_IMPORTED_MODULE_3__/* .gatesIn */ .W)(github, runId),
        now: () => performance.now(),
        sleep: node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout,
    };
}
/** One look. When only a few runs are left, it asks whether their jobs are gates that are waiting for us. */
async function look(watch, patterns, self, isDue = () => true) {
    const observation = await watch.observe();
    const verdict = (0,_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .judge */ .S4)(observation, patterns, self);
    const waitingFor = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(verdict.pending.flatMap(({ runId, jobId, detail }) => (runId && jobId && detail === 'in_progress' ? [runId] : [])));
    if (!self.runId ||
        waitingFor.length > RUNS_SEARCHED_FOR_GATES ||
        verdict.pending.length > 2 * RUNS_SEARCHED_FOR_GATES ||
        !waitingFor.length ||
        !isDue(verdict))
        return verdict;
    const known = self.gates?.size;
    for (const runId of waitingFor)
        for (const id of await watch.gatesIn(runId).catch(() => []))
            self.gates?.add(id);
    return self.gates?.size === known ? verdict : (0,_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .judge */ .S4)(observation, patterns, self);
}
const settledResult = ({ failed, missing, pending }) => failed.length ? 'failure' : pending.length ? 'timeout' : missing.length ? 'failure' : 'success';
function waitAfter(error, intervalMs) {
    // With no word on how long, GitHub asks for a minute: six polls at the default interval.
    return error.retryAfterMs === undefined
        ? intervalMs
        : Math.max(intervalMs, error.retryAfterMs === 60_000 ? 6 * intervalMs : error.retryAfterMs);
}
/** Polls until the commit's checks are decided. It passes only on a state that it has just seen, and that has held for the settle time. */
async function waitForChecks(watch, settings, asker, onPoll = () => { }) {
    const [intervalMs, settleMs] = [settings.intervalSeconds * 1000, settings.settleSeconds * 1000];
    const deadline = watch.now() + settings.timeoutSeconds * 1000;
    const self = { ...asker, gates: new Set() };
    let verdict = { items: [], failed: [], pending: [], missing: [] };
    let steady = { state: '', since: 0 };
    const started = watch.now();
    // A job's steps change all the time, so each search for gates counts against the rate limit. They come ever more seldom.
    let search = { next: 0, gap: intervalMs };
    const isSearchDue = () => {
        const isDue = watch.now() >= search.next || watch.now() >= deadline;
        if (isDue)
            search = { next: watch.now() + search.gap, gap: Math.min(search.gap * 4, LONGEST_SEARCH_GAP * intervalMs) };
        return isDue;
    };
    for (let failures = 0;;) {
        const asked = watch.now();
        try {
            verdict = await look(watch, settings, self, isSearchDue);
            failures = 0;
        }
        catch (error) {
            if (!(error instanceof _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_2__/* .GitHubError */ .y_))
                throw error;
            const wait = waitAfter(error, intervalMs);
            if (++failures >= PATIENT_POLLS[error.uncertain || error.rateLimited ? 'outage' : 'refusal'] ||
                watch.now() + wait > deadline)
                return { ...verdict, result: 'error', error: error.message };
            await watch.sleep(wait);
            continue;
        }
        onPoll(verdict);
        const { failed, pending, missing, items } = verdict;
        const state = failed.length
            ? JSON.stringify(failed)
            : pending.length
                ? 'pending'
                : JSON.stringify(items.filter(({ informational }) => !informational));
        if (state !== steady.state)
            steady = { state, since: watch.now() };
        // A cancelled run is often replaced within moments, so that failure alone must settle too.
        const isFinal = failed.some(({ detail }) => detail !== 'cancelled');
        const needed = settleMs * (missing.length && !failed.length ? SETTLES_FOR_MISSING : 1);
        const isQuiet = failed.length > 0 || !pending.length;
        if (isFinal || (isQuiet && (needed === 0 || asked - steady.since >= needed)))
            return { ...verdict, result: settledResult(verdict) };
        // Checks that finished in time get their settle time, even past the deadline.
        if (watch.now() >= deadline + (isQuiet && !missing.length ? settleMs + intervalMs : 0))
            return { ...verdict, result: failed.length || (missing.length && !pending.length) ? 'failure' : 'timeout' };
        // The longer checks have run, the less a few more seconds matter.
        const pauseMs = Math.min(LONGEST_PAUSE * intervalMs, Math.max(intervalMs, (watch.now() - started) / 5));
        await watch.sleep(Math.max(1, isQuiet ? Math.min(intervalMs, steady.since + needed - watch.now()) : Math.min(pauseMs, deadline - watch.now())));
    }
}
/** The word that other automation reads. */
const signalOf = ({ result }) => result === 'success' ? 'CI_PASSED' : result === 'failure' ? 'CI_FAILED' : 'CI_NOT_READY';


/***/ })

};
