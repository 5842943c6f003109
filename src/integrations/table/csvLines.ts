import { isBytes } from '../../support/files/uploads';
import type { Decoder } from './Decoder';
import { MAX_ROW_LENGTH } from './limits';

/** Large chunks are read in pieces, so that their rows are never all in memory. */
const PIECE_LENGTH = 65_536;

function hasOddQuotes(text: string): boolean {
  let isOdd = false;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) isOdd = !isOdd;
  return isOdd;
}

/** The text of some chunks of bytes or text, in pieces; `onBytes` hears how many bytes each piece took. */
export async function* readText(
  batches: AsyncIterable<readonly unknown[]>,
  decoder: Decoder,
  onBytes: (count: number) => void,
): AsyncGenerator<string, void> {
  for await (const chunks of batches) {
    for (const chunk of chunks) {
      if (typeof chunk === 'string') {
        for (let at = 0; at < chunk.length; at += PIECE_LENGTH) yield chunk.slice(at, at + PIECE_LENGTH);
        continue;
      }
      if (!isBytes(chunk)) throw new TypeError('A source that starts with bytes or text must give nothing else.');
      const bytes = ArrayBuffer.isView(chunk)
        ? new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
        : new Uint8Array(chunk);
      for (let at = 0; at < bytes.length; at += PIECE_LENGTH) {
        const piece = bytes.subarray(at, at + PIECE_LENGTH);
        onBytes(piece.length);
        yield decoder.decode(piece);
      }
    }
  }
  yield decoder.decode(new Uint8Array(), true);
}

/**
 * Cuts text into lines, each of which is one row: a line break inside quotes stays in its line, as `\n`.
 * A line that outgrows the limit is the last one, and is left for the parser to refuse.
 */
export async function* splitLines(pieces: AsyncIterable<string>): AsyncGenerator<string[], void> {
  let line = '';
  let isQuoted = false;
  let endedInReturn = false;
  for await (const piece of pieces) {
    if (piece === '') continue;
    const text = endedInReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
    endedInReturn = piece.endsWith('\r');
    const parts = text.replace(/\r\n?/g, '\n').split('\n');
    const lines: string[] = [];
    for (let at = 0; at < parts.length; at++) {
      line += parts[at]!;
      if (hasOddQuotes(parts[at]!)) isQuoted = !isQuoted;
      if (at === parts.length - 1) break;
      if (isQuoted) line += '\n';
      else {
        lines.push(line);
        line = '';
      }
    }
    yield lines;
    if (line.length > MAX_ROW_LENGTH) break;
  }
  // DOS programs end a file with Ctrl-Z.
  if (line !== '') yield [line.endsWith('\x1a') ? line.slice(0, -1) : line];
}
