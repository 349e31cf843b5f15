import { isDistinctive } from '@qvac/code/names/spelling';
import { groupBy, memoize, sum, unique } from '@qvac/core/collections';
import type { Change } from '../../change/change.js';
import { type Catalogue, cataloguesOf } from './catalogues.js';
import { isLive } from './places.js';
import { type Slot, slotText, valuesIn } from './slots.js';

/** That a slot takes names from a catalogue, as the repository's own use of it shows. */
export interface Lookup {
  catalogue: Catalogue;
  /** What holds the most of its names. */
  home: string;
  /** How many of the slot's other names were looked for, and how many are defined. */
  asked: number;
  found: number;
}

/** Fewer names than this may all be found by chance. */
const MIN_NAMES = 3;
const MIN_SHARE = 0.9;

/** Learns which calls take a translation key, a view or a route's name. It knows no framework. */
export class Lookups {
  private static readonly known = new WeakMap<Change, Lookups>();
  readonly catalogues: ReturnType<typeof cataloguesOf>;

  private constructor(private readonly change: Change) {
    this.catalogues = cataloguesOf(change.words());
  }

  static of(change: Change): Lookups {
    if (!Lookups.known.has(change)) Lookups.known.set(change, new Lookups(change));
    return Lookups.known.get(change) as Lookups;
  }

  /** `doubted` are the names in question, which are no evidence either way. */
  behind(slot: Slot, doubted: string[]): Lookup | undefined {
    const values = new Map([...this.valuesOf(JSON.stringify(slot))].filter(([value]) => !doubted.includes(value)));
    if (values.size < MIN_NAMES) return undefined;
    return this.catalogues.sources.map((catalogue) => this.fit(catalogue, slot, values)).find(Boolean);
  }

  private readonly valuesOf = memoize((key: string): Map<string, number> => {
    const slot = JSON.parse(key) as Slot;
    const words = this.change.words();
    const files = words
      .candidates(slot.word.replaceAll('$', '').split('.'))
      .filter((path) => isLive(path, this.change));
    return valuesIn(slot, files.slice(0, 150), words);
  });

  private fit(catalogue: Catalogue, slot: Slot, values: Map<string, number>): Lookup | undefined {
    const homes: string[][] = [];
    let missed = 0;
    for (const value of values.keys()) {
      const own = catalogue.homesOf(value).filter((home) => home !== slotText(slot));
      if (own.includes('*')) continue;
      if (own.length) homes.push(own);
      else if (++missed > values.size * (1 - MIN_SHARE)) return undefined;
    }
    // Messages may be spread over the files of one folder.
    const holder = (home: string): string => (catalogue.kind === 'keys' ? home.replace(/[^/]*$/, '') : home);
    const largest = (lists: string[][]): string[] =>
      [...groupBy(lists.flatMap(unique), String).values()].sort((a, b) => b.length - a.length)[0] ?? [];
    const best = largest(homes.map((own) => own.map(holder)));
    const [home = ''] = largest(homes.map((own) => own.filter((item) => holder(item) === best[0])));
    const asked = homes.length + missed;
    const telling = [...values.keys()].filter((value) => isDistinctive(value) || /\w[./]\w/.test(value)).length;
    if (best.length < Math.max(MIN_NAMES, asked * MIN_SHARE) || telling < Math.min(MIN_NAMES, asked / 2))
      return undefined;
    // Of two slots that share their names, the one that spells each once is the one that defines them.
    const definitions = homes.flat().filter((item) => item === home).length / best.length;
    if (catalogue.kind === 'declarations' && definitions > Math.min(1.2, sum([...values.values()]) / values.size))
      return undefined;
    return { catalogue, home, asked, found: homes.length };
  }
}
