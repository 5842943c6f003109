import { expect } from 'chai';
import { Schema } from '../../src';
import { checkTable } from '../../src/integrations/table';
import { valuesOf } from './support';

describe('the value of a row', () => {
  it('lacks a column that rules only read, so that column cannot be unique', () => {
    expect(() => checkTable([], { b: 'required_with:a' }, { unique: [['a']] })).to.throw(TypeError, 'has no rules');
  });

  it('keeps the spaces of an untrimmed cell, with or without quotes', async () => {
    const values = await valuesOf('a,b\n x , y \n" x ", "y"\n  z,', { a: 'untrimmed|string', b: 'string' });
    expect(values).to.deep.equal([{ a: ' x ', b: 'y' }, { a: ' x ', b: 'y' }, { a: '  z' }]);
  });

  it('has its keys in the order of the columns', async () => {
    const [kept] = await valuesOf('b,x,a,y\n1,2,3,4', { a: 'integer', b: 'integer' }, { unknownKeys: 'keep' });
    expect(Object.entries(kept).join(' ')).to.equal('b,1 x,2 a,3 y,4');
    const [nested] = await valuesOf('to.zip,id\n1,2', new Schema({ id: 'integer', 'to.zip': 'string' }));
    expect(Object.keys(nested)).to.deep.equal(['to', 'id']);
  });
});
