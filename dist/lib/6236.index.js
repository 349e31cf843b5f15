export const id = 6236;
export const ids = [6236];
export const modules = {

/***/ 16236:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pastesOf: () => (/* binding */ pastesOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72416);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(32939);
/* harmony import */ var _judge_corpus_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41668);
/* harmony import */ var _judge_judge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16179);
/* harmony import */ var _judge_text_clusters_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94988);
/* harmony import */ var _match_tokens_statements_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50742);
/* harmony import */ var _match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25324);
/* harmony import */ var _register_sources_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48321);









/** A block is new where this share of its lines is. */
const NEW_SHARE = 0.7;
/** More edited lines than this are a rewrite, by which a copy leaves its twins on purpose. */
const MAX_EDITED_LINES = 5;
const linesOf = ({ stream, from, to }) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(stream.lineOf.subarray(from, to));
function pastesIn(corpus, { base, files }) {
    const added = new Map(files.map(({ path, hunks }) => [path, new Set(hunks.flatMap((hunk) => hunk.added))]));
    const removed = new Set(files.flatMap(({ oldPath, hunks }) => {
        const lines = base.read(oldPath)?.split('\n') ?? [];
        return hunks.flatMap((hunk) => hunk.removed.map((line) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__/* .squeezed */ .lW)(lines[line - 1] ?? '')));
    }));
    // A line that was only moved or indented is not new.
    const newLinesOf = (span) => linesOf(span).filter((line) => added.get(span.stream.path)?.has(line) && !removed.has((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__/* .squeezed */ .lW)(span.stream.lines()[line - 1] ?? '')));
    const isNew = (span) => newLinesOf(span).length >= NEW_SHARE * linesOf(span).length;
    const copied = new Set();
    const pastes = [];
    for (const { alignment, places, right, worth } of corpus.pairs((path) => Boolean(added.get(path)?.size))) {
        const fresh = alignment.spans.map(isNew);
        const side = fresh.lastIndexOf(true);
        if (side < 0)
            continue;
        const [own, other] = [places[side], places[1 - side]];
        if (worth * 100 >= _judge_judge_js__WEBPACK_IMPORTED_MODULE_2__/* .IDLE */ .n)
            for (const line of newLinesOf(alignment.spans[side]))
                copied.add(`${own.file}:${line}`);
        const known = pastes.find((paste) => (0,_judge_text_clusters_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(own, paste.added) || (0,_judge_text_clusters_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(paste.added, own));
        if (known && (0,_judge_text_clusters_js__WEBPACK_IMPORTED_MODULE_3__/* .coincide */ .Fz)(own, known.added) && !known.existing.some((place) => (0,_judge_text_clusters_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(other, place)))
            known.existing.push((0,_judge_text_clusters_js__WEBPACK_IMPORTED_MODULE_3__/* .blockAt */ .Vb)(other, corpus));
        if (!known)
            pastes.push({
                added: (0,_judge_text_clusters_js__WEBPACK_IMPORTED_MODULE_3__/* .blockAt */ .Vb)(own, corpus),
                existing: [(0,_judge_text_clusters_js__WEBPACK_IMPORTED_MODULE_3__/* .blockAt */ .Vb)(other, corpus)],
                isTwice: fresh.every(Boolean),
                right,
                worth,
                ...(0,_judge_text_clusters_js__WEBPACK_IMPORTED_MODULE_3__/* .textDifferences */ .Ag)([alignment]),
            });
    }
    const whole = (file) => corpus.spanAt({ file, line: 1, endLine: Number.MAX_SAFE_INTEGER });
    const total = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__/* .sum */ .cz)([...added].map(([file, lines]) => corpus.has(file) ? linesOf(whole(file)).filter((line) => lines.has(line)).length : 0));
    return { pastes, lines: { added: total, copied: copied.size } };
}
/** `corpus` is the base's. */
function loneEditsIn(corpus, { files }) {
    const edited = new Map(files.filter(({ status }) => status !== 'added').map((file) => [file.oldPath, file]));
    /** The lines that the change replaces, or puts something after. */
    const touchedIn = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__/* .memoize */ .Bj)((path) => new Set(edited.get(path)?.hunks.flatMap(touchedLines)));
    const touched = (span) => {
        const { line, endLine } = (0,_match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_5__/* .placeOfSpan */ .fb)(span);
        return [...touchedIn(span.stream.path)].filter((at) => line <= at && at <= endLine);
    };
    const found = new Map();
    for (const { alignment, right, worth } of corpus.pairs((path) => edited.get(path)?.status !== 'deleted' && touchedIn(path).size > 0)) {
        const [first, second] = alignment.spans.map(touched);
        const side = first.length ? 0 : 1;
        const [lines, own, other] = [side ? second : first, alignment.spans[side], alignment.spans[1 - side]];
        const file = edited.get(own.stream.path);
        if (!file ||
            file.status === 'deleted' ||
            !lines.length ||
            (first.length && second.length) ||
            lines.length > MAX_EDITED_LINES)
            continue;
        for (const oldLine of lines) {
            const twin = twinLine(alignment, side, oldLine);
            if (!twin)
                continue;
            const key = `${file.path}:${oldLine}`;
            const edit = found.get(key) ?? { name: (0,_match_tokens_statements_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOfSpan */ .jO)(own), file: file.path, oldLine, twins: [], right, worth };
            const otherFile = edited.get(other.stream.path);
            const line = otherFile ? (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_0__/* .lineAfterChange */ .je)(otherFile.hunks, twin) : twin;
            edit.twins.push({ file: otherFile?.path ?? other.stream.path, line, endLine: line, name: (0,_match_tokens_statements_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOfSpan */ .jO)(other) });
            found.set(key, edit);
        }
    }
    return [...found.values()];
}
function touchedLines({ oldStart, oldLines, newStart, added, removed }) {
    const lines = [];
    for (let [old, now] = [oldStart, newStart]; old <= oldStart + oldLines; old++, now++) {
        const from = old;
        while (removed.includes(old))
            lines.push(old++);
        if (old === from && added.includes(now))
            lines.push(old - 1);
        while (added.includes(now))
            now++;
    }
    return lines;
}
/** The other copy's line for one of this copy, where the two are the same but for a renaming. */
function twinLine({ spans, partners, swaps }, side, line) {
    const { from, to } = (0,_match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_5__/* .spanAt */ .i6)(spans[side].stream, { line, endLine: line });
    const isChanged = swaps.some(({ kind, spans: gaps }) => kind !== 'renaming' && gaps[side].from < to && gaps[side].to > from);
    const n = partners.findIndex((partner, at) => partner >= 0 && from <= (side ? partner : spans[0].from + at) && (side ? partner : spans[0].from + at) < to);
    return isChanged || n < 0
        ? undefined
        : side
            ? spans[0].stream.lineOf[spans[0].from + n]
            : spans[1].stream.lineOf[partners[n]];
}
/** What a change does to copies of text, in any language. */
function pastesOf(input) {
    const { base, head, settings, config, files } = input;
    const now = new _judge_corpus_js__WEBPACK_IMPORTED_MODULE_1__/* .Corpus */ .T(head, (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_6__/* .textFiles */ .zN)(head, config, settings));
    const editsOld = files.some(({ status, hunks }) => status !== 'added' && status !== 'deleted' && hunks.length);
    const before = editsOld && new _judge_corpus_js__WEBPACK_IMPORTED_MODULE_1__/* .Corpus */ .T(base, (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_6__/* .textFiles */ .zN)(base, config, settings), now.vocabulary, now);
    return { ...pastesIn(now, input), loneEdits: before ? loneEditsIn(before, input) : [] };
}


/***/ }),

/***/ 41668:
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
/** Tells another project's code that is kept in the repository: by its banner, or by a licence of its own with no manifest. */
function borrowedIn(snapshot) {
    const foldersWith = (name) => new Set(snapshot.paths().flatMap((path) => (name.test(external_node_path_.posix.basename(path)) ? external_node_path_.posix.dirname(path) : [])));
    const packages = foldersWith(MANIFEST);
    const folders = [...foldersWith(/^(LICEN[CS]E|COPYING)/i)].filter((folder) => folder !== '.' && !packages.has(folder) && folder.includes('/'));
    return (path, text) => folders.some((folder) => (0,globs/* isUnder */.Jo)(path, folder)) || (path.endsWith('.js') && BANNER.test(text.slice(0, 600)));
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
/** For each position, the last earlier one that starts the same seed, or 0. */
function earlierPlaces(tokens, length) {
    const bits = Math.max(8, Math.ceil(Math.log2(tokens.length * 1.5)));
    const [table, earlier] = [new Int32Array(2 << bits), new Int32Array(tokens.length)];
    let [hash, leaving] = [0, 1];
    for (let n = 0; n < length; n++)
        leaving = Math.imul(leaving, BASE);
    for (let end = 0; end < tokens.length; end++) {
        hash =
            (Math.imul(hash, BASE) +
                tokens[end] -
                Math.imul(leaving, end < length ? 0 : tokens[end - length])) |
                0;
        const start = end - length + 1;
        if (start < 1)
            continue;
        let slot = (Math.imul(hash, 0x9e3779b1) >>> (32 - bits)) * 2;
        while (table[slot] && table[slot + 1] !== hash)
            slot = (slot + 2) % table.length;
        earlier[start] = table[slot];
        table[slot] = start;
        table[slot + 1] = hash;
    }
    return earlier;
}
/** Whether each position's seed stands in too many places. */
function crowding(earlier) {
    const counts = new Uint8Array(earlier.length);
    for (let at = 1; at < earlier.length; at++)
        counts[at] = Math.min(MAX_PLACES + 1, counts[earlier[at]] + 1);
    for (let at = earlier.length - 1; at > 0; at--)
        if (earlier[at] && counts[at] > MAX_PLACES)
            counts[earlier[at]] = MAX_PLACES + 1;
    return counts.map((count) => Number(count > MAX_PLACES));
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
    const found = new Map();
    for (const seed of SEEDS) {
        const earlier = earlierPlaces(seed.of === 'shapes' ? shapes : joined(streams, seed.of), seed.length);
        const isCrowded = crowding(earlier);
        /** For each distance between two places, where the last run at that distance ended. */
        const reached = new Int32Array(shapes.length);
        for (let b = 1; b < shapes.length; b++) {
            for (let a = earlier[b]; a; a = isCrowded[b] ? 0 : earlier[a]) {
                const distance = b - a;
                if (reached[distance] > b)
                    continue;
                const [first, second] = [fileOf[a], fileOf[b]];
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
                if (to - from > 2 * distance || length < (isCrowded[b] ? CROWDED_RUN : seed.length - 2))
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
    vocabulary;
    streams = new Map();
    constructor(snapshot, paths, vocabulary = new stream/* Vocabulary */.VI(), 
    /** Another revision, whose reading of the files that both have is used again. */
    other) {
        this.snapshot = snapshot;
        this.vocabulary = vocabulary;
        const isShared = (path) => other?.streams.has(path) === true && other.snapshot.blobOf(path) === snapshot.blobOf(path);
        const isBorrowed = borrowedIn(snapshot);
        snapshot.preload(paths.filter((path) => !isShared(path)));
        for (const path of paths) {
            const text = isShared(path) ? undefined : snapshot.read(path);
            const stream = text === undefined
                ? isShared(path) && other?.streams.get(path)
                : !(0,unauthored/* unauthoredContent */.fT)(path, text) && vocabulary.read(path, text, !other);
            if (stream)
                this.streams.set(path, stream);
            if (stream && text)
                stream.isPeripheral = (0,role/* roleOf */.k)(path) === 'tooling' || isBorrowed(path, text);
        }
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
        return sharedRuns([...this.streams.values()], isFocus)
            .flatMap(chainsOf)
            .flatMap((chain) => {
            const whole = this.isTelling(chain) && (0,statements/* trimmed */.dE)(chain);
            if (!whole || whole.spans.map(stream/* placeOfSpan */.fb).some(({ line, endLine }) => endLine - line + 1 < MIN_LINES))
                return [];
            const alignment = (0,tokens_alignment/* align */.M)(whole, this.vocabulary);
            const features = (0,judge_features/* featuresOf */.H)(alignment, standingOf(whole.spans), this.vocabulary);
            const scores = (0,score/* scoresOf */.x)(features);
            return scores.worth < LEAST_WORTH
                ? []
                : { alignment, features, places: whole.spans.map(statements/* wholePlace */.Vn), ...scores };
        })
            .sort((a, b) => b.worth - a.worth || (0,findings/* byPlace */.hz)(a.places[0], b.places[0]) || (0,findings/* byPlace */.hz)(a.places[1], b.places[1]));
    }
}


/***/ })

};
