/** Whether a type has several members. */
export type IsUnion<Type, Whole = Type> = Type extends unknown ? ([Whole] extends [Type] ? false : true) : never;

/** The intersection of the members of a union. */
export type AllOf<Union> = (Union extends unknown ? (one: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** One member of a union. */
export type OneOf<Union> = AllOf<Union extends unknown ? () => Union : never> extends () => infer One ? One : never;

/** `Type`, or `Otherwise` where that is `never`. */
export type Or<Type, Otherwise> = [Type] extends [never] ? Otherwise : Type;

/** Whether a text is known in full, unlike `string` or a template with a hole. */
export type IsLiteral<Text> = Record<never, never> extends Record<Text & string, 0> ? false : true;

/** The same as `Type`. While that is generic, the compiler takes `Bound` as its constraint, and saves a long search. */
export type Bounded<Type, Bound> = [Type] extends [infer Same extends Bound] ? Same : never;

/**
 * Tells a type that has been inferred (`known`) from one that is still generic (`open`), for which the compiler tries
 * conditions with a placeholder that fits `never`. So `StateOf<Own> extends 'known' ? Checked : Own` is a parameter that
 * infers `Own`, takes it as it is from generic callers, and is `Checked` for all others.
 */
export type StateOf<Type> = [Type] extends [readonly unknown[]]
  ? [Type[number]] extends [never]
    ? 'open'
    : 'known'
  : 'known';

/**
 * The index 0, once `Source` is no longer generic. A large type stands at that index of an interface whose parameters
 * are declared invariant, so the compiler neither searches it to compare two of them, nor shows it in generic code.
 */
export type OnceKnown<Source> = Source extends unknown ? 0 : 1;

/** The same as `Type`. The compiler caches a type argument, but works out the branch of a condition anew each time. */
export type Cached<Type> = Type extends unknown ? Type : never;

/** Any text; unlike `string`, it leaves the literals beside it for the editor to offer. */
export type AnyText = string & {};

export type Trim<Text> = Text extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest} `
    ? Trim<Rest>
    : Text extends `${infer Rest}\n`
      ? Trim<Rest>
      : Text extends `${infer Rest}\t`
        ? Trim<Rest>
        : Text;
type Space = ' ' | '\n' | '\t';

export type Replace<Text, From extends string, To extends string> = Text extends `${infer Before}${From}${infer Rest}`
  ? `${Before}${To}${Replace<Rest, From, To>}`
  : Text;
