import { isComponent } from '../files/language.js';
import { natureOf } from '../files/nature.js';
import type { Mention } from '../search/word-index.js';
import { bracketStep, isMark, type Token } from '../syntax/tokens.js';

const ACCESS = ['.', '?.', '->', '?->', '::'];

/** What a word is read from, if it is a member: the last name before it, with every language's own object as `this`. */
export function receiverOf({ tokens, index, token }: Pick<Mention, 'tokens' | 'index' | 'token'>): string | undefined {
  const [object, dot] = [tokens[index - 2], tokens[index - 1]];
  if (token.kind !== 'word' || !isMark(dot, ...ACCESS) || dot?.end !== token.start) return undefined;
  return object?.kind === 'word' ? object.text.replace(/^(self|cls|\$this|static)$/, 'this') : '';
}

/** The index of the bracket that closes the one at `open`. */
export function closerOf(tokens: Token[], open: number): number {
  let depth = 0;
  for (let at = open; at < tokens.length; at++) {
    depth += bracketStep(tokens[at] as Token);
    if (depth <= 0) return at;
  }
  return tokens.length;
}

const BEFORE_A_CALL =
  /^(return|await|yield|if|else|elif|and|or|not|in|new|throw|raise|assert|unless|then|echo|go|defer)$/;

/** Whether a mention surely only uses a name. Any other may be what defines it, in some way that we do not follow. */
export function isUse(mention: Mention): boolean {
  const { file, tokens, index, token } = mention;
  if (token.kind !== 'word') return false;
  const [before, after] = [tokens[index - 1], tokens[index + 1]];
  if (receiverOf(mention) !== undefined) {
    const model = tokens
      .slice(Math.max(0, index - 14), index)
      .findLast(({ text, line }) => line === token.line && /^(model|ngModel|bind)$/.test(text));
    const assigns =
      isMark(after, '=') ||
      (isMark(after, '||', '??') && isMark(tokens[index + 2], '=')) ||
      (file.endsWith('.py') && isMark(after, ':', ',') && tokens[index - 3]?.line !== token.line);
    return !assigns && !(model && isMark(after, '"')) && tokens[index - 3]?.text !== 'def';
  }
  if (isMark(after, '(')) {
    const next = tokens[closerOf(tokens, index + 1) + 1];
    const follows = before?.kind === 'word' && before.line === token.line && !BEFORE_A_CALL.test(before.text);
    return (
      !follows &&
      !isMark(next, '{', ':', '=>') &&
      !(file.endsWith('.go') && (isMark(before, ')') || next?.kind === 'word'))
    );
  }
  const isMarkup =
    natureOf(file) === 'template' ||
    (isComponent(file) && !tokens.slice(0, index).some(({ text }) => text === '<script>'));
  return isMarkup && isMark(before, '"', '{', '(', '!', '&&', '||') && !isMark(after, '=', ':');
}
