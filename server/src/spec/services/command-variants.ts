import type { Generation } from '../parties/devices';
import type { ServiceRequest } from './catalogue';

export const SIGNED_PRE_COMMAND = 'SignedPreCommand';

/** From the table in the XSD's CommandVariant type. */
export const COMMAND_VARIANTS: ReadonlyMap<number, string> = new Map([
  [1, 'Non-critical request: the command goes to the device over the SM WAN'],
  [2, 'Non-critical request: the command comes back for local delivery'],
  [3, 'Non-critical request: the command goes over the SM WAN and also comes back for local delivery'],
  [4, 'Critical request to transform: a pre-command comes back to be signed'],
  [5, 'Signed pre-command: the command goes to the device over the SM WAN'],
  [6, 'Signed pre-command: the command comes back for local delivery'],
  [7, 'Signed pre-command: the command goes over the SM WAN and also comes back for local delivery'],
  [8, 'Non-device request: the DCC itself answers'],
  [9, 'Internal to the DCC, and not for requests'],
]);

export const TRANSFORM = 4;
export const LOCAL_DELIVERY: readonly number[] = [2, 3, 6, 7];
export const SIGNED_VARIANTS: readonly number[] = [5, 6, 7];

export function suitsSmets1({ variant }: ServiceRequest, commandVariant: number): boolean {
  return !SIGNED_VARIANTS.includes(commandVariant) && (variant === '2.2' || !LOCAL_DELIVERY.includes(commandVariant));
}

/** Where a request is sent (DUIS 2.6.1). */
export function webServiceFor(commandVariant: number): string {
  return commandVariant === TRANSFORM ? 'Transform' : commandVariant % 2 === 1 ? 'Send Command' : 'Non-Device';
}

export function commandVariantsFor({ variant, kind }: ServiceRequest, hasSignedBody: boolean): readonly number[] {
  if (variant === '8.5' || variant === '6.23') return [1];
  if (kind === 'non-device') return [8];
  if (kind === 'non-critical') return [1, 2, 3];
  if (!hasSignedBody) return [4];
  return variant === '8.1.1' ? [5] : SIGNED_VARIANTS;
}

/** With a signed body or without one. */
export function allCommandVariantsFor(service: ServiceRequest): readonly number[] {
  return [...new Set([...commandVariantsFor(service, false), ...commandVariantsFor(service, true)])];
}

/** For a SMETS1 top-up with variant 2 or 3, `UTRN` holds an amount in pence (DUIS 1.4.7.5). True if it may. */
export function meansAmount(
  { variant }: ServiceRequest,
  commandVariant: number | undefined,
  generation: Generation | undefined,
): boolean {
  return variant === '2.2' && generation !== 'SMETS2' && (commandVariant === 2 || commandVariant === 3);
}
