import { Range, type TextDocument } from 'vscode';
import { looksLikeDuis } from '../../server/src/client-entry';

export const LANGUAGES = ['xml', 'duis'];
/** This runs on every keystroke in any XML file, so it reads only the start. */
const MAX_CHARACTERS = 256 * 1024;

export function isDuis(document: TextDocument): boolean {
  if (document.languageId !== 'xml') return document.languageId === 'duis';
  return looksLikeDuis(document.getText(new Range(document.positionAt(0), document.positionAt(MAX_CHARACTERS))));
}
