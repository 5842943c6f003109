import { expect } from 'chai';
import { In } from '../../src';
import { de } from '../../src/messages/locales/de';
import { messagesFor, run } from '../support/run';

describe('a list in a message', () => {
  const choices = (length) => Array.from({ length }, (_, at) => `c${at}`);
  const shortened = 'c0, c1, c2, c3, c4, c5, c6, c7, c8, c9, … (+990)';

  it('is whole up to 20 values', () => {
    expect(messagesFor('z', new In(choices(20)))).to.deep.equal([`x must be one of ${choices(20).join(', ')}`]);
    expect(messagesFor('z', new In(choices(21)))[0]).to.match(/c9, … \(\+11\)$/);
  });

  it('says how many values it leaves out, and the parameters keep them all', () => {
    const [violation] = run({ x: 'z' }, { x: new In(choices(1000)) }).violations;
    expect(violation.message).to.equal(`x must be one of ${shortened}`);
    expect(violation.params.values).to.deep.equal(choices(1000));
  });

  it('is shortened with a locale’s names for its values', () => {
    expect(messagesFor('z', new In(choices(1000)), { locale: { ...de, values: { x: { c1: 'Eins' } } } })).to.deep.equal(
      [`x muss einer dieser Werte sein: ${shortened.replace('c1', 'Eins')}`],
    );
  });
});
