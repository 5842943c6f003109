import { expect } from 'chai';
import { Schema } from '../../src';
import { failedPaths, outputOf } from '../support/run';

describe("blanks: 'absent'", () => {
  const options = { blanks: 'absent' } as const;

  it('lets a default fill blank text, and an optional field skip it', () => {
    const rules = {
      PORT: 'integer|default:80',
      MAIL: 'email',
      NOTE: 'nullable|string',
      'rows.*.n': 'integer',
      'ids.*': 'integer',
      'm.*': 'required',
    };
    const data = { PORT: '', MAIL: ' ', NOTE: '', rows: [{ n: '' }], ids: ['', '1'], m: { a: '' } };
    const output = outputOf(data, rules, options);
    expect(JSON.stringify(output)).to.equal('{"rows":[{}],"ids":[1],"m":{},"PORT":80}');
    expect(outputOf(new URLSearchParams('PORT='), rules, options)).to.deep.equal({ PORT: 80 });
    expect(failedPaths(data, rules, { blanks: 'keep' })).to.include('PORT');
  });

  it('holds for presence rules, for other fields and for unknown keys', () => {
    const rules = { a: 'present', b: 'missing', c: 'present_with:free', d: 'sometimes|required' };
    expect(failedPaths({ a: '', b: '', d: '', free: '' }, rules, { ...options, unknownKeys: 'reject' })).to.deep.equal([
      'a',
    ]);
    expect(outputOf({ a: '', b: null }, {}, { ...options, unknownKeys: 'keep' })).to.deep.equal({ b: null });
    expect(() => new Schema({}, { blanks: true as never })).to.throw(TypeError, '"absent" or "keep"');
  });
});
