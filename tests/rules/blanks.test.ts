import { expect } from 'chai';
import { messagesFor, outputOf, verdicts } from '../support/run';

const INVISIBLE = ['\u200b', '\u3164 ', '\u2800', '\ufeff\u200d', '\u00ad', '\u0085', '\0', '\u{e0020}', '\u180e\t'];

describe('text of only invisible characters', () => {
  verdicts('required', ['\u200ba', '👩‍💻', '\u0301', '⠁'], INVISIBLE);
  verdicts('required|string', ['\u200bé'], INVISIBLE);
  verdicts('prohibited', INVISIBLE, ['\u200ba']);

  it('is null under nullable, and absent under blanks', () => {
    for (const x of INVISIBLE) {
      expect(outputOf({ x }, { x: 'nullable|email' })).to.deep.equal({ x: null });
      expect(outputOf({ x }, { x: 'default:a' }, { blanks: 'absent' })).to.deep.equal({ x: 'a' });
    }
  });
});

describe('NaN', () => {
  it('is empty', () => {
    expect(messagesFor(NaN, 'required')).to.deep.equal(['x is required']);
    expect(messagesFor(NaN, 'required|integer')).to.deep.equal(['x is required']);
    expect(outputOf({ y: NaN }, { x: 'required_with:y' })).to.deep.equal({});
  });

  it('is blank in a form, and only there', () => {
    expect(outputOf({ x: NaN }, { x: 'nullable|integer' }, { form: true })).to.deep.equal({ x: null });
    expect(messagesFor(NaN, 'nullable|integer')).to.deep.equal(['x must be an integer']);
  });
});
