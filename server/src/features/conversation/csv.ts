import type { ExchangeRow } from './rows';

const HEAD = 'request_id,srv,device,sent_at,outcome,code,seconds,expected_seconds,path,line,cause';

/** A path or a cause is the user's text, which a spreadsheet must not take for a formula. */
function cell(value: string | number | undefined = ''): string {
  const text = String(value).replace(/^[=+\-@\t\r]/, "'$&");
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function exchangesToCsv(rows: readonly ExchangeRow[]): string {
  const lines = rows.map((row) => {
    const { requestId, srv, device, sentAt, outcome, code, seconds, expectedSeconds, cause } = row;
    const { path, start } = row.messages[row.subject]!.place;
    return [requestId, srv, device, sentAt, outcome, code, seconds, expectedSeconds, path, start.line, cause?.message]
      .map(cell)
      .join(',');
  });
  return [HEAD, ...lines, ''].join('\r\n');
}
