import { isFixture } from '@qvac/code/files/role';
import type { SourceFile } from '@qvac/code/source-file';
import { lineFinder } from '@qvac/core/text/lines';
import { code } from '@qvac/core/text/words';
import { visit } from 'jsonc-parser';
import type { Check, Hit } from '../check.js';

const DOWNLOADS = /\b(curl|wget|iwr|Invoke-WebRequest|base64|eval)\b|https?:\/\/|\bnode\s+(-e|--eval)\b/i;
const ROUTINE =
  /^(npx |pnpm |yarn )?(husky|patch-package|prisma generate|only-allow|lefthook|simple-git-hooks|nuxt prepare|electron-builder install-app-deps|node-gyp)[\w .-]*$/;
const FROM_URL = /^(git(\+\w+)?:|git@|https?:|(github|gitlab|bitbucket|gist):|[\w-][\w.-]*\/[\w.-]+(#.*)?$)/;

const urlDependency = (name: string, source: string, line: number): Hit => ({
  rule: 'supply-chain/url-dependency',
  line,
  endLine: line,
  key: `${name} ${source}`,
  message: `${name ? code(name) : 'This dependency'} comes from ${code(source)}, not a registry, so it gets no advisories${/[#@][0-9a-f]{40}\b/.test(source) ? '' : ' and can change without a new commit here'}.`,
  fix: 'Use a published version.',
});

function inPackageJson({ text }: SourceFile): Hit[] {
  const lineAt = lineFinder(text);
  const hits: Hit[] = [];
  visit(text, {
    onLiteralValue(value: unknown, offset, _length, _line, _column, pathOf) {
      const path = pathOf().map(String);
      const [section = '', name = ''] = [path[0], path.at(-1)];
      const line = lineAt(offset);
      if (typeof value !== 'string') return;
      if (
        /^(\w*[dD]ependencies|overrides|resolutions)$/.test(path[section === 'pnpm' ? 1 : 0] ?? '') &&
        FROM_URL.test(value)
      )
        hits.push(urlDependency(name, value, line));
      if (
        section !== 'scripts' ||
        !(/^(pre|post)?install$/.test(name) || (name === 'prepare' && DOWNLOADS.test(value)))
      )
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
        message: `${code(name)} runs ${code(value)} on every machine that installs this package.`,
        fix: 'Make it a script that people run on purpose.',
      });
    },
  });
  return hits;
}

function* inPythonManifest(file: SourceFile): Generator<Hit> {
  const patterns = file.path.endsWith('.txt')
    ? [/^\s*(?:-e\s+)?(?:([\w.[\]-]+)\s*@\s*)?((?:git\+|https?:\/\/)\S+)/]
    : [
        /^[^#]*["']([\w.[\]-]+)\s*@\s*((?:git\+|https?:\/\/)[^"']+)/,
        /^([\w.-]+)\s*=\s*\{[^}]*\b(?:git|url)\s*=\s*["']([^"']+)/,
      ];
  for (const [n, text] of file.lines().entries()) {
    const [, name, source] = patterns.map((pattern) => pattern.exec(text)).find(Boolean) ?? [];
    if (source) yield urlDependency(name ?? /egg=([\w.-]+)/.exec(source)?.[1] ?? '', source, n + 1);
  }
}

export const manifests: Check = {
  rules: {
    'supply-chain/install-script': {
      severity: 'medium',
      confidence: 90,
      exact: true,
      summary:
        'A script that runs on install. Critical if it downloads or decodes code; low for routine ones such as `husky`.',
    },
    'supply-chain/url-dependency': {
      severity: 'medium',
      confidence: 95,
      exact: true,
      summary: 'A dependency from a URL or git, in npm, Python or Cargo manifests.',
    },
  },
  inFile(file) {
    if (isFixture(file.path)) return [];
    if (/(^|\/)package\.json$/.test(file.path)) return inPackageJson(file);
    return /(^|\/)(requirements[^/]*\.txt|requirements\/[^/]+\.txt|pyproject\.toml|Pipfile|Cargo\.toml)$/.test(
      file.path,
    )
      ? inPythonManifest(file)
      : [];
  },
};
