import { realpathSync } from 'node:fs';
import { posix } from 'node:path';
import { groupBy, unique } from '../collections.js';
import type { Snapshot } from '../git/snapshot.js';

/** One way to read a written path: with `from` taken off its front, and `to` put there. */
interface Reading {
  file: string;
  from: string;
  to: string;
  /** How many parts of the two paths agree. */
  shared: number;
}

const normal = (written: string): string =>
  posix.normalize(
    written
      .replaceAll('\\', '/')
      .replace(/^file:(\/\/(localhost)?)?/, '')
      .replace(/^\/(?=[a-z]:)/i, ''),
  );

function readingsOf(path: string, namesakes: string[]): Reading[] {
  const parts = path.split('/');
  const isAbsolute = /^([a-z]:)?\//i.test(path);
  const readings = namesakes.flatMap((file) => {
    const own = file.split('/');
    let shared = 0;
    while (shared < Math.min(own.length, parts.length) && own.at(-1 - shared) === parts.at(-1 - shared)) shared++;
    const [from, to] = [parts.slice(0, -shared).join('/'), own.slice(0, -shared).join('/')];
    // A relative path starts somewhere in the repository, or above it.
    const fits = isAbsolute || !to || /^[./]*$/.test(from);
    return fits && !/(^|\/)(node_modules|site-packages)(\/|$)/.test(from) ? { file, from, to, shared } : [];
  });
  const most = Math.max(...readings.map(({ shared }) => shared));
  return readings.filter(({ shared }) => shared === most);
}

/**
 * The repository's file for each path of one report. The linter may have run in a subfolder, a container or on another
 * machine, but it ran in one place, so the paths vote on where. A path that still fits two files has neither.
 */
export function filesFor(snapshot: Snapshot, written: string[], report = ''): Map<string, string> {
  const roots = unique([snapshot.repository.root, realpathSync(snapshot.repository.root)]).map(
    (root) => `${normal(root)}/`,
  );
  const inside = (path: string): string | undefined =>
    roots.flatMap((root) => (path.startsWith(root) ? path.slice(root.length) : []))[0];
  const byName = groupBy(snapshot.paths(), (path) => posix.basename(path));
  const options = unique(written).map((given) => {
    const path = normal(given);
    const file = inside(path);
    return {
      given,
      readings: file
        ? [{ file, from: '', to: '', shared: 0 }]
        : readingsOf(path, byName.get(posix.basename(path)) ?? []),
    };
  });
  const votes = groupBy(
    options.flatMap(({ readings }) => readings),
    ({ from, to }) => `${from}\0${to}`,
  );
  const beside = posix.dirname(inside(normal(report)) ?? '');
  const weight = ({ from, to }: Reading): number =>
    (votes.get(`${from}\0${to}`)?.length ?? 0) + (to === beside ? 0.5 : to ? 0 : 0.25);
  return new Map(
    options.flatMap(({ given, readings }): [string, string][] => {
      const [best, next] = readings.toSorted((a, b) => weight(b) - weight(a));
      return best && (!next || weight(next) < weight(best)) ? [[given, best.file]] : [];
    }),
  );
}
