import { distance } from 'fastest-levenshtein';

const plain = (word: string): string => word.toLowerCase().replace(/[-_\s]/g, '');

/** The known words that `word` may be a slip for, closest first. */
export function nearMisses(word: string, known: Iterable<string>): string[] {
  const typed = plain(word);
  return [...new Set(known)]
    .map((candidate) => ({ candidate, form: plain(candidate) }))
    .map((entry) => ({ ...entry, gap: distance(typed, entry.form) }))
    .filter(({ form, gap }) => gap <= Math.max(2, typed.length / 3) || (typed.length > 2 && form.includes(typed)))
    .sort((a, b) => a.gap - b.gap)
    .slice(0, 3)
    .map(({ candidate }) => candidate);
}

/** A sentence to append to an error: the likely word, else the choices. */
export function didYouMean(word: string, known: string[]): string {
  const [best] = nearMisses(word, known);
  if (best) return ` Did you mean "${best}"?`;
  return known.length && known.length <= 24 ? ` Use one of: ${known.join(', ')}.` : '';
}
