/** Where a value comes from, least trusted first. `parameter` is whatever the function's callers pass. */
export type Source = 'request' | 'parameter' | 'unknown' | 'safe';

/** A function's parameter, as its callers fill it. */
export interface Inlet {
  function: string;
  /** Among the arguments of a call. */
  position: number;
  name: string;
}

export interface Origin {
  source: Source;
  /** For a `parameter` of a function that has a name. */
  inlet?: Inlet;
}

export interface Hole extends Origin {
  text: string;
}

/** A string as the code builds it: fixed text, and holes for values. */
export type BuiltText = (string | Hole)[];

export const SAFE: Origin = { source: 'safe' };
export const UNKNOWN: Origin = { source: 'unknown' };
export const REQUEST: Origin = { source: 'request' };

const ORDER: Source[] = ['request', 'parameter', 'unknown', 'safe'];

export const leastTrusted = (origins: Origin[]): Origin =>
  origins.toSorted((a, b) => ORDER.indexOf(a.source) - ORDER.indexOf(b.source))[0] ?? SAFE;

export const SANITISES =
  /escape|saniti[sz]e|purify|quote|encode|^(Number|Boolean|parseInt|parseFloat|int|float|bool|len|Atoi|Itoa|ParseInt|toFixed|toISOString|getTime|basename|to_[if]|intval|floatval|parse(Long|Double)|ToInt\d+|toInt|toLong|Integer|UUID|htmlspecialchars|htmlentities|size|count)$/i;

/** A place that runs or renders text. */
export interface Sink {
  kind: 'sql' | 'shell' | 'eval' | 'html' | 'response' | 'fetch' | 'deserialise' | 'buffer';
  /** It takes a piece of SQL, such as a condition, so the text need not look like a statement. */
  isFragment?: boolean;
  text: BuiltText;
  place: { line: number; endLine: number; key: string };
}

/** Splits a format string at its placeholders, and puts the values there. */
export function formatted(format: BuiltText, placeholder: RegExp, values: BuiltText[]): BuiltText {
  const left = [...values];
  return format.flatMap((part) =>
    typeof part !== 'string'
      ? [part]
      : part.split(placeholder).flatMap((piece, n) => {
          if (n % 2 === 0) return [piece];
          const value = (left.length > 1 ? left.shift() : left[0]) ?? [];
          return /^%.*[dfgtiux]$/.test(piece) ? ['0'] : value;
        }),
  );
}

/** Whether the text that a URL starts with already holds its whole host. Once the path has begun, the host is settled. */
export const settlesHost = (before: string): boolean => !/^(https?:\/\/[^/?#]*)?$/.test(before);

/** The values in a URL that can still choose its host. */
export function hostValues(url: BuiltText): Hole[] {
  const end = url.findIndex((part) => typeof part === 'string' && settlesHost(part));
  return url.slice(0, end < 0 ? undefined : end).filter((part) => typeof part !== 'string');
}
