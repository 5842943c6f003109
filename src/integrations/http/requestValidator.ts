import type { NestedRules } from '../../authoring/ruleSets';
import { ErrorBag, ValidationException } from '../../messages/ErrorBag';
import { andThen, type MaybePromise } from '../../support/maybeAsync';
import { invalidDataAnswer, requestErrorAnswer, violationsOf, type Answer } from './answers';
import type { HookOptions, RequestSchemas } from './hookTypes';
import type { ParsedRequest } from './ParsedRequest';
import { createPartSteps, RequestValidation, type BodyReader } from './partSteps';
import { FIELDS_HEADER, PRECOGNITION_HEADERS, PrecognitiveCheck, SUCCESS_HEADERS } from './precognition';
import { RequestError } from './RequestError';
import { splitOptions } from './requestOptions';
import { createSettingsSource, RequestSettings } from './RequestSettings';

/** What differs between Express and Fastify. */
export interface Framework<Request, Response> {
  readonly readBody: BodyReader<Request>;
  /** Puts the clean value in the place of a part of the request. */
  replace(request: Request, part: keyof RequestSchemas, value: unknown): void;
  setHeaders(response: Response, headers: Readonly<Record<string, string>>): void;
  /** Adds a name to the header `Vary`. */
  vary(response: Response, header: string): void;
}

/**
 * Validates a request. It gives the answer to send, or `undefined` when the request is clean and may go on to the
 * handler. What it throws belongs to the framework's error handler. It gives a promise only when it has to wait.
 */
type RequestValidator<Request, Response> = (request: Request, response: Response) => MaybePromise<Answer | undefined>;

/** What the Express middleware and the Fastify hook share. It throws at once for a mistake in its arguments. */
export function createRequestValidator<Request extends ParsedRequest, Response>(
  schemas: NestedRules | RequestSchemas,
  { perRequest, passErrors, ...requestOptions }: HookOptions<Request>,
  framework: Framework<Request, Response>,
): RequestValidator<Request, Response> {
  const { precognition, problemDetails, validation: options } = splitOptions(requestOptions);
  const steps = createPartSteps(schemas, new RequestSettings(options, undefined), framework.readBody);
  const settingsFor = createSettingsSource(options, perRequest);

  const runSteps = (request: Request, validation: RequestValidation, first = 0): MaybePromise<RequestValidation> => {
    for (let at = first; at < steps.length; at++) {
      const pending = steps[at]!(request, validation);
      if (pending) return pending.then(() => runSteps(request, validation, at + 1));
    }
    return validation;
  };

  const conclude = (request: Request, response: Response, validation: RequestValidation) => {
    const { failed, outputs, precognitive, settings } = validation;
    if (failed.length > 0 && settings.variesByLanguage) framework.vary(response, 'Accept-Language');
    if (precognitive) {
      if (failed.length === 0) framework.setHeaders(response, SUCCESS_HEADERS);
      return precognitive.answer(violationsOf(failed));
    }
    if (failed.length > 0) {
      if (passErrors) throw new ValidationException(new ErrorBag(violationsOf(failed)));
      return invalidDataAnswer(failed, problemDetails);
    }
    for (const [part, output] of outputs) framework.replace(request, part, output);
    return undefined;
  };

  return (request, response) => {
    const isPrecognitive = precognition && request.headers.precognition === 'true';
    const answerError = (error: unknown) => {
      if (!(error instanceof RequestError)) throw error;
      // A Precognition client reads neither problem details nor the page that an error handler may send.
      if (passErrors && !isPrecognitive) throw error;
      return requestErrorAnswer(error, problemDetails && !isPrecognitive);
    };

    // Set first, so that the answers of the handler and of the error handler have them too.
    if (precognition) framework.vary(response, 'Precognition');
    if (isPrecognitive) framework.setHeaders(response, PRECOGNITION_HEADERS);
    try {
      const precognitive = isPrecognitive
        ? new PrecognitiveCheck(request.headers[FIELDS_HEADER]?.toString())
        : undefined;
      const validated = andThen(settingsFor(request), (settings) =>
        runSteps(request, new RequestValidation(settings, precognitive)),
      );
      const answer = andThen(validated, (validation) => conclude(request, response, validation));
      return answer instanceof Promise ? answer.catch(answerError) : answer;
    } catch (error) {
      return answerError(error);
    }
  };
}
