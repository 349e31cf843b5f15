import type { Tree, TreeNode } from '@qvac/code/syntax/tree';
import { at } from '../check.js';
import type { Sink } from './built-text.js';
import { argumentsOf, builtText, lastName } from './tree-values.js';

/** What kind of sink a Python or Go call is, and which argument it runs. */
function sinkOf(call: TreeNode): [Sink['kind'], TreeNode | undefined] | undefined {
  const callee = call.field('function')?.text ?? '';
  const given = argumentsOf(call);
  if (/^(eval|exec)$/.test(callee)) return ['eval', given[0]];
  if (
    /^(os\.(system|popen)|subprocess\.get(status)?output)$/.test(callee) ||
    given.some(({ shape }) => shape === '(shell = True)')
  )
    return ['shell', given[0]];
  if (/^exec\.Command(Context)?$/.test(callee)) {
    const flag = given.findIndex(
      ({ text }, n) => /^"(-c|\/[cC])"$/.test(text) && /(sh|cmd)"$/.test(given[n - 1]?.text ?? ''),
    );
    return flag < 0 ? undefined : ['shell', given[flag + 1]];
  }
  if (/^(mark_safe|Markup|render_template_string|template\.HTML)$/.test(callee)) return ['html', given[0]];
  if (/^(HttpResponse|HTMLResponse|make_response)$/.test(callee)) return ['response', given[0]];
  if (/^(Query|QueryRow|Exec|Prepare)Context$/.test(lastName(call))) return ['sql', given[1]];
  return /^(execute\w*|raw|query|read_sql\w*|fetch\w*|Query\w*|Exec|Prepare|Raw)$/.test(lastName(call))
    ? ['sql', given[0]]
    : undefined;
}

export function* treeSinks(tree: Tree): Generator<Sink> {
  for (const call of tree.nodes('call', 'call_expression')) {
    const [kind, value] = sinkOf(call) ?? [];
    if (kind && value) yield { kind, text: builtText(value), place: at(call, value) };
  }
}
