import { Schema } from '../../core/CoreSchema';
import { ErrorBag, ValidationException } from '../../messages/ErrorBag';
import type { Violation } from '../../messages/Violation';
import type { CallOptions, Limits } from '../../options/CallOptions';
import type { NestedRules } from '../../authoring/ruleSets';
import { verifyOnly } from '../../engine/run/only';
import { andThen, unlessAborted, type MaybePromise } from '../../support/maybeAsync';
import { createCalls, type HookCall, type Reading } from './RequestSettings';
import type { HookOptions, RequestSchemas } from './hookTypes';
import { declaresBody, holdsNothing, withReadableNames, type Incoming } from './ParsedRequest';
import { expectsBody, neverHasBody } from './methods';

const PARTS = ['params', 'query', 'headers', 'body'] as const;
type Part = (typeof PARTS)[number];

const FORM_TYPE = /^\s*(?:multipart\/form-data|application\/x-www-form-urlencoded)/i;

/** Throws for anything but a `Schema`. */
export function expectSchema(schema: unknown): Schema {
  if (!(schema instanceof Schema)) throw new TypeError('Expected a Schema. Wrap the rules in new Schema({ ... }).');
  return schema as Schema;
}

/** What the parts of one request came to. */
export class PartsResult {
  /** What replaces each part, if there are no violations. */
  readonly outputs: [Part, unknown][] = [];
  violations: readonly Violation[] | undefined = undefined;

  constructor(readonly call: HookCall) {}

  /** The errors of all parts, for an error handler. */
  toException(): ValidationException {
    return new ValidationException(new ErrorBag(this.violations));
  }

  /** The body of the 422 response, without the cost of an exception's stack. */
  toJSON(): ReturnType<ValidationException['toJSON']> {
    const errors = new ErrorBag(this.violations);
    return { message: errors.first()!, errors: errors.all() };
  }
}

/** Gives the data of a body, or `undefined` when there is none; throws `RequestError` when it cannot be seen. */
type BodyReader<Request> = (request: Request, limits: Limits) => unknown;

/** Validates one part; it gives a promise only when something had to be waited for. */
type Step<Request> = (request: Request, result: PartsResult) => MaybePromise<void>;

function validatePart(reading: Reading, data: unknown, result: PartsResult, keep: (output: unknown) => void) {
  const outcome = result.call.outcomeOf(reading, data === undefined ? {} : data);
  return andThen(outcome, ({ violations, output }) => {
    if (violations) result.violations = result.violations?.concat(violations) ?? violations;
    else keep(output);
  });
}

function fieldsStep(part: 'params' | 'query', reading: Reading): Step<Incoming> {
  return ({ [part]: data }, result) =>
    validatePart(reading, data, result, (output) =>
      // The route, not the client, decides which parameters there are, so those without rules stay.
      result.outputs.push([part, part === 'params' ? { ...(data as object), ...(output as object) } : output]),
    );
}

const lowered = (key: string | symbol) => (typeof key === 'string' ? key.toLowerCase() : key);

const ANY_CASE: ProxyHandler<object> = {
  get: (headers, key) => Reflect.get(headers, lowered(key)) as unknown,
  has: (headers, key) => lowered(key) in headers,
  getOwnPropertyDescriptor: (headers, key) => Reflect.getOwnPropertyDescriptor(headers, lowered(key)),
};

/** Node's headers, whose names are in lower case, as data that rules can name in any case. */
function inAnyCase(headers: object): object {
  return new Proxy(headers, ANY_CASE);
}

/** The headers, with a schema's output in place of those that it names. */
function withCleanHeaders(headers: object, output: object): object {
  const named = Object.entries(output).map(([name, value]): [string, unknown] => [name.toLowerCase(), value]);
  return { ...headers, ...Object.fromEntries(named) };
}

function headersStep(reading: Reading): Step<Incoming> {
  return ({ headers }, result) =>
    validatePart(reading, inAnyCase(headers), result, (output) =>
      result.outputs.push(['headers', withCleanHeaders(headers, output as object)]),
    );
}

function bodyStep<Request extends Incoming>(
  [asData, asForm]: [Reading, Reading],
  readBody: BodyReader<Request>,
  isLone: boolean,
): Step<Request> {
  // As with `validateRequest`, a lone schema reads the query of a request without a body.
  const validateQuery: Step<Request> = ({ query }, result) =>
    validatePart(asForm, query, result, (output) => result.outputs.push(['query', output], ['body', output]));
  const lacksBody = (request: Request, body: unknown) =>
    body === undefined || body === request.query || (!declaresBody(request) && holdsNothing(body));

  return (request, result) => {
    if (isLone && neverHasBody(request.method)) return validateQuery(request, result);
    const reading = FORM_TYPE.test(request.headers['content-type'] ?? '') ? asForm : asData;
    const { limits, signal } = result.call.settingsFor(reading);
    signal?.throwIfAborted();
    return andThen(unlessAborted(readBody(request, limits), signal), (body) =>
      isLone && !expectsBody(request.method) && lacksBody(request, body)
        ? validateQuery(request, result)
        : validatePart(reading, reading === asForm ? withReadableNames(body, limits.depth) : body, result, (output) =>
            result.outputs.push(['body', output]),
          ),
    );
  };
}

/** What the Express and Fastify hooks share; it throws at once for a mistake in its arguments. */
export function createPartsValidator<Request extends Incoming>(
  given: NestedRules | RequestSchemas,
  options: HookOptions<Request>,
  readBody: BodyReader<Request>,
): (request: Request) => MaybePromise<PartsResult> {
  const isLone = given instanceof Schema;
  const schemas: Partial<Record<Part, unknown>> = isLone ? { body: given } : (given as RequestSchemas);
  const stray = Object.keys(schemas).find((name) => !PARTS.includes(name as Part));
  if (stray !== undefined) {
    throw new TypeError(
      `"${stray}" is no part of a request. Pass a Schema, or { body, query, params, headers }; files belong to body.`,
    );
  }

  const { shared, callFor } = createCalls(options);
  let slots = 0;
  const steps = PARTS.filter((part) => schemas[part] !== undefined).map((part): Step<Request> => {
    const readWith = (added: CallOptions) => {
      const reading = { slot: slots++, schema: expectSchema(schemas[part]), options: added };
      // Refuses a mistake in the options now, rather than at the first request.
      verifyOnly(shared.settingsFor(reading), undefined, true);
      return reading;
    };
    // Every request has headers that no schema names.
    if (part === 'headers') return headersStep(readWith({ form: false, unknownKeys: 'strip' }));
    const asForm = readWith({ form: true });
    return part === 'body' ? bodyStep([readWith({}), asForm], readBody, isLone) : fieldsStep(part, asForm);
  });

  const runFrom = (first: number, request: Request, result: PartsResult): MaybePromise<PartsResult> => {
    for (let at = first; at < steps.length; at++) {
      const pending = steps[at]!(request, result);
      if (pending) return pending.then(() => runFrom(at + 1, request, result));
    }
    return result;
  };
  return (request) => andThen(callFor(request), (call) => runFrom(0, request, new PartsResult(call)));
}
