import { getOrCreate } from '../../support/values';
import { cachedByTag } from '../dates/writeDate';

/** Signs that people type but that `Intl` does not write. */
const TYPED_SIGNS: Partial<Record<string, string>> = {
  CHF: 'Fr SFr',
  CNY: '元 RMB',
  EUR: 'Euro',
  INR: 'Rs',
  JPY: '円',
  KRW: '원',
  RUB: 'руб',
  TRY: 'TL',
  UAH: 'грн',
};

/** It has an entry for each currency at most. */
const signsByCurrency = new Map<string, ReadonlySet<string>>();

/** Makes the spellings of one sign equal: `kr.` and `Kr`, or `￥` and `¥`. */
const simplified = (sign: string) =>
  sign
    .normalize('NFKC')
    .replace(/[\s.\p{Cf}]/gu, '')
    .toLowerCase();

function signIn(locale: string, currency: string, currencyDisplay: 'symbol' | 'narrowSymbol'): string {
  const parts = new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay }).formatToParts(1);
  return parts.find(({ type }) => type === 'currency')!.value;
}

function signsOf(currency: string): ReadonlySet<string> {
  // A currency's code starts with that of its country.
  const country = currency.slice(0, 2);
  const home = `${new Intl.Locale(`und-${country}`).maximize().language}-${country}`;
  const narrow = signIn('en', currency, 'narrowSymbol');
  const signs = [currency, narrow, country + narrow, narrow + country, ...(TYPED_SIGNS[currency]?.split(' ') ?? [])];
  // For a locale that it lacks, `Intl` would take that of the machine.
  const [locale = 'en'] = Intl.NumberFormat.supportedLocalesOf(home);
  return new Set([...signs, signIn('en', currency, 'symbol'), signIn(locale, currency, 'symbol')].map(simplified));
}

const localSignsOf = /* @__PURE__ */ cachedByTag((_tag: string) => new Map<string, string>());

/** Whether a text is a currency's code, one of its usual signs such as `$` and `US$`, or its sign in the language `tag`. */
export function isSignOf(currency: string, text: string, tag: string | undefined): boolean {
  const sign = simplified(text);
  if (getOrCreate(signsByCurrency, currency, () => signsOf(currency)).has(sign)) return true;
  if (tag === undefined) return false;
  return sign === getOrCreate(localSignsOf(tag), currency, () => simplified(signIn(tag, currency, 'symbol')));
}
