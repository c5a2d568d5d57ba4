import assert from 'node:assert/strict';
import { writeRequest } from '../../server/src/generate/new-request';
import { SERVICE_REQUESTS, serviceRequest } from '../../server/src/spec/services/catalogue';
import { CLOCK, readExample } from '../support/engine';
import { missing } from '../support/fixtures';

describe('fixtures', () => {
  it('from any request have the general codes that can apply', () => {
    for (const service of SERVICE_REQUESTS.filter(({ roles }) => roles.length > 0))
      assert.deepEqual(
        missing(writeRequest({ service, now: CLOCK }), [
          'E12',
          'E48',
          'E49',
          ...(service.kind === 'non-device' ? ['E45'] : []),
        ]),
        [],
        service.variant,
      );
    assert.deepEqual(
      missing(
        readExample('read-profile'),
        'E2 E11 E17 E40 E42 E45 E53 E54 E61 E1000 E1001 E1003 E1006 E1007 E1010'.split(' '),
      ),
      [],
    );
    assert.deepEqual(missing(writeRequest({ service: serviceRequest('7.2')!, now: CLOCK }), ['E45', 'E51', 'E61']), []);
  });
});
