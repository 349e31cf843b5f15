export const id = 157;
export const ids = [157];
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

/***/ 60157:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  constraintsIn: () => (/* binding */ constraintsIn)
});

// EXTERNAL MODULE: ./packages/code/src/javascript/nodes.ts
var nodes = __webpack_require__(74613);
// EXTERNAL MODULE: ./packages/code/src/constraints/databases.ts
var databases = __webpack_require__(17727);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/text/lines.ts
var lines = __webpack_require__(17269);
// EXTERNAL MODULE: ./node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/index.js
var dist = __webpack_require__(88009);
// EXTERNAL MODULE: ./packages/code/src/constraints/declaration.ts
var declaration = __webpack_require__(36233);
;// CONCATENATED MODULE: ./packages/code/src/constraints/json-schema.ts




const SECTIONS = [['components', 'schemas'], ['definitions'], ['$defs']];
const numberIn = (...values) => values.find((value) => typeof value === 'number');
const valuesOf = (schema) => Array.isArray(schema.enum) ? schema.enum.filter((value) => value !== null).map(String) : undefined;
function allowedBy(given, optional, root) {
    const path = typeof given.$ref === 'string' ? given.$ref.split('/').slice(1) : undefined;
    const referred = path?.reduce((at, key) => ((0,collections/* isRecord */.u4)(at) ? at[key] : undefined), root);
    const schema = (0,collections/* isRecord */.u4)(referred) ? referred : given;
    const types = [schema.type].flat().filter((type) => type !== 'null');
    return {
        type: /^date/.test(String(schema.format)) ? 'date' : types.length === 1 ? (0,declaration/* typeNamed */.wo)(String(types[0])) : 'unknown',
        optional,
        nullable: schema.nullable === true || [schema.type].flat().includes('null'),
        min: numberIn(schema.minLength, schema.minimum, schema.exclusiveMinimum, schema.minItems),
        above: schema.exclusiveMinimum !== undefined && schema.exclusiveMinimum !== false,
        max: numberIn(schema.maxLength, schema.maximum, schema.maxItems),
        initial: schema.default === undefined ? undefined : JSON.stringify(schema.default),
        values: valuesOf(schema),
        pattern: typeof schema.pattern === 'string' ? schema.pattern : undefined,
    };
}
function bodyOf(schema, root) {
    if (!(0,collections/* isRecord */.u4)(schema) || schema.allOf)
        return undefined;
    const values = valuesOf(schema);
    const required = Array.isArray(schema.required) ? schema.required : [];
    if (!(0,collections/* isRecord */.u4)(schema.properties))
        return values && { kind: 'enum', values };
    return (0,declaration/* recordOf */.zv)(Object.entries(schema.properties).map(([name, field]) => [
        name,
        allowedBy((0,collections/* isRecord */.u4)(field) ? field : {}, !required.includes(name), root),
    ]));
}
/** JSON Schema and OpenAPI, as JSON or YAML. */
function schemaConstraints(file, text) {
    if (!/\b(openapi|swagger)["']?\s*:|json-schema\.org|["']?properties["']?\s*:[\s\S]*["']?type["']?\s*:/.test(text))
        return [];
    const document = (0,dist/* parseDocument */.Tp)(text, { uniqueKeys: false });
    let root;
    try {
        root = document.errors.length ? undefined : document.toJS();
    }
    catch {
        return []; // It expands aliases without end.
    }
    if (!(0,collections/* isRecord */.u4)(root))
        return [];
    const lineAt = (0,lines/* lineFinder */.z)(text);
    const declared = (name, body, start, end) => body
        ? [
            {
                file,
                line: lineAt(start),
                endLine: lineAt(Math.max(start, text.slice(0, end).trimEnd().length - 1)),
                name,
                notation: 'JSON Schema',
                body,
                derivedFrom: [],
            },
        ]
        : [];
    const whole = root;
    const named = SECTIONS.flatMap((path) => {
        const section = document.getIn(path);
        return ((0,dist/* isMap */.jh)(section) ? section.items : []).flatMap(({ key, value }) => (0,dist/* isScalar */.jn)(key) && (0,dist/* isNode */.Ll)(value)
            ? declared(String(key.value), bodyOf(value.toJS(document), whole), key.range?.[0] ?? 0, value.range?.[1] ?? 0)
            : []);
    });
    return [
        ...declared(typeof root.title === 'string' ? root.title : file.replace(/^.*\/|\..*$/g, ''), root.type || root.$schema ? bodyOf(root, root) : undefined, 0, text.length),
        ...named,
    ];
}

;// CONCATENATED MODULE: ./packages/code/src/constraints/python.ts

const stringsIn = (node) => (node?.find('string_content') ?? []).map(({ text }) => text);
function python_allowedBy(field) {
    const [type, value] = [field.field('type'), field.field('right')];
    const written = type?.text ?? '';
    const options = new Map(field.find('keyword_argument').map((item) => [item.field('name')?.text, item.field('value')]));
    const number = (...names) => names
        .map((name) => Number(options.get(name)?.text.replaceAll('_', '') ?? 'none'))
        .find((amount) => !Number.isNaN(amount));
    const isField = value?.type === 'call' && /\b[fF]ield$/.test(value.field('function')?.text ?? '');
    const first = isField ? value.field('arguments')?.children.find((item) => item.type !== 'keyword_argument') : value;
    const initial = options.get('default') ?? options.get('default_factory') ?? (first?.type === 'ellipsis' ? undefined : first);
    const isLiteral = /\bLiteral\[/.test(written);
    return {
        type: isLiteral
            ? 'string'
            : (0,declaration/* typeNamed */.wo)(/\w+/.exec(written.replace(/\b(typing\.|datetime\.|Optional\[|Annotated\[|NotRequired\[|None\s*\|)/g, ''))?.[0] ?? ''),
        optional: initial !== undefined || written.includes('NotRequired['),
        nullable: /\bOptional\[|\bNone\b/.test(written),
        min: number('min_length', 'ge', 'gt'),
        max: number('max_length', 'le'),
        above: options.has('gt'),
        initial: initial && initial.text !== 'None' ? (0,declaration/* initialOf */.k0)(initial.text) : undefined,
        values: isLiteral ? stringsIn(type) : undefined,
        pattern: stringsIn(options.get('pattern') ?? options.get('regex'))[0],
    };
}
function python_bodyOf(node, bases) {
    const fields = (node.field('body')?.children ?? []).flatMap((statement) => statement.child('assignment') ?? []);
    if (/Enum\b|TextChoices/.test(bases))
        return {
            kind: 'enum',
            values: fields.map((field) => stringsIn(field.field('right'))[0] ?? field.field('left')?.text ?? ''),
        };
    const isRecord = /^\((\w+\.)?(BaseModel|TypedDict|NamedTuple|SQLModel)\b/.test(bases) ||
        (!bases && /@(\w+\.)?(dataclass|define)/.test(node.parent?.child('decorator')?.text ?? ''));
    return isRecord
        ? (0,declaration/* recordOf */.zv)(fields
            .filter((field) => field.field('type') && !field.text.includes('ClassVar'))
            .map((field) => [field.field('left')?.text ?? '', python_allowedBy(field)]))
        : undefined;
}
/** Pydantic models, dataclasses, enums and `Literal` aliases. A class that extends another model is derived, and left out. */
function pythonConstraints(file, tree) {
    const declared = (node, name, body, isChecked = false) => body && name
        ? [
            {
                file,
                line: node.line,
                endLine: node.endLine,
                name,
                notation: isChecked ? 'Pydantic' : 'Python',
                body,
                derivedFrom: [],
            },
        ]
        : [];
    return [
        ...tree.nodes('class_definition').flatMap((node) => {
            const bases = node.field('superclasses')?.text ?? '';
            return declared(node, node.field('name')?.text, python_bodyOf(node, bases), /BaseModel|SQLModel/.test(bases));
        }),
        ...tree
            .nodes('assignment')
            .filter((node) => /^(typing\.)?Literal\[/.test(node.field('right')?.text ?? ''))
            .flatMap((node) => declared(node, node.field('left')?.text, { kind: 'enum', values: stringsIn(node) })),
    ];
}

;// CONCATENATED MODULE: ./packages/code/src/constraints/typescript.ts


const literalIn = (node) => (0,nodes/* stringOf */.Je)(node) ?? (node?.type === 'NumericLiteral' ? String(node.value) : undefined);
function typescript_allowedBy(script, type, depth = 0) {
    if (!type || depth > 4)
        return { type: 'unknown' };
    switch (type.type) {
        case 'TSTypeAnnotation':
        case 'TSParenthesizedType':
        case 'TSTypeOperator':
            return typescript_allowedBy(script, type.typeAnnotation, depth);
        case 'TSArrayType':
        case 'TSTupleType':
            return { type: 'list' };
        case 'TSTypeLiteral':
            return { type: 'object' };
        case 'TSLiteralType': {
            const value = literalIn(type.literal);
            return value === undefined
                ? { type: 'boolean' }
                : { type: type.literal.type === 'NumericLiteral' ? 'number' : 'string', values: [value] };
        }
        case 'TSUnionType': {
            const has = (keyword) => type.types.some((part) => part.type === keyword);
            const parts = type.types
                .filter((part) => !/^TS(Null|Undefined)Keyword$/.test(part.type))
                .map((part) => typescript_allowedBy(script, part, depth + 1));
            const kinds = new Set(parts.map((part) => part.type));
            const values = parts.every((part) => part.values) ? parts.flatMap((part) => part.values ?? []) : undefined;
            return {
                type: kinds.size === 1 ? parts[0].type : 'unknown',
                values,
                nullable: has('TSNullKeyword'),
                optional: has('TSUndefinedKeyword'),
            };
        }
        case 'TSTypeReference': {
            const name = script.source(type.typeName);
            const alias = script.nodes('TSTypeAliasDeclaration').find(({ id }) => id.name === name);
            return alias
                ? typescript_allowedBy(script, alias.typeAnnotation, depth + 1)
                : { type: /^(Date|(Readonly)?Array|Record)$/.test(name) ? (0,declaration/* typeNamed */.wo)(name.replace('Readonly', '')) : 'unknown' };
        }
        default:
            return { type: type.type.endsWith('Keyword') ? (0,declaration/* typeNamed */.wo)(script.source(type)) : 'unknown' };
    }
}
const fieldsOf = (script, members) => (0,declaration/* recordOf */.zv)(members.flatMap((member) => {
    const name = (0,nodes/* keyOf */.TN)(member);
    if (!name ||
        member.type !== 'TSPropertySignature' ||
        member.typeAnnotation?.typeAnnotation.type === 'TSFunctionType')
        return [];
    const allowed = typescript_allowedBy(script, member.typeAnnotation);
    return [[name, { ...allowed, optional: Boolean(member.optional || allowed.optional) }]];
}));
function typescript_bodyOf(script, node) {
    if (node.type === 'TSInterfaceDeclaration')
        return node.extends?.length ? undefined : fieldsOf(script, node.body.body);
    if (node.type === 'TSEnumDeclaration')
        return {
            kind: 'enum',
            values: node.members.map(({ id, initializer }) => (0,nodes/* stringOf */.Je)(initializer) ?? (id.type === 'Identifier' ? id.name : id.value)),
        };
    if (node.type === 'VariableDeclarator') {
        const list = node.init &&
            /\bas const\b/.test(script.source(node.init).slice(-60)) &&
            !/\bsatisfies\b/.test(script.source(node.init))
            ? (0,nodes/* unwrap */.oA)(node.init)
            : undefined;
        const values = list?.type === 'ArrayExpression' ? list.elements.map(nodes/* stringOf */.Je) : [undefined];
        return values.every((value) => value !== undefined) ? { kind: 'enum', values } : undefined;
    }
    // An alias that names other types, such as `Pick<…>` or `z.infer<…>`, follows them by itself.
    const type = node.type === 'TSTypeAliasDeclaration' ? node.typeAnnotation : undefined;
    if (type?.type === 'TSTypeLiteral')
        return fieldsOf(script, type.members);
    const values = type?.type === 'TSUnionType' && !type.types.some((part) => part.type === 'TSTypeReference')
        ? typescript_allowedBy(script, type).values
        : undefined;
    return values && { kind: 'enum', values };
}
function typeScriptConstraints(script) {
    return script
        .nodes('TSInterfaceDeclaration', 'TSTypeAliasDeclaration', 'TSEnumDeclaration', 'VariableDeclarator')
        .flatMap((node) => {
        const body = typescript_bodyOf(script, node);
        return body && node.id.type === 'Identifier'
            ? {
                file: script.path,
                ...(0,nodes/* linesOf */.Dx)(node),
                name: node.id.name,
                notation: 'TypeScript',
                body,
                derivedFrom: [],
            }
            : [];
    });
}

// EXTERNAL MODULE: ./packages/code/src/javascript/scope.ts
var scope = __webpack_require__(44436);
// EXTERNAL MODULE: ./packages/code/src/modules/script-imports.ts
var script_imports = __webpack_require__(92366);
;// CONCATENATED MODULE: ./packages/code/src/constraints/validators.ts




const LIBRARIES = [
    [/^zod\b/, 'Zod'],
    [/^yup$/, 'Yup'],
    [/^(@hapi\/)?joi$/, 'Joi'],
];
function constantOf(node) {
    const declaration = node?.type === 'Identifier' ? (0,scope/* bindingAt */.Tu)(node, node.name)?.declaration : undefined;
    return declaration?.type === 'VariableDeclarator' && declaration.init
        ? (0,nodes/* unwrap */.oA)(declaration.init)
        : node && (0,nodes/* unwrap */.oA)(node);
}
/** A chain such as `z.string().max(9)`, followed into schemas of the same file that it builds on. */
function chainOf(wrapped, depth = 0) {
    const node = (0,nodes/* unwrap */.oA)(wrapped);
    if ((0,nodes/* isCall */.nT)(node)) {
        const before = chainOf((0,nodes/* isMember */.NB)(node.callee) ? node.callee.object : node.callee, depth);
        return {
            ...before,
            steps: [...before.steps, { name: (0,nodes/* dottedName */._P)(node.callee).split('.').at(-1), args: node.arguments }],
        };
    }
    if ((0,nodes/* isMember */.NB)(node))
        return chainOf(node.object, depth);
    const binding = node.type === 'Identifier' ? (0,scope/* bindingAt */.Tu)(node, node.name) : undefined;
    const source = binding && (0,script_imports/* originOf */.yv)(binding)?.source;
    const value = constantOf(node);
    if (!source && value && value !== node && depth < 3)
        return { ...chainOf(value, depth + 1), borrowed: true };
    return { notation: LIBRARIES.find(([pattern]) => pattern.test(source ?? ''))?.[1], steps: [] };
}
function valuesIn(args) {
    const first = constantOf(args[0]);
    const values = (first?.type === 'ArrayExpression' ? first.elements : args).map((item) => (0,nodes/* stringOf */.Je)((0,nodes/* isCall */.nT)(item) ? item.arguments[0] : item));
    return values.length && values.every((value) => value !== undefined) ? values : undefined;
}
function validators_allowedBy(script, node) {
    const { notation, steps } = chainOf(node);
    // Zod requires a field unless told otherwise. Yup and Joi do the opposite.
    const allowed = {
        type: notation ? (0,declaration/* typeNamed */.wo)(steps[0]?.name ?? '') : 'unknown',
        optional: notation === 'Yup' || notation === 'Joi',
    };
    for (const { name, args } of steps) {
        const first = constantOf(args[0]);
        const amount = first && /^-?[\d._]+$/.test(script.source(first)) ? Number(script.source(first).replaceAll('_', '')) : undefined;
        if (/^(optional|nullish|notRequired|required|defined)$/.test(name))
            allowed.optional = !/^(required|defined)$/.test(name);
        if (/^(nullable|nullish)$/.test(name) || (name === 'allow' && args.some(({ type }) => type === 'NullLiteral')))
            allowed.nullable = true;
        if (/^int(eger)?$/.test(name))
            allowed.type = 'integer';
        if (name === 'array')
            allowed.type = 'list';
        if (/^(min|gte?|length|moreThan|greater|positive|nonnegative|nonempty)$/.test(name))
            Object.assign(allowed, {
                min: amount ?? (args.length && !/^(pos|non)/.test(name) ? undefined : Number(name === 'nonempty')),
                above: /^(gt|moreThan|greater|positive)$/.test(name),
            });
        if (/^(max|lte|length)$/.test(name))
            allowed.max = amount;
        if (name === 'default' && first)
            Object.assign(allowed, { optional: true, initial: (0,declaration/* initialOf */.k0)(script.source(first)) });
        if (/^(regex|matches|pattern)$/.test(name) && first?.type === 'RegExpLiteral')
            allowed.pattern = first.pattern;
        const values = /^(enum|oneOf|valid|literal|union)$/.test(name) ? valuesIn(args) : undefined;
        if (values)
            Object.assign(allowed, { type: 'string', values });
    }
    return allowed;
}
function validators_bodyOf(script, value, steps) {
    const shape = steps
        .filter(({ name }) => /^(object|strictObject|looseObject|shape|keys)$/.test(name))
        .map(({ args }) => args[0])
        .find((item) => item?.type === 'ObjectExpression');
    if (shape?.type === 'ObjectExpression') {
        if (steps.some(({ name }) => /^(partial|pick|omit|extend|merge)$/.test(name)) ||
            shape.properties.some(({ type }) => type === 'SpreadElement'))
            return undefined;
        return (0,declaration/* recordOf */.zv)(shape.properties.flatMap((item) => item.type === 'ObjectProperty' ? [[(0,nodes/* keyOf */.TN)(item) ?? '', validators_allowedBy(script, item.value)]] : []));
    }
    // An enum made from a named list follows that list.
    const values = steps.some(({ args }) => args[0]?.type === 'Identifier') ? undefined : validators_allowedBy(script, value).values;
    return values && { kind: 'enum', values };
}
/** Zod, Yup and Joi schemas. */
function validatorConstraints(script) {
    if (!/zod|yup|joi/.test(script.text))
        return [];
    return script.nodes('VariableDeclarator').flatMap((node) => {
        const { notation, steps, borrowed } = node.init ? chainOf(node.init) : { steps: [] };
        const body = notation && node.init && !borrowed ? validators_bodyOf(script, node.init, steps) : undefined;
        const derivedFrom = [
            ...script.source(node).matchAll(/\b(?:ZodType|ZodSchema|ObjectSchema|Schema|SchemaOf|object)<\s*(\w+)/g),
        ].map((match) => match[1]);
        return body && notation && node.id.type === 'Identifier'
            ? { file: script.path, ...(0,nodes/* linesOf */.Dx)(node), name: node.id.name, notation, body, derivedFrom }
            : [];
    });
}

;// CONCATENATED MODULE: ./packages/code/src/constraints/read.ts






/** Regular expressions that have a name. */
function patternsIn({ path: file, script, python, go }) {
    const pattern = (place, name, source, flags) => ({
        file,
        line: place.line,
        endLine: place.endLine,
        name,
        notation: 'RegExp',
        body: { kind: 'pattern', source, flags: flags.replace(/[gyd]/g, '') },
        derivedFrom: [],
    });
    const inScript = script?.nodes('VariableDeclarator').flatMap((node) => {
        const value = node.init && (0,nodes/* unwrap */.oA)(node.init);
        return value?.type === 'RegExpLiteral' && node.id.type === 'Identifier'
            ? pattern((0,nodes/* linesOf */.Dx)(node), node.id.name, value.pattern, value.flags)
            : [];
    });
    return (inScript ??
        (python ?? go)?.nodes('assignment', 'var_spec', 'short_var_declaration').flatMap((node) => {
            const [, name, , source, options = ''] = /^(\w+)\s*:?=\s*(?:re\.compile\(\s*r|regexp\.MustCompile\((?=`))(["'`])(.*)\2\s*(,[^)]*)?\)$/s.exec(node.text) ?? [];
            const plain = source
                ?.replace(/^\(\?i\)/, '')
                .replaceAll('(?P<', '(?<')
                .replace(/^\\A/, '^')
                .replace(/\\[Zz]$/, '$');
            return name && plain && !/re\.(X|VERBOSE)/.test(options)
                ? pattern(node, name, plain, /re\.I/.test(options) || source?.startsWith('(?i)') ? 'i' : '')
                : [];
        }) ??
        []);
}
const MAY_DECLARE = /\b(interface|type|enum|class|zod|yup|joi|as const|compile|MustCompile|Literal)\b|= \//;
function constraintsIn(file) {
    const { path, text } = file;
    if (/\.sql$/i.test(path))
        return (0,databases/* sqlConstraints */.Z6)(path, text);
    if (path.endsWith('.prisma'))
        return (0,databases/* prismaConstraints */.Jx)(path, text);
    if (/\.(json|ya?ml)$/.test(path))
        return schemaConstraints(path, text);
    if (!MAY_DECLARE.test(text))
        return [];
    const { script, python } = file;
    return [
        ...(script
            ? [...typeScriptConstraints(script), ...validatorConstraints(script)]
            : python
                ? pythonConstraints(path, python)
                : []),
        ...patternsIn(file),
    ];
}


/***/ }),

/***/ 95960:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n7: () => (/* binding */ sqlStatements),
/* harmony export */   x9: () => (/* binding */ splitOutsideBrackets),
/* harmony export */   yZ: () => (/* binding */ bareName)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17269);
/* harmony import */ var _recovery_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64461);


const QUOTED = /--[^\n]*|\/\*[\s\S]*?\*\/|'(?:[^']|'')*'|(\$\w*\$)[\s\S]*?\1|"[^"\n]*"/g;
/** Splits SQL of any dialect into statements. Words in comments, strings and function bodies are never mistaken for code. */
function sqlStatements(sql) {
    const isComment = (token) => /^(--|\/\*)/.test(token);
    const bare = sql.replace(QUOTED, (token) => (isComment(token) ? (0,_recovery_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .h)(token) : token));
    const masked = sql.replace(QUOTED, (token) => isComment(token) ? (0,_recovery_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .h)(token) : token.startsWith('"') ? token : `'${(0,_recovery_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .h)(token.slice(2))}'`);
    const lineAt = (0,_qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_1__/* .lineFinder */ .z)(sql);
    return [...masked.matchAll(/[^;\s][^;]*/g)].map((match) => {
        const end = match.index + match[0].trimEnd().length;
        return {
            text: bare.slice(match.index, end),
            masked: masked.slice(match.index, end),
            line: lineAt(match.index),
            endLine: lineAt(end - 1),
        };
    });
}
/** Splits at the commas that are outside brackets and strings. */
function splitOutsideBrackets(text) {
    const parts = [''];
    let depth = 0;
    for (const [token] of text.matchAll(/'[^']*'|[(),]|[^'(),]+/g)) {
        depth += Number(token === '(') - Number(token === ')');
        if (token === ',' && !depth)
            parts.push('');
        else
            parts[parts.length - 1] += token;
    }
    return parts.map((part) => part.trim()).filter(Boolean);
}
/** A table or column name without quotes, schema or case. */
const bareName = (name) => name.split('.').at(-1).replace(/["`[\]]/g, '').toLowerCase();


/***/ })

};
