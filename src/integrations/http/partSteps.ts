import type { NestedRules } from '../../authoring/ruleSets';
import { Schema } from '../../core/CoreSchema';
import { verifyOnly } from '../../engine/run/only';
import type { CallOptions, Limits } from '../../options/CallOptions';
import { andThen, unlessAborted, type MaybePromise } from '../../support/maybeAsync';
import type { FailedPart, RequestPart } from './answers';
import type { RequestSchemas } from './hookTypes';
import { expectsBody, neverHasBody } from './methods';
import { declaresBody, isEmptyBody, withoutByteOrderMark, type ParsedRequest } from './ParsedRequest';
import type { PrecognitiveCheck } from './precognition';
import { expectSchema } from './requestOptions';
import type { PartSchema, RequestSettings } from './RequestSettings';

const PARTS: readonly RequestPart[] = ['params', 'query', 'headers', 'body'];

const FORM_TYPE = /^\s*(?:multipart\/form-data|application\/x-www-form-urlencoded)/i;

/** Collects the results of the parts of one request. */
export class RequestValidation {
  /** The clean value of each part that passed. */
  readonly outputs: [RequestPart, unknown][] = [];
  readonly failed: FailedPart[] = [];

  constructor(
    readonly settings: RequestSettings,
    readonly precognitive: PrecognitiveCheck | undefined,
  ) {}

  /** Validates one part, and hands its output to `keep` if it passes. A precognitive request has no output. */
  validate(part: RequestPart, rules: PartSchema, data: unknown = {}, keep: (output: unknown) => void) {
    const settings = this.settings.of(rules);
    const outcome = this.precognitive?.run(rules.schema, data, settings) ?? rules.schema.outcomeWith(data, settings);
    return andThen(outcome, ({ violations, output }) => {
      if (violations) this.failed.push({ part, violations });
      else if (!this.precognitive) keep(output);
    });
  }
}

/** Gives the data of a body, or `undefined` when there is none. Throws `RequestError` for a body that it cannot read. */
export type BodyReader<Request> = (request: Request, limits: Limits) => unknown;

/** Validates one part of a request. It gives a promise only when it has to wait. */
export type PartStep<Request> = (request: Request, validation: RequestValidation) => MaybePromise<void>;

function fieldsStep(part: 'params' | 'query', rules: PartSchema): PartStep<ParsedRequest> {
  return ({ [part]: data }, validation) =>
    validation.validate(part, rules, data, (output) =>
      // The route, not the client, decides which parameters there are, so those without rules stay.
      validation.outputs.push([part, part === 'params' ? { ...(data as object), ...(output as object) } : output]),
    );
}

const lowered = (key: string | symbol) => (typeof key === 'string' ? key.toLowerCase() : key);

/** Node writes the names of headers in lower case, while rules may name them in any case. */
const IN_ANY_CASE: ProxyHandler<object> = {
  get: (headers, key) => Reflect.get(headers, lowered(key)) as unknown,
  has: (headers, key) => lowered(key) in headers,
  getOwnPropertyDescriptor: (headers, key) => Reflect.getOwnPropertyDescriptor(headers, lowered(key)),
};

function headersStep(rules: PartSchema): PartStep<ParsedRequest> {
  return ({ headers }, validation) =>
    validation.validate('headers', rules, new Proxy(headers, IN_ANY_CASE), (output) => {
      const clean = Object.entries(output as object).map(([name, value]): [string, unknown] => [
        name.toLowerCase(),
        value,
      ]);
      validation.outputs.push(['headers', { ...headers, ...Object.fromEntries(clean) }]);
    });
}

/** With `fallsBackToQuery`, a request without a body has its query validated instead, as in `validateRequest`. */
function bodyStep<Request extends ParsedRequest>(
  asData: PartSchema,
  asForm: PartSchema,
  readBody: BodyReader<Request>,
  fallsBackToQuery: boolean,
): PartStep<Request> {
  const validateQuery: PartStep<Request> = ({ query }, validation) =>
    validation.validate('query', asForm, query, (output) =>
      validation.outputs.push(['query', output], ['body', output]),
    );
  // The body is the query itself when an earlier `validate` has fallen back to the query.
  const lacksBody = (request: Request, body: unknown) =>
    body === undefined || body === request.query || (!declaresBody(request) && isEmptyBody(body));

  return (request, validation) => {
    if (fallsBackToQuery && neverHasBody(request.method)) return validateQuery(request, validation);
    const rules = FORM_TYPE.test(request.headers['content-type'] ?? '') ? asForm : asData;
    const { limits, signal } = validation.settings.of(rules);
    signal?.throwIfAborted();
    return andThen(unlessAborted(readBody(request, limits), signal), (body) => {
      if (fallsBackToQuery && !expectsBody(request.method) && lacksBody(request, body)) {
        return validateQuery(request, validation);
      }
      const data = rules === asForm ? withoutByteOrderMark(body, limits.depth) : body;
      return validation.validate('body', rules, data, (output) => validation.outputs.push(['body', output]));
    });
  };
}

/** Makes a step for each part that has a schema. It throws for a mistake in the schemas or in the route's settings. */
export function createPartSteps<Request extends ParsedRequest>(
  given: NestedRules | RequestSchemas,
  routeSettings: RequestSettings,
  readBody: BodyReader<Request>,
): PartStep<Request>[] {
  const isOneSchema = given instanceof Schema;
  const schemas: Partial<Record<RequestPart, unknown>> = isOneSchema ? { body: given } : (given as RequestSchemas);
  const unknownName = Object.keys(schemas).find((name) => !PARTS.includes(name as RequestPart));
  if (unknownName !== undefined) {
    throw new TypeError(
      `"${unknownName}" is no part of a request. Pass a Schema, or { body, query, params, headers }; files belong to body.`,
    );
  }

  let count = 0;
  return PARTS.filter((part) => schemas[part] !== undefined).map((part): PartStep<Request> => {
    const withOptions = (options: CallOptions) => {
      const rules = { index: count++, schema: expectSchema(schemas[part]), options };
      // Throws for a mistake in the options now, rather than at the first request.
      verifyOnly(routeSettings.of(rules), undefined, true);
      return rules;
    };
    // Every request has headers that no schema names, so unknown ones are never rejected.
    if (part === 'headers') return headersStep(withOptions({ form: false, unknownKeys: 'strip' }));
    const asForm = withOptions({ form: true });
    return part === 'body' ? bodyStep(withOptions({}), asForm, readBody, isOneSchema) : fieldsStep(part, asForm);
  });
}
