import { type ParserPlugin, parse } from '@babel/parser';
import type * as t from '@babel/types';
import { extensionOf } from '../files/language.js';
import { tooDeep, Unparsable } from '../syntax/unparsable.js';

const TYPESCRIPT: ParserPlugin[] = ['typescript', 'decorators-legacy', 'decoratorAutoAccessors'];

export const isComponent = (path: string): boolean => /\.(vue|svelte)$/.test(path);

/** The dialects to try, most likely first. */
function dialectsOf(path: string): ParserPlugin[][] {
  const extension = extensionOf(path);
  if (extension === 'tsx') return [[...TYPESCRIPT, 'jsx']];
  if (/^([mc]?ts|vue|svelte)$/.test(extension))
    return [TYPESCRIPT, [...TYPESCRIPT, 'jsx'], ['typescript', 'decorators']];
  return [['jsx'], ['jsx', 'flow', 'decorators-legacy']];
}

/** Blanks all but the scripts of a Vue or Svelte file, so that offsets and lines stay true. */
function scriptsOf(text: string): string {
  let code = '';
  for (const match of text.matchAll(
    /<!--[\s\S]*?-->|(<script\b(?:[^>"']|"[^"]*"|'[^']*')*>)([\s\S]*?)<\/script\s*>/g,
  )) {
    const [, open, body] = match;
    if (!open || /type=["'][^"']*json|\/>$/.test(open)) continue;
    code += `${text.slice(code.length, match.index + open.length - 1).replace(/[^\n]/g, ' ')};${body}`;
  }
  return code;
}

/** `isUsual` means that the first dialect served. `startIndex` is the offset at which the text counts as starting. */
export function parseFile(path: string, text: string, startIndex = 0): { file: t.File; isUsual: boolean } {
  const code = isComponent(path) ? scriptsOf(text) : text;
  let failure: { loc?: { line: number }; pos?: number; message: string } | undefined;
  for (const plugins of dialectsOf(path)) {
    try {
      const file = parse(code, {
        sourceType: 'module',
        plugins,
        startIndex,
        errorRecovery: true,
        attachComment: false,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        allowSuperOutsideMethod: true,
        allowImportExportEverywhere: true,
      });
      return { file, isUsual: !failure };
    } catch (error) {
      if (error instanceof RangeError) throw tooDeep();
      if (((error as { pos?: number }).pos ?? 0) >= (failure?.pos ?? 0)) failure = error as Error;
    }
  }
  throw new Unparsable(`syntax error at line ${failure?.loc?.line ?? 1}`);
}
