import type { Generation } from '../parties/devices';
import { serviceRequest, type ServiceRequest } from '../services/catalogue';

export interface Schedulable {
  readonly request: ServiceRequest;
  /** The last child of CreateSchedule. */
  readonly element: string;
  /** The one generation that it can be scheduled for. */
  readonly only?: Generation;
  /** What first made it schedulable, if 5.0 did not. */
  readonly since?: '5.3' | 'MP192';
}

function entry(variant: string, only?: Generation, since?: Schedulable['since']): Schedulable {
  const request = serviceRequest(variant)!;
  return { request, element: `DSP${request.element}`, only, since };
}

export const SCHEDULABLE: readonly Schedulable[] = [
  entry('4.2', 'SMETS1', '5.3'),
  entry('4.3', 'SMETS1', 'MP192'),
  entry('4.4.3', 'SMETS1', 'MP192'),
  entry('4.6.1'),
  entry('4.6.2', 'SMETS2'),
  entry('4.8.1'),
  entry('4.8.2'),
  entry('4.8.3'),
  entry('4.10'),
  entry('4.12.1', 'SMETS2'),
  entry('4.12.2', 'SMETS2'),
  entry('4.14', 'SMETS2'),
  entry('4.15'),
  entry('4.16'),
  entry('4.17', 'SMETS2'),
  entry('14.1', 'SMETS2'),
];

export const MAX_ACTIVE_SCHEDULES = 99;

export function schedulable(variant: string | undefined): Schedulable | undefined {
  return SCHEDULABLE.find(({ request }) => request.variant === variant);
}

export function schedulableWithElement(element: string | undefined): Schedulable | undefined {
  return SCHEDULABLE.find((candidate) => candidate.element === element);
}

export function suitsGeneration({ only }: Schedulable, generation: Generation | undefined): boolean {
  return only === undefined || generation === undefined || only === generation;
}
