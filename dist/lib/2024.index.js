export const id = 2024;
export const ids = [2024];
export const modules = {

/***/ 42024:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ Corpus)
});

// EXTERNAL MODULE: ./packages/code/src/files/role.ts
var role = __webpack_require__(85400);
// EXTERNAL MODULE: ./packages/code/src/files/unauthored.ts
var unauthored = __webpack_require__(36013);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/findings.ts
var findings = __webpack_require__(23380);
// EXTERNAL MODULE: ./packages/duplicates/src/match/ties.ts
var match_ties = __webpack_require__(88512);
// EXTERNAL MODULE: ./packages/duplicates/src/match/tokens/alignment.ts
var tokens_alignment = __webpack_require__(83159);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./packages/core/src/text/globs.ts
var globs = __webpack_require__(30873);
;// CONCATENATED MODULE: ./packages/duplicates/src/match/tokens/borrowed.ts


const MANIFEST = /^(package\.json|Cargo\.toml|pyproject\.toml|setup\.py|go\.mod|composer\.json|pom\.xml|build\.gradle.*|.*\.(gemspec|csproj))$/;
/** A library's own release names its version, and its owner or licence. */
const BANNER = /^\s*(\/\*|\/\/)[\s\S]{0,200}?\bv?\d+\.\d+\.\d+\b[\s\S]{0,300}?(\(c\)|copyright|licen[sc]e)/i;
const hasBanner = (path, text) => path.endsWith('.js') && BANNER.test(text.slice(0, 600));
/** Tells another project's code that is kept in the repository, by a licence of its own with no manifest. */
function borrowedIn(snapshot) {
    const foldersWith = (name) => new Set(snapshot.paths().flatMap((path) => (name.test(external_node_path_.posix.basename(path)) ? external_node_path_.posix.dirname(path) : [])));
    const packages = foldersWith(MANIFEST);
    const folders = [...foldersWith(/^(LICEN[CS]E|COPYING)/i)].filter((folder) => folder !== '.' && !packages.has(folder) && folder.includes('/'));
    return (path) => folders.some((folder) => (0,globs/* isUnder */.Jo)(path, folder));
}

;// CONCATENATED MODULE: ./packages/duplicates/src/match/tokens/chains.ts

/** One copy may have this many tokens of its own between two runs. */
const MAX_GAP = 30;
const MIN_SHARED = 20;
/** How many earlier runs each one may follow. It keeps a repetitive pair of files linear. */
const LOOK_BACK = 40;
/** The heaviest chain of runs that ends at each run, as a link to the one before. */
function linked(runs, isOneFile) {
    const [gains, previous, startsOfB] = [[], [], []];
    let open = [];
    for (const [n, run] of runs.entries()) {
        [gains[n], previous[n], startsOfB[n]] = [run.length, -1, run.b];
        open = open.filter((m) => runs[m].a + runs[m].length + MAX_GAP >= run.a).slice(-LOOK_BACK);
        for (const m of open) {
            const last = runs[m];
            const gaps = [run.a - last.a - last.length, run.b - last.b - last.length];
            const [least, most] = [Math.min(...gaps), Math.max(...gaps)];
            const gain = gains[m] + run.length + Math.min(0, least) - Math.max(0, most) / 5;
            const reachesItself = isOneFile && run.a + run.length > startsOfB[m];
            if (most <= MAX_GAP &&
                -least < Math.min(run.length, last.length) &&
                !reachesItself &&
                gain > gains[n])
                [gains[n], previous[n], startsOfB[n]] = [gain, m, startsOfB[m]];
        }
        open.push(n);
    }
    return { gains, previous };
}
/** Cuts from each run what the one before it already covers. */
const apart = (runs) => runs.map((run, n) => {
    const last = runs[n - 1];
    const lap = last ? Math.max(0, last.a + last.length - run.a, last.b + last.length - run.b) : 0;
    return { a: run.a + lap, b: run.b + lap, length: run.length - lap };
});
/** Drops a first or last run that is shorter than the gap that leads to it, since it is more likely chance than copy. */
function withFirmEnds(runs) {
    const gapAfter = (n) => {
        const [run, next] = [runs[n], runs[n + 1]];
        return Math.max(next.a - run.a, next.b - run.b) - run.length;
    };
    let [first, last] = [0, runs.length - 1];
    while (first < last && runs[first].length < gapAfter(first))
        first++;
    while (first < last && runs[last].length < gapAfter(last - 1))
        last--;
    return runs.slice(first, last + 1);
}
/** Joins the runs of two files across small gaps, so that a copy with a few edits is one match. */
function chainsOf({ streams, runs }) {
    if ((0,collections/* sum */.cz)(runs.map(({ length }) => length)) < MIN_SHARED)
        return [];
    const { gains, previous } = linked(runs, streams[0] === streams[1]);
    const used = new Set();
    return [...runs.keys()]
        .sort((m, n) => gains[n] - gains[m])
        .flatMap((end) => {
        const taken = [];
        for (let n = end; n >= 0 && !used.has(n); n = previous[n]) {
            used.add(n);
            taken.unshift(runs[n]);
        }
        const own = withFirmEnds(apart(taken));
        const [first, last] = [own[0], own.at(-1)];
        if (!first || !last || (0,collections/* sum */.cz)(own.map(({ length }) => length)) < MIN_SHARED)
            return [];
        return {
            runs: own,
            spans: [
                { stream: streams[0], from: first.a, to: last.a + last.length },
                { stream: streams[1], from: first.b, to: last.b + last.length },
            ],
        };
    });
}
const SAME_STRETCH = 0.9;
/** Gives, for a span, the first one that it was shown with nearly the same tokens. */
function stretchFinder() {
    const seen = new Map();
    return (span) => {
        const { stream, from, to } = span;
        const isSame = (other) => Math.min(to, other.to) - Math.max(from, other.from) >= SAME_STRETCH * Math.max(to - from, other.to - other.from);
        const known = seen.get(stream)?.find(isSame);
        if (!known)
            (0,collections/* addTo */.DN)(seen, stream, span);
        return known ?? span;
    };
}

;// CONCATENATED MODULE: ./packages/duplicates/src/match/tokens/runs.ts

/** A seed is this many tokens as they are written, or more of them with local names blanked. */
const SEEDS = [
    { of: 'words', length: 8 },
    { of: 'shapes', length: 14 },
];
/** Pairing every two places of a commoner seed would be quadratic, and most such seeds are idioms. */
const MAX_PLACES = 10;
/** A commoner seed links each place to the next only, and only where this much more is the same. */
const CROWDED_RUN = 30;
const BASE = 0x01000193;
/** In the table of seeds: wanted, and not yet met. */
const NOT_MET = -1;
/** All files end to end, with a mark between two files that equals no other. */
function joined(streams, of) {
    const all = new Int32Array((0,collections/* sum */.cz)(streams.map(({ words }) => words.length + 1)) + 1).fill(-1);
    let at = 1;
    for (const [n, stream] of streams.entries()) {
        all.set(stream[of], at);
        at += stream.words.length;
        all[at++] = -2 - n;
    }
    return all;
}
/** For each position, a hash of the seed that starts there. */
function seedsOf(tokens, length) {
    const seeds = new Int32Array(Math.max(0, tokens.length - length + 1));
    let [hash, leaving] = [0, 1];
    for (let n = 0; n < length; n++)
        leaving = Math.imul(leaving, BASE);
    for (let end = 0; end < tokens.length; end++) {
        hash = (Math.imul(hash, BASE) + tokens[end]) | 0;
        if (end >= length)
            hash = (hash - Math.imul(leaving, tokens[end - length])) | 0;
        if (end >= length - 1)
            seeds[end - length + 1] = hash;
    }
    return seeds;
}
/**
 * For each position, the last earlier one that starts the same seed, or 0. Only seeds that stand in the `focus`
 * stretches are followed, so a small change needs only a small table.
 */
function earlierPlaces(seeds, focus) {
    const bits = Math.max(8, Math.ceil(Math.log2((0,collections/* sum */.cz)(focus.map(([from, to]) => to - from)) * 1.5 + 1)));
    const [table, earlier] = [new Int32Array(2 << bits), new Int32Array(seeds.length)];
    const slotOf = (hash) => {
        let slot = (Math.imul(hash, 0x9e3779b1) >>> (32 - bits)) * 2;
        while (table[slot] && table[slot + 1] !== hash)
            slot = (slot + 2) & (table.length - 1);
        return slot;
    };
    const isWhole = focus.length === 1 && focus[0]?.[0] === 1 && focus[0][1] >= seeds.length;
    for (const [from, to] of isWhole ? [] : focus)
        for (let at = from; at < Math.min(to, seeds.length); at++) {
            const slot = slotOf(seeds[at]);
            table[slot] = NOT_MET;
            table[slot + 1] = seeds[at];
        }
    for (let at = 1; at < seeds.length; at++) {
        const slot = slotOf(seeds[at]);
        const last = table[slot];
        if (!last && !isWhole)
            continue;
        if (last > 0)
            earlier[at] = last;
        table[slot] = at;
        table[slot + 1] = seeds[at];
    }
    return earlier;
}
/** For each position, in how many places its seed stands, up to one more than the limit. */
function crowding(earlier) {
    const counts = new Uint8Array(earlier.length);
    for (let at = 1; at < earlier.length; at++)
        counts[at] = Math.min(MAX_PLACES + 1, counts[earlier[at]] + 1);
    for (let at = earlier.length - 1; at > 0; at--)
        if (earlier[at] && counts[at] > MAX_PLACES)
            counts[earlier[at]] = MAX_PLACES + 1;
    return counts;
}
/** The runs that files share, in time and memory that grow with their length. With `isFocus`, those that touch such a file. */
function sharedRuns(streams, isFocus = () => true) {
    const shapes = joined(streams, 'shapes');
    const [fileOf, starts] = [new Int32Array(shapes.length), []];
    for (let [n, at] = [0, 1]; n < streams.length; n++) {
        starts.push(at);
        fileOf.fill(n, at, at + streams[n].words.length + 1);
        at += streams[n].words.length + 1;
    }
    const wanted = streams.map(({ path }) => isFocus(path));
    const focus = wanted.every(Boolean)
        ? [[1, shapes.length]]
        : starts.flatMap((start, n) => (wanted[n] ? [[start, starts[n + 1] ?? shapes.length]] : []));
    const found = new Map();
    for (const seed of SEEDS) {
        const earlier = earlierPlaces(seedsOf(seed.of === 'shapes' ? shapes : joined(streams, seed.of), seed.length), focus);
        const places = crowding(earlier);
        /** For each distance between two places, where the last run at that distance ended. */
        const reached = new Int32Array(shapes.length);
        for (let b = 1; b < earlier.length; b++) {
            const isCrowded = places[b] > MAX_PLACES;
            for (let a = earlier[b]; a; a = isCrowded ? 0 : earlier[a]) {
                const distance = b - a;
                if (reached[distance] > b)
                    continue;
                const first = fileOf[a];
                const second = fileOf[b];
                if (!wanted[first] && !wanted[second])
                    continue;
                let [from, to] = [b, b];
                while (shapes[from - 1] === shapes[from - 1 - distance])
                    from--;
                while (to < shapes.length && shapes[to] === shapes[to - distance])
                    to++;
                reached[distance] = to;
                // A run that laps itself is a table or a list that repeats, and no copy. Two copies side by side only touch.
                const length = Math.min(to - from, distance);
                if (to - from > 2 * distance || length < (isCrowded ? CROWDED_RUN : seed.length - 2))
                    continue;
                const key = first * streams.length + second;
                const runs = found.get(key) ?? new Map();
                const run = { a: from - distance - starts[first], b: from - starts[second], length };
                found.set(key, runs.set(run.a * 2 ** 22 + run.b, run));
            }
        }
    }
    return [...found].map(([key, runs]) => ({
        streams: [streams[Math.floor(key / streams.length)], streams[key % streams.length]],
        runs: [...runs.values()].sort((x, y) => x.a - y.a || x.b - y.b),
    }));
}

// EXTERNAL MODULE: ./packages/duplicates/src/match/tokens/statements.ts
var statements = __webpack_require__(50742);
// EXTERNAL MODULE: ./packages/duplicates/src/match/tokens/stream.ts
var stream = __webpack_require__(25324);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(78877);
// EXTERNAL MODULE: ./packages/core/src/files/write.ts
var write = __webpack_require__(90703);
// EXTERNAL MODULE: ./packages/duplicates/src/register/format.ts
var format = __webpack_require__(22836);
;// CONCATENATED MODULE: ./packages/duplicates/src/match/tokens/token-cache.ts




/** With fewer files than this to read, writing the cache takes longer than it saves. */
const WORTH_KEEPING = 100;
function storedAt(path) {
    try {
        const stored = (0,external_node_v8_.deserialize)((0,external_node_fs_.readFileSync)(path));
        return stored.version === format/* ANALYSIS_VERSION */.SA && stored.files instanceof Map ? stored : undefined;
    }
    catch {
        return undefined;
    }
}
/** The tokens of the files that an earlier run read. It only saves time, so one that cannot be read or written is done without. */
class TokenCache {
    path;
    vocabulary;
    stored;
    /** For each stored word, its number in this run. Words are numbered as they are met, as they would be with no cache. */
    numbers;
    files = new Map();
    fresh = 0;
    constructor(path, vocabulary) {
        this.path = path;
        this.vocabulary = vocabulary;
        this.stored = path ? storedAt(path) : undefined;
        this.numbers = new Int32Array(this.stored?.texts.length ?? 0);
    }
    take(path, blob) {
        const { stored, numbers, vocabulary } = this;
        const file = stored?.files.get(path);
        if (!stored || file?.blob !== blob)
            return undefined;
        const words = new Int32Array(file.words.length);
        for (let at = 0; at < words.length; at++) {
            const old = file.words[at];
            numbers[old] ||= vocabulary.numberOf(stored.texts[old]);
            words[at] = numbers[old];
        }
        const renumbered = { ...file, words };
        this.files.set(path, renumbered);
        return renumbered;
    }
    has(path, blob) {
        return this.stored?.files.get(path)?.blob === blob;
    }
    add(path, { words, lineOf, parts }, about) {
        this.files.set(path, { words, lineOf, parts, ...about });
        this.fresh++;
    }
    save() {
        const { path, files, vocabulary } = this;
        if (!path || this.fresh < WORTH_KEEPING)
            return;
        try {
            (0,write/* writeAtomically */.v)(path, (0,external_node_v8_.serialize)({ version: format/* ANALYSIS_VERSION */.SA, texts: vocabulary.texts, files }));
        }
        catch {
            // The next run reads the files again.
        }
    }
}

// EXTERNAL MODULE: ./packages/duplicates/src/judge/features.ts
var judge_features = __webpack_require__(97586);
// EXTERNAL MODULE: ./packages/duplicates/src/judge/score.ts + 1 modules
var score = __webpack_require__(75850);
;// CONCATENATED MODULE: ./packages/duplicates/src/judge/corpus.ts














/** Below this, a match that only text supports is not reported at all. */
const LEAST_WORTH = 0.1;
const MIN_LINES = 3;
/** In bits. */
const MIN_RARITY = 24;
const standingOf = (spans) => ({
    evidence: ['tokens'],
    relation: 'same',
    confidence: 0,
    members: spans.map((span) => ({ kind: 'block', name: (0,statements/* nameOfSpan */.jO)(span) })),
    copies: 2,
});
/** The source files of one revision as tokens. */
class Corpus {
    snapshot;
    streams = new Map();
    cache;
    vocabulary;
    /** `other` is another revision, whose reading of the files that both have is used again. `tokensAt` is where the cache is. */
    constructor(snapshot, paths, { other, tokensAt } = {}) {
        this.snapshot = snapshot;
        this.vocabulary = other?.vocabulary ?? new stream/* Vocabulary */.VI();
        this.cache = other?.cache ?? new TokenCache(tokensAt, this.vocabulary);
        const shared = (path) => other?.snapshot.blobOf(path) === snapshot.blobOf(path) ? other.streams.get(path) : undefined;
        const isBorrowed = borrowedIn(snapshot);
        const read = (path) => {
            const found = this.readThrough(path, !other);
            if (found)
                found.stream.isPeripheral = found.hasBanner || (0,role/* roleOf */.k)(path) === 'tooling' || isBorrowed(path);
            return found?.stream;
        };
        snapshot.preload(paths.filter((path) => !shared(path) && !this.cache.has(path, snapshot.blobOf(path))));
        for (const path of paths) {
            const stream = shared(path) ?? read(path);
            if (stream)
                this.streams.set(path, stream);
        }
        if (!other)
            this.cache.save();
    }
    readThrough(path, counted) {
        const { snapshot, vocabulary, cache } = this;
        const blob = snapshot.blobOf(path);
        const kept = cache.take(path, blob);
        if (kept)
            return { ...kept, stream: vocabulary.streamOf(path, kept, () => snapshot.read(path) ?? '', counted) };
        const text = snapshot.read(path);
        if (text === undefined || (0,unauthored/* unauthoredContent */.fT)(path, text))
            return undefined;
        const [stream, about] = [vocabulary.read(path, text, counted), { blob, hasBanner: hasBanner(path, text) }];
        cache.add(path, stream, about);
        return { ...about, stream };
    }
    has(path) {
        return this.streams.has(path);
    }
    /** A file that is not searched for copies, such as a schema, is read when it is asked for. */
    spanAt(place) {
        return (0,stream/* spanAt */.i6)(this.streams.get(place.file) ?? this.unsearched(place.file), place);
    }
    unsearched = (0,collections/* memoize */.Bj)((path) => this.vocabulary.read(path, this.snapshot.read(path) ?? '', false));
    align(a, b) {
        return (0,tokens_alignment/* align */.M)({ spans: [this.spanAt(a), this.spanAt(b)], runs: [] }, this.vocabulary);
    }
    /** Whether the words that a chain's runs share are rare enough for it to be worth lining up. */
    isTelling({ spans: [a, b], runs }) {
        const shared = new Set();
        for (const run of runs)
            for (let n = 0; n < run.length; n++) {
                const word = a.stream.words[run.a + n];
                if (word === b.stream.words[run.b + n] && a.stream.parts[run.a + n] >= stream/* Part */.eS.local)
                    shared.add(word);
            }
        return (0,collections/* sum */.cz)([...shared].map((word) => this.vocabulary.rarity(word))) >= MIN_RARITY;
    }
    /** The pairs of copies, best first. With `isFocus`, those that have a side in such a file. */
    pairs(isFocus) {
        const [ties, stretchOf] = [new match_ties/* Ties */.Q(), stretchFinder()];
        return sharedRuns([...this.streams.values()], isFocus)
            .flatMap(chainsOf)
            .flatMap((chain) => {
            if (!this.isTelling(chain))
                return [];
            // A focus wants every pair, so it keeps no ties.
            const stretches = isFocus ? undefined : chain.spans.map(stretchOf);
            if (stretches && ties.hold(stretches))
                return [];
            const whole = (0,statements/* trimmed */.dE)(chain);
            if (!whole || whole.spans.map(stream/* placeOfSpan */.fb).some(({ line, endLine }) => endLine - line + 1 < MIN_LINES))
                return [];
            const alignment = (0,tokens_alignment/* align */.M)(whole, this.vocabulary);
            const features = (0,judge_features/* featuresOf */.H)(alignment, standingOf(whole.spans), this.vocabulary);
            const scores = (0,score/* scoresOf */.x)(features);
            if (scores.worth < LEAST_WORTH)
                return [];
            if (stretches)
                ties.add(stretches);
            return { alignment, features, places: whole.spans.map(statements/* wholePlace */.Vn), ...scores };
        })
            .sort((a, b) => b.worth - a.worth || (0,findings/* byPlace */.hz)(a.places[0], b.places[0]) || (0,findings/* byPlace */.hz)(a.places[1], b.places[1]));
    }
}


/***/ }),

/***/ 97586:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ featuresOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var _match_tokens_drift_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77429);
/* harmony import */ var _match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25324);
/* harmony import */ var _units_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90517);






const MARKUP = /^\s*(<\/?[\w>!]|\/?>|[:@#]?[\w.:-]+=["'{]|\{\{|\{%)/;
const LISTED = /^\s*((readonly |pub |private |public )?["'$.\w-]+\??\s*(:|=>|=(?!.*\())[^(]*|["'$.\w-]+,?|["'\w]+\??: (z|Yup|Joi)\..*|[A-Z]\w* +[\w*.[\]]+( +`.*`)?)\s*$/;
const COMMENT = /^\s*(\/\/|#\s|\/?\*|--\s|<!--|""")(?!.*(eslint|noqa|@ts-|biome-|prettier-|@param|@return|@throws|[Ll]icen[sc]e|[Cc]opyright))(.*\w+ \w+ \w+)/;
const PLAIN_VALUE = /^(-?[012]|"\w{0,2}")$/;
const SHORT_LINES = 8;
const linesIn = (span) => {
    const { line, endLine } = (0,_match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOfSpan */ .fb)(span);
    return span.stream
        .lines()
        .slice(line - 1, endLine)
        .map((text) => text.slice(0, 300));
};
/** For each line of the first span that has tokens: its text, and whether the second span has it whole. */
function rowsOf({ spans: [{ stream, from, to }], partners, swaps, }) {
    const widened = new Set(swaps.flatMap(({ spans: [a, b] }) => a.from === a.to && b.stream.lineOf[b.from] === b.stream.lineOf[b.from - 1]
        ? (stream.lineOf[a.from - 1] ?? 0)
        : []));
    const rows = new Map();
    for (let at = from; at < to; at++) {
        const line = stream.lineOf[at];
        const row = rows.get(line) ?? {
            text: stream.lines()[line - 1]?.slice(0, 300) ?? '',
            isSame: !widened.has(line),
            branches: false,
        };
        row.isSame &&= partners[at - from] >= 0;
        row.branches ||= stream.parts[at] === _match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .Part */ .eS.branch;
        rows.set(line, row);
    }
    return [...rows.values()];
}
function featuresOf(alignment, { evidence, witness, members, copies, relation, confidence, sharedValues = [] }, vocabulary) {
    const { spans, partners, swaps } = alignment;
    const [a, b] = spans;
    const shared = new Map();
    let [run, longest, branches] = [0, 0, 0];
    for (let n = 0; n < partners.length; n++) {
        const partner = partners[n];
        run = partner < 0 ? 0 : partner === (partners[n - 1] ?? -2) + 1 ? run + 1 : 1;
        longest = Math.max(longest, run);
        const part = a.stream.parts[a.from + n];
        if (partner >= 0 && part >= _match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .Part */ .eS.local)
            shared.set(a.stream.words[a.from + n], part);
        if (partner >= 0 && part === _match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .Part */ .eS.branch)
            branches++;
    }
    const sharedAs = (part) => [...shared].flatMap(([word, own]) => (own === part ? word : []));
    const rarity = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .sum */ .cz)([...shared.keys()].map((word) => vocabulary.rarity(word)));
    const rows = rowsOf(alignment);
    const shareOf = (test) => rows.filter(test).length / (rows.length || 1);
    const differing = (...parts) => swaps.filter((swap) => swap.spans.every(({ stream, from, to }) => stream.parts.subarray(from, to).some((part) => parts.includes(part)))).length;
    const comments = new Set(linesIn(b).map((text) => text.trim()));
    const lengthShare = Math.min(1, (a.to - a.from) / (b.to - b.from || 1));
    const [first = '', second = ''] = members.map(({ name }) => (0,_units_names_js__WEBPACK_IMPORTED_MODULE_3__/* .ownName */ .qU)(name));
    const isDeclaration = members[0]?.kind === 'type';
    return {
        sharedLogic: Math.log1p(sharedAs(_match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .Part */ .eS.call).length + Math.min(branches, 12)),
        sharedRarity: Math.log1p(rarity / 10),
        meanRarity: rarity / (shared.size || 1) / Math.max(1, vocabulary.rarity(0)),
        sharedLines: Math.log1p(rows.length),
        identicalShare: shareOf(({ isSame }) => isSame) * lengthShare,
        longestIdenticalRun: Math.log1p(longest / 10),
        sharedComment: Number(linesIn(a).some((text) => COMMENT.test(text) && comments.has(text.trim()))),
        sharedLiteral: Number(rows.length <= SHORT_LINES && sharedValues.length > 0) ||
            Number(rows.length <= SHORT_LINES &&
                sharedAs(_match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .Part */ .eS.value).some((word) => !PLAIN_VALUE.test(vocabulary.texts[word] ?? '') && vocabulary.rarity(word) > vocabulary.rarity(0) - 3)),
        branchShare: shareOf((row) => row.branches),
        markupShare: shareOf(({ text }) => MARKUP.test(text)),
        listShare: isDeclaration ? 0 : shareOf(({ text }) => LISTED.test(text)),
        ownValues: Math.min(1, differing(_match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .Part */ .eS.value, _match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .Part */ .eS.prose) / (rows.length || 1)),
        ownNames: Math.min(1, differing(_match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .Part */ .eS.name, _match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_2__/* .Part */ .eS.call) / (rows.length || 1)),
        drift: Number((0,_match_tokens_drift_js__WEBPACK_IMPORTED_MODULE_1__/* .driftIn */ .r)(alignment).length > 0),
        opposites: Number((0,_match_tokens_drift_js__WEBPACK_IMPORTED_MODULE_1__/* .areOpposites */ .PZ)(alignment, vocabulary) || (0,_units_names_js__WEBPACK_IMPORTED_MODULE_3__/* .contrasts */ .eY)((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .wordsOf */ .Z9)(first), (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .wordsOf */ .Z9)(second))),
        sameName: Number(first === second && a.stream !== b.stream && !first.includes('.')),
        sameFile: Number(a.stream === b.stream),
        crowd: Math.log(copies - 1),
        peripheral: Number(spans.some(({ stream }) => stream.isPeripheral)),
        twoLanguages: Number((0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(a.stream.path) !== (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(b.stream.path)),
        strength: confidence && Math.max(0, confidence - 60) / 40,
        looseLead: Number(relation !== 'same' &&
            !evidence.includes('tokens') &&
            first !== second &&
            !(0,_units_names_js__WEBPACK_IMPORTED_MODULE_3__/* .sharedWords */ .BA)((0,_units_names_js__WEBPACK_IMPORTED_MODULE_3__/* .tellingWords */ .Lk)(first), (0,_units_names_js__WEBPACK_IMPORTED_MODULE_3__/* .tellingWords */ .Lk)(second)).length),
        sameRule: Number(!isDeclaration && evidence.some((kind) => kind !== 'tokens')),
        wholeFunctions: Number(members.every(({ kind }) => kind === 'function')),
        ranAlike: Number(!isDeclaration && evidence.includes('behaviour')),
        witness: Number(Boolean(witness)),
        oneLiner: Number(rows.length <= 2),
        declaration: Number(isDeclaration),
    };
}


/***/ }),

/***/ 75850:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ scoresOf)
});

;// CONCATENATED MODULE: ./packages/duplicates/src/judge/weights.json
const weights_namespaceObject = /*#__PURE__*/JSON.parse('{"base":[-1.73,-2.93],"sharedLogic":[0.16,0.45],"sharedRarity":[0.37,0],"meanRarity":[0,0.12],"sharedLines":[0.92,0.33],"identicalShare":[0.6,1.41],"longestIdenticalRun":[0.87,0.12],"sharedComment":[0.62,0.21],"sharedLiteral":[1.14,0],"branchShare":[0.56,0],"markupShare":[-0.04,-1.23],"listShare":[-0.51,-0.03],"ownValues":[0,-0.16],"ownNames":[0,-1.48],"drift":[0.66,0],"opposites":[0,-0.21],"sameName":[0.77,0],"sameFile":[-0.77,0.22],"crowd":[0.12,0.04],"peripheral":[-0.78,-1.64],"twoLanguages":[0,-0.6],"strength":[0.73,0.45],"looseLead":[0,0],"sameRule":[-0.02,0.2],"wholeFunctions":[0,0],"ranAlike":[1.1,0.65],"witness":[0.14,0],"oneLiner":[-0.48,-0.44],"declaration":[0.35,0.19]}');
;// CONCATENATED MODULE: ./packages/duplicates/src/judge/score.ts

/** Written by `bench/fit-judge.mjs`. Each feature has its weight towards being right, and towards being worth acting on. */
const TABLE = weights_namespaceObject;
const NAMES = Object.keys(TABLE).filter((name) => name !== 'base');
function scoresOf(features) {
    const chance = (column) => 1 /
        (1 +
            Math.exp(-NAMES.reduce((total, name) => total + features[name] * TABLE[name][column], TABLE.base[column])));
    return { right: chance(0), worth: chance(1) };
}


/***/ })

};
