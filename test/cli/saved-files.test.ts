import assert from 'node:assert/strict';
import { check, codesOf, folderWith } from '../support/disk';
import { changed, readExample } from '../support/engine';

const SOURCE = changed(readExample('faulty/other-user-schedule'), ['The schema', 'Café: the schema']);
const declaring = (encoding: string) => SOURCE.replace('UTF-8', encoding);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('a file as people save it', () => {
  const forms: Record<string, [text: string, bytes?: Buffer]> = {
    'mark.xml': [SOURCE, Buffer.from(`\uFEFF${SOURCE}`)],
    'utf-16le.xml': [declaring('UTF-16'), utf16(`\uFEFF${declaring('UTF-16')}`)],
    'utf-16be.xml': [declaring('UTF-16'), utf16(`\uFEFF${declaring('UTF-16')}`).swap16()],
    'utf-16-no-mark.xml': [declaring('UTF-16LE'), utf16(declaring('UTF-16LE'))],
    'latin-1.xml': [declaring('ISO-8859-1'), Buffer.from(declaring('ISO-8859-1'), 'latin1')],
    'windows-1252.xml': [declaring('windows-1252'), Buffer.from(declaring('windows-1252'), 'latin1')],
    'crlf.xml': [SOURCE.replaceAll('\n', '\r\n')],
    'cr.xml': [SOURCE.replaceAll('\n', '\r')],
    'one-line.xml': [SOURCE.replace(/\n */g, '')],
    'prefix.xml': [changed(SOURCE, ['sr:', 'ns2:'], ['xmlns:sr', 'xmlns:ns2'])],
    'default-namespace.xml': [changed(SOURCE, ['sr:', ''], ['xmlns:sr', 'xmlns'])],
    'long-comment.xml': [SOURCE.replace('?>', `?><!--${'😀 <project> licence\n'.repeat(20_000)}-->`)],
    'references.xml': [
      changed(SOURCE, ['Monthly', '&#77;onthl&#x79;'], ['ServiceUserGateway', 'Service&#85;serGateway']),
    ],
    'une requête/Mon fichier.XML': [SOURCE],
  };
  let found: ReturnType<typeof check>;
  before(
    () =>
      (found = check(
        folderWith(Object.fromEntries(Object.entries(forms).map(([name, [text, bytes]]) => [name, bytes ?? text]))),
      )),
  );

  for (const [name, [text]] of Object.entries(forms)) {
    it(`gives the same findings on the same text as ${name}`, () => {
      const lines = text.split(/\r\n?|\n/);
      const marked = found[name].map(
        ({ code, line, column, endColumn }) =>
          `${code} ${lines[line - 1].slice(column - 1, endColumn - 1).replace(/^\w+:/, '')}`,
      );
      assert.deepEqual(marked, ['E050102 CreateSchedule', 'E050101 2027-01-15Z', 'E050107 4.8.1']);
    });
  }

  const contradictions: [Buffer, string, RegExp][] = [
    [utf16(`\uFEFF${SOURCE}`), 'error', /declares UTF-8 but is saved as UTF-16/],
    [Buffer.from(declaring('UTF-16')), 'error', /declares UTF-16 but is saved as UTF-8/],
    [Buffer.from(SOURCE, 'latin1'), 'error', /not UTF-8.*Windows-1252/],
    [Buffer.from(declaring('ISO-8859-1')), 'warning', /look like UTF-8/],
  ];
  for (const [bytes, severity, message] of contradictions) {
    it(`says that its bytes contradict its declaration: ${message.source}`, () => {
      const findings = check(folderWith({ 'm.xml': bytes }))['m.xml'];
      assert.deepEqual(codesOf(findings), [
        `xml-encoding:${severity}`,
        'E050102:error',
        'E050101:error',
        'E050107:error',
      ]);
      assert.match(findings[0].message, message);
    });
  }
});
