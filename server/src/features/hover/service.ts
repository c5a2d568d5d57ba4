import { list } from '../../base/wording';
import type { ContextLayer } from '../../context/keys';
import { PURPOSES } from '../../spec/meanings';
import { schedulable } from '../../spec/schedules/schedulable';
import { label, variantsOf, type ServiceRequest } from '../../spec/services/catalogue';
import { allCommandVariantsFor, webServiceFor } from '../../spec/services/command-variants';
import { describeDevices, expectedTimeFor, expectedTimes } from '../../spec/services/expected-times';
import type { Delivery } from '../../spec/services/modes';
import { secondsAndUnits } from '../../spec/values/duration';
import { heading, paragraph, type Inline, type MarkupBlock } from './blocks';
import { describeRetries } from './retries';

const FUTURE_DATING: Readonly<Record<ServiceRequest['futureDating'], string>> = {
  No: 'no',
  DSP: 'yes, held by the DSP',
  Device: 'yes, held by the device',
  'DSP & Device': 'yes, held by the DSP or the device',
};

export function describeService(service: ServiceRequest, context: ContextLayer, delivery?: Delivery): MarkupBlock[] {
  const { variant, name, element, kind, futureDating, roles, targets, isOnSmets1, clause } = service;
  const critical = kind === 'critical' ? 'yes' : kind === 'non-device' ? 'no, a non-device request' : 'no';
  const retries = describeRetries(service, context, delivery);
  const times = describeTimes(service, context);
  const timesApply = context.generation !== 'SMETS2';
  // A message's own mode goes beside the times. A list of every mode would push the rest out of sight.
  return [
    heading(`SRV ${variant} ${name}`, ' · ', { code: element }),
    paragraph(PURPOSES.get(variant)!),
    ...(timesApply ? times : []),
    ...(delivery ? retries : []),
    {
      bullets: [
        [`Roles: ${roles.join(', ') || 'none may send it'}`],
        ...(kind === 'non-device' ? [] : [[`Devices: ${targets.join(', ')}`]]),
        [`On SMETS1: ${isOnSmets1 ? 'yes' : 'no'}`],
        [`Critical: ${critical} (Command Variant ${list(allCommandVariantsFor(service).map(String))})`],
        [`Web service: ${webServicesOf(service)}`],
        [`Future-dating: ${FUTURE_DATING[futureDating]}`],
        [`Can be scheduled: ${scheduling(variant)}`],
        [`Clause: DUIS 5.4, ${clause}`],
      ],
    },
    ...(delivery ? [] : retries),
    ...(timesApply ? [] : times),
  ];
}

function webServicesOf(service: ServiceRequest): string {
  const variants = allCommandVariantsFor(service);
  const names = [...new Set(variants.map(webServiceFor))];
  const using = (name: string): string => list(variants.filter((one) => webServiceFor(one) === name).map(String));
  return names.length === 1 ? names[0]! : names.map((name) => `${name} for ${using(name)}`).join('; ');
}

function scheduling(variant: string): string {
  const entry = schedulable(variant);
  if (!entry) return 'no';
  if (entry.since === 'MP192') return 'for SMETS1 only, under MP192, which is in no published schema';
  if (entry.since) return `for SMETS1 only, from schema ${entry.since}`;
  return entry.only ? 'for SMETS2+ only' : 'yes, for SMETS1 and SMETS2+';
}

function describeTimes({ variant, kind }: ServiceRequest, { generation, deviceType }: ContextLayer): MarkupBlock[] {
  const times = expectedTimes(variant);
  if (times.length === 0) {
    return [
      paragraph(
        `No expected time: DCC's guidance for Secure's SMETS1 devices has none for this ${kind === 'non-device' ? 'non-device request' : 'SRV'}.`,
      ),
    ];
  }
  const applies = generation !== 'SMETS2';
  const own = applies && deviceType ? expectedTimeFor(variant, deviceType) : undefined;
  const rows = times.map((time): Inline[] => {
    const figure = `${secondsAndUnits(time.seconds)}${time.note ? `, which ${time.note}` : ''}`;
    return time.devices === own?.devices
      ? [{ strong: `${describeDevices(time)} (this device)` }, { strong: figure }]
      : [describeDevices(time), figure];
  });
  return [
    ...(applies ? [] : [heading('These times do not apply: this device is SMETS2+.')]),
    { head: ['Device', 'Expected time'], rows },
    ...(applies && deviceType && !own ? [paragraph(`There is no figure for this device's type, ${deviceType}.`)] : []),
    paragraph(
      "95% of requests to Secure's SMETS1 devices complete within these times. They are not timeouts (DCC guidance, May 2020).",
    ),
  ];
}

export function describeReference(reference: string, context: ContextLayer): MarkupBlock[] | undefined {
  const [first, ...others] = variantsOf(reference);
  if (!first || others.length === 0) return first && describeService(first, context);
  return [
    heading(`Service Reference ${reference}`, ' has these variants:'),
    { bullets: [first, ...others].map((one) => [label(one)]) },
  ];
}
