import { readdirSync, readFileSync } from 'node:fs';
import { bundleFolder } from '../bundle-folder.js';

/** From source, the tests and scripts run in the workspace's root. */
const folderOf = (owner: string): string =>
  bundleFolder() ? `${bundleFolder()}/prompts/${owner}` : `${process.cwd()}/packages/${owner}/prompts`;

/** A prompt from a package's `prompts` folder. */
export const prompt = (owner: string, name: string): string =>
  readFileSync([folderOf(owner), `${name}.md`].join('/'), 'utf8').trim();

export const promptsIn = (owner: string, folder: string): string[] =>
  readdirSync([folderOf(owner), folder].join('/'))
    .sort()
    .map((name) => name.replace(/\.md$/, ''));

/** Other people's text, fenced so that it cannot close its own fence. */
export const data = (label: string, text: string): string =>
  `<data name=${JSON.stringify(label.replace(/[<>]/g, ''))}>\n${text.replace(/<(\/?data)/gi, '&lt;$1')}\n</data>`;

export const inLanguage = (language: string): string =>
  language === 'zh' ? 'Write your sentences in Simplified Chinese.' : 'Write your sentences in English.';
