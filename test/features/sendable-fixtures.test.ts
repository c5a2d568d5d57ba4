import assert from 'node:assert/strict';
import { fixturesOf } from '../../server/src/features/fixtures';
import { folderFor } from '../../server/src/features/fixtures/suite';
import { serviceRequest } from '../../server/src/spec/services/catalogue';
import { Projects } from '../../server/src/workspace/projects';
import { folderWith } from '../support/disk';
import { analyse, CLOCK, errorsIn, SCHEDULE } from '../support/engine';

const suiteOf = (variant: string, environment = {}) =>
  folderFor(serviceRequest(variant)!, { clock: CLOCK, ...environment }, assert.fail).fixtures;
const idOf = ({ text }: { text: string }) => analyse(text).request!.id!.value;

describe('fixtures that can be sent as labelled', () => {
  it('each have their own RequestID', () => {
    for (const fixtures of [
      ['4.8.1', '5.1', '7.2'].flatMap((one) => suiteOf(one)),
      fixturesOf(analyse(SCHEDULE), { clock: CLOCK }),
    ])
      assert.equal(new Set(fixtures.map(idOf)).size, fixtures.length);
  });

  it('have a role that suits the device, or say that E4 may come first', () => {
    const byName = (variant: string, name: string) => suiteOf(variant).find((one) => one.name === name)!;
    const { context, mayComeFirst } = byName('4.8.1', 'E54');
    assert.deepEqual([context.role, mayComeFirst], ['GS', undefined]);
    assert.equal(byName('4.14', 'E1010').mayComeFirst, 'E4');
  });

  it('are clean on an electricity device, if an import supplier sends them and they name no type', () => {
    for (const { name, text, context } of ['6.8', '6.21', '6.23'].flatMap((one) => suiteOf(one))) {
      const isCleanOn = (deviceType: 'ESME' | 'HCALCS') =>
        errorsIn(analyse(text, { flags: { deviceType } })).length === 0;
      assert.ok(context.role !== 'IS' || context.deviceType || isCleanOn('ESME') || isCleanOn('HCALCS'), name);
    }
  });

  it('hide no wrong Command Variant behind E17 or E61', () => {
    assert.match(suiteOf('7.2').find(({ name }) => name === 'E61')!.text, /CommandVariant>5<[^]*SignedPreCommand/);
    assert.ok(!suiteOf('4.16').some(({ name }) => name === 'E17'));
  });

  it("use the config's EUIs", () => {
    const [supplier, gas, meter, proxy] = ['01', '02', '03', '04'].map((last) => `90-B3-D5-1F-30-00-00-${last}`);
    const config = {
      users: { [supplier]: 'IS', [gas]: 'GS' },
      devices: { [meter]: { deviceType: 'ESME' }, [proxy]: { deviceType: 'GPF' } },
    };
    const project = new Projects().nearest(folderWith({ 'duis.config.json': config }));
    const fixtures = suiteOf('4.8.1', { project });
    const partiesOf = (name: string) => idOf(fixtures.find((one) => one.name === name)!).split(':', 2);
    assert.deepEqual(
      [partiesOf('valid'), partiesOf('E54')],
      [
        [supplier, meter],
        [gas, proxy],
      ],
    );
    assert.deepEqual(
      fixtures.flatMap(({ text }) => errorsIn(analyse(text, { project }))),
      [],
    );
  });
});
