import 'reflect-metadata';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Module, StandardSchemaValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { expect } from 'chai';
import ts from 'typescript';
import { ENTRY_PATHS, readPage, ROOT } from '../docs/pages';
import { examplesIn, print } from '../support/examples';
import { formOf } from '../support/run';
import { postJson, serving } from '../support/servers';
import { typeCheck } from '../support/typeCheck';
import { MODULES } from './modules.mjs';

const load = (id) => createRequire(__filename)(ENTRY_PATHS[id]?.[0] ?? id);

const exampleWith = (page, text) => examplesIn(page, readPage(page)).find(({ source }) => source.includes(text))!;

/** The exports of a module, which may use Nest's decorators. */
function exportsOf(source) {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, experimentalDecorators: true };
  const exported: Record<string, (...given: unknown[]) => never> = {};
  new Function('require', 'exports', ts.transpileModule(source, { compilerOptions }).outputText)(load, exported);
  return exported;
}

function servingNest(source, ...pipes) {
  return serving(async () => {
    class App {}
    Module({ controllers: Object.values(exportsOf(source)) })(App);
    const app = await NestFactory.create(App, { logger: false });
    await app.useGlobalPipes(...pipes).init();
    return app.getHttpServer();
  });
}

describe('the recipes', () => {
  it('type-check', () => {
    const sources = Object.fromEntries(
      Object.entries(MODULES)
        .filter(([name]) => /\.tsx?$/.test(name))
        .map(([name, source]) => [join(__dirname, name), source]),
    );
    const options = {
      paths: ENTRY_PATHS,
      jsx: ts.JsxEmit.ReactJSX,
      experimentalDecorators: true,
      lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
    };
    expect(Object.keys(sources)).to.have.length(8);
    expect(typeCheck(Object.keys(sources), sources, options).complaints).to.equal('');
  });

  it('read the real process.env', async () => {
    const { source, printed } = exampleWith('docs/tables.md', 'process.env');
    const [, variables] = /attempt\((\{.*\})\)/.exec(source)!;
    const before = { ...process.env };
    try {
      delete process.env.DEBUG;
      const shown = await print(source.replace(variables, `Object.assign(process.env, ${variables})`), load);
      expect(shown).to.equal(printed);
    } finally {
      for (const name of Object.keys(process.env)) if (!(name in before)) delete process.env[name];
      Object.assign(process.env, before);
    }
  });

  describe('an Express form with an upload', () => {
    const source = exampleWith('docs/servers.md', 'enctype').source;
    const call = serving(() => createServer(exportsOf(source).app));
    const post = (name, content) =>
      call('/', { method: 'POST', body: formOf(['name', name], ['avatar', new File([content], 'a.png')]) });
    const picture = readFileSync(join(ROOT, 'docs/signup-form.png'));

    it('takes a valid post', async () => {
      expect((await post(' Kim', picture)).body).to.deep.equal({ name: 'Kim', bytes: picture.length });
    });

    it('is drawn again with what was typed, and the errors', async () => {
      const { status, body } = await post('"Kim"', 'no picture');
      expect(status).to.equal(422);
      expect(body)
        .to.match(/value="&(quot|#34);Kim/)
        .and.to.include('avatar must be a file of type jpg, png');
    });

    it("answers a file past multer's limit", async () => {
      expect(await post('Kim', Buffer.alloc(5_000_001))).to.include({ status: 400, body: 'File too large' });
    });
  });

  it('import a CSV file, and write its refused rows beside it', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'prices-'));
    const [path, saved] = [join(folder, 'prices.csv'), [] as unknown[]];
    try {
      writeFileSync(path, 'SKU;Price\na;1.234\nb;free\n');
      await exportsOf(exampleWith('docs/tables.md', 'importPrices').source).importPrices(path, (value) =>
        saved.push(value),
      );
      expect(saved).to.deep.equal([{ sku: 'a', price: 1234 }]);
      expect(readFileSync(`${path}.rejected.csv`, 'utf8')).to.include('b;free;Price must be a number');
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  describe('in NestJS', () => {
    const recipe = MODULES['users.controller.ts'];
    const call = servingNest(recipe);
    const callQuery = servingNest(recipe.replaceAll(/\bBody\b/g, 'Query'));
    const callBuiltIn = servingNest(
      recipe.replace('validated(user)', '{ schema: user }'),
      new StandardSchemaValidationPipe(),
    );
    const valid = postJson({ name: 'Kim', age: '20', admin: true });

    it('hand the controller the output', async () => {
      for (const { body } of [
        await call('/users', valid),
        await callBuiltIn('/users', valid),
        await callQuery('/users?name=+Kim&age=20', { method: 'POST' }),
      ]) {
        expect(body).to.deep.equal({ name: 'Kim', age: 20 });
      }
    });

    it('answer 422, or 400 with its own pipe', async () => {
      const { status, body } = await call('/users', { method: 'POST' });
      expect([status, body]).to.deep.equal([
        422,
        { message: 'name is required', errors: { name: ['name is required'] } },
      ]);
      expect((await callBuiltIn('/users', postJson({}))).body).to.deep.include({
        statusCode: 400,
        message: ['name: name is required'],
      });
    });
  });
});
