import fc from 'fast-check';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/paths';
import { decode } from '../../server/src/xml/encoding';
import { check, codesOf, duis, folderWith } from '../support/disk';
import { analyse, changed, EXAMPLES, REFERENCES, SCHEDULE, seeded } from '../support/engine';
import { MMC_RESPONSE, mmcSamples } from '../support/mmc';
import { mutants } from '../support/mutate';
import { itWithXerces, xerces } from '../support/xerces';

const saved = (name: string) => readFileSync(fromRoot('test/data/xerces', `${name}.xml`));
const keyInfo = (content: string) => changed(saved('keyinfo-text-only').toString(), ['>text<', `>${content}<`]);
const SIGNED = keyInfo('<ds:KeyName>a</ds:KeyName>');
const located = (attribute: string) =>
  changed(saved('schemalocation-brackets').toString(), ['xsi:schemaLocation="…"', attribute]);

function ourComplaint(file: Buffer) {
  const { text, fault } = decode(file);
  if (fault && !fault.suspicion) return fault.message;
  const { findings } = analyse(text, { flags: { mp192: 'off' } });
  return findings.find(({ code, severity }) => /^(schema|xml)-/.test(code) && severity === 'error')?.message ?? '';
}

function assertSameVerdicts(cases: readonly (readonly [label: string, file: string | Buffer])[], schema?: string) {
  const files = cases.map(([, file]) => Buffer.from(file));
  const theirs = xerces(files, schema);
  const differences = files.flatMap((file, index) => {
    const ours = ourComplaint(file);
    return !ours === !theirs[index] ? [] : `${cases[index][0]}: ${ours || theirs[index]}`;
  });
  assert.equal(differences.join('\n'), '');
  assert.equal(new Set(theirs.map(Boolean)).size, 2);
}

describe('where Xerces is the judge', () => {
  const verdicts: [string, string, RegExp][] = [
    ['two-boms', 'xml-encoding:error', /more than one byte order mark/],
    ['keyinfo-text-only', 'schema-missing:error', /KeyInfo needs/],
    ['schemalocation-brackets', 'schema-attribute:error', /"\.\.\/\[v5\]\/duis.xsd" in schemaLocation is not a URI/],
    ['xml-version-1.2', 'xml-declaration:error', /no XML version 1\.2/],
    ['maxlength-astral', 'schema-value:error', /length is 32\. .*counts as two/],
    ['bom-with-1252-declaration', 'xml-encoding:warning', /declares windows-1252 but starts with the byte order mark/],
  ];
  for (const [name, label, message] of verdicts) {
    it(`gives ${label} for ${name}`, () => {
      const findings = check(folderWith({ 'm.xml': saved(name) }))['m.xml'].filter(({ code }) =>
        /^(schema|xml)-/.test(code),
      );
      assert.deepEqual(codesOf(findings), [label]);
      assert.match(findings[0].message, message);
    });
  }

  it('keeps one of two byte order marks', () => {
    const folder = folderWith({ 'm.xml': `\uFEFF\uFEFF${SCHEDULE}` });
    duis(folder, 'check m.xml --fix');
    assert.equal(readFileSync(`${folder}/m.xml`, 'utf8'), `\uFEFF${SCHEDULE}`);
  });

  it('keeps the mark and the bytes of a file that is marked as UTF-8 and saved as declared', () => {
    const marked = `\xEF\xBB\xBF${changed(SCHEDULE, ['UTF-8', 'windows-1252'])}<!-- \x80 -->`;
    const folder = folderWith({ 'm.xml': Buffer.from(changed(marked, ['Monthly', 'monthly']), 'latin1') });
    duis(folder, 'check m.xml --fix');
    assert.equal(readFileSync(`${folder}/m.xml`, 'latin1'), marked);
  });

  itWithXerces('agrees on what XML 1.1 allows', () => {
    const contents = [
      '&#1;',
      '&#0;',
      '&#x80;',
      '\x80',
      '\x7F',
      '\x85',
      '\x01',
      '<ds:KeyName xmlns:xs=""/>',
      '<xs:a xmlns:xs=""/>',
    ];
    assertSameVerdicts(
      ['1.0', '1.1'].flatMap((version) =>
        contents.map(
          (content) => [`${version} ${content}`, keyInfo(`<ds:KeyName/>${content}`).replace('1.0', version)] as const,
        ),
      ),
    );
  });

  itWithXerces('agrees on marks and declarations', () => {
    const body = SCHEDULE.slice(SCHEDULE.indexOf('?>') + 2);
    const savings: Record<string, (text: string) => Buffer> = {
      'UTF-8': (text) => Buffer.from(text),
      'UTF-8, marked': (text) => Buffer.from(`\uFEFF${text}`),
      'UTF-8, marked twice': (text) => Buffer.from(`\uFEFF\uFEFF${text}`),
      'UTF-16LE, marked': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
      'UTF-16BE, marked': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
      'UTF-16LE, marked twice': (text) => Buffer.from(`\uFEFF\uFEFF${text}`, 'utf16le'),
      'UTF-8, accented': (text) => Buffer.from(`${text}<!-- é -->`),
      'UTF-8, marked and accented': (text) => Buffer.from(`\uFEFF${text}<!-- é -->`),
      'Latin-1, accented': (text) => Buffer.from(`${text}<!-- é -->`, 'latin1'),
      'Latin-1, marked as UTF-8': (text) => Buffer.from(`\xEF\xBB\xBF${text}<!-- é -->`, 'latin1'),
    };
    const encodings =
      'UTF-8 utf-8 UTF8 UTF-16 UTF16 UTF-16LE UTF-16BE UTF-32 US-ASCII ASCII ISO-8859-1 ISO-8859-15 latin1 windows-1252 cp1252 ANSI';
    const declarations = [
      '',
      ...['1.0', '1.1', '1.2', '1.10', '1.00', '1.', '1', '2.0', '5.4'].map(
        (version) => `<?xml version="${version}"?>`,
      ),
      ...encodings.split(' ').map((name) => `<?xml version="1.0" encoding="${name}"?>`),
      ...['yes', 'no', 'YES'].map((value) => `<?xml version='1.0' standalone='${value}' ?>`),
    ];
    assertSameVerdicts(
      Object.entries(savings).flatMap(([saving, save]) =>
        declarations
          // Under this name alone, Java replaces bytes that are not UTF-8 without a word. We report them.
          .filter((declaration) => !(saving.startsWith('Latin-1') && declaration.includes('"UTF8"')))
          .map((declaration) => [`${saving} ${declaration}`, save(declaration + body)] as const),
      ),
    );
  });

  itWithXerces('agrees on URIs, mixed content and lengths', () => {
    const parts = [...'a1:/?#[]@%.+é\\| ', '//', 'http://', 'urn:', '[::1]', '[1::2::3]', ':80', ':99999', '%41'];
    const uris = fc.sample(fc.array(fc.constantFrom(...parts), { maxLength: 6 }), seeded(600));
    const hosts = ['[::1]', '[::1]:80', '[::1]:', '[::1]:65536', 'u@[::1.2.3.4]', '[::g]', '[1:2]', '[::1]a', 'a:b'];
    const contents = [
      '',
      ' ',
      'text',
      '<![CDATA[a]]>',
      '<!-- a -->',
      'a<ds:KeyName/>b',
      'a<ds:KeyValue>b</ds:KeyValue>',
    ];
    const inventory = saved('maxlength-astral').toString();
    assertSameVerdicts([
      ...[...uris.map((uri) => uri.join('')), ...hosts.map((host) => `http://${host}/a`)].flatMap((uri) => [
        [`URI ${uri}`, changed(SIGNED, ['URI=""', `URI="${uri}"`])] as const,
        [`locations ${uri}`, located(`xsi:schemaLocation="urn:a ${uri}"`)] as const,
        [`location ${uri}`, located(`xsi:noNamespaceSchemaLocation="${uri}"`)] as const,
      ]),
      ...contents.map((content) => [`KeyInfo ${content}`, keyInfo(content)] as const),
      ...['😀'.repeat(15), `${'😀'.repeat(15)}a`, '&#x1F600;'.repeat(16), 'é'.repeat(30), 'e\u0301'.repeat(16)].map(
        (value) => [value, inventory.replace(/(?:😀)+/, value)] as const,
      ),
    ]);
  });

  itWithXerces('agrees on mutated requests and responses', () => {
    const texts = [...REFERENCES, ...EXAMPLES].map(({ text }) =>
      text.replace(/schemaVersion="[^"]*"/, 'schemaVersion="5.4"').replace(/<!-- duis.*-->/, ''),
    );
    // Another version means another edition, and SISP is our one addition.
    const comparable = fc
      .sample(mutants(texts), seeded(1000))
      .filter((text) => text.includes('schemaVersion="5.4"') && !text.includes('SISP'));
    assertSameVerdicts(comparable.map((text, index) => [`mutant ${index}`, text]));
  });

  for (const version of ['5.0', '5.1', '5.3', '5.4'])
    itWithXerces(`agrees on generated and mutated GBCSResponses under MMC ${version}`, () => {
      const declared = `schemaVersion="${version}"`;
      const timed = ['', 'isFromGSME="1"', 'isFromGSME="no"', 'ClockStatus="invalid"', 'ClockStatus="Invalid"'].map(
        (attribute) =>
          changed(MMC_RESPONSE, [
            '</ra:Header>',
            `<ra:Timestamp ${attribute}>2027-01-15T00:00:00Z</ra:Timestamp></ra:Header>`,
          ]),
      );
      const texts = [...mmcSamples().texts, ...timed].map((text) => text.replace('schemaVersion="5.4"', declared));
      const mutated = fc.sample(mutants(texts), seeded(500)).filter((text) => text.includes(declared));
      assertSameVerdicts(
        [...texts, ...mutated].map((text) => [text.slice(0, 2000), text]),
        `MMC Schema V${version}.xsd`,
      );
    });
});
