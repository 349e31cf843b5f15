import { setSecret } from '@actions/core';
import { isCloud, PROVIDERS } from '@qvac/core/claude/access';
import type { Claude } from '@qvac/core/claude/client';
import { type ModelRun, usageText } from '@qvac/core/claude/question';
import { startClaude, throwIfRefused } from '@qvac/core/claude/start';
import type { Config } from '@qvac/core/config/schema';
import { z } from 'zod';
import { readInputs, text } from './inputs.js';
import { writeSummary } from './runner.js';

/** Claude, if the action was given a key, a token or a cloud. A fork's run gets empty secrets, and so the local engine. */
export async function claudeFromInputs(config: Config): Promise<Claude | undefined> {
  const inputs = readInputs({
    anthropicApiKey: text,
    anthropicAuthToken: text,
    anthropicProvider: z.enum(PROVIDERS).optional(),
    anthropicBaseUrl: text,
  });
  const access = {
    apiKey: inputs.anthropicApiKey,
    authToken: inputs.anthropicAuthToken,
    provider: inputs.anthropicProvider,
    baseUrl: inputs.anthropicBaseUrl,
  };
  const secrets = [access.apiKey, access.authToken].filter((secret) => secret !== undefined);
  for (const secret of secrets) setSecret(secret);
  return secrets.length || isCloud(access) ? startClaude(config, access) : undefined;
}

/** Call it last: it fails the step if the key was refused. */
export function finishClaude(run: ModelRun | undefined): void {
  if (run) writeSummary(`\nClaude: ${usageText(run.usage)}.`);
  throwIfRefused(run);
}
