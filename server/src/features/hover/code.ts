import { list, sameButForCase } from '../../base/wording';
import { label, variantsOf } from '../../duis/catalogue';
import { dccAlerts } from '../../duis/dcc-alerts';
import { referenceOfCode } from '../../duis/response-codes';
import { codeKindOf, type CodeKind } from '../../message/code-kind';
import { UNCHECKED_CODES } from '../../duis/meanings/index';
import { CODE_NAMES, CODES } from '../../rules';
import { citationOf, type Grade } from '../../rules/machinery/rule';
import type { Declaration } from '../../schema/schema';
import { NO_KNOWN_MEANING } from '../code-meaning';
import { describeDccAlert, describeDeviceAlert, describeS1spAlert } from './alert';
import { heading, paragraph, prose, type Block } from './blocks';

const EVIDENCE: Readonly<Record<Grade, string>> = {
  stated: 'Evidence: stated',
  inferred: 'Evidence: inferred, so it is never an error',
  tool: "This finding is the tool's own, not a DCC code",
};

export const CODE_DESCRIBERS: Readonly<Record<CodeKind, (code: string) => Block[] | undefined>> = {
  response: describeResponseCode,
  'dcc-alert': describeDccAlert,
  'device-alert': describeDeviceAlert,
  's1sp-alert': (code) => describeS1spAlert(code) ?? describeResponseCode(code),
};

/** A response code, any kind of alert code, or one of our finding codes. Undefined if it is none of them. */
export function describeCode(written: string): Block[] | undefined {
  const code = sameButForCase(written, CODE_NAMES) ?? written.toUpperCase();
  // Device alerts start with 8. Other hex, such as E999, is more likely a slip.
  const deviceAlert = /^(?:0?X)?(8[\dA-F]{3})$/.exec(code)?.[1];
  if (deviceAlert) return describeDeviceAlert(deviceAlert);
  return describeResponseCode(code) ?? describeDccAlert(code) ?? describeS1spAlert(code);
}

/** The code that an element holds, taken as the kind that the element is for. */
export function describeCodeIn(declaration: Declaration, value: string): Block[] | undefined {
  const kind = codeKindOf(declaration);
  return kind && CODE_DESCRIBERS[kind](value.toUpperCase());
}

function describeResponseCode(code: string): Block[] | undefined {
  const rule = CODES.get(code);
  const unchecked = UNCHECKED_CODES.get(code);
  const owners = variantsOf(referenceOfCode(code) ?? '');
  const title = heading(code, owners.length > 0 ? ` · belongs to SRV ${list(owners.map(label), 'and')}` : '');
  if (rule) {
    const evidence = `${EVIDENCE[rule.grade]}${rule.clause ? ` (${citationOf(rule.clause)})` : ''}`;
    return [
      title,
      prose(rule.trigger),
      ...carriersOf(code),
      paragraph(`${evidence}. Default severity: ${rule.severity}.`),
    ];
  }
  if (unchecked) {
    const [clause, meaning] = unchecked;
    const remark = code.startsWith('I') ? '' : ' This tool has no check for it.';
    return [title, prose(meaning), ...carriersOf(code), paragraph(`${citationOf(clause)}.${remark}`)];
  }
  return owners.length > 0 ? [title, paragraph(`${NO_KNOWN_MEANING}: DUIS 5.4 does not define it.`)] : undefined;
}

/** Nearly every alert carries I0, which is not worth a list. */
function carriersOf(code: string): Block[] {
  const alerts = dccAlerts().flatMap((alert) => (alert.responseCodes.includes(code) ? alert.code : []));
  return alerts.length > 0 && code !== 'I0' ? [paragraph(`DCC alert ${list(alerts, 'or')} can carry it.`)] : [];
}
