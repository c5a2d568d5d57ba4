// The rows that several of the security SRVs share, each under a code of its own.
import type { RuleContext } from '../../../context/rule-context';
import {
  AGREEMENT_SLOT,
  holdsAgreementKey,
  holdsTopUpKey,
  LOAD_CONTROLLER,
  LOAD_CONTROLLER_GBCS,
  SUPPLIER,
} from '../../../crypto/trust-anchors';
import { changingValue, removing } from '../../../linter/common-fixes';
import type { ItemRow, ItemTest } from '../../../linter/item-row';
import { gbcsBelow } from '../../../spec/parties/situation';
import type { Fix } from '../../../xml/text';
import type { XmlElement } from '../../../xml/tree';

export const PARTY = 'RemotePartyRole';
export const TOP_UP_FLOOR = 'RemotePartyPrepaymentTopUpFloorSeqNumber';

export const isForSupplier: ItemTest = (_, valueAt) => valueAt(PARTY) === SUPPLIER;
export const isForAnotherParty: ItemTest = (_, valueAt) => (valueAt(PARTY) ?? SUPPLIER) !== SUPPLIER;
export const hasNoTopUp: ItemTest = (situation, valueAt) =>
  isForAnotherParty(situation, valueAt) || !holdsTopUpKey(situation.deviceType);

export const TOP_UP_FLOOR_ROW: ItemRow = {
  path: TOP_UP_FLOOR,
  why: `${TOP_UP_FLOOR} is only for ${PARTY} Supplier, on an ESME or a GSME.`,
  refusedIf: hasNoTopUp,
};

export function noAgreementKeyRow(holder: string): ItemRow {
  return {
    path: `${holder}/${AGREEMENT_SLOT}`,
    why: `An HCALCS takes no ${AGREEMENT_SLOT}.`,
    refusedIf: ({ deviceType }) => !holdsAgreementKey(deviceType),
  };
}

/** The fix for a refused `RemotePartyRole`. Where several are listed, as in 6.24.1, it is removed instead. */
export function becoming(party: string): (ruleContext: RuleContext, element: XmlElement) => Fix[] {
  return ({ message, document }, element) => [
    message.children(element.parent, PARTY).length > 1 ? removing(document, element) : changingValue(element, party),
  ];
}

const LOAD_CONTROLLER_VALUE = { path: PARTY, values: [LOAD_CONTROLLER], fixes: becoming(SUPPLIER) };

export const LOAD_CONTROLLER_DEVICE_ROW: ItemRow = {
  ...LOAD_CONTROLLER_VALUE,
  why: 'Only an ESME has a LoadController.',
  refusedIf: ({ deviceType }) => deviceType !== 'ESME',
};

/** They hold on any type of device, since on one that is no ESME the request fails too, with `deviceCode`. */
export function loadControllerVersionRows(deviceCode: string): ItemRow[] {
  const why = `LoadController needs GBCS 4.0 or later, and an ESME (${deviceCode}).`;
  return [
    { ...LOAD_CONTROLLER_VALUE, why, refusedIf: (situation) => gbcsBelow(situation, LOAD_CONTROLLER_GBCS) },
    { ...LOAD_CONTROLLER_VALUE, why, refusedIf: ({ generation }) => generation === 'SMETS1', inferred: true },
  ];
}
