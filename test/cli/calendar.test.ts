import assert from 'node:assert/strict';
import { duis, folderWith } from '../support/disk';
import { Editor } from '../support/editor';
import { DEVICE, SCHEDULE, schedule } from '../support/engine';

const exported = (text: string) => duis(folderWith(), 'schedule - --format ics --count 99', text);
const uidsIn = (calendar: string): string[] => calendar.match(/^UID:.*/gm) ?? [];
const uids = (text: string) => uidsIn(exported(text).stdout);

describe('an exported calendar', () => {
  it('shares no UID with another schedule for the device', () => {
    const all = [
      SCHEDULE,
      schedule(['Monthly', 'Weekly']),
      schedule(['>-28<', '>-31<']),
      schedule(['2027-12-31', '2027-11-30']),
      schedule(['2027-01-31Z', '2027-03-31Z']),
    ].flatMap(uids);
    assert.equal(new Set(all).size, 12 + 48 + 12 + 11 + 10);
  });

  it('keeps its UIDs on a later day, and however the request is written', () => {
    const rewritten = schedule(
      ['today=2027-01-15', 'today=2027-03-01'],
      [':40<', ':41<'],
      ['2027-12-31Z', '2027-12-31'],
      [DEVICE, DEVICE.toLowerCase()],
    );
    assert.deepEqual(uids(rewritten.replace(/>\s+</g, '><')), uids(SCHEDULE).slice(2));
  });

  it('is not written for a schedule that has ended', () => {
    const { status, stdout, stderr } = exported(schedule(['today=2027-01-15', 'today=2028-01-15']));
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /the last run was on 2027-12-31[^]*No calendar is written/);
  });

  it('has the same UIDs from the panel, which exports no empty year', async () => {
    const editor = await new Editor().start();
    const { uri } = editor.open('memory:/m.xml', SCHEDULE);
    const page = (page: number) =>
      editor.connection.sendRequest<string>('duis/exportSchedule', { uri, index: 0, page, format: 'ics' });
    assert.deepEqual(uidsIn(await page(0)), uids(SCHEDULE));
    assert.equal(await page(1), null);
    await editor.stop();
  });
});
