/** One batch of a run. Every thread may be offered it, and the first to claim it does it. */
export interface Offer {
  batch: number;
  items: unknown[];
}

export interface Order {
  job: 'analyse' | 'declare' | 'compare' | 'replay';
  offers: Offer[];
  /** Shared between the threads, so that none waits for a busy one to hand out work. */
  claims: Int32Array;
  outlines?: Map<string, string>;
}

export const claim = (claims: Int32Array, { batch }: Offer): boolean =>
  Atomics.compareExchange(claims, batch, 0, 1) === 0;
