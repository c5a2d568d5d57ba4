// Rules propose fixes. Each is tried on a copy before it is offered.
import { addToList } from '../../context/directive';
import { intactSignatureOf, signedParts } from '../../crypto/signature';
import { isDccCode, type Finding } from '../../linter/rule';
import { CODES } from '../../rules';
import { placeholderIn } from '../../template/scan';
import { LIMITS } from '../../xml/limits';
import { overlap, type Edit, type Fix, type Span } from '../../xml/text';
import type { XmlDocument } from '../../xml/tree';
import type { Analysis } from '../analysis';
import { withChangeOfMeaning } from './change-of-meaning';
import { keepingComments, keepsContent } from './kept-content';
import { guardOf, keepsTemplate } from './off-limits';

const MAX_PASSES = 10;

const SIGNED = 'it is signed, and an edit could break the signature';
const ILL_FORMED = 'it is not well-formed XML, and the automatic fixes would not make it so';
const CHANGES_MORE = 'a fix would change more than its finding names';
const MISREAD = 'its bytes are not in the encoding that it declares, so it cannot be saved without loss';

const isStructural = ({ code }: Finding): boolean => /^(xml|schema)-/.test(code);

function addsError(before: readonly Finding[], after: readonly Finding[]): boolean {
  const errors = (findings: readonly Finding[], code: string): number =>
    findings.filter((finding) => finding.code === code && finding.severity === 'error').length;
  return after.some(({ code, severity }) => severity === 'error' && errors(after, code) > errors(before, code));
}

/** Whichever rule proposed it, a fix keeps the user's comments, and says so if it leaves a placeholder. */
function finished(document: XmlDocument, fix: Fix): Fix {
  const isNew = (placeholder: string | undefined): boolean =>
    placeholder !== undefined &&
    !fix.edits.some(({ start, end }) => document.text.slice(start, end).includes(placeholder));
  const isUnsaid = !fix.title.includes('placeholder') && fix.edits.some(({ text }) => isNew(placeholderIn(text)));
  const title = isUnsaid ? `${fix.title}, with a placeholder to fill in` : fix.title;
  return { ...fix, title, edits: keepingComments(document, fix.edits) };
}

/** The fixes that remove the finding and add no error. */
export function fixesFor(analysis: Analysis, finding: Finding, wanted: (fix: Fix) => boolean = () => true): Fix[] {
  const { findings, document } = analysis;
  if (document.elements.length > LIMITS.elementsForFixes) return [];
  const proposed = finding.expected
    ? []
    : (finding.fixes?.() ?? [])
        .filter((fix) => fix.edits.length > 0 && wanted(fix) && keepsTemplate(analysis.message, fix.edits))
        .map((fix) => finished(document, fix));
  // Broken markup and a full list both hide findings, so a comparison would tell nothing.
  if (finding.code.startsWith('xml-') || findings.at(-1)?.code === 'too-many-findings') return proposed;

  const count = (list: readonly Finding[]): number => list.filter(({ code }) => code === finding.code).length;
  const curing = proposed
    .flatMap((proposal) => {
      const result = analysis.after(proposal.edits);
      const fix = withChangeOfMeaning(proposal, analysis, result);
      return fix && wanted(fix) ? { fix, after: result.findings } : [];
    })
    .filter(({ after }) => count(after) < count(findings));
  const harmless = curing.filter(({ after }) => !addsError(findings, after));
  if (harmless.length > 0 || !isStructural(finding)) return harmless.map(({ fix }) => fix);
  // A value that could not be read may hide a broken rule. Bringing that to light is not adding it.
  return curing.filter(({ after }) => !addsError(findings, after.filter(isStructural))).map(({ fix }) => fix);
}

/** Ways to accept a finding as it is. */
export function acceptancesOf(
  { document, directive }: Analysis,
  finding: Finding,
  scope: 'file' | 'message' = 'file',
): Fix[] {
  const { code, severity, expected } = finding;
  if (expected || !document.root || /^xml-|^(expect-unmet|too-many-findings)$/.test(code)) return [];
  const ignoring = { title: `Ignore ${code} in this ${scope}`, edits: addToList(document, directive, 'ignore', code) };
  const expecting = {
    title: `Expect ${code}: this ${scope} is a fixture`,
    edits: addToList(document, directive, 'expect', code),
  };
  return severity === 'error' ? [ignoring, expecting] : [ignoring];
}

interface Repaired {
  readonly result: Analysis;
  readonly applied: number;
  /** Why the file, or a part of it, was left as it is. It follows "… is not fixed: ". */
  readonly heldBack?: string;
}

interface Chosen {
  readonly finding: Finding;
  readonly edits: readonly Edit[];
}

/** Applies every fix that has one right answer, or none unless the result is well-formed and has lost nothing. */
export function applySafeFixes(analysis: Analysis): Repaired {
  const declined = (heldBack: string | undefined): Repaired => ({ result: analysis, applied: 0, heldBack });
  const applied: Chosen[] = [];
  let result = analysis;
  let heldBack: string | undefined;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const { chosen, objection } = chooseFixes(result, analysis);
    heldBack = objection;
    if (chosen.length === 0) break;
    const after = result.after(chosen.flatMap(({ edits }) => edits));
    // A rule may rewrite the values that refer to the one at fault.
    const named = chosen.flatMap(({ finding, edits }): readonly Span[] =>
      isStructural(finding) ? [finding.span] : edits,
    );
    if (!keepsContent(result.document, after.document, named)) return declined(CHANGES_MORE);
    applied.push(...chosen);
    result = after;
  }
  if (!isWellFormed(result) && (applied.length > 0 || result.findings.some(isBrokenMarkup)))
    return declined(heldBack ?? guardOf(result.document)([]) ?? ILL_FORMED);
  if (applied.length === 0) return declined(heldBack);
  const { encodingFault } = analysis;
  if (encodingFault && !encodingFault.suspicion && !applied.some(({ finding }) => finding.code === encodingFault.code))
    return declined(MISREAD);
  return { result, applied: applied.length, heldBack };
}

function isBrokenMarkup({ code, severity }: Finding): boolean {
  return code.startsWith('xml-') && code !== 'xml-encoding' && severity === 'error';
}

/** A fragment's prefixes were declared in the message that it was cut from. */
function isWellFormed({ document, message }: Analysis): boolean {
  return document.faults.every(({ suspicion, prefix }) => suspicion || (prefix !== undefined && message.isFragment));
}

/** The fixes of one pass, which do not overlap, and the reason why any other was refused. */
function chooseFixes(analysis: Analysis, original: Analysis): { chosen: Chosen[]; objection?: string } {
  const candidates = analysis.findings.flatMap((finding): Chosen[] => {
    if (isDccCode(finding.code) && !CODES.get(finding.code)?.fixable) return [];
    const [fix] = fixesFor(analysis, finding, ({ applicability }) => applicability === 'safe');
    return fix ? [{ finding, edits: fix.edits }] : [];
  });
  if (candidates.length === 0) return { chosen: [] };
  if (intactSignatureOf(original.message)) return { chosen: [], objection: SIGNED };

  const signed = signedParts(analysis.message);
  const guard = guardOf(analysis.document);
  // The tree of broken markup is a guess, so the markup is mended first.
  const ofMarkup = candidates.filter(({ finding }) => finding.code.startsWith('xml-'));
  const chosen: Chosen[] = [];
  const taken: Edit[] = [];
  let objection: string | undefined;
  for (const candidate of ofMarkup.length > 0 && !isWellFormed(analysis) ? ofMarkup : candidates) {
    const { edits } = candidate;
    const touchesAny = (spans: readonly Span[]): boolean =>
      edits.some((edit) => spans.some((span) => overlap(edit, span)));
    const refusal = touchesAny(signed) ? SIGNED : guard(edits);
    objection ??= refusal;
    if (refusal !== undefined || touchesAny(taken)) continue;
    chosen.push(candidate);
    taken.push(...edits);
  }
  return { chosen, objection };
}
