import { fileURLToPath } from 'node:url';
import { start } from './lib/index.js';
await start('ci-gate', fileURLToPath(new URL('.', import.meta.url)));
