export const id = 9693;
export const ids = [9693,9035];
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

/***/ 76044:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J1: () => (/* binding */ prompt),
/* harmony export */   T0: () => (/* binding */ promptsIn),
/* harmony export */   oH: () => (/* binding */ inLanguage),
/* harmony export */   p: () => (/* binding */ data)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _bundle_folder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53007);


/** From source, the tests and scripts run in the workspace's root. */
const folderOf = (owner) => (0,_bundle_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .bundleFolder */ .L)() ? `${(0,_bundle_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .bundleFolder */ .L)()}/prompts/${owner}` : `${process.cwd()}/packages/${owner}/prompts`;
/** A prompt from a package's `prompts` folder. */
const prompt = (owner, name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)([folderOf(owner), `${name}.md`].join('/'), 'utf8').trim();
const promptsIn = (owner, folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)([folderOf(owner), folder].join('/'))
    .sort()
    .map((name) => name.replace(/\.md$/, ''));
/** Other people's text, fenced so that it cannot close its own fence. */
const data = (label, text) => `<data name=${JSON.stringify(label.replace(/[<>]/g, ''))}>\n${text.replace(/<(\/?data)/gi, '&lt;$1')}\n</data>`;
const inLanguage = (language) => language === 'zh' ? 'Write your sentences in Simplified Chinese.' : 'Write your sentences in English.';


/***/ }),

/***/ 35754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fg: () => (/* binding */ listComments),
/* harmony export */   lB: () => (/* binding */ upsertComment)
/* harmony export */ });
/* unused harmony export findMarkedComment */
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57371);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31766);


const listComments = (github, issue) => github.list(`/issues/${issue}/comments`);
/** Our comment that starts with `marker`. Anyone can type a marker, so the author decides. */
async function findMarkedComment(github, issue, marker) {
    const login = await (0,_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .ownLogin */ .C)(github);
    return (await listComments(github, issue)).find(({ user, body }) => user?.login === login && body?.startsWith(marker));
}
/** Writes the one comment with this marker, or edits it in place. */
async function upsertComment(github, { issue, marker, text, onlyIfPresent }) {
    const body = `${marker}\n${text}`;
    const find = () => findMarkedComment(github, issue, marker);
    const existing = await find();
    if (existing?.body?.trim() === body.trim())
        return existing;
    try {
        if (existing)
            return await github.set('PATCH', `/issues/comments/${existing.id}`, { body });
    }
    catch (error) {
        if (!(0,_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 404))
            throw error;
    }
    return onlyIfPresent ? undefined : github.create(`/issues/${issue}/comments`, { body }, find);
}


/***/ }),

/***/ 31766:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ ownLogin),
/* harmony export */   Q: () => (/* binding */ restLogin)
/* harmony export */ });
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57371);

/** GraphQL names an app `name` where REST says `name[bot]`. */
const restLogin = (actor) => !actor ? 'ghost' : actor.__typename === 'Bot' && !actor.login.endsWith('[bot]') ? `${actor.login}[bot]` : actor.login;
const logins = new WeakMap();
async function lookUp(github) {
    try {
        return (await github.get('//user')).login;
    }
    catch (error) {
        if (!(0,_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 403, 404))
            throw error;
    }
    // An installation token may not ask REST who it is, but GraphQL answers.
    try {
        const { viewer } = await github.graphql('query { viewer { login } }', {});
        return restLogin({ login: viewer.login, __typename: 'Bot' });
    }
    catch (error) {
        if (!(0,_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(error, 403, 404, 422))
            throw error;
        return 'github-actions[bot]';
    }
}
/** The login under which this token writes. */
async function ownLogin(github) {
    const login = logins.get(github) ?? (await lookUp(github));
    logins.set(github, login);
    return login;
}


/***/ }),

/***/ 17667:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $u: () => (/* binding */ listReviewComments),
/* harmony export */   Av: () => (/* binding */ addPendingComment),
/* harmony export */   af: () => (/* binding */ listReviews)
/* harmony export */ });
const listReviews = (github, pull) => github.list(`/pulls/${pull}/reviews`);
/** Submitted inline comments, or with `review` those of one review, pending or not. */
const listReviewComments = (github, pull, review) => github.list(review ? `/pulls/${pull}/reviews/${review}/comments` : `/pulls/${pull}/comments`);
const ADD_THREAD = `mutation ($input: AddPullRequestReviewThreadInput!) { addPullRequestReviewThread(input: $input) { thread { id } } }`;
/** Adds a comment to a pending review. Returns its thread, or nothing where GitHub cannot place it. */
async function addPendingComment(github, reviewId, comment, landed) {
    const { start_line: startLine, start_side: startSide, ...rest } = comment;
    const added = await github.graphql(ADD_THREAD, { input: { pullRequestReviewId: reviewId, ...rest, startLine, startSide } }, async () => {
        const id = await landed();
        return id === undefined ? undefined : { addPullRequestReviewThread: { thread: { id } } };
    });
    return added.addPullRequestReviewThread.thread?.id;
}


/***/ }),

/***/ 39275:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ listThreads),
/* harmony export */   p: () => (/* binding */ setThreadResolved)
/* harmony export */ });
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31766);

const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';
const COMMENTS = `${PAGE_INFO} nodes { id fullDatabaseId author { login __typename } body createdAt url originalCommit { oid } pullRequestReview { id state } }`;
const THREADS = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) { reviewThreads(first: 100, after: $after) {
    ${PAGE_INFO}
    nodes { id path line startLine originalLine originalStartLine diffSide isResolved isOutdated comments(first: 50) { ${COMMENTS} } }
  } } }
}`;
const MORE_COMMENTS = `query ($id: ID!, $after: String) {
  node(id: $id) { ... on PullRequestReviewThread { comments(first: 100, after: $after) { ${COMMENTS} } } }
}`;
async function allPages(next, first) {
    let page = first ?? (await next(null));
    const nodes = [...page.nodes];
    while (page.pageInfo.hasNextPage) {
        page = await next(page.pageInfo.endCursor);
        nodes.push(...page.nodes);
    }
    return nodes.filter(Boolean);
}
const toComment = (raw) => ({
    id: raw.id,
    databaseId: String(raw.fullDatabaseId),
    author: (0,_identity_js__WEBPACK_IMPORTED_MODULE_0__/* .restLogin */ .Q)(raw.author),
    body: raw.body.replaceAll('\r\n', '\n'),
    createdAt: raw.createdAt,
    url: raw.url,
    commit: raw.originalCommit?.oid,
    review: raw.pullRequestReview ?? undefined,
});
/** Every review thread of a pull request, with every comment. */
async function listThreads(github, number) {
    const { owner, repo } = github.connection;
    const threads = [];
    for (const raw of await allPages(async (after) => (await github.graphql(THREADS, { owner, repo, number, after })).repository.pullRequest.reviewThreads)) {
        const more = async (after) => (await github.graphql(MORE_COMMENTS, { id: raw.id, after })).node.comments;
        threads.push({
            id: raw.id,
            path: raw.path,
            line: raw.line ?? undefined,
            startLine: raw.startLine ?? undefined,
            originalLine: raw.originalLine ?? undefined,
            originalStartLine: raw.originalStartLine ?? undefined,
            side: raw.diffSide,
            resolved: raw.isResolved,
            outdated: raw.isOutdated,
            comments: (await allPages(more, raw.comments)).map(toComment),
        });
    }
    return threads;
}
/** GitHub asks an app's token for "contents: write" here, not "pull-requests: write". */
async function setThreadResolved(github, threadId, resolved) {
    const mutation = resolved ? 'resolveReviewThread' : 'unresolveReviewThread';
    await github.graphql(`mutation ($threadId: ID!) { ${mutation}(input: { threadId: $threadId }) { thread { id } } }`, {
        threadId,
    });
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
/* harmony import */ var _clusters_find_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47622);
/* harmony import */ var _clusters_present_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40386);
/* harmony import */ var _compare_compare_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77902);
/* harmony import */ var _register_sources_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48321);
/* harmony import */ var _register_store_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2242);
/* harmony import */ var _register_update_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48734);
/* harmony import */ var _work_pool_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(61525);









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
        profiles: new _clusters_find_js__WEBPACK_IMPORTED_MODULE_1__/* .Profiles */ .$(new _work_pool_js__WEBPACK_IMPORTED_MODULE_7__/* .Pool */ .b(snapshot)),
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
            ? (await (0,_clusters_find_js__WEBPACK_IMPORTED_MODULE_1__/* .findClusters */ .l)(register, side.profiles, log, (entry) => changed.has(entry) && focus.includes(entry)))
                .clusters
            : [];
        const untouched = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(after.entries.filter((entry) => !changed.has(entry)), ({ file, function: name, form }) => `${file} ${name} ${form}`);
        const stillThere = ({ file, name, form }) => untouched.get(`${renamed.get(file) ?? file} ${name} ${form}`)?.slice(0, 1) ?? [];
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
            .map(([earlier, now]) => ({ cluster, earlier, now, twins: cluster.members.flatMap(stillThere) })))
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
                const found = was && is && twin ? (0,_compare_compare_js__WEBPACK_IMPORTED_MODULE_3__/* .disagreement */ .fn)(was, is, twin) : undefined;
                return found
                    ? { edited: (0,_clusters_present_js__WEBPACK_IMPORTED_MODULE_2__/* .memberOf */ .C5)(now), twins: twins.map(_clusters_present_js__WEBPACK_IMPORTED_MODULE_2__/* .memberOf */ .C5), confidence: cluster.confidence, ...found }
                    : [];
            }));
        return { repeats, missed };
    }
    finally {
        await Promise.all(sides.map(({ profiles }) => profiles.pool.close()));
    }
}
/** The head's clusters that have a member in a changed file. */
async function clustersNear({ head, settings, files, config, register: source }, log) {
    const profiles = new _clusters_find_js__WEBPACK_IMPORTED_MODULE_1__/* .Profiles */ .$(new _work_pool_js__WEBPACK_IMPORTED_MODULE_7__/* .Pool */ .b(head));
    try {
        const { register } = await (0,_register_update_js__WEBPACK_IMPORTED_MODULE_6__/* .updateRegister */ .Z)(storedRegister(source, log), profiles, { paths: (0,_register_sources_js__WEBPACK_IMPORTED_MODULE_4__/* .logicFiles */ .g1)(head, config, settings), commit: '' }, log);
        return (await (0,_clusters_find_js__WEBPACK_IMPORTED_MODULE_1__/* .findClusters */ .l)(register, profiles, log, ({ file }) => files.some(({ path }) => path === file)))
            .clusters;
    }
    finally {
        await profiles.pool.close();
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

/***/ 5927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ collect),
/* harmony export */   m: () => (/* binding */ blockers)
/* harmony export */ });
/* harmony import */ var _qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35754);
/* harmony import */ var _qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17667);
/* harmony import */ var _qvac_core_github_threads__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39275);



async function collect(github, { number, author }) {
    const [threads, reviews, comments] = await Promise.all([
        (0,_qvac_core_github_threads__WEBPACK_IMPORTED_MODULE_1__/* .listThreads */ .M)(github, number),
        (0,_qvac_core_github_reviews__WEBPACK_IMPORTED_MODULE_2__/* .listReviews */ .af)(github, number),
        (0,_qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__/* .listComments */ .fg)(github, number),
    ]);
    return {
        author,
        threads: threads
            .map((thread) => ({ ...thread, comments: thread.comments.filter(({ review }) => review?.state !== 'PENDING') }))
            .filter((thread) => thread.comments.length),
        reviews: reviews.filter(({ state }) => state !== 'PENDING'),
        comments,
    };
}
/** Reviewers whose last verdict is a request for changes. A later comment does not lift it. */
function blockers({ reviews }) {
    const last = new Map(reviews.filter(({ state }) => state !== 'COMMENTED').map(({ user, state }) => [user?.login ?? 'ghost', state]));
    return [...last].filter(([, state]) => state === 'CHANGES_REQUESTED').map(([login]) => login);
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

/***/ 49338:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ sortComments)
/* harmony export */ });
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40229);

function sortComments({ author, threads, reviews, comments }, withResolved = false) {
    const [points, dropped] = [[], []];
    const counts = { comments: 0, noise: 0, replies: 0, resolved: 0, kept: 0 };
    const isNoise = (item, isInline) => {
        const reason = (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .noiseIn */ .GP)(item.body, item.author, author, isInline);
        if (reason)
            dropped.push({ author: item.author, url: item.url, reason });
        counts.comments++;
        return Boolean(reason);
    };
    for (const thread of threads) {
        const said = thread.comments.filter((comment) => !isNoise(comment, true));
        const [first] = said;
        if (!first)
            continue;
        counts.replies += said.length - 1;
        counts[thread.resolved ? 'resolved' : 'kept']++;
        if (thread.resolved && !withResolved)
            continue;
        const suggestion = said.map(({ body }) => (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .suggestionIn */ .QK)(body)).findLast((text) => text !== undefined);
        const text = (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsIn */ .Hn)(first.body) || (suggestion === undefined ? first.body : 'A suggested change.');
        const later = thread.comments.slice(thread.comments.indexOf(said.at(-1) ?? first) + 1);
        points.push({
            id: thread.id,
            source: 'thread',
            author: first.author,
            text,
            body: first.body,
            url: first.url,
            isQuestion: suggestion === undefined && (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .isQuestion */ .J6)(text),
            answered: later.some((reply) => reply.author === author),
            suggestion,
            thread,
        });
    }
    const general = [
        ...reviews
            .filter(({ body }) => body?.trim())
            .map((review) => ({ ...review, source: 'review', at: review.submitted_at ?? '' })),
        ...comments.map((comment) => ({ ...comment, source: 'comment', at: comment.created_at })),
    ];
    for (const { id, source, user, body = '', html_url: url, at } of general) {
        const login = user?.login ?? 'ghost';
        if (isNoise({ author: login, body, url }, false))
            continue;
        counts.kept++;
        const replies = comments
            .filter((reply) => reply.user?.login === author && reply.created_at > at)
            .map((reply) => reply.body ?? '');
        const folded = (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .foldedRemarks */ .Ed)(body);
        (folded.length ? folded : (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPoints */ .kn)((0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsIn */ .Hn)(body) || body)).forEach((text, n) => {
            // The conversation has no threads, so a reply counts only if it names, links or quotes what it answers.
            const answered = replies.some((reply) => reply.includes(`@${login}`) || reply.includes(url) || reply.includes(`> ${text.slice(0, 30)}`));
            points.push({
                id: `${source}-${id}-${n + 1}`,
                source,
                author: login,
                text,
                body,
                url,
                isQuestion: (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .isQuestion */ .J6)(text),
                answered,
            });
        });
    }
    return { points, dropped, counts: { ...counts, noise: dropped.length } };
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


/***/ }),

/***/ 40229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $R: () => (/* binding */ likeness),
/* harmony export */   Ed: () => (/* binding */ foldedRemarks),
/* harmony export */   GP: () => (/* binding */ noiseIn),
/* harmony export */   Hn: () => (/* binding */ wordsIn),
/* harmony export */   J6: () => (/* binding */ isQuestion),
/* harmony export */   QK: () => (/* binding */ suggestionIn),
/* harmony export */   fd: () => (/* binding */ termsOf),
/* harmony export */   kn: () => (/* binding */ splitPoints),
/* harmony export */   w2: () => (/* binding */ isBot),
/* harmony export */   zW: () => (/* binding */ asks)
/* harmony export */ });
/* unused harmony export isCourtesy */
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32939);

const FENCE = /^[ \t]*(`{3,}|~{3,})(.*)\n([\s\S]*?)^[ \t]*\1[`~]*[ \t]*$/gm;
const COURTESY = new Set('a ack reack tack utack concept approach code review tested to see again agree agreed all approve approved approving awesome bunch catch change changes cheers contribution contributing cool done excellent fantastic fine fix fixed for good got great here idea is it job lgtm like look looking looks lot love makes many me much my neat nice now ok okay one overall perfect pr really sense sgtm ship so sounds sure thank thanks that the this thx to ty very well wonderful work yep yes you your 1'.split(' '));
const BOT_METADATA = /^(walkthrough|pull request overview|(pr )?summary|codecov|coverage|deploy|preview|changeset|no changeset|quality gate|size (change|limit)|bundle|cla |actionable comments posted|greptile (summary|overview)|code review\s+this pull request|reviewer's guide|codex review|pr reviewer guide)|\b(reviewed \d+ (out of \d+ )?(changed )?files|\d+ files? reviewed|(no|\d+) (potential )?(issues?|bugs?|suggestions?) (found|posted)|found (no|\d+) (new |potential )?(issues?|bugs?)|review (was )?(skipped|completed?|failed|in progress)|rate limit exceeded|latest updates on your projects)/i;
const REQUEST = /\b(should|must|needs? to|consider|please (?!(see|visit|review|sign|note|wait|reach|contact))|instead|missing|will (fail|break|throw|crash)|bug|incorrect|vulnerab)/i;
const FILLER = new Set('the and this that with for you should could would can not are was here there please also have has but use from into when what maybe think same'.split(' '));
const isBot = (login) => /\[bot\]$|[-_]bot$|^(copilot|codecov-commenter|claassistant|coveralls)$/i.test(login);
const suggestionIn = (body) => {
    const blocks = [...body.replaceAll('\r\n', '\n').matchAll(FENCE)].filter((match) => match[2]?.trim() === 'suggestion');
    return blocks.length === 1 ? blocks[0]?.[3]?.replace(/\n$/, '') : undefined;
};
/** What a comment says in its own words: no code blocks, quotations, badges, folded sections or markup. */
function wordsIn(body) {
    let text = body
        .replaceAll('\r\n', '\n')
        .replace(FENCE, '')
        .replace(/<!--[\s\S]*?(-->|$)/g, '');
    for (let depth = 0; depth < 6; depth++)
        text = text.replace(/<details\b(?:(?!<details\b)[\s\S])*?<\/details>/gi, '');
    return text
        .replace(/<(sub|sup|picture)>[\s\S]{0,2000}?<\/\1>/gi, '')
        .replace(/!\[[^\]\n]{0,200}\]\([^)\s]*\)|<\/?(a|b|i|p|br|hr|img|div|span|h\d|strong|em|code|table|t[rdh]|blockquote|summary|details)\b[^<>]*>/gi, '')
        .replace(/\[([^\]\n]{0,200})\]\([^)\s]*\)/g, '$1')
        .replace(/^(>.*|-{3,}|_[^_\n]+_( \| _[^_\n]+_)+)$/gm, '')
        .replace(/\*\*|^#+ /gm, '')
        .replace(/\n\s*\n/g, '\n\n')
        .trim();
}
/** Review bots fold minor remarks into a body that is otherwise metadata, each as "`12-14`: **What to do.**" below its file's name. */
function foldedRemarks(body) {
    let file = '';
    return [
        ...body.matchAll(/<summary>([^<>\s:]+\.\w+)[^<>]{0,12}<\/summary>|^(?:> )*`(\d+(?:-\d+)?)`: (.*(?:\s+\*\*.*)?)/gm),
    ].flatMap(([, name, lines, rest = '']) => {
        file = name ?? file;
        const title = [...rest.matchAll(/\*\*(.+?)\*\*/g)].at(-1)?.[1];
        return title && !/^(LGTM|Looks good)/i.test(title) ? `Nit: ${title} (${file}:${lines})` : [];
    });
}
function isCourtesy(text) {
    const words = text
        .replace(/@[\w-]+|:\w+:|\b[\da-f]{7,40}\b/g, '')
        .toLowerCase()
        .match(/[\p{L}\d]+/gu) ?? [];
    return !/[?？]/.test(text) && words.every((word) => COURTESY.has(word) || /^(谢谢|感谢|好的)$/.test(word));
}
/** Why a comment asks nothing of the author, if it does not. */
function noiseIn(body, login, author, isInline) {
    if (login === author && login !== 'ghost')
        return "the author's own note";
    if (/^\s*\/[a-z][\w-]*( [\w-]+)?\s*$|^\s*@\S+ (full )?(review|rebase|merge)\s*$/.test(body))
        return 'a command';
    const text = wordsIn(body);
    if (/^<!-- (pr-review-bot|pr-verify-bot|qvac-feedback)/.test(body))
        return 'bot metadata';
    if (!isInline &&
        isBot(login) &&
        !foldedRemarks(body).length &&
        (BOT_METADATA.test(text.replace(/^[^\p{L}\d]+/u, '').slice(0, 300)) || !REQUEST.test(text)))
        return 'bot metadata';
    return isCourtesy(text) && !/```|~~~|<details|<img|!\[/.test(body) ? 'thanks or praise' : undefined;
}
const INSTRUCTION = /(^|[.:!]\s+|\n\s*)(add|avoid|change|check|document|don't|do not|drop|extract|fix|handle|keep|make|move|prefer|remove|rename|replace|split|update|use)\b|\b(nits?|typo|suggest|fails?|breaks?|wrong|leaks?)\b/i;
const POLITE_REQUEST = /\b((can|could|would|will) (you|we) (?!explain|clarify|tell|elaborate)|let's|how about|what about|maybe|is it worth|would it (make sense|be better)|should(n't)? (we|this|it))/i;
const hasQuestionMark = (text) => /\p{L}.*(\?(\s|$)|？)/u.test(text.replace(/`[^`]*`/g, 'code').replace(/https?:\S+/g, ''));
const isRequest = (text) => [REQUEST, INSTRUCTION, POLITE_REQUEST].some((pattern) => pattern.test(text));
/** Text that is not in English cannot be told from a request, and so counts as one. */
const asks = (text) => isRequest(text) || hasQuestionMark(text) || /(?!\p{ASCII})\p{L}/u.test(text);
/** "Could you rename it?" is a request, though it ends in a question mark. So is a question with a request beside it. */
const isQuestion = (text) => hasQuestionMark(text) &&
    !POLITE_REQUEST.test(text) &&
    !isRequest(text
        .split(/(?<=[.?!？])\s+/)
        .filter((sentence) => !/[?？]$/.test(sentence))
        .join(' '));
/** A list is several points, unless it only lists facts. What stands around it is one more, if it asks for something. */
function splitPoints(text) {
    const parts = text.split(/^(?=(?:[-*+]|\d+[.)]) )/m);
    const items = parts
        .filter((part) => /^([-*+]|\d+[.)]) /.test(part))
        .map((part) => part.replace(/^\S+ (\[ \] )?/, '').split(/\n\n(?=\S)/));
    if (items.length > 1 && !items.some(([first = '']) => asks(first)))
        return [text];
    const loose = items.length > 1
        ? [...(parts.length > items.length ? [parts[0]] : []), ...items.flatMap((item) => item.slice(1))]
        : text.split(/\n\n(?=\S)/);
    const points = [...(items.length > 1 ? items.map(([first = '']) => first) : []), ...loose.filter(asks)]
        .map((point) => point.trim())
        .filter((point) => !isCourtesy(point) && !point.startsWith('[x]'));
    return points.length > 1 ? points : [text];
}
const termsOf = (text) => new Set([
    ...(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(text)
        .filter((word) => word.length > 2 && !FILLER.has(word))
        .map((word) => word.replace(/(ing|ed|es|s|e)$/, '')),
    ...(text.match(/\d+|\p{Script=Han}/gu) ?? []),
]);
function likeness(a, b) {
    const shared = [...a].filter((term) => b.has(term)).length;
    return shared < 2 ? 0 : shared / (a.size + b.size - shared);
}


/***/ })

};
