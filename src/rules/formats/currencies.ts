import { CurrencyCodes } from 'validator/lib/isISO4217.js';

/** Codes that ISO 4217 gained after validator's list was made. */
const NEWER_CODES = ['XAD', 'XCG', 'ZWG'];

/** The currencies that do not have two decimal places. `Intl` is no source: it gives custom, such as 0 for HUF. */
const CODES_BY_PLACES = [
  [0, 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF'],
  [3, 'BHD IQD JOD KWD LYD OMR TND'],
  [4, 'CLF UYW'],
] as const;

/** Whether a text is a currency's code in ISO 4217, in upper case. */
export function isCurrency(code: string): boolean {
  return (CurrencyCodes as ReadonlySet<string>).has(code) || NEWER_CODES.includes(code);
}

/** How many decimal places ISO 4217 gives a currency; 2 without one. */
export function decimalPlacesOf(currency: string | undefined): number {
  return CODES_BY_PLACES.find(([, codes]) => currency !== undefined && codes.includes(currency))?.[0] ?? 2;
}
