import assert from 'node:assert/strict';
import { changed, codes, readExample, withContext } from '../support/engine';

function inventory(version: string, region: string, provider: string, context?: string) {
  const text = changed(
    readExample('inventory-response'),
    [
      '<sr:SMETSCHTSVersion>…</sr:SMETSCHTSVersion>',
      version && `<sr:SMETSCHTSVersion>${version}</sr:SMETSCHTSVersion>`,
    ],
    ['>SMETS1<', `>${region}<`],
    ['<sr:S1SP>Secure</sr:S1SP>', provider],
  );
  return codes(context ? withContext(text, context) : text).join(' ');
}
const S1SP = '<sr:S1SP>Secure</sr:S1SP>';
const SISP = '<sr:SISP>Secure</sr:SISP>';

describe('a Read Inventory response', () => {
  const rows: [Parameters<typeof inventory>, string][] = [
    [['SMETS V1.2', 'SMETS1', ''], ''],
    [['SMETS1', 'Unknown', S1SP], ''],
    [['V1.58', 'North', ''], ''],
    [['CHTS V1.3', '4G North', ''], ''],
    [['SMETS V1.2', 'North', ''], 'inventory-region:warning'],
    [['V1.58', 'North', S1SP], 'inventory-region:warning'],
    [['SMETS V4.2', 'SMETS1', S1SP], 'inventory-region:warning inventory-s1sp:warning'],
    [['CHTS V1.3', 'North', SISP], 'inventory-s1sp:warning s1sp-spelling:warning'],
    [
      ['SMETS V1.2', 'SMETS1', SISP, 'generation=SMETS2'],
      'inventory-region:error inventory-s1sp:error s1sp-spelling:warning',
    ],
    [['SMETS V4.2', 'SMETS1', S1SP, 'generation=SMETS1'], ''],
    [['V1.58', 'SMETS1', '<sr:S1SP/>'], 'inventory-s1sp:warning'],
    [['V1.58', 'SMETS1', S1SP + SISP], 'schema-surplus:error'],
  ];
  for (const [device, wanted] of rows)
    it(`with ${device.join(', ')} gives ${wanted || 'nothing'}`, () => assert.equal(inventory(...device), wanted));
});
