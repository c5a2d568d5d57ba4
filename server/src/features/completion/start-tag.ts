// A start tag that is being typed again, in front of the content and the end tag that it had.
import type { Analysis } from '../../analysis/analysis';
import { accepts } from '../../schema/check-value';
import { nameOf } from '../../xml/names';
import { replace, type Span } from '../../xml/text';
import { unpairedEndTags } from '../../xml/unpaired';
import type { Completion } from './item';

const REST_OF_TAG = /^(?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*>/;
const MAX_TAG_LENGTH = 2000;

/** `head` is what has been typed before the cursor. Undefined if no end tag is waiting for a start tag here. */
export function completeStartTag(analysis: Analysis, head: Span): Completion[] | undefined {
  const { text, faults } = analysis.document;
  const typed = text.slice(head.start, head.end);
  if (faults.length === 0 || typed.startsWith('</')) return undefined;
  const without = text.slice(0, head.start) + ' '.repeat(typed.length) + text.slice(head.end);
  const endTag = unpairedEndTags(without).find(({ start }) => start >= head.end);
  if (!endTag) return undefined;

  const { qname, local } = nameOf(endTag.qname);
  const opening = typed.startsWith('<') ? '<' : '';
  const name = [qname, local].find((one) => text.startsWith(one, head.start + opening.length));
  const span = { start: head.start, end: Math.max(head.end, head.start + opening.length + (name?.length ?? 0)) };
  const tag = REST_OF_TAG.test(text.slice(span.end, span.end + MAX_TAG_LENGTH)) ? `<${qname}` : `<${qname}>`;
  const { document, message } = analysis.after([replace(span, tag)]);
  const element = document.elements.find(({ start }) => start === span.start);
  if (element?.form !== 'paired' || element.contentEnd !== endTag.start + tag.length - (span.end - span.start))
    return undefined;

  const fits = [element, ...element.children].every((one) => message.nameOf(one) === one.local || one.damaged);
  if (!fits) return element.textStart < 0 ? undefined : [];
  const isInValue = element.parent !== undefined && element.parent.textStart >= 0;
  const isItsName = [qname, local].some((one) =>
    one.toLowerCase().startsWith(typed.slice(opening.length).toLowerCase()),
  );
  // With no "<" before it, what looks like the name may be the start of the value, as in SMETS V1.2.
  const type = opening === '' && span.end > span.start ? message.declarationOf(element)?.type.simple : undefined;
  const mayBeValue = type && (typed.length === 1 || accepts(type, text.slice(span.start, endTag.start)));
  if (isInValue || !isItsName || mayBeValue) return [];
  return [{ label: local, kind: 'element', span, text: tag, filter: opening + qname, preferred: true }];
}
