import { fileURLToPath } from 'node:url';
import { start } from './lib/index.js';
await start('review-feedback', fileURLToPath(new URL('.', import.meta.url)));
