import { posix } from 'node:path';
import { extensionOf, languageOf } from '@qvac/code/files/language';
import { roleOf } from '@qvac/code/files/role';
import type { Codebase } from '@qvac/code/modules/codebase';
import { ImportGraph } from '@qvac/code/modules/dependents';
import { groupBy, unique } from '@qvac/core/collections';
import { span, table } from '@qvac/core/output/markdown';
import { listOf } from '@qvac/core/text/words';
import { isTestFile, runnerFor } from '@qvac/proof/suite/runners';

/** Each gives a section's text from what the repository shows, or nothing. */
type Fact = (codebase: Codebase) => string;

const FILES_SAMPLED = 200;
const TOOL_SETTINGS =
  /^\.?(editorconfig|prettier|eslint|biome|tsconfig\.json|ruff|flake8|mypy|golangci|rubocop|rustfmt|clang-format|commitlint|pre-commit)/;
const OTHER_MANIFESTS: [string, RegExp][] = [
  ['pyproject.toml', /(?:^\s*|[[,]\s*)"([\w.-]+)(?:\[[\w,]+\])?\s*([<>=~!]=?[^";]+)[^"]*"/gm],
  ['requirements.txt', /^([\w.-]+)(?:\[[\w,]+\])?\s*([<>=~!]=?\S+)/gm],
  ['go.mod', /^(?:require |\t)(\S+) (v\S+)$/gm],
  ['Cargo.toml', /^(?!version|edition|rust-version|resolver)([\w-]+) = (?:\{ version = )?"(\d[^"]*)"/gm],
];

const tableOf = (header: string[], rows: string[][]): string => (rows.length ? table(header, rows) : '');
const codeIn = ({ snapshot }: Codebase): string[] => snapshot.paths().filter((path) => languageOf(path));
const mostCommon = (values: string[]): string | undefined =>
  [...groupBy(values, String)].sort((a, b) => b[1].length - a[1].length)[0]?.[0];

export function dependenciesOf({ manifests, snapshot }: Codebase): [name: string, version: string][] {
  const manifest = manifests.packageOf('package.json')?.manifest;
  return [
    ...Object.entries<string>({ ...Object(manifest?.dependencies), ...Object(manifest?.devDependencies) }),
    ...OTHER_MANIFESTS.flatMap(([path, pattern]) =>
      [...(snapshot.read(path) ?? '').matchAll(pattern)].map(([, name = '', version = '']): [string, string] => [
        name,
        version,
      ]),
    ),
  ];
}

const stack: Fact = (codebase) =>
  tableOf(
    ['Package', 'Version'],
    dependenciesOf(codebase).map(([name, version]) => [span(name), span(String(version))]),
  );

const commands: Fact = ({ manifests, snapshot }) =>
  tableOf(
    ['Command', 'What it runs'],
    [
      ...Object.entries<string>(Object(manifests.packageOf('package.json')?.manifest.scripts)).map(([name, line]) => [
        `npm run ${name}`,
        String(line),
      ]),
      ...[...(snapshot.read('Makefile') ?? '').matchAll(/^([a-z][\w-]*):(?!=).*\n\t@?(.*)/gm)].map(
        ([, name, line = '']) => [`make ${name}`, line],
      ),
    ].map((row) => row.map(span)),
  );

const folders: Fact = (codebase) => {
  const folderOf = (path: string): string => posix.dirname(path).split('/').slice(0, 2).join('/');
  const graph = new ImportGraph(codebase);
  const rows = [...groupBy(codeIn(codebase), folderOf)].slice(0, 40).map(([folder, files]) => {
    const used = unique(files.slice(0, 20).flatMap(graph.importsOf).map(folderOf)).filter((other) => other !== folder);
    return [
      span(`${folder}/`),
      `${files.length}`,
      listOf(unique(files.map(extensionOf))),
      used.sort().map(span).join(', '),
    ];
  });
  return tableOf(['Folder', 'Files of code', 'Kinds', 'Imports from'], rows);
};

const conventions: Fact = (codebase) => {
  const product = codeIn(codebase)
    .filter((path) => roleOf(path) === 'product')
    .slice(0, FILES_SAMPLED);
  const most = (pattern: RegExp, files = product): string | undefined =>
    mostCommon(files.flatMap((path) => pattern.exec(codebase.snapshot.read(path) ?? '')?.[1] ?? []));
  const scripts = product.filter((path) => languageOf(path) === 'javascript');
  const [indent, quote, ending] = [
    most(/[{:]\n(\t| +)\S/),
    most(/(?:from |require\()(['"])/, scripts),
    most(/^(?:import .*['"]|.*require\(.*\))(;?)$/m, scripts),
  ];
  const tests = codebase.snapshot.paths().filter(isTestFile);
  const settings = codebase.snapshot.paths().filter((path) => TOOL_SETTINGS.test(path));
  return [
    indent && `Most files indent with ${indent === '\t' ? 'tabs' : `${indent.length} spaces`}.`,
    quote &&
      `Most scripts use ${quote === '"' ? 'double' : 'single'} quotes, and end statements ${ending ? 'with' : 'without'} a semicolon.`,
    tests[0] && `Tests are named like ${span(tests[0])}, and run with ${runnerFor(codebase, tests[0]).runner}.`,
    settings.length > 0 && `Tools are set up in ${listOf(settings.map(span), 10)}.`,
  ]
    .flatMap((line) => (line ? `- ${line}` : []))
    .join('\n');
};

const reminders: Fact = ({ snapshot }) =>
  snapshot
    .search(['TODO', 'FIXME'])
    .filter((path) => languageOf(path))
    .flatMap((path) =>
      (snapshot.read(path) ?? '').split('\n').flatMap((text, n) => {
        const note = /(?:\/\/|#|\*)\s*((?:TODO|FIXME)\b.{5,160})/.exec(text)?.[1];
        return note ? `- ${span(`${path}:${n + 1}`)}: ${span(note)}` : [];
      }),
    )
    .slice(0, 40)
    .join('\n');

const FACTS: [about: RegExp, heading: string, fact: Fact][] = [
  [/stack|dependenc/i, 'Dependencies', stack],
  [/stack|command|script|quick.?ref|set.?up|readme|claude|agents/i, 'Commands', commands],
  [/architecture|structure|layout|folder|readme|claude|agents/i, 'Folders', folders],
  [/convention|style|contributing/i, 'Conventions', conventions],
  [/known.?issues|todo/i, 'Reminders in the code', reminders],
];

/** What the repository shows about the topic of a page or a section, by heading. With no topic, all of it. */
export const factsAbout = (codebase: Codebase, topic?: string): [heading: string, text: string][] =>
  FACTS.filter(([about]) => topic === undefined || about.test(topic))
    .map(([, heading, fact]): [string, string] => [heading, fact(codebase)])
    .filter(([, text]) => text);
