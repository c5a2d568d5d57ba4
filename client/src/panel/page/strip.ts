// Which time the runs' periods cover: once, twice, or not at all.
import { isoInstant, readable, SECOND, type ScheduleYear } from '../../../../server/src/client-entry/page';
import { element, legendKey } from './dom';

/** More would be too thin to see. */
const MAX_PERIODS = 24;
const KINDS = [
  { style: 'unread', text: 'Not read' },
  { style: 'once', text: 'Read once' },
  { style: 'twice', text: 'Read more than once' },
] as const;

export function strip({ runs, coverage }: ScheduleYear): HTMLElement[] {
  const periods = runs
    .slice(0, MAX_PERIODS)
    .flatMap(({ from, to }) => (from && to && from < to ? [[Date.parse(from), Date.parse(to)] as const] : []));
  if (periods.length === 0) return [];
  const edges = [...new Set(periods.flat())].sort((a, b) => a - b);
  const when = (instant: number): string => readable(isoInstant(instant));
  const stretches = edges.slice(1).flatMap((end, index) => {
    const start = edges[index]!;
    const readings = periods.filter(([from, to]) => from <= start && end <= to).length;
    if (readings === 0 && end - start <= SECOND) return [];
    const { style, text } = KINDS[Math.min(readings, 2)]!;
    const stretch = element('span', { class: style, title: `${text}: ${when(start)} to ${when(end)} UTC` });
    stretch.style.flexGrow = String(end - start);
    return [stretch];
  });
  const verdict = coverage ? `This schedule ${coverage.summary}.` : 'This schedule reads one period.';
  const used = KINDS.filter(({ style }) => stretches.some(({ className }) => className === style));
  return [
    element(
      'h2',
      {},
      periods.length < runs.length ? `What the first ${periods.length} runs read` : 'What the runs read',
    ),
    element('p', {}, verdict),
    element('div', { class: 'strip', role: 'img', 'aria-label': verdict }, ...stretches),
    element(
      'div',
      { class: 'ends quiet' },
      ...[edges[0]!, edges.at(-1)!].map((edge) => element('span', {}, `${when(edge)} UTC`)),
    ),
    element('ul', { class: 'legend' }, ...used.map(({ style, text }) => legendKey(style, text))),
  ];
}
