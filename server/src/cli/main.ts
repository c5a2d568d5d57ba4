#!/usr/bin/env node
import { run } from './run';

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`duis: The output cannot be written: ${error.message}.\n`);
  process.exitCode = 2;
});

process.exitCode = run(process.argv.slice(2), {
  clock: Date.now,
  out: (text) => process.stdout.write(text),
  err: (text) => process.stderr.write(text),
  isTerminal: (stream) => (stream === 'out' ? process.stdout : process.stderr).isTTY && process.env.TERM !== 'dumb',
  allowsColour: !process.env.NO_COLOR,
});
