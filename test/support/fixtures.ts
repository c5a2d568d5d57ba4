import assert from 'node:assert/strict';
import { fixturesOf } from '../../server/src/features/fixtures';
import { analyse, CLOCK, codes } from './engine';

/** Checks each fixture years later, and returns them by name. */
export function fixturesFrom(text: string) {
  const fixtures = fixturesOf(analyse(text), { clock: CLOCK });
  for (const fixture of fixtures) {
    const wanted = fixture.name.startsWith('valid-') ? [] : [`${fixture.name}:hint`];
    assert.deepEqual([...new Set(codes(fixture.text, { clock: Date.parse('2040-01-01') }))], wanted, fixture.text);
  }
  return new Map(fixtures.map(({ name, text: fixture }) => [name, fixture]));
}

export const missing = (text: string, names: string[]) => {
  const made = fixturesFrom(text);
  return names.filter((name) => !made.has(name));
};
