export const id = 6780;
export const ids = [6780];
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
/** The files that `init` writes. `source` is where the actions live, as `owner/repository`. */
const startersFor = (source, ref) => ({
    '.github/workflows/qvac-pull-request.yml': `name: Pull request
on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review, edited]
  merge_group:
permissions: {}
jobs:
  # Make "qvac / ci-gate" the branch's one required check.
  qvac:
    uses: ${source}/.github/workflows/pull-request.yml@${ref}
    permissions:
      actions: read
      checks: read
      contents: read
      pull-requests: write
      statuses: read
    secrets:
      anthropic-api-key: \${{ secrets.ANTHROPIC_API_KEY }} # Optional.
`,
    '.github/workflows/qvac-nightly.yml': `name: Duplicates
on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:
permissions: {}
jobs:
  qvac:
    uses: ${source}/.github/workflows/nightly-duplicates.yml@${ref}
    permissions:
      contents: read
      issues: write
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
        : [...lines, 'Commit them, then make "qvac / ci-gate" the required check of your default branch.'].join('\n'));
}


/***/ }),

/***/ 66780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkReviewers: () => (/* binding */ checkReviewers),
  newReviewer: () => (/* binding */ newReviewer)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./packages/core/src/claude/prompts.ts
var prompts = __webpack_require__(76044);
// EXTERNAL MODULE: ./packages/core/src/config/load.ts
var load = __webpack_require__(5415);
// EXTERNAL MODULE: ./packages/core/src/config/settings.ts
var settings = __webpack_require__(60002);
// EXTERNAL MODULE: ./packages/core/src/errors.ts
var errors = __webpack_require__(637);
// EXTERNAL MODULE: ./packages/core/src/files/user-file.ts
var user_file = __webpack_require__(6080);
// EXTERNAL MODULE: ./packages/core/src/git/snapshot.ts
var git_snapshot = __webpack_require__(27379);
// EXTERNAL MODULE: ./packages/core/src/output/terminal.ts
var terminal = __webpack_require__(53370);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/core/src/github/pulls.ts
var pulls = __webpack_require__(71034);
// EXTERNAL MODULE: ./packages/feedback/src/triage/collect.ts
var collect = __webpack_require__(5927);
// EXTERNAL MODULE: ./packages/feedback/src/triage/points.ts
var points = __webpack_require__(49338);
// EXTERNAL MODULE: ./packages/feedback/src/triage/wording.ts
var wording = __webpack_require__(40229);
;// CONCATENATED MODULE: ./packages/feedback/src/triage/recurring.ts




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
        .map(pulls/* toPull */.Vl)) {
        for (const { text } of (0,points/* sortComments */.T)(await (0,collect/* collect */.F)(github, pull), true).points.filter((point) => !(0,wording/* isBot */.w2)(point.author) && point.text !== 'A suggested change.')) {
            const terms = (0,wording/* termsOf */.fd)(text);
            const group = groups.find((other) => (0,wording/* likeness */.$R)(terms, other.terms) >= 0.4);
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

// EXTERNAL MODULE: ./node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/index.js
var dist = __webpack_require__(88009);
// EXTERNAL MODULE: ./packages/review/src/model/reviewers.ts
var model_reviewers = __webpack_require__(56881);
;// CONCATENATED MODULE: ./packages/review/src/model/reviewer-rules.ts



const MAX_LINES = { review: 40, team: 75 };
const SECTIONS = { review: ['Skip', 'Detect', 'Ignore'], team: ['Responsibilities'] };
const sectionOf = (body, heading) => new RegExp(`^## ${heading}[ \\t]*$([\\s\\S]*?)(?=^## |$(?![\\s\\S]))`, 'm').exec(body)?.[1]?.trim();
function nameProblem(name) {
    if (model_reviewers/* REVIEWER_NAME */.qU.test(name))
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
const topicOf = (text) => new Set((0,words/* wordsOf */.Z9)(text)
    .filter((word) => word.length > 2 && !COMMON.test(word))
    .map((word) => word.slice(0, 5)));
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
    return `---\n${(0,dist/* stringify */.As)(head, { lineWidth: 0 })}---\n\n${[`# ${name.replace(/(^|-)(\w)/g, (_, dash, letter) => `${dash && ' '}${letter.toUpperCase()}`)}`, ...scope, ...sections].join('\n\n')}\n`;
}

// EXTERNAL MODULE: ./node_modules/.pnpm/zod@4.6.7/node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(79268);
// EXTERNAL MODULE: ./packages/cli/src/session.ts
var src_session = __webpack_require__(92517);
// EXTERNAL MODULE: ./packages/cli/src/terminal.ts
var src_terminal = __webpack_require__(1537);
// EXTERNAL MODULE: ./packages/cli/src/commands/init.ts + 1 modules
var init = __webpack_require__(71513);
;// CONCATENATED MODULE: ./packages/cli/src/commands/reviewer.ts

















async function pointsFromFeedback(session, snapshot) {
    const points = await recurringPoints(session.github());
    if (!points.length)
        throw new errors/* UsageError */.eb('No point comes up in more than one recently merged pull request. Describe the reviewer with --description and --detect.');
    const claude = await session.claude((0,load/* loadConfig */.Z9)(snapshot, session.configSource()));
    const answer = await claude?.ask({
        tier: 'mid',
        instructions: (0,prompts/* prompt */.J1)('review', 'draft-reviewer'),
        text: (0,prompts/* data */.p)('points', points.join('\n')),
        schema: schemas/* object */.Ikc({ lines: schemas/* array */.YOg(schemas/* string */.YjP()) }),
    });
    if (answer?.failure)
        src_terminal/* terminalLog */.dg.warn(`The points are quoted as people wrote them, since ${answer.failure}`);
    return (answer?.value?.lines.length ? answer.value.lines : points).slice(0, 15).map((point) => (0,words/* clip */.$Q)(point, 160));
}
async function newReviewer(name, flags) {
    const problem = nameProblem(name);
    if (problem)
        throw new errors/* UsageError */.eb(problem);
    const session = new src_session/* Session */.Nn(flags);
    const snapshot = new git_snapshot/* Snapshot */.F(session.repository(), 'worktree');
    const file = `${model_reviewers/* REVIEWERS_FOLDER */.o3}/${name}.md`;
    const others = (0,model_reviewers/* allReviewers */._e)(snapshot);
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(session.repository().root, file)))
        throw new errors/* UsageError */.eb(`${file} already exists (description: ${others.find((other) => other.file === file)?.description}). Edit it, or choose another name.`);
    const description = flags.description ??
        (flags.fromFeedback
            ? 'Checks the points that this team keeps raising in review'
            : (0,src_terminal/* isInteractive */.b4)()
                ? await (0,src_terminal/* ask */.kA)('What should it look for, in one line? ')
                : '');
    if (!description.trim())
        throw new errors/* UsageError */.eb('Say what the reviewer is for, with --description.');
    const type = flags.type ?? typeOf(description) ?? ((0,src_terminal/* isInteractive */.b4)() ? await (0,src_terminal/* ask */.kA)('Agent type: review or team? ') : undefined);
    if (!type)
        throw new errors/* UsageError */.eb('Agent type: review or team? Give it with --type.');
    const { shape } = model_reviewers/* frontMatter */.Z2;
    const text = draftReviewer({
        name,
        description,
        type: (0,settings/* parseText */.r4)(shape.type, type, '--type'),
        tier: (0,settings/* parseText */.r4)(shape.tier, flags.tier, '--tier'),
        context: (0,settings/* parseText */.r4)(shape.context, flags.context, '--context'),
        extensions: (0,words/* splitList */.ry)(flags.lang ?? '').map((extension) => extension.replace(/^\*?\.?/, '.')),
        points: [...(flags.detect ?? []), ...(flags.fromFeedback ? await pointsFromFeedback(session, snapshot) : [])],
    });
    const reviewer = (0,model_reviewers/* parseReviewer */.xT)(text, file);
    const problems = problemsOf(reviewer);
    if (problems.length)
        throw new errors/* UsageError */.eb(`${problems.join('\n')}\nNothing was written.`);
    const warnings = overlapsOf(reviewer, others);
    warnings.forEach(src_terminal/* terminalLog */.dg.warn);
    if (!flags.dry) {
        const registry = (0,external_node_path_.join)(session.repository().root, model_reviewers/* REVIEWERS_FOLDER */.o3, 'README.md');
        (0,init.createFile)((0,external_node_path_.join)(session.repository().root, file), text);
        const isNew = (0,init.createFile)(registry, '# Reviewers\n\n| Name | File | Type | Tier | Description |\n| --- | --- | --- | --- | --- |\n');
        const gap = isNew || (0,user_file/* readUserFile */.E)(registry, 'registry').endsWith('\n') ? '' : '\n';
        (0,external_node_fs_.appendFileSync)(registry, `${gap}| ${name} | ${name}.md | ${reviewer.type} | ${reviewer.tier} | ${description.replace(/\s+/g, ' ').replaceAll('|', '\\|')} |\n`);
    }
    (0,src_terminal/* print */.yy)(flags.format === 'json'
        ? { version: 1, file, text, written: !flags.dry, warnings }
        : flags.dry
            ? (0,terminal/* printable */.g$)(text)
            : `Wrote ${file}. It joins reviews once it is on the base branch.`);
}
function checkReviewers(paths, flags) {
    const session = new src_session/* Session */.Nn(flags);
    const snapshot = new git_snapshot/* Snapshot */.F(session.repository(), 'worktree');
    const given = paths.length
        ? paths.map((path) => [`./${path}`, (0,user_file/* readUserFile */.E)(session.file(path), 'reviewer')])
        : (0,model_reviewers/* reviewerPaths */.m1)(snapshot).map((path) => [path, (0,load/* readSettingsFile */.ur)(snapshot, path)]);
    const parsed = given.map(([file = '', text = '']) => {
        try {
            return (0,model_reviewers/* parseReviewer */.xT)(text, file);
        }
        catch (error) {
            if (error instanceof errors/* UsageError */.eb)
                return { file, error: error.message };
            throw error;
        }
    });
    const valid = [...(0,model_reviewers/* builtInReviewers */.aW)(), ...parsed.filter((item) => 'body' in item)];
    const reviewers = [...(paths.length ? [] : (0,model_reviewers/* builtInReviewers */.aW)()), ...parsed].map((item) => ({
        file: item.file,
        problems: 'body' in item ? problemsOf(item) : [item.error],
        warnings: 'body' in item ? overlapsOf(item, valid) : [],
    }));
    (0,src_terminal/* print */.yy)(flags.format === 'json'
        ? { version: 1, reviewers }
        : (0,terminal/* printable */.g$)(reviewers
            .map(({ file, problems, warnings }) => [`${problems.length ? 'FAIL' : 'ok  '} ${file}`, ...problems, ...warnings].join('\n     '))
            .join('\n')));
    if (reviewers.some(({ problems }) => problems.length))
        process.exitCode = 1;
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

/***/ 53687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ startClaude),
/* harmony export */   q: () => (/* binding */ throwIfRefused)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(637);

/** Loads the SDK only for a run that uses it. The address never comes from the config, since whoever wrote that would get the key. */
async function startClaude(config, access) {
    if (!access.apiKey && !access.dryRun)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('The Claude engine needs a key. Set ANTHROPIC_API_KEY, or use --engine local.');
    if (access.baseUrl && !URL.canParse(access.baseUrl))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`"${access.baseUrl}" is not an address. Correct ANTHROPIC_BASE_URL or anthropic-base-url.`);
    return new (await Promise.all(/* import() */[__webpack_require__.e(4568), __webpack_require__.e(6820)]).then(__webpack_require__.bind(__webpack_require__, 6820))).Claude(config.claude, access);
}
/** A refused key is an error, but only after the local results are out. */
function throwIfRefused(run) {
    if (run?.error)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(run.error);
}


/***/ }),

/***/ 33946:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ configForChange)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88009);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(637);
/* harmony import */ var _load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5415);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99056);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60002);






/** The top-level keys of a broken config that are valid by themselves. */
function soundPart(text) {
    let written;
    try {
        written = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, { logLevel: 'error' });
    }
    catch {
        written = {};
    }
    const sound = Object.entries((0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(written) ? written : {}).filter(([key, value]) => _schema_js__WEBPACK_IMPORTED_MODULE_2__/* .configSchema */ .Q.safeParse({ [key]: value }).success);
    return _schema_js__WEBPACK_IMPORTED_MODULE_2__/* .configSchema */ .Q.parse(Object.fromEntries(sound));
}
/**
 * The config for a change. A broken one would also stop the change that repairs it, so that change runs under what is
 * sound in the base's config. It still cannot choose its own.
 */
function configForChange(base, head, source) {
    try {
        return (0,_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadConfig */ .Z9)(base, source);
    }
    catch (error) {
        const path = (0,_load_js__WEBPACK_IMPORTED_MODULE_1__/* .configPathIn */ .HI)(base, source.path);
        if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb) || source.file || !path || !base.has(path))
            throw error;
        try {
            (0,_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadConfig */ .Z9)(head(), source);
        }
        catch {
            throw error;
        }
        return { ...(0,_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .withSettings */ .GY)(soundPart(base.read(path) ?? ''), source.settings ?? {}), brokenFile: path };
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
/* harmony import */ var _config_repair_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33946);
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
function configAt(repository, github, commit, source, head = commit) {
    const at = (wanted) => {
        (0,_git_fetch_js__WEBPACK_IMPORTED_MODULE_5__/* .ensureCommits */ .nm)(repository, (0,_connection_js__WEBPACK_IMPORTED_MODULE_2__/* .remoteFor */ .K1)(repository, github.connection), [wanted]);
        return new _git_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(repository, { commit: wanted });
    };
    return (0,_config_repair_js__WEBPACK_IMPORTED_MODULE_0__/* .configForChange */ .c)(at(commit), () => at(head), source);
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


/***/ })

};
