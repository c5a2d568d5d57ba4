import { shorten } from '../../../base/wording';
import type { RuleContext } from '../../../context/rule-context';
import { allowsUsage, describeRemotePartyRole, SUPPLIER_ROLE } from '../../../crypto/certificate';
import { slotsIn, type CertificateSlot } from '../../../crypto/certificate-slots';
import { AGREEMENT_SLOT, holdsTopUpKey, SIGNING_SLOT, TOP_UP_SLOT } from '../../../crypto/trust-anchors';
import { NETWORK_OPERATOR_CERTIFICATES, SUPPLIER_CERTIFICATES } from '../../../generate/sample-certificates';
import { drop, set } from '../../../linter/example';
import { defineFamily } from '../../../linter/rule';
import { valueSpan } from '../../../xml/tree';
import { wrongUsage } from '../../general/certificates';
import { checkMeterSet, fullSetRows } from './full-set';
import { noAgreementKeyRow } from './rows';

const srvs = ['6.23'];
const clause = '3.8.76.3';
const HOLDER = 'SupplierReplacementCertificates';
const SIGNING = `${HOLDER}/${SIGNING_SLOT}`;
const AGREEMENT = `${HOLDER}/${AGREEMENT_SLOT}`;
const TOP_UP = `${HOLDER}/${TOP_UP_SLOT}`;
const TOP_UP_FLOOR = 'SupplierPrepaymentTopUpFloorSeqNumber';

const withTopUpFloor = set(TOP_UP_FLOOR, '1');

function replacementsIn({ message, content }: RuleContext): CertificateSlot[] {
  return slotsIn(message, message.child(content, HOLDER));
}

export const changeOfSupplier = defineFamily({
  title: 'Update Security Credentials (CoS)',
  codes: {
    E062302: {
      srvs,
      clause,
      description: `\`${TOP_UP_FLOOR}\` is given for a GPF or an HCALCS. Leaving it out for a meter is not reported, because Table 205 makes it optional.`,
      items: [
        {
          path: TOP_UP_FLOOR,
          why: `${TOP_UP_FLOOR} is only for an ESME or a GSME.`,
          refusedIf: ({ deviceType }) => !holdsTopUpKey(deviceType),
        },
      ],
      faulty: [
        { context: { deviceType: 'GPF' }, changes: [withTopUpFloor] },
        { context: { deviceType: 'HCALCS' }, changes: [withTopUpFloor] },
      ],
      valid: [
        { context: { deviceType: 'GSME' }, changes: [withTopUpFloor] },
        { context: { deviceType: 'ESME' }, changes: [drop(TOP_UP_FLOOR)] },
      ],
    },
    E062303: {
      srvs,
      clause,
      description: `The set of certificates is wrong, or one has the wrong key usage. \`${AGREEMENT_SLOT}\` is for every device but an HCALCS, and \`${TOP_UP_SLOT}\` for an ESME or a GSME. Each is needed there, and refused elsewhere.`,
      items: [
        ...fullSetRows(HOLDER),
        noAgreementKeyRow(HOLDER),
        {
          path: TOP_UP,
          why: `Only an ESME or a GSME takes a ${TOP_UP_SLOT}.`,
          refusedIf: ({ deviceType }) => !holdsTopUpKey(deviceType),
        },
      ],
      check(ruleContext, report) {
        checkMeterSet(ruleContext, { holder: HOLDER, topUpFloor: TOP_UP_FLOOR, floorCode: 'E062302' }, report);
        for (const slot of replacementsIn(ruleContext)) {
          const { element, certificate, usage } = slot;
          if (certificate && usage && !allowsUsage(certificate, usage))
            report(valueSpan(element), () => wrongUsage(slot));
        }
      },
      faulty: [
        { context: { deviceType: 'ESME' }, changes: [drop(TOP_UP)] },
        { context: { deviceType: 'GPF' }, changes: [drop(AGREEMENT)] },
        { context: { deviceType: 'GPF' }, changes: [set(TOP_UP, SUPPLIER_CERTIFICATES[TOP_UP_SLOT])] },
        { context: { deviceType: 'HCALCS' }, changes: [set(AGREEMENT, SUPPLIER_CERTIFICATES[AGREEMENT_SLOT])] },
        { changes: [drop(AGREEMENT)] },
        { changes: [set(SIGNING, SUPPLIER_CERTIFICATES[AGREEMENT_SLOT])] },
        { changes: [set(TOP_UP, SUPPLIER_CERTIFICATES[SIGNING_SLOT])] },
      ],
      valid: [
        { context: { deviceType: 'GPF' } },
        { context: { deviceType: 'HCALCS' } },
        { context: { deviceType: 'GPF' }, changes: [drop(TOP_UP_FLOOR), drop(TOP_UP)] },
      ],
    },
    E062304: {
      srvs,
      clause,
      description:
        "A replacement certificate's remote party role, the `OU` of its subject, is not `02` (Supplier). Whether it belongs to the sender is not checked, because a user may have several IDs.",
      check(ruleContext, report) {
        for (const { element, name, certificate } of replacementsIn(ruleContext)) {
          if (!certificate || certificate.remotePartyRole === SUPPLIER_ROLE) continue;
          const role = certificate.remotePartyRole;
          const has = role ? `the remote party role ${describeRemotePartyRole(shorten(role))}` : 'no remote party role';
          report(valueSpan(element), {
            message: `${name} has ${has}. It must be the new supplier's own, with ${describeRemotePartyRole(SUPPLIER_ROLE)} as the OU of its subject.`,
          });
        }
      },
      faulty: [
        { changes: [set(SIGNING, NETWORK_OPERATOR_CERTIFICATES[SIGNING_SLOT])] },
        { changes: [set(TOP_UP, NETWORK_OPERATOR_CERTIFICATES[AGREEMENT_SLOT])] },
      ],
      valid: [{ changes: [set(SIGNING, SUPPLIER_CERTIFICATES[SIGNING_SLOT])] }],
    },
  },
});
