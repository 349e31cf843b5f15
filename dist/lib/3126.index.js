export const id = 3126;
export const ids = [3126];
export const modules = {

/***/ 17058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/** Undefined for text that is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 26652:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yu: () => (/* binding */ areRelated),
  Zf: () => (/* binding */ candidatePairs),
  yl: () => (/* binding */ groupKin),
  HL: () => (/* binding */ thinned)
});

// EXTERNAL MODULE: ./packages/code/src/normal-form/terms.ts
var terms = __webpack_require__(13898);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/duplicates/src/units/names.ts
var names = __webpack_require__(90517);
// EXTERNAL MODULE: ./packages/duplicates/src/match/ties.ts
var match_ties = __webpack_require__(88512);
;// CONCATENATED MODULE: ./packages/duplicates/src/match/functions/rarity.ts

const BITS_PER_OPERATION = 1.5;
/** Fields and calls are a repository's vocabulary. Numbers, strings and patterns are its rules. */
const MARK_SHARE = { n: 1, r: 1, s: 0.8, f: 0.6, c: 0.4 };
/** Weighs matches in bits: the more units there are, the more two must share before it is no accident. */
class Weights {
    needed;
    counts = new Map();
    words = new Map();
    total;
    /** `entries` has one unit of each form, so that a rule's own copies do not make its marks look common. */
    constructor(entries) {
        this.total = entries.length;
        this.needed = 1 + 1.6 * Math.log2(Math.max(entries.length, 16));
        for (const { marks } of entries)
            for (const mark of marks)
                this.counts.set(mark, (this.counts.get(mark) ?? 0) + 1);
    }
    count(mark) {
        return this.counts.get(mark) ?? 1;
    }
    wordsOf(entry) {
        const known = this.words.get(entry);
        if (known)
            return known;
        const { domainConcept, inputs } = entry.localDescription ?? entry.semanticDescription;
        const name = (0,names/* tellingWords */.Lk)(entry.kind === 'inline' ? domainConcept : (0,names/* ownName */.qU)(entry.function));
        const words = { name, all: (0,names/* tellingWords */.Lk)(...name, ...inputs) };
        this.words.set(entry, words);
        return words;
    }
    /** What their code has in common, with boilerplate counting for little. Operations count in full only where they are the same ones. */
    ofCode(a, b, isAlike = true) {
        const rarity = (mark) => Math.min(7, Math.max(0, Math.log2((this.total + 256) / this.count(mark)) - 2)) *
            (MARK_SHARE[mark.charAt(0)] ?? 0);
        const shared = a.marks.reduce((bits, mark) => bits + (b.marks.includes(mark) ? rarity(mark) : 0), 0);
        return (shared +
            BITS_PER_OPERATION * (isAlike ? Math.min(a.operations, b.operations) : 3) +
            (a.kind === 'function' && b.kind === 'function' ? 2 : 0));
    }
    ofNames(a, b) {
        const [first, second] = [this.wordsOf(a), this.wordsOf(b)];
        if ((0,names/* contrasts */.eY)(first.name, second.name))
            return 0;
        return (Math.min(6, 2 * (0,names/* sharedWords */.BA)(first.all, second.all).length) +
            (a.kind === 'function' && b.kind === 'function'
                ? Math.min(6, 3 * (0,names/* sharedWords */.BA)(first.name, second.name).length)
                : 0));
    }
}

;// CONCATENATED MODULE: ./packages/duplicates/src/match/functions/candidates.ts





/** A key that more kin than this share says nothing, and pairing them all would be quadratic. */
const MAX_BUCKET = 12;
const MAX_RARE = 6;
const SMALL = 2 ** 30 - 1;
/** The most that behaviour can add to a match. */
const MAX_BEHAVIOUR_BITS = { general: 13, tailored: 6 };
const overlaps = (a, b) => a.file === b.file &&
    ((a.line <= b.endLine && b.line <= a.endLine) ||
        (a.function === b.function && (a.kind === 'inline' || b.kind === 'inline')));
const calls = (a, b) => b.kind === 'function' && a.calls.includes((0,names/* ownName */.qU)(b.function)) && a.function !== b.function;
/** A unit is no copy of what it calls, or of what it is part of. */
const areRelated = (a, b) => overlaps(a, b) || calls(a, b) || calls(b, a);
/** `known` are the weights of a whole register, where `entries` are only some of it. */
function groupKin(entries, known) {
    const forms = [...(0,collections/* groupBy */.$z)(entries, ({ form, answers }) => `${form} ${answers?.toSorted() ?? ''}`).values()].map((members) => members.sort((a, b) => (0,collections/* compareText */.n6)(a.id, b.id)));
    const weights = known ?? new Weights(forms.map(([first]) => first));
    const kin = forms.flatMap((members) => {
        const [first] = members;
        if (members.length === 1)
            return [members];
        // A small form recurs by chance, so its copies must also agree on what things are called.
        const isTelling = members.every((member) => weights.ofCode(member, member) >= weights.needed) && first.marks.length > 0;
        return [
            ...(0,collections/* groupBy */.$z)(members, (member) => isTelling && member.kind === 'function' ? '' : `${member.kind} ${weights.wordsOf(member).all.toSorted()}`).values(),
        ];
    });
    return { weights, kin: kin.map((members) => ({ members, first: members[0] })) };
}
/** A map is several times faster with small integers as keys. A chance clash only offers one more pair. */
const hashOfMark = (0,collections/* memoize */.Bj)((mark) => (0,terms/* hashText */.qj)(mark) & SMALL, 50_000);
/** The kin that share a key. Most keys have only one, which is kept without a list. */
class Index {
    buckets = [];
    holders = new Map();
    add(key, n) {
        const held = this.holders.get(key);
        if (held === undefined)
            this.holders.set(key, n);
        else if (typeof held === 'object') {
            if (held.at(-1) !== n)
                held.push(n);
        }
        else if (held !== n) {
            this.buckets.push([held, n]);
            this.holders.set(key, this.buckets.at(-1));
        }
    }
}
function bucketsOf(kin, weights) {
    const [byCode, byAnswer, byName, byMarks] = [new Index(), new Index(), new Index(), new Index()];
    kin.forEach(({ first }, n) => {
        const { outline, form, marks, answers } = first;
        byCode.add(outline, n);
        if (form !== outline)
            byCode.add(form, n);
        if (first.kind === 'function')
            byName.add((0,names/* ownName */.qU)(first.function), n);
        const rules = marks.filter((mark) => !mark.startsWith('c')).map(hashOfMark);
        const all = (0,collections/* sum */.cz)(rules);
        // The same marks, give or take one.
        if (rules.length)
            byMarks.add(all & SMALL, n);
        if (rules.length > 2 || (rules.length > 1 && answers))
            for (const hash of rules)
                byMarks.add((all - hash) & SMALL, n);
        if (!answers)
            return;
        for (const key of answers)
            byAnswer.add(key, n);
        for (const mark of marks)
            if (weights.count(mark) <= MAX_RARE)
                byMarks.add(mark, n);
    });
    return [byCode, byAnswer, byName, byMarks].flatMap(({ buckets }) => buckets);
}
/** The share of their marks that both have. */
function likenessOf(a, b) {
    const shared = a.marks.filter((mark) => b.marks.includes(mark)).length;
    return shared / (a.marks.length + b.marks.length - shared || 1);
}
function isPromising(a, b, weights) {
    const answers = a.answers?.some((key) => b.answers?.includes(key));
    const likeness = likenessOf(a, b);
    const bothRun = a.answers && b.answers;
    const sizes = Math.min(a.operations, b.operations) / Math.max(a.operations, b.operations, 1);
    if (!answers && a.outline !== b.outline && (likeness < (bothRun ? 0.4 : 0.7) || sizes < (bothRun ? 0.3 : 0.7)))
        return false;
    const lacking = weights.needed -
        Math.max(weights.ofCode(a, b, a.outline === b.outline || likeness >= 0.7), weights.ofCode(a, b, false)) -
        (answers ? MAX_BEHAVIOUR_BITS.general : bothRun ? MAX_BEHAVIOUR_BITS.tailored : 0);
    return (lacking <= 0 || weights.ofNames(a, b) >= lacking) && !areRelated(a, b);
}
/** The pairs worth comparing, found through an index. With `isFocus`, only those that involve such a unit. */
function candidatePairs(kin, weights, isFocus = () => true) {
    const seen = new Set();
    const pairs = [];
    const wanted = kin.map(({ members }) => members.some(isFocus));
    for (const bucket of bucketsOf(kin, weights)) {
        if (bucket.length > MAX_BUCKET)
            continue;
        for (let at = 0; at < bucket.length; at++) {
            const m = bucket[at];
            for (let next = at + 1; next < bucket.length; next++) {
                const n = bucket[next];
                if (!(wanted[m] || wanted[n]) || seen.has(m * kin.length + n))
                    continue;
                seen.add(m * kin.length + n);
                const [a, b] = [kin[m], kin[n]];
                if (isPromising(a.first, b.first, weights))
                    pairs.push(a.first.id <= b.first.id ? [a, b] : [b, a]);
            }
        }
    }
    return pairs.sort(([a, b], [c, d]) => (0,collections/* compareText */.n6)(a.first.id, c.first.id) || (0,collections/* compareText */.n6)(b.first.id, d.first.id));
}
/** Sets aside pairs of variants that both have nearer partners. */
function thinned(pairs) {
    const ties = new match_ties/* Ties */.Q();
    const spared = new Set();
    const variants = pairs
        .filter(([{ first: a }, { first: b }]) => a.outline === b.outline || a.function === b.function)
        .map((pair) => ({ pair, likeness: likenessOf(pair[0].first, pair[1].first) }))
        .sort((a, b) => b.likeness - a.likeness);
    for (const { pair } of variants) {
        if (ties.hold(pair))
            spared.add(pair);
        else
            ties.add(pair);
    }
    return { tried: pairs.filter((pair) => !spared.has(pair)), spared: [...spared] };
}


/***/ }),

/***/ 54183:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ findClusters)
});

// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/findings.ts
var findings = __webpack_require__(23380);
// EXTERNAL MODULE: ./packages/core/src/text/digest.ts
var digest = __webpack_require__(68028);
// EXTERNAL MODULE: ./packages/duplicates/src/match/functions/candidates.ts + 1 modules
var candidates = __webpack_require__(26652);
;// CONCATENATED MODULE: ./packages/duplicates/src/match/functions/grouping.ts


/** Drift that was not seen in the sandbox takes more in common than sameness does. */
const DRIFT_BITS = 3;
function linkOf(pair, match, weights) {
    const [{ first: a }, { first: b }] = pair;
    const weight = weights.ofCode(a, b, match.evidence.includes('structure')) + weights.ofNames(a, b) + match.bits;
    // Two variants side by side in one file were written with each other in sight.
    const isDeliberate = match.relation === 'drift' &&
        pair
            .flatMap(({ members }) => members)
            .some((member, _, all) => all.length < 20 &&
            pair[0].members.includes(member) &&
            pair[1].members.some(({ file }) => file === member.file));
    return !isDeliberate && weight >= weights.needed + (match.relation === 'drift' && !match.witness ? DRIFT_BITS : 0)
        ? { pair, match, weight }
        : undefined;
}
function neighboursIn(pairs) {
    const neighbours = new Map();
    for (const [a, b] of pairs) {
        (0,collections/* addTo */.DN)(neighbours, a, b);
        (0,collections/* addTo */.DN)(neighbours, b, a);
    }
    return neighbours;
}
/**
 * Joins kin into groups. Sameness carries over, but a drifting copy must match most of a group, so that one weak link
 * joins nothing. The `spared` pairs were not compared, and count neither way.
 */
function join(links, spared) {
    const groups = new Map();
    const groupOf = (kin) => groups.get(kin) ?? [kin];
    const merge = (a, b) => {
        const merged = [...a, ...b];
        for (const kin of merged)
            groups.set(kin, merged);
    };
    const neighbours = neighboursIn(links.map(({ pair }) => pair));
    const untried = neighboursIn(spared);
    const strongestFirst = links.toSorted((a, b) => Number(a.match.relation !== 'same') - Number(b.match.relation !== 'same') || b.weight - a.weight);
    for (const { pair, match } of strongestFirst) {
        const [a, b] = pair.map(groupOf);
        if (a.includes(pair[1]))
            continue;
        const between = (among) => (0,collections/* sum */.cz)(a.map((kin) => (among.get(kin) ?? []).filter((other) => b.includes(other)).length));
        const related = a.length * b.length > 64 ? 0 : a.flatMap((kin) => b.filter((other) => (0,candidates/* areRelated */.yu)(kin.first, other.first))).length;
        const share = between(neighbours) / (a.length * b.length - related - between(untried));
        const isOneForm = match.relation === 'same' && pair[0].first.form === pair[1].first.form;
        if (isOneForm ||
            share > 0.5 ||
            (share === 0.5 && (match.relation === 'same' || match.general || pair[0].first.outline === pair[1].first.outline)))
            merge(a, b);
    }
    return groups;
}
/** Of overlapping members the outer one stays. A function and its own wrappers are no cluster by themselves. */
function withoutRelatives(members) {
    const names = new Set(members.filter(({ kind }) => kind === 'function').map((member) => member.function));
    if (members.filter((member) => !member.calls.some((name) => names.has(name) && name !== member.function)).length < 2)
        return [];
    return [...(0,collections/* groupBy */.$z)(members, ({ file }) => file).values()].flatMap((inFile) => {
        const sorted = inFile.toSorted((a, b) => a.line - b.line || b.endLine - a.endLine);
        return sorted.filter((member, n) => !sorted.slice(Math.max(0, n - 8), n).some((earlier) => (0,candidates/* areRelated */.yu)(earlier, member)));
    });
}
/** Where two functions are copies, so are their parts. Only the whole is reported. */
function withoutParts(groups) {
    const byFile = (0,collections/* groupBy */.$z)(groups.flatMap((group) => group.members.map((member) => ({ member, group }))), ({ member }) => member.file);
    const around = (inner) => (byFile.get(inner.file) ?? [])
        .filter(({ member }) => member !== inner &&
        member.line <= inner.line &&
        inner.endLine <= member.endLine &&
        (member.kind !== inner.kind
            ? member.kind === 'function'
            : member.endLine - member.line > inner.endLine - inner.line))
        .map(({ group }) => group);
    return groups.filter((group) => !around(group.members[0]).some((outer) => outer !== group && group.members.every((member) => around(member).includes(outer))));
}
/** An optional argument can give a function two jobs, and so twins that are unlike each other. The one left out gets a group with it. */
function secondJobs(links, joined) {
    const loneIn = ({ pair }) => pair.find((kin) => !joined.has(kin));
    const inputCounts = ({ pair }) => pair
        .flatMap((kin) => joined.get(kin) ?? kin)
        .map(({ first }) => (first.localDescription ?? first.semanticDescription).inputs.length);
    const proven = links
        .filter(({ match }) => match.relation === 'same' && match.evidence.includes('behaviour'))
        .filter((link) => loneIn(link) && new Set(inputCounts(link)).size > 1);
    return (0,collections/* uniqueBy */.pD)(proven.sort((a, b) => b.weight - a.weight), loneIn);
}
function groupsOf(kin, links, spared, weights) {
    const joined = join(links, spared);
    const linksOf = (0,collections/* groupBy */.$z)(links.filter(({ pair }) => joined.has(pair[0]) && joined.get(pair[0]) === joined.get(pair[1])), ({ pair }) => joined.get(pair[0]));
    const apart = secondJobs(links, joined);
    for (const link of apart)
        linksOf.set(link.pair, [link]);
    const placed = new Set([...joined.keys(), ...apart.flatMap(({ pair }) => pair)]);
    const linked = [...linksOf].map(([group = [], own]) => ({
        members: group.flatMap(({ members }) => members),
        links: own,
        weight: Math.max(...own.map(({ weight }) => weight)),
    }));
    const copies = kin
        .filter((item) => item.members.length > 1 && !placed.has(item))
        .map(({ members: all }) => {
        const [a, b] = all;
        return {
            members: all,
            links: [],
            weight: weights.ofCode(a, b) + weights.ofNames(a, b) + (a.answers?.length ? 6 : 0),
        };
    });
    const groups = [...linked, ...copies]
        .filter(({ weight }) => weight >= weights.needed)
        .map((group) => ({ ...group, members: withoutRelatives(group.members) }));
    return withoutParts(groups.filter(({ members }) => members.length > 1));
}

// EXTERNAL MODULE: ./packages/duplicates/src/match/functions/present.ts
var present = __webpack_require__(84862);
;// CONCATENATED MODULE: ./packages/duplicates/src/match/functions/find.ts






const MAX_REPLAYED = 8;
const MAX_REJECTED = 25;
const pairKey = ([a, b]) => `${a.first.id} ${b.first.id}`;
async function verdictsFor(pairs, earlier, { profiles, pool }, log) {
    const fresh = pairs.filter((pair) => earlier[pairKey(pair)] === undefined);
    await profiles.load(fresh.flat().map(({ first }) => first));
    const ready = fresh.filter((pair) => pair.every(({ first }) => profiles.get(first)));
    let done = 0;
    const verdicts = await pool.run('compare', ready.map((pair) => pair.map(({ first }) => profiles.get(first))), () => log.progress(`Comparing [${++done}/${ready.length}]`, done, ready.length));
    const made = new Map(ready.map((pair, n) => [pairKey(pair), verdicts[n]]));
    return Object.fromEntries(pairs
        .map(pairKey)
        .map((key) => [key, earlier[key] ?? made.get(key)])
        .filter(([, verdict]) => verdict !== undefined));
}
/** A cluster's witness has a result for every member, so members beyond the pair that showed it are run too. */
async function witnessesFor(groups, earlier, { profiles, pool }) {
    const shown = new Map();
    const wanted = groups.flatMap((group) => {
        const { pair, match: { witness } = { witness: undefined } } = group.links.find(({ match }) => match.witness) ?? {};
        if (!pair || !witness || group.members.length > MAX_REPLAYED)
            return [];
        const results = group.members.map(({ id }) => witness.results[pair.findIndex(({ first }) => first.id === id)]);
        if (results.every((result) => result !== undefined))
            shown.set(group, { input: witness.input, results });
        const anchor = pair[witness.side].first;
        return shown.has(group)
            ? []
            : { group, witness, anchor, key: (0,digest/* digest */.b)(anchor.id, witness.input, ...group.members.map(({ id }) => id)) };
    });
    const fresh = wanted.filter(({ key }) => earlier[key] === undefined);
    await profiles.load(fresh.flatMap(({ group, anchor }) => [anchor, ...group.members]));
    const ready = fresh.filter(({ group, anchor }) => [anchor, ...group.members].every((entry) => profiles.get(entry)));
    const profileOf = (entry) => profiles.get(entry);
    const replayed = await pool.run('replay', ready.map(({ group, anchor, witness }) => [
        profileOf(anchor),
        witness.values,
        group.members.map(profileOf),
    ]));
    const witnesses = {};
    for (const item of wanted.toSorted((a, b) => (0,collections/* compareText */.n6)(a.key, b.key))) {
        const results = earlier[item.key] === undefined ? replayed[ready.indexOf(item)] : earlier[item.key];
        if (results !== undefined)
            witnesses[item.key] = results;
        if (results && new Set(results).size > 1)
            shown.set(item.group, { input: item.witness.input, results });
    }
    return { shown, witnesses };
}
/** Clusters a register. With `isFocus`, only the clusters that hold such a unit. */
async function findClusters(register, bench, log, isFocus = () => true, known) {
    const { kin, weights } = (0,candidates/* groupKin */.yl)(register.entries, known);
    const { tried: pairs, spared } = (0,candidates/* thinned */.HL)((0,candidates/* candidatePairs */.Zf)(kin, weights, isFocus));
    const comparisons = await verdictsFor(pairs, register.comparisons, bench, log);
    const judged = pairs.map((pair) => ({ pair, verdict: comparisons[pairKey(pair)] ?? '' }));
    const links = judged.flatMap(({ pair, verdict }) => typeof verdict === 'string' ? [] : (linkOf(pair, verdict, weights) ?? []));
    const groups = groupsOf(kin, links, spared, weights)
        .filter(({ members }) => members.some(isFocus))
        .map((group) => ({ ...group, members: group.members.toSorted(findings/* byPlace */.hz) }));
    const { shown, witnesses } = await witnessesFor(groups, register.witnesses, bench);
    const importsOf = (file) => register.files[file]?.infrastructureImports ?? 0;
    const clusters = groups
        .map((group) => (0,present/* clusterOf */.es)(group, weights.needed, importsOf, shown.get(group)))
        .sort((a, b) => (0,findings/* byPlace */.hz)(a.members[0], b.members[0]) || (0,collections/* compareText */.n6)(a.id, b.id));
    const closeness = ([a, b]) => weights.ofCode(a.first, b.first) + weights.ofNames(a.first, b.first);
    const rejected = judged
        .filter(({ verdict }) => verdict && typeof verdict === 'string')
        .map((item) => ({ ...item, closeness: closeness(item.pair) }))
        .sort((a, b) => b.closeness - a.closeness)
        .slice(0, MAX_REJECTED)
        .map(({ pair, verdict }) => {
        const members = pair
            .map(({ first }) => (0,present/* memberOf */.C5)(first))
            .map(({ file, line, endLine, name }) => ({ file, line, endLine, name }));
        return { members, reason: (0,present/* withNames */.B1)(String(verdict), members) };
    });
    return {
        clusters,
        rejected,
        candidates: pairs.length,
        comparisons,
        witnesses,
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

/***/ 95868:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ inheritingFrom)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22836);


/** Gives a new entry what an earlier register knew of its unit: when it was first seen, and the description that was paid for. */
function inheritingFrom({ entries, analysisVersion }) {
    // Another analysis gives other ids, so there a unit is known by its name and form.
    const identityOf = (entry) => analysisVersion === _format_js__WEBPACK_IMPORTED_MODULE_0__/* .ANALYSIS_VERSION */ .SA ? entry.id : `${entry.function} ${entry.kind} ${entry.form}`;
    const byFile = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(entries, ({ file }) => file);
    const inFile = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((file) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(byFile.get(file) ?? [], identityOf));
    const paidFor = new Map(entries.filter(({ localDescription }) => localDescription).map((entry) => [entry.id, entry]));
    return (entry) => {
        const [old] = inFile(entry.file).get(identityOf(entry)) ?? [];
        const described = entry.localDescription ? undefined : old?.localDescription ? old : paidFor.get(entry.id);
        if (!described && (!old || old.commitHash === entry.commitHash))
            return entry;
        return {
            ...entry,
            commitHash: (old ?? entry).commitHash,
            ...(described && {
                semanticDescription: described.semanticDescription,
                promptVersion: described.promptVersion,
                localDescription: entry.semanticDescription,
            }),
        };
    };
}


/***/ }),

/***/ 49526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ws: () => (/* binding */ openRegister),
  Qz: () => (/* binding */ readRegister),
  X1: () => (/* binding */ writeRegister)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/errors.ts
var errors = __webpack_require__(637);
// EXTERNAL MODULE: ./packages/core/src/files/write.ts
var write = __webpack_require__(90703);
// EXTERNAL MODULE: ./packages/core/src/text/decode.ts
var decode = __webpack_require__(36686);
// EXTERNAL MODULE: ./packages/core/src/text/json.ts
var json = __webpack_require__(17058);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
;// CONCATENATED MODULE: ./packages/duplicates/src/register/file-text.ts


const INDENT = '    ';
const ROWS_PER_PIECE = 100;
/** The text of entries that were read from a file. Entries are replaced and never changed, so it stays true. */
const rowsRead = new WeakMap();
/** One character outside ASCII would double the size of the whole text in memory. */
const jsonOf = (value) => JSON.stringify(value).replace(/[\u0080-\uffff]/g, words/* unicodeEscape */.RT);
/** Notes each entry's line, where the text is laid out as we write it, so that writing it back costs little. */
function keepRows({ entries }, text) {
    const head = '\n  "entries": [\n';
    const start = text.indexOf(head) + head.length;
    const rows = text.slice(start, text.indexOf('\n  ]', start)).split(',\n');
    if (rows.length !== entries.length || !rows.every((row) => row.startsWith(`${INDENT}{"file":`) && row.endsWith('}')))
        return;
    for (const [n, entry] of entries.entries())
        rowsRead.set(entry, rows[n]);
}
function* section(name, brackets, items, rowOf) {
    yield `,\n  "${name}": ${brackets.charAt(0)}`;
    for (const [n, some] of (0,collections/* chunks */.VN)(items, ROWS_PER_PIECE).entries())
        yield `${n ? ',' : ''}\n${some.map(rowOf).join(',\n')}`;
    yield `${items.length ? '\n  ' : ''}${brackets.charAt(1)}`;
}
/** The register's text in pieces. It has one record to a line, in a fixed order, so that a diff shows just what changed. */
function* registerText(register) {
    const { version, analysisVersion, lastScanCommit, batch } = register;
    const head = Object.entries({ version, analysisVersion, lastScanCommit, ...(batch && { batch }) });
    yield `{\n${head.map(([name, value]) => `  "${name}": ${jsonOf(value)}`).join(',\n')}`;
    for (const name of ['scanErrors', 'entries'])
        yield* section(name, '[]', register[name], (item) => rowsRead.get(item) ?? INDENT + jsonOf(item));
    for (const name of ['files', 'comparisons', 'witnesses', 'answers']) {
        const rows = register[name];
        yield* section(name, '{}', Object.keys(rows).sort(), (key) => `${INDENT}${jsonOf(key)}: ${jsonOf(rows[key])}`);
    }
    yield '\n}\n';
}

// EXTERNAL MODULE: ./packages/duplicates/src/register/format.ts
var format = __webpack_require__(22836);
;// CONCATENATED MODULE: ./packages/duplicates/src/register/store.ts








function textAt(path) {
    try {
        if (!(0,external_node_fs_.lstatSync)(path).isFile())
            throw new Error('it is not a plain file');
        return (0,decode/* decodeText */.g)((0,external_node_fs_.readFileSync)(path)) ?? '';
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`Cannot read the register ${path}: ${(0,errors/* messageOf */.bD)(error)}. Name another with --register.`);
    }
}
/** The register at a path, or `damaged`. One from a newer release is refused, since writing it back would lose what it holds. */
function readRegister(path) {
    if (!(0,external_node_fs_.existsSync)(path))
        return undefined;
    const text = textAt(path);
    const value = (0,json/* parseJson */.q)(text);
    if ((0,collections/* isRecord */.u4)(value) && typeof value.version === 'number' && value.version > format/* FORMAT_VERSION */.Hp) {
        throw new errors/* UsageError */.eb(`${path} has format version ${value.version}, and this release reads up to ${format/* FORMAT_VERSION */.Hp}. Upgrade qvac-actions, or name another file with --register. It was left as it is.`);
    }
    if (!(0,format/* isRegister */.mU)(value))
        return 'damaged';
    keepRows(value, text);
    return value;
}
/** Reads the register that a scan is about to replace. A damaged one is kept under another name. */
function openRegister(path, log) {
    const register = readRegister(path);
    if (register !== 'damaged')
        return register;
    let aside = `${path}.damaged`;
    for (let n = 2; (0,external_node_fs_.existsSync)(aside); n++)
        aside = `${path}.damaged-${n}`;
    try {
        (0,external_node_fs_.renameSync)(path, aside);
    }
    catch (error) {
        // Another scan may have set it aside just now.
        if ((0,external_node_fs_.existsSync)(path))
            throw new errors/* ServiceError */._7(`Cannot move the damaged register ${path}: ${(0,errors/* messageOf */.bD)(error)}`);
    }
    log.warn(`${path} is damaged. It was set aside as ${aside}, and is being rebuilt.`);
    return undefined;
}
const writeRegister = (path, register) => (0,write/* writeAtomically */.v)(path, registerText(register));


/***/ }),

/***/ 48734:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ updateRegister),
/* harmony export */   f: () => (/* binding */ mergeRegisters)
/* harmony export */ });
/* harmony import */ var _qvac_code_modules_resolver__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34173);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68028);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22836);
/* harmony import */ var _inherit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95868);





/** Where a file's imports lead now, and what is there. */
function linkDigester(snapshot) {
    const resolver = new _qvac_code_modules_resolver__WEBPACK_IMPORTED_MODULE_0__/* .Resolver */ .x(snapshot);
    return (links) => (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(...links
        .map(([from, source]) => resolver.target(from, source) ?? '')
        .map((path) => `${path} ${snapshot.blobOf(path)}`));
}
/** Brings a register up to date by content: a file is looked at again if it, or any file that its units use, has changed. */
async function updateRegister(earlier, profiles, options, log) {
    const { paths, inScope = () => true, full, commit } = options;
    const { snapshot } = profiles.pool;
    const isUsable = earlier?.analysisVersion === _format_js__WEBPACK_IMPORTED_MODULE_2__/* .ANALYSIS_VERSION */ .SA;
    const before = earlier ?? (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyRegister */ .$)();
    const { blobOf } = snapshot;
    const digestLinks = linkDigester(snapshot);
    const isCurrent = (path) => {
        const record = before.files[path];
        return (isUsable &&
            record !== undefined &&
            record.blob === blobOf(path) &&
            (!record.links || record.linked === digestLinks(record.links)));
    };
    const failed = new Set(before.scanErrors.map(({ file }) => file));
    const analysed = paths.filter((path) => (inScope(path) || (!isUsable && before.files[path])) && (full || failed.has(path) || !isCurrent(path)));
    for (const [path, { outline }] of isUsable && !full ? Object.entries(before.files) : [])
        if (outline)
            profiles.pool.outlines.set(path, outline);
    const fresh = new Set(analysed);
    const oldEntries = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(before.entries, ({ file }) => file);
    let done = 0;
    const analyses = await profiles.pool.run('analyse', analysed.map((path) => {
        const record = isUsable && !full ? before.files[path] : undefined;
        return { path, earlier: record && { record, entries: oldEntries.get(path) ?? [] } };
    }), (analysis) => {
        profiles.add(analysis.profiles);
        log.progress(`Annotating [${++done}/${analysed.length}] ${analysis.path}`, done, analysed.length);
    });
    const kept = new Set(paths.filter((path) => !fresh.has(path) && before.files[path]));
    const recordOf = ({ path, links, memo, outline, infrastructureImports, skipped, unauthored, }) => ({
        blob: blobOf(path),
        ...(links.length > 0 && { links, linked: digestLinks(links) }),
        ...(infrastructureImports > 0 && { infrastructureImports }),
        ...(skipped.length > 0 && { skipped }),
        ...(unauthored && { unauthored }),
        ...(memo && { memo }),
        ...(outline && { outline }),
    });
    const newEntries = analyses
        .flatMap(({ entries }) => entries)
        .map((entry) => ({ ...entry, commitHash: commit }))
        .map((0,_inherit_js__WEBPACK_IMPORTED_MODULE_3__/* .inheritingFrom */ .u)(before));
    const register = {
        ...(isUsable && !full ? before : (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyRegister */ .$)()),
        lastScanCommit: commit,
        answers: before.answers,
        batch: before.batch,
        scanErrors: [
            ...before.scanErrors.filter(({ file }) => kept.has(file)),
            ...analyses.filter((item) => item.failed).map(({ path, skipped }) => ({ file: path, error: String(skipped) })),
        ].sort((a, b) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.file, b.file)),
        entries: [...before.entries.filter(({ file }) => kept.has(file)), ...newEntries].sort(_format_js__WEBPACK_IMPORTED_MODULE_2__/* .byFileAndName */ .Kw),
        files: Object.fromEntries([
            ...[...kept].map((path) => [path, before.files[path]]),
            ...analyses.map((analysis) => [analysis.path, recordOf(analysis)]),
        ]),
    };
    return {
        register,
        analysed,
        removed: Object.keys(before.files).filter((path) => !kept.has(path) && !fresh.has(path)),
        stale: new Set([...kept].filter((path) => !inScope(path) && !isCurrent(path))),
    };
}
/** Joins the registers of several shards. Where two hold a file, the later one wins. */
function mergeRegisters(parts) {
    const usable = parts.filter(({ analysisVersion }) => analysisVersion === _format_js__WEBPACK_IMPORTED_MODULE_2__/* .ANALYSIS_VERSION */ .SA);
    const owners = new Map(usable.flatMap((part) => Object.keys(part.files).map((path) => [path, part])));
    const merged = (key) => Object.assign({}, ...usable.map((part) => part[key]));
    return {
        ...(0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyRegister */ .$)(),
        lastScanCommit: usable.at(-1)?.lastScanCommit ?? '',
        files: merged('files'),
        comparisons: merged('comparisons'),
        witnesses: merged('witnesses'),
        // What was paid for holds under any analysis.
        answers: Object.assign({}, ...parts.map(({ answers }) => answers)),
        batch: parts.find(({ batch }) => batch)?.batch,
        entries: usable.flatMap((part) => part.entries.filter(({ file }) => owners.get(file) === part)),
        scanErrors: usable.flatMap((part) => part.scanErrors.filter(({ file }) => owners.get(file) === part)),
    };
}


/***/ }),

/***/ 38162:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ claimed)
/* harmony export */ });
/**
 * The batches that this thread wins, each claimed when it is asked for. A file that the thread has `parsed` in the
 * meantime, for a helper in it, jumps the queue: any other thread would have to parse it again.
 */
function* claimed({ job, offers, claims }, parsed) {
    const wins = ({ batch }) => Atomics.compareExchange(claims, batch, 0, 1) === 0;
    const byPath = new Map(job === 'analyse'
        ? offers.flatMap((offer) => offer.items.map((item) => [item.path, offer]))
        : []);
    for (const offer of offers) {
        for (let path = parsed.pop(); path; path = parsed.pop()) {
            const holder = byPath.get(path);
            if (holder && wins(holder))
                yield holder;
        }
        if (wins(offer))
            yield offer;
    }
}


/***/ }),

/***/ 58896:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ SharedOutlines)
/* harmony export */ });
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);

/**
 * Outlines that a pool's threads tell each other, so that one which needs a helper from a file that another has
 * parsed can skip the rest of it. A thread is too busy for events, so it reads its messages when it opens a file.
 */
class SharedOutlines {
    /** The files that this thread has parsed whole. Whoever takes a path from here removes it. */
    parsed = [];
    known = new Map();
    channel;
    join(name) {
        this.channel ??= new node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.BroadcastChannel(name);
    }
    leave() {
        this.channel?.close();
        this.channel = undefined;
    }
    learn(outlines) {
        for (const [path, outline] of outlines)
            this.known.set(path, outline);
    }
    get(path) {
        for (let told = this.next(); told; told = this.next())
            this.learn([told]);
        return this.known.get(path);
    }
    set(path, outline) {
        this.parsed.push(path);
        this.known.set(path, outline);
        this.channel?.postMessage([path, outline]);
    }
    next() {
        return this.channel && (0,node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.receiveMessageOnPort)(this.channel)?.message;
    }
}


/***/ }),

/***/ 55669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ isTexts)
/* harmony export */ });
const isTexts = (value) => Array.isArray(value) && value.every((item) => typeof item === 'string');


/***/ }),

/***/ 48127:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ workbenchFor)
});

// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
;// CONCATENATED MODULE: ./packages/duplicates/src/register/profiles.ts

/** The profiles of a register's units. Those that this run has not made are made again from their files. */
class Profiles {
    pool;
    known = new Map();
    constructor(pool) {
        this.pool = pool;
    }
    add(profiles) {
        for (const profile of profiles)
            this.known.set(profile.id, profile);
    }
    /** Undefined where a file has changed since it was scanned. */
    get({ id }) {
        return this.known.get(id);
    }
    async load(entries) {
        const missing = (0,collections/* groupBy */.$z)(entries.filter((entry) => !this.get(entry) && this.pool.snapshot.has(entry.file)), ({ file }) => file);
        const requests = [...missing]
            .sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b))
            .map(([path, own]) => ({ path, only: (0,collections/* unique */.Am)(own.map(({ line }) => line)) }));
        await this.pool.run('analyse', requests, ({ profiles }) => this.add(profiles));
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./packages/duplicates/src/threads/batches.ts

/** Each batch costs a watchdog and a message, but a few large ones would leave threads idle at the end. */
const FEWEST_BATCHES = 40;
/** An item with more than this share of the whole could keep one thread busy long after the others are done. */
const HEAVY_SHARE = 1 / 150;
/**
 * Shares out items of these weights. The heavy ones go first. Neighbouring files share helpers, so each thread
 * then takes a stretch of its own, and at last helps from the far end.
 */
function planFor(weights, threads, largestBatch) {
    const limit = (0,collections/* sum */.cz)(weights) * Math.max(HEAVY_SHARE, 2 / weights.length);
    const isHeavy = (n) => threads > 1 && weights[n] > limit;
    const positions = [...weights.keys()];
    const heavy = positions.filter(isHeavy).sort((a, b) => weights[b] - weights[a]);
    const size = Math.min(largestBatch, Math.ceil(weights.length / FEWEST_BATCHES));
    const batches = [
        ...heavy.map((n) => [n]),
        ...(0,collections/* chunks */.VN)(positions.filter((n) => !isHeavy(n)), size),
    ];
    const [first, rest] = [[...heavy.keys()], [...batches.keys()].slice(heavy.length)];
    const stretches = (0,collections/* chunks */.VN)(rest, Math.ceil(rest.length / threads));
    return {
        batches,
        turns: Array.from({ length: threads }, (_, n) => [...first, ...(stretches[n] ?? []), ...rest.toReversed()]),
    };
}

// EXTERNAL MODULE: ./packages/duplicates/src/threads/job-queue.ts
var job_queue = __webpack_require__(38162);
// EXTERNAL MODULE: ./packages/duplicates/src/threads/outlines.ts
var outlines = __webpack_require__(58896);
// EXTERNAL MODULE: ./packages/duplicates/src/threads/workers.ts
var workers = __webpack_require__(11744);
;// CONCATENATED MODULE: ./packages/duplicates/src/threads/pool.ts







/** A thread takes about as long to warm up as this much work takes. */
const ITEMS_PER_THREAD = { analyse: 48, declare: 300, compare: 400, replay: 400 };
const LARGEST_BATCH = { analyse: 5, declare: 16, compare: 24, replay: 4 };
/** Spreads work over the cores. The main thread is one of them, and does small jobs alone. */
class Pool {
    snapshot;
    load;
    outlines = new Map();
    shared = new outlines/* SharedOutlines */.P();
    channel = (0,external_node_crypto_.randomUUID)();
    workers = [];
    own = (0,collections/* once */.Oo)(() => this.load(this.shared));
    receive = () => { };
    fail = () => { };
    errands = [];
    crash;
    constructor(snapshot, load) {
        this.snapshot = snapshot;
        this.load = load;
    }
    /** Starts a thread ahead of its work, so that it warms up while this one does something else. */
    prepare() {
        this.grow(1);
    }
    get hasThreads() {
        return this.workers.length > 0;
    }
    /** Gives one item to the first thread, or does it here if there is none. That thread takes no batch until it is done. */
    async send(job, item) {
        const [worker] = this.workers;
        if (this.crash)
            throw this.crash;
        if (!worker)
            return (await (await this.own())[job]([item]))[0];
        return new Promise((resolve, reject) => {
            const errand = this.errands.push({ resolve: resolve, reject }) - 1;
            worker.postMessage({ errand, job, item });
        });
    }
    run(job, items, onDone = () => { }) {
        if (!items.length)
            return Promise.resolve([]);
        this.grow(Math.floor(items.length / ITEMS_PER_THREAD[job]));
        const isByFile = job === 'analyse';
        const weights = items.map((item) => (isByFile ? this.snapshot.sizeOnDisk(item.path) : 1));
        const { batches, turns } = planFor(weights, this.workers.length + 1, LARGEST_BATCH[job]);
        const offers = batches.map((own, batch) => ({ batch, items: own.map((n) => items[n]) }));
        const claims = new Int32Array(new SharedArrayBuffer(offers.length * 4));
        const offersTo = (thread) => turns[thread]
            // Profiles take long to copy, so a worker is sent only its own stretch of them.
            .slice(0, thread && !isByFile ? -offers.length : undefined)
            .map((batch) => offers[batch]);
        const outlines = isByFile ? this.outlines : undefined;
        for (const [n, worker] of this.workers.entries())
            worker.postMessage({ job, claims, offers: offersTo(n + 1), outlines });
        return new Promise((resolve, reject) => {
            const results = new Array(items.length);
            let left = offers.length;
            this.fail = reject;
            this.receive = (batch, found) => {
                for (const [n, result] of found.entries()) {
                    results[batches[batch]?.[n]] = result;
                    onDone(result);
                }
                if (--left === 0)
                    resolve(results);
            };
            this.work({ job, claims, offers: offersTo(0), outlines }).catch(reject);
        });
    }
    async close() {
        this.shared.leave();
        await Promise.all(this.workers.splice(0).map((worker) => worker.terminate()));
    }
    async work(order) {
        const jobs = await this.own();
        this.shared.learn(order.outlines ?? []);
        for (const { batch, items } of (0,job_queue/* claimed */.S)(order, this.shared.parsed)) {
            this.receive(batch, await jobs[order.job](items));
            await (0,promises_.setImmediate)();
        }
    }
    grow(wanted) {
        const { repository, revision } = this.snapshot;
        while (this.workers.length < Math.min(wanted, (0,workers/* threadLimit */.us)())) {
            const worker = (0,workers/* takeThread */.sE)();
            this.shared.join(this.channel);
            worker.postMessage({
                root: repository.root,
                access: repository.access,
                revision,
                entries: this.snapshot.entries(),
                channel: this.channel,
            });
            this.workers.push(worker
                .on('message', ({ errand, batch, results }) => errand === undefined ? this.receive(batch, results) : this.errands[errand]?.resolve(results[0]))
                .on('error', (error) => {
                this.crash = error;
                for (const { reject } of this.errands)
                    reject(error);
                this.fail(error);
            }));
        }
    }
}

;// CONCATENATED MODULE: ./packages/duplicates/src/workbench.ts


/** The threads and the profiles of one revision. Close its pool when the work is done. */
function workbenchFor(snapshot) {
    const pool = new Pool(snapshot, async (outlines) => (await Promise.all(/* import() */[__webpack_require__.e(131), __webpack_require__.e(7406), __webpack_require__.e(2102), __webpack_require__.e(3383), __webpack_require__.e(4988), __webpack_require__.e(9980), __webpack_require__.e(1317), __webpack_require__.e(2645), __webpack_require__.e(3541), __webpack_require__.e(6922), __webpack_require__.e(2024), __webpack_require__.e(7508)]).then(__webpack_require__.bind(__webpack_require__, 39973))).jobsFor(snapshot, outlines));
    return { pool, profiles: new Profiles(pool) };
}


/***/ })

};
