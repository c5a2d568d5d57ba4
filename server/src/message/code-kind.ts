import type { Declaration } from '../schema/schema';

export type CodeKind = 'response' | 'dcc-alert' | 'device-alert' | 's1sp-alert';

const KINDS: ReadonlyMap<string, CodeKind> = new Map([
  ['DCCAlertCode', 'dcc-alert'],
  ['S1SPAlertCode', 's1sp-alert'],
  ['AlertCode', 'device-alert'],
  ['DeviceAlertCode', 'device-alert'],
  ['FutureDatedAlertCode', 'device-alert'],
  ['GBCSHexAlertCode', 'device-alert'],
]);

/** Which kind of code an element holds, if any. */
export function codeKindOf(declaration: Declaration | undefined): CodeKind | undefined {
  return declaration?.is('sr:ResponseCode') ? 'response' : KINDS.get(declaration?.name ?? '');
}
