import { expect } from 'chai';
import { Kernel, RuleDefinitionError, ValidationException } from '../../src';
import * as f from '../../src/integrations/functional';
import { errorsOf } from '../support/run';
import { typeCheck } from '../support/typeCheck';

describe('the functional style', () => {
  const signup = f.plato([
    f.rule('name.valid', 'name', [f.required(), f.alphanumeric()]),
    f.rule('city.short', 'address.city', f.minlength(2)),
    f.rule('passwords.match', ['password', 'repeat'], f.identical()),
  ]);

  it('gives the failing messages', () => {
    expect(f.validate({ name: 'kim park', password: 'a', repeat: 'a' }, signup)).to.deep.equal([]);
    expect(f.validate({ name: 'K*m', address: { city: 'X' }, password: 'a' }, signup)).to.deep.equal([
      'name.valid',
      'city.short',
      'passwords.match',
    ]);
    expect(f.validate(null, signup)).to.deep.equal(['name.valid']);
    expect(f.validate('', [f.message('needed', f.required()), () => 'own', () => null])).to.deep.equal([
      'needed',
      'own',
    ]);
  });

  it('asserts with the first message', () => {
    expect(() => f.assert({ password: 'a' }, signup)).to.throw(ValidationException, /^name\.valid$/);
    expect(() => f.assert({ password: 'a' }, signup))
      .to.throw(f.PlatoException)
      .that.includes({ name: 'PlatoException', status: 422 });
    expect(() => f.assert({ name: 'Kim' }, signup)).to.not.throw();
  });

  it('makes rules a function that gives null or the bag', () => {
    const check = f.standalone({ age: 'required|integer|min:18' });
    expect([{ age: 18 }, {}].map(check).map((errors) => errors && errors.all())).to.deep.equal([
      null,
      { age: ['age is required'] },
    ]);
    const kernel = new Kernel().ruleAliases({ adult: 'integer|min:18' });
    expect(f.standalone('adult', { kernel })(17)!.violations()[0].code).to.equal('min');
    expect(() => f.standalone('adult')).to.throw(RuleDefinitionError);
  });

  it('takes predicates and checks with typed parameters', () => {
    expect(typeCheck([`${__dirname}/functional.types.ts`]).complaints).to.equal('');
  });

  it('works inside setRules(), on absent fields only where it demands presence', () => {
    const rules = {
      user: signup,
      nick: f.message(':attribute is short', f.minlength(3)),
      site: ['nullable', f.message('bad', f.url())],
      id: f.message('needed', f.required()),
    };
    expect(errorsOf({ user: { name: '*' }, nick: 'a', site: null }, rules)).to.deep.equal({
      user: ['name.valid'],
      nick: ['nick is short'],
      id: ['needed'],
    });
    expect(errorsOf({}, signup)).to.deep.equal({ $: ['name.valid'] });
  });

  const cases: [string, f.Predicate, unknown[][], unknown[][]][] = [
    ['required', f.required(), [[0], ['a', 'b']], [[undefined], ['a', ' ']]],
    ['forbidden', f.forbidden(), [[undefined], ['']], [[0]]],
    ['equals', f.equals({ a: [1] }), [[{ a: [1] }]], [[{ a: ['1'] }], [undefined]]],
    ['minlength', f.minlength(2), [['ab'], [[1, 2]], [undefined]], [['😀'], [99], [null]]],
    ['maxlength', f.maxlength(1), [['😀']], [['ab'], [0]]],
    ['alphanumeric', f.alphanumeric(), [['kim park 2']], [['K*m'], [''], [1]]],
    ['matches', f.matches(/^a/), [['ab']], [['ba']]],
    ['email', f.email(), [['a@b.org']], [['a@b']]],
    ['url', f.url(), [['https://a.org']], [['a.org']]],
    ['ip', f.ip(), [['::1']], [['::g']]],
    ['range', f.range(1, 10), [[1], ['10']], [[11], ['abc'], [[1]]]],
    [
      'identical',
      f.identical(),
      [[[1], [1], [1]]],
      [
        [1, 1, '1'],
        [null, undefined],
      ],
    ],
    [
      'either',
      f.either(),
      [
        ['', 0],
        [1, 2],
      ],
      [['', null]],
    ],
    [
      'exclusive',
      f.exclusive(),
      [
        ['a', ''],
        [null, ''],
      ],
      [['a', 'b']],
    ],
    ['is', f.is('integer|min:1'), [['5']], [[0], ['x']]],
    ['not', f.not(f.email()), [['a']], [['a@b.org']]],
    ['allOf', f.allOf(f.email(), f.maxlength(7)), [['a@b.org']], [['ab@b.org']]],
    ['oneOf', f.oneOf([f.email(), f.ip(), f.maxlength(3)]), [['::1'], ['a@b.org']], [['neither']]],
    ['noneOf', f.noneOf(f.email(), f.ip()), [['a']], [['::1']]],
  ];
  for (const [name, predicate, passing, failing] of cases) {
    it(name, () => {
      expect(passing.map((values) => predicate(...values))).to.not.include(false);
      expect(failing.map((values) => predicate(...values))).to.not.include(true);
    });
  }

  it('throws for a programmer’s mistake rather than passing', () => {
    expect(() => f.validate('', f.message('m', f.required as never))).to.throw(TypeError, 'required(), not required');
    expect(() =>
      f.validate(
        '',
        f.message('m', async () => false),
      ),
    ).to.throw(TypeError, 'cannot be async');
    expect(() => f.validate('', f.required() as never)).to.throw(TypeError, 'message() or rule()');
    expect(() => f.message(f.required() as never, [])).to.throw(TypeError, 'comes first');
    expect(() => f.message('m', 'required' as never)).to.throw(TypeError, 'must be a function');
    expect(() => f.plato(['required'] as never)).to.throw(TypeError, 'must be a function');
    expect(() => f.rule('m', 'a.*', f.required())).to.throw(TypeError, 'no wildcards');
  });
});
