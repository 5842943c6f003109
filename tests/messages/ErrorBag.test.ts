import { spawnSync } from 'node:child_process';
import { expect } from 'chai';
import { ErrorBag, Schema, ValidationException, Violation } from '../../src';
import { formOf } from '../support/run';

describe('ErrorBag', () => {
  const bag = () => new ErrorBag().add('name', 'a').add('items.0.qty', 'b').add('name', 'c').add('items.1.qty', 'd');

  it('reads messages by field and by wildcard', () => {
    expect(bag().get('name')).to.deep.equal(['a', 'c']);
    expect(bag().get('items.*.qty')).to.deep.equal(['b', 'd']);
    expect(bag().get('items.*')).to.deep.equal(['b', 'd']);
    expect([bag().has('items'), bag().has('*.qty'), bag().has('name.*'), bag().has('constructor')]).to.not.include(
      true,
    );
    expect([bag().first(), bag().first('items.*.qty'), bag().first('none')]).to.deep.equal(['a', 'b', undefined]);
  });

  it('lists, counts and iterates', () => {
    const all = { name: ['a', 'c'], 'items.0.qty': ['b'], 'items.1.qty': ['d'] };
    expect(bag().all()).to.deep.equal(all);
    expect(JSON.stringify(bag())).to.equal(JSON.stringify(all));
    expect([...bag()]).to.deep.equal(Object.entries(all));
    expect(bag().keys()).to.deep.equal(Object.keys(all));
    expect([bag().count(), bag().isEmpty(), bag().isNotEmpty()]).to.deep.equal([4, false, true]);
    expect(bag().toFlatArray()).to.deep.equal(['a', 'b', 'c', 'd']);
    expect(bag().violations()[1].path).to.deep.equal(['items', 0, 'qty']);
  });

  it('is empty at first', () => {
    const empty = new ErrorBag();
    expect([empty.keys(), empty.toFlatArray(), empty.violations(), empty.get('a'), [...empty]].flat()).to.deep.equal(
      [],
    );
    expect(empty.first()).to.equal(undefined);
    expect(() => empty.throwIfAny()).to.not.throw();
  });

  it('holds any key as its own', () => {
    const all = new ErrorBag().add('__proto__', 'a').add('toString', 'b').add('*', 'c').add('$', 'd').all();
    expect(Object.keys(all)).to.deep.equal(['__proto__', 'toString', '*', '$']);
    expect(Object.getPrototypeOf(all)).to.equal(Object.prototype);
  });
});

describe('looking up a field in an ErrorBag', () => {
  const schema = new Schema(
    { rows: 'array', 'rows.*.qty': 'required|integer', tags: 'required|array|max:2', 'tags.*': 'alpha' },
    { messages: { required: ':attribute', integer: ':attribute', alpha: ':attribute', max: ':attribute' } },
  );
  const posted = (query) => schema.check(formOf(...new URLSearchParams(query)));

  it('finds a sparse row by its posted name, and by its path', () => {
    const errors = posted('rows[1][qty]=1&rows[7][qty]=x&rows[9][note]=a&tags[]=a');
    expect(errors.get('rows[7][qty]')).to.deep.equal(['rows.1.qty']);
    expect([errors.first('rows[9][qty]'), errors.first('rows.1.qty')]).to.deep.equal(['rows.2.qty', 'rows.1.qty']);
    expect(['rows[1][qty]', 'rows.7.qty', 'rows[7]'].filter((name) => errors.has(name))).to.deep.equal([]);
    expect(errors.get('rows[7][*]')).to.deep.equal(['rows.1.qty']);
    expect(errors.get('rows[*][qty]')).to.deep.equal(['rows.1.qty', 'rows.2.qty']);
  });

  it('takes brackets however the form spelt its names', () => {
    for (const name of ['rows.7.qty', 'rows[7].qty']) {
      const errors = posted(`${name}=x&tags=a`);
      expect([errors.first('rows[7][qty]'), errors.first('rows[7].qty')]).to.deep.equal(['rows.0.qty', 'rows.0.qty']);
    }
  });

  it('gives the errors of a list and of its items for empty brackets', () => {
    for (const query of ['tags[]=a&tags[]=1&tags[]=2', 'tags=a&tags=1&tags=2', 'tags[0]=a&tags[4]=1&tags[5]=2'])
      expect(posted(query).get('tags[]'), query).to.deep.equal(['tags', 'tags.1', 'tags.2']);
    expect(posted('a=1').get('tags[]')).to.deep.equal(['tags']);
    expect(posted('tags[]=a&tags[]=1&tags[]=2').get('tags[1]')).to.deep.equal(['tags.1']);
  });

  it('takes brackets for JSON data and for added errors', () => {
    const errors = schema.check({ rows: [{ qty: 1 }, {}], tags: ['1'] });
    errors.add('rows.1.qty', 'by path').add('rows[1][qty]', 'by name').add('price.1\\.5', 'dotted key');
    expect(errors.get('rows[1][qty]')).to.deep.equal(['rows.1.qty', 'by path', 'by name']);
    expect([errors.first('tags[]'), errors.first('price[1.5]')]).to.deep.equal(['tags.0', 'dotted key']);
  });

  it('finds keys that hold dots, stars or brackets', () => {
    const errors = new Schema({ '*': 'integer' }).check({ 'a.b': 'x', '*': 'x', 'c[0]': 'x', 'd.*': 'x' });
    for (const key of ['a.b', 'a\\.b', '\\*', 'c[0]', 'd.*']) expect(errors.get(key), key).to.have.length(1);
    expect(errors.get('*')).to.have.length(4);
  });

  it('reads each violation a few times in all, also while errors are added', () => {
    let reads = 0;
    const counted = (violation) => new Proxy(violation, { get: (target, key) => (reads++, target[key]) });
    const rows = Array.from({ length: 500 }, (_, row) => row);
    const errors = new ErrorBag(rows.map((row) => counted(new Violation(['rows', row, 'qty'], 'x', {}, `${row}`))));
    for (const row of rows) {
      for (const key of [`rows.${row}.qty`, `rows.${row}.*`, `rows[${row}][qty]`])
        expect(errors.first(key)).to.equal(`${row}`);
      expect(errors.add(`more.${row}`, 'added').get(`more.${row}`)).to.deep.equal(['added']);
    }
    expect(reads).to.be.below(rows.length * 20);
  });

  it('leaves the bag equal to one that was not asked', () => {
    const [asked, other] = [new ErrorBag().add('a', 'm'), new ErrorBag().add('a', 'm')];
    expect(asked.has('*')).to.equal(true);
    expect(asked).to.deep.equal(other);
  });
});

describe('Violation', () => {
  it('has the path, code and arguments, and no submitted value', () => {
    const errors = new Schema({ 'rows.*.pin': 'max:4|same:other' }).check({
      rows: [{ pin: 'secret' }],
      other: 'hidden',
    });
    expect({ ...errors.violations()[0] }).to.deep.equal({
      field: 'rows.0.pin',
      path: ['rows', 0, 'pin'],
      code: 'max',
      params: { max: 4 },
      message: 'rows.0.pin must be at most 4 characters',
    });
    expect(JSON.stringify(errors.violations())).to.not.match(/secret|hidden/);
  });
});

describe('ValidationException', () => {
  it('describes the failures', () => {
    const errors = new ErrorBag().add('a', 'first').add('b', 'second');
    const exception = new ValidationException(errors);
    expect(() => errors.throwIfAny()).to.throw(ValidationException, 'first');
    expect(exception).to.include({ status: 422, name: 'ValidationException', message: 'first' });
    expect(exception.errors()).to.equal(errors);
    expect(exception.toJSON()).to.deep.equal({ message: 'first', errors: { a: ['first'], b: ['second'] } });
    expect(exception.getContext()).to.equal('Validation failed for a, b');
    expect(exception.getSuggestion()).to.include('errors()');
  });

  it('keeps its context short', () => {
    const errors = new Schema('all:string').check(Array(12).fill(0));
    expect(new ValidationException(errors).getContext()).to.match(/8, 9 and 2 more$/);
    expect(new ValidationException(new ErrorBag()).message).to.equal('The data is invalid');
  });

  it('can be made from a bag, whose messages can name their fields', () => {
    const errors = new ErrorBag().add('email', 'Taken').add('rows.0', 'Empty');
    expect(ValidationException.withErrors(errors))
      .to.be.instanceOf(ValidationException)
      .that.includes({ message: 'Taken' });
    expect(errors.toFlatArray({ withFields: true })).to.deep.equal(['email: Taken', 'rows.0: Empty']);
  });

  it('shows its errors, up to a bound, when nothing catches it', () => {
    const script = `new (require('./src').Schema)({ '*': 'string' }).validateOrFail(Array(25).fill(1))`;
    const printed = String(spawnSync(process.execPath, ['-r', './tests/support/register.cjs', '-e', script]).stderr);
    expect(printed).to.include('ValidationException: 0 must be a string').and.include('19: 19 must be a string');
    expect(printed).to.include('and 5 more').and.not.include('20 must be');
  });
});
