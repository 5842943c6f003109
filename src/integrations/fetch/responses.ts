import { ValidationException } from '../../messages/ErrorBag';
import { requestErrorAnswer, type Answer } from '../http/answers';
import { RequestError } from '../http/RequestError';

type ResponseHeaders = Readonly<Record<string, string>>;

/** Makes a Fetch `Response` of an answer. */
export function toResponse({ status, body, type }: Answer, headers: ResponseHeaders = {}): Response {
  if (!body) return new Response(null, { status, headers });
  return Response.json(body, { status, headers: type ? { ...headers, 'content-type': type } : headers });
}

/**
 * What `validateRequest` throws for a precognitive request, valid or not, so that the rest of the handler never runs.
 * It is no `ValidationException`, so code that shows a form again does not catch it. `errorResponse` gives its response.
 */
export class PrecognitionResult extends Error {
  override name = 'PrecognitionResult';
  /** 204 when the fields passed, 422 when they failed, or the status of a `RequestError`. */
  readonly status: 204 | 400 | 413 | 415 | 422;
  readonly #answer: Answer;
  readonly #headers: ResponseHeaders;

  /** @internal */
  constructor(answer: Answer, headers: ResponseHeaders) {
    super('The request asked only for validation. Answer it with errorResponse(error).');
    this.status = answer.status;
    this.#answer = answer;
    this.#headers = headers;
  }

  /** The response for the client. Hono's default error handler calls this by itself. */
  getResponse(): Response {
    return toResponse(this.#answer, this.#headers);
  }
}

/** How to answer each error that `validateRequest` threw, because `errorResponse` is not told the options. */
export const responders = new WeakMap<Error, () => Response>();

interface HonoContext {
  newResponse?(body: Response['body'], init: Response): Response;
}

/**
 * The response for what `validateRequest` threw: 422, 400, 413 or 415, or 204 for a precognitive request that passed.
 * It fits Hono's `onError`, where an `HTTPException` keeps its own response. Any other error is thrown again.
 */
export function errorResponse(error: unknown, context?: unknown): Response {
  const respond = responders.get(error as Error);
  if (respond) return respond();
  if (error instanceof RequestError) return toResponse(requestErrorAnswer(error, false));
  if (error instanceof ValidationException) return toResponse({ status: error.status, body: error.toJSON() });

  const response = (error as { getResponse?: () => Response } | null | undefined)?.getResponse?.();
  // NestJS has a method of the same name, which gives plain data.
  if (typeof response?.arrayBuffer !== 'function') throw error;
  // Through Hono's context, the response keeps the headers that middleware has set.
  return (context as HonoContext | undefined)?.newResponse?.(response.body, response) ?? response;
}
