import { expect } from 'chai';
import { Min, Schema } from '../../src';
import { de } from '../../src/messages/locales/de';
import { errorsOf, failedPaths, run } from '../support/run';

// `run` walks first, so the generated code that follows finds each message worded already.
describe('a mistake that generated code reports itself', () => {
  it('stands at its own row, in rule order', () => {
    const rows = [{ qty: 0 }, { sku: 'a', qty: 1 }, { sku: 7, qty: 'x' }];
    const { violations } = run({ rows }, { 'rows.*.qty': 'integer|min:1', 'rows.*.sku': 'required|string' });
    expect(violations.map(({ path, code, params, message }) => [path, code, params, message])).to.deep.equal([
      [['rows', 0, 'qty'], 'min', { min: 1 }, 'rows.0.qty must be at least 1'],
      [['rows', 2, 'qty'], 'integer', {}, 'rows.2.qty must be an integer'],
      [['rows', 0, 'sku'], 'required', {}, 'rows.0.sku is required'],
      [['rows', 2, 'sku'], 'string', {}, 'rows.2.sku must be a string'],
    ]);
  });

  it('is followed by the field’s other mistakes, each with a path of its own, unless it bails', () => {
    const schema = new Schema({ pin: 'string|min:4|regex:/^\\d+$/' }, { compile: true });
    schema.check({ pin: 'x' });
    const [short, wrong] = schema.check({ pin: 'x' }).violations();
    expect([short.code, wrong.code]).to.deep.equal(['min', 'regex']);
    expect(short.path).to.deep.equal(wrong.path);
    expect(short.path).to.not.equal(wrong.path);
    expect(errorsOf({ pin: 'x' }, { pin: 'bail|string|min:4|regex:/^\\d+$/' }).pin).to.have.length(1);
  });

  it('is reported once when a later message shows the input', () => {
    const options = { messages: { regex: ':input is no PIN' } };
    const errors = errorsOf(['x', 'y'], { '*': 'string|min:4|regex:/^\\d+$/' }, options);
    expect(errors[1]).to.deep.equal(['1 must be at least 4 characters', 'y is no PIN']);
  });

  it('is worded for the call at hand', () => {
    const schema = new Schema({ age: 'integer' }, { compile: true });
    const calls = [{}, { aliases: { age: 'Age' } }, { locale: de }];
    const messages = [...calls, ...calls].map((options) => schema.check({ age: 'x' }, options).first());
    expect(new Set(messages).size).to.equal(3);
    expect(messages.slice(3)).to.deep.equal(messages.slice(0, 3));
  });

  it('is left to the walk when a built-in rule was given words of its own', () => {
    const messagesOf = (own) => {
      const schema = new Schema({ pin: [Object.assign(new Min(3), own)] }, { compile: true });
      return [1, 2, 3].map(() => schema.check({ pin: 'x' }).first());
    };
    expect(messagesOf({})).to.deep.equal(Array(3).fill('pin must be at least 3 characters'));
    expect(messagesOf({ message: () => 'Too short' })).to.deep.equal(Array(3).fill('Too short'));
    const seen: string[] = [];
    messagesOf({ explain: (_value, { field }) => void seen.push(field) });
    expect(seen).to.deep.equal(['pin', 'pin', 'pin']);
  });

  it('is the same for a long text, which is left to the walk', () => {
    const texts = [1000, 1001].map((length) => 'x'.repeat(length));
    const { violations } = run(texts, { '*': 'string|max:5|regex:/^\\d+$/' });
    const mistakes = violations.map(({ field, code }) => `${field} ${code}`);
    expect(mistakes).to.deep.equal(['0 max', '0 regex', '1 max', '1 regex']);
  });

  it('counts toward the limit on errors', () => {
    expect(failedPaths([1, 2, 3, 4], { '*': 'string' }, { limits: { errors: 2 } })).to.deep.equal(['0', '1', '$']);
  });
});
