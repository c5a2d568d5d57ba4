import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from '../../scripts/paths';
import { buildExample, sourceOf } from '../../server/src/features/fixtures/build-example';
import type { Example } from '../../server/src/linter/example';
import { isDccCode, type Rule } from '../../server/src/linter/rule';
import { CODES, FAMILIES } from '../../server/src/rules';
import { serviceRequest } from '../../server/src/spec/services/catalogue';
import { check, folderWith } from '../support/disk';
import { analyse, CLOCK, readExample } from '../support/engine';

const CERTIFICATES = { 'signers.pem': readFileSync(fromRoot('examples/signing/signers.pem')) };

function findingsOf(rule: Rule, example: Example) {
  const text = buildExample(rule, example, CLOCK, readExample);
  const needsDisk = example.config !== undefined || ['not-duis', 'not-checked', 'xml-encoding'].includes(rule.code);
  const files = { 'message.xml': text, ...(example.config && { 'duis.config.json': example.config, ...CERTIFICATES }) };
  const all: readonly { code: string; severity: string; message: string }[] = needsDisk
    ? Object.values(check(folderWith(files), 'message.xml')).flat()
    : analyse(text).findings;
  // An open context may leave a "Rejected if…" note beside the fault.
  const found = all.filter(({ code, severity }) => code === rule.code || !['information', 'hint'].includes(severity));
  const labels = [...new Set(found.map(({ code, severity }) => `${code}:${severity}`))];
  return { labels, shown: [...found.slice(0, 5).map(({ message }) => message), text.slice(0, 3000)].join('\n') };
}

for (const rule of CODES.values()) {
  describe(`the code ${rule.code}`, () => {
    rule.faulty.forEach((example, index) => {
      it(`is given alone by faulty recipe ${index + 1}`, () => {
        const { labels, shown } = findingsOf(rule, example);
        const wanted = `${rule.code}:${example.inferred ? 'warning' : rule.severity}`;
        assert.deepEqual(
          rule.code === 'too-many-findings' ? labels.slice(-1) : labels,
          [wanted],
          `${labels}\n${shown}`,
        );
      });
    });
    rule.valid.forEach((example, index) => {
      it(`is not given by valid twin ${index + 1}`, () => {
        const { labels, shown } = findingsOf(rule, example);
        assert.deepEqual(labels, [], `${labels}\n${shown}`);
      });
    });
  });
}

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

  it("makes each DCC code's first recipe from a new request, unless it needs a certificate", () => {
    const fromFiles = [...CODES.values()].filter(
      (rule) => isDccCode(rule.code) && !rule.faulty[0].config && !serviceRequest(sourceOf(rule, rule.faulty[0])),
    );
    assert.deepEqual(fromFiles, []);
  });
});
