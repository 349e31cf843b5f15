import { memoize } from '@qvac/core/collections';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { Recent } from '@qvac/core/recent';
import { isPlainScript, languageOf } from '../files/language.js';
import { SourceFile } from '../source-file.js';
import type { Export, Module } from './module.js';
import { pythonModule } from './python-module.js';
import { Resolver } from './resolver.js';
import { scriptExports } from './script-exports.js';
import { scriptImports } from './script-imports.js';

export interface Definition extends Export {
  file: string;
  name: string;
  /** Each file that passes the name on, from the one that was asked to the one that defines it. */
  via: { file: string; name: string }[];
}

/** Syntax trees are large, so only the latest few files stay parsed. */
const PARSED_FILES = 12;

export const hasModules = (path: string): boolean => ['javascript', 'python'].includes(languageOf(path) ?? '');

function moduleOf({ script, python, unread }: SourceFile): Module | undefined {
  const module = script ? { imports: scriptImports(script), ...scriptExports(script) } : python && pythonModule(python);
  return module && { ...module, open: module.open || unread.length > 0 };
}

/** One revision's files, and how their imports and exports connect. */
export class Codebase extends Resolver {
  private readonly parsed = new Recent<SourceFile>(PARSED_FILES);

  /** In a review, the revision that this one changes. */
  before?: Snapshot;

  /** A `sibling` revision saves parsing the files that the two share. */
  constructor(
    snapshot: Snapshot,
    private readonly sibling?: Codebase,
  ) {
    super(snapshot);
  }

  file(path: string): SourceFile | undefined {
    const text = this.snapshot.read(path);
    return text === undefined ? undefined : this.parsed.get(path, () => new SourceFile(path, text));
  }

  readonly module = memoize((path: string): Module | undefined => {
    if (!hasModules(path)) return undefined;
    const blob = this.snapshot.entries().get(path)?.blob;
    if (blob && blob === this.sibling?.snapshot.entries().get(path)?.blob) return this.sibling.module(path);
    const file = this.file(path);
    return file && moduleOf(file);
  });

  /** Follows a name through re-exports. It is `missing` only where that is certain. */
  lookUp(file: string, name: string, seen = new Set<string>()): Definition | 'missing' | 'unknown' {
    if (seen.has(`${file}\0${name}`)) return 'missing';
    seen.add(`${file}\0${name}`);
    const module = this.module(file);
    if (!module) return 'unknown';
    const follow = (source: string, inner: string): Definition | 'missing' | 'unknown' => {
      const target = this.target(file, source);
      const found = target ? this.lookUp(target, inner, seen) : 'unknown';
      return typeof found === 'object' ? { ...found, via: [{ file, name }, ...found.via] } : found;
    };
    const own = module.exports.get(name);
    if (own) {
      const passedOn = own.from && own.from.name !== '*' ? follow(own.from.source, own.from.name) : undefined;
      // A broken re-export is that file's fault, and is reported there.
      return typeof passedOn === 'object' ? passedOn : { ...own, file, name, via: [{ file, name }] };
    }
    const isPython = languageOf(file) === 'python';
    if (
      isPython
        ? /^__\w+__$/.test(name) || (file.endsWith('__init__.py') && this.resolve(file, `.${name}`) !== 'missing')
        : module.commonJs && name === 'default'
    )
      return 'unknown';
    let isOpen = module.open || this.mayBeDeclaredType(file, name);
    for (const source of name === 'default' && !isPython ? [] : this.likeliestFirst(file, module.stars, name)) {
      const found = follow(source, name);
      if (typeof found === 'object') return found;
      isOpen ||= found === 'unknown';
    }
    return isOpen ? 'unknown' : 'missing';
  }

  /** The declaration file beside a script adds types to what the script exports. */
  private mayBeDeclaredType(file: string, name: string): boolean {
    const types = isPlainScript(file) ? this.snapshot.read(file.replace(/\.([mc]?)jsx?$/, '.d.$1ts')) : undefined;
    if (types === undefined) return false;
    const word = name.replace(/\W/g, '.');
    return (
      new RegExp(`\\b${word}\\b|export (type )?\\*`).test(types) &&
      !new RegExp(`\\b(const|let|var|function) ${word}\\b`).test(types)
    );
  }

  /** A barrel file can pass on hundreds of modules. Those that declare the name go first, so that the rest need no parsing. */
  private likeliestFirst(file: string, sources: string[], name: string): string[] {
    const declares = new RegExp(`(const|let|function|class|type|interface|enum|def) ${name.replace(/\W/g, '.')}\\b`);
    const likely = sources.filter((source) => declares.test(this.snapshot.read(this.target(file, source) ?? '') ?? ''));
    return [...likely, ...sources.filter((source) => !likely.includes(source))];
  }

  /** Every name that a file is known to export. */
  exportNames(file: string, seen = new Set<string>()): Set<string> {
    const module = seen.has(file) ? undefined : this.module(file);
    seen.add(file);
    const passedOn = (module?.stars ?? []).flatMap((source) => [
      ...this.exportNames(this.target(file, source) ?? file, seen),
    ]);
    return new Set([...(module?.exports.keys() ?? []), ...passedOn.filter((name) => name !== 'default')]);
  }
}
