import { lineFinder } from '@qvac/core/text/lines';
import { blank } from './recovery.js';

export interface Statement {
  /** Without comments. */
  text: string;
  /** The same length as `text`, with strings blanked too. */
  masked: string;
  line: number;
  endLine: number;
}

const QUOTED = /--[^\n]*|\/\*[\s\S]*?\*\/|'(?:[^']|'')*'|(\$\w*\$)[\s\S]*?\1|"[^"\n]*"/g;

/** Splits SQL of any dialect into statements. Words in comments, strings and function bodies are never mistaken for code. */
export function sqlStatements(sql: string): Statement[] {
  const isComment = (token: string): boolean => /^(--|\/\*)/.test(token);
  const bare = sql.replace(QUOTED, (token) => (isComment(token) ? blank(token) : token));
  const masked = sql.replace(QUOTED, (token) =>
    isComment(token) ? blank(token) : token.startsWith('"') ? token : `'${blank(token.slice(2))}'`,
  );
  const lineAt = lineFinder(sql);
  return [...masked.matchAll(/[^;\s][^;]*/g)].map((match) => {
    const end = match.index + match[0].trimEnd().length;
    return {
      text: bare.slice(match.index, end),
      masked: masked.slice(match.index, end),
      line: lineAt(match.index),
      endLine: lineAt(end - 1),
    };
  });
}

/** Splits at the commas that are outside brackets and strings. */
export function splitOutsideBrackets(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/'[^']*'|[(),]|[^'(),]+/g)) {
    depth += Number(token === '(') - Number(token === ')');
    if (token === ',' && !depth) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** A table or column name without quotes, schema or case. */
export const bareName = (name: string): string =>
  (name.split('.').at(-1) as string).replace(/["`[\]]/g, '').toLowerCase();
