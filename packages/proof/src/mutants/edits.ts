import type { Language } from '@qvac/code/files/language';
import { code } from '@qvac/core/text/words';
import { calleeOf } from '../change/incidental.js';
import { childAs, type Part, partsAbove, statementsOf } from '../change/part.js';
import type { Splice } from '../change/splice.js';

/** One small way to break a part. What is written keeps every name in use, so that it still compiles. */
export interface Edit extends Splice {
  /** The code that it is about. */
  about: Part;
  /** As in "With `>` for `>=`". */
  says: string;
  /** What to test, where no input can be shown. */
  advice: string;
  /** How likely a slip of this kind is, from 1 to 5. */
  risk: number;
  /** It often changes nothing that could be seen, so it counts only with an input that shows the difference. */
  needsWitness?: boolean;
}

interface Spelling {
  yes: string;
  no: string;
  not(condition: string): string;
  never(statement: string): string;
}

const CURLY: Spelling = {
  yes: 'true',
  no: 'false',
  not: (text) => `!(${text})`,
  never: (text) => `if (false) { ${text} }`,
};
const SPELLINGS: Partial<Record<Language, Spelling>> = {
  // A type checker refuses code under `false`, and the sandbox gives no result for code that uses chance.
  javascript: { ...CURLY, never: (text) => `{ if ([].length > 0) { ${text} } }` },
  python: { yes: 'True', no: 'False', not: (text) => `not (${text})`, never: () => 'pass' },
  go: { ...CURLY, never: (text) => `if false { ${text} }` },
};

const BOUNDS: Record<string, string> = { '<': '<=', '<=': '<', '>': '>=', '>=': '>' };
const OPPOSITES: Record<string, string> = { '===': '!==', '!==': '===', '==': '!=', '!=': '==' };
/** A factor is often a sign, by which dividing gives the same. */
const SUMS: Record<string, string> = { '+': '-', '-': '+', '*': '+', '/': '*', '//': '*', '%': '*' };
const SWAPPED_CALLS: Record<string, string> = {
  min: 'max',
  max: 'min',
  ceil: 'floor',
  floor: 'ceil',
  round: 'floor',
  some: 'every',
  every: 'some',
  any: 'all',
  all: 'any',
  Ceil: 'Floor',
  Floor: 'Ceil',
  Round: 'Floor',
};
const STEP =
  /^(trim(Start|End)?|[lr]?strip|to(Lower|Upper)Case|lower|upper|filter|sort|toSorted|reverse|replace(All)?)$/;
const IS_AND = /^(&&|and)$/;
const LOGIC = /^(&&|\|\||and|or)$/;

type Editor = (part: Part, spelling: Spelling) => Edit[];

const over = ({ start, end }: Part, text: string): Splice => ({ start, end, text });
const brief = (part: Part): string => code(part.text.replace(/;$/, ''), 70);
const isCondition = (part: Part | undefined): boolean =>
  part?.role === 'condition' || (LOGIC.test(part?.parent?.operator ?? '') && isCondition(part?.parent));
const isTruth = (part: Part): boolean =>
  /^([<>]=?|[=!]==?|!|not|(not )?in|is( not)?|instanceof)$/.test(part.operator ?? '') ||
  (LOGIC.test(part.operator ?? '') && part.children.every(isTruth)) ||
  (part.kind === 'call' &&
    /\b(is[A-Z_]\w*|has\w*|includes|test|some|every|(starts|ends)[wW]ith)$/.test(calleeOf(part)));

function swapOperator(
  part: Part,
  table: Record<string, string>,
): Pick<Edit, keyof Splice | 'about' | 'says'> | undefined {
  const [left, right, from = ''] = [childAs(part, 'left'), childAs(part, 'right'), part.operator];
  const to = part.kind === 'binary' ? table[from] : undefined;
  if (!left || !right || !to) return undefined;
  const start = part.start + part.text.indexOf(from, left.end - part.start);
  return {
    start,
    end: start + from.length,
    text: to,
    about: part,
    says: `With ${code(to)} for ${code(from)} in ${brief(part)}`,
  };
}

const movedBound: Editor = (part) => {
  const edit = swapOperator(part, BOUNDS);
  if (!edit) return [];
  const [left, right] = part.children.map(({ text }) => text) as [string, string];
  const holder = partsAbove(part).find(({ kind }) => kind === 'branch' || kind === 'loop');
  const bodies =
    holder?.children
      .filter(({ role }) => role !== 'condition')
      .map(({ text }) => text)
      .join() ?? '';
  // At its bound, a clamp gives the same either way. So may a last turn of a loop, and a clock never stands there.
  const isMoot =
    (bodies.includes(left) && bodies.includes(right)) ||
    (holder?.kind === 'loop' && isCondition(part)) ||
    /\b(now|time|Now|random)\b/.test(part.text) ||
    right === '0';
  return [
    {
      ...edit,
      risk: 5,
      needsWitness: isMoot,
      advice: `Test the case in which ${code(left, 50)} is exactly ${code(right, 50)}.`,
    },
  ];
};

const changedSum: Editor = (part) => {
  const edit = /["'`]/.test(part.text) ? undefined : swapOperator(part, SUMS);
  return edit ? [{ ...edit, risk: 3, advice: 'Assert the value that this works out.' }] : [];
};

const oppositeTest: Editor = (part) => {
  const edit = isCondition(part) ? undefined : swapOperator(part, OPPOSITES);
  return edit ? [{ ...edit, risk: 3, advice: 'Assert a result that depends on it.' }] : [];
};

const droppedClause: Editor = (part, { yes, no }) => {
  const { parent } = part;
  const operator = parent?.kind === 'binary' ? (parent.operator ?? '') : '';
  if (!parent || !LOGIC.test(operator) || LOGIC.test(part.operator ?? '') || !(isCondition(parent) || isTruth(parent)))
    return [];
  const isAnd = IS_AND.test(operator);
  const other = /^\w/.test(operator) ? (isAnd ? 'or' : 'and') : isAnd ? '||' : '&&';
  // A clause that only guards the next one against a missing value is often there for the type checker.
  const subject =
    /^!?(?:typeof )?([\w$.?]+)(?: (?:[!=]==?|is(?: not)?) (?:null|undefined|nil|None|['"]\w+['"]))?$/.exec(
      part.text,
    )?.[1];
  const whole = partsAbove(part).find((above) => !LOGIC.test(above.parent?.operator ?? '')) ?? parent;
  const isGuard = subject !== undefined && whole.text.slice(part.end - whole.start).includes(subject);
  return [
    {
      ...over(part, `((${part.text}) ${other} ${isAnd ? yes : no})`),
      about: part,
      says: `Without the clause ${brief(part)}`,
      advice: `Test a case that only this clause ${isAnd ? 'rules out' : 'lets in'}.`,
      risk: 4,
      needsWitness: isGuard || /^!?(typeof |isinstance\(|hasattr\(|Array\.isArray\()/.test(part.text),
    },
  ];
};

const changedCondition: Editor = (part, { yes, no, not }) => {
  if (part.role !== 'condition' || part.parent?.kind !== 'branch') return [];
  const common = { about: part, advice: 'Assert what this branch does.' };
  const always = { ...common, risk: 2, needsWitness: true };
  return [
    { ...common, ...over(part, not(part.text)), says: `With the condition ${brief(part)} turned round`, risk: 2 },
    { ...always, ...over(part, yes), says: `With ${brief(part)} always true` },
    { ...always, ...over(part, no), says: `With ${brief(part)} always false` },
  ];
};

const removedStatement: Editor = (part, { never }) => {
  const isLast = statementsOf(part.parent).at(-1) === part && part.parent?.parent?.kind === 'function';
  if (
    !part.isStatement ||
    !/^(effect|throw|jump)$/.test(part.kind) ||
    /^(super\b|["'])/.test(part.text) ||
    (isLast && part.kind === 'throw' && part.type !== 'ThrowStatement')
  )
    return [];
  const advice = part.kind === 'throw' ? 'Assert that this very error is thrown.' : 'Assert what this statement does.';
  return [
    {
      ...over(part, never(part.text)),
      about: part,
      says: `Without ${brief(part)}`,
      advice,
      risk: 3,
      needsWitness: part.kind === 'jump',
    },
  ];
};

/** A value of the same type, since a test may check no more than that. */
function standInsFor(value: Part, { yes, no }: Spelling): string[] {
  const { text, type, operator = '' } = value;
  if (/^(true|false)$/i.test(text)) return [text === yes ? no : yes];
  if (isTruth(value)) return [yes, no];
  if (/^(Numeric|int|float|number)/.test(type)) return [Number(text) ? '0' : '1'];
  if (/^(String|Template|string|interpreted_string)/.test(type))
    return /\w \w+ \w/.test(text) || text.length < 3 ? [] : ['""'];
  if (/^(ArrayExpression|list|list_comprehension)$/.test(type) || /\.(map|filter|flatMap|split)$/.test(calleeOf(value)))
    return text === '[]' ? [] : ['[]'];
  if (/^(ObjectExpression|dictionary)$/.test(type)) return text === '{}' ? [] : ['({})'];
  if (operator in SUMS || /^math\./i.test(text)) return /["'`]/.test(text) ? [] : ['0'];
  return value.kind === 'call' && /\.(join|trim|strip|replace\w*|pad\w+|toFixed|to\w+Case)$/.test(calleeOf(value))
    ? ['""']
    : [];
}

const replacedResult: Editor = (part, spelling) => {
  const isResult =
    (part.parent?.kind === 'return' && part.parent.children.length === 1) ||
    (part.role === 'body' && part.parent?.type === 'ArrowFunctionExpression');
  const value = part.type === 'expression_list' && part.children.length === 1 ? (part.children[0] as Part) : part;
  return (isResult ? standInsFor(value, spelling) : []).map((text) => ({
    ...over(value, text),
    about: value,
    says: `With ${code(text.replace(/^\((.*)\)$/, '$1'))} returned in place of ${brief(value)}`,
    advice: 'Assert the value that is returned.',
    risk: 3,
  }));
};

const changedCall: Editor = (part) => {
  const callee = part.kind === 'call' ? childAs(part, 'callee') : undefined;
  const name = /\w+$/.exec(callee?.text ?? '')?.[0] ?? '';
  if (!callee) return [];
  const [start, other] = [callee.end - name.length, Object.hasOwn(SWAPPED_CALLS, name) && SWAPPED_CALLS[name]];
  const common = { start, about: part, risk: 3, advice: 'Test an input for which this makes a difference.' };
  if (other && !/^Promise\b/.test(callee.text))
    return [{ ...common, end: callee.end, text: other, says: `With ${code(other)} for ${code(name)}` }];
  const step = /\??\.\s*\w+$/.exec(callee.text);
  if (!step || !STEP.test(name) || part.parent?.kind === 'effect') return [];
  const from = callee.start + step.index;
  return [
    {
      ...common,
      start: from,
      end: part.end,
      text: '',
      says: `Without ${code(part.text.slice(from - part.start), 70)}`,
    },
  ];
};

const EDITORS = [
  movedBound,
  droppedClause,
  changedCall,
  changedSum,
  oppositeTest,
  removedStatement,
  replacedResult,
  changedCondition,
];

export const editsOf = (part: Part, language: Language): Edit[] =>
  EDITORS.flatMap((editor) => editor(part, SPELLINGS[language] ?? CURLY));
