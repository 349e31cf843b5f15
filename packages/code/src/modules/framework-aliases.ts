import { posix } from 'node:path';
import type { Layout } from './layout.js';
import { dependenciesOf, type Package } from './manifests.js';

/** Aliases that a framework writes into a generated config, which no commit holds. Targets are repository-relative. */
export function frameworkAliases({ snapshot, folders }: Layout, home: Package | undefined): Record<string, string> {
  if (!home) return {};
  const dependencies = dependenciesOf(home);
  const inside = (path: string): string => posix.join(home.folder, path);
  const settings = (name: string): string =>
    ['js', 'ts', 'mjs'].map((extension) => snapshot.read(inside(`${name}.config.${extension}`)) ?? '').join('');
  if ('@sveltejs/kit' in dependencies)
    return { $lib: inside(/\bfiles:\s*\{[^}]*\blib:\s*['"]([^'"]+)/.exec(settings('svelte'))?.[1] ?? 'src/lib') };
  if (!settings('nuxt')) return {};
  const source = /\bsrcDir:\s*['"]([^'"]+)/.exec(settings('nuxt'))?.[1];
  const app = inside(
    source ?? (folders().has(inside('app/pages')) || snapshot.has(inside('app/app.vue')) ? 'app' : '.'),
  );
  return { '~': app, '@': app, '~~': home.folder, '@@': home.folder };
}
