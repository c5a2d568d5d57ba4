import { CodeActionKind, CodeActionTriggerKind, type CodeAction, type Range } from 'vscode-languageserver';
import {
  acceptancesOf,
  applySafeFixes,
  difference,
  fixesFor,
  intactSignatureOf,
  overlap,
  SEVERITIES,
  type Finding,
} from '../../features';
import { toTextEdits } from '../convert';
import type { PlacedMessage } from '../documents/placed-message';
import type { OpenMessage } from '../documents/workspace';
import { toActions, type Offer } from '../edits';
import { SIGN } from '../protocol';
import { answerFile, type ServerContext } from '../server-context';
import { configFixes, isConfig } from './config-actions';

const FIX_ALL = `${CodeActionKind.SourceFixAll}.duis`;
export const CODE_ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL];
/** Each fix is tried out first, and a selection may cover every finding. */
const MAX_FINDINGS = 8;

export function serveCodeActions(server: ServerContext): void {
  server.connection.onCodeAction(({ textDocument, range, context = { diagnostics: [] } }) => {
    const { only = [CodeActionKind.QuickFix] } = context;
    const wants = (kind: string): boolean =>
      only.some((wanted) => wanted === CodeActionKind.Empty || `${kind}.`.startsWith(`${wanted}.`));
    if (isConfig(textDocument.uri)) {
      const config = wants(CodeActionKind.QuickFix) ? server.workspace.currentText(textDocument.uri) : undefined;
      return config ? toActions(server, config, configFixes(config, range), context) : [];
    }
    // An editor can be set to apply quick fixes at each save, and nothing embedded is changed unasked.
    const isOnSave = context.only !== undefined && context.triggerKind === CodeActionTriggerKind.Automatic;
    return answerFile(server, textDocument, (file) => {
      const { document, whole } = file;
      const messages = wants(CodeActionKind.QuickFix) && !file.isLog ? file.messagesIn(range) : [];
      const offers = [
        ...quickFixesIn(
          messages.filter(({ isEmbedded }) => !(isEmbedded && isOnSave)),
          range,
        ),
        ...(whole && wants(FIX_ALL) ? fixAll(server, { document, analysis: whole }) : []),
      ];
      const signing = server.isOwnClient && !isOnSave ? messages.flatMap((one) => signingOffer(one, range)) : [];
      return [...signing, ...toActions(server, document, offers, context)];
    });
  });
}

function signingOffer(message: PlacedMessage, range: Range): CodeAction[] {
  const { findings } = message.analysis;
  const stale = findings.find(({ code, span }) => code === 'signature-digest' && overlap(span, message.spanOf(range)));
  if (!stale) return [];
  const title = 'Sign a copy';
  const command = { title, command: SIGN, arguments: message.commandArguments(0) };
  return [{ title, kind: CodeActionKind.QuickFix, diagnostics: [message.diagnosticOf(stale)], command }];
}

function rankOf({ severity }: Finding): number {
  return SEVERITIES.indexOf(severity);
}

function quickFixesIn(messages: readonly PlacedMessage[], range: Range): Offer[] {
  let room = MAX_FINDINGS;
  return messages.flatMap((message) => {
    if (room === 0) return [];
    const span = message.spanOf(range);
    const findings = message.analysis.findings
      .filter((finding) => overlap(finding.span, span))
      .sort((a, b) => rankOf(a) - rankOf(b))
      .slice(0, room);
    room -= findings.length;
    return quickFixes(message, findings);
  });
}

function quickFixes(message: PlacedMessage, findings: readonly Finding[]): Offer[] {
  const { analysis } = message;
  const scope = message.isEmbedded ? 'message' : 'file';
  const signed = findings.length > 0 && intactSignatureOf(analysis.message) ? analysis.document.root : undefined;
  const offers = [
    ...findings.flatMap((finding) => fixesFor(analysis, finding).map((fix) => ({ finding, fix }))),
    ...findings.flatMap((finding) => acceptancesOf(analysis, finding, scope).map((fix) => ({ finding, fix }))),
  ].sort((a, b) => Number(a.fix.applicability === 'suppression') - Number(b.fix.applicability === 'suppression'));
  const distinct = new Map(offers.map((offer) => [JSON.stringify([offer.fix.title, offer.fix.edits]), offer]));
  return [...distinct.values()].flatMap(({ finding, fix: { title, edits, applicability } }) => {
    const written = message.textEditsOf(edits);
    if (!written) return [];
    const breaksSignature = signed && edits.some(({ start, end }) => end > signed.start && start < signed.end);
    return {
      title: breaksSignature ? `${title} (breaks the signature)` : title,
      kind: CodeActionKind.QuickFix,
      diagnostic: message.diagnosticOf(finding),
      // An editor lists a preferred fix first, and a cosmetic one must not stand before those of an error.
      isPreferred: applicability === 'safe' && !breaksSignature && rankOf(finding) === rankOf(findings[0]!),
      edits: written,
    };
  });
}

function fixAll({ client, connection }: ServerContext, message: Pick<OpenMessage, 'document' | 'analysis'>): Offer[] {
  const { result, applied, heldBack } = applySafeFixes(message.analysis);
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
