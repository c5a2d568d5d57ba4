import { createConnection } from 'vscode-languageserver/node';
import { startServer } from './server';

startServer((options) => createConnection(options), { clock: Date.now, pollInterval: 1500 });
