/** The limits that docs/limits.md states. */
export const LIMITS = {
  sourceBytes: 1024 * 1024,
  /** A larger file is not even searched for secrets. */
  searchedBytes: 32 * 1024 * 1024,
  /** All the text in which names are looked up across a repository. */
  indexedChars: 300_000_000,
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
