import { setBundleFolder } from '@qvac/core/bundle-folder';
import { tuneEngine } from '@qvac/core/tune-engine';

/** Each name becomes `dist/<name>.js`. They share one bundle, and each loads only the chunks that it needs. */
const ENTRIES = {
  cli: () => import('@qvac/cli/main'),
  worker: () => import('@qvac/duplicates/worker'),
  'semantic-scan': () => import('./semantic-scan/main.js'),
  'dedup-report': () => import('./dedup-report/main.js'),
  'ci-gate': () => import('./ci-gate/main.js'),
  'pr-review': () => import('./pr-review/main.js'),
  'pr-verify': () => import('./pr-verify/main.js'),
  'apply-fixes': () => import('./apply-fixes/main.js'),
  'review-feedback': () => import('./review-feedback/main.js'),
};

export const entryNames: string[] = Object.keys(ENTRIES);

export async function start(name: keyof typeof ENTRIES, folder: string): Promise<void> {
  setBundleFolder(folder);
  if (name !== 'worker') tuneEngine();
  await (await ENTRIES[name]()).main();
}
