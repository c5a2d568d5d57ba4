// What the markup around a message means for it: the prefixes that it declares.

/** Prefix to namespace; the default namespace has the empty prefix. */
export type Bindings = ReadonlyMap<string, string>;

/** "<", in each spelling that a host may give it. */
export const OPEN = '(?:<|&(?:amp;){0,2}(?:lt|#0{0,3}60|#x0{0,3}3[cC]);|\\\\{1,4}(?:u00|x)3[cC])';
export const XSLT_NAMESPACE = 'http://www.w3.org/1999/XSL/Transform';

const MARKUP = new RegExp(`${OPEN}(\\\\{0,8}/)?([A-Za-z_][\\w.:-]*)`, 'g');
const TAG_END = /(\/?)(?:[<>]|&(?:amp;)*[lg]t;|\\u003[cCeE])/;
const QUOTE =
  /\\{1,8}(?:u00|x)2[27]|\\0?4[27]|[\\"'`\u201C\u201D\u2018\u2019]|&(?:amp;)*(?:quot|apos|#0*3[49]|#x0*2[27]);/.source;
const DECLARATION = new RegExp(
  `xmlns(?:\\\\?:([\\w.-]+))?\\s*(?:\\\\?=|\\\\{1,8}u003[dD])\\s*(?:${QUOTE}){1,8}((?:[^\\s"'\`&\\\\]|\\\\+[/:])*)`,
  'g',
);
const MAX_TAG_LENGTH = 4000;
const MAX_DEPTH = 100;

function declarationsIn(startTag: string): [prefix: string, namespace: string][] {
  return [...startTag.matchAll(DECLARATION)].map(([, prefix = '', uri = '']) => [prefix, uri.replaceAll('\\', '')]);
}

export function namespaceIn(startTag: string, prefix: string): string | undefined {
  return declarationsIn(startTag).find(([declared]) => declared === prefix)?.[1];
}

/** An open element that declares a prefix. */
interface Declarer {
  readonly name: string;
  readonly bindings: Bindings;
  /** How many elements of that name are open, itself included. */
  depth: number;
}

const NONE: Bindings = new Map();

/** Reads a host once, from start to end, leaving out its messages. It need not be well-formed, or XML at all. */
export class Host {
  private position = 0;
  private readonly open: Declarer[] = [];

  constructor(private readonly text: string) {}

  get bindings(): Bindings {
    return this.open.at(-1)?.bindings ?? NONE;
  }

  get isInStylesheet(): boolean {
    return this.open.some(({ name, bindings }) => bindings.get(name.split(':').at(-2) ?? '') === XSLT_NAMESPACE);
  }

  skipTo(offset: number): void {
    this.position = Math.max(this.position, offset);
  }

  readUpTo(offset: number): void {
    while (this.position < offset) {
      MARKUP.lastIndex = this.position;
      const match = MARKUP.exec(this.text);
      if (!match || match.index >= offset) break;
      const [, slash, name = ''] = match;
      this.position = MARKUP.lastIndex;
      if (slash === undefined) this.enter(name);
      else this.leave(name);
    }
    this.skipTo(offset);
  }

  private enter(name: string): void {
    const rest = this.text.slice(this.position, this.position + MAX_TAG_LENGTH);
    const end = TAG_END.exec(rest);
    if (end?.[1]) return;
    const attributes = rest.slice(0, end?.index);
    const innermost = this.open.at(-1);
    if (attributes.includes('xmlns') && this.open.length < MAX_DEPTH)
      this.open.push({ name, depth: 1, bindings: new Map([...this.bindings, ...declarationsIn(attributes)]) });
    else if (innermost?.name === name) innermost.depth++;
  }

  private leave(name: string): void {
    const index = this.open.findLastIndex((declarer) => declarer.name === name);
    if (index >= 0 && --this.open[index]!.depth === 0) this.open.length = index;
  }
}
