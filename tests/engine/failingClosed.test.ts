import { execFileSync } from 'node:child_process';
import { getEventListeners } from 'node:events';
import { expect } from 'chai';
import { anyOf, BatchRule, FullRule, Kernel, keys, lazy, Rule, Schema, Validator, violate } from '../../src';
import { PARTS } from '../../src/engine/plan/Plan';
import { de } from '../../src/messages/locales/de';
import { errorsOf, expectRefused, messagesFor, rejectionOf, run, warningsOf } from '../support/run';

/** A rule that gives a fixed answer. */
function answering(answer) {
  return new (class Quota extends Rule {
    passes = () => answer;
    message = (field) => `${field} must be at most :left`;
  })();
}

describe('a call that other libraries make', () => {
  const rules = { a: 'required' };
  const loosely = (validator) => validator as Record<string, (...given: unknown[]) => unknown>;

  it('throws, and names the right one', async () => {
    for (const method of ['validate', 'passes', 'fails', 'validated', 'validateOrFail', 'attempt']) {
      const right = `new Validator(data).setRules(rules).${method}()`;
      expect(() => loosely(new Validator(undefined))[method]({}, rules)).to.throw(TypeError, right);
      expect(() => loosely(new Validator({}))[method]('required')).to.throw(TypeError, right);
      expect(() => loosely(new Validator({ a: 1 }).setRules(rules))[method](new Schema(rules))).to.throw(right);
      expect(() => loosely(new Validator({ a: 1 }).setRules(rules))[method]({ type: 'in:a', target: 'url' })).to.throw(
        right,
      );
      expect(() => loosely(new Validator({}).setRules(rules))[method](() => {})).to.throw('takes no callback');
    }
    for (const method of ['validateAsync', 'validateOrFailAsync', 'attemptAsync'])
      expect(await rejectionOf(loosely(new Validator({}))[method](rules))).to.be.instanceOf(TypeError);
  });

  it('is told apart from a bound method that is a listener', () => {
    const validator = new Validator({}).setRules(rules);
    const validate = validator.validate.bind(validator) as (...given: unknown[]) => boolean;
    const events = [new Event('submit'), { type: 'click', target: {} }, { preventDefault() {} }, 'SIGINT', undefined];
    expect(events.map((event) => validate(event))).to.deep.equal(Array(5).fill(false));
    expect([{}].map(validate)).to.deep.equal([false]);
  });
});

describe('a class whose passes() gives violate()', () => {
  it('fails with that code, in the words of message()', () => {
    const { violations } = run({ seats: 9 }, { seats: answering(violate('quota', { left: 2 })) });
    expect(violations.map(({ code, params, message }) => [code, params, message])).to.deep.equal([
      ['quota', { left: 2 }, 'seats must be at most 2'],
    ]);
  });

  it('has a reason for each in a list, and takes a message by its code', () => {
    const rule = answering([violate('required'), violate('quota', { left: 2 })]);
    expect(messagesFor(1, rule, { locale: { ...de, quota: ':attribute: noch :left' } })).to.deep.equal([
      'x ist erforderlich',
      'x: noch 2',
    ]);
  });

  it('fails when it waits, and as a FullRule or a BatchRule', async () => {
    class Full extends FullRule {
      override accepts = () => violate('required') as never;
    }
    class Batch extends BatchRule {
      passesAll = (values) => values.map(() => violate('required'));
    }
    const schema = new Schema({ a: answering(Promise.resolve(violate('required'))), b: new Full(), c: new Batch() });
    expect((await schema.checkAsync({ a: 1, b: 1, c: 1 })).keys()).to.deep.equal(['a', 'b', 'c']);
  });

  it('still passes with any other truthy result, and warns once of text', () => {
    for (const answer of [1, /a/.exec('a'), [], { code: 'DE' }, { code: 'DE', params: {}, id: 1 }])
      expect(messagesFor(1, answering(answer))).to.deep.equal([]);
    const warnings = warningsOf(() => expect(messagesFor(1, answering('too many'))).to.deep.equal([]));
    expect(warnings).to.deep.equal([
      'rulebag: the rule "quota" gave text, which counts as a pass. To fail, return false or violate().',
    ]);
  });
});

describe('an after hook that answers as a rule does', () => {
  const schema = new Schema({ a: 'integer' });

  it('fails with violate(), and with false if it does not take the bag', () => {
    expect(
      errorsOf(
        { a: 1 },
        schema.after((_value, _errors) => violate('required')),
      ),
    ).to.deep.equal({ $: ['value is required'] });
    expect(errorsOf({ x: { a: 1 } }, { x: schema.after(({ a }) => a === 2) })).to.deep.equal({ x: ['x is invalid'] });
    expect(
      errorsOf(
        { a: 1 },
        schema.after(({ a }, errors) => a === 2 && errors.add('a', 'no')),
      ),
    ).to.deep.equal({});
  });

  it('throws inside keys(), where it could not run', () => {
    expectRefused(keys(new Schema('string').after(() => {})), 'does not run on keys');
  });
});

describe('a FullRule with nothing to do', () => {
  it('throws when it is set, also after one that only describes its field', () => {
    class Titled extends FullRule {
      override keywords = () => ({ title: 'A' });
    }
    class Misspelt extends FullRule {
      acepts = () => false;
    }
    expect(messagesFor(1, new Titled())).to.deep.equal([]);
    expectRefused(new Misspelt(), 'Misspelt would pass everything');
  });
});

describe('an anyOf that fails', () => {
  const contact = anyOf('email', { street: 'required', zip: 'digits:5' }, 'array|min:2');

  it('names the first error of the one set that takes such a value', () => {
    const start = 'x must match one of the allowed forms';
    expect(messagesFor({ street: 'A', zip: '1' }, contact)).to.deep.equal([`${start}: x.zip must have 5 digits`]);
    expect(messagesFor(['a'], contact)).to.deep.equal([`${start}: x must have at least 2 items`]);
    expect(messagesFor('a', contact)).to.deep.equal([start]);
    expect(messagesFor({}, anyOf({ a: 'required' }, { b: 'required' }))).to.deep.equal([start]);
    expect(messagesFor({ a: { b: 'x' } }, anyOf('string', { a: anyOf('string', { b: 'integer' }) }))).to.deep.equal([
      `${start}: x.a.b must be an integer`,
    ]);
  });

  it('has the violations of each set, out of sight of JSON', () => {
    const [violation] = new Schema({ x: contact }).check({ x: {} }).violations();
    expect([violation.code, violation.field]).to.deep.equal(['any_of', 'x']);
    expect(violation.causes!.map((own) => own.map(({ field, code }) => `${field} ${code}`))).to.deep.equal([
      ['x email'],
      ['x.street required'],
      ['x array'],
    ]);
    expect(JSON.stringify(violation)).to.not.include('causes');
  });
});

describe('an unknown key beside a lazy schema', () => {
  it('is reported once, however deep', () => {
    const inner = new Schema({ name: 'string' });
    const mid = new Schema({ a: lazy(() => inner), 'a.id': 'string' });
    const a = { id: '1', name: 'n', zz: 1 };
    const options = { unknownKeys: 'reject' };
    expect(errorsOf({ a }, mid, options)).to.deep.equal({ 'a.zz': ['a.zz is not an allowed field'] });
    expect(errorsOf({ x: { a } }, { x: lazy(() => mid) }, options)).to.deep.equal({
      'x.a.zz': ['x.a.zz is not an allowed field'],
    });
  });
});

/** What a script prints in a process of its own. */
const printedBy = (script, ...flags) =>
  String(
    execFileSync(
      process.execPath,
      [...flags, ...process.execArgv, '-r', './tests/support/register.cjs', '-e', script],
      {
        stdio: 'pipe',
      },
    ),
  ).trim();

describe('a promise that nobody waits for', () => {
  it('does not end the process when it rejects', () => {
    const script = `const { Default, Kernel, lazy, Schema, Validating, when } = require('./src');
      const reject = async () => { throw new Error('down'); };
      console.error = (...values) => console.log(values[1].message);
      for (const a of [when(reject, 'required'), new Default(reject), ['default:1', lazy(reject)]])
        try { new Schema({ a }).check({}); } catch (error) { console.log(error.name); }
      new Kernel().on(Validating, reject).check({}, {});
      setTimeout(() => console.log('alive'), 10);`;
    expect(printedBy(script).split('\n')).to.deep.equal([
      'TypeError',
      'TypeError',
      'RuleDefinitionError',
      'down',
      'alive',
    ]);
  });
});

describe('under load', () => {
  it('the plan cache forgets large plans long before it has 500', () => {
    let made = 0;
    const kernel = new Kernel().rules({ counted: () => (made++, () => true) });
    const use = (request) =>
      kernel.check(
        {},
        Object.fromEntries(
          Array.from({ length: 300 }, (_, row) => [`rows.${row}`, row ? `string|max:${request}` : 'counted']),
        ) as never,
      );
    for (const request of [0, 0, 1, 0]) use(request);
    expect(made).to.equal(2);
    for (let request = 2; request < 40; request++) use(request);
    made = 0;
    use(0);
    use(0);
    expect(made).to.equal(1);
  });

  it('a schema forgets the large plans that were derived from it', () => {
    const { plan } = new Schema({ id: 'required' })[PARTS];
    const large = new Schema(Object.fromEntries(Array.from({ length: 1000 }, (_, row) => [`rows.${row}`, 'string'])))[
      PARTS
    ].plan;
    let made = 0;
    for (const key of [0, 0, 1, 2, 3, 4, 5, 6, 0]) plan.derive(key, () => (made++, large));
    expect(made).to.equal(8);
  });

  it('a rule string may list 200,000 values', () => {
    const values = Array.from({ length: 200_000 }, (_, at) => `v${at}`).join();
    expect(new Schema({ '*': `in:${values}` as string }).check(['v199999', 'w']).keys()).to.deep.equal(['1']);
  });

  it('many calls share one listener of a signal, and leave none behind', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const start = (rule) => Array.from({ length: 20 }, () => new Schema({ a: rule }).checkAsync({ a: 1 }, { signal }));
    const finishing = start(async () => true);
    expect(getEventListeners(signal, 'abort')).to.have.length(1);
    await Promise.all(finishing);
    expect(getEventListeners(signal, 'abort')).to.have.length(0);
    const hanging = start(() => new Promise(() => {}));
    controller.abort('stop');
    expect(await Promise.all(hanging.map(rejectionOf))).to.deep.equal(Array(20).fill('stop'));
  });
});
