import { isAscii, withAsciiDigits } from '../../support/unicode';
import { cachedByTag } from '../dates/writeDate';

/** The digits of a locale from 0 to 9. Chinese ones are letters to Unicode, so only `Intl` knows them. */
const digitsOf = /* @__PURE__ */ cachedByTag((tag: string) => {
  const format = new Intl.NumberFormat(tag);
  return Array.from({ length: 10 }, (_, digit) => format.format(digit));
});

/** Text without direction marks or outer spaces, and with ASCII digits, signs, spaces and apostrophes. */
export function normalize(text: string, tag: string | undefined): string {
  if (isAscii(text)) return text.trim();
  const digits = tag === undefined ? [] : digitsOf(tag);
  return text
    .replace(/\p{Bidi_Control}/gu, '')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[\u2018\u2019\u02bc]/g, "'")
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(/[\p{Nd}\u2212]/gu, withAsciiDigits)
    .replace(/\p{Ideographic}/gu, (letter) => (digits.includes(letter) ? String(digits.indexOf(letter)) : letter))
    .trim();
}
