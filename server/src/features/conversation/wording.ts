// How an exchange is put in words. The panel's page uses this too.
import { count, thousands } from '../../base/wording';
import { OUTCOMES } from '../../conversation/outcomes';
import { inDaysAndUnits } from '../../spec/values/duration';
import type { ExchangeRow } from './rows';

export const EXPECTED_TIME_NOTE =
  "An expected time is Secure's 95% figure for an on-demand request to a SMETS1 device. It is not a timeout.";

/** "1.2 s", or "7 min 25 s" */
export function describeSeconds(seconds: number): string {
  return seconds < 59.95 ? `${Number(seconds.toFixed(seconds < 0.1 ? 3 : 1))} s` : inDaysAndUnits(Math.round(seconds));
}

export function describeSubject({ srv, srvName, messages, subject }: ExchangeRow): string {
  const { kind } = messages[subject]!;
  return srv === undefined ? kind[0]!.toUpperCase() + kind.slice(1) : `${srv} ${srvName}`;
}

/** "rejected with E050107 after 1.2 s" */
export function describeOutcome({ outcome, code, seconds, deviceFailed, messages }: ExchangeRow): string {
  if (outcome === 'unanswered') return 'no answer in this log';
  if (outcome === 'unsolicited') return `unsolicited${code === undefined ? '' : ` ${code}`}`;
  const runs = messages.filter(({ kind }) => kind === 'run').length;
  return [
    outcome,
    code !== undefined && !code.startsWith('I') && ` with ${code}`,
    seconds !== undefined && ` after ${describeSeconds(seconds)}`,
    deviceFailed && ', and the device reports a failure',
    outcome === 'acknowledged' && ', with no response in this log',
    runs > 0 && `, then ${count(runs, 'run')}`,
  ]
    .filter(Boolean)
    .join('');
}

/** "12 exchanges: 9 answered, 3 rejected" */
export function summariseOutcomes(rows: readonly ExchangeRow[]): string {
  const counts = OUTCOMES.flatMap((outcome) => {
    const { length } = rows.filter((row) => row.outcome === outcome);
    return length > 0 ? [`${thousands(length)} ${outcome}`] : [];
  });
  return `${count(rows.length, 'exchange')}: ${counts.join(', ')}`;
}

export function describeExchange(row: ExchangeRow): string {
  const { device, expectedSeconds } = row;
  const expected = expectedSeconds !== undefined && `Secure's 95% figure is ${describeSeconds(expectedSeconds)}`;
  return [describeSubject(row), describeOutcome(row), expected, device].filter(Boolean).join(' · ');
}
