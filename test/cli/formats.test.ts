import { DOMParser } from '@xmldom/xmldom';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/paths';
import { check, duis, folderWith } from '../support/disk';
import { SCHEDULE, schedule, withContext } from '../support/engine';

const FAULTY = schedule(['2027-12-31', '2027-01-30']);
const MARKUP = '[x](command:a) &lt;b>]]&gt;%0A\n::error::\u009B31m{ 0 }';

describe('a report', () => {
  const folder = folderWith({
    'a, é.xml': FAULTY,
    'fixture.xml': withContext(FAULTY, 'expect=E050103'),
    'good.xml': SCHEDULE,
    'markup.xml': schedule(['Monthly', MARKUP]),
  });
  const as = (format: string) => duis(folder, `check . --format ${format}`);

  it('in JSON counts from 1, with an exclusive end', () => {
    const found = check(folder);
    assert.deepEqual(found['good.xml'], []);
    assert.deepEqual(found['a, é.xml'], [
      {
        ...{ code: 'E050103', severity: 'error', line: 15, column: 27, endLine: 15, endColumn: 38 },
        message: 'The end date 2027-01-30 is before the start date. It must be 2027-01-31 or later.',
        related: [
          { path: 'a, é.xml', message: 'The schedule starts here', line: 14, column: 29, endLine: 14, endColumn: 40 },
        ],
      },
    ]);
  });

  it('in SARIF is valid against the 2.1.0 schema', () => {
    const { id, $schema, ...schema } = JSON.parse(
      readFileSync(fromRoot('node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'), 'utf8'),
    );
    assert.match(`${$schema} ${id}`, /draft-04.*sarif-2.1.0/);
    const isValid = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
    const log = JSON.parse(as('sarif').stdout);
    assert.ok(isValid(log), JSON.stringify(isValid.errors));
    assert.ok(!isValid({ ...log, version: '2.0' }));
    const [first, markup] = JSON.parse(as('sarif').stdout).runs[0].results;
    assert.deepEqual(first.locations[0].physicalLocation, {
      artifactLocation: { uri: 'a%2C%20%C3%A9.xml' },
      region: { startLine: 15, startColumn: 27, endLine: 15, endColumn: 38 },
    });
    assert.match(markup.message.text, /\\\[x\\\]\(command:a\).*\{\{ 0 \}\}/);
  });

  it('for GitHub is one annotation a line', () => {
    const { stdout, stderr } = as('github');
    const lines = stdout.trimEnd().split('\n');
    assert.equal(lines.length, 2);
    assert.match(
      lines[0],
      /^::error file=a%2C é.xml,line=15,endLine=15,col=27,endColumn=38,title=E050103::The end date/,
    );
    assert.match(lines[1], /%250A\\n::error::/);
    assert.equal(stderr, '4 files checked: 2 errors, 0 warnings, 1 expected.\n');
  });

  it('in JUnit has a case for each file', () => {
    const document = new DOMParser({ onError: (_, message) => assert.fail(message) }).parseFromString(
      as('junit').stdout,
      'text/xml',
    );
    const cases = [...document.getElementsByTagName('testcase')];
    assert.deepEqual(
      cases.map((one) => one.getElementsByTagName('failure')[0]?.getAttribute('type')),
      ['E050103', undefined, undefined, 'schema-value'],
    );
    assert.match(cases[3].textContent!, /<b>\]\]>/);
    assert.equal(document.documentElement!.getAttribute('failures'), '2');
  });

  it('in any format holds no control character from a file', () => {
    for (const format of ['text', 'json', 'sarif', 'github', 'junit']) {
      assert.match(as(format).stdout, /schema-value/, format);
      assert.doesNotMatch(as(format).stdout, /[^\n\P{Cc}]|^::error::/mu, format);
    }
  });
});
