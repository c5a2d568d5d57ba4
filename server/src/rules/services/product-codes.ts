// The items by which the DCC finds a device on the Central Products List, in 8.4 and 12.2.
import { quote } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { changingValue } from '../../linter/common-fixes';
import type { Violation } from '../../linter/context-help';
import type { Fix } from '../../xml/text';
import { valueSpan, type XmlElement } from '../../xml/tree';

const DIGITS = [
  ['DeviceManufacturer', 4],
  ['DeviceModel', 8],
  ['FirmwareVersion', 8],
] as const;

/** DUIS calls these Type 2 devices. They have no status, and are not on the list. */
export function isType2(type: string | undefined): boolean {
  return type === 'IHD' || type === 'CAD';
}

/** The children that no listed product can have. Short and lower-case hex pass, since DCC's test system holds such values. */
export function unlistableIn({ message }: RuleContext, parent: XmlElement | undefined): Violation[] {
  return DIGITS.flatMap(([name, digits]): Violation[] => {
    const field = message.field(parent, name);
    if (!field || isHex(field.value, digits)) return [];
    const { element, value } = field;
    const fixes = (): Fix[] => {
      const bare = value.replace(/^\s*0x|[\s:]/gi, '').toUpperCase();
      return bare.length === digits && isHex(bare, digits) ? [changingValue(element, bare)] : [];
    };
    const why = `${name} ${quote(value)} cannot match the Central Products List. Except for an IHD or a CAD, it is the ${digits} hex digits listed there, with no colons.`;
    return [{ span: valueSpan(element), why, fixes }];
  });
}

function isHex(text: string, maxDigits: number): boolean {
  return text.length <= maxDigits && /^[\dA-F]+$/i.test(text);
}
