import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1]!;
}

export interface Job {
  readonly command: readonly string[];
  /** What its output must hold, so that a failure is not timed as a success. */
  readonly says: RegExp;
}

/** Undefined when the program is not installed. */
function runOnce(
  { command: [program, ...args], says }: Job,
  cwd: string,
): { seconds: number; output: string } | undefined {
  // A file, since a pipe would slow a program that writes a line at a time, as xmllint does.
  const log = join(cwd, 'output.txt');
  const descriptor = openSync(log, 'w');
  const start = performance.now();
  const { error } = spawnSync(program!, args, { cwd, stdio: ['ignore', descriptor, descriptor] });
  const seconds = (performance.now() - start) / 1000;
  closeSync(descriptor);
  if (error) return undefined;
  const output = readFileSync(log, 'utf8');
  if (!says.test(output)) throw new Error(`${program} did not say ${says}: ${output.slice(-500)}`);
  return { seconds, output };
}

/** Each job's median in seconds, or NaN. The jobs take turns, after one round to warm up, so that noise falls on all alike. */
export function race<Name extends string>(jobs: Record<Name, Job>, rounds: number, cwd: string): Record<Name, number> {
  const entries = Object.entries<Job>(jobs);
  const results = Array.from({ length: rounds + 1 }, () =>
    entries.map(([, job]) => runOnce(job, cwd)?.seconds ?? NaN),
  ).slice(1);
  const medians = entries.map(([name], index) => [
    name,
    percentile(
      results.map((round) => round[index]!),
      0.5,
    ),
  ]);
  return Object.fromEntries(medians) as Record<Name, number>;
}

/** For a job that Node runs. */
export function usageOf({ command: [node, ...args] }: Job, cwd: string): NodeJS.ResourceUsage {
  const script = "process.on('exit', () => console.error('usage', JSON.stringify(process.resourceUsage())));";
  writeFileSync(join(cwd, 'usage.cjs'), script);
  const { output } = runOnce({ command: [node!, '--require', './usage.cjs', ...args], says: /usage/ }, cwd)!;
  return JSON.parse(/^usage (.*)/m.exec(output)![1]!) as NodeJS.ResourceUsage;
}
