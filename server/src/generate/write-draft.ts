import type { Message } from '../message/message';
import { customaryPrefix } from '../schema/model';
import { escapeXml } from '../xml/characters';
import { lineBreak, type Layout, type Writer } from '../xml/editing';
import { declarationName, prefixOf, qualify } from '../xml/namespaces';
import type { XmlElement } from '../xml/tree';
import type { Draft, DraftValue } from './draft';

/** The prefix in force for a namespace, if there is one. */
export type Prefixes = (namespace: string) => string | undefined;

export const NO_PREFIXES: Prefixes = () => undefined;

/** Follows the parent's own prefix first, which is right even in a pasted fragment that declares none. */
export function prefixesInside(message: Message, parent: XmlElement): Prefixes {
  return (namespace) =>
    message.declarationOf(parent)?.namespace === namespace ? parent.prefix : prefixOf(parent.scope, namespace);
}

export type ValueStyle = (value: DraftValue) => string;

export const asPlainText: ValueStyle = ({ text }) => escapeXml(text);

/** A style for one snippet: it numbers the tab stops as it meets them. */
export function withTabStops(): ValueStyle {
  let stop = 0;
  const escaped = (text: string, special: RegExp): string => escapeXml(text).replace(special, '\\$&');
  return ({ text, choices, settled }) => {
    if (settled) return escaped(text, /[$\\]/g);
    if (choices) return `\${${++stop}|${choices.map((choice) => escaped(choice, /[,|\\]/g)).join(',')}|}`;
    return `\${${++stop}:${escaped(text, /[$}\\]/g)}}`;
  };
}

export function draftWriter(draft: Draft, prefixes: Prefixes, style = asPlainText): Writer {
  return (margin, layout) => write(draft, prefixes, style, margin, layout);
}

function write(draft: Draft, outer: Prefixes, style: ValueStyle, margin: string, layout: Layout): string {
  const { name, namespace } = draft.declaration;
  const known = outer(namespace);
  const prefix = known ?? customaryPrefix(namespace) ?? 'ns';
  const { declares } = draft;
  const prefixes: Prefixes = (wanted) =>
    wanted === namespace ? prefix : wanted === declares ? customaryPrefix(wanted) : outer(wanted);
  const qname = qualify(prefix, name);
  const start = [
    `<${qname}`,
    ...(known === undefined ? [`${declarationName(prefix)}="${namespace}"`] : []),
    ...(declares ? [`${declarationName(prefixes(declares)!)}="${declares}"`] : []),
    ...draft.attributes.map(([attribute, value]) => `${attribute}="${style(value)}"`),
  ].join(' ');
  if (draft.value) return `${start}>${style(draft.value)}</${qname}>`;
  if (draft.children.length === 0) return `${start}/>`;

  const inner = margin + (layout.indent ?? '');
  const children = draft.children.map(
    (child) => lineBreak(inner, layout) + write(child, prefixes, style, inner, layout),
  );
  return `${start}>${children.join('')}${lineBreak(margin, layout)}</${qname}>`;
}
