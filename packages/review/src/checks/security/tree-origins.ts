import { holds } from '@qvac/code/search/word-index';
import type { Tree, TreeNode } from '@qvac/code/syntax/tree';
import { callAt, callsIn, chainOf, isMemberAccess, positional } from '@qvac/code/syntax/tree-calls';
import { TREE_FUNCTIONS, treeFunctionName, treeParameters } from '@qvac/code/syntax/tree-functions';
import { stringParts } from '@qvac/code/syntax/tree-strings';
import { assignedValues, isVariableNode, parameterAt } from '@qvac/code/syntax/tree-values';
import {
  type BuiltText,
  formatted,
  leastTrusted,
  type Origin,
  REQUEST,
  SAFE,
  SANITISES,
  UNKNOWN,
} from './built-text.js';

/** What a client sends, by language. Each is matched against the start of a chain of names. */
const REQUEST_INPUT: Record<string, RegExp> = {
  python:
    /^((self\.|flask\.)?request\.(args|form|values|json|get_json|get_data|data|files|FILES|GET|POST|body|cookies|COOKIES|headers|query_params|path_params)\b|input\()/,
  go: /^((r|req|request)\.(URL|FormValue|PostFormValue|Form|Header|PathValue|Body)|(c|ctx)\.(Query|Param|PostForm|QueryParam|FormValue)|mux\.Vars|chi\.URLParam)\b/,
  java: /^(\w*[rR]eq(uest)?\.get(Parameter\w*|Header|QueryString|InputStream|Reader|Cookies|PathInfo)|ctx\.(query|path|form)Param)\b/,
  kotlin:
    /^(\w*[rR]eq(uest)?\.get(Parameter\w*|Header|QueryString|InputStream)|call\.(parameters|request|receive\w*))\b/,
  csharp: /^(\w+\.)*[rR]eq(uest)?(\.(Query\w*|Form|Headers|Cookies|Params|RouteValues|Body|InputStream)\b|\[)/,
  php: /^(\$_(GET|POST|REQUEST|COOKIE)\b|(\$(this\.)?request|request\(\)|Request|Input)\.(input|get|query|post|all|string|header|cookie|request|getContent|getQueryParams)\b|request\(\)$)/,
  ruby: /^(params|cookies)(\[|\.|$)|^request\.(params|body|headers|raw_post|query_parameters)\b/,
  rust: /^req(uest)?\.(query_string|match_info|headers|uri|param)\b/,
};
const BOUND_TO_REQUEST =
  /@(Request(Param|Header|Body)|PathVariable|CookieValue|(Query|Path|Form|Header)Param)\b|\[From(Query|Route|Form|Body|Header)\b|\b(Path|Query|Form|Json)<(?![iu]\d)/;
const ROUTE = /^\s*(@\w+\.(route|get|post|put|patch|delete)\(["']\/|\[Http(Get|Post|Put|Patch|Delete))/m;
const HARMLESS_TYPE =
  /(?<![\w$<[])(u?int\d*|float\d*|bool(ean)?|long|short|double|decimal|size_t|[iuf](\d+|size)|Integer|Int|Long|Boolean|UUID|Uuid|Guid|DateTime|Literal|Depends)\b(?![\]>[])/;
const KEEPS_TEXT =
  /^(get|Get|fetch|dig|require|permit|[lr]?strip|trim|Trim\w*|lower|upper|downcase|upcase|ToLower|to(Lower|Upper)Case|strto(lower|upper)|str|string|String|to_s|to_string|[tT]oString|to_owned|into_inner|clone|unwrap\w*|as_str|c_str|decode|\w*[dD]ecode\w*|read|getBytes|FromBase64String|MemoryStream|ByteArrayInputStream|BytesIO|URI|URL|Uri|parse|create|join|implode|squish|freeze)$/;
const TESTS_VALUE =
  /\b(in|include\?|contains\w*|in_array|is_numeric|ctype_\w+|is(digit|alnum|alpha|numeric)|\w*match\w*|\w*valid\w*|\w*allow\w*|starts_?with\w*|HasPrefix|strlen|sizeof)\b|=~|!~/i;
const MAX_HOPS = 6;

/** Whether an earlier condition or call in the function holds a variable to known values. */
function isChecked(use: TreeNode, name: string): boolean {
  const scope = use.closest(...TREE_FUNCTIONS);
  const tests = (
    scope?.find(
      'if_statement',
      'if_expression',
      'if',
      'unless',
      'if_modifier',
      'unless_modifier',
      'assert_statement',
    ) ?? []
  ).map((node) => node.field('condition') ?? node.children[0]);
  const calls = (scope?.find('expression_statement') ?? []).filter((node) =>
    /valid|assert|check|ensure|require/i.test(callAt(node.children[0])?.name ?? ''),
  );
  const isEarlier = (node: TreeNode | undefined): boolean =>
    node !== undefined && node.end <= use.start && holds(node.text, name);
  return (
    calls.some(isEarlier) ||
    tests.some(
      (node) => isEarlier(node) && TESTS_VALUE.test(node?.text.replace(/(["']).*?\1\s+(not\s+)?in\b/g, '') ?? ''),
    )
  );
}

/** Reads where the values of one file come from. */
export class TreeOrigins {
  constructor(private readonly tree: Tree) {}

  /** A string, through joining, interpolation, `format` and variables. */
  builtText(node: TreeNode | undefined, hops = 0): BuiltText {
    if (!node) return [];
    const of = (part: TreeNode | undefined): BuiltText => this.builtText(part, hops);
    const parts = stringParts(node);
    if (parts) return this.withBareNames(node, parts, hops);
    const operator = node.field('method') ? undefined : node.field('operator')?.text;
    const isJoined = operator === '+' || (operator === '.' && this.tree.language === 'php');
    if (isJoined || /^(parenthesized_expression|reference_expression|concatenation)$/.test(node.type))
      return node.children.flatMap(of);
    const right = node.field('right');
    if (operator === '%')
      return formatted(
        of(node.field('left')),
        /(%(?:\(\w+\))?[\d.]*\w)/,
        /tuple|array/.test(right?.type ?? '') ? (right?.children.map(of) ?? []) : [of(right)],
      );
    const call = callAt(node);
    if (call && /^([fF]ormat(ted)?|[sS]printf)$/.test(call.name)) {
      const given = call.args.map(({ value }) => value);
      const [format, ...values] =
        call.receiver && !/^([sS]tring|fmt|std|MessageFormat)$/.test(call.receiver.text)
          ? [call.receiver, ...given]
          : given;
      const named = of(format).flatMap((part) =>
        typeof part === 'string' && this.tree.language === 'rust'
          ? this.splitAtNames(node, part, /\{([a-z_]\w*)\}/, hops)
          : [part],
      );
      return formatted(named, /(\{[^{}]*\}|%[\d.+#]*[a-z])/, values.map(of));
    }
    if (call && /^(text|SQL|sql|raw)$/.test(call.name)) return of(call.args[0]?.value);
    if (call?.receiver && /^(as_str|c_str|squish|[tT]oString|to_string|trimIndent)$/.test(call.name))
      return of(call.receiver);
    const values = isVariableNode(node) && hops < MAX_HOPS ? [...assignedValues(node), ...this.appended(node)] : [];
    if (!values.length || isChecked(node, node.text)) return [{ ...this.originOf(node, hops), text: node.text }];
    return values
      .flatMap((value) =>
        /^String(Builder|Buffer)$/.test(callAt(value)?.name ?? '')
          ? this.builtText(callAt(value)?.args[0]?.value, hops + 1)
          : this.builtText(value, hops + 1),
      )
      .map((part) =>
        typeof part === 'object' && values.length === 1 && part.text === values[0]?.text
          ? { ...part, text: node.text }
          : part,
      );
  }

  originOf(node: TreeNode | undefined, hops = 0): Origin {
    if (!node || hops > MAX_HOPS) return UNKNOWN;
    const of = (...nodes: (TreeNode | undefined)[]): Origin =>
      leastTrusted(nodes.map((item) => this.originOf(item, hops)));
    const call = callAt(node);
    if (call && (SANITISES.test(call.name) || /^(int|Int\d+|long|Guid)\.Parse$/.test(call.callee))) return SAFE;
    if (node.type === 'cast_expression')
      return HARMLESS_TYPE.test(node.field('type')?.text ?? '') ? SAFE : of(node.field('value'));
    if (REQUEST_INPUT[this.tree.language]?.test(chainOf(node))) return REQUEST;
    if (isVariableNode(node)) return this.originOfName(node, node.text, hops);
    if (/expansion$/.test(node.type))
      return /^\$\{?[1-9@*]/.test(node.text) ? { source: 'parameter' } : of(node.children[0]);
    if (call) {
      if (call.receiver && /^get[A-Z]/.test(call.name) && !call.args.length) return of(call.receiver);
      const isOnValue = call.receiver && !/^([A-Z]|base64|strings|url|urllib|io)/.test(call.receiver.text);
      return KEEPS_TEXT.test(call.name)
        ? isOnValue && call.name !== 'join'
          ? of(call.receiver)
          : of(positional(call).at(-1))
        : UNKNOWN;
    }
    if (isMemberAccess(node))
      return /^[A-Z][A-Z\d_]+$/.test(node.children.at(-1)?.text ?? '') ? SAFE : of(node.children[0]);
    if (
      /subscript|index_expression|element_(access|reference)|array_access|^(parenthesized|reference|try|await)/.test(
        node.type,
      )
    )
      return of(node.children[0]);
    if (/^(conditional|ternary)/.test(node.type))
      return of(
        ...node.children.filter((child, n) => (this.tree.language === 'python' ? n !== 1 : child.role !== 'condition')),
      );
    if (/^(list|tuple|dictionary|pair|boolean_operator|binary|binary_expression|binary_operator)$/.test(node.type))
      return of(...node.children);
    const parts = stringParts(node);
    if (parts) return of(...parts.filter((part) => typeof part !== 'string'));
    return /literal$|symbol$|^(integer|float|true|false|none|nil|null|boolean|word|number)$/.test(node.type)
      ? SAFE
      : UNKNOWN;
  }

  private originOfName(use: TreeNode, name: string, hops: number): Origin {
    if (isChecked(use, name)) return SAFE;
    const values = assignedValues(use, name);
    if (values.length) return leastTrusted(values.map((value) => this.originOf(value, hops + 1)));
    const found = /^(self|cls)$/.test(name) ? undefined : parameterAt(use, name);
    if (!found) return /^[A-Z][A-Z\d_]+$/.test(name) ? SAFE : UNKNOWN;
    const { parameter, holder, position } = found;
    if (HARMLESS_TYPE.test(parameter.declared.replace(name, '')) || parameter.initial?.text.startsWith('Depends'))
      return SAFE;
    const heading = (holder.parent?.type === 'decorated_definition' ? holder.parent : holder).text
      .slice(0, 400)
      .split(treeFunctionName(holder) ? `${treeFunctionName(holder)}(` : '(')[0];
    if (BOUND_TO_REQUEST.test(parameter.declared) || (ROUTE.test(heading ?? '') && !heading?.includes(`<int:${name}>`)))
      return REQUEST;
    const skipped = /^(self|cls)$/.test(treeParameters(holder)[0]?.name ?? '') ? 1 : 0;
    const inlet = { function: treeFunctionName(holder), position: position - skipped, name: name.replace(/^\$/, '') };
    return { source: 'parameter', inlet: inlet.function ? inlet : undefined };
  }

  /** Kotlin's grammar leaves `$name` in a string's text. */
  private withBareNames(node: TreeNode, parts: (string | TreeNode)[], hops: number): BuiltText {
    const joined = parts.reduce<(string | TreeNode)[]>((list, part) => {
      const last = list.at(-1);
      list.push(typeof part === 'string' && typeof last === 'string' ? `${list.pop()}${part}` : part);
      return list;
    }, []);
    return joined.flatMap((part) => {
      if (typeof part !== 'string') return this.builtText(part, hops);
      return this.tree.language === 'kotlin' ? this.splitAtNames(node, part, /\$([a-zA-Z_]\w*)/, hops) : [part];
    });
  }

  private splitAtNames(node: TreeNode, text: string, name: RegExp, hops: number): BuiltText {
    return text
      .split(name)
      .map((piece, n) => (n % 2 ? { ...this.originOfName(node, piece, hops), text: piece } : piece));
  }

  /** What is added to a string builder before this use of it. */
  private appended(use: TreeNode): TreeNode[] {
    const scope = use.closest(...TREE_FUNCTIONS);
    return callsIn(this.tree)
      .filter(
        ({ name, callee, node }) =>
          /^([aA]ppend|push_str|WriteString)$/.test(name) &&
          this.tree.language !== 'python' &&
          callee.startsWith(`${use.text}.`) &&
          node.end <= use.start &&
          node.start >= (scope?.start ?? 0),
      )
      .flatMap(({ args }) => args[0]?.value ?? [])
      .sort((a, b) => a.start - b.start);
  }
}
