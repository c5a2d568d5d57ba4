import fc from 'fast-check';
import assert from 'node:assert/strict';
import type { Analysis } from '../../server/src/analysis/analysis';
import { applySafeFixes, fixesFor } from '../../server/src/analysis/fixes';
import { buildExample } from '../../server/src/features/fixtures/build-example';
import { CODES } from '../../server/src/rules';
import { overlap, type Edit } from '../../server/src/xml/text';
import { elementAt } from '../../server/src/xml/tree';
import {
  analyse,
  CASES,
  CLOCK,
  errorsIn,
  EXAMPLES,
  labels,
  readExample,
  REFERENCES,
  schedule,
  seeded,
} from '../support/engine';
import { mutants } from '../support/mutate';

const isStructural = (label: string) => /^(xml|schema)-/.test(label);
const countOf = (all: string[], prefix: string) => all.filter((label) => label.startsWith(prefix)).length;

/** Returns how many fixes there were. */
function assertFixesSound(analysis: Analysis) {
  const { document } = analysis;
  return analysis.findings.flatMap((finding) =>
    fixesFor(analysis, finding).map(({ title, edits, applicability }) => {
      assert.ok(
        applicability !== 'safe' || !/^E\d/.test(finding.code) || CODES.get(finding.code)!.fixable,
        `${finding.code} has a safe fix`,
      );
      const after = analysis.after(edits);
      const what = `${finding.code}: ${title}`;
      assert.ok(countOf(labels(after), `${finding.code}:`) < countOf(labels(analysis), `${finding.code}:`), what);
      // What the schema refused could not be judged before, so a rule may then speak for the first time.
      for (const error of errorsIn(after).filter((label) => isStructural(label) || !isStructural(finding.code))) {
        assert.ok(countOf(errorsIn(after), error) <= countOf(errorsIn(analysis), error), `${what} adds ${error}`);
      }
      const faulty = elementAt(document, finding.span.start);
      const scope = /^E(4[89]|5[13]|080702|080721)$|^response-body$/.test(finding.code)
        ? document.root
        : (faulty?.parent?.parent ?? document.root);
      // Numbers refer to each other across the body.
      const isAcrossBody = /^(E010101|tariff-.*|index-sequence|mixed-.*)$/.test(finding.code);
      const isNear = (edit: Edit) =>
        (isAcrossBody && overlap(edit, analysis.content!)) ||
        overlap(edit, scope!) ||
        /^(Declare|Pin this|Change schemaVersion|Change the alert|Use the namespace|Use plain spaces)/.test(title) ||
        finding.span.start < document.root!.start;
      assert.ok(edits.every(isNear), `${what} edits other text`);
      const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
      assert.ok(
        sorted.every((edit, index) => index === 0 || sorted[index - 1].end <= edit.start),
        `${what} overlaps itself`,
      );
      if (document.text.includes('\r\n')) assert.doesNotMatch(after.document.text, /[^\r]\n/, what);
    }),
  ).length;
}

describe('a quick fix', () => {
  const WITH_REMEDY =
    /^(E0501(0[1-79]|1.)|E(2|1[1279]|4[02589]|5[134]|6[01]|100[0-6]|1010)|schema-[^n].*|not-utc|utc-suffix)$/;
  for (const rule of CODES.values()) {
    if (rule.faulty[0].config || ['not-duis', 'not-checked', 'too-many-findings'].includes(rule.code)) continue;
    it(`for ${rule.code} is sound, and is offered if there is a right answer`, () => {
      const [first] = rule.faulty.map((example) =>
        assertFixesSound(analyse(buildExample(rule, example, CLOCK, readExample))),
      );
      assert.ok(first > 0 || !WITH_REMEDY.test(rule.code));
    });
  }

  it('removes its finding, adds no error and touches no other text', () => {
    const sources = [...CASES, ...EXAMPLES, ...REFERENCES.filter(({ text }) => text.length < 3000).slice(0, 40)].map(
      ({ text }) => text.replaceAll('\r', ''),
    );
    let fixes = 0;
    fc.assert(
      fc.property(mutants(sources), fc.boolean(), (text, inCrlf) => {
        const analysis = analyse(inCrlf ? text.replaceAll('\n', '\r\n') : text);
        fc.pre(analysis.document.faults.length === 0);
        fixes += assertFixesSound(analysis);
      }),
      { ...seeded(600), endOnFailure: true },
    );
    assert.ok(fixes > 300, `${fixes} fixes`);
  });

  it('is applied unasked only when it has one right answer', () => {
    const { result, applied } = applySafeFixes(analyse(readExample('faulty/typing-slips')));
    assert.deepEqual([applied, labels(result)], [3, []]);
    for (const text of [
      schedule(['2027-01-31Z', '03/04/2027']),
      schedule(['Monthly', 'Montly']),
      readExample('faulty/other-user-schedule'),
    ]) {
      assert.equal(applySafeFixes(analyse(text)).applied, 0);
    }
  });
});
