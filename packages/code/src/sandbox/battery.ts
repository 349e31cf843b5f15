import type { Shape } from '../units/shape.js';
import { Dice, Raw, sourceOf, type Value } from './values.js';

/** A kind of argument. `make` gets the row's number and its earlier arguments, so that a key can be one of an object's. */
interface Sort {
  kind: Shape['kind'];
  make(dice: Dice, row: number, earlier: Value[]): Value;
  edges: Value[];
}

const PHRASES = [
  'hello big World',
  'fooBar bazQux',
  'Some TITLE-case_text',
  'green apple pie',
  'user_accountId',
  'one Two',
  'The Quick brown fox',
  'content-Type-header',
  'getElementById',
  'PascalCase words',
  'north By north West',
  'Last_name',
];
const PADDED = ['  padded text  ', ' a  b ', '\tTabbed line\n', '   left only', 'right only  ', ' x y z   '];
const ACCENTED = ['Crème brûlée à Noël', 'déjà vu', 'São João', 'Ångström über', 'niño pequeño'];
const MARKUP = [
  '<b>Tom & Jerry</b>',
  '1 < 2 (really?) & 3 > 2',
  '<p>a.b*c</p>',
  '[x] & {y} cost $5+',
  'a|b <i>^c</i>',
  '&lt;b&gt; &amp; co.',
  '&amp;&lt;&gt;',
  'x &gt; y &amp; z',
];
const INDENTED = [
  '\n    first\n      second\n    third\n',
  '\n  a\n  b\n',
  '\n      one\n    two\n',
  '\n\t\tx\n\t\ty\n',
];
export const TEXTS = [
  ...PHRASES.slice(0, 8),
  ...[PADDED, ACCENTED, MARKUP, INDENTED].map(([first]) => first as string),
  'XMLHttpRequest',
];
export const TOKENS = [
  'ann.lee@example.com',
  'https://example.com/a/b.html?x=1#top',
  'src/lib/file.test.ts',
  '2024-02-29',
  '+1 (555) 010-9999',
  '#ff8800',
  'AB-1234',
  '12.50',
  '/usr/local/',
  'a@b',
  'SW1A 1AA',
  'Passw0rd!x',
  'C:\\dir\\a.txt',
  '90210',
  'v1.2.3',
  '../a',
  'true',
  'bob@mail.example.org',
  '1,234.5',
  '09:30',
];
const KEYS = ['id', 'size', 'tag', 'name', 'rank'];
const raws = (...sources: string[]): Raw[] => sources.map((source) => new Raw(source));
const ANYTHING: Value[] = [
  { a: 1 },
  [1, 2],
  'text',
  3,
  null,
  {},
  [],
  '',
  0,
  true,
  false,
  2.5,
  -4,
  '7',
  ...raws(
    'undefined',
    'NaN',
    '() => 1',
    'new Date(5)',
    '/a/',
    'new Map([[1, 2]])',
    'new Set([1])',
    'new Error()',
    'Symbol()',
    'Object.create(null)',
    'new (class A { a = 1 })()',
    '5n',
    'Infinity',
    'new Uint8Array(2)',
    'new Map()',
    'async () => 1',
  ),
  { length: 1 },
  { b: [1] },
];

const small = (dice: Dice): number => dice.between(1, 9);
const numbers = (dice: Dice): number[] => dice.many(6, 8, () => dice.between(1, 12));
const nested = (dice: Dice): Value[] => [
  small(dice),
  [small(dice), [small(dice), [small(dice)]]],
  dice.many(1, 3, () => small(dice)),
  small(dice),
];
const record = (dice: Dice): Record<string, Value> =>
  Object.fromEntries(KEYS.map((key, n) => [key, 3 * dice.between(0, 2) + n + dice.between(0, 1) * 10 + 1]));
const deep = (dice: Dice): Value => ({
  id: small(dice),
  owner: { name: dice.pick(KEYS), home: { floor: small(dice) } },
  size: { width: small(dice) },
});
const cycling = (kind: Shape['kind'], values: Value[], edges: Value[] = []): Sort => ({
  kind,
  make: (_, row) => values[row % values.length] as Value,
  edges,
});
const listOf = (make: Sort['make']): Sort => ({ kind: 'list', make, edges: [[], [4]] });

const SORTS = {
  any: cycling('unknown', ANYTHING),
  text: cycling('string', PHRASES, ['', 'a', 'ABC', 'a1 b2', 'XMLHttpRequest']),
  padded: cycling('string', PADDED),
  accented: cycling('string', ACCENTED),
  markup: cycling('string', MARKUP.slice(0, 5), ['"it\'s"']),
  escaped: cycling('string', MARKUP.slice(5)),
  indented: cycling('string', INDENTED),
  token: cycling('string', TOKENS, ['']),
  digits: { kind: 'string', make: (dice) => dice.many(4, 16, () => dice.between(0, 9)).join(''), edges: ['0'] },
  piece: {
    kind: 'string',
    make: (_, row, [text]) => String(text).charAt(row % 2 ? 0 : String(text).length - 1),
    edges: ['', 'zz'],
  },
  number: {
    kind: 'number',
    make: (dice, row) => dice.between(1000, 99_999) / (row % 4 === 3 ? 100 : 1000),
    edges: [0, -2.5, 1],
  },
  amount: { kind: 'number', make: (dice, row) => dice.between(11, 99) * 10 ** (row % 6) + small(dice), edges: [0, -7] },
  rate: { kind: 'number', make: (dice) => dice.between(5, 95) / 100, edges: [0, 1] },
  count: { kind: 'number', make: (_, row) => [2, 3, 1, 4][row % 4] as number, edges: [0, 20] },
  whole: { kind: 'number', make: (dice, _, earlier) => dice.between(2, 7) + 6 * (earlier.length % 2), edges: [0, 1] },
  flag: cycling('boolean', [true, false]),
  date: {
    kind: 'date',
    make: (dice) =>
      new Raw(`new Date("${new Date(Date.UTC(2020, 0, dice.between(1, 2000), dice.between(0, 23))).toISOString()}")`),
    edges: [],
  },
  numbers: listOf(numbers),
  others: listOf((dice, _, [first]) => [...(first as Value[]).filter((_item, n) => n % 3 === 1), dice.between(13, 20)]),
  item: { kind: 'number', make: (dice, row, [list]) => (row % 4 === 3 ? 99 : dice.pick(list as number[])), edges: [] },
  mixed: listOf((dice) => [
    small(dice),
    dice.pick([0, '', false]),
    dice.pick(KEYS),
    null,
    small(dice),
    dice.pick([new Raw('undefined'), 0, false]),
  ]),
  nested: listOf(nested),
  matrix: listOf((dice) => dice.many(2, 3, () => dice.many(3, 3, () => small(dice)))),
  pairs: listOf((dice) => KEYS.slice(dice.between(0, 2)).map((key) => [key, small(dice)])),
  records: listOf((dice) => dice.many(4, 5, () => ({ id: dice.between(1, 30), rank: dice.between(1, 3) }))),
  keys: listOf((dice) => KEYS.filter((_, n) => n === 1 || (n !== 3 && dice.next() < 0.5))),
  values: listOf((dice, _, [keys]) => (keys as Value[]).map(() => small(dice))),
  record: { kind: 'record', make: record, edges: [{}] },
  deep: { kind: 'record', make: deep, edges: [{}] },
  key: cycling('string', ['rank', 'id'], ['missing']),
  path: cycling('string', ['owner.home.floor', 'size.width', 'owner.name'], ['no.where']),
  twin: {
    kind: 'unknown',
    make: (dice, row, [first]) => (row % 2 ? (first as Value) : row % 4 ? deep(dice) : nested(dice)),
    edges: [null],
  },
  tree: { kind: 'unknown', make: (dice, row) => (row % 3 ? deep(dice) : nested(dice)), edges: [1, 'a'] },
  group: cycling('callback', raws('(x) => x % 3', '(x) => x % 4', '(x) => (x * 7) % 5')),
  score: cycling('callback', raws('(x) => (x * 7) % 13', '(x) => (x * 5) % 17')),
  test: cycling('callback', raws('(x) => x % 2 === 0', '(x) => x > 4', '(x) => x < 9')),
  field: cycling('callback', raws('(x) => x.rank', '(x) => x.id')),
  // Libraries disagree on whether the key or the value comes first, so this one takes them either way.
  entry: cycling('callback', raws('(a, b) => (typeof a === "string" ? a + b : b + a)')),
  // A spy records its calls, and starts the sandbox's clock.
  spy: { kind: 'callback', make: (_, row) => new Raw(`$spy(${row + 2})`), edges: [] },
  wait: { kind: 'number', make: (_, row) => 30 + 9 * row, edges: [] },
  combine: cycling('callback', raws('(a, b) => a * 2 + b', '(a, b) => a - b')),
} satisfies Record<string, Sort>;

const FAMILY_NAMES = [
  'any',
  'text',
  'padded',
  'accented',
  'markup',
  'escaped',
  'indented',
  'token',
  'digits',
  'number',
  'amount',
  'whole',
  'date',
  'numbers',
  'mixed',
  'nested',
  'matrix',
  'pairs',
  'keys',
  'records',
  'record',
  'deep',
  'number number',
  'number rate',
  'number count',
  'whole whole',
  'amount flag',
  'date date',
  'date count',
  'text piece',
  'text count',
  'tree twin',
  'numbers count',
  'numbers others',
  'numbers item',
  'numbers group',
  'numbers score',
  'numbers test',
  'numbers combine',
  'nested count',
  'keys values',
  'records field',
  'records key',
  'record keys',
  'record key',
  'record record',
  'record group',
  'record test',
  'record entry',
  'deep path',
  'deep deep',
  'number number number',
  'number number rate',
  'whole whole count',
  'numbers others group',
  'numbers count whole',
  'numbers combine whole',
  'text whole piece',
  'deep path whole',
  'spy',
  'spy count',
  'spy wait',
];

/** Arguments of one kind, such as a list and a count. Rows are ordinary cases, and edges the odd ones. */
export interface Family {
  name: string;
  kinds: Shape['kind'][];
  /** Numbers of fixtures. */
  rows: number[];
  edges: number[];
}

/** The source text of each fixture's arguments. The sandbox compiles them once. */
export const FIXTURES: string[][] = [];

const register = (values: Value[]): number => FIXTURES.push(values.map(sourceOf)) - 1;

export const FAMILIES: Family[] = FAMILY_NAMES.map((name) => {
  const sorts = name.split(' ').map((sort) => SORTS[sort as keyof typeof SORTS] as Sort);
  // Seeded by place and sort, so that families which start alike have the same leading arguments.
  const dice = name.split(' ').map((sort, n) => new Dice(sort.length * 31 + sort.charCodeAt(0) + n * 1000));
  const count = { any: ANYTHING.length, digits: 40, token: TOKENS.length }[name] ?? 12;
  const rows = Array.from({ length: count }, (_, row) =>
    sorts.reduce<Value[]>((earlier, sort, n) => earlier.concat([sort.make(dice[n] as Dice, row, earlier)]), []),
  );
  const edges = sorts.flatMap((sort, n) => sort.edges.map((edge) => (rows[0] as Value[]).with(n, edge)));
  return { name, kinds: sorts.map(({ kind }) => kind), rows: rows.map(register), edges: edges.map(register) };
});
