/** A copy that is paired with this many others learns little from one more. */
const ENOUGH = 2;

/** The pairs that were made among many copies, so that ten copies cost about 17 comparisons and not 45. */
export class Ties<T> {
  private readonly counts = new Map<T, number>();
  private readonly leaders = new Map<T, T>();

  add([a, b]: [T, T]): void {
    for (const item of [a, b]) this.counts.set(item, (this.counts.get(item) ?? 0) + 1);
    const [first, second] = [this.leaderOf(a), this.leaderOf(b)];
    if (first !== second) this.leaders.set(second, first);
  }

  /** Whether both have partners enough, and are joined through them. */
  hold([a, b]: [T, T]): boolean {
    return [a, b].every((item) => (this.counts.get(item) ?? 0) >= ENOUGH) && this.leaderOf(a) === this.leaderOf(b);
  }

  private leaderOf(item: T): T {
    let leader = item;
    for (let next = this.leaders.get(leader); next !== undefined; next = this.leaders.get(leader)) leader = next;
    if (leader !== item) this.leaders.set(item, leader);
    return leader;
  }
}
