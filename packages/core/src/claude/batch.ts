import { setTimeout as sleep } from 'node:timers/promises';
import { waitScale } from '../wait-scale.js';
import { mostTokens } from './budget.js';
import { answerIn, type Claude } from './client.js';
import type { Answer, Question } from './question.js';

/** The API takes 100,000 requests or 256 MB. */
const MAX_REQUESTS = 10_000;
const MAX_BYTES = 250_000_000;
/** No answer, or a gateway's: the API itself may have taken the request. */
const LOST = [undefined, 502, 504];
const POLL_MS = 20_000;

export interface BatchOptions {
  /** A batch that an earlier run left unfinished. */
  resume?: string;
  waitSeconds: number;
  /** Called once the batch exists, so that its id is safe before the wait. */
  onCreated(id: string): void;
}

async function submit<T>(
  claude: Claude,
  questions: Map<string, Question<T>>,
): Promise<{ id: string; held: number } | string> {
  const requests = [];
  let held = 0;
  for (const [key, question] of [...questions].slice(0, MAX_REQUESTS)) {
    const params = await claude.requestFor(question);
    if (claude.budget.spent + held + mostTokens(params) > claude.budget.limit) break;
    // `mostTokens` counts at least one for each byte.
    if (held + mostTokens(params) > MAX_BYTES) break;
    held += mostTokens(params);
    requests.push({ custom_id: key, params });
  }
  if (!requests.length) return 'the token budget is used up';
  const body = { requests };
  // A second try after a lost reply could pay for the whole batch twice.
  const batch = await claude.call(() =>
    claude.sdk.messages.batches
      .create(body)
      .catch((error) => (LOST.includes(error.status) ? 'the reply was lost' : Promise.reject(error))),
  );
  return typeof batch === 'string' ? batch : { id: batch.id, held };
}

/** Asks through the Message Batches API, at half the price. Keys must suit `custom_id`. `pending` is a batch to resume next time. */
export async function askInBatch<T>(
  claude: Claude,
  questions: Map<string, Question<T>>,
  { resume, waitSeconds, onCreated }: BatchOptions,
): Promise<{ answers: Map<string, Answer<T>>; pending?: string; failure?: string }> {
  const answers = new Map<string, Answer<T>>();
  const started = resume ? { id: resume, held: 0 } : await submit(claude, questions);
  if (typeof started === 'string') return { answers, failure: started };
  const { id, held } = started;
  if (!resume) onCreated(id);
  const { batches } = claude.sdk.messages;
  const unfinished = (failure: string): { answers: typeof answers; pending?: string; failure: string } => {
    claude.budget.settle(0, held);
    // Results are kept for 29 days. After that, there is nothing to resume.
    return { answers, failure, pending: / 404 /.test(failure) ? undefined : id };
  };
  for (const deadline = Date.now() + waitSeconds * 1000; ; await sleep(POLL_MS * waitScale())) {
    const batch = await claude.call(() => batches.retrieve(id));
    if (typeof batch === 'string') return unfinished(batch);
    if (batch.processing_status === 'ended') break;
    if (Date.now() >= deadline) return unfinished('the batch is still running, and the next scan will collect it');
  }
  const results = await claude.call(async () => {
    const all = [];
    for await (const item of await batches.results(id)) all.push(item);
    return all;
  });
  if (typeof results === 'string') return unfinished(results);
  // The few that ran out of room are asked again at once, with more.
  const again: Promise<unknown>[] = [];
  for (const { custom_id: key, result } of results) {
    // A resumed batch was paid for out of the budget of the run that sent it.
    if (result.type === 'succeeded' && !resume) claude.budget.settle(0, claude.count(result.message.usage));
    const question = questions.get(key);
    if (question)
      answers.set(
        key,
        result.type === 'succeeded'
          ? answerIn(result.message, question.schema)
          : { failure: `the request ${result.type}` },
      );
    if (question && result.type === 'succeeded' && result.message.stop_reason === 'max_tokens')
      again.push(claude.ask(question, true).then((answer) => answers.set(key, answer)));
  }
  await Promise.all(again);
  return { answers };
}
