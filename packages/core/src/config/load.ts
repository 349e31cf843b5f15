import { UsageError } from '../errors.js';
import { readUserFile } from '../files/user-file.js';
import type { Snapshot } from '../git/snapshot.js';
import { type Config, configSchema } from './schema.js';
import { type Settings, withSettings } from './settings.js';
import { readSettingsFile } from './settings-file.js';
import { parseYamlAs } from './validate.js';

export const CONFIG_PATHS = ['.github/qvac.yml', '.github/qvac.yaml'];

export interface ConfigSource {
  /** A file on disk that the user named. */
  file?: string;
  /** A path in the repository, in place of the usual one. */
  path?: string;
  settings?: Settings;
}

export const parseConfig = (text: string, file: string): Config => parseYamlAs(configSchema, text, file);

export { readSettingsFile };

export const configPathIn = (snapshot: Snapshot | undefined, given?: string): string | undefined =>
  given ?? CONFIG_PATHS.find((usual) => snapshot?.has(usual));

/** For a change under review, give its base, so that the change cannot switch off its own review. */
export function loadConfig(snapshot: Snapshot | undefined, { file, path, settings = {} }: ConfigSource = {}): Config {
  if (file) return withSettings(parseConfig(readUserFile(file, 'config file'), file), settings);
  if (path && !snapshot?.has(path))
    throw new UsageError(
      `There is no config file ${path}. On a pull request it is read from the base commit, so merge it there first.`,
    );
  const found = configPathIn(snapshot, path);
  return withSettings(
    parseConfig((found && snapshot && readSettingsFile(snapshot, found)) || '', found ?? ''),
    settings,
  );
}
