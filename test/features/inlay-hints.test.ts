import assert from 'node:assert/strict';
import { inlayHints } from '../../server/src/features/inlay-hints';
import { UNITS } from '../../server/src/features/inlay-hints/units';
import { describeWildcardDate } from '../../server/src/message/date-wording';
import { NEWEST_EDITION } from '../../server/src/schema/editions';
import { DUIS_NAMESPACE, NAMESPACES } from '../../server/src/schema/model';
import { analyse, changed, readExample, REFERENCES, withContext } from '../support/engine';

/** The text as an editor shows it. */
function shown(text: string, range = { start: 0, end: text.length }) {
  const hints = inlayHints(analyse(text), range).sort((a, b) => b.offset - a.offset);
  return hints.reduce(
    (result, { offset, label }) => `${result.slice(0, offset)}«${label}»${result.slice(offset)}`,
    text,
  );
}
const labelsIn = (text: string) => inlayHints(analyse(text), { start: 0, end: text.length }).map(({ label }) => label);

/** "A/B=1" is `<A><B>1</B></A>`; further items go beside the last. */
function body(path: string, ...items: string[]) {
  const [root, ...inner] = path.split('/');
  const values = items.map((item) => item.replace(/^(\w+)([^=]*(?:="\d+")?)=(.*)$/, '<$1$2>$3</$1>')).join('');
  const content = inner.reduceRight((held, name) => `<${name}>${held}</${name}>`, values);
  return `<${root} xmlns="${DUIS_NAMESPACE}">${content}</${root}>`;
}

describe('inlay hints', () => {
  const PREPAY = 'UpdatePrepayConfiguration/UpdatePrepayConfig';
  const PRICES = 'UpdatePricePrimaryElement/PriceElements';
  const rows = [
    [body('UpdateMeterBalance/CreditMode', 'AdjustMeterBalance=1250000'), '£12.50'],
    [body('UpdatePaymentMode/Prepayment', 'DisablementThreshold=-50000'), '-50p'],
    [body(`${PREPAY}Electricity`, 'DebtRecoveryRateCap=30'), '£30.00 a week'],
    [body(`${PREPAY}Gas`, 'DebtRecoveryRateCap=30'), '0.03p a week'],
    [body('UpdateDebt', 'DebtRecoveryPerPayment=1250'), '12.5%'],
    [
      body(
        'UpdateDebt/ElecDebtRecovery1',
        'DebtRecoveryRate=15',
        'DebtRecoveryRatePriceScale=-1',
        'DebtRecoveryRatePeriod=DAILY',
      ),
      '£1.50 a day',
    ],
    [body('UpdateDebt/GasDebtRecovery2', 'DebtRecoveryRate=15', 'DebtRecoveryRatePeriod=HOURLY'), '0.015p an hour'],
    [body(`${PRICES}/GasPriceElements`, 'CurrencyUnits=ECB', 'StandingCharge=25000'), '25c a day'],
    [body(`${PRICES}/ElectricityPriceElements`, 'StandingCharge=25', 'StandingChargeScale=-2'), '25p a day'],
    [
      body('UpdatePriceSecondaryElement/PriceElements', 'PriceScale=-4', 'ElectricityPriceElement index="1"=1525'),
      '15.25p/kWh',
    ],
    [
      body('UpdateDeviceConfigurationVoltage/SinglePhaseVoltageSettings', 'AverageRMSOverVoltageThreshold=2535'),
      '253.5 V',
    ],
    [body('UpdateDeviceConfigurationGasFlow', 'StabilisationPeriod=65'), '6.5 s'],
    [body('SynchroniseClock', 'TolerancePeriod=5400'), '1 h 30 min'],
    [body('ActivateAuxiliaryLoad/ActivateALCSHCALCS', 'Duration=90'), '1 h 30 min'],
    [body('UpdateDeviceConfigurationBillingCalendar/ElectricityBillingCalendar', 'Weekly=7'), 'Sunday'],
    [body('DisplayMessage', 'ExecutionDateTime=3000-12-31T01:00:00+01:00'), 'cancels the future-dated request'],
    [body('ReadActiveImportProfileData/ReadLogPeriod', 'EndDateTime=3000-12-31T00:00:00Z'), 'to the end of the log'],
  ];
  for (const [text, wanted] of rows) it(`read ${wanted}`, () => assert.deepEqual(labelsIn(text), [wanted], text));

  it('say nothing of a value that is invalid, or whose scale is not known', () => {
    for (const text of [
      body('UpdateMeterBalance/CreditMode', 'AdjustMeterBalance=12.50'),
      body('UpdateMeterBalance/CreditMode', 'AdjustMeterBalance='),
      body('UpdateDebt/ElecDebtRecovery1', 'DebtRecoveryRate=15'),
      body(`${PRICES}/ElectricityPriceElements`, 'StandingCharge=25', 'StandingChargeScale=x'),
      body('DisplayMessage', 'ExecutionDateTime=3000-12-31T12:00:00Z'),
    ])
      assert.deepEqual(labelsIn(text), [], text);
  });

  it('stand after the value, the index or the start tag, and only in the range asked for', () => {
    const tariff = readExample('tariff');
    assert.match(shown(tariff), /<sr:ReferencedDayName index="7"«Sunday»>/);
    assert.match(shown(tariff), /<sr:SeasonStartDate>«1 January, every year»/);
    assert.match(shown(tariff), /<sr:TOUPrice index="1">\d+«[\d.]+p\/kWh»</);
    const start = tariff.indexOf('<sr:TOUPrice');
    assert.equal(shown(tariff, { start, end: tariff.indexOf('\n', start) }).split('«').length, 2);
  });

  it("follow the generation for gas thresholds and for a top-up's amount", () => {
    const gas = body(
      'UpdateImportTariffPrimaryElement/GasTariffElements/ThresholdMatrix',
      'BlockThreshold index="1"=5000',
    );
    const topUp = changed(REFERENCES.find(({ text }) => text.includes(':TopUpDevice>'))!.text, [
      'UTRN>…</',
      'UTRN>00000000000000001250</',
    ]).replace(/CommandVariant>\d/, 'CommandVariant>2');
    const both = (generation: string) =>
      [gas, topUp].flatMap((text) => labelsIn(withContext(text, `generation=${generation}`)));
    assert.deepEqual(both('SMETS1'), ['5,000 kWh', '£12.50']);
    assert.deepEqual(both('SMETS2'), ['5 kWh']);
    assert.deepEqual(both(''), ['5 kWh, or 5,000 kWh on SMETS1', '£12.50 on SMETS1']);
  });

  it('mark what a SMETS1 device does not support, by the type of the item', () => {
    const response = (data: string) =>
      `<SMETS1SignedResponse xmlns="${DUIS_NAMESPACE}"><SMETS1Response><Body><ResponseMessage>
      <SMETSData xmlns="${NAMESPACES.get('ra')}">${data}</SMETSData></ResponseMessage></Body></SMETS1Response></SMETS1SignedResponse>`;
    const prepayment = (value: string) =>
      response(
        `<ReadPrepaymentConfigurationRsp><DisablementThreshold>${value}</DisablementThreshold></ReadPrepaymentConfigurationRsp>`,
      );
    assert.deepEqual(labelsIn(prepayment('4294967295')), ['not supported']);
    for (const reading of ['2147483647', '32767', '127']) assert.deepEqual(labelsIn(prepayment(reading)), []);
    const scale = '<Gas><PrimaryActiveTariffPriceScale>127</PrimaryActiveTariffPriceScale></Gas>';
    assert.deepEqual(labelsIn(response(`<ReadTariffPrimaryElementRsp>${scale}</ReadTariffPrimaryElementRsp>`)), [
      'not supported',
    ]);
  });

  it('have a unit only for items that the schema has', () => {
    const names = new Set(
      NEWEST_EDITION.schema(true)
        .declarations()
        .map(({ name }) => name),
    );
    assert.deepEqual(
      [...UNITS.keys()].filter((name) => !names.has(name)),
      [],
    );
  });
});

describe('a wildcard date', () => {
  const rows = [
    [2027, 12, 25, 'any', '25 December 2027'],
    ['any', 1, 1, 'any', '1 January, every year'],
    ['any', 'any', 15, 'any', 'day 15 of every month'],
    [2027, 'any', 'second last', 'any', 'the second last day of every month in 2027'],
    ['any', 3, 'last', 7, 'the last Sunday of March, every year'],
    ['any', 'any', 'any', 1, 'every Monday'],
    [2027, 6, 'any', 'any', 'every day in June 2027'],
    ['any', 'any', 'any', 'any', 'any date'],
    ['any', undefined, 1, 'any', undefined],
  ] as const;
  const element = analyse('<a/>').document.root!;
  for (const [year, month, dayOfMonth, dayOfWeek, wanted] of rows)
    it(`reads as ${wanted}`, () =>
      assert.equal(describeWildcardDate({ element, year, month, dayOfMonth, dayOfWeek }), wanted));
});
