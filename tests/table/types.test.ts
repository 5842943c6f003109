import { join } from 'node:path';
import { expect } from 'chai';
import { typeCheck } from '../support/typeCheck';

describe('the types of a table', () => {
  const file = join(__dirname, 'table.types.ts');

  it('are exactly those of table.types.ts', () => {
    expect(typeCheck([file]).complaints).to.equal('');
  });

  it('are the same under rulebag/strict', () => {
    expect(typeCheck([file, join(__dirname, '../../src/inference/strict.ts')]).complaints).to.equal('');
  });
});
