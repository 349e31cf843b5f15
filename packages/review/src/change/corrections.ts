import type { Token } from '@qvac/code/syntax/tokens';
import { isMark } from '@qvac/code/syntax/tokens';
import { isFix, keepsBehaviour } from '@qvac/core/text/intent';
import type { Change, ChangedFile } from './change.js';
import type { Edit } from './edits.js';

/** A file with more new lines is being reworked, and its old lines are no pattern for others. */
const MAX_CORRECTION = 6;

/** In a larger change, a small edit serves what the rest of the change builds. */
const MAX_CHANGE = 300;

/** Whether a change to a file may be a correction that other places need too. */
export const isCorrection = ({ added }: ChangedFile, { proposal, newCodeLines }: Change): boolean =>
  added.size <= MAX_CORRECTION && newCodeLines <= MAX_CHANGE && !keepsBehaviour(proposal.title);

const MODIFIER = /^(let|const|var|val|final|readonly|public|private|protected|static|export|override|async|mut|pub)$/;
const isProse = ({ kind, text }: Token): boolean =>
  kind === 'string' && /\w \w|^\.{1,2}\//.test(text) && !/[=<>]/.test(text);

/** Whether an edit can change a result. A modifier, the wording of a message and the path to a file cannot. */
export const matters = ({ removed, inserted }: Edit): boolean =>
  [...removed, ...inserted].some((token) => !MODIFIER.test(token.text) && !isProse(token));

const DECIDES = /^([<>]=?|[=!]==?|&&|\|\||[-+*/%!]|and|or|not)$/;
const isRule = (token: Token): boolean =>
  token.kind === 'word' || token.kind === 'mark' ? DECIDES.test(token.text) : !isProse(token);

/**
 * Whether edits that have a twin are worth a comment. One that changes a value or an operator corrects a rule. One that
 * changes only names, calls or arguments is mostly meant for its own place, unless the title calls it a fix.
 */
export const correctsRule = (edits: Edit[], { proposal }: Change): boolean =>
  isFix(proposal.title) || edits.some(({ removed, inserted }) => [...removed, ...inserted].some(isRule));

/** A line that now keeps its result does another job than its twin. */
export const keepsResult = ({ removed, inserted }: Edit): boolean =>
  !removed.length && inserted.some((token) => isMark(token, '=', ':=')) && MODIFIER.test(inserted[0]?.text ?? '');

export const isLayout = (line: string): boolean =>
  /^\s*<\/?\w|\b(\w*[cC]lass(Name)?|style|data-[\w-]+)=["{]|^\s*[\w-]+: .*;$/.test(line);
