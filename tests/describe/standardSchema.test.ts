import { createAdaptorServer } from '@hono/node-server';
import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { initTRPC } from '@trpc/server';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import { expect } from 'chai';
import { Hono } from 'hono';
import { Schema } from '../../src';
import { de } from '../../src/messages/locales/de';
import { postJson, serving } from '../support/servers';

describe('Standard Schema', () => {
  const schema = new Schema({
    name: ['required', (name) => (name === 'slow' ? Promise.resolve('taken') : true)],
    'rows.*.qty': 'integer',
  });
  const [valid, output, invalid] = [
    { name: 'Kim', rows: [{ qty: '2' }], x: 1 },
    { name: 'Kim', rows: [{ qty: 2 }] },
    { name: 'slow', rows: [{ qty: 'x' }] },
  ];
  const issues = [
    { message: 'taken', path: ['name'] },
    { message: 'rows.0.qty must be an integer', path: ['rows', 0, 'qty'] },
  ];

  it('is sync unless a rule waits', async () => {
    const { validate, version, vendor } = schema['~standard'];
    expect([version, vendor, validate(valid)]).to.deep.equal([1, 'rulebag', { value: output }]);
    expect(validate({}, { libraryOptions: { locale: de } })).to.deep.equal({
      issues: [{ message: 'name ist erforderlich', path: ['name'] }],
    });
    expect(validate(invalid)).to.be.instanceOf(Promise);
    expect(await validate(invalid)).to.deep.equal({ issues });
  });

  describe('in Hono', () => {
    const app = new Hono().post('/', sValidator('json', schema), (context) => context.json(context.req.valid('json')));
    const call = serving(() => createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false }));

    it('gives the output or the issues', async () => {
      expect((await call('/', postJson(valid))).body).to.deep.equal(output);
      expect((await call('/', postJson(invalid))).body.error).to.deep.equal(issues);
    });
  });

  describe('in tRPC', () => {
    const { router, procedure } = initTRPC.create();
    const call = serving(() =>
      createHTTPServer({ router: router({ save: procedure.input(schema).mutation(({ input }) => input) }) }),
    );

    it('gives the output or a bad request', async () => {
      expect((await call('/save', postJson(valid))).body.result.data).to.deep.equal(output);
      const { status, body } = await call('/save', postJson(invalid));
      expect([status, body.error.message]).to.deep.equal([400, 'taken']);
    });
  });

  it('works as a React Hook Form resolver', async () => {
    const resolve = (values) =>
      standardSchemaResolver(schema)(values, undefined, { fields: {}, shouldUseNativeValidation: false });
    expect(await resolve(valid)).to.deep.equal({ values: output, errors: {} });
    const { errors } = await resolve(invalid);
    expect([errors.name?.message, errors.rows?.[0].qty.message]).to.deep.equal(issues.map(({ message }) => message));
  });
});
