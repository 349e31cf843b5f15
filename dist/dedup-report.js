import { fileURLToPath } from 'node:url';
import { start } from './lib/index.js';
await start('dedup-report', fileURLToPath(new URL('.', import.meta.url)));
