// How the names and codes in a device's parsed response lead back to an SRV.
import { SERVICE_REQUESTS, type ServiceRequest } from './catalogue';

const IRREGULAR: Readonly<Record<string, string>> = { '6.2.3': 'ReadDeviceConfigurationDataBillingCalendarRsp' };

/** The child of SMETSData that answers this SRV, if the schema has one. */
export function answerTo({ variant, element }: ServiceRequest): string {
  return IRREGULAR[variant] ?? `${element}Rsp`;
}

export function serviceAnsweredBy(element: string | undefined): ServiceRequest | undefined {
  return element?.endsWith('Rsp') ? SERVICE_REQUESTS.find((service) => answerTo(service) === element) : undefined;
}

export function servicesWithMessageCode(code: string): ServiceRequest[] {
  return SERVICE_REQUESTS.filter(({ messageCodes }) => messageCodes.includes(code.toUpperCase()));
}
