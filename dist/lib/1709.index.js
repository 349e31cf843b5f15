export const id = 1709;
export const ids = [1709];
export const modules = {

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

/***/ 70650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ho: () => (/* binding */ inShowingOrder),
/* harmony export */   tp: () => (/* binding */ codeReader),
/* harmony export */   wC: () => (/* binding */ alignedRows)
/* harmony export */ });
/* unused harmony export dedented */
/* harmony import */ var _qvac_core_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64109);
/* harmony import */ var _qvac_core_secrets_mask__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33620);
/* harmony import */ var _qvac_core_text_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32939);
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19357);
/* harmony import */ var _report_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63925);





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
// EXTERNAL MODULE: ./packages/core/src/collections.ts
var collections = __webpack_require__(64109);
// EXTERNAL MODULE: ./packages/core/src/findings.ts
var src_findings = __webpack_require__(23380);
// EXTERNAL MODULE: ./packages/core/src/output/terminal.ts
var terminal = __webpack_require__(53370);
// EXTERNAL MODULE: ./packages/core/src/text/evidence.ts
var evidence = __webpack_require__(55725);
// EXTERNAL MODULE: ./packages/duplicates/src/render/aligned.ts
var aligned = __webpack_require__(70650);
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
.copies { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(max(24rem, 45%), 100%), 1fr)); gap: .75rem; margin: .75rem 0; max-height: 34rem; overflow-y: auto; }
figcaption { position: sticky; top: 0; background: var(--card); white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
pre span { display: block; min-width: 100%; width: max-content; } pre .differs { background: color-mix(in srgb, var(--mark) 35%, transparent); } pre .gap { background: var(--line); opacity: .4; }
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

// EXTERNAL MODULE: ./packages/duplicates/src/render/report.ts
var render_report = __webpack_require__(39134);
;// CONCATENATED MODULE: ./packages/duplicates/src/render/page.ts









const COPIES_SHOWN = 4;
const LINES_SHOWN = 300;
const FOLDERS_SHOWN = 12;
const WORDS = /([\w$]+|[<>=!]=*|\S)/g;
const html = (text) => (0,terminal/* printable */.g$)(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
const sentence = (text) => (0,evidence/* quotedParts */.jB)(text)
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
        const rows = (0,aligned/* alignedRows */.wC)(first, n ? own : (copies[1] ?? [])).filter(({ sides }) => n < 2 || sides[side] !== undefined);
        return rows
            .slice(0, LINES_SHOWN)
            .map(({ sides, differs }) => {
            const text = sides[side];
            return `<span class="${text === undefined ? 'gap' : differs ? 'differs' : 'line'}">${differs ? markedLine(text ?? '', sides[1 - side]) : html(text ?? '')}\n</span>`;
        })
            .join('');
    });
}
const foldersOf = ({ members }) => members.map(({ file }) => external_node_path_.posix.dirname(file));
/** The cells of the map that a finding counts in. Two copies in one folder count on the diagonal. */
function cellsOf(item, folders) {
    const own = (0,collections/* groupBy */.$z)(foldersOf(item)
        .map((folder) => folders.indexOf(folder))
        .filter((n) => n >= 0), (n) => n);
    return [...own.keys()].flatMap((row) => [...own].filter(([column, copies]) => row !== column || copies.length > 1).map(([column]) => `${row}-${column}`));
}
function findingHtml(item, read, folders, isOpen) {
    const members = (0,aligned/* inShowingOrder */.Ho)(item);
    const figures = listings(members.slice(0, COPIES_SHOWN).map(read)).map((source, n) => {
        const { name, layer, ...place } = members[n];
        const result = item.witness
            ? `<div class="result">gives <mark><code>${html(item.witness.results[item.members.indexOf(members[n])] ?? '')}</code></mark></div>`
            : '';
        return `<figure><figcaption><b>${html(name)}</b> <small>${html((0,src_findings/* placeText */.Z9)(place))} · ${html(layer)}</small></figcaption><pre tabindex="0">${source}</pre>${result}</figure>`;
    });
    return `<details class="finding" data-severity="${item.accepted ? 'accepted' : item.severity}" data-relation="${item.relation === 'same' ? 'same' : 'differs'}" data-kind="${item.members[0]?.kind === 'type' ? 'types' : 'code'}" data-folders="${cellsOf(item, folders).join(' ')}"${isOpen ? ' open' : ''}>
<summary><b>${item.label} ${item.accepted ? 'accepted' : item.severity}</b> ${html(item.concept)} <small>${item.relation} · ${item.members.length} copies · ${item.confidence}% sure · ${item.id}</small></summary>
${item.witness ? `<p>Input: <code>${html(item.witness.input)}</code></p>` : ''}<div class="copies" tabindex="0">${figures.join('')}</div>
${list(members.slice(COPIES_SHOWN, 50).map((member) => `Also \`${(0,src_findings/* placeText */.Z9)(member)}\``))}${list([...item.differences, ...item.history])}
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
async function renderReportPage(report, snapshot, all = false) {
    const clusters = report.clusters.filter(({ idle }) => all || !idle);
    const read = await (0,aligned/* codeReader */.tp)(snapshot, clusters.flatMap((item) => (0,aligned/* inShowingOrder */.Ho)(item).slice(0, COPIES_SHOWN)));
    const folders = [
        ...(0,collections/* groupBy */.$z)(clusters.flatMap((item) => (0,collections/* unique */.Am)(foldersOf(item))), (folder) => folder),
    ]
        .sort((a, b) => b[1].length - a[1].length)
        .slice(0, FOLDERS_SHOWN)
        .map(([folder]) => folder)
        .sort();
    const findings = clusters.map((item, n) => findingHtml(item, read, folders, n < 5));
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

/***/ 63925:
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
// EXTERNAL MODULE: ./packages/core/src/secrets/mask.ts
var mask = __webpack_require__(33620);
// EXTERNAL MODULE: ./packages/core/src/text/globs.ts
var globs = __webpack_require__(30873);
// EXTERNAL MODULE: ./packages/core/src/text/words.ts
var text_words = __webpack_require__(32939);
// EXTERNAL MODULE: ./packages/duplicates/src/judge/corpus.ts + 3 modules
var corpus = __webpack_require__(41668);
// EXTERNAL MODULE: ./packages/duplicates/src/judge/judge.ts + 1 modules
var judge = __webpack_require__(16179);
// EXTERNAL MODULE: ./packages/duplicates/src/match/functions/present.ts
var present = __webpack_require__(84862);
// EXTERNAL MODULE: ./packages/duplicates/src/match/types/clusters.ts + 4 modules
var types_clusters = __webpack_require__(82301);
// EXTERNAL MODULE: ./packages/duplicates/src/register/sources.ts
var sources = __webpack_require__(48321);
// EXTERNAL MODULE: ./packages/duplicates/src/register/store.ts + 1 modules
var store = __webpack_require__(2242);
// EXTERNAL MODULE: ./packages/duplicates/src/scan.ts
var scan = __webpack_require__(13492);
// EXTERNAL MODULE: ./packages/duplicates/src/workbench.ts + 3 modules
var workbench = __webpack_require__(48127);
// EXTERNAL MODULE: ./packages/duplicates/src/match/canonical.ts
var canonical = __webpack_require__(58105);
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
function stakesOf({ members, witness }) {
    const words = (0,text_words/* wordsOf */.Z9)([witness?.input, ...members.map(({ name }) => name)].join(' '));
    return STAKES.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];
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
    if (cluster.idle)
        return ['Leave duplicated intentionally', 'Sharing this would cost more than it saves.'];
    return [
        'Extract canonical domain function',
        `${settle}${keep.kind !== 'function' ? 'Give the shared code a name, and use it in each place.' : `Keep ${(0,text_words/* code */.aY)(keep.name)} in ${(0,text_words/* code */.aY)(keep.file)}, and call it from the others.`}`,
    ];
}
function whyOf({ members, evidence, relation, features }) {
    const mostly = relation === 'same' ? '' : 'mostly ';
    if (members[0]?.notation === 'RegExp')
        return `The patterns accept ${mostly}the same strings, on samples made from each.`;
    if (members[0]?.kind === 'type')
        return `The declarations (${(0,collections/* unique */.Am)(members.map(({ notation }) => notation)).join(', ')}) have ${mostly}the same members.`;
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
/** Critical is for a disagreement that is shown: by an input, or by a fix that only one copy got. */
function severityOf({ idle, worth, confidence, witness, features }, history) {
    if (idle)
        return 'suggestion';
    const partsOnRule = Boolean(witness) && confidence >= SURE && features.sharedLiteral > 0 && features.wholeFunctions > 0;
    if (partsOnRule || (history?.lopsidedFix && features.drift && worth >= IMPORTANT + 15))
        return 'critical';
    return worth >= IMPORTANT || witness || history?.lopsidedFix || history?.changedTogether ? 'important' : 'suggestion';
}
/** Grades a cluster, and says what to do about it. */
function assess(cluster, history) {
    const stakes = stakesOf(cluster);
    const differs = cluster.relation === 'drift' && cluster.members[0]?.kind !== 'type';
    const severity = severityOf(cluster, history);
    const [strategy, advice] = strategyOf(cluster, stakes);
    const copies = (0,text_words/* plural */.LS)(cluster.members.length, 'copy', 'copies');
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

// EXTERNAL MODULE: ./packages/duplicates/src/report/baseline.ts
var baseline = __webpack_require__(65029);
// EXTERNAL MODULE: ./packages/core/src/git/diff.ts + 1 modules
var git_diff = __webpack_require__(72416);
// EXTERNAL MODULE: ./packages/core/src/git/snapshot.ts
var git_snapshot = __webpack_require__(27379);
;// CONCATENATED MODULE: ./packages/duplicates/src/report/newness.ts


/** Tells the places that hold a line which was added since a commit. */
function newSince(snapshot, commit) {
    const diff = new Map((0,git_diff/* diffSnapshots */.V1)(new git_snapshot/* Snapshot */.F(snapshot.repository, { commit }), snapshot).map((file) => [file.path, file]));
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

;// CONCATENATED MODULE: ./packages/duplicates/src/report/history.ts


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
    const quote = ({ id, subject }) => `${(0,text_words/* code */.aY)(id.slice(0, 8))} (${(0,text_words/* code */.aY)(subject, 70)})`;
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
                ? [`${quote(cause.commit)} changed ${(0,text_words/* code */.aY)(cause.member.name)} in ${(0,text_words/* code */.aY)(cause.member.file)} and no other copy.`]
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
        const item = { ...assess(cluster, history), accepted: reasons.get(cluster.id) };
        const lift = history?.lopsidedFix ? LIFT.lopsidedFix : history?.changedTogether ? LIFT.changedTogether : 1;
        return { item, place: item.severity === 'critical' ? n - clusters.length : n * lift };
    })
        .sort((a, b) => Number(Boolean(a.item.accepted)) - Number(Boolean(b.item.accepted)) || a.place - b.place)
        .map(({ item }) => {
        const letter = item.accepted ? 'A' : item.severity.charAt(0).toUpperCase();
        return { label: `${letter}${numbers.set(letter, (numbers.get(letter) ?? 0) + 1).get(letter)}`, ...item };
    });
}

;// CONCATENATED MODULE: ./packages/duplicates/src/report/report.ts

















const sourceAt = (snapshot, { file, line, endLine }) => (snapshot.read(file) ?? '')
    .split('\n')
    .slice(line - 1, endLine)
    .join('\n');
function scopeTest(snapshot, { scope = '', changed, domain }) {
    const isNew = changed ? newSince(snapshot, changed.commit) : () => true;
    const stems = (0,text_words/* wordsOf */.Z9)(domain ?? '').map((word) => word.replace(/(?<=\w{3})(ies|ing|s|e)$/, ''));
    const isAbout = (member) => {
        const words = stems.length ? (0,text_words/* wordsOf */.Z9)(`${member.file} ${member.name} ${sourceAt(snapshot, member)}`) : [];
        return stems.every((stem) => words.some((word) => word.startsWith(stem)));
    };
    return (member) => (0,globs/* isUnder */.Jo)(member.file, scope) && isNew(member) && isAbout(member);
}
function summaryOf(open, accepted, idle) {
    const aside = [
        accepted ? ` The baseline accepts ${(0,text_words/* plural */.LS)(accepted, 'other cluster')}.` : '',
        idle ? ` ${(0,text_words/* plural */.LS)(idle, 'slighter likeness is', 'slighter likenesses are')} not counted.` : '',
    ].join('');
    if (!open.length)
        return `No rule in this scope is written twice.${aside}`;
    const counts = REPORT_SEVERITIES.map((level) => open.filter(({ severity }) => severity === level).length);
    const differing = open.filter(({ relation }) => relation === 'drift').length;
    const advice = counts[0]
        ? 'Settle the critical ones now.'
        : counts[1]
            ? 'Merge the important ones when that code next changes.'
            : 'None is urgent.';
    return `${(0,text_words/* plural */.LS)(open.length, 'rule is', 'rules are')} written more than once: ${counts[0]} critical, ${counts[1]} important and ${(0,text_words/* plural */.LS)(counts[2] ?? 0, 'suggestion')}. In ${differing} of them the copies already differ. ${advice}${aside}`;
}
/** Types, schemas and patterns alone. They need no register. */
async function typesOnly(snapshot, config) {
    const { pool } = (0,workbench/* workbenchFor */.L)(snapshot);
    const { clusters, rejected, count } = await (0,types_clusters/* typeClusters */.g)(pool, (0,sources/* sourceFilter */.kg)(snapshot, config)).finally(() => pool.close());
    return {
        clusters: (0,present/* withUniqueIds */.kh)((0,judge/* judgeAll */.T)(clusters, new corpus/* Corpus */.T(snapshot, (0,sources/* textFiles */.zN)(snapshot, config)), [], [])),
        rejected,
        declarations: count,
    };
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
        : await (0,scan/* scan */.SQ)(snapshot, config, { registerPath, readOnly: !options.keepRegister, allowShallow: true, withTypes: true, claude }, log);
    const { clusters: all, rejected, declarations } = code ?? (await typesOnly(snapshot, config));
    const inScope = scopeTest(snapshot, options);
    const wanted = all.filter(({ members }) => members.some(inScope));
    const examined = claude &&
        (await examine(claude, snapshot, wanted, {
            language: config.language,
            register: code?.register,
            keepAt: options.keepRegister ? registerPath : undefined,
        }));
    const reasons = (0,baseline/* acceptedIn */.Le)(options.baseline, all);
    for (const { id } of excusedBy(options.baseline, snapshot, all))
        if (!reasons.has(id))
            reasons.set(id, baseline/* PREDATES */.Bn);
    const clusters = ranked(repository, examined?.clusters ?? wanted, reasons);
    const open = clusters.filter(({ accepted, idle }) => !accepted && !idle);
    const acceptedCount = clusters.filter(({ accepted }) => accepted).length;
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
