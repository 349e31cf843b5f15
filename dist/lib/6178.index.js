export const id = 6178;
export const ids = [6178];
export const modules = {

/***/ 79033:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



const DescriptionFileUtils = __webpack_require__(2759);
const getInnerRequest = __webpack_require__(13121);

/** @import Resolver, { JsonPrimitive, ResolveRequest, ResolveStepHook } from "./Resolver.js" */

// Sentinel stored in `_fieldDataCache` when a description file does not
// contain a usable alias field object. Lets us distinguish "not cached yet"
// from "no valid field" without calling back into `getField`.
const NO_FIELD_OBJECT = Symbol("NoFieldObject");

module.exports = class AliasFieldPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {string | string[]} field field
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, field, target) {
		this.source = source;
		this.field = field;
		this.target = target;
		// `this.field` is fixed for the plugin's lifetime, so caching
		// per description-file content is safe. The cached value is either
		// the resolved alias-map object or the `NO_FIELD_OBJECT` sentinel
		// meaning "description file has no usable alias field".
		/** @type {WeakMap<import("./Resolver").JsonObject, { [k: string]: JsonPrimitive } | typeof NO_FIELD_OBJECT>} */
		this._fieldDataCache = new WeakMap();
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		resolver
			.getHook(this.source)
			.tapAsync("AliasFieldPlugin", (request, resolveContext, callback) => {
				if (!request.descriptionFileData) return callback();
				const innerRequest = getInnerRequest(resolver, request);
				if (!innerRequest) return callback();
				const { descriptionFileData } = request;
				let fieldData = this._fieldDataCache.get(descriptionFileData);
				if (fieldData === undefined) {
					const raw = DescriptionFileUtils.getField(
						descriptionFileData,
						this.field,
					);
					fieldData =
						raw === null || typeof raw !== "object"
							? NO_FIELD_OBJECT
							: /** @type {{ [k: string]: JsonPrimitive }} */ (raw);
					this._fieldDataCache.set(descriptionFileData, fieldData);
				}
				if (fieldData === NO_FIELD_OBJECT) {
					if (resolveContext.log) {
						resolveContext.log(
							`Field '${this.field}' doesn't contain a valid alias configuration`,
						);
					}
					return callback();
				}
				const key = Object.prototype.hasOwnProperty.call(
					fieldData,
					innerRequest,
				)
					? innerRequest
					: innerRequest.startsWith("./") &&
						  Object.prototype.hasOwnProperty.call(
								fieldData,
								innerRequest.slice(2),
						  )
						? innerRequest.slice(2)
						: undefined;
				/** @type {JsonPrimitive | undefined} */
				const data =
					key === undefined
						? undefined
						: /** @type {{ [Key in string]: JsonPrimitive }} */ (fieldData)[
								key
							];
				if (data === innerRequest) return callback();
				if (data === undefined) return callback();
				if (data === false) {
					/** @type {ResolveRequest} */
					const ignoreObj = {
						...request,
						path: false,
					};
					if (typeof resolveContext.yield === "function") {
						resolveContext.yield(ignoreObj);
						return callback(null, null);
					}
					return callback(null, ignoreObj);
				}
				if (typeof data !== "string") {
					if (resolveContext.log) {
						resolveContext.log(
							`Field '${this.field}' maps '${innerRequest}' to a value that is neither a string nor false, ignoring it`,
						);
					}
					return callback();
				}
				/** @type {ResolveRequest} */
				const obj = {
					...request,
					path: /** @type {string} */ (request.descriptionFileRoot),
					request: data,
					fullySpecified: false,
				};
				resolver.doResolve(
					target,
					obj,
					`aliased from description file ${
						request.descriptionFilePath
					} with mapping '${innerRequest}' to '${data}'`,
					resolveContext,
					(err, result) => {
						if (err) return callback(err);

						// Don't allow other aliasing or raw request
						if (result === undefined) return callback(null, null);
						callback(null, result);
					},
				);
			});
	}
};


/***/ }),

/***/ 84283:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/** @import Resolver, { ResolveStepHook } from "./Resolver.js" */
/** @typedef {string | string[] | false} Alias */
/** @typedef {{ alias: Alias, name: string, onlyModule?: boolean }} AliasOption */

const { aliasResolveHandler, compileAliasOptions } = __webpack_require__(16807);

/**
 * When `alias` is given as an array, the targets are tried in priority
 * order and the first matching one wins. Tried-and-failed higher-priority
 * targets are recorded on `resolveContext.missingDependencies` (via the
 * downstream `FileExistsPlugin`) so that a consumer's watcher can
 * invalidate the resolve once one of them appears. The winning target is
 * recorded on `resolveContext.fileDependencies`; its removal triggers
 * re-resolution, at which point the fallback target is returned.
 *
 * Callers that cache successful resolves (e.g. webpack's `unsafeCache`)
 * are responsible for invalidating those entries when the tracked
 * dependencies change -- otherwise a stale path may survive across
 * rebuilds even though this plugin itself would return the correct
 * fallback on a fresh resolve.
 */
module.exports = class AliasPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {AliasOption | AliasOption[]} options options
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, options, target) {
		this.source = source;
		this.options = Array.isArray(options) ? options : [options];
		this.target = target;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		const compiled = compileAliasOptions(resolver, this.options);

		resolver
			.getHook(this.source)
			.tapAsync("AliasPlugin", (request, resolveContext, callback) => {
				aliasResolveHandler(
					resolver,
					compiled,
					target,
					request,
					resolveContext,
					callback,
				);
			});
	}
};


/***/ }),

/***/ 16807:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



const forEachBail = __webpack_require__(54998);
const {
	addFailure,
	findFailedRequests,
	findFailure,
	getFailedRequests,
} = __webpack_require__(76158);
const { PathType, getType } = __webpack_require__(72882);

/** @import Resolver, { ResolveRequest, ResolveContext, ResolveStepHook } from "./Resolver.js" */
/** @import { FailedRequests, StackNode } from "./util/failedRequests.js" */
/** @typedef {string | string[] | false} Alias */
/** @typedef {{ alias: Alias, name: string, onlyModule?: boolean }} AliasOption */

/**
 * @typedef {object} CompiledAliasOption
 * @property {string} name original alias name
 * @property {string} nameWithSlash name + "/" — precomputed to avoid per-resolve concat
 * @property {Alias} alias alias target(s)
 * @property {boolean} onlyModule normalized onlyModule flag
 * @property {string | null} absolutePath absolute form of `name` (with slash ending), null when not absolute
 * @property {string | null} wildcardPrefix substring before the single "*" in `name`, null when no wildcard
 * @property {string | null} wildcardSuffix substring after the single "*" in `name`, null when no wildcard
 * @property {number} firstCharCode first character code of `name` — used as a cheap screen on the hot path. `-1` indicates "matches any first char" (empty wildcard prefix).
 * @property {boolean} arrayAlias true when `alias` is an array — precomputed so the hot path skips `Array.isArray`
 */

/**
 * Bucketed view of compiled options used by `aliasResolveHandler` to avoid
 * walking the full option list on every resolve. The `all` array preserves
 * the legacy linear order (declaration order) for the fallback path. The
 * `byFirstChar` map buckets options by the first char code of their `name`
 * — each bucket preserves declaration order among its members. The
 * `hasAnyFirstChar` flag is true when at least one option matches any
 * first char (`firstCharCode === -1`), in which case resolve-time scans
 * fall back to `all` to keep declaration-order semantics across buckets.
 * The `useBuckets` flag is true only when bucketing would actually help —
 * i.e. there are at least 2 distinct first chars AND no empty-prefix
 * wildcard. When false, the resolve hot path skips the `Map.get` and
 * iterates `all` directly with the per-option first-char-code screen
 * (matching the pre-bucketing behavior). This avoids paying for `Map.get`
 * on degenerate single-bucket lists like a long chain of aliases that
 * all share one first char — the bucket lookup adds overhead without
 * narrowing the candidate set, which showed up as a transient-memory
 * regression on `pathological-deep-stack`.
 * @typedef {object} CompiledAliasOptions
 * @property {CompiledAliasOption[]} all declaration-ordered list
 * @property {Map<number, CompiledAliasOption[]>} byFirstChar bucketed by first char code
 * @property {boolean} hasAnyFirstChar true when an empty-prefix wildcard is present
 * @property {boolean} useBuckets true when the bucket fast-path should be used at resolve time
 * @property {number} onlyFirstChar first char code of every name when they all share one, otherwise -1
 */

/**
 * Drops one trailing separator from an absolute path, keeping a root such
 * as `/` or `C:\`, so `/a/` and `/a` alias the same way.
 * @template {Alias} T
 * @param {T} value alias name or target
 * @returns {T} value without the trailing separator
 */
const stripTrailingSeparator = (value) => {
	if (typeof value !== "string" || value.length < 2) return value;
	const last = value.charCodeAt(value.length - 1);
	if (last !== 47 /* / */ && last !== 92 /* \\ */) return value;
	const type = getType(value);
	// On POSIX a backslash is part of the name
	if (
		type === PathType.AbsolutePosix
			? last !== 47
			: type !== PathType.AbsoluteWin
	) {
		return value;
	}
	const stripped = value.slice(0, -1);
	return /** @type {T} */ (stripped.endsWith(":") ? value : stripped);
};

/**
 * @param {Alias} alias alias target(s)
 * @returns {Alias} alias target(s) without trailing separators
 */
const stripTrailingSeparators = (alias) =>
	Array.isArray(alias)
		? alias.map(stripTrailingSeparator)
		: stripTrailingSeparator(alias);

const EMPTY_LIST = /** @type {CompiledAliasOption[]} */ ([]);
const EMPTY_COMPILED_OPTIONS = /** @type {CompiledAliasOptions} */ ({
	all: EMPTY_LIST,
	byFirstChar: new Map(),
	hasAnyFirstChar: false,
	useBuckets: false,
	onlyFirstChar: -1,
});

/**
 * Precompute per-option strings used on every resolve so the hot path in
 * `aliasResolveHandler` does no string concatenation / split work per entry.
 * Called once per plugin apply — the returned structure is stable for the
 * lifetime of the resolver.
 *
 * Beyond the per-option precompute step, this also partitions the list into
 * a `byFirstChar` map so that, when no "empty-prefix" wildcards are
 * present, the resolve-time scan only walks options whose `name` starts
 * with the same char as the current request. For large alias lists (300+
 * entries) this turns an O(N) screen into O(K) where K is the bucket size
 * for the request's first char.
 * @param {Resolver} resolver resolver
 * @param {AliasOption[]} options options
 * @returns {CompiledAliasOptions} compiled options
 */
function compileAliasOptions(resolver, options) {
	if (options.length === 0) return EMPTY_COMPILED_OPTIONS;
	const all = /** @type {CompiledAliasOption[]} */ (
		Array.from({ length: options.length })
	);
	/** @type {Map<number, CompiledAliasOption[]>} */
	const byFirstChar = new Map();
	let hasAnyFirstChar = false;
	for (let i = 0; i < options.length; i++) {
		const item = options[i];
		const name = stripTrailingSeparator(item.name);
		const alias = stripTrailingSeparators(item.alias);
		let absolutePath = null;
		const type = getType(name);
		if (type === PathType.AbsolutePosix || type === PathType.AbsoluteWin) {
			absolutePath = resolver.join(name, "_").slice(0, -1);
		}
		const firstStar = name.indexOf("*");
		let wildcardPrefix = null;
		let wildcardSuffix = null;
		if (firstStar !== -1 && !name.includes("*", firstStar + 1)) {
			wildcardPrefix = name.slice(0, firstStar);
			wildcardSuffix = name.slice(firstStar + 1);
		}
		// firstCharCode: used by `aliasResolveHandler` to quickly skip aliases
		// whose name can't possibly match the current innerRequest. For a plain
		// alias (no wildcard) the first char of the name is also the first char
		// of `nameWithSlash` and of `absolutePath` (since the latter is derived
		// from name via `resolver.join(name, "_")`, which only appends). For a
		// wildcard with a non-empty prefix, the first char of that prefix is
		// also the first char of name. Only the `name === "*"` case (empty
		// wildcard prefix) can match arbitrary first chars — encode that as -1.
		let firstCharCode;
		if (wildcardPrefix !== null && wildcardPrefix.length === 0) {
			firstCharCode = -1;
		} else {
			firstCharCode = name.length > 0 ? name.charCodeAt(0) : -1;
		}
		const compiled = {
			name,
			nameWithSlash: `${name}/`,
			alias,
			onlyModule: Boolean(item.onlyModule),
			absolutePath,
			wildcardPrefix,
			wildcardSuffix,
			firstCharCode,
			arrayAlias: Array.isArray(alias),
		};
		all[i] = compiled;
		if (firstCharCode === -1) {
			hasAnyFirstChar = true;
		} else {
			let bucket = byFirstChar.get(firstCharCode);
			if (bucket === undefined) {
				bucket = [];
				byFirstChar.set(firstCharCode, bucket);
			}
			bucket.push(compiled);
		}
	}
	// Only enable the bucket fast-path when it would actually help. With
	// a single bucket (all aliases share one first char, e.g. a chain of
	// `chain-0 -> chain-1 -> …` rewrites), the resolve-time `Map.get`
	// does no discrimination — every request lands in that one bucket
	// or in nothing — and the lookup is overhead compared to walking
	// `all` with the per-option first-char-code screen. Requiring 2+
	// distinct first chars matches the cases where bucketing has
	// measurable benefit (huge-alias-* / large-alias-list / stack-churn).
	const useBuckets = !hasAnyFirstChar && byFirstChar.size >= 2;
	const onlyFirstChar =
		!hasAnyFirstChar && byFirstChar.size === 1
			? /** @type {number} */ (byFirstChar.keys().next().value)
			: -1;
	return { all, byFirstChar, hasAnyFirstChar, useBuckets, onlyFirstChar };
}

/**
 * Whether rewriting `request` with a wildcard alias would only re-match
 * the alias: the target is inside the name's pattern (`lib/*` to
 * `lib/dist/*`) and the request already has the target's form.
 * @param {CompiledAliasOption} item wildcard alias option
 * @param {string} request request
 * @param {string} alias alias target
 * @returns {boolean} true when the request is already rewritten
 */
const isRewritten = (item, request, alias) => {
	const star = alias.indexOf("*");
	// A constant target that the name also matches would re-match forever
	if (star === -1) return request === alias;
	const prefix = alias.slice(0, star);
	const suffix = alias.slice(star + 1);
	return (
		prefix.startsWith(/** @type {string} */ (item.wildcardPrefix)) &&
		suffix.endsWith(/** @type {string} */ (item.wildcardSuffix)) &&
		request.length >= prefix.length + suffix.length &&
		request.startsWith(prefix) &&
		request.endsWith(suffix)
	);
};

/**
 * Whether a file candidate is a path with an extension appended to a
 * candidate that this alias also matches.
 * @param {CompiledAliasOption} item alias option
 * @param {ResolveRequest} request request
 * @param {ResolveContext} resolveContext resolve context
 * @returns {boolean} true when the candidate can be skipped
 */
const isAppendedCandidate = (item, request, resolveContext) => {
	const { stack } = resolveContext;
	// The stack entry below this "file" step is the "raw-file" step
	const { parent } = /** @type {{ parent?: { path?: unknown } }} */ (
		stack || {}
	);
	if (!parent) return false;
	const { path: base } = parent;
	const { path } = /** @type {{ path: string }} */ (request);
	return (
		typeof base === "string" &&
		base.length < path.length &&
		path.startsWith(base) &&
		item.absolutePath !== null &&
		base.startsWith(item.absolutePath)
	);
};

/** @typedef {(err?: null | Error, result?: null | ResolveRequest) => void} InnerCallback */
/**
 * @param {Resolver} resolver resolver
 * @param {CompiledAliasOptions} options compiled options
 * @param {ResolveStepHook} target target
 * @param {ResolveRequest} request request
 * @param {ResolveContext} resolveContext resolve context
 * @param {InnerCallback} callback callback
 * @returns {void}
 */
function aliasResolveHandler(
	resolver,
	options,
	target,
	request,
	resolveContext,
	callback,
) {
	if (options.all.length === 0) return callback();
	const innerRequest = request.request || request.path;
	if (!innerRequest) return callback();

	// Precompute values used in the inner scan loop so we don't recompute
	// them per option. This is meaningful when `options` has hundreds of
	// entries (e.g. monorepos with generated alias lists) — see the
	// `huge-alias-list` / `huge-alias-miss` benchmarks.
	const innerFirstCharCode = innerRequest.charCodeAt(0);
	const hasRequestString = Boolean(request.request);

	// Dispatch through the first-char-code bucket when it actually
	// narrows the candidate set (`useBuckets` requires 2+ distinct
	// first chars and no empty-prefix wildcard). When the field has
	// only one first-char bucket — e.g. a long chain of `chain-N`
	// aliases that all start with the same char — every request lands
	// in that one bucket or nothing, so `Map.get` is overhead vs. just
	// walking `all` with the per-option char-code screen. Walking
	// `all` also matches the pre-bucketing behavior and keeps the
	// `pathological-deep-stack` allocation profile flat.
	let scan;
	if (options.useBuckets) {
		const bucket = options.byFirstChar.get(innerFirstCharCode);
		if (bucket === undefined) return callback();
		scan = bucket;
	} else {
		// No name can match a request with another first char
		if (
			options.onlyFirstChar !== -1 &&
			options.onlyFirstChar !== innerFirstCharCode
		) {
			return callback();
		}
		scan = options.all;
	}

	/**
	 * @param {CompiledAliasOption} item alias option that matches the request
	 * @param {boolean} matchRequest whether the name matches the request
	 * @param {boolean} matchWildcard whether the name is a wildcard
	 * @param {InnerCallback} callback callback
	 * @returns {void}
	 */
	const processItem = (item, matchRequest, matchWildcard, callback) => {
		const { absolutePath } = item;
		/** @type {boolean} */
		let shouldStop = false;

		/**
		 * @param {Alias} alias alias
		 * @param {(err?: null | Error, result?: null | ResolveRequest) => void} callback callback
		 * @returns {void}
		 */
		const resolveWithAlias = (alias, callback) => {
			if (alias === false) {
				/** @type {ResolveRequest} */
				const ignoreObj = {
					...request,
					path: false,
				};
				if (typeof resolveContext.yield === "function") {
					resolveContext.yield(ignoreObj);
					return callback(null, null);
				}
				return callback(null, ignoreObj);
			}

			let newRequestStr;

			if (
				matchWildcard &&
				innerRequest.startsWith(/** @type {string} */ (item.wildcardPrefix)) &&
				innerRequest.endsWith(/** @type {string} */ (item.wildcardSuffix))
			) {
				const match = innerRequest.slice(
					/** @type {string} */ (item.wildcardPrefix).length,
					innerRequest.length -
						/** @type {string} */ (item.wildcardSuffix).length,
				);
				// Like the plain alias guard below: a request that already
				// has the target's form is not rewritten again.
				const target = /** @type {string} */ (alias);
				if (!isRewritten(item, innerRequest, target)) {
					newRequestStr = target.replace("*", match);
				}
			}

			if (
				matchRequest &&
				innerRequest !== alias &&
				!innerRequest.startsWith(`${alias}/`)
			) {
				/** @type {string} */
				const remainingRequest = innerRequest.slice(item.name.length);
				newRequestStr = alias + remainingRequest;
			}

			if (
				newRequestStr !== undefined &&
				!hasRequestString &&
				// Otherwise the candidate without the extension is not tried
				!resolver.options.enforceExtension &&
				isAppendedCandidate(item, request, resolveContext)
			) {
				// The candidate without the extension is aliased too and
				// tries every extension itself.
				newRequestStr = undefined;
			}

			/** @type {string | undefined} */
			let fileBase;
			if (newRequestStr !== undefined && !hasRequestString) {
				// `path` is a file here: resolve the target from the directory of
				// the alias name, or of the file for a wildcard or relative name.
				fileBase = resolver.dirname(
					absolutePath !== null && item.wildcardPrefix === null
						? item.name
						: /** @type {string} */ (request.path),
				);
				const type = getType(newRequestStr);
				if (
					(type === PathType.Relative ||
						type === PathType.AbsolutePosix ||
						type === PathType.AbsoluteWin) &&
					resolver.join(fileBase, newRequestStr) === request.path
				) {
					// The target is this file
					newRequestStr = undefined;
				}
			}

			if (newRequestStr !== undefined) {
				shouldStop = true;
				/** @type {ResolveRequest} */
				const obj = {
					...request,
					request: newRequestStr,
					fullySpecified: false,
				};
				if (fileBase !== undefined) obj.path = fileBase;
				// Alternatives (extension aliases, extensions, array aliases)
				// often rewrite to the same request: run a failing one once
				const { stack } = resolveContext;
				const tip =
					stack !== undefined &&
					!(stack instanceof Set) &&
					!resolveContext.yield
						? stack
						: undefined;
				const failed = tip !== undefined ? findFailedRequests(tip) : undefined;
				const message = `aliased with mapping '${item.name}': '${alias}' to '${newRequestStr}'`;
				const failure =
					failed !== undefined
						? findFailure(
								failed,
								target.name,
								obj,
								/** @type {StackNode} */ (tip),
							)
						: undefined;
				if (failure !== undefined) {
					/** @type {FailedRequests} */
					(failed).hits.push(...failure.hits);
					if (resolveContext.log) {
						resolveContext.log(`${message} failed before`);
					}
					return failure.error ? callback(failure.error) : callback();
				}
				const hitsBefore = failed !== undefined ? failed.hits.length : 0;
				const untrackedBefore = failed !== undefined ? failed.untracked : 0;
				const tooDeepBefore = failed !== undefined ? failed.tooDeep : 0;
				return resolver.doResolve(
					target,
					obj,
					message,
					resolveContext,
					(err, result) => {
						if (!err && result) return callback(null, result);
						if (
							tip !== undefined &&
							(!err ||
								/** @type {Error & { recursion?: boolean }} */ (err).recursion)
						) {
							const state = getFailedRequests(tip);
							if (state.untracked === untrackedBefore) {
								// Entries this sub-resolve ran into above itself
								const { depth } = tip;
								addFailure(state, target.name, {
									request: obj,
									error: err || undefined,
									hits: state.hits
										.slice(hitsBefore)
										.filter((hit) => hit.depth <= depth),
									depth,
									tooDeep: state.tooDeep !== tooDeepBefore,
								});
							}
						}
						if (err) return callback(err);
						return callback();
					},
				);
			}
			return callback();
		};

		/**
		 * @param {(null | Error)=} err error
		 * @param {(null | ResolveRequest)=} result result
		 * @returns {void}
		 */
		const stoppingCallback = (err, result) => {
			if (err) return callback(err);

			if (result) return callback(null, result);
			// Don't allow other aliasing or raw request
			if (shouldStop) return callback(null, null);
			return callback();
		};

		if (item.arrayAlias) {
			return forEachBail(
				/** @type {string[]} */ (item.alias),
				resolveWithAlias,
				stoppingCallback,
			);
		}
		return resolveWithAlias(item.alias, stoppingCallback);
	};

	// Screen every option in a plain loop: only an option whose name can
	// match pays for a callback, and a sync miss continues the loop
	for (let i = 0; i < scan.length; i++) {
		const item = scan[i];
		const { firstCharCode } = item;
		if (firstCharCode !== -1 && firstCharCode !== innerFirstCharCode) {
			continue;
		}
		// For absolute-name aliases, accept the normalized `absolutePath`
		// as well as `nameWithSlash`, which misses native backslashes
		const { absolutePath } = item;
		const matchRequest =
			innerRequest === item.name ||
			(!item.onlyModule &&
				((hasRequestString && innerRequest.startsWith(item.nameWithSlash)) ||
					(absolutePath !== null && innerRequest.startsWith(absolutePath))));
		const matchWildcard = !item.onlyModule && item.wildcardPrefix !== null;
		if (!matchRequest && !matchWildcard) continue;
		let sync = true;
		let missed = false;
		// Only an option that rewrote nothing misses, and it does so
		// synchronously: a rewrite answers with a result or `null`
		processItem(item, matchRequest, matchWildcard, (err, result) => {
			if (sync && !err && result === undefined) {
				missed = true;
				return;
			}
			callback(err, result);
		});
		sync = false;
		if (!missed) return;
	}
	callback();
}

module.exports.aliasResolveHandler = aliasResolveHandler;
module.exports.compileAliasOptions = compileAliasOptions;


/***/ }),

/***/ 40449:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/** @import Resolver, { ResolveRequest, ResolveStepHook } from "./Resolver.js" */

module.exports = class AppendPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {string} appending appending
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, appending, target) {
		this.source = source;
		this.appending = appending;
		this.target = target;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		resolver
			.getHook(this.source)
			.tapAsync("AppendPlugin", (request, resolveContext, callback) => {
				/** @type {ResolveRequest} */
				const obj = {
					...request,
					path: request.path + this.appending,
					relativePath:
						request.relativePath && request.relativePath + this.appending,
				};
				resolver.doResolve(
					target,
					obj,
					this.appending,
					resolveContext,
					callback,
				);
			});
	}
};


/***/ }),

/***/ 80745:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



const { nextTick, rethrowLater } = __webpack_require__(61141);

/** @import { FileSystem, PathLike, PathOrFileDescriptor, SyncFileSystem } from "./Resolver.js" */
/** @typedef {FileSystem & SyncFileSystem} BaseFileSystem */

/**
 * @template T
 * @typedef {import("./Resolver").FileSystemCallback<T>} FileSystemCallback<T>
 */

/**
 * @param {string} path path
 * @returns {string} dirname
 */
const dirname = (path) => {
	let idx = path.length - 1;
	while (idx >= 0) {
		const char = path.charCodeAt(idx);
		// slash or backslash
		if (char === 47 || char === 92) break;
		idx--;
	}
	if (idx < 0) return "";
	return path.slice(0, idx);
};

/**
 * `Buffer` is missing in a browser bundle, where paths are never buffers.
 * @param {EXPECTED_ANY} value value
 * @returns {value is Buffer} whether `value` is a `Buffer`
 */
const isBuffer = (value) =>
	typeof Buffer !== "undefined" && Buffer.isBuffer(value);

/**
 * @template T
 * @param {FileSystemCallback<T>[]} callbacks callbacks
 * @param {Error | null} err error
 * @param {T} result result
 */
const runCallbacks = (callbacks, err, result) => {
	if (callbacks.length === 1) {
		// Empty the list first: a callback that throws must not run again
		// when the same list is completed a second time.
		const callback = /** @type {FileSystemCallback<T>} */ (callbacks.pop());
		callback(err, result);
		return;
	}
	let error;
	for (const callback of callbacks) {
		try {
			callback(err, result);
		} catch (err) {
			if (!error) error = err;
		}
	}
	callbacks.length = 0;
	if (error) throw error;
};

/**
 * Completes async callbacks from a sync call. A callback that throws must not
 * replace the sync call's own result or error, so its error is rethrown later.
 * @template T
 * @param {FileSystemCallback<T>[]} callbacks callbacks
 * @param {Error | null} err error
 * @param {T} result result
 */
const runCallbacksFromSync = (callbacks, err, result) => {
	try {
		runCallbacks(callbacks, err, result);
	} catch (error) {
		rethrowLater(error);
	}
};

// eslint-disable-next-line jsdoc/reject-function-type
/** @typedef {Function} EXPECTED_FUNCTION */
// eslint-disable-next-line jsdoc/reject-any-type
/** @typedef {any} EXPECTED_ANY */

/**
 * The first pending cache hit is held in these slots (a scheduled tick is
 * pending iff `firstCallback` is set); later hits from the same synchronous
 * burst spill into `dispatchQueue` as flat [callback, err, result] triples
 * and are drained by the same tick. This keeps the common single-hit case
 * as cheap as a plain `nextTick` while bursts share one tick.
 * @type {FileSystemCallback<EXPECTED_ANY> | undefined}
 */
let firstCallback;
/** @type {Error | null} */
let firstErr = null;
/** @type {EXPECTED_ANY} */
let firstResult;
/** @type {EXPECTED_ANY[]} */
let dispatchQueue = [];
let dispatchQueueLength = 0;
/** @type {EXPECTED_ANY[]} */
let spareQueue = [];
// upper bound on the spill-array capacity kept alive between bursts
const MAX_RETAINED_QUEUE_LENGTH = 1024;

const runDispatch = () => {
	const callback = /** @type {FileSystemCallback<EXPECTED_ANY>} */ (
		firstCallback
	);
	const err = firstErr;
	const result = firstResult;
	// clear before calling: hits made from inside a callback start a new tick
	firstCallback = undefined;
	firstErr = null;
	firstResult = undefined;
	if (dispatchQueueLength === 0) {
		// single hit: no queue bookkeeping, a throw affects nobody else
		callback(err, result);
		return;
	}
	const queue = dispatchQueue;
	const length = dispatchQueueLength;
	// ping-pong the two arrays so draining never allocates
	dispatchQueue = spareQueue;
	dispatchQueueLength = 0;
	let i = -3;
	try {
		callback(err, result);
		for (i = 0; i < length; i += 3) {
			queue[i](queue[i + 1], queue[i + 2]);
		}
	} finally {
		// a throwing callback must not starve the rest: re-schedule the
		// remainder ahead of anything scheduled during this drain (matching
		// the old per-tick FIFO order) and rethrow
		i += 3;
		if (i < length) {
			if (firstCallback === undefined) {
				// no reentrant hit took the slot, so `dispatchQueue` is empty
				firstCallback = queue[i];
				firstErr = queue[i + 1];
				firstResult = queue[i + 2];
				nextTick(runDispatch);
				for (let j = i + 3; j < length; j++) {
					dispatchQueue[dispatchQueueLength++] = queue[j];
				}
			} else {
				// a reentrant hit claimed the slot (and scheduled the tick);
				// displace it behind the remainder to keep FIFO order
				const rest = queue.slice(i, length);
				rest.push(firstCallback, firstErr, firstResult);
				for (let j = 0; j < dispatchQueueLength; j++) {
					rest.push(dispatchQueue[j]);
				}
				[firstCallback, firstErr, firstResult] = rest;
				dispatchQueue = rest.slice(3);
				dispatchQueueLength = dispatchQueue.length;
			}
		}
		// release references but keep the backing store, so the next burst
		// does not have to re-grow the array from scratch
		for (let j = 0; j < length; j++) queue[j] = undefined;
		// bound the permanently retained capacity after a rare giant burst
		if (queue.length > MAX_RETAINED_QUEUE_LENGTH) {
			queue.length = MAX_RETAINED_QUEUE_LENGTH;
		}
		spareQueue = queue;
	}
};

/**
 * Cache hits stay asynchronous, but all hits from the same synchronous
 * execution share a single `nextTick` instead of scheduling one each.
 * @param {FileSystemCallback<EXPECTED_ANY>} callback callback
 * @param {Error | null} err error
 * @param {EXPECTED_ANY} result result
 */
const scheduleDispatch = (callback, err, result) => {
	if (firstCallback === undefined) {
		firstCallback = callback;
		firstErr = err;
		firstResult = result;
		nextTick(runDispatch);
	} else {
		const queue = dispatchQueue;
		queue[dispatchQueueLength] = callback;
		queue[dispatchQueueLength + 1] = err;
		queue[dispatchQueueLength + 2] = result;
		dispatchQueueLength += 3;
	}
};

/**
 * Sorts the purge prefixes and drops each one another prefix covers, so
 * `hasPrefix` can binary-search them.
 * @param {Iterable<string | URL | Buffer | number>} items items to purge
 * @returns {string[]} sorted prefixes, none a prefix of another
 */
const sortedPrefixes = (items) => {
	/** @type {string[]} */
	const sorted = Array.from(items, (item) =>
		typeof item !== "string" ? item.toString() : item,
	);
	sorted.sort();
	/** @type {string[]} */
	const prefixes = [];
	for (const item of sorted) {
		const last = prefixes[prefixes.length - 1];
		if (last === undefined || !item.startsWith(last)) prefixes.push(item);
	}
	return prefixes;
};

/**
 * Only the greatest prefix not above `key` can be a prefix of it: a string
 * between a prefix of `key` and `key` itself starts with that prefix too.
 * @param {string[]} prefixes result of `sortedPrefixes`
 * @param {string} key cache key
 * @returns {boolean} whether one of `prefixes` is a prefix of `key`
 */
const hasPrefix = (prefixes, key) => {
	let low = 0;
	let high = prefixes.length - 1;
	let found = -1;
	while (low <= high) {
		const middle = (low + high) >>> 1;
		if (prefixes[middle] <= key) {
			found = middle;
			low = middle + 1;
		} else {
			high = middle - 1;
		}
	}
	return found !== -1 && key.startsWith(prefixes[found]);
};

class OperationMergerBackend {
	/**
	 * @param {EXPECTED_FUNCTION | undefined} provider async method in filesystem
	 * @param {EXPECTED_FUNCTION | undefined} syncProvider sync method in filesystem
	 * @param {BaseFileSystem} providerContext call context for the provider methods
	 */
	constructor(provider, syncProvider, providerContext) {
		this._provider = provider;
		this._syncProvider = syncProvider;
		this._providerContext = providerContext;
		this._activeAsyncOperations = new Map();

		this.provide = this._provider
			? // Comment to align jsdoc
				/**
				 * @param {PathLike | PathOrFileDescriptor} path path
				 * @param {object | FileSystemCallback<EXPECTED_ANY> | undefined} options options
				 * @param {FileSystemCallback<EXPECTED_ANY>=} callback callback
				 * @returns {EXPECTED_ANY} result
				 */
				(path, options, callback) => {
					if (typeof options === "function") {
						callback =
							/** @type {FileSystemCallback<EXPECTED_ANY>} */
							(options);
						options = undefined;
					}
					if (
						typeof path !== "string" &&
						!isBuffer(path) &&
						!(path instanceof URL) &&
						typeof path !== "number"
					) {
						/** @type {EXPECTED_FUNCTION} */
						(callback)(
							new TypeError("path must be a string, Buffer, URL or number"),
						);
						return;
					}
					if (options) {
						return /** @type {EXPECTED_FUNCTION} */ (this._provider).call(
							this._providerContext,
							path,
							options,
							callback,
						);
					}
					let callbacks = this._activeAsyncOperations.get(path);
					if (callbacks) {
						callbacks.push(callback);
						return;
					}
					this._activeAsyncOperations.set(path, (callbacks = [callback]));
					try {
						/** @type {EXPECTED_FUNCTION} */
						(provider).call(
							this._providerContext,
							path,
							/**
							 * @param {Error} err error
							 * @param {EXPECTED_ANY} result result
							 */
							(err, result) => {
								this._activeAsyncOperations.delete(path);
								runCallbacks(callbacks, err, result);
							},
						);
					} catch (err) {
						// No callback will come, so later calls must not wait for one.
						if (this._activeAsyncOperations.get(path) === callbacks) {
							this._activeAsyncOperations.delete(path);
						}
						throw err;
					}
				}
			: undefined;
		this.provideSync = this._syncProvider
			? // Comment to align jsdoc
				/**
				 * @param {PathLike | PathOrFileDescriptor} path path
				 * @param {object=} options options
				 * @returns {EXPECTED_ANY} result
				 */
				(path, options) =>
					/** @type {EXPECTED_FUNCTION} */ (this._syncProvider).call(
						this._providerContext,
						path,
						options,
					)
			: undefined;
	}

	purge() {}

	purgeParent() {}
}

/*

IDLE:
	insert data: goto SYNC

SYNC:
	before provide: run ticks
	event loop tick: goto ASYNC_ACTIVE

ASYNC:
	timeout: run tick, goto ASYNC_PASSIVE

ASYNC_PASSIVE:
	before provide: run ticks

IDLE --[insert data]--> SYNC --[event loop tick]--> ASYNC_ACTIVE --[interval tick]-> ASYNC_PASSIVE
                                                          ^                             |
                                                          +---------[insert data]-------+
*/

const STORAGE_MODE_IDLE = 0;
const STORAGE_MODE_SYNC = 1;
const STORAGE_MODE_ASYNC = 2;

const MAX_EXTRA_LEVELS = 1000;
// `setTimeout` runs a longer delay at once; waking early is harmless, as
// `_runDecays` checks the time.
const MAX_TIMEOUT = 2147483647;

/**
 * @callback Provide
 * @param {PathLike | PathOrFileDescriptor} path path
 * @param {EXPECTED_ANY} options options
 * @param {FileSystemCallback<EXPECTED_ANY>} callback callback
 * @returns {void}
 */

class CacheBackend {
	/**
	 * @param {number} duration max cache duration of items
	 * @param {EXPECTED_FUNCTION | undefined} provider async method
	 * @param {EXPECTED_FUNCTION | undefined} syncProvider sync method
	 * @param {BaseFileSystem} providerContext call context for the provider methods
	 */
	constructor(duration, provider, syncProvider, providerContext) {
		this._duration = duration;
		this._provider = provider;
		this._syncProvider = syncProvider;
		this._providerContext = providerContext;
		/** @type {Map<string, FileSystemCallback<EXPECTED_ANY>[]>} */
		this._activeAsyncOperations = new Map();
		/** @type {Map<string, { err: Error | null, result?: EXPECTED_ANY, level: Set<string> }>} */
		this._data = new Map();
		/** @type {Set<string>[]} */
		this._levels = [];
		for (let i = 0; i < 10; i++) this._levels.push(new Set());
		if (duration !== Infinity) {
			// One level per 500ms past 5s, capped: a huge finite duration used
			// to mean "never expire" would otherwise allocate millions of sets.
			const extraLevels = Math.min(
				Math.ceil((duration - 5000) / 500),
				MAX_EXTRA_LEVELS,
			);
			for (let i = 0; i < extraLevels; i++) {
				this._levels.push(new Set());
			}
		}
		this._currentLevel = 0;
		this._tickInterval = Math.floor(duration / this._levels.length);
		/** @type {STORAGE_MODE_IDLE | STORAGE_MODE_SYNC | STORAGE_MODE_ASYNC} */
		this._mode = STORAGE_MODE_IDLE;

		/** @type {NodeJS.Timeout | undefined} */
		this._timeout = undefined;
		/** @type {number | undefined} */
		this._nextDecay = undefined;

		// Only one of the two tsconfigs reports an error here
		// eslint-disable-next-line jsdoc/ts-ban-ts-comment, no-warning-comments
		// @ts-ignore
		this.provide = provider ? this.provide.bind(this) : undefined;
		// Only one of the two tsconfigs reports an error here
		// eslint-disable-next-line jsdoc/ts-ban-ts-comment, no-warning-comments
		// @ts-ignore
		this.provideSync = syncProvider ? this.provideSync.bind(this) : undefined;
	}

	/**
	 * @param {PathLike | PathOrFileDescriptor} path path
	 * @param {EXPECTED_ANY} options options
	 * @param {FileSystemCallback<EXPECTED_ANY>} callback callback
	 * @returns {void}
	 */
	provide(path, options, callback) {
		if (typeof options === "function") {
			callback = options;
			options = undefined;
		}
		if (
			typeof path !== "string" &&
			!isBuffer(path) &&
			!(path instanceof URL) &&
			typeof path !== "number"
		) {
			callback(new TypeError("path must be a string, Buffer, URL or number"));
			return;
		}
		const strPath = typeof path !== "string" ? path.toString() : path;
		if (options) {
			return /** @type {EXPECTED_FUNCTION} */ (this._provider).call(
				this._providerContext,
				path,
				options,
				callback,
			);
		}

		// When in sync mode we can move to async mode
		if (this._mode === STORAGE_MODE_SYNC) {
			this._enterAsyncMode();
		}

		// Check in cache
		const cacheEntry = this._data.get(strPath);
		if (cacheEntry !== undefined) {
			if (cacheEntry.err) {
				return scheduleDispatch(callback, cacheEntry.err, undefined);
			}
			return scheduleDispatch(callback, null, cacheEntry.result);
		}

		// Check if there is already the same operation running
		let callbacks = this._activeAsyncOperations.get(strPath);
		if (callbacks !== undefined) {
			callbacks.push(callback);
			return;
		}
		this._activeAsyncOperations.set(strPath, (callbacks = [callback]));

		// Run the operation
		try {
			/** @type {EXPECTED_FUNCTION} */
			(this._provider).call(
				this._providerContext,
				path,
				/**
				 * @param {Error | null} err error
				 * @param {EXPECTED_ANY=} result result
				 */
				(err, result) => {
					this._activeAsyncOperations.delete(strPath);
					this._storeResult(strPath, err, result);

					// Enter async mode if not yet done
					this._enterAsyncMode();

					runCallbacks(
						/** @type {FileSystemCallback<EXPECTED_ANY>[]} */ (callbacks),
						err,
						result,
					);
				},
			);
		} catch (err) {
			// No callback will come, so later calls must not wait for one.
			if (this._activeAsyncOperations.get(strPath) === callbacks) {
				this._activeAsyncOperations.delete(strPath);
			}
			throw err;
		}
	}

	/**
	 * @param {PathLike | PathOrFileDescriptor} path path
	 * @param {EXPECTED_ANY} options options
	 * @returns {EXPECTED_ANY} result
	 */
	provideSync(path, options) {
		if (
			typeof path !== "string" &&
			!isBuffer(path) &&
			!(path instanceof URL) &&
			typeof path !== "number"
		) {
			throw new TypeError("path must be a string");
		}
		const strPath = typeof path !== "string" ? path.toString() : path;
		if (options) {
			return /** @type {EXPECTED_FUNCTION} */ (this._syncProvider).call(
				this._providerContext,
				path,
				options,
			);
		}

		// In sync mode we may have to decay some cache items
		if (this._mode === STORAGE_MODE_SYNC) {
			this._runDecays();
		}

		// Check in cache
		const cacheEntry = this._data.get(strPath);
		if (cacheEntry !== undefined) {
			if (cacheEntry.err) throw cacheEntry.err;
			return cacheEntry.result;
		}

		// Get all active async operations
		// This sync operation will also complete them
		const callbacks = this._activeAsyncOperations.get(strPath);
		this._activeAsyncOperations.delete(strPath);

		// Run the operation
		// When in idle mode, we will enter sync mode
		let result;
		try {
			result = /** @type {EXPECTED_FUNCTION} */ (this._syncProvider).call(
				this._providerContext,
				path,
			);
		} catch (err) {
			this._storeResult(strPath, /** @type {Error} */ (err), undefined);
			this._enterSyncModeWhenIdle();
			if (callbacks) {
				runCallbacksFromSync(callbacks, /** @type {Error} */ (err), undefined);
			}
			throw err;
		}
		this._storeResult(strPath, null, result);
		this._enterSyncModeWhenIdle();
		if (callbacks) {
			runCallbacksFromSync(callbacks, null, result);
		}
		return result;
	}

	/**
	 * @param {(string | Buffer | URL | number | (string | URL | Buffer | number)[] | Set<string | URL | Buffer | number>)=} what what to purge
	 * @param {{ exact?: boolean }=} options options; `exact: true` removes only entries whose key matches `what` exactly instead of any entry whose key starts with `what`
	 */
	purge(what, options) {
		if (what === undefined || what === null) {
			if (this._mode !== STORAGE_MODE_IDLE) {
				this._data.clear();
				for (const level of this._levels) {
					level.clear();
				}
				this._enterIdleMode();
			}
			return;
		}
		const exact =
			options !== undefined && options !== null && options.exact === true;
		if (exact) {
			if (
				typeof what === "string" ||
				isBuffer(what) ||
				what instanceof URL ||
				typeof what === "number"
			) {
				const strWhat = typeof what !== "string" ? what.toString() : what;
				const data = this._data.get(strWhat);
				if (data !== undefined) {
					this._data.delete(strWhat);
					data.level.delete(strWhat);
				}
			} else {
				for (const item of what) {
					const strItem = typeof item !== "string" ? item.toString() : item;
					const data = this._data.get(strItem);
					if (data !== undefined) {
						this._data.delete(strItem);
						data.level.delete(strItem);
					}
				}
			}
			if (this._data.size === 0) {
				this._enterIdleMode();
			}
			return;
		}
		if (
			typeof what === "string" ||
			isBuffer(what) ||
			what instanceof URL ||
			typeof what === "number"
		) {
			const strWhat = typeof what !== "string" ? what.toString() : what;
			if (strWhat === "") {
				// empty string is a prefix of every key — short-circuit the O(n) scan
				if (this._mode !== STORAGE_MODE_IDLE) {
					this._data.clear();
					for (const level of this._levels) {
						level.clear();
					}
					this._enterIdleMode();
				}
				return;
			}
			for (const [key, data] of this._data) {
				if (key.startsWith(strWhat)) {
					this._data.delete(key);
					data.level.delete(key);
				}
			}
			if (this._data.size === 0) {
				this._enterIdleMode();
			}
		} else {
			const prefixes = sortedPrefixes(what);
			if (prefixes.length > 0 && prefixes[0] === "") {
				this.purge("");
				return;
			}
			for (const [key, data] of this._data) {
				if (hasPrefix(prefixes, key)) {
					this._data.delete(key);
					data.level.delete(key);
				}
			}
			if (this._data.size === 0) {
				this._enterIdleMode();
			}
		}
	}

	/**
	 * @param {(string | Buffer | URL | number | (string | URL | Buffer | number)[] | Set<string | URL | Buffer | number>)=} what what to purge
	 */
	purgeParent(what) {
		if (what === undefined || what === null) {
			this.purge();
		} else if (
			typeof what === "string" ||
			isBuffer(what) ||
			what instanceof URL ||
			typeof what === "number"
		) {
			const strWhat = typeof what !== "string" ? what.toString() : what;
			this.purge(dirname(strWhat));
		} else {
			const set = new Set();
			for (const item of what) {
				const strItem = typeof item !== "string" ? item.toString() : item;
				set.add(dirname(strItem));
			}
			this.purge(set);
		}
	}

	/**
	 * @param {string} path path
	 * @param {Error | null} err error
	 * @param {EXPECTED_ANY} result result
	 */
	_storeResult(path, err, result) {
		if (this._data.has(path)) return;
		const level = this._levels[this._currentLevel];
		this._data.set(path, { err, result, level });
		level.add(path);
	}

	_decayLevel() {
		const nextLevel = (this._currentLevel + 1) % this._levels.length;
		const decay = this._levels[nextLevel];
		this._currentLevel = nextLevel;
		for (const item of decay) {
			this._data.delete(item);
		}
		decay.clear();
		if (this._data.size === 0) {
			this._enterIdleMode();
		} else {
			/** @type {number} */
			(this._nextDecay) += this._tickInterval;
		}
	}

	_runDecays() {
		while (
			/** @type {number} */ (this._nextDecay) <= Date.now() &&
			this._mode !== STORAGE_MODE_IDLE
		) {
			this._decayLevel();
		}
	}

	_enterAsyncMode() {
		let timeout = 0;
		switch (this._mode) {
			case STORAGE_MODE_ASYNC:
				return;
			case STORAGE_MODE_IDLE:
				this._nextDecay = Date.now() + this._tickInterval;
				timeout = this._tickInterval;
				break;
			case STORAGE_MODE_SYNC:
				this._runDecays();
				// _runDecays may change the mode
				if (
					/** @type {STORAGE_MODE_IDLE | STORAGE_MODE_SYNC | STORAGE_MODE_ASYNC} */
					(this._mode) === STORAGE_MODE_IDLE
				) {
					return;
				}
				timeout = Math.max(
					0,
					/** @type {number} */ (this._nextDecay) - Date.now(),
				);
				break;
		}
		this._mode = STORAGE_MODE_ASYNC;
		// When duration is Infinity, cache entries never expire, so there
		// is no need to schedule a decay timer.
		if (this._duration === Infinity) {
			return;
		}
		const ref = setTimeout(
			() => {
				this._mode = STORAGE_MODE_SYNC;
				this._runDecays();
			},
			Math.min(timeout, MAX_TIMEOUT),
		);
		if (ref.unref) ref.unref();
		this._timeout = ref;
	}

	_enterSyncModeWhenIdle() {
		if (this._mode === STORAGE_MODE_IDLE) {
			this._mode = STORAGE_MODE_SYNC;
			this._nextDecay = Date.now() + this._tickInterval;
		}
	}

	_enterIdleMode() {
		this._mode = STORAGE_MODE_IDLE;
		this._nextDecay = undefined;
		if (this._timeout) clearTimeout(this._timeout);
	}
}

/**
 * @template {EXPECTED_FUNCTION} Provider
 * @template {EXPECTED_FUNCTION} AsyncProvider
 * @template FileSystem
 * @param {number} duration duration in ms files are cached
 * @param {Provider | undefined} provider provider
 * @param {AsyncProvider | undefined} syncProvider sync provider
 * @param {BaseFileSystem} providerContext provider context
 * @returns {OperationMergerBackend | CacheBackend} backend
 */
const createBackend = (duration, provider, syncProvider, providerContext) => {
	if (duration > 0) {
		return new CacheBackend(duration, provider, syncProvider, providerContext);
	}
	return new OperationMergerBackend(provider, syncProvider, providerContext);
};

module.exports = class CachedInputFileSystem {
	/**
	 * @param {BaseFileSystem} fileSystem file system
	 * @param {number} duration duration in ms files are cached
	 */
	constructor(fileSystem, duration) {
		this.fileSystem = fileSystem;

		this._lstatBackend = createBackend(
			duration,
			this.fileSystem.lstat,
			this.fileSystem.lstatSync,
			this.fileSystem,
		);
		const lstat = this._lstatBackend.provide;
		this.lstat = /** @type {FileSystem["lstat"]} */ (lstat);
		const lstatSync = this._lstatBackend.provideSync;
		this.lstatSync = /** @type {SyncFileSystem["lstatSync"]} */ (lstatSync);

		this._statBackend = createBackend(
			duration,
			this.fileSystem.stat,
			this.fileSystem.statSync,
			this.fileSystem,
		);
		const stat = this._statBackend.provide;
		this.stat = /** @type {FileSystem["stat"]} */ (stat);
		const statSync = this._statBackend.provideSync;
		this.statSync = /** @type {SyncFileSystem["statSync"]} */ (statSync);

		this._readdirBackend = createBackend(
			duration,
			this.fileSystem.readdir,
			this.fileSystem.readdirSync,
			this.fileSystem,
		);
		const readdir = this._readdirBackend.provide;
		this.readdir = /** @type {FileSystem["readdir"]} */ (readdir);
		const readdirSync = this._readdirBackend.provideSync;
		this.readdirSync = /** @type {SyncFileSystem["readdirSync"]} */ (
			readdirSync
		);

		this._readFileBackend = createBackend(
			duration,
			this.fileSystem.readFile,
			this.fileSystem.readFileSync,
			this.fileSystem,
		);
		const readFile = this._readFileBackend.provide;
		this.readFile = /** @type {FileSystem["readFile"]} */ (readFile);
		const readFileSync = this._readFileBackend.provideSync;
		this.readFileSync = /** @type {SyncFileSystem["readFileSync"]} */ (
			readFileSync
		);

		this._readJsonBackend = createBackend(
			duration,
			// prettier-ignore
			this.fileSystem.readJson ||
				(this.readFile &&
					(
						/**
						 * @param {string} path path
						 * @param {FileSystemCallback<EXPECTED_ANY>} callback callback
						 */
						(path, callback) => {
							this.readFile(path, (err, buffer) => {
								if (err) return callback(err);
								if (!buffer || buffer.length === 0)
									{return callback(new Error("No file content"));}
								let data;
								try {
									data = JSON.parse(buffer.toString("utf8"));
								} catch (err_) {
									return callback(/** @type {Error} */ (err_));
								}
								callback(null, data);
							});
						})
				),
			// prettier-ignore
			this.fileSystem.readJsonSync ||
				(this.readFileSync &&
					(
						/**
						 * @param {string} path path
						 * @returns {EXPECTED_ANY} result
						 */
						(path) => {
							const buffer = this.readFileSync(path);
							const data = JSON.parse(buffer.toString("utf8"));
							return data;
						}
				 )),
			this.fileSystem,
		);
		const readJson = this._readJsonBackend.provide;
		this.readJson = /** @type {FileSystem["readJson"]} */ (readJson);
		const readJsonSync = this._readJsonBackend.provideSync;
		this.readJsonSync = /** @type {SyncFileSystem["readJsonSync"]} */ (
			readJsonSync
		);

		this._readlinkBackend = createBackend(
			duration,
			this.fileSystem.readlink,
			this.fileSystem.readlinkSync,
			this.fileSystem,
		);
		const readlink = this._readlinkBackend.provide;
		this.readlink = /** @type {FileSystem["readlink"]} */ (readlink);
		const readlinkSync = this._readlinkBackend.provideSync;
		this.readlinkSync = /** @type {SyncFileSystem["readlinkSync"]} */ (
			readlinkSync
		);

		this._realpathBackend = createBackend(
			duration,
			this.fileSystem.realpath,
			this.fileSystem.realpathSync,
			this.fileSystem,
		);
		const realpath = this._realpathBackend.provide;
		this.realpath = /** @type {FileSystem["realpath"]} */ (realpath);
		const realpathSync = this._realpathBackend.provideSync;
		this.realpathSync = /** @type {SyncFileSystem["realpathSync"]} */ (
			realpathSync
		);
	}

	/**
	 * @param {(string | Buffer | URL | number | (string | URL | Buffer | number)[] | Set<string | URL | Buffer | number>)=} what what to purge
	 * @param {{ exact?: boolean, readdirPrefix?: boolean }=} options options; `exact: true` removes only cache entries whose key matches `what` exactly instead of any entry whose key starts with `what`; with `exact: true`, `readdirPrefix: true` still removes every `readdir` entry whose key starts with `what`, so the listings of directories below a changed directory are dropped while their file stats are kept
	 */
	purge(what, options) {
		this._statBackend.purge(what, options);
		this._lstatBackend.purge(what, options);
		if (options !== undefined && options !== null && options.exact === true) {
			if (options.readdirPrefix === true) {
				this._readdirBackend.purge(what);
			} else {
				this._readdirBackend.purge(what, options);
			}
		} else {
			this._readdirBackend.purgeParent(what);
		}
		this._readFileBackend.purge(what, options);
		this._readlinkBackend.purge(what, options);
		this._readJsonBackend.purge(what, options);
		this._realpathBackend.purge(what, options);
	}
};


/***/ }),

/***/ 56572:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/** @import Resolver, { ResolveRequest, ResolveStepHook } from "./Resolver.js" */

module.exports = class CloneBasenamePlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, target) {
		this.source = source;
		this.target = target;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		resolver
			.getHook(this.source)
			.tapAsync("CloneBasenamePlugin", (request, resolveContext, callback) => {
				const requestPath = /** @type {string} */ (request.path);
				const filename = resolver.basename(requestPath);
				const filePath = resolver.join(requestPath, filename);
				/** @type {ResolveRequest} */
				const obj = {
					...request,
					path: filePath,
					relativePath:
						request.relativePath &&
						resolver.join(request.relativePath, filename),
				};
				resolver.doResolve(
					target,
					obj,
					`using path: ${filePath}`,
					resolveContext,
					callback,
				);
			});
	}
};


/***/ }),

/***/ 64319:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/** @import Resolver, { ResolveRequest, ResolveStepHook } from "./Resolver.js" */

module.exports = class ConditionalPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {Partial<ResolveRequest>} test compare object
	 * @param {string | null} message log message
	 * @param {boolean} allowAlternatives when false, do not continue with the current step when "test" matches
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, test, message, allowAlternatives, target) {
		this.source = source;
		this.test = test;
		this.message = message;
		this.allowAlternatives = allowAlternatives;
		this.target = target;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		const { test, message, allowAlternatives } = this;
		const keys = /** @type {(keyof ResolveRequest)[]} */ (Object.keys(test));
		resolver
			.getHook(this.source)
			.tapAsync("ConditionalPlugin", (request, resolveContext, callback) => {
				for (const prop of keys) {
					if (request[prop] !== test[prop]) return callback();
				}
				resolver.doResolve(
					target,
					request,
					message,
					resolveContext,
					allowAlternatives
						? callback
						: (err, result) => {
								if (err) return callback(err);

								// Don't allow other alternatives
								if (result === undefined) return callback(null, null);
								callback(null, result);
							},
				);
			});
	}
};


/***/ }),

/***/ 92187:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



const DescriptionFileUtils = __webpack_require__(2759);

/** @import Resolver, { ResolveRequest, ResolveStepHook } from "./Resolver.js" */

const BACKSLASH_G = /\\/g;

module.exports = class DescriptionFilePlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {string[]} filenames filenames
	 * @param {boolean} pathIsFile pathIsFile
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, filenames, pathIsFile, target) {
		this.source = source;
		this.filenames = filenames;
		this.pathIsFile = pathIsFile;
		this.target = target;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		resolver
			.getHook(this.source)
			.tapAsync(
				"DescriptionFilePlugin",
				(request, resolveContext, callback) => {
					const { path } = request;
					if (!path) return callback();
					const directory = this.pathIsFile
						? DescriptionFileUtils.cachedCdUp(path)
						: path;
					if (!directory) return callback();
					DescriptionFileUtils.loadDescriptionFile(
						resolver,
						directory,
						this.filenames,
						request.descriptionFilePath
							? {
									path: request.descriptionFilePath,
									content: request.descriptionFileData,
									directory:
										/** @type {string} */
										(request.descriptionFileRoot),
								}
							: undefined,
						resolveContext,
						(err, result) => {
							if (err) return callback(err);
							if (!result) {
								if (resolveContext.log) {
									resolveContext.log(
										`No description file found in ${directory} or above`,
									);
								}
								return callback();
							}
							const rawRelative = path.slice(result.directory.length);
							const relativePath = `.${
								rawRelative.includes("\\")
									? rawRelative.replace(BACKSLASH_G, "/")
									: rawRelative
							}`;
							/** @type {ResolveRequest} */
							const obj = {
								...request,
								descriptionFilePath: result.path,
								descriptionFileData: result.content,
								descriptionFileRoot: result.directory,
								relativePath,
							};
							resolver.doResolve(
								target,
								obj,
								resolveContext.log
									? `using description file: ${result.path} (relative path: ${relativePath})`
									: null,
								resolveContext,
								(err, result) => {
									if (err) return callback(err);

									// Don't allow other processing
									if (result === undefined) return callback(null, null);
									callback(null, result);
								},
							);
						},
					);
				},
			);
	}
};


/***/ }),

/***/ 2759:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



const forEachBail = __webpack_require__(54998);
const { decodeText } = __webpack_require__(51030);
const { PATH_CACHE_LIMIT } = __webpack_require__(72882);

/** @import Resolver, { JsonObject, JsonValue, ResolveContext } from "./Resolver.js" */

/**
 * @typedef {object} DescriptionFileInfo
 * @property {JsonObject=} content content
 * @property {string} path path
 * @property {string} directory directory
 */

/**
 * @callback ErrorFirstCallback
 * @param {Error | null=} error
 * @param {DescriptionFileInfo=} result
 */

/**
 * @typedef {object} Result
 * @property {string} path path to description file
 * @property {string} directory directory of description file
 * @property {JsonObject} content content of description file
 */

const CHAR_SLASH = 47;
const CHAR_BACKSLASH = 92;

/** @type {JsonObject} */
const EMPTY_DESCRIPTION_FILE = Object.freeze({});

/**
 * Walk up one directory. Called once per package-root candidate and once per
 * `described-resolve` (to find the enclosing description file), so it's on
 * the resolver's hot path.
 *
 * Previous implementation called `lastIndexOf("/")` and `lastIndexOf("\\")`
 * separately and then picked the larger. For any non-trivial directory
 * string on POSIX, `lastIndexOf("\\")` scans the full string just to return
 * -1. A single reverse char-code scan does the same work in one pass.
 *
 * Any single-character directory is treated as a root — `directory.length
 * <= 1` collapses the `"/"`, `"\\"` and `""` branches into one compare.
 * Without the `"\\"` case, `cdUp("\\")` (reached from a UNC root or a DOS
 * device path like `\\?\…`) would return itself via `slice(0, i || 1)`
 * and trap `loadDescriptionFile` in an infinite loop. Once single-char
 * roots are filtered up front, the reverse scan always produces a
 * strictly shorter string.
 * @param {string} directory directory
 * @returns {string | null} parent directory or null
 */
function cdUp(directory) {
	if (directory.length <= 1) return null;
	for (let i = directory.length - 1; i >= 0; i--) {
		const code = directory.charCodeAt(i);
		if (code === CHAR_SLASH || code === CHAR_BACKSLASH) {
			return directory.slice(0, i || 1);
		}
	}
	return null;
}

/** @type {Map<string, string | null>} */
const cdUpCache = new Map();

/**
 * Same as `cdUp`, but hands back the same string for a directory, so the maps
 * keyed by it hash each parent once instead of once per resolve.
 * @param {string} directory directory
 * @returns {string | null} parent directory or null
 */
function cachedCdUp(directory) {
	let parent = cdUpCache.get(directory);
	if (parent === undefined) {
		parent = cdUp(directory);
		if (cdUpCache.size >= PATH_CACHE_LIMIT) cdUpCache.clear();
		cdUpCache.set(directory, parent);
	}
	return parent;
}

/**
 * @param {Resolver} resolver resolver
 * @param {string} directory directory
 * @param {string[]} filenames filenames
 * @param {DescriptionFileInfo | undefined} oldInfo oldInfo
 * @param {ResolveContext} resolveContext resolveContext
 * @param {ErrorFirstCallback} callback callback
 */
function loadDescriptionFile(
	resolver,
	directory,
	filenames,
	oldInfo,
	resolveContext,
	callback,
) {
	// Hoist the per-filename iterator and the per-level done callback out
	// of `findDescriptionFile`. They both close over `directory`, which we
	// reassign as we walk up the tree, so the same closures keep working
	// across every level — the previous implementation re-allocated both
	// arrows on every recursion step, which adds up on deep walks (multiple
	// `DescriptionFilePlugin` taps per resolve, each climbing several
	// directories looking for `package.json`).
	/**
	 * @param {string} filename filename
	 * @param {(err?: null | Error, result?: null | Result) => void} iterCallback callback
	 * @returns {void}
	 */
	const iterFilename = (filename, iterCallback) => {
		const descriptionFilePath = resolver.join(directory, filename);

		/**
		 * @param {(null | Error)=} err error
		 * @param {JsonObject=} resolvedContent content
		 * @returns {void}
		 */
		function onJson(err, resolvedContent) {
			if (err) {
				if (resolveContext.log) {
					resolveContext.log(
						`${descriptionFilePath} (directory description file): ${err}`,
					);
				} else {
					// A cached file system hands back the same error on every
					// read, so add the prefix only once.
					const prefix = `${descriptionFilePath} (directory description file): `;
					if (!err.message.startsWith(prefix)) {
						err.message = `${prefix}${err}`;
					}
				}
				return iterCallback(err);
			}
			iterCallback(null, {
				// Plugins key caches on the content, so JSON that is not an
				// object (`null`, a number, a string) reads as an empty one.
				content:
					typeof resolvedContent === "object" && resolvedContent !== null
						? resolvedContent
						: EMPTY_DESCRIPTION_FILE,
				directory,
				path: descriptionFilePath,
			});
		}

		if (resolver.fileSystem.readJson) {
			resolver.fileSystem.readJson(descriptionFilePath, (err, content) => {
				if (err) {
					if (
						typeof (/** @type {NodeJS.ErrnoException} */ (err).code) !==
						"undefined"
					) {
						if (resolveContext.missingDependencies) {
							resolveContext.missingDependencies.add(descriptionFilePath);
						}
						return iterCallback();
					}
					if (resolveContext.fileDependencies) {
						resolveContext.fileDependencies.add(descriptionFilePath);
					}
					return onJson(err);
				}
				if (resolveContext.fileDependencies) {
					resolveContext.fileDependencies.add(descriptionFilePath);
				}
				onJson(null, content);
			});
		} else {
			resolver.fileSystem.readFile(descriptionFilePath, (err, content) => {
				if (err) {
					if (resolveContext.missingDependencies) {
						resolveContext.missingDependencies.add(descriptionFilePath);
					}
					return iterCallback();
				}
				if (resolveContext.fileDependencies) {
					resolveContext.fileDependencies.add(descriptionFilePath);
				}

				/** @type {JsonObject | undefined} */
				let json;

				if (content) {
					try {
						json = JSON.parse(decodeText(content));
					} catch (/** @type {unknown} */ err_) {
						return onJson(/** @type {Error} */ (err_));
					}
				} else {
					return onJson(new Error("No content in file"));
				}

				onJson(null, json);
			});
		}
	};
	// Forward-declared so the helpers below can reference each other
	// without falling foul of `no-use-before-define`.
	/** @type {() => void} */
	let findDescriptionFile;
	// A level that finishes synchronously moves up in the loop below, so deep
	// paths don't take one stack frame per directory
	let inLevel = false;
	let nextLevel = false;
	/**
	 * @param {(null | Error)=} err error
	 * @param {(null | Result)=} result result
	 * @returns {void}
	 */
	const onLevelDone = (err, result) => {
		if (err) return callback(err);
		if (result) return callback(null, result);
		// Check the cache here: `cachedCdUp` then only runs on a miss and stays cold
		let dir = cdUpCache.get(directory);
		if (dir === undefined) dir = cachedCdUp(directory);
		if (!dir) {
			return callback();
		}
		directory = dir;
		if (inLevel) {
			nextLevel = true;
			return;
		}
		return findDescriptionFile();
	};
	findDescriptionFile = () => {
		do {
			if (oldInfo && oldInfo.directory === directory) {
				// We already have info for this directory and can reuse it
				return callback(null, oldInfo);
			}
			nextLevel = false;
			inLevel = true;
			forEachBail(filenames, iterFilename, onLevelDone);
			inLevel = false;
		} while (nextLevel);
	};
	findDescriptionFile();
}

/**
 * @param {JsonObject} content content
 * @param {string | string[]} field field
 * @returns {JsonValue | undefined} field data
 */
function getField(content, field) {
	if (!content) return undefined;
	if (Array.isArray(field)) {
		/** @type {JsonValue} */
		let current = content;
		for (let j = 0; j < field.length; j++) {
			if (current === null || typeof current !== "object") {
				current = null;
				break;
			}
			current = /** @type {JsonValue} */ (
				/** @type {JsonObject} */
				(current)[field[j]]
			);
		}
		return current;
	}
	return content[field];
}

module.exports.cachedCdUp = cachedCdUp;
module.exports.cdUp = cdUp;
module.exports.getField = getField;
module.exports.loadDescriptionFile = loadDescriptionFile;


/***/ }),

/***/ 7184:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/** @import Resolver, { ResolveStepHook } from "./Resolver.js" */

module.exports = class DirectoryExistsPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, target) {
		this.source = source;
		this.target = target;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		resolver
			.getHook(this.source)
			.tapAsync(
				"DirectoryExistsPlugin",
				(request, resolveContext, callback) => {
					const fs = resolver.fileSystem;
					const directory = request.path;
					if (!directory) return callback();
					fs.stat(directory, (err, stat) => {
						// Combine the two miss branches: a stat failure and a
						// "not a directory" result share the same handling — record
						// the path on `missingDependencies`, log the right reason,
						// then bail. The error-message ternary picks the wording
						// that matched the failing condition.
						if (err || !stat || !stat.isDirectory()) {
							if (resolveContext.missingDependencies) {
								resolveContext.missingDependencies.add(directory);
							}
							if (resolveContext.log) {
								resolveContext.log(
									err || !stat
										? `${directory} doesn't exist`
										: `${directory} is not a directory`,
								);
							}
							return callback();
						}
						if (resolveContext.fileDependencies) {
							resolveContext.fileDependencies.add(directory);
						}
						resolver.doResolve(
							target,
							request,
							resolveContext.log ? `existing directory ${directory}` : null,
							resolveContext,
							callback,
						);
					});
				},
			);
	}
};


/***/ }),

/***/ 92684:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Ivan Kopeykin @vankop
*/



const DescriptionFileUtils = __webpack_require__(2759);
const forEachBail = __webpack_require__(54998);
const {
	explainSubpathsInConditions,
	processExportsField,
} = __webpack_require__(13830);
const { parseIdentifier } = __webpack_require__(25130);
const {
	deprecatedInvalidSegmentRegEx,
	invalidSegmentRegEx,
} = __webpack_require__(72882);

/** @import Resolver, { JsonObject, ResolveRequest, ResolveStepHook } from "./Resolver.js" */
/** @import { ExportsField, FieldProcessor } from "./util/entrypoints.js" */

module.exports = class ExportsFieldPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {Set<string>} conditionNames condition names
	 * @param {string | string[]} fieldNamePath name path
	 * @param {string | ResolveStepHook} target target
	 * @param {boolean=} restrictions whether `restrictions` are configured (enables exports-target fallback when a target is filtered out)
	 */
	constructor(source, conditionNames, fieldNamePath, target, restrictions) {
		this.source = source;
		this.target = target;
		this.conditionNames = conditionNames;
		this.fieldName = fieldNamePath;
		this.restrictions = Boolean(restrictions);
		// `null` is cached for description files that have no exports field,
		// so subsequent resolves against the same package.json skip the
		// `DescriptionFileUtils.getField` walk entirely.
		/** @type {WeakMap<JsonObject, FieldProcessor | null>} */
		this._fieldProcessorCache = new WeakMap();
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		resolver
			.getHook(this.source)
			.tapAsync("ExportsFieldPlugin", (request, resolveContext, callback) => {
				// When there is no description file, abort
				if (!request.descriptionFileData) return callback();
				if (
					// When the description file is inherited from parent, abort
					// (There is no description file inside of this package)
					request.relativePath !== "." ||
					request.request === undefined
				) {
					return callback();
				}

				const { descriptionFileData } = request;
				const remainingRequest =
					request.query || request.fragment
						? (request.request === "." ? "./" : request.request) +
							request.query +
							request.fragment
						: request.request;

				/** @type {string[] | undefined} */
				let fieldPaths;
				/** @type {string | null} */
				let usedField;
				/** @type {FieldProcessor | null | undefined} */
				let fieldProcessor;

				// Only code that can throw on a malformed field stays in the try:
				// a callback called inside it would be called again by the catch
				// when it throws.
				try {
					// Look up the cached processor first. On a cache hit we
					// avoid re-walking the description file for the exports
					// field — and `null` is cached for description files that
					// have no exports field at all, so those skip the read
					// entirely. `processExportsField` can throw on a malformed
					// `exports` map (e.g. a key without a leading `.`), so
					// building the processor must stay inside this try/catch.
					fieldProcessor = this._fieldProcessorCache.get(descriptionFileData);
					if (
						fieldProcessor === undefined &&
						!this._fieldProcessorCache.has(descriptionFileData)
					) {
						const exportsField =
							/** @type {ExportsField | null | undefined} */
							(
								DescriptionFileUtils.getField(
									descriptionFileData,
									this.fieldName,
								)
							);
						fieldProcessor = exportsField
							? processExportsField(exportsField)
							: null;
						this._fieldProcessorCache.set(descriptionFileData, fieldProcessor);
					}
					if (fieldProcessor && !request.directory) {
						[fieldPaths, usedField] = fieldProcessor(
							remainingRequest,
							this.conditionNames,
						);
					}
				} catch (/** @type {unknown} */ err) {
					// Name the package.json in the error itself, not only in the
					// log: a malformed field is a mistake in someone's package,
					// and without the path there is nothing to go on. The
					// original message is kept verbatim inside this one.
					const error = new Error(
						`${/** @type {Error} */ (err).message} (see exports field in ${
							request.descriptionFilePath
						})`,
					);
					if (resolveContext.log) {
						resolveContext.log(error.message);
					}
					return callback(error);
				}

				if (!fieldProcessor) return callback();

				if (request.directory) {
					return callback(
						new Error(
							`Resolving to directories is not possible with the exports field (request was ${remainingRequest}/)`,
						),
					);
				}

				const paths = /** @type {string[]} */ (fieldPaths);
				if (paths.length === 0) {
					const conditions = [...this.conditionNames];
					const conditionsStr =
						conditions.length === 1
							? `the condition "${conditions[0]}"`
							: `the conditions ${JSON.stringify(conditions)}`;
					// Nothing matched. The usual reason is that the package
					// really does not export this path, but a field whose
					// conditions wrap subpaths matches nothing either - and
					// then the message above points at the request rather than
					// at the mistake. Only this failing branch pays for the
					// check. See https://github.com/webpack/enhanced-resolve/issues/325.
					const explanation = explainSubpathsInConditions(
						/** @type {ExportsField | null | undefined} */
						(
							DescriptionFileUtils.getField(descriptionFileData, this.fieldName)
						),
						true,
					);
					return callback(
						new Error(
							`"${remainingRequest}" is not exported under ${conditionsStr} from package ${request.descriptionFileRoot} (see exports field in ${request.descriptionFilePath})${
								explanation ? `. In that exports field, ${explanation}` : ""
							}`,
						),
					);
				}

				// When `restrictions` are configured, share a marker down the
				// chain so RestrictionsPlugin can tell us it filtered out an
				// otherwise-valid target — then we fall back instead of erroring.
				const restrictionsMarker = this.restrictions
					? { blocked: false }
					: undefined;

				// With `yield`, results reach the caller through it and the
				// callback gets none, so track whether a target was yielded.
				let yielded = false;
				const yieldFn = resolveContext.yield;
				const innerContext =
					typeof yieldFn === "function"
						? {
								...resolveContext,
								yield: (/** @type {ResolveRequest} */ obj) => {
									yielded = true;
									yieldFn(obj);
								},
							}
						: resolveContext;

				forEachBail(
					paths,
					/**
					 * @param {string} path path
					 * @param {(err?: null | Error, result?: null | ResolveRequest) => void} callback callback
					 * @param {number} i index
					 * @returns {void}
					 */
					(path, callback, i) => {
						const parsedIdentifier = parseIdentifier(path);

						if (!parsedIdentifier) return callback();

						const [relativePath, query, fragment] = parsedIdentifier;

						if (!relativePath.startsWith("./")) {
							if (paths.length === i) {
								return callback(
									new Error(
										`Invalid "exports" target "${path}" defined for "${usedField}" in the package config ${request.descriptionFilePath}, targets must start with "./"`,
									),
								);
							}

							return callback();
						}

						const withoutDotSlash = relativePath.slice(2);
						if (
							invalidSegmentRegEx.test(withoutDotSlash) &&
							deprecatedInvalidSegmentRegEx.test(withoutDotSlash)
						) {
							if (paths.length === i) {
								return callback(
									new Error(
										`Invalid "exports" target "${path}" defined for "${usedField}" in the package config ${request.descriptionFilePath}, targets must start with "./"`,
									),
								);
							}

							return callback();
						}

						/** @type {ResolveRequest} */
						const obj = {
							...request,
							request: undefined,
							path: resolver.join(
								/** @type {string} */ (request.descriptionFileRoot),
								relativePath,
							),
							relativePath,
							query,
							fragment,
						};
						// Attach the marker only when restrictions are configured, so
						// resolves without restrictions keep their request shape and
						// never leak the property onto the result.
						if (restrictionsMarker) {
							obj.__restrictionsMarker = restrictionsMarker;
						}

						resolver.doResolve(
							target,
							obj,
							`using exports field: ${path}`,
							innerContext,
							(err, result) => {
								if (err) return callback(err);
								// Don't allow to continue - https://github.com/webpack/enhanced-resolve/issues/400
								if (result === undefined) return callback(null, null);
								callback(null, result);
							},
						);
					},
					/**
					 * @param {(null | Error)=} err error
					 * @param {(null | ResolveRequest)=} result result
					 * @returns {void}
					 */
					(err, result) => {
						if (err) return callback(err);
						// When an exports field match was found but the target file doesn't exist,
						// return an error to prevent fallback to parent node_modules directories.
						// Per the Node.js ESM spec, a matched exports entry that fails to resolve
						// is a hard error, not a signal to continue searching up the directory tree.
						// See: https://github.com/webpack/enhanced-resolve/issues/399
						if (!result) {
							if (yielded) return callback(null, null);
							// Exception: the target existed but `restrictions` filtered it
							// out — return no result so the next `modules` entry is tried.
							if (restrictionsMarker && restrictionsMarker.blocked) {
								return callback(null, null);
							}
							return callback(
								new Error(
									`Package path ${remainingRequest} is exported from package ${request.descriptionFileRoot}, but no valid target file was found (see exports field in ${request.descriptionFilePath})`,
								),
							);
						}
						// Drop the internal marker before it reaches the result.
						if (restrictionsMarker) delete result.__restrictionsMarker;
						callback(null, result);
					},
				);
			});
	}
};


/***/ }),

/***/ 33514:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Ivan Kopeykin @vankop
*/



const forEachBail = __webpack_require__(54998);

/** @import Resolver, { ResolveRequest, ResolveStepHook } from "./Resolver.js" */
/** @typedef {{ alias: string | string[], extension: string }} ExtensionAliasOption */

module.exports = class ExtensionAliasPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {ExtensionAliasOption} options options
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, options, target) {
		this.source = source;
		this.options = options;
		this.target = target;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		const { extension, alias } = this.options;
		resolver
			.getHook(this.source)
			.tapAsync("ExtensionAliasPlugin", (request, resolveContext, callback) => {
				// Two modes of operation:
				// - "request" mode: original request specifier still carries the
				//   extension (e.g. user wrote `./foo.js`). We swap the extension
				//   on `request.request` and re-resolve.
				// - "path" mode: the specifier has already been joined into an
				//   absolute `request.path` (e.g. produced by the imports field).
				//   We swap the extension on `request.path` and `request.relativePath`.
				const useRequest = request.request !== undefined;
				const source = useRequest
					? /** @type {string} */ (request.request)
					: request.path;
				if (!source || !source.endsWith(extension)) return callback();
				const isAliasString = typeof alias === "string";
				// Hoist the base (everything before the old extension) out of the
				// per-alias `resolve` callback. For an array `alias`, the callback
				// runs once per candidate extension; the base does not change
				// between iterations, so there's no reason to recompute it.
				const sourceBase = source.slice(0, -extension.length);
				const relativePathBase =
					!useRequest &&
					request.relativePath &&
					request.relativePath.endsWith(extension)
						? request.relativePath.slice(0, -extension.length)
						: null;
				/**
				 * @param {string} alias extension alias
				 * @param {(err?: null | Error, result?: null | ResolveRequest) => void} callback callback
				 * @param {number=} index index
				 * @returns {void}
				 */
				const resolve = (alias, callback, index) => {
					const newValue = `${sourceBase}${alias}`;
					const nextRequest = useRequest
						? {
								...request,
								request: newValue,
								fullySpecified: true,
							}
						: {
								...request,
								path: newValue,
								relativePath:
									relativePathBase !== null
										? `${relativePathBase}${alias}`
										: request.relativePath,
								fullySpecified: true,
							};

					return resolver.doResolve(
						target,
						nextRequest,
						`aliased from extension alias with mapping '${extension}' to '${alias}'`,
						resolveContext,
						(err, result) => {
							// Throw error if we are on the last alias (for multiple aliases) and it failed, always throw if we are not an array or we have only one alias
							if (!isAliasString && index) {
								if (index !== this.options.alias.length) {
									if (resolveContext.log) {
										resolveContext.log(
											`Failed to alias from extension alias with mapping '${extension}' to '${alias}' for '${newValue}': ${err}`,
										);
									}

									return callback(null, result);
								}

								return callback(err, result);
							}
							callback(err, result);
						},
					);
				};
				/**
				 * @param {(null | Error)=} err error
				 * @param {(null | ResolveRequest)=} result result
				 * @returns {void}
				 */
				const stoppingCallback = (err, result) => {
					if (err) return callback(err);
					if (result) return callback(null, result);
					// Listing the source extension among its own aliases keeps the
					// original request valid, so it must still be resolvable in its
					// normal (not fully specified) form: as a directory, or with
					// extensions appended. Only a mapping that drops the source
					// extension is strict.
					if (isAliasString ? alias === extension : alias.includes(extension)) {
						return callback();
					}
					// Don't allow other aliasing or raw request
					return callback(null, null);
				};
				if (isAliasString) {
					resolve(alias, stoppingCallback);
				} else if (alias.length > 1) {
					forEachBail(alias, resolve, stoppingCallback);
				} else {
					resolve(alias[0], stoppingCallback);
				}
			});
	}
};


/***/ }),

/***/ 1591:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/** @import Resolver, { ResolveStepHook } from "./Resolver.js" */

module.exports = class FileExistsPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, target) {
		this.source = source;
		this.target = target;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		const fs = resolver.fileSystem;
		resolver
			.getHook(this.source)
			.tapAsync("FileExistsPlugin", (request, resolveContext, callback) => {
				const file = request.path;
				if (!file) return callback();
				fs.stat(file, (err, stat) => {
					// Combine the two miss branches: a stat failure and a
					// "not a file" result share the same handling — record the
					// path on `missingDependencies`, log the right reason, then
					// bail. The error-message ternary picks the wording that
					// matched the failing condition.
					if (err || !stat || !stat.isFile()) {
						if (resolveContext.missingDependencies) {
							resolveContext.missingDependencies.add(file);
						}
						if (resolveContext.log) {
							resolveContext.log(
								err || !stat
									? `${file} doesn't exist`
									: `${file} is not a file`,
							);
						}
						return callback();
					}
					if (resolveContext.fileDependencies) {
						resolveContext.fileDependencies.add(file);
					}
					resolver.doResolve(
						target,
						request,
						resolveContext.log ? `existing file: ${file}` : null,
						resolveContext,
						callback,
					);
				});
			});
	}
};


/***/ }),

/***/ 48483:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Ivan Kopeykin @vankop
*/



const DescriptionFileUtils = __webpack_require__(2759);
const forEachBail = __webpack_require__(54998);
const {
	explainSubpathsInConditions,
	processImportsField,
} = __webpack_require__(13830);
const { parseIdentifier } = __webpack_require__(25130);
const { invalidSegmentRegEx } = __webpack_require__(72882);

/** @import Resolver, { JsonObject, ResolveRequest, ResolveStepHook } from "./Resolver.js" */
/** @import { FieldProcessor, ImportsField } from "./util/entrypoints.js" */

const dotCode = ".".charCodeAt(0);

module.exports = class ImportsFieldPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {Set<string>} conditionNames condition names
	 * @param {string | string[]} fieldNamePath name path
	 * @param {string | ResolveStepHook} targetFile target file
	 * @param {string | ResolveStepHook} targetPackage target package
	 */
	constructor(
		source,
		conditionNames,
		fieldNamePath,
		targetFile,
		targetPackage,
	) {
		this.source = source;
		this.targetFile = targetFile;
		this.targetPackage = targetPackage;
		this.conditionNames = conditionNames;
		this.fieldName = fieldNamePath;
		// `null` is cached for description files that have no imports field,
		// so subsequent resolves against the same package.json skip the
		// `DescriptionFileUtils.getField` walk entirely.
		/** @type {WeakMap<JsonObject, FieldProcessor | null>} */
		this._fieldProcessorCache = new WeakMap();
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const targetFile = resolver.ensureHook(this.targetFile);
		const targetPackage = resolver.ensureHook(this.targetPackage);

		resolver
			.getHook(this.source)
			.tapAsync("ImportsFieldPlugin", (request, resolveContext, callback) => {
				// When there is no description file, abort
				if (!request.descriptionFileData || request.request === undefined) {
					return callback();
				}

				const { descriptionFileData } = request;
				// Skip the concat when there's nothing to append — the common
				// case has empty query/fragment, so this avoids an allocation
				// per resolve. Mirrors the pattern in ExportsFieldPlugin.
				const remainingRequest =
					request.query || request.fragment
						? request.request + request.query + request.fragment
						: request.request;

				/** @type {string[] | undefined} */
				let fieldPaths;
				/** @type {string | null} */
				let usedField;
				/** @type {FieldProcessor | null | undefined} */
				let fieldProcessor;

				// Only code that can throw on a malformed field stays in the try:
				// a callback called inside it would be called again by the catch
				// when it throws.
				try {
					// Look up the cached processor first. On a cache hit we
					// avoid re-walking the description file for the imports
					// field — and `null` is cached for description files that
					// have no imports field at all, so those skip the read
					// entirely. `processImportsField` can throw on a
					// malformed `imports` map, so building the processor must
					// stay inside this try/catch.
					fieldProcessor = this._fieldProcessorCache.get(descriptionFileData);
					if (
						fieldProcessor === undefined &&
						!this._fieldProcessorCache.has(descriptionFileData)
					) {
						const importsField =
							/** @type {ImportsField | null | undefined} */
							(
								DescriptionFileUtils.getField(
									descriptionFileData,
									this.fieldName,
								)
							);
						fieldProcessor = importsField
							? processImportsField(importsField)
							: null;
						this._fieldProcessorCache.set(descriptionFileData, fieldProcessor);
					}
					if (fieldProcessor && !request.directory) {
						[fieldPaths, usedField] = fieldProcessor(
							remainingRequest,
							this.conditionNames,
						);
					}
				} catch (/** @type {unknown} */ err) {
					// Name the package.json in the error itself, not only in the
					// log: a malformed field is a mistake in someone's package,
					// and without the path there is nothing to go on. The
					// original message is kept verbatim inside this one.
					const error = new Error(
						`${/** @type {Error} */ (err).message} (see imports field in ${
							request.descriptionFilePath
						})`,
					);
					if (resolveContext.log) {
						resolveContext.log(error.message);
					}
					return callback(error);
				}

				if (!fieldProcessor) return callback();

				if (request.directory) {
					return callback(
						new Error(
							`Resolving to directories is not possible with the imports field (request was ${remainingRequest}/)`,
						),
					);
				}

				const paths = /** @type {string[]} */ (fieldPaths);
				if (paths.length === 0) {
					// See the matching comment in ExportsFieldPlugin: only this
					// already-failing branch pays for the diagnosis.
					const explanation = explainSubpathsInConditions(
						/** @type {ImportsField | null | undefined} */
						(
							DescriptionFileUtils.getField(descriptionFileData, this.fieldName)
						),
						false,
					);
					return callback(
						new Error(
							`Package import ${remainingRequest} is not imported from package ${request.descriptionFileRoot} (see imports field in ${request.descriptionFilePath})${
								explanation ? `. In that imports field, ${explanation}` : ""
							}`,
						),
					);
				}

				forEachBail(
					paths,
					/**
					 * @param {string} path path
					 * @param {(err?: null | Error, result?: null | ResolveRequest) => void} callback callback
					 * @param {number} i index
					 * @returns {void}
					 */
					(path, callback, i) => {
						const parsedIdentifier = parseIdentifier(path);

						if (!parsedIdentifier) return callback();

						const [path_, query, fragment] = parsedIdentifier;

						switch (path_.charCodeAt(0)) {
							// should be relative
							case dotCode: {
								const withoutDotSlash = path_.slice(2);
								if (invalidSegmentRegEx.test(withoutDotSlash)) {
									if (paths.length === i) {
										return callback(
											new Error(
												`Invalid "imports" target "${path}" defined for "${usedField}" in the package config ${request.descriptionFilePath}, targets must start with "./"`,
											),
										);
									}

									return callback();
								}

								/** @type {ResolveRequest} */
								const obj = {
									...request,
									request: undefined,
									path: resolver.join(
										/** @type {string} */ (request.descriptionFileRoot),
										path_,
									),
									relativePath: path_,
									query,
									fragment,
								};

								resolver.doResolve(
									targetFile,
									obj,
									`using imports field: ${path}`,
									resolveContext,
									(err, result) => {
										if (err) return callback(err);
										// Don't allow to continue - https://github.com/webpack/enhanced-resolve/issues/400
										if (result === undefined) return callback(null, null);
										callback(null, result);
									},
								);
								break;
							}

							// package resolving
							default: {
								/** @type {ResolveRequest} */
								const obj = {
									...request,
									request: path_,
									relativePath: path_,
									fullySpecified: true,
									query,
									fragment,
								};

								resolver.doResolve(
									targetPackage,
									obj,
									`using imports field: ${path}`,
									resolveContext,
									(err, result) => {
										if (err) return callback(err);
										// Don't allow to continue - https://github.com/webpack/enhanced-resolve/issues/400
										if (result === undefined) return callback(null, null);
										callback(null, result);
									},
								);
							}
						}
					},
					/**
					 * @param {null | Error=} err error
					 * @param {null | ResolveRequest=} result result
					 * @returns {void}
					 */
					// eslint-disable-next-line unicorn/prefer-default-parameters -- `null` stays `null`, not only `undefined`
					(err, result) => callback(err, result || null),
				);
			});
	}
};


/***/ }),

/***/ 34347:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/** @import Resolver, { ResolveRequest, ResolveStepHook } from "./Resolver.js" */

const namespaceStartCharCode = "@".charCodeAt(0);

module.exports = class JoinRequestPartPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, target) {
		this.source = source;
		this.target = target;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		resolver
			.getHook(this.source)
			.tapAsync(
				"JoinRequestPartPlugin",
				(request, resolveContext, callback) => {
					const req = request.request || "";
					let i = req.indexOf("/", 3);

					if (i >= 0 && req.charCodeAt(2) === namespaceStartCharCode) {
						i = req.indexOf("/", i + 1);
					}

					/** @type {string} */
					let moduleName;
					/** @type {string} */
					let remainingRequest;
					/** @type {boolean} */
					let fullySpecified;
					if (i < 0) {
						moduleName = req;
						remainingRequest = ".";
						fullySpecified = false;
					} else {
						moduleName = req.slice(0, i);
						remainingRequest = `.${req.slice(i)}`;
						fullySpecified = /** @type {boolean} */ (request.fullySpecified);
					}
					/** @type {ResolveRequest} */
					const obj = {
						...request,
						path: resolver.join(
							/** @type {string} */
							(request.path),
							moduleName,
						),
						relativePath:
							request.relativePath &&
							resolver.join(request.relativePath, moduleName),
						request: remainingRequest,
						fullySpecified,
					};
					resolver.doResolve(target, obj, null, resolveContext, callback);
				},
			);
	}
};


/***/ }),

/***/ 45714:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/** @import Resolver, { ResolveRequest, ResolveStepHook } from "./Resolver.js" */

module.exports = class JoinRequestPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, target) {
		this.source = source;
		this.target = target;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		resolver
			.getHook(this.source)
			.tapAsync("JoinRequestPlugin", (request, resolveContext, callback) => {
				const requestPath = /** @type {string} */ (request.path);
				const requestRequest = /** @type {string} */ (request.request);
				/** @type {ResolveRequest} */
				const obj = {
					...request,
					path: resolver.join(requestPath, requestRequest),
					relativePath:
						request.relativePath &&
						resolver.join(request.relativePath, requestRequest),
					request: undefined,
				};
				resolver.doResolve(target, obj, null, resolveContext, callback);
			});
	}
};


/***/ }),

/***/ 31817:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/** @import Resolver, { ResolveStepHook } from "./Resolver.js" */

module.exports = class LogInfoPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 */
	constructor(source) {
		this.source = source;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const { source } = this;
		resolver
			.getHook(this.source)
			.tapAsync("LogInfoPlugin", (request, resolveContext, callback) => {
				if (!resolveContext.log) return callback();
				const { log } = resolveContext;
				const prefix = `[${source}] `;
				if (request.path) {
					log(`${prefix}Resolving in directory: ${request.path}`);
				}
				if (request.request) {
					log(`${prefix}Resolving request: ${request.request}`);
				}
				if (request.module) log(`${prefix}Request is an module request.`);
				if (request.directory) log(`${prefix}Request is a directory request.`);
				if (request.query) {
					log(`${prefix}Resolving request query: ${request.query}`);
				}
				if (request.fragment) {
					log(`${prefix}Resolving request fragment: ${request.fragment}`);
				}
				if (request.descriptionFilePath) {
					log(
						`${prefix}Has description data from ${request.descriptionFilePath}`,
					);
				}
				if (request.relativePath) {
					log(
						`${prefix}Relative path from description file is: ${request.relativePath}`,
					);
				}
				callback();
			});
	}
};


/***/ }),

/***/ 91524:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



const DescriptionFileUtils = __webpack_require__(2759);
const realPath = __webpack_require__(66050);

/** @import Resolver, { JsonObject, ResolveRequest, ResolveStepHook, WriteOnlySet } from "./Resolver.js" */

/** @typedef {{ name: string | string[], forceRelative: boolean }} MainFieldOptions */

const alreadyTriedMainField = Symbol("alreadyTriedMainField");
const mainFieldParents = Symbol("mainFieldParents");

/** @typedef {{ root: string, data: JsonObject, next: MainFieldParent | undefined }} MainFieldParent */
/** @typedef {ResolveRequest & { [alreadyTriedMainField]?: string, [mainFieldParents]?: MainFieldParent }} MainFieldRequest */

/**
 * Parents whose main field led to a package nested in them with the same
 * description file. It is a loop only if they are the same real directory.
 * @param {MainFieldParent | undefined} parent packages whose main field led here
 * @param {string} root description file root
 * @param {JsonObject} data description file data
 * @returns {string[]} roots of the parents that may be this package again
 */
const getLoopCandidates = (parent, root, data) => {
	/** @type {string[]} */
	const candidates = [];
	/** @type {string | undefined} */
	let json;
	for (; parent !== undefined; parent = parent.next) {
		if (
			root.length > parent.root.length &&
			root.startsWith(parent.root) &&
			(root[parent.root.length] === "/" || root[parent.root.length] === "\\")
		) {
			if (json === undefined) json = JSON.stringify(data);
			if (parent.data === data || JSON.stringify(parent.data) === json) {
				candidates.push(parent.root);
			}
		}
	}
	return candidates;
};

/**
 * @param {Resolver} resolver resolver
 * @param {string} root description file root
 * @param {string[]} candidates roots from `getLoopCandidates`
 * @param {WriteOnlySet<string> | undefined} fileDependencies records each path read
 * @param {(isLoop: boolean) => void} callback callback
 * @returns {void}
 */
const isMainFieldLoop = (
	resolver,
	root,
	candidates,
	fileDependencies,
	callback,
) => {
	realPath(resolver, root, fileDependencies, (realRoot) => {
		// The OS fails a path with too many links with ELOOP
		if (realRoot === undefined) return callback(true);
		let i = 0;
		const next = () => {
			if (i === candidates.length) return callback(false);
			realPath(resolver, candidates[i++], fileDependencies, (realParent) => {
				if (realParent === realRoot) return callback(true);
				next();
			});
		};
		next();
	});
};

// Sentinel cached for description files where the main field resolves to a
// value we cannot use (missing, non-string, ".", "./"). Cheaper to store and
// check than to re-walk the description file on every resolve.
const NO_MAIN = Symbol("NoMain");

module.exports = class MainFieldPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {MainFieldOptions} options options
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, options, target) {
		this.source = source;
		this.options = options;
		this.target = target;
		// Cache the resolved `mainModule` per description-file content. The
		// options (`name`, `forceRelative`) are fixed for this plugin
		// instance, so caching against content alone is safe. Stores either
		// the ready-to-use request string or the `NO_MAIN` sentinel.
		/** @type {WeakMap<JsonObject, string | typeof NO_MAIN>} */
		this._mainModuleCache = new WeakMap();
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		resolver
			.getHook(this.source)
			.tapAsync("MainFieldPlugin", (request, resolveContext, callback) => {
				if (
					request.path !== request.descriptionFileRoot ||
					/** @type {MainFieldRequest} */
					(request)[alreadyTriedMainField] === request.descriptionFilePath ||
					!request.descriptionFilePath
				) {
					return callback();
				}
				const descFileData = /** @type {JsonObject} */ (
					request.descriptionFileData
				);
				let mainModule = this._mainModuleCache.get(descFileData);
				if (mainModule === undefined) {
					let raw =
						/** @type {string | null | undefined} */
						(DescriptionFileUtils.getField(descFileData, this.options.name));
					if (!raw || typeof raw !== "string" || raw === "." || raw === "./") {
						this._mainModuleCache.set(descFileData, NO_MAIN);
						return callback();
					}
					if (this.options.forceRelative && !/^\.\.?\//.test(raw)) {
						raw = `./${raw}`;
					}
					mainModule = raw;
					this._mainModuleCache.set(descFileData, mainModule);
				} else if (mainModule === NO_MAIN) {
					return callback();
				}
				const parents = /** @type {MainFieldRequest} */ (request)[
					mainFieldParents
				];
				const use = /** @type {string} */ (mainModule);
				const doResolve = () => {
					const filename = resolver.basename(
						/** @type {string} */ (request.descriptionFilePath),
					);
					/** @type {MainFieldRequest} */
					const obj = {
						...request,
						request: use,
						module: false,
						directory: use.endsWith("/"),
						[alreadyTriedMainField]: request.descriptionFilePath,
						[mainFieldParents]: {
							root: /** @type {string} */ (request.path),
							data: descFileData,
							next: parents,
						},
					};
					resolver.doResolve(
						target,
						obj,
						resolveContext.log
							? `use ${use} from ${this.options.name} in ${filename}`
							: null,
						resolveContext,
						callback,
					);
				};
				const candidates =
					parents === undefined
						? []
						: getLoopCandidates(parents, request.path, descFileData);
				if (candidates.length === 0) return doResolve();
				isMainFieldLoop(
					resolver,
					request.path,
					candidates,
					resolveContext.fileDependencies,
					(isLoop) => (isLoop ? callback() : doResolve()),
				);
			});
	}
};


/***/ }),

/***/ 96171:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



const { modulesResolveHandler } = __webpack_require__(67812);

/** @import Resolver, { ResolveStepHook } from "./Resolver.js" */

module.exports = class ModulesInHierarchicalDirectoriesPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {string | string[]} directories directories
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, directories, target) {
		this.source = source;
		this.directories = /** @type {string[]} */ [...directories];
		this.target = target;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		resolver
			.getHook(this.source)
			.tapAsync(
				"ModulesInHierarchicalDirectoriesPlugin",
				(request, resolveContext, callback) => {
					modulesResolveHandler(
						resolver,
						this.directories,
						target,
						request,
						resolveContext,
						callback,
					);
				},
			);
	}
};


/***/ }),

/***/ 25885:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/** @import Resolver, { ResolveRequest, ResolveStepHook } from "./Resolver.js" */

module.exports = class ModulesInRootPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {string} path path
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, path, target) {
		this.source = source;
		this.path = path;
		this.target = target;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		resolver
			.getHook(this.source)
			.tapAsync("ModulesInRootPlugin", (request, resolveContext, callback) => {
				/** @type {ResolveRequest} */
				const obj = {
					...request,
					path: this.path,
					request: `./${request.request}`,
					module: false,
				};
				resolver.doResolve(
					target,
					obj,
					resolveContext.log ? `looking for modules in ${this.path}` : null,
					resolveContext,
					callback,
				);
			});
	}
};


/***/ }),

/***/ 67812:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



const forEachBail = __webpack_require__(54998);
const { getPathsCached } = __webpack_require__(50746);
const { PATH_CACHE_LIMIT } = __webpack_require__(72882);

/** @import Resolver, { ResolveRequest, ResolveStepHook, ResolveContext } from "./Resolver.js" */
/** @typedef {(err?: null | Error, result?: null | ResolveRequest) => void} InnerCallback */

/**
 * Per-(directories-array) cache of the flat `addrs` list produced for a given
 * `request.path`. For a fixed directories configuration the fan-out of
 * `ancestor × directory` is deterministic per request.path, and many resolves
 * share the same starting directory (sibling files in one project, loops over
 * a batch of imports, etc.) — caching avoids the `getPaths` regex split plus
 * `len(paths) × len(directories)` join calls per resolve.
 *
 * The outer map is keyed on the directories array reference (plugin-owned,
 * stable for the lifetime of the resolver), and the inner map on the
 * starting `request.path`. Kept private to this module (rather than hung off
 * `resolver.pathCache`) so the pathCache's hidden-class shape is unchanged —
 * that avoids perturbing the interpreter-mode IC state for the
 * `resolver.pathCache.{join,dirname,basename}.fn(...)` accesses that run on
 * every resolve, which the CodSpeed instruction-count harness is sensitive to.
 * @type {WeakMap<string[], Map<string, string[]>>}
 */
const _addrsCacheByDirs = new WeakMap();

/**
 * Looks for the request in each of `addrs`, which are absolute directories.
 * @param {Resolver} resolver resolver
 * @param {string[]} addrs directories to look in
 * @param {ResolveStepHook} target target
 * @param {ResolveRequest} request request
 * @param {ResolveContext} resolveContext resolve context
 * @param {InnerCallback} callback callback
 * @returns {void}
 */
function modulesInDirectoriesHandler(
	resolver,
	addrs,
	target,
	request,
	resolveContext,
	callback,
) {
	const fs = resolver.fileSystem;
	// Hoist the dot-prefixed request out of the per-addr iterator. `addrs`
	// can have up to `paths.length × directories.length` entries (e.g. 36
	// for an 8-deep source dir × 4-module config), and concatenating the
	// same `./${request.request}` string on every iteration is wasted
	// work — it's constant for the whole fan-out.
	const relRequest = `./${request.request}`;
	forEachBail(
		addrs,
		/**
		 * @param {string} addr addr
		 * @param {(err?: null | Error, result?: null | ResolveRequest) => void} callback callback
		 * @returns {void}
		 */
		(addr, callback) => {
			fs.stat(addr, (err, stat) => {
				if (!err && stat && stat.isDirectory()) {
					/** @type {ResolveRequest} */
					const obj = {
						...request,
						path: addr,
						request: relRequest,
						module: false,
					};
					const message = resolveContext.log
						? `looking for modules in ${addr}`
						: null;
					return resolver.doResolve(
						target,
						obj,
						message,
						resolveContext,
						callback,
					);
				}
				if (resolveContext.log) {
					resolveContext.log(`${addr} doesn't exist or is not a directory`);
				}
				if (resolveContext.missingDependencies) {
					resolveContext.missingDependencies.add(addr);
				}
				return callback();
			});
		},
		callback,
	);
}

/**
 * @param {Resolver} resolver resolver
 * @param {string[]} directories directories
 * @param {ResolveStepHook} target target
 * @param {ResolveRequest} request request
 * @param {ResolveContext} resolveContext resolve context
 * @param {InnerCallback} callback callback
 * @returns {void}
 */
function modulesResolveHandler(
	resolver,
	directories,
	target,
	request,
	resolveContext,
	callback,
) {
	const fs = resolver.fileSystem;
	const requestPath = /** @type {string} */ (request.path);
	// Compute-or-reuse the flat `addrs` list. Inlined (rather than a helper
	// function) so the cache-hit path — which is the vast majority of
	// invocations — stays a single WeakMap + Map lookup with no function-call
	// overhead. See `_addrsCacheByDirs` above for caching rationale.
	let addrs;
	let perPath = _addrsCacheByDirs.get(directories);
	if (perPath === undefined) {
		perPath = new Map();
		_addrsCacheByDirs.set(directories, perPath);
	} else {
		addrs = perPath.get(requestPath);
	}
	if (addrs === undefined) {
		const { paths } = getPathsCached(fs, requestPath);
		const pathsLen = paths.length;
		const dirsLen = directories.length;
		// Pre-size the flat array rather than going through `map().reduce()`
		// with intermediate arrays + spreads.
		// eslint-disable-next-line unicorn/no-new-array
		addrs = new Array(pathsLen * dirsLen);
		let idx = 0;
		const joinFn = resolver.pathCache.join.fn;
		for (let pi = 0; pi < pathsLen; pi++) {
			const pathItem = paths[pi];
			for (let di = 0; di < dirsLen; di++) {
				addrs[idx++] = joinFn(pathItem, directories[di]);
			}
		}
		if (perPath.size >= PATH_CACHE_LIMIT) perPath.clear();
		perPath.set(requestPath, addrs);
	}
	modulesInDirectoriesHandler(
		resolver,
		addrs,
		target,
		request,
		resolveContext,
		callback,
	);
}

module.exports = {
	modulesInDirectoriesHandler,
	modulesResolveHandler,
};


/***/ }),

/***/ 96560:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/** @import Resolver, { ResolveStepHook } from "./Resolver.js" */

module.exports = class NextPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, target) {
		this.source = source;
		this.target = target;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		resolver
			.getHook(this.source)
			.tapAsync("NextPlugin", (request, resolveContext, callback) => {
				resolver.doResolve(target, request, null, resolveContext, callback);
			});
	}
};


/***/ }),

/***/ 64255:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
*/



const { readJson } = __webpack_require__(51030);
const {
	createError,
	findPackageIds,
	parsePackageMap,
} = __webpack_require__(39043);

/** @import Resolver, { ResolveContext, ResolveRequest, ResolveStepHook } from "./Resolver.js" */
/** @import { PackageMap, PackageMapPackages } from "./util/packageMap.js" */

/**
 * @typedef {object} PackageMapOptions
 * @property {string} configFile absolute path of the configuration file, read lazily when `packages` is not given
 * @property {PackageMapPackages | null} packages an already-parsed `packages` object, used instead of reading `configFile`
 */

/** @typedef {(err: Error | null, packageMap?: PackageMap) => void} PackageMapCallback */

const PACKAGE_NAME_REGEXP = /^(@[^/]+\/)?[^/]+/;

/**
 * Resolves bare specifiers through a Node.js package map instead of walking
 * `node_modules`: the importing package's `dependencies` table names the
 * package id to use, and that entry's location is handed to the regular
 * resolution pipeline to finish the job (`exports`, `main`, extensions...).
 *
 * The importing package is taken from an explicit package id when the caller
 * propagates one (`context.packageId`, or `packageId` carried over from a
 * previous result) and located by path otherwise. Two situations are hard
 * errors rather than a miss, because guessing would silently resolve to the
 * wrong package: the importer sitting outside every mapped package, and
 * several package entries sharing the importer's location. A specifier that is
 * simply absent from `dependencies` is reported as unresolved, and no
 * `node_modules` fallback is attempted.
 * @experimental Package maps are stability 1 (experimental) in Node.js and are
 * only reachable there behind `--experimental-package-map`. This plugin tracks
 * that specification and may change with it, including in a patch release.
 */
module.exports = class PackageMapPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {PackageMapOptions} options package map options
	 * @param {boolean} symlinks whether the resolver resolves symlinks
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, options, symlinks, target) {
		this.source = source;
		this.options = options;
		this.symlinks = symlinks;
		this.target = target;
		/** @type {PackageMap | undefined} */
		this._packageMap = undefined;
		/** @type {PackageMapCallback[] | undefined} */
		this._pending = undefined;
	}

	/**
	 * Read and parse the configuration file once, queueing every request that
	 * arrives while the read is in flight so a cold start does not re-read the
	 * same file for each of them.
	 * @param {Resolver} resolver the resolver
	 * @param {ResolveContext} resolveContext resolve context
	 * @param {PackageMapCallback} callback callback
	 * @returns {void}
	 */
	_getPackageMap(resolver, resolveContext, callback) {
		const { configFile, packages } = this.options;

		if (configFile && resolveContext.fileDependencies) {
			resolveContext.fileDependencies.add(configFile);
		}

		if (this._packageMap !== undefined) {
			return callback(null, this._packageMap);
		}

		if (this._pending) {
			this._pending.push(callback);
			return;
		}
		this._pending = [callback];

		/**
		 * @param {Error | null} error error
		 * @param {PackageMap=} packageMap package map
		 * @returns {void}
		 */
		const finish = (error, packageMap) => {
			const pending = /** @type {PackageMapCallback[]} */ (this._pending);
			this._pending = undefined;
			for (const pendingCallback of pending) {
				pendingCallback(error, packageMap);
			}
		};

		// Package locations are matched against the paths the pipeline hands
		// over, and those have their symlinks resolved when `symlinks` is on.
		// Resolve the configuration file the same way so both sides are spelled
		// alike; with `symlinks` off both keep the symlinked spelling instead.
		this._resolveConfigFile(resolver, (realConfigFile) => {
			if (packages) {
				/** @type {PackageMap} */
				let packageMap;
				try {
					packageMap = parsePackageMap({ packages }, realConfigFile);
				} catch (err) {
					return finish(/** @type {Error} */ (err));
				}
				this._packageMap = packageMap;
				return finish(null, packageMap);
			}

			readJson(
				resolver.fileSystem,
				realConfigFile,
				{ stripComments: false },
				(err, content) => {
					/** @type {Error | null} */
					let error = err || null;
					/** @type {PackageMap | undefined} */
					let packageMap;

					if (!error) {
						try {
							packageMap = parsePackageMap(
								/** @type {import("./Resolver").JsonObject} */ (content),
								realConfigFile,
							);
							this._packageMap = packageMap;
						} catch (parseErr) {
							error = /** @type {Error} */ (parseErr);
						}
					}

					finish(error, packageMap);
				},
			);
		});
	}

	/**
	 * Hand back the configuration file path package locations resolve against:
	 * its real path when the resolver follows symlinks, and the path as given
	 * otherwise. A configuration file whose real path cannot be read (it may not
	 * exist, or the file system may not implement it) is used as-is, so the
	 * read below reports the problem.
	 * @param {Resolver} resolver the resolver
	 * @param {(configFile: string) => void} callback callback
	 * @returns {void}
	 */
	_resolveConfigFile(resolver, callback) {
		const { configFile } = this.options;
		const { realpath } = resolver.fileSystem;

		if (!this.symlinks || !realpath) return callback(configFile);

		realpath.call(resolver.fileSystem, configFile, (err, result) => {
			callback(err || !result ? configFile : String(result));
		});
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		/** @type {ResolveStepHook} */
		const target = resolver.ensureHook(this.target);
		resolver
			.getHook(this.source)
			.tapAsync("PackageMapPlugin", (request, resolveContext, callback) => {
				const req = request.request;
				if (!req) return callback();
				// Builtins are not affected by package maps.
				if (req.startsWith("node:")) return callback();

				const packageMatch = PACKAGE_NAME_REGEXP.exec(req);
				if (!packageMatch) return callback();

				const [packageName] = packageMatch;
				const innerRequest = `.${req.slice(packageName.length)}`;

				this._getPackageMap(resolver, resolveContext, (err, packageMap) => {
					if (err) return callback(err);

					const { packages } = /** @type {PackageMap} */ (packageMap);
					const issuerPath = request.path;
					// A package id may be any key of the `packages` object, the empty
					// string included, so distinguish "not provided" from falsy.
					const contextId =
						request.context &&
						/** @type {string | undefined} */ (request.context.packageId);
					const explicitId =
						request.packageId !== undefined ? request.packageId : contextId;

					/** @type {string} */
					let issuerId;

					if (explicitId !== undefined && explicitId !== null) {
						if (!packages.has(explicitId)) {
							return callback(
								createError(
									`Unknown package id "${explicitId}" for request "${req}"`,
									"ERR_PACKAGE_MAP_UNKNOWN_PACKAGE",
								),
							);
						}
						issuerId = explicitId;
					} else {
						const ids =
							issuerPath === false
								? []
								: findPackageIds(
										/** @type {PackageMap} */ (packageMap),
										issuerPath,
									);

						if (ids.length === 0) {
							return callback(
								createError(
									`Cannot resolve "${req}" from "${issuerPath}": the importing file is not inside any package of the package map`,
									"ERR_PACKAGE_MAP_EXTERNAL_FILE",
								),
							);
						}
						if (ids.length > 1) {
							return callback(
								createError(
									`Cannot resolve "${req}" from "${issuerPath}": the package ids ${ids
										.map((id) => `"${id}"`)
										.join(
											", ",
										)} share this location, so the importing package is ambiguous. Propagate the package id of the previous resolution to disambiguate.`,
									"ERR_PACKAGE_MAP_AMBIGUOUS_PACKAGE",
								),
							);
						}
						[issuerId] = ids;
					}

					const issuer =
						/** @type {import("./util/packageMap").PackageMapEntry} */ (
							packages.get(issuerId)
						);
					const targetId = issuer.dependencies.get(packageName);

					if (targetId === undefined) {
						if (resolveContext.log) {
							resolveContext.log(
								`"${packageName}" is not a dependency of package "${issuerId}" in the package map`,
							);
						}
						// Bail without a result: the package map is authoritative, so
						// there is no `node_modules` fallback to try.
						return callback(null, null);
					}

					const targetEntry =
						/** @type {import("./util/packageMap").PackageMapEntry} */ (
							packages.get(targetId)
						);

					/** @type {ResolveRequest} */
					const obj = {
						...request,
						path: targetEntry.path,
						request: innerRequest,
						packageId: targetId,
						fullySpecified: request.fullySpecified && innerRequest !== ".",
					};

					resolver.doResolve(
						target,
						obj,
						`resolved "${packageName}" to package "${targetId}" by the package map`,
						resolveContext,
						(resolveErr, result) => {
							if (resolveErr) return callback(resolveErr);
							if (result) return callback(null, result);
							// Skip alternatives
							return callback(null, null);
						},
					);
				});
			});
	}
};


/***/ }),

/***/ 40708:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/** @import Resolver, { ResolveRequest, ResolveStepHook } from "./Resolver.js" */

module.exports = class ParsePlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {Partial<ResolveRequest>} requestOptions request options
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, requestOptions, target) {
		this.source = source;
		this.requestOptions = requestOptions;
		this.target = target;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		const { requestOptions } = this;
		resolver
			.getHook(this.source)
			.tapAsync("ParsePlugin", (request, resolveContext, callback) => {
				const parsed = resolver.parse(/** @type {string} */ (request.request));
				/** @type {ResolveRequest} */
				// Single spread + direct field assignment instead of
				// `{ ...request, ...parsed, ...requestOptions }` — avoids
				// two extra property enumerations on every resolve.
				// Keep in sync with Resolver.parse() output shape.
				const obj = { ...request };
				obj.request = parsed.request;
				obj.query = parsed.query || request.query || "";
				obj.fragment = parsed.fragment || request.fragment || "";
				obj.module = parsed.module;
				obj.directory = parsed.directory;
				obj.file = parsed.file;
				obj.internal = parsed.internal;
				Object.assign(obj, requestOptions);
				if (parsed && resolveContext.log) {
					if (parsed.module) resolveContext.log("Parsed request is a module");
					if (parsed.directory) {
						resolveContext.log("Parsed request is a directory");
					}
				}
				// There is an edge-case where a request with # can be a path or a fragment -> try both
				if (obj.request && !obj.query && obj.fragment) {
					const directory = obj.fragment.endsWith("/");
					/** @type {ResolveRequest} */
					const alternative = {
						...obj,
						directory,
						request:
							obj.request +
							(obj.directory ? "/" : "") +
							(directory ? obj.fragment.slice(0, -1) : obj.fragment),
						fragment: "",
					};
					resolver.doResolve(
						target,
						alternative,
						null,
						resolveContext,
						(err, result) => {
							if (err) return callback(err);
							if (result) return callback(null, result);
							resolver.doResolve(target, obj, null, resolveContext, callback);
						},
					);
					return;
				}
				resolver.doResolve(target, obj, null, resolveContext, callback);
			});
	}
};


/***/ }),

/***/ 29489:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Maël Nison @arcanis
*/



/** @import Resolver, { ResolveStepHook, ResolveRequest } from "./Resolver.js" */
/**
 * @typedef {object} PnpApiImpl
 * @property {(packageName: string, issuer: string, options: { considerBuiltins: boolean }) => string | null} resolveToUnqualified resolve to unqualified
 */

module.exports = class PnpPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {PnpApiImpl} pnpApi pnpApi
	 * @param {string | ResolveStepHook} target target
	 * @param {string | ResolveStepHook} alternateTarget alternateTarget
	 */
	constructor(source, pnpApi, target, alternateTarget) {
		this.source = source;
		this.pnpApi = pnpApi;
		this.target = target;
		this.alternateTarget = alternateTarget;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		/** @type {ResolveStepHook} */
		const target = resolver.ensureHook(this.target);
		const alternateTarget = resolver.ensureHook(this.alternateTarget);
		resolver
			.getHook(this.source)
			.tapAsync("PnpPlugin", (request, resolveContext, callback) => {
				const req = request.request;
				if (!req) return callback();

				// The trailing slash indicates to PnP that this value is a folder rather than a file
				const issuer = `${request.path}/`;

				const packageMatch = /^(@[^/]+\/)?[^/]+/.exec(req);
				if (!packageMatch) return callback();

				const [packageName] = packageMatch;
				const innerRequest = `.${req.slice(packageName.length)}`;

				/** @type {string | undefined | null} */
				let resolution;
				/** @type {string | undefined | null} */
				let apiResolution;
				try {
					resolution = this.pnpApi.resolveToUnqualified(packageName, issuer, {
						considerBuiltins: false,
					});

					if (resolution !== null && resolveContext.fileDependencies) {
						apiResolution = this.pnpApi.resolveToUnqualified("pnpapi", issuer, {
							considerBuiltins: false,
						});
					}
				} catch (/** @type {unknown} */ error) {
					if (
						/** @type {Error & { code: string }} */
						(error).code === "MODULE_NOT_FOUND" &&
						/** @type {Error & { pnpCode: string }} */
						(error).pnpCode === "UNDECLARED_DEPENDENCY"
					) {
						// This is not a PnP managed dependency.
						// Try to continue resolving with our alternatives
						if (resolveContext.log) {
							resolveContext.log("request is not managed by the pnpapi");
							for (const line of /** @type {Error} */ (error).message.split(
								"\n",
							)) {
								if (line) resolveContext.log(`  ${line}`);
							}
						}
						return callback();
					}
					return callback(/** @type {Error} */ (error));
				}

				if (resolution === null) {
					// This is either not a PnP managed issuer or it's a Node builtin.
					// Resolve outside the `try`, so a throwing callback runs only once
					resolver.doResolve(
						alternateTarget,
						request,
						"issuer is not managed by a pnpapi",
						resolveContext,
						(err, result) => {
							if (err) return callback(err);
							if (result) return callback(null, result);
							// Skip alternatives
							return callback(null, null);
						},
					);
					return;
				}

				if (resolution === packageName) return callback();

				if (apiResolution && resolveContext.fileDependencies) {
					resolveContext.fileDependencies.add(apiResolution);
				}
				/** @type {ResolveRequest} */
				const obj = {
					...request,
					path: resolution,
					request: innerRequest,
					ignoreSymlinks: true,
					fullySpecified: request.fullySpecified && innerRequest !== ".",
				};
				resolver.doResolve(
					target,
					obj,
					`resolved by pnp to ${resolution}`,
					resolveContext,
					(err, result) => {
						if (err) return callback(err);
						if (result) return callback(null, result);
						// Skip alternatives
						return callback(null, null);
					},
				);
			});
	}
};


/***/ }),

/***/ 54376:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



const { AsyncSeriesBailHook, AsyncSeriesHook, SyncHook } = __webpack_require__(93850);
const createInnerContext = __webpack_require__(43697);
const { noteRecursion } = __webpack_require__(76158);
const { parseIdentifier } = __webpack_require__(25130);
const { nextTick } = __webpack_require__(61141);
const {
	PathType,
	createCachedBasename,
	createCachedDirname,
	createCachedJoin,
	getType,
	isFileURL,
	normalize,
	toPath,
} = __webpack_require__(72882);

/* eslint-disable jsdoc/check-alignment */
// TODO in the next major release use only `Promise.withResolvers()`
const _withResolvers =
	// eslint-disable-next-line n/no-unsupported-features/es-syntax
	Promise.withResolvers
		? /**
			 * @param {Resolver} self resolver
			 * @param {Context} context context information object
			 * @param {string | URL} path context path or a `file:` URL instance
			 * @param {string | URL} request request string or a `file:` URL instance
			 * @param {ResolveContext} resolveContext resolve context
			 * @returns {Promise<string | false>} result
			 */
			(self, context, path, request, resolveContext) => {
				// eslint-disable-next-line n/no-unsupported-features/es-syntax
				const { promise, resolve, reject } = Promise.withResolvers();
				self.resolve(context, path, request, resolveContext, (err, res) => {
					if (err) reject(err);
					else resolve(/** @type {string | false} */ (res));
				});
				return promise;
			}
		: /**
			 * @param {Resolver} self resolver
			 * @param {Context} context context information object
			 * @param {string | URL} path context path or a `file:` URL instance
			 * @param {string | URL} request request string or a `file:` URL instance
			 * @param {ResolveContext} resolveContext resolve context
			 * @returns {Promise<string | false>} result
			 */
			(self, context, path, request, resolveContext) =>
				new Promise((resolve, reject) => {
					self.resolve(context, path, request, resolveContext, (err, res) => {
						if (err) reject(err);
						else resolve(/** @type {string | false} */ (res));
					});
				});
/* eslint-enable jsdoc/check-alignment */

/** @import { CachedJoin, CachedDirname, CachedBasename } from "./util/path.js" */

/**
 * @typedef {object} JoinCacheEntry
 * @property {CachedJoin["fn"]} fn cached join function
 * @property {CachedJoin["cache"]} cache the underlying cache map
 */

/**
 * @typedef {object} DirnameCacheEntry
 * @property {CachedDirname["fn"]} fn cached dirname function
 * @property {CachedDirname["cache"]} cache the underlying cache map
 */

/**
 * @typedef {object} BasenameCacheEntry
 * @property {CachedBasename["fn"]} fn cached dirname function
 * @property {CachedBasename["cache"]} cache the underlying cache map
 */

/**
 * @typedef {object} PathCacheFunctions
 * @property {JoinCacheEntry} join cached join
 * @property {DirnameCacheEntry} dirname cached dirname
 * @property {BasenameCacheEntry} basename cached basename
 */

/** @type {WeakMap<FileSystem, PathCacheFunctions>} */
const _pathCacheByFs = new WeakMap();

const HASH_ESCAPE_RE = /#/g;

// Deep enough for about 60 alias hops; a sync resolve overflows the call
// stack at roughly 350-650 steps.
const MAX_STACK_DEPTH = 256;
// Resolves started from a synchronous callback nest on one stack: past this
// many, the next one waits for a fresh stack
const MAX_NESTED_RESOLVES = 8;
let nestedResolves = 0;
// Steps of all resolves on the stack: past this many, the next one waits too
const MAX_ACTIVE_STEPS = 128;
let activeSteps = 0;
// `resolveSync` needs every resolve it starts to finish before it returns
let syncResolves = 0;

/**
 * @param {Resolver} resolver resolver
 * @param {Context | string | URL} context context or context path
 * @param {string | URL | ResolveContext | ResolveCallback=} parent context path, resolve context or callback
 * @param {string | URL | ResolveContext | ResolveCallback=} specifier request, resolve context or callback
 * @param {ResolveContext | ResolveCallback=} resolveContext resolve context or callback
 * @param {ResolveCallback=} callback callback
 * @returns {void}
 */
const runResolve = (
	resolver,
	context,
	parent,
	specifier,
	resolveContext,
	callback,
) => {
	nestedResolves++;
	try {
		resolver._resolve(context, parent, specifier, resolveContext, callback);
	} finally {
		nestedResolves--;
	}
};

// A bit per hook name, so a step skips the stack walk when no ancestor ran
// the same hook. Names share bits past 31; a shared bit only costs a walk.
/** @type {Map<string | undefined, number>} */
const hookBits = new Map();
const STACK_BIT = Symbol("stackBit");

/**
 * @param {ResolveStepHook} hook hook
 * @returns {number} bit of the hook name
 */
const getHookBit = (hook) => {
	const withBit = /** @type {ResolveStepHook & { [STACK_BIT]?: number }} */ (
		hook
	);
	let bit = withBit[STACK_BIT];
	if (bit === undefined) {
		bit = hookBits.get(hook.name);
		if (bit === undefined) {
			bit = 1 << (hookBits.size % 31);
			hookBits.set(hook.name, bit);
		}
		withBit[STACK_BIT] = bit;
	}
	return bit;
};

/** @import { ResolveOptions } from "./ResolverFactory.js" */

/**
 * @typedef {object} KnownContext
 * @property {string[]=} environments environments
 * @property {string=} packageId package id of the importing file in the package map, propagated from a previous result to disambiguate package entries that share a location (`@experimental`, see the `packageMap` option)
 */

// eslint-disable-next-line jsdoc/reject-any-type
/** @typedef {KnownContext & Record<any, any>} Context */

/** @typedef {Error & { details?: string }} ErrorWithDetail */

/** @typedef {(err: ErrorWithDetail | null, res?: string | false, req?: ResolveRequest) => void} ResolveCallback */

/**
 * @typedef {object} PossibleFileSystemError
 * @property {string=} code code
 * @property {number=} errno number
 * @property {string=} path path
 * @property {string=} syscall syscall
 */

/**
 * @template T
 * @callback FileSystemCallback
 * @param {PossibleFileSystemError & Error | null} err
 * @param {T=} result
 */

/**
 * @typedef {string | Buffer | URL} PathLike
 */

/**
 * @typedef {PathLike | number} PathOrFileDescriptor
 */

/**
 * @typedef {object} ObjectEncodingOptions
 * @property {BufferEncoding | null | undefined=} encoding encoding
 */

/**
 * @typedef {ObjectEncodingOptions | BufferEncoding | undefined | null} EncodingOption
 */

/** @typedef {(err: NodeJS.ErrnoException | null, result?: string) => void} StringCallback */
/** @typedef {(err: NodeJS.ErrnoException | null, result?: Buffer) => void} BufferCallback */
/** @typedef {(err: NodeJS.ErrnoException | null, result?: (string | Buffer)) => void} StringOrBufferCallback */
/** @typedef {(err: NodeJS.ErrnoException | null, result?: IStats) => void} StatsCallback */
/** @typedef {(err: NodeJS.ErrnoException | null, result?: IBigIntStats) => void} BigIntStatsCallback */
/** @typedef {(err: NodeJS.ErrnoException | null, result?: (IStats | IBigIntStats)) => void} StatsOrBigIntStatsCallback */
/** @typedef {(err: NodeJS.ErrnoException | Error | null, result?: JsonObject) => void} ReadJsonCallback */

/**
 * @template T
 * @typedef {object} IStatsBase
 * @property {() => boolean} isFile is file
 * @property {() => boolean} isDirectory is directory
 * @property {() => boolean} isBlockDevice is block device
 * @property {() => boolean} isCharacterDevice is character device
 * @property {() => boolean} isSymbolicLink is symbolic link
 * @property {() => boolean} isFIFO is FIFO
 * @property {() => boolean} isSocket is socket
 * @property {T} dev dev
 * @property {T} ino ino
 * @property {T} mode mode
 * @property {T} nlink nlink
 * @property {T} uid uid
 * @property {T} gid gid
 * @property {T} rdev rdev
 * @property {T} size size
 * @property {T} blksize blksize
 * @property {T} blocks blocks
 * @property {T} atimeMs atime ms
 * @property {T} mtimeMs mtime ms
 * @property {T} ctimeMs ctime ms
 * @property {T} birthtimeMs birthtime ms
 * @property {Date} atime atime
 * @property {Date} mtime mtime
 * @property {Date} ctime ctime
 * @property {Date} birthtime birthtime
 */

/**
 * @typedef {IStatsBase<number>} IStats
 */

/**
 * @typedef {IStatsBase<bigint> & { atimeNs: bigint, mtimeNs: bigint, ctimeNs: bigint, birthtimeNs: bigint }} IBigIntStats
 */

/**
 * @template {string | Buffer} [T=string]
 * @typedef {object} Dirent
 * @property {() => boolean} isFile true when is file, otherwise false
 * @property {() => boolean} isDirectory true when is directory, otherwise false
 * @property {() => boolean} isBlockDevice true when is block device, otherwise false
 * @property {() => boolean} isCharacterDevice true when is character device, otherwise false
 * @property {() => boolean} isSymbolicLink true when is symbolic link, otherwise false
 * @property {() => boolean} isFIFO true when is FIFO, otherwise false
 * @property {() => boolean} isSocket true when is socket, otherwise false
 * @property {T} name name
 * @property {string} parentPath path
 * @property {string=} path path
 */

/**
 * @typedef {object} StatOptions
 * @property {(boolean | undefined)=} bigint need bigint values
 */

/**
 * @typedef {object} StatSyncOptions
 * @property {(boolean | undefined)=} bigint need bigint values
 * @property {(boolean | undefined)=} throwIfNoEntry throw if no entry
 */

/**
 * @typedef {{
 * (path: PathOrFileDescriptor, options: ({ encoding?: null | undefined, flag?: string | undefined } & import("events").Abortable) | undefined | null, callback: BufferCallback): void,
 * (path: PathOrFileDescriptor, options: ({ encoding: BufferEncoding, flag?: string | undefined } & import("events").Abortable) | BufferEncoding, callback: StringCallback): void,
 * (path: PathOrFileDescriptor, options: (ObjectEncodingOptions & { flag?: string | undefined } & import("events").Abortable) | BufferEncoding | undefined | null, callback: StringOrBufferCallback): void,
 * (path: PathOrFileDescriptor, callback: BufferCallback): void,
 * }} ReadFile
 */

/**
 * @typedef {"buffer" | { encoding: "buffer" }} BufferEncodingOption
 */

/**
 * @typedef {{
 * (path: PathOrFileDescriptor, options?: { encoding?: null | undefined, flag?: string | undefined } | null): Buffer,
 * (path: PathOrFileDescriptor, options: { encoding: BufferEncoding, flag?: string | undefined } | BufferEncoding): string,
 * (path: PathOrFileDescriptor, options: ObjectEncodingOptions & { flag?: string | undefined }): string | Buffer,
 * }} ReadFileSync
 */

/**
 * @typedef {{
 * (path: PathLike, options: { encoding: BufferEncoding | null, withFileTypes?: false | undefined, recursive?: boolean | undefined } | BufferEncoding | undefined | null, callback: (err: NodeJS.ErrnoException | null, files?: string[]) => void): void,
 * (path: PathLike, options: { encoding: "buffer", withFileTypes?: false | undefined, recursive?: boolean | undefined } | "buffer", callback: (err: NodeJS.ErrnoException | null, files?: Buffer[]) => void): void,
 * (path: PathLike, options: (ObjectEncodingOptions & { withFileTypes?: false | undefined, recursive?: boolean | undefined }) | BufferEncoding | undefined | null, callback: (err: NodeJS.ErrnoException | null, files?: string[] | Buffer[]) => void): void,
 * (path: PathLike, callback: (err: NodeJS.ErrnoException | null, files?: string[]) => void): void,
 * (path: PathLike, options: ObjectEncodingOptions & { withFileTypes: true, recursive?: boolean | undefined }, callback: (err: NodeJS.ErrnoException | null, files?: Dirent<string>[]) => void): void,
 * (path: PathLike, options: { encoding: "buffer", withFileTypes: true, recursive?: boolean | undefined }, callback: (err: NodeJS.ErrnoException | null, files: Dirent<Buffer>[]) => void): void,
 * }} Readdir
 */

/**
 * @typedef {{
 * (path: PathLike, options?: { encoding: BufferEncoding | null, withFileTypes?: false | undefined, recursive?: boolean | undefined } | BufferEncoding | null): string[],
 * (path: PathLike, options: { encoding: "buffer", withFileTypes?: false | undefined, recursive?: boolean | undefined } | "buffer"): Buffer[],
 * (path: PathLike, options?: (ObjectEncodingOptions & { withFileTypes?: false | undefined, recursive?: boolean | undefined }) | BufferEncoding | null): string[] | Buffer[],
 * (path: PathLike, options: ObjectEncodingOptions & { withFileTypes: true, recursive?: boolean | undefined }): Dirent[],
 * (path: PathLike, options: { encoding: "buffer", withFileTypes: true, recursive?: boolean | undefined }): Dirent<Buffer>[],
 * }} ReaddirSync
 */

/**
 * @typedef {(pathOrFileDescription: PathOrFileDescriptor, callback: ReadJsonCallback) => void} ReadJson
 */

/**
 * @typedef {(pathOrFileDescription: PathOrFileDescriptor) => JsonObject} ReadJsonSync
 */

/**
 * @typedef {{
 * (path: PathLike, options: EncodingOption, callback: StringCallback): void,
 * (path: PathLike, options: BufferEncodingOption, callback: BufferCallback): void,
 * (path: PathLike, options: EncodingOption, callback: StringOrBufferCallback): void,
 * (path: PathLike, callback: StringCallback): void,
 * }} Readlink
 */

/**
 * @typedef {{
 * (path: PathLike, options?: EncodingOption): string,
 * (path: PathLike, options: BufferEncodingOption): Buffer,
 * (path: PathLike, options?: EncodingOption): string | Buffer,
 * }} ReadlinkSync
 */

/**
 * @typedef {{
 * (path: PathLike, callback: StatsCallback): void,
 * (path: PathLike, options: (StatOptions & { bigint?: false | undefined }) | undefined, callback: StatsCallback): void,
 * (path: PathLike, options: StatOptions & { bigint: true }, callback: BigIntStatsCallback): void,
 * (path: PathLike, options: StatOptions | undefined, callback: StatsOrBigIntStatsCallback): void,
 * }} LStat
 */

/**
 * @typedef {{
 * (path: PathLike, options?: undefined): IStats,
 * (path: PathLike, options?: StatSyncOptions & { bigint?: false | undefined, throwIfNoEntry: false }): IStats | undefined,
 * (path: PathLike, options: StatSyncOptions & { bigint: true, throwIfNoEntry: false }): IBigIntStats | undefined,
 * (path: PathLike, options?: StatSyncOptions & { bigint?: false | undefined, throwIfNoEntry?: true | undefined }): IStats,
 * (path: PathLike, options: StatSyncOptions & { bigint: true, throwIfNoEntry?: true | undefined }): IBigIntStats,
 * (path: PathLike, options: StatSyncOptions & { bigint: boolean, throwIfNoEntry?: undefined }): IStats | IBigIntStats,
 * (path: PathLike, options?: StatSyncOptions): IStats | IBigIntStats | undefined,
 * }} LStatSync
 */

/**
 * @typedef {{
 * (path: PathLike, callback: StatsCallback): void,
 * (path: PathLike, options: (StatOptions & { bigint?: false | undefined }) | undefined, callback: StatsCallback): void,
 * (path: PathLike, options: StatOptions & { bigint: true }, callback: BigIntStatsCallback): void,
 * (path: PathLike, options: StatOptions | undefined, callback: StatsOrBigIntStatsCallback): void,
 * }} Stat
 */

/**
 * @typedef {{
 * (path: PathLike, options?: undefined): IStats,
 * (path: PathLike, options?: StatSyncOptions & { bigint?: false | undefined, throwIfNoEntry: false }): IStats | undefined,
 * (path: PathLike, options: StatSyncOptions & { bigint: true, throwIfNoEntry: false }): IBigIntStats | undefined,
 * (path: PathLike, options?: StatSyncOptions & { bigint?: false | undefined, throwIfNoEntry?: true | undefined }): IStats,
 * (path: PathLike, options: StatSyncOptions & { bigint: true, throwIfNoEntry?: true | undefined }): IBigIntStats,
 * (path: PathLike, options: StatSyncOptions & { bigint: boolean, throwIfNoEntry?: undefined }): IStats | IBigIntStats,
 * (path: PathLike, options?: StatSyncOptions): IStats | IBigIntStats | undefined,
 * }} StatSync
 */

/**
 * @typedef {{
 * (path: PathLike, options: EncodingOption, callback: StringCallback): void,
 * (path: PathLike, options: BufferEncodingOption, callback: BufferCallback): void,
 * (path: PathLike, options: EncodingOption, callback: StringOrBufferCallback): void,
 * (path: PathLike, callback: StringCallback): void,
 * }} RealPath
 */

/**
 * @typedef {{
 * (path: PathLike, options?: EncodingOption): string,
 * (path: PathLike, options: BufferEncodingOption): Buffer,
 * (path: PathLike, options?: EncodingOption): string | Buffer,
 * }} RealPathSync
 */

/**
 * @typedef {object} FileSystem
 * @property {ReadFile} readFile read file method
 * @property {Readdir} readdir readdir method
 * @property {ReadJson=} readJson read json method
 * @property {Readlink} readlink read link method
 * @property {LStat=} lstat lstat method
 * @property {Stat} stat stat method
 * @property {RealPath=} realpath realpath method
 */

/**
 * @typedef {object} SyncFileSystem
 * @property {ReadFileSync} readFileSync read file sync method
 * @property {ReaddirSync} readdirSync read dir sync method
 * @property {ReadJsonSync=} readJsonSync read json sync method
 * @property {ReadlinkSync} readlinkSync read link sync method
 * @property {LStatSync=} lstatSync lstat sync method
 * @property {StatSync} statSync stat sync method
 * @property {RealPathSync=} realpathSync real path sync method
 */

/**
 * @typedef {object} ParsedIdentifier
 * @property {string} request request
 * @property {string} query query
 * @property {string} fragment fragment
 * @property {boolean} directory is directory
 * @property {boolean} module is module
 * @property {boolean} file is file
 * @property {boolean} internal is internal
 */

/** @typedef {string | number | boolean | null} JsonPrimitive */
/** @typedef {JsonValue[]} JsonArray */
/** @typedef {JsonPrimitive | JsonObject | JsonArray} JsonValue */
/** @typedef {{ [Key in string]?: JsonValue | undefined }} JsonObject */

/**
 * @typedef {object} TsconfigPathsMap
 * @property {TsconfigPathsData} main main tsconfig paths data
 * @property {string} mainContext main tsconfig base URL (absolute path)
 * @property {{ [baseUrl: string]: TsconfigPathsData }} refs referenced tsconfig paths data mapped by baseUrl
 * @property {{ [context: string]: TsconfigPathsData }} allContexts all contexts (main + refs) for quick lookup
 * @property {string[]} contextList precomputed `Object.keys(allContexts)` — read-only; used on the `_selectPathsDataForContext` hot path
 * @property {Set<string>} fileDependencies file dependencies
 */

/**
 * @typedef {object} TsconfigPathsData
 * @property {import("./AliasUtils").CompiledAliasOptions} alias tsconfig file data
 * @property {string[]} modules tsconfig file data
 */

/**
 * @typedef {object} BaseResolveRequest
 * @property {string | false} path path
 * @property {Context=} context content
 * @property {string=} descriptionFilePath description file path
 * @property {string=} descriptionFileRoot description file root
 * @property {JsonObject=} descriptionFileData description file data
 * @property {TsconfigPathsMap | null | undefined=} tsconfigPathsMap tsconfig paths map
 * @property {string=} relativePath relative path
 * @property {boolean=} ignoreSymlinks true when need to ignore symlinks, otherwise false
 * @property {boolean=} fullySpecified true when full specified, otherwise false
 * @property {string=} packageId package id the request was resolved to in the package map, to be propagated to resolutions made from the resulting file (`@experimental`, see the `packageMap` option)
 * @property {string=} __innerRequest inner request for internal usage
 * @property {string=} __innerRequest_request inner request for internal usage
 * @property {string=} __innerRequest_relativePath inner relative path for internal usage
 * @property {{ blocked: boolean }=} __restrictionsMarker internal: shared marker `RestrictionsPlugin` flips when it filters out an existing target, letting `ExportsFieldPlugin` fall back instead of erroring
 */

/** @typedef {BaseResolveRequest & Partial<ParsedIdentifier>} ResolveRequest */

/**
 * @template T
 * @typedef {{ add: (item: T) => void }} WriteOnlySet
 */

/** @typedef {(request: ResolveRequest) => void} ResolveContextYield */

/**
 * Singly-linked stack entry that also exposes a Set-like API
 * (`has`, `size`, iteration). Each `doResolve` call prepends a new
 * `StackEntry` that points at the previous tip via `.parent`, so pushing
 * is O(1) in time and memory. Recursion detection walks the linked list
 * (O(n)) but the stack is typically shallow, so this is cheaper overall
 * than cloning a `Set` per call.
 */
class StackEntry {
	/**
	 * @param {ResolveStepHook} hook hook
	 * @param {ResolveRequest} request request
	 * @param {StackEntry=} parent previous tip
	 * @param {Set<string>=} preSeeded entries pre-seeded via the legacy `Set<string>` API
	 */
	constructor(hook, request, parent, preSeeded) {
		this.name = hook.name;
		this.path = request.path;
		this.request = request.request || "";
		this.query = request.query || "";
		this.fragment = request.fragment || "";
		this.directory = Boolean(request.directory);
		this.module = Boolean(request.module);
		/** @type {StackEntry | undefined} */
		this.parent = parent;
		/**
		 * Strings seeded by callers that still pass `stack: new Set([...])`.
		 * Propagated through the chain so deeper `doResolve` calls still see
		 * them during recursion checks. `undefined` in the common case so
		 * there is no extra work on the hot path.
		 * @type {Set<string> | undefined}
		 */
		this.preSeeded = preSeeded;
		/** @type {number} */
		this.depth = parent === undefined ? 1 : parent.depth + 1;
		/**
		 * First entry of the resolve, which keys its per-resolve state
		 * @type {StackEntry}
		 */
		this.root = parent === undefined ? this : parent.root;
		/**
		 * Bits of the hook names on the stack up to this entry
		 * @type {number}
		 */
		this.hookBits =
			parent === undefined
				? getHookBit(hook)
				: parent.hookBits | getHookBit(hook);
	}

	/**
	 * Walk the linked list looking for an entry with the same request shape.
	 * Set-compatible: callers that used `stack.has(entry)` keep working.
	 *
	 * NOTE: kept monomorphic on purpose. An earlier draft accepted a string
	 * query too (so pre-5.21 plugins keeping their own `Set<string>` of
	 * seen entries could probe the live stack with the formatted form),
	 * but adding the second shape regressed `doResolve`'s heap profile by
	 * ~1 MiB / 200 resolves on stack-churn — V8 keeps a polymorphic
	 * call-site state for `parent.has(stackEntry)` once `has` has two
	 * argument shapes. Plugins that need string membership can reach for
	 * `[...stack].find(e => e.includes(formattedString))` via the
	 * `String`-method proxies on `StackEntry` instead.
	 * @param {StackEntry} query entry to look for
	 * @returns {boolean} whether the stack already contains an equivalent entry
	 */
	has(query) {
		/** @type {StackEntry | undefined} */
		let node = this;
		while (node) {
			if (
				node.name === query.name &&
				node.path === query.path &&
				node.request === query.request &&
				node.query === query.query &&
				node.fragment === query.fragment &&
				node.directory === query.directory &&
				node.module === query.module
			) {
				return true;
			}
			node = node.parent;
		}
		return this.preSeeded !== undefined && this.preSeeded.has(query.toString());
	}

	/**
	 * Number of entries on the stack (oldest-to-newest length).
	 * @returns {number} size
	 */
	get size() {
		let count = this.preSeeded ? this.preSeeded.size : 0;
		/** @type {StackEntry | undefined} */
		let node = this;
		while (node) {
			count++;
			node = node.parent;
		}
		return count;
	}

	/**
	 * Iterate entries from oldest (root) to newest (tip), matching how a
	 * `Set` that was populated in insertion order would iterate. Pre-seeded
	 * legacy `Set<string>` entries come first so error-message output stays
	 * ordered oldest-to-newest.
	 *
	 * Yields each entry as its formatted `toString()` form. Plugins written
	 * against the pre-5.21 `Set<string>` shape — e.g.
	 * `[...resolveContext.stack].find(a => a.includes("module:"))` — keep
	 * working unchanged because each yielded value is a plain string with
	 * all of `String.prototype` available natively. Resolves that never
	 * iterate the stack pay nothing; iteration costs one `toString()`
	 * allocation per stack frame.
	 * @returns {IterableIterator<string>} iterator
	 */
	*[Symbol.iterator]() {
		if (this.preSeeded !== undefined) {
			for (const entry of this.preSeeded) yield entry;
		}
		/** @type {StackEntry[]} */
		const entries = [];
		/** @type {StackEntry | undefined} */
		let node = this;
		while (node) {
			entries.push(node);
			node = node.parent;
		}
		for (let i = entries.length - 1; i >= 0; i--) yield entries[i].toString();
	}

	/**
	 * Human-readable form used in recursion error messages, logs, and the
	 * iterator above. Not memoized: caching would require an extra slot on
	 * every `StackEntry`, which costs heap even on resolves that never look
	 * at the formatted form.
	 * @returns {string} formatted entry
	 */
	toString() {
		return `${this.name}: (${this.path}) ${this.request}${this.query}${
			this.fragment
		}${this.directory ? " directory" : ""}${this.module ? " module" : ""}`;
	}
}

/**
 * Resolve context
 * @typedef {object} ResolveContext
 * @property {WriteOnlySet<string>=} contextDependencies directories that was found on file system
 * @property {WriteOnlySet<string>=} fileDependencies files that was found on file system
 * @property {WriteOnlySet<string>=} missingDependencies dependencies that was not found on file system
 * @property {StackEntry | Set<string>=} stack tip of the resolver call stack (a singly-linked list with Set-like API). For instance, `resolve → parsedResolve → describedResolve`. Accepts a legacy `Set<string>` for back-compat with older callers; it is normalized internally without a hot-path branch.
 * @property {((str: string) => void)=} log log function
 * @property {ResolveContextYield=} yield yield result, if provided plugins can return several results
 */

/** @typedef {AsyncSeriesBailHook<[ResolveRequest, ResolveContext], ResolveRequest | null>} ResolveStepHook */

/**
 * @typedef {object} KnownHooks
 * @property {SyncHook<[ResolveStepHook, ResolveRequest], void>} resolveStep resolve step hook
 * @property {SyncHook<[ResolveRequest, Error]>} noResolve no resolve hook
 * @property {ResolveStepHook} resolve resolve hook
 * @property {AsyncSeriesHook<[ResolveRequest, ResolveContext]>} result result hook
 */

/**
 * @typedef {{ [key: string]: ResolveStepHook }} EnsuredHooks
 */

/**
 * @param {string} str input string
 * @returns {string} in camel case
 */
function toCamelCase(str) {
	return str.replace(/-([a-z])/g, (str) => str.slice(1).toUpperCase());
}

class Resolver {
	/**
	 * @param {ResolveStepHook} hook hook
	 * @param {ResolveRequest} request request
	 * @param {StackEntry=} parent previous tip of the stack
	 * @param {Set<string>=} preSeeded entries pre-seeded via the legacy `Set<string>` API
	 * @returns {StackEntry} stack entry
	 */
	static createStackEntry(hook, request, parent, preSeeded) {
		return new StackEntry(hook, request, parent, preSeeded);
	}

	/**
	 * @param {FileSystem} fileSystem a filesystem
	 * @param {ResolveOptions} options options
	 */
	constructor(fileSystem, options) {
		/** @type {FileSystem} */
		this.fileSystem = fileSystem;
		/** @type {ResolveOptions} */
		this.options = options;
		let pathCache = _pathCacheByFs.get(fileSystem);
		if (!pathCache) {
			pathCache = {
				join: createCachedJoin(),
				dirname: createCachedDirname(),
				basename: createCachedBasename(),
			};
			_pathCacheByFs.set(fileSystem, pathCache);
		}
		/** @type {PathCacheFunctions} */
		this.pathCache = pathCache;
		/** @type {KnownHooks} */
		this.hooks = {
			resolveStep: new SyncHook(["hook", "request"], "resolveStep"),
			noResolve: new SyncHook(["request", "error"], "noResolve"),
			resolve: new AsyncSeriesBailHook(
				["request", "resolveContext"],
				"resolve",
			),
			result: new AsyncSeriesHook(["result", "resolveContext"], "result"),
		};
	}

	/**
	 * @param {string | ResolveStepHook} name hook name or hook itself
	 * @returns {ResolveStepHook} the hook
	 */
	ensureHook(name) {
		if (typeof name !== "string") {
			return name;
		}
		name = toCamelCase(name);
		if (name.startsWith("before")) {
			return /** @type {ResolveStepHook} */ (
				this.ensureHook(name[6].toLowerCase() + name.slice(7)).withOptions({
					stage: -10,
				})
			);
		}
		if (name.startsWith("after")) {
			return /** @type {ResolveStepHook} */ (
				this.ensureHook(name[5].toLowerCase() + name.slice(6)).withOptions({
					stage: 10,
				})
			);
		}
		/** @type {ResolveStepHook} */
		const hook = /** @type {KnownHooks & EnsuredHooks} */ (this.hooks)[name];
		if (!hook) {
			/** @type {KnownHooks & EnsuredHooks} */
			(this.hooks)[name] = new AsyncSeriesBailHook(
				["request", "resolveContext"],
				name,
			);

			return /** @type {KnownHooks & EnsuredHooks} */ (this.hooks)[name];
		}
		return hook;
	}

	/**
	 * @param {string | ResolveStepHook} name hook name or hook itself
	 * @returns {ResolveStepHook} the hook
	 */
	getHook(name) {
		if (typeof name !== "string") {
			return name;
		}
		name = toCamelCase(name);
		if (name.startsWith("before")) {
			return /** @type {ResolveStepHook} */ (
				this.getHook(name[6].toLowerCase() + name.slice(7)).withOptions({
					stage: -10,
				})
			);
		}
		if (name.startsWith("after")) {
			return /** @type {ResolveStepHook} */ (
				this.getHook(name[5].toLowerCase() + name.slice(6)).withOptions({
					stage: 10,
				})
			);
		}
		/** @type {ResolveStepHook} */
		const hook = /** @type {KnownHooks & EnsuredHooks} */ (this.hooks)[name];
		if (!hook) {
			throw new Error(`Hook ${name} doesn't exist`);
		}
		return hook;
	}

	/**
	 * @overload
	 * @param {string | URL} parent context path or a `file:` URL
	 * @param {string | URL} specifier request string or a `file:` URL
	 * @param {ResolveContext=} resolveContext resolve context
	 * @returns {string | false} result
	 */
	/**
	 * @overload
	 * @param {Context} context context information object
	 * @param {string | URL} parent context path or a `file:` URL
	 * @param {string | URL} specifier request string or a `file:` URL
	 * @param {ResolveContext=} resolveContext resolve context
	 * @returns {string | false} result
	 */
	/**
	 * @param {Context | string | URL} context context information object, or the context path (a path or a `file:` URL) when no context is provided
	 * @param {string | URL | ResolveContext=} parent context path (a path or a `file:` URL) or resolve context when no context is provided
	 * @param {string | URL | ResolveContext=} specifier request string (or a `file:` URL) or resolve context when no context is provided
	 * @param {ResolveContext=} resolveContext resolve context
	 * @returns {string | false} result
	 */
	resolveSync(context, parent, specifier, resolveContext) {
		/** @type {Error | null | undefined} */
		let err;
		/** @type {string | false | undefined} */
		let result;
		let sync = false;
		syncResolves++;
		try {
			// `|| {}` so the underlying `resolve()` hits its 5-arg fast path
			// (skips the overload-shifting prologue) regardless of whether the
			// caller supplied a resolveContext.
			this.resolve(
				/** @type {Context} */ (context),
				/** @type {string} */ (parent),
				/** @type {string} */ (specifier),
				// A `URL` parent with no context is an object too: leave the slot
				// empty so `resolve()` shifts the arguments instead of taking the
				// fast path with the URL as the context.
				context instanceof URL
					? /** @type {ResolveContext} */ (resolveContext)
					: /** @type {ResolveContext} */ (resolveContext) || {},
				(_err, r) => {
					err = _err;
					result = r;
					sync = true;
				},
			);
		} finally {
			syncResolves--;
		}
		if (!sync) {
			throw new Error(
				"Cannot 'resolveSync' because the fileSystem is not sync. Use 'resolve'!",
			);
		}
		if (err) throw err;
		if (result === undefined) throw new Error("No result");
		return result;
	}

	/**
	 * @overload
	 * @param {string | URL} parent context path or a `file:` URL
	 * @param {string | URL} specifier request string or a `file:` URL
	 * @param {ResolveContext=} resolveContext resolve context
	 * @returns {Promise<string | false>} result
	 */
	/**
	 * @overload
	 * @param {Context} context context information object
	 * @param {string | URL} parent context path or a `file:` URL
	 * @param {string | URL} specifier request string or a `file:` URL
	 * @param {ResolveContext=} resolveContext resolve context
	 * @returns {Promise<string | false>} result
	 */
	/**
	 * @param {Context | string | URL} context context information object, or the context path (a path or a `file:` URL) when no context is provided
	 * @param {string | URL | ResolveContext=} parent context path (a path or a `file:` URL) or resolve context when no context is provided
	 * @param {string | URL | ResolveContext=} specifier request string (or a `file:` URL) or resolve context when no context is provided
	 * @param {ResolveContext=} resolveContext resolve context
	 * @returns {Promise<string | false>} result
	 */
	resolvePromise(context, parent, specifier, resolveContext) {
		// `|| {}` ensures the 5-arg fast path inside `resolve()` is reached
		// even when the caller doesn't pass a resolveContext.
		return _withResolvers(
			this,
			/** @type {Context} */ (context),
			/** @type {string} */ (parent),
			/** @type {string} */ (specifier),
			// See `resolveSync`: a `URL` parent with no context needs the shift.
			context instanceof URL
				? /** @type {ResolveContext} */ (resolveContext)
				: /** @type {ResolveContext} */ (resolveContext) || {},
		);
	}

	/**
	 * @overload
	 * @param {string | URL} parent context path or a `file:` URL
	 * @param {string | URL} specifier request string or a `file:` URL
	 * @param {ResolveCallback} callback callback function
	 * @returns {void}
	 */
	/**
	 * @overload
	 * @param {string | URL} parent context path or a `file:` URL
	 * @param {string | URL} specifier request string or a `file:` URL
	 * @param {ResolveContext} resolveContext resolve context
	 * @param {ResolveCallback} callback callback function
	 * @returns {void}
	 */
	/**
	 * @overload
	 * @param {Context} context context information object
	 * @param {string | URL} parent context path or a `file:` URL
	 * @param {string | URL} specifier request string or a `file:` URL
	 * @param {ResolveCallback} callback callback function
	 * @returns {void}
	 */
	/**
	 * @overload
	 * @param {Context} context context information object
	 * @param {string | URL} parent context path or a `file:` URL
	 * @param {string | URL} specifier request string or a `file:` URL
	 * @param {ResolveContext} resolveContext resolve context
	 * @param {ResolveCallback} callback callback function
	 * @returns {void}
	 */
	/**
	 * @param {Context | string | URL} context context information object, or the context path (a path or a `file:` URL) when no context is provided
	 * @param {string | URL | ResolveContext | ResolveCallback=} parent context path (a path or a `file:` URL) or (when no context) resolve context or callback
	 * @param {string | URL | ResolveContext | ResolveCallback=} specifier request string (or a `file:` URL) or (when no context) resolve context or callback
	 * @param {ResolveContext | ResolveCallback=} resolveContext resolve context or callback when no resolve context is provided
	 * @param {ResolveCallback=} callback callback function
	 * @returns {void}
	 */
	resolve(context, parent, specifier, resolveContext, callback) {
		if (
			(nestedResolves >= MAX_NESTED_RESOLVES ||
				activeSteps >= MAX_ACTIVE_STEPS) &&
			syncResolves === 0 &&
			(typeof callback === "function" ||
				typeof resolveContext === "function" ||
				typeof specifier === "function")
		) {
			nextTick(
				runResolve,
				this,
				context,
				parent,
				specifier,
				resolveContext,
				callback,
			);
			return;
		}
		runResolve(this, context, parent, specifier, resolveContext, callback);
	}

	/**
	 * @param {Context | string | URL} context context information object, or the context path (a path or a `file:` URL) when no context is provided
	 * @param {string | URL | ResolveContext | ResolveCallback=} parent context path (a path or a `file:` URL) or (when no context) resolve context or callback
	 * @param {string | URL | ResolveContext | ResolveCallback=} specifier request string (or a `file:` URL) or (when no context) resolve context or callback
	 * @param {ResolveContext | ResolveCallback=} resolveContext resolve context or callback when no resolve context is provided
	 * @param {ResolveCallback=} callback callback function
	 * @returns {void}
	 */
	_resolve(context, parent, specifier, resolveContext, callback) {
		// Fast path for the common 5-arg call (`resolver.resolve(ctx, from,
		// req, resolveCtx, cb)`) — every call from `resolveSync` /
		// `resolvePromise` plus the vast majority of direct API callers.
		// PR #536 added runtime overload-shifting to support optional
		// `context` / `resolveContext`; that adds several `typeof` checks
		// per resolve which show up as a measurable instruction-count
		// regression on every benchmark that calls into this method. Skip
		// the shifting entirely when all 5 args are already well-typed.
		if (
			typeof callback === "function" &&
			typeof context === "object" &&
			context !== null &&
			typeof resolveContext === "object" &&
			resolveContext !== null
		) {
			// proceed straight to per-arg validation below
		} else {
			// Slow path: shift positional args based on what was supplied.
			// Shift when context is omitted (first positional arg is the parent,
			// either a path or a `file:` URL).
			if (typeof context === "string" || context instanceof URL) {
				// Keep an already-supplied callback (resolveSync / resolvePromise
				// always pass one in the 5th position).
				if (typeof callback !== "function") {
					callback = /** @type {ResolveCallback | undefined} */ (
						resolveContext
					);
				}
				resolveContext =
					/** @type {ResolveContext | ResolveCallback | undefined} */ (
						specifier
					);
				specifier = /** @type {string} */ (parent);
				parent = context;
				context = {};
			}
			// 4-arg form: the resolveContext slot holds the callback.
			if (typeof resolveContext === "function") {
				callback = resolveContext;
				resolveContext = {};
			} else if (!resolveContext || typeof resolveContext !== "object") {
				resolveContext = {};
			}
			if (typeof callback !== "function") {
				throw new TypeError("callback argument is not a function");
			}
			if (!context || typeof context !== "object") {
				context = {};
			}
		}
		// Accept `file:` URLs for parent/specifier, converting to a filesystem
		// path (mirrors the URL support in resolve options). The `instanceof`
		// check sits on the error branch and `isFileURL` reads one character of
		// a path, so the common string case stays cheap on this hot path.
		// A `file:` specifier string needs nothing here — `parseIdentifier`
		// converts it once the request is parsed.
		if (typeof parent !== "string" && !(parent instanceof URL)) {
			return callback(new Error("path argument is not a string"));
		}
		if (typeof specifier !== "string" && !(specifier instanceof URL)) {
			return callback(new Error("request argument is not a string"));
		}
		// `toPath` throws on an invalid `file:` URL (an encoded separator, a
		// host off Windows): a failed resolve. Only the conversion is in the
		// try, so a throwing callback is not called twice.
		try {
			if (typeof parent !== "string" || isFileURL(parent)) {
				parent = toPath(parent);
			}
			if (typeof specifier !== "string") specifier = toPath(specifier);
		} catch (/** @type {unknown} */ err) {
			return callback(/** @type {Error} */ (err));
		}

		/** @type {ResolveRequest} */
		const obj = {
			context,
			path: parent,
			request: specifier,
		};

		/** @type {ResolveContextYield | undefined} */
		let yield_;
		let yieldCalled = false;
		/** @type {ResolveContextYield | undefined} */
		let finishYield;
		if (typeof resolveContext.yield === "function") {
			const old = resolveContext.yield;
			/**
			 * @param {ResolveRequest} obj object
			 */
			yield_ = (obj) => {
				old(obj);
				yieldCalled = true;
			};
			/**
			 * @param {ResolveRequest} result result
			 * @returns {void}
			 */
			finishYield = (result) => {
				if (result) {
					/** @type {ResolveContextYield} */ (yield_)(result);
				}
				callback(null);
			};
		}

		/**
		 * @param {ResolveRequest} result result
		 * @returns {void}
		 */
		const finishResolved = (result) => {
			const resultPath = result.path;
			if (resultPath === false) return callback(null, false, result);
			const escapedPath = resultPath.includes("#")
				? resultPath.replace(HASH_ESCAPE_RE, "\0#")
				: resultPath;
			const resultQuery = result.query;
			let escapedQuery;
			if (resultQuery) {
				escapedQuery = resultQuery.includes("#")
					? resultQuery.replace(HASH_ESCAPE_RE, "\0#")
					: resultQuery;
			} else {
				escapedQuery = "";
			}
			return callback(
				null,
				`${escapedPath}${escapedQuery}${result.fragment || ""}`,
				result,
			);
		};

		/**
		 * @param {string} message resolve message
		 * @param {string[]} log logs
		 * @returns {void}
		 */
		const finishWithoutResolve = (message, log) => {
			/**
			 * @type {ErrorWithDetail}
			 */
			const error = new Error(`Can't ${message}`);
			error.details = log.join("\n");
			this.hooks.noResolve.call(obj, error);
			return callback(error);
		};

		if (resolveContext.log) {
			const message = `resolve '${specifier}' in '${parent}'`;
			// We need log anyway to capture it in case of an error
			const parentLog = resolveContext.log;
			/** @type {string[]} */
			const log = [];
			return this.doResolve(
				this.hooks.resolve,
				obj,
				message,
				{
					log: (msg) => {
						parentLog(msg);
						log.push(msg);
					},
					yield: yield_,
					fileDependencies: resolveContext.fileDependencies,
					contextDependencies: resolveContext.contextDependencies,
					missingDependencies: resolveContext.missingDependencies,
					stack: resolveContext.stack,
				},
				(err, result) => {
					if (err) return callback(err);

					if (yieldCalled || (result && yield_)) {
						return /** @type {ResolveContextYield} */ (finishYield)(
							/** @type {ResolveRequest} */ (result),
						);
					}

					if (result) return finishResolved(result);

					return finishWithoutResolve(message, log);
				},
			);
		}
		// Try to resolve assuming there is no error
		// We don't log stuff in this case
		// When there is no yield wrapper, the caller's resolveContext can
		// be passed directly — its `log` is already falsy (we are in the
		// !log branch) and `yield` is undefined, so a fresh wrapper would
		// be an identical copy.
		const rc = yield_
			? {
					log: undefined,
					yield: yield_,
					fileDependencies: resolveContext.fileDependencies,
					contextDependencies: resolveContext.contextDependencies,
					missingDependencies: resolveContext.missingDependencies,
					stack: resolveContext.stack,
				}
			: resolveContext;
		return this.doResolve(this.hooks.resolve, obj, null, rc, (err, result) => {
			if (err) return callback(err);

			if (yieldCalled || (result && yield_)) {
				return /** @type {ResolveContextYield} */ (finishYield)(
					/** @type {ResolveRequest} */ (result),
				);
			}

			if (result) return finishResolved(result);

			// log is missing for the error details
			// so we redo the resolving for the log info
			// this is more expensive to the success case
			// is assumed by default
			const message = `resolve '${specifier}' in '${parent}'`;
			/** @type {string[]} */
			const log = [];

			return this.doResolve(
				this.hooks.resolve,
				obj,
				message,
				{
					log: (msg) => log.push(msg),
					yield: yield_,
					stack: resolveContext.stack,
				},
				(err, result) => {
					if (err) return callback(err);

					// In a case that there is a race condition and yield will be called
					if (yieldCalled || (result && yield_)) {
						return /** @type {ResolveContextYield} */ (finishYield)(
							/** @type {ResolveRequest} */ (result),
						);
					}

					return finishWithoutResolve(message, log);
				},
			);
		});
	}

	/**
	 * @param {ResolveStepHook} hook hook
	 * @param {ResolveRequest} request request
	 * @param {null | string} message string
	 * @param {ResolveContext} resolveContext resolver context
	 * @param {(err?: null | Error, result?: ResolveRequest) => void} callback callback
	 * @returns {void}
	 */
	doResolve(hook, request, message, resolveContext, callback) {
		const rawStack = resolveContext.stack;
		/** @type {StackEntry | undefined} */
		let parent;
		/** @type {Set<string> | undefined} */
		let preSeeded;
		if (rawStack instanceof StackEntry) {
			parent = rawStack;
			preSeeded = rawStack.preSeeded;
		} else if (rawStack) {
			// TODO in the next major remove `Set<string>` support in favor of `StackEntry`
			// Legacy `stack: new Set<string>()` API: don't link the Set into
			// the parent chain (it would pollute iteration and field-compare
			// walks). Carry the strings on the StackEntry itself instead so
			// deeper `doResolve` calls keep seeing pre-seeded entries.
			preSeeded = /** @type {Set<string>} */ (rawStack);
		}
		// Prepend a new linked-list node. O(1) allocation, no Set clone.
		const stackEntry = Resolver.createStackEntry(
			hook,
			request,
			parent,
			preSeeded,
		);

		// When `parent` exists, its `has()` already consults `preSeeded`
		// (inherited from the same chain), so we only need the direct Set
		// lookup on the very first `doResolve` call (no parent yet).
		// A chain that keeps changing the request (e.g. `a -> x/a`, `x -> a`)
		// never repeats an entry, so the depth limit stops it instead.
		const tooDeep = stackEntry.depth > MAX_STACK_DEPTH;
		if (
			tooDeep ||
			// Only an ancestor that ran the same hook can be the same step
			(parent !== undefined && stackEntry.hookBits === parent.hookBits
				? parent.has(stackEntry)
				: preSeeded !== undefined && preSeeded.has(stackEntry.toString()))
		) {
			/**
			 * Prevent recursion
			 * @type {Error & { recursion?: boolean }}
			 */
			const recursionError = new Error(
				`Recursion in resolving${
					tooDeep ? ` (more than ${MAX_STACK_DEPTH} steps)` : ""
				}\nStack:\n  ${[...stackEntry].join("\n  ")}`,
			);
			recursionError.recursion = true;
			// A failure that ran into this depends on the stack above it
			noteRecursion(stackEntry, tooDeep);
			if (resolveContext.log) {
				resolveContext.log("abort resolving because of recursion");
			}
			return callback(recursionError);
		}
		this.hooks.resolveStep.call(hook, request);

		if (hook.isUsed()) {
			// No-log fast path: when the context was created internally
			// (stack is already a StackEntry from a prior doResolve), we
			// can mutate stack in-place and restore it in the callback,
			// avoiding the createInnerContext allocation entirely.
			if (!resolveContext.log && rawStack instanceof StackEntry) {
				resolveContext.stack = stackEntry;
				activeSteps++;
				try {
					return hook.callAsync(request, resolveContext, (err, result) => {
						resolveContext.stack = rawStack;
						if (err) return callback(err);
						if (result) return callback(null, result);
						callback();
					});
				} finally {
					activeSteps--;
				}
			}
			const innerContext = createInnerContext(
				resolveContext,
				stackEntry,
				message,
			);
			activeSteps++;
			try {
				return hook.callAsync(request, innerContext, (err, result) => {
					if (err) return callback(err);
					if (result) return callback(null, result);
					callback();
				});
			} finally {
				activeSteps--;
			}
		}
		callback();
	}

	/**
	 * @param {string} identifier identifier
	 * @returns {ParsedIdentifier} parsed identifier
	 */
	parse(identifier) {
		/** @type {ParsedIdentifier} */
		const part = {
			request: "",
			query: "",
			fragment: "",
			module: false,
			directory: false,
			file: false,
			internal: false,
		};

		const parsedIdentifier = parseIdentifier(identifier);

		if (!parsedIdentifier) return part;

		[part.request, part.query, part.fragment] = parsedIdentifier;

		if (part.request.length > 0) {
			// `getType` looks at the prefix of its input and the prefix is
			// identical between `identifier` and `part.request` in every
			// non-`\0`-escape case (slicing off `?query` / `#fragment` doesn't
			// touch the head). `parseIdentifier`'s common fast path returns
			// the same `identifier` reference as `parsedIdentifier[0]`, so a
			// pointer-equality check detects the case where we can compute
			// `getType` once and use it for both `module` and `internal`. The
			// `\0#…` escape path produces a fresh `part.request` and falls
			// through to the second `getType(identifier)` call to preserve
			// the original `internal` flag.
			const requestType = getType(part.request);
			part.module = requestType === PathType.Normal;
			part.internal =
				(identifier === part.request ? requestType : getType(identifier)) ===
				PathType.Internal;
			// `isDirectory` is just `endsWith("/")` — inline so `parse()`
			// doesn't pay for the extra method dispatch on every resolve.
			part.directory = part.request.endsWith("/");
			if (part.directory) {
				part.request = part.request.slice(0, -1);
			}
		}

		return part;
	}

	/**
	 * @param {string} path path
	 * @returns {boolean} true, if the path is a module
	 */
	isModule(path) {
		return getType(path) === PathType.Normal;
	}

	/**
	 * @param {string} path path
	 * @returns {boolean} true, if the path is private
	 */
	isPrivate(path) {
		return getType(path) === PathType.Internal;
	}

	/**
	 * @param {string} path a path
	 * @returns {boolean} true, if the path is a directory path
	 */
	isDirectory(path) {
		return path.endsWith("/");
	}

	/**
	 * @param {string} path path
	 * @returns {string} normalized path
	 */
	normalize(path) {
		return normalize(path);
	}

	/**
	 * @param {string} path path
	 * @param {string} request request
	 * @returns {string} joined path
	 */
	join(path, request) {
		return this.pathCache.join.fn(path, request);
	}

	/**
	 * @param {string} path path
	 * @returns {string} parent directory
	 */
	dirname(path) {
		return this.pathCache.dirname.fn(path);
	}

	/**
	 * @param {string} path the path to evaluate
	 * @param {string=} suffix an extension to remove from the result
	 * @returns {string} the last portion of a path
	 */
	basename(path, suffix) {
		return this.pathCache.basename.fn(path, suffix);
	}
}

module.exports = Resolver;


/***/ }),

/***/ 35308:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



const AliasFieldPlugin = __webpack_require__(79033);
const AliasPlugin = __webpack_require__(84283);
const AppendPlugin = __webpack_require__(40449);
const ConditionalPlugin = __webpack_require__(64319);
const DescriptionFilePlugin = __webpack_require__(92187);
const DirectoryExistsPlugin = __webpack_require__(7184);
const ExportsFieldPlugin = __webpack_require__(92684);
const ExtensionAliasPlugin = __webpack_require__(33514);
const FileExistsPlugin = __webpack_require__(1591);
const ImportsFieldPlugin = __webpack_require__(48483);
const JoinRequestPartPlugin = __webpack_require__(34347);
const JoinRequestPlugin = __webpack_require__(45714);
const MainFieldPlugin = __webpack_require__(91524);
const ModulesInHierarchicalDirectoriesPlugin = __webpack_require__(96171);
const ModulesInRootPlugin = __webpack_require__(25885);
const NextPlugin = __webpack_require__(96560);
const PackageMapPlugin = __webpack_require__(64255);
const ParsePlugin = __webpack_require__(40708);
const PnpPlugin = __webpack_require__(29489);
const Resolver = __webpack_require__(54376);
const RestrictionsPlugin = __webpack_require__(22742);
const ResultPlugin = __webpack_require__(86076);
const RootsPlugin = __webpack_require__(73046);
const SelfReferencePlugin = __webpack_require__(89356);
const SymlinkPlugin = __webpack_require__(39244);
const SyncAsyncFileSystemDecorator = __webpack_require__(51253);
const TryNextPlugin = __webpack_require__(32263);
const TsconfigPathsPlugin = __webpack_require__(81246);
const UnsafeCachePlugin = __webpack_require__(50103);
const UseFilePlugin = __webpack_require__(87622);
const { getCwd, isPnp } = __webpack_require__(61141);
const { PathType, getType, join, toPath } = __webpack_require__(72882);

/** @import { AliasOption as AliasOptionEntry } from "./AliasPlugin.js" */
/** @import { ExtensionAliasOption } from "./ExtensionAliasPlugin.js" */
/** @import { PackageMapOptions } from "./PackageMapPlugin.js" */
/** @import { PackageMapPackages } from "./util/packageMap.js" */
/** @import { PnpApiImpl as PnpApi } from "./PnpPlugin.js" */
/** @import { EnsuredHooks, FileSystem, KnownHooks, ResolveRequest, SyncFileSystem } from "./Resolver.js" */
/** @import { Cache } from "./UnsafeCachePlugin.js" */

/** @typedef {string | string[] | false} AliasOptionNewRequest */
/** @typedef {{ [k: string]: AliasOptionNewRequest }} AliasOptions */
/** @typedef {string | URL | (string | URL)[] | false} UserAliasOptionNewRequest */
/** @typedef {{ [k: string]: UserAliasOptionNewRequest }} UserAliasOptions */
/** @typedef {{ alias: UserAliasOptionNewRequest, name: string, onlyModule?: boolean }} UserAliasOptionEntry */
/** @typedef {{ [k: string]: string | string[] }} ExtensionAliasOptions */
/** @typedef {false | 0 | "" | null | undefined} Falsy */
/** @typedef {{ apply: (resolver: Resolver) => void } | ((this: Resolver, resolver: Resolver) => void) | Falsy} Plugin */

/**
 * @typedef {object} TsconfigOptions
 * @property {string=} configFile A relative path to the tsconfig file based on cwd, or an absolute path of tsconfig file
 * @property {string[] | "auto"=} references References to other tsconfig files. 'auto' inherits from TypeScript config, or an array of relative/absolute paths
 * @property {string=} baseUrl Override baseUrl from tsconfig.json. If provided, this value will be used instead of the baseUrl in the tsconfig file
 */

/**
 * @typedef {object} UserTsconfigOptions
 * @property {(string | URL)=} configFile A path, or `file:` URL, pointing at the tsconfig file
 * @property {((string | URL)[] | "auto")=} references References to other tsconfig files. 'auto' inherits from TypeScript config, or an array of relative/absolute paths or `file:` URLs
 * @property {(string | URL)=} baseUrl Override baseUrl from tsconfig.json with a path or `file:` URL
 */

/**
 * A Node.js package map (https://nodejs.org/api/packages.html#package-maps),
 * either as the path of the configuration file or as its already-parsed
 * contents.
 * @experimental Package maps are stability 1 (experimental) in Node.js and are
 * only reachable there behind `--experimental-package-map`. This option tracks
 * that specification and may change with it, including in a patch release.
 * @typedef {object} UserPackageMapOptions
 * @property {(string | URL)=} configFile A path, or `file:` `URL` instance, pointing at the package map file. Required together with `packages`, whose relative `url` values are resolved against it
 * @property {PackageMapPackages=} packages An already-parsed `packages` object, used instead of reading `configFile` from disk
 */

/**
 * @typedef {object} UserResolveOptions
 * @property {(UserAliasOptions | UserAliasOptionEntry[])=} alias A list of module alias configurations or an object which maps key to value
 * @property {(UserAliasOptions | UserAliasOptionEntry[])=} fallback A list of module alias configurations or an object which maps key to value, applied only after modules option
 * @property {ExtensionAliasOptions=} extensionAlias An object which maps extension to extension aliases
 * @property {boolean=} extensionAliasForExports Also apply `extensionAlias` to paths resolved through the package.json `exports` field. Off by default (Node.js-aligned); when enabled, matches TypeScript's behavior for packages that ship TS sources alongside compiled JS.
 * @property {(string | string[])[]=} aliasFields A list of alias fields in description files
 * @property {((predicate: ResolveRequest) => boolean)=} cachePredicate A function which decides whether a request should be cached or not. An object is passed with at least `path` and `request` properties.
 * @property {boolean=} cacheWithContext Whether or not the unsafeCache should include request context as part of the cache key.
 * @property {string[]=} descriptionFiles A list of description files to read from
 * @property {string[]=} conditionNames A list of exports field condition names.
 * @property {boolean=} enforceExtension Enforce that a extension from extensions must be used
 * @property {(string | string[])[]=} exportsFields A list of exports fields in description files
 * @property {(string | string[])[]=} importsFields A list of imports fields in description files
 * @property {string[]=} extensions A list of extensions which should be tried for files
 * @property {FileSystem} fileSystem The file system which should be used
 * @property {(Cache | boolean)=} unsafeCache Use this cache object to unsafely cache the successful requests
 * @property {boolean=} symlinks Resolve symlinks to their symlinked location
 * @property {Resolver=} resolver A prepared Resolver to which the plugins are attached
 * @property {(string | URL)[] | string | URL=} modules A list of directories to resolve modules from, can be absolute path, folder name, or a `file:` URL
 * @property {(string | string[] | { name: string | string[], forceRelative: boolean })[]=} mainFields A list of main fields in description files
 * @property {string[]=} mainFiles A list of main files in directories
 * @property {Plugin[]=} plugins A list of additional resolve plugins which should be applied
 * @property {(string | URL | UserPackageMapOptions)=} packageMap A Node.js package map file path (or `file:` `URL` instance), or an object with the already-parsed `packages`. When set, bare specifiers resolve through the map instead of `node_modules` (`@experimental`)
 * @property {PnpApi | null=} pnpApi A PnP API that should be used - null is "never", undefined is "auto"
 * @property {(string | URL)[]=} roots A list of root paths, each an absolute path or a `file:` URL
 * @property {boolean=} fullySpecified The request is already fully specified and no extensions or directories are resolved for it
 * @property {boolean=} resolveToContext Resolve to a context instead of a file
 * @property {(string | URL | RegExp)[]=} restrictions A list of resolve restrictions, each an absolute path, a `file:` URL, or a RegExp
 * @property {boolean=} useSyncFileSystemCalls Use only the sync constraints of the file system calls
 * @property {boolean=} preferRelative Prefer to resolve module requests as relative requests before falling back to modules
 * @property {boolean=} preferAbsolute Prefer to resolve server-relative urls as absolute paths before falling back to resolve in roots
 * @property {string | URL | boolean | UserTsconfigOptions=} tsconfig TypeScript config file path (or `file:` URL) or config object with configFile and references
 */

/**
 * @typedef {object} ResolveOptions
 * @property {AliasOptionEntry[]} alias alias
 * @property {AliasOptionEntry[]} fallback fallback
 * @property {Set<string | string[]>} aliasFields alias fields
 * @property {ExtensionAliasOption[]} extensionAlias extension alias
 * @property {boolean} extensionAliasForExports apply extension alias to exports field targets
 * @property {(predicate: ResolveRequest) => boolean} cachePredicate cache predicate
 * @property {boolean} cacheWithContext cache with context
 * @property {Set<string>} conditionNames A list of exports field condition names.
 * @property {string[]} descriptionFiles description files
 * @property {boolean} enforceExtension enforce extension
 * @property {Set<string | string[]>} exportsFields exports fields
 * @property {Set<string | string[]>} importsFields imports fields
 * @property {Set<string>} extensions extensions
 * @property {FileSystem} fileSystem fileSystem
 * @property {Cache | false} unsafeCache unsafe cache
 * @property {boolean} symlinks symlinks
 * @property {Resolver=} resolver resolver
 * @property {(string | string[])[]} modules modules
 * @property {{ name: string[], forceRelative: boolean }[]} mainFields main fields
 * @property {Set<string>} mainFiles main files
 * @property {Plugin[]} plugins plugins
 * @property {PackageMapOptions | null} packageMap package map
 * @property {PnpApi | null} pnpApi pnp API
 * @property {Set<string>} roots roots
 * @property {boolean} fullySpecified fully specified
 * @property {boolean} resolveToContext resolve to context
 * @property {Set<string | RegExp>} restrictions restrictions
 * @property {boolean} preferRelative prefer relative
 * @property {boolean} preferAbsolute prefer absolute
 * @property {string | boolean | TsconfigOptions} tsconfig tsconfig file path or config object
 */

/**
 * @param {PnpApi | null=} option option
 * @returns {PnpApi | null} processed option
 */
function processPnpApiOption(option) {
	if (option === undefined && isPnp()) {
		const _findPnpApi =
			/** @type {(issuer: string) => PnpApi | null}} */
			(
				// @ts-expect-error maybe nothing
				(__webpack_require__(73339).findPnpApi)
			);

		if (_findPnpApi) {
			return {
				resolveToUnqualified(request, issuer, opts) {
					const pnpapi = _findPnpApi(issuer);

					if (!pnpapi) {
						// Issuer isn't managed by PnP
						return null;
					}

					return pnpapi.resolveToUnqualified(request, issuer, opts);
				},
			};
		}
	}

	return option || null;
}

/**
 * @param {UserAliasOptionNewRequest} alias alias target(s)
 * @returns {AliasOptionNewRequest} target(s) with `file:` URLs converted to paths
 */
function toPathAlias(alias) {
	if (alias === false) return false;
	return Array.isArray(alias) ? alias.map(toPath) : toPath(alias);
}

/**
 * @param {UserAliasOptions | UserAliasOptionEntry[] | undefined} alias alias
 * @returns {AliasOptionEntry[]} normalized aliases
 */
function normalizeAlias(alias) {
	if (typeof alias === "object" && !Array.isArray(alias) && alias !== null) {
		return Object.keys(alias).map((key) => {
			/** @type {AliasOptionEntry} */
			const obj = {
				name: key,
				onlyModule: false,
				alias: toPathAlias(alias[key]),
			};

			if (/\$$/.test(key)) {
				obj.onlyModule = true;
				obj.name = key.slice(0, -1);
			}

			return obj;
		});
	}

	return alias
		? alias.map((item) => ({ ...item, alias: toPathAlias(item.alias) }))
		: [];
}

/**
 * @param {string | URL} configFile the `packageMap` configuration file option
 * @returns {string} the absolute path of the configuration file
 */
function toPackageMapConfigFile(configFile) {
	const file = toPath(configFile);
	const type = getType(file);

	if (type === PathType.AbsolutePosix || type === PathType.AbsoluteWin) {
		return file;
	}

	// The configuration file is the base every package `url` resolves against,
	// so it has to be absolute before it is turned into a URL. Relative paths
	// are taken from the working directory, like `tsconfig` — where there is no
	// working directory to take them from (the resolver also runs in browsers),
	// say so instead of silently resolving against the filesystem root.
	const cwd = getCwd();
	if (cwd === undefined) {
		throw new Error(
			"The 'packageMap' option needs an absolute 'configFile' in an environment without a working directory",
		);
	}

	return join(cwd, file);
}

/**
 * @param {string | URL | UserPackageMapOptions | undefined} packageMap package map option
 * @returns {PackageMapOptions | null} normalized package map, or `null` when the option is unset
 */
function normalizePackageMap(packageMap) {
	if (packageMap === undefined) return null;
	if (typeof packageMap === "string" || packageMap instanceof URL) {
		return { configFile: toPackageMapConfigFile(packageMap), packages: null };
	}

	const { configFile, packages } = packageMap;

	// Relative `url` values are resolved against the configuration file, so an
	// inline `packages` object still needs to say where it would have lived.
	// There is no working directory to fall back on: the resolver runs in
	// browsers too.
	if (packages !== undefined && configFile === undefined) {
		throw new Error(
			"The 'packageMap' option needs a 'configFile' next to 'packages' to resolve the package urls against",
		);
	}
	if (configFile === undefined) {
		throw new Error(
			"The 'packageMap' option needs either a 'configFile' or 'packages'",
		);
	}

	return {
		configFile: toPackageMapConfigFile(configFile),
		packages: packages === undefined ? null : packages,
	};
}

/**
 * @param {string | URL | boolean | UserTsconfigOptions | undefined} tsconfig tsconfig option
 * @returns {string | boolean | TsconfigOptions} normalized tsconfig with `file:` URLs converted to paths
 */
function normalizeTsconfig(tsconfig) {
	if (tsconfig === undefined) return false;
	if (typeof tsconfig === "boolean") return tsconfig;
	if (typeof tsconfig === "string" || tsconfig instanceof URL) {
		return toPath(tsconfig);
	}

	/** @type {TsconfigOptions} */
	const result = {};

	if (tsconfig.configFile !== undefined) {
		result.configFile = toPath(tsconfig.configFile);
	}
	if (tsconfig.baseUrl !== undefined) {
		result.baseUrl = toPath(tsconfig.baseUrl);
	}
	if (tsconfig.references !== undefined) {
		result.references = Array.isArray(tsconfig.references)
			? tsconfig.references.map(toPath)
			: tsconfig.references;
	}

	return result;
}

/**
 * Merging filtered elements
 * @param {string[]} array source array
 * @param {(item: string) => boolean} filter predicate
 * @returns {(string | string[])[]} merge result
 */
function mergeFilteredToArray(array, filter) {
	/** @type {(string | string[])[]} */
	const result = [];
	const set = new Set(array);

	for (const item of set) {
		if (filter(item)) {
			const lastElement =
				result.length > 0 ? result[result.length - 1] : undefined;
			if (Array.isArray(lastElement)) {
				lastElement.push(item);
			} else {
				result.push([item]);
			}
		} else {
			result.push(item);
		}
	}

	return result;
}

/**
 * @param {UserResolveOptions} options input options
 * @returns {ResolveOptions} output options
 */
function createOptions(options) {
	const mainFieldsSet = new Set(options.mainFields || ["main"]);
	/** @type {ResolveOptions["mainFields"]} */
	const mainFields = [];

	for (const item of mainFieldsSet) {
		if (typeof item === "string") {
			mainFields.push({
				name: [item],
				forceRelative: true,
			});
		} else if (Array.isArray(item)) {
			mainFields.push({
				name: item,
				forceRelative: true,
			});
		} else {
			mainFields.push({
				name: Array.isArray(item.name) ? item.name : [item.name],
				forceRelative: item.forceRelative,
			});
		}
	}

	return {
		alias: normalizeAlias(options.alias),
		fallback: normalizeAlias(options.fallback),
		aliasFields: new Set(options.aliasFields),
		cachePredicate:
			options.cachePredicate ||
			function trueFn() {
				return true;
			},
		cacheWithContext:
			typeof options.cacheWithContext !== "undefined"
				? options.cacheWithContext
				: true,
		exportsFields: new Set(options.exportsFields || ["exports"]),
		importsFields: new Set(options.importsFields || ["imports"]),
		conditionNames: new Set(options.conditionNames),
		descriptionFiles: [
			...new Set(options.descriptionFiles || ["package.json"]),
		],
		enforceExtension:
			options.enforceExtension === undefined
				? Boolean(options.extensions && options.extensions.includes(""))
				: options.enforceExtension,
		extensions: new Set(options.extensions || [".js", ".json", ".node"]),
		extensionAlias: options.extensionAlias
			? Object.keys(options.extensionAlias).map((k) => ({
					extension: k,
					alias: /** @type {ExtensionAliasOptions} */ (options.extensionAlias)[
						k
					],
				}))
			: [],
		extensionAliasForExports: options.extensionAliasForExports || false,
		fileSystem: options.useSyncFileSystemCalls
			? new SyncAsyncFileSystemDecorator(
					/** @type {SyncFileSystem} */ (
						/** @type {unknown} */ (options.fileSystem)
					),
				)
			: options.fileSystem,
		unsafeCache:
			options.unsafeCache && typeof options.unsafeCache !== "object"
				? /** @type {Cache} */ ({})
				: options.unsafeCache || false,
		symlinks: typeof options.symlinks !== "undefined" ? options.symlinks : true,
		resolver: options.resolver,
		modules: mergeFilteredToArray(
			Array.isArray(options.modules)
				? options.modules.map(toPath)
				: [options.modules ? toPath(options.modules) : "node_modules"],
			(item) => {
				const type = getType(item);
				return type === PathType.Normal || type === PathType.Relative;
			},
		),
		mainFields,
		mainFiles: new Set(options.mainFiles || ["index"]),
		plugins: options.plugins || [],
		packageMap: normalizePackageMap(options.packageMap),
		pnpApi: processPnpApiOption(options.pnpApi),
		roots: new Set(options.roots ? options.roots.map(toPath) : undefined),
		fullySpecified: options.fullySpecified || false,
		resolveToContext: options.resolveToContext || false,
		preferRelative: options.preferRelative || false,
		preferAbsolute: options.preferAbsolute || false,
		restrictions: new Set(
			options.restrictions &&
				options.restrictions.map((r) => (r instanceof RegExp ? r : toPath(r))),
		),
		tsconfig: normalizeTsconfig(options.tsconfig),
	};
}

/**
 * @param {UserResolveOptions} options resolve options
 * @returns {Resolver} created resolver
 */
module.exports.createResolver = function createResolver(options) {
	const normalizedOptions = createOptions(options);

	const {
		alias,
		fallback,
		aliasFields,
		extensionAliasForExports,
		cachePredicate,
		cacheWithContext,
		conditionNames,
		descriptionFiles,
		enforceExtension,
		exportsFields,
		extensionAlias,
		importsFields,
		extensions,
		fileSystem,
		fullySpecified,
		mainFields,
		mainFiles,
		modules,
		packageMap,
		plugins: userPlugins,
		pnpApi,
		resolveToContext,
		preferRelative,
		preferAbsolute,
		symlinks,
		unsafeCache,
		resolver: customResolver,
		restrictions,
		roots,
		tsconfig,
	} = normalizedOptions;

	const plugins = [...userPlugins];

	const resolver =
		customResolver || new Resolver(fileSystem, normalizedOptions);

	// // pipeline ////

	resolver.ensureHook("resolve");
	resolver.ensureHook("internalResolve");
	resolver.ensureHook("newInternalResolve");
	resolver.ensureHook("importsResolve");
	resolver.ensureHook("parsedResolve");
	resolver.ensureHook("describedResolve");
	resolver.ensureHook("rawResolve");
	resolver.ensureHook("normalResolve");
	resolver.ensureHook("internal");
	resolver.ensureHook("rawModule");
	resolver.ensureHook("alternateRawModule");
	resolver.ensureHook("module");
	resolver.ensureHook("resolveAsModule");
	resolver.ensureHook("undescribedResolveInPackage");
	resolver.ensureHook("resolveInPackage");
	resolver.ensureHook("resolveInExistingDirectory");
	resolver.ensureHook("importsFieldRelative");
	if (extensionAliasForExports) {
		resolver.ensureHook("exportsFieldRelative");
	}
	resolver.ensureHook("relative");
	resolver.ensureHook("describedRelative");
	resolver.ensureHook("directory");
	resolver.ensureHook("undescribedExistingDirectory");
	resolver.ensureHook("existingDirectory");
	resolver.ensureHook("undescribedRawFile");
	resolver.ensureHook("rawFile");
	resolver.ensureHook("file");
	resolver.ensureHook("finalFile");
	resolver.ensureHook("existingFile");
	resolver.ensureHook("resolved");

	// TODO remove in next major
	// cspell:word Interal
	// Backward-compat
	// @ts-expect-error -- the misspelled hook is not part of the types
	resolver.hooks.newInteralResolve = resolver.hooks.newInternalResolve;

	// resolve
	for (const { source, resolveOptions } of [
		{ source: "resolve", resolveOptions: { fullySpecified } },
		{ source: "internal-resolve", resolveOptions: { fullySpecified: false } },
		// Entry point for non-relative targets from the imports field.
		// Sets internal: false to prevent re-entering imports resolution,
		// aligning with the Node.js ESM spec where PACKAGE_IMPORTS_RESOLVE
		// does not recursively resolve # specifiers.
		// https://nodejs.org/api/esm.html#resolution-algorithm-specification
		{
			source: "imports-resolve",
			resolveOptions: { fullySpecified: false, internal: false },
		},
	]) {
		plugins.push(new ParsePlugin(source, resolveOptions, "parsed-resolve"));
	}

	// parsed-resolve
	plugins.push(
		new DescriptionFilePlugin(
			"parsed-resolve",
			descriptionFiles,
			false,
			"described-resolve",
		),
	);
	plugins.push(new NextPlugin("after-parsed-resolve", "described-resolve"));

	// described-resolve
	if (unsafeCache) {
		plugins.push(
			new UnsafeCachePlugin(
				"described-resolve",
				cachePredicate,
				/** @type {import("./UnsafeCachePlugin").Cache} */ (unsafeCache),
				cacheWithContext,
				"raw-resolve",
			),
		);
	} else {
		plugins.push(new NextPlugin("described-resolve", "raw-resolve"));
	}
	if (fallback.length > 0) {
		plugins.push(
			new AliasPlugin("described-resolve", fallback, "internal-resolve"),
		);
	}
	// raw-resolve
	if (alias.length > 0) {
		plugins.push(new AliasPlugin("raw-resolve", alias, "internal-resolve"));
	}
	if (tsconfig) {
		plugins.push(new TsconfigPathsPlugin(tsconfig));
	}
	for (const item of aliasFields) {
		plugins.push(new AliasFieldPlugin("raw-resolve", item, "internal-resolve"));
	}
	for (const item of extensionAlias) {
		plugins.push(
			new ExtensionAliasPlugin("raw-resolve", item, "normal-resolve"),
		);
	}
	plugins.push(new NextPlugin("raw-resolve", "normal-resolve"));

	// normal-resolve
	if (preferRelative) {
		plugins.push(new JoinRequestPlugin("after-normal-resolve", "relative"));
	}
	plugins.push(
		new ConditionalPlugin(
			"after-normal-resolve",
			{ module: true },
			"resolve as module",
			false,
			"raw-module",
		),
	);
	plugins.push(
		new ConditionalPlugin(
			"after-normal-resolve",
			{ internal: true },
			"resolve as internal import",
			false,
			"internal",
		),
	);
	// With `preferRelative` too, the join above already ran: a second one would
	// repeat the whole relative resolve and double the work on every hop
	if (preferAbsolute && !preferRelative) {
		plugins.push(new JoinRequestPlugin("after-normal-resolve", "relative"));
	}
	if (roots.size > 0) {
		plugins.push(new RootsPlugin("after-normal-resolve", roots, "relative"));
	}
	if (!preferRelative && !preferAbsolute) {
		plugins.push(new JoinRequestPlugin("after-normal-resolve", "relative"));
	}

	// internal
	for (const importsField of importsFields) {
		plugins.push(
			new ImportsFieldPlugin(
				"internal",
				conditionNames,
				importsField,
				"imports-field-relative",
				"imports-resolve",
			),
		);
	}
	// imports-field-relative: apply extensionAlias to paths produced by the
	// imports field (TypeScript-style extension substitution for self-package
	// imports like `#foo` -> `./foo.js` -> `./foo.ts`). Unlike the exports
	// field, the imports field is internal to the package, so applying the
	// consumer's extension aliases does not expose files the package author
	// did not intend to export. See issue #413.
	for (const item of extensionAlias) {
		plugins.push(
			new ExtensionAliasPlugin("imports-field-relative", item, "relative"),
		);
	}
	plugins.push(new NextPlugin("imports-field-relative", "relative"));

	// raw-module
	// A package map is authoritative for every bare specifier that is not a
	// builtin, so it runs ahead of both self-reference and the `modules`
	// directories below: a package that does not declare a dependency on
	// itself must not reach its own `exports` through the self-reference
	// shortcut, and nothing falls back to `node_modules`.
	if (packageMap) {
		plugins.push(
			new PackageMapPlugin(
				"raw-module",
				packageMap,
				symlinks,
				"undescribed-resolve-in-package",
			),
		);
	}
	for (const exportsField of exportsFields) {
		plugins.push(
			new SelfReferencePlugin("raw-module", exportsField, "resolve-as-module"),
		);
	}
	for (const item of modules) {
		if (Array.isArray(item)) {
			if (item.includes("node_modules") && pnpApi) {
				plugins.push(
					new ModulesInHierarchicalDirectoriesPlugin(
						"raw-module",
						item.filter((i) => i !== "node_modules"),
						"module",
					),
				);
				plugins.push(
					new PnpPlugin(
						"raw-module",
						pnpApi,
						"undescribed-resolve-in-package",
						"alternate-raw-module",
					),
				);

				plugins.push(
					new ModulesInHierarchicalDirectoriesPlugin(
						"alternate-raw-module",
						["node_modules"],
						"module",
					),
				);
			} else {
				plugins.push(
					new ModulesInHierarchicalDirectoriesPlugin(
						"raw-module",
						item,
						"module",
					),
				);
			}
		} else {
			plugins.push(new ModulesInRootPlugin("raw-module", item, "module"));
		}
	}

	// module
	plugins.push(new JoinRequestPartPlugin("module", "resolve-as-module"));

	// resolve-as-module
	if (!resolveToContext) {
		plugins.push(
			new ConditionalPlugin(
				"resolve-as-module",
				{ directory: false, request: "." },
				"single file module",
				true,
				"undescribed-raw-file",
			),
		);
	}
	plugins.push(
		new DirectoryExistsPlugin(
			"resolve-as-module",
			"undescribed-resolve-in-package",
		),
	);

	// undescribed-resolve-in-package
	plugins.push(
		new DescriptionFilePlugin(
			"undescribed-resolve-in-package",
			descriptionFiles,
			false,
			"resolve-in-package",
		),
	);
	plugins.push(
		new NextPlugin(
			"after-undescribed-resolve-in-package",
			"resolve-in-package",
		),
	);

	// resolve-in-package
	const exportsFieldTarget = extensionAliasForExports
		? "exports-field-relative"
		: "relative";
	for (const exportsField of exportsFields) {
		plugins.push(
			new ExportsFieldPlugin(
				"resolve-in-package",
				conditionNames,
				exportsField,
				exportsFieldTarget,
				restrictions.size > 0,
			),
		);
	}
	plugins.push(
		new NextPlugin("resolve-in-package", "resolve-in-existing-directory"),
	);

	// exports-field-relative (opt-in via `extensionAliasForExports`):
	// apply `extensionAlias` to paths produced by the exports field. This is
	// off by default to match Node.js (which does not substitute extensions on
	// bare-module targets), and on opt-in aligns with TypeScript for packages
	// that ship TS sources alongside the compiled JS they list in `exports`.
	if (extensionAliasForExports) {
		for (const item of extensionAlias) {
			plugins.push(
				new ExtensionAliasPlugin("exports-field-relative", item, "relative"),
			);
		}
		plugins.push(new NextPlugin("exports-field-relative", "relative"));
	}

	// resolve-in-existing-directory
	plugins.push(
		new JoinRequestPlugin("resolve-in-existing-directory", "relative"),
	);

	// relative
	plugins.push(
		new DescriptionFilePlugin(
			"relative",
			descriptionFiles,
			true,
			"described-relative",
		),
	);
	plugins.push(new NextPlugin("after-relative", "described-relative"));

	// described-relative
	if (resolveToContext) {
		plugins.push(new NextPlugin("described-relative", "directory"));
	} else {
		plugins.push(
			new ConditionalPlugin(
				"described-relative",
				{ directory: false },
				null,
				true,
				"raw-file",
			),
		);
		plugins.push(
			new ConditionalPlugin(
				"described-relative",
				{ fullySpecified: false },
				"as directory",
				true,
				"directory",
			),
		);
	}

	// directory
	plugins.push(
		new DirectoryExistsPlugin("directory", "undescribed-existing-directory"),
	);

	if (resolveToContext) {
		// undescribed-existing-directory
		plugins.push(new NextPlugin("undescribed-existing-directory", "resolved"));
	} else {
		// undescribed-existing-directory
		plugins.push(
			new DescriptionFilePlugin(
				"undescribed-existing-directory",
				descriptionFiles,
				false,
				"existing-directory",
			),
		);
		for (const item of mainFiles) {
			plugins.push(
				new UseFilePlugin(
					"undescribed-existing-directory",
					item,
					"undescribed-raw-file",
				),
			);
		}

		// described-existing-directory
		for (const item of mainFields) {
			plugins.push(
				new MainFieldPlugin(
					"existing-directory",
					item,
					"resolve-in-existing-directory",
				),
			);
		}
		for (const item of mainFiles) {
			plugins.push(
				new UseFilePlugin("existing-directory", item, "undescribed-raw-file"),
			);
		}

		// undescribed-raw-file
		plugins.push(
			new DescriptionFilePlugin(
				"undescribed-raw-file",
				descriptionFiles,
				true,
				"raw-file",
			),
		);
		plugins.push(new NextPlugin("after-undescribed-raw-file", "raw-file"));

		// raw-file
		plugins.push(
			new ConditionalPlugin(
				"raw-file",
				{ fullySpecified: true },
				null,
				false,
				"file",
			),
		);
		if (!enforceExtension) {
			plugins.push(new TryNextPlugin("raw-file", "no extension", "file"));
		}
		for (const item of extensions) {
			plugins.push(new AppendPlugin("raw-file", item, "file"));
		}

		// file
		if (alias.length > 0) {
			plugins.push(new AliasPlugin("file", alias, "internal-resolve"));
		}
		for (const item of aliasFields) {
			plugins.push(new AliasFieldPlugin("file", item, "internal-resolve"));
		}
		plugins.push(new NextPlugin("file", "final-file"));

		// final-file
		plugins.push(new FileExistsPlugin("final-file", "existing-file"));

		// existing-file
		if (symlinks) {
			plugins.push(new SymlinkPlugin("existing-file", "existing-file"));
		}
		plugins.push(new NextPlugin("existing-file", "resolved"));
	}

	const { resolved } =
		/** @type {KnownHooks & EnsuredHooks} */
		(resolver.hooks);

	// resolved
	if (restrictions.size > 0) {
		plugins.push(new RestrictionsPlugin(resolved, restrictions));
	}

	plugins.push(new ResultPlugin(resolved));

	// // RESOLVER ////

	for (const plugin of plugins) {
		if (typeof plugin === "function") {
			/** @type {(this: Resolver, resolver: Resolver) => void} */
			(plugin).call(resolver, resolver);
		} else if (plugin) {
			plugin.apply(resolver);
		}
	}

	return resolver;
};


/***/ }),

/***/ 22742:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Ivan Kopeykin @vankop
*/



const { isInside, normalize } = __webpack_require__(72882);

/** @import Resolver, { ResolveStepHook } from "./Resolver.js" */

/**
 * @typedef {object} PathRestriction
 * @property {"path"} type type of the restriction
 * @property {string} rule normalized path the request has to be inside of
 */

/**
 * @typedef {object} RegExpRestriction
 * @property {"regexp"} type type of the restriction
 * @property {RegExp} rule pattern the request has to match
 */

/** @typedef {PathRestriction | RegExpRestriction} Restriction */

module.exports = class RestrictionsPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {Set<string | RegExp>} restrictions restrictions
	 */
	constructor(source, restrictions) {
		this.source = source;
		this.restrictions = restrictions;
		// Restrictions never change, so bringing them into the shape requests
		// arrive in is done once here instead of on every request.
		/** @type {Restriction[]} */
		this._restrictions = [];
		for (const rule of restrictions) {
			this._restrictions.push(
				typeof rule === "string"
					? { type: "path", rule: normalize(rule) }
					: { type: "regexp", rule },
			);
		}
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		resolver
			.getHook(this.source)
			.tapAsync("RestrictionsPlugin", (request, resolveContext, callback) => {
				if (typeof request.path === "string") {
					const { path } = request;
					for (const restriction of this._restrictions) {
						if (restriction.type === "path") {
							if (isInside(restriction.rule, path)) continue;
							if (resolveContext.log) {
								resolveContext.log(
									`${path} is not inside of the restriction ${restriction.rule}`,
								);
							}
						} else {
							if (restriction.rule.test(path)) continue;
							if (resolveContext.log) {
								resolveContext.log(
									`${path} doesn't match the restriction ${restriction.rule}`,
								);
							}
						}
						// Target existed (FileExistsPlugin already passed) but is
						// outside the jail; signal ExportsFieldPlugin to fall back.
						if (request.__restrictionsMarker) {
							request.__restrictionsMarker.blocked = true;
						}
						return callback(null, null);
					}
				}

				callback();
			});
	}
};


/***/ }),

/***/ 86076:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/** @import Resolver, { ResolveStepHook } from "./Resolver.js" */

module.exports = class ResultPlugin {
	/**
	 * @param {ResolveStepHook} source source
	 */
	constructor(source) {
		this.source = source;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		this.source.tapAsync(
			"ResultPlugin",
			(request, resolverContext, callback) => {
				const obj = { ...request };
				if (resolverContext.log) {
					resolverContext.log(`reporting result ${obj.path}`);
				}
				resolver.hooks.result.callAsync(obj, resolverContext, (err) => {
					if (err) return callback(err);
					if (typeof resolverContext.yield === "function") {
						resolverContext.yield(obj);
						callback(null, null);
					} else {
						callback(null, obj);
					}
				});
			},
		);
	}
};


/***/ }),

/***/ 73046:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Ivan Kopeykin @vankop
*/



const forEachBail = __webpack_require__(54998);

/** @import Resolver, { ResolveRequest, ResolveStepHook } from "./Resolver.js" */

class RootsPlugin {
	/**
	 * @param {string | ResolveStepHook} source source hook
	 * @param {Set<string>} roots roots
	 * @param {string | ResolveStepHook} target target hook
	 */
	constructor(source, roots, target) {
		this.roots = [...roots];
		this.source = source;
		this.target = target;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);

		resolver
			.getHook(this.source)
			.tapAsync("RootsPlugin", (request, resolveContext, callback) => {
				const req = request.request;
				if (!req) return callback();
				if (!req.startsWith("/")) return callback();

				forEachBail(
					this.roots,
					/**
					 * @param {string} root root
					 * @param {(err?: null | Error, result?: null | ResolveRequest) => void} callback callback
					 * @returns {void}
					 */
					(root, callback) => {
						const path = resolver.join(root, req.slice(1));
						/** @type {ResolveRequest} */
						const obj = {
							...request,
							path,
							// The request is now `path`; a later alias must not see "/x"
							request: undefined,
							relativePath: request.relativePath && path,
						};
						resolver.doResolve(
							target,
							obj,
							`root path ${root}`,
							resolveContext,
							callback,
						);
					},
					callback,
				);
			});
	}
}

module.exports = RootsPlugin;


/***/ }),

/***/ 89356:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



const DescriptionFileUtils = __webpack_require__(2759);

/** @import Resolver, { JsonObject, ResolveRequest, ResolveStepHook } from "./Resolver.js" */

const slashCode = "/".charCodeAt(0);

// Sentinel stored in `_nameCache` when the description file either has no
// exports field (so self-reference can't apply) or no string `name`.
const NO_SELF_REF = Symbol("NoSelfRef");

module.exports = class SelfReferencePlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {string | string[]} fieldNamePath name path
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, fieldNamePath, target) {
		this.source = source;
		this.target = target;
		this.fieldName = fieldNamePath;
		// Self-reference needs both an exports field and a `"name"` string.
		// Both are stable per description-file content, so cache the decision
		// in one WeakMap: the resolved name when self-reference is possible,
		// or `NO_SELF_REF` when it isn't. This skips the two per-resolve
		// `DescriptionFileUtils.getField` walks for hot packages.
		/** @type {WeakMap<JsonObject, string | typeof NO_SELF_REF>} */
		this._nameCache = new WeakMap();
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		resolver
			.getHook(this.source)
			.tapAsync("SelfReferencePlugin", (request, resolveContext, callback) => {
				if (!request.descriptionFileData) return callback();

				const req = request.request;
				if (!req) return callback();

				const { descriptionFileData } = request;
				let name = this._nameCache.get(descriptionFileData);
				if (name === undefined) {
					// Feature is only enabled when an exports field is present
					const exportsField = DescriptionFileUtils.getField(
						descriptionFileData,
						this.fieldName,
					);
					if (!exportsField) {
						this._nameCache.set(descriptionFileData, NO_SELF_REF);
						return callback();
					}
					const rawName = DescriptionFileUtils.getField(
						descriptionFileData,
						"name",
					);
					if (typeof rawName !== "string") {
						this._nameCache.set(descriptionFileData, NO_SELF_REF);
						return callback();
					}
					name = rawName;
					this._nameCache.set(descriptionFileData, name);
				} else if (name === NO_SELF_REF) {
					return callback();
				}

				if (
					req.startsWith(name) &&
					(req.length === name.length ||
						req.charCodeAt(name.length) === slashCode)
				) {
					const remainingRequest = `.${req.slice(name.length)}`;
					/** @type {ResolveRequest} */
					const obj = {
						...request,
						request: remainingRequest,
						path: /** @type {string} */ (request.descriptionFileRoot),
						relativePath: ".",
					};

					resolver.doResolve(
						target,
						obj,
						"self reference",
						resolveContext,
						callback,
					);
				} else {
					return callback();
				}
			});
	}
};


/***/ }),

/***/ 39244:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



const { getPathsCached } = __webpack_require__(50746);
const { PathType, getType } = __webpack_require__(72882);

const realPath = __webpack_require__(66050);

const PARENT_SEGMENT_REGEXP = /(?:^|[\\/])\.\.(?:[\\/]|$)/;
/**
 * @param {string} target relative POSIX link target
 * @returns {boolean} whether a `..` follows a name, which may be a symlink itself
 */
const hasInnerParentSegment = (target) => {
	let named = false;
	for (const part of target.split("/")) {
		if (part === "..") {
			if (named) return true;
		} else if (part !== "." && part !== "") {
			named = true;
		}
	}
	return false;
};

/** @import Resolver, { ResolveRequest, ResolveStepHook } from "./Resolver.js" */

module.exports = class SymlinkPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, target) {
		this.source = source;
		this.target = target;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		const fs = resolver.fileSystem;
		resolver
			.getHook(this.source)
			.tapAsync("SymlinkPlugin", (request, resolveContext, callback) => {
				if (request.ignoreSymlinks) return callback();
				const { paths, segments } = getPathsCached(
					fs,
					/** @type {string} */ (request.path),
				);
				// `segments` is shared across callers via the cache.
				// The only place we need to mutate is `pathSegments[idx] = result`
				// when `fs.readlink` succeeds — which is rare (the vast majority
				// of paths contain no symlinks, e.g. every resolve on
				// `cache-predicate`'s no-symlink fixture). Defer the copy until
				// we actually see a symlink so the common no-symlink path stays
				// allocation-free.
				/** @type {string[] | null} */
				let pathSegments = null;

				let containsSymlink = false;
				let isLoop = false;
				const count = paths.length;
				// Read every link up front: cache hits made in one synchronous
				// burst share a single tick instead of one tick per ancestor.
				// The results are still walked in order below, so dependencies
				// are recorded exactly as a sequential walk would record them.
				/** @type {(string | Buffer | undefined)[]} */
				const links = [];
				let pending = count;
				/**
				 * @param {null | number=} idx index of the bailing link
				 * @returns {void}
				 */
				const finish = (idx) => {
					if (!containsSymlink) return callback();
					// The OS fails such a path with ELOOP
					if (isLoop) return callback(null, null);
					// `containsSymlink === true` implies we took a copy in
					// `pathSegments` already, so it's non-null. The copy is
					// our own, so `slice` to trim is fine and spreading to
					// "unshare" is no longer necessary.
					const own = /** @type {string[]} */ (pathSegments);
					const resultSegments =
						typeof idx === "number" ? own.slice(0, idx + 1) : own;
					// WHY: `join` collapses `..` lexically, which is wrong when an
					// ancestor is a symlink. Keep such links for the next pass, which
					// runs once the ancestors are resolved.
					let ancestorIsSymlink = false;
					for (let i = resultSegments.length - 1; i >= 0; i--) {
						const segment = resultSegments[i];
						if (segment === segments[i]) continue;
						if (
							ancestorIsSymlink &&
							PARENT_SEGMENT_REGEXP.test(segment) &&
							getType(segment) !== PathType.AbsoluteWin &&
							getType(segment) !== PathType.AbsolutePosix
						) {
							resultSegments[i] = segments[i];
						}
						ancestorIsSymlink = true;
					}
					const result = resultSegments.reduceRight((a, b) =>
						resolver.join(a, b),
					);
					/** @type {ResolveRequest} */
					const obj = {
						...request,
						path: result,
					};
					resolver.doResolve(
						target,
						obj,
						`resolved symlink to ${result}`,
						resolveContext,
						(err, innerResult) => {
							if (err) return callback(err);
							// The symlink-resolved (real) path is authoritative. If
							// resolving it produced a result, use it. If it did not —
							// e.g. a `restrictions` rule rejected the real target —
							// stop here with no result instead of letting the next
							// plugin report the original in-root symlink path, which
							// would leave the symlink unresolved and bypass
							// `restrictions`.
							if (innerResult) return callback(null, innerResult);
							return callback(null, null);
						},
					);
				};
				/**
				 * @param {number} idx index of a link with an inner `..`
				 * @returns {void}
				 */
				const followParents = (idx) =>
					realPath(
						resolver,
						paths[idx],
						resolveContext.fileDependencies,
						(realPath) => {
							if (realPath === undefined) {
								isLoop = true;
							} else {
								/** @type {string[]} */ (pathSegments)[idx] = realPath;
							}
							finish(idx);
						},
					);
				const walk = () => {
					for (let idx = 0; idx < count; idx++) {
						const path = paths[idx];
						if (resolveContext.fileDependencies) {
							resolveContext.fileDependencies.add(path);
						}
						const result = links[idx];
						if (!result) continue;
						// First symlink seen — take our own copy now, so
						// the cached `segments` array stays pristine for
						// sibling resolves.
						if (pathSegments === null) {
							pathSegments = [...segments];
						}
						pathSegments[idx] = /** @type {string} */ (result);
						containsSymlink = true;
						// Shortcut when absolute symlink found
						const resultType = getType(result.toString());
						if (
							resultType === PathType.AbsoluteWin ||
							resultType === PathType.AbsolutePosix
						) {
							return finish(idx);
						}
						// POSIX resolves `s/../a` after following `s`, so a lexical
						// join is wrong there; Windows joins it lexically itself
						if (
							getType(path) === PathType.AbsolutePosix &&
							hasInnerParentSegment(result.toString())
						) {
							return followParents(idx);
						}
					}
					finish();
				};
				/**
				 * @param {number} idx index of the path
				 * @returns {void}
				 */
				const read = (idx) => {
					fs.readlink(paths[idx], (err, result) => {
						links[idx] = err ? undefined : result;
						if (--pending === 0) walk();
					});
				};
				for (let idx = 0; idx < count; idx++) read(idx);
			});
	}
};


/***/ }),

/***/ 51253:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/** @import { FileSystem, StringCallback, SyncFileSystem, ObjectEncodingOptions, PathOrFileDescriptor } from "./Resolver.js" */

// eslint-disable-next-line jsdoc/reject-function-type
/** @typedef {Function} SyncOrAsyncFunction */
// eslint-disable-next-line jsdoc/reject-any-type
/** @typedef {any} ResultOfSyncOrAsyncFunction */

/**
 * Every option `readFileSync` accepts, as `readFile` passes it through.
 * @typedef {(ObjectEncodingOptions & { flag?: string | undefined }) | BufferEncoding | null} ReadFileSyncOptions
 */

/**
 * Reads a file synchronously with whatever options came in. Each branch
 * hands `options` to the `readFileSync` overload of its kind, so a file
 * system typed with only those overloads (as Node's own are) fits.
 * @param {SyncFileSystem} fs file system
 * @param {PathOrFileDescriptor} path path
 * @param {ReadFileSyncOptions=} options options
 * @returns {string | Buffer} file content
 */
const readFileSyncWith = (fs, path, options) =>
	// eslint-disable-next-line unicorn/no-unnecessary-nested-ternary -- each branch narrows `options` for its overload
	options === undefined || options === null
		? fs.readFileSync(path, options)
		: typeof options === "string"
			? fs.readFileSync(path, options)
			: fs.readFileSync(path, options);

/**
 * @param {SyncFileSystem} fs file system implementation
 * @constructor
 */
function SyncAsyncFileSystemDecorator(fs) {
	this.fs = fs;

	this.lstat = undefined;
	this.lstatSync = undefined;
	const { lstatSync } = fs;
	if (lstatSync) {
		this.lstat =
			/** @type {FileSystem["lstat"]} */
			(
				(arg, options, callback) => {
					let result;
					try {
						result = /** @type {SyncOrAsyncFunction | undefined} */ (callback)
							? lstatSync.call(fs, arg, options)
							: lstatSync.call(fs, arg);
					} catch (err) {
						return (callback || options)(
							/** @type {NodeJS.ErrnoException | null} */
							(err),
						);
					}

					(callback || options)(
						null,
						/** @type {ResultOfSyncOrAsyncFunction} */
						(result),
					);
				}
			);
		this.lstatSync =
			/** @type {SyncFileSystem["lstatSync"]} */
			((arg, options) => lstatSync.call(fs, arg, options));
	}

	this.stat =
		/** @type {FileSystem["stat"]} */
		(
			(arg, options, callback) => {
				let result;
				try {
					result = /** @type {SyncOrAsyncFunction | undefined} */ (callback)
						? fs.statSync(arg, options)
						: fs.statSync(arg);
				} catch (err) {
					return (callback || options)(
						/** @type {NodeJS.ErrnoException | null} */
						(err),
					);
				}

				(callback || options)(
					null,
					/** @type {ResultOfSyncOrAsyncFunction} */
					(result),
				);
			}
		);
	this.statSync =
		/** @type {SyncFileSystem["statSync"]} */
		((arg, options) => fs.statSync(arg, options));

	this.readdir =
		/** @type {FileSystem["readdir"]} */
		(
			(arg, options, callback) => {
				let result;
				try {
					result = /** @type {SyncOrAsyncFunction | undefined} */ (callback)
						? fs.readdirSync(
								arg,
								/** @type {Exclude<Parameters<FileSystem["readdir"]>[1], (err: NodeJS.ErrnoException | null, files: string[]) => void>} */
								(options),
							)
						: fs.readdirSync(arg);
				} catch (err) {
					return (callback || options)(
						/** @type {NodeJS.ErrnoException | null} */
						(err),
						[],
					);
				}

				(callback || options)(
					null,
					/** @type {ResultOfSyncOrAsyncFunction} */
					(result),
				);
			}
		);
	this.readdirSync =
		/** @type {SyncFileSystem["readdirSync"]} */
		(
			(arg, options) =>
				fs.readdirSync(
					arg,
					/** @type {Parameters<SyncFileSystem["readdirSync"]>[1]} */ (options),
				)
		);

	this.readFile =
		/** @type {FileSystem["readFile"]} */
		(
			(arg, options, callback) => {
				let result;
				try {
					result = /** @type {SyncOrAsyncFunction | undefined} */ (callback)
						? readFileSyncWith(fs, arg, options)
						: fs.readFileSync(arg);
				} catch (err) {
					return (callback || options)(
						/** @type {NodeJS.ErrnoException | null} */
						(err),
					);
				}

				(callback || options)(
					null,
					/** @type {ResultOfSyncOrAsyncFunction} */
					(result),
				);
			}
		);
	this.readFileSync =
		/** @type {SyncFileSystem["readFileSync"]} */
		((arg, options) => readFileSyncWith(fs, arg, options));

	this.readlink =
		/** @type {FileSystem["readlink"]} */
		(
			(arg, options, callback) => {
				let result;
				try {
					result = /** @type {SyncOrAsyncFunction | undefined} */ (callback)
						? fs.readlinkSync(
								arg,
								/** @type {Exclude<Parameters<FileSystem["readlink"]>[1], StringCallback>} */
								(options),
							)
						: fs.readlinkSync(arg);
				} catch (err) {
					return (callback || options)(
						/** @type {NodeJS.ErrnoException | null} */
						(err),
					);
				}

				(callback || options)(
					null,
					/** @type {ResultOfSyncOrAsyncFunction} */
					(result),
				);
			}
		);
	this.readlinkSync =
		/** @type {SyncFileSystem["readlinkSync"]} */
		(
			(arg, options) =>
				fs.readlinkSync(
					arg,
					/** @type {Parameters<SyncFileSystem["readlinkSync"]>[1]} */ (
						options
					),
				)
		);

	this.readJson = undefined;
	this.readJsonSync = undefined;
	const { readJsonSync } = fs;
	if (readJsonSync) {
		this.readJson =
			/** @type {FileSystem["readJson"]} */
			(
				(arg, callback) => {
					let result;
					try {
						result = readJsonSync.call(fs, arg);
					} catch (err) {
						return callback(
							/** @type {NodeJS.ErrnoException | Error | null} */ (err),
						);
					}

					callback(null, result);
				}
			);
		this.readJsonSync =
			/** @type {SyncFileSystem["readJsonSync"]} */
			((arg) => readJsonSync.call(fs, arg));
	}

	this.realpath = undefined;
	this.realpathSync = undefined;
	const { realpathSync } = fs;
	if (realpathSync) {
		this.realpath =
			/** @type {FileSystem["realpath"]} */
			(
				(arg, options, callback) => {
					let result;
					try {
						result = /** @type {SyncOrAsyncFunction | undefined} */ (callback)
							? realpathSync.call(
									fs,
									arg,
									/** @type {Exclude<Parameters<NonNullable<FileSystem["realpath"]>>[1], StringCallback>} */
									(options),
								)
							: realpathSync.call(fs, arg);
					} catch (err) {
						return (callback || options)(
							/** @type {NodeJS.ErrnoException | null} */
							(err),
						);
					}

					(callback || options)(
						null,
						/** @type {ResultOfSyncOrAsyncFunction} */
						(result),
					);
				}
			);
		this.realpathSync =
			/** @type {SyncFileSystem["realpathSync"]} */
			(
				(arg, options) =>
					realpathSync.call(
						fs,
						arg,
						/** @type {Parameters<NonNullable<SyncFileSystem["realpathSync"]>>[1]} */
						(options),
					)
			);
	}
}

module.exports = SyncAsyncFileSystemDecorator;


/***/ }),

/***/ 32263:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/** @import Resolver, { ResolveStepHook } from "./Resolver.js" */

module.exports = class TryNextPlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {string} message message
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, message, target) {
		this.source = source;
		this.message = message;
		this.target = target;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		resolver
			.getHook(this.source)
			.tapAsync("TryNextPlugin", (request, resolveContext, callback) => {
				resolver.doResolve(
					target,
					request,
					this.message,
					resolveContext,
					callback,
				);
			});
	}
};


/***/ }),

/***/ 81246:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Natsu @xiaoxiaojx
*/



const { aliasResolveHandler, compileAliasOptions } = __webpack_require__(16807);
const { modulesInDirectoriesHandler } = __webpack_require__(67812);
const { readJson } = __webpack_require__(51030);
const { getCwd } = __webpack_require__(61141);
const {
	PATH_CACHE_LIMIT,
	PathType,
	getType,
	isSubPath,
} = __webpack_require__(72882);

/** @import Resolver, { JsonObject, ResolveRequest, ResolveContext, FileSystem, TsconfigPathsData, TsconfigPathsMap } from "./Resolver.js" */
/** @import { AliasOption } from "./AliasUtils.js" */
/** @import { TsconfigOptions } from "./ResolverFactory.js" */

// Sentinel stored in `_contextSelectionCache` for `requestPath`s whose
// scan returned `null` ("no context matched"). Using a non-null marker
// lets the cache-hit path be a single `Map.get()` — we distinguish
// "cached null" from "not cached yet" without a second `has` lookup.
const NULL_CONTEXT = Symbol("NULL_CONTEXT");

/**
 * Per-`TsconfigPathsMap` memoization of `_selectPathsDataForContext`.
 *
 * Real-world builds resolve hundreds of requests per source file (every
 * import in the file), and webpack-style resolvers walk the same
 * `requestPath` (= source-file directory) for each one. Without this
 * cache every resolve re-scans the full `contextList` even though the
 * answer is invariant for a given `(map, requestPath)` pair.
 *
 * The outer key is the `TsconfigPathsMap` itself — rebuilt on every
 * tsconfig change — so a `WeakMap` lets the inner map be collected
 * automatically once the map goes away. The inner Map is keyed by
 * `requestPath` (string); a `Symbol` sentinel stands in for "no
 * matching context" so `Map.get` alone distinguishes the three states
 * (cached data / cached null / not cached).
 * @type {WeakMap<TsconfigPathsMap, Map<string, TsconfigPathsData | typeof NULL_CONTEXT>>}
 */
const _contextSelectionCache = new WeakMap();

/**
 * @typedef {object} TsconfigCompilerOptions
 * @property {string=} baseUrl Base URL for resolving paths
 * @property {{ [key: string]: string[] }=} paths TypeScript paths mapping
 * @property {string=} pathsBasePath directory of the config file that declares `paths`, used when there is no `baseUrl`
 */

/**
 * @typedef {object} TsconfigReference
 * @property {string} path Path to the referenced project
 */

/**
 * @typedef {object} Tsconfig
 * @property {TsconfigCompilerOptions=} compilerOptions Compiler options
 * @property {string | string[]=} extends Extended configuration paths
 * @property {TsconfigReference[]=} references Project references
 */

const DEFAULT_CONFIG_FILE = "tsconfig.json";

const READ_JSON_OPTIONS = { stripComments: true };

const BACKSLASH_RE = /\\/g;

/** @type {WeakMap<Resolver, Resolver>} */
const extendsResolvers = new WeakMap();

// Stored for a referenced tsconfig.json or directory that could not be read.
const READ_FAILED = Symbol("READ_FAILED");

/**
 * @typedef {object} BuildInputs
 * @property {Map<string, unknown>} files what each tsconfig.json read parsed to
 * @property {Map<string, string | typeof READ_FAILED>} realPaths real path of each reference directory
 * @property {Map<string, boolean>} isFile whether each extensionless `extends` path is a file
 * @property {boolean} cacheable false when an input cannot be checked again
 */

/**
 * What a paths map is built from, by the `fileDependencies` set of the build.
 * A cached map is reused while every input is the same.
 * @type {WeakMap<Set<string>, BuildInputs>}
 */
const inputsByBuild = new WeakMap();

/**
 * @template T
 * @param {BuildInputs} inputs inputs of a build
 * @param {Map<string, T>} map one kind of input
 * @param {string} key path
 * @param {T} value what the build saw
 */
const recordInput = (inputs, map, key, value) => {
	// Seen twice with different results: the map mixes both versions
	if (map.has(key) && map.get(key) !== value) inputs.cacheable = false;
	map.set(key, value);
};

/**
 * @param {Set<string>} fileDependencies file dependencies of a build
 * @param {string} path path of a tsconfig.json
 * @param {unknown} parsed what it parsed to, or `READ_FAILED`
 */
const recordParsedFile = (fileDependencies, path, parsed) => {
	const inputs = inputsByBuild.get(fileDependencies);
	if (inputs !== undefined) recordInput(inputs, inputs.files, path, parsed);
};

// Trailing `/*` or `\*` segment of a tsconfig `paths` mapping (e.g.
// `./src/*` → `./src`). Hoisted so we don't allocate a fresh regex per
// path entry on every tsconfig load — and so the same regex object can be
// reused for the matching `test` + `replace` pair below.
const WILDCARD_TAIL_RE = /[/\\]\*$/;

/**
 * @param {string} pattern Path pattern
 * @returns {number} Length of the prefix
 */
function getPrefixLength(pattern) {
	const prefixLength = pattern.indexOf("*");
	if (prefixLength === -1) {
		return pattern.length;
	}
	return prefixLength;
}

/**
 * Sort path patterns.
 * If a module name can be matched with multiple patterns then pattern with the longest prefix will be picked.
 * @param {string[]} arr Array of path patterns
 * @returns {string[]} Array of path patterns sorted by longest prefix
 */
function sortByLongestPrefix(arr) {
	return [...arr].sort((a, b) => getPrefixLength(b) - getPrefixLength(a));
}

/**
 * @param {unknown} value value
 * @returns {value is Record<string, unknown>} whether `value` is a plain object
 */
const isObject = (value) =>
	typeof value === "object" && value !== null && !Array.isArray(value);

/**
 * @param {unknown} value value
 * @returns {boolean} whether `value` is an array of strings
 */
const isStringArray = (value) =>
	Array.isArray(value) && value.every((item) => typeof item === "string");

/**
 * @param {unknown} value value
 * @returns {boolean} whether `value` is valid `compilerOptions`
 */
const isValidCompilerOptions = (value) => {
	if (!isObject(value)) return false;
	const { baseUrl, paths } = value;
	if (baseUrl !== undefined && typeof baseUrl !== "string") return false;
	if (paths === undefined) return true;
	if (!isObject(paths)) return false;
	for (const key of Object.keys(paths)) {
		if (!isStringArray(paths[key])) return false;
	}
	return true;
};

/**
 * Drops the values whose type tsc would reject, so a broken tsconfig.json
 * fails like a missing setting instead of throwing.
 * @param {unknown} parsed parsed tsconfig.json
 * @returns {Tsconfig} the config with valid values only
 */
function normalizeTsconfig(parsed) {
	if (!isObject(parsed)) return {};
	const { extends: extendsValue, compilerOptions, references } = parsed;
	const validExtends =
		extendsValue === undefined ||
		typeof extendsValue === "string" ||
		isStringArray(extendsValue);
	const validReferences =
		references === undefined ||
		(Array.isArray(references) &&
			references.every((ref) => isObject(ref) && typeof ref.path === "string"));
	const validCompilerOptions =
		compilerOptions === undefined || isValidCompilerOptions(compilerOptions);
	if (validExtends && validReferences && validCompilerOptions) {
		return /** @type {Tsconfig} */ (parsed);
	}
	/** @type {Record<string, unknown>} */
	const config = { ...parsed };
	// Invalid values are deleted, not set to `undefined`, which would
	// override a value inherited through `extends`
	if (!validExtends) {
		if (Array.isArray(extendsValue)) {
			config.extends = extendsValue.filter((item) => typeof item === "string");
		} else {
			delete config.extends;
		}
	}
	if (!validReferences) {
		if (Array.isArray(references)) {
			config.references = references.filter(
				(ref) => isObject(ref) && typeof ref.path === "string",
			);
		} else {
			delete config.references;
		}
	}
	if (!validCompilerOptions) {
		if (isObject(compilerOptions)) {
			/** @type {Record<string, unknown>} */
			const options = { ...compilerOptions };
			if (typeof options.baseUrl !== "string") delete options.baseUrl;
			const { paths } = options;
			if (isObject(paths)) {
				/** @type {Record<string, string[]>} */
				// No prototype, so a "__proto__" pattern stays an own key
				const validPaths = Object.create(null);
				for (const key of Object.keys(paths)) {
					const mappings = paths[key];
					if (Array.isArray(mappings)) {
						validPaths[key] = mappings.filter(
							(item) => typeof item === "string",
						);
					}
				}
				options.paths = validPaths;
			} else {
				delete options.paths;
			}
			config.compilerOptions = options;
		} else {
			delete config.compilerOptions;
		}
	}
	return /** @type {Tsconfig} */ (config);
}

/**
 * Merge two tsconfig objects
 * @param {Tsconfig | null} base base config
 * @param {Tsconfig | null} config config to merge
 * @returns {Tsconfig} merged config
 */
function mergeTsconfigs(base, config) {
	base = base || {};
	config = config || {};

	return {
		...base,
		...config,
		compilerOptions: {
			.../** @type {TsconfigCompilerOptions} */ (base.compilerOptions),
			.../** @type {TsconfigCompilerOptions} */ (config.compilerOptions),
		},
	};
}

/**
 * Substitute ${configDir} template variable in path
 * @param {string} pathValue the path value
 * @param {string} configDir the config directory
 * @returns {string} the path with substituted template
 */
function substituteConfigDir(pathValue, configDir) {
	// eslint-disable-next-line no-template-curly-in-string
	if (!pathValue.includes("${configDir}")) return pathValue;
	return pathValue.replace(/\$\{configDir\}/g, configDir);
}

/**
 * Convert tsconfig paths to resolver options
 * @param {string} configDir Config file directory
 * @param {{ [key: string]: string[] }} paths TypeScript paths mapping
 * @param {Resolver} resolver resolver instance
 * @param {string=} baseUrl Base URL for resolving paths (relative to configDir)
 * @param {string=} pathsBasePath directory of the config file that declares `paths` (defaults to configDir)
 * @returns {TsconfigPathsData} the resolver options
 */
function tsconfigPathsToResolveOptions(
	configDir,
	paths,
	resolver,
	baseUrl,
	pathsBasePath = configDir,
) {
	// Substitute ${configDir} in baseUrl
	if (baseUrl) baseUrl = substituteConfigDir(baseUrl, configDir);

	// Calculate absolute base URL. Without baseUrl, tsc resolves `paths`
	// relative to the config file that declares them. An empty baseUrl is
	// still a baseUrl: the directory of the config file.
	const absoluteBaseUrl =
		baseUrl === undefined ? pathsBasePath : resolver.join(configDir, baseUrl);

	/** @type {string[]} */
	const sortedKeys = sortByLongestPrefix(Object.keys(paths));
	/** @type {AliasOption[]} */
	const alias = [];
	/** @type {string[]} */
	const modules = [];

	for (const pattern of sortedKeys) {
		const mappings = paths[pattern];
		// Substitute ${configDir} in path mappings
		const absolutePaths = mappings.map((mapping) => {
			const substituted = substituteConfigDir(mapping, configDir);
			return resolver.join(absoluteBaseUrl, substituted);
		});

		if (absolutePaths.length > 0) {
			if (pattern === "*") {
				// Pull `dir/*` entries directly into `modules` with their
				// trailing wildcard stripped, skipping anything else. The
				// previous `.map(...).filter(Boolean)` form allocated two
				// throwaway arrays plus a spread iterator per `*` mapping.
				for (let j = 0; j < absolutePaths.length; j++) {
					const dir = absolutePaths[j];
					if (WILDCARD_TAIL_RE.test(dir)) {
						modules.push(dir.replace(WILDCARD_TAIL_RE, ""));
					}
				}
			} else {
				alias.push({ name: pattern, alias: absolutePaths });
			}
		}
	}

	if (baseUrl !== undefined && !modules.includes(absoluteBaseUrl)) {
		modules.push(absoluteBaseUrl);
	}

	return {
		alias: compileAliasOptions(resolver, alias),
		modules,
	};
}

/**
 * Get the base context for the current project
 * @param {string} context the context
 * @param {Resolver} resolver resolver instance
 * @param {string=} baseUrl base URL for resolving paths
 * @returns {string} the base context
 */
function getAbsoluteBaseUrl(context, resolver, baseUrl) {
	return !baseUrl ? context : resolver.join(context, baseUrl);
}

/**
 * @param {TsconfigPathsData} main main paths data
 * @param {string} mainContext main context
 * @param {{ [baseUrl: string]: TsconfigPathsData }} refs references map
 * @param {Set<string>} fileDependencies file dependencies
 * @returns {TsconfigPathsMap} the tsconfig paths map
 */
function buildTsconfigPathsMap(main, mainContext, refs, fileDependencies) {
	const allContexts = /** @type {{ [context: string]: TsconfigPathsData }} */ ({
		[mainContext]: main,
		...refs,
	});
	// Precompute the key list once per tsconfig load. `_selectPathsDataForContext`
	// runs per resolve and otherwise would call `Object.entries(allContexts)`
	// each time, allocating a fresh [key, value][] array.
	const contextList = Object.keys(allContexts);
	return {
		main,
		mainContext,
		refs,
		allContexts,
		contextList,
		fileDependencies,
	};
}

module.exports = class TsconfigPathsPlugin {
	/**
	 * @param {true | string | TsconfigOptions} configFileOrOptions tsconfig file path or options object
	 */
	constructor(configFileOrOptions) {
		if (
			typeof configFileOrOptions === "object" &&
			configFileOrOptions !== null
		) {
			// Options object format
			const { configFile } = configFileOrOptions;
			/** @type {boolean} */
			this.isAutoConfigFile = typeof configFile !== "string";
			/** @type {string} */
			this.configFile = this.isAutoConfigFile
				? DEFAULT_CONFIG_FILE
				: /** @type {string} */ (configFile);
			/** @type {string[] | "auto"} */
			if (Array.isArray(configFileOrOptions.references)) {
				/** @type {TsconfigReference[] | "auto"} */
				this.references = configFileOrOptions.references.map((ref) => ({
					path: ref,
				}));
			} else if (configFileOrOptions.references === "auto") {
				this.references = "auto";
			} else {
				this.references = [];
			}
			/** @type {string | undefined} */
			this.baseUrl = configFileOrOptions.baseUrl;
		} else {
			/** @type {boolean} */
			this.isAutoConfigFile = configFileOrOptions === true;
			/** @type {string} */
			this.configFile = this.isAutoConfigFile
				? DEFAULT_CONFIG_FILE
				: /** @type {string} */ (configFileOrOptions);
			/** @type {TsconfigReference[] | "auto"} */
			this.references = [];
			/** @type {string | undefined} */
			this.baseUrl = undefined;
		}
		/**
		 * Paths maps by the parsed tsconfig.json they were built from; a cached
		 * file system hands back the same object until the file changes.
		 * @type {WeakMap<JsonObject, { configPath: string, map: TsconfigPathsMap, files: [string, unknown][], realPaths: [string, string | typeof READ_FAILED][], isFile: [string, boolean][] }>}
		 */
		this._pathsMapCache = new WeakMap();
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const aliasTarget = resolver.ensureHook("internal-resolve");
		const moduleTarget = resolver.ensureHook("module");

		resolver
			.getHook("raw-resolve")
			.tapAsync("TsconfigPathsPlugin", (request, resolveContext, callback) => {
				this._getTsconfigPathsMap(
					resolver,
					request,
					resolveContext,
					(err, tsconfigPathsMap) => {
						if (err) return callback(err);
						if (!tsconfigPathsMap) return callback();

						const selectedData = this._selectPathsDataForContext(
							request.path,
							tsconfigPathsMap,
						);

						if (!selectedData) return callback();

						aliasResolveHandler(
							resolver,
							selectedData.alias,
							aliasTarget,
							request,
							resolveContext,
							(err, result) => {
								if (err) return callback(err);
								if (result) return callback(null, result);
								// https://github.com/webpack/webpack/issues/20944
								// Unlike resolve.alias, tsconfig paths should fall through
								// when a pattern matches but the mapped path does not exist
								// (matching TypeScript's native resolution behavior).
								return callback();
							},
						);
					},
				);
			});

		resolver
			.getHook("raw-module")
			.tapAsync("TsconfigPathsPlugin", (request, resolveContext, callback) => {
				this._getTsconfigPathsMap(
					resolver,
					request,
					resolveContext,
					(err, tsconfigPathsMap) => {
						if (err) return callback(err);
						if (!tsconfigPathsMap) return callback();

						const selectedData = this._selectPathsDataForContext(
							request.path,
							tsconfigPathsMap,
						);

						if (!selectedData) return callback();

						// The directories are absolute, so there is no ancestor to try
						modulesInDirectoriesHandler(
							resolver,
							selectedData.modules,
							moduleTarget,
							request,
							resolveContext,
							callback,
						);
					},
				);
			});
	}

	/**
	 * Get TsconfigPathsMap for the request (with caching)
	 * @param {Resolver} resolver the resolver
	 * @param {ResolveRequest} request the request
	 * @param {ResolveContext} resolveContext the resolve context
	 * @param {(err: Error | null, result?: TsconfigPathsMap | null) => void} callback the callback
	 * @returns {void}
	 */
	_getTsconfigPathsMap(resolver, request, resolveContext, callback) {
		if (typeof request.tsconfigPathsMap !== "undefined") {
			const cached = request.tsconfigPathsMap;
			if (!cached) return callback(null, null);
			if (resolveContext.fileDependencies) {
				for (const fileDependency of cached.fileDependencies) {
					resolveContext.fileDependencies.add(fileDependency);
				}
			}
			return callback(null, cached);
		}

		const base = request.path || getCwd();
		if (base === undefined) {
			return callback(
				new Error(
					"The 'tsconfig' option needs a request path in an environment without a working directory",
				),
			);
		}

		if (this.isAutoConfigFile) {
			this._findTsconfigUpward(resolver, base, (err, result) => {
				if (err) {
					request.tsconfigPathsMap = null;
					return callback(err);
				}
				if (!result) {
					request.tsconfigPathsMap = null;
					return callback(null, null);
				}
				const map = /** @type {TsconfigPathsMap} */ (result);
				request.tsconfigPathsMap = map;
				if (resolveContext.fileDependencies) {
					for (const fileDependency of map.fileDependencies) {
						resolveContext.fileDependencies.add(fileDependency);
					}
				}
				callback(null, map);
			});
			return;
		}

		const absTsconfigPath = resolver.join(base, this.configFile);
		this._loadTsconfigPathsMap(resolver, absTsconfigPath, (err, result) => {
			if (err) {
				request.tsconfigPathsMap = null;
				return callback(err);
			}

			const map = /** @type {TsconfigPathsMap} */ (result);
			request.tsconfigPathsMap = map;
			if (resolveContext.fileDependencies) {
				for (const fileDependency of map.fileDependencies) {
					resolveContext.fileDependencies.add(fileDependency);
				}
			}
			callback(null, map);
		});
	}

	/**
	 * Walk up from startDir to the filesystem root looking for tsconfig.json.
	 * Like TypeScript's own `findConfigFile` / `forEachAncestorDirectory`.
	 * @param {Resolver} resolver the resolver
	 * @param {string} startDir the directory to start searching from
	 * @param {(err: Error | null, result?: TsconfigPathsMap | null) => void} callback the callback
	 * @returns {void}
	 */
	_findTsconfigUpward(resolver, startDir, callback) {
		const { fileSystem } = resolver;
		const configFileName = this.configFile;

		/**
		 * @param {string} dir current directory
		 * @returns {void}
		 */
		const check = (dir) => {
			const candidate = resolver.join(dir, configFileName);
			fileSystem.stat(candidate, (statErr) => {
				if (!statErr) {
					// Found — load it
					this._loadTsconfigPathsMap(resolver, candidate, (loadErr, result) => {
						if (loadErr) {
							// Auto mode: soft-fail silently.
							return callback(null, null);
						}
						callback(null, result);
					});
					return;
				}
				// Not found — move to parent
				const parentDir = resolver.dirname(dir);
				if (parentDir === dir) {
					// Reached filesystem root, no tsconfig.json found
					return callback(null, null);
				}
				check(parentDir);
			});
		};

		check(startDir);
	}

	/**
	 * Load tsconfig.json and build complete TsconfigPathsMap
	 * Includes main project paths and all referenced projects
	 * @param {Resolver} resolver the resolver
	 * @param {string} absTsconfigPath absolute path to tsconfig.json
	 * @param {(err: Error | null, result?: TsconfigPathsMap) => void} callback the callback
	 * @returns {void}
	 */
	_loadTsconfigPathsMap(resolver, absTsconfigPath, callback) {
		readJson(
			resolver.fileSystem,
			absTsconfigPath,
			READ_JSON_OPTIONS,
			(err, parsed) => {
				if (err) return callback(/** @type {Error} */ (err));
				// `true` and other primitives are valid JSON but can't be WeakMap keys
				const cacheKey =
					typeof parsed === "object" && parsed !== null ? parsed : undefined;
				const cached = cacheKey && this._pathsMapCache.get(cacheKey);
				const build = () => {
					this._buildTsconfigPathsMap(
						resolver,
						absTsconfigPath,
						/** @type {JsonObject} */ (parsed),
						(buildErr, map, inputs) => {
							if (buildErr) return callback(buildErr);
							if (cacheKey && inputs && inputs.cacheable) {
								// Listed once here, not on every resolve that checks them
								this._pathsMapCache.set(cacheKey, {
									configPath: absTsconfigPath,
									map: /** @type {TsconfigPathsMap} */ (map),
									files: [...inputs.files],
									realPaths: [...inputs.realPaths],
									isFile: [...inputs.isFile],
								});
							}
							callback(null, map);
						},
					);
				};
				if (!cached || cached.configPath !== absTsconfigPath) return build();
				const { map, files, realPaths, isFile } = cached;
				const { fileSystem } = resolver;
				let i = 0;
				let j = 0;
				let k = 0;
				// The other inputs of the build (`extends`, references) must be
				// unchanged too; a cached file system returns the same objects.
				const next = () => {
					if (k < isFile.length) {
						const [path, before] = isFile[k++];
						return fileSystem.stat(path, (statErr, stats) => {
							if (Boolean(!statErr && stats && stats.isFile()) !== before) {
								return build();
							}
							next();
						});
					}
					if (j < realPaths.length) {
						const [dir, before] = realPaths[j++];
						return /** @type {NonNullable<FileSystem["realpath"]>} */ (
							fileSystem.realpath
						)(dir, (realErr, realDir) => {
							if ((realErr ? READ_FAILED : String(realDir)) !== before) {
								return build();
							}
							next();
						});
					}
					if (i === files.length) return callback(null, map);
					const [path, before] = files[i++];
					readJson(fileSystem, path, READ_JSON_OPTIONS, (readErr, current) => {
						if ((readErr ? READ_FAILED : current) !== before) return build();
						next();
					});
				};
				next();
			},
		);
	}

	/**
	 * Build the TsconfigPathsMap of a tsconfig.json, with its referenced projects.
	 * Also passes the other inputs it was built from, for the cache.
	 * @param {Resolver} resolver the resolver
	 * @param {string} absTsconfigPath absolute path to tsconfig.json
	 * @param {JsonObject} parsed the parsed tsconfig.json
	 * @param {(err: Error | null, result?: TsconfigPathsMap, inputs?: BuildInputs) => void} callback the callback
	 * @returns {void}
	 */
	_buildTsconfigPathsMap(resolver, absTsconfigPath, parsed, callback) {
		/** @type {Set<string>} */
		const fileDependencies = new Set();
		/** @type {BuildInputs} */
		const inputs = {
			files: new Map(),
			realPaths: new Map(),
			isFile: new Map(),
			cacheable: true,
		};
		inputsByBuild.set(fileDependencies, inputs);
		/**
		 * @param {{ [baseUrl: string]: TsconfigPathsData }} refs references
		 * @param {TsconfigPathsData} main main paths data
		 * @param {string} mainContext main context
		 * @returns {void}
		 */
		const done = (refs, main, mainContext) => {
			inputs.files.delete(absTsconfigPath);
			// A reference reached through a symlink, and the references nested
			// in it, also apply under the symlink path (as with `symlinks: false`).
			// Repeated for nested symlinks; each symlink is applied once per key,
			// and the keys added are capped so that symlink cycles stay small.
			const realPaths = [...inputs.realPaths];
			/** @type {Map<string, Set<number>>} */
			const usedLinks = new Map();
			let budget = (Object.keys(refs).length + 1) * realPaths.length;
			let added = true;
			for (let pass = 0; added && pass < realPaths.length; pass++) {
				added = false;
				for (let link = 0; link < realPaths.length; link++) {
					const [dir, realDir] = realPaths[link];
					if (realDir === READ_FAILED || realDir === dir) continue;
					for (const key of Object.keys(refs)) {
						const rest = key.slice(realDir.length);
						const used = usedLinks.get(key);
						if (
							key.startsWith(realDir) &&
							(rest === "" || rest[0] === "/" || rest[0] === "\\") &&
							refs[dir + rest] === undefined &&
							(used === undefined || !used.has(link)) &&
							budget-- > 0
						) {
							refs[dir + rest] = refs[key];
							usedLinks.set(dir + rest, new Set(used).add(link));
							added = true;
						}
					}
				}
			}
			callback(
				null,
				buildTsconfigPathsMap(main, mainContext, refs, fileDependencies),
				inputs,
			);
		};

		this._expandTsconfig(
			resolver,
			absTsconfigPath,
			parsed,
			fileDependencies,
			new Set([absTsconfigPath]),
			(err, config) => {
				if (err) return callback(err);

				const cfg = /** @type {Tsconfig} */ (config);
				const compilerOptions = cfg.compilerOptions || {};
				const mainContext = resolver.dirname(absTsconfigPath);

				const baseUrl =
					this.baseUrl !== undefined ? this.baseUrl : compilerOptions.baseUrl;

				const main = tsconfigPathsToResolveOptions(
					mainContext,
					compilerOptions.paths || {},
					resolver,
					baseUrl,
					compilerOptions.pathsBasePath,
				);
				/** @type {{ [baseUrl: string]: TsconfigPathsData }} */
				const refs = {};

				let referencesToUse = null;
				if (this.references === "auto") {
					referencesToUse = cfg.references;
				} else if (Array.isArray(this.references)) {
					referencesToUse = this.references;
				}

				if (!Array.isArray(referencesToUse) || referencesToUse.length === 0) {
					return done(refs, main, mainContext);
				}

				this._loadTsconfigReferences(
					resolver,
					mainContext,
					referencesToUse,
					fileDependencies,
					refs,
					(refErr) => {
						if (refErr) return callback(refErr);
						done(refs, main, mainContext);
					},
				);
			},
		);
	}

	/**
	 * Select the correct TsconfigPathsData based on request.path (context-aware)
	 * Matches the behavior of tsconfig-paths-webpack-plugin
	 * @param {string | false} requestPath the request path
	 * @param {TsconfigPathsMap} tsconfigPathsMap the tsconfig paths map
	 * @returns {TsconfigPathsData | null} the selected paths data
	 */
	_selectPathsDataForContext(requestPath, tsconfigPathsMap) {
		const { main, allContexts, contextList } = tsconfigPathsMap;
		if (!requestPath) {
			return main;
		}
		// Single-context tsconfigs (no project references) hit the loop
		// below at most once; in that case the cache lookup costs more
		// than the loop itself. Only memoize when there are 2+ contexts
		// — that's the monorepo / project-references shape where the
		// scan actually walks multiple entries per resolve and the
		// `(map, requestPath)` answer can be reused.
		/** @type {Map<string, TsconfigPathsData | typeof NULL_CONTEXT> | undefined} */
		let perMap;
		if (contextList.length >= 2) {
			perMap = _contextSelectionCache.get(tsconfigPathsMap);
			if (perMap !== undefined) {
				const cached = perMap.get(requestPath);
				if (cached !== undefined) {
					return cached === NULL_CONTEXT
						? null
						: /** @type {TsconfigPathsData} */ (cached);
				}
			} else {
				perMap = new Map();
				_contextSelectionCache.set(tsconfigPathsMap, perMap);
			}
		}
		let longestMatchContext = null;
		let longestMatchLength = 0;
		// Iterate the pre-computed key list (the previous
		// `Object.entries(allContexts)` form allocated a fresh
		// `[key, value][]` per resolve). Defer the `allContexts[context]`
		// lookup to after we know the context actually matches — non-matches
		// are the common case and don't need the property access.
		for (let i = 0; i < contextList.length; i++) {
			const context = contextList[i];
			if (context === requestPath) {
				const exact = allContexts[context];
				if (perMap !== undefined) perMap.set(requestPath, exact);
				return exact;
			}
			// Cheap integer-compare gate first: a context can only beat the
			// current longest match if its own length is strictly greater.
			// Skipping `isSubPath` (a `startsWith` + char-code probe) when the
			// length already disqualifies the candidate avoids the per-resolve
			// scan over every shorter context.
			if (
				context.length > longestMatchLength &&
				isSubPath(context, requestPath)
			) {
				longestMatchContext = context;
				longestMatchLength = context.length;
			}
		}
		const result =
			longestMatchContext === null ? null : allContexts[longestMatchContext];
		if (perMap !== undefined) {
			if (perMap.size >= PATH_CACHE_LIMIT) perMap.clear();
			perMap.set(requestPath, result === null ? NULL_CONTEXT : result);
		}
		return result;
	}

	/**
	 * Load tsconfig from extends path
	 * @param {Resolver} resolver the resolver
	 * @param {string} configFilePath current config file path
	 * @param {string} extendedConfigValue extends value
	 * @param {Set<string>} fileDependencies the file dependencies
	 * @param {Set<string>} visitedConfigPaths config paths being loaded (for circular extends detection)
	 * @param {(err: Error | null, result?: Tsconfig) => void} callback callback
	 * @returns {void}
	 */
	_loadTsconfigFromExtends(
		resolver,
		configFilePath,
		extendedConfigValue,
		fileDependencies,
		visitedConfigPaths,
		callback,
	) {
		const currentDir = resolver.dirname(configFilePath);
		const extendedConfig = substituteConfigDir(
			extendedConfigValue,
			currentDir,
		).replace(BACKSLASH_RE, "/");

		/**
		 * @param {string} extendedConfigPath resolved config path to load
		 */
		const loadExtended = (extendedConfigPath) => {
			this._loadTsconfig(
				resolver,
				extendedConfigPath,
				fileDependencies,
				visitedConfigPaths,
				(err, config) => {
					if (err) return callback(err);

					// Copy instead of mutating: `readJson` caches the parsed object,
					// so it is shared with every other load of the same file
					const { references, ...cfg } = /** @type {Tsconfig} */ (config);
					const { compilerOptions } = cfg;

					// ${configDir} stays as is: it means the directory of the
					// root tsconfig, so it is substituted when the paths are built
					if (
						compilerOptions &&
						typeof compilerOptions.baseUrl === "string" &&
						// eslint-disable-next-line no-template-curly-in-string
						!compilerOptions.baseUrl.includes("${configDir}")
					) {
						cfg.compilerOptions = {
							...compilerOptions,
							baseUrl: getAbsoluteBaseUrl(
								resolver.dirname(extendedConfigPath),
								resolver,
								compilerOptions.baseUrl,
							),
						};
					}

					callback(null, cfg);
				},
			);
		};

		/**
		 * Load the value as a file path relative to the config, like tsc does.
		 * @returns {void}
		 */
		const loadRelative = () => {
			const extendedConfigPath = resolver.join(currentDir, extendedConfig);
			if (extendedConfigPath.endsWith(".json")) {
				return loadExtended(extendedConfigPath);
			}
			resolver.fileSystem.stat(extendedConfigPath, (err, stats) => {
				const isFile = Boolean(!err && stats && stats.isFile());
				const inputs = inputsByBuild.get(fileDependencies);
				if (inputs !== undefined) {
					recordInput(inputs, inputs.isFile, extendedConfigPath, isFile);
				}
				loadExtended(
					isFile ? extendedConfigPath : `${extendedConfigPath}.json`,
				);
			});
		};

		const type = getType(extendedConfig);
		// Like tsc, a "./", "../" or absolute value names a file, with ".json" as
		// a fallback. Anything else, "." and ".." included, resolves like a
		// `require` of a config: `exports`, the `tsconfig` field, tsconfig.json.
		if (
			type === PathType.AbsolutePosix ||
			type === PathType.AbsoluteWin ||
			extendedConfig.startsWith("./") ||
			extendedConfig.startsWith("../")
		) {
			return loadRelative();
		}

		// Which file a package name selects depends on package.json files and
		// node_modules directories the cache does not check again
		const inputs = inputsByBuild.get(fileDependencies);
		if (inputs !== undefined) inputs.cacheable = false;

		let extendsResolver = extendsResolvers.get(resolver);
		if (extendsResolver === undefined) {
			// Required lazily, since ResolverFactory requires this module.
			extendsResolver = (__webpack_require__(35308).createResolver)({
				fileSystem: resolver.fileSystem,
				conditionNames: ["require", "types", "node"],
				extensions: [".json"],
				mainFields: ["tsconfig"],
				mainFiles: ["tsconfig"],
			});
			extendsResolvers.set(resolver, extendsResolver);
		}
		// A trailing slash keeps "." and ".." directories, as in tsc, so a
		// sibling "<dir>.json" never matches.
		extendsResolver.resolve(
			{},
			currentDir,
			type === PathType.Relative ? `${extendedConfig}/` : extendedConfig,
			{},
			(err, extendedConfigPath, request) => {
				// tsc rejects a bare file name like "tsconfig.base.json", but it has
				// always loaded from the config's directory here, so keep that.
				if (err || !request || !request.path) return loadRelative();
				// The result escapes "#" as "\0#"; the request path is the file path
				loadExtended(request.path);
			},
		);
	}

	/**
	 * Load referenced tsconfig projects and store in referenceMatchMap
	 * Simple implementation matching tsconfig-paths-webpack-plugin:
	 * Just load each reference and store independently
	 * @param {Resolver} resolver the resolver
	 * @param {string} context the context
	 * @param {TsconfigReference[]} references array of references
	 * @param {Set<string>} fileDependencies the file dependencies
	 * @param {{ [baseUrl: string]: TsconfigPathsData }} referenceMatchMap the map to populate
	 * @param {(err: Error | null) => void} callback callback
	 * @param {Set<string>=} visitedRefPaths visited reference config paths (for circular reference detection)
	 * @returns {void}
	 */
	_loadTsconfigReferences(
		resolver,
		context,
		references,
		fileDependencies,
		referenceMatchMap,
		callback,
		visitedRefPaths,
	) {
		if (references.length === 0) return callback(null);

		const visited = visitedRefPaths || new Set();
		let pending = references.length;
		const finishOne = () => {
			if (--pending === 0) callback(null);
		};

		const { fileSystem } = resolver;
		/**
		 * @param {string} refDir directory of the referenced project
		 * @returns {void}
		 */
		const loadReference = (refDir) => {
			const refConfigPath = resolver.join(refDir, DEFAULT_CONFIG_FILE);

			// Keyed by the real path: two symlinks to one project load it once
			if (visited.has(refConfigPath)) return finishOne();
			visited.add(refConfigPath);

			this._loadTsconfig(
				resolver,
				refConfigPath,
				fileDependencies,
				undefined,
				(err, refConfig) => {
					// Failures are swallowed to match tsconfig-paths-webpack-plugin:
					// a broken reference must not abort the main project's resolution.
					if (err) return finishOne();

					const cfg = /** @type {Tsconfig} */ (refConfig);
					if (cfg.compilerOptions && cfg.compilerOptions.paths) {
						const refContext = resolver.dirname(refConfigPath);

						referenceMatchMap[refContext] = tsconfigPathsToResolveOptions(
							refContext,
							cfg.compilerOptions.paths || {},
							resolver,
							cfg.compilerOptions.baseUrl,
							cfg.compilerOptions.pathsBasePath,
						);
					}

					if (this.references === "auto" && Array.isArray(cfg.references)) {
						this._loadTsconfigReferences(
							resolver,
							resolver.dirname(refConfigPath),
							cfg.references,
							fileDependencies,
							referenceMatchMap,
							finishOne,
							visited,
						);
					} else {
						finishOne();
					}
				},
			);
		};

		for (const ref of references) {
			const refDir = resolver.join(
				context,
				substituteConfigDir(ref.path, context),
			);
			if (!fileSystem.realpath) {
				loadReference(refDir);
				continue;
			}
			fileSystem.realpath(refDir, (err, realDir) => {
				const inputs = inputsByBuild.get(fileDependencies);
				if (inputs !== undefined) {
					recordInput(
						inputs,
						inputs.realPaths,
						refDir,
						err ? READ_FAILED : String(realDir),
					);
				}
				loadReference(err || !realDir ? refDir : String(realDir));
			});
		}
	}

	/**
	 * Load tsconfig.json with extends support
	 * @param {Resolver} resolver the resolver
	 * @param {string} configFilePath absolute path to tsconfig.json
	 * @param {Set<string>} fileDependencies the file dependencies
	 * @param {Set<string> | undefined} visitedConfigPaths config paths being loaded (for circular extends detection)
	 * @param {(err: Error | null, result?: Tsconfig) => void} callback callback
	 * @returns {void}
	 */
	_loadTsconfig(
		resolver,
		configFilePath,
		fileDependencies,
		visitedConfigPaths,
		callback,
	) {
		const visited = visitedConfigPaths || new Set();

		if (visited.has(configFilePath)) {
			return callback(null, /** @type {Tsconfig} */ ({}));
		}
		visited.add(configFilePath);

		readJson(
			resolver.fileSystem,
			configFilePath,
			READ_JSON_OPTIONS,
			(err, parsed) => {
				if (err) {
					recordParsedFile(fileDependencies, configFilePath, READ_FAILED);
					return callback(/** @type {Error} */ (err));
				}
				this._expandTsconfig(
					resolver,
					configFilePath,
					/** @type {JsonObject} */ (parsed),
					fileDependencies,
					visited,
					callback,
				);
			},
		);
	}

	/**
	 * Apply `extends` to a parsed tsconfig.json and record its file dependencies
	 * @param {Resolver} resolver the resolver
	 * @param {string} configFilePath absolute path to tsconfig.json
	 * @param {JsonObject} parsed the parsed tsconfig.json
	 * @param {Set<string>} fileDependencies the file dependencies
	 * @param {Set<string>} visited config paths being loaded (for circular extends detection)
	 * @param {(err: Error | null, result?: Tsconfig) => void} callback callback
	 * @returns {void}
	 */
	_expandTsconfig(
		resolver,
		configFilePath,
		parsed,
		fileDependencies,
		visited,
		callback,
	) {
		let config = normalizeTsconfig(parsed);
		fileDependencies.add(configFilePath);
		recordParsedFile(fileDependencies, configFilePath, parsed);

		// Remember where `paths` is declared, so that paths inherited
		// through `extends` resolve relative to their own config file
		if (config.compilerOptions && config.compilerOptions.paths) {
			config = {
				...config,
				compilerOptions: {
					...config.compilerOptions,
					pathsBasePath: resolver.dirname(configFilePath),
				},
			};
		}

		const extendedConfig = config.extends;
		if (!extendedConfig) return callback(null, config);

		if (!Array.isArray(extendedConfig)) {
			this._loadTsconfigFromExtends(
				resolver,
				configFilePath,
				extendedConfig,
				fileDependencies,
				visited,
				(extErr, extendedTsconfig) => {
					if (extErr) return callback(extErr);
					callback(
						null,
						mergeTsconfigs(/** @type {Tsconfig} */ (extendedTsconfig), config),
					);
				},
			);
			return;
		}

		/** @type {Tsconfig} */
		let base = {};
		let i = 0;
		const next = () => {
			if (i >= extendedConfig.length) {
				return callback(null, mergeTsconfigs(base, config));
			}
			this._loadTsconfigFromExtends(
				resolver,
				configFilePath,
				extendedConfig[i++],
				fileDependencies,
				visited,
				(extErr, extendedTsconfig) => {
					if (extErr) return callback(extErr);
					base = mergeTsconfigs(
						base,
						/** @type {Tsconfig} */ (extendedTsconfig),
					);
					next();
				},
			);
		};
		next();
	}
};


/***/ }),

/***/ 50103:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



const { isRelativeRequest } = __webpack_require__(72882);

/** @import Resolver, { ResolveRequest, ResolveStepHook, ResolveContextYield } from "./Resolver.js" */
/** @typedef {{ [k: string]: undefined | ResolveRequest | ResolveRequest[] }} Cache */

/**
 * @param {string} relativePath relative path from package root
 * @param {string} request relative request
 * @param {Resolver} resolver resolver instance
 * @returns {string} normalized request with a preserved leading dot
 */
function joinRelativePreservingLeadingDot(relativePath, request, resolver) {
	const normalized = resolver.join(relativePath, request);
	return isRelativeRequest(normalized) ? normalized : `./${normalized}`;
}

/**
 * @param {ResolveRequest} request request
 * @returns {string | false | undefined} normalized path
 */
function getCachePath(request) {
	if (request.descriptionFileRoot && !request.module) {
		return request.descriptionFileRoot;
	}
	return request.path;
}

/**
 * @param {ResolveRequest} request request
 * @param {Resolver} resolver resolver instance
 * @returns {string | undefined} normalized request string
 */
function getCacheRequest(request, resolver) {
	const requestString = request.request;
	if (
		!requestString ||
		!request.relativePath ||
		!isRelativeRequest(requestString)
	) {
		return requestString;
	}
	return joinRelativePreservingLeadingDot(
		request.relativePath,
		requestString,
		resolver,
	);
}

// Cache-key separator: `\0` is safe because paths, requests, queries and
// fragments produced by `parseIdentifier` never contain a raw NUL (the
// \0-escape in identifier.js is decoded back to the original char), and the
// context, when included, is passed through `JSON.stringify`, which escapes
// any NUL to \u0000.
// const SEP = "\0";

/**
 * Build the cache id for a request. Called on every `described-resolve`
 * invocation when `unsafeCache` is on, so it's a hot path.
 *
 * Equivalent in meaning to the previous `JSON.stringify({ ... })` form, but
 * ~3–5× faster since we avoid the object allocation and JSON serializer for
 * the fields that are already plain strings.
 * @param {string} type type of cache
 * @param {ResolveRequest} request request
 * @param {boolean} withContext cache with context?
 * @param {Resolver} resolver resolver instance
 * @returns {string} cache id
 */
function getCacheId(type, request, withContext, resolver) {
	// TODO use it in the next major release, it is faster
	// const contextPart = withContext ? JSON.stringify(request.context) : "";
	// const path = getCachePath(request);
	// const cacheRequest = getCacheRequest(request, resolver);
	// return (
	// 	type +
	// 	SEP +
	// 	contextPart +
	// 	SEP +
	// 	(path || "") +
	// 	SEP +
	// 	(request.query || "") +
	// 	SEP +
	// 	(request.fragment || "") +
	// 	SEP +
	// 	(cacheRequest || "")
	// );

	return JSON.stringify({
		type,
		context: withContext ? request.context : "",
		path: getCachePath(request),
		query: request.query,
		fragment: request.fragment,
		request: getCacheRequest(request, resolver),
	});
}

module.exports = class UnsafeCachePlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {(request: ResolveRequest) => boolean} filterPredicate filterPredicate
	 * @param {Cache} cache cache
	 * @param {boolean} withContext withContext
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, filterPredicate, cache, withContext, target) {
		this.source = source;
		this.filterPredicate = filterPredicate;
		this.withContext = withContext;
		this.cache = cache;
		this.target = target;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		resolver
			.getHook(this.source)
			.tapAsync("UnsafeCachePlugin", (request, resolveContext, callback) => {
				if (!this.filterPredicate(request)) {
					return resolver.doResolve(
						target,
						request,
						null,
						resolveContext,
						callback,
					);
				}
				const isYield = typeof resolveContext.yield === "function";
				/** @type {string} */
				let cacheId;
				try {
					cacheId = getCacheId(
						isYield ? "yield" : "default",
						request,
						this.withContext,
						resolver,
					);
				} catch (_err) {
					// A context `JSON.stringify` rejects (a cycle, a BigInt) has
					// no cache key, so this request skips the cache.
					return resolver.doResolve(
						target,
						request,
						null,
						resolveContext,
						callback,
					);
				}
				const cacheEntry = this.cache[cacheId];
				if (cacheEntry) {
					if (isYield) {
						const yield_ =
							/** @type {ResolveContextYield} */
							(resolveContext.yield);
						if (Array.isArray(cacheEntry)) {
							for (const result of cacheEntry) yield_(result);
						} else {
							yield_(cacheEntry);
						}
						return callback(null, null);
					}
					return callback(null, /** @type {ResolveRequest} */ (cacheEntry));
				}

				/** @type {ResolveContextYield | undefined} */
				let yieldFn;
				/** @type {ResolveContextYield | undefined} */
				let yield_;
				/** @type {ResolveRequest[]} */
				const yieldResult = [];
				if (isYield) {
					yieldFn = resolveContext.yield;
					yield_ = (result) => {
						yieldResult.push(result);
					};
				}

				resolver.doResolve(
					target,
					request,
					null,
					yield_ ? { ...resolveContext, yield: yield_ } : resolveContext,
					(err, result) => {
						if (err) return callback(err);
						if (isYield) {
							if (result) yieldResult.push(result);
							for (const result of yieldResult) {
								/** @type {ResolveContextYield} */
								(yieldFn)(result);
							}
							this.cache[cacheId] = yieldResult;
							return callback(null, null);
						}
						if (result) return callback(null, (this.cache[cacheId] = result));
						callback();
					},
				);
			});
	}
};


/***/ }),

/***/ 87622:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/** @import Resolver, { ResolveRequest, ResolveStepHook } from "./Resolver.js" */

module.exports = class UseFilePlugin {
	/**
	 * @param {string | ResolveStepHook} source source
	 * @param {string} filename filename
	 * @param {string | ResolveStepHook} target target
	 */
	constructor(source, filename, target) {
		this.source = source;
		this.filename = filename;
		this.target = target;
	}

	/**
	 * @param {Resolver} resolver the resolver
	 * @returns {void}
	 */
	apply(resolver) {
		const target = resolver.ensureHook(this.target);
		resolver
			.getHook(this.source)
			.tapAsync("UseFilePlugin", (request, resolveContext, callback) => {
				const filePath = resolver.join(
					/** @type {string} */ (request.path),
					this.filename,
				);

				/** @type {ResolveRequest} */
				const obj = {
					...request,
					path: filePath,
					relativePath:
						request.relativePath &&
						resolver.join(request.relativePath, this.filename),
				};
				resolver.doResolve(
					target,
					obj,
					`using path: ${filePath}`,
					resolveContext,
					callback,
				);
			});
	}
};


/***/ }),

/***/ 43697:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/** @import { ResolveContext } from "./Resolver.js" */

/**
 * Build the `ResolveContext` passed into the next hook in the chain.
 *
 * The caller — `Resolver.doResolve` — runs on every resolve step, so we
 * want to allocate as little as possible here. Previously the caller
 * constructed a temporary `{ log, yield, fileDependencies, ... }` literal
 * and handed it to this helper, which then copied those same fields into
 * a second fresh object. That's two allocations per step for what is
 * effectively a struct copy with one mutated field (`stack`) and one
 * optionally-wrapped field (`log`). Taking the parent context and the
 * two things we actually want to change (stack, message) as separate
 * arguments lets us allocate exactly one inner context.
 * @param {ResolveContext} parent parent resolve context to inherit dependency sets / yield from
 * @param {ResolveContext["stack"]} stack new stack tip for the nested call
 * @param {null | string} message log message prefix for this step
 * @returns {ResolveContext} inner context
 */
module.exports = function createInnerContext(parent, stack, message) {
	const parentLog = parent.log;
	let innerLog;
	if (parentLog) {
		if (message) {
			let messageReported = false;
			/**
			 * @param {string} msg message
			 */
			innerLog = (msg) => {
				if (!messageReported) {
					parentLog(message);
					messageReported = true;
				}
				parentLog(`  ${msg}`);
			};
		} else {
			innerLog = parentLog;
		}
	}

	return {
		log: innerLog,
		yield: parent.yield,
		fileDependencies: parent.fileDependencies,
		contextDependencies: parent.contextDependencies,
		missingDependencies: parent.missingDependencies,
		stack,
	};
};


/***/ }),

/***/ 54998:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/**
 * @template T
 * @template Z
 * @callback Iterator
 * @param {T} item item
 * @param {(err?: null | Error, result?: null | Z) => void} callback callback
 * @param {number} i index
 * @returns {void}
 */

/**
 * @template T
 * @template Z
 * @param {T[]} array array
 * @param {Iterator<T, Z>} iterator iterator
 * @param {(err?: null | Error, result?: null | Z, i?: number) => void} callback callback after all items are iterated
 * @returns {void}
 */
module.exports = function forEachBail(array, iterator, callback) {
	if (array.length === 0) return callback();

	let i = 0;
	const next = () => {
		/** @type {boolean | undefined} */
		let loop;
		iterator(
			array[i++],
			(err, result) => {
				if (err || result !== undefined || i >= array.length) {
					return callback(err, result, i);
				}
				if (loop === false) while (next());
				loop = true;
			},
			i,
		);
		if (!loop) loop = false;
		return loop;
	};
	while (next());
};


/***/ }),

/***/ 13121:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



const { isRelativeRequest } = __webpack_require__(72882);

/** @import Resolver, { ResolveRequest } from "./Resolver.js" */

/**
 * @param {Resolver} resolver resolver
 * @param {ResolveRequest} request string
 * @returns {string} inner request
 */
module.exports = function getInnerRequest(resolver, request) {
	if (
		typeof request.__innerRequest === "string" &&
		request.__innerRequest_request === request.request &&
		request.__innerRequest_relativePath === request.relativePath
	) {
		return request.__innerRequest;
	}
	/** @type {string | undefined} */
	let innerRequest;
	if (request.request) {
		innerRequest = request.request;
		if (request.relativePath && isRelativeRequest(innerRequest)) {
			innerRequest = resolver.join(request.relativePath, innerRequest);
		}
	} else {
		innerRequest = request.relativePath;
	}
	// eslint-disable-next-line camelcase
	request.__innerRequest_request = request.request;
	// eslint-disable-next-line camelcase
	request.__innerRequest_relativePath = request.relativePath;
	return (request.__innerRequest = /** @type {string} */ (innerRequest));
};


/***/ }),

/***/ 50746:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



const { PATH_CACHE_LIMIT } = __webpack_require__(72882);

/** @import { FileSystem } from "./Resolver.js" */
/** @typedef {{ paths: string[], segments: string[] }} GetPathsResult */

/**
 * Walk `path` from tip to root, returning every ancestor directory (plus the
 * input itself) in `paths`, and each corresponding segment name in `segments`.
 *
 * The return value may be shared across callers via `getPathsCached` — treat
 * it as read-only. Callers that need to mutate (currently only
 * `SymlinkPlugin`) should `slice()` the arrays locally before writing.
 * @param {string} path path
 * @returns {GetPathsResult} paths and segments
 */
function getPaths(path) {
	if (path === "/") return { paths: ["/"], segments: [""] };
	const parts = path.split(/(.*?[\\/]+)/);
	// No separator (`C:`, `a`): the path is its only ancestor.
	if (parts.length === 1) return { paths: [path], segments: [path] };
	// A root other than `/` (`C:\\`): list it once.
	if (parts.length === 3 && parts[0] === "" && parts[2] === "") {
		return { paths: [path], segments: [""] };
	}
	const paths = [path];
	const segments = [parts[parts.length - 1]];
	let part = parts[parts.length - 1];
	path = path.slice(0, Math.max(0, path.length - part.length - 1));
	for (let i = parts.length - 2; i > 2; i -= 2) {
		paths.push(path);
		part = parts[i];
		path = path.slice(0, Math.max(0, path.length - part.length)) || "/";
		segments.push(part.slice(0, -1));
	}
	[, part] = parts;
	segments.push(part);
	paths.push(part);
	return {
		paths,
		segments,
	};
}

/**
 * Per-filesystem memoization of `getPaths`. Kept in a standalone WeakMap
 * rather than being hung off `resolver.pathCache` so that adding this cache
 * does not change the hidden-class shape of `pathCache` — which is accessed
 * on the hot path of every resolve as `resolver.pathCache.{join,dirname,
 * basename}.fn(...)`. CodSpeed caught that shape change as a ~1–2%
 * instruction-count regression on `cache-predicate`, so we keep pathCache
 * shape-stable by owning this cache here instead.
 *
 * The cache lifetime is tied to the filesystem object (same invariant as
 * `_pathCacheByFs` in `Resolver.js`): when the user swaps filesystems the
 * entries become unreachable and get collected.
 * @type {WeakMap<FileSystem, Map<string, GetPathsResult>>}
 */
const _getPathsCacheByFs = new WeakMap();

/**
 * Memoized `getPaths`. The returned object is shared across callers — do
 * not mutate the `paths` or `segments` arrays in-place; `slice()` first if
 * you need a mutable copy.
 * @param {FileSystem} fileSystem filesystem used as the cache namespace
 * @param {string} path path
 * @returns {GetPathsResult} paths and segments
 */
function getPathsCached(fileSystem, path) {
	let cache = _getPathsCacheByFs.get(fileSystem);
	if (cache === undefined) {
		cache = new Map();
		_getPathsCacheByFs.set(fileSystem, cache);
	} else {
		const cached = cache.get(path);
		if (cached !== undefined) return cached;
	}
	const { paths, segments } = getPaths(path);
	// `push` leaves a store sized for 17 entries while a path has a handful, and
	// what is cached here is kept for the filesystem's lifetime. A copy sizes both
	// to what they hold, and copying a pushed array keeps them packed, which is
	// the element kind every reader of them is compiled for.
	const result = { paths: [...paths], segments: [...segments] };
	// Keyed by path, so it starts over like the path caches
	if (cache.size >= PATH_CACHE_LIMIT) cache.clear();
	cache.set(path, result);
	return result;
}

module.exports = getPaths;
module.exports.getPathsCached = getPathsCached;


/***/ }),

/***/ 38104:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



const memoize = __webpack_require__(87029);

// `@typedef` re-exports these types in `types.d.ts`; `@import` would drop them
/* eslint-disable webpack/prefer-import-tag */
/** @typedef {import("./CachedInputFileSystem")} CachedInputFileSystem */
/** @typedef {import("./CachedInputFileSystem").BaseFileSystem} BaseFileSystem */
/** @typedef {import("./CloneBasenamePlugin")} CloneBasenamePlugin */
/** @typedef {import("./LogInfoPlugin")} LogInfoPlugin */
/** @typedef {import("./PnpPlugin").PnpApiImpl} PnpApi */
/** @typedef {import("./Resolver")} Resolver */
/** @typedef {import("./Resolver").Context} Context */
/** @typedef {import("./Resolver").FileSystem} FileSystem */
/** @typedef {import("./Resolver").ResolveCallback} ResolveCallback */
/** @typedef {import("./Resolver").ResolveContext} ResolveContext */
/** @typedef {import("./Resolver").ResolveRequest} ResolveRequest */
/** @typedef {import("./Resolver").SyncFileSystem} SyncFileSystem */
/** @typedef {import("./ResolverFactory").Plugin} Plugin */
/** @typedef {import("./ResolverFactory").UserResolveOptions} ResolveOptions */
/** @typedef {import("./TsconfigPathsPlugin")} TsconfigPathsPlugin */
/** @typedef {import("./UnsafeCachePlugin").Cache} UnsafeCache */
/* eslint-enable webpack/prefer-import-tag */

/**
 * @typedef {{
 * (context: Context, parent: string | URL, specifier: string | URL, resolveContext: ResolveContext, callback: ResolveCallback): void,
 * (context: Context, parent: string | URL, specifier: string | URL, callback: ResolveCallback): void,
 * (parent: string | URL, specifier: string | URL, resolveContext: ResolveContext, callback: ResolveCallback): void,
 * (parent: string | URL, specifier: string | URL, callback: ResolveCallback): void,
 * }} ResolveFunctionAsync
 */

/**
 * @typedef {{
 * (context: Context, parent: string | URL, specifier: string | URL, resolveContext?: ResolveContext): string | false,
 * (parent: string | URL, specifier: string | URL, resolveContext?: ResolveContext): string | false,
 * }} ResolveFunction
 */

/**
 * @typedef {{
 * (context: Context, parent: string | URL, specifier: string | URL, resolveContext?: ResolveContext): Promise<string | false>,
 * (parent: string | URL, specifier: string | URL, resolveContext?: ResolveContext): Promise<string | false>,
 * }} ResolveFunctionPromise
 */

const getCachedFileSystem = memoize(() => __webpack_require__(80745));

const getNodeFileSystem = memoize(() => {
	const fs = __webpack_require__(78143);

	const CachedInputFileSystem = getCachedFileSystem();

	return new CachedInputFileSystem(fs, 4000);
});
const getNodeContext = memoize(() => ({
	environments: ["node+es3+es5+process+native"],
}));

const getResolverFactory = memoize(() => __webpack_require__(35308));

const getAsyncResolver = memoize(() =>
	getResolverFactory().createResolver({
		conditionNames: ["node"],
		extensions: [".js", ".json", ".node"],
		fileSystem: getNodeFileSystem(),
	}),
);

/**
 * @type {ResolveFunctionAsync}
 */
const resolve =
	/**
	 * @param {object | string | URL} context context
	 * @param {string | URL} parent parent path
	 * @param {string | URL | ResolveContext | ResolveCallback} specifier specifier to resolve
	 * @param {ResolveContext | ResolveCallback=} resolveContext resolve context
	 * @param {ResolveCallback=} callback callback
	 */
	(context, parent, specifier, resolveContext, callback) => {
		if (typeof context === "string" || context instanceof URL) {
			callback = /** @type {ResolveCallback} */ (resolveContext);
			resolveContext = /** @type {ResolveContext} */ (specifier);
			specifier = parent;
			parent = context;
			context = getNodeContext();
		}
		if (typeof callback !== "function") {
			callback = /** @type {ResolveCallback} */ (resolveContext);
		}
		getAsyncResolver().resolve(
			context,
			parent,
			/** @type {string} */ (specifier),
			/** @type {ResolveContext} */ (resolveContext),
			/** @type {ResolveCallback} */ (callback),
		);
	};

const getSyncResolver = memoize(() =>
	getResolverFactory().createResolver({
		conditionNames: ["node"],
		extensions: [".js", ".json", ".node"],
		useSyncFileSystemCalls: true,
		fileSystem: getNodeFileSystem(),
	}),
);

/**
 * @type {ResolveFunction}
 */
const resolveSync =
	/**
	 * @param {object | string | URL} context context
	 * @param {string | URL} parent parent path
	 * @param {string | URL | ResolveContext | undefined} specifier specifier to resolve
	 * @param {ResolveContext=} resolveContext resolve context
	 * @returns {string | false} resolved path
	 */
	(context, parent, specifier, resolveContext) => {
		if (typeof context === "string" || context instanceof URL) {
			resolveContext = /** @type {ResolveContext} */ (specifier);
			specifier = parent;
			parent = context;
			context = getNodeContext();
		}
		return getSyncResolver().resolveSync(
			context,
			parent,
			/** @type {string} */ (specifier),
			/** @type {ResolveContext} */ (resolveContext),
		);
	};

/**
 * @type {ResolveFunctionPromise}
 */
const resolvePromise =
	/**
	 * @param {object | string | URL} context context
	 * @param {string | URL} parent parent path
	 * @param {string | URL | ResolveContext | undefined} specifier specifier to resolve
	 * @param {ResolveContext=} resolveContext resolve context
	 * @returns {Promise<string | false>} resolved path
	 */
	(context, parent, specifier, resolveContext) => {
		if (typeof context === "string" || context instanceof URL) {
			resolveContext = /** @type {ResolveContext} */ (specifier);
			specifier = parent;
			parent = context;
			context = getNodeContext();
		}
		return getAsyncResolver().resolvePromise(
			context,
			parent,
			/** @type {string} */ (specifier),
			/** @type {ResolveContext} */ (resolveContext),
		);
	};

/** @typedef {Omit<ResolveOptions, "fileSystem"> & Partial<Pick<ResolveOptions, "fileSystem">>} ResolveOptionsOptionalFS */

/**
 * @param {ResolveOptionsOptionalFS} options Resolver options
 * @returns {ResolveFunctionAsync} Resolver function
 */
function create(options) {
	const resolver = getResolverFactory().createResolver({
		...options,
		fileSystem: options.fileSystem || getNodeFileSystem(),
	});
	/**
	 * @param {object | string | URL} context Custom context
	 * @param {string | URL} parent Base/parent path
	 * @param {string | URL | ResolveContext | ResolveCallback} specifier Specifier to resolve
	 * @param {ResolveContext | ResolveCallback=} resolveContext Resolve context
	 * @param {ResolveCallback=} callback Result callback
	 */
	return function create(context, parent, specifier, resolveContext, callback) {
		if (typeof context === "string" || context instanceof URL) {
			callback = /** @type {ResolveCallback} */ (resolveContext);
			resolveContext = /** @type {ResolveContext} */ (specifier);
			specifier = parent;
			parent = context;
			context = getNodeContext();
		}
		if (typeof callback !== "function") {
			callback = /** @type {ResolveCallback} */ (resolveContext);
		}
		resolver.resolve(
			context,
			parent,
			/** @type {string} */ (specifier),
			/** @type {ResolveContext} */ (resolveContext),
			callback,
		);
	};
}

/**
 * @param {ResolveOptionsOptionalFS} options Resolver options
 * @returns {ResolveFunction} Resolver function
 */
function createSync(options) {
	const resolver = getResolverFactory().createResolver({
		useSyncFileSystemCalls: true,
		...options,
		fileSystem: options.fileSystem || getNodeFileSystem(),
	});
	/**
	 * @param {object | string | URL} context custom context
	 * @param {string | URL} parent base/parent path
	 * @param {string | URL | ResolveContext | undefined} specifier specifier to resolve
	 * @param {ResolveContext=} resolveContext Resolve context
	 * @returns {string | false} Resolved path or false
	 */
	return function createSync(context, parent, specifier, resolveContext) {
		if (typeof context === "string" || context instanceof URL) {
			resolveContext = /** @type {ResolveContext} */ (specifier);
			specifier = parent;
			parent = context;
			context = getNodeContext();
		}
		return resolver.resolveSync(
			context,
			parent,
			/** @type {string} */ (specifier),
			/** @type {ResolveContext} */ (resolveContext),
		);
	};
}

/**
 * @param {ResolveOptionsOptionalFS} options Resolver options
 * @returns {ResolveFunctionPromise} Resolver function
 */
function createPromise(options) {
	const resolver = getResolverFactory().createResolver({
		...options,
		fileSystem: options.fileSystem || getNodeFileSystem(),
	});
	/**
	 * @param {object | string | URL} context Custom context
	 * @param {string | URL} parent Base/parent path
	 * @param {string | URL | ResolveContext | undefined} specifier Specifier to resolve
	 * @param {ResolveContext=} resolveContext Resolve context
	 * @returns {Promise<string | false>} resolved path
	 */
	return function createPromise(context, parent, specifier, resolveContext) {
		if (typeof context === "string" || context instanceof URL) {
			resolveContext = /** @type {ResolveContext} */ (specifier);
			specifier = parent;
			parent = context;
			context = getNodeContext();
		}
		return resolver.resolvePromise(
			context,
			parent,
			/** @type {string} */ (specifier),
			/** @type {ResolveContext} */ (resolveContext),
		);
	};
}

/**
 * @template A
 * @template B
 * @param {A} obj input a
 * @param {B} exports input b
 * @returns {A & B} merged
 */
const mergeExports = (obj, exports) => {
	const descriptors = Object.getOwnPropertyDescriptors(exports);
	Object.defineProperties(obj, descriptors);
	return /** @type {A & B} */ (Object.freeze(obj));
};

module.exports = mergeExports(resolve, {
	get sync() {
		return resolveSync;
	},
	get promise() {
		return resolvePromise;
	},
	create: mergeExports(create, {
		get sync() {
			return createSync;
		},
		get promise() {
			return createPromise;
		},
	}),
	get ResolverFactory() {
		return getResolverFactory();
	},
	get CachedInputFileSystem() {
		return getCachedFileSystem();
	},
	get CloneBasenamePlugin() {
		return __webpack_require__(56572);
	},
	get LogInfoPlugin() {
		return __webpack_require__(31817);
	},
	get TsconfigPathsPlugin() {
		return __webpack_require__(81246);
	},
	get forEachBail() {
		return __webpack_require__(54998);
	},
});


/***/ }),

/***/ 13830:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Ivan Kopeykin @vankop
*/



const { parseIdentifier } = __webpack_require__(25130);
const { PATH_CACHE_LIMIT } = __webpack_require__(72882);

/** @typedef {string | (string | ConditionalMapping)[]} DirectMapping */
/** @typedef {{ [k: string]: MappingValue }} ConditionalMapping */
/** @typedef {ConditionalMapping | DirectMapping | null} MappingValue */
/** @typedef {Record<string, MappingValue> | ConditionalMapping | DirectMapping} ExportsField */
/** @typedef {Record<string, MappingValue>} ImportsField */

/**
 * Processing exports/imports field
 * @callback FieldProcessor
 * @param {string} request request
 * @param {Set<string>} conditionNames condition names
 * @returns {[string[], string | null]} resolved paths with used field
 */

/*
Example exports field:
{
  ".": "./main.js",
  "./feature": {
    "browser": "./feature-browser.js",
    "default": "./feature.js"
  }
}
Terminology:

Enhanced-resolve name keys ("." and "./feature") as exports field keys.

If value is string or string[], mapping is called as a direct mapping
and value called as a direct export.

If value is key-value object, mapping is called as a conditional mapping
and value called as a conditional export.

Key in conditional mapping is called condition name.

Conditional mapping nested in another conditional mapping is called nested mapping.

----------

Example imports field:
{
  "#a": "./main.js",
  "#moment": {
    "browser": "./moment/index.js",
    "default": "moment"
  },
  "#moment/": {
    "browser": "./moment/",
    "default": "moment/"
  }
}
Terminology:

Enhanced-resolve name keys ("#a" and "#moment/", "#moment") as imports field keys.

If value is string or string[], mapping is called as a direct mapping
and value called as a direct export.

If value is key-value object, mapping is called as a conditional mapping
and value called as a conditional export.

Key in conditional mapping is called condition name.

Conditional mapping nested in another conditional mapping is called nested mapping.

*/

const slashCode = "/".charCodeAt(0);
const dotCode = ".".charCodeAt(0);
const hashCode = "#".charCodeAt(0);
const patternRegEx = /\*/g;
const DOLLAR_ESCAPE_RE = /\$/g;

/** @typedef {Record<string, MappingValue>} RecordMapping */

/**
 * Cached `Object.keys()` for objects whose shape does not change after the
 * first observation — i.e. parsed `package.json` fields and the nested
 * conditional mappings inside them. `Object.keys` allocates a fresh array
 * on every call; since `findMatch` / `conditionalMapping` run on every
 * bare-specifier resolve, the allocation adds up quickly.
 * @type {WeakMap<RecordMapping, string[]>}
 */
const _keysCache = new WeakMap();

/**
 * @param {RecordMapping} obj object to read keys from
 * @returns {string[]} cached keys array (DO NOT mutate)
 */
function cachedKeys(obj) {
	let keys = _keysCache.get(obj);
	if (keys === undefined) {
		keys = Object.keys(obj);
		_keysCache.set(obj, keys);
	}
	return keys;
}

/**
 * Per-key precomputed info used by `findMatch`. Equivalent to what the
 * previous implementation recomputed inline on every resolve.
 * @typedef {object} FieldKeyInfo
 * @property {string} key the original key
 * @property {number} patternIndex position of the single "*" in the key, or -1 when absent
 * @property {string} wildcardPrefix substring before "*" (empty when patternIndex === -1)
 * @property {string} wildcardSuffix substring after "*" (empty when patternIndex === -1)
 * @property {boolean} isLegacySubpath true when key is a legacy `./foo/`-style folder key with no "*"
 * @property {boolean} isPattern true when key contains "*"
 * @property {boolean} isSubpathMapping true when key ends with "/"
 * @property {boolean} isValidPattern true when key has at most one "*"
 */

/**
 * Cached per-field key metadata, keyed by the exports/imports field
 * object. Computed lazily on first `findMatch` call and reused forever.
 * Safe because `package.json` fields are immutable JSON values.
 * @type {WeakMap<RecordMapping, FieldKeyInfo[]>}
 */
const _fieldKeyInfoCache = new WeakMap();

/**
 * @param {ExportsField | ImportsField} field field object
 * @returns {FieldKeyInfo[]} precomputed per-key info
 */
function getFieldKeyInfos(field) {
	const fieldKey = /** @type {RecordMapping} */ (field);
	let infos = _fieldKeyInfoCache.get(fieldKey);
	if (infos !== undefined) return infos;
	const keys = Object.getOwnPropertyNames(field);
	infos = Array.from({ length: keys.length });
	for (let i = 0; i < keys.length; i++) {
		const key = keys[i];
		const patternIndex = key.indexOf("*");
		// `isValidPattern` is true when the key has at most one `*`. Searching
		// from `patternIndex + 1` stops as soon as a second `*` is found, so
		// we avoid the full-string scan that `lastIndexOf` would do — and the
		// single-star common case finishes in one pass.
		const isValidPattern =
			patternIndex === -1 || !key.includes("*", patternIndex + 1);
		const keyLen = key.length;
		const endsWithSlash =
			keyLen > 0 && key.charCodeAt(keyLen - 1) === slashCode;
		infos[i] = {
			key,
			patternIndex,
			wildcardPrefix: patternIndex === -1 ? "" : key.slice(0, patternIndex),
			wildcardSuffix: patternIndex === -1 ? "" : key.slice(patternIndex + 1),
			isLegacySubpath: patternIndex === -1 && endsWithSlash,
			isPattern: patternIndex !== -1,
			isSubpathMapping: endsWithSlash,
			isValidPattern,
		};
	}
	_fieldKeyInfoCache.set(fieldKey, infos);
	return infos;
}

/**
 * @param {string} a first string
 * @param {string} b second string
 * @returns {number} compare result
 */
function patternKeyCompare(a, b) {
	const aPatternIndex = a.indexOf("*");
	const bPatternIndex = b.indexOf("*");
	const baseLenA = aPatternIndex === -1 ? a.length : aPatternIndex + 1;
	const baseLenB = bPatternIndex === -1 ? b.length : bPatternIndex + 1;

	if (baseLenA > baseLenB) return -1;
	if (baseLenB > baseLenA) return 1;
	if (aPatternIndex === -1) return 1;
	if (bPatternIndex === -1) return -1;
	if (a.length > b.length) return -1;
	if (b.length > a.length) return 1;

	return 0;
}

/** @typedef {[MappingValue, string, boolean, boolean, string] | null} MatchTuple */

/**
 * Per-field memoization of `findMatch(request, field)`. For a given field
 * the result depends only on the `request` string (it does NOT depend on
 * `conditionNames` — that's applied separately by `conditionalMapping`),
 * so we can cache the tuple keyed by request.
 *
 * Typical build traffic runs the same request through the resolver
 * repeatedly (same import re-resolved from different source files, module
 * graph traversals that revisit a package, etc.), and every one of those
 * hits walks the same key list and allocates the same tuple. Caching the
 * tuple turns the second-and-onward call into a single Map lookup.
 *
 * Keyed on the field object via a module-level `WeakMap`, so the cache
 * is freed automatically when the owning description file is GC'd.
 * @type {WeakMap<RecordMapping, Map<string, MatchTuple>>}
 */
const _findMatchCache = new WeakMap();

/**
 * @param {string} request request
 * @param {ExportsField | ImportsField} field exports or import field
 * @returns {MatchTuple} match result (uncached)
 */
function computeFindMatch(request, field) {
	const requestLen = request.length;
	const requestEndsWithSlash =
		requestLen > 0 && request.charCodeAt(requestLen - 1) === slashCode;
	const requestHasStar = request.includes("*");

	if (
		!requestHasStar &&
		!requestEndsWithSlash &&
		Object.prototype.hasOwnProperty.call(field, request)
	) {
		const target = /** @type {{ [k: string]: MappingValue }} */ (field)[
			request
		];

		return [target, "", false, false, request];
	}

	/** @type {string} */
	let bestMatch = "";
	/** @type {FieldKeyInfo | null} */
	let bestMatchInfo = null;
	/** @type {string | undefined} */
	let bestMatchSubpath;

	const infos = getFieldKeyInfos(field);

	for (let i = 0; i < infos.length; i++) {
		const info = infos[i];
		const { key, patternIndex } = info;

		if (patternIndex !== -1) {
			if (
				!info.isValidPattern ||
				!request.startsWith(info.wildcardPrefix) ||
				requestLen < key.length ||
				!request.endsWith(info.wildcardSuffix) ||
				patternKeyCompare(bestMatch, key) !== 1
			) {
				continue;
			}
			bestMatch = key;
			bestMatchInfo = info;
			bestMatchSubpath = request.slice(
				patternIndex,
				requestLen - info.wildcardSuffix.length,
			);
		} else if (
			info.isLegacySubpath &&
			request.startsWith(key) &&
			patternKeyCompare(bestMatch, key) === 1
		) {
			bestMatch = key;
			bestMatchInfo = info;
			bestMatchSubpath = request.slice(key.length);
		}
	}

	if (bestMatch === "") return null;

	const target =
		/** @type {{ [k: string]: MappingValue }} */
		(field)[bestMatch];

	return [
		target,
		/** @type {string} */ (bestMatchSubpath),
		/** @type {FieldKeyInfo} */ (bestMatchInfo).isSubpathMapping,
		/** @type {FieldKeyInfo} */ (bestMatchInfo).isPattern,
		bestMatch,
	];
}

/**
 * Trying to match request to field
 * @param {string} request request
 * @param {ExportsField | ImportsField} field exports or import field
 * @returns {MatchTuple} match or null, number is negative and one less when it's a folder mapping, number is request.length + 1 for direct mappings
 */
function findMatch(request, field) {
	const fieldKey = /** @type {RecordMapping} */ (field);
	let perRequest = _findMatchCache.get(fieldKey);
	if (perRequest === undefined) {
		perRequest = new Map();
		_findMatchCache.set(fieldKey, perRequest);
	} else {
		// `computeFindMatch` only ever returns `MatchTuple | null` — never
		// `undefined` — and `Map.set(k, null)` then `Map.get(k)` returns
		// `null`, not `undefined`. So `get(...) === undefined` already
		// unambiguously means "not cached yet"; one Map lookup is enough,
		// no follow-up `has` needed to disambiguate "cached null".
		const cached = perRequest.get(request);
		if (cached !== undefined) return cached;
	}

	const result = computeFindMatch(request, field);
	// Keyed by request, so it starts over like the path caches
	if (perRequest.size >= PATH_CACHE_LIMIT) perRequest.clear();
	perRequest.set(request, result);
	return result;
}

/**
 * Sentinel stored in the conditional-mapping cache for inputs whose walk
 * returns `null` ("no condition matched"). Using a non-null marker lets the
 * cache-hit path be a single `WeakMap.get()` — we distinguish
 * "cached null" from "not cached yet" without a second `has` call.
 */
const NULL_RESULT = Symbol("NULL_RESULT");

/**
 * Memoization of `conditionalMapping(mapping, conditionNames)`. The result
 * depends only on the mapping object (immutable — owned by a parsed
 * `package.json`) and the `conditionNames` Set (owned by the resolver's
 * options and stable for its lifetime), so it is safe to cache per (mapping,
 * conditionNames) pair.
 *
 * A conditional `exports` entry that appears inside a `directMapping` array
 * (the common `"browser": [...fallback list...]` shape, plus nested
 * conditions) gets walked on every resolve that traverses the parent entry.
 * Without this cache each of those walks re-reads `Object.keys` on the
 * mapping and re-visits every condition until one matches, even though the
 * inputs are identical.
 *
 * Outer key is the conditional mapping itself; inner key is the condition
 * Set. Both are object references, so WeakMap-of-WeakMap lets both levels
 * be collected automatically when the description file or resolver go away.
 * @type {WeakMap<ConditionalMapping, WeakMap<Set<string>, DirectMapping | typeof NULL_RESULT>>}
 */
const _conditionalMappingCache = new WeakMap();

/**
 * @param {ConditionalMapping} conditionalMapping_ conditional mapping
 * @param {Set<string>} conditionNames condition names
 * @returns {DirectMapping | null} direct mapping if found (uncached)
 */
function computeConditionalMapping(conditionalMapping_, conditionNames) {
	/** @type {[ConditionalMapping, string[], number][]} */
	const lookup = [[conditionalMapping_, cachedKeys(conditionalMapping_), 0]];

	loop: while (lookup.length > 0) {
		const top = lookup[lookup.length - 1];
		const [mapping, conditions, j] = top;

		for (let i = j; i < conditions.length; i++) {
			const condition = conditions[i];

			if (condition === "default" || conditionNames.has(condition)) {
				const innerMapping = mapping[condition];
				if (
					innerMapping !== null &&
					typeof innerMapping === "object" &&
					!Array.isArray(innerMapping)
				) {
					const nested = /** @type {ConditionalMapping} */ (innerMapping);
					top[2] = i + 1;
					lookup.push([nested, cachedKeys(nested), 0]);
					continue loop;
				}

				return /** @type {DirectMapping} */ (innerMapping);
			}
		}

		lookup.pop();
	}

	return null;
}

/**
 * @param {ConditionalMapping} conditionalMapping_ conditional mapping
 * @param {Set<string>} conditionNames condition names
 * @returns {DirectMapping | null} direct mapping if found
 */
function conditionalMapping(conditionalMapping_, conditionNames) {
	let perSet = _conditionalMappingCache.get(conditionalMapping_);
	if (perSet !== undefined) {
		const cached = perSet.get(conditionNames);
		if (cached !== undefined) {
			return cached === NULL_RESULT
				? null
				: /** @type {DirectMapping} */ (cached);
		}
	} else {
		perSet = new WeakMap();
		_conditionalMappingCache.set(conditionalMapping_, perSet);
	}
	const result = computeConditionalMapping(conditionalMapping_, conditionNames);
	perSet.set(conditionNames, result === null ? NULL_RESULT : result);
	return result;
}

/**
 * @param {string | undefined} remainingRequest remaining request when folder mapping, undefined for file mappings
 * @param {boolean} isPattern true, if mapping is a pattern (contains "*")
 * @param {boolean} isSubpathMapping true, for subpath mappings
 * @param {string} mappingTarget direct export
 * @param {(d: string, f: boolean) => void} assert asserting direct value
 * @returns {string} mapping result
 */
function targetMapping(
	remainingRequest,
	isPattern,
	isSubpathMapping,
	mappingTarget,
	assert,
) {
	if (remainingRequest === undefined) {
		assert(mappingTarget, false);

		return mappingTarget;
	}

	if (isSubpathMapping) {
		assert(mappingTarget, true);

		return mappingTarget + remainingRequest;
	}

	assert(mappingTarget, false);

	let result = mappingTarget;

	if (isPattern) {
		const escapedRemainder = remainingRequest.includes("$")
			? remainingRequest.replace(DOLLAR_ESCAPE_RE, "$$")
			: remainingRequest;
		result = result.replace(patternRegEx, escapedRemainder);
	}

	return result;
}

/**
 * @param {string | undefined} remainingRequest remaining request when folder mapping, undefined for file mappings
 * @param {boolean} isPattern true, if mapping is a pattern (contains "*")
 * @param {boolean} isSubpathMapping true, for subpath mappings
 * @param {DirectMapping | null} mappingTarget direct export
 * @param {Set<string>} conditionNames condition names
 * @param {(d: string, f: boolean) => void} assert asserting direct value
 * @returns {string[]} mapping result
 */
function directMapping(
	remainingRequest,
	isPattern,
	isSubpathMapping,
	mappingTarget,
	conditionNames,
	assert,
) {
	if (mappingTarget === null) return [];

	if (typeof mappingTarget === "string") {
		return [
			targetMapping(
				remainingRequest,
				isPattern,
				isSubpathMapping,
				mappingTarget,
				assert,
			),
		];
	}

	/** @type {string[]} */
	const targets = [];

	for (let i = 0, len = mappingTarget.length; i < len; i++) {
		const exp = mappingTarget[i];
		if (typeof exp === "string") {
			targets.push(
				targetMapping(
					remainingRequest,
					isPattern,
					isSubpathMapping,
					exp,
					assert,
				),
			);
			continue;
		}

		const mapping = conditionalMapping(exp, conditionNames);
		if (!mapping) continue;
		const innerExports = directMapping(
			remainingRequest,
			isPattern,
			isSubpathMapping,
			mapping,
			conditionNames,
			assert,
		);
		for (let j = 0, innerLen = innerExports.length; j < innerLen; j++) {
			targets.push(innerExports[j]);
		}
	}

	return targets;
}

/** @type {[string[], null]} */
const EMPTY_NO_MATCH = /** @type {[string[], null]} */ ([[], null]);

/**
 * @param {ExportsField | ImportsField} field root
 * @param {(s: string) => string} normalizeRequest Normalize request, for `imports` field it adds `#`, for `exports` field it adds `.` or `./`
 * @param {(s: string) => string} assertRequest assertRequest
 * @param {(s: string, f: boolean) => void} assertTarget assertTarget
 * @returns {FieldProcessor} field processor
 */
function createFieldProcessor(
	field,
	normalizeRequest,
	assertRequest,
	assertTarget,
) {
	return function fieldProcessor(request, conditionNames) {
		const match = findMatch(normalizeRequest(assertRequest(request)), field);

		if (match === null) return EMPTY_NO_MATCH;

		const [mapping, remainingRequest, isSubpathMapping, isPattern, usedField] =
			match;

		/** @type {DirectMapping | null} */
		let direct;
		if (
			mapping !== null &&
			typeof mapping === "object" &&
			!Array.isArray(mapping)
		) {
			direct = conditionalMapping(
				/** @type {ConditionalMapping} */ (mapping),
				conditionNames,
			);
			if (direct === null) return EMPTY_NO_MATCH;
		} else {
			direct = /** @type {DirectMapping} */ (mapping);
		}

		return [
			directMapping(
				remainingRequest,
				isPattern,
				isSubpathMapping,
				direct,
				conditionNames,
				assertTarget,
			),
			usedField,
		];
	};
}

/**
 * @param {string} request request
 * @returns {string} updated request
 */
function assertExportsFieldRequest(request) {
	if (request.charCodeAt(0) !== dotCode) {
		throw new Error('Request should be relative path and start with "."');
	}
	if (request.length === 1) return "";
	if (request.charCodeAt(1) !== slashCode) {
		throw new Error('Request should be relative path and start with "./"');
	}
	if (request.charCodeAt(request.length - 1) === slashCode) {
		throw new Error("Only requesting file allowed");
	}

	return request.slice(2);
}

/**
 * Looks for a conditional mapping whose keys are subpaths - the "conditions
 * wrapping subpaths" shape from
 * https://github.com/webpack/enhanced-resolve/issues/325, which Node.js does
 * not support: the subpaths are read as condition names and match nothing.
 *
 * Diagnostic only, and deliberately not part of building the field. Walking
 * every target of every package.json would cost a full tree walk per package
 * to catch a mistake almost none of them make, and rejecting the field
 * outright would break packages that resolve today under some conditions.
 * Callers run this once a request has already failed, where the walk is free
 * relative to the error being raised anyway.
 * @param {MappingValue} mapping mapping in target position
 * @param {number} subpathCode leading char code that marks a subpath key
 * @param {string[]} trail keys walked from the field root down to `mapping`
 * @returns {{ trail: string[], keys: string[] } | null} offending mapping
 */
function findSubpathsInConditions(mapping, subpathCode, trail) {
	if (mapping === null || typeof mapping !== "object") return null;

	if (Array.isArray(mapping)) {
		for (let i = 0; i < mapping.length; i++) {
			const found = findSubpathsInConditions(mapping[i], subpathCode, trail);
			if (found) return found;
		}
		return null;
	}

	const keys = Object.keys(mapping);

	for (let i = 0; i < keys.length; i++) {
		if (keys[i].charCodeAt(0) === subpathCode) {
			return { trail: [...trail], keys };
		}
	}

	for (let i = 0; i < keys.length; i++) {
		const key = keys[i];
		trail.push(key);
		const found = findSubpathsInConditions(mapping[key], subpathCode, trail);
		if (found) return found;
		trail.pop();
	}

	return null;
}

const MAX_EXPLAINED_KEYS = 3;

/**
 * Explains why nothing matched, when the reason is a conditional mapping that
 * wraps subpaths. Returns `null` when the field does not have that shape, so
 * the caller keeps its ordinary "not exported" wording.
 *
 * Only the top-level values are descended into, never the field's own keys:
 * in both forms of `exports` and in `imports` those values are targets, while
 * the keys are either subpaths or - for the `exports` shorthand, where the
 * whole field is one conditional mapping - condition names that
 * `buildExportsField` has already checked.
 * @param {ExportsField | ImportsField | null | undefined} field the field
 * @param {boolean} isExports true for `exports`, false for `imports`
 * @returns {string | null} explanation to append to the error, if any
 */
module.exports.explainSubpathsInConditions =
	function explainSubpathsInConditions(field, isExports) {
		if (field === null || typeof field !== "object" || Array.isArray(field)) {
			return null;
		}

		const subpathCode = isExports ? dotCode : hashCode;
		const keys = Object.keys(field);
		/** @type {string[]} */
		const trail = [];
		/** @type {{ trail: string[], keys: string[] } | null} */
		let found = null;

		for (let i = 0; i < keys.length && !found; i++) {
			trail.push(keys[i]);
			found = findSubpathsInConditions(
				/** @type {Record<string, MappingValue>} */ (field)[keys[i]],
				subpathCode,
				trail,
			);
			trail.pop();
		}

		if (!found) return null;

		const quote = (/** @type {string} */ key) => JSON.stringify(key);
		const subpathKeys = found.keys.filter(
			(key) => key.charCodeAt(0) === subpathCode,
		);
		const condition = found.trail[found.trail.length - 1];
		// Keep the message small for a large map: the condition name would
		// otherwise repeat once per key, in a message built on every failure.
		const shownKeys = subpathKeys.slice(0, MAX_EXPLAINED_KEYS).map(quote);
		const moreKeys = subpathKeys.length - shownKeys.length;
		const example = shownKeys
			.slice(0, 2)
			.map((key) => `${key}: { ${quote(condition)}: ... }`)
			.join(", ");

		return `the value at ${found.trail
			.map(quote)
			.join(" -> ")} is an object with subpath keys (${shownKeys.join(", ")}${
			moreKeys > 0 ? ` and ${moreKeys} more` : ""
		}), which is not supported - a condition can only map to a target or to further conditions, so those subpaths never match. Put the subpaths at the top level and nest the conditions inside them instead, e.g. { ${example} }.`;
	};

/**
 * @param {ExportsField} field exports field
 * @returns {ExportsField} normalized exports field
 */
function buildExportsField(field) {
	// handle syntax sugar, if exports field is direct mapping for "."
	if (typeof field === "string" || Array.isArray(field)) {
		return { ".": field };
	}

	const keys = Object.keys(field);

	for (let i = 0; i < keys.length; i++) {
		const key = keys[i];

		if (key.charCodeAt(0) !== dotCode) {
			// handle syntax sugar, if exports field is conditional mapping for "."
			if (i === 0) {
				while (i < keys.length) {
					const charCode = keys[i].charCodeAt(0);
					if (charCode === dotCode || charCode === slashCode) {
						throw new Error(
							`Exports field key should be relative path and start with "." (key: ${JSON.stringify(
								key,
							)})`,
						);
					}
					i++;
				}

				return { ".": field };
			}

			throw new Error(
				`Exports field key should be relative path and start with "." (key: ${JSON.stringify(
					key,
				)})`,
			);
		}

		if (key.length === 1) {
			continue;
		}

		if (key.charCodeAt(1) !== slashCode) {
			throw new Error(
				`Exports field key should be relative path and start with "./" (key: ${JSON.stringify(
					key,
				)})`,
			);
		}
	}

	return field;
}

/**
 * @param {string} exp export target
 * @param {boolean} expectFolder is folder expected
 */
function assertExportTarget(exp, expectFolder) {
	const parsedIdentifier = parseIdentifier(exp);

	if (!parsedIdentifier) {
		return;
	}

	const [relativePath] = parsedIdentifier;
	const isFolder =
		relativePath.charCodeAt(relativePath.length - 1) === slashCode;

	if (isFolder !== expectFolder) {
		throw new Error(
			expectFolder
				? `Expecting folder to folder mapping. ${JSON.stringify(
						exp,
					)} should end with "/"`
				: `Expecting file to file mapping. ${JSON.stringify(
						exp,
					)} should not end with "/"`,
		);
	}
}

/**
 * @param {ExportsField} exportsField the exports field
 * @returns {FieldProcessor} process callback
 */
module.exports.processExportsField = function processExportsField(
	exportsField,
) {
	return createFieldProcessor(
		buildExportsField(exportsField),
		(request) => (request.length === 0 ? "." : `./${request}`),
		assertExportsFieldRequest,
		assertExportTarget,
	);
};

/**
 * @param {string} request request
 * @returns {string} updated request
 */
function assertImportsFieldRequest(request) {
	if (request.charCodeAt(0) !== hashCode) {
		throw new Error('Request should start with "#"');
	}
	if (request.length === 1) {
		throw new Error("Request should have at least 2 characters");
	}
	// Note: #/ patterns are now allowed per Node.js PR #60864
	// https://github.com/nodejs/node/pull/60864
	if (request.charCodeAt(request.length - 1) === slashCode) {
		throw new Error("Only requesting file allowed");
	}

	return request.slice(1);
}

/**
 * @param {string} imp import target
 * @param {boolean} expectFolder is folder expected
 */
function assertImportTarget(imp, expectFolder) {
	const parsedIdentifier = parseIdentifier(imp);

	if (!parsedIdentifier) {
		return;
	}

	const [relativePath] = parsedIdentifier;
	const isFolder =
		relativePath.charCodeAt(relativePath.length - 1) === slashCode;

	if (isFolder !== expectFolder) {
		throw new Error(
			expectFolder
				? `Expecting folder to folder mapping. ${JSON.stringify(
						imp,
					)} should end with "/"`
				: `Expecting file to file mapping. ${JSON.stringify(
						imp,
					)} should not end with "/"`,
		);
	}
}

/**
 * @param {ImportsField} importsField the exports field
 * @returns {FieldProcessor} process callback
 */
module.exports.processImportsField = function processImportsField(
	importsField,
) {
	return createFieldProcessor(
		importsField,
		(request) => `#${request}`,
		assertImportsFieldRequest,
		assertImportTarget,
	);
};


/***/ }),

/***/ 76158:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/** @import { ResolveRequest } from "../Resolver.js" */

/**
 * @typedef {object} StackNode
 * @property {StackNode | undefined} parent parent
 * @property {number} depth depth
 * @property {StackNode} root first entry of the resolve
 * @property {string | undefined} name hook name
 * @property {unknown} path path
 * @property {unknown} request request
 * @property {unknown} query query
 * @property {unknown} fragment fragment
 * @property {unknown} directory directory
 * @property {unknown} module module
 */

/** @typedef {{ request: ResolveRequest, error: Error | undefined, hits: StackNode[], depth: number, tooDeep: boolean }} Failure */
/** @typedef {Record<string | symbol, unknown>} Fields */
/** @typedef {{ failures: Map<string, Failure[]>, hits: StackNode[], untracked: number, tooDeep: number }} FailedRequests */

// One state per top-level resolve, keyed by the root entry of its stack
/** @type {WeakMap<StackNode, FailedRequests>} */
const byRoot = new WeakMap();

/**
 * @param {StackNode} entry any entry of a resolve's stack
 * @returns {FailedRequests} state of that resolve
 */
const getFailedRequests = (entry) => {
	const { root } = entry;
	let state = byRoot.get(root);
	if (state === undefined) {
		state = { failures: new Map(), hits: [], untracked: 0, tooDeep: 0 };
		byRoot.set(root, state);
	}
	return state;
};

/**
 * @param {StackNode} entry any entry of a resolve's stack
 * @returns {FailedRequests | undefined} state of that resolve, if it has one
 */
const findFailedRequests = (entry) => byRoot.get(entry.root);

/**
 * A failure is the same for a new caller when every entry outside the failed
 * sub-resolve that it ran into is also an ancestor of that caller.
 * @param {Failure} failure failure
 * @param {StackNode} tip stack of the new caller
 * @returns {boolean} whether the failure applies
 */
const appliesTo = (failure, tip) => {
	// With fewer steps left the depth limit may stop it; if it did, it needs
	// exactly as many
	if (
		failure.tooDeep ? tip.depth !== failure.depth : tip.depth > failure.depth
	) {
		return false;
	}
	for (const hit of failure.hits) {
		/** @type {StackNode | undefined} */
		let node = tip;
		while (node !== undefined && node.depth > hit.depth) node = node.parent;
		if (node !== hit) return false;
	}
	return true;
};

/**
 * @param {string | undefined} hookName target hook
 * @param {ResolveRequest} request request
 * @returns {string} key of the requests that may be equal to this one
 */
const getRequestKey = (hookName, request) =>
	`${hookName}\0${request.path}\0${request.request}`;

/**
 * Every own field must match, so equal requests are equal input.
 * @param {ResolveRequest} a request
 * @param {ResolveRequest} b request
 * @returns {boolean} whether both have the same fields and values
 */
const isSameRequest = (a, b) => {
	const fieldsA = /** @type {Fields} */ (/** @type {unknown} */ (a));
	const fieldsB = /** @type {Fields} */ (/** @type {unknown} */ (b));
	const keys = Object.keys(a);
	if (keys.length !== Object.keys(b).length) return false;
	for (const key of keys) {
		if (fieldsA[key] !== fieldsB[key] || !(key in fieldsB)) return false;
	}
	const symbols = Object.getOwnPropertySymbols(a);
	if (symbols.length !== Object.getOwnPropertySymbols(b).length) return false;
	for (const symbol of symbols) {
		if (fieldsA[symbol] !== fieldsB[symbol] || !(symbol in fieldsB)) {
			return false;
		}
	}
	return true;
};

/**
 * @param {FailedRequests} state state
 * @param {string | undefined} hookName target hook
 * @param {ResolveRequest} request request
 * @param {StackNode} tip stack of the caller
 * @returns {Failure | undefined} a failure of the same request that applies here
 */
const findFailure = (state, hookName, request, tip) => {
	const failures = state.failures.get(getRequestKey(hookName, request));
	if (failures === undefined) return;
	for (const failure of failures) {
		if (isSameRequest(failure.request, request) && appliesTo(failure, tip)) {
			return failure;
		}
	}
};

/**
 * @param {FailedRequests} state state
 * @param {string | undefined} hookName target hook
 * @param {Failure} failure failure
 * @returns {void}
 */
const addFailure = (state, hookName, failure) => {
	const key = getRequestKey(hookName, failure.request);
	const failures = state.failures.get(key);
	if (failures === undefined) state.failures.set(key, [failure]);
	else failures.push(failure);
};

/**
 * Record a recursion error, if the resolve tracks failed sub-resolves.
 * @param {StackNode} entry the entry that repeated
 * @param {boolean} tooDeep whether the depth limit, not a repeat, stopped it
 * @returns {void}
 */
const noteRecursion = (entry, tooDeep) => {
	// Created here too: a sub-resolve may fail later and must see this
	const state = getFailedRequests(entry);
	/** @type {StackNode | undefined} */
	let node = entry.parent;
	if (!tooDeep) {
		while (
			node !== undefined &&
			!(
				node.name === entry.name &&
				node.path === entry.path &&
				node.request === entry.request &&
				node.query === entry.query &&
				node.fragment === entry.fragment &&
				node.directory === entry.directory &&
				node.module === entry.module
			)
		) {
			node = node.parent;
		}
	}
	if (tooDeep) {
		state.tooDeep++;
	} else if (node === undefined) {
		// A legacy pre-seeded entry depends on the whole stack
		state.untracked++;
	} else {
		state.hits.push(node);
	}
};

module.exports.addFailure = addFailure;
module.exports.findFailedRequests = findFailedRequests;
module.exports.findFailure = findFailure;
module.exports.getFailedRequests = getFailedRequests;
module.exports.noteRecursion = noteRecursion;


/***/ }),

/***/ 64072:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
*/



// A port of `url.fileURLToPath` of Node.js 24 that needs no Node.js built-in, so the
// resolver also runs in browsers; it throws the same errors with the same codes.

const COLON = 58;
const SLASH_GLOBAL_REGEXP = /\//g;
const HAS_PROCESS = typeof process !== "undefined";
const IS_WINDOWS = HAS_PROCESS && process.platform === "win32";

/**
 * @param {number} code character code
 * @returns {boolean} true for an ASCII letter
 */
const isDriveLetter = (code) =>
	(code >= 65 && code <= 90) || (code >= 97 && code <= 122);

/**
 * Creates a `TypeError` carrying the `code` Node.js gives the same failure.
 * @param {string} code error code, such as `ERR_INVALID_ARG_TYPE`
 * @param {string} message error message
 * @returns {TypeError & { code: string }} the error
 */
const createTypeError = (code, message) => {
	const error = /** @type {TypeError & { code: string }} */ (
		new TypeError(message)
	);
	error.code = code;
	return error;
};

/**
 * Describes a value of the wrong type as the messages of Node.js do.
 * @param {unknown} value value that was received
 * @returns {string} description, such as `type number (1)`
 */
const describeReceived = (value) => {
	if (value === null || value === undefined) return String(value);
	switch (typeof value) {
		case "bigint":
			return `type bigint (${value}n)`;
		case "number":
			return `type number (${Object.is(value, -0) ? "-0" : value})`;
		case "boolean":
		case "symbol":
			return `type ${typeof value} (${String(value)})`;
		case "function":
			return `function ${value.name}`;
	}
	/** @type {{ constructor?: { name?: unknown } | null }} */
	const object = value;
	// WHY: `constructor` can be any value, so Node.js reads a non-empty string `name`
	// or falls back to `util.inspect(value, { depth: -1 })`, which this follows
	const owner = object.constructor;
	const name = owner ? owner.name : undefined;
	if (typeof name === "string" && name !== "") return `an instance of ${name}`;
	const prefix =
		Object.getPrototypeOf(value) === null ? "[Object: null prototype]" : "";
	if (Object.keys(value).length === 0) return prefix ? `${prefix} {}` : "{}";
	return prefix || "[Object]";
};

const PUNYCODE_BASE = 36;
const PUNYCODE_T_MIN = 1;
const PUNYCODE_T_MAX = 26;

/**
 * Scales a punycode delta into the next bias, as RFC 3492 section 6.1 defines.
 * @param {number} delta delta to adapt
 * @param {number} pointCount code points decoded so far
 * @param {boolean} first whether this is the first delta
 * @returns {number} new bias
 */
const adaptPunycodeBias = (delta, pointCount, first) => {
	let scaled = first ? Math.floor(delta / 700) : delta >> 1;
	scaled += Math.floor(scaled / pointCount);
	let k = 0;
	while (scaled > ((PUNYCODE_BASE - PUNYCODE_T_MIN) * PUNYCODE_T_MAX) >> 1) {
		scaled = Math.floor(scaled / (PUNYCODE_BASE - PUNYCODE_T_MIN));
		k += PUNYCODE_BASE;
	}
	return (
		k +
		Math.floor(((PUNYCODE_BASE - PUNYCODE_T_MIN + 1) * scaled) / (scaled + 38))
	);
};

/**
 * Decodes the punycode of an `xn--` label, as RFC 3492 section 6.2 defines.
 * @param {string} encoded lowercase label without its `xn--` prefix, as the host parser returns it
 * @returns {string | undefined} decoded label, `undefined` when it isn't valid punycode
 */
const decodePunycode = (encoded) => {
	/** @type {number[]} */
	const output = [];
	const delimiter = encoded.lastIndexOf("-");
	for (let index = 0; index < delimiter; index++) {
		output.push(encoded.charCodeAt(index));
	}
	let point = 128;
	let bias = 72;
	let i = 0;
	for (let index = delimiter + 1; index < encoded.length;) {
		const previous = i;
		let weight = 1;
		for (let k = PUNYCODE_BASE; ; k += PUNYCODE_BASE) {
			if (index >= encoded.length) return undefined;
			const code = encoded.charCodeAt(index++);
			const digit =
				code >= 48 && code <= 57
					? code - 22
					: code >= 97 && code <= 122
						? code - 97
						: PUNYCODE_BASE;
			if (digit >= PUNYCODE_BASE) return undefined;
			i += digit * weight;
			const threshold =
				k <= bias
					? PUNYCODE_T_MIN
					: k >= bias + PUNYCODE_T_MAX
						? PUNYCODE_T_MAX
						: k - bias;
			if (digit < threshold) break;
			weight *= PUNYCODE_BASE - threshold;
		}
		const count = output.length + 1;
		bias = adaptPunycodeBias(i - previous, count, previous === 0);
		point += Math.floor(i / count);
		if (point > 0x10ffff) return undefined;
		i %= count;
		output.splice(i++, 0, point);
	}
	return String.fromCodePoint(...output);
};

/**
 * Tells whether UTS #46 accepts a decoded label, by letting the URL parser encode it again.
 * An accepted label encodes to an `xn--` label that decodes back to the same text.
 * @param {string} label decoded label
 * @returns {boolean} true when the label is valid
 */
const isValidUnicodeLabel = (label) => {
	/** @type {string} */
	let hostname;
	try {
		hostname = new URL(`http://${label}/`).hostname;
	} catch (_err) {
		return false;
	}
	return (
		hostname.startsWith("xn--") &&
		!hostname.includes(".") &&
		decodePunycode(hostname.slice(4)) === label
	);
};

/**
 * Decodes the labels of a host to Unicode, as `url.domainToUnicode()` does: the host parser maps
 * the host first (lowercase, UTS #46, IPv4) and a host it refuses becomes empty.
 * @param {string} hostname host
 * @returns {string} host with its labels in Unicode
 */
const hostToUnicode = (hostname) => {
	// WHY: the setter keeps the old host when it refuses one, so two URLs that
	// start with different hosts tell a refused host from an accepted one
	const first = new URL("ws://a");
	const second = new URL("ws://b");
	first.hostname = hostname;
	second.hostname = hostname;
	const mapped = first.hostname;
	if (mapped !== second.hostname) return "";
	if (!mapped.includes("xn--")) return mapped;
	return mapped
		.split(".")
		.map((label) => {
			if (!label.startsWith("xn--")) return label;
			const decoded = decodePunycode(label.slice(4));
			// like Node.js 24, an invalid label stays as it is
			return decoded !== undefined && isValidUnicodeLabel(decoded)
				? decoded
				: label;
		})
		.join(".");
};

// WHY: the URL parser returns such an href unchanged, so its path is the text after
// `file://`; a space, `\`, `|`, `?`, `#` or a fourth `/` would be rewritten.
const PARSED_UNCHANGED_FILE_URL_REGEXP =
	/^file:\/\/\/(?!\/)[\w\-.~!$&'()*+,;=:@/%]*$/;
// `.` and `..` segments, which the URL parser removes
const DOT_SEGMENT_REGEXP = /\/\.\.?(?:\/|$)|%2e/i;

/**
 * Creates the error Node.js throws for a `file:` URL whose path names no file of this platform.
 * @param {string} message error message
 * @param {string} href the URL
 * @returns {TypeError & { code: string, input: string }} the error
 */
const createFileUrlPathError = (message, href) => {
	const error =
		/** @type {TypeError & { code: string, input: string }} */
		(createTypeError("ERR_INVALID_FILE_URL_PATH", message));
	error.input = href;
	return error;
};

/**
 * Tells whether a value is a URL as Node.js checks it, which also accepts the `URL` of another realm.
 * @param {unknown} value value to check, of any type
 * @returns {value is URL} true for a URL
 */
const isUrl = (value) => {
	if (!value) return false;
	/** @type {{ href?: string, protocol?: string, auth?: unknown, path?: unknown }} */
	const object = value;
	return Boolean(
		object.href &&
		object.protocol &&
		object.auth === undefined &&
		object.path === undefined,
	);
};

/**
 * Converts a `file:` URL to a path as `url.fileURLToPath()` does.
 * @param {string | URL} fileUrl `file:` URL to convert
 * @param {{ windows?: boolean }=} options whether to return a Windows path
 * @returns {string} absolute path
 */
const fileURLToPath = (fileUrl, options) => {
	let hostname = "";
	/** @type {string} */
	let pathname;
	/** @type {string} */
	let href;
	if (
		typeof fileUrl === "string" &&
		PARSED_UNCHANGED_FILE_URL_REGEXP.test(fileUrl) &&
		!DOT_SEGMENT_REGEXP.test(fileUrl)
	) {
		pathname = fileUrl.slice(7);
		href = fileUrl;
	} else {
		const url = typeof fileUrl === "string" ? new URL(fileUrl) : fileUrl;
		if (!isUrl(url)) {
			throw createTypeError(
				"ERR_INVALID_ARG_TYPE",
				`The "path" argument must be of type string or an instance of URL. Received ${describeReceived(
					url,
				)}`,
			);
		}
		if (url.protocol !== "file:") {
			throw createTypeError(
				"ERR_INVALID_URL_SCHEME",
				"The URL must be of scheme file",
			);
		}
		// Chromium keeps a `localhost` host that the URL standard, as Node.js follows it, empties
		if (url.hostname !== "localhost") hostname = url.hostname;
		pathname = url.pathname;
		href = url.href;
	}
	const windows =
		options !== undefined && options.windows !== undefined
			? options.windows
			: IS_WINDOWS;
	if (!windows) {
		if (hostname !== "") {
			throw createTypeError(
				"ERR_INVALID_FILE_URL_HOST",
				`File URL host must be "localhost" or empty${
					HAS_PROCESS ? ` on ${process.platform}` : ""
				}`,
			);
		}
		if (!pathname.includes("%")) return pathname;
		if (/%2f/i.test(pathname)) {
			throw createFileUrlPathError(
				"File URL path must not include encoded / characters",
				href,
			);
		}
		return decodeURIComponent(pathname);
	}
	const escaped = pathname.includes("%");
	if (escaped && /%(?:2f|5c)/i.test(pathname)) {
		throw createFileUrlPathError(
			"File URL path must not include encoded \\ or / characters",
			href,
		);
	}
	pathname = pathname.replace(SLASH_GLOBAL_REGEXP, "\\");
	if (escaped) pathname = decodeURIComponent(pathname);
	if (hostname !== "") return `\\\\${hostToUnicode(hostname)}${pathname}`;
	if (
		pathname.charCodeAt(2) !== COLON ||
		!isDriveLetter(pathname.charCodeAt(1))
	) {
		throw createFileUrlPathError("File URL path must be absolute", href);
	}
	return pathname.slice(1);
};

module.exports = fileURLToPath;


/***/ }),

/***/ 51030:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Natsu @xiaoxiaojx
*/



const memoize = __webpack_require__(87029);
const stripJsonComments = __webpack_require__(69041);

/** @import { FileSystem, JsonObject } from "../Resolver.js" */

/**
 * @typedef {object} ReadJsonOptions
 * @property {boolean=} stripComments Whether to strip JSONC comments
 */

/** @type {WeakMap<Buffer | Uint8Array, JsonObject>} */
const _stripCommentsCache = new WeakMap();

// Only constructed for non-Buffer input: on Node the `Buffer.isBuffer` branch
// in `decodeText` handles decoding, so the global `TextDecoder` (Node 11+,
// always present in browsers/Deno/Bun) is only reached off the Buffer path.
// `ignoreBOM: true` keeps a leading BOM in the output, matching
// `Buffer.toString("utf8")` so both decode paths behave identically.
// eslint-disable-next-line n/no-unsupported-features/node-builtins
const getDecoder = memoize(() => new TextDecoder("utf-8", { ignoreBOM: true }));

/**
 * Decode a file's raw contents to text without assuming a Node runtime. A
 * `Buffer` (Node) uses its fast native `toString`; any other binary input
 * (`Uint8Array` from a browser/Deno/Bun file system) goes through
 * `TextDecoder`, and strings are returned as-is.
 * @param {string | Buffer | Uint8Array} data raw file contents
 * @returns {string} decoded text
 */
const decodeText = (data) => {
	if (typeof data === "string") return data;
	if (typeof Buffer !== "undefined" && Buffer.isBuffer(data)) {
		return data.toString("utf8");
	}
	return getDecoder().decode(data);
};

/**
 * Read and parse JSON file (supports JSONC with comments).
 * Callback-based so a synchronous `fileSystem` stays synchronous all the
 * way through — Promise wrapping would defer resolution by a Promise tick
 * and break `resolveSync` when `tsconfig` is used together with
 * `useSyncFileSystemCalls: true`.
 * @param {FileSystem} fileSystem the file system
 * @param {string} jsonFilePath absolute path to JSON file
 * @param {ReadJsonOptions} options Options
 * @param {(err: NodeJS.ErrnoException | Error | null, content?: JsonObject) => void} callback callback
 * @returns {void}
 */
function readJson(fileSystem, jsonFilePath, options, callback) {
	const { stripComments = false } = options;
	const { readJson: fsReadJson } = fileSystem;
	if (fsReadJson && !stripComments) {
		fsReadJson.call(fileSystem, jsonFilePath, (err, content) => {
			if (err) return callback(err);
			callback(null, /** @type {JsonObject} */ (content));
		});
		return;
	}

	fileSystem.readFile(jsonFilePath, (err, data) => {
		if (err) return callback(err);
		const buf = /** @type {Buffer | Uint8Array | string} */ (data);

		// The strip-comments cache is keyed by the file-contents object; a file
		// system may hand back a plain string, which cannot be a WeakMap key, so
		// only cache when the contents are an object.
		const cacheable = stripComments && typeof buf === "object";

		if (cacheable) {
			const cached = _stripCommentsCache.get(buf);
			if (cached !== undefined) return callback(null, cached);
		}

		let result;
		try {
			const jsonText = decodeText(buf);
			const jsonWithoutComments = stripComments
				? stripJsonComments(jsonText, {
						trailingCommas: true,
						whitespace: true,
					})
				: jsonText;
			result = JSON.parse(jsonWithoutComments);
		} catch (parseErr) {
			return callback(/** @type {Error} */ (parseErr));
		}

		if (cacheable) {
			_stripCommentsCache.set(buf, result);
		}

		callback(null, result);
	});
}

module.exports.decodeText = decodeText;
module.exports.readJson = readJson;


/***/ }),

/***/ 25130:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Ivan Kopeykin @vankop
*/



const fileURLToPath = __webpack_require__(64072);
const { isFileURL } = __webpack_require__(72882);

const PATH_QUERY_FRAGMENT_REGEXP =
	/^(#?(?:\0.|[^?#\0])*)(\?(?:\0.|[^#\0])*)?(#.*)?$/;
const ZERO_ESCAPE_REGEXP = /\0(.)/g;

/**
 * Index past a DOS device path prefix (`\\?\…` or `\\.\…`), or 0. Kept
 * out of `parseIdentifier` on purpose: inlining it back bloats the caller
 * beyond the size where V8's interpreter and JIT both handle it well
 * (the cause of the description-files-multi CodSpeed regression).
 * @param {string} identifier identifier known to start with `\`
 * @returns {number} 4 if identifier starts with a DOS device prefix, else 0
 */
function dosPrefixEnd(identifier) {
	if (
		identifier.length >= 4 &&
		identifier.charCodeAt(1) === 92 &&
		identifier.charCodeAt(3) === 92
	) {
		const c2 = identifier.charCodeAt(2);
		if (c2 === 63 || c2 === 46) return 4;
	}
	return 0;
}

/**
 * @param {string} identifier identifier
 * @returns {[string, string, string] | null} parsed identifier
 */
function parseIdentifier(identifier) {
	if (!identifier) {
		return null;
	}

	// Only a whole `file:` URL is one - a path segment spelled `file:`, which
	// `/tmp/profile:1.js` also contains, stays the path it is.
	if (isFileURL(identifier)) {
		// An invalid one (an encoded separator, a host off Windows) stays
		// as written, so it fails to resolve like any unknown request.
		try {
			identifier = fileURLToPath(identifier);
		} catch (_err) {
			// keep the URL
		}
	}

	const firstEscape = identifier.indexOf("\0");

	// Handle `\0`
	if (firstEscape !== -1) {
		const match = PATH_QUERY_FRAGMENT_REGEXP.exec(identifier);

		if (!match) return null;

		return [
			match[1].replace(ZERO_ESCAPE_REGEXP, "$1"),
			match[2] ? match[2].replace(ZERO_ESCAPE_REGEXP, "$1") : "",
			match[3] || "",
		];
	}

	// Fast path for inputs that don't use \0 escaping. DOS device paths
	// (`\\?\…`, `\\.\…`) embed a literal `?` / `.` that must not be read
	// as a query separator; skip past the prefix when the input actually
	// starts with `\`. Gate is a single char-code compare so this function
	// stays inside V8's inline budget for its hot callers (resolver parse).
	const scanStart =
		identifier.charCodeAt(0) === 92 ? dosPrefixEnd(identifier) : 0;
	const queryStart = identifier.indexOf("?", scanStart);
	// Start at index 1 (or past a DOS prefix) to ignore a possible leading hash.
	const fragmentStart = identifier.indexOf("#", scanStart || 1);

	if (fragmentStart < 0) {
		if (queryStart < 0) {
			// No fragment, no query
			return [identifier, "", ""];
		}

		// Query, no fragment
		return [identifier.slice(0, queryStart), identifier.slice(queryStart), ""];
	}

	if (queryStart < 0 || fragmentStart < queryStart) {
		// Fragment, no query
		return [
			identifier.slice(0, fragmentStart),
			"",
			identifier.slice(fragmentStart),
		];
	}

	// Query and fragment
	return [
		identifier.slice(0, queryStart),
		identifier.slice(queryStart, fragmentStart),
		identifier.slice(fragmentStart),
	];
}

module.exports.parseIdentifier = parseIdentifier;


/***/ }),

/***/ 87029:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



/**
 * @template T
 * @typedef {() => T} FunctionReturning
 */

/**
 * @template T
 * @param {FunctionReturning<T>} fn memorized function
 * @returns {FunctionReturning<T>} new function
 */
const memoize = (fn) => {
	let cache = false;
	/** @type {T | undefined} */
	let result;
	return () => {
		if (cache) {
			return /** @type {T} */ (result);
		}

		result = fn();
		cache = true;
		// Allow to clean up memory for fn
		// and all dependent resources
		/** @type {FunctionReturning<T> | undefined} */
		(fn) = undefined;
		return /** @type {T} */ (result);
	};
};

module.exports = memoize;


/***/ }),

/***/ 89597:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Alexander Akait @alexander-akait
*/



// The subset of Node's `path` the resolver uses, for every runtime: the results match
// Node.js 24, Windows device and reserved names included, on every host and in browsers.
// Inputs are always strings here, so Node's argument type checks are left out.

const SLASH = 47;
const BACKSLASH = 92;
const DOT = 46;
const COLON = 58;

/**
 * Tells whether a character code separates Windows path segments.
 * @param {number} code character code
 * @returns {boolean} true for `/` and `\`
 */
const isWin32Separator = (code) => code === SLASH || code === BACKSLASH;

/**
 * Tells whether a character code is an ASCII letter, which can name a Windows drive.
 * @param {number} code character code
 * @returns {boolean} true for `A` to `Z` and `a` to `z`
 */
const isDriveLetter = (code) =>
	(code >= 65 && code <= 90) || (code >= 97 && code <= 122);

const WINDOWS_RESERVED_NAMES = new Set([
	"CON",
	"PRN",
	"AUX",
	"NUL",
	"COM1",
	"COM2",
	"COM3",
	"COM4",
	"COM5",
	"COM6",
	"COM7",
	"COM8",
	"COM9",
	"LPT1",
	"LPT2",
	"LPT3",
	"LPT4",
	"LPT5",
	"LPT6",
	"LPT7",
	"LPT8",
	"LPT9",
	"COM\u00B9",
	"COM\u00B2",
	"COM\u00B3",
	"LPT\u00B9",
	"LPT\u00B2",
	"LPT\u00B3",
]);

/**
 * Tells whether the part of a path before its first `:` is a Windows reserved device name, as Node.js 22 checks it.
 * Like Node.js, a `colonIndex` of -1 reads the path without its last character.
 * @param {string} path path to read
 * @param {number} colonIndex index of the first `:`, or -1
 * @returns {boolean} true for a name such as `CON`, `nul` or `COM1`
 */
const isWindowsReservedName = (path, colonIndex) => {
	const end = colonIndex === -1 ? path.length - 1 : colonIndex;
	if (end !== 3 && end !== 4) return false;
	return WINDOWS_RESERVED_NAMES.has(path.slice(0, end).toUpperCase());
};

// a POSIX path without these is already normalized
const DENORMALIZED_REGEXP = /\/\/|(?:^|\/)\.\.?(?:\/|$)/;
// WHY: a `/`, `\\`, `.` or `..` segment needs normalizing; a `:` names a drive,
// a device or a reserved name, which resolve by rules of their own.
const WIN32_DENORMALIZED_REGEXP = /\/|\\\\|(?:^|\\)\.\.?(?:\\|$)/;
const SLASH_GLOBAL_REGEXP = /\//g;

/**
 * Replaces every `/` with `\`.
 * @param {string} path path to convert
 * @returns {string} path with backslashes only
 */
const toBackslashes = (path) =>
	path.includes("/") ? path.replace(SLASH_GLOBAL_REGEXP, "\\") : path;

/**
 * Normalizes the segments of a path that uses one separator: drops empty and `.` segments and applies `..`.
 * @param {string} path path to normalize
 * @param {boolean} allowAboveRoot keep a leading `..` that has nothing left to remove
 * @param {number} separator character code of the separator, `/` or `\`
 * @returns {string} segments joined with the separator, without a leading or trailing one
 */
const normalizeSegments = (path, allowAboveRoot, separator) => {
	const sep = separator === SLASH ? "/" : "\\";
	let result = "";
	// segments in `result` that a `..` can remove, every one but a leading `..`
	let removable = 0;
	// kept segments not yet in `result`: one run of `path`, copied in a single slice
	let runStart = -1;
	let runEnd = -1;
	let start = 0;
	for (let index = 0; index <= path.length; index++) {
		if (index < path.length && path.charCodeAt(index) !== separator) continue;
		const size = index - start;
		if (size === 0 || (size === 1 && path.charCodeAt(start) === DOT)) {
			// empty or `.` segment
		} else if (
			size === 2 &&
			path.charCodeAt(start) === DOT &&
			path.charCodeAt(start + 1) === DOT
		) {
			if (runStart !== -1) {
				const run = path.slice(runStart, runEnd);
				result = result === "" ? run : `${result}${sep}${run}`;
				runStart = -1;
			}
			if (removable > 0) {
				const cut = result.lastIndexOf(sep);
				result = cut === -1 ? "" : result.slice(0, cut);
				removable--;
			} else if (allowAboveRoot) {
				result = result === "" ? ".." : `${result}${sep}..`;
			}
		} else {
			if (runStart === -1) {
				runStart = start;
			} else if (runEnd !== start - 1) {
				const run = path.slice(runStart, runEnd);
				result = result === "" ? run : `${result}${sep}${run}`;
				runStart = start;
			}
			runEnd = index;
			removable++;
		}
		start = index + 1;
	}
	if (runStart !== -1) {
		const run = path.slice(runStart, runEnd);
		result = result === "" ? run : `${result}${sep}${run}`;
	}
	return result;
};

/**
 * Normalizes a non-empty path that has a `//`, `.` or `..` segment.
 * @param {string} path path to normalize
 * @returns {string} normalized path
 */
const normalizePosixPath = (path) => {
	const isAbsolute = path.charCodeAt(0) === SLASH;
	const trailingSeparator = path.charCodeAt(path.length - 1) === SLASH;
	const normalized = normalizeSegments(path, !isAbsolute, SLASH);
	if (normalized === "") {
		if (isAbsolute) return "/";
		return trailingSeparator ? "./" : ".";
	}
	const withTrailing = trailingSeparator ? `${normalized}/` : normalized;
	return isAbsolute ? `/${withTrailing}` : withTrailing;
};

/**
 * Normalizes a path as `path.posix.normalize()` does.
 * @param {string} path path to normalize
 * @returns {string} normalized path
 */
const posixNormalize = (path) => {
	if (path === "") return ".";
	return DENORMALIZED_REGEXP.test(path) ? normalizePosixPath(path) : path;
};

/**
 * Returns the end of the last segment, past any trailing separators.
 * @param {string} path path to read
 * @param {number} start first index that may hold the segment
 * @param {boolean} windows whether `\` also separates segments
 * @returns {number} index after the last non-separator character, `start` when there is none
 */
const lastSegmentEnd = (path, start, windows) => {
	let end = path.length;
	while (end > start) {
		const code = path.charCodeAt(end - 1);
		if (code !== SLASH && !(windows && code === BACKSLASH)) break;
		end--;
	}
	return end;
};

/**
 * Returns the start of the segment that ends at `end`.
 * @param {string} path path to read
 * @param {number} start first index that may hold the segment
 * @param {number} end end of the segment
 * @param {boolean} windows whether `\` also separates segments
 * @returns {number} index of the first character of the segment
 */
const segmentStart = (path, start, end, windows) => {
	let index = end;
	while (index > start) {
		const code = path.charCodeAt(index - 1);
		if (code === SLASH || (windows && code === BACKSLASH)) break;
		index--;
	}
	return index;
};

/**
 * Returns the directory of a path as `path.posix.dirname()` does.
 * @param {string} path path to read
 * @returns {string} directory
 */
const posixDirname = (path) => {
	if (path === "") return ".";
	const hasRoot = path.charCodeAt(0) === SLASH;
	const end = lastSegmentEnd(path, 0, false);
	const separator = end === 0 ? -1 : path.lastIndexOf("/", end - 1);
	if (separator <= 0) return hasRoot ? "/" : ".";
	// like Node.js, `//a` keeps both leading separators and `a//b` keeps one of the two
	if (separator === 1 && hasRoot) return "//";
	return path.slice(0, separator);
};

/**
 * Returns the last segment of a path without `suffix`, scanning from the end as Node.js does.
 * With a suffix, a path of only separators is kept as it is.
 * @param {string} path path to read
 * @param {string | undefined} suffix suffix to remove, such as an extension
 * @param {number} start first index that may hold the segment
 * @param {boolean} windows whether `\` also separates segments
 * @returns {string} last segment
 */
const basenameFrom = (path, suffix, start, windows) => {
	if (suffix === undefined || suffix === "" || suffix.length > path.length) {
		const end = lastSegmentEnd(path, start, windows);
		return path.slice(segmentStart(path, start, end, windows), end);
	}
	if (suffix === path) return "";
	let first = start;
	let end = -1;
	let suffixIndex = suffix.length - 1;
	let segmentEnd = -1;
	for (let index = path.length - 1; index >= start; index--) {
		const code = path.charCodeAt(index);
		if (code === SLASH || (windows && code === BACKSLASH)) {
			if (segmentEnd !== -1) {
				first = index + 1;
				break;
			}
			continue;
		}
		if (segmentEnd === -1) segmentEnd = index + 1;
		if (suffixIndex >= 0) {
			if (code === suffix.charCodeAt(suffixIndex)) {
				if (--suffixIndex === -1) end = index;
			} else {
				suffixIndex = -1;
				end = segmentEnd;
			}
		}
	}
	if (first === end) end = segmentEnd;
	else if (end === -1) end = path.length;
	return path.slice(first, end);
};

/**
 * Returns the last segment of a path as `path.posix.basename()` does.
 * @param {string} path path to read
 * @param {string=} suffix suffix to remove, such as an extension
 * @returns {string} last segment
 */
const posixBasename = (path, suffix) => basenameFrom(path, suffix, 0, false);

/**
 * Tells whether a path starts with a drive such as `C:`.
 * @param {string} path path to read
 * @returns {boolean} true when the path starts with a letter and `:`
 */
const hasDrive = (path) =>
	path.length >= 2 &&
	path.charCodeAt(1) === COLON &&
	isDriveLetter(path.charCodeAt(0));

/**
 * Finds a UNC root such as `\\server\share`, as Node.js does.
 * @param {string} path path starting with two separators
 * @returns {{ server: string, shareStart: number, shareEnd: number } | undefined} the root, or `undefined`
 */
const matchUncRoot = (path) => {
	const { length } = path;
	let index = 2;
	while (index < length && !isWin32Separator(path.charCodeAt(index))) index++;
	if (index === length || index === 2) return undefined;
	const server = path.slice(2, index);
	const separatorsStart = index;
	while (index < length && isWin32Separator(path.charCodeAt(index))) index++;
	if (index === length || index === separatorsStart) return undefined;
	const shareStart = index;
	while (index < length && !isWin32Separator(path.charCodeAt(index))) index++;
	return { server, shareStart, shareEnd: index };
};

/**
 * Finds the end of a UNC root such as `\\server\share` without reading its parts.
 * @param {string} path path starting with two separators
 * @returns {number} index after the share name, or -1 without a UNC root
 */
const uncShareEnd = (path) => {
	const { length } = path;
	let index = 2;
	while (index < length && !isWin32Separator(path.charCodeAt(index))) index++;
	if (index === length || index === 2) return -1;
	const separatorsStart = index;
	while (index < length && isWin32Separator(path.charCodeAt(index))) index++;
	if (index === length || index === separatorsStart) return -1;
	while (index < length && !isWin32Separator(path.charCodeAt(index))) index++;
	return index;
};

/**
 * Normalizes a path as `path.win32.normalize()` of Node.js 22 does.
 * @param {string} path path to normalize
 * @returns {string} normalized path
 */
const win32Normalize = (path) => {
	const { length } = path;
	if (length === 0) return ".";
	if (
		path.charCodeAt(1) === COLON &&
		path.charCodeAt(2) === BACKSLASH &&
		isDriveLetter(path.charCodeAt(0)) &&
		!path.includes(":", 2) &&
		!WIN32_DENORMALIZED_REGEXP.test(path)
	) {
		return path;
	}
	const code = path.charCodeAt(0);
	if (length === 1) return code === SLASH ? "\\" : path;
	let rootEnd = 0;
	/** @type {string | undefined} */
	let device;
	let isAbsolute = false;
	if (isWin32Separator(code)) {
		isAbsolute = true;
		if (isWin32Separator(path.charCodeAt(1))) {
			const unc = matchUncRoot(path);
			if (unc !== undefined) {
				const { server, shareStart, shareEnd } = unc;
				if (server === "." || server === "?") {
					// a device root such as `\\.\PHYSICALDRIVE0`
					device = `\\\\${server}`;
					rootEnd = 4;
					const colonIndex = path.indexOf(":");
					const possibleDevice = path.slice(4, colonIndex + 1);
					if (
						isWindowsReservedName(possibleDevice, possibleDevice.length - 1)
					) {
						device = `\\\\?\\${possibleDevice}`;
						rootEnd = 4 + possibleDevice.length;
					}
				} else if (shareEnd === length) {
					return `\\\\${server}\\${path.slice(shareStart)}\\`;
				} else {
					device = `\\\\${server}\\${path.slice(shareStart, shareEnd)}`;
					rootEnd = shareEnd;
				}
			}
		} else {
			rootEnd = 1;
		}
	} else {
		const colonIndex = path.indexOf(":");
		if (colonIndex > 0) {
			if (colonIndex === 1 && isDriveLetter(code)) {
				device = path.slice(0, 2);
				rootEnd = 2;
				if (length > 2 && isWin32Separator(path.charCodeAt(2))) {
					isAbsolute = true;
					rootEnd = 3;
				}
			} else if (isWindowsReservedName(path, colonIndex)) {
				device = path.slice(0, colonIndex + 1);
				rootEnd = colonIndex + 1;
			}
		}
	}
	let tail =
		rootEnd < length
			? normalizeSegments(
					toBackslashes(path.slice(rootEnd)),
					!isAbsolute,
					BACKSLASH,
				)
			: "";
	if (tail.length === 0 && !isAbsolute) tail = ".";
	if (tail.length > 0 && isWin32Separator(path.charCodeAt(length - 1))) {
		tail += "\\";
	}
	if (!isAbsolute && device === undefined && path.includes(":")) {
		// WHY: a relative tail such as `C:` would read as a drive (CVE-2024-36139),
		// so Node.js 22 prefixes `.\` to it and to any tail with a `:` that ends a
		// segment; we match it so the same input gives the same path everywhere.
		if (hasDrive(tail)) return `.\\${tail}`;
		let index = path.indexOf(":");
		do {
			if (
				index === length - 1 ||
				isWin32Separator(path.charCodeAt(index + 1))
			) {
				return `.\\${tail}`;
			}
		} while ((index = path.indexOf(":", index + 1)) !== -1);
	}
	if (isWindowsReservedName(path, path.indexOf(":"))) {
		return `.\\${device === undefined ? "" : device}${tail}`;
	}
	if (device === undefined) return isAbsolute ? `\\${tail}` : tail;
	return isAbsolute ? `${device}\\${tail}` : `${device}${tail}`;
};

/**
 * Returns the directory of a path as `path.win32.dirname()` does.
 * @param {string} path path to read
 * @returns {string} directory
 */
const win32Dirname = (path) => {
	const { length } = path;
	if (length === 0) return ".";
	const code = path.charCodeAt(0);
	if (length === 1) return isWin32Separator(code) ? path : ".";
	let rootEnd = -1;
	let offset = 0;
	if (isWin32Separator(code)) {
		rootEnd = offset = 1;
		if (isWin32Separator(path.charCodeAt(1))) {
			const shareEnd = uncShareEnd(path);
			if (shareEnd === length) return path;
			if (shareEnd !== -1) rootEnd = offset = shareEnd + 1;
		}
	} else if (path.charCodeAt(1) === COLON && isDriveLetter(code)) {
		rootEnd = offset =
			length > 2 && isWin32Separator(path.charCodeAt(2)) ? 3 : 2;
	}
	// one backward scan: trailing separators, then the last segment
	let inSegment = false;
	for (let index = length - 1; index >= offset; index--) {
		if (isWin32Separator(path.charCodeAt(index))) {
			if (inSegment) return path.slice(0, index);
		} else {
			inSegment = true;
		}
	}
	return rootEnd === -1 ? "." : path.slice(0, rootEnd);
};

/**
 * Returns the last segment of a path as `path.win32.basename()` does.
 * @param {string} path path to read
 * @param {string=} suffix suffix to remove, such as an extension
 * @returns {string} last segment
 */
const win32Basename = (path, suffix) =>
	basenameFrom(path, suffix, hasDrive(path) ? 2 : 0, true);

module.exports = {
	posix: {
		basename: posixBasename,
		dirname: posixDirname,
		normalize: posixNormalize,
	},
	win32: {
		basename: win32Basename,
		dirname: win32Dirname,
		normalize: win32Normalize,
	},
};


/***/ }),

/***/ 61141:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Alexander Akait @alexander-akait
*/



// The parts of Node's `process` the resolver uses, for every runtime: Node.js, Bun and
// Deno get the real ones, a browser gets a microtask and no working directory.

/**
 * Whether the running JavaScript runtime provides the Node.js API: Node.js, Bun, Deno or Electron.
 * Reads `process.versions.node`, so a `process` stub a bundler injects into browser code doesn't count.
 * @type {boolean}
 */
const HAS_NODE_API =
	typeof process !== "undefined" &&
	typeof process.versions === "object" &&
	process.versions !== null &&
	typeof process.versions.node === "string";

/**
 * Calls `fn` with `args` once the current operation completes, before any I/O.
 * Uses `process.nextTick()` with the Node.js API; elsewhere a microtask.
 * @type {<A extends unknown[]>(fn: (...args: A) => void, ...args: A) => void}
 */
const nextTick = HAS_NODE_API
	? process.nextTick
	: // eslint-disable-next-line n/no-unsupported-features/node-builtins
		typeof queueMicrotask === "function"
		? // eslint-disable-next-line n/no-unsupported-features/node-builtins
			(fn, ...args) => queueMicrotask(() => fn(...args))
		: (fn, ...args) => {
				Promise.resolve().then(() => fn(...args));
			};

/**
 * Rethrows `error` outside the current call stack, where nothing can catch it, so the runtime reports it.
 * Reads `process.nextTick()` at call time, so a test can patch it to catch the error; elsewhere it uses a
 * microtask, else a timer, since a promise would turn the error into an unhandled rejection.
 * @param {unknown} error the error to rethrow
 * @returns {void}
 */
const rethrowLater = (error) => {
	const rethrow = () => {
		throw error;
	};
	if (HAS_NODE_API) {
		process.nextTick(rethrow);
		// eslint-disable-next-line n/no-unsupported-features/node-builtins
	} else if (typeof queueMicrotask === "function") {
		// eslint-disable-next-line n/no-unsupported-features/node-builtins
		queueMicrotask(rethrow);
	} else {
		setTimeout(rethrow, 0);
	}
};

/**
 * Returns the current working directory, or `undefined` in a runtime that has none, such as a browser.
 * @returns {string | undefined} the current working directory
 */
const getCwd = () =>
	HAS_NODE_API && typeof process.cwd === "function" ? process.cwd() : undefined;

/**
 * Whether the running Node.js resolves modules through Yarn Plug'n'Play.
 * @returns {boolean} `true` when `process.versions.pnp` is set
 */
const isPnp = () =>
	HAS_NODE_API &&
	Boolean(
		/** @type {NodeJS.ProcessVersions & { pnp?: string }} */ (process.versions)
			.pnp,
	);

module.exports.HAS_NODE_API = HAS_NODE_API;
module.exports.getCwd = getCwd;
module.exports.isPnp = isPnp;
module.exports.nextTick = nextTick;
module.exports.rethrowLater = rethrowLater;


/***/ }),

/***/ 39043:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
*/



// Node.js package maps: https://nodejs.org/api/packages.html#package-maps
//
// A package map is a static table that maps bare specifiers to package
// locations per importing package, so resolution never has to walk
// `node_modules`. This module turns the configuration file into the lookup
// tables `PackageMapPlugin` needs; no file system access is involved beyond
// reading the file itself.
//
// @experimental Package maps are stability 1 (experimental) in Node.js and are
// only reachable there behind `--experimental-package-map`. This parser tracks
// that specification and may change with it, including in a patch release.

const fileURLToPath = __webpack_require__(64072);
const { isInside, normalize } = __webpack_require__(72882);
const pathToFileURL = __webpack_require__(11068);

/** @import { JsonObject } from "../Resolver.js" */

/** @typedef {{ [specifier: string]: string }} PackageMapDependencies */

/**
 * A single entry of the configuration file's `packages` object.
 * @typedef {object} PackageMapPackage
 * @property {string} url an absolute or relative `file:` URL, resolved against the configuration file
 * @property {PackageMapDependencies=} dependencies bare specifier to package id
 */

/** @typedef {{ [id: string]: PackageMapPackage }} PackageMapPackages */

/**
 * The parsed contents of a package map configuration file.
 * @typedef {object} PackageMapJson
 * @property {PackageMapPackages} packages package entries by package id
 */

/**
 * @typedef {object} PackageMapEntry
 * @property {string} id the package id this entry is keyed by
 * @property {string} path absolute filesystem path the entry's `url` points at
 * @property {Map<string, string>} dependencies bare specifier to package id
 */

/**
 * @typedef {object} PackageMap
 * @property {Map<string, PackageMapEntry>} packages entries by package id
 * @property {{ path: string, ids: string[] }[]} locations package ids by location, longest path first
 */

/**
 * @param {string} message message
 * @param {string} code error code
 * @returns {Error & { code: string }} the error
 */
function createError(message, code) {
	const error = /** @type {Error & { code: string }} */ (new Error(message));
	error.code = code;
	return error;
}

/**
 * Resolve an entry's `url` the way Node does: through the WHATWG `URL` parser
 * with the configuration file as the base, accepting only `file:`.
 * @param {string} url the entry's `url` value
 * @param {URL} base the configuration file URL
 * @param {string} id the package id, for error messages
 * @returns {string} the absolute filesystem path
 */
function toPackagePath(url, base, id) {
	let parsed;
	try {
		parsed = new URL(url, base);
	} catch (_err) {
		throw createError(
			`Package map entry "${id}" has an invalid "url": ${url}`,
			"ERR_INVALID_PACKAGE_MAP",
		);
	}
	if (parsed.protocol !== "file:") {
		throw createError(
			`Package map entry "${id}" must use a "file:" url, received: ${url}`,
			"ERR_INVALID_PACKAGE_MAP",
		);
	}
	return normalize(fileURLToPath(parsed));
}

/**
 * Parse and validate a package map configuration file.
 *
 * Dangling dependency targets are rejected here rather than at resolution
 * time: the map is static, so a broken table is a configuration error that is
 * better surfaced once and in full.
 * @param {JsonObject} data the parsed configuration file contents
 * @param {string} configFilePath absolute path of the configuration file, used as the base for relative urls
 * @returns {PackageMap} the parsed package map
 */
function parsePackageMap(data, configFilePath) {
	if (!data || typeof data !== "object" || Array.isArray(data)) {
		throw createError(
			`Package map "${configFilePath}" must contain a JSON object`,
			"ERR_INVALID_PACKAGE_MAP",
		);
	}

	const rawPackages = data.packages;

	if (
		!rawPackages ||
		typeof rawPackages !== "object" ||
		Array.isArray(rawPackages)
	) {
		throw createError(
			`Package map "${configFilePath}" must contain a "packages" object`,
			"ERR_INVALID_PACKAGE_MAP",
		);
	}

	const base = pathToFileURL(configFilePath);
	/** @type {Map<string, PackageMapEntry>} */
	const packages = new Map();
	/** @type {Map<string, string[]>} */
	const idsByPath = new Map();

	for (const id of Object.keys(rawPackages)) {
		const rawEntry = /** @type {JsonObject} */ (rawPackages[id]);

		if (!rawEntry || typeof rawEntry !== "object" || Array.isArray(rawEntry)) {
			throw createError(
				`Package map entry "${id}" must be an object`,
				"ERR_INVALID_PACKAGE_MAP",
			);
		}
		// An empty `url` would resolve to the configuration file itself rather
		// than to a package directory, so reject it like Node does.
		if (typeof rawEntry.url !== "string" || rawEntry.url === "") {
			throw createError(
				`Package map entry "${id}" must have a non-empty string "url"`,
				"ERR_INVALID_PACKAGE_MAP",
			);
		}

		const packagePath = toPackagePath(rawEntry.url, base, id);
		/** @type {Map<string, string>} */
		const dependencies = new Map();
		const rawDependencies = rawEntry.dependencies;

		if (rawDependencies !== undefined) {
			if (
				!rawDependencies ||
				typeof rawDependencies !== "object" ||
				Array.isArray(rawDependencies)
			) {
				throw createError(
					`Package map entry "${id}" has a non-object "dependencies"`,
					"ERR_INVALID_PACKAGE_MAP",
				);
			}
			for (const specifier of Object.keys(rawDependencies)) {
				const target = rawDependencies[specifier];

				if (typeof target !== "string") {
					throw createError(
						`Package map entry "${id}" maps "${specifier}" to a non-string package id`,
						"ERR_INVALID_PACKAGE_MAP",
					);
				}
				dependencies.set(specifier, target);
			}
		}

		packages.set(id, { id, path: packagePath, dependencies });

		const ids = idsByPath.get(packagePath);
		if (ids) {
			ids.push(id);
		} else {
			idsByPath.set(packagePath, [id]);
		}
	}

	for (const entry of packages.values()) {
		for (const [specifier, target] of entry.dependencies) {
			if (!packages.has(target)) {
				throw createError(
					`Package map entry "${entry.id}" maps "${specifier}" to unknown package id "${target}"`,
					"ERR_INVALID_PACKAGE_MAP",
				);
			}
		}
	}

	// Longest path first so a package nested inside another one wins the
	// containment lookup below.
	const locations = [...idsByPath]
		.map(([path, ids]) => ({ path, ids }))
		.sort((a, b) => b.path.length - a.path.length);

	return { packages, locations };
}

/**
 * Find the package ids whose location contains `filePath`. More than one id is
 * returned when several package entries share the same `url`, which the caller
 * has to disambiguate with an explicit package id.
 * @param {PackageMap} packageMap the package map
 * @param {string} filePath an absolute filesystem path
 * @returns {string[]} the matching package ids, empty when the path is outside every package
 */
function findPackageIds(packageMap, filePath) {
	for (const location of packageMap.locations) {
		if (isInside(location.path, filePath)) return location.ids;
	}
	return [];
}

module.exports.createError = createError;
module.exports.findPackageIds = findPackageIds;
module.exports.parsePackageMap = parsePackageMap;


/***/ }),

/***/ 72882:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



const fileURLToPath = __webpack_require__(64072);
const { posix, win32 } = __webpack_require__(89597);

const CHAR_HASH = "#".charCodeAt(0);
const CHAR_SLASH = "/".charCodeAt(0);
const CHAR_BACKSLASH = "\\".charCodeAt(0);
const CHAR_A = "A".charCodeAt(0);
const CHAR_Z = "Z".charCodeAt(0);
const CHAR_LOWER_A = "a".charCodeAt(0);
const CHAR_LOWER_Z = "z".charCodeAt(0);
const CHAR_DOT = ".".charCodeAt(0);
const CHAR_COLON = ":".charCodeAt(0);
const CHAR_F = "F".charCodeAt(0);
const CHAR_LOWER_F = "f".charCodeAt(0);

const FILE_URL_REGEXP = /^file:\//i;

const posixNormalize = posix.normalize;
const winNormalize = win32.normalize;
// like Node's `path.basename`, which follows the host platform
const basename =
	typeof process !== "undefined" && process.platform === "win32"
		? win32.basename
		: posix.basename;

/**
 * @enum {number}
 */
const PathType = Object.freeze({
	Empty: 0,
	Normal: 1,
	Relative: 2,
	AbsoluteWin: 3,
	AbsolutePosix: 4,
	Internal: 5,
});

const deprecatedInvalidSegmentRegEx =
	/(^|\\|\/)((\.|%2e)(\.|%2e)?|(n|%6e|%4e)(o|%6f|%4f)(d|%64|%44)(e|%65|%45)(_|%5f)(m|%6d|%4d)(o|%6f|%4f)(d|%64|%44)(u|%75|%55)(l|%6c|%4c)(e|%65|%45)(s|%73|%53))(\\|\/|$)/i;

const invalidSegmentRegEx =
	/(^|\\|\/)((\.|%2e)(\.|%2e)?|(n|%6e|%4e)(o|%6f|%4f)(d|%64|%44)(e|%65|%45)(_|%5f)(m|%6d|%4d)(o|%6f|%4f)(d|%64|%44)(u|%75|%55)(l|%6c|%4c)(e|%65|%45)(s|%73|%53))?(\\|\/|$)/i;

/**
 * @param {string} maybePath a path
 * @returns {PathType} type of path
 */
const getType = (maybePath) => {
	switch (maybePath.length) {
		case 0:
			return PathType.Empty;
		case 1: {
			const c0 = maybePath.charCodeAt(0);
			switch (c0) {
				case CHAR_DOT:
					return PathType.Relative;
				case CHAR_SLASH:
					return PathType.AbsolutePosix;
				case CHAR_HASH:
					return PathType.Internal;
			}
			return PathType.Normal;
		}
		case 2: {
			const c0 = maybePath.charCodeAt(0);
			switch (c0) {
				case CHAR_DOT: {
					const c1 = maybePath.charCodeAt(1);
					switch (c1) {
						case CHAR_DOT:
						case CHAR_SLASH:
							return PathType.Relative;
					}
					return PathType.Normal;
				}
				case CHAR_SLASH:
					return PathType.AbsolutePosix;
				case CHAR_HASH:
					return PathType.Internal;
			}
			const c1 = maybePath.charCodeAt(1);
			if (
				c1 === CHAR_COLON &&
				((c0 >= CHAR_A && c0 <= CHAR_Z) ||
					(c0 >= CHAR_LOWER_A && c0 <= CHAR_LOWER_Z))
			) {
				return PathType.AbsoluteWin;
			}
			if (c0 === CHAR_BACKSLASH && c1 === CHAR_BACKSLASH) {
				return PathType.AbsoluteWin;
			}
			return PathType.Normal;
		}
	}
	const c0 = maybePath.charCodeAt(0);
	switch (c0) {
		case CHAR_DOT: {
			const c1 = maybePath.charCodeAt(1);
			switch (c1) {
				case CHAR_SLASH:
					return PathType.Relative;
				case CHAR_DOT: {
					const c2 = maybePath.charCodeAt(2);
					if (c2 === CHAR_SLASH) return PathType.Relative;
					return PathType.Normal;
				}
			}
			return PathType.Normal;
		}
		case CHAR_SLASH:
			return PathType.AbsolutePosix;
		case CHAR_HASH:
			return PathType.Internal;
	}
	const c1 = maybePath.charCodeAt(1);
	if (c1 === CHAR_COLON) {
		const c2 = maybePath.charCodeAt(2);
		if (
			(c2 === CHAR_BACKSLASH || c2 === CHAR_SLASH) &&
			((c0 >= CHAR_A && c0 <= CHAR_Z) ||
				(c0 >= CHAR_LOWER_A && c0 <= CHAR_LOWER_Z))
		) {
			return PathType.AbsoluteWin;
		}
	}
	// Two leading backslashes root a UNC share (`\\server\share`) or a DOS
	// device path (`\\?\…`, `\\.\…`); `path.win32` reads either as absolute,
	// so both belong on `path.win32` and not on posix.
	if (c0 === CHAR_BACKSLASH && c1 === CHAR_BACKSLASH) {
		return PathType.AbsoluteWin;
	}
	return PathType.Normal;
};

/**
 * @param {string} maybePath a path
 * @returns {string} the normalized path
 */
const normalize = (maybePath) => {
	switch (getType(maybePath)) {
		case PathType.Empty:
			return maybePath;
		case PathType.AbsoluteWin:
			return winNormalize(maybePath);
		case PathType.Relative: {
			const r = posixNormalize(maybePath);
			return getType(r) === PathType.Relative ? r : `./${r}`;
		}
	}
	return posixNormalize(maybePath);
};

/**
 * @param {string} rootPath the root path
 * @param {string | undefined} request the request path
 * @returns {string} the joined path
 */
const join = (rootPath, request) => {
	if (!request) return normalize(rootPath);
	const requestType = getType(request);
	switch (requestType) {
		case PathType.AbsolutePosix:
			return posixNormalize(request);
		case PathType.AbsoluteWin:
			return winNormalize(request);
	}
	switch (getType(rootPath)) {
		case PathType.Normal:
		case PathType.Relative:
		case PathType.AbsolutePosix:
			return posixNormalize(`${rootPath}/${request}`);
		case PathType.AbsoluteWin:
			return winNormalize(`${rootPath}\\${request}`);
	}
	switch (requestType) {
		case PathType.Empty:
			return rootPath;
		case PathType.Relative: {
			const r = posixNormalize(rootPath);
			return getType(r) === PathType.Relative ? r : `./${r}`;
		}
	}
	return posixNormalize(rootPath);
};

/**
 * @param {string} maybePath a path
 * @returns {string} the directory name
 */
const dirname = (maybePath) => {
	switch (getType(maybePath)) {
		case PathType.AbsoluteWin:
			return win32.dirname(maybePath);
	}
	return posix.dirname(maybePath);
};

// Entries a path cache keeps before it starts over, so resolving many distinct
// requests over a long-lived filesystem does not grow the heap without bound.
const PATH_CACHE_LIMIT = 16384;

/** @typedef {{ fn: (rootPath: string, request: string) => string, cache: Map<string, Map<string, string | undefined>> }} CachedJoin */

/**
 * @returns {CachedJoin} cached join
 */
const createCachedJoin = () => {
	/** @type {CachedJoin["cache"]} */
	const cache = new Map();
	let size = 0;
	/** @type {CachedJoin["fn"]} */
	const fn = (rootPath, request) => {
		/** @type {string | undefined} */
		let cacheEntry;
		let inner = cache.get(rootPath);
		if (inner === undefined) {
			cache.set(rootPath, (inner = new Map()));
		} else {
			cacheEntry = inner.get(request);
			if (cacheEntry !== undefined) return cacheEntry;
		}
		cacheEntry = join(rootPath, request);
		if (++size > PATH_CACHE_LIMIT) {
			size = 1;
			cache.clear();
			cache.set(rootPath, (inner = new Map()));
		}
		inner.set(request, cacheEntry);
		return cacheEntry;
	};
	return { fn, cache };
};

/** @typedef {{ fn: (maybePath: string) => string, cache: Map<string, string> }} CachedDirname */

/**
 * @returns {CachedDirname} cached dirname
 */
const createCachedDirname = () => {
	/** @type {CachedDirname["cache"]} */
	const cache = new Map();
	/** @type {CachedDirname["fn"]} */
	const fn = (maybePath) => {
		const cacheEntry = cache.get(maybePath);
		if (cacheEntry !== undefined) return cacheEntry;
		const result = dirname(maybePath);
		if (cache.size >= PATH_CACHE_LIMIT) cache.clear();
		cache.set(maybePath, result);
		return result;
	};
	return { fn, cache };
};

/** @typedef {{ fn: (maybePath: string, suffix?: string) => string, cache: Map<string, Map<string | undefined, string | undefined>> }} CachedBasename */

/**
 * @returns {CachedBasename} cached basename
 */
const createCachedBasename = () => {
	/** @type {CachedBasename["cache"]} */
	const cache = new Map();
	// Counts every suffix entry, so many suffixes of one path count too
	let size = 0;
	/** @type {CachedBasename["fn"]} */
	const fn = (maybePath, suffix) => {
		/** @type {string | undefined} */
		let cacheEntry;
		let inner = cache.get(maybePath);
		if (inner === undefined) {
			cache.set(maybePath, (inner = new Map()));
		} else {
			cacheEntry = inner.get(suffix);
			if (cacheEntry !== undefined) return cacheEntry;
		}
		cacheEntry = basename(maybePath, suffix);
		if (++size > PATH_CACHE_LIMIT) {
			size = 1;
			cache.clear();
			cache.set(maybePath, (inner = new Map()));
		}
		inner.set(suffix, cacheEntry);
		return cacheEntry;
	};
	return { fn, cache };
};

/**
 * Whether `request` is a relative request — i.e. matches `^\.\.?(?:\/|$)`.
 *
 * This is called on every `doResolve` via `UnsafeCachePlugin` and
 * `getInnerRequest`, so the char-code form is meaningfully faster than the
 * equivalent regex test: no regex state machine, no string object churn.
 * @param {string} request request string
 * @returns {boolean} true if request is relative
 */
const isRelativeRequest = (request) => {
	const len = request.length;
	if (len === 0 || request.charCodeAt(0) !== CHAR_DOT) return false;
	if (len === 1) return true; // "."
	const c1 = request.charCodeAt(1);
	if (c1 === CHAR_SLASH) return true; // "./..."
	if (c1 !== CHAR_DOT) return false; // ".x..."
	if (len === 2) return true; // ".."
	return request.charCodeAt(2) === CHAR_SLASH; // "../..."
};

/**
 * Whether this is a Windows path, in which `/` and `\` are interchangeable and
 * paths compare case-insensitively, as opposed to a posix path, in which `\` is
 * an ordinary filename character. Decided by the root — a drive letter or a
 * leading `\` — which is where `path.win32` and `path.posix` disagree about
 * `parse(maybePath).root`, and never by the host platform, since Windows paths
 * are resolved on posix hosts and in browsers too. A path starting with `//`
 * stays posix: `path.win32` reads it as a UNC root, but here it cannot be told
 * apart from a posix path, where `\` has to keep being a filename character.
 * @param {string} maybePath a path
 * @returns {boolean} true, when the path is a Windows path
 */
const isWindowsPath = (maybePath) => {
	const c0 = maybePath.charCodeAt(0);
	if (c0 === CHAR_BACKSLASH) return true;
	if (maybePath.charCodeAt(1) !== CHAR_COLON) return false;
	return (
		(c0 >= CHAR_A && c0 <= CHAR_Z) || (c0 >= CHAR_LOWER_A && c0 <= CHAR_LOWER_Z)
	);
};

/**
 * @param {number} charCode a char code
 * @param {boolean} windowsPath whether `\` separates segments
 * @returns {boolean} true, when the char code separates path segments
 */
const isSeparator = (charCode, windowsPath) =>
	charCode === CHAR_SLASH || (windowsPath && charCode === CHAR_BACKSLASH);

/**
 * @param {string} parentPath parent directory path
 * @param {boolean} windowsPath whether `parentPath` is a Windows path
 * @returns {number} length of `parentPath` without its trailing separators
 */
const parentPathLength = (parentPath, windowsPath) => {
	let end = parentPath.length;
	while (end > 0 && isSeparator(parentPath.charCodeAt(end - 1), windowsPath)) {
		end--;
	}
	return end;
};

/**
 * Cold path of `startsWithPath`: Node lowercases whole paths rather than single
 * characters, which only makes a difference outside of ASCII.
 * @param {string} parentPath parent directory path
 * @param {number} length number of characters to compare
 * @param {string} childPath child path to check
 * @returns {boolean} true, when both prefixes name the same Windows path
 */
const equalsWindowsPrefix = (parentPath, length, childPath) =>
	childPath.slice(0, length).replace(/\//g, "\\").toLowerCase() ===
	parentPath.slice(0, length).replace(/\//g, "\\").toLowerCase();

/**
 * @param {string} parentPath parent directory path
 * @param {number} length number of characters of `parentPath` to compare
 * @param {string} childPath child path to check
 * @param {boolean} windowsPath whether `parentPath` is a Windows path
 * @returns {boolean} true, when `childPath` starts with that prefix
 */
const startsWithPath = (parentPath, length, childPath, windowsPath) => {
	if (childPath.length < length) return false;
	// The common case is an exact prefix of a parent without trailing
	// separators, which `startsWith` answers natively and without a slice. For
	// a posix parent that is the whole answer, only a Windows one has more
	// spellings of the same path to try.
	if (length === parentPath.length) {
		if (childPath.startsWith(parentPath)) return true;
		if (!windowsPath) return false;
	}
	for (let i = 0; i < length; i++) {
		const childCharCode = childPath.charCodeAt(i);
		const parentCharCode = parentPath.charCodeAt(i);
		if (childCharCode === parentCharCode) continue;
		if (!windowsPath) return false;
		// Windows mixes `/` and `\` freely and compares case-insensitively.
		if (isSeparator(childCharCode, true) && isSeparator(parentCharCode, true)) {
			continue;
		}
		if (childCharCode > 127 || parentCharCode > 127) {
			return equalsWindowsPrefix(parentPath, length, childPath);
		}
		const childLower =
			childCharCode >= CHAR_A && childCharCode <= CHAR_Z
				? childCharCode + 32
				: childCharCode;
		const parentLower =
			parentCharCode >= CHAR_A && parentCharCode <= CHAR_Z
				? parentCharCode + 32
				: parentCharCode;
		if (childLower !== parentLower) return false;
	}
	return true;
};

/**
 * Whether childPath is parentPath itself or a path under it, the answer node's
 * `relative(parentPath, childPath)` gives: not escaping upward and not
 * absolute. A trailing separator on the parent is not part of the boundary, so
 * `/a/b/` contains exactly what `/a/b` contains.
 * @param {string} parentPath parent directory path
 * @param {string} childPath child path to check
 * @returns {boolean} true if childPath is parentPath or is under it
 */
const isInside = (parentPath, childPath) => {
	const windowsPath = isWindowsPath(parentPath);
	const length = parentPathLength(parentPath, windowsPath);
	if (!startsWithPath(parentPath, length, childPath, windowsPath)) return false;
	// The parent itself, or a segment boundary right after it so that `/a/b`
	// does not contain the sibling `/a/b-other`.
	return (
		childPath.length === length ||
		isSeparator(childPath.charCodeAt(length), windowsPath)
	);
};

/**
 * Check if childPath is a subdirectory of parentPath. Compares like `isInside`,
 * except that a path is not a subpath of itself.
 *
 * Called from `TsconfigPathsPlugin._selectPathsDataForContext` inside a loop
 * over every tsconfig-paths context on every resolve, so it's worth keeping
 * cheap: a native `startsWith` plus a separator char check answers it, and the
 * character loop only runs for a Windows path that the prefix test missed.
 * @param {string} parentPath parent directory path
 * @param {string} childPath child path to check
 * @returns {boolean} true if childPath is under parentPath
 */
const isSubPath = (parentPath, childPath) => {
	const windowsPath = isWindowsPath(parentPath);
	const length = parentPathLength(parentPath, windowsPath);
	if (childPath.length <= length) return false;
	if (!startsWithPath(parentPath, length, childPath, windowsPath)) return false;
	return isSeparator(childPath.charCodeAt(length), windowsPath);
};

/**
 * Whether a string names a `file:` URL rather than a path. The scheme has to
 * open the string and be followed by a slash, as Node's own URL parser needs,
 * so a path segment spelled `file:` stays a path and `file:x.js` — which Node
 * reads as `/x.js` — stays the relative request it looks like.
 * @param {string} maybePath a path or a `file:` URL string
 * @returns {boolean} true when the string is a `file:` URL
 */
const isFileURL = (maybePath) => {
	// The first character keeps every path not starting with `f` off the regexp
	const c0 = maybePath.charCodeAt(0);
	return (
		(c0 === CHAR_LOWER_F || c0 === CHAR_F) && FILE_URL_REGEXP.test(maybePath)
	);
};

/**
 * Convert a `file:` URL — a `URL` instance or a `file:/` string, the form
 * `import.meta.resolve` returns — to the path it names. Anything else is
 * returned unchanged, so a path passes through.
 * @param {string | URL} maybeURL a path, a `file:` URL string or a `file:` `URL` instance
 * @returns {string} a filesystem path
 */
const toPath = (maybeURL) => {
	if (maybeURL instanceof URL) return fileURLToPath(maybeURL);
	return isFileURL(maybeURL) ? fileURLToPath(maybeURL) : maybeURL;
};

module.exports.PATH_CACHE_LIMIT = PATH_CACHE_LIMIT;
module.exports.PathType = PathType;
module.exports.createCachedBasename = createCachedBasename;
module.exports.createCachedDirname = createCachedDirname;
module.exports.createCachedJoin = createCachedJoin;
module.exports.deprecatedInvalidSegmentRegEx = deprecatedInvalidSegmentRegEx;
module.exports.dirname = dirname;
module.exports.getType = getType;
module.exports.invalidSegmentRegEx = invalidSegmentRegEx;
module.exports.isFileURL = isFileURL;
module.exports.isInside = isInside;
module.exports.isRelativeRequest = isRelativeRequest;
module.exports.isSubPath = isSubPath;
module.exports.isWindowsPath = isWindowsPath;
module.exports.join = join;
module.exports.normalize = normalize;
module.exports.toPath = toPath;


/***/ }),

/***/ 11068:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
*/



// A runtime-agnostic port of Node's `url.pathToFileURL`, built on the global
// `URL` (available in Node, browsers, Deno and Bun) so the resolver does not
// depend on the Node `url` builtin. It is the inverse of `./fileURLToPath` and
// takes the same `windows` option to force the platform branch.
//
// Unlike Node's version this does not call `path.resolve` on the input: the
// resolver only ever converts paths it has already made absolute, and reaching
// for the current working directory would not work in a browser.

const percentRegEx = /%/g;
const backslashRegEx = /\\/g;
const newlineRegEx = /\n/g;
const carriageReturnRegEx = /\r/g;
const tabRegEx = /\t/g;

const isWindows =
	typeof process !== "undefined" && process.platform === "win32";

/**
 * Percent-encode the characters the `URL` pathname setter would otherwise
 * interpret. Everything else is left to the setter itself.
 * @param {string} filepath absolute filesystem path
 * @param {boolean} windows true to follow the Windows branch
 * @returns {string} the encoded path
 */
function encodePathChars(filepath, windows) {
	if (filepath.includes("%")) {
		filepath = filepath.replace(percentRegEx, "%25");
	}
	// A backslash is a legal character in a POSIX file name, so it has to be
	// encoded rather than treated as a separator.
	if (!windows && filepath.includes("\\")) {
		filepath = filepath.replace(backslashRegEx, "%5C");
	}
	if (filepath.includes("\n")) {
		filepath = filepath.replace(newlineRegEx, "%0A");
	}
	if (filepath.includes("\r")) {
		filepath = filepath.replace(carriageReturnRegEx, "%0D");
	}
	if (filepath.includes("\t")) {
		filepath = filepath.replace(tabRegEx, "%09");
	}
	return filepath;
}

/**
 * @param {string} filepath an absolute filesystem path
 * @param {{ windows?: boolean }=} options force the platform branch
 * @returns {URL} the `file:` URL
 */
function pathToFileURL(filepath, options) {
	const windows =
		options && options.windows !== undefined ? options.windows : isWindows;

	if (windows && filepath.startsWith("\\\\")) {
		// UNC path: `\\server\share\file` becomes `file://server/share/file`.
		const hostnameEndIndex = filepath.indexOf("\\", 2);
		if (hostnameEndIndex === -1) {
			throw new TypeError(
				`Missing UNC resource path in file path '${filepath}'`,
			);
		}
		if (hostnameEndIndex === 2) {
			throw new TypeError(`Empty UNC servername in file path '${filepath}'`);
		}
		const url = new URL("file://");
		url.hostname = filepath.slice(2, hostnameEndIndex);
		url.pathname = encodePathChars(
			filepath.slice(hostnameEndIndex).replace(backslashRegEx, "/"),
			windows,
		);
		return url;
	}

	const url = new URL("file://");
	url.pathname = encodePathChars(filepath, windows);
	return url;
}

module.exports = pathToFileURL;


/***/ }),

/***/ 66050:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/



const { PathType, getType } = __webpack_require__(72882);

/** @import Resolver, { WriteOnlySet } from "../Resolver.js" */

// Like the OS limit on symlinks followed while resolving one path (ELOOP)
const MAX_SYMLINK_HOPS = 40;
const POSIX_ROOT_REGEXP = /^\/+/;
const WIN_ROOT_REGEXP = /^(?:[a-zA-Z]:)?[\\/]+/;

/**
 * Resolve every symlink in an absolute path one segment at a time, so a `..`
 * leaves the real directory. Node's JS `fs.realpath` can loop on such links.
 * @param {Resolver} resolver resolver
 * @param {string} path absolute path
 * @param {WriteOnlySet<string> | undefined} fileDependencies records each path read
 * @param {(realPath: string | undefined) => void} callback `undefined` on a loop
 * @returns {void}
 */
const realPath = (resolver, path, fileDependencies, callback) => {
	// A backslash is a plain file name character on POSIX
	const isPosix = getType(path) === PathType.AbsolutePosix;
	const rootRegExp = isPosix ? POSIX_ROOT_REGEXP : WIN_ROOT_REGEXP;
	const separator = isPosix ? /\/+/ : /[\\/]+/;
	const [root] = /** @type {RegExpExecArray} */ (rootRegExp.exec(path));
	let current = root;
	let queue = path.slice(root.length).split(separator);
	let hops = 0;
	const next = () => {
		const part = queue.shift();
		if (part === undefined) return callback(current);
		if (part === "" || part === ".") return next();
		if (part === "..") {
			current = resolver.join(current, "..");
			return next();
		}
		// `./` keeps a POSIX name like `C:` from reading as a Windows drive
		const candidate = resolver.join(current, isPosix ? `./${part}` : part);
		if (fileDependencies) fileDependencies.add(candidate);
		resolver.fileSystem.readlink(candidate, (err, target) => {
			if (err || !target) {
				current = candidate;
				return next();
			}
			if (++hops > MAX_SYMLINK_HOPS) return callback(undefined);
			const link = target.toString();
			const linkRoot = rootRegExp.exec(link);
			let rest = link;
			if (linkRoot !== null) {
				[current] = linkRoot;
				rest = link.slice(current.length);
			}
			queue = [...rest.split(separator), ...queue];
			next();
		});
	};
	next();
};

module.exports = realPath;


/***/ }),

/***/ 69041:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Natsu @xiaoxiaojx

	This file contains code ported from strip-json-comments:
	https://github.com/sindresorhus/strip-json-comments
	Original license: MIT
	Original author: Sindre Sorhus
*/



/**
 * @typedef {object} StripJsonCommentsOptions
 * @property {boolean=} whitespace Replace comments with whitespace
 * @property {boolean=} trailingCommas Strip trailing commas
 */

const singleComment = Symbol("singleComment");
const multiComment = Symbol("multiComment");

/**
 * Strip without whitespace (returns empty string)
 * @param {string} _string Unused
 * @param {number} _start Unused
 * @param {number} _end Unused
 * @returns {string} Empty string for all input
 */
const stripWithoutWhitespace = (_string, _start, _end) => "";

/**
 * Replace all characters except ASCII spaces, tabs and line endings with regular spaces to ensure valid JSON output.
 * @param {string} string String to process
 * @param {number} start Start index
 * @param {number} end End index
 * @returns {string} Processed string with comments replaced by whitespace
 */
const stripWithWhitespace = (string, start, end) =>
	string.slice(start, end).replace(/[^ \t\r\n]/g, " ");

/**
 * Check if a quote is escaped
 * @param {string} jsonString JSON string
 * @param {number} quotePosition Position of the quote
 * @returns {boolean} True if the quote at the given position is escaped
 */
const isEscaped = (jsonString, quotePosition) => {
	let index = quotePosition - 1;
	let backslashCount = 0;

	while (jsonString[index] === "\\") {
		index -= 1;
		backslashCount += 1;
	}

	return Boolean(backslashCount % 2);
};

/**
 * Strip comments from JSON string
 * @param {string} jsonString JSON string with potential comments
 * @param {StripJsonCommentsOptions} options Options
 * @returns {string} JSON string without comments
 */
function stripJsonComments(
	jsonString,
	{ whitespace = true, trailingCommas = false } = {},
) {
	if (typeof jsonString !== "string") {
		throw new TypeError(
			`Expected argument \`jsonString\` to be a \`string\`, got \`${typeof jsonString}\``,
		);
	}

	const strip = whitespace ? stripWithWhitespace : stripWithoutWhitespace;

	let isInsideString = false;
	/** @type {false | typeof singleComment | typeof multiComment} */
	let isInsideComment = false;
	let offset = 0;
	let buffer = "";
	let result = "";
	let commaIndex = -1;

	for (let index = 0; index < jsonString.length; index++) {
		const currentCharacter = jsonString[index];
		const nextCharacter = jsonString[index + 1];

		if (!isInsideComment && currentCharacter === '"') {
			// Enter or exit string
			const escaped = isEscaped(jsonString, index);
			if (!escaped) {
				isInsideString = !isInsideString;
			}
		}

		if (isInsideString) {
			continue;
		}

		if (!isInsideComment && currentCharacter + nextCharacter === "//") {
			// Enter single-line comment
			buffer += jsonString.slice(offset, index);
			offset = index;
			isInsideComment = singleComment;
			index++;
		} else if (
			isInsideComment === singleComment &&
			currentCharacter + nextCharacter === "\r\n"
		) {
			// Exit single-line comment via \r\n
			index++;
			isInsideComment = false;
			buffer += strip(jsonString, offset, index);
			offset = index;
		} else if (isInsideComment === singleComment && currentCharacter === "\n") {
			// Exit single-line comment via \n
			isInsideComment = false;
			buffer += strip(jsonString, offset, index);
			offset = index;
		} else if (!isInsideComment && currentCharacter + nextCharacter === "/*") {
			// Enter multiline comment
			buffer += jsonString.slice(offset, index);
			offset = index;
			isInsideComment = multiComment;
			index++;
		} else if (
			isInsideComment === multiComment &&
			currentCharacter + nextCharacter === "*/"
		) {
			// Exit multiline comment
			index++;
			isInsideComment = false;
			buffer += strip(jsonString, offset, index + 1);
			offset = index + 1;
		} else if (trailingCommas && !isInsideComment) {
			if (commaIndex !== -1) {
				if (currentCharacter === "}" || currentCharacter === "]") {
					// Strip trailing comma
					buffer += jsonString.slice(offset, index);
					result += strip(buffer, 0, 1) + buffer.slice(1);
					buffer = "";
					offset = index;
					commaIndex = -1;
				} else if (
					currentCharacter !== " " &&
					currentCharacter !== "\t" &&
					currentCharacter !== "\r" &&
					currentCharacter !== "\n"
				) {
					// Hit non-whitespace following a comma; comma is not trailing
					buffer += jsonString.slice(offset, index);
					offset = index;
					commaIndex = -1;
				}
			} else if (currentCharacter === ",") {
				// Flush buffer prior to this point, and save new comma index
				result += buffer + jsonString.slice(offset, index);
				buffer = "";
				offset = index;
				commaIndex = index;
			}
		}
	}

	const remaining =
		isInsideComment === singleComment
			? strip(jsonString, offset, jsonString.length)
			: jsonString.slice(offset);

	return result + buffer + remaining;
}

module.exports = stripJsonComments;


/***/ }),

/***/ 23131:
/***/ ((module) => {



module.exports = clone

var getPrototypeOf = Object.getPrototypeOf || function (obj) {
  return obj.__proto__
}

function clone (obj) {
  if (obj === null || typeof obj !== 'object')
    return obj

  if (obj instanceof Object)
    var copy = { __proto__: getPrototypeOf(obj) }
  else
    var copy = Object.create(null)

  Object.getOwnPropertyNames(obj).forEach(function (key) {
    Object.defineProperty(copy, key, Object.getOwnPropertyDescriptor(obj, key))
  })

  return copy
}


/***/ }),

/***/ 78143:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

var fs = __webpack_require__(79896)
var polyfills = __webpack_require__(52026)
var legacy = __webpack_require__(88211)
var clone = __webpack_require__(23131)

var util = __webpack_require__(39023)

/* istanbul ignore next - node 0.x polyfill */
var gracefulQueue
var previousSymbol

/* istanbul ignore else - node 0.x polyfill */
if (typeof Symbol === 'function' && typeof Symbol.for === 'function') {
  gracefulQueue = Symbol.for('graceful-fs.queue')
  // This is used in testing by future versions
  previousSymbol = Symbol.for('graceful-fs.previous')
} else {
  gracefulQueue = '___graceful-fs.queue'
  previousSymbol = '___graceful-fs.previous'
}

function noop () {}

function publishQueue(context, queue) {
  Object.defineProperty(context, gracefulQueue, {
    get: function() {
      return queue
    }
  })
}

var debug = noop
if (util.debuglog)
  debug = util.debuglog('gfs4')
else if (/\bgfs4\b/i.test(process.env.NODE_DEBUG || ''))
  debug = function() {
    var m = util.format.apply(util, arguments)
    m = 'GFS4: ' + m.split(/\n/).join('\nGFS4: ')
    console.error(m)
  }

// Once time initialization
if (!fs[gracefulQueue]) {
  // This queue can be shared by multiple loaded instances
  var queue = global[gracefulQueue] || []
  publishQueue(fs, queue)

  // Patch fs.close/closeSync to shared queue version, because we need
  // to retry() whenever a close happens *anywhere* in the program.
  // This is essential when multiple graceful-fs instances are
  // in play at the same time.
  fs.close = (function (fs$close) {
    function close (fd, cb) {
      return fs$close.call(fs, fd, function (err) {
        // This function uses the graceful-fs shared queue
        if (!err) {
          resetQueue()
        }

        if (typeof cb === 'function')
          cb.apply(this, arguments)
      })
    }

    Object.defineProperty(close, previousSymbol, {
      value: fs$close
    })
    return close
  })(fs.close)

  fs.closeSync = (function (fs$closeSync) {
    function closeSync (fd) {
      // This function uses the graceful-fs shared queue
      fs$closeSync.apply(fs, arguments)
      resetQueue()
    }

    Object.defineProperty(closeSync, previousSymbol, {
      value: fs$closeSync
    })
    return closeSync
  })(fs.closeSync)

  if (/\bgfs4\b/i.test(process.env.NODE_DEBUG || '')) {
    process.on('exit', function() {
      debug(fs[gracefulQueue])
      __webpack_require__(42613).equal(fs[gracefulQueue].length, 0)
    })
  }
}

if (!global[gracefulQueue]) {
  publishQueue(global, fs[gracefulQueue]);
}

module.exports = patch(clone(fs))
if (process.env.TEST_GRACEFUL_FS_GLOBAL_PATCH && !fs.__patched) {
    module.exports = patch(fs)
    fs.__patched = true;
}

function patch (fs) {
  // Everything that references the open() function needs to be in here
  polyfills(fs)
  fs.gracefulify = patch

  fs.createReadStream = createReadStream
  fs.createWriteStream = createWriteStream
  var fs$readFile = fs.readFile
  fs.readFile = readFile
  function readFile (path, options, cb) {
    if (typeof options === 'function')
      cb = options, options = null

    return go$readFile(path, options, cb)

    function go$readFile (path, options, cb, startTime) {
      return fs$readFile(path, options, function (err) {
        if (err && (err.code === 'EMFILE' || err.code === 'ENFILE'))
          enqueue([go$readFile, [path, options, cb], err, startTime || Date.now(), Date.now()])
        else {
          if (typeof cb === 'function')
            cb.apply(this, arguments)
        }
      })
    }
  }

  var fs$writeFile = fs.writeFile
  fs.writeFile = writeFile
  function writeFile (path, data, options, cb) {
    if (typeof options === 'function')
      cb = options, options = null

    return go$writeFile(path, data, options, cb)

    function go$writeFile (path, data, options, cb, startTime) {
      return fs$writeFile(path, data, options, function (err) {
        if (err && (err.code === 'EMFILE' || err.code === 'ENFILE'))
          enqueue([go$writeFile, [path, data, options, cb], err, startTime || Date.now(), Date.now()])
        else {
          if (typeof cb === 'function')
            cb.apply(this, arguments)
        }
      })
    }
  }

  var fs$appendFile = fs.appendFile
  if (fs$appendFile)
    fs.appendFile = appendFile
  function appendFile (path, data, options, cb) {
    if (typeof options === 'function')
      cb = options, options = null

    return go$appendFile(path, data, options, cb)

    function go$appendFile (path, data, options, cb, startTime) {
      return fs$appendFile(path, data, options, function (err) {
        if (err && (err.code === 'EMFILE' || err.code === 'ENFILE'))
          enqueue([go$appendFile, [path, data, options, cb], err, startTime || Date.now(), Date.now()])
        else {
          if (typeof cb === 'function')
            cb.apply(this, arguments)
        }
      })
    }
  }

  var fs$copyFile = fs.copyFile
  if (fs$copyFile)
    fs.copyFile = copyFile
  function copyFile (src, dest, flags, cb) {
    if (typeof flags === 'function') {
      cb = flags
      flags = 0
    }
    return go$copyFile(src, dest, flags, cb)

    function go$copyFile (src, dest, flags, cb, startTime) {
      return fs$copyFile(src, dest, flags, function (err) {
        if (err && (err.code === 'EMFILE' || err.code === 'ENFILE'))
          enqueue([go$copyFile, [src, dest, flags, cb], err, startTime || Date.now(), Date.now()])
        else {
          if (typeof cb === 'function')
            cb.apply(this, arguments)
        }
      })
    }
  }

  var fs$readdir = fs.readdir
  fs.readdir = readdir
  var noReaddirOptionVersions = /^v[0-5]\./
  function readdir (path, options, cb) {
    if (typeof options === 'function')
      cb = options, options = null

    var go$readdir = noReaddirOptionVersions.test(process.version)
      ? function go$readdir (path, options, cb, startTime) {
        return fs$readdir(path, fs$readdirCallback(
          path, options, cb, startTime
        ))
      }
      : function go$readdir (path, options, cb, startTime) {
        return fs$readdir(path, options, fs$readdirCallback(
          path, options, cb, startTime
        ))
      }

    return go$readdir(path, options, cb)

    function fs$readdirCallback (path, options, cb, startTime) {
      return function (err, files) {
        if (err && (err.code === 'EMFILE' || err.code === 'ENFILE'))
          enqueue([
            go$readdir,
            [path, options, cb],
            err,
            startTime || Date.now(),
            Date.now()
          ])
        else {
          if (files && files.sort)
            files.sort()

          if (typeof cb === 'function')
            cb.call(this, err, files)
        }
      }
    }
  }

  if (process.version.substr(0, 4) === 'v0.8') {
    var legStreams = legacy(fs)
    ReadStream = legStreams.ReadStream
    WriteStream = legStreams.WriteStream
  }

  var fs$ReadStream = fs.ReadStream
  if (fs$ReadStream) {
    ReadStream.prototype = Object.create(fs$ReadStream.prototype)
    ReadStream.prototype.open = ReadStream$open
  }

  var fs$WriteStream = fs.WriteStream
  if (fs$WriteStream) {
    WriteStream.prototype = Object.create(fs$WriteStream.prototype)
    WriteStream.prototype.open = WriteStream$open
  }

  Object.defineProperty(fs, 'ReadStream', {
    get: function () {
      return ReadStream
    },
    set: function (val) {
      ReadStream = val
    },
    enumerable: true,
    configurable: true
  })
  Object.defineProperty(fs, 'WriteStream', {
    get: function () {
      return WriteStream
    },
    set: function (val) {
      WriteStream = val
    },
    enumerable: true,
    configurable: true
  })

  // legacy names
  var FileReadStream = ReadStream
  Object.defineProperty(fs, 'FileReadStream', {
    get: function () {
      return FileReadStream
    },
    set: function (val) {
      FileReadStream = val
    },
    enumerable: true,
    configurable: true
  })
  var FileWriteStream = WriteStream
  Object.defineProperty(fs, 'FileWriteStream', {
    get: function () {
      return FileWriteStream
    },
    set: function (val) {
      FileWriteStream = val
    },
    enumerable: true,
    configurable: true
  })

  function ReadStream (path, options) {
    if (this instanceof ReadStream)
      return fs$ReadStream.apply(this, arguments), this
    else
      return ReadStream.apply(Object.create(ReadStream.prototype), arguments)
  }

  function ReadStream$open () {
    var that = this
    open(that.path, that.flags, that.mode, function (err, fd) {
      if (err) {
        if (that.autoClose)
          that.destroy()

        that.emit('error', err)
      } else {
        that.fd = fd
        that.emit('open', fd)
        that.read()
      }
    })
  }

  function WriteStream (path, options) {
    if (this instanceof WriteStream)
      return fs$WriteStream.apply(this, arguments), this
    else
      return WriteStream.apply(Object.create(WriteStream.prototype), arguments)
  }

  function WriteStream$open () {
    var that = this
    open(that.path, that.flags, that.mode, function (err, fd) {
      if (err) {
        that.destroy()
        that.emit('error', err)
      } else {
        that.fd = fd
        that.emit('open', fd)
      }
    })
  }

  function createReadStream (path, options) {
    return new fs.ReadStream(path, options)
  }

  function createWriteStream (path, options) {
    return new fs.WriteStream(path, options)
  }

  var fs$open = fs.open
  fs.open = open
  function open (path, flags, mode, cb) {
    if (typeof mode === 'function')
      cb = mode, mode = null

    return go$open(path, flags, mode, cb)

    function go$open (path, flags, mode, cb, startTime) {
      return fs$open(path, flags, mode, function (err, fd) {
        if (err && (err.code === 'EMFILE' || err.code === 'ENFILE'))
          enqueue([go$open, [path, flags, mode, cb], err, startTime || Date.now(), Date.now()])
        else {
          if (typeof cb === 'function')
            cb.apply(this, arguments)
        }
      })
    }
  }

  return fs
}

function enqueue (elem) {
  debug('ENQUEUE', elem[0].name, elem[1])
  fs[gracefulQueue].push(elem)
  retry()
}

// keep track of the timeout between retry() calls
var retryTimer

// reset the startTime and lastTime to now
// this resets the start of the 60 second overall timeout as well as the
// delay between attempts so that we'll retry these jobs sooner
function resetQueue () {
  var now = Date.now()
  for (var i = 0; i < fs[gracefulQueue].length; ++i) {
    // entries that are only a length of 2 are from an older version, don't
    // bother modifying those since they'll be retried anyway.
    if (fs[gracefulQueue][i].length > 2) {
      fs[gracefulQueue][i][3] = now // startTime
      fs[gracefulQueue][i][4] = now // lastTime
    }
  }
  // call retry to make sure we're actively processing the queue
  retry()
}

function retry () {
  // clear the timer and remove it to help prevent unintended concurrency
  clearTimeout(retryTimer)
  retryTimer = undefined

  if (fs[gracefulQueue].length === 0)
    return

  var elem = fs[gracefulQueue].shift()
  var fn = elem[0]
  var args = elem[1]
  // these items may be unset if they were added by an older graceful-fs
  var err = elem[2]
  var startTime = elem[3]
  var lastTime = elem[4]

  // if we don't have a startTime we have no way of knowing if we've waited
  // long enough, so go ahead and retry this item now
  if (startTime === undefined) {
    debug('RETRY', fn.name, args)
    fn.apply(null, args)
  } else if (Date.now() - startTime >= 60000) {
    // it's been more than 60 seconds total, bail now
    debug('TIMEOUT', fn.name, args)
    var cb = args.pop()
    if (typeof cb === 'function')
      cb.call(null, err)
  } else {
    // the amount of time between the last attempt and right now
    var sinceAttempt = Date.now() - lastTime
    // the amount of time between when we first tried, and when we last tried
    // rounded up to at least 1
    var sinceStart = Math.max(lastTime - startTime, 1)
    // backoff. wait longer than the total time we've been retrying, but only
    // up to a maximum of 100ms
    var desiredDelay = Math.min(sinceStart * 1.2, 100)
    // it's been long enough since the last retry, do it again
    if (sinceAttempt >= desiredDelay) {
      debug('RETRY', fn.name, args)
      fn.apply(null, args.concat([startTime]))
    } else {
      // if we can't do this job yet, push it to the end of the queue
      // and let the next iteration check again
      fs[gracefulQueue].push(elem)
    }
  }

  // schedule our next run if one isn't already scheduled
  if (retryTimer === undefined) {
    retryTimer = setTimeout(retry, 0)
  }
}


/***/ }),

/***/ 88211:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

var Stream = (__webpack_require__(2203).Stream)

module.exports = legacy

function legacy (fs) {
  return {
    ReadStream: ReadStream,
    WriteStream: WriteStream
  }

  function ReadStream (path, options) {
    if (!(this instanceof ReadStream)) return new ReadStream(path, options);

    Stream.call(this);

    var self = this;

    this.path = path;
    this.fd = null;
    this.readable = true;
    this.paused = false;

    this.flags = 'r';
    this.mode = 438; /*=0666*/
    this.bufferSize = 64 * 1024;

    options = options || {};

    // Mixin options into this
    var keys = Object.keys(options);
    for (var index = 0, length = keys.length; index < length; index++) {
      var key = keys[index];
      this[key] = options[key];
    }

    if (this.encoding) this.setEncoding(this.encoding);

    if (this.start !== undefined) {
      if ('number' !== typeof this.start) {
        throw TypeError('start must be a Number');
      }
      if (this.end === undefined) {
        this.end = Infinity;
      } else if ('number' !== typeof this.end) {
        throw TypeError('end must be a Number');
      }

      if (this.start > this.end) {
        throw new Error('start must be <= end');
      }

      this.pos = this.start;
    }

    if (this.fd !== null) {
      process.nextTick(function() {
        self._read();
      });
      return;
    }

    fs.open(this.path, this.flags, this.mode, function (err, fd) {
      if (err) {
        self.emit('error', err);
        self.readable = false;
        return;
      }

      self.fd = fd;
      self.emit('open', fd);
      self._read();
    })
  }

  function WriteStream (path, options) {
    if (!(this instanceof WriteStream)) return new WriteStream(path, options);

    Stream.call(this);

    this.path = path;
    this.fd = null;
    this.writable = true;

    this.flags = 'w';
    this.encoding = 'binary';
    this.mode = 438; /*=0666*/
    this.bytesWritten = 0;

    options = options || {};

    // Mixin options into this
    var keys = Object.keys(options);
    for (var index = 0, length = keys.length; index < length; index++) {
      var key = keys[index];
      this[key] = options[key];
    }

    if (this.start !== undefined) {
      if ('number' !== typeof this.start) {
        throw TypeError('start must be a Number');
      }
      if (this.start < 0) {
        throw new Error('start must be >= zero');
      }

      this.pos = this.start;
    }

    this.busy = false;
    this._queue = [];

    if (this.fd === null) {
      this._open = fs.open;
      this._queue.push([this._open, this.path, this.flags, this.mode, undefined]);
      this.flush();
    }
  }
}


/***/ }),

/***/ 52026:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

var constants = __webpack_require__(49140)

var origCwd = process.cwd
var cwd = null

var platform = process.env.GRACEFUL_FS_PLATFORM || process.platform

process.cwd = function() {
  if (!cwd)
    cwd = origCwd.call(process)
  return cwd
}
try {
  process.cwd()
} catch (er) {}

// This check is needed until node.js 12 is required
if (typeof process.chdir === 'function') {
  var chdir = process.chdir
  process.chdir = function (d) {
    cwd = null
    chdir.call(process, d)
  }
  if (Object.setPrototypeOf) Object.setPrototypeOf(process.chdir, chdir)
}

module.exports = patch

function patch (fs) {
  // (re-)implement some things that are known busted or missing.

  // lchmod, broken prior to 0.6.2
  // back-port the fix here.
  if (constants.hasOwnProperty('O_SYMLINK') &&
      process.version.match(/^v0\.6\.[0-2]|^v0\.5\./)) {
    patchLchmod(fs)
  }

  // lutimes implementation, or no-op
  if (!fs.lutimes) {
    patchLutimes(fs)
  }

  // https://github.com/isaacs/node-graceful-fs/issues/4
  // Chown should not fail on einval or eperm if non-root.
  // It should not fail on enosys ever, as this just indicates
  // that a fs doesn't support the intended operation.

  fs.chown = chownFix(fs.chown)
  fs.fchown = chownFix(fs.fchown)
  fs.lchown = chownFix(fs.lchown)

  fs.chmod = chmodFix(fs.chmod)
  fs.fchmod = chmodFix(fs.fchmod)
  fs.lchmod = chmodFix(fs.lchmod)

  fs.chownSync = chownFixSync(fs.chownSync)
  fs.fchownSync = chownFixSync(fs.fchownSync)
  fs.lchownSync = chownFixSync(fs.lchownSync)

  fs.chmodSync = chmodFixSync(fs.chmodSync)
  fs.fchmodSync = chmodFixSync(fs.fchmodSync)
  fs.lchmodSync = chmodFixSync(fs.lchmodSync)

  fs.stat = statFix(fs.stat)
  fs.fstat = statFix(fs.fstat)
  fs.lstat = statFix(fs.lstat)

  fs.statSync = statFixSync(fs.statSync)
  fs.fstatSync = statFixSync(fs.fstatSync)
  fs.lstatSync = statFixSync(fs.lstatSync)

  // if lchmod/lchown do not exist, then make them no-ops
  if (fs.chmod && !fs.lchmod) {
    fs.lchmod = function (path, mode, cb) {
      if (cb) process.nextTick(cb)
    }
    fs.lchmodSync = function () {}
  }
  if (fs.chown && !fs.lchown) {
    fs.lchown = function (path, uid, gid, cb) {
      if (cb) process.nextTick(cb)
    }
    fs.lchownSync = function () {}
  }

  // on Windows, A/V software can lock the directory, causing this
  // to fail with an EACCES or EPERM if the directory contains newly
  // created files.  Try again on failure, for up to 60 seconds.

  // Set the timeout this long because some Windows Anti-Virus, such as Parity
  // bit9, may lock files for up to a minute, causing npm package install
  // failures. Also, take care to yield the scheduler. Windows scheduling gives
  // CPU to a busy looping process, which can cause the program causing the lock
  // contention to be starved of CPU by node, so the contention doesn't resolve.
  if (platform === "win32") {
    fs.rename = typeof fs.rename !== 'function' ? fs.rename
    : (function (fs$rename) {
      function rename (from, to, cb) {
        var start = Date.now()
        var backoff = 0;
        fs$rename(from, to, function CB (er) {
          if (er
              && (er.code === "EACCES" || er.code === "EPERM" || er.code === "EBUSY")
              && Date.now() - start < 60000) {
            setTimeout(function() {
              fs.stat(to, function (stater, st) {
                if (stater && stater.code === "ENOENT")
                  fs$rename(from, to, CB);
                else
                  cb(er)
              })
            }, backoff)
            if (backoff < 100)
              backoff += 10;
            return;
          }
          if (cb) cb(er)
        })
      }
      if (Object.setPrototypeOf) Object.setPrototypeOf(rename, fs$rename)
      return rename
    })(fs.rename)
  }

  // if read() returns EAGAIN, then just try it again.
  fs.read = typeof fs.read !== 'function' ? fs.read
  : (function (fs$read) {
    function read (fd, buffer, offset, length, position, callback_) {
      var callback
      if (callback_ && typeof callback_ === 'function') {
        var eagCounter = 0
        callback = function (er, _, __) {
          if (er && er.code === 'EAGAIN' && eagCounter < 10) {
            eagCounter ++
            return fs$read.call(fs, fd, buffer, offset, length, position, callback)
          }
          callback_.apply(this, arguments)
        }
      }
      return fs$read.call(fs, fd, buffer, offset, length, position, callback)
    }

    // This ensures `util.promisify` works as it does for native `fs.read`.
    if (Object.setPrototypeOf) Object.setPrototypeOf(read, fs$read)
    return read
  })(fs.read)

  fs.readSync = typeof fs.readSync !== 'function' ? fs.readSync
  : (function (fs$readSync) { return function (fd, buffer, offset, length, position) {
    var eagCounter = 0
    while (true) {
      try {
        return fs$readSync.call(fs, fd, buffer, offset, length, position)
      } catch (er) {
        if (er.code === 'EAGAIN' && eagCounter < 10) {
          eagCounter ++
          continue
        }
        throw er
      }
    }
  }})(fs.readSync)

  function patchLchmod (fs) {
    fs.lchmod = function (path, mode, callback) {
      fs.open( path
             , constants.O_WRONLY | constants.O_SYMLINK
             , mode
             , function (err, fd) {
        if (err) {
          if (callback) callback(err)
          return
        }
        // prefer to return the chmod error, if one occurs,
        // but still try to close, and report closing errors if they occur.
        fs.fchmod(fd, mode, function (err) {
          fs.close(fd, function(err2) {
            if (callback) callback(err || err2)
          })
        })
      })
    }

    fs.lchmodSync = function (path, mode) {
      var fd = fs.openSync(path, constants.O_WRONLY | constants.O_SYMLINK, mode)

      // prefer to return the chmod error, if one occurs,
      // but still try to close, and report closing errors if they occur.
      var threw = true
      var ret
      try {
        ret = fs.fchmodSync(fd, mode)
        threw = false
      } finally {
        if (threw) {
          try {
            fs.closeSync(fd)
          } catch (er) {}
        } else {
          fs.closeSync(fd)
        }
      }
      return ret
    }
  }

  function patchLutimes (fs) {
    if (constants.hasOwnProperty("O_SYMLINK") && fs.futimes) {
      fs.lutimes = function (path, at, mt, cb) {
        fs.open(path, constants.O_SYMLINK, function (er, fd) {
          if (er) {
            if (cb) cb(er)
            return
          }
          fs.futimes(fd, at, mt, function (er) {
            fs.close(fd, function (er2) {
              if (cb) cb(er || er2)
            })
          })
        })
      }

      fs.lutimesSync = function (path, at, mt) {
        var fd = fs.openSync(path, constants.O_SYMLINK)
        var ret
        var threw = true
        try {
          ret = fs.futimesSync(fd, at, mt)
          threw = false
        } finally {
          if (threw) {
            try {
              fs.closeSync(fd)
            } catch (er) {}
          } else {
            fs.closeSync(fd)
          }
        }
        return ret
      }

    } else if (fs.futimes) {
      fs.lutimes = function (_a, _b, _c, cb) { if (cb) process.nextTick(cb) }
      fs.lutimesSync = function () {}
    }
  }

  function chmodFix (orig) {
    if (!orig) return orig
    return function (target, mode, cb) {
      return orig.call(fs, target, mode, function (er) {
        if (chownErOk(er)) er = null
        if (cb) cb.apply(this, arguments)
      })
    }
  }

  function chmodFixSync (orig) {
    if (!orig) return orig
    return function (target, mode) {
      try {
        return orig.call(fs, target, mode)
      } catch (er) {
        if (!chownErOk(er)) throw er
      }
    }
  }


  function chownFix (orig) {
    if (!orig) return orig
    return function (target, uid, gid, cb) {
      return orig.call(fs, target, uid, gid, function (er) {
        if (chownErOk(er)) er = null
        if (cb) cb.apply(this, arguments)
      })
    }
  }

  function chownFixSync (orig) {
    if (!orig) return orig
    return function (target, uid, gid) {
      try {
        return orig.call(fs, target, uid, gid)
      } catch (er) {
        if (!chownErOk(er)) throw er
      }
    }
  }

  function statFix (orig) {
    if (!orig) return orig
    // Older versions of Node erroneously returned signed integers for
    // uid + gid.
    return function (target, options, cb) {
      if (typeof options === 'function') {
        cb = options
        options = null
      }
      function callback (er, stats) {
        if (stats) {
          if (stats.uid < 0) stats.uid += 0x100000000
          if (stats.gid < 0) stats.gid += 0x100000000
        }
        if (cb) cb.apply(this, arguments)
      }
      return options ? orig.call(fs, target, options, callback)
        : orig.call(fs, target, callback)
    }
  }

  function statFixSync (orig) {
    if (!orig) return orig
    // Older versions of Node erroneously returned signed integers for
    // uid + gid.
    return function (target, options) {
      var stats = options ? orig.call(fs, target, options)
        : orig.call(fs, target)
      if (stats) {
        if (stats.uid < 0) stats.uid += 0x100000000
        if (stats.gid < 0) stats.gid += 0x100000000
      }
      return stats;
    }
  }

  // ENOSYS means that the fs doesn't support the op. Just ignore
  // that, because it doesn't matter.
  //
  // if there's no getuid, or if getuid() is something other
  // than 0, and the error is EINVAL or EPERM, then just ignore
  // it.
  //
  // This specific case is a silent failure in cp, install, tar,
  // and most other unix tools that manage permissions.
  //
  // When running as root, or if other types of errors are
  // encountered, then it's strict.
  function chownErOk (er) {
    if (!er)
      return true

    if (er.code === "ENOSYS")
      return true

    var nonroot = !process.getuid || process.getuid() !== 0
    if (nonroot) {
      if (er.code === "EINVAL" || er.code === "EPERM")
        return true
    }

    return false
  }
}


/***/ }),

/***/ 91443:
/***/ ((module) => {

// A simple implementation of make-array
function makeArray (subject) {
  return Array.isArray(subject)
    ? subject
    : [subject]
}

const UNDEFINED = undefined
const EMPTY = ''
const SPACE = ' '
const ESCAPE = '\\'

// The characters that carry a meaning of their own inside a regular
//   expression, so a literal one has to be escaped before it is emitted.
const REGEX_LITERAL_SPECIAL = /[.*+?()[\]{}^$|\\/]/
const BOM = '\uFEFF'
// A run of two or more asterisks is a globstar (#175)
const REGEX_ANCHORED_GLOBSTAR = /^\/\*{2,}$/
const REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION = /^\\!/
const REGEX_REPLACE_LEADING_EXCAPED_HASH = /^\\#/
const REGEX_SPLITALL_CRLF = /\r?\n/g

// Invalid:
// - /foo,
// - ./foo,
// - ../foo,
// - .
// - ..
// Valid:
// - .foo
const DOUBLE_SLASH = '//'
const SLASH_CODE = 47
const DOT_CODE = 46


const SLASH = '/'

// Do not use ternary expression here, since "istanbul ignore next" is buggy
let TMP_KEY_IGNORE = 'node-ignore'
/* istanbul ignore else */
if (typeof Symbol !== 'undefined') {
  TMP_KEY_IGNORE = Symbol.for('node-ignore')
}
const KEY_IGNORE = TMP_KEY_IGNORE

const define = (object, key, value) => {
  Object.defineProperty(object, key, {value})
  return value
}

const RETURN_FALSE = () => false

// > The range notation, e.g. [a-zA-Z],
// > can be used to match one of the characters in a range.
//
// gitignore(5) defers to fnmatch(3) for this, and git implements it in
//   `wildmatch.c`.  A bracket expression has a sub-grammar of its own, which
//   is neither the surrounding pattern grammar nor the JavaScript one:
//
//   - a `]` right after `[` or `[!` is a literal member, not the terminator
//   - `[:alpha:]` names one of twelve POSIX classes
//   - `\` escapes the next member, `]` included
//   - `*`, `?` and `.` are plain literal members
//   - an unterminated expression makes the whole pattern match nothing
//
// which means the expression can not be located -- let alone translated -- by
//   a regular expression.  It is scanned out of the pattern before the
//   replacers below run, and put back once they are done, so that neither the
//   metacharacter escaper nor the `?` / `*` replacers ever see its body.

// git classifies with its own ASCII-only ctype macros (`wildmatch.c`), never
//   with the C library ones, so these must not be mapped onto `\d` / `\w` /
//   `\s`, which are wider.  `/` is left out of every expansion, because a
//   bracket expression never matches a path separator.
const POSIX_CLASSES = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  blank: ' \\t',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-.0-~',
  lower: 'a-z',
  print: ' -.0-~',
  punct: '!-.:-@\\[-`{-~',
  // git's `sane-ctype.h` classifies \v and \f as control, not space,
  //   unlike C's `isspace`
  space: ' \\t\\n\\r',
  upper: 'A-Z',
  xdigit: '0-9A-Fa-f'
}

const CLASS_MEMBERS_TO_ESCAPE = '\\]^-['

const escapeMember = char => CLASS_MEMBERS_TO_ESCAPE.indexOf(char) < 0
  ? char
  : ESCAPE + char

// > if (matched == negated || ((flags & WM_PATHNAME) && text_ch == '/'))
// >   return WM_ABORT_TO_STARSTAR;                     (git, `wildmatch.c`)
// A bracket expression never matches a path separator, whatever its members
//   say, so a negated class gets `/` as one more excluded character, while a
//   plain one -- where a literal member or a range could still let `/` in --
//   is guarded with a lookahead, `/` being impossible to subtract from a
//   JavaScript character class.
const NON_SLASH = '(?!\\/)'

const classSource = (negated, body) => {
  if (negated) {
    return `[^\\/${body}]`
  }

  const source = `[${body}]`

  return new RegExp(source).test('/')
    ? NON_SLASH + source
    : source
}

// Scan the bracket expression that starts at `pattern[start] === '['`,
//   mirroring the member loop of git's `wildmatch.c`.
// @returns {{end: number, source: string} | null} `null` if the expression is
//   never terminated, which makes the whole pattern match nothing.
const scanBracket = (pattern, start) => {
  const {length} = pattern
  let index = start + 1
  let negated = EMPTY

  const lead = pattern[index]
  if (lead === '!' || lead === '^') {
    negated = '^'
    index ++
  }

  let body = EMPTY

  // The member a `-` could start a range from, or EMPTY when the previous
  //   member can not open one (start of the body, or a range / POSIX class
  //   that has just closed)
  let prev = EMPTY

  // git scans the members with a do-while, so the first one is consumed
  //   unconditionally.  That is the whole reason a leading `]` is a member
  //   and not the terminator.
  for (;;) {
    const char = pattern[index]

    if (char === UNDEFINED) {
      return null
    }

    if (char === ESCAPE) {
      // A pattern can not end on a lone backslash -- `createRule` has
      //   already thrown it away -- so there is a character to read.
      const escaped = pattern[++ index]
      body += escapeMember(escaped)
      prev = escaped
    } else if (
      char === '-'
      && prev
      && index + 1 < length
      && pattern[index + 1] !== ']'
    ) {
      index ++
      let to = pattern[index]
      if (to === ESCAPE) {
        to = pattern[index += 1]
      }
      // An out-of-order range matches nothing in git but is a syntax error in
      //   JavaScript, so it is dropped.  Its lower bound stays: git tests it
      //   as a plain member before it ever looks at the `-`, so `[c-a]` does
      //   match `c`.
      if (prev <= to) {
        body += `-${escapeMember(to)}`
      }
      prev = EMPTY
    } else if (char === '[' && pattern[index + 1] === ':') {
      const nameStart = index + 2
      let end = nameStart
      while (end < length && pattern[end] !== ']') {
        end ++
      }

      if (end === length) {
        return null
      }

      if (end > nameStart && pattern[end - 1] === ':') {
        const name = pattern.slice(nameStart, end - 1)

        // An unknown class name makes the whole pattern match nothing
        if (!Object.prototype.hasOwnProperty.call(POSIX_CLASSES, name)) {
          return null
        }

        body += POSIX_CLASSES[name]
        prev = EMPTY
        index = end
      } else {
        // No `:]` to close it, so the `[` is a plain member and scanning
        //   resumes right after it.
        body += escapeMember('[')
        prev = '['
        index = nameStart - 2
      }
    } else {
      body += escapeMember(char)
      prev = char
    }

    index ++

    if (pattern[index] === ']') {
      return {
        end: index,
        source: classSource(negated, body)
      }
    }
  }
}

// An empty JavaScript class can never match, which is how a pattern that git
//   gives up on (`WM_ABORT_ALL`) is expressed here.
const NEVER_MATCH = '[]'

// A NUL can appear in neither a `.gitignore` line nor a path, which makes it
//   the one safe placeholder character.  A literal one in the pattern is
//   held aside all the same, so a collision is impossible by construction.
const PLACEHOLDER = '\u0000'
const REGEX_RESTORE_PLACEHOLDER = new RegExp(
  `${PLACEHOLDER}(\\d+)${PLACEHOLDER}`, 'g'
)

// The one wildcard the chain does not expand for itself is a trailing `*`. How
//   it expands depends on the mode (`regex` vs `checkRegex`), so `_make` is
//   left to do it, and until then the pending wildcard travels as this marker.
//   That is what keeps it apart from a user-escaped literal `\*`: the unescape
//   steps collapse the escaped one to the exact `\*` a wildcard would leave
//   behind, so by the time `_make` runs the two are otherwise the same string
//   and a literal star gets wrongly rewritten into a wildcard. The marker is a
//   private-use character, and `extractBrackets` keeps one that came out of the
//   pattern apart from it, so the only marker `_make` ever turns back into a
//   real wildcard is the one this chain put there itself.
const TRAILING_WILDCARD = '\uE000'

// A trailing "/**" is deferred the same way, because `checkRegex` has to tell
//   it apart from a trailing "/*" (see `checkSourceOf`). For `.ignores()` it
//   still never matches the folder itself (#21).
const TRAILING_DOUBLESTAR = '\uE001'

// The three characters above mean something to the chain that builds the
//   source rather than to the path, so one that came out of the pattern is
//   held aside like a bracket expression instead of going straight out. Being
//   held is what makes it safe: the restore runs after the step that anchors
//   the source, so the character comes back in the middle of the source and
//   not at its end, which is the one place `_make` and `checkSourceOf` look
//   for a marker. Without it a pattern's own character lands where a pending
//   marker sits, and `_make` turns it into a real trailing wildcard.
//
// It is held as a one-member class rather than bare, in both of the branches
//   a reserved character can reach, so that the property can be
//   read off this function alone -- a reserved character never goes out on
//   its own -- rather than depending on where in the chain the restore
//   happens to run. In the expression built here `[x]` matches exactly what
//   `x` matches, none of the three being special to a regular expression or
//   inside a class, so no test can tell the two apart: the class is insurance,
//   and the paragraph above is the reason it is not needed.
const isReserved = char =>
  char === PLACEHOLDER
  || char === TRAILING_WILDCARD
  || char === TRAILING_DOUBLESTAR

// Replace every bracket expression with a placeholder the replacers below
//   leave alone, and translate it separately.
const extractBrackets = pattern => {
  const sources = []
  const hold = source =>
    `${PLACEHOLDER}${sources.push(source) - 1}${PLACEHOLDER}`

  const {length} = pattern
  let out = EMPTY
  let index = 0

  while (index < length) {
    const char = pattern[index]

    if (char === ESCAPE) {
      // > Put a backslash ("\") in front of ... a character to make it literal.
      //                                            (gitignore(5) -> fnmatch(3))
      // A backslash quotes the next character, whatever it is, so `\d` is a
      //   literal `d`, not the regex digit class, and `\?` is a literal `?`,
      //   not a wildcard. Held aside as its literal here, the escape never
      //   reaches the replacers below, which would otherwise let `\d`, `\b`,
      //   `\1`, `\/` keep their regular-expression meaning, and would turn a
      //   `\?` into `[^\/]`.
      //
      // Three escapes are still left for the chain: `\*` (a literal star,
      //   told apart from a wildcard by `TRAILING_WILDCARD` and the wildcard
      //   replacers), `\[` (a literal bracket, the one `[` the bracket
      //   replacer still expects), and `\ ` (a quoted space, which one pass
      //   below rewrites in bulk -- holding each one aside instead costs more
      //   on a pattern built out of them).
      //
      // A quoted backslash is not among them. The chain doubles every
      //   backslash, then takes the doubling back out again, and a quoted one
      //   standing next to a character the chain also escapes left the two
      //   counts sharing a run, so one of the escapes was lost. Held here as
      //   the literal it means, it never joins that run.
      const escaped = pattern[index + 1]

      if (escaped === SLASH && index + 2 === length) {
        // Git removes a final directory slash before matching. An escape
        //   without a character after that removal makes the pattern invalid.
        out += hold(NEVER_MATCH)
      } else if (
        escaped === '*'
        || escaped === '['
        || escaped === SPACE
      ) {
        out += pattern.slice(index, index + 2)
      } else {
        out += hold(
          REGEX_LITERAL_SPECIAL.test(escaped)
            ? ESCAPE + escaped
            : isReserved(escaped)
              ? `[${escaped}]`
              : escaped
        )
      }

      index += 2
    } else if (isReserved(char)) {
      out += hold(`[${char}]`)
      index ++
    } else if (char === '[') {
      const scanned = scanBracket(pattern, index)

      if (scanned === null) {
        // git gives up on the whole pattern (`WM_ABORT_ALL`), so whatever
        //   follows can not make it match either.
        out += hold(NEVER_MATCH)
        index = length
      } else {
        out += hold(scanned.source)
        index = scanned.end + 1
      }
    } else {
      out += char
      index ++
    }
  }

  return {
    source: out,
    sources
  }
}

// A step of the chain below is normally a `[matcher, replacer]` pair handed
//   to `String.replace`. `DIRECT` marks the ones that are plain string work
//   instead, and take `(source, pattern)`.
//
// Anchoring the two ends is exactly that -- a test of one character and a
//   concatenation -- and putting it through the regular expression engine
//   cost a third of this chain for nothing: 167ns where 10ns does the same
//   job. The two are still steps in the same list, in the same places,
//   because their position in the order is part of what they mean.
const DIRECT = null

// A separator at the beginning or in the middle of a pattern, as opposed to
//   one at the very end.
const REGEX_INNER_SLASH = /\/(?!$)/
const WILDCARD = '[^\\/]*'

// > If the pattern ends with a slash,
// > it is removed for the purpose of the following description,
// > but it would only find a match with a directory.
// > In other words, foo/ will match a directory foo and paths underneath it,
// > but will not match a regular file or a symbolic link foo
// >  (this is consistent with the way how pathspec works in general in Git).
// '`foo/`' will not match regular file '`foo`' or symbolic link '`foo`'
// -> ignore-rules will not deal with it, because it costs extra `fs.stat` call
//      you could use option `mark: true` with `glob`

// '`foo/`' should not continue with the '`..`'
// The chain that turns one gitignore pattern into a regular expression
//   source, in order. A step is either
//
//   [matcher, replacer]            handed to `String.replace`
//   [matcher, replacer, required]  the same, but skipped outright unless
//                                    `required` appears in the string, which
//                                    the matcher cannot match without
//   [DIRECT, transform]            plain string work, taking (source, pattern)
//
// The `required` character is only ever a shortcut: finding it does not mean
//   the matcher will match, and not finding it means it cannot. It is there
//   because scanning for one character costs a fraction of running a matcher
//   that then finds nothing -- for the wildcard step, whose `[^\\]+`
//   backtracks its way through the whole string before giving up, 11ns
//   against 400ns.
const REPLACERS = [

  // Replace (\ ) with ' '
  // Only a space: an escaped tab or other whitespace is already a literal by
  //   the time it reaches here, and a bare tab must be left as one, not turned
  //   into a space.
  // (\ ) -> ' '
  // (\\ ) -> '\\ '
  // (\\\ ) -> '\\ '
  [
    // A run of backslashes is taken whole, from its first one, so no match
    //   ever starts again inside it -- `(\\+?) ` did, which made a long run
    //   quadratic.
    /(\\+)( ?)/g,
    (_, run, space) => space
      ? run.slice(0, run.length - run.length % 2) + SPACE
      : run,
    ESCAPE + SPACE
  ],

  // git's wildmatch() reads a run of two or more asterisks as one globstar
  //   whenever the run fills a path segment: it starts the pattern or follows
  //   a `/`, and it ends the pattern or comes before a `/`. A run of two is
  //   already `**`; a longer one is folded into `**` here, so the steps
  //   below only ever have to know `**`.
  // `***/foo` -> `**/foo`, `a/***/b` -> `a/**/b`, `a/***` -> `a/**`
  // git also takes a run beside a literal prefix (`a***/b`) or beside an
  //   escaped slash (`***\/b`) as a globstar, and this does not; the README
  //   lists both, under "A run of asterisks".
  [
    /(^|\/)\*{3,}(?=\/|$)/g,
    (_, start) => `${start}**`,
    '*'
  ],

  // Escape metacharacters
  // which is written down by users but means special for regular expressions.

  // > There are 12 characters with special meanings:
  // > - the backslash \,
  // > - the caret ^,
  // > - the dollar sign $,
  // > - the period or dot .,
  // > - the vertical bar or pipe symbol |,
  // > - the question mark ?,
  // > - the asterisk or star *,
  // > - the plus sign +,
  // > - the opening parenthesis (,
  // > - the closing parenthesis ),
  // > - and the opening square bracket [,
  // > - the opening curly brace {,
  // > These special characters are often called "metacharacters".
  [
    /[\\$.|*+(){^]/g,
    match => `\\${match}`
  ],

  [
    // > a question mark (?) matches a single character
    /(?!\\)\?/g,
    () => '[^/]',
    '?'
  ],

  // leading slash
  [

    // > A leading slash matches the beginning of the pathname.
    // > For example, "/*.c" matches "cat-file.c" but not "mozilla-sha1/sha1.c".
    // A leading slash matches the beginning of the pathname
    /^\//,
    () => '^',
    SLASH
  ],

  // replace special metacharacter slash after the leading slash
  [
    /\//g,
    () => '\\/',
    SLASH
  ],

  [
    // > A leading "**" followed by a slash means match in all directories.
    // > For example, "**/foo" matches file or directory "foo" anywhere,
    // > the same as pattern "foo".
    // > "**/foo/bar" matches file or directory "bar" anywhere that is directly
    // >   under directory "foo".
    // Notice that the '*'s have been replaced as '\\*'
    /^\^*(?:\\\*\\\*\\\/)+/,

    // '**/foo' <-> 'foo'
    () => '(?:^|\\/)',
    '*'
  ],

  // starting
  [
    // there will be no leading '/'
    //   (which has been replaced by section "leading slash")
    // If starts with '**', adding a '^' to the regular expression also works
    DIRECT,
    (source, pattern) => {
      // Nothing to anchor to, or already anchored (`^` or `(?:^|\/)`)
      if (!source || source[0] === '^' || source[0] === '(') {
        return source
      }

      // If has a slash `/` at the beginning or middle
      const anchor = !REGEX_INNER_SLASH.test(pattern)
        // > Prior to 2.22.1
        // > If the pattern does not contain a slash /,
        // >   Git treats it as a shell glob pattern
        // Actually, if there is only a trailing slash,
        //   git also treats it as a shell glob pattern

        // After 2.22.1 (compatible but clearer)
        // > If there is a separator at the beginning or middle (or both)
        // > of the pattern, then the pattern is relative to the directory
        // > level of the particular .gitignore file itself.
        // > Otherwise the pattern may also match at any level below
        // > the .gitignore level.
        ? '(?:^|\\/)'

        // > Otherwise, Git treats the pattern as a shell glob suitable for
        // >   consumption by fnmatch(3)
        : '^'

      return anchor + source
    }
  ],

  // two globstars
  [
    // Use lookahead assertions so that we could match more than one `'/**'`
    /\\\/\\\*\\\*(?=\\\/|$)/g,

    // Zero, one or several directories
    // should not use '*', or it will be replaced by the next replacer

    // Check if it is not the last `'/**'`
    (_, index, str) => index + 6 < str.length

      // case: /**/ at the end of the pattern, i.e. a trailing `'/**/'`
      // > A trailing `"/**/"` (a trailing `"/**"` restricted to directories)
      // >   matches everything inside, but it should not match the current
      // >   folder itself, so it requires at least one directory segment.
      // 'a/**/' matches 'a/b/', 'a/x/y/' but not 'a/'
      ? str.slice(index + 6) === '\\/'
        ? '(?:\\/[^\\/]+)+'

        // case: /**/
        // > A slash followed by two consecutive asterisks then a slash matches
        // >   zero or more directories.
        // > For example, "a/**/b" matches "a/b", "a/x/b", "a/x/y/b" and so on.
        // '/**/'
        : '(?:\\/[^\\/]+)*'

      // case: /**
      // > A trailing `"/**"` matches everything inside.

      // #21: everything inside but it should not include the current folder,
      //   resolved by `_make`
      : `\\/${TRAILING_DOUBLESTAR}`,
    '*'
  ],

  // normal intermediate wildcards
  [
    // Never replace escaped '*'
    // ignore rule '\*' will match the path '*'

    // 'abc.*/' -> go
    // 'abc.*'  -> skip this rule,
    //    coz trailing single wildcard will be handed by [trailing wildcard]
    /(^|[^\\])(?:\\\*)+(?!$)/g,

    // '*.js' matches '.js'
    // '*.js' doesn't match 'abc'
    // 1. An asterisk "*" matches anything except a slash.
    // 2. Other consecutive asterisks are considered regular asterisks
    //    and collapse into one non-slash wildcard run.
    (_, p1) => p1 + WILDCARD,
    '*'
  ],

  // trailing wildcard, held apart from a literal star
  [
    // The step above leaves a trailing `*` alone, so a single `\*` is all that
    //   can be left at the end here, and what stands in front of it says which
    //   kind it is. A wildcard arrives as the escaper wrote it, `\*` with
    //   nothing before it; a literal arrives as the user's own escape, which
    //   the escaper doubled, and then the star's own -- `\\` and then `\*`.
    //   There is no third case: every backslash still reaching the chain is
    //   one `\*`, `\[` or `\ ` carries itself, and each is followed by its
    //   own character, so a longer run can never form. This runs while the
    //   two are still distinct, before the unescape steps below collapse the
    //   literal onto the very `\*` a wildcard leaves behind.
    /(^|[^\\])((?:\\\\)*)\\\*$/,

    (match, p1, p2) =>
      p2 === EMPTY
        // A real wildcard: carry it to `_make` as the marker, so the unescape
        //   steps and the trailing-wildcard rewrite can never mistake it for a
        //   literal `\*` (nor the reverse).
        ? p1 + TRAILING_WILDCARD
        // A literal star: leave it exactly as it stands for the unescape steps.
        : match,
    '*'
  ],

  [
    // unescape, revert step 3 except for back slash
    // For example, if a user escape a '\\*',
    // after step 3, the result will be '\\\\\\*'
    /\\\\\\(?=[$.|*+(){^])/g,
    () => ESCAPE,
    ESCAPE + ESCAPE
  ],

  [
    // '\\\\' -> '\\'
    /\\\\/g,
    () => ESCAPE,
    ESCAPE + ESCAPE
  ],

  [
    // Every real bracket expression -- POSIX classes included -- has already
    //   been held aside by `extractBrackets`, so the only `[` left in the
    //   pattern is an escaped, literal one.

    // A backslash could only stand at the end of the range if it quoted the
    //   `]`, and `\]` is held aside long before this.
    /\\\[([^\]/]*?)($|\])/g,

    // '\\[bar]' -> '\\\\[bar]'
    (match, range, close) => `\\[${range}${close}`,
    '['
  ],

  // ending
  [
    // 'js' will not match 'js.'
    // 'ab' will not match 'abc'
    DIRECT,

    // WTF!
    // https://git-scm.com/docs/gitignore
    // changes in [2.22.1](https://git-scm.com/docs/gitignore/2.22.1)
    // which re-fixes #24, #38

    // > If there is a separator at the end of the pattern then the pattern
    // > will only match directories, otherwise the pattern can match both
    // > files and directories.

    // 'js*' will not match 'a.js'
    // 'js/' will not match 'a.js'
    // 'js' will match 'a.js' and 'a.js/'
    source => {
      const last = source[source.length - 1]

      // The pattern is empty, or ends in a pending marker `_make` owns --
      //   the trailing wildcard, or a trailing "/**". A trailing `*` that is
      //   not the marker is a literal star, which anchors like any other
      //   final character.
      if (!last || last === TRAILING_WILDCARD || last === TRAILING_DOUBLESTAR) {
        return source
      }

      return last === SLASH
        // foo/ will not match 'foo'
        ? `${source}$`
        // foo matches 'foo' and 'foo/'
        : `${source}(?=$|\\/$)`
    }
  ]
]

const REGEX_REPLACE_TRAILING_WILDCARD = /(^|\\\/)?\uE000$/
const MODE_IGNORE = 'regex'
const MODE_CHECK_IGNORE = 'checkRegex'
const UNDERSCORE = '_'

const replaceTrailingWildcard = (_, p1) => {
  const prefix = p1
    // '\^':
    // '/*' does not match EMPTY
    // '/*' does not match everything

    // '\\\/':
    // 'abc/*' does not match 'abc/'
    ? `${p1}[^/]+`

    // 'a*' matches 'a'
    // 'a*' matches 'aa'
    : '[^/]*'

  return `${prefix}(?=$|\\/$)`
}

const REGEX_REPLACE_TRAILING_DOUBLESTAR = /\uE001$/

// 'abc/**' matches everything under 'abc', but not 'abc/' itself (#21):
//   requiring one arbitrary character (line terminators included, #176)
//   after 'abc/' is necessary and sufficient for `.test(path)`.
const replaceTrailingDoublestar = () => '[\\s\\S]'

// The fixed piece between the wildcard at `at` and the next wildcard of the
//   run: the tokens that separate them, joined as they appear in the source.
//   A run never holds two wildcards in a row, so there is always at least one
//   token.
const separatorAfter = (run, at) => {
  let separator = EMPTY

  for (let index = at + 1; index < run.length && !run[index].wildcard; index ++) {
    separator += run[index].single
  }

  return separator
}

// Where a run of non-slash wildcards is split by fixed pieces --
//   `[^/]*ab[^/]*cd...` -- the engine has many equivalent ways to lay the
//   input across the wildcards, and on input that does not match it works
//   through all of them, so the time grows with the number of wildcards
//   rather than the length of the path. Every wildcard but the last in such a
//   run can be pinned to stop where the piece after it begins, which leaves
//   one way to lay out the input and no rewinding, without changing which
//   paths match: the fixed pieces still bound the count, and the last
//   wildcard still absorbs the rest.
//
// A wildcard is pinned to the whole piece, never to the piece's first
//   character. The pin leaves no way back, so a wildcard that stopped at that
//   first character would hand over wherever the character happens to turn
//   up, including the places the rest of the piece cannot follow -- which is
//   how `f*o/*/*` came to miss `foo/b/c`, the first `o` of `foo` not being
//   the one the `o/` after it needs. Every token of a piece matches exactly
//   one character, so the first place the whole piece fits is the leftmost
//   place it can sit, and whatever is left over goes to the wildcards that
//   follow.
//
// The source is read one token at a time -- a wildcard, a single-character
//   piece (a literal, an escape, a class), or a parenthesised group or anchor
//   that ends the run -- so only a genuine wildcard is touched.
const pinWildcards = source => {
  if (source.indexOf(WILDCARD) < 0) {
    return source
  }

  const tokens = []
  const {length} = source
  let index = 0

  while (index < length) {
    const char = source[index]

    if (source.startsWith(WILDCARD, index)) {
      tokens.push({wildcard: true})
      index += WILDCARD.length
    } else if (char === '[') {
      let end = index + 1

      if (source[end] === '^') {
        end ++
      }

      if (source[end] === ']') {
        end ++
      }

      while (end < length && source[end] !== ']') {
        end += source[end] === ESCAPE
          ? 2
          : 1
      }

      end ++
      tokens.push({single: source.slice(index, end)})
      index = end
    } else if (char === ESCAPE) {
      tokens.push({single: source.slice(index, index + 2)})
      index += 2
    } else if (char === '(') {
      let depth = 0
      let end = index

      do {
        if (source[end] === ESCAPE) {
          end ++
        } else if (source[end] === '(') {
          depth ++
        } else if (source[end] === ')') {
          depth --
        }

        end ++
      } while (end < length && depth > 0)

      if ('*+?'.indexOf(source[end]) >= 0) {
        end ++
      }

      tokens.push({boundary: source.slice(index, end)})
      index = end
    } else if (char === '^' || char === '$') {
      tokens.push({boundary: char})
      index ++
    } else {
      tokens.push({single: char})
      index ++
    }
  }

  let out = EMPTY
  let run = []

  const flush = () => {
    let lastWildcard

    run.forEach((token, at) => {
      if (token.wildcard) {
        lastWildcard = at
      }
    })

    run.forEach((token, at) => {
      if (!token.wildcard) {
        out += token.single
        return
      }

      // Every wildcard but the last is pinned to the whole piece that
      //   follows it, for the reason set out above this function. The last
      //   one stays as it is and takes up the rest.
      out += at === lastWildcard
        ? WILDCARD
        : `(?:(?!${separatorAfter(run, at)})[^\\/])*`
    })

    run = []
  }

  tokens.forEach(token => {
    if (token.boundary === undefined) {
      run.push(token)
      return
    }

    flush()
    out += token.boundary
  })

  flush()

  return out
}

// @param {pattern}
const makeRegexPrefix = pattern => {
  // `/**` matches every path, as `**` does. The translation below only finds
  //   a globstar beside a slash it keeps, and the leading one is turned into
  //   an anchor, so `/**` would come out as `/*` and match one level only.
  //   Here rather than in `createRule`, so that `checkSourceOf`, which
  //   compiles `/**/` again without its trailing slash, gets it too.
  if (REGEX_ANCHORED_GLOBSTAR.test(pattern)) {
    pattern = '**'
  }

  const {source, sources} = extractBrackets(pattern)

  const replaced = REPLACERS.reduce(
    // A pass whose matcher finds nothing hands back the very string it was
    //   given, so asking first costs a search and saves a rewrite. Ten of the
    //   fifteen passes never fire for a typical .gitignore line, and between
    //   them they were 45% of this chain.
    (prev, [matcher, replacer, required]) => {
      if (matcher === DIRECT) {
        return replacer(prev, pattern)
      }

      if (required !== UNDEFINED && prev.indexOf(required) < 0) {
        return prev
      }

      // A pass whose matcher finds nothing hands back the very string it was
      //   given, so asking first costs a search and saves a rewrite.
      return matcher.test(prev)
        ? prev.replace(matcher, replacer.bind(pattern))
        : prev
    },
    source
  )

  // Most patterns hold no bracket expression at all, and then there is
  //   nothing to put back.
  return sources.length
    ? replaced.replace(
      REGEX_RESTORE_PLACEHOLDER,
      (match, index) => sources[index]
    )
    : replaced
}

// `checkRegex` tests a path with a trailing slash, 'abc/', the way
//   `git check-ignore` matches that literal string once the directory itself
//   is known not to be excluded (see `checkIgnore`): a trailing '/' of the
//   pattern is dropped, a basename pattern sees an empty basename, and only a
//   pattern whose last segment is a pending wildcard can match what is left
//   after the final slash -- 'abc/*' and 'abc/**' match 'abc/', and 'abc/**'
//   also matches 'abc/d/' (#77, #169).
const checkSourceOf = (body, prefix) => {
  if (body[body.length - 1] === SLASH) {
    prefix = makeRegexPrefix(body.slice(0, - 1))
  }

  const head = prefix.slice(0, - 1)
  const last = prefix[prefix.length - 1]

  return last === TRAILING_WILDCARD
    ? `${head}$`
    : last === TRAILING_DOUBLESTAR
      ? head
      : NEVER_MATCH
}

// A trailing slash does not stop a pattern being basename-only: it restricts
//   the match to a directory, it does not let the pattern reach across one.
//   Everything else a pattern can hold -- a wildcard, a character class, an
//   escape -- stays inside a single path segment too, so a pattern with no
//   separator in it can only ever describe the last one.
const matchesBasename = body => {
  const index = body.indexOf(SLASH)

  return index < 0 || index === body.length - 1
}

// The last segment of a path, keeping a trailing slash, because a pattern that
//   ends in one matches only a directory.
// 'a/b/c.js' -> 'c.js';  'a/b/' -> 'b/';  'c.js' -> 'c.js' (no copy made)
const basenameOf = path => {
  const end = path.length - 1

  const index = path.lastIndexOf(
    SLASH,
    path[end] === SLASH
      ? end - 1
      : end
  )

  return index < 0
    ? path
    : path.slice(index + 1)
}

// The parent directory of a path, with its trailing separator, or EMPTY when
//   the path has none.
// 'a/b/c' -> 'a/b/';  'a/b/' -> 'a/';  'a' -> EMPTY;  'a/' -> EMPTY
//
// A path holding an empty segment has to be taken apart, because its
//   ancestors are not prefixes of it: the parent of 'a//b' is 'a/', not
//   'a//', and the parent of '/a/' is nothing at all. Both shapes reach here
//   -- 'a//b' is accepted outright, and `checkIgnore` does not put the path
//   it is given through the relative-path check.
//
// Every other path is a prefix of itself, and cutting one costs a fraction of
//   splitting it into an array and joining that back at every level: 73ns
//   against 207ns.
const parentOf = path => {
  if (
    path.charCodeAt(0) === SLASH_CODE
    || path.indexOf(DOUBLE_SLASH) >= 0
  ) {
    const slices = path.split(SLASH).filter(Boolean)

    slices.pop()

    return slices.length
      ? slices.join(SLASH) + SLASH
      : EMPTY
  }

  const end = path.length - 1

  // Look back from before a trailing separator, since that one belongs to the
  //   path itself.
  //
  // A negative place to start would be a trap here: `lastIndexOf` clamps one
  //   to 0 and searches there rather than reporting no match, so '/' would
  //   come back as its own parent and the walk would never end. It cannot
  //   happen -- that is the only path short enough to produce one, and the
  //   test above has already sent it the other way.
  const cut = path.lastIndexOf(
    SLASH,
    path.charCodeAt(end) === SLASH_CODE
      ? end - 1
      : end
  )

  return cut < 0
    ? EMPTY
    : path.slice(0, cut + 1)
}

const isString = subject => typeof subject === 'string'

// Blank lines, comments and trailing lone backslashes are told by
//   `createRule`, once the pattern is normalized.
const checkPattern = pattern => pattern
  && isString(pattern)

// Git drops one CR before each LF, and one at the end of a final line that
//   has no LF after it.
const splitPattern = pattern => (
  pattern[pattern.length - 1] === '\r'
    ? pattern.slice(0, - 1)
    : pattern
)
.split(REGEX_SPLITALL_CRLF)
.filter(Boolean)

class IgnoreRule {
  constructor (
    pattern,
    mark,
    body,
    ignoreCase,
    negative,
    prefix
  ) {
    this.pattern = pattern
    this.mark = mark
    this.negative = negative

    define(this, 'body', body)
    define(this, 'ignoreCase', ignoreCase)
    define(this, 'regexPrefix', prefix)
  }

  // Worked out on first use and kept behind an own property, the way `regex`
  //   caches itself in `_regex`. Deciding it in the constructor instead would
  //   add a fourth `defineProperty` to every rule ever built, which cost 4% of
  //   every compile -- including the compiles of rules that are never matched
  //   against anything.
  get _basenameOnly () {
    return define(this, '_basenameOnly', matchesBasename(this.body))
  }

  get regex () {
    const key = UNDERSCORE + MODE_IGNORE

    if (this[key]) {
      return this[key]
    }

    return this._make(MODE_IGNORE, key)
  }

  get checkRegex () {
    const key = UNDERSCORE + MODE_CHECK_IGNORE

    if (this[key]) {
      return this[key]
    }

    return this._make(MODE_CHECK_IGNORE, key)
  }

  _make (mode, key) {
    const str = pinWildcards(
      mode === MODE_IGNORE
        ? this.regexPrefix
        .replace(REGEX_REPLACE_TRAILING_WILDCARD, replaceTrailingWildcard)
        .replace(REGEX_REPLACE_TRAILING_DOUBLESTAR, replaceTrailingDoublestar)
        : checkSourceOf(this.body, this.regexPrefix)
    )

    const regex = this.ignoreCase
      ? new RegExp(str, 'i')
      : new RegExp(str)

    return define(this, key, regex)
  }
}

const hasTrailingBackslash = str => {
  let count = 0

  while (str[str.length - count - 1] === ESCAPE) {
    count ++
  }

  return count % 2 === 1
}

// Read a line the way git does: when `stripLineEnd` is set (an unsplit array
//   or object pattern), drop any trailing blank lines along with the LF
//   before each and at most one CR at the end of the line; then trim trailing
//   spaces in the same backward pass. Git trims spaces only, and a space
//   escaped by an odd run of backslashes stays, unescaped, as the last one.
// Scanned from the end: a regular expression can only try each start in
//   turn, which is quadratic over a long run of spaces or backslashes.
// 'a  ' -> 'a';  'a\ ' -> 'a ';  'a\\ ' -> 'a\\';  'a\t' -> 'a\t'
// 'a\r\n' -> 'a';  'a\r\r' -> 'a\r';  'a\n\r' -> 'a'
const trimEnd = (body, stripLineEnd) => {
  let lineEnd = body.length
  let end

  for (;;) {
    if (stripLineEnd && body[lineEnd - 1] === '\r') {
      lineEnd --
    }

    end = lineEnd

    while (body[end - 1] === SPACE) {
      end --
    }

    if (!stripLineEnd || body[end - 1] !== '\n') {
      break
    }

    lineEnd = end - 1
  }

  if (end === lineEnd) {
    return body.slice(0, lineEnd)
  }

  let backslashes = 0

  while (body[end - backslashes - 1] === ESCAPE) {
    backslashes ++
  }

  return backslashes % 2
    ? body.slice(0, end - 1) + SPACE
    : body.slice(0, end)
}

const createRule = (
  pattern,
  mark,
  ignoreCase,
  stripLineEnd,
  stripBOM
) => {
  // Git drops a BOM before it reads the first line, so before anything else.
  let body = stripBOM && pattern[0] === BOM
    ? pattern.slice(1)
    : pattern

  // > A line starting with # serves as a comment.
  if (body[0] === '#') {
    return
  }

  let negative = false

  // > An optional prefix "!" which negates the pattern;
  if (body[0] === '!') {
    negative = true
    body = body.slice(1)
  }

  // Normalize the body before checking which slashes anchor the pattern.
  //   Otherwise `bar/ ` is mistaken for a pattern containing an inner slash.
  //   A line from `splitPattern` has already lost its line ending, so only a
  //   trailing space remains to trim there.
  const last = body[body.length - 1]

  if (
    last === SPACE
    || stripLineEnd && (last === '\r' || last === '\n')
  ) {
    body = trimEnd(body, stripLineEnd)
  }

  // > A blank line matches no files, so it can serve as a separator for
  // >   readability.
  // Nor does a lone "!", a pattern ending on an unpaired backslash, or
  //   anything else left empty here: an empty pattern would compile to a
  //   regex matching every path.
  if (!body || hasTrailingBackslash(body)) {
    return
  }

  body = body
  // > Put a backslash ("\") in front of the first "!" for patterns that
  // >   begin with a literal "!", for example, `"\!important!.txt"`.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, '!')
  // > Put a backslash ("\") in front of the first hash for patterns that
  // >   begin with a hash.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, '#')

  const regexPrefix = makeRegexPrefix(body)

  return new IgnoreRule(
    pattern,
    mark,
    body,
    ignoreCase,
    negative,
    regexPrefix
  )
}

class RuleManager {
  constructor (ignoreCase) {
    this._ignoreCase = ignoreCase
    this._rules = []

    // How many of the rules git would tag `EXC_FLAG_NODIR`.
    //
    // The scan uses it to decide, once for the whole set, whether handing
    //   those rules the basename is worth what it costs the others. The
    //   shortcut saves a full-path scan on every rule it applies to and costs
    //   a check on every rule it does not, so a set where almost nothing is
    //   basename-only comes out behind -- a 955 pattern set with 44 of them
    //   measured 19% slower with the shortcut always on.
    //
    // Deciding this by measurement rather than by meaning is safe: a
    //   basename-only pattern gives the very same answer against the whole
    //   path, it just takes longer to say so. The choice can only change how
    //   fast the scan runs, never what it returns.
    this._basenameCount = 0
  }

  _add (pattern, index) {
    // #32
    if (pattern && pattern[KEY_IGNORE]) {
      this._rules = this._rules.concat(pattern._rules._rules)
      this._basenameCount += pattern._rules._basenameCount
      this._added = true
      return
    }

    const isStr = isString(pattern)
    const raw = isStr
      ? pattern
      : pattern.pattern

    const rule = checkPattern(raw)
      && createRule(
        raw,
        isStr ? UNDEFINED : pattern.mark,
        this._ignoreCase,
        !this._split,
        this._stripBOM && !index
      )

    if (rule) {
      this._added = true
      this._rules.push(rule)

      // Deliberately not `rule._basenameOnly`: reading that would materialise
      //   the rule's own copy, and the whole point of leaving it lazy is that
      //   a rule which is compiled and never matched never pays for it.
      if (matchesBasename(rule.body)) {
        this._basenameCount ++
      }
    }
  }

  // @param {Array<string> | string | Ignore} pattern
  add (pattern) {
    this._added = false
    this._split = isString(pattern)
    this._stripBOM = !this._split || pattern[0] === BOM

    makeArray(
      this._split
        ? splitPattern(pattern)
        : pattern
    ).forEach(this._add, this)

    if (this._added) {
      this._literalRules = UNDEFINED
    }

    return this._added
  }

  // Match the literal 'abc/' for `checkIgnore`, last rule wins. Only a rule
  //   ending in a wildcard can match it (see `checkSourceOf`), so the rest
  //   are left out once, rather than tested or compiled for every path.
  testLiteral (path) {
    const rules = this._literalRules || (
      this._literalRules = this._rules.filter(
        ({body}) => body[body.length - (
          body[body.length - 1] === SLASH ? 2 : 1
        )] === '*'
      )
    )

    let ignored = false
    let unignored = false
    let matchedRule

    for (let index = rules.length - 1; index >= 0; index --) {
      const rule = rules[index]

      if (rule.checkRegex.test(path)) {
        ignored = !rule.negative
        unignored = rule.negative
        matchedRule = rule.negative
          ? UNDEFINED
          : rule
        break
      }
    }

    const ret = {
      ignored,
      unignored
    }

    if (matchedRule) {
      ret.rule = matchedRule
    }

    return ret
  }

  // Test one single path without recursively checking parent directories
  //
  // - mode `string` either `MODE_IGNORE` or `MODE_CHECK_IGNORE`

  // @returns {TestResult}
  test (path, mode) {
    // Most of a .gitignore is patterns with no slash in them, and running
    //   those against the whole path makes the regular expression engine walk
    //   every directory name on the way to the only segment that could match.
    //   Handing them the basename instead is what git does, and it is where
    //   the time in a directory walk goes: the rule scan was two thirds of it.
    const rules = this._rules
    const {length} = rules

    const shortcut = this._basenameCount * 2 >= length

    const basename = shortcut
      ? basenameOf(path)
      : path

    // The last rule to match decides, as in git, and it is the rule
    //   `git check-ignore -v` reports, so the scan runs from the end and stops
    //   at the first match.
    // A plain loop rather than `forEach`, so that `path`, `basename` and
    //   `shortcut` are locals. As a callback they became closure variables,
    //   and reaching for one of those once per rule cost 10% of a scan over a
    //   large rule set -- more than the shortcut they were there to serve.
    for (let index = length - 1; index >= 0; index --) {
      const rule = rules[index]

      if (rule[mode].test(
        shortcut && rule._basenameOnly
          ? basename
          : path
      )) {
        const {negative} = rule

        const ret = {
          ignored: !negative,
          unignored: negative
        }

        if (!negative) {
          ret.rule = rule
        }

        return ret
      }
    }

    return {
      ignored: false,
      unignored: false
    }
  }
}

const throwError = (message, Ctor) => {
  throw new Ctor(message)
}

const checkPath = (path, originalPath, doThrow) => {
  if (!isString(path)) {
    return doThrow(
      `path must be a string, but got \`${originalPath}\``,
      TypeError
    )
  }

  // We don't know if we should ignore EMPTY, so throw
  if (!path) {
    return doThrow(`path must not be empty`, TypeError)
  }

  // Check if it is a relative path
  if (checkPath.isNotRelative(path)) {
    const r = '`path.relative()`d'
    return doThrow(
      `path should be a ${r} string, but got "${originalPath}"`,
      RangeError
    )
  }

  return true
}

// > pathname should be a `path.relative()`d one
//
// The same thing `REGEX_TEST_INVALID_PATH` says, spelled out: a path is not
//   relative if it begins with a separator, or with `./` or `../`, or is
//   nothing but `.` or `..`. Every match is decided by the first three
//   characters, and this runs on every path handed to the library -- where it
//   was 55% of a cached lookup, more than the cache lookup itself.
const isNotRelative = path => {
  const first = path.charCodeAt(0)

  if (first === SLASH_CODE) {
    return true
  }

  if (first !== DOT_CODE) {
    return false
  }

  // '.'
  if (path.length === 1) {
    return true
  }

  const second = path.charCodeAt(1)

  // './'
  if (second === SLASH_CODE) {
    return true
  }

  if (second !== DOT_CODE) {
    return false
  }

  // '..' or '../'
  return path.length === 2 || path.charCodeAt(2) === SLASH_CODE
}

checkPath.isNotRelative = isNotRelative

// On windows, the following function will be replaced
/* istanbul ignore next */
checkPath.convert = p => p


const convertPath = target =>
  isString(target) && checkPath.convert(target)


class Ignore {
  constructor ({
    ignorecase = true,
    ignoreCase = ignorecase,
    allowRelativePaths = false
  } = {}) {
    define(this, KEY_IGNORE, true)

    this._rules = new RuleManager(ignoreCase)
    this._strictPathCheck = !allowRelativePaths
    this._initCache()
  }

  _initCache () {
    // A cache for the result of `.ignores()`
    this._ignoreCache = Object.create(null)

    // A cache for the result of `.test()`
    this._testCache = Object.create(null)
  }

  add (pattern) {
    if (this._rules.add(pattern)) {
      // Some rules have just added to the ignore,
      //   making the behavior changed,
      //   so we need to re-initialize the result cache
      this._initCache()
    }

    return this
  }

  // legacy
  addPattern (pattern) {
    return this.add(pattern)
  }

  // @returns {TestResult}
  _test (originalPath, cache, path) {
    checkPath(
      path,
      originalPath,
      this._strictPathCheck
        ? throwError
        : RETURN_FALSE
    )

    return path
      ? this._t(path, cache)
      : {
        ignored: false,
        unignored: false
      }
  }

  checkIgnore (target) {
    // A Windows path is converted first, so that a directory given with a
    //   trailing separator, `\` or `/`, is told the same way
    const path = convertPath(target)

    // If the path does not end with a slash, `.ignores()` is much equivalent
    //   to `git check-ignore`
    if (!path || path.charCodeAt(path.length - 1) !== SLASH_CODE) {
      return this._test(target, this._testCache, path)
    }

    // Like `git check-ignore`: a directory excluded by itself or by an
    //   ancestor settles it, and only then is the literal 'abc/' matched
    //   against the rules (see `checkSourceOf`).
    const dir = this._t(path, this._testCache)

    if (dir.ignored) {
      return dir
    }

    const literal = this._rules.testLiteral(path)

    return literal.ignored || literal.unignored
      ? literal
      : dir
  }

  _t (
    // The path to be tested
    path,

    // The cache for the result of a certain checking
    cache
  ) {
    // Every cached result is an object, so one read both tells a hit and
    //   fetches it, where `in` and then a read hashed the path twice.
    const cached = cache[path]

    if (cached) {
      return cached
    }

    const parentPath = parentOf(path)

    // If the path contains a parent directory, check the parent first
    const parent = parentPath
      ? this._t(parentPath, cache)
      : UNDEFINED

    return cache[path] = parent && parent.ignored
      // > It is not possible to re-include a file if a parent directory of
      // >   that file is excluded.
      ? parent
      : this._rules.test(path, MODE_IGNORE)
  }

  ignores (path) {
    return this._test(path, this._ignoreCache, convertPath(path)).ignored
  }

  createFilter () {
    return path => !this.ignores(path)
  }

  filter (paths) {
    return makeArray(paths).filter(this.createFilter())
  }

  // @returns {TestResult}
  test (path) {
    return this._test(path, this._testCache, convertPath(path))
  }
}

const factory = options => new Ignore(options)

const isPathValid = path =>
  checkPath(convertPath(path), path, RETURN_FALSE)

/* istanbul ignore next */
const setupWindows = () => {
  /* eslint no-control-regex: "off" */
  const makePosix = str => /^\\\\\?\\/.test(str)
  || /["<>|\u0000-\u001F]+/u.test(str)
    ? str
    : str.replace(/\\/g, '/')

  checkPath.convert = makePosix

  // 'C:\\foo'     <- 'C:\\foo' has been converted to 'C:/'
  // 'd:\\foo'
  const REGEX_TEST_WINDOWS_PATH_ABSOLUTE = /^[a-z]:\//i
  checkPath.isNotRelative = path =>
    REGEX_TEST_WINDOWS_PATH_ABSOLUTE.test(path)
    || isNotRelative(path)
}


// Windows
// --------------------------------------------------------------
/* istanbul ignore next */
if (
  // Detect `process` so that it can run in browsers.
  typeof process !== 'undefined'
  && process.platform === 'win32'
) {
  setupWindows()
}

// COMMONJS_EXPORTS ////////////////////////////////////////////////////////////

module.exports = factory

// Although it is an anti-pattern,
//   it is still widely misused by a lot of libraries in github
// Ref: https://github.com/search?q=ignore.default%28%29&type=code
factory.default = factory

module.exports.isPathValid = isPathValid

// For testing purposes
define(module.exports, Symbol.for('setupWindows'), setupWindows)


/***/ }),

/***/ 25275:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const ANY = Symbol('SemVer ANY')
// hoisted class for cyclic dependency
class Comparator {
  static get ANY () {
    return ANY
  }

  constructor (comp, options) {
    options = parseOptions(options)

    if (comp instanceof Comparator) {
      if (comp.loose === !!options.loose) {
        return comp
      } else {
        comp = comp.value
      }
    }

    comp = comp.trim().split(/\s+/).join(' ')
    debug('comparator', comp, options)
    this.options = options
    this.loose = !!options.loose
    this.parse(comp)

    if (this.semver === ANY) {
      this.value = ''
    } else {
      this.value = this.operator + this.semver.version
    }

    debug('comp', this)
  }

  parse (comp) {
    const r = this.options.loose ? re[t.COMPARATORLOOSE] : re[t.COMPARATOR]
    const m = comp.match(r)

    if (!m) {
      throw new TypeError(`Invalid comparator: ${comp}`)
    }

    this.operator = m[1] !== undefined ? m[1] : ''
    if (this.operator === '=') {
      this.operator = ''
    }

    // if it literally is just '>' or '' then allow anything.
    if (!m[2]) {
      this.semver = ANY
    } else {
      this.semver = new SemVer(m[2], this.options.loose)
    }
  }

  toString () {
    return this.value
  }

  test (version) {
    debug('Comparator.test', version, this.options.loose)

    if (this.semver === ANY || version === ANY) {
      return true
    }

    if (typeof version === 'string') {
      try {
        version = new SemVer(version, this.options)
      } catch (er) {
        return false
      }
    }

    return cmp(version, this.operator, this.semver, this.options)
  }

  intersects (comp, options) {
    if (!(comp instanceof Comparator)) {
      throw new TypeError('a Comparator is required')
    }

    if (this.operator === '') {
      if (this.value === '') {
        return true
      }
      return new Range(comp.value, options).test(this.value)
    } else if (comp.operator === '') {
      if (comp.value === '') {
        return true
      }
      return new Range(this.value, options).test(comp.semver)
    }

    options = parseOptions(options)

    // Special cases where nothing can possibly be lower
    if (options.includePrerelease &&
      (this.value === '<0.0.0-0' || comp.value === '<0.0.0-0')) {
      return false
    }
    if (!options.includePrerelease &&
      (this.value.startsWith('<0.0.0') || comp.value.startsWith('<0.0.0'))) {
      return false
    }

    // Same direction increasing (> or >=)
    if (this.operator.startsWith('>') && comp.operator.startsWith('>')) {
      return true
    }
    // Same direction decreasing (< or <=)
    if (this.operator.startsWith('<') && comp.operator.startsWith('<')) {
      return true
    }
    // same SemVer and both sides are inclusive (<= or >=)
    if (
      (this.semver.version === comp.semver.version) &&
      this.operator.includes('=') && comp.operator.includes('=')) {
      return true
    }
    // opposite directions less than
    if (cmp(this.semver, '<', comp.semver, options) &&
      this.operator.startsWith('>') && comp.operator.startsWith('<')) {
      return true
    }
    // opposite directions greater than
    if (cmp(this.semver, '>', comp.semver, options) &&
      this.operator.startsWith('<') && comp.operator.startsWith('>')) {
      return true
    }
    return false
  }
}

module.exports = Comparator

const parseOptions = __webpack_require__(37308)
const { safeRe: re, t } = __webpack_require__(83191)
const cmp = __webpack_require__(68446)
const debug = __webpack_require__(35519)
const SemVer = __webpack_require__(31603)
const Range = __webpack_require__(49046)


/***/ }),

/***/ 49046:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SPACE_CHARACTERS = /\s+/g

// hoisted class for cyclic dependency
class Range {
  constructor (range, options) {
    options = parseOptions(options)

    if (range instanceof Range) {
      if (
        range.loose === !!options.loose &&
        range.includePrerelease === !!options.includePrerelease
      ) {
        return range
      } else {
        return new Range(range.raw, options)
      }
    }

    if (range instanceof Comparator) {
      // just put it in the set and return
      this.raw = range.value
      this.set = [[range]]
      this.formatted = undefined
      return this
    }

    this.options = options
    this.loose = !!options.loose
    this.includePrerelease = !!options.includePrerelease

    // First reduce all whitespace as much as possible so we do not have to rely
    // on potentially slow regexes like \s*. This is then stored and used for
    // future error messages as well.
    this.raw = range.trim().replace(SPACE_CHARACTERS, ' ')

    // First, split on ||
    this.set = this.raw
      .split('||')
      // map the range to a 2d array of comparators
      .map(r => this.parseRange(r.trim()))
      // throw out any comparator lists that are empty
      // this generally means that it was not a valid range, which is allowed
      // in loose mode, but will still throw if the WHOLE range is invalid.
      .filter(c => c.length)

    if (!this.set.length) {
      throw new TypeError(`Invalid SemVer Range: ${this.raw}`)
    }

    // if we have any that are not the null set, throw out null sets.
    if (this.set.length > 1) {
      // keep the first one, in case they're all null sets
      const first = this.set[0]
      this.set = this.set.filter(c => !isNullSet(c[0]))
      if (this.set.length === 0) {
        this.set = [first]
      } else if (this.set.length > 1) {
        // if we have any that are *, then the range is just *
        for (const c of this.set) {
          if (c.length === 1 && isAny(c[0])) {
            this.set = [c]
            break
          }
        }
      }
    }

    this.formatted = undefined
  }

  get range () {
    if (this.formatted === undefined) {
      this.formatted = ''
      for (let i = 0; i < this.set.length; i++) {
        if (i > 0) {
          this.formatted += '||'
        }
        const comps = this.set[i]
        for (let k = 0; k < comps.length; k++) {
          if (k > 0) {
            this.formatted += ' '
          }
          this.formatted += comps[k].toString().trim()
        }
      }
    }
    return this.formatted
  }

  format () {
    return this.range
  }

  toString () {
    return this.range
  }

  parseRange (range) {
    // strip build metadata so it can't bleed into the version
    range = range.replace(BUILDSTRIPRE, '')

    // memoize range parsing for performance.
    // this is a very hot path, and fully deterministic.
    const memoOpts =
      (this.options.includePrerelease && FLAG_INCLUDE_PRERELEASE) |
      (this.options.loose && FLAG_LOOSE)
    const memoKey = memoOpts + ':' + range
    const cached = cache.get(memoKey)
    if (cached) {
      return cached
    }

    const loose = this.options.loose
    // `1.2.3 - 1.2.4` => `>=1.2.3 <=1.2.4`
    const hr = loose ? re[t.HYPHENRANGELOOSE] : re[t.HYPHENRANGE]
    range = range.replace(hr, hyphenReplace(this.options.includePrerelease))
    debug('hyphen replace', range)

    // `> 1.2.3 < 1.2.5` => `>1.2.3 <1.2.5`
    range = trimComparatorWhitespace(range)
    debug('comparator trim', range)

    // `~ 1.2.3` => `~1.2.3`
    range = range.replace(re[t.TILDETRIM], tildeTrimReplace)
    debug('tilde trim', range)

    // `^ 1.2.3` => `^1.2.3`
    range = range.replace(re[t.CARETTRIM], caretTrimReplace)
    debug('caret trim', range)

    // At this point, the range is completely trimmed and
    // ready to be split into comparators.

    let rangeList = range
      .split(' ')
      .map(comp => parseComparator(comp, this.options))
      .join(' ')
      .split(/\s+/)
      // >=0.0.0 is equivalent to *
      .map(comp => replaceGTE0(comp, this.options))

    if (loose) {
      // in loose mode, throw out any that are not valid comparators
      rangeList = rangeList.filter(comp => {
        debug('loose invalid filter', comp, this.options)
        return !!comp.match(re[t.COMPARATORLOOSE])
      })
    }
    debug('range list', rangeList)

    // if any comparators are the null set, then replace with JUST null set
    // if more than one comparator, remove any * comparators
    // also, don't include the same comparator more than once
    const rangeMap = new Map()
    const comparators = rangeList.map(comp => new Comparator(comp, this.options))
    for (const comp of comparators) {
      if (isNullSet(comp)) {
        return [comp]
      }
      rangeMap.set(comp.value, comp)
    }
    if (rangeMap.size > 1 && rangeMap.has('')) {
      rangeMap.delete('')
    }

    const result = [...rangeMap.values()]
    cache.set(memoKey, result)
    return result
  }

  intersects (range, options) {
    if (!(range instanceof Range)) {
      throw new TypeError('a Range is required')
    }

    return this.set.some((thisComparators) => {
      return (
        isSatisfiable(thisComparators, options) &&
        range.set.some((rangeComparators) => {
          return (
            isSatisfiable(rangeComparators, options) &&
            thisComparators.every((thisComparator) => {
              return rangeComparators.every((rangeComparator) => {
                return thisComparator.intersects(rangeComparator, options)
              })
            })
          )
        })
      )
    })
  }

  // if ANY of the sets match ALL of its comparators, then pass
  test (version) {
    if (!version) {
      return false
    }

    if (typeof version === 'string') {
      try {
        version = new SemVer(version, this.options)
      } catch (er) {
        return false
      }
    }

    for (let i = 0; i < this.set.length; i++) {
      if (testSet(this.set[i], version, this.options)) {
        return true
      }
    }
    return false
  }
}

module.exports = Range

const LRU = __webpack_require__(51663)
const cache = new LRU()

const parseOptions = __webpack_require__(37308)
const Comparator = __webpack_require__(25275)
const debug = __webpack_require__(35519)
const SemVer = __webpack_require__(31603)
const trimComparatorWhitespace = __webpack_require__(91777)
const {
  safeRe: re,
  src,
  t,
  tildeTrimReplace,
  caretTrimReplace,
} = __webpack_require__(83191)
const { FLAG_INCLUDE_PRERELEASE, FLAG_LOOSE } = __webpack_require__(95733)

// unbounded global build-metadata stripper used by parseRange
const BUILDSTRIPRE = new RegExp(src[t.BUILD], 'g')

const isNullSet = c => c.value === '<0.0.0-0'
const isAny = c => c.value === ''

// take a set of comparators and determine whether there
// exists a version which can satisfy it
const isSatisfiable = (comparators, options) => {
  let result = true
  const remainingComparators = comparators.slice()
  let testComparator = remainingComparators.pop()

  while (result && remainingComparators.length) {
    result = remainingComparators.every((otherComparator) => {
      return testComparator.intersects(otherComparator, options)
    })

    testComparator = remainingComparators.pop()
  }

  return result
}

// comprised of xranges, tildes, stars, and gtlt's at this point.
// already replaced the hyphen ranges
// turn into a set of JUST comparators.
const parseComparator = (comp, options) => {
  comp = comp.replace(re[t.BUILD], '')
  debug('comp', comp, options)
  comp = replaceCarets(comp, options)
  debug('caret', comp)
  comp = replaceTildes(comp, options)
  debug('tildes', comp)
  comp = replaceXRanges(comp, options)
  debug('xrange', comp)
  comp = replaceStars(comp, options)
  debug('stars', comp)
  return comp
}

const isX = id => !id || id.toLowerCase() === 'x' || id === '*'

const invalidXRangeOrder = (M, m, p) => (
  (isX(M) && !isX(m)) ||
  (isX(m) && p && !isX(p))
)

// ~, ~> --> * (any, kinda silly)
// ~2, ~2.x, ~2.x.x, ~>2, ~>2.x ~>2.x.x --> >=2.0.0 <3.0.0-0
// ~2.0, ~2.0.x, ~>2.0, ~>2.0.x --> >=2.0.0 <2.1.0-0
// ~1.2, ~1.2.x, ~>1.2, ~>1.2.x --> >=1.2.0 <1.3.0-0
// ~1.2.3, ~>1.2.3 --> >=1.2.3 <1.3.0-0
// ~1.2.0, ~>1.2.0 --> >=1.2.0 <1.3.0-0
// ~0.0.1 --> >=0.0.1 <0.1.0-0
const replaceTildes = (comp, options) => {
  return comp
    .trim()
    .split(/\s+/)
    .map((c) => replaceTilde(c, options))
    .join(' ')
}

const replaceTilde = (comp, options) => {
  const r = options.loose ? re[t.TILDELOOSE] : re[t.TILDE]
  // if we're including prereleases in the match, then the lower bound is
  // -0, the lowest possible prerelease value, just like x-ranges and carets.
  // this keeps `~1.2` equivalent to the `1.2.x` x-range it's documented as.
  const z = options.includePrerelease ? '-0' : ''
  return comp.replace(r, (_, M, m, p, pr) => {
    debug('tilde', comp, _, M, m, p, pr)
    let ret

    if (isX(M)) {
      ret = ''
    } else if (isX(m)) {
      ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`
    } else if (isX(p)) {
      // ~1.2 == >=1.2.0 <1.3.0-0
      ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`
    } else if (pr) {
      debug('replaceTilde pr', pr)
      ret = `>=${M}.${m}.${p}-${pr
      } <${M}.${+m + 1}.0-0`
    } else {
      // ~1.2.3 == >=1.2.3 <1.3.0-0
      ret = `>=${M}.${m}.${p
      } <${M}.${+m + 1}.0-0`
    }

    debug('tilde return', ret)
    return ret
  })
}

// ^ --> * (any, kinda silly)
// ^2, ^2.x, ^2.x.x --> >=2.0.0 <3.0.0-0
// ^2.0, ^2.0.x --> >=2.0.0 <3.0.0-0
// ^1.2, ^1.2.x --> >=1.2.0 <2.0.0-0
// ^1.2.3 --> >=1.2.3 <2.0.0-0
// ^1.2.0 --> >=1.2.0 <2.0.0-0
// ^0.0.1 --> >=0.0.1 <0.0.2-0
// ^0.1.0 --> >=0.1.0 <0.2.0-0
const replaceCarets = (comp, options) => {
  return comp
    .trim()
    .split(/\s+/)
    .map((c) => replaceCaret(c, options))
    .join(' ')
}

const replaceCaret = (comp, options) => {
  debug('caret', comp, options)
  const r = options.loose ? re[t.CARETLOOSE] : re[t.CARET]
  const z = options.includePrerelease ? '-0' : ''
  return comp.replace(r, (_, M, m, p, pr) => {
    debug('caret', comp, _, M, m, p, pr)
    let ret

    if (isX(M)) {
      ret = ''
    } else if (isX(m)) {
      ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`
    } else if (isX(p)) {
      if (M === '0') {
        ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`
      } else {
        ret = `>=${M}.${m}.0${z} <${+M + 1}.0.0-0`
      }
    } else if (pr) {
      debug('replaceCaret pr', pr)
      if (M === '0') {
        if (m === '0') {
          ret = `>=${M}.${m}.${p}-${pr
          } <${M}.${m}.${+p + 1}-0`
        } else {
          ret = `>=${M}.${m}.${p}-${pr
          } <${M}.${+m + 1}.0-0`
        }
      } else {
        ret = `>=${M}.${m}.${p}-${pr
        } <${+M + 1}.0.0-0`
      }
    } else {
      debug('no pr')
      if (M === '0') {
        if (m === '0') {
          ret = `>=${M}.${m}.${p
          } <${M}.${m}.${+p + 1}-0`
        } else {
          ret = `>=${M}.${m}.${p
          } <${M}.${+m + 1}.0-0`
        }
      } else {
        ret = `>=${M}.${m}.${p
        } <${+M + 1}.0.0-0`
      }
    }

    debug('caret return', ret)
    return ret
  })
}

const replaceXRanges = (comp, options) => {
  debug('replaceXRanges', comp, options)
  return comp
    .split(/\s+/)
    .map((c) => replaceXRange(c, options))
    .join(' ')
}

const replaceXRange = (comp, options) => {
  comp = comp.trim()
  const r = options.loose ? re[t.XRANGELOOSE] : re[t.XRANGE]
  return comp.replace(r, (ret, gtlt, M, m, p, pr) => {
    debug('xRange', comp, ret, gtlt, M, m, p, pr)
    if (invalidXRangeOrder(M, m, p)) {
      return comp
    }

    const xM = isX(M)
    const xm = xM || isX(m)
    const xp = xm || isX(p)
    const anyX = xp

    if (gtlt === '=' && anyX) {
      gtlt = ''
    }

    // if we're including prereleases in the match, then we need
    // to fix this to -0, the lowest possible prerelease value
    pr = options.includePrerelease ? '-0' : ''

    if (xM) {
      if (gtlt === '>' || gtlt === '<') {
        // nothing is allowed
        ret = '<0.0.0-0'
      } else {
        // nothing is forbidden
        ret = '*'
      }
    } else if (gtlt && anyX) {
      // we know patch is an x, because we have any x at all.
      // replace X with 0
      if (xm) {
        m = 0
      }
      p = 0

      if (gtlt === '>') {
        // >1 => >=2.0.0
        // >1.2 => >=1.3.0
        gtlt = '>='
        if (xm) {
          M = +M + 1
          m = 0
          p = 0
        } else {
          m = +m + 1
          p = 0
        }
      } else if (gtlt === '<=') {
        // <=0.7.x is actually <0.8.0, since any 0.7.x should
        // pass.  Similarly, <=7.x is actually <8.0.0, etc.
        gtlt = '<'
        if (xm) {
          M = +M + 1
        } else {
          m = +m + 1
        }
      }

      if (gtlt === '<') {
        pr = '-0'
      }

      ret = `${gtlt + M}.${m}.${p}${pr}`
    } else if (xm) {
      ret = `>=${M}.0.0${pr} <${+M + 1}.0.0-0`
    } else if (xp) {
      ret = `>=${M}.${m}.0${pr
      } <${M}.${+m + 1}.0-0`
    }

    debug('xRange return', ret)

    return ret
  })
}

// Because * is AND-ed with everything else in the comparator,
// and '' means "any version", just remove the *s entirely.
const replaceStars = (comp, options) => {
  debug('replaceStars', comp, options)
  // Looseness is ignored here.  star is always as loose as it gets!
  return comp
    .trim()
    .replace(re[t.STAR], '')
}

const replaceGTE0 = (comp, options) => {
  debug('replaceGTE0', comp, options)
  return comp
    .trim()
    .replace(re[options.includePrerelease ? t.GTE0PRE : t.GTE0], '')
}

// This function is passed to string.replace(re[t.HYPHENRANGE])
// M, m, patch, prerelease, build
// 1.2 - 3.4.5 => >=1.2.0 <=3.4.5
// 1.2.3 - 3.4 => >=1.2.0 <3.5.0-0 Any 3.4.x will do
// 1.2 - 3.4 => >=1.2.0 <3.5.0-0
// TODO build?
const hyphenReplace = incPr => ($0,
  from, fM, fm, fp, fpr, fb,
  to, tM, tm, tp, tpr) => {
  if (isX(fM)) {
    from = ''
  } else if (isX(fm)) {
    from = `>=${fM}.0.0${incPr ? '-0' : ''}`
  } else if (isX(fp)) {
    from = `>=${fM}.${fm}.0${incPr ? '-0' : ''}`
  } else if (fpr) {
    from = `>=${from}`
  } else {
    from = `>=${from}${incPr ? '-0' : ''}`
  }

  if (isX(tM)) {
    to = ''
  } else if (isX(tm)) {
    to = `<${+tM + 1}.0.0-0`
  } else if (isX(tp)) {
    to = `<${tM}.${+tm + 1}.0-0`
  } else if (tpr) {
    to = `<=${tM}.${tm}.${tp}-${tpr}`
  } else if (incPr) {
    to = `<${tM}.${tm}.${+tp + 1}-0`
  } else {
    to = `<=${to}`
  }

  return `${from} ${to}`.trim()
}

const testSet = (set, version, options) => {
  for (let i = 0; i < set.length; i++) {
    if (!set[i].test(version)) {
      return false
    }
  }

  if (version.prerelease.length && !options.includePrerelease) {
    // Find the set of versions that are allowed to have prereleases
    // For example, ^1.2.3-pr.1 desugars to >=1.2.3-pr.1 <2.0.0
    // That should allow `1.2.3-pr.2` to pass.
    // However, `1.2.4-alpha.notready` should NOT be allowed,
    // even though it's within the range set by the comparators.
    for (let i = 0; i < set.length; i++) {
      debug(set[i].semver)
      if (set[i].semver === Comparator.ANY) {
        continue
      }

      if (set[i].semver.prerelease.length > 0) {
        const allowed = set[i].semver
        if (allowed.major === version.major &&
            allowed.minor === version.minor &&
            allowed.patch === version.patch) {
          return true
        }
      }
    }

    // Version has a -pre, but it's not one of the ones we like.
    return false
  }

  return true
}


/***/ }),

/***/ 31603:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const debug = __webpack_require__(35519)
const { MAX_LENGTH, MAX_SAFE_INTEGER } = __webpack_require__(95733)
const { safeRe: re, t } = __webpack_require__(83191)

const parseOptions = __webpack_require__(37308)
const { compareIdentifiers } = __webpack_require__(9916)

const isPrereleaseIdentifier = (prerelease, identifier) => {
  const identifiers = identifier.split('.')
  if (identifiers.length > prerelease.length) {
    return false
  }

  for (let i = 0; i < identifiers.length; i++) {
    if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) {
      return false
    }
  }

  return true
}

class SemVer {
  constructor (version, options) {
    options = parseOptions(options)

    if (version instanceof SemVer) {
      if (version.loose === !!options.loose &&
        version.includePrerelease === !!options.includePrerelease) {
        return version
      } else {
        version = version.version
      }
    } else if (typeof version !== 'string') {
      throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`)
    }

    if (version.length > MAX_LENGTH) {
      throw new TypeError(
        `version is longer than ${MAX_LENGTH} characters`
      )
    }

    debug('SemVer', version, options)
    this.options = options
    this.loose = !!options.loose
    // this isn't actually relevant for versions, but keep it so that we
    // don't run into trouble passing this.options around.
    this.includePrerelease = !!options.includePrerelease

    const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL])

    if (!m) {
      throw new TypeError(`Invalid Version: ${version}`)
    }

    this.raw = version

    // these are actually numbers
    this.major = +m[1]
    this.minor = +m[2]
    this.patch = +m[3]

    if (this.major > MAX_SAFE_INTEGER || this.major < 0) {
      throw new TypeError('Invalid major version')
    }

    if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) {
      throw new TypeError('Invalid minor version')
    }

    if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) {
      throw new TypeError('Invalid patch version')
    }

    // numberify any prerelease numeric ids
    if (!m[4]) {
      this.prerelease = []
    } else {
      this.prerelease = m[4].split('.').map((id) => {
        if (/^[0-9]+$/.test(id)) {
          const num = +id
          if (num >= 0 && num < MAX_SAFE_INTEGER) {
            return num
          }
        }
        return id
      })
    }

    this.build = m[5] ? m[5].split('.') : []
    this.format()
  }

  format () {
    this.version = `${this.major}.${this.minor}.${this.patch}`
    if (this.prerelease.length) {
      this.version += `-${this.prerelease.join('.')}`
    }
    return this.version
  }

  toString () {
    return this.version
  }

  compare (other) {
    debug('SemVer.compare', this.version, this.options, other)
    if (!(other instanceof SemVer)) {
      if (typeof other === 'string' && other === this.version) {
        return 0
      }
      other = new SemVer(other, this.options)
    }

    if (other.version === this.version) {
      return 0
    }

    return this.compareMain(other) || this.comparePre(other)
  }

  compareMain (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    if (this.major < other.major) {
      return -1
    }
    if (this.major > other.major) {
      return 1
    }
    if (this.minor < other.minor) {
      return -1
    }
    if (this.minor > other.minor) {
      return 1
    }
    if (this.patch < other.patch) {
      return -1
    }
    if (this.patch > other.patch) {
      return 1
    }
    return 0
  }

  comparePre (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    // NOT having a prerelease is > having one
    if (this.prerelease.length && !other.prerelease.length) {
      return -1
    } else if (!this.prerelease.length && other.prerelease.length) {
      return 1
    } else if (!this.prerelease.length && !other.prerelease.length) {
      return 0
    }

    let i = 0
    do {
      const a = this.prerelease[i]
      const b = other.prerelease[i]
      debug('prerelease compare', i, a, b)
      if (a === undefined && b === undefined) {
        return 0
      } else if (b === undefined) {
        return 1
      } else if (a === undefined) {
        return -1
      } else if (a === b) {
        continue
      } else {
        return compareIdentifiers(a, b)
      }
    } while (++i)
  }

  compareBuild (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    let i = 0
    do {
      const a = this.build[i]
      const b = other.build[i]
      debug('build compare', i, a, b)
      if (a === undefined && b === undefined) {
        return 0
      } else if (b === undefined) {
        return 1
      } else if (a === undefined) {
        return -1
      } else if (a === b) {
        continue
      } else {
        return compareIdentifiers(a, b)
      }
    } while (++i)
  }

  // preminor will bump the version up to the next minor release, and immediately
  // down to pre-release. premajor and prepatch work the same way.
  inc (release, identifier, identifierBase) {
    if (release.startsWith('pre')) {
      if (!identifier && identifierBase === false) {
        throw new Error('invalid increment argument: identifier is empty')
      }
      // Avoid an invalid semver results
      if (identifier) {
        const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE])
        if (!match || match[1] !== identifier) {
          throw new Error(`invalid identifier: ${identifier}`)
        }
      }
    }

    switch (release) {
      case 'premajor':
        this.prerelease.length = 0
        this.patch = 0
        this.minor = 0
        this.major++
        this.inc('pre', identifier, identifierBase)
        break
      case 'preminor':
        this.prerelease.length = 0
        this.patch = 0
        this.minor++
        this.inc('pre', identifier, identifierBase)
        break
      case 'prepatch':
        // If this is already a prerelease, it will bump to the next version
        // drop any prereleases that might already exist, since they are not
        // relevant at this point.
        this.prerelease.length = 0
        this.inc('patch', identifier, identifierBase)
        this.inc('pre', identifier, identifierBase)
        break
      // If the input is a non-prerelease version, this acts the same as
      // prepatch.
      case 'prerelease':
        if (this.prerelease.length === 0) {
          this.inc('patch', identifier, identifierBase)
        }
        this.inc('pre', identifier, identifierBase)
        break
      case 'release':
        if (this.prerelease.length === 0) {
          throw new Error(`version ${this.raw} is not a prerelease`)
        }
        this.prerelease.length = 0
        break

      case 'major':
        // If this is a pre-major version, bump up to the same major version.
        // Otherwise increment major.
        // 1.0.0-5 bumps to 1.0.0
        // 1.1.0 bumps to 2.0.0
        if (
          this.minor !== 0 ||
          this.patch !== 0 ||
          this.prerelease.length === 0
        ) {
          this.major++
        }
        this.minor = 0
        this.patch = 0
        this.prerelease = []
        break
      case 'minor':
        // If this is a pre-minor version, bump up to the same minor version.
        // Otherwise increment minor.
        // 1.2.0-5 bumps to 1.2.0
        // 1.2.1 bumps to 1.3.0
        if (this.patch !== 0 || this.prerelease.length === 0) {
          this.minor++
        }
        this.patch = 0
        this.prerelease = []
        break
      case 'patch':
        // If this is not a pre-release version, it will increment the patch.
        // If it is a pre-release it will bump up to the same patch version.
        // 1.2.0-5 patches to 1.2.0
        // 1.2.0 patches to 1.2.1
        if (this.prerelease.length === 0) {
          this.patch++
        }
        this.prerelease = []
        break
      // This probably shouldn't be used publicly.
      // 1.0.0 'pre' would become 1.0.0-0 which is the wrong direction.
      case 'pre': {
        const base = Number(identifierBase) ? 1 : 0

        if (this.prerelease.length === 0) {
          this.prerelease = [base]
        } else {
          let i = this.prerelease.length
          while (--i >= 0) {
            if (typeof this.prerelease[i] === 'number') {
              this.prerelease[i]++
              i = -2
            }
          }
          if (i === -1) {
            // didn't increment anything
            if (identifier === this.prerelease.join('.') && identifierBase === false) {
              throw new Error('invalid increment argument: identifier already exists')
            }
            this.prerelease.push(base)
          }
        }
        if (identifier) {
          // 1.2.0-beta.1 bumps to 1.2.0-beta.2,
          // 1.2.0-beta.fooblz or 1.2.0-beta bumps to 1.2.0-beta.0
          let prerelease = [identifier, base]
          if (identifierBase === false) {
            prerelease = [identifier]
          }
          if (isPrereleaseIdentifier(this.prerelease, identifier)) {
            const prereleaseBase = this.prerelease[identifier.split('.').length]
            if (isNaN(prereleaseBase)) {
              this.prerelease = prerelease
            }
          } else {
            this.prerelease = prerelease
          }
        }
        break
      }
      default:
        throw new Error(`invalid increment argument: ${release}`)
    }
    this.raw = this.format()
    if (this.build.length) {
      this.raw += `+${this.build.join('.')}`
    }
    return this
  }
}

module.exports = SemVer


/***/ }),

/***/ 68446:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const eq = __webpack_require__(3714)
const neq = __webpack_require__(36518)
const gt = __webpack_require__(5743)
const gte = __webpack_require__(90972)
const lt = __webpack_require__(13896)
const lte = __webpack_require__(57221)

const cmp = (a, op, b, loose) => {
  switch (op) {
    case '===':
      if (typeof a === 'object') {
        a = a.version
      }
      if (typeof b === 'object') {
        b = b.version
      }
      return a === b

    case '!==':
      if (typeof a === 'object') {
        a = a.version
      }
      if (typeof b === 'object') {
        b = b.version
      }
      return a !== b

    case '':
    case '=':
    case '==':
      return eq(a, b, loose)

    case '!=':
      return neq(a, b, loose)

    case '>':
      return gt(a, b, loose)

    case '>=':
      return gte(a, b, loose)

    case '<':
      return lt(a, b, loose)

    case '<=':
      return lte(a, b, loose)

    default:
      throw new TypeError(`Invalid operator: ${op}`)
  }
}
module.exports = cmp


/***/ }),

/***/ 6061:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(31603)
const compare = (a, b, loose) =>
  new SemVer(a, loose).compare(new SemVer(b, loose))

module.exports = compare


/***/ }),

/***/ 3714:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const compare = __webpack_require__(6061)
const eq = (a, b, loose) => compare(a, b, loose) === 0
module.exports = eq


/***/ }),

/***/ 5743:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const compare = __webpack_require__(6061)
const gt = (a, b, loose) => compare(a, b, loose) > 0
module.exports = gt


/***/ }),

/***/ 90972:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const compare = __webpack_require__(6061)
const gte = (a, b, loose) => compare(a, b, loose) >= 0
module.exports = gte


/***/ }),

/***/ 13896:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const compare = __webpack_require__(6061)
const lt = (a, b, loose) => compare(a, b, loose) < 0
module.exports = lt


/***/ }),

/***/ 57221:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const compare = __webpack_require__(6061)
const lte = (a, b, loose) => compare(a, b, loose) <= 0
module.exports = lte


/***/ }),

/***/ 36518:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const compare = __webpack_require__(6061)
const neq = (a, b, loose) => compare(a, b, loose) !== 0
module.exports = neq


/***/ }),

/***/ 40883:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const Range = __webpack_require__(49046)
const satisfies = (version, range, options) => {
  try {
    range = new Range(range, options)
  } catch (er) {
    return false
  }
  return range.test(version)
}
module.exports = satisfies


/***/ }),

/***/ 95733:
/***/ ((module) => {



// Note: this is the semver.org version of the spec that it implements
// Not necessarily the package version of this code.
const SEMVER_SPEC_VERSION = '2.0.0'

const MAX_LENGTH = 256
const MAX_SAFE_INTEGER = Number.MAX_SAFE_INTEGER ||
/* istanbul ignore next */ 9007199254740991

// Max safe segment length for coercion.
const MAX_SAFE_COMPONENT_LENGTH = 16

// Max safe length for a build identifier. The max length minus 6 characters for
// the shortest version with a build 0.0.0+BUILD.
const MAX_SAFE_BUILD_LENGTH = MAX_LENGTH - 6

// ECMAScript whitespace and line terminators matched by \s.
const WHITESPACE_CHARACTERS = [
  '\t',
  '\n',
  '\v',
  '\f',
  '\r',
  ' ',
  '\u00a0',
  '\u1680',
  '\u2000',
  '\u2001',
  '\u2002',
  '\u2003',
  '\u2004',
  '\u2005',
  '\u2006',
  '\u2007',
  '\u2008',
  '\u2009',
  '\u200a',
  '\u2028',
  '\u2029',
  '\u202f',
  '\u205f',
  '\u3000',
  '\ufeff',
]

const RELEASE_TYPES = [
  'major',
  'premajor',
  'minor',
  'preminor',
  'patch',
  'prepatch',
  'prerelease',
]

module.exports = {
  MAX_LENGTH,
  MAX_SAFE_COMPONENT_LENGTH,
  MAX_SAFE_BUILD_LENGTH,
  MAX_SAFE_INTEGER,
  WHITESPACE_CHARACTERS,
  RELEASE_TYPES,
  SEMVER_SPEC_VERSION,
  FLAG_INCLUDE_PRERELEASE: 0b001,
  FLAG_LOOSE: 0b010,
}


/***/ }),

/***/ 35519:
/***/ ((module) => {



const debug = (
  typeof process === 'object' &&
  process.env &&
  process.env.NODE_DEBUG &&
  /\bsemver\b/i.test(process.env.NODE_DEBUG)
) ? (...args) => console.error('SEMVER', ...args)
  : () => {}

module.exports = debug


/***/ }),

/***/ 9916:
/***/ ((module) => {



const numeric = /^[0-9]+$/
const compareIdentifiers = (a, b) => {
  if (typeof a === 'number' && typeof b === 'number') {
    return a === b ? 0 : a < b ? -1 : 1
  }

  const anum = numeric.test(a)
  const bnum = numeric.test(b)

  if (anum && bnum) {
    a = +a
    b = +b
  }

  return a === b ? 0
    : (anum && !bnum) ? -1
    : (bnum && !anum) ? 1
    : a < b ? -1
    : 1
}

const rcompareIdentifiers = (a, b) => compareIdentifiers(b, a)

module.exports = {
  compareIdentifiers,
  rcompareIdentifiers,
}


/***/ }),

/***/ 51663:
/***/ ((module) => {



class LRUCache {
  constructor () {
    this.max = 1000
    this.map = new Map()
  }

  get (key) {
    const value = this.map.get(key)
    if (value === undefined) {
      return undefined
    } else {
      // Remove the key from the map and add it to the end
      this.map.delete(key)
      this.map.set(key, value)
      return value
    }
  }

  delete (key) {
    return this.map.delete(key)
  }

  set (key, value) {
    const deleted = this.delete(key)

    if (!deleted && value !== undefined) {
      // If cache is full, delete the least recently used item
      if (this.map.size >= this.max) {
        const firstKey = this.map.keys().next().value
        this.delete(firstKey)
      }

      this.map.set(key, value)
    }

    return this
  }
}

module.exports = LRUCache


/***/ }),

/***/ 37308:
/***/ ((module) => {



// parse out just the options we care about
const looseOption = Object.freeze({ loose: true })
const emptyOpts = Object.freeze({ })
const parseOptions = options => {
  if (!options) {
    return emptyOpts
  }

  if (typeof options !== 'object') {
    return looseOption
  }

  return options
}
module.exports = parseOptions


/***/ }),

/***/ 83191:
/***/ ((module, exports, __webpack_require__) => {



const {
  MAX_SAFE_COMPONENT_LENGTH,
  MAX_SAFE_BUILD_LENGTH,
  MAX_LENGTH,
} = __webpack_require__(95733)
const debug = __webpack_require__(35519)
exports = module.exports = {}

// The actual regexps go on exports.re
const re = exports.re = []
const safeRe = exports.safeRe = []
const src = exports.src = []
const safeSrc = exports.safeSrc = []
const t = exports.t = {}
let R = 0

const LETTERDASHNUMBER = '[a-zA-Z0-9-]'

// Replace some greedy regex tokens to prevent regex dos issues. These regex are
// used internally via the safeRe object since all inputs in this library get
// normalized first to trim and collapse all extra whitespace. The original
// regexes are exported for userland consumption and lower level usage. A
// future breaking change could export the safer regex only with a note that
// all input should have extra whitespace removed.
const safeRegexReplacements = [
  ['\\s', 1],
  ['\\d', MAX_LENGTH],
  [LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH],
]

const makeSafeRegex = (value) => {
  for (const [token, max] of safeRegexReplacements) {
    value = value
      .split(`${token}*`).join(`${token}{0,${max}}`)
      .split(`${token}+`).join(`${token}{1,${max}}`)
  }
  return value
}

const createToken = (name, value, isGlobal) => {
  const safe = makeSafeRegex(value)
  const index = R++
  debug(name, index, value)
  t[name] = index
  src[index] = value
  safeSrc[index] = safe
  re[index] = new RegExp(value, isGlobal ? 'g' : undefined)
  safeRe[index] = new RegExp(safe, isGlobal ? 'g' : undefined)
}

// The following Regular Expressions can be used for tokenizing,
// validating, and parsing SemVer version strings.

// ## Numeric Identifier
// A single `0`, or a non-zero digit followed by zero or more digits.

createToken('NUMERICIDENTIFIER', '0|[1-9]\\d*')
createToken('NUMERICIDENTIFIERLOOSE', '\\d+')

// ## Non-numeric Identifier
// Zero or more digits, followed by a letter or hyphen, and then zero or
// more letters, digits, or hyphens.

createToken('NONNUMERICIDENTIFIER', `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`)

// ## Main Version
// Three dot-separated numeric identifiers.

createToken('MAINVERSION', `(${src[t.NUMERICIDENTIFIER]})\\.` +
                   `(${src[t.NUMERICIDENTIFIER]})\\.` +
                   `(${src[t.NUMERICIDENTIFIER]})`)

createToken('MAINVERSIONLOOSE', `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.` +
                        `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.` +
                        `(${src[t.NUMERICIDENTIFIERLOOSE]})`)

// ## Pre-release Version Identifier
// A numeric identifier, or a non-numeric identifier.
// Non-numeric identifiers include numeric identifiers but can be longer.
// Therefore non-numeric identifiers must go first.

createToken('PRERELEASEIDENTIFIER', `(?:${src[t.NONNUMERICIDENTIFIER]
}|${src[t.NUMERICIDENTIFIER]})`)

createToken('PRERELEASEIDENTIFIERLOOSE', `(?:${src[t.NONNUMERICIDENTIFIER]
}|${src[t.NUMERICIDENTIFIERLOOSE]})`)

// ## Pre-release Version
// Hyphen, followed by one or more dot-separated pre-release version
// identifiers.

createToken('PRERELEASE', `(?:-(${src[t.PRERELEASEIDENTIFIER]
}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`)

createToken('PRERELEASELOOSE', `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]
}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`)

// ## Build Metadata Identifier
// Any combination of digits, letters, or hyphens.

createToken('BUILDIDENTIFIER', `${LETTERDASHNUMBER}+`)

// ## Build Metadata
// Plus sign, followed by one or more period-separated build metadata
// identifiers.

createToken('BUILD', `(?:\\+(${src[t.BUILDIDENTIFIER]
}(?:\\.${src[t.BUILDIDENTIFIER]})*))`)

// ## Full Version String
// A main version, followed optionally by a pre-release version and
// build metadata.

// Note that the only major, minor, patch, and pre-release sections of
// the version string are capturing groups.  The build metadata is not a
// capturing group, because it should not ever be used in version
// comparison.

createToken('FULLPLAIN', `v?${src[t.MAINVERSION]
}${src[t.PRERELEASE]}?${
  src[t.BUILD]}?`)

createToken('FULL', `^${src[t.FULLPLAIN]}$`)

// like full, but allows v1.2.3 and =1.2.3, which people do sometimes.
// also, 1.0.0alpha1 (prerelease without the hyphen) which is pretty
// common in the npm registry.
createToken('LOOSEPLAIN', `[v=\\s]*${src[t.MAINVERSIONLOOSE]
}${src[t.PRERELEASELOOSE]}?${
  src[t.BUILD]}?`)

createToken('LOOSE', `^${src[t.LOOSEPLAIN]}$`)

createToken('GTLT', '((?:<|>)?=?)')

// Something like "2.*" or "1.2.x".
// Note that "x.x" is a valid xRange identifier, meaning "any version"
// Only the first item is strictly required.
createToken('XRANGEIDENTIFIERLOOSE', `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`)
createToken('XRANGEIDENTIFIER', `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`)

createToken('XRANGEPLAIN', `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:\\.(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:\\.(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:${src[t.PRERELEASE]})?${
                     src[t.BUILD]}?` +
                   `)?)?`)

createToken('XRANGEPLAINLOOSE', `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:${src[t.PRERELEASELOOSE]})?${
                          src[t.BUILD]}?` +
                        `)?)?`)

createToken('XRANGE', `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`)
createToken('XRANGELOOSE', `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`)

// Coercion.
// Extract anything that could conceivably be a part of a valid semver
createToken('COERCEPLAIN', `${'(^|[^\\d])' +
              '(\\d{1,'}${MAX_SAFE_COMPONENT_LENGTH}})` +
              `(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?` +
              `(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`)
createToken('COERCE', `${src[t.COERCEPLAIN]}(?:$|[^\\d])`)
createToken('COERCEFULL', src[t.COERCEPLAIN] +
              `(?:${src[t.PRERELEASE]})?` +
              `(?:${src[t.BUILD]})?` +
              `(?:$|[^\\d])`)
createToken('COERCERTL', src[t.COERCE], true)
createToken('COERCERTLFULL', src[t.COERCEFULL], true)

// Tilde ranges.
// Meaning is "reasonably at or greater than"
createToken('LONETILDE', '(?:~>?)')

createToken('TILDETRIM', `(\\s*)${src[t.LONETILDE]}\\s+`, true)
exports.tildeTrimReplace = '$1~'

createToken('TILDE', `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`)
createToken('TILDELOOSE', `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`)

// Caret ranges.
// Meaning is "at least and backwards compatible with"
createToken('LONECARET', '(?:\\^)')

createToken('CARETTRIM', `(\\s*)${src[t.LONECARET]}\\s+`, true)
exports.caretTrimReplace = '$1^'

createToken('CARET', `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`)
createToken('CARETLOOSE', `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`)

// A simple gt/lt/eq thing, or just "" to indicate "any version"
createToken('COMPARATORLOOSE', `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`)
createToken('COMPARATOR', `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`)

// An expression to strip any whitespace between the gtlt and the thing
// it modifies, so that `> 1.2.3` ==> `>1.2.3`
createToken('COMPARATORTRIM', `(\\s*)${src[t.GTLT]
}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true)
exports.comparatorTrimReplace = '$1$2$3'

// Something like `1.2.3 - 1.2.4`
// Note that these all use the loose form, because they'll be
// checked against either the strict or loose comparator form
// later.
createToken('HYPHENRANGE', `^\\s*(${src[t.XRANGEPLAIN]})` +
                   `\\s+-\\s+` +
                   `(${src[t.XRANGEPLAIN]})` +
                   `\\s*$`)

createToken('HYPHENRANGELOOSE', `^\\s*(${src[t.XRANGEPLAINLOOSE]})` +
                        `\\s+-\\s+` +
                        `(${src[t.XRANGEPLAINLOOSE]})` +
                        `\\s*$`)

// Star ranges basically just allow anything at all.
createToken('STAR', '(<|>)?=?\\s*\\*')
// >=0.0.0 is like a star
createToken('GTE0', '^\\s*>=\\s*0\\.0\\.0\\s*$')
createToken('GTE0PRE', '^\\s*>=\\s*0\\.0\\.0-0\\s*$')


/***/ }),

/***/ 91777:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

// @ts-check


// Reproduce safeRe[COMPARATORTRIM] replacement boundaries, not version
// validation. Each end-index finder returns an exclusive end, or its start
// on no match.
// Positions count from zero. An end of 3 means characters 0, 1, and 2 were read;
// range.slice(start, end) gives the matched text, not a converted number.
const {
  MAX_LENGTH,
  MAX_SAFE_BUILD_LENGTH,
  WHITESPACE_CHARACTERS,
} = __webpack_require__(95733)

/**
 * Remembers the last two rows of digits so their characters need not be reread.
 * Positions start at -1 until a row has been found.
 *
 * @typedef {object} DigitRunCache
 * @property {number} start The first character of the most recently found row.
 * @property {number} end The position after that row's last character.
 * @property {number} previousStart The first character of the previous row.
 * @property {number} previousEnd The position after the previous row.
 */

// One entry per UTF-16 code unit keeps membership checks constant-time.
const whitespace = new Uint8Array(0x10000)
for (const char of WHITESPACE_CHARACTERS) {
  whitespace[char.charCodeAt(0)] = 1
}

/**
 * Checks whether a character is whitespace, like a space, tab, or newline.
 * Looking past the end of the string returns false.
 *
 * @param {string|undefined} char One character, or undefined past the string's end.
 * @returns {boolean} Whether the character is whitespace.
 * @example isWhitespace(' ') // true
 * @example isWhitespace('1') // false
 */
const isWhitespace = char =>
  char !== undefined && whitespace[char.charCodeAt(0)] === 1

/**
 * Checks for v, =, or whitespace before the version number.
 * These are historical version prefixes, not range operators:
 * < and > are handled separately, as are tilde and caret ranges.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character can belong to a version prefix.
 * @example isVersionPrefix('=') // true
 * @example isVersionPrefix('>') // false
 */
const isVersionPrefix = char =>
  char === 'v' ||
  char === '=' ||
  isWhitespace(char)

/**
 * Checks whether a character is one of the digits 0 through 9.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character is an ASCII digit.
 * @example isDigit('7') // true
 * @example isDigit('.') // false
 */
const isDigit = char => char !== undefined && char >= '0' && char <= '9'

/**
 * Checks whether a character is an English letter, uppercase or lowercase.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character is an ASCII letter.
 * @example isLetter('b') // true
 * @example isLetter('7') // false
 */
const isLetter = char =>
  char !== undefined && (
    (char >= 'a' && char <= 'z') ||
    (char >= 'A' && char <= 'Z')
  )

/**
 * Checks for a letter, digit, or hyphen: the characters allowed inside
 * prerelease and build names such as beta-1.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether the character can be part of an identifier.
 * @example isIdentifierCharacter('-') // true
 * @example isIdentifierCharacter('.') // false; dots separate identifiers
 */
const isIdentifierCharacter = char => isDigit(char) || isLetter(char) || char === '-'

/**
 * Checks whether a version component can begin here: with a digit or
 * a wildcard such as x, X, or *.
 *
 * @param {string|undefined} char One character to check.
 * @returns {boolean} Whether a number or wildcard can start with this character.
 * @example isVersionStart('x') // true
 * @example isVersionStart('v') // false; v belongs to the prefix
 */
const isVersionStart = char =>
  isDigit(char) ||
  char === 'x' ||
  char === 'X' ||
  char === '*'

/**
 * Finds the end of a row of digits, but returns no more than limit digits.
 * Remembers the last two rows so looking at them again does not reread them.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of the first character to check.
 * @param {number} limit The most digit characters the returned match can include.
 * @param {DigitRunCache} digitRuns Shared cache of digit-run positions, updated in place.
 * @returns {number} The position after the matched digits, or start if none match.
 * @example findDigitsEndIndex('123abc', 0, 10, digitRuns) // 3, pointing at a
 * @example findDigitsEndIndex('123abc', 0, 2, digitRuns) // 2, pointing at the unread 3
 */
const findDigitsEndIndex = (range, start, limit, digitRuns) => {
  if (!isDigit(range[start])) {
    return start
  }
  if (start >= digitRuns.start && start < digitRuns.end) {
    return Math.min(start + limit, digitRuns.end)
  }
  if (start >= digitRuns.previousStart && start < digitRuns.previousEnd) {
    return Math.min(start + limit, digitRuns.previousEnd)
  }
  let end = start + 1
  while (isDigit(range[end])) {
    end++
  }
  // A failed full version can rewind from its second run to its first.
  digitRuns.previousStart = digitRuns.start
  digitRuns.previousEnd = digitRuns.end
  digitRuns.start = start
  digitRuns.end = end
  return Math.min(start + limit, end)
}

/**
 * Reads a number using the old regex's length and leading-zero rules.
 * Strict mode reads just the first zero in 012; loose mode can read all three.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the number should begin.
 * @param {boolean} loose Whether to allow leading zeros.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the matched digits, not their numeric value.
 * @example findVersionNumberEndIndex('012', 0, false, digitRuns) // 1
 * @example findVersionNumberEndIndex('012', 0, true, digitRuns) // 3
 */
const findVersionNumberEndIndex = (range, start, loose, digitRuns) => {
  if (!loose && range[start] === '0') {
    return start + 1
  }
  // Strict syntax allows an initial nonzero digit plus MAX_LENGTH digits.
  return findDigitsEndIndex(range, start, loose ? MAX_LENGTH : MAX_LENGTH + 1, digitRuns)
}

/**
 * Reads one piece of a prerelease name, such as beta or 1 in beta.1.
 * Tries the letter-or-hyphen form first, then the number-only form.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the identifier should begin.
 * @param {boolean} loose Whether numeric identifiers may have leading zeros.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the identifier, or start if none matches.
 * @example findPrereleaseIdentifierEndIndex('beta.1', 0, false, digitRuns) // 4, at the dot
 * @example findPrereleaseIdentifierEndIndex('001beta', 0, false, digitRuns) // 7
 */
const findPrereleaseIdentifierEndIndex = (range, start, loose, digitRuns) => {
  const digitsEnd = findDigitsEndIndex(range, start, MAX_LENGTH, digitRuns)
  // The legacy regex tries a nonnumeric identifier before a numeric one.
  if (isLetter(range[digitsEnd]) || range[digitsEnd] === '-') {
    let end = digitsEnd + 1
    const limit = end + MAX_SAFE_BUILD_LENGTH
    while (end < limit && isIdentifierCharacter(range[end])) {
      end++
    }
    return end
  }
  return findVersionNumberEndIndex(range, start, loose, digitRuns)
}

/**
 * Reads a prerelease suffix such as -beta.1, one dot-separated piece at a time.
 * Loose mode also allows the name without its opening hyphen.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the suffix should begin, including -.
 * @param {boolean} loose Whether the opening hyphen is optional and zeros allowed.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the matched suffix, or start if absent.
 * @example findPrereleaseEndIndex('-beta.1+sha', 0, false, digitRuns) // 7, at the plus
 * @example findPrereleaseEndIndex('beta', 0, false, digitRuns) // 0; no opening hyphen
 */
const findPrereleaseEndIndex = (range, start, loose, digitRuns) => {
  const hyphen = range[start] === '-'
  if (!loose && !hyphen) {
    return start
  }
  const identifierStart = start + (hyphen ? 1 : 0)
  let end = findPrereleaseIdentifierEndIndex(range, identifierStart, loose, digitRuns)
  if (end === identifierStart) {
    if (!loose || !hyphen) {
      return start
    }
    // In loose syntax, a lone hyphen can itself be the identifier.
    end = findPrereleaseIdentifierEndIndex(range, start, loose, digitRuns)
  }
  while (range[end] === '.') {
    const next = findPrereleaseIdentifierEndIndex(range, end + 1, loose, digitRuns)
    if (next === end + 1) {
      break
    }
    end = next
  }
  return end
}

/**
 * Reads one build-name piece, such as sha or 123 in +sha.123.
 * Stops at a disallowed character or the old regex's length limit.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the identifier should begin.
 * @returns {number} The position after the identifier, or start if none matches.
 * @example findBuildIdentifierEndIndex('sha.123', 0) // 3, at the dot
 * @example findBuildIdentifierEndIndex('001', 0) // 3; leading zeros are allowed
 */
const findBuildIdentifierEndIndex = (range, start) => {
  let end = start
  while (end - start < MAX_SAFE_BUILD_LENGTH && isIdentifierCharacter(range[end])) {
    end++
  }
  return end
}

/**
 * Reads optional build metadata such as +sha.123.
 * Leaves the position unchanged if there is no plus sign followed by a name.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the opening + should be.
 * @returns {number} The position after the matched metadata, or start if absent.
 * @example findBuildEndIndex('+sha.123 <2', 0) // 8, at the space
 * @example findBuildEndIndex('+', 0) // 0; a plus sign alone is not a match
 */
const findBuildEndIndex = (range, start) => {
  if (range[start] !== '+') {
    return start
  }
  let end = findBuildIdentifierEndIndex(range, start + 1)
  if (end === start + 1) {
    return start
  }
  while (range[end] === '.') {
    const next = findBuildIdentifierEndIndex(range, end + 1)
    if (next === end + 1) {
      break
    }
    end = next
  }
  return end
}

/**
 * Reads three numbers separated by dots, then any prerelease and build suffixes.
 * Uses loose rules, so forms such as 01.02.03beta can match here.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of the first number, after any prefix.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the version match, or start if none matches.
 * @example findLooseFullVersionEndIndex('1.2.3-beta+sha <2', 0, digitRuns) // 14
 * @example findLooseFullVersionEndIndex('1.2', 0, digitRuns) // 0; needs three numbers
 */
const findLooseFullVersionEndIndex = (range, start, digitRuns) => {
  let end = start
  for (let component = 0; component < 3; component++) {
    const next = findVersionNumberEndIndex(range, end, true, digitRuns)
    if (next === end) {
      return start
    }
    end = next
    if (component < 2) {
      if (range[end] !== '.') {
        return start
      }
      end++
    }
  }
  const prereleaseEnd = findPrereleaseEndIndex(range, end, true, digitRuns)
  return findBuildEndIndex(range, prereleaseEnd)
}

/**
 * Reads one component of a partial or wildcard version, such as 2 or x in 2.x.
 * Numbers use strict leading-zero rules; wildcards take up one character.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position where the component should begin.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the component, or start if none matches.
 * @example findPartialVersionComponentEndIndex('2.x', 0, digitRuns) // 1, at the dot
 * @example findPartialVersionComponentEndIndex('2.x', 2, digitRuns) // 3, after x
 */
const findPartialVersionComponentEndIndex = (range, start, digitRuns) => {
  if (isDigit(range[start])) {
    return findVersionNumberEndIndex(range, start, false, digitRuns)
  }
  return isVersionStart(range[start]) ? start + 1 : start
}

/**
 * Reads up to three components, allowing forms such as 1, 1.2, or 1.x.
 * After the third component, also reads any strict prerelease and build suffixes.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of a number or wildcard, after any prefix.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position after the matched version text.
 * @example findPartialVersionEndIndex('1.x <2', 0, digitRuns) // 3, at the space
 * @example findPartialVersionEndIndex('1.', 0, digitRuns) // 1; the trailing dot is unread
 */
const findPartialVersionEndIndex = (range, start, digitRuns) => {
  let end = findPartialVersionComponentEndIndex(range, start, digitRuns)
  for (let component = 0; component < 2; component++) {
    if (range[end] !== '.') {
      return end
    }
    const next = findPartialVersionComponentEndIndex(range, end + 1, digitRuns)
    if (next === end + 1) {
      return end
    }
    end = next
  }
  const prereleaseEnd = findPrereleaseEndIndex(range, end, false, digitRuns)
  return findBuildEndIndex(range, prereleaseEnd)
}

/**
 * Finds where a version match ends, without deciding whether the range is valid.
 * Tries a loose full version first, then a partial or wildcard version, just
 * like the old regex's LOOSEPLAIN and XRANGEPLAIN alternatives.
 *
 * @param {string} range The text to read; it is not changed.
 * @param {number} start The position of a number or wildcard, after any prefix.
 * @param {DigitRunCache} digitRuns Shared digit-run cache, updated as needed.
 * @returns {number} The position where scanning the next candidate can resume.
 * @example findVersionEndIndex('1.2.3 <2', 0, digitRuns) // 5, at the space
 * @example findVersionEndIndex('1.x <2', 0, digitRuns) // 3, at the space
 */
const findVersionEndIndex = (range, start, digitRuns) => {
  const fullVersionEnd = findLooseFullVersionEndIndex(range, start, digitRuns)
  return fullVersionEnd !== start
    ? fullVersionEnd
    : findPartialVersionEndIndex(range, start, digitRuns)
}

/**
 * Finds the one whitespace character the old replacement would remove.
 * Keeps leading whitespace, skips an optional operator, and checks immediately
 * after it. Returns -1 if there is nothing to remove.
 *
 * @param {string} range The text containing a candidate already found by the caller.
 * @param {number} matchStart The candidate's position, including leading whitespace.
 * @returns {number} The position of the removable whitespace, or -1 if absent.
 * @example findRemovableWhitespaceIndex(' > 1', 0) // 2; keep the space at position 0
 * @example findRemovableWhitespaceIndex('>1', 0) // -1
 */
const findRemovableWhitespaceIndex = (range, matchStart) => {
  let position = matchStart
  if (isWhitespace(range[position])) {
    position++
  }
  if (range[position] === '<' || range[position] === '>') {
    position++
  }
  if (range[position] === '=') {
    position++
  }
  return isWhitespace(range[position]) ? position : -1
}

/**
 * Joins an operator to its version, turning > 1.2.3 into >1.2.3.
 * Copies everything else according to the old regex's matching rules.
 * Moves forward through prefixes and whole versions to avoid repeatedly
 * searching the same characters on long inputs.
 *
 * @param {string} range The range text to process; the original string is unchanged.
 * @returns {string} The range with matched operator whitespace removed.
 * @example trimComparatorWhitespace('> 1.2.3 < 2') // '>1.2.3 <2'
 * @example trimComparatorWhitespace('> invalid') // '> invalid'
 */
const trimComparatorWhitespace = range => {
  let result = ''
  let copyFrom = 0
  let cursor = 0
  const digitRuns = { start: -1, end: -1, previousStart: -1, previousEnd: -1 }

  while (cursor < range.length) {
    const matchStart = cursor
    if (range[cursor] === '<' || range[cursor] === '>') {
      cursor++
    } else if (!isVersionPrefix(range[cursor]) && !isVersionStart(range[cursor])) {
      cursor++
      continue
    }

    // Consume a v/=/whitespace run once, even when no version follows it.
    while (cursor < range.length && isVersionPrefix(range[cursor])) {
      cursor++
    }
    if (!isVersionStart(range[cursor])) {
      continue
    }

    const whitespacePosition = findRemovableWhitespaceIndex(range, matchStart)
    if (whitespacePosition !== -1) {
      result += range.slice(copyFrom, whitespacePosition)
      copyFrom = whitespacePosition + 1
    }

    // Skip the entire match, so a prerelease's trailing v cannot be
    // reconsidered as the prefix of another version.
    cursor = findVersionEndIndex(range, cursor, digitRuns)
  }

  return result + range.slice(copyFrom)
}

module.exports = trimComparatorWhitespace


/***/ }),

/***/ 49306:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/


const HookCodeFactory = __webpack_require__(81690);
const defineHookType = __webpack_require__(38220);

/** @import { CompileOptions, ContentOptions } from "./HookCodeFactory.js" */

/** @import { AsyncParallelBailHook as AsyncParallelBailHookType } from "../tapable.js" */

class AsyncParallelBailHookCodeFactory extends HookCodeFactory {
	/**
	 * @param {ContentOptions} options content generation options
	 * @returns {string} generated body code
	 */
	content({ onError, onResult, onDone }) {
		const opts = /** @type {CompileOptions} */ (this.options);
		let code = "";
		code += `var _results = new Array(${opts.taps.length});\n`;
		// slots before _checked are settled without a result or an error, they
		// can't decide the outcome anymore, so resume the scan after them
		// (or at the slot just written, when a tap reports a second time)
		code += "var _checked = 0;\n";
		code += "var _checkDone = function(index) {\n";
		code += "if(index < _checked) _checked = index;\n";
		code += "for(var i = _checked; i < _results.length; i++) {\n";
		code += "var item = _results[i];\n";
		code += "if(item === undefined) break;\n";
		code += "if(item.result !== undefined) {\n";
		code += onResult("item.result");
		code += "return true;\n";
		code += "}\n";
		code += "if(item.error) {\n";
		code += onError("item.error");
		code += "return true;\n";
		code += "}\n";
		code += "}\n";
		code += "_checked = i;\n";
		code += "return false;\n";
		code += "}\n";
		code += this.callTapsParallel({
			onError: (i, err, done, doneBreak) => {
				let code = "";
				code += `if(${i} < _results.length && ((_results.length = ${
					i + 1
				}), (_results[${i}] = { error: ${err} }), _checkDone(${i}))) {\n`;
				code += doneBreak(true);
				code += "} else {\n";
				code += done();
				code += "}\n";
				return code;
			},
			onResult: (i, result, done, doneBreak) => {
				let code = "";
				code += `if(${i} < _results.length && (${result} !== undefined && (_results.length = ${
					i + 1
				}), (_results[${i}] = { result: ${result} }), _checkDone(${i}))) {\n`;
				code += doneBreak(true);
				code += "} else {\n";
				code += done();
				code += "}\n";
				return code;
			},
			onTap: (i, run, done, _doneBreak) => {
				let code = "";
				if (i > 0) {
					code += `if(${i} >= _results.length) {\n`;
					code += done();
					code += "} else {\n";
				}
				code += run();
				if (i > 0) code += "}\n";
				return code;
			},
			onDone
		});
		return code;
	}
}

// The constructor; its type is the class `tapable.d.ts` declares.
/** @type {typeof AsyncParallelBailHookType} */
const AsyncParallelBailHook = defineHookType({
	name: "AsyncParallelBailHook",
	factory: new AsyncParallelBailHookCodeFactory(),
	sync: false
});

module.exports = AsyncParallelBailHook;


/***/ }),

/***/ 88054:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/


const HookCodeFactory = __webpack_require__(81690);
const defineHookType = __webpack_require__(38220);

/** @import { ContentOptions } from "./HookCodeFactory.js" */

/** @import { AsyncParallelHook as AsyncParallelHookType } from "../tapable.js" */

class AsyncParallelHookCodeFactory extends HookCodeFactory {
	/**
	 * @param {ContentOptions} options content generation options
	 * @returns {string} generated body code
	 */
	content({ onError, onDone }) {
		return this.callTapsParallel({
			// close the `_counter` guard before reporting the error, so a tap
			// that fails while the error is reported can't report a second one
			onError: (i, err, done, doneBreak) => doneBreak(true) + onError(err),
			onDone
		});
	}
}

// The constructor; its type is the class `tapable.d.ts` declares.
/** @type {typeof AsyncParallelHookType} */
const AsyncParallelHook = defineHookType({
	name: "AsyncParallelHook",
	factory: new AsyncParallelHookCodeFactory(),
	sync: false
});

module.exports = AsyncParallelHook;


/***/ }),

/***/ 19092:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/


const HookCodeFactory = __webpack_require__(81690);
const defineHookType = __webpack_require__(38220);

/** @import { ContentOptions } from "./HookCodeFactory.js" */

/** @import { AsyncSeriesBailHook as AsyncSeriesBailHookType } from "../tapable.js" */

class AsyncSeriesBailHookCodeFactory extends HookCodeFactory {
	/**
	 * @param {ContentOptions} options content generation options
	 * @returns {string} generated body code
	 */
	content({ onError, onResult, resultReturns, onDone }) {
		return this.callTapsSeries({
			onError: (i, err, next, doneBreak) => onError(err) + doneBreak(true),
			onResult: (i, result, next) =>
				`if(${result} !== undefined) {\n${onResult(
					result
				)}\n} else {\n${next()}}\n`,
			resultReturns,
			onDone
		});
	}
}

// The constructor; its type is the class `tapable.d.ts` declares.
/** @type {typeof AsyncSeriesBailHookType} */
const AsyncSeriesBailHook = defineHookType({
	name: "AsyncSeriesBailHook",
	factory: new AsyncSeriesBailHookCodeFactory(),
	sync: false
});

module.exports = AsyncSeriesBailHook;


/***/ }),

/***/ 85012:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/


const HookCodeFactory = __webpack_require__(81690);
const defineHookType = __webpack_require__(38220);

/** @import { ContentOptions } from "./HookCodeFactory.js" */

/** @import { AsyncSeriesHook as AsyncSeriesHookType } from "../tapable.js" */

class AsyncSeriesHookCodeFactory extends HookCodeFactory {
	/**
	 * @param {ContentOptions} options content generation options
	 * @returns {string} generated body code
	 */
	content({ onError, onDone }) {
		return this.callTapsSeries({
			onError: (i, err, next, doneBreak) => onError(err) + doneBreak(true),
			onDone
		});
	}
}

// The constructor; its type is the class `tapable.d.ts` declares.
/** @type {typeof AsyncSeriesHookType} */
const AsyncSeriesHook = defineHookType({
	name: "AsyncSeriesHook",
	factory: new AsyncSeriesHookCodeFactory(),
	sync: false
});

module.exports = AsyncSeriesHook;


/***/ }),

/***/ 18578:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/


const HookCodeFactory = __webpack_require__(81690);
const defineHookType = __webpack_require__(38220);

/** @import { ContentOptions } from "./HookCodeFactory.js" */

/** @import { AsyncSeriesLoopHook as AsyncSeriesLoopHookType } from "../tapable.js" */

class AsyncSeriesLoopHookCodeFactory extends HookCodeFactory {
	/**
	 * @param {ContentOptions} options content generation options
	 * @returns {string} generated body code
	 */
	content({ onError, onDone }) {
		return this.callTapsLooping({
			onError: (i, err, next, doneBreak) => onError(err) + doneBreak(true),
			onDone
		});
	}
}

// The constructor; its type is the class `tapable.d.ts` declares.
/** @type {typeof AsyncSeriesLoopHookType} */
const AsyncSeriesLoopHook = defineHookType({
	name: "AsyncSeriesLoopHook",
	factory: new AsyncSeriesLoopHookCodeFactory(),
	sync: false
});

module.exports = AsyncSeriesLoopHook;


/***/ }),

/***/ 81714:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/


const HookCodeFactory = __webpack_require__(81690);
const defineHookType = __webpack_require__(38220);

/** @import { ContentOptions } from "./HookCodeFactory.js" */

/** @import { AsyncSeriesWaterfallHook as AsyncSeriesWaterfallHookType } from "../tapable.js" */

class AsyncSeriesWaterfallHookCodeFactory extends HookCodeFactory {
	/**
	 * @param {ContentOptions} options content generation options
	 * @returns {string} generated body code
	 */
	content({ onError, onResult }) {
		return this.callTapsSeries({
			onError: (i, err, next, doneBreak) => onError(err) + doneBreak(true),
			onResult: (i, result, next) => {
				let code = "";
				code += `if(${result} !== undefined) {\n`;
				code += `${/** @type {string[]} */ (this._args)[0]} = ${result};\n`;
				code += "}\n";
				code += next();
				return code;
			},
			onDone: () => onResult(/** @type {string[]} */ (this._args)[0])
		});
	}
}

// The constructor; its type is the class `tapable.d.ts` declares.
/** @type {typeof AsyncSeriesWaterfallHookType} */
const AsyncSeriesWaterfallHook = defineHookType({
	name: "AsyncSeriesWaterfallHook",
	factory: new AsyncSeriesWaterfallHookCodeFactory(),
	sync: false,
	waterfall: true
});

module.exports = AsyncSeriesWaterfallHook;


/***/ }),

/***/ 18219:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/


const util = __webpack_require__(39023);
const { getUnsupportedReason } = __webpack_require__(20544);

// eslint-disable-next-line jsdoc/reject-function-type
/** @typedef {Function} EXPECTED_FUNCTION */

/**
 * @template T
 * @typedef {T extends unknown[] ? T : [T]} AsArray
 */

/**
 * @template {number} T
 * @typedef {T extends 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 ? T : never} Measure
 */

/**
 * @template {unknown[]} T
 * @template U
 * @typedef {{
 * 0: [U],
 * 1: [T[0], U],
 * 2: [T[0], T[1], U],
 * 3: [T[0], T[1], T[2], U],
 * 4: [T[0], T[1], T[2], T[3], U],
 * 5: [T[0], T[1], T[2], T[3], T[4], U],
 * 6: [T[0], T[1], T[2], T[3], T[4], T[5], U],
 * 7: [T[0], T[1], T[2], T[3], T[4], T[5], T[6], U],
 * 8: [T[0], T[1], T[2], T[3], T[4], T[5], T[6], T[7], U],
 * }[Measure<Required<T>["length"]>]} Append
 */

/* eslint-disable jsdoc/ts-no-empty-object-type */
/**
 * @template X
 * @typedef {X extends UnsetAdditionalOptions ? {  } : X} IfSet
 */
/* eslint-enable jsdoc/ts-no-empty-object-type */

/**
 * @template {number} T
 * @template U
 * @typedef {T extends 0 ? void[] : ReadonlyArray<U> & { 0: U, length: T }} FixedSizeArray
 */

/**
 * @template {unknown[]} T
 * @typedef {FixedSizeArray<T["length"], string>} ArgumentNames
 */

/**
 * @typedef {object} TapOptions
 * @property {(string | string[])=} before name(s) of earlier taps to insert this tap before
 * @property {number=} stage stage to schedule the tap in (lower runs earlier)
 */

/**
 * @typedef {TapOptions & { name: string }} Tap
 */

/**
 * @typedef {Tap & { type: "sync" | "async" | "promise", fn: EXPECTED_FUNCTION }} FullTap
 */

/**
 * @template E, T
 * @typedef {(error: E | null, result?: T) => void} Callback
 */

/**
 * @template E, T
 * @typedef {(error?: E | null | false, result?: T) => void} InnerCallback
 */

// TODO remove context in the next major release, deprecated
/**
 * @template T
 * @template R
 * @template [AdditionalOptions=UnsetAdditionalOptions]
 * @typedef {object} HookInterceptor
 * @property {string=} name optional name of the interceptor
 * @property {((tap: FullTap & IfSet<AdditionalOptions>) => void)=} tap called for each tap before it runs
 * @property {((...args: AsArray<T>) => void)=} call called when the hook is called
 * @property {((...args: AsArray<T>) => void)=} loop called for each loop iteration of looping hooks
 * @property {((err: Error) => void)=} error called when an error occurs
 * @property {((result: R) => void)=} result called with the hook's result
 * @property {(() => void)=} done called when the hook is fully done
 * @property {((tap: FullTap & IfSet<AdditionalOptions>) => (FullTap & IfSet<AdditionalOptions>) | void)=} register called whenever a tap is registered, returning nothing keeps the tap
 * @property {boolean=} context true to pass a `_context` argument to interceptor callbacks
 */

/**
 * @typedef {object} UnsetAdditionalOptions
 * @property {true} _UnsetAdditionalOptions unset
 */

/**
 * @template T
 * @template R
 * @template [AdditionalOptions=UnsetAdditionalOptions]
 * @typedef {object} CompileOptions
 * @property {FullTap[]} taps the registered taps
 * @property {HookInterceptor<T, R, AdditionalOptions>[]} interceptors the registered interceptors
 * @property {ArgumentNames<AsArray<T>>} args names of the hook arguments (used for code generation)
 * @property {"sync" | "async" | "promise"} type call type
 * @property {number=} version version of the hook's taps and interceptors the function is compiled for
 */

const deprecateContext = util.deprecate(
	() => {},
	"Hook.context is deprecated and will be removed"
);

/**
 * @template T, R
 * @typedef {(...args: AsArray<T>) => R} CallDelegate
 */

/**
 * @template T, R
 * @typedef {(...args: Append<AsArray<T>, Callback<Error, R>>) => void} CallAsyncDelegate
 */

/**
 * @template T, R
 * @typedef {(...args: AsArray<T>) => Promise<R>} PromiseDeledate
 */

/**
 * A hook of any argument and result type, as the delegates see it.
 * @typedef {Hook<unknown[], unknown>} AnyHook
 */

/**
 * The delegates below are shared by hooks of every argument and result type.
 * Each compiles the hook's function on the first call, puts it in its place
 * and calls it.
 * @typedef {(this: AnyHook, ...args: unknown[]) => unknown} Delegate
 */

/** @type {Delegate} */
function CALL_DELEGATE(...args) {
	this.call = /** @type {CallDelegate<unknown[], unknown>} */ (
		this._createCall("sync")
	);
	return this.call(...args);
}

/** @type {Delegate} */
function CALL_ASYNC_DELEGATE(...args) {
	// `Append` can't take an argument list of unknown length.
	const callAsync = /** @type {Delegate} */ (this._createCall("async"));
	this.callAsync = /** @type {CallAsyncDelegate<unknown[], unknown>} */ (
		callAsync
	);
	return callAsync.apply(this, args);
}

/** @type {Delegate} */
function PROMISE_DELEGATE(...args) {
	this.promise = /** @type {PromiseDeledate<unknown[], unknown>} */ (
		this._createCall("promise")
	);
	return this.promise(...args);
}

/**
 * @param {FullTap} tap a registered tap
 * @param {string} name a tap name
 * @returns {boolean} true when `before` of `tap` names `name`
 */
const namesInBefore = (tap, name) => {
	const { before } = tap;
	if (typeof before === "string") return before.trim() === name;
	if (Array.isArray(before)) {
		for (const item of before) {
			if (typeof item === "string" && item.trim() === name) return true;
		}
	}
	return false;
};

/**
 * Inserts a tap that does not simply go at the end of the list. Kept out of
 * `Hook#_insert` so that the common append path stays small enough to inline.
 * @param {FullTap[]} taps the ordered taps list
 * @param {FullTap} item the tap to insert
 * @param {number} stage the stage of the tap, NaN already replaced with 0
 * @param {unknown} before the `before` option of the tap
 * @returns {void}
 */
const insertSlow = (taps, item, stage, before) => {
	const n = taps.length;
	// `i` starts at the furthest right the item may go: before the first
	// tap named in `before`, or at the very front if one of the names has
	// no tap (yet). Names are trimmed like tap names. `limit` is how far
	// right `before` lets the item go: a name with no tap doesn't limit it.
	let i = n;
	let limit = n;
	if (typeof before === "string") {
		const name = before.trim();
		i = 0;
		for (let j = 0; j < n; j++) {
			if (taps[j].name === name) {
				i = j;
				limit = j;
				break;
			}
		}
	} else if (Array.isArray(before) && before.length > 0) {
		const names = new Set(
			before.map((name) => (typeof name === "string" ? name.trim() : name))
		);
		i = 0;
		let first = -1;
		for (let j = 0; j < n; j++) {
			const { name } = taps[j];
			if (names.has(name)) {
				if (first === -1) first = j;
				names.delete(name);
				if (names.size === 0) {
					i = first;
					break;
				}
			}
		}
		// A name with a tap limits the item even when another name has none.
		if (first !== -1) limit = first;
	}

	// From there, move left past taps of a higher stage.
	while (i > 0 && (taps[i - 1].stage || 0) > stage) i--;

	// Taps registered earlier with this tap in their `before` stay in front
	// of it. Its own `before`, when it names a tap, still wins: then both
	// can't hold.
	for (let j = n - 1; j >= i; j--) {
		if (namesInBefore(taps[j], item.name)) {
			i = Math.min(j + 1, limit);
			break;
		}
	}

	if (i === n) {
		taps[n] = item;
	} else {
		taps.splice(i, 0, item);
	}
};

/**
 * Descriptors replaced by `Hook#intercept` calls that are still running, so
 * that a nested call on the same hook can't lose the result of an outer one:
 * pairs of a hook and its replaced descriptor -> replacement map, innermost
 * last. It is only as long as `intercept` calls are nested, and a plain array
 * is cheaper to update than a `WeakMap`.
 * @type {unknown[]}
 */
const TAP_REPLACEMENTS = [];

/**
 * @param {Map<FullTap, FullTap>} replacements replaced descriptor -> its replacement
 * @param {FullTap} tap a tap descriptor
 * @returns {FullTap} the descriptor that currently stands for `tap`
 */
const currentTap = (replacements, tap) => {
	if (replacements.size === 0) return tap;
	let next = replacements.get(tap);
	while (next !== undefined) {
		tap = next;
		next = replacements.get(tap);
	}
	return tap;
};

/**
 * @template T
 * @template R
 * @template [AdditionalOptions=UnsetAdditionalOptions]
 */
class Hook {
	/**
	 * @param {ArgumentNames<AsArray<T>>=} args argument names of the hook (used for code generation)
	 * @param {string=} name name of the hook
	 */
	constructor(
		args = /** @type {ArgumentNames<AsArray<T>>} */ (
			/** @type {unknown} */ ([])
		),
		name = undefined
	) {
		/**
		 * @private
		 * @type {ArgumentNames<AsArray<T>>}
		 */
		this._args = args;
		/** @type {string | undefined} */
		this.name = name;
		/** @type {FullTap[]} */
		this.taps = [];
		/** @type {HookInterceptor<T, R, AdditionalOptions>[]} */
		this.interceptors = [];
		/**
		 * @private
		 * @type {CallDelegate<T, R> | undefined}
		 */
		this._call = /** @type {CallDelegate<T, R>} */ (CALL_DELEGATE);
		/** @type {CallDelegate<T, R> | undefined} */
		this.call = /** @type {CallDelegate<T, R>} */ (CALL_DELEGATE);
		/**
		 * @private
		 * @type {CallAsyncDelegate<T, R>}
		 */
		this._callAsync = /** @type {CallAsyncDelegate<T, R>} */ (
			CALL_ASYNC_DELEGATE
		);
		/** @type {CallAsyncDelegate<T, R>} */
		this.callAsync = /** @type {CallAsyncDelegate<T, R>} */ (
			CALL_ASYNC_DELEGATE
		);
		/**
		 * @private
		 * @type {PromiseDeledate<T, R>}
		 */
		this._promise = /** @type {PromiseDeledate<T, R>} */ (PROMISE_DELEGATE);
		/** @type {PromiseDeledate<T, R>} */
		this.promise = /** @type {PromiseDeledate<T, R>} */ (PROMISE_DELEGATE);
		/** @type {EXPECTED_FUNCTION[] | undefined} */
		this._x = undefined;
		/** @type {FullTap[] | undefined} */
		this._taps = undefined;
		/**
		 * Counts the changes to the taps and interceptors that a compiled
		 * function may have seen. Odd once a function is compiled, so that a
		 * change before that doesn't have to count.
		 * @private
		 * @type {number}
		 */
		this._version = 0;

		// eslint-disable-next-line no-self-assign
		this.compile = this.compile;
		// eslint-disable-next-line no-self-assign
		this.tap = this.tap;
		// eslint-disable-next-line no-self-assign
		this.tapAsync = this.tapAsync;
		// eslint-disable-next-line no-self-assign
		this.tapPromise = this.tapPromise;
	}

	/**
	 * @abstract
	 * @param {CompileOptions<T, R, AdditionalOptions>} _options compile options
	 * @returns {EXPECTED_FUNCTION} the compiled call function
	 */
	compile(_options) {
		throw new Error("Abstract: should be overridden");
	}

	/**
	 * Not private to TypeScript, as the delegates call it.
	 * @param {"sync" | "async" | "promise"} type the call type
	 * @returns {EXPECTED_FUNCTION} the compiled call function
	 */
	_createCall(type) {
		this._version |= 1;
		return this.compile({
			taps: this.taps,
			interceptors: this.interceptors,
			args: this._args,
			type,
			version: this._version
		});
	}

	/**
	 * @private
	 * @param {"sync" | "async" | "promise"} type the tap type
	 * @param {string | (Tap & IfSet<AdditionalOptions>)} options name or full tap options
	 * @param {EXPECTED_FUNCTION} fn callback registered with the tap
	 * @returns {void}
	 */
	_tap(type, options, fn) {
		if (typeof options === "string") {
			// Fast path: a string options ("name") is by far the most common
			// case. Build the final descriptor in a single allocation instead
			// of creating `{ name }` and then `Object.assign`ing it.
			const name = options.trim();
			if (name === "") {
				throw new Error("Missing name for tap");
			}
			options =
				/** @type {FullTap & IfSet<AdditionalOptions>} */
				({ type, fn, name });
		} else {
			if (typeof options !== "object" || options === null) {
				throw new Error("Invalid tap options");
			}
			let { name } = options;
			if (typeof name === "string") {
				name = name.trim();
			}
			if (typeof name !== "string" || name === "") {
				throw new Error("Missing name for tap");
			}
			if (
				typeof (/** @type {{ context?: unknown }} */ (options).context) !==
				"undefined"
			) {
				deprecateContext();
			}
			// Fast path: only `name` is set. Build the descriptor as a literal
			// so `_insert` and downstream consumers see the same hidden class
			// as the string-options path, avoiding a polymorphic call site.
			// Scan with `for...in` (cheaper than allocating `Object.keys`)
			// to verify no other user-provided properties exist - e.g.
			// webpack's `additionalAssets` - otherwise they'd be dropped.
			// `for...in` doesn't visit symbol keys, but `Object.assign` below
			// copies them, so they have to be checked for separately.
			let onlyName = true;
			for (const key in options) {
				if (key !== "name") {
					onlyName = false;
					break;
				}
			}
			if (onlyName && Object.getOwnPropertySymbols(options).length === 0) {
				options =
					/** @type {FullTap & IfSet<AdditionalOptions>} */
					({ type, fn, name });
			} else {
				// Preserve previous precedence: user-provided keys win over the internal `type`/`fn`.
				options = Object.assign({ type, fn }, options);
				// Set the trimmed name on the copy, never on the caller's object
				// (it may be frozen, and it is not ours to modify).
				options.name = name;
			}
		}
		options = this._runRegisterInterceptors(
			/** @type {FullTap & IfSet<AdditionalOptions>} */
			(options)
		);
		this._insert(
			/** @type {FullTap & IfSet<AdditionalOptions>} */
			(options)
		);
	}

	/**
	 * @param {string | (Tap & IfSet<AdditionalOptions>)} options tap name or full tap options
	 * @param {(...args: AsArray<T>) => R} fn the function to register
	 * @returns {void}
	 */
	tap(options, fn) {
		this._tap("sync", options, fn);
	}

	/**
	 * @param {string | (Tap & IfSet<AdditionalOptions>)} options tap name or full tap options
	 * @param {(...args: Append<AsArray<T>, InnerCallback<Error, R>>) => void} fn the function to register
	 * @returns {void}
	 */
	tapAsync(options, fn) {
		this._tap("async", options, fn);
	}

	/**
	 * @param {string | (Tap & IfSet<AdditionalOptions>)} options tap name or full tap options
	 * @param {(...args: AsArray<T>) => Promise<R>} fn the function to register
	 * @returns {void}
	 */
	tapPromise(options, fn) {
		this._tap("promise", options, fn);
	}

	/**
	 * @private
	 * @param {FullTap & IfSet<AdditionalOptions>} options the tap descriptor
	 * @returns {FullTap & IfSet<AdditionalOptions>} possibly transformed options
	 */
	_runRegisterInterceptors(options) {
		const { interceptors } = this;
		// Common case: no interceptors.
		if (interceptors.length === 0) return options;
		// Don't cache `length`: a `register` may call `intercept` on this hook,
		// and the new interceptor has to see the tap being registered too.
		for (let i = 0; i < interceptors.length; i++) {
			const interceptor = interceptors[i];
			if (interceptor.register) {
				const newOptions = interceptor.register(options);
				if (newOptions !== undefined) {
					options = newOptions;
				}
			}
		}
		return options;
	}

	/**
	 * @param {TapOptions & IfSet<AdditionalOptions>} options the options to merge into each tap
	 * @returns {Omit<this, "call" | "callAsync" | "promise" | "taps" | "interceptors">} a wrapper that pre-applies the options
	 */
	withOptions(options) {
		/**
		 * @param {string | (TapOptions & IfSet<AdditionalOptions>)} opt options
		 * @returns {Tap & IfSet<AdditionalOptions>} merged options
		 */
		const mergeOptions = (opt) =>
			/** @type {Tap & IfSet<AdditionalOptions>} */ (
				Object.assign(
					{},
					options,
					typeof opt === "string" ? { name: opt } : opt
				)
			);

		return /** @type {Omit<this, "call" | "callAsync" | "promise" | "taps" | "interceptors">} */ ({
			name: this.name,
			tap: (opt, fn) => this.tap(mergeOptions(opt), fn),
			// A method that cannot take a tap is handed on as it is, so a
			// `MultiHook` over views still sees it before registering anything.
			tapAsync:
				getUnsupportedReason(this.tapAsync, "tapAsync") === undefined
					? (opt, fn) => this.tapAsync(mergeOptions(opt), fn)
					: this.tapAsync,
			tapPromise:
				getUnsupportedReason(this.tapPromise, "tapPromise") === undefined
					? (opt, fn) => this.tapPromise(mergeOptions(opt), fn)
					: this.tapPromise,
			intercept: (interceptor) => this.intercept(interceptor),
			isUsed: () => this.isUsed(),
			withOptions: (opt) => this.withOptions(mergeOptions(opt))
		});
	}

	/**
	 * @returns {boolean} true if the hook has any taps or interceptors registered
	 */
	isUsed() {
		return this.taps.length > 0 || this.interceptors.length > 0;
	}

	/**
	 * @param {HookInterceptor<T, R, AdditionalOptions>} interceptor the interceptor to register
	 * @returns {void}
	 */
	intercept(interceptor) {
		this._resetCompilation();
		// Use the stored copy, as later taps and the compiled code do.
		interceptor = Object.assign({}, interceptor);
		this.interceptors.push(interceptor);
		if (interceptor.register && this.taps.length > 0) {
			// `register` may tap this hook, which inserts into `this.taps`,
			// or call `intercept` again, which replaces descriptors in it.
			// Walk a snapshot and follow each tap to its current descriptor
			// and position. Taps added meanwhile are not visited again: `_tap`
			// has already passed them to this interceptor.
			/** @type {Map<FullTap, FullTap> | undefined} */
			let replaced;
			for (let i = TAP_REPLACEMENTS.length - 2; i >= 0; i -= 2) {
				if (TAP_REPLACEMENTS[i] === this) {
					replaced = /** @type {Map<FullTap, FullTap>} */ (
						TAP_REPLACEMENTS[i + 1]
					);
					break;
				}
			}
			const outermost = replaced === undefined;
			if (outermost) {
				replaced = new Map();
				TAP_REPLACEMENTS.push(this, replaced);
			}
			const replacements = /** @type {Map<FullTap, FullTap>} */ (replaced);
			const taps = [...this.taps];
			try {
				for (let i = 0; i < taps.length; i++) {
					const tap = currentTap(replacements, taps[i]);
					/** @type {FullTap | void} */
					const newTap = interceptor.register(
						/** @type {FullTap & IfSet<AdditionalOptions>} */ (tap)
					);
					// Same rule as in `_runRegisterInterceptors`: `undefined`
					// keeps the tap.
					if (newTap === undefined) continue;
					// `register` itself may have replaced the tap.
					const current = currentTap(replacements, tap);
					if (newTap === current) continue;
					const index =
						this.taps[i] === current ? i : this.taps.indexOf(current);
					if (index === -1) continue;
					this.taps[index] = newTap;
					// `newTap` has no entry of its own afterwards, so the
					// replacement chains can't form a cycle.
					replacements.delete(newTap);
					replacements.set(current, newTap);
				}
			} finally {
				if (outermost) TAP_REPLACEMENTS.length -= 2;
			}
		}
	}

	/**
	 * @private
	 * @returns {void}
	 */
	_resetCompilation() {
		// A function compiled earlier can still be referenced from outside
		// (`hook.call.bind(hook)`). It checks this version before it runs.
		if ((this._version & 1) !== 0) this._version++;
		this.call = this._call;
		this.callAsync = this._callAsync;
		this.promise = this._promise;
	}

	/**
	 * @private
	 * @param {FullTap & IfSet<AdditionalOptions>} item the tap to insert into the ordered taps list
	 * @returns {void}
	 */
	_insert(item) {
		this._resetCompilation();
		const { taps } = this;
		// `|| 0` turns a NaN stage into the default stage 0, the same way
		// the stages of the already inserted taps are read below.
		const stage = (typeof item.stage === "number" && item.stage) || 0;

		// Fast path: the overwhelmingly common `hook.tap("name", fn)` case
		// has no `before` and default stage 0. If the list is empty or the
		// last tap's stage is <= the new item's stage the item belongs at
		// the end - append in O(1). Everything else is in `insertSlow`, so
		// this stays small.
		if (!(typeof item.before === "string" || Array.isArray(item.before))) {
			const n = taps.length;
			if (n === 0 || (taps[n - 1].stage || 0) <= stage) {
				taps[n] = item;
				return;
			}
		}

		insertSlow(taps, item, stage, item.before);
	}
}

Object.setPrototypeOf(Hook.prototype, null);

module.exports = Hook;


/***/ }),

/***/ 81690:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/


/** @import Hook, { EXPECTED_FUNCTION, FullTap } from "./Hook.js" */
/** @typedef {import("./Hook").CompileOptions<unknown[], unknown>} CompileOptions */

/**
 * @typedef {(error: string) => string} OnErrorCallback
 */

/**
 * @typedef {(result: string) => string} OnResultCallback
 */

/**
 * @typedef {() => string} OnDoneCallback
 */

/**
 * @typedef {object} ContentOptions
 * @property {OnErrorCallback} onError generates code for handling an error
 * @property {OnResultCallback} onResult generates code for handling a result
 * @property {OnDoneCallback} onDone generates code for completion
 * @property {boolean=} resultReturns true if the generated function returns a result
 * @property {boolean=} doneReturns true if the generated function returns when done
 * @property {boolean=} rethrowIfPossible true to rethrow errors when safe
 */

/**
 * @typedef {object} CallTapOptions
 * @property {OnErrorCallback} onError generates code for handling an error
 * @property {OnResultCallback=} onResult generates code for handling a result
 * @property {OnDoneCallback=} onDone generates code for completion
 * @property {boolean=} rethrowIfPossible true to rethrow errors when safe
 */

/**
 * @typedef {object} CallInterceptorsOptions
 * @property {OnErrorCallback} onError generates code for handling an error
 * @property {OnDoneCallback} onDone generates code for completion
 * @property {boolean=} rethrowIfPossible true to rethrow errors when safe
 */

/**
 * @typedef {object} CallTapsOptions
 * @property {((tapIndex: number, error: string, next: () => string, doneBreak: (skipDone: boolean) => string) => string)} onError generates code for handling an error
 * @property {((tapIndex: number, result: string, next: () => string, doneBreak: (skipDone: boolean) => string) => string)=} onResult generates code for handling a result
 * @property {OnDoneCallback} onDone generates code for completion
 * @property {boolean=} rethrowIfPossible true to rethrow errors when safe
 * @property {boolean=} doneReturns true if the generated function returns when done
 * @property {boolean=} resultReturns true if the generated function returns a result
 */

/**
 * How deep `tapAsync` taps that call back synchronously may nest in a series
 * before the next tap is deferred to a loop further up the stack.
 */
const MAX_SYNC_DEPTH = 100;

/*
 * State of the generated trampoline of a series:
 * - `_budget` is how many more `tapAsync` taps may still call the next one
 *   directly. Counting it down keeps the check in each callback to a single
 *   decrement.
 * - `_deferred` is `undefined` while a loop further up the stack runs the
 *   steps (the series block itself, or `_resume`), the step left to that loop
 *   if there is one, and `null` when no such loop runs, i.e. once the series
 *   block has returned. `_budget` is 1 then, so the next callback calls
 *   `_resume`.
 */

/** Generated code that runs the steps deferred while the current one ran. */
const DRAIN_DEFERRED =
	"while(_deferred !== undefined) {\n" +
	"var _step = _deferred;\n" +
	"_deferred = undefined;\n" +
	`_budget = ${MAX_SYNC_DEPTH};\n` +
	"_step();\n" +
	"}\n";

/** Generated code that marks the series block or `_resume` as returned. */
const STOP_TRAMPOLINE = "_deferred = null;\n_budget = 1;\n";

/**
 * Generated function that takes over a step the callback of a `tapAsync`
 * tap can't call directly: when the stack is too deep the step is left to
 * the loop that runs, otherwise it starts such a loop itself.
 */
const RESUME_FUNCTION =
	"function _resume(_next) {\n" +
	"if(_deferred !== null) {\n" +
	"_deferred = _next;\n" +
	"_budget = 1;\n" +
	"return;\n" +
	"}\n" +
	"_deferred = undefined;\n" +
	`_budget = ${MAX_SYNC_DEPTH};\n` +
	"try {\n" +
	`_next();\n${DRAIN_DEFERRED}` +
	`} finally {\n${STOP_TRAMPOLINE}}\n` +
	"}\n";

/**
 * @param {string} next name of the generated function of the next step
 * @returns {string} generated code that calls the next step from the callback of a `tapAsync` tap
 */
const continueDeferrable = (next) =>
	`if(--_budget !== 0) ${next}();\nelse _resume(${next});\n`;

/**
 * @typedef {object} CallTapsParallelOptions
 * @property {((tapIndex: number, error: string, next: () => string, doneBreak: (skipDone: boolean) => string) => string)} onError generates code for handling an error
 * @property {((tapIndex: number, result: string, next: () => string, doneBreak: (skipDone: boolean) => string) => string)=} onResult generates code for handling a result
 * @property {(tapIndex: number, run: () => string, done: () => string, doneBreak: (skipDone: boolean) => string) => string=} onTap options
 * @property {OnDoneCallback=} onDone generates code for completion
 * @property {boolean=} rethrowIfPossible true to rethrow errors when safe
 */

class HookCodeFactory {
	constructor() {
		/** @type {CompileOptions | undefined} */
		this.options = undefined;
		/** @type {string[] | undefined} */
		this._args = undefined;
		/** @type {number} */
		this._interceptorGuards = 0;
		/**
		 * Names of variables the series being generated declares.
		 * @type {string[] | undefined}
		 */
		this._declarations = undefined;
	}

	/**
	 * @param {CompileOptions} options compile options
	 * @returns {EXPECTED_FUNCTION} the compiled hook function
	 */
	create(options) {
		this.init(options);
		/** @type {EXPECTED_FUNCTION} */
		let fn;
		switch (options.type) {
			case "sync":
				fn = new Function(
					this.args(),
					`"use strict";\n${this.header()}${this.contentWithInterceptors({
						onError: (err) => `throw ${err};\n`,
						onResult: (result) => `return ${result};\n`,
						onDone: () => "",
						resultReturns: true,
						rethrowIfPossible: true
					})}`
				);
				break;
			case "async":
				fn = new Function(
					this.args({
						after: "_callback"
					}),
					`"use strict";\n${this.header()}${this.contentWithInterceptors({
						onError: (err) => `_callback(${err});\n`,
						onResult: (result) => `_callback(null, ${result});\n`,
						onDone: () => "_callback(null);\n"
					})}`
				);
				break;
			case "promise": {
				let errorHelperUsed = false;
				const content = this.contentWithInterceptors({
					onError: (err) => {
						errorHelperUsed = true;
						return `_error(${err});\n`;
					},
					onResult: (result) => `_resolve(${result});\n`,
					onDone: () => "_resolve();\n"
				});
				let code = "";
				code += '"use strict";\n';
				code += this.header();
				code += "return new Promise((function(_resolve, _reject) {\n";
				if (errorHelperUsed) {
					code += "var _sync = true;\n";
					code += "function _error(_err) {\n";
					code += "if(_sync)\n";
					code +=
						"_resolve(Promise.resolve().then((function() { throw _err; })));\n";
					code += "else\n";
					code += "_reject(_err);\n";
					code += "};\n";
				}
				code += content;
				if (errorHelperUsed) {
					code += "_sync = false;\n";
				}
				code += "}));\n";
				fn = new Function(this.args(), code);
				break;
			}
		}
		this.deinit();
		return fn;
	}

	/**
	 * @param {Hook<unknown[], unknown>} instance the hook instance to attach the resolved tap function array to
	 * @param {CompileOptions} options compile options containing the taps
	 * @returns {void}
	 */
	setup(instance, options) {
		const { taps } = options;
		const { length } = taps;
		/** @type {EXPECTED_FUNCTION[]}} */
		const fns = Array.from({ length });
		for (let i = 0; i < length; i++) {
			fns[i] = taps[i].fn;
		}
		instance._x = fns;
		// `tap` interceptors receive `_taps[i]` right before `_x[i]` runs, so
		// both must describe the same compilation. `hook.taps` is shifted in
		// place when a tap is registered with `stage` / `before` while a call
		// is still running - snapshot it here, only when it will be read.
		instance._taps = options.interceptors.length > 0 ? [...taps] : undefined;
	}

	/**
	 * @param {CompileOptions} options compile options
	 * @returns {void}
	 */
	init(options) {
		this.options = options;
		// `_args` is only read (length / join / [0]) - never mutated - so we
		// can share the caller's array directly instead of paying for a copy
		// on every compile.
		this._args = /** @type {string[]} */ (
			/** @type {unknown} */ (options.args)
		);
		/** @type {string | undefined} */
		this._joinedArgs = undefined;
		this._interceptorGuards = 0;
	}

	/**
	 * @returns {void}
	 */
	deinit() {
		this.options = undefined;
		this._args = undefined;
		this._joinedArgs = undefined;
	}

	/**
	 * @param {ContentOptions} options content generation options
	 * @returns {string} generated code with interceptor calls wrapped around content
	 */
	contentWithInterceptors(options) {
		if (/** @type {CompileOptions} */ (this.options).interceptors.length > 0) {
			const { onError, onResult, onDone } = options;
			let { rethrowIfPossible } = options;
			let code = "";
			const opts = /** @type {CompileOptions} */ (this.options);
			for (let i = 0; i < opts.interceptors.length; i++) {
				const interceptor = opts.interceptors[i];
				if (interceptor.call) {
					code += `${this.getInterceptor(i)}.call(${this.args({
						before: interceptor.context ? "_context" : undefined
					})});\n`;
				}
				// With an `error` interceptor `onError` is no longer a plain
				// rethrow, so a sync tap needs its try/catch to reach it.
				if (interceptor.error) rethrowIfPossible = false;
			}
			// `content` is intentionally not declared on the base class - it's
			// abstract and provided by every subclass. Skipping the runtime
			// stub keeps the prototype chain mononomorphic on the hot compile
			// path: subclass `content` is the only one V8 sees, no shadowing.
			// @ts-expect-error abstract method, provided by subclasses for performance reasons
			const content = this.content(
				Object.assign(options, {
					rethrowIfPossible,
					onError:
						onError &&
						/** @type {OnErrorCallback} */
						(
							(err) => {
								let code = "";
								for (let i = 0; i < opts.interceptors.length; i++) {
									const interceptor = opts.interceptors[i];
									if (interceptor.error) {
										code += `${this.getInterceptor(i)}.error(${err});\n`;
									}
								}
								return this.callInterceptors(code, {
									onError,
									onDone: () => onError(err),
									rethrowIfPossible
								});
							}
						),
					onResult:
						onResult &&
						/** @type {OnResultCallback} */
						(
							(result) => {
								let code = "";
								for (let i = 0; i < opts.interceptors.length; i++) {
									const interceptor = opts.interceptors[i];
									if (interceptor.result) {
										code += `${this.getInterceptor(i)}.result(${result});\n`;
									}
								}
								return this.callInterceptors(code, {
									onError,
									onDone: () => onResult(result),
									rethrowIfPossible
								});
							}
						),
					onDone:
						onDone &&
						/** @type {OnDoneCallback} */
						(
							() => {
								let code = "";
								for (let i = 0; i < opts.interceptors.length; i++) {
									const interceptor = opts.interceptors[i];
									if (interceptor.done) {
										code += `${this.getInterceptor(i)}.done();\n`;
									}
								}
								return this.callInterceptors(code, {
									onError,
									onDone: () => onDone(),
									rethrowIfPossible
								});
							}
						)
				})
			);
			return this.callInterceptors(code, {
				onError,
				onDone: () => content,
				rethrowIfPossible
			});
		}
		// @ts-expect-error abstract method, provided by subclasses for performance reasons
		return this.content(options);
	}

	/**
	 * @param {string} calls generated code that calls interceptor handlers
	 * @param {CallInterceptorsOptions} options content generation options
	 * @returns {string} generated code that runs the handlers and continues, or reports the error one of them has thrown
	 */
	callInterceptors(calls, { onError, onDone, rethrowIfPossible }) {
		if (calls === "" || rethrowIfPossible) return calls + onDone();
		// Guards can be nested (e.g. `tap` -> `error`), so every one of them
		// gets its own variables.
		const id = this._interceptorGuards++;
		let code = "";
		code += `var _hasInterceptorError${id} = false;\n`;
		code += "try {\n";
		code += calls;
		code += `} catch(_interceptorError${id}) {\n`;
		code += `_hasInterceptorError${id} = true;\n`;
		// Like a falsy tap error, a falsy value thrown by an interceptor
		// would read as success to the error consumers.
		code += `if(!_interceptorError${id}) _interceptorError${id} = new Error('Interceptor throws "' + _interceptorError${id} + '" value');\n`;
		code += onError(`_interceptorError${id}`);
		code += "}\n";
		code += `if(!_hasInterceptorError${id}) {\n`;
		code += onDone();
		code += "}\n";
		return code;
	}

	/**
	 * @returns {string} generated header preamble shared across all call types
	 */
	header() {
		const { type, version, interceptors } =
			/** @type {CompileOptions} */
			(this.options);
		let code = "";
		if (typeof version === "number") {
			// This function is specialised for the taps it was compiled for,
			// but a reference to it can outlive them (`hook.call.bind(hook)`).
			// Once the hook has changed, defer to the hook's public method: it
			// is the trampoline, which compiles for the current taps once and
			// replaces itself, so later stale calls reach the compiled code.
			const delegate =
				type === "sync"
					? `call(${this.args()})`
					: type === "async"
						? `callAsync(${this.args({ after: "_callback" })})`
						: `promise(${this.args()})`;
			code += `if(this._version !== ${version}) return this.${delegate};\n`;
		}
		code += this.needContext() ? "var _context = {};\n" : "var _context;\n";
		code += "var _x = this._x;\n";
		if (interceptors.length > 0) {
			code += "var _taps = this._taps;\n";
			code += "var _interceptors = this.interceptors;\n";
		}
		return code;
	}

	/**
	 * @returns {boolean} true if any tap requested a `_context`
	 */
	needContext() {
		const { taps } = /** @type {CompileOptions} */ (this.options);
		for (let i = 0; i < taps.length; i++) {
			if (/** @type {{ context?: boolean }} */ (taps[i]).context) return true;
		}
		return false;
	}

	/**
	 * @param {string} name name of a variable of the generated code
	 * @returns {string} generated code that starts an assignment to a new variable, declared further up when a series collects declarations
	 */
	declare(name) {
		if (this._declarations === undefined) return `var ${name}`;
		this._declarations.push(name);
		return name;
	}

	/**
	 * @param {number} tapIndex index of the tap to call
	 * @param {CallTapOptions} options content generation options
	 * @returns {string} generated code that invokes the tap
	 */
	callTap(tapIndex, { onError, onResult, onDone, rethrowIfPossible }) {
		let tapCalls = "";
		let hasTapCached = false;
		const opts = /** @type {CompileOptions} */ (this.options);
		for (let i = 0; i < opts.interceptors.length; i++) {
			const interceptor = opts.interceptors[i];
			if (interceptor.tap) {
				if (!hasTapCached) {
					tapCalls += `var _tap${tapIndex} = ${this.getTap(tapIndex)};\n`;
					hasTapCached = true;
				}
				tapCalls += `${this.getInterceptor(i)}.tap(${
					interceptor.context ? "_context, " : ""
				}_tap${tapIndex});\n`;
			}
		}
		let code = "";
		code += `var _fn${tapIndex} = ${this.getTapFn(tapIndex)};\n`;
		const tap =
			/** @type {FullTap & { context?: boolean }} */
			(opts.taps[tapIndex]);
		switch (tap.type) {
			case "sync":
				if (!rethrowIfPossible) {
					code += `var _hasError${tapIndex} = false;\n`;
					code += "try {\n";
				}
				if (onResult) {
					code += `var _result${tapIndex} = _fn${tapIndex}(${this.args({
						before: tap.context ? "_context" : undefined
					})});\n`;
				} else {
					code += `_fn${tapIndex}(${this.args({
						before: tap.context ? "_context" : undefined
					})});\n`;
				}
				if (!rethrowIfPossible) {
					code += "} catch(_err) {\n";
					code += `_hasError${tapIndex} = true;\n`;
					code +=
						"if(!_err) _err = new Error('Tap function (tap) throws \"' + _err + '\" value');\n";
					code += onError("_err");
					code += "}\n";
					code += `if(!_hasError${tapIndex}) {\n`;
				}
				if (onResult) {
					code += onResult(`_result${tapIndex}`);
				}
				if (onDone) {
					code += onDone();
				}
				if (!rethrowIfPossible) {
					code += "}\n";
				}
				break;
			case "async": {
				let cbCode = "";
				cbCode += onResult
					? `(function(_err${tapIndex}, _result${tapIndex}) {\n`
					: `(function(_err${tapIndex}) {\n`;
				if (!rethrowIfPossible) {
					// The tap threw after it scheduled this callback. That error
					// has been reported already, so the late call is ignored.
					// `_state` is 1 once the callback is called, 2 once the tap threw.
					cbCode += `if(_state${tapIndex} === 2) return;\n`;
					cbCode += `_state${tapIndex} = 1;\n`;
				}
				cbCode += `if(_err${tapIndex}) {\n`;
				cbCode += onError(`_err${tapIndex}`);
				cbCode += "} else {\n";
				if (onResult) {
					cbCode += onResult(`_result${tapIndex}`);
				}
				if (onDone) {
					cbCode += onDone();
				}
				cbCode += "}\n";
				cbCode += "})";
				if (!rethrowIfPossible) {
					code += `${this.declare(`_state${tapIndex}`)} = 0;\n`;
					code += "try {\n";
				}
				code += `_fn${tapIndex}(${this.args({
					before: tap.context ? "_context" : undefined,
					after: cbCode
				})});\n`;
				if (!rethrowIfPossible) {
					code += "} catch(_err) {\n";
					// A tap that calls back synchronously runs the rest of the hook
					// inside this try block. An error thrown from there (e.g. by
					// the final callback) is not an error of this tap, so it is
					// rethrown instead of being reported a second time.
					code += `if(_state${tapIndex} === 1) throw _err;\n`;
					code += `_state${tapIndex} = 2;\n`;
					code +=
						"if(!_err) _err = new Error('Tap function (tapAsync) throws \"' + _err + '\" value');\n";
					code += onError("_err");
					code += "}\n";
				}
				break;
			}
			case "promise":
				code += `${this.declare(`_hasResult${tapIndex}`)} = false;\n`;
				if (!rethrowIfPossible) {
					code += `var _hasError${tapIndex} = false;\n`;
					code += "try {\n";
				}
				code += `var _promise${tapIndex} = _fn${tapIndex}(${this.args({
					before: tap.context ? "_context" : undefined
				})});\n`;
				code += `if (!_promise${tapIndex} || typeof _promise${tapIndex}.then !== "function")\n`;
				code += `  throw new Error('Tap function (tapPromise) did not return promise (returned ' + _promise${tapIndex} + ')');\n`;
				if (!rethrowIfPossible) {
					code += "} catch(_err) {\n";
					code += `_hasError${tapIndex} = true;\n`;
					code +=
						"if(!_err) _err = new Error('Tap function (tapPromise) throws \"' + _err + '\" value');\n";
					code += onError("_err");
					code += "}\n";
					code += `if(!_hasError${tapIndex}) {\n`;
				}
				code += `_promise${tapIndex}.then((function(_result${tapIndex}) {\n`;
				code += `_hasResult${tapIndex} = true;\n`;
				if (onResult) {
					code += onResult(`_result${tapIndex}`);
				}
				if (onDone) {
					code += onDone();
				}
				code += `}), function(_err${tapIndex}) {\n`;
				code += `if(_hasResult${tapIndex}) throw _err${tapIndex};\n`;
				code += `if(!_err${tapIndex}) _err${tapIndex} = new Error('Tap function (tapPromise) rejects "' + _err${tapIndex} + '" value');\n`;
				code += onError(`_err${tapIndex}`);
				code += "});\n";
				if (!rethrowIfPossible) {
					code += "}\n";
				}
				break;
		}
		// A throwing `tap` interceptor is handled like an error of the tap.
		return this.callInterceptors(tapCalls, {
			onError,
			onDone: () => code,
			rethrowIfPossible
		});
	}

	/**
	 * @param {CallTapsOptions} options series-call options
	 * @returns {string} generated code calling all taps in series
	 */
	callTapsSeries({
		onError,
		onResult,
		resultReturns,
		onDone,
		doneReturns,
		rethrowIfPossible
	}) {
		const { taps } = /** @type {CompileOptions} */ (this.options);
		const tapsLength = taps.length;
		if (tapsLength === 0) return onDone();
		// Inlined findIndex to avoid the callback allocation.
		let firstAsync = -1;
		for (let i = 0; i < tapsLength; i++) {
			if (taps[i].type !== "sync") {
				firstAsync = i;
				break;
			}
		}
		const somethingReturns = resultReturns || doneReturns;
		// doneBreak doesn't depend on the loop variable - hoist to allocate once.
		/**
		 * @param {boolean} skipDone true when need to skip done, otherwise false
		 * @returns {string} code
		 */
		const doneBreak = (skipDone) => {
			if (skipDone) return "";
			return onDone();
		};
		let code = "";
		// A `tapAsync` tap that calls back synchronously calls the next tap
		// from inside its own callback, so every such tap deepens the stack.
		// The next step is called directly up to a fixed depth, which keeps
		// the order of calls as it is. Deeper than that, it is left to a loop
		// further up the stack, so the stack stops growing. Only steps that
		// nothing returns from can be deferred, so not for hooks that return a
		// result.
		let trampoline = false;
		if (!somethingReturns) {
			for (let i = 0; i < tapsLength; i++) {
				if (taps[i].type === "async") {
					trampoline = true;
					break;
				}
			}
		}
		// The callbacks of the taps capture their state variables. Declared
		// here instead of in the `_next` functions, they live in the context
		// the series already has, and the `_next` functions need none.
		const outerDeclarations = this._declarations;
		/** @type {string[]} */
		const declarations = [];
		this._declarations = declarations;
		let usesRun = false;
		let current = onDone;
		let unrollCounter = 0;
		for (let j = tapsLength - 1; j >= 0; j--) {
			const i = j;
			const unroll =
				current !== onDone && (taps[i].type !== "sync" || unrollCounter++ > 20);
			if (unroll) {
				unrollCounter = 0;
				code += `function _next${i}() {\n`;
				code += current();
				code += "}\n";
				if (trampoline && taps[i].type === "async") {
					usesRun = true;
					current = () => continueDeferrable(`_next${i}`);
				} else {
					current = () => `${somethingReturns ? "return " : ""}_next${i}();\n`;
				}
			}
			const done = current;
			const content = this.callTap(i, {
				onError: (error) => onError(i, error, done, doneBreak),
				onResult:
					onResult && ((result) => onResult(i, result, done, doneBreak)),
				onDone: !onResult ? done : undefined,
				rethrowIfPossible:
					rethrowIfPossible && (firstAsync < 0 || i < firstAsync)
			});
			current = () => content;
		}
		code += current();
		this._declarations = outerDeclarations;
		if (declarations.length > 0) {
			code = `var ${declarations.join(", ")};\n${code}`;
		}
		if (!usesRun) return code;
		// The series block itself drains the steps deferred while it runs. A
		// callback called after it has returned drains its own steps.
		let wrapped = "";
		wrapped += `var _budget = ${MAX_SYNC_DEPTH};\n`;
		// Initialized explicitly, a loop hook runs this block more than once.
		wrapped += "var _deferred = undefined;\n";
		wrapped += RESUME_FUNCTION;
		wrapped += "try {\n";
		wrapped += code;
		wrapped += DRAIN_DEFERRED;
		wrapped += "} finally {\n";
		wrapped += STOP_TRAMPOLINE;
		wrapped += "}\n";
		return wrapped;
	}

	/**
	 * @param {CallTapsOptions} options looping-call options
	 * @returns {string} generated code that calls taps in a loop
	 */
	callTapsLooping({ onError, onDone, rethrowIfPossible }) {
		const opts = /** @type {CompileOptions} */ (this.options);
		if (opts.taps.length === 0) return onDone();
		const syncOnly = opts.taps.every((t) => t.type === "sync");
		let code = "";
		if (!syncOnly) {
			code += "var _looper = (function() {\n";
			code += "var _loopAsync = false;\n";
		}
		code += "var _loop;\n";
		code += "do {\n";
		code += "_loop = false;\n";
		let loopCalls = "";
		for (let i = 0; i < opts.interceptors.length; i++) {
			const interceptor = opts.interceptors[i];
			if (interceptor.loop) {
				loopCalls += `${this.getInterceptor(i)}.loop(${this.args({
					before: interceptor.context ? "_context" : undefined
				})});\n`;
			}
		}
		const content = this.callTapsSeries({
			onError,
			onResult: (i, result, next, doneBreak) => {
				let resultCalls = "";
				for (let j = 0; j < opts.interceptors.length; j++) {
					const interceptor = opts.interceptors[j];
					if (interceptor.result) {
						resultCalls += `${this.getInterceptor(j)}.result(${result});\n`;
					}
				}
				let code = "";
				code += `if(${result} !== undefined) {\n`;
				// A throwing `result` interceptor is handled like an error of
				// the tap, `_loop` is not set and so the loop ends.
				code += this.callInterceptors(resultCalls, {
					onError: (err) => onError(i, err, next, doneBreak),
					onDone: () => {
						let code = "";
						code += "_loop = true;\n";
						if (!syncOnly) code += "if(_loopAsync) _looper();\n";
						code += doneBreak(true);
						return code;
					},
					rethrowIfPossible: rethrowIfPossible && syncOnly
				});
				code += "} else {\n";
				code += next();
				code += "}\n";
				return code;
			},
			onDone:
				onDone &&
				(() => {
					let code = "";
					code += "if(!_loop) {\n";
					code += onDone();
					code += "}\n";
					return code;
				}),
			rethrowIfPossible: rethrowIfPossible && syncOnly
		});
		// A throwing `loop` interceptor is handled like an error of the first
		// tap, `_loop` is still false here and so the loop ends.
		code += this.callInterceptors(loopCalls, {
			onError: (err) =>
				onError(
					0,
					err,
					() => content,
					(skipDone) => (skipDone ? "" : onDone())
				),
			onDone: () => content,
			rethrowIfPossible: rethrowIfPossible && syncOnly
		});
		code += "} while(_loop);\n";
		if (!syncOnly) {
			code += "_loopAsync = true;\n";
			code += "});\n";
			code += "_looper();\n";
		}
		return code;
	}

	/**
	 * @param {CallTapsParallelOptions} options parallel-call options
	 * @returns {string} generated code that calls all taps in parallel
	 */
	callTapsParallel({
		onError,
		onResult,
		onDone,
		rethrowIfPossible,
		onTap = (i, run) => run()
	}) {
		const { taps } = /** @type {CompileOptions} */ (this.options);
		const tapsLength = taps.length;
		if (tapsLength <= 1) {
			return this.callTapsSeries({
				onError,
				onResult,
				// @ts-expect-error is it a bug?
				onDone,
				rethrowIfPossible
			});
		}
		// done and doneBreak don't depend on the loop variable - hoist them
		// so they're allocated once per compile instead of once per tap.
		const done = () => {
			if (onDone) return "if(--_counter === 0) _done();\n";
			return "--_counter;";
		};
		/**
		 * @param {boolean} skipDone true when need to skip done, otherwise false
		 * @returns {string} code
		 */
		const doneBreak = (skipDone) => {
			if (skipDone || !onDone) return "_counter = 0;\n";
			return "_counter = 0;\n_done();\n";
		};
		let code = "";
		code += "do {\n";
		code += `var _counter = ${tapsLength};\n`;
		if (onDone) {
			code += "var _done = (function() {\n";
			code += onDone();
			code += "});\n";
		}
		for (let i = 0; i < tapsLength; i++) {
			code += "if(_counter <= 0) break;\n";
			code += onTap(
				i,
				() =>
					this.callTap(i, {
						onError: (error) => {
							let code = "";
							code += "if(_counter > 0) {\n";
							code += onError(i, error, done, doneBreak);
							code += "}\n";
							return code;
						},
						onResult:
							onResult &&
							((result) => {
								let code = "";
								code += "if(_counter > 0) {\n";
								code += onResult(i, result, done, doneBreak);
								code += "}\n";
								return code;
							}),
						onDone: !onResult ? () => done() : undefined,
						rethrowIfPossible
					}),
				done,
				doneBreak
			);
		}
		code += "} while(false);\n";
		return code;
	}

	/**
	 * @param {{ before?: string, after?: string }=} options optional arguments to prepend or append
	 * @returns {string} comma-separated argument list as JS source
	 */
	args({ before, after } = {}) {
		// Hot during code generation. Join `_args` once and cache the result,
		// then build the customized variants via string concat instead of
		// allocating temporary `[before, ...allArgs]` / `[...allArgs, after]`
		// arrays and re-joining.
		let joined = this._joinedArgs;
		if (joined === undefined) {
			joined =
				/** @type {string[]} */ (this._args).length === 0
					? ""
					: /** @type {string[]} */ (this._args).join(", ");
			this._joinedArgs = joined;
		}
		if (!before && !after) return joined;
		if (joined.length === 0) {
			if (before && after) return `${before}, ${after}`;
			return /** @type {string} */ (before || after);
		}
		if (before && after) return `${before}, ${joined}, ${after}`;
		if (before) return `${before}, ${joined}`;
		return `${joined}, ${after}`;
	}

	/**
	 * @param {number} idx tap index
	 * @returns {string} JS expression that resolves to the registered tap function at index `idx`
	 */
	getTapFn(idx) {
		return `_x[${idx}]`;
	}

	/**
	 * @param {number} idx tap index
	 * @returns {string} JS expression that resolves to the tap descriptor at index `idx`
	 */
	getTap(idx) {
		return `_taps[${idx}]`;
	}

	/**
	 * @param {number} idx interceptor index
	 * @returns {string} JS expression that resolves to the interceptor at index `idx`
	 */
	getInterceptor(idx) {
		return `_interceptors[${idx}]`;
	}
}

module.exports = HookCodeFactory;


/***/ }),

/***/ 56477:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/


const util = __webpack_require__(39023);

/**
 * @template H
 * @template [K=unknown]
 * @typedef {(key: K) => H} HookFactory
 */

/**
 * @template H
 * @template [K=unknown]
 * @typedef {object} HookMapInterceptor
 * @property {((key: K, hook: H) => H)=} factory called when a hook is created for a new key
 */

/**
 * @template H, K
 * @param {K} key key passed through unchanged
 * @param {H} hook hook returned unchanged
 * @returns {H} the hook unchanged
 */
const defaultFactory = (key, hook) => hook;

/**
 * @template H
 */
class HookMap {
	/**
	 * @param {HookFactory<H>} factory factory creating new hooks for unknown keys
	 * @param {string=} name name of the hook map
	 */
	constructor(factory, name = undefined) {
		/** @type {Map<unknown, H>} */
		this._map = new Map();
		/** @type {string | undefined} */
		this.name = name;
		/** @type {HookFactory<H>} */
		this._factory = factory;
		/** @type {HookMapInterceptor<H>[]} */
		this._interceptors = [];
	}

	/**
	 * @param {unknown} key the key to look up
	 * @returns {H | undefined} the hook stored for `key`, if any
	 */
	get(key) {
		return this._map.get(key);
	}

	/**
	 * @param {unknown} key the key to look up or create
	 * @returns {H} the hook stored for `key`, creating one via the factory if missing
	 */
	for(key) {
		// Hot path: inline the map lookup to skip the `this.get(key)`
		// indirection. This gets hit on every hook access in consumers
		// like webpack.
		const map = this._map;
		const hook = map.get(key);
		if (hook !== undefined) {
			return hook;
		}
		let newHook = this._factory(key);
		const interceptors = this._interceptors;
		for (let i = 0; i < interceptors.length; i++) {
			newHook =
				/** @type {NonNullable<HookMapInterceptor<H>["factory"]>} */
				(interceptors[i].factory)(key, newHook);
		}
		// The factory or an interceptor may have requested the same key while
		// this hook was being created. That hook is already cached and handed
		// out, so keep it instead of replacing it.
		const existing = map.get(key);
		if (existing !== undefined) {
			return existing;
		}
		map.set(key, newHook);
		return newHook;
	}

	/**
	 * @param {HookMapInterceptor<H>} interceptor the interceptor to register
	 * @returns {void}
	 */
	intercept(interceptor) {
		const copy = Object.assign({}, interceptor);
		// `factory` is optional. Default it after copying, as `Object.assign`
		// would copy an explicit `undefined` over a default set before.
		if (!copy.factory) copy.factory = defaultFactory;
		this._interceptors.push(copy);
	}
}

HookMap.prototype.tap =
	// @ts-expect-error deprecated
	util.deprecate(function tap(key, options, fn) {
		// @ts-expect-error deprecated
		return this.for(key).tap(options, fn);
	}, "HookMap#tap(key,…) is deprecated. Use HookMap#for(key).tap(…) instead.");

HookMap.prototype.tapAsync =
	// @ts-expect-error deprecated
	util.deprecate(function tapAsync(key, options, fn) {
		// @ts-expect-error deprecated
		return this.for(key).tapAsync(options, fn);
	}, "HookMap#tapAsync(key,…) is deprecated. Use HookMap#for(key).tapAsync(…) instead.");

HookMap.prototype.tapPromise =
	// @ts-expect-error deprecated
	util.deprecate(function tapPromise(key, options, fn) {
		// @ts-expect-error deprecated
		return this.for(key).tapPromise(options, fn);
	}, "HookMap#tapPromise(key,…) is deprecated. Use HookMap#for(key).tapPromise(…) instead.");

module.exports = HookMap;


/***/ }),

/***/ 47048:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/


const { getUnsupportedReason } = __webpack_require__(20544);

/** @import { Tap, TapOptions, AsArray, Append, InnerCallback, HookInterceptor } from "./Hook.js" */

/**
 * @template T
 * @template [R=void]
 * @template [AdditionalOptions=object]
 * @typedef {import("./Hook")<T, R, AdditionalOptions>} Hook
 */

/**
 * A hook or a group of hooks, as far as the check reads it.
 * @typedef {object} HookLike
 * @property {unknown=} hooks the hooks of a group
 * @property {string=} name name of the hook
 * @property {unknown=} tapAsync the hook's `tapAsync`
 * @property {unknown=} tapPromise the hook's `tapPromise`
 */

/**
 * Looks into nested groups too, as their own check would only run once the
 * hooks before them are tapped. A group is anything with a `hooks` array, so a
 * `MultiHook` from another copy of tapable counts as one.
 * @param {HookLike[]} hooks the hooks of the group
 * @param {string | undefined} groupName name of the group
 * @param {"tapAsync" | "tapPromise"} method the tap method about to be called
 * @returns {string | undefined} why a hook cannot take the tap, if one cannot
 */
const getGroupUnsupportedReason = (hooks, groupName, method) => {
	for (let i = 0; i < hooks.length; i++) {
		const hook = hooks[i];
		const reason = Array.isArray(hook.hooks)
			? getGroupUnsupportedReason(hook.hooks, hook.name, method)
			: getUnsupportedReason(hook[method], method);
		if (reason !== undefined) {
			const { name } = hook;
			return `${reason} (hook ${i}${name ? ` "${name}"` : ""} of MultiHook${
				groupName ? ` "${groupName}"` : ""
			})`;
		}
	}
};

/**
 * @template {Hook<never, unknown>} H
 */
class MultiHook {
	/**
	 * @param {H[]} hooks the underlying hooks to multiplex tap calls across
	 * @param {string=} name name of the multi hook
	 */
	constructor(hooks, name = undefined) {
		/** @type {H[]} */
		this.hooks = hooks;
		/** @type {string | undefined} */
		this.name = name;
	}

	/**
	 * @template T, R
	 * @param {string | Tap} options tap name or full tap options
	 * @param {(...args: AsArray<T>) => R} fn the function to register
	 * @returns {void}
	 */
	tap(options, fn) {
		const { hooks } = this;
		for (let i = 0; i < hooks.length; i++) {
			hooks[i].tap(options, fn);
		}
	}

	/**
	 * @template T, R
	 * @param {string | Tap} options tap name or full tap options
	 * @param {(...args: Append<AsArray<T>, InnerCallback<Error, R>>) => void} fn the function to register
	 * @returns {void}
	 */
	tapAsync(options, fn) {
		const { hooks } = this;
		this._checkSupported("tapAsync");
		for (let i = 0; i < hooks.length; i++) {
			hooks[i].tapAsync(options, fn);
		}
	}

	/**
	 * @template T, R
	 * @param {string | Tap} options tap name or full tap options
	 * @param {(...args: AsArray<T>) => Promise<R>} fn the function to register
	 * @returns {void}
	 */
	tapPromise(options, fn) {
		const { hooks } = this;
		this._checkSupported("tapPromise");
		for (let i = 0; i < hooks.length; i++) {
			hooks[i].tapPromise(options, fn);
		}
	}

	/**
	 * Throws before any hook is tapped when one of them cannot take the tap,
	 * so a failed call leaves every hook as it was.
	 * @private
	 * @param {"tapAsync" | "tapPromise"} method the tap method about to be called
	 * @returns {void}
	 */
	_checkSupported(method) {
		const reason = getGroupUnsupportedReason(this.hooks, this.name, method);
		if (reason !== undefined) {
			throw new Error(`${reason}; no hook was tapped`);
		}
	}

	/**
	 * @returns {boolean} true if any of the underlying hooks reports usage
	 */
	isUsed() {
		const { hooks } = this;
		for (let i = 0; i < hooks.length; i++) {
			if (hooks[i].isUsed()) {
				return true;
			}
		}
		return false;
	}

	/**
	 * @param {HookInterceptor<never, unknown, unknown>} interceptor the interceptor to register
	 * @returns {void}
	 */
	intercept(interceptor) {
		const { hooks } = this;
		for (let i = 0; i < hooks.length; i++) {
			hooks[i].intercept(interceptor);
		}
	}

	/**
	 * @param {TapOptions} options the options to merge into each tap
	 * @returns {MultiHook<H>} a new MultiHook wrapping each underlying hook with the options
	 */
	withOptions(options) {
		return /** @type {MultiHook<H>} */ (
			new MultiHook(
				this.hooks.map(
					(hook) =>
						/** @type {H} */ (
							/** @type {unknown} */ (hook.withOptions(options))
						)
				),
				this.name
			)
		);
	}
}

module.exports = MultiHook;


/***/ }),

/***/ 94496:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/


const HookCodeFactory = __webpack_require__(81690);
const SyncHook = __webpack_require__(66184);
const defineHookType = __webpack_require__(38220);

/** @import { ContentOptions } from "./HookCodeFactory.js" */

/** @import { SyncBailHook as SyncBailHookType } from "../tapable.js" */

class SyncBailHookCodeFactory extends HookCodeFactory {
	/**
	 * @param {ContentOptions} options content generation options
	 * @returns {string} generated body code
	 */
	content({ onError, onResult, resultReturns, onDone, rethrowIfPossible }) {
		return this.callTapsSeries({
			onError: (i, err) => onError(err),
			onResult: (i, result, next) =>
				`if(${result} !== undefined) {\n${onResult(
					result
				)};\n} else {\n${next()}}\n`,
			resultReturns,
			onDone,
			rethrowIfPossible
		});
	}
}

// The constructor; its type is the class `tapable.d.ts` declares.
/** @type {typeof SyncBailHookType} */
const SyncBailHook = defineHookType({
	name: "SyncBailHook",
	factory: new SyncBailHookCodeFactory(),
	sync: true,
	parent: SyncHook
});

module.exports = SyncBailHook;


/***/ }),

/***/ 66184:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/


const HookCodeFactory = __webpack_require__(81690);
const defineHookType = __webpack_require__(38220);

/** @import { ContentOptions } from "./HookCodeFactory.js" */

/** @import { SyncHook as SyncHookType } from "../tapable.js" */

class SyncHookCodeFactory extends HookCodeFactory {
	/**
	 * @param {ContentOptions} options content generation options
	 * @returns {string} generated body code
	 */
	content({ onError, onDone, rethrowIfPossible }) {
		return this.callTapsSeries({
			onError: (i, err) => onError(err),
			onDone,
			rethrowIfPossible
		});
	}
}

// The constructor; its type is the class `tapable.d.ts` declares.
/** @type {typeof SyncHookType} */
const SyncHook = defineHookType({
	name: "SyncHook",
	factory: new SyncHookCodeFactory(),
	sync: true
});

module.exports = SyncHook;


/***/ }),

/***/ 13982:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/


const HookCodeFactory = __webpack_require__(81690);
const SyncHook = __webpack_require__(66184);
const defineHookType = __webpack_require__(38220);

/** @import { ContentOptions } from "./HookCodeFactory.js" */

/** @import { SyncLoopHook as SyncLoopHookType } from "../tapable.js" */

class SyncLoopHookCodeFactory extends HookCodeFactory {
	/**
	 * @param {ContentOptions} options content generation options
	 * @returns {string} generated body code
	 */
	content({ onError, onDone, rethrowIfPossible }) {
		return this.callTapsLooping({
			onError: (i, err) => onError(err),
			onDone,
			rethrowIfPossible
		});
	}
}

// The constructor; its type is the class `tapable.d.ts` declares.
/** @type {typeof SyncLoopHookType} */
const SyncLoopHook = defineHookType({
	name: "SyncLoopHook",
	factory: new SyncLoopHookCodeFactory(),
	sync: true,
	parent: SyncHook
});

module.exports = SyncLoopHook;


/***/ }),

/***/ 88270:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/


const HookCodeFactory = __webpack_require__(81690);
const SyncHook = __webpack_require__(66184);
const defineHookType = __webpack_require__(38220);

/** @import { ContentOptions } from "./HookCodeFactory.js" */

/** @import { SyncWaterfallHook as SyncWaterfallHookType } from "../tapable.js" */

class SyncWaterfallHookCodeFactory extends HookCodeFactory {
	/**
	 * @param {ContentOptions} options content generation options
	 * @returns {string} generated body code
	 */
	content({ onError, onResult, resultReturns, rethrowIfPossible }) {
		return this.callTapsSeries({
			onError: (i, err) => onError(err),
			onResult: (i, result, next) => {
				let code = "";
				code += `if(${result} !== undefined) {\n`;
				code += `${/** @type {string[]} */ (this._args)[0]} = ${result};\n`;
				code += "}\n";
				code += next();
				return code;
			},
			onDone: () => onResult(/** @type {string[]} */ (this._args)[0]),
			doneReturns: resultReturns,
			rethrowIfPossible
		});
	}
}

// The constructor; its type is the class `tapable.d.ts` declares.
/** @type {typeof SyncWaterfallHookType} */
const SyncWaterfallHook = defineHookType({
	name: "SyncWaterfallHook",
	factory: new SyncWaterfallHookCodeFactory(),
	sync: true,
	waterfall: true,
	parent: SyncHook
});

module.exports = SyncWaterfallHook;


/***/ }),

/***/ 38220:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/


const Hook = __webpack_require__(18219);
const { unsupportedTap } = __webpack_require__(20544);

/** @import { EXPECTED_FUNCTION } from "./Hook.js" */
/** @import HookCodeFactory, { CompileOptions } from "./HookCodeFactory.js" */

/**
 * A hook of any type, as the code that builds the types sees it.
 * @typedef {Hook<unknown[], unknown>} AnyHook
 */

/**
 * A hook type, or a class extending one.
 * @typedef {EXPECTED_FUNCTION & { prototype: AnyHook }} HookConstructor
 */

/**
 * @typedef {object} HookTypeOptions
 * @property {string} name the name of the hook type, e.g. `SyncHook`
 * @property {HookCodeFactory} factory generates the code that calls the taps
 * @property {boolean} sync true for a hook that takes only `tap` and has no `callAsync` or `promise`
 * @property {boolean=} waterfall true for a waterfall hook, which needs at least one argument name
 * @property {EXPECTED_FUNCTION=} parent the hook type that `instanceof` treats as the parent, e.g. `SyncHook` for `SyncBailHook`
 */

// The methods the `Hook` constructor copies onto every hook. They stay own
// properties for a fixed layout, so a subclass's versions are copied in too.
const OWN_METHODS = /** @type {const} */ ([
	"compile",
	"tap",
	"tapAsync",
	"tapPromise"
]);

// The methods a hook replaces with its compiled function on the first call.
// A subclass's own versions would never run.
const COMPILED_METHODS = /** @type {const} */ ([
	"call",
	"callAsync",
	"promise"
]);

/**
 * Finds a property on a prototype chain that ends in `Hook.prototype`, which
 * defines every one of `OWN_METHODS`.
 * @param {object} prototype the prototype to look on, with its chain
 * @param {string} key one of `OWN_METHODS`
 * @returns {PropertyDescriptor} the property's descriptor
 */
const findDescriptor = (prototype, key) => {
	let current = prototype;
	let descriptor = Object.getOwnPropertyDescriptor(current, key);
	while (descriptor === undefined) {
		current = Object.getPrototypeOf(current);
		descriptor = Object.getOwnPropertyDescriptor(current, key);
	}
	return descriptor;
};

/**
 * @template {typeof OWN_METHODS[number]} K
 * @param {AnyHook} hook the hook to copy to
 * @param {AnyHook} prototype the prototype to copy from
 * @param {K} key the method
 * @returns {void}
 */
const copyMethod = (hook, prototype, key) => {
	hook[key] = prototype[key];
};

/**
 * Builds the constructor of a hook type, such as `SyncHook`.
 *
 * Every hook it creates is a `Hook` with the same own properties in the same
 * order, whichever type it is, so V8 gives all of them one hidden class and
 * the code they share sees a single shape. The type sets only `constructor`,
 * `compile` and the methods it does not support, and an async type removes
 * `call`.
 *
 * A class can extend the type. Only its instances get its prototype, so
 * their own methods apply, and plain hooks keep the shared shape.
 * @template C the type of the constructor, the class `tapable.d.ts` declares
 * @param {HookTypeOptions} options the hook type
 * @returns {C} the constructor
 */
const defineHookType = ({ name, factory, sync, waterfall, parent }) => {
	/**
	 * @this {AnyHook}
	 * @param {CompileOptions} options compile options
	 * @returns {EXPECTED_FUNCTION} the compiled call function
	 */
	function compile(options) {
		factory.setup(this, options);
		return factory.create(options);
	}

	// Used by sync types only.
	const tapAsync = unsupportedTap(`tapAsync is not supported on a ${name}`);
	const tapPromise = unsupportedTap(`tapPromise is not supported on a ${name}`);

	/**
	 * Moves a subclass's instance onto the subclass's prototype. Only
	 * subclasses and calls without `new` get here, so plain hooks keep the
	 * shared shape.
	 * @param {AnyHook} hook the new hook
	 * @param {HookConstructor | undefined} Subclass the class extending the type, if any
	 * @returns {AnyHook} the hook
	 */
	const extend = (hook, Subclass) => {
		// Called without `new`.
		if (Subclass === undefined) return hook;
		for (const key of COMPILED_METHODS) {
			if (key in Subclass.prototype) {
				throw new Error(
					`${Subclass.name} cannot override ${key}, which ${name} replaces with its compiled function; override compile or add an interceptor instead`
				);
			}
		}
		hook.constructor = Subclass;
		const { prototype } = Subclass;
		Object.setPrototypeOf(hook, prototype);
		for (const key of OWN_METHODS) {
			if (findDescriptor(prototype, key).get !== undefined) {
				// An accessor runs on the instance, as it would without the
				// own slot.
				delete hook[key];
			} else {
				copyMethod(hook, prototype, key);
			}
		}
		return hook;
	};

	// One constructor per kind keeps the hot path free of branches. Each
	// refers to itself by its own name, which needs no TDZ check.
	/**
	 * @param {readonly string[]=} args argument names of the hook
	 * @param {string=} hookName name of the hook
	 * @returns {AnyHook} a new hook
	 */
	function SyncHookType(args = [], hookName = undefined) {
		if (waterfall && args.length < 1) {
			throw new Error("Waterfall hooks must have at least one argument");
		}
		// `Hook` types the argument names by the hook's own arguments,
		// which a hook type only knows at runtime.
		const hook = new Hook(/** @type {AnyHook["_args"]} */ (args), hookName);
		hook.constructor = SyncHookType;
		hook.tapAsync = tapAsync;
		hook.tapPromise = tapPromise;
		hook.compile = compile;
		if (new.target !== SyncHookType) {
			return extend(
				hook,
				/** @type {HookConstructor | undefined} */ (new.target)
			);
		}
		return hook;
	}

	/**
	 * @param {readonly string[]=} args argument names of the hook
	 * @param {string=} hookName name of the hook
	 * @returns {AnyHook} a new hook
	 */
	function AsyncHookType(args = [], hookName = undefined) {
		if (waterfall && args.length < 1) {
			throw new Error("Waterfall hooks must have at least one argument");
		}
		// `Hook` types the argument names by the hook's own arguments,
		// which a hook type only knows at runtime.
		const hook = new Hook(/** @type {AnyHook["_args"]} */ (args), hookName);
		hook.constructor = AsyncHookType;
		hook.compile = compile;
		/** @type {{ _call: unknown }} */ (/** @type {unknown} */ (hook))._call =
			undefined;
		hook.call = undefined;
		if (new.target !== AsyncHookType) {
			return extend(
				hook,
				/** @type {HookConstructor | undefined} */ (new.target)
			);
		}
		return hook;
	}

	/** @type {HookConstructor} */
	const HookType = sync ? SyncHookType : AsyncHookType;

	Object.defineProperty(HookType, "name", { value: name });

	const parentPrototype = parent ? parent.prototype : Hook.prototype;
	// Holds what each hook gets as own properties, so a subclass's `super`
	// calls reach the same methods.
	HookType.prototype = Object.create(parentPrototype, {
		constructor: { value: HookType, writable: true, configurable: true },
		compile: { value: compile, writable: true, configurable: true }
	});
	if (sync) {
		HookType.prototype.tapAsync = tapAsync;
		HookType.prototype.tapPromise = tapPromise;
	}

	// A plain hook's prototype is `Hook.prototype`, so the default check
	// would miss it; it is told apart by its `constructor`. A class
	// extending the type inherits this method and gets the default check.
	// eslint-disable-next-line n/no-unsupported-features/es-builtins
	Object.defineProperty(HookType, Symbol.hasInstance, {
		/**
		 * @this {EXPECTED_FUNCTION}
		 * @param {unknown} hook value to check
		 * @returns {boolean} true when `hook` was created by this type or a type below it
		 */
		value(hook) {
			if (this !== HookType) {
				// eslint-disable-next-line n/no-unsupported-features/es-builtins
				return Function.prototype[Symbol.hasInstance].call(this, hook);
			}
			if (!(hook instanceof Hook)) return false;
			const Type = hook.constructor;
			return (
				Type === HookType ||
				(typeof Type === "function" &&
					Object.prototype.isPrototypeOf.call(
						HookType.prototype,
						Type.prototype
					))
			);
		}
	});

	return /** @type {C} */ (/** @type {unknown} */ (HookType));
};

module.exports = defineHookType;


/***/ }),

/***/ 93850:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/


// The types of the public API, re-exported from the entry point. `@import`
// only brings a type into a file, so they are declared with `@typedef`.
/**
 * @template {number} T
 * @template U
 * @typedef {import("./Hook").FixedSizeArray<T, U>} FixedSizeArray
 */
/**
 * @template {number} T
 * @typedef {import("./Hook").Measure<T>} Measure
 */
/**
 * @template {unknown[]} T
 * @template U
 * @typedef {import("./Hook").Append<T, U>} Append
 */
/**
 * @template T
 * @typedef {import("./Hook").AsArray<T>} AsArray
 */
/** @typedef {import("./Hook").UnsetAdditionalOptions} UnsetAdditionalOptions */
/**
 * @template X
 * @typedef {import("./Hook").IfSet<X>} IfSet
 */
/**
 * @template E
 * @template T
 * @typedef {import("./Hook").Callback<E, T>} Callback
 */
/**
 * @template E
 * @template T
 * @typedef {import("./Hook").InnerCallback<E, T>} InnerCallback
 */
/** @typedef {import("./Hook").FullTap} FullTap */
/** @typedef {import("./Hook").Tap} Tap */
/** @typedef {import("./Hook").TapOptions} TapOptions */
/**
 * @template T
 * @template R
 * @template [AdditionalOptions=UnsetAdditionalOptions]
 * @typedef {import("./Hook").HookInterceptor<T, R, AdditionalOptions>} HookInterceptor
 */
/**
 * @template {unknown[]} T
 * @typedef {import("./Hook").ArgumentNames<T>} ArgumentNames
 */
/**
 * @template H
 * @template [K=unknown]
 * @typedef {import("./HookMap").HookFactory<H, K>} HookFactory
 */
/**
 * @template H
 * @template [K=unknown]
 * @typedef {import("./HookMap").HookMapInterceptor<H, K>} HookMapInterceptor
 */

module.exports.AsyncParallelBailHook = __webpack_require__(49306);
module.exports.AsyncParallelHook = __webpack_require__(88054);
module.exports.AsyncSeriesBailHook = __webpack_require__(19092);
module.exports.AsyncSeriesHook = __webpack_require__(85012);
module.exports.AsyncSeriesLoopHook = __webpack_require__(18578);
module.exports.AsyncSeriesWaterfallHook = __webpack_require__(81714);
module.exports.HookMap = __webpack_require__(56477);
module.exports.MultiHook = __webpack_require__(47048);
module.exports.SyncBailHook = __webpack_require__(94496);
module.exports.SyncHook = __webpack_require__(66184);
module.exports.SyncLoopHook = __webpack_require__(13982);
module.exports.SyncWaterfallHook = __webpack_require__(88270);
module.exports.__esModule = true;

// `__esModule` makes a default import transpiled to CommonJS read `default`.
// Not enumerable, so the exports stay serializable and list only the hooks.
Object.defineProperty(module.exports, "default", ({ value: module.exports }));


/***/ }),

/***/ 20544:
/***/ ((module) => {

/*
	MIT License https://www.opensource.org/licenses/mit-license.php
	Author Tobias Koppers @sokra
*/


/**
 * Marks the tap methods a hook cannot take with the message they throw. Lets
 * `MultiHook` check every hook before it registers on any, and lets
 * `withOptions` hand such a method on unchanged. A registered symbol, so
 * hooks from another copy of tapable are recognized as well.
 */
const UNSUPPORTED = Symbol.for("tapable.unsupportedTap");

/** @typedef {{ [UNSUPPORTED]?: unknown }} Marked */

/**
 * @param {string} message the error message
 * @returns {() => never} a tap method that always throws
 */
const unsupportedTap = (message) => {
	const fn = () => {
		throw new Error(message);
	};
	/** @type {Marked} */ (fn)[UNSUPPORTED] = message;
	return fn;
};

/**
 * @param {unknown} fn a hook's tap method
 * @param {string} method the method's name
 * @returns {string | undefined} why the method cannot take a tap, if it cannot
 */
const getUnsupportedReason = (fn, method) => {
	if (typeof fn !== "function") return `${method} is not a function`;
	const reason = /** @type {Marked} */ (fn)[UNSUPPORTED];
	return typeof reason === "string" ? reason : undefined;
};

module.exports.getUnsupportedReason = getUnsupportedReason;
module.exports.unsupportedTap = unsupportedTap;


/***/ })

};
