import { expect } from 'chai';
import * as rulebag from '../../src';
import { anyOf, Between, Email, RuleDefinitionError, Schema, Validator, when } from '../../src';
import { expectRefused, messagesFor, verdicts } from '../support/run';

describe('rule strings', () => {
  verdicts('RequiredUnless:y,1|notIn:a|NotRegex:/b|c/', ['d'], [undefined, 'a', 'c']);
  verdicts(' Required | MAX:3 ||', ['abc'], ['abcd', undefined]);
  verdicts('in:"a|b","say ""hi""",c d|min:1', ['a|b', 'say "hi"', 'c d'], ['a', 'c']);
  verdicts('regex:/^[|/]{1,2}:(a|b)$/i|max:3', ['|:a', '/:B'], ['|/:a', 'a']);
  verdicts('regex:{^a{2}|b$}|min:2', ['aa', 'cb'], ['b', 'ac']);
  verdicts('regex:(^(a|b)$)|max:1', ['a'], ['c']);
  verdicts('regex:/^a\\/|b$/|max:2', ['a/', 'b'], ['a']);
  verdicts(['string|min:2', ['max:3', '']], ['ab'], ['a', 'abcd']);
});

describe('a mistake in the rules', () => {
  it('names the field, the rule and the nearest spelling', () => {
    const set = () => new Validator({}).setRules({ 'user.*.mail': 'required|emial' });
    expect(set)
      .to.throw(
        RuleDefinitionError,
        'Invalid rule "emial" for field "user.*.mail": there is no rule "emial". Did you mean "email"?',
      )
      .that.includes({ field: 'user.*.mail', rule: 'emial' });
    for (const [typo, meant] of [
      ['requierd', 'required'],
      ['requiredIff', 'required_if'],
      ['boo', 'bool'],
      ['strng', 'string'],
    ]) {
      expectRefused(typo, `Did you mean "${meant}"`);
    }
  });

  it('is refused with advice', () => {
    const cyclic: unknown[] = [];
    cyclic.push(cyclic);
    const mistakes = [
      ['max:abc', 'expected a number'],
      ['max', 'expected a number'],
      ['max:1,2', 'at most 1 argument'],
      ['length:1,2', 'at most 1 argument'],
      ['string:5', 'no arguments'],
      ['float:2', 'no arguments'],
      ['between:5,1', 'write 1,5'],
      ['digits:1.5', 'a count'],
      ['multiple_of:0', 'multiple of 0'],
      ['regex:/(/', 'Invalid regular expression'],
      ['regex:^a$', 'between delimiters'],
      ['regex:abc', 'between delimiters'],
      ['regex', 'between delimiters'],
      ['regex:/a/x', 'flags'],
      ['regex:/\\Qa/', 'no \\Q'],
      ['regex:/[[:nope:]]/', 'no [:nope:]'],
      ['in', 'at least one'],
      ['in:', 'at least one'],
      ['in:"a', 'never closed'],
      ['same', 'path of a field'],
      ['required_if:a', 'at least one value'],
      ['required_if_accepted', 'at least one'],
      ['alpha:latin', 'options: ascii'],
      ['uuid:9', 'options'],
      ['url:https://', 'bare schemes'],
      ['date_format:YYYY-MM-DD', "PHP's tokens"],
      ['date_format:Y-z', 'not supported'],
      ['date_format:--', 'none of'],
      ['after', 'give a date'],
      ['after:2024-13-45', 'neither a date nor a field'],
      ['before:next mondy', 'neither a date nor a field'],
      ['after:06/05/2024', 'neither'],
      ['after:+99999 years', 'neither'],
      ['after:March', 'neither'],
      ['before:tomorow', 'neither'],
      ['encoding:klingon', 'name an encoding'],
      ['default', 'give the value'],
      ['all', 'rule for each item'],
      ['all:nope', 'no rule "nope"'],
      ['dimensions:wide=1', 'options'],
      ['dimensions:ratio=1/0', 'not a size'],
      ['exists:users;--', 'not the name'],
      ['unique', 'give a table'],
      [(_attribute, _value, fail) => fail(), 'no fail()'],
      ['current_password:api', 'rulebag/laravel'],
      ['can:update,post', 'kernel.rules()'],
      ['exists:users,id,team', 'needs a value'],
      [`${'all:'.repeat(40)}string`, 'nest at most'],
      [cyclic, 'nest at most'],
      [Email, 'Write new Email()'],
      [/a/, 'new Regex()'],
      [{ city: 'required' }, 'dotted paths'],
      [undefined, 'got undefined'],
      [[7], 'got number'],
      [anyOf(), 'at least one set'],
      [when('yes' as never, ''), 'function or a boolean'],
      [when(false, 'nope'), 'no rule'],
      [when(false, 'after:99'), 'neither'],
    ];
    for (const [rules, advice] of mistakes) expectRefused(rules, advice);
  });

  it('is refused in a path', () => {
    for (const path of ['', 'a..b', 'user_*', '*x', 'a.'.repeat(300) + 'a']) {
      expect(() => new Schema({ [path]: 'required' }), path).to.throw(RuleDefinitionError);
    }
  });

  it('is refused by the constructor of a class', () => {
    expect(() => new Between(5, 1)).to.throw(RuleDefinitionError, 'minimum comes first');
    expect(() => new rulebag.In([{}] as never)).to.throw(RuleDefinitionError, 'text or numbers');
    expect(() => new rulebag.Enum(7 as never)).to.throw(RuleDefinitionError, 'an enum or a list');
    expect(() => new rulebag.After(new Date(NaN))).to.throw(RuleDefinitionError, 'give a date');
    expect(() => new rulebag.Max(NaN)).to.throw(RuleDefinitionError, 'a number');
  });

  it('does not include a class given an empty list', () => {
    expect(messagesFor('a', new rulebag.In([]))).to.have.length(1);
  });
});

describe('an unknown name', () => {
  it('gets a suggestion only when a known one is close', () => {
    for (const [typo, name] of Object.entries({ emial: 'email', maximum: 'max', str: 'string', nulable: 'nullable' }))
      expect(() => new Schema({ x: typo })).to.throw(`Did you mean "${name}"?`);
    for (const name of ['mobile', 'colour', 'amount', 'captcha'])
      expect(() => new Schema({ x: name })).to.throw(new RegExp(`there is no rule "${name}"\\.$`));
  });
});
