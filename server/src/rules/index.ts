import { Registry } from '../linter/registry';
import type { Family } from '../linter/rule';
import { checker } from './checker/codes';
import { conflicts } from './checker/conflicts';
import { certificates } from './general/certificates';
import { commandVariant } from './general/command-variant';
import { credentials } from './general/credentials';
import { device } from './general/device';
import { header } from './general/header';
import { otherRequests } from './general/other-requests';
import { periods } from './general/periods';
import { role } from './general/role';
import { sequence } from './general/sequence';
import { times } from './general/times';
import { wholeSeconds } from './general/whole-seconds';
import { alerts } from './responses/alerts';
import { answers } from './responses/answers';
import { responseHeader } from './responses/header';
import { inventory } from './responses/inventory';
import { inventoryItems } from './responses/inventory-items';
import { responsePayloads } from './responses/payloads';
import { alertBehaviour } from './services/alert-behaviour';
import { billingCalendar } from './services/billing-calendar';
import { configuration } from './services/configuration';
import { deviceLog } from './services/device-log';
import { deviceStatus } from './services/device-status';
import { eventLog } from './services/event-log';
import { firmware } from './services/firmware';
import { hubRadio } from './services/hub-radio';
import { hubStatus } from './services/hub-status';
import { inventoryUpdates } from './services/inventory';
import { joining } from './services/joining';
import { loadControl } from './services/load-control';
import { maximumDemand } from './services/maximum-demand';
import { indexes } from './services/numbering/indexes';
import { names } from './services/numbering/names';
import { preNotification } from './services/pre-notification';
import { prepayment } from './services/prepayment';
import { reads } from './services/reads';
import { scheduleCredential } from './services/schedule/credential';
import { scheduleDates } from './services/schedule/dates';
import { scheduleDevice } from './services/schedule/device';
import { scheduleIdentifier } from './services/schedule/identifier';
import { scheduleRequest } from './services/schedule/request';
import { changeOfSupplier } from './services/security/change-of-supplier';
import { handover } from './services/security/handover';
import { retrieveCredentials } from './services/security/retrieve';
import { updateCredentials } from './services/security/update';
import { tariffs } from './services/tariffs';
import { voltage } from './services/voltage';
import { envelope } from './xml/envelope';
import { schemaValidity } from './xml/schema';
import { signature } from './xml/signature';
import { signer } from './xml/signer';
import { wellFormed } from './xml/well-formed';

/** In the manual's order. */
export const CHAPTERS: Readonly<Record<string, readonly Family[]>> = {
  'Schedules (5.1 to 5.3)': [scheduleDates, scheduleRequest, scheduleCredential, scheduleDevice, scheduleIdentifier],
  'Read Inventory (8.2)': [inventory, inventoryItems],
  'Any request': [
    role,
    header,
    commandVariant,
    device,
    sequence,
    otherRequests,
    periods,
    times,
    wholeSeconds,
    credentials,
    certificates,
  ],
  'Tariffs, prepayment and reads (1 to 4)': [tariffs, names, indexes, prepayment, reads],
  'Configuration, security and loads (6 and 7)': [
    voltage,
    configuration,
    billingCalendar,
    eventLog,
    maximumDemand,
    alertBehaviour,
    hubRadio,
    updateCredentials,
    handover,
    changeOfSupplier,
    retrieveCredentials,
    loadControl,
  ],
  'Devices, hubs and firmware (8 to 12)': [
    deviceStatus,
    inventoryUpdates,
    joining,
    deviceLog,
    hubStatus,
    firmware,
    preNotification,
  ],
  'Responses and alerts': [answers, responseHeader, responsePayloads, alerts],
  'Signatures and XML': [signature, signer, wellFormed, schemaValidity, envelope],
  'The project and the check': [conflicts, checker],
};

export const FAMILIES = Object.values(CHAPTERS).flat();
export const REGISTRY = new Registry(FAMILIES);
export const { codes: CODES, names: CODE_NAMES } = REGISTRY;
