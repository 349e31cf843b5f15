import { languageOf } from '@qvac/code/files/language';
import type { Import } from '@qvac/code/modules/module';
import { groupBy, unique, uniqueBy } from '@qvac/core/collections';
import { placeOf, placeText } from '@qvac/core/findings';
import { nearMisses } from '@qvac/core/text/suggest';
import { code, listOf } from '@qvac/core/text/words';
import type { Change, ChangedFile } from '../../change/change.js';
import type { Check, Hit } from '../check.js';
import { removalPlace } from '../consistency/places.js';
import { affectedFiles } from './affected-files.js';
import { type BrokenImport, brokenImports } from './broken-imports.js';

/** A hit whose message is finished once all its callers are known. */
type Cause = Omit<Hit, 'message'> & { says(callers: string): string };

const signatureOf = ({ kind, use, parameter }: BrokenImport): string =>
  [kind, use.source, use.name, parameter].join('\0');

function newlyBroken(change: Change, file: string, oldPath: string | undefined, names: Set<string>): BrokenImport[] {
  const isNew = ({ source, name }: Import): boolean =>
    oldPath !== file || !change.base.module(file)?.imports.some((old) => old.source === source && old.name === name);
  // A Python module that is gone looks like a dependency, unless we know that it was here.
  const wasHere = (source: string): boolean => {
    const was = languageOf(file) === 'python' && oldPath ? change.base.target(oldPath, source) : undefined;
    return was !== undefined && !change.head.snapshot.has(was);
  };
  const broken = [...brokenImports(change.head, file, (use) => names.has(use.name ?? '') || isNew(use), wasHere)];
  const old = new Set(
    broken.length && oldPath
      ? [...brokenImports(change.base, oldPath, ({ name }) => broken.some(({ use }) => use.name === name))].map(
          signatureOf,
        )
      : [],
  );
  return broken.filter((item) => !old.has(signatureOf(item)));
}

function removedExport(
  { base, head }: Change,
  changed: Map<string, ChangedFile>,
  was: string,
  name: string,
): Cause | undefined {
  const definition = base.lookUp(was, name);
  if (typeof definition !== 'object') return undefined;
  const step = definition.via.findLast(
    ({ file, name: inner }) =>
      changed.has(file) && (!head.snapshot.has(file) || head.lookUp(file, inner) === 'missing'),
  );
  const file = step && changed.get(step.file);
  if (!step || !file) return undefined;
  const before = base.module(step.file);
  const place = removalPlace(file, before?.exports.get(step.name)?.line ?? file.hunks[0]?.removed[0] ?? 1);
  const [successor] =
    [...(head.module(file.path)?.exports ?? [])].find(
      ([other, { line }]) => !place.side && line === place.line && !before?.exports.has(other),
    ) ?? [];
  return {
    ...place,
    rule: 'callers/missing-export',
    key: step.name,
    says: (callers) =>
      `${step.name === 'default' ? 'The default export' : code(step.name)} is no longer exported here, but is still used in ${callers}.`,
    fix: successor
      ? `Use ${code(successor)} there, or keep ${code(step.name)} as an alias.`
      : 'Update the code that uses it, or keep the export.',
  };
}

function causeOf(
  change: Change,
  changed: Map<string, ChangedFile>,
  broken: BrokenImport,
  oldPath: string | undefined,
): Cause | undefined {
  const { use, definition, parameter = '' } = broken;
  const name = use.name ?? '';
  const was = oldPath && change.base.target(oldPath, use.source);
  if (definition) {
    const earlier = was && change.base.lookUp(was, name);
    const old = typeof earlier === 'object' ? earlier.signature : undefined;
    // Only a change to the function shows that the call is wrong: plain JavaScript often leaves arguments out.
    if (!old || old.required.some((item) => item.name === parameter)) return undefined;
    if (old.required.length >= (definition.signature?.required.length ?? 0) && languageOf(broken.file) !== 'python')
      return undefined;
    return {
      rule: 'callers/missing-argument',
      file: definition.file,
      line: definition.line,
      endLine: definition.line,
      key: `${definition.name} ${parameter}`,
      says: (callers) =>
        `${code(definition.local ?? definition.name)} now requires ${code(parameter)}, but is called without it in ${callers}.`,
      fix: 'Pass it there, or give the parameter a default.',
    };
  }
  const here = { ...placeOf(broken), key: `${use.source} ${name}` };
  if (broken.kind === 'name') {
    const cause = was ? removedExport(change, changed, was, name) : undefined;
    const target = change.head.target(broken.file, use.source) ?? '';
    if (cause || (use.member && (languageOf(target) === 'python' || change.head.module(target)?.commonJs)))
      return cause;
    const [near] = nearMisses(name, change.head.exportNames(target));
    return {
      ...here,
      rule: 'callers/unknown-name',
      says: () => `${code(target)} has no ${name === 'default' ? 'default export' : `export ${code(name)}`}.`,
      fix: near ? `Did you mean ${code(near)}?` : 'Export it, or correct the import.',
    };
  }
  const gone = was ? changed.get(was) : undefined;
  if (!gone || gone.status === 'modified')
    return {
      ...here,
      rule: 'callers/missing-file',
      says: () =>
        `${code(use.source)} ${was ? `no longer leads to ${code(was)}` : 'is not a file of this repository'}.`,
      fix: was
        ? 'Keep its entry in `exports` or `paths`, or change the import.'
        : 'Correct the path, or commit the file.',
    };
  return {
    rule: 'callers/missing-file',
    file: gone.path,
    line: 1,
    endLine: 1,
    key: gone.oldPath,
    ...(gone.status === 'deleted' && { side: 'LEFT' }),
    says: (callers) =>
      `${code(gone.oldPath)} was ${gone.status === 'deleted' ? 'deleted' : 'moved'}, but is still imported in ${callers}.`,
    fix: gone.status === 'deleted' ? 'Remove those imports, or keep the file.' : `Import ${code(gone.path)} there.`,
  };
}

export const callers: Check = {
  rules: {
    'callers/missing-export': {
      severity: 'high',
      confidence: 95,
      summary: 'An export is removed or renamed while a file still uses it.',
    },
    'callers/missing-argument': {
      severity: 'high',
      confidence: 90,
      summary: 'A required parameter is added while a call still leaves it out.',
    },
    'callers/missing-file': {
      severity: 'high',
      confidence: 95,
      summary: 'An import names a file that does not exist, or no longer does.',
    },
    'callers/unknown-name': {
      severity: 'high',
      confidence: 95,
      summary: 'An import names something that its module does not export.',
    },
  },
  *inChange(change) {
    const byOldPath = new Map(
      change.files.filter(({ status }) => status !== 'added').map((file) => [file.oldPath, file]),
    );
    const byPath = new Map(change.files.map((file) => [file.path, file]));
    const { files, names } = affectedFiles(change);
    const found = files.flatMap((file) => {
      const oldPath = byPath.get(file)?.status === 'added' ? undefined : (byPath.get(file)?.oldPath ?? file);
      return newlyBroken(change, file, oldPath, names).flatMap((broken) => {
        const cause = causeOf(change, byOldPath, broken, oldPath ?? file);
        return cause ? { cause, caller: placeOf(broken) } : [];
      });
    });
    for (const group of groupBy(found, ({ cause }) => `${cause.rule} ${cause.file} ${cause.key}`).values()) {
      const { says, ...hit } = (group[0] as (typeof found)[number]).cause;
      const related = uniqueBy(
        group.map(({ caller }) => caller),
        placeText,
      ).filter((place) => placeText(place) !== placeText(hit));
      yield {
        ...hit,
        message: says(listOf(unique(group.map(({ caller }) => code(placeText(caller)))))),
        ...(related.length && { related }),
      };
    }
  },
};
