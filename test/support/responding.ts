import assert from 'node:assert/strict';
import type { ContextLayer } from '../../server/src/context/keys';
import { respond, type ResponseOptions } from '../../server/src/features/respond';
import { writeRequest } from '../../server/src/generate/new-request';
import { serviceRequest } from '../../server/src/spec/services/catalogue';
import { analyse, CLOCK } from './engine';

export const requestFor = (variant: string, context: ContextLayer = {}) =>
  writeRequest({ service: serviceRequest(variant)!, now: CLOCK, context }, context);

export function responseTo(request: string, options: ResponseOptions = {}) {
  const result = respond(analyse(request), options);
  return 'text' in result ? result.text : assert.fail(result.refusal);
}
