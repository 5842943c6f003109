import { expect } from 'chai';
import { variant, when } from '../../src';
import { errorsOf, failedPaths, formOf, outputOf } from '../support/run';

describe('a hole in a list', () => {
  const x = [1, undefined, 3];

  it('fails the rules of its item', () => {
    expect(errorsOf({ x }, { x: 'size:3', 'x.*': 'integer' })).to.deep.equal({ 'x.1': ['x.1 is required'] });
    expect(failedPaths({ x: Object.assign([], { 1: 1 }) }, { x: 'all:integer' })).to.deep.equal(['x.0']);
    expect(failedPaths([{}, undefined], { '*.name': 'string' })).to.deep.equal(['1']);
    expect(failedPaths([undefined], { '*.name': 'required' })).to.deep.equal(['0.name']);
    expect(failedPaths([undefined], { '*': variant('kind', { a: {} }) })).to.deep.equal(['0']);
  });

  for (const item of ['sometimes|integer', 'nullable', 'required_with:y', when(true, 'nullable')]) {
    it(`does not count where ${typeof item === 'string' ? item : 'when()'} lets it be missing`, () => {
      expect(failedPaths({ x }, { x: 'size:3', 'x.*': item })).to.deep.equal(['x']);
      expect(outputOf({ x }, { x: 'size:2', 'x.*': item })).to.deep.equal({ x: [1, 3] });
      expect(failedPaths({ x: [undefined] }, { x: 'required', 'x.*': item })).to.deep.equal(['x']);
    });
  }

  it('counts once a default fills it', () => {
    expect(outputOf({ x }, { x: 'size:3', 'x.*': 'integer|default:2' })).to.deep.equal({ x: [1, 2, 3] });
  });
});

describe('the count of a list or an object', () => {
  it('leaves out an untouched file input', () => {
    const file = new File(['a'], 'a.txt');
    const form = formOf(['docs[0]', new File([], '')], ['docs[1]', file]);
    for (const items of [{}, { 'docs.*': 'file' }]) {
      expect(failedPaths(form, { docs: 'array|min:2', ...items })).to.deep.equal(['docs']);
      expect(outputOf(form, { docs: 'array|max:1', ...items }).docs).to.have.length(1);
    }
    expect(failedPaths(form, { docs: 'min:2' })).to.deep.equal(['docs']);
  });

  it('leaves out excluded items, and blanks that count as absent', () => {
    const rules = { rows: 'collection|min:2', 'rows.*': 'exclude_if:rows.*.gone,true' };
    expect(failedPaths({ rows: [{}, { gone: true }] }, rules)).to.deep.equal(['rows']);
    expect(failedPaths({ rows: { a: {}, b: { gone: true } } }, rules)).to.deep.equal(['rows']);
    expect(failedPaths({ x: ['a', ''] }, { x: 'min:2', 'x.*': 'string' }, { blanks: 'absent' })).to.deep.equal(['x']);
  });
});
