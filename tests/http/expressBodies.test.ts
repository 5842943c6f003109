import { once } from 'node:events';
import { createServer, request as send } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect } from 'chai';
import express from 'express';
import fileUpload from 'express-fileupload';
import multer from 'multer';
import { Schema } from '../../src';
import { validate } from '../../src/integrations/express';
import { ENTRY_PATHS } from '../docs/pages';
import { fixture, temporaryFolder } from '../support/files';
import { post, postJson, postMultipart, serving } from '../support/servers';
import { typeCheck } from '../support/typeCheck';
import { EXPRESSES } from './peers';

const PNG = fixture('picture.png');
const profile = new Schema({
  name: 'string',
  avatar: 'image|extensions:png|max:1',
  tags: 'array',
  'rows.*.photo': 'image',
  'extras.*': 'image',
});
const namesOnly = (_key, value) => value?.originalname ?? (value?.mv ? value.name : value);
const echo = ({ body }, response) => void response.send(JSON.stringify(body, namesOnly));
const chunked = (...chunks) => post(ReadableStream.from(chunks.map((chunk) => Buffer.from(chunk))));
const avatar = (content = PNG, filename = 'me.png') => postMultipart(['name', 'Kim'], ['avatar', content, filename]);

for (const [version, framework] of Object.entries(EXPRESSES)) {
  describe(`a body in ${version}`, () => {
    let server;
    const call = serving(() => {
      const app = framework();
      const before = (change) => async (request, _response, next) => (await change(request), next());
      app.post('/none', validate(profile), echo);
      app.post('/json', framework.json(), validate(profile), echo);
      app.post('/early', framework.json(), validate(profile), multer().any(), echo);
      app.post('/raw', framework.raw({ type: '*/*' }), validate(profile), echo);
      app.post('/consumed', before(text), validate(profile), echo);
      app.post(
        '/preset',
        before((request) => (request.body = { other: 1 })),
        validate(profile),
        validate(profile),
        echo,
      );
      app.post('/query', validate({ query: profile }), echo);
      app.post('/passed', validate(profile, { passErrors: true }), echo);
      app.use((error, _request, response, _next) => void response.send(`${error.name} ${error.status}`));
      return (server = createServer(app));
    });

    it('is answered with 415 when no parser made data of it', async () => {
      for (const [path, init, cause] of [
        ['/none', postJson({ name: 1 }), '"application/json"'],
        ['/json', post('{"name":1}'), '"text/plain"'],
        ['/json', post(new URLSearchParams('name[]=1')), 'urlencoded'],
        ['/json', chunked('a'), 'no content type'],
        ['/early', avatar('text'), 'multipart'],
        ['/raw', avatar('text'), 'multipart'],
        ['/preset', avatar('text'), 'multipart'],
        ['/consumed', postJson({ name: 1 }), 'no parser'],
      ]) {
        const { status, body } = await call(path, init);
        expect(status, path).to.equal(415);
        expect(body.message).to.include(cause);
      }
      expect((await call('/passed', post('a'))).body).to.equal('RequestError 415');
    });

    it('passes when it is missing, empty, set by a host, or has no schema', async () => {
      for (const [path, init] of [
        ['/none', { method: 'POST' }],
        ['/none', post('')],
        ['/json', postJson({})],
        ['/preset', postJson({ other: 1 })],
        ['/query', post('a')],
      ]) {
        expect((await call(path, init)).status, path).to.equal(200);
      }
    });

    it('passes when it is chunked and turns out to be empty', async () => {
      const { port } = server.address();
      for (const path of ['/none', '/json']) {
        const headers = { 'transfer-encoding': 'chunked', 'content-type': 'application/json' };
        const [response] = await once(
          send({ host: '127.0.0.1', port, path, method: 'POST', headers }).end(),
          'response',
        );
        expect([response.statusCode, await text(response)]).to.deep.equal([200, '{}']);
      }
    });
  });
}

describe('uploads in Express', () => {
  const folder = temporaryFolder();
  const limits = { fileSize: 2000 };
  const parsers = {
    'multer in memory': () => multer().any(),
    'multer on disk': () => multer({ dest: folder.path }).any(),
    'express-fileupload': () => fileUpload({ limits }),
    'express-fileupload, nested and on disk': () =>
      fileUpload({ limits, parseNested: true, useTempFiles: true, tempFileDir: folder.path }),
  };

  for (const [name, createParser] of Object.entries(parsers)) {
    describe(`with ${name}`, () => {
      const call = serving(() => {
        const app = express().use(createParser());
        app.post('/once', validate(profile), echo);
        app.post('/twice', validate(profile), validate(profile), echo);
        app.post('/text-first', validate(new Schema({ name: 'required', tags: 'array' })), validate(profile), echo);
        app.post('/direct', ({ files }, response) => void response.json(profile.check({ avatar: files.avatar })));
        return createServer(app);
      });

      for (const path of ['/once', '/twice', '/text-first']) {
        it(`join the body at ${path}`, async () => {
          const texts = [
            ['name', 'Kim'],
            ['tags[]', 'a'],
            ['tags[]', 'b'],
          ];
          const files = ['avatar', 'rows[0][photo]', 'extras[]', 'extras[]'].map((field, at) => [
            field,
            PNG,
            `${at}.png`,
          ]);
          expect((await call(path, postMultipart(...texts, ...files))).body).to.deep.equal({
            name: 'Kim',
            tags: ['a', 'b'],
            avatar: '0.png',
            rows: [{ photo: '1.png' }],
            extras: ['2.png', '3.png'],
          });
          expect((await call(path, avatar('', ''))).body).to.deep.equal({ name: 'Kim' });
          for (const wrong of [
            avatar('text'),
            avatar(''),
            avatar(PNG, 'me.exe'),
            avatar(Buffer.concat([PNG, Buffer.alloc(1024)])),
          ]) {
            expect((await call(path, wrong)).body.errors).to.have.keys('avatar');
          }
        });
      }

      it('need no text field beside them', async () => {
        expect((await call('/once', postMultipart(['avatar', PNG, 'me.png']))).body).to.deep.equal({
          avatar: 'me.png',
        });
        expect((await call('/once', postMultipart(['avatar', '', '']))).body).to.deep.equal({});
      });

      if (name.startsWith('multer')) return;
      it('are refused when they were cut short, also in a direct call', async () => {
        const large = avatar(Buffer.concat([PNG, Buffer.alloc(2000)]));
        expect((await call('/once', large)).status).to.equal(413);
        expect((await call('/direct', large)).body).to.deep.equal({ avatar: ['avatar must be an image'] });
        expect((await call('/direct', avatar())).body).to.deep.equal({});
      });
    });
  }

  it('have the type of express-fileupload where that is the parser', () => {
    const file = join(__dirname, 'typed.ts');
    const source = `import express from 'express';
      import fileUpload from 'express-fileupload';
      import { Schema } from 'rulebag';
      import { validate } from 'rulebag/express';
      express().post('/', fileUpload(), validate(new Schema({ a: 'required|file' })), ({ body }) => body.a.mv(body.a.md5));`;
    expect(typeCheck([file], { [file]: source }, { paths: ENTRY_PATHS }).complaints).to.equal('');
  });
});
