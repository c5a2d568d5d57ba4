// The well-known extensions that close tags, each by its own settings.
import { extensions, workspace, type TextDocument } from 'vscode';

export type Trigger = '>' | '/';

export function isClosedByAnother(document: TextDocument, trigger: Trigger): boolean {
  return isClosedByRedHat(document) || isClosedByAutoCloseTag(document, trigger);
}

function isClosedByRedHat(document: TextDocument): boolean {
  if (!extensions.getExtension('redhat.vscode-xml') || document.languageId !== 'xml') return false;
  return workspace.getConfiguration('xml', document.uri).get('completion.autoCloseTags', true);
}

function isClosedByAutoCloseTag({ uri, languageId }: TextDocument, trigger: Trigger): boolean {
  if (!extensions.getExtension('formulahendry.auto-close-tag')) return false;
  const settings = workspace.getConfiguration('auto-close-tag', uri);
  const isOn = (name: string): boolean => settings.get(name) === true;
  const lists = (name: string, entry: string): boolean => settings.get<string[]>(name)?.includes(entry) === true;
  const isListed = lists('activationOnLanguage', '*') || lists('activationOnLanguage', languageId);
  if (!isOn('enableAutoCloseTag') || !isListed || lists('disableOnLanguage', languageId)) return false;
  return isOn('fullMode') || trigger === (isOn('SublimeText3Mode') ? '/' : '>');
}
