import fc from 'fast-check';
import assert from 'node:assert/strict';
import { format } from '../../server/src/features/structure/format';
import { linkedTags } from '../../server/src/features/structure/linked-tags';
import { outline, type OutlineItem } from '../../server/src/features/structure/outline';
import { applyEdits } from '../../server/src/xml/text';
import {
  analyse,
  atCursor,
  CASES,
  labels,
  readExample,
  REFERENCES,
  SCHEDULE,
  schedule,
  seeded,
} from '../support/engine';
import { mutants } from '../support/mutate';

function formatted(text: string) {
  const result = format(analyse(text), '  ');
  return 'edits' in result ? applyEdits(text, result.edits) : result.refusal;
}

describe('formatting', () => {
  it('makes a one-line message readable', () => {
    const text = readExample('inventory-response').replace(/<!--.*-->\n/, '');
    assert.equal(formatted(text.replace(/>\s+</g, '><').trim()), text);
  });

  it('keeps CRLF', () => assert.equal(formatted(SCHEDULE.replace(/\n */g, '\r\n')), SCHEDULE.replaceAll('\n', '\r\n')));

  it('leaves ill-formed text alone', () => assert.equal(formatted(schedule(['</sr:DeviceID>', ''])), 'ill-formed'));

  it('changes no value, comment or finding, and is idempotent', () => {
    const essence = (text: string) => {
      const analysis = analyse(text);
      const { elements, comments } = analysis.document;
      const values = elements.map(({ qname, children, text: value }) => [
        qname,
        children.length === 0 ? value : value.trim(),
      ]);
      return [
        values,
        comments.map(({ start, end }) => text.slice(start, end)),
        labels(analysis),
        text.replace(/\s/g, ''),
      ];
    };
    fc.assert(
      fc.property(
        mutants(
          [...CASES, ...REFERENCES].map(({ text }) => text),
          3,
        ),
        (text) => {
          const once = formatted(text);
          fc.pre(once !== 'ill-formed' && once !== 'signed');
          assert.deepEqual(essence(once), essence(text));
          assert.equal(formatted(once), once);
        },
      ),
      { ...seeded(300), endOnFailure: true },
    );
  });
});

describe('structure', () => {
  it("outlines an inventory's devices", () => {
    const flat = (items: readonly OutlineItem[]): OutlineItem[] =>
      items.flatMap((item) => [item, ...flat(item.children)]);
    const devices = flat(outline(analyse(readExample('project/responses/inventory')))).filter(({ name }) =>
      name.startsWith('Device '),
    );
    assert.deepEqual(
      devices.map(({ name, detail }) => `${name}: ${detail}`),
      [
        'Device 00-AA-10-20-30-40-50-61: GSME · Commissioned · SMETS1 · Secure',
        'Device 00-AA-10-20-30-40-50-62: ESME · Commissioned · Central',
      ],
    );
  });

  it('links the two tags of an element', () => {
    const spans = linkedTags(...atCursor(schedule(['</sr:Body>', '</sr:Bo|dy>'])))!;
    assert.deepEqual(
      spans.map(({ start, end }) => SCHEDULE.slice(start - 1, end)),
      ['<sr:Body', '/sr:Body'],
    );
  });
});
