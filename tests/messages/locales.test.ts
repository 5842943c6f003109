import { readdirSync } from 'node:fs';
import { expect } from 'chai';
import { TABLE_ENGLISH } from '../../src/integrations/table/english';
import { TABLE_TRANSLATIONS } from '../../src/integrations/table/translations';
import { en } from '../../src/messages/locales/en';
import { messagesFor } from '../support/run';

const tags = readdirSync(`${__dirname}/../../src/messages/locales`).map((file) => file.replace('.ts', ''));
const load = async (tag) => (await import(`../../src/messages/locales/${tag}`)).default;

const PLURAL = /\{(\w+), plural,((?: \w+ \{[^{}]*\})+)\}/g;

/** The arguments that a message shows, by name or as the `#` of a plural. */
function placeholdersOf(text) {
  const spelt = text.replace(PLURAL, (_, name, forms) => (forms.includes('#') ? ` :${name} ` : ''));
  expect(spelt, 'a malformed plural').to.not.match(/[{}]/);
  return [...new Set(spelt.match(/:[a-z][\w-]*/gi))].sort();
}

/** How a size rule counts items, for a number of each plural category of the language. */
const ITEMS = {
  ar: { 0: '0 عنصر', 1: 'عنصر واحد', 2: 'عنصرين', 3: '3 عناصر', 11: '11 عنصرًا', 100: '100 عنصر', 103: '103 عناصر' },
  de: { 0: '0 Einträge', 1: '1 Eintrag', 2: '2 Einträge' },
  en: { 0: '0 items', 1: '1 item', 2: '2 items' },
  es: { 1: '1 elemento', 2: '2 elementos', 1e6: '1000000 elementos' },
  fr: { 0: '0 élément', 1: '1 élément', 2: '2 éléments', 1e6: '1000000 éléments' },
  id: { 1: '1 item', 2: '2 item' },
  it: { 1: '1 elemento', 2: '2 elementi', 1e6: '1000000 elementi' },
  ja: { 1: '1個以下で指定してください', 2: '2個以下で指定してください' },
  ko: { 1: '1개', 2: '2개' },
  nl: { 0: '0 items', 1: '1 item', 2: '2 items' },
  pl: { 1: '1 element', 2: '2 elementy', 5: '5 elementów', 21: '21 elementów', 22: '22 elementy', 1.5: '1.5 elementu' },
  'pt-BR': { 1: '1 item', 2: '2 itens', 1e6: '1000000 itens' },
  ru: { 1: '1 элемента', 2: '2 элементов', 11: '11 элементов', 21: '21 элемента', 1.5: '1.5 элемента' },
  tr: { 1: '1 öğe', 2: '2 öğe' },
  uk: { 1: '1 елемент', 2: '2 елементи', 11: '11 елементів', 21: '21 елемент', 1.5: '1.5 елемента' },
  'zh-CN': { 1: '1项', 2: '2项' },
};

for (const tag of tags) {
  describe(`the catalogue ${tag}`, () => {
    const rules = new Intl.PluralRules(tag);
    const categories = rules.resolvedOptions().pluralCategories;

    // A key that is not translated yet is no failure: `npm run messages:missing` lists those.
    it('has only keys of English, with their placeholders', async () => {
      const { $language, ...messages } = await load(tag);
      expect($language).to.equal(tag);
      for (const [key, text] of Object.entries(messages)) {
        expect(en).to.have.property(key);
        expect(placeholdersOf(text), key).to.deep.equal(placeholdersOf(en[key]));
      }
    });

    it('has a form for each plural category wherever it counts', async () => {
      // The Romance languages have `many` only for millions, where digits take the usual plural.
      const needed = categories.filter((category) => category !== 'many' || rules.select(1e6) === rules.select(11));
      for (const [key, text] of Object.entries<string>(await load(tag))) {
        for (const [, name, forms] of text.matchAll(PLURAL)) {
          const given = forms.match(/\w+(?= \{)/g)!;
          expect(categories, key).to.include.members(given.filter((category) => category !== 'other'));
          // `count` is never shown: it only tells one scheme from several.
          expect(given, key).to.include.members(name === 'count' ? ['other'] : needed);
        }
      }
    });

    it('counts in each plural category', async () => {
      const locale = await load(tag);
      const counts = Object.keys(ITEMS[tag]).map(Number);
      expect(counts.map((count) => rules.select(count))).to.include.members(categories);
      for (const count of counts) {
        const [message] = messagesFor(Array(200).fill(0), `${count < 200 ? 'max' : 'min'}:${count}`, { locale });
        expect(message).to.match(new RegExp(`${ITEMS[tag][count]}(?![\\p{L}\\p{M}])`, 'u'));
      }
    });
  });
}

describe('a catalogue without a key', () => {
  it('falls back to English, with English plurals', async () => {
    const locale = { ...(await load('ru')), 'min.string': undefined };
    expect(messagesFor('', 'min:21', { locale })).to.deep.equal(['x must be at least 21 characters']);
  });
});

describe('the translations of tables', () => {
  it('have only keys of English, with their placeholders, in languages that ship', () => {
    for (const [key, byLanguage] of Object.entries(TABLE_TRANSLATIONS)) {
      expect(tags).to.include.members(Object.keys(byLanguage));
      for (const text of Object.values(byLanguage))
        expect(placeholdersOf(text), text).to.deep.equal(placeholdersOf(TABLE_ENGLISH[key]));
    }
  });
});
