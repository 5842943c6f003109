import { expect } from 'chai';
import { Schema } from '../../src';
import { formOf } from '../support/run';

describe('the option only, with the names of inputs', () => {
  const schema = new Schema({
    name: 'required',
    rows: 'array',
    'rows.*.qty': 'integer',
    'tags.*': 'integer',
    'map.*': 'integer',
  });
  const form = formOf(
    ['rows[0][qty]', 'x'],
    ['rows[7][qty]', 'x'],
    ['tags[]', 'x'],
    ['map[a.b]', 'x'],
    ['map[c]', 'x'],
  );
  const failing = (data, ...only) => schema.check(data, { only }).keys();

  it('finds a row by the number that it was posted with', () => {
    expect(failing(form, 'rows[7][qty]')).to.deep.equal(['rows.1.qty']);
    expect(failing(form, 'rows[1][qty]')).to.deep.equal([]);
    expect(failing(form, 'rows.1.qty')).to.deep.equal(['rows.1.qty']);
    expect(failing({ rows: [{ qty: 'x' }, { qty: 'x' }] }, 'rows[1][qty]')).to.deep.equal(['rows.1.qty']);
  });

  it('takes empty brackets for the list, and a dot in brackets for part of the key', () => {
    expect(failing(form, 'tags[]', 'map[a.b]')).to.deep.equal(['tags.0', 'map.a.b']);
  });

  it('leaves a key alone that the rules spell with brackets', () => {
    expect(new Schema({ 'a[b]': 'required' }).check({}, { only: ['a[b]'] }).keys()).to.deep.equal(['a[b]']);
  });

  it('throws for a name without rules', () => {
    expect(() => failing(form, 'rows[7][qyt]')).to.throw('which has no rules');
  });
});
