import assert from 'node:assert/strict';
import { join } from 'node:path';
import { fixturesOf } from '../../server/src/features/fixtures';
import { buildExample } from '../../server/src/features/fixtures/build-example';
import { set } from '../../server/src/linter/example';
import { CODES } from '../../server/src/rules';
import { NEWEST_EDITION } from '../../server/src/schema/editions';
import { DUIS_NAMESPACE } from '../../server/src/schema/model';
import { dccAlerts } from '../../server/src/spec/codes/dcc-alerts';
import {
  analyse,
  assertOnly,
  changed,
  CLOCK,
  codes,
  filesIn,
  fixed,
  itWithPublished,
  labels,
  PUBLISHED,
  readExample,
} from '../support/engine';

const editing =
  (name: string) =>
  (...changes: [string, string][]) =>
    changed(readExample(name), ...changes);
const inventory = editing('inventory-response');
const alert = editing('dcc-alert');
const matrix = editing('wan-matrix-response');
const futureDated = editing('future-dated-response');
const without = (name: string): [string, string] => [`<sr:${name}>…</sr:${name}>`, ''];
const marking = (name: string): [string, string] => [`<sr:${name}>`, `<«sr:${name}»>`];

const OWN = [
  'inventory-item',
  'alert-response-code',
  'alert-body',
  's1sp-alert-code',
  'response-header',
  'scheduled-response',
  'instruction-number',
  'wan-matrix',
];
const own = (found: string[]) => found.filter((label) => OWN.includes(label.split(':')[0]));

describe("the items of an inventory's device", () => {
  it('names the types that have a surplus item', () => {
    const text = inventory(['>ESME<', '>GSME<'], marking('ESMEVariant'));
    assertOnly(text, 'inventory-item:warning', /^ESMEVariant is for an ESME alone, and this device is a GSME\./);
    const display = inventory(['>ESME<', '>IHD<'], without('ESMEVariant'), marking('DeviceStatus'));
    assertOnly(display, 'inventory-item:warning', /every type but IHD and CAD/);
  });

  const missing: [string, RegExp, string][] = [
    ['DeviceStatus', /^Add DeviceStatus Pending/, inventory(without('DeviceStatus'), marking('Device'))],
    ['ESMEVariant', /^Add ESMEVariant B/, inventory(without('ESMEVariant'), marking('Device'))],
    ['HANVariant', /^Add HANVariant Dual/, inventory(['>ESME<', '>CHF<'], without('ESMEVariant'), marking('Device'))],
    ['SMETSCHTSVersion', /placeholder/, inventory(without('SMETSCHTSVersion'), marking('Device'))],
  ];
  for (const [name, title, text] of missing) {
    it(`notes a missing ${name}, and adds it`, () => {
      const after = fixed(assertOnly(text, 'inventory-item:information', new RegExp(name)), title);
      assert.deepEqual(
        labels(after).filter((label) => !label.startsWith('placeholder')),
        [],
      );
    });
  }

  it('adds nothing to a misspelt item or type', () => {
    assert.deepEqual(own(codes(inventory(['ESMEVariant', 'ESMEVarient']))), []);
    assert.deepEqual(own(codes(inventory(['>ESME<', '>GSMEE<']))), []);
  });

  it('does not judge a second MPAN when the variant is missing', () => {
    const text = inventory([
      without('ESMEVariant')[0],
      '<sr:SecondaryImportMPAN>1200000000002</sr:SecondaryImportMPAN>',
    ]);
    assert.deepEqual(codes(text), ['inventory-item:information']);
  });
});

describe('a DCC alert', () => {
  const declaration = NEWEST_EDITION.schema(true)
    .global(DUIS_NAMESPACE, 'Response')!
    .type.child('Body')!
    .type.child('DCCAlertMessage')!;

  it("is in the table under each of the schema's 66 codes", () => {
    const listed = dccAlerts().map(({ code }) => code);
    assert.equal(listed.length, 66);
    assert.deepEqual(listed.sort(), [...declaration.type.child('DCCAlertCode')!.type.simple!.enumeration!].sort());
  });

  it('is clean with its own body and each of its response codes', () => {
    for (const { code, responseCodes, body, branch } of dccAlerts())
      for (const responseCode of responseCodes) {
        const changes = [
          set('/Body/DCCAlertMessage/DCCAlertCode', code),
          set('/Header/ResponseCode', responseCode),
          set(`/Body/DCCAlertMessage/DCCAlert/${body}/${branch ?? ''}`),
        ];
        const found = codes(buildExample(CODES.get('alert-body')!, { from: 'dcc-alert', changes }, CLOCK, readExample));
        assert.deepEqual([...own(found), ...found.filter((label) => label.startsWith('schema'))], [], code);
      }
  });

  it('is given the right body by the fix, whatever its code', () => {
    for (const { code, responseCodes } of dccAlerts().filter(({ body }) => body !== 'CommandFailure')) {
      // No alert has E11, so no other code fits better.
      const after = fixed(analyse(alert(['>N13<', `>${code}<`], ['>E21<', '>E11<'])), /^Replace with/);
      assert.deepEqual(own(labels(fixed(after, new RegExp(`^Change to ${responseCodes[0]}$`)))), [], code);
    }
  });

  it('offers its own response code, or the alert that has the one written', () => {
    const analysis = assertOnly(alert(['>E21<', '>«E20»<']), 'alert-response-code:warning', /E21, not E20/);
    assert.deepEqual(labels(fixed(analysis, /^Change to E21/)), []);
    assert.deepEqual(labels(fixed(analysis, /^Change the alert to N12/)), []);
  });

  it('has one finding, on its code, when the body and the response code agree with each other', () => {
    assertOnly(
      alert(['>N13<', '>«N1»<']),
      'alert-body:warning',
      /CommandFailure and the response code E21, which fit N13/,
    );
  });

  it('is offered only the response codes of its edition', () => {
    const body =
      '<sr:ChangeOfSupplier><sr:ChangeOfSupplierServiceRequestID>${id}</sr:ChangeOfSupplierServiceRequestID></sr:ChangeOfSupplier>';
    const text = alert(['"5.4"', '"5.0"'], ['>N13<', '>N26<'], [without('CommandFailure')[0], body]);
    const { message } = analyse(text).findings.find(({ code }) => code === 'alert-response-code')!;
    assert.match(message, /E19, E100, E1007 or E062304, not E21/);
  });

  it('is checked when pasted without its header', () => {
    const pasted = alert(
      ['<?xml…<sr:DCCAlertMessage>', `<sr:DCCAlertMessage xmlns:sr="${DUIS_NAMESPACE}">`],
      ['</sr:Body>…</sr:Response>', ''],
    );
    assert.deepEqual(own(codes(pasted)), []);
    assert.deepEqual(own(codes(changed(pasted, ['>N13<', '>N1<']))), ['alert-body:warning']);
  });

  it('adds nothing to a value that the schema refuses', () => {
    assert.deepEqual(own(codes(alert(['>E21<', '>E2l<']))), []);
    assert.deepEqual(own(codes(alert(['>N13<', '>N32<']))), []);
  });
});

describe("a response's header", () => {
  const missing: [string, string][] = [
    ['ResponseID', alert(without('ResponseID'))],
    ['RequestID', inventory(without('RequestID'))],
    ['RequestID', futureDated(without('RequestID'))],
    ['ResponseID', futureDated(without('ResponseID'))],
  ];
  it('has a note for each ID that is missing', () => {
    for (const [name, text] of missing) {
      const analysis = assertOnly(changed(text, marking('Header')), 'response-header:information', new RegExp(name));
      assert.deepEqual(own(labels(fixed(analysis, /^Add/))), []);
    }
  });

  it('is not judged when the payload is unknown', () => {
    assert.deepEqual(own(codes(futureDated(['FutureDatedDeviceAlertMessage', 'Something']))), []);
  });
});

describe('a WAN matrix', () => {
  it('notes a missing date where there is no coverage', () => {
    for (const no of ['false', '0']) {
      const analysis = assertOnly(matrix(['>true<', `>«${no}»<`]), 'wan-matrix:information', /3000-12-31/);
      assert.deepEqual(labels(fixed(analysis, /^Add/)), []);
    }
  });

  it('notes an I0 with no coverage items', () => {
    const text = matrix(
      ['<sr:CoverageAvailability>…</sr:ConnectivityLikelihood>', ''],
      marking('DSPWANMatrixResponse'),
    );
    assertOnly(text, 'wan-matrix:information', /WANTechnology/);
  });
});

describe('the rules for responses', () => {
  for (const code of OWN.filter((one) => one !== 'scheduled-response')) {
    it(`mend ${code} with every fix`, () => {
      const rule = CODES.get(code)!;
      for (const example of rule.faulty) {
        const analysis = analyse(buildExample(rule, example, CLOCK, readExample));
        const fixes = analysis.findings.find((finding) => finding.code === code)!.fixes!();
        assert.notEqual(fixes.length, 0);
        for (const { title, edits } of fixes) {
          const found = labels(analysis.after(edits));
          assert.deepEqual([...own(found), ...found.filter((label) => label.startsWith('schema'))], [], title);
        }
      }
    });
  }

  it("give fixtures of a response's own kind alone", () => {
    const names = (name: string) =>
      fixturesOf(analyse(readExample(name)), { clock: CLOCK })
        .map((fixture) => fixture.name)
        .sort();
    assert.deepEqual(names('wan-matrix-response'), [
      'response-body',
      'response-code',
      'response-header',
      'response-reference',
      'wan-matrix',
    ]);
    assert.deepEqual(names('future-dated-response'), [
      'instruction-number',
      'response-body',
      'response-code',
      'response-reference',
    ]);
    assert.deepEqual(names('dcc-alert'), ['alert-body', 'alert-response-code', 'response-header', 's1sp-alert-code']);
  });

  itWithPublished("find nothing in DCC's own responses", () => {
    const files = ['messages', 'signatures'].flatMap((folder) => filesIn(join(PUBLISHED!, folder)));
    assert.notEqual(files.length, 0);
    for (const { name, text } of files) assert.deepEqual(own(codes(text)), [], name);
  });
});
