import {
  addElement,
  addValues,
  defineType,
  removeTypes,
  removeValues,
  replaceElement,
  sequence,
  withoutValues,
  type Amendment,
} from './amend';
import type { ComplexDefinition, GroupDefinition } from './model';

const ALERTS_SINCE_5_1 = ['sr:ECoSAlert', 'sr:CommsHubFirmwareActivation', 'sr:CoSCertificateAlert'];

const FROM_5_1_TO_5_0: readonly Amendment[] = [
  removeValues('sr:ResponseCode', 'E65', 'E66', 'E67', 'E68', 'E69', 'E70', 'E71', 'E062305', 'E062306'),
  replaceElement('sr:DCCAlertMessage', 'sr:DCCAlertCode', (code) => [
    { ...code, type: withoutValues(code.type, ['N63', 'N64', 'N65']) },
  ]),
  ...ALERTS_SINCE_5_1.map((alert) => replaceElement('sr:DCCAlert', alert, () => [])),
  removeTypes(...ALERTS_SINCE_5_1),
  replaceElement('ra:HeaderType', 'ra:Timestamp', (timestamp) => [{ ...timestamp, type: 'xs:dateTime' }]),
];

/** The matrix's one answer becomes a list of answers, one for each region. */
const oneAnswerPerRegion: Amendment = (types) => {
  const { content } = types['sr:DSPWANMatrix'] as ComplexDefinition;
  const [request, region, ...coverage] = (content as GroupDefinition).particles;
  const code = { element: 'sr:CSPRegionResponseCode', type: 'sr:ResponseCode' };
  const answers = { element: 'sr:DSPWANMatrixResponse', type: 'sr:DSPWANMatrixResponse', max: 'unbounded' } as const;
  types[answers.type] = { content: sequence(region!, code, { ...sequence(...coverage), min: 0 }) };
  types['sr:DSPWANMatrix'] = { content: sequence(request!, answers) };
};

const FROM_5_1_TO_5_3: readonly Amendment[] = [
  addValues('sr:DSPScheduledServiceReference', null, '4.2'),
  addValues('sr:DSPScheduledServiceReferenceVariant', null, '4.2'),
  addElement('sr:DSPSchedule', 'sr:DSPRecordNetworkDataGAS', {
    element: 'sr:DSPReadInstantaneousExportRegisters',
    type: 'sr:DSPReadData',
  }),
  addValues('sr:CSPRegion', 'South', '4G North', '4G Central', '4G South'),
  oneAnswerPerRegion,
  replaceElement('sr:ChangeOfSupplier', 'sr:ChangeOfSupplierServiceRequestID', (id) => [
    sequence(id, {
      element: 'sr:ECoSErrorCode',
      type: { restricts: 'xs:string', minLength: '3', maxLength: '3' },
      min: 0,
    }),
  ]),
  addValues('sr:ResponseCode', 'E050110', 'E050111', 'E050112'),
  addValues('sr:ResponseCode', 'E110105', 'E110106'),
  addValues('sr:ResponseCode', 'E120102', 'E120103'),
];

const FROM_5_3_TO_5_4: readonly Amendment[] = [
  defineType('sr:Connectivity', { restricts: 'xs:string', enumeration: ['Cellular', 'Virtual'] }),
  addElement('sr:Device', 'sr:S1SP', { element: 'sr:Connectivity', type: 'sr:Connectivity', min: 0 }),
  addValues('sr:ResponseCode', 'E081405', 'E081406'),
];

interface Edition {
  readonly name: string;
  /** What turns the base, 5.1, into this edition. */
  readonly amendments: readonly Amendment[];
  /** Versions with no XSD at hand that are checked as this edition, silently. */
  readonly standsFor?: readonly number[];
}

/** Oldest first. */
export const EDITIONS: readonly Edition[] = [
  { name: '5.0', amendments: FROM_5_1_TO_5_0 },
  { name: '5.1', amendments: [] },
  { name: '5.3', amendments: FROM_5_1_TO_5_3, standsFor: [5.2] },
  { name: '5.4', amendments: [...FROM_5_1_TO_5_3, ...FROM_5_3_TO_5_4] },
];

export const MP192: readonly Amendment[] = [
  addValues('sr:DSPScheduledServiceReference', '4.2', '4.3', '4.4'),
  addValues('sr:DSPScheduledServiceReferenceVariant', '4.2', '4.3', '4.4.3'),
  addElement('sr:DSPSchedule', 'sr:DSPRecordNetworkDataGAS', {
    element: 'sr:DSPRetrieveBillingCalendarTriggeredBillingDataLog',
    type: 'sr:ReadLogPeriodOffset',
  }),
  addElement('sr:DSPSchedule', 'sr:DSPRecordNetworkDataGAS', {
    element: 'sr:DSPReadInstantaneousPrepayValues',
    type: 'sr:DSPReadData',
  }),
  addValues('sr:ResponseCode', 'E050110', 'E050111'),
];

/** MP192's text spells the provider item with the letter I. */
export const SISP_SPELLING: Amendment = replaceElement('sr:Device', 'sr:S1SP', (item) => [{ ...item, alias: 'SISP' }]);
