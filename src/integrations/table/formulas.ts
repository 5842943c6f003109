// A spreadsheet runs a cell that starts with one of these signs, unless an apostrophe stands before it.

const FORMULA = /^'*\s*[=+\-@＝＋－＠]/;
/** It cannot run, and is easier to mend as a number. */
const NEGATIVE_NUMBER = /^-[\d.,]+$/;

/** Text that no spreadsheet runs as a formula. */
export function escapeFormula(text: string): string {
  return FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
}

/** The text that `escapeFormula` was given. */
export function unescapeFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}
