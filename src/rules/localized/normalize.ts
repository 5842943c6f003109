import { isAscii, withAsciiDigits } from '../../support/unicode';
import { cachedByTag } from '../dates/writeDate';

/** The characters that may have an ASCII counterpart, but for the digits of a locale. */
const REPLACEABLE = /[\p{Bidi_Control}\p{Zs}\p{Nd}\u02bc\u2018\u2019\u2212\uff01-\uff5e]/u;

function counterpartOf(char: string): string {
  if (/\p{Bidi_Control}/u.test(char)) return '';
  if (/\s/.test(char)) return ' ';
  return /[\u02bc\u2018\u2019]/.test(char) ? "'" : withAsciiDigits(char).normalize('NFKC');
}

/** The counterparts that were met so far. They start with the locale's digits, since Chinese ones are letters to Unicode. */
const counterpartsOf = /* @__PURE__ */ cachedByTag((tag: string | undefined) => {
  const format = new Intl.NumberFormat(tag ?? 'en');
  return new Map([...'0123456789'].map((digit) => [format.format(Number(digit)), digit]));
});

/** Text without direction marks or outer spaces, and with ASCII digits, signs, spaces and apostrophes. */
export function normalize(text: string, tag: string | undefined): string {
  if (isAscii(text)) return text.trim();
  const counterparts = counterpartsOf(tag);
  let normalized = '';
  for (const char of text) {
    if (!counterparts.has(char) && REPLACEABLE.test(char)) counterparts.set(char, counterpartOf(char));
    normalized += counterparts.get(char) ?? char;
  }
  return normalized.trim();
}
