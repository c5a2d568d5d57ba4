import assert from 'node:assert/strict';
import { fromRoot } from '../../scripts/paths';
import { readDevices } from '../../server/src/message/inventory';
import { check, codesOf } from '../support/disk';
import { analyse, changed, readExample } from '../support/engine';

const item = (name: string, value: string) => value && `<sr:${name}>${value}</sr:${name}>`;

function generationOf(version: string, region: string, gbcs: string, provider: string) {
  const text = changed(
    readExample('inventory-response'),
    [item('SMETSCHTSVersion', '…'), item('SMETSCHTSVersion', version)],
    [item('CSPRegion', '…'), item('CSPRegion', region) + item('DeviceGBCSVersion', gbcs)],
    [item('S1SP', '…'), item('S1SP', provider)],
  );
  const { evidence } = readDevices(analyse(text).message)[0];
  return evidence ? `${evidence.generation} by ${evidence.element.local}` : 'unknown';
}

describe("a device's generation, from its inventory entry", () => {
  const versions: [string, string[]][] = [
    ['SMETS1 by SMETSCHTSVersion', ['SMETS1', 'SMETS1 V1.2', 'SMETS V1.2', ' smets v1.2 ']],
    ['SMETS2 by SMETSCHTSVersion', ['SMETS2', 'SMETS2 V1.58', 'SMETS V2.0', 'SMETS V4.2', 'SMETS V10.1', 'CHTS V1.2']],
    ['unknown', ['SMETS V1.58', 'SMETS1.58', 'SMETS V1.1', 'SMETS V1.20', 'SMETS V1', 'V1.2', 'V4.2', '2.0', '${v}']],
  ];
  for (const [wanted, all] of versions)
    for (const version of all)
      it(`is ${wanted} for "${version}"`, () => assert.equal(generationOf(version, '', '', ''), wanted));

  const rows: [Parameters<typeof generationOf>, string][] = [
    [['SMETS V1.2', 'South', '3.2', ''], 'SMETS1 by SMETSCHTSVersion'],
    [['SMETS V4.2', 'SMETS1', '', 'Secure'], 'SMETS2 by SMETSCHTSVersion'],
    [['SMETS V1.58', 'SMETS1', '3.2', ''], 'SMETS1 by CSPRegion'],
    [['SMETS V1.58', 'South', '3.2', 'Secure'], 'SMETS1 by S1SP'],
    [['SMETS V1.58', 'South', '3.2', ''], 'SMETS2 by DeviceGBCSVersion'],
    [['', '4G North', '1.0', ''], 'SMETS2 by DeviceGBCSVersion'],
    [['', 'North', '0.9', ''], 'unknown'],
    [['', 'North', 'N/A', ''], 'unknown'],
    [['', 'North', '0x10', ''], 'unknown'],
    [['', 'North', '', ''], 'unknown'],
    [['', 'Unknown', '3.2', ''], 'unknown'],
    [['', 'Nrth', '3.2', ''], 'unknown'],
    [['', '', '3.2', ''], 'unknown'],
  ];
  for (const [device, wanted] of rows)
    it(`is ${wanted} for ${JSON.stringify(device)}`, () => assert.equal(generationOf(...device), wanted));

  it('decides which schedules a meter that says SMETS V1.58 may have', () => {
    const found = check(fromRoot('test/data/generation-v158'));
    const serious = (name: string) => codesOf(found[name]).filter((label) => /:(error|warning)$/.test(label));
    assert.deepEqual(serious('prepay.xml'), ['E050111:error']);
    assert.deepEqual(serious('daily-log.xml'), []);
    assert.deepEqual(serious('inventory.xml'), []);
  });
});
