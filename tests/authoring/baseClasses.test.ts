import { expect } from 'chai';
import { BatchRule, FullRule, PrepareRule, referTo, Schema, TypeRule, when } from '../../src';
import { de } from '../../src/messages/locales/de';
import { errorsOf, expectRefused, failedPaths, messagesFor, outputOf, rejectionOf, ticks } from '../support/run';

class Cents extends TypeRule<number> {
  passes(_field, value) {
    return typeof value === 'string' && /^\d+\.\d\d$/.test(value);
  }
  message(field) {
    return `${field} must be an amount`;
  }
  cast(value) {
    return Number(value.replace('.', ''));
  }
}

describe('a TypeRule', () => {
  it('ends its field, and casts only what it passed', () => {
    expect(outputOf({ rows: [{ a: '1.50' }] }, { 'rows.*.a': new Cents() })).to.deep.equal({ rows: [{ a: 150 }] });
    for (const rules of [
      [new Cents(), 'email'],
      ['max:1', new Cents()],
    ]) {
      expect(messagesFor(7, rules)).to.deep.equal(['x must be an amount']);
    }
  });

  it('has its cast measured by the size rules, on its own field and from others', () => {
    expect(messagesFor('100.00', [new Cents(), 'max:9999'])).to.deep.equal(['x must be at most 9999']);
    expect(messagesFor('99.99', ['string', 'max:9999', new Cents()])).to.deep.equal([]);
    const rules = { low: new Cents(), high: [new Cents(), 'gt:low'] };
    expect(failedPaths({ low: '9.00', high: '10.00' }, rules)).to.deep.equal([]);
    expect(failedPaths({ low: '10.00', high: '9.00' }, rules)).to.deep.equal(['high']);
    expect(failedPaths({ low: {}, high: '9.00' }, rules)).to.deep.equal(['low', 'high']);
  });

  it('casts after an async verdict, and never before', async () => {
    class Remote extends Cents {
      async passes(field, value) {
        await ticks();
        return super.passes(field, value);
      }
    }
    const schema = new Schema({ '*': new Remote() });
    expect(await schema.validateOrFailAsync(['1.00', '0.05'])).to.deep.equal([100, 5]);
    expect((await rejectionOf(schema.validateOrFailAsync([1]))).message).to.equal('0 must be an amount');
  });

  it('must test something', () => expectRefused(new (class extends TypeRule {})(), 'needs passes()'));
});

describe('a BatchRule', () => {
  class InStock extends BatchRule {
    asked: unknown[] = [];
    async passesAll(values, context, contexts) {
      this.asked.push([values, context.field, contexts.map(({ get }) => get('items.*.n'))]);
      return values.map((sku) => sku !== 'gone');
    }
    message(field) {
      return `${field} is sold out`;
    }
  }

  it('is asked once for all the items that passed their other rules', async () => {
    for (const compile of [false, true]) {
      const rule = new InStock();
      const schema = new Schema(
        { 'items.*.sku': [rule, when((_data, { get }) => get('items.*.n') === 2, 'max:9'), 'string'] },
        { compile },
      );
      const errors = await schema.checkAsync({ items: ['a', 7, 'gone'].map((sku, n) => ({ sku, n })) });
      expect(errors.toFlatArray()).to.deep.equal(['items.1.sku must be a string', 'items.2.sku is sold out']);
      expect(rule.asked).to.deep.equal([[['a', 'gone'], 'items.0.sku', [0, 2]]]);
    }
  });

  it('answers a direct call, and refuses a sync one', async () => {
    expect(await Promise.all(['a', 'gone'].map((sku) => new InStock().passes('x', sku)))).to.deep.equal([true, false]);
    expect(() => new Schema({ a: new InStock() }).check({ a: 1 })).to.throw(
      TypeError,
      '"in_stock" of "a" is asynchronous',
    );
  });

  it('must give one verdict for each value', async () => {
    const short = Object.assign(new InStock(), { passesAll: () => [true] });
    expect((await rejectionOf(new Schema({ '*': short }).checkAsync([1, 2]))).message).to.include(
      'one verdict for each',
    );
  });
});

describe('a PrepareRule', () => {
  class NoDashes extends PrepareRule {
    prepare(value) {
      return typeof value === 'string' ? value.replaceAll('-', '') : value.valueOf();
    }
  }

  it('changes a given value for its own field and for others', () => {
    const rules = { a: ['digits:4', new NoDashes()], b: 'same:a', c: new NoDashes() };
    expect(outputOf({ a: '12-34', b: '1234' }, rules)).to.deep.equal({ a: '1234', b: '1234' });
  });
});

describe('a FullRule', () => {
  class Above extends FullRule {
    static english = { above: ':attribute must exceed :other by :step' };
    reference;
    constructor(other, step) {
      super({ params: { step } });
      this.reference = referTo(other);
    }
    accepts(value, context) {
      return value >= context.read(this.reference, (other) => other.cast(other.value)) + this.params!.step;
    }
    explain(_value, context) {
      return { words: { other: context.labelOf(this.reference) } };
    }
    keywords() {
      return { type: 'number' };
    }
  }

  it('reads other fields, and has its English replaced like a built-in one', () => {
    const [data, rules] = [
      { a: '1', b: 2 },
      { a: 'integer', b: new Above('a', 2) },
    ];
    expect(errorsOf(data, rules, { aliases: { a: 'A' }, locale: de })).to.deep.equal({ b: ['b must exceed A by 2'] });
    expect(errorsOf(data, rules, { locale: { above: ':attribute > :other' } })).to.deep.equal({ b: ['b > a'] });
    expect(failedPaths({ a: '1', b: 3 }, rules)).to.deep.equal([]);
    expect(new Schema(rules).toJsonSchema().properties).to.deep.include({ b: { type: 'number' } });
  });

  it('may declare traits and exclude its field', () => {
    class Hidden extends FullRule {
      excludes({ value }) {
        return value === 'hide';
      }
    }
    const optional = new (class extends FullRule {})({ traits: { nullable: true } });
    expect(
      outputOf({ a: 'hide', b: 'x', c: '' }, { a: new Hidden(), b: new Hidden(), c: [optional, 'email'] }),
    ).to.deep.equal({ b: 'x', c: null });
  });
});

describe('the cast of a TypeRule', () => {
  class Amount extends TypeRule<number> {
    async passes(_field, value) {
      return /^\d+$/.test(value);
    }
    cast = (value) => Number(value);
  }

  it('is measured though the rule is async', async () => {
    const schema = new Schema({ '*': ['max:50', new Amount(), 'distinct'] });
    const errors = await schema.checkAsync(['100', '7', '7', '50', 'a'.repeat(60)]);
    expect(errors.violations().map(({ field, code }) => `${field} ${code}`)).to.deep.equal([
      '0 max',
      '1 distinct',
      '2 distinct',
      '4 amount',
    ]);
  });

  it('never gets a value that the rule has not passed', () => {
    const anything = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } };
    expect(failedPaths({ a: 'abc' }, { a: [anything, 'bigint'] })).to.deep.equal(['a']);
    expect(failedPaths({ a: { b: { c: 1 } } }, { a: 'bigint', 'a.*.c': 'gt:a' })).to.include('a');
  });
});
