// Days as rows of half-hours, coloured by price. A grid is one tab stop, and the arrow keys move inside it.
import {
  DAY,
  HOUR,
  type DayPicture,
  type Rate,
  type Span,
  type Stretch,
} from '../../../../server/src/client-entry/page';
import { classes, element } from './dom';

export type GoTo = (span: Span) => void;

const MARKED_HOURS = [0, 6, 12, 18];

export function link(id: string, text: string, span: Span, goTo: GoTo): HTMLButtonElement {
  const made = element('button', { id, type: 'button', class: 'link' }, text);
  made.addEventListener('click', () => goTo(span));
  return made;
}

/** The height of a bar shows the price too, so that nothing relies on colour alone. */
export function paint(target: HTMLElement, rate: Rate | undefined): HTMLElement {
  target.className += ` ${classes({ rate: true, blocks: rate?.blocks.length, unpriced: rate?.level === undefined })}`;
  target.style.setProperty('--level', String(rate?.level ?? 0));
  return target;
}

function clock(time: number): string {
  return time === DAY ? '24:00' : new Date(time).toISOString().slice(11, 19).replace(/:00$/, '');
}

export function dayGrid(
  id: string,
  label: string,
  days: readonly DayPicture[],
  rates: readonly Rate[],
  goTo: GoTo,
): HTMLElement {
  const cell = (day: DayPicture, { from, to, rate: index, span }: Stretch, cellId: string): HTMLElement => {
    const rate = rates[index ?? -1];
    const made = link(cellId, rate?.blocks.length ? rate.name : (rate?.price ?? '?'), span, goTo);
    const words = `${day.title}, ${clock(from)} to ${clock(to)} UTC: ${rate ? `${rate.name}, ${rate.price}` : 'no rate is named'}`;
    made.replaceChildren(element('span', {}, made.textContent));
    Object.assign(made, { className: 'stretch', title: words, ariaLabel: words });
    made.style.width = `${(100 * (to - from)) / DAY}%`;
    return paint(made, rate);
  };
  const rows = days.map((day, row) =>
    element(
      'div',
      { class: 'day' },
      link(`${id}-${row}`, day.title, day.span, goTo),
      day.problem
        ? element('span', { class: 'quiet' }, day.problem)
        : element(
            'div',
            { class: 'hours' },
            ...day.stretches.map((one, index) => cell(day, one, `${id}-${row}-${index}`)),
          ),
    ),
  );
  const axis = element(
    'div',
    { class: 'axis quiet' },
    ...MARKED_HOURS.map((hour) => element('span', {}, clock(hour * HOUR))),
  );
  const head = element(
    'div',
    { class: 'day', 'aria-hidden': 'true' },
    element('span', { class: 'quiet' }, 'UTC'),
    axis,
  );
  const grid = element('div', { class: 'days', role: 'group', 'aria-label': label }, head, ...rows);
  moveByArrows(
    grid,
    rows.map((row) => [...row.querySelectorAll('button')]),
  );
  return grid;
}

function moveByArrows(grid: HTMLElement, rows: readonly (readonly HTMLElement[])[]): void {
  const stopAt = (target: EventTarget | null | undefined): void => {
    for (const button of rows.flat()) button.tabIndex = button === target ? 0 : -1;
  };
  stopAt(rows[0]?.[0]);
  grid.addEventListener('focusin', ({ target }) => stopAt(target));
  grid.addEventListener('keydown', (event) => {
    const current = event.target as HTMLElement;
    const index = rows.findIndex((row) => row.includes(current));
    const row = rows[index] ?? [];
    const atSameTime = (other: readonly HTMLElement[] = []): HTMLElement | undefined =>
      current === row[0] ? other[0] : other.findLast(({ offsetLeft }) => offsetLeft <= current.offsetLeft);
    const next = {
      ArrowLeft: row[row.indexOf(current) - 1],
      ArrowRight: row[row.indexOf(current) + 1],
      ArrowUp: atSameTime(rows[index - 1]),
      ArrowDown: atSameTime(rows[index + 1]),
      Home: row[0],
      End: row.at(-1),
    }[event.key];
    if (!next) return;
    event.preventDefault();
    next.focus();
  });
}
