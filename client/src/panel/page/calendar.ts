import {
  DAY,
  isoDate,
  WEEKDAYS,
  withWeekday,
  type RunRow,
  type ScheduleYear,
} from '../../../../server/src/client-entry/page';
import { classes, element, legendKey } from './dom';
import { explainMove, rowId } from './run-list';

const MOVES: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
  Home: -Infinity,
  End: Infinity,
};

export function monthName(instant: number): string {
  return new Date(instant).toLocaleDateString('en-GB', { month: 'long', year: 'numeric', timeZone: 'UTC' });
}

/** The runs are one tab stop: the arrow keys move between them, and Enter goes to the run's row in the list. */
export function calendar(year: ScheduleYear): HTMLElement {
  const runs = new Map(year.runs.map((run) => [run.at.slice(0, 10), run]));
  const months = Array.from({ length: 12 }, (_, offset) => {
    const first = new Date(year.from);
    return month(first.setUTCMonth(first.getUTCMonth() + offset), runs, year.now);
  });
  const made = element('div', { class: 'calendar', role: 'group', 'aria-label': 'Calendar of runs' }, ...months);
  const buttons = [...made.querySelectorAll('button')];
  if (buttons[0]) buttons[0].tabIndex = 0;
  made.addEventListener('keydown', (event) => {
    const move = MOVES[event.key];
    if (move === undefined) return;
    event.preventDefault();
    const next =
      buttons[Math.max(0, Math.min(buttons.length - 1, buttons.indexOf(event.target as HTMLButtonElement) + move))];
    for (const button of buttons) button.tabIndex = button === next ? 0 : -1;
    next?.focus();
  });
  return made;
}

function month(first: number, runs: ReadonlyMap<string, RunRow>, now: string): HTMLElement {
  const blanks = (new Date(first).getUTCDay() + 6) % 7;
  const cell = (index: number): HTMLElement => {
    const day = new Date(first + (index - blanks) * DAY);
    if (day.getUTCMonth() !== new Date(first).getUTCMonth()) return element('td', {});
    const date = isoDate(day.getTime());
    const run = runs.get(date);
    const number = String(day.getUTCDate());
    const isToday = now.startsWith(date);
    return element(
      'td',
      { class: classes({ today: isToday }), 'aria-current': isToday ? 'date' : undefined },
      run ? marker(run, number, now) : number,
    );
  };
  const weeks = Array.from({ length: 6 }, (_, week) =>
    element('tr', {}, ...WEEKDAYS.map((__, weekday) => cell(week * 7 + weekday))),
  );
  const head = element(
    'tr',
    {},
    ...WEEKDAYS.map((name) => element('th', { scope: 'col', abbr: name }, name.charAt(0))),
  );
  return element('table', { class: 'month' }, element('caption', {}, monthName(first)), head, ...weeks);
}

function marker(run: RunRow, number: string, now: string): HTMLElement {
  const label = `Run ${run.number}: ${withWeekday(run.at)} UTC. ${explainMove(run)}`.trim();
  const style = classes({ run: true, moved: run.movedFromDay, past: run.at < now });
  const made = element(
    'button',
    { id: `day-${run.number}`, type: 'button', class: style, tabindex: '-1', title: label, 'aria-label': label },
    number,
  );
  made.addEventListener('click', () => document.getElementById(rowId(run))?.focus());
  return made;
}

export function legend({ runs, now, from, until }: ScheduleYear): HTMLElement {
  const day = runs.find(({ movedFromDay }) => movedFromDay)?.movedFromDay;
  return element(
    'ul',
    { class: 'legend' },
    legendKey('run', 'Run'),
    day !== undefined &&
      legendKey(
        'run moved',
        `Moved to the last day of a month that has no day ${day}; later months go back to day ${day}`,
      ),
    runs.some(({ at }) => at < now) && legendKey('run past', 'Past run'),
    from <= now && now < until && legendKey('today', 'Today'),
  );
}
