import assert from 'node:assert/strict';
import { DAY } from '../../server/src/base/time';
import { accepted, faultsIn, snippetsAt } from '../support/completing';

describe('snippets', () => {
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
});
