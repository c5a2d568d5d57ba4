import { CodeActionKind, type CodeAction, type WorkspaceEdit } from 'vscode-languageserver';
import { acceptancesOf, applyCertainFixes, fixesFor } from '../features/fixes';
import { intactSignatureOf } from '../message/signature';
import { difference, overlap, type Edit, type Span } from '../xml/text';
import { configFixes, isConfig } from './config-actions';
import { toDiagnostic, toTextEdits } from './convert';
import { answer, type Front } from './front';
import type { OpenMessage } from './workspace';

const FIX_ALL = `${CodeActionKind.SourceFixAll}.duis`;
export const CODE_ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL];
/** Each fix is tried out first, and a selection may cover every finding. */
const MOST_FINDINGS = 8;

export function serveCodeActions(front: Front): void {
  front.connection.onCodeAction(({ textDocument, range, context: { only = [CodeActionKind.QuickFix] } }) => {
    const wants = (kind: string): boolean => only.some((wanted) => kind.startsWith(wanted));
    if (isConfig(textDocument.uri))
      return wants(CodeActionKind.QuickFix) ? configFixes(front.workspace, textDocument.uri, range) : [];
    return answer(front, textDocument, (message) => {
      const span = { start: message.document.offsetAt(range.start), end: message.document.offsetAt(range.end) };
      return [
        ...(wants(CodeActionKind.QuickFix) ? quickFixes(message, span) : []),
        ...(wants(FIX_ALL) ? fixAll(message) : []),
      ];
    });
  });
}

export function toWorkspaceEdit({ document }: OpenMessage, edits: readonly Edit[]): WorkspaceEdit {
  return { changes: { [document.uri]: toTextEdits(document, edits) } };
}

function quickFixes(message: OpenMessage, span: Span): CodeAction[] {
  const { analysis, document } = message;
  const findings = analysis.findings.filter((finding) => overlap(finding.span, span)).slice(0, MOST_FINDINGS);
  const signed = findings.length > 0 && intactSignatureOf(analysis.message) ? analysis.document.root : undefined;
  const offers = [
    ...findings.flatMap((finding) => fixesFor(analysis, finding).map((fix) => ({ finding, fix }))),
    ...findings.flatMap((finding) => acceptancesOf(analysis, finding).map((fix) => ({ finding, fix }))),
  ];
  const distinct = new Map(offers.map((offer) => [JSON.stringify([offer.fix.title, offer.fix.edits]), offer]));
  return [...distinct.values()].map(({ finding, fix: { title, edits, certain } }) => {
    const breaksSignature = signed && edits.some(({ start, end }) => end > signed.start && start < signed.end);
    return {
      title: breaksSignature ? `${title} (breaks the signature)` : title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [toDiagnostic(document, finding)],
      isPreferred: certain === true && !breaksSignature,
      edit: toWorkspaceEdit(message, edits),
    };
  });
}

function fixAll(message: OpenMessage): CodeAction[] {
  const { result, applied } = applyCertainFixes(message.analysis);
  const edit = toWorkspaceEdit(message, [difference(message.analysis.document.text, result.document.text)]);
  return applied > 0 ? [{ title: 'Apply the DUIS fixes that have one right answer', kind: FIX_ALL, edit }] : [];
}
