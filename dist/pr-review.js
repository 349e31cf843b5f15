import { fileURLToPath } from 'node:url';
import { start } from './lib/index.js';
await start('pr-review', fileURLToPath(new URL('.', import.meta.url)));
