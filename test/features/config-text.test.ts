import assert from 'node:assert/strict';
import { parse } from 'jsonc-parser';
import { readConfig } from '../../server/src/context/config';
import type { ContextKey } from '../../server/src/context/keys';
import { configEdits, seededConfig } from '../../server/src/features/context/config-text';
import { contextReport } from '../../server/src/features/context/report';
import { applyEdits } from '../../server/src/xml/text';
import { analyse, DEVICE, SCHEDULE, USER } from '../support/engine';

const REPORT = contextReport(analyse(SCHEDULE));
const changing = (text: string, key: ContextKey, value: string) =>
  applyEdits(text, configEdits(text, REPORT, key, value));

describe('a new config', () => {
  it("has the message's originator and device, and pins no date", () => {
    const text = seededConfig(REPORT);
    const { users, devices, today } = parse(text);
    assert.deepEqual(
      [users, devices, today],
      [{ [USER]: 'IS' }, { [DEVICE]: { generation: 'SMETS1', deviceType: 'ESME' } }, undefined],
    );
    assert.deepEqual(readConfig(text, []).problems, []);
  });

  it('guesses nothing when no message is open', () => {
    const text = seededConfig(null);
    const { users, devices } = parse(text);
    assert.deepEqual([users, Object.values(devices), readConfig(text, []).problems], [{}, [{}], []]);
  });
});

describe('a change to the config', () => {
  const SAVED = `{\r\n\t// Ours\r\n\t"role": "ED",\r\n\t"users": {\r\n\t\t"${USER.toLowerCase()}": "OU" // Test rig\r\n\t}\r\n}\r\n`;

  it('keeps its comments, layout and spelling of an EUI', () =>
    assert.equal(changing(SAVED, 'role', 'IS'), SAVED.replace('"OU"', '"IS"')));

  it('puts a trait under its device, and a number as a number', () => {
    const text = changing(changing(SAVED, 'gbcs', '4.1'), 'activeSchedules', '7');
    assert.deepEqual(parse(text), { ...parse(SAVED), devices: { [DEVICE]: { gbcs: '4.1' } }, activeSchedules: 7 });
    assert.doesNotMatch(text, /[^\r]\n|^ /m);
  });

  it("removes the user's own entry, and then the default", () => {
    const once = changing(SAVED, 'role', '');
    assert.deepEqual([parse(once), parse(changing(once, 'role', ''))], [{ role: 'ED', users: {} }, { users: {} }]);
  });
});
