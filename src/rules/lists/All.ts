import { BuiltInRule } from '../../rule/FullRule';
import { refuse } from '../../errors/RuleDefinitionError';
import type { FieldRules } from '../../ruleSets';
import { isContainer } from '../../support/values';
import { valueCheck } from '../checks';

/** Applies rules to each item, as `field.*` would, and reports at the item's path. */
export class All<const Items extends FieldRules = FieldRules> extends BuiltInRule<'all', Items> {
  /** @internal */
  static readonly argumentSyntax = 'rule';

  constructor(rules: Items) {
    if (!rules) refuse('give the rule for each item, as in all:integer.');
    super(
      valueCheck('all', isContainer, {
        type: 'container',
        itemRules: rules,
        jsonSchema: () => ({ type: ['array', 'object'] }),
      }),
    );
  }
}
