import { createServer } from 'node:http';
import formBody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import multer from 'multer';
import { validate as expressValidate } from '../../src/integrations/express';
import { validate as fastifyValidate } from '../../src/integrations/fastify';
import { errorResponse, validateRequest } from '../../src/integrations/fetch';
import { EXPRESSES, FASTIFIES } from './peers';

const startExpress = (express) => (routes, handle) => {
  const app = express().use(express.json(), express.urlencoded({ extended: false }), multer().any());
  for (const [path, [schemas, options]] of Object.entries(routes)) {
    app.all(path, expressValidate(schemas, options), ({ body }, response) => void response.json(handle(body)));
  }
  return createServer(app.set('env', 'test'));
};

const startFastify = (fastify) => async (routes, handle) => {
  const app = fastify().register(formBody).register(multipart);
  for (const [path, [schemas, options]] of Object.entries(routes)) {
    app.all(path, { preHandler: fastifyValidate(schemas, options) }, async ({ body }) => handle(body));
  }
  await app.ready();
  return app.server;
};

function startHono(routes, handle) {
  const app = new Hono().onError(errorResponse);
  for (const [path, [schema, options]] of Object.entries(routes)) {
    app.all(path, async (c) => c.json(handle(await validateRequest(c.req.raw, schema, options))));
  }
  return createServer(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
}

/** Each makes a server of `routes`, which are `{ path: [schemas, options] }`, that answers with `handle(output)`. */
export const HOOK_SERVERS = [
  ...Object.entries(EXPRESSES).map(([version, express]) => [version, startExpress(express)]),
  ...Object.entries(FASTIFIES).map(([version, fastify]) => [version, startFastify(fastify)]),
];
export const ALL_SERVERS = [...HOOK_SERVERS, ['Hono', startHono]];
