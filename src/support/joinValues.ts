const MAX_LISTED = 20;
const LISTED_WHEN_SHORTENED = 10;

/**
 * Joins values for a message. A long list is cut to `a, b, … (+990)`, because each failing row repeats its message.
 * That ending has no words, so it suits every language.
 */
export function joinValues<Value>(values: readonly Value[], show: (value: Value) => string = String): string {
  const listed = values.length > MAX_LISTED ? values.slice(0, LISTED_WHEN_SHORTENED) : values;
  const text = listed.map((value) => show(value)).join(', ');
  return listed === values ? text : `${text}, … (+${values.length - listed.length})`;
}
