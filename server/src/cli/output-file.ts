// How a command writes a file.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { fileProblem } from '../workspace/files';
import { writeSafely } from '../workspace/safe-write';
import { Failure } from './command';

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
let areInterruptsDeferred = false;

/** A handler runs only between turns of the event loop, so Ctrl+C then cannot stop a write half way. */
function deferInterrupts(): void {
  if (areInterruptsDeferred) return;
  areInterruptsDeferred = true;
  for (const signal of INTERRUPTS) process.once(signal, () => process.kill(process.pid, signal));
}

/** A long run awaits this now and then, so that a deferred Ctrl+C takes effect. */
export async function allowInterrupt(): Promise<void> {
  if (areInterruptsDeferred) await nextTurn();
}

export function writing<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new Failure(`${path} cannot be written: ${fileProblem(error)}.`);
  }
}

export function writeOutput(path: string, content: string | Buffer, overwrite: boolean): void {
  deferInterrupts();
  writing(path, () => writeSafely(path, content, { overwrite }));
}
