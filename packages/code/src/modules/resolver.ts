import { posix } from 'node:path';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { languageOf } from '../files/language.js';
import { Layout } from './layout.js';
import { Manifests } from './manifests.js';
import type { Resolution } from './module.js';
import { PythonResolver } from './python-resolver.js';
import { ScriptResolver } from './script-resolver.js';

/** Finds the files that imports name in one revision. It parses no source. */
export class Resolver {
  readonly manifests: Manifests;
  readonly scripts: ScriptResolver;
  private readonly python: PythonResolver;
  private readonly resolved = new Map<string, Resolution>();

  constructor(readonly snapshot: Snapshot) {
    const layout = new Layout(snapshot);
    this.manifests = new Manifests(snapshot);
    this.scripts = new ScriptResolver(layout, this.manifests);
    this.python = new PythonResolver(layout);
  }

  resolve(from: string, specifier: string): Resolution {
    const isPython = languageOf(from) === 'python';
    const resolver = isPython ? this.python : this.scripts;
    const key = `${isPython || this.scripts.projects.configOf(from)}\0${posix.dirname(from)}\0${specifier}`;
    const result = this.resolved.get(key) ?? resolver.resolve(from, specifier);
    this.resolved.set(key, result);
    return result;
  }

  /** The file that an import names, if it is one of the repository's. */
  target(from: string, specifier: string): string | undefined {
    const result = this.resolve(from, specifier);
    return typeof result === 'object' ? result.path : undefined;
  }
}
