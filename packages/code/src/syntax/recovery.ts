import { languageOf } from '../files/language.js';
import { type Token, tokenize } from './tokens.js';

export interface Lines {
  line: number;
  endLine: number;
}

/** A line on which a token starts. */
interface Row {
  line: number;
  indent: number;
  tokens: Token[];
}

const CONTINUES =
  /^([)\]}{.,?:|&>]|\?\.|&&|\|\||=>|->|else|elif|elsif|except|finally|catch|rescue|ensure|end|fi|done|esac|do|then|where)$/;
const UNFINISHED = /^([,=.+\\|&]|&&|\|\||=>|->)$/;
const CONTAINER = /^(class|interface|impl|namespace|module|mod|object|trait|struct|enum|record|describe|default)$/;
const ENDS_WITH_SEMICOLONS = ['c', 'cpp', 'csharp', 'java', 'php', 'rust'];

export const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

function rowsOf(path: string, code: string): Row[] {
  const rows: Row[] = [];
  for (const token of tokenize(path, code)) {
    const last = rows.at(-1);
    const lead = last?.line === token.line ? 'x' : code.slice(code.lastIndexOf('\n', token.start) + 1, token.start);
    if (last && lead.trim()) last.tokens.push(token);
    else rows.push({ line: token.line, indent: lead.length, tokens: [token] });
  }
  return rows;
}

/** Splits rows where one at the first row's depth starts something new. Brackets cannot tell, since they may be the error. */
function declarationsIn(rows: Row[], needsSemicolons: boolean): Row[][] {
  const found: Row[][] = [];
  for (const row of rows) {
    const open = found.at(-1);
    const last = open?.at(-1) as Row;
    const [first, end] = [row.tokens[0] as Token, last?.tokens.at(-1)];
    const isFinished = needsSemicolons
      ? /^[;{}]$/.test(end?.text ?? '')
      : !(end?.kind === 'mark' && UNFINISHED.test(end.text) && last.indent <= row.indent) &&
        !(last?.tokens[0]?.text === '@' && last.indent === row.indent);
    const continues = first.kind !== 'string' && CONTINUES.test(first.text);
    if (open && (row.indent > (rows[0] as Row).indent || continues || !isFinished)) open.push(row);
    else found.push([row]);
  }
  return found;
}

/**
 * Blanks the declarations that do not parse by themselves, so that the rest of the file can. In a class, each member
 * is tried on its own. Offsets and lines stay true.
 */
export function withoutBrokenDeclarations(
  path: string,
  code: string,
  parses: (code: string) => boolean,
): { code: string; unread: Lines[] } {
  const lines = code.split('\n');
  const needsSemicolons = ENDS_WITH_SEMICOLONS.includes(languageOf(path) ?? '');
  const rows = rowsOf(path, code);
  const after = new Map(rows.map((row, n) => [row, rows[n + 1]?.line ?? lines.length + 1]));
  const lastLine = (row: Row): number => {
    const { line, start, end } = row.tokens.at(-1) as Token;
    return Math.min(line + code.slice(start, end).split('\n').length - 1, (after.get(row) as number) - 1);
  };
  const spanOf = (part: Row[]): Lines => ({ line: (part[0] as Row).line, endLine: lastLine(part.at(-1) as Row) });
  const textOf = (part: Row[]): string =>
    part.length ? `${lines.slice(spanOf(part).line - 1, spanOf(part).endLine).join('\n')}\n` : '';

  function broken(declaration: Row[], before: string, behind: string): Lines[] {
    if (parses(before + textOf(declaration) + behind)) return [];
    const { indent } = declaration[0] as Row;
    const [from, to] = [
      declaration.findIndex((row) => row.indent > indent),
      declaration.findLastIndex((row) => row.indent > indent),
    ];
    const header = declaration.slice(0, Math.max(from, 0));
    const [head, foot] = [before + textOf(header), textOf(declaration.slice(to + 1)) + behind];
    if (!header.some(({ tokens }) => tokens.some(({ text }) => CONTAINER.test(text))) || !parses(head + foot))
      return [spanOf(declaration)];
    return declarationsIn(declaration.slice(from, to + 1), needsSemicolons).flatMap((member) =>
      broken(member, head, foot),
    );
  }

  const unread = declarationsIn(rows, needsSemicolons).flatMap((declaration) => broken(declaration, '', ''));
  for (const { line, endLine } of unread) for (let n = line - 1; n < endLine; n++) lines[n] = blank(lines[n] ?? '');
  return { code: lines.join('\n'), unread };
}
