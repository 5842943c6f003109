import { expect } from 'chai';
import { RuleDefinitionError, Schema } from '../../src';
import { formats } from '../../src/rules/formats';
import { Phone } from '../../src/rules/phone';
import { errorsOf, messagesFor, outputOf } from '../support/run';

export const names = { ...formats, phone: Phone };

export const output = (data, rules, options = {}) => outputOf(data, rules, { names, ...options });
export const errors = (data, rules, options = {}) => errorsOf(data, rules, { names, ...options });
export const messages = (value, rules, options = {}) => messagesFor(value, rules, { names, ...options });

/** A test that each input gives its output, which then passes unchanged. A lone value is its own output. */
export function reads(rules, cases) {
  it(`${rules} reads what people type`, () => {
    for (const one of cases) {
      const [typed, standard] = Array.isArray(one) ? one : [one, one];
      expect(messages(typed, rules), String(typed)).to.deep.equal([]);
      expect(output({ x: typed }, { x: rules }), String(typed)).to.deep.equal({ x: standard });
      expect(output({ x: standard }, { x: rules }), `${standard} again`).to.deep.equal({ x: standard });
    }
  });
}

/** A test that values fail, each with the one message that it is listed under. */
export function refuses(rules, valuesByMessage: Record<string, unknown[]>) {
  it(`${rules} names the cause of a failure`, () => {
    for (const [message, values] of Object.entries(valuesByMessage)) {
      for (const value of values) expect(messages(value, rules), String(value)).to.deep.equal([`x ${message}`]);
    }
  });
}

export function expectRefused(rules, reason) {
  expect(() => new Schema({ x: rules }, { names }), rules).to.throw(RuleDefinitionError, reason);
}

export const CHECK_DIGIT = 'has a wrong check digit; look for a typo';
