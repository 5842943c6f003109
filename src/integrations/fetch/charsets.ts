import { RequestError } from '../http/RequestError';

/** The standard name of a declared charset. Throws `RequestError` for an unknown one. */
export function resolveCharset(declared: string): string {
  try {
    return new TextDecoder(declared).encoding;
  } catch {
    throw new RequestError(415, `The charset "${declared.slice(0, 40)}" is not supported; send UTF-8`);
  }
}

/** The charset that a byte-order mark stands for. */
export function charsetOfMark([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** Makes a decoder that throws `RequestError` for invalid bytes, where others would put U+FFFD in their place. */
export function createDecoder(charset: string): (bytes: Uint8Array) => string {
  const decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: true });
  return (bytes) => {
    try {
      // Node 20 reads Windows-1252 as Latin-1, losing the euro sign, unless it decodes a stream.
      return charset === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
    } catch {
      throw new RequestError(400, `The request is not valid ${charset.toUpperCase()}; send it as UTF-8`);
    }
  };
}
