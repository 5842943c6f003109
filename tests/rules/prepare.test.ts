import { expect } from 'chai';
import { Schema } from '../../src';
import { errorsOf, failedPaths, messagesFor, nest, outputOf, verdicts } from '../support/run';

const query = (text) => new URLSearchParams(text);

describe('the rules that change text', () => {
  it('do so before any rule of their own field or another, and leave other values', () => {
    const rules = {
      'rows.*.mail': 'email|distinct|to_lower|confirmed',
      a: 'to_upper|squish',
      b: 'normalize',
      n: 'to_lower',
      d: 'to_upper|default:x',
    };
    const data = {
      rows: [{ mail: 'Kim@Example.ORG', mail_confirmation: 'KIM@example.org' }],
      a: ' a\t\u00a0\nß ',
      b: 'e\u0301',
      n: 7,
    };
    expect(outputOf(data, rules)).to.deep.equal({
      rows: [{ mail: 'kim@example.org' }],
      a: 'A SS',
      b: 'é',
      n: 7,
      d: 'X',
    });
    expect(failedPaths(query('t[]=A&t[]=a'), { 't.*': 'to_lower|distinct' })).to.deep.equal(['t.0', 't.1']);
  });
});
