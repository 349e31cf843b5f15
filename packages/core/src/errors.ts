/** The user can fix this: wrong usage, config or input. The message names the cause and the fix. */
export class UsageError extends Error {}

/** Something outside failed: GitHub, Anthropic, git or the disk. */
export class ServiceError extends Error {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export interface Failure {
  kind: 'usage' | 'service' | 'bug';
  exitCode: 2 | 3;
  message: string;
}

/** How every entry words an error. Only our own bugs show a stack. */
export function describeFailure(error: unknown): Failure {
  if (error instanceof UsageError) return { kind: 'usage', exitCode: 2, message: error.message };
  if (error instanceof ServiceError) return { kind: 'service', exitCode: 3, message: error.message };
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  return { kind: 'bug', exitCode: 3, message: `This is a bug in qvac-actions. Please report it.\n${detail}` };
}
