import type { OpenFile } from '../../support/files/openFile';
import type { MaybePromise } from '../../support/maybeAsync';

/**
 * Work that yields each part of a file that it needs, and gets it as text with one character for each byte. So one
 * parser serves a `Blob` and bytes, a signature is a pattern, and what lies past the end is just missing.
 */
export type Reading<Result> = Generator<readonly [start: number, length: number], Result, string>;

/** The least that is read at once. */
export const HEAD_BYTES = 8192;
/** The most that is read at once. */
export const MAX_BYTES = 2 ** 20;
/** After so many parts a file seems to end, which stops one that is made of countless tiny ones. */
const MAX_PARTS = 4096;

/** Bytes as text; `TextDecoder` has no encoding that keeps every byte's number. */
export function toByteText(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += HEAD_BYTES)
    text += String.fromCharCode.apply(null, bytes.subarray(at, at + HEAD_BYTES) as unknown as number[]);
  return text;
}

/** The unsigned number in some bytes, or `NaN` when they are cut off. */
export function bigEndian(bytes: string, at: number, length: number): number {
  let value = 0;
  for (let index = 0; index < length; index++) value = value * 256 + bytes.charCodeAt(at + index);
  return value;
}

/** As `bigEndian`, with the lowest byte first. */
export function littleEndian(bytes: string, at: number, length: number): number {
  let value = 0;
  while (length--) value = value * 256 + bytes.charCodeAt(at + length);
  return value;
}

/** Runs a reading over a file; it waits only if the file does. */
export function readFrom<Result>(file: OpenFile, reading: Reading<Result>): MaybePromise<Result> {
  let held = '';
  let heldAt = 0;
  let parts = 0;
  // Offsets that point back and forth must not make a small file costly.
  let allowance = 4 * file.size + 16 * HEAD_BYTES;
  const resume = (part: string): MaybePromise<Result> => {
    for (;;) {
      const step = reading.next(part);
      if (step.done) return step.value;
      const [start, wanted] = step.value;
      const length = Math.min(wanted, MAX_BYTES, file.size - start);
      const take = (bytes: Uint8Array) => (held = toByteText(bytes)).slice(0, length);
      if (!(start >= 0 && length > 0) || ++parts > MAX_PARTS) part = '';
      else if (start >= heldAt && start + length <= heldAt + held.length)
        part = held.slice(start - heldAt, start - heldAt + length);
      else if ((allowance -= Math.max(length, HEAD_BYTES)) < 0) part = '';
      else {
        const bytes = file.read((heldAt = start), Math.max(length, HEAD_BYTES));
        if (bytes instanceof Promise) return bytes.then(take).then(resume);
        part = take(bytes);
      }
    }
  };
  return resume('');
}
