import { languageOf } from '@qvac/code/files/language';
import { roleOf } from '@qvac/code/files/role';
import { CALLS, calledName, lineOf, type Node } from '@qvac/code/javascript/nodes';
import type { SourceFile } from '@qvac/code/source-file';
import type { TreeNode } from '@qvac/code/syntax/tree';
import { callsIn, keywordValue, positional } from '@qvac/code/syntax/tree-calls';
import type { Place } from '@qvac/core/findings';
import type { Change } from '../../change/change.js';
import { hostValues, type Inlet, leastTrusted, type Origin, SAFE, type Source, UNKNOWN } from './built-text.js';
import { builtText, originOf } from './script-origins.js';
import { TreeOrigins } from './tree-origins.js';

/** The least trusted thing that callers pass, and where. `parameter` means that no caller is in sight. */
export interface Passed {
  source: Source;
  place?: Place;
}

const MAX_DEPTH = 3;
/** A name that stands in more files is too common to say whose callers those are. */
const MAX_FILES = 30;

function passedIn({ script, tree }: SourceFile, inlet: Inlet, isUrl: boolean): (Origin & { line: number })[] {
  if (script) {
    const read = (given: Node): Origin =>
      isUrl ? leastTrusted(hostValues(builtText(script, given))) : originOf(script, given);
    return script
      .nodes(...CALLS)
      .filter((call) => calledName(call) === inlet.function)
      .map((call) => {
        const given = call.arguments[inlet.position];
        const spreads = call.arguments.some(({ type }) => type === 'SpreadElement');
        return { ...(spreads ? UNKNOWN : given ? read(given) : SAFE), line: lineOf(call) };
      });
  }
  if (!tree) return [];
  const origins = new TreeOrigins(tree);
  const read = (given: TreeNode): Origin =>
    isUrl ? leastTrusted(hostValues(origins.builtText(given))) : origins.originOf(given);
  return callsIn(tree)
    .filter(({ name }) => name === inlet.function)
    .map((call) => {
      const given = keywordValue(call, inlet.name) ?? positional(call)[inlet.position];
      return {
        ...(call.spreads ? UNKNOWN : given ? read(given) : SAFE),
        line: call.node.line,
      };
    });
}

/** Whether a function is handed on as a value, as a route's handler is, so that it has callers which no search finds. */
function isHandedOn(change: Change, name: string, files: string[]): boolean {
  return [...change.words().mentions(name, files)].some(({ file, tokens, index, token }) => {
    const line = change.words().text(file).split('\n')[token.line - 1] ?? '';
    const isArgument = /^[(,]$/.test(tokens[index - 1]?.text ?? '') && /^[),]$/.test(tokens[index + 1]?.text ?? '');
    return token.kind === 'word' && isArgument && line.includes('(') && !/\b(import|require|export)\b/.test(line);
  });
}

/** Follows a parameter to the callers in product code, and on to theirs. Of a URL, only what chooses the host counts. */
export function passedTo(change: Change, file: string, inlet: Inlet, isUrl: boolean, depth = 0): Passed {
  const files = change
    .words()
    .filesWith(inlet.function)
    .filter((path) => languageOf(path) === languageOf(file) && roleOf(path) !== 'test' && !change.leftOut(path));
  if (files.length > MAX_FILES || depth > MAX_DEPTH) return { source: 'unknown' };
  const passed = files.flatMap((path) => {
    const source = change.head.file(path);
    return (source ? passedIn(source, inlet, isUrl) : []).map((origin): Passed => {
      const further = origin.inlet && passedTo(change, path, origin.inlet, isUrl, depth + 1);
      return further?.place
        ? further
        : { source: further?.source ?? origin.source, place: { file: path, line: origin.line, endLine: origin.line } };
    });
  });
  const worst = (['request', 'parameter', 'unknown'] as const)
    .map((source) => passed.find((item) => item.source === source))
    .find(Boolean);
  return worst ?? { source: passed.length && !isHandedOn(change, inlet.function, files) ? 'safe' : 'parameter' };
}
