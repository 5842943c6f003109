import { expect } from 'chai';
import { z } from 'zod';
import { anyOf, Enum, lazy, PrepareRule, Regex, Rule, Schema, variant, when } from '../../src';
import { formView, renderAttributes } from '../../src/describe/html';

/** The attributes of a field, without its name and id. */
function attributesAt(name, rules, options?) {
  const { name: _name, id: _id, ...others } = formView(new Schema(rules), options).field(name).attributes;
  return others;
}
const attributesOf = (rules, options?) => attributesAt('x', { x: rules }, options);

function table(title, rows, options?) {
  describe(title, () => {
    for (const [at, [rules, expected]] of rows.entries()) {
      it(typeof rules === 'string' ? rules : `row ${at + 1}`, () =>
        expect(attributesOf(rules, options)).to.deep.equal(expected),
      );
    }
  });
}

class WithoutDashes extends PrepareRule {
  prepare(value) {
    return typeof value === 'string' ? value.replaceAll('-', '') : value;
  }
}

class Even extends Rule {
  passes(_field, value) {
    return value % 2 === 0;
  }
  message() {
    return 'odd';
  }
  declaredCheck() {
    return { type: 'integer', step: 2 };
  }
}

const text = (others?) => ({ type: 'text', ...others });
const number = (others?) => ({ type: 'number', step: 1, ...others });
const sometimes = (data) => data.other;

describe('the attributes of a field', () => {
  table('for text', [
    ['required|string|between:2,80', text({ required: true, minlength: 2, maxlength: 80 })],
    ['max:80|max:20|min:0', text({ maxlength: 20 })],
    ['string|gt:2|lt:9', text({ minlength: 3, maxlength: 8 })],
    ['gt:2', text()],
    ['graphemes|max:3', text()],
    ['squish|required|max:5', text({ required: true })],
    ['to_upper|size:2|regex:/^[A-Z]+$/', text({ maxlength: 2 })],
    ['default:abc|required|max:5', text({ maxlength: 5, value: 'abc' })],
    ['nullable|email|max:50', { type: 'email', maxlength: 50 }],
    ['url', { type: 'url' }],
    ['password:12', { type: 'password', minlength: 12 }],
    ['digits:5', text({ pattern: '\\s*[0-9]{5,5}\\s*', inputmode: 'numeric' })],
    ['split|array|max:3', text()],
    [[new WithoutDashes(), 'email'], text({ inputmode: 'email' })],
  ]);

  table('for patterns', [
    [[new Regex(/^[\w.-]+$/)], text({ pattern: '\\s*[\\w\\.\\-]+\\s*' })],
    [[new Regex(/^[^a-z(&&]$/)], text({ pattern: '\\s*[^a-z\\(\\&\\&]\\s*' })],
    [[new Regex(/\d/)], text({ pattern: '[\\s\\S]*(?:\\d)[\\s\\S]*' })],
    [[new Regex(/^a|b$/)], text({ pattern: '[\\s\\S]*(?:^a|b$)[\\s\\S]*' })],
    [[new Regex(/^(a|b)$/)], text({ pattern: '\\s*(a|b)\\s*' })],
    ['regex:/^abc$/i', text()],
    [[new Regex(new RegExp('^a{$'))], text()],
    [[new Regex(new RegExp('^\\p{L}$'))], text()],
    ['not_regex:/a/', text()],
  ]);

  table('for numbers', [
    ['required|integer|min:1', number({ required: true, min: 1 })],
    ['integer|gt:0|lt:10', number({ min: 1, max: 9 })],
    ['integer|between:-0.5,2.5', number({ min: 0, max: 2 })],
    ['numeric|gt:0|max:1.5', number({ min: 0, max: 1.5, step: 'any' })],
    ['decimal:0,2|gt:0.1|max:0.305', number({ min: 0.11, max: 0.3, step: 0.01 })],
    ['integer|multiple_of:5|min:3', number({ min: 5, step: 5 })],
    ['integer|max:9007199254740991', number()],
    [[new Even()], number({ step: 2 })],
    [[new WithoutDashes(), 'integer|max:5'], text({ inputmode: 'numeric' })],
    [[new WithoutDashes(), 'numeric'], text({ inputmode: 'decimal' })],
  ]);

  table(
    'for dates',
    [
      ['date', { type: 'date' }],
      ['date|after:2026-01-01|before:2026-02-01', { type: 'date', min: '2026-01-02', max: '2026-01-31' }],
      ['date|after_or_equal:today|before_or_equal:+1 week', { type: 'date', min: '2026-12-25', max: '2027-01-01' }],
      ['date|after_or_equal:2026-01-01 10:00', { type: 'date', min: '2026-01-02' }],
      ['date|date_equals:2026-01-01', { type: 'date', min: '2026-01-01', max: '2026-01-01' }],
      ['date|after:other', { type: 'date' }],
      ['date_format:Y-m-d\\TH:i', { type: 'datetime-local' }],
      ['date_format:H:i', { type: 'time' }],
      ['date_format:Y-m', { type: 'month' }],
      ['date_format:d/m/Y|after:2026-01-01', text()],
    ],
    { now: new Date('2026-12-24T20:00Z'), timeZone: 'Asia/Tokyo' },
  );

  table('for boxes, options and files', [
    ['required|boolean', { type: 'checkbox', value: '1' }],
    ['boolean|default:true', { type: 'checkbox', value: '1', checked: true }],
    ['accepted', { type: 'checkbox', value: '1', required: true }],
    ['accepted_if:other,1', { type: 'checkbox', value: '1' }],
    ['required|in:S,M|max:1', { required: true }],
    ['required|array|in:S,M', { required: true, multiple: true }],
    ['required|file|max:500', { type: 'file', required: true }],
    ['image', { type: 'file', accept: 'image/*' }],
    ['image|extensions:png,gif', { type: 'file', accept: '.png,.gif' }],
    [
      ['array', new Schema({ '*': 'required|mimetypes:application/pdf' })],
      { type: 'file', multiple: true, accept: 'application/pdf' },
    ],
    [['required|array', new Schema({ '*': 'string' })], {}],
  ]);

  table('for conditional rules', [
    ['required_if:other,1|max:5', text({ maxlength: 5 })],
    ['sometimes|required', text()],
    ['exclude_if:other,1|required|email|max:5', text({ inputmode: 'email' })],
    ['exclude_if:other,1|required|integer|min:5', number({ step: 'any' })],
    [['required|max:9', when(sometimes, 'min:3')], text({ required: true, maxlength: 9 })],
    [['max:9', when(sometimes, 'integer')], text()],
    [[when(sometimes, 'integer|min:1', 'integer|min:2')], number()],
    [['nullable', when(sometimes, 'required|image')], { type: 'file' }],
    [[when(sometimes, 'password', 'email')], { type: 'password' }],
    [['required', anyOf('integer', 'email')], text({ required: true })],
    [[anyOf('integer|max:3', 'integer|min:7')], number({ step: 'any' })],
  ]);

  it('demand no tick or file in a group that may be left out, but do demand its text', () => {
    const rules = { a: 'nullable|object', 'a.name': 'required', 'a.ok': 'accepted', 'rows.*.scan': 'required|file' };
    expect(attributesAt('a[name]', rules)).to.deep.equal(text({ required: true }));
    expect(attributesAt('a[name]', rules, { blanks: 'absent' })).to.deep.equal(text());
    expect(attributesAt('a[ok]', rules)).to.not.have.property('required');
    expect(attributesAt('rows[0][scan]', rules)).to.not.have.property('required');
    expect(attributesAt('a[name]', { a: 'exclude_if:b,1', 'a.name': 'required' })).to.deep.equal(text());
    expect(formView(new Schema({ a: 'required' }).partial()).field('a').attributes).to.not.have.property('required');
  });

  it('keep the step from counting from a refused value', () => {
    expect(attributesOf('integer', { posted: { x: '1.5' } })).to.deep.equal(number({ value: '1.5', step: 'any' }));
    expect(attributesOf('integer|min:1', { posted: { x: '1.5' } })).to.include({ step: 1 });
  });

  it('serve every branch of a variant', () => {
    const form = formView(
      new Schema({ pay: variant('by', { card: { cvc: 'required|integer' }, cash: { note: 'max:5' } }) }),
    );
    expect(form.field('pay[by]').choices!.map(({ value }) => value)).to.deep.equal(['card', 'cash']);
    expect(form.field('pay[cvc]').attributes).to.include({ type: 'number' }).and.not.have.property('required');
    expect(form.field('pay[note]').attributes).to.not.have.property('maxlength');
    expect(() => form.field('pay[iban]')).to.throw(TypeError, 'has no rules');
  });

  it('are found among very many conditions', () => {
    const rules = Array.from({ length: 40 }, (_, at) => when(sometimes, { [`field${at}`]: 'required|date' }));
    expect(attributesAt('field39', rules)).to.deep.equal({ type: 'date' });
  });

  it('are found in nested, lazy and foreign schemas', () => {
    const tree = new Schema({ size: 'required|integer', 'kids.*': lazy(() => tree) });
    expect(attributesAt('t[kids][0][kids][2][size]', { t: tree })).to.deep.equal(number({ required: true }));
    expect(attributesAt('t[kids][0]', { t: tree })).to.deep.equal({});
    expect(attributesAt('z[a][b]', { z: z.object({}) })).to.deep.equal(text());
    expect(attributesAt('u[a]', { u: anyOf({ a: 'required|image' }, { b: 'string' }) })).to.deep.equal({
      type: 'file',
      accept: 'image/*',
    });
  });

  it('list the members of an enum once each', () => {
    const form = formView(new Schema({ a: [new Enum([1, 2])], b: 'in:1,2,3|in:2,3,4' }));
    expect(['a', 'b'].map((name) => form.field(name).choices!.map(({ value }) => value))).to.deep.equal([
      ['1', '2'],
      ['2', '3'],
    ]);
  });
});

describe('renderAttributes', () => {
  it('escapes values, and writes booleans as HTML and ARIA want them', () => {
    const attributes = {
      value: `"'<&>`,
      min: 0,
      required: true,
      checked: false,
      max: undefined,
      'aria-invalid': true,
      'aria-busy': false,
    };
    expect(renderAttributes(attributes)).to.equal(
      'value="&quot;&#39;&lt;&amp;&gt;" min="0" required aria-invalid="true" aria-busy="false"',
    );
  });

  it('lets later objects add, replace and remove', () => {
    expect(renderAttributes({ type: 'text', required: true }, { type: 'search', required: null, class: 'a' })).to.equal(
      'type="search" class="a"',
    );
  });

  it('throws for what is no attribute', () => {
    expect(() => renderAttributes({ 'a onclick': 'x' })).to.throw(TypeError, 'no name for an attribute');
    expect(() => renderAttributes({ value: {} })).to.throw(TypeError, 'must be text');
    expect(() => renderAttributes(undefined as never)).to.throw(TypeError, 'takes objects');
  });
});
