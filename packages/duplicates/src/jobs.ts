import { unauthoredContent } from '@qvac/code/files/unauthored';
import { sandboxed } from '@qvac/code/sandbox/sandbox';
import { SourceFile } from '@qvac/code/source-file';
import { Library } from '@qvac/code/units/library';
import { memoize } from '@qvac/core/collections';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { Corpus } from './judge/corpus.js';
import { judgeAll } from './judge/judge.js';
import type { Answering } from './judge/siblings.js';
import type { Cluster } from './match/cluster.js';
import { compare } from './match/functions/compare.js';
import { replay } from './match/functions/replay.js';
import { Analyser, type Analysis, type FileRequest } from './units/analyse.js';
import type { Profile } from './units/profile.js';

/** The files to search for copies of text. */
export interface TextSearch {
  paths: string[];
  tokensAt?: string;
}

/** The work that any thread can do on one revision. Arguments and results are plain data. */
export function jobsFor(snapshot: Snapshot, outlines: Library['outlines']) {
  const library = Library.of(snapshot);
  library.outlines = outlines;
  const analyser = new Analyser(library);
  const searched = memoize((search: string) => {
    const { paths, tokensAt }: TextSearch = JSON.parse(search);
    const corpus = new Corpus(snapshot, paths, { tokensAt });
    return { corpus, pairs: corpus.pairs() };
  });
  return {
    /** Does ahead of time the part of `judge` that needs no clusters. */
    search: async (searches: TextSearch[]) => searches.map((search) => searched(JSON.stringify(search)).pairs.length),
    judge: async (requests: { search: TextSearch; found: Cluster[]; answering: Answering[] }[]) =>
      requests.map(({ search, found, answering }) => {
        const { corpus, pairs } = searched(JSON.stringify(search));
        return judgeAll(found, corpus, pairs, answering);
      }),
    async analyse(files: FileRequest[]): Promise<Analysis[]> {
      const paths = files.map(({ path }) => path);
      snapshot.preload(paths);
      return analyser.analyse(files);
    },
    async declare(paths: string[]) {
      const { constraintsIn } = await import('@qvac/code/constraints/read');
      return paths
        .map((path) => new SourceFile(path, snapshot.read(path) ?? ''))
        .map((file) => (unauthoredContent(file.path, file.text) ? [] : constraintsIn(file)));
    },
    compare: (pairs: [Profile, Profile][]) => sandboxed(() => pairs.map(([a, b]) => compare(a, b))),
    replay: (requests: Parameters<typeof replay>[]) =>
      sandboxed(() => requests.map((request) => replay(...request) ?? null)),
  };
}

export type Jobs = ReturnType<typeof jobsFor>;
