import { expect } from 'chai';
import { lazy, Schema, when } from '../../src';
import { read, valuesOf } from './support';

describe('a lazy schema in a table', () => {
  const german = { inputLocale: 'de' };
  const item = new Schema({ id: 'required|string', price: 'numeric' });

  it('reads its numbers as the other columns do', async () => {
    const amount = lazy(() => new Schema('numeric'));
    const rules = { a: amount, b: when(() => true, amount) };
    expect(await valuesOf('a;b\n1.234;1,5', rules, german)).to.deep.equal([{ a: 1234, b: 1.5 }]);
    expect((await read('a;b\n1.234;1', rules)).errors[0]).to.contain('ambiguous');
    expect(await valuesOf('a;b\n1.234;1', rules, { localized: false })).to.deep.equal([{ a: 1.234, b: 1 }]);
    expect(new Schema(rules).validateOrFail({ a: '1.234' }, german)).to.deep.equal({ a: 1.234 });
  });

  it('names the columns of the whole row', async () => {
    const schema = new Schema(lazy(() => item));
    const { values, errors, report } = await read('Prices\nID;Price;Note\na;1,5;x\na;2;y', schema, {
      unique: [['id']],
    });
    expect(values).to.deep.equal([{ id: 'a', price: 1.5 }]);
    expect(errors).to.deep.equal(['A4: ID must not be the same as in row 3']);
    expect(report.notes).to.include('Column C, "Note", is not imported.');
    expect((await read('price\n1', schema)).codes).to.deep.equal(['missing_column']);
    expect(await valuesOf([['id'], [7]], schema)).to.deep.equal([{ id: '7' }]);
  });

  it('fills a group, which may be left out or refer to its own schema', async () => {
    const node = new Schema({ size: 'required|numeric', parent: lazy(() => node) });
    expect(await valuesOf('size;parent.size\n1;1.234', node, german)).to.deep.equal([
      { size: 1, parent: { size: 1234 } },
    ]);
    expect(await valuesOf('size\n1', node)).to.deep.equal([{ size: 1 }]);
    const deep = { size: '1', parent: { size: '2', parent: { size: '3,5' } } };
    expect((await valuesOf([deep], node))[0].parent.parent).to.deep.equal({ size: 3.5 });
  });
});
