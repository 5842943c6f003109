import { boundedCache } from '../support/boundedCache';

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

/** The language of a tag, without its script or region. A malformed tag, for which `Intl` would throw, gives English. */
const baseOf = (language: string) => /^[a-z]{2,3}(?![a-z])/.exec(language.toLowerCase())?.[0] ?? 'en';

/** The text under a language's tag, else under its base, as `de` for `de-AT`, else under another of its regions. */
export function pickLanguage(
  texts: Readonly<Record<string, string>> | undefined,
  language: string,
): string | undefined {
  if (!texts) return undefined;
  const base = baseOf(language);
  const related = Object.keys(texts).filter((tag) => baseOf(tag) === base);
  const exact = related.find((tag) => tag.toLowerCase() === language.toLowerCase().replaceAll('_', '-'));
  const tag = exact ?? (related.includes(base) ? base : related[0]);
  return tag && texts[tag];
}

/** A text in the capitals of a language: Turkish `i` becomes `İ`. */
export const upperCase = (text: string, language: string): string => text.toLocaleUpperCase(baseOf(language));

/** A text as it starts a sentence in a language. */
export function capitalise(text: string, language: string): string {
  const base = baseOf(language);
  // Georgian starts no sentence with a capital, Dutch `ij` is one letter, and a lone Greek capital keeps its accent.
  if (base === 'ka') return text;
  return text.replace(base === 'nl' ? /^ij|^./u : /^./u, (first) => upperCase(first, base === 'el' ? 'en' : base));
}
