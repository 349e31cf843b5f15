import { expect, it } from 'vitest';
import { reviewOf } from '../../testing/review.js';

it('names the Go subtest that is skipped, and not the whole test', async () => {
  const text =
    'package a\n\nfunc TestPay(t *testing.T) {\n\tt.Run("by card", func(t *testing.T) {\n\t\tt.Run("expired", func(t *testing.T) {\n\t\t\tt.Skip()\n\t\t})\n\t})\n}\n';
  const { findings } = await reviewOf({ 'a.go': 'package a\n' }, { 'a_test.go': text });
  expect(findings.find(({ rule }) => rule === 'tests/skipped').message).toContain(
    '`TestPay/by card/expired` is skipped',
  );
});
