export const id = 797;
export const ids = [797];
export const modules = {

/***/ 797:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findPattern: () => (/* binding */ findPattern)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_tune_engine__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59559);
/* harmony import */ var _grammars_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44776);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_grammars_js__WEBPACK_IMPORTED_MODULE_5__]);
_grammars_js__WEBPACK_IMPORTED_MODULE_5__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];







/** In the other languages, `$` cannot start a name, so a pattern is parsed with another letter in its place. */
const TAKES_DOLLAR = ['javascript', 'typescript', 'tsx', 'java', 'bash'];
// The package's entry imports its WebAssembly as a module, which Node 20 cannot.
const engine = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(async () => {
    const glue = await import(/* webpackIgnore: true */ (0,node_url__WEBPACK_IMPORTED_MODULE_3__.pathToFileURL)((0,_grammars_js__WEBPACK_IMPORTED_MODULE_5__/* .astGrepFile */ .pw)('wasm_bg.js')).href);
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_grammars_js__WEBPACK_IMPORTED_MODULE_5__/* .astGrepFile */ .pw)('wasm_bg.wasm'))), {
        './wasm_bg.js': glue,
    });
    glue.__wbg_set_wasm(exports);
    exports.__wbindgen_start();
    await (0,_qvac_core_tune_engine__WEBPACK_IMPORTED_MODULE_4__/* .withLoopAlive */ .eE)(glue.initializeTreeSitter());
    return glue;
});
const engineFor = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)(async (grammar) => {
    // It takes a grammar only as a file, and ours are packed.
    const [astGrep, folder] = [await engine(), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'qvac-grammar-'))];
    try {
        const libraryPath = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, grammar);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(libraryPath, (0,_grammars_js__WEBPACK_IMPORTED_MODULE_5__/* .grammarBytes */ .hS)(grammar));
        const expandoChar = TAKES_DOLLAR.includes(grammar) ? '$' : /^c(pp)?$/.test(grammar) ? '𐀀' : 'µ';
        await (0,_qvac_core_tune_engine__WEBPACK_IMPORTED_MODULE_4__/* .withLoopAlive */ .eE)(astGrep.registerDynamicLanguage({ [grammar]: { libraryPath, expandoChar } }));
        return astGrep;
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true });
    }
});
/** Where ast-grep finds a rule in a text. It throws for a rule that it cannot compile. */
async function findPattern(grammar, rule, source, templates = []) {
    const root = (await engineFor(grammar)).parse(grammar, source).root();
    return root.findAll(rule).map((node) => {
        const { start, end } = node.range();
        const valueOfName = (name, isList) => isList
            ? node
                .getMultipleMatches(name)
                .map((item) => item.text())
                .join(' ')
                .replaceAll(' ,', ',')
            : (node.getMatch(name)?.text() ?? node.getTransformed(name));
        const filled = templates.map((text) => text.replace(/\$(\$\$)?([A-Z_][A-Z\d_]*)/g, (all, list, name) => valueOfName(name, Boolean(list)) ?? all));
        return { line: start.line + 1, endLine: end.line + 1, text: node.text(), filled };
    });
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ })

};
