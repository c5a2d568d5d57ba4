import assert from 'node:assert/strict';
import { fixesFor } from '../../server/src/analysis/fixes';
import { complete } from '../../server/src/features/completion';
import { respond, responseChoices } from '../../server/src/features/respond';
import { readDevices } from '../../server/src/message/inventory';
import { Projects } from '../../server/src/workspace/projects';
import { applyEdits } from '../../server/src/xml/text';
import { duis, folderWith } from '../support/disk';
import {
  analyse,
  atCursor,
  changed,
  codes,
  DEVICE,
  expandSnippet,
  readExample,
  schedule,
  SCHEDULE,
  withContext,
} from '../support/engine';
import { requestFor, responseTo } from '../support/responding';

const refusalOf = (text: string, options = {}) => (respond(analyse(text), options) as { refusal: string }).refusal;
const valueIn = (text: string, name: string) => new RegExp(`:${name}>([^<]*)<`).exec(text)?.[1];
const codeFor = (text: string, options = {}) => valueIn(responseTo(text, options), 'ResponseCode');

describe('the response to a request', () => {
  it('has the first error, whether the comment expects or ignores it', () => {
    const faulty = schedule(['2027-12-31', '2027-01-20']);
    for (const context of ['role=IS', 'expect=E050103', 'ignore=E050103'])
      assert.equal(codeFor(withContext(faulty, context)), 'E050103');
    assert.equal(codeFor(withContext(faulty, 'role=ED')), 'E2');
  });

  it('repeats the ID, the SRV and the edition, and is the same all day', () => {
    const request = changed(withContext(SCHEDULE, 'today='), ['"5.4"', '"5.1"']);
    const text = responseTo(request);
    assert.match(text, /schemaVersion="5.1"[^]*:40<[^]*>I0<[^]*>5\.1<[^]*DSPScheduleID>[1-9]/);
    assert.deepEqual(respond(analyse(request, { clock: Date.parse('2027-01-15T23:00:00Z') })), { text });
  });

  it('is refused for an invalid request, and where a GBCS payload is due', () => {
    assert.match(refusalOf(schedule(['Monthly', 'Often'])), /not valid \(schema-value\).*no XML/);
    assert.match(refusalOf(requestFor('7.2')), /pre-command.*cannot make one.*generation=SMETS1/);
    assert.match(refusalOf(requestFor('4.1.1', { generation: 'SMETS2' }), { later: true }), /cannot make one\.$/);
    assert.equal(codeFor(requestFor('7.2', { generation: 'SMETS1' })), 'I99');
    const { status, stdout } = duis(folderWith({ 'a.xml': schedule(['Monthly', 'Often']) }), 'respond a.xml');
    assert.deepEqual([status, stdout], [1, '']);
  });

  it('can have another code or an alert, but only one that the request could get', () => {
    assert.equal(codeFor(SCHEDULE, { code: 'e050108' }), 'E050108');
    assert.match(responseTo(requestFor('4.1.1'), { code: 'E21' }), /E21[^]*N13[^]*CommandRequestID>70-B3/);
    for (const code of ['E080201', 'N13', 'E41', 'I99'])
      assert.match(refusalOf(SCHEDULE, { code }), /could not get.* It could get I0, .*E050107/);
    assert.match(
      (responseChoices(analyse(SCHEDULE)) as { label: string; meaning: string }[]).find(({ label }) => label === 'E19')!
        .meaning,
      /does not exist/,
    );
  });

  it("is followed by a schedule's first run, with the schedule's ID", () => {
    const run = responseTo(SCHEDULE, { later: true });
    assert.deepEqual(
      ['DSPScheduleID', 'ResponseDateTime', 'ServiceReferenceVariant'].map((name) => valueIn(run, name)),
      [valueIn(responseTo(SCHEDULE), 'DSPScheduleID'), '2027-01-31T02:00:00Z', '4.6.1'],
    );
    assert.match(run, /<!--.*samples/);
  });

  it("is an inventory that holds the device, true to the project's devices", () => {
    const devices = {
      [DEVICE]: { generation: 'SMETS1', deviceType: 'PPMID' },
      '00-AA-10-20-30-40-50-61': { gbcs: '4.0', deviceType: 'GSME' },
    };
    const project = new Projects().nearest(folderWith({ 'duis.config.json': { devices } }));
    const response = analyse((respond(analyse(readExample('read-inventory'), { project })) as { text: string }).text, {
      project,
    });
    const found = readDevices(response.message);
    assert.equal(found.find(({ id }) => id!.value === DEVICE)!.deviceType, 'PPMID');
    assert.ok(found.every(({ region, provider }) => region!.value === 'SMETS1' && provider));
    assert.deepEqual(response.findings, []);
  });
});

describe('a response that is written by hand', () => {
  const CREATED = responseTo(SCHEDULE);
  const ACKNOWLEDGED = responseTo(requestFor('4.1.1'));
  const RUN = responseTo(SCHEDULE, { later: true });
  const NO_ID = ['<sr:DSPScheduleID>…</sr:DSPScheduleID>', ''] as const;
  const cases: [string, string, string][] = [
    ['another reference', changed(CREATED, ['Reference>5.1', 'Reference>1.1']), 'response-reference:warning'],
    ['I0 and no schedule ID', changed(CREATED, NO_ID), 'response-body:warning'],
    ["another SRV's code", changed(CREATED, NO_ID, ['>I0<', '>E080201<']), 'response-code:warning'],
    ['an error with data', changed(CREATED, ['>I0<', '>E050107<']), 'response-body:warning'],
    ['I0 in an acknowledgement', changed(ACKNOWLEDGED, ['I99', 'I0']), 'response-body:warning'],
    [
      'I0 for a non-device request with no data',
      changed(responseTo(requestFor('8.3')), ['I99', 'I0']),
      'response-code:information',
    ],
    [
      'another SRV in the SMETS1 header',
      changed(RUN, ['ra:ServiceReferenceVariant>4.6.1', 'ra:ServiceReferenceVariant>4.6.2']),
      'response-reference:warning',
    ],
    ["another SRV's SMETS1 payload", changed(RUN, ['>4.6<', '>4.8<'], ['>4.6.1<', '>4.8.1<']), 'response-body:warning'],
    [
      'another reference in the SMETS1 header',
      changed(RUN, ['ra:ServiceReference>4.6<', 'ra:ServiceReference>4.8<']),
      'response-reference:warning',
    ],
    ['I99 from a SMETS1 device', changed(RUN, ['>I0<', '>I99<']), 'response-code:warning'],
  ];
  for (const [title, text, label] of cases)
    it(`gets one finding for ${title}, with a fix that clears it`, () => {
      const analysis = analyse(text);
      assert.deepEqual(codes(text), [label]);
      assert.deepEqual(analysis.after(fixesFor(analysis, analysis.findings[0])[0].edits).findings, []);
    });

  const offered = (marked: string) => complete(...atCursor(marked), { snippets: true, reindents: false });

  it('is offered only the codes and payloads that fit', () => {
    const labels = offered(changed(CREATED, NO_ID, ['>I0<', '>|<'])).map(({ label }) => label);
    assert.deepEqual(
      ['I0', 'E050107', 'I99', 'E080201', 'E21'].map((code) => labels.includes(code)),
      [true, true, false, false, false],
    );
    assert.deepEqual(
      offered(changed(CREATED, [NO_ID[0], '|'])).map(({ label }) => label),
      ['DSPScheduleID'],
    );
  });

  it('keeps its reference in step with its variant', () => {
    const marked = changed(ACKNOWLEDGED, ['>4.1.1<', '>|<']);
    const { span, text, otherEdits = [] } = offered(marked).find(({ label }) => label === '7.4')!;
    assert.equal(
      applyEdits(marked.replace('|', ''), [{ ...span, text }, ...otherEdits]),
      changed(ACKNOWLEDGED, ['>4.1.1<', '>7.4<'], ['>4.1<', '>7.4<']),
    );
  });

  it('starts from a skeleton or a snippet that has no finding', () => {
    for (const [typed, label] of [
      ['<|', 'Response'],
      ['duis-|', 'duis-inventory-response'],
    ])
      assert.deepEqual(codes(expandSnippet(offered(typed).find((one) => one.label === label)!.text)), []);
  });
});
