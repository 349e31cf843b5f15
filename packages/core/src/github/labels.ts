import type { GitHub } from './client.js';
import { unlessMissing } from './failures.js';

export async function addLabel(github: GitHub, issue: number, label: string): Promise<void> {
  await github.set('POST', `/issues/${issue}/labels`, { labels: [label] });
}

export async function removeLabel(github: GitHub, issue: number, label: string): Promise<void> {
  await github.set('DELETE', `/issues/${issue}/labels/${encodeURIComponent(label)}`).catch(unlessMissing);
}
