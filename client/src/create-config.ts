import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Uri, window, workspace } from 'vscode';
import { CONFIG_NAME } from '../../server/src/context/config';
import { inform } from './notify';
import { saveFile } from './save-file';

/** It declares nothing, so no finding changes until the user fills it in. */
const EMPTY_CONFIG = `${JSON.stringify({ users: {}, devices: {}, rules: {}, inventory: [] }, null, 2)}\n`;

export async function createConfig(): Promise<void> {
  const active = window.activeTextEditor?.document.uri;
  const fileFolder = active?.scheme === 'file' ? dirname(active.fsPath) : undefined;
  const home = (active && workspace.getWorkspaceFolder(active)?.uri) ?? (fileFolder && Uri.file(fileFolder));
  const folder = home || (await chooseFolder());
  if (!folder) return;
  if (folder.scheme !== 'file') throw new Error(`${CONFIG_NAME} is read only from a disk, and this folder is virtual.`);

  // Configs are not merged, so a new one would hide one that is further up.
  const existing = nearestConfig(fileFolder ?? folder.fsPath);
  const config = Uri.file(existing ?? join(folder.fsPath, CONFIG_NAME));
  if (!existing) await saveFile(config, EMPTY_CONFIG);
  await window.showTextDocument(config, { preview: false });
  if (existing) inform(`${workspace.asRelativePath(config)} already applies here, so it was opened instead.`);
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
