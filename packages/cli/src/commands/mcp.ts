import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { configForChange } from '@qvac/core/config/repair';
import { describeFailure } from '@qvac/core/errors';
import { placeOf, placeText } from '@qvac/core/findings';
import { silentLog } from '@qvac/core/log';
import { skippedLines } from '@qvac/core/output/skipped';
import { isUnder } from '@qvac/core/text/globs';
import { plural } from '@qvac/core/text/words';
import { findExisting, MAX_DRAFT_CHARS, renderExisting } from '@qvac/duplicates/ask/existing';
import { type Moment, WarmRegister } from '@qvac/duplicates/ask/warm-register';
import { BASELINE_FILE, readBaseline } from '@qvac/duplicates/report/baseline';
import { buildReport, type Report } from '@qvac/duplicates/report/report';
import { checkScope } from '@qvac/duplicates/scan';
import { gatherChange } from '@qvac/review/change/change';
import { uncommittedRange } from '@qvac/review/change/selection';
import { reviewChange } from '@qvac/review/review';
import * as z from 'zod';
import manifest from '../../../../package.json' with { type: 'json' };
import { type CommonFlags, Session } from '../session.js';

type Answer = { text: string; data: Record<string, unknown> };

const MAX_FINDINGS = 30;
/** The transport hangs up on a longer message. Up to here, an oversized argument gets an error like any other. */
const MAX_MESSAGE_BYTES = 64 * 1024 * 1024;
const READ_ONLY = { readOnlyHint: true, openWorldHint: false };
const path = z.string().max(1000).optional();

/** The answers of the three tools. None writes to the repository, or runs its code outside the sandbox. */
class Answers {
  readonly register: WarmRegister;
  private readonly reports = new WeakMap<Moment, Report>();

  constructor(private readonly session: Session) {
    this.register = new WarmRegister(session.repository(), session.configSource(), session.registerSource(), silentLog);
  }

  async existing(question: Parameters<typeof findExisting>[1]): Promise<Answer> {
    const inside = question.path && this.session.scope(question.path);
    const matches = await findExisting(await this.register.now(), { ...question, path: inside });
    return { text: renderExisting(matches), data: { matches } };
  }

  async review({ base }: { base?: string }): Promise<Answer> {
    const { session } = this;
    const range = uncommittedRange(session.repository(), base);
    const config = configForChange(range.settings, () => range.head, session.configSource());
    const {
      conclusion,
      findings: all,
      skipped,
      stats,
    } = await reviewChange(await gatherChange(range, config, {}), { register: session.registerSource() });
    const findings = all.slice(0, MAX_FINDINGS).map(({ excerpt: _, ...finding }) => finding);
    const lines = [
      stats.files
        ? `${conclusion}, with ${plural(all.length, 'finding')} in ${plural(stats.files, 'changed file')}.`
        : 'There are no changes to review.',
      ...findings.map((found) =>
        `${found.severity} ${placeText(found)} ${found.rule}: ${found.message} ${found.fix ?? ''}`.trim(),
      ),
      ...skippedLines(skipped).slice(0, 10),
    ];
    return {
      text: lines.join('\n'),
      data: { conclusion, findings, total: all.length, skipped: skipped.slice(0, 100) },
    };
  }

  async duplicates({ path: given, limit }: { path?: string; limit: number }): Promise<Answer> {
    const { session } = this;
    const [scope, moment] = [given ? session.scope(given) : '', await this.register.now()];
    const {
      codebase: { snapshot },
      config,
    } = moment;
    checkScope(snapshot, scope);
    const options = {
      registerPath: session.registerSource().paths.findLast(existsSync) ?? session.registerPath(),
      tokensAt: session.tokensAt(),
      baseline: readBaseline(join(session.repository().root, BASELINE_FILE)),
    };
    const report = this.reports.get(moment) ?? (await buildReport(snapshot, config, options, silentLog));
    this.reports.set(moment, report);
    const open = report.clusters.filter(
      ({ idle, accepted, members }) => !idle && !accepted && members.some(({ file }) => isUnder(file, scope)),
    );
    const clusters = open
      .slice(0, limit)
      .map(({ id, concept, severity, relation, members, differences, witness, advice }) => ({
        id,
        concept,
        severity,
        relation,
        witness,
        advice,
        members: members.slice(0, 10).map((member) => ({ ...placeOf(member), name: member.name })),
        differences: differences.slice(0, 2),
      }));
    const blocks = clusters.map(({ concept, severity, relation, members, differences }) =>
      [`${severity}: ${concept} (${relation})`, members.map(placeText).join(', '), ...differences].join('\n  '),
    );
    return {
      text: [`${clusters.length} of ${plural(open.length, 'cluster')}, best first.`, ...blocks].join('\n'),
      data: { clusters, total: open.length },
    };
  }
}

export async function mcp(flags: CommonFlags): Promise<void> {
  const answers = new Answers(new Session(flags));
  const server = new McpServer({ name: 'qvac-actions', version: manifest.version });
  // One question at a time, since all share the register. The first in line warms it.
  let queue: Promise<unknown> = Promise.resolve();
  const inTurn =
    <T>(answer: (input: T) => Promise<Answer>) =>
    (input: T): Promise<CallToolResult> => {
      const result = queue
        .then(() => answer(input))
        .then(
          ({ text, data }): CallToolResult => ({ content: [{ type: 'text', text }], structuredContent: data }),
          (error): CallToolResult => ({
            content: [{ type: 'text', text: describeFailure(error).message }],
            isError: true,
          }),
        );
      queue = result;
      return result;
    };
  server.server.oninitialized = () => {
    queue = queue.then(() => answers.register.now()).catch(() => {});
  };
  server.registerTool(
    'find_existing',
    {
      description:
        'Call this before you write a function. Given a draft, it finds code in this repository that does the same, however it is written, and any input on which the two differ. Given words, it finds declarations by name and comment.',
      inputSchema: {
        code: z.string().max(MAX_DRAFT_CHARS).optional().describe('A draft of whole functions.'),
        query: z.string().max(1000).optional().describe('A few words, in place of a draft.'),
        path: path.describe('The file that the draft is for.'),
        language: z.string().max(40).optional().describe('The language of the draft, where there is no path.'),
      },
      annotations: READ_ONLY,
    },
    inTurn((input) => answers.existing(input)),
  );
  server.registerTool(
    'review_change',
    {
      description: 'Reviews the uncommitted work, and reports only what it breaks or repeats.',
      inputSchema: {
        base: z
          .string()
          .max(200)
          .optional()
          .describe('A branch or commit. The commits since it are then reviewed too.'),
      },
      annotations: READ_ONLY,
    },
    inTurn((input) => answers.review(input)),
  );
  server.registerTool(
    'list_duplicates',
    {
      description: 'Lists the code that is written more than once, with what is most worth merging first.',
      inputSchema: {
        path: path.describe('Only what has a copy in this file or folder.'),
        limit: z.int().min(1).max(50).default(10),
      },
      annotations: READ_ONLY,
    },
    inTurn((input) => answers.duplicates(input)),
  );
  await server.connect(new StdioServerTransport(process.stdin, process.stdout, { maxBufferSize: MAX_MESSAGE_BYTES }));
}
