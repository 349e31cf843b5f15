import { Lexer, Parser } from '@actions/expressions';
import {
  ContextAccess,
  type Expr,
  FunctionCall,
  Grouping,
  IndexAccess,
  Literal,
  Logical,
} from '@actions/expressions/ast';

const CONTEXTS = 'github env vars job jobs steps runner secrets strategy matrix needs inputs'.split(' ');
const STEP_FUNCTIONS = ['always', 'cancelled', 'failure', 'success', 'hashFiles'].map((name) => ({
  name,
  minArgs: 0,
  maxArgs: 255,
}));

function pathOf(node: Expr): string | undefined {
  if (node instanceof Grouping) return pathOf(node.group);
  if (node instanceof ContextAccess) return node.name.lexeme;
  if (!(node instanceof IndexAccess)) return undefined;
  const object = pathOf(node.expr);
  return object && `${object}.${node.index instanceof Literal ? node.index.literal.coerceString() : '*'}`;
}

function flowing(node: Expr): string[] {
  const path = pathOf(node);
  if (path) return [path];
  if (node instanceof Grouping) return flowing(node.group);
  if (node instanceof IndexAccess) return flowing(node.expr);
  // `&&` gives an earlier operand only where that is empty.
  if (node instanceof Logical)
    return (node.operator.lexeme === '&&' ? node.args.slice(-1) : node.args).flatMap(flowing);
  if (!(node instanceof FunctionCall)) return [];
  const name = node.functionName.lexeme.toLowerCase();
  const results = node.args.filter((_, n) => name !== 'case' || n % 2 === 1 || n === node.args.length - 1);
  return /^(format|join|tojson|fromjson|case)$/.test(name) ? results.flatMap(flowing) : [];
}

/** The contexts whose text can end up in the value of each `${{ … }}`. One that only decides between others is not among them. */
export function* contextsIn(text: string): Generator<{ path: string; offset: number }> {
  for (const { 1: source = '', index } of text.matchAll(/\$\{\{((?:'[^']*'|[^'])*?)\}\}/g)) {
    let tree: Expr | undefined;
    try {
      tree = new Parser(new Lexer(source).lex().tokens, CONTEXTS, STEP_FUNCTIONS).parse();
    } catch {
      continue; // GitHub refuses such a workflow, so it runs nothing.
    }
    for (const path of tree ? flowing(tree) : []) yield { path, offset: index };
  }
}
