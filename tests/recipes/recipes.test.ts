import 'reflect-metadata';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Module, StandardSchemaValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { expect } from 'chai';
import ts from 'typescript';
import { ENTRY_PATHS, readPage } from '../docs/pages';
import { examplesIn, print } from '../support/examples';
import { postJson, serving } from '../support/servers';
import { typeCheck } from '../support/typeCheck';
import { MODULES } from './modules.mjs';

const load = (id) => createRequire(__filename)(ENTRY_PATHS[id]?.[0] ?? id);

/** The exports of a module that is written for Nest's decorators. */
function exportsOf(source) {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, experimentalDecorators: true };
  const exported = {};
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
    const { source, printed } = examplesIn('tables', readPage('docs/tables.md')).find(({ source }) =>
      source.includes('process.env'),
    )!;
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
