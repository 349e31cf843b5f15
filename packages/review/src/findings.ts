import { isSilenced } from '@qvac/code/silencers';
import { grader } from '@qvac/core/config/grader';
import { byPlace, type Finding, rankOf } from '@qvac/core/findings';
import { survivesFence } from '@qvac/core/output/markdown';
import { excerptAround } from '@qvac/core/secrets/excerpt';
import type { Masker } from '@qvac/core/secrets/mask';
import { digest } from '@qvac/core/text/digest';
import type { Change } from './change/change.js';
import type { Hit } from './checks/check.js';
import { RULES } from './checks/index.js';

/** An id starts with what the fault is, and ends with where. */
const FAULT_DIGITS = 8;

/** Whether two ids are for the same fault, though it may have moved to another file. */
export const isSameFault = (a: string, b: string): boolean => a.slice(0, FAULT_DIGITS) === b.slice(0, FAULT_DIGITS);

function excerptOf(change: Change, { file, line, endLine, side }: Hit, masker: Masker): Finding['excerpt'] {
  // Other files were not searched for secrets, so they are not quoted.
  const changed = change.files.find(({ path }) => path === file);
  const lines = changed && (side ? change.base.file(changed.oldPath) : change.head.file(changed.path))?.lines();
  return lines && line ? excerptAround(lines, line, endLine ?? line, masker) : undefined;
}

/** Grades hits, drops those that are off or silenced, and gives the rest their ids. Most severe first. */
export function toFindings(change: Change, hits: Hit[], masker: Masker): Finding[] {
  const gradeOf = grader(change.config);
  const seen = new Map<string, number>();
  const spots = new Set<string>();
  const findings = hits.toSorted(byPlace).flatMap((hit): Finding[] => {
    const { key, suggestion, rule, ...rest } = hit;
    const severity = gradeOf(rule, hit.file) ?? hit.severity ?? RULES[rule]?.severity ?? 'medium';
    const spot = [rule, hit.file, hit.line, hit.message].join('\0');
    if (severity === 'off' || spots.has(spot) || (hit.file && isSilenced(hit, change.head.file(hit.file)))) return [];
    spots.add(spot);
    const identity = digest(rule, hit.file ?? '', key);
    const nth = seen.get(identity) ?? 0;
    seen.set(identity, nth + 1);
    const isSafe = suggestion !== undefined && survivesFence(suggestion) && masker.text(suggestion) === suggestion;
    return [
      {
        id: digest(rule, key).slice(0, FAULT_DIGITS) + digest(identity, nth).slice(FAULT_DIGITS),
        rule,
        ...rest,
        severity,
        confidence: hit.confidence ?? RULES[rule]?.confidence ?? 80,
        ...(isSafe && { suggestion }),
        excerpt: excerptOf(change, hit, masker),
      },
    ];
  });
  return findings.sort((a, b) => rankOf(a.severity) - rankOf(b.severity) || byPlace(a, b));
}
