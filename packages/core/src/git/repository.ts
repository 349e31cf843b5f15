import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { ServiceError, UsageError } from '../errors.js';
import { LIMITS } from '../limits.js';

export interface GitOptions {
  input?: string | Buffer;
  env?: NodeJS.ProcessEnv;
}

export interface GitResult {
  status: number;
  stdout: Buffer;
  stderr: string;
}

// Settings that would change what we parse, or run a program of the user's.
const NEUTRAL = [
  'core.quotePath=false',
  'core.fsmonitor=false',
  'color.ui=false',
  'diff.suppressBlankEmpty=false',
  'log.showSignature=false',
  `core.bigFileThreshold=${LIMITS.sourceBytes * 4}`,
].flatMap((setting) => ['-c', setting]);
const ENVIRONMENT = {
  GIT_OPTIONAL_LOCKS: '0',
  GIT_TERMINAL_PROMPT: '0',
  GIT_LITERAL_PATHSPECS: '1',
  GIT_DIFF_OPTS: undefined,
  LC_ALL: 'C',
};

export const splitZero = (output: Buffer | string): string[] => output.toString().split('\0').filter(Boolean);

/** A git repository, and the one place where git is started. */
export class Repository {
  /** `access` is given to every git command, since a partial clone or LFS may fetch in the middle of any. */
  constructor(
    readonly root: string,
    readonly access: NodeJS.ProcessEnv = {},
  ) {}

  static open(folder: string): Repository {
    if (!existsSync(folder)) throw new UsageError(`There is no folder ${folder}. Check the path.`);
    const { status, stdout, stderr } = new Repository(folder).attempt(['rev-parse', '--show-toplevel']);
    if (status === 0) return new Repository(resolve(stdout.toString().replace(/\n$/, '')));
    throw new UsageError(
      /not a git repository/.test(stderr)
        ? `${folder} is not in a git repository. Run this inside one (in a workflow, add actions/checkout first).`
        : `git cannot open ${folder}: ${stderr.trim()}`,
    );
  }

  attempt(args: string[], { input, env }: GitOptions = {}): GitResult {
    const run = spawnSync('git', [...NEUTRAL, ...args], {
      cwd: this.root,
      input,
      env: { ...process.env, ...ENVIRONMENT, ...this.access, ...env },
      maxBuffer: 2 ** 31 - 1,
      windowsHide: true,
    });
    if (run.status === null)
      throw new ServiceError(
        `Cannot run git (${run.error?.message ?? run.signal}). Check that it is installed and on PATH.`,
      );
    return { status: run.status, stdout: run.stdout, stderr: run.stderr.toString() };
  }

  bytes(args: string[], options?: GitOptions): Buffer {
    const { status, stdout, stderr } = this.attempt(args, options);
    if (status !== 0)
      throw new ServiceError(
        `git ${args.find((arg) => /^\w[\w-]*$/.test(arg))} failed: ${stderr.trim() || stdout.toString().trim()}`,
      );
    return stdout;
  }

  text(args: string[], options?: GitOptions): string {
    return this.bytes(args, options).toString().trim();
  }

  /** The output, or undefined where git says no. */
  ask(args: string[]): string | undefined {
    const { status, stdout } = this.attempt(args);
    return status === 0 ? stdout.toString().trim() : undefined;
  }

  findCommit(ref: string): string | undefined {
    return this.ask(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
  }

  /** The commit that a user's ref names, here or on `origin`. */
  commit(ref: string): string {
    const found = this.findCommit(ref) ?? this.findCommit(`origin/${ref}`);
    if (!found)
      throw new UsageError(
        `"${ref}" is not a branch, tag or commit of this repository. Check the name, or fetch it first.`,
      );
    return found;
  }

  mergeBase(base: string, head: string): string {
    const found = this.ask(['merge-base', base, head]);
    if (found) return found;
    const fix = this.isShallow()
      ? 'This clone is shallow: run "git fetch --unshallow".'
      : 'Name a base that the head branched from.';
    throw new UsageError(`${base.slice(0, 12)} and ${head.slice(0, 12)} share no history. ${fix}`);
  }

  emptyTree(): string {
    return this.text(['hash-object', '-t', 'tree', '--stdin'], { input: '' });
  }

  /** Whether the checkout keeps a token of its own in its config, as actions/checkout does by default. */
  holdsToken(): boolean {
    return Boolean(new Repository(this.root).ask(['config', '--name-only', '--get-regexp', '^http\\..*extraheader$']));
  }

  isShallow(): boolean {
    return this.ask(['rev-parse', '--is-shallow-repository']) === 'true';
  }

  currentBranch(): string | undefined {
    return this.ask(['symbolic-ref', '--quiet', '--short', 'HEAD']);
  }

  /** A ref for the default branch: the remote's if we know it, else one of the usual names. */
  defaultBranch(): string | undefined {
    const remoteHead = (remote: string): string | undefined =>
      this.ask(['symbolic-ref', '--quiet', '--short', `refs/remotes/${remote}/HEAD`]);
    const usual = ['main', 'master', 'trunk', 'develop'].flatMap((name) => [`origin/${name}`, name]);
    return [remoteHead('upstream'), remoteHead('origin'), ...usual].find((ref) => ref && this.findCommit(ref));
  }

  /** A path as the user typed it in `cwd`, made repository-relative. The root is the empty string. */
  relativePath(path: string, cwd: string): string {
    const full = resolve(realpathSync(cwd), path);
    const inside = relative(realpathSync(this.root), isAbsolute(path) && existsSync(full) ? realpathSync(full) : full);
    if (inside.split(sep)[0] === '..' || isAbsolute(inside))
      throw new UsageError(`${path} is outside the repository ${this.root}. Name a path inside it.`);
    return inside.split(sep).join('/');
  }
}
