import { hasModules } from '@qvac/code/modules/codebase';
import { holds } from '@qvac/code/search/word-index';
import { once } from '@qvac/core/collections';
import { code } from '@qvac/core/text/words';
import type { Check, Hit } from '../check.js';
import { publicFiles } from '../policy/public-api.js';

/** A repository documents its API if its pages name this share of at least this many public names. */
const CONVENTION = { share: 0.8, names: 3 };
const isPage = (path: string): boolean => /\.(mdx?|rst)$/.test(path) && !/change(log|s)/i.test(path);

export const undocumentedApi: Check = {
  rules: {
    'docs/undocumented-api': {
      severity: 'low',
      confidence: 85,
      summary: 'A new public export is in no document, in a repository whose documents name nearly all of the others.',
    },
  },
  *inChange(change): Generator<Hit> {
    const { base, head, files } = change;
    const addsExport = files.some(
      ({ path, added }) =>
        hasModules(path) &&
        [...added].some((line) =>
          /^(export|exports\.|def|class|from)\b/.test(head.file(path)?.lines()[line - 1] ?? ''),
        ),
    );
    const pages = once(() =>
      head.snapshot
        .paths()
        .filter((path) => isPage(path) && !change.leftOut(path))
        .map((path) => head.snapshot.read(path) ?? '')
        .join('\n'),
    );
    for (const entry of addsExport ? publicFiles(change, head) : []) {
      const [before, after] = [base, head].map((side) =>
        [...side.exportNames(entry)].filter((name) => !/^(_|default$)/.test(name)),
      ) as [string[], string[]];
      const fresh = after.filter((name) => !before.includes(name));
      if (!fresh.length || before.length < CONVENTION.names) continue;
      const named = before.filter((name) => holds(pages(), name)).length;
      for (const name of named >= CONVENTION.share * before.length
        ? fresh.filter((item) => !holds(pages(), item))
        : []) {
        const found = head.lookUp(entry, name);
        if (typeof found !== 'object' || !files.some(({ path }) => path === found.file)) continue;
        yield {
          rule: 'docs/undocumented-api',
          file: found.file,
          line: found.line,
          endLine: found.line,
          key: name,
          message: `${code(name)} is new in the public API, and no document names it. They name ${named} of the ${before.length} other exports of ${code(entry)}.`,
          fix: 'Describe it beside them.',
        };
      }
    }
  },
};
