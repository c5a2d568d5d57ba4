import { join } from 'node:path';

export const ROOT = join(__dirname, '..');

export function fromRoot(...parts: string[]): string {
  return join(ROOT, ...parts);
}

export const DUIS_COMMAND = fromRoot('dist', 'duis.js');
export const VSIX = fromRoot('duis-xml.vsix');
export const DCC_JAR = fromRoot('node_modules/@smartdcc/duis-sign-wrap/dist/tool.jar');
export const REFERENCE_REQUESTS = fromRoot('node_modules/@smartdcc/duis-templates/templates');
