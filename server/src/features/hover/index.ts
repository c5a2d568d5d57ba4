import { valuesOf } from '../../context/context';
import type { ContextLayer } from '../../context/keys';
import type { RuleContext } from '../../context/rule-context';
import { SCHEDULED_REFERENCE, SCHEDULED_VARIANT } from '../../message/schedule';
import type { Declaration } from '../../schema/schema';
import { STATUS_MEANINGS } from '../../spec/meanings';
import { schedulableWithElement } from '../../spec/schedules/schedulable';
import { referenceOf, serviceRequest, serviceRequestWithBody } from '../../spec/services/catalogue';
import { serviceAnsweredBy } from '../../spec/services/mmc';
import { touches, type Span } from '../../xml/text';
import { elementAt, endNameSpan, nameSpan, valueSpan, type XmlElement } from '../../xml/tree';
import { euiAt } from '../structure/definition';
import { describeAlertSetting } from './alert';
import { heading, paragraph, type MarkupBlock } from './blocks';
import { describeCertificate } from './certificate';
import { describeCode, describeCodeIn } from './code';
import { describeCommandVariant } from './command-variant';
import { describeKey } from './context-key';
import { describeDeclaration, describeMeaning, describeValues } from './declaration';
import { describeMessageCode } from './message-code';
import { describeEui, describeId } from './party';
import { describePayload } from './payload';
import { deliveryAt } from './retries';
import { describeReference, describeService } from './service';
import { describeSignature } from './signature';

export interface Hover {
  readonly span: Span;
  readonly blocks: readonly MarkupBlock[];
}

export function hover(ruleContext: RuleContext, offset: number): Hover | undefined {
  const { document, message, directive } = ruleContext;
  if (directive.comments.some((comment) => touches(comment, offset))) return hoverInComment(ruleContext, offset);
  const element = elementAt(document, offset);
  const declaration = message.declarationOf(element);
  if (!element || !declaration) return undefined;

  const attribute = element.attributes.find((one) => touches(one, offset));
  const use = declaration.type.attributes.find(({ name }) => name === attribute?.qname);
  if (attribute && use) {
    const edition =
      use.name === 'schemaVersion'
        ? [paragraph(`This message is checked against schema ${message.choice.edition.name}.`)]
        : [];
    return {
      span: attribute,
      blocks: [heading(use.name, use.required ? '' : ' · optional'), describeValues(use.type), ...edition],
    };
  }
  const spans = [nameSpan(element), endNameSpan(element, document.text), declaration.type.simple && valueSpan(element)];
  const span = spans.find((one) => one && touches(one, offset));
  if (!span) return undefined;

  const eui = span.start === element.textStart ? euiAt(document.text, offset) : undefined;
  const known = eui ? describeEui(ruleContext, eui.eui) : [];
  return {
    span: eui ?? span,
    blocks: [
      ...known,
      ...describeSignature(ruleContext, element),
      ...(declaration.name === 'GBCSPayload' ? describePayload(element.text.trim()) : []),
      ...describeAlertSetting(declaration.name),
      ...describeElement(ruleContext, element, declaration, offset),
    ],
  };
}

function hoverInComment(ruleContext: RuleContext, offset: number): Hover | undefined {
  const { directive } = ruleContext;
  const word = [...directive.expect, ...directive.ignore].find((one) => touches(one, offset));
  const blocks = word && describeCode(word.text);
  if (blocks) return { span: word, blocks };
  const entry = directive.entries.find((one) => touches(one, offset));
  return entry && { span: entry, blocks: describeKey(ruleContext, entry.key) };
}

function describeElement(
  ruleContext: RuleContext,
  element: XmlElement,
  declaration: Declaration,
  offset: number,
): MarkupBlock[] {
  const { message, now } = ruleContext;
  const parent = message.declarationOf(element.parent);
  const value = message.valueOf(element) ?? element.text.trim();
  const ofValue = describeValue(ruleContext, element, declaration, value, offset);
  if (ofValue) return [...ofValue, ...describeMeaning(declaration, parent, `\`${declaration.name}\`: `)];
  if (declaration.is('ra:MessageCodeType'))
    return [...describeDeclaration(declaration, parent), ...describeMessageCode(value)];
  const certificate =
    declaration.is('sr:Certificate') && message.valueOf(element) ? describeCertificate(value, now) : [];
  return [...certificate, ...describeDeclaration(declaration, parent)];
}

/** For an element whose value says more than its type does. */
function describeValue(
  ruleContext: RuleContext,
  element: XmlElement,
  declaration: Declaration,
  value: string,
  offset: number,
): MarkupBlock[] | undefined {
  const { message, document, request } = ruleContext;
  const service = describeServiceAt(ruleContext, element, declaration, value);
  if (service) return service;
  if (declaration.is('sr:RequestIDType') || declaration.is('sr:ResponseIDType')) {
    const inValue = touches(valueSpan(element), offset) && element.textStart >= 0;
    const part = inValue ? document.text.slice(element.textStart, offset).split(':', 4).length - 1 : undefined;
    const isOwn = declaration.name === 'RequestID' && message.nameOf(element.parent) === 'Header';
    const isNonDevice = request?.service && request.service.kind === 'non-device';
    return describeId(declaration.name, value, part, isOwn ? { isNonDevice } : undefined);
  }
  if (declaration.name === 'CommandVariant') return describeCommandVariant(ruleContext, value);
  if (declaration.is('sr:DeviceStatus')) {
    const rows = Object.entries(STATUS_MEANINGS).map((row) =>
      row.map((cell) => (row[0] === value ? { strong: cell } : cell)),
    );
    return [heading(declaration.name), { head: ['Status', 'Meaning'], rows }];
  }
  return describeCodeIn(declaration, value);
}

function describeServiceAt(
  ruleContext: RuleContext,
  element: XmlElement,
  { name }: Declaration,
  value: string,
): MarkupBlock[] | undefined {
  const { message } = ruleContext;
  const isReference = name === 'ServiceReference' || name === SCHEDULED_REFERENCE;
  const isVariant = name === 'ServiceReferenceVariant' || name === SCHEDULED_VARIANT;
  const isBody = element.parent === undefined || message.nameOf(element.parent) === 'Body';
  const variant = isVariant ? value : isReference ? message.field(element.parent, `${name}Variant`)?.value : undefined;
  const named =
    isReference && variant !== undefined && referenceOf(variant) !== value ? undefined : serviceRequest(variant);
  const service =
    named ??
    schedulableWithElement(name)?.request ??
    serviceAnsweredBy(name) ??
    (isBody ? serviceRequestWithBody(name) : undefined);
  if (service) return describeService(service, contextAt(ruleContext, element), deliveryAt(ruleContext, service));
  return isReference ? describeReference(value, contextAt(ruleContext, element)) : undefined;
}

function contextAt(ruleContext: RuleContext, { parent }: XmlElement): ContextLayer {
  return valuesOf(ruleContext.contextOfSchedule(ruleContext.schedules.find(({ element }) => element === parent)));
}
