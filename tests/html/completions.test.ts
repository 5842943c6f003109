import { expect } from 'chai';
import { openEditor } from '../types/editor';

describe('the editor completes the names of inputs', () => {
  const { completions } = openEditor(`import { Schema, Validator, when } from '../../src';
    import { formView } from '../../src/describe/html';`);

  it('of a schema, with rows, confirmations and branches', () => {
    const rules = `{ secret: 'password|confirmed', 'rows.*.qty': 'integer', ship: when(true, { city: 'string' }) }`;
    expect(completions(`formView(new Schema(${rules})).field('‸')`)).to.have.members([
      ...['secret', 'secret_confirmation', 'ship', 'ship[city]'],
      ...['rows', 'rows[0]', 'rows[0][qty]'],
    ]);
  });

  it('of a validator', () => {
    expect(completions(`formView(new Validator({}).setRules({ 'a.b': 'string' })).rows('‸')`)).to.have.members([
      'a',
      'a[b]',
    ]);
  });
});
