/** Where progress and warnings go. Each entry supplies its own, and makes the text safe for its medium. */
export interface Log {
  info(message: string): void;
  warn(message: string): void;
  progress(label: string, done: number, total: number): void;
  /** What a command printed. A workflow's log keeps it, folded; a terminal shows only what failed, in the result. */
  output?(title: string, text: string): void;
}

export const silentLog: Log = { info: () => {}, warn: () => {}, progress: () => {} };
