import type { Limits } from '../../options/CallOptions';
import { joinBytes } from '../../support/bytes';
import { charsetOfMark, createDecoder, resolveCharset } from './charsets';
import { mainValueOf, parametersOf } from '../http/headerValues';
import { expectsBody, neverHasBody } from '../http/methods';
import { parseMultipart } from './multipart';
import { incompleteBody, overLimit, RequestError, unsupportedType } from '../http/RequestError';
import { parseUrlencoded } from './urlencoded';

/** Reads a body, and stops as soon as it is past the limit, whatever its header claimed. */
async function readBytes(
  { body, headers }: Request,
  limits: Limits,
  limit: 'bodyBytes' | 'multipartBytes',
  signal?: AbortSignal,
) {
  const most = limits[limit];
  if (Number(headers.get('content-length')) > most) throw overLimit(limit, most);
  const reader = (body as ReadableStream<Uint8Array> | null)?.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  while (reader) {
    const { done, value } = await reader.read().catch(() => {
      throw incompleteBody();
    });
    if (done) break;
    signal?.throwIfAborted();
    if ((length += value.length) > most) {
      // Cancelling would close the connection on some servers, before the client could be told why.
      reader.releaseLock();
      throw overLimit(limit, most);
    }
    chunks.push(value);
  }
  return joinBytes(chunks);
}

function parseJson(bytes: Uint8Array, charset: string): unknown {
  const text = createDecoder(charsetOfMark(bytes) ?? charset)(bytes).replace(/^\ufeff/, '');
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = text.slice(0, 2).includes('\0')
      ? 'it looks like UTF-16, so declare that charset or send UTF-8'
      : (error as Error).message;
    throw new RequestError(400, `The body is not valid JSON: ${cause}`);
  }
}

function expectFormCharset(charset: string): void {
  if (charset.startsWith('utf-16'))
    throw new RequestError(415, `The charset "${charset}" is not supported for this form; send UTF-8`);
}

/** How a body of some type is read: the limit on its bytes, and what makes data of them. */
type Format = readonly [limit: 'bodyBytes' | 'multipartBytes', parse: (bytes: Uint8Array) => unknown];

function parseForm(bytes: Uint8Array, charset: string, mostFields: number): unknown {
  // A browser escapes every zero byte, so a raw one near the start means UTF-16 without a byte-order mark.
  const marked = charsetOfMark(bytes);
  const actual = marked ?? (bytes.subarray(0, 2).includes(0) ? 'utf-16' : charset);
  expectFormCharset(actual);
  return parseUrlencoded(marked ? bytes.subarray(3) : bytes, actual, mostFields);
}

function formatOf(headers: Headers, { formFields }: Limits): Format {
  const compression = headers.get('content-encoding') ?? 'identity';
  if (compression.toLowerCase() !== 'identity') {
    throw new RequestError(415, `The content encoding "${compression.slice(0, 40)}" is not supported`);
  }
  const contentType = headers.get('content-type') ?? '';
  const mediaType = mainValueOf(contentType);
  const parameters = parametersOf(contentType);
  const charset = resolveCharset(parameters.get('charset') || 'utf-8');
  if (/^application\/(?:[\w.-]+\+)?json$/.test(mediaType)) return ['bodyBytes', (bytes) => parseJson(bytes, charset)];
  if (mediaType === 'application/x-www-form-urlencoded') {
    return ['bodyBytes', (bytes) => parseForm(bytes, charset, formFields)];
  }
  if (mediaType === 'multipart/form-data') {
    expectFormCharset(charset);
    return ['multipartBytes', (bytes) => parseMultipart(bytes, parameters.get('boundary'), charset, formFields)];
  }
  throw unsupportedType(mediaType, 'send JSON, urlencoded or multipart data');
}

/** The data of a request, and where it stood. */
interface RequestData {
  readonly part: 'body' | 'query';
  readonly data: unknown;
}

function readQuery({ url }: Request, { formFields }: Limits): RequestData {
  const bytes = new TextEncoder().encode(new URL(url).search.slice(1));
  return { part: 'query', data: parseUrlencoded(bytes, 'utf-8', formFields) };
}

/** The data of a request: its body, or its query when it has none. Throws `RequestError` for what cannot be read. */
export async function readRequest(request: Request, limits: Limits, signal?: AbortSignal): Promise<RequestData> {
  const { method, headers } = request;
  if (neverHasBody(method)) return readQuery(request, limits);
  if (request.bodyUsed) {
    throw new TypeError('The body of this request was already read. Validate it first, or pass request.clone().');
  }

  // Many clients send a content type with every request, so on a DELETE it does not mean that there is a body.
  const mayLackBody = !expectsBody(method) || !headers.get('content-type');
  let format: Format;
  try {
    format = formatOf(headers, limits);
  } catch (error) {
    // An unsupported type does not matter when the body is empty, which only reading with a limit of 0 bytes shows.
    const isEmpty =
      mayLackBody && (await readBytes(request, { ...limits, bodyBytes: 0 }, 'bodyBytes').catch(() => false));
    if (isEmpty) return readQuery(request, limits);
    throw error;
  }
  const [limit, parse] = format;
  const bytes = await readBytes(request, limits, limit, signal);
  return mayLackBody && bytes.length === 0 ? readQuery(request, limits) : { part: 'body', data: parse(bytes) };
}
