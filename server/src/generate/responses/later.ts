// What comes after the acknowledgement: a SMETS1 device's response (DUIS 1.4.11), or a DCC alert (3.6.3).
import { isoInstant, MINUTE } from '../../base/time';
import type { RuleContext } from '../../context/rule-context';
import { ALGORITHMS } from '../../crypto/signer';
import { fuelOf } from '../../message/fuel';
import { EXECUTION } from '../../message/request';
import { planOf } from '../../message/schedule';
import { MMC_NAMESPACE } from '../../schema/model';
import type { Declaration } from '../../schema/schema';
import { inUtc, parseDateTime } from '../../schema/temporal';
import type { DccAlert } from '../../spec/codes/dcc-alerts';
import { isGasDevice } from '../../spec/parties/devices';
import { runsFrom } from '../../spec/schedules/recurrence';
import { answerTo } from '../../spec/services/mmc';
import { isGasRole } from '../../spec/services/suitability';
import { draftOf, type Draft } from '../draft';
import { fill, withValues, type Items } from '../fill';
import { answered, envelope, scheduleIdFor, srvItems, type Answered } from './envelope';

const SAMPLE_UTRN = '0'.repeat(20);

const SAMPLE_SIGNATURE = {
  'CanonicalizationMethod/Algorithm': ALGORITHMS.canonicalisation,
  'SignatureMethod/Algorithm': ALGORITHMS.signature,
  'DigestMethod/Algorithm': ALGORITHMS.digest,
};

/** Most of a device's answer is optional, and a sample that left it all out would show nothing. */
function namesBelow({ type }: Declaration): string[] {
  return type.children.flatMap((child) => [child.name, ...namesBelow(child)]);
}

/** At the first run of a schedule, at the time of a future-dated request, or else a minute on. */
function answeredLater(ruleContext: RuleContext): Answered {
  const { message, request, newSchedule } = ruleContext;
  const of = answered(ruleContext);
  const plan = newSchedule && planOf(message, newSchedule);
  const firstRun = typeof plan === 'object' ? runsFrom(plan, 0, 1)[0]?.at : undefined;
  const due = parseDateTime(message.field(request!.body, EXECUTION)?.value ?? '');
  return { ...of, time: firstRun ?? (due ? inUtc(due) : of.time + MINUTE) };
}

/** Undefined if this edition's schema has no payload for the SRV. */
export function draftSmets1Response(ruleContext: RuleContext): Draft | undefined {
  const { newSchedule, context, message, content } = ruleContext;
  const of = answeredLater(ruleContext);
  const service = ruleContext.service!;
  const payload = answerTo(service);
  if (!of.schema.declarations().some(({ name }) => name === payload)) return undefined;
  const [type, role] = [context.deviceType?.value, context.role?.value];
  const isForGas = type
    ? isGasDevice(type)
    : fuelOf(message, content) === 'gas' || (role !== undefined && isGasRole(role));
  const sample = (declaration: Declaration): Draft => {
    const wanted = namesBelow(declaration).filter((name) => !(isForGas ? /Elec/ : /Gas/).test(name));
    const draft = withValues(draftOf(declaration, { now: of.time, isForGas, wanted }), ({ type: { simple } }) =>
      simple?.primitive === 'dateTime' ? isoInstant(of.time) : undefined,
    );
    return { ...draft, attributes: [['MessageSuccess', { text: 'true' }]] };
  };
  const signed: Items = {
    schemaVersion: of.schemaVersion,
    SMETS1Response: {
      Header: {
        BusinessOriginatorID: of.device,
        BusinessTargetID: of.user,
        OriginatorCounter: of.counter,
        ...srvItems(service),
        Timestamp: isoInstant(of.time),
      },
      Body: { ResponseMessage: { SMETSData: { [payload]: sample } } },
    },
    Signature: (declaration) => draftOf(declaration, { now: of.time, values: SAMPLE_SIGNATURE }),
  };
  return envelope(
    of,
    { RequestID: of.id, ResponseID: `${of.device}:${of.user}:${of.counter}`, ResponseCode: 'I0' },
    {
      SMETS1ResponseMessage: {
        ...srvItems(service),
        DSPScheduleID: newSchedule && scheduleIdFor(of),
        SMETS1SignedResponse: (declaration) => ({ ...fill(declaration, signed), declares: MMC_NAMESPACE }),
      },
    },
  );
}

export function draftAlert(ruleContext: RuleContext, { code, body, branch }: DccAlert, responseCode: string): Draft {
  const of = answeredLater(ruleContext);
  const wanted = [
    ...(branch?.split('/') ?? []),
    'RequestID',
    'DeviceID',
    ...(ruleContext.newSchedule ? ['DSPScheduleID'] : []),
    ...(code === 'N56' ? ['UTRN'] : []),
  ];
  const settled = {
    DSPScheduleID: scheduleIdFor(of),
    DateTime: isoInstant(of.time),
    schemaVersion: of.schemaVersion,
    UTRN: SAMPLE_UTRN,
    S1SPAlertCode: code === 'N56' ? 'S1UT' : undefined,
  };
  const details = (declaration: Declaration): Draft =>
    withValues(draftOf(declaration, { now: of.time, wanted, settled, values: SAMPLE_SIGNATURE }), (item) => {
      if (item.is('sr:RequestIDType')) return of.id;
      return item.is('sr:EUI') || item.name === 'MeterIDs' ? of.device : undefined;
    });
  return envelope(
    of,
    { ResponseID: `${of.broker}:${of.user}:${of.counter}`, ResponseCode: responseCode },
    { DCCAlertMessage: { DCCAlertCode: code, DCCAlert: { [body]: details } } },
  );
}
