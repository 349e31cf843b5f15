export const id = 3406;
export const ids = [3406];
export const modules = {

/***/ 93406:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   faultsIn: () => (/* binding */ faultsIn)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23380);
/* harmony import */ var _change_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54166);
/* harmony import */ var _review_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38851);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_change_change_js__WEBPACK_IMPORTED_MODULE_0__, _review_js__WEBPACK_IMPORTED_MODULE_1__]);
([_change_change_js__WEBPACK_IMPORTED_MODULE_0__, _review_js__WEBPACK_IMPORTED_MODULE_1__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);



/** What stands against merging a change: its findings of high or above, and any check that did not run to its end. */
async function faultsIn(range, config, proposal) {
    const { findings, skipped } = await (0,_review_js__WEBPACK_IMPORTED_MODULE_1__/* .reviewChange */ .r)(await (0,_change_change_js__WEBPACK_IMPORTED_MODULE_0__/* .gatherChange */ .M)(range, config, proposal));
    return [
        ...findings
            .filter(({ severity }) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(severity, 'high'))
            .map((found) => `${found.rule}${found.file ? ` in ${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(found)}` : ''}`),
        ...skipped.filter(({ cause }) => cause === 'check-failed').map(({ file }) => `a check that failed on ${file}`),
    ];
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ })

};
