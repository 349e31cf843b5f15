import { posix } from 'node:path';
import { memoize, once, unique } from '@qvac/core/collections';
import type { Layout } from './layout.js';
import { foldersAbove } from './manifests.js';
import type { Resolution } from './module.js';
import { STANDARD_MODULES } from './python-names.js';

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
    if (STANDARD_MODULES.has(parts[0] ?? '')) return 'external';
    const roots = unique([...foldersAbove(from).filter((folder) => !this.isPackage(folder)), ...this.projectRoots()]);
    const results = roots.map((root) => ({ root, result: this.at(posix.join(root, ...parts)) }));
    const found = results.find(({ root, result }) => typeof result === 'object' && !this.isNamespace(root));
    if (found) return found.result;
    // Only inside a package of the repository can a module be known to be missing.
    const owner = results.find(
      ({ root }) => this.isPackage(posix.join(root, parts[0] ?? '')) && !this.isNamespace(root),
    );
    return owner?.result ?? 'external';
  }

  /** A folder with no `__init__.py` that is imported by its name is a package all the same, and so is not on the path. */
  private readonly isNamespace = memoize((folder: string): boolean => {
    if (this.projectRoots().includes(folder)) return false;
    const name = posix.basename(folder);
    const isOwnName = this.isPackage(posix.join(folder, name)) || this.layout.snapshot.has(`${folder}/${name}.py`);
    const spellings = [`from ${name}.`, `from ${name} import`, `import ${name}.`, `.${name} import`];
    return !isOwnName && this.layout.snapshot.search(spellings, ['*.py']).length > 0;
  });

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
