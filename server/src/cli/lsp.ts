import { EXIT, Failure, type Command } from './command';

export const lsp: Command = {
  operands: '--stdio',
  summary: 'Run the language server, for any editor',
  options: {
    stdio: { help: 'Talk over standard input and output' },
    clientProcessId: { value: 'PID', help: 'Exit when this process does' },
  },
  run(args) {
    if (!args.has('stdio')) throw new Failure('The language server needs --stdio.');
    // The server's own bundle, which lies beside the command's.
    require('./server.js');
    return EXIT.clean;
  },
};
