import { data, inLanguage, prompt } from '@qvac/core/claude/prompts';
import type { Tool } from '@qvac/core/claude/question';
import { unique } from '@qvac/core/collections';
import { clip } from '@qvac/core/text/words';
import * as z from 'zod';
import type { Judged } from '../judge/judge.js';
import type { Cluster, Rejected } from '../match/cluster.js';
import type { Memory } from './memory.js';

const lens = z.object({ confidence: z.int(), finding: z.string() });
const lenses = z.object({ equivalence: lens, constraints: lens, boundary: lens, divergence: lens, safety: lens });
const verdict = z.object({ holds: z.boolean(), confidence: z.int(), reason: z.string() });

const LENS_CONFIDENCE = 65;
const VERIFIED_CONFIDENCE = 70;
/** The local clusters past this many stand on their own evidence. */
const LOCAL_EXAMINED = 40;

async function examine(cluster: Judged, memory: Memory, language: string, tools: Tool[]): Promise<Judged | string> {
  const text = `${await memory.quote(cluster.members.slice(0, 6))}\n${data('known differences', cluster.differences.join('\n') || 'none')}`;
  const instructions = (name: string): string => `${prompt('duplicates', name)}\n\n${inLanguage(language)}`;
  const seen = await memory.ask('report', {
    tier: 'mid',
    instructions: instructions('lenses'),
    text,
    schema: lenses,
    maxTokens: 2500,
  });
  if (!seen) return '';
  const notes = Object.entries(seen)
    .filter(([, { confidence }]) => confidence >= LENS_CONFIDENCE)
    .map(([name, { finding }]) => `${name}: ${clip(finding, 300)}`);
  if (Math.max(seen.equivalence.confidence, seen.constraints.confidence) < LENS_CONFIDENCE)
    return clip(seen.equivalence.finding, 300) || 'No lens supports it.';
  const doubt = await memory.ask('report', {
    tier: 'frontier',
    instructions: instructions('verify'),
    text: `${text}\n${data('what the lenses found', notes.join('\n'))}`,
    schema: verdict,
    tools,
    maxTokens: 1500,
  });
  if (!doubt) return '';
  if (!doubt.holds || doubt.confidence < VERIFIED_CONFIDENCE)
    return clip(doubt.reason, 300) || 'The second pass did not uphold it.';
  return {
    ...cluster,
    notes,
    evidence: unique([...cluster.evidence, 'model' as const]),
    confidence: Math.max(cluster.confidence, Math.min(95, doubt.confidence)),
  };
}

/** Puts clusters through five lenses and a sceptic. A cluster with local evidence is never removed: it gets the model's doubt as a note. */
export async function examineClusters(
  clusters: Judged[],
  memory: Memory,
  language: string,
  tools: Tool[],
): Promise<{ clusters: Judged[]; rejected: Rejected[] }> {
  const isLocal = ({ evidence }: Cluster): boolean => evidence.some((kind) => kind !== 'model');
  const outcomes = await Promise.all(
    clusters.map(async (cluster, n) => ({
      cluster,
      outcome: isLocal(cluster) && n >= LOCAL_EXAMINED ? '' : await examine(cluster, memory, language, tools),
    })),
  );
  return {
    clusters: outcomes.flatMap(({ cluster, outcome }) =>
      typeof outcome !== 'string'
        ? outcome
        : isLocal(cluster)
          ? { ...cluster, ...(outcome && { notes: [`The model doubts it: ${outcome}`] }) }
          : [],
    ),
    rejected: outcomes.flatMap(({ cluster, outcome }) =>
      typeof outcome === 'string' && !isLocal(cluster)
        ? {
            members: cluster.members.map(({ file, line, endLine, name }) => ({ file, line, endLine, name })),
            reason: outcome || 'Only the model saw it, and it could not be verified.',
          }
        : [],
    ),
  };
}
