import {
  AGREEMENT_SLOT,
  holdsAgreementKey,
  holdsTopUpKey,
  remotePartyOf,
  SIGNING_SLOT,
  SUPPLIER,
  TOP_UP_SLOT,
} from '../../crypto/trust-anchors';
import type { DeviceType } from '../../spec/parties/devices';
import { NETWORK_OPERATOR_CERTIFICATES } from '../sample-certificates';
import type { Starter, Starters } from './starter';

/** Every certificate that this party has on the device. The samples are the supplier's unless they are replaced here. */
function replacing(party: string, deviceType: DeviceType): ReturnType<Starter> {
  const isSupplier = party === SUPPLIER;
  return {
    wanted: [
      SIGNING_SLOT,
      ...(holdsAgreementKey(deviceType) ? [AGREEMENT_SLOT] : []),
      ...(isSupplier ? ['RemotePartyFloorSeqNumber'] : []),
      ...(isSupplier && holdsTopUpKey(deviceType) ? [TOP_UP_SLOT] : []),
    ],
    values: { RemotePartyRole: party, ...(isSupplier ? {} : NETWORK_OPERATOR_CERTIFICATES) },
  };
}

export const SECURITY_STARTERS: Starters = {
  '6.15.1': ({ role, deviceType }) => replacing(remotePartyOf(role), deviceType),
  '6.21': ({ deviceType }) => replacing(SUPPLIER, deviceType),
  '6.23': ({ deviceType }) => replacing(SUPPLIER, deviceType),
  '6.24.1': ({ role }) => ({ values: { RemotePartyRole: remotePartyOf(role) } }),
};
