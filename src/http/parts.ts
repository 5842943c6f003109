import { ErrorBag, ValidationException } from '../errors/ErrorBag';
import type { Violation } from '../errors/Violation';
import type { CallOptions } from '../options';
import type { NestedRules } from '../ruleSets';
import { Schema } from '../Schema';
import type { HookOptions, RequestSchemas } from './hookTypes';
import { toCallOptions } from './requestOptions';

const PARTS = ['params', 'query', 'body'] as const;
type Part = (typeof PARTS)[number];

/** Throws for anything but a `Schema`. */
export function expectSchema(schema: unknown): Schema {
  if (!(schema instanceof Schema)) throw new TypeError('Expected a Schema. Wrap the rules in new Schema({ ... }).');
  return schema as Schema;
}

/** What a framework knows of one request. */
export interface Incoming {
  readonly headers: { readonly 'accept-language'?: string | undefined; readonly 'content-type'?: string | undefined };
  readonly method: string;
  readonly params?: unknown;
  readonly query?: unknown;
}

/** The outputs by part, or one exception with the errors of all parts. */
export type PartsResult = Partial<Record<Part, unknown>> | ValidationException;

/** What the Express and Fastify hooks share; it throws at once for a mistake in its arguments. */
export function createPartsValidator<Request extends Incoming>(
  given: NestedRules | RequestSchemas,
  { perRequest, passErrors: _passErrors, ...options }: HookOptions<Request>,
  readBody: (request: Request, schema: Schema, options: CallOptions) => unknown,
): (request: Request) => Promise<PartsResult> {
  const schemas: Partial<Record<Part, unknown>> = given instanceof Schema ? { body: given } : (given as RequestSchemas);
  const stray = Object.keys(schemas).find((name) => !PARTS.includes(name as Part));
  if (stray !== undefined) {
    throw new TypeError(
      `"${stray}" is no part of a request. Pass a Schema, or { body, query, params }; files belong to body.`,
    );
  }
  const parts = PARTS.filter((part) => schemas[part] !== undefined).map(
    (part) => [part, expectSchema(schemas[part])] as const,
  );
  for (const [, schema] of parts) schema.settingsFor(toCallOptions(options, undefined));

  return async (request) => {
    const { headers } = request;
    const callOptions = toCallOptions({ ...options, ...(await perRequest?.(request)) }, headers['accept-language']);
    const isFormBody = /^\s*(?:multipart\/form-data|application\/x-www-form-urlencoded)/i.test(
      headers['content-type'] ?? '',
    );
    const outputs: Partial<Record<Part, unknown>> = {};
    const violations: Violation[][] = [];
    for (const [part, schema] of parts) {
      // As with `validateRequest`, a lone schema reads the query of a request that can have no body.
      const source = given instanceof Schema && /^(?:GET|HEAD)$/.test(request.method) ? 'query' : part;
      const data = source === 'body' ? await readBody(request, schema, callOptions) : request[source];
      const isForm = source !== 'body' || isFormBody;
      const result = await schema.outcomeOf(
        data === undefined ? {} : data,
        isForm ? { ...callOptions, form: true } : callOptions,
      );
      // The route, not the client, decides which parameters there are, so those without rules stay.
      outputs[part] = outputs[source] =
        part === 'params' ? { ...(data as object), ...(result.output as object) } : result.output;
      violations.push([...(result.violations ?? [])]);
    }
    const errors = new ErrorBag(violations.flat());
    return errors.isEmpty() ? outputs : new ValidationException(errors);
  };
}
