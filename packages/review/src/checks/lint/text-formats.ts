import { stripVTControlCharacters } from 'node:util';
import { Parser } from 'htmlparser2';
import { type LintResult, Malformed, resultAt } from './result.js';

/** Checkstyle's XML, which many linters can write. */
export function readCheckstyle(xml: string): LintResult[] {
  const results: LintResult[] = [];
  let [root, path] = ['', ''];
  const onopentag = (
    tag: string,
    { name = '', line, source, severity, message = '' }: Record<string, string>,
  ): void => {
    root ||= tag;
    if (tag === 'file') path = name;
    if (tag === 'error')
      results.push(
        resultAt(path, Number(line) || 0, source?.replace(/^.*\.checks\./, ''), severity ?? 'error', message),
      );
  };
  new Parser({ onopentag }, { xmlMode: true }).end(xml);
  if (root !== 'checkstyle') throw new Malformed(`it is XML with the root <${root}>, and only <checkstyle> is read`);
  if (!/(<\/checkstyle>|<checkstyle[^>]*\/>)\s*$/.test(xml.slice(-500))) throw new Malformed('its XML is cut short');
  return results;
}

const PATH = String.raw`(?<path>(?:[A-Za-z]:)?[^:()\s][^:]*?(?:\.\w+|file))`;
const LEVEL = '(?<level>(?:fatal )?error|warning|note|info)';

const LINE_FORMATS = [
  // tsc and MSBuild, then tsc --pretty.
  String.raw`^\s*${PATH}\((?<line>\d+)(?:,\d+)*\): ${LEVEL} (?<rule>\w+): (?<message>.*)`,
  String.raw`^${PATH}:(?<line>\d+):\d+ - ${LEVEL}:? (?:(?<rule>TS\d+): )?(?<message>.*)`,
  // gcc, mypy, flake8, go vet and all that print as they do.
  String.raw`^${PATH}:(?<line>\d+)(?::\d+)?:? (?:\[?${LEVEL}[:\]] )?(?:(?<rule>[A-Z]+\d+):? )?(?<message>.+?)(?:\s+[[(](?<suffix>[\w=/@.-]+)[\])])?$`,
].map((source) => new RegExp(source, 'i'));

const WORKFLOW_COMMAND = /^::(error|warning|notice) (.*?)::(.*)/;
/** ESLint's own format names a file on one line, and its problems below. */
const STYLISH = /^\s+(\d+):\d+\s+(error|warning)\s+(.*?)(?:\s{2,}(\S+))?$/;
const ALL_CLEAR =
  /^(>.*|\$ .*|Done in .*|Success: no issues.*|All checks passed!|(Found )?0 (errors|issues|problems)\b.*)?$/;

function readLine(text: string, heading: string): LintResult | undefined {
  const [, kind, properties = '', said = ''] = WORKFLOW_COMMAND.exec(text) ?? [];
  const property = (name: string): string | undefined => new RegExp(`(?:^|,)${name}=([^,]*)`).exec(properties)?.[1];
  if (kind) return resultAt(property('file') ?? '', Number(property('line')) || 0, property('title'), kind, said);
  const [, row, grade, problem = '', name] = STYLISH.exec(text) ?? [];
  if (row) return resultAt(heading, Number(row), name, grade, problem);
  const {
    path,
    line,
    rule,
    suffix,
    level,
    message = '',
  } = LINE_FORMATS.map((format) => format.exec(text)).find(Boolean)?.groups ?? {};
  return path ? resultAt(path, Number(line), rule ?? suffix?.replace(/^-+/, ''), level, message) : undefined;
}

/** What a compiler or linter prints. A log with no result in it must show that the tool ran. */
export function readPrinted(log: string): LintResult[] {
  const lines = stripVTControlCharacters(log)
    .split('\n')
    .map((line) => line.slice(0, 2000).trimEnd());
  let heading = '';
  const results = lines.flatMap((line) => {
    if (/^\S/.test(line)) heading = line;
    return readLine(line, heading) ?? [];
  });
  const stray = results.length ? undefined : lines.find((line) => !ALL_CLEAR.test(line));
  if (stray) throw new Malformed(`no line of it names a file and a line, and it says "${stray.slice(0, 120)}"`);
  return results;
}
