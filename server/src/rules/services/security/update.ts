import { list } from '../../../base/wording';
import {
  AGREEMENT_SLOT,
  holdsTopUpKey,
  LOAD_CONTROLLER,
  NETWORK_OPERATOR,
  remotePartyOf,
  SUPPLIER,
  TOP_UP_SLOT,
} from '../../../crypto/trust-anchors';
import { SUPPLIER_CERTIFICATES } from '../../../generate/sample-certificates';
import { changingValue } from '../../../linter/common-fixes';
import { drop, instantIn, set } from '../../../linter/example';
import { defineFamily } from '../../../linter/rule';
import { valueSpan } from '../../../xml/tree';
import {
  becoming,
  isForAnotherParty,
  LOAD_CONTROLLER_DEVICE_ROW,
  loadControllerVersionRows,
  noAgreementKeyRow,
  PARTY,
  TOP_UP_FLOOR,
  TOP_UP_FLOOR_ROW,
} from './rows';

const srvs = ['6.15.1'];
const clause = '3.8.67.3';
const HOLDER = 'ReplacementCertificates/SupplierOrNetworkOperatorCertificates';
const TOP_UP = `${HOLDER}/${TOP_UP_SLOT}`;
const FLOOR = 'RemotePartyFloorSeqNumber';
const OTHER_PARTIES = ['ACB', 'Recovery', 'Root', 'TransCoS'];
const FUTURE_DATED_PARTIES = [SUPPLIER, LOAD_CONTROLLER];

const forLoadController = [set(PARTY, LOAD_CONTROLLER), drop(TOP_UP)];
const forNetworkOperator = [set(PARTY, NETWORK_OPERATOR), drop(TOP_UP)];
const withTopUp = set(TOP_UP, SUPPLIER_CERTIFICATES[TOP_UP_SLOT]);
const withTopUpFloor = set(TOP_UP_FLOOR, '1');
const futureDated = set('ExecutionDateTime', instantIn(7));

export const updateCredentials = defineFamily({
  title: 'Update Security Credentials (KRP)',
  codes: {
    E061501: {
      srvs,
      clause: '3.8.67.1, 3.8.67.3',
      description: '`RemotePartyRole` is `LoadController`, and the device is not an ESME.',
      supersedes: ['E061509', 'load-controller-floor'],
      items: [LOAD_CONTROLLER_DEVICE_ROW],
      faulty: [
        { context: { deviceType: 'GSME' }, changes: forLoadController },
        { context: { deviceType: 'HCALCS', gbcs: '3.2' }, changes: forLoadController },
        { context: { deviceType: 'GPF' }, changes: [...forLoadController, drop(FLOOR)] },
      ],
      valid: [{ context: { deviceType: 'ESME' }, changes: forLoadController }],
    },
    E061504: {
      srvs,
      clause,
      description: `\`${TOP_UP_FLOOR}\` is given, and \`RemotePartyRole\` is not \`Supplier\` or the device is not an ESME or a GSME.`,
      supersedes: ['remote-party-role'],
      items: [TOP_UP_FLOOR_ROW],
      faulty: [
        { context: { role: 'ED' }, changes: [withTopUpFloor] },
        { changes: [...forLoadController, withTopUpFloor] },
        { context: { deviceType: 'GPF' }, changes: [withTopUpFloor] },
      ],
      valid: [{ context: { deviceType: 'GSME' }, changes: [withTopUpFloor] }],
    },
    E061505: {
      srvs,
      clause,
      description: `A certificate does not suit the device: \`${AGREEMENT_SLOT}\` on an HCALCS, or \`${TOP_UP_SLOT}\` on anything but an ESME or a GSME.`,
      items: [
        noAgreementKeyRow(HOLDER),
        {
          path: TOP_UP,
          why: `Only an ESME or a GSME takes a ${TOP_UP_SLOT}.`,
          refusedIf: (situation, valueAt) =>
            !isForAnotherParty(situation, valueAt) && !holdsTopUpKey(situation.deviceType),
        },
      ],
      faulty: [
        {
          context: { deviceType: 'HCALCS' },
          changes: [set(`${HOLDER}/${AGREEMENT_SLOT}`, SUPPLIER_CERTIFICATES[AGREEMENT_SLOT])],
        },
        { context: { deviceType: 'GPF' }, changes: [withTopUp] },
      ],
      valid: [{ context: { deviceType: 'GPF' } }, { context: { deviceType: 'GSME' }, changes: [withTopUp] }],
    },
    E061506: {
      srvs,
      clause,
      description: 'The request is future dated, and `RemotePartyRole` is neither `Supplier` nor `LoadController`.',
      supersedes: ['remote-party-role'],
      items: [
        {
          path: 'ExecutionDateTime',
          why: `6.15.1 can be future dated only when ${PARTY} is Supplier or LoadController.`,
          refusedIf: (_, valueAt) => !FUTURE_DATED_PARTIES.includes(valueAt(PARTY) ?? SUPPLIER),
        },
      ],
      faulty: [{ context: { role: 'ED' }, changes: [futureDated] }],
      valid: [{ changes: [futureDated] }, { changes: [...forLoadController, futureDated] }],
    },
    E061507: {
      srvs,
      clause,
      description: `\`${TOP_UP_SLOT}\` is given, and \`RemotePartyRole\` is not \`Supplier\`.`,
      supersedes: ['remote-party-role'],
      items: [
        {
          path: TOP_UP,
          why: `${TOP_UP_SLOT} is only for ${PARTY} Supplier, and only on an ESME or a GSME (E061505).`,
          refusedIf: isForAnotherParty,
        },
      ],
      faulty: [
        { context: { role: 'ED' }, changes: [withTopUp] },
        { changes: [...forLoadController, withTopUp] },
        { context: { role: 'GT', deviceType: 'GPF' }, changes: [withTopUp] },
      ],
      valid: [{ changes: [withTopUp] }],
    },
    E061508: {
      srvs,
      clause: '1.4.6',
      description:
        "On SMETS1, `RemotePartyRole` is not the sender's own: `Supplier` for GS, and `NetworkOperator` for ED and GT. For IS it is a warning, because the clause names ES, which cannot send 6.15.1.",
      supersedes: ['E061501', 'E061504', 'E061506', 'E061507', 'E061509', 'remote-party-role', 'load-controller-floor'],
      items: [
        {
          path: PARTY,
          values: [NETWORK_OPERATOR, LOAD_CONTROLLER, ...OTHER_PARTIES],
          fixes: becoming(SUPPLIER),
          why: `On a SMETS1 device, a supplier's ${PARTY} must be Supplier.`,
          refusedIf: ({ generation, role }) => generation === 'SMETS1' && role === 'GS',
        },
        {
          path: PARTY,
          values: [NETWORK_OPERATOR],
          fixes: becoming(SUPPLIER),
          why: `On a SMETS1 device, a supplier's ${PARTY} must be Supplier. The clause names ES and GS, and seems to mean IS too.`,
          refusedIf: ({ generation, role }) => generation === 'SMETS1' && role === 'IS',
          inferred: true,
        },
        {
          path: PARTY,
          values: [SUPPLIER, LOAD_CONTROLLER, ...OTHER_PARTIES],
          fixes: becoming(NETWORK_OPERATOR),
          why: `On a SMETS1 device, a network operator's ${PARTY} must be NetworkOperator.`,
          refusedIf: ({ generation, role }) => generation === 'SMETS1' && remotePartyOf(role) === NETWORK_OPERATOR,
        },
      ],
      faulty: [
        { context: { role: 'ED', generation: 'SMETS1' }, changes: [set(PARTY, SUPPLIER)] },
        { context: { role: 'GT', generation: 'SMETS1' }, changes: [set(PARTY, 'Root')] },
        { context: { role: 'GS', generation: 'SMETS1' }, changes: forNetworkOperator },
        {
          context: { role: 'GS', generation: 'SMETS1' },
          changes: [withTopUp, withTopUpFloor, futureDated, set(PARTY, NETWORK_OPERATOR)],
        },
        { context: { role: 'IS', generation: 'SMETS1' }, changes: forNetworkOperator, inferred: true },
      ],
      valid: [
        { context: { role: 'ED', generation: 'SMETS1' } },
        { context: { role: 'GS', generation: 'SMETS2' }, changes: forNetworkOperator },
      ],
    },
    E061509: {
      srvs,
      clause,
      description: '`RemotePartyRole` is `LoadController`, and the ESME is below GBCS 4.0. On SMETS1 it is a warning.',
      supersedes: ['load-controller-floor'],
      items: loadControllerVersionRows('E061501'),
      faulty: [
        { context: { deviceType: 'ESME', gbcs: '3.2' }, changes: forLoadController },
        { context: { deviceType: 'ESME', gbcs: '3.2' }, changes: [...forLoadController, drop(FLOOR)] },
        { context: { generation: 'SMETS1' }, changes: forLoadController, inferred: true },
      ],
      valid: [{ context: { deviceType: 'ESME', gbcs: '4.0' }, changes: forLoadController }],
    },
    'load-controller-floor': {
      srvs,
      clause: '3.8.67.2',
      severity: 'warning',
      description: `\`RemotePartyRole\` is \`LoadController\`, and \`${FLOOR}\` is missing.`,
      items: [
        {
          path: FLOOR,
          why: `${FLOOR} must be given when ${PARTY} is LoadController.`,
          requiredIf: (_, valueAt) => valueAt(PARTY) === LOAD_CONTROLLER,
        },
      ],
      faulty: [{ changes: [...forLoadController, drop(FLOOR)] }],
      valid: [{ changes: forLoadController }, { changes: [drop(FLOOR)] }],
    },
    'remote-party-role': {
      srvs: ['6.15.1', '6.21'],
      clause: '3.8.67.2, 3.8.74.2',
      severity: 'warning',
      description:
        '`RemotePartyRole` is one that the schema lists but the SRV does not take. 6.21 takes `Supplier` and `NetworkOperator`, and 6.15.1 `LoadController` too. DUIS names no code, but E061501 and E062103 come nearest.',
      check({ message, content, service }, report) {
        const party = message.field(content, PARTY);
        const allowed = [SUPPLIER, NETWORK_OPERATOR, ...(service?.variant === '6.15.1' ? [LOAD_CONTROLLER] : [])];
        if (!party || allowed.includes(party.value)) return;
        report(valueSpan(party.element), {
          message: `${service?.variant} cannot replace the certificates of ${party.value}. ${PARTY} must be ${list(allowed)}.`,
          fixes: () => allowed.map((one) => changingValue(party.element, one)),
        });
      },
      faulty: [
        { changes: [set(PARTY, 'Root'), drop(TOP_UP)] },
        { from: '6.21', context: { deviceType: 'GPF' }, changes: [set(PARTY, LOAD_CONTROLLER)] },
      ],
      valid: [{ from: '6.21', context: { deviceType: 'GPF' }, changes: [set(PARTY, NETWORK_OPERATOR)] }],
    },
  },
});
