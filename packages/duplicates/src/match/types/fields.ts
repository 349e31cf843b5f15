import { plainName } from '@qvac/code/common-syntax/builtins';
import type { Allowed, Constraint, Notation } from '@qvac/code/constraints/declaration';
import { code, codeList } from '@qvac/core/text/words';

/** One difference. `narrower` is the side that allows less; it is absent where neither does. `{0}` and `{1}` name the sides. */
export interface Gap {
  sentence: string;
  narrower?: number;
}

/** These say nothing of bounds or patterns, so their silence is no difference. */
const UNBOUNDED: Notation[] = ['TypeScript', 'Python'];
/** These have one kind of nothing, where JavaScript has two. */
const ONE_NOTHING: Notation[] = ['SQL', 'Prisma', 'Pydantic', 'Python'];

export const valueKey = (value: string): string => plainName(value).replace(/[-\s]/g, '');
const quoted = (values: string[]): string => codeList(values, 5);

export function valueGaps(a: string[], b: string[], subject = ''): Gap[] {
  const only = [a, b].map((own, side) =>
    own.filter((value) => !(side ? a : b).some((other) => valueKey(other) === valueKey(value))),
  );
  const respelled = a.filter((value) => !b.includes(value) && !only[0]?.includes(value));
  return [
    ...only.flatMap((values, side) =>
      values.length ? { sentence: `${subject}Only {${side}} allows ${quoted(values)}.`, narrower: 1 - side } : [],
    ),
    ...(respelled.length ? [{ sentence: `${subject}{0} spells ${quoted(respelled)} differently from {1}.` }] : []),
  ];
}

export function typesClash({ type: a }: Allowed, { type: b }: Allowed): boolean {
  // Dates travel as text, and are stored as numbers.
  const family = (type: string): string => (type === 'integer' ? 'number' : type);
  return (
    a !== 'unknown' &&
    b !== 'unknown' &&
    family(a) !== family(b) &&
    !([a, b].includes('date') && [a, b].some((type) => /string|number|integer/.test(type)))
  );
}

function boundGaps(subject: string, pair: [Allowed, Allowed]): Gap[] {
  const isSized = pair.some(({ type }) => type === 'string' || type === 'list');
  const lowest = pair.map(({ min, above, type }) =>
    min === undefined
      ? isSized
        ? 0
        : -Infinity
      : above
        ? min + (type === 'integer' ? 1 : Number.EPSILON * Math.max(1, Math.abs(min)))
        : min,
  );
  const highest = pair.map(({ max }) => max ?? Infinity);
  const text = ({ min, max, above }: Allowed, end: 'min' | 'max'): string =>
    (end === 'min' ? min : max) === undefined
      ? 'no limit'
      : end === 'max'
        ? `at most ${max}`
        : `${above ? 'more than' : 'at least'} ${min}`;
  return (['min', 'max'] as const).flatMap((end) => {
    const [first = 0, second = 0] = end === 'min' ? lowest : highest;
    return first === second
      ? []
      : {
          sentence:
            `${subject}${isSized ? 'The length' : 'The value'} is ${text(pair[0], end)} in {0}, and ${text(pair[1], end)} in {1}.`
              .replace(/is no limit/, 'has no limit')
              .replace(/and no limit/, 'and has no limit'),
          narrower: Number(first < second === (end === 'min')),
        };
  });
}

export function fieldGaps(name: string, pair: [Allowed, Allowed], owners: [Constraint, Constraint]): Gap[] {
  const [a, b] = pair;
  const subject = `${code(name)}: `;
  const either = (notations: Notation[]): boolean => owners.some(({ notation }) => notations.includes(notation));
  const wider = (test: (allowed: Allowed) => unknown, yes: string, no: string): Gap[] =>
    !test(a) === !test(b)
      ? []
      : [
          {
            sentence: `${subject}It is ${yes} in {${Number(!test(a))}}, and ${no} in {${Number(!test(b))}}.`,
            narrower: Number(!test(b)),
          },
        ];
  if (typesClash(a, b)) return [{ sentence: `${subject}It is ${a.type} in {0}, and ${b.type} in {1}.` }];
  // A static type describes a record as it is read, with its defaults filled in.
  const isFilled = (allowed: Allowed): boolean => allowed.initial !== undefined && either(['TypeScript']);
  const presence = either(ONE_NOTHING)
    ? pair.some(isFilled) && !pair.some(({ nullable }) => nullable)
      ? []
      : wider(({ optional, nullable }) => optional || nullable, 'optional', 'required')
    : [
        ...(pair.some(isFilled) ? [] : wider(({ optional }) => optional, 'optional', 'required')),
        ...wider(({ nullable }) => nullable, 'allowed to be null', 'not'),
      ];
  const checked =
    either(UNBOUNDED) || pair.some(({ type }) => type === 'unknown')
      ? []
      : [
          ...boundGaps(subject, pair),
          ...(pair.every(({ type }) => /number|integer/.test(type))
            ? wider(({ type }) => type === 'number', 'any number', 'a whole number')
            : []),
          ...(a.pattern && b.pattern && a.pattern !== b.pattern
            ? [{ sentence: `${subject}It must match ${code(a.pattern)} in {0}, and ${code(b.pattern)} in {1}.` }]
            : []),
        ];
  const defaults =
    pair.every(({ initial }) => initial && initial !== 'computed') && a.initial !== b.initial
      ? [{ sentence: `${subject}The default is ${code(a.initial ?? '')} in {0}, and ${code(b.initial ?? '')} in {1}.` }]
      : [];
  return [
    ...presence,
    ...checked,
    ...defaults,
    ...(a.values && b.values ? valueGaps(a.values, b.values, subject) : []),
  ];
}
