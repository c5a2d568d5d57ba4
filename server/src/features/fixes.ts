// Rules propose fixes. Each is tried on a copy before it is offered.
import { addToList } from '../context/directive';
import { intactSignatureOf, signedParts } from '../message/signature';
import type { Analysis } from '../rules/analysis';
import type { Finding } from '../rules/machinery/rule';
import { LIMITS } from '../xml/limits';
import { overlap, type Edit, type Fix } from '../xml/text';

const MOST_PASSES = 10;

const isStructural = ({ code }: Finding): boolean => /^(xml|schema)-/.test(code);

function addsError(before: readonly Finding[], after: readonly Finding[]): boolean {
  const errors = (findings: readonly Finding[], code: string): number =>
    findings.filter((finding) => finding.code === code && finding.severity === 'error').length;
  return after.some(({ code, severity }) => severity === 'error' && errors(after, code) > errors(before, code));
}

/** The fixes that remove the finding and add no error. */
export function fixesFor(analysis: Analysis, finding: Finding, wanted: (fix: Fix) => boolean = () => true): Fix[] {
  const { findings, document } = analysis;
  if (document.elements.length > LIMITS.elementsForFixes) return [];
  const proposed = finding.expected
    ? []
    : (finding.fixes?.() ?? []).filter((fix) => fix.edits.length > 0 && wanted(fix));
  // Broken markup and a full list both hide findings, so a comparison would tell nothing.
  if (finding.code.startsWith('xml-') || findings.at(-1)?.code === 'too-many-findings') return proposed;

  const count = (list: readonly Finding[]): number => list.filter(({ code }) => code === finding.code).length;
  const curing = proposed
    .map((fix) => ({ fix, after: analysis.after(fix.edits).findings }))
    .filter(({ after }) => count(after) < count(findings));
  const harmless = curing.filter(({ after }) => !addsError(findings, after));
  if (harmless.length > 0 || !isStructural(finding)) return harmless.map(({ fix }) => fix);
  // A value that could not be read may hide a broken rule. Bringing that to light is not adding it.
  return curing.filter(({ after }) => !addsError(findings, after.filter(isStructural))).map(({ fix }) => fix);
}

/** Ways to accept a finding as it is. */
export function acceptancesOf({ document, directive }: Analysis, finding: Finding): Fix[] {
  const { code, severity, expected } = finding;
  if (expected || !document.root || /^xml-|^(expect-unmet|too-many-findings)$/.test(code)) return [];
  const ignoring = { title: `Ignore ${code} in this file`, edits: addToList(document, directive, 'ignore', code) };
  const expecting = {
    title: `Expect ${code}: this file is a fixture`,
    edits: addToList(document, directive, 'expect', code),
  };
  return severity === 'error' ? [ignoring, expecting] : [ignoring];
}

export interface Repaired {
  readonly result: Analysis;
  readonly applied: number;
  /** There were fixes to apply, and they would have broken a signature. */
  readonly heldBySignature: boolean;
}

/** Applies every fix that has one right answer. */
export function applyCertainFixes(analysis: Analysis): Repaired {
  const isSigned = intactSignatureOf(analysis.message) !== undefined;
  let result = analysis;
  let applied = 0;
  let heldBySignature = false;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const signed = signedParts(result.message);
    const edits: Edit[] = [];
    for (const finding of result.findings) {
      const [fix] = fixesFor(result, finding, ({ certain }) => certain === true);
      if (!fix || fix.edits.some((edit) => edits.some((other) => overlap(edit, other)))) continue;
      if (isSigned || fix.edits.some((edit) => signed.some((part) => overlap(edit, part)))) {
        heldBySignature = true;
      } else {
        edits.push(...fix.edits);
        applied++;
      }
    }
    if (edits.length === 0) break;
    result = result.after(edits);
  }
  return { result, applied, heldBySignature };
}
