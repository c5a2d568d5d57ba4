import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/paths';
import { bodiesOf } from '../../server/src/message/message';
import { looksLikeDuis } from '../../server/src/recognition/recognise';
import { NEWEST_EDITION } from '../../server/src/schema/editions';
import { SCHEDULABLE } from '../../server/src/spec/schedules/schedulable';
import { SERVICE_REQUESTS, serviceRequest } from '../../server/src/spec/services/catalogue';
import { SENSITIVE_VARIANTS } from '../../server/src/spec/services/sensitivity';
import { CASES, REFERENCES, SCHEDULE, schedule } from '../support/engine';

const schema = NEWEST_EDITION.schema(true);
const bodies = bodiesOf(schema, 'Request');

describe('the catalogue', () => {
  it("has the schema's 129 variants and their bodies", () => {
    assert.equal(SERVICE_REQUESTS.length, 129);
    assert.deepEqual(
      SERVICE_REQUESTS.map(({ variant }) => variant).sort(),
      schema.valuesOf('sr:ServiceReferenceVariant').toSorted(),
    );
    assert.deepEqual(
      [...SERVICE_REQUESTS.map(({ element }) => element), 'SignedPreCommand'].sort(),
      bodies.map(({ name }) => name).sort(),
    );
  });

  it("agrees with Smart DCC's request matrix", () => {
    const matrix = JSON.parse(
      readFileSync(fromRoot('node_modules/@smartdcc/duis-parser/dist/duis-request-matrix.json'), 'utf8'),
    );
    assert.ok(matrix.length > 120);
    for (const row of matrix) {
      const { variant, kind, futureDating, roles } = serviceRequest(row['Service Reference Variant'])!;
      // That matrix is of an earlier edition.
      const isNew = (role: string) => role === 'MDR' || (role === 'RSA' && ['8.14.3', '8.14.4'].includes(variant));
      const theirs = [
        row.Critical === 'Yes',
        row['Non-Device Request'] === 'Yes',
        row['Future Dated Response Pattern'],
        row['Eligible User Roles'].toSorted(),
      ];
      assert.deepEqual(
        [kind === 'critical', kind === 'non-device', futureDating, roles.filter((role) => !isNew(role)).toSorted()],
        theirs,
        variant,
      );
    }
  });

  it('follows the schema on what is schedulable and what is sensitive', () => {
    assert.deepEqual(
      SCHEDULABLE.map(({ request }) => request.variant).sort(),
      schema.valuesOf('sr:DSPScheduledServiceReferenceVariant').toSorted(),
    );
    for (const { element } of SCHEDULABLE) assert.ok(schema.type('sr:DSPSchedule').child(element), element);
    const hasPlace = (element: string) =>
      bodies.find(({ name }) => name === element)!.type.child('KAPublicSecurityCredentials');
    assert.deepEqual(
      SERVICE_REQUESTS.filter(({ element }) => hasPlace(element)).map(({ variant }) => variant),
      SENSITIVE_VARIANTS,
    );
  });
});

describe('recognising DUIS', () => {
  it('takes messages, fragments and wrong namespaces', () => {
    const bare = schedule(['<!--…-->', '']);
    const others = [
      bare.replace(/ xmlns:sr="[^"]*"/, ''),
      bare.replace('Gateway', ''),
      '<CreateSchedule><ScheduleFrequency>Daily</ScheduleFrequency></CreateSchedule>',
      `<!--${'x'.repeat(1e5)}-->${bare}`,
      SCHEDULE,
    ];
    for (const text of [...[...CASES, ...REFERENCES].map((file) => file.text), ...others])
      assert.ok(looksLikeDuis(text), text.slice(0, 300));
  });

  it('leaves other XML alone', () => {
    const xsd =
      '<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:sr="http://www.dccinterface.co.uk/ServiceUserGateway"/>';
    for (const text of [
      '',
      '<project/>',
      '<Request><Header/><Body/></Request>',
      '<Response xmlns="urn:other"/>',
      '<CreateSchedule xmlns="urn:other"/>',
      xsd,
    ]) {
      assert.ok(!looksLikeDuis(text), text);
    }
  });
});
