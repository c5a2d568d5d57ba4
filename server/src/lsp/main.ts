import { createConnection } from 'vscode-languageserver/node';
import { startServer } from './server';

startServer(createConnection(), { clock: Date.now, typingPause: 120, pollInterval: 1500 });
