import { window } from 'vscode';
import { withoutLinks } from '../../server/src/client-entry';

export function warn(message: string): void {
  void window.showWarningMessage(withoutLinks(message));
}

export function inform(message: string): void {
  void window.showInformationMessage(withoutLinks(message));
}
