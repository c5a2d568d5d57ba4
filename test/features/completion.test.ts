import assert from 'node:assert/strict';
import { fromRoot } from '../../scripts/paths';
import type { Environment } from '../../server/src/context/context';
import { complete } from '../../server/src/features/completion';
import { writeRequest } from '../../server/src/generate/new-request';
import { serviceRequest } from '../../server/src/spec/services/catalogue';
import { Projects } from '../../server/src/workspace/projects';
import { applyEdits, replace } from '../../server/src/xml/text';
import {
  atCursor,
  changed,
  CLOCK,
  codes,
  DEVICE,
  expandSnippet,
  readExample,
  SCHEDULE,
  schedule,
  withContext,
} from '../support/engine';

const STYLE = { snippets: true, reindents: false };
const items = (marked: string, environment?: Partial<Environment>) => complete(...atCursor(marked, environment), STYLE);
const offered = (marked: string, environment?: Partial<Environment>) =>
  items(marked, environment).map(({ label }) => label);

function accept(marked: string, label: string) {
  const { span, text, otherEdits = [] } = items(marked).find((item) => item.label === label)!;
  return applyEdits(marked.replace('|', ''), [replace(span, expandSnippet(text)), ...otherEdits]);
}

const BODY = '<sr:DSPRetrieveImportDailyReadLog>…</sr:DSPRetrieveImportDailyReadLog>';
const END = '<sr:ScheduleEndDate>…</sr:ScheduleEndDate>';

describe('completion', () => {
  it('offers only the elements allowed at the cursor, however much is typed', () => {
    for (const typed of ['|', '<|', '<sr:|', '<sr:Sched|', 'Sched|', '<|>']) {
      assert.deepEqual(offered(schedule([END, typed])), ['ScheduleEndDate'], typed);
      assert.equal(accept(schedule([END, typed]), 'ScheduleEndDate'), schedule(['2027-12-31', '2028-01-22']), typed);
    }
    assert.deepEqual(offered(schedule(['</sr:DeviceID>', '</sr:DeviceID>|'])), []);
  });

  it("writes required children with tab stops, in the document's prefix, indentation and line ends", () => {
    const restyle = (text: string) =>
      text
        .replaceAll('sr:', 'd:')
        .replace('xmlns:sr', 'xmlns:d')
        .replace(/^ +/gm, (margin) => '\t'.repeat(margin.length / 2))
        .replaceAll('\n', '\r\n');
    const marked = restyle(schedule([BODY, '<|']));
    assert.equal(accept(marked, 'DSPRetrieveImportDailyReadLog'), restyle(schedule(['-28', '-1'])));
    assert.match(items(marked)[0].text, /<d:StartDateOffset>\$\{1:-1\}</);
  });

  it('puts first the body that the header calls for', () => {
    assert.equal(offered(schedule([BODY, '|']))[0], 'DSPRetrieveImportDailyReadLog');
    assert.equal(offered(schedule(['<sr:CreateSchedule>…</sr:CreateSchedule>', '<|']))[0], 'CreateSchedule');
  });

  it('narrows scheduled SRVs by generation and role, and names them', () => {
    const marked = schedule(['>4.6.1<', '>|<']);
    assert.deepEqual(offered(marked), ['4.3', '4.4.3', '4.6.1', '4.8.1', '4.8.2', '4.10', '4.15', '4.16']);
    assert.ok(!offered(withContext(marked, 'generation=SMETS2')).includes('4.3'));
    assert.equal(items(marked)[0].detail, 'Read Instantaneous Prepay Values');
  });

  it('sets the reference and the element with the scheduled variant', () => {
    assert.equal(
      accept(schedule(['>4.6.1<', '>4.|<']), '4.8.1'),
      schedule(['>4.6', '>4.8'], ['DSPRetrieveImportDailyReadLog', 'DSPReadActiveImportProfileData']),
    );
    assert.deepEqual(codes(accept(schedule(['>4.6.1<', '>|<']), '4.16')), []);
  });

  it('offers values, closing tags and attributes', () => {
    assert.deepEqual(offered(schedule(['Monthly', 'M|'])), [
      'Daily',
      'Weekly',
      'Monthly',
      'Quarterly',
      'Half-Yearly',
      'Yearly',
    ]);
    assert.equal(accept(schedule(['Monthly</sr:ScheduleFrequency>', '|']), 'Monthly'), SCHEDULE);
    assert.equal(accept(schedule(['</sr:DeviceID>', '</|']), '</sr:DeviceID>'), SCHEDULE);
    assert.equal(accept(schedule(['</sr:CreateSchedule>', '</sr:Cr|']), '</sr:CreateSchedule>'), SCHEDULE);
    assert.equal(accept(schedule(['schemaVersion="5.4"', '|']), 'schemaVersion'), SCHEDULE);
  });

  it('finds S1SP under either spelling', () => {
    assert.match(
      items(changed(readExample('inventory-response'), ['<sr:S1SP>…</sr:S1SP>', '<SI|'])).find(
        ({ label }) => label === 'S1SP',
      )!.filter!,
      /S1SP SISP/,
    );
  });

  it("offers the comment's keys and values", () => {
    assert.deepEqual(offered(schedule(['ESME -->', 'ESME | -->'])), [
      'gbcs',
      'esmeVariant',
      'hanVariant',
      'deviceStatus',
      'otherDeviceType',
      'broker',
      'activeSchedules',
      'mp192',
      'expect',
      'ignore',
    ]);
    assert.deepEqual(offered(schedule(['=SMETS1', '=|'])), ['SMETS1', 'SMETS2']);
    assert.ok(offered(schedule(['ESME -->', 'ESME expect=E2,| -->'])).includes('E050107'));
  });

  it('offers the devices that the project knows', () => {
    const project = new Projects().nearest(fromRoot('examples/project'));
    assert.deepEqual(offered(schedule([`>${DEVICE}<`, '>|<']), { project }), [
      '00-AA-10-20-30-40-50-61',
      '00-AA-10-20-30-40-50-62',
    ]);
  });

  it('offers a whole request in an empty file', () => {
    assert.deepEqual(codes(accept('|', '5.1 Create Schedule'), { flags: { role: 'IS' } }), []);
  });

  it('leaves out the SRVs, the branch and the Command Variants that the context rules out', () => {
    const inHeader = (context: string) =>
      offered(changed(withContext(readExample('read-profile'), context), ['>4.8.1<', '>|<']));
    const has = (context: string) =>
      ['1.7', '3.1', '7.13', '8.2'].filter((variant) => inHeader(context).includes(variant));
    assert.deepEqual(['role=IS', 'deviceType=GSME', 'generation=SMETS1', 'gbcs=3.2'].map(has), [
      ['1.7', '3.1', '7.13', '8.2'],
      ['3.1', '8.2'],
      ['8.2'],
      ['1.7', '3.1', '8.2'],
    ]);
    const context = { deviceType: 'GSME' } as const;
    const numbers = writeRequest({ service: serviceRequest('6.20.1')!, now: CLOCK, context }, context);
    assert.deepEqual(offered(changed(numbers, ['<sr:ImportMPRN>…</sr:ImportMPRN>', '|'])), [
      'ExecutionDateTime',
      'ImportMPRN',
    ]);
    assert.deepEqual(
      offered(changed(withContext(readExample('read-profile'), 'generation=SMETS1'), ['Variant>1<', 'Variant>|<'])),
      ['1'],
    );
  });
});
