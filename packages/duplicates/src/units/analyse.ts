import { type LoweredFile, type LoweredFunction, withInner } from '@qvac/code/common-syntax/lowered';
import { unauthoredContent } from '@qvac/code/files/unauthored';
import type { Runnable } from '@qvac/code/sandbox/runnable';
import { sandboxed } from '@qvac/code/sandbox/sandbox';
import { infrastructureImports, layerOf } from '@qvac/code/units/layer';
import type { Library, Link } from '@qvac/code/units/library';
import { type Unit, UnitFinder } from '@qvac/code/units/units';
import { groupBy } from '@qvac/core/collections';
import { type Basis, Facts, originsIn } from './dependencies.js';
import { callsOf, entryOf, profileOf, runnableIfWorthIt } from './describe-unit.js';
import type { FileRecord } from './file-record.js';
import type { Entry, Profile } from './profile.js';

export interface FileRequest {
  path: string;
  /** The first lines of the units that are wanted. All, if absent. */
  only?: number[];
  /** What the last scan found. Functions that no edit concerns keep their entries, and get no profile. */
  earlier?: { record: FileRecord; entries: Entry[] };
}

export interface Analysis {
  path: string;
  entries: Entry[];
  profiles: Profile[];
  links: Link[];
  memo?: string;
  outline?: string;
  infrastructureImports: number;
  /** Why the file, or some of its units, were left out. */
  skipped: string[];
  /** It looks generated or minified. */
  unauthored?: boolean;
  /** The file could not be read or parsed, so the next scan tries again. */
  failed?: boolean;
}

/** An outermost function, with the entries that it keeps or the units that are still to be run. */
interface Part {
  basis: Basis;
  kept: Entry[];
  found: { unit: Unit; runnable: Runnable | undefined; calls: string[] }[];
}

/** Finds and profiles the units of files. */
export class Analyser {
  private readonly facts: Facts;

  constructor(private readonly library: Library) {
    this.facts = new Facts(library);
  }

  async analyse(requests: FileRequest[]): Promise<Analysis[]> {
    const read = requests.map((request) => this.read(request));
    const finish = (): Analysis[] => read.map((item) => ('parts' in item ? this.run(item.file, item.parts) : item));
    const mustRun = read.some(
      (item) => 'parts' in item && item.parts.some(({ found }) => found.some(({ runnable }) => runnable)),
    );
    return mustRun ? sandboxed(finish) : finish();
  }

  private read({ path, only, earlier }: FileRequest): Analysis | { file: LoweredFile; parts: Part[] } {
    const { library, facts } = this;
    const { snapshot } = library.resolver;
    const empty = { path, entries: [], profiles: [], links: [], infrastructureImports: 0, skipped: [] };
    const recalled = earlier?.record.memo ? facts.recall(earlier.record.memo) : undefined;
    if (recalled && earlier?.record.blob === snapshot.blobOf(path)) {
      const bases = [...recalled.values()].map((basis) => basis());
      const { infrastructureImports = 0, outline } = earlier.record;
      if (bases.every((basis) => basis !== undefined))
        return { ...empty, ...facts.keep(bases), outline, entries: earlier.entries, infrastructureImports };
    }
    const unauthored = unauthoredContent(path, snapshot.read(path) ?? '');
    if (unauthored) return { ...empty, skipped: [unauthored], unauthored: true };
    const file = library.open(path);
    if (typeof file === 'string') return { ...empty, skipped: [file], failed: true };

    const finder = new UnitFinder(library, file);
    const origins = file.language === 'javascript' ? originsIn(file) : [];
    const entries = groupBy(earlier?.entries ?? [], ({ origin }) => origin);
    const isWanted = (holder: LoweredFunction): boolean => !only || finder.covers(holder, only);
    const partOf = (holder: LoweredFunction, n: number): Part | [] => {
      if (!isWanted(holder)) return [];
      const [origin = '', line] = [origins[n], finder.lineAt(holder.lambda.start)];
      const before = recalled?.get(origin)?.();
      if (before) {
        const shift = line - before.line;
        const moved = (entry: Entry): Entry => ({ ...entry, line: entry.line + shift, endLine: entry.endLine + shift });
        return { basis: { ...before, line }, kept: entries.get(origin)?.map(moved) ?? [], found: [] };
      }
      const { result: found, asked } = library.tracking(() =>
        withInner(holder)
          .filter(isWanted)
          .flatMap((own) => finder.in(own))
          .map((unit) => ({ unit, runnable: runnableIfWorthIt(library, unit), calls: callsOf(library, unit) })),
      );
      return { basis: { origin, line, facts: facts.of(asked) }, kept: [], found };
    };
    return { file, parts: file.roots.flatMap(partOf) };
  }

  private run(file: LoweredFile, parts: Part[]): Analysis {
    const layer = layerOf(file);
    const entries: Entry[] = [];
    const profiles: Profile[] = [];
    const skipped = (file.unread ?? []).map(({ line }) => `syntax error in the declaration at line ${line}`);
    const bases = parts.map(({ basis, kept, found }) => {
      const notes = skipped.length;
      for (const entry of kept) entries.push({ ...entry, layer });
      for (const { unit, runnable, calls } of found) {
        const { profile, isEndless } = profileOf(unit, runnable);
        if (isEndless)
          skipped.push(
            `${unit.name} (line ${unit.line}) did not finish when it was run, so it is compared without running it`,
          );
        if ((unit.composed || !profile.operations) && !profile.probes.length) continue;
        entries.push(entryOf(unit, profile, { layer, calls, origin: basis.origin }));
        profiles.push(profile);
      }
      return skipped.length > notes ? { ...basis, origin: '' } : basis;
    });
    const { memo, links } = this.facts.keep(bases);
    return {
      path: file.path,
      entries,
      profiles,
      links,
      // In other languages, how a function is lowered can depend on the rest of its file.
      memo: file.language === 'javascript' && bases.length && !file.unread?.length ? memo : undefined,
      outline: file.outline,
      infrastructureImports: infrastructureImports(file),
      skipped,
    };
  }
}
