import {
  count,
  EXPECTED_TIME_NOTE,
  thousands,
  type ExchangeFilter,
  type Outcome,
  type PanelConversation,
} from '../../../../server/src/client-entry/page';
import type { FromConversationPage } from '../messages';
import { actionButton, element } from './dom';
import { exchangeTable, outcomeLabel } from './exchange-table';
import { send, startPage } from './frame';

let filter: ExchangeFilter = {};

// These outlive each redraw, so that no key is lost while the rows are fetched.
const srvPicker = element('select', { id: 'srv' });
const deviceBox = element('input', { id: 'device', type: 'search', placeholder: 'Any part of an EUI' });
const controls = element(
  'div',
  { class: 'toolbar' },
  element('label', {}, 'SRV ', srvPicker),
  element('label', {}, 'Device ', deviceBox),
);
srvPicker.addEventListener('change', () => show({ srv: srvPicker.value }));
deviceBox.addEventListener('input', () => show({ device: deviceBox.value }));

function show(change: ExchangeFilter, page = 0): void {
  filter = { ...filter, ...change };
  send<FromConversationPage>({ kind: 'view', view: { filter, page } });
}

function countButton(outcome: Outcome | undefined, amount: number): HTMLElement {
  const button = actionButton(`outcome-${outcome ?? 'all'}`, '', () => show({ outcome }));
  button.append(outcome ? outcomeLabel(outcome) : 'All', ` ${thousands(amount)}`);
  button.setAttribute('aria-pressed', String(filter.outcome === outcome));
  return button;
}

function outcomeFilter({ counts }: PanelConversation): HTMLElement {
  const all = counts.reduce((sum, [, amount]) => sum + amount, 0);
  return element(
    'div',
    { class: 'toolbar counts', role: 'group', 'aria-label': 'Filter by outcome' },
    countButton(undefined, all),
    ...counts.map(([outcome, amount]) => countButton(outcome, amount)),
  );
}

function otherFilters({ services }: PanelConversation): HTMLElement {
  const isInUse = (control: HTMLElement): boolean => document.hasFocus() && document.activeElement === control;
  if (!isInUse(srvPicker)) {
    const options = services.map(([srv, name]) => element('option', { value: srv }, `${srv} ${name}`));
    srvPicker.replaceChildren(element('option', { value: '' }, 'All'), ...options);
    srvPicker.value = filter.srv ?? '';
  }
  if (!isInUse(deviceBox)) deviceBox.value = filter.device ?? '';
  return controls;
}

function pager({ rows, total, skipped, page }: PanelConversation): HTMLElement {
  const last = skipped + rows.length;
  const isPaged = total > rows.length;
  const extent = isPaged ? `${thousands(skipped + 1)} to ${thousands(last)} of ` : '';
  return element(
    'div',
    { class: 'toolbar' },
    isPaged && actionButton('earlier', '‹ Earlier', skipped > 0 && (() => show({}, page - 1))),
    element('h2', { 'aria-live': 'polite' }, total === 0 ? 'No exchange matches' : extent + count(total, 'exchange')),
    isPaged && actionButton('later', 'Later ›', last < total && (() => show({}, page + 1))),
    element(
      'span',
      { class: 'exports' },
      actionButton('csv', 'Export CSV', total > 0 && (() => send<FromConversationPage>({ kind: 'export' }))),
    ),
  );
}

function draw(conversation: PanelConversation, fileName: string): Node[] {
  const { unread, rows } = conversation;
  ({ filter } = conversation);
  const caveat = unread > 0 ? ` ${count(unread, 'message')} could not be read, and so not paired.` : '';
  return [
    element('h1', {}, fileName),
    element('p', { class: 'quiet' }, `Times are in UTC. ${EXPECTED_TIME_NOTE}${caveat}`),
    outcomeFilter(conversation),
    otherFilters(conversation),
    pager(conversation),
    exchangeTable(rows),
  ];
}

startPage('conversation', draw);
