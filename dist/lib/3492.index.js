export const id = 3492;
export const ids = [3492];
export const modules = {

/***/ 17727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jx: () => (/* binding */ prismaConstraints),
/* harmony export */   Z6: () => (/* binding */ sqlConstraints),
/* harmony export */   fN: () => (/* binding */ alteredIn)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17269);
/* harmony import */ var _syntax_sql_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95960);
/* harmony import */ var _declaration_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36233);



const quotedIn = (text) => [...text.matchAll(/'([^']*)'/g)].map((match) => match[1]);
const amountIn = (pattern, text) => pattern.test(text) ? Number(pattern.exec(text)?.[1]) : undefined;
function columnOf(definition) {
    const [, name = '', type = '', rest = ''] = /^(\S+)\s+(\w+(?:\[\])?)([\s\S]*)/.exec(definition) ?? [];
    if (!name || /^(constraint|primary|foreign|unique|check|key|index|exclude|like|projection)$/i.test(name))
        return [];
    const initial = /\bdefault\s+('[^']*'|\S+)/i.exec(rest)?.[1];
    const listed = /^enum$/i.test(type) ? rest : /\bcheck\s*\(\s*\S+\s+in\s*(\([^)]*\))/i.exec(rest)?.[1];
    const nullable = !/\b(not\s+null|primary\s+key)\b/i.test(rest);
    const kind = listed ? 'string' : (0,_declaration_js__WEBPACK_IMPORTED_MODULE_1__/* .typeNamed */ .wo)(type);
    const isText = kind === 'string';
    return [
        [
            (0,_syntax_sql_js__WEBPACK_IMPORTED_MODULE_0__/* .bareName */ .yZ)(name) === name.replace(/["`[\]]/g, '') ? (0,_syntax_sql_js__WEBPACK_IMPORTED_MODULE_0__/* .bareName */ .yZ)(name) : name.replace(/["`[\]]/g, ''),
            {
                type: kind,
                nullable,
                optional: nullable || initial !== undefined || /serial/i.test(type),
                initial: initial && !/^null$/i.test(initial) ? (0,_declaration_js__WEBPACK_IMPORTED_MODULE_1__/* .initialOf */ .k0)(initial) : undefined,
                min: isText ? undefined : amountIn(/(?:>=?|\bbetween)\s*(-?[\d.]+)/i, rest),
                above: />\s*-?\d/.test(rest),
                max: amountIn(isText ? /^\s*(?:varying\s*)?\((\d+)\)/i : /(?:<=|\bbetween\s+\S+\s+and)\s*(-?[\d.]+)/i, rest),
                values: listed ? quotedIn(listed.split(')')[0]) : undefined,
            },
        ],
    ];
}
function sqlConstraints(file, sql) {
    return (0,_syntax_sql_js__WEBPACK_IMPORTED_MODULE_0__/* .sqlStatements */ .n7)(sql).flatMap(({ text, line, endLine }) => {
        const [, table, columns = ''] = /^create\s+table\s+(?:if\s+not\s+exists\s+)?([^\s(]+)\s*\(([\s\S]*)\)/i.exec(text) ?? [];
        const [, type, values = ''] = /^create\s+type\s+(\S+)\s+as\s+enum([\s\S]*)/i.exec(text) ?? [];
        const body = table
            ? (0,_declaration_js__WEBPACK_IMPORTED_MODULE_1__/* .recordOf */ .zv)((0,_syntax_sql_js__WEBPACK_IMPORTED_MODULE_0__/* .splitOutsideBrackets */ .x9)(columns).flatMap(columnOf))
            : { kind: 'enum', values: quotedIn(values) };
        const name = (table ?? type)
            ?.split('.')
            .at(-1)
            ?.replace(/["`[\]]/g, '');
        return name ? { file, line, endLine, name, notation: 'SQL', body, derivedFrom: [] } : [];
    });
}
/** The tables and types that a script changes after they were created. Their `CREATE` no longer says what they allow. */
const alteredIn = (sql) => (0,_syntax_sql_js__WEBPACK_IMPORTED_MODULE_0__/* .sqlStatements */ .n7)(sql)
    .flatMap(({ masked }) => /^(?:alter|drop|rename)\s+(?:table|type)\s+(?:if\s+exists\s+)?(?:only\s+)?(\S+)(?!\S|\s+add\s+(?:constraint|foreign|primary|unique|index))/i.exec(masked)?.[1] ?? [])
    .map(_syntax_sql_js__WEBPACK_IMPORTED_MODULE_0__/* .bareName */ .yZ);
function prismaConstraints(file, schema) {
    const text = schema.replace(/"[^"\n]*"|\/\/.*/g, (token) => token.startsWith('"') ? token : ' '.repeat(token.length));
    const lineAt = (0,_qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_2__/* .lineFinder */ .z)(text);
    const blocks = [...text.matchAll(/^(model|enum)\s+(\w+)\s*\{([\s\S]*?)^\}/gm)].map((match) => ({
        match,
        rows: match[3]
            .split('\n')
            .map((row) => row.trim())
            .filter((row) => /^\w/.test(row)),
    }));
    const valuesOf = (name) => blocks
        .find(({ match }) => match[1] === 'enum' && match[2] === name)
        ?.rows.map((row) => row.split(/\s/)[0]);
    const fieldOf = (row) => {
        const [, name = '', type = '', mark, rest = ''] = /^(\w+)\s+(\w+)(\?|\[\])?(.*)/.exec(row) ?? [];
        if (blocks.some(({ match }) => match[1] === 'model' && match[2] === type))
            return [];
        const initial = /@default\(((?:[^()]|\([^()]*\))*)\)/.exec(rest)?.[1];
        const values = valuesOf(type);
        return [
            [
                name,
                {
                    type: mark === '[]' ? 'list' : values ? 'string' : (0,_declaration_js__WEBPACK_IMPORTED_MODULE_1__/* .typeNamed */ .wo)(type),
                    values,
                    nullable: mark === '?',
                    optional: mark === '?' || initial !== undefined || rest.includes('@updatedAt'),
                    initial: initial && (0,_declaration_js__WEBPACK_IMPORTED_MODULE_1__/* .initialOf */ .k0)(values ? `"${initial}"` : initial),
                    max: amountIn(/@db\.(?:N?Var)?Char\((\d+)\)/, rest),
                },
            ],
        ];
    };
    return blocks.map(({ match, rows }) => ({
        file,
        line: lineAt(match.index),
        endLine: lineAt(match.index + match[0].length),
        name: match[2],
        notation: 'Prisma',
        derivedFrom: [],
        body: match[1] === 'enum'
            ? { kind: 'enum', values: valuesOf(match[2]) ?? [] }
            : (0,_declaration_js__WEBPACK_IMPORTED_MODULE_1__/* .recordOf */ .zv)(rows.flatMap(fieldOf)),
    }));
}


/***/ }),

/***/ 36233:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k0: () => (/* binding */ initialOf),
/* harmony export */   wo: () => (/* binding */ typeNamed),
/* harmony export */   zv: () => (/* binding */ recordOf)
/* harmony export */ });
const recordOf = (fields) => ({ kind: 'record', fields: Object.fromEntries(fields) });
/** The type behind a name such as `VARCHAR`, `str` or `DateTime`. */
function typeNamed(name) {
    const types = [
        [/^(list|array|set|tuple|sequence)|\[\]$/i, 'list'],
        [/^(u?(big|small|tiny|medium)?(int(eger)?\d*|serial)|conint|\w+Int)$/i, 'integer'],
        [/^(number|numeric|decimal|float\d*|double|real|money|confloat|condecimal|\w+Float)$/i, 'number'],
        [/^bool(ean)?$/i, 'boolean'],
        [/^(date|datetime\d*|timestamp(tz)?)$/i, 'date'],
        [/^(n?(var)?char(acter)?|(ci|long|medium)?text|str(ing)?|uuid|constr|email(str)?|(http)?url)$/i, 'string'],
        [/^(object|dict|record)$/i, 'object'],
    ];
    return types.find(([pattern]) => pattern.test(name))?.[1] ?? 'unknown';
}
/** A default as written in any notation, in one form. */
function initialOf(text) {
    const bare = text
        .trim()
        .replace(/^\((.*)\)$/, '$1')
        .replace(/::\w+$/, '');
    if (/^(true|false)$/i.test(bare))
        return bare.toLowerCase();
    if (/^(['"]).*\1$/.test(bare))
        return JSON.stringify(bare.slice(1, -1));
    return bare && !Number.isNaN(Number(bare)) ? String(Number(bare)) : 'computed';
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

/***/ 4199:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ typeClusters)
});

// EXTERNAL MODULE: ./packages/code/src/constraints/databases.ts
var databases = __webpack_require__(17727);
// EXTERNAL MODULE: ./packages/code/src/sandbox/sandbox.ts + 2 modules
var sandbox = __webpack_require__(9303);
// EXTERNAL MODULE: ./packages/code/src/units/layer.ts
var units_layer = __webpack_require__(96491);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/findings.ts
var findings = __webpack_require__(23380);
// EXTERNAL MODULE: ./packages/core/src/text/digest.ts
var digest = __webpack_require__(68028);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/duplicates/src/match/canonical.ts
var canonical = __webpack_require__(58105);
// EXTERNAL MODULE: ./packages/duplicates/src/match/functions/present.ts
var present = __webpack_require__(84862);
// EXTERNAL MODULE: ./packages/code/src/common-syntax/builtins.ts
var builtins = __webpack_require__(70168);
// EXTERNAL MODULE: ./packages/duplicates/src/units/names.ts
var names = __webpack_require__(90517);
;// CONCATENATED MODULE: ./packages/duplicates/src/match/types/fields.ts


/** These say nothing of bounds or patterns, so their silence is no difference. */
const UNBOUNDED = ['TypeScript', 'Python'];
/** These have one kind of nothing, where JavaScript has two. */
const ONE_NOTHING = ['SQL', 'Prisma', 'Pydantic', 'Python'];
const valueKey = (value) => (0,builtins/* plainName */.MH)(value).replace(/[-\s]/g, '');
const quoted = (values) => (0,words/* codeList */.E5)(values, 5);
function valueGaps(a, b, subject = '') {
    const only = [a, b].map((own, side) => own.filter((value) => !(side ? a : b).some((other) => valueKey(other) === valueKey(value))));
    const respelled = a.filter((value) => !b.includes(value) && !only[0]?.includes(value));
    return [
        ...only.flatMap((values, side) => values.length ? { sentence: `${subject}Only {${side}} allows ${quoted(values)}.`, narrower: 1 - side } : []),
        ...(respelled.length ? [{ sentence: `${subject}{0} spells ${quoted(respelled)} differently from {1}.` }] : []),
    ];
}
function typesClash({ type: a }, { type: b }) {
    // Dates travel as text, and are stored as numbers.
    const family = (type) => (type === 'integer' ? 'number' : type);
    return (a !== 'unknown' &&
        b !== 'unknown' &&
        family(a) !== family(b) &&
        !([a, b].includes('date') && [a, b].some((type) => /string|number|integer/.test(type))));
}
function boundGaps(subject, pair) {
    const isSized = pair.some(({ type }) => type === 'string' || type === 'list');
    const lowest = pair.map(({ min, above, type }) => min === undefined
        ? isSized
            ? 0
            : -Infinity
        : above
            ? min + (type === 'integer' ? 1 : Number.EPSILON * Math.max(1, Math.abs(min)))
            : min);
    const highest = pair.map(({ max }) => max ?? Infinity);
    const text = ({ min, max, above }, end) => (end === 'min' ? min : max) === undefined
        ? 'no limit'
        : end === 'max'
            ? `at most ${max}`
            : `${above ? 'more than' : 'at least'} ${min}`;
    return ['min', 'max'].flatMap((end) => {
        const [first = 0, second = 0] = end === 'min' ? lowest : highest;
        return first === second
            ? []
            : {
                sentence: `${subject}${isSized ? 'The length' : 'The value'} is ${text(pair[0], end)} in {0}, and ${text(pair[1], end)} in {1}.`
                    .replace(/is no limit/, 'has no limit')
                    .replace(/and no limit/, 'and has no limit'),
                narrower: Number(first < second === (end === 'min')),
            };
    });
}
function fieldGaps(name, pair, owners) {
    const [a, b] = pair;
    const subject = `${(0,words/* code */.aY)(name)}: `;
    const either = (notations) => owners.some(({ notation }) => notations.includes(notation));
    const wider = (test, yes, no) => !test(a) === !test(b)
        ? []
        : [
            {
                sentence: `${subject}It is ${yes} in {${Number(!test(a))}}, and ${no} in {${Number(!test(b))}}.`,
                narrower: Number(!test(b)),
            },
        ];
    if (typesClash(a, b))
        return [{ sentence: `${subject}It is ${a.type} in {0}, and ${b.type} in {1}.` }];
    // A static type describes a record as it is read, with its defaults filled in.
    const isFilled = (allowed) => allowed.initial !== undefined && either(['TypeScript']);
    const presence = either(ONE_NOTHING)
        ? pair.some(isFilled) && !pair.some(({ nullable }) => nullable)
            ? []
            : wider(({ optional, nullable }) => optional || nullable, 'optional', 'required')
        : [
            ...(pair.some(isFilled) ? [] : wider(({ optional }) => optional, 'optional', 'required')),
            ...wider(({ nullable }) => nullable, 'allowed to be null', 'not'),
        ];
    const checked = either(UNBOUNDED) || pair.some(({ type }) => type === 'unknown')
        ? []
        : [
            ...boundGaps(subject, pair),
            ...(pair.every(({ type }) => /number|integer/.test(type))
                ? wider(({ type }) => type === 'number', 'any number', 'a whole number')
                : []),
            ...(a.pattern && b.pattern && a.pattern !== b.pattern
                ? [{ sentence: `${subject}It must match ${(0,words/* code */.aY)(a.pattern)} in {0}, and ${(0,words/* code */.aY)(b.pattern)} in {1}.` }]
                : []),
        ];
    const defaults = pair.every(({ initial }) => initial && initial !== 'computed') && a.initial !== b.initial
        ? [{ sentence: `${subject}The default is ${(0,words/* code */.aY)(a.initial ?? '')} in {0}, and ${(0,words/* code */.aY)(b.initial ?? '')} in {1}.` }]
        : [];
    return [
        ...presence,
        ...checked,
        ...defaults,
        ...(a.values && b.values ? valueGaps(a.values, b.values, subject) : []),
    ];
}

// EXTERNAL MODULE: ./packages/code/src/sandbox/battery.ts
var battery = __webpack_require__(65379);
// EXTERNAL MODULE: ./packages/core/src/text/evidence.ts
var evidence = __webpack_require__(55725);
// EXTERNAL MODULE: ./node_modules/.pnpm/@eslint-community+regexpp@4.12.4/node_modules/@eslint-community/regexpp/index.mjs
var regexpp = __webpack_require__(60680);
// EXTERNAL MODULE: ./packages/code/src/sandbox/values.ts
var values = __webpack_require__(75934);
;// CONCATENATED MODULE: ./packages/duplicates/src/match/types/samples.ts



const SETS = { digit: '0159', word: 'azAZ09_', space: ' ', any: 'aZ5-', property: 'aZé' };
const OTHERS = 'abzAZ059-_.+ ';
const SAMPLES = 40;
function charactersOf(node) {
    if (node.type === 'Character')
        return String.fromCodePoint(node.value);
    if (node.type === 'CharacterClassRange')
        return String.fromCodePoint(node.min.value, (node.min.value + node.max.value) >> 1, node.max.value);
    const own = node.type === 'CharacterSet'
        ? SETS[node.kind]
        : node.type === 'CharacterClass'
            ? node.elements.map(charactersOf).join('')
            : 'a';
    const isTaken = (character) => own.includes(character) ||
        (node.type === 'CharacterClass' &&
            node.elements.some((item) => item.type === 'CharacterClassRange' &&
                item.min.value <= character.charCodeAt(0) &&
                character.charCodeAt(0) <= item.max.value));
    return 'negate' in node && node.negate ? [...OTHERS].filter((character) => !isTaken(character)).join('') : own;
}
function sample(node, dice, budget) {
    if (budget.left-- < 0)
        return '';
    switch (node.type) {
        case 'Pattern':
        case 'Group':
        case 'CapturingGroup':
            return sample(dice.pick(node.alternatives), dice, budget);
        case 'Alternative':
            return node.elements.map((element) => sample(element, dice, budget)).join('');
        case 'Quantifier': {
            const most = Math.min(Number.isFinite(node.max) ? node.max : node.min + 4, 300);
            return Array.from({ length: Math.min(300, dice.pick([node.min, most, dice.between(node.min, most)])) }, () => sample(node.element, dice, budget)).join('');
        }
        case 'Assertion':
        case 'Backreference':
            return '';
        default:
            return dice.pick([...charactersOf(node), ''].slice(0, -1)) ?? '';
    }
}
/** Strings that a pattern is likely to accept, with each repeat at its bounds. None, if it is not a valid pattern. */
function samplesOf(source, flags) {
    try {
        const { pattern } = (0,regexpp/* parseRegExpLiteral */.Qf)(new RegExp(source, flags));
        const dice = new values/* Dice */.uD();
        return (0,collections/* unique */.Am)(Array.from({ length: SAMPLES }, () => sample(pattern, dice, { left: 1000 })));
    }
    catch {
        return [];
    }
}
/** Near misses of a string, which show anchoring, case and length. */
const neighboursOf = (text) => [
    `${text}x`,
    `x${text}`,
    ` ${text}`,
    `${text}!`,
    `${text}\n`,
    text.toLowerCase(),
    text.toUpperCase(),
    text.slice(1),
    text.slice(0, -1),
    text + text.slice(-1),
];

;// CONCATENATED MODULE: ./packages/duplicates/src/match/types/regular-expressions.ts





/** A repository's pattern may backtrack without end, so it runs in the sandbox. */
function accepts({ source, flags }, texts) {
    const results = (0,sandbox/* runInSandbox */.WA)(`const pattern = new RegExp(${JSON.stringify(source)}, ${JSON.stringify(flags)}); return (text) => pattern.test(text);`, texts.map((text) => JSON.stringify(text)));
    return typeof results === 'string' ? [] : results;
}
/** What a pattern's strings look like, as `a-9` for `ABC-1234`. Patterns are compared only where these meet. */
const silhouettesOf = ({ source, flags }) => (0,collections/* unique */.Am)(samplesOf(source, flags).map((text) => text
    .replace(/\p{L}+/gu, 'a')
    .replace(/\d+/g, '9')
    .replace(/[a9_]{2,}/g, 'w'))).slice(0, 12);
/** How two patterns differ, or undefined where they are for different things. */
function patternGaps(a, b, areNamedAlike) {
    const own = [a, b].map(({ source, flags }) => samplesOf(source, flags));
    const ordinary = [...battery/* TEXTS */.Dm, ...battery/* TOKENS */.xZ];
    const texts = (0,collections/* unique */.Am)([
        ...own.flat(),
        ...own.flatMap((samples) => samples.slice(0, 6)).flatMap(neighboursOf),
        ...ordinary,
    ]);
    const results = [accepts(a, texts), accepts(b, texts)];
    const takes = (side, text) => results[side]?.[texts.indexOf(text)] === 'true';
    // A pattern that most text matches says too little to be a rule.
    if ([0, 1].some((side) => ordinary.filter((text) => takes(side, text)).length > ordinary.length / 3))
        return undefined;
    const shares = own
        .map((samples, side) => samples.filter((text) => takes(side, text)))
        .map((samples, side) => samples.filter((text) => takes(1 - side, text)).length / (samples.length || 1));
    if (areNamedAlike ? Math.max(...shares) < 0.5 : Math.max(...shares) < 0.9 || Math.min(...shares) < 0.3)
        return undefined;
    const shown = [0, 1].flatMap((side) => {
        const [text] = texts
            .filter((item, n) => takes(side, item) && results[1 - side]?.[n] === 'false')
            .sort((x, y) => x.length - y.length);
        return text === undefined ? [] : { side, input: JSON.stringify(text) };
    });
    const anchors = ({ source }) => `${source.startsWith('^')}${source.endsWith('$')}`;
    const loose = Number(anchors(a).length < anchors(b).length);
    const anchoring = anchors(a) === anchors(b) || !shown.length
        ? []
        : [
            {
                sentence: `{${loose}} is not anchored as {${1 - loose}} is, so it also matches inside longer text.`,
                narrower: 1 - loose,
            },
        ];
    return {
        gaps: [
            ...shown.map(({ side, input }) => ({
                sentence: `Only {${side}} accepts ${(0,evidence/* quotedValue */.A0)(input)}.`,
                narrower: 1 - side,
            })),
            ...anchoring,
        ],
        witness: shown[0] && { input: shown[0].input, results: [String(shown[0].side === 0), String(shown[0].side === 1)] },
    };
}
const testAll = (patterns, input) => patterns.map((pattern) => accepts(pattern, [JSON.parse(input)])[0] ?? '?');

;// CONCATENATED MODULE: ./packages/duplicates/src/match/types/compare.ts





const NOTATION_WORDS = /^(schema|type|model|dto|table|row|enum|pattern|regex|regexp|data|info|prop|option|config|value|list|item|base|param|arg)$/;
const STAGES = /^(create|new|insert|update|patch|edit|partial|filter|query|search|request|response|input|output|draft|summary|public)$/;
/** Columns that nearly every table has, and that schemas for input leave out. */
const BOOKKEEPING = /^(id|(created|updated|deleted|modified)(at|on))$/;
const topicOf = ({ name }) => (0,names/* tellingWords */.Lk)(name).filter((word) => !NOTATION_WORDS.test(word) && !STAGES.test(word));
/** The field names or values by which a declaration is indexed. */
function partsOf({ body }) {
    return body.kind === 'record'
        ? Object.keys(body.fields)
            .map(builtins/* plainName */.MH)
            .filter((name) => !BOOKKEEPING.test(name))
        : body.kind === 'enum'
            ? body.values.map(valueKey)
            : [];
}
function relationOf(gaps, missing) {
    if (!gaps.length)
        return 'same';
    if (missing.every(Boolean))
        return 'overlap';
    return gaps.every(({ narrower }) => narrower === 0)
        ? 'subset'
        : gaps.every(({ narrower }) => narrower === 1)
            ? 'superset'
            : 'drift';
}
function recordGaps(a, b, fields) {
    const [first, second] = fields.map((own) => new Map(Object.entries(own).map(([name, allowed]) => [(0,builtins/* plainName */.MH)(name), { name, allowed }])));
    const pairs = [...first].flatMap(([key, { name, allowed }]) => second.has(key) && !BOOKKEEPING.test(key)
        ? { name, pair: [allowed, second.get(key)?.allowed] }
        : []);
    const stages = [a, b].map(({ name }) => String((0,words/* wordsOf */.Z9)(name).filter((word) => STAGES.test(word))));
    const allOptional = [0, 1].map((side) => pairs.every(({ pair }) => pair[side]?.optional));
    const isUpdate = stages.some((stage) => /update|patch|edit|partial|filter|query|search/.test(stage));
    if (allOptional[0] !== allOptional[1] || (stages[0] !== stages[1] && (isUpdate || stages.every(Boolean))))
        return 'They are different stages of one record, such as its create and update forms.';
    if (pairs.filter(({ pair }) => typesClash(...pair)).length * 3 > pairs.length)
        return 'The fields have the same names, but other types.';
    const missing = [first, second].flatMap((own, side) => {
        const names = [...own]
            .filter(([key]) => !(side ? first : second).has(key) && !BOOKKEEPING.test(key))
            .map(([, { name }]) => (0,words/* code */.aY)(name));
        return names.length ? { sentence: `Only {${side}} has ${(0,words/* listOf */.c3)(names, 5)}.`, narrower: 1 - side } : [];
    });
    return [...pairs.flatMap(({ name, pair }) => fieldGaps(name, pair, [a, b])), ...missing];
}
/** Whether two declarations describe one thing. A string says why not, and is empty where they were never close. Call it inside `sandboxed`. */
function compareConstraints(a, b) {
    const areNamedAlike = (0,names/* sharedWords */.BA)(topicOf(a), topicOf(b)).length > 0;
    const match = (gaps, missing, confidence) => ({
        relation: relationOf(gaps, missing),
        differences: gaps.map(({ sentence }) => sentence),
        confidence: Math.min(98, Math.round(confidence)),
    });
    if (a.body.kind === 'pattern' && b.body.kind === 'pattern') {
        const found = (0,names/* contrasts */.eY)((0,words/* wordsOf */.Z9)(a.name), (0,words/* wordsOf */.Z9)(b.name)) ? undefined : patternGaps(a.body, b.body, areNamedAlike);
        if (found?.gaps.length && a.file === b.file)
            return 'They stand side by side in one file, so the difference is meant.';
        return found ? { ...match(found.gaps, [false], areNamedAlike ? 92 : 82), witness: found.witness } : '';
    }
    const [first, second] = [partsOf(a), partsOf(b)];
    const shared = first.filter((name) => second.includes(name)).length;
    const likeness = shared / (first.length + second.length - shared || 1);
    const crossesNotations = a.notation !== b.notation;
    // A component's properties repeat those of the next for no deeper reason.
    const isPlumbing = [a, b].some(({ name }) => /(Props|Options|Opts|Params|Args)$/.test(name)) && !crossesNotations;
    const isClose = isPlumbing
        ? likeness === 1 && shared >= 5
        : areNamedAlike
            ? likeness >= 0.6 && shared >= (a.body.kind === 'enum' || crossesNotations ? 2 : 3)
            : likeness >= (a.body.kind === 'enum' ? 0.7 : 0.75) &&
                shared >= (a.body.kind === 'enum' || crossesNotations ? 3 : 4);
    if (!isClose || a.body.kind !== b.body.kind)
        return '';
    if (a.derivedFrom.includes(b.name) || b.derivedFrom.includes(a.name))
        return 'One is checked against the other, so they cannot drift apart.';
    const gaps = a.body.kind === 'record' && b.body.kind === 'record'
        ? recordGaps(a, b, [a.body.fields, b.body.fields])
        : a.body.kind === 'enum' && b.body.kind === 'enum'
            ? valueGaps(a.body.values, b.body.values)
            : '';
    if (typeof gaps === 'string')
        return gaps;
    if (a.file === b.file && !crossesNotations && (gaps.length || !areNamedAlike))
        return 'They stand side by side in one file, under names that tell them apart.';
    return match(gaps, [first.length > shared, second.length > shared], 58 + 18 * likeness + 2 * Math.min(shared, 6) + (areNamedAlike ? 10 : 0));
}

;// CONCATENATED MODULE: ./packages/duplicates/src/match/types/clusters.ts











const MAX_BUCKET = 40;
const DECLARES = /\.([mc]?[jt]sx?|vue|svelte|py|go|sql|prisma|json|ya?ml)$/i;
/** Migrations that a tool writes from a schema file are copies of it by design. */
const WRITTEN_BY_TOOL = /(^|\/)(prisma|drizzle)\/.*\.sql$|\/migration\.sql$|\.d\.ts$/;
function membersOf(constraints) {
    return constraints.map(({ file, line, endLine, name, notation, body }) => ({
        file,
        line,
        endLine,
        name,
        notation,
        kind: 'type',
        layer: (0,units_layer/* layerOfFolder */.Py)(file) ?? 'unknown',
        form: (0,digest/* digest */.b)(JSON.stringify(body.kind === 'record'
            ? Object.entries(body.fields).sort()
            : body.kind === 'enum'
                ? body.values.toSorted()
                : body)),
    }));
}
function current(constraints, snapshot, paths) {
    const altered = new Set(paths.filter((path) => /\.sql$/i.test(path)).flatMap((path) => (0,databases/* alteredIn */.fN)(snapshot.read(path) ?? '')));
    return constraints.filter(({ file, name, notation, body }) => body.kind === 'pattern'
        ? body.source.length >= 8
        : !(notation === 'SQL' && /migrat/i.test(file) && altered.has(name.toLowerCase())));
}
function pairsOf(constraints) {
    const buckets = new Map();
    for (const [n, item] of constraints.entries()) {
        const parts = (0,collections/* unique */.Am)(item.body.kind === 'pattern' ? silhouettesOf(item.body) : partsOf(item)).sort();
        for (const key of [...parts, `=${parts}`, ...topicOf(item).map((word) => `#${word}`)])
            (0,collections/* addTo */.DN)(buckets, `${item.body.kind} ${key}`, n);
    }
    const pairs = [...buckets.values()]
        .filter(({ length }) => length <= MAX_BUCKET)
        .flatMap((bucket) => bucket.flatMap((m, at) => bucket.slice(at + 1).map((n) => m * constraints.length + n)));
    return (0,collections/* unique */.Am)(pairs)
        .sort((a, b) => a - b)
        .map((pair) => [constraints[Math.floor(pair / constraints.length)], constraints[pair % constraints.length]]);
}
/** Groups grow only where most pairs across them match. */
function groupsOf(links) {
    const groups = new Map();
    const partners = (0,collections/* groupBy */.$z)(links, ({ pair }) => pair[0]);
    const across = (from, to) => from.flatMap((item) => partners.get(item) ?? []).filter(({ pair }) => to.includes(pair[1])).length;
    for (const { pair } of links.toSorted((a, b) => b.match.confidence - a.match.confidence)) {
        const [a, b] = pair.map((item) => groups.get(item) ?? [item]);
        const merged = [...a, ...b];
        if (a !== b && (across(a, b) + across(b, a)) * 2 > a.length * b.length)
            for (const item of merged)
                groups.set(item, merged);
    }
    return [
        ...(0,collections/* groupBy */.$z)(links.filter(({ pair }) => groups.has(pair[0]) && groups.get(pair[0]) === groups.get(pair[1])), ({ pair }) => groups.get(pair[0])).values(),
    ];
}
function clusterOf(links) {
    const constraints = (0,collections/* unique */.Am)(links.flatMap(({ pair }) => pair)).sort(findings/* byPlace */.hz);
    const members = membersOf(constraints);
    const differing = links.filter(({ match }) => match.relation !== 'same');
    const input = differing.find(({ match }) => match.witness)?.match.witness?.input;
    const [first] = constraints;
    return {
        id: (0,digest/* digest */.b)(...members.map(({ form }) => form).sort()),
        concept: (0,words/* wordsOf */.Z9)(first.name).join(' '),
        confidence: Math.max(...links.map(({ match }) => match.confidence)),
        relation: !differing.length ? 'same' : links.length === 1 ? differing[0].match.relation : 'drift',
        evidence: first.body.kind === 'pattern' ? ['behaviour'] : ['structure'],
        members,
        ...(0,canonical/* canonicalOf */.q)(members, () => 0),
        differences: (0,collections/* unique */.Am)(differing.flatMap(({ pair, match }) => match.differences.map((sentence) => (0,present/* withNames */.B1)(sentence, pair)))).slice(0, 12),
        ...(input !== undefined && {
            witness: {
                input,
                results: testAll(constraints.map(({ body }) => body), input),
            },
        }),
    };
}
/** Types, schemas, tables and patterns that describe the same values. */
async function typeClusters(pool, isSource) {
    const paths = pool.snapshot
        .paths()
        .filter((path) => DECLARES.test(path) && !WRITTEN_BY_TOOL.test(path) && isSource(path));
    const constraints = current((await pool.run('declare', paths)).flat(), pool.snapshot, paths).sort(findings/* byPlace */.hz);
    const pairs = pairsOf(constraints);
    return (0,sandbox/* sandboxed */.d6)(() => {
        const judged = pairs.map((pair) => ({ pair, match: compareConstraints(...pair) }));
        const links = judged.filter((item) => typeof item.match !== 'string');
        const rejected = judged.flatMap(({ pair, match }) => match && typeof match === 'string'
            ? { members: pair.map(({ file, line, endLine, name }) => ({ file, line, endLine, name })), reason: match }
            : []);
        return {
            clusters: groupsOf(links)
                .map(clusterOf)
                .sort((a, b) => b.confidence - a.confidence),
            rejected: rejected.slice(0, 15),
            count: constraints.length,
        };
    });
}


/***/ }),

/***/ 13492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DB: () => (/* binding */ checkScope),
/* harmony export */   SQ: () => (/* binding */ scan),
/* harmony export */   uK: () => (/* binding */ parseShard)
/* harmony export */ });
/* unused harmony export SHALLOW_MESSAGE */
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(32939);
/* harmony import */ var _qvac_core_tune_engine__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59559);
/* harmony import */ var _judge_siblings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7918);
/* harmony import */ var _match_functions_find_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54183);
/* harmony import */ var _match_functions_present_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84862);
/* harmony import */ var _match_types_clusters_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4199);
/* harmony import */ var _register_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22836);
/* harmony import */ var _register_inherit_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95868);
/* harmony import */ var _register_sources_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(48321);
/* harmony import */ var _register_store_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(49526);
/* harmony import */ var _register_update_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(48734);
/* harmony import */ var _workbench_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(48127);















/** With this many source files, reading the register takes as long as a thread takes to start. */
const WORTH_A_THREAD = 300;
/** With this many, memory matters more than the time that collecting takes. */
const SHORT_OF_MEMORY = 5000;
const SHALLOW_MESSAGE = 'Shallow clone detected — semantic-scan requires full history for incremental mode. Run with --full to override.';
function parseShard(text) {
    const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
    if (index < 1 || index > count)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__/* .UsageError */ .eb(`"${text}" is not a shard. Write it as I/N, from 1/N to N/N.`);
    return { index, count };
}
function checkScope(snapshot, scope = '') {
    if (scope && !snapshot.paths().some((path) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_13__/* .isUnder */ .Jo)(path, scope)))
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__/* .UsageError */ .eb(`The repository has no file or folder ${scope}, or git ignores it. Check the path.`);
}
function startingRegister(snapshot, options, log) {
    const { repository } = snapshot;
    const stored = options.readOnly ? (0,_register_store_js__WEBPACK_IMPORTED_MODULE_9__/* .readRegister */ .Qz)(options.registerPath) : (0,_register_store_js__WEBPACK_IMPORTED_MODULE_9__/* .openRegister */ .Ws)(options.registerPath, log);
    if (stored === 'damaged')
        log.warn(`${options.registerPath} is damaged, and is not used. Run "qvac-actions scan" to rebuild it.`);
    const earlier = stored === 'damaged' ? undefined : stored;
    const parts = (options.merge ?? []).map((path) => {
        const part = (0,_register_store_js__WEBPACK_IMPORTED_MODULE_9__/* .readRegister */ .Qz)(path);
        if (typeof part !== 'object')
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__/* .UsageError */ .eb(`Cannot merge ${path}: ${part ? 'it is damaged' : 'there is no such file'}. Give the registers that "scan --shard" wrote.`);
        return part;
    });
    if (parts.length) {
        const merged = (0,_register_update_js__WEBPACK_IMPORTED_MODULE_10__/* .mergeRegisters */ .f)([...(earlier ? [earlier] : []), ...parts]);
        const entries = earlier ? merged.entries.map((0,_register_inherit_js__WEBPACK_IMPORTED_MODULE_7__/* .inheritingFrom */ .u)(earlier)) : merged.entries;
        return { earlier: { ...merged, entries }, full: Boolean(options.full) };
    }
    if (!earlier || options.full || options.readOnly)
        return { earlier, full: Boolean(options.full) };
    if (repository.isShallow()) {
        if (!options.allowShallow)
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_12__/* .UsageError */ .eb(SHALLOW_MESSAGE);
        return { earlier, full: false };
    }
    const isLost = earlier.lastScanCommit !== '' && !repository.findCommit(earlier.lastScanCommit);
    if (isLost)
        log.warn('lastScanCommit not found in history — running full scan');
    return { earlier, full: isLost };
}
function messagesFor(earlier, { register, analysed, removed }, scope) {
    const isRetry = (path) => earlier?.scanErrors.some(({ file }) => file === path) === true &&
        earlier.files[path]?.blob === register.files[path]?.blob;
    const changed = new Set([...analysed.filter((path) => !isRetry(path)), ...removed]);
    const hasUnits = (entries) => entries.some(({ file }) => changed.has(file));
    const failures = register.scanErrors.length
        ? [
            `Warning: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_14__/* .plural */ .LS)(register.scanErrors.length, 'file')} could not be annotated. Re-run qvac-actions scan to retry.`,
        ]
        : [];
    if (!earlier)
        return [
            ...(register.entries.some(({ file }) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_13__/* .isUnder */ .Jo)(file, scope)) ? [] : ['No computation units found to analyze']),
            ...failures,
        ];
    if (!changed.size)
        return ['No changes since last scan — register up to date', ...failures];
    return [
        ...(hasUnits(register.entries) || hasUnits(earlier.entries)
            ? []
            : ['No new computation units found in changed files — register unchanged']),
        ...failures,
    ];
}
/** Updates the register and clusters it. */
async function scan(snapshot, config, options, log) {
    const { scope = '', shard, claude } = options;
    checkScope(snapshot, scope);
    const bench = (0,_workbench_js__WEBPACK_IMPORTED_MODULE_11__/* .workbenchFor */ .L)(snapshot);
    const { profiles, pool } = bench;
    try {
        const size = snapshot.paths().filter(_register_sources_js__WEBPACK_IMPORTED_MODULE_8__/* .holdsLogic */ .vd).length;
        if (size >= WORTH_A_THREAD)
            pool.prepare();
        if (size >= SHORT_OF_MEMORY)
            (0,_qvac_core_tune_engine__WEBPACK_IMPORTED_MODULE_1__/* .collectSooner */ .nP)();
        const search = { paths: shard ? [] : (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_8__/* .textFiles */ .zN)(snapshot, config), tokensAt: options.tokensAt };
        // If this fails, so does the judging, which reports it.
        if (pool.hasThreads)
            pool.send('search', search).catch(() => { });
        const { earlier, full } = startingRegister(snapshot, options, log);
        const commit = snapshot.repository.findCommit('HEAD') ?? '';
        const paths = (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_8__/* .logicFiles */ .g1)(snapshot, config).filter((path) => !shard || (0,_register_format_js__WEBPACK_IMPORTED_MODULE_6__/* .shardOf */ .IS)(path, shard.count) === shard.index);
        const update = await (0,_register_update_js__WEBPACK_IMPORTED_MODULE_10__/* .updateRegister */ .Z)(earlier, profiles, { paths, commit, full, inScope: (path) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_13__/* .isUnder */ .Jo)(path, scope) }, log);
        const { clusters, rejected, candidates, ...kept } = shard
            ? { clusters: [], rejected: [], candidates: 0 }
            : await (0,_match_functions_find_js__WEBPACK_IMPORTED_MODULE_3__/* .findClusters */ .l)(update.register, bench, log);
        const register = { ...update.register, ...kept };
        const types = options.withTypes ? await (0,_match_types_clusters_js__WEBPACK_IMPORTED_MODULE_5__/* .typeClusters */ .g)(pool, (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_8__/* .sourceFilter */ .kg)(snapshot, config)) : undefined;
        const isKept = !options.readOnly &&
            !claude?.access.dryRun &&
            Boolean(earlier || shard || register.entries.length || register.scanErrors.length);
        const save = (state) => (isKept ? (0,_register_store_js__WEBPACK_IMPORTED_MODULE_9__/* .writeRegister */ .X1)(options.registerPath, state) : undefined);
        const batching = options.batch ? { waitSeconds: config.claude.batchWaitSeconds, save } : undefined;
        const deep = claude && !shard
            ? await (await Promise.all(/* import() */[__webpack_require__.e(7279), __webpack_require__.e(6976)]).then(__webpack_require__.bind(__webpack_require__, 56976))).modelScan(snapshot, register, clusters, {
                claude,
                batching,
                breakTies: !options.noOpus,
            })
            : undefined;
        const found = [...(deep?.clusters ?? clusters), ...(types?.clusters ?? [])];
        const judging = pool.send('judge', { search, found, answering: (0,_judge_siblings_js__WEBPACK_IMPORTED_MODULE_2__/* .answeringIn */ .q)(register.entries) });
        const [judged] = await Promise.all([judging, (async () => save(register))()]);
        const scripts = register.entries.filter(({ file }) => (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(file) === 'javascript');
        return {
            version: 1,
            commit,
            clusters: (0,_match_functions_present_js__WEBPACK_IMPORTED_MODULE_4__/* .withUniqueIds */ .kh)(judged).filter(({ members }) => members.some(({ file }) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_13__/* .isUnder */ .Jo)(file, scope))),
            skipped: paths
                .flatMap((file) => (register.files[file]?.skipped ?? []).map((reason) => ({
                file,
                reason,
                cause: register.files[file]?.unauthored ? 'assumed-generated' : undefined,
            })))
                .concat(deep?.skipped ?? []),
            model: claude?.report(),
            messages: [...messagesFor(earlier, update, scope), ...(deep?.messages ?? [])],
            stale: [...update.stale],
            stats: {
                files: paths.length,
                analysed: update.analysed.length,
                units: register.entries.length,
                scriptUnits: scripts.length,
                runnable: scripts.filter(({ answers }) => answers).length,
                candidates,
            },
            register,
            rejected: [...rejected, ...(types?.rejected ?? [])],
            declarations: types?.count ?? 0,
        };
    }
    finally {
        await pool.close();
    }
}


/***/ })

};
