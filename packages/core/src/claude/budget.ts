/** Tokens for one run. A request goes out only once the most that it could use has been set aside. */
export class Budget {
  spent = 0;
  private held = 0;
  private waiting: (() => void)[] = [];

  constructor(readonly limit: number) {}

  /** False if it can never fit. While other requests hold room that they may not use, this waits for them. */
  async reserve(tokens: number): Promise<boolean> {
    while (this.spent + tokens <= this.limit && this.spent + this.held + tokens > this.limit)
      await new Promise<void>((wake) => this.waiting.push(wake));
    if (this.spent + tokens > this.limit) return false;
    this.held += tokens;
    return true;
  }

  settle(reserved: number, used: number): void {
    this.held -= reserved;
    this.spent += used;
    for (const wake of this.waiting.splice(0)) wake();
  }
}

/** What the API adds to a request for tools and structured output. */
const OVERHEAD_TOKENS = 1500;

/** No token is shorter than a byte, so this is never too low. */
export const mostTokens = (request: { max_tokens: number }): number =>
  Buffer.byteLength(JSON.stringify(request)) + OVERHEAD_TOKENS + request.max_tokens;
