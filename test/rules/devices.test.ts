import assert from 'node:assert/strict';
import type { Analysis } from '../../server/src/analysis/analysis';
import { fixesFor } from '../../server/src/analysis/fixes';
import { HOUR } from '../../server/src/base/time';
import type { ContextLayer } from '../../server/src/context/keys';
import { writeRequest } from '../../server/src/generate/new-request';
import { DEVICE_TYPES } from '../../server/src/spec/parties/devices';
import { serviceRequest } from '../../server/src/spec/services/catalogue';
import { analyse, assertOnly, changed, CLOCK, codes, fixed, labels, withContext } from '../support/engine';

function request(srv: string, context: ContextLayer, ...changes: (readonly [string, string])[]) {
  const text = writeRequest(
    { service: serviceRequest(srv)!, now: CLOCK, context },
    { today: '2027-01-15', ...context },
  );
  return changed(text, ...changes);
}

const titles = (analysis: Analysis) =>
  analysis.findings.flatMap((one) => fixesFor(analysis, one).map(({ title }) => title));
const faults = (analysis: Analysis) => labels(analysis).filter((label) => !label.endsWith('information'));

describe('a device pre-notification', () => {
  const OPTIONAL = {
    SMETSCHTSVersion: 'V4.2',
    FirmwareVersion: '00010203',
    ESMEVariant: 'A',
    AssociatedGPFDeviceID: '00-AA-10-20-30-40-50-62',
  };
  const WANTED = {
    ESME: '1110',
    GSME: '1100',
    GPF: '',
    CHF: '1101',
    HCALCS: '1100',
    PPMID: '1100',
    IHD: '1000',
    CAD: '0000',
  };
  const notifying = (type: string, present: string) => {
    const items = Object.entries(OPTIONAL).map(([name, value], index) =>
      present[index] === '1' ? `<sr:${name}>${value}</sr:${name}>` : '',
    );
    return request('12.2', {}, ['>ESME<…</sr:ESMEVariant>', `>${type}</sr:DeviceType>${items.join('')}`]);
  };

  for (const type of DEVICE_TYPES) {
    it(`of type ${type} has one finding for each wrong item, and its first fixes mend it`, () => {
      for (let bits = 0; bits < 16; bits++) {
        const present = bits.toString(2).padStart(4, '0');
        let analysis = analyse(notifying(type, present));
        const wrong = [...WANTED[type]].filter((bit, index) => bit !== present[index]);
        assert.deepEqual(
          labels(analysis),
          type === 'GPF' ? ['E120207:error'] : wrong.map(() => 'E120204:error'),
          present,
        );
        for (let round = 0; round < 5 && faults(analysis).length > 0; round++) analysis = fixed(analysis, /./);
        assert.deepEqual(faults(analysis), [], present);
      }
    });
  }

  it('offers each kind of meter, or the one that the context gives', () => {
    const text = notifying('ESME', '1100');
    assert.deepEqual(titles(analyse(text)), ['Add ESMEVariant A', 'Add ESMEVariant B', 'Add ESMEVariant C']);
    assert.deepEqual(titles(analyse(withContext(text, 'esmeVariant=BD'))), ['Add ESMEVariant BD']);
  });

  it("keeps a GPF's ID when it is turned into its hub", () => {
    const { text } = fixed(analyse(notifying('GPF', '1100')), /hub/).document;
    assert.match(text, /DeviceID>\$\{chf\}<[^]*>CHF<[^]*AssociatedGPFDeviceID>00-AA-10-20-30-40-50-60</);
  });

  it('loses the colons of the Central Products List', () => {
    const analysis = assertOnly(
      request('12.2', {}, ['>0001A0B0<', '>«00:01:a0:b0»<']),
      'E120203:warning',
      /8 hex digits/,
    );
    assert.deepEqual(titles(analysis), ['Change to 0001A0B0']);
  });

  it('is not judged by a placeholder, or by a type that the schema refuses', () => {
    assert.deepEqual(faults(analyse(request('12.2', {}, ['>10AA<', '>${maker}<']))), []);
    assert.deepEqual(codes(notifying('Meter', '0001')), ['schema-value:error']);
  });
});

describe('an inventory update', () => {
  it('moves to the status item that the device takes, and is never offered a deletion', () => {
    const text = withContext(request('8.4', {}), 'deviceType=CHF');
    assert.deepEqual(titles(analyse(text)), ['Change to UpdateDeviceStatusCH']);
    assert.match(fixed(analyse(text), /./).document.text, /StatusCH>InstalledNotCommissioned</);
    assert.deepEqual(titles(analyse(withContext(text, 'deviceType=IHD'))), []);
  });

  it('is refused for its role before its device', () => {
    assert.deepEqual(codes(withContext(request('8.4', {}), 'deviceType=CHF role=ED')), ['E080410:error']);
  });

  it('with no details can be given any of them', () => {
    const text = request('8.4', { role: 'OU' }, [
      '<sr:UpdateDeviceDetails>…</sr:UpdateDeviceDetails>',
      '<«sr:UpdateDeviceDetails»/>',
    ]);
    assert.equal(titles(assertOnly(text, 'E080408:error', /nothing to update/)).length, 5);
  });
});

describe('a join', () => {
  const joining = (srv: string, context: ContextLayer) =>
    request(srv, context, ['>00-AA-10-20-30-40-50-61<', '>«00-AA-10-20-30-40-50-61»<']);

  it('changes to the SRV that its pair takes', () => {
    const text = joining('8.7.2', { generation: 'SMETS2', deviceType: 'ESME', otherDeviceType: 'PPMID' });
    const mended = fixed(
      assertOnly(text, 'E080721:error', /an ESME to an IHD or a CAD\. .* a PPMID .*This pair takes 8\.7\.1\./),
      /8\.7\.1/,
    );
    assert.deepEqual(labels(mended), []);
    assert.match(mended.document.text, /CommandVariant>4<[^]*JoinServiceCritical>[^]*50-61</);
  });

  it('needs no target type when no target would do', () => {
    assertOnly(
      joining('8.7.1', { generation: 'SMETS2', otherDeviceType: 'CAD' }),
      'E080702:error',
      /other device is a CAD/,
    );
    assert.deepEqual(codes(request('8.7.1', { generation: 'SMETS2', otherDeviceType: 'ESME' })), []);
  });
});

describe('a whitelist update', () => {
  it('is mended either way when its type and its items disagree', () => {
    const analysis = analyse(request('8.11', {}, ['>Add<', '>Remove<']));
    assert.deepEqual(titles(analysis), ['Remove AddDeviceToCHFWhitelist', 'Change RequestType to Add']);
    const bare = fixed(analysis, /^Remove/).document.text.replace('>Remove<', '>Add<');
    assert.deepEqual(faults(fixed(analyse(bare), /^Add AddDevice/)), []);
  });

  it('counts the digits of a short install code', () => {
    const text = request('8.11', { gbcs: '2.0' }, ['InstallCode>0…<', 'InstallCode>«0123456789AB»<']);
    assertOnly(text, 'E081111:error', /has 12 hex digits/);
  });
});

describe('a hub status update', () => {
  const installed = (at: string) =>
    request('8.14.1', {}, ['<sr:MPxN>', `<sr:InstallDateTime>${at}</sr:InstallDateTime><sr:MPxN>`]);

  it('is in the future from the next midnight in UTC', () => {
    const found = ['2027-01-15T23:59:59Z', '2027-01-16T00:30:00+01:00', '2027-01-15T23:30:00-01:00'].map((at) =>
      codes(installed(at)).filter((label) => label.startsWith('E')),
    );
    assert.deepEqual(found, [[], [], ['E081402:error']]);
  });

  it('has a warning for later today by the clock, and a fix to now', () => {
    const text = withContext(installed('2027-01-15T13:00:00Z'), 'today=');
    const clock = Date.parse('2027-01-15T12:00:00.250Z');
    assert.deepEqual(codes(text, { clock: clock + HOUR }), []);
    const analysis = analyse(text, { clock });
    assert.deepEqual(labels(analysis), ['E081402:warning']);
    assert.deepEqual(titles(analysis), ['Change to 2027-01-15T12:00:00Z', 'Remove InstallDateTime']);
  });
});
