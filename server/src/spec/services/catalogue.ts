import type { DeviceType } from '../parties/devices';
import type { Role } from '../parties/roles';
import { REQUEST_MATRIX, type FutureDating, type RequestKind } from './request-matrix';

export interface ServiceRequest {
  readonly variant: string;
  readonly name: string;
  /** The child of the request's Body. */
  readonly element: string;
  readonly kind: RequestKind;
  readonly futureDating: FutureDating;
  /** Empty when no user may send it. */
  readonly roles: readonly Role[];
  /** Empty for a non-device request. */
  readonly targets: readonly DeviceType[];
  readonly isOnSmets1: boolean;
  /** Of the GBCS commands that it becomes, as four hex digits. */
  readonly messageCodes: readonly string[];
  /** Its clause in DUIS 5.4. */
  readonly clause: string;
}

const wordsOf = (text: string): string[] => (text === '' ? [] : text.split(' '));

export const SERVICE_REQUESTS: readonly ServiceRequest[] = REQUEST_MATRIX.map(
  ([variant, name, element, kind, futureDating, roles, targets, isOnSmets1, messageCodes], index) => ({
    variant,
    name,
    element,
    kind,
    futureDating,
    roles: wordsOf(roles) as Role[],
    targets: wordsOf(targets) as DeviceType[],
    isOnSmets1,
    messageCodes: wordsOf(messageCodes),
    clause: `3.8.${index + 1}`,
  }),
);

const BY_VARIANT = new Map(SERVICE_REQUESTS.map((request) => [request.variant, request]));
const BY_ELEMENT = new Map(SERVICE_REQUESTS.map((request) => [request.element, request]));

export function serviceRequest(variant: string | undefined): ServiceRequest | undefined {
  return BY_VARIANT.get(variant ?? '');
}

export function serviceRequestWithBody(element: string | undefined): ServiceRequest | undefined {
  return BY_ELEMENT.get(element ?? '');
}

/** The first two numbers, as text: 4.10 is not 4.1. */
export function referenceOf(variant: string): string {
  const secondDot = variant.indexOf('.', variant.indexOf('.') + 1);
  return secondDot < 0 ? variant : variant.slice(0, secondDot);
}

export function variantsOf(reference: string): ServiceRequest[] {
  return SERVICE_REQUESTS.filter(({ variant }) => referenceOf(variant) === reference);
}

export function label({ variant, name }: ServiceRequest): string {
  return `${variant} (${name})`;
}

export function maySend(role: Role, { roles }: ServiceRequest): boolean {
  return roles.includes(role);
}
