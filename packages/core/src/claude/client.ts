import { setTimeout as sleep } from 'node:timers/promises';
import { type Anthropic, APIError } from '@anthropic-ai/sdk';
import { zodOutputFormat } from '@anthropic-ai/sdk/helpers/zod';
import pLimit, { type LimitFunction } from 'p-limit';
import * as z from 'zod';
import type { Config } from '../config/schema.js';
import { messageOf } from '../errors.js';
import { Masker } from '../secrets/mask.js';
import { waitScale } from '../wait-scale.js';
import type { Access } from './access.js';
import { isCloud } from './access.js';
import { Budget, mostTokens } from './budget.js';
import { prompt } from './prompts.js';
import type { Sdk } from './providers.js';
import { modelFor } from './providers.js';
import type { Answer, ModelRun, Question, Tool, Usage } from './question.js';

export type Request = Anthropic.MessageCreateParamsNonStreaming;

const ATTEMPTS = 5;
const LONGEST_WAIT_MS = 120_000;
const MAX_TURNS = 10;
const MAX_TOOL_CHARS = 16_000;
/** The models think before they answer, and that counts against `max_tokens`. */
const THINKING_TOKENS = 10_000;
const FIRST_TRY_TOKENS = 16_000;
/** Above this, the SDK asks for streaming. */
const MAX_OUTPUT_TOKENS = 21_000;
/** A spend limit comes as a 400 or a 429, and lasts until the next month. */
const SPEND_LIMIT = /enforced_spend_limit_reached|reached your (specified )?(workspace )?API usage limits/;
const CACHED = { cache_control: { type: 'ephemeral' } } as const;

/** The one way to the model. It never throws for the model's faults: they come back as a failure that names the cause. */
export class Claude {
  readonly budget: Budget;
  readonly masker = new Masker();
  private readonly usage: Usage;
  private readonly unsent: Request[] = [];
  private readonly limit: LimitFunction;
  private refused: string | undefined;
  /** Why no further request can succeed. */
  private halted: string | undefined;

  constructor(
    private readonly settings: Config['claude'],
    readonly access: Access,
    readonly sdk: Sdk,
  ) {
    this.budget = new Budget(settings.tokenBudget);
    this.usage = { requests: 0, inputTokens: 0, cachedTokens: 0, outputTokens: 0, budget: settings.tokenBudget };
    this.limit = pLimit(settings.concurrency);
    this.masker.add([access.apiKey ?? '', access.authToken ?? '']);
  }

  report(): ModelRun {
    return { usage: { ...this.usage }, error: this.refused, ...(this.access.dryRun && { requests: this.unsent }) };
  }

  async requestFor({
    tier,
    instructions,
    shared,
    text,
    schema,
    tools,
    maxTokens = 6000,
  }: Question<unknown>): Promise<Request> {
    const { type, schema: format } = zodOutputFormat(schema);
    const request: Request = {
      model: modelFor(this.access, this.settings.models[tier]),
      max_tokens: maxTokens,
      output_config: { format: { type, schema: format } },
      system: [{ type: 'text', text: `${prompt('core', 'ground-rules')}\n\n${instructions}`, ...CACHED }],
      messages: [
        {
          role: 'user',
          content: [
            ...(shared ? [{ type: 'text' as const, text: await this.masked(shared), ...CACHED }] : []),
            { type: 'text', text: await this.masked(text) },
          ],
        },
      ],
      ...(tools?.length && {
        tools: tools.map(({ name, description, input }) => ({
          name,
          description,
          input_schema: z.toJSONSchema(input) as Anthropic.Tool.InputSchema,
        })),
      }),
    };
    return this.withRoom(request, Math.min(FIRST_TRY_TOKENS, maxTokens + THINKING_TOKENS));
  }

  /** Raises a request's `max_tokens`, as far as the budget has room for. */
  private withRoom(request: Request, wanted: number): Request {
    const spare = this.budget.limit - this.budget.spent - mostTokens(request) - 1;
    return { ...request, max_tokens: request.max_tokens + Math.max(0, Math.min(spare, wanted - request.max_tokens)) };
  }

  /** With `wasCutOff`, the question has run out of room once already. */
  ask<T>(question: Question<T>, wasCutOff = false): Promise<Answer<T>> {
    return this.limit(async () => {
      let request = this.withRoom(await this.requestFor(question), wasCutOff ? MAX_OUTPUT_TOKENS : 0);
      if (this.access.dryRun) {
        this.unsent.push(request);
        return { failure: 'this is a dry run' };
      }
      let retried = wasCutOff;
      for (let turn = 1; turn <= MAX_TURNS; turn++) {
        const message = await this.send(
          turn >= MAX_TURNS - 1 && request.tools
            ? { ...request, tool_choice: { type: 'none' } }
            : cachedToItsEnd(request),
        );
        if (typeof message === 'string') return { failure: message };
        const calls = message.content.filter((block) => block.type === 'tool_use');
        if (message.stop_reason === 'pause_turn' || (message.stop_reason === 'tool_use' && calls.length)) {
          request.messages.push({ role: 'assistant', content: message.content });
          if (calls.length)
            request.messages.push({
              role: 'user',
              content: await Promise.all(calls.map((call) => this.useTool(call, question.tools ?? []))),
            });
          continue;
        }
        const answer = answerIn(message, question.schema);
        // An answer that was cut off or malformed gets one more try, with more room.
        if (!answer.failure || retried || !/^(max_tokens|end_turn|stop_sequence)$/.test(message.stop_reason ?? ''))
          return answer;
        retried = true;
        request = this.withRoom(request, MAX_OUTPUT_TOKENS);
      }
      return { failure: 'the model did not come to an answer' };
    });
  }

  /** Counts a reply, and returns its tokens. */
  count({
    input_tokens,
    output_tokens,
    cache_creation_input_tokens,
    cache_read_input_tokens,
  }: Anthropic.Usage): number {
    const input = input_tokens + (cache_creation_input_tokens ?? 0) + (cache_read_input_tokens ?? 0);
    this.usage.requests++;
    this.usage.inputTokens += input;
    this.usage.cachedTokens += cache_read_input_tokens ?? 0;
    this.usage.outputTokens += output_tokens;
    return input + output_tokens;
  }

  /** Calls the API, waiting out overloads and rate limits. A string is why it failed. */
  async call<T extends object>(attempt: () => Promise<T | string>): Promise<T | string> {
    for (let tries = 1; !this.halted; tries++) {
      try {
        return await attempt();
      } catch (error) {
        const { status = 0, headers } = error instanceof APIError ? error : {};
        if (status === 401 || status === 403)
          this.refused =
            isCloud(this.access) || !this.access.apiKey
              ? `The sign-in to ${this.access.provider ?? 'anthropic'} was refused (${status}). Check the token or the credentials, and that they may use the models.`
              : `Anthropic refused the API key (${status}). Check anthropic-api-key or ANTHROPIC_API_KEY.`;
        const isUnpaid = status === 402 || SPEND_LIMIT.test(messageOf(error));
        this.halted ??=
          this.refused ?? (isUnpaid ? 'the Anthropic account has reached its spend limit or has no credit' : undefined);
        const asked = Number(headers?.get('retry-after') ?? 'none') * 1000;
        const wait = Number.isNaN(asked) ? 1000 * 2 ** (tries - 1) * waitScale() : asked;
        const mayPass = status === 0 || status === 408 || status === 409 || status === 429 || status >= 500;
        const isFinal = this.halted || !mayPass || headers?.get('x-should-retry') === 'false';
        if (isFinal || tries >= ATTEMPTS || wait > LONGEST_WAIT_MS)
          return this.halted ?? `the API failed: ${this.masker.text(messageOf(error)).slice(0, 200)}`;
        await sleep(wait);
      }
    }
    return this.halted;
  }

  private send(request: Request): Promise<Anthropic.Message | string> {
    const most = mostTokens(request);
    return this.call(async () => {
      if (!(await this.budget.reserve(most))) return 'the token budget is used up';
      // A request whose reply was lost may have been served in full.
      let used = most;
      try {
        const message = await this.sdk.messages.create(request);
        used = this.count(message.usage);
        return message;
      } catch (error) {
        if (error instanceof APIError && error.status) used = 0;
        throw error;
      } finally {
        this.budget.settle(most, used);
      }
    });
  }

  private async masked(text: string): Promise<string> {
    await this.masker.learn('prompt.txt', text);
    return this.masker
      .text(text)
      .replace(/[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]/g, '\uFFFD');
  }

  private async useTool(
    { id, name, input }: Anthropic.ToolUseBlock,
    tools: Tool[],
  ): Promise<Anthropic.ToolResultBlockParam> {
    try {
      const tool = tools.find((item) => item.name === name);
      if (!tool) throw new Error(`There is no tool ${name}.`);
      const text = await this.masked((await tool.run(tool.input.parse(input) as never)) || 'Nothing found.');
      return {
        type: 'tool_result',
        tool_use_id: id,
        content:
          text.length > MAX_TOOL_CHARS
            ? `${text.slice(0, text.lastIndexOf('\n', MAX_TOOL_CHARS) + 1)}(cut off; ask for less)`
            : text,
      };
    } catch (error) {
      return { type: 'tool_result', tool_use_id: id, is_error: true, content: await this.masked(messageOf(error)) };
    }
  }
}

/** A conversation with tools may go on, and each turn then reads all the earlier ones from the cache. */
function cachedToItsEnd(request: Request): Request {
  const last = request.messages.at(-1);
  if (!request.tools || last?.role !== 'user' || typeof last.content === 'string') return request;
  const content = last.content.with(-1, { ...last.content.at(-1), ...CACHED } as Anthropic.ContentBlockParam);
  return { ...request, messages: request.messages.with(-1, { ...last, content }) };
}

const STOPS: Record<string, string> = {
  max_tokens: 'the answer was cut off',
  refusal: 'the model declined',
  model_context_window_exceeded: "it does not fit in the model's context",
};

export function answerIn<T>({ stop_reason, content }: Anthropic.Message, schema: z.ZodType<T>): Answer<T> {
  if (stop_reason !== 'end_turn' && stop_reason !== 'stop_sequence')
    return { failure: STOPS[stop_reason ?? ''] ?? `the model stopped with "${stop_reason}"` };
  try {
    return { value: schema.parse(JSON.parse(content.findLast((block) => block.type === 'text')?.text ?? '')) };
  } catch {
    return { failure: 'the answer was not in the format asked for' };
  }
}
