import { expect } from 'chai';
import { FullRule } from '../../src';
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

describe('the translations of a rule', () => {
  class Seats extends FullRule {
    static override english = { seats: ':n {n, plural, one {seat} other {seats}}' };
    static override translations: Record<string, Record<string, string>> = {
      seats: { de: 'Plätze', 'de-CH': 'Sitze', 'pt-BR': 'lugares', pl: '{n, plural, few {miejsca} other {miejsc}}' },
    };
    override accepts = () => false;
  }
  const say = (locale, Kind = Seats) => messagesFor(1, new Kind({ code: 'seats', params: { n: 3 } }), { locale })[0];

  it('are picked by the language of the locale, with its plurals', () => {
    expect(['de', 'de-AT', 'de_ch', 'pt', 'pl', 'fr', undefined].map(($language) => say({ $language }))).to.deep.equal([
      'Plätze',
      'Plätze',
      'Sitze',
      'lugares',
      'miejsca',
      '3 seats',
      '3 seats',
    ]);
  });

  it('give way to the locale’s own message', () => {
    expect(say({ ...de, seats: 'Stühle' })).to.equal('Stühle');
  });

  it('may be replaced by a subclass', () => {
    class Chairs extends Seats {
      static override translations = { seats: { de: 'Stühle' } };
    }
    expect([say(de), say(de, Chairs), say(de)]).to.deep.equal(['Plätze', 'Stühle', 'Plätze']);
  });
});
