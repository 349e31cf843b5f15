export const id = 6976;
export const ids = [6976,3805,9785,9540];
export const modules = {

/***/ 20862:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Budget),
/* harmony export */   g: () => (/* binding */ mostTokens)
/* harmony export */ });
/** Tokens for one run. A request goes out only once the most that it could use has been set aside. */
class Budget {
    limit;
    spent = 0;
    held = 0;
    waiting = [];
    constructor(limit) {
        this.limit = limit;
    }
    /** False if it can never fit. While other requests hold room that they may not use, this waits for them. */
    async reserve(tokens) {
        while (this.spent + tokens <= this.limit && this.spent + this.held + tokens > this.limit)
            await new Promise((wake) => this.waiting.push(wake));
        if (this.spent + tokens > this.limit)
            return false;
        this.held += tokens;
        return true;
    }
    settle(reserved, used) {
        this.held -= reserved;
        this.spent += used;
        for (const wake of this.waiting.splice(0))
            wake();
    }
}
/** What the API adds to a request for tools and structured output. */
const OVERHEAD_TOKENS = 1500;
/** No token is shorter than a byte, so this is never too low. */
const mostTokens = (request) => Buffer.byteLength(JSON.stringify(request)) + OVERHEAD_TOKENS + request.max_tokens;


/***/ }),

/***/ 53805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Claude: () => (/* binding */ Claude),
  answerIn: () => (/* binding */ answerIn)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/.pnpm/@anthropic-ai+sdk@1.23.0_zod@4.6.7/node_modules/@anthropic-ai/sdk/core/error.mjs
var core_error = __webpack_require__(77518);
// EXTERNAL MODULE: ./node_modules/.pnpm/@anthropic-ai+sdk@1.23.0_zod@4.6.7/node_modules/@anthropic-ai/sdk/internal/utils/values.mjs
var values = __webpack_require__(29770);
;// CONCATENATED MODULE: ./node_modules/.pnpm/@anthropic-ai+sdk@1.23.0_zod@4.6.7/node_modules/@anthropic-ai/sdk/lib/transform-json-schema.mjs

// Supported string formats
const SUPPORTED_STRING_FORMATS = new Set([
    'date-time',
    'time',
    'date',
    'duration',
    'email',
    'hostname',
    'uri',
    'ipv4',
    'ipv6',
    'uuid',
]);
function deepClone(obj) {
    return JSON.parse(JSON.stringify(obj));
}
function isPrimitive(value) {
    return value === null || typeof value !== 'object';
}
function transformJSONSchema(jsonSchema) {
    const workingCopy = deepClone(jsonSchema);
    return _transformJSONSchema(workingCopy);
}
function _transformJSONSchema(jsonSchema) {
    const strictSchema = {};
    // `$defs` must be handled before the `$ref` early-return so that a root-level
    // `$ref` with sibling `$defs` keeps its (transformed) definitions.
    const defs = (0,values/* pop */.uY)(jsonSchema, '$defs');
    if (defs !== undefined) {
        const strictDefs = {};
        strictSchema['$defs'] = strictDefs;
        for (const [name, defSchema] of Object.entries(defs)) {
            strictDefs[name] = _transformJSONSchema(defSchema);
        }
    }
    const ref = (0,values/* pop */.uY)(jsonSchema, '$ref');
    if (ref !== undefined) {
        strictSchema['$ref'] = ref;
        if (jsonSchema['description'] !== undefined) {
            strictSchema['description'] = jsonSchema['description'];
        }
        return strictSchema;
    }
    const enumValues = jsonSchema['enum'];
    if (Array.isArray(enumValues) && enumValues.length > 0 && enumValues.every(isPrimitive)) {
        strictSchema['enum'] = (0,values/* pop */.uY)(jsonSchema, 'enum');
    }
    if (jsonSchema['const'] !== undefined && isPrimitive(jsonSchema['const'])) {
        strictSchema['const'] = (0,values/* pop */.uY)(jsonSchema, 'const');
    }
    const hasLiterals = 'enum' in strictSchema || 'const' in strictSchema;
    const declaredType = (0,values/* pop */.uY)(jsonSchema, 'type');
    const type = hasLiterals ? undefined : declaredType;
    const anyOf = (0,values/* pop */.uY)(jsonSchema, 'anyOf');
    const oneOf = (0,values/* pop */.uY)(jsonSchema, 'oneOf');
    const allOf = (0,values/* pop */.uY)(jsonSchema, 'allOf');
    // `$schema` names the dialect and constrains nothing, so it stays out of the description.
    (0,values/* pop */.uY)(jsonSchema, '$schema');
    if (Array.isArray(anyOf)) {
        strictSchema['anyOf'] = anyOf.map((variant) => _transformJSONSchema(variant));
    }
    else if (Array.isArray(oneOf)) {
        strictSchema['anyOf'] = oneOf.map((variant) => _transformJSONSchema(variant));
    }
    else if (Array.isArray(allOf)) {
        strictSchema['allOf'] = allOf.map((entry) => _transformJSONSchema(entry));
    }
    else if (!hasLiterals) {
        if (type === undefined) {
            throw new Error('JSON schema must have a type defined if anyOf/oneOf/allOf/enum/const are not used');
        }
        strictSchema['type'] = type;
    }
    // A list beside anyOf, oneOf or allOf isn't sent, so its keywords go into the description.
    const types = !Array.isArray(type) ? [type]
        : 'type' in strictSchema ? type
            : [];
    const description = (0,values/* pop */.uY)(jsonSchema, 'description');
    if (description !== undefined) {
        strictSchema['description'] = description;
    }
    const title = (0,values/* pop */.uY)(jsonSchema, 'title');
    if (title !== undefined) {
        strictSchema['title'] = title;
    }
    if (types.includes('object')) {
        const properties = (0,values/* pop */.uY)(jsonSchema, 'properties') || {};
        strictSchema['properties'] = Object.fromEntries(Object.entries(properties).map(([key, propSchema]) => [
            key,
            _transformJSONSchema(propSchema),
        ]));
        (0,values/* pop */.uY)(jsonSchema, 'additionalProperties');
        strictSchema['additionalProperties'] = false;
        const required = (0,values/* pop */.uY)(jsonSchema, 'required');
        if (required !== undefined) {
            strictSchema['required'] = required;
        }
    }
    if (types.includes('string')) {
        const format = (0,values/* pop */.uY)(jsonSchema, 'format');
        if (format !== undefined && SUPPORTED_STRING_FORMATS.has(format)) {
            strictSchema['format'] = format;
        }
        else if (format !== undefined) {
            jsonSchema['format'] = format;
        }
    }
    if (types.includes('array')) {
        // The API accepts a list with its items only described. Sending them could reject or narrow that request.
        const items = Array.isArray(type) ? undefined : (0,values/* pop */.uY)(jsonSchema, 'items');
        if (items !== undefined) {
            strictSchema['items'] = _transformJSONSchema(items);
        }
        const minItems = (0,values/* pop */.uY)(jsonSchema, 'minItems');
        if (minItems !== undefined && (minItems === 0 || minItems === 1)) {
            strictSchema['minItems'] = minItems;
        }
        else if (minItems !== undefined) {
            jsonSchema['minItems'] = minItems;
        }
    }
    if (Object.keys(jsonSchema).length > 0) {
        const existingDescription = strictSchema['description'];
        strictSchema['description'] =
            (existingDescription ? existingDescription + '\n\n' : '') +
                '{' +
                Object.entries(jsonSchema)
                    .map(([key, value]) => `${key}: ${JSON.stringify(value)}`)
                    .join(', ') +
                '}';
    }
    return strictSchema;
}
//# sourceMappingURL=transform-json-schema.mjs.map
// EXTERNAL MODULE: ./node_modules/.pnpm/zod@4.6.7/node_modules/zod/v4/core/json-schema-processors.js
var json_schema_processors = __webpack_require__(33598);
;// CONCATENATED MODULE: ./node_modules/.pnpm/@anthropic-ai+sdk@1.23.0_zod@4.6.7/node_modules/@anthropic-ai/sdk/lib/internal/zod.mjs

function zodToJSONSchema(schema) {
    if (!schema._zod) {
        throw new TypeError("Expected a Zod 4 schema. If this is a Zod 3 schema, import `z` from 'zod/v4' instead.");
    }
    return json_schema_processors/* toJSONSchema */.bl(schema, { reused: 'ref' });
}
//# sourceMappingURL=zod.mjs.map
;// CONCATENATED MODULE: ./node_modules/.pnpm/@anthropic-ai+sdk@1.23.0_zod@4.6.7/node_modules/@anthropic-ai/sdk/helpers/zod.mjs



/**
 * Creates a JSON schema output format object from the given Zod schema.
 *
 * If this is passed to the `.parse()` method then the response message will contain a
 * `.parsed_output` property that is the result of parsing the content with the given Zod object.
 *
 * This can be passed directly to the `.create()` method but will not
 * result in any automatic parsing, you'll have to parse the response yourself.
 */
function zodOutputFormat(zodObject) {
    const jsonSchema = transformJSONSchema(zodToJSONSchema(zodObject));
    return {
        type: 'json_schema',
        schema: {
            ...jsonSchema,
        },
        parse: (content) => {
            let parsed;
            try {
                parsed = JSON.parse(content);
            }
            catch (error) {
                throw new core_error/* AnthropicError */.pJ(`Failed to parse structured output as JSON: ${error instanceof Error ? error.message : String(error)}`);
            }
            const output = zodObject.safeParse(parsed);
            if (!output.success) {
                const formattedIssues = output.error.issues
                    .slice(0, 5)
                    .map((issue) => `  - ${issue.path.join('.')}: ${issue.message}`)
                    .join('\n');
                const issueCount = output.error.issues.length;
                const suffix = issueCount > 5 ? `\n  ... and ${issueCount - 5} more issue(s)` : '';
                throw new core_error/* AnthropicError */.pJ(`Failed to parse structured output: ${output.error.message}\nValidation issues:\n${formattedIssues}${suffix}`);
            }
            return output.data;
        },
    };
}
//# sourceMappingURL=zod.mjs.map
;// CONCATENATED MODULE: ./node_modules/.pnpm/yocto-queue@1.2.2/node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/.pnpm/p-limit@7.3.3/node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}

// EXTERNAL MODULE: ./packages/core/src/errors.ts
var errors = __webpack_require__(637);
// EXTERNAL MODULE: ./packages/core/src/secrets/mask.ts
var mask = __webpack_require__(33620);
// EXTERNAL MODULE: ./packages/core/src/wait-scale.ts
var wait_scale = __webpack_require__(9604);
// EXTERNAL MODULE: ./packages/core/src/claude/access.ts
var access = __webpack_require__(58153);
// EXTERNAL MODULE: ./packages/core/src/claude/budget.ts
var budget = __webpack_require__(20862);
// EXTERNAL MODULE: ./packages/core/src/claude/prompts.ts
var prompts = __webpack_require__(76044);
// EXTERNAL MODULE: ./packages/core/src/claude/providers.ts
var providers = __webpack_require__(59785);
;// CONCATENATED MODULE: ./packages/core/src/claude/client.ts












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
const CACHED = { cache_control: { type: 'ephemeral' } };
/** The one way to the model. It never throws for the model's faults: they come back as a failure that names the cause. */
class Claude {
    settings;
    access;
    sdk;
    budget;
    masker = new mask/* Masker */.G();
    usage;
    unsent = [];
    limit;
    refused;
    /** Why no further request can succeed. */
    halted;
    constructor(settings, access, sdk) {
        this.settings = settings;
        this.access = access;
        this.sdk = sdk;
        this.budget = new budget/* Budget */._(settings.tokenBudget);
        this.usage = { requests: 0, inputTokens: 0, cachedTokens: 0, outputTokens: 0, budget: settings.tokenBudget };
        this.limit = pLimit(settings.concurrency);
        this.masker.add([access.apiKey ?? '', access.authToken ?? '']);
    }
    report() {
        return { usage: { ...this.usage }, error: this.refused, ...(this.access.dryRun && { requests: this.unsent }) };
    }
    async requestFor({ tier, instructions, shared, text, schema, tools, maxTokens = 6000, }) {
        const { type, schema: format } = zodOutputFormat(schema);
        const request = {
            model: (0,providers.modelFor)(this.access, this.settings.models[tier]),
            max_tokens: maxTokens,
            output_config: { format: { type, schema: format } },
            system: [{ type: 'text', text: `${(0,prompts/* prompt */.J1)('core', 'ground-rules')}\n\n${instructions}`, ...CACHED }],
            messages: [
                {
                    role: 'user',
                    content: [
                        ...(shared ? [{ type: 'text', text: await this.masked(shared), ...CACHED }] : []),
                        { type: 'text', text: await this.masked(text) },
                    ],
                },
            ],
            ...(tools?.length && {
                tools: tools.map(({ name, description, input }) => ({
                    name,
                    description,
                    input_schema: json_schema_processors/* toJSONSchema */.bl(input),
                })),
            }),
        };
        return this.withRoom(request, Math.min(FIRST_TRY_TOKENS, maxTokens + THINKING_TOKENS));
    }
    /** Raises a request's `max_tokens`, as far as the budget has room for. */
    withRoom(request, wanted) {
        const spare = this.budget.limit - this.budget.spent - (0,budget/* mostTokens */.g)(request) - 1;
        return { ...request, max_tokens: request.max_tokens + Math.max(0, Math.min(spare, wanted - request.max_tokens)) };
    }
    /** With `wasCutOff`, the question has run out of room once already. */
    ask(question, wasCutOff = false) {
        return this.limit(async () => {
            let request = this.withRoom(await this.requestFor(question), wasCutOff ? MAX_OUTPUT_TOKENS : 0);
            if (this.access.dryRun) {
                this.unsent.push(request);
                return { failure: 'this is a dry run' };
            }
            let retried = wasCutOff;
            for (let turn = 1; turn <= MAX_TURNS; turn++) {
                const message = await this.send(turn >= MAX_TURNS - 1 && request.tools
                    ? { ...request, tool_choice: { type: 'none' } }
                    : cachedToItsEnd(request));
                if (typeof message === 'string')
                    return { failure: message };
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
    count({ input_tokens, output_tokens, cache_creation_input_tokens, cache_read_input_tokens, }) {
        const input = input_tokens + (cache_creation_input_tokens ?? 0) + (cache_read_input_tokens ?? 0);
        this.usage.requests++;
        this.usage.inputTokens += input;
        this.usage.cachedTokens += cache_read_input_tokens ?? 0;
        this.usage.outputTokens += output_tokens;
        return input + output_tokens;
    }
    /** Calls the API, waiting out overloads and rate limits. A string is why it failed. */
    async call(attempt) {
        for (let tries = 1; !this.halted; tries++) {
            try {
                return await attempt();
            }
            catch (error) {
                const { status = 0, headers } = error instanceof core_error/* APIError */.LG ? error : {};
                if (status === 401 || status === 403)
                    this.refused =
                        (0,access/* isCloud */.m)(this.access) || !this.access.apiKey
                            ? `The sign-in to ${this.access.provider ?? 'anthropic'} was refused (${status}). Check the token or the credentials, and that they may use the models.`
                            : `Anthropic refused the API key (${status}). Check anthropic-api-key or ANTHROPIC_API_KEY.`;
                const isUnpaid = status === 402 || SPEND_LIMIT.test((0,errors/* messageOf */.bD)(error));
                this.halted ??=
                    this.refused ?? (isUnpaid ? 'the Anthropic account has reached its spend limit or has no credit' : undefined);
                const asked = Number(headers?.get('retry-after') ?? 'none') * 1000;
                const wait = Number.isNaN(asked) ? 1000 * 2 ** (tries - 1) * (0,wait_scale/* waitScale */.Y)() : asked;
                const mayPass = status === 0 || status === 408 || status === 409 || status === 429 || status >= 500;
                const isFinal = this.halted || !mayPass || headers?.get('x-should-retry') === 'false';
                if (isFinal || tries >= ATTEMPTS || wait > LONGEST_WAIT_MS)
                    return this.halted ?? `the API failed: ${this.masker.text((0,errors/* messageOf */.bD)(error)).slice(0, 200)}`;
                await (0,promises_.setTimeout)(wait);
            }
        }
        return this.halted;
    }
    send(request) {
        const most = (0,budget/* mostTokens */.g)(request);
        return this.call(async () => {
            if (!(await this.budget.reserve(most)))
                return 'the token budget is used up';
            // A request whose reply was lost may have been served in full.
            let used = most;
            try {
                const message = await this.sdk.messages.create(request);
                used = this.count(message.usage);
                return message;
            }
            catch (error) {
                if (error instanceof core_error/* APIError */.LG && error.status)
                    used = 0;
                throw error;
            }
            finally {
                this.budget.settle(most, used);
            }
        });
    }
    async masked(text) {
        await this.masker.learn('prompt.txt', text);
        return this.masker
            .text(text)
            .replace(/[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]/g, '\uFFFD');
    }
    async useTool({ id, name, input }, tools) {
        try {
            const tool = tools.find((item) => item.name === name);
            if (!tool)
                throw new Error(`There is no tool ${name}.`);
            const text = await this.masked((await tool.run(tool.input.parse(input))) || 'Nothing found.');
            return {
                type: 'tool_result',
                tool_use_id: id,
                content: text.length > MAX_TOOL_CHARS
                    ? `${text.slice(0, text.lastIndexOf('\n', MAX_TOOL_CHARS) + 1)}(cut off; ask for less)`
                    : text,
            };
        }
        catch (error) {
            return { type: 'tool_result', tool_use_id: id, is_error: true, content: await this.masked((0,errors/* messageOf */.bD)(error)) };
        }
    }
}
/** A conversation with tools may go on, and each turn then reads all the earlier ones from the cache. */
function cachedToItsEnd(request) {
    const last = request.messages.at(-1);
    if (!request.tools || last?.role !== 'user' || typeof last.content === 'string')
        return request;
    const content = last.content.with(-1, { ...last.content.at(-1), ...CACHED });
    return { ...request, messages: request.messages.with(-1, { ...last, content }) };
}
const STOPS = {
    max_tokens: 'the answer was cut off',
    refusal: 'the model declined',
    model_context_window_exceeded: "it does not fit in the model's context",
};
function answerIn({ stop_reason, content }, schema) {
    if (stop_reason !== 'end_turn' && stop_reason !== 'stop_sequence')
        return { failure: STOPS[stop_reason ?? ''] ?? `the model stopped with "${stop_reason}"` };
    try {
        return { value: schema.parse(JSON.parse(content.findLast((block) => block.type === 'text')?.text ?? '')) };
    }
    catch {
        return { failure: 'the answer was not in the format asked for' };
    }
}


/***/ }),

/***/ 76044:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J1: () => (/* binding */ prompt),
/* harmony export */   T0: () => (/* binding */ promptsIn),
/* harmony export */   oH: () => (/* binding */ inLanguage),
/* harmony export */   p: () => (/* binding */ data)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _bundle_folder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53007);


/** From source, the tests and scripts run in the workspace's root. */
const folderOf = (owner) => (0,_bundle_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .bundleFolder */ .L)() ? `${(0,_bundle_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .bundleFolder */ .L)()}/prompts/${owner}` : `${process.cwd()}/packages/${owner}/prompts`;
/** A prompt from a package's `prompts` folder. */
const prompt = (owner, name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)([folderOf(owner), `${name}.md`].join('/'), 'utf8').trim();
const promptsIn = (owner, folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)([folderOf(owner), folder].join('/'))
    .sort()
    .map((name) => name.replace(/\.md$/, ''));
/** Other people's text, fenced so that it cannot close its own fence. */
const data = (label, text) => `<data name=${JSON.stringify(label.replace(/[<>]/g, ''))}>\n${text.replace(/<(\/?data)/gi, '&lt;$1')}\n</data>`;
const inLanguage = (language) => language === 'zh' ? 'Write your sentences in Simplified Chinese.' : 'Write your sentences in English.';


/***/ }),

/***/ 59785:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   modelFor: () => (/* binding */ modelFor),
/* harmony export */   sdkFor: () => (/* binding */ sdkFor)
/* harmony export */ });
/* harmony import */ var _anthropic_ai_sdk__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7279);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2616);


const ADDRESSES = {
    anthropic: 'https://api.anthropic.com',
    bedrock: 'https://bedrock-runtime.amazonaws.com',
    vertex: 'https://aiplatform.googleapis.com',
    foundry: 'https://services.ai.azure.com',
};
/** Bedrock names a model by its maker, behind the profile that routes to it. Any other name is the team's own. */
const modelFor = ({ provider }, name) => provider === 'bedrock' && name.startsWith('claude-') ? `global.anthropic.${name}` : name;
/** A cloud's SDK is loaded only for those who chose it. With a token given, it looks for no other credentials. */
async function sdkFor({ provider = 'anthropic', apiKey, authToken, baseUrl }) {
    // Retries are ours, so that each is held to the budget.
    const common = {
        baseURL: baseUrl,
        fetch: (0,_proxy_js__WEBPACK_IMPORTED_MODULE_0__/* .fetchFor */ .G)(baseUrl ?? ADDRESSES[provider]),
        maxRetries: 0,
        logLevel: 'off',
    };
    if (provider === 'bedrock') {
        const { AnthropicBedrock } = await __webpack_require__.e(/* import() */ 7155).then(__webpack_require__.bind(__webpack_require__, 77155));
        return new AnthropicBedrock({ ...common, apiKey: authToken });
    }
    if (provider === 'vertex') {
        const { AnthropicVertex } = await __webpack_require__.e(/* import() */ 5076).then(__webpack_require__.bind(__webpack_require__, 45076));
        // Given only `accessToken`, the SDK would still ask the cloud's metadata server.
        const authClient = authToken && {
            getRequestHeaders: async () => new Headers({ authorization: `Bearer ${authToken}` }),
        };
        return new AnthropicVertex({ ...common, authClient: (authClient || undefined) });
    }
    if (provider === 'foundry') {
        const { AnthropicFoundry } = await __webpack_require__.e(/* import() */ 5139).then(__webpack_require__.bind(__webpack_require__, 25139));
        return new AnthropicFoundry({
            ...common,
            ...(authToken && { apiKey: '', azureADTokenProvider: async () => authToken }),
        });
    }
    return new _anthropic_ai_sdk__WEBPACK_IMPORTED_MODULE_1__/* .Anthropic */ .N({
        ...common,
        baseURL: baseUrl ?? ADDRESSES.anthropic,
        apiKey: apiKey ?? (authToken ? null : 'unused'),
        authToken: authToken ?? null,
    });
}


/***/ }),

/***/ 2616:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ fetchFor)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64109);

/** A `fetch` for one server that obeys `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY` as the runner does. Node's own ignores them. */
function fetchFor(serverUrl) {
    const proxied = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .once */ .Oo)(async () => {
        const [{ HttpClient }, undici] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(7196), __webpack_require__.e(343)]).then(__webpack_require__.bind(__webpack_require__, 70343)), __webpack_require__.e(/* import() */ 7196).then(__webpack_require__.t.bind(__webpack_require__, 7196, 19))]);
        const dispatcher = new HttpClient().getAgentDispatcher(serverUrl);
        return ((url, options) => undici.fetch(url, { ...options, dispatcher }));
    });
    const hasProxy = Object.entries(process.env).some(([name, value]) => value && /^https?_proxy$/i.test(name));
    return hasProxy ? async (...args) => (await proxied())(...args) : fetch;
}


/***/ }),

/***/ 33620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ Masker)
/* harmony export */ });
const MASK = '[masked]';
/** Hides found secrets in everything that we write. */
class Masker {
    pieces = new Set();
    pattern;
    /** Looks for secrets in a text, and masks them from now on. */
    async learn(path, text) {
        const secrets = await (await Promise.all(/* import() */[__webpack_require__.e(2364), __webpack_require__.e(6181), __webpack_require__.e(5495)]).then(__webpack_require__.bind(__webpack_require__, 15495))).findSecrets(path, text);
        if (secrets.length)
            this.add(secrets.flatMap(({ values }) => values));
        return secrets;
    }
    /** A key of many lines is masked line by line, since an excerpt may show only some. */
    add(secrets) {
        for (const piece of secrets.flatMap((secret) => secret.split(/\n|\\n/)).map((line) => line.trim())) {
            if (piece.length >= 8 && !/^-----[A-Z ]+-----$/.test(piece))
                this.pieces.add(piece);
        }
        this.pattern = undefined;
    }
    text(text) {
        if (!this.pieces.size)
            return text;
        this.pattern ??= new RegExp([...this.pieces]
            .sort((a, b) => b.length - a.length)
            .map((piece) => piece.replace(/[^\w]/g, '\\$&'))
            .join('|'), 'g');
        // A quotation that was shortened can end in the first part of a secret.
        return text
            .replace(this.pattern, MASK)
            .replace(/[^\s`'"]{8,}(?=…)/g, (tail) => [...this.pieces].some((piece) => tail.includes(piece.slice(0, 8))) ? MASK : tail);
    }
    /** A copy of plain data with every string masked. */
    data(value) {
        return this.pieces.size
            ? JSON.parse(JSON.stringify(value), (_key, item) => (typeof item === 'string' ? this.text(item) : item))
            : value;
    }
}


/***/ }),

/***/ 39540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Memory: () => (/* binding */ Memory)
/* harmony export */ });
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76044);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68028);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);




/** Asks each question once. Answers live in the register, under a digest of all that was asked. */
class Memory {
    claude;
    snapshot;
    earlier;
    kept;
    failures = [];
    constructor(claude, snapshot, earlier, kept = {}) {
        this.claude = claude;
        this.snapshot = snapshot;
        this.earlier = earlier;
        this.kept = kept;
    }
    /** `topic` starts the key, so that a scan can drop its own old answers and keep the report's. */
    async ask(topic, question) {
        const key = `${topic} ${(0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(question.tier, question.instructions, question.text)}`;
        const { value, failure } = key in this.earlier && question.schema.safeParse(this.earlier[key]).success
            ? { value: this.earlier[key], failure: undefined }
            : await this.claude.ask(question);
        if (value === undefined)
            this.failures.push(failure);
        else
            this.kept[key] = value;
        return value;
    }
    /** Numbered pieces of code. They are labelled without line numbers, so that an edit above them asks nothing again. */
    async quote(places) {
        for (const file of new Set(places.map((place) => place.file)))
            await this.claude.masker.learn(file, this.snapshot.read(file) ?? '');
        return places
            .map(({ file, line, endLine, name }, n) => (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)(`${n + 1}: ${name} in ${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)({ file })}`, (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(this.claude.masker.text((this.snapshot.read(file) ?? '')
            .split('\n')
            .slice(line - 1, endLine)
            .join('\n')), 4000)))
            .join('\n');
    }
}


/***/ }),

/***/ 56976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  modelScan: () => (/* binding */ modelScan)
});

// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/claude/access.ts
var access = __webpack_require__(58153);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./packages/core/src/wait-scale.ts
var wait_scale = __webpack_require__(9604);
// EXTERNAL MODULE: ./packages/core/src/claude/budget.ts
var budget = __webpack_require__(20862);
// EXTERNAL MODULE: ./packages/core/src/claude/client.ts + 5 modules
var client = __webpack_require__(53805);
;// CONCATENATED MODULE: ./packages/core/src/claude/batch.ts




/** The API takes 100,000 requests or 256 MB. */
const MAX_REQUESTS = 10_000;
const MAX_BYTES = 250_000_000;
/** No answer, or a gateway's: the API itself may have taken the request. */
const LOST = [undefined, 502, 504];
const POLL_MS = 20_000;
async function batch_submit(claude, questions) {
    const requests = [];
    let held = 0;
    for (const [key, question] of [...questions].slice(0, MAX_REQUESTS)) {
        const params = await claude.requestFor(question);
        if (claude.budget.spent + held + (0,budget/* mostTokens */.g)(params) > claude.budget.limit)
            break;
        // `mostTokens` counts at least one for each byte.
        if (held + (0,budget/* mostTokens */.g)(params) > MAX_BYTES)
            break;
        held += (0,budget/* mostTokens */.g)(params);
        requests.push({ custom_id: key, params });
    }
    if (!requests.length)
        return 'the token budget is used up';
    const body = { requests };
    // A second try after a lost reply could pay for the whole batch twice.
    const batch = await claude.call(() => claude.sdk.messages.batches
        .create(body)
        .catch((error) => (LOST.includes(error.status) ? 'the reply was lost' : Promise.reject(error))));
    return typeof batch === 'string' ? batch : { id: batch.id, held };
}
/** Asks through the Message Batches API, at half the price. Keys must suit `custom_id`. `pending` is a batch to resume next time. */
async function askInBatch(claude, questions, { resume, waitSeconds, onCreated }) {
    const answers = new Map();
    const started = resume ? { id: resume, held: 0 } : await batch_submit(claude, questions);
    if (typeof started === 'string')
        return { answers, failure: started };
    const { id, held } = started;
    if (!resume)
        onCreated(id);
    const { batches } = claude.sdk.messages;
    const unfinished = (failure) => {
        claude.budget.settle(0, held);
        // Results are kept for 29 days. After that, there is nothing to resume.
        return { answers, failure, pending: / 404 /.test(failure) ? undefined : id };
    };
    for (const deadline = Date.now() + waitSeconds * 1000;; await (0,promises_.setTimeout)(POLL_MS * (0,wait_scale/* waitScale */.Y)())) {
        const batch = await claude.call(() => batches.retrieve(id));
        if (typeof batch === 'string')
            return unfinished(batch);
        if (batch.processing_status === 'ended')
            break;
        if (Date.now() >= deadline)
            return unfinished('the batch is still running, and the next scan will collect it');
    }
    const results = await claude.call(async () => {
        const all = [];
        for await (const item of await batches.results(id))
            all.push(item);
        return all;
    });
    if (typeof results === 'string')
        return unfinished(results);
    // The few that ran out of room are asked again at once, with more.
    const again = [];
    for (const { custom_id: key, result } of results) {
        // A resumed batch was paid for out of the budget of the run that sent it.
        if (result.type === 'succeeded' && !resume)
            claude.budget.settle(0, claude.count(result.message.usage));
        const question = questions.get(key);
        if (question)
            answers.set(key, result.type === 'succeeded'
                ? (0,client.answerIn)(result.message, question.schema)
                : { failure: `the request ${result.type}` });
        if (question && result.type === 'succeeded' && result.message.stop_reason === 'max_tokens')
            again.push(claude.ask(question, true).then((answer) => answers.set(key, answer)));
    }
    await Promise.all(again);
    return { answers };
}

// EXTERNAL MODULE: ./packages/core/src/claude/prompts.ts
var prompts = __webpack_require__(76044);
// EXTERNAL MODULE: ./packages/core/src/text/digest.ts
var digest = __webpack_require__(68028);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./node_modules/.pnpm/zod@4.6.7/node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(79268);
// EXTERNAL MODULE: ./packages/duplicates/src/match/functions/present.ts
var present = __webpack_require__(84862);
;// CONCATENATED MODULE: ./packages/duplicates/src/model/describe.ts








/** Raise this when prompts/describe.md changes, so that every unit is described again. */
const PROMPT_VERSION = '1.0';
const UNITS_PER_QUESTION = 20;
const schema = schemas/* object */.Ikc({
    units: schemas/* array */.YOg(schemas/* object */.Ikc({
        number: schemas/* int */.Whr(),
        verb: schemas/* string */.YjP(),
        domainConcept: schemas/* string */.YjP(),
        inputs: schemas/* array */.YOg(schemas/* string */.YjP()),
        outputConcept: schemas/* string */.YjP(),
    })),
});
/** Has the small model describe each unit that it has not described yet. Returns the files for which that failed. */
async function describeUnits(register, memory, batching) {
    const known = new Map(register.entries
        .filter(({ promptVersion }) => promptVersion === PROMPT_VERSION)
        .map(({ id, semanticDescription }) => [id, semanticDescription]));
    const wanted = (0,collections/* uniqueBy */.pD)(register.entries.filter(({ id }) => !known.has(id)), ({ id }) => id);
    const groups = new Map([...(0,collections/* groupBy */.$z)(wanted, ({ file }) => file).values()]
        .flatMap((entries) => (0,collections/* chunks */.VN)(entries, UNITS_PER_QUESTION))
        .map((entries) => [(0,digest/* digest */.b)(...entries.map(({ id }) => id)), entries]));
    const questions = new Map();
    for (const [key, entries] of groups)
        questions.set(key, {
            tier: 'small',
            instructions: (0,prompts/* prompt */.J1)('duplicates', 'describe'),
            text: await memory.quote(entries.map(present/* memberOf */.C5)),
            schema,
            maxTokens: 500 + 150 * entries.length,
        });
    let answers;
    let failure = 'it changed while its batch ran';
    if (batching && questions.size && !memory.claude.access.dryRun && !(0,access/* isCloud */.m)(memory.claude.access)) {
        const batch = await askInBatch(memory.claude, questions, {
            resume: register.batch,
            waitSeconds: batching.waitSeconds,
            onCreated: (id) => batching.save({ ...register, batch: id }),
        });
        [answers, register.batch, failure] = [batch.answers, batch.pending, batch.failure ?? failure];
    }
    else
        answers = new Map(await Promise.all([...questions].map(async ([key, question]) => [key, await memory.claude.ask(question)])));
    const failed = [...groups].flatMap(([key, entries]) => {
        const answer = answers.get(key);
        for (const { number, verb, domainConcept, inputs, outputConcept } of answer?.value?.units ?? []) {
            const concept = (0,words/* clip */.$Q)(domainConcept
                .toLowerCase()
                .replace(/\b(a|an|the) /g, '')
                .trim(), 80);
            if (entries[number - 1] && concept)
                known.set(entries[number - 1].id, {
                    verb: (0,words/* clip */.$Q)(verb.toLowerCase(), 30),
                    domainConcept: concept,
                    inputs: inputs.slice(0, 8).map((text) => (0,words/* clip */.$Q)(text, 60)),
                    outputConcept: (0,words/* clip */.$Q)(outputConcept, 80),
                });
        }
        return entries.every(({ id }) => known.has(id))
            ? []
            : {
                file: entries[0].file,
                reason: `not described by the model: ${answer ? (answer.failure ?? 'the answer left units out') : failure}`,
            };
    });
    register.entries = register.entries.map((entry) => {
        const semanticDescription = known.get(entry.id);
        return semanticDescription
            ? {
                ...entry,
                semanticDescription,
                promptVersion: PROMPT_VERSION,
                localDescription: entry.localDescription ?? entry.semanticDescription,
            }
            : entry;
    });
    return (0,collections/* uniqueBy */.pD)(failed, ({ file }) => file);
}

// EXTERNAL MODULE: ./packages/code/src/normal-form/terms.ts
var terms = __webpack_require__(13898);
// EXTERNAL MODULE: ./packages/core/src/findings.ts
var findings = __webpack_require__(23380);
// EXTERNAL MODULE: ./packages/duplicates/src/match/canonical.ts
var canonical = __webpack_require__(58105);
// EXTERNAL MODULE: ./packages/duplicates/src/match/functions/candidates.ts + 1 modules
var candidates = __webpack_require__(26652);
;// CONCATENATED MODULE: ./packages/duplicates/src/model/group.ts










/** In bytes, which keeps a shard under 50,000 tokens in any language. */
const SHARD_BYTES = 45_000;
const MODEL_CONFIDENCE = 70;
const lineOf = ({ id, layer, function: name, semanticDescription: { verb, domainConcept, inputs, outputConcept }, }) => `${id.slice(0, 8)} [${layer}] ${name}: ${verb} ${domainConcept} (${inputs.join(', ')} -> ${outputConcept})`;
/** Halves by the concept's last word, so that a rule's copies meet whatever their layer, and one edit changes one shard. */
function shardsOf(entries, bit = 0) {
    if ((0,collections/* sum */.cz)(entries.map((entry) => Buffer.byteLength(lineOf(entry)) + 1)) <= SHARD_BYTES)
        return entries.length > 1 ? [entries] : [];
    const keyOf = ({ semanticDescription: { domainConcept }, id }) => bit < 16 ? domainConcept.split(' ').at(-1) : bit < 32 ? domainConcept : id;
    return [...(0,collections/* groupBy */.$z)(entries, (entry) => (0,terms/* hashText */.qj)(`${bit} ${keyOf(entry)}`) % 2).values()].flatMap((half) => shardsOf(half, bit + 1));
}
async function groupsIn(shards, memory) {
    const found = await Promise.all(shards.map(async (shard) => {
        const answer = await memory.ask('scan', {
            tier: 'mid',
            instructions: (0,prompts/* prompt */.J1)('duplicates', 'group'),
            text: (0,prompts/* data */.p)('computations', shard.map(lineOf).sort().join('\n')),
            schema: schemas/* object */.Ikc({ groups: schemas/* array */.YOg(schemas/* array */.YOg(schemas/* string */.YjP())) }),
            maxTokens: 8000,
        });
        const free = new Map(shard.map((entry) => [entry.id.slice(0, 8), entry]));
        // An id that was not asked about, or is used twice, is passed over.
        return (answer?.groups ?? []).map((ids) => ids.flatMap((id) => {
            const entry = free.get(id);
            free.delete(id);
            return entry ?? [];
        }));
    }));
    return found.flat().filter(({ length }) => length > 1);
}
/** Adds the groups that only the model sees, and marks the local clusters that it sees too. */
async function withModelClusters(register, local, memory) {
    const described = register.entries.filter(({ promptVersion }) => promptVersion === PROMPT_VERSION);
    const shards = shardsOf((0,collections/* uniqueBy */.pD)(described, ({ id }) => id));
    let groups = await groupsIn(shards, memory);
    if (shards.length > 1) {
        const joins = await groupsIn(shardsOf(groups.map(([first]) => first)), memory);
        groups = [
            ...joins.map((firsts) => groups.filter(([first]) => firsts.includes(first)).flat()),
            ...groups.filter(([first]) => !joins.flat().includes(first)),
        ];
    }
    const copies = (0,collections/* groupBy */.$z)(described, ({ id }) => id);
    // The sandbox has run some of these pairs, and what it showed outweighs a description.
    const areApart = (a, b) => (0,candidates/* areRelated */.yu)(a, b) ||
        /different results|other constants/.test(String(register.comparisons[[a.id, b.id].sort().join(' ')]));
    const clusters = [...local];
    for (const group of groups) {
        const entries = group
            .filter((entry, n) => !group.slice(0, n).some((other) => areApart(entry, other)))
            .flatMap(({ id }) => copies.get(id) ?? [])
            .sort(findings/* byPlace */.hz);
        const members = entries.map(present/* memberOf */.C5);
        const known = clusters.findIndex((cluster) => members.every(({ file, line }) => cluster.members.some((other) => other.file === file && other.line === line)));
        if (members.length < 2)
            continue;
        if (known >= 0)
            clusters[known] = {
                ...clusters[known],
                evidence: (0,collections/* unique */.Am)([...clusters[known].evidence, 'model']),
            };
        else
            clusters.push({
                id: (0,digest/* digest */.b)(...members.map(({ form }) => form).sort(collections/* compareText */.n6)),
                concept: entries[0].semanticDescription.domainConcept,
                confidence: MODEL_CONFIDENCE,
                relation: 'overlap',
                evidence: ['model'],
                members,
                ...(0,canonical/* canonicalOf */.q)(members, (file) => register.files[file]?.infrastructureImports ?? 0),
                differences: [],
            });
    }
    return clusters;
}
/** Has the frontier model choose among copies that rank alike. */
const withTiesBroken = (clusters, memory) => Promise.all(clusters.map(async (cluster) => {
    if (cluster.canonicalStatus !== 'ambiguous')
        return cluster;
    const candidates = cluster.members.filter(({ kind }) => kind === 'function').slice(0, 6);
    const answer = await memory.ask('scan', {
        tier: 'frontier',
        instructions: (0,prompts/* prompt */.J1)('duplicates', 'canonical'),
        text: await memory.quote(candidates),
        schema: schemas/* object */.Ikc({ number: schemas/* int */.Whr() }),
        maxTokens: 1000,
    });
    const chosen = candidates[(answer?.number ?? 0) - 1];
    return chosen ? { ...cluster, canonical: (0,findings/* placeOf */.$t)(chosen), canonicalStatus: 'suggested' } : cluster;
}));

// EXTERNAL MODULE: ./packages/duplicates/src/model/memory.ts
var model_memory = __webpack_require__(39540);
;// CONCATENATED MODULE: ./packages/duplicates/src/model/scan.ts




/** The model's part of a scan. It adds descriptions and answers to the register that it is given. */
async function modelScan(snapshot, register, local, options) {
    const memory = new model_memory.Memory(options.claude, snapshot, register.answers);
    const skipped = await describeUnits(register, memory, options.batching);
    const grouped = await withModelClusters(register, local, memory);
    const clusters = options.breakTies ? await withTiesBroken(grouped, memory) : grouped;
    register.answers = {
        ...Object.fromEntries(Object.entries(register.answers).filter(([key]) => !key.startsWith('scan '))),
        ...memory.kept,
    };
    return {
        clusters,
        skipped,
        messages: (0,collections/* unique */.Am)(memory.failures).map((failure) => `Warning: the model's clusters are incomplete: ${failure}.`),
    };
}


/***/ })

};
