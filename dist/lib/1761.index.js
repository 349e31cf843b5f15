export const id = 1761;
export const ids = [1761];
export const modules = {

/***/ 96572:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ callFunction),
/* harmony export */   Z: () => (/* binding */ normalised)
/* harmony export */ });
/* harmony import */ var _neutral_lowered_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35714);
/* harmony import */ var _units_units_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70875);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69758);
/* harmony import */ var _sandbox_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9303);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75934);





/** Someone else's source text, as an expression that cannot reach out of its place. */
const enclosed = (source) => `Function(${JSON.stringify(`return [${source}\n]`)})()`;
async function run(program, argumentLists) {
    const outcome = await (0,_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .sandboxed */ .d6)(() => (0,_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .runInSandbox */ .WA)(program, argumentLists.map((source) => `...(() => { try { return ${enclosed(source)}; } catch { return ['$invalid']; } })()`)));
    return argumentLists.map((_, n) => typeof outcome === 'string' || [_sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_RESULT */ .AC, _sandbox_js__WEBPACK_IMPORTED_MODULE_2__/* .OUTSIDE */ .ov].includes(outcome[n])
        ? undefined
        : (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .unmarked */ .u7)(outcome[n]));
}
/** A call with arguments that were no JavaScript has no result. */
const guarded = (callee) => `return (...args) => (args[0] === '$invalid' ? $unknown() : ${callee}(...args));`;
/** The sandbox rounds the numbers that it writes. This adds every digit, and what the call did to its arguments. */
const exactly = (order) => `((...args) => { const result = $unit(${order === 'as given' ? '...args' : order.map((n) => `args[${n}]`)}); try { return [result, JSON.stringify([result, args])]; } catch { return [result]; } })`;
/** Calls a function by name, on arguments given as source text. A result is undefined where the sandbox cannot say. */
async function callFunction(library, path, name, argumentLists, exactInOrder) {
    const file = library.open(path);
    const holder = typeof file === 'object'
        ? (0,_neutral_lowered_js__WEBPACK_IMPORTED_MODULE_4__/* .functionsOf */ .TW)(file).find((item) => (item.owner ? `${item.owner}.${item.name}` : item.name) === name)
        : undefined;
    const unit = typeof file === 'object' && holder ? new _units_units_js__WEBPACK_IMPORTED_MODULE_0__/* .UnitFinder */ .H(library, file).ofFunction(holder, true) : undefined;
    // One that takes `this` or its surroundings cannot be called by its arguments alone.
    const program = unit && unit.inputs.length === holder?.parameters.length ? (0,_program_js__WEBPACK_IMPORTED_MODULE_1__/* .linkUnit */ .F)(library, unit) : undefined;
    return program
        ? run(`${program}\n${guarded(exactInOrder ? exactly(exactInOrder) : '$unit')}`, argumentLists)
        : argumentLists.map(() => undefined);
}
/** A value written as source text, in the form in which the sandbox writes results. */
const normalised = async (source) => (await run(guarded('((value) => value)'), [source]))[0];


/***/ }),

/***/ 51761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   rerunsOf: () => (/* binding */ rerunsOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_neutral_lowered__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(35714);
/* harmony import */ var _qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65379);
/* harmony import */ var _qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96572);
/* harmony import */ var _qvac_code_sandbox_inputs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12733);
/* harmony import */ var _qvac_code_sandbox_runnable__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44588);
/* harmony import */ var _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9303);
/* harmony import */ var _qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75934);
/* harmony import */ var _qvac_code_units_shape__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96835);
/* harmony import */ var _qvac_code_units_units__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70875);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(32939);
/* harmony import */ var _match_functions_trial_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(40857);
/* harmony import */ var _units_agreement_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(47121);
/* harmony import */ var _units_probe_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(78927);














/** An input on which the old version threw, or gave nonsense, was never a valid one. */
const isChange = (before, after) => (0,_match_functions_trial_js__WEBPACK_IMPORTED_MODULE_8__/* .isShowable */ .q6)(before) &&
    (0,_match_functions_trial_js__WEBPACK_IMPORTED_MODULE_8__/* .isShowable */ .q6)(after) &&
    !(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .isThrow */ .xP)(before) &&
    !/NaN|\[object |[a-z]undefined|undefined[a-z]/.test(before) &&
    !(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .sameResult */ .YU)(before, after);
/** We cannot make up a value for a type that we cannot read, or that nothing hints at. */
const isKnown = (shape) => shape.kind === 'unknown'
    ? !shape.generic && !shape.item
    : shape.kind !== 'callback' && !shape.generic && Object.values(shape.fields ?? {}).every(isKnown);
/** Code that tests a value with no declared type expects that it may be left out. */
function withGaps(shape) {
    const fields = shape.fields && Object.fromEntries(Object.entries(shape.fields).map(([name, field]) => [name, withGaps(field)]));
    const mayLack = shape.tested && !shape.typed && !shape.foreign && shape.kind !== 'unknown';
    return {
        ...shape,
        fields,
        item: shape.item && withGaps(shape.item),
        absent: shape.absent ?? (mayLack ? ['undefined'] : undefined),
    };
}
/** A value without any of the fields that it may lack. */
function bare(value, shape) {
    const fields = shape?.fields;
    if (!fields || typeof value !== 'object' || !value || value instanceof _qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .Raw */ .dO || Array.isArray(value))
        return value;
    const kept = Object.entries(value).filter(([name]) => !fields[name]?.absent?.includes('undefined'));
    return Object.fromEntries(kept.map(([name, field]) => [name, bare(field, fields[name])]));
}
function tailored(pair) {
    const shapes = pair[0].slots.map(({ shape, optional }) => optional ? { ...shape, absent: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)([...(shape.absent ?? []), 'undefined']) } : shape);
    const maker = new _qvac_code_sandbox_inputs__WEBPACK_IMPORTED_MODULE_2__/* .InputMaker */ .RK(shapes, (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)(pair.flatMap(({ numbers }) => numbers)), (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)(pair.flatMap(({ strings }) => strings)));
    const testFor = (isWanted) => (inputs) => {
        const [before, after] = pair.map((runnable) => (0,_match_functions_trial_js__WEBPACK_IMPORTED_MODULE_8__/* .resultsOf */ .qS)(runnable, (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .textsOf */ .CB)(inputs)));
        return before.map((result, n) => isChange(result, after[n]) && isWanted(after[n]));
    };
    const ordinary = maker.ordinary(80);
    const results = (0,_match_functions_trial_js__WEBPACK_IMPORTED_MODULE_8__/* .resultsOf */ .qS)(pair[0], (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .textsOf */ .CB)(ordinary));
    // What we make up for a slot of no known kind may lack its methods. Old code that caught the error hid that.
    const isMisfit = (result) => result === 'throw TypeError';
    if (shapes.some(({ kind }) => kind === 'unknown') && (0,_match_functions_trial_js__WEBPACK_IMPORTED_MODULE_8__/* .resultsOf */ .qS)(pair[1], (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .textsOf */ .CB)(ordinary)).every(isMisfit))
        return { inputs: 0 };
    const seeds = ordinary
        .filter((_, n) => results.indexOf(results[n]) === n && !(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .isThrow */ .xP)(results[n]))
        .slice(0, 4);
    const inputs = [
        ...new Map([
            ...ordinary,
            ...seeds.map((seed) => seed.map((value, n) => bare(value, shapes[n]))),
            ...maker.around(seeds, 200),
        ].map((input) => [(0,_qvac_code_sandbox_inputs__WEBPACK_IMPORTED_MODULE_2__/* .argumentText */ .RM)(input), input])).values(),
    ];
    const changed = testFor(() => true)(inputs).flatMap((differs, n) => (differs ? [inputs[n]] : []));
    const throwing = changed.length ? changed[testFor(_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .isThrow */ .xP)(changed).indexOf(true)] : undefined;
    const isMember = (value, n) => typeof value === 'string' && shapes[n]?.closed === true;
    const unnamed = changed.find((input) => input.some((value, n) => isMember(value, n) && pair.every(({ program }) => !program.includes(String(value)))));
    const isPredicate = shapes.length === 1 && results.every((result) => /^(true|false)$/.test(result));
    const start = throwing ?? (isPredicate ? unnamed : undefined) ?? changed[0];
    const changes = testFor((after) => !throwing || (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .isThrow */ .xP)(after));
    // Agreeing on inputs that say nothing is no evidence of sameness.
    return start
        ? {
            inputs: inputs.length,
            smallest: (0,_qvac_code_sandbox_inputs__WEBPACK_IMPORTED_MODULE_2__/* .shrink */ .Qr)(start, shapes, changes).map(_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .sourceOf */ .vz),
            isUnnamed: isPredicate && start === unnamed,
        }
        : { inputs: seeds.length > 1 || results.some((result) => !(0,_units_agreement_js__WEBPACK_IMPORTED_MODULE_9__/* .isDull */ .MG)(result, [])) ? inputs.length : 0 };
}
/** For general code, the families of the battery that both versions make sense of. */
function general(pair) {
    const [before, after] = pair.map(_units_probe_js__WEBPACK_IMPORTED_MODULE_10__/* .probe */ .dy).map((outcome) => (typeof outcome === 'object' ? outcome.probes : []));
    const plans = (before ?? [])
        .filter(({ family, order }) => order.length === pair[0].slots.length &&
        after?.some((other) => other.family === family && String(other.order) === String(order)))
        .slice(0, 1);
    const inputs = plans.flatMap((plan) => [...(_qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_0__/* .FAMILIES */ .BU[plan.family]?.rows ?? []), ...(_qvac_code_sandbox_battery__WEBPACK_IMPORTED_MODULE_0__/* .FAMILIES */ .BU[plan.family]?.edges ?? [])].map((fixture) => (0,_units_probe_js__WEBPACK_IMPORTED_MODULE_10__/* .argumentsFor */ .Oz)(plan, fixture)));
    const [first, second] = pair.map((runnable) => (0,_match_functions_trial_js__WEBPACK_IMPORTED_MODULE_8__/* .resultsOf */ .qS)(runnable, inputs));
    return {
        inputs: inputs.length,
        smallest: inputs
            .filter((_, n) => isChange(first[n], second[n]))
            .sort((a, b) => String(a).length - String(b).length)[0],
    };
}
function rerun(pair) {
    const { slots, variadic } = pair[0];
    const isGuess = slots.some(({ shape }) => shape.kind === 'unknown' && shape.foreign && !shape.tested);
    if (isGuess)
        return undefined;
    const { inputs, smallest, isUnnamed } = !variadic && slots.every(({ shape }) => isKnown(shape)) ? tailored(pair) : general(pair);
    const witness = smallest && {
        input: (0,_qvac_code_sandbox_inputs__WEBPACK_IMPORTED_MODULE_2__/* .inputText */ .AN)(slots.map(({ label }) => label), smallest),
        results: pair.flatMap((runnable) => (0,_match_functions_trial_js__WEBPACK_IMPORTED_MODULE_8__/* .resultsOf */ .qS)(runnable, [smallest])).map(_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .unmarked */ .u7),
    };
    return inputs ? { inputs, witness, isUnnamed } : undefined;
}
/** Where a version reads a value as another kind of thing, its callers have changed with it. */
const isSameKind = (a, b) => !b ||
    ((0,_qvac_code_units_shape__WEBPACK_IMPORTED_MODULE_6__/* .kindsFit */ .$C)(a.kind, b.kind) &&
        Object.entries(a.fields ?? {}).every(([name, field]) => isSameKind(field, b.fields?.[name])));
/** A call that the repository really makes, and that the two versions answer differently. One that now throws comes first. */
async function realWitness(libraries, paths, name, hints) {
    const calls = hints.callsOf(name);
    if (!calls.length)
        return {};
    const lists = calls.map(({ args }) => args);
    const [before, after] = [
        await (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_1__/* .callFunction */ .T)(libraries[0], paths[0], name, lists),
        await (0,_qvac_code_sandbox_call__WEBPACK_IMPORTED_MODULE_1__/* .callFunction */ .T)(libraries[1], paths[1], name, lists),
    ];
    const changed = calls.flatMap(({ args, place }, n) => isChange(before[n], after[n])
        ? { caller: place, witness: { input: args, results: [before[n], after[n]] } }
        : []);
    return changed.find(({ witness }) => (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .isThrow */ .xP)(witness.results[1])) ?? changed[0] ?? {};
}
function runnablesOf(libraries, before, after, hints) {
    // Callers pass a changed signature other things, so its versions cannot be held to the same input.
    const signature = ({ inputs, holder }) => inputs.map(({ name, declared }, n) => (n < holder.parameters.length ? (declared?.kind ?? '') : name)).join();
    const moved = before.inputs.some(({ name }, n) => after.inputs.some((other, m) => other.name === name && m !== n));
    const isResigned = moved || before.inputs.length !== after.inputs.length || signature(before) !== signature(after);
    if (!before.selfContained || !after.selfContained || isResigned)
        return undefined;
    const later = (0,_qvac_code_sandbox_runnable__WEBPACK_IMPORTED_MODULE_3__/* .shapesOf */ .e)(after);
    const earlier = (0,_qvac_code_sandbox_runnable__WEBPACK_IMPORTED_MODULE_3__/* .shapesOf */ .e)(before);
    if (!earlier.every((shape, n) => isSameKind(shape, later[n])))
        return undefined;
    const shapes = earlier.map((own, n) => {
        const shape = (0,_qvac_code_units_shape__WEBPACK_IMPORTED_MODULE_6__/* .mergeShapes */ .N2)(withGaps(own), later[n]);
        const isOpenSet = shape.kind === 'string' && !shape.closed && !shape.typed && shape.literals.length > 0;
        const members = isOpenSet || shape.foreign ? hints.membersFor(after.holder.name, after.inputs[n]?.name ?? '') : [];
        return members.length
            ? { ...shape, kind: 'string', closed: true, literals: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)([...shape.literals, ...members]) }
            : shape;
    });
    const [first, second] = [
        (0,_qvac_code_sandbox_runnable__WEBPACK_IMPORTED_MODULE_3__/* .runnableOf */ .$)(libraries[0], before, shapes, true),
        (0,_qvac_code_sandbox_runnable__WEBPACK_IMPORTED_MODULE_3__/* .runnableOf */ .$)(libraries[1], after, shapes, true),
    ];
    return first &&
        second &&
        first.mutates === second.mutates &&
        first.slots.length === second.slots.length &&
        first.program !== second.program
        ? [first, second]
        : undefined;
}
/** A file's functions by name. Those inside a function that the `other` version has word for word are left out. */
function byName({ roots, text }, other) {
    const same = new Set(other?.roots.map(({ lambda }) => other.text.slice(lambda.start, lambda.end)));
    return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_11__/* .groupBy */ .$z)(roots.flatMap((root) => (same.has(text.slice(root.lambda.start, root.lambda.end)) ? root : (0,_qvac_code_neutral_lowered__WEBPACK_IMPORTED_MODULE_12__/* .withInner */ .rW)(root))), ({ name, owner, outer }) => JSON.stringify([name, owner, outer?.name]));
}
/** Runs the base and head versions of each function that a change edits in one JavaScript or TypeScript file. */
async function rerunsOf(libraries, paths, hints) {
    const [old, current] = libraries.map((library, n) => library.open(paths[n]));
    if (typeof old !== 'object' || typeof current !== 'object')
        return [];
    const constantsOf = ({ declarations }) => [...declarations.values()]
        .filter(({ value }) => /^(literal|op|regex|list|record)$/.test(value.kind))
        .map(({ source }) => source?.())
        .join();
    const constantsChanged = constantsOf(old) !== constantsOf(current);
    const [olds, currents] = [
        byName(old, constantsChanged ? undefined : current),
        byName(current, constantsChanged ? undefined : old),
    ];
    const finders = [new _qvac_code_units_units__WEBPACK_IMPORTED_MODULE_7__/* .UnitFinder */ .H(libraries[0], old), new _qvac_code_units_units__WEBPACK_IMPORTED_MODULE_7__/* .UnitFinder */ .H(libraries[1], current)];
    const pairs = [...currents].flatMap(([key, [holder, namesake]]) => {
        const [earlier, other] = olds.get(key) ?? [];
        if (!holder || namesake || other)
            return [];
        const [was = '', is] = [earlier?.source?.(), holder.source?.()];
        if (!earlier || !is || (was === is && !constantsChanged))
            return [];
        // Spaces are mostly layout. Where they are in a string or a pattern, the form shows it.
        const isEdited = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_13__/* .squeezed */ .lW)(was) !== (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_13__/* .squeezed */ .lW)(is);
        const [before, after] = [finders[0].ofFunction(earlier, true), finders[1].ofFunction(holder, true)];
        const differs = before && after && (isEdited || before.form.id !== after.form.id);
        return differs ? { after, runnables: runnablesOf(libraries, before, after, hints) } : [];
    });
    const reruns = [];
    for (const { after, runnables } of pairs) {
        const { name, line, endLine } = after;
        const made = runnables && (await (0,_qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_4__/* .sandboxed */ .d6)(() => (0,_match_functions_trial_js__WEBPACK_IMPORTED_MODULE_8__/* .orUnrunnable */ .wU)(() => rerun(runnables))));
        const real = after.selfContained ? await realWitness(libraries, paths, name, hints) : {};
        const isWorse = made?.isUnnamed || ((0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .isThrow */ .xP)(made?.witness?.results[1] ?? '') && !(0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_5__/* .isThrow */ .xP)(real.witness?.results[1] ?? ''));
        if (made || real.witness)
            reruns.push({ file: current.path, line, endLine, name, inputs: 1, ...made, ...(!isWorse && real) });
    }
    return reruns;
}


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
/* harmony import */ var _units_probe_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78927);


const mapped = (mapping, input) => mapping.map(({ from, factor }) => (0,_units_probe_js__WEBPACK_IMPORTED_MODULE_1__/* .scaled */ .vK)(input[from] ?? 'undefined', factor));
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
const isShowable = (result) => result !== undefined && result !== _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .NO_RESULT */ .AC && !/^~|\.\.\.[,\]\s]/.test(result);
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
    const text = (0,_qvac_code_sandbox_values__WEBPACK_IMPORTED_MODULE_1__/* .unmarked */ .u7)(result);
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
/* harmony import */ var _qvac_code_form_terms__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44658);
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
        if (kinds[0] !== 'callback' && hasTimers)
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
    const key = (...parts) => ((0,_qvac_code_form_terms__WEBPACK_IMPORTED_MODULE_0__/* .hashText */ .qj)(`${name} ${parts.join(' ')}`) % 36 ** 7).toString(36);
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
