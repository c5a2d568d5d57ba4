import { list, sameButForCase } from '../../base/wording';
import { citationOf, type Grade } from '../../linter/rule';
import { codeKindOf, type CodeKind } from '../../message/code-kind';
import { CODE_NAMES, CODES } from '../../rules';
import type { Declaration } from '../../schema/schema';
import { dccAlerts } from '../../spec/codes/dcc-alerts';
import { referenceOfCode } from '../../spec/codes/response-codes';
import { RESPONSE_CODE_MEANINGS } from '../../spec/meanings';
import { label, variantsOf } from '../../spec/services/catalogue';
import { describeDccAlert, describeDeviceAlert, describeS1spAlert } from './alert';
import { heading, paragraph, prose, type MarkupBlock } from './blocks';
import { NO_KNOWN_MEANING } from './code-meaning';

const EVIDENCE: Readonly<Record<Grade, string>> = {
  stated: 'Evidence: stated',
  inferred: 'Evidence: inferred, so it is never an error',
  tool: "This finding is the tool's own, not a DCC code",
};

export const CODE_DESCRIBERS: Readonly<Record<CodeKind, (code: string) => MarkupBlock[] | undefined>> = {
  response: describeResponseCode,
  'dcc-alert': describeDccAlert,
  'device-alert': describeDeviceAlert,
  's1sp-alert': (code) => describeS1spAlert(code) ?? describeResponseCode(code),
};

/** A response code, any kind of alert code, or one of our finding codes. Undefined if it is none of them. */
export function describeCode(written: string): MarkupBlock[] | undefined {
  const code = sameButForCase(written, CODE_NAMES) ?? written.toUpperCase();
  // Device alerts start with 8. Other hex, such as E999, is more likely a slip.
  const deviceAlert = /^(?:0?X)?(8[\dA-F]{3})$/.exec(code)?.[1];
  if (deviceAlert) return describeDeviceAlert(deviceAlert);
  return describeFindingCode(code) ?? describeResponseCode(code) ?? describeDccAlert(code) ?? describeS1spAlert(code);
}

/** The code that an element holds, taken as the kind that the element is for. */
export function describeCodeIn(declaration: Declaration, value: string): MarkupBlock[] | undefined {
  const kind = codeKindOf(declaration);
  return kind && CODE_DESCRIBERS[kind](value.toUpperCase());
}

function titleOf(code: string): MarkupBlock {
  const owners = variantsOf(referenceOfCode(code) ?? '');
  return heading(code, owners.length > 0 ? ` · belongs to SRV ${list(owners.map(label), 'and')}` : '');
}

/** A code as the DCC returns it. How our own rule grades it is then beside the point. */
function describeResponseCode(code: string): MarkupBlock[] | undefined {
  const [clause, meaning] = RESPONSE_CODE_MEANINGS.get(code) ?? [];
  if (!clause || !meaning)
    return referenceOfCode(code)
      ? [titleOf(code), paragraph(`${NO_KNOWN_MEANING}: DUIS 5.4 does not define it.`)]
      : undefined;
  const remark = code.startsWith('I') || CODES.has(code) ? '' : ' This tool has no check for it.';
  return [titleOf(code), prose(meaning), ...carriersOf(code), paragraph(`${citationOf(clause)}.${remark}`)];
}

/** A code that we report: what the DCC means by it, if it is the DCC's, and then what we check. */
function describeFindingCode(code: string): MarkupBlock[] | undefined {
  const rule = CODES.get(code);
  if (!rule) return undefined;
  const meaning = RESPONSE_CODE_MEANINGS.get(code)?.[1];
  const evidence = `${EVIDENCE[rule.grade]}${rule.clause ? ` (${citationOf(rule.clause)})` : ''}`;
  return [
    titleOf(code),
    ...(meaning ? [prose(meaning), prose(`What this tool checks: ${rule.description}`)] : [prose(rule.description)]),
    ...carriersOf(code),
    paragraph(`${evidence}. Default severity: ${rule.severity}.`),
  ];
}

/** Nearly every alert carries I0, which is not worth a list. */
function carriersOf(code: string): MarkupBlock[] {
  const alerts = dccAlerts().flatMap((alert) => (alert.responseCodes.includes(code) ? alert.code : []));
  return alerts.length > 0 && code !== 'I0' ? [paragraph(`DCC alert ${list(alerts, 'or')} can carry it.`)] : [];
}
