import { expect, it } from 'vitest';
import { toSarif } from './sarif.js';

it('keeps the most severe results that code scanning will take, and counts the rest', () => {
  const findings = Array.from({ length: 25_002 }, (_, n) => ({
    id: String(n),
    rule: 'bugs/a',
    severity: n === 25_001 ? 'high' : 'low',
    message: 'm',
    file: 'a.js',
  }));
  const [{ results, invocations }] = toSarif(findings, 'review', () => undefined).runs;
  expect([results.length, results[0].level]).toEqual([25_000, 'error']);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toContain('The 2 least severe');
});
