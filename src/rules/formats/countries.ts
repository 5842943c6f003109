// Bundlers disagree about the default export of a CommonJS file that also has named ones.
import { CountryCodes } from 'validator/lib/isISO31661Alpha2.js';

/** Whether a text is a country's code in ISO 3166-1 alpha-2, in upper case. */
export function isCountry(code: string): boolean {
  return (CountryCodes as ReadonlySet<string>).has(code);
}
