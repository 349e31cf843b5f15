export const id = 9540;
export const ids = [9540];
export const modules = {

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


/***/ })

};
