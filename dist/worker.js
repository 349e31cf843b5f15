import { fileURLToPath } from 'node:url';
import { start } from './lib/index.js';
await start('worker', fileURLToPath(new URL('.', import.meta.url)));
