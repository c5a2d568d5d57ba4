import assert from 'node:assert/strict';
import type { ContextLayer } from '../../server/src/context/keys';
import { writeRequest } from '../../server/src/generate/new-request';
import {
  EXPIRED_CERTIFICATE,
  NETWORK_OPERATOR_CERTIFICATES,
  OTHER_AUTHORITY,
  OTHERWISE_ISSUED_CERTIFICATE,
  SAMPLE_AUTHORITY,
  SUPPLIER_CERTIFICATES,
} from '../../server/src/generate/sample-certificates';
import { serviceRequest } from '../../server/src/spec/services/catalogue';
import { analyse, assertOnly, changed, CLOCK, codes, fixed, labels, REFERENCES, withContext } from '../support/engine';

const { DigitalSigningCertificate: SIGNING, KeyAgreementCertificate: AGREEMENT } = SUPPLIER_CERTIFICATES;
const NO_TOP_UP = ['<sr:KeyAgreementTopUpCertificate>…</sr:KeyAgreementTopUpCertificate>', ''] as const;
const NO_AGREEMENT = ['<sr:KeyAgreementCertificate>…</sr:KeyAgreementCertificate>', ''] as const;

function request(variant: string, context: ContextLayer, ...changes: (readonly [string, string])[]) {
  return changed(writeRequest({ service: serviceRequest(variant)!, now: CLOCK, context }, context), ...changes);
}

const executing = (instant: string) =>
  ['<sr:RemotePartyRole>', `<sr:ExecutionDateTime>${instant}</sr:ExecutionDateTime><sr:RemotePartyRole>`] as const;

describe('E1007', () => {
  it('says when a certificate expired', () => {
    assertOnly(
      request('6.21', {}, [AGREEMENT, `«${EXPIRED_CERTIFICATE}»`]),
      'E1007:error',
      /KeyAgreementCertificate expired at 2020-06-15T12:00:00Z.*2027-01-15/,
    );
  });

  it('judges a future-dated request by its instant in UTC', () => {
    const at = (instant: string) =>
      codes(request('6.21', {}, [AGREEMENT, EXPIRED_CERTIFICATE], executing(instant)), {
        clock: Date.parse('2020-06-01'),
      });
    assert.deepEqual(
      [at('2020-06-15T12:30:00+01:00'), at('2020-06-15T11:30:00-01:00')].map((found) => found.includes('E1007:error')),
      [false, true],
    );
  });

  it('leaves a date that is too far ahead to E1000', () => {
    assert.deepEqual(codes(request('6.21', {}, executing('2200-01-01T00:00:00Z'))), ['E1000:error']);
  });

  it('reads a certificate that is wrapped over lines', () => {
    assert.deepEqual(codes(request('6.21', {}, [SIGNING, SIGNING.replace(/.{64}/g, '\r\n  $&')])), []);
  });

  it('mends a PEM file that was encoded again', () => {
    const pem = `-----BEGIN CERTIFICATE-----\n${SIGNING.replace(/.{64}/g, '$&\n')}\n-----END CERTIFICATE-----\n`;
    const analysis = assertOnly(request('6.21', {}, [SIGNING, `«${btoa(pem)}»`]), 'E1007:error', /base64 twice/);
    assert.equal(fixed(analysis, /Decode/).document.text, request('6.21', {}));
  });

  it('gives one finding for the wrong path, and names the issuer to use', () => {
    assertOnly(
      request('6.21', {}, [SAMPLE_AUTHORITY, `«${OTHER_AUTHORITY}»`]),
      'E1007:error',
      /Other CA.*issued none.*Put the certificate of .*Sample CA.* in its place/,
    );
  });

  it('names the issuer that the path lacks', () => {
    assertOnly(
      request(
        '6.21',
        {},
        [AGREEMENT, OTHERWISE_ISSUED_CERTIFICATE],
        ['<sr:CertificationPathCertificates', '<«sr:CertificationPathCertificates»'],
      ),
      'E1007:error',
      /Add the certificate of .*Other CA.*, for KeyAgreementCertificate\./,
    );
  });

  it('removes a spare certificate from the path', () => {
    const spare = `</sr:Certificate><sr:Certificate>«${OTHER_AUTHORITY}»</sr:Certificate>`;
    const analysis = assertOnly(request('6.23', {}, ['</sr:Certificate>', spare]), 'E1007:error', /issued none/);
    assert.deepEqual(labels(fixed(analysis, /Remove/)), []);
  });

  it('says nothing of the path while a certificate cannot be read', () => {
    for (const certificate of [SIGNING, SAMPLE_AUTHORITY]) {
      const found = ['AAAA', '${certificate}', '!'].map((value) =>
        codes(request('6.21', { deviceType: 'HCALCS' }, [certificate, value])).map((label) => label.split(':')[0]),
      );
      assert.deepEqual(found, [['E1007'], ['placeholder'], ['schema-value']]);
    }
  });

  it("finds nothing in DCC's samples on a day when their certificates were valid", () => {
    const withCertificates = REFERENCES.filter(({ text }) => /Certificate>|KAPublic/.test(text));
    assert.ok(withCertificates.length >= 15);
    const found = withCertificates.flatMap(({ text }) => codes(text, { clock: Date.parse('2020-01-01') }));
    assert.deepEqual(
      found.filter((label) => /^E1007|^E06|^remote|^load/.test(label)),
      [],
    );
  });
});

describe('the security SRVs', () => {
  it('give a wrong key usage as E062303 on 6.23, and as a warning elsewhere', () => {
    const wrong = [SIGNING, `«${AGREEMENT}»`] as const;
    const words = /is for key agreement, and DigitalSigningCertificate must be for digital signature/;
    assertOnly(request('6.23', {}, wrong), 'E062303:error', words);
    assertOnly(request('6.21', {}, wrong), 'E1007:warning', words);
  });

  it('name the role of a certificate that is not a supplier’s', () => {
    const other = NETWORK_OPERATOR_CERTIFICATES.DigitalSigningCertificate;
    assertOnly(
      request('6.23', {}, [SIGNING, `«${other}»`]),
      'E062304:error',
      /03 \(NetworkOperator\).*02 \(Supplier\)/,
    );
  });

  it('add a missing certificate as a placeholder, and never as a sample', () => {
    const mended = fixed(analyse(request('6.23', { deviceType: 'ESME' }, NO_TOP_UP)), /Add KeyAgreementTopUp/);
    assert.match(mended.document.text, /<sr:KeyAgreementTopUpCertificate>\$\{certificate\}</);
  });

  it('report a missing certificate once, whether the context or the body shows that it is a meter', () => {
    for (const context of [{}, { deviceType: 'GSME' }] as const)
      assert.deepEqual(codes(request('6.21', context, NO_AGREEMENT)), ['E062105:error']);
  });

  it('remove a certificate that the device does not take', () => {
    const analysis = analyse(withContext(request('6.15.1', {}), 'deviceType=GPF'));
    assert.deepEqual([labels(analysis), labels(fixed(analysis, /Remove/))], [['E061505:error'], []]);
  });

  it("change a SMETS1 sender's RemotePartyRole to its own", () => {
    const text = request('6.15.1', { role: 'ED', generation: 'SMETS1' }, ['>NetworkOperator<', '>«Supplier»<']);
    const analysis = assertOnly(text, 'E061508:error', /must be NetworkOperator/);
    assert.deepEqual(
      analysis.findings[0].fixes!().map(({ title }) => title),
      ['Change to NetworkOperator'],
    );
  });

  it('remove LoadController from a list of roles', () => {
    const more = '</sr:RemotePartyRole><sr:RemotePartyRole>«LoadController»</sr:RemotePartyRole>';
    const text = request('6.24.1', { deviceType: 'GSME' }, ['</sr:RemotePartyRole>', more]);
    assert.deepEqual(labels(fixed(assertOnly(text, 'E062403:error', /Only an ESME/), /Remove/)), []);
  });

  it('add nothing to a RemotePartyRole that the schema refuses', () => {
    for (const variant of ['6.15.1', '6.21'])
      assert.deepEqual(codes(request(variant, {}, ['>Supplier<', '>Suplier<'])), ['schema-value:error']);
  });
});
