import { shorten } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { serviceInBody, serviceInHeader } from '../../message/mmc';
import { SCHEDULED_VARIANT } from '../../message/schedule';
import { MMC_ROOT } from '../../schema/model';
import { serviceRequest } from '../../spec/services/catalogue';
import type { Span } from '../../xml/text';
import { nameSpan, writtenChildren, type XmlElement } from '../../xml/tree';

export interface OutlineItem {
  readonly name: string;
  readonly detail: string;
  readonly isValue: boolean;
  readonly span: Span;
  readonly nameSpan: Span;
  readonly children: readonly OutlineItem[];
}

const MAX_ITEMS = 5000;

export function outline(ruleContext: RuleContext): OutlineItem[] {
  const itemOf = (element: XmlElement): OutlineItem => {
    const [name, detail] = caption(ruleContext, element);
    const children = writtenChildren(element);
    return {
      name: shorten(name),
      detail: shorten(detail),
      isValue: children.length === 0,
      span: element,
      nameSpan: nameSpan(element),
      children: children.filter(({ index }) => index < MAX_ITEMS).map(itemOf),
    };
  };
  return ruleContext.document.root ? [itemOf(ruleContext.document.root)] : [];
}

function caption({ message, request }: RuleContext, element: XmlElement): [name: string, detail: string] {
  const values = (parent: XmlElement | undefined, ...names: string[]): string =>
    names.flatMap((name) => message.field(parent, name)?.value ?? []).join(' · ');
  const name = element.local || element.qname;
  switch (message.nameOf(element)) {
    case 'Request':
      return [name, request?.service ? `${request.service.variant} ${request.service.name}` : ''];
    case MMC_ROOT: {
      const service = serviceInBody(message, element) ?? serviceInHeader(message, element);
      const [alert] = message.find(element, 'Body/DeviceAlertMessage/DeviceAlertContent');
      return [
        name,
        service ? `${service.variant} ${service.name}` : values(alert, 'GBCSHexAlertCode', 'AlertDescription'),
      ];
    }
    case 'Device':
      return [
        `${name} ${values(element, 'DeviceID')}`.trim(),
        values(element, 'DeviceType', 'DeviceStatus', 'CSPRegion', 'S1SP'),
      ];
    case 'DSPSchedules':
      return [
        `Schedule ${values(element, 'DSPScheduleID')}`.trim(),
        values(message.child(element, 'DSPScheduleDetails'), 'ScheduleFrequency', SCHEDULED_VARIANT, 'DeviceID'),
      ];
    case 'ServiceReferenceVariant':
    case SCHEDULED_VARIANT:
      return [name, `${element.text.trim()} ${serviceRequest(message.valueOf(element))?.name ?? ''}`.trim()];
    default:
      return [name, element.children.length === 0 ? element.text.trim() : ''];
  }
}
