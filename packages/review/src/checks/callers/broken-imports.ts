import { isPlainScript } from '@qvac/code/files/language';
import type { Codebase, Definition } from '@qvac/code/modules/codebase';
import type { CallSite, Import, Signature } from '@qvac/code/modules/module';
import type { Place } from '@qvac/core/findings';

export interface BrokenImport extends Place {
  kind: 'file' | 'name' | 'argument';
  use: Import;
  /** For a call: what it calls, and the parameter that it leaves out. */
  definition?: Definition;
  parameter?: string;
}

/** As a rule, no compiler checks a caller in plain JavaScript. */
const leftOut = ({ required }: Signature, call: CallSite, caller: string): string | undefined =>
  required.find(
    ({ name, position, isTypeOnly }) =>
      (position === undefined || position >= call.positional) &&
      !call.keywords.includes(name) &&
      !(isPlainScript(caller) && isTypeOnly?.()),
  )?.name;

/** The imports and calls of one file that the codebase does not satisfy. Following a name means parsing, so only suspects are followed. */
export function* brokenImports(
  codebase: Codebase,
  file: string,
  isSuspect: (use: Import) => boolean,
  wasHere: (source: string) => boolean = () => false,
): Generator<BrokenImport> {
  for (const use of codebase.module(file)?.imports ?? []) {
    if (use.optional) continue;
    const target = codebase.resolve(file, use.source);
    const place = { file, line: use.line, endLine: use.endLine, use };
    if (typeof target !== 'object') {
      if (!use.name && (target === 'missing' || wasHere(use.source))) yield { ...place, kind: 'file' };
      continue;
    }
    if (!use.name || !isSuspect(use)) continue;
    const definition = codebase.lookUp(target.path, use.name);
    if (definition === 'missing') yield { ...place, kind: 'name' };
    if (typeof definition !== 'object' || !definition.signature) continue;
    for (const call of use.calls) {
      const parameter = leftOut(definition.signature, call, file);
      if (parameter)
        yield { ...place, line: call.line, endLine: call.endLine, kind: 'argument', definition, parameter };
    }
  }
}
