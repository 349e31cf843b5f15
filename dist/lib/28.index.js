export const id = 28;
export const ids = [28];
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
/* harmony import */ var _neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48704);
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
                const values = new Map(Object.entries(shape.fields ?? {}).map(([name, field]) => [(0,_neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name), this.sample(field)]));
                return Object.fromEntries(Object.keys(shape.fields ?? {}).map((name) => [name, values.get((0,_neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name))]));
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
            const changed = (name, value) => Object.fromEntries(Object.entries(current).map(([other, old]) => [other, (0,_neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(other) === (0,_neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name) ? value : old]));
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

/***/ 96491:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Py: () => (/* binding */ layerOfFolder),
/* harmony export */   RR: () => (/* binding */ LAYERS),
/* harmony export */   ZZ: () => (/* binding */ layerOf),
/* harmony export */   _I: () => (/* binding */ infrastructureImports)
/* harmony export */ });
const LAYERS = ['domain', 'application', 'presentation', 'infrastructure', 'unknown'];
const INFRASTRUCTURE = /^(node:)?(pg|mysql2?|\w*sqlite3?|(io)?redis|mongo\w*|@?prisma|knex|typeorm|sequelize|drizzle-orm|axios|got|ky|node-fetch|undici|kafka\w*|amqp\w*|@?aws-sdk|fs|https?|net|child_process|sqlalchemy|psycopg2?|requests|httpx|boto3|django\.db|database\/sql|gorm\.io|javax?\.(sql|net|persistence)|jakarta\.persistence|okhttp3|reqwest|sqlx|diesel|std::(fs|net)|System\.(Data|Net)|Microsoft\.EntityFrameworkCore|active_record|faraday|GuzzleHttp|Doctrine|Illuminate\\Database)\b/;
const PRESENTATION = /^(p?react|vue|svelte|solid-js|@angular|lit|jinja2|tkinter|django\.template|html\/template|javafx|javax\.swing|System\.Windows|yew|erb|Twig)\b/;
const BY_FOLDER = [
    [/^(domain|core|entities|models?|rules|policies)$/, 'domain'],
    [/^(ui|views?|components?|pages|screens|widgets|presentation|templates|frontend)$/, 'presentation'],
    [
        /^(infra(structure)?|adapters?|repositor(y|ies)|db|database|persistence|gateways?|clients?|queries)$/,
        'infrastructure',
    ],
    [/^(application|services?|use-?cases?|controllers?|handlers?|routes?|api|jobs|workers|commands)$/, 'application'],
];
const infrastructureImports = ({ sources }) => sources.filter((source) => INFRASTRUCTURE.test(source)).length;
const layerOfFolder = (path) => path
    .toLowerCase()
    .split('/')
    .slice(0, -1)
    .reverse()
    .flatMap((folder) => BY_FOLDER.find(([pattern]) => pattern.test(folder))?.[1] ?? [])[0];
/** What a file is coupled to says most. Then its nearest telling folder; then whether it stands on the repository's own code alone. */
function layerOf(file) {
    if (file.hasMarkup || file.sources.some((source) => PRESENTATION.test(source)))
        return 'presentation';
    if (infrastructureImports(file) || /\bawait fetch\(/.test(file.text))
        return 'infrastructure';
    const named = layerOfFolder(file.path);
    if (named)
        return named;
    if (/\b(document|window)\.\w+[.(]/.test(file.text))
        return 'presentation';
    if (file.sources.some((source) => /infra|repositor|\bdb\b/.test(source)))
        return 'application';
    return file.sources.every((source) => /^(\.|@\/|~\/|(java\.util|System$|math|typing|dataclasses|decimal)\b)/.test(source))
        ? 'domain'
        : 'unknown';
}


/***/ }),

/***/ 96835:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $C: () => (/* binding */ kindsFit),
/* harmony export */   CK: () => (/* binding */ fieldIn),
/* harmony export */   N2: () => (/* binding */ mergeShapes),
/* harmony export */   Rs: () => (/* binding */ shapeOfKind)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48704);


const shapeOfKind = (kind) => ({ kind, literals: [] });
const fieldIn = (shape, name) => shape?.fields && Object.entries(shape.fields).find(([other]) => (0,_neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(other) === (0,_neutral_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name))?.[1];
const isVague = (kind) => kind === 'unknown' || kind === 'sized';
function kindsFit(a, b) {
    return (a === b ||
        a === 'unknown' ||
        b === 'unknown' ||
        ((a === 'sized' || b === 'sized') && [a, b].every((kind) => /sized|list|string/.test(kind))));
}
/** A shape that serves both. Where they differ in kind, the first decides. */
function mergeShapes(a, b) {
    if (!b)
        return a;
    const names = Object.keys({ ...a.fields, ...b.fields });
    const fields = names.map((name) => {
        const [own, other] = [fieldIn(a, name), fieldIn(b, name)];
        return [name, own ? mergeShapes(own, other) : other];
    });
    return {
        ...b,
        ...a,
        kind: isVague(a.kind) && b.kind !== 'unknown' ? b.kind : a.kind,
        literals: a.closed ? a.literals : b.closed ? b.literals : (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...a.literals, ...b.literals]),
        ...(names.length > 0 && { fields: Object.fromEntries(fields) }),
        absent: a.absent ?? b.absent,
        item: a.item ? mergeShapes(a.item, b.item) : b.item,
    };
}


/***/ }),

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

/***/ 63237:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ clustersNear),
/* harmony export */   copiesIn: () => (/* binding */ copiesIn)
/* harmony export */ });
/* harmony import */ var _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9303);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64109);
/* harmony import */ var _match_functions_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54183);
/* harmony import */ var _match_functions_present_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84862);
/* harmony import */ var _match_functions_replay_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46922);
/* harmony import */ var _register_sources_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48321);
/* harmony import */ var _register_store_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2242);
/* harmony import */ var _register_update_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48734);
/* harmony import */ var _workbench_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48127);









/** A few large files take longer to analyse than the whole register takes to write. */
const WORTH_KEEPING = 10;
const CONSTANT = /^\s*((export|pub|private|public|static|final)\s+)*(const\b|[\w<>]+\s+[A-Z_]+\s*=|[A-Z_]+\s*=)|^\s*\w+:\s*[\d'"]/;
function storedRegister(source, log) {
    for (const path of source?.paths ?? []) {
        try {
            const register = (0,_register_store_js__WEBPACK_IMPORTED_MODULE_5__/* .readRegister */ .Qz)(path);
            if (typeof register === 'object')
                return register;
        }
        catch (error) {
            log.warn(`The register is not used: ${error.message}`);
        }
    }
    return undefined;
}
/** Sorts units into those that the change adds and those that it edits. Code that only moved is neither. */
function changedUnits(before, after, renamed) {
    let [old, fresh] = [before, after];
    const place = (entry) => `${renamed.get(entry.file) ?? entry.file}\0${entry.function}\0${entry.kind}`;
    const pairBy = (keyOf) => {
        const unused = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(old, keyOf);
        const pairs = fresh.map((entry) => [unused.get(keyOf(entry))?.shift(), entry]);
        [old, fresh] = [[...unused.values()].flat(), pairs.filter(([earlier]) => !earlier).map(([, entry]) => entry)];
        return pairs.filter((pair) => pair[0] !== undefined);
    };
    pairBy((entry) => `${place(entry)}\0${entry.form}`);
    pairBy(({ form }) => form);
    const edited = pairBy((entry) => `${place(entry)}\0${entry.kind === 'inline' ? entry.semanticDescription.domainConcept : ''}`);
    // A function that moved and was reworded on the way is still no new copy.
    pairBy((entry) => `${entry.function}\0${entry.kind}`);
    return { added: fresh, edited };
}
const isEntry = (member, entry) => member.file === entry.file && member.line === entry.line && member.form === entry.form;
/** What a change does to the repository's rules. With or without a stored register, the answer is the same. */
async function copiesIn({ base, head, settings, files, config, register: source }, log) {
    const sides = [base, head].map((snapshot) => ({
        ...(0,_workbench_js__WEBPACK_IMPORTED_MODULE_7__/* .workbenchFor */ .L)(snapshot),
        paths: (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_4__/* .logicFiles */ .g1)(snapshot, config, settings),
    }));
    const [old, current] = sides;
    const renamed = new Map(files.map(({ oldPath, path }) => [oldPath, path]));
    const touched = new Set([...renamed].flat());
    const update = (side, earlier, paths = side.paths) => (0,_register_update_js__WEBPACK_IMPORTED_MODULE_6__/* .updateRegister */ .Z)(earlier, side.profiles, { paths, commit: '' }, log);
    try {
        if (!old.paths.length)
            return { repeats: [], missed: [] };
        // The changed files alone tell whether the rest of the repository must be read.
        const stored = storedRegister(source, log);
        const isTouched = (path) => touched.has(path);
        const ownBefore = await update(old, stored, old.paths.filter(isTouched));
        const ownAfter = await update(current, ownBefore.register, current.paths.filter(isTouched));
        const own = changedUnits(ownBefore.register.entries, ownAfter.register.entries, renamed);
        const editsConstant = files.some(({ oldPath, hunks }) => old.paths.includes(oldPath) &&
            hunks.some(({ removed }) => removed.some((line) => CONSTANT.test(base.read(oldPath)?.split('\n', line)[line - 1] ?? ''))));
        if (!own.added.length && !own.edited.length && !editsConstant)
            return { repeats: [], missed: [] };
        const { register: before, analysed } = await update(old, overlaid(stored, ownBefore.register));
        if (source?.keepAt && analysed.length > WORTH_KEEPING)
            keep(source.keepAt, before, log);
        const { register: after } = await update(current, overlaid(before, ownAfter.register));
        const { added, edited } = changedUnits(before.entries, after.entries, renamed);
        const changed = new Set([...added, ...edited.flat()]);
        const clustersOf = async (register, side, focus) => focus.length
            ? (await (0,_match_functions_find_js__WEBPACK_IMPORTED_MODULE_1__/* .findClusters */ .l)(register, side, log, (entry) => changed.has(entry) && focus.includes(entry))).clusters
            : [];
        const untouched = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(after.entries.filter((entry) => !changed.has(entry)), ({ file, function: name, form }) => `${file} ${name} ${form}`);
        const stillThere = ({ file, name, form }) => untouched.get(`${renamed.get(file) ?? file} ${name} ${form}`)?.slice(0, 1) ?? [];
        // Whoever wrote the new rule beside the old one, in one function, meant to keep both.
        const twinsLeft = ({ members }, now) => members
            .flatMap(stillThere)
            .filter((twin) => !added.some((entry) => entry.form === now.form && entry.file === twin.file && entry.function === twin.function));
        const repeats = (await clustersOf(after, current, added)).flatMap((cluster) => {
            const existing = cluster.members.filter((member) => stillThere(member).length);
            return existing.length
                ? cluster.members
                    .filter((member) => added.some((entry) => isEntry(member, entry)))
                    .map((member) => ({ added: member, existing, cluster }))
                : [];
        });
        const left = (await clustersOf(before, old, edited.map(([earlier]) => earlier)))
            .flatMap((cluster) => edited
            .filter(([earlier]) => cluster.members.some((member) => isEntry(member, earlier)))
            .map(([earlier, now]) => ({ cluster, earlier, now, twins: twinsLeft(cluster, now) })))
            .filter(({ twins }) => twins.length);
        await old.profiles.load(left.map(({ earlier }) => earlier));
        await current.profiles.load(left.flatMap(({ now, twins }) => [now, twins[0]]));
        const missed = !left.length
            ? []
            : await (0,_qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__/* .sandboxed */ .d6)(() => left.flatMap(({ cluster, earlier, now, twins }) => {
                const [was, is, twin] = [
                    old.profiles.get(earlier),
                    current.profiles.get(now),
                    current.profiles.get(twins[0]),
                ];
                const found = was && is && twin ? (0,_match_functions_replay_js__WEBPACK_IMPORTED_MODULE_3__/* .disagreement */ .f)(was, is, twin) : undefined;
                return found
                    ? { edited: (0,_match_functions_present_js__WEBPACK_IMPORTED_MODULE_2__/* .memberOf */ .C5)(now), twins: twins.map(_match_functions_present_js__WEBPACK_IMPORTED_MODULE_2__/* .memberOf */ .C5), confidence: cluster.confidence, ...found }
                    : [];
            }));
        return { repeats, missed };
    }
    finally {
        await Promise.all(sides.map(({ pool }) => pool.close()));
    }
}
/** The head's clusters that have a member in a changed file. */
async function clustersNear({ head, settings, files, config, register: source }, log) {
    const bench = (0,_workbench_js__WEBPACK_IMPORTED_MODULE_7__/* .workbenchFor */ .L)(head);
    const { profiles, pool } = bench;
    try {
        const { register } = await (0,_register_update_js__WEBPACK_IMPORTED_MODULE_6__/* .updateRegister */ .Z)(storedRegister(source, log), profiles, { paths: (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_4__/* .logicFiles */ .g1)(head, config, settings), commit: '' }, log);
        return (await (0,_match_functions_find_js__WEBPACK_IMPORTED_MODULE_1__/* .findClusters */ .l)(register, bench, log, ({ file }) => files.some(({ path }) => path === file))).clusters;
    }
    finally {
        await pool.close();
    }
}
const overlaid = (under, over) => (0,_register_update_js__WEBPACK_IMPORTED_MODULE_6__/* .mergeRegisters */ .f)(under ? [under, over] : [over]);
function keep(path, register, log) {
    try {
        (0,_register_store_js__WEBPACK_IMPORTED_MODULE_5__/* .writeRegister */ .X1)(path, register);
    }
    catch (error) {
        log.warn(`The next review will be as slow as this one. ${error.message}`);
    }
}


/***/ }),

/***/ 58105:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ bestMember),
/* harmony export */   q: () => (/* binding */ canonicalOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96491);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23380);


/** Inline code cannot be called, so it ranks below any function. */
const rankOf = ({ layer, kind }) => _qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_0__/* .LAYERS */ .RR.indexOf(layer) + (kind === 'inline' || kind === 'block' ? _qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_0__/* .LAYERS */ .RR.length : 0);
/** The copy to keep: the one nearest the domain, and among those the one with clearly fewer infrastructure imports. */
function canonicalOf(members, importsOf) {
    const [best, next] = members.toSorted((a, b) => rankOf(a) - rankOf(b) || importsOf(a.file) - importsOf(b.file));
    if (rankOf(best) > _qvac_code_units_layer__WEBPACK_IMPORTED_MODULE_0__/* .LAYERS */ .RR.indexOf('application'))
        return { canonical: null, canonicalStatus: 'none' };
    const isTie = rankOf(best) === rankOf(next) && importsOf(next.file) - importsOf(best.file) <= 1;
    return isTie
        ? { canonical: null, canonicalStatus: 'ambiguous' }
        : { canonical: (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(best), canonicalStatus: 'suggested' };
}
/** The likeliest copy to keep, even where none is a clear winner. */
const bestMember = (members) => members.toSorted((a, b) => rankOf(a) - rankOf(b))[0];


/***/ }),

/***/ 33029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BV: () => (/* binding */ SIDES),
/* harmony export */   Pq: () => (/* binding */ differenceOf),
/* harmony export */   sv: () => (/* binding */ tallyOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32939);

const NOUNS = { n: '', s: '', r: 'the pattern ', f: 'the field ', c: '' };
const markText = (mark, spelling) => `${NOUNS[mark.charAt(0)]}${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(mark.startsWith('s') ? JSON.stringify(mark.slice(2)) : (spelling.get(mark) ?? mark.slice(2)), 70)}`;
function tallyOf(marks) {
    const count = (letter) => marks.filter((mark) => mark.startsWith(letter)).length;
    return { numbers: count('n'), strings: count('s'), patterns: count('r'), fields: count('f'), all: marks.length };
}
/** Finds `{0}` and `{1}` in a sentence, and passes over quoted code. */
const SIDES = /`` .+? ``|`[^`]*`|\{([01])\}/g;
function differenceOf(a, b) {
    const only = [
        a.marks.filter((mark) => !b.marks.includes(mark)),
        b.marks.filter((mark) => !a.marks.includes(mark)),
    ];
    const theirs = new Set(b.features);
    const common = a.features.filter((feature) => theirs.has(feature)).length;
    const sidesOf = ({ bounds }, key) => String([...new Set(bounds.filter((bound) => bound.key === key).map(({ side }) => side))].sort());
    const flipped = a.bounds.find(({ key }) => b.bounds.some((other) => other.key === key) && sidesOf(a, key) !== sidesOf(b, key));
    const rounds = a.rounding.length > 0 && b.rounding.length > 0 && String(a.rounding) !== String(b.rounding);
    const [first, second] = only.map((marks) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(marks.map((mark) => markText(mark, new Map([...a.spelling, ...b.spelling]))), 4));
    const sentences = [
        flipped && `A value of exactly ${flipped.at ?? 'the limit'} falls on different sides.`,
        rounds && `{0} uses ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(String(a.rounding))} where {1} uses ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(String(b.rounding))}.`,
        first && second
            ? `{0} uses ${first} where {1} uses ${second}.`
            : (first || second) && `Only {${first ? 0 : 1}} uses ${first || second}.`,
    ].filter((sentence) => typeof sentence === 'string' && sentence !== '');
    return {
        shared: a.marks.filter((mark) => b.marks.includes(mark)),
        only,
        likeness: common / (a.features.length + b.features.length - common || 1),
        subtle: Boolean(flipped) || rounds,
        sentences,
    };
}


/***/ }),

/***/ 84862:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B1: () => (/* binding */ withNames),
/* harmony export */   C5: () => (/* binding */ memberOf),
/* harmony export */   es: () => (/* binding */ clusterOf),
/* harmony export */   kh: () => (/* binding */ withUniqueIds),
/* harmony export */   qu: () => (/* binding */ LEAD_CONFIDENCE),
/* harmony export */   xM: () => (/* binding */ witnessSentence)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68028);
/* harmony import */ var _qvac_core_text_evidence__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55725);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var _units_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90517);
/* harmony import */ var _canonical_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58105);
/* harmony import */ var _differences_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33029);








const memberOf = ({ file, line, endLine, function: name, layer, kind, form }) => ({
    file,
    line,
    endLine,
    name,
    layer,
    kind,
    form,
});
/** Puts two units' names into a sentence about them. Where the names are the same, their places tell them apart. */
function withNames(sentence, units) {
    const areAlike = units[0]?.name === units[1]?.name;
    return sentence.replace(_differences_js__WEBPACK_IMPORTED_MODULE_2__/* .SIDES */ .BV, (token, side) => {
        const unit = side && units[Number(side)];
        return unit ? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(areAlike ? (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__/* .placeText */ .Z9)(unit) : unit.name) : token;
    });
}
/** Where the unit on `side` can be called with the input, the sentence quotes that call. */
function witnessSentence({ input, results, call, side = 0, }) {
    const shown = (0,_qvac_core_text_evidence__WEBPACK_IMPORTED_MODULE_5__/* .contrasted */ .CF)(results[0] ?? '', results[1] ?? '');
    return call
        ? `${(0,_qvac_core_text_evidence__WEBPACK_IMPORTED_MODULE_5__/* .quotedValue */ .A0)(call, 300)} gives ${shown[side]}, and {${1 - side}} gives ${shown[1 - side]} for the same input.`
        : `For ${(0,_qvac_core_text_evidence__WEBPACK_IMPORTED_MODULE_5__/* .quotedValue */ .A0)(input, 300)}, {0} gives ${shown[0]} and {1} gives ${shown[1]}.`;
}
function differencesOf({ pair, match }) {
    const units = pair.map(({ first }) => memberOf(first));
    return [...(match.witness ? [witnessSentence(match.witness)] : []), ...match.differences].map((sentence) => withNames(sentence, units));
}
/** An id comes from the copies' forms, so that it survives moves and renames. Clusters of one small form also need their names. */
function withUniqueIds(clusters) {
    const byId = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(clusters, ({ id }) => id);
    return clusters.map((cluster) => byId.get(cluster.id)?.length === 1
        ? cluster
        : {
            ...cluster,
            id: (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(cluster.id, cluster.topic ?? cluster.concept, ...cluster.members.map(({ name, file }) => file + name)),
        });
}
/** Two small helpers can give like answers and still be different rules, so drift that nothing else supports is only a lead. */
const LEAD_CONFIDENCE = 60;
function shareAWord(members) {
    const [first = [], ...rest] = members.map(({ name }) => (0,_units_names_js__WEBPACK_IMPORTED_MODULE_1__/* .tellingWords */ .Lk)((0,_units_names_js__WEBPACK_IMPORTED_MODULE_1__/* .ownName */ .qU)(name)));
    return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(members.map(({ name }) => (0,_units_names_js__WEBPACK_IMPORTED_MODULE_1__/* .ownName */ .qU)(name))).length === 1 || rest.reduce(_units_names_js__WEBPACK_IMPORTED_MODULE_1__/* .sharedWords */ .BA, first).length > 0;
}
function clusterOf(group, needed, importsOf, witness) {
    const { links, weight } = group;
    const members = group.members.map(memberOf);
    const drift = links.filter(({ match }) => match.relation === 'drift');
    const bothRan = group.members.every(({ answers, file }) => answers?.length && /\.([mc]?[jt]sx?|vue|svelte)$/.test(file));
    const evidence = links.length
        ? (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(links.flatMap(({ match }) => match.evidence))
        : ['structure', ...(bothRan ? ['behaviour'] : [])];
    const isLead = drift.length > 0 && !evidence.includes('structure') && !shareAWord(members);
    return {
        id: (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(...members.map(({ form }) => form).sort()),
        concept: group.members[members.indexOf((0,_canonical_js__WEBPACK_IMPORTED_MODULE_7__/* .bestMember */ .n)(members))]?.semanticDescription.domainConcept ?? '',
        confidence: isLead
            ? LEAD_CONFIDENCE
            : Math.round(Math.min(99, 99 - 25 * Math.exp((needed - weight) / 12)) - (drift.length ? 4 : 0)),
        relation: drift.length ? 'drift' : 'same',
        evidence: evidence.sort().reverse(),
        members,
        ...(0,_canonical_js__WEBPACK_IMPORTED_MODULE_7__/* .canonicalOf */ .q)(members, importsOf),
        differences: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...drift, ...links].flatMap(differencesOf)).slice(0, 6),
        sharedValues: (group.members[0]?.marks ?? [])
            .filter((mark) => /^[ns]:(?!-?[012]?$)/.test(mark) && group.members.every(({ marks }) => marks.includes(mark)))
            .map((mark) => mark.slice(2)),
        ...(witness && { witness }),
    };
}


/***/ }),

/***/ 48321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   My: () => (/* binding */ holdsText),
/* harmony export */   g1: () => (/* binding */ logicFiles),
/* harmony export */   kg: () => (/* binding */ sourceFilter),
/* harmony export */   vd: () => (/* binding */ holdsLogic),
/* harmony export */   zN: () => (/* binding */ textFiles)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_ignored__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43332);
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82426);
/* harmony import */ var _qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93115);
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36013);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30873);








const IGNORE_FILE = '.semanticscanignore';
const NOT_LOGIC = /\.(d\.[mc]?ts|pyi)$|\.config\.[mc]?[jt]s$|(^|\/)(build|coverage)\/|(^|\/)(migrations|db\/migrate)\//;
/** Whether a file is product code that a person wrote and the team has not left out. `settings` is where the ignore rules are read. */
function sourceFilter(snapshot, config, settings = snapshot) {
    const [unauthored, excluded] = [(0,_qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_3__/* .unauthoredPaths */ .kH)(settings), (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_6__/* .exclusionMatcher */ .bq)(config.exclude)];
    const ignored = (0,_qvac_code_files_ignored__WEBPACK_IMPORTED_MODULE_0__/* .ignoreRules */ .e)((0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_4__/* .readSettingsFile */ .ur)(settings, IGNORE_FILE) ?? '');
    // Git goes on tracking a file that was added before it was ignored.
    const trackedButIgnored = new Set((0,_qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_5__/* .splitZero */ .v)(snapshot.repository.bytes(['ls-files', '-z', '--cached', '--ignored', '--exclude-per-directory=.gitignore'])));
    return (path) => snapshot.entries().get(path)?.kind === 'file' &&
        (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_7__/* .roleOf */ .k)(path) !== 'test' &&
        !unauthored(path) &&
        // A script beside its TypeScript is what the compiler made of it.
        !(path.endsWith('.js') && snapshot.has(path.replace(/js$/, 'ts'))) &&
        !excluded(path) &&
        !ignored(path) &&
        !trackedButIgnored.has(path);
}
/** The files that belong in the register. */
const logicFiles = (snapshot, config, settings) => snapshot
    .paths()
    .filter(holdsLogic)
    .filter(sourceFilter(snapshot, config, settings))
    .sort();
const holdsLogic = (path) => (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .isLowered */ .tD)((0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(path)) && !NOT_LOGIC.test(path);
/** A migration is history, and repeats whatever it likes. */
const NOT_TEXT = /(^|\/)(alembic|\w*migrations?|migrate|locales?|langs?|i18n|translations?)\/|(^|\/)(schema\.rb|structure\.sql)$|\.stories\.|\.(patch|diff)$/i;
/** Code or a template in any language. */
const holdsText = (path) => ['code', 'template'].includes((0,_qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_2__/* .natureOf */ .P)(path)) && !NOT_LOGIC.test(path) && !NOT_TEXT.test(path);
/** The files that the token pass reads. */
const textFiles = (snapshot, config, settings) => snapshot
    .paths()
    .filter(holdsText)
    .filter(sourceFilter(snapshot, config, settings))
    .sort();


/***/ }),

/***/ 90517:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BA: () => (/* binding */ sharedWords),
/* harmony export */   Lk: () => (/* binding */ tellingWords),
/* harmony export */   eY: () => (/* binding */ contrasts),
/* harmony export */   q0: () => (/* binding */ describe),
/* harmony export */   qU: () => (/* binding */ ownName)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32939);


const VERBS = 'apply build calc calculate check compute convert create find format get make normalize parse resolve set to validate';
const FILLER = new Set(`${VERBS} a an and by callback can default do fn for from has in is of on or should the this value was with anonymous`.split(' '));
/** Words that tell deliberate variants apart. */
const OPPOSITES = [
    'min max',
    'start end begin',
    'left right top bottom up down',
    'x y z w',
    'width height depth',
    'add sub subtract remove',
    'lower upper',
    'first last',
    'next prev previous',
    'horizontal vertical',
    'row column col',
    'before after',
    'in out',
    'encode decode',
    'open close',
    'read write',
    'import export',
    'floor ceil round',
    'asc desc',
    'some every any all',
    'sin cos',
    'forward backward',
    'enable disable',
    'show hide',
].map((group) => group.split(' '));
const GROUP_OF = new Map(OPPOSITES.flatMap((group) => group.map((word) => [word, group])));
const singular = (word) => word.replace(/(?<=\w{2}[^su])s$/, '');
const ownName = (name) => name.slice(name.lastIndexOf('.') + 1);
const tellingIn = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)((name) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(name)
    .map(singular)
    .filter((word) => word.length > 2 && !FILLER.has(word) && !/^\d/.test(word)), 20_000);
/** The words of some names that say what they are about. */
const tellingWords = (...names) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(names.flatMap((name) => tellingIn(name)));
const sharedWords = (a, b) => a.filter((word) => b.includes(word));
/** Whether two lists of words name opposites, as `trimStart` and `trimEnd` do. */
function contrasts(a, b) {
    const isNumbered = (words) => words.some((word) => /^\d{1,2}$/.test(word)) && !words.some((word) => /^\d{3}/.test(word));
    const unnumbered = (words) => String(words.filter((word) => !/^\d/.test(word)));
    // `Vector2` and `Vector3`.
    if (isNumbered(a) && isNumbered(b) && String(a) !== String(b) && unnumbered(a) === unnumbered(b))
        return true;
    return a.some((word) => !b.includes(word) && GROUP_OF.get(word)?.some((other) => b.includes(other) && !a.includes(other)));
}
/** What a unit is about, from its name. The Claude engine can put better words in its place. */
function describe(name, inputs, isTest) {
    const [first = '', ...rest] = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(ownName(name));
    const hasVerb = VERBS.split(' ').includes(first) && first !== 'to' && rest.length > 0;
    const domainConcept = (hasVerb ? rest : [first, ...rest]).join(' ') || name;
    return {
        verb: hasVerb ? first.replace(/^calc$/, 'calculate') : isTest ? 'check' : 'calculate',
        domainConcept,
        inputs: inputs.map((input) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(input).join(' ')).filter((input) => /\p{L}/u.test(input) && input !== 'this'),
        outputConcept: isTest ? `whether ${domainConcept}` : domainConcept,
    };
}


/***/ }),

/***/ 21696:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ outcomeText),
/* harmony export */   I: () => (/* binding */ applyActions)
/* harmony export */ });
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35754);
/* harmony import */ var _qvac_core_github_identity__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31766);
/* harmony import */ var _qvac_core_github_threads__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39275);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var _threads_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3273);






const NEVER_RESOLVED = ['contentious', 'invalid', 'out-of-scope'];
const sameText = (a, b) => a?.replaceAll('\r\n', '\n').trim() === b.replaceAll('\r\n', '\n').trim();
const threadOf = (threads, action) => threads.find(({ id, comments }) => 'thread_id' in action
    ? id === action.thread_id
    : 'comment_id' in action && comments.some(({ databaseId }) => databaseId === action.comment_id));
function problemWith(action, file, threads, repo, pull) {
    if ('repo' in action && (action.repo.toLowerCase() !== repo.toLowerCase() || action.pr_number !== pull))
        return `it is for pull request ${action.pr_number} of ${action.repo}, not ${pull} of ${repo}`;
    if (action.action !== 'create_issue_comment' && !threadOf(threads, action))
        return 'this pull request has no such thread or comment';
    const verdict = 'thread_id' in action &&
        file.items.find((item) => item.thread_id === action.thread_id && NEVER_RESOLVED.includes(item.verdict))?.verdict;
    return verdict ? `the thread is ${verdict}, so its reviewer must resolve it` : undefined;
}
/** Checks every action, then does those not yet done. What is done is read from GitHub, so a rerun needs no state. */
async function applyActions(github, pull, file, write) {
    const [login, threads, comments] = [
        await (0,_qvac_core_github_identity__WEBPACK_IMPORTED_MODULE_1__/* .ownLogin */ .C)(github),
        await (0,_qvac_core_github_threads__WEBPACK_IMPORTED_MODULE_2__/* .listThreads */ .M)(github, pull),
        await (0,_qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__/* .listComments */ .fg)(github, pull),
    ];
    const problems = file.actions.flatMap((action, n) => {
        const problem = problemWith(action, file, threads, `${github.connection.owner}/${github.connection.repo}`, pull);
        return problem ? `Action ${n + 1} (${action.action}): ${problem}.` : [];
    });
    if (problems.length)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${problems.join('\n')}\nNothing was done. Correct or remove these actions.`);
    const seen = file.seen && new Set(file.seen);
    const hasNews = (thread) => thread.comments.some(({ databaseId, createdAt, author, body }) => (seen ? !seen.has(databaseId) : Date.parse(createdAt) > Date.parse(file.createdAt)) &&
        !(author === login && file.actions.some((action) => 'body' in action && sameText(body, action.body))));
    async function perform(action) {
        const thread = threadOf(threads, action);
        if (action.action === 'resolve_thread') {
            if (thread.resolved)
                return { status: 'already done' };
            if (hasNews(thread))
                return { status: 'held', reason: 'the thread has a comment newer than the plan' };
            if (write)
                await (0,_qvac_core_github_threads__WEBPACK_IMPORTED_MODULE_2__/* .setThreadResolved */ .p)(github, thread.id, true);
        }
        else if (action.action === 'reply_review_comment') {
            if (thread.comments.some(({ author, body }) => author === login && sameText(body, action.body)))
                return { status: 'already done' };
            if (write)
                await (0,_threads_write_js__WEBPACK_IMPORTED_MODULE_3__/* .replyTo */ .u7)(github, pull, thread, action.body);
        }
        else {
            const isIt = ({ user, body }) => user?.login === login && sameText(body, action.body);
            if (comments.some(isIt))
                return { status: 'already done' };
            if (write)
                await github.create(`/issues/${pull}/comments`, { body: action.body }, async () => (await (0,_qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__/* .listComments */ .fg)(github, pull)).find(isIt));
        }
        return { status: write ? 'done' : 'planned' };
    }
    const outcomes = [];
    for (const action of new Map(file.actions.map((item) => [JSON.stringify(item), item])).values())
        outcomes.push({ action, ...(await perform(action)) });
    return outcomes;
}
const outcomeText = ({ action, status, reason }) => `${status}: ${action.action} ${'body' in action ? `"${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(action.body.replace(/\s+/g, ' '), 80)}"` : action.thread_id}${reason ? `, since ${reason}` : ''}`;


/***/ }),

/***/ 52459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ readActionFile)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./packages/core/src/errors.ts
var errors = __webpack_require__(637);
// EXTERNAL MODULE: ./packages/core/src/files/user-file.ts
var user_file = __webpack_require__(6080);
// EXTERNAL MODULE: ./packages/core/src/limits.ts
var limits = __webpack_require__(73162);
// EXTERNAL MODULE: ./node_modules/.pnpm/zod@4.6.7/node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(79268);
// EXTERNAL MODULE: ./node_modules/.pnpm/zod@4.6.7/node_modules/zod/v4/core/api.js
var api = __webpack_require__(78252);
;// CONCATENATED MODULE: ./node_modules/.pnpm/zod@4.6.7/node_modules/zod/v4/classic/iso.js



function datetime(params) {
    return api/* _isoDateTime */.G1(schemas/* ZodISODateTime */.You, params);
}
function date(params) {
    return core._isoDate(ZodISODate, params);
}
function time(params) {
    return core._isoTime(ZodISOTime, params);
}
function duration(params) {
    return core._isoDuration(ZodISODuration, params);
}

// EXTERNAL MODULE: ./node_modules/.pnpm/zod@4.6.7/node_modules/zod/v4/core/errors.js
var core_errors = __webpack_require__(92833);
;// CONCATENATED MODULE: ./packages/feedback/src/actions/format.ts





const id = schemas/* union */.KCZ([schemas/* int */.Whr(), schemas/* string */.YjP().regex(/^\d+$/)]).transform(String);
const target = { repo: schemas/* string */.YjP(), pr_number: schemas/* int */.Whr(), body: schemas/* string */.YjP().trim().min(1).max(limits/* LIMITS */.b.commentChars) };
const action = schemas/* discriminatedUnion */.gMt('action', [
    schemas/* strictObject */.rej({ action: schemas/* literal */.euz('reply_review_comment'), ...target, comment_id: id }),
    schemas/* strictObject */.rej({ action: schemas/* literal */.euz('resolve_thread'), thread_id: schemas/* string */.YjP() }),
    schemas/* strictObject */.rej({ action: schemas/* literal */.euz('create_issue_comment'), ...target }),
]);
const schema = schemas/* object */.Ikc({
    version: schemas/* literal */.euz(1).optional(),
    createdAt: datetime(),
    actions: schemas/* array */.YOg(action),
    items: schemas/* array */.YOg(schemas/* object */.Ikc({ thread_id: schemas/* string */.YjP().optional(), verdict: schemas/* string */.YjP() })).default([]),
    seen: schemas/* array */.YOg(id).optional(),
});
/** A whole plan, or a bare list of actions, which is as old as its file. */
function readActionFile(path) {
    const value = (0,user_file/* parseUserJson */.J)((0,user_file/* readUserFile */.E)(path, 'plan'), path);
    const { data, error } = schema.safeParse({
        createdAt: (0,external_node_fs_.statSync)(path).mtime.toISOString(),
        ...(Array.isArray(value) ? { actions: value } : value),
    });
    if (error)
        throw new errors/* UsageError */.eb(`${path} is not a valid plan, so nothing was done:\n${core_errors/* prettifyError */.S1(error)}`);
    return data;
}


/***/ }),

/***/ 3273:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ threadById),
/* harmony export */   LO: () => (/* binding */ startReview),
/* harmony export */   h6: () => (/* binding */ submitReview),
/* harmony export */   kP: () => (/* binding */ pendingReview),
/* harmony export */   u7: () => (/* binding */ replyTo),
/* harmony export */   xM: () => (/* binding */ addToReview)
/* harmony export */ });
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_github_identity__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31766);
/* harmony import */ var _qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17667);
/* harmony import */ var _qvac_core_github_threads__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39275);




function threadById(threads, id, pull) {
    const thread = threads.find((item) => item.id === id || item.comments.some(({ databaseId }) => databaseId === id));
    if (!thread)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Pull request ${pull} has no thread ${id}. "threads list" shows their ids.`);
    return thread;
}
/** GitHub takes a reply only to a thread's first comment. */
async function replyTo(github, pull, { comments }, body) {
    const [login, first] = [await (0,_qvac_core_github_identity__WEBPACK_IMPORTED_MODULE_0__/* .ownLogin */ .C)(github), comments[0]?.databaseId];
    const isNew = (id) => !comments.some(({ databaseId }) => databaseId === String(id));
    return github.create(`/pulls/${pull}/comments/${first}/replies`, { body }, async () => (await (0,_qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_3__/* .listReviewComments */ .$u)(github, pull)).find((item) => String(item.in_reply_to_id) === first && isNew(item.id) && item.user?.login === login));
}
/** GitHub shows a pending review to its author alone, and allows each author one. */
const findPending = async (github, pull) => (await (0,_qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_3__/* .listReviews */ .af)(github, pull)).find(({ state }) => state === 'PENDING');
async function startReview(github, pull, commit) {
    return ((await findPending(github, pull)) ??
        github.create(`/pulls/${pull}/reviews`, { commit_id: commit }, () => findPending(github, pull)));
}
async function pendingReview(github, pull, id) {
    const review = await findPending(github, pull);
    if (!review)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`You have no pending review on pull request ${pull}. Run "threads review start --post" first.`);
    if (id && id !== review.node_id)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Your pending review is ${review.node_id}, not ${id}. Leave out --review-id.`);
    return review;
}
async function addToReview(github, pull, review, comment) {
    const own = async () => (await (0,_qvac_core_github_threads__WEBPACK_IMPORTED_MODULE_1__/* .listThreads */ .M)(github, pull)).filter(({ comments }) => comments[0]?.review?.id === review.node_id);
    const before = new Set((await own()).map(({ id }) => id));
    const id = await (0,_qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_3__/* .addPendingComment */ .Av)(github, review.node_id, comment, async () => (await own()).find((thread) => !before.has(thread.id))?.id);
    if (!id)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${comment.path}:${comment.line} is not in the pull request's diff. Choose a line that the diff shows.`);
    return id;
}
function submitReview(github, pull, review, event, body) {
    return github.create(`/pulls/${pull}/reviews/${review.id}/events`, { event, body }, async () => (await (0,_qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_3__/* .listReviews */ .af)(github, pull)).find(({ id, state }) => id === review.id && state !== 'PENDING'));
}


/***/ }),

/***/ 25206:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OC: () => (/* binding */ isLeft),
/* harmony export */   Sj: () => (/* binding */ ordered),
/* harmony export */   Tu: () => (/* binding */ itemOf),
/* harmony export */   bk: () => (/* binding */ VERDICTS),
/* harmony export */   rG: () => (/* binding */ actionsFor)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32939);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40229);




const VERDICTS = [
    'valid',
    'invalid',
    'contentious',
    'already-addressed',
    'out-of-scope',
    'question',
    'praise',
];
const ORDER = [
    'valid',
    'open',
    'question',
    'contentious',
    'changed',
    'invalid',
    'out-of-scope',
    'already-addressed',
    'answered',
    'praise',
];
const isLeft = ({ verdict }) => ORDER.indexOf(verdict) < ORDER.indexOf('invalid');
function severityOf({ text, body, author, source }, blocks) {
    if (source !== 'thread' && !blocks && !(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .asks */ .zW)(text))
        return 'low';
    if (/^\W*(nit(pick)?|minor|optional|typo|style)\b/i.test(text) || /\b(non-?blocking|not a blocker)\b/i.test(text))
        return 'low';
    if ((0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .isBot */ .w2)(author) && /\b(nitpick|minor|trivial|low)\b/i.test(body.slice(0, 80)))
        return 'low';
    return blocks || /\b(security|vulnerab\w+|injection|data loss|crash\w*|blocker|critical)\b/i.test(text)
        ? 'high'
        : 'medium';
}
/** What the evidence says of a point, with no model. */
function itemOf(point, fate, blocking) {
    const commit = fate?.changedIn?.slice(0, 7);
    const facts = [
        [fate?.applied, 'already-addressed', `The suggestion was applied in ${commit}.`],
        [fate?.deleted, 'changed', `The file was deleted in ${commit}.`],
        [point.isQuestion && !point.answered, 'question', 'The author has not answered.'],
        [point.isQuestion && point.answered, 'answered', 'The author has answered.'],
        [
            commit && !fate?.applied && !fate?.deleted,
            'changed',
            `These lines changed in ${commit}. Check that this settles it.`,
        ],
        [fate?.code !== undefined, 'open', 'These lines have not changed since.'],
        [!point.isQuestion && point.answered, 'open', 'The author has replied.'],
        [blocking.includes(point.author), 'open', `${point.author} still requests changes.`],
    ];
    const known = facts.filter(([holds]) => holds);
    const excerpt = fate?.code !== undefined && fate.line ? { line: fate.line, text: fate.code } : undefined;
    return {
        id: point.id,
        source: point.source,
        author: point.author,
        url: point.url,
        file: fate?.file,
        line: fate?.line,
        endLine: fate?.endLine,
        message: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(point.text, 2000),
        verdict: known[0]?.[1] ?? 'open',
        severity: severityOf(point, blocking.includes(point.author)),
        evidence: known.map(([, , text]) => text),
        reply: fate?.applied ? `Applied in ${commit}.` : undefined,
        suggestion: excerpt && point.suggestion,
        excerpt,
        thread_id: point.thread?.id,
        comment_id: point.thread?.comments[0]?.databaseId,
    };
}
/** Puts items in order of priority, and ties each repeat to the first that makes its point. */
function ordered(items) {
    const sorted = [...items].sort((a, b) => Number(isLeft(b)) - Number(isLeft(a)) ||
        Number(a.verdict === 'changed') - Number(b.verdict === 'changed') ||
        (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__/* .rankOf */ .IQ)(a.severity) - (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__/* .rankOf */ .IQ)(b.severity) ||
        ORDER.indexOf(a.verdict) - ORDER.indexOf(b.verdict) ||
        Number((0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .isBot */ .w2)(a.author)) - Number((0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .isBot */ .w2)(b.author)));
    const firsts = [];
    return sorted.map((item) => {
        const terms = (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .termsOf */ .fd)(item.message);
        const isBeside = (other) => other.file === item.file && Math.abs((other.endLine ?? -9) - (item.endLine ?? 9e9)) <= 3;
        const first = firsts.find((other) => other.item.verdict === item.verdict &&
            item.message !== 'A suggested change.' &&
            (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .likeness */ .$R)(terms, other.terms) >= (isBeside(other.item) ? 0.25 : 0.7));
        if (!first)
            firsts.push({ item, terms });
        return { ...item, repeats: first?.item.id };
    });
}
/** A valid point gets no reply yet, since there is no fix to speak of. */
function actionsFor(items, target) {
    return items.flatMap(({ verdict, reply, thread_id, comment_id, url }) => {
        if (!reply || verdict === 'valid' || verdict === 'praise')
            return [];
        if (!thread_id)
            return [{ action: 'create_issue_comment', ...target, body: `${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .link */ .nf)('In reply', url)}: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(reply)}` }];
        return [
            { action: 'reply_review_comment', ...target, comment_id: String(comment_id), body: (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(reply) },
            ...(verdict === 'already-addressed' ? [{ action: 'resolve_thread', thread_id }] : []),
        ];
    });
}


/***/ }),

/***/ 16285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $D: () => (/* binding */ renderPlanText),
/* harmony export */   d$: () => (/* binding */ renderPlanMarkdown),
/* harmony export */   yK: () => (/* binding */ postPlan)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35754);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53370);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32939);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25206);








const MARKER = '<!-- qvac-feedback -->';
function funnelOf({ funnel, dropped, changesRequestedBy }) {
    const noise = [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(dropped, ({ reason }) => reason)]
        .map(([reason, { length }]) => `${reason}: ${length}`)
        .join('; ');
    return [
        `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(funnel.comments, 'comment')} = ${funnel.noise} noise${noise && ` (${noise})`} + ${funnel.replies} in reply + ${funnel.resolved} resolved + ${funnel.kept} kept.`,
        `Those make ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(funnel.points, 'point')} = ${funnel.repeats} repeated + ${funnel.settled} settled + ${funnel.left} left.`,
        ...(changesRequestedBy.length ? [`Changes are still requested by ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .listOf */ .c3)(changesRequestedBy)}.`] : []),
    ];
}
function sectionsOf({ items }) {
    const repeats = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(items, (item) => item.repeats);
    const entries = items
        .filter((item) => !item.repeats)
        .map((item) => {
        const again = repeats.get(item.id) ?? [];
        const others = (item.elsewhere ?? [])
            .map(_qvac_core_findings__WEBPACK_IMPORTED_MODULE_7__/* .placeText */ .Z9)
            .filter((place) => !again.some((other) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_7__/* .placeText */ .Z9)(other) === place));
        const notes = [
            item.evidence.join(' '),
            again.length
                ? `Raised again by ${again
                    .slice(0, 8)
                    .map((other) => `${other.author}${other.file ? ` at ${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_7__/* .placeText */ .Z9)(other)}` : ''}`)
                    .join(', ')}${again.length > 8 ? ` and ${again.length - 8} more` : ''}.`
                : '',
            others.length ? `The same code is at ${others.join(', ')}.` : '',
            item.reply ? `Drafted reply: ${item.reply}` : '',
        ];
        return { item, notes: notes.filter(Boolean) };
    });
    return [
        { title: 'To do', entries: entries.filter(({ item }) => (0,_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .isLeft */ .OC)(item) && item.verdict !== 'changed') },
        { title: 'Changed since, not yet confirmed', entries: entries.filter(({ item }) => item.verdict === 'changed') },
        { title: 'Needs no change', entries: entries.filter(({ item }) => !(0,_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .isLeft */ .OC)(item)) },
    ].filter((section) => section.entries.length);
}
const gist = ({ message }) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .clip */ .$Q)(message.replace(/\s+/g, ' '), 220);
const tag = ({ verdict, severity }) => (severity === 'medium' ? verdict : `${verdict}, ${severity}`);
function renderPlanText(plan, paint) {
    const sections = sectionsOf(plan).flatMap(({ title, entries }) => [
        paint('bold', title),
        ...entries.map(({ item, notes }, n) => [
            (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(`${n + 1}. ${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_7__/* .placeText */ .Z9)(item) || item.source} (${item.author}; ${tag(item)})\n   ${gist(item)}`),
            ...notes.map((note) => paint('dim', (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(`   ${note}`))),
        ].join('\n')),
    ]);
    return [(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(funnelOf(plan).join('\n')), ...sections].join('\n\n');
}
function renderPlanMarkdown(plan) {
    const blocks = sectionsOf(plan).flatMap(({ title, entries }) => [
        `### ${title}`,
        ...entries.map(({ item, notes }, n) => [
            `${n + 1}. ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .link */ .nf)((0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .span */ .Ln)((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_7__/* .placeText */ .Z9)(item) || item.source), item.url)} (${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)(item.author)}; ${tag(item)}): ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .prose */ .CS)(gist(item))}`,
            ...notes.map((note) => `    - ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .prose */ .CS)(note)}`),
        ].join('\n')),
    ]);
    const heading = `## Review feedback: ${plan.funnel.left ? `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(plan.funnel.left, 'point')} left` : 'nothing left'} at ${plan.commit.slice(0, 7)}`;
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .fitBlocks */ .U8)([heading, funnelOf(plan).map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj).join('\n'), ...blocks], _qvac_core_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.commentChars - 500, (count) => `${count} more are in the plan's JSON.`);
}
const postPlan = async (github, plan) => (await (0,_qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__/* .upsertComment */ .lB)(github, { issue: plan.pr_number, marker: MARKER, text: renderPlanMarkdown(plan) }))?.html_url;


/***/ }),

/***/ 91658:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ triage)
});

// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/errors.ts
var errors = __webpack_require__(637);
// EXTERNAL MODULE: ./packages/core/src/git/diff.ts + 1 modules
var diff = __webpack_require__(72416);
// EXTERNAL MODULE: ./packages/core/src/git/fetch.ts
var fetch = __webpack_require__(69171);
// EXTERNAL MODULE: ./packages/core/src/git/snapshot.ts
var snapshot = __webpack_require__(27379);
// EXTERNAL MODULE: ./packages/core/src/github/connection.ts
var connection = __webpack_require__(73860);
// EXTERNAL MODULE: ./packages/core/src/secrets/mask.ts
var mask = __webpack_require__(33620);
// EXTERNAL MODULE: ./packages/duplicates/src/change/copies.ts
var copies = __webpack_require__(63237);
// EXTERNAL MODULE: ./packages/feedback/src/triage/collect.ts
var collect = __webpack_require__(5927);
// EXTERNAL MODULE: ./packages/core/src/findings.ts
var findings = __webpack_require__(23380);
;// CONCATENATED MODULE: ./packages/feedback/src/triage/elsewhere.ts


const MAX_PLACES = 10;
const tokensOf = (code) => code.match(/[\p{L}\d_$]+|[=!<>&|?+\-*]+|\S/gu) ?? [];
const spaced = (code) => ` ${tokensOf(code).join(' ')} `;
const addedLines = (head, files) => files.flatMap(({ path, hunks }) => {
    const lines = head.read(path)?.split('\n') ?? [];
    return hunks.flatMap(({ added }) => added.map((line) => ({ file: path, line, text: spaced(lines[line - 1] ?? '') })));
});
/** What a suggestion takes out, with enough around it to mean something. */
function replaced(code, suggestion) {
    const [was, is] = [tokensOf(code), tokensOf(suggestion)];
    const start = was.findIndex((token, n) => token !== is[n]);
    const end = was.findLastIndex((token, n) => token !== is[n + is.length - was.length]);
    return start < 0 || end < start ? code : was.slice(start, end + 2).join(' ');
}
/** Other places with the same code: added lines that read alike, and copies of the rule that the register knows. */
function elsewhere(item, pattern, added, clusters) {
    const sought = spaced(pattern ??
        (item.excerpt && item.suggestion ? replaced(item.excerpt.text, item.suggestion) : (item.excerpt?.text ?? '')));
    const isHere = ({ file, line, endLine }) => file === item.file && line <= (item.endLine ?? 0) && endLine >= (item.line ?? 0);
    const isTelling = sought.replaceAll(' ', '').length >= (pattern || item.suggestion ? 6 : 20);
    const alike = isTelling
        ? added.filter(({ text }) => text.includes(sought)).map(({ file, line }) => ({ file, line, endLine: line }))
        : [];
    const twins = clusters.filter(({ members }) => members.some(isHere)).flatMap(({ members }) => members.map(findings/* placeOf */.$t));
    return (0,collections/* uniqueBy */.pD)([...alike, ...twins].filter((place) => !isHere(place)), findings/* placeText */.Z9).slice(0, MAX_PLACES);
}

// EXTERNAL MODULE: ./packages/core/src/git/repository.ts
var repository = __webpack_require__(53391);
// EXTERNAL MODULE: ./packages/core/src/limits.ts
var limits = __webpack_require__(73162);
// EXTERNAL MODULE: ./packages/core/src/text/decode.ts
var decode = __webpack_require__(36686);
;// CONCATENATED MODULE: ./packages/feedback/src/triage/history.ts





const squeezed = (lines) => lines.map((line) => line.trimEnd()).join('\n');
/** Follows commented lines from the commit that they were made on to the head. Dates are never used. */
class History {
    head;
    commit;
    repository;
    constructor(head, commit) {
        this.head = head;
        this.commit = commit;
        this.repository = head.repository;
    }
    textAt = (0,collections/* memoize */.Bj)((place) => {
        const { status, stdout } = this.repository.attempt(['cat-file', 'blob', place]);
        return status === 0 && stdout.length <= limits/* LIMITS */.b.sourceBytes ? (0,decode/* decodeText */.g)(stdout) : undefined;
    });
    touching = (0,collections/* memoize */.Bj)((key) => {
        const [from, ...paths] = key.split('\0');
        return (this.repository
            .ask(['rev-list', '--reverse', '--first-parent', `${from}..${this.commit}`, '--', ...paths])
            ?.split('\n')
            .filter(Boolean) ?? []);
    });
    renames = (0,collections/* memoize */.Bj)((from) => (0,repository/* splitZero */.v)(this.repository.attempt(['diff-tree', '-r', '-z', '-M', '--name-status', '--diff-filter=R', from, this.commit])
        .stdout));
    fateOf(thread, suggestion) {
        const from = thread.comments[0]?.commit ?? this.commit;
        const renamedAt = this.head.has(thread.path)
            ? -1
            : this.renames(from).findIndex((path, n) => n % 3 === 1 && path === thread.path);
        const file = renamedAt < 0 ? thread.path : this.renames(from)[renamedAt + 1];
        const commits = this.touching([from, thread.path, file].join('\0'));
        const original = this.textAt(`${from}:${thread.path}`);
        // A comment on a file that the change deletes was made after the deletion, and still stands.
        if (!this.head.has(file))
            return original === undefined ? { file } : { file, deleted: true, changedIn: commits.at(-1) ?? this.commit };
        const now = this.head.read(file);
        if (thread.side === 'LEFT')
            return { file };
        if (original === undefined || now === undefined || !thread.originalLine)
            return { file, line: thread.startLine ?? thread.line, endLine: thread.line };
        const [first, last] = [thread.originalStartLine ?? thread.originalLine, thread.originalLine];
        const was = original.split('\n').slice(first - 1, last);
        const placeIn = (text) => {
            const [hunks, lines] = [(0,diff/* compareTexts */.qy)(original, text), text.split('\n')];
            const line = (0,diff/* lineAfterChange */.je)(hunks, first);
            const isIntact = squeezed(lines.slice(line - 1, line - 1 + was.length)) === squeezed(was);
            const wanted = suggestion?.split('\n') ?? [];
            const starts = Array.from({ length: wanted.length }, (_, back) => Math.max(0, line - 1 - back));
            const isGone = hunks.some(({ removed, added }) => removed.includes(first) && removed.includes(last) && !added.length);
            const hasSuggestion = suggestion === ''
                ? isGone
                : (!isIntact || wanted.length > was.length) &&
                    starts.some((start) => squeezed(lines.slice(start, start + wanted.length)) === squeezed(wanted));
            return {
                line: Math.min(line, lines.length),
                isIntact,
                hasSuggestion,
                end: Math.min(lines.length, line + was.length - 1),
            };
        };
        const { line, end, isIntact, hasSuggestion } = placeIn(now);
        if (isIntact && !hasSuggestion)
            return { file, line, endLine: end, code: was.join('\n') };
        const changedIn = commits.find((commit) => {
            const then = placeIn(this.textAt(`${commit}:${file}`) ?? this.textAt(`${commit}:${thread.path}`) ?? '');
            return hasSuggestion ? then.hasSuggestion : !then.isIntact;
        });
        return { file, line, endLine: end, changedIn: changedIn ?? this.commit, applied: hasSuggestion };
    }
}

// EXTERNAL MODULE: ./packages/core/src/claude/prompts.ts
var prompts = __webpack_require__(76044);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./node_modules/.pnpm/zod@4.6.7/node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(79268);
// EXTERNAL MODULE: ./packages/feedback/src/triage/plan.ts
var plan = __webpack_require__(25206);
;// CONCATENATED MODULE: ./packages/feedback/src/triage/judge.ts




const schema = schemas/* object */.Ikc({
    verdict: schemas/* enum */.k5n(plan/* VERDICTS */.bk),
    reason: schemas/* string */.YjP(),
    reply: schemas/* string */.YjP(),
    file: schemas/* string */.YjP(),
    quote: schemas/* string */.YjP(),
    pattern: schemas/* string */.YjP(),
});
const numbered = (text, from, count) => text
    .split('\n')
    .map((line, n) => `${n + 1}: ${line}`)
    .slice(Math.max(0, from - 1), Math.max(0, from - 1) + count)
    .join('\n');
function reader(head) {
    return {
        name: 'read_file',
        description: 'Reads 200 lines of a file as the pull request has it now.',
        input: schemas/* object */.Ikc({ path: schemas/* string */.YjP(), line: schemas/* number */.aig() }),
        run({ path, line }) {
            const text = head.read(path);
            if (text === undefined)
                throw new Error('The repository has no such text file.');
            return numbered(text, line, 200);
        },
    };
}
/** The model's view of one point, or why there is none. A verdict that waves a point away must quote code that exists. */
async function judge({ claude, head, pull, changed, language }, point, item) {
    const replies = point.thread?.comments
        .slice(1)
        .slice(-20)
        .map(({ author, body }) => `${author}: ${(0,words/* clip */.$Q)(body, 1500)}`) ?? [];
    const code = item.file ? head.read(item.file) : undefined;
    const { value, failure } = await claude.ask({
        tier: 'mid',
        instructions: `${(0,prompts/* prompt */.J1)('feedback', 'judge')}\n${(0,prompts/* inLanguage */.oH)(language)}`,
        shared: (0,prompts/* data */.p)('pull request', [pull.title, (0,words/* clip */.$Q)(pull.body, 4000), ...changed.slice(0, 300)].join('\n')),
        text: [
            (0,prompts/* data */.p)('point', (0,words/* clip */.$Q)(point.thread ? point.body : point.text, 6000)),
            (0,prompts/* data */.p)('replies', replies.join('\n')),
            (0,prompts/* data */.p)('evidence', item.evidence.join('\n')),
            code ? (0,prompts/* data */.p)(`${item.file}:${item.line ?? 1}`, (0,words/* clip */.$Q)(numbered(code, (item.line ?? 1) - 40, 100), 12_000)) : '',
        ].join('\n'),
        schema,
        tools: [reader(head)],
        maxTokens: 2000,
    });
    if (!value)
        return failure;
    const isShown = (0,words/* squeezed */.lW)(value.quote).length > 3 && (0,words/* squeezed */.lW)(head.read(value.file) ?? '').includes((0,words/* squeezed */.lW)(value.quote));
    if (['invalid', 'already-addressed'].includes(value.verdict) && !isShown)
        return 'the code that it quoted does not exist';
    return value;
}

// EXTERNAL MODULE: ./packages/feedback/src/triage/points.ts
var triage_points = __webpack_require__(49338);
;// CONCATENATED MODULE: ./packages/feedback/src/triage/triage.ts














async function judged(court, point, item) {
    if (!court || !(0,plan/* isLeft */.OC)(item))
        return { item };
    const answer = await judge(court, point, item);
    if (typeof answer === 'string')
        return { item: { ...item, evidence: [...item.evidence, `Claude's verdict is missing: ${answer}.`] } };
    return {
        item: {
            ...item,
            verdict: answer.verdict,
            reply: point.answered ? undefined : answer.reply,
            evidence: [answer.reason, ...item.evidence],
        },
        pattern: answer.pattern || undefined,
    };
}
async function triage(repository, github, pull, { config, log, claude, register }) {
    const createdAt = new Date().toISOString();
    const discussion = await (0,collect/* collect */.F)(github, pull);
    const { points, dropped, counts } = (0,triage_points/* sortComments */.T)(discussion);
    const remote = (0,connection/* remoteFor */.K1)(repository, github.connection);
    (0,fetch/* ensureHistory */.J0)(repository, remote, [pull.base.sha, pull.head.sha]);
    for (const commit of (0,collections/* unique */.Am)(points.flatMap(({ thread }) => thread?.comments[0]?.commit ?? []))) {
        try {
            (0,fetch/* ensureCommits */.nm)(repository, remote, [commit]);
        }
        catch (error) {
            if (!(error instanceof errors/* ServiceError */._7))
                throw error;
            log.warn(`The commit ${commit.slice(0, 7)} is gone, so comments made on it cannot be traced.`);
        }
    }
    const [base, head, settings] = [repository.mergeBase(pull.base.sha, pull.head.sha), pull.head.sha, pull.base.sha].map((commit) => new snapshot/* Snapshot */.F(repository, { commit }));
    const [files, history, blocking] = [
        (0,diff/* diffSnapshots */.V1)(base, head),
        new History(head, pull.head.sha),
        (0,collect/* blockers */.m)(discussion),
    ];
    const court = claude && { claude, head, pull, changed: files.map(({ path }) => path), language: config.language };
    const results = await Promise.all(points.map((point) => judged(court, point, (0,plan/* itemOf */.Tu)(point, point.thread && history.fateOf(point.thread, point.suggestion), blocking))));
    const stands = ({ verdict }) => verdict === 'valid' || verdict === 'open';
    const commented = files.filter(({ path }) => results.some(({ item }) => stands(item) && item.file === path));
    const clusters = commented.length
        ? await (0,copies/* clustersNear */.Y)({ base, head, settings, files: commented, config, register }, log)
        : [];
    const added = addedLines(head, files);
    const masker = claude?.masker ?? new mask/* Masker */.G();
    await masker.learn('comments.txt', results.map(({ item }) => [item.message, item.excerpt?.text, item.suggestion].join('\n')).join('\n'));
    const items = masker.data((0,plan/* ordered */.Sj)(results.map(({ item, pattern }) => ({
        ...item,
        elsewhere: stands(item) ? elsewhere(item, pattern, added, clusters) : undefined,
    }))));
    const firsts = items.filter(({ repeats }) => !repeats);
    const target = { repo: `${github.connection.owner}/${github.connection.repo}`, pr_number: pull.number };
    return {
        version: 1,
        kind: 'feedback',
        ...target,
        commit: pull.head.sha,
        createdAt,
        funnel: {
            ...counts,
            points: items.length,
            repeats: items.length - firsts.length,
            settled: firsts.filter((item) => !(0,plan/* isLeft */.OC)(item)).length,
            left: firsts.filter(plan/* isLeft */.OC).length,
        },
        changesRequestedBy: blocking,
        actions: (0,plan/* actionsFor */.rG)(items, target),
        items,
        dropped,
        seen: discussion.threads.flatMap(({ comments }) => comments.map(({ databaseId }) => databaseId)),
        model: claude?.report(),
    };
}


/***/ })

};
