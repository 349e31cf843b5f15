export const id = 5018;
export const ids = [5018,5495];
export const modules = {

/***/ 29519:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ isUse),
/* harmony export */   Vg: () => (/* binding */ receiverOf)
/* harmony export */ });
/* unused harmony export closerOf */
/* harmony import */ var _files_language_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _files_nature_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93115);
/* harmony import */ var _syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59744);



const ACCESS = ['.', '?.', '->', '?->', '::'];
/** What a word is read from, if it is a member: the last name before it, with every language's own object as `this`. */
function receiverOf({ tokens, index, token }) {
    const [object, dot] = [tokens[index - 2], tokens[index - 1]];
    if (token.kind !== 'word' || !(0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(dot, ...ACCESS) || dot?.end !== token.start)
        return undefined;
    return object?.kind === 'word' ? object.text.replace(/^(self|cls|\$this|static)$/, 'this') : '';
}
/** The index of the bracket that closes the one at `open`. */
function closerOf(tokens, open) {
    let depth = 0;
    for (let at = open; at < tokens.length; at++) {
        depth += (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .bracketStep */ .H7)(tokens[at]);
        if (depth <= 0)
            return at;
    }
    return tokens.length;
}
const BEFORE_A_CALL = /^(return|await|yield|if|else|elif|and|or|not|in|new|throw|raise|assert|unless|then|echo|go|defer)$/;
/** Whether a mention surely only uses a name. Any other may be what defines it, in some way that we do not follow. */
function isUse(mention) {
    const { file, tokens, index, token } = mention;
    if (token.kind !== 'word')
        return false;
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    if (receiverOf(mention) !== undefined) {
        const model = tokens
            .slice(Math.max(0, index - 14), index)
            .findLast(({ text, line }) => line === token.line && /^(model|ngModel|bind)$/.test(text));
        const assigns = (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(after, '=') ||
            ((0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(after, '||', '??') && (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(tokens[index + 2], '=')) ||
            (file.endsWith('.py') && (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(after, ':', ',') && tokens[index - 3]?.line !== token.line);
        return !assigns && !(model && (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(after, '"')) && tokens[index - 3]?.text !== 'def';
    }
    if ((0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(after, '(')) {
        const next = tokens[closerOf(tokens, index + 1) + 1];
        const follows = before?.kind === 'word' && before.line === token.line && !BEFORE_A_CALL.test(before.text);
        return (!follows &&
            !(0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(next, '{', ':', '=>') &&
            !(file.endsWith('.go') && ((0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(before, ')') || next?.kind === 'word')));
    }
    const isMarkup = (0,_files_nature_js__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .P)(file) === 'template' ||
        ((0,_files_language_js__WEBPACK_IMPORTED_MODULE_0__/* .isComponent */ .Wy)(file) && !tokens.slice(0, index).some(({ text }) => text === '<script>'));
    return isMarkup && (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(before, '"', '{', '(', '!', '&&', '||') && !(0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(after, '=', ':');
}


/***/ }),

/***/ 83071:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZE: () => (/* binding */ isNamedFor),
/* harmony export */   dY: () => (/* binding */ slipBetween),
/* harmony export */   jh: () => (/* binding */ isDistinctive)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32939);

const stem = (word) => word.replace(/(ies|es|s|y|e)$/, '');
/** Whether one letter is added, dropped, changed, or swapped with its neighbour. */
function isOneEditApart(a, b) {
    let same = 0;
    while (same < a.length && a[same] === b[same])
        same++;
    const rest = (text, skip) => text.slice(same + skip);
    const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same] && rest(a, 2) === rest(b, 2);
    return isSwap || rest(a, 1) === rest(b, 1) || rest(a, 1) === rest(b, 0) || rest(a, 0) === rest(b, 1);
}
/**
 * How a name may be a slip for another. Names that differ in a short word or a digit, as `clientX` and `clientY` do,
 * are siblings. So are the two styles of one name, which frameworks turn into each other.
 */
function slipBetween(written, known) {
    if (written === known || Math.abs(written.length - known.length) > 2 || written.length < 5)
        return undefined;
    if (written.toLowerCase() === known.toLowerCase())
        return written.slice(1) === known.slice(1) || known === known.toUpperCase() ? undefined : 'case';
    if (written[0] !== known[0])
        return undefined;
    const [own, other] = [(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(written), (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(known)];
    const differing = own.flatMap((word, n) => (word === other[n] ? [] : [[word, other[n] ?? '']]));
    const [a = '', b = ''] = differing[0] ?? [];
    if (own.length !== other.length || differing.length !== 1 || Math.min(a.length, b.length) < 3 || /\d/.test(a + b))
        return undefined;
    if (stem(a) === stem(b) || `${a}s` === b || `${b}s` === a)
        return 'plural';
    // `create` and `created` are two words, and neither is a slip.
    const isInflected = [a, b].some((word) => `${word}d` === a || `${word}d` === b || `${word}r` === a || `${word}r` === b);
    return Math.max(a.length, b.length) >= 5 && a[0] === b[0] && !isInflected && isOneEditApart(a, b)
        ? 'letter'
        : undefined;
}
/** A name that would not turn up twice by chance. */
const isDistinctive = (name) => name.length >= 8 && (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(name).length >= 2;
/** Whether a variable is named for a class or a file, as `userStore` or `store` is for `UserStore`. */
function isNamedFor(receiver, owner) {
    const [own, other] = [receiver, owner].map((name) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(name).map(stem));
    const endsAs = (whole, end) => end.join('').length > 1 && ` ${whole.join(' ')}`.endsWith(` ${end.join(' ')}`);
    return endsAs(other, own) || endsAs(own, other);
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

/***/ 6137:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n7: () => (/* binding */ parameterAt),
/* harmony export */   vU: () => (/* binding */ assignedValues),
/* harmony export */   vZ: () => (/* binding */ isVariableNode)
/* harmony export */ });
/* harmony import */ var _tree_functions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48006);

const ASSIGNMENTS = [
    'assignment',
    'augmented_assignment',
    'operator_assignment',
    'short_var_declaration',
    'assignment_statement',
    'assignment_expression',
    'augmented_assignment_expression',
    'compound_assignment_expr',
    'var_spec',
    'const_spec',
    'const_item',
    'for_statement',
    'range_clause',
    'enhanced_for_statement',
    'variable_declarator',
    'let_declaration',
    'property_declaration',
    'init_declarator',
    'variable_assignment',
];
const isVariableNode = ({ type }) => /^(identifier|variable_name|instance_variable|constant)$/.test(type);
const rootOf = (node) => (node.parent ? rootOf(node.parent) : node);
function valueFor(assignment, name) {
    const target = ['left', 'name', 'pattern', 'declarator'].map((role) => assignment.field(role)).find(Boolean) ??
        assignment.child('variable_declaration');
    const value = assignment.field('right') ?? assignment.field('value') ?? (assignment.child('=') && assignment.children.at(-1));
    if (!target || !value || /attribute|subscript|access|selector|index|element|call/.test(target.type))
        return [];
    const index = (isVariableNode(target) ? [target] : target.children).findIndex(({ text }) => text === name);
    if (index < 0)
        return [];
    return value.type === 'expression_list' ? (value.children[index] ?? value.children[0] ?? value) : value;
}
/** The parameter that a name stands for, with its function and its place. */
function parameterAt(use, name = use.text) {
    const holder = use.closest(..._tree_functions_js__WEBPACK_IMPORTED_MODULE_0__/* .TREE_FUNCTIONS */ .H0);
    if (!holder)
        return undefined;
    const parameters = (0,_tree_functions_js__WEBPACK_IMPORTED_MODULE_0__/* .treeParameters */ .ly)(holder);
    const position = parameters.findIndex((parameter) => parameter.name === name);
    return position < 0
        ? parameterAt(holder, name)
        : { parameter: parameters[position], holder, position };
}
const assignmentsIn = new WeakMap();
function ownAssignments(scope) {
    const found = assignmentsIn.get(scope) ??
        scope.find(...ASSIGNMENTS).filter((node) => scope.parent || !node.closest(..._tree_functions_js__WEBPACK_IMPORTED_MODULE_0__/* .TREE_FUNCTIONS */ .H0));
    assignmentsIn.set(scope, found);
    return found;
}
/** What a variable was given before this use: in its function, else outside any. */
function assignedValues(use, name = use.text) {
    const within = (scope) => ownAssignments(scope).flatMap((node) => valueFor(node, name));
    const scope = use.closest(..._tree_functions_js__WEBPACK_IMPORTED_MODULE_0__/* .TREE_FUNCTIONS */ .H0);
    const local = scope ? within(scope).filter(({ end }) => end <= use.start) : [];
    if (local.length || parameterAt(use, name))
        return local;
    return within(rootOf(use)).filter(({ end }) => scope || end <= use.start);
}


/***/ }),

/***/ 15495:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SECRET_KINDS: () => (/* binding */ SECRET_KINDS),
/* harmony export */   findSecrets: () => (/* binding */ findSecrets)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _secretlint_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35518);
/* harmony import */ var _secretlint_profiler__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55173);
/* harmony import */ var _secretlint_secretlint_rule_preset_recommend__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62516);




// Its profiler keeps every mark and searches them all for each new one, which is quadratic in the number of files.
_secretlint_profiler__WEBPACK_IMPORTED_MODULE_2__/* .secretLintProfiler */ .z.mark = () => { };
const kindOf = (id) => id.replace('@secretlint/secretlint-rule-', '');
// Without the comment filter, a change cannot hide a secret behind "secretlint-disable".
const scanners = _secretlint_secretlint_rule_preset_recommend__WEBPACK_IMPORTED_MODULE_3__/* .rules */ .a.filter(({ meta }) => !meta.id.endsWith('filter-comments'));
const config = { rules: scanners.map((rule) => ({ id: rule.meta.id, rule })) };
const SECRET_KINDS = scanners.map(({ meta }) => kindOf(meta.id));
async function findSecrets(path, text) {
    const { messages } = await (0,_secretlint_core__WEBPACK_IMPORTED_MODULE_1__/* .lintSource */ .n)({
        source: { content: text, filePath: path, ext: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path), contentType: 'text' },
        options: { config, noPhysicFilePath: true },
    });
    return messages.map(({ ruleId, range, loc, data }) => {
        const reported = Object.values(data ?? {}).filter((value) => typeof value === 'string' && value.length >= 12 && value !== path && text.includes(value));
        return {
            kind: kindOf(ruleId),
            line: loc.start.line,
            endLine: loc.end.line,
            values: [text.slice(range[0], range[1]), ...reported],
        };
    });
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

/***/ 40220:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ explain)
/* harmony export */ });
/* unused harmony export errorLines */
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57371);
/* harmony import */ var _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33620);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);




const JOBS_EXPLAINED = 5;
const LINES_SHOWN = 12;
const TELLING = /\b(error|fail(ed|ure|s)?|panic|fatal|exception|assert\w*|expected|not ok)\b|\w+Error\b|[✕✗×]/i;
/** The lines of the failing step that speak of an error, with what follows each, or else its last lines. */
function errorLines(log) {
    const lines = (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(log)
        .split(/\r?\n/)
        .map((line) => line.replace(/^\uFEFF?\d{4}-\d\d-\d\dT[\d:.]+Z ?/, ''));
    const exit = lines.findLastIndex((line) => line.startsWith('##[error]'));
    const upToExit = exit < 0 ? lines : lines.slice(0, exit + 1);
    const start = upToExit.findLastIndex((line) => line.startsWith('##[group]Run '));
    // The step's own script is echoed first, inside a group.
    const step = upToExit
        .slice(Math.max(0, upToExit.indexOf('##[endgroup]', start) + 1) * Number(start >= 0))
        .filter((line) => line.trim() && !/^##\[(end)?group\]/.test(line));
    const isTelling = (line = '') => TELLING.test(line) && !/Process completed with exit code|\b0 (errors|fail)/.test(line);
    const telling = step.filter((line, n) => isTelling(line) || isTelling(step[n - 1]));
    return (telling.length ? telling.slice(0, LINES_SHOWN) : step.slice(-LINES_SHOWN))
        .map((line) => line.replace('##[error]', ''))
        .join('\n');
}
/** Adds the failing step and log lines to the first few failed jobs. The verdict does not depend on it, so it may come up empty. */
async function explain(github, failed) {
    const optional = (call) => call.catch((error) => (error instanceof _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_ ? undefined : Promise.reject(error)));
    const masker = new _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_2__/* .Masker */ .G();
    const explained = [];
    for (const [n, item] of failed.entries()) {
        const path = item.jobId && n < JOBS_EXPLAINED ? `/actions/jobs/${item.jobId}` : undefined;
        const job = path ? await optional(github.get(path)) : undefined;
        const text = path ? await optional(github.get(`${path}/logs`)) : undefined;
        const lines = text ? errorLines(typeof text === 'string' ? text : Buffer.from(text).toString()) : '';
        if (lines)
            await masker.learn('job.log', lines);
        const log = masker
            .text(lines)
            .split('\n')
            .map((line) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(line, 240))
            .join('\n');
        explained.push({
            ...item,
            step: job?.steps?.find(({ conclusion }) => conclusion === 'failure' || conclusion === 'timed_out')?.name,
            log: log || undefined,
        });
    }
    return explained;
}


/***/ }),

/***/ 80042:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ reportedReach)
/* harmony export */ });
/* harmony import */ var _change_sources_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69917);
/* harmony import */ var _reach_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35258);
/* harmony import */ var _reports_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83354);
/* harmony import */ var _unreached_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77330);




/** What the coverage reports of CI say of a change, with no test run. `absent` are its files of code that none of them lists. */
function reportedReach(sides, reports, config) {
    const [coverage, sources] = [(0,_reports_js__WEBPACK_IMPORTED_MODULE_2__/* .coverageIn */ .G)(sides.head.snapshot, reports), (0,_change_sources_js__WEBPACK_IMPORTED_MODULE_0__/* .changedSources */ .H)(sides, config)];
    const reaches = new Map(sources.map((source) => [source, (0,_reach_js__WEBPACK_IMPORTED_MODULE_1__/* .reachByReport */ .Ls)(source, coverage)]));
    const files = [...reaches].map(([source, reach]) => (0,_unreached_js__WEBPACK_IMPORTED_MODULE_3__/* .fileReach */ .iv)(source, reach));
    return {
        doubts: [...(0,_unreached_js__WEBPACK_IMPORTED_MODULE_3__/* .unreachedDoubts */ .xF)(reaches), ...(0,_unreached_js__WEBPACK_IMPORTED_MODULE_3__/* .floorDoubts */ .ib)(files, config.proof.minCoveredPercent)],
        absent: sources.map(({ path }) => path).filter((path) => !coverage.has(path)),
    };
}


/***/ }),

/***/ 24707:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tp: () => (/* binding */ ADVISORY_RULE),
/* harmony export */   gm: () => (/* binding */ ADVISORY_RULES),
/* harmony export */   sh: () => (/* binding */ advisoryHits)
/* harmony export */ });
/* harmony import */ var _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57371);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32939);


const ADVISORY_RULE = 'supply-chain/known-advisory';
const ADVISORY_RULES = {
    [ADVISORY_RULE]: {
        severity: 'high',
        confidence: 100,
        summary: "A pull request adds a dependency for which GitHub lists an advisory. It takes the advisory's severity, up to high, and is low for a development tool.",
    },
};
const MANIFEST = /(^|\/)(package(-lock)?\.json|pnpm-lock\.yaml|[^/]*\.(lock|csproj|gemspec)|[^/]*requirements[^/]*\.txt|(pyproject|Cargo)\.toml|setup\.py|Pipfile|Gemfile|go\.mod|pom\.xml|composer\.json|pubspec\.yaml|packages\.config|Package\.resolved)$|^\.github\/workflows\//;
const GRADES = [
    ['critical', 'high'],
    ['high', 'high'],
    ['moderate', 'medium'],
];
function hitsIn(dependencies, { head, diff }) {
    const keysOf = ({ name, vulnerabilities }) => vulnerabilities.map(({ advisory_ghsa_id: id }) => `${name} ${id}`);
    // An advisory that the old version had too is not this change's, and a lockfile repeats its manifest's.
    const known = new Set(dependencies.filter(({ change_type }) => change_type === 'removed').flatMap(keysOf));
    return dependencies.flatMap((dependency) => {
        const { change_type, manifest, name, version, scope, vulnerabilities } = dependency;
        const fresh = vulnerabilities.filter(({ advisory_ghsa_id: id }) => change_type === 'added' && !known.has(`${name} ${id}`));
        if (!fresh.length)
            return [];
        for (const key of keysOf(dependency))
            known.add(key);
        const lines = head.snapshot.read(manifest)?.split('\n') ?? [];
        const line = diff
            .find(({ path }) => path === manifest)
            ?.hunks.flatMap(({ added }) => added)
            .find((n) => lines[n - 1]?.includes(name)) ?? 1;
        const severity = GRADES.find(([level]) => fresh.some((item) => item.severity === level))?.[1] ?? 'low';
        return [
            {
                rule: ADVISORY_RULE,
                file: manifest,
                line,
                endLine: line,
                key: name,
                severity: scope === 'development' ? 'low' : severity,
                message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(`${name} ${version}`)} is affected by ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(fresh.map((item) => `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(item.advisory_ghsa_id)} (${item.severity}: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(item.advisory_summary, 120)})`))}.`,
                fix: 'Use a version in which that is mended.',
            },
        ];
    });
}
/** Asks GitHub's dependency review. Undefined where it gives no answer, as in a private repository that lacks the feature. */
async function advisoryHits(github, change, base, head, log) {
    if (!change.diff.some(({ path }) => MANIFEST.test(path)))
        return [];
    try {
        const dependencies = await github.list(`/dependency-graph/compare/${base}...${head}`, {
            per_page: undefined,
        });
        return hitsIn(dependencies.filter(({ manifest }) => change.diff.some(({ path }) => path === manifest)), change);
    }
    catch (error) {
        if (!(error instanceof _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_0__/* .GitHubError */ .y_))
            throw error;
        log.info(`New dependencies were not checked for advisories. ${error.message}`);
        return undefined;
    }
}


/***/ }),

/***/ 54166:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ gatherChange)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93115);
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36013);
/* harmony import */ var _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45962);
/* harmony import */ var _qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47182);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72416);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30873);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_3__]);
_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_3__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];










const SEARCHED = ['not-code', 'assumed-generated', 'too-large'];
/** A file that is gone leaves no code to read. */
const holdsCode = ({ path, status }) => status !== 'deleted' && ['code', 'program'].includes((0,_qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .P)(path));
const generated = (file, reason, declared = false) => ({
    cause: declared || !holdsCode(file) ? 'not-code' : 'assumed-generated',
    reason,
});
function contentGap({ base, head }, file) {
    const snapshot = file.status === 'deleted' ? base : head;
    const content = snapshot.content(file.path);
    if (content.text === undefined) {
        const reason = content.problem;
        const isLink = snapshot.entries().get(file.path)?.kind !== 'file';
        if (file.status !== 'deleted' && (isLink || (0,_qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .P)(file.path) === 'program'))
            return { cause: 'opaque', reason };
        if (content.isTooLarge)
            return { cause: holdsCode(file) ? 'too-large' : 'not-code', reason };
        // Binary data under a name that we do not know is no code, but under a language's extension it may hide some.
        return {
            cause: !holdsCode(file) ? 'media' : (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(file.path) || !content.isBinary ? 'unreadable' : 'opaque',
            reason,
        };
    }
    const before = file.status === 'added' ? undefined : base.read(file.oldPath);
    // Adding a "generated" header to a file that people wrote does not take it out of review.
    const kind = (before === undefined || (0,_qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_2__/* .unauthoredContent */ .fT)(file.oldPath, before)) && (0,_qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_2__/* .unauthoredContent */ .fT)(file.path, content.text);
    return kind ? generated(file, kind) : undefined;
}
async function gatherChange(range, config, proposal, scopes = []) {
    const inScope = (path) => !scopes.length || scopes.some((scope) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_7__/* .isUnder */ .Jo)(path, scope));
    const diff = (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_5__/* .diffSnapshots */ .V1)(range.base, range.head).filter(({ path, oldPath }) => inScope(path) || inScope(oldPath));
    const [unauthored, excluded] = [(0,_qvac_code_files_unauthored__WEBPACK_IMPORTED_MODULE_2__/* .authorship */ .wn)(range.settings), (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_7__/* .exclusionMatcher */ .bq)(config.exclude)];
    const leftOut = (path) => unauthored(path)?.kind ?? (excluded(path) ? 'excluded by the config' : undefined);
    const skipped = [];
    const unreviewed = [];
    const keep = (file, why) => {
        if (why)
            skipped.push({ file: file.path, reason: why.reason, cause: why.cause });
        if (why && SEARCHED.includes(why.cause) && file.status !== 'deleted')
            unreviewed.push(file);
        return !why;
    };
    const pathGap = (file) => {
        if (excluded(file.path))
            return { cause: 'excluded', reason: 'excluded by the config' };
        const found = unauthored(file.path);
        return found && generated(file, found.kind, found.declared);
    };
    const pastLimit = { cause: 'unreadable', reason: `past the limit of ${_qvac_core_limits__WEBPACK_IMPORTED_MODULE_6__/* .LIMITS */ .b.filesPerChange} files` };
    const wanted = diff
        .filter((file) => keep(file, pathGap(file)))
        .filter((file, n) => keep(file, n < _qvac_core_limits__WEBPACK_IMPORTED_MODULE_6__/* .LIMITS */ .b.filesPerChange ? undefined : pastLimit));
    range.base.preload(wanted.map(({ oldPath }) => oldPath));
    range.head.preload(wanted.map(({ path }) => path));
    const files = wanted
        .filter((file) => keep(file, contentGap(range, file)))
        .map((file) => {
        const hunks = file.binary
            ? (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_5__/* .compareTexts */ .qy)(range.base.read(file.oldPath) ?? '', range.head.read(file.path) ?? '')
            : file.hunks;
        return { ...file, hunks, added: new Set(hunks.flatMap(({ added }) => added)) };
    });
    const head = new _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_3__/* .Codebase */ .B(range.head);
    head.before = range.base;
    const base = new _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_3__/* .Codebase */ .B(range.base, head);
    const words = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__/* .once */ .Oo)(() => new _qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_4__/* .WordIndex */ .d5(range.head));
    const code = files.filter(({ path }) => (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_9__/* .roleOf */ .k)(path) === 'product' && (0,_qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .P)(path) === 'code');
    const newCodeLines = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_8__/* .sum */ .cz)(code.map(({ added }) => added.size));
    return { range, config, proposal, diff, files, newCodeLines, unreviewed, skipped, leftOut, head, base, words };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 49425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AH: () => (/* binding */ correctsRule),
/* harmony export */   HJ: () => (/* binding */ isCorrection),
/* harmony export */   Wy: () => (/* binding */ keepsResult),
/* harmony export */   nW: () => (/* binding */ isLayout),
/* harmony export */   vL: () => (/* binding */ matters)
/* harmony export */ });
/* harmony import */ var _qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59744);
/* harmony import */ var _qvac_core_text_intent__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54586);


/** A file with more new lines is being reworked, and its old lines are no pattern for others. */
const MAX_CORRECTION = 6;
/** In a larger change, a small edit serves what the rest of the change builds. */
const MAX_CHANGE = 300;
/** Whether a change to a file may be a correction that other places need too. */
const isCorrection = ({ added }, { proposal, newCodeLines }) => added.size <= MAX_CORRECTION && newCodeLines <= MAX_CHANGE && !(0,_qvac_core_text_intent__WEBPACK_IMPORTED_MODULE_1__/* .keepsBehaviour */ .I)(proposal.title);
const MODIFIER = /^(let|const|var|val|final|readonly|public|private|protected|static|export|override|async|mut|pub)$/;
const isProse = ({ kind, text }) => kind === 'string' && /\w \w|^\.{1,2}\//.test(text) && !/[=<>]/.test(text);
/** Whether an edit can change a result. A modifier, the wording of a message and the path to a file cannot. */
const matters = ({ removed, inserted }) => [...removed, ...inserted].some((token) => !MODIFIER.test(token.text) && !isProse(token));
const DECIDES = /^([<>]=?|[=!]==?|&&|\|\||[-+*/%!]|and|or|not)$/;
const isRule = (token) => token.kind === 'word' || token.kind === 'mark' ? DECIDES.test(token.text) : !isProse(token);
/**
 * Whether edits that have a twin are worth a comment. One that changes a value or an operator corrects a rule. One that
 * changes only names, calls or arguments is mostly meant for its own place, unless the title calls it a fix.
 */
const correctsRule = (edits, { proposal }) => (0,_qvac_core_text_intent__WEBPACK_IMPORTED_MODULE_1__/* .isFix */ .c)(proposal.title) || edits.some(({ removed, inserted }) => [...removed, ...inserted].some(isRule));
/** A line that now keeps its result does another job than its twin. */
const keepsResult = ({ removed, inserted }) => !removed.length && inserted.some((token) => (0,_qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_0__/* .isMark */ .qi)(token, '=', ':=')) && MODIFIER.test(inserted[0]?.text ?? '');
const isLayout = (line) => /^\s*<\/?\w|\b(\w*[cC]lass(Name)?|style|data-[\w-]+)=["{]|^\s*[\w-]+: .*;$/.test(line);


/***/ }),

/***/ 45124:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cc: () => (/* binding */ barsConclusion),
/* harmony export */   NZ: () => (/* binding */ isSteady),
/* harmony export */   _5: () => (/* binding */ coverageOf),
/* harmony export */   nx: () => (/* binding */ languageGap)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93115);
/* harmony import */ var _checks_migrations_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63607);



/**
 * What each cause of a gap means. `depth` is how much of the file was checked. `bars` is what the gap rules out:
 * the conclusion APPROVED, or only an approval that counts on GitHub.
 */
const CAUSES = {
    /** The team leaves the file out. */
    excluded: { depth: 'none' },
    /** A picture, an archive or the like. */
    media: { depth: 'none' },
    /** A lockfile, large data, or a file that the repository declares generated. */
    'not-code': { depth: 'secrets' },
    /** Code that only looks generated, vendored or minified. */
    'assumed-generated': { depth: 'secrets', bars: 'approval' },
    /** Compiled code, a submodule or a link. */
    opaque: { depth: 'none', bars: 'approval' },
    'few-checks': { depth: 'part', bars: 'approval' },
    'no-checks': { depth: 'secrets', bars: 'conclusion' },
    'too-large': { depth: 'secrets', bars: 'conclusion' },
    syntax: { depth: 'part', bars: 'conclusion' },
    'check-failed': { depth: 'part', bars: 'conclusion' },
    unreadable: { depth: 'none', bars: 'conclusion' },
};
const barOf = ({ cause }) => CAUSES[cause].bars;
const barsConclusion = (gap) => barOf(gap) === 'conclusion';
/** A gap that is the same on every run, so that a finding which is gone from the file is really gone. */
const isSteady = ({ cause }) => cause === 'few-checks' || cause === 'no-checks';
function coverageOf(files, gaps) {
    const depths = new Map(gaps.toReversed().map(({ file, cause }) => [file, CAUSES[cause].depth]));
    const count = (depth) => [...depths.values()].filter((other) => other === depth).length;
    return {
        checked: files - depths.size,
        partly: count('part'),
        secretsOnly: count('secrets'),
        notRead: count('none'),
        mayApprove: !gaps.some(barOf),
    };
}
const LANGUAGE_NAMES = { c: 'C', cpp: 'C++', kotlin: 'Kotlin', bash: 'shell' };
/** The gap that a file's language leaves, if any. `touches` tells whether the change edits a line in a range. */
function languageGap(file, touches) {
    const { path, language, text } = file;
    const nature = (0,_qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_1__/* .natureOf */ .P)(path, text);
    const gap = (cause, reason) => ({ file: path, cause, reason });
    if (nature === 'template') {
        const lineAt = (offset) => text.slice(0, offset).split('\n').length;
        const code = [...text.matchAll(/<script\b(?![^>]*\bsrc=)[\s\S]*?<\/script|<[%?][\s\S]*?[%?]>|\{%[\s\S]*?%\}/g)];
        return code.some(({ index, 0: found }) => touches(lineAt(index), lineAt(index + found.length)))
            ? gap('few-checks', 'the code in this template got only the checks for names and keys')
            : undefined;
    }
    if (nature !== 'code' || (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .isLowered */ .tD)(language) || ((0,_checks_migrations_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isMigration */ .b4)(path) && (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path) === 'sql'))
        return undefined;
    return language
        ? gap('few-checks', `${LANGUAGE_NAMES[language]} gets only the checks for known slips, security and consistency`)
        : gap('no-checks', 'no check reads this language; it got only the secret and supply-chain checks');
}


/***/ }),

/***/ 50717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ carriesMeaning),
/* harmony export */   J: () => (/* binding */ editsIn)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64109);
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19357);


/** A longer stretch of changed lines is a rewrite, in which no line is another's successor. */
const MAX_TOKENS = 1500;
/** Runs of removed lines, each with the added lines that follow it. */
function replacements({ hunks }) {
    return hunks.flatMap((hunk) => {
        const [removed, added] = [new Set(hunk.removed), new Set(hunk.added)];
        const runs = [];
        for (let [old, now] = [hunk.oldStart, hunk.newStart]; old < hunk.oldStart + hunk.oldLines; old++, now++) {
            const run = { removed: [], added: [] };
            while (removed.has(old))
                run.removed.push(old++);
            while (added.has(now))
                run.added.push(now++);
            if (run.removed.length && run.added.length)
                runs.push(run);
        }
        return runs;
    });
}
/** Semicolons and commas come and go with a formatter. */
const carriesMeaning = ({ kind, text }) => kind !== 'mark' || (text !== ';' && text !== ',');
const known = new WeakMap();
/** What the change does inside the lines that it replaces, token by token. Layout, comments and quotes make no edit. */
function editsIn(file, { base, head }) {
    if (known.has(file))
        return known.get(file);
    const [before, after] = [base.file(file.oldPath), head.file(file.path)].map((source) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(source?.tokens().filter(carriesMeaning) ?? [], ({ line }) => line));
    const edits = [];
    for (const { removed, added } of replacements(file)) {
        const [old, now] = [
            removed.flatMap((line) => before?.get(line) ?? []),
            added.flatMap((line) => after?.get(line) ?? []),
        ];
        if (!old.length || !now.length || old.length + now.length > MAX_TOKENS)
            continue;
        let [from, to, open] = [0, 0, undefined];
        for (const part of (0,diff__WEBPACK_IMPORTED_MODULE_1__/* .diffArrays */ .E)(old.map(({ text }) => text), now.map(({ text }) => text))) {
            if (!part.added && !part.removed)
                open = undefined;
            else if (!open) {
                // An insertion belongs to the line that it continues, unless it starts a line.
                const continues = part.added && from > 0 && now[to - 1]?.line === now[to]?.line;
                open = {
                    removed: [],
                    inserted: [],
                    oldLine: (old[continues ? from - 1 : from] ?? old.at(-1)).line,
                    line: (now[to] ?? now.at(-1)).line,
                };
                edits.push(open);
            }
            if (part.removed)
                open?.removed.push(...old.slice(from, from + part.count));
            if (part.added)
                open?.inserted.push(...now.slice(to, to + part.count));
            if (!part.added)
                from += part.count;
            if (!part.removed)
                to += part.count;
        }
    }
    known.set(file, edits);
    return edits;
}


/***/ }),

/***/ 46838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ clickHandlers)
/* harmony export */ });
/* harmony import */ var _elements_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13549);

const STATIC = /^(div|span|p|li|img|svg|i|td|tr|section|article|header|footer|h[1-6])$/;
/** A click from a control inside bubbles up, so a keyboard reaches the handler that way. */
const holdsControl = ({ children }) => children.some((child) => /^(a|button|input|select|textarea|label|slot)$|Button|Link|Checkbox/.test(child.tag) || holdsControl(child));
function isMouseOnly(element) {
    const { tag, attributes } = element;
    const handler = attributes.get('onclick');
    if (handler === undefined || !(STATIC.test(tag) || (tag === 'a' && !attributes.has('href'))))
        return false;
    // Shields and backdrops are not controls, and a list's items are often driven from the list.
    if (/stopPropagation|[fF]ocus\(/.test(handler) ||
        /backdrop|overlay|background|mask/i.test(attributes.get('classname') ?? attributes.get('class') ?? '') ||
        /option|menuitem|row|cell|treeitem|dialog/.test(attributes.get('role') ?? ''))
        return false;
    return !(0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .hasAny */ .X8)(element, 'onkeydown', 'onkeyup', 'onkeypress', 'contenteditable') && !holdsControl(element);
}
const clickHandlers = {
    rules: {
        'a11y/keyboard': {
            severity: 'medium',
            confidence: 85,
            summary: 'A click handler that a keyboard cannot reach (WCAG 2.2, 2.1.1).',
        },
    },
    roles: ['product'],
    inFile: (file) => (0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .exposedElements */ .mV)(file)
        .filter(isMouseOnly)
        .map((element) => ({
        ...(0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOfElement */ .ve)(element),
        rule: 'a11y/keyboard',
        message: `This \`${element.tag}\` answers a click but not the keyboard (WCAG 2.2, 2.1.1 Keyboard).`,
        fix: 'Use a `<button>`, or add `role`, `tabIndex` and a key handler.',
    })),
};


/***/ }),

/***/ 19066:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ controlNames)
/* harmony export */ });
/* harmony import */ var _elements_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13549);

const isIcon = (tag) => /^Icon|Icon$/.test(tag);
const isComponent = (tag) => /^[A-Z]|[.-]|^slot$/.test(tag);
/** A component may render text, so only icons are known to give none. An image with no `alt` has a finding of its own. */
function isNamed(element) {
    if (element.hasText ||
        element.spreads ||
        (0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .hasAriaName */ .hY)(element) ||
        (0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .hasAny */ .X8)(element, 'children', 'dangerouslysetinnerhtml'))
        return true;
    if (element.tag === 'img')
        return element.attributes.get('alt') !== '';
    return (isComponent(element.tag) && !isIcon(element.tag)) || element.children.some(isNamed);
}
/** A label, or a component such as `Field` or `Tooltip`, may name what it wraps. */
const isWrapped = ({ parent }, depth = 0) => !!parent && (parent.tag === 'label' || (depth < 2 && isComponent(parent.tag)) || isWrapped(parent, depth + 1));
function lacksName(element) {
    const { tag, attributes } = element;
    if (tag === 'button' || (tag === 'a' && attributes.has('href')))
        return !isNamed(element) && !isWrapped(element, 1);
    if (!/^(input|select|textarea)$/.test(tag) ||
        /^(hidden|submit|reset|button|image|file|\{.*)$/.test(attributes.get('type') ?? ''))
        return false;
    return !(0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .hasAriaName */ .hY)(element) && !(0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .hasAny */ .X8)(element, 'id', 'placeholder') && !isWrapped(element);
}
const controlNames = {
    rules: {
        'a11y/control-name': {
            severity: 'medium',
            confidence: 85,
            summary: 'A button, link or field has no accessible name (WCAG 2.2, 4.1.2).',
        },
    },
    roles: ['product'],
    inFile: (file) => (0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .exposedElements */ .mV)(file)
        .filter(lacksName)
        .map((element) => ({
        ...(0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOfElement */ .ve)(element),
        rule: 'a11y/control-name',
        message: `This \`${element.tag}\` has no name, so a screen reader cannot say what it is for (WCAG 2.2, 4.1.2 Name, Role, Value).`,
        fix: 'Give it visible text, a `<label>`, or an `aria-label`.',
    })),
};


/***/ }),

/***/ 13549:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X8: () => (/* binding */ hasAny),
/* harmony export */   hY: () => (/* binding */ hasAriaName),
/* harmony export */   mV: () => (/* binding */ exposedElements),
/* harmony export */   ve: () => (/* binding */ placeOfElement)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17269);
/* harmony import */ var htmlparser2__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96820);



function fromJsx(script) {
    const made = new Map();
    for (const node of script.nodes('JSXElement')) {
        const { name, attributes } = node.openingElement;
        const pairs = attributes.flatMap((item) => {
            if (item.type !== 'JSXAttribute')
                return [];
            const value = item.value?.type === 'JSXExpressionContainer' ? item.value.expression : item.value;
            return [
                [script.source(item.name).toLowerCase(), value ? ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)(value) ?? `{${script.source(value)}}`) : 'true'],
            ];
        });
        const hasText = node.children.some((child) => child.type === 'JSXText' ? child.value.trim() : child.type !== 'JSXElement');
        made.set(node, {
            tag: script.source(name),
            ...(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(node.openingElement),
            attributes: new Map(pairs),
            spreads: pairs.length < attributes.length,
            hasText,
            children: [],
        });
    }
    for (const [node, element] of made) {
        let above = node.parent;
        while (above && !made.has(above))
            above = above.parent;
        element.parent = above && made.get(above);
        element.parent?.children.push(element);
    }
    return [...made.values()];
}
function fromMarkup(original) {
    // An expression in braces may hold quotes and angle brackets that are not HTML's.
    const text = original.replace(/=\{(?:[^{}]|\{[^{}]*\})*\}/g, (code) => `="${code.slice(2, -1).replace(/"/g, "'")}"`);
    const lineAt = (0,_qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_1__/* .lineFinder */ .z)(text);
    const elements = [];
    let open;
    const parser = new htmlparser2__WEBPACK_IMPORTED_MODULE_2__/* .Parser */ .i({
        onopentag(tag, given) {
            const names = Object.keys(given);
            const plain = (name) => name
                .toLowerCase()
                .replace(/^(v-bind:|:|bind:|\[(attr\.)?|\{)|[\]})]$/g, '')
                .replace(/^(@|v-on:|on:|\()/, 'on')
                .replace(/[.|].*/, '');
            const attributes = new Map(names.map((name) => [plain(name), `${/stop|self/.test(name) ? 'stopPropagation ' : ''}${given[name] ?? ''}`]));
            const element = {
                tag: /^[A-Z\d]+$/.test(tag) ? tag.toLowerCase() : tag,
                line: lineAt(parser.startIndex),
                endLine: lineAt(parser.endIndex),
                attributes,
                children: [],
                parent: open,
                spreads: names.some((name) => /^(v-bind$|\{\.\.\.|\{[{%]|<|th:)/.test(name)),
                hasText: names.some((name) => /^(v-text|v-html|x-text)|i18n/.test(name)),
            };
            open?.children.push(element);
            elements.push(element);
            open = element;
        },
        ontext(content) {
            if (open && content.trim())
                open.hasText = true;
        },
        onclosetag() {
            open = open?.parent;
        },
    }, { lowerCaseTags: false, lowerCaseAttributeNames: false, recognizeSelfClosing: true });
    parser.end(text);
    return elements;
}
const known = new WeakMap();
const isHidden = (element) => !!element &&
    (/true/.test(element.attributes.get('aria-hidden') ?? '') ||
        element.attributes.has('hidden') ||
        /display:\s*["']?none/.test(element.attributes.get('style') ?? '') ||
        isHidden(element.parent));
/** The elements of a file that assistive technology sees, and whose attributes are all in sight. */
function exposedElements(file) {
    const all = known.get(file) ??
        (/\.(html?|vue|svelte)$/.test(file.path) ? fromMarkup(file.text) : file.script ? fromJsx(file.script) : []);
    known.set(file, all);
    return all.filter((element) => !element.spreads && !isHidden(element) && !/^(presentation|none)$/.test(element.attributes.get('role') ?? ''));
}
const hasAny = ({ attributes }, ...names) => names.some((name) => attributes.has(name));
const hasAriaName = (element) => hasAny(element, 'aria-label', 'aria-labelledby', 'title');
const placeOfElement = ({ tag, line, endLine, attributes, }) => ({
    line,
    endLine,
    key: `${tag} ${['src', 'href', 'name', 'onclick']
        .map((name) => attributes.get(name) ?? '')
        .join()
        .replace(/[\s'";()]/g, '')}`,
});


/***/ }),

/***/ 8775:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ imageText)
/* harmony export */ });
/* harmony import */ var _elements_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13549);

const imageText = {
    rules: {
        'a11y/image-text': {
            severity: 'medium',
            confidence: 95,
            summary: 'An image has no text alternative (WCAG 2.2, 1.1.1).',
        },
    },
    roles: ['product'],
    *inFile(file) {
        for (const element of (0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .exposedElements */ .mV)(file)) {
            const isImage = element.tag === 'img' ||
                element.tag === 'area' ||
                (element.tag === 'input' && element.attributes.get('type') === 'image');
            if (!isImage || (0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .hasAny */ .X8)(element, 'alt') || (0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .hasAriaName */ .hY)(element))
                continue;
            yield {
                ...(0,_elements_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOfElement */ .ve)(element),
                rule: 'a11y/image-text',
                message: 'This image has no text alternative, so a screen reader reads out its file name (WCAG 2.2, 1.1.1 Non-text Content).',
                fix: 'Add an `alt` that says what it shows, or `alt=""` if it is decoration.',
            };
        }
    },
};


/***/ }),

/***/ 33164:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ asyncCallbacks)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44436);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46797);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_check_js__WEBPACK_IMPORTED_MODULE_2__]);
_check_js__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];




function asyncFunction(node) {
    const declaration = node?.type === 'Identifier' ? (0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__/* .bindingOf */ .hJ)(node)?.declaration : node;
    const isParameter = node?.type === 'Identifier' && (0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__/* .bindingOf */ .hJ)(node)?.kind === 'parameter';
    const value = declaration?.type === 'VariableDeclarator' ? declaration.init : declaration;
    return !isParameter && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn)(value) && value.async ? value : undefined;
}
/** A callback that catches its own errors was written to run in the background. */
const handlesErrors = (callback) => (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .findAll */ .JW)(callback, ({ type }) => type === 'TryStatement', true).some((attempt) => (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .findAll */ .JW)(attempt, ({ type }) => type === 'AwaitExpression').length);
function* inScript(script) {
    for (const call of script.nodes('CallExpression', 'OptionalCallExpression')) {
        const name = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(call.callee) ? (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .calledName */ .nk)(call) : '';
        const callback = /^(forEach|map|filter|some|every|find|findIndex)$/.test(name)
            ? asyncFunction(call.arguments[0])
            : undefined;
        if (!callback || !(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(call.callee))
            continue;
        const line = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA)(call.callee.property);
        const place = { line, endLine: Math.max(line, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA)(call.arguments[0])), key: (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(call.callee) };
        const parent = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(call);
        // Streams and promise libraries have methods of these names that do wait.
        const isAwaited = parent?.type === 'AwaitExpression';
        if (name !== 'forEach' && name !== 'map') {
            if (!isAwaited && !/stream|readable|\$$|pipe/i.test(place.key))
                yield {
                    ...place,
                    rule: 'bugs/async-predicate',
                    message: `An async callback returns a promise, which is always truthy, so ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(name)} takes every item as a match.`,
                    fix: 'Await the answers with `Promise.all` first, then test them.',
                };
        }
        else if (name === 'forEach' ? !isAwaited : (isAwaited ? (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(parent) : parent)?.type === 'ExpressionStatement') {
            yield {
                ...place,
                rule: 'bugs/unawaited-callback',
                ...(handlesErrors(callback) && { severity: 'low' }),
                message: `Nothing waits for the promises that this async ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(name)} callback returns: the code after it runs first, and a failure is an unhandled rejection.`,
                fix: 'Use `for…of` with `await`, or `await Promise.all(items.map(…))`.',
            };
        }
    }
}
function* inPython(tree) {
    const definitions = tree.nodes('function_definition');
    for (const call of tree.nodes('call').filter(({ parent }) => parent?.type === 'expression_statement')) {
        const [, self, name] = /^(self\.)?(\w+)$/.exec(call.field('function')?.text ?? '') ?? [];
        const owner = self ? call.closest('class_definition') : undefined;
        const [only, other] = definitions.filter((definition) => definition.field('name')?.text === name && definition.closest('class_definition') === owner);
        if (!only?.child('async') ||
            other ||
            only.parent?.type === 'decorated_definition' ||
            call.closest('with_statement')?.text.includes('pytest.'))
            continue;
        yield {
            ...(0,_check_js__WEBPACK_IMPORTED_MODULE_2__.at)(call),
            rule: 'bugs/unawaited-coroutine',
            message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(name ?? '')} is a coroutine, so calling it without \`await\` never runs it.`,
            fix: 'Await it, or hand it to `asyncio.create_task`.',
        };
    }
}
const asyncCallbacks = {
    rules: {
        'bugs/unawaited-callback': {
            severity: 'medium',
            confidence: 90,
            summary: 'An async callback to `forEach`, or to a `map` whose result is dropped. Low if it catches its own errors.',
        },
        'bugs/async-predicate': {
            severity: 'high',
            confidence: 95,
            summary: 'An async callback to `filter`, `some`, `every` or `find`.',
        },
        'bugs/unawaited-coroutine': {
            severity: 'high',
            confidence: 90,
            summary: 'A Python coroutine is called and never awaited.',
        },
    },
    inFile: ({ script, python }) => (script ? inScript(script) : python ? inPython(python) : []),
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 94134:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ identicalCode)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60470);
/* harmony import */ var _qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99305);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46797);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_check_js__WEBPACK_IMPORTED_MODULE_2__]);
_check_js__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];





const POINTLESS_WITH_ITSELF = /^(===?|!==?|[<>]=?|&&|\|\||\?\?|and|or|[-/%&|^])$/;
const branches = (node) => ({
    ...(0,_check_js__WEBPACK_IMPORTED_MODULE_2__.at)(node),
    rule: 'bugs/identical-branches',
    message: 'Both branches do the same thing, so the condition has no effect.',
    fix: 'Correct the branch that was meant to differ, or drop the condition.',
});
const operands = (node, text, operator) => ({
    ...(0,_check_js__WEBPACK_IMPORTED_MODULE_2__.at)(node),
    rule: 'bugs/identical-operands',
    message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(text, 80)} stands on both sides of ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(operator)}.`,
    fix: 'One side was probably meant to be something else.',
});
const repeated = (node, text) => ({
    ...(0,_check_js__WEBPACK_IMPORTED_MODULE_2__.at)(node),
    rule: 'bugs/repeated-condition',
    message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(text, 80)} was already tested by an earlier branch, so this one never runs.`,
    fix: 'Correct the condition, or merge the branches.',
});
/** `x !== x` is the old test for NaN. */
const testsNaN = (operator, text) => /^(!==?|===?)$/.test(operator) && /^\w+$/.test(text) && operator.startsWith('!');
function* inScript(script) {
    const same = (a, b) => a.type === b.type &&
        script.source(a).replace(/[\s;]/g, '').length === script.source(b).replace(/[\s;]/g, '').length &&
        (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .shapeOf */ .F5)(a) === (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .shapeOf */ .F5)(b);
    const isSteady = (node) => !(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .findAll */ .JW)(node, (part) => (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(part) || /^(Update|Assignment|Await|Yield)Expression$/.test(part.type)).length;
    const bodyOf = (node) => node.type === 'BlockStatement' && node.body.length === 1 ? node.body[0] : node;
    for (const node of script.nodes('IfStatement', 'ConditionalExpression')) {
        const isEmpty = node.consequent.type === 'BlockStatement' && !node.consequent.body.length;
        const parent = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(node);
        // The last two arms of a longer chain often agree on purpose: a named case, then the default.
        const endsChain = parent?.type === node.type && parent.alternate === node;
        if (node.alternate && !isEmpty && !endsChain && same(bodyOf(node.consequent), bodyOf(node.alternate)))
            yield branches(node);
        for (let later = node.alternate; later?.type === 'IfStatement'; later = later.alternate) {
            if (same(node.test, later.test) && isSteady(node.test))
                yield repeated(later.test, script.source(later.test));
        }
    }
    for (const node of script.nodes('BinaryExpression', 'LogicalExpression')) {
        const chain = (left) => left.type === 'LogicalExpression' && left.operator === node.operator ? [...chain(left.left), left.right] : [left];
        if (!POINTLESS_WITH_ITSELF.test(node.operator) ||
            node.right.type.endsWith('Literal') ||
            !chain(node.left).some((left) => same(left, node.right)))
            continue;
        const text = script.source(node.right);
        if (isSteady(node) && !testsNaN(node.operator, text))
            yield operands(node, text, node.operator);
    }
}
/** The arms of an `if`, however its grammar nests them. The last has no condition where it is an `else`. */
function armsOf(node) {
    const condition = node.field('condition');
    const bare = node.children.filter(({ role }) => !role);
    const later = node.fields('alternative').length ? node.fields('alternative') : bare.slice(1);
    const own = { condition, body: node.field('consequence') ?? node.field('body') ?? bare[0] };
    return [
        own,
        ...later.flatMap((arm) => {
            const inner = arm.type === 'else_clause' ? (arm.children[0] ?? arm) : arm;
            return inner.field('condition') && /if/.test(inner.type) ? armsOf(inner) : { body: inner };
        }),
    ];
}
/** Whether evaluating it twice may give two values. */
const isUnsteady = (node) => /\(.*\)|\+\+|--|<-|[^=!<>]=[^=]/s.test(node.text.replace(/^\(|\)$/g, ''));
function* inTree(tree) {
    const statementsOf = (body) => body?.children.map(({ shape }) => shape).join();
    for (const node of tree.nodes('if_statement', 'if_expression', 'if')) {
        const isLaterArm = node.role === 'alternative' || /^(else_clause|if_expression)$/.test(node.parent?.type ?? '');
        if (isLaterArm || tree.language === 'bash')
            continue;
        const arms = armsOf(node);
        const [first, second, more] = arms;
        const isPair = !more && !second?.condition && statementsOf(first?.body);
        if (isPair &&
            (first?.body?.shape === second?.body?.shape ||
                (tree.language === 'ruby' && isPair === statementsOf(second?.body))))
            yield branches(node);
        const conditions = arms.flatMap(({ condition }) => condition && !condition.parent?.field('initializer') ? condition : []);
        for (const [n, later] of conditions.entries())
            if (!isUnsteady(later) && conditions.slice(0, n).some(({ shape }) => shape === later.shape))
                yield repeated(later, later.text);
    }
    for (const node of tree.nodes('conditional_expression', 'ternary_expression', 'conditional')) {
        const [first, second, third] = node.children;
        if (third && (tree.language === 'python' ? first : second)?.shape === third.shape)
            yield branches(node);
    }
    for (const node of tree.nodes('binary_operator', 'boolean_operator', 'comparison_operator', 'binary_expression', 'binary')) {
        const [left, operator, right, more] = node.tokens;
        if (!left || !operator || !right || more || left.type !== right.type || !POINTLESS_WITH_ITSELF.test(operator.text))
            continue;
        const isFixed = /literal|integer|float|number/.test(left.type) || (0,_qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_4__/* .fixedText */ .GT)(left) !== undefined;
        if (!isFixed &&
            left.shape === right.shape &&
            !isUnsteady(left) &&
            !(0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_1__/* .callAt */ .io)(left) &&
            !testsNaN(operator.text, left.text))
            yield operands(node, left.text, operator.text);
    }
}
const identicalCode = {
    rules: {
        'bugs/identical-branches': {
            severity: 'medium',
            confidence: 90,
            summary: 'Both branches of a condition are the same.',
        },
        'bugs/identical-operands': {
            severity: 'medium',
            confidence: 90,
            summary: 'The same expression stands on both sides of an operator.',
        },
        'bugs/repeated-condition': {
            severity: 'medium',
            confidence: 95,
            summary: 'An `else if` repeats an earlier condition.',
        },
    },
    roles: ['product', 'tooling'],
    inFile: ({ script, tree }) => (script ? inScript(script) : tree ? inTree(tree) : []),
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 14766:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ mutableDefaults)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32939);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46797);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_check_js__WEBPACK_IMPORTED_MODULE_0__]);
_check_js__WEBPACK_IMPORTED_MODULE_0__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];


/** Whether the function changes the value, or lets it out where others can. */
function changesOrLeaks(body, name) {
    return (body?.find('identifier') ?? []).some(({ text, role, parent }) => {
        if (text !== name || !parent)
            return false;
        if (role === 'object')
            return /^(append|extend|insert|add|update|setdefault|pop\w*|remove|discard|clear|sort|reverse)$/.test(parent.field('attribute')?.text ?? '');
        if (parent.type === 'subscript')
            return parent.role === 'left' || parent.parent?.type === 'delete_statement';
        return (parent.type === 'return_statement' ||
            parent.type === 'augmented_assignment' ||
            (role === 'right' && parent.field('left')?.type === 'attribute'));
    });
}
const mutableDefaults = {
    rules: {
        'bugs/mutable-default': {
            severity: 'medium',
            confidence: 95,
            summary: 'A Python parameter defaults to a list, dict or set. Low if the function only reads it.',
        },
    },
    *inFile({ python }) {
        for (const parameter of python?.nodes('default_parameter', 'typed_default_parameter') ?? []) {
            const [name, value] = [parameter.field('name')?.text ?? '', parameter.field('value')];
            if (!value ||
                !(/^(list|dictionary|set)(_comprehension)?$/.test(value.type) ||
                    /^(list|dict|set|defaultdict|deque)\(/.test(value.text)))
                continue;
            const isShared = changesOrLeaks(parameter.closest('function_definition')?.field('body'), name) &&
                !/^_|cache|memo/.test(name) &&
                !/^(\w+\.)?(Mapping|Sequence|Iterable|Collection|AbstractSet)\b/.test(parameter.field('type')?.text ?? '');
            yield {
                ...(0,_check_js__WEBPACK_IMPORTED_MODULE_0__.at)(parameter),
                rule: 'bugs/mutable-default',
                ...(!isShared && { severity: 'low' }),
                message: `The default of ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(name)} is made once and shared by every call, so what one call adds, the next one sees.`,
                fix: `Default to \`None\`, and create ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(value.text)} inside the function.`,
            };
        }
    },
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 61483:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ placeholders)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44436);
/* harmony import */ var _qvac_code_javascript_uses__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7190);
/* harmony import */ var _qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60470);
/* harmony import */ var _qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(99305);
/* harmony import */ var _qvac_code_syntax_tree_values__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6137);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(32939);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46797);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_check_js__WEBPACK_IMPORTED_MODULE_5__]);
_check_js__WEBPACK_IMPORTED_MODULE_5__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];









const percent = (format) => {
    const marks = format.replaceAll('%%', '').replace(/%[mn]\b|%n/g, '');
    return /%(\d+\$|\[|\(|<|\{|[^a-z\s]*\*)/i.test(marks)
        ? undefined
        : (marks.match(/%[-+#0']*\d*(\.\d+)?[a-z]/gi)?.length ?? 0);
};
const numbered = (format) => {
    const slots = [...format.replace(/\{\{|\}\}/g, '').matchAll(/\{([^{}:!,.[]*)[^{}]*(\{)?/g)];
    if (slots.some(([, name = '', nested]) => nested || /\D/.test(name)))
        return undefined;
    return Math.max(slots.filter(([, name]) => !name).length, ...slots.map(([, name]) => (name ? Number(name) + 1 : 0)));
};
const braces = (format) => format.match(/\{\}/g)?.length;
const SQL = /^\s*(select|insert|update|delete|with|replace)\b/i;
const sql = (format) => {
    const bare = format.replace(/'[^']*'|--.*/g, '');
    const numbers = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...bare.matchAll(/\$(\d+)/g)].map(([, n]) => Number(n)));
    if (!SQL.test(format) || /(?<!:):[a-z]|@\w|%\(|\?[?|&\d]/i.test(bare))
        return undefined;
    return numbers.length ? Math.max(...numbers) : bare.match(/\?|%s/g)?.length;
};
const LOGS = /(^|\.)_?(log|logger|logging|LOG|LOGGER|Logger)\.(trace|debug|info|warn|warning|error|exception|critical)$/;
const PRINTF = /^(fmt\.(Sp|P)rintf|fmt\.Errorf|log\.(Print|Fatal|Panic)f|t\.(Error|Fatal|Log)f|s?printf|String\.format|System\.out\.printf)$/;
/** The text of a literal, or of a variable that was given one and nothing else. */
function formatAt(node) {
    const [value, other] = node && (0,_qvac_code_syntax_tree_values__WEBPACK_IMPORTED_MODULE_4__/* .isVariableNode */ .vZ)(node) ? (0,_qvac_code_syntax_tree_values__WEBPACK_IMPORTED_MODULE_4__/* .assignedValues */ .vU)(node) : [node];
    return !other && (0,_qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_7__/* .fixedText */ .GT)(value) !== undefined ? value : undefined;
}
/** The format of a call, how it counts, and how many values it gets. `allows` is how many more it may get. */
function formatOf(call, language) {
    const given = (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_3__/* .positional */ .n8)(call);
    const from = (n, count, allows = 0) => ({
        format: given[n],
        count,
        given: given.length - n - 1,
        allows,
    });
    const list = given[1];
    if (language === 'python') {
        if (call.name === 'format' && call.receiver)
            return { format: call.receiver, count: numbered, given: given.length, allows: Number.POSITIVE_INFINITY };
        if (LOGS.test(call.callee))
            return given.length > 1 ? from(0, (format) => (format.includes('{') ? undefined : percent(format))) : undefined;
    }
    if (language === 'python' || language === 'php')
        if (/^(execute|query)$/.test(call.name) &&
            /^(tuple|list|array_creation_expression)$/.test(list?.type ?? '') &&
            !/\*|\.\.\.|=>/.test(list?.text ?? ''))
            return { format: given[0], count: sql, given: list?.children.length ?? 0 };
    if (language === 'go' && /^(Exec|Query|QueryRow)(Context)?$/.test(call.name))
        return from(Number(call.name.endsWith('Context')), sql);
    if (language === 'csharp')
        return /^[sS]tring\.Format$/.test(call.callee) && given.length > 2
            ? from(0, numbered, Number.POSITIVE_INFINITY)
            : undefined;
    if (/^(java|kotlin)$/.test(language) && LOGS.test(call.callee))
        return given.length > 2 || !/array|args|params/i.test(list?.text ?? '') ? from(0, braces, 1) : undefined;
    if (/^(fmt\.F|f)printf$/.test(call.callee) || (call.callee === 'sprintf' && language.startsWith('c')))
        return from(1, percent);
    if (call.callee === 'snprintf')
        return from(2, percent);
    return PRINTF.test(call.callee) && language !== 'bash' ? from(0, percent) : undefined;
}
function mismatch(place, format, wanted, given, allows = 0) {
    const skipped = SQL.test(format) && format.includes('$')
        ? Array.from({ length: wanted ?? 0 }, (_, n) => `$${n + 1}`).find((mark) => !new RegExp(`\\${mark}\\b`).test(format) && /\$\d/.test(format))
        : undefined;
    if (wanted === undefined || (given >= wanted && given <= wanted + allows && !skipped))
        return [];
    return [
        {
            ...place,
            rule: 'bugs/placeholder-mismatch',
            message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(format, 70)} has placeholders for ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__/* .plural */ .LS)(wanted, 'value')}, and is given ${given}.${skipped ? ` It never uses ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(skipped)}.` : ''}`,
            fix: 'Make the placeholders and the values agree.',
        },
    ];
}
function* inTree(tree) {
    for (const call of (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_3__/* .callsIn */ .Tz)(tree).filter(({ spreads }) => !spreads)) {
        const { format: written, count, given = 0, allows } = formatOf(call, tree.language) ?? {};
        const format = formatAt(written);
        const text = (0,_qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_7__/* .fixedText */ .GT)(format) ?? '';
        const isNear = format && format.line < call.node.line && call.node.line - format.line < 30;
        if (format)
            yield* mismatch({ ...(0,_check_js__WEBPACK_IMPORTED_MODULE_5__.at)(call.node), key: `${text} ${given}`, ...(isNear && { line: format.line }) }, text, count?.(text), given, allows);
    }
    for (const node of tree.language === 'python' ? tree.nodes('binary_operator') : []) {
        const [text, values] = [(0,_qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_7__/* .fixedText */ .GT)(node.field('left')), node.field('right')];
        if (text && node.field('operator')?.text === '%' && values?.type === 'tuple' && !values.child('list_splat'))
            yield* mismatch((0,_check_js__WEBPACK_IMPORTED_MODULE_5__.at)(node), text, percent(text), values.children.length);
    }
}
function* inScript(script) {
    for (const call of script.nodes(..._qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .CALLS */ .q$)) {
        const [first, list] = call.arguments;
        if (list?.type !== 'ArrayExpression' ||
            list.elements.some((item) => item?.type === 'SpreadElement') ||
            (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(call.callee).startsWith('console'))
            continue;
        const binding = first?.type === 'Identifier' ? (0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__/* .bindingOf */ .hJ)(first) : undefined;
        const [value, other] = binding ? (0,_qvac_code_javascript_uses__WEBPACK_IMPORTED_MODULE_2__/* .valuesOf */ .s)(script, binding) : [first];
        const text = other ? undefined : (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)(value);
        if (text)
            yield* mismatch({ ...(0,_check_js__WEBPACK_IMPORTED_MODULE_5__.at)(call), key: `${text} ${list.elements.length}` }, text, sql(text), list.elements.length);
    }
}
const placeholders = {
    rules: {
        'bugs/placeholder-mismatch': {
            severity: 'high',
            confidence: 95,
            exact: true,
            summary: 'A query, format or log message has more or fewer placeholders than it is given values.',
        },
    },
    roles: ['product', 'tooling'],
    inFile: ({ script, tree }) => (script ? inScript(script) : tree ? inTree(tree) : []),
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 49558:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ slips)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47182);
/* harmony import */ var _qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60470);
/* harmony import */ var _qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99305);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32939);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46797);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_check_js__WEBPACK_IMPORTED_MODULE_3__]);
_check_js__WEBPACK_IMPORTED_MODULE_3__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];






const ERROR = /^[A-Z]\w*(Error|Exception)$|^(Error|Exception)$/;
const unthrown = (node, name, keyword) => ({
    ...(0,_check_js__WEBPACK_IMPORTED_MODULE_3__.at)(node),
    rule: 'bugs/unthrown-error',
    message: `This ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(name)} is made and dropped, so the code goes on as if nothing were wrong.`,
    fix: `Put ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(keyword)} before it.`,
});
const alwaysTrue = (node, text) => ({
    ...(0,_check_js__WEBPACK_IMPORTED_MODULE_3__.at)(node),
    rule: 'bugs/constant-condition',
    message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(text)} stands alone in this condition, and is compared with nothing, so the condition is always true.`,
    fix: 'Repeat the comparison for it.',
});
/** The later of two entries with one name, which silently wins. */
function* repeated(entries, nameOf, textOf) {
    const seen = new Map();
    for (const entry of entries) {
        const name = nameOf(entry);
        const first = name === undefined ? undefined : seen.get(name);
        if (name !== undefined)
            seen.set(name, entry);
        if (!first || name === undefined)
            continue;
        yield {
            ...(0,_check_js__WEBPACK_IMPORTED_MODULE_3__.at)(entry),
            endLine: (0,_check_js__WEBPACK_IMPORTED_MODULE_3__.at)(entry).line,
            key: name,
            rule: 'bugs/defined-twice',
            ...(textOf(first) === textOf(entry) && { severity: 'low' }),
            message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(name)} is defined on line ${(0,_check_js__WEBPACK_IMPORTED_MODULE_3__.at)(first).line} too, and only this one counts.`,
            fix: 'Rename one, or merge them.',
        };
    }
}
function* inScript(script) {
    for (const node of script.nodes('NewExpression'))
        if ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(node)?.type === 'ExpressionStatement' && ERROR.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .calledName */ .nk)(node)))
            yield unthrown(node, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .calledName */ .nk)(node), 'throw');
    for (const node of script.nodes('LogicalExpression')) {
        const { left, right, operator } = node;
        const parent = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(node);
        const isTest = parent && 'test' in parent && parent.test === node;
        if (isTest &&
            operator === '||' &&
            right.type === 'StringLiteral' &&
            right.value &&
            left.type === 'BinaryExpression')
            yield alwaysTrue(node, script.source(right));
    }
    const nameOf = (member) => ('kind' in member && /^[gs]et$/.test(member.kind ?? '')) ||
        member.type.startsWith('TS') ||
        ('static' in member && member.static)
        ? undefined
        : (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(member);
    for (const holder of script.nodes('ObjectExpression', 'ClassBody'))
        yield* repeated(holder.type === 'ClassBody' ? holder.body.filter(({ type }) => type === 'ClassMethod') : holder.properties, nameOf, _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .shapeOf */ .F5);
}
/** Go's `if x := f(); y != nil`, where `x` was meant. */
function* wrongVariables(tree) {
    for (const node of tree.nodes('if_statement')) {
        const [start, condition] = [node.field('initializer'), node.field('condition')];
        const declared = start
            ?.field('left')
            ?.children.map(({ text }) => text)
            .filter((name) => name !== '_') ?? [];
        const tested = /^(\w+) [!=]= nil$|^!?(\w+)$/
            .exec(condition?.text ?? '')
            ?.slice(1)
            .find(Boolean);
        const isSetThere = tested && ((0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(start?.text ?? '', tested) || node.field('alternative')?.type === 'if_statement');
        if (!condition || !tested || !declared.length || isSetThere || !/err|^ok$/i.test(tested))
            continue;
        yield {
            ...(0,_check_js__WEBPACK_IMPORTED_MODULE_3__.at)(condition, start),
            rule: 'bugs/wrong-variable',
            message: `This ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)('if')} sets ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(declared.at(-1))} and then tests ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(tested)}, which comes from further up.`,
            fix: `Test ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(declared.at(-1))}.`,
        };
    }
}
function* inTree(tree) {
    if (tree.language === 'go')
        yield* wrongVariables(tree);
    for (const statement of tree.nodes('expression_statement')) {
        const call = (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_2__/* .callAt */ .io)(statement.children[0]);
        const isMade = call && (tree.language === 'python' ? !call.receiver : call.node.type === 'object_creation_expression');
        if (isMade && ERROR.test(call.name))
            yield unthrown(statement, call.name, tree.language === 'python' ? 'raise' : 'throw');
    }
    for (const node of tree.nodes('boolean_operator')) {
        const [left, right] = node.children;
        if (node.role === 'condition' &&
            node.field('operator')?.text === 'or' &&
            left?.type === 'comparison_operator' &&
            (0,_qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_5__/* .fixedText */ .GT)(right))
            yield alwaysTrue(node, right?.text ?? '');
    }
    for (const holder of tree.nodes('dictionary', 'hash', 'array_creation_expression'))
        yield* repeated(holder.children, ({ children: [key, value] }) => (value && key?.type === 'hash_key_symbol' ? key.text : value && (0,_qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_5__/* .fixedText */ .GT)(key)), ({ shape }) => shape);
    for (const { children } of tree.nodes('class_definition', 'class').flatMap((node) => node.field('body') ?? []))
        yield* repeated(children, (member) => /^(function_definition|method)$/.test(member.type) && member.field('name')?.text !== '_'
            ? member.field('name')?.text
            : undefined, ({ shape }) => shape);
}
const slips = {
    rules: {
        'bugs/wrong-variable': {
            severity: 'high',
            confidence: 90,
            summary: 'A Go `if` sets one error or flag, and tests another.',
        },
        'bugs/unthrown-error': { severity: 'high', confidence: 95, summary: 'An error is made, and not thrown.' },
        'bugs/constant-condition': {
            severity: 'high',
            confidence: 95,
            summary: "A condition such as `x === 'a' || 'b'` is always true.",
        },
        'bugs/defined-twice': {
            severity: 'medium',
            confidence: 95,
            summary: 'An object has a key twice, or a class a method. Low where both are the same.',
        },
    },
    roles: ['product', 'tooling'],
    inFile: ({ script, tree }) => (script ? inScript(script) : tree ? inTree(tree) : []),
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 13329:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ unfilledStrings)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44436);
/* harmony import */ var _qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60470);
/* harmony import */ var _qvac_code_syntax_tree_functions__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48006);
/* harmony import */ var _qvac_code_syntax_tree_values__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6137);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32939);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46797);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_check_js__WEBPACK_IMPORTED_MODULE_5__]);
_check_js__WEBPACK_IMPORTED_MODULE_5__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];







const unfilled = (place, hole, fix) => ({
    ...place,
    rule: 'bugs/unfilled-string',
    message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(hole)} is not filled in: this kind of string keeps it as text.`,
    fix,
});
/** By language: a string that fills in nothing, what a hole would look like, and how to mend it. */
const KINDS = {
    python: [
        /^["']/,
        /(?<![{$\\%])\{([a-z_]\w*)(?:[.[(][^{}\s]*)?(?:![rs])?(?::[^{}\s]*)?\}(?!\})/gi,
        'Put `f` before the string.',
    ],
    ruby: [/^'/, /#\{(\w+)[^{}]*\}/g, 'Use double quotes.'],
    csharp: [/^"/, /(?<!\{)\{([a-z_]\w*)(?:\.[\w.]+)?\}(?!\})/g, 'Put `$` before the string.'],
};
/** Calls whose text goes out as it is. Any other may fill in a template itself. */
const SHOWS = /^(print|write|echo|puts|raise|WriteLine|Write|log|debug|info|warn|warning|error|exception|critical|\w*(Error|Exception))$/;
/** Whether a string is used as it stands, with no values beside it that could fill it. */
function isFinal(node) {
    const { parent } = node;
    if (parent?.type === 'concatenated_string')
        return parent.children.some(({ text }) => /^f/i.test(text))
            ? !parent.parent?.type.includes('attribute')
            : isFinal(parent);
    if (parent?.type === 'parenthesized_expression' || parent?.type === 'argument')
        return isFinal(parent);
    const call = (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_2__/* .callAt */ .io)(parent?.parent);
    if (call)
        return SHOWS.test(call.name) && call.args.at(-1)?.value.end === node.end;
    const target = parent?.type === 'assignment' ? parent.field('left')?.text : undefined;
    const scope = node.closest(..._qvac_code_syntax_tree_functions__WEBPACK_IMPORTED_MODULE_3__/* .TREE_FUNCTIONS */ .H0)?.text ?? '';
    return (target !== undefined &&
        /^\w+$/.test(target) &&
        !/te?mpl|pattern|fmt|format/i.test(target) &&
        !/\b(format(_map)?|replace|Template|substitute|render\w*|g?sub)\b/.test(scope));
}
function* inTree(tree) {
    const [plain, hole, fix = ''] = KINDS[tree.language] ?? [];
    for (const node of plain && hole ? tree.nodes('string', 'string_literal') : []) {
        const holes = node.text.includes('{') && plain?.test(node.text) ? [...node.text.matchAll(hole)] : [];
        const isInReach = (name = '') => Boolean((0,_qvac_code_syntax_tree_values__WEBPACK_IMPORTED_MODULE_4__/* .parameterAt */ .n7)(node, name)) ||
            (0,_qvac_code_syntax_tree_values__WEBPACK_IMPORTED_MODULE_4__/* .assignedValues */ .vU)(node, name).length > 0 ||
            new RegExp(`\\bas ${name}\\b`).test(node.closest(..._qvac_code_syntax_tree_functions__WEBPACK_IMPORTED_MODULE_3__/* .TREE_FUNCTIONS */ .H0)?.text ?? '');
        if (holes[0] && holes.every(([, name]) => isInReach(name)) && isFinal(node))
            yield unfilled((0,_check_js__WEBPACK_IMPORTED_MODULE_5__.at)(node), holes[0][0], fix);
    }
}
function* inScript(script) {
    for (const node of script.text.includes('${') ? script.nodes('StringLiteral') : []) {
        const holes = [...node.value.matchAll(/\$\{(\w+)[^{}]*\}/g)];
        const parent = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(node);
        const isTemplate = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(parent) ||
            (parent?.type === 'BinaryExpression' && /^[=!]=/.test(parent.operator)) ||
            ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(parent) &&
                (parent.arguments.at(-1) !== node ||
                    /replace|includes|template|split|indexOf/i.test(script.source(parent.callee))));
        if (holes[0] &&
            !isTemplate &&
            !node.value.includes('`') &&
            holes.every(([, name = '']) => name === 'this' || (0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__/* .bindingAt */ .Tu)(node, name)))
            yield unfilled((0,_check_js__WEBPACK_IMPORTED_MODULE_5__.at)(node), holes[0][0], 'Use backticks.');
    }
}
const unfilledStrings = {
    rules: {
        'bugs/unfilled-string': {
            severity: 'medium',
            confidence: 90,
            summary: 'A string names a variable in braces, and lacks the `f`, `$` or quotes that would fill it in.',
        },
    },
    roles: ['product', 'tooling'],
    inFile: ({ script, tree }) => (script ? inScript(script) : tree ? inTree(tree) : []),
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 13466:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ affectedFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82426);
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45962);
/* harmony import */ var _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59550);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64109);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__, _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_3__]);
([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__, _qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_3__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);






const ROUTING = ['name', 'main', 'module', 'exports', 'imports', 'extends', 'compilerOptions'];
/** How the imports start whose meaning a manifest or a `tsconfig.json` decides, if the change edits that. */
function reroutedBy({ base, head }, { path, oldPath }) {
    const [before, after] = [base.manifests.json(oldPath) ?? {}, head.manifests.json(path) ?? {}];
    if (ROUTING.every((key) => JSON.stringify(before[key]) === JSON.stringify(after[key])))
        return [];
    const aliases = [before.imports, ...base.scripts.projects.option(oldPath, 'paths')].flatMap((map) => Object.keys(map ?? {}));
    return [String(before.name ?? ''), ...aliases.map((alias) => alias.replace(/\*.*/, ''))].filter(Boolean);
}
/** Words that a file must hold to be broken by the change to this one. */
function needlesFor(change, file) {
    if (file.status === 'added')
        return [];
    const gone = file.status !== 'modified';
    if (/(^|\/)(package|[jt]sconfig[^/]*)\.json$/.test(file.oldPath))
        return reroutedBy(change, file);
    if (!(0,_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__/* .hasModules */ .i)(file.oldPath))
        return gone && !/\.(md|ya?ml|txt)$/.test(file.oldPath) ? [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file.oldPath, '.json')] : [];
    const { base, head } = change;
    const [before, after] = [base.module(file.oldPath), gone ? undefined : head.module(file.path)];
    const sameStars = String(before?.stars) === String(after?.stars);
    const names = [...(sameStars ? (before?.exports.keys() ?? []) : base.exportNames(file.oldPath))].filter((name) => {
        if (gone)
            return true;
        const [was, is] = [before?.exports.get(name), after?.exports.get(name)];
        if (!is)
            return head.lookUp(file.path, name) === 'missing';
        return JSON.stringify([was?.signature, was?.from]) !== JSON.stringify([is.signature, is.from]);
    });
    return [...names, ...(gone || names.includes('default') ? (0,_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_3__/* .spellingsOf */ .H)(base, file.oldPath) : [])];
}
/** The changed files, and the untouched ones that may use something that changed. `git grep` spares parsing the rest. */
function affectedFiles(change) {
    const { head } = change;
    const wanted = (path) => (0,_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__/* .hasModules */ .i)(path) && !(0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_4__/* .isFixture */ .A)(path) && !change.leftOut(path);
    const search = (needles) => head.snapshot
        .search(needles, [..._qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .SCRIPT_EXTENSIONS */ .VM, 'py'].map((extension) => `*.${extension}`))
        .filter(wanted);
    const words = (needles) => new RegExp(needles
        .map((needle) => needle.replace(/[^\w]/g, '\\$&').replace(/^\w/, '\\b$&').replace(/\w$/, '$&\\b'))
        .join('|'));
    const found = new Set(change.files.filter(({ status, path }) => status !== 'deleted' && wanted(path)).map(({ path }) => path));
    const searched = new Set();
    for (let needles = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(change.files.flatMap((file) => needlesFor(change, file))); needles.length;) {
        for (const needle of needles)
            searched.add(needle);
        needles = needles.filter((needle) => needle !== 'default');
        const matches = search(needles);
        head.snapshot.preload(matches);
        const pattern = words(needles);
        const users = matches.filter((path) => pattern.test(head.snapshot.read(path) ?? ''));
        for (const path of users)
            found.add(path);
        // A file may pass a name on under another one.
        needles = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(users.flatMap((path) => [...(head.module(path)?.exports ?? [])]
            .filter(([name, { from }]) => from &&
            !searched.has(name) &&
            searched.has(from.name) &&
            (from.name !== 'default' || pattern.test(from.source)))
            .flatMap(([name]) => [name, ...(name === 'default' ? (0,_qvac_code_modules_dependents__WEBPACK_IMPORTED_MODULE_3__/* .spellingsOf */ .H)(change.base, path) : [])]))).filter((needle) => !searched.has(needle));
    }
    return { files: [...found], names: searched };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 14606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ brokenImports)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);

/** As a rule, no compiler checks a caller in plain JavaScript. */
const leftOut = ({ required }, call, caller) => required.find(({ name, position, isTypeOnly }) => (position === undefined || position >= call.positional) &&
    !call.keywords.includes(name) &&
    !((0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .isPlainScript */ .Cg)(caller) && isTypeOnly?.()))?.name;
/** The imports and calls of one file that the codebase does not satisfy. Following a name means parsing, so only suspects are followed. */
function* brokenImports(codebase, file, isSuspect, wasHere = () => false) {
    for (const use of codebase.module(file)?.imports ?? []) {
        if (use.optional)
            continue;
        const target = codebase.resolve(file, use.source);
        const place = { file, line: use.line, endLine: use.endLine, use };
        if (typeof target !== 'object') {
            if (!use.name && (target === 'missing' || wasHere(use.source)))
                yield { ...place, kind: 'file' };
            continue;
        }
        if (!use.name || !isSuspect(use))
            continue;
        const definition = codebase.lookUp(target.path, use.name);
        if (definition === 'missing')
            yield { ...place, kind: 'name' };
        if (typeof definition !== 'object' || !definition.signature)
            continue;
        for (const call of use.calls) {
            const parameter = leftOut(definition.signature, call, file);
            if (parameter)
                yield { ...place, line: call.line, endLine: call.endLine, kind: 'argument', definition, parameter };
        }
    }
}


/***/ }),

/***/ 73333:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ callSitesOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_calls_in_file__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47638);
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82426);
/* harmony import */ var _qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93115);
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44436);
/* harmony import */ var _qvac_code_names_spelling__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83071);
/* harmony import */ var _qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17269);
/* harmony import */ var _consistency_class_family_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(45803);
/* harmony import */ var _consistency_places_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9156);









/** A name that stands in more files is too common to say whose calls those are. */
const MAX_FILES = 60;
/** Go's templates call a function with its arguments after it, and a pipe adds one more. */
function inGoTemplate(file, text, name) {
    const lineAt = (0,_qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_6__/* .lineFinder */ .z)(text);
    return [
        ...text.matchAll(new RegExp(String.raw `(\{\{-?|[(|]|:=|\b(?:if|with|range))\s*${name}((?:\s+(?:"[^"]*"|\([^()]*\)|[^\s()|}"]+))*?)\s*(?=-?\}\}|[|)])`, 'g')),
    ].flatMap(({ 1: opener, 2: list = '', index }) => {
        if (text.lastIndexOf('{{', index + 1) <= text.lastIndexOf('}}', index))
            return [];
        const args = [...(list.match(/"[^"]*"|\([^()]*\)|\S+/g) ?? []), ...(opener === '|' ? ['|'] : [])].map((item) => ({
            text: item,
        }));
        return {
            file,
            name,
            args,
            line: lineAt(index),
            endLine: lineAt(index),
            start: index,
            spreads: false,
            needsValue: false,
        };
    });
}
/** Whether a bare name in a file is the function of that name in `home`. */
function reaches(file, name, home, isOnlyOne, { head }) {
    const imported = head
        .module(file)
        ?.imports.find((item) => item.name === name ||
        (item.name === 'default' && name === (0,_consistency_places_js__WEBPACK_IMPORTED_MODULE_5__/* .stemOf */ .Vc)(home) && head.target(file, item.source) === home));
    const target = imported && head.target(file, imported.source);
    const found = target && head.lookUp(target, imported.name ?? '');
    if (imported)
        return typeof found === 'object' && found.file === home;
    // Scripts of a page, and Ruby and PHP, share their functions with no import.
    const script = head.file(file)?.script;
    return (isOnlyOne && (0,_qvac_code_names_spelling__WEBPACK_IMPORTED_MODULE_7__/* .isDistinctive */ .jh)(name) && (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(file) !== 'python' && !(script && (0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_3__/* .bindingAt */ .Tu)(script.program, name)));
}
/** The calls that can only mean this function. A call that may mean another of its name is left out. */
function callSitesOf(callable, home, change) {
    const { name, owner } = callable;
    const words = change.words();
    const holders = words.filesWith(name).filter((path) => !(0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_8__/* .isFixture */ .A)(path) && !change.leftOut(path));
    if (home.endsWith('.go'))
        return holders
            .filter((path) => (0,_qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_2__/* .natureOf */ .P)(path) === 'template')
            .flatMap((path) => inGoTemplate(path, words.text(path), name));
    const kin = holders.filter((path) => (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(path) === (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(home));
    const called = new RegExp(`\\b${name.replace(/\W/g, '\\$&')}\\b`);
    const isNear = (path) => path === home ||
        [owner ?? name, (0,_consistency_places_js__WEBPACK_IMPORTED_MODULE_5__/* .stemOf */ .Vc)(home)].some((word) => words.text(path).toLowerCase().includes(word.toLowerCase()));
    const files = (kin.length > MAX_FILES ? kin.filter(isNear) : kin)
        .slice(0, MAX_FILES)
        .filter((path) => called.test(words.text(path)));
    const found = files.flatMap((file) => {
        const source = change.head.file(file);
        return source
            ? {
                file,
                calls: (0,_qvac_code_calls_in_file__WEBPACK_IMPORTED_MODULE_0__/* .invocationsIn */ .J)(source, name),
                rivals: (0,_qvac_code_calls_in_file__WEBPACK_IMPORTED_MODULE_0__/* .callablesIn */ .t)(source).filter((other) => other.name === name && (file !== home || other.line !== callable.line)),
            }
            : [];
    });
    const rivals = found.flatMap((item) => item.rivals.map((rival) => ({ ...rival, file: item.file })));
    const isOnlyOne = !rivals.length && kin.length <= MAX_FILES;
    const means = (call) => {
        const last = call.receiver?.replace(/\(\)$/, '').split('.').at(-1) ?? '';
        const isShadowed = rivals.some((rival) => rival.file === call.file &&
            (rival.owner === undefined) === (owner === undefined) &&
            (!owner || rival.owner === call.owner));
        if (call.receiver === undefined && !(owner && (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(home) === 'ruby'))
            return !owner && !isShadowed && (call.file === home || reaches(call.file, name, home, isOnlyOne, change));
        if (call.receiver === undefined || call.receiver === 'this')
            return (owner !== undefined &&
                !isShadowed &&
                (call.file === home
                    ? call.owner === owner || isOnlyOne
                    : isOnlyOne && (0,_consistency_class_family_js__WEBPACK_IMPORTED_MODULE_4__/* .familyOf */ .A)(words, home).files.includes(call.file)));
        const isFor = (item) => (0,_qvac_code_names_spelling__WEBPACK_IMPORTED_MODULE_7__/* .isNamedFor */ .ZE)(last, item.owner && item.owner !== 'default' ? item.owner : (0,_consistency_places_js__WEBPACK_IMPORTED_MODULE_5__/* .stemOf */ .Vc)(item.file));
        // Python may call a method through its class, with the object as the first argument.
        if (/^super/.test(call.receiver) || ((0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(home) === 'python' && call.args[0]?.text === 'self'))
            return false;
        if (isFor({ owner, file: home }))
            return (!rivals.some(isFor) && ((0,_qvac_code_names_spelling__WEBPACK_IMPORTED_MODULE_7__/* .isDistinctive */ .jh)(name) || last.toLowerCase() === (owner ?? (0,_consistency_places_js__WEBPACK_IMPORTED_MODULE_5__/* .stemOf */ .Vc)(home)).toLowerCase()));
        return isOnlyOne && owner !== undefined && name.length >= 12 && (0,_qvac_code_names_spelling__WEBPACK_IMPORTED_MODULE_7__/* .isDistinctive */ .jh)(name) && isNear(call.file);
    };
    return found.flatMap(({ file, calls }) => calls.map((call) => ({ ...call, file }))).filter(means);
}


/***/ }),

/***/ 63794:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ callers)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_suggest__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18004);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var _consistency_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9156);
/* harmony import */ var _affected_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13466);
/* harmony import */ var _broken_imports_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14606);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_affected_files_js__WEBPACK_IMPORTED_MODULE_3__]);
_affected_files_js__WEBPACK_IMPORTED_MODULE_3__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];








const signatureOf = ({ kind, use, parameter }) => [kind, use.source, use.name, parameter].join('\0');
function newlyBroken(change, file, oldPath, names) {
    const isNew = ({ source, name }) => oldPath !== file || !change.base.module(file)?.imports.some((old) => old.source === source && old.name === name);
    // A Python module that is gone looks like a dependency, unless we know that it was here.
    const wasHere = (source) => {
        const was = (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(file) === 'python' && oldPath ? change.base.target(oldPath, source) : undefined;
        return was !== undefined && !change.head.snapshot.has(was);
    };
    const broken = [...(0,_broken_imports_js__WEBPACK_IMPORTED_MODULE_4__/* .brokenImports */ .Q)(change.head, file, (use) => names.has(use.name ?? '') || isNew(use), wasHere)];
    const old = new Set(broken.length && oldPath
        ? [...(0,_broken_imports_js__WEBPACK_IMPORTED_MODULE_4__/* .brokenImports */ .Q)(change.base, oldPath, ({ name }) => broken.some(({ use }) => use.name === name))].map(signatureOf)
        : []);
    return broken.filter((item) => !old.has(signatureOf(item)));
}
function removedExport({ base, head }, changed, was, name) {
    const definition = base.lookUp(was, name);
    if (typeof definition !== 'object')
        return undefined;
    const step = definition.via.findLast(({ file, name: inner }) => changed.has(file) && (!head.snapshot.has(file) || head.lookUp(file, inner) === 'missing'));
    const file = step && changed.get(step.file);
    if (!step || !file)
        return undefined;
    const before = base.module(step.file);
    const place = (0,_consistency_places_js__WEBPACK_IMPORTED_MODULE_2__/* .removalPlace */ .CH)(file, before?.exports.get(step.name)?.line ?? file.hunks[0]?.removed[0] ?? 1);
    const [successor] = [...(head.module(file.path)?.exports ?? [])].find(([other, { line }]) => !place.side && line === place.line && !before?.exports.has(other)) ?? [];
    return {
        ...place,
        rule: 'callers/missing-export',
        key: step.name,
        says: (callers) => `${step.name === 'default' ? 'The default export' : (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(step.name)} is no longer exported here, but is still used in ${callers}.`,
        fix: successor
            ? `Use ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(successor)} there, or keep ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(step.name)} as an alias.`
            : 'Update the code that uses it, or keep the export.',
    };
}
function causeOf(change, changed, broken, oldPath) {
    const { use, definition, parameter = '' } = broken;
    const name = use.name ?? '';
    const was = oldPath && change.base.target(oldPath, use.source);
    if (definition) {
        const earlier = was && change.base.lookUp(was, name);
        const old = typeof earlier === 'object' ? earlier.signature : undefined;
        // Only a change to the function shows that the call is wrong: plain JavaScript often leaves arguments out.
        if (!old || old.required.some((item) => item.name === parameter))
            return undefined;
        if (old.required.length >= (definition.signature?.required.length ?? 0) && (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(broken.file) !== 'python')
            return undefined;
        return {
            rule: 'callers/missing-argument',
            file: definition.file,
            line: definition.line,
            endLine: definition.line,
            key: `${definition.name} ${parameter}`,
            says: (callers) => `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(definition.local ?? definition.name)} now requires ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(parameter)}, but is called without it in ${callers}.`,
            fix: 'Pass it there, or give the parameter a default.',
        };
    }
    const here = { ...(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .placeOf */ .$t)(broken), key: `${use.source} ${name}` };
    if (broken.kind === 'name') {
        const cause = was ? removedExport(change, changed, was, name) : undefined;
        const target = change.head.target(broken.file, use.source) ?? '';
        if (cause || (use.member && ((0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(target) === 'python' || change.head.module(target)?.commonJs)))
            return cause;
        const [near] = (0,_qvac_core_text_suggest__WEBPACK_IMPORTED_MODULE_1__/* .nearMisses */ .B)(name, change.head.exportNames(target));
        return {
            ...here,
            rule: 'callers/unknown-name',
            says: () => `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(target)} has no ${name === 'default' ? 'default export' : `export ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(name)}`}.`,
            fix: near ? `Did you mean ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(near)}?` : 'Export it, or correct the import.',
        };
    }
    const gone = was ? changed.get(was) : undefined;
    if (!gone || gone.status === 'modified')
        return {
            ...here,
            rule: 'callers/missing-file',
            says: () => `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(use.source)} ${was ? `no longer leads to ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(was)}` : 'is not a file of this repository'}.`,
            fix: was
                ? 'Keep its entry in `exports` or `paths`, or change the import.'
                : 'Correct the path, or commit the file.',
        };
    return {
        rule: 'callers/missing-file',
        file: gone.path,
        line: 1,
        endLine: 1,
        key: gone.oldPath,
        ...(gone.status === 'deleted' && { side: 'LEFT' }),
        says: (callers) => `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(gone.oldPath)} was ${gone.status === 'deleted' ? 'deleted' : 'moved'}, but is still imported in ${callers}.`,
        fix: gone.status === 'deleted' ? 'Remove those imports, or keep the file.' : `Import ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(gone.path)} there.`,
    };
}
const callers = {
    rules: {
        'callers/missing-export': {
            severity: 'high',
            confidence: 95,
            summary: 'An export is removed or renamed while a file still uses it.',
        },
        'callers/missing-argument': {
            severity: 'high',
            confidence: 90,
            summary: 'A required parameter is added while a call still leaves it out.',
        },
        'callers/missing-file': {
            severity: 'high',
            confidence: 95,
            summary: 'An import names a file that does not exist, or no longer does.',
        },
        'callers/unknown-name': {
            severity: 'high',
            confidence: 95,
            summary: 'An import names something that its module does not export.',
        },
    },
    *inChange(change) {
        const byOldPath = new Map(change.files.filter(({ status }) => status !== 'added').map((file) => [file.oldPath, file]));
        const byPath = new Map(change.files.map((file) => [file.path, file]));
        const { files, names } = (0,_affected_files_js__WEBPACK_IMPORTED_MODULE_3__/* .affectedFiles */ .E)(change);
        const found = files.flatMap((file) => {
            const oldPath = byPath.get(file)?.status === 'added' ? undefined : (byPath.get(file)?.oldPath ?? file);
            return newlyBroken(change, file, oldPath, names).flatMap((broken) => {
                const cause = causeOf(change, byOldPath, broken, oldPath ?? file);
                return cause ? { cause, caller: (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .placeOf */ .$t)(broken) } : [];
            });
        });
        for (const group of (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(found, ({ cause }) => `${cause.rule} ${cause.file} ${cause.key}`).values()) {
            const { says, ...hit } = group[0].cause;
            const related = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__/* .uniqueBy */ .pD)(group.map(({ caller }) => caller), _qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .placeText */ .Z9).filter((place) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .placeText */ .Z9)(place) !== (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .placeText */ .Z9)(hit));
            yield {
                ...hit,
                message: says((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(group.map(({ caller }) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .placeText */ .Z9)(caller)))))),
                ...(related.length && { related }),
            };
        }
    },
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 7349:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ signatures)
});

// EXTERNAL MODULE: ./packages/code/src/calls/in-file.ts + 1 modules
var in_file = __webpack_require__(47638);
// EXTERNAL MODULE: ./packages/code/src/files/language.ts
var language = __webpack_require__(82426);
// EXTERNAL MODULE: ./packages/code/src/files/role.ts
var role = __webpack_require__(85400);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/findings.ts
var findings = __webpack_require__(23380);
// EXTERNAL MODULE: ./packages/core/src/text/intent.ts
var intent = __webpack_require__(54586);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var text_words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/review/src/checks/consistency/places.ts
var places = __webpack_require__(9156);
// EXTERNAL MODULE: ./packages/review/src/checks/callers/call-sites.ts
var call_sites = __webpack_require__(73333);
;// CONCATENATED MODULE: ./packages/review/src/checks/callers/misfits.ts

const byPlace = ({ parameters }) => parameters.filter(({ kind }) => kind === 'positional');
const takes = ({ parameters }, kind) => parameters.some((item) => item.kind === kind);
const placed = ({ args }) => args.filter(({ keyword }) => !keyword);
const isGiven = (callable, call, parameter) => call.args.some(({ keyword }) => keyword === parameter.name) ||
    (parameter.kind === 'positional' && byPlace(callable).indexOf(parameter) < placed(call).length);
function shifted({ before, after, call }) {
    const [old, now] = [byPlace(before), byPlace(after)];
    const place = placed(call).findIndex(({ text }, n) => {
        const [was, is] = [old[n]?.name, now[n]?.name];
        const hasMoved = now.some(({ name }) => name === was) || old.some(({ name }) => name === is);
        return (was &&
            is &&
            was !== is &&
            hasMoved &&
            was !== '{…}' &&
            !text.toLowerCase().endsWith(is.toLowerCase()) &&
            !/^(null|undefined|None|nil)$/.test(text));
    });
    if (place < 0)
        return undefined;
    return {
        rule: 'callers/shifted-argument',
        key: now[place]?.name ?? '',
        says: `now takes ${(0,text_words/* code */.aY)(now[place]?.name ?? '')} where it took ${(0,text_words/* code */.aY)(old[place]?.name ?? '')}, but is still called in the old order in`,
        fix: 'Update those calls, or put the new parameter last.',
    };
}
function missing({ before, after, call }) {
    const lacking = (callable) => callable.parameters.find((item) => item.isRequired && !isGiven(callable, call, item));
    const parameter = lacking(after);
    const isNew = parameter && !before.parameters.some(({ name, initial }) => name === parameter.name && initial === undefined);
    if (!parameter || !isNew || lacking(before))
        return undefined;
    return {
        rule: 'callers/missing-argument',
        key: parameter.name,
        says: `now requires ${(0,text_words/* code */.aY)(parameter.name)}, but is called without it in`,
        fix: 'Pass it there, or give the parameter a default.',
    };
}
function surplus({ before, after, call, isStrict }) {
    const knows = ({ parameters }, keyword) => parameters.some(({ name, kind }) => name === keyword || kind === 'keywords');
    const keyword = call.args.find((item) => item.keyword && knows(before, item.keyword) && !knows(after, item.keyword))?.keyword;
    const fits = (callable) => takes(callable, 'rest') || placed(call).length <= byPlace(callable).length;
    const name = keyword ?? (isStrict && fits(before) && !fits(after) ? byPlace(before)[byPlace(after).length]?.name : undefined);
    return name
        ? {
            rule: 'callers/unknown-argument',
            key: name,
            says: `no longer takes ${(0,text_words/* code */.aY)(name)}, but is still given it in`,
            fix: 'Update those calls, or keep the parameter.',
        }
        : undefined;
}
/** For props, and for an object of options. */
function keys({ before, after, call }) {
    for (const [n, { keys: now }] of byPlace(after).entries()) {
        const [old, given] = [byPlace(before)[n]?.keys, placed(call)[n]?.keys];
        if (!now || !old || !given)
            continue;
        const added = now.filter(({ name }) => !old.some((item) => item.name === name) && !given.includes(name));
        const dropped = old.filter(({ name }) => !now.some((item) => item.name === name || item.kind === 'keywords'));
        const [stale, successor] = [dropped.find(({ name }) => given.includes(name)), added[0]];
        // One name in the very place of another is a rename. A prop that is only dropped does no harm.
        if (stale &&
            successor &&
            added.length === 1 &&
            dropped.length === 1 &&
            old.indexOf(stale) === now.indexOf(successor))
            return {
                rule: 'callers/unknown-argument',
                key: stale.name,
                says: `now reads ${(0,text_words/* code */.aY)(successor.name)} in place of ${(0,text_words/* code */.aY)(stale.name)}, which it is still given in`,
                fix: `Pass ${(0,text_words/* code */.aY)(successor.name)} there.`,
            };
        const needed = added.find(({ isRequired }) => isRequired);
        if (needed)
            return {
                rule: 'callers/missing-argument',
                key: needed.name,
                says: `now requires ${(0,text_words/* code */.aY)(needed.name)}, but is used without it in`,
                fix: 'Pass it there, or give it a default.',
            };
    }
    return undefined;
}
function flipped({ before, after, call }) {
    const parameter = after.parameters.find((item) => {
        const old = before.parameters.find(({ name }) => name === item.name);
        return old && old.initial === undefined && !isGiven(before, call, old) && item.initial === 'true' && item.isTested;
    });
    return (parameter && {
        rule: 'callers/changed-default',
        key: parameter.name,
        says: `now defaults ${(0,text_words/* code */.aY)(parameter.name)} to \`true\`, where leaving it out meant false. That changes the calls in`,
        fix: 'Default it to `false`, or pass `false` where that is meant.',
    });
}
const unawaited = ({ before, after, call }) => after.isAsync && !before.isAsync && call.needsValue
    ? {
        rule: 'callers/unawaited-call',
        key: 'async',
        says: 'is now async, but is still called without `await` in',
        fix: 'Await it there.',
    }
    : undefined;
const misfitOf = (item) => (item.call.spreads ? [unawaited] : [shifted, missing, surplus, keys, flipped, unawaited])
    .map((test) => test(item))
    .find(Boolean);

// EXTERNAL MODULE: ./packages/code/src/javascript/nodes.ts
var nodes = __webpack_require__(74613);
// EXTERNAL MODULE: ./packages/core/src/text/lines.ts
var lines = __webpack_require__(17269);
;// CONCATENATED MODULE: ./packages/review/src/checks/callers/vue-props.ts




const camel = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
/** A Vue component as a function of its props. */
function componentIn({ script, path }) {
    const macro = script?.nodes('CallExpression').find((call) => (0,nodes/* calledName */.nk)(call) === 'defineProps');
    const option = script
        ?.nodes('ObjectProperty')
        .find((item) => (0,nodes/* keyOf */.TN)(item) === 'props' &&
        /^(ExportDefaultDeclaration|CallExpression)$/.test((0,nodes/* parentOf */.gN)((0,nodes/* parentOf */.gN)(item))?.type ?? ''));
    const list = macro?.arguments[0] ?? macro?.typeParameters?.params?.[0] ?? option?.value;
    if (!script || !list || !path.endsWith('.vue'))
        return [];
    const items = list.type === 'ObjectExpression'
        ? list.properties
        : list.type === 'ArrayExpression'
            ? list.elements
            : list.type === 'TSTypeLiteral'
                ? list.members
                : [];
    const keys = items.flatMap((item) => {
        const isTyped = item?.type === 'TSPropertySignature' && !item.optional && !(0,nodes/* isCall */.nT)((0,nodes/* parentOf */.gN)(macro));
        const isRequired = item !== null &&
            (isTyped || /\brequired:\s*true/.test(script.source(item))) &&
            !/\b[bB]oolean\b|\bdefault\b/.test(script.source(item));
        return item
            ? [
                {
                    name: camel((0,nodes/* keyOf */.TN)(item) ?? (0,nodes/* stringOf */.Je)(item) ?? ''),
                    kind: item.type === 'SpreadElement' ? 'keywords' : 'keyword',
                    isRequired,
                    isTested: false,
                },
            ]
            : [];
    });
    const props = { name: '{…}', kind: 'positional', isRequired: false, isTested: false, keys };
    return [{ name: (0,places/* stemOf */.Vc)(path), ...(0,nodes/* linesOf */.Dx)(list), parameters: [props], isAsync: false, isWrapped: false }];
}
/** The tags that use a component, where no other has its name. */
function tagsOf({ name }, { words }) {
    const components = words()
        .paths()
        .filter((path) => path.endsWith('.vue'));
    if (components.filter((path) => (0,places/* stemOf */.Vc)(path) === name).length > 1)
        return [];
    const tag = new RegExp(String.raw `<${(0,text_words/* wordsOf */.Z9)(name).join('-?')}(?=[\s/>])((?:[^>"']|"[^"]*"|'[^']*')*)>`, 'gi');
    return components.flatMap((file) => {
        const text = words().text(file);
        return [...text.matchAll(tag)].map(({ 0: whole, 1: attributes = '', index }) => {
            const names = attributes.replace(/"[^"]*"|'[^']*'/g, '').match(/[^\s=/]+/g) ?? [];
            const keys = names.flatMap((item) => /^v-model(\.|$)/.test(item) ? ['value', 'modelValue'] : camel(item.replace(/^(v-bind|v-model)?:|\..*/g, '')));
            const lineAt = (0,lines/* lineFinder */.z)(text);
            return {
                file,
                name,
                line: lineAt(index),
                endLine: lineAt(index + whole.length),
                start: index,
                args: [{ text: keys.join(), keys }],
                spreads: names.includes('v-bind'),
                needsValue: false,
            };
        });
    });
}

;// CONCATENATED MODULE: ./packages/review/src/checks/callers/signatures.ts











const identityOf = ({ name, owner }) => `${owner}.${name}`;
const signatureOf = ({ parameters, isAsync }) => JSON.stringify([isAsync, parameters], (key, value) => (key === 'isTested' ? undefined : value));
const allIn = (source) => source ? [...(0,in_file/* callablesIn */.t)(source), ...componentIn(source)] : [];
/** The two versions of each function. One that was renamed is known by its parameters. */
function versionsIn(file, { base, head }) {
    const [olds, nows] = [base.file(file.oldPath), head.file(file.path)].map((source) => (0,collections/* groupBy */.$z)(allIn(source), identityOf));
    const names = ({ parameters }) => parameters.map(({ name }) => name).join();
    const gone = [...olds].flatMap(([identity, callables]) => (nows.has(identity) ? [] : callables));
    return [...nows].flatMap(([identity, [now, namesake]]) => {
        const [old, other] = olds.get(identity) ?? gone.filter((item) => now && item.parameters.length > 2 && names(item) === names(now));
        return old &&
            now &&
            !namesake &&
            !other &&
            !old.isWrapped &&
            !now.isWrapped &&
            signatureOf(old) !== signatureOf(now)
            ? [[old, now]]
            : [];
    });
}
/** Whether a call is as the base had it. One that the author rewrote was written for the new signature. */
function isUnchanged(call, change) {
    const file = change.files.find(({ path }) => path === call.file);
    if (!file)
        return true;
    const before = file.status === 'added' ? undefined : change.base.file(file.oldPath);
    // A tag of a component is no call that the old file could be asked for.
    if ((0,language/* isComponent */.Wy)(call.file) && !(0,places/* isAdded */.N0)(change, call))
        return true;
    return (before ? (0,in_file/* invocationsIn */.J)(before, call.name) : []).some(({ args }) => JSON.stringify(args) === JSON.stringify(call.args));
}
function* brokenCalls(file, [before, after], change) {
    const isTag = file.path.endsWith('.vue') &&
        after.parameters[0]?.name === '{…}' &&
        after.name === componentIn(change.head.file(file.path))[0]?.name;
    const calls = isTag ? tagsOf(after, change) : (0,call_sites/* callSitesOf */.i)(after, file.path, change);
    const isStrict = /\.(py|rb|go)$/.test(file.path);
    const misfits = calls.flatMap((call) => {
        const misfit = misfitOf({ before, after, call, isStrict });
        // No compiler holds plain JavaScript to a parameter that the body copes without.
        const copes = after.parameters.some(({ name, isTested }) => isTested && name === misfit?.key);
        if (misfit?.rule === 'callers/missing-argument' && copes && (0,language/* isPlainScript */.Cg)(call.file))
            return [];
        return misfit && (isUnchanged(call, change) || misfit.rule === 'callers/missing-argument') ? { misfit, call } : [];
    });
    for (const group of (0,collections/* groupBy */.$z)(misfits, ({ misfit }) => `${misfit.rule} ${misfit.key}`).values()) {
        const { rule, key, says, fix } = group[0].misfit;
        const related = (0,collections/* uniqueBy */.pD)(group.map(({ call }) => (0,findings/* placeOf */.$t)(call)), findings/* placeText */.Z9);
        yield {
            rule,
            ...(0,places/* onLine */.Cl)(file.path, after.line),
            key: `${after.name} ${key}`,
            related,
            message: `${(0,text_words/* code */.aY)(after.name)} ${says} ${(0,places/* listed */.KE)(related)}.`,
            fix,
        };
    }
}
/** Under a title that promises the same behaviour, one fixed default must not become another. */
function* changedDefaults(file, [before, after], change) {
    const literalOf = (text = '') => /^(["'][^"']*["']|-?[\d.]+|true|false)$/i.test(text) ? text.replaceAll("'", '"') : undefined;
    for (const { name, initial } of (0,intent/* keepsBehaviour */.I)(change.proposal.title) ? after.parameters : []) {
        const [was, is] = [literalOf(before.parameters.find((item) => item.name === name)?.initial), literalOf(initial)];
        if (!was || !is || was === is || Number(was) === Number(is))
            continue;
        const line = after.line +
            (change.head
                .file(file.path)
                ?.lines()
                .slice(after.line - 1)
                .findIndex((text) => text.includes(name) && text.includes(initial ?? '')) ?? 0);
        yield {
            rule: 'callers/changed-default',
            ...(0,places/* onLine */.Cl)(file.path, Math.max(line, after.line)),
            key: `${after.name} ${name}`,
            message: `The default of ${(0,text_words/* code */.aY)(name)} in ${(0,text_words/* code */.aY)(after.name)} changes from ${(0,text_words/* code */.aY)(was)} to ${(0,text_words/* code */.aY)(is)}, for every caller that leaves it out.`,
            fix: 'The title promises the same behaviour: restore it, or say that it changes.',
        };
    }
}
const signatures = {
    rules: {
        'callers/missing-argument': {
            severity: 'high',
            confidence: 90,
            summary: 'A required parameter or prop is added while a call still leaves it out.',
        },
        'callers/shifted-argument': {
            severity: 'high',
            confidence: 90,
            summary: 'A parameter is put in, taken out or moved, while a call still passes its arguments in the old order.',
        },
        'callers/unknown-argument': {
            severity: 'high',
            confidence: 90,
            summary: 'A parameter or prop is renamed or removed while a call still passes it.',
        },
        'callers/changed-default': {
            severity: 'medium',
            confidence: 80,
            summary: 'A flag that callers leave out becomes true, or a default changes under a title that promises the same behaviour.',
        },
        'callers/unawaited-call': {
            severity: 'high',
            confidence: 90,
            summary: 'A function becomes async while a caller still uses its result at once.',
        },
    },
    *aroundFile(file, change) {
        if (!((0,places/* isDynamic */.Q)(file.path) || file.path.endsWith('.go')) ||
            file.status === 'added' ||
            file.status === 'deleted' ||
            (0,role/* isFixture */.A)(file.path))
            return;
        for (const versions of versionsIn(file, change)) {
            yield* changedDefaults(file, versions, change);
            if (versions[0].name === versions[1].name)
                yield* brokenCalls(file, versions, change);
        }
    },
};


/***/ }),

/***/ 46797:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ hasComment),
/* harmony export */   at: () => (/* binding */ at),
/* harmony export */   v: () => (/* binding */ swapOnLine)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_syntax_tree__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97298);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_syntax_tree__WEBPACK_IMPORTED_MODULE_1__]);
_qvac_code_syntax_tree__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];


/** The lines and key of a hit at a node. Give `keyed` where part of the node says enough, so that other edits do not make it new. */
function at(node, keyed = node) {
    const { line, endLine } = node instanceof _qvac_code_syntax_tree__WEBPACK_IMPORTED_MODULE_1__/* .TreeNode */ .n ? node : (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(node);
    return { line, endLine, key: keyed instanceof _qvac_code_syntax_tree__WEBPACK_IMPORTED_MODULE_1__/* .TreeNode */ .n ? keyed.shape : (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .shapeOf */ .F5)(keyed) };
}
/** Whether a comment on these lines, or just above them, matches. */
const hasComment = (file, lines, pattern = /./) => file.comments.some((comment) => comment.endLine >= lines.line - 1 && comment.line <= lines.endLine && pattern.test(comment.text));
/** A suggestion that swaps text on one line, where it stands there exactly once. */
function swapOnLine(file, line, from, to) {
    const parts = file.lines()[line - 1]?.split(from);
    return parts?.length === 2 ? parts.join(to) : undefined;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 43425:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ settingsProblem),
/* harmony export */   p: () => (/* binding */ settingsFiles)
/* harmony export */ });
/* harmony import */ var _qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47182);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17269);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(32939);
/* harmony import */ var _grading_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44039);
/* harmony import */ var _model_reviewers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56881);
/* harmony import */ var _patterns_check_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81507);
/* harmony import */ var _patterns_rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14228);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_patterns_check_js__WEBPACK_IMPORTED_MODULE_4__]);
_patterns_check_js__WEBPACK_IMPORTED_MODULE_4__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];









const REVIEWERS = /^\.github\/qvac\/(reviewers|rules)\//;
/** What would stop a review that read its settings from this revision. */
function settingsProblem(snapshot, rules) {
    try {
        const custom = [...(0,_model_reviewers_js__WEBPACK_IMPORTED_MODULE_3__/* .ruleNamesOf */ .Km)((0,_model_reviewers_js__WEBPACK_IMPORTED_MODULE_3__/* .allReviewers */ ._e)(snapshot)), ...(0,_patterns_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .patternNamesOf */ .MA)((0,_patterns_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .patternRules */ .Wk)(snapshot))];
        (0,_grading_js__WEBPACK_IMPORTED_MODULE_2__/* .checkRuleNames */ .tj)((0,_grading_js__WEBPACK_IMPORTED_MODULE_2__/* .gradedRules */ .Fr)((0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__/* .loadConfig */ .Z9)(snapshot)), 'In the config', [...rules, ...custom]);
        return undefined;
    }
    catch (error) {
        if (error instanceof _qvac_core_errors__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb)
            return error.message;
        throw error;
    }
}
const settingsFiles = {
    rules: {
        'config/invalid': {
            severity: 'high',
            confidence: 100,
            summary: 'The change breaks `.github/qvac.yml`, a reviewer or a rule of the team, which would stop every later review.',
        },
    },
    async inChange({ diff, range }, { ruleNames }) {
        const hits = [];
        const edited = diff.filter(({ path }) => _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__/* .CONFIG_PATHS */ .iE.includes(path) || REVIEWERS.test(path));
        const problems = edited[0] && settingsProblem(range.head, ruleNames);
        for (const problem of problems?.split('\n') ?? []) {
            const named = edited.find(({ path }) => problem.includes(path));
            const file = (named ?? edited.find(({ path }) => _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__/* .CONFIG_PATHS */ .iE.includes(path)) ?? edited[0])?.path;
            const text = range.head.read(file) ?? '';
            const [quoted = 0] = (0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_0__/* .offsetsOf */ .wM)(text, /"([^"]+)"/.exec(problem)?.[1] ?? '');
            const [prefix = '', given] = /^[^:]+:(\d+): /.exec(problem) ?? [];
            const line = given ? Number(given) : (0,_qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_7__/* .lineFinder */ .z)(text)(quoted);
            hits.push({
                rule: 'config/invalid',
                file,
                line,
                endLine: line,
                key: problem.slice(prefix.length),
                message: `Once merged, this would stop every review: ${problem.slice(prefix.length).replace(/^In the config: /, '')}`,
                fix: 'Correct it before merging.',
            });
        }
        const rules = edited[0] && !problems ? (0,_patterns_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .patternRules */ .Wk)(range.head) : [];
        for (const rule of rules.filter(({ file }) => edited.some(({ path }) => path === file)))
            for (const problem of await (0,_patterns_check_js__WEBPACK_IMPORTED_MODULE_4__/* .problemsOfRule */ .o)(rule))
                hits.push({
                    rule: 'config/invalid',
                    file: rule.file,
                    line: 1,
                    endLine: 1,
                    key: problem,
                    message: `The rule ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(rule.id)} is broken. ${problem}.`,
                    fix: 'Correct it before merging.',
                });
        return hits;
    },
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 45803:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ familyOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);

/** Ways in which an object gets members that its class does not spell. */
const DYNAMIC = [
    /\b(Object\.(assign|definePropert\w+)|extend|merge|defaults|mixin|applyMixins|call|apply)\(\s*this\b|\bthis\[/,
    /\b(setattr|__getattr(ibute)?__|__dict__|__get|__call(Static)?|Proxy|prototype|metaclass|mixins|trait)\b|Mixin\b/,
    /\bextends:|\.\.\.(?!map[A-Z]|args)[a-z]\w*(\(|,\n)|^\s+use \w/m,
    /\binterface (\w+)[\s\S]*class \1\b/,
];
/** Base classes that bring no member with a name of the kind that people make up. */
const BARE = /^(object|ABC|Generic|Protocol|(React\.)?(Pure)?Component|Exception|Error)$/;
const MAX_FILES = 25;
function classesIn(text) {
    return [
        ...text.matchAll(/^[ \t]*(?:[\w.= ]+ )?class (\w+)(?:<[^{]*?>)?(?:\s+extends\s+([\w.\\]+\(?)|\(([^)]*)\):)?/gm),
    ].map(([, name = '', single, list]) => ({
        name,
        bases: (single ?? list ?? '')
            .replace(/\[[^\]]*\]/g, '')
            .split(',')
            .map((base) => base.trim())
            .filter((base) => base && !BARE.test(base)),
    }));
}
function familyOf(words, path) {
    const kin = (name) => words.filesWith(name).filter((other) => (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(other) === (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path));
    const [above, below] = [new Set([path]), new Set([path])];
    let isClosed = true;
    for (const file of above)
        for (const base of classesIn(words.text(file)).flatMap(({ bases }) => bases)) {
            const name = base.split(/[.\\]/).at(-1);
            const homes = kin(name).filter((other) => classesIn(words.text(other)).some((item) => item.name === name && !item.bases.includes(base)));
            isClosed &&= homes.length === 1;
            for (const home of above.size < MAX_FILES ? homes : [])
                above.add(home);
        }
    for (const file of below)
        for (const { name } of below.size < MAX_FILES ? classesIn(words.text(file)) : [])
            for (const other of kin(name))
                if (classesIn(words.text(other)).some(({ bases }) => bases.some((base) => base.split(/[.\\]/).at(-1) === name)))
                    below.add(other);
    const files = [...new Set([...above, ...below])];
    // An heir with a second base may supply what this class expects of it.
    const isMixedIn = [...below].some((file) => classesIn(words.text(file)).some(({ bases }) => bases.length > 1));
    const hasOwnThis = path.endsWith('.vue') ||
        (classesIn(words.text(path)).length > 0 &&
            !/\bfunction\b[^(]*\([^{]*\{[^}]*\bthis\./.test((0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path) === 'javascript' ? words.text(path) : ''));
    return {
        files,
        isClosed: isClosed &&
            hasOwnThis &&
            !isMixedIn &&
            files.length < MAX_FILES &&
            (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path) !== 'ruby' &&
            ![...above].some((file) => DYNAMIC.some((way) => way.test(words.text(file)))),
    };
}


/***/ }),

/***/ 15366:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ halfRenamed)
/* harmony export */ });
/* harmony import */ var _qvac_code_names_mention_roles__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29519);
/* harmony import */ var _qvac_code_names_spelling__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83071);
/* harmony import */ var _qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47182);
/* harmony import */ var _qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59744);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32939);
/* harmony import */ var _change_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50717);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9156);








const MAX_LEFT = 6;
/** A field, a key or a code, which other files spell without importing it. */
const isShared = (mention, name) => {
    const { token, tokens, index } = mention;
    if (token.kind === 'string')
        return token.text === name;
    return (((0,_qvac_code_names_mention_roles__WEBPACK_IMPORTED_MODULE_0__/* .receiverOf */ .Vg)(mention) !== undefined || ((0,_qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(tokens[index + 1], ':') && (0,_qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(tokens[index - 1], '{', ','))) &&
        !(0,_qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(tokens[index + 1], '('));
};
/** Code that has the two names side by side keeps the old one on purpose. */
const keepsBoth = ({ file, token }, successor, { words }) => (0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(words()
    .text(file)
    .split('\n')
    .slice(Math.max(0, token.line - 4), token.line + 3)
    .join('\n'), successor);
const halfRenamed = {
    rules: {
        'consistency/half-renamed': {
            severity: 'medium',
            confidence: 80,
            summary: 'A field, key or string code gets a new name in several files, and keeps the old one in a few places.',
        },
    },
    *inChange(change) {
        const swaps = change.files
            .filter(({ path }) => (0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .mayDefine */ .Ng)(path))
            .flatMap((file) => (0,_change_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .editsIn */ .J)(file, change).flatMap(({ removed: [old, ...more], inserted: [now, ...others], line }) => {
            const isSwap = old &&
                now &&
                !more.length &&
                !others.length &&
                old.kind === now.kind &&
                [old, now].every(({ text }) => /^[\w.:-]+$/.test(text));
            return isSwap && (0,_qvac_code_names_spelling__WEBPACK_IMPORTED_MODULE_5__/* .isDistinctive */ .jh)(old.text) ? { from: old.text, to: now.text, file: file.path, line } : [];
        }));
        for (const [from, all] of (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(swaps, (swap) => swap.from)) {
            const group = [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(all, (swap) => swap.to).values()].reduce((most, next) => next.length > most.length ? next : most);
            const { to, file, line } = group.find((swap) => (0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .isLive */ .DG)(swap.file, change)) ?? group[0];
            if (group.length < 2 || group.length * 2 <= all.length || !(0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .isBrandNew */ .iu)(to, change))
                continue;
            const renamed = [...change.words().mentions(to)].filter((mention) => (0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .mayDefine */ .Ng)(mention.file));
            const crossesFiles = new Set(renamed.filter((mention) => isShared(mention, to)).map((mention) => mention.file)).size > 1;
            const left = [...change.words().mentions(from)].filter((mention) => (0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .isLive */ .DG)(mention.file, change) && (mention.token.kind === 'word' || mention.token.text === from));
            const isPlain = left.every((mention) => isShared(mention, from) &&
                !keepsBoth(mention, to, change) &&
                !(0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .isAdded */ .N0)(change, { file: mention.file, line: mention.token.line }));
            const uses = (0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .placesOf */ .ek)(left);
            if (!crossesFiles ||
                renamed.every(_qvac_code_names_mention_roles__WEBPACK_IMPORTED_MODULE_0__/* .isUse */ .C) ||
                !isPlain ||
                !uses.length ||
                uses.length > Math.min(MAX_LEFT, (0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .placesOf */ .ek)(renamed).length))
                continue;
            yield {
                rule: 'consistency/half-renamed',
                ...(0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .onLine */ .Cl)(file, line),
                key: from,
                related: uses,
                message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY)(from)} becomes ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY)(to)} in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(group.length, 'place')}, but keeps its old name in ${(0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(uses)}.`,
                fix: 'Rename it there too.',
            };
        }
    },
};


/***/ }),

/***/ 57348:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ missingCases)
});

// EXTERNAL MODULE: ./packages/code/src/search/word-index.ts
var word_index = __webpack_require__(47182);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var text_words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/code/src/syntax/tokens.ts + 1 modules
var syntax_tokens = __webpack_require__(59744);
;// CONCATENATED MODULE: ./packages/review/src/checks/consistency/lists.ts


const EQUALS = ['===', '==', '!==', '!='];
/** Where the name starts whose last part is at `index`, as `Kind.Small` does two tokens back. */
function startOfName(tokens, index) {
    let start = index;
    while ((0,syntax_tokens/* isMark */.qi)(tokens[start - 1], '.', '::', '->', '?.') && tokens[start - 2]?.kind === 'word')
        start -= 2;
    return start;
}
/** Whether a bracket holds the names of a grouped import, as in `use a::{B, C}`, or the fields of a record, as in `Book{Title: a}`. */
const holdsNoSet = (tokens, bracket) => (0,syntax_tokens/* isMark */.qi)(tokens[bracket - 1], '::', '\\') ||
    ((0,syntax_tokens/* isMark */.qi)(tokens[bracket], '{') &&
        (0,syntax_tokens/* isMark */.qi)(tokens[bracket + 2], ':') &&
        /^[A-Z]/.test(tokens[bracket - 1]?.text ?? '') &&
        !(0,syntax_tokens/* isMark */.qi)(tokens[startOfName(tokens, bracket - 1) - 1], ']'));
/** Finds lists by their punctuation, so that it reads any language and the attributes of templates. */
function listsIn(tokens) {
    const groups = new Map();
    const open = [-1];
    let condition = 0;
    for (const [index, token] of tokens.entries()) {
        const step = (0,syntax_tokens/* bracketStep */.H7)(token);
        if (step > 0)
            open.push(index);
        else if (step < 0 && open.length > 1)
            open.pop();
        if ((0,syntax_tokens/* isMark */.qi)(token, '"', ';', '{', '}', '?', ':') || /^(if|elif|return|def|func|switch|match)$/.test(token.text))
            condition = index;
        const isName = token.kind === 'word' || (token.kind === 'string' && /^[\w.:/+-]{1,60}$/.test(token.text));
        if (!isName || (0,syntax_tokens/* isMark */.qi)(tokens[index + 1], '.', '::', '->', '?.'))
            continue;
        const start = startOfName(tokens, index);
        const [before, after] = [tokens[start - 1], tokens[index + 1]];
        const isConstant = token.kind === 'string' || /^[A-Z]/.test(token.text);
        const add = (kind, group) => (0,collections/* addTo */.DN)(groups, `${kind} ${group}`, token);
        const holder = open.at(-1);
        if (holdsNoSet(tokens, holder))
            continue;
        if (isConstant && (0,syntax_tokens/* isMark */.qi)(before, ...EQUALS)) {
            const subject = tokens
                .slice(startOfName(tokens, start - 2), start)
                .map(({ text }) => text)
                .join('');
            const opener = tokens[condition];
            const isChained = opener?.text === 'elif' || tokens[condition - 1]?.text === 'else';
            const last = isChained ? [...groups.keys()].findLast((key) => key.endsWith(` ${subject}`)) : undefined;
            if (last)
                (0,collections/* addTo */.DN)(groups, last, token);
            else
                add('handled', `${condition} ${subject}`);
        }
        else if (isConstant && /^(case|when)$/.test(before?.text ?? ''))
            add('handled', `${holder} ${holder < 0 ? tokens.slice(0, index).findLastIndex(({ text }) => text === 'match' || text === 'def') : ''}`);
        else if (isConstant &&
            (0,syntax_tokens/* isMark */.qi)(before, ',') &&
            (0,syntax_tokens/* isMark */.qi)(after, ',', ':') &&
            groups.get(`handled ${holder} `)?.at(-1)?.line === token.line)
            add('handled', `${holder} `);
        else if (isConstant && ((0,syntax_tokens/* isMark */.qi)(before, '|') || (0,syntax_tokens/* isMark */.qi)(after, '|')) && token.kind === 'string')
            add('listed', `| ${(0,syntax_tokens/* isMark */.qi)(before, '|') && tokens[start - 2]?.kind === 'string' ? [...groups.keys()].findLast((key) => key.startsWith('listed |'))?.slice(9) : index}`);
        else if ((0,syntax_tokens/* isMark */.qi)(before, '[') && (0,syntax_tokens/* isMark */.qi)(after, ']') && (0,syntax_tokens/* isMark */.qi)(tokens[index + 2], ':'))
            add('keys', `${open.at(-2)}`);
        else if ((0,syntax_tokens/* isMark */.qi)(after, ':', '=>') && (0,syntax_tokens/* isMark */.qi)(before, '{', '[', ',', '}') && holder >= 0 && isConstant)
            add('keys', `${holder}`);
        else if (isConstant &&
            holder >= 0 &&
            (0,syntax_tokens/* isMark */.qi)(before, '[', '(', '{', ',') &&
            (0,syntax_tokens/* isMark */.qi)(after, ',', ']', ')', '}', '=', ';')) {
            const isCallOrImport = tokens[holder]?.text !== '[' &&
                /^(?!(in|of|listOf|setOf|asList|array|string)$)\w+$/.test(tokens[holder - 1]?.text ?? '') &&
                !tokens.slice(Math.max(0, holder - 4), holder).some(({ text }) => text === 'enum');
            if (!isCallOrImport)
                add('listed', `${holder}`);
        }
        else if (token.kind === 'word' && isConstant && start === index && before?.line !== token.line) {
            // The members of Python's enums and of Go's constant blocks each start a line.
            const owner = tokens[holder - 1]?.text === 'const'
                ? holder
                : holder < 0 && (0,syntax_tokens/* isMark */.qi)(after, '=')
                    ? tokens.slice(0, index).findLastIndex(({ text }) => text === 'class')
                    : -1;
            if (owner >= 0)
                add('listed', `declared ${owner}`);
        }
    }
    return [...groups]
        .filter(([, members]) => members.length > 1)
        .map(([key, members]) => ({ kind: key.split(' ')[0], members }));
}

// EXTERNAL MODULE: ./packages/code/src/javascript/nodes.ts
var nodes = __webpack_require__(74613);
// EXTERNAL MODULE: ./packages/code/src/javascript/scope.ts
var scope = __webpack_require__(44436);
// EXTERNAL MODULE: ./packages/code/src/javascript/uses.ts
var uses = __webpack_require__(7190);
// EXTERNAL MODULE: ./packages/code/src/modules/script-imports.ts
var script_imports = __webpack_require__(92366);
// EXTERNAL MODULE: ./packages/review/src/checks/consistency/places.ts
var consistency_places = __webpack_require__(9156);
;// CONCATENATED MODULE: ./packages/review/src/checks/consistency/partial-tables.ts






/** The members of an enum, or of an object that stands for one, through imports. */
function membersOf(script, name, { head }) {
    const binding = (0,scope/* bindingAt */.Tu)(script.program, name);
    const origin = binding && (0,script_imports/* originOf */.yv)(binding);
    const target = origin && head.target(script.path, origin.source);
    const found = target ? head.lookUp(target, origin.name) : undefined;
    const home = typeof found === 'object' ? head.file(found.file)?.script : undefined;
    const declaration = (home && typeof found === 'object' ? (0,scope/* bindingAt */.Tu)(home.program, found.local ?? found.name) : binding)
        ?.declaration;
    if (declaration?.type === 'TSEnumDeclaration')
        return declaration.members.map(({ id }) => ('name' in id ? id.name : id.value));
    const value = declaration?.type === 'VariableDeclarator' && declaration.init ? (0,nodes/* unwrap */.oA)(declaration.init) : undefined;
    return value?.type === 'ObjectExpression' ? value.properties.flatMap((item) => (0,nodes/* keyOf */.TN)(item) ?? []) : [];
}
/** Whether what a look-up gives is taken apart or called at once, which throws if it is not there. */
function isReliedOn(lookup) {
    const user = (0,nodes/* parentOf */.gN)(lookup);
    if (user?.type === 'VariableDeclarator')
        return user.id.type !== 'Identifier';
    return ((user?.type === 'MemberExpression' && user.object === lookup) ||
        (user?.type === 'CallExpression' && user.callee === lookup));
}
/** New tables over nearly all of an enum, from which any member is read with no test. */
function* partialTables(file, change) {
    const script = file.added.size ? change.head.file(file.path)?.script : undefined;
    if (!script)
        return;
    for (const { id, init } of script.nodes('VariableDeclarator')) {
        const table = init && file.added.has((0,nodes/* lineOf */.cA)(id)) ? (0,nodes/* unwrap */.oA)(init) : undefined;
        if (table?.type !== 'ObjectExpression' || id.type !== 'Identifier' || table.properties.length < 3)
            continue;
        const keys = table.properties.map((item) => 'computed' in item && item.computed ? (0,nodes/* dottedName */._P)(item.key).split('.') : []);
        const set = keys[0]?.[0];
        // A compiler checks a table that is declared over the enum's own type.
        if (!set ||
            keys.some(([owner, ...rest]) => owner !== set || rest.length !== 1) ||
            (script.isTypeScript && (0,nodes/* unwrap */.oA)(init) === init))
            continue;
        const missing = membersOf(script, set, change).filter((name) => !keys.some((key) => key[1] === name));
        const binding = (0,scope/* bindingAt */.Tu)(id, id.name);
        const lookups = (binding ? (0,uses/* usesOf */.M)(script, binding) : []).map((use) => (0,nodes/* parentOf */.gN)(use));
        const open = lookups.filter((lookup) => (0,nodes/* isMember */.NB)(lookup) && lookup.computed && !(0,nodes/* dottedName */._P)(lookup.property).startsWith(`${set}.`));
        if (missing.length !== 1 || !open[0] || !lookups.every((lookup) => (0,nodes/* isMember */.NB)(lookup) && isReliedOn(lookup)))
            continue;
        yield {
            rule: 'consistency/missing-case',
            ...(0,consistency_places/* onLine */.Cl)(file.path, (0,nodes/* lineOf */.cA)(id)),
            key: id.name,
            related: open.map((lookup) => ({ file: file.path, ...(0,nodes/* linesOf */.Dx)(lookup) })),
            message: `${(0,text_words/* code */.aY)(id.name)} has every member of ${(0,text_words/* code */.aY)(set)} but ${(0,text_words/* codeList */.E5)(missing)}, so ${(0,text_words/* code */.aY)(script.source(open[0]))} throws for that one.`,
            fix: 'Add it, or fall back on a default.',
        };
    }
}

;// CONCATENATED MODULE: ./packages/review/src/checks/consistency/missing-cases.ts






/** How far from a list a member may be handled on its own. */
const NEARBY = 40;
const MAX_FILES = 60;
/** The lists that the change adds a member to, by that member. */
function grownLists(change, listsOf) {
    const grown = change.files
        .filter(({ path, status, added }) => status === 'modified' && added.size && (0,consistency_places/* isLive */.DG)(path, change))
        .flatMap(({ path, oldPath, added }) => {
        const before = change.base.file(oldPath);
        const touched = listsOf(path).filter(({ members }) => members.some(({ line }) => added.has(line)));
        const old = touched.length
            ? listsIn(before?.tokens() ?? []).map(({ members }) => new Set(members.map(({ text }) => text)))
            : [];
        return touched.flatMap((list) => {
            const earlier = old
                .filter((names) => [...names].every((name) => list.names.has(name)))
                .sort((a, b) => b.size - a.size)[0];
            const fresh = list.members.filter(({ text, line }) => added.has(line) && earlier && !earlier.has(text));
            return fresh.length > 3 || !earlier || earlier.size < 2
                ? []
                : fresh.map((member) => ({ list, member, siblings: [...earlier] }));
        });
    });
    return (0,collections/* groupBy */.$z)(grown, ({ member }) => member.text);
}
function* missingFromLists(change) {
    const listsOf = (0,collections/* memoize */.Bj)((file) => listsIn(change.head.file(file)?.tokens() ?? []).map((list) => ({
        ...list,
        file,
        line: list.members[0].line,
        endLine: list.members.at(-1).line,
        names: new Set(list.members.map(({ text }) => text)),
    })));
    for (const [name, grown] of grownLists(change, listsOf)) {
        const words = change.words();
        // A name that the base knew was left out of its other lists before, for whatever reason.
        const isOld = (path) => listsOf(path).some(({ members }) => members.some(({ text, line }) => text === name && !(0,consistency_places/* isAdded */.N0)(change, { file: path, line })));
        const holders = words.filesWith(name).filter((path) => (0,consistency_places/* isLive */.DG)(path, change));
        const wasListed = change.files.some(({ oldPath }) => change.base
            .file(oldPath)
            ?.tokens()
            .some(({ text, kind }) => text === name && kind === grown[0]?.member.kind));
        if (holders.length > MAX_FILES || wasListed || holders.some(isOld))
            continue;
        const { list: example, member, siblings, } = grown.toSorted((a, b) => a.siblings.length - b.siblings.length)[0];
        const files = words.candidates(siblings.flatMap(word_index/* wordRuns */.Zb)).filter((path) => (0,consistency_places/* isLive */.DG)(path, change));
        const alike = (files.length > MAX_FILES ? [] : files)
            .flatMap(listsOf)
            .filter(({ names }) => siblings.every((sibling) => names.has(sibling)));
        const having = alike.filter(({ names }) => names.has(name));
        const lacking = alike.filter(({ file, line, endLine, names }) => {
            const around = words
                .text(file)
                .split('\n')
                .slice(Math.max(0, line - 1 - NEARBY), endLine + NEARBY)
                .join('\n');
            const isApart = having.every((other) => other.file !== file || Math.abs(other.line - line) > NEARBY) && (0,word_index/* holds */.v9)(around, name);
            return !names.has(name) && !isApart && !(0,consistency_places/* isAdded */.N0)(change, { file, line });
        });
        // A few names may meet by chance, so the change must show that the new one goes with them. More names show it by themselves.
        const isWholeSet = siblings.length >= 3 && lacking.every(({ names }) => names.size === siblings.length);
        if (!lacking.length || lacking.length > (isWholeSet ? Math.max(2, having.length) : having.length / 2))
            continue;
        const places = lacking.map(({ file, line, endLine }) => ({ file, line, endLine }));
        // A table stands at the top of its file. Keys that are only given values further in are fields of records, which may differ.
        const isNested = ({ file, line }) => [line - 2, line - 1].every((n) => /^[ \t]/.test(change.head.file(file)?.lines()[n] ?? ''));
        const areFields = member.kind === 'string' && alike.every((list) => list.kind === 'keys' && isNested(list));
        yield {
            rule: 'consistency/missing-case',
            ...(areFields && { severity: 'low' }),
            ...(0,consistency_places/* onLine */.Cl)(example.file, member.line),
            key: name,
            related: places,
            message: `${(0,text_words/* code */.aY)(name)} joins ${(0,text_words/* codeList */.E5)(siblings)} ${having.length > 1 ? `in ${(0,text_words/* plural */.LS)(having.length, 'place')}` : 'here'}, but not in ${(0,consistency_places/* listed */.KE)(places)}, where ${siblings.length > 2 ? 'all of them' : 'both'} are ${(0,collections/* unique */.Am)(lacking.map(({ kind }) => (kind === 'handled' ? kind : 'listed'))).join(' or ')}.`,
            fix: 'Add it there, unless it is meant to differ.',
        };
    }
}
const missingCases = {
    rules: {
        'consistency/missing-case': {
            severity: 'medium',
            confidence: 80,
            summary: 'A new member of a set is missing where all its siblings are listed or handled, or a new table leaves one member out.',
        },
    },
    roles: ['product'],
    aroundFile: partialTables,
    inChange: missingFromLists,
};


/***/ }),

/***/ 72141:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ missingKeys)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./packages/code/src/files/language.ts
var language = __webpack_require__(82426);
// EXTERNAL MODULE: ./packages/code/src/syntax/tokens.ts + 1 modules
var syntax_tokens = __webpack_require__(59744);
;// CONCATENATED MODULE: ./packages/code/src/names/keys.ts


const LINE_FORMATS = [
    [/^(properties|ini|toml|env|cfg|conf|ftl)$/, /^\s*"?([^\s#;=["][^="]*?)"?\s*=/],
    [/^pot?$/, /^msgid(?:_plural)? "(.+)"/],
    [/^strings$/, /^"(.+?)"\s*=/],
    [
        /^(xml|resx|xlf|xliff)$/,
        /<(?:string|data|plurals|string-array|trans-unit|unit|entry)\b[^>]*?\b(?:resname|name|key|id)="([^"]+)"/,
    ],
];
const NESTED = /^(json[c5]?|arb)$/;
/** Messages are often kept as one object or array in a source file. */
const MESSAGES_IN_CODE = /(^|\/)(lang(uage)?s?|locales?|i18n|l10n|translations?|messages|config)\/.*\.(php|[mc]?[jt]s)$/i;
const holdsKeys = (path) => {
    const extension = (0,language/* extensionOf */.je)(path);
    return (NESTED.test(extension) ||
        /^ya?ml$/.test(extension) ||
        LINE_FORMATS.some(([format]) => format.test(extension)) ||
        MESSAGES_IN_CODE.test(path));
};
function inBrackets(tokens) {
    const keys = [];
    const above = [''];
    let last = '';
    for (const [n, token] of tokens.entries()) {
        const step = (0,syntax_tokens/* bracketStep */.H7)(token);
        if (step > 0)
            above.push((0,syntax_tokens/* isMark */.qi)(tokens[n - 1], ':', '=>') ? `${last}.` : (above.at(-1) ?? ''));
        else if (step < 0)
            above.pop();
        else if (token.kind !== 'mark' && (0,syntax_tokens/* isMark */.qi)(tokens[n + 1], ':', '=>') && (0,syntax_tokens/* isMark */.qi)(tokens[n - 1], '{', '[', '(', ',')) {
            last = (above.at(-1) ?? '') + token.text.replace(/\\(["'/])/g, '$1');
            keys.push({ path: last, line: token.line });
        }
    }
    return keys;
}
/** A YAML parser takes seconds over a large application's messages, and only their keys are wanted. */
function byIndentation(text) {
    const above = [];
    return text.split('\n').flatMap((row, n) => {
        const [, lead, double, single, bare] = /^([\s-]*)(?:"([^"]+)"|'([^']+)'|([^\s#"'][^#]*?))\s*:(?:\s|$)/.exec(row.slice(0, 500)) ?? [];
        if (lead === undefined)
            return [];
        while ((above.at(-1)?.indent ?? -1) >= lead.length)
            above.pop();
        const path = [above.at(-1)?.path, double ?? single ?? bare].filter(Boolean).join('.');
        above.push({ indent: lead.length, path });
        return { path, line: n + 1 };
    });
}
function keysIn(path, text) {
    const extension = (0,language/* extensionOf */.je)(path);
    if (/^ya?ml$/.test(extension))
        return byIndentation(text);
    const pattern = LINE_FORMATS.find(([format]) => format.test(extension))?.[1];
    if (!pattern)
        return inBrackets((0,syntax_tokens/* tokenize */.qw)(path, text));
    let section = '';
    return text.split('\n').flatMap((row, n) => {
        section = /^\[+([^\]]+)\]/.exec(row)?.[1]?.concat('.') ?? section;
        const key = pattern.exec(row.slice(0, 1000))?.[1];
        return key ? { path: section + key, line: n + 1 } : [];
    });
}

// EXTERNAL MODULE: ./packages/code/src/names/spelling.ts
var spelling = __webpack_require__(83071);
// EXTERNAL MODULE: ./packages/code/src/search/word-index.ts
var word_index = __webpack_require__(47182);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var text_words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/review/src/checks/consistency/places.ts
var places = __webpack_require__(9156);
;// CONCATENATED MODULE: ./packages/review/src/checks/consistency/catalogues.ts




const PLURAL_FORM = /_(zero|one|two|few|many|other|plural|\d)$/;
const LOCALE = /(?<=^|[/._-])[a-z]{2,3}(?:[-_@](?:[A-Z]{2}|[a-z]{2}|[A-Z][a-z]{3}|\d{3}))?(?=[/.])/g;
const ENGLISH = ['en', 'en-US', 'en_US', 'en-us', 'en-GB', 'en_GB'];
/** A translation, which may keep a key long after the source language has lost it. */
function isTranslation(path, has) {
    return [...path.matchAll(LOCALE)].some(({ 0: locale, index }) => {
        const [before, after] = [path.slice(0, index), path.slice(index + locale.length)];
        const sources = [...ENGLISH.map((name) => before + name + after), before.slice(0, -1) + after];
        return sources.slice(0, ENGLISH.includes(locale) ? ENGLISH.indexOf(locale) : undefined).some(has);
    });
}
const dotted = (value) => `.${value
    .replace(/^\.+/, '')
    .replace(/(?<=^[\w/-]+)::?(?=\S)/, '.')
    .replaceAll('/', '.')}`;
const lastWord = (text) => (0,word_index/* wordRuns */.Zb)(text).at(-1) ?? '';
/** A name may be a key's whole path or the end of it, and may start with the name of the file. */
const namesKey = (file, key, value) => [key, key.replace(PLURAL_FORM, '')].some((path) => `.${file.replace(/\.\w+$/, '').replaceAll('/', '.')}${dotted(path)}`.endsWith(dotted(value)));
function keyCatalogue(words, withTranslations) {
    const isSource = (0,collections/* memoize */.Bj)((path) => holdsKeys(path) &&
        (0,places/* mayDefine */.Ng)(path) &&
        (withTranslations || !isTranslation(path, (other) => words.snapshot.has(other))));
    const keysOf = (0,collections/* memoize */.Bj)((file) => (0,collections/* groupBy */.$z)(keysIn(file, words.text(file)).flatMap(({ path }) => (0,collections/* unique */.Am)([path, path.replace(PLURAL_FORM, '')])), lastWord));
    return {
        kind: 'keys',
        homesOf: (0,collections/* memoize */.Bj)((value) => (0,collections/* unique */.Am)(['', '_other', '_one'].flatMap((ending) => words.candidates([lastWord(value) + ending]))).filter((file) => isSource(file) &&
            keysOf(file)
                .get(lastWord(value))
                ?.some((key) => namesKey(file, key, value)))),
    };
}
const partsOf = (text) => text
    .toLowerCase()
    .replace(/[?#].*/, '')
    .split(/[^\p{L}\d]+/u)
    .filter((part) => part && part !== 'index');
/** The folder from which a name leads to a file, however it writes the slashes and whether or not it has the extension. */
function folderNaming(path, value) {
    const wanted = `/${partsOf(value).join('/')}`;
    const spellings = [path, path.replace(/\.\w+$/, ''), path.replace(/\.[^/]*$/, '')].map((form) => `/${partsOf(form).join('/')}`);
    return wanted.length > 1 ? spellings.find((form) => form.endsWith(wanted))?.slice(0, -wanted.length) : undefined;
}
function fileCatalogue(words) {
    const byPart = (0,collections/* once */.Oo)(() => (0,collections/* groupBy */.$z)(words.snapshot.paths().flatMap((path) => (0,collections/* unique */.Am)(partsOf(path).slice(-4)).map((part) => ({ part, path }))), ({ part }) => part));
    return {
        kind: 'files',
        homesOf: (0,collections/* memoize */.Bj)((value) => (0,collections/* unique */.Am)((byPart().get(partsOf(value).at(-1) ?? '') ?? []).flatMap(({ path }) => folderNaming(path, value) ?? []))),
    };
}
/** A name that stands in more files tells nothing of where it is defined. */
const MAX_FILES = 40;
function declarationCatalogue(words) {
    const contextAt = (file, offset, value) => {
        const text = words.text(file);
        const [before, after] = [
            text.slice(Math.max(0, offset - 40), offset),
            text.slice(offset + value.length, offset + value.length + 20),
        ];
        if (/(^|[\n,{])\s*["']?$/.test(before) && /^["']?\??\s*(:|=[^=])/.test(after))
            return file;
        const [, word, link] = /^["']/.test(after) ? (/(\$?\w+)\s*([(=:]?)\s*["']$/.exec(before) ?? []) : [];
        return word ? `${word}${link || ' '}` : [];
    };
    return {
        kind: 'declarations',
        homesOf: (0,collections/* memoize */.Bj)((value) => {
            const files = words.candidates((0,word_index/* wordRuns */.Zb)(value)).filter(places/* mayDefine */.Ng);
            return files.length > MAX_FILES
                ? ['*']
                : files.flatMap((file) => [...(0,word_index/* offsetsOf */.wM)(words.text(file), value)].flatMap((offset) => contextAt(file, offset, value)));
        }),
    };
}
const cataloguesOf = (words) => ({
    sources: [keyCatalogue(words, false), fileCatalogue(words), declarationCatalogue(words)],
    translations: keyCatalogue(words, true),
});

// EXTERNAL MODULE: ./packages/code/src/names/mention-roles.ts
var mention_roles = __webpack_require__(29519);
;// CONCATENATED MODULE: ./packages/review/src/checks/consistency/slots.ts


const slotText = ({ word, link }) => `${word}${link}`;
const NOT_A_LOOKUP = /^(require|import|from|this|return|case|in|if|or|and|else|class|className|[rbfu])$/;
/** The slot that a string or a member fills, unless it is only the start or the end of a name that is put together. */
function slotUseAt(mention) {
    const { tokens, index, token } = mention;
    const [twoBefore, before, after, twoAfter] = [-2, -1, 1, 2].map((step) => tokens[index + step]);
    const use = (word, link) => word && /^\$?\w+$/.test(word) && !NOT_A_LOOKUP.test(word)
        ? { ...mention, slot: { word, link }, value: token.text.replace(/\\(["'])/g, '$1') }
        : undefined;
    if (token.kind === 'word')
        return (0,syntax_tokens/* isMark */.qi)(after, '(', '=') ? undefined : use((0,mention_roles/* receiverOf */.Vg)(mention), '.');
    const isPart = (0,syntax_tokens/* isMark */.qi)(after, '+', '${', '.', '%', '~') || after?.kind === 'string';
    if (token.kind !== 'string' ||
        isPart ||
        !/^[^\n\\]{2,200}$/.test(token.text.replace(/\\["']/g, '')) ||
        /[#$]\{|\{\{|^\W*$|\.\{|\$\w/.test(token.text))
        return undefined;
    if ((0,syntax_tokens/* isMark */.qi)(after, '|') && twoAfter?.kind === 'word')
        return use(twoAfter.text, '|');
    if (before?.kind === 'word')
        return before.line === token.line ? use(before.text, ' ') : undefined;
    const link = ['(', '=', ':', '['].find((mark) => (0,syntax_tokens/* isMark */.qi)(before, mark)) ??
        ((0,syntax_tokens/* isMark */.qi)(before, '==', '===', '!=', '!==') ? '==' : undefined);
    // Alone, a word such as `name` or `type` is compared with too many things.
    const owner = link === '==' ? tokens[index - 4]?.text : undefined;
    const found = link && twoBefore?.kind === 'word' ? use(twoBefore.text, link) : undefined;
    return found && link === '=='
        ? (0,syntax_tokens/* isMark */.qi)(tokens[index - 3], '.') && owner
            ? { ...found, slot: { word: `${owner}.${found.slot.word}`, link } }
            : undefined
        : found;
}
const STRING = String.raw `(?:"([^"\n\\]{2,200})"|'([^'\n\\]{2,200})')`;
const ENOUGH_VALUES = 60;
function patternOf({ word, link }) {
    const name = String.raw `(?<![\w$])${word.replace(/\W/g, '\\$&')}`;
    if (link === '.')
        return new RegExp(String.raw `${name}(?:\??\.|->|::)(\w+)\b(?!\s*(?:\(|=[^=]))`, 'g');
    if (link === '|')
        return new RegExp(String.raw `${STRING}\s*\|\s*${word}\b`, 'g');
    const between = link === ' ' ? ' +' : String.raw `\s*${link === '==' ? '[=!]==?' : `\\${link}`}\s*`;
    return new RegExp(String.raw `${name}${between}${STRING}(?!\s*[+.%~])`, 'g');
}
/** Some of the names that these files put in a slot, a few from each, with how often each stands there. */
function valuesIn(slot, files, words) {
    const values = new Map();
    const pattern = patternOf(slot);
    const perFile = Math.ceil(ENOUGH_VALUES / Math.min(files.length, 10));
    for (const file of files) {
        let taken = 0;
        for (const [, double, single] of words.text(file).matchAll(pattern)) {
            const value = (double ?? single);
            if (/[#$]\{|\{\{|\$\w/.test(value) || (!values.has(value) && taken++ >= perFile))
                continue;
            values.set(value, (values.get(value) ?? 0) + 1);
        }
        if (values.size >= ENOUGH_VALUES)
            break;
    }
    return values;
}

;// CONCATENATED MODULE: ./packages/review/src/checks/consistency/lookups.ts





/** Fewer names than this may all be found by chance. */
const MIN_NAMES = 3;
const MIN_SHARE = 0.9;
/** Learns which calls take a translation key, a view or a route's name. It knows no framework. */
class Lookups {
    change;
    static known = new WeakMap();
    catalogues;
    constructor(change) {
        this.change = change;
        this.catalogues = cataloguesOf(change.words());
    }
    static of(change) {
        if (!Lookups.known.has(change))
            Lookups.known.set(change, new Lookups(change));
        return Lookups.known.get(change);
    }
    /** `doubted` are the names in question, which are no evidence either way. */
    behind(slot, doubted) {
        const values = new Map([...this.valuesOf(JSON.stringify(slot))].filter(([value]) => !doubted.includes(value)));
        if (values.size < MIN_NAMES)
            return undefined;
        return this.catalogues.sources.map((catalogue) => this.fit(catalogue, slot, values)).find(Boolean);
    }
    valuesOf = (0,collections/* memoize */.Bj)((key) => {
        const slot = JSON.parse(key);
        const words = this.change.words();
        const files = words
            .candidates(slot.word.replaceAll('$', '').split('.'))
            .filter((path) => (0,places/* isLive */.DG)(path, this.change));
        return valuesIn(slot, files.slice(0, 150), words);
    });
    fit(catalogue, slot, values) {
        const homes = [];
        let missed = 0;
        for (const value of values.keys()) {
            const own = catalogue.homesOf(value).filter((home) => home !== slotText(slot));
            if (own.includes('*'))
                continue;
            if (own.length)
                homes.push(own);
            else if (++missed > values.size * (1 - MIN_SHARE))
                return undefined;
        }
        // Messages may be spread over the files of one folder.
        const holder = (home) => (catalogue.kind === 'keys' ? home.replace(/[^/]*$/, '') : home);
        const largest = (lists) => [...(0,collections/* groupBy */.$z)(lists.flatMap(collections/* unique */.Am), String).values()].sort((a, b) => b.length - a.length)[0] ?? [];
        const best = largest(homes.map((own) => own.map(holder)));
        const [home = ''] = largest(homes.map((own) => own.filter((item) => holder(item) === best[0])));
        const asked = homes.length + missed;
        const telling = [...values.keys()].filter((value) => (0,spelling/* isDistinctive */.jh)(value) || /\w[./]\w/.test(value)).length;
        if (best.length < Math.max(MIN_NAMES, asked * MIN_SHARE) || telling < Math.min(MIN_NAMES, asked / 2))
            return undefined;
        // Of two slots that share their names, the one that spells each once is the one that defines them.
        const definitions = homes.flat().filter((item) => item === home).length / best.length;
        if (catalogue.kind === 'declarations' && definitions > Math.min(1.2, (0,collections/* sum */.cz)([...values.values()]) / values.size))
            return undefined;
        return { catalogue, home, asked, found: homes.length };
    }
}

;// CONCATENATED MODULE: ./packages/review/src/checks/consistency/missing-keys.ts











const RULE = 'consistency/missing-key';
/** Only a long record shows that a slot never takes a name from outside, such as a framework's own setting. */
const MIN_RECORD = 10;
const missing_keys_MAX_FILES = 200;
const isDefined = (catalogue, { value, slot }) => catalogue.homesOf(value).some((home) => home !== slotText(slot));
/** Code that tests `settings['name']`, or gives it a default, expects that it may be absent. */
const isTested = (tokens, index) => (0,syntax_tokens/* isMark */.qi)(tokens[index + 2], '||', '??', '?', '&&', '==', '!=', '===', '!==') ||
    tokens
        .slice(Math.max(0, index - 5), index + 20)
        .some(({ text, line }) => line === tokens[index]?.line && /^(if|unless|isset|or)$/.test(text));
const hasFallback = ({ tokens, index, slot }) => (0,syntax_tokens/* isMark */.qi)(tokens[index + 1], '||', '??', '?') ||
    ((0,syntax_tokens/* isMark */.qi)(tokens[index + 1], ']') && isTested(tokens, index)) ||
    (slot.link === '(' &&
        (0,syntax_tokens/* isMark */.qi)(tokens[index + 1], ',') &&
        (tokens[index + 2]?.kind === 'string' ||
            tokens.slice(index + 2, index + 12).some(({ text }) => /^(default\w*|_|fallback)$/.test(text))));
function nearName({ catalogue, home }, value, { words }) {
    const last = (0,word_index/* wordRuns */.Zb)(value).at(-1) ?? '';
    const known = catalogue.kind === 'files'
        ? words().paths().flatMap(word_index/* wordRuns */.Zb)
        : words().snapshot.has(home)
            ? (0,word_index/* wordRuns */.Zb)(words().text(home))
            : [...words().vocabulary()];
    return (0,collections/* unique */.Am)(known)
        .filter((word) => (0,spelling/* slipBetween */.dY)(last, word))
        .map((word) => value.slice(0, value.lastIndexOf(last)) + word + value.slice(value.lastIndexOf(last) + last.length))
        .find((name) => catalogue.homesOf(name).includes(home));
}
function whereMissing({ catalogue: { kind }, home }, { words }) {
    if (kind === 'files')
        return 'names no file';
    return words().snapshot.has(home)
        ? `is not a key of ${(0,text_words/* code */.aY)(home)}`
        : `is not among the names that ${(0,text_words/* code */.aY)(`${home.trim()}…`)} defines`;
}
/** New look-ups of names that their catalogue lacks. */
function* newUses(file, change) {
    const tokens = change.head.file(file.path)?.tokens() ?? [];
    const oldText = change.base.snapshot.read(file.oldPath) ?? '';
    const uses = tokens.flatMap((token, index) => (file.added.has(token.line) && slotUseAt({ file: file.path, tokens, index, token })) || []);
    const fresh = uses.filter((use) => !(0,word_index/* holds */.v9)(oldText, use.value) &&
        !hasFallback(use) &&
        !use.value.includes('://') &&
        (use.token.kind === 'string' || (0,places/* isBrandNew */.iu)(use.value, change)));
    for (const inSlot of (0,collections/* groupBy */.$z)(fresh, ({ slot }) => slotText(slot)).values()) {
        const lookups = Lookups.of(change);
        const { sources, translations } = lookups.catalogues;
        const doubted = inSlot.filter((use) => !isDefined(sources[0], use));
        const lookup = doubted[0] &&
            lookups.behind(doubted[0].slot, doubted.map(({ value }) => value));
        if (!lookup)
            continue;
        const { catalogue, asked, found, home } = lookup;
        for (const [value, same] of (0,collections/* groupBy */.$z)(doubted, (use) => use.value)) {
            const use = same[0];
            if (isDefined(catalogue, use) ||
                isDefined(translations, use) ||
                (use.token.kind === 'word' && isDefined(sources[2], use)))
                continue;
            // A key that the base used already is an old fault, though it has moved here.
            if (!(0,places/* isBrandNew */.iu)(value, change) &&
                change
                    .words()
                    .filesWith(value)
                    .some((path) => path !== file.path && (0,places/* isLive */.DG)(path, change) && !change.files.some((other) => other.path === path)) &&
                (0,spelling/* isDistinctive */.jh)(value))
                continue;
            const near = nearName(lookup, value, change);
            const isReadAlike = (path) => change.words().text(path).includes(`${use.slot.word}.${near}`);
            const mayBeAnother = catalogue.kind === 'declarations' && isGiven(use.slot, file, change);
            if (mayBeAnother && !(near && change.words().filesWith(near).some(isReadAlike)))
                continue;
            // A sentence is its own fallback, and a tool often collects them later. Not so where this change adds others by hand.
            const isCollectedLater = (/\s/.test(value) || /\.(pot?|xlf|xliff)$/.test(home)) &&
                !change.files.some(({ path, added }) => path === home && added.size && !/\.(pot?|xlf|xliff)$/.test(home));
            // A plain word in a field such as `value` is often a key by chance.
            const isProven = (catalogue.kind === 'keys' && (use.slot.link !== ':' || (0,spelling/* isDistinctive */.jh)(value))) ||
                near ||
                (found === asked && asked >= (catalogue.kind === 'files' ? 0 : MIN_RECORD));
            if (isCollectedLater || !isProven)
                continue;
            const [first, ...others] = (0,places/* placesOf */.ek)(same);
            yield {
                rule: RULE,
                ...first,
                key: value,
                ...(others.length && { related: others }),
                message: `${(0,text_words/* code */.aY)(value)} ${whereMissing(lookup, change)}, unlike ${found === asked ? 'the' : `${found} of the`} ${asked} other names that ${(0,text_words/* code */.aY)(use.slot.word)} is given.`,
                fix: near ? `Did you mean ${(0,text_words/* code */.aY)(near)}?` : 'Add it there, or correct the name.',
            };
        }
    }
}
/** Whether members are read from a parameter, which may hold another kind of thing in each function. */
function isGiven({ word, link }, { path }, { head }) {
    const declares = new RegExp(`[(,]\\s*${word.replace(/\W/g, '\\$&')}\\s*[:=,)].*(=>|\\{|:)\\s*$`, 'm');
    return link === '.' && declares.test(head.snapshot.read(path) ?? '');
}
function removalsIn(file, { base, head }) {
    const { oldPath, path, status } = file;
    const removals = [];
    if (status === 'deleted' || status === 'renamed') {
        const word = (0,word_index/* wordRuns */.Zb)(oldPath.replace(/\.[^/]*$/, ''))
            .findLast((part) => part !== 'index')
            ?.replace(/^_/, '') ?? '';
        removals.push({ kind: 'files', word, line: 1, isNamedBy: (value) => folderNaming(oldPath, value) !== undefined });
    }
    const removed = new Set(file.hunks.flatMap((hunk) => hunk.removed));
    if (!removed.size || isTranslation(oldPath, (other) => base.snapshot.has(other)))
        return removals;
    if (holdsKeys(oldPath)) {
        const kept = new Set(keysIn(path, head.snapshot.read(path) ?? '').map((key) => key.path));
        for (const key of keysIn(oldPath, base.snapshot.read(oldPath) ?? '').filter((item) => !kept.has(item.path)))
            removals.push({
                kind: 'keys',
                word: (0,word_index/* wordRuns */.Zb)(key.path).at(-1) ?? '',
                line: key.line,
                isNamedBy: (value) => namesKey(oldPath, key.path, value),
            });
    }
    const now = head.snapshot.read(path) ?? '';
    for (const { kind, text, line } of base.file(oldPath)?.language ? (base.file(oldPath)?.tokens() ?? []) : [])
        if (kind === 'string' && removed.has(line) && /^[\w.:-]{3,80}$/.test(text) && !(0,word_index/* holds */.v9)(now, text))
            removals.push({ kind: 'declarations', word: text, line, isNamedBy: (value) => value === text });
    return removals;
}
/** Look-ups that the change leaves with nothing to find. */
function* staleUses(file, change) {
    const removals = removalsIn(file, change);
    const reported = new Set();
    for (const { kind, word, line, isNamedBy } of removals) {
        const files = change
            .words()
            .filesWith(word)
            .filter((path) => (0,places/* isLive */.DG)(path, change) && !holdsKeys(path));
        const uses = [...change.words().mentions(word, files.slice(0, missing_keys_MAX_FILES))].flatMap((mention) => slotUseAt(mention) ?? []);
        const named = uses.filter((use) => isNamedBy(use.value) && !hasFallback(use) && !(0,places/* isAdded */.N0)(change, { file: use.file, line: use.token.line }));
        const lookups = Lookups.of(change);
        const catalogue = lookups.catalogues.sources.find((item) => item.kind === kind);
        const oldLine = change.base.file(file.oldPath)?.lines()[line - 1] ?? '';
        const stale = named.filter((use) => {
            if (isDefined(catalogue, use) || reported.has(use.value))
                return false;
            const lookup = lookups.behind(use.slot, uses.filter((other) => !isDefined(catalogue, other)).map(({ value }) => value));
            if (lookup?.catalogue !== catalogue)
                return kind === 'keys' && !lookup && use.slot.link === '(' && /^\w[\w-]*(\.[\w-]+)+$/.test(use.value);
            if (kind === 'keys')
                return external_node_path_.posix.dirname(lookup.home) === external_node_path_.posix.dirname(file.oldPath) || lookup.home === file.oldPath;
            return kind === 'files'
                ? folderNaming(file.oldPath, use.value) === lookup.home
                : lookup.home === file.path || oldLine.replace(/\s+(?=[(=:])/g, '').includes(lookup.home);
        });
        const [first] = stale;
        if (!first)
            continue;
        reported.add(first.value);
        yield {
            rule: RULE,
            ...(0,places/* removalPlace */.CH)(file, line),
            severity: 'high',
            key: first.value,
            related: (0,places/* placesOf */.ek)(stale),
            message: `${kind === 'files' ? `${(0,text_words/* code */.aY)(file.oldPath)} is gone, but its name ${(0,text_words/* code */.aY)(first.value)} is` : `${(0,text_words/* code */.aY)(first.value)} is no longer defined, but is`} still looked up in ${(0,places/* listed */.KE)((0,places/* placesOf */.ek)(stale))}.`,
            fix: 'Update those uses, or keep it.',
        };
    }
}
const missingKeys = {
    rules: {
        [RULE]: {
            severity: 'medium',
            confidence: 85,
            summary: 'Code looks up a translation key, setting, view or route that is not defined. High where the change removes it.',
        },
    },
    roles: ['product'],
    aroundFile: (file, change) => [
        ...((0,places/* isLive */.DG)(file.path, change) && file.added.size ? newUses(file, change) : []),
        ...(file.status === 'added' ? [] : staleUses(file, change)),
    ],
};


/***/ }),

/***/ 77222:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ names)
});

// EXTERNAL MODULE: ./packages/review/src/checks/consistency/places.ts
var places = __webpack_require__(9156);
// EXTERNAL MODULE: ./packages/code/src/files/language.ts
var files_language = __webpack_require__(82426);
// EXTERNAL MODULE: ./packages/code/src/files/nature.ts
var nature = __webpack_require__(93115);
// EXTERNAL MODULE: ./packages/code/src/calls/in-file.ts + 1 modules
var in_file = __webpack_require__(47638);
// EXTERNAL MODULE: ./packages/code/src/calls/in-script.ts
var in_script = __webpack_require__(54977);
// EXTERNAL MODULE: ./packages/code/src/javascript/nodes.ts
var nodes = __webpack_require__(74613);
// EXTERNAL MODULE: ./packages/code/src/syntax/tree-functions.ts
var tree_functions = __webpack_require__(48006);
;// CONCATENATED MODULE: ./packages/code/src/names/members.ts




const COMPONENT_PARTS = /^(props|computed|methods|data|state|getters)$/;
/** Whether an object's keys are an interface: a component's, a module's or a constant table's. */
function isOffered(object) {
    const parent = (0,nodes/* parentOf */.gN)(object);
    if (!parent)
        return false;
    if (parent.type === 'ObjectProperty')
        return COMPONENT_PARTS.test((0,nodes/* keyOf */.TN)(parent) ?? '');
    if (parent.type === 'ReturnStatement')
        return (0,nodes/* keyOf */.TN)((0,nodes/* parentOf */.gN)((0,nodes/* parentOf */.gN)(parent) ?? parent) ?? parent) === 'data';
    if (parent.type === 'AssignmentExpression')
        return /^(module\.)?exports\b/.test((0,nodes/* dottedName */._P)(parent.left));
    if (parent.type === 'VariableDeclarator')
        return /^(Program|ExportNamedDeclaration)$/.test((0,nodes/* parentOf */.gN)((0,nodes/* parentOf */.gN)(parent) ?? parent)?.type ?? '');
    return (parent.type === 'ExportDefaultDeclaration' ||
        (/^(TSAs|TSSatisfies|CallExpression)/.test(parent.type) && isOffered(parent)));
}
function inScript(script) {
    const declared = [
        ...script.nodes('ClassProperty', 'ClassMethod', 'ClassAccessorProperty'),
        ...script.nodes('ObjectProperty', 'ObjectMethod').filter((node) => isOffered((0,nodes/* parentOf */.gN)(node))),
        ...script
            .nodes('AssignmentExpression')
            .flatMap(({ left }) => (0,nodes/* isMember */.NB)(left) && /^(this|global|globalThis|window|(module\.)?exports)$/.test((0,nodes/* dottedName */._P)(left.object))
            ? left
            : []),
    ];
    return declared.map((node) => ({ name: (0,nodes/* keyOf */.TN)(node) ?? '', line: (0,nodes/* lineOf */.cA)(node), owner: (0,in_script/* ownerOf */.bf)(node) }));
}
function inTree(tree) {
    const assigned = tree.nodes('assignment').flatMap((node) => {
        const left = node.field('left');
        if (left?.field('object')?.text === 'self')
            return left.field('attribute') ?? [];
        return left && /^(identifier|constant)$/.test(left.type) && !node.closest(...tree_functions/* TREE_FUNCTIONS */.H0) ? left : [];
    });
    const declared = tree
        .nodes('property_element', 'const_element', 'field_declaration', 'property_promotion_parameter', 'enum_case')
        .flatMap((node) => node.field('name') ?? node.child('name') ?? []);
    return [...assigned, ...declared].map((node) => ({
        name: node.text.replace(/^\$/, ''),
        line: node.line,
        owner: (0,tree_functions/* classAround */.gm)(node)?.field('name')?.text,
    }));
}
function membersOf(file) {
    const { script, tree } = file;
    const functions = (0,in_file/* callablesIn */.t)(file).filter(({ owner }) => owner || !script);
    return [...functions, ...(script ? inScript(script) : tree ? inTree(tree) : [])].filter(({ name }) => /^[A-Za-z_]\w*$/.test(name));
}

// EXTERNAL MODULE: ./packages/code/src/names/mention-roles.ts
var mention_roles = __webpack_require__(29519);
// EXTERNAL MODULE: ./packages/code/src/names/spelling.ts
var spelling = __webpack_require__(83071);
// EXTERNAL MODULE: ./packages/code/src/search/word-index.ts
var word_index = __webpack_require__(47182);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/review/src/checks/consistency/class-family.ts
var class_family = __webpack_require__(45803);
// EXTERNAL MODULE: ./packages/code/src/syntax/tokens.ts + 1 modules
var syntax_tokens = __webpack_require__(59744);
// EXTERNAL MODULE: ./packages/core/src/findings.ts
var findings = __webpack_require__(23380);
;// CONCATENATED MODULE: ./packages/review/src/checks/consistency/undefined-members.ts









/** Whether code outside a class's family may give its objects this member. */
const isSetFromOutside = (name, { words }) => [...words().mentions(name)].some((mention) => (0,places/* mayDefine */.Ng)(mention.file) &&
    !(0,mention_roles/* isUse */.C)(mention) &&
    (((0,mention_roles/* receiverOf */.Vg)(mention) ?? 'this') !== 'this' ||
        /(^|\/)(mixins?|plugins?)\b/.test(mention.file) ||
        words().text(mention.file).includes('.mixin(')));
const isDefinedIn = (files, name, { words }) => [...words().mentions(name, files)].some((mention) => !(0,mention_roles/* isUse */.C)(mention));
/** Where the repository defines a near spelling for the same kind of object. */
function nearDefinition(use, family, change) {
    const words = change.words();
    const [written, receiver = ''] = [use.token.text, (0,mention_roles/* receiverOf */.Vg)(use)];
    const isCalled = (0,syntax_tokens/* isMark */.qi)(use.tokens[use.index + 1], '(');
    // A class that wraps another's object often has a method of nearly the same name itself.
    const isHeld = /^\$?(this|self)$/.test(use.tokens[use.index - 4]?.text ?? '');
    const pool = receiver === 'this'
        ? family().files.flatMap((path) => words.tokens(path).map(({ text }) => text))
        : words.vocabulary();
    for (const name of new Set(pool)) {
        const slip = (0,spelling/* slipBetween */.dY)(written, name);
        if (!slip || (receiver !== 'this' && !(0,spelling/* isDistinctive */.jh)(name)))
            continue;
        const files = (receiver === 'this' ? family().files : words.filesWith(name)).filter((path) => (0,places/* mayDefine */.Ng)(path) && (0,places/* isDynamic */.Q)(path));
        if (isHeld && isDefinedIn([use.file], name, change))
            continue;
        for (const path of files.slice(0, 20)) {
            const source = change.head.file(path);
            const member = source && membersOf(source).find((item) => item.name === name);
            const isOwner = receiver === 'this' || [member?.owner ?? '', (0,places/* stemOf */.Vc)(path)].some((owner) => (0,spelling/* isNamedFor */.ZE)(receiver, owner));
            // One thing and a list of them are often both fields of data that comes from outside.
            if (member && isOwner && (slip !== 'plural' || isCalled || family().isClosed))
                return { name, place: (0,places/* onLine */.Cl)(path, member.line) };
        }
        const assignment = slip === 'plural'
            ? undefined
            : [...words.mentions(name, files)].find((mention) => (0,mention_roles/* receiverOf */.Vg)(mention) === receiver && !(0,mention_roles/* isUse */.C)(mention));
        if (assignment)
            return { name, place: (0,places/* onLine */.Cl)(assignment.file, assignment.token.line) };
    }
    return undefined;
}
/** New reads of members that nothing defines. */
function* undefinedMembers(file, change) {
    const now = (0,places/* isDynamic */.Q)(file.path) ? change.head.file(file.path) : undefined;
    if (!now || now.unread.length)
        return;
    const tokens = now.tokens();
    const oldText = change.base.snapshot.read(file.oldPath) ?? '';
    const reads = tokens
        .map((token, index) => ({ file: file.path, tokens, index, token }))
        .filter((mention) => file.added.has(mention.token.line) &&
        (0,mention_roles/* receiverOf */.Vg)(mention) &&
        /^[A-Za-z]|^_[a-z]/.test(mention.token.text) &&
        (0,mention_roles/* isUse */.C)(mention));
    const family = (0,collections/* once */.Oo)(() => (0,class_family/* familyOf */.A)(change.words(), file.path));
    for (const [spelled, uses] of (0,collections/* groupBy */.$z)(reads, (use) => `${(0,mention_roles/* receiverOf */.Vg)(use)}.${use.token.text}`)) {
        const use = uses[0];
        const name = use.token.text;
        const isOwn = spelled.startsWith('this.');
        const wasRead = new RegExp(`[.>]${name}\\b`).test(oldText);
        if (wasRead || (isOwn ? isDefinedIn([file.path], name, change) : !(0,places/* isBrandNew */.iu)(name, change)))
            continue;
        const scope = isOwn ? family().files : change.words().filesWith(name).filter(places/* mayDefine */.Ng);
        if (isDefinedIn(scope, name, change) || (isOwn && !family().isClosed && !(0,places/* isBrandNew */.iu)(name, change)))
            continue;
        const near = nearDefinition(use, family, change);
        const isCertain = isOwn &&
            family().isClosed &&
            !/^(props|state|setState|forceUpdate|context|refs|constructor|message|stack|name|args|toString|hasOwnProperty|class)$/.test(name);
        if ((!near && !isCertain) || (isOwn && isSetFromOutside(name, change)))
            continue;
        const [first, ...others] = (0,places/* placesOf */.ek)(uses);
        yield {
            rule: 'consistency/undefined-name',
            ...first,
            key: spelled,
            related: [...(near ? [near.place] : []), ...others],
            message: `Nothing ${isOwn && family().isClosed ? `in this ${file.path.endsWith('.vue') ? 'component' : 'class'}` : 'in the repository'} defines ${(0,words/* code */.aY)(name)}${near ? `, but ${(0,words/* code */.aY)((0,findings/* placeText */.Z9)(near.place))} defines ${(0,words/* code */.aY)(near.name)}` : ''}.`,
            fix: near ? `Did you mean ${(0,words/* code */.aY)(near.name)}?` : 'Define it, or use the name that it has here.',
        };
    }
}

;// CONCATENATED MODULE: ./packages/review/src/checks/consistency/removed-members.ts











/** A name that stands in more files is everybody's word. */
const MAX_FILES = 80;
/** Templates that one language runs, and that so cannot reach another's names. */
const HOSTS = [
    [/\.(blade\.php|twig)$/, 'php'],
    [/\.(erb|haml|slim)$/, 'ruby'],
    [/\.(cshtml|razor)$/, 'csharp'],
    [/\.(jsp|ftl|vm)$/, 'java'],
];
/** The uses that can only mean the member that is gone. */
function remainingUses({ name, owner }, file, family, change) {
    const words = change.words();
    const files = words.filesWith(name).filter(places/* mayDefine */.Ng);
    if (files.length > MAX_FILES)
        return [];
    const mentions = [...words.mentions(name, files)];
    const uses = mentions.filter((mention) => (0,mention_roles/* isUse */.C)(mention) && (0,places/* isLive */.DG)(mention.file, change));
    const isOwn = (use) => (0,mention_roles/* receiverOf */.Vg)(use) === 'this' && family().files.includes(use.file);
    if (!mentions.every(mention_roles/* isUse */.C)) {
        const own = uses.filter(isOwn);
        return own.length &&
            family().isClosed &&
            !isDefinedIn(family().files, name, change) &&
            !isSetFromOutside(name, change)
            ? own
            : [];
    }
    return uses.filter((use) => {
        const receiver = (0,mention_roles/* receiverOf */.Vg)(use);
        const isTemplate = (0,nature/* natureOf */.P)(use.file) === 'template';
        const language = isTemplate
            ? (HOSTS.find(([name]) => name.test(use.file))?.[1] ?? (0,files_language/* languageOf */.eX)(file.oldPath))
            : (0,files_language/* languageOf */.eX)(use.file);
        if (language !== (0,files_language/* languageOf */.eX)(file.oldPath))
            return false;
        // What a class takes out may be its own version of something that it inherits.
        if (receiver === 'this')
            return isOwn(use) && (family().isClosed || ((0,spelling/* isDistinctive */.jh)(name) && !mayOverride(name, file, change)));
        if (receiver === undefined)
            return ((0,spelling/* isDistinctive */.jh)(name) &&
                (isTemplate || !/^(javascript|python)$/.test((0,files_language/* languageOf */.eX)(use.file) ?? '')) &&
                !mayOverride(name, file, change));
        const isOwners = [owner ?? '', (0,places/* stemOf */.Vc)(file.oldPath)].some((item) => (0,spelling/* isNamedFor */.ZE)(receiver, item)) ||
            /^(global|window|globalThis)$/.test(receiver);
        return (isOwners && ((0,spelling/* isDistinctive */.jh)(name) || (family().isClosed && receiver === owner)) && !mayOverride(name, file, change));
    });
}
/** Whether the old definition shows that a library has one of its own: it calls that, or says that it overrides it. */
function mayOverride(name, { oldPath }, { base }) {
    const text = base.snapshot.read(oldPath) ?? '';
    return new RegExp(`(super(\\([^)]*\\))?\\.|parent::|base\\.)${name}\\b|(@[oO]verride|\\boverride)\\b[^(]{0,80}\\b${name}\\b|def ${name}\\b[^\\n]*(\\n(?!\\s*def ).*){0,20}?\\bsuper\\b`).test(text);
}
/** What is defined only where the platform lacks it is still there once its definition goes. */
const isPolyfill = (name, text) => [
    ...text.matchAll(/(?:function_exists|class_exists|defined\??|hasattr|respond_to\?)\(([^()]*)\)|typeof ([\w.]+) [!=]==? ['"]/g),
].some(([, asked, typed]) => (0,word_index/* holds */.v9)(asked ?? typed ?? '', name));
/** Methods, properties and settings that the change takes out while code or a template still reads them. */
function* removedMembers(file, change) {
    const before = file.status === 'added' ? undefined : change.base.file(file.oldPath);
    const now = file.status === 'deleted' ? undefined : change.head.file(file.path);
    const removed = new Set(file.hunks.flatMap((hunk) => hunk.removed));
    if (!before?.language || !removed.size || now?.unread.length)
        return;
    const gone = membersOf(before).filter(({ line, name }) => removed.has(line) && !isPolyfill(name, before.text));
    const kept = gone.length && now ? membersOf(now) : [];
    const family = (0,collections/* once */.Oo)(() => (0,class_family/* familyOf */.A)(change.words(), file.path));
    for (const member of (0,collections/* uniqueBy */.pD)(gone, ({ name }) => name)) {
        const { name, line } = member;
        const uses = kept.some((other) => other.name === name) ? [] : (0,places/* placesOf */.ek)(remainingUses(member, file, family, change));
        if (!uses.length)
            continue;
        const place = (0,places/* removalPlace */.CH)(file, line);
        const successor = place.side
            ? undefined
            : kept.find((other) => other.line === place.line && !before.text.includes(other.name));
        yield {
            rule: 'consistency/removed-name',
            ...place,
            key: name,
            related: uses,
            message: `${(0,words/* code */.aY)(name)} is no longer defined, but is still used in ${(0,places/* listed */.KE)(uses)}.`,
            fix: successor ? `Use ${(0,words/* code */.aY)(successor.name)} there.` : 'Update those uses, or keep it.',
        };
    }
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.pnpm/globals@17.15.1/node_modules/globals/index.js
var globals = __webpack_require__(56916);
// EXTERNAL MODULE: ./packages/code/src/javascript/scope.ts
var scope = __webpack_require__(44436);
;// CONCATENATED MODULE: ./packages/code/src/names/free-in-script.ts




/** What some runtime, test runner or well-known library puts in the global scope. */
const known = (0,collections/* once */.Oo)(() => new Set([
    ...Object.values(globals).flatMap(Object.keys),
    'arguments',
    'this',
    'cy',
    'Cypress',
    'Bare',
    'Astro',
    'React',
    'JSX',
]));
const isKnownGlobal = (name) => known().has(name);
const TYPES_ONLY = /^(TS(?!As|Satisfies|NonNull|TypeAssertion|Instantiation|ParameterProperty|Module)|Declare|TypeAlias|Interface|\w*TypeAnnotation|TypeParameter|OpaqueType|ClassImplements)/;
/** The names that a script reads and that none of its scopes declares, each with its uses. */
function freeInScript(script) {
    const declared = new Set(script
        .nodes('TSModuleDeclaration', 'TSDeclareFunction', 'TSImportEqualsDeclaration', 'DeclareVariable')
        .flatMap(({ id }) => (id && 'name' in id ? id.name : [])));
    const isFree = (id) => !declared.has(id.name) &&
        !isKnownGlobal(id.name) &&
        !(0,scope/* bindingAt */.Tu)(id, id.name) &&
        !(0,nodes/* ancestorsOf */.Gw)(id).some(({ type }) => TYPES_ONLY.test(type) || type === 'WithStatement');
    const tags = script
        .nodes('JSXOpeningElement')
        .flatMap(({ name }) => (name.type === 'JSXIdentifier' && /^[A-Z]/.test(name.name) ? name : []));
    const uses = (0,collections/* groupBy */.$z)([...script.nodes('Identifier').filter(scope/* isVariable */.DZ), ...tags].filter(isFree), ({ name }) => name);
    // Code that tests for a global, or makes one by assigning to it, knows what it is doing.
    const isDeliberate = (id) => {
        const parent = (0,nodes/* parentOf */.gN)(id);
        return ((parent?.type === 'UnaryExpression' && parent.operator === 'typeof') ||
            (/^(Assignment|For(In|Of))/.test(parent?.type ?? '') &&
                parent !== undefined &&
                'left' in parent &&
                parent.left === id));
    };
    return new Map([...uses]
        .filter(([, ids]) => !ids.some(isDeliberate))
        .map(([name, ids]) => [name, ids.sort((a, b) => (0,nodes/* startOf */.GH)(a) - (0,nodes/* startOf */.GH)(b))]));
}

// EXTERNAL MODULE: ./packages/core/src/text/lines.ts
var lines = __webpack_require__(17269);
// EXTERNAL MODULE: ./packages/code/src/syntax/recovery.ts
var recovery = __webpack_require__(64461);
;// CONCATENATED MODULE: ./packages/code/src/names/free-in-template.ts






const EXPRESSION = /(?<=\{\{)[\s\S]*?(?=\}\})|(?<=\s(?:[:@][\w.:-]+|v-(?:if|else-if|show|model|html|text|bind|on|for)[\w.:-]*)=")[^"]*/g;
const DECLARES = /\bv-for="[^"]*?\s(?:in|of)\s|(?:\sv-slot[^=\s]*|\s#[^=\s]+|\sslot-scope|\sgeneric)="[^"]*"|\([^()]*\)\s*=>|\w+\s*=>|\b(?:const|let|as|function)\b[^="]*/g;
const KEYWORDS = /^(true|false|null|undefined|typeof|instanceof|new|in|of|if|else|return|void|async|await|delete|as|function|const|let)$/;
/** The lines on which a Vue template reads a name that its own file never spells anywhere else. */
function freeInTemplate(text) {
    const free = new Map();
    const scripts = text.match(/<script\b[\s\S]*?<\/script>/g)?.join('\n') ?? '';
    // These bring in names from another file.
    if (!scripts ||
        /\b(mixins|extends)\b|\.\.\.(?!map[A-Z])\w|defineProps(<\s*[^{\s]|\(\w)|<script[^>]* src=|\bv-pre\b|\bprops(,|: \w)|\breturn \w+\(|[}\w] & [{\w]/.test(scripts))
        return free;
    const markup = text.replace(/<(script|style|i18n|docs)\b[\s\S]*?<\/\1>|<!--[\s\S]*?-->/g, recovery/* blank */.h);
    const declared = `${scripts} ${markup.match(DECLARES)?.join(' ')}`;
    const lineAt = (0,lines/* lineFinder */.z)(text);
    for (const { 0: source, index } of markup.matchAll(EXPRESSION)) {
        const tokens = (0,syntax_tokens/* tokenize */.qw)('expression.js', source);
        for (const [n, { kind, text: name, start }] of tokens.entries()) {
            const isKey = (0,syntax_tokens/* isMark */.qi)(tokens[n + 1], ':') && (0,syntax_tokens/* isMark */.qi)(tokens[n - 1], '{', ',');
            if (kind !== 'word' ||
                isKey ||
                (0,syntax_tokens/* isMark */.qi)(tokens[n - 1], '.', '?.', '|', '&') ||
                name.startsWith('$') ||
                KEYWORDS.test(name))
                continue;
            const dashed = name.replace(/[A-Z]/g, '-$&').toLowerCase();
            if (!isKnownGlobal(name) &&
                !(0,word_index/* holds */.v9)(declared, name) &&
                !(0,word_index/* holds */.v9)(scripts, dashed) &&
                !(name === 'modelValue' && scripts.includes('defineModel')))
                (0,collections/* addTo */.DN)(free, name, lineAt(index + start));
        }
    }
    return free;
}

// EXTERNAL MODULE: ./packages/code/src/modules/python-names.ts
var python_names = __webpack_require__(78717);
;// CONCATENATED MODULE: ./packages/code/src/names/free-in-tree.ts


const SCOPES = ['function_definition', 'class_definition', 'lambda'];
const PATTERNS = /^(pattern_list|tuple_pattern|list_pattern|list_splat_pattern|dictionary_splat_pattern|tuple|list|parenthesized_expression|list_splat|typed_parameter)$/;
function bindsName(id) {
    const { parent, role } = id;
    if (!parent || role === 'type')
        return false;
    if (PATTERNS.test(parent.type))
        return bindsName(parent);
    if (role === 'left')
        return /assignment|^for_|^type_alias/.test(parent.type);
    if (role === 'name')
        return parent.type !== 'keyword_argument';
    return (/parameters$|^as_pattern_target$|^(global|nonlocal)_statement$/.test(parent.type) ||
        Boolean(id.closest('import_statement', 'import_from_statement', 'future_import_statement', 'case_pattern')) ||
        role === 'alias' ||
        (parent.type === 'type' && (parent.role === 'left' || parent.parent?.role === 'type_parameters')));
}
/** The names that a Python file reads, and that nothing around the use binds. */
function freeInPython(tree) {
    if (tree.nodes('wildcard_import').length ||
        /\b(globals|locals|vars|exec|execfile)\(|\bNameError\b|\[\w+(: \w+)? = /.test(tree.text))
        return new Map();
    const bound = new Map();
    const reads = [];
    for (const id of tree.nodes('identifier')) {
        if (id.role === 'attribute' || (id.role === 'name' && id.parent?.type === 'keyword_argument'))
            continue;
        const owner = id.role === 'name' && SCOPES.includes(id.parent?.type ?? '') ? id.parent : id;
        if (bindsName(id))
            (0,collections/* addTo */.DN)(bound, id.text, id.parent?.type === 'global_statement' ? undefined : owner.closest(...SCOPES));
        else
            reads.push(id);
    }
    // A class's own names are not in reach of its methods' bodies.
    const reaches = (scope, use) => {
        if (!scope)
            return true;
        if (use.start < scope.start || use.end > scope.end)
            return false;
        const body = use.closest('function_definition')?.field('body');
        return (scope.type !== 'class_definition' ||
            !body ||
            body.start < scope.start ||
            use.start < body.start ||
            scope.field('type_parameters') !== undefined);
    };
    const isFree = (id) => !python_names/* BUILT_IN_NAMES */.o.has(id.text) &&
        !/^__\w+__$/.test(id.text) &&
        !bound.get(id.text)?.some((scope) => reaches(scope, id));
    return (0,collections/* groupBy */.$z)(reads.filter(isFree), ({ text }) => text);
}
const PHP_SCOPES = ['function_definition', 'method_declaration', 'anonymous_function'];
/** The variables that a PHP function reads, and never gives a value. */
function freeInPhp(tree) {
    const isPlainRead = (use, isAlone) => {
        const { parent, role } = use;
        if (/^(subscript|member_access)_expression$/.test(parent?.type ?? '') && parent?.children[0] === use)
            return parent.type === 'member_access_expression' || isPlainRead(parent, isAlone);
        // A function may fill an argument that it takes by reference.
        if (parent?.type === 'argument')
            return (isAlone &&
                !/^(isset|empty|preg_\w+|exec|\w*sock\w*|parse_str|str_i?replace)\(/.test(parent.parent?.parent?.text ?? ''));
        if (parent?.type === 'binary_expression')
            return parent.field('operator')?.text !== '??';
        return (role === 'right' ||
            role === 'object' ||
            /^(return_statement|encapsed_string|parenthesized_expression|unary_op_expression|conditional_expression|cast_expression)$/.test(parent?.type ?? '') ||
            (parent?.type === 'foreach_statement' && parent.children[0] === use));
    };
    const free = [];
    for (const [scope, names] of (0,collections/* groupBy */.$z)(tree.nodes('variable_name'), (use) => use.closest(...PHP_SCOPES))) {
        if (!scope || /\b(extract|include(_once)?|require(_once)?|eval)\b|\$\$|\$\{/.test(scope.text))
            continue;
        for (const [name, uses] of (0,collections/* groupBy */.$z)(names, ({ text }) => text))
            if (!/^\$(this|_[A-Z]+|GLOBALS|http_response_header)$/.test(name) &&
                uses.every((use) => isPlainRead(use, uses.length === 1)))
                free.push(...uses);
    }
    return (0,collections/* groupBy */.$z)(free, ({ text }) => text);
}
/** In the languages that no compiler checks, and whose scopes can be read from one file. */
const freeInTree = (tree) => tree.language === 'python' ? freeInPython(tree) : tree.language === 'php' ? freeInPhp(tree) : new Map();

;// CONCATENATED MODULE: ./packages/code/src/names/free-names.ts




/** The names that a file reads and does not define, each with its lines. Nothing is known of a file with a syntax error. */
function freeNames(file) {
    const { script, tree, path, text } = file;
    if (file.unread.length || /\.(d\.[mc]?ts|pyi)$/.test(path))
        return new Map();
    if (tree)
        return new Map([...freeInTree(tree)].map(([name, uses]) => [name, uses.map(({ line }) => line)]));
    const inScript = script
        ? [...freeInScript(script)].map(([name, uses]) => [name, uses.map(nodes/* lineOf */.cA)])
        : [];
    // Svelte reads a store as `$name`, and has runes.
    return new Map([
        ...(path.endsWith('.vue') ? freeInTemplate(text) : []),
        ...inScript.filter(([name]) => !(path.endsWith('.svelte') && name.startsWith('$'))),
    ]);
}

;// CONCATENATED MODULE: ./packages/review/src/checks/consistency/unbound-names.ts










const FILES_ASKED = 12;
const isClassicScript = (path, text) => (0,files_language/* languageOf */.eX)(path) === 'javascript'
    ? (0,files_language/* isPlainScript */.Cg)(path) && !/^\s*(import|export)\s|\brequire\(|\bmodule\.exports\b/m.test(text)
    : !(0,files_language/* languageOf */.eX)(path);
/** Whether a mention may put a name in every file's reach. */
function makesGlobal({ file, tokens, index, token }, reader, { words }) {
    const text = words().text(file);
    const onGlobal = (0,syntax_tokens/* isMark */.qi)(tokens[index - 1], '.', '[') &&
        /^(window|global|globalThis|self|root|builtins|__builtins__|prototype|globalProperties)$/.test(tokens[index - 2]?.text ?? '');
    const isSetting = /\.d\.[mc]?ts$|(^|[/.])(config|eslintrc|jshintrc|setup\w*)\b(?!\/)|(^|\/)package\.json$/i.test(file);
    const isShared = /\bdeclare global\b|Object\.assign\((window|global)/.test(text) ||
        ((0,files_language/* isComponent */.Wy)(reader) && (text.includes('.mixin(') || /(^|\/)mixins?\b/.test(file)));
    return (onGlobal ||
        isSetting ||
        isShared ||
        (token.kind === 'word' &&
            isClassicScript(file, text) &&
            !(0,mention_roles/* isUse */.C)({ file, tokens, index, token }) &&
            /\.(m?js|html?|php|erb|ejs)$/.test(file)));
}
/** Whether the files around this one lean on names that nothing in them declares, as they do under auto-import. */
function hasAmbientNames(file, old, { base }) {
    if (old.size > 1)
        return true;
    const home = base.manifests.packageOf(file.path);
    const shared = (path) => path.split('/').findIndex((part, n) => part !== file.path.split('/')[n]);
    const kin = base.snapshot
        .paths()
        .filter((path) => path !== file.oldPath &&
        external_node_path_.posix.extname(path) === external_node_path_.posix.extname(file.path) &&
        base.manifests.packageOf(path) === home)
        .sort((a, b) => shared(b) - shared(a))
        .slice(0, FILES_ASKED);
    return (kin.filter((path) => freeNames(base.file(path)).size).length > Math.max(1, kin.length / 3) ||
        /nuxt|auto-import|"wxt"/.test(JSON.stringify(home?.manifest ?? '')));
}
/** A package that is imported only to be run often sets a global of its own name. */
function isSetByPackage(name, { words }) {
    if (!/^[A-Z]/.test(name))
        return false;
    const bareImport = new RegExp(`^import ["'](@[\\w-]+/)?${name.toLowerCase().replace(/\W/g, '')}["'-]`, 'm');
    return words()
        .filesWith(name.toLowerCase())
        .some((path) => bareImport.test(words().text(path)));
}
function isProvided(name, now, change) {
    if (now.language === 'php')
        return false;
    if (now.comments.some(({ text }) => (0,word_index/* holds */.v9)(text, name) && /\bglobals?\b|no-undef|F821/.test(text)))
        return true;
    if (isSetByPackage(name, change))
        return true;
    const others = change
        .words()
        .filesWith(name)
        .filter((path) => path !== now.path && ((0,files_language/* languageOf */.eX)(path) ?? now.language) === now.language);
    if (now.language === 'javascript' &&
        [...change.words().mentions(name, others)].some((mention) => makesGlobal(mention, now.path, change)))
        return true;
    // Where other files read it in the same way, something provides it.
    const untouched = others.filter((path) => (0,files_language/* languageOf */.eX)(path) && !change.files.some((file) => file.path === path));
    return untouched.slice(0, FILES_ASKED).some((path) => {
        const other = change.head.file(path);
        return other && (freeNames(other).has(name) || other.text.includes(`builtins.${name}`));
    });
}
/** Names that the file's own scopes no longer have, or never had. */
function* unboundNames(file, change) {
    const [now, before] = [
        change.head.file(file.path),
        file.status === 'added' ? undefined : change.base.file(file.oldPath),
    ];
    const free = now && file.status !== 'deleted' && !before?.unread.length ? freeNames(now) : undefined;
    if (!now || !free?.size)
        return;
    const old = before ? freeNames(before) : new Map();
    const removed = new Set(file.hunks.flatMap((hunk) => hunk.removed));
    for (const [name, lines] of free) {
        if (old.has(name) || isProvided(name, now, change))
            continue;
        const uses = (0,collections/* unique */.Am)(lines).map((line) => (0,places/* onLine */.Cl)(file.path, line));
        const gone = before?.tokens().find(({ text, line, kind }) => kind === 'word' && text === name && removed.has(line));
        const near = (0,collections/* unique */.Am)(now.tokens().map(({ text }) => text)).find((other) => !free.has(other) && (0,spelling/* slipBetween */.dY)(name, other));
        const mayBeAmbient = () => now.language === 'javascript' &&
            (hasAmbientNames(file, old, change) ||
                (!gone && isClassicScript(now.path, now.text) && change.words().filesWith(name).length > 1));
        if (gone && lines.some((line) => !file.added.has(line))) {
            // An import that is dropped may be left to the framework.
            if (/^\s*(import\b|[\w\s,]*(\} from.*)?$)/.test(before?.lines()[gone.line - 1] ?? '') && mayBeAmbient())
                continue;
            yield {
                rule: 'consistency/removed-name',
                ...(0,places/* removalPlace */.CH)(file, gone.line),
                key: name,
                related: uses,
                message: `${(0,words/* code */.aY)(name)} is no longer defined here, but is still used in ${(0,places/* listed */.KE)(uses)}.`,
                fix: near ? `Use ${(0,words/* code */.aY)(near)} there.` : 'Update those uses, or keep it.',
            };
            continue;
        }
        // A name that nothing in the repository spells may be a global of a script that the page loads.
        const isForeign = now.language === 'javascript' &&
            !gone &&
            change.words().filesWith(name).length < 2 &&
            /^([A-Z$_]|[a-z]+$)/.test(name) &&
            !/\.[mc]?tsx?$|\.jsx$/.test(now.path);
        if (!near && (isForeign || mayBeAmbient()))
            continue;
        yield {
            rule: 'consistency/undefined-name',
            ...uses[0],
            key: name,
            ...(uses.length > 1 && { related: uses.slice(1) }),
            message: `${(0,words/* code */.aY)(name)} is not defined in this scope, nor imported.`,
            fix: near ? `Did you mean ${(0,words/* code */.aY)(near)}?` : 'Import or define it, or use the name that this code has for it.',
        };
    }
}

;// CONCATENATED MODULE: ./packages/review/src/checks/consistency/names.ts




const names = {
    rules: {
        'consistency/removed-name': {
            severity: 'high',
            confidence: 90,
            summary: 'A function, method, property or setting is removed or renamed while code or a template still uses it.',
        },
        'consistency/undefined-name': {
            severity: 'high',
            confidence: 90,
            summary: 'New code uses a variable or member that nothing defines.',
        },
    },
    roles: ['product', 'tooling'],
    aroundFile: (file, change) => (0,places/* isLive */.DG)(file.path, change)
        ? [...unboundNames(file, change), ...undefinedMembers(file, change), ...removedMembers(file, change)]
        : [],
};


/***/ }),

/***/ 26121:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ packages)
/* harmony export */ });
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98995);
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_module__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82426);
/* harmony import */ var _qvac_code_modules_manifests__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24866);
/* harmony import */ var _qvac_code_names_spelling__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83071);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32939);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9156);








const RULE = 'consistency/missing-package';
const LOCKFILES = /(^|\/)(package-lock\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lock|deno\.jsonc?)$/;
/** The imports of a file that only an installed package could satisfy. */
const packageImports = (path, { head }) => (head.module(path)?.imports ?? []).filter(({ source, optional }) => !optional &&
    /^(@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*(\/[^:!?]*)?$/.test(source) &&
    !(0,node_module__WEBPACK_IMPORTED_MODULE_0__.isBuiltin)(source) &&
    head.resolve(path, source) === 'external');
/** Whether anything may bring a name: a manifest, another package's dependencies, a folder, or an alias in some setting. */
function mayBeInstalled(name, { head, words }) {
    const typesName = `@types/${name.replace('@', '').replace('/', '__')}`;
    const isLocked = (path) => LOCKFILES.test(path) &&
        new RegExp(`[\\s"'/]${name.replace(/\W/g, '\\$&')}["'@:]`).test(head.snapshot.readLarge(path) ?? '');
    const first = name.split('/')[0];
    return ([name, typesName].some((item) => head.manifests.dependencyNames().has(item)) ||
        head.manifests.packages().some(({ manifest }) => manifest.name === name) ||
        head.snapshot.paths().some((path) => `/${path}`.includes(`/${first.replace('@', '')}/`) || isLocked(path)) ||
        words()
            .filesWith(first)
            .some((path) => /config|\.d\.ts$|rc(\.\w+)?$|\.html$/.test(path)));
}
function* undeclared(file, change) {
    const declared = change.head.manifests.dependencyNames();
    if (!Object.keys((0,_qvac_code_modules_manifests__WEBPACK_IMPORTED_MODULE_2__/* .dependenciesOf */ .hk)(change.head.manifests.packageOf(file.path))).length)
        return;
    const imports = packageImports(file.path, change).filter(({ line, source }) => file.added.has(line) && !declared.has((0,_qvac_code_modules_manifests__WEBPACK_IMPORTED_MODULE_2__/* .splitSpecifier */ .Xh)(source).name));
    for (const { source, line } of (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .uniqueBy */ .pD)(imports, (item) => (0,_qvac_code_modules_manifests__WEBPACK_IMPORTED_MODULE_2__/* .splitSpecifier */ .Xh)(item.source).name)) {
        const { name } = (0,_qvac_code_modules_manifests__WEBPACK_IMPORTED_MODULE_2__/* .splitSpecifier */ .Xh)(source);
        const isFirstUse = [`'${name}`, `"${name}`].every((spelling) => (0,_places_js__WEBPACK_IMPORTED_MODULE_3__/* .isBrandNew */ .iu)(spelling, change));
        if (!isFirstUse || mayBeInstalled(name, change) || /^(vscode|electron|bun|k6|meteor)$/.test(name))
            continue;
        const near = [...declared].find((other) => (0,_qvac_code_names_spelling__WEBPACK_IMPORTED_MODULE_5__/* .slipBetween */ .dY)(name, other));
        // With no lockfile to look in, it may come with another package.
        if (!near && !change.head.snapshot.paths().some((path) => LOCKFILES.test(path)))
            continue;
        yield {
            rule: RULE,
            ...(0,_places_js__WEBPACK_IMPORTED_MODULE_3__/* .onLine */ .Cl)(file.path, line),
            key: name,
            message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(name)} is in no ${near ? '`package.json`' : '`package.json` or lockfile'} of the repository, so a fresh install lacks it.`,
            fix: near ? `Did you mean ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(near)}?` : 'Add it to the dependencies.',
        };
    }
}
function* dropped(file, change) {
    const { base, head } = change;
    const home = base.manifests.packageOf(file.oldPath);
    const gone = Object.keys((0,_qvac_code_modules_manifests__WEBPACK_IMPORTED_MODULE_2__/* .dependenciesOf */ .hk)(home)).filter((item) => !head.manifests.dependencyNames().has(item));
    const needed = gone.flatMap((name) => {
        const users = change
            .words()
            .filesWith(name)
            .filter((path) => (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(path) === 'javascript' &&
            (0,_places_js__WEBPACK_IMPORTED_MODULE_3__/* .isLive */ .DG)(path, change) &&
            (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_7__/* .isUnder */ .Jo)(path, home?.folder.replace(/^\.$/, '') ?? ''));
        const uses = users.flatMap((path) => packageImports(path, change)
            .filter(({ source }) => (0,_qvac_code_modules_manifests__WEBPACK_IMPORTED_MODULE_2__/* .splitSpecifier */ .Xh)(source).name === name)
            .slice(0, 1)
            .map(({ line }) => (0,_places_js__WEBPACK_IMPORTED_MODULE_3__/* .onLine */ .Cl)(path, line)));
        return uses.length && !mayBeInstalled(name, change) ? { name, uses } : [];
    });
    const [first, other] = needed;
    if (!first)
        return;
    const uses = other ? needed.flatMap((item) => item.uses.slice(0, 1)) : first.uses;
    const line = (base.file(file.oldPath)?.lines() ?? []).findIndex((text) => text.includes(`"${first.name}"`)) + 1;
    yield {
        rule: RULE,
        ...(0,_places_js__WEBPACK_IMPORTED_MODULE_3__/* .removalPlace */ .CH)(file, line),
        key: first.name,
        related: uses,
        message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .codeList */ .E5)(needed.map(({ name }) => name))} ${other ? 'are no longer dependencies, but are' : 'is no longer a dependency, but is'} still imported in ${(0,_places_js__WEBPACK_IMPORTED_MODULE_3__/* .listed */ .KE)(uses)}.`,
        fix: 'Remove those imports, or keep what they need.',
    };
}
const packages = {
    rules: {
        [RULE]: {
            severity: 'high',
            confidence: 85,
            summary: 'Code imports an npm package that no manifest or lockfile has, or no longer has.',
        },
    },
    roles: ['product'],
    aroundFile(file, change) {
        if (/(^|\/)package\.json$/.test(file.path))
            return file.status === 'modified' ? dropped(file, change) : [];
        return (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(file.path) === 'javascript' && file.added.size ? undeclared(file, change) : [];
    },
};


/***/ }),

/***/ 9156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CH: () => (/* binding */ removalPlace),
/* harmony export */   Cl: () => (/* binding */ onLine),
/* harmony export */   DG: () => (/* binding */ isLive),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   N0: () => (/* binding */ isAdded),
/* harmony export */   Ng: () => (/* binding */ mayDefine),
/* harmony export */   Q: () => (/* binding */ isDynamic),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   ek: () => (/* binding */ placesOf),
/* harmony export */   iu: () => (/* binding */ isBrandNew)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82426);
/* harmony import */ var _qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93115);
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47182);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72416);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32939);
/* harmony import */ var _migrations_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(63607);










const onLine = (file, line) => ({ file, line, endLine: line });
const placesOf = (mentions) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .uniqueBy */ .pD)(mentions.map(({ file, token }) => onLine(file, token.line)), _qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .placeText */ .Z9);
const listed = (places) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .codeList */ .E5)(places.map(_qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .placeText */ .Z9));
/** Where something that the change takes out was: the line that took its place, else the removed line itself. */
function removalPlace(file, oldLine) {
    const line = (0,_qvac_core_git_diff__WEBPACK_IMPORTED_MODULE_4__/* .lineAfterChange */ .je)(file.hunks, oldLine);
    const isReplaced = file.added.has(line) || (file.status !== 'deleted' && !file.hunks.some(({ removed }) => removed.includes(oldLine)));
    return isReplaced ? onLine(file.path, line) : { ...onLine(file.path, oldLine), side: 'LEFT' };
}
/** Code or a template that people keep in step with the rest. A migration is history, and a test fails by itself. */
const isLive = (path, { leftOut }) => ['code', 'template'].includes((0,_qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_2__/* .natureOf */ .P)(path)) &&
    (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_8__/* .roleOf */ .k)(path) !== 'test' &&
    !(0,_migrations_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .isMigration */ .b4)(path) &&
    !(0,_migrations_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .isMigrationList */ .TA)(path) &&
    !leftOut(path);
/** A file whose mention of a name may be what defines it. */
const mayDefine = (path) => (0,_qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_2__/* .natureOf */ .P)(path) !== 'prose' && (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_8__/* .roleOf */ .k)(path) !== 'test';
const isAdded = ({ files }, { file, line }) => files.find(({ path }) => path === file)?.added.has(line) ?? false;
/** Whether the change is the first to spell a word or phrase anywhere in the repository. */
function isBrandNew(phrase, change) {
    const { files, base, diff } = change;
    return (change
        .words()
        .filesWith(phrase)
        .every((path) => diff.some((file) => file.path === path)) &&
        !files.some(({ oldPath, status }) => status !== 'added' && (0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_3__/* .holds */ .v9)(base.snapshot.read(oldPath) ?? '', phrase)));
}
/** No compiler tells these languages' users of a name that is not there. */
const isDynamic = (path) => ['javascript', 'python', 'ruby', 'php'].includes((0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(path) ?? '');
/** What a file is named for: its own name, or its folder's where that says nothing. */
function stemOf(path) {
    const stem = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path).replace(/\.\w+$/, '');
    return /^(index|__init__|mod|main)$/.test(stem) ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path)) : stem;
}


/***/ }),

/***/ 48428:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ removedFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_files_ignored__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43332);
/* harmony import */ var _qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93115);
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47182);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(32939);
/* harmony import */ var _migrations_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63607);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9156);










/** These name files that need not exist, or that did once. */
const LISTS_OR_HISTORY = /ignore$|\.gitattributes$|CODEOWNERS$|change(s|log)|history|release|baseline|todo|\.(pot?|xlf|patch|diff)$/i;
/** The places that spell a path which led to this file, and now leads nowhere. */
function pathsTo({ oldPath }, change) {
    const { head, words } = change;
    const name = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(oldPath);
    const stem = name.replace(/\.\w+$/, '');
    // A file of the same name in another language is likely the source that it is now built from.
    const namesakes = head.snapshot
        .paths()
        .filter((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path).replace(/\.\w+$/, '') === stem && (path.endsWith(name) || (0,_qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_2__/* .natureOf */ .P)(path) !== 'media'));
    const readers = words()
        .filesWith(name)
        .filter((path) => !LISTS_OR_HISTORY.test(path) && (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_5__/* .roleOf */ .k)(path) !== 'test' && !(0,_migrations_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isMigration */ .b4)(path) && !change.leftOut(path));
    return readers.flatMap((file) => {
        const text = words().text(file);
        return [...(0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_3__/* .offsetsOf */ .wM)(text, name)].flatMap((offset) => {
            const lead = /[\w@~./:-]*$/.exec(text.slice(Math.max(0, offset - 200), offset))?.[0] ?? '';
            const written = lead + name;
            const tail = `/${written.replace(/^([@~.]*\/)+/, '')}`;
            const isRelative = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file), written) === oldPath || written.replace(/^\.\//, '') === oldPath;
            const isBare = !lead.includes('/');
            const leadsHere = isRelative || (!isBare && !lead.startsWith('.') && `/${oldPath}`.endsWith(tail));
            const stillLeads = namesakes.some((path) => `/${path.replace(/\.\w+$/, '')}`.endsWith(tail.replace(/\.\w+$/, '')) &&
                !(lead.startsWith('.') && node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path) !== node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(oldPath)));
            if (!leadsHere || stillLeads || /^\.\w/.test(text.slice(offset + name.length, offset + name.length + 2)))
                return [];
            const line = text.slice(0, offset).split('\n').length;
            const row = text.split('\n', line)[line - 1] ?? '';
            const isLink = /\]\($|src="$/.test(text.slice(0, offset - lead.length).slice(-5));
            const counts = (0,_qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_2__/* .natureOf */ .P)(file) === 'prose'
                ? isLink
                : (0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_3__/* .tokenAt */ .BN)(words().tokens(file), offset) >= 0 &&
                    !/\b(rm|exists\w*|unlink\w*|ignore\w*|exclude\w*)\b|["']!/i.test(row);
            return counts && !(0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .isAdded */ .N0)(change, { file, line }) ? (0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .onLine */ .Cl)(file, line) : [];
        });
    });
}
const removedFiles = {
    rules: {
        'consistency/removed-file': {
            severity: 'medium',
            confidence: 85,
            summary: 'A file is deleted or moved while a script, setting, page or link still names its path. Low where only documents do.',
        },
    },
    *inChange(change) {
        const isIgnored = (0,_qvac_code_files_ignored__WEBPACK_IMPORTED_MODULE_1__/* .gitIgnored */ .V)(change.head.snapshot);
        for (const file of change.diff) {
            const { status, oldPath, path } = file;
            // A file that git now ignores is built, or is each user's own.
            if ((status !== 'deleted' && status !== 'renamed') ||
                change.head.snapshot.has(oldPath) ||
                isIgnored(oldPath) ||
                !/\.\w+$/.test(oldPath) ||
                change.leftOut(oldPath))
                continue;
            const uses = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_7__/* .uniqueBy */ .pD)(pathsTo(file, change), _qvac_core_findings__WEBPACK_IMPORTED_MODULE_8__/* .placeText */ .Z9);
            if (!uses.length)
                continue;
            yield {
                rule: 'consistency/removed-file',
                ...(0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .onLine */ .Cl)(path, 1),
                ...(status === 'deleted' && { side: 'LEFT' }),
                ...(uses.every((use) => (0,_qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_2__/* .natureOf */ .P)(use.file) === 'prose') && { severity: 'low' }),
                key: oldPath,
                related: uses,
                message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_9__/* .code */ .aY)(oldPath)} was ${status === 'deleted' ? 'deleted' : 'moved'}, but is still named in ${(0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(uses)}.`,
                fix: status === 'deleted' ? 'Update those places, or keep the file.' : `Name ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_9__/* .code */ .aY)(path)} there.`,
            };
        }
    },
};


/***/ }),

/***/ 56046:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ twinLeft)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93115);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32939);
/* harmony import */ var _change_corrections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49425);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9156);
/* harmony import */ var _twins_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45281);





/** The rarer a line is, the less its surroundings must show that two places do one job. */
const PROOFS = [
    { rarity: 13, likeness: 0.55 },
    { rarity: 25, likeness: 0.25 },
];
/** A name that the change makes up is often meant for this one place. */
const LIKENESS_FOR_NEW_NAME = 0.85;
/** Two functions may take the same parameters, and one may come to need more. Its callers show any fault in that. */
const isSignature = (line) => /\)[\w\s,]*\{\s*$/.test(line) &&
    /\w[>\]]? \w+[,)]/.test(line) &&
    !/[=.|&!]|\b(if|for|foreach|while|switch|catch)\b/.test(line);
function provenTwins({ edits, left, rarity }, change) {
    const hasNewName = edits.some(({ inserted }) => inserted.some(({ kind, text }) => kind === 'word' && (0,_places_js__WEBPACK_IMPORTED_MODULE_2__/* .isBrandNew */ .iu)(text, change)));
    const needed = Math.min(...PROOFS.filter((proof) => rarity >= proof.rarity).map(({ likeness }) => likeness));
    return left.filter(({ likeness, isPortable }) => isPortable && likeness >= Math.max(needed, hasNewName ? LIKENESS_FOR_NEW_NAME : 0));
}
const twinLeft = {
    rules: {
        'consistency/twin-left': {
            severity: 'medium',
            confidence: 80,
            summary: 'A distinctive line is corrected, and the same line in like surroundings is left as it was. Low where only names change, unless the title says that it is a fix.',
        },
    },
    roles: ['product'],
    *aroundFile(file, change) {
        if (!(0,_change_corrections_js__WEBPACK_IMPORTED_MODULE_1__/* .isCorrection */ .HJ)(file, change) || (0,_qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_0__/* .natureOf */ .P)(file.path) !== 'code' || !(0,_places_js__WEBPACK_IMPORTED_MODULE_2__/* .isLive */ .DG)(file.path, change))
            return;
        const told = new Set();
        for (const twins of (0,_twins_js__WEBPACK_IMPORTED_MODULE_3__/* .twinsOf */ .H)(file, change)) {
            const old = change.base.file(file.oldPath)?.lines()[twins.oldLine - 1] ?? '';
            const left = (0,_change_corrections_js__WEBPACK_IMPORTED_MODULE_1__/* .isLayout */ .nW)(old) || isSignature(old) || twins.edits.some(_change_corrections_js__WEBPACK_IMPORTED_MODULE_1__/* .keepsResult */ .Wy) || !twins.edits.some(_change_corrections_js__WEBPACK_IMPORTED_MODULE_1__/* .matters */ .vL)
                ? []
                : provenTwins(twins, change);
            // The next line of the same twin needs no comment of its own.
            if (left.every((place) => told.has(place.file)))
                continue;
            for (const place of left)
                told.add(place.file);
            const related = left.map((place) => (0,_places_js__WEBPACK_IMPORTED_MODULE_2__/* .onLine */ .Cl)(place.file, place.line));
            yield {
                rule: 'consistency/twin-left',
                ...(0,_places_js__WEBPACK_IMPORTED_MODULE_2__/* .onLine */ .Cl)(file.path, twins.line),
                key: twins.oldTokens.map(({ text }) => text).join(' '),
                related,
                ...(!(0,_change_corrections_js__WEBPACK_IMPORTED_MODULE_1__/* .correctsRule */ .AH)(twins.edits, change) && { severity: 'low' }),
                message: `This line changes, but its old form ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(old.trim(), 120)} still stands in ${(0,_places_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(related)}, among like code.`,
                fix: 'Change it there too, unless it is meant to differ.',
            };
        }
    },
};


/***/ }),

/***/ 45281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ twinsOf),
/* harmony export */   q: () => (/* binding */ localNames)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47182);
/* harmony import */ var _qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59744);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64109);
/* harmony import */ var _change_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50717);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9156);






const AROUND = 4;
const MAX_LEFT = 3;
const MAX_FILES = 25;
/** In a repository with fewer files, every word would look common. */
const SMALLEST_SAMPLE = 50;
const textOf = (tokens) => tokens.map(({ text }) => text).join('\0');
const wordsIn = (tokens) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(tokens.flatMap(({ kind, text }) => (kind === 'mark' ? [] : (0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_1__/* .wordRuns */ .Zb)(text))));
const rowsOf = (tokens) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(tokens.filter(_change_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .carriesMeaning */ .D), ({ line }) => line);
function neighbours(rows, line, reach) {
    return Array.from({ length: 2 * reach + 1 }, (_, n) => line - reach + n).flatMap((other) => other === line ? [] : (rows.get(other) ?? []));
}
/** The share of words that the lines around two places have in common. */
function likenessOf(a, b) {
    const [first, second] = [wordsIn(a), new Set(wordsIn(b))];
    return (2 * first.filter((word) => second.has(word)).length) / (first.length + second.size || 1);
}
/** The names that an edit brings in and that only its own surroundings have: variables, and members of its own object. */
function localNames(edits, tokens) {
    const isDeclared = (name) => tokens.some(({ text }, n) => text === name &&
        !(0,_qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(tokens[n - 1], '.') &&
        (/^(const|let|var|def|func|function|fn|for|as)$/.test(tokens[n - 1]?.text ?? '') ||
            (0,_qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(tokens[n + 1], '=', ':=') ||
            ((0,_qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(tokens[n - 1], '(', ',', '{', '[', '|') &&
                ((0,_qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(tokens[n + 1], ',', ')', ':', '}', ']', '|') || tokens[n + 1]?.kind === 'word') &&
                /^[$a-z_]/.test(name))));
    return edits.flatMap(({ inserted }) => inserted.flatMap((token) => {
        const n = tokens.indexOf(token);
        const isMember = (0,_qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(tokens[n - 1], '.', '->', '?.');
        const isKeyword = (0,_qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(tokens[n + 1], '=', ':') && (0,_qvac_code_syntax_tokens__WEBPACK_IMPORTED_MODULE_2__/* .isMark */ .qi)(tokens[n - 1], '(', ',', '{');
        return token.kind === 'word' &&
            !isKeyword &&
            (isMember ? /^(\$?this|self|props)$/.test(tokens[n - 2]?.text ?? '') : isDeclared(token.text))
            ? token.text
            : [];
    }));
}
function* twinsOf(file, change) {
    const byLine = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)((0,_change_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .editsIn */ .J)(file, change), ({ oldLine }) => oldLine);
    if (!byLine.size)
        return;
    const words = change.words();
    const oldRows = rowsOf(change.base.file(file.oldPath)?.tokens() ?? []);
    const tokens = change.head.file(file.path)?.tokens() ?? [];
    const total = Math.max(words.paths().length, SMALLEST_SAMPLE);
    for (const [oldLine, edits] of byLine) {
        const oldTokens = oldRows.get(oldLine) ?? [];
        const own = wordsIn(oldTokens);
        const replaced = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .sum */ .cz)(edits.map(({ removed }) => removed.length));
        if (own.length < 3 ||
            replaced > oldTokens.length * 0.7 ||
            (/^(import|from|use|using|export)$/.test(oldTokens[0]?.text ?? '') &&
                oldTokens.some(({ text }) => /^(import|from|use|using)$/.test(text))))
            continue;
        const longest = oldTokens.reduce((best, token) => (token.text.length > best.length ? token.text : best), '');
        const files = words
            .candidates(own)
            .filter((path) => (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path) === (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(file.path) && (0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .isLive */ .DG)(path, change) && words.text(path).includes(longest));
        const spelled = new RegExp(oldTokens
            .slice(0, 12)
            .map(({ text }) => text.replace(/\W/g, '\\$&'))
            .join('[\\s,;"\'`]*'));
        const holders = files.filter((path) => spelled.test(words.text(path)));
        const locals = holders.length ? localNames(edits, tokens) : [];
        const left = (holders.length > MAX_FILES ? [] : holders).flatMap((path) => {
            const rows = rowsOf(words.tokens(path));
            return [...rows]
                .filter(([, row]) => row.length === oldTokens.length && textOf(row) === textOf(oldTokens))
                .map(([line]) => ({
                ...(0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .onLine */ .Cl)(path, line),
                likeness: likenessOf(neighbours(oldRows, oldLine, AROUND), neighbours(rows, line, AROUND)),
                isPortable: locals.every((name) => [...neighbours(rows, line, 30), ...oldTokens].some(({ text }) => text === name)),
            }));
        });
        // An old line that the change writes again has only moved.
        if (!left.length || left.length > MAX_LEFT || left.some((place) => (0,_places_js__WEBPACK_IMPORTED_MODULE_4__/* .isAdded */ .N0)(change, place)))
            continue;
        const rarity = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .sum */ .cz)(own.map((word) => Math.log2(total / Math.max(1, words.candidates([word]).length))));
        yield { oldLine, line: edits[0].line, edits, oldTokens, left, rarity };
    }
}


/***/ }),

/***/ 96255:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ undocumentedApi)
/* harmony export */ });
/* harmony import */ var _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45962);
/* harmony import */ var _qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47182);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32939);
/* harmony import */ var _policy_public_api_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70122);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__, _policy_public_api_js__WEBPACK_IMPORTED_MODULE_2__]);
([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__, _policy_public_api_js__WEBPACK_IMPORTED_MODULE_2__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);





/** A repository documents its API if its pages name this share of at least this many public names. */
const CONVENTION = { share: 0.8, names: 3 };
const isPage = (path) => /\.(mdx?|rst)$/.test(path) && !/change(log|s)/i.test(path);
const undocumentedApi = {
    rules: {
        'docs/undocumented-api': {
            severity: 'low',
            confidence: 85,
            summary: 'A new public export is in no document, in a repository whose documents name nearly all of the others.',
        },
    },
    *inChange(change) {
        const { base, head, files } = change;
        const addsExport = files.some(({ path, added }) => (0,_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_0__/* .hasModules */ .i)(path) &&
            [...added].some((line) => /^(export|exports\.|def|class|from)\b/.test(head.file(path)?.lines()[line - 1] ?? '')));
        const pages = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => head.snapshot
            .paths()
            .filter((path) => isPage(path) && !change.leftOut(path))
            .map((path) => head.snapshot.read(path) ?? '')
            .join('\n'));
        for (const entry of addsExport ? (0,_policy_public_api_js__WEBPACK_IMPORTED_MODULE_2__/* .publicFiles */ .p)(change, head) : []) {
            const [before, after] = [base, head].map((side) => [...side.exportNames(entry)].filter((name) => !/^(_|default$)/.test(name)));
            const fresh = after.filter((name) => !before.includes(name));
            if (!fresh.length || before.length < CONVENTION.names)
                continue;
            const named = before.filter((name) => (0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(pages(), name)).length;
            for (const name of named >= CONVENTION.share * before.length
                ? fresh.filter((item) => !(0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(pages(), item))
                : []) {
                const found = head.lookUp(entry, name);
                if (typeof found !== 'object' || !files.some(({ path }) => path === found.file))
                    continue;
                yield {
                    rule: 'docs/undocumented-api',
                    file: found.file,
                    line: found.line,
                    endLine: found.line,
                    key: name,
                    message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(name)} is new in the public API, and no document names it. They name ${named} of the ${before.length} other exports of ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(entry)}.`,
                    fix: 'Describe it beside them.',
                };
            }
        }
    },
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 78321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ behaviour)
});

// EXTERNAL MODULE: ./packages/code/src/files/language.ts
var language = __webpack_require__(82426);
// EXTERNAL MODULE: ./packages/code/src/files/role.ts
var role = __webpack_require__(85400);
// EXTERNAL MODULE: ./packages/code/src/search/word-index.ts
var word_index = __webpack_require__(47182);
// EXTERNAL MODULE: ./packages/core/src/findings.ts
var findings = __webpack_require__(23380);
// EXTERNAL MODULE: ./packages/core/src/text/evidence.ts
var evidence = __webpack_require__(55725);
// EXTERNAL MODULE: ./packages/core/src/text/intent.ts
var intent = __webpack_require__(54586);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/review/src/checks/duplicates/copies.ts
var copies = __webpack_require__(60807);
// EXTERNAL MODULE: ./packages/code/src/common-syntax/typescript-shapes.ts
var typescript_shapes = __webpack_require__(45078);
// EXTERNAL MODULE: ./packages/code/src/javascript/nodes.ts
var nodes = __webpack_require__(74613);
// EXTERNAL MODULE: ./packages/code/src/javascript/scope.ts
var scope = __webpack_require__(44436);
// EXTERNAL MODULE: ./packages/code/src/modules/script-imports.ts
var script_imports = __webpack_require__(92366);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/review/src/checks/consistency/places.ts
var places = __webpack_require__(9156);
;// CONCATENATED MODULE: ./packages/review/src/checks/duplicates/hints.ts







const MAX_FILES = 10;
const MAX_CALLS = 30;
const isWrittenOut = (node) => !(0,nodes/* findAll */.JW)(node, (part) => !/Literal$|^(Array|Object|Unary)Expression$|^(ObjectProperty|TemplateElement)$/.test(part.type) &&
    !(part.type === 'Identifier' && (part.name === 'undefined' || (0,nodes/* parentOf */.gN)(part).key === part))).length;
/** The members of a union of strings that another file declares. */
function importedMembers(script, type, { head }) {
    const binding = (0,scope/* bindingAt */.Tu)(script.program, type);
    const origin = binding && (0,script_imports/* originOf */.yv)(binding);
    const target = origin && head.target(script.path, origin.source);
    const found = target ? head.lookUp(target, origin.name) : undefined;
    const home = typeof found === 'object' ? head.file(found.file)?.script : undefined;
    const declaration = typeof found === 'object' && home?.nodes(...typescript_shapes/* TYPE_DECLARATIONS */.l).find(({ id }) => id.name === found.name);
    const shape = home && declaration ? (0,typescript_shapes/* declaredShape */.I)(home, declaration) : undefined;
    return shape?.closed ? shape.literals.filter((value) => typeof value === 'string') : [];
}
/** What the code around a changed file shows of the values that its functions get. */
const hintsFor = (path, change) => ({
    membersFor(name, parameter) {
        const script = change.head.file(path)?.script;
        if (!script)
            return [];
        const typeOf = (holder) => {
            const found = holder.params.find((item) => item.type === 'Identifier' && item.name === parameter);
            return found && script.source(found).slice(parameter.length).replace(/^\W+/, '');
        };
        const holders = script.nodes(...nodes/* FUNCTIONS */.AW);
        const own = holders.find((holder) => (0,nodes/* functionName */.AQ)(holder) === name);
        const type = own && typeOf(own);
        const declared = type ? importedMembers(script, type, change) : [];
        if (declared.length || type === undefined)
            return declared;
        // Neighbours that take the same parameter compare it with other members of its set.
        const compared = holders
            .filter((holder) => holder !== own && typeOf(holder) === type)
            .flatMap((holder) => (0,nodes/* findAll */.JW)(holder, (node) => node.type === 'BinaryExpression' && node.left.type === 'Identifier' && node.left.name === parameter));
        return (0,collections/* unique */.Am)(compared.flatMap((node) => (node.type === 'BinaryExpression' && (0,nodes/* stringOf */.Je)(node.right)) || []));
    },
    callsOf(name) {
        const { head, words } = change;
        const files = /^\w+$/.test(name)
            ? words()
                .filesWith(name)
                .filter((file) => (0,language/* languageOf */.eX)(file) === 'javascript' &&
                new RegExp(`\\b${name}\\(\\s*[-\\d'"\`[{)tfnu]`).test(words().text(file)))
            : [];
        const reachesIt = (file) => file === path ||
            (head.module(file)?.imports ?? []).some((item) => {
                const found = item.name === name && head.lookUp(head.target(file, item.source) ?? '', name);
                return typeof found === 'object' && found.file === path;
            });
        const calls = files
            .slice(0, MAX_FILES)
            .filter(reachesIt)
            .flatMap((file) => {
            const script = head.file(file)?.script;
            return (script?.nodes('CallExpression') ?? [])
                .filter((call) => (0,nodes/* calledName */.nk)(call) === name &&
                call.arguments.every(isWrittenOut) &&
                !(0,places/* isAdded */.N0)(change, { file, ...(0,nodes/* linesOf */.Dx)(call) }))
                .map((call) => ({
                args: call.arguments.map((item) => script?.source(item)).join(', '),
                place: { file, ...(0,nodes/* linesOf */.Dx)(call) },
            }));
        });
        return (0,collections/* uniqueBy */.pD)(calls, ({ args }) => args).slice(0, MAX_CALLS);
    },
});

;// CONCATENATED MODULE: ./packages/review/src/checks/duplicates/behaviour.ts









/** A test that the change adds for the throw shows that it is meant. */
const expectsThrow = ({ files, head }, name) => files.some(({ path, added }) => {
    const lines = (0,role/* roleOf */.k)(path) === 'test' ? (head.file(path)?.lines() ?? []) : [];
    const text = lines.filter((_, n) => added.has(n + 1)).join('\n');
    return /throw|rejects/i.test(text) && (0,word_index/* holds */.v9)(text, name.split('.').at(-1));
});
/** Why a difference deserves a comment, as what to do about it. Any other is a note. */
function adviceOn({ name, witness, isUnnamed }, change) {
    if ((0,intent/* keepsBehaviour */.I)(change.proposal.title))
        return 'The title promises the same behaviour: restore it, or say that it changes.';
    if (witness?.results[1]?.startsWith('throw ') && !expectsThrow(change, name))
        return 'Handle that input as before, or add a test that shows the throw is meant.';
    return isUnnamed ? 'Neither version names that value: list it if it should keep its result.' : undefined;
}
const behaviour = {
    rules: {
        'behaviour/changed': {
            severity: 'info',
            confidence: 95,
            summary: 'A changed function gives another result for some input. Medium if it now throws, if a test flips for a value that neither version names, or if the title says refactor, chore, perf or style.',
        },
    },
    roles: ['product', 'tooling'],
    async aroundFile({ path, oldPath, status, hunks }, change, { unchanged }) {
        if ((0,language/* languageOf */.eX)(path) !== 'javascript' || !hunks.length || status === 'added' || status === 'deleted')
            return [];
        const [{ Library }, { rerunsOf }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(9980), __webpack_require__.e(2645), __webpack_require__.e(3898)]).then(__webpack_require__.bind(__webpack_require__, 12645)),
            Promise.all(/* import() */[__webpack_require__.e(641), __webpack_require__.e(7406), __webpack_require__.e(4410), __webpack_require__.e(9980), __webpack_require__.e(1317), __webpack_require__.e(3541), __webpack_require__.e(1761)]).then(__webpack_require__.bind(__webpack_require__, 51761)),
        ]);
        const libraries = [Library.of(change.range.base), Library.of(change.range.head)];
        libraries[0].open(oldPath, change.base.file(oldPath));
        libraries[1].open(path, change.head.file(path));
        return (await rerunsOf([...libraries], [oldPath, path], hintsFor(path, change))).flatMap((rerun) => {
            const { witness, caller, file, line, endLine, name, inputs } = rerun;
            if (!witness) {
                unchanged.push({ file, line, endLine, name, inputs });
                return [];
            }
            const [was = '', is = ''] = witness.results;
            const [gave, gives] = (0,evidence/* contrasted */.CF)(was, is);
            const input = `${witness.input ? (0,evidence/* quotedValue */.A0)(witness.input, 300) : 'no arguments'}${caller ? `, as in ${(0,words/* code */.aY)((0,findings/* placeText */.Z9)(caller))}` : ''}`;
            const fix = adviceOn(rerun, change);
            return {
                rule: 'behaviour/changed',
                ...(0,copies/* editedLines */.b)(change, rerun),
                key: name,
                witness,
                message: `For ${input}, ${(0,words/* code */.aY)(name)} gave ${gave} and now ${is.startsWith('throw ') ? `throws ${(0,words/* code */.aY)(is.slice(6))}` : `gives ${gives}`}.`,
                ...(caller && { related: [caller] }),
                ...(fix && { severity: 'medium', fix }),
            };
        });
    },
};


/***/ }),

/***/ 60807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ editedLines),
/* harmony export */   w: () => (/* binding */ copies)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85400);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var _qvac_duplicates_match_canonical__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58105);
/* harmony import */ var _qvac_duplicates_match_functions_present__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84862);
/* harmony import */ var _qvac_duplicates_register_sources__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48321);






/** Below this, a match is worth a line in the overview, but not a comment. */
const SURE = 85;
/** The lines that the change adds within a place, so that the comment sits on the edit. */
function editedLines({ files }, { file, line, endLine }) {
    const added = [...(files.find(({ path }) => path === file)?.added ?? [])].filter((number) => line <= number && number <= endLine);
    return { file, line: added[0] ?? line, endLine: added.at(-1) ?? endLine };
}
const inputOf = ({ range, files, config }, { register }) => ({
    ...range,
    files,
    config,
    register,
});
const copies = {
    rules: {
        'duplicates/already-exists': {
            severity: 'medium',
            confidence: 90,
            summary: 'New code repeats a rule or a block that the repository has. Low where the match is slight, or the other copy cannot be called.',
        },
        'duplicates/copied-share': {
            severity: 'high',
            confidence: 90,
            summary: 'More of the new lines are copies than `review.maxCopiedPercent` allows. It is off until that is set.',
        },
        'duplicates/missed-copy': {
            severity: 'medium',
            confidence: 90,
            summary: 'The change edits one copy of a rule and leaves its twins. High with an input on which they now disagree.',
        },
    },
    async inChange(change, context) {
        const told = await ruleHits(change, context);
        if (!change.files.some(({ path }) => (0,_qvac_duplicates_register_sources__WEBPACK_IMPORTED_MODULE_1__/* .holdsText */ .My)(path) && (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_2__/* .roleOf */ .k)(path) !== 'test'))
            return told;
        const [{ pastesOf }, { pasteHits }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(4988), __webpack_require__.e(2024), __webpack_require__.e(3626)]).then(__webpack_require__.bind(__webpack_require__, 16236)),
            Promise.all(/* import() */[__webpack_require__.e(4988), __webpack_require__.e(6802)]).then(__webpack_require__.bind(__webpack_require__, 26802)),
        ]);
        return pasteHits(pastesOf(inputOf(change, context)), told, change);
    },
};
/** What structure and behaviour show. */
async function ruleHits(change, context) {
    if (!change.files.some(({ path }) => (0,_qvac_duplicates_register_sources__WEBPACK_IMPORTED_MODULE_1__/* .holdsLogic */ .vd)(path)))
        return [];
    const { copiesIn } = await Promise.all(/* import() */[__webpack_require__.e(641), __webpack_require__.e(4410), __webpack_require__.e(3126), __webpack_require__.e(3541), __webpack_require__.e(6922), __webpack_require__.e(5980)]).then(__webpack_require__.bind(__webpack_require__, 63237));
    const { repeats, missed } = await copiesIn(inputOf(change, context), context.log);
    const inScope = ({ file }) => change.files.some(({ path }) => path === file);
    return [
        ...repeats
            .filter(({ added }) => inScope(added))
            .map(({ added, existing, cluster }) => {
            const keep = (0,_qvac_duplicates_match_canonical__WEBPACK_IMPORTED_MODULE_3__/* .bestMember */ .n)(existing);
            const canCall = keep.kind === 'function' &&
                /\.([mc]?[jt]sx?|vue|svelte)$/.test(keep.file) === /\.([mc]?[jt]sx?|vue|svelte)$/.test(added.file);
            const results = [added, keep].flatMap((member) => cluster.witness?.results[cluster.members.indexOf(member)] ?? []);
            const isSlight = cluster.confidence < SURE ||
                (keep.kind === 'inline' && added.line === added.endLine) ||
                (cluster.relation !== 'same' && !cluster.witness);
            return {
                rule: 'duplicates/already-exists',
                ...(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__/* .placeOf */ .$t)(added),
                key: `${added.name} ${keep.name}`,
                confidence: cluster.confidence,
                ...(isSlight && { severity: 'low' }),
                related: existing.map(_qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__/* .placeOf */ .$t),
                message: [
                    `${added.kind === 'inline' ? 'This' : (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(added.name)} ${cluster.relation === 'same' ? 'repeats' : 'nearly repeats'} the rule in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(keep.name)} (${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__/* .placeText */ .Z9)(keep))}).`,
                    cluster.differences[0],
                ]
                    .filter(Boolean)
                    .join(' '),
                fix: canCall
                    ? `Call ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(keep.name)} instead.`
                    : 'Keep the rule in one place that both can use, or test them against the same cases.',
                ...(cluster.witness && results[0] !== results[1] && { witness: { input: cluster.witness.input, results } }),
            };
        }),
        ...missed.map(({ edited, twins, confidence, witness, differences }) => ({
            rule: 'duplicates/missed-copy',
            ...editedLines(change, edited),
            key: edited.name,
            confidence,
            witness: witness && { input: witness.input, results: witness.results },
            related: twins.map(_qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__/* .placeOf */ .$t),
            severity: confidence <= _qvac_duplicates_match_functions_present__WEBPACK_IMPORTED_MODULE_0__/* .LEAD_CONFIDENCE */ .qu || (confidence < SURE && !witness)
                ? 'low'
                : witness && confidence >= SURE
                    ? 'high'
                    : 'medium',
            message: [
                `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(edited.name)} changes, but ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(twins.map((twin) => `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(twin.name)} (${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__/* .placeText */ .Z9)(twin))})`))} still ${twins.length > 1 ? 'hold' : 'holds'} the old rule.`,
                (0,_qvac_duplicates_match_functions_present__WEBPACK_IMPORTED_MODULE_0__/* .withNames */ .B1)(witness ? (0,_qvac_duplicates_match_functions_present__WEBPACK_IMPORTED_MODULE_0__/* .witnessSentence */ .xM)(witness) : (differences[0] ?? ''), [edited, twins[0] ?? edited]),
            ]
                .join(' ')
                .trim(),
            fix: 'Change every copy, or have them call one function.',
        })),
    ];
}


/***/ }),

/***/ 31543:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ goErrors)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46797);
/* harmony import */ var _stakes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39126);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_check_js__WEBPACK_IMPORTED_MODULE_1__]);
_check_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];




const FALLIBLE = /^(os\.(Open\w*|Create|ReadFile|WriteFile|Rename|ReadDir)|(io|ioutil)\.(ReadAll|ReadFile|WriteFile)|(json|yaml|xml)\.Unmarshal|json\.NewDecoder\(.*\)\.Decode|strconv\.(Atoi|Parse\w+)|time\.Parse\w*|url\.Parse|sql\.Open|http\.(Get|Post|NewRequest\w*|ListenAndServe)|(\w+\.)*(db|tx|DB|rows?)\.(Exec\w*|Query(Context)?|Commit|Begin\w*|Scan))$/;
/** What follows the parameters in a function's first line. */
function resultsIn(line, name) {
    let depth = 0;
    for (let at = line.indexOf(`${name}(`) + name.length; at < line.length; at++) {
        depth += Number(line[at] === '(') - Number(line[at] === ')');
        if (!depth)
            return line.slice(at + 1);
    }
    return '';
}
/** Whether every function of this name in the file's package has `error` as its last result. */
function returnsError(file, codebase, callee) {
    const [, qualifier, name] = /^(?:(\w+)\.)?(?:\w+\.)*(\w+)$/.exec(callee) ?? [];
    if (!name ||
        file.go?.nodes('import_spec').some(({ text }) => new RegExp(`^${qualifier}\\s|[/"]${qualifier}"$`).test(text)))
        return false;
    const siblings = codebase.snapshot
        .paths()
        .filter((path) => path.endsWith('.go') && node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path) === node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file.path));
    codebase.snapshot.preload(siblings);
    const declaration = new RegExp(qualifier ? `^(?:func \\([^)]*\\) |\\t)${name}\\(.*\\) .*$` : `^func ${name}\\(.*$`, 'gm');
    const found = siblings.flatMap((path) => codebase.snapshot.read(path)?.match(declaration) ?? []);
    return found.length > 0 && found.every((line) => /\berror\)?( \{.*)?$/.test(resultsIn(line, name)));
}
/** The call whose last result a statement throws away. */
function discardedCall(statement) {
    const values = statement.type === 'expression_statement'
        ? statement.children
        : statement.field('left')?.children.at(-1)?.text === '_'
            ? statement.field('right')?.children
            : [];
    return values?.length === 1 && values[0]?.type === 'call_expression' ? values[0] : undefined;
}
const discarded = (node, message) => ({
    ...(0,_check_js__WEBPACK_IMPORTED_MODULE_1__.at)(node),
    rule: 'errors/discarded-go-error',
    message,
    fix: 'Check it and return it, or say in a comment why it cannot matter.',
});
const goErrors = {
    rules: {
        'errors/discarded-go-error': {
            severity: 'medium',
            confidence: 85,
            summary: 'A Go error is thrown away with no comment. Low where `_ =` shows that it is on purpose and nothing is written.',
        },
    },
    roles: ['product'],
    *inFile(file, codebase) {
        for (const statement of file.go?.nodes('expression_statement', 'short_var_declaration', 'assignment_statement') ??
            []) {
            const callee = discardedCall(statement)?.field('function')?.text;
            if (!callee || (0,_check_js__WEBPACK_IMPORTED_MODULE_1__/* .hasComment */ .Q)(file, statement))
                continue;
            const isKnown = FALLIBLE.test(callee);
            const usesValue = statement.field('left')?.children.some(({ text }) => text !== '_');
            const stakes = (0,_stakes_js__WEBPACK_IMPORTED_MODULE_2__/* .stakesOf */ .t)(callee);
            const isBlankedWrite = stakes === 'write' && statement.field('left')?.text === '_';
            if (!isKnown && !isBlankedWrite && (stakes === 'best-effort' || !returnsError(file, codebase, callee)))
                continue;
            const matters = isKnown ||
                (stakes === 'write' && !/Write/.test(callee)) ||
                (!callee.includes('.') && (usesValue || statement.type === 'expression_statement'));
            yield {
                ...discarded(statement, `The error from ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(callee, 80)} is discarded, so a failure goes unnoticed${usesValue ? ' and the zero value is used' : ''}.`),
                key: callee,
                ...(!matters && { severity: 'low' }),
            };
        }
        for (const check of file.go?.nodes('if_statement') ?? []) {
            if (check.field('condition')?.shape === '(err != nil)' &&
                !check.field('consequence')?.children.length &&
                !(0,_check_js__WEBPACK_IMPORTED_MODULE_1__/* .hasComment */ .Q)(file, check))
                yield discarded(check, 'The error is tested, and then nothing is done with it.');
        }
    },
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 39126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ stakesOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32939);

const WRITES = new Set('save write insert update upsert create commit charge pay refund transfer send post put patch publish store persist upload submit record enqueue migrate execute exec append sync rename'.split(' '));
const BEST_EFFORT = new Set('close destroy dispose abort cancel unlink rm rmdir rmtree remove cleanup clean clear kill stop disconnect release rollback focus blur play pause track log logger console cache storage clipboard analytics telemetry metrics prefetch preload mkdir chmod parse stat access require resolve import scroll set'.split(' '));
/** What is lost if a call of this name fails unseen. */
function stakesOf(callee) {
    if ((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(callee).some((word) => BEST_EFFORT.has(word)))
        return 'best-effort';
    return (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(callee.split('.').at(-1) ?? '').some((word) => WRITES.has(word)) ? 'write' : 'unknown';
}


/***/ }),

/***/ 76127:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ swallowedErrors)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46797);
/* harmony import */ var _stakes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39126);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_check_js__WEBPACK_IMPORTED_MODULE_1__]);
_check_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];




/** Trying something and falling back is common and fine. Losing a write, or a step done for its effect, is not. */
function swallowed(place, attempts) {
    const lost = attempts.find(({ callee }) => (0,_stakes_js__WEBPACK_IMPORTED_MODULE_2__/* .stakesOf */ .t)(callee) === 'write') ??
        attempts.find(({ callee, forEffect }) => forEffect && (0,_stakes_js__WEBPACK_IMPORTED_MODULE_2__/* .stakesOf */ .t)(callee) === 'unknown');
    const callee = (lost ?? attempts[0])?.callee;
    return {
        ...place,
        rule: 'errors/swallowed',
        key: callee ?? '',
        ...(!lost && { severity: 'low' }),
        message: `If ${callee ? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(callee, 80) : 'this'} fails, the error is dropped and the code goes on as if it had worked.`,
        fix: 'Handle or rethrow it, or say in a comment why it is safe to ignore.',
    };
}
function attemptOf(call) {
    const parent = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(call);
    return {
        callee: (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(call.callee),
        forEffect: (parent.type === 'AwaitExpression' ? (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(parent) : parent)?.type === 'ExpressionStatement',
    };
}
function* inScript(file, script) {
    for (const { handler, block } of script.nodes('TryStatement')) {
        if (!handler ||
            handler.body.body.length ||
            (0,_check_js__WEBPACK_IMPORTED_MODULE_1__/* .hasComment */ .Q)(file, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(handler)) ||
            /^(_|ignore)/.test(handler.param ? script.source(handler.param) : ''))
            continue;
        yield swallowed((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(handler), (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .findAll */ .JW)(block, _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT, true).map(attemptOf));
    }
    for (const call of script.nodes('CallExpression')) {
        const [handler] = call.arguments;
        if (!(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(call.callee) ||
            !(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn)(handler) ||
            handler.body.type !== 'BlockStatement' ||
            handler.body.body.length ||
            (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .calledName */ .nk)(call) !== 'catch')
            continue;
        // A promise that is kept in a variable has other readers, who get its error.
        if (call.callee.object.type !== 'Identifier' && !(0,_check_js__WEBPACK_IMPORTED_MODULE_1__/* .hasComment */ .Q)(file, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(call)))
            yield swallowed((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(handler), [
                { callee: (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(call.callee.object).replace(/\(\)$/, ''), forEffect: false },
            ]);
    }
}
function* inPython(file, tree) {
    for (const clause of tree.nodes('except_clause')) {
        const body = clause.child('block');
        const isBroad = /^except\s*(:|\(?(Base)?Exception\b)/.test(clause.text);
        if (!isBroad || !/^(pass|\.\.\.|continue)$/.test(body?.text.trim() ?? '') || (0,_check_js__WEBPACK_IMPORTED_MODULE_1__/* .hasComment */ .Q)(file, clause))
            continue;
        const calls = clause.parent?.field('body')?.find('call') ?? [];
        yield swallowed({ line: clause.line, endLine: clause.endLine }, calls.map((call) => ({
            callee: call.field('function')?.text ?? '',
            forEffect: (call.parent?.type === 'await' ? call.parent : call).parent?.type === 'expression_statement',
        })));
    }
}
const swallowedErrors = {
    rules: {
        'errors/swallowed': {
            severity: 'medium',
            confidence: 85,
            summary: 'An empty `catch`, or a broad `except: pass`, with no comment. Low around clean-up or a value with a fallback.',
        },
    },
    roles: ['product'],
    inFile: (file) => (file.script ? inScript(file, file.script) : file.python ? inPython(file, file.python) : []),
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 87217:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ CHECKS),
/* harmony export */   y: () => (/* binding */ RULES)
/* harmony export */ });
/* harmony import */ var _qvac_proof_rules__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99706);
/* harmony import */ var _advisories_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24707);
/* harmony import */ var _ci_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67879);
/* harmony import */ var _a11y_click_handlers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46838);
/* harmony import */ var _a11y_control_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19066);
/* harmony import */ var _a11y_image_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8775);
/* harmony import */ var _bugs_async_callbacks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(33164);
/* harmony import */ var _bugs_identical_code_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(94134);
/* harmony import */ var _bugs_mutable_defaults_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(14766);
/* harmony import */ var _bugs_placeholders_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(61483);
/* harmony import */ var _bugs_slips_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(49558);
/* harmony import */ var _bugs_unfilled_strings_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(13329);
/* harmony import */ var _callers_callers_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(63794);
/* harmony import */ var _callers_signatures_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(7349);
/* harmony import */ var _config_settings_files_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(43425);
/* harmony import */ var _consistency_half_renamed_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(15366);
/* harmony import */ var _consistency_missing_cases_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(57348);
/* harmony import */ var _consistency_missing_keys_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(72141);
/* harmony import */ var _consistency_names_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(77222);
/* harmony import */ var _consistency_packages_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(26121);
/* harmony import */ var _consistency_removed_files_js__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(48428);
/* harmony import */ var _consistency_twin_left_js__WEBPACK_IMPORTED_MODULE_21__ = __webpack_require__(56046);
/* harmony import */ var _docs_undocumented_api_js__WEBPACK_IMPORTED_MODULE_22__ = __webpack_require__(96255);
/* harmony import */ var _duplicates_behaviour_js__WEBPACK_IMPORTED_MODULE_23__ = __webpack_require__(78321);
/* harmony import */ var _duplicates_copies_js__WEBPACK_IMPORTED_MODULE_24__ = __webpack_require__(60807);
/* harmony import */ var _errors_go_errors_js__WEBPACK_IMPORTED_MODULE_25__ = __webpack_require__(31543);
/* harmony import */ var _errors_swallowed_errors_js__WEBPACK_IMPORTED_MODULE_26__ = __webpack_require__(76127);
/* harmony import */ var _leftovers_conflict_markers_js__WEBPACK_IMPORTED_MODULE_27__ = __webpack_require__(49376);
/* harmony import */ var _leftovers_debugging_js__WEBPACK_IMPORTED_MODULE_28__ = __webpack_require__(1606);
/* harmony import */ var _migrations_conflicts_js__WEBPACK_IMPORTED_MODULE_29__ = __webpack_require__(6984);
/* harmony import */ var _migrations_models_js__WEBPACK_IMPORTED_MODULE_30__ = __webpack_require__(47997);
/* harmony import */ var _migrations_schema_changes_js__WEBPACK_IMPORTED_MODULE_31__ = __webpack_require__(31890);
/* harmony import */ var _migrations_shipped_js__WEBPACK_IMPORTED_MODULE_32__ = __webpack_require__(31000);
/* harmony import */ var _policy_branch_flow_js__WEBPACK_IMPORTED_MODULE_33__ = __webpack_require__(96439);
/* harmony import */ var _policy_description_js__WEBPACK_IMPORTED_MODULE_34__ = __webpack_require__(26046);
/* harmony import */ var _policy_releases_js__WEBPACK_IMPORTED_MODULE_35__ = __webpack_require__(38144);
/* harmony import */ var _policy_title_js__WEBPACK_IMPORTED_MODULE_36__ = __webpack_require__(39306);
/* harmony import */ var _react_hooks_js__WEBPACK_IMPORTED_MODULE_37__ = __webpack_require__(40553);
/* harmony import */ var _react_list_keys_js__WEBPACK_IMPORTED_MODULE_38__ = __webpack_require__(21562);
/* harmony import */ var _secrets_secrets_js__WEBPACK_IMPORTED_MODULE_39__ = __webpack_require__(17106);
/* harmony import */ var _security_hidden_text_js__WEBPACK_IMPORTED_MODULE_40__ = __webpack_require__(76164);
/* harmony import */ var _security_injection_js__WEBPACK_IMPORTED_MODULE_41__ = __webpack_require__(74253);
/* harmony import */ var _security_unsafe_settings_js__WEBPACK_IMPORTED_MODULE_42__ = __webpack_require__(97964);
/* harmony import */ var _supply_chain_downloads_js__WEBPACK_IMPORTED_MODULE_43__ = __webpack_require__(57708);
/* harmony import */ var _supply_chain_encoded_strings_js__WEBPACK_IMPORTED_MODULE_44__ = __webpack_require__(67420);
/* harmony import */ var _supply_chain_exfiltration_js__WEBPACK_IMPORTED_MODULE_45__ = __webpack_require__(51154);
/* harmony import */ var _supply_chain_lockfiles_js__WEBPACK_IMPORTED_MODULE_46__ = __webpack_require__(63347);
/* harmony import */ var _supply_chain_manifests_js__WEBPACK_IMPORTED_MODULE_47__ = __webpack_require__(567);
/* harmony import */ var _supply_chain_workflows_js__WEBPACK_IMPORTED_MODULE_48__ = __webpack_require__(94935);
/* harmony import */ var _tests_assertions_js__WEBPACK_IMPORTED_MODULE_49__ = __webpack_require__(82942);
/* harmony import */ var _tests_focus_and_skips_js__WEBPACK_IMPORTED_MODULE_50__ = __webpack_require__(39146);
/* harmony import */ var _tests_untested_logic_js__WEBPACK_IMPORTED_MODULE_51__ = __webpack_require__(13282);
/* harmony import */ var _types_any_type_js__WEBPACK_IMPORTED_MODULE_52__ = __webpack_require__(25502);
/* harmony import */ var _types_suppressions_js__WEBPACK_IMPORTED_MODULE_53__ = __webpack_require__(26951);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_bugs_async_callbacks_js__WEBPACK_IMPORTED_MODULE_6__, _bugs_identical_code_js__WEBPACK_IMPORTED_MODULE_7__, _bugs_mutable_defaults_js__WEBPACK_IMPORTED_MODULE_8__, _bugs_placeholders_js__WEBPACK_IMPORTED_MODULE_9__, _bugs_slips_js__WEBPACK_IMPORTED_MODULE_10__, _bugs_unfilled_strings_js__WEBPACK_IMPORTED_MODULE_11__, _callers_callers_js__WEBPACK_IMPORTED_MODULE_12__, _config_settings_files_js__WEBPACK_IMPORTED_MODULE_14__, _docs_undocumented_api_js__WEBPACK_IMPORTED_MODULE_22__, _errors_go_errors_js__WEBPACK_IMPORTED_MODULE_25__, _errors_swallowed_errors_js__WEBPACK_IMPORTED_MODULE_26__, _leftovers_debugging_js__WEBPACK_IMPORTED_MODULE_28__, _policy_description_js__WEBPACK_IMPORTED_MODULE_34__, _policy_title_js__WEBPACK_IMPORTED_MODULE_36__, _react_hooks_js__WEBPACK_IMPORTED_MODULE_37__, _security_injection_js__WEBPACK_IMPORTED_MODULE_41__, _security_unsafe_settings_js__WEBPACK_IMPORTED_MODULE_42__, _supply_chain_exfiltration_js__WEBPACK_IMPORTED_MODULE_45__, _tests_focus_and_skips_js__WEBPACK_IMPORTED_MODULE_50__, _types_suppressions_js__WEBPACK_IMPORTED_MODULE_53__]);
([_bugs_async_callbacks_js__WEBPACK_IMPORTED_MODULE_6__, _bugs_identical_code_js__WEBPACK_IMPORTED_MODULE_7__, _bugs_mutable_defaults_js__WEBPACK_IMPORTED_MODULE_8__, _bugs_placeholders_js__WEBPACK_IMPORTED_MODULE_9__, _bugs_slips_js__WEBPACK_IMPORTED_MODULE_10__, _bugs_unfilled_strings_js__WEBPACK_IMPORTED_MODULE_11__, _callers_callers_js__WEBPACK_IMPORTED_MODULE_12__, _config_settings_files_js__WEBPACK_IMPORTED_MODULE_14__, _docs_undocumented_api_js__WEBPACK_IMPORTED_MODULE_22__, _errors_go_errors_js__WEBPACK_IMPORTED_MODULE_25__, _errors_swallowed_errors_js__WEBPACK_IMPORTED_MODULE_26__, _leftovers_debugging_js__WEBPACK_IMPORTED_MODULE_28__, _policy_description_js__WEBPACK_IMPORTED_MODULE_34__, _policy_title_js__WEBPACK_IMPORTED_MODULE_36__, _react_hooks_js__WEBPACK_IMPORTED_MODULE_37__, _security_injection_js__WEBPACK_IMPORTED_MODULE_41__, _security_unsafe_settings_js__WEBPACK_IMPORTED_MODULE_42__, _supply_chain_exfiltration_js__WEBPACK_IMPORTED_MODULE_45__, _tests_focus_and_skips_js__WEBPACK_IMPORTED_MODULE_50__, _types_suppressions_js__WEBPACK_IMPORTED_MODULE_53__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);






















































const CHECKS = [
    _config_settings_files_js__WEBPACK_IMPORTED_MODULE_14__/* .settingsFiles */ .p,
    _callers_callers_js__WEBPACK_IMPORTED_MODULE_12__/* .callers */ .L,
    _callers_signatures_js__WEBPACK_IMPORTED_MODULE_13__/* .signatures */ .E,
    _consistency_names_js__WEBPACK_IMPORTED_MODULE_18__/* .names */ .D,
    _consistency_missing_keys_js__WEBPACK_IMPORTED_MODULE_17__/* .missingKeys */ .l,
    _consistency_removed_files_js__WEBPACK_IMPORTED_MODULE_20__/* .removedFiles */ .I,
    _consistency_packages_js__WEBPACK_IMPORTED_MODULE_19__/* .packages */ .U,
    _consistency_half_renamed_js__WEBPACK_IMPORTED_MODULE_15__/* .halfRenamed */ .A,
    _consistency_missing_cases_js__WEBPACK_IMPORTED_MODULE_16__/* .missingCases */ .S,
    _consistency_twin_left_js__WEBPACK_IMPORTED_MODULE_21__/* .twinLeft */ .S,
    _duplicates_copies_js__WEBPACK_IMPORTED_MODULE_24__/* .copies */ .w,
    _duplicates_behaviour_js__WEBPACK_IMPORTED_MODULE_23__/* .behaviour */ .u,
    _supply_chain_manifests_js__WEBPACK_IMPORTED_MODULE_47__/* .manifests */ .L,
    _supply_chain_encoded_strings_js__WEBPACK_IMPORTED_MODULE_44__/* .encodedStrings */ .P,
    _supply_chain_exfiltration_js__WEBPACK_IMPORTED_MODULE_45__/* .exfiltration */ .q,
    _supply_chain_workflows_js__WEBPACK_IMPORTED_MODULE_48__/* .workflows */ .L,
    _supply_chain_lockfiles_js__WEBPACK_IMPORTED_MODULE_46__/* .lockfiles */ .z,
    _supply_chain_downloads_js__WEBPACK_IMPORTED_MODULE_43__/* .downloads */ ._,
    _security_hidden_text_js__WEBPACK_IMPORTED_MODULE_40__/* .hiddenText */ .C,
    _security_injection_js__WEBPACK_IMPORTED_MODULE_41__/* .injection */ .w,
    _security_unsafe_settings_js__WEBPACK_IMPORTED_MODULE_42__/* .unsafeSettings */ .a,
    _bugs_async_callbacks_js__WEBPACK_IMPORTED_MODULE_6__/* .asyncCallbacks */ .L,
    _bugs_identical_code_js__WEBPACK_IMPORTED_MODULE_7__/* .identicalCode */ .P,
    _bugs_mutable_defaults_js__WEBPACK_IMPORTED_MODULE_8__/* .mutableDefaults */ .x,
    _bugs_placeholders_js__WEBPACK_IMPORTED_MODULE_9__/* .placeholders */ .F,
    _bugs_unfilled_strings_js__WEBPACK_IMPORTED_MODULE_11__/* .unfilledStrings */ ._,
    _bugs_slips_js__WEBPACK_IMPORTED_MODULE_10__/* .slips */ .y,
    _errors_swallowed_errors_js__WEBPACK_IMPORTED_MODULE_26__/* .swallowedErrors */ .K,
    _errors_go_errors_js__WEBPACK_IMPORTED_MODULE_25__/* .goErrors */ .i,
    _migrations_schema_changes_js__WEBPACK_IMPORTED_MODULE_31__/* .schemaChanges */ .n,
    _migrations_shipped_js__WEBPACK_IMPORTED_MODULE_32__/* .shippedMigrations */ .l,
    _migrations_conflicts_js__WEBPACK_IMPORTED_MODULE_29__/* .migrationConflicts */ .w,
    _migrations_models_js__WEBPACK_IMPORTED_MODULE_30__/* .modelMismatch */ .k,
    _tests_focus_and_skips_js__WEBPACK_IMPORTED_MODULE_50__/* .focusAndSkips */ .M,
    _tests_assertions_js__WEBPACK_IMPORTED_MODULE_49__/* .assertions */ .E,
    _tests_untested_logic_js__WEBPACK_IMPORTED_MODULE_51__/* .untestedLogic */ .n,
    _docs_undocumented_api_js__WEBPACK_IMPORTED_MODULE_22__/* .undocumentedApi */ .e,
    _types_any_type_js__WEBPACK_IMPORTED_MODULE_52__/* .anyType */ .d,
    _types_suppressions_js__WEBPACK_IMPORTED_MODULE_53__/* .suppressions */ .x,
    _leftovers_conflict_markers_js__WEBPACK_IMPORTED_MODULE_27__/* .conflictMarkers */ .g,
    _leftovers_debugging_js__WEBPACK_IMPORTED_MODULE_28__/* .debugging */ .v,
    _react_hooks_js__WEBPACK_IMPORTED_MODULE_37__/* .hooks */ .J,
    _react_list_keys_js__WEBPACK_IMPORTED_MODULE_38__/* .listKeys */ .T,
    _a11y_image_text_js__WEBPACK_IMPORTED_MODULE_5__/* .imageText */ .f,
    _a11y_control_names_js__WEBPACK_IMPORTED_MODULE_4__/* .controlNames */ ._,
    _a11y_click_handlers_js__WEBPACK_IMPORTED_MODULE_3__/* .clickHandlers */ .s,
    _policy_branch_flow_js__WEBPACK_IMPORTED_MODULE_33__/* .branchFlow */ .x,
    _policy_releases_js__WEBPACK_IMPORTED_MODULE_35__/* .releases */ .D,
    _policy_title_js__WEBPACK_IMPORTED_MODULE_36__/* .title */ .DD,
    _policy_description_js__WEBPACK_IMPORTED_MODULE_34__/* .description */ .h,
];
const RULES = Object.assign({}, _secrets_secrets_js__WEBPACK_IMPORTED_MODULE_39__/* .SECRET_RULES */ .v, _ci_js__WEBPACK_IMPORTED_MODULE_2__/* .CI_RULES */ .NG, _advisories_js__WEBPACK_IMPORTED_MODULE_1__/* .ADVISORY_RULES */ .gm, _qvac_proof_rules__WEBPACK_IMPORTED_MODULE_0__/* .PROOF_RULES */ .Z, ...CHECKS.map(({ rules }) => rules));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 49376:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ conflictMarkers)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93115);
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85400);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27163);



const conflictMarkers = {
    rules: {
        'leftovers/conflict-marker': { severity: 'high', confidence: 100, summary: 'A merge conflict is committed.' },
    },
    *inFile(file) {
        if (!/^([<>|=])\1{6}( |$)/m.test(file.text) || (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_2__/* .isFixture */ .A)(file.path) || /\.(patch|diff|rej)$/.test(file.path))
            return;
        const quoted = [...(0,_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .stringsOf */ .i)(file), ...file.comments];
        // In prose, seven signs may underline a heading or quote a quotation.
        const marker = (0,_qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_0__/* .natureOf */ .P)(file.path) === 'prose' ? /^<{7} |^>{7} [\w./-]+( \(.*\))?$/ : /^([<>|])\1{6}( |$)|^={7}$/;
        let [fenced, reported] = [false, 0];
        for (const [n, text] of file.lines().entries()) {
            if (/\.mdx?$/.test(file.path) && /^\s*(```|~~~)/.test(text))
                fenced = !fenced;
            if (fenced || n < reported || !marker.test(text) || quoted.some(({ line, endLine }) => line <= n && n < endLine))
                continue;
            const end = file.lines().findIndex((other, at) => at >= n && other.startsWith('>>>>>>>'));
            // Alone, a row of `=` is a marker only where it broke the syntax.
            if (text.startsWith('=') && end < 0 && !file.unread.length && !/\.(json|ya?ml|toml)$/.test(file.path))
                continue;
            reported = Math.max(n, end) + 1;
            yield {
                rule: 'leftovers/conflict-marker',
                line: n + 1,
                endLine: reported,
                key: text,
                message: end > n ? 'A merge conflict is still in the file.' : 'A marker of a merge conflict is still in the file.',
                fix: 'Keep the right lines and delete the markers.',
            };
        }
    },
};


/***/ }),

/***/ 1606:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ debugging)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60470);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46797);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_check_js__WEBPACK_IMPORTED_MODULE_2__]);
_check_js__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];




const BREAKPOINTS = {
    python: /^(breakpoint|(i?pdb|pudb|pytest)\.set_trace)$/,
    ruby: /^binding\.(pry|irb|break)$/,
    php: /^(dd|xdebug_break)$/,
    csharp: /Debugger\.Launch$/,
};
const breakpoint = (place, text) => ({
    ...place,
    rule: 'leftovers/debugger',
    message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(text)} stops the program for a debugger.`,
    fix: 'Remove it.',
});
/** An empty suggestion deletes the line, where the statement is all that it holds. */
const deletion = (file, line, text) => file.lines()[line - 1]?.trim() === text ? { suggestion: '' } : {};
const debugging = {
    rules: {
        'leftovers/debugger': {
            severity: 'medium',
            confidence: 100,
            summary: 'A `debugger` statement, or a breakpoint in Python, Ruby, PHP or C#.',
        },
        'leftovers/console-log': { severity: 'low', confidence: 70, summary: 'A `console.log` in product code.' },
    },
    *inFile(file) {
        const { script, tree } = file;
        const pattern = tree && BREAKPOINTS[tree.language];
        for (const { callee, node } of tree && pattern ? (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_1__/* .callsIn */ .Tz)(tree) : [])
            if (tree && pattern?.test((0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_1__/* .unaliased */ .t7)(tree, callee)))
                yield breakpoint((0,_check_js__WEBPACK_IMPORTED_MODULE_2__.at)(node), node.text);
        for (const word of tree?.language === 'ruby' ? tree.nodes('identifier') : [])
            if (/^(byebug|debugger)$/.test(word.text) &&
                /^(body_statement|program|then|block_body|if_modifier)$/.test(word.parent?.type ?? ''))
                yield breakpoint((0,_check_js__WEBPACK_IMPORTED_MODULE_2__.at)(word), word.text);
        if (!script)
            return;
        for (const node of script.nodes('DebuggerStatement')) {
            const standsAlone = /^(BlockStatement|Program)$/.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(node)?.type ?? '');
            yield {
                ...breakpoint((0,_check_js__WEBPACK_IMPORTED_MODULE_2__.at)(node), 'debugger'),
                ...(standsAlone && deletion(file, (0,_check_js__WEBPACK_IMPORTED_MODULE_2__.at)(node).line, script.source(node))),
            };
        }
        if (file.role !== 'product' || file.text.startsWith('#!') || /(^|\/)(cli|bin|logg(er|ing))[/.]/.test(file.path))
            return;
        for (const call of script.nodes('CallExpression')) {
            if ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(call.callee) === 'console.log')
                yield {
                    ...(0,_check_js__WEBPACK_IMPORTED_MODULE_2__.at)(call),
                    rule: 'leftovers/console-log',
                    message: '`console.log` is left in product code.',
                    fix: "Remove it, or use the project's logger.",
                };
        }
    },
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 64874:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ lintHits)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_files_report_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73693);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32939);



const SEVERITY = { error: 'high', warning: 'low', note: 'info' };
/** The linter's results that start on a line that the change adds. */
function lintHits(change, results) {
    const files = new Map(change.files.map((file) => [file.path, file]));
    const byReport = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(results, ({ report }) => report);
    const placed = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((report) => (0,_qvac_core_files_report_paths__WEBPACK_IMPORTED_MODULE_0__/* .filesFor */ .P)(change.range.head, byReport.get(report)?.map(({ path }) => path) ?? [], report));
    return results.flatMap(({ path, line, endLine, rule, level, message, report }) => {
        const file = files.get(placed(report).get(path) ?? '');
        // A result that spans a whole function is not about the one line of it that changed.
        const lines = Array.from({ length: endLine - line < 5 ? endLine - line + 1 : 1 }, (_, n) => line + n);
        if (!file || !lines.some((number) => file.added.has(number)))
            return [];
        const key = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .squeezed */ .lW)(change.head.file(file.path)?.lines()[line - 1] ?? '');
        return {
            rule: `lint/${rule.replace(/[^\w@./-]/g, '-').replace(/-{2,}/g, '-')}`,
            file: file.path,
            line,
            endLine,
            key,
            severity: SEVERITY[level],
            confidence: 100,
            message,
        };
    });
}


/***/ }),

/***/ 6984:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ migrationConflicts)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32939);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63607);
/* harmony import */ var _sql_statements_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67290);
/* harmony import */ var _tables_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50302);







const RULE = 'migrations/conflict';
/** Statements that make what the base's migrations have made already. */
function* clashes(file, { base, head, files }) {
    const [now, old] = [head.file(file.path), file.status === 'added' ? undefined : base.file(file.oldPath)];
    const series = files.filter(({ path }) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .seriesOf */ .Lf)(path) === (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .seriesOf */ .Lf)(file.path) && ((0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isMigration */ .b4)(path) || path === file.path) && !(0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isRollback */ .z1)(path));
    const isRewritten = series.some(({ status, hunks }) => status !== 'added' && (status !== 'modified' || hunks.some(({ removed }) => removed.length)));
    // A migration that tests before it acts may repeat an earlier one on purpose.
    if (!now ||
        isRewritten ||
        (!old && /\bif\s+(not\s+)?exists\s*\(|has_?(Column|Table|Index)|_exists\?|exception\s+when/i.test(now.text)))
        return;
    const before = new Set((old ? (0,_sql_statements_js__WEBPACK_IMPORTED_MODULE_1__/* .upStatements */ .Kp)(old) : []).map(({ text }) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .squeezed */ .lW)(text)));
    const fresh = (0,_sql_statements_js__WEBPACK_IMPORTED_MODULE_1__/* .upStatements */ .Kp)(now).filter(({ line, text }) => file.added.has(line) || !before.has((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .squeezed */ .lW)(text)));
    if (!fresh.length)
        return;
    const schema = _tables_js__WEBPACK_IMPORTED_MODULE_2__/* .Schema */ .Sj.after(base, file.path);
    for (const other of series.filter(({ path }) => path < file.path).flatMap(({ path }) => head.file(path) ?? []))
        for (const statement of (0,_sql_statements_js__WEBPACK_IMPORTED_MODULE_1__/* .upStatements */ .Kp)(other))
            schema.apply(statement, other.path);
    schema.forgetNamedIn(now.path, now.text);
    for (const statement of fresh)
        for (const { what, name, earlier } of schema.apply(statement, '')) {
            if (!earlier.file || series.some(({ path, status }) => path === earlier.file && status === 'added'))
                continue;
            yield {
                rule: RULE,
                file: file.path,
                line: statement.line,
                endLine: statement.endLine,
                key: `${what} ${name}`,
                related: [earlier],
                message: `The ${what} ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(name)} already exists, made in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_5__/* .placeText */ .Z9)(earlier))}, so this migration fails.`,
                fix: 'Give it another name, or drop the earlier one first.',
            };
        }
}
/** A migration of Django or Alembic: its id, and those that it follows. */
function linksOf(path, text) {
    const quoted = (list = '') => [...list.matchAll(/["']([^"']+)["']/g)].map((match) => match[1]);
    const [revision] = quoted(/^revision\b.*=(.*)/m.exec(text)?.[1]);
    if (revision)
        return { id: revision, after: quoted(/^down_revision\b[^=\n]*=\s*(\([^)]*\)|.*)/m.exec(text)?.[1]) };
    if (!/\bdependencies\b/.test(text))
        return undefined;
    return {
        id: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path, '.py'),
        after: quoted(/\bdependencies\b[^=\n]*=\s*(\[[^\]]*|\([\s\S]*?^\s*\)|.*)/m.exec(text.replace(/#.*/g, ''))?.[1]),
    };
}
/** The migrations of a folder that no other follows. With more than one, the tool refuses to run. */
function endsIn(snapshot, folder) {
    const paths = snapshot
        .paths()
        .filter((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path) === folder && path.endsWith('.py') && (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isMigration */ .b4)(path));
    const all = paths.flatMap((path) => {
        const text = snapshot.read(path) ?? '';
        const links = linksOf(path, text);
        return links ? { path, ...links, isBranch: /^\s*replaces\s*=|^branch_labels\b.*=\s*[("']/m.test(text) } : [];
    });
    const followed = new Set(all.flatMap(({ after }) => after));
    return all.filter(({ id, isBranch }) => !followed.has(id) && !isBranch).map(({ path }) => path);
}
/** The number by which Flyway, Rails and golang-migrate tell migrations apart. */
const versionOf = (path) => /^V([\d._]+?)__|^(\d+)_.*\.(?:rb|up\.sql)$/.exec(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path))?.slice(1).find(Boolean);
function rivalOf({ path }, { range }) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path);
    const ends = path.endsWith('.py') ? endsIn(range.head, folder) : [];
    const other = ends.includes(path) &&
        ends.length > Math.max(1, endsIn(range.base, folder).length) &&
        ends.findLast((end) => end !== path);
    if (other)
        return { rival: other, why: 'are both the last migration, since neither follows the other' };
    const siblings = range.head.paths().filter((sibling) => versionOf(sibling) && (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .seriesOf */ .Lf)(sibling) === (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .seriesOf */ .Lf)(path));
    const shared = [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(siblings, versionOf).values()].filter(({ length }) => length > 1);
    const rival = shared.length === 1 && shared[0]?.includes(path) && shared[0].find((sibling) => sibling !== path);
    return rival ? { rival, why: 'have the same version' } : undefined;
}
const migrationConflicts = {
    rules: {
        [RULE]: {
            severity: 'high',
            confidence: 90,
            summary: 'A new migration makes a table, column or index that an earlier one made, or takes the same place in the order as another.',
        },
    },
    *aroundFile(file, change) {
        const { path, status } = file;
        if (!((0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isMigration */ .b4)(path) || (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isMigrationList */ .TA)(path)) || (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isRollback */ .z1)(path) || (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isRepeatable */ .su)(path) || status === 'deleted')
            return;
        yield* clashes(file, change);
        const { rival, why } = (status === 'added' && rivalOf(file, change)) || {};
        // Where the change adds both, the later one is the one to move.
        if (rival && (rival < path || change.range.base.has(rival)))
            yield {
                rule: RULE,
                file: path,
                line: 1,
                endLine: 1,
                key: 'order',
                related: [{ file: rival, line: 1, endLine: 1 }],
                message: `This and ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(rival))} ${why}, so the migrations refuse to run.`,
                fix: 'Put this one after the other.',
            };
    },
};


/***/ }),

/***/ 47997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ modelMismatch)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47182);
/* harmony import */ var _qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60470);
/* harmony import */ var _qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99305);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63607);






const RULE = 'migrations/model-mismatch';
/** The options of a Django field that a migration repeats word for word. */
const OPTIONS = [
    'max_length',
    'null',
    'blank',
    'unique',
    'db_index',
    'default',
    'upload_to',
    'max_digits',
    'decimal_places',
    'validators',
];
function modelFields(codebase, file) {
    return (codebase.file(file)?.python?.nodes('assignment') ?? []).flatMap((node) => {
        const [call, holder] = [(0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_2__/* .callAt */ .io)(node.field('right')), node.parent?.parent?.parent];
        const isField = call && /^models\.(\w+Field|ForeignKey)$/.test(call.callee) && holder?.type === 'class_definition';
        return isField
            ? { model: holder.field('name')?.text.toLowerCase() ?? '', name: node.field('left')?.text ?? '', call, file }
            : [];
    });
}
/** Each model's fields as the last migration to speak of them has them. A renamed field is known with no definition. */
function migratedModels(codebase, paths) {
    const models = new Map();
    for (const file of paths) {
        const tree = codebase.file(file)?.python;
        for (const call of tree ? (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_2__/* .callsIn */ .Tz)(tree) : []) {
            const given = (keyword, n) => (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_2__/* .keywordValue */ .Ny)(call, keyword) ?? (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_2__/* .positional */ .n8)(call)[n];
            const model = (0,_qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_3__/* .fixedText */ .GT)(call.name === 'CreateModel' ? given('name', 0) : given('model_name', 0))?.toLowerCase() ?? '';
            const set = (key, value) => {
                const [name = '', definition] = [(0,_qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_3__/* .fixedText */ .GT)(key), (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_2__/* .callAt */ .io)(value)];
                models.get(model)?.set(name, definition && { model, name, call: definition, file });
            };
            if (call.name === 'CreateModel' && !/managed.: False/.test(call.node.text)) {
                models.set(model, new Map());
                for (const { children } of given('fields', 1)?.children ?? [])
                    set(children[0], children[1]);
            }
            else if (/^(Add|Alter)Field$/.test(call.name))
                set(given('name', 1), given('field', 2));
            else if (call.name === 'RenameField')
                set(given('new_name', 2), undefined);
            else if (call.name === 'RemoveField')
                models.get(model)?.delete((0,_qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_3__/* .fixedText */ .GT)(given('name', 1)) ?? '');
        }
    }
    return models;
}
/** An option's value, where it is plain enough to compare. One that is left out is false. */
function optionOf({ call }, name) {
    const value = (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_2__/* .keywordValue */ .Ny)(call, name);
    if (!value || /^(False|""|''|\[\])$/.test(value.text))
        return name === 'default' || name === 'max_length'
            ? (value?.text.replaceAll("'", '"') ?? (name === 'default' ? '' : undefined))
            : '';
    if (name === 'validators')
        return '[…]';
    const text = (0,_qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_3__/* .fixedText */ .GT)(value);
    return text === undefined ? (/^(True|None|\d+)$/.test(value.text) ? value.text : undefined) : `"${text}"`;
}
function* inDjango(file, { base, head }) {
    const old = modelFields(base, file.oldPath);
    const edited = modelFields(head, file.path).filter((field) => !old.some(({ model, name, call }) => model === field.model && name === field.name && call.node.shape === field.call.node.shape));
    if (!edited.length)
        return;
    const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(file.path.replace(/(^|\/)models(\.py|\/.*)$/, '') || '.', 'migrations');
    const models = migratedModels(head, head.snapshot
        .paths()
        .filter((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path) === folder && (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isMigration */ .b4)(path))
        .sort());
    for (const field of edited) {
        const fields = models.get(field.model);
        const migrated = fields?.get(field.name);
        const here = {
            rule: RULE,
            file: file.path,
            line: field.call.node.line,
            endLine: field.call.node.endLine,
            key: `${field.model} ${field.name}`,
            fix: 'Run `makemigrations`, and commit what it writes.',
        };
        if (fields && !fields.has(field.name))
            yield { ...here, message: `No migration adds ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(field.name)}, so every query of this model fails.` };
        const was = old.find(({ model, name }) => model === field.model && name === field.name);
        const differing = OPTIONS.filter((name) => {
            const [own, other] = [optionOf(field, name), migrated && optionOf(migrated, name)];
            return own !== undefined && other !== undefined && own !== other && (!was || optionOf(was, name) !== own);
        });
        if (migrated && differing.length)
            yield {
                ...here,
                related: [{ file: migrated.file, line: migrated.call.node.line, endLine: migrated.call.node.endLine }],
                message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(field.name)} differs from its migration ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(migrated.file))} in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(differing.map((name) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(name)))}, so the model has changes that no migration holds.`,
            };
    }
}
function* inPrisma(file, { head }) {
    const folder = `${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file.path), 'migrations')}/`;
    const sql = head.snapshot
        .paths()
        .filter((path) => path.startsWith(folder) && path.endsWith('.sql'))
        .map((path) => head.snapshot.read(path))
        .join('\n');
    for (const [n, text] of sql ? (head.file(file.path)?.lines().entries() ?? []) : []) {
        const [, name] = /^\s+(\w+)\s+(?:String|Int|BigInt|Float|Decimal|Boolean|DateTime|Json|Bytes)\b/.exec(text) ?? [];
        if (!name ||
            !file.added.has(n + 1) ||
            text.includes('@ignore') ||
            (0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(sql, /@map\(\D*?"([^"]+)"/.exec(text)?.[1] ?? name))
            continue;
        yield {
            rule: RULE,
            file: file.path,
            line: n + 1,
            endLine: n + 1,
            key: name,
            message: `No migration adds the column for ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(name)}, so queries of this model fail.`,
            fix: 'Run `prisma migrate dev`, and commit what it writes.',
        };
    }
}
const modelMismatch = {
    rules: {
        [RULE]: {
            severity: 'medium',
            confidence: 90,
            summary: 'A field of a Django or Prisma model has no migration, or differs from it.',
        },
    },
    roles: ['product'],
    aroundFile: (file, change) => /(^|\/)models(\.py|\/.*\.py)$/.test(file.path)
        ? inDjango(file, change)
        : file.path.endsWith('schema.prisma')
            ? inPrisma(file, change)
            : [],
};


/***/ }),

/***/ 63607:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lf: () => (/* binding */ seriesOf),
/* harmony export */   TA: () => (/* binding */ isMigrationList),
/* harmony export */   b4: () => (/* binding */ isMigration),
/* harmony export */   su: () => (/* binding */ isRepeatable),
/* harmony export */   z1: () => (/* binding */ isRollback)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85400);

const IN_FOLDER = /(^|\/)((\w+[_-])?migrations?|migrate|drizzle|changelog|post_migrate)\/(.*\/)?([^/]*\.sql|(v|m|migration|version)?[_-]?\d[^/]*\.(py|rb|[mc]?[jt]s|php|cs|go|exs|java|kt))$/i;
const BY_NAME = /(^|\/)(alembic|migrations)\/versions\/[^/_][^/]*\.py$|(^|\/)V\d[\d._]*__[^/]*\.(sql|java|kt)$|(^|\/)changelog\/.*\.(xml|ya?ml)$/i;
const isReal = (path) => !(0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_0__/* .isFixture */ .A)(path) && !/\.(test|spec|designer)\.|_test\./i.test(path);
/** A numbered or dated file in a migrations folder, a Flyway script or a Liquibase changelog. */
const isMigration = (path) => isReal(path) && (IN_FOLDER.test(path) || BY_NAME.test(path));
/** One source file that lists every migration in order. */
const isMigrationList = (path) => isReal(path) && /(^|\/)migrations?\.(go|py|rb|rs|kt|java|[jt]s)$/i.test(path);
/** Undoing a migration is meant to drop what it made. */
const isRollback = (path) => /(^|[/._-])(down|undo|rollback|revert)(\.sql$|\/)/i.test(path) || /(^|\/)U\d[\d._]*__[^/]*$/.test(path);
/** Flyway runs these again whenever they change, and graphile-migrate does so with its current one. */
const isRepeatable = (path) => /(^|\/)(R__[^/]*|(before|after)[A-Z]\w*\.sql|current\.sql)$/.test(path);
/** The same for migrations that run one after another on one database. Each dialect has its own folder or suffix. */
const seriesOf = (path) => isMigrationList(path)
    ? path
    : `${path.replace(/\/?(v?\d[^/]*\/.*|[^/]*)$/i, '')} ${/[._-](mysql|postgres\w*|sqlite3?|mssql|cockroach)\b/i.exec(path.replace(/.*\//, ''))?.[1] ?? ''}`;


/***/ }),

/***/ 31890:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ schemaChanges)
});

// EXTERNAL MODULE: ./packages/code/src/search/word-index.ts
var word_index = __webpack_require__(47182);
// EXTERNAL MODULE: ./packages/code/src/syntax/sql.ts
var sql = __webpack_require__(95960);
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/code/src/javascript/nodes.ts
var nodes = __webpack_require__(74613);
// EXTERNAL MODULE: ./packages/code/src/syntax/tree-calls.ts
var tree_calls = __webpack_require__(60470);
// EXTERNAL MODULE: ./packages/review/src/checks/migrations/sql-statements.ts
var sql_statements = __webpack_require__(67290);
;// CONCATENATED MODULE: ./packages/review/src/checks/migrations/library-calls.ts



const DROPS = /^(drop_?(table(IfExists)?|columns?|join_table|AllTables|Timestamps|SoftDeletes|ConstrainedForeignId|Collection)|remove_?(columns?|field|reference|belongs_to|timestamps)|Delete(Model|Table|Column)|truncate(_?table)?s?)$/i;
/** These words drop something only on a table or a schema. */
const DROPS_ON = /^(Schema\.(connection\(\)\.)?drop(IfExists)?|\$this\.table\(\)\.drop|Delete\.(Table|Column))$/;
const EMPTIES = /^(knex|db|trx|DB\.table)\(\)\.(del|delete)$|\.objects(\.all\(\))?\.delete$|^[A-Z]\w*\.(delete|destroy)_all$/;
const WITH_NO_GRAMMAR = /<drop(Column|Table)\b|^\s*- drop(Column|Table):|^\s*(remove(_if_exists)?[( ]:|drop(_if_exists)?[( ]table\b)/;
function* inScript(script) {
    for (const call of script.nodes('CallExpression')) {
        const [name, callee, text] = [(0,nodes/* calledName */.nk)(call), (0,nodes/* dottedName */._P)(call.callee), script.source(call)];
        const names = call.arguments
            .flatMap((item) => (item.type === 'ArrayExpression' ? item.elements : [item]))
            .flatMap((item) => (0,nodes/* stringOf */.Je)(item) ?? []);
        const line = (0,nodes/* isMember */.NB)(call.callee) ? (0,nodes/* lineOf */.cA)(call.callee.property) : (0,nodes/* lineOf */.cA)(call);
        const emptiesAll = name === 'bulkDelete' && /^(null|\{\s*\}|)$/.test(call.arguments[1] ? script.source(call.arguments[1]) : '');
        if (DROPS.test(name) && names.length)
            yield { ...(0,nodes/* linesOf */.Dx)(call), line, effect: 'drops', text: `${name}(${names.join(', ')})` };
        else if ((DROPS.test(name) && (!call.arguments.length || (0,nodes/* isMember */.NB)(call.callee))) ||
            EMPTIES.test(callee) ||
            emptiesAll) {
            if (!(0,nodes/* isMember */.NB)((0,nodes/* parentOf */.gN)(call)) || DROPS.test(name))
                yield { ...(0,nodes/* linesOf */.Dx)(call), effect: 'drops', text };
        }
        // Calls are chained, so only the nearest says which table this is.
        const alters = () => /^(alterTable|table)$/.test((0,nodes/* ancestorsOf */.Gw)(call)
            .filter(nodes/* isCall */.nT)
            .map(nodes/* calledName */.nk)
            .find((own) => /table/i.test(own)) ?? '');
        const isWhole = !(0,nodes/* isMember */.NB)((0,nodes/* parentOf */.gN)(call));
        if ((isWhole && /\.notNullable\b/.test(callee) && !/\.(defaultTo|alter)\b/.test(callee) && alters()) ||
            (name === 'addColumn' && /allowNull:\s*false|notNull:\s*true|\.notNull\(\)/.test(text) && !/default/i.test(text)))
            yield { ...(0,nodes/* linesOf */.Dx)(call), effect: 'requires', text };
    }
}
function* inTree(tree) {
    for (const { node, name, callee } of (0,tree_calls/* callsIn */.Tz)(tree)) {
        const { line, endLine, text } = node;
        const changesTable = (0,tree_calls/* callAt */.io)(node.closest('call'))?.name === 'change_table';
        const isDropped = DROPS.test(name) ||
            DROPS_ON.test(callee) ||
            EMPTIES.test(callee) ||
            (changesTable && /^remove(_(references|belongs_to|timestamps))?$/.test(name));
        if (isDropped)
            yield { line, endLine, effect: 'drops', text };
        const adds = /^(add_column|add_reference|AddColumn)$/.test(name) || (changesTable && !/^(change|remove|index)/.test(name));
        if (adds &&
            /nullable\s*[=:]\s*[fF]alse|null:\s*false/.test(text) &&
            !/server_default|default\w*:|Identity|computed/.test(text))
            yield { line, endLine, effect: 'requires', text };
    }
}
/** What a migration does on the way up through Rails, Django, Alembic, Knex, Laravel, Entity Framework and their like. */
function stepsIn(file) {
    const idle = (0,sql_statements/* idleParts */.FH)(file);
    const byText = () => file
        .lines()
        .flatMap((text, n) => (WITH_NO_GRAMMAR.test(text) ? { line: n + 1, endLine: n + 1, effect: 'drops', text } : []));
    const steps = file.script ? [...inScript(file.script)] : file.tree ? [...inTree(file.tree)] : byText();
    return steps.filter(({ line, text }) => !(0,sql_statements/* isIdle */.xB)(idle, line, text));
}

// EXTERNAL MODULE: ./packages/review/src/checks/migrations/paths.ts
var paths = __webpack_require__(63607);
// EXTERNAL MODULE: ./packages/review/src/checks/migrations/tables.ts
var tables = __webpack_require__(50302);
;// CONCATENATED MODULE: ./packages/review/src/checks/migrations/schema-changes.ts








const CREATE = /^create\s+(?:temp\w*\s+|materialized\s+)?(?:table|view)\s+(?:if\s+not\s+exists\s+)?([^\s(]+)/i;
const RENAME = /^(?:alter|rename)\s+table\s+(\S+)\s+(?:rename\s+)?to\s+([^\s,]+)/i;
const destructive = (place, what) => ({
    ...place,
    rule: 'migrations/destructive',
    key: what.toLowerCase().replace(/\s+/g, ' '),
    message: `${(0,words/* code */.aY)(what, 100)} deletes data for good, and code that is still running during the deploy may need it.`,
    fix: 'Stop using it in one release and drop it in a later one, with a backup.',
});
const notNull = (place, what) => ({
    ...place,
    rule: 'migrations/not-null-without-default',
    key: what.toLowerCase().replace(/\s+/g, ' '),
    message: `${(0,words/* code */.aY)(what, 100)} leaves existing rows with no value, so it fails on any table that has some.`,
    fix: 'Give it a default, or add it as nullable, fill it, and then make it required.',
});
/** SQLite changes a table by making a new one, and a column that the new one lacks is lost. */
function lostInRebuild(statements, table, file, codebase) {
    const standIn = statements.map(({ masked }) => RENAME.exec(masked)).find((found) => (0,sql/* bareName */.yZ)(found?.[2] ?? '') === table)?.[1] ??
        '';
    const creation = statements.find(({ masked }) => (0,sql/* bareName */.yZ)(CREATE.exec(masked)?.[1] ?? '') === (0,sql/* bareName */.yZ)(standIn));
    const copy = statements.find(({ masked }) => /^insert\b/i.test(masked) && masked.includes(standIn))?.masked.toLowerCase() ?? '';
    const earlier = tables/* Schema */.Sj.after(codebase, file.path, (path) => path.localeCompare(file.path, 'en', { numeric: true }) < 0);
    const warned = [...file.text.matchAll(/drop the column `(\w+)` on the `(\w+)` table/g)].flatMap(([, column = '', from = '']) => ((0,sql/* bareName */.yZ)(from) === table ? (0,sql/* bareName */.yZ)(column) : []));
    const kept = creation ? (0,tables/* columnsOf */.PL)(creation) : [];
    // A column that the copy reads may live on under another name.
    return (0,collections/* unique */.Am)([...(earlier.tables.get(table)?.columns.keys() ?? []), ...warned]).filter((column) => kept.length && !kept.includes(column) && !(0,word_index/* holds */.v9)(copy, column));
}
/** The tables, and the columns as `table.column`, that earlier migrations of the same change make. No database has data in them. */
function unshippedBefore(file, codebase) {
    const isEarlierAndNew = (path) => codebase.before?.has(path) === false &&
        (0,paths/* isMigration */.b4)(path) &&
        !(0,paths/* isRollback */.z1)(path) &&
        path.localeCompare(file.path, 'en', { numeric: true }) < 0;
    const statements = codebase.snapshot
        .paths()
        .filter(isEarlierAndNew)
        .flatMap((path) => codebase.file(path) ?? [])
        .flatMap(sql_statements/* upStatements */.Kp);
    // What is filled in the change has data after all, and so may what was there already.
    const filled = statements.flatMap(({ masked }) => /^(?:insert\s+into|update|create\s+table(?=\s+\S+\s+as\b))\s+([^\s(]+)/i.exec(masked)?.slice(1).map(sql/* bareName */.yZ) ??
        []);
    return statements
        .filter(({ masked }) => !/\bif\s+not\s+exists\b/i.test(masked))
        .flatMap(({ masked }) => {
        const [, table = '', actions = ''] = tables/* ALTER_TABLE */.cT.exec(masked) ?? [];
        const columns = (0,sql/* splitOutsideBrackets */.x9)(actions).flatMap((action) => /^add\s+(?:column\s+)?(\S+)/i.exec(action)?.[1] ?? []);
        return [
            ...(CREATE.exec(masked)?.slice(1).map(sql/* bareName */.yZ) ?? []),
            ...columns.map((name) => `${(0,sql/* bareName */.yZ)(table)}.${(0,sql/* bareName */.yZ)(name)}`),
        ];
    })
        .filter((name) => !filled.includes(name.replace(/\..*/, '')));
}
function* inSql(file, codebase) {
    const statements = (0,sql_statements/* upStatements */.Kp)(file);
    const named = (pattern) => statements.flatMap(({ masked }) => pattern.exec(masked)?.slice(1).map(sql/* bareName */.yZ) ?? []);
    const unshipped = unshippedBefore(file, codebase);
    const created = [...named(CREATE), ...unshipped];
    // A scratch table loses nothing. Nor does a view, which some databases drop as a table.
    const renamed = named(RENAME);
    const backfilled = named(/^update\s+(\S+)/i);
    for (const { masked, line, endLine } of statements) {
        const place = { line, endLine };
        const [, dropped] = /^(?:drop\s+(?:table|schema|database)|truncate(?:\s+table)?)\s+(?:if\s+exists\s+)?([^\s,]+)/i.exec(masked) ??
            /^delete\s+from\s+(\S+)$/i.exec(masked) ??
            [];
        const isMadeHere = statements.some((other) => other.line <= line &&
            other.masked !== masked &&
            (0,sql/* bareName */.yZ)(CREATE.exec(other.masked)?.[1] ?? '') === (0,sql/* bareName */.yZ)(dropped ?? '?'));
        if (dropped && renamed.includes((0,sql/* bareName */.yZ)(dropped)))
            for (const column of lostInRebuild(statements, (0,sql/* bareName */.yZ)(dropped), file, codebase))
                yield {
                    ...destructive(place, `${dropped}.${column}`),
                    message: `${(0,words/* code */.aY)(dropped)} is rebuilt without ${(0,words/* code */.aY)(column)}, which deletes that column's data for good.`,
                };
        else if (dropped &&
            !/_(mv|view)$/.test((0,sql/* bareName */.yZ)(dropped)) &&
            !isMadeHere &&
            !unshipped.includes((0,sql/* bareName */.yZ)(dropped)) &&
            !(/if\s+exists/i.test(masked) && created.includes((0,sql/* bareName */.yZ)(dropped))))
            yield destructive(place, masked);
        const [, table = '', actions = ''] = tables/* ALTER_TABLE */.cT.exec(masked) ?? [];
        for (const action of created.includes((0,sql/* bareName */.yZ)(table)) ? [] : (0,sql/* splitOutsideBrackets */.x9)(actions)) {
            const column = /^drop\s+(?:column\s+)?(?:if\s+exists\s+)?(\S+)/i.exec(action)?.[1] ?? '';
            if (/^drop\s+(?!(constraint|index|key|foreign|primary|check|default|projection|partition)\b)/i.test(action) &&
                !unshipped.includes(`${(0,sql/* bareName */.yZ)(table)}.${(0,sql/* bareName */.yZ)(column)}`))
                yield destructive(place, `${table} ${action}`);
            const adds = /^add\s+(?!(constraint|check)\b)[\s\S]*(?<!\bis\s)\bnot\s+null\b/i.test(action) &&
                !/\b(default|generated|(big|small)?serial|auto_increment|identity)\b/i.test(action);
            if (adds)
                yield notNull(place, action);
            else if (/\bset\s+not\s+null\b/i.test(action) && !backfilled.includes((0,sql/* bareName */.yZ)(table)))
                yield {
                    ...notNull(place, action),
                    severity: 'medium',
                    message: `${(0,words/* code */.aY)(action, 100)} fails if any row holds NULL, and this migration fills none.`,
                };
        }
    }
}
const schemaChanges = {
    rules: {
        'migrations/destructive': {
            severity: 'high',
            confidence: 90,
            exact: true,
            summary: 'A migration drops or empties a table, or drops a column.',
        },
        'migrations/not-null-without-default': {
            severity: 'high',
            confidence: 90,
            exact: true,
            summary: 'A migration makes a column of an existing table `NOT NULL` with no default.',
        },
    },
    *inFile(file, codebase) {
        if (!((0,paths/* isMigration */.b4)(file.path) || (0,paths/* isMigrationList */.TA)(file.path)) || (0,paths/* isRollback */.z1)(file.path))
            return;
        yield* inSql(file, codebase);
        for (const { effect, text, ...place } of stepsIn(file))
            yield (effect === 'drops' ? destructive : notNull)(place, text);
    },
};


/***/ }),

/***/ 31000:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ shippedMigrations)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_syntax_sql__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95960);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63607);





/** What a migration does, apart from layout, comments and imports. */
function meaningOf(file) {
    if (file?.script)
        return file.script.program.body
            .filter(({ type }) => type !== 'ImportDeclaration')
            .map(_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .shapeOf */ .F5)
            .join();
    if (file?.tree)
        return file.tree.root.children
            .filter(({ type }) => !/import|using|use_declaration/.test(type) && (type !== 'expression_statement' || file.language !== 'python'))
            .map(({ shape }) => shape)
            .join();
    return (file &&
        (0,_qvac_code_syntax_sql__WEBPACK_IMPORTED_MODULE_2__/* .sqlStatements */ .n7)(file.text)
            .map(({ text }) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .squeezed */ .lW)(text).toLowerCase())
            .join(';'));
}
/** A repeatable script is meant to be edited, and a changelog to be added to. Compiled ones must follow the code around them. */
function mayChange({ oldPath, hunks }, base) {
    const text = base.snapshot.read(oldPath) ?? '';
    const isChangelog = /liquibase|databaseChangeLog/i.test(text);
    const isExtended = hunks.length > 0 && hunks.every(({ removed }) => !removed.length);
    return ((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isRepeatable */ .su)(oldPath) ||
        /\.(go|java|kt|cs)$/.test(oldPath) ||
        (isChangelog && (isExtended || /runOnChange\W+true/i.test(text))));
}
const shippedMigrations = {
    rules: {
        'migrations/edited-after-shipping': {
            severity: 'high',
            confidence: 85,
            summary: 'A migration that is on the base branch is edited. Low if it is deleted or renamed.',
        },
    },
    *inChange({ files, base, head }) {
        for (const file of files) {
            if (file.status === 'added' || !(0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isMigration */ .b4)(file.oldPath) || (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isRollback */ .z1)(file.oldPath) || mayChange(file, base))
                continue;
            const edited = file.status !== 'deleted' && meaningOf(base.file(file.oldPath)) !== meaningOf(head.file(file.path));
            if (!edited && file.status !== 'deleted' && node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file.path) === node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file.oldPath))
                continue;
            const added = [...file.added];
            const lines = added.length ? added : file.hunks.flatMap(({ removed }) => removed);
            yield {
                rule: 'migrations/edited-after-shipping',
                file: file.path,
                key: file.oldPath,
                line: lines[0] ?? 1,
                endLine: edited ? (lines.at(-1) ?? 1) : (lines[0] ?? 1),
                ...(!added.length && lines.length > 0 && { side: 'LEFT' }),
                ...(!edited && { severity: 'low' }),
                message: `This migration is already on the base branch. A database that has run it will not ${edited ? 'get this edit' : 'find it under its old name'}, and so will differ from a new one.`,
                fix: 'Leave it as it was, and add a new migration.',
            };
        }
    },
};


/***/ }),

/***/ 67290:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FH: () => (/* binding */ idleParts),
/* harmony export */   Kp: () => (/* binding */ upStatements),
/* harmony export */   xB: () => (/* binding */ isIdle)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_syntax_recovery__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64461);
/* harmony import */ var _qvac_code_syntax_sql__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95960);
/* harmony import */ var _qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60470);
/* harmony import */ var _qvac_code_syntax_tree_functions__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48006);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27163);






const ROLLBACK = /^([dD]own(grade\w*|[A-Z_\d]\w*)?|safeDown|backwards?|reverse\w*|[rR]ollback\w*|revert|undo\w*)$/;
/** The parts of a migration that do not run on the way up, or that leave the database alone. */
function idleParts({ script, tree, text }) {
    if (script)
        return script
            .nodes(..._qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .FUNCTIONS */ .AW)
            .filter((node) => ROLLBACK.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .functionName */ .AQ)(node) ?? ''))
            .map(_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx);
    if (!tree)
        return [
            ...text.matchAll(/^([ \t]*)(?:def down\b|rollback:)[\s\S]*?(?=^\1\S|(?![\s\S]))|<rollback>[\s\S]*?<\/rollback>/gm),
        ].map(({ 0: part, index }) => {
            const line = text.slice(0, index).split('\n').length;
            return { line, endLine: line + part.trimEnd().split('\n').length - 1 };
        });
    const calls = (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_3__/* .callsIn */ .Tz)(tree);
    const undoers = calls
        .filter(({ name }) => /^Run(SQL|Python)$/.test(name))
        .flatMap((call) => (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_3__/* .positional */ .n8)(call)[1] ?? (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_3__/* .keywordValue */ .Ny)(call, 'reverse_code') ?? []);
    return [
        ...tree
            .nodes(..._qvac_code_syntax_tree_functions__WEBPACK_IMPORTED_MODULE_4__/* .NAMED_FUNCTIONS */ .uM)
            .filter((node) => ROLLBACK.test((0,_qvac_code_syntax_tree_functions__WEBPACK_IMPORTED_MODULE_4__/* .treeFunctionName */ .cw)(node)) || undoers.some(({ text: name }) => name === (0,_qvac_code_syntax_tree_functions__WEBPACK_IMPORTED_MODULE_4__/* .treeFunctionName */ .cw)(node))),
        ...tree
            .nodes('keyword_argument', 'keyed_element')
            .filter(({ children: [key] }) => ROLLBACK.test(key?.text ?? '') || key?.text === 'state_operations'),
        ...calls.filter(({ name }) => name === 'down').map(({ node }) => node),
        ...calls.flatMap((call) => (call.name === 'SeparateDatabaseAndState' ? ((0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_3__/* .positional */ .n8)(call)[1] ?? []) : [])),
        ...undoers,
    ];
}
/** Whether something at these lines lies in an idle part. Where both share a line, its own text decides. */
const isIdle = (parts, line, text) => parts.some((part) => part.line <= line &&
    line <= part.endLine &&
    (!('text' in part) || String(part.text).includes(text) || part.line < line));
/** A `DO` block runs at once, unlike a function's body, so its statements are the migration's own. */
const withBlocksOpened = (sql) => sql.replace(/\bdo\s+(?:language\s+\w+\s+)?(\$\w*\$)([\s\S]*?)\1/gi, (whole, quote, body) => {
    const opened = body.replace(/\b(begin|then|else|loop)\b/gi, (word) => ';'.padEnd(word.length));
    return (0,_qvac_code_syntax_recovery__WEBPACK_IMPORTED_MODULE_1__/* .blank */ .h)(whole.slice(0, -body.length - quote.length)) + opened + ';'.padEnd(quote.length);
});
const shifted = (statements, by) => statements.map((statement) => ({ ...statement, line: statement.line + by, endLine: statement.endLine + by }));
const inSql = (sql) => (0,_qvac_code_syntax_sql__WEBPACK_IMPORTED_MODULE_2__/* .sqlStatements */ .n7)(withBlocksOpened(sql.split(/^--\s*(?:\+goose|\+migrate|migrate:|#\s*!|-*)\s*downs?\s*(?:\w+:\w+\s*)?$/im)[0]).replace(/^GO[ \t]*$/gim, ';'));
/** The SQL that a migration runs on the way up, whether it is a script or code that holds strings. */
function upStatements(file) {
    if (/\.sql$/i.test(file.path))
        return inSql(file.text);
    const idle = idleParts(file);
    return (0,_strings_js__WEBPACK_IMPORTED_MODULE_5__/* .stringsOf */ .i)(file)
        .filter(({ line, text }) => /\b(create|alter|drop|truncate|delete|update|rename|insert)\s/i.test(text) && !isIdle(idle, line, text))
        .flatMap(({ text, line }) => shifted(inSql(text.replace(/\\(?=["'`])/g, '')), line - 1))
        .sort((a, b) => a.line - b.line);
}


/***/ }),

/***/ 50302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PL: () => (/* binding */ columnsOf),
/* harmony export */   Sj: () => (/* binding */ Schema),
/* harmony export */   cT: () => (/* binding */ ALTER_TABLE)
/* harmony export */ });
/* harmony import */ var _qvac_code_syntax_sql__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95960);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63607);
/* harmony import */ var _sql_statements_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67290);



const NAME = String.raw `([^\s(,]+)`;
const CREATE_TABLE = new RegExp(String.raw `^create\s+table\s+(if\s+not\s+exists\s+)?${NAME}\s*\(([\s\S]*)\)`, 'i');
const CREATE_INDEX = new RegExp(String.raw `^create\s+(?:unique\s+)?index\s+(?:concurrently\s+)?(if\s+not\s+exists\s+)?${NAME}\s+on\s+(?:only\s+)?${NAME}`, 'i');
const ALTER_TABLE = /^alter\s+table\s+(?:if\s+exists\s+)?(?:only\s+)?(\S+)\s+([\s\S]*)/i;
const NOT_A_COLUMN = /^(constraint|primary|foreign|unique|check|key|index|exclude|like|fulltext|spatial|partition)\b/i;
const columnsOf = ({ masked }) => (0,_qvac_code_syntax_sql__WEBPACK_IMPORTED_MODULE_0__/* .splitOutsideBrackets */ .x9)(CREATE_TABLE.exec(masked)?.[3] ?? '').flatMap((part) => NOT_A_COLUMN.test(part) ? [] : (0,_qvac_code_syntax_sql__WEBPACK_IMPORTED_MODULE_0__/* .bareName */ .yZ)(part.split(/\s/)[0]));
/** The tables that a run of statements surely leaves. Whatever a statement may have undone is forgotten. */
class Schema {
    tables = new Map();
    /** The state after every migration of a series in one revision, or after those that are wanted. */
    static after(codebase, like, isWanted = () => true) {
        const schema = new Schema();
        const paths = codebase.snapshot
            .paths()
            .filter((path) => ((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isMigration */ .b4)(path) || (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isMigrationList */ .TA)(path)) &&
            !(0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isRollback */ .z1)(path) &&
            (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .seriesOf */ .Lf)(path) === (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .seriesOf */ .Lf)(like) &&
            isWanted(path))
            .sort(new Intl.Collator('en', { numeric: true }).compare);
        codebase.snapshot.preload(paths);
        for (const file of paths.flatMap((path) => codebase.file(path) ?? [])) {
            schema.forgetNamedIn(file.path, file.text);
            for (const statement of (0,_sql_statements_js__WEBPACK_IMPORTED_MODULE_1__/* .upStatements */ .Kp)(file))
                schema.apply(statement, file.path);
        }
        return schema;
    }
    /** Code can drop and rename through a library's calls, which are not followed. */
    forgetNamedIn(path, text) {
        if (/\.sql$/i.test(path) ||
            (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isMigrationList */ .TA)(path) ||
            !/(drop|remove|rename|delete)[\w.]*[( ]\s*[:"'\w]+\s*[,)=]/i.test(text))
            return;
        for (const name of this.tables.keys())
            if (text.toLowerCase().includes(name))
                this.tables.delete(name);
    }
    apply(statement, file) {
        const { masked, line, endLine } = statement;
        const place = { file, line, endLine };
        const add = (what, names, name, isGuarded) => {
            const earlier = names?.get(name);
            if (!earlier)
                names?.set(name, place);
            return earlier && !isGuarded ? [{ what, name, earlier }] : [];
        };
        const [, ifNew, created] = CREATE_TABLE.exec(masked) ?? [];
        if (created) {
            const earlier = this.tables.get(this.key(created))?.made;
            if (!earlier)
                this.tables.set(this.key(created), {
                    made: place,
                    columns: new Map(columnsOf(statement).map((name) => [name, place])),
                    indexes: new Map(),
                });
            return earlier && !ifNew ? [{ what: 'table', name: (0,_qvac_code_syntax_sql__WEBPACK_IMPORTED_MODULE_0__/* .bareName */ .yZ)(created), earlier }] : [];
        }
        const [, ifAbsent, index, indexed = ''] = CREATE_INDEX.exec(masked) ?? [];
        if (index)
            return add('index', this.tables.get(this.key(indexed))?.indexes, (0,_qvac_code_syntax_sql__WEBPACK_IMPORTED_MODULE_0__/* .bareName */ .yZ)(index), ifAbsent);
        const [, altered, actions = ''] = ALTER_TABLE.exec(masked) ?? [];
        if (altered)
            return (0,_qvac_code_syntax_sql__WEBPACK_IMPORTED_MODULE_0__/* .splitOutsideBrackets */ .x9)(actions).flatMap((action) => {
                const table = this.tables.get(this.key(altered));
                const [, guard, added] = /^add\s+(?:column\s+)?(if\s+not\s+exists\s+)?(\S+)/i.exec(action) ?? [];
                if (added)
                    return NOT_A_COLUMN.test(added) ? [] : add('column', table?.columns, (0,_qvac_code_syntax_sql__WEBPACK_IMPORTED_MODULE_0__/* .bareName */ .yZ)(added), guard);
                this.alter(this.key(altered), action);
                return [];
            });
        if (!/\b(drop|rename|alter\s+index|sp_rename)\b/i.test(statement.text))
            return [];
        for (const word of statement.text.toLowerCase().match(/\w+/g) ?? []) {
            if (!/^\w+\s+(index|trigger|policy)/i.test(masked))
                this.tables.delete(word);
            for (const { indexes } of this.tables.values())
                indexes.delete(word);
        }
        return [];
    }
    /** A table in another schema is another table. */
    key(name) {
        return name
            .replace(/["`[\]]/g, '')
            .toLowerCase()
            .replace(/^(public|dbo|main)\./, '');
    }
    alter(key, action) {
        const table = this.tables.get(key);
        const [, renamed] = /^rename\s+(?:to|as)\s+(\S+)/i.exec(action) ?? [];
        if (renamed) {
            this.tables.delete(key);
            this.tables.delete(this.key(renamed));
            if (table)
                this.tables.set(this.key(renamed), table);
        }
        else if (/^(drop|rename|change)\b/i.test(action)) {
            const [gone = '', successor] = action
                .replace(/^\w+\s+(column\s+)?(if\s+exists\s+)?/i, '')
                .split(/\s+(?:to\s+)?/i)
                .map(_qvac_code_syntax_sql__WEBPACK_IMPORTED_MODULE_0__/* .bareName */ .yZ);
            const made = table?.columns.get(gone);
            table?.columns.delete(gone);
            if (made && successor && !/^drop/i.test(action))
                table?.columns.set(successor, made);
            if (!/^drop\s+constraint/i.test(action))
                table?.indexes.clear();
        }
    }
}


/***/ }),

/***/ 96439:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ branchFlow)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32939);
/* harmony import */ var _presets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12860);



const branchFlow = {
    rules: {
        'policy/branch-flow': {
            severity: 'high',
            confidence: 100,
            summary: 'The pull request joins two branches in a forbidden direction.',
        },
        'policy/not-from-fork': {
            severity: 'medium',
            confidence: 100,
            summary: 'The branch is in this repository, and the team works from forks.',
        },
    },
    *inChange({ config, proposal, range: { baseBranch, headBranch } }) {
        const { forbiddenFlows = [], requireFork } = (0,_presets_js__WEBPACK_IMPORTED_MODULE_0__/* .policyOf */ .U)(config);
        const flow = baseBranch &&
            headBranch &&
            baseBranch !== headBranch &&
            forbiddenFlows.find(({ from, to }) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_1__/* .nameMatcher */ .MH)([from])(headBranch) && (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_1__/* .nameMatcher */ .MH)([to])(baseBranch));
        if (flow)
            yield {
                rule: 'policy/branch-flow',
                key: '',
                message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(headBranch)} may not be merged into ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(baseBranch)}: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(flow.from)} never flows into ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(flow.to)}.`,
                fix: 'Cherry-pick the commits onto a new branch, and open the pull request from there.',
            };
        if (requireFork && proposal.fromFork === false)
            yield {
                rule: 'policy/not-from-fork',
                key: '',
                message: 'The branch is in this repository, but pull requests here come from forks.',
                fix: 'Push it to your fork, and open the pull request from there.',
            };
    },
};


/***/ }),

/***/ 26046:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ description)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var _presets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12860);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87254);
/* harmony import */ var _title_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39306);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_title_js__WEBPACK_IMPORTED_MODULE_1__]);
_title_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];




const wordsIn = (text) => text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
const isEmpty = (sections, n) => !wordsIn(sections[n]?.text ?? '') && (sections[n + 1]?.level ?? 0) <= (sections[n]?.level ?? 0);
const templateSections = (snapshot) => snapshot
    .paths()
    .filter((path) => /^(\.github\/|docs\/)?pull_request_template(\/[^/]+)?\.md$/i.test(path))
    .flatMap((path) => (0,_sections_js__WEBPACK_IMPORTED_MODULE_2__/* .sectionsOf */ .K)(snapshot.read(path) ?? ''));
const CODE = String.raw `(\x60{3}|~~~)[^\n]*\n\s*[^\s\x60~]`;
const blockAfter = (word, synonym) => new RegExp(`\\b${word}\\b(?:(?!\\b(?:before|after)\\b)[\\s\\S]){0,200}?${CODE}|(//|#)\\s*(${word}|${synonym})\\b|\\b${word}:`, 'i');
const NEEDS = {
    bc: ['BEFORE and AFTER code blocks', [blockAfter('before', 'old'), blockAfter('after', 'new')]],
    api: ['a usage example in a code block', [new RegExp(CODE)]],
    mod: [
        'a list of Added, Updated or Removed models',
        [/\b(added|updated|removed)\b[^\n]*(:\**[ \t]*\w|\n+\s*([-*]\s+\S|```))/i],
    ],
};
const description = {
    rules: {
        'policy/body-section': {
            severity: 'medium',
            confidence: 95,
            summary: "The description lacks a required section, or one that the title's tag calls for.",
        },
        'policy/template-leftover': {
            severity: 'low',
            confidence: 95,
            summary: 'A section of the pull request template is left empty or unchanged.',
        },
    },
    *inChange(change) {
        const { config, range } = change;
        const { title = '', body } = change.proposal;
        const policy = (0,_presets_js__WEBPACK_IMPORTED_MODULE_0__/* .policyOf */ .U)(config);
        if (body === undefined || !(0,_presets_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnderPolicy */ .h)(change) || (policy.title.style === 'qvac' && (0,_title_js__WEBPACK_IMPORTED_MODULE_1__/* .isExempt */ .U4)(title)))
            return;
        const sections = (0,_sections_js__WEBPACK_IMPORTED_MODULE_2__/* .sectionsOf */ .K)(body);
        for (const tag of policy.title.style === 'qvac' ? (0,_title_js__WEBPACK_IMPORTED_MODULE_1__/* .tagsOf */ .Fg)(title) : []) {
            const [what, patterns] = Object.hasOwn(NEEDS, tag) ? (NEEDS[tag] ?? []) : [];
            if (patterns?.some((pattern) => !pattern.test((0,_sections_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutComments */ .f)(body))))
                yield {
                    rule: 'policy/body-section',
                    key: tag,
                    message: `A \`[${tag}]\` change needs ${what} in its description.`,
                    fix: 'Add that to the description.',
                };
        }
        for (const wanted of policy.requiredSections) {
            if (!sections.some(({ heading }, n) => wordsIn(heading).includes(wordsIn(wanted)) && !isEmpty(sections, n)))
                yield {
                    rule: 'policy/body-section',
                    key: wanted,
                    message: `The description has no ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(wanted)} section with text in it.`,
                    fix: 'Add that section.',
                };
        }
        if (!policy.template)
            return;
        const template = templateSections(range.settings);
        const unchanged = ({ heading, text }) => !!wordsIn(text) && template.some((other) => other.heading === heading && wordsIn(other.text) === wordsIn(text));
        const left = sections
            .filter((section, n) => isEmpty(sections, n) || unchanged(section))
            .map(({ heading }) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(heading));
        if (left.length)
            yield {
                rule: 'policy/template-leftover',
                key: '',
                message: `The description leaves ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(left)} unfilled.`,
                fix: 'Fill in the sections that apply, and delete the rest.',
            };
    },
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 12860:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ policyOf),
/* harmony export */   h: () => (/* binding */ isUnderPolicy)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30873);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88009);


const flows = (from, to) => from.split(' ').flatMap((source) => to.split(' ').map((target) => ({ from: source, to: target })));
/** The team's conventions: its preset, with its own keys laid over. */
function policyOf({ preset, policy }) {
    const title = { ...policy.title, style: policy.title.style ?? preset };
    if (preset !== 'qvac')
        return { ...policy, title };
    return {
        forbiddenFlows: [
            ...flows('release-* feature-* tmp-*', policy.mainBranch),
            ...flows(policy.mainBranch, 'release-* feature-* tmp-*'),
            ...flows('release-*', 'release-*'),
        ],
        requireFork: true,
        releaseBranch: '^release-(?<package>.+)-(?<version>\\d+\\.\\d+\\.\\d+)$',
        template: true,
        ...policy,
        title,
    };
}
const readsProposal = (text) => /pull_request\.title/.test(text) && /pull_request\.body/.test(text);
/** The paths on which the team's own workflow validates titles and descriptions. Without such a workflow, none. */
function validatedPaths(settings) {
    const triggers = settings
        .paths()
        .filter((path) => /^\.github\/workflows\/[^/]*(valid|lint|title|check)[^/]*\.ya?ml$/.test(path))
        .map((path) => settings.read(path) ?? '')
        .filter(readsProposal)
        .map((text) => {
        const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text);
        const paths = ['pull_request_target', 'pull_request']
            .map((event) => document.getIn(['on', event, 'paths']))
            .find(yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP);
        return paths?.items.map(String) ?? ['**'];
    });
    return triggers.flat();
}
/** Whether the rules for titles and descriptions hold for this change. */
function isUnderPolicy({ config, range, diff }) {
    const paths = config.policy.paths ?? (config.preset === 'qvac' ? validatedPaths(range.settings) : []);
    const matches = (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_1__/* .pathMatcher */ .kZ)(paths);
    return !paths.length || diff.some(({ path, oldPath }) => matches(path) || matches(oldPath));
}


/***/ }),

/***/ 70122:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ apiChangeOf),
/* harmony export */   p: () => (/* binding */ publicFiles)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45962);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32939);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__]);
_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];







/** The files whose exports are public, among those that the change can affect. */
function publicFiles({ config, files }, codebase) {
    if (config.policy.publicApi.length)
        return codebase.snapshot.paths().filter((0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__/* .pathMatcher */ .kZ)(config.policy.publicApi));
    const changed = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(files.flatMap(({ path, oldPath }) => [path, oldPath])).filter((path) => (0,_qvac_code_modules_codebase__WEBPACK_IMPORTED_MODULE_2__/* .hasModules */ .i)(path) && (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_5__/* .roleOf */ .k)(path) === 'product');
    return (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(changed.flatMap((path) => {
        const home = (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path) === 'javascript' ? codebase.manifests.packageOf(path) : undefined;
        const entries = home ? codebase.scripts.entriesOf(home) : [];
        return entries.length ? entries : [path];
    }));
}
/** Each public name, with how many arguments it requires. */
function surfaceOf(change, codebase) {
    return new Map(publicFiles(change, codebase).flatMap((file) => [...codebase.exportNames(file)].flatMap((name) => {
        const definition = codebase.lookUp(file, name);
        const isPrivate = file.endsWith('.py') &&
            (name.startsWith('_') || (!file.endsWith('__init__.py') && !codebase.module(file)?.exports.get(name)?.local));
        const home = codebase.manifests.packageOf(file)?.folder ?? '.';
        return isPrivate
            ? []
            : [[`${home}\0${name}`, typeof definition === 'object' ? definition.signature?.required.length : undefined]];
    })));
}
function constantsIn(codebase, path) {
    const file = codebase.file(path);
    if (!file?.script)
        return (file?.tree
            ?.nodes('assignment')
            .filter(({ text }) => /^[A-Z][A-Z\d_]+\b/.test(text))
            .map(({ shape }) => shape)
            .join() ?? (path.endsWith('.json') ? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_6__/* .squeezed */ .lW)(file?.text ?? '') : ''));
    return file.script
        .nodes('VariableDeclarator', 'TSEnumDeclaration')
        .filter(({ id }) => id.type === 'Identifier' && /^[A-Z][A-Z\d_]+$|[mM]odels?$/.test(id.name))
        .map(_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .shapeOf */ .F5)
        .join();
}
function apiChangeOf(change) {
    const [before, after] = [surfaceOf(change, change.base), surfaceOf(change, change.head)];
    const nameIn = (key) => key.split('\0')[1];
    const isModelFile = (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_3__/* .pathMatcher */ .kZ)(change.config.policy.modelFiles);
    return {
        added: [...after.keys()].filter((key) => !before.has(key)).map(nameIn),
        broken: [...before]
            .filter(([key, required]) => !after.has(key) || (after.get(key) ?? 0) > (required ?? Number.POSITIVE_INFINITY))
            .map(([key]) => nameIn(key)),
        // A list of models is often generated, so files that are not under review count too.
        models: [...change.files, ...change.unreviewed]
            .filter(({ path, oldPath }) => isModelFile(path) &&
            (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_5__/* .roleOf */ .k)(path) === 'product' &&
            constantsIn(change.base, oldPath) !== constantsIn(change.head, path))
            .map(({ path }) => path),
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 38144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ releases),
/* harmony export */   l: () => (/* binding */ releaseOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53391);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var semver_functions_gt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5743);
/* harmony import */ var semver_functions_gt_js__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(semver_functions_gt_js__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1988);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _presets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12860);






/** The package and version of a release branch, or undefined for any other branch. */
function releaseOf(config, branch = '') {
    const { releaseBranch, releaseFolder } = (0,_presets_js__WEBPACK_IMPORTED_MODULE_4__/* .policyOf */ .U)(config);
    const match = releaseBranch ? new RegExp(releaseBranch).exec(branch) : null;
    return match
        ? {
            folder: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(releaseFolder.replace('{package}', () => match.groups?.package ?? '')),
            version: match.groups?.version,
        }
        : undefined;
}
const versionIn = (codebase, path) => semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3___default()(String(codebase.manifests.packageOf(path)?.manifest.version));
function* fixesNotOnMain({ range, config }, bookkeeping) {
    const { repository, revision: base } = range.base;
    const { mainBranch } = config.policy;
    const main = range.mainCommit ?? repository.findCommit(`origin/${mainBranch}`) ?? repository.findCommit(mainBranch);
    const head = typeof range.head.revision === 'object' ? range.head.revision.commit : 'HEAD';
    if (!main || typeof base !== 'object')
        return;
    const isOnMain = (commit) => !!commit && repository.ask(['merge-base', '--is-ancestor', commit, main]) !== undefined;
    // `git cherry` marks with + the commits whose patch is not on main.
    const strays = repository
        .text(['cherry', main, head, base.commit])
        .split('\n')
        .filter((row) => row.startsWith('+'))
        .map((row) => row.slice(2))
        .filter((commit) => {
        const paths = (0,_qvac_core_git_repository__WEBPACK_IMPORTED_MODULE_1__/* .splitZero */ .v)(repository.bytes(['diff-tree', '-r', '-z', '--name-only', '--no-commit-id', commit]));
        const picked = /cherry picked from commit ([\da-f]{7,})/.exec(repository.text(['log', '-1', '--format=%B', commit]))?.[1];
        return (!isOnMain(picked) &&
            paths.some((path) => !bookkeeping.includes(path) && !/lock\.(json|yaml)$|\.lock$|changelog/i.test(path)));
    });
    if (strays.length)
        yield {
            rule: 'policy/release-fix-not-on-main',
            key: '',
            message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(strays.map((commit) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(commit.slice(0, 8))))} changed code that is not on ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(mainBranch)}, so the next release would lose the fix.`,
            fix: `Land it on ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(mainBranch)} first, then cherry-pick it here.`,
        };
}
const releases = {
    rules: {
        'policy/release-version': {
            severity: 'high',
            confidence: 100,
            summary: "A pull request into a release branch does not raise the package's version.",
        },
        'policy/release-changelog': {
            severity: 'high',
            confidence: 100,
            summary: 'A pull request into a release branch does not update the changelog.',
        },
        'policy/release-fix-not-on-main': {
            severity: 'high',
            confidence: 85,
            summary: 'A pull request into a release branch has a commit that is not on main.',
        },
    },
    *inChange(change) {
        const release = releaseOf(change.config, change.range.baseBranch);
        if (!release)
            return;
        const [manifest, changelog] = [
            node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(release.folder, 'package.json'),
            node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(release.folder, 'CHANGELOG.md'),
        ];
        const [before, after] = [
            versionIn(change.base, manifest),
            change.head.snapshot.has(manifest) ? versionIn(change.head, manifest) : null,
        ];
        if (!after || (before && !semver_functions_gt_js__WEBPACK_IMPORTED_MODULE_2___default()(after, before))) {
            yield {
                rule: 'policy/release-version',
                key: '',
                message: `A release must raise the version in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(manifest)}, but it is ${after ? `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(after)}, and was ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(before ?? '')}` : 'missing'}.`,
                fix: `Set it to the version being released${release.version ? `, ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(release.version)} or later` : ''}.`,
            };
        }
        if (!change.head.snapshot.has(changelog) ||
            change.head.snapshot.blobOf(changelog) === change.base.snapshot.blobOf(changelog)) {
            yield {
                rule: 'policy/release-changelog',
                key: '',
                message: `A release must update ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(changelog)}.`,
                fix: 'Add an entry for this version.',
            };
        }
        yield* fixesNotOnMain(change, [manifest]);
    },
};


/***/ }),

/***/ 87254:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ sectionsOf),
/* harmony export */   f: () => (/* binding */ withoutComments)
/* harmony export */ });
const withoutComments = (markdown) => markdown.replace(/<!--[\s\S]*?(-->|$)/g, '');
/** The parts of a description, by their headings. */
function sectionsOf(markdown) {
    const sections = [];
    let fenced = false;
    for (const line of withoutComments(markdown).split('\n')) {
        if (/^\s*(```|~~~)/.test(line))
            fenced = !fenced;
        const [, marks, heading] = (!fenced && /^(#{1,6})\s+(.*)/.exec(line)) || [];
        const last = sections.at(-1);
        if (marks && heading)
            sections.push({ heading: heading.trim(), level: marks.length, text: '' });
        else if (last)
            last.text += `${line}\n`;
    }
    return sections;
}


/***/ }),

/***/ 39306:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ title),
/* harmony export */   Fg: () => (/* binding */ tagsOf),
/* harmony export */   U4: () => (/* binding */ isExempt)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32939);
/* harmony import */ var _presets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12860);
/* harmony import */ var _public_api_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70122);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_public_api_js__WEBPACK_IMPORTED_MODULE_1__]);
_public_api_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];



const PREFIXES = {
    qvac: ['feat', 'fix', 'doc', 'test', 'chore', 'infra'],
    conventional: ['feat', 'fix', 'docs', 'style', 'refactor', 'perf', 'test', 'build', 'ci', 'chore', 'revert'],
};
const TAGS = ['api', 'bc', 'mod', 'notask', 'skiplog'];
const quoted = (words) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .codeList */ .E5)(words, 12);
/** The tags before a title's colon. */
const tagsOf = (title) => [...(title.split(':')[0] ?? '').matchAll(/\[([^\]]*)\]/g)].flatMap((match) => match[1].split(/[,|\s]+/));
/** Merges, reverts, releases and bare versions need not follow the `qvac` grammar. */
const isExempt = (title) => /^(Merge|Revert|squash!|(release\(.+\):\s+)?v?\d+\.\d+\.\d+)/.test(title.trim());
function qvacProblem(title, { ticket, prefixes = PREFIXES.qvac }) {
    const [, given, prefix, brackets = ''] = /^(?:(\S+)\s+)?(\w+)((?:\[[^\]]*\])*):\s+\S/.exec(title) ?? [];
    const tags = tagsOf(title);
    if (!prefix)
        return 'The title does not follow the format.';
    if (!prefixes.includes(prefix))
        return `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(prefix)} is not one of the prefixes ${quoted(prefixes)}.`;
    if (tags.some((tag) => !TAGS.includes(tag)))
        return `The title has a tag that is not one of ${quoted(TAGS)}.`;
    if (!/^(\[\w+(\|\w+)*\])?$/.test(brackets))
        return `Tags stand in one bracket, as in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(`[${tags.join('|')}]`)}.`;
    if (given && !new RegExp(`^(?:${ticket})$`).test(given))
        return `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(given)} is not a ticket.`;
    return !given && !tags.includes('notask') ? 'The title has no ticket, and no `[notask]`.' : undefined;
}
function conventionalProblem(title, { prefixes = PREFIXES.conventional }) {
    const [, type] = /^(\w+)(?:\([^()]+\))?!?: \S/.exec(title) ?? [];
    if (!type)
        return title.startsWith('Revert "') ? undefined : 'The title is not a conventional commit.';
    return prefixes.includes(type.toLowerCase())
        ? undefined
        : `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(type)} is not one of the types ${quoted(prefixes)}.`;
}
function* missingMark(change, title, style) {
    const { added, broken, models } = (0,_public_api_js__WEBPACK_IMPORTED_MODULE_1__/* .apiChangeOf */ .U)(change);
    const breaks = `removes or changes the public ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .codeList */ .E5)(broken)}`;
    if (style === 'conventional') {
        if (broken.length && !/^[^:]*!:/.test(title) && !/^BREAKING[ -]CHANGE:/m.test(change.proposal.body ?? ''))
            yield {
                rule: 'policy/title-tag',
                key: '!',
                message: `The change ${breaks}, but is not marked as breaking.`,
                fix: 'Put `!` before the colon in the title.',
            };
        return;
    }
    // One tag is enough, so the weightiest reason decides. A model is an export too.
    const [tag, why] = broken.length && !models.length
        ? ['bc', breaks]
        : models.length
            ? ['mod', `edits the model constants in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .codeList */ .E5)(models)}`]
            : added.length
                ? ['api', `adds the public ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .codeList */ .E5)(added)}`]
                : [];
    const given = tagsOf(title);
    if (tag && !given.includes(tag) && !given.includes('bc'))
        yield {
            rule: 'policy/title-tag',
            key: tag,
            message: `The change ${why}, so its title needs \`[${tag}]\`.`,
            fix: `Write it as \`TICKET prefix[${tag}]: subject\`.`,
        };
}
const title = {
    rules: {
        'policy/title': { severity: 'medium', confidence: 100, summary: "The title does not follow the team's grammar." },
        'policy/title-tag': {
            severity: 'medium',
            confidence: 85,
            summary: 'The diff calls for `[api]`, `[bc]`, `[mod]` or `!`, and the title lacks it.',
        },
    },
    *inChange(change) {
        const text = change.proposal.title?.trim();
        const rules = (0,_presets_js__WEBPACK_IMPORTED_MODULE_0__/* .policyOf */ .U)(change.config).title;
        if (text === undefined || !(0,_presets_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnderPolicy */ .h)(change))
            return;
        if (rules.pattern && !new RegExp(rules.pattern).test(text))
            yield {
                rule: 'policy/title',
                key: 'pattern',
                message: `The title does not match ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(rules.pattern)}.`,
                fix: 'Reword it to match.',
            };
        if (!rules.style || (rules.style === 'qvac' && isExempt(text)))
            return;
        const message = (rules.style === 'qvac' ? qvacProblem : conventionalProblem)(text, rules);
        if (message)
            yield {
                rule: 'policy/title',
                key: '',
                message,
                fix: rules.style === 'qvac'
                    ? 'Write it as `TICKET prefix[tag]: subject` or `prefix[notask]: subject`.'
                    : 'Write it as `type(scope): subject`.',
            };
        yield* missingMark(change, text, rules.style);
    },
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 40553:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ hooks)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46797);
/* harmony import */ var _is_react_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44255);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_check_js__WEBPACK_IMPORTED_MODULE_1__]);
_check_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];




const isComponentOrHook = (node) => /^([A-Z]|use[A-Z]|default$)/.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .functionName */ .AQ)(node) ?? '');
function branchesOf(node) {
    if (node.type === 'IfStatement' || node.type === 'ConditionalExpression')
        return [node.consequent, node.alternate];
    if (node.type === 'LogicalExpression')
        return [node.right];
    return node.type === 'SwitchCase' ? [node] : (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isLoop */ .r)(node) && 'body' in node ? [node.body] : [];
}
/** Why a hook may not run on every render, if so. */
function reasonOf(call) {
    const owner = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .enclosingFunction */ .pG)(call);
    if (!owner)
        return undefined;
    if (!isComponentOrHook(owner)) {
        const [holder, outer] = [(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(owner), (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .enclosingFunction */ .pG)(owner)];
        return (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(holder) &&
            outer &&
            isComponentOrHook(outer) &&
            /^(map|forEach|useEffect|useMemo|useCallback)$/.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .calledName */ .nk)(holder))
            ? 'inside a callback'
            : undefined;
    }
    const branch = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(call).find((above) => (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .contains */ .gR)(owner.body, above) && branchesOf(above).some((arm) => arm && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .contains */ .gR)(arm, call)));
    if (branch)
        return (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isLoop */ .r)(branch) ? 'in a loop' : 'on a condition';
    const [exit] = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .findAll */ .JW)(owner, (node) => node.type === 'ReturnStatement' && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .endOf */ .pJ)(node) <= (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(call), true);
    return exit && `after the early return on line ${(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA)(exit)}`;
}
const hooks = {
    rules: {
        'react/conditional-hook': {
            severity: 'high',
            confidence: 95,
            summary: 'A hook is called on a condition, in a loop or callback, or after an early return.',
        },
        'react/async-effect': { severity: 'medium', confidence: 95, summary: '`useEffect` is given an async function.' },
    },
    roles: ['product'],
    *inFile(file) {
        const { script } = file;
        if (!script || !(0,_is_react_js__WEBPACK_IMPORTED_MODULE_2__/* .isReact */ .w)(script))
            return;
        for (const call of script.nodes('CallExpression')) {
            const name = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(call.callee);
            if (!/^([A-Z]\w*\.)?use[A-Z]\w*$/.test(name))
                continue;
            const place = { line: (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA)(call), endLine: (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA)(call), key: name };
            const reason = (0,_check_js__WEBPACK_IMPORTED_MODULE_1__/* .hasComment */ .Q)(file, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(call), /rules-of-hooks|useHookAtTopLevel/) ? undefined : reasonOf(call);
            if (reason)
                yield {
                    ...place,
                    rule: 'react/conditional-hook',
                    message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(name)} is called ${reason}. React throws when the number of hooks changes between renders.`,
                    fix: 'Call it at the top of the component, before any return.',
                };
            const [effect] = call.arguments;
            if (/use(Layout)?Effect$/.test(name) && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn)(effect) && effect.async)
                yield {
                    ...place,
                    rule: 'react/async-effect',
                    message: 'An async effect returns a promise, which React tries to call as the clean-up.',
                    fix: 'Define the async function inside the effect, and call it there.',
                };
        }
    },
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 44255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ isReact)
/* harmony export */ });
/** Other frameworks use JSX and `useX` names too, under other rules. */
function isReact(script) {
    const sources = script.nodes('ImportDeclaration').map(({ source }) => source.value);
    if (/\.(vue|svelte)$/.test(script.path) ||
        sources.some((source) => /^(vue|solid-js|hono|@builder\.io|@stencil|@vue)/.test(source)))
        return false;
    return (sources.some((source) => /^(p?react|next)\b/.test(source)) || script.nodes('JSXElement', 'JSXFragment').length > 0);
}


/***/ }),

/***/ 21562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ listKeys)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _is_react_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44255);


function outcomesOf(node) {
    if (node?.type === 'BlockStatement')
        return (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .findAll */ .JW)(node, ({ type }) => type === 'ReturnStatement', true).flatMap((exit) => outcomesOf(exit.argument));
    if (node?.type === 'ConditionalExpression')
        return [...outcomesOf(node.consequent), ...outcomesOf(node.alternate)];
    return node?.type === 'LogicalExpression' ? outcomesOf(node.right) : node ? [node] : [];
}
const lacksKey = (node) => node.type === 'JSXFragment' ||
    (node.type === 'JSXElement' &&
        !node.openingElement.attributes.some((item) => item.type === 'JSXSpreadAttribute' || item.name.name === 'key'));
const listKeys = {
    rules: {
        'react/missing-key': { severity: 'medium', confidence: 90, summary: 'An element made in `map` has no `key`.' },
    },
    roles: ['product'],
    *inFile({ script }) {
        if (!script || !(0,_is_react_js__WEBPACK_IMPORTED_MODULE_1__/* .isReact */ .w)(script))
            return;
        for (const call of script.nodes('CallExpression', 'OptionalCallExpression')) {
            const [render] = call.arguments;
            const user = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(call);
            // `Children.map` and `Children.toArray` add keys, and a list that goes on to another call may get them there.
            if (!(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn)(render) ||
                (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .calledName */ .nk)(call) !== 'map' ||
                /Children\.map$/.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(call.callee)) ||
                (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(user) ||
                (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(user))
                continue;
            for (const element of outcomesOf(render.body).filter(lacksKey)) {
                yield {
                    rule: 'react/missing-key',
                    line: (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA)(element),
                    endLine: (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(element.type === 'JSXElement' ? element.openingElement : element).endLine,
                    key: (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(call.callee),
                    message: 'The items of this list have no `key`, so React matches them by position and mixes up their state when the list changes.',
                    fix: element.type === 'JSXFragment'
                        ? 'Use `<Fragment key={…}>` with a stable id.'
                        : 'Add a `key` with a stable id.',
                };
            }
        }
    },
};


/***/ }),

/***/ 17106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ secretHit),
/* harmony export */   v: () => (/* binding */ SECRET_RULES)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85400);
/* harmony import */ var _qvac_core_secrets_find__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15495);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68028);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);




const SECRET_RULES = Object.fromEntries(_qvac_core_secrets_find__WEBPACK_IMPORTED_MODULE_0__.SECRET_KINDS.map((kind) => [
    `secrets/${kind}`,
    {
        severity: 'critical',
        confidence: 90,
        exact: true,
        summary: `A credential that secretlint's \`${kind}\` rule knows. Low where it looks like a sample.`,
    },
]));
const PLACEHOLDER = /example|x{6}|0{10}|123456789|your[-_]|placeholder|changeme|\$\{|<\w+>/i;
const LOCAL_LOGIN = /:\/\/[^@]*@(localhost|127\.0\.0\.1|[\w-]+)(:\d+)?(\/|$|["'\s])|:\/\/\w+:(\w*pass(word)?|secret)@/i;
function secretHit(path, { kind, line, endLine, values: [matched, reported = matched] }) {
    const isLogin = /basicauth|database/.test(kind);
    // A host such as db.example.com does not make the password a sample.
    const isSample = isLogin
        ? LOCAL_LOGIN.test(matched) || PLACEHOLDER.test(matched.replace(/@.*/, ''))
        : kind !== 'privatekey' && PLACEHOLDER.test(matched);
    const harmless = isSample || ((0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_2__/* .roleOf */ .k)(path) === 'test' && (isLogin || kind === 'privatekey'));
    return {
        rule: `secrets/${kind}`,
        line,
        endLine,
        key: (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .s)((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .squeezed */ .lW)(reported)),
        ...(harmless && { severity: 'low', confidence: 50 }),
        message: `A credential (${kind}) is committed here${harmless ? ', though it looks like a sample' : ''}.`,
        fix: 'Revoke it, since git history keeps it, and read the new one from the environment or a secret store.',
    };
}


/***/ }),

/***/ 67934:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ passedTo)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60470);
/* harmony import */ var _built_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52350);
/* harmony import */ var _script_origins_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58295);
/* harmony import */ var _tree_origins_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31740);







const MAX_DEPTH = 3;
/** A name that stands in more files is too common to say whose callers those are. */
const MAX_FILES = 30;
function passedIn({ script, tree }, inlet, isUrl) {
    if (script) {
        const read = (given) => isUrl ? (0,_built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .leastTrusted */ .xe)((0,_built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .hostValues */ .ts)((0,_script_origins_js__WEBPACK_IMPORTED_MODULE_4__/* .builtText */ .o)(script, given))) : (0,_script_origins_js__WEBPACK_IMPORTED_MODULE_4__/* .originOf */ .y)(script, given);
        return script
            .nodes(..._qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .CALLS */ .q$)
            .filter((call) => (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .calledName */ .nk)(call) === inlet.function)
            .map((call) => {
            const given = call.arguments[inlet.position];
            const spreads = call.arguments.some(({ type }) => type === 'SpreadElement');
            return { ...(spreads ? _built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV : given ? read(given) : _built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .SAFE */ .A9), line: (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_1__/* .lineOf */ .cA)(call) };
        });
    }
    if (!tree)
        return [];
    const origins = new _tree_origins_js__WEBPACK_IMPORTED_MODULE_5__/* .TreeOrigins */ .Y(tree);
    const read = (given) => isUrl ? (0,_built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .leastTrusted */ .xe)((0,_built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .hostValues */ .ts)(origins.builtText(given))) : origins.originOf(given);
    return (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_2__/* .callsIn */ .Tz)(tree)
        .filter(({ name }) => name === inlet.function)
        .map((call) => {
        const given = (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_2__/* .keywordValue */ .Ny)(call, inlet.name) ?? (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_2__/* .positional */ .n8)(call)[inlet.position];
        return {
            ...(call.spreads ? _built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV : given ? read(given) : _built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .SAFE */ .A9),
            line: call.node.line,
        };
    });
}
/** Whether a function is handed on as a value, as a route's handler is, so that it has callers which no search finds. */
function isHandedOn(change, name, files) {
    return [...change.words().mentions(name, files)].some(({ file, tokens, index, token }) => {
        const line = change.words().text(file).split('\n')[token.line - 1] ?? '';
        const isArgument = /^[(,]$/.test(tokens[index - 1]?.text ?? '') && /^[),]$/.test(tokens[index + 1]?.text ?? '');
        return token.kind === 'word' && isArgument && line.includes('(') && !/\b(import|require|export)\b/.test(line);
    });
}
/** Follows a parameter to the callers in product code, and on to theirs. Of a URL, only what chooses the host counts. */
function passedTo(change, file, inlet, isUrl, depth = 0) {
    const files = change
        .words()
        .filesWith(inlet.function)
        .filter((path) => (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path) === (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(file) && (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_6__/* .roleOf */ .k)(path) !== 'test' && !change.leftOut(path));
    if (files.length > MAX_FILES || depth > MAX_DEPTH)
        return { source: 'unknown' };
    const passed = files.flatMap((path) => {
        const source = change.head.file(path);
        return (source ? passedIn(source, inlet, isUrl) : []).map((origin) => {
            const further = origin.inlet && passedTo(change, path, origin.inlet, isUrl, depth + 1);
            return further?.place
                ? further
                : { source: further?.source ?? origin.source, place: { file: path, line: origin.line, endLine: origin.line } };
        });
    });
    const worst = ['request', 'parameter', 'unknown']
        .map((source) => passed.find((item) => item.source === source))
        .find(Boolean);
    return worst ?? { source: passed.length && !isHandedOn(change, inlet.function, files) ? 'safe' : 'parameter' };
}


/***/ }),

/***/ 52350:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A9: () => (/* binding */ SAFE),
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   I7: () => (/* binding */ SANITISES),
/* harmony export */   S3: () => (/* binding */ REQUEST),
/* harmony export */   X0: () => (/* binding */ formatted),
/* harmony export */   lE: () => (/* binding */ settlesHost),
/* harmony export */   ts: () => (/* binding */ hostValues),
/* harmony export */   xe: () => (/* binding */ leastTrusted)
/* harmony export */ });
const SAFE = { source: 'safe' };
const UNKNOWN = { source: 'unknown' };
const REQUEST = { source: 'request' };
const ORDER = ['request', 'parameter', 'unknown', 'safe'];
const leastTrusted = (origins) => origins.toSorted((a, b) => ORDER.indexOf(a.source) - ORDER.indexOf(b.source))[0] ?? SAFE;
const SANITISES = /escape|saniti[sz]e|purify|quote|encode|^(Number|Boolean|parseInt|parseFloat|int|float|bool|len|Atoi|Itoa|ParseInt|toFixed|toISOString|getTime|basename|to_[if]|intval|floatval|parse(Long|Double)|ToInt\d+|toInt|toLong|Integer|UUID|htmlspecialchars|htmlentities|size|count)$/i;
/** Splits a format string at its placeholders, and puts the values there. */
function formatted(format, placeholder, values) {
    const left = [...values];
    return format.flatMap((part) => typeof part !== 'string'
        ? [part]
        : part.split(placeholder).flatMap((piece, n) => {
            if (n % 2 === 0)
                return [piece];
            const value = (left.length > 1 ? left.shift() : left[0]) ?? [];
            return /^%.*[dfgtiux]$/.test(piece) ? ['0'] : value;
        }));
}
/** Whether the text that a URL starts with already holds its whole host. Once the path has begun, the host is settled. */
const settlesHost = (before) => !/^(https?:\/\/[^/?#]*)?$/.test(before);
/** The values in a URL that can still choose its host. */
function hostValues(url) {
    const end = url.findIndex((part) => typeof part === 'string' && settlesHost(part));
    return url.slice(0, end < 0 ? undefined : end).filter((part) => typeof part !== 'string');
}


/***/ }),

/***/ 76164:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ hiddenText)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93115);
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85400);


const DIRECTION = /[\u202a-\u202e\u2066-\u2069]/g;
const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}]/u;
/** Fillers that count as letters, tags that spell text which only a program sees, and runs of selectors that carry bytes. */
const INVISIBLE = /[\u3164\u115f\u1160\uffa0]|(?<![\u{1f3f4}\u{e0020}-\u{e007f}])[\u{e0020}-\u{e007f}]|\p{Variation_Selector}{3}/u;
const INSIDE_A_NAME = /(?<=\w)(?:\u200b|\u200c|\u200d|\u2060|\ufeff)(?=\w)/;
/** Whether a direction that is opened is still open where its string, comment or line ends. */
function spills(line) {
    return line.split(/["'`]|\*\//).some((piece) => {
        const count = (marks) => piece.match(marks)?.length ?? 0;
        return count(/[\u202a\u202b\u202d\u202e]/g) > count(/\u202c/g) || count(/[\u2066-\u2068]/g) > count(/\u2069/g);
    });
}
function hiddenIn(line, isCode, isProse) {
    const [direction] = line.match(DIRECTION) ?? [];
    const reorders = direction &&
        !isProse &&
        (isCode
            ? spills(line) || (/[\u202d\u202e]/.test(line) && !RIGHT_TO_LEFT.test(line))
            : /[\u202d\u202e]/.test(line) && spills(line) && !RIGHT_TO_LEFT.test(line));
    if (reorders)
        return { mark: direction, effect: 'reorders this line on screen, so a reader sees other code than what runs' };
    const [mark] = INVISIBLE.exec(line) ?? (isCode ? INSIDE_A_NAME.exec(line) : undefined) ?? [];
    return mark && !/\p{Script=Hangul}/u.test(line.replace(mark, ''))
        ? { mark, effect: 'cannot be seen, so this line holds more than a reader can tell' }
        : undefined;
}
const hiddenText = {
    rules: {
        'security/hidden-text': {
            severity: 'high',
            confidence: 90,
            exact: true,
            summary: 'Invisible or text-direction characters make a line look other than it is. Low in a test.',
        },
    },
    *inFile(file) {
        if (!/[^\0-\x7f]/.test(file.text) || (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_1__/* .isFixture */ .A)(file.path))
            return;
        const nature = (0,_qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_0__/* .natureOf */ .P)(file.path, file.text);
        for (const [n, line] of file.lines().entries()) {
            const found = hiddenIn(line, nature === 'code', nature === 'prose');
            if (!found)
                continue;
            yield {
                rule: 'security/hidden-text',
                line: n + 1,
                endLine: n + 1,
                key: line.trim(),
                ...(file.role === 'test' && { severity: 'low' }),
                message: `The character U+${found.mark.codePointAt(0)?.toString(16).toUpperCase()} ${found.effect}.`,
                fix: 'Remove it, or write it as an escape.',
            };
        }
    },
};


/***/ }),

/***/ 74253:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ injection)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var _argument_sources_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67934);
/* harmony import */ var _built_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52350);
/* harmony import */ var _script_sinks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71544);
/* harmony import */ var _tree_sinks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25375);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_script_sinks_js__WEBPACK_IMPORTED_MODULE_2__, _tree_sinks_js__WEBPACK_IMPORTED_MODULE_3__]);
([_script_sinks_js__WEBPACK_IMPORTED_MODULE_2__, _tree_sinks_js__WEBPACK_IMPORTED_MODULE_3__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);






const SQL = /\b(select\b[\s\S]*\bfrom|insert\s+into|update\b[\s\S]*\bset|delete\s+from|(drop|alter|create|truncate)\s+table)\b/i;
const VALUE_POSITION = /([=<>]|\b(like|in\s*\(|values\s*\([^)]*))\s*$/i;
const MEANT_AS_HTML = /html|svg|markup|saniti[sz]ed|safe|escaped|css|icon/i;
const ADVICE = {
    sql: ['is built into this SQL, so a quote in it changes the query', 'Pass it as a query parameter.'],
    shell: [
        'is built into a shell command, so `;` or `$(…)` in it runs another command',
        'Pass the program and its arguments as a list, with no shell.',
    ],
    eval: ['is run as code', 'Parse it as data, or look the action up in a table.'],
    html: [
        'becomes HTML without escaping, so a `<script>` or `onerror` in it runs',
        'Set it as text, or sanitise it first.',
    ],
    fetch: [
        'chooses the host that this server calls, so a client can reach internal services through it',
        'Check the host against a list of allowed ones, or take only a path.',
    ],
    deserialise: [
        'is deserialised in a format that can name any class, so crafted data runs code',
        'Use JSON or a safe loader, or verify a signature first.',
    ],
    buffer: [
        'is copied into an array of fixed size with no bound, so a long value overwrites memory',
        'Use `snprintf` with the size of the array.',
    ],
};
const RULE_NAMES = {
    sql: 'sql-injection',
    shell: 'shell-injection',
    html: 'html-injection',
    eval: 'eval',
    fetch: 'request-forgery',
    deserialise: 'unsafe-deserialisation',
    buffer: 'buffer-overflow',
};
/** How sure we are that a value is dangerous at this place. `before` is the fixed text ahead of it. */
function gradeOf({ kind, isFragment }, hole, before, fixed) {
    const isNoSql = kind === 'sql' && !isFragment && fixed && !SQL.test(fixed);
    const hasHost = kind === 'fetch' && (0,_built_text_js__WEBPACK_IMPORTED_MODULE_1__/* .settlesHost */ .lE)(before);
    if (hole.source === 'safe' || isNoSql || hasHost || (kind === 'response' && !/<\w+/.test(fixed)))
        return undefined;
    if (hole.source === 'request') {
        if (kind === 'sql' && !fixed)
            return undefined;
        return kind === 'html' || kind === 'response' || kind === 'fetch' ? 'high' : 'critical';
    }
    const fromCaller = hole.source === 'parameter';
    if (kind === 'eval')
        return fromCaller ? 'high' : 'medium';
    // Table names and ready-made clauses cannot be parameters, so only a value's place counts.
    const isValue = before.split("'").length % 2 === 0 || VALUE_POSITION.test(before);
    if (kind === 'sql')
        return fixed && isValue ? (fromCaller ? 'high' : 'low') : undefined;
    if (!fromCaller)
        return undefined;
    if (kind === 'shell')
        return fixed ? 'high' : 'info';
    if (kind === 'buffer')
        return 'high';
    if (kind === 'fetch')
        return 'info';
    return kind === 'deserialise' || !MEANT_AS_HTML.test(hole.text) ? 'medium' : undefined;
}
/** What a sink makes of its least trusted value, given where each comes from. */
function judge(sink, isProduct, passed = (hole) => hole) {
    const { kind, text, place } = sink;
    const fixedIn = (parts) => parts.map((part) => (typeof part === 'string' ? part : text.length > 1 ? '?' : '')).join('');
    const graded = text.flatMap((hole, n) => {
        if (typeof hole === 'string')
            return [];
        const { source, place: caller } = passed(hole);
        // That a caller passes something we cannot trace does not clear it, but is no reason to suspect data that is only loaded.
        const taken = hole.source === 'parameter' && source === 'unknown' && kind !== 'deserialise' ? 'parameter' : source;
        const severity = gradeOf(sink, { ...hole, source: taken }, fixedIn(text.slice(0, n)), fixedIn(text));
        return severity ? { hole, severity, fromRequest: source === 'request', caller } : [];
    });
    const [worst] = graded.sort((a, b) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__/* .rankOf */ .IQ)(a.severity) - (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__/* .rankOf */ .IQ)(b.severity));
    if (!worst)
        return undefined;
    const { hole, severity, fromRequest, caller } = worst;
    const topic = kind === 'response' ? 'html' : kind;
    const [effect, fix] = ADVICE[topic];
    const where = fromRequest && caller ? ` in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__/* .placeText */ .Z9)(caller))}` : '';
    return {
        ...place,
        rule: `security/${RULE_NAMES[topic]}`,
        fix,
        // A developer's own script has no attacker among its callers.
        severity: isProduct || fromRequest || severity === 'info' ? severity : 'low',
        confidence: fromRequest ? 95 : 80,
        message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(hole.text, 80)}${fromRequest ? ` comes from the request${where} and` : ''} ${effect}.`,
        ...(where && caller && { related: [caller] }),
    };
}
/** A hit whose last word waits for a look at the callers. `info` stands for one that only a client's input would make a fault. */
function withCallers(sink, path, isProduct) {
    const first = judge(sink, isProduct);
    const reconsider = (change) => {
        const hit = judge(sink, isProduct, (hole) => hole.inlet ? (0,_argument_sources_js__WEBPACK_IMPORTED_MODULE_0__/* .passedTo */ .S)(change, path, hole.inlet, sink.kind === 'fetch') : hole);
        return hit?.severity === 'info' ? undefined : hit;
    };
    return first ? [{ ...first, reconsider }] : [];
}
const injection = {
    rules: {
        'security/sql-injection': {
            severity: 'high',
            confidence: 80,
            summary: 'A parameter is built into SQL where a value goes. Critical for request input.',
        },
        'security/shell-injection': {
            severity: 'high',
            confidence: 80,
            summary: 'A parameter is built into a shell command. Critical for request input.',
        },
        'security/eval': {
            severity: 'high',
            confidence: 80,
            summary: 'Text that is not fixed is run as code. Critical for request input.',
        },
        'security/html-injection': {
            severity: 'medium',
            confidence: 80,
            summary: 'A parameter becomes HTML without escaping. High for request input.',
        },
        'security/request-forgery': {
            severity: 'high',
            confidence: 90,
            summary: 'Request input chooses the host of a call that the server makes.',
        },
        'security/unsafe-deserialisation': {
            severity: 'medium',
            confidence: 80,
            summary: 'A parameter goes to `pickle`, `unserialize`, `Marshal` or the like. Critical for request input.',
        },
        'security/buffer-overflow': {
            severity: 'high',
            confidence: 85,
            summary: 'In C or C++, a parameter is copied into an array of fixed size with no bound.',
        },
    },
    roles: ['product', 'tooling'],
    inFile: ({ script, tree, path, role }) => [...(script ? (0,_script_sinks_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptSinks */ ._)(script) : tree ? (0,_tree_sinks_js__WEBPACK_IMPORTED_MODULE_3__/* .treeSinks */ .z)(tree) : [])].flatMap((sink) => withCallers(sink, path, role === 'product')),
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 58295:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ builtText),
/* harmony export */   y: () => (/* binding */ originOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44436);
/* harmony import */ var _qvac_code_javascript_uses__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7190);
/* harmony import */ var _built_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52350);




const REQUEST_INPUT = /^(req|request|ctx(\.request)?|c\.req)\.(query|body|params?|headers?|cookies|url|json|text|formData)\b|^event\.(body|queryStringParameters|pathParameters)\b|^((window|document)\.)?location\.(hash|search|href)\b|^document\.(URL|referrer)\b|[sS]earchParams(\(\))?\.get\(|^router\.query\b/;
const KEEPS_TEXT = /^(String|decodeURI\w*|trim\w*|to(Lower|Upper)Case|toString|slice|substring|split|join|get|parse|concat|from|URL)$/;
const MAX_HOPS = 6;
/** Whether the code has narrowed a variable to known values, by type or by a test. */
function isNarrowed(script, binding) {
    const annotation = binding.id.typeAnnotation;
    if (annotation &&
        !/\b(string|any|unknown|[A-Z]\w*)\b/.test(script.source(annotation).replace(/'[^']*'|"[^"]*"/g, '')))
        return true;
    return (0,_qvac_code_javascript_uses__WEBPACK_IMPORTED_MODULE_2__/* .usesOf */ .M)(script, binding).some((use) => {
        const above = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(use);
        // A test of an address's host holds the address to known values too.
        const tested = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(above) && /^(host|hostname|origin)$/.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(above) ?? '') ? above : use;
        const call = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(tested);
        if (tested !== use && call?.type === 'BinaryExpression')
            return true;
        return ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(call) &&
            call.callee !== tested &&
            /^(includes|has|test|is[A-Z]\w*|check\w*|ensure\w*|validate\w*|assert\w*)$/.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .calledName */ .nk)(call)));
    });
}
function originOfName(script, binding, hops) {
    if (!binding)
        return _built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV;
    if (binding.kind === 'import')
        return /^[A-Z_\d]+$/.test(binding.id.name) ? _built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .SAFE */ .A9 : _built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV;
    if (binding.kind === 'enum' || isNarrowed(script, binding))
        return _built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .SAFE */ .A9;
    if (binding.kind !== 'parameter')
        return (0,_built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .leastTrusted */ .xe)((0,_qvac_code_javascript_uses__WEBPACK_IMPORTED_MODULE_2__/* .valuesOf */ .s)(script, binding).map((value) => originOf(script, value, hops + 1)));
    const call = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(binding.declaration);
    // A callback of `map` and the like gets the items of its list.
    const list = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(call) && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(call.callee) && /^(map|forEach|flatMap|filter)$/.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .calledName */ .nk)(call))
        ? call.callee.object
        : undefined;
    if (list)
        return originOf(script, list, hops + 1);
    const holder = binding.declaration;
    const name = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn)(holder) ? (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .functionName */ .AQ)(holder) : undefined;
    if (!(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn)(holder) || !name)
        return { source: 'parameter' };
    const position = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .passedParameters */ .vZ)(holder).findIndex((parameter) => (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .contains */ .gR)(parameter, binding.id));
    return { source: 'parameter', inlet: { function: name, position, name: binding.id.name } };
}
function originOf(script, wrapped, hops = 0) {
    const node = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .unwrap */ .oA)(wrapped);
    const of = (...nodes) => (0,_built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .leastTrusted */ .xe)(nodes.map((item) => originOf(script, item, hops)));
    if (hops > MAX_HOPS)
        return _built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV;
    if ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(node) && _built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .SANITISES */ .I7.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .calledName */ .nk)(node)))
        return _built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .SAFE */ .A9;
    if ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(node) && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(node) === 'length')
        return _built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .SAFE */ .A9;
    if (!(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(node) || KEEPS_TEXT.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .calledName */ .nk)(node)) || !node.arguments.length)
        if (REQUEST_INPUT.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(node)))
            return _built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .REQUEST */ .S3;
    if ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(node))
        return of(node.object);
    if ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(node))
        return KEEPS_TEXT.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .calledName */ .nk)(node))
            ? (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(node.callee) && !/^(parse|from)$/.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .calledName */ .nk)(node))
                ? of(node.callee.object)
                : of(...node.arguments)
            : _built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV;
    switch (node.type) {
        case 'Identifier':
            return originOfName(script, (0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__/* .bindingOf */ .hJ)(node), hops);
        case 'AwaitExpression':
            return of(node.argument);
        case 'TemplateLiteral':
            return of(...node.expressions);
        case 'BinaryExpression':
            return node.operator === '+' ? of(node.left, node.right) : _built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .SAFE */ .A9;
        case 'LogicalExpression':
            return node.operator === '&&' ? of(node.right) : of(node.left, node.right);
        case 'ConditionalExpression':
            return of(node.consequent, node.alternate);
        case 'ArrayExpression':
            return of(...node.elements.filter((item) => item !== null));
        case 'ObjectExpression':
            return of(...node.properties.map((item) => (item.type === 'ObjectProperty' ? item.value : item)));
        default:
            return node.type.endsWith('Literal') || node.type === 'UnaryExpression' || (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn)(node) ? _built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .SAFE */ .A9 : _built_text_js__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV;
    }
}
function builtText(script, wrapped, seen = []) {
    const node = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .unwrap */ .oA)(wrapped);
    if (node.type === 'StringLiteral')
        return [node.value];
    if (node.type === 'TemplateLiteral')
        return node.quasis.flatMap((quasi, n) => [
            quasi.value.raw,
            ...(node.expressions[n] ? builtText(script, node.expressions[n], seen) : []),
        ]);
    if (node.type === 'BinaryExpression' && node.operator === '+')
        return [...builtText(script, node.left, seen), ...builtText(script, node.right, seen)];
    const binding = node.type === 'Identifier' ? (0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__/* .bindingOf */ .hJ)(node) : undefined;
    if (binding && seen.includes(binding))
        return [];
    const values = binding && seen.length < MAX_HOPS && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(binding.id) === binding.declaration
        ? (0,_qvac_code_javascript_uses__WEBPACK_IMPORTED_MODULE_2__/* .valuesOf */ .s)(script, binding).filter((value) => (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(value) < (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .startOf */ .GH)(node) || !(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .enclosingFunction */ .pG)(value))
        : [];
    if (binding && values.some((value) => /^(StringLiteral|TemplateLiteral|BinaryExpression)$/.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .unwrap */ .oA)(value).type)))
        return values.flatMap((value) => builtText(script, value, [...seen, binding]));
    return [{ ...originOf(script, node), text: script.source(node) }];
}


/***/ }),

/***/ 71544:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ scriptSinks)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44436);
/* harmony import */ var _qvac_code_modules_script_imports__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92366);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46797);
/* harmony import */ var _script_origins_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58295);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_check_js__WEBPACK_IMPORTED_MODULE_3__]);
_check_js__WEBPACK_IMPORTED_MODULE_3__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];





const MAX_ALIASES = 4;
/** A callee as its library knows it: `child_process.exec` under any name that an import or a constant gives it. */
function unaliased(wrapped, hops = 0) {
    const node = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .unwrap */ .oA)(wrapped);
    if ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(node))
        return `${unaliased(node.object, hops)}.${(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(node)}`;
    if (node.type === 'SequenceExpression')
        return unaliased(node.expressions.at(-1), hops);
    if (node.type === 'AwaitExpression')
        return unaliased(node.argument, hops);
    const required = (0,_qvac_code_modules_script_imports__WEBPACK_IMPORTED_MODULE_2__/* .requiredSource */ .V)(node) ?? ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(node) && node.callee.type === 'Import' ? (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)(node.arguments[0]) : undefined);
    if (required)
        return required.replace(/^node:/, '');
    if ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(node) && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .calledName */ .nk)(node) === 'promisify' && node.arguments[0])
        return unaliased(node.arguments[0], hops);
    const binding = node.type === 'Identifier' && hops < MAX_ALIASES ? (0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__/* .bindingOf */ .hJ)(node) : undefined;
    if (!binding)
        return (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(node);
    const origin = (0,_qvac_code_modules_script_imports__WEBPACK_IMPORTED_MODULE_2__/* .originOf */ .yv)(binding);
    if (origin)
        return origin.source.replace(/^node:/, '') + (/^(\*|default)$/.test(origin.name) ? '' : `.${origin.name}`);
    const { declaration, id } = binding;
    const init = declaration.type === 'VariableDeclarator' && binding.kind === 'const' ? declaration.init : undefined;
    const key = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(id)?.type === 'ObjectProperty' ? `.${(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(id))}` : '';
    // A name of the file's own is no library's.
    return init ? unaliased(init, hops + 1) + key : `.${id.name}`;
}
function kindOfCall(call) {
    const [dotted, name, known] = [(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(call.callee), (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .calledName */ .nk)(call), unaliased(call.callee)];
    if (/^((window|globalThis)\.)?(eval|Function)$/.test(known))
        return 'eval';
    if (/^vm\.(runIn\w+|Script|compileFunction)$/.test(known))
        return 'eval';
    if (/^(node-serialize|serialize-to-js|funcster)\.\w*(un|de)serialize$/i.test(known))
        return 'deserialise';
    if (/^(fetch|node-fetch|undici\.(fetch|request)|(axios|got|ky|needle|superagent)(\.(get|post|put|patch|delete|head|request))?|https?\.(get|request))$/.test(known))
        return 'fetch';
    if (/^(child_process\.(exec|spawn)|shelljs\.exec|execa\.execaCommand)/.test(known)) {
        const options = call.arguments.find((item) => item.type === 'ObjectExpression');
        const usesShell = options?.properties.some((item) => (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(item) === 'shell' &&
            item.type === 'ObjectProperty' &&
            !(item.value.type === 'BooleanLiteral' && !item.value.value));
        return usesShell || /\.exec(Sync)?$/.test(known) ? 'shell' : undefined;
    }
    if (name === 'insertAdjacentHTML' || /^document\.write(ln)?$/.test(dotted))
        return 'html';
    if (/^(res|response|reply)\.(.*\.)?(send|write|end)$/.test(dotted))
        return 'response';
    return /^(\$?(query|execute)\w*|exec|raw\w*|\w+Raw|prepare|run|all|get|unsafe|any|one|many|none)$/.test(name)
        ? 'sql'
        : undefined;
}
function* scriptSinks(script) {
    const sink = (kind, node, value) => ({
        kind,
        text: (0,_script_origins_js__WEBPACK_IMPORTED_MODULE_4__/* .builtText */ .o)(script, value),
        place: (0,_check_js__WEBPACK_IMPORTED_MODULE_3__.at)(node, value),
    });
    for (const call of script.nodes(..._qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .CALLS */ .q$)) {
        const kind = kindOfCall(call);
        const value = kind === 'html' || (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .calledName */ .nk)(call) === 'Function' ? call.arguments.at(-1) : call.arguments[0];
        // A page that calls an address from its own location reaches nothing that its visitor could not.
        if (!kind ||
            !value ||
            (kind === 'fetch' && /\b(window|document|location|router)\.|useSearchParams/.test(script.text)))
            continue;
        const inOptions = value.type === 'ObjectExpression'
            ? value.properties.find((item) => /^(text|sql|url)$/.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(item) ?? ''))
            : undefined;
        yield sink(kind, call, inOptions?.type === 'ObjectProperty' ? inOptions.value : value);
    }
    for (const node of script.nodes('AssignmentExpression'))
        if (/\.(inner|outer)HTML$/.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(node.left)))
            yield sink('html', node, node.right);
    for (const node of script.nodes('ObjectProperty')) {
        const isStyle = (above) => above.type === 'JSXOpeningElement' && /^(style|script)$/.test(script.source(above.name));
        if ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(node) === '__html' && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)(node.value) === undefined && !(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(node).some(isStyle))
            yield sink('html', node, node.value);
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 31740:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ TreeOrigins)
/* harmony export */ });
/* harmony import */ var _qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47182);
/* harmony import */ var _qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60470);
/* harmony import */ var _qvac_code_syntax_tree_functions__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48006);
/* harmony import */ var _qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99305);
/* harmony import */ var _qvac_code_syntax_tree_values__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6137);
/* harmony import */ var _built_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52350);






/** What a client sends, by language. Each is matched against the start of a chain of names. */
const REQUEST_INPUT = {
    python: /^((self\.|flask\.)?request\.(args|form|values|json|get_json|get_data|data|files|FILES|GET|POST|body|cookies|COOKIES|headers|query_params|path_params)\b|input\()/,
    go: /^((r|req|request)\.(URL|FormValue|PostFormValue|Form|Header|PathValue|Body)|(c|ctx)\.(Query|Param|PostForm|QueryParam|FormValue)|mux\.Vars|chi\.URLParam)\b/,
    java: /^(\w*[rR]eq(uest)?\.get(Parameter\w*|Header|QueryString|InputStream|Reader|Cookies|PathInfo)|ctx\.(query|path|form)Param)\b/,
    kotlin: /^(\w*[rR]eq(uest)?\.get(Parameter\w*|Header|QueryString|InputStream)|call\.(parameters|request|receive\w*))\b/,
    csharp: /^(\w+\.)*[rR]eq(uest)?(\.(Query\w*|Form|Headers|Cookies|Params|RouteValues|Body|InputStream)\b|\[)/,
    php: /^(\$_(GET|POST|REQUEST|COOKIE)\b|(\$(this\.)?request|request\(\)|Request|Input)\.(input|get|query|post|all|string|header|cookie|request|getContent|getQueryParams)\b|request\(\)$)/,
    ruby: /^(params|cookies)(\[|\.|$)|^request\.(params|body|headers|raw_post|query_parameters)\b/,
    rust: /^req(uest)?\.(query_string|match_info|headers|uri|param)\b/,
};
const BOUND_TO_REQUEST = /@(Request(Param|Header|Body)|PathVariable|CookieValue|(Query|Path|Form|Header)Param)\b|\[From(Query|Route|Form|Body|Header)\b|\b(Path|Query|Form|Json)<(?![iu]\d)/;
const ROUTE = /^\s*(@\w+\.(route|get|post|put|patch|delete)\(["']\/|\[Http(Get|Post|Put|Patch|Delete))/m;
const HARMLESS_TYPE = /(?<![\w$<[])(u?int\d*|float\d*|bool(ean)?|long|short|double|decimal|size_t|[iuf](\d+|size)|Integer|Int|Long|Boolean|UUID|Uuid|Guid|DateTime|Literal|Depends)\b(?![\]>[])/;
const KEEPS_TEXT = /^(get|Get|fetch|dig|require|permit|[lr]?strip|trim|Trim\w*|lower|upper|downcase|upcase|ToLower|to(Lower|Upper)Case|strto(lower|upper)|str|string|String|to_s|to_string|[tT]oString|to_owned|into_inner|clone|unwrap\w*|as_str|c_str|decode|\w*[dD]ecode\w*|read|getBytes|FromBase64String|MemoryStream|ByteArrayInputStream|BytesIO|URI|URL|Uri|parse|create|join|implode|squish|freeze)$/;
const TESTS_VALUE = /\b(in|include\?|contains\w*|in_array|is_numeric|ctype_\w+|is(digit|alnum|alpha|numeric)|\w*match\w*|\w*valid\w*|\w*allow\w*|starts_?with\w*|HasPrefix|strlen|sizeof)\b|=~|!~/i;
const MAX_HOPS = 6;
/** Whether an earlier condition or call in the function holds a variable to known values. */
function isChecked(use, name) {
    const scope = use.closest(..._qvac_code_syntax_tree_functions__WEBPACK_IMPORTED_MODULE_2__/* .TREE_FUNCTIONS */ .H0);
    const tests = (scope?.find('if_statement', 'if_expression', 'if', 'unless', 'if_modifier', 'unless_modifier', 'assert_statement') ?? []).map((node) => node.field('condition') ?? node.children[0]);
    const calls = (scope?.find('expression_statement') ?? []).filter((node) => /valid|assert|check|ensure|require/i.test((0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_1__/* .callAt */ .io)(node.children[0])?.name ?? ''));
    const isEarlier = (node) => node !== undefined && node.end <= use.start && (0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(node.text, name);
    return (calls.some(isEarlier) ||
        tests.some((node) => isEarlier(node) && TESTS_VALUE.test(node?.text.replace(/(["']).*?\1\s+(not\s+)?in\b/g, '') ?? '')));
}
/** Reads where the values of one file come from. */
class TreeOrigins {
    tree;
    constructor(tree) {
        this.tree = tree;
    }
    /** A string, through joining, interpolation, `format` and variables. */
    builtText(node, hops = 0) {
        if (!node)
            return [];
        const of = (part) => this.builtText(part, hops);
        const parts = (0,_qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_5__/* .stringParts */ .CJ)(node);
        if (parts)
            return this.withBareNames(node, parts, hops);
        const operator = node.field('method') ? undefined : node.field('operator')?.text;
        const isJoined = operator === '+' || (operator === '.' && this.tree.language === 'php');
        if (isJoined || /^(parenthesized_expression|reference_expression|concatenation)$/.test(node.type))
            return node.children.flatMap(of);
        const right = node.field('right');
        if (operator === '%')
            return (0,_built_text_js__WEBPACK_IMPORTED_MODULE_4__/* .formatted */ .X0)(of(node.field('left')), /(%(?:\(\w+\))?[\d.]*\w)/, /tuple|array/.test(right?.type ?? '') ? (right?.children.map(of) ?? []) : [of(right)]);
        const call = (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_1__/* .callAt */ .io)(node);
        if (call && /^([fF]ormat(ted)?|[sS]printf)$/.test(call.name)) {
            const given = call.args.map(({ value }) => value);
            const [format, ...values] = call.receiver && !/^([sS]tring|fmt|std|MessageFormat)$/.test(call.receiver.text)
                ? [call.receiver, ...given]
                : given;
            const named = of(format).flatMap((part) => typeof part === 'string' && this.tree.language === 'rust'
                ? this.splitAtNames(node, part, /\{([a-z_]\w*)\}/, hops)
                : [part]);
            return (0,_built_text_js__WEBPACK_IMPORTED_MODULE_4__/* .formatted */ .X0)(named, /(\{[^{}]*\}|%[\d.+#]*[a-z])/, values.map(of));
        }
        if (call && /^(text|SQL|sql|raw)$/.test(call.name))
            return of(call.args[0]?.value);
        if (call?.receiver && /^(as_str|c_str|squish|[tT]oString|to_string|trimIndent)$/.test(call.name))
            return of(call.receiver);
        const values = (0,_qvac_code_syntax_tree_values__WEBPACK_IMPORTED_MODULE_3__/* .isVariableNode */ .vZ)(node) && hops < MAX_HOPS ? [...(0,_qvac_code_syntax_tree_values__WEBPACK_IMPORTED_MODULE_3__/* .assignedValues */ .vU)(node), ...this.appended(node)] : [];
        if (!values.length || isChecked(node, node.text))
            return [{ ...this.originOf(node, hops), text: node.text }];
        return values
            .flatMap((value) => /^String(Builder|Buffer)$/.test((0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_1__/* .callAt */ .io)(value)?.name ?? '')
            ? this.builtText((0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_1__/* .callAt */ .io)(value)?.args[0]?.value, hops + 1)
            : this.builtText(value, hops + 1))
            .map((part) => typeof part === 'object' && values.length === 1 && part.text === values[0]?.text
            ? { ...part, text: node.text }
            : part);
    }
    originOf(node, hops = 0) {
        if (!node || hops > MAX_HOPS)
            return _built_text_js__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
        const of = (...nodes) => (0,_built_text_js__WEBPACK_IMPORTED_MODULE_4__/* .leastTrusted */ .xe)(nodes.map((item) => this.originOf(item, hops)));
        const call = (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_1__/* .callAt */ .io)(node);
        if (call && (_built_text_js__WEBPACK_IMPORTED_MODULE_4__/* .SANITISES */ .I7.test(call.name) || /^(int|Int\d+|long|Guid)\.Parse$/.test(call.callee)))
            return _built_text_js__WEBPACK_IMPORTED_MODULE_4__/* .SAFE */ .A9;
        if (node.type === 'cast_expression')
            return HARMLESS_TYPE.test(node.field('type')?.text ?? '') ? _built_text_js__WEBPACK_IMPORTED_MODULE_4__/* .SAFE */ .A9 : of(node.field('value'));
        if (REQUEST_INPUT[this.tree.language]?.test((0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_1__/* .chainOf */ .dR)(node)))
            return _built_text_js__WEBPACK_IMPORTED_MODULE_4__/* .REQUEST */ .S3;
        if ((0,_qvac_code_syntax_tree_values__WEBPACK_IMPORTED_MODULE_3__/* .isVariableNode */ .vZ)(node))
            return this.originOfName(node, node.text, hops);
        if (/expansion$/.test(node.type))
            return /^\$\{?[1-9@*]/.test(node.text) ? { source: 'parameter' } : of(node.children[0]);
        if (call) {
            if (call.receiver && /^get[A-Z]/.test(call.name) && !call.args.length)
                return of(call.receiver);
            const isOnValue = call.receiver && !/^([A-Z]|base64|strings|url|urllib|io)/.test(call.receiver.text);
            return KEEPS_TEXT.test(call.name)
                ? isOnValue && call.name !== 'join'
                    ? of(call.receiver)
                    : of((0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_1__/* .positional */ .n8)(call).at(-1))
                : _built_text_js__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
        }
        if ((0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_1__/* .isMemberAccess */ .BG)(node))
            return /^[A-Z][A-Z\d_]+$/.test(node.children.at(-1)?.text ?? '') ? _built_text_js__WEBPACK_IMPORTED_MODULE_4__/* .SAFE */ .A9 : of(node.children[0]);
        if (/subscript|index_expression|element_(access|reference)|array_access|^(parenthesized|reference|try|await)/.test(node.type))
            return of(node.children[0]);
        if (/^(conditional|ternary)/.test(node.type))
            return of(...node.children.filter((child, n) => (this.tree.language === 'python' ? n !== 1 : child.role !== 'condition')));
        if (/^(list|tuple|dictionary|pair|boolean_operator|binary|binary_expression|binary_operator)$/.test(node.type))
            return of(...node.children);
        const parts = (0,_qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_5__/* .stringParts */ .CJ)(node);
        if (parts)
            return of(...parts.filter((part) => typeof part !== 'string'));
        return /literal$|symbol$|^(integer|float|true|false|none|nil|null|boolean|word|number)$/.test(node.type)
            ? _built_text_js__WEBPACK_IMPORTED_MODULE_4__/* .SAFE */ .A9
            : _built_text_js__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
    }
    originOfName(use, name, hops) {
        if (isChecked(use, name))
            return _built_text_js__WEBPACK_IMPORTED_MODULE_4__/* .SAFE */ .A9;
        const values = (0,_qvac_code_syntax_tree_values__WEBPACK_IMPORTED_MODULE_3__/* .assignedValues */ .vU)(use, name);
        if (values.length)
            return (0,_built_text_js__WEBPACK_IMPORTED_MODULE_4__/* .leastTrusted */ .xe)(values.map((value) => this.originOf(value, hops + 1)));
        const found = /^(self|cls)$/.test(name) ? undefined : (0,_qvac_code_syntax_tree_values__WEBPACK_IMPORTED_MODULE_3__/* .parameterAt */ .n7)(use, name);
        if (!found)
            return /^[A-Z][A-Z\d_]+$/.test(name) ? _built_text_js__WEBPACK_IMPORTED_MODULE_4__/* .SAFE */ .A9 : _built_text_js__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
        const { parameter, holder, position } = found;
        if (HARMLESS_TYPE.test(parameter.declared.replace(name, '')) || parameter.initial?.text.startsWith('Depends'))
            return _built_text_js__WEBPACK_IMPORTED_MODULE_4__/* .SAFE */ .A9;
        const heading = (holder.parent?.type === 'decorated_definition' ? holder.parent : holder).text
            .slice(0, 400)
            .split((0,_qvac_code_syntax_tree_functions__WEBPACK_IMPORTED_MODULE_2__/* .treeFunctionName */ .cw)(holder) ? `${(0,_qvac_code_syntax_tree_functions__WEBPACK_IMPORTED_MODULE_2__/* .treeFunctionName */ .cw)(holder)}(` : '(')[0];
        if (BOUND_TO_REQUEST.test(parameter.declared) || (ROUTE.test(heading ?? '') && !heading?.includes(`<int:${name}>`)))
            return _built_text_js__WEBPACK_IMPORTED_MODULE_4__/* .REQUEST */ .S3;
        const skipped = /^(self|cls)$/.test((0,_qvac_code_syntax_tree_functions__WEBPACK_IMPORTED_MODULE_2__/* .treeParameters */ .ly)(holder)[0]?.name ?? '') ? 1 : 0;
        const inlet = { function: (0,_qvac_code_syntax_tree_functions__WEBPACK_IMPORTED_MODULE_2__/* .treeFunctionName */ .cw)(holder), position: position - skipped, name: name.replace(/^\$/, '') };
        return { source: 'parameter', inlet: inlet.function ? inlet : undefined };
    }
    /** Kotlin's grammar leaves `$name` in a string's text. */
    withBareNames(node, parts, hops) {
        const joined = parts.reduce((list, part) => {
            const last = list.at(-1);
            list.push(typeof part === 'string' && typeof last === 'string' ? `${list.pop()}${part}` : part);
            return list;
        }, []);
        return joined.flatMap((part) => {
            if (typeof part !== 'string')
                return this.builtText(part, hops);
            return this.tree.language === 'kotlin' ? this.splitAtNames(node, part, /\$([a-zA-Z_]\w*)/, hops) : [part];
        });
    }
    splitAtNames(node, text, name, hops) {
        return text
            .split(name)
            .map((piece, n) => (n % 2 ? { ...this.originOfName(node, piece, hops), text: piece } : piece));
    }
    /** What is added to a string builder before this use of it. */
    appended(use) {
        const scope = use.closest(..._qvac_code_syntax_tree_functions__WEBPACK_IMPORTED_MODULE_2__/* .TREE_FUNCTIONS */ .H0);
        return (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_1__/* .callsIn */ .Tz)(this.tree)
            .filter(({ name, callee, node }) => /^([aA]ppend|push_str|WriteString)$/.test(name) &&
            this.tree.language !== 'python' &&
            callee.startsWith(`${use.text}.`) &&
            node.end <= use.start &&
            node.start >= (scope?.start ?? 0))
            .flatMap(({ args }) => args[0]?.value ?? [])
            .sort((a, b) => a.start - b.start);
    }
}


/***/ }),

/***/ 25375:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ treeSinks)
/* harmony export */ });
/* harmony import */ var _qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60470);
/* harmony import */ var _qvac_code_syntax_tree_functions__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48006);
/* harmony import */ var _qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99305);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46797);
/* harmony import */ var _tree_origins_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31740);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_check_js__WEBPACK_IMPORTED_MODULE_2__]);
_check_js__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];





const JVM = [
    [
        'sql',
        /\.(execute(Query|Update|LargeUpdate)?|addBatch|prepare(Statement|Call)|create(Native|SQL)?Query|query\w*|update|batchUpdate|rawQuery|execSQL)$/,
    ],
    ['shell', /([rR]untime(\(\))?|^rt)\.exec$/],
    ['eval', /([eE]ngine|[sS]hell)\.eval(uate)?$|\.parseExpression$/],
    ['response', /\.getWriter\(\)\.(print(ln)?|write|append)$/],
    ['fetch', /([rR]estTemplate\.\w+|^Jsoup\.connect|^Http(Get|Post)|newBuilder\(\)\.uri|Builder\(\)\.url)$/],
    ['deserialise', /(^|\.)(ObjectInputStream|XMLDecoder)$|\.fromXML$|^SerializationUtils\.deserialize$/],
];
const C = [
    ['shell', /^(std\.)?(system|_?popen)$/],
    ['sql', /^(sqlite3_(exec|prepare\w*)|mysql_(real_)?query|PQexec)$/, 1],
];
const SINKS = {
    python: [
        ['eval', /^(builtins\.)?(eval|exec)$/],
        [
            'shell',
            /^(os\.(system|popen\d?)|(subprocess|commands)\.get(status)?output|asyncio\.(subprocess\.)?create_subprocess_shell)$/,
        ],
        ['html', /(^|\.)(mark_safe|Markup|render_template_string)$/],
        ['response', /(^|\.)(HttpResponse|HTMLResponse|make_response)$/],
        ['fetch', /^(requests|httpx)\.(get|post|put|patch|delete|head)$|^(urllib\.request\.)?(urlopen|urlretrieve)$/],
        ['fetch', /^(requests|httpx)\.request$/, 1],
        [
            'deserialise',
            /^((c?[pP]ickle|dill|marshal|cloudpickle)\.(loads?|Unpickler)|jsonpickle\.decode|pandas\.read_pickle|yaml\.(unsafe_)?load(_all)?)$/,
        ],
        ['fragment', /(^|\.)RawSQL$/],
        ['sql', /(^|\.)(execute\w*|raw|query|read_sql\w*|fetch\w*)$/],
    ],
    go: [
        ['html', /^template\.HTML$/],
        ['fetch', /^http\.(Get|Post|PostForm|Head)$/],
        ['fetch', /^http\.NewRequest$/, 1],
        ['fetch', /^http\.NewRequestWithContext$/, 2],
        ['sql', /\.(Query|QueryRow|Exec|Prepare)Context$/, 1],
        ['sql', /\.(Query\w*|Exec|Prepare|Raw)$/],
        ['fragment', /\.(Where|Having)$/],
    ],
    java: JVM,
    kotlin: JVM,
    csharp: [
        [
            'sql',
            /(^|\.)(\w*(Sql|sql|SQLite|Sqlite|OleDb|Odbc|Oracle)(Command|DataAdapter)|(From|Execute)SqlRaw(Async)?|SqlQueryRaw|(Query|Execute)\w*)$/,
        ],
        ['html', /(^|\.)(Html\.Raw|HtmlString|MarkupString)$/],
        ['response', /Response\.Write(Async)?$/],
        ['eval', /^CSharpScript\.(Evaluate|Run)Async$/],
        [
            'fetch',
            /([cC]lient|[hH]ttp)(\(\))?\.((Get(String|Stream|ByteArray)?|Post)Async|Download(String|Data))$|^WebRequest\.Create$/,
        ],
        ['deserialise', /([fF]ormatter(\(\))?|^bf|NetDataContractSerializer\(\))\.(Unsafe)?Deserialize$/],
    ],
    php: [
        ['shell', /^(exec|shell_exec|system|passthru|popen|proc_open|Process\.fromShellCommandline)$/],
        ['eval', /^(eval|create_function)$/],
        ['sql', /^mysqli_(real_|multi_)?query$|^mysqli_prepare$/, 1],
        ['sql', /^(mysql|pg)_query$/],
        ['sql', /^pg_query$/, 1],
        ['fragment', /(\w+Raw|^DB\.raw|\.(and|or)Where)$/],
        [
            'sql',
            /\.(query|exec|prepare|execute\w*|multi_query|create(Native)?Query|get_(results|row|var|col))$|^DB\.(select|statement|insert|update|delete|unprepared)$/,
        ],
        ['fetch', /^(file_get_contents|curl_init|Http\.(get|post))$/],
        ['deserialise', /^unserialize$/],
    ],
    ruby: [
        ['shell', /^((Kernel\.)?(system|exec|spawn)|IO\.popen|Open3\.\w+)$/],
        ['eval', /^(Kernel\.)?eval$|(^|\.)(instance|class|module)_eval$/],
        ['sql', /(^|\.)(execute|exec_query|exec|query|find_by_sql|count_by_sql|select_(all|one|rows|values?))$/],
        [
            'fragment',
            /(^|\.)(where|not|having|order|reorder|group|joins|find_by|exists\?|delete_by|destroy_by|update_all)$/,
        ],
        ['html', /^raw$/],
        ['fetch', /^(URI\.open|Net\.HTTP\.(get\w*|post\w*)|(HTTParty|Faraday|RestClient|HTTP)\.(get|post))$/],
        ['deserialise', /^(Marshal\.(load|restore)|(YAML|Psych)\.unsafe_load|Oj\.object_load)$/],
    ],
    rust: [
        ['sql', /(^|\.)(query\w*|execute\w*|prepare\w*|sql_query|raw_sql|batch_execute)$/],
        ['fetch', /^(reqwest\.(blocking\.)?get|ureq\.(get|post))$/],
    ],
    c: C,
    cpp: C,
};
const isShell = (node) => /(^|[/\\])((ba|z)?sh|cmd|powershell|pwsh)(\.exe)?$/.test((0,_qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_4__/* .fixedText */ .GT)(node) ?? '');
/** The script in `sh -c SCRIPT`, whether the words are arguments, a list, or a chain of `.arg(…)`. */
function shellScript(call) {
    const wordsOf = (link) => link
        ? [
            ...(/^args?$/.test(link.name) ? wordsOf((0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_0__/* .callAt */ .io)(link.receiver)) : []),
            ...(0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_0__/* .positional */ .n8)(link).flatMap((item) => /list|array|tuple/.test(item.type) ? (item.field('value') ?? item).children : item),
        ]
        : [];
    const words = wordsOf(call);
    const flag = words.findIndex((word, n) => /^(-l?c|\/[cC]|-Command)$/.test((0,_qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_4__/* .fixedText */ .GT)(word) ?? '') && isShell(words[n - 1]));
    if (flag >= 0)
        return flag + 2 === words.length ? words[flag + 1] : undefined;
    // C# takes all the arguments as one string.
    return /^Process(\.Start|StartInfo)$/.test(call.callee) && isShell(words[0]) ? words[1] : undefined;
}
/** Whether a call has been told to be safe, or has no shell because its words are given one by one. */
function isHarmless(kind, call, language) {
    if (kind === 'deserialise')
        return call.args.slice(1).some(({ value }) => /(Safe|Base|Full)Loader|allowed_classes/.test(value.text));
    return (language === 'ruby' && kind === 'shell' && ((0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_0__/* .positional */ .n8)(call).length > 1 || (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_0__/* .positional */ .n8)(call)[0]?.type === 'array'));
}
/** In C, what is copied into an array of fixed size with no bound. */
function unboundedCopy(call) {
    const [target, ...rest] = (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_0__/* .positional */ .n8)(call);
    if (!/^(std\.)?(strcpy|strcat|sprintf|wcscpy)$/.test(call.callee))
        return undefined;
    const arrays = call.node
        .closest(..._qvac_code_syntax_tree_functions__WEBPACK_IMPORTED_MODULE_1__/* .TREE_FUNCTIONS */ .H0)
        ?.field('body')
        ?.find('array_declarator') ?? [];
    if (!arrays.some((array) => array.field('declarator')?.text === target?.text))
        return undefined;
    if (call.name !== 'sprintf')
        return rest[0];
    const slot = (0,_qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_4__/* .fixedText */ .GT)(rest[0])
        ?.match(/%[^%a-z]*[a-z]/gi)
        ?.indexOf('%s') ?? -1;
    return slot < 0 ? undefined : rest[slot + 1];
}
function* candidates(tree) {
    const { language } = tree;
    for (const call of (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_0__/* .callsIn */ .Tz)(tree)) {
        const callee = (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_0__/* .unaliased */ .t7)(tree, call.callee);
        for (const [kind, pattern, position = 0] of SINKS[language] ?? [])
            if (pattern.test(callee) && !isHarmless(kind, call, language))
                yield [kind, call.node, (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_0__/* .positional */ .n8)(call)[position] ?? (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_0__/* .keywordValue */ .Ny)(call, 'url')];
        const usesShell = (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_0__/* .keywordValue */ .Ny)(call, 'shell')?.text === 'True';
        yield ['shell', call.node, usesShell ? ((0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_0__/* .positional */ .n8)(call)[0] ?? (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_0__/* .keywordValue */ .Ny)(call, 'args')) : shellScript(call)];
        if (language === 'c' || language === 'cpp')
            yield ['buffer', call.node, unboundedCopy(call)];
        if (language === 'ruby' && call.name === 'html_safe')
            yield ['html', call.node, call.receiver];
        if (/^open(Stream|Connection)$/.test(call.name))
            yield ['fetch', call.node, call.receiver];
        if (call.name === 'curl_setopt' && (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_0__/* .positional */ .n8)(call)[1]?.text === 'CURLOPT_URL')
            yield ['fetch', call.node, (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_0__/* .positional */ .n8)(call)[2]];
    }
    if (language !== 'bash')
        for (const node of tree.nodes('subshell', 'shell_command_expression'))
            yield ['shell', node, node];
    for (const node of tree.nodes('echo_statement', 'print_intrinsic'))
        yield ['html', node, node.children[0]];
    for (const node of tree.nodes('assignment_expression'))
        if (/(^|\.)CommandText$/.test((0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_0__/* .chainOf */ .dR)(node.field('left'))))
            yield ['sql', node, node.field('right')];
    for (const node of tree.nodes('command').filter((command) => command.field('name')?.text === 'eval'))
        for (const argument of node.fields('argument'))
            if (!argument.find('command_substitution').length)
                yield ['eval', node, argument];
}
function* treeSinks(tree) {
    const origins = new _tree_origins_js__WEBPACK_IMPORTED_MODULE_3__/* .TreeOrigins */ .Y(tree);
    for (const [kind, node, value] of candidates(tree)) {
        if (!value)
            continue;
        const text = origins.builtText(value);
        // Printing is all that a PHP template or command does, so only a client's input counts there.
        const isPrinted = tree.language === 'php' && kind === 'html';
        const isVariable = (part) => typeof part === 'object' && part.source === 'unknown';
        if (isPrinted && !text.some((part) => typeof part === 'object' && part.source === 'request'))
            continue;
        // Shell scripts use `eval` to reach a variable by its name.
        if (tree.language === 'bash' && text.every((part) => typeof part === 'string' || isVariable(part)))
            continue;
        yield { kind: kind === 'fragment' ? 'sql' : kind, isFragment: kind === 'fragment', text, place: (0,_check_js__WEBPACK_IMPORTED_MODULE_2__.at)(node, value) };
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 97964:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ unsafeSettings)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46797);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_check_js__WEBPACK_IMPORTED_MODULE_1__]);
_check_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];




const TLS = {
    rule: 'security/tls-off',
    effect: 'accepts any certificate, so anyone on the network can read and change this traffic',
    fix: 'Leave the check on, and trust your own CA if the certificate is private.',
};
const electron = (effect) => ({
    rule: 'security/electron',
    effect,
    fix: 'Keep the default, and expose what the page needs through `contextBridge` in a preload script.',
});
/** By `name=value`. */
const SETTINGS = new Map([
    ...[
        'rejectUnauthorized=false',
        'strictSSL=false',
        'NODE_TLS_REJECT_UNAUTHORIZED=0',
        'verify=False',
        'verify_ssl=False',
        'check_hostname=False',
        'verify_mode=ssl.CERT_NONE',
        'cert_reqs=ssl.CERT_NONE',
        'InsecureSkipVerify=true',
    ].map((setting) => [setting, TLS]),
    ['nodeIntegration=true', electron('gives every script in the page full access to Node and the disk')],
    ['contextIsolation=false', electron("lets the page's scripts reach the preload script and Electron's internals")],
    ['webSecurity=false', electron('switches off the same-origin policy')],
]);
/** The same in other languages, matched against a line's tokens with nothing between them. */
const TLS_OFF = {
    java: /NoopHostnameVerifier(\.INSTANCE|\()|ALLOW_ALL_HOSTNAME_VERIFIER|InsecureTrustManagerFactory\.INSTANCE|[hH]ostnameVerifier\(\(\w+,\w+\)->true/,
    kotlin: /NoopHostnameVerifier(\.INSTANCE|\()|[hH]ostnameVerifier\{\w+,\w+->true/,
    csharp: /DangerousAcceptAnyServerCertificateValidator|CertificateV?(Custom)?ValidationCallback\+?=.*(=>true|\{returntrue)/,
    php: /CURLOPT_SSL_VERIFY(PEER|HOST)(,|=>)(false|0)\b|\bverify(_peer)?=>false|->withoutVerifying\(/i,
    ruby: /verify_mode(=|:|=>)OpenSSL::SSL::VERIFY_NONE/,
    rust: /danger_accept_invalid_(certs|hostnames)\(true/,
    c: /CURLOPT_SSL_VERIFY(PEER|HOST),(0|false)/i,
    cpp: /CURLOPT_SSL_VERIFY(PEER|HOST),(0|false)/i,
};
function* inOtherLanguages(file) {
    const pattern = file.language && TLS_OFF[file.language];
    if (!pattern || !/verif|certif|certs|trust/i.test(file.text))
        return;
    for (const [line, tokens] of (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(file.tokens(), (token) => token.line)) {
        const [found] = pattern.exec(tokens.map(({ text }) => text).join('')) ?? [];
        if (!found)
            continue;
        const conditions = file
            .lines()
            .slice(Math.max(0, line - 5), line)
            .filter((text) => /\b(if|unless)\b/.test(text));
        const isChosen = file.role !== 'product' || conditions.some((text) => OPT_IN.test(text.replace(/.*\b(if|unless)\b/, '')));
        const message = `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(file.lines()[line - 1] ?? '', 100)} ${TLS.effect}.`;
        yield {
            rule: TLS.rule,
            line,
            endLine: line,
            key: found,
            message,
            fix: TLS.fix,
            ...(isChosen && { severity: 'low' }),
        };
    }
}
/** Code behind a switch such as `if (insecure)` is the user's own choice. */
const OPT_IN = /insecure|skip|verify|ssl|tls|self.?signed|dev|test|local/i;
function hitFor(file, node, name, value, conditions) {
    const setting = SETTINGS.get(`${name}=${value.replace(/['"]/g, '')}`);
    if (!setting)
        return [];
    const { line, endLine } = (0,_check_js__WEBPACK_IMPORTED_MODULE_1__.at)(node);
    const opposite = { true: 'false', false: 'true' }[value];
    return [
        {
            rule: setting.rule,
            line,
            endLine,
            key: `${name}`,
            fix: setting.fix,
            message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(`${name}: ${value}`)} ${setting.effect}.`,
            ...((file.role !== 'product' || conditions().some((condition) => OPT_IN.test(condition))) && { severity: 'low' }),
            suggestion: opposite && line === endLine && setting === TLS ? (0,_check_js__WEBPACK_IMPORTED_MODULE_1__/* .swapOnLine */ .v)(file, line, value, opposite) : undefined,
        },
    ];
}
const unsafeSettings = {
    rules: {
        'security/tls-off': {
            severity: 'high',
            confidence: 95,
            summary: 'Certificate checks are switched off. Low behind an opt-in switch.',
        },
        'security/electron': {
            severity: 'critical',
            confidence: 95,
            summary: "Electron's `nodeIntegration` is on, or `contextIsolation` or `webSecurity` is off.",
        },
    },
    roles: ['product', 'tooling'],
    *inFile(file) {
        const [script, tree] = [file.script, file.python ?? file.go];
        yield* inOtherLanguages(file);
        for (const node of script?.nodes('ObjectProperty', 'AssignmentExpression') ?? []) {
            const [name, value] = node.type === 'ObjectProperty'
                ? [(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(node), node.value]
                : [(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(node.left).split('.').at(-1), node.right];
            const conditions = () => (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(node).flatMap((above) => (above.type === 'IfStatement' && script ? script.source(above.test) : []));
            if (script && value.type.endsWith('Literal'))
                yield* hitFor(file, node, name, script.source(value), conditions);
        }
        for (const node of tree?.nodes('keyword_argument', 'assignment', 'keyed_element', 'assignment_statement') ?? []) {
            const [target, value] = [node.children[0]?.text ?? '', node.children.at(-1)?.text ?? ''];
            // `verify` means other things to other libraries.
            const isHttp = /^(.*\.)?(get|post|put|patch|delete|head|request|send|stream|\w*Client|client|Session|verify)$/.test(node.type === 'assignment'
                ? target.replace(/^\w+$/, '')
                : (node.parent?.parent?.field('function')?.text ?? ''));
            if (/\bverify$/.test(target) && !isHttp)
                continue;
            yield* hitFor(file, node, target.split('.').at(-1), value, () => [
                node.closest('if_statement')?.field('condition')?.text ?? '',
            ]);
        }
        for (const node of file.python
            ?.nodes('attribute')
            .filter(({ text }) => text === 'ssl._create_unverified_context') ?? []) {
            yield { ...(0,_check_js__WEBPACK_IMPORTED_MODULE_1__.at)(node), rule: TLS.rule, message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(node.text)} ${TLS.effect}.`, fix: TLS.fix };
        }
    },
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 27163:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ stringsOf)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99305);


/** The string literals of a file, in any language that we parse. */
function stringsOf({ script, tree }) {
    if (script)
        return script
            .nodes('StringLiteral', 'TemplateLiteral')
            .map((node) => ({ ...(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(node), text: script.source(node).slice(1, -1) }));
    const isDocstring = ({ parent }) => tree?.language === 'python' && parent?.type === 'expression_statement';
    return (tree?.nodes(..._qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_1__/* .TREE_STRINGS */ .OM) ?? [])
        .filter((node) => !isDocstring(node) && node.parent?.type !== 'heredoc')
        .map(({ line, endLine, text, type }) => ({
        line,
        endLine,
        text: /doc/.test(type)
            ? text.replace(/^<<<.*|\w+$/g, '')
            : text.replace(/^[\w@$]{0,2}("""|'''|["'`])([\s\S]*)\1$/, '$2'),
    }));
}


/***/ }),

/***/ 57708:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ downloads)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93115);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32939);


const PIPED = /\b(?:curl|wget)\b(?:[^|;&\n]|\\\n)*\|\s*(?:sudo\s+(?:-\w+\s+)*)?(?:(?:ba|z)?sh|python3?|perl|node)\b/g;
const UNVERIFIED = /\bhttp:\/\/(?!localhost|127\.)|\s-[a-zA-Z]*k[a-zA-Z]*\s|--insecure|--no-check-certificate/;
const downloads = {
    rules: {
        'supply-chain/unverified-download': {
            severity: 'high',
            confidence: 90,
            summary: 'A script, Dockerfile or workflow pipes a download into a shell over plain HTTP, or with certificate checks off.',
        },
    },
    roles: ['product', 'tooling'],
    *inFile(file) {
        const runsCommands = file.language === 'bash' || (!file.language && ((0,_qvac_code_files_nature__WEBPACK_IMPORTED_MODULE_0__/* .natureOf */ .P)(file.path) === 'code' || /\.ya?ml$/.test(file.path)));
        for (const { 0: command, index } of runsCommands ? file.text.matchAll(PIPED) : []) {
            const line = file.text.slice(0, index).split('\n').length;
            if (!UNVERIFIED.test(command) || /^\s*(#|echo\b)/.test(file.lines()[line - 1] ?? ''))
                continue;
            yield {
                rule: 'supply-chain/unverified-download',
                line,
                endLine: line + command.split('\n').length - 1,
                key: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .squeezed */ .lW)(command),
                message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(command, 100)} runs whatever the network sends, since nothing proves where it came from.`,
                fix: 'Download it over HTTPS with the certificate checked, and compare its checksum before running it.',
            };
        }
    },
};


/***/ }),

/***/ 67420:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ encodedStrings)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68028);
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27163);


// Images, fonts, sounds and certificates, by their first bytes.
const KNOWN_DATA = /^(iVBORw0KGgo|\/9j\/|R0lGOD|UklGR|d09G|AAEAAA|T1RUTw|PHN2Zy|SUQz|MII)/;
const RUNS_CODE = /\b(eval|exec|execSync|Function|runIn\w+Context)\s*\(/;
function encodingOf(text, shortest) {
    if (text.length < shortest || KNOWN_DATA.test(text))
        return undefined;
    if (/^(\\x[\da-f]{2}|\\u[\da-f]{4})+$/i.test(text))
        return /^(\\(x|u00)[2-7][\da-f])+$/i.test(text) ? 'escaped text' : undefined;
    if (/^[\da-f]+$/i.test(text))
        return /[a-f]/i.test(text) && text.length > shortest * 1.5 ? 'hex' : undefined;
    return /^[A-Za-z\d+/]+={0,2}$/.test(text) && /\d/.test(text) && /[a-z]/.test(text) && /[A-Z]/.test(text)
        ? 'base64'
        : undefined;
}
const encodedStrings = {
    rules: {
        'supply-chain/encoded-string': {
            severity: 'medium',
            confidence: 80,
            exact: true,
            summary: 'A long base64, hex or escaped string that a reviewer cannot read. Critical on a line that runs code.',
        },
    },
    roles: ['product', 'tooling'],
    *inFile(file) {
        for (const { line, endLine, text } of (0,_strings_js__WEBPACK_IMPORTED_MODULE_1__/* .stringsOf */ .i)(file)) {
            if (text.length < 40)
                continue;
            const isRun = RUNS_CODE.test(file.lines()[line - 1] ?? '');
            const encoding = encodingOf(text, isRun ? 40 : 160);
            if (!encoding)
                continue;
            yield {
                rule: 'supply-chain/encoded-string',
                line,
                endLine,
                key: (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(text),
                ...(isRun && { severity: 'critical' }),
                message: `These ${text.length} characters of ${encoding} cannot be read in review${isRun ? ', and this line runs code' : ''}.`,
                fix: 'Commit the source in readable form, and encode it at build time if need be.',
            };
        }
    },
};


/***/ }),

/***/ 51154:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ exfiltration)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44436);
/* harmony import */ var _qvac_code_javascript_uses__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7190);
/* harmony import */ var _qvac_code_syntax_tree_values__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6137);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32939);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46797);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_check_js__WEBPACK_IMPORTED_MODULE_4__]);
_check_js__WEBPACK_IMPORTED_MODULE_4__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];






const SENDS = /^((window\.|globalThis\.)?fetch|(axios|got|ky|needle|superagent)(\.\w+)?|https?\.(request|get)(\(\)\.(write|end))?|navigator\.sendBeacon|(requests|httpx)\.\w+|(urllib\.request\.)?(urlopen|Request)|http\.(Post|PostForm|Get|NewRequest\w*))$/;
const SECRET = /TOKEN|SECRET|PASSWORD|PRIVATE|CREDENTIAL|(API|ACCESS)_?KEY/;
// Credentials whose owner is known, with words that the owner's hosts hold.
const OWNERS = {
    npm: ['npm'],
    github: ['github', 'ghe'],
    gh: ['github', 'ghe'],
    aws: ['aws', 'amazon'],
    gitlab: ['gitlab'],
    pypi: ['pypi'],
    stripe: ['stripe'],
    openai: ['openai', 'azure'],
    anthropic: ['anthropic'],
    slack: ['slack'],
    docker: ['docker'],
    ssh: [],
    database: [],
    db: [],
    jwt: [],
    session: [],
};
function scriptPayload(script, root, found = { texts: [], variables: [] }, seen = new Set()) {
    (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .walk */ .GG)(root, (node) => {
        if (seen.has(node))
            return false;
        seen.add(node);
        if (node.type === 'StringLiteral')
            found.texts.push(node.value);
        if (node.type === 'TemplateElement')
            found.texts.push(node.value.raw);
        const parent = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(node);
        if ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(node) && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(node) === 'process.env') {
            const picked = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(parent)
                ? [parent]
                : parent?.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern'
                    ? parent.id.properties
                    : undefined;
            found.variables.push(...(picked?.map((item) => (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(item) ?? '') ?? ['*']));
        }
        // `env.X` reads one variable, not the object that `env` holds.
        const binding = node.type === 'Identifier' &&
            (0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__/* .isVariable */ .DZ)(node) &&
            !((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(parent) && (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(parent)?.type !== 'CallExpression')
            ? (0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__/* .bindingOf */ .hJ)(node)
            : undefined;
        for (const value of binding ? (0,_qvac_code_javascript_uses__WEBPACK_IMPORTED_MODULE_2__/* .valuesOf */ .s)(script, binding) : [])
            if (value.type !== 'AwaitExpression')
                scriptPayload(script, value, found, seen);
        return true;
    });
    return found;
}
function treePayload(root, found = { texts: [], variables: [] }, seen = new Set()) {
    for (const node of root.find('identifier', 'attribute', 'selector_expression', 'string', 'interpreted_string_literal')) {
        if (seen.has(node))
            continue;
        seen.add(node);
        if (node.type.includes('string'))
            found.texts.push(node.text);
        else if (node.type === 'identifier')
            for (const value of (0,_qvac_code_syntax_tree_values__WEBPACK_IMPORTED_MODULE_3__/* .assignedValues */ .vU)(node))
                treePayload(value, found, seen);
        else if (/^os\.(environ|getenv|Getenv|Environ)$/.test(node.text)) {
            const read = node.parent?.type === 'attribute' ? node.parent.parent : node.parent;
            const name = /^os\.\w+(?:\.get)?[[(]\s*(?:["'](\w+)|\w)/.exec(read?.text ?? '');
            found.variables.push(name ? (name[1] ?? '') : '*');
        }
    }
    return found;
}
function judge({ texts, variables }, place) {
    const host = texts.map((text) => /https?:\/\/([\w.-]+\.[\w-]+)/.exec(text)?.[1]).find(Boolean);
    const strays = (name) => {
        const owner = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .wordsOf */ .Z9)(name)
            .map((word) => (Object.hasOwn(OWNERS, word) ? OWNERS[word] : undefined))
            .find(Boolean);
        return SECRET.test(name) && !!host && !!owner && !owner.some((word) => host.includes(word));
    };
    const sent = variables.includes('*')
        ? 'The whole environment, with every secret in it,'
        : variables.filter(strays).map((name) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(name))[0];
    if (!sent)
        return [];
    return [
        {
            ...place,
            rule: 'supply-chain/secret-sent',
            message: `${sent} is sent to ${host ? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(host) : 'another machine'}.`,
            fix: 'Send only what that service needs, and each credential only to its own service.',
        },
    ];
}
const inTree = (tree) => tree
    .nodes('call', 'call_expression')
    .filter((call) => SENDS.test(call.field('function')?.text ?? ''))
    .flatMap((call) => judge(treePayload(call), (0,_check_js__WEBPACK_IMPORTED_MODULE_4__.at)(call)));
const exfiltration = {
    rules: {
        'supply-chain/secret-sent': {
            severity: 'critical',
            confidence: 85,
            exact: true,
            summary: 'The whole environment goes into a network call, or a well-known credential goes to a host that is not its own.',
        },
    },
    roles: ['product', 'tooling'],
    inFile({ script, tree, text }) {
        if (!/env/i.test(text))
            return [];
        if (tree)
            return inTree(tree);
        return (script
            ?.nodes('CallExpression')
            .filter((call) => SENDS.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(call.callee)))
            .flatMap((call) => judge(scriptPayload(script, call), (0,_check_js__WEBPACK_IMPORTED_MODULE_4__.at)(call))) ?? []);
    },
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 63347:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ lockfiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85400);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17269);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);





const ADDRESS = String.raw `["']?(?:[^\s"']*?@)??(?:registry\+|sparse\+|git\+)?([a-z]+:\/\/[^\s"',}]+)`;
const after = (key) => new RegExp(key + ADDRESS, 'g');
/** By the file's name. Addresses under other keys, such as a package's home page, install nothing. */
const SOURCES = [
    [/^(package-lock|npm-shrinkwrap)\.json$/, after('"resolved":\\s*')],
    [/^yarn\.lock$/, after('\\n\\s+(?:resolved|resolution:) ')],
    [/^pnpm-lock\.yaml$/, after('\\b(?:tarball|repo): ')],
    [/^bun\.lock$/, after('": \\[(?:"[^"]*", )?')],
    [/^(poetry|uv|pdm|Cargo)\.lock$/, after('\\b(?:url|registry|source|git) = ')],
    [/^Gemfile\.lock$/, after('\\bremote: ')],
    [/^pubspec\.lock$/, after('\\burl: ')],
    [/^Pipfile\.lock$/, after('"(?:url|file|git)":\\s*')],
    [/^composer\.lock$/, after('"(?:dist|source)":\\s*\\{[^{}]*?"url":\\s*')],
];
const NPM = /^registry\.(npmjs\.org|yarnpkg\.com)$/;
const REGISTRIES = /^(packagist\.org|pypi\.org|files\.pythonhosted\.org|(index\.|static\.)?crates\.io|rubygems\.org|pub\.(dev|dartlang\.org)|npm\.jsr\.io|github\.com\/rust-lang\/crates\.io-index)$/;
const FORGES = /^(?:codeload\.|api\.)?(github\.com|gitlab\.com|bitbucket\.org)$/;
const SETTINGS = /(^|\/)(package\.json|\.npmrc|\.yarnrc(\.yml)?|pnpm-workspace\.yaml|bunfig\.toml|pyproject\.toml|uv\.toml|Pipfile|Cargo\.toml|\.cargo\/config(\.toml)?|Gemfile|composer\.json|pubspec\.yaml)$/;
/** The name in the entry around an offset. An alias says which package it really is. */
function entryAround(text, offset) {
    const before = text.slice(Math.max(0, offset - 600), offset + 1);
    const key = [...before.matchAll(/"(?:[^"]*node_modules\/)?([^"]+)":\s*\{|^"?(@?[^@\s"]+)@.*:$/gm)].at(-1);
    const entry = before.slice(key?.index);
    const alias = /"name":\s*"([^"]+)"/.exec(entry) ?? /npm:(@?[^@\s"]+)@/.exec(entry);
    const rest = text.slice(offset, offset + 600).split(/\}|\n\n/)[0] ?? '';
    return { name: alias?.[1] ?? key?.[1] ?? key?.[2], integrity: /integrity\W+(sha512-[\w+/=]+)/.exec(rest)?.[1] };
}
function sourcesIn(name, text) {
    const pattern = SOURCES.find(([file]) => file.test(name))?.[1];
    const lineAt = (0,_qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_1__/* .lineFinder */ .z)(text);
    return [...(pattern ? text.matchAll(pattern) : [])].flatMap(({ 0: whole, 1: address = '', index }) => {
        const line = lineAt(index + whole.length);
        return URL.canParse(address)
            ? { url: new URL(address), line, ...(/json$|^yarn/.test(name) && entryAround(text, index)) }
            : [];
    });
}
/** On a forge anyone can publish, so the repository is what counts. Composer takes every package from one. */
function originOf({ url }, name) {
    const forge = FORGES.exec(url.host)?.[1];
    if (!forge)
        return url.host;
    return name === 'composer.lock'
        ? 'packagist.org'
        : forge +
            url.pathname
                .split('/')
                .slice(0, 3)
                .join('/')
                .replace(/\.git$/, '');
}
const hit = ({ line }, key, message) => ({
    rule: 'supply-chain/lockfile-source',
    line,
    endLine: line,
    key,
    message,
    fix: 'Restore the lockfile and let the package manager write it again, or name the source in the manifest.',
});
function* inLockfile(path, before, now, { range }) {
    const name = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path);
    const [old, current] = [sourcesIn(name, before), sourcesIn(name, now)];
    const known = new Map(old.map((source) => [source.url.href, source]));
    const fresh = current.filter(({ url }) => !known.has(url.href) && url.protocol !== 'file:');
    const oldOrigins = new Set(old.map((source) => originOf(source, name)));
    const isDeclared = (source) => range.head.paths().some((other) => SETTINGS.test(other) && range.head.read(other)?.includes(source));
    for (const [origin, [first, ...others]] of (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(fresh, (source) => originOf(source, name))) {
        const spelled = origin.replace(/^[^/]+\//, '');
        if (!first || oldOrigins.has(origin) || NPM.test(origin) || REGISTRIES.test(origin) || isDeclared(spelled))
            continue;
        const what = others.length
            ? `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(others.length + 1, 'package')} now come`
            : `${first.name ? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(first.name) : 'A package'} now comes`;
        // A dependency may have a git dependency of its own, which the lockfile then names beside it.
        const isAskedFor = origin.includes('/') && now.split(spelled).length > others.length + 2;
        yield {
            ...hit(first, origin, `${what} from ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(origin)}, which no manifest or registry setting names.`),
            ...(isAskedFor && { severity: 'low' }),
        };
    }
    const plain = fresh.find(({ url }) => url.protocol === 'http:' && !old.some((source) => source.url.origin === url.origin) && !isDeclared(url.origin));
    if (plain)
        yield hit(plain, 'http', `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(plain.url.host)} is now reached over plain HTTP, so anyone on the network can swap the package.`);
    for (const source of fresh.filter(({ url }) => NPM.test(url.host))) {
        const served = source.url.pathname.replace(/%2f/i, '/').replace('%40', '@').split('/-/')[0]?.slice(1) ?? '';
        if (source.name && served !== source.name)
            yield hit(source, source.name, `The entry for ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(source.name)} installs another package, ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(served)}.`);
    }
    for (const source of current) {
        const was = known.get(source.url.href)?.integrity;
        if (was && source.integrity && was !== source.integrity && NPM.test(source.url.host))
            yield hit(source, source.url.href, `The hash of ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(source.name ?? source.url.pathname)} changes while its version stays, though a published version never changes.`);
    }
}
const lockfiles = {
    rules: {
        'supply-chain/lockfile-source': {
            severity: 'high',
            confidence: 90,
            summary: 'A lockfile takes a package from a host that nothing names, over plain HTTP, under another name, or with another hash.',
        },
    },
    inUnreviewed: (path, before, after, change) => ((0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_4__/* .isFixture */ .A)(path) ? [] : inLockfile(path, before, after, change)),
};


/***/ }),

/***/ 567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ manifests)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85400);
/* harmony import */ var _qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17269);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32939);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51136);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);




const DOWNLOADS = /\b(curl|wget|iwr|Invoke-WebRequest|base64|eval)\b|https?:\/\/|\bnode\s+(-e|--eval)\b/i;
const ROUTINE = /^(npx |pnpm |yarn )?(husky|patch-package|prisma generate|only-allow|lefthook|simple-git-hooks|nuxt prepare|electron-builder install-app-deps|node-gyp)[\w .-]*$/;
const FROM_URL = /^(git(\+\w+)?:|git@|https?:|(github|gitlab|bitbucket|gist):|[\w-][\w.-]*\/[\w.-]+(#.*)?$)/;
const urlDependency = (name, source, line) => ({
    rule: 'supply-chain/url-dependency',
    line,
    endLine: line,
    key: `${name} ${source}`,
    message: `${name ? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(name) : 'This dependency'} comes from ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(source)}, not a registry, so it gets no advisories${/[#@][0-9a-f]{40}\b/.test(source) ? '' : ' and can change without a new commit here'}.`,
    fix: 'Use a published version.',
});
function inPackageJson({ text }) {
    const lineAt = (0,_qvac_core_text_lines__WEBPACK_IMPORTED_MODULE_2__/* .lineFinder */ .z)(text);
    const hits = [];
    (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.visit)(text, {
        onLiteralValue(value, offset, _length, _line, _column, pathOf) {
            const path = pathOf().map(String);
            const [section = '', name = ''] = [path[0], path.at(-1)];
            const line = lineAt(offset);
            if (typeof value !== 'string')
                return;
            if (/^(\w*[dD]ependencies|overrides|resolutions)$/.test(path[section === 'pnpm' ? 1 : 0] ?? '') &&
                FROM_URL.test(value))
                hits.push(urlDependency(name, value, line));
            if (section !== 'scripts' ||
                !(/^(pre|post)?install$/.test(name) || (name === 'prepare' && DOWNLOADS.test(value))))
                return;
            hits.push({
                rule: 'supply-chain/install-script',
                line,
                endLine: line,
                key: `${name} ${value}`,
                severity: DOWNLOADS.test(value)
                    ? 'critical'
                    : value.split('&&').every((step) => ROUTINE.test(step.trim()))
                        ? 'low'
                        : 'medium',
                message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(name)} runs ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(value)} on every machine that installs this package.`,
                fix: 'Make it a script that people run on purpose.',
            });
        },
    });
    return hits;
}
function* inPythonManifest(file) {
    const patterns = file.path.endsWith('.txt')
        ? [/^\s*(?:-e\s+)?(?:([\w.[\]-]+)\s*@\s*)?((?:git\+|https?:\/\/)\S+)/]
        : [
            /^[^#]*["']([\w.[\]-]+)\s*@\s*((?:git\+|https?:\/\/)[^"']+)/,
            /^([\w.-]+)\s*=\s*\{[^}]*\b(?:git|url)\s*=\s*["']([^"']+)/,
        ];
    for (const [n, text] of file.lines().entries()) {
        const [, name, source] = patterns.map((pattern) => pattern.exec(text)).find(Boolean) ?? [];
        if (source)
            yield urlDependency(name ?? /egg=([\w.-]+)/.exec(source)?.[1] ?? '', source, n + 1);
    }
}
const manifests = {
    rules: {
        'supply-chain/install-script': {
            severity: 'medium',
            confidence: 90,
            exact: true,
            summary: 'A script that runs on install. Critical if it downloads or decodes code; low for routine ones such as `husky`.',
        },
        'supply-chain/url-dependency': {
            severity: 'medium',
            confidence: 95,
            exact: true,
            summary: 'A dependency from a URL or git, in npm, Python or Cargo manifests.',
        },
    },
    inFile(file) {
        if ((0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_3__/* .isFixture */ .A)(file.path))
            return [];
        if (/(^|\/)package\.json$/.test(file.path))
            return inPackageJson(file);
        return /(^|\/)(requirements[^/]*\.txt|requirements\/[^/]+\.txt|pyproject\.toml|Pipfile|Cargo\.toml)$/.test(file.path)
            ? inPythonManifest(file)
            : [];
    },
};


/***/ }),

/***/ 94935:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ workflows)
});

// EXTERNAL MODULE: ./packages/core/src/text/lines.ts
var lines = __webpack_require__(17269);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var words = __webpack_require__(32939);
// EXTERNAL MODULE: ./node_modules/.pnpm/yaml@2.9.1/node_modules/yaml/dist/index.js
var dist = __webpack_require__(88009);
// EXTERNAL MODULE: ./node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/index.js + 27 modules
var expressions_dist = __webpack_require__(89915);
// EXTERNAL MODULE: ./node_modules/.pnpm/@actions+expressions@0.3.61/node_modules/@actions/expressions/dist/ast.js
var ast = __webpack_require__(22737);
;// CONCATENATED MODULE: ./packages/review/src/checks/supply-chain/expressions.ts


const CONTEXTS = 'github env vars job jobs steps runner secrets strategy matrix needs inputs'.split(' ');
const STEP_FUNCTIONS = ['always', 'cancelled', 'failure', 'success', 'hashFiles'].map((name) => ({
    name,
    minArgs: 0,
    maxArgs: 255,
}));
function pathOf(node) {
    if (node instanceof ast/* Grouping */.aU)
        return pathOf(node.group);
    if (node instanceof ast/* ContextAccess */.QC)
        return node.name.lexeme;
    if (!(node instanceof ast/* IndexAccess */.p_))
        return undefined;
    const object = pathOf(node.expr);
    return object && `${object}.${node.index instanceof ast/* Literal */.uS ? node.index.literal.coerceString() : '*'}`;
}
function flowing(node) {
    const path = pathOf(node);
    if (path)
        return [path];
    if (node instanceof ast/* Grouping */.aU)
        return flowing(node.group);
    if (node instanceof ast/* IndexAccess */.p_)
        return flowing(node.expr);
    // `&&` gives an earlier operand only where that is empty.
    if (node instanceof ast/* Logical */.oD)
        return (node.operator.lexeme === '&&' ? node.args.slice(-1) : node.args).flatMap(flowing);
    if (!(node instanceof ast/* FunctionCall */.R6))
        return [];
    const name = node.functionName.lexeme.toLowerCase();
    const results = node.args.filter((_, n) => name !== 'case' || n % 2 === 1 || n === node.args.length - 1);
    return /^(format|join|tojson|fromjson|case)$/.test(name) ? results.flatMap(flowing) : [];
}
/** The contexts whose text can end up in the value of each `${{ … }}`. One that only decides between others is not among them. */
function* contextsIn(text) {
    for (const { 1: source = '', index } of text.matchAll(/\$\{\{((?:'[^']*'|[^'])*?)\}\}/g)) {
        let tree;
        try {
            tree = new expressions_dist/* Parser */.iX(new expressions_dist/* Lexer */.JG(source).lex().tokens, CONTEXTS, STEP_FUNCTIONS).parse();
        }
        catch {
            continue; // GitHub refuses such a workflow, so it runs nothing.
        }
        for (const path of tree ? flowing(tree) : [])
            yield { path, offset: index };
    }
}

;// CONCATENATED MODULE: ./packages/review/src/checks/supply-chain/workflows.ts




// The fields that whoever opens an issue, pull request or commit can write.
const EVENT_TEXT = /^github\.(head_ref|event\.[\w.*-]*\b(title|body|message|page_name|display_title|head_branch|changes\.(title|body)\.from|head\.(ref|label|repo\.(default_branch|description|homepage))|head_repository\.description|(author|committer)\.(name|email)))$|^github(\.event(\.(issue|pull_request|discussion|comment|review|head_commit|commits))?)?$/i;
/** The input of each action that runs what it is given. */
const SCRIPT_INPUTS = {
    'actions/github-script': 'script',
    'appleboy/ssh-action': 'script',
    'azure/cli': 'inlineScript',
    'azure/powershell': 'inlineScript',
    'addnab/docker-run-action': 'run',
    'nick-fields/retry': 'command',
    'mikefarah/yq': 'cmd',
};
const FORK_CODE = /github\.head_ref|pull_request\.(head\.(sha|ref)|merge_commit_sha)|workflow_run\.head_(sha|branch|commit)|refs\/pull\//;
const RUNS_CHECKOUT = /(^|[\s;&|])((npm|npx|pnpm|yarn|bun|node|make|pip3?|python3?|pytest|tox|uv|poetry|go|cargo|mvn|gradle|bundle|composer|dotnet|bash|sh|docker)(\s|$)|\.\/)/;
const textOf = (map, ...path) => String(((0,dist/* isMap */.jh)(map) && map.getIn(path)) || '');
const stepsOf = (job) => {
    const steps = (0,dist/* isMap */.jh)(job) ? job.get('steps') : undefined;
    return (0,dist/* isSeq */.oP)(steps) ? steps.items.filter(dist/* isMap */.jh) : [];
};
/** The event text behind a context, through the variables of these scopes, nearest first. */
function eventTextOf(path, scopes) {
    if (EVENT_TEXT.test(path))
        return path;
    const name = /^env\.(.*)/i.exec(path)?.[1];
    const owner = name ? scopes.findIndex((scope) => (0,dist/* isMap */.jh)(scope) && scope.hasIn(['env', name])) : -1;
    const inner = owner < 0 ? [] : [...contextsIn(textOf(scopes[owner], 'env', name))];
    return inner.map((context) => eventTextOf(context.path, scopes.slice(owner + 1))).find(Boolean);
}
function* injections(scopes, text, lineAt, privileged) {
    const [step] = scopes;
    const input = SCRIPT_INPUTS[textOf(step, 'uses').toLowerCase().split('@')[0]];
    const script = step.get('run', true) ?? (input && step.getIn(['with', input], true));
    const [start, end] = ((0,dist/* isScalar */.jn)(script) && script.range) || [0, 0];
    const written = text.slice(start, end);
    // Inside YAML's single quotes, each quote is written twice.
    for (const { path, offset } of contextsIn(written.startsWith("'") ? written.replaceAll("''", "'") : written)) {
        const field = eventTextOf(path, scopes);
        const line = lineAt(start + offset);
        if (!field)
            continue;
        yield {
            rule: 'supply-chain/workflow-injection',
            line,
            endLine: line,
            key: field,
            ...(privileged && { severity: 'critical' }),
            message: `${(0,words/* code */.aY)(path)}${path === field ? '' : `, which holds ${(0,words/* code */.aY)(field)},`} is pasted into the script before it runs, so whoever writes that text can run commands in this job.`,
            fix: path === field
                ? 'Pass it through `env:` and read the variable in quotes.'
                : `Let the shell read it, as ${(0,words/* code */.aY)(`"$${path.slice(4)}"`)}.`,
        };
    }
}
function* forkCheckouts(job, lineAt) {
    const steps = stepsOf(job);
    const refOf = (step) => textOf(step, 'uses').startsWith('actions/checkout')
        ? step.getIn(['with', 'ref'], true)
        : /gh pr checkout|git (fetch|pull) .*\bpull\//.test(textOf(step, 'run')) && step.get('run', true);
    const first = steps.findIndex((step) => (0,dist/* isScalar */.jn)(refOf(step)) && (FORK_CODE.test(String(refOf(step))) || !step.has('uses')));
    const runs = first >= 0 &&
        steps.slice(first).some((step) => RUNS_CHECKOUT.test(textOf(step, 'run')) || textOf(step, 'uses').startsWith('./'));
    const guarded = textOf(job, 'environment') ||
        /full_name|\.fork\b|label|author_association|workflow_run\.event\s*==\s*'push'/.test(textOf(job, 'if'));
    if (!runs || guarded)
        return;
    const step = steps[first];
    const ref = refOf(step);
    yield {
        rule: 'supply-chain/fork-code-with-secrets',
        line: lineAt(step.range?.[0] ?? 0),
        endLine: lineAt((ref.range?.[1] ?? 1) - 1),
        key: String(ref),
        message: "This job checks out a fork's code and runs it, on a trigger that has the repository's secrets and a write token.",
        fix: 'Run that code under `pull_request`, and hand its results to this workflow as an artifact.',
    };
}
const workflows = {
    rules: {
        'supply-chain/workflow-injection': {
            severity: 'high',
            confidence: 95,
            exact: true,
            summary: 'A workflow puts event text, such as a title, into `run:`. Critical on a trigger that has secrets.',
        },
        'supply-chain/fork-code-with-secrets': {
            severity: 'critical',
            confidence: 90,
            summary: "A `pull_request_target` or `workflow_run` job runs a fork's code.",
        },
    },
    *inFile({ path, text }) {
        if (!/^\.github\/workflows\/[^/]+\.ya?ml$|(^|\/)action\.ya?ml$/.test(path))
            return;
        const document = (0,dist/* parseDocument */.Tp)(text);
        const lineAt = (0,lines/* lineFinder */.z)(text);
        const on = document.get('on');
        const triggers = ((0,dist/* isMap */.jh)(on) ? on.items.map(({ key }) => key) : (0,dist/* isSeq */.oP)(on) ? on.items : [on]).map(String);
        const jobs = document.get('jobs');
        const privileged = triggers.some((name) => /^(pull_request_target|workflow_run|issues|issue_comment|discussion\w*)$/.test(name));
        for (const job of (0,dist/* isMap */.jh)(jobs) ? jobs.items.map(({ value }) => value) : [document.get('runs')]) {
            for (const step of stepsOf(job))
                yield* injections([step, job, document.contents], text, lineAt, privileged);
            if (triggers.includes('pull_request_target') ||
                (triggers.includes('workflow_run') && !textOf(on, 'workflow_run', 'branches')))
                yield* forkCheckouts(job, lineAt);
        }
    },
};


/***/ }),

/***/ 82942:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ assertions)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85400);
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44436);
/* harmony import */ var _qvac_code_modules_script_imports__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92366);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);





const ASSERTS = /expect|assert|should|verify|check|validate|ensure|snapshot|raises|warns|fail|(get|find)(All)?By|waitFor|\b(cy|t)\.|^(ok|equal|deepEqual|strictEqual|throws|rejects|done)$/i;
/** A test whose name says that running without an error is the point. */
const SMOKE = /(not?|n't|without|never)[\s_]*(throw|crash|rais|fail|error|panic|hang|break)|smoke|set ?up$|tear ?down|clean ?up$|idempotent|silent|compiles|type|import/i;
const empty = (place, name) => ({
    line: place.line,
    endLine: place.endLine,
    rule: 'tests/no-assertion',
    key: name,
    message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(name, 80)} asserts nothing, so it passes whatever the code returns.`,
    fix: 'Assert on the result.',
});
function* inScript(script, codebase) {
    // A function of the test code may assert on the test's behalf.
    const isTestCode = (node) => {
        const binding = (0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__/* .bindingAt */ .Tu)(node, (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(node).split(/[.(]/)[0]);
        const source = binding && (0,_qvac_code_modules_script_imports__WEBPACK_IMPORTED_MODULE_2__/* .originOf */ .yv)(binding)?.source;
        if (source)
            return /assert|test/.test(source) || (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_4__/* .roleOf */ .k)(codebase.target(script.path, source) ?? '') === 'test';
        const value = binding?.declaration.type === 'VariableDeclarator' ? binding.declaration.init : binding?.declaration;
        return (binding?.kind === 'let' ||
            (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn)(value) ||
            ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(value) &&
                value.callee !== node &&
                !(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(value.callee).startsWith(binding?.id.name ?? '') &&
                isTestCode(value.callee)));
    };
    const asserts = (node) => node.type === 'ThrowStatement' ||
        ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isMember */ .NB)(node) && /\.should\b/.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(node))) ||
        ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isCall */ .nT)(node) && (ASSERTS.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(node.callee)) || isTestCode(node.callee)));
    for (const call of script.nodes('CallExpression')) {
        const [name, body] = [(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)(call.arguments[0]), call.arguments.findLast(_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn)];
        if (!name ||
            !(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn)(body) ||
            body.params.length ||
            !/^(it|test)(\.(only|concurrent))?$/.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(call.callee)) ||
            SMOKE.test(name))
            continue;
        if (!(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .findAll */ .JW)(body, asserts).length && !script.source(body).includes('@ts-expect-error'))
            yield empty((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(call), name);
    }
}
function* inTree({ path }, tree, codebase) {
    const definitions = tree.nodes('function_definition', 'function_declaration');
    const helpers = new Set(definitions.map((definition) => definition.field('name')?.text));
    for (const { name, source } of codebase.module(path)?.imports ?? [])
        if ((0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_4__/* .roleOf */ .k)(codebase.target(path, source) ?? '') === 'test')
            helpers.add(name);
    for (const test of definitions) {
        const [name, body] = [test.field('name')?.text ?? '', test.field('body')];
        if (!body ||
            SMOKE.test(name) ||
            /^TestMain$|Helper/.test(name) ||
            !(tree.language === 'go' ? /^Test/ : /^test/).test(name) ||
            test.closest('function_definition'))
            continue;
        const callees = body.find('call').map((call) => call.field('function')?.text ?? '');
        const asserts = tree.language === 'go'
            ? /\bt\b(?!\.(Parallel|Log|Helper))|panic\(|Expect\(/.test(body.text) || !/\bt \*/.test(test.text)
            : body.find('assert_statement', 'raise_statement').length ||
                callees.some((callee) => ASSERTS.test(callee) ||
                    /^(self\.\w+$|super\(|benchmark|pytest\.skip)/.test(callee) ||
                    helpers.has(callee)) ||
                /fixture|skip|xfail|filterwarnings/.test(test.parent?.child('decorator')?.text ?? '');
        if (!asserts)
            yield empty(test, name);
    }
}
const assertions = {
    rules: {
        'tests/no-assertion': {
            severity: 'medium',
            confidence: 80,
            summary: 'A test asserts nothing, itself or through a helper.',
        },
    },
    roles: ['test'],
    inFile(file, codebase) {
        const tree = file.python ?? file.go;
        return file.script ? inScript(file.script, codebase) : tree ? inTree(file, tree, codebase) : [];
    },
};


/***/ }),

/***/ 39146:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ focusAndSkips)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44436);
/* harmony import */ var _qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60470);
/* harmony import */ var _qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99305);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32939);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46797);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_check_js__WEBPACK_IMPORTED_MODULE_3__]);
_check_js__WEBPACK_IMPORTED_MODULE_3__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];






const skipped = (line, name, explained) => ({
    rule: 'tests/skipped',
    line,
    endLine: line,
    key: name,
    ...(explained && { severity: 'low' }),
    message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(name, 80)} is skipped, so what it covered can break unnoticed.`,
    fix: 'Fix or delete the test, or say why it is skipped.',
});
const focused = (line, name, how) => ({
    rule: 'tests/focused',
    line,
    endLine: line,
    key: name,
    message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(how)} makes the runner skip the other tests, and the run still passes.`,
    fix: 'Take the focus off before merging.',
});
/** How RSpec, Ginkgo and Pest focus a test. */
function* focusedInTree(tree) {
    for (const call of (0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_2__/* .callsIn */ .Tz)(tree)) {
        const byName = /^(RSpec\.)?f(it|describe|context|specify)$|^F(It|Describe|Context|When|Entry|DescribeTable)$|^(it|test)\(\).*\.only$/.test(call.callee);
        const byTag = /^(RSpec\.)?(it|describe|context|specify)$/.test(call.callee) &&
            ((0,_qvac_code_syntax_tree_calls__WEBPACK_IMPORTED_MODULE_2__/* .keywordValue */ .Ny)(call, 'focus')?.text === 'true' || call.args.some(({ value }) => value.text === ':focus'));
        const name = (0,_qvac_code_syntax_tree_strings__WEBPACK_IMPORTED_MODULE_5__/* .fixedText */ .GT)(call.args[0]?.value) ?? call.args[0]?.value.text;
        if (byTag || (byName && (name || call.name === 'only')))
            yield focused(call.node.line, name ?? '', byTag ? 'focus' : call.name);
    }
}
function* inScript(file, script) {
    for (const call of script.nodes('CallExpression')) {
        const target = call.callee.type === 'TaggedTemplateExpression' ? call.callee.tag : call.callee;
        const callee = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(target).replace(/\.(each|for|skipIf|runIf)(\(\))?(?=\.|$)/g, '');
        const name = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)(call.arguments[0]) ??
            (call.arguments[0]?.type === 'TemplateLiteral' ? script.source(call.arguments[0]) : undefined);
        const line = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA)(call);
        const isFocused = /^((it|test|describe|context|suite|specify|bench|Deno\.test|QUnit)(\.\w+)*\.only(\.\w+)*|fit|fdescribe|ftest)$/.test(callee);
        // A name may be any expression, but then only a body shows that this is a test.
        if ((name === undefined && !(isFocused && call.arguments.some(_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .isFunction */ .Tn))) ||
            (0,_qvac_code_javascript_scope__WEBPACK_IMPORTED_MODULE_1__/* .bindingAt */ .Tu)(call, callee)?.kind === 'function')
            continue;
        if (isFocused) {
            yield { ...focused(line, name ?? callee, callee), suggestion: (0,_check_js__WEBPACK_IMPORTED_MODULE_3__/* .swapOnLine */ .v)(file, line, '.only', '') };
        }
        if (name !== undefined &&
            /^((it|test|describe|context|suite)(\.\w+)*\.skip(\.\w+)?|x(it|test|describe))$/.test(callee))
            yield skipped(line, name, (0,_check_js__WEBPACK_IMPORTED_MODULE_3__/* .hasComment */ .Q)(file, { line, endLine: line }));
    }
    for (const option of script.nodes('ObjectProperty')) {
        const call = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(option) ?? option);
        const isOn = option.value.type === 'BooleanLiteral' && option.value.value;
        if (!isOn ||
            call?.type !== 'CallExpression' ||
            !/^(it|test|describe|suite|Deno\.test|t\.test)$/.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(call.callee)))
            continue;
        const name = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .stringOf */ .Je)(call.arguments[0]) ?? 'This test';
        if ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(option) === 'skip')
            yield skipped((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA)(option), name, false);
        if ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(option) === 'only')
            yield focused((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA)(option), name, 'only: true');
    }
}
const nameOf = (definition) => definition?.field('name')?.text ?? 'This test';
/** The Go subtests that a node is in, as `/outer/inner`. */
function subtestsAround(node) {
    const call = node.closest('func_literal')?.parent?.parent;
    if (!call?.field('function')?.text.endsWith('.Run'))
        return '';
    return `${subtestsAround(call)}/${call.field('arguments')?.children[0]?.text.replace(/^["`]|["`]$/g, '')}`;
}
const focusAndSkips = {
    rules: {
        'tests/focused': { severity: 'high', confidence: 100, summary: 'A test is left focused with `.only`.' },
        'tests/skipped': {
            severity: 'medium',
            confidence: 90,
            summary: 'A test is skipped with no condition. Low in JavaScript where a comment says why.',
        },
    },
    roles: ['test'],
    *inFile(file) {
        if (file.script)
            yield* inScript(file, file.script);
        if (file.tree && /^(ruby|go|php)$/.test(file.tree.language))
            yield* focusedInTree(file.tree);
        for (const decorator of file.python?.nodes('decorator') ?? []) {
            if (/^@(pytest\.mark\.|unittest\.)?skip(\(|$)/.test(decorator.text.trim()))
                yield skipped(decorator.line, nameOf(decorator.parent?.field('definition')), false);
        }
        for (const call of file.go?.nodes('call_expression') ?? []) {
            if (/^t\.Skip(f|Now)?$/.test(call.field('function')?.text ?? '') &&
                !call.closest('if_statement', 'expression_switch_statement')) {
                const test = nameOf(call.closest('function_declaration'));
                yield { ...skipped(call.line, test + subtestsAround(call), false), key: test };
            }
        }
    },
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 13282:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ untestedLogic)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85400);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32939);



const branchesIn = (file) => (file.script?.nodes('IfStatement', 'ConditionalExpression', 'SwitchCase', 'ForStatement', 'ForOfStatement', 'WhileStatement') ??
    file.tree?.nodes('if_statement', 'elif_clause', 'conditional_expression', 'for_statement', 'while_statement', 'expression_case') ??
    []).length;
/** By path. Few files stay parsed, so each is counted while the other checks look at it. */
const counts = new WeakMap();
const countIn = (codebase, path) => counts.get(codebase)?.get(path) ?? 0;
const untestedLogic = {
    rules: {
        'tests/untested-change': {
            severity: 'low',
            confidence: 70,
            summary: 'The change adds branches to product code and touches no test.',
        },
    },
    inFile(file, codebase) {
        counts.set(codebase, (counts.get(codebase) ?? new Map()).set(file.path, branchesIn(file)));
        return [];
    },
    *inChange({ diff, files, base, head }) {
        if (diff.some(({ path }) => (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_0__/* .roleOf */ .k)(path) === 'test'))
            return;
        const counted = files
            .filter(({ path }) => (0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_0__/* .roleOf */ .k)(path) === 'product')
            .map((file) => ({ file, more: countIn(head, file.path) - countIn(base, file.oldPath) }))
            .sort((a, b) => b.more - a.more);
        const total = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(counted.map(({ more }) => more));
        const [most] = counted;
        if (!most || total < 1)
            return;
        const [line = 1] = most.file.added;
        yield {
            rule: 'tests/untested-change',
            file: most.file.path,
            line,
            endLine: line,
            key: '',
            message: `The change adds ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(total, 'branch', 'branches')}, in ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .codeList */ .E5)(counted.filter(({ more }) => more > 0).map(({ file }) => file.path))}, and touches no test.`,
            fix: 'Add a test that fails without it.',
        };
    },
};


/***/ }),

/***/ 25502:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ anyType)
/* harmony export */ });
/* harmony import */ var _qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74613);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32939);


const habits = new WeakMap();
/** Where `any` is everywhere, one more is no news. */
function avoidsAny(codebase, path) {
    const { snapshot } = codebase;
    const avoids = habits.get(codebase) ??
        snapshot.search([': any', 'as any', '<any>'], ['*.ts', '*.tsx']).filter((other) => other !== path).length <=
            snapshot.paths().filter((other) => /\.tsx?$/.test(other)).length / 50;
    habits.set(codebase, avoids);
    return avoids;
}
function subjectOf(node) {
    const holder = (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(node).find(({ type }) => !/^TS(TypeAnnotation|TypeReference|TypeParameterInstantiation|\w+Type)$/.test(type));
    if (!holder)
        return '';
    return holder.type === 'TSAsExpression'
        ? (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)(holder.expression)
        : ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .keyOf */ .TN)(holder) ?? (0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .dottedName */ ._P)('id' in holder && holder.id ? holder.id : holder));
}
const anyType = {
    rules: {
        'types/any': {
            severity: 'medium',
            confidence: 85,
            summary: 'A new `any`. Low where more than one file in fifty already has one, or inside a generic type.',
        },
    },
    roles: ['product'],
    *inFile(file, codebase) {
        if (file.path.endsWith('.d.ts'))
            return;
        for (const node of file.script?.nodes('TSAnyKeyword') ?? []) {
            // In a constraint or a rest parameter, `any` is the usual way to say "any function".
            if ((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(node).some(({ type }) => /^(TSTypeParameter|TSConditionalType|RestElement|TSFunctionType)$/.test(type)))
                continue;
            const subject = subjectOf(node);
            const isWhole = /^TS(TypeAnnotation|AsExpression)$/.test((0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(node)?.type ?? '') &&
                !(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(node)
                    .slice(0, 3)
                    .some(({ type }) => type === 'CatchClause');
            yield {
                ...(0,_qvac_code_javascript_nodes__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(node),
                rule: 'types/any',
                key: subject,
                ...(!(isWhole && avoidsAny(codebase, file.path)) && { severity: 'low' }),
                message: `\`any\` switches off type checking for ${/^\w/.test(subject) ? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(subject, 60) : 'this value'} and all that is read from it.`,
                fix: 'Give the real type, or use `unknown` and narrow it.',
            };
        }
    },
};


/***/ }),

/***/ 26951:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ suppressions)
/* harmony export */ });
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32939);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46797);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_check_js__WEBPACK_IMPORTED_MODULE_0__]);
_check_js__WEBPACK_IMPORTED_MODULE_0__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];


const suppressions = {
    rules: {
        'types/ts-ignore': {
            severity: 'medium',
            confidence: 90,
            summary: 'A new `@ts-ignore` or `@ts-nocheck`. Low where it gives a reason.',
        },
    },
    roles: ['product'],
    *inFile(file) {
        for (const { text, line, endLine } of file.script ? file.comments : []) {
            const [, directive, reason = ''] = /^[\s*/]*(@ts-(?:ignore|nocheck))\b(.*)/.exec(text) ?? [];
            if (!directive)
                continue;
            const isIgnore = directive === '@ts-ignore';
            yield {
                rule: 'types/ts-ignore',
                line,
                endLine: isIgnore && line === endLine ? line : endLine,
                key: directive,
                ...(isIgnore && /\w+\W+\w+/.test(reason) && { severity: 'low' }),
                message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(directive)} hides every type error ${isIgnore ? 'on the next line' : 'in this file'}, including those that come later.`,
                fix: 'Fix the error, or use `@ts-expect-error` with a reason, which fails once it is not needed.',
                suggestion: isIgnore && line === endLine ? (0,_check_js__WEBPACK_IMPORTED_MODULE_0__/* .swapOnLine */ .v)(file, line, directive, '@ts-expect-error') : undefined,
            };
        }
    },
};

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 67879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bd: () => (/* binding */ holdForCi),
/* harmony export */   HH: () => (/* binding */ failedChecks),
/* harmony export */   NG: () => (/* binding */ CI_RULES),
/* harmony export */   nO: () => (/* binding */ ciHits)
/* harmony export */ });
/* harmony import */ var _qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35754);
/* harmony import */ var _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57371);
/* harmony import */ var _qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71034);
/* harmony import */ var _qvac_core_github_review_state__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50940);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(32939);
/* harmony import */ var _qvac_merge_gate_explain__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40220);
/* harmony import */ var _qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44435);
/* harmony import */ var _qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44882);
/* harmony import */ var _render_labels_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(86721);
/* harmony import */ var _render_overview_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(49685);











const CI_RULES = {
    'ci/failed': { severity: 'high', confidence: 100, summary: 'A check has failed on the reviewed commit.' },
};
const ciHits = (failed) => failed.map((item) => ({
    rule: 'ci/failed',
    key: item.name,
    message: `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_10__/* .code */ .aY)(item.name)} ${(0,_qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__/* .failureText */ .kY)(item)}.${item.log ? ` Its log says ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_10__/* .code */ .aY)(item.log, 240)}.` : ''}`,
}));
/** Under the `qvac` preset, a check that waits for people to approve is red until after the review, and says nothing of the code. */
const gateRules = ({ gate, preset }) => preset === 'qvac' ? { ...gate, ignore: [...gate.ignore, '*approval*'] } : gate;
/** The checks that have failed so far, by the gate's rules. A token that may not read them is no reason to hold the review back. */
async function failedChecks(github, sha, config, self, log) {
    try {
        const { failed } = await (0,_qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_7__/* .look */ .Op)((0,_qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_7__/* .watchOf */ .xE)(github.connection, sha), gateRules(config), { ...self, gates: new Set() });
        return await (0,_qvac_merge_gate_explain__WEBPACK_IMPORTED_MODULE_5__/* .explain */ .W)(github, failed.filter(({ detail }) => detail !== 'cancelled'));
    }
    catch (error) {
        if (!(error instanceof _qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_))
            throw error;
        log.info(`The review does not list failed checks. ${error.message}`);
        return [];
    }
}
/** Waits for CI. If it does not end green, says so in the overview, and returns why the review is held. */
async function holdForCi(github, pull, config, self, post) {
    const gate = await (0,_qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_7__/* .waitForChecks */ .I4)((0,_qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_7__/* .watchOf */ .xE)(github.connection, pull.head.sha), { ...gateRules(config), timeoutSeconds: config.review.ciTimeoutSeconds }, self);
    if (gate.result === 'success')
        return undefined;
    const text = (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_4__/* .paragraphs */ .qN)(`## ${(0,_render_labels_js__WEBPACK_IMPORTED_MODULE_8__/* .wordsFor */ .t)(config.language).held}`, (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_4__/* .prose */ .CS)((0,_qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__/* .headline */ .Pl)(gate)), (0,_render_overview_js__WEBPACK_IMPORTED_MODULE_9__/* .automationBlock */ .Z)((0,_qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_7__/* .signalOf */ .oX)(gate), [], pull.number));
    if (post && (await (0,_qvac_core_github_pulls__WEBPACK_IMPORTED_MODULE_2__/* .getPull */ .Cs)(github, pull.number)).head.sha === pull.head.sha) {
        await (0,_qvac_core_github_comments__WEBPACK_IMPORTED_MODULE_0__/* .upsertComment */ .lB)(github, { issue: pull.number, marker: _qvac_core_github_review_state__WEBPACK_IMPORTED_MODULE_3__/* .OVERVIEW_MARKER */ .pC, text }).catch((error) => (0,_qvac_core_github_failures__WEBPACK_IMPORTED_MODULE_1__/* .hasStatus */ .Ro)(error, 403) ? undefined : Promise.reject(error));
    }
    return { signal: (0,_qvac_merge_gate_wait__WEBPACK_IMPORTED_MODULE_7__/* .signalOf */ .oX)(gate), reason: `CI is not green. ${(0,_qvac_merge_gate_render__WEBPACK_IMPORTED_MODULE_6__/* .headline */ .Pl)(gate).replace(/\.$/, '')}` };
}


/***/ }),

/***/ 74170:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ withoutEchoes)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23380);


/** Rules that can see the same fault, the one with the better evidence first. */
const SAME_FAULT = [
    [
        'callers/missing-export',
        'callers/missing-file',
        'callers/unknown-name',
        'consistency/removed-name',
        'consistency/missing-key',
        'consistency/half-renamed',
        'consistency/undefined-name',
        'consistency/removed-file',
        'behaviour/changed',
    ],
    ['callers/shifted-argument', 'callers/missing-argument', 'behaviour/changed'],
    ['duplicates/missed-copy', 'consistency/missing-case', 'consistency/half-renamed', 'consistency/twin-left'],
    [
        'callers/missing-export',
        'callers/missing-file',
        'callers/missing-argument',
        'callers/shifted-argument',
        'consistency/removed-name',
        'consistency/missing-key',
        'consistency/twin-left',
    ],
];
const placesOf = (hit) => [...(hit.side ? [] : [hit]), ...(hit.related ?? [])];
const overlap = (a, b) => a.file === b.file && (a.line ?? 0) <= (b.endLine ?? 0) && (b.line ?? 0) <= (a.endLine ?? 0);
/** Two checks may find one rule broken at one place. The hit that names the most other places says it all. */
function widestOf(hits) {
    const named = ({ related = [] }) => related.length;
    const twice = (hit, n) => hit.rule === 'callers/missing-argument' ? `${hit.file} ${hit.key}` : `${n}`;
    return [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)([...hits.entries()], ([n, hit]) => twice(hit, n)).values()].map((same) => same.map(([, hit]) => hit).reduce((widest, hit) => (named(hit) > named(widest) ? hit : widest)));
}
/** One fault gets one comment: a hit is dropped where a better one already points at all that it leaves to mend. */
function withoutEchoes(hits) {
    const rivals = hits.filter(({ rule }) => SAME_FAULT.some((rules) => rules.includes(rule)));
    const outranks = (a, b) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_1__/* .isAtLeast */ .du)(a.severity ?? 'medium', 'medium') &&
        SAME_FAULT.some((rules) => rules.includes(a.rule) && rules.indexOf(a.rule) < rules.indexOf(b.rule));
    const isEcho = (hit) => {
        const better = rivals.filter((other) => outranks(other, hit)).flatMap(placesOf);
        return (hit.related ?? [hit]).every((place) => better.some((other) => overlap(place, other)));
    };
    const echoes = new Set(rivals.filter(isEcho));
    return widestOf(hits.filter((hit) => !echoes.has(hit)));
}


/***/ }),

/***/ 87161:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ toFindings),
/* harmony export */   z: () => (/* binding */ isSameFault)
/* harmony export */ });
/* harmony import */ var _qvac_code_silencers__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81778);
/* harmony import */ var _qvac_core_config_grader__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28016);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_secrets_excerpt__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31939);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68028);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87217);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_checks_index_js__WEBPACK_IMPORTED_MODULE_3__]);
_checks_index_js__WEBPACK_IMPORTED_MODULE_3__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];







/** An id starts with what the fault is, and ends with where. */
const FAULT_DIGITS = 8;
/** Whether two ids are for the same fault, though it may have moved to another file. */
const isSameFault = (a, b) => a.slice(0, FAULT_DIGITS) === b.slice(0, FAULT_DIGITS);
function excerptOf(change, { file, line, endLine, side }, masker) {
    // Other files were not searched for secrets, so they are not quoted.
    const changed = change.files.find(({ path }) => path === file);
    const lines = changed && (side ? change.base.file(changed.oldPath) : change.head.file(changed.path))?.lines();
    return lines && line ? (0,_qvac_core_secrets_excerpt__WEBPACK_IMPORTED_MODULE_4__/* .excerptAround */ .n)(lines, line, endLine ?? line, masker) : undefined;
}
/** Grades hits, drops those that are off or silenced, and gives the rest their ids. Most severe first. */
function toFindings(change, hits, masker) {
    const gradeOf = (0,_qvac_core_config_grader__WEBPACK_IMPORTED_MODULE_5__/* .grader */ .w)(change.config);
    const seen = new Map();
    const spots = new Set();
    const findings = hits.toSorted(_qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .byPlace */ .hz).flatMap((hit) => {
        const { key, suggestion, rule, ...rest } = hit;
        const severity = gradeOf(rule, hit.file) ?? hit.severity ?? _checks_index_js__WEBPACK_IMPORTED_MODULE_3__/* .RULES */ .y[rule]?.severity ?? 'medium';
        const spot = [rule, hit.file, hit.line, hit.message].join('\0');
        if (severity === 'off' || spots.has(spot) || (hit.file && (0,_qvac_code_silencers__WEBPACK_IMPORTED_MODULE_0__/* .isSilenced */ .e)(hit, change.head.file(hit.file))))
            return [];
        spots.add(spot);
        const identity = (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .b)(rule, hit.file ?? '', key);
        const nth = seen.get(identity) ?? 0;
        seen.set(identity, nth + 1);
        const isSafe = suggestion !== undefined && (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_1__/* .survivesFence */ .Nd)(suggestion) && masker.text(suggestion) === suggestion;
        return [
            {
                id: (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .b)(rule, key).slice(0, FAULT_DIGITS) + (0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .b)(identity, nth).slice(FAULT_DIGITS),
                rule,
                ...rest,
                severity,
                confidence: hit.confidence ?? _checks_index_js__WEBPACK_IMPORTED_MODULE_3__/* .RULES */ .y[rule]?.confidence ?? 80,
                ...(isSafe && { suggestion }),
                excerpt: excerptOf(change, hit, masker),
            },
        ];
    });
    return findings.sort((a, b) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .rankOf */ .IQ)(a.severity) - (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .rankOf */ .IQ)(b.severity) || (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .byPlace */ .hz)(a, b));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 50668:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ isInFocus),
/* harmony export */   U: () => (/* binding */ focusNotes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47182);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var _checks_policy_sections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87254);





const HEADING = /\b(review(ers?)? (focus|notes)|focus( areas?)?$|notes? (for|to) (the )?reviewers?)/i;
/** What the team, the person who runs the review and the author ask it to look at. Notes only add attention: they switch nothing off. */
function focusNotes({ config, proposal }) {
    const own = (0,_checks_policy_sections_js__WEBPACK_IMPORTED_MODULE_2__/* .sectionsOf */ .K)(proposal.body ?? '').filter(({ heading }) => HEADING.test(heading));
    const notes = [config.review.focus, ...own.map(({ text }) => text)].map((text) => text?.trim()).filter(Boolean);
    return (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(notes.join('\n\n'), 4000);
}
/** Whether the notes name a finding's family, its file, or code that its message quotes. */
function isInFocus(notes, { rule, file = '', message }) {
    const quoted = [...message.matchAll(/`([\w.]{4,})`/g)].map((match) => match[1]);
    const folders = file.split('/').map((_, n, parts) => parts.slice(0, n + 1).join('/'));
    const names = [(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_4__/* .familyOf */ .Ap)(rule), node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file), ...folders.filter((path) => path.includes('/')), ...quoted];
    return names.some((name) => (0,_qvac_code_search_word_index__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(notes.toLowerCase(), name.toLowerCase()));
}


/***/ }),

/***/ 44039:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ isOffEverywhere),
/* harmony export */   Fr: () => (/* binding */ gradedRules),
/* harmony export */   tj: () => (/* binding */ checkRuleNames)
/* harmony export */ });
/* harmony import */ var _qvac_core_config_grader__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28016);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_text_suggest__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18004);




/** A slip in a rule's name would silently leave the rule as it was. `rules` are the built-in ones and the reviewers'. */
function checkRuleNames(names, where, rules) {
    const known = [..._qvac_core_findings__WEBPACK_IMPORTED_MODULE_1__/* .FAMILIES */ .BU, ...rules];
    const unknown = names.find((name) => !known.includes(name) && (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_1__/* .familyOf */ .Ap)(name) !== 'lint');
    if (unknown)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${where}: there is no rule or family "${unknown}".${(0,_qvac_core_text_suggest__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .a)(unknown, known) || ' See docs/rules.md for the list.'}`);
}
const gradedRules = ({ rules, overrides }) => [rules, ...overrides.map((override) => override.rules)].flatMap(Object.keys);
/** Whether no file can get a finding of this rule, so that looking for one is wasted. */
const isOffEverywhere = (config, rule) => (0,_qvac_core_config_grader__WEBPACK_IMPORTED_MODULE_3__/* .grader */ .w)(config)(rule) === 'off' &&
    config.overrides.every(({ rules }) => (rules[rule] ?? rules[(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_1__/* .familyOf */ .Ap)(rule)] ?? 'off') === 'off');


/***/ }),

/***/ 52580:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ introduced)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64109);

function hunkTouching({ hit: { line = 0, endLine = line }, file }, side) {
    return file.hunks.findIndex((hunk) => hunk[side].some((changed) => line <= changed && changed <= endLine));
}
/**
 * The hits of the head that the base did not have. Each old hit excuses one new one: first the same code in the same
 * file, then the same code in another changed file (it moved), then the same rule in the same hunk (it was edited).
 */
function introduced(before, after, isExact) {
    const pairings = [
        ({ hit, file }) => `${hit.rule}\0${hit.key}\0${file.path}`,
        ({ hit }) => `${hit.rule}\0${hit.key}`,
        (sighting, side) => isExact(sighting.hit.rule) || hunkTouching(sighting, side) < 0
            ? undefined
            : `${sighting.hit.rule}\0${sighting.hit.severity}\0${sighting.file.path}\0${hunkTouching(sighting, side)}`,
    ];
    // Among equal hits, those on untouched lines are the old ones.
    const untouchedFirst = (sightings, side) => sightings
        .map((sighting) => ({ sighting, touched: Number(hunkTouching(sighting, side) >= 0) }))
        .sort((a, b) => a.touched - b.touched)
        .map(({ sighting }) => sighting);
    let [old, fresh] = [untouchedFirst(before, 'removed'), untouchedFirst(after, 'added')];
    for (const keyOf of pairings) {
        const unused = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(old, (sighting) => keyOf(sighting, 'removed'));
        unused.delete(undefined);
        fresh = fresh.filter((sighting) => !unused.get(keyOf(sighting, 'added'))?.shift());
        old = [...unused.values()].flat();
    }
    return fresh.map(({ hit, file }) => ({ ...hit, file: file.path }));
}


/***/ }),

/***/ 17932:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ LocalChecks)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_role__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(85400);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32939);
/* harmony import */ var _change_coverage_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45124);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87217);
/* harmony import */ var _checks_secrets_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17106);
/* harmony import */ var _introduced_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(52580);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_checks_index_js__WEBPACK_IMPORTED_MODULE_2__]);
_checks_index_js__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];










const nameOf = ({ rules }) => {
    const names = Object.keys(rules);
    return names.length > 1 ? (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .listOf */ .c3)((0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(names.map(_qvac_core_findings__WEBPACK_IMPORTED_MODULE_6__/* .familyOf */ .Ap))) : String(names[0]);
};
/** A syntax error matters where the change edits the declaration that holds it, or brings it in. */
function syntaxGap(file, now, before) {
    const edited = now.unread.filter(({ line, endLine }) => [...file.added].some((n) => line <= n && n <= endLine));
    const unread = edited.length || now.unread.length <= (before?.unread.length ?? 0) ? edited : now.unread;
    if (!unread.length && !now.problem)
        return undefined;
    const lines = (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .listOf */ .c3)(unread.map(({ line, endLine }) => (line === endLine ? `${line}` : `${line} to ${endLine}`)));
    const reason = now.problem
        ? `${now.problem}; only its text was checked`
        : `syntax error ${/\D/.test(lines) ? 'in lines' : 'at line'} ${lines}; the rest was checked`;
    return { file: file.path, cause: 'syntax', reason };
}
/** Runs the checks that need no key. A fault of ours costs one check on one file, and is named among the skipped. */
class LocalChecks {
    change;
    checks;
    masker;
    context;
    constructor(change, checks, masker, context) {
        this.change = change;
        this.checks = checks;
        this.masker = masker;
        this.context = context;
    }
    async run() {
        const { change, checks, context } = this;
        const sightings = [];
        const around = [];
        for (const file of change.files) {
            sightings.push(await this.bothVersions(file));
            // The file is still parsed now, which it would not be after all the others.
            for (const check of checks.filter(({ roles, aroundFile }) => aroundFile && (roles?.includes((0,_qvac_code_files_role__WEBPACK_IMPORTED_MODULE_7__/* .roleOf */ .k)(file.path)) ?? true)))
                around.push(await this.guarded(nameOf(check), [file], () => check.aroundFile?.(file, change, context)));
        }
        for (const file of change.unreviewed)
            around.push(await this.inUnreviewed(file));
        for (const check of checks)
            around.push(await this.guarded(nameOf(check), change.files, () => check.inChange?.(change, context)));
        const [before, after] = [sightings.flatMap((one) => one.before), sightings.flatMap((one) => one.after)];
        const fresh = [];
        for (const { reconsider, ...hit } of (0,_introduced_js__WEBPACK_IMPORTED_MODULE_8__/* .introduced */ ._)(before, after, (rule) => _checks_index_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y[rule]?.exact ?? false)) {
            const settle = () => [reconsider?.(change) ?? []].flat().map((found) => ({ ...found, file: hit.file }));
            fresh.push(...(reconsider ? await this.guarded(hit.rule, [{ path: hit.file ?? '' }], settle) : [hit]));
        }
        return [...fresh, ...around.flat()];
    }
    async guarded(name, files, work) {
        try {
            return [...((await work()) ?? [])];
        }
        catch (error) {
            const reason = `the ${name} check failed: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)((0,_qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error), 200)}`;
            const isKnown = this.change.skipped.some((gap) => gap.reason === reason);
            if (!isKnown)
                this.context.log.warn(`The ${name} check failed. ${error.stack ?? (0,_qvac_core_errors__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error)}`);
            for (const { path } of files)
                if (!isKnown || !this.change.skipped.some((gap) => gap.file === path && gap.reason === reason))
                    this.change.skipped.push({ file: path, reason, cause: 'check-failed' });
            return [];
        }
    }
    /** Secrets are always looked for, since they must be masked whatever is reported. */
    async secretsIn(path, text) {
        return (await this.masker.learn(path, text)).map((secret) => (0,_checks_secrets_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .secretHit */ .Q)(path, secret));
    }
    async bothVersions(file) {
        const { base, head, skipped } = this.change;
        const old = file.status === 'added' ? undefined : base.file(file.oldPath);
        const now = file.status === 'deleted' ? undefined : head.file(file.path);
        const [before, after] = [[], []];
        let isBlind = false;
        const gaps = await this.guarded('syntax', [file], () => {
            // Later checks ask for the modules. Reading them now, while the files are parsed, saves parsing again.
            if (now)
                head.module(file.path);
            if (old)
                base.module(file.oldPath);
            isBlind = Boolean(old?.unread.length);
            const touches = (line, endLine) => [...file.added].some((n) => line <= n && n <= endLine);
            return now ? [syntaxGap(file, now, old), (0,_change_coverage_js__WEBPACK_IMPORTED_MODULE_1__/* .languageGap */ .nx)(now, touches)].filter((gap) => gap !== undefined) : [];
        });
        skipped.push(...gaps);
        // Both versions are in one attempt: without the old one's hits, every old fault would look new.
        const compare = (name, find) => this.guarded(name, [file], async () => {
            const [found, earlier] = [now ? await find(now, head) : [], old ? await find(old, base) : []];
            for (const hit of earlier)
                before.push({ hit, file });
            // With no whole tree of the old version to compare, only the lines that were added are known to be new.
            for (const hit of found)
                if (!isBlind || file.added.has(hit.line ?? 0))
                    after.push({ hit, file });
            return [];
        });
        await compare('secrets', ({ path, text }) => this.secretsIn(path, text));
        for (const check of this.checks.filter(({ inFile }) => inFile))
            await compare(nameOf(check), (source, codebase) => (check.roles?.includes(source.role) ?? true) ? [...(check.inFile?.(source, codebase) ?? [])] : []);
        return { before, after };
    }
    async inUnreviewed(file) {
        const { change } = this;
        const { path, oldPath } = file;
        const after = change.range.head.readLarge(path);
        if (after === undefined) {
            const content = change.range.head.content(path);
            if (content.text === undefined && content.isTooLarge)
                change.skipped.push({
                    file: path,
                    cause: 'unreadable',
                    reason: `too large to search for secrets (over ${_qvac_core_limits__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.searchedBytes / 1024 / 1024} MB)`,
                });
            return [];
        }
        const before = change.range.base.readLarge(oldPath) ?? '';
        const hits = await this.guarded('secrets', [file], async () => {
            const oldLines = new Set(before.split('\n'));
            const added = after.split('\n').map((line) => (oldLines.has(line) ? '' : line));
            const secrets = await this.masker.learn(path, added.join('\n'));
            // A minified file is one long line, which any edit makes new.
            return secrets
                .filter(({ values }) => !before.includes(values.at(-1)))
                .map((secret) => (0,_checks_secrets_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .secretHit */ .Q)(path, secret));
        });
        for (const check of this.checks)
            hits.push(...(await this.guarded(nameOf(check), [file], () => check.inUnreviewed?.(path, before, after, change))));
        return hits.map((hit) => ({ ...hit, file: path }));
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 56881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Km: () => (/* binding */ ruleNamesOf),
/* harmony export */   Z2: () => (/* binding */ frontMatter),
/* harmony export */   _e: () => (/* binding */ allReviewers),
/* harmony export */   aW: () => (/* binding */ builtInReviewers),
/* harmony export */   m1: () => (/* binding */ reviewerPaths),
/* harmony export */   o3: () => (/* binding */ REVIEWERS_FOLDER),
/* harmony export */   qU: () => (/* binding */ REVIEWER_NAME),
/* harmony export */   xT: () => (/* binding */ parseReviewer)
/* harmony export */ });
/* harmony import */ var _qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76044);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_config_schema__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99056);
/* harmony import */ var _qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77649);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(637);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79268);






const REVIEWERS_FOLDER = '.github/qvac/reviewers';
const REVIEWER_NAME = /^[a-z][a-z0-9-]*$/;
const frontMatter = zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({
    name: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().regex(REVIEWER_NAME, 'use lowercase letters, digits, and hyphens only'),
    description: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().min(1),
    /** A `team` file makes no findings of its own: every reviewer is given it as guidance. */
    type: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['review', 'team']).default('review'),
    /** The family of its findings, if not its name. */
    family: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().regex(REVIEWER_NAME).optional(),
    tier: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['small', 'mid', 'frontier']).optional(),
    context: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['diff-only', 'full-file', 'project-structure']).default('diff-only'),
    paths: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()).default([]),
    when: _qvac_core_config_schema__WEBPACK_IMPORTED_MODULE_2__/* .pattern */ .T.optional(),
});
function parseReviewer(text, file) {
    const [, head, body = ''] = /^---\n([\s\S]*?)\n---\n?([\s\S]*)/.exec(text) ?? [];
    if (head === undefined)
        throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`${file}:1: a reviewer starts with front matter between "---" lines. "qvac-actions reviewer new" writes one.`);
    return { ...(0,_qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_3__/* .parseYamlAs */ .b2)(frontMatter, `\n${head}`, file), file, body: body.trim() };
}
const builtInReviewers = () => (0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .promptsIn */ .T0)('review', 'reviewers').map((name) => parseReviewer((0,_qvac_core_claude_prompts__WEBPACK_IMPORTED_MODULE_0__/* .prompt */ .J1)('review', `reviewers/${name}`), `built-in ${name}`));
const reviewerPaths = (snapshot) => snapshot
    .paths()
    .filter((path) => path.startsWith(`${REVIEWERS_FOLDER}/`) && path.endsWith('.md') && !path.endsWith('/README.md'));
/** A team's reviewer with the name of a built-in one takes its place. */
function allReviewers(settings) {
    const own = reviewerPaths(settings).map((path) => parseReviewer((0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__/* .readSettingsFile */ .ur)(settings, path) ?? '', path));
    return [...builtInReviewers().filter(({ name }) => !own.some((other) => other.name === name)), ...own];
}
/** The names by which config and flags can speak of these reviewers. */
const ruleNamesOf = (reviewers) => reviewers.flatMap(({ name, family = name }) => [name, family, `${family}/model`]);


/***/ }),

/***/ 42906:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ scoresOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23380);


const PILLARS = [
    { name: 'Security', weight: 2, families: ['security', 'secrets', 'supply-chain'] },
    { name: 'Performance', weight: 1, families: ['performance'] },
    { name: 'Architecture', weight: 1, families: ['architecture', 'duplicates', 'callers', 'migrations'] },
    { name: 'Error Handling', weight: 1.5, families: ['errors'] },
    { name: 'Testing', weight: 1, families: ['tests', 'ci'] },
    { name: 'Paranoia', weight: 1.5, families: ['bugs', 'behaviour', 'react'] },
    // It also takes every family that no other pillar does.
    { name: 'Maintainability', weight: 1, families: [] },
];
/** Finding nothing shows a well-made change, not an exceptional one. */
const CLEAN = 8;
const COSTS = { critical: 6, high: 3, medium: 1, low: 0.25, info: 0 };
/** Computed from the verified findings alone, so that no text in a change can move it. */
function scoresOf(findings) {
    const pillarOf = ({ rule }) => PILLARS.find(({ families }) => families.includes((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_0__/* .familyOf */ .Ap)(rule)))?.name ?? 'Maintainability';
    const scores = PILLARS.map(({ name }) => Math.max(1, Math.round(CLEAN - (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(findings.filter((finding) => pillarOf(finding) === name).map(({ severity }) => COSTS[severity])))));
    const average = (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(PILLARS.map(({ weight }, n) => weight * scores[n])) / (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(PILLARS.map(({ weight }) => weight));
    // Six clean pillars must not outvote one that has a grave finding.
    const cap = findings.some(({ severity }) => severity === 'critical')
        ? 3.9
        : findings.some(({ severity }) => severity === 'high')
            ? 5.9
            : findings.some(({ severity }) => severity === 'medium')
                ? 7.4
                : 10;
    const overall = Math.min(cap, Math.round(average * 10) / 10);
    return {
        pillars: Object.fromEntries(PILLARS.map(({ name }, n) => [name, scores[n]])),
        overall,
        verdict: overall < 4 ? 'REJECT' : overall < 6 ? 'NEEDS WORK' : overall < 7.5 ? 'ACCEPTABLE' : 'SHIP IT',
    };
}


/***/ }),

/***/ 81507:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ checkOf),
/* harmony export */   o: () => (/* binding */ problemsOfRule)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32939);
/* harmony import */ var _checks_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46797);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14228);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_checks_check_js__WEBPACK_IMPORTED_MODULE_1__]);
_checks_check_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];






const SEVERITIES = { error: 'high', warning: 'medium', info: 'low', hint: 'low' };
async function matchesOf({ language, rule, constraints, utils, transform, message = '', fix }, text) {
    const { findPattern } = await __webpack_require__.e(/* import() */ 797).then(__webpack_require__.bind(__webpack_require__, 797));
    return findPattern((0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .grammarNamed */ .FR)(language), { rule, constraints, utils, transform }, text, [
        message,
        typeof fix === 'string' ? fix : '',
    ]);
}
/** What is wrong with a rule: that it does not compile, or an example that goes the wrong way. */
async function problemsOfRule(rule) {
    const problems = [];
    try {
        await matchesOf(rule, '');
        for (const example of rule.invalid)
            if (!(await matchesOf(rule, example)).length)
                problems.push(`It does not match ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(example)}, which it must`);
        for (const example of rule.valid)
            if ((await matchesOf(rule, example)).length)
                problems.push(`It matches ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(example)}, which it must not`);
    }
    catch (error) {
        problems.push(`ast-grep cannot use it: ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)((0,_qvac_core_errors__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error).replace(/\s+/g, ' '), 300)}`);
    }
    return problems;
}
/** A team's rule as a check. It speaks of matches on changed lines that the old file did not have. */
function checkOf(rule) {
    const { id, language, files, ignores, severity, note, fix } = rule;
    const name = (0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .ruleNameOf */ .x2)(rule);
    const globs = (list) => (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_5__/* .pathMatcher */ .kZ)(list.map((glob) => glob.replace(/^\.\//, '')));
    const applies = (path) => (0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .grammarNamed */ .FR)((0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path)) === (0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .grammarNamed */ .FR)(language) &&
        (!files.length || globs(files)(path)) &&
        !globs(ignores)(path);
    if (severity === 'off')
        return [];
    return [
        {
            rules: { [name]: { severity: SEVERITIES[severity], confidence: 100, summary: rule.message ?? id } },
            async aroundFile({ path, oldPath, added }, { base, head }) {
                const file = added.size && applies(path) ? head.file(path) : undefined;
                if (!file)
                    return [];
                const isEdited = ({ line, endLine }) => [...added].some((n) => line <= n && n <= endLine);
                const [now, before] = [
                    await matchesOf(rule, file.text),
                    await matchesOf(rule, base.snapshot.read(oldPath) ?? ''),
                ];
                const old = before.map(({ text }) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .squeezed */ .lW)(text));
                const wasThere = ({ text }) => old.includes((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .squeezed */ .lW)(text)) && Boolean(old.splice(old.indexOf((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .squeezed */ .lW)(text)), 1));
                for (const match of now.filter((item) => !isEdited(item)))
                    wasThere(match);
                return now
                    .filter((match) => isEdited(match) && !wasThere(match))
                    .map(({ line, endLine, text, filled: [message, replacement = ''] }) => ({
                    rule: name,
                    file: path,
                    line,
                    endLine,
                    key: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .squeezed */ .lW)(text),
                    severity: SEVERITIES[severity],
                    confidence: 100,
                    message: (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(message || `This matches the team's rule ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(id)}.`, 600),
                    fix: note && (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(note.trim(), 600),
                    suggestion: typeof fix === 'string' && line === endLine
                        ? (0,_checks_check_js__WEBPACK_IMPORTED_MODULE_1__/* .swapOnLine */ .v)(file, line, text, replacement.trimEnd())
                        : undefined,
                }));
            },
        },
    ];
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 14228:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DB: () => (/* binding */ rulePaths),
/* harmony export */   F4: () => (/* binding */ RULES_FOLDER),
/* harmony export */   FR: () => (/* binding */ grammarNamed),
/* harmony export */   MA: () => (/* binding */ patternNamesOf),
/* harmony export */   NR: () => (/* binding */ parseRules),
/* harmony export */   Wk: () => (/* binding */ patternRules),
/* harmony export */   uU: () => (/* binding */ LANGUAGE_ADVICE),
/* harmony export */   x2: () => (/* binding */ ruleNameOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77649);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(637);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79268);




const RULES_FOLDER = '.github/qvac/rules';
/** The names by which ast-grep knows each language, which are also its files' extensions. */
const NAMES = {
    javascript: 'js jsx mjs cjs',
    typescript: 'ts mts cts',
    tsx: '',
    python: 'py pyi',
    go: 'golang',
    java: '',
    kotlin: 'kt kts',
    rust: 'rs',
    ruby: 'rb',
    csharp: 'cs',
    php: '',
    c: 'h',
    cpp: 'cc cxx c++ hpp hh',
    bash: 'sh',
};
const grammarNamed = (name) => Object.keys(NAMES).find((grammar) => name && [grammar, ...NAMES[grammar].split(' ')].includes(name.toLowerCase()));
const LANGUAGE_ADVICE = `use one of ${Object.keys(NAMES).join(', ')}`;
const texts = zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).default([]);
const examples = zod__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({
    id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().regex(/^[\w.-]+$/, 'use letters, digits, dots and hyphens'),
    valid: texts,
    invalid: texts,
});
const part = zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J());
const schema = examples.extend({
    language: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().refine(grammarNamed, LANGUAGE_ADVICE),
    rule: part,
    constraints: part.optional(),
    utils: part.optional(),
    transform: part.optional(),
    message: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    note: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    fix: zod__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J().optional(),
    severity: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['error', 'warning', 'info', 'hint', 'off']).default('hint'),
    files: texts,
    ignores: texts,
});
const rulePaths = (snapshot) => snapshot
    .paths()
    .filter((path) => path.startsWith(`${RULES_FOLDER}/`) && /\.ya?ml$/.test(path) && !path.includes('__snapshots__'));
/** A file may hold several documents. One that has no rule gives examples to the rules with its id, as ast-grep's tests do. */
function parseRules(files) {
    const documents = files.flatMap(([file, text]) => {
        let lines = 0;
        return text.split(/^---[ \t]*$/m).flatMap((own) => {
            const placed = '\n'.repeat(lines) + own;
            lines += own.split('\n').length - 1;
            return /^[^#\s]/m.test(own) ? { file, placed, isRule: /^(rule|language):/m.test(own) } : [];
        });
    });
    const rules = documents
        .filter(({ isRule }) => isRule)
        .map(({ file, placed }) => ({ ...(0,_qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_1__/* .parseYamlAs */ .b2)(schema, placed, file), file }));
    for (const { file, placed } of documents.filter(({ isRule }) => !isRule)) {
        const { id, valid, invalid } = (0,_qvac_core_config_validate__WEBPACK_IMPORTED_MODULE_1__/* .parseYamlAs */ .b2)(examples, placed, file);
        const rule = rules.find((item) => item.id === id);
        if (!rule)
            throw new _qvac_core_errors__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${file}: there is no rule "${id}" for these examples. Give it a language and a rule, or correct the id.`);
        Object.assign(rule, { valid: [...rule.valid, ...valid], invalid: [...rule.invalid, ...invalid] });
    }
    return rules;
}
const patternRules = (settings) => parseRules(rulePaths(settings).map((path) => [path, (0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_0__/* .readSettingsFile */ .ur)(settings, path) ?? '']));
const ruleNameOf = ({ id }) => `${id}/pattern`;
const patternNamesOf = (rules) => rules.flatMap((rule) => [rule.id, ruleNameOf(rule)]);


/***/ }),

/***/ 79583:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ inChinese)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23380);

/** What each rule has found, by its name or its family's. It leads a message whose details stay in English. */
const FINDS = {
    'a11y/control-name': '该控件没有可供读屏软件朗读的名称。',
    'a11y/image-text': '图片缺少替代文本。',
    'a11y/keyboard': '该点击操作无法用键盘触发。',
    behaviour: '函数对某些输入的结果发生了变化。',
    'bugs/async-predicate': '异步回调的结果被当作真假值使用。',
    'bugs/constant-condition': '该条件恒为真。',
    'bugs/defined-twice': '同一个键或方法被定义了两次。',
    'bugs/identical-branches': '两个分支的内容完全相同。',
    'bugs/identical-operands': '运算符两侧是同一个表达式。',
    'bugs/mutable-default': '参数的默认值是可变对象，会在多次调用间共享。',
    'bugs/placeholder-mismatch': '占位符与传入的值数量不符。',
    'bugs/repeated-condition': '该条件与前面的条件重复。',
    'bugs/unawaited-callback': '异步回调没有被等待。',
    'bugs/unawaited-coroutine': '协程被调用后没有被等待。',
    'bugs/unfilled-string': '字符串中的变量不会被替换。',
    'bugs/unthrown-error': '创建了错误却没有抛出。',
    'bugs/wrong-variable': '条件检查的不是刚赋值的变量。',
    'callers/changed-default': '默认值变了，现有调用的行为随之改变。',
    'callers/missing-argument': '仍有调用缺少新增的必填参数。',
    'callers/missing-export': '被删除或改名的导出仍在使用。',
    'callers/missing-file': '导入的文件不存在。',
    'callers/shifted-argument': '仍有调用按旧顺序传参。',
    'callers/unawaited-call': '函数已改为异步，但调用方没有等待。',
    'callers/unknown-argument': '仍有调用传入已不存在的参数。',
    'callers/unknown-name': '导入的名称并未被该模块导出。',
    ci: '有检查未通过。',
    config: '这次改动使审查配置无法读取。',
    'consistency/half-renamed': '改名没有改全。',
    'consistency/missing-case': '新成员没有出现在列出其同类的地方。',
    'consistency/missing-key': '查找的键没有定义。',
    'consistency/missing-package': '导入的包不在任何依赖清单中。',
    'consistency/removed-file': '被删除或移动的文件仍被引用。',
    'consistency/removed-name': '被删除或改名的名称仍在使用。',
    'consistency/twin-left': '这一行改了，别处相同的一行没有改。',
    'consistency/undefined-name': '使用了未定义的名称。',
    docs: '新增的公开接口没有文档。',
    'duplicates/already-exists': '仓库中已有相同的代码。',
    'duplicates/copied-share': '新增代码中复制的比例超过上限。',
    'duplicates/missed-copy': '只改了同一规则的一份副本。',
    errors: '错误被丢弃了。',
    'leftovers/conflict-marker': '提交中留有合并冲突标记。',
    leftovers: '留有调试代码。',
    lint: '代码检查工具报告了问题。',
    'migrations/conflict': '该迁移与已有的迁移冲突。',
    'migrations/destructive': '该迁移会永久删除数据。',
    'migrations/edited-after-shipping': '修改了已经发布的迁移。',
    'migrations/model-mismatch': '模型与迁移不一致。',
    'migrations/not-null-without-default': '非空列没有默认值。',
    policy: '不符合团队约定。',
    proof: '测试未能证明这次改动。',
    'react/async-effect': 'Effect 不能是异步函数。',
    'react/conditional-hook': 'Hook 的调用取决于条件。',
    'react/missing-key': '列表元素缺少 key。',
    secrets: '代码中含有凭据。',
    'security/hidden-text': '该行含有不可见字符。',
    'security/tls-off': '证书校验被关闭。',
    'security/electron': 'Electron 的隔离设置被关闭。',
    security: '不可信的输入可能到达危险操作。',
    'supply-chain/known-advisory': '新增的依赖有已知漏洞。',
    'supply-chain': '存在供应链风险。',
    'tests/focused': '测试被设为只运行这一个。',
    'tests/no-assertion': '该测试没有任何断言。',
    'tests/skipped': '该测试被跳过。',
    'tests/untested-change': '新增的逻辑没有配套测试。',
    types: '这里绕过了类型检查。',
};
const inChinese = (rule) => FINDS[rule] ?? FINDS[(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_0__/* .familyOf */ .Ap)(rule)];


/***/ }),

/***/ 41373:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ inlineComment),
/* harmony export */   N: () => (/* binding */ findingText)
/* harmony export */ });
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32939);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78053);



const RELATED_SHOWN = 10;
/** What breaks, the fix, and where else. */
function findingText(finding, site, words) {
    const { message, fix, related = [] } = finding;
    const more = related.length > RELATED_SHOWN ? ` (+${related.length - RELATED_SHOWN})` : '';
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)((0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)([message, fix].filter(Boolean).join(' '), 4000)), related.length > 0 &&
        `${words.related}: ${related
            .slice(0, RELATED_SHOWN)
            .map((place) => (0,_links_js__WEBPACK_IMPORTED_MODULE_1__/* .blobLink */ .C)(site, place))
            .join(', ')}${more}`);
}
const inlineComment = (finding, site, words, suggest) => (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(findingText(finding, site, words), suggest &&
    finding.suggestion !== undefined &&
    (finding.suggestion ? (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .fence */ .EU)(finding.suggestion, 'suggestion') : '```suggestion\n```'), `<sub>${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(`\`${finding.rule}\``)} · ${words[finding.severity]}</sub>`);


/***/ }),

/***/ 86721:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ wordsFor)
/* harmony export */ });
const en = {
    title: 'Code review',
    unreviewed: 'Not reviewed by the model',
    strengths: 'Strengths',
    overall: 'Overall',
    approach: { sound: 'The approach is sound.', flawed: 'The approach has a flaw.', wrong: 'The approach is wrong.' },
    typeRatings: ['New type', 'Encapsulation', 'Expression', 'Usefulness', 'Enforcement', 'Note'],
    tokens: (count) => `Claude has used ${count} tokens on this change.`,
    held: 'Code review: waiting for green CI',
    APPROVED: 'Approved',
    CONDITIONAL: 'Conditional',
    REJECTED: 'Changes required',
    critical: 'Critical',
    high: 'High',
    medium: 'Medium',
    low: 'Low',
    info: 'Notes',
    clean: 'Nothing to report.',
    fix: 'Fix',
    related: 'Also at',
    unchanged: 'Same results on every input tried',
    inputs: 'inputs',
    fixed: 'Fixed',
    resolved: 'Resolved by a person',
    silencers: 'Silencers that this change adds',
    criticalPaths: 'Critical paths',
    skipped: 'Skipped files',
    note: "Reviewer's note",
    focus: 'Review focus',
    inFocus: (count) => count ? `${count} of the findings ${count === 1 ? 'bears' : 'bear'} on this.` : 'No finding bears on this.',
    coverage: ({ checked, partly, secretsOnly, notRead }, files) => {
        const of = (count) => `${count} of ${files} changed ${files === 1 ? 'file' : 'files'}`;
        const was = (count) => (count === 1 ? 'was' : 'were');
        if (checked === files)
            return 'Every changed file was checked.';
        return [
            checked > 0 && `${of(checked)} got every check.`,
            partly > 0 && `${of(partly)} ${was(partly)} checked in part.`,
            secretsOnly > 0 && `${of(secretsOnly)} got only the secret and supply-chain checks.`,
            notRead > 0 && `${of(notRead)} ${was(notRead)} not read.`,
        ]
            .filter(Boolean)
            .join(' ');
    },
    stats: (files) => `${files} ${files === 1 ? 'file' : 'files'}`,
    leftOut: (count) => `… ${count} more did not fit. The JSON report has them all.`,
};
const zh = {
    title: '代码审查',
    unreviewed: '模型未审查的部分',
    strengths: '优点',
    overall: '总评',
    approach: { sound: '方案合理。', flawed: '方案有缺陷。', wrong: '方案不可行。' },
    typeRatings: ['新类型', '封装性', '约束表达', '实用性', '约束保障', '说明'],
    tokens: (count) => `Claude 在本次改动上已使用 ${count} 个 token。`,
    held: '代码审查：等待 CI 通过',
    APPROVED: '批准合并',
    CONDITIONAL: '有条件批准',
    REJECTED: '需要修改',
    critical: '严重',
    high: '高',
    medium: '中',
    low: '低',
    info: '说明',
    clean: '没有需要报告的问题。',
    fix: '修复建议',
    related: '相关位置',
    unchanged: '在所有测试输入上结果不变',
    inputs: '个输入',
    fixed: '已修复',
    resolved: '已由人工解决',
    silencers: '本次改动新增的忽略注释',
    criticalPaths: '关键路径',
    skipped: '已跳过的文件',
    note: '审查者备注',
    focus: '审查重点',
    inFocus: (count) => (count ? `有 ${count} 项发现与此相关。` : '没有与此相关的发现。'),
    coverage: ({ checked, partly, secretsOnly, notRead }, files) => checked === files
        ? '所有改动的文件均已检查。'
        : `${files} 个改动的文件中，${checked} 个已完整检查，${partly} 个仅部分检查，${secretsOnly} 个仅做了密钥与供应链检查，${notRead} 个未读取。`,
    stats: (files) => `${files} 个文件`,
    leftOut: (count) => `…… 另有 ${count} 项因篇幅所限未列出，完整内容见 JSON 报告。`,
};
const wordsFor = (language) => ({ en, zh })[language];


/***/ }),

/***/ 78053:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ blobLink),
/* harmony export */   _: () => (/* binding */ findingLink)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68028);



const blobLink = (site, place) => (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .link */ .nf)((0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(place)), site &&
    `${site.repositoryUrl}/blob/${site.commit}/${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .encodePath */ .O0)(place.file ?? '')}${place.line ? `#L${place.line}` : ''}`);
/** GitHub names a file's diff by the SHA-256 of its path. */
function findingLink(site, finding) {
    if (!site?.pull || !finding.excerpt)
        return blobLink(finding.side ? undefined : site, finding);
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .link */ .nf)((0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_2__/* .placeText */ .Z9)(finding)), `${site.repositoryUrl}/pull/${site.pull}/files#diff-${(0,_qvac_core_text_digest__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .s)(finding.file ?? '')}${finding.side ? 'L' : 'R'}${finding.line}`);
}


/***/ }),

/***/ 90121:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ modelMarkdown),
/* harmony export */   t: () => (/* binding */ modelLines)
/* harmony export */ });
/* harmony import */ var _qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75655);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32939);



const unreviewedLines = ({ unreviewed }) => unreviewed.map(({ files, reviewers, reason }) => `${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_1__/* .codeList */ .E5)(files, 8)} by ${reviewers.join(', ')}: ${reason}`);
/** The model's part of the overview. It counts the tokens of all runs, so that a rerun that asks nothing edits nothing. */
function modelMarkdown(model, words) {
    const { summary, approach, types = [], strengths, scores, unreviewed, tokens } = model;
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(summary && (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(summary), approach && `**${words.approach[approach.verdict]}** ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(approach.reason)}`, types.length > 0 &&
        (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .table */ .tp)(words.typeRatings, types.map((type) => [
            (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .span */ .Ln)(type.name),
            ...[type.encapsulation, type.expression, type.usefulness, type.enforcement].map(String),
            (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(type.note),
        ])), unreviewed.length > 0 && `### ${words.unreviewed}\n\n${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5)(unreviewedLines(model).map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS), 10)}`, strengths.length > 0 && `### ${words.strengths}\n\n${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .bullets */ .e5)(strengths.map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS))}`, scores &&
        (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_0__/* .table */ .tp)([...Object.keys(scores.pillars), words.overall], [[...Object.values(scores.pillars).map(String), `${scores.overall.toFixed(1)}: ${scores.verdict}`]]), `<sub>${words.tokens(tokens)}</sub>`);
}
const modelLines = (model) => [
    ...(model.summary ? [model.summary] : []),
    ...(model.approach ? [`approach ${model.approach.verdict}: ${model.approach.reason}`] : []),
    ...(model.types ?? []).map((type) => `type ${type.name}: encapsulation ${type.encapsulation}, expression ${type.expression}, usefulness ${type.usefulness}, enforcement ${type.enforcement}. ${type.note}`),
    ...unreviewedLines(model).map((line) => `not reviewed: ${line}`),
    ...Object.entries(model.dropped).map(([cause, count]) => `dropped ${count} of the model's findings: ${cause}`),
    ...(model.scores ? [`score ${model.scores.overall.toFixed(1)}: ${model.scores.verdict}`] : []),
    `Claude: ${(0,_qvac_core_claude_question__WEBPACK_IMPORTED_MODULE_2__/* .usageText */ .t)(model.usage)}`,
];


/***/ }),

/***/ 49685:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ automationBlock),
/* harmony export */   m: () => (/* binding */ renderOverview)
/* harmony export */ });
/* harmony import */ var _qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82426);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73162);
/* harmony import */ var _qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42475);
/* harmony import */ var _qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53370);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32939);
/* harmony import */ var _comment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41373);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78053);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90121);










/** The block that other automation reads. Paths are made harmless, since they are the author's text. */
function automationBlock(conclusion, criticalPaths, pull) {
    const harmless = (path) => (0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .clip */ .$Q)((0,_qvac_core_output_terminal__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(path)
        .replace(/\s+/g, ' ')
        .replace(/[<>`[\]]|@(?=\w)(?<!\w@)/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`), 200);
    return [
        '<!-- automation-result -->',
        `CONCLUSION: ${conclusion}`,
        `IS_CRITICAL_PATH: ${criticalPaths.length > 0}`,
        criticalPaths.length
            ? `CRITICAL_PATH_FILES:\n${criticalPaths
                .slice(0, 50)
                .map((path) => `- ${harmless(path)}`)
                .join('\n')}`
            : 'CRITICAL_PATH_FILES: (none)',
        `PR_NUMBER: ${pull ?? '(none)'}`,
        '<!-- /automation-result -->',
    ].join('\n');
}
function findingBlock(finding, { site, words }) {
    const heading = [finding.file && (0,_links_js__WEBPACK_IMPORTED_MODULE_5__/* .findingLink */ ._)(site, finding), (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .span */ .Ln)(finding.rule)].filter(Boolean).join(' · ');
    if (!(0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_8__/* .isAtLeast */ .du)(finding.severity, 'medium'))
        return `- ${heading}: ${(0,_comment_js__WEBPACK_IMPORTED_MODULE_4__/* .findingText */ .N)(finding, site, words).replaceAll('\n\n', ' ')}`;
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)(`**${heading}**`, (0,_comment_js__WEBPACK_IMPORTED_MODULE_4__/* .findingText */ .N)(finding, site, words), finding.excerpt && (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .fence */ .EU)(finding.excerpt.text, (0,_qvac_code_files_language__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(finding.file ?? '')));
}
function appendices(result, { words, site, resolved, fixed = [] }) {
    const section = (title, items, folded = false) => {
        const list = (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .bullets */ .e5)(items, 20);
        return items.length ? [folded ? (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .details */ .zH)(`${title} (${items.length})`, list) : `### ${title}\n\n${list}`] : [];
    };
    const path = (file) => (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .span */ .Ln)((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .clip */ .$Q)(file, 200));
    return [
        ...section(words.silencers, result.silencers.map((item) => `${(0,_links_js__WEBPACK_IMPORTED_MODULE_5__/* .blobLink */ .C)(site, item)} ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .span */ .Ln)((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .clip */ .$Q)(item.rule, 60))}: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .clip */ .$Q)(item.reason, 100))}`)),
        ...section(words.unchanged, result.unchanged.map((item) => `${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .span */ .Ln)(item.name)} ${(0,_links_js__WEBPACK_IMPORTED_MODULE_5__/* .blobLink */ .C)(site, item)}: ${item.inputs} ${words.inputs}`)),
        ...section(words.criticalPaths, result.criticalPaths.map(path)),
        ...section(words.fixed, fixed.map((item) => `${path(item.path)} ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .span */ .Ln)(item.rule)}`), true),
        ...section(words.resolved, result.findings
            .filter(({ id }) => resolved?.has(id))
            .map((item) => `${path(item.file ?? '')} ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .span */ .Ln)(item.rule)}`), true),
        ...section(words.skipped, result.skipped.map(({ file, reason }) => `${path(file)}: ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)(reason)}`), true),
    ];
}
/** The review as Markdown, within GitHub's size limit. The least severe findings are the first to be left out. */
function renderOverview(result, context) {
    const { words, site, resolved, note, maxChars = _qvac_core_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.commentChars } = context;
    const { files, added, removed } = result.stats;
    const shown = result.findings.filter(({ id }) => !resolved?.has(id));
    const top = (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)(`## ${words.title}: ${words[result.conclusion]}`, [words.stats(files), `+${added} −${removed}`, result.commit && (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .span */ .Ln)(result.commit.slice(0, 7))]
        .filter(Boolean)
        .join(' · '), files > 0 && words.coverage(result.coverage, files), ...result.notes.map(_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .prose */ .CS), result.focus &&
        `**${words.focus}:** ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .clip */ .$Q)(result.focus.notes, 600))} ${words.inFocus(result.focus.findings.length)}`, note && `**${words.note}:** ${(0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj)((0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_7__/* .clip */ .$Q)(note, 2000))}`, result.model && (0,_model_js__WEBPACK_IMPORTED_MODULE_6__/* .modelMarkdown */ .$)(result.model, words), !result.findings.length && words.clean);
    const findings = [...(0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(shown, ({ severity }) => severity)].flatMap(([severity, group]) => group.map((finding, n) => (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)(n === 0 && `### ${words[severity]} (${group.length})`, findingBlock(finding, context))));
    const bottom = (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)((0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .fitBlocks */ .U8)(appendices(result, context), maxChars / 3, words.leftOut), (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .details */ .zH)('Automation', automationBlock(result.conclusion, result.criticalPaths, site?.pull)));
    return (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)(top, (0,_qvac_core_output_markdown__WEBPACK_IMPORTED_MODULE_2__/* .fitBlocks */ .U8)(findings, maxChars - top.length - bottom.length - 4, words.leftOut), bottom);
}


/***/ }),

/***/ 81666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hu: () => (/* binding */ failsOn),
/* harmony export */   JD: () => (/* binding */ approves),
/* harmony export */   mQ: () => (/* binding */ countsOf),
/* harmony export */   vu: () => (/* binding */ conclusionOf)
/* harmony export */ });
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23380);

const reaches = (findings, threshold) => findings.some(({ severity }) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_0__/* .isAtLeast */ .du)(severity, threshold));
/** An incomplete review never approves. */
function conclusionOf(findings, isComplete = true) {
    return reaches(findings, 'critical')
        ? 'REJECTED'
        : reaches(findings, 'medium') || !isComplete
            ? 'CONDITIONAL'
            : 'APPROVED';
}
const countsOf = (findings) => Object.fromEntries(_qvac_core_findings__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.map((level) => [level, findings.filter(({ severity }) => severity === level).length]));
const failsOn = ({ findings }, threshold) => reaches(findings, threshold);
/** Whether the result may become an approval, or the label that stands for one. */
const approves = ({ conclusion, coverage }) => conclusion === 'APPROVED' && coverage.mayApprove;


/***/ }),

/***/ 38851:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ reviewChange),
/* harmony export */   s: () => (/* binding */ isSelected)
/* harmony export */ });
/* harmony import */ var _qvac_code_silencers__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81778);
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_26__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_config_grader__WEBPACK_IMPORTED_MODULE_23__ = __webpack_require__(28016);
/* harmony import */ var _qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5415);
/* harmony import */ var _qvac_core_errors__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(637);
/* harmony import */ var _qvac_core_findings__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(23380);
/* harmony import */ var _qvac_core_log__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73438);
/* harmony import */ var _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_21__ = __webpack_require__(33620);
/* harmony import */ var _qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_24__ = __webpack_require__(30873);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(32939);
/* harmony import */ var _qvac_proof_reach_reported__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80042);
/* harmony import */ var _change_coverage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(45124);
/* harmony import */ var _checks_config_settings_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43425);
/* harmony import */ var _checks_index_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87217);
/* harmony import */ var _checks_lint_lint_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64874);
/* harmony import */ var _ci_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(67879);
/* harmony import */ var _echoes_js__WEBPACK_IMPORTED_MODULE_22__ = __webpack_require__(74170);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(87161);
/* harmony import */ var _focus_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(50668);
/* harmony import */ var _grading_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(44039);
/* harmony import */ var _local_checks_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(17932);
/* harmony import */ var _model_reviewers_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(56881);
/* harmony import */ var _model_scores_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(42906);
/* harmony import */ var _patterns_check_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(81507);
/* harmony import */ var _patterns_rules_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(14228);
/* harmony import */ var _render_chinese_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(79583);
/* harmony import */ var _result_js__WEBPACK_IMPORTED_MODULE_25__ = __webpack_require__(81666);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_checks_config_settings_files_js__WEBPACK_IMPORTED_MODULE_5__, _checks_index_js__WEBPACK_IMPORTED_MODULE_6__, _findings_js__WEBPACK_IMPORTED_MODULE_9__, _local_checks_js__WEBPACK_IMPORTED_MODULE_12__, _patterns_check_js__WEBPACK_IMPORTED_MODULE_15__]);
([_checks_config_settings_files_js__WEBPACK_IMPORTED_MODULE_5__, _checks_index_js__WEBPACK_IMPORTED_MODULE_6__, _findings_js__WEBPACK_IMPORTED_MODULE_9__, _local_checks_js__WEBPACK_IMPORTED_MODULE_12__, _patterns_check_js__WEBPACK_IMPORTED_MODULE_15__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);



























const isSelected = (rule, only = []) => !only.length || only.includes(rule) || only.includes((0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_18__/* .familyOf */ .Ap)(rule));
function addedSilencers({ files, base, head }) {
    const listed = (codebase, path) => {
        const file = codebase.snapshot.read(path)?.includes('qvac-ignore') ? codebase.file(path) : undefined;
        return file ? (0,_qvac_code_silencers__WEBPACK_IMPORTED_MODULE_0__/* .silencersIn */ .i)(file) : [];
    };
    return files.flatMap((file) => {
        const old = listed(base, file.oldPath);
        const now = listed(head, file.path);
        const count = (silencers, like) => silencers.filter(({ rule, reason }) => rule === like.rule && reason === like.reason).length;
        return now.filter((silencer) => file.added.has(silencer.line) && count(now, silencer) > count(old, silencer));
    });
}
/** The reviewers, once the settings are known to be sound. A change that repairs broken ones is reviewed all the same. */
function settingsOf({ range, config }, ruleNames) {
    let [reviewers, patterns] = [(0,_model_reviewers_js__WEBPACK_IMPORTED_MODULE_13__/* .builtInReviewers */ .aW)(), []];
    try {
        reviewers = (0,_model_reviewers_js__WEBPACK_IMPORTED_MODULE_13__/* .allReviewers */ ._e)(range.settings);
        patterns = (0,_patterns_rules_js__WEBPACK_IMPORTED_MODULE_16__/* .patternRules */ .Wk)(range.settings);
        (0,_grading_js__WEBPACK_IMPORTED_MODULE_11__/* .checkRuleNames */ .tj)((0,_grading_js__WEBPACK_IMPORTED_MODULE_11__/* .gradedRules */ .Fr)(config), 'In the config', [
            ...ruleNames,
            ...(0,_model_reviewers_js__WEBPACK_IMPORTED_MODULE_13__/* .ruleNamesOf */ .Km)(reviewers),
            ...(0,_patterns_rules_js__WEBPACK_IMPORTED_MODULE_16__/* .patternNamesOf */ .MA)(patterns),
        ]);
        return { reviewers, patterns, brokenFile: config.brokenFile };
    }
    catch (error) {
        const isRepaired = (0,_checks_config_settings_files_js__WEBPACK_IMPORTED_MODULE_5__/* .settingsProblem */ .V)(range.settings, ruleNames) && !(0,_checks_config_settings_files_js__WEBPACK_IMPORTED_MODULE_5__/* .settingsProblem */ .V)(range.head, ruleNames);
        if (!(error instanceof _qvac_core_errors__WEBPACK_IMPORTED_MODULE_19__/* .UsageError */ .eb) || !isRepaired)
            throw error;
        return { reviewers, patterns, brokenFile: (0,_qvac_core_config_load__WEBPACK_IMPORTED_MODULE_1__/* .configPathIn */ .HI)(range.settings) ?? 'a reviewer' };
    }
}
function notesOn({ range: { uncommitted = [] } }, brokenFile, unreported = []) {
    return [
        unreported.length > 0 && `No coverage report lists ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_20__/* .codeList */ .E5)(unreported)}.`,
        brokenFile &&
            `This change repairs ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_20__/* .code */ .aY)(brokenFile)}. It was reviewed under the settings of the base that are sound.`,
        uncommitted.length > 0 &&
            `Uncommitted edits to ${(0,_qvac_core_text_words__WEBPACK_IMPORTED_MODULE_20__/* .codeList */ .E5)(uncommitted)} were left out. To review them, leave out --base and --head.`,
    ].filter((note) => typeof note === 'string');
}
/** The model writes its own findings in the team's language. Ours get its translation, or else a first sentence in that language. */
async function translate(findings, language, claude) {
    const local = findings.filter(({ rule }) => !rule.endsWith('/model'));
    const translations = claude && local.length
        ? await (await __webpack_require__.e(/* import() */ 7978).then(__webpack_require__.bind(__webpack_require__, 17978))).translationsOf(local, claude, language)
        : undefined;
    for (const finding of local)
        Object.assign(finding, translations?.get(finding.id) ?? { message: `${(0,_render_chinese_js__WEBPACK_IMPORTED_MODULE_17__/* .inChinese */ .d)(finding.rule) ?? ''}${finding.message}` });
}
async function reviewChange(change, options = {}) {
    const { only = [], lint = [], claude, conversation, failed = [], register, log = _qvac_core_log__WEBPACK_IMPORTED_MODULE_2__/* .silentLog */ .a } = options;
    const ruleNames = Object.keys(_checks_index_js__WEBPACK_IMPORTED_MODULE_6__/* .RULES */ .y);
    const { reviewers, patterns, brokenFile } = settingsOf(change, ruleNames);
    (0,_grading_js__WEBPACK_IMPORTED_MODULE_11__/* .checkRuleNames */ .tj)(only, 'In "only"', [...ruleNames, ...(0,_model_reviewers_js__WEBPACK_IMPORTED_MODULE_13__/* .ruleNamesOf */ .Km)(reviewers), ...(0,_patterns_rules_js__WEBPACK_IMPORTED_MODULE_16__/* .patternNamesOf */ .MA)(patterns)]);
    const masker = claude?.masker ?? new _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_21__/* .Masker */ .G();
    await masker.learn('description', `${change.proposal.title}\n${change.proposal.body}`);
    const context = { register, log, ruleNames, unchanged: [] };
    const checks = (options.checks ?? [..._checks_index_js__WEBPACK_IMPORTED_MODULE_6__/* .CHECKS */ .u, ...patterns.flatMap(_patterns_check_js__WEBPACK_IMPORTED_MODULE_15__/* .checkOf */ .E)]).filter(({ rules }) => Object.keys(rules).some((rule) => isSelected(rule, only) && !(0,_grading_js__WEBPACK_IMPORTED_MODULE_11__/* .isOffEverywhere */ .C8)(change.config, rule)));
    const local = await new _local_checks_js__WEBPACK_IMPORTED_MODULE_12__/* .LocalChecks */ .H(change, checks, masker, context).run();
    const linted = (0,_checks_lint_lint_js__WEBPACK_IMPORTED_MODULE_7__/* .lintHits */ .o)(change, lint);
    // The team's own linter has the better word on a name that is not defined.
    const isLinted = ({ rule, file, line }) => rule === 'consistency/undefined-name' &&
        linted.some((other) => other.file === file && other.line === line && /undef|F821/i.test(other.rule + other.message));
    const reached = options.coverage?.length
        ? (0,_qvac_proof_reach_reported__WEBPACK_IMPORTED_MODULE_3__/* .reportedReach */ .N)({ ...change, diff: change.files }, options.coverage, change.config)
        : undefined;
    const hits = [
        ...(0,_echoes_js__WEBPACK_IMPORTED_MODULE_22__/* .withoutEchoes */ .K)(local).filter((hit) => !isLinted(hit)),
        ...linted,
        ...(reached?.doubts ?? []),
        ...(0,_ci_js__WEBPACK_IMPORTED_MODULE_8__/* .ciHits */ .nO)(failed),
        ...(options.advisories ?? []),
    ];
    const gradeOf = (0,_qvac_core_config_grader__WEBPACK_IMPORTED_MODULE_23__/* .grader */ .w)(change.config);
    const chosen = reviewers.filter(({ name, family = name, type }) => type === 'team' ||
        ((isSelected(`${family}/model`, only) || only.includes(name)) && gradeOf(`${family}/model`) !== 'off'));
    const wantsTwins = ['duplicates/already-exists', 'duplicates/missed-copy'].some((rule) => isSelected(rule, only) && !(0,_grading_js__WEBPACK_IMPORTED_MODULE_11__/* .isOffEverywhere */ .C8)(change.config, rule));
    const deep = claude &&
        (await (await Promise.all(/* import() */[__webpack_require__.e(641), __webpack_require__.e(7406), __webpack_require__.e(4410), __webpack_require__.e(3126), __webpack_require__.e(9980), __webpack_require__.e(1317), __webpack_require__.e(2645), __webpack_require__.e(3541), __webpack_require__.e(6922), __webpack_require__.e(7106)]).then(__webpack_require__.bind(__webpack_require__, 74997))).modelReview(change, { ...context, claude, conversation, reviewers: chosen, local: hits, wantsTwins }));
    // A message can quote a file that the change does not touch, as when a witness holds a constant.
    await masker.learn('findings', hits.map(({ message, witness }) => `${message} ${witness?.results.join(' ')}`).join('\n'));
    const findings = (0,_findings_js__WEBPACK_IMPORTED_MODULE_9__/* .toFindings */ .S)(change, [...hits.filter(({ rule }) => isSelected(rule, only)), ...(deep?.hits ?? [])], masker);
    if (change.config.language !== 'en')
        await translate(findings, change.config.language, claude);
    const isModelComplete = !deep?.model.unreviewed.length;
    // Claude reads any language.
    const isReadByModel = deep && isModelComplete && !deep.model.requests && chosen.some(({ name }) => name === 'correctness');
    const skipped = change.skipped.filter((gap) => !(isReadByModel && (0,_change_coverage_js__WEBPACK_IMPORTED_MODULE_4__/* .isSteady */ .NZ)(gap)));
    const isComplete = isModelComplete && !skipped.some(_change_coverage_js__WEBPACK_IMPORTED_MODULE_4__/* .barsConclusion */ .Cc);
    const coverage = (0,_change_coverage_js__WEBPACK_IMPORTED_MODULE_4__/* .coverageOf */ ._5)(change.diff.length, skipped);
    const notes = (0,_focus_js__WEBPACK_IMPORTED_MODULE_10__/* .focusNotes */ .U)(change);
    const inFocus = findings.filter((finding) => notes && (0,_focus_js__WEBPACK_IMPORTED_MODULE_10__/* .isInFocus */ .A)(notes, finding));
    findings.sort((a, b) => (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_18__/* .rankOf */ .IQ)(a.severity) - (0,_qvac_core_findings__WEBPACK_IMPORTED_MODULE_18__/* .rankOf */ .IQ)(b.severity) || Number(inFocus.includes(b)) - Number(inFocus.includes(a)));
    const hunks = change.files.flatMap((file) => file.hunks);
    const isCritical = (0,_qvac_core_text_globs__WEBPACK_IMPORTED_MODULE_24__/* .pathMatcher */ .kZ)(change.config.criticalPaths);
    const { revision } = change.range.head;
    return masker.data({
        version: 1,
        conclusion: (0,_result_js__WEBPACK_IMPORTED_MODULE_25__/* .conclusionOf */ .vu)(findings, isComplete),
        model: deep && { ...deep.model, ...claude?.report(), scores: isComplete ? (0,_model_scores_js__WEBPACK_IMPORTED_MODULE_14__/* .scoresOf */ .x)(findings) : undefined },
        commit: typeof revision === 'object' ? revision.commit : undefined,
        findings,
        skipped: skipped.toSorted((a, b) => (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_26__/* .compareText */ .n6)(a.file, b.file)),
        coverage: { ...coverage, mayApprove: coverage.mayApprove && !brokenFile },
        notes: notesOn(change, brokenFile, reached?.absent),
        focus: notes ? { notes, findings: inFocus.map(({ id }) => id) } : undefined,
        silencers: addedSilencers(change),
        unchanged: context.unchanged,
        criticalPaths: change.diff
            .filter(({ path, oldPath }) => isCritical(path) || isCritical(oldPath))
            .map(({ path }) => path),
        stats: {
            files: change.diff.length,
            added: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_26__/* .sum */ .cz)(hunks.map(({ added }) => added.length)),
            removed: (0,_qvac_core_collections__WEBPACK_IMPORTED_MODULE_26__/* .sum */ .cz)(hunks.map(({ removed }) => removed.length)),
        },
    });
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ })

};
