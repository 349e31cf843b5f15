import { createHash } from 'node:crypto';

export const sha256 = (text: string | Buffer): string => createHash('sha256').update(text).digest('hex');

/** A short stable id for a list of parts. */
export const digest = (...parts: (string | number)[]): string => sha256(parts.join('\0')).slice(0, 16);
