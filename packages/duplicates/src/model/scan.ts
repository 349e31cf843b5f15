import type { Claude } from '@qvac/core/claude/client';
import { unique } from '@qvac/core/collections';
import type { Skipped } from '@qvac/core/findings';
import type { Snapshot } from '@qvac/core/git/snapshot';
import type { Cluster } from '../match/cluster.js';
import type { Register } from '../register/format.js';
import { type Batching, describeUnits } from './describe.js';
import { withModelClusters, withTiesBroken } from './group.js';
import { Memory } from './memory.js';

/** The model's part of a scan. It adds descriptions and answers to the register that it is given. */
export async function modelScan(
  snapshot: Snapshot,
  register: Register,
  local: Cluster[],
  options: { claude: Claude; breakTies: boolean; batching?: Batching },
): Promise<{ clusters: Cluster[]; skipped: Skipped[]; messages: string[] }> {
  const memory = new Memory(options.claude, snapshot, register.answers);
  const skipped = await describeUnits(register, memory, options.batching);
  const grouped = await withModelClusters(register, local, memory);
  const clusters = options.breakTies ? await withTiesBroken(grouped, memory) : grouped;
  register.answers = {
    ...Object.fromEntries(Object.entries(register.answers).filter(([key]) => !key.startsWith('scan '))),
    ...memory.kept,
  };
  return {
    clusters,
    skipped,
    messages: unique(memory.failures).map((failure) => `Warning: the model's clusters are incomplete: ${failure}.`),
  };
}
