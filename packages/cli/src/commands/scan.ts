import { usageText } from '@qvac/core/claude/question';
import { loadConfig } from '@qvac/core/config/load';
import { UsageError } from '@qvac/core/errors';
import { Snapshot } from '@qvac/core/git/snapshot';
import { plural } from '@qvac/core/text/words';
import { renderScanMarkdown, renderScanText } from '@qvac/duplicates/render/scan';
import { parseShard, scan as runScan } from '@qvac/duplicates/scan';
import { type CommonFlags, finishClaude, Session } from '../session.js';
import { paint, print, say, terminalLog } from '../terminal.js';

interface Flags extends CommonFlags {
  full?: boolean;
  all?: boolean;
  allowShallow?: boolean;
  register?: string;
  shard?: string;
  merge?: string[];
  batch?: boolean;
  opus: boolean;
}

export async function scan(path: string | undefined, flags: Flags): Promise<void> {
  if (flags.shard && flags.merge)
    throw new UsageError('--shard makes a part, and --merge joins parts. Give one of them.');
  const session = new Session(flags);
  const snapshot = new Snapshot(session.repository(), 'worktree');
  const scope = path === undefined ? '' : session.scope(path);
  const config = loadConfig(snapshot, session.configSource());
  const options = {
    claude: await session.claude(config),
    batch: flags.batch,
    noOpus: !flags.opus,
    scope,
    full: flags.full,
    allowShallow: flags.allowShallow,
    tokensAt: session.tokensAt(),
    registerPath: session.registerPath(flags.register),
    shard: flags.shard === undefined ? undefined : parseShard(flags.shard),
    merge: flags.merge?.map((part) => session.file(part)),
  };
  const {
    register: _,
    rejected: __,
    declarations: ___,
    ...result
  } = await runScan(snapshot, config, options, terminalLog);
  finishClaude(result.model, flags.format);
  if (result.model) say(`Claude: ${usageText(result.model.usage)}`);
  if (flags.format === 'json') result.messages.forEach(say);
  if (options.shard && flags.format !== 'json')
    return print(
      `Wrote shard ${flags.shard}, with ${plural(result.stats.files, 'file')}. Join the shards with --merge.`,
    );
  print(
    flags.format === 'json'
      ? result
      : flags.format === 'markdown'
        ? renderScanMarkdown(result, scope)
        : renderScanText(result, scope, paint, flags.all),
  );
}
