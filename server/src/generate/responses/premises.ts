// A believable premises for a Read Inventory response.
import { DAY, isoDate } from '../../base/time';
import { valuesOf } from '../../context/context';
import type { ContextLayer } from '../../context/keys';
import { generationIn } from '../../context/possibilities';
import type { RuleContext } from '../../context/rule-context';
import { hyphenatedEui, type DeviceType, type Generation } from '../../spec/parties/devices';
import type { Items } from '../fill';
import { SAMPLE_DEVICE } from '../samples';

const USUAL_DEVICES: readonly DeviceType[] = ['CHF', 'GPF', 'ESME', 'GSME', 'IHD'];
const MPAN_DIGITS = 13;

interface Premises {
  readonly generation: Generation;
  readonly provider: string;
  readonly mpan: string;
  readonly mprn: string;
  readonly address: Items;
  readonly time: number;
}

export function inventoryFor(ruleContext: RuleContext, time: number): Items {
  const { message, content, parties, context, environment } = ruleContext;
  const asked = (path: string): string | undefined => message.fieldAt(content, path)?.value;
  const mpxn = asked('MPxN');
  const isMprn = mpxn !== undefined && mpxn.length < MPAN_DIGITS;
  const premises: Premises = {
    generation: context.generation?.value ?? 'SMETS2',
    provider: environment.project?.knowledge.settled(parties.device, 'provider')?.provider ?? 'Secure',
    mpan: (!isMprn && mpxn) || '1200000000002',
    mprn: (isMprn && mpxn) || '1200000002',
    address: {
      UPRN: asked('UPRN') ?? '100000000001',
      PropertyFilter: {
        PostCode: asked('PropertyFilter/PostCode') ?? 'AB1 2CD',
        AddressIdentifier: asked('PropertyFilter/AddressIdentifier') ?? '1',
      },
    },
    time,
  };
  const ownType = context.deviceType?.value ?? (isMprn ? 'GSME' : 'ESME');
  const unused = unusedEuis(ruleContext);
  const devices = [...new Set([...USUAL_DEVICES, ownType])].map((deviceType) => {
    const eui =
      (deviceType === ownType && asked('DeviceID')) ||
      listedDevice(ruleContext, deviceType, premises.generation) ||
      unused.next().value;
    const known = deviceType === ownType && !environment.project?.knowledge.recordsOf(eui).length ? context : undefined;
    const traits =
      known || parties.device === eui.toUpperCase() ? valuesOf(context) : traitsInProject(ruleContext, eui);
    return deviceItems(eui, deviceType, traits, premises);
  });
  return { Device: devices };
}

/** A request that names no device is answered with those of the project that fit. */
function listedDevice(
  { parties, environment }: RuleContext,
  type: DeviceType,
  generation: Generation,
): string | undefined {
  const devices = parties.device ? [] : [...(environment.project?.config.devices ?? [])];
  return devices.find(
    ([, { values }]) => values.deviceType === type && (generationIn(values) ?? generation) === generation,
  )?.[0];
}

function traitsInProject({ environment }: RuleContext, eui: string): ContextLayer {
  return environment.project?.config.devices.get(eui)?.values ?? {};
}

/** Near the device that was asked for, and unknown to the project. */
function* unusedEuis({ parties, environment }: RuleContext): Generator<string, never> {
  const first = BigInt(`0x${(parties.device ?? SAMPLE_DEVICE).replaceAll('-', '')}`);
  for (let step = 1n; ; step++) {
    const eui = hyphenatedEui(
      BigInt.asUintN(64, first + step)
        .toString(16)
        .padStart(16, '0'),
    )!.toUpperCase();
    if (!environment.project?.knowledge.recordsOf(eui).length) yield eui;
  }
}

function deviceItems(eui: string, type: DeviceType, traits: ContextLayer, premises: Premises): Items {
  const isSmets1 = premises.generation === 'SMETS1';
  const isHub = type === 'CHF' || type === 'GPF';
  const isListed = type !== 'IHD' && type !== 'CAD';
  const status = traits.deviceStatus ?? 'Commissioned';
  const smets2Version = isHub ? 'CHTS V1.3' : 'SMETS V4.2';
  return {
    DeviceID: eui,
    DeviceType: type,
    DeviceStatus: isListed && status,
    DeviceManufacturer: '10AA',
    DeviceModel: '0001A0B0',
    SMETSCHTSVersion: type !== 'CAD' && (isSmets1 ? 'SMETS V1.2' : smets2Version),
    DeviceFirmwareVersion: isListed && '00010203',
    DeviceFirmwareVersionStatus: isListed && 'Active',
    CPLStatus: isListed && 'Active',
    DateCommissioned: isListed && status === 'Commissioned' && isoDate(premises.time - 365 * DAY),
    ImportMPxN: type === 'GSME' ? premises.mprn : type === 'ESME' && premises.mpan,
    ESMEVariant: type === 'ESME' && (traits.esmeVariant ?? 'A'),
    ...premises.address,
    CSPRegion: isSmets1 ? 'SMETS1' : 'Central',
    DeviceGBCSVersion: !isSmets1 && isListed && (traits.gbcs ?? '4.1'),
    HANVariant:
      type === 'CHF' && (traits.hanVariant === 'dual' ? 'Dual Band (868MHz and 2.4GHz)' : 'Single Band (2.4GHz only)'),
    S1SP: isSmets1 && premises.provider,
  };
}
