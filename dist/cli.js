#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { start } from './lib/index.js';
await start('cli', fileURLToPath(new URL('.', import.meta.url)));
