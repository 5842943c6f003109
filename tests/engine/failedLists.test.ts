import { expect } from 'chai';
import { anyOf, BatchRule, lazy, Schema } from '../../src';

for (const compile of [false, true]) {
  describe(`the items of a list that has failed, with compile: ${compile}`, () => {
    const rows = Array.from({ length: 40 }, (_, id) => ({ id }));
    const asked: unknown[] = [];
    class Known extends BatchRule {
      async passesAll(values) {
        return values.map((value) => asked.push(value) < 0);
      }
    }
    const check = async (rule, most = 2) => {
      asked.length = 0;
      const schema = new Schema({ rows: `array|max:${most}`, 'rows.*.id': ['integer', 'max:38', rule] }, { compile });
      return (await schema.checkAsync({ rows })).keys();
    };

    it('meet no async rule and no batch, but still the others', async () => {
      for (const rule of [async (value) => asked.push(value) < 0, new Known()]) {
        expect(await check(rule)).to.deep.equal(['rows', 'rows.39.id']);
        expect(asked).to.deep.equal([]);
        expect(await check(rule, 40)).to.have.length(40);
      }
    });

    it('meet none through lazy or anyOf', async () => {
      asked.length = 0;
      const items = new Schema({ '*.id': new Known() });
      for (const rule of [lazy(() => items), anyOf(items)]) {
        expect((await new Schema(['array|max:2', rule], { compile }).checkAsync(rows)).keys()).to.deep.equal(['$']);
      }
      expect(asked).to.deep.equal([]);
    });

    it('meet a function that only turns out to be async once', async () => {
      expect(await check((value) => Promise.resolve(asked.push(value) < 0))).to.deep.equal(['rows', 'rows.39.id']);
      expect(asked).to.deep.equal([0]);
    });
  });
}
