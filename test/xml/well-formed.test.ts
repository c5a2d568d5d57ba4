import fc from 'fast-check';
import assert from 'node:assert/strict';
import { hover } from '../../server/src/features/hover';
import { lenses } from '../../server/src/features/lenses';
import { parseXml } from '../../server/src/xml/parse';
import { applyEdits, difference } from '../../server/src/xml/text';
import {
  analyse,
  assertOnly,
  codes,
  EXAMPLES,
  fixed,
  labels,
  REFERENCES,
  SCHEDULE,
  schedule,
  seeded,
  withContext,
} from '../support/engine';
import { libxml } from '../support/libxml';
import { damaged } from '../support/mutate';

describe('the XML reader', () => {
  it('agrees with libxml2 on what is well-formed', async () => {
    const { parse } = await libxml();
    const verdicts = new Set<boolean>();
    fc.assert(
      fc.property(
        damaged(
          [...EXAMPLES, ...REFERENCES.slice(0, 20)].map(({ text }) => text),
          2,
        ),
        (text) => {
          const complaint = text === '' ? 'empty' : parse(text);
          // Encodings are judged on bytes. A namespace need not be a URI for Xerces, nor may a version be any but 1.x.
          fc.pre(!/encoding|valid URI/i.test(complaint ?? '') && !/^<\?xml version="(?!1\.\d+")/.test(text));
          const { faults } = parseXml(text);
          verdicts.add(faults.length === 0);
          assert.equal(faults.length === 0, complaint === undefined, complaint ?? faults[0]?.message);
        },
      ),
      seeded(2000),
    );
    assert.equal(verdicts.size, 2);
  });

  const rewrites: [string, string, string, string, RegExp][] = [
    ['a wrong end tag', '</sr:DeviceID>', '</«sr:DeviceId»>', 'xml-tag', /expected <\/sr:DeviceID>/],
    [
      'a missing end tag',
      '<sr:DeviceID>…</sr:DeviceID>',
      '<«sr:DeviceID»>00-AA-10-20-30-40-50-60',
      'xml-tag',
      /not closed/,
    ],
    ['an end tag with no slash', '</sr:DeviceID>', '<«sr:DeviceID»>', 'xml-tag', /lacks its "\/"/],
    ['a parent with no slash', '</sr:Header>', '<«sr:Header»>', 'xml-tag', /lacks its "\/"/],
    [
      'a missing start tag',
      '<sr:DeviceID>…</sr:DeviceID>',
      '00-AA-10-20-30-40-50-60</«sr:DeviceID»>',
      'xml-tag',
      /no start tag/,
    ],
    [
      'a missing "<"',
      '<sr:DeviceID>…</sr:DeviceID>',
      'sr:DeviceID>00-AA-10-20-30-40-50-60</«sr:DeviceID»>',
      'xml-tag',
      /no start tag/,
    ],
    [
      'a missing quote',
      '"http…Gateway"',
      '«"http://www.dccinterface.co.uk/ServiceUserGateway»',
      'xml-syntax',
      /closing quote/,
    ],
    ['blank lines first', '<?xml…?>', '\n\n«<?xml version="1.0" encoding="UTF-8"?>»', 'xml-declaration', /Blank lines/],
    ['smart quotes', '"5.4"', '«“5.4”»', 'xml-character', /smart quotes/],
    ['a non-breaking space in a tag', ' schemaVersion', '«\u00A0»schemaVersion', 'xml-character', /non-breaking space/],
    ['a control character', 'Monthly', 'Monthly«\u0001»', 'xml-character', /\\u0001/],
  ];
  for (const [name, from, to, code, message] of rewrites) {
    it(`names ${name}, and mends it`, () => {
      assert.equal(fixed(assertOnly(schedule([from, to]), `${code}:error`, message), /./).document.text, SCHEDULE);
    });
  }

  it('gives one finding at every keystroke of a new tag, and keeps the rest', () => {
    const faulty = withContext(SCHEDULE, 'today=2027-02-01');
    const tag = '<sr:KAPublicSecurityCredential>';
    for (let length = 1; length < tag.length; length++) {
      const text = faulty.replace('<sr:DSPScheduledServiceReference>', `${tag.slice(0, length)}\n$&`);
      const analysis = analyse(text);
      const found = labels(analysis).filter((label) => label !== 'E050107:error' || length < tag.length - 1);
      assert.deepEqual(found, ['E050101:error', 'xml-tag:error'], tag.slice(0, length));
      assert.equal(lenses(analysis, 3).length, 2);
      assert.ok(hover(analysis, text.indexOf('>4.6.1<') + 2));
    }
  });

  it('gives one finding wherever an end tag is missing, or the file stops short', () => {
    for (const { 0: tag, index } of SCHEDULE.matchAll(/<\/[^>]+>/g)) {
      assert.deepEqual(codes(SCHEDULE.slice(0, index) + SCHEDULE.slice(index + tag.length)), ['xml-tag:error'], tag);
      assert.deepEqual(codes(SCHEDULE.slice(0, index)), ['xml-tag:error'], `before ${tag}`);
    }
  });

  it('names a start tag that closes itself', () => {
    const text = schedule(
      ['<sr:CreateSchedule>', '<sr:CreateSchedule/>'],
      ['</sr:CreateSchedule', '</«sr:CreateSchedule»'],
    );
    assert.equal(fixed(assertOnly(text, 'xml-tag:error', /closes itself/), /./).document.text, SCHEDULE);
  });

  it('refuses a DOCTYPE, and expands nothing', () => {
    const doctype = '«<!DOCTYPE» a [<!ENTITY a "aaaa"><!ENTITY b SYSTEM "other.xml">]>';
    const { document } = assertOnly(
      schedule(['<sr:Request', `${doctype}<sr:Request`], ['Monthly', '&a;&b;']),
      'xml-doctype:error',
      /DOCTYPE/,
    );
    assert.deepEqual(document.elements, []);
  });

  it('finds one edit between any two texts', () => {
    const text = fc.array(fc.constantFrom('a', 'b', '\r\n', '\n', '😀', '😁')).map((parts) => parts.join(''));
    fc.assert(
      fc.property(text, text, (before, after) => {
        const edit = difference(before, after);
        assert.equal(applyEdits(before, [edit]), after);
        for (const offset of [edit.start, edit.end])
          assert.doesNotMatch(before.slice(Math.max(0, offset - 1), offset), /[\r\uD800-\uDBFF]/);
      }),
      seeded(300),
    );
  });
});
