import { devNull } from 'node:os';
import fc from 'fast-check';

// Tests must not see a token, key, API address or git setting that the machine happens to have.
for (const name of Object.keys(process.env)) {
  if (/^(GITHUB_|GH_|ANTHROPIC_|ACTIONS_|INPUT_|RUNNER_|GIT_)/.test(name)) delete process.env[name];
}
Object.assign(process.env, { GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' });
fc.configureGlobal({ seed: 20261221 });
