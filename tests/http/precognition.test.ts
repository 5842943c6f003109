import { EventEmitter, once } from 'node:events';
import { expect } from 'chai';
import { Hono } from 'hono';
import { client, createValidator, HttpCancelledError } from 'laravel-precognition';
import { Schema, transform, ValidationException } from '../../src';
import { validate } from '../../src/integrations/express';
import { errorResponse, PrecognitionResult, validateRequest } from '../../src/integrations/fetch';
import { de } from '../../src/messages/locales/de';
import { fixture } from '../support/files';
import { rejectionOf } from '../support/run';
import { post, postJson, serving } from '../support/servers';
import { ALL_SERVERS, HOOK_SERVERS } from './integrations';

/** What has run, of the things that have effects. */
let ran;
const lookups = new EventEmitter();

async function isFree(email) {
  ran.push('lookup');
  if (email === 'crash@example.com') throw new Error('The database is down');
  if (email === 'slow@example.com') await new Promise((resume) => lookups.emit('waiting', resume));
  return email !== 'taken@example.com' || ':attribute is taken';
}

const signup = new Schema({
  name: ['required', 'string', transform((name) => (ran.push('transform'), name))],
  email: ['required', 'email', isFree],
  avatar: 'image',
  'tags.*': 'in:a,b',
  'address.city': 'required',
  'address.zip': 'required|digits:5',
  'rows.*.qty': 'required|integer',
  'rows.*.note': 'string|max:3',
});
const VALID = { name: 'Kim', email: 'kim@example.com', address: { city: 'Ulm', zip: '89073' } };

const ROUTES = {
  '/': [signup, { precognition: true, locales: { de } }],
  '/off': [signup],
  '/problems': [signup, { precognition: true, problemDetails: true }],
};
const handle = () => (ran.push('handler'), { saved: true });
const live = (fields?) => ({
  precognition: 'true',
  ...(fields !== undefined && { 'precognition-validate-only': fields }),
});

describe('Precognition', () => {
  beforeEach(() => (ran = []));

  for (const [framework, start] of ALL_SERVERS) {
    describe(`in ${framework}`, () => {
      const call = serving(() => start(ROUTES, handle));
      const ask = (data, config = {}, path = '/', method = 'post') =>
        client[method](call.urlOf(path), data, { onValidationError: (response) => response, ...config });
      const failing = async (data, only, ...rest) =>
        Object.keys((await ask(data, { only }, ...rest)).data.errors ?? {});

      it('checks only the named fields, and runs neither the handler nor a transform', async () => {
        const response = await ask({ name: 'Kim' }, { only: ['name'], onPrecognitionSuccess: () => 'passed' });
        expect(response).to.equal('passed');
        expect(ran).to.deep.equal([]);

        const { status, data } = await ask({ email: 'taken@example.com' }, { only: ['email'] });
        expect(status).to.equal(422);
        expect(data).to.deep.equal({ message: 'email is taken', errors: { email: ['email is taken'] } });
      });

      it('checks every field without the list, and none with an empty list', async () => {
        expect(await failing({ name: 'Kim' })).to.deep.equal(['email', 'address.city', 'address.zip']);
        expect((await ask({}, { only: [] })).status).to.equal(204);
        expect((await ask(VALID)).status).to.equal(204);
        expect(ran).to.deep.equal(['lookup']);
      });

      it('takes wildcards, and ignores names that have no rules', async () => {
        const data = { rows: [{ qty: 'x', note: 'too long' }, { qty: 1 }, {}] };
        expect(await failing(data, ['rows.*.qty'])).to.deep.equal(['rows.0.qty', 'rows.2.qty']);
        expect(await failing(data, ['rows.0.*'])).to.deep.equal(['rows.0.qty', 'rows.0.note']);
        expect(await failing(data, ['address.*'])).to.deep.equal(['address.city', 'address.zip']);
        expect(await failing(data, ['_token', '__proto__', 'name.first', '[', '..', ' email'])).to.deep.equal([
          'email',
        ]);
      });

      it('files an error under the name that the client sent', async () => {
        const form = new URLSearchParams('rows[0][qty]=1&rows[7][qty]=x&rows[9][qty]=y');
        expect((await call('/', post(form, live('rows[7][qty]')))).body.errors).to.have.keys('rows[7][qty]');
        expect((await call('/', post(form, live('rows[0][qty]')))).status).to.equal(204);
        const tags = new URLSearchParams('tags[]=a&tags[]=z');
        expect((await call('/', post(tags, live('tags[]')))).body.errors).to.have.keys('tags[]');
        expect(await failing({}, ['address[city]', 'address.zip'])).to.deep.equal(['address[city]', 'address.zip']);
      });

      it('reads multipart bodies, and the query of a GET', async () => {
        const withAvatar = (content) => ({ avatar: new File([content], 'me.png'), rows: [{ qty: 'x' }] });
        expect(await failing(withAvatar('text'), ['avatar', 'rows.0.qty'])).to.deep.equal(['avatar', 'rows.0.qty']);
        expect((await ask(withAvatar(fixture('picture.png')), { only: ['avatar'] })).status).to.equal(204);
        expect(await failing({ name: 'Kim', email: 'x' }, ['name', 'email'], '/', 'get')).to.deep.equal(['email']);
      });

      it('answers in the language asked for, and keeps its answers out of caches', async () => {
        const failed = await ask({}, { only: ['name'], headers: { 'Accept-Language': 'de' } });
        expect(failed.data.message).to.equal('name ist erforderlich');
        expect(failed.headers).to.include({ vary: 'Precognition, Accept-Language', 'cache-control': 'no-store' });
        expect(failed.headers).to.not.have.property('precognition-success');
        expect((await ask(VALID)).headers).to.include({ vary: 'Precognition', 'cache-control': 'no-store' });
      });

      it('validates all of an ordinary request, whatever fields it lists', async () => {
        const { body, headers } = await call('/', postJson({ name: 'Kim' }, { 'precognition-validate-only': 'name' }));
        expect(body.errors).to.include.keys('email');
        expect([headers.get('precognition'), headers.get('vary')]).to.deep.equal([
          null,
          'Precognition, Accept-Language',
        ]);
        expect((await call('/off', postJson({ name: 'Kim' }, live('name')))).body.errors).to.include.keys('email');
        expect((await ask(VALID, { precognitive: false })).data).to.deep.equal({ saved: true });
        expect(ran).to.deep.equal(['lookup', 'transform', 'handler']);
      });

      it('answers 400 to a huge list of fields', async () => {
        for (const only of [Array(501).fill('email'), ['email', 'a'.repeat(8192)]]) {
          const { response } = await rejectionOf(ask(VALID, { only }, '/problems'));
          expect([response.status, response.data.message]).to.deep.equal([
            400,
            'The header Precognition-Validate-Only may hold at most 500 names and 8192 characters',
          ]);
        }
        expect(ran).to.deep.equal([]);
      });

      it('never answers the client in problem details, which it cannot read', async () => {
        expect(await failing({}, ['name'], '/problems')).to.deep.equal(['name']);
      });

      it('survives a request that the client aborts for a newer one', async () => {
        const stale = rejectionOf(ask({ ...VALID, email: 'slow@example.com' }));
        const [resume] = await once(lookups, 'waiting');
        expect(await failing({ email: 'taken@example.com' }, ['email'])).to.deep.equal(['email']);
        expect(await stale).to.be.instanceOf(HttpCancelledError);
        resume();
        expect((await ask(VALID)).status).to.equal(204);
        expect(ran).to.not.include('handler');
      });

      it('lets the client’s validator show an error and clear it', async () => {
        const data = { email: '' };
        const validator = createValidator((http) => http.post(call.urlOf('/'), { ...data }), { ...data }).setTimeout(0);
        const type = (email) =>
          new Promise((onFinish) => validator.validate('email', (data.email = email), { onFinish }));
        await type('taken@example.com');
        expect(validator.errors()).to.deep.equal({ email: ['email is taken'] });
        await type('kim@example.com');
        expect([validator.errors(), validator.valid()]).to.deep.equal([{}, ['email']]);
      });
    });
  }

  for (const [framework, start] of HOOK_SERVERS) {
    describe(`with the options of validate in ${framework}`, () => {
      const parts = { params: new Schema({ id: 'integer' }), body: signup };
      const routes = {
        '/users/:id': [parts, { precognition: true, passErrors: true }],
        '/late': [signup, { perRequest: () => ({ precognition: true }) }],
      };
      const call = serving(() => start(routes, handle));

      it('answers by itself despite passErrors, and looks for the names in every part', async () => {
        expect((await call('/users/x', postJson({}, live('name')))).body.errors).to.have.keys('name');
        expect((await call('/users/x', postJson({}, live('id')))).body.errors).to.have.keys('id');
        expect((await call('/users/1', postJson({}, live('a,'.repeat(600))))).body).to.have.keys('message');
      });

      it('marks the answers of the handler and of the error handler', async () => {
        expect((await call('/users/1', postJson(VALID))).headers.get('vary')).to.equal('Precognition');
        const { status, headers } = await call('/users/1', postJson({ email: 'crash@example.com' }, live('email')));
        expect([status, headers.get('precognition')]).to.deep.equal([500, 'true']);
      });

      it('throws when perRequest tries to turn it on', async () => {
        const { status, body } = await call('/late', postJson(VALID, live()));
        expect([status, ran]).to.deep.equal([500, []]);
        expect(JSON.stringify(body)).to.include('perRequest cannot set');
      });
    });
  }

  describe('in validateRequest', () => {
    it('runs an after hook for the whole form, and not for a list of fields', async () => {
      const schema = signup.after((_value, errors) => void errors.add('name', 'is barred'));
      const ask = (fields?) =>
        rejectionOf(
          validateRequest(new Request('http://localhost', postJson(VALID, live(fields))), schema, {
            precognition: true,
          }),
        );
      expect([(await ask()).status, (await ask('name')).status]).to.deep.equal([422, 204]);
    });

    const check = (init) => validateRequest(new Request('http://localhost', init), signup, { precognition: true });

    it('throws a result that is no ValidationException, whatever the verdict', async () => {
      for (const [init, status] of [
        [postJson(VALID, live()), 204],
        [postJson({}, live()), 422],
        [post('text', live()), 415],
      ]) {
        const result = await rejectionOf(check(init));
        expect(result).to.be.instanceOf(PrecognitionResult).and.not.instanceOf(ValidationException);
        const response = errorResponse(result);
        expect([result.status, response.status, response.headers.get('precognition')]).to.deep.equal([
          status,
          status,
          'true',
        ]);
      }
    });

    it('lets the exception of a rule through', async () => {
      const { message } = await rejectionOf(check(postJson({ email: 'crash@example.com' }, live())));
      expect(message).to.equal('The database is down');
    });

    it('is answered by Hono without an error handler', async () => {
      const app = new Hono().post('/', async (c) =>
        c.json(await validateRequest(c.req.raw, signup, { precognition: true })),
      );
      expect((await app.request('/', postJson(VALID, live()))).status).to.equal(204);
    });
  });

  it('throws for an option that is no boolean', () => {
    expect(() => validate(signup, { precognition: 'yes' })).to.throw(TypeError, '"precognition" must be true or false');
  });
});
