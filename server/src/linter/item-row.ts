// A rule of one shape, as data: an item that must, or must not, be there in some situations.
import type { RuleContext } from '../context/rule-context';
import type { DeviceType } from '../spec/parties/devices';
import type { Situation } from '../spec/parties/situation';
import type { Fix } from '../xml/text';
import type { XmlElement } from '../xml/tree';

/** `valueAt` reads a valid value by its path in the body. What is undefined must not make the test true. */
export type ItemTest = (situation: Situation, valueAt: (path: string) => string | undefined) => boolean;

interface Row {
  /** From the request's body. A step of `*`, other than the last, is any child. */
  readonly path: string;
  /** A whole sentence that gives the rule. What is known of the context is added to it. */
  readonly why: string;
  /** DUIS does not spell this case out, so it is a warning. */
  readonly inferred?: boolean;
}

export interface RefusedRow extends Row {
  /** The item shows the device's type, so the test is tried on that type alone. */
  readonly onlyFor?: DeviceType;
  /** Its repeats stand or fall together, so only the first is marked. */
  readonly isOneFault?: boolean;
  /** Only these values are refused, and not the item itself. */
  readonly values?: readonly string[];
  readonly refusedIf: ItemTest;
  /** In place of the usual ones, which offer every other value or branch. */
  readonly fixes?: (ruleContext: RuleContext, element: XmlElement) => Fix[];
}

export interface RequiredRow extends Row {
  readonly requiredIf: ItemTest;
  /** What the fix gives it, in place of a sample. */
  readonly value?: string;
  /** In place of the usual one, which adds the item. */
  readonly fixes?: (ruleContext: RuleContext, parent: XmlElement) => Fix[];
}

export type ItemRow = RefusedRow | RequiredRow;
