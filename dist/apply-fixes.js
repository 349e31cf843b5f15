import { fileURLToPath } from 'node:url';
import { start } from './lib/index.js';
await start('apply-fixes', fileURLToPath(new URL('.', import.meta.url)));
