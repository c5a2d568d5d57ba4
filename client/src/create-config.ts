import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Uri, window, workspace } from 'vscode';
import { CONFIG_NAME, seededConfig, type ContextReport } from '../../server/src/client-entry';
import { inform } from './notify';
import { saveFile } from './save-file';

/** `report` is the context of the open message, if there is one. */
export async function createConfig(report: ContextReport | null): Promise<void> {
  const config = await newConfigUri(window.activeTextEditor?.document.uri);
  if (!config) return;
  const exists = existsSync(config.fsPath);
  if (!exists) await saveFile(config, seededConfig(report));
  await window.showTextDocument(config, { preview: false });
  if (exists) inform(`${workspace.asRelativePath(config)} already applies here, so it was opened instead.`);
}

/** Configs are not merged, so a new one would hide one that is further up. Then this is that one. */
export async function newConfigUri(file: Uri | undefined): Promise<Uri | undefined> {
  const fileFolder = file?.scheme === 'file' ? dirname(file.fsPath) : undefined;
  const home = (file && workspace.getWorkspaceFolder(file)?.uri) ?? (fileFolder && Uri.file(fileFolder));
  const folder = home || (await chooseFolder());
  if (!folder) return undefined;
  if (folder.scheme !== 'file') throw new Error(`${CONFIG_NAME} is read only from a disk, and this folder is virtual.`);
  return Uri.file(nearestConfig(fileFolder ?? folder.fsPath) ?? join(folder.fsPath, CONFIG_NAME));
}

async function chooseFolder(): Promise<Uri | undefined> {
  const [first, second] = workspace.workspaceFolders ?? [];
  if (!first) throw new Error(`Open a folder or a saved message first: there is nowhere to put ${CONFIG_NAME}.`);
  return (second ? await window.showWorkspaceFolderPick({ placeHolder: `A folder for ${CONFIG_NAME}` }) : first)?.uri;
}

function nearestConfig(folder: string): string | undefined {
  const path = join(folder, CONFIG_NAME);
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : nearestConfig(dirname(folder));
}
