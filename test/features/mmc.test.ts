import assert from 'node:assert/strict';
import { hover } from '../../server/src/features/hover';
import { format } from '../../server/src/features/structure/format';
import { outline } from '../../server/src/features/structure/outline';
import { looksLikeDuis } from '../../server/src/recognition/recognise';
import { DUIS_NAMESPACE, MMC_NAMESPACE } from '../../server/src/schema/model';
import { serviceAnsweredBy } from '../../server/src/spec/services/mmc';
import { applyEdits } from '../../server/src/xml/text';
import { accept, itemsAt } from '../support/completing';
import { check, codesOf, duis, folderWith } from '../support/disk';
import { analyse, assertOnly, atCursor, changed, codes, DEVICE, fixed, labels, SCHEDULE } from '../support/engine';
import { MMC_RESPONSE, mmcSamples } from '../support/mmc';

const response = (...changes: (readonly [string, string])[]) => changed(MMC_RESPONSE, ...changes);
const ANSWER = '<ra:ReadFirmwareVersionRsp…</ra:ReadFirmwareVersionRsp>';
const ALERT = response(
  ['<ra:GBCSHexadecimalMessageCode>…</ra:ServiceReferenceVariant>', ''],
  [
    '<ra:ResponseMessage>…</ra:ResponseMessage>',
    '<ra:DeviceAlertMessage><ra:DeviceAlertContent><ra:GBCSHexAlertCode>8F01</ra:GBCSHexAlertCode><ra:AlertDescription>Example</ra:AlertDescription><ra:Timestamp>2027-01-15T00:00:00</ra:Timestamp></ra:DeviceAlertContent></ra:DeviceAlertMessage>',
  ],
);

describe("MMC's GBCSResponse", () => {
  const { texts, names } = mmcSamples();

  it("is told from other people's XML", () => {
    for (const text of [
      MMC_RESPONSE,
      '<GBCSResponse><Header><BusinessOriginatorID>',
      '<ra:GBCSResponse>',
      `<GbcsRespons xmlns='${MMC_NAMESPACE}'>`,
    ])
      assert.ok(looksLikeDuis(text), text);
    for (const text of [
      '<GBCSResponse xmlns="urn:other">',
      `<xs:schema xmlns:ra="${MMC_NAMESPACE}">`,
      '<GBCSResponses>',
    ])
      assert.ok(!looksLikeDuis(text), text);
  });

  it('is checked in a folder, in any encoding, and fixed', () => {
    const folder = folderWith({
      'utf-16.xml': Buffer.from(`\uFEFF${response(['UTF-8', 'UTF-16'], ['\n', '\r\n'])}`, 'utf16le'),
      'faulty.xml': response(['"true"', '"TRUE"']),
    });
    assert.equal(duis(folder, 'check utf-16.xml').status, 0);
    assert.deepEqual(codesOf(check(folder)['faulty.xml']), ['schema-value:error']);
    assert.equal(duis(folder, 'check faulty.xml --fix').status, 0);
  });

  it('has no finding with any element in it, whatever the context', () => {
    const held = new Set(texts.flatMap((text) => analyse(text).document.elements.map(({ local }) => local)));
    assert.deepEqual(
      [...names].filter((name) => !held.has(name)),
      [],
    );
    for (const context of [
      '',
      'role=OU generation=SMETS1 deviceType=GSME',
      'role=ENO deviceType=CHF gbcs=1.0 today=2099-01-01',
    ])
      for (const text of [...texts, MMC_RESPONSE, ALERT])
        assert.deepEqual(codes(`${context && `<!-- duis: ${context} -->`}${text.replace(/<\?.*\?>/, '')}`), [], text);
  });

  it('has each fault reported once, and mended', () => {
    const cases: [string, string, RegExp, RegExp][] = [
      [
        response(['<ra:GBCSResponse', '<«ra:GBCSRespons»'], ['</ra:GBCSResponse', '</ra:GBCSRespons']),
        'schema-element',
        /Did you mean GBCSResponse/,
        /^Change/,
      ],
      [response([`"${MMC_NAMESPACE}"`, `"«${DUIS_NAMESPACE}»"`]), 'schema-namespace', /ResponseAndAlert/, /^Use/],
      [response([DEVICE, `«${DEVICE.replaceAll('-', '')}»`]), 'schema-value', /an EUI/, /^Change/],
      [
        response([ANSWER, ''], ['<ra:SMETSData', '<«ra:SMETSData»']),
        'schema-missing',
        /needs ReadFirmwareVersionRsp\./,
        /^Add/,
      ],
      [
        response(
          ['"5.4"', '"5.0"'],
          ['</ra:Header>', '<ra:Timestamp «isFromGSME»="true">2027-01-15T00:00:00Z</ra:Timestamp></ra:Header>'],
        ),
        'schema-attribute',
        /isFromGSME needs schema 5\.1 or later/,
        /schemaVersion to 5\.1/,
      ],
    ];
    for (const [marked, code, message, fix] of cases)
      assert.deepEqual(labels(fixed(assertOnly(marked, `${code}:error`, message), fix)), []);
  });

  it('has its pasted body checked as MMC, though DUIS has bodies of the same names', () => {
    for (const [text, name] of [
      [MMC_RESPONSE, 'ResponseMessage'],
      [ALERT, 'DeviceAlertMessage'],
    ]) {
      const body = changed(
        text,
        [`<?xml…<ra:${name}>`, `<ra:${name} xmlns:ra="${MMC_NAMESPACE}">`],
        ['</ra:Body>…</ra:GBCSResponse>', ''],
      );
      assert.deepEqual(codes(body), ['fragment:information']);
    }
    assert.deepEqual(codes(changed(SCHEDULE, [DUIS_NAMESPACE, MMC_NAMESPACE])), ['schema-namespace:error']);
  });

  it('has hovers', () => {
    const at = (text: string) => JSON.stringify(hover(...atCursor(MMC_RESPONSE.replace(text, `${text}|`)))?.blocks);
    assert.match(at('<ra:BusinessOrig'), /The device that sent/);
    assert.match(at('>005'), /message code of 11\.2 \(Read Firmware Version\)/);
    assert.match(at('<ra:ReadFirm'), /11\.2.*Read Firmware Version/);
    assert.match(at('MessageSucc'), /true or false/);
    assert.deepEqual(
      [...names].filter((name) => name.endsWith('Rsp') && !serviceAnsweredBy(name)),
      [],
    );
  });

  it('is completed: the root, its namespace, the answer that the header calls for, and values', () => {
    assert.deepEqual(codes(accept('<|', 'GBCSResponse')), []);
    assert.deepEqual(
      itemsAt('<m:GBCSResponse xmlns:m="|"').map(({ label }) => label),
      [MMC_NAMESPACE],
    );
    const empty = response([ANSWER, '<|']);
    const items = itemsAt(empty);
    assert.deepEqual([items[0].label, items[0].detail], ['ReadFirmwareVersionRsp', '11.2 Read Firmware Version']);
    for (const { label } of items) assert.deepEqual(codes(accept(empty, label)), [], label);
    assert.deepEqual(codes(accept(response(['<ra:Header>…</ra:Header>', '<|']), 'Header')), []);
    assert.equal(accept(response(['"true"', '"|"']), 'true'), MMC_RESPONSE);
  });

  it('is named in the outline by its SRV or its alert', () => {
    const detailOf = (text: string) => outline(analyse(text))[0].detail;
    assert.equal(
      detailOf(response(['<ra:ServiceReference>…</ra:ServiceReferenceVariant>', ''])),
      '11.2 Read Firmware Version',
    );
    assert.equal(detailOf(response(['<ra:SMETSData>…</ra:SMETSData>', ''])), '11.2 Read Firmware Version');
    assert.equal(detailOf(ALERT), '8F01 · Example');
  });

  it('is formatted', () => {
    for (const text of [MMC_RESPONSE.trim(), ...texts]) {
      const line = text.replace(/>\n\s*</g, '><');
      const result = format(analyse(line), '  ');
      assert.ok('edits' in result);
      assert.equal(applyEdits(line, result.edits).trim(), text);
    }
  });
});
