export const id = 4988;
export const ids = [4988];
export const modules = {

/***/ 94988:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $y: () => (/* binding */ textGroupsOf),
/* harmony export */   Ag: () => (/* binding */ textDifferences),
/* harmony export */   Fz: () => (/* binding */ coincide),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   Vb: () => (/* binding */ blockAt),
/* harmony export */   Vs: () => (/* binding */ textClusterOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96491);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68028);
/* harmony import */ var _match_canonical_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58105);
/* harmony import */ var _match_tokens_drift_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77429);
/* harmony import */ var _match_tokens_statements_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50742);







const lengthOf = ({ line, endLine }) => endLine - line + 1;
const linesShared = (a, b) => a.file === b.file ? Math.min(a.endLine, b.endLine) - Math.max(a.line, b.line) + 1 : 0;
/** Two places that are, give or take their edges, one stretch of code. */
const coincide = (a, b) => linesShared(a, b) >= 0.6 * Math.max(lengthOf(a), lengthOf(b));
/** Whether most of `inner` lies in `outer`. */
const isWithin = (inner, outer) => linesShared(inner, outer) >= 0.6 * lengthOf(inner);
/** Joins pairs that share a stretch, so that one piece of code is reported once however often it stands. */
function textGroupsOf(pairs) {
    const groups = new Set();
    const byFile = new Map();
    const near = (place, test) => (byFile.get(place.file) ?? []).flatMap((held) => (test(place, held.place) ? held.group : []));
    const join = (group, place) => {
        if (byFile.get(place.file)?.some((held) => held.group === group && linesShared(held.place, place) > 0))
            return;
        group.places.push(place);
        (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .addTo */ .DN)(byFile, place.file, { place, group });
    };
    for (const pair of pairs) {
        const [first, second] = pair.places.map((place) => near(place, isWithin));
        if (first.some((group) => second.includes(group)))
            continue;
        const [group = { places: [], pairs: [] }, other] = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(pair.places.flatMap((place) => near(place, coincide).slice(0, 1))).sort((a, b) => b.places.length - a.places.length);
        groups.add(group);
        if (other && groups.delete(other)) {
            for (const place of other.places) {
                byFile.set(place.file, byFile.get(place.file)?.filter((held) => held.group !== other) ?? []);
                join(group, place);
            }
            group.pairs.push(...other.pairs);
        }
        for (const place of pair.places)
            join(group, place);
        group.pairs.push(pair);
    }
    return [...groups].map(({ places, pairs: own }) => ({ places, pairs: own.sort((a, b) => b.worth - a.worth) }));
}
function blockAt(place, corpus) {
    const span = corpus.spanAt(place);
    const { stream, from, to } = span;
    const shapes = Array.from(stream.shapes.subarray(from, to), (word) => corpus.vocabulary.texts[word]);
    return {
        ...place,
        name: (0,_match_tokens_statements_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOfSpan */ .jO)(span),
        layer: (0,_qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_4__/* .layerOfFolder */ .Py)(place.file) ?? 'unknown',
        kind: 'block',
        form: (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(shapes.join(' ')),
    };
}
const PAIRS_DESCRIBED = 8;
/** How the copies of a group differ. Drift comes first, since it is what a reader must see. */
function textDifferences(alignments) {
    const described = alignments.slice(0, PAIRS_DESCRIBED);
    const drift = described.map(_match_tokens_drift_js__WEBPACK_IMPORTED_MODULE_1__/* .driftIn */ .r).find(({ length }) => length);
    const edits = drift ?? described.map((alignment) => (0,_match_tokens_drift_js__WEBPACK_IMPORTED_MODULE_1__/* .editsOf */ .t7)((0,_match_tokens_drift_js__WEBPACK_IMPORTED_MODULE_1__/* .changesIn */ .N0)(alignment))).find(({ length }) => length) ?? [];
    const wording = described.flatMap(({ swaps }) => swaps.filter(({ kind }) => kind === 'wording').map(({ spans }) => spans));
    return {
        relation: drift ? 'drift' : edits.length ? 'overlap' : 'same',
        differences: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)((edits.length ? edits : wording).map(_match_tokens_drift_js__WEBPACK_IMPORTED_MODULE_1__/* .editSentence */ .Qj)).slice(0, 6),
        ...(drift && { edits: drift.flatMap(([a, b]) => [(0,_match_tokens_drift_js__WEBPACK_IMPORTED_MODULE_1__/* .editedPlace */ .VJ)(a, b) ?? [], (0,_match_tokens_drift_js__WEBPACK_IMPORTED_MODULE_1__/* .editedPlace */ .VJ)(b, a) ?? []].flat()) }),
    };
}
function textClusterOf({ places, pairs }, corpus) {
    const members = places.toSorted(_qvac_core_findings__WEBPACK_IMPORTED_MODULE_5__/* .byPlace */ .hz).map((place) => blockAt(place, corpus));
    return {
        id: (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(...members.map(({ form }) => form).sort()),
        concept: '',
        confidence: 0,
        evidence: ['tokens'],
        members,
        ...(0,_match_canonical_js__WEBPACK_IMPORTED_MODULE_6__/* .canonicalOf */ .q)(members, () => 0),
        ...textDifferences(pairs.map(({ alignment }) => alignment)),
    };
}


/***/ }),

/***/ 83159:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ textsIn),
/* harmony export */   M: () => (/* binding */ align)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var _statements_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50742);
/* harmony import */ var _stream_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25324);




/** A wider gap is not searched for shared tokens. */
const MAX_CELLS = 250_000;
/** Pairs the most tokens that two stretches have in the same order. */
function pairBetween(a, b, pair) {
    const [rows, columns] = [a.to - a.from, b.to - b.from];
    if (rows <= 0 || columns <= 0 || rows * columns > MAX_CELLS)
        return;
    const best = new Uint16Array((rows + 1) * (columns + 1));
    const at = (x, y) => best[x * (columns + 1) + y];
    const isSame = (x, y) => a.stream.words[a.from + x] === b.stream.words[b.from + y];
    for (let x = rows - 1; x >= 0; x--)
        for (let y = columns - 1; y >= 0; y--)
            best[x * (columns + 1) + y] = isSame(x, y) ? at(x + 1, y + 1) + 1 : Math.max(at(x + 1, y), at(x, y + 1));
    for (let [x, y] = [0, 0]; x < rows && y < columns;) {
        if (isSame(x, y))
            pair(a.from + x++, b.from + y++);
        else if (at(x + 1, y) >= at(x, y + 1))
            x++;
        else
            y++;
    }
}
const partsOf = ({ stream, from, to }) => [...stream.parts.subarray(from, to)];
const textsIn = ({ stream, from, to }, { texts }) => Array.from(stream.words.subarray(from, to), (word) => texts[word]);
const LONGEST_PURPOSE = 40;
const stemsOf = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((text) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .wordsOf */ .Z9)(text).map((word) => word.replace(/(?<=\w{3})(ies|s|y)$/, '')), 50_000);
/** The words that tell two names apart: `document>template` for `getDocumentId` and `getTemplateId`. */
function swappedWords(a, b) {
    const [first, second] = [stemsOf(a), stemsOf(b)];
    return `${first.filter((word) => !second.includes(word))}>${second.filter((word) => !first.includes(word))}`;
}
/** For a gap of as many names on each side, what each name is swapped for. */
function swapsIn([a, b], vocabulary) {
    if (a.to - a.from !== b.to - b.from)
        return [];
    const [first, second] = [textsIn(a, vocabulary), textsIn(b, vocabulary)];
    const areNames = [...first, ...second].every((text) => /\p{L}/u.test(text));
    return areNames ? first.map((text, n) => swappedWords(text, second[n])) : [];
}
const isDeclaredName = ({ stream, from, to }, { texts }) => to - from === 1 &&
    (DECLARES.test(texts[stream.words[from - 1] ?? 0] ?? '') ||
        (0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .nameIn */ .ZC)(stream.lines()[stream.lineOf[from] - 1] ?? '') === texts[stream.words[from]]);
/** `titles` are the files and names of the two copies. What tells those apart may differ anywhere inside. */
function sorted(gaps, titles, vocabulary) {
    const keys = gaps.map((spans) => swapsIn(spans, vocabulary));
    const isValue = ([a]) => a.stream.parts[a.from] >= _stream_js__WEBPACK_IMPORTED_MODULE_1__/* .Part */ .eS.value;
    const ofNames = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(gaps.flatMap((spans, n) => (isValue(spans) ? [] : (keys[n] ?? []))), String);
    const sidesOf = (key) => key.split('>').map((words) => words.split(',').filter(Boolean));
    const inTitles = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => sidesOf(swappedWords(...titles())));
    const isInTitles = (key) => key !== '>' && sidesOf(key).every((words, side) => words.every((word) => inTitles()[side]?.includes(word)));
    return gaps.map((spans, n) => {
        const parts = spans.flatMap(partsOf);
        const own = keys[n] ?? [];
        const isConsistent = (key) => (ofNames.get(key)?.length ?? 0) > (isValue(spans) ? 0 : 1) || isInTitles(key);
        const isRenaming = (own.length > 0 &&
            (parts.every((part) => part === _stream_js__WEBPACK_IMPORTED_MODULE_1__/* .Part */ .eS.local) ||
                (parts.every((part) => part >= _stream_js__WEBPACK_IMPORTED_MODULE_1__/* .Part */ .eS.local) && own.every(isConsistent)))) ||
            spans.every((span) => textsIn(span, vocabulary).every((text) => MODIFIER.test(text))) ||
            spans.every((span) => isDeclaredName(span, vocabulary));
        if (isRenaming)
            return { spans, kind: 'renaming' };
        if (parts.every((part) => part === _stream_js__WEBPACK_IMPORTED_MODULE_1__/* .Part */ .eS.prose))
            return { spans, kind: 'wording' };
        const namesPurpose = (span, side) => span.to - span.from < LONGEST_PURPOSE &&
            stemsOf(textsIn(span, vocabulary).join(' ')).some((word) => word.length > 3 && inTitles()[side]?.includes(word));
        return { spans, kind: spans.some(namesPurpose) ? 'purpose' : 'change' };
    });
}
const DECLARES = /^(function|def|fn|func|fun|class|const)$/;
const MODIFIER = /^(export|default|const|let|var|public|private|protected|static|final|pub|readonly)$/;
/** Lines two spans up token by token, and sorts what differs. `runs` are stretches that are known to match. */
function align({ spans, runs }, vocabulary) {
    const [a, b] = spans;
    const partners = new Int32Array(a.to - a.from).fill(-1);
    const pair = (x, y) => {
        if (a.stream.words[x] === b.stream.words[y])
            partners[x - a.from] = y;
    };
    let [x, y] = [a.from, b.from];
    for (const run of [...runs, { a: a.to, b: b.to, length: 0 }]) {
        pairBetween({ ...a, from: x, to: run.a }, { ...b, from: y, to: run.b }, pair);
        for (let n = 0; n < run.length; n++)
            pair(run.a + n, run.b + n);
        [x, y] = [run.a + run.length, run.b + run.length];
    }
    const gaps = [];
    [x, y] = [a.from, b.from];
    for (let at = a.from; at <= a.to; at++) {
        const partner = at === a.to ? b.to : partners[at - a.from];
        if (partner < 0)
            continue;
        if (at > x || partner > y)
            gaps.push([
                { ...a, from: x, to: at },
                { ...b, from: y, to: partner },
            ]);
        [x, y] = [at + 1, partner + 1];
    }
    const titles = () => spans.map((span) => `${span.stream.path} ${(0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOfSpan */ .jO)(span)}`);
    return { spans, partners, swaps: sorted(gaps, titles, vocabulary) };
}


/***/ }),

/***/ 77429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N0: () => (/* binding */ changesIn),
/* harmony export */   PZ: () => (/* binding */ areOpposites),
/* harmony export */   Qj: () => (/* binding */ editSentence),
/* harmony export */   VJ: () => (/* binding */ editedPlace),
/* harmony export */   r: () => (/* binding */ driftIn),
/* harmony export */   t7: () => (/* binding */ editsOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var _units_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90517);
/* harmony import */ var _alignment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83159);
/* harmony import */ var _stream_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25324);






/** A shorter copy has too little in common for one difference to stand out. */
const MIN_TOKENS = 45;
/** Where edits come more often than this, one must lie further from the others to stand out. */
const TOKENS_PER_EDIT = 45;
/** An edit stands out where it is this small, and has this much that is the same on each side. */
const MAX_EDIT = 30;
const MIN_CALM = 8;
const MAX_EDITED_SHARE = 0.3;
const changesIn = ({ swaps }) => swaps.filter(({ kind }) => kind === 'change' || kind === 'purpose');
/** Changes on the same or neighbouring lines are one edit. */
function editsOf(changes) {
    const edits = [];
    for (const { spans } of changes) {
        const last = edits.at(-1);
        const lineOf = ({ stream }, at) => stream.lineOf[at] ?? 0;
        const isNext = last &&
            (spans[0].from - last[0].to <= 2 ||
                spans.every((span, n) => lineOf(span, span.from) === lineOf(span, last[n].to - 1)));
        if (last && isNext)
            edits[edits.length - 1] = [
                { ...last[0], to: spans[0].to },
                { ...last[1], to: spans[1].to },
            ];
        else
            edits.push(spans);
    }
    return edits;
}
/** The few edits by which one long copy has left another. A renaming is none, and copies with many have simply parted. */
function driftIn(alignment) {
    const length = Math.min(...alignment.spans.map(({ from, to }) => to - from));
    const edits = editsOf(changesIn(alignment));
    const edited = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .sum */ .cz)(edits.map((spans) => Math.max(...spans.map(({ from, to }) => to - from))));
    if (length < MIN_TOKENS || edited > length * MAX_EDITED_SHARE)
        return [];
    const leastCalm = edits.length === 1 ? 1 : edits.length <= length / TOKENS_PER_EDIT ? MIN_CALM : 2 * MIN_CALM;
    const { from, to } = alignment.spans[0];
    const isMeant = ([own]) => alignment.swaps.some(({ kind, spans: [swap] }) => kind === 'purpose' && own.from <= swap.from && swap.to <= own.to);
    const calmAround = (n) => {
        const [own] = edits[n];
        return [own.from - (edits[n - 1]?.[0].to ?? from), (edits[n + 1]?.[0].from ?? to) - own.to];
    };
    return edits
        .map((spans, n) => ({ spans, calm: calmAround(n), size: Math.max(...spans.map((span) => span.to - span.from)) }))
        .filter(({ spans, calm, size }) => !isMeant(spans) && size <= MAX_EDIT && Math.min(...calm) >= leastCalm)
        .sort((a, b) => Math.min(...b.calm) - Math.min(...a.calm))
        .map(({ spans }) => spans);
}
const MIRRORED = [
    ['<', '>'],
    ['<=', '>='],
    ['+', '-'],
    ['+=', '-='],
    ['true', 'false'],
    ['True', 'False'],
    ['&&', '||'],
].map(String);
/** Whether most of what differs is one direction against the other, as in `minBy` and `maxBy`. */
function areOpposites({ swaps }, vocabulary) {
    const pairs = swaps
        .filter(({ kind, spans }) => kind !== 'wording' && spans.every(({ from, to }) => to - from === 1))
        .map(({ spans }) => spans.flatMap((span) => (0,_alignment_js__WEBPACK_IMPORTED_MODULE_2__/* .textsIn */ .E)(span, vocabulary)));
    const opposed = pairs.filter(([a, b]) => MIRRORED.includes(`${a},${b}`) || MIRRORED.includes(`${b},${a}`) || (0,_units_names_js__WEBPACK_IMPORTED_MODULE_1__/* .contrasts */ .eY)((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .wordsOf */ .Z9)(a), (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .wordsOf */ .Z9)(b)));
    return opposed.length > 0 && opposed.length * 2 >= swaps.filter(({ kind }) => kind === 'change').length;
}
/** The lines that an edit stands on in one copy. There are none where that copy only lacks whole lines. */
function editedPlace(own, other) {
    const { lineOf } = own.stream;
    if (own.from < own.to)
        return (0,_stream_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOfSpan */ .fb)(own);
    const startsLine = other.stream.lineOf[other.from] !== other.stream.lineOf[other.from - 1];
    const endsLine = other.stream.lineOf[other.to] !== other.stream.lineOf[other.to - 1];
    const isBetweenLines = lineOf[own.from] !== lineOf[own.from - 1];
    if (isBetweenLines &&
        (startsLine === endsLine || other.stream.lineOf[other.from] !== other.stream.lineOf[other.to - 1]))
        return undefined;
    const at = startsLine && own.from < lineOf.length ? own.from : own.from - 1;
    return (0,_stream_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOfSpan */ .fb)({ ...own, from: at, to: at + 1 });
}
/** Says what an edit is, by quoting both sides. */
function editSentence([a, b]) {
    const quotes = [editedPlace(a, b), editedPlace(b, a)].map((place, n) => {
        const lines = (n ? b : a).stream.lines();
        return (place && {
            at: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(`${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(place.file)}:${place.line}`),
            text: lines
                .slice(place.line - 1, place.endLine)
                .join(' ')
                .trim(),
        });
    });
    const [first, second] = quotes;
    if (!first || !second)
        return `Only ${(first ?? second)?.at} has ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)((first ?? second)?.text ?? '', 120)}.`;
    let same = 0;
    while (same < first.text.length && first.text[same] === second.text[same])
        same++;
    const from = same > 60 ? first.text.lastIndexOf(' ', same - 20) + 1 : 0;
    const quoted = (text) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(`${from ? '…' : ''}${text.slice(from)}`, 110);
    return `${first.at} has ${quoted(first.text)} where ${second.at} has ${quoted(second.text)}.`;
}


/***/ }),

/***/ 50742:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vn: () => (/* binding */ wholePlace),
/* harmony export */   ZC: () => (/* binding */ nameIn),
/* harmony export */   dE: () => (/* binding */ trimmed),
/* harmony export */   jO: () => (/* binding */ nameOfSpan)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64109);
/* harmony import */ var _stream_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25324);



/** A line that only goes on with, or closes, what an earlier one began. */
const CONTINUES = /^\s*([)\]}.?:&|+>]|<\/|\/>|(else|elif|elsif|except|catch|finally|end|fi|done|esac)\b)/;
const CLOSES = /^\s*([)\]}]|<\/|\/?>|(end|fi|done|esac)\b)[^{(]*$/;
/** The end of one function and the start of the next are often alike. They are cut off where they are this small a part. */
const STRAY_SHARE = 0.25;
const indentAt = (stream, line) => stream.indents()[line - 1] ?? -1;
/** The first token of each line of a span, with the line's text. */
function rowsOf({ stream, from, to }) {
    const rows = [];
    for (let at = from; at < to; at++) {
        const line = stream.lineOf[at];
        const isWhole = line !== stream.lineOf[at - 1];
        if (isWhole || at === from)
            rows.push({ at, isWhole, text: stream.lines()[line - 1] ?? '', indent: indentAt(stream, line) });
    }
    return rows;
}
/** How many tokens to cut from each end of a span, so that it holds whole statements. It goes by indentation, in any language. */
function strayTokens(span) {
    const { stream, from, to } = span;
    const rows = rowsOf(span);
    const reach = (to - from) * STRAY_SHARE;
    const beginsHere = ({ at, isWhole, text }, n) => !CONTINUES.test(text) &&
        (isWhole ||
            (rows[n + 1]?.at ?? to) - at >= at - (0,_stream_js__WEBPACK_IMPORTED_MODULE_1__/* .spanAt */ .i6)(stream, { line: stream.lineOf[at], endLine: 0 }).from);
    const opening = rows.filter((row, n) => row.at - from <= reach && beginsHere(row, n));
    const outermost = Math.min(...opening.map(({ indent }) => indent));
    const first = opening.find(({ indent }) => indent === outermost) ?? rows[0];
    const lastLine = stream.lineOf[to - 1];
    const lineEnd = (0,_stream_js__WEBPACK_IMPORTED_MODULE_1__/* .spanAt */ .i6)(stream, { line: lastLine, endLine: lastLine }).to;
    const nextIndent = indentAt(stream, stream.lineOf[lineEnd] ?? 0);
    const closing = rows.findLast(({ text, indent }) => indent <= outermost && !CONTINUES.test(text));
    const isCutShort = closing && (nextIndent > closing.indent || lineEnd - to > to - closing.at);
    const tail = isCutShort && to - closing.at <= reach
        ? closing
        : lineEnd - to > to - (rows.at(-1)?.at ?? from)
            ? rows.at(-1)
            : undefined;
    return [(first?.at ?? from) - from, tail && tail !== first ? to - tail.at : 0];
}
/** A chain that starts and ends with whole lines and, where it can, with whole statements. */
function trimmed({ spans, runs }) {
    const [head, tail] = strayTokens(spans[0]);
    const [from, to] = [spans[0].from + head, spans[0].to - tail];
    const kept = runs
        .map(({ a, b, length }) => {
        const cut = Math.max(0, from - a);
        return { a: a + cut, b: b + cut, length: Math.min(a + length, to) - a - cut };
    })
        .filter(({ length }) => length > 0);
    const [first, last] = [kept[0], kept.at(-1)];
    if (!first || !last)
        return undefined;
    const whole = (stream, start, end) => (0,_stream_js__WEBPACK_IMPORTED_MODULE_1__/* .spanAt */ .i6)(stream, (0,_stream_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOfSpan */ .fb)({ stream, from: start, to: end }));
    const [a, b] = [
        whole(spans[0].stream, first.a, last.a + last.length),
        whole(spans[1].stream, first.b, last.b + last.length),
    ];
    return a.stream === b.stream && a.to > b.from ? undefined : { spans: [a, b], runs: kept };
}
/** The lines of a span, with those after it that only close what it opened. */
function wholePlace(span) {
    const place = (0,_stream_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOfSpan */ .fb)(span);
    const lines = span.stream.lines();
    const indent = indentAt(span.stream, place.line);
    const goesOn = (line) => line + 1 < (span.stream.lineOf[span.to] ?? lines.length + 1) || CLOSES.test(lines[line] ?? '');
    let endLine = place.endLine;
    // A string may run over many lines, and is counted on its first.
    for (let line = endLine; line < lines.length && goesOn(line); line++) {
        const text = lines[line];
        if (text.trim() && indentAt(span.stream, line + 1) < indent)
            break;
        if (CLOSES.test(text))
            endLine = line + 1;
    }
    return { ...place, endLine };
}
const HEADERS = [
    /\b(?:function\*?|def|fn|func|fun|sub|class|interface|type|impl|trait|module)\s+(?:\([^)]*\)\s*|<[^>]*>\s*|self\.)?([\w$]+)/,
    // In C, the same words name the type of a parameter or a result.
    /^[\w\s]*(?:\(\w+\) )?\b(?:struct|enum)\s+(\w+)\b(?!\s*[*&]|\s+\w+\s*[,;()=[])/,
    /\b(?:const|let|var|val)\s+([\w$]+)\s*(?::[^=]+)?=\s*(?:[\w.]+(?:<.*>)?\()?(?:async\s*)?(?:function\b|\(.*=>|\(\{?$|<|\w+\s*=>)/,
    /^(?:export )?(?:const|let|var|val)\s+([\w$]+)/,
    /^(?!\s*(?:if|while|for|match|else|switch)\s)\s*(?:[\w<>[\],.*&:?]+\s+)*[*&]?([\w$]+)\s*(?:[:=]\s*(?:async\s*)?(?:function\s*)?)?\([^;]*\)[^;()]*\{\s*$/,
    // A C function's name may start a line, below its result and above more parameters.
    /^([a-z_]\w*)\((?:const |struct |enum |unsigned |__\w+ )*\w+\s+\**\w+.*,$/,
];
const LONE_BRACE = /^\s*\{\s*$/;
const RESULT_ALONE = /^\w[\w\s]*\**$/;
const NOT_A_NAME = /^(if|for|foreach|while|switch|catch|function|return|when|with|using|lock|async|try|synchronized)$/;
/** What a line declares, in most languages' ways of writing it. */
const nameIn = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((line) => line.length > 300 || /^\s*(\/\/|#|\*|\/\*)/.test(line)
    ? undefined
    : HEADERS.map((header) => header.exec(line)?.[1]).find((name) => name && !NOT_A_NAME.test(name)), 50_000);
/** The function or type that a span starts, else the one that it stands in, else its file. */
function nameOfSpan(span) {
    const [lines, indents] = [span.stream.lines(), span.stream.indents()];
    let { line } = (0,_stream_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOfSpan */ .fb)(span);
    while (/^\s*(@|#\[)/.test(lines[line - 1] ?? ''))
        line++;
    if (RESULT_ALONE.test(lines[line - 1] ?? '') && /^\w+\(/.test(lines[line] ?? ''))
        line++;
    /** A heading of one line or several, made one with the brace that stands below it. */
    const headingAbove = (brace) => {
        const first = indents.subarray(0, brace - 1).findLastIndex((own) => own <= indents[brace - 1]);
        return `${lines[first]}${first < brace - 2 ? ')' : ''} {`;
    };
    for (let indent = Number.POSITIVE_INFINITY; line > 0 && indent > 0; line--) {
        const own = indents[line - 1] ?? -1;
        if (own < 0 || own >= indent)
            continue;
        const text = lines[line - 1];
        const isBrace = LONE_BRACE.test(text);
        if (!isBrace && /^\s*([)}{]|\/\/|#)/.test(text))
            continue;
        const name = isBrace
            ? nameIn(headingAbove(line))
            : (nameIn(text) ?? (LONE_BRACE.test(lines[line] ?? '') ? nameIn(`${text} {`) : undefined));
        if (name)
            return name;
        indent = own;
    }
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(span.stream.path);
}


/***/ }),

/***/ 25324:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VI: () => (/* binding */ Vocabulary),
/* harmony export */   eS: () => (/* binding */ Part),
/* harmony export */   fb: () => (/* binding */ placeOfSpan),
/* harmony export */   i6: () => (/* binding */ spanAt)
/* harmony export */ });
/* harmony import */ var _qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59744);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);


/** What a token does in its line, as far as punctuation shows. */
const Part = { mark: 0, keyword: 1, branch: 2, local: 3, name: 4, call: 5, value: 6, prose: 7 };
const BRANCHES = 'if elif elsif unless for foreach while case when catch except rescue match guard and or && || ?? ?';
const KEYWORDS = `else switch try finally do then fi done end esac return throw raise yield await async break continue
  const let var val def fn func fun function class struct new this self null nil None undefined true false True False
  in of is not as with public private protected static final void export default typeof instanceof mut pub defer range
  int string bool boolean number str local lambda`;
const FIXED = new Map([
    ...KEYWORDS.split(/\s+/).map((word) => [word, Part.keyword]),
    ...BRANCHES.split(' ').map((word) => [word, Part.branch]),
]);
const IMPORT = /^\s*(import\b(?![.(])|import \($|from \S+ import\b|(global )?using [\w.= ]+;|(pub )?use [\w\\]|package \w|namespace [\w\\.]+;|#\s*(include|import)\b|require(_relative|_once)?[ (]["']|export (type )?(\*|\{.*\}) from|(const|let|var) [^=]+= require\()/;
/** Numbers the tokens of many files, and knows how rare each is among them. */
class Vocabulary {
    texts = [''];
    numbers = new Map();
    holders = [0];
    lastHolder = [0];
    files = 0;
    /** How unlikely it is that a file holds this token, in bits. In a small repository, nothing is known to be common. */
    rarity(word) {
        return Math.log2(Math.max(this.files, 200) / Math.max(2, this.holders[word] ?? 0));
    }
    /** A file that is not `counted`, such as an earlier version, leaves the rarities as they are. */
    read(path, text, counted = true) {
        const tokens = withLongStringsSplit(withoutImports((0,_qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_0__/* .tokenize */ .qw)(path, productPart(path, text)), text), path);
        const [words, lineOf] = [new Int32Array(tokens.length), new Int32Array(tokens.length)];
        const parts = new Uint8Array(tokens.length);
        let length = 0;
        for (let at = 0; at < tokens.length; at++) {
            const token = tokens[at];
            if (token.kind === 'mark' &&
                (token.text === ';' || token.text === ',' || token.text === '{' || token.text === '}'))
                continue;
            words[length] = this.numberOf(token.kind === 'string' ? `"${token.text}"` : token.text);
            lineOf[length] = token.line;
            parts[length++] = partOf(token, tokens[at - 1], tokens[at + 1]);
        }
        const own = { words: words.slice(0, length), lineOf: lineOf.slice(0, length), parts: parts.slice(0, length) };
        return this.streamOf(path, own, () => text, counted);
    }
    /** Takes in tokens whose words have this vocabulary's numbers. */
    streamOf(path, { words, lineOf, parts }, text, counted) {
        const { holders, lastHolder } = this;
        const shapes = new Int32Array(words.length);
        this.files += Number(counted);
        for (let at = 0; at < words.length; at++) {
            const word = words[at];
            if (parts[at] !== Part.local)
                shapes[at] = word;
            if (!counted || lastHolder[word] === this.files)
                continue;
            lastHolder[word] = this.files;
            holders[word] = holders[word] + 1;
        }
        const lines = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => text().split('\n'));
        return { path, words, shapes, lineOf, parts, lines, indents: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => indentsOf(lines())) };
    }
    numberOf(text) {
        let word = this.numbers.get(text);
        if (word === undefined) {
            word = this.texts.push(text) - 1;
            this.numbers.set(text, word);
            this.holders.push(0);
            this.lastHolder.push(0);
        }
        return word;
    }
}
function indentsOf(lines) {
    const indents = new Int32Array(lines.length);
    for (let n = 0; n < lines.length; n++) {
        const line = lines[n];
        let at = 0;
        while (at < line.length && line.charCodeAt(at) <= 32)
            at++;
        indents[n] = at < line.length ? at : -1;
    }
    return indents;
}
function partOf({ kind, text }, before, after) {
    if (kind === 'string')
        return /^[^\w]*$|\S\s+\S/.test(text) && !/^\s*(select|insert|update|delete|with)\b/i.test(text)
            ? Part.prose
            : Part.value;
    if (kind === 'number' || kind === 'pattern')
        return Part.value;
    if (kind === 'mark')
        return FIXED.get(text) ?? Part.mark;
    const link = before?.kind === 'mark' ? before.text : '';
    const isMember = link === '.' || link === '?.' || link === '->' || link === '::';
    const fixed = isMember ? undefined : FIXED.get(text);
    if (fixed)
        return fixed;
    if (after?.kind === 'mark' && after.text === '(')
        return Part.call;
    const first = text.charCodeAt(0);
    return isMember || link === '<' || (first >= 65 && first <= 90) ? Part.name : Part.local;
}
/** Blanks the parts of a file that are no product code: a component's styles, and the tests that Rust keeps at the end. */
function productPart(path, text) {
    if (path.endsWith('.rs'))
        return text.replace(/^#\[cfg\(test\)\]\s*mod \w+ \{[\s\S]*/m, '');
    return /\.(vue|svelte|astro|html?)$/.test(path)
        ? text.replace(/^<style\b[\s\S]*?^<\/style>/gm, (style) => style.replace(/[^\n]/g, ' '))
        : text;
}
/** A string of many lines is a query or a template, and is compared word by word. A docstring is a comment. */
function withLongStringsSplit(tokens, path) {
    const split = [];
    for (const [n, token] of tokens.entries()) {
        const before = tokens[n - 1];
        const isAlone = token.kind === 'string' && path.endsWith('.py') && (!before || ((0,_qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_0__/* .isMark */ .qi)(before, ':') && before.line < token.line));
        if (isAlone)
            continue;
        if (token.kind !== 'string' || !token.text.includes('\n'))
            split.push(token);
        else
            for (const [row, line] of token.text.split('\n').entries())
                for (const text of line.match(/[\w.$]+|\S/g) ?? [])
                    split.push({ ...token, kind: /\w/.test(text) ? 'pattern' : 'mark', text, line: token.line + row });
    }
    return split;
}
function withoutImports(tokens, text) {
    let [line, depth, isImport] = [0, 0, false];
    return tokens.filter((token) => {
        if (token.line !== line && !(isImport && depth > 0)) {
            const start = text.slice(token.start, token.start + 200);
            isImport = /^[ifugpn#reclv]/.test(start) && IMPORT.test(start.split('\n', 1)[0]);
            depth = 0;
        }
        line = token.line;
        if (isImport)
            depth += (0,_qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_0__/* .bracketStep */ .H7)(token);
        return !isImport;
    });
}
const placeOfSpan = ({ stream, from, to }) => ({
    file: stream.path,
    line: stream.lineOf[from],
    endLine: stream.lineOf[to - 1],
});
/** The tokens on the lines of a place. */
function spanAt(stream, { line, endLine }) {
    const firstOn = (wanted) => {
        let low = 0;
        for (let high = stream.lineOf.length; low < high;) {
            const middle = (low + high) >> 1;
            if (stream.lineOf[middle] < wanted)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    };
    return { stream, from: firstOn(line), to: firstOn(endLine + 1) };
}


/***/ })

};
