import { expect } from 'chai';
import { anyOf, BatchRule, Enum, keys, lazy, Rule, Schema, transform, ValidationException, Validator } from '../../src';
import { de } from '../../src/messages/locales/de';
import * as z from 'zod';
import { errorsOf, expectRefused, failedPaths, formOf, outputOf, rejectionOf, verdicts } from '../support/run';

const fields = new Schema({ from: 'required|integer', to: 'required|integer' });
const range = fields.after(({ from, to }, errors) => from > to && errors.add('to', 'ends too early', 'order'));
const [GOOD, BAD] = [
  { from: '9', to: '10' },
  { from: '10', to: '9' },
];

describe('schema.after()', () => {
  it('checks the output, on every call, and leaves the first schema as it was', async () => {
    expect(errorsOf(BAD, range)).to.deep.equal({ to: ['ends too early'] });
    expect(outputOf(GOOD, range)).to.deep.equal({ from: 9, to: 10 });
    const verdicts = [
      range.passes(BAD),
      range.attempt(BAD).ok,
      (await range.checkAsync(BAD)).isEmpty(),
      !(await range['~standard'].validate(BAD)).issues,
    ];
    expect(verdicts).to.deep.equal([false, false, false, false]);
    expect(Array.from({ length: 100 }, () => range.passes(BAD))).to.not.include(true);
    expect(fields.passes(BAD)).to.equal(true);
  });

  it('runs only once all the data has passed', () => {
    expect(errorsOf({ from: 'x', to: 1 }, range)).to.have.keys('from');
    expect(errorsOf({ a: BAD }, { a: range, b: 'required' })).to.have.keys('b');
  });

  it('reports below a nested schema, a wildcard and a lazy one, and skips what is not there', () => {
    const rules = { 'rows.*': range, one: lazy(() => range), none: ['nullable', range] };
    expect(failedPaths({ rows: [GOOD, BAD, BAD], one: BAD, none: null }, rules)).to.deep.equal([
      'rows.1.to',
      'rows.2.to',
      'one.to',
    ]);
    const whole = fields.after((_value, errors, { get }) => errors.add('$', `from ${get('from')}`));
    expect(errorsOf({ a: GOOD }, { a: whole })).to.deep.equal({ a: ['from 9'] });
  });

  it('is found by a check behind any number of lazy schemas, which are opened only as data reaches them', async () => {
    let made = 0;
    const make = () => (made++, new Schema({ next: lazy(make), range: lazy(() => range), wait: async () => true }));
    expect([make().passes({ next: { range: BAD } }), made]).to.deep.equal([false, 2]);
    const late = new Schema({
      x: anyOf(
        async () => false,
        lazy(() => range),
      ),
    });
    expect((await late.checkAsync({ x: BAD })).keys()).to.deep.equal(['x']);
  });

  it('has a say in which set of an anyOf passes', () => {
    const rules = { x: anyOf(range, { from: 'string' }) };
    expect([outputOf({ x: GOOD }, rules), outputOf({ x: BAD }, rules)]).to.deep.equal([
      { x: { from: 9, to: 10 } },
      { x: { from: '10' } },
    ]);
  });

  it('sees its own transforms, and keeps those above it from running when it fails', () => {
    const seen: unknown[] = [];
    const inner = new Schema({ n: transform(() => 1) }).after(
      (value, errors) => void (seen.push(value), errors.add('n', 'first')),
    );
    const outer = new Schema({
      a: [inner.after((_value, errors) => errors.add('n', 'second')), transform(() => seen.push('outer'))],
    });
    expect(
      outer
        .after(() => seen.push('top'))
        .check({ a: { n: 0 } })
        .all(),
    ).to.deep.equal({ 'a.n': ['first', 'second'] });
    expect(seen).to.deep.equal([{ n: 1 }]);
  });

  it('may wait, but not in a sync call', async () => {
    const waiting = fields.after(async (_value, errors) => errors.add('to', await Promise.resolve('taken')));
    expect((await waiting.checkAsync(GOOD)).first('to')).to.equal('taken');
    expect(() => waiting.passes(GOOD)).to.throw(TypeError, 'An after() hook is asynchronous');
    const many = new Schema({ '*': waiting }, { limits: { errors: 1 } });
    expect((await many.checkAsync([GOOD, GOOD, GOOD])).keys()).to.deep.equal(['0.to', '$']);
  });

  it('names the input of a form', () => {
    const form = formOf(['rows[7][from]', '2'], ['rows[7][to]', '1']);
    expect(new Schema({ rows: 'array', 'rows.*': range }).check(form).first('rows[7][to]')).to.equal('ends too early');
  });

  it('is kept by extend and with, and does not run under only', () => {
    expect(range.extend({ note: 'string' }).with({ locale: de }).passes(BAD)).to.equal(false);
    expect(new Schema({ note: 'string' }).extend(range).passes(BAD)).to.equal(false);
    expect(range.passes(BAD, { only: ['to'] })).to.equal(true);
  });

  it('makes pick, omit and partial throw where they would change what it gets', () => {
    const outer = new Schema({ a: range, b: 'string' });
    const changing = [
      () => range.pick('to'),
      () => range.omit('to'),
      () => range.partial(),
      () => outer.omit('a.to'),
      () => outer.partial({ deep: true }),
    ];
    for (const derive of changing) expect(derive).to.throw(TypeError, 'first, and then after()');
    expect([outer.pick('a'), outer.partial(), outer.omit('a')].map((one) => one.passes({ a: BAD }))).to.deep.equal([
      false,
      false,
      true,
    ]);
    expect(() => fields.after('x' as never)).to.throw('takes a function');
  });
});

describe('schema.with()', () => {
  it('adds options to those of the schema, also for Standard Schema', async () => {
    const schema = new Schema(
      { id: ['required', (id, { services }) => id === services.tenant || `not ${services.app}`] },
      { context: { app: 'shop' } },
    );
    const mine = schema.with({ context: { tenant: 7 }, locale: de });
    expect(await mine['~standard'].validate({ id: 7 })).to.deep.equal({ value: { id: 7 } });
    expect([mine.check({ id: 8 }).first(), mine.check({}).first(), schema.check({}).first()]).to.deep.equal([
      'not shop',
      'id ist erforderlich',
      'id is required',
    ]);
  });

  it('brings its unknownKeys along when nested, and checks its options', () => {
    expect(failedPaths({ a: { ...GOOD, z: 1 }, z: 1 }, { a: fields.with({ unknownKeys: 'reject' }) })).to.deep.equal([
      'a.z',
    ]);
    expect(() => fields.with({ only: ['form'] })).to.throw('has no rules');
  });
});

describe('extend() with append', () => {
  const shared = new Schema({ email: 'required|email', name: 'required' });
  const isFree = (email) => email !== 'kim@example.org' || 'taken';

  it('keeps the rules of a path, and its place among the errors', () => {
    const server = shared.extend({ email: isFree, age: 'integer' }, { append: true });
    expect(
      Object.entries(errorsOf({ email: 'kim@example.org', age: 'x' }, server)).map(
        ([field, [first]]) => `${field}: ${first}`,
      ),
    ).to.deep.equal(['email: taken', 'name: name is required', 'age: age must be an integer']);
    expect(failedPaths({ email: 'kim', name: 'K' }, server)).to.deep.equal(['email']);
    expect(failedPaths({ email: 'kim', name: 'K' }, shared.extend({ email: isFree, age: 'integer' }))).to.deep.equal(
      [],
    );
  });

  it('does not bring back the rules of a field that was left out', () => {
    expect(failedPaths({ name: 'K' }, shared.omit('email').extend({ email: isFree }, { append: true }))).to.deep.equal(
      [],
    );
  });
});

describe('keys()', () => {
  const titles = { title: keys('in:en,de'), 'title.*': 'string' };

  it('checks each key at its own path, and says that the key is meant', () => {
    expect(errorsOf({ title: { en: 'A', xx: 1 } }, titles)).to.deep.equal({
      'title.xx': ['the key "xx" of title must be one of en, de', 'title.xx must be a string'],
    });
    expect(errorsOf({ a: 1, B: 1 }, keys('lowercase'))).to.deep.equal({ B: ['the key "B" must be lowercase'] });
    expect(
      errorsOf({ title: { xx: 'A' } }, titles, { aliases: { title: 'Titel' }, locale: de })['title.xx'][0],
    ).to.match(/^Schlüssel „xx“ von Titel /);
    expect(
      errorsOf({ title: { xx: 'A' } }, titles, { messages: { 'title.*.in': ':key is no language' } }),
    ).to.deep.equal({ 'title.xx': ['xx is no language'] });
  });

  it('hands a class the same label', () => {
    class Short extends Rule {
      passes = (_field, key) => key.length < 3;
      message = (field) => `${field} is long`;
    }
    expect(errorsOf({ m: { long: 1 } }, { m: keys(new Short()) })).to.deep.equal({
      'm.long': ['the key "long" of m is long'],
    });
  });

  it('leaves keys and values as they are', () => {
    const data = { m: { 12: 'x' } };
    for (const rules of ['integer|min:10', z.coerce.number(), anyOf('integer')])
      expect(outputOf(data, { m: keys(rules) })).to.deep.equal(data);
    expectRefused(keys('to_lower'), 'only checks keys');
  });

  it('takes a form, a blank key and duplicates', () => {
    expect(failedPaths(formOf(['title[en]', 'A'], ['title[xx]', 'B']), titles)).to.deep.equal(['title.xx']);
    expect(outputOf(formOf(['m[0]', 'a']), { m: keys('integer') })).to.deep.equal({ m: { 0: 'a' } });
    expect(failedPaths({ m: { ' ': 1 } }, { m: keys('alpha') }, { blanks: 'absent' })).to.deep.equal(['m. ']);
    expect(failedPaths({ a: 1, A: 1, b: 1 }, keys('distinct:ignore_case'))).to.deep.equal(['a', 'A']);
  });

  it('asks a batch rule once', async () => {
    const asked: unknown[] = [];
    class Known extends BatchRule {
      passesAll = (ids) => (asked.push(ids), ids.map((id) => id === 'a'));
    }
    expect((await new Schema(keys(new Known())).checkAsync({ a: 1, b: 2 })).keys()).to.deep.equal(['b']);
    expect(asked).to.deep.equal([['a', 'b']]);
  });

  it('stays when the rules for the values are replaced', () => {
    expect(failedPaths({ title: { xx: 1 } }, new Schema(titles).extend({ 'title.*': 'integer' }))).to.deep.equal([
      'title.xx',
    ]);
  });

  verdicts(['array', keys('alpha')], [{ a: 1 }, {}, []], ['a', null, ['a']]);
});

describe('Enum', () => {
  const states = new Enum({ Draft: 'draft', Live: 'live', Gone: 3 });
  verdicts(states.only('draft', 3), ['draft', '3'], ['live']);
  verdicts(states.except(['draft']), ['live', 3], ['draft']);

  it('refuses a member that it does not have', () => {
    expect(() => states.except('drafts' as never)).to.throw('not a member');
  });
});

describe('the name password', () => {
  verdicts('password', ['12345678'], ['1234567', 12345678]);
  verdicts('password:3', ['123'], ['12']);
});

describe('a subclass of Validator that overrides validate()', () => {
  class Closed extends Validator {
    override validate() {
      return super.validate() && this.errors().add('a', 'closed').isEmpty();
    }
    override async validateAsync() {
      return (await super.validateAsync()) && false;
    }
  }

  it('is honoured by attempt, validateOrFail and validated', async () => {
    const make = () => new Closed({ a: 1 }).setRules({ a: 'integer' });
    expect(make().attempt().errors?.all()).to.deep.equal({ a: ['closed'] });
    expect(() => make().validateOrFail()).to.throw(ValidationException, 'closed');
    expect(() => make().validated()).to.throw(ValidationException, 'closed');
    expect((await make().attemptAsync()).errors?.keys()).to.deep.equal(['$']);
    expect(await rejectionOf(make().validateOrFailAsync())).to.be.instanceOf(ValidationException);
  });

  it('may return nothing, but no promise', () => {
    class Silent extends Validator {
      override validate() {
        super.validate();
      }
    }
    class Waiting extends Validator {
      override validate = () => Promise.resolve(false);
    }
    expect(new Silent({ a: '1' }).setRules({ a: 'integer' }).validateOrFail()).to.deep.equal({ a: 1 });
    expect(new Silent({}).setRules({ a: 'required' }).attempt().errors?.keys()).to.deep.equal(['a']);
    expect(() => new Waiting({}).attempt()).to.throw(TypeError, 'The overridden validate() is asynchronous');
  });

  it('is honoured by the async calls too, without running the rules again', async () => {
    let asked = 0;
    class Picky extends Validator {
      override validate() {
        return super.validate() && this.validated().a !== 1;
      }
    }
    const make = (a) => new Picky({ a }).setRules({ a: ['integer', async () => void asked++] });
    expect([
      await make(1).validateAsync(),
      (await make(1).attemptAsync()).ok,
      await make('2').validateOrFailAsync(),
    ]).to.deep.equal([false, false, { a: 2 }]);
    expect(asked).to.equal(3);
  });

  it('may itself call attempt(), or pass without running the rules', () => {
    class Delegating extends Validator {
      override validate = () => this.attempt().ok;
    }
    class Lax extends Validator {
      override validate = () => true;
    }
    expect(new Delegating({ a: '1' }).setRules({ a: 'integer' }).validateOrFail()).to.deep.equal({ a: 1 });
    expect(new Lax({}).setRules({ a: 'required' }).attempt().ok).to.equal(false);
  });
});
