export const id = 6802;
export const ids = [6802];
export const modules = {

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

/***/ 26802:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pasteHits: () => (/* binding */ pasteHits)
/* harmony export */ });
/* harmony import */ var _qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47182);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72416);
/* harmony import */ var _qvac_core_text_intent__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(54586);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32939);
/* harmony import */ var _qvac_duplicates_judge_judge__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7074);
/* harmony import */ var _qvac_duplicates_judge_text_clusters__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94988);
/* harmony import */ var _change_corrections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49425);
/* harmony import */ var _change_edits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50717);
/* harmony import */ var _consistency_twins_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(45281);











/** From this worth, a copy gets a comment. Below it, it gets a line in the overview at most. */
const WORTH_A_COMMENT = 0.6;
/** A new condition is a guard where it ends the work. */
const LEAVES = /\b(return|throw|raise|continue|break|next|goto|exit|abort|panic)\b/;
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
/** Whether a copy still has a line like the old one, and does not have the new one near it. */
function isLeftBehind({ file, line }, old, now, { head }) {
    const lines = head.file(file)?.lines() ?? [];
    const [words, theirs] = [(0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_0__/* .wordRuns */ .Zb)(old), (0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_0__/* .wordRuns */ .Zb)(lines[line - 1] ?? '')];
    return (words.filter((word) => theirs.includes(word)).length * 2 >= words.length &&
        !lines.slice(Math.max(0, line - 4), line + 3).some((text) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .squeezed */ .lW)(text) === (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .squeezed */ .lW)(now)));
}
/** A lone edit speaks where it corrects logic, by the same tests as for a single line's twin. */
function loneEditHit({ name, file: path, oldLine, twins: lined, right, worth }, change) {
    const file = change.files.find((item) => item.path === path);
    if (!file || worth < WORTH_A_COMMENT || !(0,_change_corrections_js__WEBPACK_IMPORTED_MODULE_4__/* .isCorrection */ .HJ)(file, change))
        return [];
    const isReplaced = file.hunks.some(({ removed }) => removed.includes(oldLine));
    const line = (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_1__/* .lineAfterChange */ .je)(file.hunks, oldLine) + Number(!isReplaced);
    const now = change.head.file(path);
    const lines = now?.lines() ?? [];
    const text = lines[line - 1] ?? '';
    const old = change.base.file(file.oldPath)?.lines()[oldLine - 1] ?? '';
    const twins = lined.filter((twin) => isLeftBehind(twin, old, text, change));
    const edits = (0,_change_edits_js__WEBPACK_IMPORTED_MODULE_5__/* .editsIn */ .J)(file, change).filter((edit) => edit.oldLine === oldLine);
    const tokens = now?.tokens() ?? [];
    const inserted = isReplaced ? edits.flatMap((edit) => edit.inserted) : tokens.filter((token) => token.line === line);
    // A name that the other copy lacks shows an edit that is meant for this place alone.
    const isPortable = (0,_consistency_twins_js__WEBPACK_IMPORTED_MODULE_6__/* .localNames */ .q)([{ removed: [], inserted, oldLine, line }], tokens).every((local) => twins.every((twin) => (0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(change.head.snapshot.read(twin.file) ?? '', local)));
    const corrects = isReplaced ? edits.some(_change_corrections_js__WEBPACK_IMPORTED_MODULE_4__/* .matters */ .vL) && !edits.some(_change_corrections_js__WEBPACK_IMPORTED_MODULE_4__/* .keepsResult */ .Wy) : /^\s*(if|unless|guard)\b/.test(text);
    if (!twins.length || !file.added.has(line) || !corrects || !isPortable || (0,_change_corrections_js__WEBPACK_IMPORTED_MODULE_4__/* .isLayout */ .nW)(text))
        return [];
    const isWorthAComment = isReplaced
        ? (0,_change_corrections_js__WEBPACK_IMPORTED_MODULE_4__/* .correctsRule */ .AH)(edits, change)
        : (0,_qvac_core_text_intent__WEBPACK_IMPORTED_MODULE_9__/* .isFix */ .c)(change.proposal.title) || LEAVES.test(lines.slice(line - 1, line + 2).join('\n'));
    return {
        rule: 'duplicates/missed-copy',
        file: path,
        line,
        endLine: line,
        key: name,
        ...(!isWorthAComment && { severity: 'low' }),
        confidence: Math.min(90, Math.round(right * 100)),
        related: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_10__/* .uniqueBy */ .pD)(twins.map(_qvac_core_findings__WEBPACK_IMPORTED_MODULE_8__/* .placeOf */ .$t), _qvac_core_findings__WEBPACK_IMPORTED_MODULE_8__/* .placeText */ .Z9),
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
        ...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_10__/* .uniqueBy */ .pD)(loneEdits.flatMap((edit) => loneEditHit(edit, change)), ({ file, key }) => `${file} ${key}`),
    ].filter((hit) => !isTold(hit));
    // A function inside a pasted block needs no comment of its own.
    const isInPaste = (hit) => !hit.witness &&
        hits.some((other) => other.rule === hit.rule && other.severity !== 'low' && (0,_qvac_duplicates_judge_text_clusters__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(hit, other));
    return [...told.filter((hit) => !isInPaste(hit)), ...hits, shareHit(lines, pastes, change)].flat();
}


/***/ })

};
