import { boundedCache } from './boundedCache';

const pluralRules = /* @__PURE__ */ boundedCache(
  100,
  // By default 1.0001 would be rounded to 1, and be singular.
  (tag) => new Intl.PluralRules(tag.replaceAll('_', '-'), { maximumFractionDigits: 20 }),
);

/** The plural category of a number in a language, such as `one` or `few`. */
export function pluralCategory(count: number, language: string): string {
  // English need not wait the milliseconds that making the rules takes, and Hermes has no such rules.
  if (language === 'en' || typeof Intl === 'undefined' || !Intl.PluralRules) return count === 1 ? 'one' : 'other';
  return pluralRules(language).select(count);
}

/** The language without its region, which casing does not depend on. A malformed tag would make `Intl` throw. */
const baseOf = (language: string) => /^[a-z]{2,3}(?![a-z])/.exec(language.toLowerCase())?.[0] ?? 'en';

/** A text in the capitals of a language: Turkish `i` becomes `İ`. */
export const upperCase = (text: string, language: string): string => text.toLocaleUpperCase(baseOf(language));

/** A text as it starts a sentence in a language. */
export function capitalise(text: string, language: string): string {
  const base = baseOf(language);
  // Georgian starts no sentence with a capital, Dutch `ij` is one letter, and a lone Greek capital keeps its accent.
  if (base === 'ka') return text;
  return text.replace(base === 'nl' ? /^ij|^./u : /^./u, (first) => upperCase(first, base === 'el' ? 'en' : base));
}
