export const id = 9366;
export const ids = [9366];
export const modules = {

/***/ 5415:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HI: () => (/* binding */ configPathIn),
/* harmony export */   Z9: () => (/* binding */ loadConfig),
/* harmony export */   iE: () => (/* binding */ CONFIG_PATHS),
/* harmony export */   ur: () => (/* reexport safe */ _settings_file_js__WEBPACK_IMPORTED_MODULE_4__.u)
/* harmony export */ });
/* unused harmony export parseConfig */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(637);
/* harmony import */ var _files_user_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6080);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99056);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60002);
/* harmony import */ var _settings_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92149);
/* harmony import */ var _validate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77649);






const CONFIG_PATHS = ['.github/qvac.yml', '.github/qvac.yaml'];
const parseConfig = (text, file) => (0,_validate_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYamlAs */ .b2)(_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .configSchema */ .Q, text, file);

const configPathIn = (snapshot, given) => given ?? CONFIG_PATHS.find((usual) => snapshot?.has(usual));
/** For a change under review, give its base, so that the change cannot switch off its own review. */
function loadConfig(snapshot, { file, path, settings = {} } = {}) {
    if (file)
        return (0,_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .withSettings */ .GY)(parseConfig((0,_files_user_file_js__WEBPACK_IMPORTED_MODULE_0__/* .readUserFile */ .E)(file, 'config file'), file), settings);
    if (path && !snapshot?.has(path))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`There is no config file ${path}. On a pull request it is read from the base commit, so merge it there first.`);
    const found = configPathIn(snapshot, path);
    return (0,_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .withSettings */ .GY)(parseConfig((found && snapshot && (0,_settings_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readSettingsFile */ .u)(snapshot, found)) || '', found ?? ''), settings);
}


/***/ }),

/***/ 99056:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ configSchema),
/* harmony export */   T: () => (/* binding */ pattern)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79268);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23380);


const list = (description, initial = []) => zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1)).default(initial).describe(description);
const flag = (description, initial) => zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().default(initial).describe(description);
const whole = (description, initial, min, max) => zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().min(min).max(max).default(initial).describe(description);
const seconds = (description, initial, min = 0) => zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().min(min).max(86_400).default(initial).describe(description);
const grades = zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['off', ..._findings_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC]));
function isPattern(source) {
    try {
        return Boolean(new RegExp(source));
    }
    catch {
        return false;
    }
}
const pattern = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().refine(isPattern, 'not a valid regular expression');
const title = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    style: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['qvac', 'conventional'])
        .optional()
        .describe('`qvac` is `TICKET prefix[tag]: subject`; `conventional` is `type(scope)!: subject`.'),
    prefixes: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1))
        .optional()
        .describe("The allowed prefixes or types, in place of the style's own."),
    ticket: pattern.default('[A-Z][A-Z0-9]*-\\d+').describe('A regular expression for the ticket in a `qvac` title.'),
    pattern: pattern.optional().describe('A regular expression that every title must match.'),
});
const policy = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    title: title.prefault({}),
    forbiddenFlows: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ from: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1), to: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1) }))
        .optional()
        .describe('Pairs of branch globs, `from` and `to`, that a pull request may not join.'),
    requireFork: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional().describe('Flag a pull request whose branch is in this repository.'),
    releaseBranch: pattern
        .optional()
        .describe('A regular expression for release branches. Its group `package` fills `releaseFolder`, and `version` is the version to release.'),
    releaseFolder: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()
        .default('packages/{package}')
        .describe("The folder of a release's `package.json` and `CHANGELOG.md`."),
    mainBranch: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1).default('main').describe('The branch that fixes must reach before a release branch.'),
    paths: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1))
        .optional()
        .describe('Globs. The title and description are checked only on a change that touches one of these files.'),
    publicApi: list("Globs of the files whose exports are public. Empty means each package's entry points."),
    modelFiles: list('Globs of the files whose constants call for `[mod]`.', [
        '**/models/**',
        '**/models.*',
        '**/*-models.*',
        '**/model-constants.*',
    ]),
    template: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional().describe('Flag sections of the pull request template that were left unfilled.'),
    requiredSections: list('Headings that every description must have, with text below them.'),
});
const review = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    event: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['comment', 'request-changes', 'approve', 'pending'])
        .default('comment')
        .describe('`request-changes` blocks on high or critical findings. `approve` does so too, and approves a clean change. `pending` leaves the review for a person to submit.'),
    inlineSeverity: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC).default('medium').describe('The lowest severity that gets an inline comment.'),
    maxComments: whole('The most inline comments open at once. The rest go in the overview.', 20, 0, 100),
    failOn: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n([..._findings_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC, 'never'])
        .default('never')
        .describe('Fail on a finding of this severity or above.'),
    commentWhenClean: flag('Post the overview even when there is nothing to report.', true),
    ci: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['list', 'hold', 'off'])
        .default('list')
        .describe('`list` reports the checks that have failed so far. `hold` waits for CI, and reviews only if it is green.'),
    ciTimeoutSeconds: seconds('How long `hold` waits.', 1800),
    focus: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()
        .max(4000)
        .optional()
        .describe("Notes on what to look at. A `Review focus` section of the description adds the author's own."),
    maxCopiedPercent: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()
        .min(0)
        .max(100)
        .optional()
        .describe('Reject a change in which more than this share of the new lines are copies.'),
    approveLabel: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()
        .optional()
        .describe('A label to set while the review approves, such as `bot:ready-to-merge`.'),
    skipDrafts: flag('Do not review drafts.', false),
    skipAuthors: list('Do not review pull requests by these logins (globs).'),
    skipLabels: list('Do not review pull requests with one of these labels (globs).'),
    skipBaseBranches: list('Do not review pull requests into these branches (globs).'),
    onlyLabels: list('Review only pull requests with one of these labels (globs).'),
});
const gate = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    required: list('Globs on `job` or `workflow / job`. Each must match a check.'),
    ignore: list('Globs of checks that are neither waited for nor shown.'),
    informational: list('Globs of checks that are shown, but never fail the gate.', ['codecov/*']),
    intervalSeconds: seconds('The time between polls.', 10, 0.01),
    settleSeconds: seconds('How long all must stay green before the gate passes.', 20),
    timeoutSeconds: seconds('How long to wait for checks.', 3600),
});
const label = (description, initial) => zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1).default(initial).describe(description);
const verify = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    readyLabel: label('The label of the queue.', 'bot:ready-to-merge'),
    rebaseLabel: label('The label for a conflict.', 'bot:needs-rebase'),
    humanLabel: label('The label for a LOW rating or a rejection.', 'bot:needs-human-review'),
    days: whole('The queue holds pull requests opened within this many days.', 7, 1, 3650),
    mergeMethod: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['squash', 'merge', 'rebase']).default('squash').describe('How a pull request is merged.'),
});
const tests = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    command: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()
        .min(1)
        .optional()
        .describe('A shell command that runs the tests, in place of the detected runner.'),
    setup: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()
        .min(1)
        .optional()
        .describe("A shell command that prepares the worktree. Without it, the checkout's `node_modules` are lent."),
    typeCheck: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()
        .min(1)
        .optional()
        .describe('A shell command that checks types before a fix is kept, in place of the detected one.'),
    env: list('Names of environment variables that the tests may see, beside those of the toolchain.'),
    timeoutSeconds: seconds('How long one test command may take.', 1800, 1),
});
const proof = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    budgetSeconds: seconds('How long `verify` may spend on breaking lines and swapping tests. With 0 it only measures reach.', 300),
    maxFindings: whole('The most edits that no test notices to report on one change.', 5, 1, 100),
    minCoveredPercent: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()
        .min(0)
        .max(100)
        .optional()
        .describe('The least share of the new lines of code that tests must run.'),
});
const model = (tier, initial) => zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1).default(initial).describe(`The model of the ${tier} tier.`);
const claude = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    models: zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
        small: model('small', 'claude-haiku-5-5'),
        mid: model('mid', 'claude-sonnet-5-5'),
        frontier: model('frontier', 'claude-opus-5-5'),
    })
        .prefault({}),
    tokenBudget: whole('The most tokens, in and out, that one run may use.', 1_000_000, 0, 1e10),
    concurrency: whole('The most requests at once.', 4, 1, 32),
    batchWaitSeconds: seconds('How long a scan waits for its batch before it leaves it to the next.', 1800),
});
/** `.github/qvac.yml`. It holds every default, and checks action inputs and flags too. */
const configSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    preset: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['qvac', 'conventional'])
        .optional()
        .describe('Turns on a set of team conventions. Keys under `policy` override it.'),
    engine: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['local', 'claude'])
        .default('local')
        .describe('For the CLI. An action uses Claude when it is given a key.'),
    language: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['en', 'zh'])
        .default('en')
        .describe("The language of a review. With no key, a finding's details stay in English after its first sentence."),
    exclude: list('Globs of files to leave out.'),
    criticalPaths: list('Globs of files whose change needs extra care. They are named in the overview and the outputs.'),
    rules: grades.default({}).describe('A severity or `off`, by rule or family.'),
    overrides: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ paths: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1)), rules: grades }))
        .default([])
        .describe('`rules` for the files that match `paths`. A later entry wins.'),
    policy: policy.prefault({}),
    review: review.prefault({}),
    gate: gate.prefault({}),
    verify: verify.prefault({}),
    tests: tests.prefault({}),
    proof: proof.prefault({}),
    claude: claude.prefault({}),
});


/***/ }),

/***/ 60002:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GY: () => (/* binding */ withSettings),
/* harmony export */   P$: () => (/* binding */ parseSettings),
/* harmony export */   r4: () => (/* binding */ parseText)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79268);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70317);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(637);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99056);
/* harmony import */ var _validate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77649);





function fromText(schema, text) {
    const inner = (0,_validate_js__WEBPACK_IMPORTED_MODULE_1__/* .bare */ .$B)(schema);
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_2__/* .ZodArray */ .naA)
        return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .splitList */ .ry)(text);
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_2__/* .ZodNumber */ .rSt)
        return Number.isNaN(Number(text)) || !text.trim() ? text : Number(text);
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_2__/* .ZodBoolean */ .WFD)
        return /^(true|false)$/i.test(text) ? /^true$/i.test(text) : text;
    return text;
}
/** Checks one input or flag. `label` is how the user knows it, as in `--fail-on`. */
function parseText(schema, text, label) {
    const result = zod__WEBPACK_IMPORTED_MODULE_4__/* .safeParse */ .xL(schema, text === undefined ? text : fromText(schema, text), { reportInput: true });
    if (result.success)
        return result.data;
    const issue = result.error.issues[0];
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(issue.code === 'invalid_value' ? `${label}: ${(0,_validate_js__WEBPACK_IMPORTED_MODULE_1__/* .explain */ .WE)(issue)}` : `${label} is "${text ?? ''}": ${(0,_validate_js__WEBPACK_IMPORTED_MODULE_1__/* .explain */ .WE)(issue)}`);
}
/** Checks the inputs or flags that stand for config keys. Those not given are left to the file. */
function parseSettings(given) {
    return Object.fromEntries(given
        .filter(({ text }) => text !== undefined)
        .map(({ key, label, text }) => {
        const schema = (0,_validate_js__WEBPACK_IMPORTED_MODULE_1__/* .schemaAt */ .lv)(_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .configSchema */ .Q, key.split('.'));
        if (!schema)
            throw new Error(`No config key ${key}`);
        return [key, parseText(schema, text, label)];
    }));
}
function withSettings(config, settings) {
    const merged = structuredClone(config);
    for (const [key, value] of Object.entries(settings)) {
        const path = key.split('.');
        const section = path.slice(0, -1).reduce((parent, name) => parent[name], merged);
        section[path.at(-1)] = value;
    }
    return merged;
}


/***/ }),

/***/ 77649:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ bare),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   b2: () => (/* binding */ parseYamlAs),
/* harmony export */   lv: () => (/* binding */ schemaAt)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88009);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79268);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64109);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(637);
/* harmony import */ var _text_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18004);





/** A schema with its default, optional and similar wrappers taken off. */
function bare(schema) {
    const { def } = schema._zod;
    return 'innerType' in def ? bare(def.innerType) : schema;
}
function schemaAt(schema, path) {
    const inner = schema && bare(schema);
    if (!inner || !path.length)
        return inner;
    const next = inner instanceof zod__WEBPACK_IMPORTED_MODULE_2__/* .ZodObject */ .bvH
        ? inner.shape[String(path[0])]
        : inner instanceof zod__WEBPACK_IMPORTED_MODULE_2__/* .ZodArray */ .naA
            ? inner.element
            : undefined;
    return schemaAt(next, path.slice(1));
}
function explain(issue) {
    if (issue.code !== 'invalid_value')
        return `${issue.message.replace(/^Invalid input: /, '')}.`;
    return `${JSON.stringify(issue.input) ?? 'nothing'} is not allowed. Use one of: ${issue.values.join(', ')}.`;
}
/** A key with nothing after it is as good as absent. */
function withoutEmptyKeys(value) {
    if (Array.isArray(value))
        return value.map(withoutEmptyKeys);
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value)
        ? Object.fromEntries(Object.entries(value)
            .filter(([, item]) => item !== null)
            .map(([key, item]) => [key, withoutEmptyKeys(item)]))
        : value;
}
/** Reads YAML or JSON against a schema. Each problem is given with its file, line and cause. */
function parseYamlAs(schema, text, file) {
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, { lineCounter, prettyErrors: false, merge: true });
    const at = (offset) => `${file}:${lineCounter.linePos(offset).line || 1}`;
    const [broken] = document.errors;
    if (broken)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${at(broken.pos[0])}: not valid YAML: ${broken.message}.`);
    let value;
    try {
        value = withoutEmptyKeys(document.toJS()) ?? {};
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${file}: not valid YAML: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}. A value that starts with * needs quotes.`);
    }
    const result = schema.safeParse(value, { reportInput: true });
    if (result.success)
        return result.data;
    const where = (path) => {
        const parent = document.getIn(path.slice(0, -1), true);
        const key = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(parent)
            ? parent.items.find((pair) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(pair.key) && String(pair.key.value) === String(path.at(-1)))?.key
            : document.getIn(path, true);
        return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(key) ? at(key.range?.[0] ?? 0) : path.length ? where(path.slice(0, -1)) : at(0);
    };
    const problems = result.error.issues.flatMap((issue) => {
        if (issue.code !== 'unrecognized_keys')
            return `${where(issue.path)}: ${issue.path.join('.') || 'the file'}: ${explain(issue)}`;
        const parent = schemaAt(schema, issue.path);
        const known = parent instanceof zod__WEBPACK_IMPORTED_MODULE_2__/* .ZodObject */ .bvH ? Object.keys(parent.shape) : [];
        return issue.keys.map((key) => `${where([...issue.path, key])}: unknown key "${[...issue.path, key].join('.')}".${(0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(key, known)}`);
    });
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(problems.slice(0, 20).join('\n'));
}


/***/ }),

/***/ 6080:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ readUserFile),
/* harmony export */   J: () => (/* binding */ parseUserJson)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51136);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(637);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73162);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36686);
/* harmony import */ var _text_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17269);






const CAUSES = {
    ENOENT: 'there is no such file. Check the path',
    EISDIR: 'it is a folder. Name a file',
    EACCES: 'permission is denied. Make it readable',
};
/** Reads a file that the user named. `what` says what it is for, as in "lint report". */
function readUserFile(path, what, maxBytes = _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.settingsBytes) {
    const refuse = (cause) => new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`Cannot read the ${what} ${path}: ${cause}.`);
    let bytes;
    try {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size <= maxBytes)
            bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    }
    catch (error) {
        throw refuse(CAUSES[error.code ?? ''] ?? (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error));
    }
    if (!bytes)
        throw refuse(`it is over the limit of ${maxBytes / 1024 / 1024} MB. Make it smaller`);
    const text = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(bytes);
    if (text === undefined)
        throw refuse('it is not text. Save it as UTF-8');
    return text;
}
/** `JSON.parse`, with an error that gives the file, line and cause. */
function parseUserJson(text, path) {
    try {
        return JSON.parse(text);
    }
    catch (error) {
        let first;
        (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_1__.visit)(text, {
            onError: (cause, offset) => {
                first ??= { error: cause, offset };
            },
        }, { disallowComments: true });
        const cause = first
            ? (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_1__.printParseErrorCode)(first.error)
                .replace(/\B[A-Z]/g, ' $&')
                .toLowerCase()
            : (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error);
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${path}:${(0,_text_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .lineFinder */ .z)(text)(first?.offset ?? 0)}: not valid JSON (${cause}). Correct the file, or write it again.`);
    }
}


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

/***/ 61475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ GitHub)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64109);
/* harmony import */ var _wait_scale_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9604);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57371);




const PAGE_SIZE = 100;
/** GitHub allows 80 new pieces of content a minute, and asks for a second between writes where there are many. */
const UNPACED_WRITES = 20;
const GRAPHQL_STATUS = { FORBIDDEN: 403, INSUFFICIENT_SCOPES: 403, NOT_FOUND: 404 };
function defaultPatience() {
    const scale = (0,_wait_scale_js__WEBPACK_IMPORTED_MODULE_2__/* .waitScale */ .Y)();
    return {
        attempts: 5,
        backoffMs: 1000 * scale,
        longestWaitMs: 180_000,
        requestMs: Math.max(2000, 30_000 * scale),
        betweenWritesMs: 1000 * scale,
    };
}
/**
 * GitHub's REST and GraphQL APIs for one repository. Octokit repeats a failed call and waits out a rate limit. What it
 * lacks is here: ETags, a list that is whole or an error, and a write that is repeated only once it is known not to have landed.
 */
class GitHub {
    connection;
    patience;
    octokit = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(async () => (await Promise.all(/* import() */[__webpack_require__.e(7196), __webpack_require__.e(2663), __webpack_require__.e(4675)]).then(__webpack_require__.bind(__webpack_require__, 64675))).octokitFor(this.connection, this.patience));
    writes = 0;
    cached = new Map();
    constructor(connection, patience = {}) {
        this.connection = connection;
        this.patience = { ...defaultPatience(), ...patience };
    }
    /** The repository's page on the web, or one below it. */
    webUrl(path = '') {
        const { serverUrl, owner, repo } = this.connection;
        return `${serverUrl}/${owner}/${repo}${path}`;
    }
    /** `path` is below the repository, as in `/pulls/1`; one that starts with `//` is below the API's root. */
    async get(path, query = {}) {
        return (await this.retry((notes) => this.send('GET', this.url(path, query), notes))).data;
    }
    /** Every page of a list. `key` names the list where the reply wraps it. */
    async list(path, query = {}, key) {
        const items = [];
        let total = 0;
        for (let url = this.url(path, { per_page: PAGE_SIZE, ...query }); url;) {
            const page = url;
            const { data, next } = await this.retry((notes) => this.send('GET', page, notes));
            const found = key ? data?.[key] : data;
            if (!Array.isArray(found))
                throw new _failures_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_(`GitHub's reply to GET ${path} holds no list.`, 502);
            items.push(...found);
            total = Number(data.total_count ?? 0);
            // The token goes only to the API's own address, whatever a reply says.
            url = next && new URL(new URL(next).pathname + new URL(next).search, this.connection.apiUrl).href;
        }
        // A search stops at 1,000 results, and an item that arrives between two pages shifts the rest.
        const seen = new Set(items.map((item) => item.id ?? item)).size;
        if (items.length >= PAGE_SIZE && seen < total)
            throw new _failures_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_(`GitHub listed only ${seen} of the ${total} results of GET ${path}. Try again, or if there are over 1,000, push a new commit.`, 502);
        return items;
    }
    /** A write that has the same effect however often it is sent. */
    async set(method, path, body) {
        return (await this.retry((notes) => this.send(method, this.url(path), notes, body))).data;
    }
    /** A write that must happen once. */
    create(path, body, landed) {
        return this.retry(async (notes) => (await this.send('POST', this.url(path), notes, body)).data, landed);
    }
    /** A query or mutation. Give `landed` for a mutation that must happen once. */
    graphql(query, variables, landed) {
        return this.retry(async (notes) => {
            const { data: answer, headers } = await this.send('POST', this.connection.graphqlUrl, notes, {
                query,
                variables,
            });
            const [problem] = answer.errors ?? [];
            if (!problem && answer.data)
                return answer.data;
            const message = `GitHub refused a GraphQL call: ${problem?.message ?? 'the reply was empty'}`;
            if (problem?.type?.startsWith('RATE_LIMIT'))
                throw new _failures_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_(message, 429, (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .rateLimitWait */ .hD)(429, message, headers));
            notes.isOurs = true;
            const timedOut = !problem || /something went wrong|timeout/i.test(problem.message);
            throw new _failures_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_(message, GRAPHQL_STATUS[problem?.type ?? ''] ?? (timedOut ? 502 : 422));
        }, landed);
    }
    url(path, query = {}) {
        const { apiUrl, owner, repo } = this.connection;
        const url = new URL(path.startsWith('//') ? apiUrl + path.slice(1) : `${apiUrl}/repos/${owner}/${repo}${path}`);
        for (const [name, value] of Object.entries(query))
            if (value !== undefined)
                url.searchParams.set(name, String(value));
        return url.href;
    }
    async send(method, url, notes, data) {
        const { token } = this.connection;
        const known = method === 'GET' ? this.cached.get(url) : undefined;
        const headers = {
            accept: 'application/vnd.github+json',
            'x-github-api-version': '2022-11-28',
            ...(token && { authorization: `Bearer ${token}` }),
            ...(known && { 'if-none-match': known.etag }),
        };
        const route = `${method} ${new URL(url).pathname}`;
        const isWrite = method !== 'GET' && !String(data?.query).startsWith('query');
        if (isWrite && ++this.writes > UNPACED_WRITES)
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(this.patience.betweenWritesMs);
        try {
            const request = { notes, ...(notes.isOurs && { retries: 0 }) };
            const response = await (await this.octokit()).request({ method: method, url, headers, data, request });
            const reply = {
                data: response.data,
                next: /<([^>]+)>;\s*rel="next"/.exec(response.headers.link ?? '')?.[1],
            };
            // A full last page can keep its ETag while a new page appears behind it.
            const mayGrow = !reply.next && Array.isArray(reply.data) && reply.data.length >= PAGE_SIZE;
            if (method === 'GET' && response.headers.etag && !mayGrow)
                this.cached.set(url, { ...reply, etag: response.headers.etag });
            return { ...reply, headers: response.headers };
        }
        catch (error) {
            if (known && error.status === 304)
                return { ...known, headers: {} };
            throw (0,_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .toGitHubError */ .Lg)(route, error);
        }
    }
    /** Repeats what Octokit may not, or does not: a write that `landed` cannot find, and the limits that it does not know. */
    async retry(call, landed) {
        const { attempts, backoffMs, longestWaitMs } = this.patience;
        for (let attempt = 1;; attempt++) {
            const notes = { isOurs: landed !== undefined };
            try {
                return await call(notes);
            }
            catch (error) {
                if (!(error instanceof _failures_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_) || !(error.rateLimited ? !notes.metLimit : error.uncertain && notes.isOurs))
                    throw error;
                const wait = error.retryAfterMs ?? backoffMs * 2 ** (attempt - 1);
                const givingUp = attempt >= attempts || wait > longestWaitMs;
                if (!givingUp)
                    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(wait);
                const result = error.uncertain ? await landed?.() : undefined;
                if (result !== undefined)
                    return result;
                if (givingUp)
                    throw error;
            }
        }
    }
}


/***/ }),

/***/ 73860:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K1: () => (/* binding */ remoteFor),
/* harmony export */   pw: () => (/* binding */ connectionFrom),
/* harmony export */   ws: () => (/* binding */ terminalToken)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(637);


const slugOfUrl = (url) => /^(?:\w+:\/\/[^/]+\/|[^/@]+@[^/:]+:)(?:.*\/)?([^/]+\/[^/]+?)(?:\.git)?\/?$/.exec(url)?.[1];
function remotesOf(repository) {
    const rank = (name) => ['origin', 'upstream'].indexOf(name);
    return (repository.ask(['remote']) ?? '')
        .split('\n')
        .filter(Boolean)
        .sort((a, b) => rank(b) - rank(a))
        .map((name) => ({ name, slug: slugOfUrl(repository.ask(['config', '--get', `remote.${name}.url`]) ?? '') }));
}
/** The token that a terminal user has already set up. */
function terminalToken(env) {
    const given = env.GITHUB_TOKEN || env.GH_TOKEN;
    if (given)
        return given;
    const host = new URL(addresses(env).serverUrl).host;
    const run = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('gh', ['auth', 'token', '--hostname', host], { encoding: 'utf8', env, windowsHide: true });
    return (run.status === 0 && run.stdout.trim()) || undefined;
}
function addresses(env) {
    const apiUrl = (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '');
    if (!URL.canParse(apiUrl))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`GITHUB_API_URL is not an address: "${apiUrl}". Use one like https://github.example.com/api/v3.`);
    return {
        apiUrl,
        graphqlUrl: env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, '')}/graphql`,
        serverUrl: (env.GITHUB_SERVER_URL || apiUrl.replace(/\/api\/v3$/, '').replace('://api.', '://')).replace(/\/$/, ''),
    };
}
function connectionFrom(env, given) {
    const slug = given.slug ||
        env.GITHUB_REPOSITORY ||
        (given.repository && remotesOf(given.repository()).find((remote) => remote.slug)?.slug);
    const [owner, repo] = slug?.split('/') ?? [];
    if (!owner || !repo)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('Cannot tell which GitHub repository this is. Add a git remote, or set GITHUB_REPOSITORY to owner/name.');
    return { ...addresses(env), owner, repo, token: given.token };
}
/** The git remote that holds the connection's repository. */
function remoteFor(repository, { owner, repo, serverUrl, token }) {
    const remotes = remotesOf(repository);
    const match = remotes.find(({ slug }) => slug?.toLowerCase() === `${owner}/${repo}`.toLowerCase()) ??
        remotes.find(({ slug }) => !slug);
    return { source: match?.name ?? `${serverUrl}/${owner}/${repo}.git`, serverUrl, token };
}


/***/ }),

/***/ 57371:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F2: () => (/* binding */ unlessMissing),
/* harmony export */   Lg: () => (/* binding */ toGitHubError),
/* harmony export */   Ro: () => (/* binding */ hasStatus),
/* harmony export */   hD: () => (/* binding */ rateLimitWait),
/* harmony export */   y_: () => (/* binding */ GitHubError)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(637);


/** A call to GitHub that failed. Status 0 means that no reply came. */
class GitHubError extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceError */ ._7 {
    status;
    retryAfterMs;
    constructor(message, status, retryAfterMs) {
        super(message);
        this.status = status;
        this.retryAfterMs = retryAfterMs;
    }
    /** GitHub turned the call away unread, so it is safe to send again. */
    get rateLimited() {
        return this.retryAfterMs !== undefined;
    }
    /** The call may or may not have taken effect. */
    get uncertain() {
        return this.status === 0 || this.status === 408 || this.status >= 500;
    }
    get forbidden() {
        return this.status === 403 && !this.rateLimited;
    }
}
const hasStatus = (error, ...statuses) => error instanceof GitHubError && !error.rateLimited && statuses.includes(error.status);
/** For `catch`, where a thing that is gone is no error. */
const unlessMissing = (error) => hasStatus(error, 404) ? undefined : Promise.reject(error);
/** GitHub's rule: obey `retry-after`, else wait for the reset when nothing remains, else wait a minute. */
function rateLimitWait(status, message, headers) {
    if (status !== 403 && status !== 429)
        return undefined;
    if (Number.isFinite(Number(headers['retry-after'])))
        return Number(headers['retry-after']) * 1000;
    if (String(headers['x-ratelimit-remaining']) === '0' && headers['x-ratelimit-reset']) {
        return Math.max(1000, Number(headers['x-ratelimit-reset']) * 1000 - Date.now());
    }
    return status === 429 || /rate limit|abuse/i.test(message) ? 60_000 : undefined;
}
const PERMISSIONS = [
    [/\/check-(runs|suites)/, 'checks'],
    [/\/status(es)?$/, 'statuses'],
    [/\/actions\//, 'actions'],
    [/\/merge$/, 'contents'],
    [/\/pulls|\/issues\/.*(comments|labels)/, 'pull-requests'],
    [/\/issues/, 'issues'],
];
function adviceFor(route, status) {
    const permission = `${PERMISSIONS.find(([path]) => path.test(route))?.[1] ?? 'contents'}: ${route.startsWith('GET') ? 'read' : 'write'}`;
    if (status === 401)
        return ' Give a valid token: the github-token input, GITHUB_TOKEN, or "gh auth login".';
    const toCreate = /^POST .*\/labels$/.test(route) ? ', and "issues: write" if the label does not exist yet' : '';
    if (status === 403)
        return ` Give the token the permission "${permission}"${toCreate}.`;
    return status === 404 ? ` Check that it exists, and that the token has "${permission}".` : '';
}
/** Turns what Octokit throws into an error that names the call and the fix. */
function toGitHubError(route, error) {
    if (error instanceof GitHubError)
        return error;
    const { response, message } = error;
    if (!response)
        return new GitHubError(`No reply from GitHub to ${route}: ${message}.`, 0);
    const body = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(response.data) ? response.data : {};
    const details = Array.isArray(body.errors)
        ? body.errors.map((item) => ((0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(item) ? (item.message ?? item.code) : item))
        : [];
    const said = [body.message ?? 'no message', ...details].join(': ');
    // GraphQL answers 200 even where it is out of points or has failed inside.
    if (response.status === 200)
        return /rate limit/i.test(message)
            ? new GitHubError(`GitHub refused a GraphQL call: ${message}`, 429, rateLimitWait(429, message, response.headers))
            : new GitHubError(`GitHub refused a GraphQL call: ${message}`, 502);
    const wait = rateLimitWait(response.status, said, response.headers);
    const advice = wait === undefined ? adviceFor(route, response.status) : ` The rate limit lifts in ${Math.ceil(wait / 1000)} s.`;
    return new GitHubError(`GitHub answered ${response.status} to ${route}: ${said.replace(/\.$/, '')}.${advice}`, response.status, wait);
}


/***/ }),

/***/ 18004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ nearMisses),
/* harmony export */   a: () => (/* binding */ didYouMean)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36547);

const plain = (word) => word.toLowerCase().replace(/[-_\s]/g, '');
/** The known words that `word` may be a slip for, closest first. */
function nearMisses(word, known) {
    const typed = plain(word);
    return [...new Set(known)]
        .map((candidate) => ({ candidate, form: plain(candidate) }))
        .map((entry) => ({ ...entry, gap: (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, entry.form) }))
        .filter(({ form, gap }) => gap <= Math.max(2, typed.length / 3) || (typed.length > 2 && form.includes(typed)))
        .sort((a, b) => a.gap - b.gap)
        .slice(0, 3)
        .map(({ candidate }) => candidate);
}
/** A sentence to append to an error: the likely word, else the choices. */
function didYouMean(word, known) {
    const [best] = nearMisses(word, known);
    if (best)
        return ` Did you mean "${best}"?`;
    return known.length && known.length <= 24 ? ` Use one of: ${known.join(', ')}.` : '';
}


/***/ }),

/***/ 9604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ waitScale)
/* harmony export */ });
/** What every wait between retries and polls is multiplied by. Tests set it low. */
const waitScale = () => Number(process.env.QVAC_WAIT_SCALE) || 1;


/***/ })

};
