import { UsageError } from '../errors.js';
import { readUserFile } from '../files/user-file.js';
import type { Snapshot } from '../git/snapshot.js';
import { type Config, configSchema } from './schema.js';
import { type Settings, withSettings } from './settings.js';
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

/** The text of a settings file in a snapshot, or undefined where there is none. */
export function readSettingsFile(snapshot: Snapshot, path: string): string | undefined {
  if (!snapshot.has(path)) return undefined;
  const content = snapshot.content(path);
  if (content.text === undefined)
    throw new UsageError(`Cannot read ${path} (${content.problem}). Make it a plain text file under 1 MB.`);
  return content.text;
}

/** For a change under review, give its base, so that the change cannot switch off its own review. */
export function loadConfig(snapshot: Snapshot | undefined, { file, path, settings = {} }: ConfigSource = {}): Config {
  if (file) return withSettings(parseConfig(readUserFile(file, 'config file'), file), settings);
  if (path && !snapshot?.has(path))
    throw new UsageError(
      `There is no config file ${path}. On a pull request it is read from the base commit, so merge it there first.`,
    );
  const found = path ?? CONFIG_PATHS.find((usual) => snapshot?.has(usual));
  return withSettings(
    parseConfig((found && snapshot && readSettingsFile(snapshot, found)) || '', found ?? ''),
    settings,
  );
}
