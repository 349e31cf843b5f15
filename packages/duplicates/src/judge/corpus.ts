import { roleOf } from '@qvac/code/files/role';
import { unauthoredContent } from '@qvac/code/files/unauthored';
import { memoize, sum } from '@qvac/core/collections';
import type { Place } from '@qvac/core/findings';
import { byPlace } from '@qvac/core/findings';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { Ties } from '../match/ties.js';
import type { Alignment } from '../match/tokens/alignment.js';
import { align } from '../match/tokens/alignment.js';
import { borrowedIn, hasBanner } from '../match/tokens/borrowed.js';
import type { Chain } from '../match/tokens/chains.js';
import { chainsOf, stretchFinder } from '../match/tokens/chains.js';
import { sharedRuns } from '../match/tokens/runs.js';
import { nameOfSpan, trimmed, wholePlace } from '../match/tokens/statements.js';
import type { Span, Stream } from '../match/tokens/stream.js';
import { Part, placeOfSpan, spanAt, Vocabulary } from '../match/tokens/stream.js';
import { TokenCache } from '../match/tokens/token-cache.js';
import type { Features, Standing } from './features.js';
import { featuresOf } from './features.js';
import type { Scores } from './score.js';
import { scoresOf } from './score.js';

/** Two stretches of text that are copies, with the judge's view of them. */
export interface TextPair extends Scores {
  alignment: Alignment;
  features: Features;
  places: [Place, Place];
}

/** Below this, a match that only text supports is not reported at all. */
const LEAST_WORTH = 0.1;
const MIN_LINES = 3;
/** In bits. */
const MIN_RARITY = 24;

const standingOf = (spans: Span[]): Standing => ({
  evidence: ['tokens'],
  relation: 'same',
  confidence: 0,
  members: spans.map((span) => ({ kind: 'block', name: nameOfSpan(span) })),
  copies: 2,
});

/** The source files of one revision as tokens. */
export class Corpus {
  private readonly streams = new Map<string, Stream>();
  private readonly cache: TokenCache;
  readonly vocabulary: Vocabulary;

  /** `other` is another revision, whose reading of the files that both have is used again. `tokensAt` is where the cache is. */
  constructor(
    private readonly snapshot: Snapshot,
    paths: string[],
    { other, tokensAt }: { other?: Corpus; tokensAt?: string } = {},
  ) {
    this.vocabulary = other?.vocabulary ?? new Vocabulary();
    this.cache = other?.cache ?? new TokenCache(tokensAt, this.vocabulary);
    const shared = (path: string): Stream | undefined =>
      other?.snapshot.blobOf(path) === snapshot.blobOf(path) ? other.streams.get(path) : undefined;
    const isBorrowed = borrowedIn(snapshot);
    const read = (path: string): Stream | undefined => {
      const found = this.readThrough(path, !other);
      if (found) found.stream.isPeripheral = found.hasBanner || roleOf(path) === 'tooling' || isBorrowed(path);
      return found?.stream;
    };
    snapshot.preload(paths.filter((path) => !shared(path) && !this.cache.has(path, snapshot.blobOf(path))));
    for (const path of paths) {
      const stream = shared(path) ?? read(path);
      if (stream) this.streams.set(path, stream);
    }
    if (!other) this.cache.save();
  }

  private readThrough(path: string, counted: boolean): { stream: Stream; hasBanner: boolean } | undefined {
    const { snapshot, vocabulary, cache } = this;
    const blob = snapshot.blobOf(path);
    const kept = cache.take(path, blob);
    if (kept) return { ...kept, stream: vocabulary.streamOf(path, kept, () => snapshot.read(path) ?? '', counted) };
    const text = snapshot.read(path);
    if (text === undefined || unauthoredContent(path, text)) return undefined;
    const [stream, about] = [vocabulary.read(path, text, counted), { blob, hasBanner: hasBanner(path, text) }];
    cache.add(path, stream, about);
    return { ...about, stream };
  }

  has(path: string): boolean {
    return this.streams.has(path);
  }

  /** A file that is not searched for copies, such as a schema, is read when it is asked for. */
  spanAt(place: Place): Span {
    return spanAt(this.streams.get(place.file) ?? this.unsearched(place.file), place);
  }

  private readonly unsearched = memoize((path: string) =>
    this.vocabulary.read(path, this.snapshot.read(path) ?? '', false),
  );

  align(a: Place, b: Place): Alignment {
    return align({ spans: [this.spanAt(a), this.spanAt(b)], runs: [] }, this.vocabulary);
  }

  /** Whether the words that a chain's runs share are rare enough for it to be worth lining up. */
  private isTelling({ spans: [a, b], runs }: Chain): boolean {
    const shared = new Set<number>();
    for (const run of runs)
      for (let n = 0; n < run.length; n++) {
        const word = a.stream.words[run.a + n] as number;
        if (word === b.stream.words[run.b + n] && (a.stream.parts[run.a + n] as number) >= Part.local) shared.add(word);
      }
    return sum([...shared].map((word) => this.vocabulary.rarity(word))) >= MIN_RARITY;
  }

  /** The pairs of copies, best first. With `isFocus`, those that have a side in such a file. */
  pairs(isFocus?: (path: string) => boolean): TextPair[] {
    const [ties, stretchOf] = [new Ties<Span>(), stretchFinder()];
    return sharedRuns([...this.streams.values()], isFocus)
      .flatMap(chainsOf)
      .flatMap((chain): TextPair | [] => {
        if (!this.isTelling(chain)) return [];
        // A focus wants every pair, so it keeps no ties.
        const stretches = isFocus ? undefined : (chain.spans.map(stretchOf) as [Span, Span]);
        if (stretches && ties.hold(stretches)) return [];
        const whole = trimmed(chain);
        if (!whole || whole.spans.map(placeOfSpan).some(({ line, endLine }) => endLine - line + 1 < MIN_LINES))
          return [];
        const alignment = align(whole, this.vocabulary);
        const features = featuresOf(alignment, standingOf(whole.spans), this.vocabulary);
        const scores = scoresOf(features);
        if (scores.worth < LEAST_WORTH) return [];
        if (stretches) ties.add(stretches);
        return { alignment, features, places: whole.spans.map(wholePlace) as [Place, Place], ...scores };
      })
      .sort((a, b) => b.worth - a.worth || byPlace(a.places[0], b.places[0]) || byPlace(a.places[1], b.places[1]));
  }
}
