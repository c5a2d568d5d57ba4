import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from '../../scripts/paths';
import { check } from '../support/disk';
import {
  analyse,
  CASES,
  codes,
  filesIn,
  itWithPublished,
  labels,
  PUBLISHED,
  readExample,
  REFERENCES,
} from '../support/engine';

describe('the labelled cases', () => {
  const rows = readFileSync(fromRoot('test/cases/expected.tsv'), 'utf8').trim().split('\n').slice(1);
  it('all have a label', () => assert.equal(rows.length, CASES.length));
  for (const [name, wanted] of rows.map((row) => row.split('\t'))) {
    it(`${name} gives ${wanted}`, () => {
      const found = codes(CASES.find((file) => file.name === name)!.text).map((label) =>
        label.replace(/^schema-[\w-]+/, 'schema-*'),
      );
      assert.deepEqual(found.sort(), wanted === '-' ? [] : wanted.split(' ').sort());
    });
  }
});

describe("DCC's own messages", () => {
  it('give errors only for their old dates and certificates, and for the SRVs that no role may send', () => {
    assert.equal(REFERENCES.length, 293);
    const found = REFERENCES.flatMap(({ text }) => {
      const analysis = analyse(text);
      return labels(analysis).map((label) =>
        /^E(2|050)/.test(label) ? `${label} ${analysis.request!.service!.variant}` : label,
      );
    });
    assert.deepEqual([...new Set(found)].filter((label) => label !== 'E1007:error').sort(), [
      'E050101:error 5.1',
      'E050107:information 5.1',
      'E1000:error',
      'E2:error 7.16',
      'E2:error 8.5',
      'E2:error 8.6',
      'utc-suffix:hint',
    ]);
  });

  itWithPublished('give nothing among the three responses', () => {
    assert.deepEqual(
      filesIn(join(PUBLISHED!, 'messages')).map(({ text }) => codes(text)),
      [[], [], []],
    );
  });
});

describe('the examples', () => {
  it('are clean, or give the faults that they show, in any year', () => {
    const found = Object.entries(check(fromRoot('examples'), '.')).map(([path, findings]) => [
      path,
      findings.map(({ code }) => code).join(' '),
    ]);
    assert.deepEqual(Object.fromEntries(found.filter(([, text]) => text !== '')), {
      'faulty/other-user-schedule.xml': 'E050102 E050101 E050107',
      'faulty/pre-notification.xml': 'E120204',
      'faulty/schedule-on-proxy.xml': 'E11',
      'faulty/prepay-on-smets2.xml': 'E050111 mp192-draft',
      'faulty/smets2-inventory.xml': 'inventory-region inventory-s1sp s1sp-spelling',
      'faulty/typing-slips.xml': 'schema-value schema-value schema-value',
      'project/prepay-schedule.xml': 'E050111',
      'signing/supplier-key.xml': 'E65',
    });
    for (const name of ['create-schedule', 'faulty/other-user-schedule', 'schedules-response']) {
      assert.deepEqual(codes(readExample(name), { clock: Date.parse('2090-01-01') }), codes(readExample(name)));
    }
  });
});
