import { parse } from 'yaml';
import { isRecord } from '../collections.js';
import { UsageError } from '../errors.js';
import type { Snapshot } from '../git/snapshot.js';
import { type ConfigSource, configPathIn, loadConfig } from './load.js';
import { type Config, configSchema } from './schema.js';
import { withSettings } from './settings.js';

/** The top-level keys of a broken config that are valid by themselves. */
function soundPart(text: string): Config {
  let written: unknown;
  try {
    written = parse(text, { logLevel: 'error' });
  } catch {
    written = {};
  }
  const sound = Object.entries(isRecord(written) ? written : {}).filter(
    ([key, value]) => configSchema.safeParse({ [key]: value }).success,
  );
  return configSchema.parse(Object.fromEntries(sound));
}

/**
 * The config for a change. A broken one would also stop the change that repairs it, so that change runs under what is
 * sound in the base's config. It still cannot choose its own.
 */
export function configForChange(base: Snapshot, head: () => Snapshot, source: ConfigSource): Config {
  try {
    return loadConfig(base, source);
  } catch (error) {
    const path = configPathIn(base, source.path);
    if (!(error instanceof UsageError) || source.file || !path || !base.has(path)) throw error;
    try {
      loadConfig(head(), source);
    } catch {
      throw error;
    }
    return { ...withSettings(soundPart(base.read(path) ?? ''), source.settings ?? {}), brokenFile: path };
  }
}
