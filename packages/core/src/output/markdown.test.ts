import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, it } from 'vitest';
import { code } from '../text/words.js';
import { fence, fitBlocks, plain, prose, span, table } from './markdown.js';
import { logSafe } from './terminal.js';

const hostile = fc
  .array(
    fc.constantFrom(
      '`',
      '```',
      '\n',
      '\r',
      ' ',
      '\\',
      '|',
      '@team',
      '<!--',
      '<img src=x>',
      '![a](http://a.example)',
      'www.a.example',
      '# ',
      '1. ',
      '*',
      '::error::',
      '##[error]',
      '\x1b[2J',
      'a',
      '~~~',
      '&lt;',
    ),
    { maxLength: 12 },
  )
  .map((parts) => parts.join(''));
const markdown = new MarkdownIt({ html: true, linkify: false });
const tokensOf = (text) => markdown.parse(text, {}).flatMap((token) => token.children ?? token);

it('keeps quoted text as text in a paragraph, a table and a fence', () => {
  fc.assert(
    fc.property(hostile, (text) => {
      for (const written of [plain(text), span(text), prose(text), prose(`See ${code(text)}.`)]) {
        const tokens = tokensOf(`a ${written}`);
        expect(tokens.filter(({ type }) => !/^(paragraph_|text|code_inline)/.test(type))).toEqual([]);
        expect(
          tokens
            .filter(({ type }) => type === 'text')
            .map(({ content }) => content)
            .join(''),
        ).not.toMatch(/@\w|:\/\/|www\./);
        expect(written).not.toContain('<!--');
        expect(tokensOf(table(['a', 'b'], [[written, 'last']])).findLast(({ type }) => type === 'text').content).toBe(
          'last',
        );
      }
      expect(tokensOf(`${fence(text)}\n\nafter`).map(({ type }) => type)).toEqual([
        'fence',
        'paragraph_open',
        'text',
        'paragraph_close',
      ]);
    }),
    { numRuns: 1000 },
  );
});

it('lets no command or escape into a log', () => {
  fc.assert(
    fc.property(hostile, (text) => {
      expect(logSafe(text)).not.toMatch(/^\s*::|##\[|\r/m);
      expect(logSafe(text)).not.toContain('\x1b');
    }),
  );
});

it('leaves out whole blocks to fit, and says how many', () => {
  expect(fitBlocks(['aaaa', 'bbbb', 'cccc'], 12, (count) => `+${count}`)).toBe('aaaa\n\n+2');
});
