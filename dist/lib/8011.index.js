export const id = 8011;
export const ids = [8011];
export const modules = {

/***/ 71513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createFile: () => (/* binding */ createFile),
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./packages/core/src/config/load.ts
var load = __webpack_require__(5415);
// EXTERNAL MODULE: ./packages/core/src/errors.ts
var errors = __webpack_require__(637);
// EXTERNAL MODULE: ./packages/core/src/git/snapshot.ts
var snapshot = __webpack_require__(27379);
// EXTERNAL MODULE: ./packages/cli/src/session.ts
var session = __webpack_require__(92517);
// EXTERNAL MODULE: ./packages/cli/src/terminal.ts
var terminal = __webpack_require__(1537);
;// CONCATENATED MODULE: ./packages/cli/src/commands/starters.ts
const CHECKOUT = 'actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1';
/** zizmor asks for a hash, and whoever gave `init` a tag or a branch wants its updates. */
const uses = (source, action, ref) => `uses: ${source}/${action}@${ref}${/^[\da-f]{40}$/.test(ref) ? '' : ' # zizmor: ignore[unpinned-uses] It follows releases. Name a commit to pin it.'}`;
/** The files that `init` writes. `source` is where the actions live, as `owner/repository`. */
const startersFor = (source, ref) => ({
    '.github/workflows/qvac-pull-request.yml': `name: Pull request
on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review, edited]
  merge_group:
permissions: {}
# A run gives way only to a later one for the same commit.
concurrency:
  group: qvac-\${{ github.ref }}-\${{ github.event.pull_request.head.sha }}
  cancel-in-progress: true
jobs:
  review:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      actions: read
      checks: read
      contents: read # With write, it also resolves the threads of fixed findings.
      pull-requests: write
      statuses: read
    steps:
      - uses: ${CHECKOUT}
        with:
          persist-credentials: false
      # To add Claude's review, give this step the input anthropic-api-key.
      - ${uses(source, 'pr-review', ref)}

  # Make "ci-gate" the branch's one required check. It waits for every other one.
  ci-gate:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    permissions:
      actions: read
      checks: read
      statuses: read
    steps:
      - name: ci-gate
        ${uses(source, 'ci-gate', ref)}
`,
    '.github/workflows/qvac-nightly.yml': `name: Duplicates
on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:
permissions: {}
concurrency:
  group: qvac-nightly
jobs:
  report:
    runs-on: ubuntu-latest
    timeout-minutes: 180
    permissions:
      contents: read
      issues: write
    steps:
      - uses: ${CHECKOUT}
        with:
          fetch-depth: 0 # History shows a fix that reached only one copy.
          persist-credentials: false
      - ${uses(source, 'semantic-scan', ref)}
      - ${uses(source, 'dedup-report', ref)}
        with:
          tracking-issue: true
`,
    '.github/qvac.yml': `# yaml-language-server: $schema=https://raw.githubusercontent.com/${source}/${ref}/qvac.schema.json
# Every key is optional. A pull request is reviewed with its base branch's copy of this file.

# Team conventions for titles and branches: qvac or conventional.
# preset: conventional

# Files to leave out of reviews and scans.
# exclude: [legacy/]

# Files whose change needs extra care.
# criticalPaths: [src/auth/]

# A severity or off, by rule or family.
# rules: { leftovers/console-log: off, a11y: high }

review:
  # comment, request-changes, approve or pending.
  event: comment
  # Fail the review's job on a finding of this severity or above.
  failOn: never
  skipDrafts: true
`,
});

;// CONCATENATED MODULE: ./packages/cli/src/commands/init.ts








/** Writes a file that is not there yet. */
function createFile(path, text) {
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.writeFileSync)(path, text, { flag: 'wx' });
        return true;
    }
    catch (error) {
        const { code, syscall } = error;
        if (code === 'EEXIST' && syscall === 'open')
            return false;
        throw new errors/* ServiceError */._7(`Cannot write ${path}: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function init(flags) {
    const [, source, ref = 'v1'] = /^([\w.-]+\/[\w.-]+)(?:@([\w./-]+))?$/.exec(flags.source) ?? [];
    if (!source)
        throw new errors/* UsageError */.eb(`--source is "${flags.source}". Write it as owner/repository, or owner/repository@ref.`);
    const repository = new session/* Session */.Nn(flags).repository();
    const hasConfig = load/* CONFIG_PATHS */.iE.some((path) => new snapshot/* Snapshot */.F(repository, 'worktree').has(path));
    const files = Object.entries(startersFor(source, ref)).map(([path, text]) => ({
        path,
        written: !(hasConfig && load/* CONFIG_PATHS */.iE.includes(path)) && createFile((0,external_node_path_.join)(repository.root, path), text),
    }));
    const lines = files.map(({ path, written }) => (written ? `Wrote ${path}` : `Kept ${path}, which is already there`));
    (0,terminal/* print */.yy)(flags.format === 'json'
        ? { version: 1, files }
        : [...lines, 'Commit them, then make "ci-gate" the required check of your default branch.'].join('\n'));
}


/***/ }),

/***/ 32637:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ newPatternRule)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53370);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(32939);
/* harmony import */ var _qvac_review_patterns_draft__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69760);
/* harmony import */ var _qvac_review_patterns_rules__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14228);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92517);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1537);
/* harmony import */ var _init_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71513);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_review_patterns_draft__WEBPACK_IMPORTED_MODULE_2__]);
_qvac_review_patterns_draft__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];









async function newPatternRule(id, flags) {
    const { pattern = '', lang = '', message = flags.description, path: files = [], valid = [], invalid = [] } = flags;
    if (!message || !lang || !invalid.length)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .eb('A pattern needs --lang, --message, and an example that it must match, given with --invalid.');
    const file = `${_qvac_review_patterns_rules__WEBPACK_IMPORTED_MODULE_3__/* .RULES_FOLDER */ .F4}/${id}.yml`;
    const text = await (0,_qvac_review_patterns_draft__WEBPACK_IMPORTED_MODULE_2__/* .draftRule */ .c)(file, { id, pattern, message, files, valid, invalid }, (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__/* .splitList */ .ry)(lang));
    if (!flags.dry && !(0,_init_js__WEBPACK_IMPORTED_MODULE_6__.createFile)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(new _session_js__WEBPACK_IMPORTED_MODULE_4__/* .Session */ .Nn(flags).repository().root, file), text))
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .eb(`${file} already exists. Edit it, or choose another name.`);
    const said = flags.dry
        ? (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(text)
        : `Wrote ${file}. It joins reviews, with no key, once it is on the base branch.`;
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .print */ .yy)(flags.format === 'json' ? { version: 1, file, text, written: !flags.dry, warnings: [] } : said);
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 8177:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkReviewers: () => (/* binding */ checkReviewers),
/* harmony export */   newReviewer: () => (/* binding */ newReviewer)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76044);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60002);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6080);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(53370);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(32939);
/* harmony import */ var _qvac_feedback_triage_recurring__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(26186);
/* harmony import */ var _qvac_review_model_reviewer_rules__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85828);
/* harmony import */ var _qvac_review_model_reviewers__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(56881);
/* harmony import */ var _qvac_review_patterns_check__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(81507);
/* harmony import */ var _qvac_review_patterns_rules__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(14228);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(79268);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(92517);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(1537);
/* harmony import */ var _init_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(71513);
/* harmony import */ var _pattern_rule_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(32637);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_review_patterns_check__WEBPACK_IMPORTED_MODULE_11__, _pattern_rule_js__WEBPACK_IMPORTED_MODULE_16__]);
([_qvac_review_patterns_check__WEBPACK_IMPORTED_MODULE_11__, _pattern_rule_js__WEBPACK_IMPORTED_MODULE_16__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);




















async function pointsFromFeedback(session, snapshot) {
    const points = await (0,_qvac_feedback_triage_recurring__WEBPACK_IMPORTED_MODULE_8__/* .recurringPoints */ .F)(session.github());
    if (!points.length)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_17__/* .UsageError */ .eb('No point comes up in more than one recently merged pull request. Describe the reviewer with --description and --detect.');
    const claude = await session.claude((0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_3__/* .loadConfig */ .Z9)(snapshot, session.configSource()));
    const answer = await claude?.ask({
        tier: 'mid',
        instructions: (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_2__/* .prompt */ .J1)('review', 'draft-reviewer'),
        text: (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_2__/* .data */ .p)('points', points.join('\n')),
        schema: zod__WEBPACK_IMPORTED_MODULE_18__/* .object */ .Ikc({ lines: zod__WEBPACK_IMPORTED_MODULE_18__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_18__/* .string */ .YjP()) }),
    });
    if (answer?.failure)
        _terminal_js__WEBPACK_IMPORTED_MODULE_14__/* .terminalLog */ .dg.warn(`The points are quoted as people wrote them, since ${answer.failure}`);
    return (answer?.value?.lines.length ? answer.value.lines : points).slice(0, 15).map((point) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_19__/* .clip */ .$Q)(point, 160));
}
async function newReviewer(name, flags) {
    const problem = (0,_qvac_review_model_reviewer_rules__WEBPACK_IMPORTED_MODULE_9__/* .nameProblem */ .rH)(name);
    if (problem)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_17__/* .UsageError */ .eb(problem);
    if (flags.pattern !== undefined)
        return (0,_pattern_rule_js__WEBPACK_IMPORTED_MODULE_16__/* .newPatternRule */ .P)(name, flags);
    const session = new _session_js__WEBPACK_IMPORTED_MODULE_13__/* .Session */ .Nn(flags);
    const snapshot = new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_6__/* .Snapshot */ .F(session.repository(), 'worktree');
    const file = `${_qvac_review_model_reviewers__WEBPACK_IMPORTED_MODULE_10__/* .REVIEWERS_FOLDER */ .o3}/${name}.md`;
    const others = (0,_qvac_review_model_reviewers__WEBPACK_IMPORTED_MODULE_10__/* .allReviewers */ ._e)(snapshot);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(session.repository().root, file)))
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_17__/* .UsageError */ .eb(`${file} already exists (description: ${others.find((other) => other.file === file)?.description}). Edit it, or choose another name.`);
    const description = flags.description ??
        (flags.fromFeedback
            ? 'Checks the points that this team keeps raising in review'
            : (0,_terminal_js__WEBPACK_IMPORTED_MODULE_14__/* .isInteractive */ .b4)()
                ? await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_14__/* .ask */ .kA)('What should it look for, in one line? ')
                : '');
    if (!description.trim())
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_17__/* .UsageError */ .eb('Say what the reviewer is for, with --description.');
    const type = flags.type ?? (0,_qvac_review_model_reviewer_rules__WEBPACK_IMPORTED_MODULE_9__/* .typeOf */ .QP)(description) ?? ((0,_terminal_js__WEBPACK_IMPORTED_MODULE_14__/* .isInteractive */ .b4)() ? await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_14__/* .ask */ .kA)('Agent type: review or team? ') : undefined);
    if (!type)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_17__/* .UsageError */ .eb('Agent type: review or team? Give it with --type.');
    const { shape } = _qvac_review_model_reviewers__WEBPACK_IMPORTED_MODULE_10__/* .frontMatter */ .Z2;
    const text = (0,_qvac_review_model_reviewer_rules__WEBPACK_IMPORTED_MODULE_9__/* .draftReviewer */ .zQ)({
        name,
        description,
        type: (0,_qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_4__/* .parseText */ .r4)(shape.type, type, '--type'),
        tier: (0,_qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_4__/* .parseText */ .r4)(shape.tier, flags.tier, '--tier'),
        context: (0,_qvac_core_config_settings__WEBPACK_IMPORTED_MODULE_4__/* .parseText */ .r4)(shape.context, flags.context, '--context'),
        extensions: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_19__/* .splitList */ .ry)(flags.lang ?? '').map((extension) => extension.replace(/^\*?\.?/, '.')),
        points: [...(flags.detect ?? []), ...(flags.fromFeedback ? await pointsFromFeedback(session, snapshot) : [])],
    });
    const reviewer = (0,_qvac_review_model_reviewers__WEBPACK_IMPORTED_MODULE_10__/* .parseReviewer */ .xT)(text, file);
    const problems = (0,_qvac_review_model_reviewer_rules__WEBPACK_IMPORTED_MODULE_9__/* .problemsOf */ .GW)(reviewer);
    if (problems.length)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_17__/* .UsageError */ .eb(`${problems.join('\n')}\nNothing was written.`);
    const warnings = (0,_qvac_review_model_reviewer_rules__WEBPACK_IMPORTED_MODULE_9__/* .overlapsOf */ .Ws)(reviewer, others);
    warnings.forEach(_terminal_js__WEBPACK_IMPORTED_MODULE_14__/* .terminalLog */ .dg.warn);
    if (!flags.dry) {
        const registry = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(session.repository().root, _qvac_review_model_reviewers__WEBPACK_IMPORTED_MODULE_10__/* .REVIEWERS_FOLDER */ .o3, 'README.md');
        (0,_init_js__WEBPACK_IMPORTED_MODULE_15__.createFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(session.repository().root, file), text);
        const isNew = (0,_init_js__WEBPACK_IMPORTED_MODULE_15__.createFile)(registry, '# Reviewers\n\n| Name | File | Type | Tier | Description |\n| --- | --- | --- | --- | --- |\n');
        const gap = isNew || (0,_qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_5__/* .readUserFile */ .E)(registry, 'registry').endsWith('\n') ? '' : '\n';
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync)(registry, `${gap}| ${name} | ${name}.md | ${reviewer.type} | ${reviewer.tier} | ${description.replace(/\s+/g, ' ').replaceAll('|', '\\|')} |\n`);
    }
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_14__/* .print */ .yy)(flags.format === 'json'
        ? { version: 1, file, text, written: !flags.dry, warnings }
        : flags.dry
            ? (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_7__/* .printable */ .g$)(text)
            : `Wrote ${file}. It joins reviews by Claude once it is on the base branch. For a rule that needs no key, give --pattern.`);
}
const isRuleFile = (path) => /\.ya?ml$/.test(path);
async function checkRules(files) {
    const checked = [];
    try {
        for (const rule of (0,_qvac_review_patterns_rules__WEBPACK_IMPORTED_MODULE_12__/* .parseRules */ .NR)(files))
            checked.push({
                file: rule.file,
                problems: await (0,_qvac_review_patterns_check__WEBPACK_IMPORTED_MODULE_11__/* .problemsOfRule */ .o)(rule),
                warnings: rule.invalid.length
                    ? []
                    : [`No example shows that ${rule.id} matches anything. Add one under "invalid"`],
            });
    }
    catch (error) {
        if (!(error instanceof _qvac_core_errors__WEBPACK_IMPORTED_MODULE_17__/* .UsageError */ .eb))
            throw error;
        checked.push({
            file: files.find(([path]) => error.message.includes(path))?.[0] ?? _qvac_review_patterns_rules__WEBPACK_IMPORTED_MODULE_12__/* .RULES_FOLDER */ .F4,
            problems: [error.message],
            warnings: [],
        });
    }
    return checked;
}
async function checkReviewers(paths, flags) {
    const session = new _session_js__WEBPACK_IMPORTED_MODULE_13__/* .Session */ .Nn(flags);
    const snapshot = new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_6__/* .Snapshot */ .F(session.repository(), 'worktree');
    const all = paths.length
        ? paths.map((path) => [`./${path}`, (0,_qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_5__/* .readUserFile */ .E)(session.file(path), 'reviewer')])
        : [...(0,_qvac_review_model_reviewers__WEBPACK_IMPORTED_MODULE_10__/* .reviewerPaths */ .m1)(snapshot), ...(0,_qvac_review_patterns_rules__WEBPACK_IMPORTED_MODULE_12__/* .rulePaths */ .DB)(snapshot)].map((path) => [
            path,
            (0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_3__/* .readSettingsFile */ .ur)(snapshot, path) ?? '',
        ]);
    const given = all.filter(([path]) => !isRuleFile(path));
    const parsed = given.map(([file = '', text = '']) => {
        try {
            return (0,_qvac_review_model_reviewers__WEBPACK_IMPORTED_MODULE_10__/* .parseReviewer */ .xT)(text, file);
        }
        catch (error) {
            if (error instanceof _qvac_core_errors__WEBPACK_IMPORTED_MODULE_17__/* .UsageError */ .eb)
                return { file, error: error.message };
            throw error;
        }
    });
    const valid = [...(0,_qvac_review_model_reviewers__WEBPACK_IMPORTED_MODULE_10__/* .builtInReviewers */ .aW)(), ...parsed.filter((item) => 'body' in item)];
    const reviewers = [...(paths.length ? [] : (0,_qvac_review_model_reviewers__WEBPACK_IMPORTED_MODULE_10__/* .builtInReviewers */ .aW)()), ...parsed].map((item) => ({
        file: item.file,
        problems: 'body' in item ? (0,_qvac_review_model_reviewer_rules__WEBPACK_IMPORTED_MODULE_9__/* .problemsOf */ .GW)(item) : [item.error],
        warnings: 'body' in item ? (0,_qvac_review_model_reviewer_rules__WEBPACK_IMPORTED_MODULE_9__/* .overlapsOf */ .Ws)(item, valid) : [],
    }));
    reviewers.push(...(await checkRules(all.filter(([path]) => isRuleFile(path)))));
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_14__/* .print */ .yy)(flags.format === 'json'
        ? { version: 1, reviewers }
        : (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_7__/* .printable */ .g$)(reviewers
            .map(({ file, problems, warnings }) => [`${problems.length ? 'FAIL' : 'ok  '} ${file}`, ...problems, ...warnings].join('\n     '))
            .join('\n')));
    if (reviewers.some(({ problems }) => problems.length))
        process.exitCode = 1;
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

/***/ 82426:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cg: () => (/* binding */ isPlainScript),
/* harmony export */   VM: () => (/* binding */ SCRIPT_EXTENSIONS),
/* harmony export */   Wy: () => (/* binding */ isComponent),
/* harmony export */   eX: () => (/* binding */ languageOf),
/* harmony export */   je: () => (/* binding */ extensionOf),
/* harmony export */   tD: () => (/* binding */ isLowered)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64109);

const EXTENSIONS = {
    javascript: 'ts tsx mts cts js jsx mjs cjs vue svelte astro',
    python: 'py pyw pyi',
    go: 'go',
    java: 'java',
    rust: 'rs',
    ruby: 'rb rake gemspec ru jbuilder',
    csharp: 'cs',
    php: 'php phtml',
    c: 'c',
    // A header may be in either language, and the grammar of C++ reads both.
    cpp: 'cc cpp cxx c++ h hh hpp hxx ipp',
    kotlin: 'kt kts',
    bash: 'sh bash',
};
const SCRIPT_EXTENSIONS = EXTENSIONS.javascript.split(' ');
const BY_EXTENSION = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .keysByWord */ .yw)(EXTENSIONS);
const INTERPRETERS = [
    [/\b(node(js)?|deno|bun|tsx|ts-node|zx|bare)\b/, 'javascript'],
    [/\b(python[\d.]*|uv run)\b/, 'python'],
    [/\bruby\b/, 'ruby'],
    [/\bphp\b/, 'php'],
    [/\b(ba|da|a|k)?sh\b/, 'bash'],
];
const extensionOf = (path) => /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
/** JavaScript that has no types to check or to strip. */
const isPlainScript = (path) => /\.[mc]?jsx?$/.test(path);
/** With the `text`, a script that has no extension is known by its first line. */
function languageOf(path, text = '') {
    if (path.endsWith('.blade.php'))
        return undefined;
    const known = BY_EXTENSION.get(extensionOf(path));
    if (known)
        return known;
    if (/(^|\/)(Rake|Gem|Pod|Fast|Vagrant)file$/.test(path))
        return 'ruby';
    const shebang = text.startsWith('#!') && /^.*/.exec(text)?.[0];
    return shebang ? INTERPRETERS.find(([name]) => name.test(shebang))?.[1] : undefined;
}
/** A file that mixes a script with the markup that it fills. */
const isComponent = (path) => /\.(vue|svelte|astro)$/.test(path);
/** Whether the logic of a language is read, beyond its syntax: that takes a table in `common-syntax/languages`. */
const isLowered = (language) => language !== undefined && !['c', 'cpp', 'kotlin', 'bash'].includes(language);


/***/ }),

/***/ 93115:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ natureOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);


const EXTENSIONS = {
    template: `html htm xhtml erb haml slim ejs hbs handlebars mustache njk twig jinja jinja2 j2 liquid tmpl tpl gohtml
    jsp cshtml razor pug jade eex heex ftl vm xaml`,
    style: 'css scss sass less styl pcss',
    data: `json jsonc json5 jsonl ndjson arb webmanifest yml yaml toml ini cfg conf config properties env example sample
    xml xsd plist resx xlf xliff po pot strings stringsdict csv tsv lock sum mod work snap golden map graphql gql proto
    prisma csproj props targets sln pbxproj storyboard xib in typed pem crt pub log desktop gitignore editorconfig`,
    prose: 'md mdx mdc markdown rst txt text adoc asciidoc org rdoc tex 1 5 8 license',
    media: `png jpg jpeg gif webp avif ico icns bmp tif tiff svg psd pdf woff woff2 ttf otf eot mp3 mp4 m4a m4b wav ogg
    opus flac webm mov avi mkv epub mo zip gz tgz bz2 xz 7z tar docx xlsx pptx odt sqlite db bin dat`,
    program: 'exe dll so dylib a o node wasm jar war class pyc aar apk whl',
};
const BY_EXTENSION = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .keysByWord */ .yw)(EXTENSIONS);
const CODE_BY_NAME = /(^|[/.])((Docker|Container|GNUmake|Make|Jenkins|Just|Earth|Tilt|Snake)file(\.[\w.-]+)?|CMakeLists\.txt|BUILD|WORKSPACE)$|(^|\/)\.husky\/[^./]+$/i;
const PROSE_BY_NAME = /(^|\/)(README|LICEN[CS]E|COPYING|NOTICE|AUTHORS|CHANGE(S|LOG)|HISTORY|NEWS)[\w.-]*$/;
/** An extension that we do not know counts as code, so that it is never taken for something that needs no review. */
function natureOf(path, text = '') {
    if (/\.blade\.php$/.test(path))
        return 'template';
    if ((0,_language_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path) || text.startsWith('#!') || (CODE_BY_NAME.test(path) && !/\.(md|\w*ignore)$/.test(path)))
        return 'code';
    const known = BY_EXTENSION.get((0,_language_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path));
    if (known)
        return known;
    if (PROSE_BY_NAME.test(path))
        return 'prose';
    return /(^|\/)\.[^/]*$|\.\w*ignore$/.test(path) || !(0,_language_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path) ? 'data' : 'code';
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

/***/ 30873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jo: () => (/* binding */ isUnder),
/* harmony export */   MH: () => (/* binding */ nameMatcher),
/* harmony export */   bq: () => (/* binding */ exclusionMatcher),
/* harmony export */   kZ: () => (/* binding */ pathMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45496);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_0__);

const NEGATION = /^!(?!\()/;
/**
 * Matches repository paths. A pattern with no slash matches at any depth, and a folder matches all below it. One that
 * starts with `!` takes back what earlier ones matched, or, where there is no other kind, matches all else.
 */
function pathMatcher(patterns) {
    const first = patterns.findIndex((pattern) => !NEGATION.test(pattern));
    // An exception that stands before any rule is meant for those that follow.
    const ordered = first < 0 ? patterns : [...patterns.slice(first), ...patterns.slice(0, first)];
    const rules = ordered.flatMap((written) => {
        const pattern = written.replace(NEGATION, '');
        const bare = pattern.replace(/^\.?\//, '').replace(/\/$/, '');
        const glob = /\/./.test(pattern) ? bare : `**/${bare}`;
        return bare ? { matches: picomatch__WEBPACK_IMPORTED_MODULE_0___default()([glob, `${glob}/**`], { dot: true }), includes: pattern === written } : [];
    });
    return (path) => rules.findLast(({ matches }) => matches(path))?.includes ?? (first < 0 && rules.length > 0);
}
/** For files to leave out, where an exception alone must not take the whole repository out of review. */
const exclusionMatcher = (patterns) => pathMatcher(patterns.every((pattern) => NEGATION.test(pattern)) ? [] : patterns);
/**
 * Matches names of jobs, branches, labels and people, ignoring case. Only `*`, `?` and `{a,b}` are special, since
 * such names hold brackets and slashes: `dependabot[bot]`, `test (20, linux)`.
 */
function nameMatcher(patterns) {
    const literal = (text) => text
        .replace(/[.+^$()|[\]\\{}]/g, '\\$&')
        .replace(/\*+/g, '.*')
        .replaceAll('?', '.');
    const source = (pattern) => pattern
        .split(/\{([^{}]*,[^{}]*)\}/)
        .map((part, n) => (n % 2 ? `(?:${part.split(',').map(literal).join('|')})` : literal(part)))
        .join('');
    const tests = patterns.map((pattern) => new RegExp(`^${source(pattern)}$`, 'is'));
    return (name) => tests.some((test) => test.test(name));
}
/** Whether `path` is `scope` or lies below it. The empty scope is the whole repository. */
const isUnder = (path, scope) => !scope || path === scope || path.startsWith(`${scope}/`);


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

/***/ 26186:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ recurringPoints)
/* harmony export */ });
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71034);
/* harmony import */ var _collect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5927);
/* harmony import */ var _points_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88854);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40229);




const RECENT_PULLS = 30;
/** Points that people raised in more than one recently merged pull request, the most frequent first. */
async function recurringPoints(github) {
    const closed = await github.get('/pulls', {
        state: 'closed',
        sort: 'updated',
        direction: 'desc',
        per_page: 100,
    });
    const groups = [];
    for (const pull of closed
        .filter(({ merged_at }) => merged_at)
        .slice(0, RECENT_PULLS)
        .map(_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_0__/* .toPull */ .Vl)) {
        for (const { text } of (0,_points_js__WEBPACK_IMPORTED_MODULE_2__/* .sortComments */ .T)(await (0,_collect_js__WEBPACK_IMPORTED_MODULE_1__/* .collect */ .F)(github, pull), true).points.filter((point) => !(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .isBot */ .w2)(point.author) && point.text !== 'A suggested change.')) {
            const terms = (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .termsOf */ .fd)(text);
            const group = groups.find((other) => (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .likeness */ .$R)(terms, other.terms) >= 0.4);
            if (group)
                group.pulls.add(pull.number);
            else
                groups.push({ text: text.replace(/\s+/g, ' '), terms, pulls: new Set([pull.number]) });
        }
    }
    return groups
        .filter(({ pulls }) => pulls.size > 1)
        .sort((a, b) => b.pulls.size - a.pulls.size)
        .map(({ text }) => text);
}


/***/ }),

/***/ 46797:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ hasComment),
/* harmony export */   at: () => (/* binding */ at),
/* harmony export */   v: () => (/* binding */ swapOnLine)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_syntax_tree__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97298);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_syntax_tree__WEBPACK_IMPORTED_MODULE_1__]);
_qvac_code_syntax_tree__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];


/** The lines and key of a hit at a node. Give `keyed` where part of the node says enough, so that other edits do not make it new. */
function at(node, keyed = node) {
    const { line, endLine } = node instanceof _qvac_code_syntax_tree__WEBPACK_IMPORTED_MODULE_1__/* .TreeNode */ .n ? node : (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(node);
    return { line, endLine, key: keyed instanceof _qvac_code_syntax_tree__WEBPACK_IMPORTED_MODULE_1__/* .TreeNode */ .n ? keyed.shape : (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .shapeOf */ .F5)(keyed) };
}
/** Whether a comment on these lines, or just above them, matches. */
const hasComment = (file, lines, pattern = /./) => file.comments.some((comment) => comment.endLine >= lines.line - 1 && comment.line <= lines.endLine && pattern.test(comment.text));
/** A suggestion that swaps text on one line, where it stands there exactly once. */
function swapOnLine(file, line, from, to) {
    const parts = file.lines()[line - 1]?.split(from);
    return parts?.length === 2 ? parts.join(to) : undefined;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 85828:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ problemsOf),
/* harmony export */   QP: () => (/* binding */ typeOf),
/* harmony export */   Ws: () => (/* binding */ overlapsOf),
/* harmony export */   rH: () => (/* binding */ nameProblem),
/* harmony export */   zQ: () => (/* binding */ draftReviewer)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88009);
/* harmony import */ var _same_point_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78066);
/* harmony import */ var _reviewers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56881);



const MAX_LINES = { review: 40, team: 75 };
const SECTIONS = { review: ['Skip', 'Detect', 'Ignore'], team: ['Responsibilities'] };
const sectionOf = (body, heading) => new RegExp(`^## ${heading}[ \\t]*$([\\s\\S]*?)(?=^## |$(?![\\s\\S]))`, 'm').exec(body)?.[1]?.trim();
function nameProblem(name) {
    if (_reviewers_js__WEBPACK_IMPORTED_MODULE_1__/* .REVIEWER_NAME */ .qU.test(name))
        return undefined;
    const corrected = name
        .toLowerCase()
        .replace(/[^a-z0-9]+/g, '-')
        .replace(/^[\d-]+|-+$/g, '');
    return `Name must match ^[a-z][a-z0-9-]*$ — use lowercase letters, digits, and hyphens only${corrected ? `\nDid you mean: ${corrected}?` : ''}`;
}
function typeOf(description) {
    const [review, team] = [
        /\b(review|audit|check|validate|detect|scan|lint|find|flag)/i,
        /\b(engineer|architect|manager|writer|planner|designer|specialist)s?\b/i,
    ].map((pattern) => pattern.test(description));
    return review === team ? undefined : review ? 'review' : 'team';
}
/** What is wrong with a reviewer's text. Each line is sent with every review, so they are few. */
function problemsOf({ name, description, type, body, file }) {
    const lines = body.split('\n').length;
    const skips = sectionOf(body, 'Skip')?.match(/^- /gm)?.length ?? 1;
    return [
        file.endsWith('.md') && !file.endsWith(`/${name}.md`) && `The file must be named ${name}.md`,
        lines > MAX_LINES[type] &&
            `Body is ${lines} lines — ${lines - MAX_LINES[type]} lines over the ${MAX_LINES[type]}-line budget for ${type} agents`,
        ...SECTIONS[type].map((heading) => !sectionOf(body, heading) && `It needs a "## ${heading}" section with text in it`),
        /^You are an? /im.test(body) && 'Leave out the "You are a …" opener',
        body.split('\n')[0]?.includes(description) && 'The title repeats the description',
        /your-agent-name|One-sentence description|^# Agent Name/m.test(body) && 'It still has placeholder text',
        /^- .*\n {2}[^\s-].*\n {2}[^\s-]/m.test(body) && 'A bullet takes more than two lines',
        skips > 3 && '"## Skip" takes at most three conditions',
    ].filter((problem) => typeof problem === 'string');
}
const COMMON = /^(that|which|with|the|and|for|find|check|review|code|change|from|not|are|detect|flag)s?$/;
const topicOf = (text) => (0,_same_point_js__WEBPACK_IMPORTED_MODULE_2__/* .termsOf */ .f)(text, COMMON);
/** The reviewers that already cover most of what this one is about. */
function overlapsOf(reviewer, others) {
    const own = [...topicOf(reviewer.description)];
    return others
        .filter(({ name, type }) => name !== reviewer.name && type === reviewer.type)
        .flatMap((other) => {
        const theirs = topicOf(`${other.name} ${other.description} ${sectionOf(other.body, 'Detect') ?? ''}`);
        return own.length && own.filter((word) => theirs.has(word)).length >= 0.6 * own.length
            ? `Possible overlap with ${other.name}: ${other.description}`
            : [];
    });
}
function draftReviewer({ name, description, type, tier, context, extensions, points }) {
    const head = {
        name,
        description,
        type,
        tier: tier ?? (type === 'review' ? 'small' : 'mid'),
        context,
        ...(extensions.length > 0 && { paths: extensions.map((extension) => `*${extension}`) }),
    };
    const bullets = (points.length ? points : [description]).map((point) => `- ${point.replace(/\s+/g, ' ')}`).join('\n');
    const scope = extensions.length
        ? [`Scope: ${extensions.join(', ')} files only. Skip if no ${extensions.join(', ')} files are present.`]
        : [];
    const sections = type === 'team'
        ? ['## Responsibilities', bullets]
        : [
            '## Skip',
            '- The change touches nothing of the kind below.',
            '## Detect',
            bullets,
            '## Ignore',
            'Everything else, which other reviewers handle.',
        ];
    return `---\n${(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .As)(head, { lineWidth: 0 })}---\n\n${[`# ${name.replace(/(^|-)(\w)/g, (_, dash, letter) => `${dash && ' '}${letter.toUpperCase()}`)}`, ...scope, ...sections].join('\n\n')}\n`;
}


/***/ }),

/***/ 56881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Km: () => (/* binding */ ruleNamesOf),
/* harmony export */   Z2: () => (/* binding */ frontMatter),
/* harmony export */   _e: () => (/* binding */ allReviewers),
/* harmony export */   aW: () => (/* binding */ builtInReviewers),
/* harmony export */   m1: () => (/* binding */ reviewerPaths),
/* harmony export */   o3: () => (/* binding */ REVIEWERS_FOLDER),
/* harmony export */   qU: () => (/* binding */ REVIEWER_NAME),
/* harmony export */   xT: () => (/* binding */ parseReviewer)
/* harmony export */ });
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76044);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_config_schema__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99056);
/* harmony import */ var _qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77649);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(637);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79268);






const REVIEWERS_FOLDER = '.github/qvac/reviewers';
const REVIEWER_NAME = /^[a-z][a-z0-9-]*$/;
const frontMatter = zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({
    name: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().regex(REVIEWER_NAME, 'use lowercase letters, digits, and hyphens only'),
    description: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().min(1),
    /** A `team` file makes no findings of its own: every reviewer is given it as guidance. */
    type: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['review', 'team']).default('review'),
    /** The family of its findings, if not its name. */
    family: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().regex(REVIEWER_NAME).optional(),
    tier: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['small', 'mid', 'frontier']).optional(),
    context: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['diff-only', 'full-file', 'project-structure']).default('diff-only'),
    paths: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()).default([]),
    when: _qvac_core_config_schema__WEBPACK_IMPORTED_MODULE_2__/* .pattern */ .T.optional(),
});
function parseReviewer(text, file) {
    const [, head, body = ''] = /^---\n([\s\S]*?)\n---\n?([\s\S]*)/.exec(text) ?? [];
    if (head === undefined)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`${file}:1: a reviewer starts with front matter between "---" lines. "qvac-actions reviewer new" writes one.`);
    return { ...(0,_qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_3__/* .parseYamlAs */ .b2)(frontMatter, `\n${head}`, file), file, body: body.trim() };
}
const builtInReviewers = () => (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .promptsIn */ .T0)('review', 'reviewers').map((name) => parseReviewer((0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .prompt */ .J1)('review', `reviewers/${name}`), `built-in ${name}`));
const reviewerPaths = (snapshot) => snapshot
    .paths()
    .filter((path) => path.startsWith(`${REVIEWERS_FOLDER}/`) && path.endsWith('.md') && !path.endsWith('/README.md'));
/** A team's reviewer with the name of a built-in one takes its place. */
function allReviewers(settings) {
    const own = reviewerPaths(settings).map((path) => parseReviewer((0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__/* .readSettingsFile */ .ur)(settings, path) ?? '', path));
    return [...builtInReviewers().filter(({ name }) => !own.some((other) => other.name === name)), ...own];
}
/** The names by which config and flags can speak of these reviewers. */
const ruleNamesOf = (reviewers) => reviewers.flatMap(({ name, family = name }) => [name, family, `${family}/model`]);


/***/ }),

/***/ 81507:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ checkOf),
/* harmony export */   o: () => (/* binding */ problemsOfRule)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var _checks_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46797);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14228);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_checks_check_js__WEBPACK_IMPORTED_MODULE_1__]);
_checks_check_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];






const SEVERITIES = { error: 'high', warning: 'medium', info: 'low', hint: 'low' };
async function matchesOf({ language, rule, constraints, utils, transform, message = '', fix }, text) {
    const { findPattern } = await __webpack_require__.e(/* import() */ 797).then(__webpack_require__.bind(__webpack_require__, 797));
    return findPattern((0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .grammarNamed */ .FR)(language), { rule, constraints, utils, transform }, text, [
        message,
        typeof fix === 'string' ? fix : '',
    ]);
}
/** What is wrong with a rule: that it does not compile, or an example that goes the wrong way. */
async function problemsOfRule(rule) {
    const problems = [];
    try {
        await matchesOf(rule, '');
        for (const example of rule.invalid)
            if (!(await matchesOf(rule, example)).length)
                problems.push(`It does not match ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(example)}, which it must`);
        for (const example of rule.valid)
            if ((await matchesOf(rule, example)).length)
                problems.push(`It matches ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(example)}, which it must not`);
    }
    catch (error) {
        problems.push(`ast-grep cannot use it: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)((0,_qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error).replace(/\s+/g, ' '), 300)}`);
    }
    return problems;
}
/** A team's rule as a check. It speaks of matches on changed lines that the old file did not have. */
function checkOf(rule) {
    const { id, language, files, ignores, severity, note, fix } = rule;
    const name = (0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .ruleNameOf */ .x2)(rule);
    const globs = (list) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_5__/* .pathMatcher */ .kZ)(list.map((glob) => glob.replace(/^\.\//, '')));
    const applies = (path) => (0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .grammarNamed */ .FR)((0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path)) === (0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .grammarNamed */ .FR)(language) &&
        (!files.length || globs(files)(path)) &&
        !globs(ignores)(path);
    if (severity === 'off')
        return [];
    return [
        {
            rules: { [name]: { severity: SEVERITIES[severity], confidence: 100, summary: rule.message ?? id } },
            async aroundFile({ path, oldPath, added }, { base, head }) {
                const file = added.size && applies(path) ? head.file(path) : undefined;
                if (!file)
                    return [];
                const isEdited = ({ line, endLine }) => [...added].some((n) => line <= n && n <= endLine);
                const [now, before] = [
                    await matchesOf(rule, file.text),
                    await matchesOf(rule, base.snapshot.read(oldPath) ?? ''),
                ];
                const old = before.map(({ text }) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .squeezed */ .lW)(text));
                const wasThere = ({ text }) => old.includes((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .squeezed */ .lW)(text)) && Boolean(old.splice(old.indexOf((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .squeezed */ .lW)(text)), 1));
                for (const match of now.filter((item) => !isEdited(item)))
                    wasThere(match);
                return now
                    .filter((match) => isEdited(match) && !wasThere(match))
                    .map(({ line, endLine, text, filled: [message, replacement = ''] }) => ({
                    rule: name,
                    file: path,
                    line,
                    endLine,
                    key: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .squeezed */ .lW)(text),
                    severity: SEVERITIES[severity],
                    confidence: 100,
                    message: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(message || `This matches the team's rule ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(id)}.`, 600),
                    fix: note && (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(note.trim(), 600),
                    suggestion: typeof fix === 'string' && line === endLine
                        ? (0,_checks_check_js__WEBPACK_IMPORTED_MODULE_1__/* .swapOnLine */ .v)(file, line, text, replacement.trimEnd())
                        : undefined,
                }));
            },
        },
    ];
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 69760:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ draftRule)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(637);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88009);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81507);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14228);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_check_js__WEBPACK_IMPORTED_MODULE_1__]);
_check_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];





/** The text of a new rule's file, with a document for each language. A rule that fails its own examples is refused. */
async function draftRule(file, { id, pattern, message, files, valid, invalid }, extensions) {
    const languages = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(extensions.map((extension) => (0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .grammarNamed */ .FR)(extension.replace(/^\*?\./, ''))));
    if (languages.includes(undefined))
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`--lang is "${extensions}": ${_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .LANGUAGE_ADVICE */ .uU}.`);
    const text = languages
        .map((language) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .stringify */ .As)({
        id,
        language,
        severity: 'warning',
        message,
        rule: { pattern },
        ...(files.length > 0 && { files }),
        invalid,
        valid,
    }, { lineWidth: 0 }))
        .join('---\n');
    for (const rule of (0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRules */ .NR)([[file, text]])) {
        const problems = await (0,_check_js__WEBPACK_IMPORTED_MODULE_1__/* .problemsOfRule */ .o)(rule);
        if (problems.length)
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${problems.join('.\n')}.\nNothing was written.`);
    }
    return text;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 14228:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DB: () => (/* binding */ rulePaths),
/* harmony export */   F4: () => (/* binding */ RULES_FOLDER),
/* harmony export */   FR: () => (/* binding */ grammarNamed),
/* harmony export */   MA: () => (/* binding */ patternNamesOf),
/* harmony export */   NR: () => (/* binding */ parseRules),
/* harmony export */   Wk: () => (/* binding */ patternRules),
/* harmony export */   uU: () => (/* binding */ LANGUAGE_ADVICE),
/* harmony export */   x2: () => (/* binding */ ruleNameOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77649);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(637);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79268);




const RULES_FOLDER = '.github/qvac/rules';
/** The names by which ast-grep knows each language, which are also its files' extensions. */
const NAMES = {
    javascript: 'js jsx mjs cjs',
    typescript: 'ts mts cts',
    tsx: '',
    python: 'py pyi',
    go: 'golang',
    java: '',
    kotlin: 'kt kts',
    rust: 'rs',
    ruby: 'rb',
    csharp: 'cs',
    php: '',
    c: 'h',
    cpp: 'cc cxx c++ hpp hh',
    bash: 'sh',
};
const grammarNamed = (name) => Object.keys(NAMES).find((grammar) => name && [grammar, ...NAMES[grammar].split(' ')].includes(name.toLowerCase()));
const LANGUAGE_ADVICE = `use one of ${Object.keys(NAMES).join(', ')}`;
const texts = zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).default([]);
const examples = zod__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({
    id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().regex(/^[\w.-]+$/, 'use letters, digits, dots and hyphens'),
    valid: texts,
    invalid: texts,
});
const part = zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J());
const schema = examples.extend({
    language: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().refine(grammarNamed, LANGUAGE_ADVICE),
    rule: part,
    constraints: part.optional(),
    utils: part.optional(),
    transform: part.optional(),
    message: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    note: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    fix: zod__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J().optional(),
    severity: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['error', 'warning', 'info', 'hint', 'off']).default('hint'),
    files: texts,
    ignores: texts,
});
const rulePaths = (snapshot) => snapshot
    .paths()
    .filter((path) => path.startsWith(`${RULES_FOLDER}/`) && /\.ya?ml$/.test(path) && !path.includes('__snapshots__'));
/** A file may hold several documents. One that has no rule gives examples to the rules with its id, as ast-grep's tests do. */
function parseRules(files) {
    const documents = files.flatMap(([file, text]) => {
        let lines = 0;
        return text.split(/^---[ \t]*$/m).flatMap((own) => {
            const placed = '\n'.repeat(lines) + own;
            lines += own.split('\n').length - 1;
            return /^[^#\s]/m.test(own) ? { file, placed, isRule: /^(rule|language):/m.test(own) } : [];
        });
    });
    const rules = documents
        .filter(({ isRule }) => isRule)
        .map(({ file, placed }) => ({ ...(0,_qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_1__/* .parseYamlAs */ .b2)(schema, placed, file), file }));
    for (const { file, placed } of documents.filter(({ isRule }) => !isRule)) {
        const { id, valid, invalid } = (0,_qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_1__/* .parseYamlAs */ .b2)(examples, placed, file);
        const rule = rules.find((item) => item.id === id);
        if (!rule)
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${file}: there is no rule "${id}" for these examples. Give it a language and a rule, or correct the id.`);
        Object.assign(rule, { valid: [...rule.valid, ...valid], invalid: [...rule.invalid, ...invalid] });
    }
    return rules;
}
const patternRules = (settings) => parseRules(rulePaths(settings).map((path) => [path, (0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_0__/* .readSettingsFile */ .ur)(settings, path) ?? '']));
const ruleNameOf = ({ id }) => `${id}/pattern`;
const patternNamesOf = (rules) => rules.flatMap((rule) => [rule.id, ruleNameOf(rule)]);


/***/ }),

/***/ 78066:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ saysTheSame),
/* harmony export */   f: () => (/* binding */ termsOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32939);

const FILLER = /^(the|and|that|this|with|for|when|not|are|its|was|will|can|from|has|but|which|than|then)$/;
const SHARE = 0.6;
/** The stems of a text's telling words. Chinese has no spaces, so there each pair of characters stands for a word. */
const termsOf = (text, filler = FILLER) => new Set((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(text).flatMap((word) => /\p{sc=Han}/u.test(word)
    ? [...word].slice(1).map((_, n) => word.slice(n, n + 2))
    : word.length > 2 && !filler.test(word)
        ? word.slice(0, 5)
        : []));
/** Whether most words of the shorter text are in the other too. */
function saysTheSame(first, second) {
    const [a, b] = [termsOf(first), termsOf(second)];
    return (first === second || [...a].filter((term) => b.has(term)).length >= Math.max(2, SHARE * Math.min(a.size, b.size)));
}


/***/ })

};
