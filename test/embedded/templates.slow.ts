import fc from 'fast-check';
import assert from 'node:assert/strict';
import { buildExample } from '../../server/src/features/fixtures/build-example';
import { CODES } from '../../server/src/rules';
import { analyse, CLOCK, codes, readExample, seeded } from '../support/engine';
import { TEMPLATINGS } from '../support/templates';

describe('a template', () => {
  it('that could produce a valid message has only notes', () => {
    const valid = [...CODES.values()]
      .flatMap((rule) => (rule.valid ?? []).map((example) => analyse(buildExample(rule, example, CLOCK, readExample))))
      .filter(({ findings }) => findings.length === 0);
    assert.ok(valid.length > 200, `${valid.length} messages`);
    const ways = fc.constantFrom(...Object.values(TEMPLATINGS));
    fc.assert(
      fc.property(fc.nat(), fc.nat(), ways, fc.nat(), (which, where, templating, pick) => {
        const { text, elements } = valid[which % valid.length].document;
        const element = elements[where % elements.length];
        // A signature's URIs accept a placeholder as it stands.
        fc.pre(element.prefix !== 'ds' || templating !== TEMPLATINGS.attribute);
        const template = templating(text, element, pick);
        fc.pre(template !== undefined);
        assert.deepEqual(
          codes(template).filter((label) => label !== 'placeholder:information'),
          [],
          template,
        );
      }),
      seeded(3000),
    );
  });
});
