import { AGREEMENT_SLOT, NETWORK_OPERATOR, SUPPLIER, TOP_UP_SLOT } from '../../../crypto/trust-anchors';
import { SUPPLIER_CERTIFICATES } from '../../../generate/sample-certificates';
import { drop, set } from '../../../linter/example';
import { defineFamily } from '../../../linter/rule';
import { checkMeterSet, fullSetRows } from './full-set';
import { hasNoTopUp, isForSupplier, noAgreementKeyRow, PARTY, TOP_UP_FLOOR, TOP_UP_FLOOR_ROW } from './rows';

const srvs = ['6.21'];
const clause = '3.8.74.3';
const HOLDER = 'ReplacementCertificates';
const AGREEMENT = `${HOLDER}/${AGREEMENT_SLOT}`;
const TOP_UP = `${HOLDER}/${TOP_UP_SLOT}`;

const forNetworkOperator = set(PARTY, NETWORK_OPERATOR);
const withTopUpFloor = set(TOP_UP_FLOOR, '1');

export const handover = defineFamily({
  title: 'Request Handover of DCC Controlled Device',
  codes: {
    E062101: {
      srvs,
      clause,
      description: `\`${TOP_UP_FLOOR}\` is given, and \`RemotePartyRole\` is not \`Supplier\` or the device is not an ESME or a GSME.`,
      supersedes: ['remote-party-role'],
      items: [TOP_UP_FLOOR_ROW],
      faulty: [
        { context: { deviceType: 'GPF' }, changes: [withTopUpFloor] },
        { changes: [forNetworkOperator, drop(TOP_UP), withTopUpFloor] },
      ],
      valid: [{ context: { deviceType: 'GSME' }, changes: [withTopUpFloor] }],
    },
    E062102: {
      srvs,
      clause,
      description: `\`${AGREEMENT_SLOT}\` is given for an HCALCS.`,
      items: [noAgreementKeyRow(HOLDER)],
      faulty: [{ context: { deviceType: 'HCALCS' }, changes: [set(AGREEMENT, SUPPLIER_CERTIFICATES[AGREEMENT_SLOT])] }],
      valid: [{ context: { deviceType: 'HCALCS' } }, { context: { deviceType: 'GPF' } }],
    },
    E062105: {
      srvs,
      clause,
      description: `The set of certificates is wrong. Every device but an HCALCS needs \`${AGREEMENT_SLOT}\`. \`${TOP_UP_SLOT}\` is needed for \`Supplier\` on an ESME or a GSME, and refused otherwise.`,
      supersedes: ['remote-party-role'],
      items: [
        ...fullSetRows(HOLDER, isForSupplier),
        {
          path: TOP_UP,
          why: `${TOP_UP_SLOT} is only for ${PARTY} Supplier, on an ESME or a GSME. On another device the DCC may answer E062102 instead.`,
          refusedIf: hasNoTopUp,
        },
      ],
      check(ruleContext, report) {
        if (ruleContext.message.field(ruleContext.content, PARTY)?.value !== SUPPLIER) return;
        checkMeterSet(ruleContext, { holder: HOLDER, topUpFloor: TOP_UP_FLOOR, floorCode: 'E062101' }, report);
      },
      faulty: [
        { context: { deviceType: 'ESME' }, changes: [drop(TOP_UP)] },
        { context: { deviceType: 'GPF' }, changes: [drop(AGREEMENT)] },
        { context: { deviceType: 'GPF' }, changes: [set(TOP_UP, SUPPLIER_CERTIFICATES[TOP_UP_SLOT])] },
        { changes: [forNetworkOperator] },
        { changes: [drop(AGREEMENT)] },
        { changes: [drop(TOP_UP), withTopUpFloor] },
      ],
      valid: [
        { context: { deviceType: 'ESME' }, changes: [forNetworkOperator, drop(TOP_UP)] },
        { context: { deviceType: 'GPF' }, changes: [drop(TOP_UP)] },
        { changes: [drop(TOP_UP), drop(AGREEMENT)] },
      ],
    },
  },
});
