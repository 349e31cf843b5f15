import { describeFailure, UsageError } from '@qvac/core/errors';
import { CommanderError } from 'commander';
import { createProgram } from './program.js';
import { print, say } from './terminal.js';

/** Lets `-C DIR` and the like stand before the command too, as they do in git. */
function commandFirst(args: string[]): string[] {
  let leading = 0;
  while (/^(-C|--config|--format)$/.test(args[leading] ?? '') && args[leading + 2]) leading += 2;
  return [...args.slice(leading), ...args.slice(0, leading)];
}

export async function main(): Promise<void> {
  const args = process.argv.slice(2);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may stop early.
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    await createProgram().parseAsync(commandFirst(args), { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return;
    const usage =
      error instanceof CommanderError &&
      (error.code === 'commander.help'
        ? 'Name a command.'
        : `${error.message.replace(/^error: /, '')}\nRun with --help for usage.`);
    const { kind, message, exitCode } = describeFailure(usage ? new UsageError(usage) : error);
    say(message);
    if (args.some((arg, n) => arg === '--format=json' || (arg === 'json' && args[n - 1] === '--format')))
      print({ version: 1, error: { kind, message } });
    process.exitCode = exitCode;
  }
}
