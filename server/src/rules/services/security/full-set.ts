// 6.21 and 6.23 must replace every certificate that the party has on the device.
import { failsInAll } from '../../../context/possibilities';
import type { RuleContext } from '../../../context/rule-context';
import { AGREEMENT_SLOT, holdsAgreementKey, holdsTopUpKey, TOP_UP_SLOT } from '../../../crypto/trust-anchors';
import { CERTIFICATE_PLACEHOLDER } from '../../../generate/samples';
import { adding } from '../../../linter/common-fixes';
import type { ItemRow, ItemTest } from '../../../linter/item-row';
import type { Reporter } from '../../../linter/rule';
import { nameSpan } from '../../../xml/tree';

export function fullSetRows(holder: string, isForSupplier: ItemTest = () => true): ItemRow[] {
  return [
    {
      path: `${holder}/${AGREEMENT_SLOT}`,
      why: `Every device but an HCALCS needs a ${AGREEMENT_SLOT}.`,
      requiredIf: ({ deviceType }) => holdsAgreementKey(deviceType),
      value: CERTIFICATE_PLACEHOLDER,
    },
    {
      path: `${holder}/${TOP_UP_SLOT}`,
      why: `A supplier's certificates for an ESME or a GSME must include a ${TOP_UP_SLOT}.`,
      requiredIf: (situation, valueAt) => isForSupplier(situation, valueAt) && holdsTopUpKey(situation.deviceType),
      value: CERTIFICATE_PLACEHOLDER,
    },
  ];
}

interface Layout {
  readonly holder: string;
  readonly topUpFloor: string;
  /** For a top-up floor number on a device that is no meter. */
  readonly floorCode: string;
}

/** While the type is unknown, a top-up item shows that the device is a meter, and a meter needs the full set. */
export function checkMeterSet(
  ruleContext: RuleContext,
  { holder, topUpFloor, floorCode }: Layout,
  report: Reporter,
): void {
  const { message, content, possible } = ruleContext;
  const parent = message.child(content, holder);
  const topUp = message.child(parent, TOP_UP_SLOT);
  const sign = topUp ?? message.child(content, topUpFloor);
  if (!parent || !sign || !possible.some(({ deviceType }) => holdsTopUpKey(deviceType))) return;
  const needs = [
    [AGREEMENT_SLOT, holdsAgreementKey],
    [TOP_UP_SLOT, holdsTopUpKey],
  ] as const;
  for (const [name, holds] of needs) {
    const isFoundByRow = failsInAll(possible, ({ deviceType }) => holds(deviceType));
    if (isFoundByRow || !message.lacks(parent, name)) continue;
    report(nameSpan(parent), {
      message: `${message.nameOf(sign)} is only for an ESME or a GSME${topUp ? '' : ` (${floorCode})`}, and those need a ${name} too.`,
      related: [{ message: 'This is only for a meter', span: nameSpan(sign) }],
      fixes: () => [adding(ruleContext, parent, name, CERTIFICATE_PLACEHOLDER)],
    });
  }
}
