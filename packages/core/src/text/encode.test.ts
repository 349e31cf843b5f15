import { expect, it } from 'vitest';
import { decodeText } from './decode.js';
import { encodeLike } from './encode.js';

const stray = Buffer.concat([Buffer.from('café thé '), Buffer.of(0x92)]);

it('reads UTF-8 with a stray byte as UTF-8', () => expect(decodeText(stray)).toBe('café thé \uFFFD'));

it.each([
  ['mixed line endings', Buffer.from('a\r\nb\n'), 'a\n'],
  ['a stray byte', stray, 'café'],
  ['a character that Latin-1 lacks', Buffer.from('é\n', 'latin1'), 'é €\n'],
])('will not write a file back with %s', (_, original, text) => expect(encodeLike(original, text)).toBeUndefined());
