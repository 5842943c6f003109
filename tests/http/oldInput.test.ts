import { createServer } from 'node:http';
import multipart from '@fastify/multipart';
import { expect } from 'chai';
import express from 'express';
import fastify from 'fastify';
import { oldInput } from '../../src/integrations/fetch';
import { formOf } from '../support/run';
import { post, postMultipart, serving } from '../support/servers';

const query = (text) => new URLSearchParams(text);

describe('oldInput', () => {
  it('gives the text as it was typed, by input name', () => {
    expect(oldInput(query('name=+Kim+&age=&rows[7][qty]=x&size=S&size=M&size=L&tags[]=a'))).to.deep.equal({
      name: ' Kim ',
      age: '',
      'rows[7][qty]': 'x',
      size: ['S', 'M', 'L'],
      'tags[]': ['a'],
    });
  });

  it('never gives files or passwords', () => {
    const secrets = ['password', 'password_confirmation', 'user[newPassword]', 'passwords[0]', 'passwd', 'PWD'];
    const form = formOf(['photo', new File(['a'], 'a')], ['passenger', 'Kim'], ...secrets.map((name) => [name, 's']));
    expect(oldInput(form)).to.deep.equal({ passenger: 'Kim' });
    expect(oldInput({ photo: { originalname: 'a', buffer: Buffer.from('a') }, password: { new: 's' } })).to.deep.equal(
      {},
    );
  });

  it('leaves out the names and paths of except, with what is below them', () => {
    const form = query('card[number]=1&cardinal=2&rows[7][pin]=3&rows[7][qty]=4&codes[]=5&user.token=6');
    expect(oldInput(form, { except: ['card', 'rows.*.pin', 'codes[]', 'user[token]'] })).to.deep.equal({
      cardinal: '2',
      'rows[7][qty]': '4',
    });
  });

  it('is plain data, whatever the names are', () => {
    const old = oldInput(query('__proto__=a&__proto__=b&constructor=c'));
    expect(Object.getPrototypeOf(old)).to.equal(Object.prototype);
    expect(JSON.stringify(old)).to.equal('{"__proto__":["a","b"],"constructor":"c"}');
  });

  for (const extended of [false, true]) {
    describe(`of a body that Express parsed, extended: ${extended}`, () => {
      const answer = ({ body }, response) => void response.json(oldInput(body));
      const call = serving(() => createServer(express().use(express.urlencoded({ extended }), answer)));
      it('has the same names', async () => {
        const form = query('name=+Kim&size=S&size=M&rows[0][qty]=1&user[password]=s');
        expect((await call('/', post(form))).body).to.deep.equal(oldInput(form));
        expect((await call('/')).body).to.deep.equal({});
      });
    });
  }

  for (const attachFieldsToBody of [true, 'keyValues']) {
    it(`reads what Fastify attached with ${attachFieldsToBody}`, async () => {
      const app = fastify()
        .register(multipart, { attachFieldsToBody } as never)
        .post('/', async ({ body }) => oldInput(body as object));
      const sent = postMultipart(
        ['name', ' Kim'],
        ['size', 'S'],
        ['size', 'M'],
        ['tags[]', 'a'],
        ['doc', 'a', 'a.txt'],
      );
      const response = await app.inject({ ...sent, url: '/' } as never);
      expect(response.json()).to.deep.equal({ name: ' Kim', size: ['S', 'M'], 'tags[]': ['a'] });
    });
  }

  it('throws for a programmer’s mistake', () => {
    expect(() => oldInput(new Request('http://localhost'))).to.throw(TypeError, 'request.formData()');
    expect(() => oldInput({}, { except: 'card' as never })).to.throw(TypeError, 'a list');
  });
});
