import { setSecret } from '@actions/core';
import type { Claude } from '@qvac/core/claude/client';
import { type ModelRun, usageText } from '@qvac/core/claude/question';
import { startClaude, throwIfRefused } from '@qvac/core/claude/start';
import type { Config } from '@qvac/core/config/schema';
import { readInputs, text } from './inputs.js';
import { writeSummary } from './runner.js';

/** Claude, if the action was given a key. A fork's run gets an empty one, and so the local engine. */
export async function claudeFromInputs(config: Config): Promise<Claude | undefined> {
  const { anthropicApiKey: apiKey, anthropicBaseUrl: baseUrl } = readInputs({
    anthropicApiKey: text,
    anthropicBaseUrl: text,
  });
  if (apiKey) setSecret(apiKey);
  return apiKey ? startClaude(config, { apiKey, baseUrl }) : undefined;
}

/** Call it last: it fails the step if the key was refused. */
export function finishClaude(run: ModelRun | undefined): void {
  if (run) writeSummary(`\nClaude: ${usageText(run.usage)}.`);
  throwIfRefused(run);
}
