/** Where progress and warnings go. Each entry supplies its own, and makes the text safe for its medium. */
export interface Log {
  info(message: string): void;
  warn(message: string): void;
  progress(label: string, done: number, total: number): void;
}

export const silentLog: Log = { info: () => {}, warn: () => {}, progress: () => {} };
