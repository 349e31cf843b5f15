import { posix } from 'node:path';
import type { Codebase } from '@qvac/code/modules/codebase';
import type { Config } from '@qvac/core/config/schema';
import { splitZero } from '@qvac/core/git/repository';
import { code, listOf } from '@qvac/core/text/words';
import gt from 'semver/functions/gt.js';
import valid from 'semver/functions/valid.js';
import type { Change } from '../../change/change.js';
import type { Check, Hit } from '../check.js';
import { policyOf } from './presets.js';

/** The package and version of a release branch, or undefined for any other branch. */
export function releaseOf(config: Config, branch = ''): { folder: string; version?: string } | undefined {
  const { releaseBranch, releaseFolder } = policyOf(config);
  const match = releaseBranch ? new RegExp(releaseBranch).exec(branch) : null;
  return match
    ? {
        folder: posix.normalize(releaseFolder.replace('{package}', () => match.groups?.package ?? '')),
        version: match.groups?.version,
      }
    : undefined;
}

const versionIn = (codebase: Codebase, path: string): string | null =>
  valid(String(codebase.manifests.packageOf(path)?.manifest.version));

function* fixesNotOnMain({ range, config }: Change, bookkeeping: string[]): Generator<Hit> {
  const { repository, revision: base } = range.base;
  const { mainBranch } = config.policy;
  const main = range.mainCommit ?? repository.findCommit(`origin/${mainBranch}`) ?? repository.findCommit(mainBranch);
  const head = typeof range.head.revision === 'object' ? range.head.revision.commit : 'HEAD';
  if (!main || typeof base !== 'object') return;
  const isOnMain = (commit: string | undefined): boolean =>
    !!commit && repository.ask(['merge-base', '--is-ancestor', commit, main]) !== undefined;
  // `git cherry` marks with + the commits whose patch is not on main.
  const strays = repository
    .text(['cherry', main, head, base.commit])
    .split('\n')
    .filter((row) => row.startsWith('+'))
    .map((row) => row.slice(2))
    .filter((commit) => {
      const paths = splitZero(repository.bytes(['diff-tree', '-r', '-z', '--name-only', '--no-commit-id', commit]));
      const picked = /cherry picked from commit ([\da-f]{7,})/.exec(
        repository.text(['log', '-1', '--format=%B', commit]),
      )?.[1];
      return (
        !isOnMain(picked) &&
        paths.some((path) => !bookkeeping.includes(path) && !/lock\.(json|yaml)$|\.lock$|changelog/i.test(path))
      );
    });
  if (strays.length)
    yield {
      rule: 'policy/release-fix-not-on-main',
      key: '',
      message: `${listOf(strays.map((commit) => code(commit.slice(0, 8))))} changed code that is not on ${code(mainBranch)}, so the next release would lose the fix.`,
      fix: `Land it on ${code(mainBranch)} first, then cherry-pick it here.`,
    };
}

export const releases: Check = {
  rules: {
    'policy/release-version': {
      severity: 'high',
      confidence: 100,
      summary: "A pull request into a release branch does not raise the package's version.",
    },
    'policy/release-changelog': {
      severity: 'high',
      confidence: 100,
      summary: 'A pull request into a release branch does not update the changelog.',
    },
    'policy/release-fix-not-on-main': {
      severity: 'high',
      confidence: 85,
      summary: 'A pull request into a release branch has a commit that is not on main.',
    },
  },
  *inChange(change) {
    const release = releaseOf(change.config, change.range.baseBranch);
    if (!release) return;
    const [manifest, changelog] = [
      posix.join(release.folder, 'package.json'),
      posix.join(release.folder, 'CHANGELOG.md'),
    ];
    const [before, after] = [
      versionIn(change.base, manifest),
      change.head.snapshot.has(manifest) ? versionIn(change.head, manifest) : null,
    ];
    if (!after || (before && !gt(after, before))) {
      yield {
        rule: 'policy/release-version',
        key: '',
        message: `A release must raise the version in ${code(manifest)}, but it is ${after ? `${code(after)}, and was ${code(before ?? '')}` : 'missing'}.`,
        fix: `Set it to the version being released${release.version ? `, ${code(release.version)} or later` : ''}.`,
      };
    }
    if (
      !change.head.snapshot.has(changelog) ||
      change.head.snapshot.blobOf(changelog) === change.base.snapshot.blobOf(changelog)
    ) {
      yield {
        rule: 'policy/release-changelog',
        key: '',
        message: `A release must update ${code(changelog)}.`,
        fix: 'Add an entry for this version.',
      };
    }
    yield* fixesNotOnMain(change, [manifest]);
  },
};
