import assert from 'node:assert/strict';
import { hover } from '../../server/src/features/hover';
import { toPlainText } from '../../server/src/features/hover/blocks';
import { deviceAlertOfElement } from '../../server/src/features/hover/code-meaning';
import { meaningOf } from '../../server/src/features/hover/declaration';
import { writeRequest } from '../../server/src/generate/new-request';
import { BUILT_IN_EDITIONS } from '../../server/src/schema/editions';
import { DUIS_NAMESPACE } from '../../server/src/schema/model';
import type { Declaration } from '../../server/src/schema/schema';
import { ITEMS } from '../../server/src/spec/meanings';
import { schedulableWithElement } from '../../server/src/spec/schedules/schedulable';
import { serviceRequest, serviceRequestWithBody } from '../../server/src/spec/services/catalogue';
import { analyse, CLOCK, readExample, SCHEDULE } from '../support/engine';

type Place = readonly [item: Declaration, parent: Declaration | undefined];

/** Every element under each of its parents, in every edition, with and without MP192. */
const PLACES = BUILT_IN_EDITIONS.flatMap((edition) => [edition.schema(false), edition.schema(true)]).flatMap(
  (schema): Place[] => [
    ...Object.values(schema.model.elements).map((root): Place => [schema.declare(root), undefined]),
    ...schema.declarations().flatMap((parent) => parent.type.children.map((item): Place => [item, parent])),
  ],
);

/** These get the hover of their SRV or their device alert. */
const hasOwnHover = ([{ name }, parent]: Place) =>
  (parent?.name === 'Body' && serviceRequestWithBody(name)) ||
  schedulableWithElement(name) ||
  deviceAlertOfElement(name);

const hoverOn = (text: string, name: string) => {
  const start = new RegExp(`<(sr:)?${name}[ />]`).exec(text)!;
  return toPlainText(hover(analyse(text), start.index + start[0].length - 2)!.blocks);
};

/** A message with only the elements on one path, whose last element it hovers on. */
function hoverAt(path: string, value = '') {
  const [root, ...names] = path.split('/');
  const inner = names.reduceRight((content, name) => `<${name}>${content}</${name}>`, value);
  const text = `<${root} xmlns="${DUIS_NAMESPACE}" schemaVersion="5.4">${inner}</${root}>`;
  return toPlainText(hover(analyse(text), text.lastIndexOf(`<${names.at(-1) ?? root}`) + 2)!.blocks);
}

const ALERT = 'Response/Body/DCCAlertMessage/DCCAlert';
const ANSWER = 'Response/Body/ResponseMessage';

describe('the glossary of items', () => {
  it('has an entry for every element of DUIS', () => {
    const inScope = PLACES.filter((place) => place[0].namespace === DUIS_NAMESPACE && !hasOwnHover(place));
    assert.ok(inScope.length > 1000);
    const missing = inScope
      .filter((place) => !meaningOf(...place))
      .map(([item, parent]) => `${parent?.name}/${item.name}`);
    assert.deepEqual([...new Set(missing)], []);
  });

  it('has no entry that no element uses', () => {
    const used = new Set(PLACES.map((place) => meaningOf(...place)));
    assert.deepEqual(
      [...ITEMS].filter(([, item]) => !used.has(item)).map(([key]) => key),
      [],
    );
  });

  it('gives each entry a clause, and whole sentences that name only what the schema has', () => {
    const names = new Set(PLACES.flatMap(([{ name, type }]) => [name, ...type.attributes.map((use) => use.name)]));
    for (const [key, [clause, meaning]] of ITEMS) {
      assert.match(clause, /^\d(\.\d+)+(; \d(\.\d+)+)*$/, key);
      assert.match(meaning, /^[A-Z\d].*\.$/, key);
      for (const [, name] of meaning.matchAll(/`(.*?)`/g)) assert.ok(names.has(name), `${key}: ${name}`);
    }
  });
});

describe('a hover on an item', () => {
  it('gives its meaning, unit and clause beside what the schema says', () => {
    const text = writeRequest({ service: serviceRequest('7.12')!, now: CLOCK });
    assert.match(hoverOn(text, 'RandomisedOffsetLimit'), /in seconds\. \(DUIS 5\.4, 3\.8\.98\.2\)\n\n.*from 0 to 1799/);
  });

  it('tells the fuels and the generations apart', () => {
    const prepay = 'Request/Body/UpdatePrepayConfiguration/UpdatePrepayConfig';
    assert.match(hoverAt(`${prepay}Electricity/DebtRecoveryRateCap`), /in whole pounds/);
    assert.match(hoverAt(`${prepay}Gas/DebtRecoveryRateCap`), /in thousandths of a penny/);
    assert.match(
      hoverAt('Request/Body/UpdateImportTariffPrimaryElement/GasTariffElements/ThresholdMatrix/BlockThreshold'),
      /Wh on SMETS2\+, but in kWh on SMETS1.*1\.4\.7\.1/,
    );
  });

  it('explains one name by its place', () => {
    assert.match(hoverOn(SCHEDULE, 'DeviceID'), /each run reads.*3\.8\.43\.2/);
    assert.match(hoverAt('Request/Body/DecommissionDevice/DeviceID'), /to decommission.*3\.8\.105\.2/);
    assert.match(hoverAt('Request/Body/JoinServiceCritical/OtherDeviceID'), /to pair/);
    assert.match(hoverAt('Request/Body/UnjoinServiceCritical/OtherDeviceID'), /to remove/);
    assert.match(hoverAt(ANSWER), /acknowledgement/);
    assert.match(
      hoverAt('Response/Body/SMETS1ResponseMessage/SMETS1SignedResponse/SMETS1Response/Body/ResponseMessage'),
      /SMETS1 device's response/,
    );
  });

  it('explains roots, inherited items and channels', () => {
    assert.match(hoverAt('Request'), /from a user to the DCC.*3\.4\.1/);
    assert.match(hoverAt('Request/Body/DisplayMessage/ExecutionDateTime'), /Future-dates.*3\.10\.1\.8/);
    assert.match(hoverAt('Request/Body/ServiceOptOut/ExecutionDateTime'), /leaves the services/);
    assert.match(
      hoverAt('Request/Body/SetCHFSubGHzConfiguration/LowerBandSubGHzChannels27To34/Channel30'),
      /Sub GHz channel/,
    );
  });

  it('follows the account of an ID, a code or an SRV', () => {
    for (const name of ['RequestID', 'CommandVariant', 'ServiceReference', 'ServiceReferenceVariant'])
      assert.match(hoverOn(SCHEDULE, name), new RegExp(`\\n${name}: .*DUIS 5\\.4, 3\\.4\\.1\\.1`));
    assert.match(hoverOn(readExample('inventory-response'), 'ResponseCode'), /^I0[^]*\nResponseCode: The outcome/);
  });

  it("calls the target the DCC only where that ID's own request is a non-device one", () => {
    const text = writeRequest({ service: serviceRequest('8.13')!, now: CLOCK })
      .replace(/<sr:OriginalRequestID>.*<\/sr:OriginalRequestID>/, '')
      .replace('<sr:DeviceGBCSResponse>', '<sr:OriginalRequestID>a:b:6</sr:OriginalRequestID>$&')
      .replace('<sr:CommandVariant>', '<sr:PrecedingServiceRequestID>a:b:5</sr:PrecedingServiceRequestID>$&');
    const targetIn = (shown: string) => /^Target +\S+ +(.*)$/m.exec(shown)![1];
    assert.equal(targetIn(hoverOn(text, 'RequestID')), 'The DCC, as this is a non-device request');
    assert.equal(targetIn(hoverOn(text, 'OriginalRequestID')), 'The device');
    assert.match(targetIn(hoverOn(text, 'PrecedingServiceRequestID')), /^The device, or the DCC/);
    assert.match(targetIn(hoverAt(`${ALERT}/CommandFailure/CommandRequestID`, 'a:b:1')), /^The device, or the DCC/);
    assert.match(
      targetIn(hoverAt(`${ALERT}/FirmwareDistributionFailure/UpdateFirmwareRequestID`, 'a:b:1')),
      /^The DCC/,
    );
  });

  it('starts a schedule ID at 1 wherever 0 is an error', () => {
    for (const parent of [
      'Request/Body/ReadSchedule',
      'Request/Body/DeleteSchedule',
      ANSWER,
      `${ANSWER}/DSPSchedulesRead/DSPSchedules`,
    ])
      assert.match(hoverAt(`${parent}/DSPScheduleID`, '0'), /above 0[^]*whole number from 1 to/, parent);
    for (const parent of [`${ANSWER}/DSPScheduledMessage`, 'Response/Body/SMETS1ResponseMessage'])
      assert.match(hoverAt(`${parent}/DSPScheduleID`, '0'), /may be 0[^]*whole number from 0 to/, parent);
  });
});
