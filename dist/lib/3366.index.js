export const id = 3366;
export const ids = [3366];
export const modules = {

/***/ 13055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gw: () => (/* binding */ isPrivate),
/* harmony export */   Xf: () => (/* binding */ versionInput),
/* harmony export */   mP: () => (/* binding */ Reader)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75655);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32939);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79268);





const LINES_READ = 300;
const DEFINITION_LINES = 120;
const MATCHES_SHOWN = 40;
/** Files that hold secrets of kinds that no scanner knows. */
const PRIVATE = /(^|\/)(\.env(\.(?!example|sample|template)[^/]*)?|\.npmrc|\.netrc|\.pypirc|id_\w+|[^/]*\.(pem|key|p12|pfx|tfvars))$/;
const isPrivate = (path) => PRIVATE.test(path);
const versionInput = zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['head', 'base']).default('head');
const word = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().min(2).regex(/^.+$/);
/** What a model may read of a repository. It sees git's files, and nothing else on the disk. */
class Reader {
    sight;
    masker;
    constructor(sight, masker) {
        this.sight = sight;
        this.masker = masker;
    }
    mayRead(path) {
        return !isPrivate(path) && !this.sight.isHidden(path);
    }
    snapshotOf(version) {
        return (this.sight[version] ?? this.sight.head).snapshot;
    }
    /** A whole file is searched for secrets before any of it is shown, since a few lines of a key may match no rule. */
    async lines(snapshot, given) {
        const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(given);
        const text = this.mayRead(path) ? snapshot.read(path) : undefined;
        if (text === undefined)
            throw new Error('That is not a file that this review can read. Give a path from the root of the repository.');
        await this.masker.learn(path, text);
        return text.split('\n');
    }
    async numbered(snapshot, path, line, endLine) {
        const from = Math.max(1, line);
        return (await this.lines(snapshot, path))
            .slice(from - 1, endLine)
            .map((text, n) => `${from + n}: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(this.masker.text(text), 500)}`)
            .join('\n');
    }
    async search(needle, { matches = (line) => line.includes(needle), max = MATCHES_SHOWN, under = '' } = {}) {
        const { snapshot } = this.sight.head;
        const isWanted = (path) => !under || (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__/* .isUnder */ .Jo)(path, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(under).replace(/^\.$|\/$/, '')) || (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__/* .pathMatcher */ .kZ)([under])(path);
        const found = [];
        for (const path of snapshot.search([needle]).filter(isWanted)) {
            if (!this.mayRead(path) || this.sight.isUnsearched(path) || snapshot.read(path) === undefined)
                continue;
            for (const [n, line] of (await this.lines(snapshot, path)).entries())
                if (matches(line))
                    found.push(`${path}:${n + 1}: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(this.masker.text(line).trim(), 200)}`);
            if (found.length > max)
                return [...found.slice(0, max), '(there are more)'].join('\n');
        }
        return found.join('\n');
    }
    /** Follows a file's imports where it can. Otherwise it lists the declarations of that name, those of the file first. */
    async definition(given, name) {
        const [{ head }, path] = [this.sight, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(given)];
        const importing = (await this.lines(head.snapshot, path)).map((text) => new RegExp(`\\b${name.replace(/\W/g, '.')}\\b`).test(text));
        const imports = head.module(path)?.imports ?? [];
        const imported = imports.find((item) => item.name === name) ??
            imports.find((item) => item.name &&
                importing.slice(item.line - 1, item.endLine).includes(true) &&
                imports.every((other) => other === item || other.source !== item.source));
        const target = imported && head.target(path, imported.source);
        const found = head.lookUp(target ?? path, imported?.name ?? name);
        if (typeof found === 'object')
            return `${found.file}\n${await this.numbered(head.snapshot, found.file, found.line, Math.min(found.endLine, found.line + DEFINITION_LINES))}`;
        if (imported && !target)
            return `${name} comes from ${imported.source}, which is not a file of this repository.`;
        const own = name.replace(/\W/g, '.');
        const declares = new RegExp(`\\b(function\\*?|def|func( \\(.*?\\))?|fn|fun|class|interface|type|enum|struct|const|let|var)\\s+${own}\\b|^\\s*([\\w<>[\\]]+ )*${own}\\(.*\\{\\s*$`);
        const matches = (line) => declares.test(line);
        return (await this.search(name, { matches, under: path })) || this.search(name, { matches });
    }
    tools() {
        const place = { path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(1).default(1), endLine: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(1).optional() };
        return [
            (0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_4__/* .toolOf */ .w)('read_file', `Reads a file from \`line\` to \`endLine\`, and at most ${LINES_READ} lines.`, zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ ...place, version: versionInput }), ({ path, line, endLine = Number.POSITIVE_INFINITY, version }) => this.numbered(this.snapshotOf(version), path, line, Math.min(endLine, line + LINES_READ - 1))),
            (0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_4__/* .toolOf */ .w)('search', 'Finds the lines that hold some exact text. `path` is a file, a folder or a glob to look in.', zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ text: word, path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional() }), ({ text, path }) => this.search(text, { under: path })),
            (0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_4__/* .toolOf */ .w)('find_definition', 'Shows the definition of a name, as the file at `path` uses it.', zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), name: word }), ({ path, name }) => this.definition(path, name)),
        ];
    }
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
/* harmony export */   t: () => (/* binding */ usageText),
/* harmony export */   w: () => (/* binding */ toolOf)
/* harmony export */ });
const usageText = ({ requests, inputTokens, cachedTokens, outputTokens, budget }) => `${requests} requests, ${inputTokens} tokens in (${cachedTokens} from the cache) and ${outputTokens} out, of a budget of ${budget}`;
const toolOf = (name, description, input, run) => ({ name, description, input, run });


/***/ }),

/***/ 72416:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qy: () => (/* binding */ compareTexts),
  V1: () => (/* binding */ diffSnapshots),
  je: () => (/* binding */ lineAfterChange)
});

// EXTERNAL MODULE: ./node_modules/.pnpm/diff@9.0.0/node_modules/diff/libesm/patch/create.js + 1 modules
var create = __webpack_require__(81159);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
;// CONCATENATED MODULE: ./packages/core/src/git/patch.ts
const ESCAPES = { a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r' };
const unquote = (names) => names.replace(/"((?:[^"\\]|\\.)*)"/g, (_, name) => name.replace(/\\([0-7]{3}|.)/g, (_all, mark) => mark.length === 3 ? String.fromCharCode(Number.parseInt(mark, 8)) : (ESCAPES[mark] ?? mark)));
const patchKey = (oldPath, newPath) => `a/${oldPath} b/${newPath}`;
/** Numbers the lines of a hunk, given the first character of each. */
function hunkOf(header, marks) {
    const hunk = {
        oldStart: header.oldStart,
        oldLines: header.oldLines,
        newStart: header.newStart,
        newLines: header.newLines,
        added: [],
        removed: [],
    };
    let { oldStart: oldLine, newStart: newLine } = header;
    for (const mark of marks) {
        if (mark === '+')
            hunk.added.push(newLine++);
        else if (mark === '-')
            hunk.removed.push(oldLine++);
        else if (mark === ' ') {
            oldLine++;
            newLine++;
        }
    }
    return hunk;
}
/** Parses git's patch output into line numbers, keyed by `patchKey`. Names with spaces cannot be split, only looked up. */
function parsePatch(output) {
    const files = new Map();
    let file;
    let at = 0;
    const endOfLine = () => {
        const end = output.indexOf(10, at);
        return end < 0 ? output.length : end;
    };
    function* body() {
        for (; at < output.length; at = endOfLine() + 1) {
            const mark = String.fromCharCode(output[at]);
            if (!'+- \\'.includes(mark))
                return;
            yield mark;
        }
    }
    while (at < output.length) {
        const line = output.toString('utf8', at, endOfLine());
        at = endOfLine() + 1;
        const header = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/.exec(line);
        if (header) {
            const [oldStart, oldLines, newStart, newLines] = header.slice(1).map((number) => Number(number ?? 1));
            file?.hunks.push(hunkOf({ oldStart, oldLines, newStart, newLines }, body()));
        }
        else if (line.startsWith('diff --git ')) {
            // A file that becomes a symlink has two sections under one name.
            const key = unquote(line.slice('diff --git '.length));
            file = files.get(key) ?? { hunks: [], binary: false };
            files.set(key, file);
        }
        else if (file && line.startsWith('Binary files '))
            file.binary = true;
    }
    return files;
}

// EXTERNAL MODULE: ./packages/core/src/git/repository.ts
var repository = __webpack_require__(53391);
;// CONCATENATED MODULE: ./packages/core/src/git/diff.ts




// Plumbing commands ignore the user's diff settings and never refresh the index.
const OPTIONS = ['-M', '-l10000', '--no-ext-diff', '--no-textconv', '--ignore-submodules=dirty'];
function command({ revision: base }, { revision: head }) {
    if (typeof base !== 'object')
        return ['diff-files', ['-2']];
    if (typeof head === 'object')
        return ['diff-tree', ['-r', base.commit, head.commit]];
    return ['diff-index', head === 'index' ? ['--cached', base.commit] : [base.commit]];
}
/** Hunks for text that git will not compare: UTF-16, untracked, or marked binary by an attribute. */
function compareTexts(before, after) {
    const count = (text) => (text ? text.replace(/\n$/, '').split('\n').length : 0);
    const patch = before && after ? (0,create/* structuredPatch */.YB)('', '', before, after, '', '', { context: 3, maxEditLength: 2000 }) : undefined;
    if (patch)
        return patch.hunks.map((hunk) => hunkOf(hunk, hunk.lines.map((line) => line.charAt(0))));
    const [oldLines, newLines] = [count(before), count(after)];
    return [hunkOf({ oldStart: 1, oldLines, newStart: 1, newLines }, '-'.repeat(oldLines) + '+'.repeat(newLines))];
}
/** The changed files of which the clone lacks a version, as one made with a size filter does. */
function absentFiles(base, head) {
    const versions = (path) => [base, head].flatMap((side) => side.entries().get(path)?.blob ?? []);
    const changed = (0,collections/* unique */.Am)([...base.paths(), ...head.paths()]).filter((path) => base.blobOf(path) !== head.blobOf(path) &&
        [base, head].every((side) => side.entries().get(path)?.kind !== 'submodule'));
    const input = changed
        .flatMap(versions)
        .map((blob) => `${blob}\n`)
        .join('');
    const absent = new Set(base.repository
        .bytes(['cat-file', '--batch-check'], { input })
        .toString()
        .match(/^\w+(?= missing$)/gm));
    return changed
        .filter((path) => versions(path).some((blob) => absent.has(blob)))
        .map((path) => {
        const status = !base.has(path) ? 'added' : head.has(path) ? 'modified' : 'deleted';
        return { path, oldPath: path, status, hunks: [], binary: true };
    });
}
/** What differs between two snapshots, with the same hunks as GitHub shows. */
function diffSnapshots(base, head) {
    try {
        return diffBeside([], base, head);
    }
    catch (error) {
        const absent = absentFiles(base, head);
        if (!absent.length)
            throw error;
        return diffBeside(absent, base, head);
    }
}
/** Asks git about all files but the `known` ones. */
function diffBeside(known, base, head) {
    const [name, range] = command(base, head);
    const others = known.map(({ path }) => `:(exclude,literal)${path}`);
    const run = (...format) => base.repository.bytes([name, ...OPTIONS, ...format, ...range, '--', ...others], {
        env: { GIT_LITERAL_PATHSPECS: '0' },
    });
    const patches = parsePatch(run('-p', '-U3', '--src-prefix=a/', '--dst-prefix=b/'));
    const fields = (0,repository/* splitZero */.v)(run('--name-status', '-z'));
    const files = new Map(known.map((file) => [file.path, file]));
    for (let at = 0; at < fields.length;) {
        const letter = fields[at++].charAt(0);
        const oldPath = fields[at++];
        const path = letter === 'R' ? fields[at++] : oldPath;
        const patch = patches.get(patchKey(oldPath, path));
        // A file that was only touched is listed, but has no patch.
        if (!patch)
            continue;
        const status = letter === 'R' ? 'renamed' : letter === 'A' ? 'added' : letter === 'D' ? 'deleted' : 'modified';
        files.set(path, { path, oldPath, status, ...patch });
    }
    if (head.revision === 'worktree') {
        for (const path of (0,repository/* splitZero */.v)(head.repository.bytes(['ls-files', '-z', '--others', '--exclude-standard']))) {
            if (head.has(path))
                files.set(path, {
                    path,
                    oldPath: path,
                    status: base.has(path) ? 'modified' : 'added',
                    hunks: [],
                    binary: true,
                });
        }
        pairUntrackedMoves(files, base, head);
    }
    return [...files.values()].sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path));
}
/** Git sees a file moved with plain `mv` as one deleted and one untracked. */
function pairUntrackedMoves(files, base, head) {
    const deleted = new Map([...files.values()].filter(({ status }) => status === 'deleted').map(({ path }) => [base.blobOf(path), path]));
    if (!deleted.size)
        return;
    for (const file of files.values()) {
        const oldPath = file.status === 'added' ? deleted.get(head.blobOf(file.path)) : undefined;
        if (oldPath && files.delete(oldPath))
            Object.assign(file, { oldPath, status: 'renamed', hunks: [] });
    }
}
/** Where a line of the old file is in the new one. A removed line maps to what took its place. */
function lineAfterChange(hunks, oldLine) {
    const removedBefore = hunks.flatMap(({ removed }) => removed).filter((line) => line < oldLine).length;
    let line = oldLine - removedBefore;
    const isRemoved = hunks.some(({ removed }) => removed.includes(oldLine));
    for (const added of hunks.flatMap((hunk) => hunk.added))
        if (isRemoved ? added < line : added <= line)
            line++;
    return line;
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

/***/ 49461:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ toSarif)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23380);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42475);



const LEVELS = {
    critical: 'error',
    high: 'error',
    medium: 'warning',
    low: 'note',
    info: 'note',
};
/** Code scanning refuses a whole file that has more. */
const MAX_RESULTS = 25_000;
const location = ({ file, line, endLine }) => ({
    physicalLocation: {
        artifactLocation: { uri: (0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .encodePath */ .O0)(file), uriBaseId: '%SRCROOT%' },
        region: { startLine: line, endLine },
    },
});
/** Code scanning refuses a result with no location, and shows none for a removed line, so those go to a related place. */
function mainPlace({ file, line, endLine, side, related }) {
    if (side && related?.[0])
        return related[0];
    return file ? { file, line: line ?? 1, endLine: endLine ?? line ?? 1 } : undefined;
}
/** SARIF 2.1.0. Findings about no file, such as a title's, are the run's notifications. */
function toSarif(findings, category, summaryOf, notes = []) {
    const rules = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(findings.map(({ rule }) => rule)).sort();
    // SARIF reads [text](target) in a message as a link.
    const message = (finding) => ({
        text: [finding.message, finding.fix]
            .filter(Boolean)
            .join(' ')
            .replace(/[[\]\\]/g, '\\$&'),
    });
    const placed = findings.filter(mainPlace);
    const leftOut = placed.length - MAX_RESULTS;
    if (leftOut > 0)
        placed.sort((a, b) => (0,_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .rankOf */ .IQ)(a.severity) - (0,_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .rankOf */ .IQ)(b.severity));
    const results = placed.slice(0, MAX_RESULTS).map((finding) => {
        return {
            ruleId: finding.rule,
            ruleIndex: rules.indexOf(finding.rule),
            level: LEVELS[finding.severity],
            message: message(finding),
            locations: [location(mainPlace(finding))],
            relatedLocations: (finding.related ?? [])
                .slice(0, 100)
                .map((related, n) => ({ id: n + 1, ...location(related) })),
            // The uploader works out `primaryLocationLineHash` itself, and warns of any other value.
            partialFingerprints: { 'qvacFinding/v1': finding.id },
            properties: { severity: finding.severity, confidence: finding.confidence },
        };
    });
    const notifications = findings
        .filter((finding) => !mainPlace(finding))
        .map((finding) => ({
        level: LEVELS[finding.severity],
        message: message(finding),
        descriptor: { id: finding.rule },
    }));
    for (const note of notes)
        notifications.push({ level: 'note', message: message({ message: note }) });
    if (leftOut > 0)
        notifications.push({
            level: 'warning',
            message: { text: `The ${leftOut} least severe results are left out. The JSON format has them all.` },
        });
    return {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: {
                    driver: {
                        name: 'qvac-actions',
                        rules: rules.map((id) => ({ id, shortDescription: { text: summaryOf(id) ?? id } })),
                    },
                },
                automationDetails: { id: `qvac-actions/${category}/` },
                invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
                results,
            },
        ],
    };
}


/***/ }),

/***/ 7074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ judgeAll),
/* harmony export */   n: () => (/* binding */ IDLE)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var _match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25324);
/* harmony import */ var _features_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97586);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75850);
/* harmony import */ var _siblings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7918);
/* harmony import */ var _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94988);







/** Below this worth, a cluster is idle. */
const IDLE = 45;
/** What is left of a cluster's place in the order, where a better one is in the same files. */
const AGAIN = 0.8;
/** Drift may be a bug, where a plain copy is only a cost. */
const DRIFT_FIRST = 1.1;
const DRIFT_AGAIN = 0.9;
/** Idle clusters that rest on text alone are listed only until there are this many in all. */
const MAX_LISTED = 280;
/** Groups of text that come later than this, and are idle, could never be listed. */
const MAX_WEIGHED = 2 * MAX_LISTED;
/** Rules that are written twice in different words are too rare among the labels to be fitted, so they get a least worth. */
const FLOORS = { model: 0.5, rule: 0.55, disagreement: 0.7 };
const IDIOM_TOKENS = 14;
/** "`a`, `b` and 2 more", or the one name that all share. */
function conceptOf({ members, evidence, concept }) {
    return evidence.includes('model') ? concept : (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(members.map(({ name }) => name)), 3);
}
/** A rule that structure or behaviour shows to stand twice is never idle where it has a bound or a function of its own, however short. */
const isShownRule = ({ confidence }, { sameRule, sharedLiteral, wholeFunctions, peripheral, sameFile }, right) => Boolean(sameRule && !peripheral && !sameFile && (sharedLiteral || wholeFunctions)) &&
    confidence >= 75 &&
    right >= 0.7;
/** A few tokens that call nothing and hold no value or pair of fields of their own, as in `items.length > 0`, are how the language says a thing. */
function isIdiom({ cluster, alignment: { spans, partners } }) {
    const [{ stream, from, to }] = spans;
    const body = [...stream.parts.subarray(from, to)];
    const count = (part) => body.filter((own) => own === part).length;
    const lines = stream.lines().slice(stream.lineOf[from] - 1, stream.lineOf[to - 1]);
    const fields = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(lines.join().match(/(?<=\w\.)(?!(?:length|size|count)\b)\w+\b(?!\()/gi) ?? []);
    const isPlain = fields.length < 2 &&
        count(_match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .Part */ .eS.call) <= 1 &&
        !count(_match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .Part */ .eS.branch) &&
        !/\b([2-9]|\d[\d.]+)\b|["'`/]/.test(lines.join());
    return (cluster.members[0]?.kind !== 'type' &&
        body.length <= IDIOM_TOKENS &&
        isPlain &&
        partners.every((partner) => partner >= 0));
}
function judged({ cluster, alignment }, { vocabulary }) {
    const members = alignment.spans.map((span) => cluster.members.find((member) => span.to > span.from && (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)((0,_match_tokens_stream_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOfSpan */ .fb)(span), member)) ??
        cluster.members[0]);
    const features = (0,_features_js__WEBPACK_IMPORTED_MODULE_1__/* .featuresOf */ .H)(alignment, { ...cluster, members, copies: cluster.members.length }, vocabulary);
    const { right, worth } = (0,_score_js__WEBPACK_IMPORTED_MODULE_2__/* .scoresOf */ .x)(features);
    const isUpheld = cluster.evidence.includes('model');
    const isShown = isShownRule(cluster, features, right);
    const least = isUpheld ? FLOORS.model : isShown ? right * (cluster.witness ? FLOORS.disagreement : FLOORS.rule) : 0;
    const percent = Math.round(100 * Math.max(worth, least));
    return {
        ...cluster,
        topic: cluster.concept || undefined,
        concept: conceptOf(cluster),
        confidence: isUpheld ? cluster.confidence : Math.min(99, Math.round(100 * right)),
        worth: percent,
        idle: percent < IDLE && !isShown,
        features: Object.fromEntries(Object.entries(features).map(([name, value]) => [name, Number(value.toFixed(3))])),
    };
}
/** Whether two members of one cluster each lie in a member of the other. */
function overlaps(inner, outer, test) {
    const homes = inner.slice(0, 60).flatMap((member) => outer.find((place) => test(member, place)) ?? []);
    return new Set(homes).size > 1;
}
/** Finds, by file, the items that may overlap some places. */
function finderOf(items, placesOf) {
    const byFile = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(items.flatMap((item) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(placesOf(item).map(({ file }) => file)).map((file) => ({ file, item }))), ({ file }) => file);
    return (places) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(places.slice(0, 60).flatMap(({ file }) => byFile.get(file)?.map(({ item }) => item) ?? []));
}
/** A cluster of functions or types keeps its members and id. The text adds its evidence, and the differences that it sees. */
function withText(cluster, group, corpus) {
    const [first, ...others] = cluster.members;
    const alignments = others.slice(0, 4).map((member) => corpus.align(first, member));
    const shareOf = ({ partners }) => partners.filter((partner) => partner >= 0).length / (partners.length || 1);
    const alignment = alignments.reduce((best, next) => (shareOf(next) > shareOf(best) ? next : best));
    const { edits } = cluster.relation === 'drift' ? (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .textDifferences */ .Ag)(alignments) : { edits: undefined };
    return {
        alignment,
        cluster: {
            ...cluster,
            evidence: [...(group ? ['tokens'] : []), ...cluster.evidence],
            ...(edits && { edits }),
        },
    };
}
/** Whoever has been sent to two files will see their other copies, so each further cluster there waits longer. */
function spread(ranked) {
    const visits = new Map();
    const turns = ranked.map((cluster) => {
        const files = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(cluster.members.map(({ file }) => file)).slice(0, 8);
        const pairs = files.length === 1 ? files : files.flatMap((file, n) => files.slice(0, n).map((other) => `${other}\0${file}`));
        const earlier = Math.max(...pairs.map((pair) => visits.get(pair) ?? 0));
        if (!cluster.repeats)
            for (const pair of pairs)
                visits.set(pair, (visits.get(pair) ?? 0) + 1);
        return {
            cluster,
            turn: cluster.worth * (cluster.edits ? DRIFT_FIRST * (earlier ? DRIFT_AGAIN : 1) : AGAIN ** Math.min(earlier, 2)),
        };
    });
    return turns
        .sort((a, b) => Number(a.cluster.idle) - Number(b.cluster.idle) || b.turn - a.turn)
        .map(({ cluster }) => cluster);
}
/** Puts copies of text beside the clusters that structure and behaviour found, and ranks all by what a maintainer gains. */
function judgeAll(found, corpus, pairs, answering) {
    const areSiblings = (0,_siblings_js__WEBPACK_IMPORTED_MODULE_3__/* .siblingTest */ .n)(answering);
    const foundNear = finderOf(found, ({ members }) => members);
    const isFound = ({ places }) => foundNear(places).some(({ members }) => overlaps(places, members, _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO));
    const groups = (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .textGroupsOf */ .$y)(pairs.filter((pair) => !areSiblings(pair) || isFound(pair)));
    const groupsNear = finderOf(groups, ({ places }) => places);
    const told = new Set();
    const candidates = found.map((cluster) => {
        const same = groupsNear(cluster.members).filter(({ places }) => overlaps(places, cluster.members, _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO));
        for (const group of same)
            if (group.places.every((place) => cluster.members.some((member) => (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(place, member))))
                told.add(group);
        return withText(cluster, same[0], corpus);
    });
    for (const group of groups.filter((item, n) => !told.has(item) && (n < MAX_WEIGHED || item.pairs[0].worth * 100 >= IDLE)))
        candidates.push({ cluster: (0,_text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .textClusterOf */ .Vs)(group, corpus), alignment: group.pairs[0].alignment });
    const ranked = candidates
        .filter((candidate) => !isIdiom(candidate))
        .map((candidate) => judged(candidate, corpus))
        .sort((a, b) => b.worth - a.worth);
    const ranks = new Map(ranked.map((cluster, n) => [cluster, n]));
    const clustersNear = finderOf(ranked, ({ members }) => members);
    // A part of a better cluster tells a reader nothing new, unless it shows an input on which the copies differ.
    const isRepeat = (cluster) => !cluster.witness &&
        clustersNear(cluster.members).some((other) => ranks.get(other) < ranks.get(cluster) &&
            (overlaps(cluster.members, other.members, _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO) ||
                (!cluster.edits && overlaps(other.members, cluster.members, _text_clusters_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO))));
    const all = spread(ranked.map((cluster) => (isRepeat(cluster) ? { ...cluster, idle: true, repeats: true } : cluster)));
    const isSpare = ({ idle, evidence }) => idle && String(evidence) === 'tokens';
    let room = MAX_LISTED - all.filter((cluster) => !isSpare(cluster)).length;
    return all.filter((cluster) => !isSpare(cluster) || room-- > 0);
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

/***/ 70650:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ho: () => (/* binding */ inShowingOrder),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   tp: () => (/* binding */ codeReader),
/* harmony export */   wC: () => (/* binding */ alignedRows)
/* harmony export */ });
/* unused harmony export dedented */
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33620);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32939);
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19357);
/* harmony import */ var _report_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92580);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_report_report_js__WEBPACK_IMPORTED_MODULE_0__]);
_report_report_js__WEBPACK_IMPORTED_MODULE_0__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];





function dedented(text) {
    const lines = text.replaceAll('\t', '  ').split('\n');
    const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
    return lines.map((line) => line.slice(indent, indent + 400).trimEnd());
}
/** Pairs the lines of two copies. Indentation makes no difference. */
function alignedRows(first, second) {
    const parts = (0,diff__WEBPACK_IMPORTED_MODULE_1__/* .diffArrays */ .E)(first.map(_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .squeezed */ .lW), second.map(_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .squeezed */ .lW), { maxEditLength: 600 }) ?? [
        { removed: true, added: false, count: first.length },
        { removed: false, added: true, count: second.length },
    ];
    const rows = [];
    let [a, b] = [0, 0];
    for (const [n, { added, removed, count }] of parts.entries()) {
        if (added && parts[n - 1]?.removed)
            continue;
        const [own, other] = [added ? 0 : count, removed ? (parts[n + 1]?.added ? (parts[n + 1]?.count ?? 0) : 0) : count];
        for (let row = 0; row < Math.max(own, other); row++) {
            const sides = [row < own ? first[a + row] : undefined, row < other ? second[b + row] : undefined];
            rows.push({ sides, lines: [a + row, b + row], differs: (added || removed) && sides.some(Boolean) });
        }
        [a, b] = [a + own, b + other];
    }
    return rows;
}
const CONTEXT_ROWS = 3;
const LEAST_FOLDED = 5;
const FITTING_ROWS = 24;
/** In long copies that differ, a number stands for that many like rows, so that what differs is in view. */
function folded(rows) {
    if (rows.length <= FITTING_ROWS || !rows.some(({ differs }) => differs))
        return rows;
    const isFar = (n) => !rows.slice(Math.max(0, n - CONTEXT_ROWS), n + CONTEXT_ROWS + 1).some(({ differs }) => differs);
    const shown = [];
    for (let from = 0, to = 0; from < rows.length; from = to) {
        while (to < rows.length && isFar(to) === isFar(from))
            to++;
        shown.push(...(isFar(from) && to - from >= LEAST_FOLDED ? [to - from] : rows.slice(from, to)));
    }
    return shown;
}
/** The members in the order in which to show them: first the two that have drifted apart, if any have. */
function inShowingOrder({ members, edits = [] }) {
    const isEdited = ({ file, line, endLine }) => edits.some((edit) => edit.file === file && line <= edit.line && edit.line <= endLine);
    return [...members.filter(isEdited), ...members.filter((member) => !isEdited(member))];
}
/** Reads the code of members with any secret in their files masked. */
async function codeReader(snapshot, members) {
    const masker = new _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_3__/* .Masker */ .G();
    for (const file of (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(members.map((member) => member.file)))
        await masker.learn(file, snapshot.read(file) ?? '');
    return (member) => dedented(masker.text((0,_report_report_js__WEBPACK_IMPORTED_MODULE_0__/* .sourceAt */ .P)(snapshot, member)));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 56201:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ SCRIPT),
/* harmony export */   Y: () => (/* binding */ STYLE)
/* harmony export */ });
const STYLE = `
:root { color-scheme: light dark; --ink: light-dark(#1c2128, #e6edf3); --dim: light-dark(#57606a, #9da7b3); --page: light-dark(#f6f8fa, #0d1117); --card: light-dark(#fff, #161b22);
  --line: light-dark(#d0d7de, #363d47); --accent: light-dark(#0757ba, #79b8ff); --mark: light-dark(#ffe58a, #6b5200);
  --critical: light-dark(#b3261e, #ff8a80); --important: light-dark(#8a5300, #f0b849); --suggestion: var(--dim); }
:root[data-theme=light] { color-scheme: light; } :root[data-theme=dark] { color-scheme: dark; }
* { box-sizing: border-box; } [hidden] { display: none !important; }
body { margin: 0 auto; max-width: 78rem; padding: 1.5rem; font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--page); overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.5rem; } h2 { font-size: 1.1rem; margin-top: 2rem; } header p, small { color: var(--dim); } header p { margin: .25rem 0; }
:focus-visible { outline: 3px solid var(--accent); outline-offset: 2px; }
form { display: flex; flex-wrap: wrap; gap: .75rem; align-items: end; margin: 1rem 0; } label { display: grid; font-size: .8rem; color: var(--dim); } output { margin-left: auto; color: var(--dim); }
input, select, button { font: inherit; font-size: .9rem; color: var(--ink); background: var(--card); border: 1px solid var(--line); border-radius: 6px; padding: .35rem .6rem; }
button, summary { cursor: pointer; }
.finding { background: var(--card); border: 1px solid var(--line); border-left: 4px solid var(--level); border-radius: 8px; margin: .75rem 0; padding: .6rem 1rem; }
.finding summary b { color: var(--level); } .finding p, .finding ul { margin: .5rem 0; }
[data-severity=critical] { --level: var(--critical); } [data-severity=important] { --level: var(--important); } [data-severity=suggestion], [data-severity=accepted] { --level: var(--suggestion); }
.copies { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(max(24rem, 45%), 100%), 1fr)); gap: .75rem; margin: .75rem 0; max-height: 34rem; overflow-y: auto; }
figcaption { position: sticky; top: 0; background: var(--card); white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
pre span { display: block; min-width: 100%; width: max-content; } pre .differs { background: color-mix(in srgb, var(--mark) 35%, transparent); } pre .fold { color: var(--accent); font-style: italic; } pre .gap { background: var(--line); opacity: .4; }
figure { margin: 0; border: 1px solid var(--line); border-radius: 6px; min-width: 0; display: flex; flex-direction: column; } figcaption, .result { padding: .3rem .6rem; font-size: .85rem; }
pre { margin: 0; padding: .6rem; overflow-x: auto; flex: 1; background: var(--page); tab-size: 2; } pre, code { font: .82rem/1.5 ui-monospace, monospace; }
code { white-space: pre-wrap; }
mark { background: var(--mark); color: inherit; border-radius: 3px; }
.map { overflow-x: auto; } table { border-collapse: collapse; } th, td { border: 1px solid var(--line); padding: .25rem .5rem; text-align: left; font-weight: normal; }
.map td { padding: 0; min-width: 2.4rem; } .map button { width: 100%; border: 0; border-radius: 0; background: color-mix(in srgb, var(--accent) var(--heat), transparent); }
`;
const SCRIPT = `
const form = document.querySelector('form');
const findings = [...document.querySelectorAll('.finding')];
function apply() {
  const { search, severity, relation, kind, folders } = Object.fromEntries(new FormData(form));
  for (const item of findings) {
    const { dataset } = item;
    item.hidden = !((!severity || dataset.severity === severity) && (!relation || dataset.relation === relation) && (!kind || dataset.kind === kind) &&
      (!folders || dataset.folders.split(' ').includes(folders)) && item.textContent.toLowerCase().includes(search.toLowerCase()));
  }
  form.querySelector('output').value = findings.filter((item) => !item.hidden).length + ' of ' + findings.length + ' shown';
}
form.addEventListener('input', apply);
form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('reset', () => { form.elements.folders.value = ''; setTimeout(apply); });
document.querySelector('.map').addEventListener('click', ({ target }) => {
  if (!target.value) return;
  form.elements.folders.value = target.value;
  apply();
  findings.find((item) => !item.hidden)?.querySelector('summary').focus();
});
document.querySelector('#theme').addEventListener('click', () => {
  const { dataset } = document.documentElement;
  dataset.theme = (dataset.theme ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light')) === 'dark' ? 'light' : 'dark';
});
apply();
`;


/***/ }),

/***/ 70947:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ renderReportPage)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53370);
/* harmony import */ var _qvac_core_text_evidence__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55725);
/* harmony import */ var _aligned_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70650);
/* harmony import */ var _page_assets_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(56201);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39134);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_aligned_js__WEBPACK_IMPORTED_MODULE_3__]);
_aligned_js__WEBPACK_IMPORTED_MODULE_3__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];









const COPIES_SHOWN = 4;
const LINES_SHOWN = 300;
const FOLDERS_SHOWN = 12;
const WORDS = /([\w$]+|[<>=!]=*|\S)/g;
const html = (text) => (0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
const sentence = (text) => (0,_qvac_core_text_evidence__WEBPACK_IMPORTED_MODULE_5__/* .quotedParts */ .jB)(text)
    .map((part, n) => (n % 2 ? `<code>${html(part)}</code>` : html(part)))
    .join('');
const list = (items, tag = 'ul') => items.length ? `<${tag}>${items.map((item) => `<li>${sentence(item)}</li>`).join('')}</${tag}>` : '';
/** A line, with the words that the other copy's line lacks marked. Where most words differ, marks would tell nothing. */
function markedLine(own, other) {
    const theirs = new Set(other?.match(WORDS));
    const words = own.match(WORDS) ?? [];
    const isAlike = words.filter((word) => theirs.has(word)).length * 2 >= words.length;
    return own
        .split(WORDS)
        .map((part, n) => (n % 2 && isAlike && !theirs.has(part) ? `<mark>${html(part)}</mark>` : html(part)))
        .join('');
}
/** Each copy's lines. The first two have a row for every line of either, so that like lines stand side by side. */
function listings(copies) {
    const [first = []] = copies;
    return copies.map((own, n) => {
        const side = Math.min(n, 1);
        const rows = (0,_aligned_js__WEBPACK_IMPORTED_MODULE_3__/* .alignedRows */ .wC)(first, n ? own : (copies[1] ?? [])).filter(({ sides }) => n < 2 || sides[side] !== undefined);
        return (0,_aligned_js__WEBPACK_IMPORTED_MODULE_3__/* .folded */ .TM)(rows)
            .slice(0, LINES_SHOWN)
            .map((row) => {
            if (typeof row === 'number')
                return `<span class="fold">⋯ ${row} lines are the same\n</span>`;
            const { sides, differs } = row;
            const text = sides[side];
            return `<span class="${text === undefined ? 'gap' : differs ? 'differs' : 'line'}">${differs ? markedLine(text ?? '', sides[1 - side]) : html(text ?? '')}\n</span>`;
        })
            .join('');
    });
}
const foldersOf = ({ members }) => members.map(({ file }) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(file));
/** The cells of the map that a finding counts in. Two copies in one folder count on the diagonal. */
function cellsOf(item, folders) {
    const own = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(foldersOf(item)
        .map((folder) => folders.indexOf(folder))
        .filter((n) => n >= 0), (n) => n);
    return [...own.keys()].flatMap((row) => [...own].filter(([column, copies]) => row !== column || copies.length > 1).map(([column]) => `${row}-${column}`));
}
function findingHtml(item, read, folders, isOpen) {
    const members = (0,_aligned_js__WEBPACK_IMPORTED_MODULE_3__/* .inShowingOrder */ .Ho)(item);
    const figures = listings(members.slice(0, COPIES_SHOWN).map(read)).map((source, n) => {
        const { name, layer, ...place } = members[n];
        const result = item.witness
            ? `<div class="result">gives <mark><code>${html(item.witness.results[item.members.indexOf(members[n])] ?? '')}</code></mark></div>`
            : '';
        return `<figure><figcaption><b>${html(name)}</b> <small>${html((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_7__/* .placeText */ .Z9)(place))} ${layer === 'unknown' ? '' : ` · ${html(layer)}`}</small></figcaption><pre tabindex="0">${source}</pre>${result}</figure>`;
    });
    return `<details class="finding" data-severity="${item.accepted ? 'accepted' : item.severity}" data-relation="${item.relation === 'same' ? 'same' : 'differs'}" data-kind="${item.members[0]?.kind === 'type' ? 'types' : 'code'}" data-folders="${cellsOf(item, folders).join(' ')}"${isOpen ? ' open' : ''}>
<summary><b>${item.label} ${item.accepted ? 'accepted' : item.severity}</b> ${html(item.concept)} <small>${item.relation} · ${item.members.length} copies · ${item.confidence}% sure · ${item.id}</small></summary>
${item.witness ? `<p>Input: <code>${html(item.witness.input)}</code></p>` : ''}<div class="copies" tabindex="0">${figures.join('')}</div>
${list(members.slice(COPIES_SHOWN, 50).map((member) => `Also \`${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_7__/* .placeText */ .Z9)(member)}\``))}${list([...item.differences, ...item.history])}
<p>${sentence(`${item.why} ${item.impact}`)}</p><p><b>${item.accepted ? 'Accepted' : item.strategy}.</b> ${sentence(item.accepted ?? item.advice)}</p></details>`;
}
function mapHtml(items, folders) {
    const counts = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(items.flatMap((item) => cellsOf(item, folders)), (cell) => cell);
    const most = Math.max(1, ...[...counts.values()].map(({ length }) => length));
    const rows = folders.map((folder, row) => `<tr><th scope="row">${row + 1}. ${html(folder)}</th>${folders
        .map((other, column) => {
        const count = counts.get(`${row}-${column}`)?.length;
        return `<td>${count ? `<button type="button" value="${row}-${column}" style="--heat:${Math.round(10 + (35 * count) / most)}%" aria-label="${html(`${folder} and ${other} share ${count}`)}">${count}</button>` : ''}</td>`;
    })
        .join('')}</tr>`);
    return `<div class="map"><table><tr><td></td>${folders.map((_, n) => `<th scope="col">${n + 1}</th>`).join('')}</tr>${rows.join('')}</table></div>`;
}
const select = (name, label, options) => `<label>${label}<select name="${name}"><option value="">all</option>${options.map((option) => `<option>${option}</option>`).join('')}</select></label>`;
/** The report as one page that needs nothing else, and may load nothing else. */
async function renderReportPage(report, snapshot, all = false) {
    const clusters = report.clusters.filter(({ idle }) => all || !idle);
    const read = await (0,_aligned_js__WEBPACK_IMPORTED_MODULE_3__/* .codeReader */ .tp)(snapshot, clusters.flatMap((item) => (0,_aligned_js__WEBPACK_IMPORTED_MODULE_3__/* .inShowingOrder */ .Ho)(item).slice(0, COPIES_SHOWN)));
    const folders = [
        ...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(clusters.flatMap((item) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(foldersOf(item))), (folder) => folder),
    ]
        .sort((a, b) => b[1].length - a[1].length)
        .slice(0, FOLDERS_SHOWN)
        .map(([folder]) => folder)
        .sort();
    const findings = clusters.map((item, n) => findingHtml(item, read, folders, n < 5));
    return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(_page_assets_js__WEBPACK_IMPORTED_MODULE_8__/* .SCRIPT */ .M).digest('base64')}'">
<title>Rules written twice in ${html(report.repository)}</title><style>${_page_assets_js__WEBPACK_IMPORTED_MODULE_8__/* .STYLE */ .Y}</style></head><body>
<header><h1>Rules written twice in ${html(report.repository)}</h1><p>${html(`${report.scope} · ${report.mode} · ${report.commit.slice(0, 8)} · ${report.date.slice(0, 10)}`)}</p></header>
<main><p>${html(report.summary)}</p>
<form role="search"><label>Search<input name="search" type="search"></label>${select('severity', 'Severity', ['critical', 'important', 'suggestion', 'accepted'])}${select('relation', 'Copies', ['same', 'differs'])}${select('kind', 'Kind', ['code', 'types'])}
<input type="hidden" name="folders"><button type="reset">Clear</button><button type="button" id="theme">Light or dark</button><output aria-live="polite"></output></form>
${findings.join('\n')}
<h2>Folders that share rules</h2><p>Choose a cell to see only its findings.</p>${mapHtml(clusters, folders)}
<h2>How to merge copies</h2>${list(_report_js__WEBPACK_IMPORTED_MODULE_4__/* .MIGRATION_STEPS */ .J7, 'ol')}
<h2>Rejected candidates</h2>${list(report.rejected.map(({ members, reason }) => `${members.map((member) => `\`${(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_7__/* .placeText */ .Z9)(member)}\``).join(' and ')}: ${reason}`)) || '<p>None.</p>'}
${report.skipped.length ? `<h2>Skipped</h2>${list(report.skipped.map(({ file, reason }) => `${file}: ${reason}`))}` : ''}
</main><script>${_page_assets_js__WEBPACK_IMPORTED_MODULE_8__/* .SCRIPT */ .M}</script></body></html>
`;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 39134:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ay: () => (/* binding */ renderReportMarkdown),
/* harmony export */   J7: () => (/* binding */ MIGRATION_STEPS),
/* harmony export */   RI: () => (/* binding */ briefLine),
/* harmony export */   UN: () => (/* binding */ renderReportSarif)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_output_sarif__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49461);



const MIGRATION_STEPS = [
    'Pin down what each copy does today with tests, the witness input among them.',
    'Write down the differences that are meant.',
    'Choose the copy to keep, or extract one.',
    'Move the callers over, one at a time.',
    'Leave a thin wrapper where a copy is public.',
    'Keep a test for each case on which the copies differed.',
];
const open = ({ clusters }) => clusters.filter(({ accepted, idle }) => !accepted && !idle);
const memberText = (member) => `${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(member))} ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)(member.name)}`;
const orNone = (blocks) => (blocks.length ? blocks : ['None found.']);
function findingBlock(item) {
    const nested = (lines) => `\n${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5)(lines, 12).replace(/^/gm, '  ')}`;
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(`#### [${item.label}] ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(item.concept)}`, (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5)([
        `**Canonical concept:** ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(item.concept)} (${item.relation}, ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)(item.id)})`,
        `**Duplicate locations:**${nested(item.members.map(memberText))}`,
        `**Why these are semantically duplicate:** ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(item.why)}`,
        `**Important differences:**${item.differences.length ? nested(item.differences.map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)) : ' none found'}`,
        ...(item.history.length ? [`**History:** ${item.history.map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS).join(' ')}`] : []),
        `**Impact:** ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(item.impact)}`,
        `**Suggested consolidation:** ${item.strategy}. ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(item.advice)}`,
        `**Confidence:** ${item.confidence >= 85 ? 'High' : 'Medium'} (${item.confidence})`,
        `**Found by:** ${item.evidence.join(', ')}`,
    ]));
}
const briefLine = (item) => `[${item.label}] ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(item.concept)} (${item.relation}): ${item.members.slice(0, 6).map(memberText).join(', ')}${item.members.length > 6 ? ', …' : ''}. ${item.strategy}.`;
function renderReportMarkdown(report, maxChars = Number.MAX_SAFE_INTEGER) {
    const at = (severity) => open(report).filter((item) => item.severity === severity);
    const types = open(report).filter(({ members }) => members[0]?.kind === 'type');
    const accepted = report.clusters.filter((item) => item.accepted);
    const { stats } = report;
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .fitBlocks */ .U8)([
        `# Semantic Duplicate Code Hunt: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(report.scope)}`,
        (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5)([
            `**Date:** ${report.date}`,
            `**Repository:** ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(report.repository)}`,
            `**Scope:** ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(report.scope)}`,
            `**Commit:** ${report.commit || 'working tree'}`,
            `**Mode:** ${report.mode}`,
        ]),
        '## Executive Summary',
        report.summary,
        '## Findings by Severity',
        '### Critical Issues',
        ...orNone(at('critical').map(findingBlock)),
        '### Important Issues',
        ...orNone(at('important').map(findingBlock)),
        '### Suggestions',
        ...orNone(at('suggestion').map((item) => `- ${briefLine(item)} ${item.differences.slice(0, 2).map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS).join(' ')}`.trimEnd())),
        '## Type and Constraint Equivalence Notes',
        types.length
            ? (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .table */ .tp)(['Concept', 'Location A', 'Location B', 'Relationship', 'Risk', 'Recommendation'], types.map(({ concept, members, relation, severity, strategy }) => [
                (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(concept),
                memberText(members[0]),
                members.slice(1, 6).map(memberText).join(', '),
                relation,
                { critical: 'high', important: 'medium', suggestion: 'low' }[severity],
                strategy,
            ]))
            : 'None found.',
        '## Rejected Candidate Duplicates',
        report.rejected.length
            ? (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .table */ .tp)(['Candidate', 'Reason rejected'], report.rejected.map(({ members, reason }) => [members.map(memberText).join(' vs '), (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(reason)]))
            : 'None.',
        ...(accepted.length
            ? [
                '## Accepted in the Baseline',
                (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5)(accepted.map((item) => `${briefLine(item)} ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(item.accepted ?? '')}`)),
            ]
            : []),
        '## Consolidation Strategy',
        ...(open(report).length
            ? [
                'Take them in this order:',
                open(report)
                    .filter(({ strategy }) => !strategy.startsWith('Leave'))
                    .slice(0, 15)
                    .map((item, n) => `${n + 1}. [${item.label}] ${item.strategy}: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(item.advice)}`)
                    .join('\n'),
                'For each one:',
                MIGRATION_STEPS.map((step, n) => `${n + 1}. ${step}`).join('\n'),
            ]
            : ['Nothing to merge.']),
        '## Review Metadata',
        (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5)([
            `**Files scanned:** ${stats.files}, with ${stats.units} computations and ${stats.declarations} declarations`,
            `**Candidate pairs:** ${stats.candidates}`,
            `**Verified findings:** ${report.clusters.length}`,
            `**Rejected candidates listed:** ${report.rejected.length}`,
            '**Left out:** tests, and generated, vendored, built and ignored files',
            ...report.skipped.map(({ file, reason }) => `**Skipped:** ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)(file)}: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(reason)}`),
        ]),
    ], maxChars, (count) => `… ${count} more parts did not fit. The report files have them all.`);
}
/** One result for each copy, so that code scanning shows the rule wherever it stands. */
function renderReportSarif(report) {
    const findings = open(report).flatMap((item) => item.members.slice(0, 10).map((member, n) => ({
        id: `${item.id}:${n}`,
        rule: item.relation === 'same' || (item.relation === 'overlap' && item.members[0]?.kind === 'block')
            ? 'duplicates/same'
            : 'duplicates/drift',
        confidence: item.confidence,
        ...(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeOf */ .$t)(member),
        severity: { critical: 'high', important: 'medium', suggestion: 'low' }[item.severity],
        message: [`"${item.concept}" is written ${item.members.length} times.`, ...item.differences.slice(0, 2)].join(' '),
        fix: item.advice,
        related: item.members.filter((other) => other !== member).map(_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeOf */ .$t),
    })));
    return (0,_qvac_core_output_sarif__WEBPACK_IMPORTED_MODULE_1__/* .toSarif */ .z)(findings, 'duplicates', (rule) => rule.endsWith('same') ? 'A rule is written more than once.' : 'Copies of a rule disagree.');
}


/***/ }),

/***/ 47088:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ REPORT_SEVERITIES),
/* harmony export */   n: () => (/* binding */ assess)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32939);
/* harmony import */ var _match_canonical_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58105);



const REPORT_SEVERITIES = ['critical', 'important', 'suggestion'];
const STAKES = [
    [
        'money',
        /^(price|pricing|fee|tax|vat|discount|invoice|payment|billing|refund|charge|cents?|currency|revenue|checkout|subtotal|shipping|delivery|instal+ment|salary|money|payout|basket|cart)s?$/,
    ],
    ['permissions', /^(permission|admin|authori[sz]\w*|access|acl|role|owner|entitlement|privilege|suspended)s?$/],
    ['security', /^(password|auth|authenticat\w*|secret|saniti[sz]\w*|csrf|jwt|encrypt\w*|credential|xss)s?$/],
];
function stakesOf({ members, witness }) {
    const words = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)([witness?.input, ...members.map(({ name }) => name)].join(' '));
    return STAKES.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];
}
const languagesOf = ({ members }) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(members.map(({ file }) => file.replace(/^.*\./, '').replace(/^([mc]?[jt]sx?|vue|svelte)$/, 'js')));
function strategyOf(cluster, stakes) {
    const keep = cluster.members.find(({ file, line }) => file === cluster.canonical?.file && line === cluster.canonical.line) ??
        (0,_match_canonical_js__WEBPACK_IMPORTED_MODULE_2__/* .bestMember */ .n)(cluster.members);
    const settle = cluster.relation === 'same' ? '' : 'Decide which copy is right. ';
    const isShared = languagesOf(cluster).length === 1;
    if (keep.kind === 'type') {
        return isShared
            ? ['Extract shared schema/type', `${settle}Keep ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(keep.name)}, and derive the others from it.`]
            : ['Generate from contract', `${settle}Make one of them the source, and generate the others from it.`];
    }
    if (!isShared)
        return [
            'Add contract tests only',
            `${settle}These languages cannot share code, so run one table of cases against each copy.`,
        ];
    if (stakes === 'permissions')
        return ['Extract policy object', `${settle}Put the decision in one policy, and have every caller ask it.`];
    if (cluster.idle)
        return ['Leave duplicated intentionally', 'Sharing this would cost more than it saves.'];
    return [
        'Extract canonical domain function',
        `${settle}${keep.kind !== 'function' ? 'Give the shared code a name, and use it in each place.' : `Keep ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(keep.name)} in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(keep.file)}, and call it from the others.`}`,
    ];
}
function whyOf({ members, evidence, relation, features }) {
    const mostly = relation === 'same' ? '' : 'mostly ';
    if (members[0]?.notation === 'RegExp')
        return `The patterns accept ${mostly}the same strings, on samples made from each.`;
    if (members[0]?.kind === 'type')
        return `The declarations (${(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(members.map(({ notation }) => notation)).join(', ')}) have ${mostly}the same members.`;
    const reasons = {
        tokens: `One is a copy of the other: ${Math.round(features.identicalShare * 100)}% of their lines are the same.`,
        structure: `They take ${mostly}the same steps, names and order aside.`,
        behaviour: `Run in the sandbox, they give the same results on ${relation === 'same' ? 'every input that both accept' : 'many inputs'}.`,
        model: 'The model found that they state one rule, and a second pass upheld it.',
    };
    return evidence.map((kind) => reasons[kind]).join(' ');
}
/** From this worth, most clusters are acted on. */
const IMPORTANT = 60;
const SURE = 85;
/** Critical is for a shown disagreement that can hurt: an input on which a rule with stakes parts, or a fix that only one copy got. */
function severityOf({ idle, worth, confidence, witness, features }, history, stakes) {
    if (idle)
        return 'suggestion';
    const partsOnRule = Boolean(witness && stakes) && confidence >= SURE && features.sharedLiteral > 0 && features.wholeFunctions > 0;
    if (partsOnRule || (history?.lopsidedFix && features.drift && worth >= IMPORTANT + 15))
        return 'critical';
    return worth >= IMPORTANT || witness || history?.lopsidedFix || history?.changedTogether ? 'important' : 'suggestion';
}
/** Grades a cluster, and says what to do about it. */
function assess(cluster, history) {
    const stakes = stakesOf(cluster);
    const differs = cluster.relation === 'drift' && cluster.members[0]?.kind !== 'type';
    const severity = severityOf(cluster, history, stakes);
    const [strategy, advice] = strategyOf(cluster, stakes);
    const copies = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(cluster.members.length, 'copy', 'copies');
    const impact = differs
        ? `The ${copies} already ${cluster.witness ? 'disagree' : 'differ'}${stakes ? ` about ${stakes}` : ''}, so the outcome may depend on which one is asked.`
        : `A change to this rule${stakes ? ` about ${stakes}` : ''} must reach all ${copies}, and nothing makes sure that it does.`;
    return {
        ...cluster,
        severity,
        stakes,
        why: [whyOf(cluster), ...(cluster.notes ?? [])].join(' '),
        impact,
        strategy,
        advice,
        history: history?.sentences ?? [],
    };
}


/***/ }),

/***/ 65029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bn: () => (/* binding */ PREDATES),
/* harmony export */   Le: () => (/* binding */ acceptedIn),
/* harmony export */   Sv: () => (/* binding */ acceptClusters),
/* harmony export */   mF: () => (/* binding */ readBaseline),
/* harmony export */   tu: () => (/* binding */ BASELINE_FILE)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77649);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6080);
/* harmony import */ var _qvac_core_files_write__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90703);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79268);






const BASELINE_FILE = '.github/qvac-baseline.json';
const PREDATES = 'This copy is older than the search that found it.';
const schema = zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({
    /** Version 1 was written when only functions and types were compared. */
    version: zod__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .euz([1, 2]).default(1),
    accepted: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({
        concept: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(),
        reason: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().trim().min(1, 'say why this duplication is accepted'),
        members: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({ form: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), file: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(), name: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional() })),
    }))
        .default([]),
});
function readBaseline(path) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path).isSymbolicLink())
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`The baseline ${path} is a symlink. Make it a plain file.`);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path)
        ? { ...(0,_qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_1__/* .parseYamlAs */ .b2)(schema, (0,_qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_2__/* .readUserFile */ .E)(path, 'baseline'), path), path }
        : { version: 2, accepted: [] };
}
/**
 * The reason for each cluster that the baseline covers. A copy is known by its form, so it may move or be renamed,
 * and each accepted copy excuses one: a third is new.
 */
function acceptedIn(baseline, clusters) {
    const unused = baseline.accepted.map(({ reason, members }) => ({ reason, forms: members.map(({ form }) => form) }));
    const reasons = new Map();
    for (const { id, members } of clusters) {
        for (const entry of unused) {
            const left = [...entry.forms];
            if (!members.every(({ form }) => left.includes(form) && left.splice(left.indexOf(form), 1)))
                continue;
            entry.forms = left;
            reasons.set(id, entry.reason);
            break;
        }
    }
    return reasons;
}
/** Writes version 2. The clusters that version 1 only `excused` go into it by name. */
function acceptClusters(path, chosen, reason, excused = []) {
    const { accepted } = readBaseline(path);
    const clusters = [...chosen, ...excused];
    // An entry for fewer copies of the same cluster is replaced, not repeated.
    const isReplaced = ({ members }) => clusters.some((cluster) => members.every(({ form }) => cluster.members.some((member) => member.form === form)));
    const added = clusters.map(({ concept, members }, n) => ({
        concept,
        reason: n < chosen.length ? reason : PREDATES,
        members: members.map(({ form, file, name }) => ({ file, name, form })),
    }));
    (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .v)(path, (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_3__/* .toJson */ .a)({ version: 2, accepted: [...accepted.filter((entry) => !isReplaced(entry)), ...added] }));
}


/***/ }),

/***/ 93621:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ newSince),
/* harmony export */   z: () => (/* binding */ excusedBy)
/* harmony export */ });
/* harmony import */ var _qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72416);
/* harmony import */ var _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27379);


/** Tells the places that hold a line which was added since a commit. */
function newSince(snapshot, commit) {
    const diff = new Map((0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_0__/* .diffSnapshots */ .V1)(new _qvac_core_git_snapshot__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(snapshot.repository, { commit }), snapshot).map((file) => [file.path, file]));
    return ({ file, line, endLine }) => {
        const found = diff.get(file);
        const isAdded = (number) => line <= number && number <= endLine;
        return (found !== undefined &&
            ((found.binary && found.status !== 'renamed') || found.hunks.some(({ added }) => added.some(isAdded))));
    };
}
/** The day on which copies of text were first reported. */
const TEXT_SEARCHED_FROM = '2026-12-24T00:00:00Z';
/**
 * The copies of text that a baseline of version 1 could not have listed: those that were there on that day, or when
 * the baseline was last committed. A later edit inside an old copy does not make it new.
 */
function excusedBy({ version, path }, snapshot, clusters) {
    const { repository } = snapshot;
    const blocks = version === 1 && path ? clusters.filter(({ members }) => members[0]?.kind === 'block') : [];
    if (!blocks.length)
        return [];
    const written = repository.ask(['log', '-1', '--format=%H', '--', path ?? '']) || repository.findCommit('HEAD');
    if (!written)
        return blocks;
    const later = repository.ask([
        'log',
        '-1',
        '--first-parent',
        '--format=%H',
        `--until=${TEXT_SEARCHED_FROM}`,
        `${written}..HEAD`,
    ]);
    const isNew = newSince(snapshot, later || written);
    const isMostlyNew = ({ file, line, endLine }) => Array.from({ length: endLine - line + 1 }, (_, n) => line + n).filter((at) => isNew({ file, line: at, endLine: at })).length *
        2 >
        endLine - line;
    return blocks.filter(({ members }) => !members.some(isMostlyNew));
}


/***/ }),

/***/ 53125:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ ranked)
});

// EXTERNAL MODULE: ./packages/duplicates/src/report/assess.ts
var assess = __webpack_require__(47088);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
;// CONCATENATED MODULE: ./packages/duplicates/src/report/blame.ts


const FIX = /\b(fix|bug|hotfix)/i;
const COSMETIC = /\b(style|format\w*|lint\w*|eslint|prettier|biome|ruff|typos?|renam\w+|whitespace|typ(es|ing)|upgrade|migrate|move[ds]?)\b/i;
/** The commit behind each line of a place. Lines that are not committed have none. */
function blame(repository, { file, line, endLine }) {
    const options = ['--line-porcelain', '-w', '--no-textconv', '--ignore-revs-file='];
    const text = repository.ask(['blame', ...options, '-L', `${line},${endLine}`, '--', file]) ?? '';
    const rows = text.matchAll(/^([\da-f]{40,64}) \d+ (\d+).*\nauthor [\s\S]*?^committer-time (\d+)\n.*\nsummary (.*)/gm);
    return new Map([...rows].flatMap(([, id = '', at, time, subject = '']) => /^0+$/.test(id) ? [] : [[Number(at), { id, time: Number(time), subject }]]));
}
/** What the commits behind the copies' lines say about them. Where `edits` are known, only a commit on those lines made the drift. */
function historyOf(repository, { members, edits, relation }) {
    const holds = (member, edit) => member.file === edit.file && member.line <= edit.line && edit.line <= member.endLine;
    const edited = (member) => Number(edits?.some((edit) => holds(member, edit)) ?? false);
    const copies = members
        .toSorted((a, b) => edited(b) - edited(a))
        .slice(0, 3)
        .map((member) => {
        const lines = blame(repository, member);
        return { member, lines, commits: (0,collections/* uniqueBy */.pD)([...lines.values()], ({ id }) => id).sort((a, b) => a.time - b.time) };
    });
    const has = ({ commits }, { id }) => commits.some((other) => other.id === id);
    const quote = ({ id, subject }) => `${(0,words/* code */.aY)(id.slice(0, 8))} (${(0,words/* code */.aY)(subject, 70)})`;
    // The oldest commit wrote a copy. Only later ones changed it.
    const changes = copies.flatMap((copy) => copy.commits
        .slice(1)
        .filter(({ subject }) => !COSMETIC.test(subject))
        .map((commit) => ({ ...copy, commit, others: copies.filter((other) => other !== copy) })));
    const together = changes.findLast(({ commit, others }) => others.some((other) => has(other, commit) && other.commits[0]?.id !== commit.id));
    const lopsided = changes.filter(({ commit, others, lines, member }) => relation !== 'same' &&
        others.every((other) => !has(other, commit) && (other.commits[0]?.time ?? Number.POSITIVE_INFINITY) <= commit.time) &&
        (edits
            ? edits.some((edit) => holds(member, edit) && lines.get(edit.line)?.id === commit.id)
            : FIX.test(commit.subject)));
    const cause = lopsided.findLast(({ commit }) => FIX.test(commit.subject)) ?? lopsided.at(-1);
    return {
        lopsidedFix: FIX.test(cause?.commit.subject ?? ''),
        changedTogether: Boolean(together),
        sentences: [
            ...(cause
                ? [`${quote(cause.commit)} changed ${(0,words/* code */.aY)(cause.member.name)} in ${(0,words/* code */.aY)(cause.member.file)} and no other copy.`]
                : []),
            ...(together ? [`${quote(together.commit)} had to change the copies together.`] : []),
        ],
    };
}

;// CONCATENATED MODULE: ./packages/duplicates/src/report/ranking.ts


/** Blame is slow on a long history, so only the first clusters get it, and then the first drifts after those. */
const WITH_HISTORY = { clusters: 12, drifts: 12 };
/** What history leaves of a cluster's distance from the top. */
const LIFT = { lopsidedFix: 0.4, changedTogether: 0.8 };
/** Grades the clusters, moves up those that history speaks for, and labels them. `reasons` are those of the accepted ones. */
function ranked(repository, clusters, reasons) {
    const open = repository.isShallow() ? [] : clusters.filter(({ id, idle }) => !idle && !reasons.has(id));
    const drifts = open.slice(WITH_HISTORY.clusters).filter(({ relation }) => relation === 'drift');
    const asked = new Set([...open.slice(0, WITH_HISTORY.clusters), ...drifts.slice(0, WITH_HISTORY.drifts)]);
    const numbers = new Map();
    return clusters
        .map((cluster, n) => {
        const history = asked.has(cluster) ? historyOf(repository, cluster) : undefined;
        const item = { ...(0,assess/* assess */.n)(cluster, history), accepted: reasons.get(cluster.id) };
        const lift = history?.lopsidedFix ? LIFT.lopsidedFix : history?.changedTogether ? LIFT.changedTogether : 1;
        return { item, place: item.severity === 'critical' ? n - clusters.length : n * lift };
    })
        .sort((a, b) => Number(Boolean(a.item.accepted)) - Number(Boolean(b.item.accepted)) || a.place - b.place)
        .map(({ item }) => {
        const letter = item.accepted ? 'A' : item.severity.charAt(0).toUpperCase();
        return { label: `${letter}${numbers.set(letter, (numbers.get(letter) ?? 0) + 1).get(letter)}`, ...item };
    });
}


/***/ }),

/***/ 92580:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ buildReport),
/* harmony export */   P: () => (/* binding */ sourceAt)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45962);
/* harmony import */ var _qvac_code_reader__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13055);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(33620);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(32939);
/* harmony import */ var _judge_corpus_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42024);
/* harmony import */ var _judge_judge_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7074);
/* harmony import */ var _match_functions_present_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84862);
/* harmony import */ var _match_types_clusters_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4199);
/* harmony import */ var _register_sources_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48321);
/* harmony import */ var _register_store_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49526);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(13492);
/* harmony import */ var _workbench_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(48127);
/* harmony import */ var _assess_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(47088);
/* harmony import */ var _baseline_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(65029);
/* harmony import */ var _newness_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(93621);
/* harmony import */ var _ranking_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(53125);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_1__]);
_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];



















const sourceAt = (snapshot, { file, line, endLine }) => (snapshot.read(file) ?? '')
    .split('\n')
    .slice(line - 1, endLine)
    .join('\n');
function scopeTest(snapshot, { scope = '', changed, domain }) {
    const isNew = changed ? (0,_newness_js__WEBPACK_IMPORTED_MODULE_12__/* .newSince */ .n)(snapshot, changed.commit) : () => true;
    const stems = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_14__/* .wordsOf */ .Z9)(domain ?? '').map((word) => word.replace(/(?<=\w{3})(ies|ing|s|e)$/, ''));
    const isAbout = (member) => {
        const words = stems.length ? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_14__/* .wordsOf */ .Z9)(`${member.file} ${member.name} ${sourceAt(snapshot, member)}`) : [];
        return stems.every((stem) => words.some((word) => word.startsWith(stem)));
    };
    return (member) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_15__/* .isUnder */ .Jo)(member.file, scope) && isNew(member) && isAbout(member);
}
function summaryOf(open, accepted, idle) {
    const aside = [
        accepted ? ` The baseline accepts ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_14__/* .plural */ .LS)(accepted, 'other cluster')}.` : '',
        idle ? ` ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_14__/* .plural */ .LS)(idle, 'slighter likeness is', 'slighter likenesses are')} not counted.` : '',
    ].join('');
    if (!open.length)
        return `No rule in this scope is written twice.${aside}`;
    const counts = _assess_js__WEBPACK_IMPORTED_MODULE_16__/* .REPORT_SEVERITIES */ .j.map((level) => open.filter(({ severity }) => severity === level).length);
    const differing = open.filter(({ relation }) => relation === 'drift').length;
    const drifted = !differing
        ? ''
        : open.length > 1
            ? `In ${differing} of them the copies already differ. `
            : 'Its copies already differ. ';
    const advice = counts[0]
        ? 'Settle the critical ones now.'
        : counts[1]
            ? 'Merge the important ones when that code next changes.'
            : 'None is urgent.';
    return `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_14__/* .plural */ .LS)(open.length, 'rule is', 'rules are')} written more than once: ${counts[0]} critical, ${counts[1]} important and ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_14__/* .plural */ .LS)(counts[2] ?? 0, 'suggestion')}. ${drifted}${advice}${aside}`;
}
/** Types, schemas and patterns alone. They need no register. */
async function typesOnly(snapshot, config) {
    const { pool } = (0,_workbench_js__WEBPACK_IMPORTED_MODULE_10__/* .workbenchFor */ .L)(snapshot);
    const { clusters, rejected, count } = await (0,_match_types_clusters_js__WEBPACK_IMPORTED_MODULE_6__/* .typeClusters */ .g)(pool, (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_7__/* .sourceFilter */ .kg)(snapshot, config)).finally(() => pool.close());
    return {
        clusters: (0,_match_functions_present_js__WEBPACK_IMPORTED_MODULE_5__/* .withUniqueIds */ .kh)((0,_judge_judge_js__WEBPACK_IMPORTED_MODULE_4__/* .judgeAll */ .T)(clusters, new _judge_corpus_js__WEBPACK_IMPORTED_MODULE_3__/* .Corpus */ .T(snapshot, (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_7__/* .textFiles */ .zN)(snapshot, config)), [], [])),
        rejected,
        declarations: count,
    };
}
async function examine(claude, snapshot, clusters, { config: { language, exclude }, register, keepAt }) {
    const [{ Memory }, { examineClusters }] = await Promise.all([
        __webpack_require__.e(/* import() */ 9540).then(__webpack_require__.bind(__webpack_require__, 39540)),
        __webpack_require__.e(/* import() */ 8671).then(__webpack_require__.bind(__webpack_require__, 28671)),
    ]);
    const memory = new Memory(claude, snapshot, register?.answers ?? {});
    const reader = new _qvac_code_reader__WEBPACK_IMPORTED_MODULE_2__/* .Reader */ .mP({ head: new _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_1__/* .Codebase */ .B(snapshot), isHidden: (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_15__/* .exclusionMatcher */ .bq)(exclude), isUnsearched: () => false }, claude.masker);
    const examined = await examineClusters(clusters, memory, language, reader.tools());
    const ofScan = Object.entries(register?.answers ?? {}).filter(([key]) => !key.startsWith('report '));
    if (register && keepAt && !claude.access.dryRun)
        (0,_register_store_js__WEBPACK_IMPORTED_MODULE_8__/* .writeRegister */ .X1)(keepAt, { ...register, answers: { ...Object.fromEntries(ofScan), ...memory.kept } });
    return {
        ...examined,
        skipped: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_17__/* .unique */ .Am)(memory.failures).map((failure) => ({
            file: '.',
            reason: `some clusters were not examined by the model: ${failure}`,
        })),
    };
}
/** Turns clusters into decisions. It changes no code. */
async function buildReport(snapshot, config, options, log) {
    const { repository } = snapshot;
    const { scope, changed, domain, typeConstraints, registerPath, tokensAt, claude } = options;
    (0,_scan_js__WEBPACK_IMPORTED_MODULE_9__/* .checkScope */ .DB)(snapshot, scope);
    const code = typeConstraints
        ? undefined
        : await (0,_scan_js__WEBPACK_IMPORTED_MODULE_9__/* .scan */ .SQ)(snapshot, config, { registerPath, tokensAt, readOnly: !options.keepRegister, allowShallow: true, withTypes: true, claude }, log);
    const { clusters: all, rejected, declarations } = code ?? (await typesOnly(snapshot, config));
    const inScope = scopeTest(snapshot, options);
    const wanted = all.filter(({ members }) => members.some(inScope));
    const examined = claude &&
        (await examine(claude, snapshot, wanted, {
            config,
            register: code?.register,
            keepAt: options.keepRegister ? registerPath : undefined,
        }));
    const reasons = (0,_baseline_js__WEBPACK_IMPORTED_MODULE_11__/* .acceptedIn */ .Le)(options.baseline, all);
    for (const { id } of (0,_newness_js__WEBPACK_IMPORTED_MODULE_12__/* .excusedBy */ .z)(options.baseline, snapshot, all))
        if (!reasons.has(id))
            reasons.set(id, _baseline_js__WEBPACK_IMPORTED_MODULE_11__/* .PREDATES */ .Bn);
    const clusters = (0,_ranking_js__WEBPACK_IMPORTED_MODULE_13__/* .ranked */ .a)(repository, examined?.clusters ?? wanted, reasons);
    const open = clusters.filter(({ accepted, idle }) => !accepted && !idle);
    const acceptedCount = clusters.filter(({ accepted }) => accepted).length;
    const modes = [
        changed && 'changed-code scan',
        typeConstraints && 'type-constraint scan',
        domain && 'domain scan',
    ].filter(Boolean);
    const masker = new _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_18__/* .Masker */ .G();
    for (const file of (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_17__/* .unique */ .Am)(clusters.flatMap(({ members }) => members.map((member) => member.file))))
        await masker.learn(file, snapshot.read(file) ?? '');
    return masker.data({
        version: 1,
        commit: repository.findCommit('HEAD') ?? '',
        date: repository.ask(['log', '-1', '--format=%cI']) ?? '',
        repository: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(repository.root),
        scope: [scope, changed && `changes since ${changed.label}`, domain && `the term "${domain}"`]
            .filter(Boolean)
            .join(', ') || 'the whole repository',
        mode: modes.join(', ') || 'full scan',
        summary: summaryOf(open, acceptedCount, clusters.length - open.length - acceptedCount),
        clusters,
        model: claude?.report(),
        rejected: [...(examined?.rejected ?? []), ...rejected].filter(({ members }) => members.some(inScope)),
        skipped: [...(code?.skipped ?? []), ...(examined?.skipped ?? [])],
        stats: {
            files: code?.stats.files ?? 0,
            units: code?.stats.units ?? 0,
            declarations,
            candidates: code?.stats.candidates ?? 0,
            new: open.length,
        },
    });
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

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


/***/ }),

/***/ 19357:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ diffArrays)
/* harmony export */ });
/* unused harmony export arrayDiff */
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74195);

class ArrayDiff extends _base_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ })

};
