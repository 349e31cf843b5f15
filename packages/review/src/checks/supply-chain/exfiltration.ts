import { dottedName, isMember, keyOf, type Node, parentOf, walk } from '@qvac/code/javascript/nodes';
import { bindingOf, isVariable } from '@qvac/code/javascript/scope';
import type { Script } from '@qvac/code/javascript/script';
import { valuesOf } from '@qvac/code/javascript/uses';
import type { Tree, TreeNode } from '@qvac/code/syntax/tree';
import { assignedValues } from '@qvac/code/syntax/tree-values';
import { code, wordsOf } from '@qvac/core/text/words';
import { at, type Check, type Hit } from '../check.js';

/** What a network call is given, with variables followed to their values. */
interface Payload {
  texts: string[];
  /** Environment variables by name. `*` is all of them. */
  variables: string[];
}

const SENDS =
  /^((window\.|globalThis\.)?fetch|(axios|got|ky|needle|superagent)(\.\w+)?|https?\.(request|get)(\(\)\.(write|end))?|navigator\.sendBeacon|(requests|httpx)\.\w+|(urllib\.request\.)?(urlopen|Request)|http\.(Post|PostForm|Get|NewRequest\w*))$/;
const SECRET = /TOKEN|SECRET|PASSWORD|PRIVATE|CREDENTIAL|(API|ACCESS)_?KEY/;
// Credentials whose owner is known, with words that the owner's hosts hold.
const OWNERS: Record<string, string[]> = {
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

function scriptPayload(
  script: Script,
  root: Node,
  found: Payload = { texts: [], variables: [] },
  seen = new Set<Node>(),
): Payload {
  walk(root, (node) => {
    if (seen.has(node)) return false;
    seen.add(node);
    if (node.type === 'StringLiteral') found.texts.push(node.value);
    if (node.type === 'TemplateElement') found.texts.push(node.value.raw);
    const parent = parentOf(node);
    if (isMember(node) && dottedName(node) === 'process.env') {
      const picked = isMember(parent)
        ? [parent]
        : parent?.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern'
          ? parent.id.properties
          : undefined;
      found.variables.push(...(picked?.map((item) => keyOf(item) ?? '') ?? ['*']));
    }
    // `env.X` reads one variable, not the object that `env` holds.
    const binding =
      node.type === 'Identifier' &&
      isVariable(node) &&
      !(isMember(parent) && parentOf(parent)?.type !== 'CallExpression')
        ? bindingOf(node)
        : undefined;
    for (const value of binding ? valuesOf(script, binding) : [])
      if (value.type !== 'AwaitExpression') scriptPayload(script, value, found, seen);
    return true;
  });
  return found;
}

function treePayload(
  root: TreeNode,
  found: Payload = { texts: [], variables: [] },
  seen = new Set<TreeNode>(),
): Payload {
  for (const node of root.find(
    'identifier',
    'attribute',
    'selector_expression',
    'string',
    'interpreted_string_literal',
  )) {
    if (seen.has(node)) continue;
    seen.add(node);
    if (node.type.includes('string')) found.texts.push(node.text);
    else if (node.type === 'identifier') for (const value of assignedValues(node)) treePayload(value, found, seen);
    else if (/^os\.(environ|getenv|Getenv|Environ)$/.test(node.text)) {
      const read = node.parent?.type === 'attribute' ? node.parent.parent : node.parent;
      const name = /^os\.\w+(?:\.get)?[[(]\s*(?:["'](\w+)|\w)/.exec(read?.text ?? '');
      found.variables.push(name ? (name[1] ?? '') : '*');
    }
  }
  return found;
}

function judge({ texts, variables }: Payload, place: ReturnType<typeof at>): Hit[] {
  const host = texts.map((text) => /https?:\/\/([\w.-]+\.[\w-]+)/.exec(text)?.[1]).find(Boolean);
  const strays = (name: string): boolean => {
    const owner = wordsOf(name)
      .map((word) => (Object.hasOwn(OWNERS, word) ? OWNERS[word] : undefined))
      .find(Boolean);
    return SECRET.test(name) && !!host && !!owner && !owner.some((word) => host.includes(word));
  };
  const sent = variables.includes('*')
    ? 'The whole environment, with every secret in it,'
    : variables.filter(strays).map((name) => code(name))[0];
  if (!sent) return [];
  return [
    {
      ...place,
      rule: 'supply-chain/secret-sent',
      message: `${sent} is sent to ${host ? code(host) : 'another machine'}.`,
      fix: 'Send only what that service needs, and each credential only to its own service.',
    },
  ];
}

const inTree = (tree: Tree): Hit[] =>
  tree
    .nodes('call', 'call_expression')
    .filter((call) => SENDS.test(call.field('function')?.text ?? ''))
    .flatMap((call) => judge(treePayload(call), at(call)));

export const exfiltration: Check = {
  rules: {
    'supply-chain/secret-sent': {
      severity: 'critical',
      confidence: 85,
      exact: true,
      summary:
        'The whole environment goes into a network call, or a well-known credential goes to a host that is not its own.',
    },
  },
  roles: ['product', 'tooling'],
  inFile({ script, tree, text }) {
    if (!/env/i.test(text)) return [];
    if (tree) return inTree(tree);
    return (
      script
        ?.nodes('CallExpression')
        .filter((call) => SENDS.test(dottedName(call.callee)))
        .flatMap((call) => judge(scriptPayload(script, call), at(call))) ?? []
    );
  },
};
