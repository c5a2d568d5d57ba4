import { SnippetString, window, workspace } from 'vscode';
import { SERVICE_REQUESTS, type ServiceRequest } from '../../server/src/duis/catalogue';
import { SCHEDULABLE } from '../../server/src/duis/schedulable';
import type { Server } from './server';

/** A keybinding may give the SRV, and for 5.1 the SRV to schedule, as arguments. */
export async function newRequest(server: Server, givenVariant: unknown, givenScheduled: unknown): Promise<void> {
  const variant = await choose(givenVariant, SERVICE_REQUESTS, 'New DUIS request');
  const schedulable = SCHEDULABLE.map(({ request }) => request);
  const scheduled = variant === '5.1' ? await choose(givenScheduled, schedulable, 'The request to schedule') : '';
  if (variant === undefined || scheduled === undefined) return;

  const document = await workspace.openTextDocument({ language: 'duis' });
  const snippet = await server.ask('duis/newRequest', { uri: document.uri.toString(), variant, scheduled });
  const editor = await window.showTextDocument(document);
  await editor.insertSnippet(new SnippetString(snippet ?? ''));
}

async function choose(given: unknown, services: readonly ServiceRequest[], title: string): Promise<string | undefined> {
  if (services.some(({ variant }) => variant === given)) return String(given);
  const items = services.map(({ variant, name, kind, roles }) => ({
    variant,
    label: `${variant} ${name}`,
    description: [kind, ...roles].join(' '),
  }));
  return (
    await window.showQuickPick(items, {
      title,
      placeHolder: 'Search by number, name or role',
      matchOnDescription: true,
    })
  )?.variant;
}
