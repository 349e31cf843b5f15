import { wordsOf } from '@qvac/core/text/words';

const FENCE = /^[ \t]*(`{3,}|~{3,})(.*)\n([\s\S]*?)^[ \t]*\1[`~]*[ \t]*$/gm;
const COURTESY = new Set(
  'a ack reack tack utack concept approach code review tested to see again agree agreed all approve approved approving awesome bunch catch change changes cheers contribution contributing cool done excellent fantastic fine fix fixed for good got great here idea is it job lgtm like look looking looks lot love makes many me much my neat nice now ok okay one overall perfect pr really sense sgtm ship so sounds sure thank thanks that the this thx to ty very well wonderful work yep yes you your 1'.split(
    ' ',
  ),
);
const BOT_METADATA =
  /^(walkthrough|pull request overview|(pr )?summary|codecov|coverage|deploy|preview|changeset|no changeset|quality gate|size (change|limit)|bundle|cla |actionable comments posted|greptile (summary|overview)|code review\s+this pull request|reviewer's guide|codex review|pr reviewer guide)|\b(reviewed \d+ (out of \d+ )?(changed )?files|\d+ files? reviewed|(no|\d+) (potential )?(issues?|bugs?|suggestions?) (found|posted)|found (no|\d+) (new |potential )?(issues?|bugs?)|review (was )?(skipped|completed?|failed|in progress)|rate limit exceeded|latest updates on your projects)/i;
const REQUEST =
  /\b(should|must|needs? to|consider|please (?!(see|visit|review|sign|note|wait|reach|contact))|instead|missing|will (fail|break|throw|crash)|bug|incorrect|vulnerab)/i;
const FILLER = new Set(
  'the and this that with for you should could would can not are was here there please also have has but use from into when what maybe think same'.split(
    ' ',
  ),
);

export const isBot = (login: string): boolean =>
  /\[bot\]$|[-_]bot$|^(copilot|codecov-commenter|claassistant|coveralls)$/i.test(login);

export const suggestionIn = (body: string): string | undefined => {
  const blocks = [...body.replaceAll('\r\n', '\n').matchAll(FENCE)].filter(
    (match) => match[2]?.trim() === 'suggestion',
  );
  return blocks.length === 1 ? blocks[0]?.[3]?.replace(/\n$/, '') : undefined;
};

/** What a comment says in its own words: no code blocks, quotations, badges, folded sections or markup. */
export function wordsIn(body: string): string {
  let text = body
    .replaceAll('\r\n', '\n')
    .replace(FENCE, '')
    .replace(/<!--[\s\S]*?(-->|$)/g, '');
  for (let depth = 0; depth < 6; depth++) text = text.replace(/<details\b(?:(?!<details\b)[\s\S])*?<\/details>/gi, '');
  return text
    .replace(/<(sub|sup|picture)>[\s\S]{0,2000}?<\/\1>/gi, '')
    .replace(
      /!\[[^\]\n]{0,200}\]\([^)\s]*\)|<\/?(a|b|i|p|br|hr|img|div|span|h\d|strong|em|code|table|t[rdh]|blockquote|summary|details)\b[^<>]*>/gi,
      '',
    )
    .replace(/\[([^\]\n]{0,200})\]\([^)\s]*\)/g, '$1')
    .replace(/^(>.*|-{3,}|_[^_\n]+_( \| _[^_\n]+_)+)$/gm, '')
    .replace(/\*\*|^#+ /gm, '')
    .replace(/\n\s*\n/g, '\n\n')
    .trim();
}

/** Review bots fold minor remarks into a body that is otherwise metadata, each as "`12-14`: **What to do.**" below its file's name. */
export function foldedRemarks(body: string): string[] {
  let file = '';
  return [
    ...body.matchAll(/<summary>([^<>\s:]+\.\w+)[^<>]{0,12}<\/summary>|^(?:> )*`(\d+(?:-\d+)?)`: (.*(?:\s+\*\*.*)?)/gm),
  ].flatMap(([, name, lines, rest = '']) => {
    file = name ?? file;
    const title = [...rest.matchAll(/\*\*(.+?)\*\*/g)].at(-1)?.[1];
    return title && !/^(LGTM|Looks good)/i.test(title) ? `Nit: ${title} (${file}:${lines})` : [];
  });
}

export function isCourtesy(text: string): boolean {
  const words =
    text
      .replace(/@[\w-]+|:\w+:|\b[\da-f]{7,40}\b/g, '')
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? [];
  return !/[?？]/.test(text) && words.every((word) => COURTESY.has(word) || /^(谢谢|感谢|好的)$/.test(word));
}

/** Why a comment asks nothing of the author, if it does not. */
export function noiseIn(body: string, login: string, author: string, isInline: boolean): string | undefined {
  if (login === author && login !== 'ghost') return "the author's own note";
  if (/^\s*\/[a-z][\w-]*( [\w-]+)?\s*$|^\s*@\S+ (full )?(review|rebase|merge)\s*$/.test(body)) return 'a command';
  const text = wordsIn(body);
  if (/^<!-- (pr-review-bot|pr-verify-bot|qvac-feedback)/.test(body)) return 'bot metadata';
  if (
    !isInline &&
    isBot(login) &&
    !foldedRemarks(body).length &&
    (BOT_METADATA.test(text.replace(/^[^\p{L}\d]+/u, '').slice(0, 300)) || !REQUEST.test(text))
  )
    return 'bot metadata';
  return isCourtesy(text) && !/```|~~~|<details|<img|!\[/.test(body) ? 'thanks or praise' : undefined;
}

const INSTRUCTION =
  /(^|[.:!]\s+|\n\s*)(add|avoid|change|check|document|don't|do not|drop|extract|fix|handle|keep|make|move|prefer|remove|rename|replace|split|update|use)\b|\b(nits?|typo|suggest|fails?|breaks?|wrong|leaks?)\b/i;
const POLITE_REQUEST =
  /\b((can|could|would|will) (you|we) (?!explain|clarify|tell|elaborate)|let's|how about|what about|maybe|is it worth|would it (make sense|be better)|should(n't)? (we|this|it))/i;
const hasQuestionMark = (text: string): boolean =>
  /\p{L}.*(\?(\s|$)|？)/u.test(text.replace(/`[^`]*`/g, 'code').replace(/https?:\S+/g, ''));
const isRequest = (text: string): boolean =>
  [REQUEST, INSTRUCTION, POLITE_REQUEST].some((pattern) => pattern.test(text));

/** Text that is not in English cannot be told from a request, and so counts as one. */
export const asks = (text: string): boolean =>
  isRequest(text) || hasQuestionMark(text) || /(?!\p{ASCII})\p{L}/u.test(text);

/** A list is several points, unless it only lists facts. What stands around it is one more, if it asks for something. */
export function splitPoints(text: string): string[] {
  const parts = text.split(/^(?=(?:[-*+]|\d+[.)]) )/m);
  const items = parts
    .filter((part) => /^([-*+]|\d+[.)]) /.test(part))
    .map((part) => part.replace(/^\S+ (\[ \] )?/, '').split(/\n\n(?=\S)/));
  if (items.length > 1 && !items.some(([first = '']) => asks(first))) return [text];
  const loose =
    items.length > 1
      ? [...(parts.length > items.length ? [parts[0] as string] : []), ...items.flatMap((item) => item.slice(1))]
      : text.split(/\n\n(?=\S)/);
  const points = [...(items.length > 1 ? items.map(([first = '']) => first) : []), ...loose.filter(asks)]
    .map((point) => point.trim())
    .filter((point) => !isCourtesy(point) && !point.startsWith('[x]'));
  return points.length > 1 ? points : [text];
}

export const termsOf = (text: string): Set<string> =>
  new Set([
    ...wordsOf(text)
      .filter((word) => word.length > 2 && !FILLER.has(word))
      .map((word) => word.replace(/(ing|ed|es|s|e)$/, '')),
    ...(text.match(/\d+|\p{Script=Han}/gu) ?? []),
  ]);

export function likeness(a: Set<string>, b: Set<string>): number {
  const shared = [...a].filter((term) => b.has(term)).length;
  return shared < 2 ? 0 : shared / (a.size + b.size - shared);
}
