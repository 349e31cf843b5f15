export const id = 9008;
export const ids = [9008];
export const modules = {

/***/ 35754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fg: () => (/* binding */ listComments),
/* harmony export */   lB: () => (/* binding */ upsertComment)
/* harmony export */ });
/* unused harmony export findMarkedComment */
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57371);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31766);


const listComments = (github, issue) => github.list(`/issues/${issue}/comments`);
/** Our comment that starts with `marker`. Anyone can type a marker, so the author decides. */
async function findMarkedComment(github, issue, marker) {
    const login = await (0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .ownLogin */ .C)(github);
    return (await listComments(github, issue)).find(({ user, body }) => user?.login === login && body?.startsWith(marker));
}
/** Writes the one comment with this marker, or edits it in place. */
async function upsertComment(github, { issue, marker, text, onlyIfPresent }) {
    const body = `${marker}\n${text}`;
    const find = () => findMarkedComment(github, issue, marker);
    const existing = await find();
    if (existing?.body?.trim() === body.trim())
        return existing;
    try {
        if (existing)
            return await github.set('PATCH', `/issues/comments/${existing.id}`, { body });
    }
    catch (error) {
        if (!(0,_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 404))
            throw error;
    }
    return onlyIfPresent ? undefined : github.create(`/issues/${issue}/comments`, { body }, find);
}


/***/ }),

/***/ 31766:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ ownLogin),
/* harmony export */   Q: () => (/* binding */ restLogin)
/* harmony export */ });
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57371);

/** GraphQL names an app `name` where REST says `name[bot]`. */
const restLogin = (actor) => !actor ? 'ghost' : actor.__typename === 'Bot' && !actor.login.endsWith('[bot]') ? `${actor.login}[bot]` : actor.login;
const logins = new WeakMap();
async function lookUp(github) {
    try {
        return (await github.get('//user')).login;
    }
    catch (error) {
        if (!(0,_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 403, 404))
            throw error;
    }
    // An installation token may not ask REST who it is, but GraphQL answers.
    try {
        const { viewer } = await github.graphql('query { viewer { login } }', {});
        return restLogin({ login: viewer.login, __typename: 'Bot' });
    }
    catch (error) {
        if (!(0,_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 403, 404, 422))
            throw error;
        return 'github-actions[bot]';
    }
}
/** The login under which this token writes. */
async function ownLogin(github) {
    const login = logins.get(github) ?? (await lookUp(github));
    logins.set(github, login);
    return login;
}


/***/ }),

/***/ 17975:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ addLabel),
/* harmony export */   t: () => (/* binding */ removeLabel)
/* harmony export */ });
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57371);

async function addLabel(github, issue, label) {
    await github.set('POST', `/issues/${issue}/labels`, { labels: [label] });
}
async function removeLabel(github, issue, label) {
    await github.set('DELETE', `/issues/${issue}/labels/${encodeURIComponent(label)}`).catch(_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessMissing */ .F2);
}


/***/ }),

/***/ 50940:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AF: () => (/* binding */ stateMarker),
/* harmony export */   pC: () => (/* binding */ OVERVIEW_MARKER),
/* harmony export */   pQ: () => (/* binding */ stateIn)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79268);


const OVERVIEW_MARKER = '<!-- pr-review-bot -->';
const schema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    commit: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().regex(/^[\da-f]{40,64}$/),
    conclusion: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    counts: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()),
    claims: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J()).optional(),
    summary: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    strengths: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
});
const MAX_CHARS = 12_000;
/** The overview's last line. */
function stateMarker(state) {
    const encoded = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.deflateSync)(JSON.stringify(state)).toString('base64');
    return encoded.length > MAX_CHARS
        ? stateMarker({ ...state, claims: undefined })
        : `<!-- qvac-review-state ${encoded} -->`;
}
function stateIn(overview) {
    try {
        return schema.parse(JSON.parse((0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateSync)(Buffer.from(/<!-- qvac-review-state (\S+) -->\s*$/.exec(overview)?.[1] ?? '', 'base64'), {
            maxOutputLength: 1 << 20,
        }).toString()));
    }
    catch {
        return undefined; // A held review has none.
    }
}


/***/ }),

/***/ 74867:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ gatesIn),
/* harmony export */   l: () => (/* binding */ observe)
/* harmony export */ });
/** Three requests, paging aside. Runs are read first, so a run that shows as done has all its jobs in what follows. */
async function observe(github, sha) {
    const runs = await github.list('/actions/runs', { head_sha: sha, exclude_pull_requests: true }, 'workflow_runs');
    // By default GitHub keeps one check of each name, and a green one could hide a red one.
    const checks = await github.list(`/commits/${sha}/check-runs`, { filter: 'all' }, 'check_runs');
    return { runs, checks, statuses: await github.list(`/commits/${sha}/status`, {}, 'statuses') };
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
/* harmony import */ var _observe_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74867);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9963);






const PATIENT_POLLS = { outage: 12, refusal: 3 };
/** Another CI system can be slow to show up at all, so a required name gets longer than the rest. */
const SETTLES_FOR_MISSING = 4;
const RUNS_SEARCHED_FOR_GATES = 4;
function watchOf(connection, sha) {
    // The loop does the retrying, since only it knows how much time is left.
    const github = new _qvac_core_github_client__WEBPACK_IMPORTED_MODULE_1__/* .GitHub */ .g(connection, { attempts: 1 });
    return {
        observe: () => (0,_observe_js__WEBPACK_IMPORTED_MODULE_4__/* .observe */ .l)(github, sha),
        gatesIn: (runId) => (0,_observe_js__WEBPACK_IMPORTED_MODULE_4__/* .gatesIn */ .W)(github, runId),
        now: () => performance.now(),
        sleep: node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout,
    };
}
/** One look. When only a few runs are left, it asks whether their jobs are gates that are waiting for us. */
async function look(watch, patterns, self) {
    const observation = await watch.observe();
    const verdict = (0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .judge */ .S4)(observation, patterns, self);
    const waitingFor = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(verdict.pending.flatMap(({ runId, jobId, detail }) => (runId && jobId && detail === 'in_progress' ? [runId] : [])));
    if (!self.runId ||
        waitingFor.length > RUNS_SEARCHED_FOR_GATES ||
        verdict.pending.length > 2 * RUNS_SEARCHED_FOR_GATES)
        return verdict;
    const known = self.gates?.size;
    for (const runId of waitingFor)
        for (const id of await watch.gatesIn(runId).catch(() => []))
            self.gates?.add(id);
    return self.gates?.size === known ? verdict : (0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .judge */ .S4)(observation, patterns, self);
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
    for (let failures = 0;;) {
        const asked = watch.now();
        try {
            verdict = await look(watch, settings, self);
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
        await watch.sleep(Math.max(1, Math.min(intervalMs, isQuiet ? steady.since + needed - watch.now() : deadline - watch.now())));
    }
}
/** The word that other automation reads. */
const signalOf = ({ result }) => result === 'success' ? 'CI_PASSED' : result === 'failure' ? 'CI_FAILED' : 'CI_NOT_READY';


/***/ })

};
