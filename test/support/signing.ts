// A project with DCC's test keys, in which messages are signed and checked.
import { createPrivateKey } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, codesOf, duis, folderWith } from './disk';
import { changed, readExample, USER } from './engine';
import { DCC_KEYS, XML_SIGN, XML_SIGN_OWNER } from './keys';

export const [KEY, CERT] = [`${XML_SIGN}.key`, `${XML_SIGN}.pem`];
export const PRIVATE = createPrivateKey({ key: DCC_KEYS[KEY], format: 'der', type: 'pkcs8' });
export const own = (name: string) => changed(readExample(name), [USER, XML_SIGN_OWNER], ['"5.4"', '"5.1"']);
export const REQUEST = own('create-schedule');

export const project = (files: Record<string, string | Buffer> = {}) =>
  folderWith({
    ...DCC_KEYS,
    'duis.config.json': { certificates: ['*.pem'], today: '2027-01-15' },
    'a.xml': REQUEST,
    ...files,
  });
export const sign = (cwd: string, rest = 'a.xml', key = KEY, cert = CERT) =>
  duis(cwd, `sign ${rest} --key ${key} --cert ${cert}`);
export function verdict(cwd: string, text: string) {
  writeFileSync(join(cwd, 'signed.xml'), text);
  return codesOf(check(cwd, 'signed.xml')['signed.xml']);
}
