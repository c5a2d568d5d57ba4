// What each DCC alert tells, and whom (DUIS 3.6.3.4). ../dcc-alerts.ts has its response codes and its body.

const SENDER = 'the sender of the request';
const OWNER = 'the owner of the schedule';
const FIRMWARE_SENDER = 'the sender of the firmware';
const SUPPLIERS = 'the import and gas suppliers';
const OTHER_SUPPLIERS = 'the responsible suppliers, except the one that asked';
const SUPPLIERS_AND_NETWORKS = 'the import and gas suppliers, the electricity distributor and the gas transporter';
const OLD_SUPPLIER = 'the outgoing supplier';
const OWNER_OR_SENDER = 'the owner of the schedule, or the sender of the request';

type Entry = readonly [meaning: string, recipients: string, onlyFor?: 'SMETS1' | 'SMETS2+'];

// prettier-ignore
export const DCC_ALERT_MEANINGS: ReadonlyMap<string, Entry> = new Map(Object.entries<Entry>({
  AD1: ['The hub has been without mains power for at least three minutes.', 'the suppliers and network operators of the meters on that hub', 'SMETS2+'],
  N1: ['An electricity meter has left service, by 8.3 or 8.5.', 'the electricity distributor, and any export supplier'],
  N2: ['A gas meter has left service, by 8.3 or 8.5.', 'the gas transporter'],
  N3: ["The tenant changed (3.2), so the DCC dropped an Other User's future-dated request.", SENDER],
  N4: ["The tenant changed (3.2), so the DCC deleted an Other User's schedule.", OWNER],
  N5: ['The device was opted out (8.5), so the DCC deleted a schedule on it.', OWNER, 'SMETS2+'],
  N6: ['The device was decommissioned (8.3), so the DCC deleted a schedule on it.', OWNER],
  N7: ["A scheduled run or a held request fell due, but no longer passed the DCC's checks.", OWNER_OR_SENDER],
  N8: ['A device stayed Pending for over 36 months, so the inventory dropped it.', 'the user that notified the device'],
  N9: ['A hub has been decommissioned (8.3).', 'its suppliers, except the one that asked, and the network operators'],
  N10: ['The device did not report on a future-dated command that fell due.', SENDER, 'SMETS2+'],
  N11: ['A scheduled run or a held request timed out.', OWNER_OR_SENDER],
  N12: ['The DCC gave up trying to get the command to the device.', SENDER],
  N13: ['The device never answered the command.', SENDER],
  N14: ['The request was dropped, as one before it in its sequence failed or timed out.', SENDER],
  N15: ['The request was dropped, as the one that it follows never arrived.', SENDER],
  N16: ['A supplier has tied a meter to an MPxN, by 8.11 or 8.4.', 'the electricity distributor or the gas transporter'],
  N17: ["The supplier changed (6.23), so the DCC deleted the old supplier's schedule.", OLD_SUPPLIER],
  N18: ["The image's hash is not that of the firmware version given.", FIRMWARE_SENDER],
  N19: ['The service provider could not work out which hub should get the firmware.', FIRMWARE_SENDER],
  N20: ['The service provider refused the firmware image for its size.', FIRMWARE_SENDER],
  N21: ['The service provider does not know this firmware version.', FIRMWARE_SENDER],
  N22: ['The DCC could not hand the firmware to the service provider.', FIRMWARE_SENDER],
  N23: ['The CSP never said whether the firmware passed its checks.', FIRMWARE_SENDER],
  N24: ['A device that was added to the whitelist is now talking to the hub.', 'the sender of the 8.11'],
  N25: ['A device was added to the whitelist, but may not have reached the hub.', 'the sender of the 8.11'],
  N26: ['A change of supplier (6.23) was stopped by the DCC or the CoS Party.', 'the sender of the 6.23'],
  N27: ['Another supplier has taken over the device (6.23).', OLD_SUPPLIER],
  N28: ["The device's status is now Suspended.", SUPPLIERS_AND_NETWORKS],
  N29: ["The device's suspension has ended.", SUPPLIERS_AND_NETWORKS],
  N30: ["A replacement hub has been given the old hub's device log (8.12.1).", OTHER_SUPPLIERS, 'SMETS2+'],
  N31: ["A replacement gas proxy has been given the old one's device log (8.12.2).", OTHER_SUPPLIERS, 'SMETS2+'],
  N33: ['The device was decommissioned (8.3), so the DCC dropped a future-dated request.', SENDER],
  N34: ['The hub was decommissioned (8.3), so the DCC dropped a future-dated request to it or its gas proxy.', SENDER],
  N35: ['The device was opted out (8.5), so the DCC dropped a future-dated request.', SENDER, 'SMETS2+'],
  N36: ['The hub was withdrawn (8.4), so the DCC dropped a future-dated request to it or a device behind it.', SENDER, 'SMETS2+'],
  N37: ['The hub was withdrawn (8.4), so the DCC deleted a schedule on a device behind it.', OWNER, 'SMETS2+'],
  N38: ["The supplier changed (6.23), so the DCC dropped the old supplier's future-dated request.", OLD_SUPPLIER],
  N39: ['The DCC passes on a device alert from a PPMID.', SUPPLIERS, 'SMETS2+'],
  N40: ['The device was suspended, so the DCC deleted a schedule on it.', OWNER],
  N41: ['The device was suspended, so the DCC dropped a future-dated request.', SENDER],
  N42: ["Someone else has put this user's certificate on the device, by 6.15.1 or 6.21.", 'the party whose certificate it is'],
  N43: ['A PPMID that served both fuels has been taken off the HAN (8.11).', OTHER_SUPPLIERS, 'SMETS2+'],
  N44: ["Key recovery has ended, leaving the Access Control Broker's credentials in place of a party's own.", SUPPLIERS, 'SMETS2+'],
  N45: ['Key recovery has ended, and the device has every new credential that it needs.', SUPPLIERS_AND_NETWORKS, 'SMETS2+'],
  N46: ["The request is in quarantine: this user's volume went over its anomaly threshold.", SENDER],
  N47: ["The request is in quarantine: all users' volume went over the DCC's anomaly threshold.", SENDER],
  N48: ['The request is in quarantine: a value in it is beyond an anomaly limit.', SENDER, 'SMETS2+'],
  N49: ['The device reported other approved firmware (11.2), and the inventory now records it.', 'the import and gas suppliers, except one that sent the 11.2'],
  N50: ['The device is suspended: its firmware has been removed from the Central Products List.', SUPPLIERS],
  N51: ['The device is suspended: its firmware is unknown to the Central Products List.', SUPPLIERS],
  N52: ["The gas proxy and the inventory disagree on the gas meter's firmware version.", 'the gas supplier'],
  N53: ['The hub could not pass the command to the ESME; N12 or N13 can still follow.', SENDER, 'SMETS2+'],
  N54: ['The DCC passes on a Sub GHz alert from a dual-band hub.', SUPPLIERS, 'SMETS2+'],
  N55: ['The SMETS1 Service Provider reports an error or a notice.', SENDER, 'SMETS1'],
  N56: ['The SMETS1 Service Provider returns the UTRN of a top-up (2.2).', SENDER, 'SMETS1'],
  N57: ['New firmware has been ordered or activated for a SMETS1 hub or PPMID.', 'the supplier of the gas meter on that HAN', 'SMETS1'],
  N58: ["An ESME's auxiliary load control has been set up anew, by 6.14.1, 6.14.2 or 6.14.3.", 'the electricity distributor', 'SMETS2+'],
  N59: ['The CSP has accepted new firmware, and will send it to the hub.', OTHER_SUPPLIERS, 'SMETS2+'],
  N60: ['The CSP failed to get the firmware image to the hub.', FIRMWARE_SENDER, 'SMETS2+'],
  N61: ['The firmware image has reached the hub.', FIRMWARE_SENDER, 'SMETS2+'],
  N62: ['The DCC passes on a device alert from a hub.', SUPPLIERS, 'SMETS2+'],
  N63: ['The DCC passes on a notice from the Enduring Change of Supplier (ECoS) Party.', SUPPLIERS],
  N64: ['The hub is now running new firmware.', 'the responsible suppliers', 'SMETS2+'],
  N65: ['A device was installed with a Change of Supplier certificate that is out of use.', SUPPLIERS, 'SMETS2+'],
  N999: ["The DCC has an alert or a response that this user's DUIS version cannot hold.", 'the user that the message was for'],
}));
