import type { FastifyReply, FastifyRequest } from 'fastify';
import { PostedFields } from '../../engine/form/formEntries';
import { drainedFiles } from '../../support/files/openFile';
import { isBytes } from '../../support/files/uploads';
import type { Limits } from '../../options/CallOptions';
import { isList, isRecord } from '../../support/values';
import { isMultipartPart, type MultipartPart } from '../http/multipartPart';
import { truncatedField, overLimit, RequestError } from '../http/RequestError';

/** What @fastify/multipart adds to a request. */
export interface MultipartRequest {
  readonly body?: unknown;
  isMultipart(): boolean;
  parts(): AsyncIterable<unknown>;
}

/** The parts that `attachFieldsToBody` has already put in the body, or their plain values under `keyValues`. */
function* attachedParts(body: object): Iterable<Partial<MultipartPart>> {
  for (const [fieldname, attached] of Object.entries(body) as [string, unknown][]) {
    for (const value of isList(attached) ? attached : [attached]) {
      // Under `keyValues` an untouched file input is an empty buffer without a name.
      if (!isBytes(value) || value.byteLength > 0)
        yield isMultipartPart(value) ? value : { type: 'field', fieldname, value };
    }
  }
}

/** When `onFile` has read the stream, the content is gone, and the file keeps only the size that the stream counted. */
function toFile({ filename = '', mimetype, file: { bytesRead = 0 } }: MultipartPart, chunks: Uint8Array[]): File {
  const file = new File(chunks, filename, { type: mimetype });
  if (bytesRead > file.size) drainedFiles.add(Object.defineProperty(file, 'size', { value: bytesRead }));
  return file;
}

async function readParts(request: MultipartRequest, limits: Limits): Promise<PostedFields> {
  const fields: [string, unknown][] = [];
  let bytes = 0;
  const count = (length: number) => {
    if ((bytes += length) > limits.multipartBytes) throw overLimit('multipartBytes', limits.multipartBytes);
  };

  const parts = isRecord(request.body) ? attachedParts(request.body) : request.parts();
  for await (const part of parts as AsyncIterable<MultipartPart>) {
    if (fields.length >= limits.formFields) throw overLimit('formFields', limits.formFields, 'fields');
    let { value } = part;
    if (part.type === 'file') {
      const chunks: Uint8Array[] = [];
      for await (const chunk of part._buf ? [part._buf] : part.file) {
        count(chunk.length);
        chunks.push(chunk);
      }
      value = toFile(part, chunks);
    } else if (typeof value === 'string' || isBytes(value)) count(isBytes(value) ? value.byteLength : value.length);

    if (part.valueTruncated || (part.type === 'file' && part.file.truncated)) throw truncatedField(part.fieldname);
    if (typeof part.fieldname !== 'string') throw new RequestError(400, 'A part of the multipart body has no name');
    fields.push([part.fieldname, value]);
  }
  return new PostedFields(fields);
}

/** Reads a multipart request as form fields, with each upload as a `File`. */
export function readMultipart(request: MultipartRequest, limits: Limits): Promise<PostedFields> {
  return readParts(request, limits).catch((error: unknown) => {
    // The plugin's own errors, such as those for its limits, have a status. Any other comes from its parser.
    throw error instanceof RequestError || 'statusCode' in (error as object)
      ? error
      : new RequestError(400, 'The multipart body is malformed');
  });
}

/** The errors of the plugin's parser have no code, so only their messages tell them from a fault of the server. */
const PARSER_ERROR = /unexpected end of multipart data$|^Multipart: Boundary not found$|^The needle cannot /i;

/**
 * An `onError` hook that gives a malformed multipart body the status 400. Add it when you use `attachFieldsToBody`:
 * @fastify/multipart then parses the body before `validate` runs, and reports a malformed one as a 500.
 *
 * @example
 * app.register(multipart, { attachFieldsToBody: true }).addHook('onError', markMalformedMultipart);
 */
export function markMalformedMultipart(
  request: FastifyRequest,
  _reply: FastifyReply,
  error: Error & { statusCode?: number },
  done: () => void,
): void {
  const isMultipart = (request as Partial<MultipartRequest>).isMultipart?.();
  if (isMultipart && error instanceof Error && PARSER_ERROR.test(error.message)) error.statusCode ??= 400;
  done();
}
