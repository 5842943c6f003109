import type { Request, RequestHandler, Response } from 'express';
import type { NestedRules } from '../../authoring/ruleSets';
import type { ParsedUpload } from '../../inference/infer';
import { readExpressBody, validatedBodies } from './body';
import type { HookOptions, PartOutput, RequestSchemas } from '../http/hookTypes';
import { createRequestValidator, type Framework } from '../http/requestValidator';

export type { HookOptions, RequestSchemas } from '../http/hookTypes';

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

/** Multer's file, or that of express-fileupload where only its types are installed. */
type Upload =
  Required<Request> extends { file: unknown }
    ? MulterFile
    : Required<Request> extends { files: Record<string, infer Typed> | null | undefined }
      ? Exclude<Typed, unknown[]>
      : MulterFile;

const EXPRESS: Framework<Request, Response> = {
  readBody: readExpressBody,
  replace(request, part, value) {
    // In Express 5 `query` is a getter, so it cannot be assigned.
    Object.defineProperty(request, part, { value, writable: true, enumerable: true, configurable: true });
    if (part === 'body') validatedBodies.add(request);
  },
  setHeaders: (response, headers) => response.set(headers),
  vary: (response, header) => response.vary(header),
};

/** Middleware that answers 422, or replaces the request's `body`, `query`, `params` and `headers` with their clean output. */
export function validate<Schemas extends NestedRules | RequestSchemas>(
  schemas: Schemas,
  options: HookOptions<Request> = {},
): RequestHandler<
  // With Express's own types mixed in, other middleware can share the route.
  Request['params'] & PartOutput<Schemas, 'params', unknown>,
  unknown,
  PartOutput<Schemas, 'body', unknown, Upload>,
  Request['query'] & PartOutput<Schemas, 'query', unknown>
> {
  const validateRequest = createRequestValidator(schemas, options, EXPRESS);

  const handle = async (request: Request, response: Response, next: () => void) => {
    const answer = await validateRequest(request, response);
    if (!answer) return next();
    if (answer.type) response.type(answer.type);
    response.status(answer.status);
    if (answer.body) response.json(answer.body);
    else response.end();
  };
  // Express 4 does not catch a rejection.
  return (request, response, next) => void handle(request, response, next).catch(next);
}
