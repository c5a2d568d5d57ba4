import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from '../../scripts/paths';
import { serviceRequest } from '../../server/src/duis/catalogue';
import { cook, sourceOf } from '../../server/src/features/fixtures/cook';
import { CODES, FAMILIES } from '../../server/src/rules';
import type { Recipe } from '../../server/src/rules/machinery/recipe';
import { isDccCode, type Rule } from '../../server/src/rules/machinery/rule';
import { check, folderWith } from '../support/disk';
import { analyse, CLOCK, example } from '../support/engine';

const CERTIFICATES = { 'signers.pem': readFileSync(fromRoot('examples/signing/signers.pem')) };

function findingsOf(rule: Rule, recipe: Recipe) {
  const text = cook(rule, recipe, CLOCK, example);
  const needsDisk = recipe.config !== undefined || ['not-duis', 'not-checked', 'xml-encoding'].includes(rule.code);
  const files = { 'message.xml': text, ...(recipe.config && { 'duis.config.json': recipe.config, ...CERTIFICATES }) };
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
    rule.faulty.forEach((recipe, index) => {
      it(`is given alone by faulty recipe ${index + 1}`, () => {
        const { labels, shown } = findingsOf(rule, recipe);
        const wanted = `${rule.code}:${recipe.inferred ? 'warning' : rule.severity}`;
        assert.deepEqual(
          rule.code === 'too-many-findings' ? labels.slice(-1) : labels,
          [wanted],
          `${labels}\n${shown}`,
        );
      });
    });
    rule.valid.forEach((recipe, index) => {
      it(`is not given by valid twin ${index + 1}`, () => {
        const { labels, shown } = findingsOf(rule, recipe);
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
