// How often `feedback` reads a real review comment as its label does. Usage: npx tsx bench/comments.mjs CLONE
// CLONE is a checkout of the archive that bench/labels/comments.json names. The labels are model-labelled.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readingOf } from '../packages/feedback/src/triage/reading.js';

const { sets } = JSON.parse(readFileSync(new URL('labels/comments.json', import.meta.url), 'utf8'));

function classOf(body) {
  const { kind, priority } = readingOf(body);
  return kind === 'nothing'
    ? kind
    : /critical|blocking/.test(priority)
      ? 'blocking'
      : kind === 'request' && priority === 'minor'
        ? priority
        : kind;
}

for (const [name, rows] of Object.entries(sets)) {
  const read = rows.map((row) => {
    const [pull, id, label] = row.split(' ');
    const { comments, events } = JSON.parse(readFileSync(join(process.argv[2], 'pulls', `${pull}.json`), 'utf8'));
    const { body } = [...comments, ...events].find((item) => item.id === Number(id));
    return { label, body, given: classOf(body) };
  });
  for (const { label, given, body } of read)
    if (label !== given)
      console.error(`${name}: ${label}, read as ${given}: ${body.replace(/\s+/g, ' ').slice(0, 110)}`);
  const count = (test) => read.filter(test).length;
  console.log(
    JSON.stringify({
      name,
      comments: read.length,
      agreed: count(({ label, given }) => label === given),
      blocking: count(({ label }) => label === 'blocking'),
      pointsLeftOut: count(({ label, given }) => label !== 'nothing' && given === 'nothing'),
    }),
  );
}
