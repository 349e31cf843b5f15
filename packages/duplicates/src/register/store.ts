import { existsSync, lstatSync, readFileSync, renameSync } from 'node:fs';
import { isRecord } from '@qvac/core/collections';
import { messageOf, ServiceError, UsageError } from '@qvac/core/errors';
import { writeAtomically } from '@qvac/core/files/write';
import type { Log } from '@qvac/core/log';
import { decodeText } from '@qvac/core/text/decode';
import { parseJson } from '@qvac/core/text/json';
import { keepRows, registerText } from './file-text.js';
import { FORMAT_VERSION, isRegister, type Register } from './format.js';

function textAt(path: string): string {
  try {
    if (!lstatSync(path).isFile()) throw new Error('it is not a plain file');
    return decodeText(readFileSync(path)) ?? '';
  } catch (error) {
    throw new UsageError(`Cannot read the register ${path}: ${messageOf(error)}. Name another with --register.`);
  }
}

/** The register at a path, or `damaged`. One from a newer release is refused, since writing it back would lose what it holds. */
export function readRegister(path: string): Register | 'damaged' | undefined {
  if (!existsSync(path)) return undefined;
  const text = textAt(path);
  const value = parseJson(text);
  if (isRecord(value) && typeof value.version === 'number' && value.version > FORMAT_VERSION) {
    throw new UsageError(
      `${path} has format version ${value.version}, and this release reads up to ${FORMAT_VERSION}. Upgrade qvac-actions, or name another file with --register. It was left as it is.`,
    );
  }
  if (!isRegister(value)) return 'damaged';
  keepRows(value, text);
  return value;
}

/** Reads the register that a scan is about to replace. A damaged one is kept under another name. */
export function openRegister(path: string, log: Log): Register | undefined {
  const register = readRegister(path);
  if (register !== 'damaged') return register;
  let aside = `${path}.damaged`;
  for (let n = 2; existsSync(aside); n++) aside = `${path}.damaged-${n}`;
  try {
    renameSync(path, aside);
  } catch (error) {
    // Another scan may have set it aside just now.
    if (existsSync(path)) throw new ServiceError(`Cannot move the damaged register ${path}: ${messageOf(error)}`);
  }
  log.warn(`${path} is damaged. It was set aside as ${aside}, and is being rebuilt.`);
  return undefined;
}

export const writeRegister = (path: string, register: Register): void => writeAtomically(path, registerText(register));
