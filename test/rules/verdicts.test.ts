import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fromRoot } from '../../scripts/paths';
import { fixesFor } from '../../server/src/analysis/fixes';
import { buildExample } from '../../server/src/features/fixtures/build-example';
import { CODES } from '../../server/src/rules';
import { Projects } from '../../server/src/workspace/projects';
import { analyse, changed, CLOCK, errorsIn, labels, readExample, withContext } from '../support/engine';
import { requestFor } from '../support/responding';

function open(name: string, ...changes: [string, string][]) {
  const path = fromRoot('test/data/verdicts', `${name}.xml`);
  return analyse(changed(readFileSync(path, 'utf8'), ...changes), { project: new Projects().nearest(dirname(path)) });
}
const titles = (analysis: ReturnType<typeof open>) =>
  fixesFor(analysis, analysis.findings[0]).map(({ title }) => title);

describe('verdicts that rest on context', () => {
  const expected = {
    'inferred-generation/activate-firmware': [],
    'default-gbcs/sequenced-transform': [],
    'default-gbcs/mdr-read': [],
    'default-gbcs/activate-hub': [],
    'default-gbcs/schedule-4.2': ['E050112:information'],
    'missed-e60-ppmid-firmware': ['E60:warning'],
    'missed-e081202': ['E081202:error'],
    'missed-e081221': ['E081221:error'],
    'missed-e050107-gt': ['E050107:error'],
    'missed-e54-gas-role': ['E54:error'],
    'smets1-variant/update-inventory': ['E080407:error'],
  };
  for (const [name, found] of Object.entries(expected))
    it(`${name} gives ${found.join() || 'nothing'}`, () => assert.deepEqual(labels(open(name)), found));

  it('names the generation and its source in every error that rests on it', () => {
    let resting = 0;
    for (const rule of CODES.values())
      for (const example of rule.faulty.filter(({ context, config }) => context?.generation && !config)) {
        const text = withContext(buildExample(rule, example, CLOCK, readExample), 'generation=');
        if (errorsIn(analyse(text)).includes(`${rule.code}:error`)) continue;
        const settings = { generation: example.context!.generation as 'SMETS1' };
        const finding = analyse(text, { settings }).findings.find(({ code }) => code === rule.code);
        if (finding?.severity !== 'error') continue;
        resting++;
        assert.match(finding.message, /SMETS[12].*the editor settings/, rule.code);
      }
    assert.ok(resting > 15);
  });
});

describe('a set of certificates with no top-up key', () => {
  it('is no fault while the device may be one that takes none', () => {
    for (const variant of ['6.21', '6.23']) {
      const request = withContext(requestFor(variant, { deviceType: 'GPF' }), 'deviceType=');
      assert.doesNotMatch(request, /TopUp/);
      assert.deepEqual(errorsIn(analyse(request)), []);
    }
  });
});

describe('a fix of a DCC code', () => {
  it('never turns a cancellation into a request', () => {
    assert.deepEqual(titles(open('fix-cancellation-e53')), ['Remove PrecedingServiceRequestID']);
    assert.deepEqual(titles(open('fix-cancellation-e17')), ['Change to 1']);
    assert.deepEqual(titles(open('fix-cancellation-e17', ['Variant>3<', 'Variant>2<'])), [
      'Change to 1, to send it to the device',
    ]);
  });

  it('says when the request would run at once', () =>
    assert.equal(
      titles(open('fix-cancellation-e53', ['3000-12-31', '2027-01-20']))[0],
      'Remove ExecutionDateTime, to run at once',
    ));

  it("never turns a SMETS1 top-up's amount into a UTRN", () => {
    const analysis = open('fix-smets1-top-up');
    assert.deepEqual(titles(analysis), ['Remove FirstInSequence']);
    assert.doesNotMatch(analysis.findings[0].message, /Use 1/);
  });

  it("says what a SMETS1 top-up's UTRN will be, when its variant is wrong", () => {
    const topUp = requestFor('2.2', { generation: 'SMETS1' }).replace(/Variant>\d</, 'Variant>4<');
    assert.deepEqual(titles(analyse(topUp)).slice(0, 2), [
      'Change to 1, so that UTRN is a real UTRN',
      'Change to 2, so that UTRN is an amount',
    ]);
  });

  it('advises no variant that SMETS1 refuses', () =>
    assert.match(open('advice-smets1-signed').findings[0].message, /own body, \w+, with Command Variant 4\.$/));

  it('does not call a signature in DER form forged', () =>
    assert.match(open('der-signature/der').findings[0].message, /in DER form.*must be 64 bytes/));
});
