import assert from 'node:assert/strict';
import { applySafeFixes } from '../../server/src/analysis/fixes';
import { analyse, changed, codes, errorsIn, schedule, withContext } from '../support/engine';
import { BLOCKS, COMMENTS, PARTIALS, VALUES } from '../support/templates';

const INVENTORY = `<sr:Request xmlns:sr="http://www.dccinterface.co.uk/ServiceUserGateway" schemaVersion="5.4">
  <sr:Header>
    <sr:RequestID>70-B3-D5-AA-00-00-00-01:70-B3-D5-AA-00-00-00-02:7</sr:RequestID>
    <sr:CommandVariant>8</sr:CommandVariant>
    <sr:ServiceReference>8.2</sr:ServiceReference>
    <sr:ServiceReferenceVariant>8.2</sr:ServiceReferenceVariant>
  </sr:Header>
  <sr:Body>
    <sr:ReadInventory>
      <sr:DeviceID>00-AA-11-22-33-44-55-66</sr:DeviceID>
    </sr:ReadInventory>
  </sr:Body>
</sr:Request>`;
const ID = '<sr:DeviceID>00-AA-11-22-33-44-55-66</sr:DeviceID>';
const VARIANT = '<sr:CommandVariant>8</sr:CommandVariant>';
const NOTE = 'placeholder:information';

const inventory = (...changes: [string, string][]) => changed(INVENTORY, ...changes);
const marked = (text: string) =>
  analyse(text).findings.map(({ code, span }) => `${code} ${text.slice(span.start, span.end)}`);

describe('a template', () => {
  it('has a note on each kind of value and partial', () => {
    for (const value of VALUES)
      assert.deepEqual(marked(inventory(['00-AA-11-22-33-44-55-66', value])), [`placeholder ${value}`]);
    for (const partial of PARTIALS) assert.deepEqual(marked(inventory([VARIANT, partial])), [`placeholder ${partial}`]);
    assert.deepEqual(codes(inventory([':7<', ':#(counter)<'])), [NOTE]);
  });

  it('has nothing missing or surplus that a condition or a loop decides', () => {
    for (const [open, close] of BLOCKS) assert.deepEqual(codes(inventory([ID, open + ID + close])), [], open);
    assert.deepEqual(codes(inventory([ID, `{% if id %}${ID}{% else %}<sr:UPRN>1</sr:UPRN>{% endif %}`])), []);
  });

  it('may have comments that hold broken markup', () => {
    for (const comment of COMMENTS) assert.deepEqual(codes(inventory([ID, comment + ID])), [], comment);
  });

  it('still gives each real fault beside its syntax', () => {
    const wrong = inventory(['>8<', '>1<']);
    for (const [open, close] of BLOCKS) assert.deepEqual(marked(changed(wrong, [ID, open + ID + close])), ['E12 1']);
    assert.deepEqual(errorsIn(analyse(changed(wrong, [ID, '{{> device}}']))), ['E12:error']);
    assert.deepEqual(errorsIn(analyse(inventory([ID, '$device'], [VARIANT, '']))), ['schema-missing:error']);
  });

  it('gives the faults inside each branch', () => {
    const branches = `#if($a)<sr:DeviceID>none</sr:DeviceID>#else<sr:UPRM>1</sr:UPRM>#end`;
    assert.deepEqual(marked(inventory([ID, branches])), ['schema-value none', 'schema-element sr:UPRM']);
    const variants = `{{#a}}${VARIANT}{{else}}${VARIANT.replace('8', '1')}{{/a}}`;
    assert.deepEqual(marked(inventory([VARIANT, variants])), ['E12 1']);
  });

  it('is not one because of a value that the XSD accepts as it stands', () => {
    const filter =
      '<sr:PropertyFilter><sr:PostCode>AB1 2CD</sr:PostCode><sr:AddressIdentifier>$5 Villas #(b)</sr:AddressIdentifier></sr:PropertyFilter>';
    assert.deepEqual(codes(inventory([ID, filter])), []);
  });

  it('may expect a code that depends on what is filled in', () => {
    assert.deepEqual(codes(withContext(inventory(['>8<', '>$variant<']), 'expect=E12')), [NOTE]);
    assert.deepEqual(codes(withContext(INVENTORY, 'expect=E12')), ['expect-unmet:error']);
  });

  it('is left alone by automatic fixes when it has a condition', () => {
    const mutation = schedule(['>Monthly<', '>monthly<']);
    assert.equal(applySafeFixes(analyse(mutation)).applied, 1);
    assert.equal(applySafeFixes(analyse(`{% if a %}${mutation}{% endif %}`)).applied, 0);
  });
});
