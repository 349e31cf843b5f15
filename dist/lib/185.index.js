export const id = 185;
export const ids = [185];
export const modules = {

/***/ 80185:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_files_write__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90703);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27379);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(53370);
/* harmony import */ var _qvac_duplicates_render_scan__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(11749);
/* harmony import */ var _qvac_duplicates_scan__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(13492);
/* harmony import */ var _runner_claude_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(31242);
/* harmony import */ var _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(67277);
/* harmony import */ var _runner_register_cache_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(75054);
/* harmony import */ var _runner_runner_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(85150);














/** A folder stands for the JSON files in it, as actions/download-artifact leaves them. */
function partsIn(path) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory())
        return [path];
    const parts = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path, { recursive: true, encoding: 'utf8' })
        .filter((name) => name.endsWith('.json'))
        .sort();
    if (!parts.length)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_13__/* .UsageError */ .eb(`The input merge names ${path}, which holds no register. Download the shards there first.`);
    return parts.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name));
}
const main = () => (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .runAction */ .Cs)(async () => {
    const inputs = (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .readInputs */ .Ko)({
        path: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .text */ .Qq,
        workingDirectory: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .text */ .Qq,
        full: (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .flag */ .Jt)(),
        allowShallow: (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .flag */ .Jt)(true),
        cache: (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .flag */ .Jt)(true),
        cacheName: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .cacheName */ .UU,
        register: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .text */ .Qq,
        shard: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .text */ .Qq,
        merge: _runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .list */ .p_,
        batch: (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .flag */ .Jt)(),
        noOpus: (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .flag */ .Jt)(),
    });
    const shard = inputs.shard === undefined ? undefined : (0,_qvac_duplicates_scan__WEBPACK_IMPORTED_MODULE_8__/* .parseShard */ .uK)(inputs.shard);
    const repository = (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .openRepository */ .h_)(inputs.workingDirectory);
    const snapshot = new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_4__/* .Snapshot */ .F(repository, 'worktree');
    const config = (0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_2__/* .loadConfig */ .Z9)(snapshot, (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .readConfigSource */ .az)(['claude.tokenBudget']));
    const scope = repository.relativePath(inputs.path ?? '.', repository.root);
    const usesCache = inputs.cache && !inputs.register;
    const cacheHit = usesCache && (await (0,_runner_register_cache_js__WEBPACK_IMPORTED_MODULE_11__/* .restoreRegister */ .or)(inputs.cacheName));
    const registerPath = inputs.register ? (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .workspacePath */ .X5)(inputs.register) : (0,_runner_register_cache_js__WEBPACK_IMPORTED_MODULE_11__/* .cachedRegisterPath */ .F8)();
    const merge = inputs.merge.map((path) => (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .workspacePath */ .X5)(path)).flatMap(partsIn);
    const { register: _, rejected: __, ...result } = await (0,_qvac_duplicates_scan__WEBPACK_IMPORTED_MODULE_8__/* .scan */ .SQ)(snapshot, config, {
        registerPath,
        scope,
        shard,
        merge,
        full: inputs.full,
        allowShallow: inputs.allowShallow,
        batch: inputs.batch,
        noOpus: inputs.noOpus,
        claude: await (0,_runner_claude_js__WEBPACK_IMPORTED_MODULE_9__/* .claudeFromInputs */ .c)(config),
    }, _runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .actionLog */ .Zx);
    if (usesCache && !shard)
        await (0,_runner_register_cache_js__WEBPACK_IMPORTED_MODULE_11__/* .saveRegister */ .Tr)(inputs.cacheName, result.commit);
    const folder = (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .outputFolder */ .qi)();
    const partPath = shard && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `shard-${shard.index}.json`);
    if (partPath)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(registerPath, partPath);
    (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .v)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'clusters.json'), (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_3__/* .toJson */ .a)(result));
    (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .setOutputs */ .n0)({
        'cluster-count': result.clusters.length,
        'drift-count': result.clusters.filter(({ relation }) => relation !== 'same').length,
        'unit-count': result.stats.units,
        'skipped-count': result.skipped.length,
        'cache-hit': cacheHit,
        'json-path': (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'clusters.json'),
        'register-path': partPath ?? ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(registerPath) ? registerPath : ''),
    });
    if (shard)
        return _runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .actionLog */ .Zx.info(`Shard ${inputs.shard} has ${result.stats.units} units.`);
    _runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .actionLog */ .Zx.info((0,_qvac_duplicates_render_scan__WEBPACK_IMPORTED_MODULE_7__/* .renderScanText */ .Jd)(result, scope, (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_6__/* .painter */ .C2)(false)));
    (0,_runner_runner_js__WEBPACK_IMPORTED_MODULE_12__/* .writeSummary */ .Sy)((0,_qvac_duplicates_render_scan__WEBPACK_IMPORTED_MODULE_7__/* .renderScanMarkdown */ .p2)(result, scope, _qvac_core_limits__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b.summaryChars));
    (0,_runner_claude_js__WEBPACK_IMPORTED_MODULE_9__/* .finishClaude */ .M)(result.model);
});


/***/ })

};
