import { PostedFields } from '../../engine/form/formEntries';
import { createDecoder } from './charsets';

const [AMPERSAND, EQUALS, PERCENT, PLUS, SPACE] = [0x26, 0x3d, 0x25, 0x2b, 0x20];

const hexDigit = (byte = 0) => parseInt(String.fromCharCode(byte), 16);

function unescapeBytes(escaped: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(escaped.length);
  let length = 0;
  for (let at = 0; at < escaped.length; at++) {
    const byte = escaped[at]!;
    const code = byte === PERCENT ? hexDigit(escaped[at + 1]) * 16 + hexDigit(escaped[at + 2]) : NaN;
    if (Number.isNaN(code)) bytes[length++] = byte === PLUS ? SPACE : byte;
    else [bytes[length++], at] = [code, at + 2];
  }
  return bytes.subarray(0, length);
}

/** Reads urlencoded fields. `URLSearchParams` knows only UTF-8, and silently replaces whatever is not. */
export function parseUrlencoded(bytes: Uint8Array, charset: string, mostFields: number): PostedFields {
  const decode = createDecoder(charset);
  const fields: [string, string][] = [];
  // Reading one field past the limit is enough for the schema to report that there are too many.
  for (let start = 0, end; start < bytes.length && fields.length <= mostFields; start = end + 1) {
    end = bytes.indexOf(AMPERSAND, start);
    if (end < 0) end = bytes.length;
    if (end === start) continue;
    const pair = bytes.subarray(start, end);
    const split = pair.includes(EQUALS) ? pair.indexOf(EQUALS) : pair.length;
    fields.push([decode(unescapeBytes(pair.subarray(0, split))), decode(unescapeBytes(pair.subarray(split + 1)))]);
  }
  return new PostedFields(fields);
}
