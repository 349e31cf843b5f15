/** Where a value comes from, least trusted first. `parameter` is whatever the function's callers pass. */
export type Source = 'request' | 'parameter' | 'unknown' | 'safe';

export interface Hole {
  source: Source;
  text: string;
}

/** A string as the code builds it: fixed text, and holes for values. */
export type BuiltText = (string | Hole)[];

const ORDER: Source[] = ['request', 'parameter', 'unknown', 'safe'];
export const leastTrusted = (sources: Source[]): Source => ORDER.find((source) => sources.includes(source)) ?? 'safe';

export const SANITISES =
  /escape|saniti[sz]e|purify|quote|encode|^(Number|Boolean|parseInt|parseFloat|int|float|bool|len|Atoi|Itoa|ParseInt|toFixed|toISOString|getTime|basename)$/i;

/** A place that runs or renders text. */
export interface Sink {
  kind: 'sql' | 'shell' | 'eval' | 'html' | 'response';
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
          return /[dfgt]$/.test(piece) ? ['0'] : value;
        }),
  );
}
