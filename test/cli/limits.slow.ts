import assert from 'node:assert/strict';
import { largestRequest } from '../../scripts/bench/workloads';
import { LIMITS } from '../../server/src/xml/limits';
import { checkInSmallHeap, codesOf, duis, folderWith } from '../support/disk';
import { SCHEDULE, schedule } from '../support/engine';

describe('the limits, under a 512 MB heap', () => {
  const inBody = (text: string) => schedule(['<sr:Body>', `<sr:Body>${text}`]);
  const findingsOf = (text: string) => checkInSmallHeap(folderWith({ 'm.xml': text }), 'm.xml')['m.xml'];

  it('leave the largest legal request clean', () => assert.deepEqual(findingsOf(largestRequest()), []));

  const excesses: [string, () => string, RegExp][] = [
    ['size', () => SCHEDULE + ' '.repeat(LIMITS.bytes), /larger than 32 MB/],
    ['depth', () => inBody('<a>'.repeat(1e6)), /more than 100 deep/],
    ['elements', () => inBody('<a/>'.repeat(7e6)), /more than 500,000/],
    ['faults', () => inBody('&'.repeat(3e7)), /more than 500,000/],
  ];
  for (const [name, text, message] of excesses) {
    it(`on ${name} give one error`, () => {
      const findings = findingsOf(text());
      assert.deepEqual(codesOf(findings), ['xml-limit:error']);
      assert.match(findings[0].message, message);
    });
  }

  it('leave room for a value of ten million words, and for comments that never close', () => {
    assert.deepEqual(codesOf(findingsOf(schedule(['2027-01-31', '1 '.repeat(1e7)]))), ['schema-value:error']);
    assert.equal(findingsOf('<!-- a '.repeat(200_000) + SCHEDULE)[0].code, 'xml-syntax');
  });

  it('count the findings that are not shown', () => {
    const findings = findingsOf(inBody('&'.repeat(1000)));
    assert.equal(findings.length, LIMITS.findings + 1);
    assert.match(findings.at(-1)!.message, /^800 more findings \(800 errors\)/);
  });

  it('stop reading endless input', () => {
    assert.match(duis(folderWith(), 'check -', SCHEDULE + ' '.repeat(LIMITS.bytes + 1e6)).stdout, /xml-limit/);
    assert.match(duis(folderWith(), 'check -', Buffer.alloc(LIMITS.bytes + 1e6)).stdout, /xml-limit/);
  });
});
