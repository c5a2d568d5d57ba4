import { list, quote } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { alternativesOf, changeElement } from '../../generate/edits';
import { draftOptionsFor } from '../../generate/guidance';
import { changingValue } from '../../linter/common-fixes';
import { set, type Change, type Example } from '../../linter/example';
import { defineFamily, type Report } from '../../linter/rule';
import type { Field, Message } from '../../message/message';
import { readResponse } from '../../message/response';
import { dccAlert, dccAlerts, SUB_GHZ_RESPONSE_CODES, type DccAlert } from '../../spec/codes/dcc-alerts';
import { removeElement } from '../../xml/editing';
import type { Fix } from '../../xml/text';
import { nameSpan, valueSpan, type XmlElement } from '../../xml/tree';

const BODY = '/Body/DCCAlertMessage/DCCAlert';
const SUSPENDED = set(`${BODY}/DeviceStatusChangeEvent/DeviceStatusChange/DeviceSuspended`);
const subGhz = (code: string): Change => set(`${BODY}/DualBandCHAlert/DeviceAlertCode`, code);
const fromProvider = (code: string): Change => set(`${BODY}/S1SPAlertDSP/S1SPAlert/S1SPAlertCode`, code);

/** The example's body is a CommandFailure. */
function alertWith(code: string, responseCode: string, ...changes: Change[]): Example {
  return {
    from: 'dcc-alert',
    changes: [set('/Body/DCCAlertMessage/DCCAlertCode', code), set('/Header/ResponseCode', responseCode), ...changes],
  };
}

export const alerts = defineFamily({
  title: 'DCC alerts',
  codes: {
    'alert-response-code': {
      clause: '3.6.4',
      severity: 'warning',
      description:
        "`ResponseCode` is not one that the DCC sends with this alert. For N54, the hub's own alert decides it.",
      faulty: [alertWith('N13', 'I0'), alertWith('N54', 'I0', subGhz('8F22')), alertWith('N54', 'E59', subGhz('8F21'))],
      valid: [alertWith('N14', 'E47'), alertWith('N54', 'E59', subGhz('8F22')), alertWith('N54', 'I0', subGhz('8F21'))],
    },
    'alert-body': {
      clause: '3.9',
      severity: 'warning',
      description: '`DCCAlert` holds the body of another alert than the one that `DCCAlertCode` names.',
      faulty: [alertWith('N23', 'E21'), alertWith('N29', 'I0', SUSPENDED), alertWith('AD1', 'E21')],
      valid: [alertWith('N28', 'I0', SUSPENDED)],
    },
    's1sp-alert-code': {
      clause: '3.9.15.3',
      severity: 'warning',
      description: '`S1SPAlertCode` neither starts with `S1` nor is a DUIS response code.',
      faulty: [alertWith('N55', 'E62', fromProvider('SICE20'))],
      valid: [alertWith('N55', 'E62', fromProvider('S1CE20')), alertWith('N55', 'E62', fromProvider('E4'))],
    },
  },
  check(ruleContext, report) {
    const { message, request } = ruleContext;
    if (request) return;
    if (message.nameOf(message.root) === 'S1SPAlert') return checkProviderCode(message, message.root, report);
    const response = readResponse(message);
    const code = message.field(response?.body, 'DCCAlertCode');
    const alert = code && dccAlert(code.value);
    if (!response || !code || !alert) return;
    const [body] = message.find(response.body, 'DCCAlert/*');
    checkAlert(
      ruleContext,
      { alert, code, body, responseCode: message.field(response.header, 'ResponseCode') },
      report,
    );
    checkProviderCode(message, message.child(body, 'S1SPAlert'), report);
  },
});

interface AlertView {
  readonly alert: DccAlert;
  readonly code: Field;
  readonly responseCode: Field | undefined;
  /** The child of DCCAlert. */
  readonly body: XmlElement | undefined;
}

/** An element that stands where the alert has another. */
interface Misfit {
  readonly element: XmlElement;
  readonly wanted: string;
}

function misfitOf(message: Message, body: XmlElement | undefined, alert: DccAlert): Misfit | undefined {
  if (!body) return undefined;
  if (message.nameOf(body) !== alert.body) return { element: body, wanted: alert.body };
  const steps = alert.branch?.split('/') ?? [];
  const wanted = steps.pop();
  const [holder] = message.find(body, steps.join('/'));
  if (!wanted || !holder || message.child(holder, wanted)) return undefined;
  const alternatives = alternativesOf(message.declarationOf(holder)?.type.content, wanted);
  const element = holder.children.find((child) => alternatives.includes(message.nameOf(child) ?? ''));
  return element && { element, wanted };
}

function subGhzAlertIn(message: Message, body: XmlElement | undefined, alert: DccAlert): string | undefined {
  const isSubGhz = alert.body === 'DualBandCHAlert' && message.nameOf(body) === alert.body;
  const code = isSubGhz ? message.field(body, 'DeviceAlertCode')?.value.toUpperCase() : undefined;
  return code !== undefined && SUB_GHZ_RESPONSE_CODES[code] ? code : undefined;
}

function responseCodesOf(message: Message, body: XmlElement | undefined, alert: DccAlert): readonly string[] {
  const subGhzAlert = subGhzAlertIn(message, body, alert);
  return subGhzAlert ? [SUB_GHZ_RESPONSE_CODES[subGhzAlert]!] : alert.responseCodes;
}

/** An earlier edition has fewer codes. */
function inEdition(message: Message, { element }: Field, values: readonly string[]): string[] {
  const known = message.declarationOf(element)?.type.simple?.enumeration;
  return values.filter((value) => known?.includes(value));
}

function checkAlert(
  ruleContext: RuleContext,
  { alert, code, body, responseCode }: AlertView,
  report: Report<'alert-response-code' | 'alert-body'>,
): void {
  const { message } = ruleContext;
  const takesResponseCode = (one: DccAlert): boolean =>
    !responseCode || responseCodesOf(message, body, one).includes(responseCode.value);
  const misfit = misfitOf(message, body, alert);
  if (!misfit && takesResponseCode(alert)) return;

  const fitting = dccAlerts().filter((other) => body && !misfitOf(message, body, other) && takesResponseCode(other));
  const others = inEdition(
    message,
    code,
    fitting.map((other) => other.code),
  );
  const renaming = (): Fix[] =>
    others.map((other) => ({ ...changingValue(code.element, other), title: `Change the alert to ${other}` }));
  if (misfit && responseCode && !takesResponseCode(alert) && others.length > 0) {
    // The two agree with each other, so the one fault is the alert's code.
    return report('alert-body', valueSpan(code.element), {
      message: `An ${alert.code} alert holds ${misfit.wanted}. This one has ${message.nameOf(misfit.element)} and the response code ${responseCode.value}, which fit ${list(others)}.`,
      fixes: renaming,
    });
  }
  if (misfit) {
    report('alert-body', nameSpan(misfit.element), {
      message: `An ${alert.code} alert holds ${misfit.wanted}, not ${message.nameOf(misfit.element)}.`,
      fixes: () => [mendingBody(ruleContext, misfit, alert), ...renaming()],
    });
  }
  if (responseCode && !takesResponseCode(alert)) {
    const allowed = inEdition(message, responseCode, responseCodesOf(message, body, alert));
    const subGhzAlert = subGhzAlertIn(message, body, alert);
    report('alert-response-code', valueSpan(responseCode.element), {
      message: `An ${alert.code} alert${subGhzAlert ? ` for ${subGhzAlert}` : ''} has the response code ${list(allowed, 'or', allowed.length)}, not ${responseCode.value}.`,
      fixes: () => [...allowed.map((value) => changingValue(responseCode.element, value)), ...renaming()],
    });
  }
}

function mendingBody(ruleContext: RuleContext, { element, wanted }: Misfit, alert: DccAlert): Fix {
  const { message, document } = ruleContext;
  const options = { ...draftOptionsFor(ruleContext), wanted: alert.branch?.split('/') };
  // N26's branch may have a second item, which goes with the first.
  const alternatives = alternativesOf(message.declarationOf(element.parent)?.type.content, wanted);
  const rest = element.parent!.children.filter((child) => child !== element && alternatives.includes(child.local));
  return {
    title: `Replace with ${wanted}`,
    edits: [
      ...changeElement(message, element, wanted, options),
      ...rest.map((child) => removeElement(document, child)),
    ],
  };
}

function checkProviderCode(message: Message, alert: XmlElement | undefined, report: Report<'s1sp-alert-code'>): void {
  const code = message.field(alert, 'S1SPAlertCode');
  const value = code?.value.trim() ?? '';
  // The provider may know response codes that this edition does not.
  if (!code || /^(?:S1|[EIW]\d+$)/.test(value)) return;
  const mended = value.toUpperCase().replace(/^S[IL](?=UT|VE|CE)/, 'S1');
  report('s1sp-alert-code', valueSpan(code.element), {
    message: `${quote(value)} is no S1SP alert code. One starts with S1, as in S1UT, S1VE and S1CE, or is a DUIS response code.`,
    fixes: () => (/^S1[A-Z]{2}\d+$/.test(mended) ? [changingValue(code.element, mended)] : []),
  });
}
