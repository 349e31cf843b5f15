export const id = 3541;
export const ids = [3541];
export const modules = {

/***/ 12733:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AN: () => (/* binding */ inputText),
/* harmony export */   Qr: () => (/* binding */ shrink),
/* harmony export */   RK: () => (/* binding */ InputMaker),
/* harmony export */   RM: () => (/* binding */ argumentText)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64109);
/* harmony import */ var _common_syntax_builtins_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70168);
/* harmony import */ var _battery_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65379);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75934);




const ABSENT = { undefined: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .UNDEFINED */ .ZH, null: null };
const ANY_NUMBER = { kind: 'number', literals: [] };
const tidy = (value) => Number(value.toPrecision(10));
/** Makes inputs for given shapes, from the literals of the code that will get them. */
class InputMaker {
    shapes;
    numbers;
    strings;
    dice = new _values_js__WEBPACK_IMPORTED_MODULE_2__/* .Dice */ .uD();
    constructor(shapes, numbers, strings) {
        this.shapes = shapes;
        this.numbers = numbers;
        this.strings = strings;
    }
    /** Ordinary inputs: no negative number that the code does not name, and nothing missing. */
    ordinary(count) {
        // Code that compares its inputs with each other has branches that only ties reach.
        const tied = (shape) => shape.kind === 'number' && !shape.literals.length ? this.dice.between(1, 2) : this.sample(shape);
        return Array.from({ length: count }, (_, n) => this.shapes.map((shape) => (n % 5 === 4 && this.shapes.length > 3 ? tied(shape) : this.sample(shape))));
    }
    /** The seeds with one value at a time moved to a boundary or an edge. */
    around(seeds, max) {
        const varied = seeds.flatMap((seed) => this.shapes.flatMap((shape, n) => this.variants(shape, seed[n]).map((value) => seed.with(n, value))));
        const equalised = seeds.flatMap((seed) => seed.flatMap((value, n) => n && typeof value === 'number' && typeof seed[n - 1] === 'number' && !this.shapes[n]?.closed
            ? [seed.with(n, seed[n - 1])]
            : []));
        return [...new Map([...equalised, ...varied].map((input) => [(0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceOf */ .vz)(input), input])).values()].slice(0, max);
    }
    kindOf(shape) {
        if (shape.kind === 'sized')
            return shape.item?.fields || shape.item?.kind === 'number' ? 'list' : 'string';
        return shape.kind !== 'unknown'
            ? shape.kind
            : shape.fields
                ? 'record'
                : shape.item
                    ? 'list'
                    : shape.tested
                        ? 'boolean'
                        : 'unknown';
    }
    boundaries = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((shape) => {
        const own = shape.literals.filter((value) => typeof value === 'number');
        const near = (own.length ? own : this.numbers).flatMap((value) => Number.isInteger(value) ? [value, value + 1, value - 1] : [value, tidy(value + 0.01), tidy(value - 0.01)]);
        return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...near, ...(own.length ? this.numbers : [])]).filter((value) => !shape.whole || Number.isInteger(value));
    });
    sample(shape) {
        const { dice } = this;
        if (shape.closed && shape.literals.length)
            return dice.pick(shape.literals);
        switch (this.kindOf(shape)) {
            case 'boolean':
                return dice.next() < 0.5;
            case 'number': {
                const named = this.boundaries(shape).filter((value) => value >= 0 || shape.literals.includes(value));
                if (named.length && dice.next() < (shape.literals.length ? 0.45 : 0.15))
                    return dice.pick(named);
                const scale = dice.pick([
                    10,
                    10,
                    100,
                    100,
                    1000,
                    10_000,
                    ...shape.literals.map((value) => Math.abs(Number(value)) * 2).filter((value) => value > 0),
                ]);
                return scale > 2 && (shape.whole || dice.next() < 0.7)
                    ? dice.between(1, Math.ceil(scale))
                    : shape.whole
                        ? dice.between(0, 3)
                        : tidy(dice.between(1, Math.ceil(scale * 100)) / 100);
            }
            case 'string': {
                const named = shape.literals.map(String);
                if (named.length && dice.next() < 0.75)
                    return dice.pick(named);
                return dice.pick([
                    dice.pick(_battery_js__WEBPACK_IMPORTED_MODULE_1__/* .TEXTS */ .Dm),
                    dice.pick(_battery_js__WEBPACK_IMPORTED_MODULE_1__/* .TOKENS */ .xZ),
                    dice.pick(['a', 'b']),
                    dice.pick([...this.strings, 'a']) + (named.length ? 'x' : ''),
                    String(dice.between(1, 10 ** 9)),
                ]);
            }
            case 'list':
                return dice.many(1, 4, () => shape.literals.length && !shape.item
                    ? dice.pick([...shape.literals, 'other'])
                    : this.sample(shape.item ?? ANY_NUMBER));
            case 'record': {
                // Two languages may spell one field differently. Both spellings get the same value.
                const values = new Map(Object.entries(shape.fields ?? {}).map(([name, field]) => [(0,_common_syntax_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name), this.sample(field)]));
                return Object.fromEntries(Object.keys(shape.fields ?? {}).map((name) => [name, values.get((0,_common_syntax_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name))]));
            }
            case 'date':
                return new _values_js__WEBPACK_IMPORTED_MODULE_2__/* .Raw */ .dO(`new Date("${new Date(Date.UTC(2024, 0, dice.between(1, 90), dice.pick([0, 0, 15]))).toISOString()}")`);
            case 'callback':
                return new _values_js__WEBPACK_IMPORTED_MODULE_2__/* .Raw */ .dO(dice.pick(['(x) => x', '(x) => x > 4']));
            // Values that are only compared with each other must often be equal.
            default:
                return dice.between(1, 3);
        }
    }
    variants(shape, current) {
        const missing = (shape.absent ?? []).map((name) => ABSENT[name]);
        if (shape.closed)
            return [...shape.literals, ...missing];
        if (Array.isArray(current))
            return [
                [],
                ...(current.length && shape.item
                    ? this.variants(shape.item, current[0]).map((item) => current.with(0, item))
                    : []),
                ...missing,
            ];
        if (typeof current === 'object' && current && !(current instanceof _values_js__WEBPACK_IMPORTED_MODULE_2__/* .Raw */ .dO)) {
            const changed = (name, value) => Object.fromEntries(Object.entries(current).map(([other, old]) => [other, (0,_common_syntax_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(other) === (0,_common_syntax_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name) ? value : old]));
            return [
                ...Object.entries(shape.fields ?? {}).flatMap(([name, field]) => this.variants(field, current[name]).map((value) => changed(name, value))),
                ...missing,
            ];
        }
        if (typeof current === 'boolean')
            return [!current, ...missing];
        if (typeof current === 'string')
            return [
                ...shape.literals,
                ...shape.literals.map((value) => String(value).toUpperCase()),
                ` ${current} `,
                '',
                ...missing,
            ];
        const far = this.numbers.filter((value) => value > 2).map((value) => Math.round(value * 50));
        return shape.kind === 'number'
            ? [...this.boundaries(shape).slice(0, 18), 0, -1, ...far.slice(0, 2), ...missing]
            : missing;
    }
}
const SHRINK_ROUNDS = 12;
/** The smallest input that still shows something. `test` runs many inputs, and says for each whether it does. */
function shrink(start, shapes, test) {
    const isFixed = (shape) => !!shape &&
        (shape.closed ||
            (shape.kind === 'string' && shape.literals.length > 0) ||
            isFixed(shape.item) ||
            Object.values(shape.fields ?? {}).some((field) => field.closed));
    let smallest = start;
    for (let round = 0; round < SHRINK_ROUNDS; round++) {
        const from = smallest;
        const candidates = from
            .flatMap((value, n) => (isFixed(shapes[n])
            ? Array.isArray(value)
                ? value.map((_, at) => value.toSpliced(at, 1))
                : []
            : (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .simpler */ .Bp)(value)).map((other) => from.with(n, other)))
            .slice(0, 60);
        const found = candidates.length ? candidates[test(candidates).indexOf(true)] : undefined;
        if (!found)
            break;
        smallest = found;
    }
    return smallest;
}
const argumentText = (input) => input.map(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceOf */ .vz).join(', ');
/** An input as a person reads it: `total = 50, country = "US"`. */
const inputText = (labels, sources) => sources
    .map((source, n) => (labels[n] && !labels[n].startsWith('$') ? `${labels[n]} = ${source}` : source))
    .join(', ');


/***/ }),

/***/ 40857:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CV: () => (/* binding */ mapped),
/* harmony export */   c3: () => (/* binding */ refusalIn),
/* harmony export */   q6: () => (/* binding */ isShowable),
/* harmony export */   qS: () => (/* binding */ resultsOf),
/* harmony export */   rR: () => (/* binding */ runBoth),
/* harmony export */   wU: () => (/* binding */ orUnrunnable)
/* harmony export */ });
/* harmony import */ var _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9303);
/* harmony import */ var _qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75934);
/* harmony import */ var _units_probe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78927);



const mapped = (mapping, input) => mapping.map(({ from, factor }) => (0,_units_probe_js__WEBPACK_IMPORTED_MODULE_2__/* .scaled */ .vK)(input[from] ?? 'undefined', factor));
class Unrunnable extends Error {
}
/** Undefined if a unit turns out to reach outside the sandbox. */
function orUnrunnable(work) {
    try {
        return work();
    }
    catch (error) {
        if (error instanceof Unrunnable)
            return undefined;
        throw error;
    }
}
function resultsOf({ program }, inputs) {
    const excused = Number(inputs.some(([first]) => first?.startsWith('new Date')));
    const outcome = inputs.length
        ? (0,_qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .runInSandbox */ .WA)(program, inputs.map((input) => input.join()), excused)
        : [];
    if (typeof outcome === 'string' || outcome.filter((result) => result === _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .OUTSIDE */ .ov).length > excused)
        throw new Unrunnable();
    return outcome.map((result) => (result === _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .OUTSIDE */ .ov ? _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .NO_RESULT */ .AC : result));
}
function runBoth(a, b, mapping, inputs) {
    return [
        resultsOf(a, inputs),
        resultsOf(b, inputs.map((input) => mapped(mapping, input))),
    ];
}
const isShowable = (result) => result !== undefined && result !== _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .NO_RESULT */ .AC && !(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isSummary */ .RT)(result) && !/\.\.\.[,\]\s]/.test(result);
function refusalIn({ refused }, inputs) {
    const side = refused[0].length ? 0 : 1;
    const [input] = refused[side].map((n) => inputs[n]).sort((x, y) => x.join().length - y.join().length);
    return input && { side, input };
}


/***/ }),

/***/ 47121:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MG: () => (/* binding */ isDull),
/* harmony export */   Us: () => (/* binding */ isTruth),
/* harmony export */   ge: () => (/* binding */ agreementOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9303);
/* harmony import */ var _qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75934);


const EMPTY = /^(~|undefined|null|NaN|false|0|-1|""|\[\]|\{\}|\(\) => \{\}|-?Infinity)$/;
/** What code makes of a value of the wrong type. */
const GARBAGE = /NaN|\[object |undefined|=>/;
const isTruth = (result) => result === 'true' || result === 'false';
/** Whether a result says nothing about the code: a throw, an empty value, or the first input handed back, whole or letter by letter. */
function isDull(result, input, copier = false) {
    const text = (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .unmarked */ .u7)(result)
        .replace(/^~await( its input$|$)/, '~')
        .replace(/^~await /, '');
    if (text === input[0])
        return !(copier && (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .copyDepth */ .Lj)(result));
    if (input[0]?.startsWith('"') && text.startsWith('["') && text.slice(1, -1).replaceAll('", "', '') === input[0])
        return true;
    return text === _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .NO_RESULT */ .AC || (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isThrow */ .xP)(text) || EMPTY.test(text) || GARBAGE.test(text);
}
function agreementOf(inputs, a, b, copiers = false) {
    const found = { share: 0, agreed: 0, variety: 0, truths: false, differing: [], refused: [[], []] };
    const results = [];
    let [against, falses] = [0, 0];
    for (const [n, input] of inputs.entries()) {
        const [x = _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .NO_RESULT */ .AC, y = _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .NO_RESULT */ .AC] = [a[n], b[n]];
        const informative = !isDull(x, input, copiers) || !isDull(y, input, copiers);
        if (x === _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .NO_RESULT */ .AC || y === _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .NO_RESULT */ .AC)
            continue;
        if ((0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isThrow */ .xP)(x) !== (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isThrow */ .xP)(y))
            found.refused[(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .isThrow */ .xP)(x) ? 0 : 1].push(n);
        else if (!(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .sameResult */ .YU)(x, y) || (copiers && (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .copyDepth */ .Lj)(x) !== (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .copyDepth */ .Lj)(y))) {
            found.differing.push(n);
            against += Number(informative);
        }
        else if (informative)
            results.push((0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .unmarked */ .u7)(x));
        else
            falses += Number(x === 'false');
    }
    found.truths = results.length > 0 && results.every(isTruth);
    // Two tests that both nearly always pass agree by chance too, so the rarer answer is the one that counts.
    found.agreed = found.truths ? Math.min(results.length, falses) : results.length;
    found.share = found.agreed / (found.agreed + against || 1);
    found.variety = new Set(results).size;
    return found;
}


/***/ }),

/***/ 78927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Oz: () => (/* binding */ argumentsFor),
/* harmony export */   dy: () => (/* binding */ probe),
/* harmony export */   vK: () => (/* binding */ scaled),
/* harmony export */   wl: () => (/* binding */ knowsPercent)
/* harmony export */ });
/* harmony import */ var _qvac_code_normal_form_terms__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13898);
/* harmony import */ var _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65379);
/* harmony import */ var _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9303);
/* harmony import */ var _qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75934);
/* harmony import */ var _qvac_code_units_shape__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96835);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _agreement_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47121);







const FIRST_ROWS = 3;
const ORDERS = [
    [[0]],
    [
        [0, 1],
        [1, 0],
    ],
    [
        [0, 1, 2],
        [0, 2, 1],
        [1, 0, 2],
        [1, 2, 0],
        [2, 0, 1],
        [2, 1, 0],
    ],
];
/** For each family, the one that lacks just its last argument. */
const SHORTER = _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU.map(({ name }) => _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU.findIndex((other) => other.name === name.replace(/ ?\w+$/, '')));
const knowsPercent = ({ numbers }) => numbers.includes(100) || numbers.includes(0.01);
const scaled = (source, factor) => factor === 1 || Number.isNaN(Number(source)) ? source : String(Number((Number(source) * factor).toPrecision(12)));
function takes({ shape, field }, kind, isAlone) {
    if (field)
        return kind === 'number' && (0,_qvac_code_units_shape__WEBPACK_IMPORTED_MODULE_4__/* .kindsFit */ .$C)(shape.kind, kind);
    if (kind === 'callback' && shape.kind === 'callback')
        return true;
    if (shape.closed || shape.foreign)
        return false;
    if (shape.generic)
        return true;
    // A loop goes over text as well as over a list.
    if (kind === 'string' && shape.kind === 'list' && !shape.typed && !shape.item?.fields && isAlone)
        return true;
    // A list of records with fields of its own gets inputs made for it, later.
    return (!shape.item?.fields && !shape.fields && (kind === 'unknown' ? shape.kind === kind : (0,_qvac_code_units_shape__WEBPACK_IMPORTED_MODULE_4__/* .kindsFit */ .$C)(shape.kind, kind)));
}
/** The families that suit a unit, each with the orders in which it could take their values. */
function plansFor(runnable) {
    const { slots, variadic } = runnable;
    const needed = slots.findLastIndex(({ shape, optional, field }) => field ||
        (!optional && !shape.absent && !shape.generic && shape.kind !== 'unknown' && (shape.typed || !shape.tested))) + 1;
    const mayBeLeftOut = slots.findIndex(({ optional, shape }, n) => n > 0 &&
        (optional || shape.absent || shape.tested || shape.generic || (shape.returned && shape.kind === 'unknown')));
    const fewest = Math.max(needed, mayBeLeftOut < 0 ? slots.length : mayBeLeftOut);
    if (runnable.mutates && slots.some(({ field }) => field))
        return [];
    const fixed = variadic ? slots.filter(({ optional }) => !optional) : slots;
    const hasTimers = runnable.program.includes('setTimeout');
    const wraps = slots.some(({ shape }) => shape.kind === 'callback') || /\.(apply|call)\(/.test(runnable.program);
    const plans = [];
    _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU.forEach(({ name, kinds }, family) => {
        const size = kinds.length;
        if (kinds[0] === 'callback' && !(name === 'spy wait' ? hasTimers : wraps && !hasTimers))
            return;
        if (kinds[0] !== 'callback' && hasTimers && !(name === 'whole' && runnable.program.includes('Promise')))
            return;
        if (size < Math.min(fewest, fixed.length) || size < fixed.length - 3 || (size > slots.length && !variadic))
            return;
        const mayReorder = size === slots.length && !slots.some(({ optional }) => optional) && (size === 2 || name.startsWith('number '));
        for (const order of ORDERS[size - 1]) {
            if (order.every((place, n) => !fixed[n] || takes(fixed[n], kinds[place], size === 1))) {
                plans.push({ family, order });
                if (name.endsWith('rate') && knowsPercent(runnable))
                    plans.push({ family, order, percent: true });
            }
            if (!mayReorder)
                break;
        }
    });
    return plans;
}
/** A fixture's values, as one unit takes them. */
const argumentsFor = ({ order, percent }, fixture) => order.map((place) => scaled(_qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FIXTURES */ .hl[fixture]?.[place], percent && place === order.length - 1 ? 100 : 1));
function keysOf(plan, results, copier) {
    const { rows, name } = _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU[plan.family];
    if (results.every(_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_3__/* .isThrow */ .xP))
        return [];
    const key = (...parts) => ((0,_qvac_code_normal_form_terms__WEBPACK_IMPORTED_MODULE_0__/* .hashText */ .qj)(`${name} ${parts.join(' ')}`) % 36 ** 7).toString(36);
    if (results.every((result) => (0,_agreement_js__WEBPACK_IMPORTED_MODULE_5__/* .isTruth */ .Us)(result) || (0,_agreement_js__WEBPACK_IMPORTED_MODULE_5__/* .isDull */ .MG)(result, []))) {
        const parts = name === 'any' ? 4 : 2;
        const vectors = Array.from({ length: parts }, (_, part) => results.filter((_result, n) => (n >> 1) % parts === part).map((result) => Number(result === 'true')));
        return vectors.flatMap((vector, n) => vector.includes(0) && vector.includes(1) && results.length > FIRST_ROWS ? key('truths', n, vector.join('')) : []);
    }
    // Short numbers round alike in two units more surely than long ones do.
    const told = results
        .flatMap((result, n) => (0,_agreement_js__WEBPACK_IMPORTED_MODULE_5__/* .isDull */ .MG)(result, _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FIXTURES */ .hl[rows[n]] ?? [], copier) ||
        ((0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_3__/* .unmarked */ .u7)(result) === argumentsFor(plan, rows[n])[0] && !copier)
        ? []
        : { n, text: (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_3__/* .unmarked */ .u7)(result).replace(/\d+\.\d{7,}/g, (number) => Number(number).toPrecision(7)) })
        .slice(0, FIRST_ROWS);
    if (results.length &&
        told.length === Math.min(FIRST_ROWS, results.length) &&
        new Set(told.map(({ text }) => text)).size === 1)
        return [];
    return told.flatMap(({ n, text }, at) => {
        const next = told[(at + 1) % told.length];
        return text.length >= 6 ? key(n, text) : next.n === n ? [] : key(n, text, next.n, next.text);
    });
}
/** Asked to copy a date, `new value.constructor()` reads the clock. That is the input's doing. */
const mayReadClock = ({ plan }) => /^(any|date)$/.test(_qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU[plan.family]?.name ?? '');
/** Runs the common battery. `endless` means that the unit ran out of steps on all that it was given. */
function probe(runnable) {
    const plans = plansFor(runnable).map((plan) => ({
        plan,
        rows: _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU[plan.family].rows,
        results: [],
    }));
    const ask = (asked, from, to) => {
        const inputs = asked.flatMap(({ plan, rows }) => rows
            .slice(from, to)
            .map((fixture) => (plan.percent ? argumentsFor(plan, fixture).join() : [fixture, plan.order])));
        const excused = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .sum */ .cz)(asked.filter(mayReadClock).map(({ rows }) => rows.slice(from, to).length));
        const outcome = inputs.length ? (0,_qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_2__/* .runInSandbox */ .WA)(runnable.program, inputs, excused) : [];
        if (typeof outcome === 'string')
            return outcome;
        for (const { plan, rows, results } of asked) {
            const own = outcome.splice(0, rows.slice(from, to).length);
            if (own.includes(_qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_2__/* .OUTSIDE */ .ov) && !mayReadClock({ plan }))
                return 'outside';
            results.push(...own.map((result) => (result === _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_2__/* .OUTSIDE */ .ov ? _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_2__/* .NO_RESULT */ .AC : result)));
        }
        return undefined;
    };
    const refusal = ask(plans, 0, FIRST_ROWS);
    if (refusal)
        return refusal;
    if (plans.length && plans.every(({ results }) => results.every((result) => result === _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_2__/* .NO_RESULT */ .AC)))
        return 'endless';
    const echoes = ({ rows, results }) => results.map((result, n) => (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_3__/* .unmarked */ .u7)(result) === _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FIXTURES */ .hl[rows[n]]?.[0]);
    const named = (name) => plans.filter(({ plan }) => _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU[plan.family]?.name === name);
    // A test, or a function that leaves most text alone, shows itself only over many inputs.
    const quiet = plans.filter((item) => (item.results.some(_agreement_js__WEBPACK_IMPORTED_MODULE_5__/* .isTruth */ .Us) && item.results.every((result) => (0,_agreement_js__WEBPACK_IMPORTED_MODULE_5__/* .isTruth */ .Us)(result) || (0,_agreement_js__WEBPACK_IMPORTED_MODULE_5__/* .isDull */ .MG)(result, []))) ||
        (_qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU[item.plan.family]?.name === 'token' && echoes(item).includes(true)));
    const laterRefusal = ask(quiet, FIRST_ROWS);
    if (laterRefusal)
        return laterRefusal;
    const copier = ['nested', 'deep'].every((name) => named(name).some((item) => !echoes(item).includes(false) && item.results.every(_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_3__/* .copyDepth */ .Lj)));
    const shorter = ({ plan }) => plan.order[0] ? [] : plans.filter((item) => item.plan.family === SHORTER[plan.family] && !item.plan.order[0]);
    // Families share their leading arguments, so equal results show that the last one was ignored.
    const telling = plans.filter((item) => !shorter(item).some(({ results }) => String(results) === String(item.results)));
    const answered = telling
        .map(({ plan, results }) => ({
        probe: { ...plan, truths: results.some(_agreement_js__WEBPACK_IMPORTED_MODULE_5__/* .isTruth */ .Us), keys: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(keysOf(plan, results, copier)) },
        results,
    }))
        .filter((item) => item.probe.keys.length);
    // A function of text may turn whatever it gets into text. Its answers to anything else say nothing.
    const takesText = (item) => _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU[item.probe.family]?.kinds[0] === 'string';
    const isForText = answered.some(takesText) &&
        answered.every(({ results }) => results.every((result) => result.startsWith('"') || (0,_agreement_js__WEBPACK_IMPORTED_MODULE_5__/* .isDull */ .MG)(result, [])));
    const probes = answered.filter((item) => !isForText || takesText(item)).map((item) => item.probe);
    return { probes, copies: copier ? (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_3__/* .copyDepth */ .Lj)(named('deep')[0]?.results[0] ?? '') : undefined };
}


/***/ })

};
