import { fileURLToPath } from 'node:url';
import { start } from './lib/index.js';
await start('semantic-scan', fileURLToPath(new URL('.', import.meta.url)));
