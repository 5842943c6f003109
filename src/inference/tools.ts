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

/** Keeps the compiler from inferring from a type; the built-in `NoInfer` needs TypeScript 5.4. */
export type Uninferred<Type> = [Type][Type extends unknown ? 0 : never];

/** `Type`; while that is generic, the compiler takes it for some `Bound`, rather than search it at great cost. */
export type Sealed<Type, Bound> = [Type] extends [infer Same extends Bound] ? Same : never;

/**
 * `known`, but for `never` and a list of it. While `Type` or its items are generic, the compiler tries a condition on
 * this with a stand-in that fits `never`. So a parameter may be `Type` in the false branch, for inference and for generic
 * callers, and something else in the true one.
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

/** `Type`. As the branch of a condition, the compiler works a type out anew each time; as an argument, only once. */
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
