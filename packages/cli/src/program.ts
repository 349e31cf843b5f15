import { startSpareThread } from '@qvac/duplicates/threads/workers';
import { Command } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { define, repeated } from './define.js';
import { defineFeedbackCommands } from './feedback-commands.js';

const ALL = 'also list the copies that are not worth merging';
const COVERAGE_REPORT = "an LCOV, Cobertura or Go report of the tests' coverage; may be repeated";
const MIN_COVERED = 'the least share of the new lines that tests must run';
const DRY_RUN = 'with Claude: show what would be sent, and send nothing';

/** Every command and flag. Each job is loaded only when it runs, so that none pays for another's parsers. */
export function createProgram(): Command {
  const program = new Command('qvac-actions')
    .description(manifest.description)
    .version(manifest.version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: () => {} });

  define(program, {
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
    .action(async (pr, flags) => (await import('./commands/review.js')).review(pr, flags));

  define(program, {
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
      startSpareThread();
      await (await import('./commands/scan.js')).scan(path, flags);
    });

  define(program, {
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
    .action(async (path, flags) => (await import('./commands/report.js')).report(path, flags));

  define(program, {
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
    .action(async (words, flags) => (await import('./commands/find.js')).find(words, flags));

  define(program, {
    usage: 'mcp',
    summary: 'serve find, review and report to an editor or agent, over the Model Context Protocol',
    examples: ['mcp', 'mcp -C ~/shop'],
  }).action(async (flags) => (await import('./commands/mcp.js')).mcp(flags));

  define(program, {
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
    .action(async (flags) => (await import('./commands/gate.js')).gate(flags));

  defineFeedbackCommands(program);

  define(program, {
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
    .option(
      '--resolve-conflicts',
      'with --apply: settle conflicts in lock files, imports and changelogs, test, and push',
    )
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
    .action(async (pr, flags) => (await import('./commands/verify.js')).verify(pr, flags));

  define(program, {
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
    .action(async (path, flags) => (await import('./commands/fix.js')).fix(path, flags));

  define(program, {
    usage: 'init',
    summary: 'write starter workflows and a config, overwriting nothing',
    examples: ['init', 'init --source my-org/qvac-actions@v1'],
  })
    .option('--source <owner/repository>', 'where the actions live', 'org/qvac-actions')
    .action(async (flags) => (await import('./commands/init.js')).init(flags));

  const reviewer = program
    .command('reviewer')
    .description("write and check a team's own rules, and its reviewers for the Claude engine");
  define(reviewer, {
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
    .action(async (name, flags) => (await import('./commands/reviewer.js')).newReviewer(name, flags));
  define(reviewer, {
    usage: 'check [files...]',
    summary: "check reviewers, and run the examples of the team's rules",
    examples: ['reviewer check'],
  }).action(async (files, flags) => (await import('./commands/reviewer.js')).checkReviewers(files, flags));

  return program;
}
