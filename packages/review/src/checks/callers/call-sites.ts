import type { Callable, Invocation } from '@qvac/code/calls/callable';
import { callablesIn, invocationsIn } from '@qvac/code/calls/in-file';
import { languageOf } from '@qvac/code/files/language';
import { natureOf } from '@qvac/code/files/nature';
import { isFixture } from '@qvac/code/files/role';
import { bindingAt } from '@qvac/code/javascript/scope';
import { isDistinctive, isNamedFor } from '@qvac/code/names/spelling';
import { lineFinder } from '@qvac/core/text/lines';
import type { Change } from '../../change/change.js';
import { familyOf } from '../consistency/class-family.js';
import { stemOf } from '../consistency/places.js';

export type CallSite = Invocation & { file: string };

/** A name that stands in more files is too common to say whose calls those are. */
const MAX_FILES = 60;

/** Go's templates call a function with its arguments after it, and a pipe adds one more. */
function inGoTemplate(file: string, text: string, name: string): CallSite[] {
  const lineAt = lineFinder(text);
  return [
    ...text.matchAll(
      new RegExp(
        String.raw`(\{\{-?|[(|]|:=|\b(?:if|with|range))\s*${name}((?:\s+(?:"[^"]*"|\([^()]*\)|[^\s()|}"]+))*?)\s*(?=-?\}\}|[|)])`,
        'g',
      ),
    ),
  ].flatMap(({ 1: opener, 2: list = '', index }) => {
    if (text.lastIndexOf('{{', index + 1) <= text.lastIndexOf('}}', index)) return [];
    const args = [...(list.match(/"[^"]*"|\([^()]*\)|\S+/g) ?? []), ...(opener === '|' ? ['|'] : [])].map((item) => ({
      text: item,
    }));
    return {
      file,
      name,
      args,
      line: lineAt(index),
      endLine: lineAt(index),
      start: index,
      spreads: false,
      needsValue: false,
    };
  });
}

/** Whether a bare name in a file is the function of that name in `home`. */
function reaches(file: string, name: string, home: string, isOnlyOne: boolean, { head }: Change): boolean {
  const imported = head
    .module(file)
    ?.imports.find(
      (item) =>
        item.name === name ||
        (item.name === 'default' && name === stemOf(home) && head.target(file, item.source) === home),
    );
  const target = imported && head.target(file, imported.source);
  const found = target && head.lookUp(target, imported.name ?? '');
  if (imported) return typeof found === 'object' && found.file === home;
  // Scripts of a page, and Ruby and PHP, share their functions with no import.
  const script = head.file(file)?.script;
  return (
    isOnlyOne && isDistinctive(name) && languageOf(file) !== 'python' && !(script && bindingAt(script.program, name))
  );
}

/** The calls that can only mean this function. A call that may mean another of its name is left out. */
export function callSitesOf(callable: Callable, home: string, change: Change): CallSite[] {
  const { name, owner } = callable;
  const words = change.words();
  const holders = words.filesWith(name).filter((path) => !isFixture(path) && !change.leftOut(path));
  if (home.endsWith('.go'))
    return holders
      .filter((path) => natureOf(path) === 'template')
      .flatMap((path) => inGoTemplate(path, words.text(path), name));
  const kin = holders.filter((path) => languageOf(path) === languageOf(home));
  const called = new RegExp(`\\b${name.replace(/\W/g, '\\$&')}\\b`);
  const isNear = (path: string): boolean =>
    path === home ||
    [owner ?? name, stemOf(home)].some((word) => words.text(path).toLowerCase().includes(word.toLowerCase()));
  const files = (kin.length > MAX_FILES ? kin.filter(isNear) : kin)
    .slice(0, MAX_FILES)
    .filter((path) => called.test(words.text(path)));
  const found = files.flatMap((file) => {
    const source = change.head.file(file);
    return source
      ? {
          file,
          calls: invocationsIn(source, name),
          rivals: callablesIn(source).filter(
            (other) => other.name === name && (file !== home || other.line !== callable.line),
          ),
        }
      : [];
  });
  const rivals = found.flatMap((item) => item.rivals.map((rival) => ({ ...rival, file: item.file })));
  const isOnlyOne = !rivals.length && kin.length <= MAX_FILES;
  const means = (call: CallSite): boolean => {
    const last = call.receiver?.replace(/\(\)$/, '').split('.').at(-1) ?? '';
    const isShadowed = rivals.some(
      (rival) =>
        rival.file === call.file &&
        (rival.owner === undefined) === (owner === undefined) &&
        (!owner || rival.owner === call.owner),
    );
    if (call.receiver === undefined && !(owner && languageOf(home) === 'ruby'))
      return !owner && !isShadowed && (call.file === home || reaches(call.file, name, home, isOnlyOne, change));
    if (call.receiver === undefined || call.receiver === 'this')
      return (
        owner !== undefined &&
        !isShadowed &&
        (call.file === home
          ? call.owner === owner || isOnlyOne
          : isOnlyOne && familyOf(words, home).files.includes(call.file))
      );
    const isFor = (item: { owner?: string; file: string }): boolean =>
      isNamedFor(last, item.owner && item.owner !== 'default' ? item.owner : stemOf(item.file));
    // Python may call a method through its class, with the object as the first argument.
    if (/^super/.test(call.receiver) || (languageOf(home) === 'python' && call.args[0]?.text === 'self')) return false;
    if (isFor({ owner, file: home }))
      return (
        !rivals.some(isFor) && (isDistinctive(name) || last.toLowerCase() === (owner ?? stemOf(home)).toLowerCase())
      );
    return isOnlyOne && owner !== undefined && name.length >= 12 && isDistinctive(name) && isNear(call.file);
  };
  return found.flatMap(({ file, calls }) => calls.map((call) => ({ ...call, file }))).filter(means);
}
