// Tells DUIS from other XML by the start of the text. The client runs this too, before it starts any server.
import { closest } from '../base/wording';
import { DUIS_NAMESPACE, MMC_NAMESPACE, MMC_ROOT } from '../schema/model';
import { serviceRequestWithBody } from './catalogue';
import { SIGNED_PRE_COMMAND } from './command-variants';

const DISTINCTIVE_ROOTS = new Set([
  ...[
    'SMETS1SignedResponse',
    'S1SPAlert',
    MMC_ROOT,
    SIGNED_PRE_COMMAND,
    'DCCAlertMessage',
    'SMETS1ResponseMessage',
    'CINMessage',
  ],
  ...['DSPInventory', 'DSPOptIn', 'DSPSchedulesRead', 'DSPScheduledMessage', 'DSPWANMatrix', 'DSPScheduleID'],
  ...[
    'DSPUpdateFirmwareWarning',
    'DSPUpdatePPMIDFirmwareWarning',
    'DeviceAlertMessage',
    'FutureDatedDeviceAlertMessage',
  ],
]);
/** Common names in other people's XML, so these need something DUIS inside them as well. */
const ORDINARY_ROOTS = new Set(['Request', 'Response', 'ResponseMessage', 'LocalCommand', 'PreCommand']);
const DUIS_CONTENT =
  /[<:](?:ServiceReferenceVariant|CommandVariant|DCCAlertMessage|GBCSPayload|SMETS1SignedResponse)\s*>/;
export const NEAR_NAMESPACE = /dccinterface|ServiceUserGateway|ResponseAndAlert/i;

export const DIRECTIVE_START = /^<!--\s*duis\s*:/i;

const TAG = /<(?:([\w.-]+):)?([A-Za-z_][\w.-]*)[^<>]*(>?)/y;
const DEPTH_OF_LOOK = 20_000;

export function hasDuisExtension(path: string): boolean {
  return /\.duis(\.xml)?$/i.test(path);
}

export function looksLikeDuis(text: string, trustsComment = true): boolean {
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
    if (text.startsWith('<!--', at)) {
      if (trustsComment && DIRECTIVE_START.test(text.slice(at, at + 200))) return true;
      // A comment that is still being typed runs into a later one, with the message in between.
      const next = text.indexOf('<!--', at + 1);
      at += Math.max(0, text.slice(at, next < 0 ? undefined : next).indexOf('-->'));
      continue;
    }
    TAG.lastIndex = at;
    const match = TAG.exec(text);
    if (!match) continue;
    const [tag, prefix, local = '', finished] = match;
    const hasDuisContent = (): boolean => DUIS_CONTENT.test(text.slice(at, at + tag.length + DEPTH_OF_LOOK));
    if (isDuisRoot(tag, prefix, local, hasDuisContent)) return true;
    if (finished) return false;
  }
  return false;
}

function isDuisRoot(tag: string, prefix: string | undefined, local: string, hasDuisContent: () => boolean): boolean {
  if (tag.includes(`${prefix === undefined ? 'xmlns' : `xmlns:${prefix}`}="${DUIS_NAMESPACE}"`)) return true;
  const namespace = namespaceIn(tag, prefix);
  if (namespace === DUIS_NAMESPACE) return true;
  if (namespace === MMC_NAMESPACE && closest(local, [MMC_ROOT])) return true;
  if (ORDINARY_ROOTS.has(local)) return NEAR_NAMESPACE.test(namespace) || hasDuisContent();
  const isDistinctive = DISTINCTIVE_ROOTS.has(local) || serviceRequestWithBody(local) !== undefined;
  return isDistinctive && (namespace === '' || NEAR_NAMESPACE.test(namespace));
}

function namespaceIn(tag: string, prefix: string | undefined): string {
  for (const [, declared, namespace = ''] of tag.matchAll(/xmlns(?::([\w.-]+))?\s*=\s*\W?([^\s"'\u201D\u2019]*)/g))
    if (declared === prefix) return namespace;
  return '';
}
