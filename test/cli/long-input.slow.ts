import assert from 'node:assert/strict';
import { checkInSmallHeap, codesOf, duis, folderWith } from '../support/disk';
import { readExample, SCHEDULE } from '../support/engine';

const filling = (unit: string) => unit.repeat(30_000_000 / Buffer.byteLength(unit));
const holding = (name: string, unit: string) => () =>
  (SCHEDULE.includes(`:${name}>`) ? SCHEDULE : duis(folderWith(), 'new 11.1').stdout).replace(
    new RegExp(`(:${name}>)[^<]*`),
    (_, tag) => `${tag}!${filling(unit)}!`,
  );
const after = (anchor: string, unit: string) => () => SCHEDULE.replace(anchor, () => anchor + filling(unit));

describe('30 MB in one place', () => {
  const cases: [string, () => string, string][] = [
    ['carriage returns in a value', holding('ScheduleFrequency', '\r'), 'schema-value:error'],
    ['references in a value', holding('ScheduleFrequency', 'ab&lt;'), 'schema-value:error'],
    ['short words in base64', holding('FirmwareImage', 'A '), 'schema-value:error'],
    ['commas in a list', holding('DeviceIDList', ','), 'schema-value:error'],
    ['processing instructions in a value', holding('DeviceID', 'a<?a?>'), 'xml-limit:error'],
    ['tabs in an attribute', after('schemaVersion="5', '\t'), 'schema-value:error'],
    ['pasted spaces between elements', after('<sr:Body>', 'a\u00A0'), 'schema-text:error'],
    ['short words in the duis comment', after('duis:', ' a'), 'directive:warning'],
  ];
  for (const [name, write, label] of cases) {
    it(`gives ${label} for ${name}`, () => {
      const findings = checkInSmallHeap(folderWith({ 'm.xml': write() }), 'm.xml', '--today', '2027-01-15')['m.xml'];
      assert.ok(codesOf(findings).includes(label), codesOf(findings).join());
    });
  }
});

describe('a large signed message', () => {
  const signed = readExample('signed-request');
  const declarations = () => Array.from({ length: 50_000 }, (_, n) => ` xmlns:p${n}="urn:${n}"`).join('');
  const cases: [string, string, () => string, string][] = [
    ['450,000 elements', '<sr:Body>', () => '<a/>'.repeat(450_000), 'signature-digest:warning'],
    ['50,000 namespace declarations', '<sr:Request', declarations, 'signature-digest:warning'],
    ['30 MB of references', '<sr:RequestID>', () => filling('&amp;'), 'signature-digest:warning'],
    ['30 MB of carriage returns', '<sr:RequestID>', () => filling('\r'), 'signature-digest:warning'],
    ['30 MB of long instructions', '<sr:Body>', () => filling(`<?a ${'b'.repeat(94)}?>`), 'signature-digest:warning'],
    ['30 MB of short instructions', '<sr:Body>', () => filling('<?a?>'), 'xml-limit:error'],
  ];
  for (const [name, anchor, write, label] of cases) {
    it(`gives ${label} for ${name}`, () => {
      const text = signed.replace(anchor, () => anchor + write());
      const codes = codesOf(checkInSmallHeap(folderWith({ 'm.xml': text }), 'm.xml')['m.xml']);
      assert.ok(codes.includes(label), codes.join());
    });
  }
});
