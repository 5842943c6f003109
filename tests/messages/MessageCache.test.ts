import { expect } from 'chai';
import { FullRule, In, Max, Min, Schema, violate } from '../../src';

// Rules of one kind share a plan, and with it the messages that were worded before.
describe('a rule that each call brings', () => {
  const messagesOf = (rules, value = 'abc') =>
    [false, true].flatMap((compile) =>
      rules.flatMap((rule) => {
        const schema = new Schema({ x: [rule] }, { compile });
        const messages = [1, 2, 3].map(() => schema.check({ x: value }).first());
        return [...new Set(messages)];
      }),
    );
  const twice = (...messages) => [...messages, ...messages];

  it('is worded by its own class and arguments', () => {
    expect(messagesOf([new Max(1), new Max(2), new Min(5)])).to.deep.equal(
      twice('x must be at most 1 character', 'x must be at most 2 characters', 'x must be at least 5 characters'),
    );
    expect(messagesOf([new In('a', 'b'), new In('a', 'c'), new In('a')])).to.deep.equal(
      twice('x must be one of a, b', 'x must be one of a, c', 'x must be one of a'),
    );
  });

  it('is told from another class with the same code', () => {
    const saying = (text) =>
      new (class extends FullRule {
        static override english = { odd: text };
        override accepts = () => false;
      })({ code: 'odd' });
    expect(messagesOf([saying('one'), saying('other')])).to.deep.equal(twice('one', 'other'));
  });

  it('is worded anew when its parameters or its words change', () => {
    const [params, words] = [{ list: ['a'], deep: [['a']] as unknown }, { word: 'a' }];
    class Changing extends FullRule {
      static override english = { changing: ':list :word' };
      override accepts = () => false;
      override explain = () => ({ words });
    }
    const first = () => new Schema({ x: new Changing({ params }) }).check({ x: 1 }).first();
    const messages = [
      () => undefined,
      () => (params.deep = 1),
      () => (params.list[0] = 'b'),
      () => (words.word = 'c'),
    ].map((change) => (change(), first()));
    expect(messages).to.deep.equal(['a a', 'a a', 'b a', 'b c']);
  });

  it('is worded by what a function gives', () => {
    const answers = [false, violate('email'), violate('uuid'), ':attribute is odd'];
    expect(messagesOf(answers.map((answer) => () => answer))).to.deep.equal(
      twice('x is invalid', 'x must be a valid email address', 'x must be a valid UUID', 'x is odd'),
    );
  });
});
