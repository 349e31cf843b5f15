import { clearLine, cursorTo } from 'node:readline';
import { createInterface } from 'node:readline/promises';
import { toJson } from '@qvac/core/files/write';
import type { Log } from '@qvac/core/log';
import { logSafe, type Paint, painter, withoutCommands } from '@qvac/core/output/terminal';

const BAR_WIDTH = 24;

export const paint: Paint = painter(Boolean(process.stdout.isTTY) && !process.env.NO_COLOR);
export const isInteractive = (): boolean => Boolean(process.stdin.isTTY && process.stderr.isTTY);

function eraseBar(): void {
  if (!process.stderr.isTTY) return;
  cursorTo(process.stderr, 0);
  clearLine(process.stderr, 0);
}

export function say(message: string): void {
  eraseBar();
  process.stderr.write(`${logSafe(message)}\n`);
}

export const terminalLog: Log = {
  info: say,
  warn: (message) => say(/^warning/i.test(message) ? message : `Warning: ${message}`),
  progress(label, done, total) {
    if (!process.stderr.isTTY) return;
    const filled = Math.round((BAR_WIDTH * done) / total);
    eraseBar();
    if (done < total)
      process.stderr.write(
        `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${logSafe(label).replace(/\s/g, ' ')}`.slice(
          0,
          (process.stderr.columns || 80) - 1,
        ),
      );
  },
};

/** Prints a result: text as it is, data as JSON. The CLI also runs in workflows, whose logs take commands. */
export function print(result: string | object): void {
  process.stdout.write(
    typeof result === 'string' ? `${withoutCommands(result)}\n` : toJson(result).replaceAll('##[', '#\\u0023['),
  );
}

/** Asks on stderr, so that stdout holds only the result. The end of input counts as "no". */
export async function ask(question: string): Promise<string> {
  const lines = createInterface({ input: process.stdin, output: process.stderr });
  try {
    return (
      await Promise.race([
        lines.question(question),
        new Promise<string>((done) => lines.once('close', () => done('no'))),
      ])
    ).trim();
  } catch {
    return 'no'; // Ctrl+D or Ctrl+C.
  } finally {
    lines.close();
  }
}

export const confirm = async (question: string): Promise<boolean> => /^y(es)?$/i.test(await ask(`${question} [y/N] `));
