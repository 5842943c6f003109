import Ajv2020 from 'ajv/dist/2020';
import { expect } from 'chai';
import fc from 'fast-check';
import { FullRule, PrepareRule, Regex, Rule, Schema, Trim } from '../../src';
import { formats } from '../../src/rules/formats';

const schemaOf = (rules, below = {}) => new Schema({ x: rules, ...below }, { names: formats });
const fieldOf = (rules, options?) => (schemaOf(rules).toJsonSchema(options).properties as Record<string, unknown>).x;
const declaring = (check, more = {}) => ({
  passes: () => true,
  message: () => '',
  declaredCheck: () => check,
  ...more,
});
const ajv = new Ajv2020({ strict: false });

describe('the JSON Schema of a rule that declares its check', () => {
  const CASES = [
    [
      { type: 'string', format: 'email', bounds: [['<=', 9]], pattern: new RegExp('^a\\-') },
      { type: 'string', format: 'email', maxLength: 9, pattern: '^a-' },
    ],
    [{ type: 'string', format: 'tel' }, { type: 'string' }],
    [
      { type: 'integer', step: 5, bounds: [['>', '0']] },
      { type: 'integer', multipleOf: 5, exclusiveMinimum: 0 },
    ],
    [{ type: 'number', step: 0.1 }, { type: 'number' }],
    [{ choices: ['a', 'b'] }, { type: 'string', enum: ['a', 'b'] }],
    [
      { type: 'list', itemChoices: [1] },
      { type: 'array', items: { enum: [1] } },
    ],
    [
      { type: 'object', bounds: [['>=', 2]] },
      { type: 'object', minProperties: 2 },
    ],
    [
      { type: 'file', bounds: [['<=', 2]] },
      { type: 'string', format: 'binary' },
    ],
    [{ presence: 'filled', when: {} }, {}],
  ];
  for (const [check, keywords] of CASES) {
    it(`is ${JSON.stringify(keywords)}`, () => expect(fieldOf(declaring(check))).to.deep.equal(keywords));
  }

  it('requires the field, or gives its default', () => {
    class Fallback extends PrepareRule {
      override readonly implicit = true;
      prepare = (value) => value ?? 7;
      override declaredCheck = () => ({ default: 7 });
    }
    const rules = { a: declaring({ type: 'string', presence: 'filled' }, { implicit: true }), b: new Fallback() };
    expect(new Schema(rules).toJsonSchema()).to.deep.include({
      properties: { a: { type: 'string', minLength: 1, pattern: '\\S' }, b: { default: 7 } },
      required: ['a'],
    });
  });

  it('gives way to keywords() and toJsonSchema()', () => {
    class Worded extends FullRule {
      override accepts = () => true;
      override declaredCheck = () => ({ type: 'string' }) as const;
      override keywords = () => ({ type: 'integer' });
    }
    expect(fieldOf(new Worded())).to.deep.equal({ type: 'integer' });
    expect(fieldOf(declaring({ type: 'string' }, { toJsonSchema: () => ({ const: 1 }) }))).to.deep.equal({ const: 1 });
  });

  it('is empty once a subclass changes the verdict', () => {
    class Text extends Rule {
      passes(_field, value) {
        return typeof value === 'string';
      }
      message() {
        return '';
      }
      declaredCheck() {
        return { type: 'string' };
      }
    }
    class Anything extends Text {
      override passes() {
        return true;
      }
    }
    expect([new Text(), new Anything()].map((rule) => fieldOf(rule))).to.deep.equal([{ type: 'string' }, {}]);
  });

  it('keeps the choices beside a rule that only trims', () => {
    const preparing = (prepares) =>
      new (class extends PrepareRule {
        prepare = (value) => value;
        override declaredCheck = () => ({ prepares });
      })();
    const kept = [preparing('trim'), new (class extends Trim {})(), preparing('case'), preparing(undefined)];
    expect(kept.map((rule) => fieldOf([rule, 'in:a|max:3']))).to.deep.equal([
      { type: 'string', enum: ['a'], maxLength: 3 },
      { type: 'string', enum: ['a'], maxLength: 3 },
      { type: 'string', maxLength: 3 },
      { type: 'string' },
    ]);
  });

  it('holds only the output and the strict form to the standard spelling of a format', () => {
    expect([{}, { io: 'output' }, { strict: true }].map((options) => fieldOf('country', options))).to.deep.equal([
      { type: 'string' },
      { type: 'string', pattern: '^[A-Z]{2}$' },
      { type: 'string', pattern: '^[A-Z]{2}$' },
    ]);
  });
});

describe('the JSON Schema of a field', () => {
  /** Rules, values that pass, values that fail, and rules below the field. */
  const CASES: [string, unknown[], unknown[], object?][] = [
    ['boolean|in:0,1', [true, false], ['a', 2]],
    ['required|boolean|in:yes', [true], [false]],
    ['boolean|not_in:0', [true], [false]],
    ['accepted|in:on', [true], [false]],
    ['boolean|digits:1', [1, '0'], [true]],
    ['string|boolean', ['on'], [true]],
    ['integer|accepted', [1], [true]],
    ['array|in:1', [[true]], [[false]], { 'x.*': 'boolean' }],
    ['array|not_in:1', [[false]], [[true]], { 'x.*': 'boolean' }],
    ['numeric|in:1.0,2.50', [1, 2.5], [2]],
    ['numeric|not_in:2.50', [1], [2.5]],
    ['array|in:2.50', [[2.5]], [[2]], { 'x.*': 'numeric' }],
    ['integer|regex:/^4/', [482], ['a', 4.5]],
    ['integer|starts_with:4|not_regex:/9/', [482], ['a']],
    ['array', [[1, 'a', null]], [], { 'x.0': 'integer' }],
    ['required', [{ a: 1 }], [[1]], { 'x.a': 'integer' }],
    ['required_array_keys:b', [{ a: 1, b: 2 }], [{ a: 1 }], { 'x.a': 'required|integer' }],
    ['in_array_keys:b,c', [{ a: 1, c: 2 }], [{ a: 1 }], { 'x.a': 'integer' }],
    ['required|regex:/^[a ]*$/', ['a '], [' ', '', 'b']],
    ['required|starts_with:a|ends_with:b|alpha', ['ab'], ['a', 'b', 'a b']],
    ['nullable|starts_with:a|ends_with:b', ['ab', null, ' '], ['a', 'b']],
    ['in:a,b|in:b,c', ['b'], ['a', 'c']],
    ['iban|size:22', ['de89 3704 0044 0532 0130 00'], [1]],
  ];
  for (const [rules, passing, failing, below] of CASES) {
    it(`is true to ${rules} ${JSON.stringify(below) ?? ''}`, () => {
      const schema = schemaOf(rules, below);
      const [input, output] = (['input', 'output'] as const).map((io) => ajv.compile(schema.toJsonSchema({ io })));
      for (const x of passing) expect([input({ x }), output(schema.validateOrFail({ x }))]).to.deep.equal([true, true]);
      for (const x of failing) expect([input({ x }), schema.passes({ x })]).to.deep.equal([false, false]);
    });
  }
});

describe('a pattern without the flag u', () => {
  const patternOf = (regex) => (fieldOf(new Regex(regex)) as { pattern?: string }).pattern;

  it('is spelt as JSON Schema reads it', () => {
    const sources = ['^\\d{3}\\-\\d{4}$', '^[\\w-.]+\\@$', '{a}]', '\\p{L}', '(a)\\1\\2', '^[a-z-]$'];
    expect(sources.map((source) => patternOf(new RegExp(source)))).to.deep.equal([
      '^\\d{3}-\\d{4}$',
      '^[\\w\\-.]+@$',
      '\\{a\\}\\]',
      'p\\{L\\}',
      '(a)\\1\\x02',
      '^[a-z-]$',
    ]);
  });

  it('is left out where it has no such spelling', () => expect(patternOf(new RegExp('(?=a)*'))).to.equal(undefined));

  it('matches the same texts', () => {
    const pieces = String.raw`a z - , 1 { } {1} {1,} [ [^ ] ( ) (?<n> | + ^ $ \- \, \_ \w \d \b \B \c \cA \k \k<n> \p{L} \u{1} \x \x61 \0 \1 \8 \141 \] \\`;
    const source = fc.array(fc.constantFrom(...pieces.split(' ')), { minLength: 1, maxLength: 6 });
    const inClass = source.map((members) => ['[', ...members, ']']);
    const texts = ['', ...'abzpuxckB8-,_1{}]\\\0\x01', 'aa', 'a-', 'p{L}', '\\c', 'k<n>', 'a{1}', 'a,'];
    let compared = 0;
    const agrees = fc.property(fc.oneof(source, inClass), (parts) => {
      let regex;
      try {
        regex = new RegExp(parts.join(''));
      } catch {
        return;
      }
      const pattern = patternOf(regex);
      expect(pattern, String(regex)).to.be.a('string');
      const matching = (one) => texts.map((text) => one.exec(text)?.[0]);
      expect(matching(new RegExp(pattern!, 'u')), String(regex)).to.deep.equal(matching(regex));
      compared++;
    });
    fc.assert(agrees, { seed: 1, numRuns: 2000 });
    expect(compared).to.be.above(1000);
  });
});
