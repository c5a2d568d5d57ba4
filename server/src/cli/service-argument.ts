import { list, quote } from '../base/wording';
import { label, SERVICE_REQUESTS, serviceRequest, variantsOf, type ServiceRequest } from '../features';
import { Failure } from './command';

export const lettersOf = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');

/** An SRV by its number, its name or its body element. */
export function findService(written: string): ServiceRequest | undefined {
  const letters = lettersOf(written);
  const byName = ({ name, element }: ServiceRequest): boolean =>
    lettersOf(name) === letters || lettersOf(element) === letters;
  return serviceRequest(written.replace(/^srv?\s*/i, '')) ?? SERVICE_REQUESTS.find(byName);
}

export function unknownService(written: string, what = 'an SRV'): Failure {
  const letters = lettersOf(written);
  const similar = [
    ...variantsOf(written),
    ...SERVICE_REQUESTS.filter(({ name }) => letters.length > 2 && lettersOf(name).includes(letters)),
  ];
  const help =
    similar.length > 0 ? `Did you mean ${list(similar.map(label), 'or', 10)}?` : '"duis new --list" lists the SRVs.';
  return new Failure(`${quote(written)} is not ${what}. ${help}`);
}
