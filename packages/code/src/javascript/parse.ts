import { type ParserPlugin, parse } from '@babel/parser';
import type * as t from '@babel/types';
import { extensionOf, isComponent } from '../files/language.js';
import { blank, type Lines, withoutBrokenDeclarations } from '../syntax/recovery.js';
import { syntaxError, tooDeep, Unparsable } from '../syntax/unparsable.js';

const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'sourcePhaseImports',
  'deprecatedImportAssert',
  'exportDefaultFrom',
];
const TYPESCRIPT: ParserPlugin[] = ['typescript', 'decorators-legacy'];

/** The dialects to try, most likely first. */
function dialectsOf(path: string): ParserPlugin[][] {
  const extension = extensionOf(path);
  if (extension === 'tsx')
    return [
      [...TYPESCRIPT, 'jsx'],
      ['typescript', 'decorators', 'jsx'],
    ];
  if (/^[mc]?jsx?$/.test(extension)) return [['jsx'], ['jsx', 'flow', 'decorators-legacy'], ['jsx', 'decorators']];
  return [TYPESCRIPT, [...TYPESCRIPT, 'jsx'], ['typescript', 'decorators']];
}

/** Blanks all but the scripts of a component, so that offsets and lines stay true. */
function scriptsOf(path: string, text: string): string {
  const [, fence, frontMatter] = (path.endsWith('.astro') && /^(\s*---)([\s\S]*?\n)---/.exec(text)) || [];
  let code = fence ? blank(fence) + frontMatter : '';
  for (const match of text.matchAll(
    /<!--[\s\S]*?-->|(<script\b(?:[^>"']|"[^"]*"|'[^']*')*>)([\s\S]*?)<\/script\s*>/g,
  )) {
    const [, open, body] = match;
    if (!open || match.index < code.length || /type=["'][^"']*json|\/>$/.test(open)) continue;
    code += `${blank(text.slice(code.length, match.index + open.length - 1))};${body}`;
  }
  return code;
}

export interface Parsed {
  file: t.File;
  /** The first dialect served. */
  isUsual: boolean;
}

/** `startIndex` is the offset at which the code counts as starting. */
export function parseCode(path: string, code: string, startIndex = 0): Parsed {
  let failure: { loc?: { line: number }; pos?: number; message: string } | undefined;
  for (const plugins of dialectsOf(path)) {
    try {
      const file = parse(code, {
        sourceType: 'module',
        plugins: [...plugins, ...PROPOSALS],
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
  throw syntaxError(failure?.loc?.line ?? 1);
}

function tryParse(path: string, code: string): Parsed | undefined {
  try {
    return parseCode(path, code);
  } catch (error) {
    if (error instanceof Unparsable) return undefined;
    throw error;
  }
}

/** Parses a file. With `recovers`, a syntax error costs only the declaration that holds it. */
export function parseFile(path: string, text: string, recovers: boolean): Parsed & { unread: Lines[] } {
  const whole = isComponent(path) ? scriptsOf(path, text) : text;
  try {
    return { ...parseCode(path, whole), unread: [] };
  } catch (error) {
    if (!recovers || !(error instanceof Unparsable) || error.isTooDeep) throw error;
    const { code, unread } = withoutBrokenDeclarations('script.js', whole, (part) => Boolean(tryParse(path, part)));
    const rest = tryParse(path, code);
    if (!rest) throw error;
    return { file: rest.file, isUsual: false, unread };
  }
}
