const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const pending: (() => void)[] = [];

function interrupted(): void {
  for (const cleanUp of pending.splice(0).reverse()) cleanUp();
  process.exit(130);
}

/** Does `cleanUp` when `work` ends, or when the process is told to stop. */
export async function withCleanUp<T>(cleanUp: () => void, work: () => Promise<T>): Promise<T> {
  if (pending.push(cleanUp) === 1) for (const signal of SIGNALS) process.on(signal, interrupted);
  try {
    return await work();
  } finally {
    pending.splice(pending.indexOf(cleanUp), 1);
    cleanUp();
    if (!pending.length) for (const signal of SIGNALS) process.off(signal, interrupted);
  }
}
