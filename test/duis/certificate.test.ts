import fc from 'fast-check';
import assert from 'node:assert/strict';
import { X509Certificate } from 'node:crypto';
import { isIssuedBy, readCertificate } from '../../server/src/crypto/certificate';
import * as samples from '../../server/src/generate/sample-certificates';
import { SAMPLE_CERTIFICATE } from '../../server/src/generate/samples';
import { DEVICE, REFERENCES, seeded, USER } from '../support/engine';

const SIGNING = samples.SUPPLIER_CERTIFICATES.DigitalSigningCertificate;
const OURS = [
  SAMPLE_CERTIFICATE,
  ...Object.values(samples).flatMap((one) => (typeof one === 'string' ? [one] : Object.values(one))),
];
const DCCS = [...new Set(REFERENCES.flatMap(({ text }) => text.match(/(?<=>)MII[\w+/=]{200,}(?=<)/g) ?? []))];

const bytesOf = (base64: string) => Buffer.from(base64, 'base64');
const inNode = (base64: string) => new X509Certificate(bytesOf(base64));
const read = (base64: string) => readCertificate(base64)!;

function patched(base64: string, from: string, to: string) {
  const text = bytesOf(base64).toString('latin1');
  assert.ok(text.includes(from));
  return Buffer.from(text.replace(from, to), 'latin1').toString('base64');
}

describe('the certificate reader', () => {
  it("reads an organisation's certificate", () => {
    const { issuer, subject, ownerEui, remotePartyRole, keyUsage, issuerKeyId } = read(SIGNING);
    assert.deepEqual(
      [issuer, subject, ownerEui, remotePartyRole, keyUsage, issuerKeyId],
      [
        'CN=Sample CA,OU=07',
        '2.5.4.45=#03090070b3d5aa00000001,OU=02,CN=Sample',
        USER,
        '02',
        ['digital signature'],
        read(samples.SAMPLE_AUTHORITY).keyId,
      ],
    );
    assert.match(issuerKeyId!, /^[\da-f]{16}$/);
  });

  it("finds a device's EUI in its alternative name", () => {
    assert.equal(read(samples.DEVICE_CERTIFICATE).ownerEui, DEVICE);
    const devices = DCCS.map(read).filter(({ subject }) => subject === '');
    assert.deepEqual(
      devices.map(({ ownerEui }) => ownerEui?.length),
      [DEVICE.length],
    );
  });

  it("agrees with Node on the serial, the validity and who issued what, for DCC's certificates and ours", () => {
    assert.ok(DCCS.length >= 16);
    const all = [...OURS, ...DCCS].map((one) => ({ ours: read(one), node: inNode(one) }));
    for (const { ours, node } of all) {
      assert.deepEqual(
        [ours.serial, Date.parse(ours.notBefore), Date.parse(ours.notAfter)],
        [BigInt(`0x${node.serialNumber}`), Date.parse(node.validFrom), Date.parse(node.validTo)],
      );
      for (const authority of all.filter((one) => one.node.ca))
        assert.equal(isIssuedBy(ours, authority.ours), node.verify(authority.node.publicKey));
    }
  });

  it('tells two keys of one authority apart, and goes by name where there is no key identifier', () => {
    const authority = read(samples.SAMPLE_AUTHORITY);
    assert.deepEqual(
      [{ keyId: '00' }, { keyId: undefined }, { subject: 'CN=SAMPLE CA,OU=07' }, { subject: 'CN=Other' }].map(
        (change) => isIssuedBy(read(SIGNING), { ...authority, ...change }),
      ),
      [false, true, true, false],
    );
  });

  it('escapes a name as RFC 2253 does', () => {
    assert.equal(read(patched(SIGNING, 'Sample CA', '#a,b+c"d ')).issuer, 'CN=\\#a\\,b\\+c\\"d\\ ,OU=07');
  });

  it('refuses what is cut short, runs on, or has an impossible date', () => {
    const bytes = bytesOf(SIGNING);
    for (let length = 0; length < bytes.length; length++)
      assert.equal(readCertificate(bytes.toString('base64', 0, length)), undefined);
    assert.equal(readCertificate(Buffer.concat([bytes, bytes]).toString('base64')), undefined);
    assert.equal(readCertificate(patched(SIGNING, '20991231', '20991331')), undefined);
  });

  it('never throws, and gives real dates, whichever bytes are damaged', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...OURS),
        fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }),
        (one, hits) => {
          const bytes = bytesOf(one);
          for (const [place, byte] of hits) bytes[place % bytes.length] = byte;
          const certificate = readCertificate(bytes.toString('base64'));
          return !certificate || Number.isFinite(Date.parse(certificate.notBefore) + Date.parse(certificate.notAfter));
        },
      ),
      seeded(1000),
    );
  });
});
