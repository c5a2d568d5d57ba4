import assert from 'node:assert/strict';
import { analyse, EXAMPLES, SCHEDULE } from '../support/engine';

function complaints(text: string, name: string, times: number) {
  const repeated = text.replace(new RegExp(`<sr:${name}>[^]*?</sr:${name}>`), (one) => one.repeat(times));
  const findings = analyse(repeated).findings.filter(({ code }) => code.startsWith('schema-'));
  return [...new Set(findings.map(({ code, message }) => `${code}: ${message}`))];
}

describe('too many of an element', () => {
  const response = EXAMPLES.find(({ text }) => text.includes('<sr:DSPSchedules>'))!.text;
  for (const times of [100, 500, 2000, 10_000]) {
    it(`is called so when there are ${times}`, () => {
      assert.deepEqual(complaints(response, 'DSPSchedules', times), [
        'schema-surplus: DSPSchedulesRead can hold at most 99 DSPSchedules.',
      ]);
      assert.deepEqual(complaints(SCHEDULE, 'DeviceID', times), [
        'schema-surplus: CreateSchedule can hold only one DeviceID.',
      ]);
    });
  }
});
