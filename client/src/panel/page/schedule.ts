import { count, type PanelYear, type ScheduleYear } from '../../../../server/src/client-entry/page';
import type { FromSchedulePage } from '../messages';
import { calendar, legend, monthName } from './calendar';
import { actionButton, element } from './dom';
import { send, startPage } from './frame';
import { runList } from './run-list';
import { strip } from './strip';

function button(id: string, text: string, isEnabled: boolean, message: FromSchedulePage): HTMLButtonElement {
  return actionButton(id, text, isEnabled && (() => send(message)));
}

function summary({ totalRuns, problem }: ScheduleYear, fileName: string): string {
  const extent = totalRuns === undefined ? 'no end date' : `${count(totalRuns, 'run')} in all`;
  return `${fileName} · ${problem === undefined ? extent : `no next run: ${problem}`}`;
}

function toolbar(year: ScheduleYear): HTMLElement {
  const hasRuns = year.runs.length > 0;
  return element(
    'div',
    { class: 'toolbar' },
    button('earlier', '‹ Earlier', year.hasEarlier, { kind: 'turn', by: -1 }),
    element(
      'h2',
      { 'aria-live': 'polite' },
      `${monthName(Date.parse(year.from))} to ${monthName(Date.parse(year.until) - 1)}`,
    ),
    button('later', 'Later ›', year.hasLater, { kind: 'turn', by: 1 }),
    element(
      'span',
      { class: 'exports' },
      button('csv', 'Export CSV', hasRuns, { kind: 'export', format: 'csv' }),
      button('ics', 'Export iCalendar', hasRuns, { kind: 'export', format: 'ics' }),
    ),
  );
}

function page(year: PanelYear, fileName: string): Node[] {
  const head = [element('h1', {}, year.title), element('p', { class: 'quiet' }, summary(year, fileName))];
  if (year.runs.length === 0 && !year.hasEarlier && !year.hasLater) return head;
  return [...head, toolbar(year), calendar(year), legend(year), ...strip(year), ...runList(year)];
}

startPage('schedule', page);
