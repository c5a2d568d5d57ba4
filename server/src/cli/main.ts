import { run } from './run';

// A reader such as `head` may close the pipe early, which is no fault. The code depends on the kind of pipe.
const READER_GONE = ['EPIPE', 'ECONNRESET', 'ENOTCONN', 'EOF'];

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (READER_GONE.includes(error.code ?? '')) return;
  err(`duis: The output cannot be written: ${error.message}.\n`);
  process.exitCode = 2;
});

/** A note that cannot be written changes no verdict, and there is nowhere left to say so. */
function err(text: string): void {
  if (process.stderr.listenerCount('error', ignore) === 0) process.stderr.on('error', ignore);
  process.stderr.write(text);
}

function ignore(): void {}

process.exitCode = run(process.argv.slice(2), {
  clock: Date.now,
  out: (text) => process.stdout.write(text),
  err,
  isTerminal: (stream) => (stream === 'out' ? process.stdout : process.stderr).isTTY && process.env.TERM !== 'dumb',
  allowsColour: !process.env.NO_COLOR,
});
