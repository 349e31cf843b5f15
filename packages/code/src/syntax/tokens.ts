import { type Dialect, dialectOf, SCRIPT } from './dialects.js';

/** A piece of any text that is neither space nor comment. */
export interface Token {
  kind: 'word' | 'number' | 'string' | 'pattern' | 'mark';
  /** A string's text is without its quotes. */
  text: string;
  line: number;
  start: number;
  end: number;
}

const MARK = /===|!==|\.\.\.|\?->|\?\.(?!\d)|=>|->|::|:=|&&|\|\||\?\?|\+\+|--|[-+*/%|&!=<>]=|[\s\S]/y;
const PATTERN = /\/(?![*/ ])(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\]){1,400}\/[a-z]*/y;
const TEMPLATE_PART = /(?:[^`\\$]|\\[\s\S]|\$(?!\{))*/y;
const SCRIPT_TAG = /<script\b(?:[^>"']|"[^"]*"|'[^']*'){0,400}>/y;
const BOUND_ATTRIBUTE = /\s(?:[:@#*([]|v-|x-|ng-|th:|on[a-z])[^\s"'=<>]*=$/;
const EMBEDDED_CODE = /\{[{%]|<[%?]|@\(/;

/** Letters, digits, `_` and all that is beyond ASCII. */
export const isWordCode = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || (code >= 48 && code <= 57) || code > 160;

class Lexer {
  readonly tokens: Token[] = [];
  private at = 0;
  private line = 1;

  constructor(private readonly text: string) {}

  /** Reads up to `end`. Inside `${`, it stops at the brace that closes it. */
  read(dialect: Dialect, end: number, depth = 0): void {
    const { text } = this;
    let braces = 0;
    while (this.at < end) {
      const code = text.charCodeAt(this.at);
      if (code <= 32 || code === 160) {
        if (code === 10) this.line++;
        this.at++;
      } else if (isWordCode(code) || (code === 36 && isWordCode(text.charCodeAt(this.at + 1)))) this.word(code);
      else if (code === 125 && depth && braces === 0) return;
      else {
        braces += Number(code === 123) - Number(code === 125);
        this.other(dialect, end, depth);
      }
    }
  }

  private word(first: number): void {
    const { text } = this;
    const isNumber = first >= 48 && first <= 57;
    let end = this.at + 1;
    while (isWordCode(text.charCodeAt(end)) || (isNumber && text[end] === '.' && /\d/.test(text[end + 1] ?? ''))) end++;
    this.add(isNumber ? 'number' : 'word', text.slice(this.at, end), end);
  }

  private other(dialect: Dialect, end: number, depth: number): void {
    const { text, at } = this;
    const char = text[at] as string;
    if ('(),;[]}'.includes(char)) this.add('mark', char, at + 1);
    else if (this.comment(dialect, end) || (dialect.isMarkup && this.markup(dialect, end))) return;
    else if (char === '`' && dialect.hasTemplates && depth < 20) this.template(end, depth);
    else if (!this.string(dialect, end)) {
      const pattern = char === '/' && dialect.hasPatterns && this.expectsValue() && this.match(PATTERN, end);
      const found = pattern || (this.match(MARK, end) ?? char);
      this.add(pattern ? 'pattern' : 'mark', found, at + found.length);
    }
  }

  private comment(dialect: Dialect, end: number): boolean {
    const found = this.match(dialect.comment, end);
    if (found) this.skipTo(this.at + found.length);
    return Boolean(found);
  }

  private string(dialect: Dialect, end: number): boolean {
    const found = this.match(dialect.string, end);
    if (!found) return false;
    const quotes = found.length >= 6 && /^("""|''')/.test(found) ? 3 : 1;
    const isHeredoc = found.startsWith('<');
    const inner = isHeredoc
      ? found.slice(found.indexOf('\n') + 1, found.lastIndexOf('\n'))
      : found.slice(quotes, -quotes);
    this.add('string', inner, this.at + found.length);
    return true;
  }

  private expectsValue(): boolean {
    const last = this.tokens.at(-1);
    return (
      !last || (last.kind === 'mark' ? !')]}<'.includes(last.text) : /^(return|case|when|if|and|or)$/.test(last.text))
    );
  }

  private template(end: number, depth: number): void {
    do {
      const start = this.at++;
      const part = this.match(TEMPLATE_PART, end) ?? '';
      this.at = start;
      this.add('string', part, start + 1 + part.length);
      if (!this.text.startsWith('${', this.at)) break;
      this.add('mark', '${', this.at + 2);
      this.read(SCRIPT, end, depth + 1);
    } while (this.at < end);
    if (this.text[this.at] === '`') this.at++;
  }

  /** Reads a script, or an attribute that holds code, if one starts here. */
  private markup(dialect: Dialect, end: number): boolean {
    const { text, at } = this;
    const tag = text[at] === '<' && this.match(SCRIPT_TAG, end);
    if (tag && !/\ssrc=/.test(tag)) {
      const close = text.indexOf('</script', at);
      this.add('mark', '<script>', at + tag.length);
      this.read(SCRIPT, close < 0 ? end : Math.min(close, end));
      return true;
    }
    if (text[at] !== '"' || text[at - 1] !== '=') return false;
    const close = text.indexOf('"', at + 1);
    if (close < 0 || close >= end) return false;
    const isBound = BOUND_ATTRIBUTE.test(text.slice(Math.max(0, at - 60), at));
    if (!isBound && !EMBEDDED_CODE.test(text.slice(at, close))) return false;
    this.add('mark', '"', at + 1);
    if (isBound) this.read(SCRIPT, close);
    // The code in a plain attribute may have quotes of its own.
    else
      this.read(
        dialect,
        Math.min(
          end,
          at + 1 + (/^(?:\{[{%].*?[%}]\}|<[%?].*?[%?]>|[^"])*/.exec(text.slice(at + 1, at + 2000))?.[0].length ?? 0),
        ),
      );
    if (text[this.at] === '"') this.add('mark', '"', this.at + 1);
    return true;
  }

  private match(pattern: RegExp, end: number): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.test(this.text) && pattern.lastIndex <= end
      ? this.text.slice(this.at, pattern.lastIndex)
      : undefined;
  }

  private add(kind: Token['kind'], text: string, end: number): void {
    this.tokens.push({ kind, text, line: this.line, start: this.at, end });
    if (kind === 'string' || text === '<script>') this.skipTo(end);
    else this.at = end;
  }

  private skipTo(end: number): void {
    for (; this.at < end; this.at++) if (this.text.charCodeAt(this.at) === 10) this.line++;
  }
}

/** Splits a file in any language into tokens. It needs no grammar, and never fails. */
export function tokenize(path: string, text: string): Token[] {
  const lexer = new Lexer(text);
  lexer.read(dialectOf(path, text), text.length);
  return lexer.tokens;
}

export const isMark = (token: Token | undefined, ...marks: string[]): boolean =>
  token?.kind === 'mark' && marks.includes(token.text);

/** 1 for a bracket that opens, -1 for one that closes. */
export const bracketStep = ({ kind, text }: Token): number =>
  kind !== 'mark'
    ? 0
    : text === '(' || text === '[' || text === '{'
      ? 1
      : text === ')' || text === ']' || text === '}'
        ? -1
        : 0;
