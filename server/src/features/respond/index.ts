// Writes the DCC's answer to a request.
import type { Analysis } from '../../analysis/analysis';
import { list, quote } from '../../base/wording';
import type { Draft } from '../../generate/draft';
import { draftImmediate } from '../../generate/responses/immediate';
import { draftAlert, draftSmets1Response } from '../../generate/responses/later';
import { draftWriter, NO_PREFIXES } from '../../generate/write-draft';
import { dccAlert, type DccAlert } from '../../spec/codes/dcc-alerts';
import { reachesDevice } from '../../spec/codes/response-shapes';
import { label } from '../../spec/services/catalogue';
import { DEFAULT_LAYOUT } from '../../xml/editing';
import { STANDARD_DECLARATION } from '../../xml/markup';
import { firstSentence, meaningOfCode, NO_KNOWN_MEANING } from '../hover/code-meaning';
import { NO_GBCS, prospectsOf, type Prospects } from './prospects';

export interface ResponseOptions {
  /** A response code or a DCC alert, in place of the one that the request implies. */
  readonly code?: string;
  /** What follows the acknowledgement. */
  readonly later?: boolean;
}

export type Responding = { readonly text: string } | { readonly refusal: string };

export interface ResponseChoice extends ResponseOptions {
  readonly label: string;
  readonly meaning: string;
}

const SAMPLE_DATA = 'What the request and its context do not give is a sample.';
const SAMPLE_SIGNATURE = "The values and the SMETS1 Service Provider's signature are samples.";

export function respond(request: Analysis, { code, later = false }: ResponseOptions = {}): Responding {
  const prospects = prospectsOf(request);
  if (typeof prospects === 'string') return { refusal: prospects };
  if (code !== undefined) return withCode(request, prospects, code.toUpperCase(), later);
  if (later) return whatFollows(request, prospects);
  return 'code' in prospects.usual ? immediate(request, prospects.usual.code) : prospects.usual;
}

/** Each response that can be written, the usual one first. */
export function responseChoices(request: Analysis): ResponseChoice[] | string {
  const prospects = prospectsOf(request);
  if (typeof prospects === 'string') return prospects;
  const choices = prospects.codes.map((code): ResponseChoice => {
    const meaning = firstSentence(
      meaningOfCode(code.startsWith('N') ? 'dcc-alert' : 'response', code) ?? NO_KNOWN_MEANING,
    );
    return { code, label: code, meaning };
  });
  if ('text' in whatFollows(request, prospects))
    choices.splice(1, 0, {
      later: true,
      label: 'Later',
      meaning: "The SMETS1 device's response, which follows the DCC's own",
    });
  return choices;
}

function written(draft: Draft, note?: string): Responding {
  const lines = [
    STANDARD_DECLARATION,
    ...(note ? [`<!-- ${note} -->`] : []),
    draftWriter(draft, NO_PREFIXES)('', DEFAULT_LAYOUT),
    '',
  ];
  return { text: lines.join('\n') };
}

function immediate(request: Analysis, code: string): Responding {
  return written(draftImmediate(request, code), code === 'I0' ? SAMPLE_DATA : undefined);
}

function alert(request: Analysis, one: DccAlert, code = one.responseCodes[0]!): Responding {
  return written(draftAlert(request, one, code), one.body === 'S1SPAlertDSP' ? SAMPLE_SIGNATURE : undefined);
}

function withCode(request: Analysis, prospects: Prospects, code: string, later: boolean): Responding {
  const { codes, usual } = prospects;
  const alerts = codes.flatMap((one) => dccAlert(one) ?? []);
  if (code === 'I0' && later) return whatFollows(request, prospects);
  const named = alerts.find((one) => one.code === code);
  if (named) return alert(request, named);
  if (codes.includes(code) && !later) return immediate(request, code);
  const carrier = code === 'I0' ? undefined : alerts.find(({ responseCodes }) => responseCodes.includes(code));
  if (carrier) return alert(request, carrier, code);
  if (code === 'I0' && 'refusal' in usual) return usual;
  const possible = later ? alerts.map((one) => one.code) : codes;
  const choices = possible.length > 0 ? ` It could get ${list(possible, 'or', Infinity)}.` : '';
  return { refusal: `This request could not get ${quote(code)}${later ? ' later' : ''}.${choices}` };
}

function whatFollows(request: Analysis, { sent, usual, isRejected }: Prospects): Responding {
  const { service, scheduled, delivery, generation } = sent;
  if (isRejected && 'code' in usual)
    return { refusal: `The DCC would reject this request with ${usual.code}, so nothing follows.` };
  if (!scheduled && !reachesDevice(service))
    return { refusal: `The DCC itself answers ${label(service)}, so no device's response follows.` };
  if (generation !== 'SMETS1') {
    const hint = generation === undefined ? ' If the device is SMETS1, say so with generation=SMETS1.' : '';
    return { refusal: `A SMETS2+ device sends its own response, ${NO_GBCS}.${hint}` };
  }
  if (delivery?.timing === 'cancellation')
    return { refusal: "The DCC drops the request that it holds, so no device's response follows." };
  // With variant 2 the UTRN is only returned, and the meter is sent nothing.
  if (delivery?.commandVariant === 2) return alert(request, dccAlert('N56')!);
  const draft = draftSmets1Response(request);
  return draft
    ? written(draft, SAMPLE_SIGNATURE)
    : { refusal: `The schema has no payload for a response to ${label(scheduled ?? service)}.` };
}
