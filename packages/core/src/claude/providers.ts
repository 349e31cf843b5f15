import Anthropic from '@anthropic-ai/sdk';
import { fetchFor } from '../proxy.js';
import type { Access } from './access.js';

/** What is used of an SDK's client. Only Anthropic's own has batches. */
export type Sdk = Pick<Anthropic, 'messages'>;

const ADDRESSES = {
  anthropic: 'https://api.anthropic.com',
  bedrock: 'https://bedrock-runtime.amazonaws.com',
  vertex: 'https://aiplatform.googleapis.com',
  foundry: 'https://services.ai.azure.com',
};

/** Bedrock names a model by its maker, behind the profile that routes to it. Any other name is the team's own. */
export const modelFor = ({ provider }: Access, name: string): string =>
  provider === 'bedrock' && name.startsWith('claude-') ? `global.anthropic.${name}` : name;

/** A cloud's SDK is loaded only for those who chose it. With a token given, it looks for no other credentials. */
export async function sdkFor({ provider = 'anthropic', apiKey, authToken, baseUrl }: Access): Promise<Sdk> {
  // Retries are ours, so that each is held to the budget.
  const common = {
    baseURL: baseUrl,
    fetch: fetchFor(baseUrl ?? ADDRESSES[provider]),
    maxRetries: 0,
    logLevel: 'off',
  } as const;
  if (provider === 'bedrock') {
    const { AnthropicBedrock } = await import('@anthropic-ai/bedrock-sdk');
    return new AnthropicBedrock({ ...common, apiKey: authToken }) as unknown as Sdk;
  }
  if (provider === 'vertex') {
    const { AnthropicVertex } = await import('@anthropic-ai/vertex-sdk');
    // Given only `accessToken`, the SDK would still ask the cloud's metadata server.
    const authClient = authToken && {
      getRequestHeaders: async () => new Headers({ authorization: `Bearer ${authToken}` }),
    };
    return new AnthropicVertex({ ...common, authClient: (authClient || undefined) as never }) as unknown as Sdk;
  }
  if (provider === 'foundry') {
    const { AnthropicFoundry } = await import('@anthropic-ai/foundry-sdk');
    return new AnthropicFoundry({
      ...common,
      ...(authToken && { apiKey: '', azureADTokenProvider: async () => authToken }),
    }) as unknown as Sdk;
  }
  return new Anthropic({
    ...common,
    baseURL: baseUrl ?? ADDRESSES.anthropic,
    apiKey: apiKey ?? (authToken ? null : 'unused'),
    authToken: authToken ?? null,
  });
}
