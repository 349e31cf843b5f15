import type { Codebase } from '@qvac/code/modules/codebase';
import { ImportGraph } from '@qvac/code/modules/dependents';
import { recordingOf } from '@qvac/proof/drafts/recording';
import { isTestFile } from '@qvac/proof/suite/runners';
import type { Suite } from '@qvac/proof/suite/suite';

/** Commits a recording of each file that no test imports, and returns the tests that it added. */
export async function addSafetyNet(suite: Suite, codebase: Codebase, files: string[]): Promise<string[]> {
  const [graph, added] = [new ImportGraph(codebase), [] as string[]];
  for (const file of files) {
    if (isTestFile(file) || graph.levelsAbove([file]).some((level) => [...level.keys()].some(isTestFile))) continue;
    const draft = await recordingOf(codebase, file, [...(codebase.module(file)?.exports.keys() ?? [])]);
    if (draft && (await suite.keepIfPassing({ [draft.file]: draft.text }, `Record what ${file} returns`)))
      added.push(draft.file);
  }
  return added;
}
