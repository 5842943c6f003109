import { RequestError } from '../http/RequestError';

/** The standard name of a declared charset; one that is not known is refused by name. */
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

/** The error for bytes that would only become replacement characters. */
function misencoded(charset: string): RequestError {
  return new RequestError(400, `The request is not valid ${charset.toUpperCase()}; send it as UTF-8`);
}

/** A function that decodes bytes, and refuses rather than replaces those that the charset does not have. */
export function createDecoder(charset: string): (bytes: Uint8Array) => string {
  const decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: true });
  return (bytes) => {
    try {
      // Node 20 reads Windows-1252 as Latin-1, losing the euro sign, unless it decodes a stream.
      return charset === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
    } catch {
      throw misencoded(charset);
    }
  };
}
