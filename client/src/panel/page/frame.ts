// What every page has: the box of errors, and redrawing that keeps the reader's place.
import type { StandingErrors } from '../../../../server/src/client-entry/page';
import type { ToPage } from '../messages';
import { element } from './dom';

let shownSubject: string | undefined;

function errorBox({ headline, errors }: StandingErrors): HTMLElement {
  const items = errors.map(({ code, message }) => element('li', {}, element('strong', {}, code), ` ${message}`));
  return element(
    'section',
    { class: 'errors', 'aria-label': 'Errors' },
    element('h2', {}, headline),
    element('ul', {}, ...items),
  );
}

declare function acquireVsCodeApi(): { postMessage(message: unknown): void; setState(state: unknown): void };

const editor = acquireVsCodeApi();

export function send<FromPage>(message: FromPage): void {
  editor.postMessage(message);
}

/** Draws the page whenever the panel sends its content. `noun` names that, for when it is gone. */
export function startPage<Content extends object & { readonly faults?: StandingErrors }>(
  noun: string,
  draw: (content: Content, fileName: string) => Node[],
): void {
  window.addEventListener('message', ({ data: { shown, fileName, content } }: MessageEvent<ToPage<Content>>) => {
    editor.setState({ shown });
    const nodes = content
      ? draw(content, fileName)
      : [element('p', {}, `${fileName} is closed, or no longer holds this ${noun}.`)];
    redraw(`${shown.message} ${shown.index} ${shown.uri}`, content?.faults, nodes);
  });
  send({ kind: 'ready' });
}

function redraw(subject: string, faults: StandingErrors | undefined, content: readonly Node[]): void {
  const isNew = subject !== shownSubject;
  shownSubject = subject;
  const focused = document.hasFocus() && !isNew ? document.activeElement?.id : undefined;
  const main = document.querySelector('main')!;
  main.classList.toggle('rejected', faults?.isRejected === true);
  main.replaceChildren(...(faults ? [errorBox(faults)] : []), ...content);
  if (isNew) window.scrollTo(0, 0);
  if (focused) document.getElementById(focused)?.focus();
}
