export const id = 3411;
export const ids = [3411];
export const modules = {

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
/* harmony import */ var _common_syntax_builtins_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70168);


const shapeOfKind = (kind) => ({ kind, literals: [] });
const fieldIn = (shape, name) => shape?.fields && Object.entries(shape.fields).find(([other]) => (0,_common_syntax_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(other) === (0,_common_syntax_builtins_js__WEBPACK_IMPORTED_MODULE_0__/* .plainName */ .MH)(name))?.[1];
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

/***/ 33620:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ Masker)
/* harmony export */ });
const MASK = '[masked]';
/** Hides found secrets in everything that we write. */
class Masker {
    pieces = new Set();
    pattern;
    /** Looks for secrets in a text, and masks them from now on. */
    async learn(path, text) {
        const secrets = await (await Promise.all(/* import() */[__webpack_require__.e(2364), __webpack_require__.e(6181), __webpack_require__.e(5495)]).then(__webpack_require__.bind(__webpack_require__, 15495))).findSecrets(path, text);
        if (secrets.length)
            this.add(secrets.flatMap(({ values }) => values));
        return secrets;
    }
    /** A key of many lines is masked line by line, since an excerpt may show only some. */
    add(secrets) {
        for (const piece of secrets.flatMap((secret) => secret.split(/\n|\\n/)).map((line) => line.trim())) {
            if (piece.length >= 8 && !/^-----[A-Z ]+-----$/.test(piece))
                this.pieces.add(piece);
        }
        this.pattern = undefined;
    }
    text(text) {
        if (!this.pieces.size)
            return text;
        this.pattern ??= new RegExp([...this.pieces]
            .sort((a, b) => b.length - a.length)
            .map((piece) => piece.replace(/[^\w]/g, '\\$&'))
            .join('|'), 'g');
        // A quotation that was shortened can end in the first part of a secret.
        return text
            .replace(this.pattern, MASK)
            .replace(/[^\s`'"]{8,}(?=…)/g, (tail) => [...this.pieces].some((piece) => tail.includes(piece.slice(0, 8))) ? MASK : tail);
    }
    /** A copy of plain data with every string masked. */
    data(value) {
        return this.pieces.size
            ? JSON.parse(JSON.stringify(value), (_key, item) => (typeof item === 'string' ? this.text(item) : item))
            : value;
    }
}


/***/ }),

/***/ 63237:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y3: () => (/* binding */ clustersNear),
/* harmony export */   copiesIn: () => (/* binding */ copiesIn),
/* harmony export */   nb: () => (/* binding */ keepRegister),
/* harmony export */   t7: () => (/* binding */ storedRegister)
/* harmony export */ });
/* harmony import */ var _qvac_code_sandbox_sandbox__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9303);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64109);
/* harmony import */ var _match_functions_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54183);
/* harmony import */ var _match_functions_present_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84862);
/* harmony import */ var _match_functions_replay_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46922);
/* harmony import */ var _register_sources_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48321);
/* harmony import */ var _register_store_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49526);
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
        keepRegister(source, before, analysed, log);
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
function keepRegister(source, register, analysed, log) {
    try {
        if (source?.keepAt && analysed.length > WORTH_KEEPING)
            (0,_register_store_js__WEBPACK_IMPORTED_MODULE_5__/* .writeRegister */ .X1)(source.keepAt, register);
    }
    catch (error) {
        log.warn(`The next run will be as slow as this one. ${error.message}`);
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

/***/ 27793:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ readActionFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6080);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73162);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79268);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63364);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(92833);





const id = zod__WEBPACK_IMPORTED_MODULE_3__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_3__/* .int */ .Whr(), zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().regex(/^\d+$/)]).transform(String);
const target = { repo: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), pr_number: zod__WEBPACK_IMPORTED_MODULE_3__/* .int */ .Whr(), body: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().trim().min(1).max(_qvac_core_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.commentChars) };
const action = zod__WEBPACK_IMPORTED_MODULE_3__/* .discriminatedUnion */ .gMt('action', [
    zod__WEBPACK_IMPORTED_MODULE_3__/* .strictObject */ .rej({ action: zod__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .euz('reply_review_comment'), ...target, comment_id: id }),
    zod__WEBPACK_IMPORTED_MODULE_3__/* .strictObject */ .rej({ action: zod__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .euz('resolve_thread'), thread_id: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() }),
    zod__WEBPACK_IMPORTED_MODULE_3__/* .strictObject */ .rej({ action: zod__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .euz('create_issue_comment'), ...target }),
]);
const schema = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    version: zod__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .euz(1).optional(),
    createdAt: zod__WEBPACK_IMPORTED_MODULE_4__/* .datetime */ .w$(),
    actions: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(action),
    items: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ thread_id: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(), verdict: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() })).default([]),
    seen: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(id).optional(),
});
/** A whole plan, or a bare list of actions, which is as old as its file. */
function readActionFile(path) {
    const value = (0,_qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_1__/* .parseUserJson */ .J)((0,_qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_1__/* .readUserFile */ .E)(path, 'plan'), path);
    const { data, error } = schema.safeParse({
        createdAt: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).mtime.toISOString(),
        ...(Array.isArray(value) ? { actions: value } : value),
    });
    if (error)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`${path} is not a valid plan, so nothing was done:\n${zod__WEBPACK_IMPORTED_MODULE_6__/* .prettifyError */ .S1(error)}`);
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
/* harmony export */   DH: () => (/* binding */ blocksMerge),
/* harmony export */   OC: () => (/* binding */ isLeft),
/* harmony export */   Sj: () => (/* binding */ ordered),
/* harmony export */   Tu: () => (/* binding */ itemOf),
/* harmony export */   an: () => (/* binding */ STAGES),
/* harmony export */   bk: () => (/* binding */ VERDICTS),
/* harmony export */   gV: () => (/* binding */ stageOf),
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
const SEVERITY_OF = { critical: 'critical', blocking: 'high', normal: 'medium', minor: 'low' };
const isGrave = ({ reading: { priority } }) => priority === 'critical' || priority === 'blocking';
/** A request for changes rests on the points that its reviewer marks as grave. With none, it rests on all their requests but the minor ones. */
function blocksMerge(point, all, blocking) {
    const { author, reading } = point;
    const namesGrave = all.some((other) => other.author === author && isGrave(other));
    return (isGrave(point) ||
        (blocking.includes(author) &&
            !namesGrave &&
            reading.kind === 'request' &&
            reading.priority === 'normal' &&
            !reading.isLabelled));
}
const STAGES = [
    'Blocks the merge',
    'Waits for your answer',
    'To do',
    'Changed since, not yet confirmed',
    'Needs no change',
];
/** Where an item stands in the order in which an author should work. */
const stageOf = (item) => STAGES[!isLeft(item) ? 4 : item.blocks ? 0 : item.verdict === 'changed' ? 3 : item.verdict === 'question' ? 1 : 2];
/** What the evidence says of a point, with no model. */
function itemOf(point, fate, blocking, blocks) {
    const isQuestion = point.reading.kind === 'question';
    const commit = fate?.changedIn?.slice(0, 7);
    const facts = [
        [fate?.applied, 'already-addressed', `The suggestion was applied in ${commit}.`],
        [fate?.deleted, 'changed', `The file was deleted in ${commit}.`],
        [isQuestion && !point.answered, 'question', 'The author has not answered.'],
        [isQuestion && point.answered, 'answered', 'The author has answered.'],
        [
            commit && !fate?.applied && !fate?.deleted,
            'changed',
            `These lines changed in ${commit}. Check that this settles it.`,
        ],
        [fate?.code !== undefined, 'open', 'These lines have not changed since.'],
        [!isQuestion && point.answered, 'open', 'The author has replied.'],
        [blocks && blocking.includes(point.author), 'open', `${point.author} still requests changes.`],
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
        severity: blocks && !isGrave(point) ? 'high' : SEVERITY_OF[point.reading.priority],
        blocks,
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
    const sorted = [...items].sort((a, b) => STAGES.indexOf(stageOf(a)) - STAGES.indexOf(stageOf(b)) ||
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
const LEFT_OUT = {
    "the author's own note": ['note by the author', 'notes by the author'],
    'a command': ['command', 'commands'],
    'bot metadata': ['status note by a bot', 'status notes by bots'],
    'thanks or praise': ['word of thanks or praise', 'words of thanks or praise'],
};
function funnelOf({ funnel, dropped, items, changesRequestedBy }) {
    const count = (stage) => items.filter((item) => !item.repeats && (0,_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .stageOf */ .gV)(item) === stage).length;
    const [blocking, questions] = [count('Blocks the merge'), count('Waits for your answer')];
    const urgent = [
        blocking && `${blocking} ${blocking === 1 ? 'blocks' : 'block'} the merge`,
        questions && `${questions} ${questions === 1 ? 'waits' : 'wait'} for an answer`,
    ].filter((text) => text !== 0);
    const reasons = [
        ...dropped.map(({ reason }) => reason),
        ...items.filter(({ verdict }) => verdict === 'praise').map(() => 'thanks or praise'),
    ];
    const leftOut = [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(reasons, String)].map(([reason, { length }]) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(length, ...(LEFT_OUT[reason] ?? [reason, reason])));
    if (funnel.resolved)
        leftOut.push((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(funnel.resolved, 'resolved thread'));
    return [
        `${funnel.left ? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(funnel.left, 'point is', 'points are') : 'Nothing is'} left from ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(funnel.comments, 'comment')}${urgent.length ? `, of which ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .listOf */ .c3)(urgent)}` : ''}.`,
        ...(leftOut.length ? [`The plan leaves out ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .listOf */ .c3)(leftOut, 5)}.`] : []),
        ...(changesRequestedBy.length ? [`Changes are still requested by ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .listOf */ .c3)(changesRequestedBy)}.`] : []),
    ];
}
function sectionsOf({ items }) {
    const repeats = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(items, (item) => item.repeats);
    const entries = items
        .filter((item) => !item.repeats && item.verdict !== 'praise')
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
    return _plan_js__WEBPACK_IMPORTED_MODULE_4__/* .STAGES */ .an.map((title) => ({ title, entries: entries.filter(({ item }) => (0,_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .stageOf */ .gV)(item) === title) })).filter((section) => section.entries.length);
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

/***/ 12076:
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
// EXTERNAL MODULE: ./packages/core/src/git/repository.ts
var repository = __webpack_require__(53391);
// EXTERNAL MODULE: ./packages/core/src/limits.ts
var limits = __webpack_require__(73162);
// EXTERNAL MODULE: ./packages/core/src/text/decode.ts
var decode = __webpack_require__(36686);
;// CONCATENATED MODULE: ./packages/feedback/src/triage/commented-lines.ts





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

// EXTERNAL MODULE: ./packages/core/src/claude/prompts.ts
var prompts = __webpack_require__(76044);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./node_modules/.pnpm/zod@4.6.7/node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(79268);
// EXTERNAL MODULE: ./packages/feedback/src/triage/plan.ts
var plan = __webpack_require__(25206);
;// CONCATENATED MODULE: ./packages/feedback/src/triage/model-verdict.ts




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

// EXTERNAL MODULE: ./packages/feedback/src/triage/points.ts + 1 modules
var triage_points = __webpack_require__(88854);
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
            // A question waits until someone has sent the answer, whatever the model makes of it.
            verdict: item.verdict === 'question' && answer.verdict !== 'valid' ? 'question' : answer.verdict,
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
    const results = await Promise.all(points.map((point) => judged(court, point, (0,plan/* itemOf */.Tu)(point, point.thread && history.fateOf(point.thread, point.suggestion), blocking, (0,plan/* blocksMerge */.DH)(point, points, blocking)))));
    const stands = ({ verdict }) => verdict === 'valid' || verdict === 'open';
    const commented = files.filter(({ path }) => results.some(({ item }) => stands(item) && item.file === path));
    const clusters = commented.length
        ? await (0,copies/* clustersNear */.Y3)({ base, head, settings, files: commented, config, register }, log)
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


/***/ }),

/***/ 63364:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w$: () => (/* binding */ datetime)
/* harmony export */ });
/* unused harmony exports date, time, duration */
/* harmony import */ var _core_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78252);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79268);



function datetime(params) {
    return _core_index_js__WEBPACK_IMPORTED_MODULE_0__/* ._isoDateTime */ .G1(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ZodISODateTime */ .You, params);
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


/***/ })

};
