import type { NestedRules } from '../../authoring/ruleSets';
import type { FileValue, Infer } from '../../inference/infer';
import type { RequestOptions, ValidationOptions } from './requestOptions';

/**
 * A schema for each part of a request that should be validated.
 *
 * The framework's parsers decode the text, and put U+FFFD for bytes that are not UTF-8. To reject such text, add
 * `not_regex:/\uFFFD/`. A urlencoded form in UTF-16 gets 415.
 */
export interface RequestSchemas {
  /** For the body, with any uploads under their field names. */
  readonly body?: NestedRules;
  /** For the query string, read as a form. */
  readonly query?: NestedRules;
  /** For the route's parameters, read as a form. */
  readonly params?: NestedRules;
  /** For the headers, named in any letter case. Clean values stand under the lower-case names, and other headers stay. */
  readonly headers?: NestedRules;
}

/** The output for one part of a request, or `Otherwise` when that part has no schema. */
export type PartOutput<
  Schemas,
  Name extends keyof RequestSchemas,
  Otherwise,
  Upload = FileValue,
> = Schemas extends NestedRules
  ? Name extends 'body'
    ? Infer<Schemas, Upload>
    : Otherwise
  : Schemas extends Record<Name, infer One>
    ? Infer<One, Upload>
    : Otherwise;

/** The options of the Express middleware and the Fastify hook. */
export interface HookOptions<Request> extends RequestOptions {
  /** Options for one request, such as the current user in `context`; they replace those of the route. */
  readonly perRequest?: ((request: Request) => ValidationOptions | Promise<ValidationOptions>) | undefined;
  /**
   * Hands a `ValidationException` or `RequestError` to the framework's error handler rather than answer. The body stays
   * as it was parsed, for `oldInput`; a multipart form in Fastify needs `attachFieldsToBody` for that. A precognitive
   * request is answered in any case.
   */
  readonly passErrors?: boolean | undefined;
}
