import type { Rules } from '../authoring/ruleSets';
import type { IsSpecific } from '../inference/kernel';
import type { NoBuiltIns } from '../inference/names';
import type { GivenNames, NamesOption, WithNames } from '../inference/namesOption';
import type { DerivedRules } from '../inference/readRules';
import type { RulesParameter } from '../inference/written';
import type { SetupOptions } from '../options/CallOptions';
import { Schema as CoreSchema } from './CoreSchema';

/** Rules made once and used on many inputs; it keeps nothing between calls. */
export interface Schema<Own extends Rules = Rules> extends CoreSchema<Own> {
  /** Exists only in types; it must come first here too. */
  readonly '~variance'?: { [Key in keyof Own]-?: unknown };
}

/** Stands apart from the class, because a class's own constructor cannot declare its return type. */
interface SchemaConstructor {
  /**
   * Throws `RuleDefinitionError` for a mistake in the rules. Rule strings may use only the names in the option `names`.
   *
   * @example
   * ```ts
   * const signUp = new Schema({ email: 'required|email' }, { names: { required: Required, email: Email } });
   *
   * signUp.check({}).first(); // 'email is required'
   * signUp.validateOrFail({ email: 'kim@example.org' }); // { email: 'kim@example.org' }
   * ```
   */
  new <const Own extends Rules = Rules, Given extends GivenNames = undefined, PartialRules = unknown>(
    rules: [Given] extends [undefined] ? Own : RulesParameter<Own, WithNames<NoBuiltIns, Given>, PartialRules>,
    options?: Omit<SetupOptions, 'names'> & NamesOption<Given>,
  ): [Given] extends [undefined]
    ? Schema<Own>
    : [
        Schema<Own>,
        Schema<Own & DerivedRules<Own, { names: WithNames<NoBuiltIns, Given>; blanks: 'keep' }>>,
      ][IsSpecific<Own>];
  /** What `instanceof` narrows to. */
  readonly prototype: Schema;
}

/**
 * Rules made once and used on many inputs; it keeps nothing between calls.
 *
 * @example
 * ```ts
 * const signUp = new Schema({ email: [new Required(), new Email()] });
 *
 * signUp.check({}).first(); // 'email is required'
 * ```
 */
export const Schema = CoreSchema as unknown as SchemaConstructor;
