import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import { Schema } from '../../src';
import { errorsOf, failedPaths, messagesFor, outputOf } from '../support/run';

describe('the walk', () => {
  it('reports in rule order, and in item order within a wildcard', () => {
    const rules = { 'rows.*.b': 'required', top: 'required', 'rows.*.a': 'required', rows: 'max:1' };
    expect(failedPaths({ rows: [{}, {}] }, rules)).to.deep.equal([
      'rows.0.b',
      'rows.1.b',
      'top',
      'rows.0.a',
      'rows.1.a',
      'rows',
    ]);
  });

  it('ends a field at a presence or type rule, or under bail', () => {
    expect(messagesFor('', 'required|email')).to.have.length(1);
    expect(messagesFor('a', 'integer|min:3')).to.have.length(1);
    expect(messagesFor('a', 'email|min:3')).to.have.length(2);
    expect(messagesFor('a', 'email|min:3|bail')).to.have.length(1);
  });

  it('skips the children of an optional parent that is not there', () => {
    for (const mark of ['nullable', 'optional', 'sometimes']) {
      for (const data of [{}, { a: null }]) expect(outputOf(data, { a: mark, 'a.b': 'required' })).to.deep.equal(data);
    }
    expect(outputOf({ a: ' ' }, { a: 'nullable|array', 'a.b': 'required' })).to.deep.equal({ a: null });
    expect(failedPaths({}, { a: 'required|array', 'a.b': 'required' })).to.deep.equal(['a', 'a.b']);
  });

  it('fails a parent that cannot hold its children, once', () => {
    for (const value of ['text', 1, true, new Date(), new Map(), () => 1]) {
      expect(errorsOf({ a: value }, { 'a.b': 'required' })).to.deep.equal({ a: ['a must be a list or an object'] });
    }
    expect(errorsOf({ a: [] }, { a: 'object', 'a.b': 'required' })).to.deep.equal({ a: ['a must be an object'] });
    expect(errorsOf('text', { a: 'required' })).to.deep.equal({ $: ['value must be a list or an object'] });
  });

  it('reads no data at all as no fields', () => {
    for (const data of [null, undefined, []]) {
      expect(failedPaths(data, { a: 'required' })).to.deep.equal(['a']);
      expect(outputOf(data, { a: 'string', b: 'default:x' })).to.deep.equal({ b: 'x' });
    }
  });

  it('reads class instances, bare objects and objects of another realm', () => {
    class Person {
      age = '3';
      get name() {
        return 'Kim';
      }
    }
    const rules = { name: 'required|string', age: 'integer', constructor: 'missing' };
    const bare = Object.assign(Object.create(null), { age: '3', name: 'Kim' });
    for (const data of [new Person(), bare, runInNewContext('({ age: "3", name: "Kim" })')]) {
      expect(outputOf(data, rules)).to.deep.equal({ age: 3, name: 'Kim' });
    }
  });

  it('takes nothing from a polluted prototype, even after its code was generated', () => {
    const schemas = [false, true].map((compile) => new Schema({ isAdmin: 'required' }, { compile }));
    expect(schemas.map((schema) => schema.passes({ isAdmin: true }))).to.deep.equal([true, true]);
    Object.assign(Object.prototype, { isAdmin: true });
    const verdicts = schemas.map((schema) => schema.passes({}));
    Reflect.deleteProperty(Object.prototype, 'isAdmin');
    expect(verdicts).to.deep.equal([false, false]);
  });

  it('applies a wildcard and a named key together, but the wildcard only to keys that exist', () => {
    const rules = { 'm.*': 'required|integer', 'm.top': 'max:5', 'm.1': 'min:2' };
    expect(failedPaths({ m: { a: 'x', top: '9', z: 'x' } }, rules)).to.deep.equal(['m.a', 'm.z', 'm.top']);
    expect(outputOf({ m: { z: '1', top: '2', gone: undefined } }, rules)).to.deep.equal({ m: { z: 1, top: 2 } });
    expect(outputOf({ m: ['1', '2'] }, rules)).to.deep.equal({ m: [1, 2] });
    expect(outputOf({ m: {} }, rules)).to.deep.equal({ m: {} });
  });

  it('takes escaped dots and stars literally', () => {
    expect(failedPaths({ 'a.b': 1, '*': 1, c: 1 }, { 'a\\.b': 'string', '\\*': 'string' })).to.deep.equal(['a.b', '*']);
  });

  describe('stopOnFirstFailure', () => {
    const options = { stopOnFirstFailure: true };

    it('keeps the errors of the first field in rule order', () => {
      const rules = { 'rows.*.a': 'email|min:3', 'rows.*.b': 'required' };
      expect(errorsOf({ rows: [{}, { a: 'x' }, { a: 'y' }] }, rules, options)).to.have.keys('rows.1.a');
      expect(errorsOf({ rows: [{ a: 'x' }] }, rules, options)['rows.0.a']).to.have.length(2);
      expect(failedPaths({ p: 1, q: 1 }, {}, { ...options, unknownKeys: 'reject' })).to.deep.equal(['p']);
    });

    it('runs no later rule', () => {
      expect(failedPaths({ b: 1 }, { a: 'required', b: () => expect.fail('ran') }, options)).to.deep.equal(['a']);
    });
  });
});
