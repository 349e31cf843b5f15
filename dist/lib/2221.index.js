export const id = 2221;
export const ids = [2221];
export const modules = {

/***/ 47638:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: () => (/* binding */ callablesIn),
  J: () => (/* binding */ invocationsIn)
});

// EXTERNAL MODULE: ./packages/code/src/calls/in-script.ts
var in_script = __webpack_require__(54977);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/code/src/syntax/tree-calls.ts
var tree_calls = __webpack_require__(60470);
// EXTERNAL MODULE: ./packages/code/src/syntax/tree-functions.ts
var tree_functions = __webpack_require__(48006);
// EXTERNAL MODULE: ./packages/code/src/syntax/tree-strings.ts
var tree_strings = __webpack_require__(99305);
;// CONCATENATED MODULE: ./packages/code/src/calls/in-tree.ts




const CONSTRUCTORS = /^(__init__|initialize|__construct)$/;
const KEEPS_SIGNATURE = /^@(staticmethod|classmethod|(abc\.)?abstractmethod|(typing\.)?override|(functools\.)?(lru_)?cache\b.*|transaction\.atomic)$/;
const OWN_OBJECT = /^(self|cls|\$this|this|static)$/;
const ownerAt = (node) => (0,tree_functions/* classAround */.gm)(node)?.field('name')?.text ?? node.field('receiver')?.find('type_identifier')[0]?.text;
/** A Go function that a map gives to templates is known by its key. */
const keyFor = (node) => node.parent?.parent?.type === 'keyed_element' ? (0,tree_strings/* fixedText */.GT)(node.parent.parent.children[0]?.children[0]) : undefined;
function treeCallableAt(tree, node) {
    const own = node.type === 'func_literal' ? keyFor(node) : (0,tree_functions/* treeFunctionName */.cw)(node);
    if (!own)
        return undefined;
    const outer = node.closest(...tree_functions/* TREE_FUNCTIONS */.H0);
    const owner = outer && outer.start > ((0,tree_functions/* classAround */.gm)(node)?.start ?? -1) ? undefined : ownerAt(node);
    const decorators = node.parent?.type === 'decorated_definition'
        ? node.parent
            .find('decorator')
            .filter(({ parent }) => parent === node.parent)
            .map(({ text }) => text.trim())
        : [];
    const takesSelf = tree.language === 'python' && owner !== undefined && !decorators.includes('@staticmethod');
    const body = node.field('body')?.text ?? '';
    const isConstructor = CONSTRUCTORS.test(own) && owner;
    return {
        name: isConstructor ? owner : own,
        owner: isConstructor ? undefined : owner,
        line: node.line,
        endLine: node.endLine,
        parameters: (0,tree_functions/* treeParameters */.ly)(node)
            .slice(takesSelf ? 1 : 0)
            .map(({ name, kind, initial }) => ({
            name: name.replace(/^\$/, ''),
            kind,
            initial: initial?.text,
            isRequired: !initial && (kind === 'positional' || kind === 'keyword'),
            isTested: new RegExp(`\\b(if|unless|not|and|or) \\(?!?${name.replace(/\W/g, '\\$&')}\\b`).test(body),
        })),
        isAsync: node.tokens[0]?.type === 'async' && !/\byield\b/.test(body),
        isWrapped: decorators.some((text) => !KEEPS_SIGNATURE.test(text)) || body.includes('func_get_args'),
    };
}
const treeCallables = (tree) => tree.nodes(...tree_functions/* NAMED_FUNCTIONS */.uM, 'func_literal').flatMap((node) => treeCallableAt(tree, node) ?? []);
function treeInvocations(tree, wanted) {
    return (0,tree_calls/* callsIn */.Tz)(tree).flatMap(({ node, name: called, receiver: on, args, spreads }) => {
        const chain = on && (0,tree_calls/* chainOf */.dR)(on);
        const isNew = tree.language === 'ruby' && called === 'new' && chain;
        const name = isNew ? chain.split('.').at(-1) : called;
        if (wanted && name !== wanted)
            return [];
        return {
            name,
            receiver: isNew ? undefined : chain?.replace(/^[\w$]+/, (first) => (OWN_OBJECT.test(first) ? 'this' : first)),
            owner: (0,tree_functions/* classAround */.gm)(node)?.field('name')?.text,
            line: node.line,
            endLine: node.endLine,
            start: node.start,
            args: args.map(({ keyword, value }) => ({ keyword, text: (0,words/* squeezed */.lW)(value.text).replace(/^\$/, '') })),
            spreads,
            // A coroutine that nobody awaits does not even start.
            needsValue: /^(expression_statement|attribute|subscript|if_statement|not_operator|\w+_operator)$/.test(node.parent?.type ?? ''),
        };
    });
}

;// CONCATENATED MODULE: ./packages/code/src/calls/in-file.ts


const callablesIn = ({ script, tree }) => script ? (0,in_script/* scriptCallables */.T6)(script) : tree ? treeCallables(tree) : [];
const invocationsIn = ({ script, tree }, name) => script ? (0,in_script/* scriptInvocations */.Tb)(script, name) : tree ? treeInvocations(tree, name) : [];


/***/ }),

/***/ 54977:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T6: () => (/* binding */ scriptCallables),
/* harmony export */   Tb: () => (/* binding */ scriptInvocations),
/* harmony export */   bf: () => (/* binding */ ownerOf)
/* harmony export */ });
/* unused harmony export callableAt */
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32939);
/* harmony import */ var _javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _javascript_scope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44436);
/* harmony import */ var _javascript_uses_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7190);
/* harmony import */ var _modules_script_signature_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30074);





/** The name of the class, or of the outermost object, that holds a node. */
function ownerOf(node) {
    const above = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(node);
    const holder = above.find(({ type }) => type === 'ClassDeclaration' || type === 'ClassExpression') ??
        above.findLast(({ type }) => type === 'ObjectExpression');
    return holder && ((0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .functionName */ .AQ)(holder) ?? 'default');
}
function usesIn(script, node) {
    const binding = node.type === 'Identifier' && (0,_javascript_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .bindingOf */ .hJ)(node);
    return binding ? (0,_javascript_uses_js__WEBPACK_IMPORTED_MODULE_2__/* .usesOf */ .M)(script, binding) : [];
}
function keysIn(script, pattern) {
    if (pattern.type !== 'ObjectPattern')
        return undefined;
    return pattern.properties.map((property) => {
        if (property.type === 'RestElement')
            return { name: '', kind: 'keywords', isRequired: false, isTested: false };
        const { value } = property;
        const uses = usesIn(script, value);
        const isReliedOn = (use) => /^(Member|Call)Expression$/.test((0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(use)?.type ?? '') && (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)((0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(use)) === (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(use);
        // A use that waits for an event or a condition may never come about for this caller.
        const isCertain = (use) => (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(use).every((above) => !/^(If|Conditional|Logical|Switch|Arrow|FunctionExpression|Try)/.test(above.type) ||
            (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(above) <= (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(pattern));
        return {
            name: (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(property) ?? '',
            kind: 'keyword',
            initial: value.type === 'AssignmentPattern' ? script.source(value.right) : undefined,
            isRequired: uses.some((use) => isReliedOn(use) && isCertain(use)) && !uses.some(_modules_script_signature_js__WEBPACK_IMPORTED_MODULE_3__/* .isTested */ .eW),
            isTested: uses.some(_modules_script_signature_js__WEBPACK_IMPORTED_MODULE_3__/* .isTested */ .eW),
        };
    });
}
function parameterOf(script, holder, node) {
    const target = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parameterTarget */ .hM)(node);
    const isPlain = target === node && !('optional' in node && node.optional);
    return {
        name: target.type === 'Identifier' ? target.name : '{…}',
        kind: node.type === 'RestElement' ? 'rest' : 'positional',
        initial: node.type === 'AssignmentPattern' ? script.source(node.right) : undefined,
        isRequired: isPlain && (script.isTypeScript || !(0,_modules_script_signature_js__WEBPACK_IMPORTED_MODULE_3__/* .isOptionalInScript */ .Ln)(script, holder, node)),
        isTested: usesIn(script, target).some(_modules_script_signature_js__WEBPACK_IMPORTED_MODULE_3__/* .isTested */ .eW),
        keys: keysIn(script, target),
    };
}
function callableAt(script, node) {
    const parent = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(node);
    const isMemberOf = 'key' in node || 'key' in parent || (parent.type === 'AssignmentExpression' && (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(parent.left));
    const kind = 'kind' in node ? node.kind : undefined;
    const owner = parent.type === 'AssignmentExpression' && (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(parent.left)
        ? (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(parent.left.object).replace(/\.prototype$/, '')
        : ownerOf(node);
    const name = kind === 'constructor' ? owner : (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .functionName */ .AQ)(node);
    if (!name || kind === 'get' || kind === 'set')
        return undefined;
    return {
        name,
        owner: isMemberOf && kind !== 'constructor' ? owner : undefined,
        ...(0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(node),
        // `forwardRef` fills the second parameter itself.
        parameters: (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .passedParameters */ .vZ)(node)
            .slice(0, (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(parent) && (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .calledName */ .nk)(parent) === 'forwardRef' ? 1 : undefined)
            .map((parameter) => parameterOf(script, node, parameter)),
        isAsync: Boolean(node.async) && !node.generator,
        isWrapped: script.nodes('TSDeclareFunction', 'TSDeclareMethod').some((other) => (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .functionName */ .AQ)(other) === name) ||
            (script.text.includes('arguments') &&
                (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .findAll */ .JW)(node.body, (inner) => inner.type === 'Identifier' && inner.name === 'arguments').length > 0),
    };
}
const scriptCallables = (script) => script.nodes(..._javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .FUNCTIONS */ .AW).flatMap((node) => callableAt(script, node) ?? []);
function needsValue(script, node) {
    const parent = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(node);
    if ((0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(parent))
        return parent.object === node && !/^(then|catch|finally)$/.test((0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(parent) ?? '');
    if (parent.type === 'VariableDeclarator' && parent.init === node)
        return (parent.id.type !== 'Identifier' ||
            (usesIn(script, parent.id).some((use) => needsValue(script, use)) &&
                !usesIn(script, parent.id).some((use) => (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(use)?.type === 'AwaitExpression')));
    if (parent.type === 'ForOfStatement')
        return !parent.await;
    return /^(Binary|Unary)Expression$|^TemplateLiteral$/.test(parent.type)
        ? !('operator' in parent && parent.operator === 'void')
        : (0,_modules_script_signature_js__WEBPACK_IMPORTED_MODULE_3__/* .isTested */ .eW)(node);
}
const keysOf = (node) => node.type === 'ObjectExpression' && node.properties.every(_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)
    ? node.properties.map((item) => (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(item))
    : undefined;
/** `name` limits it to the calls of one function, which are all that a file is usually parsed for. */
function scriptInvocations(script, name) {
    const calls = script
        .nodes(..._javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .CALLS */ .q$)
        .filter((call) => !name || (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .calledName */ .nk)(call) === name)
        .map((call) => {
        const callee = (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .unwrap */ .oA)(call.callee);
        return {
            name: (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .calledName */ .nk)(call),
            receiver: (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(callee) ? (callee.object.type === 'Super' ? 'super' : (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(callee.object)) : undefined,
            owner: ownerOf(call),
            ...(0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(call),
            start: (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(call),
            args: call.arguments.map((item) => ({ text: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .squeezed */ .lW)(script.source(item)), keys: keysOf(item) })),
            spreads: call.arguments.some(({ type }) => type === 'SpreadElement'),
            needsValue: needsValue(script, call),
        };
    });
    const elements = script.nodes('JSXOpeningElement').flatMap((element) => {
        const tag = script.source(element.name);
        if (!/^[A-Z]\w*$/.test(tag) || (name && tag !== name))
            return [];
        const keys = element.attributes.flatMap((item) => (item.type === 'JSXAttribute' ? script.source(item.name) : []));
        const spreads = keys.length < element.attributes.length;
        const args = [{ text: keys.join(), keys: element.selfClosing ? keys : [...keys, 'children'] }];
        return [{ name: tag, ...(0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(element), start: (0,_javascript_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(element), args, spreads, needsValue: false }];
    });
    return [...calls, ...elements];
}


/***/ }),

/***/ 47182:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BN: () => (/* binding */ tokenAt),
/* harmony export */   Zb: () => (/* binding */ wordRuns),
/* harmony export */   d5: () => (/* binding */ WordIndex),
/* harmony export */   v9: () => (/* binding */ holds),
/* harmony export */   wM: () => (/* binding */ offsetsOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_recent__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81925);
/* harmony import */ var _files_nature_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93115);
/* harmony import */ var _files_role_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85400);
/* harmony import */ var _syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59744);







/** Nothing in these defines or uses a name of the repository's own. */
const IRRELEVANT = /(^|\/)(node_modules|\.yarn|site-packages)\/|\.(map|lock|snap|sum)$|-lock\.(json|yaml)$|computation-register\.json$/;
const KEPT_TOKENS = 2_000_000;
const step = (hash, code) => Math.imul(hash ^ code, 16777619);
const spread = (hash) => hash ^ (hash >>> 15);
/** One bit for each word of a text. A clear bit shows that a word is absent. */
function bitsOf(text) {
    const bits = new Uint8Array(2 ** Math.max(4, Math.ceil(Math.log2(text.length / 12 + 1))));
    const mask = bits.length * 8 - 1;
    for (let at = 0, hash = 0; at <= text.length; at++) {
        const code = at < text.length ? text.charCodeAt(at) : 0;
        if ((0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isWordCode */ .Yt)(code))
            hash = step(hash, code);
        else if (hash) {
            const bit = spread(hash) & mask;
            bits[bit >> 3] = bits[bit >> 3] | (1 << (bit & 7));
            hash = 0;
        }
    }
    return bits;
}
/** The runs of letters, digits and `_` in a text. */
const wordRuns = (text) => text.match(/[\w\u00a1-\uffff]+/g) ?? [];
/** The offsets at which `phrase` stands in a text, and not as part of a longer word. */
function* offsetsOf(text, phrase) {
    const [opens, closes] = [(0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isWordCode */ .Yt)(phrase.charCodeAt(0)), (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isWordCode */ .Yt)(phrase.charCodeAt(phrase.length - 1))];
    for (let at = phrase ? text.indexOf(phrase) : -1; at >= 0; at = text.indexOf(phrase, at + 1))
        if (!(opens && (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isWordCode */ .Yt)(text.charCodeAt(at - 1))) && !(closes && (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isWordCode */ .Yt)(text.charCodeAt(at + phrase.length))))
            yield at;
}
const holds = (text, phrase) => !offsetsOf(text, phrase).next().done;
/** The index of the token that covers an offset, or -1 for one in a comment. */
function tokenAt(tokens, offset) {
    let low = 0;
    for (let high = tokens.length - 1; low < high;) {
        const middle = (low + high + 1) >> 1;
        if (tokens[middle].start <= offset)
            low = middle;
        else
            high = middle - 1;
    }
    const token = tokens[low];
    return token && token.start <= offset && offset < token.end ? low : -1;
}
/** Finds where a word stands in a whole revision, in any language. It is built in one pass, and parses nothing. */
class WordIndex {
    snapshot;
    files = new Map();
    tokenized = new _qvac_core_recent__WEBPACK_IMPORTED_MODULE_3__/* .Recent */ .g(KEPT_TOKENS, { sizeOf: ({ length }) => length });
    constructor(snapshot) {
        this.snapshot = snapshot;
        const paths = snapshot
            .paths()
            .filter((path) => !IRRELEVANT.test(path) && !(0,_files_role_js__WEBPACK_IMPORTED_MODULE_4__/* .isFixture */ .A)(path) && !['media', 'program'].includes((0,_files_nature_js__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .P)(path)));
        if (paths.reduce((total, path) => total + Math.min(snapshot.sizeOnDisk(path), _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.sourceBytes), 0) >
            _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.indexedChars)
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`the repository holds more than ${_qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.indexedChars / 1e6} MB of text`);
        snapshot.preload(paths);
        for (const path of paths) {
            // A large file may be the one that defines a name, as a generated client or a catalogue of messages does.
            const text = snapshot.readLarge(path);
            if (text)
                this.files.set(path, { text, bits: bitsOf(text) });
        }
    }
    paths() {
        return [...this.files.keys()];
    }
    text(path) {
        return this.files.get(path)?.text ?? '';
    }
    tokens(path) {
        return this.tokenized.get(path, () => (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .tokenize */ .qw)(path, this.text(path)));
    }
    /** The files that may hold all of these words. It looks at no text, so a few of them will not. */
    candidates(words) {
        const hashes = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(words).map((word) => {
            let hash = 0;
            for (let at = 0; at < word.length; at++)
                hash = step(hash, word.charCodeAt(at));
            return spread(hash);
        });
        const found = [];
        for (const [path, { bits }] of this.files) {
            const mask = bits.length * 8 - 1;
            if (hashes.every((hash) => bits[(hash & mask) >> 3] & (1 << (hash & 7))))
                found.push(path);
        }
        return found;
    }
    /** The files whose text holds a word or phrase, comments included. */
    filesWith = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .Bj)((phrase) => this.candidates(wordRuns(phrase)).filter((path) => holds(this.text(path), phrase)));
    /** Where a word or phrase stands outside comments. */
    *mentions(phrase, files = this.filesWith(phrase)) {
        for (const file of files) {
            const tokens = this.tokens(file);
            let last = -1;
            for (const offset of offsetsOf(this.text(file), phrase)) {
                const index = tokenAt(tokens, offset);
                if (index > last)
                    yield { file, tokens, index, token: tokens[index] };
                last = Math.max(last, index);
            }
        }
    }
    /** Every word of the code and its templates. */
    vocabulary = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .once */ .Oo)(() => {
        const words = new Set();
        for (const [path, { text }] of this.files)
            if (['code', 'template'].includes((0,_files_nature_js__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .P)(path)))
                for (const word of wordRuns(text))
                    words.add(word);
        return words;
    });
}


/***/ }),

/***/ 60470:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ isMemberAccess),
/* harmony export */   Ny: () => (/* binding */ keywordValue),
/* harmony export */   Tz: () => (/* binding */ callsIn),
/* harmony export */   dR: () => (/* binding */ chainOf),
/* harmony export */   io: () => (/* binding */ callAt),
/* harmony export */   n8: () => (/* binding */ positional),
/* harmony export */   t7: () => (/* binding */ unaliased)
/* harmony export */ });
const CALLS = [
    'call',
    'call_expression',
    'method_invocation',
    'invocation_expression',
    'object_creation_expression',
    'function_call_expression',
    'member_call_expression',
    'nullsafe_member_call_expression',
    'scoped_call_expression',
    'macro_invocation',
];
const MEMBER = /^(attribute|selector_expression|field_access|field_expression|(nullsafe_)?member_access_expression|navigation_expression|scoped_identifier|qualified_(identifier|name)|scope_resolution|class_constant_access_expression|scoped_property_access_expression)$/;
const ARGUMENT_LISTS = ['argument_list', 'arguments', 'value_arguments', 'token_tree', 'generator_expression'];
const isMemberAccess = ({ type }) => MEMBER.test(type);
/** `a.b.c` for a chain of names. A call in the chain shows as `()`, an index as `[]`. */
function chainOf(node) {
    if (!node)
        return '';
    const call = callAt(node);
    if (call)
        return `${call.callee}()`;
    if (isMemberAccess(node))
        return node.children.map(chainOf).join('.');
    if (/subscript|index_expression|element_(access|reference)|array_access/.test(node.type))
        return `${chainOf(node.children[0])}[]`;
    if (/^(generic_\w+|parenthesized_expression|await\w*|try_expression)$/.test(node.type))
        return chainOf(node.children[0]);
    return node.end - node.start < 200 && /^[\w$@\\:.?!]+$/.test(node.text)
        ? node.text.replace(/^\\/, '').replace(/::|\\/g, '.')
        : '?';
}
function argumentAt(node) {
    if (/^(keyword_argument|pair)$/.test(node.type))
        return { keyword: node.children[0]?.text.replace(/^:/, ''), value: node.children.at(-1) };
    if (!/^(value_)?argument$/.test(node.type) || !node.children.length)
        return { value: node };
    const isNamed = node.children.length > 1 && Boolean(node.child(':', '='));
    return { keyword: isNamed ? node.children[0]?.text : undefined, value: node.children.at(-1) };
}
/** A macro's arguments are bare tokens. Each is known by its first one. */
const macroArguments = ({ tokens }) => tokens
    .flatMap((token, n) => n === 0 || token.type === ',' ? (tokens.slice(n + 1).find((next) => next.type !== '&') ?? []) : [])
    .filter(({ named }) => named);
function read(node) {
    const list = node.child(...ARGUMENT_LISTS);
    const method = node.field('method') ??
        (node.type.endsWith('call_expression') || node.type === 'method_invocation' ? node.field('name') : undefined);
    const target = method ?? node.field('function') ?? node.field('type') ?? node.field('macro') ?? node.children[0];
    const receiver = method
        ? (node.field('receiver') ?? node.field('object') ?? node.field('scope'))
        : target && isMemberAccess(target) && target.children.length > 1
            ? target.children[0]
            : undefined;
    const callee = method && receiver ? `${chainOf(receiver)}.${method.text}` : chainOf(target === list ? undefined : target);
    const given = list?.type === 'token_tree'
        ? macroArguments(list)
        : list?.type === 'generator_expression'
            ? [list]
            : (list?.children ?? []);
    const args = given.filter(({ type }) => type !== 'block_argument').map(argumentAt);
    const spreads = given.some((item) => /splat|spread|variadic|forward/.test(`${item.type} ${/argument$/.test(item.type) ? item.children[0]?.type : ''}`));
    return { node, callee, name: callee.split('.').at(-1), receiver, args, spreads };
}
const known = new WeakMap();
function callAt(node) {
    if (!node || !CALLS.includes(node.type))
        return undefined;
    if (!known.has(node))
        known.set(node, read(node));
    return known.get(node);
}
const callsIn = (tree) => tree.nodes(...CALLS).flatMap((node) => callAt(node) ?? []);
const positional = ({ args }) => args.flatMap(({ keyword, value }) => (keyword ? [] : value));
const keywordValue = ({ args }, name) => args.find(({ keyword }) => keyword === name)?.value;
const aliasesOf = new WeakMap();
function aliasesIn(tree) {
    const aliases = new Map();
    const last = (name) => name.split(/[./]/).at(-1);
    for (const statement of tree.language === 'python' ? tree.nodes('import_statement', 'import_from_statement') : []) {
        const from = statement.field('module_name')?.text;
        for (const item of statement.fields('name')) {
            const name = (item.field('name') ?? item).text;
            aliases.set(item.field('alias')?.text ?? name, from ? `${from}.${name}` : name);
        }
    }
    for (const item of tree.nodes('import_spec'))
        aliases.set(item.field('name')?.text ?? '', last(item.field('path')?.text.slice(1, -1) ?? ''));
    for (const item of tree.nodes('use_as_clause'))
        aliases.set(chainOf(item.field('alias')), last(chainOf(item.field('path'))));
    for (const item of tree.nodes('using_directive', 'namespace_use_clause', 'import')) {
        const [, alias = '', name = ''] = /(\w+)\s*=\s*([\w.]+)/.exec(item.text) ?? /(?=[\w.\\]+ as (\w+))([\w.\\]+)/.exec(item.text) ?? [];
        aliases.set(alias, last(name.replaceAll('\\', '.')));
    }
    for (const item of tree.language === 'python' ? tree.nodes('assignment') : []) {
        const [left, right] = [item.field('left'), item.field('right')];
        if (left?.type === 'identifier' &&
            right &&
            /^(attribute|identifier)$/.test(right.type) &&
            !/^(self|cls)\b/.test(right.text))
            aliases.set(left.text, right.text.replace(/^\w+/, (first) => aliases.get(first) ?? first));
    }
    // The file's own function is not the library's of that name.
    for (const { type, children } of tree.root.children)
        if (type === 'function_definition' && tree.language === 'python')
            aliases.set(children[0]?.text ?? '', `.${children[0]?.text}`);
    aliases.delete('');
    return aliases;
}
/** A chain of names as its library knows it, through `import … as` and the like. */
function unaliased(tree, chain) {
    const aliases = aliasesOf.get(tree) ?? aliasesIn(tree);
    aliasesOf.set(tree, aliases);
    return chain.replace(/^\w+/, (first) => aliases.get(first) ?? first);
}


/***/ }),

/***/ 48006:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H0: () => (/* binding */ TREE_FUNCTIONS),
/* harmony export */   cw: () => (/* binding */ treeFunctionName),
/* harmony export */   gm: () => (/* binding */ classAround),
/* harmony export */   ly: () => (/* binding */ treeParameters),
/* harmony export */   uM: () => (/* binding */ NAMED_FUNCTIONS)
/* harmony export */ });
/* unused harmony export TREE_CLASSES */
const NAMED_FUNCTIONS = [
    'function_definition',
    'function_declaration',
    'method_declaration',
    'constructor_declaration',
    'function_item',
    'method',
    'singleton_method',
];
const TREE_FUNCTIONS = [
    ...NAMED_FUNCTIONS,
    'func_literal',
    'lambda',
    'lambda_expression',
    'closure_expression',
    'anonymous_function',
    'arrow_function',
];
const TREE_CLASSES = ['class_definition', 'class_declaration', 'trait_declaration', 'class', 'module'];
const declaratorOf = (definition) => definition.field('declarator')?.find('function_declarator')[0];
const treeFunctionName = (definition) => (definition.field('name') ?? declaratorOf(definition)?.field('declarator'))?.text.split('::').at(-1) ?? '';
/** The nearest class around a node. Python's root is a `module` too, and has no name. */
const classAround = (node) => {
    const found = node.closest(...TREE_CLASSES);
    return found?.field('name') ? found : undefined;
};
function namesOf(node) {
    const named = node.fields('name');
    if (named.length)
        return named.map(({ text }) => text);
    const ids = (node.field('pattern') ?? node.field('declarator') ?? node).find('identifier');
    return [(node.field('pattern') ? ids.at(-1) : ids[0])?.text ?? node.text];
}
function treeParameters(definition) {
    const list = (declaratorOf(definition) ?? definition).field('parameters') ?? definition.child('function_value_parameters');
    const nodes = list?.type === 'identifier' ? [list] : (list?.children ?? []);
    let isByName = false;
    return nodes.flatMap((node, n) => {
        isByName ||= node.type === 'keyword_separator';
        if (!/parameter$|^identifier$|_pattern$|parameter_declaration$/.test(node.type) ||
            /^(self|block)_parameter$/.test(node.type))
            return [];
        const isRest = /^\*(?!\*)/.test(node.text) || /variadic|spread|forward/.test(node.type) || /^params /.test(node.text);
        const kind = node.text.startsWith('**')
            ? 'keywords'
            : isRest
                ? 'rest'
                : isByName || node.type === 'keyword_parameter'
                    ? 'keyword'
                    : 'positional';
        isByName ||= node.type.includes('splat_pattern') || (isRest && node.type === 'typed_parameter');
        const initial = node.field('value') ?? node.field('default_value');
        const modifiers = nodes[n - 1]?.type === 'parameter_modifiers' ? nodes[n - 1]?.text : '';
        const declared = `${modifiers} ${node.text.slice(0, (initial?.start ?? node.end) - node.start)}`;
        return namesOf(node).map((name) => ({ name, node, kind, initial, declared }));
    });
}


/***/ }),

/***/ 99305:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CJ: () => (/* binding */ stringParts),
/* harmony export */   GT: () => (/* binding */ fixedText),
/* harmony export */   OM: () => (/* binding */ TREE_STRINGS)
/* harmony export */ });
const TREE_STRINGS = [
    'string',
    'string_literal',
    'interpreted_string_literal',
    'raw_string_literal',
    'verbatim_string_literal',
    'interpolated_string_expression',
    'multiline_string_literal',
    'encapsed_string',
    'heredoc',
    'nowdoc',
    'heredoc_body',
    'raw_string',
    'subshell',
    'shell_command_expression',
];
const FIXED = /content|fragment|escape|nowdoc_string/;
const FRAME = /_(start|end|brace|quote|clause|specifier|conversion|delimiter)$|^encoding/;
/** Ruby's grammar puts the text of a heredoc after the statement that opens it. */
function heredocBody(opening) {
    for (let above = opening.parent; above; above = above.parent) {
        const body = above.find('heredoc_body').find(({ start }) => start >= opening.end);
        if (body)
            return body;
    }
    return undefined;
}
/** The fixed text of a string and the code that is put into it, in order. Undefined for any other node. */
function stringParts(node) {
    if (node?.type === 'heredoc_beginning')
        return stringParts(heredocBody(node));
    if (node?.type === 'concatenated_string' || node?.type === 'chained_string')
        return node.children.flatMap((part) => stringParts(part) ?? [part]);
    if (!node || !(TREE_STRINGS.includes(node.type) || node.type === 'nowdoc_body'))
        return undefined;
    if (!node.children.length)
        return [node.text.replace(/^@?["'`]|["'`]$/g, '')];
    return node.children.flatMap((part) => {
        if (FIXED.test(part.type))
            return part.text;
        if (FRAME.test(part.type))
            return [];
        if (part.type === 'interpolation')
            return part.children.find(({ type }) => !FRAME.test(type)) ?? [];
        return (part.type.endsWith('doc_body') && stringParts(part)) || part;
    });
}
/** The text of a string that has no code in it, or of several that are joined. */
function fixedText(node) {
    const isJoined = node?.type === 'parenthesized_expression' || /^[+.]$/.test(node?.field('operator')?.text ?? '');
    const parts = isJoined && !node?.field('method') ? node?.children.map(fixedText) : stringParts(node);
    return parts?.every((part) => typeof part === 'string') ? parts.join('') : undefined;
}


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


/***/ })

};
