import { bracketStep, isMark, type Token } from '@qvac/code/syntax/tokens';
import { addTo } from '@qvac/core/collections';

/** Names that stand together as the members of one set. */
export interface List {
  /** `handled`: the cases of a switch, or the alternatives of a condition. `keys`: those of an object or a table. */
  kind: 'handled' | 'listed' | 'keys';
  members: Token[];
}

const EQUALS = ['===', '==', '!==', '!='];

/** Where the name starts whose last part is at `index`, as `Kind.Small` does two tokens back. */
function startOfName(tokens: Token[], index: number): number {
  let start = index;
  while (isMark(tokens[start - 1], '.', '::', '->', '?.') && tokens[start - 2]?.kind === 'word') start -= 2;
  return start;
}

/** Whether a bracket holds the names of a grouped import, as in `use a::{B, C}`, or the fields of a record, as in `Book{Title: a}`. */
const holdsNoSet = (tokens: Token[], bracket: number): boolean =>
  isMark(tokens[bracket - 1], '::', '\\') ||
  (isMark(tokens[bracket], '{') &&
    isMark(tokens[bracket + 2], ':') &&
    /^[A-Z]/.test(tokens[bracket - 1]?.text ?? '') &&
    !isMark(tokens[startOfName(tokens, bracket - 1) - 1], ']'));

/** Finds lists by their punctuation, so that it reads any language and the attributes of templates. */
export function listsIn(tokens: Token[]): List[] {
  const groups = new Map<string, Token[]>();
  const open = [-1];
  let condition = 0;
  for (const [index, token] of tokens.entries()) {
    const step = bracketStep(token);
    if (step > 0) open.push(index);
    else if (step < 0 && open.length > 1) open.pop();
    if (isMark(token, '"', ';', '{', '}', '?', ':') || /^(if|elif|return|def|func|switch|match)$/.test(token.text))
      condition = index;
    const isName = token.kind === 'word' || (token.kind === 'string' && /^[\w.:/+-]{1,60}$/.test(token.text));
    if (!isName || isMark(tokens[index + 1], '.', '::', '->', '?.')) continue;
    const start = startOfName(tokens, index);
    const [before, after] = [tokens[start - 1], tokens[index + 1]];
    const isConstant = token.kind === 'string' || /^[A-Z]/.test(token.text);
    const add = (kind: List['kind'], group: string): void => addTo(groups, `${kind} ${group}`, token);
    const holder = open.at(-1) as number;
    if (holdsNoSet(tokens, holder)) continue;
    if (isConstant && isMark(before, ...EQUALS)) {
      const subject = tokens
        .slice(startOfName(tokens, start - 2), start)
        .map(({ text }) => text)
        .join('');
      const opener = tokens[condition];
      const isChained = opener?.text === 'elif' || tokens[condition - 1]?.text === 'else';
      const last = isChained ? [...groups.keys()].findLast((key) => key.endsWith(` ${subject}`)) : undefined;
      if (last) addTo(groups, last, token);
      else add('handled', `${condition} ${subject}`);
    } else if (isConstant && /^(case|when)$/.test(before?.text ?? ''))
      add(
        'handled',
        `${holder} ${holder < 0 ? tokens.slice(0, index).findLastIndex(({ text }) => text === 'match' || text === 'def') : ''}`,
      );
    else if (
      isConstant &&
      isMark(before, ',') &&
      isMark(after, ',', ':') &&
      groups.get(`handled ${holder} `)?.at(-1)?.line === token.line
    )
      add('handled', `${holder} `);
    else if (isConstant && (isMark(before, '|') || isMark(after, '|')) && token.kind === 'string')
      add(
        'listed',
        `| ${isMark(before, '|') && tokens[start - 2]?.kind === 'string' ? [...groups.keys()].findLast((key) => key.startsWith('listed |'))?.slice(9) : index}`,
      );
    else if (isMark(before, '[') && isMark(after, ']') && isMark(tokens[index + 2], ':')) add('keys', `${open.at(-2)}`);
    else if (isMark(after, ':', '=>') && isMark(before, '{', '[', ',', '}') && holder >= 0 && isConstant)
      add('keys', `${holder}`);
    else if (
      isConstant &&
      holder >= 0 &&
      isMark(before, '[', '(', '{', ',') &&
      isMark(after, ',', ']', ')', '}', '=', ';')
    ) {
      const isCallOrImport =
        tokens[holder]?.text !== '[' &&
        /^(?!(in|of|listOf|setOf|asList|array|string)$)\w+$/.test(tokens[holder - 1]?.text ?? '') &&
        !tokens.slice(Math.max(0, holder - 4), holder).some(({ text }) => text === 'enum');
      if (!isCallOrImport) add('listed', `${holder}`);
    } else if (token.kind === 'word' && isConstant && start === index && before?.line !== token.line) {
      // The members of Python's enums and of Go's constant blocks each start a line.
      const owner =
        tokens[holder - 1]?.text === 'const'
          ? holder
          : holder < 0 && isMark(after, '=')
            ? tokens.slice(0, index).findLastIndex(({ text }) => text === 'class')
            : -1;
      if (owner >= 0) add('listed', `declared ${owner}`);
    }
  }
  return [...groups]
    .filter(([, members]) => members.length > 1)
    .map(([key, members]) => ({ kind: key.split(' ')[0] as List['kind'], members }));
}
