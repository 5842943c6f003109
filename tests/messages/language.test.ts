import { expect } from 'chai';
import { de } from '../../src/messages/locales/de';
import { messagesFor } from '../support/run';

describe('the language of a catalogue', () => {
  it('decides the capitals of :Attribute and :ATTRIBUTE', () => {
    const cased = ($language, x) =>
      messagesFor(undefined, 'required', {
        aliases: { x },
        locale: { $language, required: ':Attribute :ATTRIBUTE' },
      })[0];
    expect(cased('tr', 'isim kısa')).to.equal('İsim kısa İSİM KISA');
    expect(cased('tr_TR', 'il')).to.equal('İl İL');
    expect(cased('nl-BE', 'ijs')).to.equal('IJs IJS');
    expect(cased('el', 'όνομα')).to.equal('Όνομα ΟΝΟΜΑ');
    expect(cased('ka', 'სახელი')).to.equal('სახელი ᲡᲐᲮᲔᲚᲘ');
    for (const language of ['de', undefined, 'not a tag!', '']) expect(cased(language, 'ijs')).to.equal('Ijs IJS');
  });

  it('decides plurals by every digit of a number, also under a tag in PHP’s spelling', () => {
    const locale = { $language: 'de_AT', min: '{min, plural, one {one} other {other}}' };
    expect(['1', '1.0001'].flatMap((min) => messagesFor(0, `min:${min}`, { locale }))).to.deep.equal(['one', 'other']);
  });

  it('tells one from many where the runtime has no Intl.PluralRules', () => {
    const original = Object.getOwnPropertyDescriptor(Intl, 'PluralRules')!;
    Reflect.deleteProperty(Intl, 'PluralRules');
    try {
      const locale = { ...de, $language: 'de-LU' };
      expect([1, 2].flatMap((min) => messagesFor([], `min:${min}`, { locale }))).to.deep.equal([
        'x muss mindestens 1 Eintrag haben',
        'x muss mindestens 2 Einträge haben',
      ]);
    } finally {
      Object.defineProperty(Intl, 'PluralRules', original);
    }
  });
});
