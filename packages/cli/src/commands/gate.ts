import { clearScreenDown, moveCursor } from 'node:readline';
import { loadConfig } from '@qvac/core/config/load';
import { ServiceError } from '@qvac/core/errors';
import { Repository } from '@qvac/core/git/repository';
import { Snapshot } from '@qvac/core/git/snapshot';
import { ownJob } from '@qvac/core/github/own-job';
import { painter } from '@qvac/core/output/terminal';
import { explain } from '@qvac/merge/gate/explain';
import { failureLines, headline, renderGateTable } from '@qvac/merge/gate/render';
import type { Verdict } from '@qvac/merge/gate/verdict';
import { signalOf, waitForChecks, watchOf } from '@qvac/merge/gate/wait';
import { type CommonFlags, Session } from '../session.js';
import { paint, print, say } from '../terminal.js';

const CONFIG_FLAGS = Object.fromEntries(
  ['required', 'ignore', 'informational', 'intervalSeconds', 'settleSeconds', 'timeoutSeconds'].map((key) => [
    key,
    `gate.${key}`,
  ]),
);

/** Redraws the table in a terminal. Elsewhere it says only how many are left, when that changes. */
function liveTable(): { draw(verdict: Verdict): void; erase(): void } {
  const { stderr } = process;
  let [height, waiting] = [0, 0];
  const erase = (): void => {
    if (height) moveCursor(stderr, 0, -height);
    if (height) clearScreenDown(stderr);
    height = 0;
  };
  return {
    erase,
    draw(verdict) {
      if (!stderr.isTTY && verdict.pending.length && verdict.pending.length !== waiting)
        say(`Waiting for ${verdict.pending.length} of ${verdict.items.length} checks.`);
      waiting = verdict.pending.length;
      if (!stderr.isTTY) return;
      erase();
      const items = verdict.items.map((item) => ({
        ...item,
        name: item.name.slice(0, Math.max(10, stderr.columns - 36)),
      }));
      const rows = [
        ...renderGateTable({ ...verdict, items }, painter(!process.env.NO_COLOR), Math.max(3, stderr.rows - 3)),
        waiting ? `Waiting for ${waiting}…` : 'Settling…',
      ];
      stderr.write(`${rows.join('\n')}\n`);
      height = rows.length;
    },
  };
}

export async function gate(flags: CommonFlags & { sha?: string }): Promise<void> {
  const session = new Session(flags);
  // Given a whole commit id and GITHUB_REPOSITORY, no clone is needed.
  const inClone = new Repository(session.cwd).ask(['rev-parse', '--is-inside-work-tree']) === 'true';
  const sha = /^[\da-f]{40}$/.test(flags.sha ?? '')
    ? (flags.sha as string)
    : session.repository().commit(flags.sha ?? 'HEAD');
  const settings = loadConfig(
    inClone ? new Snapshot(session.repository(), 'worktree') : undefined,
    session.configSource(CONFIG_FLAGS),
  ).gate;
  const github = session.github();
  const table = liveTable();
  const result = await waitForChecks(watchOf(github.connection, sha), settings, ownJob(), table.draw);
  table.erase();
  if (result.result === 'error')
    throw new ServiceError(`${headline(result)} Check too that ${sha.slice(0, 8)} has been pushed.`);
  const failed = await explain(github, result.failed);
  const text = [
    renderGateTable(result, paint).join('\n'),
    ...failureLines(failed).map((lines) => paint('dim', lines)),
    paint(result.result === 'success' ? 'green' : 'red', headline(result)),
  ];
  print(
    flags.format === 'json'
      ? { version: 1, sha, ...result, conclusion: signalOf(result), failed }
      : text.filter(Boolean).join('\n\n'),
  );
  if (result.result !== 'success') process.exitCode = 1;
}
