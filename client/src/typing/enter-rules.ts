// Enter's rules belong to a language, so `xml` has those of `duis` only while a DUIS message is the active editor.
import { IndentAction, languages, window, type Disposable, type OnEnterRule } from 'vscode';
import { onEnterRules } from '../../../syntaxes/language-configuration.json';
import { isDuis } from '../recognise';

const ACTIONS: Readonly<Record<string, IndentAction>> = {
  indent: IndentAction.Indent,
  indentOutdent: IndentAction.IndentOutdent,
  outdent: IndentAction.Outdent,
};
const RULES = onEnterRules.map(({ beforeText, afterText, action }): OnEnterRule => ({
  beforeText: new RegExp(beforeText),
  afterText: afterText === undefined ? undefined : new RegExp(afterText),
  action: { indentAction: ACTIONS[action.indent]! },
}));

export class EnterRules implements Disposable {
  private registration: Disposable | undefined;

  update(): void {
    const document = window.activeTextEditor?.document;
    if (document?.languageId !== 'xml' || !isDuis(document)) return this.dispose();
    this.registration ??= languages.setLanguageConfiguration('xml', { onEnterRules: RULES });
  }

  dispose(): void {
    this.registration?.dispose();
    this.registration = undefined;
  }
}
