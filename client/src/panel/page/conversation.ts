import {
  count,
  EXPECTED_TIME_NOTE,
  filtered,
  OUTCOMES,
  thousands,
  type ExchangeFilter,
  type ExchangeRow,
  type Outcome,
  type PanelConversation,
} from '../../../../server/src/client-entry/page';
import type { FromConversationPage } from '../messages';
import { actionButton, element } from './dom';
import { exchangeTable, outcomeLabel } from './exchange-table';
import { send, startPage } from './frame';

/** Only so many rows are drawn at once, which keeps a long log quick. */
const PAGE_SIZE = 200;

let rows: readonly ExchangeRow[] = [];
let filter: ExchangeFilter = {};
let pageNumber = 0;
const counts = element('div', { class: 'toolbar counts', role: 'group', 'aria-label': 'Filter by outcome' });
const results = element('div', {});

function narrow(change: ExchangeFilter): void {
  filter = { ...filter, ...change };
  turnTo(0);
}

function turnTo(wanted: number): void {
  const focused = document.activeElement?.id;
  const shown = filtered(rows, filter);
  pageNumber = Math.max(0, Math.min(wanted, Math.ceil(shown.length / PAGE_SIZE) - 1));
  const others = filtered(rows, { ...filter, outcome: undefined });
  counts.replaceChildren(...[undefined, ...OUTCOMES].map((outcome) => countButton(others, outcome)));
  const first = pageNumber * PAGE_SIZE;
  results.replaceChildren(pager(shown.length, first), exchangeTable(shown.slice(first, first + PAGE_SIZE)));
  if (focused && document.hasFocus()) document.getElementById(focused)?.focus();
}

function countButton(among: readonly ExchangeRow[], outcome: Outcome | undefined): HTMLElement {
  const button = actionButton(`outcome-${outcome ?? 'all'}`, '', () => narrow({ outcome }));
  button.append(outcome ? outcomeLabel(outcome) : 'All', ` ${thousands(filtered(among, { outcome }).length)}`);
  button.setAttribute('aria-pressed', String(filter.outcome === outcome));
  return button;
}

function pager(total: number, first: number): HTMLElement {
  const last = Math.min(total, first + PAGE_SIZE);
  const isPaged = total > PAGE_SIZE;
  const extent = isPaged ? `${thousands(first + 1)} to ${thousands(last)} of ` : '';
  return element(
    'div',
    { class: 'toolbar' },
    isPaged && actionButton('earlier', '‹ Earlier', first > 0 && (() => turnTo(pageNumber - 1))),
    element('h2', { 'aria-live': 'polite' }, total === 0 ? 'No exchange matches' : extent + count(total, 'exchange')),
    isPaged && actionButton('later', 'Later ›', last < total && (() => turnTo(pageNumber + 1))),
    element(
      'span',
      { class: 'exports' },
      actionButton('csv', 'Export CSV', total > 0 && (() => send<FromConversationPage>({ kind: 'export', filter }))),
    ),
  );
}

function filters(): HTMLElement {
  const names = new Map(rows.flatMap(({ srv, srvName }) => (srv === undefined ? [] : [[srv, srvName] as const])));
  const options = [...names.keys()]
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .map((srv) => element('option', { value: srv }, `${srv} ${names.get(srv)}`));
  if (!names.has(filter.srv ?? '')) filter = { ...filter, srv: undefined };
  const srv = element('select', { id: 'srv' }, element('option', { value: '' }, 'All'), ...options);
  srv.value = filter.srv ?? '';
  srv.addEventListener('change', () => narrow({ srv: srv.value }));
  const device = element('input', {
    id: 'device',
    type: 'search',
    placeholder: 'Any part of an EUI',
    value: filter.device,
  });
  device.addEventListener('input', () => narrow({ device: device.value }));
  return element(
    'div',
    { class: 'toolbar' },
    element('label', {}, 'SRV ', srv),
    element('label', {}, 'Device ', device),
  );
}

function page(conversation: PanelConversation, fileName: string, isNew: boolean): Node[] {
  ({ rows } = conversation);
  if (isNew) [filter, pageNumber] = [{}, 0];
  const controls = filters();
  turnTo(pageNumber);
  const unread =
    conversation.unread > 0 ? ` ${count(conversation.unread, 'message')} could not be read, and so not paired.` : '';
  return [
    element('h1', {}, fileName),
    element('p', { class: 'quiet' }, `Times are in UTC. ${EXPECTED_TIME_NOTE}${unread}`),
    counts,
    controls,
    results,
  ];
}

startPage('conversation', page);
