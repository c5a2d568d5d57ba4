// The findings of a document's embedded messages, worked out a slice at a time and remembered by their text.
import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { earliestOf, findingsAt, type EmbeddedRegion, type Finding, type Span } from '../../features';
import type { OpenFile } from '../documents/open-file';

/** Milliseconds of work before other requests get their turn. */
const SLICE = 10;

export class RegionFindings {
  /** Their spans count from the message's root. */
  private known = new Map<string, readonly Finding[]>();

  /** Undefined if the file stops being current on the way. What was done by then is not lost. */
  async of(file: OpenFile, isCurrent: () => boolean): Promise<Finding[] | undefined> {
    const { text, regions, log } = file;
    const used = new Map<string, readonly Finding[]>();
    const findings: Finding[] = [];
    let sliceEnd = performance.now() + SLICE;
    for (const [index, region] of regions.entries()) {
      const key = keyOf(text, region, log?.keyAt(index));
      // A copy, because a piece of a string keeps the whole of that version in memory.
      const own =
        this.known.get(key) ??
        findingsAt(text, region, file.checkingAt(index)).map((one) => structuredClone(moved(one, -region.start)));
      this.known.set(key, own);
      used.set(key, own);
      for (const finding of own) findings.push(moved(finding, region.start));
      if (performance.now() < sliceEnd) continue;
      await nextTurn();
      if (!isCurrent()) return undefined;
      sliceEnd = performance.now() + SLICE;
    }
    this.known = used;
    return findings;
  }
}

/** Everything in the file on which a message's findings depend. */
function keyOf(text: string, region: EmbeddedRegion, history = ''): string {
  const { start, end, isWhole, isInterleaved, isInStylesheet, inherited, outlineRows = [] } = region;
  const cells = outlineRows.flatMap((row) => [...row].map(([name, cell]) => [name, cell.value, cell.start - start]));
  return createHash('sha256')
    .update(JSON.stringify([history, end - start, isWhole, isInterleaved, isInStylesheet, ...inherited, ...cells]))
    .update(text.slice(earliestOf(region), end))
    .digest('base64');
}

function moved(finding: Finding, by: number): Finding {
  const move = ({ start, end }: Span): Span => ({ start: start + by, end: end + by });
  const related = finding.related?.map((one) => ('span' in one ? { ...one, span: move(one.span) } : one));
  return { ...finding, span: move(finding.span), related };
}
