import type { Claude } from '@qvac/core/claude/client';
import { data, prompt } from '@qvac/core/claude/prompts';
import { rankOf } from '@qvac/core/findings';
import { clip } from '@qvac/core/text/words';
import * as z from 'zod';
import type { Change } from '../change/change.js';
import type { Hit } from '../checks/check.js';
import { saysTheSame } from '../same-point.js';
import { type Claim, checkRun, isSameClaim, locate } from './claims.js';
import type { Lookups } from './tools.js';

/** Each way for a claim to fail, by the step that finds it. */
const CAUSES = {
  quote: 'the quoted code is not there',
  run: 'the claimed result is not what the code gives',
  repeat: 'a repeat',
  dismissed: 'dismissed',
  truth: 'refuted',
  worth: 'not worth a comment',
  novelty: 'already said',
  confidence: 'low confidence',
};

export interface DroppedClaim extends Claim {
  step: keyof typeof CAUSES;
  cause: string;
  reason: string;
}

interface Grounds {
  change: Change;
  claude: Claude;
  lookups: Lookups;
  background: string;
  local: Hit[];
  dismissed: { path: string; text: string }[];
  /** Called where the second pass gave no answer. */
  onFailure(claim: Claim, reason: string): void;
}

const MIN_CONFIDENCE = 80;
const LINES_AROUND = 40;
const DIFF_CHARS = 12_000;
const refutation = z.object({
  holds: z.boolean(),
  confidence: z.int(),
  pointless: z.boolean().default(false),
  wasThereBefore: z.boolean().default(false),
  alreadySaid: z.boolean(),
  reason: z.string(),
});

/** Distrusts the model's claims, and keeps a record of each one that fails. */
export class Checker {
  readonly dropped: DroppedClaim[] = [];

  constructor(private readonly grounds: Grounds) {}

  /** The checks that cost nothing come first, and repeats are merged before any is argued over. */
  async screen(claims: Claim[], known: Claim[]): Promise<Claim[]> {
    const kept: Claim[] = [];
    for (const given of claims.toSorted(
      (a, b) => rankOf(a.severity) - rankOf(b.severity) || b.confidence - a.confidence,
    )) {
      const claim = await this.placed(given);
      const twin = claim && [...known, ...kept, ...this.grounds.local].find((other) => isSameClaim(other, claim));
      if (twin) this.drop(claim, 'repeat', `It repeats: ${twin.message}`);
      else if (claim) kept.push(claim);
    }
    return kept;
  }

  /** Whether it is true, and whether it matters, are two questions. Only the first has a confidence, and it is cut once, here. */
  async refute(claim: Claim): Promise<Claim | undefined> {
    const { change, claude, lookups, background, onFailure } = this.grounds;
    const { file, line, endLine, side } = claim;
    const diff = lookups.diffOf(file);
    const mark = new RegExp(`^${side ? '-' : '[+ ]'}${line}: `, 'm').exec(diff);
    const from = diff.lastIndexOf('\n', (mark?.index ?? 0) - DIFF_CHARS / 2) + 1;
    const around = mark
      ? ''
      : await lookups.reader
          .numbered(change.head.snapshot, file, line - LINES_AROUND, endLine + LINES_AROUND)
          .catch(() => '');
    // A fault in a file that the change leaves alone has its cause in those that it does not.
    const causes = diff ? [] : change.files.map(({ path }) => data(`the change to ${path}`, lookups.diffOf(path)));
    const { confidence: _, ...shown } = claim;
    const { value, failure } = await claude.ask({
      tier: 'frontier',
      instructions: prompt('review', 'refute'),
      shared: background,
      schema: refutation,
      tools: lookups.tools(),
      maxTokens: 1000,
      text: [
        diff && data(`the change to ${file}`, diff.slice(diff.length > DIFF_CHARS ? from : 0).slice(0, DIFF_CHARS)),
        ...causes.filter((__, n) => causes.slice(0, n + 1).join().length <= DIFF_CHARS),
        around && data(file, around),
        data('finding', JSON.stringify(shown)),
      ]
        .filter(Boolean)
        .join('\n'),
    });
    if (!value) return void onFailure(claim, failure);
    const step = !value.holds
      ? 'truth'
      : value.confidence < MIN_CONFIDENCE
        ? 'confidence'
        : value.pointless
          ? 'worth'
          : value.alreadySaid && 'novelty';
    if (step) return this.drop(claim, step, value.reason);
    return {
      ...claim,
      confidence: Math.min(100, value.confidence),
      introduced: claim.introduced && !value.wasThereBefore,
    };
  }

  /** An earlier finding stands while nothing that it rests on is touched. Otherwise it must survive again, or it is fixed. */
  async carry(earlier: Claim, touched: Set<string>): Promise<Claim | undefined> {
    const claim = await this.placed(earlier);
    const isOutside = !this.grounds.change.files.some(({ path }) => path === earlier.file);
    return claim && (touched.has(claim.file) || (isOutside && touched.size > 0)) ? this.refute(claim) : claim;
  }

  private async placed(given: Claim): Promise<Claim | undefined> {
    const { change, lookups, dismissed } = this.grounds;
    const place = lookups.reader.mayRead(given.file) ? locate(change, given) : undefined;
    if (!place)
      return this.drop(
        given,
        'quote',
        'Neither the file nor the lines that the change removes from it hold the quote.',
      );
    const claim = { ...given, ...place };
    if (dismissed.some(({ path, text }) => path === claim.file && saysTheSame(text, claim.message)))
      return this.drop(claim, 'dismissed', 'The same point was dismissed in its thread.');
    if ((await checkRun(change.range.head, claim)) === false)
      return this.drop(
        claim,
        'run',
        `In the sandbox, ${claim.run?.function}(${claim.run?.arguments}) gives something else.`,
      );
    return claim;
  }

  private drop(claim: Claim, step: DroppedClaim['step'], reason: string): undefined {
    this.dropped.push({ ...claim, step, cause: CAUSES[step], reason: clip(reason, 600) });
    return undefined;
  }
}
