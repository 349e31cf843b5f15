export const PROVIDERS = ['anthropic', 'bedrock', 'vertex', 'foundry'] as const;

/** How to reach the model. A cloud's other settings, such as its region, come from that cloud's own variables. */
export interface Access {
  provider?: (typeof PROVIDERS)[number];
  /** Goes only to Anthropic's own API, or a gateway to it. */
  apiKey?: string;
  /** A bearer token. */
  authToken?: string;
  baseUrl?: string;
  dryRun?: boolean;
}

export const isCloud = ({ provider = 'anthropic' }: Access): boolean => provider !== 'anthropic';
