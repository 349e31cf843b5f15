export const id = 2704;
export const ids = [2704];
export const modules = {

/***/ 44658:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J8: () => (/* binding */ binder),
/* harmony export */   K$: () => (/* binding */ NOTHING),
/* harmony export */   L2: () => (/* binding */ termsIn),
/* harmony export */   MY: () => (/* binding */ boundBit),
/* harmony export */   Po: () => (/* binding */ numberIn),
/* harmony export */   W8: () => (/* binding */ FALSE),
/* harmony export */   YN: () => (/* binding */ THROWS),
/* harmony export */   _Z: () => (/* binding */ SKIP),
/* harmony export */   bv: () => (/* binding */ variable),
/* harmony export */   dY: () => (/* binding */ constant),
/* harmony export */   f2: () => (/* binding */ ZERO),
/* harmony export */   hF: () => (/* binding */ input),
/* harmony export */   jh: () => (/* binding */ mix),
/* harmony export */   jk: () => (/* binding */ term),
/* harmony export */   qj: () => (/* binding */ hashText),
/* harmony export */   rT: () => (/* binding */ TRUE),
/* harmony export */   vP: () => (/* binding */ COMMUTATIVE),
/* harmony export */   xr: () => (/* binding */ ONE),
/* harmony export */   y_: () => (/* binding */ part)
/* harmony export */ });
/** Mixes two hashes of up to 53 bits. */
function mix(a, b) {
    let low = Math.imul(a ^ 0x9e3779b9, 0x85ebca6b) ^ Math.imul((b / 0x100000000) | 0, 0x27d4eb2f) ^ b;
    let high = Math.imul(((a / 0x100000000) | 0) + 0x165667b1, 0xc2b2ae35) + Math.imul(b ^ (b >>> 15), 0x2c1b3c6d);
    low = Math.imul(low ^ (low >>> 16), 0x7feb352d) + high;
    high = Math.imul(high ^ (high >>> 15), 0x846ca68b) ^ (low >>> 7);
    return (high & 0x1fffff) * 0x100000000 + ((low ^ (low >>> 13)) >>> 0);
}
function hashText(text) {
    let [low, high] = [0x811c9dc5, text.length];
    for (let at = 0; at < text.length; at++) {
        low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
        high = Math.imul(high + text.charCodeAt(at), 0x2c1b3c6d) ^ (high >>> 13);
    }
    return mix(low >>> 0, high >>> 0);
}
const COMMUTATIVE = new Set(['add', 'mul', 'and', 'eq', 'min', 'max', '&', '|', '^', 'record']);
function term(op, given = [], label = undefined) {
    const args = COMMUTATIVE.has(op) ? given.toSorted((a, b) => a.blind - b.blind || a.id - b.id) : given;
    let id = hashText(op);
    let blind = id;
    let bound = 0;
    for (const item of args) {
        id = mix(id, item.id);
        blind = mix(blind, item.blind);
        bound |= item.bound;
    }
    return { op, args, label, id, blind, bound };
}
/** Numbers that differ only by rounding error are one constant, and so are the languages' kinds of nothing. */
function constant(value) {
    const rounded = typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(12)) : value;
    const id = hashText(typeof rounded === 'string' ? `'${rounded}` : String(rounded ?? null));
    return { op: 'constant', args: [], label: rounded, id, blind: id, bound: 0 };
}
const input = (position) => ({ ...term('input', [], position), id: mix(1, position) });
const LEVELS = 15;
const boundBit = (kind, depth) => 1 << (Math.min(depth, LEVELS - 1) + (kind === 'item' ? 0 : LEVELS));
/** A loop's or closure's own variable, named by how deeply it is nested. */
const variable = (kind, depth, name = '') => ({
    ...term(`${kind}${depth}${name}`),
    bound: boundBit(kind, depth),
});
/** A loop or closure, outside which its variables mean nothing. */
function binder(op, args, depth) {
    const made = term(op, args, depth);
    made.bound &= ~(boundBit('item', depth) | boundBit('carried', depth));
    return made;
}
const part = (whole, index = 0) => whole.args[index];
const numberIn = (value) => value.op === 'constant' && typeof value.label === 'number' ? value.label : undefined;
const [TRUE, FALSE, NOTHING, ZERO, ONE] = [true, false, undefined, 0, 1].map(constant);
const THROWS = term('throws');
/** What a loop gives for an item that it passes over. */
const SKIP = term('skip');
/** Each distinct term at or below `root`, parents before children. */
function termsIn(root) {
    const seen = new Set();
    const order = [];
    const add = (next) => {
        if (seen.has(next.id))
            return;
        seen.add(next.id);
        next.args.forEach(add);
        order.push(next);
    };
    add(root);
    return order.reverse();
}


/***/ }),

/***/ 48789:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yu: () => (/* binding */ areRelated),
  Zf: () => (/* binding */ candidatePairs),
  yl: () => (/* binding */ groupKin)
});

// EXTERNAL MODULE: ./packages/code/src/form/terms.ts
var terms = __webpack_require__(44658);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/duplicates/src/units/names.ts
var names = __webpack_require__(90517);
;// CONCATENATED MODULE: ./packages/duplicates/src/clusters/weights.ts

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
        const { domainConcept, inputs } = entry.localDescription ?? entry.semanticDescription;
        const name = (0,names/* tellingWords */.Lk)(entry.kind === 'inline' ? domainConcept : (0,names/* ownName */.qU)(entry.function));
        const words = this.words.get(entry) ?? { name, all: (0,names/* tellingWords */.Lk)(...name, ...inputs) };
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

;// CONCATENATED MODULE: ./packages/duplicates/src/clusters/candidates.ts




/** A key that more kin than this share says nothing, and pairing them all would be quadratic. */
const MAX_BUCKET = 12;
const MAX_RARE = 6;
/** The most that behaviour can add to a match. */
const MAX_BEHAVIOUR_BITS = { general: 13, tailored: 6 };
const overlaps = (a, b) => a.file === b.file &&
    ((a.line <= b.endLine && b.line <= a.endLine) ||
        (a.function === b.function && (a.kind === 'inline' || b.kind === 'inline')));
const calls = (a, b) => b.kind === 'function' && a.calls.includes((0,names/* ownName */.qU)(b.function)) && a.function !== b.function;
/** A unit is no copy of what it calls, or of what it is part of. */
const areRelated = (a, b) => overlaps(a, b) || calls(a, b) || calls(b, a);
function groupKin(entries) {
    const forms = [...(0,collections/* groupBy */.$z)(entries, ({ form, answers }) => `${form} ${answers?.toSorted() ?? ''}`).values()].map((members) => members.toSorted((a, b) => (0,collections/* compareText */.n6)(a.id, b.id)));
    const weights = new Weights(forms.map(([first]) => first));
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
function keysOf(entry, weights) {
    const { outline, form, marks, answers } = entry;
    const rules = marks.filter((mark) => !mark.startsWith('c')).map((mark) => (0,terms/* hashText */.qj)(mark) % 2 ** 44);
    const all = rules.reduce((total, hash) => total + hash, 0);
    return [
        `o${outline}`,
        `f${form}`,
        ...(answers ?? []),
        ...(entry.kind === 'function' ? [`n${(0,names/* ownName */.qU)(entry.function)}`] : []),
        // The same marks, give or take one.
        ...(rules.length ? [all] : []),
        ...(rules.length > 2 || (rules.length > 1 && answers) ? rules.map((hash) => all - hash) : []),
        ...(answers ? marks.filter((mark) => weights.count(mark) <= MAX_RARE) : []),
    ];
}
function isPromising(a, b, weights) {
    if (areRelated(a, b))
        return false;
    const answers = a.answers?.some((key) => b.answers?.includes(key));
    const shared = a.marks.filter((mark) => b.marks.includes(mark)).length;
    const likeness = shared / (a.marks.length + b.marks.length - shared || 1);
    const bothRun = a.answers && b.answers;
    const sizes = Math.min(a.operations, b.operations) / Math.max(a.operations, b.operations, 1);
    if (!answers && a.outline !== b.outline && (likeness < (bothRun ? 0.4 : 0.7) || sizes < (bothRun ? 0.3 : 0.7)))
        return false;
    return (Math.max(weights.ofCode(a, b, a.outline === b.outline || likeness >= 0.7), weights.ofCode(a, b, false)) +
        weights.ofNames(a, b) +
        (answers ? MAX_BEHAVIOUR_BITS.general : bothRun ? MAX_BEHAVIOUR_BITS.tailored : 0) >=
        weights.needed);
}
/** The pairs worth comparing, found through an index. With `isFocus`, only those that involve such a unit. */
function candidatePairs(kin, weights, isFocus = () => true) {
    const buckets = new Map();
    for (const [n, { first }] of kin.entries())
        for (const key of new Set(keysOf(first, weights)))
            (0,collections/* addTo */.DN)(buckets, key, n);
    const seen = new Set();
    const pairs = [];
    const wanted = kin.map(({ members }) => members.some(isFocus));
    for (const bucket of buckets.values()) {
        if (bucket.length > MAX_BUCKET)
            continue;
        for (const [at, m] of bucket.entries()) {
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
    return pairs.sort(([a, b], [c, d]) => (0,collections/* compareText */.n6)(a.first.id + b.first.id, c.first.id + d.first.id));
}


/***/ }),

/***/ 47622:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $: () => (/* binding */ Profiles),
  l: () => (/* binding */ findClusters)
});

// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/text/digest.ts
var digest = __webpack_require__(68028);
// EXTERNAL MODULE: ./packages/duplicates/src/clusters/candidates.ts + 1 modules
var candidates = __webpack_require__(48789);
;// CONCATENATED MODULE: ./packages/duplicates/src/clusters/grouping.ts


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
/** Joins kin into groups. Sameness carries over, but a drifting copy must match most of a group, so that one weak link joins nothing. */
function join(links) {
    const groups = new Map();
    const groupOf = (kin) => groups.get(kin) ?? [kin];
    const merge = (a, b) => {
        const merged = [...a, ...b];
        for (const kin of merged)
            groups.set(kin, merged);
    };
    const neighbours = neighboursIn(links.map(({ pair }) => pair));
    const strongestFirst = links.toSorted((a, b) => Number(a.match.relation !== 'same') - Number(b.match.relation !== 'same') || b.weight - a.weight);
    for (const { pair, match } of strongestFirst) {
        const [a, b] = pair.map(groupOf);
        if (a.includes(pair[1]))
            continue;
        const between = a.reduce((count, kin) => count + (neighbours.get(kin) ?? []).filter((other) => b.includes(other)).length, 0);
        const related = a.length * b.length > 64 ? 0 : a.flatMap((kin) => b.filter((other) => (0,candidates/* areRelated */.yu)(kin.first, other.first))).length;
        const share = between / (a.length * b.length - related);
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
function groupsOf(kin, links, weights) {
    const joined = join(links);
    const linksOf = (0,collections/* groupBy */.$z)(links.filter(({ pair }) => joined.has(pair[0]) && joined.get(pair[0]) === joined.get(pair[1])), ({ pair }) => joined.get(pair[0]));
    const linked = [...linksOf].map(([group = [], own]) => ({
        members: group.flatMap(({ members }) => members),
        links: own,
        weight: Math.max(...own.map(({ weight }) => weight)),
    }));
    const copies = kin
        .filter((item) => item.members.length > 1 && !joined.has(item))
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

// EXTERNAL MODULE: ./packages/duplicates/src/clusters/present.ts
var present = __webpack_require__(40386);
;// CONCATENATED MODULE: ./packages/duplicates/src/clusters/find.ts





const MAX_REPLAYED = 8;
const MAX_REJECTED = 25;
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
const pairKey = ([a, b]) => `${a.first.id} ${b.first.id}`;
async function verdictsFor(pairs, earlier, profiles, log) {
    const fresh = pairs.filter((pair) => earlier[pairKey(pair)] === undefined);
    await profiles.load(fresh.flat().map(({ first }) => first));
    const ready = fresh.filter((pair) => pair.every(({ first }) => profiles.get(first)));
    let done = 0;
    const verdicts = await profiles.pool.run('compare', ready.map((pair) => pair.map(({ first }) => profiles.get(first))), () => log.progress(`Comparing [${++done}/${ready.length}]`, done, ready.length));
    const made = new Map(ready.map((pair, n) => [pairKey(pair), verdicts[n]]));
    return Object.fromEntries(pairs
        .map(pairKey)
        .map((key) => [key, earlier[key] ?? made.get(key)])
        .filter(([, verdict]) => verdict !== undefined));
}
/** A cluster's witness has a result for every member, so members beyond the pair that showed it are run too. */
async function witnessesFor(groups, earlier, profiles) {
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
    const replayed = await profiles.pool.run('replay', ready.map(({ group, anchor, witness }) => [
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
/** Drift first, then the rules that are surest and most often repeated, across files. */
function interestOf(group, cluster) {
    const files = new Set(group.members.map(({ file }) => file)).size;
    return (Math.min(group.weight, 90) +
        (cluster.confidence === present/* LEAD_CONFIDENCE */.qu ? -30 : cluster.witness ? 15 : 0) +
        (files > 1 ? 10 * Math.log2(files) : -15) +
        Math.min(15, (0,collections/* sum */.cz)(group.members.map(({ line, endLine }) => endLine - line)) / 8));
}
/** Clusters a register. With `isFocus`, only the clusters that hold such a unit. */
async function findClusters(register, profiles, log, isFocus = () => true) {
    const { kin, weights } = (0,candidates/* groupKin */.yl)(register.entries);
    const pairs = (0,candidates/* candidatePairs */.Zf)(kin, weights, isFocus);
    const comparisons = await verdictsFor(pairs, register.comparisons, profiles, log);
    const judged = pairs.map((pair) => ({ pair, verdict: comparisons[pairKey(pair)] ?? '' }));
    const links = judged.flatMap(({ pair, verdict }) => typeof verdict === 'string' ? [] : (linkOf(pair, verdict, weights) ?? []));
    const groups = groupsOf(kin, links, weights)
        .filter(({ members }) => members.some(isFocus))
        .map((group) => ({ ...group, members: group.members.toSorted(present/* byPlace */.hz) }));
    const { shown, witnesses } = await witnessesFor(groups, register.witnesses, profiles);
    const importsOf = (file) => register.files[file]?.infrastructureImports ?? 0;
    const ranked = groups
        .map((group) => ({ group, cluster: (0,present/* clusterOf */.es)(group, weights.needed, importsOf, shown.get(group)) }))
        .map((item) => ({ ...item, interest: interestOf(item.group, item.cluster) }))
        .sort((a, b) => b.interest - a.interest ||
        (0,present/* byPlace */.hz)(a.cluster.members[0], b.cluster.members[0]) ||
        (0,collections/* compareText */.n6)(a.cluster.id, b.cluster.id));
    const closeness = ([a, b]) => weights.ofCode(a.first, b.first) + weights.ofNames(a.first, b.first);
    const rejected = judged
        .filter(({ verdict }) => verdict && typeof verdict === 'string')
        .sort((a, b) => closeness(b.pair) - closeness(a.pair))
        .slice(0, MAX_REJECTED)
        .map(({ pair, verdict }) => {
        const members = pair
            .map(({ first }) => (0,present/* memberOf */.C5)(first))
            .map(({ file, line, endLine, name }) => ({ file, line, endLine, name }));
        return { members, reason: (0,present/* withNames */.B1)(String(verdict), members) };
    });
    // Two functions that share one computation often share several. The first tells the reader; the rest can wait.
    const sameFunctions = [
        ...(0,collections/* groupBy */.$z)(ranked, ({ cluster }) => String(cluster.members.map(({ file, name }) => file + name))).values(),
    ];
    const leading = new Set(sameFunctions.map(([first]) => first));
    return {
        clusters: [...ranked.filter((item) => leading.has(item)), ...ranked.filter((item) => !leading.has(item))].map(({ cluster }) => cluster),
        rejected,
        candidates: pairs.length,
        comparisons,
        witnesses,
    };
}


/***/ }),

/***/ 73750:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qz: () => (/* binding */ readRegister),
/* harmony export */   Ws: () => (/* binding */ openRegister),
/* harmony export */   X1: () => (/* binding */ writeRegister)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_files_write__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90703);
/* harmony import */ var _qvac_core_text_decode__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36686);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22836);






function parsed(path) {
    let bytes;
    try {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path).isFile())
            throw new Error('it is not a plain file');
        bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    }
    catch (error) {
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`Cannot read the register ${path}: ${(0,_qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}. Name another with --register.`);
    }
    try {
        return JSON.parse((0,_qvac_core_text_decode__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g)(bytes) ?? '');
    }
    catch {
        return undefined;
    }
}
/** The register at a path, or `damaged`. One from a newer release is refused, since writing it back would lose what it holds. */
function readRegister(path) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        return undefined;
    const value = parsed(path);
    if ((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(value) && typeof value.version === 'number' && value.version > _format_js__WEBPACK_IMPORTED_MODULE_3__/* .FORMAT_VERSION */ .Hp) {
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${path} has format version ${value.version}, and this release reads up to ${_format_js__WEBPACK_IMPORTED_MODULE_3__/* .FORMAT_VERSION */ .Hp}. Upgrade qvac-actions, or name another file with --register. It was left as it is.`);
    }
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .isRegister */ .mU)(value) ? value : 'damaged';
}
/** Reads the register that a scan is about to replace. A damaged one is kept under another name. */
function openRegister(path, log) {
    const register = readRegister(path);
    if (register !== 'damaged')
        return register;
    let aside = `${path}.damaged`;
    for (let n = 2; (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(aside); n++)
        aside = `${path}.damaged-${n}`;
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(path, aside);
    }
    catch (error) {
        // Another scan may have set it aside just now.
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7(`Cannot move the damaged register ${path}: ${(0,_qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`);
    }
    log.warn(`${path} is damaged. It was set aside as ${aside}, and is being rebuilt.`);
    return undefined;
}
const writeRegister = (path, register) => (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_1__/* .writeAtomically */ .v)(path, (0,_format_js__WEBPACK_IMPORTED_MODULE_3__/* .registerText */ .h9)(register));


/***/ }),

/***/ 48734:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ updateRegister),
/* harmony export */   f: () => (/* binding */ mergeRegisters)
/* harmony export */ });
/* harmony import */ var _qvac_code_modules_resolver__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39315);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68028);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22836);




/** Where a file's imports lead now, and what is there. */
function linkDigester(snapshot, blobOf) {
    const resolver = new _qvac_code_modules_resolver__WEBPACK_IMPORTED_MODULE_0__/* .Resolver */ .x(snapshot);
    return (links) => (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(...links.map(([from, source]) => resolver.target(from, source) ?? '').map((path) => `${path} ${blobOf(path)}`));
}
/** Brings a register up to date by content: a file is analysed again if it, or anything that its units use, has changed. */
async function updateRegister(earlier, profiles, options, log) {
    const { paths, inScope = () => true, full, commit } = options;
    const { snapshot } = profiles.pool;
    const isUsable = earlier?.analysisVersion === _format_js__WEBPACK_IMPORTED_MODULE_2__/* .ANALYSIS_VERSION */ .SA;
    const before = earlier ?? (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyRegister */ .$)();
    const blobOf = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((path) => snapshot.blobOf(path));
    const digestLinks = linkDigester(snapshot, blobOf);
    const isCurrent = (path) => {
        const record = before.files[path];
        return (isUsable &&
            record !== undefined &&
            record.blob === blobOf(path) &&
            (!record.links || record.linked === digestLinks(record.links)));
    };
    const failed = new Set(before.scanErrors.map(({ file }) => file));
    const analysed = paths.filter((path) => (inScope(path) || (!isUsable && before.files[path])) && (full || failed.has(path) || !isCurrent(path)));
    let done = 0;
    const analyses = await profiles.pool.run('analyse', analysed.map((path) => ({ path })), (analysis) => {
        profiles.add(analysis.profiles);
        log.progress(`Annotating [${++done}/${analysed.length}] ${analysis.path}`, done, analysed.length);
    });
    const fresh = new Set(analysed);
    const kept = new Set(paths.filter((path) => !fresh.has(path) && before.files[path]));
    const oldEntries = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(before.entries.filter(({ file }) => fresh.has(file)), ({ file, id }) => `${file} ${id}`);
    const recordOf = ({ path, links, infrastructureImports, skipped }) => ({
        blob: blobOf(path),
        ...(links.length > 0 && { links, linked: digestLinks(links) }),
        ...(infrastructureImports > 0 && { infrastructureImports }),
        ...(skipped.length > 0 && { skipped }),
    });
    const paidFor = new Map(before.entries.filter(({ localDescription }) => localDescription).map((entry) => [entry.id, entry]));
    const newEntries = analyses
        .flatMap(({ entries }) => entries)
        .map((entry) => {
        const [old] = oldEntries.get(`${entry.file} ${entry.id}`) ?? [];
        const described = paidFor.get(entry.id);
        return {
            ...entry,
            commitHash: old?.commitHash ?? commit,
            ...(described && {
                semanticDescription: described.semanticDescription,
                promptVersion: described.promptVersion,
                localDescription: entry.semanticDescription,
            }),
        };
    });
    const register = {
        ...(isUsable && !full ? before : (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyRegister */ .$)()),
        lastScanCommit: commit,
        answers: before.answers,
        batch: before.batch,
        scanErrors: [
            ...before.scanErrors.filter(({ file }) => kept.has(file)),
            ...analyses.filter((item) => item.failed).map(({ path, skipped }) => ({ file: path, error: String(skipped) })),
        ].sort((a, b) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a.file, b.file)),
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
        answers: merged('answers'),
        batch: usable.find(({ batch }) => batch)?.batch,
        entries: usable.flatMap((part) => part.entries.filter(({ file }) => owners.get(file) === part)),
        scanErrors: usable.flatMap((part) => part.scanErrors.filter(({ file }) => owners.get(file) === part)),
    };
}


/***/ }),

/***/ 32990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ claim)
/* harmony export */ });
const claim = (claims, { batch }) => Atomics.compareExchange(claims, batch, 0, 1) === 0;


/***/ }),

/***/ 58993:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ Pool)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _qvac_core_bundle_folder__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(53007);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32990);







/** A thread takes about as long to warm up as this much work takes. */
const ITEMS_PER_THREAD = { analyse: 48, declare: 300, compare: 400, replay: 400 };
const BATCH = { analyse: 2, declare: 16, compare: 12, replay: 4 };
/** Spreads work over the cores. The main thread is one of them, and does small jobs alone. */
class Pool {
    snapshot;
    workers = [];
    own = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(async () => (await Promise.all(/* import() */[__webpack_require__.e(641), __webpack_require__.e(7406), __webpack_require__.e(131), __webpack_require__.e(3614), __webpack_require__.e(3070), __webpack_require__.e(7600), __webpack_require__.e(3383), __webpack_require__.e(1040), __webpack_require__.e(7902), __webpack_require__.e(5017)]).then(__webpack_require__.bind(__webpack_require__, 85017))).jobsFor(this.snapshot));
    receive = () => { };
    fail = () => { };
    constructor(snapshot) {
        this.snapshot = snapshot;
    }
    run(job, items, onDone = () => { }) {
        if (!items.length)
            return Promise.resolve([]);
        this.grow(Math.floor(items.length / ITEMS_PER_THREAD[job]));
        const offers = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .chunks */ .VN)(items, BATCH[job]).map((own, batch) => ({ batch, items: own }));
        const claims = new Int32Array(new SharedArrayBuffer(offers.length * 4));
        // Neighbouring files share helpers, so each thread starts on a stretch of its own, and then takes from the others' ends.
        const stretches = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .chunks */ .VN)(offers, Math.ceil(offers.length / (this.workers.length + 1)));
        const offersTo = (thread) => [
            ...(stretches[thread] ?? []),
            ...(thread === 0 || job === 'analyse' ? offers.toReversed() : []),
        ];
        for (const [n, worker] of this.workers.entries())
            worker.postMessage({ job, claims, offers: offersTo(n + 1) });
        return new Promise((resolve, reject) => {
            const results = [];
            let left = offers.length;
            this.fail = reject;
            this.receive = (batch, found) => {
                results[batch] = found;
                results[batch].forEach(onDone);
                if (--left === 0)
                    resolve(results.flat());
            };
            this.work({ job, claims, offers: offersTo(0) }).catch(reject);
        });
    }
    async close() {
        await Promise.all(this.workers.splice(0).map((worker) => worker.terminate()));
    }
    async work({ job, claims, offers }) {
        const jobs = await this.own();
        for (const offer of offers) {
            if (!(0,_claims_js__WEBPACK_IMPORTED_MODULE_5__/* .claim */ .B)(claims, offer))
                continue;
            this.receive(offer.batch, await jobs[job](offer.items));
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setImmediate)();
        }
    }
    grow(wanted) {
        const folder = (0,_qvac_core_bundle_folder__WEBPACK_IMPORTED_MODULE_6__/* .bundleFolder */ .L)();
        const { repository, revision } = this.snapshot;
        while (folder && this.workers.length < Math.min(wanted, (0,node_os__WEBPACK_IMPORTED_MODULE_0__.availableParallelism)() - 1)) {
            const workerData = { root: repository.root, revision, entries: this.snapshot.entries() };
            const worker = new node_worker_threads__WEBPACK_IMPORTED_MODULE_3__.Worker((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'worker.js'), { workerData });
            this.workers.push(worker
                .on('message', ({ batch, results }) => this.receive(batch, results))
                .on('error', (error) => this.fail(error)));
        }
    }
}


/***/ })

};
