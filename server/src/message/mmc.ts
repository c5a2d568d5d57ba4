// MMC's header and body, which are a GBCSResponse and are also found inside a SMETS1 response.
import { serviceRequest, type ServiceRequest } from '../duis/catalogue';
import { serviceAnsweredBy } from '../duis/mmc';
import type { XmlElement } from '../xml/tree';
import type { Message } from './message';

/** `holder` is the parent of the header and the body. */
export function serviceInHeader(message: Message, holder: XmlElement | undefined): ServiceRequest | undefined {
  return serviceRequest(message.fieldAt(holder, 'Header/ServiceReferenceVariant')?.value);
}

export function serviceInBody(message: Message, holder: XmlElement | undefined): ServiceRequest | undefined {
  return serviceAnsweredBy(message.nameOf(message.find(holder, 'Body/ResponseMessage/SMETSData/*')[0]));
}
