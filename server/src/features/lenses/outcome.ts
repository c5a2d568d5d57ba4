// What a response or an alert says has happened, and to which request, in one line.
import { shorten } from '../../base/wording';
import type { CodeKind } from '../../message/code-kind';
import type { Message } from '../../message/message';
import { answerIn, deviceSucceeded } from '../../message/mmc';
import { readResponse } from '../../message/response';
import { label, serviceRequest } from '../../spec/services/catalogue';
import { serviceAnsweredBy } from '../../spec/services/mmc';
import type { XmlElement } from '../../xml/tree';
import { firstSentence, meaningOfCode, NO_KNOWN_MEANING } from '../hover/code-meaning';

/** By the payload of a response with the code I0. Whether a device obeyed is inside its GBCS payload. */
const SUCCESSES: Readonly<Record<string, string>> = {
  GBCSPayload: 'The device answered',
  CINMessage: 'The device answered',
  DSPScheduledMessage: 'The device answered a scheduled run of',
  FutureDatedDeviceAlertMessage: 'The device reported on future-dated',
  PreCommand: 'The DCC returned a pre-command to sign for',
  LocalCommand: 'The DCC returned a command to deliver locally for',
};

export function outcomeOf(message: Message): string | undefined {
  const { header, body } = readResponse(message) ?? {};
  if (!body) return deviceOutcome(message);
  const code = message.field(header, 'ResponseCode')?.value;
  const below = (name: string): XmlElement | undefined =>
    message.document.elements.find((element) => element.start > body.start && message.nameOf(element) === name);
  const id = message.field(header, 'RequestID')?.value ?? requestIdIn(message, body);
  const counter = id && `request ${shorten(id.split(':').at(-1)!)}`;
  const service = serviceRequest(message.field(body, 'ServiceReferenceVariant')?.value);
  const request = [service && label(service), counter].filter(Boolean).join(', ') || 'a request';
  const alert = (title: string, kind: CodeKind, name: string): string | undefined => {
    const value = message.valueOf(below(name));
    return value && `${title} ${shorten(value)}${counter ? ` on ${counter}` : ''}: ${meaning(kind, value)}`;
  };

  const kind = message.nameOf(body);
  if (kind === 'DeviceAlertMessage') return alert('Device alert', 'device-alert', 'AlertCode');
  if (kind === 'DCCAlertMessage')
    return alert('S1SP alert', 's1sp-alert', 'S1SPAlertCode') ?? alert('DCC alert', 'dcc-alert', 'DCCAlertCode');
  if (code === 'I99') return `The DCC accepted ${request}`;
  if (code?.startsWith('W')) return `The DCC accepted ${request} with ${code}: ${meaning('response', code)}`;
  if (code?.startsWith('E'))
    return `${request.replace(/^[ar]/, (first) => first.toUpperCase())} failed with ${code}: ${meaning('response', code)}`;
  if (code !== 'I0') return undefined;
  if (kind === 'SMETS1ResponseMessage')
    return (
      alert('SMETS1 device alert', 'device-alert', 'GBCSHexAlertCode') ??
      `The SMETS1 device answered ${request}${verdictOf(message)}`
    );
  const payload = Object.keys(SUCCESSES).find((name) => message.child(body, name));
  return `${payload ? SUCCESSES[payload] : 'The DCC carried out'} ${request}`;
}

function meaning(kind: CodeKind, code: string): string {
  return firstSentence(meaningOfCode(kind, code.toUpperCase()) ?? NO_KNOWN_MEANING);
}

/** An alert has no RequestID in its header, but may name a request in its body. */
function requestIdIn(message: Message, body: XmlElement): string | undefined {
  const { elements } = message.document;
  return message.valueOf(elements.find((one) => one.start > body.start && message.nameOf(one)?.endsWith('RequestID')));
}

/** For a parsed GBCS response, or a SMETS1 response with no DUIS envelope. */
function deviceOutcome(message: Message): string | undefined {
  const answer = answerIn(message);
  const service = serviceAnsweredBy(message.nameOf(answer));
  if (!answer) return undefined;
  return `The ${message.isMmc ? '' : 'SMETS1 '}device answered${service ? ` ${label(service)}` : ''}${verdictOf(message)}`;
}

function verdictOf(message: Message): string {
  const success = deviceSucceeded(message);
  return success === undefined ? '' : success ? ': success' : ': failure';
}
