import { expect } from 'chai';
import { Schema } from '../../src';
import { de } from '../../src/messages/locales/de';
import { post, postJson, serving } from '../support/servers';
import { ALL_SERVERS, HOOK_SERVERS } from './integrations';

const order = new Schema({ name: 'required', 'rows.*.qty': 'integer', 'prices.*': 'numeric' });
const problemDetails = true;

describe('problem details', () => {
  for (const [framework, start] of ALL_SERVERS) {
    describe(`in ${framework}`, () => {
      const routes = {
        '/': [order, { problemDetails, locales: { de } }],
        '/list': [new Schema(['required', 'list']), { problemDetails }],
      };
      const call = serving(() => start(routes, (output) => output));

      it('describe invalid data, and leave valid data to the handler', async () => {
        const { status, headers, body } = await call('/', postJson({ rows: [{ qty: 1 }, { qty: 'x' }] }));
        expect([status, headers.get('content-type').split(';')[0]]).to.deep.equal([422, 'application/problem+json']);
        expect(body).to.deep.equal({
          type: 'about:blank',
          title: 'Unprocessable Content',
          status: 422,
          detail: 'name is required',
          errors: [
            { detail: 'name is required', pointer: '#/name', code: 'required' },
            { detail: 'rows.1.qty must be an integer', pointer: '#/rows/1/qty', code: 'integer' },
          ],
        });
        expect((await call('/', postJson({ name: 'Kim' }))).body).to.deep.equal({ name: 'Kim' });
      });

      it('point at any key, and at the whole body', async () => {
        const pointers = {
          'a/b': 'a~1b',
          'm~n': 'm~0n',
          'c%d': 'c%25d',
          'k"l': 'k%22l',
          ' ': '%20',
          '': '',
          'v1.0': 'v1.0',
          '#': '%23',
          '😀': '%F0%9F%98%80',
          '\ud800': '%EF%BF%BD',
        };
        const prices = Object.fromEntries(Object.keys(pointers).map((key) => [key, 'x']));
        const { errors } = (await call('/', postJson({ name: 'Kim', prices }))).body;
        expect(errors.map(({ pointer }) => pointer)).to.deep.equal(
          Object.values(pointers).map((end) => `#/prices/${end}`),
        );
        expect((await call('/list', postJson({ a: 1 }))).body.errors[0].pointer).to.equal('#');
      });

      it('say that an error is in the query, in the language asked for', async () => {
        const { body, headers } = await call('/', { headers: { 'accept-language': 'de' } });
        expect(body.errors).to.deep.equal([
          { detail: 'name ist erforderlich', pointer: '#/name', code: 'required', in: 'query' },
        ]);
        expect(headers.get('vary')).to.equal('Accept-Language');
      });

      it('describe a body that cannot be read', async () => {
        const utf16 = post(Buffer.from('name=Kim', 'utf16le'), { 'content-type': 'application/x-www-form-urlencoded' });
        const { status, headers, body } = await call('/', utf16);
        expect([status, headers.get('content-type').split(';')[0]]).to.deep.equal([415, 'application/problem+json']);
        expect(body)
          .to.include({ title: 'Unsupported Media Type', status: 415 })
          .and.have.keys('type', 'title', 'status', 'detail');
      });
    });
  }

  for (const [framework, start] of HOOK_SERVERS) {
    describe(`for several parts in ${framework}`, () => {
      const id = new Schema({ id: 'required|integer' });
      const routes = { '/:id': [{ params: id, query: id, headers: id, body: id }, { problemDetails }] };
      const call = serving(() => start(routes, (output) => output));

      it('tell fields of one name apart', async () => {
        const { errors } = (await call('/x', postJson({}))).body;
        expect(errors.map((error) => error.in)).to.deep.equal(['path', 'query', 'header', undefined]);
      });
    });
  }
});
