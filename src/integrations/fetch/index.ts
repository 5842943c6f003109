import type { Rules } from '../../authoring/ruleSets';
import type { Schema } from '../../core/CoreSchema';
import type { Infer } from '../../inference/infer';
import { ValidationException } from '../../messages/ErrorBag';
import type { Settings } from '../../options/settings';
import { unlessAborted } from '../../support/maybeAsync';
import { invalidDataAnswer, requestErrorAnswer, type Answer } from '../http/answers';
import { FIELDS_HEADER, PRECOGNITION_HEADERS, PrecognitiveCheck, SUCCESS_HEADERS } from '../http/precognition';
import { RequestError } from '../http/RequestError';
import { expectSchema, splitOptions, toCallOptions, type RequestOptions } from '../http/requestOptions';
import { readRequest } from './readRequest';
import { PrecognitionResult, responders, toResponse } from './responses';

export { oldInput, type OldInput, type OldInputOptions } from '../http/oldInput';
export { RequestError } from '../http/RequestError';
export type { RequestOptions } from '../http/requestOptions';
export { negotiateLocale } from './negotiateLocale';
export { errorResponse, PrecognitionResult } from './responses';

function readUnlessAborted(request: Request, { limits, signal }: Settings) {
  signal?.throwIfAborted();
  return unlessAborted(readRequest(request, limits, signal), signal);
}

async function answerPrecognitive(request: Request, schema: Schema, settings: Settings): Promise<Answer> {
  try {
    const check = new PrecognitiveCheck(request.headers.get(FIELDS_HEADER));
    const { data } = await readUnlessAborted(request, settings);
    const { violations = [] } = await check.run(schema, data, settings);
    return check.answer(violations);
  } catch (error) {
    if (error instanceof RequestError) return requestErrorAnswer(error, false);
    throw error;
  }
}

/**
 * Reads and validates a Fetch request, and gives the clean output. It throws `ValidationException` for invalid data,
 * `RequestError` for a body that cannot be read, and `PrecognitionResult` for a precognitive request.
 *
 * A byte-order mark and a declared charset are honoured; without them text must be UTF-8. Multipart text that is
 * labelled ASCII or Latin-1 is read as UTF-8 when it is valid as such. A POST, PUT or PATCH that declares a content type
 * must have a body.
 */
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
  const { precognition, problemDetails, validation } = splitOptions(options);
  const callOptions = toCallOptions(validation, request.headers.get('accept-language'));
  const settings = expectSchema(schema).settingsFor(callOptions);
  const varyFor = ({ status }: Answer): Record<string, string> => {
    const names = [precognition && 'Precognition', validation.locales && status === 422 && 'Accept-Language'];
    return names.some(Boolean) ? { vary: names.filter(Boolean).join(', ') } : {};
  };

  if (precognition && request.headers.get('precognition') === 'true') {
    const answer = await answerPrecognitive(request, schema, settings);
    const headers = { ...PRECOGNITION_HEADERS, ...(answer.status === 204 && SUCCESS_HEADERS), ...varyFor(answer) };
    throw new PrecognitionResult(answer, headers);
  }

  const respond = (answer: Answer) => toResponse(answer, varyFor(answer));
  let part: 'body' | 'query' = 'body';
  try {
    const read = await readUnlessAborted(request, settings);
    part = read.part;
    return await schema.validateOrFailAsync(read.data, callOptions);
  } catch (error) {
    if (error instanceof RequestError) responders.set(error, () => respond(requestErrorAnswer(error, problemDetails)));
    if (error instanceof ValidationException) {
      // The bag is read late, because the application may add to it before it calls errorResponse.
      responders.set(error, () =>
        respond(invalidDataAnswer([{ part, violations: error.errors().violations() }], problemDetails)),
      );
    }
    throw error;
  }
}
