export const id = 1501;
export const ids = [1501];
export const modules = {

/***/ 41501:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./packages/core/src/errors.ts
var errors = __webpack_require__(637);
// EXTERNAL MODULE: ./node_modules/.pnpm/commander@14.0.3/node_modules/commander/esm.mjs
var esm = __webpack_require__(44342);
// EXTERNAL MODULE: ./packages/duplicates/src/threads/workers.ts
var workers = __webpack_require__(11744);
// EXTERNAL MODULE: ./package.json
var package_0 = __webpack_require__(8330);
;// CONCATENATED MODULE: ./packages/cli/src/define.ts

/** Adds a command with the flags that all commands take. */
function define_define(parent, { usage, summary, formats = [], examples, deep }) {
    const command = parent
        .command(usage)
        .description(summary)
        .option('-C <dir>', 'run as if started in this folder')
        .option('--config <file>', 'read this config file in place of .github/qvac.yml')
        .addOption(new esm/* Option */.c$('--format <format>', 'how to print the result').choices(['text', 'json', ...formats]).default('text'))
        .addHelpText('after', `\nExamples:\n${examples.map((example) => `  qvac-actions ${example}`).join('\n')}`);
    return deep
        ? command
            .option('--engine <engine>', 'local (the default) or claude, which reads ANTHROPIC_API_KEY or ANTHROPIC_AUTH_TOKEN')
            .option('--provider <cloud>', 'reach Claude through bedrock, vertex or foundry')
            .option('--token-budget <n>', 'the most tokens that Claude may use')
        : command;
}
const repeated = (value, earlier = []) => [...earlier, value];

;// CONCATENATED MODULE: ./packages/cli/src/feedback-commands.ts


function job(parent, name, summary, example) {
    const usage = `${parent.name() === 'review' ? 'threads review' : 'threads'} ${name} ${example}`;
    return define_define(parent, { usage: `${name} [pr]`, summary, examples: [usage] }).action(async (pr, flags) => (await Promise.all(/* import() */[__webpack_require__.e(8009), __webpack_require__.e(1136), __webpack_require__.e(4958), __webpack_require__.e(2842), __webpack_require__.e(9366), __webpack_require__.e(8457)]).then(__webpack_require__.bind(__webpack_require__, 8457))).threads(name, pr, flags));
}
const filtered = (command) => command
    .option('--reviewer <login>', 'only what this reviewer started')
    .option('--states <states>', 'only reviews in these states, as in APPROVED,CHANGES_REQUESTED')
    .option('--unresolved', 'only unresolved threads')
    .option('--not-outdated', 'leave out outdated threads')
    .addOption(new esm/* Option */.c$('--not_outdated').hideHelp());
const writing = (command) => command
    .option('--post', 'write to GitHub; without it, only say what would happen')
    .addOption(new esm/* Option */.c$('--apply').hideHelp());
const worded = (command) => writing(command).option('--body <text>', 'the text').option('--body-file <file>', 'a file with the text');
const THREAD = ['--thread-id <id>', 'the thread, as "threads list" names it'];
const REVIEW = ['--review-id <id>', 'the pending review (default: yours)'];
function defineFeedbackCommands(program) {
    const threads = program.command('threads').description('read and answer review threads');
    filtered(job(threads, 'view', 'show reviews with their threads', '12 --unresolved --tail 2'))
        .option('--tail <n>', 'keep only the last n replies of each thread')
        .option('--include-comment-node-id', "add each comment's id");
    filtered(job(threads, 'list', 'list threads, one to a line', '--unresolved --mine')).option('--mine', 'only threads in which you wrote');
    worded(job(threads, 'reply', 'reply in a thread', '--thread-id PRRT_abc --body "Done" --post')).requiredOption(...THREAD);
    writing(job(threads, 'resolve', 'resolve a thread', '--thread-id PRRT_abc --post')).requiredOption(...THREAD);
    writing(job(threads, 'unresolve', 'reopen a thread', '--thread-id PRRT_abc --post')).requiredOption(...THREAD);
    const review = threads.command('review').description('build a review, comment by comment');
    writing(job(review, 'start', 'start a pending review', '12 --post'));
    worded(job(review, 'add', 'add a comment to it', '--path src/cart.js --line 4 --body "Round here" --post'))
        .option(...REVIEW)
        .requiredOption('--path <path>', 'the file')
        .requiredOption('--line <n>', 'the line, or the last of several')
        .option('--start-line <n>', 'the first of several lines')
        .option('--side <side>', 'RIGHT (the default), or LEFT for removed lines');
    job(review, 'preview', 'show it', '12').option(...REVIEW);
    worded(job(review, 'submit', 'submit it', '--event request-changes --body "See inline" --post'))
        .option(...REVIEW)
        .option('--event <event>', 'comment (the default), approve or request-changes');
    define_define(program, {
        usage: 'feedback [pr]',
        deep: true,
        summary: "turn a pull request's comments into a plan",
        formats: ['markdown'],
        examples: ['feedback', 'feedback 12 --output plan.json', 'feedback 12 --plan plan.json --apply'],
    })
        .option('--output <file>', 'write the plan as JSON, to edit or to hand to "fix"')
        .option('--plan <file>', 'take the actions from this file')
        .option('--post', 'post the plan as one comment')
        .option('--apply', 'do the actions; without it, they are only listed')
        .option('--dry-run', 'with Claude: show what would be sent, and send nothing')
        .action(async (pr, flags) => (await Promise.all(/* import() */[__webpack_require__.e(8009), __webpack_require__.e(1136), __webpack_require__.e(4958), __webpack_require__.e(5496), __webpack_require__.e(641), __webpack_require__.e(6178), __webpack_require__.e(1159), __webpack_require__.e(2842), __webpack_require__.e(9366), __webpack_require__.e(4410), __webpack_require__.e(4667), __webpack_require__.e(3126), __webpack_require__.e(3541), __webpack_require__.e(6922), __webpack_require__.e(3760), __webpack_require__.e(3411), __webpack_require__.e(5553)]).then(__webpack_require__.bind(__webpack_require__, 55553))).feedback(pr, flags));
}

;// CONCATENATED MODULE: ./packages/cli/src/program.ts





const ALL = 'also list the copies that are not worth merging';
const COVERAGE_REPORT = "an LCOV, Cobertura or Go report of the tests' coverage; may be repeated";
const MIN_COVERED = 'the least share of the new lines that tests must run';
const DRY_RUN = 'with Claude: show what would be sent, and send nothing';
/** Every command and flag. Each job is loaded only when it runs, so that none pays for another's parsers. */
function createProgram() {
    const program = new esm/* Command */.uB('qvac-actions')
        .description(package_0/* description */.h_)
        .version(package_0/* version */.rE)
        .enablePositionalOptions()
        .exitOverride()
        .configureOutput({ outputError: () => { } });
    define_define(program, {
        usage: 'review [pr]',
        deep: true,
        summary: 'review a change',
        formats: ['markdown', 'sarif'],
        examples: [
            'review',
            'review --staged',
            'review --base main --head feature --fail-on high',
            'review --full --path src/api',
            'review 128 --post',
        ],
    })
        .option('--base <ref>', 'compare with the point where the head left this ref')
        .option('--head <ref>', 'the commit to review (default: HEAD)')
        .option('--staged', 'review what is staged')
        .option('--unstaged', 'review what is not staged yet')
        .option('--path <path>', 'review only this file or folder; may be repeated', repeated)
        .option('--full', 'review whole files, not a diff')
        .option('--title <title>', "the change's title")
        .option('--body-file <file>', "a file with the change's description")
        .option('--max-copied-percent <share>', 'reject the change if more of its new lines are copies')
        .option('--focus <notes>', 'what to look at first')
        .option('--only <families>', 'comma-separated families or rules to report')
        .option('--lint-report <file>', "a linter's or compiler's report; may be repeated", repeated)
        .option('--coverage-report <file>', COVERAGE_REPORT, repeated)
        .option('--min-covered-percent <share>', MIN_COVERED)
        .option('--fail-on <severity>', 'exit with 1 on a finding of this severity or above')
        .option('--register <file>', 'the register to start from (default: computation-register.json)')
        .option('--dry-run', DRY_RUN)
        .option('--language <language>', 'en or zh')
        .option('--post', 'post to the pull request; a terminal previews and asks first')
        .option('--event <event>', 'with --post: comment, request-changes, approve or pending')
        .option('--pick <list>', 'with --post: the findings to post, as in "1,3" or "drop 2"')
        .option('--note <text>', 'with --post: a note for the overview')
        .option('--yes', 'with --post: do not ask')
        .action(async (pr, flags) => (await Promise.all(/* import() */[__webpack_require__.e(8009), __webpack_require__.e(1136), __webpack_require__.e(4958), __webpack_require__.e(5496), __webpack_require__.e(6178), __webpack_require__.e(131), __webpack_require__.e(1159), __webpack_require__.e(2364), __webpack_require__.e(6181), __webpack_require__.e(8439), __webpack_require__.e(6820), __webpack_require__.e(2842), __webpack_require__.e(9366), __webpack_require__.e(4667), __webpack_require__.e(2102), __webpack_require__.e(3383), __webpack_require__.e(2870), __webpack_require__.e(2221), __webpack_require__.e(1952), __webpack_require__.e(5018), __webpack_require__.e(3427), __webpack_require__.e(5130), __webpack_require__.e(1210)]).then(__webpack_require__.bind(__webpack_require__, 61210))).review(pr, flags));
    define_define(program, {
        usage: 'scan [path]',
        deep: true,
        summary: 'update the register, and print the rules that are written twice',
        formats: ['markdown'],
        examples: ['scan', 'scan src/pricing', 'scan --shard 1/4 --register part-1.json', 'scan --merge part-*.json'],
    })
        .option('--full', 'analyse every file again')
        .option('--allow-shallow', 'allow an incremental scan of a shallow clone')
        .option('--dry-run', DRY_RUN)
        .option('--batch', 'describe units through Message Batches, or resume a batch')
        .option('--all', ALL)
        .option('--no-opus', 'do not ask the frontier model to break ties for the canonical copy')
        .option('--register <file>', 'where the register is kept (default: computation-register.json)')
        .option('--shard <I/N>', 'analyse only this share of the files')
        .option('--merge <files...>', "start from these shards' registers")
        .action(async (path, flags) => {
        (0,workers/* startSpareThread */.Ao)();
        await (await Promise.all(/* import() */[__webpack_require__.e(8009), __webpack_require__.e(1136), __webpack_require__.e(4958), __webpack_require__.e(5496), __webpack_require__.e(641), __webpack_require__.e(6178), __webpack_require__.e(680), __webpack_require__.e(2842), __webpack_require__.e(9366), __webpack_require__.e(4410), __webpack_require__.e(4667), __webpack_require__.e(3126), __webpack_require__.e(4988), __webpack_require__.e(3492), __webpack_require__.e(7965), __webpack_require__.e(6675)]).then(__webpack_require__.bind(__webpack_require__, 86675))).scan(path, flags);
    });
    define_define(program, {
        usage: 'report [path]',
        deep: true,
        summary: 'rank the rules and types that are written twice',
        formats: ['markdown', 'sarif', 'html'],
        examples: [
            'report',
            'report --output report.html',
            'report --changed main --fail-on-new',
            'report --domain payments',
            'report --accept S2 --reason "Two teams own these"',
        ],
    })
        .option('--all', ALL)
        .option('--changed <base>', 'only what touches code that is new since this ref')
        .option('--dry-run', DRY_RUN)
        .option('--type-constraints', 'only types, schemas, tables and patterns')
        .option('--domain <term>', 'only what mentions this term')
        .option('--output <file>', 'write the report to this file; its extension picks the format')
        .option('--register <file>', 'the register to start from (default: computation-register.json)')
        .option('--baseline <file>', 'the accepted clusters (default: .github/qvac-baseline.json)')
        .option('--accept <clusters...>', 'add these labels or ids, or "all", to the baseline')
        .option('--reason <text>', 'with --accept: why')
        .option('--fail-on-new', 'exit with 1 on a cluster that the baseline does not accept')
        .action(async (path, flags) => (await Promise.all(/* import() */[__webpack_require__.e(8009), __webpack_require__.e(1136), __webpack_require__.e(4958), __webpack_require__.e(5496), __webpack_require__.e(641), __webpack_require__.e(6178), __webpack_require__.e(131), __webpack_require__.e(1159), __webpack_require__.e(680), __webpack_require__.e(2842), __webpack_require__.e(9366), __webpack_require__.e(4410), __webpack_require__.e(4667), __webpack_require__.e(2102), __webpack_require__.e(3383), __webpack_require__.e(3126), __webpack_require__.e(4988), __webpack_require__.e(2870), __webpack_require__.e(2024), __webpack_require__.e(3492), __webpack_require__.e(3366), __webpack_require__.e(6076)]).then(__webpack_require__.bind(__webpack_require__, 16076))).report(path, flags));
    define_define(program, {
        usage: 'find [words...]',
        summary: 'ask whether code exists already, by a few words or by a draft',
        examples: [
            'find free shipping',
            'find --file draft.ts',
            "find --code 'const half = (n) => Math.round(n / 2)' --path src/cart.ts",
        ],
    })
        .option('--code <draft>', 'a draft of the code')
        .option('--file <file>', 'a file that holds the draft, or - for standard input')
        .option('--path <path>', 'the file that the draft is for')
        .option('--language <language>', "the draft's language, where no file gives it")
        .action(async (words, flags) => (await Promise.all(/* import() */[__webpack_require__.e(8009), __webpack_require__.e(1136), __webpack_require__.e(4958), __webpack_require__.e(5496), __webpack_require__.e(641), __webpack_require__.e(6178), __webpack_require__.e(131), __webpack_require__.e(2842), __webpack_require__.e(9366), __webpack_require__.e(4410), __webpack_require__.e(4667), __webpack_require__.e(2102), __webpack_require__.e(3383), __webpack_require__.e(3126), __webpack_require__.e(4988), __webpack_require__.e(2870), __webpack_require__.e(3541), __webpack_require__.e(6922), __webpack_require__.e(2024), __webpack_require__.e(3035)]).then(__webpack_require__.bind(__webpack_require__, 65209))).find(words, flags));
    define_define(program, {
        usage: 'mcp',
        summary: 'serve find, review and report to an editor or agent, over the Model Context Protocol',
        examples: ['mcp', 'mcp -C ~/shop'],
    }).action(async (flags) => (await Promise.all(/* import() */[__webpack_require__.e(8009), __webpack_require__.e(1136), __webpack_require__.e(4958), __webpack_require__.e(5496), __webpack_require__.e(641), __webpack_require__.e(6178), __webpack_require__.e(131), __webpack_require__.e(1159), __webpack_require__.e(2364), __webpack_require__.e(6181), __webpack_require__.e(8439), __webpack_require__.e(6820), __webpack_require__.e(680), __webpack_require__.e(745), __webpack_require__.e(2842), __webpack_require__.e(9366), __webpack_require__.e(4410), __webpack_require__.e(4667), __webpack_require__.e(2102), __webpack_require__.e(3383), __webpack_require__.e(3126), __webpack_require__.e(4988), __webpack_require__.e(2870), __webpack_require__.e(3541), __webpack_require__.e(6922), __webpack_require__.e(2221), __webpack_require__.e(2024), __webpack_require__.e(1952), __webpack_require__.e(5018), __webpack_require__.e(3427), __webpack_require__.e(4880)]).then(__webpack_require__.bind(__webpack_require__, 14880))).mcp(flags));
    define_define(program, {
        usage: 'gate',
        summary: "wait for a commit's checks",
        examples: ['gate', 'gate --sha main --required "CI / test*"'],
    })
        .option('--sha <sha>', 'the commit (default: HEAD)')
        .option('--required <globs>', 'names that must each match a check')
        .option('--ignore <globs>', 'checks to leave out')
        .option('--informational <globs>', 'checks that never fail the gate (default: codecov/*)')
        .option('--interval-seconds <n>', 'the time between polls')
        .option('--settle-seconds <n>', 'how long all must stay green')
        .option('--timeout-seconds <n>', 'how long to wait')
        .action(async (flags) => (await Promise.all(/* import() */[__webpack_require__.e(8009), __webpack_require__.e(1136), __webpack_require__.e(4958), __webpack_require__.e(5496), __webpack_require__.e(2842), __webpack_require__.e(9366), __webpack_require__.e(1952), __webpack_require__.e(2857)]).then(__webpack_require__.bind(__webpack_require__, 749))).gate(flags));
    defineFeedbackCommands(program);
    define_define(program, {
        usage: 'verify [pr]',
        deep: true,
        summary: 'show whether the tests prove a change, rate it, and merge it if asked; with no change, list the queue',
        formats: ['markdown', 'sarif'],
        examples: ['verify --base main', 'verify', 'verify 12', 'verify 12 --apply', 'verify 12 --merge --apply'],
    })
        .option('--base <ref>', 'verify the checked-out branch against this ref, with no GitHub')
        .option('--title <title>', "with --base: the change's title (default: that of its one commit)")
        .option('--budget-seconds <n>', 'how long to spend on breaking lines and swapping tests (default: 300)')
        .option('--coverage-report <file>', COVERAGE_REPORT, repeated)
        .option('--min-covered-percent <share>', MIN_COVERED)
        .option('--fail-on <severity>', 'exit with 1 on a finding of this severity or above, or on failing tests')
        .option('--resolve-conflicts', 'with --apply: settle conflicts in lock files, imports and changelogs, test, and push')
        .option('--post', 'write the comment and labels')
        .option('--apply', 'as --post, and allow pushing and merging; a terminal asks what to do')
        .option('--merge', 'short for --decision merge')
        .option('--decision <what>', 'merge, merge-with-tests, auto-merge, push-tests, reject or skip')
        .option('--reason <text>', 'why it is rejected')
        .option('--update', 'merge the base in and push, if the branch is behind')
        .option('--on-new-commits <what>', 'continue, stop or unlabel')
        .option('--on-pending-ci <what>', 'wait, continue or stop')
        .option('--on-failed-ci <what>', 'continue, stop or unlabel')
        .option('--merge-method <method>', 'squash (the default), merge or rebase')
        .option('--test-command <command>', 'run this in place of the detected runner')
        .option('--label <label>', "the queue's label")
        .option('--days <n>', 'how far back the queue goes')
        .action(async (pr, flags) => (await Promise.all(/* import() */[__webpack_require__.e(8009), __webpack_require__.e(1136), __webpack_require__.e(4958), __webpack_require__.e(5496), __webpack_require__.e(641), __webpack_require__.e(6178), __webpack_require__.e(131), __webpack_require__.e(1159), __webpack_require__.e(7406), __webpack_require__.e(6820), __webpack_require__.e(2842), __webpack_require__.e(9366), __webpack_require__.e(4410), __webpack_require__.e(4667), __webpack_require__.e(2102), __webpack_require__.e(3383), __webpack_require__.e(9980), __webpack_require__.e(2870), __webpack_require__.e(1317), __webpack_require__.e(2645), __webpack_require__.e(1952), __webpack_require__.e(3427), __webpack_require__.e(3845), __webpack_require__.e(6491), __webpack_require__.e(7567)]).then(__webpack_require__.bind(__webpack_require__, 47567))).verify(pr, flags));
    define_define(program, {
        usage: 'fix [report]',
        deep: true,
        summary: "apply a report's fixes, one tested commit each",
        examples: ['fix report.json --dry-run', 'fix report.json', 'fix audit.md --only A1,A3 --yes'],
    })
        .option('--dry-run', 'show the plan, and change nothing')
        .option('--only <ids>', 'comma-separated ids or labels')
        .option('--yes', 'accept guided fixes without asking')
        .option('--stage', 'leave the fixes staged, and commit nothing')
        .option('--test-command <command>', 'run this in place of the detected runner')
        .action(async (path, flags) => (await Promise.all(/* import() */[__webpack_require__.e(8009), __webpack_require__.e(1136), __webpack_require__.e(4958), __webpack_require__.e(5496), __webpack_require__.e(641), __webpack_require__.e(6178), __webpack_require__.e(131), __webpack_require__.e(1159), __webpack_require__.e(7406), __webpack_require__.e(2842), __webpack_require__.e(9366), __webpack_require__.e(4410), __webpack_require__.e(4667), __webpack_require__.e(2102), __webpack_require__.e(3383), __webpack_require__.e(9980), __webpack_require__.e(2870), __webpack_require__.e(1317), __webpack_require__.e(2645), __webpack_require__.e(2221), __webpack_require__.e(3845), __webpack_require__.e(8090), __webpack_require__.e(3231)]).then(__webpack_require__.bind(__webpack_require__, 43231))).fix(path, flags));
    define_define(program, {
        usage: 'init',
        summary: 'write starter workflows and a config, overwriting nothing',
        examples: ['init', 'init --source my-org/qvac-actions@v1'],
    })
        .option('--source <owner/repository>', 'where the actions live', 'org/qvac-actions')
        .action(async (flags) => (await Promise.all(/* import() */[__webpack_require__.e(8009), __webpack_require__.e(1136), __webpack_require__.e(4958), __webpack_require__.e(2842), __webpack_require__.e(9366), __webpack_require__.e(1513)]).then(__webpack_require__.bind(__webpack_require__, 71513))).init(flags));
    const reviewer = program
        .command('reviewer')
        .description("write and check a team's own rules, and its reviewers for the Claude engine");
    define_define(reviewer, {
        usage: 'new <name>',
        summary: 'write a code pattern that needs no key, or a reviewer for Claude, under .github/qvac',
        deep: true,
        examples: [
            `reviewer new whole-cents --lang ts --pattern 'parseFloat($A)' --message "Amounts are whole cents." --invalid 'parseFloat(price)'`,
            'reviewer new money --description "Checks that amounts are whole cents" --lang ts',
            'reviewer new house-rules --from-feedback --dry',
        ],
    })
        .option('--pattern <code>', 'code to flag, in which $NAME stands for any one part and $$$ for any number')
        .option('--message <text>', 'with --pattern: what to say')
        .option('--path <glob>', 'with --pattern: only these files; may be repeated', repeated)
        .option('--invalid <code>', 'with --pattern: an example that must match; may be repeated', repeated)
        .option('--valid <code>', 'with --pattern: an example that must not; may be repeated', repeated)
        .option('--description <text>', 'what it is for, in one line')
        .option('--type <type>', 'review or team (default: from the description)')
        .option('--tier <tier>', 'small, mid or frontier')
        .option('--context <context>', 'diff-only, full-file or project-structure')
        .option('--lang <extensions>', 'only files with these extensions')
        .option('--detect <pattern>', 'something to look for; may be repeated', repeated)
        .option('--from-feedback', 'draft it from points that people keep raising in merged pull requests')
        .option('--dry', 'print it, and write nothing')
        .action(async (name, flags) => (await Promise.all(/* import() */[__webpack_require__.e(8009), __webpack_require__.e(1136), __webpack_require__.e(4958), __webpack_require__.e(5496), __webpack_require__.e(2842), __webpack_require__.e(9366), __webpack_require__.e(2102), __webpack_require__.e(3760), __webpack_require__.e(8011)]).then(__webpack_require__.bind(__webpack_require__, 8177))).newReviewer(name, flags));
    define_define(reviewer, {
        usage: 'check [files...]',
        summary: "check reviewers, and run the examples of the team's rules",
        examples: ['reviewer check'],
    }).action(async (files, flags) => (await Promise.all(/* import() */[__webpack_require__.e(8009), __webpack_require__.e(1136), __webpack_require__.e(4958), __webpack_require__.e(5496), __webpack_require__.e(2842), __webpack_require__.e(9366), __webpack_require__.e(2102), __webpack_require__.e(3760), __webpack_require__.e(8011)]).then(__webpack_require__.bind(__webpack_require__, 8177))).checkReviewers(files, flags));
    return program;
}

// EXTERNAL MODULE: ./packages/cli/src/terminal.ts
var terminal = __webpack_require__(1537);
;// CONCATENATED MODULE: ./packages/cli/src/main.ts




/** Lets `-C DIR` and the like stand before the command too, as they do in git. */
function commandFirst(args) {
    let leading = 0;
    while (/^(-C|--config|--format)$/.test(args[leading] ?? '') && args[leading + 2])
        leading += 2;
    return [...args.slice(leading), ...args.slice(0, leading)];
}
async function main() {
    const args = process.argv.slice(2);
    process.stdout.on('error', (error) => {
        // A reader such as `head` may stop early.
        if (error.code !== 'EPIPE')
            throw error;
    });
    try {
        await createProgram().parseAsync(commandFirst(args), { from: 'user' });
    }
    catch (error) {
        if (error instanceof esm/* CommanderError */.b7 && error.exitCode === 0)
            return;
        const usage = error instanceof esm/* CommanderError */.b7 &&
            (error.code === 'commander.help'
                ? 'Name a command.'
                : `${error.message.replace(/^error: /, '')}\nRun with --help for usage.`);
        const { kind, message, exitCode } = (0,errors/* describeFailure */.Ic)(usage ? new errors/* UsageError */.eb(usage) : error);
        (0,terminal/* say */.cv)(message);
        if (args.some((arg, n) => arg === '--format=json' || (arg === 'json' && args[n - 1] === '--format')))
            (0,terminal/* print */.yy)({ version: 1, error: { kind, message } });
        process.exitCode = exitCode;
    }
}


/***/ }),

/***/ 1537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b4: () => (/* binding */ isInteractive),
/* harmony export */   cv: () => (/* binding */ say),
/* harmony export */   dg: () => (/* binding */ terminalLog),
/* harmony export */   kA: () => (/* binding */ ask),
/* harmony export */   lJ: () => (/* binding */ confirm),
/* harmony export */   nI: () => (/* binding */ paint),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80481);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_readline__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_readline_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26848);
/* harmony import */ var node_readline_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_readline_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_core_files_write__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90703);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53370);




const BAR_WIDTH = 24;
const paint = (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_3__/* .painter */ .C2)(Boolean(process.stdout.isTTY) && !process.env.NO_COLOR);
const isInteractive = () => Boolean(process.stdin.isTTY && process.stderr.isTTY);
function eraseBar() {
    if (!process.stderr.isTTY)
        return;
    (0,node_readline__WEBPACK_IMPORTED_MODULE_0__.cursorTo)(process.stderr, 0);
    (0,node_readline__WEBPACK_IMPORTED_MODULE_0__.clearLine)(process.stderr, 0);
}
function say(message) {
    eraseBar();
    process.stderr.write(`${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_3__/* .logSafe */ .sN)(message)}\n`);
}
const terminalLog = {
    info: say,
    warn: (message) => say(/^warning/i.test(message) ? message : `Warning: ${message}`),
    progress(label, done, total) {
        if (!process.stderr.isTTY)
            return;
        const filled = Math.round((BAR_WIDTH * done) / total);
        eraseBar();
        if (done < total)
            process.stderr.write(`${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_3__/* .logSafe */ .sN)(label).replace(/\s/g, ' ')}`.slice(0, (process.stderr.columns || 80) - 1));
    },
};
/** Prints a result: text as it is, data as JSON. The CLI also runs in workflows, whose logs take commands. */
function print(result) {
    process.stdout.write(typeof result === 'string' ? `${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_3__/* .withoutCommands */ .Df)(result)}\n` : (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_2__/* .toJson */ .a)(result).replaceAll('##[', '#\\u0023['));
}
/** Asks on stderr, so that stdout holds only the result. The end of input counts as "no". */
async function ask(question) {
    const lines = (0,node_readline_promises__WEBPACK_IMPORTED_MODULE_1__.createInterface)({ input: process.stdin, output: process.stderr });
    try {
        return (await Promise.race([
            lines.question(question),
            new Promise((done) => lines.once('close', () => done('no'))),
        ])).trim();
    }
    catch {
        return 'no'; // Ctrl+D or Ctrl+C.
    }
    finally {
        lines.close();
    }
}
const confirm = async (question) => /^y(es)?$/i.test(await ask(`${question} [y/N] `));


/***/ }),

/***/ 637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ic: () => (/* binding */ describeFailure),
/* harmony export */   _7: () => (/* binding */ ServiceError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eb: () => (/* binding */ UsageError)
/* harmony export */ });
/** The user can fix this: wrong usage, config or input. The message names the cause and the fix. */
class UsageError extends Error {
}
/** Something outside failed: GitHub, Anthropic, git or the disk. */
class ServiceError extends Error {
}
const messageOf = (error) => (error instanceof Error ? error.message : String(error));
/** How every entry words an error. Only our own bugs show a stack. */
function describeFailure(error) {
    if (error instanceof UsageError)
        return { kind: 'usage', exitCode: 2, message: error.message };
    if (error instanceof ServiceError)
        return { kind: 'service', exitCode: 3, message: error.message };
    const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
    return { kind: 'bug', exitCode: 3, message: `This is a bug in qvac-actions. Please report it.\n${detail}` };
}


/***/ }),

/***/ 90703:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ toJson),
/* harmony export */   v: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(637);




/** Replaces a file in one step, so that a reader, a crash or a full disk sees the old text or the new, never half. */
function writeAtomically(path, text) {
    const draft = `${path}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`;
    let opened = false;
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true });
        const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(draft, 'wx');
        opened = true;
        try {
            for (const piece of typeof text === 'string' || Buffer.isBuffer(text) ? [text] : text)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(file, piece);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.fsyncSync)(file);
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
        }
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(draft, path);
    }
    catch (error) {
        if (opened)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(draft, { force: true });
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ServiceError */ ._7(`Cannot write ${path}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error).replaceAll(draft, path)}`);
    }
}
const toJson = (value) => `${JSON.stringify(value, null, 2)}\n`;


/***/ }),

/***/ 53370:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C2: () => (/* binding */ painter),
/* harmony export */   Df: () => (/* binding */ withoutCommands),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   sN: () => (/* binding */ logSafe)
/* harmony export */ });
/** Replaces control and text-direction characters, which could redraw a terminal or reorder what a reader sees. */
const printable = (text) => text.replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069\u2028\u2029]/gu, '\ufffd');
/** Text for a log that a runner may read: it takes `::name` at a line's start, and `##[name]` anywhere, as commands. */
const logSafe = (text) => withoutCommands(printable(text));
const withoutCommands = (text) => text.replace(/^(\s*):(?=:)/gm, '$1:\u200b').replaceAll('##[', '#\u200b#[');
const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
const painter = (coloured) => (colour, text) => coloured ? `\x1b[${CODES[colour]}m${printable(text)}\x1b[0m` : printable(text);


/***/ }),

/***/ 11744:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ao: () => (/* binding */ startSpareThread),
/* harmony export */   sE: () => (/* binding */ takeThread),
/* harmony export */   us: () => (/* binding */ threadLimit)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _qvac_core_bundle_folder__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53007);




/** Young objects that fit in the processor's cache are quicker to collect. */
const LIMITS = { maxYoungGenerationSizeMb: 24 };
let spare;
/** How many threads can work beside the main one. From source there is no script for them. */
const threadLimit = () => ((0,_qvac_core_bundle_folder__WEBPACK_IMPORTED_MODULE_3__/* .bundleFolder */ .L)() ? (0,node_os__WEBPACK_IMPORTED_MODULE_0__.availableParallelism)() - 1 : 0);
const newThread = () => new node_worker_threads__WEBPACK_IMPORTED_MODULE_2__.Worker((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_qvac_core_bundle_folder__WEBPACK_IMPORTED_MODULE_3__/* .bundleFolder */ .L)() ?? '', 'worker.js'), { resourceLimits: LIMITS });
/** Lets a thread load its code while this one loads its own. If no pool takes it, it holds nothing up. */
function startSpareThread() {
    if (spare || !threadLimit())
        return;
    spare = newThread().on('error', () => {
        spare = undefined;
    });
    spare.unref();
}
function takeThread() {
    const thread = spare ?? newThread();
    spare = undefined;
    thread.ref();
    return thread;
}


/***/ }),

/***/ 8330:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('{"rE":"1.0.0","h_":"GitHub Actions and a CLI that take a pull request from opened to merged and keep each business rule in one place"}');

/***/ })

};
