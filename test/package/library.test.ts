import assert from 'node:assert/strict';
import { join } from 'node:path';
import { check } from '../../server/src/library';
import { check as checkFiles, folderWith } from '../support/disk';
import { readExample, schedule, withContext } from '../support/engine';
import { HOSTS } from '../support/hosts';

const FAULTY = schedule(['Monthly', 'monthly']);
const TARIFF = withContext(readExample('tariff'), 'role=');
const codes = (...args: Parameters<typeof check>) => check(...args).map(({ code }) => code);

describe('the library', () => {
  it('gives the findings of --format json, for a message, a host or other text', () => {
    const files = { 'a.xml': FAULTY, 'b.json': HOSTS['postman.json']!(FAULTY), 'c.xml': '<project/>' };
    const expected = checkFiles(folderWith(files), ...Object.keys(files));
    for (const [name, text] of Object.entries(files)) assert.deepEqual(check(text), expected[name]);
  });

  it('takes a string whatever encoding it declares, and decodes bytes', () => {
    const wide = `\uFEFF${FAULTY.replace('UTF-8', 'UTF-16')}`;
    for (const text of [wide, Buffer.from(wide, 'utf16le')]) assert.deepEqual(check(text), check(FAULTY));
  });

  it('takes context from its argument, and from a config only with a path', () => {
    const path = join(folderWith({ 'duis.config.json': { role: 'OU' } }), 'a.xml');
    assert.deepEqual([codes(TARIFF), codes(TARIFF, { role: 'OU' }), codes(TARIFF, { path })], [[], ['E2'], ['E2']]);
  });

  it('throws for a wrong argument, and names it', () => {
    assert.throws(() => check(TARIFF, { rolle: 'IS' } as object), /"rolle" is not a key.*Did you mean role/);
    assert.throws(() => check(TARIFF, { today: 'soon' }), /YYYY-MM-DD/);
    assert.throws(() => check(undefined as never), /text of a message/);
  });
});
