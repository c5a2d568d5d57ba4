import assert from 'node:assert/strict';
import { SCHEDULABLE } from '../../server/src/spec/schedules/schedulable';
import { accept, faultsIn, snippetsAt } from '../support/completing';
import { schedule, SCHEDULE } from '../support/engine';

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
