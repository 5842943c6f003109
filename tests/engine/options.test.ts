import { getEventListeners } from 'node:events';
import { expect } from 'chai';
import * as z from 'zod';
import { lazy, Schema, transform, Validator } from '../../src';
import { failedPaths, outputOf, rejectionOf, ticks } from '../support/run';

describe("blanks: 'absent'", () => {
  const options = { blanks: 'absent' } as const;

  it('lets a default fill blank text, and an optional field skip it', () => {
    const rules = {
      PORT: 'integer|default:80',
      MAIL: 'email',
      NOTE: 'nullable|string',
      'rows.*.n': 'integer',
      'ids.*': 'integer',
      'm.*': 'required',
    };
    const data = { PORT: '', MAIL: ' ', NOTE: '', rows: [{ n: '' }], ids: ['', '1'], m: { a: '' } };
    const output = outputOf(data, rules, options);
    expect(JSON.stringify(output)).to.equal('{"rows":[{}],"ids":[1],"m":{},"PORT":80}');
    expect(outputOf(new URLSearchParams('PORT='), rules, options)).to.deep.equal({ PORT: 80 });
    expect(failedPaths(data, rules, { blanks: 'keep' })).to.include('PORT');
  });

  it('holds for presence rules, for other fields and for unknown keys', () => {
    const rules = { a: 'present', b: 'missing', c: 'present_with:free', d: 'sometimes|required' };
    expect(failedPaths({ a: '', b: '', d: '', free: '' }, rules, { ...options, unknownKeys: 'reject' })).to.deep.equal([
      'a',
    ]);
    expect(outputOf({ a: '', b: null }, {}, { ...options, unknownKeys: 'keep' })).to.deep.equal({ b: null });
    expect(() => new Schema({}, { blanks: true as never })).to.throw(TypeError, '"absent" or "keep"');
  });
});

describe('labels', () => {
  const labelsOf = (data, rules, options) => new Schema(rules, options).check(data).toFlatArray();

  it('are the last name in words, unless there is an alias', () => {
    const data = { items: [{}], tagIDs: [1] };
    const rules = {
      'items.*.unitPrice': 'required',
      first_name: 'required',
      homeURLPath: 'required',
      'tagIDs.*': 'same:items.*.max-qty',
      b: 'required',
    };
    expect(labelsOf(data, rules, { labels: 'words', aliases: { b: 'Bee' } })).to.deep.equal([
      'unit price is required',
      'first name is required',
      'home url path is required',
      'tag ids must match max qty',
      'Bee is required',
    ]);
    expect(labelsOf([1], { '*': 'string' }, { labels: 'words' })).to.deep.equal(['0 must be a string']);
  });

  it('may come from a function of the path', () => {
    const labels = (field, path) => (field === 'b' ? undefined : `<${field}/${path.length}>`);
    expect(labelsOf({ a: [1] }, { 'a.*': 'string', b: 'required' }, { labels })).to.deep.equal([
      '<a.0/2> must be a string',
      'b is required',
    ]);
    expect(() => new Schema({}, { labels: 'word' as never })).to.throw(TypeError, '"words"');
  });
});

describe('only', () => {
  const tree = new Schema({ id: 'required', next: lazy(() => tree) });
  const schema = new Schema({
    name: () => expect.fail('ran'),
    gift: 'boolean',
    note: 'required_if:gift,true',
    items: 'array|max:1',
    'items.*': 'exclude_if:items.*.qty,x',
    'items.*.qty': 'integer|distinct',
    'items.*.sku': 'required',
    place: z.object({ city: z.string(), zip: z.string() }),
    tree,
  });
  const data = {
    name: 1,
    gift: 'on',
    items: [{ qty: 1 }, { qty: 'x' }, { qty: 1 }],
    place: {},
    tree: { next: {} },
    free: 1,
  };
  const failing = (...only) => schema.check(data, { only, unknownKeys: 'reject', compile: true }).keys();

  it('runs the named fields and what is below them, which still read the rest', () => {
    expect(failing('note', 'items.2.qty')).to.deep.equal(['note', 'items.2.qty']);
    expect(failing('items.0')).to.deep.equal(['items.0.qty', 'items.0.sku']);
    expect(failing('items.*.sku')).to.deep.equal(['items.0.sku', 'items.2.sku']);
    expect(failing('place.zip', 'tree.next.id')).to.deep.equal(['place.zip', 'tree.next.id']);
    expect([failing('items').length, failing(), failing('items.9.sku')]).to.deep.equal([5, [], []]);
  });

  it('throws for an unknown field, and for a call that gives output', async () => {
    expect(() => failing('items.2.qyt')).to.throw(TypeError, 'Did you mean "items.*.qty"?');
    expect(() => new Schema({ a: '' }, { only: ['b' as never] })).to.throw(TypeError, '"only" names "b"');
    expect(() => schema.check({}, { only: 'note' as never })).to.throw(TypeError, 'a list of paths');
    const validator = new Validator({}, { only: ['a'] }).setRules({ a: 'string', b: 'required' });
    expect([validator.validate(), await validator.validateAsync()]).to.deep.equal([true, true]);
    const options = { only: ['gift'] } as const;
    for (const call of [
      () => schema.validateOrFail({}, options),
      () => schema.attempt({}, options),
      () => validator.validated(),
      () => validator.attempt(),
    ]) {
      expect(call).to.throw(TypeError, 'no output');
    }
  });
});

describe('signal', () => {
  const forever = () => new Promise(() => undefined);

  it('rejects with its reason at once, and nothing more starts', async () => {
    for (const compile of [false, true]) {
      const controller = new AbortController();
      const started: unknown[] = [];
      const slow = async (value, { signal }) => (
        started.push(signal === controller.signal && value),
        await ticks(3),
        true
      );
      const schema = new Schema({ '*': [slow, slow] }, { compile, limits: { concurrency: 2 } });
      const pending = rejectionOf(schema.attemptAsync([1, 2, 3, 4], { signal: controller.signal }));
      controller.abort('enough');
      expect(await pending).to.equal('enough');
      await ticks(9);
      expect(started).to.deep.equal([1, 2]);
    }
  });

  it('does not wait for a rule, a transform or a hook that never ends', async () => {
    const calls = [
      (signal) => new Schema(forever as never).checkAsync(1, { signal }),
      (signal) => new Schema(transform(forever)).attemptAsync(1, { signal }),
      (signal) => new Validator({}, { signal }).after(forever).validateAsync(),
    ];
    for (const call of calls) {
      const controller = new AbortController();
      const pending = rejectionOf(call(controller.signal));
      controller.abort();
      expect((await pending).name).to.equal('AbortError');
    }
  });

  it('starts nothing when it has aborted before, and leaves no listener behind', async () => {
    const schema = new Schema({ a: async () => true, b: () => expect.fail('ran') });
    expect(await rejectionOf(schema.checkAsync({ b: 1 }, { signal: AbortSignal.abort('early') }))).to.equal('early');
    const { signal } = new AbortController();
    await schema.checkAsync({ a: 1 }, { signal });
    await ticks();
    expect(getEventListeners(signal, 'abort')).to.deep.equal([]);
    expect(() => schema.check({}, { signal: {} as never })).to.throw(TypeError, 'an AbortSignal');
  });
});
