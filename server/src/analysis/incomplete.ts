// Text in a host file that looks like a message, but is not the one that will be sent.
import type { RuleContext } from '../context/rule-context';
import type { EmbeddedMessage } from '../embedded/embedded-message';
import { hasForeignCode } from '../embedded/file-kind';
import type { EmbeddedRegion } from '../embedded/regions';
import { isWhitespace, withPlainCharacters } from '../xml/characters';
import { touches } from '../xml/text';
import { elementAt, type XmlElement, type XmlFault } from '../xml/tree';

const STYLESHEET = 'an XSLT stylesheet produces it';
const JOINED = /["'`]\s{0,200}(?:\+|\.\.? ?\$|\|\||& ?\w+ ?&|\)\s{0,200}[.;]\s*[\w.]*append)|\+\s{0,200}["'`]</i;
/** None of these belongs in a tag. */
const HOST_SYNTAX = /^<(?:[^<]*[\\`]|[%#@])/;
const ELLIPSIS = /\.\.\.|\u2026|\. \. \.|\[(?:snip|trunc|redact|omit|mask)|<!--[^>]{0,60}(?:snip|omit|elide)|\*\*\*/gi;
const UNKNOWN_SYNTAX = 'it has escapes or code of its host language that are not understood';
const TANGLED = 'its lines are wrapped, or are mixed with other lines of the log';

/** It follows "This message is not checked: ". */
export function whyNotRead({ isWhole, isInStylesheet, isHeadless }: EmbeddedRegion): string | undefined {
  if (isHeadless) return 'its start tag is missing, or is broken across two lines';
  if (isInStylesheet) return STYLESHEET;
  return isWhole ? undefined : 'its end tag does not follow, so it seems to be cut off';
}

export function whyNotJudged(ruleContext: RuleContext, embedded: EmbeddedMessage): string | undefined {
  if (embedded.isTangled) return TANGLED;
  const { document, message } = ruleContext;
  const { text, root } = document;
  if (text.includes('<xsl:')) return STYLESHEET;
  if (hasForeignCode(text)) return UNKNOWN_SYNTAX;
  if (JOINED.test(text.slice(root?.start))) return 'it is built by joining strings';
  const { faults, values } = message.validation;
  if (faults.length + document.faults.length === 0) return undefined;

  const isAtHostSyntax = ({ span }: XmlFault): boolean =>
    HOST_SYNTAX.test(text.slice(Math.max(0, text.lastIndexOf('<', span.start)), span.end + 2));
  if (document.faults.some(isAtHostSyntax)) return UNKNOWN_SYNTAX;
  const standsForPart = ({ index }: RegExpExecArray): boolean => {
    const element = document.template?.syntax.some((span) => touches(span, index))
      ? undefined
      : elementAt(document, index);
    return element !== undefined && (values[element.index] === undefined || index < element.contentStart);
  };
  if ([...text.matchAll(ELLIPSIS)].some(standsForPart)) return 'a part of it is left out';
  if (hasOtherText(ruleContext)) return 'other text stands between its elements';
  return embedded.region.isInLog && seemsTangled(ruleContext, embedded) ? TANGLED : undefined;
}

/** In a message of several lines, broken markup is more likely the log's doing than the sender's. */
function seemsTangled({ document, message }: RuleContext, { hasGap, isOnOneLine }: EmbeddedMessage): boolean {
  if (isOnOneLine) return false;
  // A value on a line of its own is a pretty-printer's doing, and was sent so.
  const isWrapped = (value: string): boolean => /[\r\n]/.test(value) && !/^[\r\n]+[^\r\n]*[\r\n]+[ \t]*$/.test(value);
  const isBrokenValue = ({ children, text, index, attributes }: XmlElement): boolean =>
    (children.length === 0 && message.validation.values[index] === undefined && isWrapped(text)) ||
    attributes.some(({ valueSpan: { start, end } }) =>
      /\S[\r\n]+\S|^[\r\n]|[\r\n]$/.test(document.text.slice(start, end)),
    );
  return hasGap || document.faults.length > 0 || document.elements.some(isBrokenValue);
}

function hasOtherText({ document, message }: RuleContext): boolean {
  // Where tags do not pair up, a value may have lost its start tag; but a value holds no quote and no line break.
  const isStray = (text: string): boolean => document.faults.length === 0 || /["'`]|\S\s+\S/.test(text);
  return document.elements.some(({ text, children, index }) => {
    const holdsElements = children.length > 0 && message.validation.declarations[index]?.type.children.length !== 0;
    return holdsElements && !isWhitespace(withPlainCharacters(text)) && isStray(text.trim());
  });
}
