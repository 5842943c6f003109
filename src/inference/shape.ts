import type { CompanionKey, Unescaped } from './paths';
import type { ByKey, ContainerKind, Decided, IsCertain, NullOf, Table } from './presence';
import type { Branching, Carrying, Child, Declared, KindsOf, PayloadOf, Opaque } from './tokens';
import type { Or } from './tools';
import type { AnyChoice, Refined, Scalar, Side } from './values';

/** Without these kinds of token, the kinds alone say whether a field is there and may be `null`. */
export type ComplexKind =
  | 'child'
  | 'map'
  | 'narrows'
  | 'cast'
  | 'transform'
  | 'standard'
  | 'lazy'
  | 'parsed'
  | 'allowed keys'
  | 'kept keys'
  | Branching
  | Opaque;
type IsSimple<Has> = [Has & (ComplexKind | ContainerKind)] extends [never] ? true : false;

type PresenceOf<Tokens, Input> = 'excluded' | false extends Tokens | Input
  ? 'never'
  : IsCertain<Tokens, Input> extends true
    ? 'always'
    : 'maybe';

/** Whether a field is `always` there, `maybe` or `never`. */
export type Presence<Tokens, Input> =
  IsSimple<KindsOf<Tokens>> extends true ? PresenceOf<KindsOf<Tokens>, Input> : PresenceOf<Tokens, Input>;

type KeysWhere<Key extends string, Below extends Table, Input, Wanted> = Key extends unknown
  ? Presence<Below[Key], Input> extends Wanted
    ? Key
    : never
  : never;

/** An object that has the keys, which a mapped type then takes with their modifiers. */
export type Outline<Always extends string, Maybe extends string> = { [Key in Always]: 0 } & { [Key in Maybe]?: 0 };

type Filled<Keys, Below extends Table, On extends Side> = {
  [Key in keyof Keys]: FieldValue<Below[Key & string], On>;
} & {};

type WithKeysUnescaped<Type> = { [Key in keyof Type as Unescaped<Key>]: Type[Key] } & {};

type FieldValue<Tokens, On extends Side> = [On['blank']] extends [never]
  ? Value<Tokens, On>
  : Value<Tokens, On> | (IsCertain<Tokens, true> extends true ? never : On['blank']);

type Fields<Keys extends string, Below extends Table, On extends Side> = Filled<
  Outline<KeysWhere<Keys, Below, On['input'], 'always'>, KeysWhere<Keys, Below, On['input'], 'maybe'>>,
  Below,
  On
>;

/** The input holds the companion field of each `confirmed` field; one with rules of its own follows those. */
type Companions<Children, Keys> =
  Children extends Child<infer Key, infer Tokens>
    ? 'companion' extends KindsOf<Tokens>
      ? CompanionAt<Exclude<CompanionKey<Key, Tokens>, Keys>, Exclude<Tokens, Carrying<'companion'>>>
      : never
    : never;
type CompanionAt<Key, Tokens> = Key extends string ? Child<Key, Tokens> : never;

type Named<Children extends Child, On extends Side> = [Children['key'] & `${string}\\${string}`] extends [never]
  ? Fields<Children['key'], ByKey<Children>, On>
  : WithKeysUnescaped<Fields<Children['key'], ByKey<Children>, On>>;

/** Beside `collection`, a rule of lists such as `contains` takes an object too. */
type IsList<Has> = 'collection' extends Has ? false : 'list' extends Has ? true : false;

/** A list or an object of items, as the field's own rules decide. */
export type Collection<Has, Item> =
  IsList<Has> extends true
    ? Item[]
    : 'object' extends Has
      ? Record<string, Item>
      : 'array' extends Has
        ? 'keys' extends Has
          ? Item[] | Record<string, Item>
          : Item[]
        : Item[] | Record<string, Item>;

/** Whether the keys below a field make it a collection of `items` or an object of `fields`; or else its type. */
export type Layout<Has, Keys> = string extends Keys
  ? Record<string, unknown>
  : [Keys] extends ['*' | `${number}`]
    ? [Keys] extends [never]
      ? Record<never, never>
      : [Keys] extends ['*']
        ? 'items'
        : Collection<Has, unknown>
    : IsList<Has> extends true
      ? unknown[]
      : '*' extends Keys
        ? Record<string, unknown>
        : 'fields';

/** The keys that a rule keeps in the output are optional fields of an unknown type. */
type Kept<Key> = Key extends string ? Child<Key, Declared> : never;

type Container<Has, Children extends Child, On extends Side, KeptKeys = never, Kind = Layout<Has, Children['key']>> = [
  Kind,
] extends ['fields']
  ? Named<Kept<KeptKeys> | (On['input'] extends true ? Children | Companions<Children, Children['key']> : Children), On>
  : [Kind] extends ['items']
    ? Collection<Has, Value<Children['of'] | Declared, On>>
    : Kind;

type WithAnyKeys<Tokens, Has, On extends Side> = [Has & ('child' | 'map')] extends [never]
  ? [Has & ContainerKind] extends [never]
    ? Scalar<Tokens, Has, On>
    : Collection<Has, 'items' extends Has ? AnyChoice<Tokens, Has, On> : unknown>
  : Container<Has, Extract<Tokens, Child>, On, PayloadOf<Tokens, 'kept keys'>>;

/** The only list that has no other keys is the empty one, and it reads like an object with none of them. */
type WithOnlyKeys<Type, Keys extends string> = Type extends unknown[]
  ? never
  : string extends keyof Type
    ? { [Key in Keys]?: Type[keyof Type] }
    : Type;

type OwnValue<Tokens, Has, On extends Side> = 'allowed keys' extends Has
  ? Or<
      WithOnlyKeys<WithAnyKeys<Tokens, Has, On>, PayloadOf<Tokens, 'allowed keys'> & string>,
      WithAnyKeys<Tokens, Has, On>
    >
  : WithAnyKeys<Tokens, Has, On>;

type Alternative<Branches, On extends Side> = Branches extends [infer Tokens]
  ? 'excludable' extends Tokens
    ? unknown
    : Value<Tokens | Declared, On>
  : never;

/** An `anyOf` may cast what the field's own rules let through, so neither narrows the other. */
type WithAlternatives<Tokens, Has, Own, On extends Side> = 'anyOf' extends Has
  ? Alternative<PayloadOf<Tokens, 'anyOf'>, On> | (unknown extends Own ? never : Own)
  : Own;

type EachBranch<Branches, On extends Side> = Branches extends [infer Tokens]
  ? 'excluded' | false extends Tokens | On['input']
    ? never
    : Value<Tokens, On>
  : never;

/** A transform is asked about `null` too, unless the field lets that pass by itself. */
type NullBeside<Tokens, Has, Own, On extends Side> = 'transform' | false extends Has | On['input']
  ? [Has & ('nullable' | 'sometimes')] extends [never]
    ? never
    : NullOf<Tokens, null extends Own ? Has | 'nullable' : Has, false>
  : NullOf<Tokens, Has, On['input']>;

/** The condition always holds. Without it, an editor would show users this alias in place of their field's type. */
type Settled<Tokens, Has, Own, On extends Side> = On extends Side
  ? Refined<Tokens, Has, Own, On> | NullBeside<Tokens, Has, Own, On>
  : never;

/** The type of a field that is there. */
export type Value<Tokens, On extends Side, Has = KindsOf<Tokens>> =
  IsSimple<Has> extends true
    ? Scalar<Tokens, Has, On> | NullOf<never, Has, false>
    : Opaque extends Has
      ? unknown
      : [Has & ('when' | 'variant')] extends [never]
        ? Settled<Tokens, Has, WithAlternatives<Tokens, Has, OwnValue<Tokens, Has, On>, On>, On>
        : EachBranch<Decided<Tokens, 'when' | 'variant'>, On>;

/** The type of the whole data under a map of fields, which always gives an object. */
export type WholeMap<Children extends Child, On extends Side> = Container<never, Children, On>;

/** The type of the whole data under any set of rules. */
export type Whole<Tokens, On extends Side, Has = KindsOf<Tokens>> = Declared extends Has
  ? Value<Tokens, On> | (true extends IsCertain<Tokens, On['input']> | HasVariant<Has> ? never : undefined)
  : Opaque extends Has
    ? unknown
    : WholeMap<Extract<Tokens, Child>, On>;

/** Where the data itself is absent, a variant misses its tag. */
type HasVariant<Has> = 'variant' extends Has
  ? [Has & ('nullable' | 'sometimes' | 'excludable' | 'transform')] extends [never]
    ? true
    : false
  : false;
