import { withAsciiDigits } from '../../support/unicode';

/** Only ASCII letters change, because `toUpperCase` would make letters of a code from "ß" and "ı". */
export function upperCased(text: string): string {
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

/** A typed or pasted code in upper case and ASCII digits, without spaces, invisible marks or dashes between its groups. */
export function compact(text: string): string {
  // Japanese keyboards give U+30FC for a dash.
  return upperCased(withAsciiDigits(text))
    .replace(/[\s\p{Cf}]/gu, '')
    .replace(/(?<=\w)[\p{Pd}\u30fc](?=\w)/gu, '');
}
