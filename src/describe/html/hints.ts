import { localizedKind } from '../../rules/localized/localizedKind';
import type { Attributes } from './attributes';
import { checksOf, type Case } from './cases';

// The attributes that help someone to fill a control in, and refuse nothing.

/** The kinds of file that any case of a field takes, or `undefined` where one takes every kind. */
export function acceptOf(cases: readonly Case[]): string | undefined {
  const lists = cases.map((one) => {
    const declared = checksOf(one).flatMap(({ fileTypes }) => (fileTypes ? [fileTypes] : []));
    // Beside `image`, the list of `mimes` says more.
    return declared.find((types) => !types.some((type) => type.endsWith('*'))) ?? declared[0];
  });
  return lists.every((list) => list !== undefined) ? [...new Set(lists.flat())].join() : undefined;
}

function inputModeFor(one: Case): Attributes['inputmode'] {
  const { traits } = one.field;
  const [checks, kind] = [checksOf(one), traits.localized && localizedKind(traits)];
  if (checks.some(({ format }) => format === 'email')) return 'email';
  if (checks.some(({ format }) => format === 'uri')) return 'url';
  // The number pads lack the separators and month names of a date.
  if (kind === 'date') return 'text';
  if (kind === 'integer' || checks.some(({ type, pattern }) => type === 'integer' || isOnlyDigits(pattern)))
    return 'numeric';
  return traits.numeric || kind === 'number' ? 'decimal' : undefined;
}

const isOnlyDigits = (pattern: RegExp | undefined) =>
  /^\^(?:\\d|\[0-9\])(?:[+*]|\{[\d,]+\})\$$/.test(pattern?.source ?? '');

/** The keyboard for a text box, where all the cases of its field agree on one. */
export function inputModeOf(cases: readonly Case[]): Attributes['inputmode'] {
  const [first, ...others] = cases.map(inputModeFor);
  return others.every((other) => other === first) ? first : undefined;
}
