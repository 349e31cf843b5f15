interface Options<V> {
  /** What a value counts toward the limit. One each, unless given. */
  sizeOf?(value: V): number;
  onDrop?(value: V, key: string): void;
}

/** A cache that drops what was used longest ago. It always keeps the latest value. */
export class Recent<V> {
  private readonly values = new Map<string, V>();
  private latest: string | undefined;
  private size = 0;

  constructor(
    private readonly limit: number,
    private readonly options: Options<V> = {},
  ) {}

  get(key: string, make: () => V): V {
    const { values } = this;
    if (key === this.latest) return values.get(key) as V;
    const { sizeOf = () => 1, onDrop } = this.options;
    const value = values.has(key) ? (values.get(key) as V) : make();
    if (!values.delete(key)) this.size += sizeOf(value);
    values.set(key, value);
    this.latest = key;
    while (this.size > this.limit && values.size > 1) {
      const [oldest, dropped] = values.entries().next().value as [string, V];
      values.delete(oldest);
      this.size -= sizeOf(dropped);
      onDrop?.(dropped, oldest);
    }
    return value;
  }
}
