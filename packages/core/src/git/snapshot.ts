import { createHash } from 'node:crypto';
import { lstatSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { chunks, groupBy, memoize, once } from '../collections.js';
import { ServiceError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { decodeText } from '../text/decode.js';
import { type Repository, splitZero } from './repository.js';

/** A commit or tree id, what is staged, or what is on disk. */
export type Revision = { commit: string } | 'index' | 'worktree';

export interface Entry {
  kind: 'file' | 'symlink' | 'submodule';
  /** Absent for a file on disk whose content git does not hold. */
  blob?: string;
}

export type Content =
  { text: string } | { text?: undefined; problem: string; isTooLarge?: boolean; isBinary?: boolean };

export const kindOfMode = (mode: string): Entry['kind'] =>
  mode === '120000' ? 'symlink' : mode === '160000' ? 'submodule' : 'file';

const TOO_LARGE = { problem: `larger than ${LIMITS.sourceBytes / 1024 / 1024} MB`, isTooLarge: true };

const kinOf = (path: string): string => `${dirname(path)}/*${extname(path)}`;

const blobId = (bytes: Buffer): string =>
  createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');

function contentOf(bytes: Buffer): Content {
  const text = decodeText(bytes);
  return text === undefined ? { problem: 'binary', isBinary: true } : { text };
}

/** The files of one revision, read without touching the working tree, the index or HEAD. Symlinks are never followed. */
export class Snapshot {
  private readonly contents = new Map<string, Content>();
  private readonly kin = once(() => groupBy(this.paths(), kinOf));
  readonly entries: () => Map<string, Entry>;

  constructor(
    readonly repository: Repository,
    readonly revision: Revision,
    entries?: Map<string, Entry>,
  ) {
    this.entries = once(() => entries ?? this.list());
  }

  paths(): string[] {
    return [...this.entries().keys()];
  }

  has(path: string): boolean {
    return this.entries().has(path);
  }

  content(path: string): Content {
    // Starting git costs more than reading a folder's worth of files, and the next one asked for is often beside this one.
    if (!this.contents.has(path) && !this.tryDisk(path))
      this.preload([path, ...(this.kin().get(kinOf(path)) ?? []).slice(0, 200)]);
    return this.contents.get(path) as Content;
  }

  read(path: string): string | undefined {
    return this.has(path) ? this.content(path).text : undefined;
  }

  /** The text of a file that may be past the limit for source, such as a lockfile. It is not kept. */
  readLarge(path: string): string | undefined {
    const entry = this.entries().get(path);
    if (entry?.kind !== 'file' || this.content(path) !== TOO_LARGE) return this.read(path);
    const { repository } = this;
    const size = entry.blob ? Number(repository.text(['cat-file', '-s', entry.blob])) : this.sizeOnDisk(path);
    if (size > LIMITS.searchedBytes) return undefined;
    return decodeText(
      entry.blob ? repository.bytes(['cat-file', 'blob', entry.blob]) : readFileSync(join(repository.root, path)),
    );
  }

  /** A cheap guess at a file's size in any revision. */
  sizeOnDisk(path: string): number {
    try {
      return lstatSync(join(this.repository.root, path)).size;
    } catch {
      return 0;
    }
  }

  /** The same files, with other text in one of them, or with one more. */
  withText(path: string, text: string): Snapshot {
    const entries = this.has(path) ? this.entries() : new Map(this.entries()).set(path, { kind: 'file' });
    const copy = new Snapshot(this.repository, this.revision, entries);
    for (const [known, content] of this.contents) copy.contents.set(known, content);
    copy.contents.set(path, { text });
    return copy;
  }

  /** Frees a text that was read. */
  forget(path: string): void {
    this.contents.delete(path);
  }

  /** Git's id for a file's content, whether or not git holds it. */
  readonly blobOf = memoize((path: string): string => {
    const entry = this.entries().get(path);
    if (!entry) return '';
    if (entry.blob) return entry.blob;
    const bytes = this.fromDisk(path);
    return Buffer.isBuffer(bytes) ? blobId(bytes) : '';
  });

  /** Reads many files at once. */
  preload(paths: string[]): void {
    const stored: { path: string; blob: string }[] = [];
    for (const path of new Set(paths)) {
      if (this.contents.has(path)) continue;
      const entry = this.entries().get(path);
      if (entry?.kind !== 'file') this.contents.set(path, { problem: entry?.kind ?? 'missing' });
      else if (!this.tryDisk(path) && entry.blob) stored.push({ path, blob: entry.blob });
    }
    for (const batch of chunks(stored, 1000)) this.fromGit(batch);
  }

  /** The files that hold any of these strings, or that git cannot search because they are UTF-16. */
  search(needles: string[], pathspecs: string[] = []): string[] {
    if (!needles.length) return [];
    const commit = typeof this.revision === 'object' ? this.revision.commit : undefined;
    const where = commit ?? (this.revision === 'index' ? '--cached' : '--untracked');
    const utf16Marks = Buffer.from([0xff, 0xfe, 0x0a, 0xfe, 0xff, 0x0a]);
    const { status, stdout, stderr } = this.repository.attempt(
      [
        'grep',
        '-l',
        '-z',
        '-F',
        '--full-name',
        '--no-textconv',
        '--no-recurse-submodules',
        '-f',
        '-',
        where,
        '--',
        ...pathspecs,
      ],
      {
        input: Buffer.concat([Buffer.from(`${needles.join('\n')}\n`), utf16Marks]),
        env: { GIT_LITERAL_PATHSPECS: '0' },
      },
    );
    if (status > 1) throw new ServiceError(`git grep failed: ${stderr.trim()}`);
    return splitZero(stdout).map((path) => (commit ? path.slice(commit.length + 1) : path));
  }

  /** The file on disk serves for the working tree, and for any revision that has the very same content. */
  private tryDisk(path: string): boolean {
    const entry = this.entries().get(path);
    if (entry?.kind !== 'file') return false;
    const bytes = this.fromDisk(path);
    // A sparse checkout leaves files off the disk that are in the working tree all the same.
    const isOnDiskAlone = this.revision === 'worktree' && (Buffer.isBuffer(bytes) || !entry.blob);
    if (!isOnDiskAlone && !(Buffer.isBuffer(bytes) && blobId(bytes) === entry.blob)) return false;
    this.contents.set(path, Buffer.isBuffer(bytes) ? contentOf(bytes) : bytes);
    return true;
  }

  private fromGit(files: { path: string; blob: string }[]): void {
    const ask = (mode: string, asked: typeof files): Buffer =>
      this.repository.bytes(['cat-file', mode], { input: asked.map(({ blob }) => `${blob}\n`).join('') });
    const sizes = ask('--batch-check', files)
      .toString()
      .split('\n')
      .map((line) => Number(line.split(' ')[2]));
    const small = files
      .map((file, n) => ({ ...file, size: sizes[n] as number }))
      .filter(({ path, size }) => {
        if (!(size <= LIMITS.sourceBytes))
          this.contents.set(path, size ? TOO_LARGE : { problem: 'missing from this clone' });
        return size <= LIMITS.sourceBytes;
      });
    const output = ask('--batch', small);
    let at = 0;
    for (const { path, size } of small) {
      const start = output.indexOf(10, at) + 1;
      this.contents.set(path, contentOf(output.subarray(start, start + size)));
      at = start + size + 1;
    }
  }

  private readonly realFolder = memoize((folder: string) => realpathSync(join(this.repository.root, folder)));

  private fromDisk(path: string): Buffer | { problem: string } {
    try {
      const full = join(this.repository.root, path);
      const stat = lstatSync(full);
      if (!stat.isFile() || this.realFolder(dirname(path)) !== join(this.realFolder('.'), dirname(path)))
        return { problem: 'symlink' };
      return stat.size > LIMITS.sourceBytes ? TOO_LARGE : readFileSync(full);
    } catch (error) {
      return { problem: `unreadable (${(error as NodeJS.ErrnoException).code})` };
    }
  }

  private list(): Map<string, Entry> {
    const { repository, revision } = this;
    const inTree = typeof revision === 'object';
    const entries = new Map<string, Entry>();
    const unwatched: string[] = [];
    const sparse = new Set<string>();
    for (const row of splitZero(
      repository.bytes(inTree ? ['ls-tree', '-r', '-z', revision.commit] : ['ls-files', '-s', '-v', '-z']),
    )) {
      const tab = row.indexOf('\t');
      const fields = row.slice(0, tab).split(' ');
      const [path, mode, blob] = [row.slice(tab + 1), fields[inTree ? 0 : 1], fields[2]];
      entries.set(path, { kind: kindOfMode(mode as string), blob });
      // Git does not look at files marked assume-unchanged or skip-worktree, so we look ourselves.
      if (!inTree && fields[0] !== 'H') unwatched.push(path);
      if (!inTree && /^s$/i.test(fields[0] ?? '')) sparse.add(path);
    }
    if (revision !== 'worktree') return entries;
    for (const path of [
      ...splitZero(repository.bytes(['ls-files', '-z', '--modified', '--others', '--exclude-standard'])),
      ...unwatched,
    ]) {
      const kind = kindOnDisk(join(repository.root, path));
      if (kind && (kind !== 'submodule' || entries.get(path)?.kind === kind)) entries.set(path, { kind });
      else if (!sparse.has(path)) entries.delete(path);
    }
    return entries;
  }
}

function kindOnDisk(path: string): Entry['kind'] | undefined {
  try {
    const stat = lstatSync(path);
    return stat.isSymbolicLink() ? 'symlink' : stat.isDirectory() ? 'submodule' : 'file';
  } catch {
    return undefined;
  }
}
