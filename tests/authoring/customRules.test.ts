import { expect } from 'chai';
import { All, Email, Max, Password, Required, Rule, Same, Schema, Validator, violate } from '../../src';
import { de } from '../../src/messages/locales/de';
import { errorsOf, failedPaths, messagesFor, run } from '../support/run';

describe('custom rules', () => {
  class NeverRight extends Rule {
    passes() {
      return false;
    }
    message(field, value) {
      return `${field} got ${value}`;
    }
  }

  it('get the concrete path, the value, the data and a context', () => {
    const data = {
      rows: [
        { a: 1, b: 2 },
        { a: 3, b: 4 },
      ],
      tags: [{ n: 'x' }, {}],
    };
    const calls: unknown[][] = [];
    const rule = { passes: (...given) => calls.push(given) > 0, message: () => '' };
    new Schema({ 'rows.*.a': rule }, { aliases: { 'rows.*.b': 'Bee' }, context: { db: 1 } }).check(data);
    const [field, value, whole, context] = calls[0];
    const { get, label, path, services } = context as never as Record<string, (path?) => unknown>;
    expect([field, value, path, services]).to.deep.equal(['rows.0.a', 1, ['rows', 0, 'a'], { db: 1 }]);
    expect(whole).to.equal(data);
    expect([get('rows.*.b'), get('none.x'), label('rows.*.b'), label()]).to.deep.equal([
      2,
      undefined,
      'Bee',
      'rows.0.a',
    ]);
  });

  it('read every match of a wildcard that binds to nothing', () => {
    const total = (value, { get }) => value === get('rows.*.n').reduce((sum, n) => sum + n, 0);
    expect(failedPaths({ rows: [{ n: 1 }, {}, { n: 2 }], total: 3 }, { total })).to.deep.equal([]);
  });

  it('skip absent fields unless implicit, which also ends the field', () => {
    const implicit = Object.assign(new NeverRight(), { implicit: true });
    expect(messagesFor(undefined, new NeverRight())).to.deep.equal([]);
    expect(messagesFor(undefined, implicit)).to.deep.equal(['x got undefined']);
    expect(messagesFor('a', [implicit, 'email'])).to.have.length(1);
    expect(messagesFor(undefined, ['sometimes', implicit])).to.deep.equal([]);
  });

  it('keep their own message as it is, unless one is set for their code', () => {
    expect(messagesFor(':attribute', new NeverRight())).to.deep.equal(['x got :attribute']);
    expect(messagesFor(1, new NeverRight(), { messages: { never_right: ':attribute no' } })).to.deep.equal(['x no']);
    expect(messagesFor(1, new NeverRight(), { locale: { never_right: 'a guess' } })).to.deep.equal(['x got 1']);
    const named = Object.assign(new NeverRight(), { code: 'never' });
    expect(messagesFor(1, named, { locale: { never: 'nie' } })).to.deep.equal(['nie']);
    expect(messagesFor(1, Object.assign(new NeverRight(), { code: 'email' }), { locale: de })).to.deep.equal([
      'x got 1',
    ]);
    expect(run({ x: 1 }, { x: { passes: () => false, message: () => '' } }).violations[0].code).to.equal('custom');
  });

  it('let an exception through, from generated code too', () => {
    const broken = () => {
      throw new RangeError('mine');
    };
    for (const compile of [false, true])
      expect(() => new Schema({ a: broken }, { compile }).check({ a: 1 })).to.throw(RangeError);
  });

  describe('as functions', () => {
    it('pass on nothing, null, true or a list of those', () => {
      for (const result of [undefined, null, true, [], [null, true]])
        expect(messagesFor(1, () => result)).to.deep.equal([]);
    });

    it('fail on false, a message, violate() or a list', () => {
      const results = [false, '', ':Attribute is off', violate('min.numeric', { min: 3 }), violate('unheard_of')];
      expect(messagesFor(1, () => results)).to.deep.equal([
        'x is invalid',
        'x is invalid',
        'X is off',
        'x must be at least 3',
        'x is invalid',
      ]);
    });

    it('throw for any other result', () => {
      expect(() => messagesFor(1, () => 0)).to.throw(TypeError, 'gave a Number');
      expect(() => messagesFor('a', (text) => text.match(/a/))).to.throw(TypeError, 'pattern.test');
    });
  });

  describe('as subclasses of built-in rules', () => {
    it('are called once for each value, whichever walker runs', () => {
      for (const compile of [false, true]) {
        let calls = 0;
        class CountedMax extends Max {
          override passes(...given: Parameters<Max['passes']>) {
            calls++;
            return super.passes(...given);
          }
        }
        const validator = new Validator({ n: ['3', '30'] }, { compile }).setRules({
          'n.*': ['integer', new CountedMax(5)],
        });
        validator.validate();
        expect([validator.getErrors(), calls]).to.deep.equal([{ 'n.1': ['n.1 must be at most 5'] }, 2]);
      }
    });

    it('may override only the message', () => {
      class Polite extends Password {
        override message(field) {
          return `Please lengthen ${field}`;
        }
      }
      expect(errorsOf({ a: 'x', b: 'long enough' }, { a: new Polite(), b: new Polite() })).to.deep.equal({
        a: ['Please lengthen a'],
      });
    });
  });

  it('can call a built-in rule directly', () => {
    expect([
      new Required().passes('a', ''),
      new Email().passes('a', 'kim@example.org'),
      new Max(1).passes('$', 'a'),
    ]).to.deep.equal([false, true, true]);
    expect(new Same('rows.*.a').passes('rows.1.b', 2, { rows: [{ a: 1 }, { a: 2 }] })).to.equal(true);
    expect(new Max(5).message('Code', [1])).to.equal('Code must have at most 5 items');
  });

  it('have the items checked when they call All', async () => {
    expect([[1], [1, 'a'], 'a'].map((list) => new All('integer').passes('x', list))).to.deep.equal([
      true,
      false,
      false,
    ]);
    expect(await new All(async (n) => n === 1).passes('x', [2])).to.equal(false);
    const viaAll = {
      passes: (...given: [string, unknown]) => new All(new Max(1)).passes(...given),
      message: () => 'no',
    };
    class OwnAll extends All {
      override passes(...given: Parameters<All['passes']>) {
        return super.passes(...given);
      }
    }
    expect(failedPaths({ a: [2], b: [2] }, { a: viaAll, b: new OwnAll('max:1') })).to.deep.equal(['a', 'b.0']);
  });
});
