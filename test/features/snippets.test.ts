import assert from 'node:assert/strict';
import { DAY } from '../../server/src/base/time';
import { SCHEDULABLE } from '../../server/src/spec/schedules/schedulable';
import { accept, accepted, itemsAt } from '../support/completing';
import { codes, schedule, SCHEDULE } from '../support/engine';

const snippetsAt = (marked: string, clock?: number) =>
  itemsAt(marked, clock ? { clock } : {}).filter(({ kind }) => kind === 'snippet');
const faultsIn = (text: string, clock?: number) =>
  codes(text, clock ? { clock } : {}).filter((label) => /error|warning/.test(label));

describe('snippets', () => {
  it('keep their prefixes', () => {
    assert.deepEqual(
      snippetsAt('duis-|').map(({ label }) => label),
      [
        ...SCHEDULABLE.map(({ request }) => `duis-schedule-${request.variant}`),
        ...['uprn', 'deviceid', 'mpxn', 'propertyfilter', 'response'].map((key) => `duis-inventory-${key}`),
        'duis-context',
      ],
    );
  });

  it('are valid, and start within a week, at the end of every day of a leap year', () => {
    for (let clock = Date.parse('2028-01-01T23:59:59Z'); clock < Date.parse('2029-01-01'); clock += DAY)
      for (const item of snippetsAt('duis-|', clock).slice(0, -1)) {
        const text = accepted('duis-|', item);
        assert.deepEqual(faultsIn(text, clock), [], text);
        const first = /\d{4}-\d\d-\d\d(?=[TZ])/.exec(text)?.[0];
        if (!item.label.includes('inventory') || first)
          assert.ok(Math.abs(Date.parse(first!) - clock) <= 7 * DAY, text);
      }
  });

  it('add no second declaration and no second message', () => {
    for (const prolog of ['<?xml version="1.0"?>\n', '<!-- a -->\r\n', '\n', '\uFEFF'])
      assert.deepEqual(faultsIn(accept(`${prolog}duis-schedule-4.6.|`, 'duis-schedule-4.6.1')), [], prolog);
    const marked = schedule(['<!-- duis…-->', 'duis-|']);
    assert.deepEqual(
      snippetsAt(marked).map(({ label }) => label),
      ['duis-context'],
    );
    assert.equal(accept(marked, 'duis-context'), SCHEDULE.replace('today=2027-01-15 ', ''));
  });
});
