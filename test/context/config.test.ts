import { Ajv } from 'ajv';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BASE_XSD, officialXsds } from '../../scripts/official-xsds';
import { fromRoot } from '../../scripts/paths';
import { CONFIG_KEYS } from '../../server/src/context/config';
import { hover } from '../../server/src/features/hover';
import { toPlainText } from '../../server/src/features/hover/blocks';
import { definitions } from '../../server/src/features/structure/definition';
import { Projects } from '../../server/src/workspace/projects';
import { check, codesOf, folderWith } from '../support/disk';
import {
  analyse,
  changed,
  DEVICE,
  labels,
  readExample,
  SCHEDULE,
  schedule,
  USER,
  withContext,
} from '../support/engine';

const CONFIG = 'duis.config.json';
const BARE = schedule(['<!-- duis…-->', '']);
const PREPAY = changed(readExample('faulty/prepay-on-smets2'), ['<!-- duis…-->', '<!-- duis: mp192=on -->']);
const SMETS1 = readExample('inventory-response');
const SMETS2 = changed(SMETS1, ['SMETS V1.2', 'SMETS V4.2'], ['>SMETS1<', '>North<'], ['<sr:S1SP>…</sr:S1SP>', '']);

function inProject(text: string, config: object | string, files: Record<string, string> = {}) {
  const projects = new Projects();
  const folder = folderWith({ [CONFIG]: config, ...files });
  const analysis = analyse(text, { project: projects.nearest(join(folder, 'deep', 'below')) });
  return {
    analysis,
    folder,
    found: labels(analysis).join(' '),
    problems: projects.reports()[0].findings.map(({ message }) => message),
  };
}

function savedSchedules(ids: number[], end = '2027-05-31') {
  const response = readExample('schedules-response');
  const [entry] = /<sr:DSPSchedules>[^]*?<\/sr:DSPSchedules>/.exec(response)!;
  const entries = ids.map((id) => entry.replace('1001', String(id)).replace('2027-05-31', end));
  return changed(response, [
    '<sr:DSPSchedulesRead>…</sr:DSPSchedulesRead>',
    `<sr:DSPSchedulesRead>${entries.join('')}</sr:DSPSchedulesRead>`,
  ]);
}
const range = (from: number, length: number) => Array.from({ length }, (_, index) => from + index);

describe('duis.config.json', () => {
  it('is the nearest one above the file', () => {
    const folder = folderWith({
      [CONFIG]: { role: 'ED', today: '2027-01-15' },
      'a/b/m.xml': BARE,
      [`c/${CONFIG}`]: { role: 'IS', today: '2027-02-01' },
      'c/m.xml': BARE,
    });
    assert.deepEqual(Object.values(check(folder)).map(codesOf), [['E2:error'], ['E050101:error']]);
  });

  it('ranks the comment, then users and devices, then its defaults', () => {
    const config = {
      role: 'IS',
      generation: 'SMETS1',
      users: { [USER.toLowerCase()]: 'ENO' },
      devices: { [DEVICE]: { generation: 'SMETS2' } },
    };
    assert.equal(inProject(BARE, config).found, 'E2:error');
    assert.equal(inProject(withContext(PREPAY, 'role=IS'), config).found, 'E050111:error');
    assert.equal(inProject(withContext(PREPAY, 'role=IS generation=SMETS1'), config).found, '');
  });

  it('sets a severity, or turns a code off', () => {
    assert.deepEqual(
      ['warning', 'off'].map((level) => inProject(BARE, { role: 'ED', rules: { E2: level } }).found),
      ['E2:warning', ''],
    );
  });

  it('learns a device from a saved response, and shows where', () => {
    const { analysis, found, folder } = inProject(
      PREPAY,
      { inventory: ['saved/**/*.xml'] },
      { 'saved/a/r.XML': SMETS2 },
    );
    const offset = PREPAY.indexOf(DEVICE) + 3;
    assert.equal(found, 'E050111:error');
    assert.match(toPlainText(hover(analysis, offset)!.blocks), /SMETS2\+, ESME A, from the saved response r.XML/);
    assert.deepEqual(
      definitions(analysis, offset).map(({ path, start }) => [path, start]),
      [[join(folder, 'saved/a/r.XML'), { line: 15, column: 24 }]],
    );
    assert.equal(inProject(PREPAY, { inventory: ['r.xml'] }, { 'r.xml': SMETS1 }).found, '');
  });

  it("counts the user's active schedules once each, and not ended ones", () => {
    const found = (...responses: string[]) =>
      inProject(
        BARE,
        { role: 'IS', inventory: ['*.xml'] },
        Object.fromEntries(responses.map((text, index) => [`${index}.xml`, text])),
      ).found;
    const first = savedSchedules(range(1, 98));
    assert.equal(found(first, savedSchedules([99])), 'E050108:error');
    assert.equal(found(first, savedSchedules([99], '2027-01-15')), 'E050108:error');
    assert.equal(found(first, savedSchedules([98])), '');
    assert.equal(found(first, savedSchedules([99], '2027-01-14')), '');
    assert.equal(found(first, changed(savedSchedules([99]), [USER, '70-B3-D5-AA-00-00-00-09'])), '');
  });

  it('reports sources that conflict, and believes neither', () => {
    const { found, analysis } = inProject(PREPAY, { inventory: ['*.xml'] }, { 'a.xml': SMETS1, 'b.xml': SMETS2 });
    assert.equal(found, 'E050111:warning context-conflict:warning');
    assert.equal(analysis.findings[1].related!.length, 2);
  });

  const broken: [string, RegExp][] = [
    ['{ "role": "IS" "x" }', /not valid JSON \(comma expected\)/],
    ['[]', /must be an object/],
    ['{ "rol": "IS" }', /Did you mean role/],
    ['{ "users": { "70B3D5AA00000001": "IS" } }', /Did you mean 70-B3-D5-AA-00-00-00-01/],
    ['{ "rules": { "E2": "fatal" } }', /not a severity/],
    ['{ "inventory": ["nowhere/*.xml"] }', /No saved response matches/],
    ['{ "schema": "none.xsd" }', /no such file/],
    ['['.repeat(100_000), /nested too deeply/],
  ];
  for (const [config, message] of broken) {
    it(`gives one finding for ${config.slice(0, 45)}, and checking goes on`, () => {
      const { problems, found } = inProject(withContext(SCHEDULE, 'role=ED'), config);
      assert.equal(problems.length, 1);
      assert.match(problems[0], message);
      assert.equal(found, 'E2:error');
    });
  }

  it('may have a byte order mark, comments and trailing commas', () => {
    const { problems, found } = inProject(BARE, '\uFEFF{ // who we are\r\n"role": "ED", }');
    assert.deepEqual([problems, found], [[], 'E2:error']);
  });

  it("takes the user's own XSD for a newer edition, and names what it cannot read", () => {
    const xsd = officialXsds().get(BASE_XSD)!;
    const newer = changed(xsd, [
      '<xs:enumeration value="Weekly"',
      '<xs:enumeration value="Fortnightly"/><xs:enumeration value="Weekly"',
    ]);
    const text = schedule(['"5.4"', '"6.0"'], ['Monthly', 'Fortnightly']);
    const own = inProject(text, { schema: 'xsd/own.xsd' }, { 'xsd/own.xsd': newer });
    assert.deepEqual([own.problems, own.found], [[], '']);
    const unsupported = inProject(
      text,
      { schema: 'own.xsd' },
      { 'own.xsd': newer.replace('</xs:schema>', '<xs:group name="g"/>$&') },
    );
    assert.match(unsupported.problems.join(), /own.xsd, line \d+, uses xs:group in xs:schema, which is not supported/);
    assert.equal(unsupported.found, 'edition:information schema-value:error');
  });

  it('has a JSON schema that knows every key', () => {
    const schema = JSON.parse(readFileSync(fromRoot('syntaxes/duis.config.schema.json'), 'utf8'));
    const isValid = new Ajv({ strict: false }).compile(schema);
    assert.deepEqual(Object.keys(schema.properties), CONFIG_KEYS);
    assert.ok(isValid(JSON.parse(readFileSync(fromRoot('examples/project', CONFIG), 'utf8'))));
    assert.ok(!isValid({ rules: { E2: 'fatal' } }));
  });
});
