import { inspect } from 'node:util';
import { expect } from 'chai';
import { ErrorBag, RuleDefinitionError, Schema, Validator } from '../../src';
import { PARTS } from '../../src/engine/plan/Plan';
import type { Outcome } from '../../src/engine/run/outcome';
import { OUTPUT } from '../../src/engine/run/Run';
import { Runner } from '../../src/engine/run/Runner';
import { MessageCache } from '../../src/messages/MessageCache';

const show = (value, depth: number | null = 3) => inspect(value, { depth, maxStringLength: 60 });

function resultOf(data, rules, options) {
  const validator = new Validator(data, options).setRules(rules);
  const output = validator.validate() ? validator.validated() : undefined;
  return { errors: validator.getErrors(), violations: validator.errors().violations(), output };
}

/** The walk with no shortcut at all: without the optimiser, and with no cached message. */
function walkedResultOf(data, schema) {
  const { plan, slots } = schema[PARTS];

  const { find } = MessageCache.prototype;
  MessageCache.prototype.find = () => undefined;
  try {
    const outcome = new Runner(plan).run(data, schema.settingsFor(undefined), OUTPUT, slots) as Outcome;
    const bag = new ErrorBag(outcome.violations);
    return { errors: bag.all(), violations: bag.violations(), output: outcome.output as never };
  } finally {
    MessageCache.prototype.find = find;
  }
}

/** Validates by the plain walk, and demands the same result from the closures and from the generated code. */
export function run(data, rules, options = {}) {
  const schemas = [false, true].map((compile) => new Schema(rules, { ...options, compile }));
  const walked = walkedResultOf(data, schemas[0]);
  for (const [at, road] of ['closures', 'generated code'].entries()) {
    // A plan gets its closures on its second run, and a schema code with its own rule objects built in.
    for (let call = 0; call < 2; call++)
      expect(schemas[at].check(data).violations(), `${road}, in check()`).to.deep.equal(walked.violations);
    const result = resultOf(data, rules, { ...options, compile: at === 1 });
    expect(result, road).to.deep.equal(walked);
    expect(show(result.output, null), `${road}, order of keys`).to.equal(show(walked.output, null));
    if (walked.violations.length === 0)
      expect(schemas[at].validateOrFail(data), `${road}, output`).to.deep.equal(walked.output);
  }
  return walked;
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

/** The warnings that an action prints. */
export function warningsOf(action) {
  const { warn } = console;
  const warnings: string[] = [];
  console.warn = (message) => warnings.push(message);
  try {
    action();
  } finally {
    console.warn = warn;
  }
  return warnings;
}
