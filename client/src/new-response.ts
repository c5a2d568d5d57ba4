import { Uri, window } from 'vscode';
import { SERVICE_REQUESTS, type Asked, type MessageId } from '../../server/src/client-entry';
import { choose } from './new-request';
import type { Server } from './server';
import { nameBeside, openUntitled, unusedName } from './untitled';

const GENERATIONS = [
  { label: 'SMETS1', generation: 'SMETS1' },
  { label: 'SMETS2+', generation: 'SMETS2' },
] as const;

/** `open` is the message at the cursor. Unless that is a request, the user is asked for an SRV. */
export async function newResponse(server: Server, open: MessageId | undefined): Promise<void> {
  let asked: Asked | undefined =
    open && (await server.ask('duis/context', open))?.isRequest ? open : await askForService();
  let offer = asked && (await server.ask('duis/responseChoices', asked));
  if (asked && offer?.asksGeneration && typeof offer.choices !== 'string') {
    const picked = await window.showQuickPick(GENERATIONS, { title: "The device's generation" });
    asked = picked && { ...asked, generation: picked.generation };
    offer = asked && (await server.ask('duis/responseChoices', asked));
  }
  if (!asked || !offer) return;
  if (typeof offer.choices === 'string') throw new Error(offer.choices);

  const items = offer.choices.map((choice) => ({ ...choice, description: choice.meaning }));
  const options = { title: 'Which response?', placeHolder: 'Search by code or meaning', matchOnDescription: true };
  const choice = await window.showQuickPick(items, options);
  const result = choice && (await server.ask('duis/respond', { ...asked, code: choice.code, later: choice.later }));
  if (!choice || !result) return;
  if ('refusal' in result) throw new Error(result.refusal);
  const suffix = choice.code ?? 'later';
  const uri = asked.variant
    ? unusedName(`response-${asked.variant}.${suffix}`)
    : nameBeside(Uri.parse(asked.uri), `response.${suffix}`);
  await openUntitled(await uri, result.text);
}

async function askForService(): Promise<Asked | undefined> {
  const variant = await choose(undefined, SERVICE_REQUESTS, 'New DUIS response, to which request?');
  return variant === undefined ? undefined : { variant, uri: (await unusedName('response')).toString() };
}
