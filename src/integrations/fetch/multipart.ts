import { PostedFields } from '../../engine/form/formEntries';
import { charsetOfMark, createDecoder, resolveCharset } from './charsets';
import { mainValueOf, parametersOf } from '../http/headerValues';
import { overLimit, RequestError } from '../http/RequestError';

// `request.formData()` is not used: it reads only UTF-8, rejects what .NET sends, and differs between runtimes on a
// file input that was left empty.

const MOST_HEADER_BYTES = 16_384;

const malformed = (cause: string) => new RequestError(400, `The multipart body is malformed: ${cause}`);

/** Some clients label UTF-8 as ASCII or Latin-1. Trying UTF-8 first is safe, as real Latin-1 is rarely valid UTF-8. */
function decodeText(bytes: Uint8Array, charset: string): string {
  try {
    return createDecoder(charset === 'windows-1252' ? 'utf-8' : charset)(bytes);
  } catch {
    return createDecoder(charset)(bytes);
  }
}

/** Browsers write a quote or a line break in a name as `%22`, `%0D` and `%0A`, and escape nothing else. */
const unescapeName = (name: string) => name.replace(/%(?:22|0d|0a)/gi, decodeURIComponent);

function filenameOf(parameters: Map<string, string>): string | undefined {
  const [plain, extended] = [parameters.get('filename'), parameters.get('filename*')];
  try {
    if (extended) return decodeURIComponent(/^utf-8'[^']*'(.*)/i.exec(extended)![1]!);
  } catch {
    // `filename*` is malformed, so `filename` is used.
  }
  return plain === undefined ? extended : unescapeName(plain);
}

function decodeTransfer(content: Uint8Array, encoding: string): Uint8Array {
  if (/^(?:|binary|[78]bit)$/.test(encoding)) return content;
  if (encoding !== 'base64') {
    throw new RequestError(415, `The transfer encoding "${encoding.slice(0, 40)}" is not supported`);
  }
  try {
    const binary = atob(new TextDecoder().decode(content));
    return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  } catch {
    throw malformed('a part is not valid base64');
  }
}

function readPart(head: string, sent: Uint8Array, charset: string): [string, string | File] {
  const header = (pattern: RegExp) => pattern.exec(head)?.[1] ?? '';
  const disposition = parametersOf(header(/\r\ncontent-disposition:([^\r\n]*)/i));
  const type = header(/\r\ncontent-type:([^\r\n]*)/i).trim();
  const content = decodeTransfer(sent, mainValueOf(header(/\r\ncontent-transfer-encoding:([^\r\n]*)/i)));

  const [name, filename] = [disposition.get('name'), filenameOf(disposition)];
  if (name === undefined) throw malformed('a part has no name');
  if (filename !== undefined)
    return [unescapeName(name), new File([content], filename, { type: type || 'text/plain' })];
  const declared = parametersOf(type).get('charset');
  const text = decodeText(content, charsetOfMark(content) ?? (declared ? resolveCharset(declared) : charset));
  return [unescapeName(name), text.replace(/^\ufeff/, '')];
}

/** Reads a multipart body; `charset` is that of its names, and of the text parts that declare none. */
export function parseMultipart(
  bytes: Uint8Array,
  boundary: string | undefined,
  charset: string,
  mostFields: number,
): PostedFields {
  if (!boundary || boundary.length > 200)
    throw new RequestError(400, 'The multipart content type has no valid boundary');
  // One character for each byte, so that a position in the text is one in the bytes.
  const text = new TextDecoder('latin1').decode(bytes);
  const delimiter = `\r\n--${boundary}`;
  const fields: [string, unknown][] = [];

  // The first boundary must start a line. Otherwise the first part would count as a preamble and be dropped.
  let end = text.indexOf(`--${boundary}`) - 2;
  if (end !== -2 && (end < 0 || !text.startsWith('\r\n', end))) throw malformed('it does not start with its boundary');
  for (let start; !text.startsWith('--', (start = end + delimiter.length));) {
    if (fields.length >= mostFields) throw overLimit('formFields', mostFields, 'fields');
    const opening = text.slice(start, start + MOST_HEADER_BYTES);
    if (!/^[ \t]*\r\n/.test(opening)) throw malformed('a boundary is not followed by CRLF');
    const headEnd = start + opening.indexOf('\r\n\r\n');
    end = text.indexOf(delimiter, start);
    if (end < 0) throw malformed('it ends before its closing boundary');
    if (headEnd < start || headEnd >= end) throw malformed('the headers of a part do not end');
    const head = decodeText(bytes.subarray(start, headEnd), charset).replace(/\r\n[ \t]/g, ' ');
    fields.push(readPart(head, bytes.subarray(headEnd + 4, end), charset));
  }
  return new PostedFields(fields);
}
