import { label, variantsOf } from '../../duis/catalogue';
import { LIVE_STATE_CODES, referenceOfCode } from '../../duis/response-codes';
import { loadMeanings } from '../../on-demand';
import { CODE_NAMES, CODES } from '../../rules';
import { citationOf, type Grade } from '../../rules/machinery/rule';
import { list, sameButForCase } from '../../xml/wording';
import { heading, paragraph, prose, type Block } from './blocks';

const EVIDENCE: Readonly<Record<Grade, string>> = {
  stated: 'Evidence: stated',
  inferred: 'Evidence: inferred, so it is never an error',
  tool: "This finding is the tool's own, not a DCC code",
};

/** A response code, an S1SP alert code or one of our finding codes. Undefined if nothing is known of it. */
export function describeCode(written: string): Block[] | undefined {
  const code = sameButForCase(written, CODE_NAMES) ?? written.toUpperCase();
  const rule = CODES.get(code);
  const live = LIVE_STATE_CODES.get(code);
  const stages = loadMeanings().SECURE_STAGES.filter(({ alert }) => alert === code);
  const owners = variantsOf(referenceOfCode(code) ?? '');
  const title = heading(code, owners.length > 0 ? ` · belongs to SRV ${list(owners.map(label), 'and')}` : '');
  if (rule)
    return [
      title,
      prose(rule.trigger),
      paragraph(
        `${EVIDENCE[rule.grade]}${rule.clause ? ` (${citationOf(rule.clause)})` : ''}. Default severity: ${rule.severity}.`,
      ),
    ];
  if (live)
    return [
      title,
      paragraph(live, code.startsWith('E') ? " It depends on the DCC's live state, so no file can show it." : ''),
    ];
  if (stages.length > 0) {
    return [
      heading(code, " · an alert from Secure's S1SP. These stages raise it when they fail:"),
      { head: ['Stage', 'Retries'], rows: stages.map(({ stage, attempts }) => [stage, attempts]) },
    ];
  }
  return owners.length > 0 ? [title, paragraph('It is not checked: see the clause of its SRV in DUIS.')] : undefined;
}
