type Child = Node | string | false | undefined;

/** A string child becomes a text node, so nothing can turn into markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string | undefined>>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) if (value !== undefined) made.setAttribute(name, value);
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

export function classes(flags: Readonly<Record<string, unknown>>): string {
  return Object.keys(flags)
    .filter((name) => flags[name])
    .join(' ');
}

export function legendKey(style: string, text: string): HTMLElement {
  return element('li', {}, element('span', { class: `swatch ${style}` }), text);
}

/** With no action it only looks disabled, since a disabled button would drop the focus. */
export function actionButton(id: string, text: string, action: (() => void) | false): HTMLButtonElement {
  const made = element('button', { id, type: 'button', 'aria-disabled': String(!action) }, text);
  if (action) made.addEventListener('click', action);
  return made;
}
