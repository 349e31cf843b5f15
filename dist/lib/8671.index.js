export const id = 8671;
export const ids = [8671];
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

/***/ 28671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   examineClusters: () => (/* binding */ examineClusters)
/* harmony export */ });
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76044);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79268);




const lens = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ confidence: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(), finding: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() });
const lenses = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ equivalence: lens, constraints: lens, boundary: lens, divergence: lens, safety: lens });
const verdict = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ holds: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(), confidence: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(), reason: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() });
const LENS_CONFIDENCE = 65;
const VERIFIED_CONFIDENCE = 70;
/** The local clusters past this many stand on their own evidence. */
const LOCAL_EXAMINED = 40;
async function examine(cluster, memory, language, tools) {
    const text = `${await memory.quote(cluster.members.slice(0, 6))}\n${(0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)('known differences', cluster.differences.join('\n') || 'none')}`;
    const instructions = (name) => `${(0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .prompt */ .J1)('duplicates', name)}\n\n${(0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .inLanguage */ .oH)(language)}`;
    const seen = await memory.ask('report', {
        tier: 'mid',
        instructions: instructions('lenses'),
        text,
        schema: lenses,
        maxTokens: 2500,
    });
    if (!seen)
        return '';
    const notes = Object.entries(seen)
        .filter(([, { confidence }]) => confidence >= LENS_CONFIDENCE)
        .map(([name, { finding }]) => `${name}: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(finding, 300)}`);
    if (Math.max(seen.equivalence.confidence, seen.constraints.confidence) < LENS_CONFIDENCE)
        return (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(seen.equivalence.finding, 300) || 'No lens supports it.';
    const doubt = await memory.ask('report', {
        tier: 'frontier',
        instructions: instructions('verify'),
        text: `${text}\n${(0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .data */ .p)('what the lenses found', notes.join('\n'))}`,
        schema: verdict,
        tools,
        maxTokens: 1500,
    });
    if (!doubt)
        return '';
    if (!doubt.holds || doubt.confidence < VERIFIED_CONFIDENCE)
        return (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(doubt.reason, 300) || 'The second pass did not uphold it.';
    return {
        ...cluster,
        notes,
        evidence: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...cluster.evidence, 'model']),
        confidence: Math.max(cluster.confidence, Math.min(95, doubt.confidence)),
    };
}
/** Puts clusters through five lenses and a sceptic. A cluster with local evidence is never removed: it gets the model's doubt as a note. */
async function examineClusters(clusters, memory, language, tools) {
    const isLocal = ({ evidence }) => evidence.some((kind) => kind !== 'model');
    const outcomes = await Promise.all(clusters.map(async (cluster, n) => ({
        cluster,
        outcome: isLocal(cluster) && n >= LOCAL_EXAMINED ? '' : await examine(cluster, memory, language, tools),
    })));
    return {
        clusters: outcomes.flatMap(({ cluster, outcome }) => typeof outcome !== 'string'
            ? outcome
            : isLocal(cluster)
                ? { ...cluster, ...(outcome && { notes: [`The model doubts it: ${outcome}`] }) }
                : []),
        rejected: outcomes.flatMap(({ cluster, outcome }) => typeof outcome === 'string' && !isLocal(cluster)
            ? {
                members: cluster.members.map(({ file, line, endLine, name }) => ({ file, line, endLine, name })),
                reason: outcome || 'Only the model saw it, and it could not be verified.',
            }
            : []),
    };
}


/***/ })

};
