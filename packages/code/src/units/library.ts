import type { Snapshot } from '@qvac/core/git/snapshot';
import { Recent } from '@qvac/core/recent';
import type { Surroundings } from '../form/evaluate.js';
import { Resolver } from '../modules/resolver.js';
import { lower } from '../neutral/lower.js';
import type { Declaration, LoweredFile, Origin } from '../neutral/lowered.js';
import { SourceFile } from '../source-file.js';

/** Where a name is declared. With no `name`, it is a whole module. */
export interface Home {
  file: LoweredFile;
  name?: string;
}

/** An import that was followed, as [importing file, what it names]. What a unit depends on is the set of these. */
export type Link = [from: string, source: string];

/** Lowered files are kept up to this much source, since helpers are asked for again and again. */
const KEPT_CHARS = 8_000_000;

const libraries = new WeakMap<Snapshot, Library>();

/** The lowered files of one revision, and the names that they take from each other. */
export class Library {
  private readonly files = new Recent<LoweredFile | string>(KEPT_CHARS, {
    sizeOf: (file) => (typeof file === 'string' ? file : file.text).length,
    onDrop: (_, path) => this.resolver.snapshot.forget(path),
  });
  private followed = new Map<string, Link>();

  private constructor(readonly resolver: Resolver) {}

  /** One for each snapshot, so that no file is lowered twice. */
  static of(snapshot: Snapshot): Library {
    const library = libraries.get(snapshot) ?? new Library(new Resolver(snapshot));
    libraries.set(snapshot, library);
    return library;
  }

  /** The file, or why it cannot be read. */
  open(path: string): LoweredFile | string {
    return this.files.get(path, () => {
      const content = this.resolver.snapshot.content(path);
      if (content.text === undefined) return content.problem;
      const source = new SourceFile(path, content.text);
      return lower(source) ?? source.problem ?? 'not source code';
    });
  }

  /** Does some work, and says which imports it followed. */
  tracking<T>(work: () => T): { result: T; links: Link[] } {
    this.followed = new Map();
    const result = work();
    return { result, links: [...this.followed.keys()].sort().map((key) => this.followed.get(key) as Link) };
  }

  /** What a top-level name of a file stands for, through imports and re-exports. */
  homeOf(file: LoweredFile, name: string, hops = 0): Home | undefined {
    const origin = file.imports.get(name);
    return origin ? this.follow(file, origin, hops) : file.declarations.has(name) ? { file, name } : undefined;
  }

  exported(file: LoweredFile, name: string, hops = 0): Home | undefined {
    const entry = file.exports.get(name);
    if (entry) return typeof entry === 'string' ? this.homeOf(file, entry, hops) : this.follow(file, entry, hops);
    for (const source of file.stars) {
      const found = this.follow(file, { source, name }, hops, true);
      if (found) return found;
    }
    return undefined;
  }

  declarationAt(home: Home | undefined): Declaration | undefined {
    return home?.name === undefined ? undefined : home.file.declarations.get(home.name);
  }

  /** The names around a function. Without `followsImports`, only its own file is looked at. */
  surroundings(file: LoweredFile, owner: string | undefined, followsImports: boolean): Surroundings {
    return {
      method: (name) =>
        owner
          ? file.functions.find((other) => other.owner === owner && other.name === name && !other.outer)?.lambda
          : undefined,
      find: (name, member) => {
        const isOwnClass =
          member !== undefined &&
          file.language !== 'javascript' &&
          (name === owner || (name === 'this' && /^[A-Z][A-Z\d_]+$/.test(member)));
        const whole = isOwnClass
          ? { file }
          : followsImports || !file.imports.has(name)
            ? this.homeOf(file, name)
            : undefined;
        const home = whole && whole.name === undefined ? this.exported(whole.file, member ?? 'default') : whole;
        const declaration = this.declarationAt(home);
        if (!home || !declaration || declaration.mutable || declaration.setup) return undefined;
        const value =
          member !== undefined && home === whole
            ? declaration.value.args.find((pair) => pair.kind === 'pair' && pair.name === member)?.args[0]
            : declaration.value;
        return (
          value && {
            value,
            around: this.surroundings(home.file, home.file === file ? owner : undefined, followsImports),
          }
        );
      },
    };
  }

  private follow(from: LoweredFile, { source, name }: Origin, hops: number, isGuess = false): Home | undefined {
    if (hops > 6) return undefined;
    this.followed.set(`${from.path}\0${source}`, [from.path, source]);
    const path = this.resolver.target(from.path, source);
    // Most files behind a barrel need no parsing to rule them out.
    const text = path && isGuess ? this.resolver.snapshot.read(path) : undefined;
    const file =
      path && (text === undefined || text.includes(name) || text.includes('export *')) ? this.open(path) : undefined;
    if (typeof file !== 'object') return undefined;
    return name === '*' ? { file } : this.exported(file, name, hops + 1);
  }
}
