export const STYLE = `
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

export const SCRIPT = `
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
