// The line around an offset. A log may be one enormous line, so no search goes far.

const REACH = 8000;

export function lineStartNear(text: string, offset: number): number {
  const from = Math.max(0, offset - REACH);
  const before = text.slice(from, offset);
  const feed = before.lastIndexOf('\n');
  return from + feed + before.slice(feed + 1).lastIndexOf('\r') + 2;
}

export function lineEndNear(text: string, offset: number): number {
  const ahead = text.slice(offset, offset + REACH);
  const end = ahead.search(/[\r\n]/);
  return offset + (end < 0 ? ahead.length : end);
}
