/** The limits that docs/limits.md states. */
export const LIMITS = {
  sourceBytes: 1024 * 1024,
  /** Config, ignore and rule files. */
  settingsBytes: 1024 * 1024,
  reportBytes: 64 * 1024 * 1024,
  syntaxDepth: 600,
  filesPerChange: 10_000,
  /** GitHub refuses a body over 65,536 characters; the rest is room for markers. */
  commentChars: 64_000,
  /** GitHub drops a job summary over 1 MiB, and a character takes up to three bytes. */
  summaryChars: 330_000,
} as const;
