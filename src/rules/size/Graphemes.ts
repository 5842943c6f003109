import { FullRule, type FieldContext } from '../../authoring';
import { isAscii } from '../../support/unicode';

/** The segmenter copies its whole text for each segment, so it gets a piece at a time. */
const PIECE = 256;

let segmenter: Intl.Segmenter | undefined;

function countGraphemes(text: string, enough: number): number {
  if (isAscii(text) && !text.includes('\r')) return text.length;
  segmenter ??= new Intl.Segmenter();
  let count = 0;
  for (let [start, size] = [0, PIECE]; start < text.length && count <= enough;) {
    // A piece never ends inside a surrogate pair.
    const end = start + size + Number(text.codePointAt(start + size - 1)! > 0xffff);
    // The last segment may go on in the next piece, so a segment counts once another begins.
    let reached = 0;
    for (const { index } of segmenter.segment(text.slice(start, end))) {
      if (index > 0) count++;
      reached = index;
      if (reached > 0 && size > PIECE) break;
    }
    if (reached === 0 && end >= text.length) return count + 1;
    [start, size] = [start + reached, reached > 0 ? PIECE : size * 2];
  }
  return count;
}

/** Makes the size rules count the characters that a reader sees, rather than code points. */
export class Graphemes extends FullRule<'graphemes'> {
  constructor() {
    super({ code: 'graphemes' });
  }

  override measure(value: unknown, _context: FieldContext, enough = Infinity): number | undefined {
    return typeof value === 'string' ? countGraphemes(value, enough) : undefined;
  }
}
