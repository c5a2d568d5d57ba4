import { list } from '../../base/wording';
import { dccAlert } from '../../spec/codes/dcc-alerts';
import { DCC_ALERT_MEANINGS, SECURE_STAGES } from '../../spec/meanings';
import { heading, paragraph, type MarkupBlock } from './blocks';
import { deviceAlertOfElement, familyOfS1spAlert, nameOfDeviceAlert, NO_KNOWN_MEANING } from './code-meaning';

export function describeDccAlert(code: string): MarkupBlock[] | undefined {
  const [alert, entry] = [dccAlert(code), DCC_ALERT_MEANINGS.get(code)];
  if (!alert || !entry) return undefined;
  const [meaning, recipients, onlyFor] = entry;
  return [
    heading(code, ` · DCC alert${onlyFor ? `, for ${onlyFor} only` : ''}`),
    paragraph(meaning),
    {
      bullets: [
        [`Sent to: ${recipients}`],
        ['Body: ', { code: alert.branch ? `${alert.body}/${alert.branch}` : alert.body }],
        [`Response code: ${list(alert.responseCodes, 'or', alert.responseCodes.length)}`],
        ['Clause: DUIS 5.4, 3.6.3.4; 3.9 for the body'],
      ],
    },
  ];
}

/** `clause` is where DUIS uses the code. It defines none of them. */
export function describeDeviceAlert(code: string, clause = '3.6.2'): MarkupBlock[] | undefined {
  if (!/^[\dA-F]{4}$/.test(code)) return undefined;
  const name = nameOfDeviceAlert(code);
  return [
    heading(`0x${code}`, ' · device alert'),
    paragraph(name ? `${name}.` : `${NO_KNOWN_MEANING}: it is not among the GBCS alerts that this tool has.`),
    paragraph(`GBCS defines the device alerts (DUIS 5.4, ${clause}).`),
  ];
}

/** For an element that is named after a device alert. */
export function describeAlertSetting(name: string): MarkupBlock[] {
  return describeDeviceAlert(deviceAlertOfElement(name) ?? '', '3.8.75') ?? [];
}

export function describeS1spAlert(code: string): MarkupBlock[] | undefined {
  const family = familyOfS1spAlert(code);
  if (!family) return undefined;
  const [prefix, meaning] = family;
  const stages = SECURE_STAGES.filter(({ alert }) => alert === code);
  const limit = "The DCC lists each code's own meaning outside DUIS, so only its family is known here";
  return [
    heading(code, ` · S1SP alert, of the family ${prefix}`),
    paragraph(meaning),
    ...(stages.length > 0
      ? [
          paragraph("On Secure's S1SP, these stages raise it when they fail (DCC guidance, May 2020):"),
          { head: ['Stage', 'Retries'], rows: stages.map(({ stage, attempts }) => [stage, attempts]) },
          paragraph('DUIS 5.4, 3.9.15.3 gives the families.'),
        ]
      : [paragraph(`${limit} (DUIS 5.4, 3.9.15.3).`)]),
  ];
}
