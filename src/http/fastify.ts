import type { FastifyReply, FastifyRequest } from 'fastify';
import { ValidationException } from '../errors/ErrorBag';
import type { NestedRules } from '../ruleSets';
import { readMultipart, type MultipartRequest } from './fastifyMultipart';
import type { HookOptions, PartOutput, RequestSchemas } from './hookTypes';
import { createPartsValidator } from './parts';
import { RequestError } from './RequestError';

export type { HookOptions, RequestSchemas } from './hookTypes';

/** The types of a route whose parts were validated, for Fastify's route generic. */
export interface ValidatedRoute<Schemas> {
  /** The clean body; uploads are `File`s, or bytes under `attachFieldsToBody: 'keyValues'`. */
  Body: PartOutput<Schemas, 'body', unknown, File>;
  /** The clean query. */
  Querystring: PartOutput<Schemas, 'query', unknown>;
  /** The clean route parameters. */
  Params: PartOutput<Schemas, 'params', unknown>;
}

/** The hook fits any route; its last signature is the one that Fastify infers a route's types from. */
export interface ValidationHook<Schemas> {
  (request: FastifyRequest, reply: FastifyReply): Promise<unknown>;
  (request: FastifyRequest<ValidatedRoute<Schemas>>, reply: FastifyReply<ValidatedRoute<Schemas>>): Promise<unknown>;
}

/** A `preHandler` hook that answers 422, or replaces `body`, `query` and `params` with their clean output. */
export function validate<Schemas extends NestedRules | RequestSchemas>(
  schemas: Schemas,
  options: HookOptions<FastifyRequest> = {},
): NoInfer<ValidationHook<Schemas>> {
  const validateParts = createPartsValidator(schemas, options, (request, schema, callOptions) => {
    const isMultipart = (request as { isMultipart?: () => boolean }).isMultipart?.();
    return isMultipart
      ? readMultipart(request as FastifyRequest & MultipartRequest, schema.settingsFor(callOptions).limits)
      : request.body;
  });

  return async (request: FastifyRequest, reply: FastifyReply) => {
    const result = await validateParts(request).catch((error: unknown) => {
      if (error instanceof RequestError) return error;
      throw error;
    });
    if (!(result instanceof ValidationException || result instanceof RequestError))
      return void Object.assign(request, result);
    if (options.locales) reply.header('vary', [reply.getHeader('vary') ?? [], 'Accept-Language'].flat().join(', '));
    // The rest of a refused body is never read, so the connection cannot serve another request.
    if (result.status === 413) reply.header('connection', 'close');
    if (options.passErrors) throw result;
    return reply.code(result.status).send(result.toJSON());
  };
}
