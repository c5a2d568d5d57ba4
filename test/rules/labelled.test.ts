import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/paths';
import { analyse } from '../support/engine';

const CASES: { label: string; xml: string; fires: string[] }[] = JSON.parse(
  readFileSync(fromRoot('test/cases/rules.json'), 'utf8'),
);

describe('a message labelled from DUIS 5.4', () => {
  for (const { label, xml, fires } of CASES) {
    it(label, () => {
      const { findings } = analyse(xml);
      const found = findings.filter(({ code, severity }) => severity !== 'information' || fires.includes(code));
      const messages = found.map(({ code, message }) => `${code}: ${message}`).join('\n');
      assert.deepEqual([...new Set(found.map(({ code }) => code))], fires, messages || `It does not give ${fires}`);
    });
  }
});
