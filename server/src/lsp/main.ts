import { createConnection } from 'vscode-languageserver/node';
import { startServer } from './server';

startServer(createConnection(), { clock: Date.now, pollInterval: 1500 });
