export const id = 2102;
export const ids = [2102];
export const modules = {

/***/ 74613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AQ: () => (/* binding */ functionName),
/* harmony export */   AW: () => (/* binding */ FUNCTIONS),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   F5: () => (/* binding */ shapeOf),
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   GJ: () => (/* binding */ outermostAround),
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
/* harmony export */   JW: () => (/* binding */ findAll),
/* harmony export */   Je: () => (/* binding */ stringOf),
/* harmony export */   NB: () => (/* binding */ isMember),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   Tn: () => (/* binding */ isFunction),
/* harmony export */   _P: () => (/* binding */ dottedName),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   gR: () => (/* binding */ contains),
/* harmony export */   hM: () => (/* binding */ parameterTarget),
/* harmony export */   nT: () => (/* binding */ isCall),
/* harmony export */   nk: () => (/* binding */ calledName),
/* harmony export */   oA: () => (/* binding */ unwrap),
/* harmony export */   pG: () => (/* binding */ enclosingFunction),
/* harmony export */   pJ: () => (/* binding */ endOf),
/* harmony export */   q$: () => (/* binding */ CALLS),
/* harmony export */   qN: () => (/* binding */ eachChild),
/* harmony export */   r: () => (/* binding */ isLoop),
/* harmony export */   vZ: () => (/* binding */ passedParameters)
/* harmony export */ });
const CALLS = ['CallExpression', 'OptionalCallExpression', 'NewExpression'];
const FUNCTIONS = [
    'FunctionDeclaration',
    'FunctionExpression',
    'ArrowFunctionExpression',
    'ObjectMethod',
    'ClassMethod',
    'ClassPrivateMethod',
];
const FUNCTION_TYPES = new Set(FUNCTIONS);
const NOT_CHILDREN = new Set(['type', 'start', 'end', 'loc', 'range', 'extra', 'parent', 'errors', 'comments']);
const isFunction = (node) => !!node && FUNCTION_TYPES.has(node.type);
const isCall = (node) => node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression' || node?.type === 'NewExpression';
const isMember = (node) => node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';
const isLoop = (node) => /^(For(In|Of)?|While|DoWhile)Statement$/.test(node.type);
const parentOf = (node) => node.parent;
const lineOf = (node) => node.loc?.start.line ?? 1;
const linesOf = (node) => ({
    line: lineOf(node),
    endLine: node.loc?.end.line ?? 1,
});
const startOf = (node) => node.start ?? 0;
const endOf = (node) => node.end ?? 0;
const contains = (outer, inner) => startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);
function eachChild(node, visit) {
    for (const key in node) {
        const value = node[key];
        if (typeof value !== 'object' || value === null || key === 'loc' || NOT_CHILDREN.has(key))
            continue;
        if (Array.isArray(value)) {
            for (const item of value)
                if (item)
                    visit(item);
        }
        else if (value.type)
            visit(value);
    }
}
/** Visits a node and those below it. Return false to skip a node's children. */
function walk(node, visit) {
    const step = (next) => {
        if (visit(next) !== false)
            eachChild(next, step);
    };
    step(node);
}
/** The nodes at or below `root` that pass the test. With `own`, those of nested functions are left out. */
function findAll(root, test, own = false) {
    const found = [];
    walk(root, (node) => {
        if (own && node !== root && isFunction(node))
            return false;
        if (test(node))
            found.push(node);
        return true;
    });
    return found;
}
function ancestorsOf(node) {
    const ancestors = [];
    for (let parent = parentOf(node); parent; parent = parentOf(parent))
        ancestors.push(parent);
    return ancestors;
}
/** The parameters that a caller fills: TypeScript's `this` is not one. */
const passedParameters = ({ params }) => params
    .map((item) => (item.type === 'TSParameterProperty' ? item.parameter : item))
    .filter((item) => item.type !== 'Identifier' || item.name !== 'this');
/** A parameter without its default or its `...`. */
const parameterTarget = (node) => node.type === 'AssignmentPattern' ? node.left : node.type === 'RestElement' ? node.argument : node;
function enclosingFunction(node) {
    const parent = parentOf(node);
    return !parent || isFunction(parent) ? parent : enclosingFunction(parent);
}
function outermostAround(node) {
    let found;
    for (let above = parentOf(node); above; above = parentOf(above))
        if (isFunction(above))
            found = above;
    return found;
}
/** An expression without its type assertions. */
function unwrap(node) {
    switch (node.type) {
        case 'TSAsExpression':
        case 'TSSatisfiesExpression':
        case 'TSNonNullExpression':
        case 'TSTypeAssertion':
        case 'TypeCastExpression':
        case 'TSInstantiationExpression':
            return unwrap(node.expression);
        default:
            return node;
    }
}
function stringOf(node) {
    if (node?.type === 'StringLiteral')
        return node.value;
    return node?.type === 'TemplateLiteral' && !node.expressions.length
        ? (node.quasis[0]?.value.cooked ?? undefined)
        : undefined;
}
/** The fixed name of a property, method or member access. */
function keyOf(node) {
    const key = isMember(node) ? node.property : 'key' in node ? node.key : undefined;
    if (key?.type === 'PrivateName')
        return `#${key.id.name}`;
    if (key?.type === 'Identifier')
        return node.computed ? undefined : key.name;
    return key?.type === 'NumericLiteral' ? String(key.value) : stringOf(key);
}
/** `a.b.c` for a chain of names. A call in the chain shows as `()`, anything else as `?`. */
function dottedName(wrapped) {
    const node = unwrap(wrapped);
    if (node.type === 'Identifier')
        return node.name;
    if (node.type === 'ThisExpression')
        return 'this';
    if (node.type === 'MetaProperty')
        return `${node.meta.name}.${node.property.name}`;
    if (node.type === 'AwaitExpression')
        return dottedName(node.argument);
    if (isMember(node))
        return `${dottedName(node.object)}.${keyOf(node) ?? '?'}`;
    return isCall(node) ? `${dottedName(node.callee)}()` : '?';
}
/** The last name of what is called: `query` in `db.query(...)`. */
const calledName = (call) => dottedName(call.callee).split('.').at(-1);
/** A function's own name, or that of the variable or property it is given to, through wrappers such as `memo(...)`. */
function functionName(node) {
    if ('id' in node && node.id?.type === 'Identifier')
        return node.id.name;
    if ('key' in node)
        return keyOf(node);
    const parent = parentOf(node);
    if (!parent)
        return undefined;
    if (parent.type === 'AssignmentExpression')
        return dottedName(parent.left).split('.').at(-1);
    if (parent.type === 'ExportDefaultDeclaration')
        return 'default';
    const wraps = unwrap(parent) !== parent ||
        (isCall(parent) && /^(memo|forwardRef|observer|useCallback)$/.test(calledName(parent)));
    return wraps || /^(VariableDeclarator|ObjectProperty|Class(Private)?Property)$/.test(parent.type)
        ? functionName(parent)
        : undefined;
}
/** The same for code that differs only in layout, comments, quotes or brackets. */
const shapeOf = (node) => JSON.stringify(node, function (key, value) {
    if (key !== 'type' && NOT_CHILDREN.has(key))
        return undefined;
    return this.type === 'JSXText' && key === 'value'
        ? value.replace(/\s+/g, ' ').trim()
        : typeof value === 'bigint'
            ? `${value}`
            : value;
});


/***/ }),

/***/ 44776:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D9: () => (/* binding */ parserFor),
/* harmony export */   hS: () => (/* binding */ grammarBytes),
/* harmony export */   pw: () => (/* binding */ astGrepFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _qvac_core_bundle_folder__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53007);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_tune_engine__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59559);
/* harmony import */ var _grammar_files_json__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92678);







// In the bundle the runtime and grammars are plain files, because the bundler breaks Emscripten's loader. From source,
// the tests and scripts run in the workspace's root.
const bundled = (0,_qvac_core_bundle_folder__WEBPACK_IMPORTED_MODULE_5__/* .bundleFolder */ .L)();
const folder = bundled ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(bundled, 'grammars') : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(process.cwd(), 'packages/code/node_modules');
/** Node's own `require`, out of the bundler's sight. */
const load = process.getBuiltinModule('node:module').createRequire((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'index.js'));
const treeSitter = load(bundled ? './web-tree-sitter.cjs' : 'web-tree-sitter');
// Only this step cannot be done in the middle of a parse. With it done on import, no caller can find a grammar missing.
await (0,_qvac_core_tune_engine__WEBPACK_IMPORTED_MODULE_3__/* .withLoopAlive */ .eE)(treeSitter.Parser.init());
const grammarBytes = (name) => bundled
    ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.brotliDecompressSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${name}.wasm.br`)))
    : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _grammar_files_json__WEBPACK_IMPORTED_MODULE_4__[name]));
/** A file of ast-grep, which lies beside the grammars. */
const astGrepFile = (name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, bundled ? 'ast-grep' : '@ast-grep/wasm', name);
const parserFor = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)((language) => new treeSitter.Parser().setLanguage(treeSitter.Language.loadSync(new WebAssembly.Module(grammarBytes(language)))));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 94681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ respelled)
/* harmony export */ });
/* harmony import */ var _recovery_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64461);

const C_FAMILY = [
    [/^[ \t]*#(?:.*\\\n)*.*/gm, _recovery_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .h],
    // Macros that mark a declaration, as in `class API_EXPORT Name`.
    [/(?<=\b(?:class|struct) )[A-Z][A-Z\d_]+(?= \w)|\b[A-Z\d_]*_(?:API|EXPORT|INLINE|UNUSED|NODISCARD)\b(?= \w)/g, _recovery_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .h],
    // A namespace is seldom indented, so its braces would tie the whole file into one declaration.
    [/^(?:(?:inline )?namespace[\w: ]*|extern "C")\s*\{|^\};?[ \t]*(?=\/[/*].*(?:namespace|extern))/gm, _recovery_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .h],
];
/** Valid syntax that a grammar does not know yet, and an older spelling of the same length that it does. */
const RESPELLINGS = {
    python: [
        [/(?<=\b(?:class|def|type) \w+)\[[^\n]*=[^\n]*?\](?=\s*[(:=])/g, _recovery_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .h],
        [/(?<=\{[\w.()[\]]+:)=(?=[\^<>+\d][^{}\n]*\})/g, () => '_'],
        [/^lazy import /gm, () => 'import      '],
        [/^lazy from /gm, () => 'from      '],
    ],
    go: [[/\bnew\(/g, () => 'New(']],
    java: [
        [/(?<=\b(?:case|instanceof) |[(,] ?)(?:[A-Z]\w*\.)+(?=[A-Z]\w*\()/g, (name) => name.replaceAll('.', '_')],
        [/(?<=^import )module /gm, _recovery_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .h],
    ],
    rust: [[/\bunsafe(?= extern "\w+" \{)|\bsafe(?= (?:fn|static) )/g, _recovery_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .h]],
    php: [
        [/\b(?:private|protected)\(set\)/g, (modifier) => 'readonly'.padEnd(modifier.length)],
        [/\|>/g, () => '. '],
    ],
    kotlin: [[/\$\$(?=")/g, _recovery_js__WEBPACK_IMPORTED_MODULE_0__/* .blank */ .h]],
    c: C_FAMILY,
    cpp: C_FAMILY,
};
/** Text for the parser alone: a tree's nodes still read the original. */
const respelled = (language, text) => (RESPELLINGS[language] ?? []).reduce((code, [pattern, replace]) => code.replace(pattern, replace), text);


/***/ }),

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

/***/ 97298:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Tree),
/* harmony export */   n: () => (/* binding */ TreeNode)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17269);
/* harmony import */ var _grammars_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44776);
/* harmony import */ var _newer_syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94681);
/* harmony import */ var _recovery_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64461);
/* harmony import */ var _unparsable_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3841);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_grammars_js__WEBPACK_IMPORTED_MODULE_1__]);
_grammars_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];







/** A tree-sitter node, copied out once: each call into WebAssembly costs more than the copy. */
class TreeNode {
    tree;
    type;
    named;
    role;
    start;
    end;
    parent;
    /** All children but comments, operators and keywords included. */
    tokens = [];
    constructor(tree, type, named, role, start, end, parent) {
        this.tree = tree;
        this.type = type;
        this.named = named;
        this.role = role;
        this.start = start;
        this.end = end;
        this.parent = parent;
    }
    get text() {
        return this.tree.text.slice(this.start, this.end);
    }
    get line() {
        return this.tree.lineAt(this.start);
    }
    get endLine() {
        return this.tree.lineAt(Math.max(this.start, this.end - 1));
    }
    get children() {
        return this.tokens.filter((token) => token.named);
    }
    field(role) {
        return this.tokens.find((token) => token.role === role);
    }
    fields(role) {
        return this.tokens.filter((token) => token.role === role && token.named);
    }
    child(...types) {
        return this.tokens.find((token) => types.includes(token.type));
    }
    closest(...types) {
        return this.parent && (types.includes(this.parent.type) ? this.parent : this.parent.closest(...types));
    }
    /** This node and those below it, of these types. */
    find(...types) {
        const found = [];
        const visit = (node) => {
            if (node.named && types.includes(node.type))
                found.push(node);
            node.tokens.forEach(visit);
        };
        visit(this);
        return found;
    }
    /** The same for code that differs only in layout, comments, quotes or trailing commas. */
    get shape() {
        if (this.type === 'parenthesized_expression')
            return this.children[0]?.shape ?? '';
        if (this.type === 'string_start' || this.type === 'string_end')
            return this.text.replace(/['"]+/, '"');
        if (!this.tokens.length || this.type === 'string_content')
            return /^[,;\s]*$/.test(this.type) ? '' : this.text;
        return `(${this.tokens
            .map((token) => token.shape)
            .filter(Boolean)
            .join(' ')})`;
    }
}
/** Undefined where the text has a syntax error. */
function parseCleanly(language, code) {
    const parsed = (0,_grammars_js__WEBPACK_IMPORTED_MODULE_1__/* .parserFor */ .D9)(language).parse(code);
    // A missing token, such as a semicolon that the grammar wants, leaves the tree as it should be.
    const isSound = (node) => !node.hasError ||
        (node.isMissing
            ? /^[;_]/.test(node.type)
            : !node.isError && node.children.every((child) => !child || isSound(child)));
    if (parsed && isSound(parsed.rootNode))
        return parsed;
    parsed?.delete();
    return undefined;
}
function parseDamaged(language, path, text) {
    const older = (0,_newer_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .respelled */ .P)(language, text);
    const whole = older === text ? undefined : parseCleanly(language, older);
    if (whole)
        return { parsed: whole, unread: [] };
    const opening = language === 'php' ? (/^\s*<\?php/.exec(older)?.[0] ?? '') : '';
    const { code, unread } = (0,_recovery_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutBrokenDeclarations */ .f)(path, (0,_recovery_js__WEBPACK_IMPORTED_MODULE_3__/* .blank */ .h)(opening) + older.slice(opening.length), (part) => {
        const parsed = parseCleanly(language, `${opening}\n${part}`);
        parsed?.delete();
        return parsed !== undefined;
    });
    const parsed = parseCleanly(language, opening + code.slice(opening.length));
    if (!parsed)
        throw (0,_unparsable_js__WEBPACK_IMPORTED_MODULE_4__/* .syntaxError */ .Ip)(unread[0]?.line ?? 1);
    return { parsed, unread };
}
class Tree {
    language;
    text;
    /** The declarations that hold a syntax error. The tree is without them. */
    unread;
    root;
    comments = [];
    lineAt;
    byType = new Map();
    constructor(language, text, path) {
        this.language = language;
        this.text = text;
        this.lineAt = (0,_qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_5__/* .lineFinder */ .z)(text);
        const clean = parseCleanly(language, text);
        const { parsed, unread } = clean ? { parsed: clean, unread: [] } : parseDamaged(language, path, text);
        this.unread = unread;
        const cursor = parsed.walk();
        try {
            this.root = this.copy(cursor, undefined, 0);
        }
        finally {
            cursor.delete();
            parsed.delete();
        }
    }
    nodes(...types) {
        return types.flatMap((type) => this.byType.get(type) ?? []);
    }
    copy(cursor, parent, depth) {
        if (depth > _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.syntaxDepth)
            throw (0,_unparsable_js__WEBPACK_IMPORTED_MODULE_4__/* .tooDeep */ .DI)();
        const node = new TreeNode(this, cursor.nodeType, cursor.nodeIsNamed, cursor.currentFieldName, cursor.startIndex, cursor.endIndex, parent);
        if (node.named)
            (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .addTo */ .DN)(this.byType, node.type, node);
        if (node.named && cursor.gotoFirstChild()) {
            do {
                const child = this.copy(cursor, node, depth + 1);
                (child.type.endsWith('comment') ? this.comments : node.tokens).push(child);
            } while (cursor.gotoNextSibling());
            cursor.gotoParent();
        }
        return node;
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 3841:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* binding */ tooDeep),
/* harmony export */   Ip: () => (/* binding */ syntaxError),
/* harmony export */   ub: () => (/* binding */ Unparsable)
/* harmony export */ });
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73162);

/** A file that cannot be turned into a tree. It costs that file only, and the message is the reason for skipping it. */
class Unparsable extends Error {
    isTooDeep;
    constructor(message, isTooDeep = false) {
        super(message);
        this.isTooDeep = isTooDeep;
    }
}
const tooDeep = () => new Unparsable(`nested more than ${_qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.syntaxDepth} levels deep`, true);
const syntaxError = (line) => new Unparsable(`syntax error at line ${line}`);


/***/ }),

/***/ 92678:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('{"bash":"tree-sitter-bash/tree-sitter-bash.wasm","c":"tree-sitter-c/tree-sitter-c.wasm","cpp":"tree-sitter-cpp/tree-sitter-cpp.wasm","csharp":"tree-sitter-c-sharp/tree-sitter-c_sharp.wasm","go":"tree-sitter-go/tree-sitter-go.wasm","java":"tree-sitter-java/tree-sitter-java.wasm","javascript":"tree-sitter-javascript/tree-sitter-javascript.wasm","tsx":"tree-sitter-typescript/tree-sitter-tsx.wasm","typescript":"tree-sitter-typescript/tree-sitter-typescript.wasm","kotlin":"@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm","php":"tree-sitter-php/tree-sitter-php.wasm","python":"tree-sitter-python/tree-sitter-python.wasm","ruby":"tree-sitter-ruby/tree-sitter-ruby.wasm","rust":"tree-sitter-rust/tree-sitter-rust.wasm"}');

/***/ })

};
