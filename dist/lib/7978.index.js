export const id = 7978;
export const ids = [7978];
export const modules = {

/***/ 17978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   translationsOf: () => (/* binding */ translationsOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76044);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79268);


const MAX_FINDINGS = 40;
const schema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ translations: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ number: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(), message: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), fix: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })) });
const quotedIn = (text = '') => String(text.match(/`[^`]*`/g)?.sort());
/** The model's translation of local findings, by id. One that changes any quoted code is left out. */
async function translationsOf(findings, claude, language) {
    const asked = findings.slice(0, MAX_FINDINGS);
    const text = (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)('findings', JSON.stringify(asked.map(({ message, fix = '' }, n) => ({ number: n + 1, message, fix }))));
    const { value } = await claude.ask({
        tier: 'small',
        instructions: `${(0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .prompt */ .J1)('review', 'translate')}\n\n${(0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .inLanguage */ .oH)(language)}`,
        text,
        schema,
    });
    return new Map((value?.translations ?? []).flatMap(({ number, message, fix }) => {
        const own = asked[number - 1];
        return own && message && quotedIn(message) === quotedIn(own.message) && quotedIn(fix) === quotedIn(own.fix)
            ? [[own.id, { message, fix: fix || undefined }]]
            : [];
    }));
}


/***/ })

};
