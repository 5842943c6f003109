import { Composite, type FieldRules } from '../../authoring/ruleSets';
import type { Branch, Checked } from '../../inference/branches';

/** Rules for each key of an object, as `keys()` makes them. */
export class Keys<Rules = unknown> extends Composite {
  /** Exists only in types. */
  declare readonly '~keys'?: { readonly rules: Rules };

  /** @internal */
  constructor(rules: FieldRules) {
    super('keys', [[[rules]]], rules === undefined && 'keys() takes the rules for each key.');
  }
}

/** Checks each key of an object, as in `keys('in:en,de')`. A failure stands at that key's path; no key is rewritten. */
export function keys<const Rules extends FieldRules, Names = never>(
  rules: Branch<Rules, Names>,
): Keys<Rules> & Checked<Names>;
export function keys(rules: FieldRules): Keys {
  return new Keys(rules);
}
