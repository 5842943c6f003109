import { type } from 'arktype';
import { expect } from 'chai';
import * as v from 'valibot';
import * as z from 'zod';
import { Kernel, Schema } from '../../src';
import { errorsOf, failedPaths, outputOf, run, ticks } from '../support/run';

describe('a Standard Schema as a rule', () => {
  const places = {
    Zod: z.object({ tags: z.array(z.string()), zip: z.string().transform(Number) }),
    Valibot: v.object({ tags: v.array(v.string()), zip: v.pipe(v.string(), v.transform(Number)) }),
    ArkType: type({ tags: 'string[]', zip: type('string').pipe(Number) }),
  };

  for (const [library, place] of Object.entries(places)) {
    it(`${library} reports below the field, and gives the field its output`, () => {
      const rules = { 'rows.*.place': ['required', place] };
      const { violations } = run({ rows: [{ place: { tags: ['a', 1], zip: '1' } }] }, rules);
      expect(violations.map(({ path, code }) => [path, code])).to.deep.equal([
        [['rows', 0, 'place', 'tags', 1], 'standard_schema'],
      ]);
      expect(violations[0].message).to.include('string');
      expect(outputOf({ rows: [{ place: { tags: [], zip: '12' } }] }, rules)).to.deep.equal({
        rows: [{ place: { tags: [], zip: 12 } }],
      });
      expect(outputOf({ tags: [], zip: '3' }, place)).to.deep.equal({ tags: [], zip: 3 });
      expect(failedPaths({ a: 7 }, { a: [place, 'email'] })).to.deep.equal(['a']);
    });
  }

  it('skips an absent field, as other rules do', () => {
    expect(outputOf({ b: '' }, { a: z.string(), b: ['nullable', z.email()] })).to.deep.equal({ b: null });
  });

  it('sees the casts beside it, and adds to the rules below', () => {
    expect(outputOf(new URLSearchParams('n=2'), { n: ['integer', z.number().transform((n) => n * 2)] })).to.deep.equal({
      n: 4,
    });
    const rules = {
      a: z.object({ b: z.string().trim() }),
      'a.c': 'integer',
      gone: z.string().transform(() => undefined),
    };
    expect(outputOf({ a: { b: ' x ', c: '1', d: 1 }, gone: 'x' }, rules)).to.deep.equal({ a: { b: 'x', c: 1 } });
  });

  it('yields to a message for its path, and can have a name', () => {
    const kernel = new Kernel().rules({ point: () => z.object({ x: z.number() }) });
    expect(errorsOf({ a: {} }, { a: 'point' }, { kernel, messages: { 'a.x.point': ':attribute?' } })).to.deep.equal({
      'a.x': ['a.x?'],
    });
  });

  it('may be async', async () => {
    const isFree = async (name) => (await ticks(), name !== 'kim');
    for (const name of [z.string().refine(isFree, 'taken'), v.pipeAsync(v.string(), v.checkAsync(isFree, 'taken'))]) {
      for (const compile of [false, true]) {
        const schema = new Schema({ '*': name }, { compile });
        expect((await schema.checkAsync(['ada', 'kim'])).all()).to.deep.equal({ 1: ['taken'] });
        expect(await schema.validateOrFailAsync(['ada'])).to.deep.equal(['ada']);
        expect(() => schema.check(['ada'])).to.throw(TypeError, 'validateAsync()');
      }
    }
  });

  it('brings its JSON Schema, where it has one', () => {
    const { properties } = new Schema({ a: z.string().min(2), b: v.string(), c: z.date() }).toJsonSchema();
    expect(properties).to.deep.equal({ a: { allOf: [{ type: 'string', minLength: 2 }] }, b: {}, c: {} });
  });

  it('gives its output though the rules below it made a list of another length or kind', () => {
    const tags = z.array(z.string());
    const outputs = [tags.transform((list) => [...new Set(list)]), tags.transform((list) => new Set(list))].map(
      (a) => outputOf({ a: ['x', 'x'] }, { a, 'a.*': 'string' }).a,
    );
    expect(outputs).to.deep.equal([['x'], new Set(['x'])]);
  });
});
