import type { NextFunction, Request, RequestHandler, Response } from 'express';
import type { NestedRules } from '../../authoring/ruleSets';
import type { ParsedUpload } from '../../inference/infer';
import { readExpressBody, validatedBodies } from './body';
import type { HookOptions, PartOutput, RequestSchemas } from '../http/hookTypes';
import { createPartsValidator } from '../http/requestValidator';
import { RequestError } from '../http/RequestError';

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
  const validateParts = createPartsValidator<Request>(schemas, options, readExpressBody);

  const handle = async (request: Request, response: Response, next: NextFunction) => {
    const result = await validateParts(request);
    if (result.violations) {
      if (result.call.negotiatesLanguage) response.vary('Accept-Language');
      return options.passErrors ? next(result.toException()) : response.status(422).json(result.toJSON());
    }
    // In Express 5 `query` is a getter, so it cannot be assigned.
    for (const [part, value] of result.outputs) {
      Object.defineProperty(request, part, { value, writable: true, enumerable: true, configurable: true });
      if (part === 'body') validatedBodies.add(request);
    }
    next();
  };
  return (request, response, next) => {
    handle(request, response, next).catch((error: unknown) => {
      if (error instanceof RequestError && !options.passErrors && !response.headersSent)
        response.status(error.status).json(error.toJSON());
      else next(error);
    });
  };
}
