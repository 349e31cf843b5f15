import { basename } from 'node:path';
import { Codebase } from '@qvac/code/modules/codebase';
import { Reader } from '@qvac/code/reader';
import type { Claude } from '@qvac/core/claude/client';
import type { ModelRun } from '@qvac/core/claude/question';
import { unique } from '@qvac/core/collections';
import type { Config } from '@qvac/core/config/schema';
import type { Place, Skipped } from '@qvac/core/findings';
import type { Snapshot } from '@qvac/core/git/snapshot';
import type { Log } from '@qvac/core/log';
import { Masker } from '@qvac/core/secrets/mask';
import { exclusionMatcher, isUnder } from '@qvac/core/text/globs';
import { plural, wordsOf } from '@qvac/core/text/words';
import { Corpus } from '../judge/corpus.js';
import type { Judged } from '../judge/judge.js';
import { judgeAll } from '../judge/judge.js';
import type { Rejected } from '../match/cluster.js';
import { withUniqueIds } from '../match/functions/present.js';
import { typeClusters } from '../match/types/clusters.js';
import type { Register } from '../register/format.js';
import { sourceFilter, textFiles } from '../register/sources.js';
import { writeRegister } from '../register/store.js';
import { checkScope, scan } from '../scan.js';
import { workbenchFor } from '../workbench.js';
import { type Assessed, REPORT_SEVERITIES } from './assess.js';
import { acceptedIn, type Baseline, PREDATES } from './baseline.js';
import { excusedBy, newSince } from './newness.js';
import { ranked } from './ranking.js';

export interface ReportOptions {
  registerPath: string;
  tokensAt?: string;
  /** Save the register once it is up to date. */
  keepRegister?: boolean;
  baseline: Baseline;
  scope?: string;
  /** Report only what touches code that is new since this commit. */
  changed?: { label: string; commit: string };
  typeConstraints?: boolean;
  domain?: string;
  claude?: Claude;
}

/** What `report --format json` prints. */
export interface Report {
  version: 1;
  commit: string;
  /** Of the commit, so that one commit always gives one report. */
  date: string;
  repository: string;
  scope: string;
  mode: string;
  summary: string;
  clusters: (Assessed & { label: string })[];
  rejected: Rejected[];
  model?: ModelRun;
  skipped: Skipped[];
  stats: { files: number; units: number; declarations: number; candidates: number; new: number };
}

export const sourceAt = (snapshot: Snapshot, { file, line, endLine }: Place): string =>
  (snapshot.read(file) ?? '')
    .split('\n')
    .slice(line - 1, endLine)
    .join('\n');

function scopeTest(
  snapshot: Snapshot,
  { scope = '', changed, domain }: ReportOptions,
): (member: Place & { name: string }) => boolean {
  const isNew = changed ? newSince(snapshot, changed.commit) : () => true;
  const stems = wordsOf(domain ?? '').map((word) => word.replace(/(?<=\w{3})(ies|ing|s|e)$/, ''));
  const isAbout = (member: Place & { name: string }): boolean => {
    const words = stems.length ? wordsOf(`${member.file} ${member.name} ${sourceAt(snapshot, member)}`) : [];
    return stems.every((stem) => words.some((word) => word.startsWith(stem)));
  };
  return (member) => isUnder(member.file, scope) && isNew(member) && isAbout(member);
}

function summaryOf(open: Assessed[], accepted: number, idle: number): string {
  const aside = [
    accepted ? ` The baseline accepts ${plural(accepted, 'other cluster')}.` : '',
    idle ? ` ${plural(idle, 'slighter likeness is', 'slighter likenesses are')} not counted.` : '',
  ].join('');
  if (!open.length) return `No rule in this scope is written twice.${aside}`;
  const counts = REPORT_SEVERITIES.map((level) => open.filter(({ severity }) => severity === level).length);
  const differing = open.filter(({ relation }) => relation === 'drift').length;
  const drifted = !differing
    ? ''
    : open.length > 1
      ? `In ${differing} of them the copies already differ. `
      : 'Its copies already differ. ';
  const advice = counts[0]
    ? 'Settle the critical ones now.'
    : counts[1]
      ? 'Merge the important ones when that code next changes.'
      : 'None is urgent.';
  return `${plural(open.length, 'rule is', 'rules are')} written more than once: ${counts[0]} critical, ${counts[1]} important and ${plural(counts[2] ?? 0, 'suggestion')}. ${drifted}${advice}${aside}`;
}

/** Types, schemas and patterns alone. They need no register. */
async function typesOnly(
  snapshot: Snapshot,
  config: Config,
): Promise<{ clusters: Judged[]; rejected: Rejected[]; declarations: number }> {
  const { pool } = workbenchFor(snapshot);
  const { clusters, rejected, count } = await typeClusters(pool, sourceFilter(snapshot, config)).finally(() =>
    pool.close(),
  );
  return {
    clusters: withUniqueIds(judgeAll(clusters, new Corpus(snapshot, textFiles(snapshot, config)), [], [])),
    rejected,
    declarations: count,
  };
}

async function examine(
  claude: Claude,
  snapshot: Snapshot,
  clusters: Judged[],
  { config: { language, exclude }, register, keepAt }: { config: Config; register?: Register; keepAt?: string },
): Promise<{ clusters: Judged[]; rejected: Rejected[]; skipped: Skipped[] }> {
  const [{ Memory }, { examineClusters }] = await Promise.all([
    import('../model/memory.js'),
    import('../model/lenses.js'),
  ]);
  const memory = new Memory(claude, snapshot, register?.answers ?? {});
  const reader = new Reader(
    { head: new Codebase(snapshot), isHidden: exclusionMatcher(exclude), isUnsearched: () => false },
    claude.masker,
  );
  const examined = await examineClusters(clusters, memory, language, reader.tools());
  const ofScan = Object.entries(register?.answers ?? {}).filter(([key]) => !key.startsWith('report '));
  if (register && keepAt && !claude.access.dryRun)
    writeRegister(keepAt, { ...register, answers: { ...Object.fromEntries(ofScan), ...memory.kept } });
  return {
    ...examined,
    skipped: unique(memory.failures).map((failure) => ({
      file: '.',
      reason: `some clusters were not examined by the model: ${failure}`,
    })),
  };
}

/** Turns clusters into decisions. It changes no code. */
export async function buildReport(
  snapshot: Snapshot,
  config: Config,
  options: ReportOptions,
  log: Log,
): Promise<Report> {
  const { repository } = snapshot;
  const { scope, changed, domain, typeConstraints, registerPath, tokensAt, claude } = options;
  checkScope(snapshot, scope);
  const code = typeConstraints
    ? undefined
    : await scan(
        snapshot,
        config,
        { registerPath, tokensAt, readOnly: !options.keepRegister, allowShallow: true, withTypes: true, claude },
        log,
      );
  const { clusters: all, rejected, declarations } = code ?? (await typesOnly(snapshot, config));
  const inScope = scopeTest(snapshot, options);
  const wanted = all.filter(({ members }) => members.some(inScope));
  const examined =
    claude &&
    (await examine(claude, snapshot, wanted, {
      config,
      register: code?.register,
      keepAt: options.keepRegister ? registerPath : undefined,
    }));
  const reasons = acceptedIn(options.baseline, all);
  for (const { id } of excusedBy(options.baseline, snapshot, all)) if (!reasons.has(id)) reasons.set(id, PREDATES);
  const clusters = ranked(repository, examined?.clusters ?? wanted, reasons);
  const open = clusters.filter(({ accepted, idle }) => !accepted && !idle);
  const acceptedCount = clusters.filter(({ accepted }) => accepted).length;
  const modes = [
    changed && 'changed-code scan',
    typeConstraints && 'type-constraint scan',
    domain && 'domain scan',
  ].filter(Boolean);
  const masker = new Masker();
  for (const file of unique(clusters.flatMap(({ members }) => members.map((member) => member.file))))
    await masker.learn(file, snapshot.read(file) ?? '');
  return masker.data({
    version: 1,
    commit: repository.findCommit('HEAD') ?? '',
    date: repository.ask(['log', '-1', '--format=%cI']) ?? '',
    repository: basename(repository.root),
    scope:
      [scope, changed && `changes since ${changed.label}`, domain && `the term "${domain}"`]
        .filter(Boolean)
        .join(', ') || 'the whole repository',
    mode: modes.join(', ') || 'full scan',
    summary: summaryOf(open, acceptedCount, clusters.length - open.length - acceptedCount),
    clusters,
    model: claude?.report(),
    rejected: [...(examined?.rejected ?? []), ...rejected].filter(({ members }) => members.some(inScope)),
    skipped: [...(code?.skipped ?? []), ...(examined?.skipped ?? [])],
    stats: {
      files: code?.stats.files ?? 0,
      units: code?.stats.units ?? 0,
      declarations,
      candidates: code?.stats.candidates ?? 0,
      new: open.length,
    },
  });
}
