import { CodeActionKind } from 'vscode-languageserver';
import { acceptancesOf, applyCertainFixes, fixesFor } from '../features/fixes';
import { intactSignatureOf } from '../message/signature';
import { difference, overlap, type Span } from '../xml/text';
import { configFixes, isConfig } from './config-actions';
import { toDiagnostic, toTextEdits } from './convert';
import { toActions, type Offer } from './edits';
import { answer, type Front } from './front';
import type { OpenMessage } from './workspace';

const FIX_ALL = `${CodeActionKind.SourceFixAll}.duis`;
export const CODE_ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL];
/** Each fix is tried out first, and a selection may cover every finding. */
const MOST_FINDINGS = 8;

export function serveCodeActions(front: Front): void {
  front.connection.onCodeAction(({ textDocument, range, context = { diagnostics: [] } }) => {
    const { only = [CodeActionKind.QuickFix] } = context;
    const wants = (kind: string): boolean =>
      only.some((wanted) => wanted === CodeActionKind.Empty || `${kind}.`.startsWith(`${wanted}.`));
    if (isConfig(textDocument.uri)) {
      const config = wants(CodeActionKind.QuickFix) ? front.workspace.currentText(textDocument.uri) : undefined;
      return config ? toActions(front, config, configFixes(config, range), context) : [];
    }
    return answer(front, textDocument, (message) => {
      const span = { start: message.document.offsetAt(range.start), end: message.document.offsetAt(range.end) };
      const offers = [
        ...(wants(CodeActionKind.QuickFix) ? quickFixes(message, span) : []),
        ...(wants(FIX_ALL) ? fixAll(front, message) : []),
      ];
      return toActions(front, message.document, offers, context);
    });
  });
}

function quickFixes(message: OpenMessage, span: Span): Offer[] {
  const { analysis, document } = message;
  const findings = analysis.findings.filter((finding) => overlap(finding.span, span)).slice(0, MOST_FINDINGS);
  const signed = findings.length > 0 && intactSignatureOf(analysis.message) ? analysis.document.root : undefined;
  const offers = [
    ...findings.flatMap((finding) => fixesFor(analysis, finding).map((fix) => ({ finding, fix }))),
    ...findings.flatMap((finding) => acceptancesOf(analysis, finding).map((fix) => ({ finding, fix }))),
  ].sort((a, b) => Number(a.fix.isLastResort ?? false) - Number(b.fix.isLastResort ?? false));
  const distinct = new Map(offers.map((offer) => [JSON.stringify([offer.fix.title, offer.fix.edits]), offer]));
  return [...distinct.values()].map(({ finding, fix: { title, edits, certain } }) => {
    const breaksSignature = signed && edits.some(({ start, end }) => end > signed.start && start < signed.end);
    return {
      title: breaksSignature ? `${title} (breaks the signature)` : title,
      kind: CodeActionKind.QuickFix,
      diagnostic: toDiagnostic(document, finding),
      isPreferred: certain === true && !breaksSignature,
      edits: toTextEdits(document, edits),
    };
  });
}

function fixAll({ client, connection }: Front, message: OpenMessage): Offer[] {
  const { result, applied, heldBack } = applyCertainFixes(message.analysis);
  const title = 'Apply the DUIS fixes that have one right answer';
  if (heldBack !== undefined) {
    const reason = `The file is not ${applied > 0 ? 'wholly ' : ''}fixed: ${heldBack}.`;
    const abilities = client.textDocument?.codeAction;
    if (applied === 0 && abilities?.disabledSupport && abilities.codeActionLiteralSupport)
      return [{ title, kind: FIX_ALL, edits: [], disabled: { reason } }];
    // A client may ask at every save, which is too often for a pop-up.
    connection.console.info(reason);
  }
  const edits = toTextEdits(message.document, [difference(message.analysis.document.text, result.document.text)]);
  return applied > 0 ? [{ title, kind: FIX_ALL, edits }] : [];
}
