import type { Knowledge } from '../context/knowledge';
import { placeOf } from '../context/place';
import { EmbeddedMessage } from '../embedded/embedded-message';
import { findRegions } from '../embedded/regions';
import { Message, parseMessage } from '../message/message';
import type { SchemaEdition } from '../schema/editions';
import { Lines } from '../xml/text';
import type { MessageFile } from './file-report';

/** Learns from every message of a file, however it is wrapped, and says whether any taught something. */
export function learnFromFile(
  knowledge: Knowledge,
  path: string,
  { text, regions }: MessageFile,
  ownEdition: SchemaEdition | undefined,
): boolean {
  const lines = new Lines(text);
  const read = (xml: string): Message => new Message(parseMessage(xml), true, ownEdition);
  const whole = regions ? undefined : read(text);
  let hasLearnt = whole !== undefined && knowledge.learn(whole, (span) => placeOf(path, lines, span));
  const others = regions ?? (whole?.document.faults.length ? findRegions(text, 'markup') : []);
  for (const region of others) {
    if (!region.isWhole || region.start < (whole?.root?.end ?? 0)) continue;
    const embedded = new EmbeddedMessage(text, region);
    if (knowledge.learn(read(embedded.text), (span) => placeOf(path, lines, embedded.toFile(span)))) hasLearnt = true;
  }
  return hasLearnt;
}
