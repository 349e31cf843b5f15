import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { isCloud, PROVIDERS } from '@qvac/core/claude/access';
import type { Claude } from '@qvac/core/claude/client';
import type { ModelRun } from '@qvac/core/claude/question';
import { startClaude } from '@qvac/core/claude/start';
import { once } from '@qvac/core/collections';
import type { ConfigSource } from '@qvac/core/config/load';
import type { Config } from '@qvac/core/config/schema';
import { parseSettings, parseText } from '@qvac/core/config/settings';
import { UsageError } from '@qvac/core/errors';
import { Repository } from '@qvac/core/git/repository';
import { GitHub } from '@qvac/core/github/client';
import { connectionFrom, terminalToken } from '@qvac/core/github/connection';
import { getPull, type PullRequest, parsePullReference, pullOfCurrentBranch } from '@qvac/core/github/pulls';
import { digest } from '@qvac/core/text/digest';
import type { RegisterSource } from '@qvac/duplicates/change/copies';
import { REGISTER_FILE } from '@qvac/duplicates/register/format';
import { z } from 'zod';
import { say } from './terminal.js';

export interface CommonFlags {
  C?: string;
  config?: string;
  format: string;
  engine?: string;
  tokenBudget?: string;
  dryRun?: boolean;
  provider?: string;
}

/** What every command starts from: the folder, its repository, the config and GitHub. */
export class Session {
  readonly cwd: string;
  readonly repository = once(() => Repository.open(this.cwd));

  constructor(private readonly flags: CommonFlags) {
    this.cwd = resolve(flags.C ?? '.');
    if (!existsSync(this.cwd)) throw new UsageError(`There is no folder ${this.cwd}. Check the path after -C.`);
  }

  /** A file that the user named. As with git, it is relative to `-C`. */
  file(path: string): string {
    return resolve(this.cwd, path);
  }

  scope(path: string): string {
    return this.repository().relativePath(path, this.cwd);
  }

  registerPath(given?: string): string {
    return given ? this.file(given) : join(this.repository().root, REGISTER_FILE);
  }

  /** It is outside the repository, which a review never writes to. */
  private cacheFile(extension: string): string {
    const folder = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), '.cache');
    return join(folder, 'qvac-actions', `${digest(this.repository().root)}.${extension}`);
  }

  /** Where a review keeps the register that it had to build. */
  cachedRegisterPath(): string {
    return this.cacheFile('json');
  }

  tokensAt(): string {
    return this.cacheFile('tokens');
  }

  registerSource(given?: string): RegisterSource {
    const keepAt = this.cachedRegisterPath();
    return { paths: [this.registerPath(given), keepAt], keepAt, tokensAt: this.tokensAt() };
  }

  /** `keys` maps flags, by their name in camel case, to the config keys that they override. */
  configSource(keys: Record<string, string> = {}): ConfigSource {
    const flags = this.flags as unknown as Record<string, unknown>;
    const given = Object.entries({ engine: 'engine', tokenBudget: 'claude.tokenBudget', ...keys }).map(
      ([flag, key]) => ({
        key,
        label: `--${flag.replace(/[A-Z]/g, '-$&').toLowerCase()}`,
        text: flags[flag]?.toString(),
      }),
    );
    return { file: this.flags.config && this.file(this.flags.config), settings: parseSettings(given) };
  }

  /** Only a flag or the config turns Claude on. A key in the environment does not. */
  async claude(config: Config, dryRun = this.flags.dryRun): Promise<Claude | undefined> {
    const provider = parseText(z.enum(PROVIDERS).optional(), this.flags.provider, '--provider');
    const [apiKey, authToken, baseUrl] = ['API_KEY', 'AUTH_TOKEN', 'BASE_URL'].map(
      (name) => process.env[`ANTHROPIC_${name}`] || undefined,
    );
    if (provider && config.engine !== 'claude')
      throw new UsageError('--provider is for the Claude engine. Add --engine claude.');
    // A cloud's address has a variable of its own, which its SDK reads.
    return config.engine === 'claude'
      ? startClaude(config, {
          provider,
          apiKey,
          authToken,
          baseUrl: isCloud({ provider }) ? undefined : baseUrl,
          dryRun,
        })
      : undefined;
  }

  github(slug?: string): GitHub {
    return new GitHub(
      connectionFrom(process.env, { token: terminalToken(process.env), slug, repository: this.repository }),
    );
  }

  /** A pull request by number or address, else that of the current branch. */
  async pull(reference?: string): Promise<{ github: GitHub; pull: PullRequest }> {
    const { number, slug } = reference ? parsePullReference(reference) : { number: undefined, slug: undefined };
    const github = this.github(slug);
    return {
      github,
      pull: number ? await getPull(github, number) : await pullOfCurrentBranch(github, this.repository()),
    };
  }
}

/** The last word on a run of the model: what a dry run would have sent, or that the key was refused. */
export function finishClaude(run: ModelRun | undefined, format: string): void {
  if (run?.requests && format !== 'json')
    say(`This dry run would start with these requests:\n${JSON.stringify(run.requests, null, 2)}`);
  if (!run?.error) return;
  say(run.error);
  process.exitCode = 2;
}

export function requireToken({ connection }: GitHub): void {
  if (!connection.token) throw new UsageError('This needs a GitHub token. Set GITHUB_TOKEN, or run "gh auth login".');
}
