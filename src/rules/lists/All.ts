import { TypeRule, type DeclaredCheck, type English, type FieldRules, type JsonSchema } from '../../authoring';
import { refuse } from '../../support/RuleDefinitionError';
import { isContainer } from '../../support/values';

/** Applies rules to each item, as `field.*` would, and reports at the item's path. */
export class All<const Items extends FieldRules = FieldRules> extends TypeRule<unknown, 'all', Items> {
  static override readonly english: English = { all: ':attribute must be a list' };
  /** @internal */
  static readonly argumentSyntax = 'rule';
  override readonly itemRules: unknown;

  constructor(rules: Items) {
    super({ code: 'all', traits: { type: 'container' } });
    this.itemRules = rules || refuse('give the rule for each item, as in all:integer.');
  }

  override accepts(value: unknown): boolean {
    return isContainer(value);
  }

  override declaredCheck(): DeclaredCheck {
    return { type: 'container', complete: true, contextFree: true };
  }

  override keywords(): JsonSchema {
    return { type: ['array', 'object'] };
  }
}
