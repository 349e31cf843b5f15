import { isCourtesy, wordsIn } from './wording.js';

/** What a remark wants of the author, and how much. */
export interface Reading {
  kind: 'request' | 'question' | 'nothing';
  priority: 'critical' | 'blocking' | 'normal' | 'minor';
  /** The reviewer said so, and it is not our guess. */
  isLabelled: boolean;
}

const CONVENTIONAL =
  /^\W*(praise|nit(?:pick|s)?|suggestion|issue|todo|question|thought|chore|note|typo|polish|quibble|fyi)\W{0,2}\s*(?:\(([^)]*)\))?[*\s]*[:\]]/i;
/** CodeRabbit's italics, Gemini's and Codex's badges, Bugbot's bold line, and a word that a person puts first. */
const MARKS = [
  /_\W*(critical|major|minor|trivial)_/i,
  /!\[(?:security-)?(critical|high|medium|low|P[0-3])\b[^\]]*\]\(/i,
  /\*\*\W*(critical|high|medium|low) (?:severity|priority)\W*\*\*|\bseverity\W+(critical|high|medium|low)\b/i,
  /^\W*(?:(?:a |very |super |micro|tiny |style |small )-?)*(nit(?:pick|s)?|minor|optional|non-?blocking|blocking|blocker|critical|major|must[- ]fix|P[0-3])\b[*_\s]*(?:[:\])—-]|comment)/i,
  /_\W*(nitpick)\b[^_]*_/i,
];
const LEVELS: [RegExp, Reading['priority']][] = [
  [/^(critical|P0)$/i, 'critical'],
  [/^(major|high|P1|block(ing|er)|must.fix)$/i, 'blocking'],
  [/^(medium|P2)$/i, 'normal'],
];

const CAN_WAIT =
  /\b(nits?|nitpick\w*|typos?|spelling|whitespace|optional(ly)?|non-?blocking|not (a )?block(er|ing)|no big deal|fwiw|just an? (idea|thought)|random thought|feel free to ignore|up to you|if you (re)?touch|not (for )?this PR|(follow-?up|another|future|separate) PR|in a follow-?up)\b/i;
const GRAVE =
  /\b(NACK|vulnerab\w+|injection|data loss|crash(es)?|security (hole|issue|risk|problem)|race condition|deadlock|(is|looks|seems) (incorrect|broken)|undefined behaviou?r|use.after.free|(buffer|integer) overflow|out.of.bounds|leaks? (the )?(secret|token|password|key)|must (be fixed|not)|before (we )?merg\w+|(is|a) blocker|(will|would) (break|fail|throw))\b/i;
const APPROVES =
  /\b((re|ut|t|cr)?-?ACK|LGTM|looks? (good|great|correct|fine|OK)|approv(ed|ing)|(I've|I have) (reviewed|checked|verified|tested))\b/i;
const PRAISES =
  /\b(nice|great|love|neat|awesome|excellent|elegant|thanks?( you)?|well done|kudos|TIL|good (job|catch|call|idea|thing|work)|I like|I (was not|wasn't) aware|I think it's (correct|right)|much (cleaner|better|clearer))\b/i;
const RESERVES =
  /\b(but(?! (I think )?it's (correct|right))|however|except|mod(ulo)?(?! (the )?(\w+ )?nits?)|though|unless|apart from|once|not sure|(don't|do not) (think|like)|not (a |so |very )?(good|great|nice)|(do|does|did)n't (work|build|compile|pass))\b/i;
const REQUESTS =
  /\b(should(n't)?|must|needs?|consider|please|instead|missing|prefer|suggest|maybe|perhaps|let's|could (be|use|also|just)|we could|would be (better|nice|good)|wrong|fails?|breaks?|leaks?|bug)\b|(^|[.:!,]\s+|\n\s*)(just |also )?(add|avoid|change|check|document|don't|do not|drop|extract|fix|handle|keep|make|move|remove|rename|replace|split|update|use)\b|\bs\/\S+\//i;
const POLITELY_REQUESTS =
  /\b((can|could|would|will)(n't)? (you|we) (?!explain|clarify|tell|elaborate)|let's|how about|what about|maybe|perhaps|^also (add|remove|use)|should (it|this) (be|say)|is it worth|(would|does) it (make sense|be better)|shouldn't|should we|want to \w+ (this|it)|mind \w+ing)\b/i;

const prose = (text: string): string => text.replace(/`[^`]*`/g, 'code').replace(/https?:\S+/g, '');
const isAsked = (sentence: string): boolean => /\p{L}.*[?？]\W*$/u.test(sentence);

function guessKind(text: string, hasSuggestion: boolean): Reading['kind'] {
  const sentences = prose(text).split(/(?<=[.?!？]\)?)\s+|\n+/);
  const [questions, statements] = [
    sentences.filter(isAsked),
    sentences.filter((sentence) => !isAsked(sentence)).join(' '),
  ];
  if (hasSuggestion || REQUESTS.test(statements) || questions.some((question) => POLITELY_REQUESTS.test(question)))
    return 'request';
  if (questions.length) return 'question';
  // Only a remark that plainly approves may leave the plan. One that we cannot read stays in it.
  const isContent =
    isCourtesy(text) ||
    ((APPROVES.test(text) || PRAISES.test(text)) &&
      !RESERVES.test(text) &&
      !GRAVE.test(text) &&
      !/\bnit\w*:/i.test(text));
  return isContent ? 'nothing' : 'request';
}

function labelIn(marked: string): Partial<Pick<Reading, 'kind' | 'priority'>> {
  const head = marked
    .replace(/<!--[\s\S]*?-->/g, '')
    .trimStart()
    .slice(0, 400);
  const [, label = '', decorations = ''] = CONVENTIONAL.exec(head) ?? [];
  const mark = MARKS.map((pattern) => pattern.exec(head)?.slice(1).find(Boolean)).find(Boolean);
  const decorated = /non-?blocking|if-minor/i.test(decorations)
    ? 'minor'
    : /blocking/i.test(decorations)
      ? 'blocking'
      : undefined;
  const marks = mark ? (LEVELS.find(([pattern]) => pattern.test(mark))?.[1] ?? 'minor') : undefined;
  const named = /^(nit|thought|note|typo|polish|quibble|fyi)/i.test(label) ? 'minor' : undefined;
  const kind = /^praise/i.test(label)
    ? 'nothing'
    : /^question/i.test(label)
      ? 'question'
      : label || mark
        ? 'request'
        : undefined;
  return {
    kind: mark && !label && /^\W*(non-?)?block/i.test(head) ? undefined : kind,
    priority: decorated ?? marks ?? named,
  };
}

/** `marked` is the remark as it was written, with its badges. A reviewer's own label outweighs our guess. */
export function readingOf(marked: string): Reading {
  const [text, label] = [wordsIn(marked), labelIn(marked)];
  const guessed = guessKind(
    text,
    /^\s*(```|~~~)suggestion|^\s*(<img|!\[)\S*.*\s*$(?![\s\S])/m.test(marked) || (!text && marked.trim() !== ''),
  );
  const kind = label.kind ?? (label.priority && guessed === 'nothing' ? 'request' : guessed);
  const priority =
    label.priority ?? (CAN_WAIT.test(prose(text)) ? 'minor' : GRAVE.test(prose(text)) ? 'blocking' : 'normal');
  return { kind, priority, isLabelled: label.priority !== undefined };
}
