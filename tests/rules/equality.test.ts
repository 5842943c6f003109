import { expect } from 'chai';
import { Enum, variant } from '../../src';
import { errorsOf, failedPaths, outputOf, verdicts } from '../support/run';

const [COMPOSED, DECOMPOSED] = ['caf\u00e9', 'cafe\u0301'];

for (const [listed, sent] of [
  [COMPOSED, DECOMPOSED],
  [DECOMPOSED, COMPOSED],
]) {
  describe(`text sent ${sent === COMPOSED ? 'composed' : 'decomposed'}, beside its other spelling`, () => {
    it('is a choice, and comes out as listed', () => {
      expect(outputOf({ x: sent }, { x: `in:tea,${listed}` })).to.deep.equal({ x: listed });
      expect(outputOf({ x: sent }, { x: new Enum([listed]) })).to.deep.equal({ x: listed });
      expect(outputOf({ x: sent }, variant('x', { [listed]: {} }))).to.deep.equal({ x: listed });
      for (const items of [{}, { 'x.*': 'string' }]) {
        const rules = { x: `array|in:tea,${listed}|contains:${listed}`, ...items };
        expect(outputOf({ x: ['tea', sent] }, rules)).to.deep.equal({ x: ['tea', listed] });
      }
    });

    it('is the same text to the other rules', () => {
      const data = { x: sent, y: listed, x_confirmation: listed, list: [sent, listed], deep: [[sent], [listed]] };
      expect(errorsOf(data, { x: 'same:y|confirmed|in_array:list.*', 'deep.0': 'same:deep.1' })).to.deep.equal({});
      for (const x of [`not_in:${listed}`, 'different:y', `prohibited_if:x,${listed}`]) {
        expect(failedPaths(data, { x }), x).to.deep.equal(['x']);
      }
      expect(failedPaths(data, { 'list.*': 'distinct:strict', deep: 'unique_items' })).to.have.length(3);
    });
  });
}

describe('equality', () => {
  class Secret {
    readonly #text;
    constructor(text) {
      this.#text = text;
    }
    reveal() {
      return this.#text;
    }
  }

  it('of objects with only private fields is identity', () => {
    const [one, other] = [new Secret('a'), new Secret('b')];
    expect(failedPaths({ x: one, y: other }, { x: 'same:y', y: 'different:x' })).to.deep.equal(['x']);
    expect(failedPaths({ x: [one, other, one] }, { 'x.*': 'distinct' })).to.deep.equal(['x.0', 'x.2']);
  });

  verdicts('unique_items', [[new URL('a:b'), new URL('a:c')]], [[new URL('a:b'), new URL('a:b')]]);
  verdicts(
    'unique_items:ignore_case',
    [['a', 'á']],
    [
      ['Straße', 'STRASSE'],
      ['ΟΔΟΣ', 'οδοσ'],
    ],
  );

  it('of outputs fails different', () => {
    expect(failedPaths({ x: '+7', y: '7' }, { x: 'integer|different:y', y: 'integer' })).to.deep.equal(['x']);
    expect(failedPaths({ x: 'on', y: '1' }, { x: 'boolean|different:y', y: 'boolean' })).to.deep.equal(['x']);
    expect(failedPaths({ x: '+7', y: '7' }, { x: 'string|different:y', y: 'string' })).to.deep.equal([]);
  });
});

describe('choices', () => {
  verdicts('boolean|not_in:0', ['on', true], ['off', false, 0]);
  verdicts('boolean|in:1', ['1', true], ['0', false]);

  it('of a list see the items as their own rules read them', () => {
    const lowered = (x) => ({ x, 'x.*': 'to_lower' });
    expect(outputOf({ x: ['A'] }, lowered('array|in:a|contains:a'))).to.deep.equal({ x: ['a'] });
    for (const rules of ['array|not_in:a', 'array|in:A', 'doesnt_contain:a']) {
      expect(failedPaths({ x: ['A'] }, lowered(rules)), rules).to.deep.equal(['x']);
    }
    expect(failedPaths({ x: ['+0'] }, { x: 'array|not_in:0', 'x.*': 'integer' })).to.deep.equal(['x']);
  });

  it('are named as the locale names them', () => {
    const locale = { values: { x: { a: 'Apfel' } } };
    expect(errorsOf({ x: 'c' }, { x: 'in:a,b' }, { locale }).x).to.deep.equal(['x must be one of Apfel, b']);
    expect(errorsOf({ x: [] }, { x: 'contains:a' }, { locale }).x).to.deep.equal(['x must contain Apfel']);
  });
});
