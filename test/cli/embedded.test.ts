import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from '../../scripts/paths';
import { check, codesOf, duis, folderWith } from '../support/disk';
import { changed, readExample } from '../support/engine';
import { HOSTS } from '../support/hosts';

const data = (name: string) => readFileSync(fromRoot('test/data', name), 'utf8');
const FAULTY = changed(readExample('read-inventory').trim(), ['CommandVariant>8<', 'CommandVariant>1<']);
const hosted = (...names: string[]) => Object.fromEntries(names.map((name) => [name, HOSTS[name]!(FAULTY)]));

describe('duis check, on messages inside other files', () => {
  it('searches a named file, and counts its messages', () => {
    const { status, stdout } = duis(folderWith({ 'a.log': HOSTS['gateway.log']!(FAULTY).repeat(2) }), 'check a.log');
    assert.equal(status, 1);
    assert.deepEqual(stdout.match(/^a\.log:\d+|1 file.*/gm), [
      'a.log:2',
      'a.log:5',
      '1 file checked: 2 errors, 0 warnings, 2 embedded messages.',
    ]);
  });

  it("searches a folder's wrappers and what the config includes, less what it excludes", () => {
    const files = { ...hosted('notes.md', 'read.feature'), 'soap.xml': data('inside-soap.xml'), 'old/a.xml': FAULTY };
    assert.deepEqual(Object.keys(check(folderWith(files))), ['soap.xml', 'old/a.xml']);
    const folder = folderWith({ ...files, 'duis.config.json': { include: ['**/*.feature'], exclude: ['old'] } });
    const found = check(folder);
    assert.deepEqual(Object.keys(found), ['read.feature', 'soap.xml']);
    assert.deepEqual(codesOf(found['soap.xml']!), ['E12:error']);
    assert.deepEqual(Object.keys(check(folder, '**/*.xml')), ['soap.xml']);
    assert.deepEqual(Object.keys(check(folder, 'old/a.xml')), ['old/a.xml']);
  });

  it('holds an .xml file to one root, and checks the second too, by its own comment', () => {
    const two = data('two-messages.xml');
    const folder = folderWith({
      'a.xml': two,
      'b.xml': two.replace('</sr:Request>\n', '</sr:Request>\n<!-- duis: expect=E12 -->\n'),
      'c.xml': `${FAULTY}\nstray`,
    });
    assert.deepEqual(Object.values(check(folder)).map(codesOf), [
      ['xml-syntax:error', 'E12:error'],
      ['xml-syntax:error', 'E12:hint'],
      ['E12:error', 'xml-syntax:error'],
    ]);
  });

  it('never fixes one, and says so', () => {
    const folder = folderWith(hosted('notes.md'));
    assert.match(duis(folder, 'check --fix notes.md').stderr, /notes.md is not fixed: a message inside another file/);
    assert.equal(readFileSync(join(folder, 'notes.md'), 'utf8'), HOSTS['notes.md']!(FAULTY));
  });

  it('gives a note for a file that only mentions DUIS, and an error for any other', () => {
    const folder = folderWith({ 'a.md': 'Start with <sr:Request>.', 'b.md': 'Nothing.' });
    assert.deepEqual(Object.values(check(folder, 'a.md', 'b.md')).map(codesOf), [
      ['not-duis:information'],
      ['not-duis:error'],
    ]);
  });

  it('reads a piped log', () => {
    assert.match(duis(folderWith(), 'check -', HOSTS['structured.log']!(FAULTY)).stdout, /error E12/);
  });

  it('lists the runs of the one schedule in a file', () => {
    const schedule = readExample('create-schedule');
    const folder = folderWith({
      'a.xml': schedule,
      'a.md': HOSTS['notes.md']!(schedule),
      'b.log': schedule + schedule,
    });
    const runs = (name: string) => duis(folder, `schedule ${name} --today 2027-01-15`);
    assert.match(runs('a.md').stdout, /Starts after/);
    assert.equal(runs('a.md').stdout, runs('a.xml').stdout);
    assert.match(runs('b.log').stderr, /holds 2 messages, and this command takes one/);
  });
});
