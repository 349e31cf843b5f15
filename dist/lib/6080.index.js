export const id = 6080;
export const ids = [6080];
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

/***/ 75655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ usageText)
/* harmony export */ });
const usageText = ({ requests, inputTokens, cachedTokens, outputTokens, budget }) => `${requests} requests, ${inputTokens} tokens in (${cachedTokens} from the cache) and ${outputTokens} out, of a budget of ${budget}`;


/***/ }),

/***/ 72416:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qy: () => (/* binding */ compareTexts),
  V1: () => (/* binding */ diffSnapshots),
  je: () => (/* binding */ lineAfterChange)
});

// EXTERNAL MODULE: ./node_modules/.pnpm/diff@9.0.0/node_modules/diff/libesm/patch/create.js + 2 modules
var create = __webpack_require__(46940);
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
/** What differs between two snapshots, with the same hunks as GitHub shows. */
function diffSnapshots(base, head) {
    const [name, range] = command(base, head);
    const run = (...format) => base.repository.bytes([name, ...OPTIONS, ...format, ...range, '--']);
    const patches = parsePatch(run('-p', '-U3', '--src-prefix=a/', '--dst-prefix=b/'));
    const fields = (0,repository/* splitZero */.v)(run('--name-status', '-z'));
    const files = new Map();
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

/***/ 69171:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J0: () => (/* binding */ ensureHistory),
/* harmony export */   nm: () => (/* binding */ ensureCommits),
/* harmony export */   z3: () => (/* binding */ credentials)
/* harmony export */ });
/* unused harmony export fetchObjects */
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(637);

/** Fetches objects only: no ref, FETCH_HEAD or file of the user's changes. */
function fetchObjects(repository, remote, wanted, depth = []) {
    const args = [
        'fetch',
        '--quiet',
        '--no-tags',
        '--no-write-fetch-head',
        '--no-recurse-submodules',
        '--no-auto-gc',
        '--refmap=',
        ...depth,
        '--',
        remote.source,
        ...wanted,
    ];
    let result = repository.attempt(args);
    if (result.status !== 0 && remote.token)
        result = repository.attempt(args, { env: credentials(remote) });
    if (result.status !== 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceError */ ._7(`Cannot fetch ${wanted.join(', ')} from ${remote.source}: ${result.stderr.trim()}\nCheck that the token has "contents: read".`);
    }
}
/** Gives git the token through the environment, so that it is in no process list and no config file. */
function credentials({ serverUrl, token }) {
    if (!token)
        return {};
    const key = `http.${serverUrl}/.extraheader`;
    const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
    // The empty value clears a header that actions/checkout left: GitHub refuses two.
    return {
        GIT_CONFIG_COUNT: '2',
        GIT_CONFIG_KEY_0: key,
        GIT_CONFIG_VALUE_0: '',
        GIT_CONFIG_KEY_1: key,
        GIT_CONFIG_VALUE_1: header,
    };
}
/** Makes sure that these commits are here. A full clone stays full. */
function ensureCommits(repository, remote, commits) {
    const missing = [...new Set(commits)].filter((commit) => !repository.findCommit(commit));
    if (missing.length)
        fetchObjects(repository, remote, missing, repository.isShallow() ? ['--depth=1'] : []);
}
/** Makes sure that these commits are here with all their history. */
function ensureHistory(repository, remote, commits) {
    if (repository.isShallow())
        fetchObjects(repository, remote, commits, ['--unshallow']);
    else
        ensureCommits(repository, remote, commits);
}


/***/ }),

/***/ 71034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cs: () => (/* binding */ getPull),
/* harmony export */   ES: () => (/* binding */ configAt),
/* harmony export */   UF: () => (/* binding */ parsePullReference),
/* harmony export */   Vl: () => (/* binding */ toPull),
/* harmony export */   jg: () => (/* binding */ listOpenPulls),
/* harmony export */   sj: () => (/* binding */ fetchRange),
/* harmony export */   uk: () => (/* binding */ pullOfCurrentBranch)
/* harmony export */ });
/* harmony import */ var _config_load_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5415);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(637);
/* harmony import */ var _git_fetch_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69171);
/* harmony import */ var _git_snapshot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27379);
/* harmony import */ var _connection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73860);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57371);






const toPull = (raw) => ({
    number: raw.number,
    nodeId: raw.node_id,
    title: raw.title ?? '',
    body: (raw.body ?? '').replaceAll('\r\n', '\n'),
    author: raw.user?.login ?? 'ghost',
    open: raw.state === 'open',
    merged: raw.merged ?? false,
    draft: raw.draft ?? false,
    labels: (raw.labels ?? []).map(({ name }) => name),
    fromFork: raw.head.repo?.full_name !== raw.base.repo?.full_name,
    maintainerCanModify: raw.maintainer_can_modify ?? false,
    mergeable: raw.mergeable ?? null,
    updatedAt: raw.updated_at,
    base: { ref: raw.base.ref, sha: raw.base.sha, defaultBranch: raw.base.repo?.default_branch },
    head: { ref: raw.head.ref, sha: raw.head.sha, cloneUrl: raw.head.repo?.clone_url },
});
async function getPull(github, number) {
    try {
        return toPull(await github.get(`/pulls/${number}`));
    }
    catch (error) {
        if (!(0,_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .hasStatus */ .Ro)(error, 404))
            throw error;
        const { owner, repo } = github.connection;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${owner}/${repo} has no pull request ${number} that this token can see. Check the number, and that the token has "pull-requests: read".`);
    }
}
/** Reads `12`, `#12` or a pull request's address. */
function parsePullReference(text) {
    const [, slug, number] = /^(?:https?:\/\/[^/]+\/([^/]+\/[^/]+)\/pull\/|#)?(\d+)(?:[/?#].*)?$/.exec(text.trim()) ?? [];
    if (!Number(number))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`"${text}" is not a pull request. Give its number or its address.`);
    return { number: Number(number), slug };
}
const listOpenPulls = async (github) => (await github.list('/pulls', { state: 'open' })).map(toPull);
async function pullOfCurrentBranch(github, repository) {
    const branch = repository.currentBranch();
    const named = branch ? (await listOpenPulls(github)).filter(({ head }) => head.ref === branch) : [];
    // Forks often share a branch name, such as "main" or "patch-1".
    const ours = named.filter(({ head, fromFork }) => !fromFork || repository.ask(['merge-base', '--is-ancestor', head.sha, 'HEAD']) !== undefined);
    const [only] = ours;
    if (only && ours.length === 1)
        return getPull(github, only.number);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${branch ? `The branch ${branch} has ${only ? 'more than one' : 'no'} open pull request` : 'HEAD is on no branch'}. Give a pull request's number or address.`);
}
/** The config of a base commit, which is fetched if need be. */
function configAt(repository, github, commit, source) {
    (0,_git_fetch_js__WEBPACK_IMPORTED_MODULE_5__/* .ensureCommits */ .nm)(repository, (0,_connection_js__WEBPACK_IMPORTED_MODULE_2__/* .remoteFor */ .K1)(repository, github.connection), [commit]);
    return (0,_config_load_js__WEBPACK_IMPORTED_MODULE_0__/* .loadConfig */ .Z9)(new _git_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .Snapshot */ .F(repository, { commit }), source);
}
/** Brings the commits of a three-dot diff into the clone, however shallow, and returns their merge base. */
async function fetchRange(repository, github, base, head) {
    const remote = (0,_connection_js__WEBPACK_IMPORTED_MODULE_2__/* .remoteFor */ .K1)(repository, github.connection);
    if (repository.isShallow()) {
        try {
            const compared = await github.get(`/compare/${base}...${head}`, {
                per_page: 1,
            });
            (0,_git_fetch_js__WEBPACK_IMPORTED_MODULE_5__/* .ensureCommits */ .nm)(repository, remote, [base, head, compared.merge_base_commit.sha]);
            return compared.merge_base_commit.sha;
        }
        catch (error) {
            // GitHub gives up on comparing very large changes. Git can still answer, given the history.
            if (!(error instanceof _failures_js__WEBPACK_IMPORTED_MODULE_3__/* .GitHubError */ .y_))
                throw error;
        }
    }
    (0,_git_fetch_js__WEBPACK_IMPORTED_MODULE_5__/* .ensureHistory */ .J0)(repository, remote, [base, head]);
    return repository.mergeBase(base, head);
}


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
function toSarif(findings, category, summaryOf) {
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
            partialFingerprints: { primaryLocationLineHash: finding.id },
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

/***/ 81925:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ Recent)
/* harmony export */ });
/** A cache that drops what was used longest ago. It always keeps the latest value. */
class Recent {
    limit;
    options;
    values = new Map();
    latest;
    size = 0;
    constructor(limit, options = {}) {
        this.limit = limit;
        this.options = options;
    }
    get(key, make) {
        const { values } = this;
        if (key === this.latest)
            return values.get(key);
        const { sizeOf = () => 1, onDrop } = this.options;
        const value = values.has(key) ? values.get(key) : make();
        if (!values.delete(key))
            this.size += sizeOf(value);
        values.set(key, value);
        this.latest = key;
        while (this.size > this.limit && values.size > 1) {
            const [oldest, dropped] = values.entries().next().value;
            values.delete(oldest);
            this.size -= sizeOf(dropped);
            onDrop?.(dropped, oldest);
        }
        return value;
    }
}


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
        const secrets = await (await Promise.all(/* import() */[__webpack_require__.e(6835), __webpack_require__.e(7725), __webpack_require__.e(5495)]).then(__webpack_require__.bind(__webpack_require__, 15495))).findSecrets(path, text);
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

/***/ 1709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ renderReportPage)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./packages/code/src/neutral/builtins.ts
var builtins = __webpack_require__(48704);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/findings.ts
var src_findings = __webpack_require__(23380);
// EXTERNAL MODULE: ./packages/core/src/output/terminal.ts
var terminal = __webpack_require__(53370);
// EXTERNAL MODULE: ./packages/core/src/secrets/mask.ts
var mask = __webpack_require__(33620);
// EXTERNAL MODULE: ./packages/duplicates/src/report/report.ts + 7 modules
var report_report = __webpack_require__(42809);
;// CONCATENATED MODULE: ./packages/duplicates/src/render/page-assets.ts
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
.copies { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr)); gap: .75rem; margin: .75rem 0; }
figure { margin: 0; border: 1px solid var(--line); border-radius: 6px; min-width: 0; display: flex; flex-direction: column; } figcaption, .result { padding: .3rem .6rem; font-size: .85rem; }
pre { margin: 0; padding: .6rem; overflow: auto; max-height: 22rem; flex: 1; background: var(--page); tab-size: 2; } pre, code { font: .82rem/1.5 ui-monospace, monospace; }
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

// EXTERNAL MODULE: ./packages/duplicates/src/render/report.ts
var render_report = __webpack_require__(39134);
;// CONCATENATED MODULE: ./packages/duplicates/src/render/page.ts










const COPIES_SHOWN = 6;
const LINES_SHOWN = 80;
const FOLDERS_SHOWN = 12;
const html = (text) => (0,terminal/* printable */.g$)(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
const sentence = (text) => text
    .split('`')
    .map((part, n) => (n % 2 ? `<code>${html(part)}</code>` : html(part)))
    .join('');
const list = (items, tag = 'ul') => items.length ? `<${tag}>${items.map((item) => `<li>${sentence(item)}</li>`).join('')}</${tag}>` : '';
/** The tokens that carry a rule. Names of variables differ between any two copies, so they are not marked. */
const CODE_TOKENS = /('[^'\n]*'|"[^"\n]*"|\b\d[\d_.]*\b|(?<= )[<>]=?(?= )|(?<=\.)\w+)/;
const TYPE_TOKENS = /(\b\d+\b|(?<=['"])[\w-]+(?=['"])|\b(?:optional|nullable|null|NOT NULL)\b|\?(?=:)|\^|\$(?=\/))/;
function highlighted(texts, item) {
    const split = texts.map((text) => text.split(item.members[0]?.kind === 'type' ? TYPE_TOKENS : CODE_TOKENS));
    const keyOf = (token) => (0,builtins/* plainName */.MH)(token.replace(/['"]/g, '')) || token;
    const tokens = split.map((parts) => new Set(parts.filter((_, n) => n % 2).map(keyOf)));
    return split.map((parts) => parts
        .map((part, n) => n % 2 && item.relation !== 'same' && tokens.some((own) => !own.has(keyOf(part)))
        ? `<mark>${html(part)}</mark>`
        : html(part))
        .join(''));
}
function dedented(text) {
    const lines = text.split('\n').slice(0, LINES_SHOWN);
    const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
    return lines.map((line) => line.slice(indent, 400)).join('\n');
}
const foldersOf = ({ members }) => members.map(({ file }) => external_node_path_.posix.dirname(file));
/** The cells of the map that a finding counts in. Two copies in one folder count on the diagonal. */
function cellsOf(item, folders) {
    const own = (0,collections/* groupBy */.$z)(foldersOf(item)
        .map((folder) => folders.indexOf(folder))
        .filter((n) => n >= 0), (n) => n);
    return [...own.keys()].flatMap((row) => [...own].filter(([column, copies]) => row !== column || copies.length > 1).map(([column]) => `${row}-${column}`));
}
function findingHtml(item, texts, folders, isOpen) {
    const figures = highlighted(texts, item).map((source, n) => {
        const { name, layer, ...place } = item.members[n];
        const result = item.witness
            ? `<div class="result">gives <mark><code>${html(item.witness.results[n] ?? '')}</code></mark></div>`
            : '';
        return `<figure><figcaption><b>${html(name)}</b> <small>${html((0,src_findings/* placeText */.Z9)(place))} · ${html(layer)}</small></figcaption><pre tabindex="0">${source}</pre>${result}</figure>`;
    });
    return `<details class="finding" data-severity="${item.accepted ? 'accepted' : item.severity}" data-relation="${item.relation === 'same' ? 'same' : 'differs'}" data-kind="${item.members[0]?.kind === 'type' ? 'types' : 'code'}" data-folders="${cellsOf(item, folders).join(' ')}"${isOpen ? ' open' : ''}>
<summary><b>${item.label} ${item.accepted ? 'accepted' : item.severity}</b> ${html(item.concept)} <small>${item.relation} · ${item.members.length} copies · ${item.confidence}% sure · ${item.id}</small></summary>
${item.witness ? `<p>Input: <code>${html(item.witness.input)}</code></p>` : ''}<div class="copies">${figures.join('')}</div>
${list(item.members.slice(COPIES_SHOWN, 50).map((member) => `Also \`${(0,src_findings/* placeText */.Z9)(member)}\``))}${list([...item.differences, ...item.history])}
<p>${sentence(`${item.why} ${item.impact}`)}</p><p><b>${item.accepted ? 'Accepted' : item.strategy}.</b> ${sentence(item.accepted ?? item.advice)}</p></details>`;
}
function mapHtml(items, folders) {
    const counts = (0,collections/* groupBy */.$z)(items.flatMap((item) => cellsOf(item, folders)), (cell) => cell);
    const most = Math.max(1, ...[...counts.values()].map(({ length }) => length));
    const rows = folders.map((folder, row) => `<tr><th scope="row">${row + 1}. ${html(folder)}</th>${folders
        .map((other, column) => {
        const count = counts.get(`${row}-${column}`)?.length;
        return `<td>${count ? `<button type="button" value="${row}-${column}" style="--heat:${Math.round(10 + (35 * count) / most)}%" aria-label="${html(`${folder} and ${other} share ${count}`)}">${count}</button>` : ''}</td>`;
    })
        .join('')}</tr>`);
    return `<div class="map"><table><tr><td></td>${folders.map((_, n) => `<th scope="col">${n + 1}</th>`).join('')}</tr>${rows.join('')}</table></div>`;
}
const page_select = (name, label, options) => `<label>${label}<select name="${name}"><option value="">all</option>${options.map((option) => `<option>${option}</option>`).join('')}</select></label>`;
/** The report as one page that needs nothing else, and may load nothing else. */
async function renderReportPage(report, snapshot) {
    const { clusters } = report;
    const masker = new mask/* Masker */.G();
    for (const file of (0,collections/* unique */.Am)(clusters.flatMap(({ members }) => members.slice(0, COPIES_SHOWN).map((member) => member.file))))
        await masker.learn(file, snapshot.read(file) ?? '');
    const folders = [
        ...(0,collections/* groupBy */.$z)(clusters.flatMap((item) => (0,collections/* unique */.Am)(foldersOf(item))), (folder) => folder),
    ]
        .sort((a, b) => b[1].length - a[1].length)
        .slice(0, FOLDERS_SHOWN)
        .map(([folder]) => folder)
        .sort();
    const findings = clusters.map((item, n) => findingHtml(item, item.members.slice(0, COPIES_SHOWN).map((member) => dedented(masker.text((0,report_report/* sourceAt */.P)(snapshot, member)))), folders, n < 5));
    return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${(0,external_node_crypto_.createHash)('sha256').update(SCRIPT).digest('base64')}'">
<title>Rules written twice in ${html(report.repository)}</title><style>${STYLE}</style></head><body>
<header><h1>Rules written twice in ${html(report.repository)}</h1><p>${html(`${report.scope} · ${report.mode} · ${report.commit.slice(0, 8)} · ${report.date.slice(0, 10)}`)}</p></header>
<main><p>${html(report.summary)}</p>
<form role="search"><label>Search<input name="search" type="search"></label>${page_select('severity', 'Severity', ['critical', 'important', 'suggestion', 'accepted'])}${page_select('relation', 'Copies', ['same', 'differs'])}${page_select('kind', 'Kind', ['code', 'types'])}
<input type="hidden" name="folders"><button type="reset">Clear</button><button type="button" id="theme">Light or dark</button><output aria-live="polite"></output></form>
${findings.join('\n')}
<h2>Folders that share rules</h2><p>Choose a cell to see only its findings.</p>${mapHtml(clusters, folders)}
<h2>How to merge copies</h2>${list(render_report/* MIGRATION_STEPS */.J7, 'ol')}
<h2>Rejected candidates</h2>${list(report.rejected.map(({ members, reason }) => `${members.map((member) => `\`${(0,src_findings/* placeText */.Z9)(member)}\``).join(' and ')}: ${reason}`)) || '<p>None.</p>'}
${report.skipped.length ? `<h2>Skipped</h2>${list(report.skipped.map(({ file, reason }) => `${file}: ${reason}`))}` : ''}
</main><script>${SCRIPT}</script></body></html>
`;
}


/***/ }),

/***/ 39134:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ay: () => (/* binding */ renderReportMarkdown),
/* harmony export */   J7: () => (/* binding */ MIGRATION_STEPS),
/* harmony export */   RI: () => (/* binding */ briefLine),
/* harmony export */   UN: () => (/* binding */ renderReportSarif),
/* harmony export */   Uv: () => (/* binding */ renderReportText)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_output_sarif__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49461);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53370);




const MIGRATION_STEPS = [
    'Pin down what each copy does today with tests, the witness input among them.',
    'Write down the differences that are meant.',
    'Choose the copy to keep, or extract one.',
    'Move the callers over, one at a time.',
    'Leave a thin wrapper where a copy is public.',
    'Keep a test for each case on which the copies differed.',
];
const open = ({ clusters }) => clusters.filter(({ accepted }) => !accepted);
const memberText = (member) => `${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__/* .placeText */ .Z9)(member))} ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)(member.name)}`;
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
            `**Files scanned:** ${stats.files}, with ${stats.units} units and ${stats.declarations} declarations`,
            `**Candidate pairs:** ${stats.candidates}`,
            `**Verified findings:** ${report.clusters.length}`,
            `**Rejected candidates listed:** ${report.rejected.length}`,
            '**Left out:** tests, and generated, vendored, built and ignored files',
            ...report.skipped.map(({ file, reason }) => `**Skipped:** ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)(file)}: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)(reason)}`),
        ]),
    ], maxChars, (count) => `… ${count} more parts did not fit. The report files have them all.`);
}
function renderReportText(report, paint) {
    const colours = { critical: 'red', important: 'yellow', suggestion: 'cyan' };
    const blocks = open(report).map((item) => [
        `${paint(colours[item.severity], `[${item.label}] ${item.severity}`)} ${paint('bold', item.concept)} ${paint('dim', `(${item.relation}, ${item.confidence}% sure, ${item.id})`)}`,
        ...item.members.slice(0, 8).map((member) => `  - ${paint('cyan', (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__/* .placeText */ .Z9)(member))} ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(member.name)}`),
        ...[...item.differences.slice(0, 4), ...item.history, `${item.strategy}. ${item.advice}`].map((line) => `  ${(0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(line)}`),
    ].join('\n'));
    return [report.summary, ...blocks].join('\n\n');
}
/** One result for each copy, so that code scanning shows the rule wherever it stands. */
function renderReportSarif(report) {
    const findings = open(report).flatMap((item) => item.members.slice(0, 10).map((member, n) => ({
        id: `${item.id}:${n}`,
        rule: item.relation === 'same' ? 'duplicates/same' : 'duplicates/drift',
        confidence: item.confidence,
        ...(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__/* .placeOf */ .$t)(member),
        severity: { critical: 'high', important: 'medium', suggestion: 'low' }[item.severity],
        message: [`"${item.concept}" is written ${item.members.length} times.`, ...item.differences.slice(0, 2)].join(' '),
        fix: item.advice,
        related: item.members.filter((other) => other !== member).map(_qvac_core_findings__WEBPACK_IMPORTED_MODULE_3__/* .placeOf */ .$t),
    })));
    return (0,_qvac_core_output_sarif__WEBPACK_IMPORTED_MODULE_1__/* .toSarif */ .z)(findings, 'duplicates', (rule) => rule.endsWith('same') ? 'A rule is written more than once.' : 'Copies of a rule disagree.');
}


/***/ }),

/***/ 65029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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
const schema = zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({
    version: zod__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .euz(1).default(1),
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
    return (0,_qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_1__/* .parseYamlAs */ .b2)(schema, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,_qvac_core_files_user_file__WEBPACK_IMPORTED_MODULE_2__/* .readUserFile */ .E)(path, 'baseline') : '', path);
}
/**
 * The reason for each cluster that the baseline covers. A copy is known by its normal form, so it may move or be renamed,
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
function acceptClusters(path, clusters, reason) {
    const { version, accepted } = readBaseline(path);
    // An entry for fewer copies of the same cluster is replaced, not repeated.
    const isReplaced = ({ members }) => clusters.some((cluster) => members.every(({ form }) => cluster.members.some((member) => member.form === form)));
    const added = clusters.map(({ concept, members }) => ({
        concept,
        reason,
        members: members.map(({ form, file, name }) => ({ file, name, form })),
    }));
    (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .v)(path, (0,_qvac_core_files_write__WEBPACK_IMPORTED_MODULE_3__/* .toJson */ .a)({ version, accepted: [...accepted.filter((entry) => !isReplaced(entry)), ...added] }));
}


/***/ }),

/***/ 42809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ buildReport),
  P: () => (/* binding */ sourceAt)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/git/diff.ts + 1 modules
var git_diff = __webpack_require__(72416);
// EXTERNAL MODULE: ./packages/core/src/git/snapshot.ts
var git_snapshot = __webpack_require__(27379);
// EXTERNAL MODULE: ./packages/core/src/secrets/mask.ts
var mask = __webpack_require__(33620);
// EXTERNAL MODULE: ./packages/core/src/text/globs.ts
var globs = __webpack_require__(30873);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var text_words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/duplicates/src/clusters/present.ts
var present = __webpack_require__(40386);
// EXTERNAL MODULE: ./packages/duplicates/src/register/sources.ts
var sources = __webpack_require__(48321);
// EXTERNAL MODULE: ./packages/duplicates/src/register/store.ts + 1 modules
var store = __webpack_require__(2242);
// EXTERNAL MODULE: ./packages/duplicates/src/scan.ts
var scan = __webpack_require__(13492);
// EXTERNAL MODULE: ./packages/code/src/constraints/databases.ts
var databases = __webpack_require__(17727);
// EXTERNAL MODULE: ./packages/code/src/sandbox/sandbox.ts + 2 modules
var sandbox = __webpack_require__(9303);
// EXTERNAL MODULE: ./packages/code/src/units/layer.ts
var units_layer = __webpack_require__(96491);
// EXTERNAL MODULE: ./packages/core/src/findings.ts
var findings = __webpack_require__(23380);
// EXTERNAL MODULE: ./packages/core/src/text/digest.ts
var digest = __webpack_require__(68028);
// EXTERNAL MODULE: ./packages/duplicates/src/clusters/canonical.ts
var canonical = __webpack_require__(46475);
// EXTERNAL MODULE: ./packages/code/src/neutral/builtins.ts
var builtins = __webpack_require__(48704);
// EXTERNAL MODULE: ./packages/duplicates/src/units/names.ts
var names = __webpack_require__(90517);
;// CONCATENATED MODULE: ./packages/duplicates/src/types/fields.ts


/** These say nothing of bounds or patterns, so their silence is no difference. */
const UNBOUNDED = ['TypeScript', 'Python'];
/** These have one kind of nothing, where JavaScript has two. */
const ONE_NOTHING = ['SQL', 'Prisma', 'Pydantic', 'Python'];
const valueKey = (value) => (0,builtins/* plainName */.MH)(value).replace(/[-\s]/g, '');
const quoted = (values) => (0,text_words/* codeList */.E5)(values, 5);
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
    const subject = `${(0,text_words/* code */.aY)(name)}: `;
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
                ? [{ sentence: `${subject}It must match ${(0,text_words/* code */.aY)(a.pattern)} in {0}, and ${(0,text_words/* code */.aY)(b.pattern)} in {1}.` }]
                : []),
        ];
    const defaults = pair.every(({ initial }) => initial && initial !== 'computed') && a.initial !== b.initial
        ? [{ sentence: `${subject}The default is ${(0,text_words/* code */.aY)(a.initial ?? '')} in {0}, and ${(0,text_words/* code */.aY)(b.initial ?? '')} in {1}.` }]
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
;// CONCATENATED MODULE: ./packages/duplicates/src/types/samples.ts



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

;// CONCATENATED MODULE: ./packages/duplicates/src/types/patterns.ts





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
                sentence: `Only {${side}} accepts ${(0,evidence/* quotedValue */.A)(input)}.`,
                narrower: 1 - side,
            })),
            ...anchoring,
        ],
        witness: shown[0] && { input: shown[0].input, results: [String(shown[0].side === 0), String(shown[0].side === 1)] },
    };
}
const testAll = (patterns, input) => patterns.map((pattern) => accepts(pattern, [JSON.parse(input)])[0] ?? '?');

;// CONCATENATED MODULE: ./packages/duplicates/src/types/compare.ts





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
    const stages = [a, b].map(({ name }) => String((0,text_words/* wordsOf */.Z9)(name).filter((word) => STAGES.test(word))));
    const allOptional = [0, 1].map((side) => pairs.every(({ pair }) => pair[side]?.optional));
    const isUpdate = stages.some((stage) => /update|patch|edit|partial|filter|query|search/.test(stage));
    if (allOptional[0] !== allOptional[1] || (stages[0] !== stages[1] && (isUpdate || stages.every(Boolean))))
        return 'They are different stages of one record, such as its create and update forms.';
    if (pairs.filter(({ pair }) => typesClash(...pair)).length * 3 > pairs.length)
        return 'The fields have the same names, but other types.';
    const missing = [first, second].flatMap((own, side) => {
        const names = [...own]
            .filter(([key]) => !(side ? first : second).has(key) && !BOOKKEEPING.test(key))
            .map(([, { name }]) => (0,text_words/* code */.aY)(name));
        return names.length ? { sentence: `Only {${side}} has ${(0,text_words/* listOf */.c3)(names, 5)}.`, narrower: 1 - side } : [];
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
        const found = (0,names/* contrasts */.eY)((0,text_words/* wordsOf */.Z9)(a.name), (0,text_words/* wordsOf */.Z9)(b.name)) ? undefined : patternGaps(a.body, b.body, areNamedAlike);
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

;// CONCATENATED MODULE: ./packages/duplicates/src/types/clusters.ts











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
        concept: (0,text_words/* wordsOf */.Z9)(first.name).join(' '),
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

// EXTERNAL MODULE: ./packages/duplicates/src/work/pool.ts + 1 modules
var work_pool = __webpack_require__(61525);
;// CONCATENATED MODULE: ./packages/duplicates/src/report/assess.ts



const REPORT_SEVERITIES = ['critical', 'important', 'suggestion'];
const STAKES = [
    [
        'money',
        /^(price|pricing|fee|tax|vat|discount|invoice|payment|billing|refund|charge|cents?|currency|revenue|checkout|subtotal|shipping|delivery|instal+ment|salary|money|payout|basket|cart)s?$/,
    ],
    ['permissions', /^(permission|admin|authori[sz]\w*|access|acl|role|owner|entitlement|privilege|suspended)s?$/],
    ['security', /^(password|auth|authenticat\w*|secret|saniti[sz]\w*|csrf|jwt|encrypt\w*|credential|xss)s?$/],
];
function stakesOf({ members, concept, witness, differences }) {
    const words = (0,text_words/* wordsOf */.Z9)([
        concept,
        witness?.input,
        ...members.flatMap(({ name, file }) => [name, file]),
        ...(members[0]?.kind === 'type' ? differences : []),
    ].join(' '));
    const isContract = members.some(({ notation }) => /Zod|Yup|Joi|JSON Schema|Pydantic/.test(notation ?? '')) &&
        members.some(({ file, notation }) => /(^|\/)(api|routes?)\//.test(file) || notation === 'JSON Schema');
    return (STAKES.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0] ??
        (isContract ? 'a public contract' : undefined));
}
const languagesOf = ({ members }) => (0,collections/* unique */.Am)(members.map(({ file }) => file.replace(/^.*\./, '').replace(/^([mc]?[jt]sx?|vue|svelte)$/, 'js')));
function strategyOf(cluster, stakes) {
    const keep = cluster.members.find(({ file, line }) => file === cluster.canonical?.file && line === cluster.canonical.line) ??
        (0,canonical/* bestMember */.n)(cluster.members);
    const settle = cluster.relation === 'same' ? '' : 'Decide which copy is right. ';
    const isShared = languagesOf(cluster).length === 1;
    if (keep.kind === 'type') {
        return isShared
            ? ['Extract shared schema/type', `${settle}Keep ${(0,text_words/* code */.aY)(keep.name)}, and derive the others from it.`]
            : ['Generate from contract', `${settle}Make one of them the source, and generate the others from it.`];
    }
    if (!isShared)
        return [
            'Add contract tests only',
            `${settle}These languages cannot share code, so run one table of cases against each copy.`,
        ];
    if (stakes === 'permissions')
        return ['Extract policy object', `${settle}Put the decision in one policy, and have every caller ask it.`];
    const isSlight = !stakes &&
        cluster.relation === 'same' &&
        cluster.members.length === 2 &&
        cluster.members.every(({ line, endLine, kind }) => line === endLine && kind === 'inline');
    if (isSlight)
        return [
            'Leave duplicated intentionally',
            'Sharing one line would cost more than it saves. Accept it in the baseline.',
        ];
    return [
        'Extract canonical domain function',
        `${settle}${keep.kind === 'inline' ? 'Give the computation a name, and call it in each place.' : `Keep ${(0,text_words/* code */.aY)(keep.name)} in ${(0,text_words/* code */.aY)(keep.file)}, and call it from the others.`}`,
    ];
}
function whyOf({ members, evidence, relation }) {
    const mostly = relation === 'same' ? '' : 'mostly ';
    if (members[0]?.notation === 'RegExp')
        return `The patterns accept ${mostly}the same strings, on samples made from each.`;
    if (members[0]?.kind === 'type')
        return `The declarations (${(0,collections/* unique */.Am)(members.map(({ notation }) => notation)).join(', ')}) have ${mostly}the same members.`;
    const reasons = {
        structure: `They have ${mostly}the same normal form, names and order aside.`,
        behaviour: `Run in the sandbox, they give the same results on ${relation === 'same' ? 'every input that both accept' : 'many inputs'}.`,
        model: 'The model found that they state one rule, and a second pass upheld it.',
    };
    return evidence.map((kind) => reasons[kind]).join(' ');
}
/** Ranks a cluster, and says what to do about it. */
function assess(cluster, history) {
    const stakes = stakesOf(cluster);
    const differs = cluster.relation !== 'same' && cluster.differences.length > 0;
    // A type with a field more or less is often a view of the other, and no fault.
    const conflicts = differs &&
        cluster.confidence >= 80 &&
        !cluster.differences.every((sentence) => /^Only `[^`]*` (has|uses) /.test(sentence));
    const spreads = (0,collections/* unique */.Am)(cluster.members.map(({ layer }) => layer)).length > 1 && cluster.members[0]?.kind !== 'type';
    const severity = stakes && conflicts
        ? 'critical'
        : conflicts ||
            (stakes && !differs) ||
            history?.lopsidedFix ||
            history?.changedTogether ||
            (spreads && cluster.members.length > 2)
            ? 'important'
            : 'suggestion';
    const [strategy, advice] = strategyOf(cluster, stakes);
    const copies = (0,text_words/* plural */.LS)(cluster.members.length, 'copy', 'copies');
    const impact = differs
        ? `The ${copies} already disagree${stakes ? ` about ${stakes}` : ''}, so the outcome depends on which one is asked.`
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

// EXTERNAL MODULE: ./packages/duplicates/src/report/baseline.ts
var baseline = __webpack_require__(65029);
;// CONCATENATED MODULE: ./packages/duplicates/src/report/history.ts

function commitsBehind(repository, { file, line, endLine }) {
    const blame = repository.ask([
        'blame',
        '--porcelain',
        '-w',
        '--no-textconv',
        '--ignore-revs-file=',
        '-L',
        `${line},${endLine}`,
        '--',
        file,
    ]) ?? '';
    return [...blame.matchAll(/^([\da-f]{40,64}) \d+ \d+.*\nauthor [\s\S]*?^committer-time (\d+)\n.*\nsummary (.*)/gm)]
        .map(([, id = '', time, subject = '']) => ({ id, time: Number(time), subject }))
        .filter(({ id }) => !/^0+$/.test(id))
        .sort((a, b) => a.time - b.time);
}
/** What the commits behind the copies' lines say about them. */
function historyOf(repository, members) {
    const behind = members.slice(0, 4).map((member) => ({ member, commits: commitsBehind(repository, member) }));
    const isIn = (commits, { id }) => commits.some((other) => other.id === id);
    const quote = ({ id, subject }) => `${(0,text_words/* code */.aY)(id.slice(0, 8))} (${(0,text_words/* code */.aY)(subject, 70)})`;
    // The oldest commit wrote a copy. Only later ones changed it.
    const changes = behind.flatMap(({ member, commits }) => commits.slice(1).map((commit) => ({ member, commit, others: behind.filter((other) => other.member !== member) })));
    const together = changes.findLast(({ commit, others }) => others.some(({ commits }) => isIn(commits, commit)));
    const fix = changes.findLast(({ commit, others }) => /\b(fix|bug|hotfix)/i.test(commit.subject) &&
        others.every(({ commits }) => commits.length && commits.every(({ time, id }) => time <= commit.time && id !== commit.id)));
    return {
        lopsidedFix: Boolean(fix),
        changedTogether: Boolean(together),
        sentences: [
            ...(fix
                ? [`${quote(fix.commit)} changed ${(0,text_words/* code */.aY)(fix.member.name)} in ${(0,text_words/* code */.aY)(fix.member.file)} and no other copy.`]
                : []),
            ...(together ? [`${quote(together.commit)} had to change the copies together.`] : []),
        ],
    };
}

;// CONCATENATED MODULE: ./packages/duplicates/src/report/report.ts
















/** Blame is slow on a long history, so only the clusters at the top get it. */
const WITH_HISTORY = 25;
const sourceAt = (snapshot, { file, line, endLine }) => (snapshot.read(file) ?? '')
    .split('\n')
    .slice(line - 1, endLine)
    .join('\n');
function scopeTest(snapshot, { scope = '', changed, domain }) {
    const diff = changed &&
        new Map((0,git_diff/* diffSnapshots */.V1)(new git_snapshot/* Snapshot */.F(snapshot.repository, { commit: changed.commit }), snapshot).map((file) => [
            file.path,
            file,
        ]));
    const isNew = ({ file, line, endLine }) => {
        const found = diff?.get(file);
        return (!diff ||
            (!!found &&
                ((found.binary && found.status !== 'renamed') ||
                    found.hunks.some(({ added }) => added.some((number) => line <= number && number <= endLine)))));
    };
    const stems = (0,text_words/* wordsOf */.Z9)(domain ?? '').map((word) => word.replace(/(?<=\w{3})(ies|ing|s|e)$/, ''));
    const isAbout = (member) => {
        const words = stems.length ? (0,text_words/* wordsOf */.Z9)(`${member.file} ${member.name} ${sourceAt(snapshot, member)}`) : [];
        return stems.every((stem) => words.some((word) => word.startsWith(stem)));
    };
    return (member) => (0,globs/* isUnder */.Jo)(member.file, scope) && isNew(member) && isAbout(member);
}
function summaryOf(open, accepted) {
    const aside = accepted ? ` The baseline accepts ${(0,text_words/* plural */.LS)(accepted, 'other cluster')}.` : '';
    if (!open.length)
        return `No rule in this scope is written twice.${aside}`;
    const counts = REPORT_SEVERITIES.map((level) => open.filter(({ severity }) => severity === level).length);
    const differing = open.filter(({ relation }) => relation !== 'same').length;
    const advice = counts[0]
        ? 'Settle the critical ones now.'
        : counts[1]
            ? 'Merge the important ones when that code next changes.'
            : 'None is urgent.';
    return `${(0,text_words/* plural */.LS)(open.length, 'rule is', 'rules are')} written more than once: ${counts[0]} critical, ${counts[1]} important and ${(0,text_words/* plural */.LS)(counts[2] ?? 0, 'suggestion')}. In ${differing} of them the copies already differ. ${advice}${aside}`;
}
function ranked(snapshot, clusters, reasons) {
    const order = (items) => items.toSorted((a, b) => Number(!!a.accepted) - Number(!!b.accepted) ||
        REPORT_SEVERITIES.indexOf(a.severity) - REPORT_SEVERITIES.indexOf(b.severity) ||
        Number(!a.witness) - Number(!b.witness));
    const first = order(clusters.map((cluster) => ({ ...assess(cluster, undefined), accepted: reasons.get(cluster.id) })));
    const hasHistory = !snapshot.repository.isShallow();
    const all = order(first.map((cluster, n) => hasHistory && n < WITH_HISTORY && !cluster.accepted
        ? assess(cluster, historyOf(snapshot.repository, cluster.members))
        : cluster));
    const numbers = new Map();
    return all.map((cluster) => {
        const letter = cluster.accepted ? 'A' : cluster.severity.charAt(0).toUpperCase();
        return { label: `${letter}${numbers.set(letter, (numbers.get(letter) ?? 0) + 1).get(letter)}`, ...cluster };
    });
}
async function examine(claude, snapshot, clusters, { language, register, keepAt }) {
    const [{ Memory }, { examineClusters }] = await Promise.all([
        __webpack_require__.e(/* import() */ 9540).then(__webpack_require__.bind(__webpack_require__, 39540)),
        __webpack_require__.e(/* import() */ 8671).then(__webpack_require__.bind(__webpack_require__, 28671)),
    ]);
    const memory = new Memory(claude, snapshot, register?.answers ?? {});
    const examined = await examineClusters(clusters, memory, language);
    const ofScan = Object.entries(register?.answers ?? {}).filter(([key]) => !key.startsWith('report '));
    if (register && keepAt && !claude.access.dryRun)
        (0,store/* writeRegister */.X1)(keepAt, { ...register, answers: { ...Object.fromEntries(ofScan), ...memory.kept } });
    return {
        ...examined,
        skipped: (0,collections/* unique */.Am)(memory.failures).map((failure) => ({
            file: '.',
            reason: `some clusters were not examined by the model: ${failure}`,
        })),
    };
}
/** Turns clusters into decisions. It changes no code. */
async function buildReport(snapshot, config, options, log) {
    const { repository } = snapshot;
    const { scope, changed, domain, typeConstraints, registerPath, claude } = options;
    (0,scan/* checkScope */.DB)(snapshot, scope);
    const code = typeConstraints
        ? undefined
        : await (0,scan/* scan */.SQ)(snapshot, config, { registerPath, readOnly: !options.keepRegister, allowShallow: true, claude }, log);
    const pool = new work_pool/* Pool */.b(snapshot);
    const types = await typeClusters(pool, (0,sources/* sourceFilter */.kg)(snapshot, config)).finally(() => pool.close());
    const all = (0,present/* withUniqueIds */.kh)([...(code?.clusters ?? []), ...types.clusters]);
    const inScope = scopeTest(snapshot, options);
    const wanted = all.filter(({ members }) => members.some(inScope));
    const examined = claude &&
        (await examine(claude, snapshot, wanted, {
            language: config.language,
            register: code?.register,
            keepAt: options.keepRegister ? registerPath : undefined,
        }));
    const clusters = ranked(snapshot, examined?.clusters ?? wanted, (0,baseline/* acceptedIn */.Le)(options.baseline, all));
    const open = clusters.filter(({ accepted }) => !accepted);
    const modes = [
        changed && 'changed-code scan',
        typeConstraints && 'type-constraint scan',
        domain && 'domain scan',
    ].filter(Boolean);
    const masker = new mask/* Masker */.G();
    for (const file of (0,collections/* unique */.Am)(clusters.flatMap(({ members }) => members.map((member) => member.file))))
        await masker.learn(file, snapshot.read(file) ?? '');
    return masker.data({
        version: 1,
        commit: repository.findCommit('HEAD') ?? '',
        date: repository.ask(['log', '-1', '--format=%cI']) ?? '',
        repository: (0,external_node_path_.basename)(repository.root),
        scope: [scope, changed && `changes since ${changed.label}`, domain && `the term "${domain}"`]
            .filter(Boolean)
            .join(', ') || 'the whole repository',
        mode: modes.join(', ') || 'full scan',
        summary: summaryOf(open, clusters.length - open.length),
        clusters,
        model: claude?.report(),
        rejected: [...(examined?.rejected ?? []), ...(code?.rejected ?? []), ...types.rejected].filter(({ members }) => members.some(inScope)),
        skipped: [...(code?.skipped ?? []), ...(examined?.skipped ?? [])],
        stats: {
            files: code?.stats.files ?? 0,
            units: code?.stats.units ?? 0,
            declarations: types.count,
            candidates: code?.stats.candidates ?? 0,
            new: open.length,
        },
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
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(32939);
/* harmony import */ var _clusters_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47622);
/* harmony import */ var _clusters_present_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40386);
/* harmony import */ var _register_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22836);
/* harmony import */ var _register_inherit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95868);
/* harmony import */ var _register_sources_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48321);
/* harmony import */ var _register_store_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2242);
/* harmony import */ var _register_update_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48734);
/* harmony import */ var _work_pool_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(61525);












/** With this many source files, reading the register takes as long as a thread takes to start. */
const WORTH_A_THREAD = 300;
const SHALLOW_MESSAGE = 'Shallow clone detected — semantic-scan requires full history for incremental mode. Run with --full to override.';
function parseShard(text) {
    const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
    if (index < 1 || index > count)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__/* .UsageError */ .eb(`"${text}" is not a shard. Write it as I/N, from 1/N to N/N.`);
    return { index, count };
}
function checkScope(snapshot, scope = '') {
    if (scope && !snapshot.paths().some((path) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_10__/* .isUnder */ .Jo)(path, scope)))
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__/* .UsageError */ .eb(`The repository has no file or folder ${scope}, or git ignores it. Check the path.`);
}
function startingRegister(snapshot, options, log) {
    const { repository } = snapshot;
    const stored = options.readOnly ? (0,_register_store_js__WEBPACK_IMPORTED_MODULE_6__/* .readRegister */ .Qz)(options.registerPath) : (0,_register_store_js__WEBPACK_IMPORTED_MODULE_6__/* .openRegister */ .Ws)(options.registerPath, log);
    if (stored === 'damaged')
        log.warn(`${options.registerPath} is damaged, and is not used. Run "qvac-actions scan" to rebuild it.`);
    const earlier = stored === 'damaged' ? undefined : stored;
    const parts = (options.merge ?? []).map((path) => {
        const part = (0,_register_store_js__WEBPACK_IMPORTED_MODULE_6__/* .readRegister */ .Qz)(path);
        if (typeof part !== 'object')
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__/* .UsageError */ .eb(`Cannot merge ${path}: ${part ? 'it is damaged' : 'there is no such file'}. Give the registers that "scan --shard" wrote.`);
        return part;
    });
    if (parts.length) {
        const merged = (0,_register_update_js__WEBPACK_IMPORTED_MODULE_7__/* .mergeRegisters */ .f)([...(earlier ? [earlier] : []), ...parts]);
        const entries = earlier ? merged.entries.map((0,_register_inherit_js__WEBPACK_IMPORTED_MODULE_4__/* .inheritingFrom */ .u)(earlier)) : merged.entries;
        return { earlier: { ...merged, entries }, full: Boolean(options.full) };
    }
    if (!earlier || options.full || options.readOnly)
        return { earlier, full: Boolean(options.full) };
    if (repository.isShallow()) {
        if (!options.allowShallow)
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__/* .UsageError */ .eb(SHALLOW_MESSAGE);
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
            `Warning: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_11__/* .plural */ .LS)(register.scanErrors.length, 'file')} could not be annotated. Re-run qvac-actions scan to retry.`,
        ]
        : [];
    if (!earlier)
        return [
            ...(register.entries.some(({ file }) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_10__/* .isUnder */ .Jo)(file, scope)) ? [] : ['No computation units found to analyze']),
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
    const profiles = new _clusters_find_js__WEBPACK_IMPORTED_MODULE_1__/* .Profiles */ .$(new _work_pool_js__WEBPACK_IMPORTED_MODULE_8__/* .Pool */ .b(snapshot));
    try {
        if (snapshot.paths().filter(_register_sources_js__WEBPACK_IMPORTED_MODULE_5__/* .holdsLogic */ .vd).length >= WORTH_A_THREAD)
            profiles.pool.prepare();
        const { earlier, full } = startingRegister(snapshot, options, log);
        const commit = snapshot.repository.findCommit('HEAD') ?? '';
        const paths = (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_5__/* .logicFiles */ .g1)(snapshot, config).filter((path) => !shard || (0,_register_format_js__WEBPACK_IMPORTED_MODULE_3__/* .shardOf */ .IS)(path, shard.count) === shard.index);
        const update = await (0,_register_update_js__WEBPACK_IMPORTED_MODULE_7__/* .updateRegister */ .Z)(earlier, profiles, { paths, commit, full, inScope: (path) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_10__/* .isUnder */ .Jo)(path, scope) }, log);
        const { clusters, rejected, candidates, ...kept } = shard
            ? { clusters: [], rejected: [], candidates: 0 }
            : await (0,_clusters_find_js__WEBPACK_IMPORTED_MODULE_1__/* .findClusters */ .l)(update.register, profiles, log);
        const register = { ...update.register, ...kept };
        void profiles.pool.close();
        const isKept = !options.readOnly &&
            !claude?.access.dryRun &&
            Boolean(earlier || shard || register.entries.length || register.scanErrors.length);
        const save = (state) => (isKept ? (0,_register_store_js__WEBPACK_IMPORTED_MODULE_6__/* .writeRegister */ .X1)(options.registerPath, state) : undefined);
        const batching = options.batch ? { waitSeconds: config.claude.batchWaitSeconds, save } : undefined;
        const deep = claude && !shard
            ? await (await Promise.all(/* import() */[__webpack_require__.e(4568), __webpack_require__.e(6976)]).then(__webpack_require__.bind(__webpack_require__, 56976))).modelScan(snapshot, register, clusters, {
                claude,
                batching,
                breakTies: !options.noOpus,
            })
            : undefined;
        save(register);
        const scripts = register.entries.filter(({ file }) => (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(file) === 'javascript');
        return {
            version: 1,
            commit,
            clusters: (0,_clusters_present_js__WEBPACK_IMPORTED_MODULE_2__/* .withUniqueIds */ .kh)(deep?.clusters ?? clusters).filter(({ members }) => members.some(({ file }) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_10__/* .isUnder */ .Jo)(file, scope))),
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
            rejected,
        };
    }
    finally {
        await profiles.pool.close();
    }
}


/***/ })

};
