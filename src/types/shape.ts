import type { Declared, NotAMap, Opaque, SetTokens, Unescaped } from './tokens';
import type { AnyChoice, Has, Scalar, Side } from './values';

// `Below` maps the paths under a field to their tokens. It may be a union of maps from several sources.

// The compiler works `keyof` of a remapped type out afresh each time, but remembers this.
type PathsOf<Below> = Below extends unknown ? keyof Below : never;
type HeadOf<Path> = Path extends `${infer Head}.${string}` ? Head : Path;
type ParentOf<Path> = Path extends `${infer Head}.${string}` ? Head : never;
type TokensAt<Below, Key> = Below extends Record<Key & string, infer Tokens> ? Tokens : never;
type Under<Below, Key> = Below extends unknown
  ? Key extends ParentOf<PathsOf<Below>>
    ? { [Path in keyof Below as Path extends `${Key & string}.${infer Rest}` ? Rest : never]: Below[Path] }
    : never
  : never;

/** The paths that `all` and nested schemas add below a field. */
type Grafted<Tokens> = Tokens extends { fields: infer Fields }
  ? Fields
  : Tokens extends { each: infer Each }
    ? { '*': Each | Declared }
    : never;

type BelowKey<Below, Key> = Under<Below, Key> | Grafted<TokensAt<Below, Key>>;
type NamesOf<Below> = Exclude<HeadOf<PathsOf<Below>>, '*'>;

type NotEmpty = 'required' | 'exists' | 'accepted' | 'declined';
type Nullable = 'nullable' | 'optional';
type ListRule = 'list' | 'contains' | 'doesnt_contain' | 'unique_items' | 'all_exist' | 'entities';
type KeysRule = 'array_keys' | 'required_array_keys' | 'in_array_keys';

type HasCertainChild<Below, On extends Side, Key = NamesOf<Below>> = Key extends unknown
  ? IsCertain<TokensAt<Below, Key>, BelowKey<Below, Key>, On>
  : never;

/** Whether a field is always in valid data. */
type IsCertain<Tokens, Below, On extends Side> =
  Has<Tokens, Opaque | 'exclude' | `exclude_${string}`> extends true
    ? false
    : Has<Tokens, 'default'> extends true
      ? On['input'] extends true
        ? false
        : true
      : Has<Tokens, 'sometimes'> extends true
        ? false
        : Has<Tokens, NotEmpty | 'present'> extends true
          ? true
          : Has<Tokens, Nullable> extends true
            ? false
            : true extends HasCertainChild<Below, On>
              ? true
              : false;

type Flatten<Type> = { [Key in keyof Type]: Type[Key] } & {};

type KeyWhere<Below, Key, On extends Side, Certain> = [On['input'], Has<TokensAt<Below, Key>, 'exclude'>] extends [
  false,
  true,
]
  ? never
  : IsCertain<TokensAt<Below, Key>, BelowKey<Below, Key>, On> extends Certain
    ? Unescaped<Key> & string
    : never;

type Child<Below, Key, On extends Side> = Value<TokensAt<Below, Key>, BelowKey<Below, Key>, On>;

type Fields<Below, On extends Side> = Flatten<
  { [Key in NamesOf<Below> & string as KeyWhere<Below, Key, On, true>]: Child<Below, Key, On> } & {
    [Key in NamesOf<Below> & string as KeyWhere<Below, Key, On, false>]?: Child<Below, Key, On>;
  }
>;

/** A list or an object of items, as the field's own rules decide. */
type Collection<Tokens, Item> =
  Has<Tokens, ListRule> extends true
    ? Item[]
    : Has<Tokens, 'object'> extends true
      ? Record<string, Item>
      : [Has<Tokens, 'array'>, Has<Tokens, KeysRule>] extends [true, false]
        ? Item[]
        : Item[] | Record<string, Item>;

type Item<Below, On extends Side> = Value<TokensAt<Below, '*'> | Declared, BelowKey<Below, '*'>, On>;

type Container<Tokens, Below, On extends Side> =
  string extends PathsOf<Below>
    ? Record<string, unknown>
    : [NamesOf<Below>] extends [never]
      ? [PathsOf<Below>] extends [never]
        ? Record<never, never>
        : Collection<Tokens, Item<Below, On>>
      : [Exclude<NamesOf<Below>, `${number}`>] extends [never]
        ? Collection<Tokens, unknown>
        : Has<Tokens, 'list'> extends true
          ? unknown[]
          : '*' extends HeadOf<PathsOf<Below>>
            ? Record<string, unknown>
            : Fields<Below, On>;

type ContainerRule = ListRule | KeysRule | 'array' | 'object' | 'all';

/** Rules below a field do not by themselves keep it from being `null`. */
type NullOf<Tokens, Below, On extends Side> =
  Has<Tokens, NotEmpty | 'filled'> extends true
    ? never
    : Has<Tokens, Nullable> extends true
      ? null
      : [Below] extends [never]
        ? never
        : [Has<Tokens, Declared>, Has<Tokens, ContainerRule>] extends [true, false]
          ? Has<Tokens, 'sometimes'> extends true
            ? null
            : true extends HasCertainChild<Below, On>
              ? never
              : null
          : never;

type Alternative<Set, On extends Side> = Set extends unknown
  ? Has<SetTokens<Set>, `exclude${string}`> extends true
    ? unknown
    : SetValue<Set, On>
  : never;

type OwnValue<Tokens, Below, On extends Side> = [Below] extends [never]
  ? Has<Tokens, ContainerRule> extends true
    ? Collection<Tokens, Has<Tokens, 'array' | 'list'> extends true ? AnyChoice<Tokens> : unknown>
    : Scalar<Tokens, On>
  : Container<Tokens, Below, On>;

/** An `anyOf` may cast what the field's own rules let through, so neither narrows the other. */
type WithAlternatives<Tokens, Own, On extends Side> =
  Has<Tokens, { anyOf: unknown }> extends true
    ? Alternative<Extract<Tokens, { anyOf: unknown }>['anyOf'], On> | (unknown extends Own ? never : Own)
    : Own;

type Value<Tokens, Below, On extends Side> =
  Has<Tokens, Opaque> extends true
    ? unknown
    : WithAlternatives<Tokens, OwnValue<Tokens, Below, On>, On> | NullOf<Tokens, Below, On>;

type SetValue<Rules, On extends Side> = Value<SetTokens<Rules> | Declared, Grafted<SetTokens<Rules>>, On>;

/** The type of the whole data under a set of rules; a map of fields always gives an object. */
export type Whole<Rules, On extends Side, Tokens = SetTokens<Rules>> = [Tokens] extends [never]
  ? unknown
  : [Tokens, Extract<Rules, NotAMap>] extends [{ fields: infer Below }, never]
    ? Container<never, Below, On>
    : SetValue<Rules, On> | (IsCertain<Tokens, Grafted<Tokens>, On> extends true ? never : undefined);
