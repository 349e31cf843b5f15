import { LIMITS } from '@qvac/core/limits';

/** A file that cannot be turned into a tree. It costs that file only, and the message is the reason for skipping it. */
export class Unparsable extends Error {
  constructor(
    message: string,
    readonly isTooDeep = false,
  ) {
    super(message);
  }
}

export const tooDeep = (): Unparsable => new Unparsable(`nested more than ${LIMITS.syntaxDepth} levels deep`, true);

export const syntaxError = (line: number): Unparsable => new Unparsable(`syntax error at line ${line}`);
