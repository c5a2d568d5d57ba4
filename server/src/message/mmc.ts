// MMC's header and body, which are a GBCSResponse and are also found inside a SMETS1 response.
import { serviceRequest, type ServiceRequest } from '../spec/services/catalogue';
import { serviceAnsweredBy } from '../spec/services/mmc';
import type { XmlElement } from '../xml/tree';
import type { Message } from './message';

/** `holder` is the parent of the header and the body. */
export function serviceInHeader(message: Message, holder: XmlElement | undefined): ServiceRequest | undefined {
  return serviceRequest(message.fieldAt(holder, 'Header/ServiceReferenceVariant')?.value);
}

export function serviceInBody(message: Message, holder: XmlElement | undefined): ServiceRequest | undefined {
  return serviceAnsweredBy(message.nameOf(message.find(holder, 'Body/ResponseMessage/SMETSData/*')[0]));
}

/** What a device answered, wherever in the message that is. */
export function answerIn(message: Message): XmlElement | undefined {
  return message.document.elements.find(({ parent }) => message.nameOf(parent) === 'SMETSData');
}

/** Undefined when the message does not say. */
export function deviceSucceeded(message: Message): boolean | undefined {
  const success =
    answerIn(message)
      ?.attributes.find(({ local }) => local === 'MessageSuccess')
      ?.value.trim() ?? '';
  return /^(?:true|1)$/.test(success) ? true : /^(?:false|0)$/.test(success) ? false : undefined;
}
