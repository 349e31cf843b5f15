import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '@qvac/core/testing/repository';
import { expect, it } from 'vitest';
import { readLintReport } from './report.js';

function read(report) {
  const path = join(scratch(), 'report.json');
  writeFileSync(path, JSON.stringify(report));
  return readLintReport(path);
}

it('reads SARIF, with levels from the rule, and leaves out suppressed results', () => {
  const result = {
    ruleIndex: 0,
    message: { text: 'm' },
    locations: [{ physicalLocation: { artifactLocation: { uri: 'caf%C3%A9%20a.py' }, region: { startLine: 3 } } }],
  };
  const tool = { driver: { rules: [{ id: 'E1', defaultConfiguration: { level: 'error' } }] } };
  expect(read({ runs: [{ tool, results: [result, { ...result, suppressions: [{}] }] }] })).toEqual([
    { path: 'café a.py', line: 3, endLine: 3, rule: 'E1', level: 'error', message: 'm', report: expect.any(String) },
  ]);
});

it("reads oxlint's JSON", () => {
  expect(
    read({
      diagnostics: [
        {
          filename: 'a.js',
          code: 'eslint(no-eval)',
          severity: 'warning',
          message: 'm',
          labels: [{ span: { line: 2 } }],
        },
      ],
    }),
  ).toMatchObject([{ rule: 'eslint/no-eval', line: 2 }]);
});
