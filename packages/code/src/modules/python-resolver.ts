import { posix } from 'node:path';
import { once, unique } from '@qvac/core/collections';
import type { Layout } from './layout.js';
import { foldersAbove } from './manifests.js';
import type { Resolution } from './module.js';

/** Finds the file behind a Python import, from the folders that would be on `sys.path`. */
export class PythonResolver {
  constructor(private readonly layout: Layout) {}

  private readonly projectRoots = once(() =>
    [
      '.',
      ...this.layout.snapshot
        .paths()
        .filter((path) => /(^|\/)(pyproject\.toml|setup\.(py|cfg))$/.test(path))
        .map((path) => posix.dirname(path)),
    ].flatMap((folder) => [folder, posix.join(folder, 'src')]),
  );

  resolve(from: string, specifier: string): Resolution {
    const dots = specifier.length - specifier.replace(/^\.+/, '').length;
    const parts = specifier.slice(dots).split('.').filter(Boolean);
    if (dots) return this.at(posix.join(posix.dirname(from), '../'.repeat(dots - 1), ...parts).replace(/\/$/, ''));
    const roots = unique([...foldersAbove(from).filter((folder) => !this.isPackage(folder)), ...this.projectRoots()]);
    const results = roots.map((root) => ({ root, result: this.at(posix.join(root, ...parts)) }));
    const found = results.find(({ result }) => typeof result === 'object');
    if (found) return found.result;
    // Only inside a package of the repository can a module be known to be missing.
    const owner = results.find(({ root }) => this.isPackage(posix.join(root, parts[0] ?? '')));
    return owner?.result ?? 'external';
  }

  private isPackage(folder: string): boolean {
    return this.layout.snapshot.has(posix.join(folder, '__init__.py'));
  }

  private at(stem: string): Resolution {
    const { layout } = this;
    const candidates = [posix.join(stem, '__init__.py'), `${stem}.py`];
    const path = candidates.find((candidate) => layout.snapshot.has(candidate));
    if (path) return { path };
    const isBuilt = /\/(_[^/]*|version)$/.test(stem) || layout.hasStem(stem) || layout.folders().has(stem);
    const insideModule = foldersAbove(stem).some((folder) => layout.snapshot.has(`${folder}.py`));
    return isBuilt || insideModule || layout.mayAppear(candidates) ? 'external' : 'missing';
  }
}
