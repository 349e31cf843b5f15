import { posix } from 'node:path';
import { languageOf } from '@qvac/code/files/language';
import { specifierFor } from '@qvac/code/modules/specifier';
import { wordRuns } from '@qvac/code/search/word-index';
import { groupBy, sum, unique, uniqueBy } from '@qvac/core/collections';
import { UsageError } from '@qvac/core/errors';
import { type Place, placeOf, placeText, type Witness } from '@qvac/core/findings';
import { silentLog } from '@qvac/core/log';
import { Masker } from '@qvac/core/secrets/mask';
import { clip } from '@qvac/core/text/words';
import { Corpus } from '../judge/corpus.js';
import { blockAt, isWithin, textDifferences } from '../judge/text-clusters.js';
import type { Cluster } from '../match/cluster.js';
import { findClusters } from '../match/functions/find.js';
import { workbenchFor } from '../workbench.js';
import type { Moment } from './warm-register.js';

export interface Question {
  /** A draft, or else words. */
  code?: string;
  query?: string;
  /** Where the draft is to go. It gives the language, and imports are written from there. */
  path?: string;
  language?: string;
}

/** Code that already does what was asked about. */
export interface Existing extends Place {
  name: string;
  signature: string;
  import?: string;
  /** `words` where only the words of a query matched. */
  relation: Cluster['relation'] | 'words';
  difference?: string;
  /** An input, with the draft's result and then this code's. */
  witness?: Witness;
}

type Found = Omit<Existing, 'signature' | 'import'>;

export const MAX_DRAFT_CHARS = 100_000;
const MAX_ANSWERS = 5;
const FILES_COMPARED = 6;
const EXTENSIONS: Record<string, string> = {
  typescript: 'ts',
  javascript: 'js',
  python: 'py',
  ruby: 'rb',
  rust: 'rs',
  csharp: 'cs',
  'c#': 'cs',
  kotlin: 'kt',
  golang: 'go',
  'c++': 'cpp',
  bash: 'sh',
  shell: 'sh',
};

/** A path beside the draft's own, so that its imports resolve and the file that is there stays in view. */
function draftPath({ register }: Moment, { path = '', language = '', code = '' }: Question): string {
  const usual = (): string =>
    [...groupBy(Object.keys(register.files), posix.extname)].sort((a, b) => b[1].length - a[1].length)[0]?.[0] ?? '.ts';
  const guessed = (): string =>
    /^\s*def \w+\(.*:\s*$/m.test(code)
      ? '.py'
      : /^func /m.test(code)
        ? '.go'
        : /\bfunction\b|=>/.test(code) && languageOf(usual()) !== 'php'
          ? /<\/|\/>/.test(code)
            ? '.tsx'
            : '.ts'
          : usual();
  const name = language.toLowerCase();
  if (name && !/^[\w#+]{1,12}$/.test(name))
    throw new UsageError(
      `"${clip(language, 40)}" is no language. Give a name such as typescript, or an extension such as py.`,
    );
  const extension = name ? `.${EXTENSIONS[name] ?? name}` : posix.extname(path) || guessed();
  return posix.join(posix.dirname(path), `the-draft${extension.replace(/vue|svelte|astro/, 'ts')}`);
}

async function sameRule(moment: Moment, path: string, code: string): Promise<Found[]> {
  const bench = workbenchFor(moment.codebase.snapshot.withText(path, code));
  try {
    const [draft] = await bench.pool.run('analyse', [{ path }], ({ profiles }) => bench.profiles.add(profiles));
    const own = draft?.entries ?? [];
    const entries = [...unique(own.flatMap(moment.unitsNear)), ...own];
    for (const { file } of entries) bench.pool.outlines.set(file, moment.register.files[file]?.outline ?? '');
    const { clusters } = await findClusters(
      { ...moment.register, entries },
      bench,
      silentLog,
      ({ file }) => file === path,
      moment.weights,
    );
    return clusters
      .toSorted((a, b) => b.confidence - a.confidence)
      .flatMap(({ members, relation, differences: [difference], witness }) =>
        members.flatMap((member, n): Found[] => {
          const results = [members.findIndex(({ file }) => file === path), n].map(
            (side) => witness?.results[side] ?? '',
          );
          const differs = witness && results[0] !== results[1];
          return member.file === path
            ? []
            : [
                {
                  ...placeOf(member),
                  name: member.name,
                  relation,
                  difference: differs ? undefined : difference,
                  witness: differs ? { input: witness.input, results } : undefined,
                },
              ];
        }),
      );
  } finally {
    await bench.pool.close();
  }
}

/** Only the few files that share the most rare words with the draft can hold a copy of its text. */
function sameText({ codebase, filesByWord }: Moment, path: string, code: string): Found[] {
  const holders = unique(wordRuns(code)).map((word) => filesByWord().get(word) ?? []);
  const shares = holders
    .filter(({ length }) => length <= 200)
    .flatMap((files) => files.map((file) => ({ file, share: 1 / files.length })));
  const likeliest = [...groupBy(shares, ({ file }) => file)]
    .map(([file, own]) => ({ file, share: sum(own.map(({ share }) => share)) }))
    .sort((a, b) => b.share - a.share)
    .slice(0, FILES_COMPARED);
  const corpus = new Corpus(codebase.snapshot.withText(path, code), [path, ...likeliest.map(({ file }) => file)]);
  return corpus
    .pairs((file) => file === path)
    .flatMap(({ places, alignment }): Found[] => {
      const other = places.find(({ file }) => file !== path);
      const { relation, differences } = textDifferences([alignment]);
      return other
        ? [
            {
              ...placeOf(other),
              name: blockAt(other, corpus).name,
              relation,
              difference: relation === 'same' ? undefined : differences[0],
            },
          ]
        : [];
    });
}

function importOf({ codebase }: Moment, { file, name }: Found, from: string): string | undefined {
  const module = codebase.module(file);
  const exported = [...(module?.exports ?? [])].find(([own, { local = own }]) => local === name)?.[0];
  if (!module || !exported || file === from) return undefined;
  if (file.endsWith('.py'))
    return `from ${file.replace(/^src\/|(\/__init__)?\.py$/g, '').replaceAll('/', '.')} import ${name}`;
  const [binding, source] = [
    exported === 'default' ? name : `{ ${exported} }`,
    JSON.stringify(specifierFor(codebase, from, file)),
  ];
  return module.commonJs ? `const ${binding} = require(${source});` : `import ${binding} from ${source};`;
}

/** What the repository already has for a draft, or for a few words. */
export async function findExisting(moment: Moment, question: Question): Promise<Existing[]> {
  const { code, query, path = 'the-draft' } = question;
  if (Boolean(code?.trim()) === Boolean(query?.trim()))
    throw new UsageError('Give either a draft of the code or a query in words, and not both.');
  if ((code ?? query ?? '').length > MAX_DRAFT_CHARS)
    throw new UsageError(`The draft has over ${MAX_DRAFT_CHARS} characters. Ask about one function at a time.`);
  const draft = draftPath(moment, question);
  const all: Found[] = code?.trim()
    ? [...(await sameRule(moment, draft, code)), ...sameText(moment, draft, code)]
    : moment
        .declarations()
        .search(query ?? '', MAX_ANSWERS)
        .map(({ file, line, name }) => ({ file, line, endLine: line, name, relation: 'words' }));
  const apart = uniqueBy(all, placeText).filter(
    (item, n, own) => !own.slice(0, n).some((other) => isWithin(item, other) || isWithin(other, item)),
  );
  const masker = new Masker();
  const answers = apart.slice(0, MAX_ANSWERS).map((found) => ({
    ...found,
    difference: found.difference?.replaceAll(draft, 'draft').replaceAll(posix.basename(draft), 'draft'),
    signature: clip(
      (moment.codebase.snapshot.read(found.file)?.split('\n', found.line).at(-1) ?? '').trim().replace(/ ?\{$/, ''),
      200,
    ),
    import: importOf(moment, found, path),
  }));
  await masker.learn(
    'answer.txt',
    answers.map(({ signature, difference, witness }) => `${signature} ${difference} ${witness?.results}`).join('\n'),
  );
  return masker.data(answers);
}

const RELATIONS = {
  same: 'does the same',
  drift: 'does nearly the same',
  overlap: 'overlaps with it',
  subset: 'does a part of it, or more',
  superset: 'does a part of it, or more',
  words: '',
};

export const renderExisting = (answers: Existing[]): string =>
  answers
    .map(({ name, relation, signature, import: line, difference, witness, ...place }) =>
      [
        `${placeText(place)} ${name} ${RELATIONS[relation]}`.trim(),
        signature,
        line,
        witness
          ? `For ${witness.input}, the draft gives ${witness.results[0]} and this gives ${witness.results[1]}.`
          : difference,
      ]
        .filter(Boolean)
        .join('\n  '),
    )
    .join('\n\n') || 'Nothing like it was found. Code that says it in quite another way can still exist.';
