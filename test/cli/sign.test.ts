import assert from 'node:assert/strict';
import { generateKeyPairSync, X509Certificate } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hover } from '../../server/src/features/hover';
import { toPlainText } from '../../server/src/features/hover/blocks';
import { Projects } from '../../server/src/workspace/projects';
import { check, duis } from '../support/disk';
import { atCursor, changed, filesIn, itWithPublished, PUBLISHED, readExample, withContext } from '../support/engine';
import { DCC_KEYS } from '../support/keys';
import { CERT, KEY, PRIVATE, project, REQUEST, sign, verdict } from '../support/signing';

const PEM_KEY = PRIVATE.export({ type: 'sec1', format: 'pem' }) as string;

describe('duis sign', () => {
  it('takes PEM or DER, keeps the comment and the counter, and replaces an old signature', () => {
    const cwd = project({
      'key.txt': `\uFEFF${PEM_KEY.replaceAll('\n', '\r\n')}`,
      'cert.der': new X509Certificate(DCC_KEYS[CERT]).raw,
    });
    const { stdout, stderr, status } = sign(cwd);
    assert.deepEqual([status, stderr, verdict(cwd, stdout)], [0, '', []]);
    assert.match(stdout, /<!-- duis: today[^]*:40<\/sr:RequestID>/);
    const again = sign(cwd, 'signed.xml --counter 18446744073709551615', 'key.txt', 'cert.der').stdout;
    assert.deepEqual([again.split('<ds:Signature ').length, verdict(cwd, again)], [2, []]);
    assert.match(again, /:18446744073709551615</);
    assert.match(sign(cwd, 'a.xml --counter now').stdout, /:\d{13}<\/sr:RequestID>/);
  });

  it('signs a faulty fixture, a response, and a file in UTF-16', () => {
    const cwd = project({
      'faulty.xml': withContext(changed(REQUEST, ['Monthly', 'Often']), 'expect=schema-value'),
      'alert.xml': readExample('dcc-alert'),
      'wide.xml': Buffer.from(`\uFEFF${REQUEST.replace('UTF-8', 'UTF-16').replaceAll('\n', '\r\n')}`, 'utf16le'),
    });
    const verdicts = ['faulty.xml', 'alert.xml', 'wide.xml'].map((name) => verdict(cwd, sign(cwd, name).stdout));
    assert.deepEqual(verdicts, [['schema-value:hint'], [], []]);
  });

  it('signs what duis respond writes', () => {
    const cwd = project();
    for (const flags of ['', ' --later', ' --code N11']) {
      writeFileSync(join(cwd, 'response.xml'), duis(cwd, `respond a.xml${flags}`).stdout);
      const { status, stdout } = sign(cwd, 'response.xml');
      assert.deepEqual([status, verdict(cwd, stdout)], [0, []], flags);
      assert.deepEqual(verdict(cwd, stdout.replace(/(ResponseDateTime>)2027/, '$12028')), ['signature-digest:warning']);
    }
  });

  it('overwrites no file without --force', () => {
    const cwd = project();
    assert.match(sign(cwd, 'a.xml --out a.xml').stderr, /a\.xml is there already/);
    assert.equal(readFileSync(join(cwd, 'a.xml'), 'utf8'), REQUEST);
    for (const rest of ['a.xml --out b.xml', 'a.xml --out a.xml --force']) assert.equal(sign(cwd, rest).status, 0);
    for (const name of ['a.xml', 'b.xml']) assert.match(readFileSync(join(cwd, name), 'utf8'), /<ds:SignatureValue>/);
  });

  it('refuses a wrong key by its cause, and shows none of it', () => {
    const locked = { type: 'pkcs8', cipher: 'aes-128-cbc', passphrase: 'secret' } as const;
    const cwd = project({
      'locked.txt': PRIVATE.export({ ...locked, format: 'pem' }),
      'locked.der': PRIVATE.export({ ...locked, format: 'der' }),
      'wide.txt': generateKeyPairSync('ec', { namedCurve: 'P-384' }).privateKey.export({
        type: 'pkcs8',
        format: 'pem',
      }),
    });
    for (const [key, cert, cause] of [
      ['Z1-supplier-ds.key', CERT, /does not match the certificate/],
      ['locked.txt', CERT, /is encrypted/],
      ['locked.der', CERT, /is encrypted/],
      ['wide.txt', CERT, /is secp384r1.*P-256/],
      [CERT, CERT, /holds no private key/],
      [KEY, KEY, /holds no certificate/],
      ['none', CERT, /no such file/],
    ] as const) {
      const { status, stdout, stderr } = sign(cwd, 'a.xml', key, cert);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, cause);
    }
    for (const args of [[`--key=${PEM_KEY}`], ['--key', PEM_KEY], [PEM_KEY]]) {
      const { status, stderr } = duis(cwd, ['sign', 'a.xml', '--cert', CERT, ...args]);
      assert.deepEqual([status, stderr.includes(PEM_KEY.split('\n')[1].slice(0, 12))], [2, false]);
    }
  });

  it('refuses what is not a whole, finished message', () => {
    for (const [text, cause] of [
      [changed(REQUEST, ['</sr:Body>', '']), /not well-formed/],
      [changed(REQUEST, ['Monthly', '${often}']), /placeholder/],
      ['<sr:ReadInventory/>', /whole request or response/],
    ] as const) {
      const { status, stdout, stderr } = sign(project({ 'a.xml': text }));
      assert.deepEqual([status, stdout], [1, '']);
      assert.match(stderr, cause);
    }
  });
});

describe("a signature, with the config's certificates", () => {
  it("is held to the originator's xmlSign certificate in a request, and to neither in a response", () => {
    const cwd = project({ 'other.xml': readExample('create-schedule'), 'alert.xml': readExample('dcc-alert') });
    const other = sign(cwd, 'other.xml');
    assert.match(other.stderr, /not to the originator.*E100/);
    assert.deepEqual(verdict(cwd, other.stdout), ['E100:error']);
    const withExpired = (name: string) =>
      verdict(cwd, sign(cwd, name, 'Z1-supplier-ds.key', 'Z1-supplier-ds.pem').stdout);
    assert.deepEqual([withExpired('a.xml').sort(), withExpired('alert.xml')], [['E100:error', 'E65:error'], []]);
  });

  it('is not forged by indenting it, and tells apart serials that differ in the last digit', () => {
    const cwd = project();
    const signed = sign(cwd).stdout;
    assert.deepEqual(verdict(cwd, signed.replaceAll('><ds:', '>\n<ds:')), ['signature-digest:warning']);
    assert.deepEqual(
      verdict(
        cwd,
        signed.replace(/\d(?=<\/ds:X509Serial)/, (last) => String(9 - Number(last))),
      ),
      ['signature-unknown:information'],
    );
  });

  it('has a hover that says what was and was not verified', () => {
    const cwd = project();
    const marked = sign(cwd).stdout.replace('<ds:Signature ', '<ds:Sig|nature ');
    const shown = (environment: object) => toPlainText(hover(...atCursor(marked, environment))!.blocks);
    assert.match(
      shown({ project: new Projects().nearest(cwd) }),
      /digest matches[^]*made with the key of xml-sign[^]*in date and for xmlSign[^]*revocation are not checked/,
    );
    assert.match(shown({}), /digest matches[^]*value was not verified, because no duis.config.json[^]*not checked/);
  });

  itWithPublished("gives DCC's own forgeries away", () => {
    const files = Object.fromEntries(filesIn(join(PUBLISHED!, 'signatures')).map(({ name, text }) => [name, text]));
    const found = check(project(files), ...Object.keys(files));
    assert.deepEqual(
      Object.fromEntries(Object.entries(found).map(([name, findings]) => [name, findings.map(({ code }) => code)])),
      {
        'read-inventory-response-4g.xml': [],
        'readfw-response-badsignature.xml': ['signature-invalid'],
        'readfw-response-invalid.xml': ['schema-value', 'signature-digest'],
        'readfw-response-nonexist-serial.xml': ['signature-unknown'],
        'readfw-response-resigned.xml': ['signature-unknown'],
      },
    );
  });
});
