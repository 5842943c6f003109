import { refuse } from '../../support/RuleDefinitionError';
import type { Kernel, ValidationPackage } from '../../Kernel';
import { AllExist, EntitiesExist, EntityExists, Exists, Unique, UniqueEntity } from '../../rules/database/database';

/** A factory of a rule, whose arguments are a table or an entity, and a column that is `id` by default. */
function withId<Made>(RuleClass: new (source: string, column: string) => Made, mostArguments = 2) {
  return (source: string, column = 'id', ...rest: string[]): Made => {
    if (!source) refuse('give a table or an entity.');
    if (2 + rest.length > mostArguments) refuse(`it takes at most ${mostArguments} arguments.`);
    // An entity is known here without its PHP namespace.
    return new RuleClass(source.slice(source.lastIndexOf('\\') + 1), column);
  };
}

const definitions = () => ({
  // The third argument says how to bind the values, which the lookups work out themselves.
  doctrine_all_exist: withId(AllExist, 3),
  doctrine_entities: withId(EntitiesExist),
  doctrine_entity: withId(EntityExists),
  doctrine_exists: withId(Exists),
  doctrine_unique: withId(Unique),
  doctrine_unique_entity: withId(UniqueEntity),
});

/** The database rules under the names of krak/validation, as a package; the column is `id` by default. */
export const doctrineNames = {
  /** Registers the six `doctrine_*` names. */
  withValidation: (kernel: Kernel) => kernel.rules(definitions()),
} satisfies ValidationPackage;
