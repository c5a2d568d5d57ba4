import { count, quote, thousands } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { sourcesOf, unseenSource } from '../../linter/context-help';
import { set, type Change } from '../../linter/example';
import { defineFamily, INFERRED, type Definition, type Reporter, type SeverityCap } from '../../linter/rule';
import {
  MAX_OTA_TEXT_LENGTH,
  OTA_HEADER_BYTES,
  otaImageOf,
  startsWithOtaIdentifier,
} from '../../spec/gbcs/firmware-image';
import { setValue } from '../../xml/editing';
import { nameSpan, valueSpan } from '../../xml/tree';

const IMAGE = 'FirmwareImage';
const VERSION = 'FirmwareVersion';
const HEX = /^[\dA-F]+$/i;
const MAX_FIRMWARE_BYTES = (MAX_OTA_TEXT_LENGTH / 4) * 3 - OTA_HEADER_BYTES;

const withFirmware = (bytes: number): Change[] => [set(IMAGE, () => otaImageOf(Buffer.alloc(bytes)))];
const WITHOUT_HEADER = [set(IMAGE, 'A'.repeat(128))];
const SMETS2 = { generation: 'SMETS2' } as const;
const IMAGE_FAULTS = `\`${IMAGE}\` is too short to hold an OTA header and firmware, or its base64 has more than 1,024,000 characters, whitespace aside. It is a warning when it does not start with the OTA file identifier.`;

export const firmware = defineFamily({
  title: 'Firmware (11.1 and 11.4)',
  codes: {
    E110101: versionInHex('11.1', '3.8.123.3'),
    E110105: {
      clause: '3.8.123.3',
      srvs: ['11.1'],
      description: `A listed device is SMETS2+, and ${IMAGE_FAULTS}`,
      check: checkImageForSmets2,
      faulty: [
        { context: SMETS2, changes: withFirmware(0) },
        { context: SMETS2, changes: withFirmware(MAX_FIRMWARE_BYTES + 1) },
        { context: SMETS2, changes: WITHOUT_HEADER, inferred: true },
      ],
      valid: [
        { context: SMETS2, changes: withFirmware(1) },
        { context: SMETS2, changes: withFirmware(MAX_FIRMWARE_BYTES) },
        { context: { generation: 'SMETS1' }, changes: withFirmware(MAX_FIRMWARE_BYTES + 1) },
        { changes: withFirmware(0) },
      ],
    },
    E110401: versionInHex('11.4', '3.8.126.3'),
    E110405: {
      clause: '3.8.126.3',
      srvs: ['11.4'],
      description: IMAGE_FAULTS,
      check({ message, content }, report) {
        const image = message.field(content, IMAGE);
        const fault = image && faultOf(image.value);
        if (fault) report(nameSpan(image.element), { message: fault.why }, fault.cap);
      },
      faulty: [
        { changes: withFirmware(0) },
        { changes: withFirmware(MAX_FIRMWARE_BYTES + 1) },
        { changes: WITHOUT_HEADER, inferred: true },
      ],
      valid: [{ changes: withFirmware(1) }, { changes: withFirmware(MAX_FIRMWARE_BYTES) }],
    },
  },
});

/** DCC's own test system lists short versions, so the length and the case are not judged. */
function versionInHex(srv: string, clause: string): Definition {
  return {
    grade: 'inferred',
    severity: 'warning',
    clause,
    srvs: [srv],
    description: `\`${VERSION}\` is not hexadecimal, so it is unlikely to be on the Central Products List. The list itself is not checked.`,
    check({ message, content }, report) {
      const version = message.field(content, VERSION);
      if (!version || HEX.test(version.value)) return;
      const digits = version.value.replace(/^\s*0x|[\s:]/gi, '');
      report(valueSpan(version.element), {
        message: `${quote(version.value)} is unlikely to be on the Central Products List. Write its version as 8 hex digits, without the colons.`,
        fixes: () =>
          HEX.test(digits)
            ? [{ title: `Change to ${digits}`, edits: [setValue(version.element, digits, 'drop')] }]
            : [],
      });
    },
    faulty: [{ changes: [set(VERSION, 'v1.2.3')] }, { changes: [set(VERSION, '01:02:03')] }],
    valid: [{ changes: [set(VERSION, '0102AF03')] }, { changes: [set(VERSION, '9a01')] }],
  };
}

/** The base64 has lost its whitespace by now, and DUIS does not say that it counts. */
function faultOf(base64: string): { readonly why: string; readonly cap?: SeverityCap } | undefined {
  if (base64.length > MAX_OTA_TEXT_LENGTH) {
    return {
      why: `The image's base64 has ${count(base64.length, 'character')}. For a SMETS2+ device it may have at most ${thousands(MAX_OTA_TEXT_LENGTH)}.`,
    };
  }
  const bytes = Buffer.byteLength(base64, 'base64');
  if (bytes <= OTA_HEADER_BYTES) {
    return {
      why: `The image has only ${count(bytes, 'byte')}. For a SMETS2+ device it must be a ${OTA_HEADER_BYTES}-byte OTA header, and then the firmware.`,
    };
  }
  if (startsWithOtaIdentifier(base64)) return undefined;
  return {
    why: 'The image does not start with the OTA file identifier, 0x0BEEF11E, so it seems to lack its OTA header.',
    cap: INFERRED,
  };
}

/** Each listed device has a generation of its own, and one SMETS2+ device is enough. */
function checkImageForSmets2(ruleContext: RuleContext, report: Reporter): void {
  const { message, content, environment } = ruleContext;
  const image = message.field(content, IMAGE);
  const fault = image && faultOf(image.value);
  if (!fault) return;
  // Without a project, nothing tells one device from another.
  const devices = environment.project ? message.field(content, 'DeviceIDList')?.value.split(',') : undefined;
  for (const device of devices ?? [undefined]) {
    const context = ruleContext.contextOf(device);
    if (context.generation?.value !== 'SMETS2') continue;
    const related = sourcesOf(ruleContext, ['generation', 'gbcs'], context);
    const why = fault.why.replace('SMETS2+ device', (words) => words + unseenSource(context, 'generation'));
    return report(nameSpan(image.element), { message: why, related }, fault.cap);
  }
}
