export const id = 2842;
export const ids = [2842];
export const modules = {

/***/ 64109:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Bj: () => (/* binding */ memoize),
/* harmony export */   DN: () => (/* binding */ addTo),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   VN: () => (/* binding */ chunks),
/* harmony export */   cz: () => (/* binding */ sum),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   pD: () => (/* binding */ uniqueBy),
/* harmony export */   u4: () => (/* binding */ isRecord),
/* harmony export */   yw: () => (/* binding */ keysByWord)
/* harmony export */ });
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        addTo(groups, keyOf(item), item);
    return groups;
}
function addTo(groups, key, item) {
    const group = groups.get(key);
    if (group)
        group.push(item);
    else
        groups.set(key, [item]);
}
const unique = (items) => [...new Set(items)];
const uniqueBy = (items, keyOf) => [...groupBy(items, keyOf).values()].map((group) => group[0]);
/** Orders by code unit, so that output does not depend on the machine's locale. */
const compareText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
/** With a `limit`, it starts afresh once it holds that many answers. */
function memoize(compute, limit = Number.POSITIVE_INFINITY) {
    const known = new Map();
    return (key) => {
        const found = known.get(key);
        if (found !== undefined || known.has(key))
            return found;
        const made = compute(key);
        if (known.size >= limit)
            known.clear();
        known.set(key, made);
        return made;
    };
}
function once(compute) {
    let known;
    return () => {
        known ??= { value: compute() };
        return known.value;
    };
}
function chunks(items, size) {
    return Array.from({ length: Math.ceil(items.length / size) }, (_, n) => items.slice(n * size, (n + 1) * size));
}
const sum = (numbers) => numbers.reduce((total, value) => total + value, 0);
const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
/** Turns `{ python: 'py pyi' }` round, so that each word leads to its key. */
const keysByWord = (table) => new Map(Object.entries(table).flatMap(([key, words]) => String(words)
    .split(/\s+/)
    .map((word) => [word, key])));


/***/ }),

/***/ 92149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ readSettingsFile)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(637);

/** The text of a settings file in a snapshot, or undefined where there is none. */
function readSettingsFile(snapshot, path) {
    if (!snapshot.has(path))
        return undefined;
    const content = snapshot.content(path);
    if (content.text === undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Cannot read ${path} (${content.problem}). Make it a plain text file under 1 MB.`);
    return content.text;
}


/***/ }),

/***/ 23380:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Ap: () => (/* binding */ familyOf),
/* harmony export */   BU: () => (/* binding */ FAMILIES),
/* harmony export */   IQ: () => (/* binding */ rankOf),
/* harmony export */   Z9: () => (/* binding */ placeText),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   hz: () => (/* binding */ byPlace),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64109);

const SEVERITIES = ['critical', 'high', 'medium', 'low', 'info'];
const FAMILIES = [
    'policy',
    'secrets',
    'supply-chain',
    'security',
    'bugs',
    'errors',
    'callers',
    'behaviour',
    'duplicates',
    'tests',
    'types',
    'react',
    'a11y',
    'migrations',
    'performance',
    'leftovers',
    'docs',
    'lint',
    'ci',
    'config',
    'consistency',
    'proof',
];
const byPlace = (a, b) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.file ?? '', b.file ?? '') || (a.line ?? 0) - (b.line ?? 0);
const rankOf = (severity) => SEVERITIES.indexOf(severity);
const isAtLeast = (severity, threshold) => threshold !== 'never' && rankOf(severity) <= rankOf(threshold);
const familyOf = (rule) => rule.split('/')[0];
const placeText = ({ file, line }) => (line ? `${file}:${line}` : (file ?? ''));
const placeOf = ({ file, line, endLine }) => ({ file, line, endLine });


/***/ }),

/***/ 53391:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Repository),
/* harmony export */   v: () => (/* binding */ splitZero)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(637);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73162);





// Settings that would change what we parse, or run a program of the user's.
const NEUTRAL = [
    'core.quotePath=false',
    'core.fsmonitor=false',
    'color.ui=false',
    'diff.suppressBlankEmpty=false',
    'log.showSignature=false',
    `core.bigFileThreshold=${_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.sourceBytes * 4}`,
].flatMap((setting) => ['-c', setting]);
const ENVIRONMENT = {
    GIT_OPTIONAL_LOCKS: '0',
    GIT_TERMINAL_PROMPT: '0',
    GIT_LITERAL_PATHSPECS: '1',
    GIT_DIFF_OPTS: undefined,
    LC_ALL: 'C',
};
const splitZero = (output) => output.toString().split('\0').filter(Boolean);
/** A git repository, and the one place where git is started. */
class Repository {
    root;
    access;
    /** `access` is given to every git command, since a partial clone or LFS may fetch in the middle of any. */
    constructor(root, access = {}) {
        this.root = root;
        this.access = access;
    }
    static open(folder) {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(folder))
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`There is no folder ${folder}. Check the path.`);
        const { status, stdout, stderr } = new Repository(folder).attempt(['rev-parse', '--show-toplevel']);
        if (status === 0)
            return new Repository((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(stdout.toString().replace(/\n$/, '')));
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(/not a git repository/.test(stderr)
            ? `${folder} is not in a git repository. Run this inside one (in a workflow, add actions/checkout first).`
            : `git cannot open ${folder}: ${stderr.trim()}`);
    }
    attempt(args, { input, env } = {}) {
        const run = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', [...NEUTRAL, ...args], {
            cwd: this.root,
            input,
            env: { ...process.env, ...ENVIRONMENT, ...this.access, ...env },
            maxBuffer: 2 ** 31 - 1,
            windowsHide: true,
        });
        if (run.status === null)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7(`Cannot run git (${run.error?.message ?? run.signal}). Check that it is installed and on PATH.`);
        return { status: run.status, stdout: run.stdout, stderr: run.stderr.toString() };
    }
    bytes(args, options) {
        const { status, stdout, stderr } = this.attempt(args, options);
        if (status !== 0)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ServiceError */ ._7(`git ${args.find((arg) => /^\w[\w-]*$/.test(arg))} failed: ${stderr.trim() || stdout.toString().trim()}`);
        return stdout;
    }
    text(args, options) {
        return this.bytes(args, options).toString().trim();
    }
    /** The output, or undefined where git says no. */
    ask(args) {
        const { status, stdout } = this.attempt(args);
        return status === 0 ? stdout.toString().trim() : undefined;
    }
    findCommit(ref) {
        return this.ask(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
    }
    /** The commit that a user's ref names, here or on `origin`. */
    commit(ref) {
        const found = this.findCommit(ref) ?? this.findCommit(`origin/${ref}`);
        if (!found)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`"${ref}" is not a branch, tag or commit of this repository. Check the name, or fetch it first.`);
        return found;
    }
    mergeBase(base, head) {
        const found = this.ask(['merge-base', base, head]);
        if (found)
            return found;
        const fix = this.isShallow()
            ? 'This clone is shallow: run "git fetch --unshallow".'
            : 'Name a base that the head branched from.';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${base.slice(0, 12)} and ${head.slice(0, 12)} share no history. ${fix}`);
    }
    emptyTree() {
        return this.text(['hash-object', '-t', 'tree', '--stdin'], { input: '' });
    }
    /** Whether the checkout keeps a token of its own in its config, as actions/checkout does by default. */
    holdsToken() {
        return Boolean(new Repository(this.root).ask(['config', '--name-only', '--get-regexp', '^http\\..*extraheader$']));
    }
    isShallow() {
        return this.ask(['rev-parse', '--is-shallow-repository']) === 'true';
    }
    currentBranch() {
        return this.ask(['symbolic-ref', '--quiet', '--short', 'HEAD']);
    }
    /** A ref for the default branch: the remote's if we know it, else one of the usual names. */
    defaultBranch() {
        const remoteHead = (remote) => this.ask(['symbolic-ref', '--quiet', '--short', `refs/remotes/${remote}/HEAD`]);
        const usual = ['main', 'master', 'trunk', 'develop'].flatMap((name) => [`origin/${name}`, name]);
        return [remoteHead('upstream'), remoteHead('origin'), ...usual].find((ref) => ref && this.findCommit(ref));
    }
    /** A path as the user typed it in `cwd`, made repository-relative. The root is the empty string. */
    relativePath(path, cwd) {
        const full = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(cwd), path);
        const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(this.root), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(full) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(full) : full);
        if (inside.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep)[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(inside))
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${path} is outside the repository ${this.root}. Name a path inside it.`);
        return inside.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep).join('/');
    }
}


/***/ }),

/***/ 27379:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Snapshot)
/* harmony export */ });
/* unused harmony export kindOfMode */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(637);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73162);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36686);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53391);








const kindOfMode = (mode) => mode === '120000' ? 'symlink' : mode === '160000' ? 'submodule' : 'file';
const TOO_LARGE = { problem: `larger than ${_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.sourceBytes / 1024 / 1024} MB`, isTooLarge: true };
const kinOf = (path) => `${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path)}/*${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.extname)(path)}`;
const blobId = (bytes) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
function contentOf(bytes) {
    const text = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(bytes);
    return text === undefined ? { problem: 'binary', isBinary: true } : { text };
}
/** The files of one revision, read without touching the working tree, the index or HEAD. Symlinks are never followed. */
class Snapshot {
    repository;
    revision;
    contents = new Map();
    kin = (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(this.paths(), kinOf));
    entries;
    constructor(repository, revision, entries) {
        this.repository = repository;
        this.revision = revision;
        this.entries = (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => entries ?? this.list());
    }
    paths() {
        return [...this.entries().keys()];
    }
    has(path) {
        return this.entries().has(path);
    }
    content(path) {
        // Starting git costs more than reading a folder's worth of files, and the next one asked for is often beside this one.
        if (!this.contents.has(path) && !this.tryDisk(path))
            this.preload([path, ...(this.kin().get(kinOf(path)) ?? []).slice(0, 200)]);
        return this.contents.get(path);
    }
    read(path) {
        return this.has(path) ? this.content(path).text : undefined;
    }
    /** The text of a file that may be past the limit for source, such as a lockfile. It is not kept. */
    readLarge(path) {
        const entry = this.entries().get(path);
        if (entry?.kind !== 'file' || this.content(path) !== TOO_LARGE)
            return this.read(path);
        const { repository } = this;
        const size = entry.blob ? Number(repository.text(['cat-file', '-s', entry.blob])) : this.sizeOnDisk(path);
        if (size > _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.searchedBytes)
            return undefined;
        return (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(entry.blob ? repository.bytes(['cat-file', 'blob', entry.blob]) : (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(repository.root, path)));
    }
    /** A cheap guess at a file's size in any revision. */
    sizeOnDisk(path) {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.repository.root, path)).size;
        }
        catch {
            return 0;
        }
    }
    /** The same files, with other text in one of them, or with one more. */
    withText(path, text) {
        const entries = this.has(path) ? this.entries() : new Map(this.entries()).set(path, { kind: 'file' });
        const copy = new Snapshot(this.repository, this.revision, entries);
        for (const [known, content] of this.contents)
            copy.contents.set(known, content);
        copy.contents.set(path, { text });
        return copy;
    }
    /** Frees a text that was read. */
    forget(path) {
        this.contents.delete(path);
    }
    /** Git's id for a file's content, whether or not git holds it. */
    blobOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)((path) => {
        const entry = this.entries().get(path);
        if (!entry)
            return '';
        if (entry.blob)
            return entry.blob;
        const bytes = this.fromDisk(path);
        return Buffer.isBuffer(bytes) ? blobId(bytes) : '';
    });
    /** Reads many files at once. */
    preload(paths) {
        const stored = [];
        for (const path of new Set(paths)) {
            if (this.contents.has(path))
                continue;
            const entry = this.entries().get(path);
            if (entry?.kind !== 'file')
                this.contents.set(path, { problem: entry?.kind ?? 'missing' });
            else if (!this.tryDisk(path) && entry.blob)
                stored.push({ path, blob: entry.blob });
        }
        for (const batch of (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .chunks */ .VN)(stored, 1000))
            this.fromGit(batch);
    }
    /** The files that hold any of these strings, or that git cannot search because they are UTF-16. */
    search(needles, pathspecs = []) {
        if (!needles.length)
            return [];
        const commit = typeof this.revision === 'object' ? this.revision.commit : undefined;
        const where = commit ?? (this.revision === 'index' ? '--cached' : '--untracked');
        const utf16Marks = Buffer.from([0xff, 0xfe, 0x0a, 0xfe, 0xff, 0x0a]);
        const { status, stdout, stderr } = this.repository.attempt([
            'grep',
            '-l',
            '-z',
            '-F',
            '--full-name',
            '--no-textconv',
            '--no-recurse-submodules',
            '-f',
            '-',
            where,
            '--',
            ...pathspecs,
        ], {
            input: Buffer.concat([Buffer.from(`${needles.join('\n')}\n`), utf16Marks]),
            env: { GIT_LITERAL_PATHSPECS: '0' },
        });
        if (status > 1)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .ServiceError */ ._7(`git grep failed: ${stderr.trim()}`);
        return (0,_repository_js__WEBPACK_IMPORTED_MODULE_5__/* .splitZero */ .v)(stdout).map((path) => (commit ? path.slice(commit.length + 1) : path));
    }
    /** The file on disk serves for the working tree, and for any revision that has the very same content. */
    tryDisk(path) {
        const entry = this.entries().get(path);
        if (entry?.kind !== 'file')
            return false;
        const bytes = this.fromDisk(path);
        // A sparse checkout leaves files off the disk that are in the working tree all the same.
        const isOnDiskAlone = this.revision === 'worktree' && (Buffer.isBuffer(bytes) || !entry.blob);
        if (!isOnDiskAlone && !(Buffer.isBuffer(bytes) && blobId(bytes) === entry.blob))
            return false;
        this.contents.set(path, Buffer.isBuffer(bytes) ? contentOf(bytes) : bytes);
        return true;
    }
    fromGit(files) {
        const ask = (mode, asked) => this.repository.bytes(['cat-file', mode], { input: asked.map(({ blob }) => `${blob}\n`).join('') });
        const sizes = ask('--batch-check', files)
            .toString()
            .split('\n')
            .map((line) => Number(line.split(' ')[2]));
        const small = files
            .map((file, n) => ({ ...file, size: sizes[n] }))
            .filter(({ path, size }) => {
            if (!(size <= _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.sourceBytes))
                this.contents.set(path, size ? TOO_LARGE : { problem: 'missing from this clone' });
            return size <= _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.sourceBytes;
        });
        const output = ask('--batch', small);
        let at = 0;
        for (const { path, size } of small) {
            const start = output.indexOf(10, at) + 1;
            this.contents.set(path, contentOf(output.subarray(start, start + size)));
            at = start + size + 1;
        }
    }
    realFolder = (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.repository.root, folder)));
    fromDisk(path) {
        try {
            const full = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.repository.root, path);
            const stat = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(full);
            if (!stat.isFile() || this.realFolder((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path)) !== (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.realFolder('.'), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path)))
                return { problem: 'symlink' };
            return stat.size > _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.sourceBytes ? TOO_LARGE : (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(full);
        }
        catch (error) {
            return { problem: `unreadable (${error.code})` };
        }
    }
    list() {
        const { repository, revision } = this;
        const inTree = typeof revision === 'object';
        const entries = new Map();
        const unwatched = [];
        const sparse = new Set();
        for (const row of (0,_repository_js__WEBPACK_IMPORTED_MODULE_5__/* .splitZero */ .v)(repository.bytes(inTree ? ['ls-tree', '-r', '-z', revision.commit] : ['ls-files', '-s', '-v', '-z']))) {
            const tab = row.indexOf('\t');
            const fields = row.slice(0, tab).split(' ');
            const [path, mode, blob] = [row.slice(tab + 1), fields[inTree ? 0 : 1], fields[2]];
            entries.set(path, { kind: kindOfMode(mode), blob });
            // Git does not look at files marked assume-unchanged or skip-worktree, so we look ourselves.
            if (!inTree && fields[0] !== 'H')
                unwatched.push(path);
            if (!inTree && /^s$/i.test(fields[0] ?? ''))
                sparse.add(path);
        }
        if (revision !== 'worktree')
            return entries;
        for (const path of [
            ...(0,_repository_js__WEBPACK_IMPORTED_MODULE_5__/* .splitZero */ .v)(repository.bytes(['ls-files', '-z', '--modified', '--others', '--exclude-standard'])),
            ...unwatched,
        ]) {
            const kind = kindOnDisk((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(repository.root, path));
            if (kind && (kind !== 'submodule' || entries.get(path)?.kind === kind))
                entries.set(path, { kind });
            else if (!sparse.has(path))
                entries.delete(path);
        }
        return entries;
    }
}
function kindOnDisk(path) {
    try {
        const stat = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(path);
        return stat.isSymbolicLink() ? 'symlink' : stat.isDirectory() ? 'submodule' : 'file';
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 73162:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
/** The limits that docs/limits.md states. */
const LIMITS = {
    sourceBytes: 1024 * 1024,
    /** A larger file is not even searched for secrets. */
    searchedBytes: 32 * 1024 * 1024,
    /** All the text in which names are looked up across a repository. */
    indexedChars: 300_000_000,
    /** Config, ignore and rule files. */
    settingsBytes: 1024 * 1024,
    reportBytes: 64 * 1024 * 1024,
    syntaxDepth: 600,
    filesPerChange: 10_000,
    /** GitHub refuses a body over 65,536 characters; the rest is room for markers. */
    commentChars: 64_000,
    /** GitHub drops a job summary over 1 MiB, and a character takes up to three bytes. */
    summaryChars: 330_000,
};


/***/ }),

/***/ 36686:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });
const SNIFFED_BYTES = 8000;
function utf16Order(bytes) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return 'le';
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return 'be';
    if (bytes.length % 2)
        return undefined;
    // With no byte-order mark, mostly-ASCII UTF-16 shows as a zero in every other byte.
    const size = Math.min(bytes.length, SNIFFED_BYTES);
    let even = 0;
    let odd = 0;
    for (let at = 0; at < size; at += 2) {
        if (bytes[at] === 0)
            even++;
        if (bytes[at + 1] === 0)
            odd++;
    }
    if (odd > size * 0.35 && even < size * 0.01)
        return 'le';
    return even > size * 0.35 && odd < size * 0.01 ? 'be' : undefined;
}
function toText(bytes) {
    const hasZero = bytes.subarray(0, SNIFFED_BYTES).includes(0);
    const order = hasZero || (bytes[0] ?? 0) >= 0xfe ? utf16Order(bytes) : undefined;
    if (order) {
        const whole = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
        const text = (order === 'be' ? whole.swap16() : whole).toString('utf16le');
        return text.includes('\0') ? undefined : text;
    }
    try {
        const text = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isAscii)(bytes) ? bytes.toString('latin1') : strictUtf8.decode(bytes);
        // Source may hold a literal NUL or two. Calling it binary would hide it from review.
        return hasZero && text.slice(0, SNIFFED_BYTES).split('\0').length - 1 > Math.min(text.length, SNIFFED_BYTES) / 25
            ? undefined
            : text;
    }
    catch {
        if (hasZero)
            return undefined;
        // One stray byte does not make UTF-8 into Latin-1, in which sound sequences hardly ever occur by chance.
        const lossy = bytes.toString('utf8');
        const count = (pattern) => lossy.match(pattern)?.length ?? 0;
        return count(/[\u0080-\uFFFC]/g) >= count(/\uFFFD/g) ? lossy : bytes.toString('latin1');
    }
}
/**
 * The one place where users' bytes become text: UTF-8 or UTF-16, with or without a byte-order mark, else Latin-1.
 * Lines end in LF. Binary data gives undefined.
 */
function decodeText(bytes) {
    const text = toText(bytes)?.replace(/^\uFEFF+/, '');
    if (!text?.includes('\r'))
        return text;
    return text.includes('\n') ? text.replace(/\r+\n/g, '\n') : text.replaceAll('\r', '\n');
}


/***/ }),

/***/ 17269:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ lineFinder)
/* harmony export */ });
/** Turns offsets in a text into 1-based line numbers. */
function lineFinder(text) {
    const starts = [0];
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1))
        starts.push(at + 1);
    return (offset) => {
        let low = 0;
        for (let high = starts.length - 1; low < high;) {
            const middle = (low + high + 1) >> 1;
            if (starts[middle] <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return low + 1;
    };
}


/***/ }),

/***/ 32939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   E5: () => (/* binding */ codeList),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   RT: () => (/* binding */ unicodeEscape),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   lW: () => (/* binding */ squeezed),
/* harmony export */   ry: () => (/* binding */ splitList)
/* harmony export */ });
const plural = (count, one, many = `${one}s`) => `${count} ${count === 1 ? one : many}`;
const clip = (text, max) => text.length <= max ? text : `${text.slice(0, max - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
const unicodeEscape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
/** Quotes someone's text inside one of our messages. Renderers treat the span as code. */
const code = (text, max = 160) => `\`${clip(text.replace(/\s+/g, ' ').replaceAll('`', "'").trim(), max) || ' '}\``;
/** "a, b and 3 more". */
function listOf(items, max = 3) {
    const shown = items.length > max ? [...items.slice(0, max), `${items.length - max} more`] : items;
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}
const codeList = (items, max) => listOf(items.map((item) => code(item)), max);
/** The lower-case words of an identifier or path, in any naming style. */
const wordsOf = (name) => (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu) ?? []).map((word) => word.toLowerCase());
/** A list as people type one into an input or flag: by lines, or by commas outside brackets. */
const splitList = (text) => text
    .split(/\r?\n|,(?![^{(\n]*[})])/)
    .map((item) => item.trim())
    .filter(Boolean);
/** For comparing a quotation with code, whatever its layout. */
const squeezed = (text) => text.replace(/\s+/g, '');


/***/ })

};
