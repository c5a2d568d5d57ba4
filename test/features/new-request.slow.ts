import assert from 'node:assert/strict';
import type { ContextLayer } from '../../server/src/context/keys';
import { allows, generationIn } from '../../server/src/context/possibilities';
import { writeRequest } from '../../server/src/generate/new-request';
import { DEVICE_TYPES } from '../../server/src/spec/parties/devices';
import { SERVICE_REQUESTS, serviceRequest, type ServiceRequest } from '../../server/src/spec/services/catalogue';
import { analyse, CLOCK, codes } from '../support/engine';

const faultsOf = (text: string) => codes(text).filter((label) => !label.endsWith('information'));

/** Each is an SRV and a code that rests on the context alone. */
const REFUSED_WHATEVER_THE_BODY = new Set([
  ...['4.1.1 E040101', '4.1.2 E040101'],
  '6.24.1 E062401',
  ...['1.1.2 E11', '1.2.2 E11', '4.11.2 E11'],
  ...['8.3 E080302', '8.4 update-names-gpf', '8.9 E080901', '8.11 E081104', '8.11 E081108'],
  ...['8.7.1 E080702', '8.7.2 E080721', '8.7.2 E080722', '8.8.2 E080821'],
  ...['8.14.1 E081401', '8.14.2 E081401', '8.14.3 E081401', '8.14.4 E081401'],
]);

function contextsAllowing(service: ServiceRequest): ContextLayer[] {
  const read = service.variant === '5.1' ? serviceRequest('4.8.1')! : service;
  const types = read.kind === 'non-device' ? DEVICE_TYPES : read.targets;
  const details: ContextLayer[] = [
    {},
    { generation: 'SMETS1' },
    { generation: 'SMETS2' },
    ...['1.0', '2.0', '3.2', '4.1'].map((gbcs) => ({ gbcs })),
    ...['A', 'BD', 'C'].map((esmeVariant) => ({ esmeVariant })),
    { hanVariant: 'dual', broker: '90-B3-D5-1F-30-00-00-02' },
    ...DEVICE_TYPES.map((otherDeviceType) => (service.variant.startsWith('8.') ? { otherDeviceType } : {})),
  ].filter((detail, index) => index === 0 || Object.keys(detail).length > 0) as ContextLayer[];
  const contexts = [undefined, ...service.roles].flatMap((role) =>
    [undefined, ...types].flatMap((deviceType) =>
      details.map((detail) => ({ ...(role && { role }), ...(deviceType && { deviceType }), ...detail })),
    ),
  );
  return contexts.filter(
    (context) =>
      allows({ ...context, generation: generationIn(context) }, read) &&
      allows({ ...context, generation: generationIn(context) }, service) &&
      !isRefusedOutright(service, context),
  );
}

/** The context alone breaks a rule of the SRV, so that the fault is none of the body's. */
function isRefusedOutright(service: ServiceRequest, context: ContextLayer) {
  const { findings } = analyse(writeRequest({ service, now: CLOCK, context }, context));
  return findings.some(({ code }) => REFUSED_WHATEVER_THE_BODY.has(`${service.variant} ${code}`));
}

describe('a new request', () => {
  for (const service of SERVICE_REQUESTS)
    it(`for ${service.variant} has no error or warning, in each context that allows it`, () => {
      for (const context of contextsAllowing(service)) {
        const old = { '8.12.1': 'CHF', '8.12.2': 'GPF' }[service.variant];
        if (old && (context.otherDeviceType ?? old) !== old) continue;
        const written = writeRequest({ service, now: CLOCK, context }, context);
        assert.deepEqual(faultsOf(written), [], `${JSON.stringify(context)}: ${faultsOf(written)}`);
      }
    });
});
