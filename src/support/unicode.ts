/** Whether a text has only ASCII characters. */
export function isAscii(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) > 127) return false;
  return true;
}

/** A text in its composed spelling, NFC; any other value stays as it is. */
export function composed<Value>(value: Value): Value | string {
  if (typeof value !== 'string' || isAscii(value)) return value;
  // Sorting a run of marks takes quadratic time, and no language has so many in a row.
  const parts = value.length < 64 ? [value] : value.split(/(\p{M}{32})/u);
  return parts.map((part) => part.normalize()).join('');
}

const isDigit = (point: number) => /\p{Nd}/u.test(String.fromCodePoint(point));
const digitValues = new Map<string, string>();

/** Unicode has each script's digits in a row from zero, though some rows touch. */
function digitValue(digit: string): string {
  const point = digit.codePointAt(0)!;
  let first = point;
  while (isDigit(first - 1)) first--;
  digitValues.set(digit, String((point - first) % 10));
  return digitValues.get(digit)!;
}

/** A text with the digits of other scripts, and their signs and decimal points, written in ASCII. */
export function withAsciiDigits(text: string): string {
  if (isAscii(text)) return text;
  // Keyboards and Intl put marks of direction around numbers in Arabic and Hebrew.
  return text
    .replace(/[\u061c\u200e\u200f]/g, '')
    .replace(/[\u2212\uff0d]/g, '-')
    .replace(/\uff0b/g, '+')
    .replace(/[\u066b\uff0e]/g, '.')
    .replace(/\p{Nd}/gu, (digit) => digitValues.get(digit) ?? digitValue(digit));
}
