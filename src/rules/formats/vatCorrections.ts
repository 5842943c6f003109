import { validate as bulgarianCitizen } from 'stdnum/lib/cjs/bg/egn.js';
import { validate as bulgarianResident } from 'stdnum/lib/cjs/bg/pnf.js';
import { validate as czechTaxNumber } from 'stdnum/lib/cjs/cz/dic.js';

// The countries for which stdnum 1.12 refuses numbers that are in use, or passes wrong ones.

/** A verdict in the form that stdnum gives it. */
type VatVerdict =
  | { readonly isValid: true; readonly compact: string }
  | { readonly isValid: false; readonly error: { readonly name: string } };

/** Checks a VAT number that has no prefix. */
export type VatCheck = (number: string) => VatVerdict;

const invalid = (name: string): VatVerdict => ({ isValid: false, error: { name } });

/** A check for numbers that are all digits. */
function digitsCheck(lengths: readonly number[], hasRightCheckDigit: (number: string) => boolean): VatCheck {
  return (number) => {
    if (!/^\d+$/.test(number)) return invalid('InvalidFormat');
    if (!lengths.includes(number.length)) return invalid('InvalidLength');
    return hasRightCheckDigit(number) ? { isValid: true, compact: number } : invalid('InvalidChecksum');
  };
}

const weightedMod11 = (digits: string, weights: readonly number[]) =>
  weights.reduce((sum, weight, at) => sum + weight * Number(digits[at]), 0) % 11;

/** stdnum refuses a first digit from 4 to 8, and inverts the test for ten digits. */
export const bg = digitsCheck([9, 10], (number) => {
  if (number.length === 10) {
    const isPersonal = bulgarianCitizen(number).isValid || bulgarianResident(number).isValid;
    return isPersonal || weightedMod11(number, [4, 3, 2, 7, 6, 5, 4, 3, 2, 1]) === 0;
  }
  const first = weightedMod11(number, [1, 2, 3, 4, 5, 6, 7, 8]);
  const check = first === 10 ? weightedMod11(number, [3, 4, 5, 6, 7, 8, 9, 10]) % 10 : first;
  return check === Number(number[8]);
});

const czechWithoutBirthNumber = digitsCheck(
  [9],
  (number) => (weightedMod11(number.slice(1), [8, 7, 6, 5, 4, 3, 2]) + 8) % 10 === Number(number[8]),
);

/** For nine digits that start with 6, stdnum counts that first digit into the sum. */
export const cz: VatCheck = (number) => (/^6\d{8}$/.test(number) ? czechWithoutBirthNumber : czechTaxNumber)(number);

/** stdnum refuses a first digit of 1, which the numbers of sole traders have. */
export const sk = digitsCheck([10], (number) => !number.startsWith('0') && Number(number) % 11 === 0);
