import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020';
import { expect } from 'chai';
import { anyOf, lazy, RuleDefinitionError, Schema, transform, variant } from '../../src';
import { errorsOf, expectRefused, failedPaths, outputOf, run, ticks } from '../support/run';

const chain = (length, link) => Array.from({ length }).reduce(link, undefined);

describe('lazy', () => {
  const node = new Schema(
    { id: 'required|integer|distinct', low: 'integer|lte:id', children: 'array', 'children.*': lazy(() => node) },
    { aliases: { low: 'Low' } },
  );

  it('walks a tree, with each level’s own paths and texts', () => {
    const tree = { id: '1', x: 1, children: [{ id: 2, children: [{ id: '3', x: 1 }] }] };
    expect(outputOf(tree, node)).to.deep.equal({ id: 1, children: [{ id: 2, children: [{ id: 3 }] }] });
    const wrong = { children: [{ id: 1, children: [{ id: 1, low: 2 }, 'x'] }, { id: '01' }, { id: '1' }] };
    expect(errorsOf({ top: wrong, last: 1 }, { top: node, last: 'string' })).to.deep.equal({
      'top.id': ['top.id is required'],
      'top.children.0.id': ['top.children.0.id has a duplicate value'],
      'top.children.0.children.0.low': ['Low must be at most 1'],
      'top.children.0.children.1': ['top.children.0.children.1 must be a list or an object'],
      'top.children.1.id': [errorsOf({ 'top.children.1.id': '01' }, { '*': 'integer' })['top.children.1.id'][0]],
      'top.children.2.id': ['top.children.2.id has a duplicate value'],
      last: ['last must be a string'],
    });
    expect(failedPaths(wrong, node, { stopOnFirstFailure: true })).to.deep.equal(['id']);
  });

  it('ends at an absent or null link, and reads forms', () => {
    const list = new Schema({
      n: ['required|integer', transform((n: number) => -n)],
      next: ['nullable', lazy(() => list)],
    });
    expect(outputOf(new URLSearchParams('n=1&next[n]=2&next[next]='), list)).to.deep.equal({
      n: -1,
      next: { n: -2, next: null },
    });
    expect(failedPaths({ a: 7 }, { a: ['object', lazy(() => list)] })).to.deep.equal(['a']);
  });

  it('keeps the policy of its schema, and waits for its rules', async () => {
    const isOdd = async (n) => (await ticks(), n % 2 === 1);
    const strict = new Schema({ n: isOdd, next: lazy(() => strict) }, { unknownKeys: 'reject' });
    const errors = await new Schema({ a: lazy(() => strict) }).checkAsync({
      free: 1,
      a: { n: 2, next: { n: 4, x: 1 } },
    });
    expect(errors.keys()).to.deep.equal(['a.n', 'a.next.n', 'a.next.x']);
  });

  it('refuses data that refers to itself or is too deep, after one way down', () => {
    let calls = 0;
    const pair = new Schema({ n: () => void calls++, left: lazy(() => pair), right: lazy(() => pair) });
    const loop: Record<string, unknown> = { n: 1 };
    Object.assign(loop, { left: loop, right: loop });
    const { violations } = run(loop, pair, { limits: { errors: Infinity } });
    expect(violations.map(({ code, path }) => [code, path.length])).to.deep.equal([['limit', 64]]);
    expect(calls).to.be.at.most(64 * 7);
    const nested = (length) => chain(length, (left) => ({ left }));
    expect([pair.passes(nested(64)), pair.passes(nested(65)), pair.passes(nested(1e5))]).to.deep.equal([
      true,
      false,
      false,
    ]);
    const limits = { depth: 1000 };
    expect(pair.passes(nested(400), { limits })).to.equal(true);
    const tried = new Schema(anyOf({ left: lazy(() => tried) }));
    expect(tried.attempt(nested(2000), { limits }).errors?.first()).to.include('deeper than the limit');
    const itself = new Schema(lazy(() => itself));
    expect(itself.check(1).first()).to.include('deeper than the limit');
  });

  it('tries each set of a recursive anyOf once for each value', async () => {
    let calls = 0;
    const below = [lazy(() => either)];
    const either = new Schema(
      anyOf({ next: below, a: 'required' }, { next: below, b: ['required|integer', () => void calls++] }),
    );
    const data = chain(40, (next) => ({ next, b: '1' }));
    expect(await either.validateOrFailAsync(data)).to.deep.equal(
      chain(40, (next) => ({ ...(next && { next }), b: 1 })),
    );
    expect(calls).to.equal(40);
    expect(either.check(chain(99, (next) => ({ next }))).first()).to.include('deeper than the limit');
  });

  it('refuses anything but a function that gives a Schema', () => {
    expectRefused(lazy(node as never), 'takes a function');
    expect(() => new Schema(lazy(() => 'string')).check(1)).to.throw(RuleDefinitionError, 'must give a Schema');
  });

  it('becomes a $ref in a JSON Schema', () => {
    const sum = new Schema(
      variant('op', { n: { n: 'required|integer:strict' }, add: { of: 'required|array', 'of.*': lazy(() => sum) } }),
    );
    for (const [target, Checker] of [
      ['draft-2020-12', Ajv2020],
      ['draft-07', Ajv],
    ] as const) {
      const accepts = new Checker({ strict: false }).compile(sum.toJsonSchema({ target }));
      for (const n of [1, 'x'])
        expect(accepts({ op: 'add', of: [{ op: 'add', of: [{ op: 'n', n }] }] })).to.equal(n === 1);
    }
    const endless = () => new Schema({ next: lazy(endless) });
    expect(() => endless().toJsonSchema()).to.throw(TypeError, 'the same Schema');
  });

  it('shares its keys with the rules beside it', () => {
    const inner = new Schema({ x: 'integer', secret: 'exclude' });
    const rules = { a: lazy(() => inner), 'a.y': 'integer' };
    const a = { x: '1', y: '2', secret: 3 };
    expect(run({ a }, rules, { unknownKeys: 'keep' }).output).to.deep.equal({ a: { x: 1, y: 2 } });
    expect(Object.keys(run({ a: { ...a, z: 4 } }, rules, { unknownKeys: 'reject' }).errors)).to.deep.equal(['a.z']);
  });
});
