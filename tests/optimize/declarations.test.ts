import { expect } from 'chai';
import fc from 'fast-check';
import {
  Email,
  FullRule,
  Integer,
  Max,
  PrepareRule,
  referTo,
  Required,
  Rule,
  Schema,
  StringRule,
  type DeclaredCheck,
} from '../../src';
import * as random from '../properties/arbitraries';
import { failedPaths, outputOf, run } from '../support/run';

/** A user's rule with a verdict and a declaration, which counts how often it is asked. */
function declaring(check: DeclaredCheck, isValid, implicit = false) {
  return new (class extends Rule {
    asked = 0;
    override readonly implicit = implicit;
    passes = (_field, value, data) => (this.asked++, isValid(value, data));
    message = (field) => `${field} is wrong`;
    declaredCheck = () => check;
  })();
}

/** How often a rule is asked about valid data, by the closures and by the generated code, once those are made. */
const timesAsked = (rule, rules, data) =>
  [false, true].map((compile) => {
    const schema = new Schema(rules, { compile });
    for (let call = 0; call < 3; call++) schema.check(data);
    rule.asked = 0;
    expect(schema.passes(data)).to.equal(true);
    return rule.asked;
  });

const isText = (value) => typeof value === 'string';
const MIRRORS: [DeclaredCheck, (value, data) => boolean, unknown][] = [
  [{ type: 'string', bounds: [['<=', 2]] }, (value) => isText(value) && [...value].length <= 2, 'a'],
  [{ type: 'string', pattern: /^a+$/g }, (value) => isText(value) && /^a+$/.test(value), 'a'],
  [{ type: 'integer', bounds: [['>=', 2]] }, (value) => Number.isSafeInteger(value) && value >= 2, 2],
  [{ type: 'number' }, (value) => Number.isFinite(value), 2.5],
  [{ type: 'boolean' }, (value) => typeof value === 'boolean', true],
  [{ choices: ['1', 2] }, (value) => value === '1' || value === 2, 2],
];

describe('a user’s rule that declares its check', () => {
  it('is not asked about a value that meets a complete declaration', () => {
    for (const [check, isValid, value] of MIRRORS) {
      const rule = declaring({ ...check, complete: true }, isValid);
      expect(timesAsked(rule, { a: rule }, { a: value }), JSON.stringify(check)).to.deep.equal([0, 0]);
    }
    const same = declaring(
      { comparisons: [{ by: 'value', operator: '===', field: referTo('b') }], complete: true },
      (value, data) => value === data.b,
    );
    expect(timesAsked(same, { a: same }, { a: 1, b: 1 })).to.deep.equal([0, 0]);
  });

  it('is always asked when its declaration is not complete, or holds more than can be tested', () => {
    for (const check of [
      { type: 'string' },
      { type: 'string', format: 'email', complete: true },
      { step: 2, complete: true },
    ] as const) {
      const rule = declaring(check, () => true);
      expect(timesAsked(rule, { a: rule }, { a: 'x' })).to.deep.equal([1, 1]);
    }
  });

  it('gives its own verdict on every road, beside any built-in rules', () => {
    const rules = MIRRORS.map(([check, isValid]) => declaring({ ...check, complete: true }, isValid));
    const beside = fc.subarray(
      [
        'required',
        'nullable',
        'numeric',
        'integer',
        'boolean',
        'string',
        'trim',
        'bigint',
        'graphemes',
        'date',
        'max:2',
        'array',
      ],
      { maxLength: 2 },
    );
    let valid = 0;
    const agrees = fc.property(
      fc.constantFrom(...rules),
      beside,
      fc.array(random.scalar, { maxLength: 2 }),
      random.options,
      (rule, others, data, options) => {
        valid += Number(run(data, { '*': [...others, rule] }, options).violations.length === 0);
      },
    );
    const settings = random.runs(2000);
    fc.assert(agrees, settings);
    expect(valid / settings.numRuns).to.be.within(0.1, 0.9);
  });

  it('is asked about an absent field, unless it declares its presence', () => {
    expect(
      failedPaths({ b: 1 }, { a: declaring({ type: 'string', complete: true }, isText, true), b: 'integer' }),
    ).to.deep.equal(['a']);
  });

  it('prepares without a field of its own when it is context-free', () => {
    class Shout extends PrepareRule {
      prepare = (value) => (isText(value) ? value.toUpperCase() : value);
      override declaredCheck = () => ({ prepares: 'case', contextFree: true }) as const;
    }
    expect(outputOf(['a', 'A'], { '*': [new Shout(), 'in:A'] })).to.deep.equal(['A', 'A']);
  });
});

describe('a subclass of a built-in rule', () => {
  it('is optimised as its parent is while it overrides nothing', () => {
    const rule = new (class extends Max {})(80);
    const { accepts } = Object.getPrototypeOf(Max.prototype);
    const counter = { asked: 0 };
    Object.getPrototypeOf(Max.prototype).accepts = function (...given) {
      return (counter.asked++, accepts.apply(this, given));
    };
    try {
      expect(timesAsked(counter, { a: [new (class extends Required {})(), rule] }, { a: 'x' })).to.deep.equal([0, 0]);
    } finally {
      Object.getPrototypeOf(Max.prototype).accepts = accepts;
    }
  });

  it('is always asked once it overrides the verdict, in any way', () => {
    class ByAccepts extends StringRule {
      override accepts(value) {
        return value !== 'a@b.org';
      }
    }
    class ByPasses extends Max {
      override passes = (_field, value) => value !== 'a@b.org';
    }
    class ByHelper extends Email {
      protected override acceptsText = () => false;
    }
    const patched = Object.assign(new Required(), { accepts: () => false });
    for (const rule of [new ByAccepts(), new (class extends ByAccepts {})(), new ByPasses(80), new ByHelper(), patched])
      expect(failedPaths({ a: 'a@b.org' }, { a: rule })).to.deep.equal(['a']);
  });

  it('has its own cast, and any that it adds, applied with the whole context', () => {
    class Cents extends Integer {
      override cast = (value) => Number(value) * 100;
    }
    class Tagged extends StringRule {
      override cast = (value, { field }) => `${field}:${value}`;
    }
    expect(outputOf({ a: 2, b: 'x' }, { a: new Cents(), b: new Tagged() })).to.deep.equal({ a: 200, b: 'b:x' });
  });

  it('throws if it only declares, since a declaration checks nothing by itself', () => {
    class OnlyDeclares extends FullRule {
      override declaredCheck = () => ({ type: 'string', complete: true }) as const;
    }
    expect(() => new Schema({ a: new OnlyDeclares() })).to.throw('would pass everything');
  });
});
