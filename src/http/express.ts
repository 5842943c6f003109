import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { PostedFields } from '../input/formEntries';
import { vouchedUploads, type UploadObject } from '../support/files/uploads';
import type { NestedRules } from '../ruleSets';
import { isContainer } from '../support/values';
import type { ParsedUpload } from '../types/infer';
import type { HookOptions, PartOutput, RequestSchemas } from './hookTypes';
import { createPartsValidator } from './parts';

export type { HookOptions, RequestSchemas } from './hookTypes';

/** What is known of multer's files where its own types are not installed. */
interface UntypedMulterFile extends ParsedUpload {
  /** The name that the client gave it. */
  readonly originalname: string;
  /** Its length in bytes. */
  readonly size: number;
  /** Its content, with memory storage. */
  readonly buffer?: Uint8Array;
  /** Where it was written, with disk storage. */
  readonly path?: string;
}

/** A file as multer hands it over: `Express.Multer.File` where `@types/multer` is installed. */
export type MulterFile = Required<Request> extends { file: infer Typed } ? NonNullable<Typed> : UntypedMulterFile;

type Upload = UploadObject & { readonly fieldname: string };

/** Writes a parsed body as named fields again; past `levels` the name alone gets the form refused. */
function* fieldsOf(name: string, value: unknown, levels: number): Iterable<[string, unknown]> {
  if (levels < 0 || !isContainer(value)) yield [name, value];
  else
    for (const [key, inner] of Object.entries(value))
      yield* fieldsOf(name ? `${name}[${key}]` : key, inner, levels - 1);
}

/** Multer keeps files beside the body; each joins it under its own name, such as `items[0][photo]`. */
function withUploads(request: Request, depth: number): unknown {
  const { body, file, files } = request as { body?: unknown; file?: Upload; files?: object };
  const given = [file, ...(Object.values(files ?? {}) as (Upload | Upload[])[])].flat();
  const uploads = given.filter((upload): upload is Upload => typeof upload?.fieldname === 'string');
  // Multer makes a sparse list of `qty[17]`, so its bodies are read afresh even without files.
  if (uploads.length === 0 && !request.is('multipart')) return body;
  for (const upload of uploads) vouchedUploads.add(upload);
  return new PostedFields([
    ...fieldsOf('', body ?? {}, depth),
    ...uploads.map((upload) => [upload.fieldname, upload] as const),
  ]);
}

/** Middleware that answers 422, or replaces `req.body`, `req.query` and `req.params` with their clean output. */
export function validate<Schemas extends NestedRules | RequestSchemas>(
  schemas: Schemas,
  options: HookOptions<Request> = {},
): RequestHandler<
  // With Express's own types mixed in, other middleware can share the route.
  Request['params'] & PartOutput<Schemas, 'params', unknown>,
  unknown,
  PartOutput<Schemas, 'body', unknown, MulterFile>,
  Request['query'] & PartOutput<Schemas, 'query', unknown>
> {
  const validateParts = createPartsValidator<Request>(schemas, options, (request, { depth }) =>
    withUploads(request, depth),
  );

  const handle = async (request: Request, response: Response, next: NextFunction) => {
    const result = await validateParts(request);
    if (result.violations) {
      if (result.call.negotiatesLanguage) response.vary('Accept-Language');
      return options.passErrors ? next(result.toException()) : response.status(422).json(result.toJSON());
    }
    // In Express 5 `query` is a getter, so it cannot be assigned.
    for (const [part, value] of result.outputs) {
      Object.defineProperty(request, part, { value, writable: true, enumerable: true, configurable: true });
    }
    next();
  };
  return (request, response, next) => void handle(request, response, next).catch(next);
}
