export const id = 6820;
export const ids = [6820];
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

/***/ 6820:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Claude: () => (/* binding */ Claude),
/* harmony export */   answerIn: () => (/* binding */ answerIn)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _anthropic_ai_sdk__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62666);
/* harmony import */ var _anthropic_ai_sdk__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77518);
/* harmony import */ var _anthropic_ai_sdk_helpers_zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(78453);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86799);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(33598);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(637);
/* harmony import */ var _secrets_mask_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33620);
/* harmony import */ var _wait_scale_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9604);
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20862);
/* harmony import */ var _prompts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76044);










const ATTEMPTS = 5;
const LONGEST_WAIT_MS = 120_000;
const MAX_TURNS = 10;
const MAX_TOOL_CHARS = 16_000;
/** Above this, the SDK asks for streaming. */
const MAX_OUTPUT_TOKENS = 16_000;
/** A spend limit comes as a 400 or a 429, and lasts until the next month. */
const SPEND_LIMIT = /enforced_spend_limit_reached|reached your (specified )?(workspace )?API usage limits/;
const CACHED = { cache_control: { type: 'ephemeral' } };
/** The one way to the model. It never throws for the model's faults: they come back as a failure that names the cause. */
class Claude {
    settings;
    access;
    sdk;
    budget;
    masker = new _secrets_mask_js__WEBPACK_IMPORTED_MODULE_2__/* .Masker */ .G();
    usage;
    unsent = [];
    limit;
    refused;
    /** Why no further request can succeed. */
    halted;
    constructor(settings, access) {
        this.settings = settings;
        this.access = access;
        // Nothing is left for the SDK to take from the environment. Retries are ours, so that each is held to the budget.
        this.sdk = new _anthropic_ai_sdk__WEBPACK_IMPORTED_MODULE_3__/* .Anthropic */ .N({
            apiKey: access.apiKey ?? 'unused',
            authToken: null,
            baseURL: access.baseUrl ?? 'https://api.anthropic.com',
            maxRetries: 0,
            logLevel: 'off',
        });
        this.budget = new _budget_js__WEBPACK_IMPORTED_MODULE_4__/* .Budget */ ._(settings.tokenBudget);
        this.usage = { requests: 0, inputTokens: 0, cachedTokens: 0, outputTokens: 0, budget: settings.tokenBudget };
        this.limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_5__/* ["default"] */ .A)(settings.concurrency);
        if (access.apiKey)
            this.masker.add([access.apiKey]);
    }
    report() {
        return { usage: { ...this.usage }, error: this.refused, ...(this.access.dryRun && { requests: this.unsent }) };
    }
    async requestFor({ tier, instructions, shared, text, schema, tools, maxTokens = 6000, }) {
        const { type, schema: format } = (0,_anthropic_ai_sdk_helpers_zod__WEBPACK_IMPORTED_MODULE_6__/* .zodOutputFormat */ .w)(schema);
        return {
            model: this.settings.models[tier],
            max_tokens: maxTokens,
            output_config: { format: { type, schema: format } },
            system: [{ type: 'text', text: `${(0,_prompts_js__WEBPACK_IMPORTED_MODULE_1__/* .prompt */ .J1)('core', 'ground-rules')}\n\n${instructions}`, ...CACHED }],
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
                    input_schema: zod__WEBPACK_IMPORTED_MODULE_7__/* .toJSONSchema */ .bl(input),
                })),
            }),
        };
    }
    ask(question) {
        return this.limit(async () => {
            const request = await this.requestFor(question);
            if (this.access.dryRun) {
                this.unsent.push(request);
                return { failure: 'this is a dry run' };
            }
            let retried = false;
            for (let turn = 1; turn <= MAX_TURNS; turn++) {
                const message = await this.send(turn >= MAX_TURNS - 1 && request.tools ? { ...request, tool_choice: { type: 'none' } } : request);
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
                request.max_tokens = Math.min(MAX_OUTPUT_TOKENS, request.max_tokens * 2);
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
                const { status = 0, headers } = error instanceof _anthropic_ai_sdk__WEBPACK_IMPORTED_MODULE_8__/* .APIError */ .LG ? error : {};
                if (status === 401 || status === 403)
                    this.refused = `Anthropic refused the API key (${status}). Check anthropic-api-key or ANTHROPIC_API_KEY.`;
                const isUnpaid = status === 402 || SPEND_LIMIT.test((0,_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error));
                this.halted ??=
                    this.refused ?? (isUnpaid ? 'the Anthropic account has reached its spend limit or has no credit' : undefined);
                const asked = Number(headers?.get('retry-after') ?? 'none') * 1000;
                const wait = Number.isNaN(asked) ? 1000 * 2 ** (tries - 1) * (0,_wait_scale_js__WEBPACK_IMPORTED_MODULE_10__/* .waitScale */ .Y)() : asked;
                const mayPass = status === 0 || status === 408 || status === 409 || status === 429 || status >= 500;
                const isFinal = this.halted || !mayPass || headers?.get('x-should-retry') === 'false';
                if (isFinal || tries >= ATTEMPTS || wait > LONGEST_WAIT_MS)
                    return this.halted ?? `the API failed: ${this.masker.text((0,_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error)).slice(0, 200)}`;
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(wait);
            }
        }
        return this.halted;
    }
    send(request) {
        const most = (0,_budget_js__WEBPACK_IMPORTED_MODULE_4__/* .mostTokens */ .g)(request);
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
                if (error instanceof _anthropic_ai_sdk__WEBPACK_IMPORTED_MODULE_8__/* .APIError */ .LG && error.status)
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
            return { type: 'tool_result', tool_use_id: id, is_error: true, content: await this.masked((0,_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error)) };
        }
    }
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
        const secrets = await (await Promise.all(/* import() */[__webpack_require__.e(6835), __webpack_require__.e(6181), __webpack_require__.e(5495)]).then(__webpack_require__.bind(__webpack_require__, 15495))).findSecrets(path, text);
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


/***/ })

};
