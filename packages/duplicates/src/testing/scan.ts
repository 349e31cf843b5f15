import { join } from 'node:path';
import { parseConfig } from '@qvac/core/config/load';
import { Snapshot } from '@qvac/core/git/snapshot';
import { silentLog } from '@qvac/core/log';
import { testRepository } from '@qvac/core/testing/repository';
import { scan } from '../scan.js';

export const scanIn = ({ repository, root }, options = {}, log = silentLog) =>
  scan(
    new Snapshot(repository, 'worktree'),
    parseConfig('', ''),
    { registerPath: join(root, '.git/register.json'), ...options },
    log,
  );

export const scanOf = (files) => scanIn(testRepository(files));
export const namesIn = ({ clusters }) =>
  clusters.map(({ members }) => members.map(({ name }) => name.split('.').at(-1)).join(' '));
