import { Ajv } from 'ajv';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/paths';
import type { Analysis } from '../../server/src/analysis/analysis';
import { CONTEXT_OPTIONS } from '../../server/src/cli/command';
import { valuesOf, type Environment } from '../../server/src/context/context';
import { CONTEXT_KEY_NAMES } from '../../server/src/context/keys';
import { generationIn } from '../../server/src/context/possibilities';
import { complete } from '../../server/src/features/completion';
import { contextReport } from '../../server/src/features/context/report';
import { hover } from '../../server/src/features/hover';
import { toPlainText } from '../../server/src/features/hover/blocks';
import { writeRequest } from '../../server/src/generate/new-request';
import { serviceRequest } from '../../server/src/spec/services/catalogue';
import { Projects } from '../../server/src/workspace/projects';
import { duis, folderWith } from '../support/disk';
import { analyse, atCursor, changed, CLOCK, DEVICE, readExample, USER, withContext } from '../support/engine';

const [SECOND, THIRD] = ['00-AA-10-20-30-40-50-7A', '00-AA-10-20-30-40-50-7B'];
const BROKER = '70-B3-D5-AA-00-00-00-0B';

function request(variant: string, values: Record<string, string> = {}, target = DEVICE) {
  const text = writeRequest({ service: serviceRequest(variant)!, now: CLOCK, values, wanted: Object.keys(values) });
  return changed(text, ['<sr:RequestID>…<', `<sr:RequestID>${USER}:${target}:1<`]).replace(/<!--.*-->/, '');
}
const READ = request('11.2');

function saved(type: string, version: string, items: Record<string, string>, id = DEVICE) {
  const all = { DeviceID: id, DeviceType: type, DeviceManufacturer: '1057', DeviceModel: '00010203' };
  const markup = Object.entries({ ...all, SMETSCHTSVersion: version, ...items })
    .map(([name, value]) => `<sr:${name}>${value}</sr:${name}>`)
    .join('');
  return changed(readExample('inventory-response'), [
    '<sr:DSPInventory>…</sr:DSPInventory>',
    `<sr:DSPInventory><sr:Device>${markup}</sr:Device></sr:DSPInventory>`,
  ]);
}
const METER = saved('ESME', 'SMETS V4.2', { ESMEVariant: 'BD', DeviceGBCSVersion: '3.2' });
const OLD_METER = saved('ESME', 'SMETS V1.2', { CSPRegion: 'SMETS1' });

function inProject(text: string, config: object | string, responses: string[] = [], rest: Partial<Environment> = {}) {
  const projects = new Projects();
  const folder = folderWith({
    'duis.config.json': responses.length > 0 ? { ...(config as object), inventory: '*.xml' } : config,
    ...Object.fromEntries(responses.map((response, index) => [`${index}.xml`, response])),
  });
  const project = projects.nearest(folder);
  assert.deepEqual(projects.reports()[0].findings, []);
  return analyse(text, { project, ...rest });
}
const known = (...args: Parameters<typeof inProject>) => valuesOf(inProject(...args).context);
const conflicts = ({ findings, document }: Analysis) =>
  findings
    .filter(({ code }) => code === 'context-conflict')
    .map(({ span, message }) => `${/on the (\w+)/.exec(message)![1]} ${document.text.slice(span.start, span.end)}`);

describe('the context of a device', () => {
  it('is read from the config, where a version may be a number', () => {
    const config = `{ "role": "MDR", "gbcs": 2.0, "esmeVariant": "A", "otherDeviceType": "CAD", "broker": "${BROKER}",
      "devices": { "${DEVICE}": { "gbcs": 4.0, "esmeVariant": "CD", "hanVariant": "dual" } } }`;
    const shared = { role: 'MDR', otherDeviceType: 'CAD', broker: BROKER };
    assert.deepEqual(known(request('11.2', {}, SECOND), config), { ...shared, gbcs: '2.0', esmeVariant: 'A' });
    assert.deepEqual(known(READ, config), {
      ...shared,
      generation: 'SMETS2',
      gbcs: '4.0',
      esmeVariant: 'CD',
      hanVariant: 'dual',
    });

    const schema = JSON.parse(readFileSync(fromRoot('syntaxes/duis.config.schema.json'), 'utf8'));
    const isValid = new Ajv({ strict: false }).compile(schema);
    assert.ok(isValid(JSON.parse(config)) && isValid({ gbcs: '4.1' }));
    for (const bad of [{ gbcs: 'v2' }, { gbcs: 0 }, { esmeVariant: 'D' }, { broker: '70' }]) assert.ok(!isValid(bad));
  });

  it('has a flag for each key, on each command that takes context', () => {
    assert.deepEqual(
      Object.values(CONTEXT_OPTIONS).map(({ key }) => key),
      CONTEXT_KEY_NAMES,
    );
    const folder = folderWith();
    for (const command of ['check', 'schedule', 'new', 'explain', 'fixtures'])
      assert.match(duis(folder, `${command} --help`).stdout, /MDR[^]*--gbcs V[^]*--broker EUI/);
    const flags = '--gbcs 4 --esme-variant ad --han-variant DUAL --other-device-type cad';
    assert.match(
      duis(folder, `new 11.2 ${flags} --broker ${BROKER.toLowerCase()}`).stdout,
      new RegExp(`gbcs=4.0 esmeVariant=AD hanVariant=dual otherDeviceType=CAD broker=${BROKER}`),
    );
    assert.match(duis(folder, 'new 5.1 --scheduled 4.3 --gbcs 4.1').stderr, /error E050111/);
    const { status, stderr } = duis(folder, 'check . --gbcs new');
    assert.deepEqual([status, /--gbcs: .* use a version such as 2.0/.test(stderr)], [2, true]);
  });

  it('is learnt from a saved inventory', () => {
    const analysis = inProject(READ, { gbcs: '1.0' }, [METER]);
    assert.deepEqual(valuesOf(analysis.context), {
      generation: 'SMETS2',
      deviceType: 'ESME',
      gbcs: '3.2',
      esmeVariant: 'BD',
    });
    assert.match(toPlainText(hover(analysis, READ.indexOf(DEVICE) + 1)!.blocks), /SMETS2\+, ESME BD, GBCS 3.2, from/);
    const bands = ['Single Band (2.4GHz only)', 'Single Band', 'Dual Band (868MHz and 2.4GHz)', 'Unknown HAN Variant'];
    assert.deepEqual(
      bands.map((HANVariant) => known(READ, {}, [saved('CHF', 'CHTS V1.0', { HANVariant })]).hanVariant),
      ['single', 'single', 'dual', undefined],
    );
  });

  it('takes no generation from a saved GBCS version alone', () => {
    assert.deepEqual(known(READ, {}, [saved('GSME', '1.58', { DeviceGBCSVersion: '2.0' })]), { deviceType: 'GSME' });
  });

  it('stays SMETS1 whatever the default GBCS version', () => {
    const settings = { gbcs: '4.1' };
    for (const values of [
      known(READ, settings, [OLD_METER]),
      known(READ, {}, [OLD_METER], { settings }),
      known(READ, { ...settings, devices: { [DEVICE]: { generation: 'SMETS1' } } }),
      known(READ, settings, [], { settings: { generation: 'SMETS1' } }),
      known(withContext(READ, 'generation=SMETS1'), settings),
    ])
      assert.deepEqual([generationIn(values), values.gbcs], ['SMETS1', undefined]);
    assert.equal(generationIn(known(READ, settings, [OLD_METER, saved('ESME', 'SMETS V4.2', {})])), undefined);
    assert.deepEqual(inProject(readExample('inventory-response'), settings).findings, []);
  });

  it('is SMETS2+ when a stronger source gives a GBCS version', () => {
    for (const values of [
      known(withContext(READ, 'gbcs=2.0'), {}, [], { flags: { generation: 'SMETS1' } }),
      known(READ, { generation: 'SMETS1' }, [], { flags: { gbcs: '2.0' } }),
      known(READ, { generation: 'SMETS1', devices: { [DEVICE]: { gbcs: 2 } } }),
    ])
      assert.deepEqual(values, { generation: 'SMETS2', gbcs: '2.0' });
  });

  it('is unknown where responses disagree, and the config settles it', () => {
    const responses = [METER, saved('ESME', 'SMETS V4.2', { ESMEVariant: 'A', DeviceGBCSVersion: '4.2' })];
    const analysis = inProject(READ, { gbcs: '1.0', esmeVariant: 'C' }, responses);
    assert.deepEqual(valuesOf(analysis.context), { generation: 'SMETS2', deviceType: 'ESME' });
    assert.deepEqual(
      conflicts(analysis).map((one) => one.split(' ')[0]),
      ['gbcs', 'esmeVariant'],
    );
    assert.equal(known(READ, { devices: { [DEVICE]: { gbcs: 4.1 } } }, responses).gbcs, '4.1');
  });

  for (const [variant, item] of [
    ['8.7.1', 'OtherDeviceID'],
    ['8.7.2', 'OtherDeviceID'],
    ['8.8.1', 'OtherDeviceID'],
    ['8.8.2', 'OtherDeviceID'],
    ['8.11', 'DeviceID'],
    ['8.12.1', 'OldCHFID'],
    ['8.12.2', 'OldGPFID'],
    ['8.14.3', 'OtherDeviceID'],
    ['12.2', 'AssociatedGPFDeviceID'],
  ]) {
    it(`has the type of the ${item} of ${variant} as otherDeviceType`, () => {
      const text = request(variant, { DeviceID: DEVICE, [item]: SECOND.toLowerCase() });
      const config = { otherDeviceType: 'IHD', devices: { [DEVICE]: { deviceType: 'CHF' } } };
      const [cad, ppmid] = ['CAD', 'PPMID'].map((type) => saved(type, 'SMETS V4.2', {}, SECOND));
      assert.deepEqual(known(text, config, [cad]), { deviceType: 'CHF', otherDeviceType: 'CAD' });
      const disputed = inProject(text, config, [cad, ppmid]);
      assert.equal(disputed.context.otherDeviceType, undefined);
      assert.deepEqual(conflicts(disputed), [`deviceType ${SECOND.toLowerCase()}`]);
    });
  }

  for (const variant of ['11.1', '11.4']) {
    it(`is what the known devices in the list of ${variant} agree on`, () => {
      const text = request(variant, { DeviceIDList: [THIRD, DEVICE, SECOND.toLowerCase()].join() }, BROKER);
      const second = (version: string, type = 'GSME') => saved(type, version, {}, SECOND);
      const defaults = { generation: 'SMETS1', deviceType: 'ESME' };
      assert.equal(known(text, defaults, [METER]).generation, 'SMETS2');
      const mixedTypes = known(text, defaults, [METER, second('SMETS V4.2')]);
      assert.deepEqual([mixedTypes.generation, mixedTypes.deviceType], ['SMETS2', undefined]);
      const mixed = inProject(text, defaults, [METER, second('SMETS V1.2')]);
      assert.deepEqual([generationIn(valuesOf(mixed.context)), conflicts(mixed)], [undefined, []]);
      assert.deepEqual(conflicts(inProject(text, {}, [second('SMETS V4.2'), second('SMETS V4.2', 'PPMID')])), [
        `deviceType ${SECOND.toLowerCase()}`,
      ]);
    });
  }

  it('is that of the hub that a status update names', () => {
    for (const variant of ['8.14.1', '8.14.2', '8.14.3', '8.14.4']) {
      const text = request(variant, { DeviceID: SECOND }, BROKER);
      assert.equal(known(text, { devices: { [SECOND]: { deviceType: 'GPF' } } }).deviceType, 'GPF');
    }
  });

  it('is summed up for the status item, leaving out what cannot apply', () => {
    const report = (text: string, context: string) => contextReport(analyse(withContext(text, context)));
    const all = 'role=MDR gbcs=4.1 esmeVariant=AD hanVariant=dual otherDeviceType=CAD';
    assert.equal(report(READ, `${all} deviceType=ESME`).summary, 'MDR · SMETS2+ · ESME AD · GBCS 4.1');
    assert.equal(
      report(request('8.11'), `${all} deviceType=CHF`).summary,
      'MDR · SMETS2+ · CHF · dual band · GBCS 4.1 · with CAD',
    );
    assert.deepEqual(
      report(READ, 'gbcs=2.0').parts.flatMap(({ key, inComment }) => (inComment ? key : [])),
      ['gbcs'],
    );
  });

  it('is completed and explained in the comment', () => {
    const cursorIn = (entry: string) =>
      atCursor(request('8.2', {}, BROKER).replace('<sr:Request ', `<!-- duis: ${entry} -->\n$&`));
    const offered = (entry: string) => complete(...cursorIn(entry), { snippets: false, reindents: false });
    const labels = (entry: string) => offered(entry).map(({ label }) => label);
    assert.ok(labels('role=|').includes('MDR') && labels('esmeVariant=|').includes('ADEG'));
    assert.deepEqual([labels('hanVariant=|'), labels('broker=|')], [['single', 'dual'], [BROKER]]);
    const { span } = offered('gbcs=4.|0').find(({ label }) => label === '4.1')!;
    assert.equal(span.end - span.start, '4.0'.length);
    const explained = (entry: string) => toPlainText(hover(...cursorIn(entry))!.blocks);
    assert.match(explained('role=m|dr'), /MDR: Meter Data Retriever/);
    assert.match(explained('generation=SMETS1 gb|cs=2.0'), /not used, as the device is SMETS1/);
  });
});
