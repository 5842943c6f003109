import { refuse } from '../support/RuleDefinitionError';
import type { RuleDefinition } from '../authoring/RuleDefinition';
import type { Rule } from '../authoring/Rule';
import { Exists, Required } from '../rules/classes';
import { DATABASE_RULES, WITH_FIXED_ARGUMENTS, WITH_OPEN_ARGUMENTS } from '../rules/names';

type RuleClass = new (...parameters: never[]) => Rule;
type Definitions = Readonly<Record<string, RuleDefinition>>;

/** A synonym has the constructor of the rule that it extends. */
function argumentCount(ruleClass: RuleClass): number {
  const parent = Object.getPrototypeOf(ruleClass) as RuleClass;
  return Object.values<RuleClass>(WITH_FIXED_ARGUMENTS).includes(parent)
    ? ruleClass.length || parent.length
    : ruleClass.length;
}

function refusingExtraArguments(ruleClass: RuleClass): RuleDefinition {
  return (...parameters: string[]) => {
    const most = argumentCount(ruleClass);
    if (parameters.length > most)
      refuse(most === 0 ? 'it takes no arguments.' : `it takes at most ${most} argument(s).`);
    return new ruleClass(...(parameters as never[]));
  };
}

interface RuleRegistry {
  rules(definitions: Definitions): unknown;
}

const builtInRules = {
  withValidation(kernel: RuleRegistry): void {
    const fixed = Object.entries(WITH_FIXED_ARGUMENTS).map(
      ([name, one]) => [name, refusingExtraArguments(one)] as const,
    );
    kernel.rules({ ...Object.fromEntries(fixed), ...(WITH_OPEN_ARGUMENTS as unknown as Definitions) });
  },
};

/** The database rules as a package; every kernel starts with it installed. */
export const databaseRules = {
  /** Registers `exists`, `unique`, `all_exist`, `entity`, `entities` and `unique_entity`. */
  withValidation(kernel: RuleRegistry): void {
    kernel.rules({
      ...(DATABASE_RULES as unknown as Definitions),
      exists: (table?: string, ...rest: string[]) =>
        table === undefined ? new Required() : new Exists(table, ...rest),
    });
  },
};

/** What every kernel, and every use without one, starts with. */
export const STANDARD_PACKAGES = [builtInRules, databaseRules];

const FORMAT_NAMES =
  'iban bic credit_card isbn ean vat postal_code country currency language money slug hostname cidr semver duration jwt latitude longitude';

/** Says how to come by a rule that another entry point holds. */
export function adviceOnName(name: string): string | undefined {
  const importing = (what: string, entry: string, names: string) =>
    `"${name}" needs an import. Write import { ${what} } from 'rulebag/${entry}', and pass the option { names: ${names} }.`;
  const bare = name.replaceAll('_', '');
  if (bare === 'phone') return importing('Phone', 'phone', '{ phone: Phone }');
  if (FORMAT_NAMES.replaceAll('_', '').split(' ').includes(bare)) return importing('formats', 'formats', 'formats');
  if (bare !== 'currentpassword' && bare !== 'can') return undefined;
  return `"${name}" needs your application. Use the package in "rulebag/laravel", or define it with kernel.rules().`;
}
