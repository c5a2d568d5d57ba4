// DCC's public test keys and certificates, unpacked from its signing tool.
import { unzipSync } from 'fflate';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { DCC_JAR } from '../../scripts/paths';

const FILES = unzipSync(readFileSync(DCC_JAR), { filter: ({ name }) => /^[^/]+\.(pem|key)$/.test(name) });

/** Keys are DER, and certificates PEM. */
export const DCC_KEYS = Object.fromEntries(Object.entries(FILES).map(([name, bytes]) => [name, Buffer.from(bytes)]));
export const XML_SIGN = 'xml-sign-90B3D51F30010000-ds';
export const XML_SIGN_OWNER = '90-B3-D5-1F-30-01-00-00';

export function itWithJava(title: string, test: () => unknown) {
  if (spawnSync('java', ['-version']).status === 0) return it(title, test);
  console.log(`Skipped, as Java is not installed: ${title}`);
  return it.skip(title);
}

export function dccTool(cwd: string, command: 'Sign' | 'Validate', ...args: string[]) {
  return spawnSync('java', ['-cp', DCC_JAR, `uk.co.smartdcc.boxed.xmldsig.${command}`, ...args], {
    cwd,
    encoding: 'utf8',
  });
}
