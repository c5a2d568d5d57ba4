// Whether a file is one DUIS document, or a host of messages.
import { hasDuisExtension, looksLikeDuis } from '../recognition/recognise';
import { holdsNoContent, type CommentSyntax } from './comments';
import { XSLT_NAMESPACE } from './host';
import { lineCommentFor } from './host-comments';
import { frameOf } from './logs/frame';
import { timestampOf } from './logs/timestamps';
import { isMisread, TELLING_WORDS } from './misread';
import { findRegions, type EmbeddedRegion } from './regions';

const LOOKAHEAD = 4000;
const REGIONS_SAMPLED = 20;
/** Such as "adapter-1 |". One with a quote or a bracket is more likely code that joins strings. */
const LOGGERS_PREFIX = /^[^"'`(]*[a-z]{3}[^"'`(]*$/i;
const FOREIGN_CODE = /(?<![#\w])@(?:if|for|foreach|switch) ?\(|<c:(?:if|choose|forEach|out)[\s>]/;
const MENTION = /dccinterface\.co\.uk|(?:<|&lt;)(?:sr:[A-Z]|ra:GBCS)/;

/** What a file's name says: it is DUIS, XML, HTML or Markdown, a log, source code, standard input, or nothing. */
export type Naming = 'duis' | 'xml' | 'html' | 'markdown' | 'log' | 'source' | 'piped' | 'other';

const COMMENT_SYNTAX: Readonly<Record<Naming, CommentSyntax>> = {
  duis: 'markup',
  xml: 'markup',
  html: 'markup',
  markdown: 'markdown',
  log: 'none',
  source: 'unknown',
  piped: 'unknown',
  other: 'unknown',
};

export function namingOf(name: string): Naming {
  const path = name.replace(/\.gz$/i, '');
  if (path === '-') return 'piped';
  if (hasDuisExtension(path)) return 'duis';
  if (/\.xml$/i.test(path)) return 'xml';
  if (/\.x?html?$/i.test(path)) return 'html';
  if (/\.(md|markdown)$/i.test(path)) return 'markdown';
  // JSON lines may as well be a collection of tests, so only their times make them a log.
  if (/\.(?:jsonl|ndjson)\b/i.test(path)) return 'other';
  return isLog(path) ? 'log' : lineCommentFor(path) === undefined ? 'other' : 'source';
}

/** Also under the names that rotation gives it, such as app.log.1 and app.log.2027-01-15.gz. */
export function isLog(path: string): boolean {
  return /(?:\.(?:log|out|jsonl|ndjson)|(?:^|[\\/])syslog)(?:[.-]\d[\d._-]*)?(?:\.gz)?$/i.test(path);
}

/** `document` when the whole text is to be read as one message; otherwise the messages in it, which may be none. */
export function contentsOf(text: string, naming: Naming): 'document' | EmbeddedRegion[] {
  const head = text.slice(0, LOOKAHEAD);
  const isXml = naming === 'duis' || naming === 'xml';
  const isProgram = head.includes(XSLT_NAMESPACE) || hasForeignCode(text);
  const isDuis = naming !== 'log' && naming !== 'markdown' && (isXml || /^\s*</.test(head)) && looksLikeDuis(text);
  if (isDuis && isXml && !isProgram && hasOwnRoot(text, head)) return 'document';

  const regions = regionsIn(text, naming);
  const [first, second] = regions;
  if (!first) return (isDuis || naming === 'duis') && !isProgram ? 'document' : regions;
  if (!isDuis || second || isProgram || !hasOwnRoot(text, head)) return regions;
  if (naming === 'piped') return 'document';
  return !first.isWhole || holdsNoContent(text.slice(first.end)) ? 'document' : regions;
}

/** The messages of a text that is not itself one. It is a log if its name says so, or if a logger has written its lines. */
export function regionsIn(text: string, naming: Naming): EmbeddedRegion[] {
  const regions = findRegions(text, COMMENT_SYNTAX[naming]);
  const isLogged = (region: EmbeddedRegion): boolean =>
    timestampOf(text, region) !== undefined || LOGGERS_PREFIX.test(frameOf(text, region)?.sample ?? '');
  const mayBeLog = naming === 'other' || naming === 'piped';
  return naming === 'log' || (mayBeLog && regions.slice(0, REGIONS_SAMPLED).some(isLogged))
    ? regions.map((region) => ({ ...region, isInLog: true }))
    : regions.filter(({ isHeadless }) => !isHeadless);
}

/** Razor's and JSP's conditions and loops, which we do not read as a template. */
export function hasForeignCode(text: string): boolean {
  return (text.includes('@') || text.includes('<c:')) && FOREIGN_CODE.test(text);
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
