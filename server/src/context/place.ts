import type { Lines, Position, Span } from '../xml/text';

/** A place in a file other than the one being checked. */
export interface Place {
  readonly path: string;
  readonly start: Position;
  readonly end: Position;
}

export function placeOf(path: string, lines: Lines, span: Span): Place {
  return { path, start: lines.positionAt(span.start), end: lines.positionAt(span.end) };
}

export function fileNameOf({ path }: Pick<Place, 'path'>): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}
