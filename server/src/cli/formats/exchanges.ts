// What `duis log` prints.
import { printable } from '../../base/wording';
import {
  describeSeconds,
  exchangesToCsv,
  EXPECTED_TIME_NOTE,
  summariseOutcomes,
  type ExchangeRow,
  type Place,
} from '../../features';

export const EXCHANGE_FORMATS = { text: toTable, json: toJson, csv: exchangesToCsv } as const;

const TITLES = ['Sent (UTC)', 'SRV', 'Device', 'Outcome', 'Code', 'Took', 'Expected', 'Where'];

const lineOf = ({ path, start }: Place): string => `${printable(path)}:${start.line}`;

function cellsOf(row: ExchangeRow): string[] {
  const { sentAt, srv, device, outcome, code, seconds, expectedSeconds, messages, subject } = row;
  const times = [seconds, expectedSeconds].map((time) => (time === undefined ? '' : describeSeconds(time)));
  const cells = [sentAt?.slice(0, 19).replace('T', ' '), srv, device, outcome, code, ...times];
  return [...cells.map((cell) => cell ?? ''), lineOf(messages[subject]!.place)];
}

function whyOf({ cause, meaning, deviceFailed }: ExchangeRow): string | undefined {
  if (cause) return `${lineOf(cause.place)}:${cause.place.start.column}: ${cause.message}`;
  return deviceFailed ? 'The device reports a failure.' : meaning;
}

function toTable(rows: readonly ExchangeRow[]): string {
  if (rows.length === 0) return 'No exchange was found.\n';
  const table = [TITLES, ...rows.map(cellsOf)];
  const widths = TITLES.map((_, column) => table.reduce((most, cells) => Math.max(most, cells[column]!.length), 0));
  const lines = table.flatMap((cells, index) => {
    const why = index > 0 ? whyOf(rows[index - 1]!) : undefined;
    const line = cells.map((cell, column) => cell.padEnd(widths[column]!)).join('  ');
    return [line.trimEnd(), ...(why === undefined ? [] : [`    ${why}`])];
  });
  const note = rows.some(({ expectedSeconds }) => expectedSeconds !== undefined) ? [EXPECTED_TIME_NOTE] : [];
  return [...lines, '', ...note, `${summariseOutcomes(rows)}.`, ''].join('\n');
}

function toJson(rows: readonly ExchangeRow[]): string {
  const exchanges = rows.map((row) => {
    const { requestId, srv, device, sentAt, outcome, code, seconds, expectedSeconds, deviceFailed, cause } = row;
    return {
      ...{ requestId, srv, device, sentAt, outcome, code, seconds, expectedSeconds, deviceFailed },
      cause: cause && { code: cause.code, message: cause.message, path: cause.place.path, ...cause.place.start },
      messages: row.messages.map(({ kind, place }) => ({ kind, path: place.path, line: place.start.line })),
    };
  });
  return `${JSON.stringify({ exchanges }, undefined, 2)}\n`;
}
