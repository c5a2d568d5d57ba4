// One message of an open document. A feature that goes through this need not know what the message is inside.
import type { Diagnostic, Position, Range, TextEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import {
  inFile,
  lineCommentFor,
  type Analysis,
  type Edit,
  type EmbeddedMessage,
  type Embedding,
  type Finding,
  type Span,
} from '../../features';
import { toDiagnostic, toRange, toTextEdits } from '../convert';
import type { Settings } from './settings';

/** Offsets and spans are the analysis's own; positions and ranges are the document's. */
export class PlacedMessage {
  constructor(
    private readonly document: TextDocument,
    readonly settings: Settings,
    /** Which of the document's messages it is. */
    readonly index: number,
    readonly analysis: Analysis,
    private readonly embedded?: EmbeddedMessage,
  ) {}

  get isEmbedded(): boolean {
    return this.embedded !== undefined;
  }

  get embedding(): Embedding | undefined {
    if (!this.embedded) return undefined;
    const { start, end } = toRange(this.document, this.embedded.region);
    return start.line === end.line ? 'one-line' : 'lines';
  }

  /** Whether it has any of these characters of the document. */
  reaches({ start, end }: Span): boolean {
    return !this.embedded || (start <= this.embedded.span.end && end >= this.embedded.span.start);
  }

  /** A position outside the message gives its nearer end. */
  offsetAt(position: Position): number {
    const offset = this.document.offsetAt(position);
    return this.embedded?.fromFile(offset) ?? offset;
  }

  spanOf({ start, end }: Range): Span {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  rangeOf(span: Span): Range {
    return toRange(this.document, this.embedded?.toFile(span) ?? span);
  }

  diagnosticOf(finding: Finding): Diagnostic {
    return toDiagnostic(this.document, this.embedded ? inFile(this.embedded, finding) : finding);
  }

  /** Undefined if they cannot be written correctly in the text around the message. */
  textEditsOf(edits: readonly Edit[]): TextEdit[] | undefined {
    const written = this.embedded ? this.embedded.writeBack(edits, lineCommentFor(this.document.uri)) : edits;
    return written && toTextEdits(this.document, written);
  }

  /** Words about the message, with any part that they quote spelt as the document has it. */
  asWritten(words: string): string {
    return this.embedded?.asWritten(words) ?? words;
  }

  /** What a lens hands its command: the document, which part of the message, and which message if not the first. */
  commandArguments(part: number): unknown[] {
    return [this.document.uri, part, ...(this.index > 0 ? [this.index] : [])];
  }
}
