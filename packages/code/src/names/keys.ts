import { extensionOf } from '../files/language.js';
import { bracketStep, isMark, type Token, tokenize } from '../syntax/tokens.js';

/** A key of a data file, with the keys above it, joined by dots. */
export interface Key {
  path: string;
  line: number;
}

const LINE_FORMATS: [extensions: RegExp, key: RegExp][] = [
  [/^(properties|ini|toml|env|cfg|conf|ftl)$/, /^\s*"?([^\s#;=["][^="]*?)"?\s*=/],
  [/^pot?$/, /^msgid(?:_plural)? "(.+)"/],
  [/^strings$/, /^"(.+?)"\s*=/],
  [
    /^(xml|resx|xlf|xliff)$/,
    /<(?:string|data|plurals|string-array|trans-unit|unit|entry)\b[^>]*?\b(?:resname|name|key|id)="([^"]+)"/,
  ],
];
const NESTED = /^(json[c5]?|arb)$/;
/** Messages are often kept as one object or array in a source file. */
const MESSAGES_IN_CODE =
  /(^|\/)(lang(uage)?s?|locales?|i18n|l10n|translations?|messages|config)\/.*\.(php|[mc]?[jt]s)$/i;

export const holdsKeys = (path: string): boolean => {
  const extension = extensionOf(path);
  return (
    NESTED.test(extension) ||
    /^ya?ml$/.test(extension) ||
    LINE_FORMATS.some(([format]) => format.test(extension)) ||
    MESSAGES_IN_CODE.test(path)
  );
};

function inBrackets(tokens: Token[]): Key[] {
  const keys: Key[] = [];
  const above: string[] = [''];
  let last = '';
  for (const [n, token] of tokens.entries()) {
    const step = bracketStep(token);
    if (step > 0) above.push(isMark(tokens[n - 1], ':', '=>') ? `${last}.` : (above.at(-1) ?? ''));
    else if (step < 0) above.pop();
    else if (token.kind !== 'mark' && isMark(tokens[n + 1], ':', '=>') && isMark(tokens[n - 1], '{', '[', '(', ',')) {
      last = (above.at(-1) ?? '') + token.text.replace(/\\(["'/])/g, '$1');
      keys.push({ path: last, line: token.line });
    }
  }
  return keys;
}

/** A YAML parser takes seconds over a large application's messages, and only their keys are wanted. */
function byIndentation(text: string): Key[] {
  const above: { indent: number; path: string }[] = [];
  return text.split('\n').flatMap((row, n) => {
    const [, lead, double, single, bare] =
      /^([\s-]*)(?:"([^"]+)"|'([^']+)'|([^\s#"'][^#]*?))\s*:(?:\s|$)/.exec(row.slice(0, 500)) ?? [];
    if (lead === undefined) return [];
    while ((above.at(-1)?.indent ?? -1) >= lead.length) above.pop();
    const path = [above.at(-1)?.path, double ?? single ?? bare].filter(Boolean).join('.');
    above.push({ indent: lead.length, path });
    return { path, line: n + 1 };
  });
}

export function keysIn(path: string, text: string): Key[] {
  const extension = extensionOf(path);
  if (/^ya?ml$/.test(extension)) return byIndentation(text);
  const pattern = LINE_FORMATS.find(([format]) => format.test(extension))?.[1];
  if (!pattern) return inBrackets(tokenize(path, text));
  let section = '';
  return text.split('\n').flatMap((row, n) => {
    section = /^\[+([^\]]+)\]/.exec(row)?.[1]?.concat('.') ?? section;
    const key = pattern.exec(row.slice(0, 1000))?.[1];
    return key ? { path: section + key, line: n + 1 } : [];
  });
}
