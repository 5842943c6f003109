import type { Request } from 'express';
import { PostedFields } from '../../engine/form/formEntries';
import type { Limits } from '../../options/CallOptions';
import { isGenuineUpload, vouchedUploads } from '../../support/files/uploads';
import { isRecord, readKey } from '../../support/values';
import { declaresBody, holdsNothing, unreadBody } from '../http/ParsedRequest';
import { fieldsOf, keysIn, type NamedField } from '../http/parsedFields';
import { cutShort } from '../http/RequestError';

/** What the body parsers and upload parsers leave on a request. */
interface Parsed {
  readonly body?: unknown;
  readonly file?: unknown;
  readonly files?: object | null;
}

/** The requests whose body is already the output of a schema. */
export const validatedBodies = new WeakSet<object>();

/** Whether a body that nobody has read has any bytes; only reading shows that of a chunked one. */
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

/** Multer's files know their own field names; those of express-fileupload are filed under them. */
function uploadsOf({ file, files }: Parsed, depth: number): NamedField[] {
  const fromMulter = [file, ...(Object.values(files ?? {}) as unknown[])].flat().filter(isMulterFile);
  for (const upload of fromMulter) vouchedUploads.add(upload);
  return fromMulter.length > 0 ? fromMulter.map((upload) => [upload.fieldname, upload]) : fieldsOf(files, depth);
}

/** Files are kept beside the body; each joins it under its own name, such as `items[0][photo]`. */
function withUploads(request: Request, isMultipart: boolean, depth: number): unknown {
  const { body } = request as Parsed;
  let uploads = uploadsOf(request, depth);
  // Multer makes a sparse list of `qty[17]`, so its bodies are read afresh even without files.
  if (!isMultipart && !uploads.some(([, upload]) => isRecord(upload) && isGenuineUpload(upload))) return body;
  for (const [name, upload] of uploads) if (readKey(upload, 'truncated') === true) throw cutShort(name);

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
    if (request.readableDidRead === false && (isMultipart || holdsNothing(body))) {
      if (await hasBytes(request)) throw unreadBody(request);
      return undefined;
    }
    const isLost = body === undefined ? files === undefined : isMultipart && !isRecord(body);
    if (isLost) throw unreadBody(request);
  }
  return withUploads(request, isMultipart, depth);
}
