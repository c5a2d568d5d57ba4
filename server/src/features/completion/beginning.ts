// Where XML that is not DUIS yet is about to be. The client runs this too, before it starts any server.

export const SNIPPET_PREFIX = 'duis-';
const OUR_ROOT = /^(?:Request|Response|SMETS1SignedResponse|S1SPAlert|GBCSResponse)$/;
const MAX_TAG_LENGTH = 2000;

/** Whether the text holds nothing but whitespace, comments and instructions, such as the XML declaration. */
export function isProlog(text: string): boolean {
  const part = /\s*(?:<!--[^]*?-->|<\?[^]*?\?>)/y;
  let end = 0;
  while (part.test(text)) end = part.lastIndex;
  return text.slice(end).trim() === '';
}

interface NamespaceValue {
  readonly prefix: string;
  /** The local name of the tag. */
  readonly local: string;
  /** It is the prefix of the tag's own name, and that name is one of a DUIS root. */
  readonly isOfRoot: boolean;
  readonly mark: string;
  readonly typed: string;
}

/** The namespace declaration whose value is being typed at the end of `before`. */
export function namespaceValueAt(before: string): NamespaceValue | undefined {
  const tag = /<(?:([\w.-]+):)?([\w.-]+)\s(?:[^<>]*\s)?xmlns(?::([\w.-]+))?\s*=\s*(["'])([^\s"'<>]*)$/.exec(
    before.slice(-MAX_TAG_LENGTH),
  );
  if (!tag) return undefined;
  const [, own = '', local = '', prefix = '', mark = '', typed = ''] = tag;
  return { prefix, local, isOfRoot: prefix === own && OUR_ROOT.test(local), mark, typed };
}

/**
 * The cursor, between `before` and `after`, follows `<sr:`, `xmlns:sr="` or "duis". A bare "<" counts only where
 * DUIS has been seen, since any other XML file starts so too.
 */
export function invitesDuis(before: string, after: string, hasSeenDuis: boolean): boolean {
  const namespace = namespaceValueAt(before);
  if (namespace) return namespace.prefix === 'sr' || namespace.isOfRoot;
  const typed = /<?[\w:.-]*$/.exec(before.slice(-100))![0];
  const isFirst = (): boolean => isProlog(before.slice(0, before.length - typed.length));
  if (`${typed}-`.startsWith(SNIPPET_PREFIX)) return isFirst();
  if (!hasSeenDuis && !typed.startsWith('<sr:')) return false;
  return /^<(?:s|sr|sr:\w*|\d[\d.]*)?$/.test(typed) && isFirst() && isProlog(after.replace(/^>/, ''));
}
