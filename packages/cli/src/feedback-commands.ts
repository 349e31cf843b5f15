import { type Command, Option } from 'commander';
import type { ThreadJob } from './commands/threads.js';
import { define } from './define.js';

function job(parent: Command, name: ThreadJob, summary: string, example: string): Command {
  const usage = `${parent.name() === 'review' ? 'threads review' : 'threads'} ${name} ${example}`;
  return define(parent, { usage: `${name} [pr]`, summary, examples: [usage] }).action(async (pr, flags) =>
    (await import('./commands/threads.js')).threads(name, pr, flags),
  );
}

const filtered = (command: Command): Command =>
  command
    .option('--reviewer <login>', 'only what this reviewer started')
    .option('--states <states>', 'only reviews in these states, as in APPROVED,CHANGES_REQUESTED')
    .option('--unresolved', 'only unresolved threads')
    .option('--not-outdated', 'leave out outdated threads')
    .addOption(new Option('--not_outdated').hideHelp());
const writing = (command: Command): Command =>
  command
    .option('--post', 'write to GitHub; without it, only say what would happen')
    .addOption(new Option('--apply').hideHelp());
const worded = (command: Command): Command =>
  writing(command).option('--body <text>', 'the text').option('--body-file <file>', 'a file with the text');
const THREAD = ['--thread-id <id>', 'the thread, as "threads list" names it'] as const;
const REVIEW = ['--review-id <id>', 'the pending review (default: yours)'] as const;

export function defineFeedbackCommands(program: Command): void {
  const threads = program.command('threads').description('read and answer review threads');
  filtered(job(threads, 'view', 'show reviews with their threads', '12 --unresolved --tail 2'))
    .option('--tail <n>', 'keep only the last n replies of each thread')
    .option('--include-comment-node-id', "add each comment's id");
  filtered(job(threads, 'list', 'list threads, one to a line', '--unresolved --mine')).option(
    '--mine',
    'only threads in which you wrote',
  );
  worded(job(threads, 'reply', 'reply in a thread', '--thread-id PRRT_abc --body "Done" --post')).requiredOption(
    ...THREAD,
  );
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

  define(program, {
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
    .action(async (pr, flags) => (await import('./commands/feedback.js')).feedback(pr, flags));
}
