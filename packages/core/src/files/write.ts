import { randomBytes } from 'node:crypto';
import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf, ServiceError } from '../errors.js';

/** Replaces a file in one step, so that a reader, a crash or a full disk sees the old text or the new, never half. */
export function writeAtomically(path: string, text: string | Buffer | Generator<string>): void {
  const draft = `${path}.${randomBytes(6).toString('hex')}.tmp`;
  let opened = false;
  try {
    mkdirSync(dirname(path), { recursive: true });
    const file = openSync(draft, 'wx');
    opened = true;
    try {
      for (const piece of typeof text === 'string' || Buffer.isBuffer(text) ? [text] : text) writeFileSync(file, piece);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(draft, path);
  } catch (error) {
    if (opened) rmSync(draft, { force: true });
    throw new ServiceError(`Cannot write ${path}: ${messageOf(error).replaceAll(draft, path)}`);
  }
}

export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
