import fc from 'fast-check';
import assert from 'node:assert/strict';
import { money, scaled } from '../../server/src/spec/values/money';
import { seeded } from '../support/engine';

describe('money', () => {
  const rows = [
    [1_250_000, -5, undefined, '£12.50'],
    [50_000, -5, 'GBP', '50p'],
    [99_999, -5, 'GBP', '99.999p'],
    [100_000, -5, 'GBP', '£1.00'],
    [-1, -5, 'GBP', '-0.001p'],
    [-123_456_789, -5, 'GBP', '-£1,234.56789'],
    [0, 3, 'GBP', '0p'],
    [3, -1, 'ECB', '30c'],
    [12, 2, 'ECB', '€1,200.00'],
    [1, 127, 'GBP', '£1 × 10^127'],
  ] as const;
  for (const [amount, scale, currency, wanted] of rows)
    it(`reads ${amount} at scale ${scale} as ${wanted}`, () => assert.equal(money(amount, scale, currency), wanted));

  it('loses no digit', () => {
    const same = (amount: number, scale: number) =>
      Number(scaled(amount, scale).replaceAll(',', '')) === Number(`${amount}e${scale}`);
    fc.assert(fc.property(fc.integer(), fc.integer({ min: -12, max: 12 }), same), seeded(500));
  });
});
