// Tells DUIS from other XML by the start of the text. The client runs this too, before it starts any server.
import { closest } from '../base/wording';
import { DUIS_NAMESPACE, MMC_NAMESPACE, MMC_ROOT } from '../schema/model';
import { serviceRequestWithBody } from '../spec/services/catalogue';
import { SIGNED_PRE_COMMAND } from '../spec/services/command-variants';
import { ownerOf } from './near-namespace';
import { holdsDuisContent } from './root-content';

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
const CUSTOMARY_PREFIXES = new Set(['sr', 'ra']);

export const DIRECTIVE_START = /^<!--\s*duis\s*:/i;

const TAG = /<(?:([\w.-]+):)?([A-Za-z_][\w.-]*)[^<>]*(>?)/y;
const DECLARATION = /xmlns(?::([\w.-]+))?\s*=\s*[\\"'\u2018-\u201E]*\s*([^\s"'\u201D\u2019]*)/g;
const MAX_UNFINISHED_TAGS = 20;
const LOOKAHEAD = 20_000;

export function hasDuisExtension(path: string): boolean {
  return /\.duis(\.xml)?$/i.test(path);
}

export function looksLikeDuis(text: string, trustsComment = true): boolean {
  let unfinished = 0;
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
    const content = text.slice(at + tag.length, at + tag.length + LOOKAHEAD);
    if (isDuisRoot(tag, prefix, local, content)) return true;
    if (finished || ++unfinished > MAX_UNFINISHED_TAGS) return false;
  }
  return false;
}

function isDuisRoot(tag: string, prefix: string | undefined, local: string, content: string): boolean {
  const namespace = namespaceIn(tag, prefix);
  if (namespace === DUIS_NAMESPACE) return true;
  if (namespace === MMC_NAMESPACE && closest(local, [MMC_ROOT])) return true;
  const isOrdinary = ORDINARY_ROOTS.has(local);
  if (!isOrdinary && !DISTINCTIVE_ROOTS.has(local) && !serviceRequestWithBody(local)) return false;
  const owner = ownerOf(namespace);
  if (owner !== 'unknown') return owner === 'duis';
  if (isOrdinary && !DUIS_CONTENT.test(content)) return false;
  // A part of a message is often cut from below the element that declares its prefix.
  return CUSTOMARY_PREFIXES.has(prefix ?? '') || holdsDuisContent(local, content);
}

function namespaceIn(tag: string, prefix: string | undefined): string {
  for (const [, declared, namespace = ''] of tag.matchAll(DECLARATION)) if (declared === prefix) return namespace;
  return '';
}
