import { memoize } from '@qvac/core/collections';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { Recent } from '@qvac/core/recent';
import { lowerScript } from '../common-syntax/from-script.js';
import { lower } from '../common-syntax/lower.js';
import type { Declaration, LoweredFile, LoweredFunction, Origin } from '../common-syntax/lowered.js';
import type { Outlines } from '../javascript/outline.js';
import { Skeleton } from '../javascript/skeleton.js';
import { Resolver } from '../modules/resolver.js';
import type { Surroundings } from '../normal-form/evaluate.js';
import { SourceFile } from '../source-file.js';
import { type Asked, answerIn, methodsIn, type Topic } from './look-ups.js';

/** Where a name is declared. With no `name`, it is a whole module. */
export interface Home {
  file: LoweredFile;
  name?: string;
}

/** An import that was followed, as [importing file, what it names]. */
export type Link = [from: string, source: string];

/** Lowered files are kept up to this much source, since helpers are asked for again and again. */
const KEPT_CHARS = 8_000_000;
/** A shorter file is as quick to parse again whole. */
const OUTLINED_CHARS = 8000;
const MAX_HOPS = 6;

const libraries = new WeakMap<Snapshot, Library>();

/**
 * The lowered files of one revision, and the names that they take from each other. Analysis must look up every
 * name here and not in the file, since that is how a rescan knows which functions an edit concerns.
 */
export class Library {
  private readonly files = new Recent<LoweredFile | string>(KEPT_CHARS, {
    sizeOf: (file) => (typeof file === 'string' ? file : file.text).length,
    onDrop: (_, path) => this.resolver.snapshot.forget(path),
  });
  outlines: Outlines = new Map();
  private asked: Asked | undefined;
  private isBehindStars = false;

  private constructor(readonly resolver: Resolver) {}

  /** One for each snapshot, so that no file is lowered twice. */
  static of(snapshot: Snapshot): Library {
    const library = libraries.get(snapshot) ?? new Library(new Resolver(snapshot));
    libraries.set(snapshot, library);
    return library;
  }

  /** The file, or why it cannot be read. Whoever has `parsed` it already saves the work. */
  open(path: string, parsed?: SourceFile): LoweredFile | string {
    return this.files.get(path, () => {
      const content = this.resolver.snapshot.content(path);
      if (content.text === undefined) return content.problem;
      const outline = this.outlines.get(path);
      const skeleton = outline && !parsed && Skeleton.of(path, content.text, outline);
      if (skeleton) return lowerScript(skeleton);
      const source = parsed ?? new SourceFile(path, content.text);
      const file = lower(source);
      if (file?.outline && file.text.length >= OUTLINED_CHARS) this.outlines.set(path, file.outline);
      return file ?? source.problem ?? 'not source code';
    });
  }

  /** Does some work, and says what it asked. */
  tracking<T>(work: () => T): { result: T; asked: Asked } {
    const [outer, asked] = [this.asked, new Map()];
    this.asked = asked;
    try {
      return { result: work(), asked };
    } finally {
      this.asked = outer;
    }
  }

  answer(path: string, topic: Topic): string {
    if (topic.startsWith('>')) return this.resolver.target(path, topic.slice(1)) ?? '';
    if (topic.startsWith('*')) return JSON.stringify(this.starsOf(path)(topic.slice(1)).result) ?? '';
    const file = this.open(path);
    return typeof file === 'string' ? 'unreadable' : answerIn(file, topic);
  }

  /** The imports that are followed to answer a topic. */
  linksFor(path: string, topic: Topic): Link[] {
    if (topic.startsWith('>')) return [[path, topic.slice(1)]];
    const asked = topic.startsWith('*') ? this.starsOf(path)(topic.slice(1)).asked : [];
    return [...asked].flatMap(([from, topics]) => [...topics].flatMap((inner) => this.linksFor(from, inner)));
  }

  importOf(file: LoweredFile, name: string): Origin | undefined {
    this.note(file.path, `n${name}`);
    return file.imports.get(name);
  }

  declarationOf(file: LoweredFile, name: string): Declaration | undefined {
    this.note(file.path, `n${name}`);
    return file.declarations.get(name);
  }

  /** Whether a name may be one of the repository's own functions. */
  isHelper(file: LoweredFile, name: string): boolean {
    return this.declarationOf(file, name)?.value.kind === 'lambda' || file.imports.has(name);
  }

  methodOf(file: LoweredFile, owner: string | undefined, name: string): LoweredFunction | undefined {
    if (!owner) return undefined;
    this.note(file.path, `m${owner} ${name}`);
    return methodsIn(file).get(`${owner} ${name}`);
  }

  /** What a top-level name of a file stands for, through imports and re-exports. */
  homeOf(file: LoweredFile, name: string, hops = 0): Home | undefined {
    const origin = this.importOf(file, name);
    return origin ? this.follow(file, origin, hops) : file.declarations.has(name) ? { file, name } : undefined;
  }

  exported(file: LoweredFile, name: string, hops = 0): Home | undefined {
    this.note(file.path, `e${name}`);
    const entry = file.exports.get(name);
    if (entry) return typeof entry === 'string' ? this.homeOf(file, entry, hops) : this.follow(file, entry, hops);
    if (!file.stars.length) return undefined;
    if (this.isBehindStars) return this.searchStars(file, name, hops);
    this.note(file.path, `*${name}`);
    const found = this.starsOf(file.path)(name).result;
    return found && this.homeAt(found.path, found.name);
  }

  declarationAt(home: Home | undefined): Declaration | undefined {
    return home?.name === undefined ? undefined : this.declarationOf(home.file, home.name);
  }

  /** The names around a function. Without `followsImports`, only its own file is looked at. */
  surroundings(file: LoweredFile, owner: string | undefined, followsImports: boolean): Surroundings {
    return {
      method: (name) => this.methodOf(file, owner, name)?.lambda,
      find: (name, member) => {
        const isOwnClass =
          member !== undefined &&
          file.language !== 'javascript' &&
          (name === owner || (name === 'this' && /^[A-Z][A-Z\d_]+$/.test(member)));
        // No file can declare `this`.
        const isInReach = name !== 'this' && (followsImports || !this.importOf(file, name));
        const whole = isOwnClass ? { file } : isInReach ? this.homeOf(file, name) : undefined;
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
            around: this.surroundings(home.file, home.file.path === file.path ? owner : undefined, followsImports),
          }
        );
      },
    };
  }

  private note(path: string, topic: Topic): void {
    const topics = this.asked?.get(path);
    if (topics) topics.add(topic);
    else this.asked?.set(path, new Set([topic]));
  }

  /** A barrel is searched once for each name. Only the outcome counts as asked, and not each file that was passed over. */
  private readonly starsOf = memoize((path: string) =>
    memoize((name: string) =>
      this.tracking(() => {
        const file = this.open(path);
        this.isBehindStars = true;
        try {
          const home = typeof file === 'object' ? this.searchStars(file, name, 0) : undefined;
          return home && { path: home.file.path, name: home.name };
        } finally {
          this.isBehindStars = false;
        }
      }),
    ),
  );

  private searchStars(file: LoweredFile, name: string, hops: number): Home | undefined {
    for (const source of file.stars) {
      const found = this.follow(file, { source, name }, hops, true);
      if (found) return found;
    }
    return undefined;
  }

  private homeAt(path: string, name?: string): Home | undefined {
    if (name === undefined) this.note(path, 'w');
    const file = this.open(path);
    return typeof file === 'object' ? { file, name } : undefined;
  }

  private follow(from: LoweredFile, { source, name }: Origin, hops: number, isGuess = false): Home | undefined {
    if (hops > MAX_HOPS) return undefined;
    this.note(from.path, `>${source}`);
    const path = this.resolver.target(from.path, source);
    if (!path) return undefined;
    if (name === '*') return this.homeAt(path);
    // Most files behind a barrel need no parsing to rule them out.
    const text = isGuess ? this.resolver.snapshot.read(path) : undefined;
    if (text !== undefined && !text.includes(name) && !text.includes('export *')) return undefined;
    this.note(path, `e${name}`);
    const file = this.open(path);
    return typeof file === 'object' ? this.exported(file, name, hops + 1) : undefined;
  }
}
