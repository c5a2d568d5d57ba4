// What a log's inventory responses teach the messages that follow them.
import { append } from '../base/collections';
import { DAY } from '../base/time';
import type { DeviceRecord } from '../context/knowledge';
import { lastWhere } from '../embedded/rewritten';
import type { Entry } from './entry';

interface Lesson {
  readonly index: number;
  readonly time: number | undefined;
  readonly record: DeviceRecord;
}

/** A status and a firmware version also change in ways that one user's log does not show. */
const SHELF_LIFE = DAY;

function lasting(record: DeviceRecord): DeviceRecord {
  return { ...record, deviceStatus: undefined, gbcs: undefined, esmeVariant: undefined };
}

export class Inventories {
  private readonly lessons = new Map<string, Lesson[]>();

  /** Entries are added in order. */
  add({ inventory = [], affected = [] }: Entry, index: number, time: number | undefined): void {
    for (const [eui, record] of inventory)
      append(this.lessons, eui, { index, time, record: { ...record, origin: 'log' } });
    for (const eui of affected) {
      const latest = this.lessons.get(eui)?.at(-1);
      if (latest) append(this.lessons, eui, { index, time, record: lasting(latest.record) });
    }
  }

  recordBefore(device: string, index: number, time: number | undefined): DeviceRecord | undefined {
    const lessons = this.lessons.get(device);
    const lesson = lessons?.[lastWhere(lessons.length, (at) => lessons[at]!.index < index)];
    const isStale = time !== undefined && lesson?.time !== undefined && time - lesson.time > SHELF_LIFE;
    return isStale ? lasting(lesson.record) : lesson?.record;
  }
}
