import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Limits } from '../../options/CallOptions';
import type { NestedRules } from '../../authoring/ruleSets';
import type { MaybePromise } from '../../support/maybeAsync';
import { readMultipart, type MultipartRequest } from './multipart';
import type { HookOptions, PartOutput, RequestSchemas } from '../http/hookTypes';
import { declaresBody, unreadBody } from '../http/ParsedRequest';
import { createPartsValidator, PartsResult } from '../http/requestValidator';
import { incompleteBody, RequestError } from '../http/RequestError';

export { markMalformedMultipart } from './multipart';
export type { HookOptions, RequestSchemas } from '../http/hookTypes';

type InLowerCase<Output> = unknown extends Output
  ? unknown
  : { [Name in keyof Output as Lowercase<Name & string>]: Output[Name] };

/** The types of a route whose parts were validated, for Fastify's route generic. */
export interface ValidatedRoute<Schemas> {
  /** The clean body; uploads are `File`s, or bytes under `attachFieldsToBody: 'keyValues'`. */
  Body: PartOutput<Schemas, 'body', unknown, File>;
  /** The clean query. */
  Querystring: PartOutput<Schemas, 'query', unknown>;
  /** The clean route parameters. */
  Params: PartOutput<Schemas, 'params', unknown>;
  /** The clean headers, by lower-case name. */
  Headers: InLowerCase<PartOutput<Schemas, 'headers', unknown>>;
}

/** The hook fits any route; its last signature is the one that Fastify infers a route's types from. */
export interface ValidationHook<Schemas> {
  (request: FastifyRequest, reply: FastifyReply): Promise<unknown>;
  (request: FastifyRequest<ValidatedRoute<Schemas>>, reply: FastifyReply<ValidatedRoute<Schemas>>): Promise<unknown>;
}

const DONE = /* @__PURE__ */ Promise.resolve();

/** The multipart requests whose parts a hook has read, and whose body is its output from then on. */
const readRequests = /* @__PURE__ */ new WeakSet<FastifyRequest>();

function readBody(request: FastifyRequest & Partial<MultipartRequest>, limits: Limits): unknown {
  const { body } = request;
  if (!request.isMultipart?.()) {
    // A parser may hand on the stream itself, in which the rules would find no fields.
    if ((body === undefined || body === request.raw) && declaresBody(request)) throw unreadBody(request);
    return body;
  }
  if (readRequests.has(request) && body !== undefined) return body;
  // A form without parts leaves no body either, but it is shorter than the header that names its boundary.
  const mayHaveParts = !(Number(request.headers['content-length']) <= request.headers['content-type']!.length);
  if (body === undefined && request.raw.readableDidRead && mayHaveParts) throw unreadBody(request);
  // The plugin would wait for ever for a request that was closed before it began to listen.
  if (body === undefined && request.raw.destroyed && !request.raw.readableEnded) throw incompleteBody();
  readRequests.add(request);
  return readMultipart(request as MultipartRequest, limits);
}

function varyByLanguage(reply: FastifyReply): void {
  const vary = [reply.getHeader('vary') ?? []].flat().join(', ');
  if (!/\*|accept-language/i.test(vary)) reply.header('vary', vary ? `${vary}, Accept-Language` : 'Accept-Language');
}

/**
 * Sends an answer, and resolves once Fastify is sure to skip the handler.
 *
 * Fastify skips it only when `reply.sent` is true. That is not so while an async `onSend` hook holds the answer back,
 * and the client may leave meanwhile. Awaiting `reply` then lets the handler run up to Fastify 5.11, and never settles
 * in later versions.
 */
async function sendAndStop(reply: FastifyReply, body: object | undefined): Promise<void> {
  reply.send(body);
  if (!reply.sent && !reply.request.raw.socket.destroyed) {
    await new Promise((resolve) => reply.raw.once('finish', resolve).once('close', resolve));
  }
  if (!reply.sent) reply.hijack();
}

/** A `preHandler` hook that answers 422, or replaces `body`, `query`, `params` and `headers` with their clean output. */
export function validate<Schemas extends NestedRules | RequestSchemas>(
  schemas: Schemas,
  options: HookOptions<FastifyRequest> = {},
): NoInfer<ValidationHook<Schemas>> {
  const validateParts = createPartsValidator(schemas, options, readBody);

  const refuse = (reply: FastifyReply, refusal: PartsResult | RequestError, status: number) => {
    if (options.passErrors) throw refusal instanceof PartsResult ? refusal.toException() : refusal;
    return sendAndStop(reply.code(status), refusal.toJSON());
  };
  const refuseBody = (reply: FastifyReply, error: unknown) => {
    if (!(error instanceof RequestError)) throw error;
    // The rest of a refused body is never read, so the connection cannot serve another request.
    if (error.status === 413) reply.header('connection', 'close');
    return refuse(reply, error, error.status);
  };
  const conclude = (request: FastifyRequest, reply: FastifyReply, result: PartsResult) => {
    if (result.violations) {
      if (result.call.negotiatesLanguage) varyByLanguage(reply);
      return refuse(reply, result, 422);
    }
    for (const [part, output] of result.outputs) (request as Record<typeof part, unknown>)[part] = output;
    return undefined;
  };

  // Not an async function: data that passes without waiting makes no promise of its own.
  return (request: FastifyRequest, reply: FastifyReply) => {
    let result: MaybePromise<PartsResult>;
    try {
      result = validateParts(request);
      if (result instanceof PartsResult && !result.violations) return (conclude(request, reply, result), DONE);
    } catch (error) {
      result = Promise.reject(error as Error);
    }
    return Promise.resolve(result).then(
      (known) => conclude(request, reply, known),
      (error: unknown) => refuseBody(reply, error),
    );
  };
}
