import type { Secret } from './find.js';

const MASK = '[masked]';

/** Hides found secrets in everything that we write. */
export class Masker {
  private readonly pieces = new Set<string>();
  private pattern: RegExp | undefined;

  /** Looks for secrets in a text, and masks them from now on. */
  async learn(path: string, text: string): Promise<Secret[]> {
    const secrets = await (await import('./find.js')).findSecrets(path, text);
    if (secrets.length) this.add(secrets.flatMap(({ values }) => values));
    return secrets;
  }

  /** A key of many lines is masked line by line, since an excerpt may show only some. */
  add(secrets: string[]): void {
    for (const piece of secrets.flatMap((secret) => secret.split(/\n|\\n/)).map((line) => line.trim())) {
      if (piece.length >= 8 && !/^-----[A-Z ]+-----$/.test(piece)) this.pieces.add(piece);
    }
    this.pattern = undefined;
  }

  text(text: string): string {
    if (!this.pieces.size) return text;
    this.pattern ??= new RegExp(
      [...this.pieces]
        .sort((a, b) => b.length - a.length)
        .map((piece) => piece.replace(/[^\w]/g, '\\$&'))
        .join('|'),
      'g',
    );
    // A quotation that was shortened can end in the first part of a secret.
    return text
      .replace(this.pattern, MASK)
      .replace(/[^\s`'"]{8,}(?=…)/g, (tail) =>
        [...this.pieces].some((piece) => tail.includes(piece.slice(0, 8))) ? MASK : tail,
      );
  }

  /** A copy of plain data with every string masked. */
  data<T>(value: T): T {
    return this.pieces.size
      ? JSON.parse(JSON.stringify(value), (_key, item) => (typeof item === 'string' ? this.text(item) : item))
      : value;
  }
}
