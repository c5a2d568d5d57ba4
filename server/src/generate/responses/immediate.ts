// The response that the DCC gives in the same call (DUIS 3.5.2 and 3.5.3).
import { DAY, utcDate } from '../../base/time';
import type { RuleContext } from '../../context/rule-context';
import { needsPayload, shapesFor } from '../../spec/codes/response-shapes';
import { MAX_ACTIVE_SCHEDULES } from '../../spec/schedules/schedulable';
import { draftOf, type Draft } from '../draft';
import type { Content, Items } from '../fill';
import { answered, envelope, scheduleIdFor, srvItems, type Answered } from './envelope';
import { inventoryFor } from './premises';

const firmwareWarning = (_: RuleContext, { device }: Answered): Items => ({ InvalidDeviceIDList: device });

/** By the payload's name. One that is not here has sample values. */
const PAYLOADS: Readonly<Record<string, (request: RuleContext, answered: Answered) => Content>> = {
  DSPScheduleID: (_, of) => scheduleIdFor(of),
  DSPSchedulesRead: schedules,
  DSPInventory: (request, { time }) => inventoryFor(request, time),
  DSPWANMatrix: wanMatrix,
  DSPUpdateFirmwareWarning: firmwareWarning,
  DSPUpdatePPMIDFirmwareWarning: firmwareWarning,
};

/** `code` must not be one that calls for a GBCS payload. */
export function draftImmediate(ruleContext: RuleContext, code: string): Draft {
  const of = answered(ruleContext);
  const { service, reference } = ruleContext.request!;
  const payload = needsPayload(service!, code) ? shapesFor(service!, code)[0]!.payload : undefined;
  const content: Content | undefined =
    payload && (PAYLOADS[payload]?.(ruleContext, of) ?? ((declaration) => draftOf(declaration, { now: of.time })));
  // With E48 the reference is wrong, and is repeated as it was sent.
  const message = { ...srvItems(service!), ServiceReference: reference!.value, ...(payload && { [payload]: content }) };
  return envelope(of, { RequestID: of.id, ResponseCode: code }, { ResponseMessage: message });
}

function schedules({ message, content, context }: RuleContext, of: Answered): Items {
  const asked = message.field(content, 'DSPScheduleID')?.value;
  const length = asked ? 1 : Math.min(Math.max(context.activeSchedules?.value ?? 1, 1), MAX_ACTIVE_SCHEDULES);
  const values = { DeviceID: of.device, ScheduleStartDate: utcDate(of.time - 30 * DAY) };
  return {
    DSPSchedules: Array.from({ length }, (_, index): Items => ({
      DSPScheduleID: asked ?? String(Number(scheduleIdFor(of)) + index),
      DSPScheduleDetails: (declaration) => draftOf(declaration, { now: of.time, values, wanted: ['ScheduleEndDate'] }),
    })),
  };
}

function wanMatrix({ message, content }: RuleContext): Items {
  const asked = (path: string): string | undefined => message.fieldAt(content, path)?.value;
  const address = {
    PostCode: asked('PartialAddress/PostCode'),
    AddressIdentifier: asked('PartialAddress/AddressIdentifier'),
  };
  const coverage = {
    CSPRegion: 'Central',
    CoverageAvailability: 'true',
    WANTechnology: 'Cellular',
    ConnectivityLikelihood: 'High',
  };
  return {
    Request: { UPRN: asked('UPRN'), PartialAddress: address.PostCode !== undefined && address },
    DSPWANMatrixResponse: { ...coverage, CSPRegionResponseCode: 'I0' },
    // Edition 5.0 has no DSPWANMatrixResponse, and holds these directly.
    ...coverage,
  };
}
