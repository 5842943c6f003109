import { bigEndian, type Reading } from './reading';

/** Where a content lies in a file. */
export type Span = readonly [start: number, end: number];

/** A part of an MP4, HEIF, JPEG 2000 or JPEG XL file, with where its content lies. */
export type Box = readonly [type: string, content: Span];

/** The whole of a file. */
export const WHOLE: Span = [0, Infinity];

/** The boxes in a span, up to the first of the type `last`. */
export function* listBoxes([at, end]: Span, last?: string): Reading<Box[]> {
  const boxes: Box[] = [];
  while (at < end) {
    const header = yield [at, 16];
    const type = header.slice(4, 8);
    const stated = bigEndian(header, 0, 4);
    // A size of 1 means that a longer one follows, and 0 that the box runs to the end.
    const size = stated === 1 ? bigEndian(header, 8, 8) : stated === 0 ? end - at : stated;
    if (!(size >= 8)) break;
    boxes.push([type, [at + (stated === 1 ? 16 : 8), (at += size)]]);
    if (type === last) break;
  }
  return boxes;
}

/** The content of the box at a path of types, which is empty if there is none. */
export function* findBox(span: Span, ...path: string[]): Reading<Span> {
  for (const wanted of path) {
    const box = (yield* listBoxes(span, wanted)).pop();
    span = box?.[0] === wanted ? box[1] : [0, 0];
  }
  return span;
}

/** The bytes in the box at a path of types. */
export function* readBox(span: Span, ...path: string[]): Reading<string> {
  const [start, end] = yield* findBox(span, ...path);
  return yield [start, end - start];
}
