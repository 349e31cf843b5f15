import { decodeText } from './decode.js';

const ENCODINGS: ((text: string) => Buffer)[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
  (text) => Buffer.from(text, 'latin1'),
];

/** `text` in the encoding and line endings of `original`. Undefined where that would alter what we did not edit, or lose a character. */
export function encodeLike(original: Buffer, text: string): Buffer | undefined {
  const before = decodeText(original) ?? '';
  const savers = ENCODINGS.flatMap((encode) =>
    ['', '\uFEFF'].flatMap((mark) =>
      ['\n', '\r\n', '\r'].map((end) => (plain: string) => encode(mark + plain.replaceAll('\n', end))),
    ),
  );
  const bytes = savers.find((save) => save(before).equals(original))?.(text);
  return bytes && decodeText(bytes) === text ? bytes : undefined;
}
