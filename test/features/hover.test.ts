import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/paths';
import { hover } from '../../server/src/features/hover';
import { toMarkdown, toPlainText } from '../../server/src/features/hover/blocks';
import { meaningOf } from '../../server/src/features/hover/declaration';
import { draftOf } from '../../server/src/generate/draft';
import { writeRequest } from '../../server/src/generate/new-request';
import { draftWriter, NO_PREFIXES } from '../../server/src/generate/write-draft';
import { NEWEST_EDITION } from '../../server/src/schema/editions';
import { DUIS_NAMESPACE } from '../../server/src/schema/model';
import { SERVICE_REQUESTS, serviceRequest } from '../../server/src/spec/services/catalogue';
import { expectedTimes } from '../../server/src/spec/services/expected-times';
import { analyse, changed, CLOCK, DEVICE, readExample, SCHEDULE, schedule, withContext } from '../support/engine';

const blocksAt = (text: string, after: string) => hover(analyse(text), text.indexOf(after) + after.length)!.blocks;
const textAt = (text: string, after: string) => toPlainText(blocksAt(text, after));
const PROFILE = readExample('read-profile');
const schema = NEWEST_EDITION.schema(true);

describe('a hover', () => {
  it('gives each of the 102 expected times, and no other', () => {
    const rows = readFileSync(fromRoot('test/data/secure-expected-times.csv'), 'utf8').trim().split(/\r?\n/).slice(1);
    assert.equal(rows.length, 102);
    assert.equal(SERVICE_REQUESTS.flatMap(({ variant }) => expectedTimes(variant)).length, 102);
    for (const [variant, devices, seconds] of rows.map((row) => row.split(','))) {
      const name = { all: 'All devices', 'all-except-GSME': 'All except GSME' }[devices] ?? devices;
      const text = writeRequest({ service: serviceRequest(variant)!, now: CLOCK });
      assert.match(
        textAt(text, '<sr:ServiceReferenceVariant>'),
        new RegExp(`^${name} +${seconds} s \\(`, 'm'),
        variant,
      );
    }
  });

  it('describes an SRV on its number and on its body', () => {
    const text = textAt(PROFILE, '>4.8.');
    for (const part of [
      /Read Active Import Profile Data/,
      /Roles: IS, GS, ED, GT, MDR, OU\n- Devices: ESME, GSME, GPF\n- On SMETS1: yes[^]*Web service: Send Command for 1 or 3; Non-Device for 2/,
      /Critical: no/,
      /Future-dating: yes/,
      /for SMETS1 and SMETS2\+/,
      /ESME +3385 s \(56 min 25 s\)/,
      /95%.*Secure.{1,6}s SMETS1.*not timeouts/,
    ]) {
      assert.match(text, part);
    }
    assert.equal(textAt(PROFILE, '<sr:ReadActive'), text.replace(/\n\nServiceReferenceVariant: .*$/, ''));
    for (const place of ['>4.6.', '<sr:DSPRetrieve']) assert.match(textAt(SCHEDULE, place), /^SRV 4.6.1/);
    assert.match(textAt(readExample('inventory-response'), 'Variant>8'), /^SRV 8.2/);
  });

  it('singles out the device, and invents no time', () => {
    const under = (context: string) => textAt(withContext(PROFILE, context), '>4.8.');
    assert.match(under('deviceType=GSME'), /GSME \(this device\) +27685 s \(7 h 41 min 25 s\)/);
    assert.match(under('deviceType=GPF'), /no figure for this device's type, GPF/);
    assert.match(under('generation=SMETS2'), /do not apply/);
    assert.match(textAt(changed(PROFILE, ['4.8.1', '4.17']), 'Variant>4.'), /No expected time/);
  });

  it('explains every item of Create Schedule and Read Inventory', () => {
    for (const name of ['CreateSchedule', 'ReadInventory', 'Device', 'PropertyFilter', 'DSPReadNetworkData']) {
      const parent = schema.declarations().find((declaration) => declaration.name === name)!;
      for (const item of parent.type.children.filter((child) => !/^DSPRe/.test(child.name)))
        assert.ok(meaningOf(item, parent), `${name}/${item.name}`);
    }
    const sisp = changed(readExample('inventory-response'), ['S1SP', 'SISP']);
    assert.match(textAt(sisp, '<sr:SIS'), /SMETS1 Service Provider/);
    assert.match(textAt(sisp, '<sr:CSPR'), /SMETS1 devices only[^]*4G North/);
  });

  it('explains the header, codes and alerts', () => {
    assert.match(
      toMarkdown(blocksAt(PROFILE, '00-01:00-AA')),
      /\*\*Target\*\* \| `00-AA-10-20-30-40-50-60` \| The device/,
    );
    assert.match(toMarkdown(blocksAt(PROFILE, '<sr:CommandVariant>')), /CommandVariant 1\*\*\n\nNon-critical/);
    const codeIs = (code: string) =>
      textAt(changed(readExample('inventory-response'), ['>I0<', `>${code}<`]), '<sr:ResponseCode>');
    assert.match(codeIs('E19'), /Access Control Broker[^]*DUIS 5.4, 3.2.4/);
    assert.match(codeIs('E080201'), /belongs to SRV 8.2/);
    const alert = (code: string) => {
      const draft = draftOf(schema.global(DUIS_NAMESPACE, 'S1SPAlert')!, {
        now: CLOCK,
        values: { S1SPAlertCode: code },
      });
      return textAt(draftWriter(draft, NO_PREFIXES)('', { lineEnd: '\n', indent: ' ' }), '<sr:S1SPAlertCode>');
    };
    assert.match(alert('S1CE20'), /DCO signature.*3 repeats, 30 s apart[^]*48 hours/);
    assert.match(alert('S1CE2004'), /Secure API.*gives up at 30 s/);
    assert.doesNotMatch(alert('S1CE2004'), /48 hours/);
  });

  it("gives any other element's type and limits", () => {
    assert.match(textAt(SCHEDULE, '<sr:StartDateO'), /whole number from -400 to 0/);
    assert.match(textAt(PROFILE, '<sr:EndDateT'), /date and time/);
  });

  it("decodes a certificate's owner, key usage and validity", () => {
    const text = writeRequest({ service: serviceRequest('4.8.1')!, now: CLOCK, context: { role: 'OU' } });
    assert.match(
      textAt(text, 'Credentials>MII'),
      /Owner: 70-B3-D5-AA-00-00-00-01, Sample\n- Key usage: key agreement\n- Valid from 2026-01-01T00:00:00Z to 2099/,
    );
  });

  it("keeps a file's markup as text", () => {
    const markdown = toMarkdown(blocksAt(schedule([':40<', ':`[x](command:a)` &lt;b>|<']), '<sr:RequestI'));
    assert.ok(markdown.includes('\\`\\[x\\](command'), markdown);
    assert.equal(
      toMarkdown([{ paragraph: [`[x](command:a) <b> ${DEVICE} https://a.example`] }]),
      `\\[x\\](command:a) \\<b\\> ${DEVICE} https\\://a.example`,
    );
  });
});
