import { expect } from 'chai';
import express from 'express';
import multer from 'multer';
import { ValidationException } from '../../src';
import { checkTable } from '../../src/integrations/table';
import { post, postMultipart, serving } from '../support/servers';
import { PRODUCT } from './support';

describe('a table that is sent to a server', () => {
  const answer = async (source, response) => {
    const table = checkTable(source, PRODUCT);
    try {
      for await (const row of table) if (!row.ok) break;
      response.json(table.report());
    } catch (error) {
      if (!(error instanceof ValidationException)) throw error;
      response.status(error.status).json(error);
    }
  };
  const call = serving(() =>
    express()
      .post('/body', answer)
      .post('/form', multer().single('table'), (request, response) => answer(request.file!.buffer, response))
      .listen(0, '127.0.0.1'),
  );
  const rows = 'a,1\n'.repeat(50_000);

  it('is read from the request itself, or from an upload', async () => {
    expect((await call('/body', post(`sku,price\n${rows}`))).body.passed).to.equal(50_000);
    expect((await call('/form', postMultipart(['table', 'sku,price\na,1', 'a.csv']))).body.passed).to.equal(1);
  });

  it('can still be answered when the reading stops early', async () => {
    const { status, body } = await call('/body', post(`sku,name\n${rows}`));
    expect([status, body.message]).to.deep.equal([422, 'row 1 has no column for price']);
    expect((await call('/body', post(`sku,price\na,x\n${rows}`))).body).to.include({ rows: 1, failed: 1 });
  });
});
