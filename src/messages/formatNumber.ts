import { toExact, type Decimal } from '../support/decimals';
import { boundedCache } from '../support/boundedCache';

/** More than any JavaScript number has. A client can send `1e999999` as the other field of `gt`. */
const MAX_DIGITS = 400;

const notationOf = /* @__PURE__ */ boundedCache(100, (locale) => {
  const format = new Intl.NumberFormat(locale);
  const digits = Array.from({ length: 10 }, (_, digit) => format.format(digit));
  return { format, digits, decimalSign: [...format.format(0.5)][1]! };
});

/** A number as a locale writes it, with every digit. Text that is no number stays as it is. */
export function formatNumber(number: Decimal, locale: string): string {
  const plain = String(number);
  if (Number.isNaN(Number(plain)) || !/^[+-]?[\d.]+(?:e[+-]?\d+)?$/i.test(plain)) return plain;
  const { sign, digits, exponent } = toExact(plain);
  if (digits.length + Math.abs(exponent) > MAX_DIGITS) return plain;

  const places = Math.max(-exponent, 0);
  const padded = (digits + '0'.repeat(exponent + places)).padStart(places + 1, '0');
  const [whole, fraction] = [padded.slice(0, padded.length - places), padded.slice(padded.length - places)];
  // Intl rounds a long fraction, so it gets only the whole part. A BigInt has no -0, which -0.5 needs.
  const notation = notationOf(locale);
  const text = notation.format.format(whole.length < 16 ? sign * Number(whole) : BigInt(sign) * BigInt(whole));
  return fraction ? text + notation.decimalSign + fraction.replace(/\d/g, (digit) => notation.digits[+digit]!) : text;
}
