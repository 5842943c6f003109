import { expect } from 'chai';
import { de } from '../../src/messages/locales/de';
import { messages, names } from './support';

const LANGUAGES = 'ar de es fr id it ja ko nl pl pt-BR ru tr uk zh-CN'.split(' ');
const placeholdersOf = (message) => [...new Set(message.match(/:[a-z]+/g))].sort();

describe('the translations of the formats', () => {
  it('have each message in each language, with the placeholders of the English', () => {
    for (const { english, translations } of Object.values(names)) {
      expect(english).to.include.keys(Object.keys(translations));
      // The others are messages of the built-in rules, which the locales have.
      for (const key of Object.keys(english).filter((one) => !(one in de))) {
        expect(translations[key], key).to.have.keys(LANGUAGES);
        for (const [language, message] of Object.entries(translations[key])) {
          expect(placeholdersOf(message), `${key} in ${language}`).to.deep.equal(placeholdersOf(english[key]));
        }
      }
    }
  });

  it('need only the locale', () => {
    expect(messages('x', 'iban', { locale: de })).to.deep.equal(['x muss eine gültige IBAN sein']);
    expect(messages('1.234', 'money', { locale: de })).to.deep.equal(['x darf höchstens 2 Nachkommastellen haben']);
    expect(messages('030', 'phone', { locale: { ...de, $language: 'de-AT' } })).to.deep.equal([
      'x muss mit + und der Ländervorwahl beginnen',
    ]);
  });

  it('yield to the locale and to messages, and fall back to English', () => {
    expect(messages('x', 'iban', { locale: { ...de, iban: 'keine IBAN' } })).to.deep.equal(['keine IBAN']);
    expect(messages('DE89', 'iban', { locale: de, messages: { iban: 'nein' } })).to.deep.equal(['nein']);
    expect(messages('x', 'iban', { locale: { $language: 'sv' } })).to.deep.equal(['x must be a valid IBAN']);
  });
});
