import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/paths';
import { draftOf } from '../../server/src/generate/draft';
import { draftWriter, NO_PREFIXES } from '../../server/src/generate/write-draft';
import { rootNamed } from '../../server/src/message/message';
import { NEWEST_EDITION } from '../../server/src/schema/editions';
import { MMC_ROOT } from '../../server/src/schema/model';
import type { Declaration } from '../../server/src/schema/schema';
import { layoutOf } from '../../server/src/xml/editing';
import { analyse, CLOCK } from './engine';

export const MMC_RESPONSE = readFileSync(fromRoot('test/data/mmc-response.xml'), 'utf8');

/** Small GBCSResponses that between them hold every element that one can. */
export function mmcSamples() {
  const root = rootNamed(NEWEST_EDITION.schema(false), MMC_ROOT)!;
  const layout = layoutOf(analyse(MMC_RESPONSE).document);
  const seen = new Set<Declaration>();
  const texts = new Set<string>();
  const visit = (parent: Declaration, path: string[]) => {
    for (const child of parent.type.children.filter((one) => !seen.has(one))) {
      seen.add(child);
      const wanted = [...path, `${parent.name}/${child.name}`];
      texts.add(draftWriter(draftOf(root, { now: CLOCK, wanted }), NO_PREFIXES)('', layout));
      visit(child, wanted);
    }
  };
  visit(root, []);
  return { texts: [...texts], names: new Set([...seen].map(({ name }) => name)) };
}
