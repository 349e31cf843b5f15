// Installs the programs that the tests need and npm does not have.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const TOOLS = [
  {
    name: 'Chromium',
    check: 'test -n "$CHROMIUM" || command -v chromium || command -v chromium-browser || command -v google-chrome',
    debian: 'chromium',
  },
  { name: 'Go', check: 'go version', conda: 'go-nocgo', debian: 'golang-go' },
  { name: 'pytest', check: 'python3 -m pytest --version', conda: 'pytest', debian: 'python3-pytest' },
];

const works = (command) => spawnSync('sh', ['-c', command], { stdio: 'ignore' }).status === 0;
const missing = () => TOOLS.filter(({ check }) => !works(check));

/** Takes them from conda-forge where there is micromamba, and else from Debian or Ubuntu where this runs as root. */
export function installTools() {
  const prefix = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'qvac-actions-tests');
  process.env.PATH = `${join(prefix, 'bin')}${delimiter}${process.env.PATH}`;
  const fromConda = missing().flatMap(({ conda }) => conda ?? []);
  const verb = existsSync(join(prefix, 'conda-meta')) ? 'install' : 'create';
  if (fromConda.length)
    spawnSync('micromamba', [verb, '-y', '-q', '-p', prefix, '-c', 'conda-forge', ...fromConda], { stdio: 'inherit' });
  const fromDebian = missing().map(({ debian }) => debian);
  if (fromDebian.length && process.getuid?.() === 0)
    works(`apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y ${fromDebian.join(' ')}`);
  for (const { name } of missing())
    console.error(`${name} is missing, so the tests that use it will fail. Install it.`);
}
