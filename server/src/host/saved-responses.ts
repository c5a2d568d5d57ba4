import type { Knowledge } from '../context/knowledge';
import { placeOf } from '../context/place';
import { EmbeddedMessage } from '../embedded/embedded-message';
import { findSites } from '../embedded/sites';
import { Message, parseMessage } from '../message/message';
import type { SchemaEdition } from '../schema/editions';
import { Lines } from '../xml/text';
import type { MessageFile } from './file-report';

/** Learns from every message of a file, however it is wrapped, and says whether any taught something. */
export function learnFromFile(
  knowledge: Knowledge,
  path: string,
  { text, sites }: MessageFile,
  ownEdition: SchemaEdition | undefined,
): boolean {
  const lines = new Lines(text);
  const read = (xml: string): Message => new Message(parseMessage(xml), true, ownEdition);
  const whole = sites ? undefined : read(text);
  let hasLearnt = whole !== undefined && knowledge.learn(whole, (span) => placeOf(path, lines, span));
  const others = sites ?? (whole?.document.faults.length ? findSites(text, 'markup') : []);
  for (const site of others) {
    if (!site.isWhole || site.start < (whole?.root?.end ?? 0)) continue;
    const embedded = new EmbeddedMessage(text, site);
    if (knowledge.learn(read(embedded.text), (span) => placeOf(path, lines, embedded.toFile(span)))) hasLearnt = true;
  }
  return hasLearnt;
}
