import { REQUEST_MATRIX, type FutureDating, type RequestKind } from './request-matrix';
import type { Role } from './roles';

export interface ServiceRequest {
  readonly variant: string;
  readonly name: string;
  /** The child of the request's Body. */
  readonly element: string;
  readonly kind: RequestKind;
  readonly futureDating: FutureDating;
  /** Empty when unknown. */
  readonly roles: readonly Role[];
}

export const SERVICE_REQUESTS: readonly ServiceRequest[] = REQUEST_MATRIX.map(
  ([variant, name, element, kind, futureDating, roles]) => ({
    variant,
    name,
    element,
    kind,
    futureDating,
    roles: roles === '' ? [] : (roles.split(' ') as Role[]),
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
  return roles.length === 0 || roles.includes(role);
}
