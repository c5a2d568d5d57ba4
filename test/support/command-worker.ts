// Runs the command for disk.ts, which waits for the answer. That keeps tests synchronous without a process for each call.
import { workerData } from 'node:worker_threads';
import { run } from '../../server/src/cli/run';

const { port, done } = workerData;

port.on('message', async (args: string[]) => {
  const result = { status: 0, stdout: '', stderr: '' };
  result.status = await run(args, {
    clock: Date.now,
    out: (text) => (result.stdout += text),
    err: (text) => (result.stderr += text),
    isTerminal: () => false,
    allowsColour: false,
  });
  port.postMessage(result);
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
});
