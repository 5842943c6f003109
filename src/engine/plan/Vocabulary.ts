import { locating, refuse } from '../../support/RuleDefinitionError';
import type { RuleFunction, RuleObject } from '../../authoring/Rule';
import type { RuleDefinition, RuleDefinitions, ValidatingObject } from '../../authoring/RuleDefinition';
import { suggestSpelling } from '../../support/spelling';
import { isClass, isRuleObject, isStandardSchema } from './abilities';
import type { RuleNames } from './parse';
import { splitRuleString, type ArgumentSyntax, type WrittenRule } from './ruleStrings';

/** Turns an object with `validate()` into a function rule, which is async if that method is. */
function toFunctionRule(object: ValidatingObject & Pick<RuleObject, 'implicit'>): RuleFunction {
  const rule: RuleFunction = object.validate.bind(object);
  return Object.assign(rule, { implicit: object.implicit });
}

const MAX_ALIAS_CHAIN = 32;
/** More would overflow the stack, so they are given as one list, which every rule with a list of values takes. */
const MOST_SPREAD_ARGUMENTS = 40_000;

/** Says how to come by a rule that is not defined, if it knows. */
export type Advice = (name: string) => string | undefined;

/** The names that rule strings may use. */
export class Vocabulary implements RuleNames {
  /** The definition of each name; a string is an alias for other rules. */
  readonly #meanings: Map<string, RuleDefinition | string>;
  /** In lower case, `notIn` and `NotIn` are `not_in` without its underscores. */
  readonly #withUnderscores: Map<string, string>;
  readonly #adviceOn: Advice;

  /** It starts with the names that `base` has now. */
  constructor(adviceOn: Advice, base?: Vocabulary) {
    this.#adviceOn = adviceOn;
    this.#meanings = new Map(base && base.#meanings);
    this.#withUnderscores = new Map(base && base.#withUnderscores);
  }

  /** A copy with more names, which win. */
  with(definitions: RuleDefinitions): Vocabulary {
    const copy = new Vocabulary(this.#adviceOn, this);
    for (const [name, definition] of Object.entries(definitions)) copy.define(name, definition);
    return copy;
  }

  /** Gives a name its meaning, in place of any it had. */
  define(name: string, meaning: RuleDefinition | string): void {
    if (!/^[^\s:|,]+$/.test(name)) refuse(`"${name}" cannot be a rule name. Use snake_case.`);
    this.#meanings.set(name.toLowerCase(), meaning);
    if (name.includes('_')) this.#withUnderscores.set(name.toLowerCase().replaceAll('_', ''), name.toLowerCase());
  }

  read(text: string, use: Parameters<RuleNames['read']>[1]): void {
    for (const written of locating(undefined, text, () => this.#split(text))) {
      locating(undefined, written.text, () => use(this.#create(written), written.name, written.alias));
    }
  }

  /** The rules of a pipe string, with aliases written out. */
  #split(text: string, chain = 0): WrittenRule[] {
    return splitRuleString(text, (name) => this.#syntaxOf(name)).flatMap((written) => {
      const rule = { ...written, name: this.#known(written.name) };
      const meaning = this.#meanings.get(rule.name);
      if (typeof meaning !== 'string') return rule;
      if (chain > MAX_ALIAS_CHAIN) refuse(`the alias "${rule.name}" leads back to itself.`);
      const separator = meaning.includes(':') ? ',' : ':';
      const expanded = meaning + rule.text.replace(/^[^:]*(:?)/, (_, colon: string) => colon && separator);
      return this.#split(expanded, chain + 1).map((target) => ({ ...target, alias: rule.name }));
    });
  }

  /** Makes the rule that a name and its arguments stand for. */
  #create({ name, arguments: parameters }: WrittenRule): unknown {
    const definition = this.#meanings.get(name);
    if (typeof definition !== 'function') {
      refuse(this.#adviceOn(name) ?? `there is no rule "${name}".${suggestSpelling(name, this.#meanings.keys())}`);
    }
    const given = parameters.length > MOST_SPREAD_ARGUMENTS ? [parameters] : parameters;
    const rule: unknown = isClass(definition)
      ? Reflect.construct(definition, given)
      : Reflect.apply(definition, undefined, given);
    if (typeof rule === 'function' || isRuleObject(rule) || isStandardSchema(rule)) return rule;
    if (typeof (rule as Partial<ValidatingObject> | undefined)?.validate === 'function')
      return toFunctionRule(rule as ValidatingObject);
    return refuse('its factory must return a rule or a function rule.');
  }

  #known(name: string): string {
    return this.#meanings.has(name) ? name : (this.#withUnderscores.get(name) ?? name);
  }

  #syntaxOf(name: string): ArgumentSyntax | undefined {
    let meaning = this.#meanings.get(this.#known(name));
    for (let chain = 0; typeof meaning === 'string' && chain < MAX_ALIAS_CHAIN; chain++) {
      meaning = this.#meanings.get(this.#known(meaning.toLowerCase()));
    }
    return (meaning as { argumentSyntax?: ArgumentSyntax } | undefined)?.argumentSyntax;
  }
}
