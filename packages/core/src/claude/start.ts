import type { Config } from '../config/schema.js';
import { messageOf, UsageError } from '../errors.js';
import { type Access, isCloud } from './access.js';
import type { Claude } from './client.js';
import type { ModelRun } from './question.js';

/** Loads the SDK only for a run that uses it. The address never comes from the config, since whoever wrote that would get the key. */
export async function startClaude(config: Config, access: Access): Promise<Claude> {
  if (!access.apiKey && !access.authToken && !isCloud(access) && !access.dryRun)
    throw new UsageError(
      'The Claude engine needs a key. Set ANTHROPIC_API_KEY or ANTHROPIC_AUTH_TOKEN, give --provider, or use --engine local.',
    );
  if (access.baseUrl && !URL.canParse(access.baseUrl))
    throw new UsageError(`"${access.baseUrl}" is not an address. Correct ANTHROPIC_BASE_URL or anthropic-base-url.`);
  const [{ Claude }, { sdkFor }] = await Promise.all([import('./client.js'), import('./providers.js')]);
  const sdk = await sdkFor(access.dryRun ? {} : access).catch((error) => {
    throw new UsageError(`Cannot sign in to ${access.provider}: ${messageOf(error)}`);
  });
  return new Claude(config.claude, access, sdk);
}

/** A refused key is an error, but only after the local results are out. */
export function throwIfRefused(run: ModelRun | undefined): void {
  if (run?.error) throw new UsageError(run.error);
}
