import { roleOf } from '@qvac/code/files/role';
import type { Codebase } from '@qvac/code/modules/codebase';
import type { SourceFile } from '@qvac/code/source-file';
import { sum } from '@qvac/core/collections';
import { codeList, plural } from '@qvac/core/text/words';
import type { Check } from '../check.js';

const branchesIn = (file: SourceFile): number =>
  (
    file.script?.nodes(
      'IfStatement',
      'ConditionalExpression',
      'SwitchCase',
      'ForStatement',
      'ForOfStatement',
      'WhileStatement',
    ) ??
    file.tree?.nodes(
      'if_statement',
      'elif_clause',
      'conditional_expression',
      'for_statement',
      'while_statement',
      'expression_case',
    ) ??
    []
  ).length;

/** By path. Few files stay parsed, so each is counted while the other checks look at it. */
const counts = new WeakMap<Codebase, Map<string, number>>();
const countIn = (codebase: Codebase, path: string): number => counts.get(codebase)?.get(path) ?? 0;

export const untestedLogic: Check = {
  rules: {
    'tests/untested-change': {
      severity: 'low',
      confidence: 70,
      summary: 'The change adds branches to product code and touches no test.',
    },
  },

  inFile(file, codebase) {
    counts.set(codebase, (counts.get(codebase) ?? new Map()).set(file.path, branchesIn(file)));
    return [];
  },
  *inChange({ diff, files, base, head }) {
    if (diff.some(({ path }) => roleOf(path) === 'test')) return;
    const counted = files
      .filter(({ path }) => roleOf(path) === 'product')
      .map((file) => ({ file, more: countIn(head, file.path) - countIn(base, file.oldPath) }))
      .sort((a, b) => b.more - a.more);
    const total = sum(counted.map(({ more }) => more));
    const [most] = counted;
    if (!most || total < 1) return;
    const [line = 1] = most.file.added;
    yield {
      rule: 'tests/untested-change',
      file: most.file.path,
      line,
      endLine: line,
      key: '',
      message: `The change adds ${plural(total, 'branch', 'branches')}, in ${codeList(counted.filter(({ more }) => more > 0).map(({ file }) => file.path))}, and touches no test.`,
      fix: 'Add a test that fails without it.',
    };
  },
};
