import { createServer } from 'node:http';
import formBody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import { expect } from 'chai';
import fastify from 'fastify';
import formidable from 'formidable';
import multer from 'multer';
import { Schema } from '../../src';
import { validate as expressValidate } from '../../src/integrations/express';
import { markMalformedMultipart, validate as fastifyValidate } from '../../src/integrations/fastify';
import { fr } from '../../src/messages/locales/fr';
import { fixture, temporaryFolder } from '../support/files';
import { ticks } from '../support/run';
import { post, postJson, postMultipart, serving } from '../support/servers';
import { EXPRESSES, FASTIFIES } from './peers';

const PNG = fixture('picture.png');
const isFree = async (name, { services }) => {
  await ticks();
  if (name === 'crash') throw new Error('The database is down');
  return name !== services.user || ':attribute is taken';
};
const SCHEMAS = {
  params: new Schema({ id: 'required|integer' }),
  query: new Schema({ page: 'integer|default:1', tags: 'array' }),
  body: new Schema({
    name: ['required', 'string', isFree],
    avatar: 'image|max:1',
    'rows.*.n': 'required|integer',
    'rows.*.photo': 'required|mimes:png',
    'extras.*': 'file',
    'qty.*': 'integer',
  }),
};
const OPTIONS = { locales: { fr }, perRequest: ({ headers }) => ({ context: { user: headers['x-user'] } }) };
const summarise = ({ params, query, body }) => ({
  id: params.id,
  query,
  name: body.name,
  keys: Object.keys(body).sort(),
  rows: body.rows?.map(({ n }) => n),
  extras: body.extras?.length,
  qty: body.qty,
});

function behavesAsAnIntegration(call) {
  const route = (init, path = '/7') => call(path, init);

  it('hands the route clean params, query and body', async () => {
    const expected = { id: 7, query: { tags: ['a'], page: 1 }, name: 'Kim', keys: ['name'] };
    for (const init of [
      postJson({ name: 'Kim', admin: true }),
      post(new URLSearchParams('name=+Kim+')),
      postMultipart(['name', 'Kim'], ['avatar', '', '']),
    ]) {
      expect((await route(init, '/7?tags[]=a&x=1')).body).to.deep.equal(expected);
    }
  });

  it('answers 422 with the errors of every part, in the language asked for', async () => {
    const { status, body, headers } = await route(
      { method: 'POST', headers: { 'accept-language': 'fr-CA' } },
      '/x?page=y',
    );
    expect([status, headers.get('vary')]).to.deep.equal([422, 'Accept-Language']);
    expect(body).to.deep.equal({
      message: 'id doit être un nombre entier',
      errors: {
        id: ['id doit être un nombre entier'],
        page: ['page doit être un nombre entier'],
        name: ['name est obligatoire'],
      },
    });
  });

  it('reads the query of a GET with a lone schema, keeps other params, and can leave the answer to an error handler', async () => {
    expect((await call('/teams/red/7?page=2')).body).to.deep.equal({
      query: { page: 2 },
      params: { team: 'red', id: 7 },
    });
    const { status, body } = await call('/teams/red/7?page=x');
    expect([status, body]).to.deep.equal([400, { fields: ['page'] }]);
  });

  it('waits for async rules, and passes their exceptions on', async () => {
    expect((await route(postJson({ name: 'Kim' }, { 'x-user': 'Kim' }))).body.message).to.equal('name is taken');
    expect((await route(postJson({ name: 'crash' }))).status).to.equal(500);
  });

  it('keeps the numbered keys of a multipart form', async () => {
    expect((await route(postMultipart(['name', 'Kim'], ['qty[5]', '2'], ['qty[12345]', '3']))).body.qty).to.deep.equal({
      5: 2,
      12345: 3,
    });
  });

  it('validates uploads by content, under their nested names', async () => {
    const fields = [
      ['name', 'Kim'],
      ['rows[0][n]', '1'],
      ['rows[0][photo]', PNG, 'a.bin'],
      ['extras', PNG, 'b.png'],
    ];
    expect((await route(postMultipart(...fields, ['avatar', PNG, 'me.txt']))).body).to.deep.include({
      keys: ['avatar', 'extras', 'name', 'rows'],
      rows: [1],
      extras: 1,
    });
    const wrong = postMultipart(
      ...fields,
      ['avatar', Buffer.concat([PNG, Buffer.alloc(1024)]), 'me.png'],
      ['rows[1][n]', '2'],
      ['rows[1][photo]', 'text', 'a.png'],
    );
    expect((await route(wrong)).body.errors).to.deep.equal({
      avatar: ['avatar must be at most 1 kilobyte'],
      'rows.1.photo': ['rows.1.photo must be a file of type png'],
    });
  });
}

for (const [version, express] of Object.entries(EXPRESSES))
  describe(`rulebag/express in ${version}`, () => {
    const folder = temporaryFolder();
    const start = (upload) => {
      const app = express()
        .use(express.json(), express.urlencoded({ extended: false }))
        .set('env', 'test');
      app.post(
        '/single',
        upload.single('avatar'),
        expressValidate(SCHEMAS.body),
        (request, response) => void response.json(request.body.avatar),
      );
      app.post(
        '/fields',
        upload.fields([{ name: 'extras' }]),
        expressValidate(SCHEMAS.body),
        (request, response) => void response.json({ count: request.body.extras.length }),
      );
      app.post(
        '/:id',
        upload.any(),
        expressValidate(SCHEMAS, OPTIONS),
        (request, response) => void response.json(summarise(request)),
      );
      const checks = [
        expressValidate(SCHEMAS.query, { passErrors: true }),
        expressValidate({ params: SCHEMAS.params }),
      ];
      app.get('/teams/:team/:id', ...checks, ({ query, params }, response) => void response.json({ query, params }));
      app.use(
        '/teams',
        (error, _request, response, _next) => void response.status(400).json({ fields: error.errors().keys() }),
      );
      return createServer(app);
    };

    describe('with multer in memory', () => behavesAsAnIntegration(serving(() => start(multer()))));

    describe('with multer on disk', () => {
      const call = serving(() => start(multer({ dest: folder.path })));
      behavesAsAnIntegration(call);

      it('takes single and grouped files, but not a true copy of one sent as JSON', async () => {
        const { body: upload } = await call('/single', postMultipart(['name', 'Kim'], ['avatar', PNG, 'me.png']));
        expect(new Schema('image|extensions:png').passes(upload)).to.equal(true);
        for (const avatar of [upload, upload.path])
          expect((await call('/single', postJson({ name: 'Kim', avatar }))).body.errors).to.have.keys('avatar');
        expect(
          (await call('/fields', postMultipart(['name', 'Kim'], ['extras', PNG, 'a'], ['extras', PNG, 'b']))).body,
        ).to.deep.equal({ count: 2 });
      });
    });

    describe('with multer told that names are UTF-8', () => {
      const schema = new Schema({ größe: 'required', foto: 'required|image' });
      const echo = ({ body }, response) => void response.json({ ...body, foto: body.foto.originalname });
      const call = serving(() =>
        createServer(express().use(multer({ defParamCharset: 'utf8' }).any(), expressValidate(schema), echo)),
      );

      it('keeps the names of fields and files', async () => {
        const { body } = await call('/', postMultipart(['größe', 'L'], ['foto', PNG, 'Zoë.png']));
        expect(body).to.deep.equal({ größe: 'L', foto: 'Zoë.png' });
      });
    });

    it('refuses mistakes when the route is set up', () => {
      expect(() => expressValidate({ name: 'required' } as never)).to.throw(TypeError, 'Pass a Schema');
      expect(() => expressValidate({ body: { name: 'required' } } as never)).to.throw(TypeError, 'new Schema');
      expect(() => expressValidate(SCHEMAS, { local: fr } as never)).to.throw(TypeError, 'Did you mean "locale"');
    });
  });

for (const [version, framework] of Object.entries(FASTIFIES))
  describe(`rulebag/fastify in ${version}`, () => {
    const start = async (pluginOptions, limits?) => {
      const app = framework().register(formBody).register(multipart, pluginOptions);
      if (pluginOptions.attachFieldsToBody) app.addHook('onError', markMalformedMultipart);
      app.post('/:id', { preHandler: fastifyValidate(SCHEMAS, { ...OPTIONS, limits }) }, async (request) =>
        summarise(request),
      );
      app.get(
        '/teams/:team/:id',
        {
          preHandler: [
            fastifyValidate(SCHEMAS.query, { passErrors: true }),
            fastifyValidate({ params: SCHEMAS.params }),
          ],
          errorHandler: (error, _request, reply) => reply.code(400).send({ fields: error.errors().keys() }),
        },
        async ({ query, params }) => ({ query, params }),
      );
      await app.ready();
      return app.server;
    };

    for (const attachFieldsToBody of [false, true, 'keyValues']) {
      describe(`with attachFieldsToBody: ${attachFieldsToBody}`, () => {
        const call = serving(() => start({ attachFieldsToBody }));
        behavesAsAnIntegration(call);

        it('answers 400 to a malformed body, and 500 to a fault of the server', async () => {
          const { body, headers } = postMultipart(['name', 'Kim'], ['extras', Buffer.alloc(50), 'a']);
          const nameless = '--edge\r\nContent-Disposition: form-data\r\n\r\na\r\n--edge--\r\n';
          for (const init of [
            post(body.subarray(0, -30), headers),
            post('junk', headers),
            post(body, { 'content-type': 'multipart/form-data' }),
            post(body, { 'content-type': `multipart/form-data; boundary=${'a'.repeat(300)}` }),
            // Under keyValues the plugin makes it a field called "undefined".
            ...(attachFieldsToBody === 'keyValues' ? [] : [post(nameless, headers)]),
          ]) {
            expect((await call('/7', init)).status).to.equal(400);
          }
          expect((await call('/7', postMultipart(['name', 'crash']))).status).to.equal(500);
        });
      });
    }

    describe('with a body that is too large', () => {
      const call = serving(() =>
        start({ limits: { fieldSize: 10, fileSize: 500 } }, { multipartBytes: 700, formFields: 3 }),
      );
      const file = (size) => ['extras', Buffer.alloc(size), 'a'];

      it('answers 413 rather than validate a part of the body', async () => {
        for (const parts of [
          [file(400), file(400)],
          [file(600)],
          [['name', 'a'.repeat(11)]],
          Array(4).fill(['a', '1']),
        ]) {
          expect((await call('/7', postMultipart(['name', 'Kim'], ...parts))).status).to.equal(413);
        }
      });
    });
  });

describe('uploads handed straight to a schema', () => {
  const folder = temporaryFolder();
  const schema = new Schema({ avatar: 'required|max:1|image|extensions:png|dimensions:width=6' }, { uploadDirs: [] });
  const reportOn = async (avatar) => (await schema.checkAsync({ avatar })).toJSON();

  function accepted(call, path) {
    it(path.slice(1), async () => {
      const send = async (content, filename) => (await call(path, postMultipart(['avatar', content, filename]))).body;
      expect(await send(PNG, 'me.png')).to.deep.equal({});
      expect(await send('text', 'me.png')).to.deep.equal({ avatar: ['avatar must be an image'] });
      expect(await send('', '')).to.deep.equal({ avatar: ['avatar is required'] });
    });
  }

  const callFormidable = serving(() =>
    createServer(async (request, response) => {
      const [, files] = await formidable({ uploadDir: folder.path, allowEmptyFiles: true, minFileSize: 0 }).parse(
        request,
      );
      response.end(JSON.stringify(await reportOn(files.avatar?.[0])));
    }),
  );
  accepted(callFormidable, '/formidable');

  const callFastify = serving(async () => {
    const app = fastify().register(multipart);
    app.post('/fastify-stream', async (request) => reportOn(await request.file()));
    app.post('/fastify-saved', async (request) => {
      const saved = await request.saveRequestFiles({ tmpdir: folder.path });
      return reportOn(saved.files[0]);
    });
    await app.ready();
    return app.server;
  });
  accepted(callFastify, '/fastify-stream');
  accepted(callFastify, '/fastify-saved');
});
