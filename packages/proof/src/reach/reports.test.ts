import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '@qvac/core/errors';
import { Snapshot } from '@qvac/core/git/snapshot';
import { savedForms, scratch, testRepository } from '@qvac/core/testing/repository';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { coverageIn, readCoverageReport } from './reports.js';

const WRITERS = {
  LCOV: (rows) =>
    `TN:\nSF:/ci/work/src/café a.go\n${rows.map(([line, hits]) => `DA:${line},${hits}\n`).join('')}end_of_record\n`,
  Cobertura: (rows) =>
    `<?xml version="1.0"?>\n<coverage><class filename="café a.go"><lines>${rows.map(([line, hits]) => `<line number="${line}" hits="${hits}"/>`).join('\n')}</lines></class></coverage>\n`,
  Go: (rows) =>
    `mode: count\n${rows.map(([line, hits]) => `example.com/m/src/café a.go:${line}.2,${line}.9 1 ${hits}\n`).join('')}`,
};
const rows = fc.uniqueArray(fc.tuple(fc.integer({ min: 1, max: 500 }), fc.nat(3)), {
  minLength: 1,
  selector: ([line]) => line,
});

function reader() {
  const path = join(scratch(), 'report');
  return (bytes) => {
    writeFileSync(path, bytes);
    return readCoverageReport(path);
  };
}

it.each(Object.entries(WRITERS))('reads %s however it is saved, and places its paths', (_, write) => {
  const [read, snapshot] = [reader(), new Snapshot(testRepository({ 'src/café a.go': '' }).repository, 'worktree')];
  fc.assert(
    fc.property(rows, (given) => {
      for (const bytes of Object.values(savedForms(write(given))))
        expect([...coverageIn(snapshot, [read(bytes)]).get('src/café a.go')]).toEqual(
          given.map(([line, hits]) => [line, hits > 0]),
        );
    }),
    { numRuns: 10 },
  );
});

it.each(['LCOV', 'Cobertura'])('refuses %s that is cut anywhere', (name) => {
  const read = reader();
  fc.assert(
    fc.property(rows, fc.nat(), (given, at) => {
      const text = WRITERS[name](given).trim();
      expect(() => read(text.slice(0, at % text.length))).toThrow(UsageError);
    }),
    { numRuns: 40 },
  );
});

it.each([
  ['{"total":{}}', 'format is not known'],
  ['<coverage><file><line num="1" count="0"/></file></coverage>', 'not Cobertura'],
  ['mode: set\na.go:1.1,2', 'line 2'],
])('names what is wrong with %s', (text, cause) => {
  expect(() => reader()(text)).toThrow(cause);
});
