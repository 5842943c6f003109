// Lists the messages that each language lacks, with their English, or only those of the languages that are named:
// npm run messages:missing -- de fr
// It fails for no gap, because a missing message falls back to English.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
require('../tests/support/register.cjs');

const { en } = require('../src/messages/locales/en');
const { TABLE_ENGLISH } = require('../src/integrations/table/english');
const { TABLE_TRANSLATIONS } = require('../src/integrations/table/translations');
const rules = Object.values({ ...require('../src/rules/formats'), ...require('../src/rules/phone') });

/** The messages that stay out of the catalogues, so that only a bundle that uses them holds them. */
const separate = [
  ...rules.filter((rule) => rule.english),
  { name: 'rulebag/table', english: TABLE_ENGLISH, translations: TABLE_TRANSLATIONS },
];

const shipped = readdirSync(new URL('../src/messages/locales', import.meta.url)).map((file) => file.replace('.ts', ''));
const asked = process.argv.slice(2);
const unknown = asked.find((language) => !shipped.includes(language));
if (unknown) throw new Error(`There is no catalogue "${unknown}". Choose from ${shipped.join(', ')}.`);

for (const language of asked.length > 0 ? asked : shipped.filter((one) => one !== 'en')) {
  const catalogue = require(`../src/messages/locales/${language}`).default;
  const lacking = (english) => Object.entries(english).filter(([key]) => !(key in catalogue));
  const lines = [
    ...lacking(en).map(([key, text]) => `${key}: ${text}`),
    ...separate.flatMap(({ name, english, translations }) =>
      lacking(english)
        .filter(([key]) => !(key in en) && !translations?.[key]?.[language])
        .map(([key, text]) => `${key} (in the translations of ${name}): ${text}`),
    ),
  ];
  console.log([`${language}: ${lines.length} missing`, ...lines].join('\n  '));
}
