// Measures the built product beside its peers, and prints a Markdown table. A peer that is not installed gives "n/a".
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { BASE_XSD, officialXsds } from '../official-xsds';
import { DCC_JAR, DUIS_COMMAND, fromRoot, REFERENCE_REQUESTS } from '../paths';
import { measureEditing, measureStart } from './editing';
import { percentile, race, runOnce, type Job } from './measure';
import { copyReferenceRequests, largestReferenceRequest, largestRequest, loggedRequests } from './workloads';

const folder = mkdtempSync(join(tmpdir(), 'duis-bench-'));

const figure = (value: number, digits: number, unit: string): string =>
  Number.isNaN(value) ? 'n/a' : value.toFixed(digits) + unit;
const seconds = (value: number): string => figure(value, value < 0.2 ? 3 : 2, ' s');
const beside = (ours: number, peer: string, theirs: number): string =>
  `${figure(ours / theirs, 2, '×')} ${peer} (${seconds(theirs)})`;
const row = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

function check(paths: string, says: RegExp, ...nodeFlags: string[]): Job {
  return {
    command: [process.execPath, ...nodeFlags, DUIS_COMMAND, 'check', ...paths.split(' '), '--today', '2027-01-15'],
    says,
  };
}

function manyFiles(): void {
  // xmllint cannot follow an import with a space in it.
  for (const [name, text] of officialXsds())
    writeFileSync(
      join(folder, name),
      text.replace(/schemaLocation="[^"]*/g, (location) => location.replaceAll(' ', '%20')),
    );
  const paths = copyReferenceRequests(join(folder, 'all'), 10_000).map((name) => `all/${name}`);
  copyReferenceRequests(join(folder, 'more'), 10_000);
  const xmllint = { command: ['xmllint', '--noout', '--schema', BASE_XSD, ...paths], says: /9999.xml validates/ };
  const times = race(
    { all: check('all', /10,000 files checked/), twice: check('all more', /20,000 files checked/), xmllint },
    15,
    folder,
  );

  writeFileSync(
    join(folder, 'usage.cjs'),
    "process.on('exit', () => console.error('usage', JSON.stringify(process.resourceUsage())));",
  );
  const { output } = runOnce(check('all', /usage/, '--require', './usage.cjs'), folder)!;
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(/usage (.*)/.exec(output)![1]!) as NodeJS.ResourceUsage;
  const used = `${seconds((userCPUTime + systemCPUTime) / 1e6)} of processor, ${figure(maxRSS / 1024, 0, ' MB')}`;
  row('10,000 reference requests', `${seconds(times.all)}; ${used}`, beside(times.all, 'xmllint', times.xmllint));
  row(
    '10,000 more in the same run',
    seconds(times.twice - times.all),
    beside(times.twice - times.all, 'xmllint', times.xmllint),
  );
}

function oneSchedule(): void {
  copyFileSync(join(REFERENCE_REQUESTS, 'ECS21a_5.1._DCC_SCHEDULED_REQUEST_DUIS.XML'), join(folder, 'one.xml'));
  const dcc = {
    command: ['java', '-cp', DCC_JAR, 'uk.co.smartdcc.boxed.xmldsig.Validate', 'one.xml'],
    says: /passed xsd/i,
  };
  const times = race(
    { ours: check('one.xml', /E050101/), node: { command: [process.execPath, '-e', '0'], says: /^$/ }, dcc },
    15,
    folder,
  );
  row(
    'One Create Schedule, cold',
    seconds(times.ours),
    `${beside(times.ours, "DCC's validator", times.dcc)}; ${beside(times.ours, '`node -e 0`', times.node)}`,
  );
}

function largestFile(): void {
  writeFileSync(join(folder, 'largest.xml'), largestRequest());
  writeFileSync(join(folder, 'tenth.xml'), largestRequest(0.1));
  const clean = /0 errors, 0 warnings\./;
  const times = race({ whole: check('largest.xml', clean), tenth: check('tenth.xml', clean) }, 5, folder);
  row('The largest legal request, 15 MB', seconds(times.whole), beside(times.whole, 'a tenth of it', times.tenth));
}

function largeLog(): void {
  const messages = loggedRequests(20_000, 1500);
  mkdirSync(join(folder, 'logged'));
  messages.forEach((text, index) => writeFileSync(join(folder, 'logged', `${index}.xml`), text));
  const log = messages.map((text) => `2027-01-15 09:00:00 DEBUG gateway sent ${text}\n`).join('');
  writeFileSync(join(folder, 'gateway.log'), log);
  const times = race(
    { log: check('gateway.log', /20,000 embedded messages/), files: check('logged', /20,000 files checked/) },
    5,
    folder,
  );
  const title = `A ${Math.round(log.length / 1e6)} MB log of 20,000 messages`;
  row(title, seconds(times.log), beside(times.log, 'the same as files', times.files));
}

async function editing(): Promise<void> {
  const start = await measureStart(readFileSync(fromRoot('examples/create-schedule.xml'), 'utf8'), 15);
  row(
    "From the server's start to its first diagnostics",
    seconds(start.server),
    beside(start.server, '`node -e 0`', start.node),
  );
  const { latencies, megabytes } = await measureEditing(largestReferenceRequest(), 10_000);
  for (const [kind, values] of Object.entries(latencies)) {
    row(
      `From an edit to ${kind}, p95`,
      figure(percentile(values, 0.95), 1, ' ms'),
      `median ${figure(percentile(values, 0.5), 1, ' ms')}`,
    );
  }
  row(
    'Server memory after 10,000 edits',
    figure(megabytes.at(-1)!, 0, ' MB'),
    `after each 1,000: ${megabytes.map((value) => value.toFixed(0)).join(', ')}`,
  );
}

async function main(): Promise<void> {
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
  row('Work', 'Result', 'Beside');
  row('---', '---', '---');
  try {
    manyFiles();
    oneSchedule();
    largestFile();
    largeLog();
    await editing();
  } finally {
    rmSync(folder, { recursive: true });
  }
}

void main();
