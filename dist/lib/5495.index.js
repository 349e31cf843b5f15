export const id = 5495;
export const ids = [5495];
export const modules = {

/***/ 15495:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SECRET_KINDS: () => (/* binding */ SECRET_KINDS),
/* harmony export */   findSecrets: () => (/* binding */ findSecrets)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _secretlint_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35518);
/* harmony import */ var _secretlint_profiler__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55173);
/* harmony import */ var _secretlint_secretlint_rule_preset_recommend__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62516);




// Its profiler keeps every mark and searches them all for each new one, which is quadratic in the number of files.
_secretlint_profiler__WEBPACK_IMPORTED_MODULE_2__/* .secretLintProfiler */ .z.mark = () => { };
const kindOf = (id) => id.replace('@secretlint/secretlint-rule-', '');
// Without the comment filter, a change cannot hide a secret behind "secretlint-disable".
const scanners = _secretlint_secretlint_rule_preset_recommend__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.filter(({ meta }) => !meta.id.endsWith('filter-comments'));
const config = { rules: scanners.map((rule) => ({ id: rule.meta.id, rule })) };
const SECRET_KINDS = scanners.map(({ meta }) => kindOf(meta.id));
async function findSecrets(path, text) {
    const { messages } = await (0,_secretlint_core__WEBPACK_IMPORTED_MODULE_1__/* .lintSource */ .n)({
        source: { content: text, filePath: path, ext: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path), contentType: 'text' },
        options: { config, noPhysicFilePath: true },
    });
    return messages.map(({ ruleId, range, loc, data }) => {
        const reported = Object.values(data ?? {}).filter((value) => typeof value === 'string' && value.length >= 12 && value !== path && text.includes(value));
        return {
            kind: kindOf(ruleId),
            line: loc.start.line,
            endLine: loc.end.line,
            values: [text.slice(range[0], range[1]), ...reported],
        };
    });
}


/***/ })

};
