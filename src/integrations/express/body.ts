import type { Request } from 'express';
import { PostedFields } from '../../engine/form/formEntries';
import type { Limits } from '../../options/CallOptions';
import { isGenuineUpload, vouchedUploads } from '../../support/files/uploads';
import { isRecord, readKey } from '../../support/values';
import { declaresBody, isEmptyBody, unreadBody } from '../http/ParsedRequest';
import { fieldsOf, keysIn, type NamedField } from '../http/parsedFields';
import { truncatedField } from '../http/RequestError';

/** What the body parsers and upload parsers leave on a request. */
interface Parsed {
  readonly body?: unknown;
  readonly file?: unknown;
  readonly files?: object | null;
}

/** The requests whose body is already the output of a schema. */
export const validatedBodies = new WeakSet<object>();

/** Whether an unread body has any bytes. A chunked body declares no length, so it has to be read to find out. */
function hasBytes(request: Request): boolean | Promise<boolean> {
  if (request.readableEnded) return false;
  if (request.headers['content-length'] !== undefined || request.destroyed) return true;
  return new Promise((resolve) => {
    request.once('end', () => resolve(false)).once('close', () => resolve(true));
    request.once('data', () => resolve(true)).resume();
  });
}

const isMulterFile = (upload: unknown): upload is { fieldname: string } =>
  isRecord(upload) && typeof upload.fieldname === 'string';

/** The uploads by field name. Multer's files hold that name, while express-fileupload uses it as the key. */
function uploadsOf({ file, files }: Parsed, depth: number): NamedField[] {
  const fromMulter = [file, ...(Object.values(files ?? {}) as unknown[])].flat().filter(isMulterFile);
  for (const upload of fromMulter) vouchedUploads.add(upload);
  return fromMulter.length > 0 ? fromMulter.map((upload) => [upload.fieldname, upload]) : fieldsOf(files, depth);
}

/** Upload parsers keep files apart from the body. This adds each under its field name, such as `items[0][photo]`. */
function withUploads(request: Request, isMultipart: boolean, depth: number): unknown {
  const { body } = request as Parsed;
  let uploads = uploadsOf(request, depth);
  // Multer makes a sparse list of `qty[17]`, so its bodies are flattened and nested again even without files.
  if (!isMultipart && !uploads.some(([, upload]) => isRecord(upload) && isGenuineUpload(upload))) return body;
  for (const [name, upload] of uploads) if (readKey(upload, 'truncated') === true) throw truncatedField(name);

  const fields = fieldsOf(body, depth);
  if (validatedBodies.has(request)) {
    // An earlier schema has put its files in the body, perhaps moved or transformed.
    const held = new Set(fields.map(([, value]) => value));
    uploads = uploads.filter(([name, upload]) => !held.has(upload) && keysIn(name).reduce(readKey, body) === undefined);
    if (uploads.length === 0) return body;
  }
  return new PostedFields([...fields, ...uploads]);
}

/** The body with its uploads; throws `RequestError` for one that was sent, and that no parser made data of. */
export async function readExpressBody(request: Request, { depth }: Limits): Promise<unknown> {
  const { body, files } = request as Parsed;
  const isMultipart = Boolean(request.is('multipart'));
  if (declaresBody(request) && !validatedBodies.has(request)) {
    // Express 4 leaves `{}` for a body that it skipped, and a serverless host may set one without reading the stream.
    if (request.readableDidRead === false && (isMultipart || isEmptyBody(body))) {
      if (await hasBytes(request)) throw unreadBody(request);
      return undefined;
    }
    const isLost = body === undefined ? files === undefined : isMultipart && !isRecord(body);
    if (isLost) throw unreadBody(request);
  }
  return withUploads(request, isMultipart, depth);
}
