import type { DeviceRecord } from './knowledge';
import type { Place } from './place';

/** What the messages around one in a log tell of it. */
export interface History {
  /** Each instant at which it may have been sent. A finding must hold at all of them. */
  readonly times: readonly number[];
  /** What the latest inventory response before it said of a device. */
  readonly recordOf: (device: string) => DeviceRecord | undefined;
  readonly isAccepted?: boolean;
  /** The response code with which it was refused, at once or later. */
  readonly refusal?: { readonly code: string; readonly place: Place };
  /** A different request that was still open, and has the same RequestID. */
  readonly duplicate?: Place;
  /** An earlier request that has the same predecessor. */
  readonly sibling?: Place;
  /** Its predecessor, from which the sequence leads back to it. */
  readonly loop?: Place;
  readonly lacksPredecessor?: boolean;
}
