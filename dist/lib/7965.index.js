export const id = 7965;
export const ids = [7965];
export const modules = {

/***/ 64461:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ withoutBrokenDeclarations),
/* harmony export */   h: () => (/* binding */ blank)
/* harmony export */ });
/* harmony import */ var _files_language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59744);


const CONTINUES = /^([)\]}{.,?:|&>]|\?\.|&&|\|\||=>|->|else|elif|elsif|except|finally|catch|rescue|ensure|end|fi|done|esac|do|then|where)$/;
const UNFINISHED = /^([,=.+\\|&]|&&|\|\||=>|->)$/;
const CONTAINER = /^(class|interface|impl|namespace|module|mod|object|trait|struct|enum|record|describe|default)$/;
const ENDS_WITH_SEMICOLONS = ['c', 'cpp', 'csharp', 'java', 'php', 'rust'];
const blank = (text) => text.replace(/[^\n]/g, ' ');
function rowsOf(path, code) {
    const rows = [];
    for (const token of (0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .tokenize */ .qw)(path, code)) {
        const last = rows.at(-1);
        const lead = last?.line === token.line ? 'x' : code.slice(code.lastIndexOf('\n', token.start) + 1, token.start);
        if (last && lead.trim())
            last.tokens.push(token);
        else
            rows.push({ line: token.line, indent: lead.length, tokens: [token] });
    }
    return rows;
}
/** Splits rows where one at the first row's depth starts something new. Brackets cannot tell, since they may be the error. */
function declarationsIn(rows, needsSemicolons) {
    const found = [];
    for (const row of rows) {
        const open = found.at(-1);
        const last = open?.at(-1);
        const [first, end] = [row.tokens[0], last?.tokens.at(-1)];
        const isFinished = needsSemicolons
            ? /^[;{}]$/.test(end?.text ?? '')
            : !(end?.kind === 'mark' && UNFINISHED.test(end.text) && last.indent <= row.indent) &&
                !(last?.tokens[0]?.text === '@' && last.indent === row.indent);
        const continues = first.kind !== 'string' && CONTINUES.test(first.text);
        if (open && (row.indent > rows[0].indent || continues || !isFinished))
            open.push(row);
        else
            found.push([row]);
    }
    return found;
}
/**
 * Blanks the declarations that do not parse by themselves, so that the rest of the file can. In a class, each member
 * is tried on its own. Offsets and lines stay true.
 */
function withoutBrokenDeclarations(path, code, parses) {
    const lines = code.split('\n');
    const needsSemicolons = ENDS_WITH_SEMICOLONS.includes((0,_files_language_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path) ?? '');
    const rows = rowsOf(path, code);
    const after = new Map(rows.map((row, n) => [row, rows[n + 1]?.line ?? lines.length + 1]));
    const lastLine = (row) => {
        const { line, start, end } = row.tokens.at(-1);
        return Math.min(line + code.slice(start, end).split('\n').length - 1, after.get(row) - 1);
    };
    const spanOf = (part) => ({ line: part[0].line, endLine: lastLine(part.at(-1)) });
    const textOf = (part) => part.length ? `${lines.slice(spanOf(part).line - 1, spanOf(part).endLine).join('\n')}\n` : '';
    function broken(declaration, before, behind) {
        if (parses(before + textOf(declaration) + behind))
            return [];
        const { indent } = declaration[0];
        const [from, to] = [
            declaration.findIndex((row) => row.indent > indent),
            declaration.findLastIndex((row) => row.indent > indent),
        ];
        const header = declaration.slice(0, Math.max(from, 0));
        const [head, foot] = [before + textOf(header), textOf(declaration.slice(to + 1)) + behind];
        if (!header.some(({ tokens }) => tokens.some(({ text }) => CONTAINER.test(text))) || !parses(head + foot))
            return [spanOf(declaration)];
        return declarationsIn(declaration.slice(from, to + 1), needsSemicolons).flatMap((member) => broken(member, head, foot));
    }
    const unread = declarationsIn(rows, needsSemicolons).flatMap((declaration) => broken(declaration, '', ''));
    for (const { line, endLine } of unread)
        for (let n = line - 1; n < endLine; n++)
            lines[n] = blank(lines[n] ?? '');
    return { code: lines.join('\n'), unread };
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

/***/ 58153:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ isCloud),
/* harmony export */   x: () => (/* binding */ PROVIDERS)
/* harmony export */ });
const PROVIDERS = ['anthropic', 'bedrock', 'vertex', 'foundry'];
const isCloud = ({ provider = 'anthropic' }) => provider !== 'anthropic';


/***/ }),

/***/ 75655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ usageText),
/* harmony export */   w: () => (/* binding */ toolOf)
/* harmony export */ });
const usageText = ({ requests, inputTokens, cachedTokens, outputTokens, budget }) => `${requests} requests, ${inputTokens} tokens in (${cachedTokens} from the cache) and ${outputTokens} out, of a budget of ${budget}`;
const toolOf = (name, description, input, run) => ({ name, description, input, run });


/***/ }),

/***/ 53687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ startClaude),
/* harmony export */   q: () => (/* binding */ throwIfRefused)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(637);
/* harmony import */ var _access_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58153);


/** Loads the SDK only for a run that uses it. The address never comes from the config, since whoever wrote that would get the key. */
async function startClaude(config, access) {
    if (!access.apiKey && !access.authToken && !(0,_access_js__WEBPACK_IMPORTED_MODULE_0__/* .isCloud */ .m)(access) && !access.dryRun)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('The Claude engine needs a key. Set ANTHROPIC_API_KEY or ANTHROPIC_AUTH_TOKEN, give --provider, or use --engine local.');
    if (access.baseUrl && !URL.canParse(access.baseUrl))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`"${access.baseUrl}" is not an address. Correct ANTHROPIC_BASE_URL or anthropic-base-url.`);
    const [{ Claude }, { sdkFor }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(7279), __webpack_require__.e(3805)]).then(__webpack_require__.bind(__webpack_require__, 53805)), Promise.all(/* import() */[__webpack_require__.e(7279), __webpack_require__.e(9785)]).then(__webpack_require__.bind(__webpack_require__, 59785))]);
    const sdk = await sdkFor(access.dryRun ? {} : access).catch((error) => {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`Cannot sign in to ${access.provider}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
    });
    return new Claude(config.claude, access, sdk);
}
/** A refused key is an error, but only after the local results are out. */
function throwIfRefused(run) {
    if (run?.error)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(run.error);
}


/***/ }),

/***/ 42475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   Ln: () => (/* binding */ span),
/* harmony export */   Nd: () => (/* binding */ survivesFence),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   U8: () => (/* binding */ fitBlocks),
/* harmony export */   e5: () => (/* binding */ bullets),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   pj: () => (/* binding */ plain),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   zH: () => (/* binding */ details)
/* harmony export */ });
/* harmony import */ var _text_evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55725);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53370);


const ZERO_WIDTH = '\u200b';
/** Breaks an HTML comment's opening, so that quoted text cannot forge a marker even for a program that reads the raw body. */
const unmark = (text) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replaceAll('<!--', `<!${ZERO_WIDTH}--`);
const longestRun = (text) => (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
/** Someone's text on one line, with no live mention, reference, link, image, HTML or formatting. */
const plain = (text) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]|~$]/g, '\\$&')
    .replace(/&/g, '&amp;')
    .replace(/</g, '&lt;')
    .replace(/>/g, '&gt;')
    .replace(/@(?=\w)|#(?=\d)|:(?=\/\/)|www(?=\.)|\bGH-(?=\d)/gi, `$&${ZERO_WIDTH}`)
    .replace(/^(\s*\d*)([-+=#]|(?<=\d)[.)](?=\s))/, '$1\\$2');
function span(text) {
    const content = unmark(text).replace(/\s*[^\S ]\s*/g, ' ');
    const ticks = '`'.repeat(longestRun(content) + 1);
    return ticks.length > 1 || !content ? `${ticks} ${content} ${ticks}` : `\`${content}\``;
}
/** One of our messages: plain text, with quoted code between backticks. */
const prose = (message) => (0,_text_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .quotedParts */ .jB)(message)
    .map((part, n) => (n % 2 ? span(part) : plain(part)))
    .join('');
function fence(text, language = '') {
    const ticks = '`'.repeat(Math.max(3, longestRun(text) + 1));
    return `${ticks}${language.replace(/[^\w+#-]/g, '')}\n${unmark(text)}\n${ticks}`;
}
/** Whether a fence would hold this text to the letter, as a suggestion must. */
const survivesFence = (text) => unmark(text) === text;
/** `label` is Markdown already. */
const link = (label, url) => url && /^https?:\/\//.test(url)
    ? `[${label}](${url.replace(/[\s()<>\\|`]/g, (mark) => `%${mark.charCodeAt(0).toString(16).padStart(2, '0')}`)})`
    : label;
/** Cells are Markdown already. A pipe ends a cell even inside code, unless escaped. */
function table(header, rows) {
    const row = (cells) => `| ${cells.map((cell) => cell.replace(/\\?\|/g, '\\|')).join(' | ')} |`;
    return [row(header), row(header.map(() => '---')), ...rows.map(row)].join('\n');
}
const details = (summary, body) => `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
const bullets = (items, max = 50) => [...items.slice(0, max), ...(items.length > max ? [`… ${items.length - max} more`] : [])]
    .map((item) => `- ${item}`)
    .join('\n');
/** Joins whole blocks while they fit, so that no fence is left open, and says how many did not. */
function fitBlocks(blocks, maxChars, leftOut) {
    let room = maxChars - leftOut(blocks.length).length - 2;
    const kept = blocks.filter((block) => {
        room -= block.length + 2;
        return room >= 0;
    });
    return [...kept, ...(kept.length < blocks.length ? [leftOut(blocks.length - kept.length)] : [])].join('\n\n');
}
const paragraphs = (...blocks) => blocks.filter(Boolean).join('\n\n');
const encodePath = (path) => path.split('/').map(encodeURIComponent).join('/');


/***/ }),

/***/ 44340:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ skippedLines)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64109);

/** Nobody expects these to be read. A file that was skipped for a limit or a fault is always named. */
const EXPECTED = ['excluded', 'media', 'not-code', 'assumed-generated'];
const NAMED_AT_MOST = 10;
/** For a terminal, where a line for each file of a `dist/` would push the findings out of sight. */
function skippedLines(skipped) {
    const folderOf = (file) => file.slice(0, file.indexOf('/') + 1);
    const groups = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(skipped, (item) => EXPECTED.includes(item.cause) && folderOf(item.file) ? `${folderOf(item.file)}: ${item.reason}` : item);
    return [...groups].flatMap(([key, items]) => items.length > NAMED_AT_MOST
        ? `skipped ${items.length} files in ${key}`
        : items.map(({ file, reason }) => `skipped ${file}: ${reason}`));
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

/***/ 11749:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jd: () => (/* binding */ renderScanText),
/* harmony export */   p2: () => (/* binding */ renderScanMarkdown)
/* harmony export */ });
/* unused harmony export canonicalLine */
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_output_skipped__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44340);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53370);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32939);






const MEMBERS_SHOWN = 20;
const TITLE = '## Semantic Duplication Report';
function canonicalLine({ canonical, canonicalStatus }, quote = String) {
    if (canonical)
        return `canonical: suggested ${quote((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(canonical))} — requires human confirmation`;
    return canonicalStatus === 'ambiguous'
        ? 'canonical: ambiguous — human review required'
        : 'canonical: none — a new domain-layer implementation may be required';
}
function scopeNote({ members }, scope) {
    const outside = members.filter(({ file }) => !(0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__/* .isUnder */ .Jo)(file, scope)).length;
    return outside
        ? [
            `Note: this cluster includes ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(outside, 'entry', 'entries')} outside the scoped path — run without scope argument to see full context`,
        ]
        : [];
}
const facts = ({ relation, confidence, evidence }) => `${relation}, ${confidence}% sure, by ${evidence.join(' and ')}`;
const memberNote = ({ kind, file }, { stale }) => `${kind === 'inline' ? ' (inline)' : ''}${stale.includes(file) ? ' (line may have shifted — re-run scan to refresh)' : ''}`;
/** A first scan that found nothing to compare has said so, and need not add that nothing matched. */
const closing = ({ clusters, messages, stats }) => [
    ...messages,
    ...(clusters.length || !stats.units ? [] : ['No semantic duplication detected']),
];
function renderScanText(result, scope, paint, all = false) {
    const shown = result.clusters.filter(({ idle }) => all || !idle);
    const blocks = shown.map((cluster) => [
        `${paint('bold', `### Cluster: ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(cluster.concept)}`)} ${paint(cluster.relation === 'same' ? 'dim' : 'yellow', `(${facts(cluster)})`)}`,
        ...cluster.members
            .slice(0, MEMBERS_SHOWN)
            .map((member) => `  - ${paint('cyan', (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(member))} ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(`${member.name} [${member.layer}]${memberNote(member, result)}`)}`),
        ...(cluster.members.length > MEMBERS_SHOWN ? [`  - … ${cluster.members.length - MEMBERS_SHOWN} more`] : []),
        ...[...cluster.differences, canonicalLine(cluster), ...scopeNote(cluster, scope)].map((line) => `  ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(line)}`),
    ].join('\n'));
    const { stats } = result;
    const hidden = result.clusters.length - shown.length;
    const tally = stats.units || result.clusters.length
        ? `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(shown.length, 'cluster')}${stats.files ? ` in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(stats.files, 'file')}` : ''}.${hidden ? ` ${hidden} slighter ones are listed with --all.` : ''}`
        : '';
    const skipped = (0,_qvac_core_output_skipped__WEBPACK_IMPORTED_MODULE_5__/* .skippedLines */ .k)(result.skipped)
        .map((line) => paint('dim', line))
        .join('\n');
    return [blocks.length && TITLE, ...blocks, skipped, [...closing(result), tally].filter(Boolean).join('\n')]
        .filter(Boolean)
        .join('\n\n');
}
function renderScanMarkdown(result, scope, maxChars = Number.MAX_SAFE_INTEGER) {
    const blocks = result.clusters
        .filter(({ idle }) => !idle)
        .map((cluster) => (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(`### Cluster: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(cluster.concept)}`, facts(cluster), (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5)(cluster.members.map((member) => `${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(member))} ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)(member.name)} ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(`[${member.layer}]`)}${memberNote(member, result)}`), MEMBERS_SHOWN), ...cluster.differences.map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS), canonicalLine(cluster, _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln), ...scopeNote(cluster, scope)));
    const skipped = result.skipped.length
        ? [
            (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .details */ .zH)(`Skipped (${result.skipped.length})`, (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5)(result.skipped.map(({ file, reason }) => `${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)(file)}: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(reason)}`))),
        ]
        : [];
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .fitBlocks */ .U8)([TITLE, ...closing(result), ...skipped, ...blocks], maxChars, (count) => `… ${count} more did not fit. The JSON file has them all.`);
}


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
    'leading trailing',
    'prefix suffix',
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
