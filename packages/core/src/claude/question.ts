import type * as z from 'zod';

export type Tier = 'small' | 'mid' | 'frontier';

export interface Tool {
  name: string;
  description: string;
  input: z.ZodObject;
  /** Gets input that passed the schema. What it throws goes back to the model as an error. */
  run(input: never): string | Promise<string>;
}

export interface Question<T> {
  tier: Tier;
  instructions: string;
  /** Text that several questions share. It goes first, and is cached. */
  shared?: string;
  text: string;
  schema: z.ZodType<T>;
  tools?: Tool[];
  /** The most that the answer itself may take. Room to think is added. */
  maxTokens?: number;
}

export type Answer<T> = { value: T; failure?: undefined } | { value?: undefined; failure: string };

export interface Usage {
  requests: number;
  inputTokens: number;
  cachedTokens: number;
  outputTokens: number;
  budget: number;
}

/** What a result says of the model's part in it. */
export interface ModelRun {
  usage: Usage;
  /** The key was refused. */
  error?: string;
  /** With `--dry-run`: the requests that would have been sent first. */
  requests?: object[];
}

export const usageText = ({ requests, inputTokens, cachedTokens, outputTokens, budget }: Usage): string =>
  `${requests} requests, ${inputTokens} tokens in (${cachedTokens} from the cache) and ${outputTokens} out, of a budget of ${budget}`;

export const toolOf = <S extends z.ZodObject>(
  name: string,
  description: string,
  input: S,
  run: (given: z.infer<S>) => Promise<string> | string,
): Tool => ({ name, description, input, run });
