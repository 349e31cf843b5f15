import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { Codebase } from '@qvac/code/modules/codebase';
import { wordRuns } from '@qvac/code/search/word-index';
import { addTo, once, unique } from '@qvac/core/collections';
import { type ConfigSource, loadConfig } from '@qvac/core/config/load';
import type { Config } from '@qvac/core/config/schema';
import { type Repository, splitZero } from '@qvac/core/git/repository';
import { Snapshot } from '@qvac/core/git/snapshot';
import type { Log } from '@qvac/core/log';
import { keepRegister, type RegisterSource, storedRegister } from '../change/copies.js';
import { groupKin } from '../match/functions/candidates.js';
import type { Weights } from '../match/functions/rarity.js';
import type { Register } from '../register/format.js';
import { logicFiles, textFiles } from '../register/sources.js';
import { updateRegister } from '../register/update.js';
import { ownName } from '../units/names.js';
import type { Entry } from '../units/profile.js';
import { workbenchFor } from '../workbench.js';
import { DeclarationIndex, type Declared, declarationsIn } from './declarations.js';

/** The working tree at one moment, with all that a question needs. */
export interface Moment {
  codebase: Codebase;
  config: Config;
  register: Register;
  weights: Weights;
  /** The units that have anything rare in common with this one. */
  unitsNear(entry: Entry): Entry[];
  /** The files that hold each word. */
  filesByWord(): Map<string, string[]>;
  declarations(): DeclarationIndex;
}

/** What more units than this have in common says nothing. */
const MAX_SHARERS = 60;
const keysOf = ({ form, outline, marks, answers = [], function: name }: Entry): string[] => [
  form,
  outline,
  `name ${ownName(name)}`,
  ...marks,
  ...answers,
];

/** Changes whenever a commit, the index or a file does. */
function stampOf(repository: Repository): string {
  const rows = splitZero(
    repository.bytes([
      '--no-optional-locks',
      'status',
      '--porcelain=v2',
      '--branch',
      '-z',
      '--no-renames',
      '--untracked-files=all',
      '--ignore-submodules',
    ]),
  );
  return rows
    .map((row) => {
      const path = /^(?:\? |1 (?:\S+ ){7}|u (?:\S+ ){9})(.*)/s.exec(row)?.[1];
      const stat = path ? lstatSync(join(repository.root, path), { throwIfNoEntry: false }) : undefined;
      return `${row} ${stat?.ctimeMs} ${stat?.size}`;
    })
    .join('\n');
}

/** Keeps the register in memory, and brings it up to date when the working tree has changed. */
export class WarmRegister {
  private last: { stamp: string; moment: Moment } | undefined;
  private readonly read = new Map<string, { blob: string; words: string[]; declared: Declared[] }>();

  constructor(
    private readonly repository: Repository,
    private readonly settings: ConfigSource,
    private readonly source: RegisterSource,
    private readonly log: Log,
  ) {}

  async now(): Promise<Moment> {
    const stamp = stampOf(this.repository);
    if (this.last?.stamp !== stamp) this.last = { stamp, moment: await this.update() };
    return this.last.moment;
  }

  private async update(): Promise<Moment> {
    const { repository, settings, source, log, last } = this;
    const snapshot = new Snapshot(repository, 'worktree');
    const config = loadConfig(snapshot, settings);
    const { profiles, pool } = workbenchFor(snapshot);
    const earlier = last?.moment.register ?? storedRegister(source, log);
    const { register, analysed } = await updateRegister(
      earlier,
      profiles,
      { paths: logicFiles(snapshot, config), commit: '' },
      log,
    ).finally(() => pool.close());
    keepRegister(source, register, analysed, log);
    const byKey = new Map<string, Entry[]>();
    for (const entry of register.entries) for (const key of keysOf(entry)) addTo(byKey, key, entry);
    const texts = once(() => textFiles(snapshot, config).map((path) => ({ path, ...this.textOf(snapshot, path) })));
    return {
      codebase: new Codebase(snapshot),
      config,
      register,
      weights: groupKin(register.entries).weights,
      unitsNear: (entry) =>
        keysOf(entry).flatMap((key) => {
          const sharers = byKey.get(key) ?? [];
          return sharers.length <= MAX_SHARERS || key === entry.form ? sharers.slice(0, MAX_SHARERS) : [];
        }),
      filesByWord: once(() => {
        const files = new Map<string, string[]>();
        for (const { path, words } of texts()) for (const word of words) addTo(files, word, path);
        return files;
      }),
      declarations: once(() => new DeclarationIndex(texts().flatMap(({ declared }) => declared))),
    };
  }

  private textOf(snapshot: Snapshot, path: string): { words: string[]; declared: Declared[] } {
    const [known, blob] = [this.read.get(path), snapshot.blobOf(path)];
    if (known?.blob === blob) return known;
    const text = snapshot.read(path) ?? '';
    const fresh = { blob, words: unique(wordRuns(text)), declared: declarationsIn(path, text) };
    this.read.set(path, fresh);
    return fresh;
  }
}
