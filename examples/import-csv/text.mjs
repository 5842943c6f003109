import { createReadStream } from 'node:fs';

/** What a decoder gives for bytes that are not of its encoding. */
export const UNDECODED = '\ufffd';

/** The text of a file, piece by piece and without its byte-order mark; `onBytes` hears how far it has come. */
export async function* readText(path, encoding, onBytes) {
  const decoder = new TextDecoder(encoding);
  const file = createReadStream(path);
  for await (const bytes of file) {
    onBytes?.(file.bytesRead);
    yield decoder.decode(bytes, { stream: true });
  }
  yield decoder.decode();
}

async function encodingByStart(path) {
  for await (const bytes of createReadStream(path, { end: 2 })) {
    const start = bytes.toString('hex');
    if (start === 'efbbbf') return 'utf-8';
    // Without a byte-order mark, UTF-16 shows itself by the zero in a Latin letter.
    if (/^(?:fffe|..00)/.test(start)) return 'utf-16le';
    if (/^(?:feff|00)/.test(start)) return 'utf-16be';
  }
  return undefined;
}

/** The encoding of a file. One that does not state it is read through, since its first accent may be in the last row. */
export async function detectEncoding(path) {
  const stated = await encodingByStart(path);
  if (stated) return stated;
  let hasOtherBytes = false;
  for await (const text of readText(path, 'utf-8')) {
    // A file that mixes two encodings counts as UTF-8, so that its other cells are refused rather than any garbled.
    if (/[\x80-\ufffc]/.test(text)) return 'utf-8';
    hasOtherBytes ||= text.includes(UNDECODED);
  }
  return hasOtherBytes ? 'windows-1252' : 'utf-8';
}
