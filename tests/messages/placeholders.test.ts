import { expect } from 'chai';
import { In, keys, lazy, Schema, violate } from '../../src';
import { de } from '../../src/messages/locales/de';
import { errorsOf, formOf, messagesFor, run } from '../support/run';

describe('a list in a message', () => {
  const choices = (length) => Array.from({ length }, (_, at) => `c${at}`);
  const shortened = 'c0, c1, c2, c3, c4, c5, c6, c7, c8, c9, … (+990)';

  it('is whole up to 20 values', () => {
    expect(messagesFor('z', new In(choices(20)))).to.deep.equal([`x must be one of ${choices(20).join(', ')}`]);
    expect(messagesFor('z', new In(choices(21)))[0]).to.match(/c9, … \(\+11\)$/);
  });

  it('says how many values it leaves out, and the parameters keep them all', () => {
    const [violation] = run({ x: 'z' }, { x: new In(choices(1000)) }).violations;
    expect(violation.message).to.equal(`x must be one of ${shortened}`);
    expect(violation.params.values).to.deep.equal(choices(1000));
  });

  it('is shortened with a locale’s names for its values', () => {
    expect(messagesFor('z', new In(choices(1000)), { locale: { ...de, values: { x: { c1: 'Eins' } } } })).to.deep.equal(
      [`x muss einer dieser Werte sein: ${shortened.replace('c1', 'Eins')}`],
    );
  });
});

describe('the placeholders of a path', () => {
  const say = (data, rules, integer, options?) =>
    Object.values(errorsOf(data, rules, { messages: { integer }, ...options })).flat();

  it('count the keys of a map under a wildcard', () => {
    const rules = { 'qty.*': 'integer' };
    expect(say({ qty: { 12: 'x', 40: 1, b: 'x' } }, rules, ':key :index :position')).to.deep.equal(['12 0 1', 'b 2 3']);
    expect(say({ a: 1, b: 'x' }, { '*': 'integer' }, ':position')).to.deep.equal(['2']);
    expect(say({ qty: { a: 1, b: 'x' } }, { qty: 'all:integer' }, ':position')).to.deep.equal(['2']);
    expect(say(formOf(['m[a]', '1'], ['m[b]', 'x']), { 'm.*': 'integer' }, ':position')).to.deep.equal(['2']);
  });

  it('count anew for each call, in aliases too', () => {
    for (const options of [{ messages: { integer: '#:position' } }, { aliases: { '*': '#:position' } }]) {
      const schema = new Schema({ '*': 'integer' }, options);
      const firsts = [{ b: 'x' }, { b: 'x' }, { a: 1, b: 'x' }].map((data) => schema.check(data).first()!.slice(0, 2));
      expect(firsts).to.deep.equal(['#1', '#1', '#2']);
    }
  });

  it('count a map beside a list only when the lists are too few', () => {
    const [data, rules] = [{ m: { a: [], b: [1, 1, 'x'] } }, { 'm.*.*': 'integer' }];
    expect(say(data, rules, ':position')).to.deep.equal(['3']);
    expect(say(data, rules, ':position :second-position')).to.deep.equal(['2 3']);
    const deep = [{ a: {}, b: { c: 1, d: 1, e: 'x' } }];
    expect(say(deep, { '*.*.*': 'integer' }, ':first-index :second-index :third-index')).to.deep.equal(['0 1 2']);
  });

  it('count through nested schemas', () => {
    const row = new Schema({ n: 'integer' });
    for (const rule of [row, lazy(() => row)])
      expect(say({ m: { a: { n: 1 }, b: { n: 'x' } } }, { 'm.*': rule }, ':position')).to.deep.equal(['2']);
  });

  it('list the keys of a map only a few times, however many entries fail', () => {
    for (const compile of [false, true]) {
      let listings = 0;
      const entries = Object.fromEntries(Array.from({ length: 200 }, (_, at) => [`k${at}`, 'x']));
      const m = new Proxy(entries, { ownKeys: (target) => (listings++, Reflect.ownKeys(target)) });
      const errors = new Schema({ 'm.*': 'integer' }, { compile, messages: { integer: ':position' } }).check({ m });
      expect(errors.first('m.k199')).to.equal('200');
      expect(listings).to.be.below(10);
    }
  });

  it('give the last segment as :key, unless a parameter has that name', () => {
    expect(say({ a: ['x', 'x'] }, { 'a.*': 'integer' }, ':attribute :key')).to.deep.equal(['a.0 0', 'a.1 1']);
    expect(say({ m: { de: 'x' } }, { 'm.*': 'integer' }, ':attribute', { aliases: { 'm.*': ':KEY' } })).to.eql(['DE']);
    expect(say({ a: 1 }, { a: () => violate('integer', { key: 'own' }) }, ':key')).to.deep.equal(['own']);
  });
});

describe('a built-in or translated message that cannot be filled', () => {
  it('gives way to the general message', () => {
    for (const code of ['in', 'after', 'required_if', 'digits', 'date_format']) {
      expect(messagesFor(1, () => violate(code))).to.deep.equal(['x is invalid']);
      expect(messagesFor(1, () => violate(code), { locale: de })).to.deep.equal(['x ist ungültig']);
    }
    expect(messagesFor(1, () => violate('in', { values: [2, 3] }))).to.deep.equal(['x must be one of 2, 3']);
  });

  it('gives way to English where only the translation asks for more', () => {
    const locale = { required: ':attribute fehlt (:other)', email: 'kein key:value' };
    expect(messagesFor(undefined, 'required', { locale })).to.deep.equal(['x is required']);
    expect(messagesFor('a', 'email', { locale })).to.deep.equal(['kein key:value']);
  });
});

describe('the label of a key', () => {
  it('shows the key as it was sent, with the label and the position of its object', () => {
    const options = { aliases: { '*': 'row :position' }, messages: { alpha: ':Attribute, :second-position' } };
    expect(errorsOf([{}, { a: 1, ':attribute': 1 }], { '*': keys('alpha') }, options)).to.deep.equal({
      '1.:attribute': ['The key ":attribute" of row 2, 2'],
    });
  });

  it('reaches a message function', () => {
    const messages = { alpha: ({ label }) => label };
    expect(errorsOf({ 1: 1 }, keys('alpha'), { messages })).to.deep.equal({ 1: ['the key "1"'] });
  });
});
