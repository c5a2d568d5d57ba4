// What a code means, in one place for the hover, completion and the lens. Backticks mark code.
import type { CodeKind } from '../../message/code-kind';
import { DCC_ALERT_MEANINGS, DEVICE_ALERT_NAMES, RESPONSE_CODE_MEANINGS, S1SP_FAMILIES } from '../../spec/meanings';

export const NO_KNOWN_MEANING = 'Its meaning is not known';

export function meaningOfCode(kind: CodeKind, code: string): string | undefined {
  switch (kind) {
    case 'response':
      return RESPONSE_CODE_MEANINGS.get(code)?.[1];
    case 'dcc-alert':
      return DCC_ALERT_MEANINGS.get(code)?.[0];
    case 'device-alert':
      return nameOfDeviceAlert(code);
    case 's1sp-alert':
      return familyOfS1spAlert(code)?.[1] ?? meaningOfCode('response', code);
  }
}

export function nameOfDeviceAlert(code: string | undefined): string | undefined {
  return code && DEVICE_ALERT_NAMES.get(code);
}

export function familyOfS1spAlert(code: string): readonly [prefix: string, meaning: string] | undefined {
  return /^S1[A-Z\d]{0,20}$/.test(code) ? S1SP_FAMILIES.find(([prefix]) => code.startsWith(prefix)) : undefined;
}

/** The device alert that an element of 6.22, such as x81A0, is named after. */
export function deviceAlertOfElement(name: string): string | undefined {
  return /^x([\dA-F]{4})$/.exec(name)?.[1];
}

/** For a place with room for one line of plain text. */
export function firstSentence(meaning: string): string {
  return meaning.replaceAll('`', '').split('. ', 1)[0]!.replace(/\.$/, '');
}
