import { setTimeout } from 'node:timers/promises';

const PATIENCE = 30_000;

/** Tries until the attempt passes. */
export async function eventually<Result>(attempt: () => Result | PromiseLike<Result>): Promise<Result> {
  for (const deadline = performance.now() + PATIENCE; ; await setTimeout(50)) {
    try {
      return await attempt();
    } catch (error) {
      if (performance.now() > deadline) throw error;
    }
  }
}
