import { DIRECTIVE_START } from '../recognition/recognise';
import { applyEdits, type Edit, type Span } from '../xml/text';
import { unescaped } from './escapes';
import type { OutlineRow } from './gherkin-outline';
import { writeHostComment } from './host-comments';
import { COMMENT_OPENER, standingAlone, withoutMargin } from './layers';
import { withoutColours, withPlainLineEnds, withoutWireEscapes, withPlaceholders } from './logs/escapes';
import { frameOf, unframed } from './logs/frame';
import type { EmbeddedRegion } from './regions';
import { editsFor, Rewritten, type Side } from './rewritten';

/** JSON in XML in a log line is three. */
const MAX_ESCAPINGS = 4;
/** How far before the root a declaration or a duis comment is looked for. */
const MAX_PROLOG_LENGTH = 2000;
/** Of "<", in any spelling. */
const LONGEST_OPENER = 24;
/** Each may end a string or start an escape in some host, unless the message shows that it does not. */
const RISKY = /["'`\\%&|#{}\n\r\t]|\]\]>/g;
const STRING_START = /(?:["']|(?<!`)`)(?:\s|\\[nrt\n])*$/;

/** No text before this offset bears on the message. */
export function earliestOf({ floor, start }: EmbeddedRegion): number {
  return Math.max(floor, start - MAX_PROLOG_LENGTH);
}

/** Early enough for its declaration and its duis comment, if it may have either. */
function startOfProlog(file: string, region: EmbeddedRegion): number {
  const earliest = earliestOf(region);
  const lead = file.slice(earliest, region.start);
  if (/duis\s*:/i.test(lead)) return earliest;
  const declaration = lead.lastIndexOf('?xml');
  return declaration < 0 ? region.start : earliest + Math.max(0, declaration - LONGEST_OPENER);
}

/** One message of a host file as plain XML, with the way back to the file's characters. */
export class EmbeddedMessage {
  readonly text: string;
  /** Its place in the file, with its declaration and comments. */
  readonly span: Span;
  /** Lines of another writer stand among its own, and cannot be told from them or left out. */
  readonly isTangled: boolean = false;
  /** Another writer's line was left out. It may have said that some of this one's were dropped. */
  readonly hasGap: boolean = false;
  private readonly origin: number;
  /** Outermost first. */
  private readonly layers: Rewritten[] = [];

  constructor(
    private readonly file: string,
    readonly region: EmbeddedRegion,
    /** Fills the parameters of a Gherkin outline. */
    private readonly row?: OutlineRow,
  ) {
    this.origin = startOfProlog(file, region);
    let text = file.slice(this.origin, region.end);
    let root = region.start - this.origin;
    const add = (layer: Rewritten | undefined): boolean => {
      if (!layer?.edits.length) return false;
      this.layers.push(layer);
      [text, root] = [layer.text, layer.fromSource(root)];
      return true;
    };
    if (row)
      add(
        new Rewritten(
          text,
          editsFor(text, /<([^<>\r\n]{1,100})>/g, ([, name = '']) => row.get(name)?.value),
        ),
      );
    if (region.isInLog) {
      const frame = frameOf(file, region);
      const lines = frame ? unframed(text, root, frame) : { edits: [], hasGap: false };
      this.isTangled = !lines || (region.isInterleaved === true && !this.isOnOneLine);
      this.hasGap = lines?.hasGap === true;
      add(new Rewritten(text, lines?.edits ?? []));
      for (const layer of [withoutColours, withoutWireEscapes, withPlainLineEnds]) add(layer(text));
    }
    for (let count = 0; count < MAX_ESCAPINGS && add(unescaped(text, root)); count++);
    add(withoutMargin(text));
    if (region.isInLog) add(withPlaceholders(text, root));
    add(standingAlone(text, root, region));
    this.text = text;
    const hasHostComment = this.layers.at(-1)?.edits[0]?.text === COMMENT_OPENER;
    this.span = { start: this.offsetInFile(hasHostComment ? COMMENT_OPENER.length : 0, 'start'), end: region.end };
  }

  get isOnOneLine(): boolean {
    return !/[\r\n]/.test(this.file.slice(this.region.start, this.region.end));
  }

  toFile({ start, end }: Span): Span {
    const from = this.offsetInFile(start, 'start');
    return { start: from, end: Math.max(from, this.offsetInFile(end, 'end')) };
  }

  /** The cell of the Examples that a span of the message came from, if it lies in just one. */
  cellAt(span: Span): Span | undefined {
    if (!this.row) return undefined;
    const { start, end } = this.toFile(span);
    return this.row.get(/^<([^<>]+)>$/.exec(this.file.slice(start, end))?.[1] ?? '');
  }

  /** For words that quote the message: a parameter is read as a placeholder, but the file does not spell it so. */
  asWritten(words: string): string {
    if (!words.includes('{{')) return words;
    const own = this.file.slice(this.region.start, this.region.end);
    return words.replace(/\{\{([^{}]{1,100})\}\}/g, (found, name: string) => {
      if (own.includes(found)) return found;
      return own.includes(`<${name}>`) ? `<${name}>` : this.region.isInLog ? name.trim() : found;
    });
  }

  fromFile(offset: number): number {
    const inside = Math.min(Math.max(offset, this.origin), this.region.end) - this.origin;
    return this.layers.reduce((at, layer) => layer.fromSource(at), inside);
  }

  /** The same edits for the file, if reading the message back from the edited file gives what they meant. */
  writeBack(edits: readonly Edit[], lineComment?: string): Edit[] | undefined {
    // A log is a record of what happened.
    if (this.region.isInLog) return undefined;
    const added = edits.find(({ text }) => DIRECTIVE_START.test(text));
    if (!added || lineComment === undefined) return this.writeInside(edits);
    // A new duis comment goes in the host's own syntax, so that the string under test stays as it is.
    const words = added.text.trim().replace(/^<!--\s*|\s*-->$/g, '');
    const comment = writeHostComment(this.file, this.span.start, `${lineComment} ${words}`);
    const others = this.writeInside(edits.filter((edit) => edit !== added));
    return comment && others && [comment, ...others];
  }

  private writeInside(edits: readonly Edit[]): Edit[] | undefined {
    const { file, region, origin } = this;
    const isOneLine = !this.text.slice(this.fromFile(region.start)).includes('\n');
    const meant = isOneLine ? edits.map((edit) => ({ ...edit, text: edit.text.replace(/\r?\n\s*/g, '') })) : edits;
    const written = meant.map((edit) => ({
      ...this.toFile(edit),
      text: this.layers.reduceRight((text, layer) => layer.encode(text), edit.text),
    }));
    if (!written.every(({ text }) => this.suitsHost(text))) return undefined;

    const local = written.map(({ start, end, text }) => ({ start: start - origin, end: end - origin, text }));
    const edited = applyEdits(file.slice(origin, region.end), local);
    const root = region.start - origin;
    const growth = local.reduce(
      (sum, edit) => sum + (edit.end <= root ? edit.text.length - edit.end + edit.start : 0),
      0,
    );
    const after = new EmbeddedMessage(edited, { ...region, floor: 0, start: root + growth, end: edited.length });
    return after.text === applyEdits(this.text, meant) ? written : undefined;
  }

  private offsetInFile(offset: number, side: Side): number {
    return this.origin + this.layers.reduceRight((at, layer) => layer.toSource(at, side), offset);
  }

  private suitsHost(text: string): boolean {
    const { file, region, span } = this;
    const own = file.slice(region.start, region.end);
    const isInString = STRING_START.test(file.slice(Math.max(0, span.start - MAX_PROLOG_LENGTH), span.start));
    // In a string, a language may evaluate the ${…} of a placeholder. Elsewhere it is only text.
    if (isInString && text.includes('${')) return false;
    const rest = text.replace(/\$\{\w+\}/g, '').replace(/\\[nrt"]|&[a-z]+;|&#\d+;/g, this.isEscaped ? '' : '$&');
    return (rest.match(RISKY) ?? []).every((risky) => own.includes(risky));
  }

  private get isEscaped(): boolean {
    const { file, region } = this;
    return unescaped(file.slice(region.start, region.end), 0) !== undefined;
  }
}
