import { expect } from 'chai';
import { Kernel, Validator, violate } from '../src';
import {
  allOf,
  equals,
  is,
  message,
  not,
  oneOf,
  plato,
  required,
  rule,
  standalone,
} from '../src/integrations/functional';
import { failedPaths, verdicts } from './support/run';

/** What docs/migrating.md says stands for the names of other libraries. */
describe('coming from', () => {
  describe('Zod', () => {
    for (const rule of ['numeric', 'bigint', 'to_date', 'boolean']) verdicts(rule, [], ['', null]);

    it('has tuples and records', () => {
      const tuple = { x: 'list|size:2', 'x.0': 'string', 'x.1': 'number' };
      expect(failedPaths({ x: ['a', 'b'] }, tuple)).to.deep.equal(['x.1']);
      expect(failedPaths({ x: { a: 1, b: '' } }, { x: 'object', 'x.*': 'number' })).to.deep.equal(['x.b']);
    });
  });

  describe('validatorjs', () => {
    verdicts('regex:/^[0-9a-f]+$/i', ['aB9'], ['g', '']);

    it('has each of its other rules', () => {
      const rules = `accepted after:y after_or_equal:y alpha alpha_dash alpha_num array before:y before_or_equal:y
        between:1,2 boolean confirmed date digits:1 digits_between:1,2 different:y email in:a integer ip ipv4 ipv6 max:1
        min:1 not_in:a numeric present required required_if:y,a required_unless:y,a required_with:y required_with_all:y
        required_without:y required_without_all:y same:y size:1 sometimes string url regex:/a/`;
      for (const rule of rules.split(/\s+/))
        expect(() => new Validator({}).setRules({ x: rule, y: '' })).to.not.throw();
    });
  });

  describe('krak/validation', () => {
    it('has each of its rules', () => {
      const rules = `all:integer alpha alpha_num array between:1,2 boolean date digits double email exists float in:a,b
        integer length:3 max:5 min:2 null nullable number numeric optional regex:/a+b/ regex_exclude:/a+b/ required string`;
      for (const rule of rules.split(/\s+/)) expect(() => new Kernel().make(rule), rule).to.not.throw();
      expect([standalone('between:1,2')(2), standalone('between:1,2')(3)?.count()]).to.deep.equal([null, 1]);
    });

    verdicts('date', ['2030-01-07'], ['next monday', 'tomorrow']);

    it('has a default message', () => {
      const kernel = new Kernel().messages({ invalid: '{{attribute}} will not do' });
      expect(kernel.check({ x: 1 }, { x: () => violate('unheard_of') }).first()).to.equal('x will not do');
    });
  });

  it('the checks of plato always give a list', () => {
    const checks = [
      message('needed', required()),
      rule('needed', 'a', required()),
      plato([message('needed', required())]),
    ];
    expect(checks.map((check) => check(undefined))).to.deep.equal([['needed'], ['needed'], ['needed']]);
    expect(checks.map((check) => check({ a: 1 }))).to.deep.equal([[], [], []]);
  });

  it('plato has a way to say each of its predicates', () => {
    const [small, even] = [is('numeric|lt:9'), is('multiple_of:2')];
    const ways = [
      [allOf(oneOf(small, even), not(allOf(small, even))), [3, 10], [2, 11]],
      [is('numeric|gt:1|lt:9'), [2, '8'], [1, 9]],
      [is('before:now'), [new Date(0)], [new Date(9e13)]],
      [is('after:2030-01-01|before:2031-01-01'), [new Date('2030-06-01')], [new Date('2031-01-01')]],
      [equals(true), [true], [1, 'true']],
      [not(Boolean), [0, ''], ['a']],
      [is('required_array_keys:a,b'), [{ a: 1, b: 2, c: 3 }], [{ a: 1 }]],
      [is('contains:a,b'), [['b', 'a']], [['a']]],
    ] as const;
    for (const [holds, good, bad] of ways) expect([...good, ...bad].filter((one) => holds(one))).to.deep.equal(good);
  });
});
