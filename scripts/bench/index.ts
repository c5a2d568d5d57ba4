// Measures the built product beside its peers, and prints a Markdown table. A peer that is not installed gives "n/a".
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { BASE_XSD, officialXsds } from '../official-xsds';
import { DCC_JAR, DUIS_COMMAND, fromRoot, REFERENCE_REQUESTS } from '../paths';
import { measureEditing, measureStart } from './editing';
import { percentile, race, usageOf, type Job } from './measure';
import { copyReferenceRequests, largestReferenceRequest, largestRequest, writeLog } from './workloads';

const folder = mkdtempSync(join(tmpdir(), 'duis-bench-'));

const figure = (value: number, digits: number, unit: string): string =>
  Number.isNaN(value) ? 'n/a' : value.toFixed(digits) + unit;
const seconds = (value: number): string => figure(value, value < 0.2 ? 3 : 2, ' s');
const beside = (ours: number, peer: string, theirs: number): string =>
  `${figure(ours / theirs, 2, '×')} ${peer} (${seconds(theirs)})`;
const row = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

function check(paths: string, says: RegExp): Job {
  return {
    command: [process.execPath, DUIS_COMMAND, 'check', ...paths.split(' '), '--today', '2027-01-15'],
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

  const { maxRSS, userCPUTime, systemCPUTime } = usageOf(check('all', /checked/), folder);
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

function largeLogs(): void {
  writeLog(join(folder, 'sparse.log'), 400e6, 2000);
  writeLog(join(folder, 'dense.log'), 400e6, 20_000);
  writeLog(join(folder, 'denser.log'), 400e6, 200_000);
  const duis = (command: string, name: string, says: RegExp): Job => ({
    command: [process.execPath, DUIS_COMMAND, command, `${name}.log`],
    says,
  });
  const jobs = {
    check: duis('check', 'sparse', / 0 errors.* 2,000 embedded messages/),
    log: duis('log', 'sparse', /^1,000 exchanges/m),
    dense: duis('check', 'dense', / 0 errors.* 20,000 embedded messages/),
    denser: duis('check', 'denser', / 0 errors.* 200,000 embedded messages/),
    grep: { command: ['grep', '-c', 'ServiceUserGateway', 'sparse.log'], says: /^2000$/m },
  };
  const { dense, denser, ...quick } = jobs;
  const times = { ...race(quick, 15, folder), ...race({ dense, denser }, 1, folder) };
  const result = (name: keyof typeof jobs): string =>
    `${seconds(times[name])}, ${figure(usageOf(jobs[name], folder).maxRSS / 1024, 0, ' MB')}`;
  row('`check` on a 400 MB log of 2,000 messages', result('check'), beside(times.check, '`grep -c`', times.grep));
  row('`log` on the same', result('log'), beside(times.log, '`grep -c`', times.grep));
  row('`check` on a 400 MB log of 20,000 messages', result('dense'), beside(times.dense, '2,000', times.check));
  row('`check` on a 400 MB log of 200,000 messages', result('denser'), beside(times.denser, '20,000', times.dense));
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
    const parts = { manyFiles, oneSchedule, largestFile, largeLogs, editing };
    const wanted = process.argv.slice(2);
    for (const [name, part] of Object.entries(parts)) if (wanted.length === 0 || wanted.includes(name)) await part();
  } finally {
    rmSync(folder, { recursive: true });
  }
}

void main();
