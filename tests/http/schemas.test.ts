import { createServer } from 'node:http';
import { join } from 'node:path';
import formBody from '@fastify/formbody';
import { createAdaptorServer } from '@hono/node-server';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import { lazy, Schema, transform, variant } from '../../src';
import * as core from '../../src/core';
import { errorResponse, validateRequest } from '../../src/integrations/fetch';
import { validate as expressValidate } from '../../src/integrations/express';
import { validate as fastifyValidate } from '../../src/integrations/fastify';
import { de } from '../../src/messages/locales/de';
import { ENTRY_PATHS } from '../docs/pages';
import { post, postJson, serving } from '../support/servers';
import { typeCheck } from '../support/typeCheck';

const user = new Schema({ name: 'required|string', age: 'integer|default:18' }, { aliases: { name: 'Name' } });
const tree = new Schema({ n: 'required|integer', next: lazy(() => tree) });
const payment = variant('kind', { card: { last4: 'required|digits:4' }, bank: { iban: 'required|string' } });

/** The arguments of each route, by path. */
const ROUTES = {
  '/core': [new core.Schema({ n: [new core.Required(), new core.Integer()] }), { locales: { de }, locale: de }],
  '/partial': [user.partial()],
  '/derived': [user.omit('age').extend({ id: 'required|integer' })],
  '/variant': [new Schema(payment)],
  '/lazy': [tree],
  '/transform': [new Schema([user, transform(async ({ name, age }) => ({ label: `${name} (${age})` }))])],
  '/options': [user, { blanks: 'absent' }],
};

const STARTS = {
  Fetch() {
    const app = new Hono().onError(errorResponse);
    for (const [path, given] of Object.entries(ROUTES))
      app.post(path, async (context) => context.json(await validateRequest(context.req.raw, ...given)));
    return createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false });
  },
  Express() {
    const app = express().use(express.json(), express.urlencoded());
    for (const [path, given] of Object.entries(ROUTES))
      app.post(path, expressValidate(...given), ({ body }, response) => void response.json(body));
    return createServer(app);
  },
  async Fastify() {
    const app = fastify().register(formBody);
    for (const [path, given] of Object.entries(ROUTES))
      app.post(path, { preHandler: fastifyValidate(...given) }, async ({ body }) => body);
    await app.ready();
    return app.server;
  },
};

for (const [framework, start] of Object.entries(STARTS)) {
  describe(`every kind of schema in ${framework}`, () => {
    const call = serving(start);
    const english = { 'accept-language': 'en' };

    for (const [path, fields, expected] of [
      ['/core', { n: '7', x: '1' }, { n: 7 }],
      ['/core', {}, 'n is required'],
      ['/partial', {}, {}],
      ['/partial', { name: '' }, 'Name is required'],
      ['/derived', { name: 'Kim', id: '1', age: 'x' }, { name: 'Kim', id: 1 }],
      ['/variant', { kind: 'bank', iban: 'NO1', last4: 'x' }, { kind: 'bank', iban: 'NO1' }],
      ['/variant', { kind: 'card' }, 'last4 is required'],
      ['/lazy', { n: '1' }, { n: 1 }],
      ['/transform', { name: 'Kim' }, { label: 'Kim (18)' }],
      ['/transform', {}, 'Name is required'],
      ['/options', { name: 'Kim', age: '' }, { name: 'Kim', age: 18 }],
    ]) {
      it(`${path} answers ${JSON.stringify(fields)}, as JSON and as a form`, async () => {
        for (const init of [postJson(fields, english), post(new URLSearchParams(fields), english)]) {
          const { status, body } = await call(path, init);
          expect(status === 422 ? body.message : body).to.deep.equal(expected);
        }
      });
    }

    it('words the messages of rulebag/core in another language', async () => {
      expect((await call('/core', postJson({}))).body.message).to.equal('n ist erforderlich');
    });
  });
}

describe('a schema of rulebag/core', () => {
  it('is joined by no rule in the bundle of an integration', () => {
    const holdsRules = (name, entry) => {
      const stdin = { contents: `export { ${name} } from '../../src/integrations/${entry}';`, resolveDir: __dirname };
      return buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles[0].text.includes(
        'valid email',
      );
    };
    expect(holdsRules('negotiateLocale', 'fetch')).to.equal(true);
    expect(holdsRules('validateRequest, errorResponse, oldInput', 'fetch')).to.equal(false);
    for (const entry of ['express', 'fastify']) expect(holdsRules('validate', entry), entry).to.equal(false);
  });

  it('types the output of each integration', () => {
    const file = join(__dirname, 'typed.ts');
    const source = `import express from 'express';
      import fastify from 'fastify';
      import { Integer, Required, Schema } from 'rulebag/core';
      import * as forExpress from 'rulebag/express';
      import * as forFastify from 'rulebag/fastify';
      import { validateRequest } from 'rulebag/http';
      const body = new Schema({ n: [new Required(), new Integer()] });
      export const read = async (request: Request) => (await validateRequest(request, body)).n.toFixed();
      express().post('/', forExpress.validate(body), (request) => request.body.n.toFixed());
      fastify().post('/', { preHandler: forFastify.validate({ body }) }, async (request) => request.body.n.toFixed());`;
    expect(typeCheck([file], { [file]: source }, { paths: ENTRY_PATHS }).complaints).to.equal('');
  });
});
