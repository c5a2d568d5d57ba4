import { join } from 'node:path';
import { createConnection } from 'vscode-languageserver/node';
import { startServer } from './server';

startServer((options) => createConnection(options), {
  clock: Date.now,
  pollInterval: 1500,
  // This runs as dist/server.js.
  ruleReference: join(__dirname, '..', 'docs', 'rules.md'),
});
