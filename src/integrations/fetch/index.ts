import type { Schema } from '../../core/CoreSchema';
import { ValidationException } from '../../messages/ErrorBag';
import type { Rules } from '../../authoring/ruleSets';
import { unlessAborted } from '../../support/maybeAsync';
import type { Infer } from '../../inference/infer';
import { expectSchema } from '../http/requestValidator';
import { readRequest } from './readRequest';
import { RequestError } from '../http/RequestError';
import { toCallOptions, type RequestOptions } from '../http/requestOptions';

export { negotiateLocale } from './negotiateLocale';
export { oldInput, type OldInput, type OldInputOptions } from '../http/oldInput';
export { RequestError } from '../http/RequestError';
export type { RequestOptions } from '../http/requestOptions';

/** The exceptions whose language a request's header chose. */
const negotiated = new WeakSet<Error>();

interface HonoContext {
  newResponse?(body: Response['body'], init: Response): Response;
}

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
  const { limits, signal } = expectSchema(schema).settingsFor(callOptions);
  signal?.throwIfAborted();
  const data = await unlessAborted(readRequest(request, limits, signal), signal);
  return schema.validateOrFailAsync(data, callOptions).catch((error: unknown) => {
    if (options.locales && error instanceof ValidationException) negotiated.add(error);
    throw error;
  });
}

/**
 * The JSON response for what `validateRequest` threw: 422, 400, 413 or 415. It fits Hono's `onError`, where an
 * `HTTPException` keeps its own response. Any other error is thrown again.
 */
export function errorResponse(error: unknown, context?: unknown): Response {
  if (error instanceof ValidationException || error instanceof RequestError) {
    const headers = negotiated.has(error) ? { vary: 'Accept-Language' } : {};
    return Response.json(error.toJSON(), { status: error.status, headers });
  }
  const response = (error as { getResponse?: () => Response } | null | undefined)?.getResponse?.();
  // NestJS has a method of the same name, which gives plain data.
  if (typeof response?.arrayBuffer !== 'function') throw error;
  // Through Hono's context, it keeps the headers that middleware has set.
  return (context as HonoContext | undefined)?.newResponse?.(response.body, response) ?? response;
}
