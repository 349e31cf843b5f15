import { copyFileSync, existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { loadConfig } from '@qvac/core/config/load';
import { UsageError } from '@qvac/core/errors';
import { toJson, writeAtomically } from '@qvac/core/files/write';
import { Snapshot } from '@qvac/core/git/snapshot';
import { LIMITS } from '@qvac/core/limits';
import { painter } from '@qvac/core/output/terminal';
import { renderScanMarkdown, renderScanText } from '@qvac/duplicates/render/scan';
import { parseShard, scan } from '@qvac/duplicates/scan';
import { claudeFromInputs, finishClaude } from '../runner/claude.js';
import { cacheName, flag, list, readConfigSource, readInputs, text } from '../runner/inputs.js';
import { cachedRegisterPath, restoreRegister, saveRegister } from '../runner/register-cache.js';
import {
  actionLog,
  openRepository,
  outputFolder,
  runAction,
  setOutputs,
  workspacePath,
  writeSummary,
} from '../runner/runner.js';

/** A folder stands for the JSON files in it, as actions/download-artifact leaves them. */
function partsIn(path: string): string[] {
  if (!existsSync(path) || !statSync(path).isDirectory()) return [path];
  const parts = readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.json'))
    .sort();
  if (!parts.length)
    throw new UsageError(`The input merge names ${path}, which holds no register. Download the shards there first.`);
  return parts.map((name) => join(path, name));
}

export const main = (): Promise<void> =>
  runAction(async () => {
    const inputs = readInputs({
      path: text,
      workingDirectory: text,
      full: flag(),
      allowShallow: flag(true),
      cache: flag(true),
      cacheName,
      register: text,
      shard: text,
      merge: list,
      batch: flag(),
      noOpus: flag(),
    });
    const shard = inputs.shard === undefined ? undefined : parseShard(inputs.shard);
    const repository = openRepository(inputs.workingDirectory);
    const snapshot = new Snapshot(repository, 'worktree');
    const config = loadConfig(snapshot, readConfigSource(['claude.tokenBudget']));
    const scope = repository.relativePath(inputs.path ?? '.', repository.root);
    const usesCache = inputs.cache && !inputs.register;
    const cacheHit = usesCache && (await restoreRegister(inputs.cacheName));
    const registerPath = inputs.register ? workspacePath(inputs.register) : cachedRegisterPath();
    const merge = inputs.merge.map((path) => workspacePath(path)).flatMap(partsIn);
    const {
      register: _,
      rejected: __,
      declarations: ___,
      ...result
    } = await scan(
      snapshot,
      config,
      {
        registerPath,
        scope,
        shard,
        merge,
        full: inputs.full,
        allowShallow: inputs.allowShallow,
        batch: inputs.batch,
        noOpus: inputs.noOpus,
        claude: await claudeFromInputs(config),
      },
      actionLog,
    );
    if (usesCache && !shard) await saveRegister(inputs.cacheName, result.commit);

    const folder = outputFolder();
    const partPath = shard && join(folder, `shard-${shard.index}.json`);
    if (partPath) copyFileSync(registerPath, partPath);
    writeAtomically(join(folder, 'clusters.json'), toJson(result));
    setOutputs({
      'cluster-count': result.clusters.length,
      'drift-count': result.clusters.filter(({ relation }) => relation !== 'same').length,
      'unit-count': result.stats.units,
      'skipped-count': result.skipped.length,
      'cache-hit': cacheHit,
      'json-path': join(folder, 'clusters.json'),
      'register-path': partPath ?? (existsSync(registerPath) ? registerPath : ''),
    });
    if (shard) return actionLog.info(`Shard ${inputs.shard} has ${result.stats.units} units.`);
    actionLog.info(renderScanText(result, scope, painter(false)));
    writeSummary(renderScanMarkdown(result, scope, LIMITS.summaryChars));
    finishClaude(result.model);
  });
