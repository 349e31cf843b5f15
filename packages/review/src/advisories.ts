import type { Severity } from '@qvac/core/findings';
import type { GitHub } from '@qvac/core/github/client';
import { GitHubError } from '@qvac/core/github/failures';
import type { Log } from '@qvac/core/log';
import { code, listOf } from '@qvac/core/text/words';
import type { Change } from './change/change.js';
import type { Hit, Rule } from './checks/check.js';

export const ADVISORY_RULE = 'supply-chain/known-advisory';
export const ADVISORY_RULES: Record<string, Rule> = {
  [ADVISORY_RULE]: {
    severity: 'high',
    confidence: 100,
    summary:
      "A pull request adds a dependency for which GitHub lists an advisory. It takes the advisory's severity, up to high, and is low for a development tool.",
  },
};

interface Dependency {
  change_type: 'added' | 'removed';
  manifest: string;
  name: string;
  version: string;
  scope?: string;
  vulnerabilities: { severity: string; advisory_ghsa_id: string; advisory_summary: string }[];
}

const MANIFEST =
  /(^|\/)(package(-lock)?\.json|pnpm-lock\.yaml|[^/]*\.(lock|csproj|gemspec)|[^/]*requirements[^/]*\.txt|(pyproject|Cargo)\.toml|setup\.py|Pipfile|Gemfile|go\.mod|pom\.xml|composer\.json|pubspec\.yaml|packages\.config|Package\.resolved)$|^\.github\/workflows\//;
const GRADES: [string, Severity][] = [
  ['critical', 'high'],
  ['high', 'high'],
  ['moderate', 'medium'],
];

function hitsIn(dependencies: Dependency[], { head, diff }: Change): Hit[] {
  const keysOf = ({ name, vulnerabilities }: Dependency): string[] =>
    vulnerabilities.map(({ advisory_ghsa_id: id }) => `${name} ${id}`);
  // An advisory that the old version had too is not this change's, and a lockfile repeats its manifest's.
  const known = new Set(dependencies.filter(({ change_type }) => change_type === 'removed').flatMap(keysOf));
  return dependencies.flatMap((dependency): Hit[] => {
    const { change_type, manifest, name, version, scope, vulnerabilities } = dependency;
    const fresh = vulnerabilities.filter(
      ({ advisory_ghsa_id: id }) => change_type === 'added' && !known.has(`${name} ${id}`),
    );
    if (!fresh.length) return [];
    for (const key of keysOf(dependency)) known.add(key);
    const lines = head.snapshot.read(manifest)?.split('\n') ?? [];
    const line =
      diff
        .find(({ path }) => path === manifest)
        ?.hunks.flatMap(({ added }) => added)
        .find((n) => lines[n - 1]?.includes(name)) ?? 1;
    const severity = GRADES.find(([level]) => fresh.some((item) => item.severity === level))?.[1] ?? 'low';
    return [
      {
        rule: ADVISORY_RULE,
        file: manifest,
        line,
        endLine: line,
        key: name,
        severity: scope === 'development' ? 'low' : severity,
        message: `${code(`${name} ${version}`)} is affected by ${listOf(fresh.map((item) => `${code(item.advisory_ghsa_id)} (${item.severity}: ${code(item.advisory_summary, 120)})`))}.`,
        fix: 'Use a version in which that is mended.',
      },
    ];
  });
}

/** Asks GitHub's dependency review. Undefined where it gives no answer, as in a private repository that lacks the feature. */
export async function advisoryHits(
  github: GitHub,
  change: Change,
  base: string,
  head: string,
  log: Log,
): Promise<Hit[] | undefined> {
  if (!change.diff.some(({ path }) => MANIFEST.test(path))) return [];
  try {
    const dependencies = await github.list<Dependency>(`/dependency-graph/compare/${base}...${head}`, {
      per_page: undefined,
    });
    return hitsIn(
      dependencies.filter(({ manifest }) => change.diff.some(({ path }) => path === manifest)),
      change,
    );
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    log.info(`New dependencies were not checked for advisories. ${error.message}`);
    return undefined;
  }
}
