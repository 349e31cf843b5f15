export const id = 3626;
export const ids = [3626];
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
/* harmony import */ var _judge_corpus_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42024);
/* harmony import */ var _judge_judge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7074);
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
    const { base, head, settings, config, files, register } = input;
    const now = new _judge_corpus_js__WEBPACK_IMPORTED_MODULE_1__/* .Corpus */ .T(head, (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_6__/* .textFiles */ .zN)(head, config, settings), { tokensAt: register?.tokensAt });
    const editsOld = files.some(({ status, hunks }) => status !== 'added' && status !== 'deleted' && hunks.length);
    const before = editsOld && new _judge_corpus_js__WEBPACK_IMPORTED_MODULE_1__/* .Corpus */ .T(base, (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_6__/* .textFiles */ .zN)(base, config, settings), { other: now });
    return { ...pastesIn(now, input), loneEdits: before ? loneEditsIn(before, input) : [] };
}


/***/ }),

/***/ 7074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ judgeAll),
/* harmony export */   n: () => (/* binding */ IDLE)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var _match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25324);
/* harmony import */ var _features_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97586);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75850);
/* harmony import */ var _siblings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7918);
/* harmony import */ var _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94988);







/** Below this worth, a cluster is idle. */
const IDLE = 45;
/** What is left of a cluster's place in the order, where a better one is in the same files. */
const AGAIN = 0.8;
/** Drift may be a bug, where a plain copy is only a cost. */
const DRIFT_FIRST = 1.1;
const DRIFT_AGAIN = 0.9;
/** Idle clusters that rest on text alone are listed only until there are this many in all. */
const MAX_LISTED = 280;
/** Groups of text that come later than this, and are idle, could never be listed. */
const MAX_WEIGHED = 2 * MAX_LISTED;
/** Rules that are written twice in different words are too rare among the labels to be fitted, so they get a least worth. */
const FLOORS = { model: 0.5, rule: 0.55, disagreement: 0.7 };
const IDIOM_TOKENS = 14;
/** "`a`, `b` and 2 more", or the one name that all share. */
function conceptOf({ members, evidence, concept }) {
    return evidence.includes('model') ? concept : (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(members.map(({ name }) => name)), 3);
}
/** A rule that structure or behaviour shows to stand twice is never idle where it has a bound or a function of its own, however short. */
const isShownRule = ({ confidence }, { sameRule, sharedLiteral, wholeFunctions, peripheral, sameFile }, right) => Boolean(sameRule && !peripheral && !sameFile && (sharedLiteral || wholeFunctions)) &&
    confidence >= 75 &&
    right >= 0.7;
/** A few tokens that call nothing and hold no value or pair of fields of their own, as in `items.length > 0`, are how the language says a thing. */
function isIdiom({ cluster, alignment: { spans, partners } }) {
    const [{ stream, from, to }] = spans;
    const body = [...stream.parts.subarray(from, to)];
    const count = (part) => body.filter((own) => own === part).length;
    const lines = stream.lines().slice(stream.lineOf[from] - 1, stream.lineOf[to - 1]);
    const fields = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(lines.join().match(/(?<=\w\.)(?!(?:length|size|count)\b)\w+\b(?!\()/gi) ?? []);
    const isPlain = fields.length < 2 &&
        count(_match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .Part */ .eS.call) <= 1 &&
        !count(_match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .Part */ .eS.branch) &&
        !/\b([2-9]|\d[\d.]+)\b|["'`/]/.test(lines.join());
    return (cluster.members[0]?.kind !== 'type' &&
        body.length <= IDIOM_TOKENS &&
        isPlain &&
        partners.every((partner) => partner >= 0));
}
function judged({ cluster, alignment }, { vocabulary }) {
    const members = alignment.spans.map((span) => cluster.members.find((member) => span.to > span.from && (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)((0,_match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOfSpan */ .fb)(span), member)) ??
        cluster.members[0]);
    const features = (0,_features_js__WEBPACK_IMPORTED_MODULE_1__/* .featuresOf */ .H)(alignment, { ...cluster, members, copies: cluster.members.length }, vocabulary);
    const { right, worth } = (0,_score_js__WEBPACK_IMPORTED_MODULE_2__/* .scoresOf */ .x)(features);
    const isUpheld = cluster.evidence.includes('model');
    const isShown = isShownRule(cluster, features, right);
    const least = isUpheld ? FLOORS.model : isShown ? right * (cluster.witness ? FLOORS.disagreement : FLOORS.rule) : 0;
    const percent = Math.round(100 * Math.max(worth, least));
    return {
        ...cluster,
        topic: cluster.concept || undefined,
        concept: conceptOf(cluster),
        confidence: isUpheld ? cluster.confidence : Math.min(99, Math.round(100 * right)),
        worth: percent,
        idle: percent < IDLE && !isShown,
        features: Object.fromEntries(Object.entries(features).map(([name, value]) => [name, Number(value.toFixed(3))])),
    };
}
/** Whether two members of one cluster each lie in a member of the other. */
function overlaps(inner, outer, test) {
    const homes = inner.slice(0, 60).flatMap((member) => outer.find((place) => test(member, place)) ?? []);
    return new Set(homes).size > 1;
}
/** Finds, by file, the items that may overlap some places. */
function finderOf(items, placesOf) {
    const byFile = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(items.flatMap((item) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(placesOf(item).map(({ file }) => file)).map((file) => ({ file, item }))), ({ file }) => file);
    return (places) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(places.slice(0, 60).flatMap(({ file }) => byFile.get(file)?.map(({ item }) => item) ?? []));
}
/** A cluster of functions or types keeps its members and id. The text adds its evidence, and the differences that it sees. */
function withText(cluster, group, corpus) {
    const [first, ...others] = cluster.members;
    const alignments = others.slice(0, 4).map((member) => corpus.align(first, member));
    const shareOf = ({ partners }) => partners.filter((partner) => partner >= 0).length / (partners.length || 1);
    const alignment = alignments.reduce((best, next) => (shareOf(next) > shareOf(best) ? next : best));
    const { edits } = cluster.relation === 'drift' ? (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .textDifferences */ .Ag)(alignments) : { edits: undefined };
    return {
        alignment,
        cluster: {
            ...cluster,
            evidence: [...(group ? ['tokens'] : []), ...cluster.evidence],
            ...(edits && { edits }),
        },
    };
}
/** Whoever has been sent to two files will see their other copies, so each further cluster there waits longer. */
function spread(ranked) {
    const visits = new Map();
    const turns = ranked.map((cluster) => {
        const files = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(cluster.members.map(({ file }) => file)).slice(0, 8);
        const pairs = files.length === 1 ? files : files.flatMap((file, n) => files.slice(0, n).map((other) => `${other}\0${file}`));
        const earlier = Math.max(...pairs.map((pair) => visits.get(pair) ?? 0));
        if (!cluster.repeats)
            for (const pair of pairs)
                visits.set(pair, (visits.get(pair) ?? 0) + 1);
        return {
            cluster,
            turn: cluster.worth * (cluster.edits ? DRIFT_FIRST * (earlier ? DRIFT_AGAIN : 1) : AGAIN ** Math.min(earlier, 2)),
        };
    });
    return turns
        .sort((a, b) => Number(a.cluster.idle) - Number(b.cluster.idle) || b.turn - a.turn)
        .map(({ cluster }) => cluster);
}
/** Puts copies of text beside the clusters that structure and behaviour found, and ranks all by what a maintainer gains. */
function judgeAll(found, corpus, pairs, answering) {
    const areSiblings = (0,_siblings_js__WEBPACK_IMPORTED_MODULE_3__/* .siblingTest */ .n)(answering);
    const foundNear = finderOf(found, ({ members }) => members);
    const isFound = ({ places }) => foundNear(places).some(({ members }) => overlaps(places, members, _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO));
    const groups = (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .textGroupsOf */ .$y)(pairs.filter((pair) => !areSiblings(pair) || isFound(pair)));
    const groupsNear = finderOf(groups, ({ places }) => places);
    const told = new Set();
    const candidates = found.map((cluster) => {
        const same = groupsNear(cluster.members).filter(({ places }) => overlaps(places, cluster.members, _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO));
        for (const group of same)
            if (group.places.every((place) => cluster.members.some((member) => (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(place, member))))
                told.add(group);
        return withText(cluster, same[0], corpus);
    });
    for (const group of groups.filter((item, n) => !told.has(item) && (n < MAX_WEIGHED || item.pairs[0].worth * 100 >= IDLE)))
        candidates.push({ cluster: (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .textClusterOf */ .Vs)(group, corpus), alignment: group.pairs[0].alignment });
    const ranked = candidates
        .filter((candidate) => !isIdiom(candidate))
        .map((candidate) => judged(candidate, corpus))
        .sort((a, b) => b.worth - a.worth);
    const ranks = new Map(ranked.map((cluster, n) => [cluster, n]));
    const clustersNear = finderOf(ranked, ({ members }) => members);
    // A part of a better cluster tells a reader nothing new, unless it shows an input on which the copies differ.
    const isRepeat = (cluster) => !cluster.witness &&
        clustersNear(cluster.members).some((other) => ranks.get(other) < ranks.get(cluster) &&
            (overlaps(cluster.members, other.members, _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO) ||
                (!cluster.edits && overlaps(other.members, cluster.members, _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO))));
    const all = spread(ranked.map((cluster) => (isRepeat(cluster) ? { ...cluster, idle: true, repeats: true } : cluster)));
    const isSpare = ({ idle, evidence }) => idle && String(evidence) === 'tokens';
    let room = MAX_LISTED - all.filter((cluster) => !isSpare(cluster)).length;
    return all.filter((cluster) => !isSpare(cluster) || room-- > 0);
}


/***/ }),

/***/ 7918:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ siblingTest),
/* harmony export */   q: () => (/* binding */ answeringIn)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23380);
/* harmony import */ var _match_tokens_drift_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77429);
/* harmony import */ var _match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25324);
/* harmony import */ var _text_clusters_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94988);





/** Sibling functions, such as `camelCase` and `snakeCase`, share most of their text and are no longer than this. */
const SHORT = 12;
const SHORT_FUNCTION = 60;
const answeringIn = (entries) => entries
    .filter(({ kind, answers, line, endLine }) => kind === 'function' && answers?.length && endLine - line < SHORT_FUNCTION)
    .map(_qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__/* .placeOf */ .$t);
/**
 * Tells two pieces of like text that do different jobs. Running outweighs reading: where both are in short functions
 * that gave answers in the sandbox, it is for those answers to say whether they are one rule.
 */
function siblingTest(functions) {
    const answering = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(functions, ({ file }) => file);
    const hasAnswered = (place) => answering.get(place.file)?.some((entry) => (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(place, entry)) ?? false;
    return ({ places, alignment, features }) => {
        const isShort = places.some(({ line, endLine }) => endLine - line < SHORT);
        const isOneValue = (drift) => drift.length === 1 &&
            drift.flat().every(({ stream, from, to }) => to - from === 1 && stream.parts[from] === _match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_1__/* .Part */ .eS.value);
        return ((isShort && (features.opposites > 0 || features.ownValues >= 0.3)) ||
            (places.every(hasAnswered) && (isShort || !isOneValue((0,_match_tokens_drift_js__WEBPACK_IMPORTED_MODULE_0__/* .driftIn */ .r)(alignment)))));
    };
}


/***/ }),

/***/ 88512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ Ties)
/* harmony export */ });
/** A copy that is paired with this many others learns little from one more. */
const ENOUGH = 2;
/** The pairs that were made among many copies, so that ten copies cost about 17 comparisons and not 45. */
class Ties {
    counts = new Map();
    leaders = new Map();
    add([a, b]) {
        for (const item of [a, b])
            this.counts.set(item, (this.counts.get(item) ?? 0) + 1);
        const [first, second] = [this.leaderOf(a), this.leaderOf(b)];
        if (first !== second)
            this.leaders.set(second, first);
    }
    /** Whether both have partners enough, and are joined through them. */
    hold([a, b]) {
        return [a, b].every((item) => (this.counts.get(item) ?? 0) >= ENOUGH) && this.leaderOf(a) === this.leaderOf(b);
    }
    leaderOf(item) {
        let leader = item;
        for (let next = this.leaders.get(leader); next !== undefined; next = this.leaders.get(leader))
            leader = next;
        if (leader !== item)
            this.leaders.set(item, leader);
        return leader;
    }
}


/***/ }),

/***/ 22836:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ emptyRegister),
/* harmony export */   Hp: () => (/* binding */ FORMAT_VERSION),
/* harmony export */   IS: () => (/* binding */ shardOf),
/* harmony export */   Kw: () => (/* binding */ byFileAndName),
/* harmony export */   N3: () => (/* binding */ REGISTER_FILE),
/* harmony export */   SA: () => (/* binding */ ANALYSIS_VERSION),
/* harmony export */   mU: () => (/* binding */ isRegister)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68028);
/* harmony import */ var _units_file_record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55669);



const REGISTER_FILE = 'computation-register.json';
const FORMAT_VERSION = 1;
/** Raise this when tokens, units, forms, the battery or verdicts change. Older registers still open, and their files are analysed again. */
const ANALYSIS_VERSION = 5;
const emptyRegister = () => ({
    version: FORMAT_VERSION,
    analysisVersion: ANALYSIS_VERSION,
    lastScanCommit: '',
    scanErrors: [],
    entries: [],
    files: {},
    comparisons: {},
    witnesses: {},
    answers: {},
});
const byFileAndName = (a, b) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.file, b.file) ||
    (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.function, b.function) ||
    a.line - b.line ||
    b.endLine - a.endLine ||
    (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a.id, b.id);
/** Checked by hand: a schema library takes longer over a large register than the whole rescan may. */
function isRegister(value) {
    if (!(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value) || value.version !== FORMAT_VERSION || typeof value.lastScanCommit !== 'string')
        return false;
    const { entries, files, comparisons, witnesses, scanErrors } = value;
    if (!Array.isArray(entries) ||
        !Array.isArray(scanErrors) ||
        !(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(files) ||
        !(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(comparisons) ||
        !(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(witnesses) ||
        !(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value.answers))
        return false;
    const isEntry = (entry) => !!entry &&
        (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)([
            entry.file,
            entry.function,
            entry.id,
            entry.form,
            entry.outline,
            entry.layer,
            entry.semanticDescription?.domainConcept,
        ]) &&
        Object.hasOwn(files, entry.file) &&
        [entry.line, entry.endLine, entry.operations].every(Number.isInteger) &&
        [entry.marks, entry.calls, entry.answers ?? [], entry.semanticDescription?.inputs].every(_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V);
    const isFile = (file) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(file) &&
        typeof file.blob === 'string' &&
        (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)(file.skipped ?? []) &&
        Array.isArray(file.links ?? []) &&
        (file.links ?? []).every(_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V) &&
        (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)([file.memo ?? '', file.outline ?? '']);
    const isVerdict = (verdict) => typeof verdict === 'string' ||
        ((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(verdict) &&
            (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)(verdict.differences) &&
            (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)(verdict.evidence) &&
            typeof verdict.bits === 'number' &&
            (verdict.witness === undefined ||
                ((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(verdict.witness) &&
                    [verdict.witness.results, verdict.witness.values, [verdict.witness.input]].every(_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V) &&
                    [0, 1].includes(verdict.witness.side))));
    return (entries.every(isEntry) &&
        scanErrors.every((item) => (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)([item?.file, item?.error])) &&
        Object.values(files).every(isFile) &&
        Object.values(comparisons).every(isVerdict) &&
        Object.values(witnesses).every((item) => item === null || (0,_units_file_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isTexts */ .V)(item)));
}
/** Which of `count` shards a file belongs to, from 1. */
const shardOf = (path, count) => (Number.parseInt((0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(path).slice(0, 8), 16) % count) + 1;


/***/ }),

/***/ 55669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ isTexts)
/* harmony export */ });
const isTexts = (value) => Array.isArray(value) && value.every((item) => typeof item === 'string');


/***/ })

};
