import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from '../../scripts/paths';
import { check } from '../support/disk';
import {
  analyse,
  CASES,
  codes,
  errorsIn,
  example,
  filesIn,
  itWithPublished,
  PUBLISHED,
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
  it('give one error among the 293 reference requests: the schedule that starts in 2015', () => {
    assert.equal(REFERENCES.length, 293);
    const errors = REFERENCES.flatMap(({ name, text }) => errorsIn(analyse(text)).map((label) => `${name} ${label}`));
    assert.deepEqual(errors, ['ECS21a_5.1._DCC_SCHEDULED_REQUEST_DUIS.XML E050101:error']);
  });

  it('give no warning but for their dates', () => {
    assert.deepEqual([...new Set(REFERENCES.flatMap(({ text }) => codes(text)))].sort(), [
      'E050101:error',
      'E1000:warning',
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
      'faulty/prepay-on-smets2.xml': 'E050111 mp192-draft',
      'faulty/smets2-inventory.xml': 'inventory-region inventory-s1sp s1sp-spelling',
      'faulty/typing-slips.xml': 'schema-value schema-value schema-value',
      'project/prepay-schedule.xml': 'E050111',
    });
    for (const name of ['create-schedule', 'faulty/other-user-schedule', 'schedules-response']) {
      assert.deepEqual(codes(example(name), { clock: Date.parse('2090-01-01') }), codes(example(name)));
    }
  });
});
