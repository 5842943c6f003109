import { join } from 'node:path';
import { expect } from 'chai';
import { typeCheck } from '../support/typeCheck';

describe('the types of a table', () => {
  it('are exactly those of table.types.ts', () => {
    expect(typeCheck([join(__dirname, 'table.types.ts')]).complaints).to.equal('');
  });
});
