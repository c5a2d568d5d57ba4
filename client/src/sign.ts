// The key stays on disk: only its path is asked for, and only the server reads it.
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { ConfigurationTarget, Uri, window, workspace } from 'vscode';
import { causeOf, type MessageId } from '../../server/src/client-entry';
import { warn } from './notify';
import { defaultFolder } from './places';
import type { Server } from './server';
import { nameBeside, openUntitled } from './untitled';

export async function signCopy(server: Server, message: MessageId): Promise<void> {
  if (!workspace.isTrusted) throw new Error('Signing reads a private key, so it needs a trusted workspace.');
  const source = Uri.parse(message.uri);
  const folder = workspace.getWorkspaceFolder(source)?.uri ?? defaultFolder();
  const pathOf = async (setting: string, title: string, from: Uri): Promise<string | undefined> => {
    const set = workspace.getConfiguration('duis.signing', source).get<string>(setting);
    if (set?.includes('-----BEGIN'))
      throw new Error(`duis.signing.${setting} takes the path of a file, not its content.`);
    if (set) return resolve(folder.fsPath, set.replace(/^~(?=[\\/])/, homedir()));
    return (await window.showOpenDialog({ title, defaultUri: from, openLabel: 'Use' }))?.[0]?.fsPath;
  };
  const key = await pathOf('key', 'The private key to sign with', folder);
  const certificate = key && (await pathOf('certificate', "The key's certificate", Uri.file(resolve(key, '..'))));
  if (!key || !certificate) return;
  const signing = await server.ask('duis/sign', { ...message, key, certificate });
  if (!signing) throw new Error('Open a DUIS message first.');
  if ('refusal' in signing) throw new Error(`The message is not signed. ${signing.refusal}`);
  await openUntitled(await nameBeside(source, 'signed'), signing.text);
  signing.cautions.forEach(warn);
  offerToRemember(source, { key, certificate }).catch((error: unknown) => warn(causeOf(error)));
}

/** In the user's own settings, since a workspace's are often shared. */
async function offerToRemember(source: Uri, paths: Readonly<Record<string, string>>): Promise<void> {
  const settings = workspace.getConfiguration('duis.signing', source);
  const asked = Object.entries(paths).filter(([name]) => !settings.get(name));
  const question = 'Remember the paths of this key and certificate in your settings?';
  if (asked.length === 0 || !(await window.showInformationMessage(question, 'Remember'))) return;
  for (const [name, path] of asked) await settings.update(name, path, ConfigurationTarget.Global);
}
