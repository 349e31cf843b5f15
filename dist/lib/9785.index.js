export const id = 9785;
export const ids = [9785];
export const modules = {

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


/***/ })

};
