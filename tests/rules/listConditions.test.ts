import { expect } from 'chai';
import { errorsOf, failedPaths, outputOf, verdicts } from '../support/run';

describe('a condition on a list', () => {
  for (const list of [{ why: 'array' }, { why: 'list' }, { why: 'collection' }, { 'why.*': 'string' }]) {
    it(`fires when any item matches, under ${JSON.stringify(list)}`, () => {
      const rules = { ...list, detail: 'required_if:why,else,other', note: 'required_unless:why,price' };
      expect(errorsOf({ why: ['price', 'other'] }, rules)).to.deep.equal({
        detail: ['detail is required when why is other'],
      });
      expect(failedPaths({ why: ['size'] }, rules)).to.deep.equal(['note']);
      expect(failedPaths({ why: [] }, rules)).to.deep.equal(['note']);
    });
  }

  it('keeps a filled field under exclude_unless, with one box ticked too', () => {
    const rules = { why: 'array', detail: 'exclude_unless:why,other|string' };
    for (const query of ['why=other&detail=a', 'why[]=price&why[]=other&detail=a']) {
      expect(outputOf(new URLSearchParams(query), rules).detail).to.equal('a');
    }
    expect(outputOf({ why: ['price'], detail: 'a' }, rules)).to.deep.equal({ why: ['price'] });
  });

  it('reads the items by their own rules, and row by row', () => {
    const rules = {
      'rows.*.ids.*': 'integer',
      'rows.*.note': 'required_if:rows.*.ids,7',
      all: 'required_if:rows.*.ids,1',
    };
    expect(failedPaths({ rows: [{ ids: ['1'] }, { ids: ['+7'] }] }, rules)).to.deep.equal(['rows.1.note', 'all']);
  });
});

describe('the rules of lists, on a collection by id', () => {
  verdicts('collection|contains:a', [{ 7: 'a' }], [{ a: 'b' }]);
  verdicts('collection|doesnt_contain:a', [{ a: 'b' }], [{ 7: 'a' }]);
  verdicts('collection|distinct', [{ a: 1, b: 2 }], [{ a: 1, b: 1 }]);
  verdicts('collection|unique_items', [{ a: 1, b: 2 }], [{ a: 1, b: 1 }]);

  it('fire a condition', () => {
    const rules = { why: 'collection', detail: 'required_if:why,other' };
    expect(failedPaths(new URLSearchParams('why[3]=other'), rules)).to.deep.equal(['detail']);
  });
});
