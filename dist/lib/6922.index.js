export const id = 6922;
export const ids = [6922];
export const modules = {

/***/ 61370:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  UD: () => (/* binding */ compare),
  Wx: () => (/* binding */ runTrial),
  XH: () => (/* binding */ witnessOf)
});

// UNUSED EXPORTS: labelsOf

// EXTERNAL MODULE: ./packages/code/src/sandbox/inputs.ts
var sandbox_inputs = __webpack_require__(12733);
// EXTERNAL MODULE: ./packages/code/src/sandbox/values.ts
var sandbox_values = __webpack_require__(75934);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/text/evidence.ts
var evidence = __webpack_require__(55725);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/duplicates/src/match/functions/differences.ts
var differences = __webpack_require__(33029);
// EXTERNAL MODULE: ./packages/code/src/sandbox/battery.ts
var battery = __webpack_require__(65379);
// EXTERNAL MODULE: ./packages/duplicates/src/units/agreement.ts
var units_agreement = __webpack_require__(47121);
// EXTERNAL MODULE: ./packages/duplicates/src/units/probe.ts
var probe = __webpack_require__(78927);
// EXTERNAL MODULE: ./packages/code/src/units/shape.ts
var units_shape = __webpack_require__(96835);
// EXTERNAL MODULE: ./packages/duplicates/src/units/names.ts
var names = __webpack_require__(90517);
;// CONCATENATED MODULE: ./packages/duplicates/src/match/functions/mappings.ts



const MAX_MAPPINGS = 120;
function fits(own, other, all) {
    // A field stands for the same field, or for a plain parameter, and never for another field.
    if (own.field && all.some(({ field }) => field === own.field))
        return other.field === own.field;
    const isFlag = (slot) => slot.shape.kind === 'unknown' && Boolean(slot.shape.tested);
    if ((isFlag(own) && other.shape.kind === 'list') || (isFlag(other) && own.shape.kind === 'list'))
        return false;
    return !(own.field && other.field) && (0,units_shape/* kindsFit */.$C)(own.shape.kind, other.shape.kind);
}
/** Whether each field that both units read stands for itself. `spent > budget` is not `spent < budget` with its inputs swapped. */
const keepsFields = (a, b, mapping) => mapping.every(({ from }, n) => {
    const field = b.slots[n]?.field;
    return !field || a.slots[from]?.field === field || !a.slots.some((slot) => slot.field === field);
});
/** The ways in which the second unit's inputs could be the first's, likeliest first. The first may have one more. */
function mappingsOf(a, b) {
    const found = [];
    const closeness = (own, other) => (0,names/* sharedWords */.BA)((0,names/* tellingWords */.Lk)(own.label), (0,names/* tellingWords */.Lk)(other.label)).length +
        Number(own.shape.literals.some((value) => other.shape.literals.includes(value)));
    const choices = b.slots.map((own) => a.slots
        .flatMap((other, from) => (fits(own, other, a.slots) ? { from, rank: closeness(own, other) } : []))
        .sort((x, y) => y.rank - x.rank));
    let steps = 0;
    const extend = (soFar) => {
        if (soFar.length === b.slots.length)
            found.push(soFar);
        for (const { from } of choices[soFar.length] ?? []) {
            if (found.length < MAX_MAPPINGS && steps++ < 5000 && !soFar.some((taken) => taken.from === from))
                extend([...soFar, { from, factor: 1 }]);
        }
    };
    if (a.slots.filter(({ optional }) => !optional).length <= b.slots.length + 1)
        extend([]);
    if (b.slots.length > 4 || !((0,probe/* knowsPercent */.wl)(a) || (0,probe/* knowsPercent */.wl)(b)))
        return found;
    const factors = [...((0,probe/* knowsPercent */.wl)(b) ? [100] : []), ...((0,probe/* knowsPercent */.wl)(a) ? [0.01] : [])];
    const rescaled = found.flatMap((mapping) => mapping.flatMap((item, n) => b.slots[n]?.shape.kind === 'number' && b.slots.length > 1
        ? factors.map((factor) => mapping.with(n, { ...item, factor }))
        : []));
    return [...found, ...rescaled].slice(0, MAX_MAPPINGS);
}

// EXTERNAL MODULE: ./packages/duplicates/src/match/functions/trial.ts
var functions_trial = __webpack_require__(40857);
;// CONCATENATED MODULE: ./packages/duplicates/src/match/functions/general-trial.ts





const familyOf = ({ family }) => battery/* FAMILIES */.BU[family];
const sharesKey = ([x, y]) => x.keys.some((key) => y.keys.includes(key));
/** Code for lists gives some answer for text too, and code for records some for lists, so the likeliest kind is asked first. */
function kindsInOrder(units) {
    const isForLists = units.some(({ runnable }) => /list|sized/.test(runnable?.slots[0]?.shape.kind ?? ''));
    const areTests = units.every(({ probes }) => probes.every(({ truths }) => truths));
    return [
        'callback',
        ...(areTests ? ['unknown'] : []),
        ...(isForLists ? ['list', 'record'] : ['record', 'list']),
        'date',
        'string',
        'number',
        'unknown',
    ];
}
/** A function of any number of arguments is not known by what it does with one. */
const tellingProbes = ({ probes, runnable }) => probes.filter((x) => !runnable?.variadic ||
    x.order.length > 1 ||
    !probes.some((other) => other.order.length > 1 && familyOf(other).kinds.every((kind) => kind === familyOf(x).kinds[0])));
const sharesAnswers = (a, b) => a.probes.some((x) => b.probes.some((y) => sharesKey([x, y])));
/** For each family that both units answer, the orders of arguments under which they are most alike. */
function pairingsOf(a, b) {
    const [first, second] = [tellingProbes(a), tellingProbes(b)];
    return battery/* FAMILIES */.BU.flatMap((_, family) => {
        const all = first
            .filter((x) => x.family === family)
            .flatMap((x) => second.filter((y) => y.family === family).map((y) => [x, y]))
            .filter(([x, y]) => keepsFields(a.runnable, b.runnable, mappingOf(x, y)));
        const shared = ([x, y]) => x.keys.filter((key) => y.keys.includes(key)).length;
        const best = all
            .toSorted((m, n) => shared(n) - shared(m))
            .find((pairing) => sharesKey(pairing) || pairing.every(({ order }) => order[0] === 0));
        return best ? [best] : [];
    });
}
/** The families that show what the two are for: those of one kind that use the most arguments. */
function deciding(pairings, kind) {
    const all = pairings.filter(([x]) => familyOf(x).kinds[0] === kind);
    // A callback of two arguments tells only where nothing simpler does.
    const plain = all.filter(([x]) => !familyOf(x).name.endsWith('combine'));
    const ofKind = plain.some(([x]) => x.order.length > 1) ? plain : all;
    const size = Math.max(...ofKind.map(([x]) => x.order.length));
    // With one argument, later families of a kind are the odder ones. Odd text tells as much as any, unless plain text is there.
    const sized = ofKind.filter(([x]) => x.order.length === size);
    return size > 1 || (kind === 'string' && !sized.some(([x]) => familyOf(x).name === 'text'))
        ? sized
        : sized.slice(0, 1);
}
const mappingOf = (x, y) => y.order.map((place) => ({
    from: x.order.indexOf(place),
    factor: place === y.order.length - 1 ? (y.percent ? 100 : 1) / (x.percent ? 100 : 1) : 1,
}));
function tryFamily(a, b, [x, y]) {
    const { rows, edges, kinds, name } = familyOf(x);
    const inputs = [...rows, ...edges].map((fixture) => (0,probe/* argumentsFor */.Oz)(x, fixture));
    const mapping = mappingOf(x, y);
    const [first, second] = (0,functions_trial/* runBoth */.rR)(a.runnable, b.runnable, mapping, inputs);
    // Edge cases show where twins differ, but do not decide whether they are twins.
    const agreement = (0,units_agreement/* agreementOf */.ge)(inputs.slice(0, rows.length), first, second, Boolean(a.copies));
    const all = (0,units_agreement/* agreementOf */.ge)(inputs, first, second);
    const [smallest] = all.differing
        .filter((n) => (0,functions_trial/* isShowable */.q6)(first[n]) && (0,functions_trial/* isShowable */.q6)(second[n]))
        .sort((m, n) => String(inputs[m]).length - String(inputs[n]).length);
    const witness = smallest === undefined
        ? undefined
        : { input: inputs[smallest], results: [first[smallest], second[smallest]] };
    const { share, agreed, variety, truths, refused } = agreement;
    const holds = truths
        ? (agreed > 1 || (name === 'any' && share === 1)) &&
            (name === 'any' ? share >= 0.6 && agreement.differing.length <= 1 + agreed / 16 : share >= 0.75) &&
            refused.flat().length < rows.length / 4
        : variety >= 3 && share >= 0.7 && refused.flat().length <= agreed;
    return {
        holds,
        mapping,
        agreement,
        general: kinds.some((kind) => kind !== 'number' && kind !== 'boolean'),
        witness,
        refusal: (0,functions_trial/* refusalIn */.c3)(all, inputs),
    };
}
/** Runs two units on whole families of the battery. */
function generalTrial(a, b) {
    if (a.copies !== b.copies)
        return undefined;
    const pairings = pairingsOf(a, b);
    const answers = ({ probes }, wanted) => probes.some((x) => familyOf(x).kinds[0] === wanted);
    const kindOf = (...units) => kindsInOrder(units).find((first) => units.every((unit) => answers(unit, first)));
    // Code for records that happens to take a list is no twin of code for lists.
    if ((kindOf(a) === 'record' && !answers(b, 'record')) || (kindOf(b) === 'record' && !answers(a, 'record')))
        return undefined;
    const kind = kindOf(a, b);
    const main = deciding(pairings, kind);
    const onText = kind === 'list' ? deciding(pairings, 'string').filter(([x]) => x.order.length > 1) : [];
    if (!main.some(sharesKey) || (onText.length && !onText.some((pairing) => tryFamily(a, b, pairing).holds)))
        return undefined;
    const trials = [];
    for (const pairing of main)
        trials.push(tryFamily(a, b, pairing));
    const held = trials
        .filter(({ holds }) => holds)
        .sort((x, y) => y.agreement.share - x.agreement.share || y.agreement.agreed - x.agreement.agreed);
    const [best] = held;
    if (!best ||
        trials.filter(({ agreement }) => agreement.share < 0.2 && agreement.differing.length > 2).length >
            (kind === 'string' ? 0 : held.length + 1))
        return undefined;
    // Odder text is still text that both are meant for, so a difference there is worth showing.
    const others = pairings.filter((pairing) => !main.includes(pairing) &&
        familyOf(pairing[0]).kinds.join() === 'string' &&
        familyOf(main[0][0]).kinds.join() === 'string');
    for (const pairing of trials.some(({ witness }) => witness) ? [] : others)
        trials.push(tryFamily(a, b, pairing));
    const shown = [...held, ...trials].find(({ mapping, witness }) => witness && JSON.stringify(mapping) === JSON.stringify(best.mapping));
    return { ...best, witness: shown?.witness };
}

;// CONCATENATED MODULE: ./packages/duplicates/src/match/functions/grounds.ts
const holds = (grounds, signs) => Object.values(grounds).some((ground) => ground(signs));
/** Numbers, strings and fields: what makes a rule this rule. */
const terms = ({ numbers, strings, fields }) => numbers + strings + fields;
const ownTerms = ({ own }) => terms(own[0]) + terms(own[1]);
const ownMarks = ({ own }) => own[0].all + own[1].all;
/** The same shape with other constants is usually another rule. One changed number is drift only where much else ties the two together. */
function isChangedNumber(signs) {
    const { own, shared, sameWords, sharedNameWords, sharedInputWords } = signs;
    const sharedLiterals = shared.numbers + shared.strings;
    const isOneNumber = ownMarks(signs) > 0 && own.every(({ numbers, strings, fields }) => numbers <= 1 && strings + fields === 0);
    return (isOneNumber &&
        (sameWords ||
            sharedLiterals >= 2 ||
            (sharedLiterals === 1 && sharedNameWords + sharedInputWords > 0) ||
            (shared.fields >= 2 && sharedNameWords > 0) ||
            (sharedNameWords >= 2 && sharedInputWords > 0)));
}
const agreesThroughout = ({ ran, parted, differing, agreed, general, varied, sameOutline }) => ran && !parted && !differing && (general ? agreed >= 1 : agreed >= 4 && (varied || sameOutline));
/** Their text shows another number or bound, which no input happened to reach. */
const hidesChange = ({ sameOutline, sameForm, own, subtle, operations, hasNotes }) => sameOutline && !sameForm && !hasNotes && (own.every(({ numbers }) => numbers) || (subtle && operations > 8));
const SAME = {
    'they agree on every input': (signs) => agreesThroughout(signs) && !hidesChange(signs),
    // Fields are paired by name, so even a translated run that parts on them shows an order which the form cannot.
    'they take the same steps, and no run tells them apart': ({ shared, sameForm, ranAsWritten, parted, ran, probed, sharesAnswers, }) => sameForm && !(parted && (ranAsWritten || shared.fields > 1)) && (ran || probed < 2 || sharesAnswers),
};
/** Two small computations often agree on made-up inputs by chance. These signs say that they are about different things. */
const areStrangers = (signs) => !signs.sameOutline &&
    ((signs.inline === 2 && signs.agreedShare < 0.7) ||
        (ownTerms(signs) > 0 && !signs.aboutOneThing && signs.shared.fields + signs.shared.strings === 0));
const canShow = ({ ranAsWritten, explained }) => ranAsWritten || explained;
const isTailored = (signs) => !signs.general && canShow(signs) && !areStrangers(signs);
const eachHasOwnTerm = ({ own }) => own.every(terms);
const isSlightEdit = (signs) => signs.sameOutline && ((signs.subtle && signs.agreedShare > 0) || isChangedNumber(signs));
const DRIFT_WHEN_RUN = {
    'they do one job on lists, records or text, and part on an odd input': (signs) => signs.general && canShow(signs),
    'one has a number where the other has another': (signs) => isTailored(signs) &&
        eachHasOwnTerm(signs) &&
        isChangedNumber(signs) &&
        (signs.sameOutline || signs.agreedShare >= 0.25),
    'the same steps have another bound or rounding': (signs) => isTailored(signs) && !eachHasOwnTerm(signs) && isSlightEdit(signs) && signs.agreed + terms(signs.shared) > 0,
    'one has a term more, and most terms are shared': (signs) => isTailored(signs) &&
        !eachHasOwnTerm(signs) &&
        !isSlightEdit(signs) &&
        signs.agreed >= 3 &&
        ownTerms(signs) > 0 &&
        terms(signs.shared) >= 1.5 * ownTerms(signs) &&
        signs.agreedShare >= 0.25,
    'they have the same terms, and mostly agree': (signs) => isTailored(signs) &&
        !isSlightEdit(signs) &&
        signs.agreed >= 3 &&
        ownTerms(signs) === 0 &&
        signs.agreedShare >= (terms(signs.shared) > 1 ? 0.35 : 0.7),
};
/** Both answered the common inputs, and not alike. */
const isRefuted = ({ probed, ran }) => probed === 2 && !ran;
const DRIFT_UNRUN = {
    'the same steps have another number or bound': (signs) => !isRefuted(signs) &&
        signs.sameOutline &&
        (ownMarks(signs) ? isChangedNumber(signs) : signs.subtle && signs.shared.numbers > 0),
    'one grew a step that the other lacks': (signs) => !isRefuted(signs) &&
        signs.own.filter(({ all }) => all).length === 1 &&
        ownMarks(signs) <= Math.min(3, signs.shared.all / 4) &&
        signs.likeness >= (signs.sameName ? 0.7 : 0.85),
};

;// CONCATENATED MODULE: ./packages/duplicates/src/match/functions/signs.ts




function signsOf(a, b, { only, shared, likeness, subtle, sentences }) {
    const [first, second] = [a, b].map(({ name }) => (0,names/* tellingWords */.Lk)((0,names/* ownName */.qU)(name)));
    const sharedNameWords = (0,names/* sharedWords */.BA)(first, second).length;
    const inline = Number(a.inline) + Number(b.inline);
    return {
        sameOutline: a.outline === b.outline,
        sameForm: a.form === b.form,
        subtle,
        likeness,
        shared: (0,differences/* tallyOf */.sv)(shared),
        own: [(0,differences/* tallyOf */.sv)(only[0]), (0,differences/* tallyOf */.sv)(only[1])],
        explained: sentences.length > 0,
        operations: a.operations,
        sameName: (0,names/* ownName */.qU)(a.name) === (0,names/* ownName */.qU)(b.name) && !inline,
        sameWords: first.length > 0 && sharedNameWords === Math.max(first.length, second.length),
        sharedNameWords,
        sharedInputWords: (0,names/* sharedWords */.BA)((0,names/* tellingWords */.Lk)(...a.words), (0,names/* tellingWords */.Lk)(...b.words)).length,
        aboutOneThing: (0,names/* sharedWords */.BA)((0,names/* tellingWords */.Lk)((0,names/* ownName */.qU)(a.name), ...a.words), (0,names/* tellingWords */.Lk)((0,names/* ownName */.qU)(b.name), ...b.words)).length > 0,
        opposites: (0,names/* contrasts */.eY)((0,words/* wordsOf */.Z9)(a.name), (0,words/* wordsOf */.Z9)(b.name)) ||
            (inline > 0 && (0,names/* contrasts */.eY)(a.words.flatMap(words/* wordsOf */.Z9), b.words.flatMap(words/* wordsOf */.Z9))),
        inline,
        probed: Number(a.probes.length > 0) + Number(b.probes.length > 0),
        sharesAnswers: sharesAnswers(a, b),
    };
}
const trialSigns = (a, b, trial, hasNotes) => ({
    ran: trial !== undefined,
    ranAsWritten: trial !== undefined && !a.runnable?.translated && !b.runnable?.translated,
    general: trial?.general ?? false,
    parted: trial?.witness !== undefined,
    differing: trial?.agreement.differing.length ?? 0,
    agreed: trial?.agreement.agreed ?? 0,
    agreedShare: trial?.agreement.share ?? 0,
    varied: trial !== undefined && (trial.agreement.truths || trial.agreement.variety > 1),
    hasNotes,
});

;// CONCATENATED MODULE: ./packages/duplicates/src/match/functions/tailored-trial.ts







const ORDINARY_INPUTS = 80;
const OPENING_INPUTS = 15;
const BOUNDARY_INPUTS = 140;
function shapesFor(a, b, mapping) {
    return a.slots.map(({ shape }, from) => {
        const n = mapping.findIndex((item) => item.from === from);
        const other = b.slots[n]?.shape;
        return (0,units_shape/* mergeShapes */.N2)(shape, other && {
            ...other,
            literals: other.literals.map((value) => typeof value === 'number' ? value / (mapping[n]?.factor ?? 1) : value),
        });
    });
}
const makerFor = (a, b, shapes) => new sandbox_inputs/* InputMaker */.RK(shapes, (0,collections/* unique */.Am)([...a.numbers, ...b.numbers]), (0,collections/* unique */.Am)([...a.strings, ...b.strings]));
/** Inputs with different results, informative ones first. */
function varied(inputs, texts, results, count) {
    const rows = inputs
        .map((input, n) => ({ input, text: texts[n], result: results[n] }))
        .filter(({ result }) => !(0,sandbox_values/* isThrow */.xP)(result));
    const [lively, dull] = [false, true].map((wanted) => rows.filter(({ result, text }) => (0,units_agreement/* isDull */.MG)(result, text) === wanted));
    return lively.length
        ? [
            ...(0,collections/* unique */.Am)([...(0,collections/* uniqueBy */.pD)(lively, ({ result }) => result), ...lively]).slice(0, count),
            ...dull.slice(0, Math.ceil(count / 2)),
        ]
        : [];
}
/** The mapping under which the two agree most on a few inputs. */
function likeliest(a, b) {
    const mappings = mappingsOf(a, b);
    if (mappings.length < 2)
        return mappings[0];
    const texts = (0,sandbox_values/* textsOf */.CB)(makerFor(a, b, shapesFor(a, b, mappings[0])).ordinary(ORDINARY_INPUTS / 2));
    const rows = varied(texts, texts, (0,functions_trial/* resultsOf */.qS)(a, texts), mappings.length > 12 ? 4 : 8);
    const results = (0,functions_trial/* resultsOf */.qS)(b, mappings.flatMap((mapping) => rows.map(({ text }) => (0,functions_trial/* mapped */.CV)(mapping, text))));
    const scores = mappings.map((_, m) => rows.filter(({ result }, n) => (0,sandbox_values/* sameResult */.YU)(result, results[m * rows.length + n])).length);
    return mappings[scores.indexOf(Math.max(...scores))];
}
/** Runs two units on inputs made for the pair: its types, its fields, its literals and their neighbours. */
function tailoredTrial(a, b, isWorthShowing) {
    const mapping = likeliest(a, b);
    if (!mapping)
        return undefined;
    const shapes = shapesFor(a, b, mapping);
    const maker = makerFor(a, b, shapes);
    const run = (values) => (0,functions_trial/* runBoth */.rR)(a, b, mapping, (0,sandbox_values/* textsOf */.CB)(values));
    const opening = maker.ordinary(OPENING_INPUTS);
    const early = run(opening);
    const { share, differing } = (0,units_agreement/* agreementOf */.ge)((0,sandbox_values/* textsOf */.CB)(opening), ...early);
    // Most pairs are plainly two rules after a few inputs.
    if (share === 0 && differing.length > OPENING_INPUTS * 0.8 && !isWorthShowing(0))
        return undefined;
    const rest = maker.ordinary(ORDINARY_INPUTS - OPENING_INPUTS);
    const ordinary = [...opening, ...rest];
    const usual = run(rest).map((results, side) => [...early[side], ...results]);
    const agreement = (0,units_agreement/* agreementOf */.ge)((0,sandbox_values/* textsOf */.CB)(ordinary), ...usual);
    if (!isWorthShowing(agreement.share))
        return undefined;
    const seeds = usual.flatMap((results) => varied(ordinary, (0,sandbox_values/* textsOf */.CB)(ordinary), results, 2)
        .slice(0, 2)
        .map(({ input }) => input));
    const edges = maker.around((0,collections/* unique */.Am)(seeds), BOUNDARY_INPUTS);
    const atEdges = run(edges);
    const inputs = [...ordinary, ...edges];
    const all = (0,units_agreement/* agreementOf */.ge)((0,sandbox_values/* textsOf */.CB)(inputs), [...usual[0], ...atEdges[0]], [...usual[1], ...atEdges[1]]);
    const trial = { mapping, agreement, general: false, refusal: (0,functions_trial/* refusalIn */.c3)(all, (0,sandbox_values/* textsOf */.CB)(inputs)) };
    // A rule with many conditions holds on few ordinary inputs. Their neighbours then make up the count.
    if (agreement.truths)
        agreement.agreed = Math.max(agreement.agreed, Math.min(all.agreed, agreement.agreed * 4));
    const start = inputs[all.differing[0] ?? -1];
    if (!start)
        return trial;
    const differs = ([first, second]) => first.map((x, n) => (0,functions_trial/* isShowable */.q6)(x) &&
        (0,functions_trial/* isShowable */.q6)(second[n]) &&
        !(0,sandbox_values/* isThrow */.xP)(x) &&
        !(0,sandbox_values/* isThrow */.xP)(second[n]) &&
        !(0,sandbox_values/* sameResult */.YU)(x, second[n]) &&
        !/NaN|Infinity/.test(x + second[n]));
    const smallest = (0,sandbox_inputs/* shrink */.Qr)(start, shapes, (candidates) => differs(run(candidates)));
    const results = run([smallest]).flat();
    return { ...trial, witness: results.every(functions_trial/* isShowable */.q6) ? { input: smallest.map(sandbox_values/* sourceOf */.vz), results } : undefined };
}

;// CONCATENATED MODULE: ./packages/duplicates/src/match/functions/compare.ts











/** Two units that agree on this share of ordinary inputs are worth a closer look. */
const ROUGH_AGREEMENT = 0.25;
const labelsOf = ({ slots }) => slots.map(({ label }) => label);
const isConcrete = ({ slots, variadic }) => !variadic && slots.every(({ shape }) => !shape.generic && shape.kind !== 'callback' && shape.kind !== 'record');
/** `a` must have at least as many inputs as `b`. */
function runTrial(a, b, evenIfApart = false) {
    if (!a.runnable || !b.runnable)
        return undefined;
    const areConcrete = isConcrete(a.runnable) && isConcrete(b.runnable);
    const hasConstants = [a, b].some(({ marks }) => (0,differences/* tallyOf */.sv)(marks).numbers);
    const isScalar = [a.runnable, b.runnable].every(({ slots }) => slots.every(({ shape }) => /number|boolean/.test(shape.kind) || (shape.literals.length && !shape.generic)));
    const general = sharesAnswers(a, b) && !(isScalar && hasConstants && areConcrete) ? generalTrial(a, b) : undefined;
    if ((general && !isScalar) || !areConcrete)
        return general;
    const tailored = tailoredTrial(a.runnable, b.runnable, (share) => evenIfApart || share >= ROUGH_AGREEMENT);
    return general && (tailored?.agreement.share ?? 0) < 0.9 ? general : tailored;
}
function notesOn(trial, a, b) {
    const rescaled = trial.mapping.flatMap(({ from, factor }, n) => factor === 1
        ? []
        : `{${Number(factor > 1)}} takes ${(0,words/* code */.aY)((factor > 1 ? b.slots[n] : a.slots[from])?.label ?? '')} as a percentage, where {${Number(factor < 1)}} takes a rate.`);
    const { refusal } = trial;
    const throws = refusal && !a.translated && !b.translated;
    return [
        ...rescaled,
        ...(throws ? [`Only {${refusal.side}} throws for ${(0,evidence/* quotedValue */.A0)((0,sandbox_inputs/* inputText */.AN)(labelsOf(a), refusal.input))}.`] : []),
    ];
}
/** What agreeing in the sandbox adds to a match, in bits. */
const BITS = { onFamilies: 13, onSeveralInputs: 10, onOneInput: 6 };
const bitsOf = ({ general, mapping }, { sharesAnswers: alike }) => general ? BITS.onFamilies : mapping.length > 1 && alike ? BITS.onSeveralInputs : BITS.onOneInput;
function witnessOf(unit, values, results) {
    const labels = labelsOf(unit.runnable);
    const call = unit.isCallable ? `${unit.name}(${argumentList(labels, values)})` : undefined;
    return { input: (0,sandbox_inputs/* inputText */.AN)(labels, values), results: results.map(sandbox_values/* unmarked */.u7), side: 0, values, call };
}
/** The arguments of a call, with the slots `order.total` and `order.paid` put together as one object. */
function argumentList(labels, values) {
    const partsOf = (slots) => [...(0,collections/* groupBy */.$z)(slots, ({ path }) => path[0])].map(([name, own]) => {
        const inner = own
            .filter(({ path }) => path.length > 1)
            .map(({ path, value }) => ({ path: path.slice(1), value }));
        return [
            name,
            inner.length
                ? `{ ${partsOf(inner)
                    .map(([key, value]) => `${(0,sandbox_values/* keyText */.Pu)(key)}: ${value}`)
                    .join(', ')} }`
                : (own[0]?.value ?? ''),
        ];
    });
    return partsOf(values.map((value, n) => ({ path: (labels[n] ?? `${n}`).split('.'), value })))
        .map(([, value]) => value)
        .join(', ');
}
function verdictOn(a, b, trial, difference) {
    const notes = trial && a.runnable && b.runnable ? notesOn(trial, a.runnable, b.runnable) : [];
    const signs = { ...signsOf(a, b, difference), ...trialSigns(a, b, trial, notes.length > 0) };
    const evidenceOf = (hasRun, isRunAlone) => [
        ...(signs.sameOutline || !isRunAlone ? ['structure'] : []),
        ...(hasRun ? ['behaviour'] : []),
    ];
    if (holds(SAME, signs)) {
        if (signs.opposites && signs.inline > 0)
            return 'They work on opposite things, such as width and height.';
        const agrees = trial !== undefined && agreesThroughout(signs);
        return {
            relation: 'same',
            evidence: evidenceOf(signs.ranAsWritten && agrees, signs.ranAsWritten),
            bits: agrees ? bitsOf(trial, signs) : 0,
            differences: notes,
        };
    }
    if (!holds(signs.parted ? DRIFT_WHEN_RUN : DRIFT_UNRUN, signs)) {
        if (!signs.sameOutline && !trial)
            return '';
        return difference.only.every((marks) => marks.length)
            ? `The same shape with other constants or fields. ${difference.sentences.at(-1)}`
            : 'They look alike, but give different results on most inputs.';
    }
    if (signs.opposites)
        return 'Their names show that they are meant to differ.';
    const shown = signs.ranAsWritten ? trial?.witness : undefined;
    return {
        relation: 'drift',
        bits: trial ? bitsOf(trial, signs) : 0,
        general: trial?.general || undefined,
        differences: [...(signs.sameOutline || !signs.general ? difference.sentences : []), ...notes],
        evidence: evidenceOf(Boolean(shown), Boolean(shown)),
        witness: shown && witnessOf(a, shown.input, shown.results),
    };
}
function swapped(verdict) {
    const swap = (sentence) => sentence.replace(differences/* SIDES */.BV, (token, side) => (side ? `{${1 - Number(side)}}` : token));
    if (typeof verdict === 'string')
        return swap(verdict);
    const { witness } = verdict;
    return {
        ...verdict,
        differences: verdict.differences.map(swap),
        witness: witness && { ...witness, side: 1, results: witness.results.toReversed() },
    };
}
/** Whether two units are one rule. It depends on the two alone, so it can be kept for as long as they stay the same. */
function compare(a, b) {
    if ((b.runnable?.slots.length ?? 0) > (a.runnable?.slots.length ?? 0))
        return swapped(compare(b, a));
    const difference = (0,differences/* differenceOf */.Pq)(a, b);
    const signs = signsOf(a, b, difference);
    // What code changes is a weak sign of what it is for, so such code is run only against code of its own outline.
    const isOtherRule = (signs.own.every(({ fields }) => fields) && signs.probed === 0) ||
        ((a.runnable?.mutates || b.runnable?.mutates) && !signs.sameOutline && !signs.sharesAnswers);
    const trial = isOtherRule
        ? undefined
        : (0,functions_trial/* orUnrunnable */.wU)(() => runTrial(a, b, signs.sameOutline && isChangedNumber(signs)));
    return verdictOn(a, b, trial, difference);
}


/***/ }),

/***/ 46922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ replay),
/* harmony export */   f: () => (/* binding */ disagreement)
/* harmony export */ });
/* harmony import */ var _qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75934);
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61370);
/* harmony import */ var _differences_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33029);
/* harmony import */ var _trial_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40857);




/** How an edit parts a unit from its twin, if it does. The witness is an input on which they agreed before. */
function disagreement(before, after, twin) {
    const verdict = (0,_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(after, twin);
    if (typeof verdict === 'object' && verdict.relation === 'same')
        return undefined;
    const { sentences, only, subtle } = (0,_differences_js__WEBPACK_IMPORTED_MODULE_2__/* .differenceOf */ .Pq)(after, twin);
    const [anchor, other] = (twin.runnable?.slots.length ?? 0) > (after.runnable?.slots.length ?? 0) ? [twin, after] : [after, twin];
    const shown = (0,_trial_js__WEBPACK_IMPORTED_MODULE_3__/* .orUnrunnable */ .wU)(() => (0,_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .runTrial */ .Wx)(anchor, other, true))?.witness;
    const [was, is, theirs] = (shown && replay(anchor, shown.input, [before, after, twin])) ?? [];
    if (shown && is && theirs && is !== theirs)
        return was === is
            ? undefined
            : {
                differences: sentences,
                witness: { ...(0,_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .witnessOf */ .XH)(anchor, shown.input, [is, theirs]), side: Number(anchor === twin) },
            };
    // Without a run, only a change to numbers, strings, bounds or rounding is surely more than a rewording.
    const edit = (0,_differences_js__WEBPACK_IMPORTED_MODULE_2__/* .differenceOf */ .Pq)(before, after);
    const { numbers, strings, patterns } = (0,_differences_js__WEBPACK_IMPORTED_MODULE_2__/* .tallyOf */ .sv)(edit.only.flat());
    return (subtle || only.flat().length) && (edit.subtle || numbers + strings + patterns)
        ? { differences: sentences }
        : undefined;
}
/** What each of some units gives for an input of `anchor`. Undefined unless all of them really ran it. */
function replay(anchor, values, units) {
    const results = [];
    for (const unit of units) {
        const { runnable } = unit;
        if (!runnable || runnable.translated)
            return undefined;
        const mapping = unit.id === anchor.id ? undefined : (0,_trial_js__WEBPACK_IMPORTED_MODULE_3__/* .orUnrunnable */ .wU)(() => (0,_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .runTrial */ .Wx)(anchor, unit, true))?.mapping;
        const [result] = mapping || unit.id === anchor.id
            ? ((0,_trial_js__WEBPACK_IMPORTED_MODULE_3__/* .orUnrunnable */ .wU)(() => (0,_trial_js__WEBPACK_IMPORTED_MODULE_3__/* .resultsOf */ .qS)(runnable, [mapping ? (0,_trial_js__WEBPACK_IMPORTED_MODULE_3__/* .mapped */ .CV)(mapping, values) : values])) ?? [])
            : [];
        if (!(0,_trial_js__WEBPACK_IMPORTED_MODULE_3__/* .isShowable */ .q6)(result))
            return undefined;
        results.push((0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_0__/* .unmarked */ .u7)(result));
    }
    return results;
}


/***/ })

};
