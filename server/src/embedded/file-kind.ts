// Whether a file is one DUIS document, or a host of messages.
import { hasDuisExtension, looksLikeDuis } from '../recognition/recognise';
import { holdsNoContent, type CommentSyntax } from './comments';
import { XSLT_NAMESPACE } from './host';
import { isMisread, TELLING_WORDS } from './misread';
import { findRegions, type EmbeddedRegion } from './regions';

const LOOKAHEAD = 4000;
const MENTION = /dccinterface\.co\.uk|(?:<|&lt;)(?:sr:[A-Z]|ra:GBCS)/;

/** What a file's name says: it is DUIS, XML, HTML or Markdown, a log (`prose`), standard input, or nothing. */
export type Naming = 'duis' | 'xml' | 'html' | 'markdown' | 'prose' | 'piped' | 'other';

const COMMENT_SYNTAX: Readonly<Record<Naming, CommentSyntax>> = {
  duis: 'markup',
  xml: 'markup',
  html: 'markup',
  markdown: 'markdown',
  prose: 'none',
  piped: 'unknown',
  other: 'unknown',
};

export function namingOf(path: string): Naming {
  if (path === '-') return 'piped';
  if (hasDuisExtension(path)) return 'duis';
  if (/\.xml$/i.test(path)) return 'xml';
  if (/\.x?html?$/i.test(path)) return 'html';
  if (/\.(md|markdown)$/i.test(path)) return 'markdown';
  return isLog(path) ? 'prose' : 'other';
}

/** Also under the names that rotation gives it, such as app.log.1 and app.log.2027-01-15.gz. */
export function isLog(path: string): boolean {
  return /(?:\.(?:log|out|jsonl|ndjson)|(?:^|[\\/])syslog)(?:[.-]\d[\d._-]*)?(?:\.gz)?$/i.test(path);
}

/** `document` when the whole text is to be read as one message; otherwise the messages in it, which may be none. */
export function contentsOf(text: string, naming: Naming): 'document' | EmbeddedRegion[] {
  const head = text.slice(0, LOOKAHEAD);
  const isXml = naming === 'duis' || naming === 'xml';
  const isStylesheet = head.includes(XSLT_NAMESPACE);
  const isDuis = naming !== 'prose' && naming !== 'markdown' && (isXml || /^\s*</.test(head)) && looksLikeDuis(text);
  if (isDuis && isXml && !isStylesheet && hasOwnRoot(text, head)) return 'document';

  const regions = findRegions(text, COMMENT_SYNTAX[naming]);
  const [first, second] = regions;
  if (!first) return (isDuis || naming === 'duis') && !isStylesheet ? 'document' : regions;
  if (!isDuis || second || isStylesheet || !hasOwnRoot(text, head)) return regions;
  if (naming === 'piped') return 'document';
  return !first.isWhole || holdsNoContent(text.slice(first.end)) ? 'document' : regions;
}

/** A duis comment makes any text look like DUIS, a wrapper too. */
function hasOwnRoot(text: string, head: string): boolean {
  return !head.includes('<!--') || looksLikeDuis(text, false);
}

/** A quick test that most text fails. */
export function mayHoldMessage(text: string): boolean {
  return TELLING_WORDS.some((word) => text.includes(word)) || isMisread(text);
}

export function mentionsDuis(text: string): boolean {
  return MENTION.test(text);
}
