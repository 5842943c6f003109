import { postcodeValidator, postcodeValidatorExistsForCountry } from 'postcode-validator';
import { compact } from './typedText';

/** Where countries part their codes: a position, counted from the end if negative, and the separator. */
const SEPARATORS = [
  ['AC CA FK GB GG GI GS IM IO JE PN SH TA TC', -3, ' '],
  ['BM NL', -2, ' '],
  ['CZ GR IE MT SE SK', 3, ' '],
  ['LB', 4, ' '],
  ['PL', 2, '-'],
  ['JP KY', 3, '-'],
  ['PT', 4, '-'],
  ['BR FM GU IR MH MP PR US VI', 5, '-'],
] as const;

/** The prefixes that belong to the standard spelling, though people leave them out. */
const PREFIXES: Partial<Record<string, string>> = { AI: 'AI-', LT: 'LT-', LV: 'LV-', SV: 'CP ' };

/** Where postcode-validator refuses codes that are in use, or passes incomplete ones. */
const CORRECTED: Partial<Record<string, RegExp>> = {
  AR: /^(?:\d{4}|[A-HJ-NP-Z]\d{4}(?:[A-Z]{3})?)$/,
  KH: /^\d{5,6}$/,
  NI: /^\d{5}$/,
  NL: /^[1-9]\d{3} (?!S[ADS])[A-Z]{2}$/,
  PT: /^\d{4}-\d{3}$/,
  PY: /^\d{4}(?:\d{2})?$/,
};

/** What people put before a code, besides the country's own letters, as in D-10115. */
const DROPPED_PREFIXES: Partial<Record<string, string>> = {
  AT: 'A',
  BE: 'B',
  DE: 'D',
  FR: 'F',
  IT: 'I',
  LU: 'L',
  OM: 'PC',
};

/** Whether the pattern of a country's postal codes is known. */
export const hasPostalPattern = (country: string): boolean => postcodeValidatorExistsForCountry(country);

function spell(code: string, country: string): string {
  const [, position = code.length, separator] = SEPARATORS.find(([countries]) => countries.includes(country)) ?? [];
  const groups = [code.slice(0, position), code.slice(position)].filter((group) => group !== '');
  return (PREFIXES[country] ?? '') + groups.join(separator);
}

/** The standard spelling of a postal code, or `undefined` when it is none of that country. */
export function readPostalCode(text: string, country: string): string | undefined {
  const code = compact(text.replace('〒', ''));
  if (!/^[A-Z\d]{2,12}$/.test(code)) return undefined;
  if (!hasPostalPattern(country)) return code;
  const prefix = [country, DROPPED_PREFIXES[country], PREFIXES[country]?.trim()].find(
    (one) => one !== undefined && code.startsWith(one),
  );
  // In some countries, such as Andorra, the country's letters are part of the code.
  return [code.slice(prefix?.length), code]
    .map((one) => spell(one, country))
    .find((one) => one !== '' && (CORRECTED[country]?.test(one) ?? postcodeValidator(one, country)));
}
