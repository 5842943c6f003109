import { RuleDefinitionError } from '../../support/RuleDefinitionError';
import { limitFailure } from '../../messages/Failure';
import type { PlanEntry } from '../plan/nodes';
import { graft, ROOT_PLACE } from '../plan/parse';
import { partsOf, Plan, type SchemaParts } from '../plan/Plan';
import { Composite } from '../../authoring/ruleSets';
import { ignoreRejection } from '../../support/maybeAsync';
import { combine } from '../run/combineOutputs';
import { LimitReached, type RunField } from '../run/Run';
import { visit } from '../run/walk';
import { isContainer, isThenable } from '../../support/values';

/** The plan of a schema as the rules of a field, with the schema's texts in the last slot. */
function asNested({ plan, slots, texts, unknownKeys }: SchemaParts): Pick<SchemaParts, 'plan' | 'slots'> {
  const own: PlanEntry[] = [{ ...ROOT_PLACE, kind: 'field' }];
  if (unknownKeys) own.push({ ...ROOT_PLACE, kind: 'policy', unknownKeys });
  const nest = () => new Plan([...own, ...graft(plan, ROOT_PLACE, 0, (slot) => slot, slots.length)], plan.fieldCount);
  return { plan: plan.derive(`lazy ${slots.length} ${unknownKeys}`, nest), slots: [...slots, texts] };
}

/** How deep a field lies; schemas that lead to each other without going deeper count too. */
function depthOf(field: RunField): number {
  let depth = 0;
  for (let above = field; above.parent; above = above.parent) {
    if (above.key !== undefined || above.parent.key === undefined) depth++;
  }
  return depth;
}

/** The whole run ends, because data that refers to itself has more ways down than could ever be walked. */
const tooDeep = (field: RunField, levels: number) =>
  new LimitReached(field.describe(limitFailure('depth', levels), 'limit', undefined));

/** No stack runs out this early unless a rule is at fault. */
const SAFE_DEPTH = 100;

const isStackOverflow = (error: unknown) =>
  error instanceof Error && /call stack size|too much recursion/.test(error.message);

/** A schema that is looked up on first use, as `lazy()` makes it. */
export class Lazy<Output = unknown, Input = Output> extends Composite {
  /** Exists only in types. */
  declare readonly '~lazy'?: { readonly input: Input; readonly output: Output };
  readonly #find: () => unknown;
  #found: [SchemaParts, nested: Pick<SchemaParts, 'plan' | 'slots'>] | undefined;

  /** @internal */
  constructor(find: () => unknown) {
    super('lazy', [], typeof find !== 'function' && 'lazy() takes a function that gives a Schema.');
    this.#find = find;
  }

  /** @internal The schema's own parts, and those that a field is walked with. */
  resolve(): [SchemaParts, nested: Pick<SchemaParts, 'plan' | 'slots'>] {
    if (this.#found) return this.#found;
    const found = this.#find();
    const parts = partsOf(found);
    if (isThenable(found)) ignoreRejection(found);
    if (!parts)
      throw new RuleDefinitionError('the function of lazy() must give a Schema. Wrap its rules in new Schema().');
    return (this.#found = [parts, asNested(parts)]);
  }

  /** @internal Checks the value against the schema, and adds what that gives to the field's `own` output. */
  walk(field: RunField, own: unknown): unknown {
    // A value that failed its type would only fail again.
    if (field.hasFailed && !isContainer(field.value)) return own;
    const depth = depthOf(field);
    if (depth >= field.options.limits.depth) throw tooDeep(field, field.options.limits.depth);
    try {
      return combine(own, visit(this.open(field)), field.value);
    } catch (error) {
      // A raised limit may allow more levels than the stack does, and bad data must not throw.
      throw depth > SAFE_DEPTH && isStackOverflow(error) ? tooDeep(field, depth) : error;
    }
  }

  /** @internal The same value under the schema's rules. */
  open(field: RunField): RunField {
    const [, { plan, slots }] = this.resolve();
    return field.open(plan.root, field.run, slots, true);
  }
}

/** A schema that refers to itself, or to one that is defined later; `Output` and `Input` name its types. */
export function lazy<Output = unknown, Input = Output>(
  // A call signature here would make the type of a recursive schema depend on itself.
  find: CallableFunction,
): Lazy<Output, Input> {
  return new Lazy(find as () => unknown);
}
