import { SnippetString, window, workspace } from 'vscode';
import {
  generationName,
  SCHEDULABLE,
  SERVICE_REQUESTS,
  serviceRequest,
  type ServiceRequest,
} from '../../server/src/client-entry';
import type { Server } from './server';
import { unusedName } from './untitled';

/** The command's arguments, which a keybinding may give. */
interface Given {
  readonly variant: unknown;
  readonly scheduled: unknown;
  readonly form: unknown;
}

export async function newRequest(server: Server, given: Given): Promise<void> {
  const variant = await choose(given.variant, SERVICE_REQUESTS, 'New DUIS request');
  const schedulable = SCHEDULABLE.map(({ request }) => request);
  const scheduled =
    variant === '5.1' ? await choose(given.scheduled, schedulable, 'The request to schedule', generationOf) : '';
  if (variant === undefined || scheduled === undefined) return;

  const { name } = serviceRequest(variant)!;
  const untitled = await unusedName(
    `${name
      .toLowerCase()
      .match(/[a-z\d]+/g)!
      .join('-')}-${scheduled || variant}`,
  );
  const uri = untitled.toString();
  // A keybinding that names the SRV and no form gets the likeliest, unasked.
  const isSettled = given.variant === variant && !given.form;
  const form = isSettled ? '' : await chooseForm(server, uri, variant, given.form);
  if (form === undefined) return;

  const snippet = await server.ask('duis/newRequest', { uri, variant, scheduled, form, indent: '\t' });
  const editor = await window.showTextDocument(await workspace.openTextDocument(untitled));
  await editor.insertSnippet(new SnippetString(snippet ?? ''));
}

function generationOf(variant: string): string | undefined {
  const { only, since } = SCHEDULABLE.find(({ request }) => request.variant === variant)!;
  return only && `${generationName(only)} only${since === 'MP192' ? ', under MP192' : ''}`;
}

/** Empty when the SRV has only one form, and undefined when the user cancels. */
async function chooseForm(server: Server, uri: string, variant: string, given: unknown): Promise<string | undefined> {
  const forms = (await server.ask('duis/forms', { uri, variant })) ?? [];
  if (forms.length === 0) return '';
  if (forms.some(({ name }) => name === given)) return String(given);
  const items = forms.map(({ name, summary, refusal }) => ({
    name,
    label: summary,
    description: refusal ? `${name} · gives ${refusal} in this context` : name,
  }));
  return (await window.showQuickPick(items, { title: `Which form of ${variant}?`, matchOnDescription: true }))?.name;
}

export async function choose(
  given: unknown,
  services: readonly ServiceRequest[],
  title: string,
  limitOf?: (variant: string) => string | undefined,
): Promise<string | undefined> {
  if (services.some(({ variant }) => variant === given)) return String(given);
  const items = services.map(({ variant, name, kind, roles }) => ({
    variant,
    label: `${variant} ${name}`,
    description: [limitOf?.(variant), [kind, ...roles].join(' ')].filter(Boolean).join(' · '),
  }));
  return (
    await window.showQuickPick(items, {
      title,
      placeHolder: 'Search by number, name or role',
      matchOnDescription: true,
    })
  )?.variant;
}
