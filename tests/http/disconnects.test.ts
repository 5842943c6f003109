import { EventEmitter, once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import multipart from '@fastify/multipart';
import { expect } from 'chai';
import { Schema } from '../../src';
import { validate } from '../../src/integrations/fastify';
import { postJson, postMultipart, serving } from '../support/servers';
import { FASTIFIES } from './peers';

const schema = new Schema({ name: 'required' });
const upload = postMultipart(['name', 'Kim'], ['photo', Buffer.alloc(500), 'me.png']);

for (const [version, fastify] of Object.entries(FASTIFIES)) {
  describe(`a client that leaves ${version}`, () => {
    const events = new EventEmitter();
    let handled;
    beforeEach(() => (handled = 0));

    /** Holds a request at the stage that its query names, until the client has left. */
    const holdAt = (stage) => async (request, reply) => {
      events.emit(stage);
      if (request.query.hold === stage) await once(reply.raw, 'close');
      await nextTurn();
    };

    const call = serving(async () => {
      const hook = validate(schema);
      const preHandler = async (request, reply) => {
        events.emit('validate');
        await hook(request, reply);
        events.emit('settled');
      };
      const hooks = {
        onRequest: holdAt('onRequest'),
        preValidation: holdAt('preValidation'),
        onSend: holdAt('onSend'),
      };
      const app = fastify().register(multipart);
      app.post('/', { ...hooks, preHandler }, async () => ({ handled: ++handled }));
      await app.ready();
      return app.server;
    });

    /** Sends all but the `unsent` last bytes, leaves when the server reaches `stage`, and waits for the hook. */
    async function leaveAt(stage, { body, headers }, unsent = 0) {
      const [reached, settled] = [once(events, stage), once(events, 'settled')];
      const client = httpRequest(call.urlOf(`/?hold=${stage}`), {
        method: 'POST',
        headers: { ...headers, 'content-length': body.length },
      });
      client.on('error', () => undefined).write(body.slice(0, body.length - unsent));
      await reached;
      client.destroy();
      await settled;
      for (let turn = 0; turn < 5; turn++) await nextTurn();
    }

    it('gets the answer that an async onSend hook delays, if it stays', async () => {
      expect((await call('/', postJson({}))).body.errors).to.have.keys('name');
      expect((await call('/', postJson({ name: 'Kim' }))).body).to.deep.equal({ handled: 1 });
    });

    for (const stage of ['preValidation', 'onSend']) {
      it(`during ${stage} does not make the handler run on an invalid body`, async () => {
        await leaveAt(stage, postJson({}));
        expect(handled).to.equal(0);
      });
    }

    for (const stage of ['onRequest', 'validate']) {
      it(`during ${stage}, in the middle of an upload, lets the hook settle`, async () => {
        for (const unsent of [100, 600]) await leaveAt(stage, upload, unsent);
        expect(handled).to.equal(0);
      });
    }
  });
}
