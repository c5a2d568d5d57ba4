// What every page has: the box of errors, and redrawing that keeps the reader's place.
import type { StandingErrors } from '../../../../server/src/features/standing-errors';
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

export function redraw(subject: string, faults: StandingErrors | undefined, content: readonly Node[]): void {
  const isNew = subject !== shownSubject;
  shownSubject = subject;
  const focused = document.hasFocus() && !isNew ? document.activeElement?.id : undefined;
  const main = document.querySelector('main')!;
  main.classList.toggle('rejected', faults?.isRejected === true);
  main.replaceChildren(...(faults ? [errorBox(faults)] : []), ...content);
  if (isNew) window.scrollTo(0, 0);
  if (focused) document.getElementById(focused)?.focus();
}
