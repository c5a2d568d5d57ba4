import { thousands } from '../base/wording';
import { LIMITS } from './limits';
import { nameAt, type Name } from './names';
import { replace, type Fix, type Span } from './text';
import type { XmlFault, XmlFaultCode } from './tree';

/** Ends the reading of a document that must not be read further. It never leaves this layer. */
export class Refusal extends Error {
  constructor(readonly fault: XmlFault) {
    super(fault.message);
  }
}

/** The text being read, and what has been found wrong with it. */
export class Source {
  readonly faults: XmlFault[] = [];
  readonly undeclaredPrefixes = new Set<string>();
  /** The offsets of control characters that the finding about a broken name already covers. */
  readonly controlsInNames = new Set<number>();
  /** Set by the declaration. XML 1.1 lets a reference name a control character, and a prefix be undeclared. */
  isXml11 = false;
  private readonly exhausted = new Set<string>();
  private nodes = 0;
  private lastElementName: Name | undefined;
  private lastAttributeName: Name | undefined;

  constructor(readonly text: string) {}

  elementNameAt(start: number): Name | undefined {
    return (this.lastElementName = nameAt(this.text, start, this.lastElementName));
  }

  attributeNameAt(start: number): Name | undefined {
    return (this.lastAttributeName = nameAt(this.text, start, this.lastAttributeName));
  }

  countNode(offset: number): void {
    if (++this.nodes <= LIMITS.nodes) return;
    throw new Refusal({
      code: 'xml-limit',
      message: `The file has more than ${thousands(LIMITS.nodes)} elements, attributes, comments and faults, the most that is checked.`,
      span: this.characterAt(offset),
    });
  }

  report(code: XmlFaultCode, message: string, span: Span, fix?: Fix): void {
    this.countNode(span.start);
    this.faults.push({ code, message, span, fix });
  }

  characterAt(offset: number): Span {
    return { start: Math.min(offset, this.text.length), end: Math.min(offset + 1, this.text.length) };
  }

  /** Searches forwards. A failure is remembered, or a file of open markup would take quadratic time. */
  indexOf(closer: string, offset: number): number {
    const found = this.exhausted.has(closer) ? -1 : this.text.indexOf(closer, offset);
    if (found < 0) this.exhausted.add(closer);
    return found;
  }

  /** Where reading can start again after broken markup. */
  nextMarkup(offset: number): number {
    const next = this.text.indexOf('<', offset);
    return next < 0 ? this.text.length : next;
  }
}

export function safeFix(title: string, span: Span, text: string): Fix {
  return { title, edits: [replace(span, text)], applicability: 'safe' };
}
