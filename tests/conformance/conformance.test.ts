import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';
import { run } from '../support/run';

const load = (name) =>
  readFileSync(join(__dirname, name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

const ORDERS = {
  after: (own, other) => own > other,
  after_or_equal: (own, other) => own >= other,
  before: (own, other) => own < other,
  before_or_equal: (own, other) => own <= other,
  date_equals: (own, other) => own === other,
};

/** Text that sorts as its date does. */
const sortable = (date) => date.split('/').reverse().join('-');

/** PHP reads the argument `a` as a military time zone, and Laravel does not bind `*` for `date_equals`. */
function correctedErrors({ group, data, rules }) {
  const holds = ({ a, b }) => ORDERS[group](sortable(b), sortable(a));
  if (group in ORDERS && rules.b?.endsWith(':a')) return holds(data) ? [] : ['b'];
  if (rules['t.*.b'] === 'date|date_equals:t.*.a') return data.t.flatMap((row, at) => (holds(row) ? [] : `t.${at}.b`));
  return undefined;
}

describe('conformance', () => {
  const cases = [...load('laravel.jsonl'), ...load('design.jsonl')];

  for (const group of new Set(cases.map((one) => one.group))) {
    it(group, () => {
      for (const one of cases.filter((other) => other.group === group)) {
        const input = structuredClone(one.data);
        const { errors, output } = run(input, one.rules, one.options);
        const label = JSON.stringify(one);
        expect(Object.keys(errors).sort(), label).to.deep.equal(correctedErrors(one) ?? one.errors);
        if (one.validated !== undefined) expect(output, label).to.deep.equal(one.validated);
        expect(input, label).to.deep.equal(one.data);
      }
    });
  }

  it('departs from 14 recorded verdicts and no more', () => {
    expect(cases.filter((one) => !isDeepStrictEqual(correctedErrors(one) ?? one.errors, one.errors))).to.have.length(
      14,
    );
  });
});
