import { pathProblem } from '@qvac/core/git/worktree';
import { isUnder } from '@qvac/core/text/globs';
import { listOf } from '@qvac/core/text/words';
import { draftFix } from '../findings/draft.js';
import { alreadyFixed, type Outcome, type Proposal, skipped, type Workshop } from '../task.js';
import { isOnlyHeadings, newPage } from './pages.js';
import { today } from './record.js';
import { dependenciesOf, factsAbout } from './repository-facts.js';
import { appendToSection, hasHeading, titleOf } from './sections.js';

export type ManifestAction = Record<string, unknown>;

interface Job extends Workshop {
  action: ManifestAction;
  path: string;
  text: string;
}
type Result = Proposal | Outcome;

const IRRELEVANT = '<!-- AUDIT: skill may be irrelevant';
const FRONT_MATTER = /^---\n[\s\S]*?\n---\n/;
/** What a skill of each format has in place of a process. */
const MAIN_SECTIONS: Record<string, string> = { reference: '## Patterns', 'anti-pattern': '## Anti-patterns' };
const stringAt = (action: ManifestAction, key: string): string | undefined =>
  typeof action[key] === 'string' ? action[key] : undefined;
const edit = ({ path }: Job, text: string, summary: string, partial?: string): Proposal => ({
  edits: { [path]: text.replace(/\n*$/, '\n') },
  summary,
  partial,
});

function createFile(job: Job): Result | Promise<Result> {
  const { action, path } = job;
  const content = stringAt(action, 'content');
  if (path.endsWith('.md') && isOnlyHeadings(content ?? '')) return newPage(job, path, action);
  return content === undefined
    ? skipped('The report does not say what the file should hold.')
    : edit(job, content, `Create ${path}`);
}

function updateVersions(job: Job): Result {
  const versions = new Map(
    dependenciesOf(job.codebase).map(([name, version]) => [name.toLowerCase(), String(version)]),
  );
  const text = job.text.replace(/^(\|\s*`?([^|`]+?)`?\s*\|\s*)[\^~v]?\d[^|\s]*/gm, (row, start, name) =>
    versions.has(name.toLowerCase()) ? start + versions.get(name.toLowerCase()) : row,
  );
  return text === job.text
    ? skipped('No row of a table names a dependency with another version than the manifest gives.')
    : edit(job, text, `Correct the versions in ${job.path}`);
}

async function updateFile(job: Job): Promise<Result> {
  const { action, path, text } = job;
  const [content, section] = [stringAt(action, 'content'), stringAt(action, 'section')];
  if (content !== undefined) {
    if (text.includes(content.trim())) return alreadyFixed(`${path} has this text.`);
    const isWhole = !section || content.trimStart().startsWith('#') || !path.endsWith('.md');
    return edit(
      job,
      isWhole ? `${text.trimEnd()}\n\n${content}` : appendToSection(text, section, content.trim()),
      `Add ${section ? `the section ${titleOf(section)}` : 'text'} to ${path}`,
    );
  }
  if (section === 'tech_stack' && hasHeading(text, section)) return updateVersions(job);
  if (section && hasHeading(text, section) && !job.claude)
    return skipped(`${path} has this section, and the report does not say what to change in it.`);
  return section &&
    path.endsWith('.md') &&
    (!job.claude || (!hasHeading(text, section) && factsAbout(job.codebase, section).length))
    ? addSections(job, [section])
    : draftFix(job, path, JSON.stringify(action), 1);
}

function addSections(job: Job, sections: string[]): Result {
  const format = /^format: *["']?([\w-]+)/m.exec(FRONT_MATTER.exec(job.text)?.[0] ?? '')?.[1] ?? '';
  const missing = sections
    .map((section) => (/^\W*process$/i.test(section) ? (MAIN_SECTIONS[format] ?? section) : section))
    .filter((section) => !hasHeading(job.text, section));
  if (!missing.length) return alreadyFixed(`${job.path} has these sections.`);
  const bodies = missing.map((section) => factsAbout(job.codebase, section)[0]?.[1]);
  const added = missing.map(
    (section, n) =>
      `${/^[#*]/.test(section) ? section : `## ${titleOf(section)}`}\n\n${bodies[n] ?? `<!-- AUDIT: stub added by project-fix [${today()}]. Write this section. -->`}`,
  );
  const left = missing.filter((_, n) => !bodies[n]).map((section) => `"${titleOf(section.replace(/[#*]+ ?/g, ''))}"`);
  return edit(
    job,
    [job.text.trimEnd(), ...added].join('\n\n'),
    `Add missing sections to ${job.path}`,
    left.length ? `a person must write ${listOf(left)}` : undefined,
  );
}

/** The note goes below the front matter, which is read only where it comes first. */
function flagIrrelevant(job: Job): Result {
  if (job.text.includes(IRRELEVANT)) return alreadyFixed(`${job.path} is flagged.`);
  const head = FRONT_MATTER.exec(job.text)?.[0] ?? '';
  return edit(
    job,
    `${head}${IRRELEVANT} here [${today()}]. Delete it if nobody uses it. -->\n${job.text.slice(head.length)}`,
    `Flag ${job.path} as perhaps unused`,
  );
}

function register(job: Job): Result {
  const missing = job.codebase.snapshot.paths().flatMap((path) => {
    const name = /^\.claude\/skills\/([^/]+)\/SKILL\.md$/.exec(path)?.[1];
    return name && !job.text.split(/[^\w-]+/).includes(name) ? `- ${name}: \`${path}\`` : [];
  });
  return missing.length
    ? edit(
        job,
        appendToSection(job.text, stringAt(job.action, 'section') ?? 'skills_registry', missing.join('\n')),
        `List ${missing.length} more skills in ${job.path}`,
      )
    : alreadyFixed('Every skill is listed.');
}

/** An entry whose file is gone is marked, not removed: the file may be the thing to bring back. */
function markMissing(job: Job): Result {
  const text = job.text.replace(/^(?!.*\[MISSING FILE\]).*?(?<![~/])(\.claude\/skills\/[\w-]+).*$/gm, (line, folder) =>
    job.codebase.snapshot.paths().some((path) => isUnder(path, folder))
      ? line
      : line.replace(/( *\|)?$/, ' [MISSING FILE]$1'),
  );
  return text === job.text
    ? alreadyFixed('Every listed skill has its file, or is marked.')
    : edit(job, text, `Mark the skills that have no file in ${job.path}`);
}

function deleteDuplicate({ codebase, path }: Job): Result {
  const scope = path.replace(/\/SKILL\.md$/, '');
  const files = codebase.snapshot.paths().filter((file) => isUnder(file, scope));
  return files.length
    ? {
        edits: Object.fromEntries(files.map((file) => [file, null])),
        summary: `Delete the duplicate ${scope}`,
        guided: true,
      }
    : alreadyFixed(`${scope} is gone.`);
}

const HANDLERS = new Map<string, (job: Job) => Result | Promise<Result>>([
  ['create_file', createFile],
  ['update_file', updateFile],
  ['add_registry_entry', register],
  ['remove_registry_entry', markMissing],
  ['add_missing_section', (job) => addSections(job, [job.action.missing_sections ?? []].flat().map(String))],
  ['delete_duplicate', deleteDuplicate],
  ['flag_irrelevant', flagIrrelevant],
]);

export function manifestFix(workshop: Workshop, kind: string, action: ManifestAction): Result | Promise<Result> {
  const handler = HANDLERS.get(kind);
  if (!handler) return skipped(`"${kind}" is for a person to read. It changes nothing.`);
  const path = (stringAt(action, 'target') ?? stringAt(action, 'local_path') ?? '').replace(/^\.\/|\/$/g, '');
  const problem = path ? pathProblem(workshop.tree.root, path) : 'it names no file';
  if (problem) return skipped(`Refused: ${problem}.`);
  if (isUnder(path, '.claude/commands'))
    return skipped('Nothing is written to .claude/commands, which skills replace.');
  const { snapshot } = workshop.codebase;
  const text = snapshot.read(path);
  if (kind === 'create_file' && snapshot.paths().some((file) => isUnder(file, path)))
    return alreadyFixed(`${path} exists.`);
  if (text === undefined && !['create_file', 'delete_duplicate'].includes(kind))
    return skipped(`${path} is not a committed text file.`);
  return handler({ ...workshop, action, path, text: text ?? '' });
}
