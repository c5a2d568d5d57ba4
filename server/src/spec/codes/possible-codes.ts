// Which response codes and alerts a request can get (DUIS 3.2, 3.5.10, 3.6.3 and 3.10.2).
import type { DeviceType, Generation } from '../parties/devices';
import { SCHEDULABLE } from '../schedules/schedulable';
import { referenceOf, type ServiceRequest } from '../services/catalogue';
import { LOCAL_DELIVERY, meansAmount, SIGNED_VARIANTS } from '../services/command-variants';
import { modesOf, type Delivery, type Mode } from '../services/modes';
import { SENSITIVE_VARIANTS } from '../services/sensitivity';
import { SUPPLIER_ONLY_ON_GSME } from '../services/suitability';
import { referenceOfCode } from './response-codes';
import { dataShapeOf, reachesDevice, shapesFor } from './response-shapes';

/** What is known of a request. A response alone tells only its SRV, and what is unknown rules nothing out. */
export interface Sent {
  readonly service: ServiceRequest;
  /** What a Create Schedule schedules. */
  readonly scheduled?: ServiceRequest;
  readonly delivery?: Delivery;
  readonly generation?: Generation;
  readonly deviceType?: DeviceType;
  readonly isSequenced?: boolean;
  /** Whether its body has a period to read, a certificate, and a device's ID. */
  readonly has?: Readonly<Record<'period' | 'certificate' | 'device', boolean>>;
}

type Test = (sent: Sent) => boolean;

const among =
  (...variants: readonly string[]): Test =>
  ({ service }) =>
    variants.includes(service.variant);
const withVariant =
  (values: readonly number[]): Test =>
  ({ delivery }) =>
    delivery?.commandVariant === undefined || values.includes(delivery.commandVariant);
const toDevice: Test = ({ service }) => reachesDevice(service);
const aboutDevice: Test = (sent) => toDevice(sent) || sent.service.variant === '5.1';
const sequenced: Test = ({ isSequenced }) => isSequenced !== false;
const maybeSmets1: Test = ({ generation }) => generation !== 'SMETS2';
const futureDated: Test = ({ delivery }) => delivery?.timing !== 'on-demand';
const never: Test = () => false;

function table(rows: readonly (readonly [codes: string, ...tests: Test[]])[]): ReadonlyMap<string, Test> {
  return new Map(
    rows.flatMap(([codes, ...tests]) =>
      codes.split(' ').map((code) => [code, (sent: Sent) => tests.every((test) => test(sent))] as const),
    ),
  );
}

const ALERT_ONLY = 'E20 E21 E30 E31 E58 E59 E62 E66 E67 E68 E69 E70 E71';

/** A general code that is not here can come for any request, and an SRV's own for any variant of its reference. */
const CONDITIONS = table([
  [ALERT_ONLY, never],
  ['E11 E57', aboutDevice],
  ['E17 E50', toDevice, withVariant(LOCAL_DELIVERY)],
  ['E40 E41 E42 E43 E44 E45 E46 E47', sequenced],
  ['E51', toDevice, withVariant(SIGNED_VARIANTS)],
  ['E52', toDevice, ({ delivery }) => (delivery?.timing ?? 'cancellation') === 'cancellation'],
  ['E53', toDevice, sequenced, futureDated],
  ['E54', toDevice, sequenced],
  ['E60', maybeSmets1, ({ service }) => !service.isOnSmets1],
  ['E61 E63 E64', maybeSmets1],
  ['E1000', toDevice, futureDated],
  ['E1001 E1003', aboutDevice, ({ has }) => has?.period !== false],
  ['E1004', among('5.1')],
  ['E1006', among(...SENSITIVE_VARIANTS, '5.1')],
  ['E1007', ({ has }) => has?.certificate !== false],
  ['E1008', ({ has, service }) => has?.device !== false && service.variant !== '12.2'],
  ['E1010', among(...SUPPLIER_ONLY_ON_GSME, '5.1')],
  ['E1011', among('6.28', '6.29', '6.30', '6.31', '6.32')],
  ['E010102', among('1.1.1')],
  ['E010201', among('1.2.1')],
  ['E040101', among('4.1.1', '4.1.2')],
  ['E061501 E061504 E061505 E061506 E061507 E061508 E061509', among('6.15.1')],
  ['E061801 E061802', among('6.18.1')],
  ['E061803', among('6.18.2')],
  ['E062401 E062402 E062403', among('6.24.1')],
  ['E080702', among('8.7.1')],
  ['E080721 E080722 E080723', among('8.7.2')],
  ['E080821 E080822', among('8.8.2')],
  ['E081202 E081204 E081205', among('8.12.1')],
  ['E081221 E081222 E081223', among('8.12.2')],
  ['E081402', among('8.14.1', '8.14.2')],
  ['E081405 E081406', among('8.14.3', '8.14.4')],
]);

export function comesOnlyInAlert(code: string): boolean {
  return ALERT_ONLY.split(' ').includes(code);
}

/** Whether a response to the request, as opposed to an alert, can have this code. */
export function canGetCode(sent: Sent, code: string): boolean {
  const { service, scheduled } = sent;
  if (code === 'I99') return !dataShapeOf(service);
  if (code === 'I0') return shapesFor(service, code).length > 0;
  const owner = referenceOfCode(code);
  if (owner === undefined || owner === referenceOf(service.variant)) return CONDITIONS.get(code)?.(sent) ?? true;
  // A schedule may be refused with a code of the SRV that it schedules.
  const inner = service.variant !== '5.1' ? [] : scheduled ? [scheduled] : SCHEDULABLE.map(({ request }) => request);
  return inner.some((one) => canGetCode({ service: one }, code));
}

const inMode =
  (...modes: Mode[]): Test =>
  ({ service, scheduled, generation, delivery }) =>
    (scheduled ? ['scheduled' as const] : modesOf(service, generation, delivery)).some((mode) => modes.includes(mode));
const onSmets1: Test = (sent) => maybeSmets1(sent) && (sent.scheduled ?? sent.service).isOnSmets1;

/** The alerts that tell the sender what became of this request. */
const ALERTS = table([
  ['N7 N11', inMode('held-by-dsp', 'scheduled')],
  ['N10', inMode('held-by-device')],
  ['N12 N13', inMode('on-demand', 'held-by-device')],
  ['N14 N15', toDevice, sequenced],
  ['N18 N19 N20 N21 N22 N23', among('11.1', '11.4')],
  ['N24 N25', among('8.11')],
  ['N26', among('6.23')],
  ['N46 N47', toDevice],
  [
    'N53',
    inMode('on-demand', 'held-by-device'),
    ({ service, generation, deviceType = 'ESME' }) =>
      generation !== 'SMETS1' && deviceType === 'ESME' && service.targets.includes('ESME'),
  ],
  ['N55', aboutDevice, onSmets1],
  ['N56', ({ service, delivery, generation }) => meansAmount(service, delivery?.commandVariant, generation)],
]);

export function alertsFor(sent: Sent): string[] {
  return [...ALERTS].filter(([, test]) => test(sent)).map(([alert]) => alert);
}

/** Authentication, then authorisation, then the header, and then the data (DUIS 3.2). The order within a stage is not stated. */
const STAGES = ['E100 E65', 'E1 E2 E3 E4 E5 E17 E19', 'E48 E49 E12 E13 E60 E61'].map((codes) => codes.split(' '));

export function stageOf(code: string): number {
  const stage = STAGES.findIndex((codes) => codes.includes(code));
  return stage < 0 ? STAGES.length : stage;
}
