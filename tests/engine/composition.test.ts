import { expect } from 'chai';
import { All, anyOf, Schema, when } from '../../src';
import { errorsOf, failedPaths, outputOf, ticks } from '../support/run';

describe('nested schemas', () => {
  const stay = new Schema(
    { from: 'required|date', to: 'required|date|after:from', nights: 'integer' },
    { aliases: { from: 'Arrival' }, messages: { 'to.required': 'When do you leave?' } },
  );

  it('run below their field, with their own paths, aliases and messages', () => {
    const data = { stays: [{ from: '2031-02-02', to: '2031-01-01' }, {}] };
    expect(errorsOf(data, { 'stays.*': stay })).to.deep.equal({
      'stays.1.from': ['Arrival is required'],
      'stays.0.to': ['stays.0.to must be a date after Arrival'],
      'stays.1.to': ['When do you leave?'],
    });
  });

  it('yield to the texts of the schema around them', () => {
    const options = { aliases: { 'trip.stay.from': 'Start' }, messages: { 'trip.stay.to.required': 'Outer' } };
    const errors = errorsOf({}, { trip: new Schema({ stay }) }, options);
    expect(errors).to.deep.equal({ 'trip.stay.from': ['Start is required'], 'trip.stay.to': ['Outer'] });
  });

  it('mix with other rules, and shape the output', () => {
    const rules = { a: ['nullable', stay], b: [stay, 'required'], c: new Schema('integer') };
    const b = { from: '2031-01-01', to: '2031-01-02' };
    expect(outputOf({ a: null, b: { ...b, nights: '1', x: 1 }, c: '2' }, rules)).to.deep.equal({
      a: null,
      b: { ...b, nights: 1 },
      c: 2,
    });
  });

  it('let distinct compare across the wildcard that they stand under', () => {
    for (const item of [new Schema({ id: 'distinct' }), when(true, { id: 'distinct' })]) {
      expect(failedPaths({ items: [{ id: 1 }, { id: 2 }, { id: 1 }] }, { 'items.*': item })).to.deep.equal([
        'items.0.id',
        'items.2.id',
      ]);
    }
  });

  it('keep their own policy for unknown keys, and their own scope for distinct', () => {
    const post = new Schema({ 'tags.*': 'distinct', pw: 'confirmed' }, { unknownKeys: 'reject' });
    const data = {
      free: 1,
      posts: [
        { tags: [1], pw: 1, pw_confirmation: 1 },
        { tags: [1], x: 1 },
      ],
    };
    expect(failedPaths(data, { 'posts.*': post })).to.deep.equal(['posts.1.x']);
  });
});

describe('all', () => {
  it('reports at each item, and takes patterns and other lists', () => {
    expect(
      failedPaths(
        { a: ['x', 'z'], b: [[1, 'n']], c: 'x' },
        { a: 'all:regex:/x|y/|max:2', b: 'all:all:integer', c: 'all:string' },
      ),
    ).to.deep.equal(['a.1', 'b.0.1', 'c']);
    expect(outputOf(['1'], new All(['integer', 'min:1']))).to.deep.equal([1]);
  });
});

describe('when', () => {
  const isGift = (_data, { get }) => get('rows.*.gift');

  it('picks rules item by item', () => {
    const rules = { 'rows.*.note': when(isGift, 'required|integer', 'exclude') };
    expect(failedPaths({ rows: [{ gift: true }, {}] }, rules)).to.deep.equal(['rows.0.note']);
    expect(outputOf({ rows: [{ gift: true, note: '1' }, { note: 'x' }] }, rules)).to.deep.equal({
      rows: [{ note: 1 }, {}],
    });
  });

  it('nests, takes booleans and field maps, and joins the rules beside it', () => {
    const rules = {
      n: [
        'min:10',
        when(
          true,
          when((data) => data.strict, 'integer'),
        ),
      ],
      box: when(false, [], { id: 'required' }),
    };
    expect(failedPaths({ n: '40', strict: true }, rules)).to.deep.equal(['box.id']);
    expect(failedPaths({ n: '40', box: { id: 1 } }, rules)).to.deep.equal(['n']);
    expect(failedPaths(null, { a: when((data) => data.x, 'required') })).to.deep.equal([]);
  });

  it('shows other fields the rules that it picked', () => {
    const rules = { 'rows.*.wrap': when(isGift, 'trim|boolean'), 'rows.*.paper': 'required_if:rows.*.wrap,true' };
    expect(failedPaths({ rows: [{ wrap: ' on' }, { gift: true, wrap: ' on' }] }, rules)).to.deep.equal([
      'rows.1.paper',
    ]);
    expect(failedPaths({ a: 'on' }, when(true, { a: 'boolean', b: 'required_if:a,true' }))).to.deep.equal(['b']);
  });

  it('knows the twin of a confirmed field in a branch', () => {
    expect(
      failedPaths({ pw: 1, pw_confirmation: 1 }, { pw: when(true, 'confirmed') }, { unknownKeys: 'reject' }),
    ).to.deep.equal([]);
  });

  it('refuses an async condition', () => {
    expect(() => new Schema({ a: when(async () => true, 'required') }).check({})).to.throw(
      TypeError,
      'cannot be async',
    );
  });
});

describe('anyOf', () => {
  const shape = anyOf(
    { kind: 'required|in:circle', r: 'required|numeric' },
    { kind: 'required|in:box', w: 'required|numeric|lt:h', h: 'numeric' },
  );

  it('passes when one set does, and takes that set’s output', () => {
    const rules = { 'ids.*': anyOf('integer', 'email'), 'shapes.*': shape };
    const data = { ids: ['7', 'a@b.org'], shapes: [{ kind: 'box', w: '1', h: '2', isAdmin: true }] };
    expect(outputOf(data, rules)).to.deep.equal({ ids: [7, 'a@b.org'], shapes: [{ kind: 'box', w: 1, h: 2 }] });
    expect(errorsOf({ ids: ['x'] }, rules)).to.deep.equal({ 'ids.0': ['ids.0 must match one of the allowed forms'] });
    expect(outputOf({ kind: 'circle', r: '1', x: 1 }, shape)).to.deep.equal({ kind: 'circle', r: 1 });
  });

  it('adds to the output of the field’s own rules, around excluded items', () => {
    const rules = {
      'rows.*': ['exclude_if:rows.*.id,0', shape],
      'rows.*.id': 'integer',
      n: ['integer', anyOf('min:1')],
      gone: [anyOf('integer'), 'exclude'],
    };
    const data = { rows: [{ id: 0 }, { id: '1', kind: 'circle', r: '2', x: 1 }], n: '3', gone: '1' };
    expect(outputOf(data, rules)).to.deep.equal({ rows: [{ id: 1, kind: 'circle', r: 2 }], n: 3 });
  });

  it('shares lists and known keys with the field’s own rules', () => {
    const inList = { p: ['array', anyOf({ '*.a': 'required|integer' })], 'p.*.b': 'string' };
    expect(outputOf({ p: [{ a: '1', b: 'x', c: 1 }] }, inList)).to.deep.equal({ p: [{ a: 1, b: 'x' }] });
    const payment = { 'p.type': 'required', p: anyOf({ card: 'required' }, { iban: 'required' }) };
    const failing = (p) => failedPaths({ p }, payment, { unknownKeys: 'reject' });
    expect([failing({ type: 1, card: 1 }), failing({ type: 1, card: 1, iban: 1 })]).to.deep.equal([[], ['p']]);
  });

  it('waits for async sets', async () => {
    const isEven = async (value) => (await ticks(), value % 2 === 0);
    const schema = new Schema({ 'n.*': anyOf({ v: ['integer', isEven] }, { v: 'string' }) });
    expect(await schema.validateOrFailAsync({ n: [{ v: '2' }, { v: '3' }] })).to.deep.equal({
      n: [{ v: 2 }, { v: '3' }],
    });
    expect((await schema.checkAsync({ n: [{ v: 3 }] })).keys()).to.deep.equal(['n.0']);
  });
});
