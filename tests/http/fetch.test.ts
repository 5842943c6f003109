import { setImmediate } from 'node:timers/promises';
import { createAdaptorServer } from '@hono/node-server';
import { expect } from 'chai';
import { Hono } from 'hono';
import { basicAuth } from 'hono/basic-auth';
import { cors } from 'hono/cors';
import { HTTPException } from 'hono/http-exception';
import { Schema } from '../../src';
import { errorResponse, negotiateLocale, validateRequest } from '../../src/integrations/fetch';
import { de } from '../../src/messages/locales/de';
import { en } from '../../src/messages/locales/en';
import { ptBR } from '../../src/messages/locales/pt-BR';
import { fixture } from '../support/files';
import { rejectionOf } from '../support/run';
import { post, postJson, postMultipart, serving } from '../support/servers';

const JSON_TYPE = 'application/json';
const FORM_TYPE = 'application/x-www-form-urlencoded';
const typed = (body, type) => post(body, { 'content-type': type });

describe('validateRequest', () => {
  const schema = new Schema({ name: 'required|string', 'tags.*': 'integer', photo: 'image' });
  const limits = { bodyBytes: 1000, multipartBytes: 5000, formFields: 5 };
  const call = serving(() => {
    const app = new Hono().onError(errorResponse).all('/', async (context) => {
      const { photo, ...rest } = await validateRequest(context.req.raw, schema, { limits, locales: { de } });
      return context.json({ ...rest, photo: photo?.name });
    });
    return createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false });
  });
  const expectRefusal = async (init, status, cause) => {
    const response = await call('/', init);
    expect([response.status, response.body.message], cause).to.satisfy(
      ([got, message]) => got === status && message.includes(cause),
      JSON.stringify(response.body),
    );
  };

  it('reads JSON, urlencoded and multipart bodies, and queries', async () => {
    const responses = [
      await call('/', postJson({ name: 'Zoë', tags: [1], extra: 1 })),
      await call('/', typed('{"name":"Zoë","tags":[1]}', 'Application/Merge-Patch+JSON')),
      await call('/', post(new URLSearchParams('name=+Zoë&tags[]=1'))),
      await call('/', postMultipart(['name', 'Zoë'], ['tags', '1'], ['photo', '', ''])),
      await call('/?name=Zo%C3%AB&&tags=1&flag'),
      await call('/?name=Zo%C3%AB&tags=1', { method: 'DELETE' }),
    ];
    for (const { body } of responses) expect(body).to.deep.equal({ name: 'Zoë', tags: [1] });
    expect(
      (await call('/', postMultipart(['name', '\ufffd'], ['photo', fixture('picture.png'), 'me.png']))).body,
    ).to.deep.equal({ name: '\ufffd', photo: 'me.png' });
  });

  it('reads the query of a DELETE without a body, whatever type it declares', async () => {
    for (const type of [JSON_TYPE, FORM_TYPE, 'multipart/form-data', 'text/plain']) {
      const init = { method: 'DELETE', headers: { 'content-type': type } };
      expect((await call('/?name=Kim', init)).body).to.deep.equal({ name: 'Kim' });
    }
    const withBody = await call('/?name=Kim', { ...postJson({ name: 'Ada' }), method: 'DELETE' });
    expect(withBody.body).to.deep.equal({ name: 'Ada' });
    await expectRefusal({ ...typed('a', 'text/plain'), method: 'DELETE' }, 415, '"text/plain"');
  });

  it('answers 422 in the language asked for', async () => {
    const { status, body } = await call('/', postJson(null, { 'accept-language': 'de-AT,en;q=0.5' }));
    expect([status, body]).to.deep.equal([
      422,
      { message: 'name ist erforderlich', errors: { name: ['name ist erforderlich'] } },
    ]);
  });

  it('honours a byte-order mark and a declared charset', async () => {
    const text = '{"name":"€ë 100%"}';
    const requests = [
      typed(`\ufeff${text}`, JSON_TYPE),
      typed(Buffer.from(`\ufeff${text}`, 'utf16le'), JSON_TYPE),
      typed(Buffer.from(`\ufeff${text}`, 'utf16le').swap16(), `${JSON_TYPE}; charset=utf-16`),
      typed(Buffer.from(text, 'utf16le'), `${JSON_TYPE}; charset="UTF-16LE"`),
      typed(Buffer.from('{"name":"\x80\xeb 100%"}', 'latin1'), `${JSON_TYPE};charset=windows-1252`),
      typed('name=%80%EB+100%', `${FORM_TYPE}; charset=windows-1252`),
      typed('\ufeffname=€ë+100%25\r\n', FORM_TYPE),
    ];
    for (const init of requests) expect((await call('/', init)).body).to.deep.equal({ name: '€ë 100%' });
  });

  it('answers 400 for a malformed body, rather than misread it', async () => {
    for (const body of ['{"name":', '']) await expectRefusal(typed(body, JSON_TYPE), 400, 'not valid JSON');
    await expectRefusal(typed('{"a":1,}', JSON_TYPE), 400, 'position 7');
    await expectRefusal(typed(Buffer.from('{}', 'utf16le'), JSON_TYPE), 400, 'looks like UTF-16');
    await expectRefusal(typed(Buffer.from('{"name":"ë"}', 'latin1'), JSON_TYPE), 400, 'not valid UTF-8');
    await expectRefusal(typed('name=%EB', FORM_TYPE), 400, 'not valid UTF-8');
    await expectRefusal(postMultipart(['name', Buffer.from('ë', 'latin1')]), 400, 'not valid UTF-8');
    await expectRefusal(typed('--x\r\njunk', 'multipart/form-data; boundary=x'), 400, 'malformed');
    await expectRefusal(typed('junk', 'multipart/form-data'), 400, 'boundary');
  });

  it('answers 415 for what it does not read, by name', async () => {
    await expectRefusal(typed('<a/>', 'text/xml'), 415, '"text/xml"');
    await expectRefusal(post(Buffer.from('{}')), 415, 'no content type');
    await expectRefusal(typed('{}', `${JSON_TYPE}; charset=ebcdic`), 415, '"ebcdic"');
    await expectRefusal(typed(Buffer.from('name=a', 'utf16le'), FORM_TYPE), 415, 'utf-16');
    await expectRefusal(typed('', 'multipart/form-data; boundary=x; charset=utf-16'), 415, 'utf-16');
    await expectRefusal(postJson({}, { 'content-encoding': 'gzip' }), 415, '"gzip"');
  });

  it('answers 413 past a limit, with or without a declared length', async () => {
    await expectRefusal(postJson({ name: 'a'.repeat(1000) }), 413, 'limits.bodyBytes');
    await expectRefusal(typed(new Blob(['a'.repeat(1001)]).stream(), FORM_TYPE), 413, 'limits.bodyBytes');
    await expectRefusal(postMultipart(['photo', Buffer.alloc(5000), 'a']), 413, 'limits.multipartBytes');
    await expectRefusal(postMultipart(...Array(6).fill(['a', '1'])), 413, 'limits.formFields');
    await expectRefusal(typed('a=1&'.repeat(9), FORM_TYPE), 422, 'limit of 5 fields');
    expect((await call('/', postMultipart(...Array(4).fill(['a', '1']), ['name', 'Kim']))).status).to.equal(200);
  });

  it('stops reading an endless body at the default limit', async () => {
    let sent = 0;
    const endless = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array((sent++, 2 ** 16))) });
    const error = await rejectionOf(
      validateRequest(new Request('http://localhost', typed(endless, JSON_TYPE) as never), schema),
    );
    expect(error.status).to.equal(413);
    expect(sent).to.be.within(17, 19);
  });

  it('stops at its signal, also while it waits for the body', async () => {
    const stop = new AbortController();
    let source;
    const stalled = new ReadableStream({ start: (controller) => void (source = controller) });
    const read = (body) =>
      validateRequest(new Request('http://localhost', typed(body, JSON_TYPE) as never), schema, {
        signal: stop.signal,
      });
    const pending = rejectionOf(read(stalled));
    stop.abort(new Error('gone'));
    expect(await pending).to.equal(stop.signal.reason);
    expect(await rejectionOf(read('{'))).to.equal(stop.signal.reason);

    for (let chunk = 0; chunk < 5; chunk++) source.enqueue(new Uint8Array(1));
    await setImmediate();
    expect(source.desiredSize, 'four chunks stay unread').to.equal(-3);
  });

  it('takes a body that breaks off for malformed', async () => {
    const broken = new ReadableStream({ pull: (controller) => controller.error(new Error('reset')) });
    expect(
      (await rejectionOf(validateRequest(new Request('http://localhost', typed(broken, JSON_TYPE) as never), schema)))
        .status,
    ).to.equal(400);
  });

  it('never reads a path from a body as a file', async () => {
    const lenient = new Schema({ photo: 'file' }, { uploadDirs: [__dirname] });
    const error = await rejectionOf(
      validateRequest(new Request('http://localhost', postJson({ photo: __filename }) as never), lenient),
    );
    expect([lenient.passes({ photo: __filename }), error.message]).to.deep.equal([true, 'photo must be a file']);
  });

  it('throws for a programmer’s mistake, which errorResponse does not hide', async () => {
    const used = new Request('http://localhost', postJson({}) as never);
    await used.text();
    const error = await rejectionOf(validateRequest(used, schema));
    expect(() => errorResponse(error)).to.throw(TypeError, 'already read');
    expect((await rejectionOf(validateRequest(used, {} as never))).message).to.include('new Schema');
    expect((await rejectionOf(validateRequest({ raw: used } as never, schema))).message).to.include('c.req.raw');
  });
});

describe('errorResponse', () => {
  it('leaves Hono’s own exceptions their status and headers', async () => {
    const app = new Hono()
      .onError(errorResponse)
      .use((context, next) => (context.header('x-trace', '7'), next()))
      .use(basicAuth({ username: 'kim', password: 'secret' }));
    const { status, headers } = await app.request('/');
    expect([status, headers.get('x-trace')]).to.deep.equal([401, '7']);
    expect(headers.get('www-authenticate')).to.include('Basic');
    expect(errorResponse(new HTTPException(403)).status).to.equal(403);
  });

  it('says that it varies by language only where that was negotiated', async () => {
    const varyOf = async (options, app = new Hono()) => {
      app
        .onError(errorResponse)
        .get('/', ({ req }) => validateRequest(req.raw, new Schema({ a: 'required' }), options) as never);
      return (await app.request('/')).headers.get('vary');
    };
    expect([await varyOf({ locales: { de } }), await varyOf({ locale: de })]).to.deep.equal(['Accept-Language', null]);
    const shared = await varyOf({ locales: { de } }, new Hono().use(cors({ origin: 'http://localhost' })));
    expect(shared!.split(', ')).to.have.members(['Accept-Language', 'Origin']);
  });

  it('throws an error again whose getResponse gives no Response', () => {
    const error = Object.assign(new Error('other'), { getResponse: () => ({ status: 400 }) });
    expect(() => errorResponse(error)).to.throw(error);
  });
});

describe('negotiateLocale', () => {
  it('goes by weight, then by the nearest tag', () => {
    const pick = (header) => negotiateLocale(header, { de, pt_BR: ptBR });
    expect([pick('fr, DE;q=0.8, en;q=0.7'), pick('en;q=0.1, pt-PT'), pick('pt-br'), pick('en-GB,de')]).to.deep.equal([
      de,
      ptBR,
      ptBR,
      en,
    ]);
    expect([pick('de;q=0'), pick('*'), pick(undefined), pick('__proto__, constructor;q=x')]).to.deep.equal(
      Array(4).fill(undefined),
    );
  });

  const tagFor = (header, ...tags) =>
    negotiateLocale(header, Object.fromEntries(tags.map((tag) => [tag, { tag }])))?.tag;

  it('shortens a tag step by step, and keeps to its script', () => {
    expect(tagFor('zh-Hant-TW', 'zh-Hans', 'zh', 'zh-Hant')).to.equal('zh-Hant');
    expect(tagFor('de-CH-1996', 'de', 'de-AT', 'de-CH')).to.equal('de-CH');
    expect(tagFor('de-LU', 'de-AT', 'de')).to.equal('de');
    expect(tagFor('zh-TW', 'zh', 'zh-Hans', 'zh-Hant')).to.equal('zh-Hant');
    expect(tagFor('zh-Hant', 'zh-CN', 'zh-TW')).to.equal('zh-TW');
    expect(tagFor('zh', 'zh-Hant', 'zh-Hans')).to.equal('zh-Hans');
    expect(tagFor('de-!', 'de-AT', 'de')).to.equal('de');
  });

  it('never picks a language that has the weight 0', () => {
    expect(tagFor('pt,pt-BR;q=0', 'pt-BR')).to.equal(undefined);
    expect(tagFor('pt,pt-BR;q=0', 'pt-BR', 'pt-PT')).to.equal('pt-PT');
    expect(tagFor('pt-PT,pt;q=0,de;q=0.1', 'pt', 'pt-BR', 'de')).to.equal('de');
    expect(tagFor('pt;q=0,pt-BR', 'pt', 'pt-BR')).to.equal('pt-BR');
  });
});
