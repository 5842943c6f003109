import isIsoCountry from 'validator/lib/isISO31661Alpha2.js';

/** Whether a text is a country's code in ISO 3166-1 alpha-2, in upper case. */
export function isCountry(code: string): boolean {
  return /^[A-Z]{2}$/.test(code) && isIsoCountry(code);
}
