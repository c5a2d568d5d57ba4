import { startOfDay } from '../../base/time';
import { list, shorten } from '../../base/wording';
import { describeOrigin } from '../../context/context';
import { DEVICE_TRAITS, isActive, type Knowledge } from '../../context/knowledge';
import type { RuleContext } from '../../context/rule-context';
import type { Example } from '../../linter/example';
import { defineFamily, type Report } from '../../linter/rule';
import { readDevices } from '../../message/inventory';
import type { Span } from '../../xml/text';
import { valueSpan, type XmlElement } from '../../xml/tree';

const withDeviceAs = (type: string): Example => ({
  from: 'inventory-response',
  config: `{ "inventory": ["*.xml"], "devices": { "00-AA-10-20-30-40-50-60": { "deviceType": "${type}" } } }`,
});

export const conflicts = defineFamily({
  title: 'What the project knows',
  codes: {
    'context-conflict': {
      grade: 'tool',
      severity: 'warning',
      description: "The project's sources disagree about a device, or about whether one of its schedules has ended.",
      faulty: [withDeviceAs('GSME')],
      valid: [withDeviceAs('ESME')],
    },
  },
  check(ruleContext, report) {
    const { parties, message, environment } = ruleContext;
    const knowledge = environment.project?.knowledge;
    if (!knowledge) return;
    if (parties.device && parties.deviceElement) {
      checkDevice(knowledge, parties.device, valueSpan(parties.deviceElement), report);
      if (ruleContext.newSchedule) checkSchedules(ruleContext, knowledge, parties.deviceElement, report);
    }
    if (parties.otherDevice && parties.otherElement)
      checkDevice(knowledge, parties.otherDevice, valueSpan(parties.otherElement), report);
    if (parties.listElement) checkListed(ruleContext, knowledge, valueSpan(parties.listElement), report);
    for (const { id } of readDevices(message))
      if (id) checkDevice(knowledge, id.value.toUpperCase(), valueSpan(id.element), report);
  },
});

function checkDevice(knowledge: Knowledge, device: string, span: Span, report: Report<'context-conflict'>): void {
  if (knowledge.recordsOf(device).length < 2) return;
  for (const trait of DEVICE_TRAITS) {
    const answers = knowledge.answers(device, trait);
    // A status changes in the ordinary life of a device.
    if (answers.length < 2 || trait === 'deviceStatus') continue;
    const claims = answers.map((record) => `${shorten(record[trait]!)} in ${describeOrigin(record)}`);
    const outcome = knowledge.settled(device, trait) ? 'The config wins' : 'Neither is used';
    report('context-conflict', span, {
      message: `The sources disagree on the ${trait} of ${device}: ${list(claims, 'and', 6)}. ${outcome}.`,
      related: answers.map((record) => ({
        message: `${trait} is ${shorten(record[trait]!)} here`,
        place: record.place,
      })),
    });
  }
}

function checkListed(
  { document }: RuleContext,
  knowledge: Knowledge,
  list: Span,
  report: Report<'context-conflict'>,
): void {
  for (const { 0: eui, index } of document.text.slice(list.start, list.end).matchAll(/[\dA-F-]{23}/gi)) {
    const start = list.start + index;
    checkDevice(knowledge, eui.toUpperCase(), { start, end: start + eui.length }, report);
  }
}

function checkSchedules(
  { parties, now }: RuleContext,
  knowledge: Knowledge,
  element: XmlElement,
  report: Report<'context-conflict'>,
): void {
  for (const records of knowledge.schedulesOf(parties.user, parties.device)) {
    const active = records.find((record) => isActive(record, startOfDay(now)));
    const ended = records.find((record) => !isActive(record, startOfDay(now)));
    if (!active || !ended) continue;
    report('context-conflict', valueSpan(element), {
      message: `The saved responses disagree on whether schedule ${active.id} of this device has ended. It is not counted as active.`,
      related: [
        { message: 'It is active here', place: active.place },
        { message: 'It has ended here', place: ended.place },
      ],
    });
  }
}
