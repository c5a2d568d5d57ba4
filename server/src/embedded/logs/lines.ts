// The line around an offset. A log may be one enormous line, so no search goes far.

const REACH = 8000;

export function lineStartNear(text: string, offset: number): number {
  const from = Math.max(0, offset - REACH);
  return from + text.slice(from, offset).lastIndexOf('\n') + 1;
}

/** Before any carriage return. */
export function lineEndNear(text: string, offset: number): number {
  const ahead = text.slice(offset, offset + REACH);
  const end = ahead.search(/[\r\n]/);
  return offset + (end < 0 ? ahead.length : end);
}
