import { expect } from 'chai';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Schema, Validator } from '../../src';
import * as core from '../../src/core';
import { formView } from '../../src/describe/html';
import { oldInput } from '../../src/integrations/fetch';

const order = new Schema(
  {
    name: 'required|string|max:20',
    news: 'boolean',
    size: 'required|in:S,M',
    tags: 'array|max:2',
    'tags.*': 'in:a,b,c',
    rows: 'array|max:2',
    'rows.*.qty': 'required|integer|min:1',
    stock: 'object',
    'stock.*': 'integer',
    scans: 'array',
    'scans.*': 'file|max:1',
  },
  { aliases: { 'rows.*.qty': 'Quantity :position', 'stock.*': 'Stock :position of :key' } },
);

function afterPosting(query, schema: Schema = order, options = {}) {
  const posted = typeof query === 'string' ? new URLSearchParams(query) : query;
  return formView(schema, { posted, errors: schema.check(posted), ...options });
}
const selected = ({ choices }) => choices.filter((choice) => choice.selected).map(({ value }) => value);

describe('formView', () => {
  it('describes an empty form', () => {
    const form = formView(order);
    expect(form.field('name')).to.deep.equal({
      name: 'name',
      id: 'form-name',
      label: 'name',
      value: '',
      attributes: { name: 'name', id: 'form-name', type: 'text', required: true, maxlength: 20 },
      props: { name: 'name', id: 'form-name', type: 'text', required: true, maxLength: 20 },
      errors: [],
      errorId: 'form-name--error',
      choices: undefined,
      choiceInputs: undefined,
    });
    expect([form.rows('rows'), form.summary()]).to.deep.equal([[], []]);
    expect(form.field('rows[1][qty]').label).to.equal('Quantity 2');
  });

  it('takes a schema of rulebag/core', () => {
    const { field } = formView(new core.Schema({ a: [new core.Required()] }));
    expect(field('a').attributes).to.include({ required: true });
  });

  it('takes a Validator, with its data and errors', () => {
    const rules = { age: 'localized:de|numeric|min:18' } as const;
    const validator = new Validator(new URLSearchParams('age=1.5')).setRules(rules).setAliases({ age: 'Age' });
    expect(formView(validator).field('age').errors).to.deep.equal([]);
    validator.validate();
    expect(formView(validator).field('age')).to.deep.include({
      label: 'Age',
      value: '1.5',
      errors: validator.errors().get('age'),
    });
    expect(formView(validator).summary()).to.have.length(1);
    expect(formView(new Validator({ age: 1.5 }).setRules(rules)).field('age').value).to.equal('1,5');
    expect(formView(new Validator(undefined).setRules(rules)).field('age').value).to.equal('');
  });

  describe('after a failed post', () => {
    const query = 'name=+Kim+&size=M&rows[7][qty]=x&rows[2][qty]=1&stock[12]=y&stock[5]=1';

    it('finds a row by the path of its error, and an entry of a map by its key', () => {
      const form = afterPosting(query);
      expect(form.field('rows.1.qty')).to.deep.equal(form.field('rows[7][qty]'));
      expect(form.field('rows.0.qty').name).to.equal('rows[2][qty]');
      expect(form.field('stock.1').name).to.equal('stock[1]');
    });

    it('keeps the text as typed, and ties each error to its row', () => {
      const form = afterPosting(query);
      expect(form.field('name').value).to.equal(' Kim ');
      expect(form.rows('rows')).to.deep.equal(['rows[2]', 'rows[7]']);
      const qty = form.field('rows[7][qty]');
      expect(qty.attributes).to.deep.equal({
        name: 'rows[7][qty]',
        id: 'form-rows-7-qty',
        type: 'number',
        value: 'x',
        required: true,
        min: 1,
        step: 1,
        'aria-invalid': true,
        'aria-describedby': qty.errorId,
      });
      expect([qty.label, qty.errors]).to.deep.equal(['Quantity 2', ['Quantity 2 must be an integer']]);
      expect(form.field('rows.7.qty')).to.deep.equal(qty);
      expect(form.field('rows[2][qty]').errors).to.deep.equal([]);
      expect(form.field('rows[8][qty]').label).to.equal('Quantity 3');
    });

    it('keeps the items of a list or an object that has no rules for them', () => {
      const form = afterPosting(
        'notes[]=a&notes[]=b&extra[x]=c',
        new Schema({ notes: 'array|max:1', extra: 'object' }),
      );
      const rows = [...form.rows('notes'), ...form.rows('extra')];
      expect(rows.map((row) => form.field(row).value)).to.deep.equal(['a', 'b', 'c']);
    });

    it('keeps the keys of a map', () => {
      const form = afterPosting(query);
      expect(form.rows('stock')).to.deep.equal(['stock[5]', 'stock[12]']);
      expect(form.field('stock[12]')).to.deep.include({
        label: 'Stock 2 of 12',
        errors: ['Stock 2 of 12 must be an integer'],
      });
    });

    it('gives the same from plain data that was kept across a redirect', () => {
      const posted = new URLSearchParams(`${query}&tags=a&tags=z`);
      const kept = JSON.parse(JSON.stringify({ posted: oldInput(posted), errors: order.check(posted) }));
      const [direct, redirected] = [afterPosting(posted), formView(order, kept)];
      for (const name of ['name', 'tags', 'rows[2][qty]', 'rows[7][qty]', 'stock[12]']) {
        expect(redirected.field(name), name).to.deep.equal(direct.field(name));
      }
      expect(redirected.summary()).to.deep.equal(direct.summary());
    });

    it('takes a parsed body, and names with dots', () => {
      const posted = { name: 'Kim', size: 'S', rows: { 3: { qty: '0' } } };
      const parsed = formView(order, { posted, errors: order.check(posted, { form: true }) });
      for (const form of [parsed, afterPosting('name=Kim&size=S&rows.3.qty=0')]) {
        expect(form.field('rows[3][qty]')).to.deep.include({ value: '0', errors: ['Quantity 1 must be at least 1'] });
      }
    });

    it('shows the errors of the items of a multi-select on it', () => {
      for (const name of ['tags', 'tags[]']) {
        const form = afterPosting(`name=Kim&size=S&${name}=a&${name}=z`);
        const tags = form.field(name);
        expect([tags.name, selected(tags), tags.errors.length]).to.deep.equal([name, ['a'], 1]);
        expect(form.summary()).to.deep.equal([{ id: tags.id, message: tags.errors[0] }]);
        expect(form.rows('tags').map((row) => form.field(row).errors.length)).to.deep.equal([0, 1]);
      }
      expect(afterPosting('tags=b').rows('tags')).to.deep.equal(['tags[0]']);
    });

    it('shows the errors inside parsed text on its one input', () => {
      const schema = new Schema({ config: 'parse_json', 'config.a.b': 'integer' });
      const posted = new URLSearchParams({ config: '{"a":{"b":"x"}}' });
      for (const errors of [schema.check(posted), schema.check(posted).all()]) {
        const form = formView(schema, { posted, errors });
        expect([form.summary()[0]!.id, form.field('config').errors.length]).to.deep.equal(['form-config', 1]);
      }
    });

    it('shows the errors of files, and never a value', () => {
      const posted = new FormData();
      posted.append('scans', new File(['x'.repeat(2000)], 'a.txt'));
      const scans = afterPosting(posted).field('scans');
      expect(scans.errors).to.have.length(1);
      expect(scans.attributes).to.include({ type: 'file', multiple: true }).and.not.have.property('value');
    });

    it('lists in the summary an error of a whole list, and one of no input', () => {
      const posted = new URLSearchParams('rows[0][qty]=1&rows[1][qty]=1&rows[2][qty]=1&name=Kim&size=S&admin=1');
      const errors = order.check(posted, { unknownKeys: 'reject' }).add('$', 'Try again later');
      const form = formView(order, { posted, errors });
      expect(form.summary().map(({ id }) => id)).to.deep.equal([form.field('rows').id, undefined, undefined]);
      expect(form.summary().map(({ message }) => message)).to.deep.equal(errors.toFlatArray());
    });

    it('can draw every row that a client names', () => {
      for (const query of [
        'rows[__proto__][qty]=1&rows[a.b][qty]=2&rows[*][qty]=3&rows[a\\b][qty]=4',
        'rows[][qty]=x&rows[][qty]=y',
      ]) {
        const form = afterPosting(query);
        expect(form.rows('rows').map((row) => form.field(`${row}[qty]`).value)).to.deep.equal([
          ...new URLSearchParams(query).values(),
        ]);
      }
      expect(afterPosting('rows[][qty]=1&rows[][qty]=y').field('rows[1][qty]').errors).to.have.length(1);
      expect(formView(order, { posted: { stock: { 'a]': '1', '': '2' } } }).rows('stock')).to.deep.equal([]);
    });

    it('shows a form that cannot be read as far as it can', () => {
      const form = afterPosting('size=S&name=Kim&name[first]=x');
      expect([form.field('name').value, form.summary().map(({ id }) => id)]).to.deep.equal(['Kim', ['form-name']]);
    });
  });

  describe('for a stored record', () => {
    const values = { name: 'Kim', news: true, size: 'M', tags: ['a', 'c'], rows: [{ qty: 3 }], stock: { x: 0 } };

    it('fills each kind of control', () => {
      const form = formView(order, { values });
      expect(form.field('news').attributes).to.include({ checked: true });
      expect([selected(form.field('size')), selected(form.field('tags'))]).to.deep.equal([['M'], ['a', 'c']]);
      expect([form.rows('rows'), form.field('rows[0][qty]').value, form.field('stock[x]').value]).to.deep.equal([
        ['rows[0]'],
        '3',
        '0',
      ]);
    });

    it('lets the post win, also where it cleared a box or removed the rows', () => {
      const form = formView(order, { values, posted: new URLSearchParams('name=') });
      expect([form.field('name').value, selected(form.field('tags')), form.rows('rows')]).to.deep.equal(['', [], []]);
      expect(form.field('news').attributes).to.not.have.property('checked');
      // A disabled control posts nothing.
      expect(selected(form.field('size'))).to.deep.equal(['M']);
    });

    it('reads a hidden 0 beside a checkbox', () => {
      expect(
        ['news=0', 'news=0&news=1'].map((query) => afterPosting(query).field('news').attributes.checked),
      ).to.deep.equal([undefined, true]);
    });

    it('writes a date in the time zone of the schema', () => {
      const shown = (rules, at) =>
        formView(new Schema({ at: rules }, { timeZone: 'Asia/Tokyo' }), { values: { at } }).field('at').value;
      const moment = new Date('2026-12-24T20:30Z');
      expect(shown('date', moment)).to.equal('2026-12-25');
      expect(shown('date', moment.toISOString())).to.equal('2026-12-25');
      expect(shown('date', '2026-12-24')).to.equal('2026-12-24');
      expect(shown('date_format:Y-m-d\\TH:i', moment)).to.equal('2026-12-25T05:30');
      expect(shown('date_format:H:i', '09:15')).to.equal('09:15');
      expect(shown('string', moment)).to.equal('2026-12-24T20:30:00.000Z');
      expect([shown('date', null), shown('date', new Date(NaN))]).to.deep.equal(['', '']);
    });
  });

  it('never shows a password, whatever its field is called', () => {
    const schema = new Schema({
      secret: 'password|confirmed',
      repeat: 'same:secret',
      oldPassword: 'numeric',
      'users.*.key': 'password|confirmed:users.*.again',
      show_password: 'boolean',
    });
    const names = ['secret', 'secret_confirmation', 'repeat', 'oldPassword', 'users[3][key]', 'users[3][again]'];
    const posted = new URLSearchParams(names.map((name) => [name, 'hunter2'] as [string, string]));
    for (const form of [afterPosting(posted, schema), formView(schema, { values: Object.fromEntries(posted) })]) {
      for (const name of names) {
        expect(form.field(name).attributes.type, name).to.equal('password');
        expect(JSON.stringify(form.field(name)), name).to.not.include('hunter2');
      }
      expect(form.field('show_password').attributes.type).to.equal('checkbox');
    }
  });

  it('draws a confirmation like the field that it confirms', () => {
    const schema = new Schema({ email: 'required|email|confirmed' }, { aliases: { email_confirmation: 'Again' } });
    const again = afterPosting('email_confirmation=a', schema).field('email_confirmation');
    expect([again.label, again.attributes]).to.deep.equal([
      'Again',
      { name: 'email_confirmation', id: 'form-email_confirmation', type: 'email', value: 'a', required: true },
    ]);
  });

  it('labels fields and choices as the messages do', () => {
    const locale = { attributes: { size: 'Größe' }, values: { size: { S: 'Klein' }, 'tags.*': { a: 'Eins' } } };
    const form = formView(order, { locale });
    expect(form.field('size')).to.deep.include({
      label: 'Größe',
      choices: [
        { value: 'S', label: 'Klein', selected: false },
        { value: 'M', label: 'M', selected: false },
      ],
    });
    expect(form.field('tags').choices![0]!.label).to.equal('Eins');
    const address = new Schema({ zip: 'string' }, { aliases: { zip: 'Postcode' } });
    expect(formView(new Schema({ 'homes.*': address })).field('homes[0][zip]').label).to.equal('Postcode');
  });

  it('draws choices as radio buttons or checkboxes', () => {
    const form = afterPosting('size=M&tags=b');
    expect(form.field('size').choiceInputs!.map(({ attributes }) => attributes)).to.deep.equal([
      { name: 'size', id: 'form-size', type: 'radio', value: 'S', required: true },
      { name: 'size', id: 'form-size--is-M', type: 'radio', value: 'M', required: true, checked: true },
    ]);
    expect(form.field('tags').choiceInputs![1]!.props).to.deep.equal({
      name: 'tags',
      id: 'form-tags--is-b',
      type: 'checkbox',
      defaultValue: 'b',
      defaultChecked: true,
    });
  });

  it('gives props that React renders', () => {
    const { field } = afterPosting('name=Kim&size=M');
    const options = field('size').choices!.map(({ value }) => createElement('option', { key: value }, value));
    expect(renderToStaticMarkup(createElement('select', field('size').props, options))).to.include(
      '<option selected="">M</option>',
    );
    expect(renderToStaticMarkup(createElement('input', field('name').props)))
      .to.include('maxLength="20"')
      .and.include('value="Kim"');
  });

  it('gives ids that are valid and unique, also with two forms on a page', () => {
    const schema = new Schema({ '*': 'string', 'a.*': 'string', 'v1\\.0': 'string' });
    const names = ['a-b', 'a b', 'a_b', 'a[b]', 'a[error]', 'a[-error]', 'a', 'ä', '"><', 'v1.0', '😀'];
    const ids = ['login', 'signup'].flatMap((idPrefix) =>
      names.map(formView(schema, { idPrefix }).field).flatMap(({ id, errorId }) => [id, errorId]),
    );
    expect(new Set(ids).size).to.equal(names.length * 4);
    for (const id of ids) expect(id).to.match(/^[a-z][\w-]*$/);
    expect(formView(schema).field('v1\\.0').name).to.equal('v1.0');
  });

  it('throws for a mistake, and says how to mend it', () => {
    const form = formView(order);
    expect(() => form.field('nmae')).to.throw(TypeError, /"nmae", which has no rules.*"name"/);
    expect(() => form.field('rows[0][price]')).to.throw(TypeError, 'has no rules');
    expect(() => form.field('name_confirmation')).to.throw(TypeError, 'has no rules');
    expect(() => form.field('rows.*.qty')).to.throw(TypeError, 'in place of "*"');
    expect(() => form.rows('lines')).to.throw(TypeError, 'rows() names "lines"');
    expect(() => form.field(undefined as never)).to.throw(TypeError, 'takes the name of an input');
    expect(() => formView(order.omit('name')).field('name')).to.throw(TypeError, 'has no rules');
    expect(() => formView({ name: 'required' } as never)).to.throw(TypeError, 'new Schema()');
    const mistakes = [
      [{ posted: Promise.resolve() }, 'Await request.formData()'],
      [{ values: 'x' }, 'must be an object'],
      [{ errors: new Error() }, 'must be an ErrorBag'],
      [{ errors: { name: 'bad' } }, 'must be an ErrorBag'],
      [{ idPrefix: '1 a' }, 'must start with a letter'],
      [{ old: {} }, 'There is no option "old"'],
      ['x', 'must be an object'],
    ] as const;
    for (const [options, message] of mistakes)
      expect(() => formView(order, options as never)).to.throw(TypeError, message);
  });
});
