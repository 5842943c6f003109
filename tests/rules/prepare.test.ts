import { expect } from 'chai';
import { Schema } from '../../src';
import { errorsOf, failedPaths, messagesFor, nest, outputOf, verdicts } from '../support/run';

const query = (text) => new URLSearchParams(text);

describe('the rules that change text', () => {
  it('do so before any rule of their own field or another, and leave other values', () => {
    const rules = {
      'rows.*.mail': 'email|distinct|to_lower|confirmed',
      a: 'to_upper|squish',
      b: 'normalize',
      n: 'to_lower',
      d: 'to_upper|default:x',
    };
    const data = {
      rows: [{ mail: 'Kim@Example.ORG', mail_confirmation: 'KIM@example.org' }],
      a: ' a\t\u00a0\nß ',
      b: 'e\u0301',
      n: 7,
    };
    expect(outputOf(data, rules)).to.deep.equal({
      rows: [{ mail: 'kim@example.org' }],
      a: 'A SS',
      b: 'é',
      n: 7,
      d: 'X',
    });
    expect(failedPaths(query('t[]=A&t[]=a'), { 't.*': 'to_lower|distinct' })).to.deep.equal(['t.0', 't.1']);
  });
});

describe('split', () => {
  it('makes a list for the rules beside and below it, in forms too', () => {
    const rules = {
      a: 'array|split|max:3',
      'a.*': 'integer',
      b: 'split:;',
      c: 'split:"|"',
      d: 'split:,',
      e: 'split:;|default:x;y',
      f: 'split',
      g: 'nullable|split',
    };
    const output = { a: [1, 2], b: ['x,y', ''], c: ['x', 'y'], d: ['x', 'y'], f: [], g: null, e: ['x', 'y'] };
    const data = { a: '1, 2', b: 'x,y;', c: 'x|y', d: 'x,y', f: ' ', g: '' };
    for (const input of [data, new URLSearchParams(data)]) expect(outputOf(input, rules)).to.deep.equal(output);
    expect(outputOf(query('a=1&a=2'), { a: 'split' })).to.deep.equal({ a: ['1', '2'] });
    expect(failedPaths({ rows: [{ a: '1,x' }] }, { 'rows.*.a': 'split|all:integer' })).to.deep.equal(['rows.0.a.1']);
    expect(messagesFor('', 'required|split')).to.deep.equal(['x is required']);
  });

  it('obeys the limit on fields', () => {
    expect(messagesFor('a,'.repeat(1e5), 'split|max:3|all:integer')).to.deep.equal([
      'x has more than the limit of 10000 items',
    ]);
    for (const formFields of [2, Infinity])
      expect(outputOf('a,b', 'split', { limits: { formFields } })).to.deep.equal(['a', 'b']);
  });
});

describe('parse_json', () => {
  const rules = { meta: 'required|parse_json|object', 'meta.n': 'integer|gt:meta.low', note: 'required_with:meta.n' };

  it('gives the value to the rules below it and to other fields', () => {
    for (const data of [query('meta={"n":"2","low":1}&note=a'), { meta: { n: 2, low: 1 }, note: 'a' }]) {
      expect(outputOf(data, rules)).to.deep.equal({ meta: { n: 2 }, note: 'a' });
    }
    expect(failedPaths({ meta: '{"n":1,"low":1}' }, rules)).to.deep.equal(['meta.n', 'note']);
    expect(outputOf(['"a"', '"\\"a\\""', 'null', '', 7], { '*': 'nullable|parse_json' })).to.deep.equal([
      'a',
      '"a"',
      null,
      null,
      7,
    ]);
    expect(failedPaths(query('a=5'), { a: 'parse_json|array' })).to.deep.equal(['a']);
  });

  it('fails other text once, and what is nested too deeply', () => {
    expect(errorsOf({ meta: '{n:1}' }, rules)).to.deep.equal({ meta: ['meta must be JSON text'] });
    expect(errorsOf({ meta: ' ' }, rules)).to.deep.equal({ meta: ['meta is required'] });
    expect(messagesFor('a', 'exclude|parse_json')).to.deep.equal([]);
    expect(messagesFor('['.repeat(1e6), 'parse_json')).to.deep.equal([
      'x is nested deeper than the limit of 64 levels',
    ]);
    expect(outputOf(JSON.stringify(nest(64)), 'parse_json')).to.deep.equal(nest(64));
    expect(Object.keys(outputOf('{"__proto__":{"a":1}}', 'parse_json'))).to.deep.equal(['__proto__']);
  });

  it('takes text as well in a JSON Schema, but gives none', () => {
    const schema = new Schema('parse_json|list');
    expect([schema.toJsonSchema().anyOf, schema.toJsonSchema({ io: 'output' }).type]).to.deep.equal([
      [{ type: 'string' }, { type: 'array' }],
      'array',
    ]);
  });
});

describe('to_date', () => {
  it('gives a new Date, by the field’s format and the zone', () => {
    const given = new Date(5);
    const rules = { a: 'to_date', 'b.*': 'to_date|date_format:d/m/Y|after:a', c: 'nullable|to_date', d: 'to_date' };
    const output = outputOf({ a: '2031-01-02', b: ['03/01/2031'], c: '', d: given }, rules, {
      timeZone: 'Europe/Oslo',
    });
    expect(output).to.deep.equal({
      a: new Date('2031-01-01T23:00Z'),
      b: [new Date('2031-01-02T23:00Z')],
      c: null,
      d: given,
    });
    expect(output.d).to.not.equal(given);
    expect(messagesFor('2031-01-03', rules['b.*'])).to.deep.equal(['x must match the format d/m/Y']);
    expect(new Schema('date_format:Y-m-d|to_date').toJsonSchema({ io: 'output' })).to.include({
      type: 'string',
      format: 'date-time',
    });
  });
});

describe('printable', () => {
  verdicts('printable', ['', 'a\tb\r\n', 'é😀\u200d'], ['a\0', '\x1b[0m', '\x7f', '\u0085', 7]);
});

describe('graphemes', () => {
  verdicts('graphemes|size:2', ['👨‍👩‍👧🇳🇴', 'a\r\n', 'ab', [1, 2], 2], ['👨‍👩‍👧', 'abc']);

  it('counts long text as the segmenter does', () => {
    const parts = ['🇳🇴', '👨‍👩‍👧', 'e\u0301', '\r\n', '각', `a${'\u0301'.repeat(700)}`];
    for (const [at, part] of parts.entries()) {
      const text = 'x'.repeat(at) + part.repeat(at === 5 ? 3 : 300) + parts.join('');
      const size = [...new Intl.Segmenter().segment(text)].length;
      expect(
        failedPaths({ a: text, b: 'a'.repeat(size) }, { a: `graphemes|size:${size}`, b: 'graphemes|gte:a|lte:a' }),
      ).to.deep.equal([]);
    }
  });
});

describe('a Date under date_format', () => {
  verdicts('to_date|date_format:d/m/Y', ['06/05/2031', new Date(0)], ['2031-05-06', new Date(NaN)]);
  verdicts('date_format:d/m/Y', ['06/05/2031'], [new Date(0)]);
});

describe('graphemes on long text', () => {
  const [text, longer] = [1000, 5000].map((count) => 'e\u0301'.repeat(count));
  verdicts('graphemes|between:999,1000', [text], [`${text}a`, longer, text.slice(4)]);
  verdicts('graphemes|min:1000', [text, longer], [text.slice(2)]);
});
