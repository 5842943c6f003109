// Through the API, because Rolldown's command lists every file at any log level, and `npm ci` runs this.
import { rmSync } from 'node:fs';
import { build } from 'rolldown';
import config from './rolldown.config.mjs';

rmSync('dist', { recursive: true, force: true });
await build(config);
