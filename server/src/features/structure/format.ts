// Formatting changes only the whitespace between tags.
import type { Analysis } from '../../analysis/analysis';
import type { RuleContext } from '../../context/rule-context';
import { intactSignatureOf, signedParts, verdictOn } from '../../crypto/signature';
import { Rewritten } from '../../embedded/rewritten';
import type { Finding } from '../../linter/rule';
import { isWhitespace } from '../../xml/characters';
import { ASIDE } from '../../xml/comments';
import { lineEndOf } from '../../xml/editing';
import { applyEdits, replace, type Edit, type Span } from '../../xml/text';
import { attributeNamed, type XmlElement } from '../../xml/tree';

type Formatting = { readonly edits: readonly Edit[] } | { readonly refusal: 'ill-formed' | 'signed' };

export function format(ruleContext: RuleContext, indent: string): Formatting {
  const { message } = ruleContext;
  if (!isSound(ruleContext)) return { refusal: 'ill-formed' };
  const signature = intactSignatureOf(message);
  // Where the whitespace already differ from what was signed, other whitespace characters lose nothing.
  if (signature && verdictOn(message, signature).kind !== 'holds-without-whitespace') return { refusal: 'signed' };
  return { edits: layOut(ruleContext, indent, signedParts(message)) };
}

/** A copy to read, in which signed parts are laid out too. Undefined if the XML is broken. */
export function formattedCopy(ruleContext: RuleContext): string | undefined {
  return isSound(ruleContext) ? applyEdits(ruleContext.document.text, layOut(ruleContext, '  ', [])) : undefined;
}

/** The message's own findings, moved to where their text is in its formatted copy. */
export function findingsInCopy(analysis: Analysis): Pick<Finding, 'code' | 'severity' | 'message' | 'span'>[] {
  if (!isSound(analysis)) return [];
  const copy = new Rewritten(analysis.document.text, layOut(analysis, '  ', []));
  return analysis.findings.map(({ code, severity, message, span }) => ({
    code,
    severity,
    message,
    span: { start: copy.fromSource(span.start + 1) - 1, end: copy.fromSource(span.end) },
  }));
}

function isSound({ document: { root, faults }, message }: RuleContext): boolean {
  return root !== undefined && faults.every(({ prefix }) => prefix !== undefined && message.isFragment);
}

function layOut({ document }: RuleContext, indent: string, untouchable: readonly XmlElement[]): Edit[] {
  const { text } = document;
  const root = document.root!;
  const formatter = new Formatter(text, indent, new Set(untouchable));
  formatter.gap({ start: text.startsWith('\uFEFF') ? 1 : 0, end: root.start }, '', '', true);
  formatter.element(root, '');
  formatter.gap({ start: root.end, end: text.length }, '', '');
  return formatter.edits;
}

/** What to tell the user after the refusal `signed`. It holds no text of the file, since editors follow links in it. */
export function whyLeftSigned({ message }: RuleContext): string {
  const signature = intactSignatureOf(message);
  return signature && verdictOn(message, signature).kind === 'holds'
    ? 'This message is signed and its digest holds. Formatting would break the signature, so it is left as it is.'
    : 'This message is signed, and its digest was not verified. Formatting could break the signature, so it is left as it is.';
}

class Formatter {
  readonly edits: Edit[] = [];
  private readonly lineEnd: string;

  constructor(
    private readonly text: string,
    private readonly indent: string,
    private readonly untouchable: ReadonlySet<XmlElement>,
  ) {
    this.lineEnd = lineEndOf(text);
  }

  element(element: XmlElement, margin: string): void {
    const keepsWhitespace = element.textStart >= 0 || attributeNamed(element, 'xml:space')?.value === 'preserve';
    if (element.children.length === 0 || keepsWhitespace || this.untouchable.has(element)) return;
    const inner = margin + this.indent;
    let start = element.contentStart;
    for (const child of element.children) {
      this.gap({ start, end: child.start }, inner, inner);
      this.element(child, inner);
      start = child.end;
    }
    this.gap({ start, end: element.contentEnd }, inner, margin);
  }

  /** Lays out the comments between two tags at `margin`, and leaves the next tag at `nextMargin`. */
  gap({ start, end }: Span, margin: string, nextMargin: string, startsFile = false): void {
    const between = this.text.slice(start, end);
    if (!isWhitespace(between.replace(ASIDE, ''))) return;
    let from = start;
    for (const { 0: aside, index } of between.matchAll(ASIDE)) {
      const whitespace = { start: from, end: start + index };
      const trailsLine = !startsFile && !/[\r\n]/.test(this.text.slice(whitespace.start, whitespace.end));
      this.set(whitespace, startsFile && from === start ? '' : trailsLine ? ' ' : this.lineBreaks(whitespace) + margin);
      from = whitespace.end + aside.length;
    }
    const last = { start: from, end };
    const breaks = end === this.text.length ? this.lineEnd : this.lineBreaks(last);
    this.set(last, startsFile && from === start ? '' : breaks + nextMargin);
  }

  /** One empty line is kept where there were any. */
  private lineBreaks({ start, end }: Span): string {
    return this.lineEnd.repeat(this.text.slice(start, end).split(/\r\n?|\n/, 3).length > 2 ? 2 : 1);
  }

  private set(span: Span, whitespace: string): void {
    if (this.text.slice(span.start, span.end) !== whitespace) this.edits.push(replace(span, whitespace));
  }
}
