import { inspect } from 'node:util';
import { expect } from 'chai';
import { RuleDefinitionError, Schema, Validator } from '../../src';

const show = (value, depth: number | null = 3) => inspect(value, { depth, maxStringLength: 60 });

function resultOf(data, rules, options) {
  const validator = new Validator(data, options).setRules(rules);
  const output = validator.validate() ? validator.validated() : undefined;
  return { errors: validator.getErrors(), violations: validator.errors().violations(), output };
}

/** Validates with and without generated code, and demands that all the roads agree. */
export function run(data, rules, options = {}) {
  const plain = resultOf(data, rules, { ...options, compile: false });
  expect(resultOf(data, rules, { ...options, compile: true }), 'generated code').to.deep.equal(plain);
  // From its second run on, a plan has sieves.
  expect(show(resultOf(data, rules, { ...options, compile: false }), null), 'sieves').to.equal(show(plain, null));
  for (const compile of [false, true]) {
    const schema = new Schema(rules, { ...options, compile });
    expect(schema.check(data).violations(), `check() with compile: ${compile}`).to.deep.equal(plain.violations);
    // From its second call on, a schema has code of its own, with its rule objects built in.
    if (compile) expect(schema.check(data).violations(), 'a schema’s own code').to.deep.equal(plain.violations);
  }
  return plain;
}

export const errorsOf = (data, rules, options?) => run(data, rules, options).errors;
export const failedPaths = (data, rules, options?) => Object.keys(errorsOf(data, rules, options));

export function outputOf(data, rules, options?) {
  const { errors, output } = run(data, rules, options);
  expect(errors).to.deep.equal({});
  return output;
}

/** The messages for one value under the name `x`. */
export const messagesFor = (value, rules, options?) => errorsOf({ x: value }, { x: rules }, options).x ?? [];

/** A test that some rules take the first values and refuse the second. */
export function verdicts(rules, passing, failing, options?) {
  it(typeof rules === 'string' ? rules : show([rules].flat().map((rule) => rule.code ?? rule)), () => {
    for (const value of passing) expect(messagesFor(value, rules, options), show(value)).to.deep.equal([]);
    for (const value of failing) expect(messagesFor(value, rules, options), show(value)).to.not.deep.equal([]);
  });
}

export function expectRefused(rules, reason) {
  expect(() => new Schema({ x: rules }), show(rules)).to.throw(RuleDefinitionError, reason);
}

export async function rejectionOf(promise) {
  const settled = await promise.then(
    () => undefined,
    (error) => ({ error }),
  );
  expect(settled, 'a rejection').to.be.an('object');
  return settled.error;
}

/** Lets other promises run first, without depending on the clock. */
export async function ticks(count = 1) {
  for (let tick = 0; tick < count; tick++) await new Promise(setImmediate);
}

export function nest(depth) {
  let value: unknown = 1;
  for (let level = 0; level < depth; level++) value = [value];
  return value;
}

export function formOf(...fields) {
  const form = new FormData();
  for (const [name, value] of fields) form.append(name, value);
  return form;
}
