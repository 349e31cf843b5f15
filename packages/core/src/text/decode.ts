import { isAscii } from 'node:buffer';

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });
const SNIFFED_BYTES = 8000;

function utf16Order(bytes: Uint8Array): 'le' | 'be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'be';
  if (bytes.length % 2) return undefined;
  // With no byte-order mark, mostly-ASCII UTF-16 shows as a zero in every other byte.
  const size = Math.min(bytes.length, SNIFFED_BYTES);
  let even = 0;
  let odd = 0;
  for (let at = 0; at < size; at += 2) {
    if (bytes[at] === 0) even++;
    if (bytes[at + 1] === 0) odd++;
  }
  if (odd > size * 0.35 && even < size * 0.01) return 'le';
  return even > size * 0.35 && odd < size * 0.01 ? 'be' : undefined;
}

function toText(bytes: Buffer): string | undefined {
  const hasZero = bytes.subarray(0, SNIFFED_BYTES).includes(0);
  const order = hasZero || (bytes[0] ?? 0) >= 0xfe ? utf16Order(bytes) : undefined;
  if (order) {
    const whole = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
    const text = (order === 'be' ? whole.swap16() : whole).toString('utf16le');
    return text.includes('\0') ? undefined : text;
  }
  try {
    const text = isAscii(bytes) ? bytes.toString('latin1') : strictUtf8.decode(bytes);
    // Source may hold a literal NUL or two. Calling it binary would hide it from review.
    return hasZero && text.slice(0, SNIFFED_BYTES).split('\0').length - 1 > Math.min(text.length, SNIFFED_BYTES) / 25
      ? undefined
      : text;
  } catch {
    if (hasZero) return undefined;
    // One stray byte does not make UTF-8 into Latin-1, in which sound sequences hardly ever occur by chance.
    const lossy = bytes.toString('utf8');
    const count = (pattern: RegExp): number => lossy.match(pattern)?.length ?? 0;
    return count(/[\u0080-\uFFFC]/g) >= count(/\uFFFD/g) ? lossy : bytes.toString('latin1');
  }
}

/**
 * The one place where users' bytes become text: UTF-8 or UTF-16, with or without a byte-order mark, else Latin-1.
 * Lines end in LF. Binary data gives undefined.
 */
export function decodeText(bytes: Buffer): string | undefined {
  const text = toText(bytes)?.replace(/^\uFEFF+/, '');
  if (!text?.includes('\r')) return text;
  return text.includes('\n') ? text.replace(/\r+\n/g, '\n') : text.replaceAll('\r', '\n');
}
