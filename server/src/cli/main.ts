#!/usr/bin/env node
import { Channel } from './channel';
import { run } from './run';

// A reader such as `head` may close the pipe early, which is no fault. The code depends on the kind of pipe.
const READER_GONE = ['EPIPE', 'ECONNRESET', 'ENOTCONN', 'EOF'];

const channels = {
  // A note that cannot be written changes no verdict, and there is nowhere left to say so.
  err: new Channel('stderr', () => undefined),
  out: new Channel('stdout', (error) => {
    if (READER_GONE.includes(error.code ?? '')) return;
    channels.err.write(`duis: The output cannot be written: ${error.message}.\n`);
    process.exitCode = 2;
  }),
};

void run(process.argv.slice(2), {
  clock: Date.now,
  out: (text) => channels.out.write(text),
  err: (text) => channels.err.write(text),
  isTerminal: (stream) => channels[stream].isTerminal && process.env.TERM !== 'dumb',
  allowsColour: !process.env.NO_COLOR,
}).then((status) => (process.exitCode ??= status));
