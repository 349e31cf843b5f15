import type { Callable } from '@qvac/code/calls/callable';
import { callablesIn, invocationsIn } from '@qvac/code/calls/in-file';
import { isComponent, isPlainScript } from '@qvac/code/files/language';
import { isFixture } from '@qvac/code/files/role';
import type { SourceFile } from '@qvac/code/source-file';
import { groupBy, uniqueBy } from '@qvac/core/collections';
import { placeOf, placeText } from '@qvac/core/findings';
import { keepsBehaviour } from '@qvac/core/text/intent';
import { code } from '@qvac/core/text/words';
import type { Change, ChangedFile } from '../../change/change.js';
import type { Check, Hit } from '../check.js';
import { isAdded, isDynamic, listed, onLine } from '../consistency/places.js';
import { type CallSite, callSitesOf } from './call-sites.js';
import { type Misfit, misfitOf } from './misfits.js';
import { componentIn, tagsOf } from './vue-props.js';

const identityOf = ({ name, owner }: Callable): string => `${owner}.${name}`;
const signatureOf = ({ parameters, isAsync }: Callable): string =>
  JSON.stringify([isAsync, parameters], (key, value) => (key === 'isTested' ? undefined : value));
const allIn = (source: SourceFile | undefined): Callable[] =>
  source ? [...callablesIn(source), ...componentIn(source)] : [];

/** The two versions of each function. One that was renamed is known by its parameters. */
function versionsIn(file: ChangedFile, { base, head }: Change): [Callable, Callable][] {
  const [olds, nows] = [base.file(file.oldPath), head.file(file.path)].map((source) =>
    groupBy(allIn(source), identityOf),
  ) as [Map<string, Callable[]>, Map<string, Callable[]>];
  const names = ({ parameters }: Callable): string => parameters.map(({ name }) => name).join();
  const gone = [...olds].flatMap(([identity, callables]) => (nows.has(identity) ? [] : callables));
  return [...nows].flatMap(([identity, [now, namesake]]): [Callable, Callable][] => {
    const [old, other] =
      olds.get(identity) ?? gone.filter((item) => now && item.parameters.length > 2 && names(item) === names(now));
    return old &&
      now &&
      !namesake &&
      !other &&
      !old.isWrapped &&
      !now.isWrapped &&
      signatureOf(old) !== signatureOf(now)
      ? [[old, now]]
      : [];
  });
}

/** Whether a call is as the base had it. One that the author rewrote was written for the new signature. */
function isUnchanged(call: CallSite, change: Change): boolean {
  const file = change.files.find(({ path }) => path === call.file);
  if (!file) return true;
  const before = file.status === 'added' ? undefined : change.base.file(file.oldPath);
  // A tag of a component is no call that the old file could be asked for.
  if (isComponent(call.file) && !isAdded(change, call)) return true;
  return (before ? invocationsIn(before, call.name) : []).some(
    ({ args }) => JSON.stringify(args) === JSON.stringify(call.args),
  );
}

function* brokenCalls(file: ChangedFile, [before, after]: [Callable, Callable], change: Change): Generator<Hit> {
  const isTag =
    file.path.endsWith('.vue') &&
    after.parameters[0]?.name === '{…}' &&
    after.name === componentIn(change.head.file(file.path) as SourceFile)[0]?.name;
  const calls = isTag ? tagsOf(after, change) : callSitesOf(after, file.path, change);
  const isStrict = /\.(py|rb|go)$/.test(file.path);
  const misfits = calls.flatMap((call) => {
    const misfit = misfitOf({ before, after, call, isStrict });
    // No compiler holds plain JavaScript to a parameter that the body copes without.
    const copes = after.parameters.some(({ name, isTested }) => isTested && name === misfit?.key);
    if (misfit?.rule === 'callers/missing-argument' && copes && isPlainScript(call.file)) return [];

    return misfit && (isUnchanged(call, change) || misfit.rule === 'callers/missing-argument') ? { misfit, call } : [];
  });
  for (const group of groupBy(misfits, ({ misfit }) => `${misfit.rule} ${misfit.key}`).values()) {
    const { rule, key, says, fix } = (group[0] as { misfit: Misfit }).misfit;
    const related = uniqueBy(
      group.map(({ call }) => placeOf(call)),
      placeText,
    );
    yield {
      rule,
      ...onLine(file.path, after.line),
      key: `${after.name} ${key}`,
      related,
      message: `${code(after.name)} ${says} ${listed(related)}.`,
      fix,
    };
  }
}

/** Under a title that promises the same behaviour, one fixed default must not become another. */
function* changedDefaults(file: ChangedFile, [before, after]: [Callable, Callable], change: Change): Generator<Hit> {
  const literalOf = (text = ''): string | undefined =>
    /^(["'][^"']*["']|-?[\d.]+|true|false)$/i.test(text) ? text.replaceAll("'", '"') : undefined;
  for (const { name, initial } of keepsBehaviour(change.proposal.title) ? after.parameters : []) {
    const [was, is] = [literalOf(before.parameters.find((item) => item.name === name)?.initial), literalOf(initial)];
    if (!was || !is || was === is || Number(was) === Number(is)) continue;
    const line =
      after.line +
      (change.head
        .file(file.path)
        ?.lines()
        .slice(after.line - 1)
        .findIndex((text) => text.includes(name) && text.includes(initial ?? '')) ?? 0);
    yield {
      rule: 'callers/changed-default',
      ...onLine(file.path, Math.max(line, after.line)),
      key: `${after.name} ${name}`,
      message: `The default of ${code(name)} in ${code(after.name)} changes from ${code(was)} to ${code(is)}, for every caller that leaves it out.`,
      fix: 'The title promises the same behaviour: restore it, or say that it changes.',
    };
  }
}

export const signatures: Check = {
  rules: {
    'callers/missing-argument': {
      severity: 'high',
      confidence: 90,
      summary: 'A required parameter or prop is added while a call still leaves it out.',
    },
    'callers/shifted-argument': {
      severity: 'high',
      confidence: 90,
      summary: 'A parameter is put in, taken out or moved, while a call still passes its arguments in the old order.',
    },
    'callers/unknown-argument': {
      severity: 'high',
      confidence: 90,
      summary: 'A parameter or prop is renamed or removed while a call still passes it.',
    },
    'callers/changed-default': {
      severity: 'medium',
      confidence: 80,
      summary:
        'A flag that callers leave out becomes true, or a default changes under a title that promises the same behaviour.',
    },
    'callers/unawaited-call': {
      severity: 'high',
      confidence: 90,
      summary: 'A function becomes async while a caller still uses its result at once.',
    },
  },
  *aroundFile(file, change) {
    if (
      !(isDynamic(file.path) || file.path.endsWith('.go')) ||
      file.status === 'added' ||
      file.status === 'deleted' ||
      isFixture(file.path)
    )
      return;
    for (const versions of versionsIn(file, change)) {
      yield* changedDefaults(file, versions, change);
      if (versions[0].name === versions[1].name) yield* brokenCalls(file, versions, change);
    }
  },
};
