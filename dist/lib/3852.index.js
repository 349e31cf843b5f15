export const id = 3852;
export const ids = [3852];
export const modules = {

/***/ 17727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jx: () => (/* binding */ prismaConstraints),
/* harmony export */   Z6: () => (/* binding */ sqlConstraints),
/* harmony export */   fN: () => (/* binding */ alteredIn)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17269);
/* harmony import */ var _syntax_sql_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95960);
/* harmony import */ var _declaration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36233);



const quotedIn = (text) => [...text.matchAll(/'([^']*)'/g)].map((match) => match[1]);
const amountIn = (pattern, text) => pattern.test(text) ? Number(pattern.exec(text)?.[1]) : undefined;
function columnOf(definition) {
    const [, name = '', type = '', rest = ''] = /^(\S+)\s+(\w+(?:\[\])?)([\s\S]*)/.exec(definition) ?? [];
    if (!name || /^(constraint|primary|foreign|unique|check|key|index|exclude|like|projection)$/i.test(name))
        return [];
    const initial = /\bdefault\s+('[^']*'|\S+)/i.exec(rest)?.[1];
    const listed = /^enum$/i.test(type) ? rest : /\bcheck\s*\(\s*\S+\s+in\s*(\([^)]*\))/i.exec(rest)?.[1];
    const nullable = !/\b(not\s+null|primary\s+key)\b/i.test(rest);
    const kind = listed ? 'string' : (0,_declaration_js__WEBPACK_IMPORTED_MODULE_0__/* .typeNamed */ .wo)(type);
    const isText = kind === 'string';
    return [
        [
            (0,_syntax_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .bareName */ .yZ)(name) === name.replace(/["`[\]]/g, '') ? (0,_syntax_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .bareName */ .yZ)(name) : name.replace(/["`[\]]/g, ''),
            {
                type: kind,
                nullable,
                optional: nullable || initial !== undefined || /serial/i.test(type),
                initial: initial && !/^null$/i.test(initial) ? (0,_declaration_js__WEBPACK_IMPORTED_MODULE_0__/* .initialOf */ .k0)(initial) : undefined,
                min: isText ? undefined : amountIn(/(?:>=?|\bbetween)\s*(-?[\d.]+)/i, rest),
                above: />\s*-?\d/.test(rest),
                max: amountIn(isText ? /^\s*(?:varying\s*)?\((\d+)\)/i : /(?:<=|\bbetween\s+\S+\s+and)\s*(-?[\d.]+)/i, rest),
                values: listed ? quotedIn(listed.split(')')[0]) : undefined,
            },
        ],
    ];
}
function sqlConstraints(file, sql) {
    return (0,_syntax_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .sqlStatements */ .n7)(sql).flatMap(({ text, line, endLine }) => {
        const [, table, columns = ''] = /^create\s+table\s+(?:if\s+not\s+exists\s+)?([^\s(]+)\s*\(([\s\S]*)\)/i.exec(text) ?? [];
        const [, type, values = ''] = /^create\s+type\s+(\S+)\s+as\s+enum([\s\S]*)/i.exec(text) ?? [];
        const body = table
            ? (0,_declaration_js__WEBPACK_IMPORTED_MODULE_0__/* .recordOf */ .zv)((0,_syntax_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .splitOutsideBrackets */ .x9)(columns).flatMap(columnOf))
            : { kind: 'enum', values: quotedIn(values) };
        const name = (table ?? type)
            ?.split('.')
            .at(-1)
            ?.replace(/["`[\]]/g, '');
        return name ? { file, line, endLine, name, notation: 'SQL', body, derivedFrom: [] } : [];
    });
}
/** The tables and types that a script changes after they were created. Their `CREATE` no longer says what they allow. */
const alteredIn = (sql) => (0,_syntax_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .sqlStatements */ .n7)(sql)
    .flatMap(({ masked }) => /^(?:alter|drop|rename)\s+(?:table|type)\s+(?:if\s+exists\s+)?(?:only\s+)?(\S+)(?!\S|\s+add\s+(?:constraint|foreign|primary|unique|index))/i.exec(masked)?.[1] ?? [])
    .map(_syntax_sql_js__WEBPACK_IMPORTED_MODULE_1__/* .bareName */ .yZ);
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
                    type: mark === '[]' ? 'list' : values ? 'string' : (0,_declaration_js__WEBPACK_IMPORTED_MODULE_0__/* .typeNamed */ .wo)(type),
                    values,
                    nullable: mark === '?',
                    optional: mark === '?' || initial !== undefined || rest.includes('@updatedAt'),
                    initial: initial && (0,_declaration_js__WEBPACK_IMPORTED_MODULE_0__/* .initialOf */ .k0)(values ? `"${initial}"` : initial),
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
            : (0,_declaration_js__WEBPACK_IMPORTED_MODULE_0__/* .recordOf */ .zv)(rows.flatMap(fieldOf)),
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

/***/ 95960:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n7: () => (/* binding */ sqlStatements),
/* harmony export */   x9: () => (/* binding */ splitOutsideBrackets),
/* harmony export */   yZ: () => (/* binding */ bareName)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17269);

const QUOTED = /--[^\n]*|\/\*[\s\S]*?\*\/|'(?:[^']|'')*'|(\$\w*\$)[\s\S]*?\1|"[^"\n]*"/g;
const blank = (text) => text.replace(/[^\n]/g, ' ');
/** Splits SQL of any dialect into statements. Words in comments, strings and function bodies are never mistaken for code. */
function sqlStatements(sql) {
    const isComment = (token) => /^(--|\/\*)/.test(token);
    const bare = sql.replace(QUOTED, (token) => (isComment(token) ? blank(token) : token));
    const masked = sql.replace(QUOTED, (token) => isComment(token) ? blank(token) : token.startsWith('"') ? token : `'${blank(token.slice(2))}'`);
    const lineAt = (0,_qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_0__/* .lineFinder */ .z)(sql);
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


/***/ }),

/***/ 59744:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H7: () => (/* binding */ bracketStep),
  qi: () => (/* binding */ isMark),
  Yt: () => (/* binding */ isWordCode),
  qw: () => (/* binding */ tokenize)
});

// EXTERNAL MODULE: ./packages/code/src/files/language.ts
var language = __webpack_require__(82426);
// EXTERNAL MODULE: ./packages/code/src/files/nature.ts
var nature = __webpack_require__(93115);
;// CONCATENATED MODULE: ./packages/code/src/syntax/dialects.ts


const SLASHES = String.raw `//.*|/\*[\s\S]*?(?:\*/|$)`;
const HASH = '#.*';
const DOUBLE = String.raw `"(?:[^"\\\n]|\\[\s\S])*"`;
// An apostrophe that follows a word is prose, unless the word is a string's prefix.
const SINGLE = String.raw `(?<!\w{3}|[^\WrbfutRBFUTLNE])'(?:[^'\\\n]|\\[\s\S])*'`;
const LONG_DOUBLE = String.raw `"(?:[^"\\]|\\[\s\S])*"`;
const LONG_SINGLE = String.raw `(?<!\w)'(?:[^'\\]|\\[\s\S])*'`;
const CHARACTER = String.raw `'(?:[^'\\\n]|\\[^\n][^'\n]{0,8})'`;
const TRIPLE = String.raw `"""(?:[^\\]|\\[\s\S])*?"""|'''(?:[^\\]|\\[\s\S])*?'''`;
const HEREDOC = String.raw `<<[<~-]? ?["']?(?<end>[A-Z_]{2,})\b[\s\S]*?\n\s*\k<end>\b`;
const dialect = (comments, strings, rest = {}) => ({
    comment: new RegExp(comments.join('|') || '(?!)', 'y'),
    string: new RegExp(strings.join('|'), 'y'),
    ...rest,
});
const SCRIPT = dialect([SLASHES], [DOUBLE, SINGLE], { hasPatterns: true, hasTemplates: true });
const BRACES = dialect([SLASHES], [TRIPLE, DOUBLE, SINGLE]);
const HASHES = dialect([String.raw `(?<!\S)${HASH}`], [DOUBLE, SINGLE]);
const MARKUP = dialect([String.raw `<!--[\s\S]*?-->|\{#\s[\s\S]*?#\}|\{\{(?:--|!|/\*)[\s\S]*?\}\}|<%#[\s\S]*?%>`], [DOUBLE, SINGLE], { isMarkup: true, hasTemplates: true });
const DIALECTS = [
    ['javascript', SCRIPT],
    ['python', dialect([HASH], [TRIPLE, DOUBLE, SINGLE])],
    ['go', dialect([SLASHES], [DOUBLE, CHARACTER, '`[^`]*`'])],
    ['rust', dialect([SLASHES], [String.raw `(?<=r(?<marks>#+))"[\s\S]*?"\k<marks>`, LONG_DOUBLE, CHARACTER])],
    ['csharp', dialect([SLASHES], [TRIPLE, '(?<=@\\$?)"(?:[^"]|"")*"', DOUBLE, CHARACTER])],
    ['c cpp', dialect([SLASHES], [String.raw `(?<=R)"(?<mark>\w*)\([\s\S]*?\)\k<mark>"`, DOUBLE, CHARACTER])],
    ['php', dialect([SLASHES, String.raw `#(?!\[).*`], [HEREDOC, LONG_DOUBLE, LONG_SINGLE])],
    ['ruby ex exs cr pl pm', dialect([HASH], [HEREDOC, TRIPLE, DOUBLE, SINGLE], { hasPatterns: true })],
    ['bash zsh', dialect([String.raw `(?<!\S)${HASH}`], [HEREDOC, DOUBLE, SINGLE])],
    ['sql', dialect([String.raw `--.*|/\*[\s\S]*?\*/`], [DOUBLE, "'(?:[^']|'')*'"])],
    ['lua hs elm', dialect([String.raw `--\[\[[\s\S]*?\]\]|--.*|\{-[\s\S]*?-\}`], [DOUBLE, SINGLE])],
    ['tf hcl nix', dialect([HASH, SLASHES], [HEREDOC, DOUBLE])],
    ['r jl ps1 cmake mk nim coffee yml yaml toml ini cfg conf properties po pot env graphql gql', HASHES],
    ['css scss sass less styl', dialect([String.raw `(?<![:(])//.*|/\*[\s\S]*?\*/`], [DOUBLE, SINGLE])],
    ['vue svelte astro xml resx xlf xliff svg', MARKUP],
];
const BY_NAME = new Map(DIALECTS.flatMap(([names, found]) => names.split(' ').map((name) => [name, found])));
function dialectOf(path, text) {
    if ((0,nature/* natureOf */.P)(path) === 'template')
        return MARKUP;
    const extension = (0,language/* extensionOf */.je)(path);
    return (BY_NAME.get(extension) ??
        BY_NAME.get((0,language/* languageOf */.eX)(path, text) ?? '') ??
        (extension && !/(^|\/)(\.|Dockerfile)[^/]*$/.test(path) ? BRACES : HASHES));
}

;// CONCATENATED MODULE: ./packages/code/src/syntax/tokens.ts

const MARK = /===|!==|\.\.\.|\?->|\?\.(?!\d)|=>|->|::|:=|&&|\|\||\?\?|\+\+|--|[-+*/%|&!=<>]=|[\s\S]/y;
const PATTERN = /\/(?![*/ ])(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\]){1,400}\/[a-z]*/y;
const TEMPLATE_PART = /(?:[^`\\$]|\\[\s\S]|\$(?!\{))*/y;
const SCRIPT_TAG = /<script\b(?:[^>"']|"[^"]*"|'[^']*'){0,400}>/y;
const BOUND_ATTRIBUTE = /\s(?:[:@#*([]|v-|x-|ng-|th:|on[a-z])[^\s"'=<>]*=$/;
const EMBEDDED_CODE = /\{[{%]|<[%?]|@\(/;
/** Letters, digits, `_` and all that is beyond ASCII. */
const isWordCode = (code) => (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || (code >= 48 && code <= 57) || code > 160;
class Lexer {
    text;
    tokens = [];
    at = 0;
    line = 1;
    constructor(text) {
        this.text = text;
    }
    /** Reads up to `end`. Inside `${`, it stops at the brace that closes it. */
    read(dialect, end, depth = 0) {
        const { text } = this;
        let braces = 0;
        while (this.at < end) {
            const code = text.charCodeAt(this.at);
            if (code <= 32 || code === 160) {
                if (code === 10)
                    this.line++;
                this.at++;
            }
            else if (isWordCode(code) || (code === 36 && isWordCode(text.charCodeAt(this.at + 1))))
                this.word(code);
            else if (code === 125 && depth && braces === 0)
                return;
            else {
                braces += Number(code === 123) - Number(code === 125);
                this.other(dialect, end, depth);
            }
        }
    }
    word(first) {
        const { text } = this;
        const isNumber = first >= 48 && first <= 57;
        let end = this.at + 1;
        while (isWordCode(text.charCodeAt(end)) || (isNumber && text[end] === '.' && /\d/.test(text[end + 1] ?? '')))
            end++;
        this.add(isNumber ? 'number' : 'word', text.slice(this.at, end), end);
    }
    other(dialect, end, depth) {
        const { text, at } = this;
        const char = text[at];
        if ('(),;[]}'.includes(char))
            this.add('mark', char, at + 1);
        else if (this.comment(dialect, end) || (dialect.isMarkup && this.markup(dialect, end)))
            return;
        else if (char === '`' && dialect.hasTemplates && depth < 20)
            this.template(end, depth);
        else if (!this.string(dialect, end)) {
            const pattern = char === '/' && dialect.hasPatterns && this.expectsValue() && this.match(PATTERN, end);
            const found = pattern || (this.match(MARK, end) ?? char);
            this.add(pattern ? 'pattern' : 'mark', found, at + found.length);
        }
    }
    comment(dialect, end) {
        const found = this.match(dialect.comment, end);
        if (found)
            this.skipTo(this.at + found.length);
        return Boolean(found);
    }
    string(dialect, end) {
        const found = this.match(dialect.string, end);
        if (!found)
            return false;
        const quotes = found.length >= 6 && /^("""|''')/.test(found) ? 3 : 1;
        const isHeredoc = found.startsWith('<');
        const inner = isHeredoc
            ? found.slice(found.indexOf('\n') + 1, found.lastIndexOf('\n'))
            : found.slice(quotes, -quotes);
        this.add('string', inner, this.at + found.length);
        return true;
    }
    expectsValue() {
        const last = this.tokens.at(-1);
        return (!last || (last.kind === 'mark' ? !')]}<'.includes(last.text) : /^(return|case|when|if|and|or)$/.test(last.text)));
    }
    template(end, depth) {
        do {
            const start = this.at++;
            const part = this.match(TEMPLATE_PART, end) ?? '';
            this.at = start;
            this.add('string', part, start + 1 + part.length);
            if (!this.text.startsWith('${', this.at))
                break;
            this.add('mark', '${', this.at + 2);
            this.read(SCRIPT, end, depth + 1);
        } while (this.at < end);
        if (this.text[this.at] === '`')
            this.at++;
    }
    /** Reads a script, or an attribute that holds code, if one starts here. */
    markup(dialect, end) {
        const { text, at } = this;
        const tag = text[at] === '<' && this.match(SCRIPT_TAG, end);
        if (tag && !/\ssrc=/.test(tag)) {
            const close = text.indexOf('</script', at);
            this.add('mark', '<script>', at + tag.length);
            this.read(SCRIPT, close < 0 ? end : Math.min(close, end));
            return true;
        }
        if (text[at] !== '"' || text[at - 1] !== '=')
            return false;
        const close = text.indexOf('"', at + 1);
        if (close < 0 || close >= end)
            return false;
        const isBound = BOUND_ATTRIBUTE.test(text.slice(Math.max(0, at - 60), at));
        if (!isBound && !EMBEDDED_CODE.test(text.slice(at, close)))
            return false;
        this.add('mark', '"', at + 1);
        if (isBound)
            this.read(SCRIPT, close);
        // The code in a plain attribute may have quotes of its own.
        else
            this.read(dialect, Math.min(end, at + 1 + (/^(?:\{[{%].*?[%}]\}|<[%?].*?[%?]>|[^"])*/.exec(text.slice(at + 1, at + 2000))?.[0].length ?? 0)));
        if (text[this.at] === '"')
            this.add('mark', '"', this.at + 1);
        return true;
    }
    match(pattern, end) {
        pattern.lastIndex = this.at;
        return pattern.test(this.text) && pattern.lastIndex <= end
            ? this.text.slice(this.at, pattern.lastIndex)
            : undefined;
    }
    add(kind, text, end) {
        this.tokens.push({ kind, text, line: this.line, start: this.at, end });
        if (kind === 'string' || text === '<script>')
            this.skipTo(end);
        else
            this.at = end;
    }
    skipTo(end) {
        for (; this.at < end; this.at++)
            if (this.text.charCodeAt(this.at) === 10)
                this.line++;
    }
}
/** Splits a file in any language into tokens. It needs no grammar, and never fails. */
function tokenize(path, text) {
    const lexer = new Lexer(text);
    lexer.read(dialectOf(path, text), text.length);
    return lexer.tokens;
}
const isMark = (token, ...marks) => token?.kind === 'mark' && marks.includes(token.text);
/** 1 for a bracket that opens, -1 for one that closes. */
const bracketStep = ({ kind, text }) => kind !== 'mark'
    ? 0
    : text === '(' || text === '[' || text === '{'
        ? 1
        : text === ')' || text === ']' || text === '}'
            ? -1
            : 0;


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

/***/ 75655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ usageText)
/* harmony export */ });
const usageText = ({ requests, inputTokens, cachedTokens, outputTokens, budget }) => `${requests} requests, ${inputTokens} tokens in (${cachedTokens} from the cache) and ${outputTokens} out, of a budget of ${budget}`;


/***/ }),

/***/ 68028:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ digest),
/* harmony export */   s: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const sha256 = (text) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex');
/** A short stable id for a list of parts. */
const digest = (...parts) => sha256(parts.join('\0')).slice(0, 16);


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

/***/ 41668:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ Corpus)
});

// EXTERNAL MODULE: ./packages/code/src/files/role.ts
var role = __webpack_require__(85400);
// EXTERNAL MODULE: ./packages/code/src/files/unauthored.ts
var unauthored = __webpack_require__(36013);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/findings.ts
var findings = __webpack_require__(23380);
// EXTERNAL MODULE: ./packages/duplicates/src/match/tokens/alignment.ts
var tokens_alignment = __webpack_require__(83159);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./packages/core/src/text/globs.ts
var globs = __webpack_require__(30873);
;// CONCATENATED MODULE: ./packages/duplicates/src/match/tokens/borrowed.ts


const MANIFEST = /^(package\.json|Cargo\.toml|pyproject\.toml|setup\.py|go\.mod|composer\.json|pom\.xml|build\.gradle.*|.*\.(gemspec|csproj))$/;
/** A library's own release names its version, and its owner or licence. */
const BANNER = /^\s*(\/\*|\/\/)[\s\S]{0,200}?\bv?\d+\.\d+\.\d+\b[\s\S]{0,300}?(\(c\)|copyright|licen[sc]e)/i;
/** Tells another project's code that is kept in the repository: by its banner, or by a licence of its own with no manifest. */
function borrowedIn(snapshot) {
    const foldersWith = (name) => new Set(snapshot.paths().flatMap((path) => (name.test(external_node_path_.posix.basename(path)) ? external_node_path_.posix.dirname(path) : [])));
    const packages = foldersWith(MANIFEST);
    const folders = [...foldersWith(/^(LICEN[CS]E|COPYING)/i)].filter((folder) => folder !== '.' && !packages.has(folder) && folder.includes('/'));
    return (path, text) => folders.some((folder) => (0,globs/* isUnder */.Jo)(path, folder)) || (path.endsWith('.js') && BANNER.test(text.slice(0, 600)));
}

;// CONCATENATED MODULE: ./packages/duplicates/src/match/tokens/chains.ts

/** One copy may have this many tokens of its own between two runs. */
const MAX_GAP = 30;
const MIN_SHARED = 20;
/** How many earlier runs each one may follow. It keeps a repetitive pair of files linear. */
const LOOK_BACK = 40;
/** The heaviest chain of runs that ends at each run, as a link to the one before. */
function linked(runs, isOneFile) {
    const [gains, previous, startsOfB] = [[], [], []];
    let open = [];
    for (const [n, run] of runs.entries()) {
        [gains[n], previous[n], startsOfB[n]] = [run.length, -1, run.b];
        open = open.filter((m) => runs[m].a + runs[m].length + MAX_GAP >= run.a).slice(-LOOK_BACK);
        for (const m of open) {
            const last = runs[m];
            const gaps = [run.a - last.a - last.length, run.b - last.b - last.length];
            const [least, most] = [Math.min(...gaps), Math.max(...gaps)];
            const gain = gains[m] + run.length + Math.min(0, least) - Math.max(0, most) / 5;
            const reachesItself = isOneFile && run.a + run.length > startsOfB[m];
            if (most <= MAX_GAP &&
                -least < Math.min(run.length, last.length) &&
                !reachesItself &&
                gain > gains[n])
                [gains[n], previous[n], startsOfB[n]] = [gain, m, startsOfB[m]];
        }
        open.push(n);
    }
    return { gains, previous };
}
/** Cuts from each run what the one before it already covers. */
const apart = (runs) => runs.map((run, n) => {
    const last = runs[n - 1];
    const lap = last ? Math.max(0, last.a + last.length - run.a, last.b + last.length - run.b) : 0;
    return { a: run.a + lap, b: run.b + lap, length: run.length - lap };
});
/** Drops a first or last run that is shorter than the gap that leads to it, since it is more likely chance than copy. */
function withFirmEnds(runs) {
    const gapAfter = (n) => {
        const [run, next] = [runs[n], runs[n + 1]];
        return Math.max(next.a - run.a, next.b - run.b) - run.length;
    };
    let [first, last] = [0, runs.length - 1];
    while (first < last && runs[first].length < gapAfter(first))
        first++;
    while (first < last && runs[last].length < gapAfter(last - 1))
        last--;
    return runs.slice(first, last + 1);
}
/** Joins the runs of two files across small gaps, so that a copy with a few edits is one match. */
function chainsOf({ streams, runs }) {
    if ((0,collections/* sum */.cz)(runs.map(({ length }) => length)) < MIN_SHARED)
        return [];
    const { gains, previous } = linked(runs, streams[0] === streams[1]);
    const used = new Set();
    return [...runs.keys()]
        .sort((m, n) => gains[n] - gains[m])
        .flatMap((end) => {
        const taken = [];
        for (let n = end; n >= 0 && !used.has(n); n = previous[n]) {
            used.add(n);
            taken.unshift(runs[n]);
        }
        const own = withFirmEnds(apart(taken));
        const [first, last] = [own[0], own.at(-1)];
        if (!first || !last || (0,collections/* sum */.cz)(own.map(({ length }) => length)) < MIN_SHARED)
            return [];
        return {
            runs: own,
            spans: [
                { stream: streams[0], from: first.a, to: last.a + last.length },
                { stream: streams[1], from: first.b, to: last.b + last.length },
            ],
        };
    });
}

;// CONCATENATED MODULE: ./packages/duplicates/src/match/tokens/runs.ts

/** A seed is this many tokens as they are written, or more of them with local names blanked. */
const SEEDS = [
    { of: 'words', length: 8 },
    { of: 'shapes', length: 14 },
];
/** Pairing every two places of a commoner seed would be quadratic, and most such seeds are idioms. */
const MAX_PLACES = 10;
/** A commoner seed links each place to the next only, and only where this much more is the same. */
const CROWDED_RUN = 30;
const BASE = 0x01000193;
/** All files end to end, with a mark between two files that equals no other. */
function joined(streams, of) {
    const all = new Int32Array((0,collections/* sum */.cz)(streams.map(({ words }) => words.length + 1)) + 1).fill(-1);
    let at = 1;
    for (const [n, stream] of streams.entries()) {
        all.set(stream[of], at);
        at += stream.words.length;
        all[at++] = -2 - n;
    }
    return all;
}
/** For each position, the last earlier one that starts the same seed, or 0. */
function earlierPlaces(tokens, length) {
    const bits = Math.max(8, Math.ceil(Math.log2(tokens.length * 1.5)));
    const [table, earlier] = [new Int32Array(2 << bits), new Int32Array(tokens.length)];
    let [hash, leaving] = [0, 1];
    for (let n = 0; n < length; n++)
        leaving = Math.imul(leaving, BASE);
    for (let end = 0; end < tokens.length; end++) {
        hash =
            (Math.imul(hash, BASE) +
                tokens[end] -
                Math.imul(leaving, end < length ? 0 : tokens[end - length])) |
                0;
        const start = end - length + 1;
        if (start < 1)
            continue;
        let slot = (Math.imul(hash, 0x9e3779b1) >>> (32 - bits)) * 2;
        while (table[slot] && table[slot + 1] !== hash)
            slot = (slot + 2) % table.length;
        earlier[start] = table[slot];
        table[slot] = start;
        table[slot + 1] = hash;
    }
    return earlier;
}
/** Whether each position's seed stands in too many places. */
function crowding(earlier) {
    const counts = new Uint8Array(earlier.length);
    for (let at = 1; at < earlier.length; at++)
        counts[at] = Math.min(MAX_PLACES + 1, counts[earlier[at]] + 1);
    for (let at = earlier.length - 1; at > 0; at--)
        if (earlier[at] && counts[at] > MAX_PLACES)
            counts[earlier[at]] = MAX_PLACES + 1;
    return counts.map((count) => Number(count > MAX_PLACES));
}
/** The runs that files share, in time and memory that grow with their length. With `isFocus`, those that touch such a file. */
function sharedRuns(streams, isFocus = () => true) {
    const shapes = joined(streams, 'shapes');
    const [fileOf, starts] = [new Int32Array(shapes.length), []];
    for (let [n, at] = [0, 1]; n < streams.length; n++) {
        starts.push(at);
        fileOf.fill(n, at, at + streams[n].words.length + 1);
        at += streams[n].words.length + 1;
    }
    const wanted = streams.map(({ path }) => isFocus(path));
    const found = new Map();
    for (const seed of SEEDS) {
        const earlier = earlierPlaces(seed.of === 'shapes' ? shapes : joined(streams, seed.of), seed.length);
        const isCrowded = crowding(earlier);
        /** For each distance between two places, where the last run at that distance ended. */
        const reached = new Int32Array(shapes.length);
        for (let b = 1; b < shapes.length; b++) {
            for (let a = earlier[b]; a; a = isCrowded[b] ? 0 : earlier[a]) {
                const distance = b - a;
                if (reached[distance] > b)
                    continue;
                const [first, second] = [fileOf[a], fileOf[b]];
                if (!wanted[first] && !wanted[second])
                    continue;
                let [from, to] = [b, b];
                while (shapes[from - 1] === shapes[from - 1 - distance])
                    from--;
                while (to < shapes.length && shapes[to] === shapes[to - distance])
                    to++;
                reached[distance] = to;
                // A run that laps itself is a table or a list that repeats, and no copy. Two copies side by side only touch.
                const length = Math.min(to - from, distance);
                if (to - from > 2 * distance || length < (isCrowded[b] ? CROWDED_RUN : seed.length - 2))
                    continue;
                const key = first * streams.length + second;
                const runs = found.get(key) ?? new Map();
                const run = { a: from - distance - starts[first], b: from - starts[second], length };
                found.set(key, runs.set(run.a * 2 ** 22 + run.b, run));
            }
        }
    }
    return [...found].map(([key, runs]) => ({
        streams: [streams[Math.floor(key / streams.length)], streams[key % streams.length]],
        runs: [...runs.values()].sort((x, y) => x.a - y.a || x.b - y.b),
    }));
}

// EXTERNAL MODULE: ./packages/duplicates/src/match/tokens/statements.ts
var statements = __webpack_require__(50742);
// EXTERNAL MODULE: ./packages/duplicates/src/match/tokens/stream.ts
var stream = __webpack_require__(25324);
// EXTERNAL MODULE: ./packages/duplicates/src/judge/features.ts
var judge_features = __webpack_require__(97586);
// EXTERNAL MODULE: ./packages/duplicates/src/judge/score.ts + 1 modules
var score = __webpack_require__(75850);
;// CONCATENATED MODULE: ./packages/duplicates/src/judge/corpus.ts












/** Below this, a match that only text supports is not reported at all. */
const LEAST_WORTH = 0.1;
const MIN_LINES = 3;
/** In bits. */
const MIN_RARITY = 24;
const standingOf = (spans) => ({
    evidence: ['tokens'],
    relation: 'same',
    confidence: 0,
    members: spans.map((span) => ({ kind: 'block', name: (0,statements/* nameOfSpan */.jO)(span) })),
    copies: 2,
});
/** The source files of one revision as tokens. */
class Corpus {
    snapshot;
    vocabulary;
    streams = new Map();
    constructor(snapshot, paths, vocabulary = new stream/* Vocabulary */.VI(), 
    /** Another revision, whose reading of the files that both have is used again. */
    other) {
        this.snapshot = snapshot;
        this.vocabulary = vocabulary;
        const isShared = (path) => other?.streams.has(path) === true && other.snapshot.blobOf(path) === snapshot.blobOf(path);
        const isBorrowed = borrowedIn(snapshot);
        snapshot.preload(paths.filter((path) => !isShared(path)));
        for (const path of paths) {
            const text = isShared(path) ? undefined : snapshot.read(path);
            const stream = text === undefined
                ? isShared(path) && other?.streams.get(path)
                : !(0,unauthored/* unauthoredContent */.fT)(path, text) && vocabulary.read(path, text, !other);
            if (stream)
                this.streams.set(path, stream);
            if (stream && text)
                stream.isPeripheral = (0,role/* roleOf */.k)(path) === 'tooling' || isBorrowed(path, text);
        }
    }
    has(path) {
        return this.streams.has(path);
    }
    /** A file that is not searched for copies, such as a schema, is read when it is asked for. */
    spanAt(place) {
        return (0,stream/* spanAt */.i6)(this.streams.get(place.file) ?? this.unsearched(place.file), place);
    }
    unsearched = (0,collections/* memoize */.Bj)((path) => this.vocabulary.read(path, this.snapshot.read(path) ?? '', false));
    align(a, b) {
        return (0,tokens_alignment/* align */.M)({ spans: [this.spanAt(a), this.spanAt(b)], runs: [] }, this.vocabulary);
    }
    /** Whether the words that a chain's runs share are rare enough for it to be worth lining up. */
    isTelling({ spans: [a, b], runs }) {
        const shared = new Set();
        for (const run of runs)
            for (let n = 0; n < run.length; n++) {
                const word = a.stream.words[run.a + n];
                if (word === b.stream.words[run.b + n] && a.stream.parts[run.a + n] >= stream/* Part */.eS.local)
                    shared.add(word);
            }
        return (0,collections/* sum */.cz)([...shared].map((word) => this.vocabulary.rarity(word))) >= MIN_RARITY;
    }
    /** The pairs of copies, best first. With `isFocus`, those that have a side in such a file. */
    pairs(isFocus) {
        return sharedRuns([...this.streams.values()], isFocus)
            .flatMap(chainsOf)
            .flatMap((chain) => {
            const whole = this.isTelling(chain) && (0,statements/* trimmed */.dE)(chain);
            if (!whole || whole.spans.map(stream/* placeOfSpan */.fb).some(({ line, endLine }) => endLine - line + 1 < MIN_LINES))
                return [];
            const alignment = (0,tokens_alignment/* align */.M)(whole, this.vocabulary);
            const features = (0,judge_features/* featuresOf */.H)(alignment, standingOf(whole.spans), this.vocabulary);
            const scores = (0,score/* scoresOf */.x)(features);
            return scores.worth < LEAST_WORTH
                ? []
                : { alignment, features, places: whole.spans.map(statements/* wholePlace */.Vn), ...scores };
        })
            .sort((a, b) => b.worth - a.worth || (0,findings/* byPlace */.hz)(a.places[0], b.places[0]) || (0,findings/* byPlace */.hz)(a.places[1], b.places[1]));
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

/***/ 82301:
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
// EXTERNAL MODULE: ./packages/code/src/neutral/builtins.ts
var builtins = __webpack_require__(48704);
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

;// CONCATENATED MODULE: ./packages/duplicates/src/match/types/patterns.ts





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
/** Raise this when units, forms, the battery or verdicts change. Older registers still open, and their files are analysed again. */
const ANALYSIS_VERSION = 4;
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
/* harmony import */ var _judge_corpus_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41668);
/* harmony import */ var _judge_judge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16179);
/* harmony import */ var _match_functions_find_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54183);
/* harmony import */ var _match_functions_present_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84862);
/* harmony import */ var _match_types_clusters_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82301);
/* harmony import */ var _register_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22836);
/* harmony import */ var _register_inherit_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95868);
/* harmony import */ var _register_sources_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(48321);
/* harmony import */ var _register_store_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2242);
/* harmony import */ var _register_update_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(48734);
/* harmony import */ var _workbench_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(48127);















/** With this many source files, reading the register takes as long as a thread takes to start. */
const WORTH_A_THREAD = 300;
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
        if (snapshot.paths().filter(_register_sources_js__WEBPACK_IMPORTED_MODULE_8__/* .holdsLogic */ .vd).length >= WORTH_A_THREAD)
            pool.prepare();
        const { earlier, full } = startingRegister(snapshot, options, log);
        const commit = snapshot.repository.findCommit('HEAD') ?? '';
        const paths = (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_8__/* .logicFiles */ .g1)(snapshot, config).filter((path) => !shard || (0,_register_format_js__WEBPACK_IMPORTED_MODULE_6__/* .shardOf */ .IS)(path, shard.count) === shard.index);
        const update = await (0,_register_update_js__WEBPACK_IMPORTED_MODULE_10__/* .updateRegister */ .Z)(earlier, profiles, { paths, commit, full, inScope: (path) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_13__/* .isUnder */ .Jo)(path, scope) }, log);
        const { clusters, rejected, candidates, ...kept } = shard
            ? { clusters: [], rejected: [], candidates: 0 }
            : await (0,_match_functions_find_js__WEBPACK_IMPORTED_MODULE_3__/* .findClusters */ .l)(update.register, bench, log);
        const register = { ...update.register, ...kept };
        const types = options.withTypes ? await (0,_match_types_clusters_js__WEBPACK_IMPORTED_MODULE_5__/* .typeClusters */ .g)(pool, (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_8__/* .sourceFilter */ .kg)(snapshot, config)) : undefined;
        void pool.close();
        const isKept = !options.readOnly &&
            !claude?.access.dryRun &&
            Boolean(earlier || shard || register.entries.length || register.scanErrors.length);
        const save = (state) => (isKept ? (0,_register_store_js__WEBPACK_IMPORTED_MODULE_9__/* .writeRegister */ .X1)(options.registerPath, state) : undefined);
        const batching = options.batch ? { waitSeconds: config.claude.batchWaitSeconds, save } : undefined;
        const deep = claude && !shard
            ? await (await Promise.all(/* import() */[__webpack_require__.e(4568), __webpack_require__.e(6976)]).then(__webpack_require__.bind(__webpack_require__, 56976))).modelScan(snapshot, register, clusters, {
                claude,
                batching,
                breakTies: !options.noOpus,
            })
            : undefined;
        save(register);
        const corpus = shard ? undefined : new _judge_corpus_js__WEBPACK_IMPORTED_MODULE_1__/* .Corpus */ .T(snapshot, (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_8__/* .textFiles */ .zN)(snapshot, config));
        const found = [...(deep?.clusters ?? clusters), ...(types?.clusters ?? [])];
        const judged = corpus ? (0,_judge_judge_js__WEBPACK_IMPORTED_MODULE_2__/* .judgeAll */ .T)(found, corpus, corpus.pairs(), register.entries) : [];
        const scripts = register.entries.filter(({ file }) => (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(file) === 'javascript');
        return {
            version: 1,
            commit,
            clusters: (0,_match_functions_present_js__WEBPACK_IMPORTED_MODULE_4__/* .withUniqueIds */ .kh)(judged).filter(({ members }) => members.some(({ file }) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_13__/* .isUnder */ .Jo)(file, scope))),
            skipped: paths
                .flatMap((file) => (register.files[file]?.skipped ?? []).map((reason) => ({ file, reason })))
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


/***/ }),

/***/ 55669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ isTexts)
/* harmony export */ });
const isTexts = (value) => Array.isArray(value) && value.every((item) => typeof item === 'string');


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


/***/ })

};
