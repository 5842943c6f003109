import type { Limits } from '../options';
import { charsetOfMark, createDecoder, resolveCharset } from './charsets';
import { mainValueOf, parametersOf } from './headerValues';
import { parseMultipart } from './multipart';
import { pastLimit, RequestError } from './RequestError';
import { parseUrlencoded } from './urlencoded';

/** Reads a body, and stops as soon as it is past the limit, whatever its header claimed. */
async function readBytes({ body, headers }: Request, limits: Limits, limit: 'bodyBytes' | 'multipartBytes') {
  const most = limits[limit];
  if (Number(headers.get('content-length')) > most) throw pastLimit(limit, most);
  const reader = (body as ReadableStream<Uint8Array> | null)?.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  while (reader) {
    const { done, value } = await reader.read().catch(() => {
      throw new RequestError(400, 'The body ended before it was complete');
    });
    if (done) break;
    if ((length += value.length) > most) {
      // Cancelling would close the connection on some servers, before the client could be told why.
      reader.releaseLock();
      throw pastLimit(limit, most);
    }
    chunks.push(value);
  }

  const bytes = new Uint8Array(length);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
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

async function readBody(request: Request, contentType: string, limits: Limits): Promise<unknown> {
  const mediaType = mainValueOf(contentType);
  const parameters = parametersOf(contentType);
  const charset = resolveCharset(parameters.get('charset') || 'utf-8');
  if (/^application\/(?:[\w.-]+\+)?json$/.test(mediaType)) {
    return parseJson(await readBytes(request, limits, 'bodyBytes'), charset);
  }
  if (mediaType === 'application/x-www-form-urlencoded') {
    const bytes = await readBytes(request, limits, 'bodyBytes');
    // A browser escapes every zero byte, so a raw one near the start is UTF-16 without its mark.
    const marked = charsetOfMark(bytes);
    const actual = marked ?? (bytes.subarray(0, 2).includes(0) ? 'utf-16' : charset);
    expectFormCharset(actual);
    return parseUrlencoded(marked ? bytes.subarray(3) : bytes, actual, limits.formFields);
  }
  if (mediaType === 'multipart/form-data') {
    expectFormCharset(charset);
    const bytes = await readBytes(request, limits, 'multipartBytes');
    return parseMultipart(bytes, parameters.get('boundary'), charset, limits.formFields);
  }
  const named = mediaType
    ? `The content type "${mediaType.slice(0, 80)}" is not supported`
    : 'The body has no content type';
  throw new RequestError(415, `${named}; send JSON, urlencoded or multipart data`);
}

async function hasNoBytes(request: Request, limits: Limits): Promise<boolean> {
  return readBytes(request, { ...limits, bodyBytes: 0 }, 'bodyBytes').then(
    () => true,
    () => false,
  );
}

/** The data of a request: its body, or its query when it has none. Throws `RequestError` for what cannot be read. */
export async function readRequest(request: Request, limits: Limits): Promise<unknown> {
  const { method, headers } = request;
  const contentType = headers.get('content-type') ?? '';
  const isRead = method === 'GET' || method === 'HEAD';
  if (!isRead && request.bodyUsed) {
    throw new TypeError('The body of this request was already read. Validate it first, or pass request.clone().');
  }
  if (isRead || (contentType === '' && (await hasNoBytes(request, limits)))) {
    return parseUrlencoded(new TextEncoder().encode(new URL(request.url).search.slice(1)), 'utf-8', limits.formFields);
  }

  const compression = headers.get('content-encoding') ?? 'identity';
  if (compression.toLowerCase() !== 'identity') {
    throw new RequestError(415, `The content encoding "${compression.slice(0, 40)}" is not supported`);
  }
  return readBody(request, contentType, limits);
}
