// The rows of a conversation. The table is one tab stop, and the arrow keys move within it.
import {
  describeSeconds,
  describeSubject,
  type ExchangeRow,
  type Outcome,
  type Place,
} from '../../../../server/src/client-entry/page';
import type { FromConversationPage } from '../messages';
import { classes, element } from './dom';
import { send } from './frame';

/** So that no outcome is told by its colour alone. */
const MARKS: Readonly<Record<Outcome, string>> = {
  answered: '✓',
  rejected: '✕',
  failed: '!',
  acknowledged: '…',
  unanswered: '?',
  unsolicited: '←',
};
const TITLES = ['Sent', 'Request', 'Outcome', 'Time'];
/** The expected time is marked half way along its bar. */
const BAR_SCALE = 2;
const STEPS: Readonly<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

const goTo = (place: Place): void => send<FromConversationPage>({ kind: 'go', place });

export function outcomeLabel(outcome: Outcome): HTMLElement {
  const mark = element('span', { class: `mark ${outcome}`, 'aria-hidden': 'true' }, MARKS[outcome]);
  return element('span', { class: 'unbroken' }, mark, outcome[0]!.toUpperCase() + outcome.slice(1));
}

function link(text: string, place: Place, style: string): HTMLElement {
  const made = element('button', { type: 'button', class: `link ${style}`, tabindex: '-1' }, text);
  made.addEventListener('click', (event) => {
    event.stopPropagation();
    goTo(place);
  });
  return made;
}

function outcomeCell({ outcome, code, cause, meaning, deviceFailed, messages, decider }: ExchangeRow): HTMLElement {
  const answer = messages[decider ?? -1];
  const why = deviceFailed ? 'The device reports a failure.' : meaning;
  return element(
    'td',
    {},
    outcomeLabel(outcome),
    ' ',
    answer && link(code ?? 'Answer', answer.place, 'answer'),
    cause
      ? element('div', {}, link(cause.message, cause.place, 'cause'))
      : why && element('div', { class: 'quiet' }, why),
  );
}

function timeCell({ seconds, expectedSeconds }: ExchangeRow): HTMLElement {
  const took = seconds !== undefined && element('span', { class: 'unbroken' }, describeSeconds(seconds));
  if (expectedSeconds === undefined) return element('td', {}, took);
  const share = (seconds ?? 0) / expectedSeconds;
  const fill = element('span', { class: classes({ once: share <= 1, twice: share > 1 }) });
  fill.style.width = `${(100 * Math.min(share, BAR_SCALE)) / BAR_SCALE}%`;
  return element(
    'td',
    {},
    took,
    seconds !== undefined && element('div', { class: 'bar', 'aria-hidden': 'true' }, fill),
    element(
      'div',
      { class: 'quiet' },
      '95% within ',
      element('span', { class: 'unbroken' }, describeSeconds(expectedSeconds)),
    ),
  );
}

function tableRow(row: ExchangeRow, index: number): HTMLElement {
  const { place } = row.messages[row.subject]!;
  const [date = '', time = ''] = row.sentAt?.slice(0, 19).split('T') ?? [];
  const made = element(
    'tr',
    { id: `exchange-${index}`, tabindex: index === 0 ? '0' : '-1' },
    element(
      'td',
      {},
      element('span', { class: 'unbroken' }, date),
      ` ${time}`,
      element('div', { class: 'quiet unbroken' }, `line ${place.start.line}`),
    ),
    element('th', { scope: 'row' }, describeSubject(row), element('div', { class: 'quiet eui' }, row.device)),
    outcomeCell(row),
    timeCell(row),
  );
  made.addEventListener('click', () => goTo(place));
  return made;
}

function moveWithin(body: HTMLTableSectionElement, event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  const row = target.closest('tr')!;
  const stops = [row, ...row.querySelectorAll('button')];
  const across = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
  const down = STEPS[event.key];
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === 'Enter' && target === row) row.click();
  else if (across !== undefined) stops[stops.indexOf(target as HTMLButtonElement) + across]?.focus();
  else if (down === undefined) return;
  else {
    const next = body.rows[Math.max(0, Math.min(body.rows.length - 1, row.sectionRowIndex + down))]!;
    for (const one of body.querySelectorAll('tr[tabindex="0"]')) one.setAttribute('tabindex', '-1');
    next.tabIndex = 0;
    next.focus();
  }
  event.preventDefault();
}

export function exchangeTable(rows: readonly ExchangeRow[]): HTMLElement {
  const head = element('tr', {}, ...TITLES.map((title) => element('th', { scope: 'col' }, title)));
  const body = element('tbody', {}, ...rows.map(tableRow));
  body.addEventListener('keydown', (event) => moveWithin(body, event));
  const help = 'Exchanges. Enter goes to the request, and the right arrow to its answer and its cause.';
  return element('table', { class: 'runs exchanges', 'aria-label': help }, element('thead', {}, head), body);
}
