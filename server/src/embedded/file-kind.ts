// Whether a file is one DUIS document, or a host of messages.
import { hasDuisExtension, looksLikeDuis } from '../duis/recognise';
import { XSLT_NAMESPACE } from './host';
import { findSites, type Site } from './sites';

const COMMENTS = /<!--[^]*?-->/g;
const ONLY_MARKUP_AFTER = /^(?:\s|<\?[^<>]*\?>)*$/;
const DEPTH_OF_LOOK = 4000;
const MENTION = /dccinterface\.co\.uk|(?:<|&lt;)(?:sr:[A-Z]|ra:GBCS)/;

/** What a file's name says: it is DUIS, it is XML, it is prose or a log, it is standard input, or nothing. */
export type Naming = 'duis' | 'xml' | 'prose' | 'piped' | 'other';

export function namingOf(path: string): Naming {
  if (path === '-') return 'piped';
  if (hasDuisExtension(path)) return 'duis';
  if (/\.xml$/i.test(path)) return 'xml';
  return /\.(log|md|markdown)$/i.test(path) ? 'prose' : 'other';
}

/** `document` when the whole text is to be read as one message; otherwise the messages in it, which may be none. */
export function contentsOf(text: string, naming: Naming): 'document' | Site[] {
  const head = text.slice(0, DEPTH_OF_LOOK);
  const isXml = naming === 'duis' || naming === 'xml';
  const isStylesheet = head.includes(XSLT_NAMESPACE);
  const isDuis = naming !== 'prose' && (isXml || /^\s*</.test(head)) && looksLikeDuis(text);
  if (isDuis && isXml && !isStylesheet && hasOwnRoot(text, head)) return 'document';

  const sites = findSites(text);
  const [first, second] = sites;
  if (!first) return (isDuis || naming === 'duis') && !isStylesheet ? 'document' : sites;
  if (!isDuis || second || isStylesheet || !hasOwnRoot(text, head)) return sites;
  if (naming === 'piped') return 'document';
  return !first.isWhole || ONLY_MARKUP_AFTER.test(text.slice(first.end).replace(COMMENTS, '')) ? 'document' : sites;
}

/** A duis comment makes any text look like DUIS, a wrapper too. */
function hasOwnRoot(text: string, head: string): boolean {
  return !head.includes('<!--') || looksLikeDuis(text, false);
}

/** A quick test that most text fails. */
export function mayHoldMessage(text: string): boolean {
  return ['dccinterface', 'ServiceUserGateway', 'ResponseAndAlert', 'schemaVersion'].some((word) =>
    text.includes(word),
  );
}

export function mentionsDuis(text: string): boolean {
  return MENTION.test(text);
}
