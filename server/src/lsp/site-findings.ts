// The findings of a document's embedded messages, worked out a slice at a time and remembered by their text.
import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { earliestOf } from '../embedded/embedded-message';
import type { Site } from '../embedded/sites';
import { findingsAt } from '../rules/file-analysis';
import type { Finding } from '../rules/machinery/rule';
import type { Span } from '../xml/text';
import type { OpenFile } from './open-file';

/** Milliseconds of work before other requests get their turn. */
const SLICE = 10;

export class SiteFindings {
  /** Their spans count from the message's root. */
  private known = new Map<string, readonly Finding[]>();

  /** Undefined if the file stops being current on the way. What was done by then is not lost. */
  async of({ text, sites, checking }: OpenFile, isCurrent: () => boolean): Promise<Finding[] | undefined> {
    const used = new Map<string, readonly Finding[]>();
    const findings: Finding[] = [];
    let sliceEnd = performance.now() + SLICE;
    for (const site of sites) {
      const key = keyOf(text, site);
      // A copy, because a piece of a string keeps the whole of that version in memory.
      const own =
        this.known.get(key) ?? findingsAt(text, site, checking).map((one) => structuredClone(moved(one, -site.start)));
      this.known.set(key, own);
      used.set(key, own);
      for (const finding of own) findings.push(moved(finding, site.start));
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
function keyOf(text: string, site: Site): string {
  const { start, end, isWhole, isInStylesheet, inherited, outlineRows = [] } = site;
  const cells = outlineRows.flatMap((row) => [...row].map(([name, cell]) => [name, cell.value, cell.start - start]));
  return createHash('sha256')
    .update(JSON.stringify([end - start, isWhole, isInStylesheet, ...inherited, ...cells]))
    .update(text.slice(earliestOf(site), end))
    .digest('base64');
}

function moved(finding: Finding, by: number): Finding {
  const move = ({ start, end }: Span): Span => ({ start: start + by, end: end + by });
  const related = finding.related?.map((one) => ('span' in one ? { ...one, span: move(one.span) } : one));
  return { ...finding, span: move(finding.span), related };
}
