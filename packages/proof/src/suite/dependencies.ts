import { existsSync, mkdirSync, readdirSync, realpathSync, statSync, symlinkSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { pathProblem, type Worktree } from '@qvac/core/git/worktree';

function linkFolder(tree: Worktree, folder: string): void {
  const home = realpathSync(tree.origin.root);
  mkdirSync(join(tree.root, folder), { recursive: true });
  for (const name of readdirSync(join(home, folder))) {
    const path = join(folder, name);
    if (!existsSync(join(home, path)) || /^\.(cache|vite\w*)$/.test(name)) continue;
    const real = realpathSync(join(home, path));
    const inside = relative(home, real);
    // A workspace package must be the worktree's own, or the tests would run the checkout's code.
    const isOwn = !inside.startsWith('..') && !isAbsolute(inside) && !inside.split(sep).includes('node_modules');
    if (name.startsWith('@')) linkFolder(tree, path);
    else if (statSync(real).isDirectory())
      symlinkSync(isOwn ? join(tree.root, inside) : real, join(tree.root, path), 'junction');
  }
}

/** Lends a worktree the packages that are installed in the checkout. */
export function lendPackages(tree: Worktree, packageFolders: string[]): void {
  for (const folder of packageFolders) {
    const modules = join(folder, 'node_modules');
    const isSafe = folder === '.' || !pathProblem(tree.root, folder);
    if (isSafe && existsSync(join(tree.origin.root, modules)) && !existsSync(join(tree.root, modules)))
      linkFolder(tree, modules);
  }
}
