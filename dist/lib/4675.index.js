export const id = 4675;
export const ids = [4675];
export const modules = {

/***/ 64675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   octokitFor: () => (/* binding */ octokitFor)
/* harmony export */ });
/* harmony import */ var _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62064);
/* harmony import */ var _octokit_plugin_retry__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97517);
/* harmony import */ var _octokit_plugin_throttling__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58864);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2616);
/* harmony import */ var _text_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17058);





const REFUSALS = Array.from({ length: 100 }, (_, n) => 400 + n).filter((status) => status !== 408);
/** Each attempt has its own time limit. Octokit takes a body that was cut off for an empty one, so it is read whole first. */
function carefulFetch({ apiUrl }, { requestMs }) {
    const send = (0,_proxy_js__WEBPACK_IMPORTED_MODULE_1__/* .fetchFor */ .G)(apiUrl);
    return async (url, options) => {
        const response = await send(url, { ...options, signal: AbortSignal.timeout(requestMs) });
        const body = Buffer.from(await response.arrayBuffer());
        const isJson = response.ok && response.status !== 204 && response.headers.get('content-type')?.includes('json');
        if (isJson && (0,_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .q)(body.toString()) === undefined)
            throw new Error('the reply was cut off');
        return new Response([204, 205, 304].includes(response.status) ? null : body, {
            status: response.status,
            headers: [...response.headers],
        });
    };
}
function octokitFor(connection, patience) {
    const onLimit = (seconds, options, _, retries) => {
        const { notes } = options.request;
        if (notes)
            notes.metLimit = true;
        return retries + 1 < patience.attempts && seconds * 1000 <= patience.longestWaitMs;
    };
    // The plug-in would pause after every write and every query. The client paces only a long run of writes.
    const unpaced = { key: () => ({ schedule: async () => { } }) };
    return new (_actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__/* .GitHub */ .gq.plugin(_octokit_plugin_retry__WEBPACK_IMPORTED_MODULE_3__/* .retry */ .L, _octokit_plugin_throttling__WEBPACK_IMPORTED_MODULE_4__/* .throttling */ .A))({
        baseUrl: connection.apiUrl,
        userAgent: 'qvac-actions',
        log: { debug() { }, info() { }, warn() { }, error() { } },
        request: { fetch: carefulFetch(connection, patience), log: { warn() { } } },
        retry: { retries: patience.attempts - 1, retryAfterBaseValue: patience.backoffMs, doNotRetry: REFUSALS },
        throttle: {
            fallbackSecondaryRateRetryAfter: (60 * patience.backoffMs) / 1000,
            onRateLimit: onLimit,
            onSecondaryRateLimit: onLimit,
            write: unpaced,
            notifications: unpaced,
        },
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

/***/ 17058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/** Undefined for text that is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ })

};
