import { parseConfig } from '@qvac/core/config/load';
import { Snapshot } from '@qvac/core/git/snapshot';
import { silentLog } from '@qvac/core/log';
import { testRepository } from '@qvac/core/testing/repository';
import { expect, it } from 'vitest';
import { buildReport } from '../../report/report.js';

const reportOf = (files) =>
  buildReport(
    new Snapshot(testRepository(files).repository, 'worktree'),
    parseConfig('', ''),
    { typeConstraints: true, baseline: { accepted: [] } },
    silentLog,
  );
const ZOD =
  "import { z } from 'zod';\nexport const guest = z.object({ firstName: z.string().max(40), seatCount: z.number().int().min(1), diet: z.enum(['none', 'vegan']), note: z.string().nullish() });";

it.each([
  ['b.ts', "interface Guest { firstName: string; seatCount: number; diet: 'none' | 'vegan'; note?: string | null }"],
  [
    'b.js',
    "import * as yup from 'yup';\nconst guest = yup.object().shape({ firstName: yup.string().max(40).required(), seatCount: yup.number().integer().positive().required(), diet: yup.string().oneOf(['none', 'vegan']).required(), note: yup.string().nullable() });",
  ],
  [
    'b.cjs',
    "const Joi = require('joi');\nconst guest = Joi.object({ firstName: Joi.string().max(40).required(), seatCount: Joi.number().integer().min(1).required(), diet: Joi.string().valid('none', 'vegan').required(), note: Joi.string().allow(null) });",
  ],
  [
    'b.yaml',
    'openapi: 3.0.0\ncomponents:\n  schemas:\n    Guest:\n      required: [first_name, seat_count, diet]\n      properties:\n        first_name: { type: string, maxLength: 40 }\n        seat_count: { type: integer, minimum: 1 }\n        diet: { type: string, enum: [none, vegan] }\n        note: { type: string, nullable: true }\n',
  ],
  [
    'b.py',
    'class Guest(BaseModel):\n    first_name: str = Field(..., max_length=40)\n    seat_count: int = Field(ge=1)\n    diet: Literal["none", "vegan"]\n    note: Optional[str] = None\n',
  ],
  [
    'c.py',
    '@dataclass\nclass Guest:\n    first_name: str\n    seat_count: int\n    diet: Literal["none", "vegan"]\n    note: str | None = None\n',
  ],
  [
    'b.sql',
    "CREATE TABLE guests (id SERIAL PRIMARY KEY, first_name VARCHAR(40) NOT NULL, seat_count INT NOT NULL CHECK (seat_count > 0), diet TEXT NOT NULL CHECK (diet IN ('none', 'vegan')), note TEXT);",
  ],
])('finds a Zod schema again in %s, and names what differs once it changes', async (path, text) => {
  expect((await reportOf({ 'a.ts': ZOD, [path]: text })).clusters).toMatchObject([
    { relation: 'same', differences: [] },
  ]);
  expect((await reportOf({ 'a.ts': ZOD.replace("'vegan'", "'vegan', 'halal'"), [path]: text })).clusters).toMatchObject(
    [{ relation: 'superset', differences: [expect.stringMatching(/`diet`: Only .* allows `halal`/)] }],
  );
});

it('states bounds, presence and defaults against a Prisma model', async () => {
  const model =
    'model Guest {\n  id Int @id\n  firstName String? @db.VarChar(30)\n  seatCount Int @default(2)\n  diet String\n  note String?\n}\n';
  const [cluster] = (await reportOf({ 'a.ts': ZOD.replace('.min(1)', '.default(1)'), 'b.prisma': model })).clusters;
  expect([cluster.relation, cluster.strategy, ...cluster.differences]).toEqual([
    'drift',
    'Generate from contract',
    '`firstName`: It is optional in `Guest`, and required in `guest`.',
    '`firstName`: The length is at most 40 in `guest`, and at most 30 in `Guest`.',
    '`seatCount`: The default is `1` in `guest`, and `2` in `Guest`.',
  ]);
});

it('gives a string that only one of two patterns accepts', async () => {
  const [cluster] = (
    await reportOf({
      'a.js': 'const ZIP = /^\\d{5}(-\\d{4})?$/;',
      'b.py': 'POSTAL = re.compile(r"^[0-9]{5}(-[0-9]{4})?")',
    })
  ).clusters;
  const text = JSON.parse(cluster.witness.input);
  expect([cluster.relation, /^\d{5}(-\d{4})?$/.test(text), /^\d{5}/.test(text), cluster.witness.results]).toEqual([
    'subset',
    false,
    true,
    ['false', 'true'],
  ]);
  expect(cluster.differences.at(-1)).toMatch(/^`POSTAL` is not anchored/);
});

it('rejects derived types and the stages of one record, with reasons', async () => {
  const fields = 'title: string; pages: number; author: string; isbn: string';
  const { clusters, rejected } = await reportOf({
    'a.ts': `${ZOD}\ntype Guest = z.infer<typeof guest>;\nexport interface NewBook { ${fields} }\ninterface Stored extends NewBook { ${fields} }\ntype Some = Pick<NewBook, 'title' | 'pages' | 'author'>;`,
    'b.ts': `interface BookPatch { ${fields.replaceAll(':', '?:')} }`,
  });
  expect([clusters, rejected.map(({ reason }) => reason)]).toEqual([
    [],
    [expect.stringContaining('create and update')],
  ]);
});
