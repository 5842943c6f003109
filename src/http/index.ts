import { ValidationException } from '../errors/ErrorBag';
import type { Rules } from '../ruleSets';
import type { Schema } from '../Schema';
import type { Infer } from '../types/infer';
import { expectSchema } from './parts';
import { readRequest } from './readRequest';
import { RequestError } from './RequestError';
import { toCallOptions, type RequestOptions } from './requestOptions';

export { RequestError } from './RequestError';
export { negotiateLocale, type RequestOptions } from './requestOptions';

/** Reads and validates a Fetch request; throws `ValidationException` or `RequestError`. */
export function validateRequest<Own extends Rules>(
  request: Request,
  schema: Schema<Own>,
  options?: RequestOptions,
): NoInfer<Promise<Infer<Own, File>>>;
export async function validateRequest(
  request: Request,
  schema: Schema,
  options: RequestOptions = {},
): Promise<unknown> {
  if (typeof request?.headers?.get !== 'function') {
    throw new TypeError('validateRequest() takes a Fetch Request. In Hono that is c.req.raw.');
  }
  const callOptions = toCallOptions(options, request.headers.get('accept-language'));
  const data = await readRequest(request, expectSchema(schema).settingsFor(callOptions).limits);
  return schema.validateOrFailAsync(data, callOptions);
}

/** The JSON response for what `validateRequest` threw: 422, 400, 413 or 415. Any other error is thrown again. */
export function errorResponse(error: unknown): Response {
  if (!(error instanceof ValidationException || error instanceof RequestError)) throw error;
  return Response.json(error.toJSON(), { status: error.status });
}
