import type { GrammarLanguage } from '@qvac/code/files/language';
import type { Tree, TreeNode } from '@qvac/code/syntax/tree';
import {
  callAt,
  callsIn,
  chainOf,
  keywordValue,
  positional,
  type TreeCall,
  unaliased,
} from '@qvac/code/syntax/tree-calls';
import { TREE_FUNCTIONS } from '@qvac/code/syntax/tree-functions';
import { fixedText } from '@qvac/code/syntax/tree-strings';
import { at } from '../check.js';
import type { Sink } from './built-text.js';
import { TreeOrigins } from './tree-origins.js';

/** A callee that matches runs or renders its argument at `position`. A `fragment` is a piece of SQL. */
type Row = [kind: Sink['kind'] | 'fragment', callee: RegExp, position?: number];

const JVM: Row[] = [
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
const C: Row[] = [
  ['shell', /^(std\.)?(system|_?popen)$/],
  ['sql', /^(sqlite3_(exec|prepare\w*)|mysql_(real_)?query|PQexec)$/, 1],
];

const SINKS: Partial<Record<GrammarLanguage, Row[]>> = {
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

const isShell = (node: TreeNode | undefined): boolean =>
  /(^|[/\\])((ba|z)?sh|cmd|powershell|pwsh)(\.exe)?$/.test(fixedText(node) ?? '');

/** The script in `sh -c SCRIPT`, whether the words are arguments, a list, or a chain of `.arg(…)`. */
function shellScript(call: TreeCall): TreeNode | undefined {
  const wordsOf = (link: TreeCall | undefined): TreeNode[] =>
    link
      ? [
          ...(/^args?$/.test(link.name) ? wordsOf(callAt(link.receiver)) : []),
          ...positional(link).flatMap((item) =>
            /list|array|tuple/.test(item.type) ? (item.field('value') ?? item).children : item,
          ),
        ]
      : [];
  const words = wordsOf(call);
  const flag = words.findIndex(
    (word, n) => /^(-l?c|\/[cC]|-Command)$/.test(fixedText(word) ?? '') && isShell(words[n - 1]),
  );
  if (flag >= 0) return flag + 2 === words.length ? words[flag + 1] : undefined;
  // C# takes all the arguments as one string.
  return /^Process(\.Start|StartInfo)$/.test(call.callee) && isShell(words[0]) ? words[1] : undefined;
}

/** Whether a call has been told to be safe, or has no shell because its words are given one by one. */
function isHarmless(kind: Row[0], call: TreeCall, language: GrammarLanguage): boolean {
  if (kind === 'deserialise')
    return call.args.slice(1).some(({ value }) => /(Safe|Base|Full)Loader|allowed_classes/.test(value.text));
  return (
    language === 'ruby' && kind === 'shell' && (positional(call).length > 1 || positional(call)[0]?.type === 'array')
  );
}

/** In C, what is copied into an array of fixed size with no bound. */
function unboundedCopy(call: TreeCall): TreeNode | undefined {
  const [target, ...rest] = positional(call);
  if (!/^(std\.)?(strcpy|strcat|sprintf|wcscpy)$/.test(call.callee)) return undefined;
  const arrays =
    call.node
      .closest(...TREE_FUNCTIONS)
      ?.field('body')
      ?.find('array_declarator') ?? [];
  if (!arrays.some((array) => array.field('declarator')?.text === target?.text)) return undefined;
  if (call.name !== 'sprintf') return rest[0];
  const slot =
    fixedText(rest[0])
      ?.match(/%[^%a-z]*[a-z]/gi)
      ?.indexOf('%s') ?? -1;
  return slot < 0 ? undefined : rest[slot + 1];
}

function* candidates(tree: Tree): Generator<[Row[0], TreeNode, TreeNode | undefined]> {
  const { language } = tree;
  for (const call of callsIn(tree)) {
    const callee = unaliased(tree, call.callee);
    for (const [kind, pattern, position = 0] of SINKS[language] ?? [])
      if (pattern.test(callee) && !isHarmless(kind, call, language))
        yield [kind, call.node, positional(call)[position] ?? keywordValue(call, 'url')];
    const usesShell = keywordValue(call, 'shell')?.text === 'True';
    yield ['shell', call.node, usesShell ? (positional(call)[0] ?? keywordValue(call, 'args')) : shellScript(call)];
    if (language === 'c' || language === 'cpp') yield ['buffer', call.node, unboundedCopy(call)];
    if (language === 'ruby' && call.name === 'html_safe') yield ['html', call.node, call.receiver];
    if (/^open(Stream|Connection)$/.test(call.name)) yield ['fetch', call.node, call.receiver];
    if (call.name === 'curl_setopt' && positional(call)[1]?.text === 'CURLOPT_URL')
      yield ['fetch', call.node, positional(call)[2]];
  }
  if (language !== 'bash')
    for (const node of tree.nodes('subshell', 'shell_command_expression')) yield ['shell', node, node];
  for (const node of tree.nodes('echo_statement', 'print_intrinsic')) yield ['html', node, node.children[0]];
  for (const node of tree.nodes('assignment_expression'))
    if (/(^|\.)CommandText$/.test(chainOf(node.field('left')))) yield ['sql', node, node.field('right')];
  for (const node of tree.nodes('command').filter((command) => command.field('name')?.text === 'eval'))
    for (const argument of node.fields('argument'))
      if (!argument.find('command_substitution').length) yield ['eval', node, argument];
}

export function* treeSinks(tree: Tree): Generator<Sink> {
  const origins = new TreeOrigins(tree);
  for (const [kind, node, value] of candidates(tree)) {
    if (!value) continue;
    const text = origins.builtText(value);
    // Printing is all that a PHP template or command does, so only a client's input counts there.
    const isPrinted = tree.language === 'php' && kind === 'html';
    const isVariable = (part: Sink['text'][number]): boolean => typeof part === 'object' && part.source === 'unknown';
    if (isPrinted && !text.some((part) => typeof part === 'object' && part.source === 'request')) continue;
    // Shell scripts use `eval` to reach a variable by its name.
    if (tree.language === 'bash' && text.every((part) => typeof part === 'string' || isVariable(part))) continue;
    yield { kind: kind === 'fragment' ? 'sql' : kind, isFragment: kind === 'fragment', text, place: at(node, value) };
  }
}
