import type { FastifyReply, FastifyRequest } from 'fastify';
import type { NestedRules } from '../../authoring/ruleSets';
import type { MaybePromise } from '../../support/maybeAsync';
import type { Answer } from '../http/answers';
import type { HookOptions, PartOutput, RequestSchemas } from '../http/hookTypes';
import { RequestError } from '../http/RequestError';
import { createRequestValidator, type Framework } from '../http/requestValidator';
import { readFastifyBody } from './body';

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

const FASTIFY: Framework<FastifyRequest, FastifyReply> = {
  readBody: readFastifyBody,
  replace: (request, part, value) => ((request as Record<typeof part, unknown>)[part] = value),
  setHeaders: (reply, headers) => void reply.headers(headers),
  vary(reply, header) {
    const listed = [reply.getHeader('vary') ?? []].flat().join(', ');
    const names = listed.toLowerCase().split(/\s*,\s*/);
    if (names.includes('*') || names.includes(header.toLowerCase())) return;
    reply.header('vary', listed ? `${listed}, ${header}` : header);
  },
};

/** The rest of a body that is too large is never read, so its connection cannot serve another request. */
function closeAfterAnswer(reply: FastifyReply): void {
  reply.header('connection', 'close');
}

/**
 * Sends an answer, and resolves once Fastify is sure to skip the handler.
 *
 * Fastify skips it only when `reply.sent` is true. That is not so while an async `onSend` hook holds the answer back,
 * and the client may leave meanwhile. Awaiting `reply` then lets the handler run up to Fastify 5.11, and never settles
 * in later versions.
 */
async function sendAndStop(reply: FastifyReply, { status, body, type }: Answer): Promise<void> {
  if (status === 413) closeAfterAnswer(reply);
  if (type) reply.type(type);
  reply.code(status).send(body);
  // An HTTP/2 response has no `destroyed`, and Node removes the socket from a request whose stream was destroyed.
  const hasClientLeft = reply.raw.destroyed || reply.request.raw.socket?.destroyed;
  if (!reply.sent && !hasClientLeft) {
    await new Promise((resolve) => reply.raw.once('finish', resolve).once('close', resolve));
  }
  if (!reply.sent) reply.hijack();
}

/**
 * A `preHandler` hook that answers 422, or replaces `body`, `query`, `params` and `headers` with their clean output.
 *
 * Under `attachFieldsToBody: 'keyValues'`, @fastify/multipart drops a file whose stream your `onFile` has read, so only
 * `required` notices it; set `part.value` to its bytes, or use `attachFieldsToBody: true`. `'keyValues'` also hides that
 * a value was cut short, so leave `throwFileSizeLimit` on.
 */
export function validate<Schemas extends NestedRules | RequestSchemas>(
  schemas: Schemas,
  options: HookOptions<FastifyRequest> = {},
): NoInfer<ValidationHook<Schemas>> {
  const validateRequest = createRequestValidator(schemas, options, FASTIFY);

  // Not an async function, so that data that passes without waiting makes no promise of its own.
  return (request: FastifyRequest, reply: FastifyReply) => {
    let result: MaybePromise<Answer | undefined>;
    try {
      result = validateRequest(request, reply);
      if (result === undefined) return DONE;
    } catch (error) {
      result = Promise.reject(error as Error);
    }
    return Promise.resolve(result).then(
      (answer) => answer && sendAndStop(reply, answer),
      (error: unknown) => {
        if (error instanceof RequestError && error.status === 413) closeAfterAnswer(reply);
        throw error;
      },
    );
  };
}
