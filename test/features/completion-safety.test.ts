import fc from 'fast-check';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/paths';
import { canBeCompleted } from '../../server/src/schema/expectation';
import type { XmlElement } from '../../server/src/xml/tree';
import { accept, accepted, itemsAt } from '../support/completing';
import { analyse, changed, codes, readExample, schedule, SCHEDULE, seeded } from '../support/engine';

const MESSAGES = ['create-schedule', 'read-profile', 'inventory-response', 'tariff']
  .map(readExample)
  .flatMap((text) => [text, text.replaceAll('sr:', '').replace('xmlns:sr', 'xmlns').replace(/>\s+</g, '><')]);
/** They follow from the SRV, so choosing another changes them. */
const DERIVED = /ServiceReference|CommandVariant/;
const MAX_ITEMS = 12;

const splice = (text: string, start: number, end: number, middle: string) =>
  text.slice(0, start) + middle + text.slice(end);
const count = (text: string, part: string) => text.split(part).length - 1;

/** Each gives a marked text, from an element and a number to vary it by. */
const HALF_TYPINGS: Record<string, (text: string, element: XmlElement, n: number) => string> = {
  'nothing typed': (text, { start, end }, n) =>
    splice(text, start + (n % (end - start)), start + (n % (end - start)), '|'),
  'start tag cut short': (text, { start, qname, contentStart }, n) =>
    splice(text, start + (n % (qname.length + 2)), contentStart, '|'),
  'start name cut short': (text, { start, qname }, n) =>
    splice(text, start + 1 + (n % qname.length), start + 1 + qname.length, '|'),
  'end tag cut short': (text, { contentEnd, end }, n) =>
    splice(text, contentEnd + (n % (end - contentEnd || 1)), end, '|'),
  'both tags cut short': (text, { start, qname, contentStart, contentEnd, end }, n) =>
    splice(splice(text, contentEnd, end, ''), start + 1 + (n % qname.length), contentStart, '|'),
  'new tag before': (text, { start, qname }, n) => splice(text, start, start, `<${qname.slice(0, n % qname.length)}|`),
  'new tag after': (text, { end }, n) => splice(text, end, end, ['<|', '<|>', '|'][n % 3]),
  'start tag gone, cursor elsewhere': (text, { start, contentStart }, n) =>
    elsewhere(splice(text, start, contentStart, ''), start, n),
  'end tag gone, cursor elsewhere': (text, { contentEnd, end }, n) =>
    elsewhere(splice(text, contentEnd, end, ''), contentEnd, n),
};

function elsewhere(text: string, near: number, n: number) {
  const at = Math.max(0, Math.min(text.length, near - 100 + (n % 200)));
  return splice(text, at, at, '|');
}

/** The elements that may stand only once in their parent. */
function singlesIn(text: string) {
  const { document, message } = analyse(text);
  return document.elements.filter(({ parent, local }) => {
    const type = message.declarationOf(parent)?.type;
    return type?.child(local) && !canBeCompleted(type.automaton, [local, local]);
  });
}

const duplicatesIn = (text: string) =>
  singlesIn(text).filter((element) => element.parent!.children.find(({ local }) => local === element.local) !== element)
    .length;

describe('accepting a completion', () => {
  it('mends a retyped start tag, and nothing else', () => {
    for (const [name, typed, label] of [
      ['deletes-value', '<sr:Dev', 'DeviceID'],
      ['second-header', '  <\n', 'Header'],
    ]) {
      const text = readFileSync(fromRoot(`test/data/completion-${name}.xml`), 'utf8');
      const marked = changed(text, [typed, typed.replace(/\n?$/, '|$&')]);
      assert.deepEqual(
        itemsAt(marked).map((item) => item.label),
        [label],
      );
      assert.deepEqual(codes(accept(marked, label)), []);
    }
    for (const { qname, local } of analyse(SCHEDULE).document.elements.slice(1))
      for (const typed of [
        '|',
        '<|',
        '<|>',
        `<${qname.slice(0, 5)}|`,
        `<${qname.slice(0, 5)}|>`,
        `<${qname}|`,
        `${local.slice(0, 3)}|`,
      ])
        assert.equal(accept(schedule([`<${qname}>`, typed]), local), SCHEDULE, typed);
    assert.equal(accept(schedule(['<sr:Request ', '<sr:Re| ']), 'Request'), SCHEDULE);
  });

  it('takes no start of a value for a name', () => {
    const marked = changed(readExample('inventory-response'), ['<sr:SMETSCHTSVersion>SMET', 'SMET|']);
    assert.deepEqual(itemsAt(marked), []);
  });

  for (const [title, halfType] of Object.entries(HALF_TYPINGS))
    it(`loses no value and adds no second copy: ${title}`, () => {
      let tried = 0;
      const numbers = fc.noBias(fc.nat(100_000));
      fc.assert(
        fc.property(numbers, numbers, numbers, (which, where, n) => {
          const original = MESSAGES[which % MESSAGES.length];
          const { elements } = analyse(original).document;
          const marked = halfType(original, elements[where % elements.length], n);
          const before = marked.replace('|', '');
          const values = elements
            .filter(({ text, local }) => text.trim() && !DERIVED.test(local))
            .map(({ text }) => text);
          const singles = singlesIn(original).map(({ local }) => local);
          const items = itemsAt(marked);
          for (const item of items.filter((_, index) => (index + n) % Math.ceil(items.length / MAX_ITEMS) === 0)) {
            tried++;
            const after = accepted(marked, item);
            const report = `${item.label} in\n${marked.slice(Math.max(0, marked.indexOf('|') - 200), marked.indexOf('|') + 200)}`;
            const edits = [item.span, ...(item.otherEdits ?? [])].sort((a, b) => a.start - b.start || a.end - b.end);
            assert.ok(
              edits.every((edit, index) => index === 0 || edits[index - 1].end <= edit.start),
              `overlap: ${report}`,
            );
            // A value may be chosen in place of the one at the cursor.
            const kept = item.kind === 'value' ? splice(before, item.span.start, item.span.end, '') : before;
            for (const value of values) {
              // A short value, or one such as ESME, may also be part of a tag.
              const part = value.length > 3 && !original.includes(`${value}Variant`) ? value : `>${value}<`;
              assert.ok(count(after, part) >= count(kept, part), `lost ${value}: ${report}`);
            }
            assert.ok(duplicatesIn(after) <= duplicatesIn(before), `second copy: ${report}`);
            const endTag = new RegExp(`</(?:sr:)?${item.label.replace(/\W/g, '')}>`, 'g');
            const isSingle = original.match(endTag)?.length === 1 && singles.includes(item.label);
            if (item.kind === 'element' && isSingle)
              assert.ok((after.match(endTag)?.length ?? 0) <= 1, `second end tag: ${report}`);
          }
        }),
        { ...seeded(150), endOnFailure: true, includeErrorInReport: true },
      );
      assert.ok(tried > 0);
    });
});
