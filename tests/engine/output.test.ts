import { expect } from 'chai';
import { Default, Schema } from '../../src';
import { errorsOf, failedPaths, outputOf } from '../support/run';

describe('the output', () => {
  it('keeps the order of the input, with defaults last', () => {
    const output = outputOf({ c: 1, x: 1, d: undefined, a: 1 }, { d: 'default:4', a: 'integer', c: 'integer' });
    expect(Object.keys(output)).to.deep.equal(['c', 'a', 'd']);
  });

  it('casts numbers and booleans, unless the field says string', () => {
    const data = { i: '+7', n: '1e3', d: '1.50', s: '1.50', b: 'Off', a: 'yes', no: 0, blank: ' ' };
    const rules = {
      i: 'integer',
      n: 'numeric',
      d: 'decimal:2',
      s: 'decimal:2|string',
      b: 'boolean',
      a: 'accepted',
      no: 'declined',
      blank: 'nullable',
    };
    expect(outputOf(data, rules)).to.deep.equal({
      i: 7,
      n: 1000,
      d: 1.5,
      s: '1.50',
      b: false,
      a: true,
      no: false,
      blank: null,
    });
  });

  it('reads a default as the type of its field', () => {
    const rules = {
      page: 'integer:strict|default:1',
      on: 'boolean:strict|default:true',
      code: 'string|integer|default:7',
      tags: 'array|default:a,b',
      none: 'list|default:[]',
      note: 'nullable|default:null',
      text: 'default:""',
      'deep.er': 'default:x,y',
    };
    const output = {
      page: 1,
      on: true,
      code: '7',
      tags: ['a', 'b'],
      none: [],
      note: null,
      text: '',
      deep: { er: 'x,y' },
    };
    expect(outputOf({}, rules)).to.deep.equal(output);
    expect(
      failedPaths({ c: null }, { a: 'integer|default:x', b: 'boolean|default:x', c: 'string|default:x' }),
    ).to.deep.equal(['a', 'b', 'c']);
  });

  it('gives each output its own copy of a default', () => {
    const schema = new Schema({ tags: new Default([]), n: new Default(0) });
    (schema.validateOrFail({}).tags as string[]).push('mine');
    expect(schema.validateOrFail({})).to.deep.equal({ tags: [], n: 0 });
  });

  it('lets other fields see trimmed and default values', () => {
    const rules = { role: 'trim|default:admin', why: 'required_if:role,admin' };
    for (const data of [{}, { role: ' admin ' }]) expect(failedPaths(data, rules)).to.deep.equal(['why']);
    expect(outputOf({ e: ' a ', e_confirmation: 'a ', n: 1 }, { e: 'trim|confirmed', n: 'trim' })).to.deep.equal({
      e: 'a',
      n: 1,
    });
  });

  it('leaves excluded items out without holes', () => {
    const rules = { 'rows.*': 'exclude_if:rows.*.skip,true', 'rows.*.n': 'required|integer' };
    expect(outputOf({ rows: [{ skip: true }, { n: '1' }] }, rules)).to.deep.equal({ rows: [{ n: 1 }] });
    expect(outputOf({ list: [undefined, 1] }, { 'list.*': 'sometimes|integer' })).to.deep.equal({ list: [1] });
  });

  it('runs the rules written before an exclusion', () => {
    expect(failedPaths({ a: 'x', b: 'x' }, { a: 'integer|exclude', b: 'exclude|integer' })).to.deep.equal(['a']);
  });

  it('keeps positions in a list with numbered rules, and omits a null parent without rules', () => {
    expect(outputOf({ at: ['1', '2', '3'] }, { 'at.0': 'integer', 'at.1': 'integer' })).to.deep.equal({ at: [1, 2] });
    expect(outputOf({ at: [] }, { 'at.0': 'default:x' })).to.deep.equal({ at: ['x'] });
    expect(outputOf({ a: null }, { 'a.b': 'string' })).to.deep.equal({});
  });

  it('rejects or keeps unknown keys at every depth', () => {
    const data = { rows: [{ a: 1, b: 2 }], at: [1, 2], whole: { any: 1 }, pw: 'x', again: 'x', gone: undefined };
    const rules = { 'rows.*.a': 'integer', 'at.0': 'integer', whole: 'object', pw: 'confirmed:again' };
    expect(errorsOf(data, rules, { unknownKeys: 'reject' })).to.deep.equal({
      'rows.0.b': ['rows.0.b is not an allowed field'],
      'at.1': ['at.1 is not an allowed field'],
    });
    const { gone: _gone, ...kept } = data;
    expect(outputOf(data, rules, { unknownKeys: 'keep' })).to.deep.equal(kept);
  });

  it('shares no default between outputs, whatever holds it', () => {
    const loop: Record<string, unknown> = {};
    const values = [
      new Map([[1, [1]]]),
      new Set([1]),
      new Date(0),
      Buffer.from('a'),
      new URL('https://example.org'),
      { in: new Map(), f: Math.abs },
      Object.assign(loop, { loop }),
    ];
    for (const value of values) {
      const schema = new Schema(new Default(value));
      const [one, other] = [schema.validateOrFail(undefined), schema.validateOrFail(undefined)];
      expect(one).to.deep.equal(value);
      expect(new Set([one, other, value]).size).to.equal(3);
    }
    const [{ a }, { a: b }] = [1, 2].map(() => new Schema({ a: new Default(values[0]) }).validateOrFail({})) as never[];
    expect(a['get'](1)).to.not.equal(b['get'](1));
  });

  it('calls a computed default once for each use, and shows other fields the same value', () => {
    for (const compile of [false, true]) {
      let next = 0;
      const schema = new Schema(
        { 'rows.*.copy': 'same:rows.*.id', 'rows.*.id': [new Default(() => ++next), 'required|integer'] },
        { compile },
      );
      const outputs = [[{ copy: 1 }, { id: 9 }, {}], [{}]].map((rows) => schema.validateOrFail({ rows }).rows);
      expect(outputs).to.deep.equal([[{ copy: 1, id: 1 }, { id: 9 }, { id: 2 }], [{ id: 3 }]]);
    }
    const made = new Schema({ id: ['required|integer', new Default(() => 1)] });
    expect(
      [made.toJsonSchema(), made.toJsonSchema({ io: 'output' })].map(({ required, properties }) => [
        required,
        properties,
      ]),
    ).to.deep.equal([
      [undefined, { id: { type: 'integer' } }],
      [['id'], { id: { type: 'integer' } }],
    ]);
  });
});
