/** A programmer's mistake in a set of rules, thrown when the rules are set. */
export class RuleDefinitionError extends Error {
  override name = 'RuleDefinitionError';

  constructor(
    /** What is wrong, and how to mend it. */
    readonly reason: string,
    /** The field whose rules hold the mistake, where known. */
    readonly field?: string,
    /** The rule as it was written, where known. */
    readonly rule?: string,
    options?: ErrorOptions,
  ) {
    const what = rule === undefined ? 'rules' : `rule "${rule}"`;
    super(`Invalid ${what}${field === undefined ? '' : ` for field "${field}"`}: ${reason}`, options);
  }
}

/** Throws for a programmer's mistake in a rule. */
export function refuse(reason: string): never {
  throw new RuleDefinitionError(reason);
}

/** Runs `define`, and adds the field and the rule to whatever it throws. */
export function locating<Result>(field: string | undefined, rule: string | undefined, define: () => Result): Result {
  try {
    return define();
  } catch (error) {
    if (error instanceof RuleDefinitionError) {
      throw new RuleDefinitionError(error.reason, error.field ?? field, error.rule ?? rule, error);
    }
    throw new RuleDefinitionError(String(error), field, rule, { cause: error });
  }
}
