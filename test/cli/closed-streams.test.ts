import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { DUIS_COMMAND } from '../../scripts/paths';
import { SCHEDULE, schedule } from '../support/engine';

describe('a reader that leaves early', () => {
  for (const closed of [['stderr'], ['stdout'], ['stdout', 'stderr']] as const) {
    it(`changes no exit status by closing ${closed.join(' and ')}`, async () => {
      const status = async (args: string, input: string) => {
        const child = spawn(process.execPath, [DUIS_COMMAND, ...args.split(' ')]);
        for (const name of closed) child[name].destroy();
        child.stdin.end(input);
        return (await once(child, 'exit'))[0];
      };
      // The flag that the comment overrides makes a note on standard error.
      assert.equal(await status('check - --today 2027-01-01 --format json', SCHEDULE), 0);
      assert.equal(await status('check -', schedule(['Monthly', 'monthly'])), 1);
      assert.equal(await status('check - missing.xml', SCHEDULE), 2);
    });
  }
});
