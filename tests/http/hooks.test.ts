import { createServer } from 'node:http';
import { join } from 'node:path';
import formBody from '@fastify/formbody';
import { expect } from 'chai';
import fastify from 'fastify';
import { Schema } from '../../src';
import { validate as expressValidate } from '../../src/integrations/express';
import { validate as fastifyValidate } from '../../src/integrations/fastify';
import { de } from '../../src/messages/locales/de';
import { fr } from '../../src/messages/locales/fr';
import { ENTRY_PATHS } from '../docs/pages';
import { rejectionOf } from '../support/run';
import { post, postJson, serving } from '../support/servers';
import { typeCheck } from '../support/typeCheck';
import { EXPRESSES, FASTIFIES } from './peers';

const force = new Schema({ force: 'boolean' });
const name = new Schema({ name: 'required' });

const headers = new Schema(
  { 'X-Api-Key': 'required|string', 'x-count': 'integer|default:1', 'X-B': 'required_with:X-A' },
  { unknownKeys: 'reject' },
);

/** Aborts the request's validation, and never answers. */
const stalling = new Schema({
  name: (_name, { services }) => new Promise(() => services.stop.abort(new Error('gone'))),
});
const stoppable = (_request, stop = new AbortController()) => ({ signal: stop.signal, context: { stop } });

/** The arguments of each `validate` on a route, by path. */
const ROUTES = {
  '/lone': [[force]],
  '/twice': [[new Schema({ force: 'string' })], [force]],
  '/headers': [[{ headers }], [{ headers }, { compile: true }]],
  '/languages': [[name, { locales: { de, fr } }]],
  '/stopped': [[stalling, { perRequest: stoppable }]],
  '/decoded': [[new Schema({ name: 'not_regex:/\\uFFFD/' })]],
  '/own-languages': [[name, { perRequest: async () => ({ locales: { de } }) }]],
};
const report = ({ query, body, headers, url }) => (url === '/headers' ? headers : { query, body });

const startExpress = (framework) => () => {
  const app = framework().use(framework.json(), framework.urlencoded({ extended: true }));
  for (const [path, calls] of Object.entries(ROUTES)) {
    const checks = calls.map((given) => expressValidate(...given));
    app.all(path, checks, (request, response) => void response.json(report(request)));
  }
  return createServer(app.use(({ message }, _request, response, _next) => void response.status(500).json({ message })));
};

const startFastify = (framework) => async () => {
  const app = framework().register(formBody);
  for (const [path, calls] of Object.entries(ROUTES)) {
    app.all(path, { preHandler: calls.map((given) => fastifyValidate(...given)) }, async (request) => report(request));
  }
  await app.ready();
  return app.server;
};

const STARTS = [
  ...Object.entries(EXPRESSES).map(([version, framework]) => [version, startExpress(framework)]),
  ...Object.entries(FASTIFIES).map(([version, framework]) => [version, startFastify(framework)]),
];

for (const [framework, start] of STARTS) {
  describe(`validate in ${framework}`, () => {
    const call = serving(start);

    it('reads the query of a DELETE without a body with a lone schema', async () => {
      for (const path of ['/lone', '/twice']) {
        expect((await call(`${path}?force=perhaps`, { method: 'DELETE' })).body.errors).to.have.keys('force');
        const { body } = await call(`${path}?force=1&other=2`, { method: 'DELETE' });
        expect(body).to.deep.equal({ query: { force: true }, body: { force: true } });
      }
    });

    it('leaves the query of a POST, and of a DELETE with a body', async () => {
      for (const init of [{ method: 'POST' }, { ...postJson({}), method: 'DELETE' }]) {
        expect((await call('/lone?force=x', init)).body).to.deep.equal({ query: { force: 'x' }, body: {} });
      }
    });

    it('loses no field of a form to a byte-order mark or to UTF-16', async () => {
      const send = (text, encoding) =>
        call('/lone', post(Buffer.from(text, encoding), { 'content-type': 'application/x-www-form-urlencoded' }));
      expect((await send('\ufeffforce=1&a=2', 'utf8')).body.body).to.deep.equal({ force: true });
      for (const text of ['force=x', '\ufeffforce=x']) expect((await send(text, 'utf16le')).status).to.equal(415);
    });

    it('can refuse the bytes that its parser replaced', async () => {
      const send = (encoding) =>
        call(
          '/decoded',
          post(new Blob([Buffer.from('{"name":"Zoë"}', encoding)]).stream(), { 'content-type': 'application/json' }),
        );
      expect([(await send('utf8')).status, (await send('latin1')).status]).to.deep.equal([200, 422]);
    });

    it('checks headers in any letter case, and keeps the others', async () => {
      const { body } = await call('/headers', { headers: { 'x-API-key': 'k', 'X-Count': '7', 'X-Other': '8' } });
      expect(body).to.include({ 'x-api-key': 'k', 'x-count': 7, 'x-other': '8' }).and.include.keys('host');
      expect(body).to.not.have.any.keys('X-Api-Key');
      expect((await call('/headers', { headers: { 'x-api-key': 'k' } })).body['x-count']).to.equal(1);
      const refused = await call('/headers', { headers: { 'x-count': 'many', 'x-a': '1' } });
      expect(refused.status).to.equal(422);
      expect(refused.body.errors).to.have.keys('X-Api-Key', 'x-count', 'X-B');
    });

    it('hands the reason of an aborted signal to the error handler', async () => {
      const { status, body } = await call('/stopped', postJson({ name: 'Kim' }));
      expect([status, body.message]).to.deep.equal([500, 'gone']);
    });

    it('gives each request its own language, and says so', async () => {
      const ask = async (path, language) => {
        const { body, headers } = await call(path, { headers: { 'accept-language': language } });
        return [body.message, headers.get('vary')];
      };
      const german = ['name ist erforderlich', 'Accept-Language'];
      for (let other = 0; other < 120; other += 1) {
        expect(await ask('/languages', other % 10 ? `x-${other},fr` : 'de')).to.deep.equal(
          other % 10 ? ['name est obligatoire', 'Accept-Language'] : german,
        );
      }
      expect(await ask('/own-languages', 'de')).to.deep.equal(german);
      expect((await call('/lone?force=x')).headers.get('vary')).to.equal(null);
    });
  });
}

describe('the Fastify hook', () => {
  it('refuses the option only when it is made', () => {
    expect(() => fastifyValidate(name, { only: ['name'] } as never)).to.throw(TypeError, 'pick()');
  });

  it('can be awaited in a hook of one’s own, and adds to Vary once', async () => {
    const hook = fastifyValidate(name, { locales: { de } });
    let handled = 0;
    const app = fastify().post('/', {
      preHandler: async (request, reply) => void (await hook(request, reply.header('vary', request.query.vary))),
      handler: async () => ({ handled: ++handled }),
    });
    const send = (payload, vary) => app.inject({ method: 'POST', url: '/', query: { vary }, payload });
    expect((await send({}, 'Origin')).headers.vary).to.equal('Origin, Accept-Language');
    expect((await send({}, 'accept-language')).headers.vary).to.equal('accept-language');
    expect((await send({ name: 'Kim' }, '')).json()).to.deep.equal({ handled: 1 });
  });

  it('types the headers by their lower-case names', () => {
    const file = join(__dirname, 'typed.ts');
    const source = `import fastify from 'fastify';
      import { Schema } from 'rulebag';
      import { validate } from 'rulebag/fastify';
      const preHandler = validate({ headers: new Schema({ 'X-Count': 'required|integer' }) });
      fastify().get('/', { preHandler }, async ({ headers }) => [headers['x-count'].toFixed(), headers.host?.trim()]);`;
    expect(typeCheck([file], { [file]: source }, { paths: ENTRY_PATHS }).complaints).to.equal('');
  });

  it('rejects, rather than throws, when a rule does', async () => {
    const hook = fastifyValidate(new Schema({ a: () => JSON.parse('{') }));
    const pending = hook({ method: 'POST', headers: {}, body: { a: 1 } } as never, {} as never);
    expect(await rejectionOf(pending)).to.be.instanceOf(SyntaxError);
  });
});
