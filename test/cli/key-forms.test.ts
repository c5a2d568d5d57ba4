import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createPrivateKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readCredentials } from '../../server/src/workspace/credentials';
import { folderWith } from '../support/disk';
import { DCC_KEYS, XML_SIGN } from '../support/keys';

const KEY = createPrivateKey({ key: DCC_KEYS[`${XML_SIGN}.key`], format: 'der', type: 'pkcs8' });
const CERTIFICATE = DCC_KEYS[`${XML_SIGN}.pem`].toString();
const bare = (pem: string) => pem.replace(/-----.*-----\r?\n?/g, '');
const FORMS: Record<string, (pem: string) => string | Buffer> = {
  'bare base64': bare,
  'bare base64 on one line': (pem) => bare(pem).replace(/\s/g, ''),
  'bare base64 in UTF-16': (pem) => Buffer.from(`\uFEFF${bare(pem)}`, 'utf16le'),
  'indented PEM': (pem) => pem.replace(/^/gm, '    '),
  'PEM on one line': (pem) => pem.replace(/\r?\n/g, ''),
  'PEM with spaces for line breaks': (pem) => pem.replace(/\r?\n/g, ' '),
  'PEM in a JSON string': (pem) => JSON.stringify(pem),
  'PEM in base64': (pem) => Buffer.from(pem).toString('base64'),
};

describe('a key and its certificate', () => {
  for (const [name, write] of Object.entries(FORMS)) {
    it(`are read as ${name}`, () => {
      for (const type of ['pkcs8', 'sec1'] as const) {
        const cwd = folderWith({ k: write(KEY.export({ type, format: 'pem' }) as string), c: write(CERTIFICATE) });
        assert.ok(readCredentials(join(cwd, 'k'), join(cwd, 'c')).key.equals(KEY));
      }
    });
  }

  it('in PKCS#12 or PKCS#7 get the openssl command that converts them', function () {
    if (spawnSync('openssl', ['version']).status !== 0) this.skip();
    const cwd = folderWith({ k: KEY.export({ type: 'pkcs8', format: 'pem' }), c: CERTIFICATE });
    const openssl = (args: string) => assert.equal(spawnSync('openssl', args.split(' '), { cwd }).status, 0, args);
    const read = (key: string, certificate: string) =>
      readCredentials(key, certificate, (name) => readFileSync(join(cwd, name)));
    openssl('pkcs12 -export -inkey k -in c -out both.p12 -passout pass:');
    openssl('crl2pkcs7 -nocrl -certfile c -out pem.p7b');
    openssl('crl2pkcs7 -nocrl -certfile c -outform DER -out der.p7b');
    for (const [key, certificate, format] of [
      ['both.p12', 'c', 12],
      ['k', 'both.p12', 12],
      ['k', 'pem.p7b', 7],
      ['k', 'der.p7b', 7],
    ] as const) {
      let command = '';
      assert.throws(
        () => read(key, certificate),
        ({ message }) => Boolean((command = new RegExp(`PKCS#${format} file.*: openssl (.*)`).exec(message)![1])),
      );
      openssl(format === 12 ? `${command} -passin pass:` : command);
      assert.ok((key === 'k' ? read(key, 'certificate.pem') : read('key.pem', certificate)).key.equals(KEY));
    }
  });
});
