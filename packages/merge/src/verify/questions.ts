/** Each question, and its answers by the key that gives them in a terminal. */
export const QUESTIONS = {
  newCommits: { r: 'unlabel', c: 'continue', s: 'stop' },
  pendingCi: { w: 'wait', c: 'continue', s: 'stop' },
  failedCi: { r: 'unlabel', c: 'continue', s: 'stop' },
  update: { y: 'yes', n: 'no' },
  decision: { m: 'merge', mt: 'merge-with-tests', a: 'auto-merge', t: 'push-tests', r: 'reject', s: 'skip' },
  mergeLow: { y: 'yes', n: 'no' },
} as const;

export type QuestionKey = keyof typeof QUESTIONS;
export type AnswerTo<K extends QuestionKey> = Extract<(typeof QUESTIONS)[K][keyof (typeof QUESTIONS)[K]], string>;
export type Answers = { [K in Exclude<QuestionKey, 'mergeLow'>]?: AnswerTo<K> };

export const answersTo = <K extends QuestionKey>(key: K): AnswerTo<K>[] =>
  Object.values(QUESTIONS[key]) as AnswerTo<K>[];

/** Someone at a terminal. */
export interface Person {
  choose<K extends QuestionKey>(
    key: K,
    question: string,
    details?: { review?: string; folder?: string },
  ): Promise<AnswerTo<K> | undefined>;
  write(question: string): Promise<string>;
}
