import { readable, withWeekday, type RunRow, type ScheduleYear } from '../../../../server/src/client-entry/page';
import { classes, element } from './dom';

export function rowId({ number }: RunRow): string {
  return `run-${number}`;
}

export function explainMove({ movedFromDay }: RunRow): string {
  return movedFromDay ? `Month end: there is no day ${movedFromDay}.` : '';
}

export function runList({ runs, now, timesNote }: ScheduleYear): HTMLElement[] {
  const [first] = runs;
  if (!first) return [];
  const titles = [
    ...['Run', 'Starts after (UTC)', 'UK time'],
    ...(first.from ? ['Reads (UTC)'] : []),
    ...first.expectedBy.map(({ devices }) => `95% complete by (UTC, ${devices})`),
  ];
  const row = (run: RunRow): HTMLElement =>
    element(
      'tr',
      { id: rowId(run), tabindex: '-1', class: classes({ quiet: run.at < now }) },
      element('th', { scope: 'row' }, String(run.number)),
      element(
        'td',
        {},
        unbroken(withWeekday(run.at)),
        run.movedFromDay !== undefined && element('div', { class: 'quiet' }, explainMove(run)),
      ),
      element('td', {}, unbroken(run.ukTime)),
      run.from && run.to && element('td', {}, unbroken(`${readable(run.from)} to`), ' ', unbroken(readable(run.to))),
      ...run.expectedBy.map(({ at }) =>
        element('td', {}, unbroken(at.startsWith(run.at.slice(0, 10)) ? at.slice(11, 19) : readable(at))),
      ),
    );
  const head = element(
    'thead',
    {},
    element('tr', {}, ...titles.map((title) => element('th', { scope: 'col' }, title))),
  );
  return [
    element('h2', {}, 'Runs'),
    element('p', { class: 'quiet' }, timesNote),
    element('table', { class: 'runs' }, head, element('tbody', {}, ...runs.map(row))),
  ];
}

function unbroken(text: string): HTMLElement {
  return element('span', { class: 'unbroken' }, text);
}
