import assert from 'node:assert/strict';
import { writeRequest } from '../../server/src/generate/new-request';
import { ROLES } from '../../server/src/spec/parties/roles';
import { SERVICE_REQUESTS, serviceRequest } from '../../server/src/spec/services/catalogue';
import { accept, accepted, itemsAt } from '../support/completing';
import { analyse, changed, CLOCK, codes, errorsIn, readExample, schedule } from '../support/engine';

const HEADER = '<sr:Header>…</sr:Header>';
const BODY = '<sr:Body>…</sr:Body>';
const PROFILE = readExample('read-profile');
const fresh = (variant: string) => writeRequest({ service: serviceRequest(variant)!, now: CLOCK });
const inVariant = (text: string) => changed(text, ['<sr:ServiceReferenceVariant>…<', '<sr:ServiceReferenceVariant>|<']);
const signed = (text: string) =>
  changed(text, [
    BODY,
    '<sr:Body><sr:SignedPreCommand><sr:GBCSPayload>AAAA</sr:GBCSPayload></sr:SignedPreCommand></sr:Body>',
  ]);

describe('completing the SRV', () => {
  it('writes a header that suits any body', () => {
    for (const { variant } of SERVICE_REQUESTS)
      assert.equal(accept(changed(fresh(variant), [HEADER, '<|']), 'Header'), fresh(variant), variant);
    assert.ok(!codes(accept(changed(signed(fresh('7.2')), [HEADER, '<|']), 'Header')).includes('E12:error'));
  });

  it('writes a header, and then a body, that are valid for any role', () => {
    for (const role of ROLES) {
      const header = accept(
        changed(PROFILE, ['role=IS', `role=${role}`], [HEADER, '<|'], [BODY, 'HERE']).replace('HERE', '<!---->'),
        'Header',
      );
      assert.deepEqual(codes(accept(header.replace('<!---->', '<|'), 'Body')), [], role);
    }
  });

  it('turns an untouched request into any other, in one step', () => {
    const marked = inVariant(fresh('8.2'));
    const items = itemsAt(marked).filter(({ label }) => serviceRequest(label)?.roles.length);
    assert.ok(items.length > 100);
    for (const item of items) {
      const text = accepted(marked, item);
      assert.deepEqual([errorsIn(analyse(text)), text.includes('<!--')], [[], false], item.label);
    }
  });

  it('moves values to the new body, or else keeps the old body as a comment', () => {
    const moved = accept(inVariant(PROFILE), '4.6.1');
    assert.match(moved, /<sr:RetrieveImportDailyReadLog>\s+<sr:ReadLogPeriod>\s+<sr:StartDateTime>2027-01-13/);
    const remarked = changed(PROFILE, ['<sr:ReadLogPeriod>', '<sr:ReadLogPeriod><!-- why -->']);
    const kept = accept(inVariant(remarked), '8.2');
    assert.match(kept, /<\/sr:ReadInventory>\s+<!-- <sr:ReadActiveImportProfileData>[^]*<!-- why -->[^]*2027-01-13/);
    const rescheduled = accept(schedule(['>4.6.1<', '>|<']), '4.3');
    assert.match(rescheduled, /<sr:DSPReadInstantaneousPrepayValues\/>\s+<!-- [^]*-28/);
    assert.deepEqual(
      [moved, kept, rescheduled].flatMap((text) => errorsIn(analyse(text))),
      [],
    );
  });

  it('keeps a Signed Pre-Command, with a Command Variant that fits it', () => {
    assert.match(
      accept(inVariant(signed(fresh('7.2'))), '7.1'),
      /CommandVariant>5<[^]*>7\.1<[^]*<sr:Body><sr:SignedPreCommand>/,
    );
  });

  it('follows a reference, and a body', () => {
    const fromReference = accept(changed(PROFILE, ['>4.8<', '>|<']), '4.6');
    const fromBody = accept(changed(PROFILE, [BODY, '<sr:Body><|</sr:Body>']), 'CreateSchedule');
    assert.deepEqual(
      [fromReference, fromBody].map((text) => [analyse(text).request?.variant?.value, codes(text)]),
      [
        ['4.6.1', []],
        ['5.1', []],
      ],
    );
  });
});
