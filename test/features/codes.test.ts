import assert from 'node:assert/strict';
import { complete } from '../../server/src/features/completion';
import { hover } from '../../server/src/features/hover';
import { toPlainText } from '../../server/src/features/hover/blocks';
import { describeCode } from '../../server/src/features/hover/code';
import { describeService } from '../../server/src/features/hover/service';
import { lenses } from '../../server/src/features/lenses';
import { formattedCopy } from '../../server/src/features/structure/format';
import { dccAlerts } from '../../server/src/spec/codes/dcc-alerts';
import { serviceRequest } from '../../server/src/spec/services/catalogue';
import { analyse, atCursor, changed, readExample } from '../support/engine';

const explained = (code: string) => toPlainText(describeCode(code) ?? []);
const hoverAt = (marked: string) => toPlainText(hover(...atCursor(marked))!.blocks);
const titles = (text: string) => lenses(analyse(text), 1).map(({ title }) => title);
const ALERT = readExample('dcc-alert');
const ANSWER = readExample('inventory-response');
const answered = (code: string) => changed(ANSWER, ['>I0<', `>${code}<`], ['<sr:DSPInventory>…</sr:DSPInventory>', '']);

describe('the meaning of a code', () => {
  it('is known, with its clause, for every response code that DUIS defines', () => {
    const { message } = analyse(ANSWER);
    const codes = message.declarationOf(message.find(message.root, 'Header/ResponseCode')[0])!.type.simple!
      .enumeration!;
    assert.ok(codes.length >= 194, `${codes.length} codes`);
    assert.deepEqual(
      codes.filter((code) => !/DUIS 5\.4, \d|MP192/.test(explained(code))),
      ['E110106'],
    );
    assert.match(explained('E110106'), /Its meaning is not known/);
  });

  it('is known for every DCC alert, with who gets it and its body', () => {
    assert.equal(dccAlerts().length, 66);
    for (const { code, body } of dccAlerts())
      assert.match(explained(code), new RegExp(`Sent to: \\w.*\n- Body: ${body}`));
  });

  it('is known for device alerts, and by family for S1SP alerts', () => {
    assert.match(explained('0x8F73'), /Battery Cover Removed/);
    assert.match(explained('8FFF'), /not known/);
    assert.match(explained('S1VE99'), /family S1VE[^]*own checks/);
    assert.equal(describeCode('E999'), undefined);
  });

  it('is in the hover and in completion', () => {
    assert.match(hoverAt(answered('|E65')), /role is not xmlSign/);
    assert.match(hoverAt(ALERT.replace('>N13<', '>N|13<')), /never answered/);
    assert.match(
      hoverAt('<ConfigureAlertBehaviour><GasSupplierAlerts><x81|A1/></GasSupplierAlerts></ConfigureAlertBehaviour>'),
      /Battery Cover Closed/,
    );
    const offered = complete(...atCursor(ALERT.replace('>N13<', '>|<')), { snippets: false, reindents: false });
    assert.equal(
      offered.find(({ label }) => label === 'N12')?.detail,
      'The DCC gave up trying to get the command to the device',
    );
  });
});

describe('the lens of a response', () => {
  it('says what happened, and to which request', () => {
    const request = '8.2 (Read Inventory), request 41';
    assert.deepEqual(titles(ANSWER), [`The DCC carried out ${request}`]);
    assert.deepEqual(titles(answered('I99')), [`The DCC accepted ${request}`]);
    assert.deepEqual(titles(answered('E1')), [
      `${request} failed with E1: The sender's ID and role match no SEC party that the DCC knows`,
    ]);
    assert.deepEqual(titles(answered('E110106')), [`${request} failed with E110106: Its meaning is not known`]);
    assert.deepEqual(titles(ALERT), ['DCC alert N13 on request 42: The device never answered the command']);
    assert.deepEqual(titles(answered('${code}')), []);
  });

  it('says whether a SMETS1 device succeeded, as its response is not in a payload', () => {
    const data =
      '<SMETSData xmlns="http://www.dccinterface.co.uk/ResponseAndAlert"><EnableSupplyRsp MessageSuccess="false"/></SMETSData>';
    const signed = `<sr:SMETS1SignedResponse><sr:SMETS1Response><sr:Body><sr:ResponseMessage>${data}</sr:ResponseMessage></sr:Body></sr:SMETS1Response></sr:SMETS1SignedResponse>`;
    const body = `<sr:SMETS1ResponseMessage><sr:ServiceReference>7.1</sr:ServiceReference><sr:ServiceReferenceVariant>7.1</sr:ServiceReferenceVariant>${signed}</sr:SMETS1ResponseMessage>`;
    assert.deepEqual(titles(changed(ANSWER, ['<sr:ResponseMessage>…</sr:ResponseMessage>', body])), [
      'The SMETS1 device answered 7.1 (Enable Supply), request 41: failure',
    ]);
  });
});

describe('the retries in the hover of an SRV', () => {
  it("are those of the message's own mode", () => {
    const read = readExample('read-profile').replace('>4.8.1<', '>4.8|.1<');
    const dated = (when: string) =>
      read.replace('<sr:ReadLogPeriod>', `<sr:ExecutionDateTime>${when}T00:00:00Z</sr:ExecutionDateTime>$&`);
    assert.match(hoverAt(read), /On demand\..*N12.*N13/);
    assert.match(hoverAt(dated('2027-01-20')), /held by the DSP\. .*2 hours.*N11/);
    assert.match(hoverAt(dated('3000-12-31')), /Cancelling.*E52/);
    assert.match(hoverAt(readExample('create-schedule').replace('>4.6.1<', '>4.6|.1<')), /Each scheduled run/);
  });

  it('are those of every mode when there is no message', () => {
    assert.match(
      toPlainText(describeService(serviceRequest('4.8.1')!, {})),
      /On demand[^]*held by the DSP · Each scheduled run/,
    );
  });
});

describe('a formatted copy', () => {
  const signed = readExample('signed-request');
  const oneLine = signed.replace(/>\s+</g, '><');

  it('is offered for a signed message on one line, and lays it out', () => {
    assert.deepEqual([titles(signed), titles(oneLine)], [[], ['Show formatted']]);
    assert.equal(formattedCopy(analyse(oneLine))!.split('<sr:Request ')[1], signed.split('<sr:Request ')[1]);
    assert.equal(formattedCopy(analyse(oneLine.replace('</sr:Body>', ''))), undefined);
  });
});
