import { posix } from 'node:path';
import { data } from '@qvac/core/claude/prompts';
import { readSettingsFile } from '@qvac/core/config/load';
import { parseUserJson } from '@qvac/core/files/user-file';
import type { Snapshot } from '@qvac/core/git/snapshot';
import { isUnder, pathMatcher } from '@qvac/core/text/globs';
import { clip, splitList } from '@qvac/core/text/words';

const RULE_CHARS = 12_000;

/** Cursor writes globs bare, which YAML would refuse, so they are read by hand. */
function cursorRuleApplies(text: string, paths: string[]): boolean {
  const head = /^---\n([\s\S]*?)\n---/.exec(text)?.[1] ?? '';
  const globs = splitList(
    (/^globs:(.*(?:\n\s+-.*)*)/m.exec(head)?.[1] ?? '').replace(/^\s*\[|\]\s*$|^\s+- |["']/gm, ''),
  );
  return /^alwaysApply:\s*true/m.test(head) || paths.some(pathMatcher(globs));
}

/** The team's written rules for these paths, from the base commit. */
export function teamRules(settings: Snapshot, paths: string[]): string[] {
  const files = settings.paths().filter((path) => settings.entries().get(path)?.kind === 'file');
  const read = (path: string): string => readSettingsFile(settings, path) ?? '';
  const guides = files.filter(
    (path) =>
      /(^|\/)(CLAUDE|AGENTS)\.md$/.test(path) &&
      paths.some((changed) => isUnder(changed, posix.dirname(path).replace(/^\.(claude)?$/, ''))),
  );
  const teams = files
    .filter((path) => /^\.github\/teams\/[^/]+\.json$/.test(path))
    .filter((path) => {
      const { ownedPaths } = Object(parseUserJson(read(path), path));
      return Array.isArray(ownedPaths) && paths.some(pathMatcher(ownedPaths.map(String)));
    });
  const isTeams = (path: string): boolean =>
    teams.some((team) => isUnder(path, `.cursor/rules/${posix.basename(team, '.json')}`));
  const rules = files.filter(
    (path) => /^\.cursor\/rules\/.*\.mdc$/.test(path) && (isTeams(path) || cursorRuleApplies(read(path), paths)),
  );
  return [...guides, ...teams, ...rules].map((path) => data(`team rules: ${path}`, clip(read(path), RULE_CHARS)));
}
