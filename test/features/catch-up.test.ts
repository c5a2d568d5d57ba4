import assert from 'node:assert/strict';
import fc from 'fast-check';
import { nextStep } from '../../server/src/features/typing/catch-up';
import { applyEdits, insert, type Edit } from '../../server/src/xml/text';
import { readExample, seeded } from '../support/engine';

const WANTED = readExample('read-inventory')
  .replace(/<[!?].*>\n/g, '')
  .trimEnd();

/** An editor whose Enter copies the margin, and whose mending may fall any number of keys behind. */
class Typist {
  text = '';
  private cursor = 0;
  private marks: number[] = [];

  type(key: string) {
    const margin = /^ */.exec(this.text.slice(0, this.cursor).split('\n').at(-1)!)![0];
    this.apply([insert(this.cursor, key === '\n' ? key + margin : key)]);
    if (key === '>' || key === '/') this.marks.push(this.cursor);
  }

  catchUp() {
    for (let steps = 0; this.marks.length > 0; steps++) {
      assert.ok(steps < 200, this.text);
      const step = nextStep({
        text: this.text,
        cursor: this.cursor,
        marks: this.marks,
        indent: '  ',
        closesOn: () => true,
      });
      if (step === 'waiting') return;
      if (step) this.apply(step.edits, step.staysBefore);
      else this.marks = [];
    }
  }

  private apply(edits: readonly Edit[], staysBefore = false) {
    this.text = applyEdits(this.text, edits);
    for (const { start, end, text } of edits.toSorted((a, b) => b.start - a.start)) {
      const growth = text.length - (end - start);
      this.marks = this.marks
        .filter((mark) => mark <= start || mark > end)
        .map((mark) => (mark > start ? mark + growth : mark));
      if (this.cursor >= end && !staysBefore) this.cursor += growth;
    }
  }
}

describe('a message that is typed key by key', () => {
  const flat = (text: string) => text.replace(/^ +/gm, '');
  for (const [manner, endTag] of [
    ['in full', '$&'],
    ['as "</" alone', '</'],
  ]) {
    const keys = [...flat(WANTED).replace(/<\/[\w:]+>/g, endTag)];
    const typed = (pausesAfter: (index: number) => boolean) => {
      const typist = new Typist();
      keys.forEach((key, index) => {
        typist.type(key);
        if (pausesAfter(index) || index === keys.length - 1) typist.catchUp();
      });
      return typist.text;
    };

    it(`is indented too when it is typed with no pause, and its end tags ${manner}`, () =>
      assert.equal(
        typed(() => false),
        WANTED,
      ));

    it(`comes out right wherever the typist pauses, with its end tags ${manner}`, () => {
      assert.equal(flat(typed(() => true)), flat(WANTED));
      fc.assert(
        fc.property(fc.array(fc.nat(keys.length), { maxLength: 60, size: 'max' }), (pauses) =>
          assert.equal(flat(typed((index) => pauses.includes(index))), flat(WANTED)),
        ),
        seeded(60),
      );
    });
  }
});
