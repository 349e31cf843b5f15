import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 53007:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ bundleFolder),
/* harmony export */   l: () => (/* binding */ setBundleFolder)
/* harmony export */ });
let folder;
/** Called by the bundle's entry, so that WebAssembly files and the worker script are found beside it. */
function setBundleFolder(path) {
    folder = path;
}
/** Undefined when running from source. */
const bundleFolder = () => folder;


/***/ }),

/***/ 59559:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ tuneEngine),
/* harmony export */   eE: () => (/* binding */ withLoopAlive),
/* harmony export */   nP: () => (/* binding */ collectSooner)
/* harmony export */ });
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_0__);

const ALWAYS = ['--no-turbo-inlining', '--no-parallel-scavenge', '--no-allocation-site-pretenuring'];
/** By V8's major version, since it renames its flags and complains of one that it does not know. */
const FLAGS = {
    11: ['--interrupt-budget=1000000', ...ALWAYS],
    13: ['--invocation-count-for-turbofan=30000', ...ALWAYS],
};
/**
 * Makes V8 optimise later and less. Its defaults suit a server that runs for days: in a scan that keeps every core
 * busy for seconds, its compiler took up to two fifths of the time. This holds for the whole process.
 */
function tuneEngine() {
    for (const flag of FLAGS[Number.parseInt(process.versions.v8, 10)] ?? [])
        (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.setFlagsFromString)(flag);
}
/** V8 lets a heap grow to four times what is in use before it collects. That is quick, but a large heap cannot afford it. */
function collectSooner() {
    if (Number.parseInt(process.versions.v8, 10) in FLAGS)
        (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.setFlagsFromString)('--heap-growing-percent=35');
}
/**
 * Awaits the start of a WebAssembly module. That alone leaves the event loop empty, and Node then holds back
 * all later events until every background compilation is done, which takes a fifth of a second.
 */
async function withLoopAlive(starting) {
    const timer = setInterval(() => { }, 1000);
    try {
        return await starting;
    }
    finally {
        clearInterval(timer);
    }
}


/***/ }),

/***/ 42613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 20181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 35317:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");

/***/ }),

/***/ 49140:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("constants");

/***/ }),

/***/ 76982:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");

/***/ }),

/***/ 24434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 79896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 58611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 65692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 73339:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("module");

/***/ }),

/***/ 69278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 34589:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");

/***/ }),

/***/ 16698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 31421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 37540:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");

/***/ }),

/***/ 77598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 53053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 40610:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");

/***/ }),

/***/ 78474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 73024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 51455:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");

/***/ }),

/***/ 37067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 32467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 44708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");

/***/ }),

/***/ 98995:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:module");

/***/ }),

/***/ 77030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 48161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 76760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:perf_hooks");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 41792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 80481:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:readline");

/***/ }),

/***/ 26848:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:readline/promises");

/***/ }),

/***/ 57075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 38321:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");

/***/ }),

/***/ 37830:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/web");

/***/ }),

/***/ 58500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 41692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 73136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 57975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 73429:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");

/***/ }),

/***/ 78877:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");

/***/ }),

/***/ 30714:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");

/***/ }),

/***/ 75919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 38522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 70857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 16928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 83480:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("querystring");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");

/***/ }),

/***/ 13193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 53557:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");

/***/ }),

/***/ 64756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 52018:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tty");

/***/ }),

/***/ 87016:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("url");

/***/ }),

/***/ 39023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 28167:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("worker_threads");

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		id: moduleId,
/******/ 		loaded: false,
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Flag the module as loaded
/******/ 	module.loaded = true;
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/node module decorator */
/******/ (() => {
/******/ 	__nccwpck_require__.nmd = (module) => {
/******/ 		module.paths = [];
/******/ 		if (!module.children) module.children = [];
/******/ 		return module;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		8792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ entryNames),
/* harmony export */   n: () => (/* binding */ start)
/* harmony export */ });
/* harmony import */ var _qvac_core_bundle_folder__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(53007);
/* harmony import */ var _qvac_core_tune_engine__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(59559);


/** Each name becomes `dist/<name>.js`. They share one bundle, and each loads only the chunks that it needs. */
const ENTRIES = {
    cli: () => Promise.all(/* import() */[__nccwpck_require__.e(4342), __nccwpck_require__.e(1501)]).then(__nccwpck_require__.bind(__nccwpck_require__, 41501)),
    worker: () => Promise.all(/* import() */[__nccwpck_require__.e(1136), __nccwpck_require__.e(5496), __nccwpck_require__.e(641), __nccwpck_require__.e(6178), __nccwpck_require__.e(131), __nccwpck_require__.e(7406), __nccwpck_require__.e(2842), __nccwpck_require__.e(4410), __nccwpck_require__.e(4667), __nccwpck_require__.e(2102), __nccwpck_require__.e(3383), __nccwpck_require__.e(4988), __nccwpck_require__.e(9980), __nccwpck_require__.e(1317), __nccwpck_require__.e(2645), __nccwpck_require__.e(3541), __nccwpck_require__.e(6922), __nccwpck_require__.e(2024), __nccwpck_require__.e(7508), __nccwpck_require__.e(3398)]).then(__nccwpck_require__.bind(__nccwpck_require__, 15387)),
    'semantic-scan': () => Promise.all(/* import() */[__nccwpck_require__.e(8009), __nccwpck_require__.e(1136), __nccwpck_require__.e(4958), __nccwpck_require__.e(5496), __nccwpck_require__.e(641), __nccwpck_require__.e(6178), __nccwpck_require__.e(7196), __nccwpck_require__.e(343), __nccwpck_require__.e(3636), __nccwpck_require__.e(680), __nccwpck_require__.e(2842), __nccwpck_require__.e(9366), __nccwpck_require__.e(4410), __nccwpck_require__.e(4667), __nccwpck_require__.e(3126), __nccwpck_require__.e(4988), __nccwpck_require__.e(3492), __nccwpck_require__.e(7965), __nccwpck_require__.e(1432)]).then(__nccwpck_require__.bind(__nccwpck_require__, 80185)),
    'dedup-report': () => Promise.all(/* import() */[__nccwpck_require__.e(8009), __nccwpck_require__.e(1136), __nccwpck_require__.e(4958), __nccwpck_require__.e(5496), __nccwpck_require__.e(641), __nccwpck_require__.e(6178), __nccwpck_require__.e(131), __nccwpck_require__.e(1159), __nccwpck_require__.e(7196), __nccwpck_require__.e(343), __nccwpck_require__.e(3636), __nccwpck_require__.e(680), __nccwpck_require__.e(2842), __nccwpck_require__.e(9366), __nccwpck_require__.e(4410), __nccwpck_require__.e(4667), __nccwpck_require__.e(2102), __nccwpck_require__.e(3383), __nccwpck_require__.e(3126), __nccwpck_require__.e(4988), __nccwpck_require__.e(2870), __nccwpck_require__.e(2024), __nccwpck_require__.e(3492), __nccwpck_require__.e(3366), __nccwpck_require__.e(6661)]).then(__nccwpck_require__.bind(__nccwpck_require__, 13932)),
    'ci-gate': () => Promise.all(/* import() */[__nccwpck_require__.e(8009), __nccwpck_require__.e(1136), __nccwpck_require__.e(4958), __nccwpck_require__.e(5496), __nccwpck_require__.e(7196), __nccwpck_require__.e(343), __nccwpck_require__.e(3636), __nccwpck_require__.e(2842), __nccwpck_require__.e(9366), __nccwpck_require__.e(1952), __nccwpck_require__.e(1551)]).then(__nccwpck_require__.bind(__nccwpck_require__, 34851)),
    'pr-review': () => Promise.all(/* import() */[__nccwpck_require__.e(8009), __nccwpck_require__.e(1136), __nccwpck_require__.e(4958), __nccwpck_require__.e(5496), __nccwpck_require__.e(6178), __nccwpck_require__.e(131), __nccwpck_require__.e(1159), __nccwpck_require__.e(7196), __nccwpck_require__.e(343), __nccwpck_require__.e(2364), __nccwpck_require__.e(3636), __nccwpck_require__.e(6181), __nccwpck_require__.e(8439), __nccwpck_require__.e(6820), __nccwpck_require__.e(2842), __nccwpck_require__.e(9366), __nccwpck_require__.e(4667), __nccwpck_require__.e(2102), __nccwpck_require__.e(3383), __nccwpck_require__.e(2870), __nccwpck_require__.e(2221), __nccwpck_require__.e(1952), __nccwpck_require__.e(5018), __nccwpck_require__.e(3427), __nccwpck_require__.e(5130), __nccwpck_require__.e(4600)]).then(__nccwpck_require__.bind(__nccwpck_require__, 24600)),
    'pr-verify': () => Promise.all(/* import() */[__nccwpck_require__.e(8009), __nccwpck_require__.e(1136), __nccwpck_require__.e(4958), __nccwpck_require__.e(5496), __nccwpck_require__.e(641), __nccwpck_require__.e(6178), __nccwpck_require__.e(131), __nccwpck_require__.e(1159), __nccwpck_require__.e(7196), __nccwpck_require__.e(7406), __nccwpck_require__.e(343), __nccwpck_require__.e(2364), __nccwpck_require__.e(3636), __nccwpck_require__.e(6181), __nccwpck_require__.e(8439), __nccwpck_require__.e(6820), __nccwpck_require__.e(2842), __nccwpck_require__.e(9366), __nccwpck_require__.e(4410), __nccwpck_require__.e(4667), __nccwpck_require__.e(2102), __nccwpck_require__.e(3383), __nccwpck_require__.e(9980), __nccwpck_require__.e(2870), __nccwpck_require__.e(1317), __nccwpck_require__.e(2645), __nccwpck_require__.e(2221), __nccwpck_require__.e(1952), __nccwpck_require__.e(5018), __nccwpck_require__.e(3427), __nccwpck_require__.e(3845), __nccwpck_require__.e(6491), __nccwpck_require__.e(355)]).then(__nccwpck_require__.bind(__nccwpck_require__, 50355)),
    'apply-fixes': () => Promise.all(/* import() */[__nccwpck_require__.e(8009), __nccwpck_require__.e(1136), __nccwpck_require__.e(4958), __nccwpck_require__.e(5496), __nccwpck_require__.e(641), __nccwpck_require__.e(6178), __nccwpck_require__.e(131), __nccwpck_require__.e(1159), __nccwpck_require__.e(7196), __nccwpck_require__.e(7406), __nccwpck_require__.e(343), __nccwpck_require__.e(3636), __nccwpck_require__.e(2842), __nccwpck_require__.e(9366), __nccwpck_require__.e(4410), __nccwpck_require__.e(4667), __nccwpck_require__.e(2102), __nccwpck_require__.e(3383), __nccwpck_require__.e(9980), __nccwpck_require__.e(2870), __nccwpck_require__.e(1317), __nccwpck_require__.e(2645), __nccwpck_require__.e(2221), __nccwpck_require__.e(3845), __nccwpck_require__.e(8090), __nccwpck_require__.e(7427)]).then(__nccwpck_require__.bind(__nccwpck_require__, 35269)),
    'review-feedback': () => Promise.all(/* import() */[__nccwpck_require__.e(8009), __nccwpck_require__.e(1136), __nccwpck_require__.e(4958), __nccwpck_require__.e(5496), __nccwpck_require__.e(641), __nccwpck_require__.e(6178), __nccwpck_require__.e(1159), __nccwpck_require__.e(7196), __nccwpck_require__.e(343), __nccwpck_require__.e(3636), __nccwpck_require__.e(2842), __nccwpck_require__.e(9366), __nccwpck_require__.e(4410), __nccwpck_require__.e(4667), __nccwpck_require__.e(3126), __nccwpck_require__.e(3541), __nccwpck_require__.e(6922), __nccwpck_require__.e(3760), __nccwpck_require__.e(3411), __nccwpck_require__.e(8494)]).then(__nccwpck_require__.bind(__nccwpck_require__, 15255)),
};
const entryNames = Object.keys(ENTRIES);
async function start(name, folder) {
    (0,_qvac_core_bundle_folder__WEBPACK_IMPORTED_MODULE_1__/* .setBundleFolder */ .l)(folder);
    if (name !== 'worker')
        (0,_qvac_core_tune_engine__WEBPACK_IMPORTED_MODULE_0__/* .tuneEngine */ .Bc)();
    await (await ENTRIES[name]()).main();
}

var __webpack_exports__entryNames = __webpack_exports__.V;
var __webpack_exports__start = __webpack_exports__.n;
export { __webpack_exports__entryNames as entryNames, __webpack_exports__start as start };
