import { createServer } from 'node:http';
import { devNull } from 'node:os';
import { buffer } from 'node:stream/consumers';
import { S3Client } from '@aws-sdk/client-s3';
import multipart from '@fastify/multipart';
import { expect } from 'chai';
import express from 'express';
import fastify from 'fastify';
import multer from 'multer';
import multerS3 from 'multer-s3';
import { Schema } from '../../src';
import { validate as expressValidate } from '../../src/integrations/express';
import { validate as fastifyValidate } from '../../src/integrations/fastify';
import { post, postJson, postMultipart, serving } from '../support/servers';

const bySize = new Schema({ doc: 'file|between:1,2|extensions:pdf' });
const bare = new Schema({ doc: 'max:2' });
const CONTENT_RULES = ['image', 'mimes:pdf', 'mimetypes:text/*', 'dimensions:width=1', 'encoding:utf-8'];
const doc = (size, filename = 'a.pdf') => postMultipart(['doc', Buffer.alloc(size), filename]);

function knowsOnlyNameAndSize(call, cause) {
  it('are checked by size and name', async () => {
    expect((await call('/size', doc(1500))).body).to.deep.equal({ size: 1500 });
    for (const wrong of [doc(1000), doc(2049), doc(1500, 'a.exe')]) {
      expect((await call('/size', wrong)).body.errors).to.have.keys('doc');
    }
  });

  it('are measured without a file rule too', async () => {
    expect((await call('/bare', doc(1500))).body).to.deep.equal({ size: 1500 });
    expect((await call('/bare', doc(2049))).body.errors).to.have.keys('doc');
  });

  it('make each rule on content throw, with the reason', async () => {
    for (const at of CONTENT_RULES.keys()) {
      const { status, body } = await call(`/content/${at}`, doc(1500));
      expect(status, CONTENT_RULES[at]).to.equal(500);
      expect(body.message).to.include(cause);
    }
  });
}

describe('uploads that multer-s3 has sent away', () => {
  const stored: number[] = [];
  /** Answers as much of S3's protocol as an upload needs. */
  const bucket = createServer(async (request, response) => {
    const { length } = await buffer(request);
    if (request.method === 'PUT') stored.push(length);
    response.setHeader('etag', '"1"').end(request.method === 'POST' ? '<Result><UploadId>1</UploadId></Result>' : '');
  });
  serving(() => bucket);

  const call = serving(() => {
    // Everything is given, so that the client looks for nothing on this machine or its network.
    Object.assign(process.env, {
      AWS_CONFIG_FILE: devNull,
      AWS_SHARED_CREDENTIALS_FILE: devNull,
      AWS_EC2_METADATA_DISABLED: 'true',
    });
    const s3 = new S3Client({
      endpoint: `http://127.0.0.1:${(bucket.address() as { port: number }).port}`,
      forcePathStyle: true,
      region: 'test',
      defaultsMode: 'standard',
      credentials: { accessKeyId: 'test', secretAccessKey: 'test' },
    });
    const app = express().use(express.json(), multer({ storage: multerS3({ s3, bucket: 'docs' }) }).any());
    app.post('/size', expressValidate(bySize), ({ body }, response) => void response.json({ size: body.doc.size }));
    app.post('/bare', expressValidate(bare), ({ body }, response) => void response.json({ size: body.doc.size }));
    app.post('/most', expressValidate(new Schema({ doc: 'max:100' })), (_request, response) => void response.end());
    for (const [at, rule] of CONTENT_RULES.entries())
      app.post(`/content/${at}`, expressValidate(new Schema({ doc: rule })));
    return createServer(
      app.use(({ message }, _request, response, _next) => void response.status(500).json({ message })),
    );
  });
  knowsOnlyNameAndSize(call, 'storage engine');

  it('do not pass by the size 0 that it reports for a large file', async () => {
    stored.length = 0;
    expect((await call('/most', doc(6_000_000))).status).to.equal(422);
    expect(stored).to.have.length(2);
    expect((await call('/most', doc(6000))).status).to.equal(200);
  });

  it('cannot be imitated in JSON', async () => {
    const forged = postJson({ doc: { fieldname: 'doc', originalname: 'a.pdf', size: 1500, bucket: 'docs', key: 'a' } });
    for (const path of ['/size', '/content/0']) expect((await call(path, forged)).status).to.equal(422);
  });
});

describe('uploads that Fastify’s onFile has drained', () => {
  const start = (addRoute) => async () => {
    const app = fastify().register(multipart, {
      attachFieldsToBody: true,
      onFile: ({ file }) => buffer(file),
    } as never);
    addRoute(app, '/size', bySize);
    addRoute(app, '/bare', bare);
    for (const [at, rule] of CONTENT_RULES.entries())
      addRoute(app, `/content/${at}`, new Schema({ doc: `file|${rule}` }));
    await app.ready();
    return app.server;
  };

  describe('in the hook', () => {
    const addRoute = (app, path, schema) =>
      app.post(path, { preHandler: [fastifyValidate(schema), fastifyValidate(schema)] }, async ({ body }) => ({
        size: body.doc.size,
      }));
    knowsOnlyNameAndSize(serving(start(addRoute)), 'onFile');
  });

  describe('in a direct call', () => {
    const addRoute = (app, path, schema) =>
      app.post(path, async ({ body }) => {
        const errors = await schema.checkAsync(body);
        return errors.isEmpty() ? { size: body.doc.file.bytesRead } : { errors };
      });
    knowsOnlyNameAndSize(serving(start(addRoute)), 'onFile');
  });
});

describe('an upload that Fastify cut short without throwing', () => {
  for (const attachFieldsToBody of [false, true]) {
    it(`fails a direct call, with attachFieldsToBody: ${attachFieldsToBody}`, async () => {
      const app = fastify()
        .register(multipart, { attachFieldsToBody, throwFileSizeLimit: false, limits: { fileSize: 1500 } })
        .post('/', async (request) => (await bySize.checkAsync(request.body ?? { doc: await request.file() })).keys());
      const failed = async (size) => (await app.inject({ ...doc(size), url: '/' } as never)).json();
      expect([await failed(1400), await failed(5000)]).to.deep.equal([[], ['doc']]);
    });
  }
});

describe('a body that Fastify did not keep', () => {
  const start = (attachFieldsToBody) => async () => {
    const app = fastify().register(multipart, { attachFieldsToBody });
    app.addContentTypeParser('text/csv', (_request, _stream, done) => done(null));
    app.addContentTypeParser('text/xml', (_request, stream, done) => done(null, stream));
    const save = async (request) => void (await request.saveRequestFiles());
    app.post('/saved', { preHandler: [save, fastifyValidate(bySize)] }, async () => ({}));
    app.post('/', { preHandler: fastifyValidate(bySize) }, async () => ({}));
    await app.ready();
    return app.server;
  };
  const [call, callAttaching] = [serving(start(false)), serving(start(true))];

  it('is answered with 415', async () => {
    expect((await call('/saved', doc(5000))).status).to.equal(415);
    for (const type of ['text/csv', 'text/xml'])
      expect((await call('/', post('a,b', { 'content-type': type }))).status).to.equal(415);
  });

  it('is not confused with a form without fields', async () => {
    for (const one of [call, callAttaching]) expect((await one('/', post(new FormData()))).status).to.equal(200);
  });
});
