import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ServiceError, UsageError } from '../errors.js';
import { withCleanUp } from '../interrupt.js';
import { encodeLike } from '../text/encode.js';
import { credentials, type Remote } from './fetch.js';
import { Repository, splitZero } from './repository.js';
import { Snapshot } from './snapshot.js';

/** New text by path. Null deletes the file. */
export type Edits = Record<string, string | null>;

/** Hooks are the repository's code, and git has our token in its environment. */
export const NO_HOOKS = ['-c', `core.hooksPath=${devNull}`];

/** Why a path may not be written, if it may not. */
export function pathProblem(root: string, path: string): string | undefined {
  const parts = path.split('/');
  if (/^~|[\\:\0]/.test(path) || parts.some((part) => /^(\.*|\.git[. ]*|git~1|node_modules)$/i.test(part)))
    return `${path} is not a path inside the repository`;
  const isBlocked = (_: string, n: number): boolean => {
    const stat = lstatSync(join(root, ...parts.slice(0, n + 1)), { throwIfNoEntry: false });
    return Boolean(stat && (n < parts.length - 1 ? !stat.isDirectory() : stat.isSymbolicLink()));
  };
  return parts.some(isBlocked) ? `${path} leads through a symlink or a file` : undefined;
}

/** A checkout of our own, in which tests run and commits are made. */
export class Worktree extends Repository {
  private readonly written = new Set<string>();

  constructor(
    root: string,
    readonly origin: Repository,
  ) {
    super(root, origin.access);
  }

  head(): string {
    return this.commit('HEAD');
  }

  snapshot(): Snapshot {
    return new Snapshot(this, { commit: this.head() });
  }

  write(edits: Edits): void {
    for (const [path, text] of Object.entries(edits)) {
      const [problem, full] = [pathProblem(this.root, path), join(this.root, path)];
      if (problem) throw new UsageError(problem);
      this.written.add(path);
      if (text === null) rmSync(full, { force: true });
      else {
        const bytes = existsSync(full) ? encodeLike(readFileSync(full), text) : Buffer.from(text);
        if (!bytes) throw new UsageError(`${path} mixes line endings, or its encoding cannot hold the new text`);
        mkdirSync(dirname(full), { recursive: true });
        writeFileSync(full, bytes);
      }
    }
  }

  /** Does some work with these edits in place, and then puts the commit's own files back. */
  async trying<T>(edits: Edits, work: () => Promise<T>): Promise<T> {
    try {
      this.write(edits);
      return await work();
    } finally {
      this.resetTo('HEAD');
    }
  }

  /** Commits what `write` wrote, and nothing that a test left behind. */
  save(message: string): string {
    this.text(['add', '--all', '--force', '--', ...this.written]);
    this.text([...this.asAuthor(), 'commit', '--quiet', '--allow-empty', '--file=-', '--only', '--', ...this.written], {
      input: message,
    });
    this.written.clear();
    return this.head();
  }

  resetTo(commit: string): void {
    for (const path of this.written) rmSync(join(this.root, path), { force: true });
    this.written.clear();
    this.text([...NO_HOOKS, 'reset', '--quiet', '--hard', commit]);
  }

  /**
   * Merges a commit in. Returns the files in conflict, and then leaves all as it was. `settle` may first mend such files
   * on disk, and gives back those that it could not.
   */
  async mergeIn(
    commit: string,
    message: string,
    settle?: (conflicts: string[]) => Promise<string[]>,
  ): Promise<string[]> {
    const { status, stderr } = this.attempt([
      ...this.asAuthor(),
      '-c',
      'rerere.enabled=false',
      'merge',
      '--quiet',
      '--ff',
      '-m',
      message,
      commit,
    ]);
    if (status === 0) return [];
    const conflicts = [...new Set(splitZero(this.bytes(['diff-files', '--name-only', '-z', '--diff-filter=U'])))];
    if (!conflicts.length) throw new ServiceError(`git merge failed: ${stderr.trim()}`);
    const left = (await settle?.(conflicts)) ?? conflicts;
    if (!left.length) {
      this.text(['add', '--', ...conflicts]);
      this.text([...this.asAuthor(), 'commit', '--quiet', '-m', message]);
      this.written.clear();
    }
    this.resetTo('HEAD');
    return left;
  }

  /** Never forced: if the branch has moved, the push fails and its commits stay. */
  push(remote: Remote, branch: string): void {
    const args = [
      ...NO_HOOKS,
      'push',
      '--quiet',
      '--no-follow-tags',
      '--',
      remote.source,
      `${this.head()}:refs/heads/${branch}`,
    ];
    let result = this.origin.attempt(args, { env: credentials(remote) });
    // A person's own credentials may stand in for a token that cannot push. The checkout's token may not.
    if (result.status !== 0 && remote.token && !this.origin.holdsToken()) result = this.origin.attempt(args);
    if (result.status !== 0)
      throw new ServiceError(
        `Cannot push to ${branch}: ${result.stderr.trim()}\nIf the branch has moved, run again. The token needs "contents: write".`,
      );
  }

  private asAuthor(): string[] {
    const isKnown = this.ask(['config', 'user.email']) && this.ask(['config', 'user.name']);
    return [
      ...NO_HOOKS,
      ...(isKnown
        ? []
        : [
            '-c',
            'user.name=github-actions[bot]',
            '-c',
            'user.email=41898282+github-actions[bot]@users.noreply.github.com',
          ]),
    ];
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function remove(repository: Repository, folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  repository.attempt(['worktree', 'remove', '--force', folder]);
}

/** Works in a temporary worktree, which is removed afterwards. So is one that a killed run left. */
export function inWorktree<T>(
  repository: Repository,
  commit: string,
  work: (tree: Worktree) => Promise<T>,
): Promise<T> {
  for (const [, folder, pid] of repository
    .text(['worktree', 'list', '--porcelain'])
    .matchAll(/^worktree (.*\/qvac-worktree-(\d+)-\w{6})$/gm))
    if (!isRunning(Number(pid))) remove(repository, folder as string);
  const folder = realpathSync(mkdtempSync(join(tmpdir(), `qvac-worktree-${process.pid}-`)));
  return withCleanUp(
    () => remove(repository, folder),
    async () => {
      repository.text([
        ...NO_HOOKS,
        '-c',
        'core.sparseCheckout=false',
        'worktree',
        'add',
        '--quiet',
        '--detach',
        folder,
        commit,
      ]);
      return work(new Worktree(folder, repository));
    },
  );
}
