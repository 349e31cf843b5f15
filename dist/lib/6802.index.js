export const id = 6802;
export const ids = [6802];
export const modules = {

/***/ 26802:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pasteHits: () => (/* binding */ pasteHits)
/* harmony export */ });
/* harmony import */ var _qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47182);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72416);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32939);
/* harmony import */ var _qvac_duplicates_judge_judge__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16179);
/* harmony import */ var _qvac_duplicates_judge_text_clusters__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94988);
/* harmony import */ var _change_corrections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49425);
/* harmony import */ var _change_edits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50717);
/* harmony import */ var _consistency_twins_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(45281);










/** From this worth, a copy gets a comment. Below it, it gets a line in the overview at most. */
const WORTH_A_COMMENT = 0.6;
const named = (places) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(places.map((place) => `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY)(place.name)} (${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY)((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_8__/* .placeText */ .Z9)(place))})`));
function pasteHit({ added, existing, isTwice, relation, differences, right, worth }) {
    const lines = added.endLine - added.line + 1;
    return {
        rule: 'duplicates/already-exists',
        ...(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_8__/* .placeOf */ .$t)(added),
        key: `${added.name} ${existing[0]?.name}`,
        confidence: Math.min(99, Math.round(right * 100)),
        ...((worth < WORTH_A_COMMENT || isTwice || relation === 'overlap') && { severity: 'low' }),
        related: existing.map(_qvac_core_findings__WEBPACK_IMPORTED_MODULE_8__/* .placeOf */ .$t),
        message: `These ${lines} lines are ${relation === 'same' ? 'a copy' : 'nearly a copy'} of ${named(existing)}. ${relation === 'drift' ? differences[0] : ''}`.trim(),
        fix: 'Keep the code in one place that both can use.',
    };
}
/** A lone edit speaks where it corrects logic, by the same tests as for a single line's twin. */
function loneEditHit({ name, file: path, oldLine, twins, right, worth }, change) {
    const file = change.files.find((item) => item.path === path);
    if (!file || worth < WORTH_A_COMMENT || !(0,_change_corrections_js__WEBPACK_IMPORTED_MODULE_4__/* .isCorrection */ .HJ)(file, change))
        return [];
    const isReplaced = file.hunks.some(({ removed }) => removed.includes(oldLine));
    const line = (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_1__/* .lineAfterChange */ .je)(file.hunks, oldLine) + Number(!isReplaced);
    const text = change.head.file(path)?.lines()[line - 1] ?? '';
    const edits = (0,_change_edits_js__WEBPACK_IMPORTED_MODULE_5__/* .editsIn */ .J)(file, change).filter((edit) => edit.oldLine === oldLine);
    const tokens = change.head.file(path)?.tokens() ?? [];
    const inserted = isReplaced ? edits.flatMap((edit) => edit.inserted) : tokens.filter((token) => token.line === line);
    // A name that the other copy lacks shows an edit that is meant for this place alone.
    const isPortable = (0,_consistency_twins_js__WEBPACK_IMPORTED_MODULE_6__/* .localNames */ .q)([{ removed: [], inserted, oldLine, line }], tokens).every((local) => twins.every((twin) => (0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(change.head.snapshot.read(twin.file) ?? '', local)));
    const corrects = isReplaced ? edits.some(_change_corrections_js__WEBPACK_IMPORTED_MODULE_4__/* .matters */ .vL) && !edits.some(_change_corrections_js__WEBPACK_IMPORTED_MODULE_4__/* .keepsResult */ .Wy) : /^\s*(if|unless|guard)\b/.test(text);
    if (!file.added.has(line) || !corrects || !isPortable || (0,_change_corrections_js__WEBPACK_IMPORTED_MODULE_4__/* .isLayout */ .nW)(text))
        return [];
    return {
        rule: 'duplicates/missed-copy',
        file: path,
        line,
        endLine: line,
        key: name,
        confidence: Math.min(90, Math.round(right * 100)),
        related: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .uniqueBy */ .pD)(twins.map(_qvac_core_findings__WEBPACK_IMPORTED_MODULE_8__/* .placeOf */ .$t), _qvac_core_findings__WEBPACK_IMPORTED_MODULE_8__/* .placeText */ .Z9),
        message: `This edit reaches ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY)(name)}, but not its ${twins.length > 1 ? 'copies' : 'copy'} in ${named(twins)}.`,
        fix: 'Make it there too, or have both use one function.',
    };
}
function shareHit({ added, copied }, pastes, { config }) {
    const limit = config.review.maxCopiedPercent;
    if (limit === undefined || copied * 100 <= limit * added)
        return [];
    return {
        rule: 'duplicates/copied-share',
        key: '',
        related: pastes
            .filter(({ worth }) => worth * 100 >= _qvac_duplicates_judge_judge__WEBPACK_IMPORTED_MODULE_2__/* .IDLE */ .n)
            .slice(0, 20)
            .map((paste) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_8__/* .placeOf */ .$t)(paste.added)),
        message: `${copied} of the ${added} new lines of code (${Math.ceil((copied * 100) / added)}%) are copies, and the limit is ${limit}%.`,
        fix: 'Share the copied code, or raise `review.maxCopiedPercent`.',
    };
}
/** The hits of the token pass. `told` are those of structure and behaviour, which have the better evidence. */
function pasteHits({ pastes, loneEdits, lines }, told, change) {
    const isTold = (hit) => told.some((other) => other.rule === hit.rule &&
        other.file === hit.file &&
        (other.severity !== 'low' || hit.severity === 'low') &&
        (hit.rule === 'duplicates/missed-copy'
            ? other.key === hit.key || other.line === hit.line
            : (0,_qvac_duplicates_judge_text_clusters__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(hit, other)));
    const hits = [
        ...pastes.filter(({ worth }) => worth * 100 >= _qvac_duplicates_judge_judge__WEBPACK_IMPORTED_MODULE_2__/* .IDLE */ .n).map(pasteHit),
        ...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .uniqueBy */ .pD)(loneEdits.flatMap((edit) => loneEditHit(edit, change)), ({ file, key }) => `${file} ${key}`),
    ].filter((hit) => !isTold(hit));
    // A function inside a pasted block needs no comment of its own.
    const isInPaste = (hit) => !hit.witness &&
        hits.some((other) => other.rule === hit.rule && other.severity !== 'low' && (0,_qvac_duplicates_judge_text_clusters__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(hit, other));
    return [...told.filter((hit) => !isInPaste(hit)), ...hits, shareHit(lines, pastes, change)].flat();
}


/***/ })

};
