import { expect } from 'chai';
import { Kernel, Rule, RuleDefinitionError, Schema, Validator, violate } from '../src';
import { databaseRules } from '../src/integrations/database';
import { de } from '../src/messages/locales/de';

class DivisibleBy extends Rule {
  constructor(private readonly divisor) {
    super();
  }
  passes(_field, value) {
    return value % Number(this.divisor) === 0;
  }
  message(field) {
    return `${field} does not divide by ${this.divisor}`;
  }
}

const parity = {
  withValidation(kernel) {
    kernel.rules({ even: () => (value) => value % 2 === 0 }).messages({ even: 'The {{attribute}} is odd' });
    kernel.ruleAliases({ whole: 'integer' });
  },
};

describe('Kernel', () => {
  it('registers classes and factories, which get the arguments', () => {
    const kernel = new Kernel().rules({
      Divisible: DivisibleBy,
      one_of:
        (...values) =>
        (value) =>
          values.includes(value as string) || violate('in', { values }),
    });
    const errors = kernel.check({ n: 7, c: 'z' }, { n: 'divisible:3', c: 'one_of:a,b' });
    expect(errors.all()).to.deep.equal({ n: ['n does not divide by 3'], c: ['c must be one of a, b'] });
    expect(errors.violations()[0].code).to.equal('divisible');
  });

  it('installs a package, and shares nothing with another kernel', () => {
    const kernel = new Kernel().use(parity).use(databaseRules);
    expect(kernel.check({ n: 3 }, { n: 'whole|even' }).first()).to.equal('The n is odd');
    expect(() => new Kernel().make({ n: 'even' })).to.throw(RuleDefinitionError);
    expect(() => new Schema({ n: 'whole' })).to.throw(RuleDefinitionError, 'there is no rule');
  });

  it('validates through every shortcut', () => {
    const kernel = new Kernel({ aliases: { n: 'N' } }).use(parity);
    expect([kernel.passes({ n: 2 }, { n: 'even' }), kernel.fails({ n: 2 }, { n: 'even' })]).to.deep.equal([
      true,
      false,
    ]);
    expect(kernel.validateOrFail({ n: '2' }, { n: 'whole' })).to.deep.equal({ n: 2 });
    expect(() => kernel.validator({ n: 1 }).setRules({ n: 'even' }).setAliases({}).validated()).to.throw(
      'The N is odd',
    );
    expect(new Validator({ n: 1 }, { kernel }).setRules({ n: 'even' }).validate()).to.equal(false);
  });

  it('expands aliases with arguments, pipe strings and patterns', () => {
    const kernel = new Kernel().ruleAliases({
      longest: 'max',
      slug: 'string|alpha_dash',
      matches: 'regex',
      from_one: 'between:1',
    });
    const rules = { a: 'longest:2', b: 'slug', c: 'matches:/^(x|y)$/|max:1', d: 'from_one:3' };
    expect(kernel.check({ a: 'abc', b: 'a b', c: 'z', d: 4 }, rules).keys()).to.deep.equal(['a', 'b', 'c', 'd']);
    expect(kernel.passes({ a: 'ab', b: 'a-b', c: 'y', d: 3 }, rules)).to.equal(true);
    expect(kernel.check({ a: 'abc' }, rules, { messages: { 'a.longest': 'Shorter' } }).first()).to.equal('Shorter');
    expect(() => kernel.ruleAliases({ p: 'q', q: 'p' }).make('p:1')).to.throw(
      RuleDefinitionError,
      'leads back to itself',
    );
  });

  it('makes a service once, when a rule first asks for it', () => {
    let made = 0;
    const kernel = new Kernel().context({ base: 10, limit: ({ base }) => (made++, (base as number) + 1) });
    const schema = kernel.make({ n: (value, { services }) => value === services.limit });
    expect([schema.passes({}), made]).to.deep.equal([true, 0]);
    expect([schema.passes({ n: 11 }), schema.passes({ n: 11 }, { context: { other: 1 } }), made]).to.deep.equal([
      true,
      true,
      1,
    ]);
    expect(schema.passes({ n: 5 }, { context: { limit: 5 } })).to.equal(true);
  });

  it('lets a locale translate a package, but not outrank its own wording of a built-in rule', () => {
    const kernel = new Kernel().use(parity).messages({ required: 'Fill in :attribute' });
    const errors = kernel.check(
      { n: 1 },
      { n: 'even', m: 'required' },
      { locale: { ...de, even: ':attribute ist ungerade' } },
    );
    expect(errors.toFlatArray()).to.deep.equal(['n ist ungerade', 'Fill in m']);
  });

  it('keeps its rules and messages in a schema that is nested elsewhere', () => {
    const inner = new Kernel().use(parity).make({ n: 'even' });
    expect(new Schema({ box: inner }).check({ box: { n: 1 } }).first()).to.equal('The box.n is odd');
  });

  it('refuses mistakes at once', () => {
    const kernel = new Kernel().rules({ odd: ((value) => value % 2 === 1) as never });
    expect(() => kernel.make('odd')).to.throw(RuleDefinitionError, 'must return a rule');
    expect(() => kernel.rules({ x: 'string' as never })).to.throw(RuleDefinitionError, 'a Rule class or a factory');
    expect(() => kernel.rules({ 'a|b': DivisibleBy })).to.throw(RuleDefinitionError, 'snake_case');
    expect(() => kernel.use({} as never)).to.throw(TypeError, 'withValidation');
    kernel.rules({ broken: () => JSON.parse('{') });
    expect(() => kernel.make({ a: 'broken' })).to.throw(RuleDefinitionError, /"broken" for field "a": SyntaxError/);
  });

  it('has an async twin of each one-call method', async () => {
    const [kernel, rules] = [new Kernel(), { n: ['integer', async (n) => n !== '0'] }];
    expect((await kernel.checkAsync({ n: '0' }, rules)).keys()).to.deep.equal(['n']);
    expect([await kernel.passesAsync({ n: '1' }, rules), await kernel.failsAsync({ n: '1' }, rules)]).to.deep.equal([
      true,
      false,
    ]);
    expect(await kernel.validateOrFailAsync({ n: '1' }, rules)).to.deep.equal({ n: 1 });
    expect([kernel.attempt('1', 'integer').value, (await kernel.attemptAsync({ n: '0' }, rules)).ok]).to.deep.equal([
      1,
      false,
    ]);
  });

  it('lets a package set defaults, below its own options', () => {
    const strict = { withValidation: (kernel) => kernel.defaults({ unknownKeys: 'reject', aliases: { a: 'A' } }) };
    expect(new Kernel().use(strict).check({ a: 1 }, {}).first()).to.equal('A is not an allowed field');
    expect(new Kernel({ unknownKeys: 'keep' }).use(strict).validateOrFail({ a: 1 }, {})).to.deep.equal({ a: 1 });
  });

  it('takes classes whose one method is validate', async () => {
    class Above {
      constructor(readonly limit) {}
      validate(value, { field }) {
        return value > Number(this.limit) ? null : `${field} is low`;
      }
    }
    let calls = 0;
    class Free {
      async validate() {
        return ++calls < 0;
      }
    }
    const kernel = new Kernel().rules({ above: Above, free: Free }).messages({ free: 'taken' });
    expect([kernel.check({ n: 1 }, { n: 'above:1' }).first(), kernel.passes({ n: 2 }, { n: 'above:1' })]).to.deep.equal(
      ['n is low', true],
    );
    expect([(await kernel.checkAsync([1, 2], { '*': 'free|above:1' })).toFlatArray(), calls]).to.deep.equal([
      ['0 is low', 'taken'],
      1,
    ]);
  });

  it('finds its messages under the name that a rule was written by', () => {
    const kernel = new Kernel().messages({ int: 'no whole number' });
    expect(new Schema({ x: 'int' }, { kernel }).check({ x: 'a' }).first()).to.equal('no whole number');
  });
});
