import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findingsOfExample, pinnedLine } from '../../scripts/generated/pinned-findings';
import { fromRoot } from '../../scripts/paths';
import { sourceOf } from '../../server/src/features/fixtures/build-example';
import { drop, set } from '../../server/src/linter/example';
import { isDccCode, type Finding, type Rule } from '../../server/src/linter/rule';
import { CODES, FAMILIES } from '../../server/src/rules';
import { NEWEST_EDITION } from '../../server/src/schema/editions';
import { serviceRequest } from '../../server/src/spec/services/catalogue';

const PINNED = readFileSync(fromRoot('test/rules/pinned-findings.txt'), 'utf8').split('\n');

/** An open context may leave a "Rejected if…" note beside the fault. */
function labelsOf(rule: Rule, findings: readonly Finding[]) {
  const found = findings.filter(
    ({ code, severity }) => code === rule.code || !['information', 'hint'].includes(severity),
  );
  return [...new Set(found.map(({ code, severity }) => `${code}:${severity}`))];
}

const messagesOf = (findings: readonly Finding[]) =>
  findings
    .slice(0, 5)
    .map(({ code, message }) => `${code}: ${message}`)
    .join('\n');

for (const rule of CODES.values()) {
  describe(`the code ${rule.code}`, () => {
    it('names only what DUIS has', () => assert.deepEqual(faultsOfDefinition(rule), []));

    rule.faulty.forEach((example, index) => {
      it(`is given alone by faulty example ${index + 1}, with its pinned message and text`, () => {
        const findings = findingsOfExample(rule, example);
        const labels = labelsOf(rule, findings);
        const wanted = `${rule.code}:${example.inferred ? 'warning' : rule.severity}`;
        assert.deepEqual(
          rule.code === 'too-many-findings' ? labels.slice(-1) : labels,
          [wanted],
          messagesOf(findings) || 'It gives nothing.',
        );
        assert.equal(
          pinnedLine(rule, index, findings),
          PINNED.find((line) => line.startsWith(`${rule.code} ${index + 1} `)),
        );
      });
    });
    rule.valid.forEach((example, index) => {
      it(`is not given by valid twin ${index + 1}`, () => {
        const findings = findingsOfExample(rule, example);
        assert.deepEqual(labelsOf(rule, findings), [], messagesOf(findings));
      });
    });
  });
}

function faultsOfDefinition({ code, srvs = [], items = [] }: Rule) {
  const schema = NEWEST_EDITION.schema(true);
  const isElement = (step: string) => step === '*' || schema.declarations().some(({ name }) => name === step);
  return [
    ...(isDccCode(code) && !schema.valuesOf('sr:ResponseCode').includes(code)
      ? [`${code} is in no XSD's ResponseCode, so it would never be reported.`]
      : []),
    ...srvs.filter((variant) => !serviceRequest(variant)).map((variant) => `${variant} is not an SRV.`),
    ...items.flatMap(({ path }) =>
      path
        .split('/')
        .filter((step) => !isElement(step))
        .map((step) => `${step} is in no XSD.`),
    ),
  ];
}

describe('a wrong definition', () => {
  const rule = CODES.get('E050103')!;

  it('is told that its code is in no XSD', () =>
    assert.match(faultsOfDefinition({ ...rule, code: 'E999999' })[0], /E999999 is in no XSD/));

  it('is told which step of a path is wrong', () => {
    for (const change of [set('EndDay', '1'), drop('EndDay')])
      assert.throws(() => findingsOfExample(rule, { changes: [change] }), /the schema has no EndDay there/);
  });
});

describe('the list of rules', () => {
  it('has every family, and each code once', () => {
    const folder = fromRoot('server/src/rules');
    const sources = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
    const defining = sources.filter((name) => readFileSync(join(folder, name), 'utf8').includes('= defineFamily('));
    assert.equal(FAMILIES.length, defining.length);
    assert.equal(FAMILIES.flatMap(({ rules }) => rules).length, CODES.size);
  });

  it('gives every code a valid twin', () => {
    assert.deepEqual(
      [...CODES.values()].filter(({ valid }) => valid.length === 0),
      [],
    );
  });

  it("makes each DCC code's first example from a new request, unless it needs a certificate", () => {
    const fromFiles = [...CODES.values()].filter(
      (rule) => isDccCode(rule.code) && !rule.faulty[0].config && !serviceRequest(sourceOf(rule, rule.faulty[0])),
    );
    assert.deepEqual(fromFiles, []);
  });
});
