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

/** A job for one thread alone, which goes on beside the shared ones. */
export interface Errand {
  errand: number;
  job: string;
  item: unknown;
}

/**
 * The batches that this thread wins, each claimed when it is asked for. A file that the thread has `parsed` in the
 * meantime, for a helper in it, jumps the queue: any other thread would have to parse it again.
 */
export function* claimed({ job, offers, claims }: Order, parsed: string[]): Generator<Offer> {
  const wins = ({ batch }: Offer): boolean => Atomics.compareExchange(claims, batch, 0, 1) === 0;
  const byPath = new Map(
    job === 'analyse'
      ? offers.flatMap((offer) => offer.items.map((item) => [(item as { path: string }).path, offer]))
      : [],
  );
  for (const offer of offers) {
    for (let path = parsed.pop(); path; path = parsed.pop()) {
      const holder = byPath.get(path);
      if (holder && wins(holder)) yield holder;
    }
    if (wins(offer)) yield offer;
  }
}
