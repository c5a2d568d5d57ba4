// From the engine's offsets and plain data to the protocol's types.
import {
  DiagnosticSeverity,
  MarkupKind,
  type ClientCapabilities,
  type Diagnostic,
  type Location,
  type MarkupContent,
  type Range,
  type TextEdit,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import {
  toMarkdown,
  toPlainText,
  VS_CODE_CELL_GAP,
  type Edit,
  type Finding,
  type MarkupBlock,
  type Place,
  type Severity,
  type Span,
} from '../features';
import type { FileReport } from '../workspace/file-report';

const SEVERITIES: Readonly<Record<Severity, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export function toRange(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function toTextEdits(document: TextDocument, edits: readonly Edit[]): TextEdit[] {
  return edits.map((edit) => ({ range: toRange(document, edit), newText: edit.text }));
}

export function rangeOfPlace({ start, end }: Place): Range {
  return {
    start: { line: start.line - 1, character: start.column - 1 },
    end: { line: end.line - 1, character: end.column - 1 },
  };
}

/** A document that is not on disk has its URI for a path. */
export function toLocation(place: Place): Location {
  const { path } = place;
  return { uri: /^[a-z][\w+.-]+:/i.test(path) ? path : URI.file(path).toString(), range: rangeOfPlace(place) };
}

export function toDiagnostic(document: TextDocument, { code, severity, message, span, related }: Finding): Diagnostic {
  const relatedInformation = related?.map((one) => ({
    message: one.message,
    location: 'place' in one ? toLocation(one.place) : { uri: document.uri, range: toRange(document, one.span) },
  }));
  return {
    source: 'duis',
    code,
    severity: SEVERITIES[severity],
    message,
    range: toRange(document, span),
    relatedInformation,
  };
}

export function fitDiagnostic(client: ClientCapabilities, diagnostic: Diagnostic): Diagnostic {
  return client.textDocument?.publishDiagnostics?.relatedInformation
    ? diagnostic
    : { ...diagnostic, relatedInformation: undefined };
}

export function diagnosticsOf(uri: string, { text, findings }: FileReport): Diagnostic[] {
  const document = TextDocument.create(uri, 'xml', 0, text);
  return findings.map((finding) => toDiagnostic(document, finding));
}

/** `formats` are those that the editor can show, with its favourite first. */
export function toMarkup(
  blocks: readonly MarkupBlock[],
  formats: readonly MarkupKind[] | undefined,
  isOwnClient: boolean,
): MarkupContent {
  if (formats?.find(MarkupKind.is) === MarkupKind.Markdown)
    return { kind: MarkupKind.Markdown, value: toMarkdown(blocks, isOwnClient ? VS_CODE_CELL_GAP : '') };
  return { kind: MarkupKind.PlainText, value: toPlainText(blocks) };
}
